"""The nodes, bars and supports of a structure."""

import math
from dataclasses import dataclass, field
from itertools import combinations, pairwise

from checker.i18n import Phrase, tr
from checker.inputs.document import Node
from checker.inputs.errors import Problems
from checker.inputs.fields import read_amount, read_length, read_name
from checker.inputs.units import parse_unit

Point = tuple[float, float]

MAX_BARS = 300
NEAR = 1e-3
"""Points closer than this, in metres, are in one place."""
SUPPORTS = {
    "fixed": (True, True, True),
    "pin": (True, True, False),
    "roller": (False, True, False),
    "side-roller": (True, False, False),
}
"""What each holds: x, z and rotation."""
HINGES = {"none": (False, False), "start": (True, False), "end": (False, True), "both": (True, True)}
JOINTS = {"rigid": HINGES["none"], "pinned": HINGES["both"]}
BAR_KEYS = ("name", "from", "to", "member", "hinges")
_POINT = Phrase("x and z, as in [3 m, 1.5 m]")


@dataclass
class Bar:
    start: str
    end: str
    member: Node
    """The id of the member that describes it, where the user wrote that."""
    hinges: tuple[bool, bool]
    node: Node
    name: str = ""
    mirrored: bool = False
    """Whether it is the mirror image of a bar that the user wrote, with its start and end changed over."""
    curve: list[tuple[float, float, float]] = field(default_factory=list)
    """For a curved bar, x, z and the slope at close points from end to end."""
    length: float | None = None
    """The length that the rules see, where that is not the bar's own."""

    def __post_init__(self) -> None:
        self.name = self.name or f"{self.start}-{self.end}"


@dataclass
class Arch:
    span: float
    rise: float
    crown: Bar
    tie: Bar


@dataclass
class Geometry:
    nodes: dict[str, Point] = field(default_factory=dict)
    bars: list[Bar] = field(default_factory=list)
    supports: dict[str, str] = field(default_factory=dict)
    arch: Arch | None = None
    lateral_restraints: set[str] | None = None
    """The nodes that are held out of the plane, besides the supports; None where the user did not say."""
    springs: dict[str, float] = field(default_factory=dict)
    """For each support that resists turning, the moment that turns it by a radian."""

    def points(self, bar: Bar) -> list[Point]:
        return [self.nodes[bar.start], *((x, z) for x, z, _ in bar.curve[1:-1]), self.nodes[bar.end]]

    def length(self, bar: Bar) -> float:
        return sum(math.dist(a, b) for a, b in pairwise(self.points(bar)))


def read_pair(node: Node, example: str = _POINT) -> Point:
    if not isinstance(node.value, list) or len(node.value) != 2:
        raise node.error(tr("give {example}", example=example))
    return read_length(node.value[0]), read_length(node.value[1])


def read_frame(node: Node, problems: Problems) -> Geometry:
    """The long form, in which every node and bar is written out."""
    geometry = Geometry()
    for name, child in node["nodes"].mapping().items():
        with problems.gather():
            geometry.nodes[name] = read_pair(child)
    names = node["nodes"].mapping()
    joints = JOINTS[read_name(node["joints"], JOINTS, "kind of joint") if "joints" in node else "rigid"]
    for child in node["bars"].items():
        with problems.gather():
            start, end = (read_name(child.only(BAR_KEYS)[key], names, "node") for key in ("from", "to"))
            hinges = HINGES[read_name(child["hinges"], HINGES, "value")] if "hinges" in child else joints
            geometry.bars.append(Bar(start, end, child["member"], hinges, child, child.word("name")))
    for name, child in node["supports"].known(names, problems):
        with problems.gather():
            geometry.supports[name] = read_name(child, SUPPORTS, "kind of support")
    for name, child in node["springs"].known(node["supports"].mapping(), problems) if "springs" in node else ():
        with problems.gather():
            if geometry.supports.get(name) == "fixed":
                raise child.error(tr("this support is fixed; make it a pin, or remove its spring"))
            geometry.springs[name] = read_spring(child)
    return geometry


def read_spring(node: Node) -> float:
    if (stiffness := read_amount(node, parse_unit("kN*m/rad"))) <= 0:
        raise node.error(tr("give a stiffness above zero, as in 30000 kN*m/rad"))
    return stiffness


def check_geometry(geometry: Geometry, node: Node) -> None:
    """`node` is where the nodes were written."""
    nodes, problems = geometry.nodes, Problems()
    if not 0 < len(geometry.bars) <= MAX_BARS:
        raise node.error(
            tr("the structure has {count} bars; give from 1 to {max_bars}", count=len(geometry.bars), max_bars=MAX_BARS)
        )
    seen: set[object] = set()
    for bar in geometry.bars:
        ends = frozenset([bar.start, bar.end]), bool(bar.curve)
        if geometry.length(bar) < NEAR:
            problems.add(
                bar.node.error(tr('bar "{name}" has no length; move one of its nodes, or remove it', name=bar.name))
            )
        elif bar.name in seen or ends in seen:
            problems.add(
                bar.node.error(tr('bar "{name}" has the name or the nodes of another; keep one', name=bar.name))
            )
        seen |= {bar.name, ends}
    used = {name for bar in geometry.bars for name in (bar.start, bar.end)}
    for name in (name for name in nodes if name not in used):
        problems.add(
            (node.get(name) or node).error(
                tr('node "{name}" is loose: no bar meets it; add one, or remove it', name=name)
            )
        )
    problems.raise_any()
    for first, second in combinations(nodes, 2):
        if math.dist(nodes[first], nodes[second]) < NEAR:
            raise (node.get(second) or node).error(
                tr('nodes "{first}" and "{second}" are in one place; keep one', first=first, second=second)
            )
    for bar in (bar for bar in geometry.bars if not bar.curve):
        start, end = complex(*nodes[bar.start]), complex(*nodes[bar.end])
        for name, point in nodes.items():
            place = (complex(*point) - start) / (end - start)
            if name not in (bar.start, bar.end) and 0 < place.real < 1 and abs(place.imag * (end - start)) < NEAR:
                problems.add(
                    bar.node.error(
                        tr('node "{name}" lies on bar "{other}"; split the bar there', name=name, other=bar.name)
                    )
                )
    problems.raise_any()
