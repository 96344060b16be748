"""What a comparison of codes returns, and its JSON."""

import json
from collections.abc import Iterable
from dataclasses import asdict, dataclass, fields
from typing import Any

from checker.jobs.results import JSON_FORMAT, Result
from checker.rules.verdicts.result import CheckResult
from checker.rules.verdicts.table import Status

OTHER = "other"
"""Stands for a topic where a verdict has none, such as a force that no rule checks."""


@dataclass(frozen=True)
class TopicResult:
    """One code's verdict on one topic of a member, with the check that governs it."""

    code: str
    status: Status
    utilisation: float | None = None
    """The highest of the topic's checks."""
    rule: str | None = None
    clause: str | None = None
    case: str | None = None
    reason: str | None = None
    lacking: bool = False
    """Whether the code has no rule for the topic at all."""


def flips(results: Iterable[TopicResult]) -> bool:
    return {"pass", "fail"} <= {result.status for result in results}


def case_of(check: CheckResult) -> str | None:
    return ", ".join(filter(None, (check.section, check.case))) or None


@dataclass(frozen=True)
class Part:
    """What one cause adds to the utilisation, on the way from the code `against` to `code`."""

    code: str
    against: str
    cause: str
    title: str
    change: float


@dataclass(frozen=True)
class MeasureResult:
    """One code's governing check of one measure. It has no rule where the code makes no such check of the member."""

    code: str
    rule: str | None = None
    demand: float | None = None
    capacity: float | None = None
    unit: str = ""
    utilisation: float | None = None
    status: Status = "not-applicable"
    clause: str | None = None
    case: str | None = None


@dataclass(frozen=True)
class MeasureComparison:
    """The checks that measure the same thing, such as the punching force against its resistance."""

    measure: str
    title: str
    results: tuple[MeasureResult, ...]
    causes: tuple[Part, ...] = ()
    why: str | None = None
    """One sentence, if it passes under one code and fails under another."""

    @property
    def paired(self) -> bool:
        return sum(result.rule is not None for result in self.results) > 1


@dataclass(frozen=True)
class TopicComparison:
    topic: str
    title: str
    flipped: bool
    """Whether it passes under one code and fails under another, unless the failure only repeats another topic's."""
    results: tuple[TopicResult, ...]
    """One for each code, in their order."""
    causes: tuple[Part, ...] = ()
    """For each code after the first, the parts that add up to its utilisation less that of the first."""
    measures: tuple[MeasureComparison, ...] = ()
    why: str | None = None
    """For a flipped topic, one sentence: which clause fails, by how much, and mainly why."""


@dataclass(frozen=True)
class Correspondence:
    """A quantity that each code has in its own way, such as the design strength of the concrete."""

    name: str
    title: str
    unit: str
    values: tuple[tuple[float | str, ...], ...]
    """For each code: nothing if it is unknown, one value, the least and the greatest number, or several labels."""


@dataclass(frozen=True)
class MemberComparison:
    id: str
    type: str
    flipped: bool
    loads: str
    """`forces` if they were taken as equal, `actions` if each code combined them, `both`, or `none`."""
    checked_by: tuple[str, ...]
    """The id of the code in each column; a member keeps its own where the column's does not cover its type."""
    results: tuple[TopicResult, ...]
    """The verdict on the whole member under each code."""
    topics: tuple[TopicComparison, ...]
    """Flipped verdicts come first."""
    quantities: tuple[Correspondence, ...] = ()
    notes: tuple[str, ...] = ()
    """What was held equal, and how the classes were mapped."""


@dataclass(frozen=True)
class TopicCount:
    topic: str
    title: str
    members: int
    flips: int
    failing: tuple[int, ...]
    """How many members fail it under each code."""


@dataclass(frozen=True)
class Spread:
    """Over the members, the utilisation of one measure under `code`, divided by that under the first code."""

    topic: str
    measure: str
    title: str
    code: str
    members: int
    least: float
    median: float
    greatest: float


@dataclass(frozen=True)
class Summary:
    topics: tuple[TopicCount, ...] = ()
    spreads: tuple[Spread, ...] = ()


@dataclass(frozen=True)
class BarsNeeded:
    """An entry of bars or stirrups that was `auto`, as one code needs it."""

    section: str | None
    key: str
    face: str | None
    bars: str
    area: float
    unit: str
    """`cm2`, or `cm2/m` for what has a spacing."""


@dataclass(frozen=True)
class MemberSteel:
    """Only a member that passes has bars and masses."""

    id: str
    status: Status
    bars: tuple[BarsNeeded, ...]
    mass_per_metre: float | None
    mass: float | None
    """In kg, of all its bars and stirrups, if its length is known."""


@dataclass(frozen=True)
class SteelNeeded:
    code: str
    members: tuple[MemberSteel, ...]
    mass: float | None
    """In kg, of the members that have a length; None unless all pass."""


@dataclass(frozen=True)
class Comparison:
    title: str
    codes: tuple[str, ...]
    status: Status
    """The worst under any of the codes."""
    members: tuple[MemberComparison, ...]
    """In the project's order."""
    order: tuple[str, ...]
    """The causes, in the order in which they are swapped."""
    method: str
    """How the differences were split, in words; empty if they were not."""
    results: tuple[Result, ...]
    """The whole check under each code. The JSON leaves it out."""
    summary: Summary = Summary()
    steel: tuple[SteelNeeded, ...] = ()
    """For a project with `auto`, what each code needs. The members are then compared with the first code's steel."""

    def to_dict(self) -> dict[str, Any]:
        """The comparison as `--format json` prints it."""
        data = {field.name: getattr(self, field.name) for field in fields(self) if field.name != "results"}
        data |= {"members": [asdict(member) for member in self.members], "summary": asdict(self.summary)}
        return as_json(data | {"steel": [asdict(own) for own in self.steel]})


def as_json(data: dict[str, Any]) -> dict[str, Any]:
    """With its format's number, and of plain lists and strings."""
    return dict(json.loads(json.dumps({"format": JSON_FORMAT, **data})))
