"""The working as an engineer would write it: no step that only renames, and no term that is nothing here."""

from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import reduce

from checker.i18n import local
from checker.inputs.units import Unit
from checker.report.sheet.arithmetic import OPERATIONS, evaluate
from checker.report.sheet.solved import restated
from checker.report.sheet.symbols import EXACT, MADE_UP, Symbol, symbol_of
from checker.rules.working.terms import Term, WorkedStep

_FUNCTIONS = {"abs", "sqrt", "min", "max", "sin", "cos", "tan", "asin", "acos", "atan", "exp", "ln", "log10"}
_FUNCTIONS |= {"floor", "ceil"}
_MOST_ADDENDS = 3
_NOISE, _TINY = 1e-12, 1e-4
_MILLIMETRE = 1e-3


def rounded(value: object) -> Hashable:
    return f"{value:.6g}" if isinstance(value, float) else None


def _is(term: Term, number: float) -> bool:
    return term.kind == "value" and term.value == number and (number == 0 or not term.unit.text)


def _negated(term: Term) -> Term:
    return term.parts[0] if term.kind == "minus" else Term("minus", (term,))


def _without_neutral_parts(term: Term) -> Term:
    """`a + 0`, `a * 1` and their like as `a`."""
    first, last = term.parts[0], term.parts[-1]
    match term.name if term.kind == "call" else term.kind:
        case "-" if _is(first, 1) and _is(last, 1):
            return Term("value", value=0.0)
        case "+" | "-" if _is(last, 0):
            return first
        case "+" | "-" if _is(first, 0):
            return last if term.kind == "+" else _negated(last)
        case "+" | "-" if last.kind == "minus":
            return replace(term, kind="-" if term.kind == "+" else "+", parts=(first, last.parts[0]))
        case "*" if _is(last, 0):
            return last
        case "*" | "/" | "^" | "minus" | "abs" | "sqrt" | "sin" if _is(first, 0):
            return first
        case "cos" if _is(first, 0):
            return Term("value", value=1.0)
        case "*" | "/" if _is(last, 1) or _is(last, -1):
            return first if _is(last, 1) else _negated(first)
        case "*" if _is(first, 1) or _is(first, -1):
            return last if _is(first, 1) else _negated(last)
        case "minus" if _is(first, 1):
            return Term("value", value=-1.0)
        case "minus":
            return _negated(first)
        case "sqrt" if first.kind == "^" and _is(first.parts[1], 2):
            return Term("call", first.parts[:1], "abs")
    return term


def is_arithmetic(term: Term) -> bool:
    """Whether a reader can work it with a calculator."""
    if term.kind in ("name", "value"):
        return isinstance(term.value, float)
    if term.kind == "fold":
        addends = {tuple(rounded(node.value) for node in item.walk()) for item in term.items or ()}
        is_short = term.name == "sum" and 0 < len(addends) <= _MOST_ADDENDS
        return is_short and all(map(is_arithmetic, (*term.parts, *(term.items or ()))))
    known = term.name in _FUNCTIONS if term.kind == "call" else term.kind in OPERATIONS
    return known and all(map(is_arithmetic, term.parts))


def names_in(term: Term) -> Iterator[Term]:
    """The names that a term shows in symbols."""
    if term.kind == "name":
        yield term
    for part in term.parts:
        yield from names_in(part)


def _adds_variants(term: Term | None) -> bool:
    """Whether it is a sum of one step that is worked again for each item, as about each axis."""
    items = (term.items or ()) if term and term.kind == "fold" and term.name == "sum" else ()
    sources = [tuple(name.source for name in names_in(item)) for item in items]
    is_listed = any(step is None or step.over for own in sources for step in own)
    is_short = 0 < len(items) <= _MOST_ADDENDS and all(map(is_arithmetic, items))
    return is_short and not is_listed and len(set(sources)) == len(items)


@dataclass(eq=False)
class Quantity:
    """A value, with the steps that are only other names for it. The last of them works it out."""

    steps: tuple[WorkedStep, ...]
    named: WorkedStep
    """The one whose name reads best."""
    symbol: Symbol
    value: float
    term: Term | None
    is_restated: bool = False
    """Whether its formula stands for a solver's work."""
    aliases: list[str] = field(default_factory=list)
    """Every name under which it has been asked for."""

    @property
    def origin(self) -> WorkedStep:
        return self.steps[-1]

    @property
    def unit(self) -> Unit:
        return self.named.unit

    @property
    def text(self) -> str:
        told = (step for step in self.steps if step.text and not (self.is_restated and step.kind == "variable"))
        return local(next((step.text for step in told), ""))

    @property
    def clause(self) -> str:
        return next((step.clause for step in reversed(self.steps) if step.clause), "")

    @property
    def is_own(self) -> bool:
        return self.origin.own

    @property
    def signed_operand(self) -> Term | None:
        """The operand, if the formula is only its absolute value or its negation."""
        term = self.term
        is_sign_change = term and (term.kind == "minus" or term.name == "abs") and term.parts[0].kind == "name"
        return term.parts[0] if term and is_sign_change else None

    @property
    def has_formula(self) -> bool:
        """Whether it has a formula that is worth a line. The size or the opposite of one value has none."""
        term = self.term
        if term is None or self.signed_operand is not None:
            return False
        return is_arithmetic(term) and any(names_in(term))

    @property
    def adds_variants(self) -> bool:
        term = self.origin.term
        return term is not None and _adds_variants(term) and all(item.source for item in term.items or ())

    @property
    def key(self) -> Hashable:
        """The same for the same calculation in any check."""
        return self.origin.name, rounded(self.value)


class Quantities:
    """Makes the quantities of one member's checks. `notation` holds its code's symbols."""

    def __init__(self, notation: Mapping[str, str]) -> None:
        self.notation = notation
        self._of_step: dict[WorkedStep, Quantity] = {}
        self._alike: dict[Hashable, Quantity] = {}
        self._open: set[WorkedStep] = set()

    def symbol(self, step: WorkedStep) -> Symbol:
        return symbol_of(step.name, step.unit, self.notation)

    def of(self, step: WorkedStep) -> Quantity:
        if step not in self._of_step:
            self._open.add(step)
            written = restated(step) or step.term
            is_restated = written is not step.term or step.kind == "restated"
            term = self.simplified(written, plain=bool(step.empirical)) if written else None
            self._open.remove(step)
            steps: tuple[WorkedStep, ...] = (step,)
            source = term.source if term and term.kind == "name" and not step.empirical else None
            if source and source not in self._open and rounded(source.value) == rounded(step.value):
                same = self.of(source)
                steps, term, is_restated = (step, *same.steps), same.term, same.is_restated
            named = min(steps, key=lambda own: self.symbol(own).kind)
            found = Quantity(steps, named, self.symbol(named), step.value, term, is_restated)
            read = tuple(name.name for name in names_in(term)) if term else ()
            self._of_step[step] = self._alike.setdefault((named.name, found.key, step.values, read), found)
            self._of_step[step].aliases += [own.name for own in steps]
        return self._of_step[step]

    def read_by(self, term: Term | None) -> list[Quantity]:
        sources = (name.source for name in names_in(term)) if term else ()
        return list(dict.fromkeys(self.of(step) for step in sources if step and isinstance(step.value, float)))

    def simplified(self, term: Term, *, plain: bool = False) -> Term:
        """With `plain`, the formula takes numbers without units, so none of its parts is judged by its value."""
        if term.kind == "name":
            return term if plain else self._name(term)
        if term.kind == "fold" and term.name in ("min", "max") and not plain:
            items = (item for item in term.items or () if rounded(evaluate(item)) == rounded(term.value))
            if governing := next(items, None):
                return self.simplified(governing)
        if _adds_variants(term) and not plain:
            return self.simplified(reduce(lambda left, right: Term("+", (left, right)), term.items or ()))
        parts = tuple(self.simplified(part, plain=plain) for part in term.parts)
        if term.kind == "fold":
            if term.name == "sum" and term.value == 0:
                return Term("value", value=0.0)
            # An item keeps its every factor, so the sum in symbols must too.
            return term
        if term.kind == "call" and term.name == "clamp":
            inner = self._extreme(Term("call", parts[:2], "max"))
            return self._extreme(Term("call", (inner, parts[2]), "min"))
        found = replace(term, parts=parts)
        if term.kind == "call" and term.name in ("min", "max"):
            return self._extreme(found)
        return _without_neutral_parts(found) if parts else found

    def _name(self, term: Term) -> Term:
        """A zero, a sign and a constant become plain numbers, unless the code has a symbol for them."""
        step = term.source
        if step is None or not isinstance(term.value, float):
            return term
        if step.over and rounded(step.value) != rounded(term.value):
            # The step was worked for another item of its list than this formula is.
            step = replace(step, value=term.value, term=None, over="", values=(), grounds=[])
            term = replace(term, source=step)
        is_of_code = bool(step.clause) and self.symbol(step).kind == EXACT
        if abs(term.value) < _NOISE and not is_of_code and not step.over:
            return Term("value", value=0.0)
        if abs(term.value) == 1 and not step.unit.text and not is_of_code and self.symbol(step).kind != EXACT:
            return Term("value", value=term.value)
        is_constant = step.kind == "setting" or (step.term is not None and step.term.kind == "value")
        if is_constant and not step.unit.text and self.symbol(step).kind == MADE_UP:
            return Term("value", value=term.value)
        return term

    def _extreme(self, term: Term) -> Term:
        """A min or max without the bounds that only guard the arithmetic, where they do not govern."""

        def is_guard(part: Term) -> bool:
            step = part.source
            is_floor = step is not None and step.kind == "setting" and not step.clause
            is_tiny = part.kind == "value" and value is not None and abs(part.value) <= _TINY * abs(value)
            is_tiny |= part.kind == "value" and part.unit.text == "mm" and part.value == _MILLIMETRE
            return is_tiny or _is(part, 0) or (is_floor and step is not None and self.symbol(step).kind != EXACT)

        value = evaluate(term)
        if value == 0 and all(_is(part, 0) or (part.source and part.source.kind == "force") for part in term.parts):
            return Term("value", value=0.0)
        kept = [part for part in term.parts if value is None or not is_guard(part) or evaluate(part) == value]
        # One step that is worked twice to the same value, as for the whole load and its lasting part, is told once.
        steps = [
            self.of(part.source).key if part.source and part.source not in self._open else id(part) for part in kept
        ]
        kept = [part for place, part in enumerate(kept) if steps[place] not in steps[:place]]
        return kept[0] if len(kept) == 1 or all(_is(part, 0) for part in kept) else replace(term, parts=tuple(kept))
