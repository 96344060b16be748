"""A check's steps as sentences: what is found, its formula, its numbers and its result, then what its symbols mean."""

from collections.abc import Collection, Hashable, Iterable, Iterator, Mapping, Sequence
from itertools import chain, count

from checker.i18n import Phrase, local, tr
from checker.inputs import notation
from checker.inputs.units import Unit, parse_unit
from checker.report.document import Maths, Paragraph, Span
from checker.report.maths.boxes import Box, Row, break_lines, fenced, joined, sign
from checker.report.maths.typeset import RELATIONS, Typesetter, amount, distinguishing_digits, label_text, relation
from checker.report.sheet.arithmetic import evaluate
from checker.report.sheet.choice import beneath, completed, nearest, operands
from checker.report.sheet.quantities import Quantities, Quantity, is_arithmetic, rounded
from checker.report.sheet.solved import bent_section, nearest_equilibrium
from checker.report.sheet.symbols import EXACT, qualifiers, set_symbol
from checker.report.wording import lowered
from checker.rules.working.terms import Term, WorkedStep

DIGITS = 4
MOST_FORMULAS = 12
_PIECE = 46
_BRIEF = 9
"""The most numbers and signs in the arithmetic of a value that is only stated."""
_STRESS, _CURVATURE = (parse_unit(unit).dimension for unit in ("MPa", "1/m"))
_NUMBERS = Typesetter(digits=DIGITS, inline=True)
_METHODS = {
    "axial-force": Phrase("by summing the stresses over the section"),
    "cut-off-part": Phrase("as the part of the section whose centroid lies under the force"),
    "soil-pressure": Phrase("so that the pressure on the part in contact balances the forces"),
    "deflected-line": Phrase("by integrating the curvatures along the span"),
    "beam-diagram": Phrase("from the beam's diagram of forces"),
    "soil-reaction": Phrase("by summing the linear pressure, without tension, over that part of the base"),
}
"""How a solver comes by its value, where the description of a step does not tell."""


def maths(*rows: Row) -> list[Span]:
    """Rows joined by equals signs, in pieces between which a line may wrap. Rows that read the same appear once."""
    distinct = list(dict.fromkeys(filter(None, rows)))
    parts = [joined(distinct[:2], sign("=")), *(sign("=") + row for row in distinct[2:])]
    return listed(([Maths(piece)] for part in parts for piece in break_lines(part, _PIECE)), " ")


def listed(entries: Iterable[Sequence[Span]], between: str = "; ") -> list[Span]:
    return [span for place, entry in enumerate(entries) for span in ([between] * bool(place) + list(entry))]


def cited(clause: str | None) -> str:
    """A clause after the words that it is about. Formulas' numbers have round brackets, so it has square ones."""
    return f" [{clause}]" if clause else ""


def is_numeric(condition: Term) -> bool:
    return condition.kind in RELATIONS and all(isinstance(side.value, float) for side in condition.parts)


def _is_of_material(quantity: Quantity) -> bool:
    is_stress = quantity.unit.dimension == _STRESS and quantity.value > 0
    return is_stress and bool(quantity.clause) and not quantity.origin.depends_on_case and not quantity.is_own


def _is_brief(term: Term) -> bool:
    """Whether it is a short piece of arithmetic, which does more than pick one of several values."""
    nodes = list(term.walk())
    only_picks = term.kind == "call" and all(part.kind == "name" for part in term.parts)
    return len(nodes) <= _BRIEF and not only_picks and not any(node.kind == "fold" for node in nodes)


def _solver_of(quantity: Quantity) -> WorkedStep | None:
    """The solver's step that gives a value. A section in equilibrium is left to its table of the balance."""
    step = quantity.origin
    if quantity.is_restated:
        return None
    if step.term and step.term.kind == "result":
        step = step.term.parts[0].source or step
    return step if step.term and step.term.kind == "solver" and not step.balance else None


def _axis(quantity: Quantity) -> str:
    """The axis or direction for which a step is worked again, if it is."""
    words = (label.split()[-1].strip('"') for step in quantity.steps for label in reversed(step.variants))
    return next((word for word in words if word in ("x", "y", "z")), "")


class Working:
    """Writes the checks of one member in turn, and remembers which symbols its sheet has defined."""

    def __init__(self, symbols: Mapping[str, str], chosen_settings: Collection[str] = ()) -> None:
        self._chosen_settings = chosen_settings
        self.quantities = Quantities(symbols)
        self.given: dict[str, Hashable] = {}
        """The symbols that the sheet's data and materials define, with their values."""
        self.materials: list[list[Span]] = []
        self._values: dict[str, Hashable] = {}
        self._described: set[tuple[str, str]] = set()
        self._done: set[Hashable] = set()
        self._stated: set[Hashable] = set()
        self._symbols: dict[Quantity, str] = {}
        self._holders: dict[str, list[Quantity]] = {}
        self._chosen: Collection[Quantity] = ()
        self._variant = ""
        self._in_depth = False
        self._worked_aside: set[Quantity] = set()
        """Those that were worked within the reason for a zero, and so need no line of their own."""
        self._planes: set[tuple[float, ...]] = set()
        self._repeated: set[str] = set()
        self._letters = Typesetter(self._named, inline=True)

    def start(self, roots: Sequence[Quantity], most: int, wanted: Sequence[str] | None) -> list[Quantity]:
        """Begin a check, and give the steps to work in their order. `wanted` is the rule's own choice of them."""
        every = list(beneath(roots, self.quantities))
        # Only a check that is worked in depth goes back to a value that an earlier one has stated.
        self._in_depth = in_depth = most >= MOST_FORMULAS
        if wanted is None:
            self._chosen = nearest(roots, self.quantities, self._done | (set() if in_depth else self._stated), most)
        else:
            named = (q for q in every if q.has_formula and any(step.name in wanted for step in q.steps))
            self._chosen = {q.key: q for q in named if q.key not in self._done}.values()
        self._chosen = completed(roots if most else (), self._chosen, self.quantities, self._done)
        self._symbols, self._holders, self._variant = {}, {}, ""
        steps = [quantity for quantity in every if quantity in self._chosen]
        names = [quantity.named.name for quantity in steps]
        self._repeated = {name for name in names if names.count(name) > 1}
        together = [list(roots), *([step, *operands(step, self.quantities)] for step in steps)]
        for quantity in sorted(dict.fromkeys(q for group in together for q in group), key=lambda q: q.symbol.kind):
            self._assign(quantity, [other for group in together if quantity in group for other in group])
        return steps

    def _assign(self, quantity: Quantity, neighbours: Sequence[Quantity] = ()) -> str:
        """A step that is worked again keeps its symbol, unless one formula holds both.

        Any other clash is settled by a subscript: one from the quantity's name, its axis, or else a number.
        """
        text, value, axis = quantity.symbol.text, rounded(quantity.value), _axis(quantity)
        if axis and any(own.symbol.text == text and _axis(own) not in ("", axis) for own in neighbours):
            text += f"_{axis}"

        def is_taken() -> bool:
            is_reworked = quantity.unit.dimension == _STRESS and quantity.symbol.kind == EXACT
            if self.given.get(text, value) != value and not is_reworked:
                return True
            if any(self._reads(quantity, own) or self._reads(own, quantity) for own in self._holders.get(text, ())):
                return True
            # Equal values may share a symbol, but not one that is made up and stands twice in a formula.
            twins = (other for other in self._holders.get(text, ()) if other in neighbours)
            if quantity.symbol.kind != EXACT and any(other.named.name != quantity.named.name for other in twins):
                return True
            holders = self._holders.get(text, [])
            is_shared = any(rounded(other.value) == value for other in holders)
            return any(
                other in neighbours or (other.named.name != quantity.named.name and not is_shared)
                for other in holders
                if rounded(other.value) != value
            )

        offered = [*qualifiers(quantity.aliases), *axis]
        indices = chain((own for own in offered if own not in text.split("_")[1:]), map(str, count(1)))
        others = (f"{quantity.symbol.text}_{index}" for index in indices)
        while is_taken():
            text = next(others)
        self._holders.setdefault(text, []).append(quantity)
        self._symbols[quantity] = text
        return text

    def _reads(self, step: Quantity, operand: Quantity) -> bool:
        return step in self._chosen and operand in operands(step, self.quantities)

    def _symbol(self, quantity: Quantity) -> str:
        return self._symbols.get(quantity) or self._assign(quantity)

    def _named(self, term: Term) -> Row:
        assert term.source is not None
        return set_symbol(self._symbol(self.quantities.of(term.source)))

    def _is_known(self, quantity: Quantity) -> bool:
        text, value = self._symbol(quantity), rounded(quantity.value)
        return self._values.get(text, self.given.get(text)) == value

    def _caption(self, quantity: Quantity) -> str:
        """What a symbol stands for, the first time that it is used."""
        text, step = self._symbol(quantity), quantity.origin
        self._values[text] = rounded(quantity.value)
        is_new = (text, quantity.text) not in self._described and step.kind != "force"
        self._described.add((text, quantity.text))
        remarks = [tr("item {item}", item=step.item)] * (bool(step.over) and is_new and not step.item.isdigit())
        if is_new and step.variants and text != quantity.symbol.text and text.endswith(f"_{_axis(quantity)}"):
            remarks += [_variant(step.variants[-1])] * (quantity not in self._chosen)
        remarks += [tr("given in place of the code's value")] * (step.kind == "given")
        is_chosen = any(own.name in self._chosen_settings and not own.own for own in quantity.steps)
        remarks += [tr("chosen by the user")] * (is_chosen and is_new)
        clause = cited(notation.citation(quantity.clause)) * (is_new and step.kind != "given" and not is_chosen)
        return (quantity.text * is_new + f" ({'; '.join(remarks)})" * bool(remarks) + clause).strip()

    def _lead(self, quantity: Quantity) -> str:
        """A step's caption. Where steps are worked again, as about the other axis, the first says for what."""
        caption, labels = self._caption(quantity), quantity.origin.variants
        if labels and quantity.named.name in self._repeated and (variant := _variant(labels[-1])) != self._variant:
            self._variant = variant
            caption = ". ".join(filter(None, (variant[:1].upper() + variant[1:], caption)))
        return caption

    def value(self, quantity: Quantity) -> list[Span]:
        return maths(set_symbol(self._symbol(quantity)), amount(quantity.value, quantity.unit, DIGITS))

    def _briefly(self, quantity: Quantity) -> list[Span]:
        """A value that is not worked, with its arithmetic if that is short and takes only figures given before."""
        term, read = quantity.term, operands(quantity, self.quantities)
        is_new = quantity.value and quantity.key not in self._done and not quantity.origin.empirical
        if not (term and read and is_new and _is_brief(term) and all(map(self._is_on_sheet, read))):
            return self.value(quantity)
        result = amount(quantity.value, quantity.unit, DIGITS)
        return maths(set_symbol(self._symbol(quantity)), _NUMBERS.row(term), result)

    def _is_on_sheet(self, quantity: Quantity) -> bool:
        if quantity.signed_operand and quantity.signed_operand.source:
            return self._is_on_sheet(self.quantities.of(quantity.signed_operand.source))
        is_given = quantity.origin.kind in ("input", "force") or rounded(quantity.value) in self.given.values()
        return is_given or quantity.key in self._stated or quantity.key in self._done

    def _equilibrium(self, quantity: Quantity) -> list[Span]:
        """The state of the section in service that a stress or a curvature comes from, once for each such state."""
        is_wanted = self._in_depth and quantity.unit.dimension in (_STRESS, _CURVATURE) and quantity.value
        balance = nearest_equilibrium(quantity.origin) if is_wanted else None
        if balance is None or balance.plane in self._planes:
            return []
        self._planes.add(balance.plane)
        return [f" ({words})"] if (words := bent_section(balance)) else []

    def stated(self, quantities: Iterable[Quantity], *, bare: bool = True, reasons: bool = True) -> list[list[Span]]:
        """The values that the sheet has not given yet. Those of the materials go to their own section.

        Without `bare`, one that needs no words is left out, since the condition that follows gives it.
        Without `reasons`, a zero is not explained.
        """
        found = []
        for quantity in quantities:
            if self._is_known(quantity):
                continue
            self._stated.add(quantity.key)
            caption = lowered(self._caption(quantity))
            entry = [*self._briefly(quantity), *[" " + "– " * (caption[:1] not in "([") + caption] * bool(caption)]
            entry += (
                self._source(quantity)
                or self._solved_from(quantity)
                or (self._why_zero(quantity) if reasons else [])
                or self._equilibrium(quantity)
            )
            if _is_of_material(quantity) and self._symbol(quantity) not in self.given:
                self.given[self._symbol(quantity)] = rounded(quantity.value)
                self.materials.append(entry)
            elif bare or caption:
                found.append(entry)
        return found

    def _source(self, quantity: Quantity) -> list[Span]:
        """What a table was read for, and the range of a search."""
        term = quantity.term
        if term and term.kind == "search":
            low, high = (evaluate(end) for end in term.parts[1:])
            ends = [Maths(amount(end, quantity.unit, DIGITS)) for end in (low, high)]
            return [tr(", sought from") + " ", ends[0], tr(" to") + " ", ends[1]] if None not in (low, high) else []
        if term and term.kind == "table" and not _is_of_material(quantity):
            keys = [self.quantities.of(key.source) for key in term.parts if key.source and isinstance(key.value, float)]
            values = [self._briefly(key) for key in keys if key.symbol.kind == EXACT]
            return [" " + tr("for") + " ", *listed(values, ", ")] if values else []
        return []

    def _solved_from(self, quantity: Quantity) -> list[Span]:
        """How a solver found a value, or the value whose size this is, and from what."""
        term, lead = quantity.term, ""
        if term and not quantity.has_formula and (term.kind == "minus" or term.name == "abs"):
            quantity = next(iter(self.quantities.read_by(term)), quantity)
            read = operands(quantity, self.quantities)
            if quantity.is_restated and self._is_known(quantity):
                return [" (", *maths(self._letters.row(term)), ")"]
            if any(own.is_restated or _solver_of(own) for own in read) and quantity.term:
                factors = self.stated(own for own in read if not _solver_of(own))
                return [" (", *listed([maths(_NUMBERS.row(Term("call", (quantity.term,), "abs"))), *factors]), ")"]
            lead = lowered(local(quantity.origin.text))
        step = _solver_of(quantity)
        if step is None or step.term is None:
            return []
        read = self.quantities.read_by(self.quantities.of(step).term if isinstance(step.value, float) else step.term)
        values = [entry for own in read for entry in self.stated([own]) or [self.value(own)]]
        method = [local(_METHODS[step.term.name])] if step.term.name in _METHODS else []
        if not (values or method):
            return []
        words = f"{lead}, " * bool(lead) + " ".join([tr("calculated"), *method]) + f" {tr('for')} " * bool(values)
        return [f" ({words}", *listed(values), ")"]

    def _why_zero(self, quantity: Quantity) -> list[Span]:
        """The comparison by which the code sets a value to nothing."""
        cause = deciding(quantity.steps) if quantity.value == 0 and quantity.clause else None
        if cause is None:
            return []
        meanings: list[list[Span]] = []
        for own in [quantity for quantity in self.read_in(cause) if not self._is_known(quantity)]:
            caption = lowered(self._caption(own))
            if own.has_formula and own.clause:
                self._worked_aside.add(own)
                meanings.append([*self._worked(own), f" – {caption}" * bool(caption)])
                meanings += self.stated(operands(own, self.quantities))
            elif caption:
                meanings.append([Maths(set_symbol(self._symbol(own))), f" – {caption}"])
        return [f" ({tr('zero, since')} ", *listed([self.comparison(cause), *meanings]), ")"]

    def where(self, quantities: Iterable[Quantity]) -> list[Span]:
        entries = self.stated(quantities)
        return [", " + tr("where") + " ", *listed(entries), "."] if entries else ["."]

    def _worked(self, quantity: Quantity) -> list[Span]:
        """Symbol, formula, numbers and result."""
        term = quantity.term
        assert term is not None
        self._done.add(quantity.key)
        numbers = _NUMBERS.row(term)
        if quantity.origin.empirical and quantity.origin.unit.text:
            numbers = (*fenced(numbers), Box("unit", notation.unit_name(quantity.origin.unit.text)))
        result = amount(quantity.value, quantity.unit, DIGITS)
        return maths(set_symbol(self._symbol(quantity)), self._letters.row(term), numbers, result)

    def steps(self, steps: Iterable[Quantity]) -> Iterator[Paragraph]:
        for quantity in steps:
            if quantity in self._worked_aside:
                continue
            caption = self._lead(quantity)
            lead = [caption + ": "] * bool(caption)
            yield Paragraph([*lead, *self._worked(quantity), *self.where(operands(quantity, self.quantities))], "step")

    def sides(self, condition: Term) -> list[Term]:
        """A side that is a name stays one, even where it is zero."""
        return [side if side.kind == "name" else self.quantities.simplified(side) for side in condition.parts]

    def comparison(self, condition: Term) -> list[Span]:
        """Both sides with their values, and between them the sign that is true."""
        digits = max(DIGITS, distinguishing_digits(condition, DIGITS))
        unit: Unit = next((side.unit for side in condition.parts if side.kind != "value"), condition.parts[0].unit)
        found = []
        for written, side in zip(condition.parts, self.sides(condition), strict=True):
            is_shown = side.kind != "value" and is_arithmetic(side)
            worked = (
                [self._letters.row(side), _NUMBERS.row(side) if side.parts and side.name != "abs" else ()]
                if is_shown
                else []
            )
            found.append(maths(*worked, amount(written.value, unit, digits)))
        return [*found[0], " ", Maths(relation(condition)), " ", *found[1]]

    def read_in(self, condition: Term) -> list[Quantity]:
        return [q for side in self.sides(condition) if is_arithmetic(side) for q in self.quantities.read_by(side)]


def _variant(label: str) -> str:
    name, equals, value = label.partition(" = ")
    if name.endswith("along") and value in ('"x"', '"y"', '"z"'):
        return notation.term(f"along {value[1]}")
    if value in ('"y"', '"z"'):
        return notation.term(f"about {value[1]}")
    return label_text(value[1:-1], name) if equals else notation.term(label)


def deciding(steps: Iterable[WorkedStep]) -> Term | None:
    """The comparison that chose the branch of these steps, such as that of a moment with the cracking moment."""
    waiting = [ground for step in steps for ground in step.grounds]
    for term in waiting:
        greatest = [side for side in term.parts if side.kind == "call" and side.name == "max"]
        sources = [own.source for side in term.parts for own in (side.parts if side in greatest else [side])]
        if greatest and term.parts[-1].kind == "value" and term.parts[-1].value == 1:
            sources.pop()
        if is_numeric(term) and all(source and (source.kind != "setting" or source.clause) for source in sources):
            if any(source and source.depends_on_case for source in sources):
                return term
        elif term.source and isinstance(term.source.value, bool) and len(waiting) < 200:
            waiting += [*filter(None, [term.source.term]), *term.source.grounds]
        elif term.kind in ("and", "fold"):
            waiting += term.parts
    return None
