"""A table of compression tests: a row for each load step, with the readings of the gauges."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import chain, islice, zip_longest
from pathlib import Path

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.errors import Problems, suggest
from checker.inputs.tables.files.formats import read_sheets
from checker.inputs.tables.files.sheets import MAX_FAULTS, UNSAVED, Row, Sheet, is_number
from checker.inputs.tables.headers.units import stated_units, table_unit, unit_among
from checker.inputs.tables.rows.numbers import unsaved_formula
from checker.inputs.units import Unit, parse_unit

SIZES = {"diameter": "mm", "side": "mm", "area": "mm2", "base": "mm"}
_UNITS = SIZES | {"load": "kN", "gauge": "mm"}
_WORDS = {word: word for word in ("specimen", *_UNITS, "note")} | {
    "образец": "specimen",
    "диаметр": "diameter",
    "сторона": "side",
    "площадь": "area",
    "база": "base",
    "нагрузка": "load",
    "индикатор": "gauge",
    "датчик": "gauge",
    "примечание": "note",
}
_HEADER = re.compile(r"([^\W\d_]+)[\s_№#-]*\d*\s*(?:[(\[,](.*))?", re.DOTALL)
_NUMBER = re.compile(r"[+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][+-]?\d{1,2})?", re.ASCII)
_SEARCHED_ROWS = 60
_LAYOUT = "specimen, diameter (mm), base (mm), load (kN), gauge 1 (mm), gauge 2 (mm)"


@dataclass
class Readings:
    """One specimen, in SI units and as written."""

    name: str
    node: Node
    """Its first row."""
    sizes: dict[str, float] = field(default_factory=dict)
    loads: list[float] = field(default_factory=list)
    gauges: list[list[float]] = field(default_factory=list)
    """For each load; empty where the gauges were not read, as at failure."""


@dataclass(frozen=True)
class _Column:
    place: int
    title: str
    meaning: str
    factor: float


def read_specimens(path: Path, sizes: Mapping[str, float]) -> list[Readings]:
    """`sizes` holds for the specimens that state none of their own. Raises InputError."""
    problems, found = Problems(), list[Readings]()
    for sheet in read_sheets(path):
        rows = (row for row in sheet.rows if any(map(str.strip, row[1])) and not row[1][0].lstrip().startswith("#"))
        if top := list(islice(rows, _SEARCHED_ROWS)):
            columns, end = _find_header(sheet, top)
            found += _read_rows(sheet, columns, chain(top[end:], rows), sheet.name, problems)
    problems.raise_any()
    if not found:
        raise Node(None, str(path)).error(tr("there are no readings; write the columns {layout}", layout=_LAYOUT))
    for place, specimen in enumerate(found):
        with problems.gather():
            if any(other.name == specimen.name for other in found[:place]):
                raise specimen.node.error(
                    tr("this name is already used; keep a specimen's rows together, or rename it")
                )
            shaped = specimen.sizes.keys() - {"base"}
            specimen.sizes = {key: size for key, size in sizes.items() if key == "base" or not shaped} | specimen.sizes
            _check(specimen)
    problems.raise_any()
    return found


def _find_header(sheet: Sheet, top: list[Row]) -> tuple[list[_Column], int]:
    """The columns, and how many rows the title, the header and any row of units take."""
    for start, (line, cells) in enumerate(top):
        matches = (_HEADER.fullmatch(cell.strip()) for cell in cells)
        if not {"load", "gauge"} <= {_WORDS.get(match[1].casefold()) for match in matches if match}:
            continue
        for above, title in top[:start]:
            if 2 * sum(map(is_number, title)) > len(cells):
                raise sheet.error(
                    above, "", tr("this row seems to hold readings, but stands above the header; move it below")
                )
        below = top[start + 1][1] if start + 1 < len(top) else []
        units = (
            below if not any(map(is_number, below)) and any(table_unit(cell) for cell in below if cell.strip()) else []
        )
        titles = [", ".join(filter(None, title)) for _, title in top[:start]]
        return _columns(sheet, (line, cells), units, titles), start + 1 + bool(units)
    raise sheet.error(top[0][0], "", tr("a header must name a load and gauges, as in {layout}", layout=_LAYOUT))


def _unit(written: str, usual: str, titles: list[str]) -> Unit | None:
    try:
        return table_unit(written) if written.strip() else unit_among(stated_units(titles), parse_unit(usual).dimension)
    except ValueError:
        return None


def _columns(sheet: Sheet, header: Row, units: list[str], above: list[str]) -> list[_Column]:
    (line, cells), problems, columns = header, Problems(), list[_Column]()
    titles = [(place, cell.strip(), _HEADER.fullmatch(cell.strip())) for place, cell in enumerate(cells)]
    units = [unit for unit, _ in zip_longest(units, cells, fillvalue="")]
    for place, title, match in (entry for entry in titles if entry[1]):
        with problems.gather():
            if not match or not (meaning := _WORDS.get(match[1].casefold())):
                remedy = suggest(match[1] if match else title, _WORDS)
                raise sheet.error(line, title, tr("unknown column; {remedy}", remedy=remedy))
            if meaning not in ("gauge", "note") and any(column.meaning == meaning for column in columns):
                raise sheet.error(line, title, tr("this column is already given; keep one"))
            usual = _UNITS.get(meaning, "")
            unit = _unit(match[2] or units[place], usual, above) if usual else None
            if usual and (not unit or unit.dimension != parse_unit(usual).dimension):
                example = f"{match[1]} ({usual})"
                raise sheet.error(line, title, tr("the column needs its unit, as in {example}", example=example))
            columns.append(_Column(place, title, meaning, unit.factor if unit else 1.0))
    problems.raise_any()
    return columns


def _read_rows(
    sheet: Sheet, columns: list[_Column], rows: Iterator[Row], name: str, problems: Problems
) -> list[Readings]:
    found: list[Readings] = []
    places = {column.place for column in columns}
    for line, cells in rows:
        texts = {column: cells[column.place].strip() for column in columns if column.place < len(cells)}
        name = next((text for column, text in texts.items() if column.meaning == "specimen" and text), name)
        if not found or found[-1].name != name:
            found.append(Readings(name, Node(None, sheet.file, line, None, name)))
        with problems.gather():
            if any(cell.strip(f" {UNSAVED}").strip() for place, cell in enumerate(cells) if place not in places):
                raise sheet.error(line, "", tr("a cell has no heading; name its column, or check for decimal commas"))
            numbers = {c: _number(sheet, line, c, text) for c, text in texts.items() if text and c.meaning in _UNITS}
            _add_row(found[-1], sheet, line, columns, numbers)
        if len(problems.found) >= MAX_FAULTS:
            break
    return found


def _number(sheet: Sheet, line: int, column: _Column, text: str) -> float:
    if text == UNSAVED:
        raise sheet.error(line, column.title, unsaved_formula())
    written = text.replace("−", "-")
    if not _NUMBER.fullmatch(written) or len(written) > 30:
        raise sheet.error(line, column.title, tr('found "{text}"; write a plain number', text=text))
    if "," in written and sheet.delimiter == ",":
        raise sheet.error(line, column.title, tr('the comma in "{text}" is unclear; write a decimal point', text=text))
    return float(written.replace(",", ".")) * column.factor


def _add_row(
    specimen: Readings, sheet: Sheet, line: int, columns: list[_Column], numbers: dict[_Column, float]
) -> None:
    for column, size in ((column, size) for column, size in numbers.items() if column.meaning in SIZES):
        if size <= 0 or specimen.sizes.setdefault(column.meaning, size) != size:
            raise sheet.error(line, column.title, tr("a specimen has one size, above zero; correct it"))
    gauges = [column for column in columns if column.meaning == "gauge"]
    read = [column for column in gauges if column in numbers]
    for column in columns:
        if column not in numbers and (column.meaning == "load" or (read and column in gauges)):
            raise sheet.error(line, column.title, tr("the cell is empty; give the load with all gauges, or with none"))
    specimen.loads += [value for column, value in numbers.items() if column.meaning == "load"]
    specimen.gauges.append([numbers[column] for column in read])


def _check(specimen: Readings) -> None:
    node, loads = specimen.node, specimen.loads
    if len(specimen.sizes.keys() - {"base"}) != 1:
        raise node.error(tr("give one of diameter, side and area, as a column or an option"))
    if "base" not in specimen.sizes:
        raise node.error(tr("the length that the gauges span is missing; add the column base (mm), or --base"))
    if loads[0] != 0 or not specimen.gauges[0]:
        raise node.error(tr("the first row must hold the gauges' readings at zero load; add it"))
    if min(loads) < 0 < max(loads):
        raise node.error(tr("the loads have both signs; give them one"))
    if sum(bool(load and gauges) for load, gauges in zip(loads, specimen.gauges, strict=True)) < 2:
        raise node.error(tr("a diagram needs readings at two loads or more; add them"))
