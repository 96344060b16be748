"""Numbers, units, formulas and clauses as people read them, in the present language and unit system.

Units are named here by their text, as in a step or a check: `amount(180, "kN*m")` is `180 kN*m`, `180 кН·м`,
`18.355 tf*m` or `18,355 тс·м`.
"""

import re
from collections.abc import Sequence
from functools import cache

from checker.i18n import decimal, glossary, language, unit_system, words
from checker.inputs.units import is_unit, parse_unit, show_number
from checker.inputs.units import unit_name as unit_name

_TONNES_AND_CENTIMETRES = {
    "mm": "cm",
    "N": "kgf",
    "kN": "tf",
    "MN": "tf",
    "kNm": "tf*m",
    "MNm": "tf*m",
    "Nmm": "kgf*cm",
    "kPa": "tf/m2",
    "MPa": "kgf/cm2",
    "GPa": "kgf/cm2",
}
_LETTERS = re.compile(r"[A-Za-z]+")
# The Russian codes letter their items, and the packs spell those letters in Latin, as in `6.1.12 v`.
_ITEM_LETTER = re.compile(r"(?<=\d )[abvgde](?=$|[,;])")
_IN_FORMULA = re.compile(
    r"""(?P<label>"[^"]*"|'[^']*')
    | (?P<word>[A-Za-z]\w*)
    | (?P<number>(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|\])
      (?:(?P<gap>\ ?)(?P<unit>(?:1/)?[A-Za-z]+(?:\^-?[\d.]+|\d)?(?:[*/][A-Za-z]+(?:\^-?[\d.]+|\d)?)*)(?!\w))?
    | ,(?=\ )""",
    re.VERBOSE,
)


@cache
def _in_tonnes(unit: str) -> tuple[float, str]:
    other = _LETTERS.sub(lambda name: _TONNES_AND_CENTIMETRES.get(name[0], name[0]), unit)
    if not is_unit(unit) or not is_unit(other) or parse_unit(other).dimension != parse_unit(unit).dimension:
        return 1.0, unit
    return parse_unit(unit).factor / parse_unit(other).factor, other


def in_system(unit: str) -> tuple[float, str]:
    """The unit that stands for this one in the present unit system, after the factor that takes a number there."""
    return (1.0, unit) if unit_system() == "si" else _in_tonnes(unit)


def shown_unit(unit: str) -> tuple[float, str]:
    """The factor and the name with which numbers in this unit are printed."""
    factor, other = in_system(unit)
    return factor, unit_name(other)


def number(value: float, digits: int = 5) -> str:
    return decimal(show_number(value, digits))


def amount(value: float, unit: str, digits: int = 5) -> str:
    """A number that is in `unit`, with its unit."""
    factor, name = shown_unit(unit)
    return f"{number(value * factor, digits)} {name}".rstrip()


def formula(text: str) -> str:
    """A formula, of names or of numbers, with the language's decimal sign, separators, units and words."""
    return text if language() == "en" else _IN_FORMULA.sub(_in_russian, text)


def _in_russian(token: re.Match[str]) -> str:
    known = words("formulas")
    if token["number"]:
        after = token["unit"] or ""
        return decimal(token["number"]) + (token["gap"] or "") + (known.get(after) or unit_name(after))
    return ";" if token[0] == "," else known.get(token[0], token[0])


@cache
def _citing() -> re.Pattern[str]:
    known = sorted(words("clauses"), key=len, reverse=True)
    return re.compile(rf"(?<![A-Za-z])(?:{'|'.join(map(re.escape, known))})(?![A-Za-z])")


def citation(clause: str) -> str:
    """A clause such as `table 6.8, note 2`, with its words in the present language."""
    if language() == "en":
        return clause
    lettered = _ITEM_LETTER.sub(lambda letter: "абвгде"["abvgde".index(letter[0])], clause)
    return _citing().sub(lambda word: words("clauses")[word[0]], lettered)


def term(word: str) -> str:
    """A member's type, a topic, a limit state, a basis or the name of a list, for a sentence or a heading."""
    return word if language() == "en" else words("terms").get(word) or glossary().russian.get(word, word)


def variant(label: str) -> str:
    """The name of a list's item, such as `long-term loads`, or else the replacement that it stands for."""
    return formula(label) if "=" in label else term(label)


def first_few(names: Sequence[str], most: int, between: str = ", ") -> str:
    """A list for a message, cut short with dots."""
    return between.join([*names[:most], *["..."] * (len(names) > most)])
