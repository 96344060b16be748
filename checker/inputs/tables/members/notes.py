"""What the user is told of how a table was read, so that no row or sign is taken on trust."""

from collections.abc import Iterable

import numpy as np

from checker.i18n import local, tr
from checker.inputs.project.plate import SHELL_FORCES
from checker.inputs.tables.cases import ForceRows, listed, rows_by_path
from checker.inputs.tables.headers.layout import IGNORE, LOAD_CASE, LONG_TERM
from checker.inputs.tables.headers.presets import Preset, plain
from checker.inputs.tables.headers.shells import FACES, MOMENTS, TWIST, force_key, shipped_keys
from checker.inputs.tables.members.envelopes import Envelopes
from checker.inputs.tables.rows.table import EITHER, EXTRA, SINGLE, Array, Table


def layout_notes(table: Table) -> list[str]:
    """Which preset each file was read by, and how far its signs are known."""
    found = {(b.path, preset.name, preset.signs): None for b in table.blocks if (preset := b.header.layout.preset)}
    return [
        tr("{path} is read in the {name} layout. {signs}", path=path, name=name, signs=local(signs))
        for path, name, signs in found
    ]


def shell_notes(table: Table) -> list[str]:
    """The columns that are taken as stresses, and the forces that a table of shells leaves out."""
    notes = []
    for block in (block for block in table.blocks if block.header.layout.kind == "shells"):
        columns, fields = block.header.columns, block.header.layout.sources
        if stresses := [f"{own[0].title} ({own[0].unit})" for key, own in columns.items() if key != force_key(key)]:
            message = tr(
                "{names} in {path} are stresses, and are multiplied by the thickness of each plate or zone",
                names=", ".join(stresses),
                path=block.path,
            )
            doubt = tr("Their unit is not stated, and is made up of those of force and length; make sure of it")
            notes.append(f"{message}. {doubt}" if block.header.derived else message)
        read = set(map(force_key, columns))
        if absent := [key for key in shipped_keys(SHELL_FORCES, fields) if key not in read]:
            notes.append(tr("{path} has no {names}, so they are taken as 0", path=block.path, names=", ".join(absent)))
    return list(dict.fromkeys(notes))


def sign_notes(table: Table) -> list[str]:
    """Where the project reads a column with the opposite of a sign that is confirmed."""
    notes = []
    for header in (block.header for block in table.blocks):
        layout, preset = header.layout, header.layout.preset
        for key, usual in layout.usual.items() if preset else ():
            is_same = key in header.columns and plain(header.columns[key][0].title) in map(plain, usual.headers)
            if preset and is_same and layout.sources[key].sign != usual.sign and not _is_in_doubt(key, preset):
                notes.append(
                    tr(
                        "The project's columns give {key} the opposite sign to the {name} preset; make sure that "
                        "this is meant",
                        key=key,
                        name=preset.name,
                    )
                )
    return list(dict.fromkeys(notes))


def _is_in_doubt(key: str, preset: Preset) -> bool:
    if preset.is_shell:
        return (key in MOMENTS and FACES in preset.unconfirmed) or (key == "mxy" and TWIST in preset.unconfirmed)
    return key in preset.unconfirmed


def case_notes(rows: ForceRows) -> list[str]:
    """An account of the rows that are left out, and of those whose limit state is assumed."""
    table, notes = rows.table, []
    kinds = table.codes("kind")
    for path, own in rows_by_path(table).items():
        of_program = table.of_blocks([block.header.layout.preset is not None for block in table.blocks])
        if (found := own & rows.assumed & of_program).any():
            notes.append(
                tr(
                    "{path} does not give the limit state of its cases ({names}), so each is taken as an ultimate "
                    "combination; sort them under columns.cases, or list single load cases under load_cases",
                    path=path,
                    names=listed(rows.case_names(found)),
                )
            )
        if (found := own & rows.having(LOAD_CASE) & (rows.actions < 0)).any():
            notes.append(
                tr(
                    "{count} rows of single load cases in {path} are not checked, since load_cases does not list "
                    "them: {names}",
                    count=int(found.sum()),
                    path=path,
                    names=listed(rows.case_names(found)),
                )
            )
        if (found := own & (kinds == SINGLE) & ~rows.having(LOAD_CASE, IGNORE)).any():
            notes.append(
                tr(
                    "{path} marks these as single load cases, and columns.cases has each checked as a whole "
                    "combination: {names}",
                    path=path,
                    names=listed(rows.case_names(found)),
                )
            )
        if (found := own & (kinds == EXTRA)).any():
            notes.append(
                tr(
                    "{count} rows of {path} are single modes or extremes within a load case, and are left out",
                    count=int(found.sum()),
                    path=path,
                )
            )
        if (found := own & rows.having(IGNORE) & (kinds != EXTRA)).any():
            notes.append(
                tr(
                    "{count} rows of {path} are ignored, as the project says: {names}",
                    count=int(found.sum()),
                    path=path,
                    names=listed(rows.case_names(found)),
                )
            )
    return notes


def envelope_notes(envelopes: Envelopes, rows: Array) -> list[str]:
    if not (found := rows & ((envelopes.partners >= 0) | (envelopes.sides == EITHER))).any():
        return []
    return [
        tr(
            "{count} rows are envelopes, whose forces do not act together, so every corner between Max and Min "
            "is checked: {names}",
            count=int(found.sum()),
            names=listed(dict.fromkeys(envelopes.bases[found])),
        )
    ]


def unused_in_actions(rows: ForceRows, inputs: Iterable[str]) -> list[str]:
    """A code combines only the forces of load cases, and works out their long-term parts itself."""
    table, names = rows.table, []
    for key in sorted({*inputs, LONG_TERM} & table.columns.keys()):
        values = table.columns[key][rows.actions >= 0]
        names += [key] * bool(values.any() if key in table.words else (~np.isnan(values)).any())
    return [tr("These columns are not read in the rows of load_cases: {names}", names=", ".join(names))] * bool(names)
