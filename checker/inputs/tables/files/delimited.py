"""CSV and TSV, and what a program's grid puts on the clipboard."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import accumulate, chain, islice

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.errors import library_error
from checker.inputs.tables.files.sheets import Page, Sheet, is_number, page_size
from checker.inputs.tables.files.unquoted import UnquotedRows

_HEAD, _BLOCK = 20_000, 500_000
"""In characters."""
_DELIMITERS = "\t;,|"


def likely_delimiter(text: str) -> str:
    """The one that cuts most lines into the same number of cells; a comma only if no other does as well."""
    lines = [re.sub(r'"[^"]*"', "", line) for line in text[:20_000].split("\n")[:200]]

    def score(delimiter: str) -> float:
        widths = Counter(line.count(delimiter) for line in lines)
        widths.pop(0, None)
        return max(widths.values(), default=0) * (0.6 if delimiter == "," else 1.0)

    return max(_DELIMITERS, key=score)


def delimited_sheet(text: str, file: str) -> Sheet:
    stated = re.match(r"sep=(.)\n", text)
    delimiter = stated[1] if stated else likely_delimiter(text)

    def pages() -> Iterator[Page]:
        start, before = 6 * bool(stated), 0
        # Below the header and the last quote, each line is a row.
        end = text.find("\n", max(text.rfind('"'), _HEAD)) + 1 or len(text)
        for lines, rows in _parsed(_blocks(text, start, end), delimiter, file, 0):
            yield _header_mended((lines, rows)) if delimiter == "\t" and not before else (lines, rows)
            before = lines[-1]
        for block in _blocks(text, end, len(text)):
            if unquoted := UnquotedRows.of(block, delimiter):
                yield range(before + 1, before + len(unquoted) + 1), unquoted
                before += len(unquoted)
            else:
                yield from _parsed([block], delimiter, file, before)
                before += block.count("\n")

    return Sheet(file, pages(), delimiter)


def _blocks(text: str, start: int, end: int) -> Iterator[str]:
    """Whole lines, as many at a time as the processor's cache holds."""
    while start < end:
        yield text[start : (start := text.find("\n", start + _BLOCK, end) + 1 or end)]


def _parsed(blocks: Iterable[str], delimiter: str, file: str, above: int) -> Iterator[Page]:
    """`above` is the number of lines before these."""
    # One StringIO of the whole text would hold four bytes a character.
    lines = chain.from_iterable(map(io.StringIO, blocks))
    reader, before = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True), above
    try:
        while rows := list(islice(reader, page_size())):
            if (last := above + reader.line_num) == before + len(rows):
                yield range(before + 1, last + 1), rows
            else:  # A cell in quotes runs over several lines.
                ends = [before + end for end in accumulate(1 + "".join(row).count("\n") for row in rows)]
                for above_row, end, row in zip([before, *ends], ends, rows, strict=False):
                    if end > above_row + 1 and _holds_rows(row, delimiter):
                        raise Node(None, file, above_row + 1).error(
                            tr(
                                "a quote here and one in row {last} make one cell of all between them; "
                                "remove both, and write out any value that they repeat",
                                last=end,
                            )
                        )
                yield ends, rows
            before = last
    except csv.Error as error:
        raise Node(None, file, above + reader.line_num).error(
            tr("cannot read the row ({cause}); check its quotes", cause=library_error(error))
        ) from None


def _holds_rows(row: list[str], delimiter: str) -> bool:
    """Two stray quotes, such as ditto marks, enclose a row's worth of cells. A note of several lines does not."""
    return any(
        "\n" in cell
        and cell.count(delimiter) >= len(row) - 1 > 0
        and any(map(is_number, cell.replace("\n", delimiter).split(delimiter)))
        for cell in row
    )


def _header_mended(page: Page) -> Page:
    """A grid's headings hold line breaks, which the clipboard keeps without quotes: `P`, then `kN<tab>V2`."""
    lines, rows = page[0], list(page[1])
    end = next((place for place, cells in enumerate(rows[:80]) if len(cells) > 2 and any(map(is_number, cells))), 0)
    first_tab = next((place for place, cells in enumerate(rows[:end]) if len(cells) > 1), 0)
    if not first_tab or any(len(cells) >= len(rows[end]) - 1 for cells in rows[:end]):
        return page
    start = first_tab - 1
    headings = "\n".join("\t".join(cells) for cells in rows[start:end]).split("\t")
    if len(headings) != len(rows[end]):
        return page
    return [*lines[: start + 1], *lines[end:]], [*rows[:start], [cell.strip() for cell in headings], *rows[end:]]
