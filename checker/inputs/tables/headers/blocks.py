"""A sheet cut into its tables: those of member forces, and those that are passed over."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from checker.inputs.errors import InputError
from checker.inputs.fields import Field
from checker.inputs.tables.files.sheets import FAILED, UNSAVED, Cell, Row, Sheet, cell_text, is_filled, is_number, tidy
from checker.inputs.tables.files.unquoted import UnquotedRows
from checker.inputs.tables.headers.header import HEADER_ROWS, KEY, Header, Match, match_header, read_header, split_unit
from checker.inputs.tables.headers.layout import OWN, OWNERS, Layout
from checker.inputs.tables.headers.presets import plain
from checker.inputs.tables.headers.units import stated_units
from checker.inputs.units import Unit

SUMMARY = "summary"
"""The group of a title's pattern which says that the rows below only sum up those above."""

_KEPT_ROWS = 60
_MOST_PENDING = 5000
_FIRST_WORD = re.compile(r"[^\s(\[,]+")


@dataclass
class Run:
    """Rows that follow each other under one header."""

    header: Header
    said: dict[str, str]
    """What the title says of them: the groups of the preset's patterns."""
    lines: Sequence[int]
    rows: Sequence[list[Cell]]


@dataclass
class Skipped:
    """A sheet, or a table within one, that is not read."""

    file: str
    line: int
    title: str = ""
    program: str = ""
    """Whose table of plate forces it seems to be, though no layout reads it; empty if it is none."""
    rows: int = 0
    """Those that hold numbers."""
    width: int = 0
    """Of its own header, if it has one."""
    is_whole_sheet: bool = False
    sample: list[Row] = field(default_factory=list)


@dataclass
class RowAbove:
    """A row above a header with numbers under the forces. It is a title unless its owner is like those below."""

    line: int
    owner: str
    header_line: int


def _words(cells: list[Cell]) -> list[str]:
    return [cell_text(cell).strip() for cell in cells if is_filled(cell) and cell != UNSAVED]


def _have_failed(cells: list[Cell]) -> bool:
    """Whether the forces of a row are all what a program prints for an overflow or a failed analysis."""
    return len(cells) > 1 and all(FAILED.fullmatch(str(cell).strip()) for cell in cells)


class Splitter:
    """Rows without a force are held back until it is clear whether they are a title, a header or a faulty row."""

    def __init__(self, sheet: Sheet, layouts: Sequence[Layout], fields: Mapping[str, Field]) -> None:
        self.sheet, self.layouts, self.fields = sheet, layouts, fields
        self.presets = [layout.preset for layout in layouts if layout.preset]
        self.owners = {name for layout in layouts for name, key in layout.meanings.items() if key in OWNERS}
        self.plates = set[str]().union(*(preset.plates for preset in self.presets))
        self.header: Header | None = None
        self.headers: list[Header] = []
        self.skipped: list[Skipped] = []
        self.outside: Skipped | None = None
        self.titles: list[str] = []
        self.said: dict[str, str] = {}
        self.stated: list[tuple[str, Unit]] = []
        self.runs: list[Run] = []
        self.above: list[RowAbove] = []
        self.matches: dict[tuple[tuple[str, ...], ...], Match | None] = {}
        self.first_line, self.last_line = 0, 0

    def split(self) -> Iterator[Run]:
        pending: list[Row] = []
        for lines, rows in self.sheet.pages:
            if self.header and not pending and self._all_have_forces(rows):
                self.last_line = lines[-1]
                yield Run(self.header, self.said, lines, rows)
                continue
            for row in zip(lines, rows, strict=True):
                if self._has_numbers(row[1]):
                    if pending:
                        self._settle(pending)
                    self._take(row)
                elif any(map(is_filled, row[1])):
                    pending.append(row)
                    if len(pending) > _MOST_PENDING:
                        self._settle(pending)
            yield from self.runs
            self.runs = []
        self._settle(pending)
        yield from self.runs
        if not self.headers and self.first_line and not any(found.program for found in self.skipped):
            first = self.skipped[0] if self.skipped else Skipped(self.sheet.file, self.first_line)
            first.rows, first.is_whole_sheet = sum(found.rows for found in self.skipped), True
            self.skipped = [first]

    def _all_have_forces(self, rows: Sequence[list[Cell]]) -> bool:
        assert self.header
        place = self.header.forces[0]
        if isinstance(rows, UnquotedRows) and place < rows.width and rows.columns[place].decimals:
            return True
        if min(map(len, rows)) <= place:
            return False
        cells = [cells[place] for cells in rows]
        kinds = set(map(type, cells))
        if kinds == {str}:
            return all(cells) and not "".join(cells).encode().translate(None, b"-+0123456789.,") and "-" not in cells
        return kinds <= {float, int}

    def _has_numbers(self, cells: list[Cell]) -> bool:
        if self.header:
            return any(place < len(cells) and is_number(cells[place]) for place in self.header.forces)
        # A header may hold a number too, such as a load factor beside it.
        is_early = not self.outside or self.outside.rows < _KEPT_ROWS
        return any(map(is_number, cells)) and not (is_early and self._names_owner(cells))

    def _names_owner(self, cells: list[Cell]) -> bool:
        """A quick test that spares most rows the search for a header."""
        for cell in cells:
            if isinstance(cell, str) and (word := _FIRST_WORD.search(cell)):
                if cell.count("/") > 1 and not cell.lstrip()[0].isdigit():
                    return True
                if {plain(cell), plain(word[0]), plain(re.split(r"[(\[,]", cell)[0])} & self.owners:
                    return True
        return False

    def _take(self, row: Row) -> None:
        self.first_line, self.last_line = self.first_line or row[0], row[0]
        if self.header:
            if not self.runs or self.runs[-1].header is not self.header or self.runs[-1].said is not self.said:
                self.runs.append(Run(self.header, self.said, [], []))
            run = self.runs[-1]
            assert isinstance(run.lines, list) and isinstance(run.rows, list)
            run.lines.append(row[0])
            run.rows.append(row[1])
            return
        outside = self.outside or self._pass_over(row[0])
        outside.rows += 1
        if outside.rows <= _KEPT_ROWS:
            outside.sample.append(row)
            if not outside.width:
                self.titles.append(" ; ".join(_words(row[1])))

    def _pass_over(self, line: int, width: int = 0, program: str = "") -> Skipped:
        title = self.titles[-1] if self.titles and width else ""
        self.header, self.outside = None, Skipped(self.sheet.file, line, title, program, width=width)
        self.skipped.append(self.outside)
        return self.outside

    def _settle(self, pending: list[Row]) -> None:
        texts = [["" if cell == UNSAVED else cell_text(cell) for cell in cells] for _, cells in pending]
        starts = {place: match for place in range(len(texts)) if (match := self._match(texts, place))}
        place = 0
        while place < len(pending):
            line, depth = pending[place][0], 1
            self.first_line = self.first_line or line
            match = starts.get(place)
            if program := self._plate_program(texts[place : place + (match.depth if match else 1)], match):
                self.stated = stated_units(self.titles) or self.stated
                self._pass_over(line, len(texts[place]), program)
                depth, self.titles = match.depth if match else 1, []
            elif match and self._open(match, line):
                depth = match.depth
            else:
                self._place_words(pending[place], any(0 < start - place < _KEPT_ROWS for start in starts), bool(match))
            place += depth
            self.last_line = pending[place - 1][0]
        pending.clear()

    def _match(self, texts: list[list[str]], place: int) -> Match | None:
        if not self._names_owner(texts[place]):
            return None
        key = tuple(map(tuple, texts[place : place + HEADER_ROWS]))
        if key not in self.matches:
            self.matches[key] = match_header(texts[place : place + HEADER_ROWS], self.layouts, self.fields)
        return self.matches[key]

    def _plate_program(self, rows: list[list[str]], match: Match | None) -> str:
        if match and match.layout.kind == "shells":
            return ""
        names = {plain(split_unit(cell, set())[0]) for cells in rows for cell in cells if 0 < len(cell) < 40}
        ignored = {name for name, rank in self.layouts[0].ignored.items() if rank == OWN}
        if len(names & self.plates - ignored) < 2:
            return ""
        if match:
            own = [source for key, source in match.layout.sources.items() if key in self.fields]
            named = {plain(header) for source in own for header, rank in source.headers.items() if rank == OWN}
            if named and named <= names:
                return ""
        fits = {
            layout: (len(names & layout.preset.plates), len(names & layout.known))
            for layout in self.layouts
            if layout.preset and layout.kind == "bars"
        }
        best = [layout.preset.title for layout, fit in fits.items() if layout.preset and fit == max(fits.values())]
        return ", ".join(dict.fromkeys(best))

    def _open(self, match: Match, line: int) -> bool:
        """Start a table of forces, unless it is one of a program's other tables that merely looks like one."""
        stated = stated_units(self.titles) or self.stated
        try:
            header = read_header(match, self.sheet, line, stated, self.fields)
        except InputError:
            title = self.titles[-1].casefold() if self.titles else ""
            is_headed = any(preset.heading and title.startswith(preset.heading) for preset in self.presets)
            if is_headed and not match.layout.preset and not match.layout.is_mapped and self._is_foreign(match):
                return False
            raise
        self._note_rows_above(header)
        last = self.headers[-1] if self.headers else None
        if last and (last.layout, last.columns, last.others) == (header.layout, header.columns, header.others):
            header = last
        else:
            self.headers.append(header)
        if self.titles or header is not last:
            self.said = self._read_titles(header.layout, [self.sheet.name]) | self._read_titles(
                header.layout, self.titles
            )
        self.header, self.outside, self.stated, self.titles = header, None, stated, []
        return True

    def _is_foreign(self, match: Match) -> bool:
        names = {plain(heading.name) for heading in match.headings}
        return any(len(names & layout.known - match.layout.known) > 1 for layout in self.layouts)

    @staticmethod
    def _read_titles(layout: Layout, titles: Sequence[str]) -> dict[str, str]:
        """What the title nearest to the header says."""
        for title in reversed(titles):
            found = (pattern.fullmatch(title) for pattern in (layout.preset.titles if layout.preset else ()))
            if said := {key: text for match in found if match for key, text in match.groupdict().items() if text}:
                return said
        return {}

    def _note_rows_above(self, header: Header) -> None:
        outside = self.outside
        for line, cells in outside.sample if outside and not outside.program else ():
            filled = [place for place in header.forces if place < len(cells) and is_filled(cells[place])]
            # With some forces left empty, it must hold no other numbers than a row of the table would.
            labels = [own[0].place for key, own in header.columns.items() if key in ("element", "section")]
            others = [cell for place, cell in enumerate(cells) if place not in (*filled, *labels)]
            is_whole = len(filled) == len(header.forces) or not any(map(is_number, others))
            has_forces = filled and is_whole and all(is_number(cells[place]) for place in filled)
            count = len(_words(cells))
            is_headed = outside and outside.width >= count and (header.layout.preset or outside.width != header.width)
            if has_forces and 2 * count > len(header.columns) and not is_headed:
                owners = [own for key in (*OWNERS, KEY) if (own := header.columns.get(key))]
                parts = [[tidy(cells[column.place]) for column in own if column.place < len(cells)] for own in owners]
                if _words(cells) != [str(place + 1) for place in range(count)]:
                    self.above += [RowAbove(line, "/".join(filter(None, own)), header.line) for own in parts]

    def _place_words(self, row: Row, before_header: bool, is_header: bool) -> None:
        """A row with no forces that is not the header of a force table."""
        line, cells = row
        words, header = _words(cells), self.header
        has_numbers = any(map(is_number, cells))
        if header is None:
            if has_numbers:
                self._take(row)
            elif len(words) > 2 and not before_header and (not self.outside or self.outside.rows or self.titles):
                self._pass_over(line, len(words))
                statement = [" ; ".join(words)] if ":" in words[0] else []
                self.stated = stated_units(self.titles + statement) or self.stated
                self.titles = []
            elif words and (len(words) < 3 or before_header):
                self.titles = [*self.titles[-_KEPT_ROWS:], ", ".join(words)]
            return
        preset, title = header.layout.preset, ", ".join(words)
        in_forces = [cells[place] for place in header.forces if place < len(cells) and is_filled(cells[place])]
        said = self._read_titles(header.layout, [title])
        is_title = not has_numbers and (not in_forces or (len(words) == 1 and not title.startswith("#")) or bool(said))
        if UNSAVED in in_forces or any(str(cell).startswith("#") for cell in in_forces) or _have_failed(in_forces):
            self._take(row)
        elif is_title and (preset or before_header):
            self.titles = [*self.titles[-_KEPT_ROWS:], title]
            self.said = (self.said | said if SUMMARY in said else said) or self.said
            if preset and len(words) > 2 and not said and not before_header:
                self._pass_over(line, len(words))
        elif is_header or (
            preset and not has_numbers and len(words) > 2 and (self.titles or line > self.last_line + 1)
        ):
            self._pass_over(line, len(words))
            self.titles = []
        else:
            self._take(row)
