"""Printed output, in which spaces line the cells up under their headings."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from checker.inputs.tables.files.sheets import ASTRAY, FAILED, Row, Sheet, is_number, paged

_WORD = re.compile(r"\S+")
_CELL = re.compile(r"\S+(?: \S+)*")
# Long headings, such as `FrameElem ElemStation`, may stand one space apart.
_HEADING_CELL = re.compile(r"\S+(?: (?![A-Z][a-z]+[A-Z])\S+)*")
_TITLE = re.compile(r"[:=]|--(?!\d)")
_HEADING = re.compile(r"(?m)^ *(?:[^\W\d][^\s,;|]* {2,}){3,}[^\W\d][^,;|\t\n]*$")
_ENDS_IN_MARK = re.compile(r"\s[-–—?#*]\s*+$")
_SEARCHED = 2_000_000
"""The characters within which the first heading stands."""
_DIGITS_APART = re.compile(r"\d \d")
_THOUSANDS = re.compile(r"\d \d{3}(?!\d)")
_SAMPLE = 50

Span = tuple[int, int]


def is_printed(text: str, delimiter: str) -> bool:
    sample = [line for line in text[:20_000].split("\n") if line.strip()]
    if delimiter != "," and 3 * sum(delimiter in line for line in sample) > len(sample):
        return False
    if text.find("  ", 0, _SEARCHED) < 0:
        return False
    for heading in _HEADING.finditer(text, 0, _SEARCHED):
        below = text[heading.end() : heading.end() + 2000].split("\n")[1:6]
        if any(len(words := line.split()) > 3 and sum(map(is_number, words)) > 2 for line in below):
            return True
    return False


def printed_sheet(text: str, file: str) -> Sheet:
    def rows() -> Iterator[Row]:
        columns, heading, lines = _Columns([], []), -1, text.replace("\u00a0", " ").split("\n")
        last_row = -1
        for number, line in enumerate(lines, 1):
            words = line.split()
            numbers = sum(map(is_number, words))
            if columns.headings and (numbers > 1 or columns.is_row(line, numbers, follows=number == last_row + 1)):
                last_row = number
                is_whole = len(words) == len(columns.headings) == numbers and not columns.has_split_cell(line)
                yield number, words if is_whole else columns.cells(line)
            elif not numbers and number == heading + 1 and any(map(str.isalpha, line)):
                yield number, columns.cells(line)
            elif not numbers and len(cells := list(_HEADING_CELL.finditer(line))) > 2 and not _TITLE.search(line):
                columns, heading = _Columns([cell.span() for cell in cells], lines[number : number + _SAMPLE]), number
                yield number, [cell[0] for cell in cells]
            elif words:
                yield number, [" ".join(words)]

    return Sheet(file, paged(rows()))


@dataclass
class _Columns:
    headings: list[Span]
    below: list[str]
    """The first lines under the headings."""

    def is_row(self, line: str, numbers: int, *, follows: bool) -> bool:
        """Whether a line with one number or none is a row all the same: its other cells are empty, or have failed.

        `follows` says that the line above is a row.
        """
        if not numbers:
            failed, count = len(FAILED.findall(line)), len(_CELL.findall(line))
            return failed > 2 or (follows and count > 1 and bool(failed or _ENDS_IN_MARK.search(line)))
        cells = [cell.span() for cell in _CELL.finditer(line)]
        if len(cells) < 2 or _TITLE.search(line):
            return False
        is_within = (max(_overlaps(start, end, self.extents)) == end - start for start, end in cells)
        return 2 * len(cells) > len(self.headings) or all(is_within)

    def has_split_cell(self, line: str) -> bool:
        """Whether a line with a word for each column has two of them in one, as in 12 345, and leaves another empty."""
        cells = [cell.span() for cell in _CELL.finditer(line)] if _DIGITS_APART.search(line) else []
        is_short = len(cells) < len(self.headings) <= 2 * len(cells)
        return is_short and all(sum(own > 0 for own in _overlaps(*cell, self.headings)) < 2 for cell in cells)

    @cached_property
    def extents(self) -> list[Span]:
        """How far each column reaches in the rows that have all their cells."""
        rows = ([cell.span() for cell in _CELL.finditer(line)] for line in self.below)
        whole = [self.headings, *(row for row in rows if len(row) == len(self.headings))]
        return [(min(own)[0], max(end for _, end in own)) for own in zip(*whole, strict=True)]

    def cells(self, line: str) -> list[str]:
        """Each word goes to the heading that it overlaps most, or else to the column that it lies nearest to."""
        if len(cells := _CELL.findall(line)) == len(self.headings):
            return cells
        cells, doubts = [""] * len(self.headings), []
        for word in _WORD.finditer(line):
            start, end = word.span()
            if max(overlaps := _overlaps(start, end, self.headings)) <= 0:
                overlaps = _overlaps(start, end, self.extents)
            place = overlaps.index(max(overlaps))
            cells[place] = f"{cells[place]}  {word[0]}".lstrip()
            if overlaps[place] <= 0 and is_number(word[0]):
                doubts.append((place, place - 1 if start < self.extents[place][0] else place + 1, word))
        for place, other, word in doubts:
            # The space in 12 345 may group thousands, or part two columns.
            is_cut = _THOUSANDS.match(line, word.end() - 1) or _THOUSANDS.match(line, max(word.start() - 2, 0))
            if 0 <= other < len(cells) and (is_cut or not cells[other].strip()):
                cells[place] += ASTRAY
                cells[other] += ASTRAY
        return cells


def _overlaps(start: int, end: int, columns: list[Span]) -> list[int]:
    return [min(end, right) - max(start, left) for left, right in columns]
