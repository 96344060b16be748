"""The beams of a structure: the level lines of a member's bars, with their spans and their diagrams along x."""

from dataclasses import dataclass
from functools import cached_property
from itertools import groupby, pairwise

import numpy as np

from checker.i18n import tr
from checker.inputs.project.model import Member
from checker.inputs.project.stretches import SPANNING
from checker.inputs.project.structure.geometry import NEAR, Bar
from checker.jobs.frame.analysis import Analysis
from checker.jobs.frame.restraints import Span
from checker.mechanics.beam import Diagrams


@dataclass(frozen=True)
class End:
    """One end of a span or an overhang."""

    node: str
    x: float
    held: str
    """One of the choices of the input `held_start`."""
    beyond: float
    """The length of the span or overhang that it runs on into."""


@dataclass(frozen=True)
class Reach:
    """A span or an overhang. Its `bars` are in order, each with the x of its two ends."""

    span: Span
    start: End
    end: End
    bars: list[tuple[Bar, float, float]]

    @property
    def name(self) -> str:
        return self.bars[0][0].name if len(self.bars) == 1 else f"{self.start.node}-{self.end.node}"


class Line:
    """Level bars that follow each other, from left to right. x runs from the left end."""

    def __init__(self, analysis: Analysis, bars: list[Bar]) -> None:
        self.analysis, self.bars, geometry = analysis, bars, analysis.geometry
        own = [(analysis.diagrams[bar.name].exact, analysis.upright(bar)) for bar in bars]
        self.diagrams = Diagrams.joined([exact if upright > 0 else exact.reversed() for exact, upright in own])
        """A case for each share of the loads."""
        places = pairwise(np.cumsum([0.0, *(exact.edges[-1] for exact, _ in own)]).tolist())
        placed = [(bar, *pair) for bar, pair in zip(bars, places, strict=True)]
        self.length, self.reaches = placed[-1][2], list[Reach]()
        for _, group in groupby(placed, key=lambda entry: analysis.restraints.span(entry[0]).run.name):
            (first, start, _), (last, _, end) = (inside := list(group))[0], inside[-1]
            ends = self._end(first, _ends(first, analysis)[0], start), self._end(last, _ends(last, analysis)[1], end)
            self.reaches.append(Reach(analysis.restraints.span(first), *ends, inside))
        ends_held = (end for reach in self.reaches for end in (reach.start, reach.end) if end.held != "free")
        self.supports = {end.node: end.x for end in ends_held}
        """By node, wherever a span is held."""
        names = {bar.name for bar in bars}
        self.stands_alone = (
            all(
                bar.name in names
                and not any(bar.hinges[side] for side, node in enumerate((bar.start, bar.end)) if self._is_inner(node))
                for bar in geometry.bars
                if bar.name in names or not self.supports.keys().isdisjoint((bar.start, bar.end))
            )
            and self.supports.keys() <= geometry.supports.keys()
        )
        """Whether it rests on supports alone, with no hinge along it and no other bar at them."""

    def is_pinned(self, node: str) -> bool:
        """Whether a support lets the beam turn freely."""
        return not self.analysis.restraints.is_fixed(node) and node not in self.analysis.geometry.springs

    def _is_inner(self, node: str) -> bool:
        return node not in (self.reaches[0].start.node, self.reaches[-1].end.node)

    def _end(self, bar: Bar, node: str, x: float) -> End:
        restraints = self.analysis.restraints
        beyond = restraints.beyond(bar, node)
        is_held = restraints.is_fixed(node) or node in self.analysis.geometry.springs
        if node == restraints.span(bar).tip:
            held = "free"
        elif beyond:
            is_plain = beyond.kind == "cantilever" and not is_held and len(restraints.met[node]) == 2
            held = "overhang" if is_plain else "continuous"
        else:
            is_sprung = is_held and not bar.hinges[bar.end == node]
            held = "restrained" if is_sprung or restraints.cannot_turn(bar, node) else "pinned"
        return End(node, x, held, beyond.run.length if beyond else 0.0)

    def behind(self, number: int) -> int | None:
        """For an overhang, the span of this line that it runs on from."""
        reach = self.reaches[number]
        root, other = (reach.end, number + 1) if reach.start.held == "free" else (reach.start, number - 1)
        if reach.span.tip and root.beyond and 0 <= other < len(self.reaches) and not self.reaches[other].span.tip:
            return other
        return None

    def deflects_by_itself(self, number: int) -> bool:
        """Whether the curvature of this line is all that it takes to find the deflection there."""
        reach, behind = self.reaches[number], self.behind(number)
        if not reach.span.tip:
            return True
        if behind is None:
            return self.analysis.restraints.is_fixed((reach.end if reach.start.held == "free" else reach.start).node)
        return all(self.analysis.restraints.is_held(*end) for end in self.reaches[behind].span.run.ends)

    @cached_property
    def groups(self) -> list[list[int]]:
        """The reaches that share their combinations: each span with its overhangs."""
        owners = (number if (behind := self.behind(number)) is None else behind for number in range(len(self.reaches)))
        return [[number for number, _ in own] for _, own in groupby(enumerate(owners), key=lambda pair: pair[1])]


def _ends(bar: Bar, analysis: Analysis) -> tuple[str, str]:
    return (bar.start, bar.end) if analysis.upright(bar) > 0 else (bar.end, bar.start)


def find_lines(member: Member, analysis: Analysis) -> list[Line]:
    """Empty unless the member is a beam or slab that bends, and all its bars are level and make up whole spans."""
    role, nodes = analysis.structure.roles[member.id], analysis.geometry.nodes
    is_level = all(not bar.curve and abs(nodes[bar.start][1] - nodes[bar.end][1]) < NEAR for bar in role.bars)
    lines: list[Line] = []
    if member.values["type"] in SPANNING and is_level and not (role.forces or any(role.faces)):
        spans, names = [analysis.restraints.span(bar) for bar in role.bars], {bar.name for bar in role.bars}
        is_whole = all(span.kind != "unclear" and names.issuperset(b.name for b in span.run.bars) for span in spans)
        bends = any(analysis.diagrams[bar.name].forces[1].any() for bar in role.bars)
        if is_whole and (bends or analysis.structure.is_one_beam):
            lines = [Line(analysis, bars) for bars in _chains(role.bars, analysis)]
    for node in () if lines else member.along_keys:
        raise node.error(
            tr(
                "this needs a beam or slab whose bars in the structure are level and make up whole spans, with no "
                '"faces" or "forces"; correct the member, or remove this key'
            )
        )
    return lines


def _chains(bars: list[Bar], analysis: Analysis) -> list[list[Bar]]:
    open_ends: dict[str, list[Bar]] = {}
    chains = []
    for bar in sorted(bars, key=lambda bar: analysis.geometry.nodes[_ends(bar, analysis)[0]][0]):
        left, right = _ends(bar, analysis)
        if left not in open_ends:
            chains.append(open_ends.setdefault(left, []))
        open_ends[right] = open_ends.pop(left)
        open_ends[right].append(bar)
    return chains
