"""A force table as it was read: the warnings about it, and its rows in the plain layout."""

from collections.abc import Mapping, Sequence

import numpy as np

from checker.i18n import tr
from checker.inputs.fields import Field
from checker.inputs.tables.cases import ForceRows, listed
from checker.inputs.tables.headers.layout import IGNORE, LOAD_CASE, LONG_TERM, LONG_TERM_MARK
from checker.inputs.tables.headers.shells import SHELL, coordinate_keys, force_key, shell_columns
from checker.inputs.tables.members.envelopes import Envelopes, find_envelopes
from checker.inputs.tables.members.notes import case_notes, envelope_notes, shell_notes, sign_notes
from checker.inputs.tables.members.omitted import omitted_forces
from checker.inputs.tables.rows.table import MAX, MIN, Array, Table
from checker.inputs.tables.unmarked import likely_load_cases, question
from checker.report.document import Cell, Sheet


def reading_notes(rows: ForceRows) -> list[str]:
    table = rows.table
    notes = table.warnings
    if len(table):
        notes = [*notes, *sign_notes(table), *shell_notes(table), *case_notes(rows)]
        notes += [reason for block in table.blocks for reason in omitted_forces(block)]
        envelopes, is_case = find_envelopes(table), ~rows.having(IGNORE, LOAD_CASE)
        notes += envelope_notes(envelopes, is_case)
        if (lone := envelopes.lone & is_case).any():
            notes.append(
                tr(
                    "Only one side of an envelope is given ({names}), so its members cannot pass; export both its "
                    "Max and its Min rows",
                    names=listed(rows.case_names(lone)),
                )
            )
        if (unmarked := likely_load_cases(rows)).any():
            notes.append(question(rows, unmarked))
    return notes


def number_fields(table: Table, fields: Mapping[str, Field]) -> dict[str, Field]:
    return {key: field for key, field in fields.items() if key in table.columns and field.kind == "number"}


def own_rows(table: Table, key: str, fields: Mapping[str, Field]) -> Array:
    """A column, in which a force is NaN in the rows of the other kind of element."""
    if SHELL not in table.columns or "force" not in fields[key].flags:
        return table.columns[key]
    return np.where(table.columns[SHELL] == (key in shell_columns(fields)), table.columns[key], np.nan)


def _centre_columns(table: Table, axes: Sequence[str]) -> dict[str, list[Cell]]:
    owners = (table.labels(key)[table.codes(key)].tolist() for key in ("member", "element"))
    common, nowhere = table.centres.get("", {}), (None, None, None)
    points = [
        table.centres.get(member, common).get(element, nowhere) if is_shell else nowhere
        for member, element, is_shell in zip(*owners, table.codes(SHELL).tolist(), strict=True)
    ]
    return {f"{axis} (m)": [point[place] for point in points] for place, axis in enumerate(axes)}


def _case_names(table: Table, envelopes: Envelopes) -> list[str]:
    """The rows of an envelope keep a mark by which the plain layout knows them."""
    names = table.labels("case")[table.codes("case")]
    for side, word in ((MAX, "max"), (MIN, "min")):
        rows = np.flatnonzero(envelopes.sides == side)
        names[rows] = [
            n if word in n[-5:].lower() else f"{base} {word.title()}"
            for n, base in zip(names[rows], envelopes.bases[rows], strict=True)
        ]
    return list(names)


def rows_sheet(rows: ForceRows, fields: Mapping[str, Field]) -> Sheet:
    table = rows.table
    owners = [key for key in ("member", "element") if key in table.columns]
    columns: dict[str, list[Cell]] = {key: table.labels(key)[table.codes(key)].tolist() for key in (*owners, "section")}
    columns["case"] = list(_case_names(table, find_envelopes(table)))
    states = np.array(rows.state_names, dtype=object)[rows.states]
    columns["state"] = np.where(
        rows.is_long & ~rows.having(LOAD_CASE, IGNORE), states + LONG_TERM_MARK, states
    ).tolist()
    for key, field in number_fields(table, fields).items():
        title = f"{force_key(key)} ({field.unit.text})" if field.unit.text else key
        values = own_rows(table, key, fields) / field.unit.factor
        columns[title] = [None if value != value else value for value in values.tolist()]
    if table.centres and SHELL in table.columns:
        columns |= _centre_columns(table, coordinate_keys(fields))
    for key in (LONG_TERM, *fields):
        if key in table.words:
            columns[key] = table.labels(key)[table.codes(key)].tolist()
    kept = (~rows.having(IGNORE)).tolist()
    return Sheet(
        "",
        list(columns),
        [row for row, is_kept in zip(zip(*columns.values(), strict=True), kept, strict=True) if is_kept],
    )
