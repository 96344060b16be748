"""Units, at the edges only: text becomes an SI float on the way in, and a number with its unit on the way out."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from checker.i18n import Phrase, decimal, language, local, tr, words
from checker.inputs.cache import cached
from checker.inputs.errors import suggest

_BASES = ("[length]", "[mass]", "[time]", "[temperature]")
_DEFINITIONS = Path(__file__).with_name("units.txt")
_SPELLINGS = {"°C": "degC", "°С": "degC", "°": "deg", "%": "percent", "‰": "permille", "·": "*", "⋅": "*", "×": "*"}
_SUPERSCRIPTS = str.maketrans("²³⁴⁻¹−", "234-1-")
_POWER = re.compile(r"(?<=[^\W\d_])\^?(-?\d)(?![.\d])")
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_FACTOR = re.compile(r"\s*([*/]?)\s*([^\W\d_]+)(?:\^|\*\*)?(-?\d(?:\.\d)?)?")
_AMOUNT = re.compile(r"([+-]?(?:\d{1,3}(?: \d{3})+(?!\d)|\d+)?(?:[.,]\d+|\.)?(?:[eE][+-]?\d+)?)\s*(.*)", re.ASCII)

# The first unit of a dimension is the one that a value without a declared unit is printed in.
_USUAL = {
    "": Phrase("a plain number"),
    "mm": Phrase("a length"),
    "mm2": Phrase("an area"),
    "mm3": Phrase("a length cubed"),
    "mm4": Phrase("a length to the fourth"),
    "kN": Phrase("a force"),
    "kN*m": Phrase("a moment"),
    "MPa": Phrase("a stress"),
    "kN/m": Phrase("a force per length"),
    "1/m": Phrase("a curvature"),
    "kN*m2": Phrase("a bending stiffness"),
    "kN/m3": Phrase("a unit weight"),
    "day": Phrase("a time"),
    "K": Phrase("a temperature"),
}


def _tidy(power: float) -> float:
    """Powers are kept to whole 3600ths, so that three thirds make exactly 1."""
    return round(power * 3600) / 3600


@dataclass(frozen=True, eq=False)
class Dimension:
    """Powers of length, mass, time and temperature. Make one with `dimension_of`, so that equal ones are one object."""

    powers: tuple[float, ...]

    def __reduce__(self) -> tuple[Any, ...]:
        return dimension_of, self.powers

    @cache  # noqa: B019 (dimensions are few, and never freed)
    def __mul__(self, other: "Dimension") -> "Dimension":
        return dimension_of(*(_tidy(a + b) for a, b in zip(self.powers, other.powers, strict=True)))

    @cache  # noqa: B019
    def __pow__(self, power: float) -> "Dimension":
        return dimension_of(*(_tidy(a * power) for a in self.powers))

    def __str__(self) -> str:
        text = usual_unit(self).text
        what = local(_USUAL[text]) if text in _USUAL else tr("a value")
        return f"{what} ({unit_name(text)})" if text else what


_DIMENSIONS: dict[tuple[float, ...], Dimension] = {}


def dimension_of(*powers: float) -> Dimension:
    return _DIMENSIONS.setdefault(powers, Dimension(powers))


PLAIN = dimension_of(0.0, 0.0, 0.0, 0.0)


@dataclass(frozen=True)
class Unit:
    text: str
    factor: float
    dimension: Dimension


NO_UNIT = Unit("", 1.0, PLAIN)


def _define() -> dict[str, list[float]]:
    """The size in SI and the powers of each unit name. Pint takes longer to import than a check takes to run."""
    import pint

    registry: Any = pint.UnitRegistry(str(_DEFINITIONS))
    lines = (line.split(" = ") for line in _DEFINITIONS.read_text("utf-8").splitlines() if "=" in line)
    names = (name for line in lines for place, name in enumerate(line) if place != 1 and name != "_")
    units = {name: registry.Quantity(1.0, name).to_root_units() for name in names}
    return {name: [unit.magnitude, *(unit.dimensionality.get(b, 0) for b in _BASES)] for name, unit in units.items()}


@cache
def _defined() -> dict[str, tuple[float, Dimension]]:
    stored = cached(_DEFINITIONS, [_DEFINITIONS.read_bytes()], _define)
    return {name: (size, dimension_of(*powers)) for name, (size, *powers) in stored.items()}


def unit_names() -> Iterable[str]:
    return _defined().keys()


@cache
def parse_unit(text: str) -> Unit:
    """A unit such as `mm2`, `kN*m`, `кгс/см²` or `1/m`. Raises ValueError."""
    rest = text.translate(_SUPERSCRIPTS).strip()
    for written, name in _SPELLINGS.items():
        rest = rest.replace(written, name)
    if rest in ("", "1", "-"):
        return NO_UNIT
    rest = re.sub(r"^1\s*(?=/)", "", rest)
    factor, dimension, position, divided = 1.0, PLAIN, 0, False
    while position < len(rest):
        match = _FACTOR.match(rest, position)
        if not match or len(rest) > 40 or (divided and match[1] != "/"):
            raise ValueError(tr('cannot read the unit "{text}"; write it like mm2, kN*m or kN/m2', text=text))
        divided = match[1] == "/"
        power = float(match[3] or 1) * (-1 if divided else 1)
        if match[2] not in _defined():
            raise ValueError(tr('unknown unit "{unit}"; {remedy}', unit=match[2], remedy=suggest(match[2], _defined())))
        size, base = _defined()[match[2]]
        factor, dimension, position = factor * size**power, dimension * base**power, match.end()
        if not 1e-100 < factor < 1e100:
            raise ValueError(tr('cannot read the unit "{text}"; write it like mm2, kN*m or kN/m2', text=text))
    return Unit(text, factor, dimension)


def is_unit(text: str) -> bool:
    try:
        parse_unit(text)
    except ValueError:
        return False
    return True


@cache
def usual_unit(dimension: Dimension) -> Unit:
    for text in _USUAL:
        if (unit := parse_unit(text)).dimension == dimension:
            return unit
    length, mass, time, temperature = dimension.powers
    powers = {"N": mass, "m": length - mass, "s": time + 2 * mass, "K": temperature}
    return Unit("*".join(n if p == 1 else f"{n}^{p:g}" for n, p in powers.items() if p), 1.0, dimension)


def unit_name(unit: str) -> str:
    """The same unit as the language writes it."""
    if language() == "en":
        return unit
    named = re.sub("[A-Za-z]+", lambda name: words("units").get(name[0], name[0]), unit)
    return decimal(_POWER.sub(lambda power: power[1].translate(_RAISED), named).replace("*", "·"))


@lru_cache(maxsize=4096)
def split_amount(text: str) -> tuple[float, str]:
    """The number that starts `text`, and what follows it. Raises ValueError."""
    match = _AMOUNT.fullmatch(text.strip().replace("−", "-"))
    if not match or not re.match(r"[+-]?[.,]?\d", match[1]):
        raise ValueError(tr('"{text}" is not a number', text=text))
    digits = match[1].replace(" ", "")
    if re.fullmatch(r"[+-]?[1-9]\d{0,2},\d{3}", digits):
        decimal, whole = digits.replace(",", "."), digits.replace(",", "")
        raise ValueError(
            tr(
                'the comma in "{text}" may mark decimals or thousands; write {decimal} or {whole}',
                text=text,
                decimal=decimal,
                whole=whole,
            )
        )
    number = float(digits.replace(",", "."))
    if abs(number) > 1e30:
        raise ValueError(tr('"{text}" is too large; check the exponent', text=text))
    return number, match[2]


def parse_amount(text: str, expected: Unit) -> float:
    """The SI value of text such as `300 mm`, which must have the dimension of `expected`. Raises ValueError."""
    try:
        number, written = split_amount(text)
    except ValueError as error:
        like = f"12.5 {unit_name(expected.text)}".strip()
        example = "" if ";" in str(error) else tr("; write it like {like}", like=like)
        raise ValueError(f"{error}{example}") from None
    # A bare number is also refused for an angle or a percentage: 45 could mean degrees or radians.
    if not written and (expected.dimension != PLAIN or expected.text in ("deg", "%")):
        raise ValueError(
            tr('{text} has no unit; write it like "{text} {other}"', text=text, other=unit_name(expected.text))
        )
    unit = parse_unit(written)
    if unit.dimension != expected.dimension:
        # By its dimension alone, an area per width would be called a length, and a moment per width a force.
        per_width = expected.text in ("mm2/m", "kN*m/m")
        other = tr("a value per width ({unit})", unit=unit_name(expected.text)) if per_width else expected.dimension
        raise ValueError(tr('"{text}" is {dimension}; give {other}', text=text, dimension=unit.dimension, other=other))
    return number * unit.factor


def show_number(number: float, digits: int = 5) -> str:
    """A number to so many significant digits, in plain notation where that stays short."""
    if number == 0 or not math.isfinite(number):
        return f"{number + 0.0:g}"
    if 1e-5 <= abs(number) < 1e7:
        text = f"{number:.{max(0, digits - 1 - math.floor(math.log10(abs(number))))}f}"
        return text.rstrip("0").rstrip(".") if "." in text else text
    mantissa, exponent = f"{number:.{digits - 1}e}".split("e")
    return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"
