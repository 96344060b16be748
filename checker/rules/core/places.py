"""The places of members at which a force table gives forces: a finite element, and a section along it."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from itertools import count

import numpy as np

from checker.inputs.project.cases import of_situation
from checker.inputs.project.model import Member
from checker.rules.core.values import Array

Place = tuple[str, str]
"""An element and a section. Either is empty where the table does not name it."""
WHOLE: Place = ("", "")
"""The place of a case that names none, such as one written under `forces`. It stands for the whole member."""
LEVELS = ("section", "element", "member")
"""How finely places may be told apart."""


class Places:
    """The places of some members, numbered member by member. Every member has at least one."""

    def __init__(self, members: Sequence[Member]) -> None:
        self.members = members
        self.names: list[Place] = []
        self.rows: dict[int, dict[str, Array]] = {}
        """For each member that has several places, the place of each of its cases, by state."""
        counts = []
        for index, member in enumerate(members):
            names, rows = number_places(member)
            if len(names) > 1:
                self.rows[index] = {state: own + len(self.names) for state, own in rows.items()}
            self.names += names
            counts.append(len(names))
        self.starts = np.cumsum(counts) - counts
        self.owner = np.repeat(np.arange(len(members)), counts)
        """The member of each place."""
        self._has: dict[str, Array] = {}

    @cached_property
    def is_whole(self) -> Array:
        return np.array([name == WHOLE for name in self.names])

    def with_situation(self, state: str) -> "Places":
        """The same places, with the accidental or the seismic cases also held under that state."""
        return Places([replace(own, cases=own.cases | of_situation(own.cases, state)) for own in self.members])

    def has(self, state: str) -> Array:
        """Whether each place has a case of this state."""
        if state not in self._has:
            whole = [state in member.cases and index not in self.rows for index, member in enumerate(self.members)]
            found = self._has[state] = np.array(whole)[self.owner]
            for rows in self.rows.values():
                found[rows.get(state, [])] = True
        return self._has[state]

    def shares(self, state: str) -> Array:
        """Whether each place may borrow a case of this state: from WHOLE, or if it is WHOLE from any place."""
        return self.borrowing(self.has(state))

    def borrowing(self, own: Array) -> Array:
        """Whether each place may borrow from those in the mask `own`."""
        of_whole, of_any = (np.logical_or.reduceat(has, self.starts)[self.owner] for has in (own & self.is_whole, own))
        return np.where(self.is_whole, of_any, of_whole)

    def groups(self, level: str) -> Array:
        """A number for each place, which is the same within one section, element or member."""
        if level != "element":
            return self.owner if level == "member" else np.arange(len(self.names))
        numbers: dict[tuple[int, str], int] = {}
        keys = zip(self.owner.tolist(), (element for element, _ in self.names), strict=True)
        return np.array([numbers.setdefault(key, len(numbers)) for key in keys])


def number_places(member: Member) -> tuple[list[Place], dict[str, Array]]:
    """A member's places, and by state which of them each case is at. A member with no table has only the former."""
    if not any(cases.origin for cases in member.cases.values()):
        return [WHOLE], {}
    numbers: dict[Place, int] = defaultdict(count().__next__)
    rows = {}
    for state, cases in member.cases.items():
        origin = cases.origin
        places = zip(origin.elements, origin.sections, strict=True) if origin else [WHOLE] * len(cases.names)
        rows[state] = np.fromiter(map(numbers.__getitem__, places), int, len(cases.names))
    return list(numbers), rows
