"""Members that are evaluated together, in each of their limit states."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from checker.inputs.project.cases import ULTIMATE
from checker.inputs.project.model import Member
from checker.rules.core.places import Places
from checker.rules.core.scope import Batch, Overrides, Scope, Substitutes

_ORDINARY = "ultimate, as ordinary"


class Scopes:
    """Members that are evaluated together, with one scope for each limit state. Rules share what is worked in them."""

    def __init__(
        self, members: Sequence[Member], overrides: Sequence[Overrides], substitutes: Substitutes | None = None
    ) -> None:
        members = [member.with_special_merged() for member in members]
        self.members, self.overrides, self.substitutes = members, overrides, substitutes
        self.places = Places(members)
        self.judged = np.ones(len(self.places.names), dtype=bool)
        """The places that get verdicts. The cases at the others serve only the steps that fold a whole member's."""
        self.states = {state for member in members for state in member.cases}
        self.has_special = any(cases.situations is not None for member in members for cases in member.cases.values())
        self._scopes: dict[str, Scope] = {}

    def of(self, state: str) -> Scope:
        if state not in self._scopes:
            self._scopes[state] = Scope(Batch(self.places, self.overrides, state, self.substitutes))
        return self._scopes[state]

    def as_ordinary(self) -> Scope:
        """The ultimate cases, with the accidental and seismic ones under the factors of the others."""
        if not self.has_special:
            return self.of(ULTIMATE)
        if _ORDINARY not in self._scopes:
            members = [
                replace(member, cases={state: replace(own, situations=None) for state, own in member.cases.items()})
                for member in self.members
            ]
            self._scopes[_ORDINARY] = Scope(Batch(members, self.overrides, ULTIMATE, self.substitutes))
        return self._scopes[_ORDINARY]

    def invalidate(self, is_stale: Callable[[Hashable, Any], bool]) -> None:
        for scope in self._scopes.values():
            scope.invalidate(is_stale)

    def substitute(self, more: Substitutes) -> None:
        self.substitutes = {**(self.substitutes or {}), **more}
        for scope in self._scopes.values():
            scope.substitute(more)

    def release(self) -> None:
        for scope in self._scopes.values():
            scope.release()
