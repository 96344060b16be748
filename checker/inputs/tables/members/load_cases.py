"""Rows of single load cases as the actions of a member: a place for each element and section, and a column for each."""

from collections.abc import Mapping

import numpy as np

from checker.i18n import tr
from checker.inputs.project.actions import NAME, Effects
from checker.inputs.project.cases import Origin
from checker.inputs.project.model import Member
from checker.inputs.tables.cases import ForceRows, listed
from checker.inputs.tables.headers.shells import with_stresses_as_forces
from checker.inputs.tables.members.signs import Doubt
from checker.inputs.tables.rows.table import EXTRA, Array, group_numbers, occurrences

_PEAK_SLACK = 0.02
"""Sections at the tenths of a span miss the peak of a parabola by at most half of this."""


class LoadCases:
    def __init__(self, rows: ForceRows, forces: Mapping[str, Array], is_envelope: Array) -> None:
        self.table, self.actions, self.described, self.forces = rows.table, rows.actions, rows.options.actions, forces
        self.labels = {key: self.table.labels(key) for key in ("element", "section", "case")}
        for row in np.flatnonzero(is_envelope & (rows.actions >= 0))[:1].tolist():
            raise self.table.place(row, "case").error(
                tr("an envelope is no single load case, and cannot be added to others; combine it in the FE program")
            )

    def give(self, member: Member, rows: Array, doubtful: list[Doubt], thickness: float) -> None:
        """`doubtful` are the forces to take with both signs."""
        table, count = self.table, len(self.described[NAME])
        elements, sections, actions = table.codes("element")[rows], table.codes("section")[rows], self.actions[rows]
        places = group_numbers(len(rows), elements, sections)
        cells = places * count + actions
        counts = np.bincount(cells, minlength=(places.max() + 1) * count).reshape(-1, count)
        self._refuse_uneven(rows, cells, counts)
        # A station stands twice where the forces jump. A load case with one row there has it on both sides.
        sides = counts.max(axis=1)
        starts, ranks = np.cumsum(sides) - sides, occurrences(cells)
        source = np.full((sides.sum(), count), -1)
        source[starts[places] + ranks, actions] = rows
        place_of = np.repeat(np.arange(len(sides)), sides)
        source = np.where(source < 0, source[starts[place_of]], source)
        first = source.max(axis=1)
        origin = Origin(*(self.labels[key][table.codes(key)[first]].tolist() for key in ("element", "section")))
        effects = Effects([""] * len(source), {}, origin)
        effects.forces = {key: np.where(source < 0, 0.0, column[source]) for key, column in self.forces.items()}
        if (source < 0).any():
            lacking = np.flatnonzero((source < 0).any(axis=0))
            member.gaps.append(
                tr(
                    "the force table has no rows of load case {names} for some sections of {elements}",
                    names=listed(self.described[NAME][action] for action in lacking),
                    elements=listed(
                        dict.fromkeys(origin.elements[p] or member.id for p in np.flatnonzero((source < 0).any(axis=1)))
                    ),
                )
            )
        for doubt in doubtful:
            effects.places += doubt.reversed_names(effects.places)
            origin.elements, origin.sections = origin.elements * 2, origin.sections * 2
            effects.forces = {k: np.vstack([v, -v if k in doubt.forces else v]) for k, v in effects.forces.items()}
        effects.forces = with_stresses_as_forces(effects.forces, thickness)
        member.effects = effects
        member.values = member.values | self.described

    def missed_peaks(self) -> Array:
        """The rows of each element and load case whose extremes show a greater force between the sections.

        A load case's extreme at a place of its own cannot be added to the other load cases, which have no row there.
        """
        table, is_listed = self.table, self.actions >= 0
        is_extra = table.codes("kind") == EXTRA
        if not (is_listed.any() and is_extra.any()):
            return np.zeros(len(table), dtype=bool)
        groups, places = table.groups("member", "element", "case"), table.groups("member", "element", "section")
        extras = np.flatnonzero(is_extra & ~np.isin(places, places[is_listed]) & np.isin(groups, groups[is_listed]))
        is_missed = np.zeros(len(extras), dtype=bool)
        for column in self.forces.values():
            high, low = np.zeros((2, groups.max() + 1))
            np.maximum.at(high, groups[is_listed], column[is_listed])
            np.minimum.at(low, groups[is_listed], column[is_listed])
            own, high, low = column[extras], high[groups[extras]], low[groups[extras]]
            slack = _PEAK_SLACK * np.maximum(high, -low)
            is_missed |= (own > high + slack) | (own < low - slack)
        return np.asarray(is_listed & np.isin(groups, groups[extras[is_missed]]))

    def _refuse_uneven(self, rows: Array, cells: Array, counts: Array) -> None:
        """Rows of one load case at one place are alternatives only if they are the two sides of a station."""
        most = counts.max(axis=1, keepdims=True)
        is_even = (counts == most).all(axis=1, keepdims=True)
        is_odd = ((counts > 2) & ~is_even).ravel()[cells]
        names = self.table.codes("case")[rows]
        first = np.zeros(counts.size, dtype=int)
        first[cells] = names
        for row in rows[is_odd | (first[cells] != names)][:1].tolist():
            raise self.table.place(row, "case").error(
                tr(
                    'load case "{name}" has several rows for this section; give each step its own entry under '
                    "load_cases, or export one row for each",
                    name=self.labels["case"][self.table.codes("case")[row]],
                )
            )
