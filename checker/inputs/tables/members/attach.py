"""A force table's rows, given to the members of a project as their load cases. No row is dropped in silence."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np

from checker.i18n import local, tr
from checker.inputs.document import Node
from checker.inputs.errors import Problems
from checker.inputs.fields import Field, read_scalar
from checker.inputs.labels import bilingual, fold, joined
from checker.inputs.notation import term
from checker.inputs.project.cases import (
    SPECIAL_STATES,
    WHOLLY_SUSTAINED,
    Cases,
    Origin,
    is_ultimate,
    join_cases,
    read_share,
    sustained,
)
from checker.inputs.project.model import Member, Project
from checker.inputs.project.plate import foreign_forces
from checker.inputs.project.punched import note_slight_columns
from checker.inputs.project.taken import shipped_key
from checker.inputs.project.vocabulary import Vocabulary
from checker.inputs.tables.cases import LOAD_CASES, ForceRows, Reading, listed, lone_load_cases, read_forces
from checker.inputs.tables.files.sheets import MAX_FAULTS
from checker.inputs.tables.files.sources import TableSource
from checker.inputs.tables.headers.layout import IGNORE, LOAD_CASE, LONG_TERM, readable_fields
from checker.inputs.tables.headers.shells import SHELL, force_key, thickness_key, with_stresses_as_forces
from checker.inputs.tables.members.envelopes import Corners, find_envelopes
from checker.inputs.tables.members.kinds import KindOwners, by_kind, takes_shells
from checker.inputs.tables.members.load_cases import LoadCases
from checker.inputs.tables.members.mismatches import LostCases, other_thickness
from checker.inputs.tables.members.notes import (
    case_notes,
    envelope_notes,
    layout_notes,
    shell_notes,
    sign_notes,
    unused_in_actions,
)
from checker.inputs.tables.members.omitted import note_omissions
from checker.inputs.tables.members.signs import Doubt, both_signs_note
from checker.inputs.tables.reading import MAX_ROWS
from checker.inputs.tables.rows.reader import is_word
from checker.inputs.tables.rows.table import EITHER, MAX, MIN, Array, Table, first_of_groups
from checker.inputs.tables.unmarked import likely_load_cases, question, unmarked_faults


def attach_forces(
    project: Project, paths: Sequence[TableSource], vocabulary: Vocabulary, begun: Reading | None = None
) -> None:
    """Add the rows of tables to the members' cases, and mark the listed elements that got none."""
    owners = {kind: KindOwners(project, vocabulary.inputs, shells=kind) for kind in (False, True)}
    if paths or "columns" in project.node or LOAD_CASES in project.node:
        rows, problems = read_forces(paths, project.node, vocabulary, begun), Problems()
        table = rows.table
        needs_shells = bool(owners[True].members or table.codes(SHELL).all())
        for fault in table.faults + table.shell_faults * needs_shells + lone_load_cases(rows) + unmarked_faults(rows):
            problems.add(fault)
        problems.raise_any()
        project.warnings += table.warnings
        if len(table):
            project.warnings += layout_notes(table) + sign_notes(table) + case_notes(rows)
            project.warnings += shell_notes(table) if needs_shells else []
        for kind, own in by_kind(rows, readable_fields(vocabulary.per_case)):
            _Attachment(project, own, vocabulary).run(owners[kind], table)
        for plate in dict.fromkeys(member.id for member in owners[True].members):
            named = [own for name, own in table.centres.items() if name and fold(name) == fold(plate)]
            if centres := table.centres.get("", {}) | named[0] if named else table.centres.get(""):
                project.centres[plate] = centres
    for member in project.members:
        listing = owners[takes_shells(member, vocabulary.inputs)].owners
        absent, numbers = listing.absent(member) if member.elements else ([], "")
        if absent:
            source = tr("the force table has no rows") if paths else tr("no force table is given with --forces")
            which = (
                tr("for elements {numbers}", numbers=numbers)
                if len(absent) > 1
                else tr("for element {numbers}", numbers=numbers)
            )
            member.gaps.append(reason := f"{source} {which}")
            member.absent[reason] = absent
    note_slight_columns(project.members, vocabulary.inputs)


def _row_name(line: int) -> str:
    return tr("row {line}", line=line)


def _one_sided(rows: ForceRows, found: Array) -> str:
    return tr(
        "only one side of an envelope is given ({names}); export both its Max and its Min rows",
        names=listed(rows.case_names(found)),
    )


def _missed_peaks(rows: ForceRows, found: Array) -> str:
    return tr(
        "the extremes of {names} lie between the table's sections; export more sections of each member",
        names=listed(rows.case_names(found)),
    )


class _Attachment:
    def __init__(self, project: Project, rows: ForceRows, vocabulary: Vocabulary) -> None:
        self.project, self.rows, self.table, self.problems = project, rows, rows.table, Problems()
        self.inputs, self.fields = vocabulary.inputs, readable_fields(vocabulary.per_case)
        self.labels = {key: self.table.labels(key) for key in ("element", "section", "case")}
        self.codes = {key: self.table.codes(key) for key in self.labels}
        shares = self._decode(LONG_TERM, lambda node: read_share(node) if node.value else np.nan, np.nan)
        self.thickness_key = thickness_key(self.fields)
        del self.fields[self.thickness_key]
        self.columns = {key: self._column(key, own) for key, own in self.fields.items() if key in self.table.columns}
        self.problems.raise_any()
        self.forces = {key: column for key, column in self.columns.items() if "force" in self.fields[key].flags}
        self.envelopes = find_envelopes(self.table)
        self.corners = Corners(self.envelopes, self.forces)
        self.source, self.kept = self._pair()
        self.has_pairs = not self.kept.all()
        self.wholly_sustained = np.isnan(shares) & (self.source == np.arange(len(shares))) & ~rows.is_long
        self.shares = np.nan_to_num(shares, nan=1.0)
        layouts = [block.header.layout for block in self.table.blocks]
        names = sorted({name for layout in layouts for name in layout.unconfirmed})
        self.doubtful = {
            doubt: self.table.of_blocks([doubt.name in layout.unconfirmed for layout in layouts])
            for doubt in (Doubt.of(name, self.forces, self.inputs) for name in names)
        }
        self.count = 0

    def run(self, owners: KindOwners, whole: Table) -> None:
        rows, envelopes = self.rows, self.envelopes
        is_action, is_case = rows.actions >= 0, ~rows.having(LOAD_CASE, IGNORE)
        self.project.warnings += envelope_notes(envelopes, is_case)
        self.project.warnings += unused_in_actions(rows, self.columns.keys() - self.forces.keys())
        load_cases = LoadCases(rows, self.forces, (envelopes.sides > 0) | (self.table.codes("concurrent") > 0))
        order, is_given = self._order(), is_case & self.kept
        faulty = (
            (envelopes.lone & is_case, _one_sided),
            (likely_load_cases(rows), question),
            (load_cases.missed_peaks(), _missed_peaks),
        )
        gaps = [(where, reason) for where, reason in faulty if where.any()]
        lost = LostCases(rows, is_case & ~is_action, shells=owners.shells)
        for member, own in owners.rows_by_member(self.table, is_case | is_action, whole):
            self._refuse_foreign(member, own)
            if member.effects or member.beam.structure:
                raise self.table.place(own[0], "member").error(
                    tr("{id} has actions of its own; remove those or these rows", id=member.id)
                )
            member.gaps += [reason(rows, own[where[own]]) for where, reason in gaps if where[own].any()]
            member.gaps += lost.of_member(own)
            if owners.shells:
                note_omissions(member, rows, own, self.inputs)
            doubtful, thickness = self._doubts(member, own), self._thickness(member, own)
            member.gaps += other_thickness(self.table, self.thickness_key, own, thickness)
            member.warnings += [both_signs_note(doubt.name) for doubt in doubtful]
            if is_action[own].any():
                load_cases.give(member, np.sort(own[is_action[own]]), doubtful, thickness)
            own = own[is_given[own]]
            self._give(member, np.sort(order[own]) % len(order), doubtful, thickness)

    def _refuse_foreign(self, member: Member, rows: Array) -> None:
        for key, reason in foreign_forces(member.values, self.inputs).items():
            for row in rows[self.forces[key][rows] != 0][:1].tolist() if key in self.forces else ():
                raise self.table.place(row, key).error(reason)

    def _doubts(self, member: Member, rows: Array) -> list[Doubt]:
        found = []
        for doubt, where in self.doubtful.items():
            if len(own := rows[where[rows]]):
                forces = {key: self.forces[key][own] for key in self.forces.keys() & {*doubt.forces, *doubt.beside}}
                # Load cases are added, so two forces may come to act together though no row has both.
                largest = {key: np.abs(column).max(keepdims=True) for key, column in forces.items()}
                found += [doubt] * bool(doubt.rows(largest, 1)[0] and doubt.concerns(member, self.inputs))
        return found

    def _thickness(self, member: Member, rows: Array) -> float:
        """What the stresses among these rows are multiplied by."""
        key = shipped_key("thickness", self.inputs)
        stresses = (column for name, column in self.forces.items() if name != force_key(name))
        if key not in member.values and any(column[rows].any() for column in stresses):
            raise member.node.error(tr('the force table gives stresses, which need the "{key}"; add it', key=key))
        return float(member.values.get(key, 0.0))

    def _give(self, member: Member, rows: Array, doubtful: list[Doubt], thickness: float) -> None:
        states = self.rows.states[rows]
        if self.wholly_sustained[rows].any() and local(WHOLLY_SUSTAINED) not in member.assumptions:
            member.assumptions.append(local(WHOLLY_SUSTAINED))
        for state in np.flatnonzero(np.bincount(states)).tolist():
            cases, name = self._cases(rows[states == state]), self.rows.state_names[state]
            if name in SPECIAL_STATES:
                cases.names = _told_apart(cases.names, name, member.cases)
            cases.columns = with_stresses_as_forces(cases.columns, thickness)
            for doubt in doubtful:
                cases = join_cases(cases, _reversed(cases, doubt), self.fields)
            if (count := self.count + len(cases.names)) > 2 * MAX_ROWS:
                raise self.table.place(rows[0], "").error(
                    tr(
                        "the corners of the envelopes make more than {most} cases; export the combinations themselves",
                        most=2 * MAX_ROWS,
                    )
                )
            self.count = count
            member.cases[name] = join_cases(member.cases.get(name), cases, self.fields)

    def _cases(self, rows: Array) -> Cases:
        sides = self.envelopes.sides[rows]
        if not sides.any():
            return self._as_written(rows)
        is_paired = self.envelopes.partners[rows] >= 0
        is_box = ((sides == MAX) & is_paired) | (sides == EITHER)
        cases = self._as_written(rows[~is_box & ~((sides == MIN) & is_paired)])
        if not is_box.any():
            return cases
        sources, names, forces = self.corners.of(rows[is_box])
        corners = self._as_written(sources)
        corners.names = names
        shares = np.maximum(self.shares[sources], self.shares[np.maximum(self.envelopes.partners[sources], 0)])
        corners.columns |= forces | {sustained(key): column * shares for key, column in forces.items()}
        return join_cases(cases, corners, self.fields)

    def _as_written(self, rows: Array) -> Cases:
        codes = {key: self.codes[key][rows] for key in self.codes if key in self.table.columns}
        names = self._words("case", codes, len(rows))
        if "case" not in codes or not codes["case"].all():
            lines = self.table.columns["line"][rows]
            names = [name or bilingual(partial(_row_name, line)) for name, line in zip(names, lines, strict=True)]
        cases, source = Cases(names), self.source[rows] if self.has_pairs else rows
        if any(own.any() for key, own in codes.items() if key != "case"):
            cases.origin = Origin(self._words("element", codes, len(rows)), self._words("section", codes, len(rows)))
        shares = self.shares[source]
        for key, column in self.columns.items():
            cases.columns[key] = own = column[rows]
            if key in self.forces:
                cases.columns[sustained(key)] = (own if source is rows else column[source]) * shares
        return cases

    def _words(self, key: str, codes: Mapping[str, Array], count: int) -> list[str]:
        return self.labels[key][codes[key]].tolist() if key in codes else [""] * count

    def _decode(self, key: str, read: Callable[[Node], Any], unread: Any, dtype: type | None = None) -> Array:
        """A column of words as values; each distinct word is read once, and a fault names its first row."""
        codes, words = self.table.codes(key), self.table.labels(key)
        values, first = [unread] * len(words), first_of_groups(codes)
        for code in np.flatnonzero(first < len(codes)).tolist():
            with self.problems.gather():
                values[code] = read(self.table.place(first[code], key, words[code]))
            if len(self.problems.found) >= MAX_FAULTS:
                self.problems.raise_any()
        return np.asarray(np.array(values, dtype=dtype)[codes])

    def _column(self, key: str, declared: Field) -> Array:
        if is_word(key, self.fields):
            dtype = object if declared.kind == "label" else float
            return self._decode(key, lambda node: read_scalar(declared, node) if node.value else None, None, dtype)
        column = self.table.columns[key]
        if declared.bounds and not np.isnan(column).all():
            for row in (int(np.nanargmin(column)), int(np.nanargmax(column))):
                with self.problems.gather():
                    text = f"{column[row] / declared.unit.factor:.12g} {declared.unit.text}"
                    read_scalar(declared, self.table.place(row, key, text))
        return column

    def _pair(self) -> tuple[Array, Array]:
        """The row that holds each row's long-term forces, and which rows are cases of their own.

        A long-term row belongs to a full row if the two alone in their file share a place, a name and a state.
        """
        table, is_long = self.table, self.rows.is_long & (self.envelopes.sides == 0)
        source, kept = np.arange(len(table)), np.ones(len(table), dtype=bool)
        if is_long.any():
            paths = list(dict.fromkeys(block.path for block in table.blocks))
            files = table.of_blocks([paths.index(block.path) for block in table.blocks])
            # The table's own states count too, in case `cases` gives several of them one.
            stated = np.array([word.split(" ")[0] for word in table.labels("state")])
            stated = np.unique(np.where(stated == "", "ultimate", stated), return_inverse=True)[1][table.codes("state")]
            groups = table.groups("member", "element", "section", "case", self.rows.states, stated, files)
            size = int(groups.max()) + 1
            full, long = (np.bincount(groups[rows], minlength=size) for rows in (~is_long, is_long))
            paired = ((full == 1) & (long == 1))[groups]
            partner = np.zeros(size, dtype=int)
            partner[groups[is_long]] = np.flatnonzero(is_long)
            source[paired], kept[paired & is_long] = partner[groups[paired]], False
        return source, kept

    def _order(self) -> Array:
        """What sorts the rows by case, element and section, so that a tie never depends on the order of the file.

        Divided by the number of rows, each leaves its own row as the remainder.
        """
        keys = [key for key in ("case", "element", "section") if key in self.table.columns]
        ranks = self.table.groups(*(np.argsort(np.argsort(self.labels[key]))[self.codes[key]] for key in keys))
        return np.asarray(ranks * len(ranks) + np.arange(len(ranks)))


def _told_apart(names: list[str], state: str, others: Mapping[str, Cases]) -> list[str]:
    """The names of accidental or seismic rows, with the state added to those that other ultimate rows have too."""
    taken = {name for other, cases in others.items() if other != state and is_ultimate(other) for name in cases.names}
    marked = {name: joined(" ", (name, bilingual(lambda: f"({term(state)})"))) for name in taken.intersection(names)}
    return [marked.get(name, name) for name in names]


def _reversed(cases: Cases, doubt: Doubt) -> Cases:
    """The cases in which the sign matters, with that sign turned."""
    turned = cases.take(np.flatnonzero(doubt.rows(cases.columns, len(cases.names))).tolist())
    turned.names = doubt.reversed_names(turned.names)
    for key in (*doubt.forces, *map(sustained, doubt.forces)):
        turned.columns[key] = np.negative(turned.columns[key].astype(float))
    return turned
