"""Printed output, in which spaces line the cells up under their headings."""

import re
from collections.abc import Iterator

from checker.inputs.tables.sheets import Row, Sheet, is_number, paged

_WORD = re.compile(r"\S+")
_CELL = re.compile(r"\S+(?: \S+)*")
# Long headings, such as `FrameElem ElemStation`, may stand one space apart.
_HEADING_CELL = re.compile(r"\S+(?: (?![A-Z][a-z]+[A-Z])\S+)*")
_TITLE = re.compile(r"[:=]|--")
_HEADING = re.compile(r"(?m)^ *(?:[^\W\d][^\s,;|]* {2,}){3,}[^\W\d][^,;|\t\n]*$")
_SEARCHED = 2_000_000
"""The characters within which the first heading stands."""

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
        columns: list[Span] = []
        heading = -1
        for number, line in enumerate(text.split("\n"), 1):
            words = line.split()
            numbers = sum(map(is_number, words))
            if numbers > 1 and columns:
                yield number, words if len(words) == len(columns) == numbers else _lined_up(line, columns)
            elif not numbers and number == heading + 1 and any(map(str.isalpha, line)):
                yield number, _lined_up(line, columns)
            elif not numbers and len(cells := list(_HEADING_CELL.finditer(line))) > 2 and not _TITLE.search(line):
                columns, heading = [cell.span() for cell in cells], number
                yield number, [cell[0] for cell in cells]
            elif words:
                yield number, [" ".join(words)]

    return Sheet(file, paged(rows()))


def _lined_up(line: str, columns: list[Span]) -> list[str]:
    """Each word goes to the heading that it overlaps most, or lies nearest to."""
    if len(cells := _CELL.findall(line)) == len(columns):
        return cells
    cells = [""] * len(columns)
    for word in _WORD.finditer(line):
        start, end = word.span()
        overlaps = [min(end, right) - max(start, left) for left, right in columns]
        place = overlaps.index(max(overlaps))
        cells[place] = f"{cells[place]}  {word[0]}".lstrip()
    return cells
