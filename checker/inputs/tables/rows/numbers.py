"""Cells as numbers, in any of the ways in which people and programs write them."""

import re
from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import NDArray

from checker.i18n import tr
from checker.inputs.tables.files.sheets import ASTRAY, EMPTY_FORMULA, UNSAVED, Cell
from checker.inputs.tables.files.unquoted import TextColumn

_BLANKS = ("", "-", "–", "—")
_SPACES = str.maketrans("−", "-", " \u00a0\u202f\u2009")
_NUMBER = re.compile(r"[+-]?(?:\d++[.,]?\d*+|[.,]\d+)(?:[eE][+-]?\d+)?", re.ASCII)
_SPACED = re.compile(r"\S+|[-+−]?\d{1,3}(?:\s\d{3})+(?:[.,]\d+)?")
_GROUPED = re.compile(r"[+-]?\d{1,3}(?:(,)\d{3})+\.\d+|[+-]?\d{1,3}(?:(\.)\d{3})+,\d+", re.ASCII)
_DOUBTFUL = {mark: re.compile(rf"(?m)^[+-]?[1-9]\d{{0,2}}[{mark}]\d{{3}}$") for mark in ",."}
_WHOLE = re.compile(r"(?m)^[+-]?[1-9]\d*$")

Fault = Callable[[int, str, str], None]
"""Takes a row's number, a column's name and a message."""


def unsaved_formula() -> str:
    return tr("the formula has no saved value; open the workbook in a spreadsheet program, recalculate it and save it")


def shifted_by_comma(cell: str) -> str:
    return tr(
        '"{cell}" may be part of a number that a comma has split; write numbers like 5000.5, with no comma', cell=cell
    )


def _size(text: str) -> float:
    return abs(float(text))


class NumberReader:
    """Reads the columns of one sheet, whose cells together decide what a point or a comma means."""

    def __init__(self, delimiter: str | None, fault: Fault) -> None:
        self.delimiter, self.fault = delimiter, fault
        self.marks: set[str] = set()
        """The decimal marks that some cell has beyond doubt."""
        self.doubtful: dict[str, tuple[int, str, str]] = {}
        self.has_whole = False
        self.largest: dict[str, float] = {}
        """The greatest size of a whole number in each column, while no decimal mark is certain."""
        self.pointed: dict[str, tuple[int, str]] = {}
        """In each column, the least of the cells that are written like 1.125, with its row."""
        self.warnings: list[tuple[int, str, str]] = []
        """The row, column and text of a cell whose point is taken for decimals, though nothing confirms it."""

    def read(self, cells: Sequence[Cell], lines: Sequence[int], column: str) -> NDArray[np.float64]:
        """An empty cell is NaN."""
        if isinstance(cells, TextColumn) and self.marks and cells.decimals and cells.decimals[1] in {"", *self.marks}:
            self.has_whole = True
            return cells.decimals[0]
        kinds = set(map(type, cells))
        if kinds <= {float, int} and (np.abs(numbers := np.array(cells, dtype=float)) < 1e30).all():
            self.has_whole = True
            return numbers
        if kinds == {str}:
            joined = "\n".join(cells)
            if joined.isascii() and not joined.encode().translate(None, b"-+0123456789.,eE\n"):
                try:
                    numbers = np.array(joined.replace(",", ".").split("\n") if "," in joined else [*cells], dtype=float)
                except ValueError:
                    pass
                else:
                    if len(numbers) == len(cells) and (np.abs(numbers) < 1e30).all():
                        self._note_marks(joined, lines, column)
                        return numbers
        is_stored = [type(cell) in (float, int) and abs(cell) < 1e30 for cell in cells]
        self.has_whole |= any(is_stored)
        texts = [
            "0" if stored else self._clean(str(cell), line, column)
            for cell, stored, line in zip(cells, is_stored, lines, strict=True)
        ]
        self._note_marks("\n".join(texts), lines, column)
        values = (
            c if stored else text.replace(",", ".") for c, stored, text in zip(cells, is_stored, texts, strict=True)
        )
        return np.fromiter(map(float, values), float, len(cells))

    def _clean(self, cell: str, line: int, column: str) -> str:
        if cell in (UNSAVED, EMPTY_FORMULA):
            self.fault(line, column, unsaved_formula())
            return "0"
        if ASTRAY in cell:
            self.fault(line, column, tr("a number in this row stands between two columns; line it up under one"))
            return "0"
        # Robot marks the extreme of a row of its envelopes.
        cell = cell.strip().removesuffix(">>").removesuffix("<<").strip()
        text = cell.translate(_SPACES)
        if text in _BLANKS:
            return "nan"
        if grouped := _GROUPED.fullmatch(text):
            return text.replace(grouped[1] or grouped[2], "") + "e0"
        if _NUMBER.fullmatch(text) and _SPACED.fullmatch(cell) and abs(float(text.replace(",", "."))) < 1e30:
            return text
        self.fault(line, column, tr('"{text}" is not a number; write one, with its unit in the header', text=cell[:40]))
        return "0"

    def _note_marks(self, joined: str, lines: Sequence[int], column: str) -> None:
        self.has_whole = self.has_whole or bool(self.marks) or bool(_WHOLE.search(joined))
        for mark, doubtful in _DOUBTFUL.items():
            if mark in joined and mark not in self.marks:
                if mark in doubtful.sub("", joined):
                    self.marks.add(mark)
                    continue
                for cell in doubtful.finditer(joined):
                    if mark not in self.doubtful or (cell[0][-1] == "0" and self.doubtful[mark][2][-1] != "0"):
                        self.doubtful[mark] = lines[joined.count("\n", 0, cell.start())], column, cell[0]
        if not self.marks and self.delimiter != ",":
            self.largest[column] = max([self.largest.get(column, 0.0), *map(_size, _WHOLE.findall(joined))])
            if least := min(_DOUBTFUL["."].finditer(joined), key=lambda cell: _size(cell[0]), default=None):
                own = lines[joined.count("\n", 0, least.start())], least[0]
                self.pointed[column] = min(self.pointed.get(column, own), own, key=lambda entry: _size(entry[1]))

    def settle(self) -> None:
        """In 1,500 or 1.500 the mark may group thousands. It is a decimal mark only if the rest of the sheet agrees."""
        for mark, (line, column, cell) in self.doubtful.items():
            if mark in self.marks:
                continue
            is_usual = mark == "." or self.delimiter == ";"
            # What writes 950 without decimals would write 1.5, not 1.500.
            if self.marks or not is_usual or (self.has_whole and cell[-1] == "0"):
                self._refuse_mark(line, column, cell)
            elif mark == "." and self.has_whole and self.pointed:
                self._settle_points()

    def _settle_points(self) -> None:
        """Among whole numbers 1.125 is in doubt where 1125 would be in keeping with the rest of its column."""
        groups_none = any(size >= 1000 for size in self.largest.values())
        for column, (line, cell) in self.pointed.items():
            if not groups_none and 10 * self.largest[column] >= 1000 * _size(cell):
                self._refuse_mark(line, column, cell)
            else:
                self.warnings.append((line, column, cell))

    def _refuse_mark(self, line: int, column: str, cell: str) -> None:
        message = tr('the mark in "{cell}" may be for decimals or thousands; write it like 1500 or 1.5', cell=cell)
        self.fault(line, column, message)
