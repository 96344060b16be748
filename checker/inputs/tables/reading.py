"""Files of forces read into one table, with an account of all that was passed over."""

import re
from collections.abc import Mapping, Sequence
from itertools import islice

import numpy as np

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.errors import InputError
from checker.inputs.fields import Field
from checker.inputs.labels import fold
from checker.inputs.notation import first_few
from checker.inputs.project.cases import STATE
from checker.inputs.tables.files.formats import read_sheets
from checker.inputs.tables.files.sheets import Sheet, is_filled, is_number
from checker.inputs.tables.files.sources import TableSource
from checker.inputs.tables.headers.blocks import RowAbove, Skipped, Splitter
from checker.inputs.tables.headers.header import Header
from checker.inputs.tables.headers.layout import OWNERS, Layout
from checker.inputs.tables.headers.shells import SHELL, coordinate_keys, force_key, shell_columns
from checker.inputs.tables.rows.centres import CentreReader
from checker.inputs.tables.rows.reader import SheetReader
from checker.inputs.tables.rows.table import COMBINATION, Array, Block, Table, first_rows
from checker.inputs.tables.saf import MODEL_SHEETS, combination_states

MAX_ROWS = 5_000_000
_NAMED_APART = 3


def read_tables(paths: Sequence[TableSource], layouts: Sequence[Layout], fields: Mapping[str, Field]) -> Table:
    """Raises InputError, except for what `Table.faults` holds."""
    table, chunks = Table(), list[dict[str, Array]]()
    centres = CentreReader(coordinate_keys(fields))
    for path in paths:
        chunks += _read_file(path, table, layouts, fields, centres)
    centres.finish(table)
    sizes = [len(chunk["line"]) for chunk in chunks]
    for key in dict.fromkeys(key for chunk in chunks for key in chunk):
        dtype = next(chunk[key].dtype for chunk in chunks if key in chunk)
        blank = np.nan if dtype.kind == "f" and "force" not in fields[key].flags else 0
        parts = [
            chunk.pop(key) if key in chunk else np.full(n, blank, dtype) for chunk, n in zip(chunks, sizes, strict=True)
        ]
        table.columns[key] = np.concatenate(parts)
    if len(table):
        _refuse_split_tables(table, fields)
        _refuse_split_shells(table, fields)
        _turn_end_forces(table, fields)
        _take_model_states(table)
    return table


def _read_file(
    path: TableSource, table: Table, layouts: Sequence[Layout], fields: Mapping[str, Field], centres: CentreReader
) -> list[dict[str, Array]]:
    chunks, count, has_model, has_centres = [], 0, False, False
    blocks: dict[int, int] = {}
    headers: list[Header] = []
    skipped: list[Skipped] = []
    warnings, table.warnings = table.warnings, []
    for sheet in read_sheets(path):
        splitter, reader = Splitter(sheet, layouts, fields), SheetReader(sheet, table, fields)
        has_model |= sheet.name in MODEL_SHEETS
        for run in splitter.split():
            centres.take(chunk := reader.read(run))
            if chunk and run.header.layout.kind == "centres":
                has_centres = True
            elif chunk:
                if (place := blocks.setdefault(id(run.header), len(table.blocks))) == len(table.blocks):
                    table.blocks.append(Block(path, sheet.file, run.header))
                table.blocks[place].rows += (size := len(chunk["line"]))
                chunks.append(chunk | {"block": np.full(size, place, np.int32)})
                if (count := count + size) > MAX_ROWS:
                    raise sheet.error(
                        None, "", tr("the table has more than {max_rows} rows; split it", max_rows=MAX_ROWS)
                    )
        reader.finish()
        _refuse_rows_above(sheet, splitter.above, table)
        if headers and not splitter.headers and splitter.skipped:
            _refuse_continuation(sheet, splitter.skipped[0], headers[-1])
        headers += splitter.headers
        skipped += [found for found in splitter.skipped if found.rows or found.is_whole_sheet]
    own = [table.blocks[place] for place in blocks.values()]
    table.skipped += skipped
    table.warnings = [*warnings, *_skipped_notes(path, skipped), *_unread_notes(own), *table.warnings]
    if has_model:
        table.models.append(path)
    if not own and not has_centres:
        fault = _no_rows(path, headers, skipped, has_model)
        if not has_model and not any(found.program for found in skipped):
            raise fault
        table.faults.append(fault)
    for kind, faults in (("bars", table.faults), ("shells", table.shell_faults)):
        unitless = (block for block in own if block.header.unitless and block.header.layout.kind == kind)
        faults += [_no_units(block, fields) for block in islice(unitless, 1)]
    return chunks


def _no_rows(path: TableSource, headers: Sequence[Header], skipped: Sequence[Skipped], has_model: bool) -> InputError:
    if has_model:
        return Node(None, str(path)).error(tr("the model has no forces of bars; export it again with its results"))
    if plates := sum(found.rows for found in skipped if found.program):
        message = tr(
            "the file holds {count} rows of plate forces in a layout that is not known; name the program or the "
            'columns in the project, as in "columns: {{element: No, mxx: Mx, myy: My, mxy: Mxy}}"',
            count=plates,
        )
        return Node(None, str(path)).error(message)
    if headers:
        return Node(None, str(path), headers[-1].line).error(
            tr("the table has no rows below its header; add the forces")
        )
    if len(sheets := [found.file.removeprefix(str(path))[1:-1] for found in skipped if found.is_whole_sheet]) > 1:
        message = tr(
            "no header of member forces was found on any sheet ({names}); export the table of forces too, or "
            'describe its layout under "columns" in the project',
            names=first_few(sheets, 8),
        )
        return Node(None, str(path)).error(message)
    return Node(None, str(path)).error(
        tr(
            'no header was found; it needs a column "member" or "element" and a force, as in "member,case,My '
            '(kN*m)". Describe any other layout under "columns" in the project'
        )
    )


def _no_units(block: Block, fields: Mapping[str, Field]) -> InputError:
    header = block.header
    keys = [key for key, columns in header.columns.items() if columns[0].title in header.unitless]
    units = ", ".join(dict.fromkeys(fields[key].unit.text for key in keys))
    return Node(None, block.file, header.line, None, ", ".join(header.unitless)).error(
        tr(
            "the table has no unit here; look up the units that it was exported in, and give them in the "
            'project, as in "columns: {{units: [{units}]}}"',
            units=units,
        )
    )


def _refuse_rows_above(sheet: Sheet, rows: Sequence[RowAbove], table: Table) -> None:
    """Names are alike if they differ only in their digits, as B1 and B12 do."""

    def shape(name: str) -> str:
        return re.sub(r"\d+", "0", fold(name.split("/")[0].strip()))

    shapes = {shape(name) for key in OWNERS for name in table.words.get(key, ()) if name} if rows else set()
    for row in rows:
        if shape(row.owner) in shapes:
            message = tr(
                "this row seems to hold forces, but stands above the header in row {line}; move it below",
                line=row.header_line,
            )
            raise sheet.error(row.line, "", message)


def _refuse_continuation(sheet: Sheet, found: Skipped, last: Header) -> None:
    for line, cells in found.sample[:1] if not found.width and not found.program else ():
        filled = [cell for cell in cells if is_filled(cell)]
        has_forces = all(place < len(cells) and is_number(cells[place]) for place in last.forces)
        if len(cells) >= last.width - 2 and (has_forces or 2 * sum(map(is_number, filled)) > len(cells)):
            raise sheet.error(line, "", tr("this sheet seems to go on with the forces, but has no header; add one"))


def _skipped_notes(path: TableSource, skipped: Sequence[Skipped]) -> list[str]:
    sheets = [found.file for found in skipped if found.is_whole_sheet]
    notes = [tr("{file} has no header of a force table, and is not read", file=file) for file in sheets]
    if len(sheets) > _NAMED_APART:
        names = ", ".join(file.removeprefix(str(path))[1:-1] for file in sheets)
        notes = [tr("These sheets of {file} hold no member forces, and are not read: {names}", file=path, names=names)]
    plates: dict[str, list[Skipped]] = {}
    others: dict[str, list[str]] = {}
    for found in skipped:
        if found.program:
            plates.setdefault(found.file, []).append(found)
        elif not found.is_whole_sheet:
            part = tr("{count} from row {line}", count=found.rows, line=found.line)
            others.setdefault(found.file, []).append(f"{part} ({found.title[:80]})" if found.title else part)
    for file, own in plates.items():
        notes.append(
            tr(
                "{count} rows of plate forces in {file}, from row {line}, are not read: their layout is not known",
                count=sum(found.rows for found in own),
                file=file,
                line=own[0].line,
            )
        )
    for file, parts in others.items():
        names = first_few(parts, 30, "; ")
        notes.append(
            tr("These rows of {file} hold no member forces, and are not read: {names}", file=file, names=names)
        )
    return notes


def _unread_notes(blocks: Sequence[Block]) -> list[str]:
    files: dict[str, list[str]] = {}
    for block in blocks:
        if block.header.unknown:
            files.setdefault(", ".join(column.name for column in block.header.unknown), []).append(block.file)
    return [
        tr(
            "These columns of {file} are not read: {names}",
            file=own[0] if len(own) == 1 else blocks[0].path,
            names=names,
        )
        for names, own in files.items()
    ]


def _refuse_split_tables(table: Table, fields: Mapping[str, Field]) -> None:
    """A program prints a wide table in parts, each with some of the forces. No part is a case by itself."""
    kinds: dict[frozenset[str], int] = {}
    numbers = [
        kinds.setdefault(frozenset(block.header.columns.keys() & fields.keys()), len(kinds)) for block in table.blocks
    ]
    printed = [bool((preset := block.header.layout.preset) and preset.marks) for block in table.blocks]
    if len(kinds) > 1 and any(printed):
        own = table.of_blocks(numbers)
        rows = np.flatnonzero(
            (own != own[first_rows(table.groups("member", "element", "section", "case"))]) & table.of_blocks(printed)
        )
        for row in rows[:1].tolist():
            raise _split(table, row)


def _refuse_split_shells(table: Table, fields: Mapping[str, Field]) -> None:
    """Moments in one table and membrane forces in another would be checked apart, though they act together."""
    kinds: dict[frozenset[str], int] = {}
    forces = set(shell_columns(fields))
    given = [frozenset(map(force_key, block.header.filled & forces)) for block in table.blocks]
    numbers = [kinds.setdefault(own, len(kinds)) for own in given]
    if len(kinds.keys() - {frozenset()}) > 1:
        own, cases = table.of_blocks(numbers), table.groups("member", "element", "section", "case", STATE)
        for row in np.flatnonzero((own != own[first_rows(cases)]) & (table.codes(SHELL) > 0))[:1].tolist():
            raise _split(table, row)


def _split(table: Table, row: int) -> InputError:
    return table.place(row, "").error(
        tr("the other forces of this row stand in another table; export all the forces in one, as to a workbook")
    )


def _turn_end_forces(table: Table, fields: Mapping[str, Field]) -> None:
    """End forces act on the member, so they change sign at its second node."""
    is_end = table.of_blocks(
        [bool((preset := block.header.layout.preset) and preset.end_forces) for block in table.blocks]
    )
    if not is_end.any():
        return
    elements, nodes = table.groups("member", "element", is_end), table.codes("node")
    at_start = nodes == nodes[first_rows(elements)]
    cases = table.groups(elements, "case")
    ends = np.bincount(elements[np.unique(table.groups(elements, nodes), return_index=True)[1]])
    for row in np.flatnonzero(is_end & ((ends[elements] != 2) | ~at_start[first_rows(cases)]))[:1].tolist():
        raise table.place(row, "").error(
            tr(
                "end forces change sign between the ends, and here the start cannot be told from the end; "
                "export all the rows, with their nodes, in the program's own order"
            )
        )
    for key in fields.keys() & table.columns.keys():
        if "force" in fields[key].flags:
            table.columns[key] = np.where(is_end & ~at_start, -table.columns[key], table.columns[key]) + 0.0


def _take_model_states(table: Table) -> None:
    """A workbook that holds the whole model states the limit state of each combination on another sheet."""
    for path in table.models:
        stated = combination_states(path)
        rows = table.of_blocks([block.path == path for block in table.blocks])
        rows &= (table.codes("kind") == COMBINATION) & (table.codes(STATE) == 0)
        codes = np.array([table.code(STATE, stated.get(name, "")) for name in table.labels("case")], np.int32)
        table.columns[STATE] = np.where(rows, codes[table.codes("case")], table.codes(STATE))
