"""Signs that a table is not the whole of the model, or not of this member: lost combinations and another thickness."""

from collections.abc import Iterator

import numpy as np

from checker.i18n import tr
from checker.inputs.notation import amount
from checker.inputs.tables.cases import ForceRows, listed
from checker.inputs.tables.headers.layout import UNEVEN
from checker.inputs.tables.rows.table import Array, Block, Table, first_of_groups, group_numbers

_FULL_EXPORT, _FULL_TYPED, _LEAST_TYPED = 0.75, 0.9, 10
"""A table that has this share of all its elements' combinations is meant to have them all. One of bars in the plain
layout may have been typed with a few cases for each, so it must be fuller, and have at least so many elements."""

_SAME_THICKNESS = 0.02
_UNITS_OF_THICKNESS = np.array([1, 0.01, 0.001, 0.0254])
"""In metres. A column with no unit may be in any of them."""


class LostCases:
    """The elements that lack a combination which the others of their file, or of their member, have."""

    def __init__(self, rows: ForceRows, combined: Array, *, shells: bool) -> None:
        self.rows, table = rows, rows.table
        self.compared = combined & table.of_blocks([_should_be_even(block) for block in table.blocks])
        self.exported = table.of_blocks([shells or bool(block.header.layout.preset) for block in table.blocks])
        self.elements, self.cases = table.groups("member", "element"), table.codes("case")
        files = {file: number for number, file in enumerate(dict.fromkeys(block.file for block in table.blocks))}
        self.has_several_files = len(files) > 1
        of_file = table.of_blocks([files[block.file] for block in table.blocks])
        self.in_file = np.full(len(table), -1)
        """For each row of an element that lacks a combination, a row that holds one of those."""
        for number in files.values():
            own = np.flatnonzero(self.compared & (of_file == number))
            self.in_file[own] = self._lacking(own)
        self.is_whole = not self.has_several_files and not (self.in_file >= 0).any()

    def of_member(self, own: Array) -> Iterator[str]:
        if self.is_whole:
            return
        own = own[self.compared[own]]
        lacking = self.in_file[own]
        if self.has_several_files:
            lacking = np.maximum(lacking, self._lacking(own))
        if len(short := own[lacking >= 0]):
            table = self.rows.table
            key = "element" if table.codes("element")[short].any() else "member"
            yield tr(
                "the force table has {names} for other elements, and not for {elements}; export the whole table, or if "
                'this is meant, add "columns: {{{key}: true}}" to the project',
                names=listed(self.rows.case_names(np.unique(lacking[lacking >= 0]))),
                elements=listed(table.labels(key)[np.unique(table.codes(key)[short])]),
                key=UNEVEN,
            )

    def _lacking(self, own: Array) -> Array:
        """Each limit state is compared apart, since an element may need no case of some."""
        found, states = np.full(len(own), -1), self.rows.states[own]
        for state in np.flatnonzero(np.bincount(states)).tolist():
            rows = own[in_state := states == state]
            elements, cases = (group_numbers(len(rows), codes[rows]) for codes in (self.elements, self.cases))
            shape = int(elements.max()) + 1, int(cases.max()) + 1
            if shape[0] * shape[1] > 2 * len(rows):
                continue
            has = np.zeros(shape, dtype=bool)
            has[elements, cases] = True
            whole = np.asarray(has.all(axis=1))
            if not whole.all() and _is_meant_to_be_full(has, whole, is_export=bool(self.exported[rows].all())):
                found[in_state] = np.where(whole, -1, rows[first_of_groups(cases)][has.argmin(axis=1)])[elements]
        return found


def _should_be_even(block: Block) -> bool:
    layout = block.header.layout
    return not layout.uneven and not (layout.preset and layout.preset.worst_only.intersection(block.header.places))


def _is_meant_to_be_full(has: Array, whole: Array, *, is_export: bool) -> bool:
    if is_export:
        return bool(has.mean() >= _FULL_EXPORT or whole.mean() > 0.5)
    return bool(has.mean() >= _FULL_TYPED and len(has) >= _LEAST_TYPED)


def other_thickness(table: Table, key: str, own: Array, thickness: float) -> Iterator[str]:
    """Why a plate is not checked, if the column `key` gives any of its rows another thickness than its own."""
    if key not in table.columns or not thickness:
        return
    ratios = table.columns[key][own, None] * _UNITS_OF_THICKNESS / thickness
    if len(other := own[(np.abs(ratios - 1) > _SAME_THICKNESS).all(axis=1)]):
        yield tr(
            "the force table gives elements {elements} another thickness than {thickness}; correct it, or give them a "
            "zone with their own, or list that column under columns.ignore",
            elements=listed(table.labels("element")[np.unique(table.codes("element")[other])]),
            thickness=amount(thickness * 1000, "mm"),
        )
