"""Short forms: a symmetric truss from its left half, and a tied arch from its span and rise."""

import math
from dataclasses import replace
from itertools import pairwise

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.errors import suggest
from checker.inputs.fields import read_amount, read_length, read_name
from checker.inputs.project.structure.geometry import HINGES, JOINTS, NEAR, Arch, Bar, Geometry, Point, read_pair
from checker.inputs.units import NO_UNIT

TRUSS_KEYS = ("span", "joints", "top", "bottom", "web")
CHORD_KEYS = ("member", "nodes")
ARCH_KEYS = ("shape", "span", "rise", "links", "rib", "tie", "hanger")
SHAPES = ("circular", "parabolic")
MAX_LINKS = 25
_PIECES = 100
"""A rib is solved as at least this many straight pieces."""


def _size(node: Node) -> float:
    if (size := read_length(node)) < NEAR:
        raise node.error(tr("found {text}; give a length above zero", text=node.text()))
    return size


def _members(node: Node, count: int) -> list[Node]:
    """One member for each of a row of bars, from one id, or from those of the left half."""
    given, half = node.one_or_more(), (count + 1) // 2
    if len(given) not in (1, half):
        raise node.error(tr("give one member, or {half}: one for each bar from the support to midspan", half=half))
    return [given[min(place, count - 1 - place) % len(given)] for place in range(count)]


def _row(names: list[str], members: Node, hinges: tuple[bool, bool]) -> list[Bar]:
    count = len(names) - 1
    return [
        Bar(names[place], names[place + 1], member, hinges, members, mirrored=2 * place >= count)
        for place, member in enumerate(_members(members, count))
    ]


def _chord(node: Node, span: float, first: list[Point]) -> list[Point]:
    """A whole chord from its left half. A node that is given by its x alone is level with the supports."""
    half = list(first)
    for child in node.only(CHORD_KEYS)["nodes"].items():
        half.append(read_pair(child) if isinstance(child.value, list) else (read_length(child), 0.0))
        if not (half[-2][0] if half[1:] else -NEAR) < half[-1][0] < span / 2 + NEAR:
            raise child.error(tr("give the nodes of the left half only, in order from the support to midspan"))
    if not half:
        raise node["nodes"].error(tr("the list is empty; give the nodes of the left half"))
    return half + [(span - x, z) for x, z in reversed(half) if x < span / 2 - NEAR]


def read_truss(node: Node) -> Geometry:
    """The top nodes are T0, T1, ... and the bottom ones B0, B1, ...; where the chords meet, the node is a T."""
    span = _size(node.only(TRUSS_KEYS)["span"])
    joints = JOINTS[read_name(node["joints"], JOINTS, "kind of joint")]
    upper, lower = _chord(node["top"], span, []), _chord(node["bottom"], span, [(0.0, 0.0)])
    top, bottom = [f"T{i}" for i in range(len(upper))], [f"B{i}" for i in range(len(lower))]
    if math.dist(upper[0], lower[0]) < NEAR:
        bottom[0], bottom[-1] = top[0], top[-1]
    nodes = dict(zip(top + bottom, upper + lower, strict=True))
    mirror = dict(zip(top + bottom, top[::-1] + bottom[::-1], strict=True))
    bars = _row(top, node["top"]["member"], joints) + _row(bottom, node["bottom"]["member"], joints)
    for member, children in node.entries("web").items():
        for child in children.one_or_more():
            start, _, end = (part.strip() for part in child.text().partition("-"))
            for name in {start, end} - nodes.keys():
                raise child.error(
                    tr(
                        'unknown node "{name}"; write a bar as in T1-B1: {remedy}',
                        name=name,
                        remedy=suggest(name, nodes),
                    )
                )
            bars.append(
                Bar(start, end, Node(member, child.file, children.line, children.parent, member), joints, child)
            )
            if {mirror[start], mirror[end]} != {start, end}:
                bars.append(replace(bars[-1], start=mirror[end], end=mirror[start], name="", mirrored=True))
    return Geometry(nodes, bars, {bottom[0]: "pin", bottom[-1]: "roller"})


def _axis(shape: str, span: float, rise: float, share: float) -> tuple[float, float, float]:
    """x, z and the slope at a share of the arc of a circle, or of the span of a parabola."""
    if shape == "parabolic":
        return share * span, 4 * rise * share * (1 - share), math.atan(4 * rise / span * (1 - 2 * share))
    radius = (span**2 + 4 * rise**2) / (8 * rise)
    slope = 2 * math.atan(2 * rise / span) * (1 - 2 * share)
    return span / 2 - radius * math.sin(slope), radius * math.cos(slope) - radius + rise, slope


def read_arch(node: Node) -> Geometry:
    """The rib's links run between A0, A1, ...; hangers drop from their joints to B1, B2, ... on the tie."""
    shape = read_name(node.only(ARCH_KEYS)["shape"], SHAPES, "shape")
    span, rise = _size(node["span"]), _size(node["rise"])
    if not span / 100 <= rise <= span / 2:
        raise node["rise"].error(tr("give a rise from a hundredth to a half of the span"))
    count = read_amount(node["links"], NO_UNIT) if "links" in node else 1
    if count not in range(1, MAX_LINKS + 1):
        raise node["links"].error(tr("give a whole number from 1 to {max_links}", max_links=MAX_LINKS))
    links = int(count)
    if "hanger" in node and links == 1:
        raise node["hanger"].error(
            tr('hangers drop from the joints of the rib; add "links", one more than the hangers')
        )
    pieces = 2 * math.ceil(_PIECES / 2 / links)
    curve = [_axis(shape, span, rise, place / (pieces * links)) for place in range(pieces * links + 1)]
    joints = [f"A{i}" for i in range(links + 1)]
    nodes = {name: curve[i * pieces][:2] for i, name in enumerate(joints)}
    nodes |= {joints[0]: (0.0, 0.0), joints[-1]: (span, 0.0)}
    rib = _row(joints, node["rib"], HINGES["none"])
    for i, bar in enumerate(rib):
        bar.curve = curve[i * pieces : (i + 1) * pieces + 1]
        bar.length = sum(math.dist(a[:2], b[:2]) for a, b in pairwise(curve))
    hung = {f"B{i}": joints[i] for i in range(1, links)} if "hanger" in node else {}
    nodes |= {name: (nodes[above][0], 0.0) for name, above in hung.items()}
    tie = _row([joints[0], *hung, joints[-1]], node["tie"], HINGES["none"])
    for bar in tie:
        bar.hinges = bar.start == joints[0], bar.end == joints[-1]
    if links == 1:
        rib[0].name, tie[0].name = "rib", "tie"
    hangers = [Bar(name, above, node["hanger"], HINGES["both"], node["hanger"]) for name, above in hung.items()]
    supports = {joints[0]: "pin", joints[-1]: "roller"}
    return Geometry(nodes, rib + tie + hangers, supports, Arch(span, rise, rib[links // 2], tie[0]))
