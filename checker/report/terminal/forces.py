"""`checker forces` in a terminal: what was recognised in a force table."""

from collections.abc import Iterator, Mapping

import numpy as np
from rich.console import Console

from checker.i18n import local, tr
from checker.inputs.fields import Field
from checker.inputs.notation import amount, first_few, term
from checker.inputs.project.elements import show_elements
from checker.inputs.tables.cases import ForceRows, listed
from checker.inputs.tables.headers.header import KEY, Header
from checker.inputs.tables.headers.shells import FACES, SHELL, TWIST
from checker.inputs.tables.members.signs import both_signs_note
from checker.inputs.tables.rows.table import Block
from checker.report.forces import number_fields, own_rows, reading_notes
from checker.report.terminal.lines import print_indented, print_line, print_warnings

_MOST_CASES = 60


def print_forces(console: Console, rows: ForceRows, fields: Mapping[str, Field]) -> None:
    table = rows.table
    alike: dict[tuple[object, ...], list[Block]] = {}
    for block in table.blocks:
        alike.setdefault((block.header.layout, *_columns(block.header)), []).append(block)
    for blocks in alike.values():
        _print_tables(console, blocks)
    presets = {preset.signs: preset for block in table.blocks if (preset := block.header.layout.preset)}
    for preset in presets.values():
        print_indented(console, local(preset.signs), 0, lead=tr("Signs: "))
    for key in dict.fromkeys(key for block in table.blocks for key in block.header.layout.unconfirmed):
        of_bars = tr("A member that is not symmetric is checked with both signs of {force}", force=key)
        print_line(console, both_signs_note(key) if key in (FACES, TWIST) else of_bars)
    if len(table):
        _print_contents(console, rows, fields)
    if count := sum(map(len, table.centres.values())):
        print_line(console, tr("Elements with coordinates: {count}", count=count), "bold")
    for program in dict.fromkeys(found.program for found in table.skipped if found.program):
        print_line(console, tr("Plate forces, in the layout of {program}", program=program))
    print_warnings(console, reading_notes(rows))


def _columns(header: Header) -> Iterator[str]:
    for key, columns in header.columns.items():
        titles = " + ".join(column.title for column in columns)
        sign, unit = "-" * (columns[0].factor < 0), f" ({columns[0].unit})" * bool(columns[0].unit)
        yield f"{'element/section/case' if key == KEY else key} = {sign}{titles}{unit}"
    if others := [column.title for column in header.others if column.title]:
        yield tr("not read: {names}", names=", ".join(others))


def _print_tables(console: Console, blocks: list[Block]) -> None:
    header, preset = blocks[0].header, blocks[0].header.layout.preset
    program = f"{preset.title} (preset: {preset.name})" if preset else tr("the plain layout")
    kind = f"; {tr('shell elements')}" * (header.layout.kind == "shells")
    print_line(console, tr("Program: {program}", program=program) + kind, "bold")
    for block in blocks:
        print_line(
            console,
            tr("{file}, header in row {line}: {count} rows", file=block.file, line=block.header.line, count=block.rows),
            depth=2,
        )
    print_line(console, "; ".join(_columns(header)), depth=2)
    if preset and preset.end_forces:
        print_line(console, tr("These are the signs at the start node; at the end node they are reversed"), depth=2)


def _print_contents(console: Console, rows: ForceRows, fields: Mapping[str, Field]) -> None:
    table = rows.table
    console.print()
    print_line(console, tr("Cases"), "bold")
    for state in np.unique(rows.states).tolist():
        own = rows.states == state
        names = rows.case_names(own)
        shown = first_few(names, _MOST_CASES, "; ")
        what = tr("{state}, {count} rows", state=term(rows.state_names[state]), count=int(own.sum()))
        print_line(console, f"{what}: {shown}" if shown else what, depth=2)
    is_shell = table.codes(SHELL).astype(bool)
    for key, title, own in (
        ("member", tr("Members"), np.ones_like(is_shell)),
        ("element", tr("Elements"), ~is_shell),
        ("element", tr("Shell elements"), is_shell),
    ):
        if names := [name for name in table.labels(key)[np.unique(table.codes(key)[own])] if name]:
            print_line(console, f"{title}: {len(names)}", "bold")
            numbers = show_elements(int(name) for name in names if _is_number(name))
            print_line(
                console, listed(filter(None, (numbers, *(name for name in names if not _is_number(name))))), depth=2
            )
    if not any(block.header.unitless for block in table.blocks):
        print_line(console, tr("Ranges, as the checks take them"), "bold")
        for key, field in number_fields(table, fields).items():
            if len(values := (column := own_rows(table, key, fields))[~np.isnan(column)]):
                low, high = (
                    amount(float(value) / field.unit.factor, field.unit.text) for value in (values.min(), values.max())
                )
                print_line(console, f"{key}: {low} ... {high}", depth=2)


def _is_number(name: str) -> bool:
    return name.isascii() and name.isdigit() and len(name) < 10
