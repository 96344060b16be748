"""An HTML report as one sheet: a row for each line of text and for each row of its tables."""

import re
import sys
from collections.abc import Iterator
from html.parser import HTMLParser

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.tables.files.matrix import flattened
from checker.inputs.tables.files.sheets import MAX_COLUMNS, Row, Sheet, paged

_BREAKS = {"br", "p", "div", "pre", "h1", "h2", "h3", "h4", "li", "caption", "title", "center"}
_GROUPS = {"table", "thead", "tbody", "tfoot"}
_SPAN = re.compile(r"\s*\+?0*([0-9]{1,6})")
"""A browser reads the digits that a span starts with."""


def html_sheet(text: str, file: str) -> Sheet:
    def rows() -> Iterator[Row]:
        parser = _Rows()
        try:
            parser.feed(text)
            parser.close()
        except (AssertionError, ValueError):
            # Python's parser raises these for a broken `<![` section, and for a character's number of endless digits.
            fault = tr("the HTML is damaged here; export the table again")
            raise Node(None, file, parser.getpos()[0]).error(fault) from None
        parser.end_row()
        yield from flattened(parser.rows, file)

    return Sheet(file, paged(rows()))


class _Rows(HTMLParser):
    """Reports often leave cells and rows unclosed, so each ends where the next starts."""

    def __init__(self) -> None:
        super().__init__()
        self.rows: list[Row] = []
        self.cells: list[str] = []
        self.line, self.text, self.hidden = 1, "", False
        self.cell: tuple[int, int] | None = None
        """The columns and rows that the open cell spans."""
        self.spanning: dict[int, tuple[str, int]] = {}
        """By its column, the text of a cell that spans rows, and how many rows it has still to fill."""
        self.row_is_open = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.hidden = tag in ("style", "script")
        if tag == "tr" or tag in _GROUPS:
            self.end_row()
            self.row_is_open = tag == "tr"
            self.spanning = self.spanning if tag == "tr" else {}
        elif tag in ("td", "th"):
            self._end_cell()
            spans = {key: int(span[1]) for key, value in attrs if (span := _SPAN.match(value or ""))}
            # A rowspan of 0 runs to the end of its group of rows.
            self.cell = spans.get("colspan") or 1, spans.get("rowspan", 1) or sys.maxsize
            self.line = self.line if self.cells else self.getpos()[0]
        elif tag == "sup" and self.text[-1:].isdigit():
            self.text += "^"
        elif tag in _BREAKS:
            self.text += "\n"

    def handle_endtag(self, tag: str) -> None:
        self.hidden = False
        if tag == "tr" or tag in _GROUPS:
            self.end_row()
        if tag in _GROUPS:
            self.spanning.clear()

    def handle_data(self, data: str) -> None:
        if not self.hidden:
            if not self.cell and not self.text.strip():
                self.line, self.text = self.getpos()[0], ""
            self.text += re.sub("[\ufeff\u200b-\u200d]", "", data)

    def _end_cell(self) -> None:
        text, self.text = self.text, ""
        if not self.cell:
            lines = enumerate(text.split("\n"), self.line)
            self.rows += [(number, [line.strip()]) for number, line in lines if line.strip()]
            return
        (columns, rows), self.cell = self.cell, None
        self._continue_spans()
        for content in [text.strip(), *[""] * (min(columns, MAX_COLUMNS - len(self.cells)) - 1)]:
            if rows > 1 and len(self.cells) < MAX_COLUMNS:
                self.spanning[len(self.cells)] = content, rows - 1
            self.cells.append(content)

    def _continue_spans(self) -> None:
        while (place := len(self.cells)) in self.spanning:
            content, left = self.spanning.pop(place)
            if left > 1:
                self.spanning[place] = content, left - 1
            self.cells.append(content)

    def end_row(self) -> None:
        self._end_cell()
        has_own_cells = bool(self.cells)
        if has_own_cells or self.row_is_open:
            # A row that ends early, or has no cell of its own, still counts among those that a cell spans.
            for place in sorted(self.spanning):
                self.cells += [""] * (place - len(self.cells))
                self._continue_spans()
        if has_own_cells:
            self.rows.append((self.line, self.cells))
        self.cells, self.row_is_open = [], False
