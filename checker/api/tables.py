"""`checker.read_forces` and its result."""

import codecs
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from checker.api.outcome import Row, counted
from checker.api.request import ProjectSource, Request, Tables, api_call
from checker.api.studies import Study, as_rows
from checker.inputs.errors import Problems
from checker.inputs.fields import Field
from checker.inputs.project.version import check_format
from checker.inputs.tables import cases
from checker.inputs.tables.headers.layout import readable_fields
from checker.jobs.check.job import Paths
from checker.report.document import Cell, Sheet
from checker.report.forces import reading_notes, rows_sheet
from checker.report.writers.table import as_csv
from checker.rules.packs.catalogue import open_catalogue


@dataclass(frozen=True)
class _Read:
    programs: tuple[str, ...]
    """The presets by which it was read; none for the plain layout."""
    head: tuple[str, ...]
    cells: Sequence[Sequence[Cell]]
    warnings: tuple[str, ...]


class ForceTable(Study, _Read):
    """The rows of force tables in the plain layout, with the units, axes and signs of the checks."""

    __slots__ = ()
    SUFFIXES = (".csv",)

    def rows(self) -> list[Row]:
        """A row for each that was read, under headings such as `My (kN*m)`."""
        return as_rows(Sheet("", self.head, self.cells))

    def _headline(self) -> str:
        return f"{counted(len(self.cells), 'row')}: {', '.join(self.head)}"


def read_forces(
    forces: Tables, project: ProjectSource | None = None, *, rules: Paths = (), lang: str | None = None
) -> ForceTable:
    """Read force tables as `check` would. Only the `columns` and `load_cases` of a project are used.

    Raises InputError for bad input.
    """
    with api_call(project, lang):
        request = Request({} if project is None else project, rules=rules, forces=forces)
        return as_table(*recognise(request), request.files)


def recognise(request: Request) -> tuple[cases.ForceRows, Mapping[str, Field]]:
    """The members are not read, so that a project that is not filled in yet will do."""
    vocabulary = open_catalogue(request.rules).vocabulary
    check_format(root := request.tree())
    return cases.read_forces(request.tables, root, vocabulary), readable_fields(vocabulary.per_case)


def refuse_faults(rows: cases.ForceRows) -> None:
    problems = Problems()
    for fault in rows.table.faults + rows.table.shell_faults:
        problems.add(fault)
    problems.raise_any()


def as_table(rows: cases.ForceRows, fields: Mapping[str, Field], inputs: Sequence[Path]) -> ForceTable:
    refuse_faults(rows)
    sheet = rows_sheet(rows, fields)

    def write(_: Sequence[str]) -> Mapping[str, bytes]:
        # Scripts and the program itself read this file, so it is the same in every language.
        content = as_csv(sheet, "en")
        bare = content.removeprefix(codecs.BOM_UTF8)
        return {".csv": bare if bare.isascii() else content}

    presets = dict.fromkeys(preset.name for block in rows.table.blocks if (preset := block.header.layout.preset))
    read = _Read(tuple(presets), tuple(sheet.head), sheet.rows, tuple(reading_notes(rows)))
    return ForceTable._of(read, write, inputs)
