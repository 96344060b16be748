"""Units as tables write them: in a header, or in the lines above it."""

import re
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache

from checker.i18n import tr
from checker.inputs.labels import fold
from checker.inputs.units import Dimension, Unit, parse_unit, unit_names

_POUND, _INCH = 4.4482216152605, 0.0254
# In a table of forces a tonne or a kilogram is a force. A bare "ton" may be short or metric, so it is not known.
_FORCES = {
    **dict.fromkeys(("t", "tf", "tonf", "mton", "tonne", "tonnes", "т", "тс"), 9806.65),
    **dict.fromkeys(("kg", "kgf", "кг", "кгс"), 9.80665),
    **dict.fromkeys(("kip", "kips"), 1000 * _POUND),
    **dict.fromkeys(("lb", "lbf", "lbs", "poun"), _POUND),
    **dict.fromkeys(("kn", "kns", "кн"), 1000.0),
    **dict.fromkeys(("n", "newt", "н"), 1.0),
    **dict.fromkeys(("mn", "мн"), 1e6),
    **dict.fromkeys(("dan", "дан"), 10.0),
}
_LENGTHS = {
    **dict.fromkeys(("m", "mete", "meter", "м"), 1.0),
    **dict.fromkeys(("cm", "см"), 0.01),
    **dict.fromkeys(("mm", "mms", "мм"), 0.001),
    **dict.fromkeys(("ft", "feet"), 12 * _INCH),
    **dict.fromkeys(("in", "inch"), _INCH),
}
_TO_CYRILLIC = str.maketrans("abekmhopctx", "авекмнорстх")
_WORD = re.compile(r"[^\W\d_]+")
_TIMES = re.compile(r"(?<=[^\W\d_])\s*[-–.∙•\s]\s*(?=[^\W\d_])")
_SUPERSCRIPTS = str.maketrans("²³⁴⁻¹−", "234-1-")
_LONGEST_UNIT = 100
_MULTIPLIER = re.compile(r"[x×*х]?(?:10(?:\^|\*\*)-?\d|10⁻?[²³⁶]|1[eE][-+]?\d)|[x×*х]10+|тыс\.?")
_TOKEN = re.compile(r"[^\s:;,=\[\]]+|[:;,=\[\]]")

_ABOUT_UNITS = re.compile(fold("един|ед.изм|unit").replace(".", r"\."))
_ABOUT_FORCES = re.compile(fold("сил|момент|длин|force|moment|length|ед.").replace(".", r"\."))
_FOR_FORCES = re.compile(fold("силов|force"))
_ABOUT_OTHERS = re.compile(fold("перемещ|размер|сечен|displ|dimens|section|deflec"))
_NEWTONS = re.compile(r"\W*(?i:forces?|сил[аы])\s*[:=]\s*N\W*")
_SYMBOLS = ("N", "M", "T", "М")
"""As likely the name of a force as a unit."""


@cache
def _names() -> dict[str, str]:
    return {name.casefold(): name for name in unit_names()}


def _word(word: str) -> tuple[str, float]:
    """One word of a unit as a unit that the program knows, and how many of that it is."""
    word = word.casefold()
    if not word.isascii():
        word = word.translate(_TO_CYRILLIC)
    if word in _FORCES:
        return "N", _FORCES[word]
    if word in _LENGTHS:
        return "m", _LENGTHS[word]
    cuts = [cut for cut in range(1, len(word)) if word[:cut] in _FORCES and word[cut:] in _LENGTHS]
    # кгсм is written both for кгс·м and for кг·см, so it stays unknown. тсм is тс·м, as it is in a project.
    if len(cuts) == 1:
        return "Nm", _FORCES[word[: cuts[0]]] * _LENGTHS[word[cuts[0] :]]
    return _names().get(word, word), 1.0


@lru_cache(maxsize=4096)
def table_unit(text: str) -> Unit | None:
    """A unit in any letter case and spelling, such as `KN-m`, `kN.m`, `kNcm`, `kip-ft` or `(т*м)/м`."""
    written = text.strip("()[] \n")
    if len(written) > _LONGEST_UNIT:
        return None
    product = _TIMES.sub("*", re.sub("[()]", "", written.translate(_SUPERSCRIPTS)))
    try:
        unit = parse_unit(_WORD.sub(lambda word: _word(word[0])[0], product))
    except ValueError:
        return None
    factor = unit.factor
    for slash, word, power in re.findall(r"(/?)\s*([^\W\d_]+)(?:\^|\*\*)?(-?\d(?:\.\d)?)?", product):
        factor *= _word(word)[1] ** (float(power or 1) * (-1 if slash else 1))
    return Unit(written, factor, unit.dimension)


def has_multiplier(text: str) -> bool:
    """Whether a heading says that its numbers are in thousands or the like, as `My x1000` does."""
    return any(_MULTIPLIER.fullmatch(word) for word in re.split(r"[\s,()\[\]]+", text))


def _units_in(line: str, declared: bool) -> Iterator[Unit]:
    """A single letter is a unit only where nothing else can be meant."""
    label, colon, rest = line.partition(":")
    tokens = _TOKEN.findall(f":{rest}" if colon and not any(len(u.text) > 1 for u in _units_in(label, False)) else line)
    for before, token, after in zip(["", *tokens], tokens, [*tokens[1:], ""], strict=False):
        word = token.strip("().-–")
        unit = table_unit(word) if _WORD.match(word) else None
        if not unit or re.fullmatch(r"[\d.]*\d", before):
            continue
        if after in ("x", "×", "*", "х") or any(_MULTIPLIER.fullmatch(own.strip("()")) for own in (before, after)):
            continue
        ends = after in ("", ",", ";", "]", "и", "and") or token.endswith(")")
        led = before.casefold() in ("in", "в") or before == "[" or token.startswith("(")
        if word.casefold() == "in":
            certain = ends and before != ""
        elif len(word) > 1 or declared:
            certain = True
        elif word in _SYMBOLS:
            certain = led and ends and (word != "N" or not re.search(r"\b[MМQV]\b", line)) and word not in "MМ"
        else:
            certain = ends and (
                led or before in (":", ",", "=", "и", "and") or bool(_ABOUT_FORCES.search(fold(before)))
            )
        if certain:
            yield unit


def stated_units(lines: Sequence[str]) -> list[tuple[str, Unit]]:
    """The units that the lines above a header state, each with its line, folded."""
    found, listing = [], False
    for line in lines:
        folded = fold(line)
        declared = bool(_ABOUT_UNITS.search(folded)) or (listing and ":" in line)
        listing |= declared
        if declared or _ABOUT_FORCES.search(folded):
            # "Unit 3: N, M, Q" is a title all the same.
            declared &= not re.search(r"\b[QV][yz]?\b|\bM[yzk]\b", line)
            found += [(folded, unit) for unit in _units_in(line, declared)]
    # "Force: N" names a unit where another line gives one in the same way.
    newtons = [line for line in lines if _NEWTONS.fullmatch(line)] if found else []
    return found + [(fold(line), parse_unit("N")) for line in newtons]


def unit_among(units: Sequence[tuple[str, Unit]], dimension: Dimension) -> Unit | None:
    """The unit of this dimension. A moment's may come as a force and a length. Raises ValueError if two differ."""

    def only(found: Sequence[Unit]) -> Unit | None:
        sizes = {f"{unit.factor:.9g}": unit for unit in found}
        if len(sizes) > 1:
            texts = tr(" and ").join(unit.text for unit in sizes.values())
            raise ValueError(
                tr("the lines above the header give both {texts}; put the unit in the column's header", texts=texts)
            )
        return next(iter(sizes.values()), None)

    force, length = parse_unit("N").dimension, parse_unit("m").dimension
    if (unit := only([unit for _, unit in units if unit.dimension == dimension])) or dimension != force * length:
        return unit
    lengths = [(line, unit) for line, unit in units if unit.dimension == length]
    arms = [unit for line, unit in lengths if _FOR_FORCES.search(line) and not _ABOUT_OTHERS.search(line)]
    arms = arms or [unit for line, unit in lengths if unit.factor == 1 or not _ABOUT_OTHERS.search(line)]
    first, second = only([unit for _, unit in units if unit.dimension == force]), only(arms)
    return Unit(f"{first.text}*{second.text}", first.factor * second.factor, dimension) if first and second else None


def of_kind(units: Sequence[tuple[str, Unit]], wanted: Unit) -> list[tuple[str, Unit]]:
    """The units that can be meant. A force and a moment for each metre have one dimension, but not one unit."""
    force = parse_unit("N").dimension
    return [(line, u) for line, u in units if u.dimension != force or ("/" in u.text) == ("/" in wanted.text)]


def shell_unit(units: Sequence[tuple[str, Unit]], wanted: Unit) -> Unit | None:
    """The unit of a shell's moment, force or stress, made up of those of force and of moments or length."""
    newton, metre = parse_unit("N"), parse_unit("m")
    units = of_kind(units, newton)
    force, moment = (unit_among(units, own) for own in (newton.dimension, newton.dimension * metre.dimension))
    if not force or not moment:
        return None
    arm = next((name for name, size in _LENGTHS.items() if abs(force.factor * size / moment.factor - 1) < 1e-9), None)
    written = (f"{force.text}*{arm}/{arm}", f"{force.text}/{arm}", f"{force.text}/{arm}2") if arm else ()
    return next((unit for text in written if (unit := table_unit(text)) and unit.dimension == wanted.dimension), None)
