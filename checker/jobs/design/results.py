"""What a design returns, and its JSON."""

from dataclasses import asdict, dataclass, field, replace
from typing import Any

from checker.jobs.results import JSON_FORMAT, check_to_dict, worst
from checker.rules.verdicts.result import CheckResult
from checker.rules.verdicts.table import Status


@dataclass(frozen=True)
class Steel:
    """An entry of bars, or the stirrups, in which something was `auto`. Sizes are in mm."""

    section: str | None
    key: str
    """`stirrups`, or `bars[1]` and so on."""
    face: str | None
    count: int | None
    """Of bars, or of a stirrup's legs."""
    diameter: float | None
    spacing: float | None
    """With an `area` that a zone adds, these are the bars that are proposed for it."""
    along: str | None = None
    area: float | None = None
    """If it was the area that was `auto`, in `unit`."""
    unit: str = ""
    start: float | None = None
    end: float | None = None
    """Its `from` and `to` along a beam, in m."""


@dataclass(frozen=True)
class ScheduleRow:
    """Like bars of a beam, or the stirrups of one zone of a span. Sizes are in mm, and positions and lengths in m."""

    key: str
    face: str | None
    count: int | None
    diameter: float | None
    spacing: float | None
    area: float | None
    """In mm2, if that was `auto`."""
    start: float
    end: float
    number: float | None
    """Of bars, or of sets of stirrups. A slab's strip may hold a part of a bar."""
    length: float
    """Of one of them, with its bent legs."""
    mass: float
    """Of them all, in kg."""
    bend: float | None = None


@dataclass(frozen=True)
class ElementSteel:
    """The least steel of one element of a plate, in mm2/m, and its links in mm2/m2. None where nothing passes."""

    element: str
    zone: str | None
    status: Status
    bottom_x: float | None = None
    bottom_y: float | None = None
    top_x: float | None = None
    top_y: float | None = None
    links: float | None = None
    """None too unless they were `auto`."""
    rule: str | None = None
    """That which keeps it from passing."""


@dataclass(frozen=True)
class MemberDesign:
    id: str
    type: str
    code: str
    status: Status
    steel: tuple[Steel, ...] = ()
    """What was chosen; where nothing passes, the choice that came closest."""
    has_auto: bool = True
    mass_per_metre: float | None = None
    """In kg/m, of all its bars and stirrups; the mean of its sections."""
    mass: float | None = None
    """In kg, if its length is known."""
    governing: CheckResult | None = None
    blocking: tuple[CheckResult, ...] = ()
    advice: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    left_out: tuple[str, ...] = ()
    elements: tuple[ElementSteel, ...] = field(default=(), repr=False)
    schedule: tuple[ScheduleRow, ...] = field(default=(), repr=False)

    def to_dict(self) -> dict[str, Any]:
        def brief(check: CheckResult) -> dict[str, Any]:
            """Format 1 has the key `derivation` here, always empty."""
            return check_to_dict(check, brief=True) | {"derivation": None}

        checks = {"governing": self.governing and brief(self.governing), "blocking": tuple(map(brief, self.blocking))}
        return asdict(replace(self, governing=None, blocking=())) | checks


@dataclass(frozen=True)
class Design:
    """A project designed under one code."""

    code: str | None
    """As the command line names it, or else the project's."""
    members: tuple[MemberDesign, ...]
    content: bytes | None
    """The new file, in which the members that do not pass keep their `auto`. None if nothing was filled in."""
    warnings: tuple[str, ...] = ()

    @property
    def status(self) -> Status:
        status = worst(member.status for member in self.members)
        return "not-checked" if status == "not-applicable" else status

    @property
    def mass(self) -> float | None:
        """In kg, of the members that have a length. None unless all pass, since a part would not compare."""
        masses = [member.mass for member in self.members if member.mass is not None]
        return sum(masses) if masses and self.status == "pass" else None

    def to_dict(self) -> dict[str, Any]:
        return {
            "code": self.code,
            "status": self.status,
            "mass": self.mass,
            "members": [member.to_dict() for member in self.members],
            "warnings": self.warnings,
        }


@dataclass(frozen=True)
class Designs:
    title: str
    designs: tuple[Design, ...]

    @property
    def status(self) -> Status:
        return worst(design.status for design in self.designs)

    def to_dict(self, output: str | None = None) -> dict[str, Any]:
        designs = [design.to_dict() for design in self.designs]
        return {"format": JSON_FORMAT, "title": self.title, "status": self.status, "output": output, "designs": designs}
