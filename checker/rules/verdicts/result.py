"""The result of one rule on one member."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, NamedTuple

from checker.i18n import local
from checker.inputs import notation
from checker.rules.core.scope import Batch
from checker.rules.packs.rule import Group, Rule
from checker.rules.verdicts.table import (
    Status,
)

if TYPE_CHECKING:
    from checker.rules.working.steps import Step
    from checker.rules.working.terms import Derivation


class Capacity(NamedTuple):
    """The size of a force at failure, where a check's ratio is the factor between all its forces and those."""

    label: str
    value: float
    unit: str


class StationName(NamedTuple):
    """Where along a beam a check governs, in words, and the combination without that place."""

    place: str
    combination: str


@dataclass(frozen=True)
class CheckResult:
    """One rule's verdict on one member, in its governing case."""

    rule: str
    title: str
    topic: str | None
    clause: str | None
    basis: str | None
    status: Status
    case: str | None = None
    section: str | None = None
    """Which of the member's `sections` this is about."""
    element: str | None = None
    element_section: str | None = None
    """The finite element and the section along it, where the case is a row of a force table."""
    item: str | None = None
    """The governing item of the lists that the rule runs over."""
    utilisation: float | None = None
    reason: str | None = None
    missing: tuple[str, ...] = ()
    comparison: str | None = None
    """The governing part of the check; `demand` is its side that must be smaller, and `capacity` the other."""
    demand: float | None = None
    capacity: float | None = None
    unit: str = ""
    steps: tuple[Step, ...] = field(default=(), repr=False)
    group: Group = "strength"
    """A verdict that no rule gives has the group of its topic, and with no topic it counts as strength."""
    sides: tuple[str, ...] = field(default=(), compare=False, repr=False)
    """The demand and the capacity in words, or a condition that has no sides; it is no part of the JSON."""
    capacities: tuple[Capacity, ...] = field(default=(), compare=False, repr=False)
    """What the rule names under `capacities`; it is no part of the JSON."""
    derivation: Derivation | None = field(default=None, compare=False, repr=False)
    """For the writers of reports alone; it is no part of the JSON."""
    station: StationName | None = field(default=None, compare=False, repr=False)
    """`section` and `case` as a report words them for a beam; it is no part of the JSON."""


def where(batch: Batch, member: int, row: int) -> dict[str, Any]:
    """The fields of a result that name a row."""
    element, section = batch.case_origin(member, row)
    return {"case": batch.case_name(member, row), "element": element, "element_section": section}


def finite(number: float) -> float | None:
    """A number as results hold it: without the noise of its last digits, and None if it is not finite."""
    return float(f"{number:.13g}") if math.isfinite(number) else None


def rule_result(rule: Rule, status: Status = "not-applicable", **found: Any) -> CheckResult:
    clause = notation.citation(rule.clause) or None
    return CheckResult(rule.name, local(rule.title), rule.topic, clause, rule.basis, status, group=rule.group, **found)
