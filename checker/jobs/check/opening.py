"""A project read together with its force tables. A worker reads large tables while the members are read here."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from checker.inputs.document import Node
from checker.inputs.errors import InputError
from checker.inputs.project.model import Project
from checker.inputs.project.punched import note_slight_columns
from checker.inputs.project.reading import Source, read_project
from checker.inputs.tables.files.sources import TableSource
from checker.jobs.workers import SINGLE_CORE, Workers
from checker.process import use_large_pages
from checker.rules.packs.catalogue import Catalogue

if TYPE_CHECKING:
    from checker.inputs.tables.cases import Reading
    from checker.inputs.tables.rows.table import Table

TABLE_KEYS = ("columns", "load_cases")
BYTES_A_WORKER = 8_000_000
"""So much of a table has enough rows to repay the start of a worker."""
_READING_BYTES = 384 << 20
"""About what the reading of a million rows takes."""


def read_with_forces(
    project: Source, catalogue: Catalogue, tables: Sequence[TableSource], workers: Workers = SINGLE_CORE
) -> Project:
    vocabulary, begun = catalogue.vocabulary, list["Reading"]()

    def begin(root: Node) -> None:
        from checker.inputs.tables.cases import reading

        # A fault in `columns` comes up again below, after those of the members.
        with suppress(InputError):
            begun.append(workers.meanwhile(partial(_on_large_pages, reading(tables, root, vocabulary))))

    sizes = list(map(_size, tables))
    has_workers = workers.start(sum(sizes) // BYTES_A_WORKER if all(sizes) else 0)
    read = read_project(project, vocabulary, begin if has_workers else None)
    read.warnings += catalogue.notes
    if tables or any(key in read.node for key in TABLE_KEYS) or any(member.elements for member in read.members):
        # The readers of tables are slow to import.
        from checker.inputs.tables.members.attach import attach_forces

        use_large_pages(_READING_BYTES * bool(tables))
        attach_forces(read, tables, vocabulary, *begun)
    else:
        note_slight_columns(read.members, vocabulary.inputs)
    return read


def _on_large_pages(read: Reading) -> Table:
    use_large_pages(_READING_BYTES)
    return read()


def _size(table: TableSource) -> int:
    """0 unless another process can open it, which it cannot under a name such as /dev/stdin."""
    with suppress(OSError, ValueError):
        if isinstance(table, Path) and table.absolute().parts[1:2] not in (("dev",), ("proc",)) and table.is_file():
            return table.stat().st_size
    return 0
