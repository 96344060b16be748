"""The `usual` range of an input, which catches a slip of units before it becomes a pass."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from checker.i18n import tr
from checker.inputs.labels import Material, holds
from checker.inputs.notation import amount
from checker.inputs.project.confirmed import SETTINGS
from checker.inputs.project.model import Member
from checker.inputs.units import Unit
from checker.rules.core.definition import Definition
from checker.rules.core.formula import Formula
from checker.rules.core.given import Given
from checker.rules.core.scope import Scope
from checker.rules.core.values import UNKNOWN, Value, at_most, broadcast, only

_SLIPS = (-6, -4, -3, -2, -1, 1, 2, 3, 4, 6)
"""The powers of ten between the units that people mix up."""


class Outlier(NamedTuple):
    """A value outside its usual range. An open end is NaN."""

    member: int
    key: str
    value: float
    low: float
    high: float
    unit: Unit

    def is_confirmed(self, member: Member) -> bool:
        """A group's key confirms all that the group holds."""
        return any(f"{self.key}.".startswith(f"{key}.") for key in member.confirmed)

    def _shown(self, value: float) -> str:
        return amount(value / self.unit.factor, self.unit.text, 4)

    def describe(self) -> str:
        value = self._shown(self.value)
        if self.value < self.low:
            return tr(
                "{key} = {value} is below the usual {limit}", key=self.key, value=value, limit=self._shown(self.low)
            )
        return tr("{key} = {value} is above the usual {limit}", key=self.key, value=value, limit=self._shown(self.high))

    def reason(self, member: Member) -> str:
        meant = self._likely_meant()
        slip = tr(", as after a slip of units from {value}", value=self._shown(meant)) if meant else ""
        return tr(
            '{found}{slip}; correct it, or add "{confirmed}: [{key}]" to the member',
            found=self.describe(),
            slip=slip,
            confirmed=member.confirming_key,
            key=self.key,
        )

    def _likely_meant(self) -> float | None:
        """The same digits at the power of ten that comes nearest to the middle of the range."""
        fitting = [
            meant for power in _SLIPS if not ((meant := self.value * 10.0**power) < self.low or meant > self.high)
        ]
        ends = [abs(end) for end in (self.low, self.high) if end and not math.isnan(end)]
        if not self.value or not ends:
            return None
        middle = sum(map(math.log, ends)) / len(ends)
        return min(fitting, key=lambda meant: abs(math.log(abs(meant)) - middle), default=None)


class UsualRange(Definition):
    """The range of an input or a setting, or of a quantity that a project may give in place of the code's value."""

    def __init__(self, target: Definition) -> None:
        super().__init__(target.name, target.node, target.names)
        self.target = target
        self.path = target.field.path if isinstance(target, Given) and target.role == "input" else None
        self.material_key = target.node.word("given_as").partition(".")[2]

    def _link(self) -> None:
        self.target.link()
        node, wanted = self.node["usual"], self.target.type
        if wanted.kind != "number":
            raise node.error(tr("only a number has a usual range; remove the key"))
        self.ends = [None if end.value is None else Formula.or_value(self, end, wanted) for end in node.items()]
        for end in self.ends:
            if end and end.type.lists - wanted.lists:
                raise end.node.error(tr("this has a value for each item of a list; fold it to one in a quantity"))

    def outliers(self, scope: Scope, key: str, values: Value) -> Iterator[Outlier]:
        """The first of each member's values that lies outside the range."""
        self.resolve()
        members = Value(np.arange(len(scope.batch.members)))
        ends = (end.evaluate(scope) if end else UNKNOWN for end in self.ends)
        member, value, low, high = (part.data.ravel() for part in broadcast(members, values, *ends))
        outside = np.flatnonzero((at_most(low, value) == 0) | (at_most(value, high) == 0))
        for place in outside[np.unique(member[outside], return_index=True)[1]]:
            yield Outlier(int(member[place]), key, value[place], low[place], high[place], self.target.unit)


def find_outliers(ranges: Sequence[UsualRange], scope: Scope) -> Iterator[Outlier]:
    """The implausible values among those that the members were given. Defaults are not looked at."""
    batch = scope.batch
    written = set().union(*(member.values for member in batch.members), *(cases.columns for cases in batch.cases))
    properties = _material_properties(batch.members)
    for usual in ranges:
        target = usual.target
        if isinstance(target, Given) and usual.path in written:
            values = batch.given(target.resolve().field, target.items)
            # What no user could have written was filled in by the program, such as the 0 of a missing flange.
            values = values.with_data(only(values.data > target.field.bounds.get("above", -np.inf), values.data))
            yield from usual.outliers(scope, target.field.path, values)
        if target in batch.overrides:
            yield from usual.outliers(scope, f"{SETTINGS}.{target.name}", batch.overrides[target])
        for (path, key, _), values in properties.items():
            if key == usual.material_key:
                yield from usual.outliers(scope, f"{path}.{key}", values)


def _material_properties(members: Sequence[Member]) -> dict[tuple[str, str, int], Value]:
    """The values given in place of a class's own, by the material's path, the property, and the item of a list."""
    found: dict[tuple[str, str, int], Value] = {}
    for index, member in enumerate(members):
        for path, value in member.values.items():
            if holds(value, Material):
                for item, material in enumerate(value if isinstance(value, list) else [value]):
                    for key, given in material.given.items() if isinstance(material, Material) else ():
                        if (path, key, item) not in found:
                            found[path, key, item] = Value(np.full(len(members), np.nan))
                        found[path, key, item].data[index] = given
    return found
