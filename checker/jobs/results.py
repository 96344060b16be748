"""What a check returns, and its JSON."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from copy import deepcopy
from dataclasses import asdict, dataclass, field
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, Protocol

import numpy as np

from checker.rules.core.values import Array
from checker.rules.packs.rule import Group
from checker.rules.verdicts.result import CheckResult
from checker.rules.verdicts.table import STATUSES, Status, governing

if TYPE_CHECKING:
    from checker.jobs.structure_results import BeamResult, StationValues, StructureResult
    from checker.rules.working.steps import Step

JSON_FORMAT = 1

By = Literal["element", "section", "station"]
"""How finely a member's verdict is broken down into places."""


def worst(statuses: Iterable[Status]) -> Status:
    return max(statuses, key=STATUSES.index, default="not-applicable")


@dataclass(frozen=True, slots=True)
class PlaceResult:
    """The verdict at one place of a member: a finite element, a section, or a bar or node of a structure."""

    name: str
    status: Status
    utilisation: float | None
    """The highest of its checks, as for a member."""
    rule: str | None = None
    case: str | None = None
    """The rule and the case of its worst check."""
    element: str | None = None
    section: str | None = None

    def to_dict(self) -> dict[str, Any]:
        return {key: getattr(self, key) for key in self.__slots__}


class TopicGrid(NamedTuple):
    """A row for each of a member's places, and a column for each topic: the worst rank and the highest utilisation."""

    topics: tuple[str, ...]
    rank: Array
    ratio: Array


class NotCovered(NamedTuple):
    """A provision that a code leaves unchecked."""

    code: str
    clause: str | None
    text: str
    prominent: bool = False
    """Whether even a short summary names it. This is no part of the JSON."""

    def to_dict(self) -> dict[str, Any]:
        return {"code": self.code, "clause": self.clause, "text": self.text}


@dataclass(frozen=True)
class MemberResult:
    id: str
    type: str
    code: str
    status: Status
    utilisation: float | None
    """The highest of its checks; None if there is none, or if a check fails with no capacity at all."""
    assumptions: tuple[str, ...]
    warnings: tuple[str, ...]
    left_out: tuple[str, ...]
    """The topics that the user left out, which do not count."""
    unused: tuple[str, ...]
    """The inputs that the member's code does not read."""
    checks: tuple[CheckResult, ...]
    """For a member of a structure, each rule is shown where it governs."""
    places: tuple[PlaceResult, ...] = ()
    utilisations: dict[Group, float | None] = field(default_factory=dict, hash=False)
    """The highest of its checks of strength, of service and of detailing, each as `utilisation` is of them all."""
    not_covered: tuple[NotCovered, ...] = field(default=(), repr=False)
    """The unchecked provisions that could concern it. The JSON has them once, for all members."""
    elements: tuple[PlaceResult, ...] = field(default=(), compare=False, repr=False)
    """For the maps of a plate in a report, and no part of the JSON. Detailing counts only where it does not pass, and
    `section` is the zone."""
    stations: tuple[PlaceResult, ...] = field(default=(), compare=False, repr=False)
    """The places by station again, without the detailing that passes. They are for the terminal, and not the JSON."""
    topic_grid: TopicGrid | None = field(default=None, compare=False, repr=False)
    """For the writers of tables alone; it is no part of the JSON."""
    beams: tuple[BeamResult, ...] = field(default=(), hash=False, repr=False)
    """One for a member with spans, and one for each level line of its bars in a structure."""
    along: tuple[StationValues, ...] = field(default=(), compare=False, repr=False)
    """For the diagrams of its beams in a report, and no part of the JSON."""

    def __repr__(self) -> str:
        ratio = "" if self.utilisation is None else f" {self.utilisation:.3f}"
        return f"<MemberResult {self.id!r} ({self.type}, {self.code}): {self.status}{ratio}, {len(self.checks)} checks>"


@dataclass(frozen=True)
class Result:
    title: str
    code: str | None
    """The project's code; each member names its own."""
    status: Status
    members: tuple[MemberResult, ...]
    structure: StructureResult | None = None
    warnings: tuple[str, ...] = ()
    """About the project as a whole, such as how its force table was read."""
    ignored_rows: int = 0
    """The rows of force tables that belong to no member, where the project allows such rows."""
    by: By | None = None

    @property
    def not_covered(self) -> tuple[NotCovered, ...]:
        """The unchecked provisions that could concern any of the members."""
        return tuple(dict.fromkeys(entry for member in self.members for entry in member.not_covered))

    def to_dict(self, *, brief: bool = False) -> dict[str, Any]:
        """The result as `--format json` prints it; `brief` leaves the steps out."""
        members = [
            _plain(member)
            | {
                "checks": [check_to_dict(check, brief=brief) for check in member.checks],
                "assumptions": list(map(str, member.assumptions)),
                "utilisations": dict(member.utilisations),
                "beams": [asdict(beam) for beam in member.beams],
                "places": [own.to_dict() for own in member.places],
            }
            for member in self.members
        ]
        structure = asdict(self.structure) if self.structure else None
        parts = {"members": members, "structure": structure, "not_covered": [n.to_dict() for n in self.not_covered]}
        return {"format": JSON_FORMAT, **_plain(self), **parts}


class HasVerdict(Protocol):
    @property
    def status(self) -> Status: ...
    @property
    def utilisation(self) -> float | None: ...


def severity(record: HasVerdict) -> tuple[int, float]:
    """Greater for the worse: by verdict, then by utilisation. A failure with no capacity at all is the worst."""
    unbounded = record.status == "fail" and record.utilisation is None
    return STATUSES.index(record.status), float("inf") if unbounded else record.utilisation or 0.0


def worst_of_each_rule(checks: Sequence[CheckResult]) -> list[CheckResult]:
    numbers: dict[str, int] = {}
    keys = np.array([numbers.setdefault(check.rule, len(numbers)) for check in checks], dtype=int)
    rank, ratio = np.reshape(list(map(severity, checks)), (-1, 2)).T
    return [checks[index] for index in governing(keys, rank, ratio).tolist()]


def highest(records: Iterable[HasVerdict]) -> float | None:
    """The highest utilisation; None if there is none, or if one of them fails with no capacity at all."""
    ratios = [severity(own)[1] for own in records if own.utilisation is not None or own.status == "fail"]
    return None if float("inf") in ratios else max(ratios, default=None)


def worst_first(record: HasVerdict) -> tuple[int, float]:
    rank, ratio = severity(record)
    return -rank, -ratio


def _plain(record: object) -> dict[str, Any]:
    return {
        key: list(value) if isinstance(value, tuple) else value
        for key, value in vars(record).items()
        if key not in ("not_covered", "topic_grid", "elements", "stations", "along")
    }


def _step(step: Step) -> dict[str, Any]:
    """Checks share their equal steps, so a list is copied."""
    return vars(step) | {"value": deepcopy(step.value) if isinstance(step.value, list) else step.value}


def check_to_dict(check: CheckResult, *, brief: bool) -> dict[str, Any]:
    found = _plain(check) | {"steps": [] if brief else list(map(_step, check.steps))}
    del found["derivation"], found["sides"], found["capacities"], found["station"]
    if brief:
        del found["steps"]
    return found
