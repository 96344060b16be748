"""What the analysis of a structure, or of a beam with spans, adds to a result."""

from dataclasses import dataclass

from checker.rules.core.values import Array
from checker.rules.packs.plots import BeamLineName
from checker.rules.packs.rule import Group


@dataclass(frozen=True)
class BarDiagram:
    """A bar of a structure, in m, kN and kN*m. `s`, `x` and `z` place its stations, `s` counting from the start."""

    name: str
    member: str
    start: str
    end: str
    hinges: list[bool]
    s: list[float]
    x: list[float]
    z: list[float]
    forces: dict[str, dict[str, list[float]]]
    """By action, the characteristic N, My and Vz at each station."""


@dataclass(frozen=True)
class ActionResult:
    """One load case of a structure, in kN and kN*m: the sums of its loads, and by support Rx, Rz and M."""

    name: str
    right: float
    down: float
    reactions: dict[str, dict[str, float]]
    thrust: float | None
    thrust_closed_form: float | None


@dataclass(frozen=True)
class StructureResult:
    nodes: dict[str, list[float]]
    """x and z, in m."""
    supports: dict[str, str]
    bars: list[BarDiagram]
    actions: list[ActionResult]


@dataclass(frozen=True)
class BeamSpan:
    """A span or an overhang, between two distances from the beam's left end."""

    name: str
    start: float
    end: float
    bars: list[str]
    """The bars of the structure that make it up."""


@dataclass(frozen=True)
class BeamLoads:
    """The characteristic loads of one action on a beam, as they were analysed, without those right over a support."""

    name: str
    distributed: list[list[float]]
    """Each as its start, its end, and its downward intensity at both."""
    forces: list[list[float]]
    moments: list[list[float]]
    """Each as its position and its size. A force is downward, and a moment anticlockwise."""


@dataclass(frozen=True)
class BeamSupport:
    name: str
    x: float
    width: float
    kind: str
    """pinned, fixed or sprung; or joint, where other bars hold the beam, and there are no reactions."""
    actions: dict[str, dict[str, dict[str, float]]]
    """By action, the characteristic Rz and M: their `least` and `greatest` in any pattern, and with `all` loaded."""
    combinations: dict[str, dict[str, dict[str, float]]]
    """By limit state, the `least` and `greatest` Rz and M. Empty unless the beam rests on supports alone."""


@dataclass(frozen=True)
class BeamResult:
    """A beam or slab along its length, in m, kN and kN*m."""

    spans: list[BeamSpan]
    supports: list[BeamSupport]
    x: list[float]
    """The stations. One comes twice at a support, a point load or a change of bars."""
    envelopes: dict[str, dict[str, dict[str, list[float]]]]
    """By limit state, the `least` and `greatest` My and Vz at each station."""
    origin: list[float]
    """The x and z of its left end in the structure."""
    loads: list[BeamLoads]


@dataclass(frozen=True, eq=False)
class StationValues:
    """A rule's verdicts at some stations of a beam, which are numbered as in `beam.x`."""

    beam: BeamResult
    rule: str
    group: Group
    line: BeamLineName | None
    """What `value` and `limit` are. With None there are only the verdicts."""
    station: Array
    rank: Array
    ratio: Array
    value: Array
    limit: Array
    """Its size, on the side that `value` is on."""
    checked: Array
    """The size that is set against the limit: that of `value`, or for a deflected line the span's deflection."""
    curvature: Array
    """Of a deflected line, in 1/m."""
