"""Terms as boxes: once in symbols, and once with numbers in their place."""

import re
from collections.abc import Callable
from functools import lru_cache
from itertools import groupby
from typing import Any

from checker.i18n import decimal, glossary, language, local, tr
from checker.inputs import notation
from checker.inputs.units import Unit, show_number
from checker.report.maths.boxes import Box, Row, fenced, joined, sign, word
from checker.report.wording import lowered
from checker.rules.working.terms import Term

DIGITS = 5
NOISE = 1e-12
"""What a solver leaves of a zero, in any unit that values are printed in."""

_NAMES = "alpha beta gamma delta eps zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau phi chi psi omega"
GREEK = dict(zip(_NAMES.split(), "αβγδεζηθικλμνξπρστφχψω", strict=True))
GREEK |= {name.capitalize(): letter.upper() for name, letter in GREEK.items()} | {"epsilon": "ε"}
_WORDS = re.compile("[a-z]{3,}(_[a-z]{2,})+")
_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
RELATIONS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠", "in": "∈", "not in": "∉"}
_PAIRS = [("<", ">="), (">", "<="), ("==", "!="), ("in", "not in")]
_OPPOSITE = dict(_PAIRS) | {second: first for first, second in _PAIRS}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_LOGIC, _RELATION, _SUM, _PRODUCT, _POWER, _ATOM = range(6)
_MAX_ITEMS = 12

WithPrecedence = tuple[Row, int]


def number_text(number: float, digits: int = DIGITS) -> str:
    mantissa, _, exponent = show_number(number if abs(number) >= NOISE else 0.0, digits).partition("e")
    return decimal(mantissa).replace("-", "−") + f"·10{exponent.translate(_RAISED)}" * bool(exponent)


def unit_text(unit: Unit, *, own: bool = False) -> str:
    """A unit as it is printed. With `own`, it is not converted to the reader's unit system."""
    text = (
        (notation.unit_name(unit.text) if own else notation.shown_unit(unit.text)[1])
        .replace("*", "·")
        .replace("degC", "°C")
        .replace("deg", "°")
    )
    text = re.sub(r"^1/(\w+)$", r"\1-1", text)
    return re.sub(r"(?<=[^\W\d])\^?(-?\d)(?![.\d])", lambda power: power[1].translate(_RAISED), text)


def label_text(label: str, name: str = "") -> str:
    """A label that the input or quantity `name` holds."""
    own = glossary().russian.get(f"{name} {label}") if language() != "en" else None
    return own or notation.term(label)


def bare_text(value: Any, unit: Unit, digits: int = DIGITS) -> str:
    """An SI value in the unit that it is printed in, without that unit."""
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    if isinstance(value, float):
        return number_text(value / unit.factor * notation.in_system(unit.text)[0], digits)
    return label_text(value) if isinstance(value, str) else "–"


def amount_text(value: Any, unit: Unit, digits: int = DIGITS) -> str:
    after = unit_text(unit) if isinstance(value, float) else ""
    return bare_text(value, unit, digits) + "\u00a0" * (after not in ("", "°")) + after


def _amount(value: Any, unit: Unit, digits: int) -> WithPrecedence:
    text = bare_text(value, unit, digits)
    if not isinstance(value, float):
        return word(text), _ATOM
    mantissa, _, exponent = text.removeprefix("−").partition("·10")
    row: Row = (Box("number", "−" * text.startswith("−") + mantissa),)
    if exponent:
        power = exponent.translate({raised: plain for plain, raised in _RAISED.items()}).replace("-", "−")
        row += (*sign("·"), Box("power", rows=((Box("number", "10"),), (Box("number", power),))))
    if after := unit_text(unit):
        row += (Box("unit", after),)
    return row, _SUM if text.startswith("−") else _PRODUCT if len(row) > 1 else _ATOM


def amount(value: Any, unit: Unit, digits: int = DIGITS) -> Row:
    return _amount(value, unit, digits)[0]


def symbol(name: str) -> Row:
    return plain_symbol(glossary().symbols.get(name, name))


@lru_cache(maxsize=4096)
def plain_symbol(name: str) -> Row:
    """`sigma_s_max` as a sigma with the index s,max. A name that is made of words stays upright, and whole."""
    name = re.sub("^dsigma_", "Delta_sigma_", name)
    base, *indices = (GREEK.get(piece, piece) for piece in name.split("_") if piece)
    while indices and _WORDS.fullmatch(longer := f"{base}_{indices[0]}"):
        base, *indices = longer, *indices[1:]
    if re.fullmatch("[A-Z][xyz]", base):
        base, indices = base[0], [base[1], *indices]
    if base in ("Δ", "δ") and indices and len(indices[0]) == 1 and (indices[0].isupper() or not indices[0].isascii()):
        return (Box("letter", base), *plain_symbol("_".join(indices)))
    main = (Box("letter" if len(base) == 1 and base.isalpha() else "word", base),)
    return (Box("index", rows=(main, word(",".join(indices)))),) if indices else main


def _bracketed(ranked: WithPrecedence, least: int) -> Row:
    return fenced(ranked[0]) if ranked[1] < least else ranked[0]


def _function_call(name: str, arguments: list[Row]) -> Row:
    if name == "sqrt":
        return (Box("root", rows=(arguments[0],)),)
    if name in _FENCES:
        return fenced(arguments[0], _FENCES[name])
    inner = fenced(joined(arguments, sign(";")))
    return (sign("∑") if name in ("sum", "cumsum") else word(name.replace("log10", "lg")) if name else ()) + inner


def _is_zero(term: Term) -> bool:
    return any(map(_is_zero, term.parts)) if term.kind == "*" else term.kind in ("name", "value") and term.value == 0


class Typesetter:
    """Turns terms into boxes. `named` sets a name's symbol; without it, each name is replaced by its value."""

    def __init__(self, named: Callable[[Term], Row] | None = None, digits: int = DIGITS, inline: bool = False) -> None:
        self.named, self.digits = named, digits
        self.inline = inline
        """Whether a fraction is set on one line, with a slash."""

    def row(self, term: Term) -> Row:
        return self._typeset(term)[0]

    def _typeset(self, term: Term) -> WithPrecedence:
        parts, kind = term.parts, term.kind
        match kind:
            case "value" if term.name:
                return symbol(term.name), _ATOM
            case "value":
                return _amount(term.value, term.unit, 7)
            case "name":
                return self._name(term)
            case "given":
                return word(in_words(term)), _RELATION
            case "+" | "-":
                right = self._typeset(parts[1])
                after = _bracketed(right, _PRODUCT) if kind == "-" or right[0][0].text.startswith("−") else right[0]
                return _bracketed(self._typeset(parts[0]), _SUM) + sign("+" if kind == "+" else "−") + after, _SUM
            case "minus":
                return sign("−") + _bracketed(self._typeset(parts[0]), _PRODUCT), _SUM
            case "*" if self.inline and parts[0].kind == "/":
                return fenced(self.row(parts[0])) + sign("·") + _bracketed(self._typeset(parts[1]), _PRODUCT), _PRODUCT
            case "*":
                return joined((_bracketed(self._typeset(part), _PRODUCT) for part in parts), sign("·")), _PRODUCT
            case "/" if self.inline:
                above, below = map(self._typeset, parts)
                return _bracketed(above, _PRODUCT) + sign("/") + _bracketed(below, _POWER), _PRODUCT
            case "/":
                return (Box("fraction", rows=tuple(map(self.row, parts))),), _POWER
            case "^":
                return (Box("power", rows=(_bracketed(self._typeset(parts[0]), _ATOM), self.row(parts[1]))),), _POWER
            case "call":
                return _function_call(term.name, [self.row(part) for part in parts]), _ATOM
            case "fold":
                return self._fold(term)
            case "if":
                chosen, test, other = (_bracketed(self._typeset(part), _RELATION) for part in parts)
                return chosen + word(f" {tr('if')} ") + test + word(f", {tr('otherwise')} ") + other, _LOGIC
            case "not":
                return word(f"{tr('not')} ") + _bracketed(self._typeset(parts[0]), _ATOM), _RELATION
            case "and" | "or" | "holds":
                between = word(f" {tr('or')} ") if kind == "or" else sign(";")
                return joined((_bracketed(self._typeset(part), _RELATION) for part in parts), between), _LOGIC
        return joined(map(self.row, parts), sign(RELATIONS[kind])), _RELATION

    def _name(self, term: Term) -> WithPrecedence:
        if self.named:
            return self.named(term), _ATOM
        is_plain = isinstance(term.value, float | bool | str)
        return _amount(term.value, term.unit, self.digits) if is_plain else (symbol(term.name), _ATOM)

    def _fold(self, term: Term) -> WithPrecedence:
        if self.named:
            return _function_call(term.name, [self.row(part) for part in term.parts]), _ATOM
        items = [self._typeset(item) for item in term.items or ()]
        if term.name in ("sum", "cumsum"):
            if len(items) > _MAX_ITEMS:
                items = [item for item, own in zip(items, term.items or (), strict=True) if not _is_zero(own)]
            equal = [(item, len(list(run))) for item, run in groupby(sorted(items, key=items.index))]
            rows = [
                (Box("number", str(count)), *sign("·")) * (count > 1) + _bracketed(item, _PRODUCT)
                for item, count in equal
            ]
            found = joined(rows, sign("+")), _SUM if len(rows) > 1 else _PRODUCT
        else:
            distinct = list(dict.fromkeys(items))
            rows = [row for row, _ in distinct]
            found = distinct[0] if len(rows) == 1 else (_function_call(term.name, rows), _ATOM)
        return found if 0 < len(rows) <= _MAX_ITEMS else _amount(term.value, term.unit, self.digits)


def relation(term: Term) -> Row:
    """The sign of a comparison if it holds, or else the opposite sign."""
    return sign(RELATIONS[term.kind if term.value else _OPPOSITE[term.kind]])


def distinguishing_digits(term: Term, least: int = DIGITS) -> int:
    """As many digits as it takes for the sides of a comparison to read as different, if they are."""
    left, right = (part.value for part in term.parts)
    if not isinstance(left, float) or not isinstance(right, float) or abs(left - right) <= 1e-9 * abs(left):
        return least
    unit = term.parts[0].unit
    return next((n for n in range(least, 12) if bare_text(left, unit, n) != bare_text(right, unit, n)), 12)


def comparison_side(term: Term, symbols: Typesetter, digits: int, *, worked: bool = False) -> Row:
    """One side of a comparison and its value. If it is `worked`, its numbers stand between the two."""
    if term.value is None:
        return symbols.row(term)
    numbers = [Typesetter(digits=digits).row(term)] * worked
    value = [amount(term.value, term.unit, digits)] * (term.kind != "value")
    return joined(dict.fromkeys([symbols.row(term), *numbers * bool(value), *value]), sign("="))


def description(term: Term) -> str:
    return lowered((local(term.source.text) if term.source else "") or term.name)


def in_words(term: Term) -> str:
    """A label or a truth, after the description of its name."""
    what = description(term)
    if term.kind == "given":
        return f"{what}: {tr('given') if term.value else tr('not given')}"
    value = label_text(term.value, term.name) if isinstance(term.value, str) else bare_text(term.value, term.unit)
    return f"{what}: {value}"


def _asked(term: Term) -> str:
    """The condition that a fold tests on each item, in words; empty if it needs a formula."""
    if term.kind == "==" and term.parts[0].kind == "name" and term.parts[1].kind == "value":
        name, label = term.parts
        return f"{description(name)} = {label_text(label.value, name.name)}" if isinstance(label.value, str) else ""
    return description(term) if term.kind == "name" else tr("the item counts") * is_true_literal(term)


def is_true_literal(term: Term) -> bool:
    """Whether it is the literal `true`."""
    return term.kind == "value" and term.value is True


def condition_outcome(term: Term, symbols: Typesetter) -> Row | str:
    """A simple condition as it turned out, such as `a > b` for a false `a <= b`."""
    if term.kind in ("name", "given"):
        return in_words(term)
    if term.kind == "fold":
        how = {"any": tr("for any item"), "all": tr("for all items")}.get(term.name, term.name)
        outcome, asked = f" ({how}): {bare_text(term.value, term.unit)}", _asked(term.parts[0])
        if asked:
            return asked + outcome
        if len(term.parts) == 1:
            return symbols.row(term.parts[0]) + word(outcome)
        return symbols.row(term) + word(": ") + amount(term.value, term.unit)
    if term.kind not in RELATIONS:
        return symbols.row(term)
    left, right = term.parts
    if isinstance(left.value, str) and left.kind == "name":
        return in_words(left)
    digits = distinguishing_digits(term)
    return comparison_side(left, symbols, digits) + relation(term) + comparison_side(right, symbols, digits)
