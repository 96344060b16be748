"""What a table says of its rows' cases: which are single load cases, and which are the sides of an envelope."""

import re
from collections.abc import Callable, Mapping
from itertools import chain

import numpy as np

from checker.inputs.project.cases import STATE
from checker.inputs.tables.files.sheets import Cell, tidy
from checker.inputs.tables.files.unquoted import distinct_cells
from checker.inputs.tables.headers.blocks import Run
from checker.inputs.tables.headers.header import Column, Header
from checker.inputs.tables.headers.presets import CaseMarks, plain
from checker.inputs.tables.rows.grid import Columns
from checker.inputs.tables.rows.table import COMBINATION, EXTRA, MAX, MIN, SINGLE, UNMARKED, Array, Table, map_distinct

_SIDES = {
    form: side
    for side, word in ((MAX, "Max"), (MIN, "Min"))
    for whole in (word, f"{word}imum")
    for form in (whole, whole.lower(), whole.upper())
}
_COMPONENT = plain("Component")
_FORCE = re.compile(r"axial|torsion|(?:shear|moment)\W?[yz]|[NMVQFT][xyzkt]?", re.IGNORECASE)


def _matcher(pattern: re.Pattern[str]) -> Callable[[Cell], bool]:
    return lambda cell: bool(pattern.fullmatch(tidy(cell)))


def envelope_sides(header: Header, cells: Columns) -> tuple[Column, Array] | None:
    """Max or Min in a column of its own marks an envelope, under any mapping."""
    named = header.columns.get("case", [])
    for column in chain(header.others, named if len(named) > 1 else ()):
        if not _SIDES.keys().isdisjoint(distinct_cells(cells[column.place])[0]):
            return column, map_distinct(cells[column.place], lambda cell: _SIDES.get(cell, 0), np.int8)
    return None


def concurrent_rows(header: Header, cells: Columns) -> Array | None:
    """A row that names a component holds the forces that act with the extreme of that one."""
    if _COMPONENT not in header.places:
        return None
    return map_distinct(cells[header.places[_COMPONENT]], _matcher(_FORCE), bool)


def case_kinds(table: Table, chunk: Mapping[str, Array], run: Run, cells: Columns) -> Array:
    header, count = run.header, len(chunk["line"])
    preset, kinds = header.layout.preset, np.full(count, UNMARKED, dtype=np.int8)
    has_state = chunk[STATE] != 0 if STATE in header.columns else np.zeros(count, dtype=bool)
    if not preset:
        return np.where(has_state, COMBINATION, kinds).astype(np.int8)
    words = list(table.words.get("case", [""]))

    def marked(marks: CaseMarks, group: str) -> Array:
        found = np.full(count, group in run.said or any(name in header.places for name in marks.headers))
        for name, pattern in marks.cells.items():
            if name in header.places:
                found |= map_distinct(cells[header.places[name]], _matcher(pattern), bool)
        if marks.name and "case" in chunk:
            matches = _matcher(marks.name)
            found |= map_distinct(chunk["case"].tolist(), lambda code: matches(words[code]), bool)
        return found

    kinds[marked(preset.load_cases, "load_case")] = SINGLE
    kinds[marked(preset.combinations, "combination") | has_state] = COMBINATION
    if preset.extras and (kinds == SINGLE).any():
        for column in header.others:
            kinds[(kinds == SINGLE) & map_distinct(cells[column.place], _matcher(preset.extras), bool)] = EXTRA
    return kinds
