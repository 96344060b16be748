"""A page of rows turned into columns, with the checks that no cell is shifted or lost on the way."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import chain

import numpy as np

from checker.i18n import tr
from checker.inputs.labels import fold
from checker.inputs.tables.files.sheets import Cell, cell_text, is_filled, is_number, tidy
from checker.inputs.tables.files.unquoted import UnquotedRows, distinct_cells, has_simple_numbers
from checker.inputs.tables.headers.blocks import Run
from checker.inputs.tables.headers.header import Column, Header
from checker.inputs.tables.headers.presets import plain
from checker.inputs.tables.rows.numbers import Fault, shifted_by_comma

_REMARKS = re.compile(fold("note|remark|comment|примеч|коммент"))
_PADDED = re.compile(r"(?m)^0\d\d(?:\.\d*)? *$")
_STARTS_PADDED = re.compile(r"\n0\d\d")
_LEADING = re.compile(r"[-+−]?\d{1,3}")

Columns = Sequence[Sequence[Cell]]


def _all_filled(cells: Sequence[Cell]) -> bool:
    if has_simple_numbers(cells):
        return True
    kinds = set(map(type, cells))
    return str not in kinds or all(map(str.strip if len(kinds) == 1 else is_filled, cells))


def _has_padded(cells: Sequence[Cell]) -> bool:
    return not has_simple_numbers(cells) and bool(_STARTS_PADDED.search("\n".join(["", *cells])))


def _size(cell: str) -> float:
    try:
        return abs(float(cell))
    except ValueError:
        return 0.0


class Grid:
    def __init__(self, delimiter: str | None, fault: Fault) -> None:
        self.delimiter, self.fault = delimiter, fault
        self.beside: dict[str, None] = {}
        """The columns and rows outside the table that hold numbers."""
        self.padded: list[tuple[int, str, str]] = []
        """The row, column and text of the cells like the 005 of -1,005, in rows that do not seem to be shifted."""
        self.spill: dict[str, Counter[str]] = {}
        """How many rows, numbers and words an unread column after the forces has had so far."""

    def columns(self, run: Run) -> tuple[Sequence[int], Columns]:
        """The rows by column, once it is sure that nothing in them is lost or shifted."""
        header = run.header
        lines, cells = self._transposed(run)
        self._check_unnamed(header, lines, cells)
        if self.delimiter == ",":
            shifted = self._check_padded(header, lines, cells)
            self._check_spill(header, lines, cells, shifted)
        used = [cells[column.place] for columns in header.columns.values() for column in columns]
        if not _all_filled(cells[header.forces[0]]):
            filled = [any(map(is_filled, row)) for row in zip(*used, strict=True)]
            for line, row, is_kept in zip(lines, zip(*cells, strict=True), filled, strict=True):
                if not is_kept and any(map(is_number, row)):
                    self.beside[tr("row {line}", line=line)] = None
            lines = [line for line, is_kept in zip(lines, filled, strict=True) if is_kept]
            cells = [[cell for cell, is_kept in zip(column, filled, strict=True) if is_kept] for column in cells]
        return lines, cells

    def _transposed(self, run: Run) -> tuple[Sequence[int], Columns]:
        header, lines, rows = run.header, run.lines, run.rows
        if isinstance(rows, UnquotedRows) and rows.width == header.width:
            return lines, rows.columns
        width = header.width if self.delimiter else max(header.width, *map(len, rows))
        if set(map(len, rows)) != {width}:
            kept = [
                row for row in zip(lines, rows, strict=True) if len(row[1]) == width or self._fit(*row, header, width)
            ]
            lines, rows = [line for line, _ in kept], [cells for _, cells in kept]
        flat = list(chain.from_iterable(rows))
        return lines, [flat[place::width] for place in range(width)]

    def _fit(self, line: int, cells: list[Cell], header: Header, width: int) -> bool:
        """Cut or pad a row to the header's width, if nothing can be lost or shifted by that."""
        last = max(column.place for columns in header.columns.values() for column in columns)
        # Ditto marks in neighbouring cells make one cell of the delimiter between them, and shift the rest.
        is_shifted = self.delimiter and (len(cells) <= last or self.delimiter in map(tidy, cells) or "\t" in cells)
        if any(map(is_filled, cells[width:])) or is_shifted:
            is_split = len(cells) > width and self.delimiter == ","
            remedy = tr("a decimal comma needs quotes or semicolons") if is_split else tr("line them up")
            message = tr(
                "the row has {count} cells and the header {width}; {remedy}",
                count=len(cells),
                width=width,
                remedy=remedy,
            )
            self.fault(line, "", message)
            return False
        cells[:] = cells[:width] + [""] * (width - len(cells))
        return True

    def _check_unnamed(self, header: Header, lines: Sequence[int], cells: Columns) -> None:
        """Numbers under no heading may be forces, unless they number the rows or stand apart from the table."""
        named = {column.place for column in chain(header.others, *header.columns.values()) if column.title}
        for place, column in enumerate(cells):
            if place in named or not (found := [cell for cell in dict.fromkeys(column) if is_number(cell)]):
                continue
            name = Column(place, "").name
            is_index = place < min(named) and all(cell_text(cell).strip().isdigit() for cell in found)
            if is_index or not named & {place - 1, place + 1}:
                self.beside[name] = None
            else:
                message = tr("the column holds numbers but has no heading; give it one, with its unit if it is a force")
                self.fault(lines[column.index(found[0])], name, message)

    def _check_padded(self, header: Header, lines: Sequence[int], cells: Columns) -> set[int]:
        """Refuse and return the rows where 005 follows a whole force, and a number is pushed out after the forces."""
        shifted, last = set(), max(header.forces)
        for column in chain.from_iterable(header.columns.values()):
            place = column.place
            if {place - 1, place} <= set(header.forces) and _has_padded(cells[place]):
                pairs = enumerate(zip(cells[place - 1], cells[place], strict=True))
                rows = {row for row, (before, cell) in pairs if _LEADING.fullmatch(before) and _PADDED.fullmatch(cell)}
                followed = {row for after in cells[last + 1 : last + 2] for row, c in enumerate(after) if is_number(c)}
                # Where the sound rows all have a number there too, a split row would be a cell too long.
                is_full = len(rows) < len(lines) == len(followed)
                for row in sorted(rows):
                    if row in followed and not is_full:
                        self.fault(lines[row], column.title, shifted_by_comma(cells[place][row]))
                        shifted.add(row)
                    else:
                        self.padded.append((lines[row], column.title, cells[place][row].strip()))
        return shifted

    def _check_spill(self, header: Header, lines: Sequence[int], cells: Columns, shifted: set[int]) -> None:
        """A comma within a number pushes the rest of its row into the column of remarks after the forces."""
        last = max(header.forces)
        after = next((column for column in header.unknown if column.place == last + 1), None)
        if not after:
            return
        words, places = distinct_cells(cells[after.place])
        found = np.flatnonzero(np.array([is_number(word) for word in words], dtype=bool)[places]).tolist()
        # The last page may be a single row, so the pages before it count too.
        seen = self.spill.setdefault(after.title, Counter())
        seen.update(rows=len(lines), numbers=len(found), words=sum(is_filled(w) and not is_number(w) for w in words))
        if found and (seen["words"] or 2 * seen["numbers"] < seen["rows"] or _REMARKS.search(plain(after.title))):
            sound = [
                _size(cell) for cell, own in zip(cells[last], cells[after.place], strict=True) if not is_number(own)
            ]
            largest = max(sound, default=0.0)
            for row in found:
                # No whole force is written 005, so this is a name unless 20,005 is in keeping with the other rows.
                if _PADDED.fullmatch(cells[after.place][row]) and 0 < 10 * largest < 1000 * _size(cells[last][row]):
                    continue
                span = ",".join(cells[place][row].strip() for place in range(min(header.forces), last + 2))
                if row not in shifted and re.search(r"(?:^|,)[-+]?\d+,\d", span):
                    remedy = tr("If it is a remark, list the column under columns.ignore")
                    self.fault(lines[row], after.title, f"{shifted_by_comma(cells[after.place][row])}. {remedy}")
