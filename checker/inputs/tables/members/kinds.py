"""Bars and shells are numbered apart in most programs, so each kind of row is matched only with its kind of member."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from checker.i18n import tr
from checker.inputs.fields import Field
from checker.inputs.project.model import Member, Project
from checker.inputs.project.plate import plate_type
from checker.inputs.tables.cases import ForceRows
from checker.inputs.tables.headers.shells import SHELL, shell_columns
from checker.inputs.tables.members.owners import Owners
from checker.inputs.tables.rows.table import Array, Table


def takes_shells(member: Member, inputs: Mapping[str, Field]) -> bool:
    """A column that stands on a plate is a part of it, but takes no forces per unit width."""
    return member.values.get("type") == plate_type(inputs) and "punching" not in member.values


def by_kind(rows: ForceRows, fields: Mapping[str, Field]) -> Iterator[tuple[bool, ForceRows]]:
    """The rows of bars and then those of shells, each without the forces of the other."""
    table, of_shells = rows.table, shell_columns(fields)
    is_shell = table.codes(SHELL).astype(bool)
    for kind in (False, True):
        if not (own := is_shell == kind).any():
            continue
        kept = slice(None) if own.all() else own
        foreign = {key for key, found in fields.items() if "force" in found.flags and (key in of_shells) != kind}
        columns = {key: column[kept] for key, column in table.columns.items() if key not in foreign}
        sorts = {key: getattr(rows, key)[kept] for key in ("states", "is_long", "actions", "assumed")}
        yield kind, replace(rows, table=replace(table, columns=columns), **sorts)


class KindOwners:
    """The owners of one kind of row."""

    def __init__(self, project: Project, inputs: Mapping[str, Field], *, shells: bool) -> None:
        self.project, self.shells = project, shells
        self.members = [member for member in project.members if takes_shells(member, inputs) == shells]
        self.others = [member for member in project.members if takes_shells(member, inputs) != shells]
        self.owners = Owners(replace(project, members=self.members, ignore_others=True), shells=shells)

    def rows_by_member(self, table: Table, wanted: Array, whole: Table) -> list[tuple[Member, Array]]:
        """`table` holds the rows of this kind, and `whole` those of both. Raises InputError."""
        found, stray = self.owners.rows_by_member(table, wanted), wanted.copy()
        for rows in found.values():
            stray[rows] = False
        if stray.any():
            self._refuse_crossed(table, stray, whole)
            self._leave_out(table, stray, whole)
        return [(self.members[place], rows) for place, rows in found.items()]

    def _refuse_crossed(self, table: Table, stray: Array, whole: Table) -> None:
        """A row that only a member of the other kind claims is an error, unless that has rows of its own so named."""
        is_other = whole.codes(SHELL).astype(bool) != self.shells
        shared = np.isin(table.codes("element"), whole.codes("element")[is_other]) & (table.codes("member") == 0)
        others = Owners(replace(self.project, members=self.others, ignore_others=True), shells=self.shells)
        for place, rows in others.rows_by_member(table, stray & ~shared).items():
            name = self.others[place].id
            if self.shells:
                message = tr(
                    "this row holds the forces of a shell, per unit width, and {id} is no plate; give the row to a "
                    'member of "type: plate", or export the forces of a bar, pier or strip',
                    id=name,
                )
            else:
                message = tr(
                    "this row holds the forces of a bar, and {id} is a plate; export its shell forces, per unit width",
                    id=name,
                )
            raise table.place(int(rows.min()), "element" if "element" in table.columns else "member").error(message)

    def _leave_out(self, table: Table, stray: Array, whole: Table) -> None:
        if self.shells and not self.members and len(whole) > len(table):
            place = table.place(int(stray.argmax()), "")
            self.project.warnings.append(
                tr(
                    "{count} rows of plate forces in {file}, from row {line}, are not checked: no member is a plate",
                    count=int(stray.sum()),
                    file=place.file,
                    line=place.line,
                )
            )
        elif self.project.ignore_others:
            self.project.ignored_rows += int(stray.sum())
        else:
            # These owners refuse the rows, each with its reason.
            Owners(replace(self.project, members=self.members), shells=self.shells).rows_by_member(table, stray)
