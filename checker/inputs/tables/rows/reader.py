"""The rows under a header, read a page at a time into columns."""

import re
from collections.abc import Mapping, Sequence
from functools import partial
from itertools import accumulate

import numpy as np

from checker.i18n import decimal, tr
from checker.inputs.errors import Problem, Problems, suggest
from checker.inputs.fields import Field
from checker.inputs.labels import fold
from checker.inputs.project.cases import STATE
from checker.inputs.tables.files.sheets import MAX_FAULTS, UNSAVED, Cell, Sheet, cell_text, is_filled, tidy
from checker.inputs.tables.headers.blocks import Run
from checker.inputs.tables.headers.header import KEY, Header
from checker.inputs.tables.headers.layout import LABELS, LONG_TERM, OWNERS
from checker.inputs.tables.headers.shells import SHELL, shell_columns
from checker.inputs.tables.rows.grid import Columns, Grid
from checker.inputs.tables.rows.marks import case_kinds, concurrent_rows, envelope_sides
from checker.inputs.tables.rows.numbers import NumberReader, unsaved_formula
from checker.inputs.tables.rows.summaries import Summaries
from checker.inputs.tables.rows.table import EXTRA, MAX, MIN, SINGLE, Array, Table, map_distinct
from checker.inputs.tables.rows.totals import Totals

_WHOLE = re.compile(r"(\d+)[.,]0{1,2}")
_INVISIBLE = re.compile("[\x1a\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]")
"""What joining files, or pasting from a page, leaves in a name."""


def is_word(key: str, fields: Mapping[str, Field]) -> bool:
    return key in (*LABELS, KEY, STATE, LONG_TERM) or fields[key].kind != "number"


class SheetReader:
    def __init__(self, sheet: Sheet, table: Table, fields: Mapping[str, Field]) -> None:
        self.sheet, self.table, self.fields = sheet, table, fields
        self.problems = Problems()
        self.numbers = NumberReader(sheet.delimiter, self._fault)
        self.header: Header | None = None
        self.above: dict[str, int] = {}
        self.known: dict[str, dict[Cell, int]] = {}
        self.surface: Cell = ""
        self.blanks: list[int] = []
        self.grid = Grid(sheet.delimiter, self._fault)
        self.totals = Totals(table, [])
        self.summaries = Summaries()

    def finish(self) -> None:
        self.numbers.settle()
        self.problems.raise_any()
        if self.blanks:
            self.table.warnings.append(
                tr(
                    "Empty force cells and dashes in {file} are taken as 0; "
                    "rows with them: {count}, the first in row {line}",
                    file=self.sheet.file,
                    count=len(self.blanks),
                    line=self.blanks[0],
                )
            )
        for line, column, cell in self.numbers.warnings + self.grid.padded[:1]:
            self.table.warnings.append(
                tr(
                    '"{cell}" in {file}, row {line}, column {column} is read as {value}; make sure that no mark '
                    "in that row groups thousands",
                    cell=cell,
                    file=self.sheet.file,
                    line=line,
                    column=column,
                    value=decimal(f"{float(cell):g}"),
                )
            )
        if self.summaries.dropped:
            self.table.warnings.append(
                tr(
                    "{count} rows of {file} give each force's extreme with no place along a member, and are left out",
                    count=self.summaries.dropped,
                    file=self.sheet.file,
                )
            )
        if self.grid.beside:
            self.table.warnings.append(
                tr(
                    "Numbers beside the table of {file} are not read: {names}",
                    file=self.sheet.file,
                    names=", ".join(self.grid.beside),
                )
            )

    def _fault(self, line: int, key: str, message: str) -> None:
        self.problems.add(self.sheet.error(int(line), key, message))
        if len(self.problems.found) >= MAX_FAULTS:
            self.problems.found.append(
                Problem(self.sheet.file, int(line) + 1, "", tr("reading stopped here; mend the faults above"))
            )
            self.problems.raise_any()

    def read(self, run: Run) -> dict[str, Array]:
        header = run.header
        if header is not self.header:
            forces = [key for key in header.columns if key in self.fields and "force" in self.fields[key].flags]
            self.header, self.above, self.totals = header, {}, Totals(self.table, forces)
        lines, cells, is_summary = self.summaries.sort(run, *self.grid.columns(run))
        if not lines:
            return {}
        numbers = np.arange(lines.start, lines.stop) if isinstance(lines, range) else np.array(lines)
        chunk: dict[str, Array] = {"line": numbers.astype(np.int32)}
        self._read_numbers(chunk, header, lines, cells)
        texts = self._read_words(chunk, run, lines, cells)
        # A program writes no totals, but may leave the member out of a row whose case is called Total.
        if not (header.layout.preset and header.layout.preset.marks) and header.layout.kind != "centres":
            for line in chunk["line"][self.totals.among(chunk)].tolist():
                self._fault(
                    line, "", tr("this seems to be a row of totals; remove it, or name its member if it is a case")
                )
        self._fill_down(chunk, header)
        self._name_cases(chunk, run, cells)
        self._read_states(chunk, run, lines, texts.get(STATE))
        chunk["kind"] = case_kinds(self.table, chunk, run, cells)
        chunk["kind"][is_summary & (chunk["kind"] == SINGLE)] = EXTRA
        return chunk

    def _read_numbers(self, chunk: dict[str, Array], header: Header, lines: Sequence[int], cells: Columns) -> None:
        empty: dict[str, Array] = {}
        for key, (column, *_) in header.columns.items():
            if not is_word(key, self.fields):
                numbers = self.numbers.read(cells[column.place], lines, column.title)
                if "force" in self.fields[key].flags:
                    empty[key] = np.isnan(numbers)
                    numbers[empty[key]] = 0.0
                    header.filled.update([key] * (not empty[key].all()))
                chunk[key] = numbers * column.factor + 0.0
        if not empty:
            return
        blanks = np.array(list(empty.values()))
        for line in chunk["line"][blanks.all(axis=0)].tolist():
            self._fault(line, "", tr("the row has no forces; fill it in, or remove it"))
        if header.layout.kind == "shells":
            of_shell = np.isin(list(empty), shell_columns(self.fields))
            chunk[SHELL] = self._shell_rows(chunk, list(empty), of_shell, blanks)
            blanks &= of_shell[:, None] == chunk[SHELL]
        self.blanks += chunk["line"][blanks.any(axis=0)].tolist()

    def _shell_rows(self, chunk: dict[str, Array], keys: list[str], of_shell: Array, blanks: Array) -> Array:
        """A plain table may have the columns of both kinds, and each of its rows is of the kind that it fills in."""
        if of_shell.all():
            return np.ones(blanks.shape[1], dtype=bool)
        acts = np.array([chunk[key] != 0 for key in keys])
        as_shell, as_bar = acts[of_shell].any(axis=0), acts[~of_shell].any(axis=0)
        for line in chunk["line"][as_shell & as_bar].tolist():
            self._fault(line, "", tr("the row has both the forces of a bar and those of a shell; keep one kind"))
        return np.asarray(as_shell | blanks[~of_shell].all(axis=0))

    def _read_words(
        self, chunk: dict[str, Array], run: Run, lines: Sequence[int], cells: Columns
    ) -> dict[str, Sequence[Cell]]:
        header, texts = run.header, dict[str, Sequence[Cell]]()
        preset = header.layout.preset
        for key, columns in header.columns.items():
            if is_word(key, self.fields):
                own = [cells[column.place] for column in columns]
                for column, values in zip(columns, own, strict=True):
                    if UNSAVED in values:
                        self._fault(lines[values.index(UNSAVED)], column.title, unsaved_formula())
                if key == "element" and len(own) > 1 and header.layout.kind == "shells":
                    own[0] = self._repeated(own[0])
                texts[key] = own[0] if len(own) == 1 else list(zip(*own, strict=True))
        if KEY in texts:
            texts = self._split_key(header, lines, texts.pop(KEY)) | texts
            if header.layout.sources["member"].asked:
                texts.pop("element", None)
        if preset and (places := [header.places[name] for name in preset.alias if name in header.places]):
            texts["alias"] = list(zip(*(cells[place] for place in places), strict=True))
        if preset and (places := [header.places[name] for name in preset.label if name in header.places]):
            texts["label"] = cells[places[0]]
        if preset and preset.end_forces in header.places:
            texts["node"] = cells[header.places[preset.end_forces]]
        for key in texts.keys() - {STATE}:
            chunk[key] = self._codes(key, texts[key])
        return texts

    def _repeated(self, cells: Sequence[Cell]) -> list[Cell]:
        """A surface may be named only in the row of its first point."""
        filled = list(accumulate(cells, lambda above, cell: cell if is_filled(cell) else above, initial=self.surface))
        self.surface = filled[-1]
        return filled[1:]

    def _codes(self, key: str, cells: Sequence[Cell]) -> Array:
        """The same names come back on every page of a large table, and are read once."""
        known = self.known.setdefault(key, {})
        return map_distinct(cells, lambda cell: known.get(cell) or known.setdefault(cell, self._code(key, cell)))

    def _code(self, key: str, cell: Cell) -> int:
        cells = cell if isinstance(cell, tuple) else [cell]
        parts = [text for part in cells if (text := tidy(_INVISIBLE.sub("", cell_text(part))))]
        # A CSV marks text that a spreadsheet would take for a formula.
        parts = [part[1:] if part.startswith(("'=", "'+", "'-", "'@")) else part for part in parts]
        if key in ("element", "alias"):
            parts = [whole[1] if (whole := _WHOLE.fullmatch(part)) else part for part in parts]
        word = (" " if key == "case" else "/").join(parts)
        if key == "case" and len(parts) > 1:
            self.table.short_names[word] = parts[0]
        return self.table.code(key, word)

    def _split_key(self, header: Header, lines: Sequence[int], cells: Sequence[Cell]) -> dict[str, Sequence[Cell]]:
        patterns = header.layout.preset.key_cells if header.layout.preset else []
        found: list[dict[str, str]] = []
        for line, cell in zip(lines, cells, strict=True):
            match = next(filter(None, (pattern.fullmatch(cell_text(cell)) for pattern in patterns)), None)
            if not match:
                title = header.columns[KEY][0].title
                self._fault(
                    line,
                    title,
                    tr('"{text}" does not have the parts that the header names; correct it', text=tidy(cell)),
                )
            found.append(match.groupdict() if match else {})
            if "/" in (element := found[-1].get("element") or ""):
                found[-1]["element"] = "/".join(map(str.strip, element.split("/")))
        return {
            key: [parts.get(key) or "" for parts in found]
            for key in LABELS
            if any(key in p.groupindex for p in patterns)
        }

    def _fill_down(self, chunk: dict[str, Array], header: Header) -> None:
        """An empty member, element or section repeats the one above, except in a row that starts a new owner."""
        repeats = header.layout.preset.repeats if header.layout.preset else []
        inner = sorted(
            ["section", *repeats], key=lambda key: header.columns[key][0].place if key in header.columns else 0
        )
        starts = np.zeros(len(chunk["line"]), dtype=bool)
        inner.insert(inner.index("section"), "node")
        for key in (*OWNERS, *inner):
            if key in chunk:
                starts |= chunk[key] != 0
                if not starts.all():
                    codes = np.append(np.int32(self.above.get(key, 0)), chunk[key])
                    chunk[key] = codes[np.maximum.accumulate(np.where(starts, np.arange(1, len(codes)), 0))]
                self.above[key] = chunk[key][-1]

    def _name_cases(self, chunk: dict[str, Array], run: Run, cells: Columns) -> None:
        """A title may name the case, and Max or Min ends the name of an envelope's."""
        named = chunk.get("case", np.zeros(len(chunk["line"]), dtype=np.int32))
        if "case" in run.said:
            chunk["case"] = named = np.where(named == 0, self.table.code("case", tidy(run.said["case"])), named)
        if found := envelope_sides(run.header, cells):
            column, chunk["envelope"] = found
            if column in run.header.others:
                words, sides = list(self.table.words.get("case", [""])), {MAX: "Max", MIN: "Min"}
                pairs = zip(named.tolist(), chunk["envelope"].tolist(), strict=True)
                names = [(words[code], sides.get(side, "")) for code, side in pairs]
                chunk["case"] = map_distinct(names, partial(self._code, "case"))
        if (concurrent := concurrent_rows(run.header, cells)) is not None:
            chunk["concurrent"] = concurrent

    def _read_states(
        self, chunk: dict[str, Array], run: Run, lines: Sequence[int], cells: Sequence[Cell] | None
    ) -> None:
        if cells is None and STATE not in run.said:
            return
        cells, known = cells or [run.said[STATE]] * len(lines), run.header.layout.states

        def read(cell: Cell) -> int:
            if (word := tidy(cell)) and fold(word) not in known:
                remedy = suggest(word, [state for state in dict.fromkeys(known.values()) if " " not in state])
                remedy = tr("{remedy} (other words need columns.states in the project)", remedy=remedy)
                self._fault(
                    lines[cells.index(cell)], STATE, tr('unknown state "{text}"; {remedy}', text=word, remedy=remedy)
                )
            return self.table.code(STATE, known.get(fold(word), ""))

        chunk[STATE] = map_distinct(cells, read)
