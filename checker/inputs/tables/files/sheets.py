"""A sheet: rows of cells with their numbers, whatever kind of file they came from."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from checker.inputs.document import Node
from checker.inputs.errors import InputError

MAX_TABLE_BYTES = 500_000_000
"""Of a file, and of what an XLSX unpacks to."""
MAX_COLUMNS = 500
MAX_FAULTS = 20
"""Reading stops after so many, since a wrong layout would fault every row."""
_PAGE_ROWS = 5000

UNSAVED = "\0"
"""Stands in a cell whose formula was never calculated."""
EMPTY_FORMULA = "\x1f"
"""Stands in a cell whose formula may never have been calculated, or may give empty text. It is white space."""
ASTRAY = "\x1e"
"""Marks both cells that a printed number may belong to, as it stands under neither heading. It is white space."""

Cell = Any
"""Text, or in a workbook also a number, a date or a boolean."""
Row = tuple[int, list[Cell]]
"""The number of a row as the user sees it, and its cells."""
Page = tuple[Sequence[int], Sequence[list[Cell]]]
"""The numbers of some thousands of rows, and their cells."""

FAILED = re.compile(r"(?i)(?<!\S)(?:[-+]?(?:nan|inf|infinity)|n/a|\*{3,})(?!\S)")
"""What a program prints in the place of a number that it does not have."""
_LIKE_NUMBER = re.compile(r"\s*+[-+−]?[.,]?\d[\d\s.,]*+(?:[eE][-+−]?\d++)?\s*+(?:>>|<<)?\s*+")


@dataclass
class Sheet:
    file: str
    """The file's name, with the sheet's if it is a workbook."""
    pages: Iterator[Page]
    delimiter: str | None = None
    """None unless it is delimited text, whose rows can shift."""
    name: str = ""

    @property
    def rows(self) -> Iterator[Row]:
        """With every cell as text."""
        return ((line, list(map(cell_text, cells))) for page in self.pages for line, cells in zip(*page, strict=True))

    def error(self, line: int | None, key: str, message: str) -> InputError:
        return Node(None, self.file, line, None, key).error(message)


def paged(rows: Iterator[Row]) -> Iterator[Page]:
    lines, page = list[int](), list[list[Cell]]()
    for line, cells in rows:
        lines.append(line)
        page.append(cells)
        if len(page) == _PAGE_ROWS:
            yield lines, page
            lines, page = [], []
    if page:
        yield lines, page


def page_size() -> int:
    return _PAGE_ROWS


def cell_text(cell: Cell) -> str:
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    return str(cell)


def tidy(cell: Cell) -> str:
    return " ".join(cell_text(cell).split())


def is_number(cell: Cell) -> bool:
    """Whether a cell holds a number, however it is written."""
    return bool(_LIKE_NUMBER.fullmatch(cell)) if isinstance(cell, str) else type(cell) in (float, int)


def is_filled(cell: Cell) -> bool:
    return not isinstance(cell, str) or bool(cell.strip())


def column_letter(place: int) -> str:
    """As a spreadsheet names the column; the first place is 0."""
    return (column_letter(place // 26 - 1) if place >= 26 else "") + chr(ord("A") + place % 26)
