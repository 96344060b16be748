"""What holds each bar of a structure: its spans and buckling lengths, from the supports and the bars that lead to them.

Bars that follow on from each other form a line, whichever members they belong to. A node of a line is *held* if it
could not move across the line even with every joint a pin: that is, by supports and by bars in tension or compression.
A node that only the bending of other bars holds is a *joint*, and may sway. Any other node holds nothing.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from itertools import combinations
from typing import Literal

import numpy as np

from checker.inputs.project.structure.geometry import SUPPORTS, Bar, Geometry
from checker.mechanics.arrays import Floats

_STRAIGHT = math.radians(15)
"""Bars that turn by less than this are in line, and a support that is this near to a bar's axis does not hold it."""
_KINK = math.radians(60)
"""A line goes on through a rigid bend up to this, if nothing holds the bend."""
_STEEP = math.radians(60)
"""A bar that slopes less than this spans between the nodes that cannot move vertically."""
_MOVES = 0.01
_RANK = 2e-4
"""Both are for unit motions, and absorb the kinks that come from rounding the nodes to a millimetre."""

SpanKind = Literal["span", "cantilever", "unclear"]


@dataclass(frozen=True)
class Run:
    """Bars in order, with the nodes from end to end."""

    bars: tuple[Bar, ...]
    nodes: tuple[str, ...]
    length: float

    @property
    def name(self) -> str:
        return f"{self.nodes[0]}-{self.nodes[-1]}"

    @property
    def ends(self) -> tuple[tuple[Bar, str], tuple[Bar, str]]:
        return (self.bars[0], self.nodes[0]), (self.bars[-1], self.nodes[-1])


@dataclass(frozen=True)
class Span:
    run: Run
    kind: SpanKind
    least: float
    """Between the nearest nodes from which any bar leads to a support, however softly."""
    tip: str | None = None
    restrained_ends: int = 0
    continuous_ends: int = 0
    """Those at a fixed support, or rigidly joined to a further span."""
    is_overhang: bool = False
    """Whether it is a cantilever that runs on from a span."""


@dataclass(frozen=True)
class Buckling:
    bay: Run
    """Between held nodes and joints."""
    braced: Run
    """Between held nodes alone."""
    lateral: Run
    """Between the nodes that are known to be held out of the plane."""
    sways: bool
    restrained_ends: int
    free_end: bool
    fixed_root: bool
    """Whether `braced` is a cantilever from a fixed support."""
    hinged_ends: bool
    """Whether each end of the bay is a hinge, or else an end of `lateral`."""


class Restraints:
    def __init__(self, geometry: Geometry) -> None:
        self.geometry = geometry
        self.met: dict[str, list[Bar]] = defaultdict(list)
        for bar in geometry.bars:
            self.met[bar.start].append(bar)
            self.met[bar.end].append(bar)
        self._leads: dict[tuple[str, str], bool] = {}
        self.motions = self._pinned_motions()
        lines = [_Line(self, run) for run in self._runs()]
        self._lines = {bar.name: line for line in lines for bar in line.run.bars}
        self._spans: dict[str, Span] = {}
        self._buckling = {bar.name: self._lines[bar.name].buckling(bar) for bar in geometry.bars}
        steep = (self._buckling[bar.name] for bar in geometry.bars if not self._is_flat(bar))
        self._leaning = [self.sway(held.bay) for held in steep if not (held.sways or held.restrained_ends)]

    def span(self, bar: Bar) -> Span:
        if bar.name not in self._spans:
            self._spans[bar.name] = self._lines[bar.name].span(bar)
        return self._spans[bar.name]

    def beyond(self, bar: Bar, node: str) -> Span | None:
        """The span or overhang that a bar runs on into at one of its ends, with no hinge between."""
        line = self._lines[bar.name]
        others = [other for other in self.met[node] if other is not bar and other.name in line.own]
        return line.span(others[0]) if others and node not in line.hinges else None

    def is_held(self, bar: Bar, node: str) -> bool:
        return node in self._lines[bar.name].held

    def buckling(self, bar: Bar) -> Buckling:
        return self._buckling[bar.name]

    def is_leant_on(self, bar: Bar) -> bool:
        """Whether a pin-ended column sways with this bar, and so adds its own load to what makes the bar buckle."""
        own = self._buckling[bar.name]
        return own.sways and any(abs(self.sway(own.bay) @ other) > _MOVES**2 for other in self._leaning)

    def free_standing(self, bar: Bar) -> Iterator[Run]:
        """The bays with a free end that run on from this bar's, and that its bending keeps in line."""
        line = self._lines[bar.name]
        for end, node in self._buckling[bar.name].bay.ends:
            for other in self.met[node]:
                beyond = self._buckling[other.name]
                if other is not end and other.name in line.own and node not in line.hinges and beyond.free_end:
                    yield beyond.bay

    def carried(self, bar: Bar) -> Iterator[Run]:
        """The bays with a free end that only this bar's bay holds up, off its line: a bracket, and a post on it."""
        line, found = self._lines[bar.name], dict[str, Run]()
        on_line = set(line.run.nodes)
        for node in self._buckling[bar.name].bay.nodes:
            for other in (other for other in self.met[node] if other.name not in line.own):
                beyond = [far for far in self.reached(other, node, on_line) if far not in on_line]
                if self.geometry.supports.keys().isdisjoint(beyond):
                    parts = (self._buckling[part.name] for far in beyond for part in self.met[far])
                    found |= {part.bay.name: part.bay for part in parts if part.free_end}
        yield from found.values()

    def sway(self, run: Run) -> Floats:
        """How far one end moves across the other, in each of the `motions`."""
        chord = np.subtract(self.geometry.nodes[run.nodes[-1]], self.geometry.nodes[run.nodes[0]])
        across = np.array([-chord[1], chord[0]]) / (np.hypot(*chord) or 1.0)
        return np.asarray((self.motions[run.nodes[-1]] - self.motions[run.nodes[0]]) @ across)

    def _pinned_motions(self) -> dict[str, Floats]:
        """How each node moves, along x and z, in each mechanism that the structure would have if all were pinned."""
        numbers = {name: number for number, name in enumerate(self.geometry.nodes)}
        rows = []
        for bar in self.geometry.bars:
            row, along = np.zeros((len(numbers), 2)), self.direction(bar, bar.start)
            row[numbers[bar.end]] = along.real, along.imag
            row[numbers[bar.start]] = -row[numbers[bar.end]]
            rows.append(row.ravel())
        for name, kind in self.geometry.supports.items():
            for axis in np.flatnonzero(SUPPORTS[kind][:2]).tolist():
                rows.append(np.eye(1, 2 * len(numbers), 2 * numbers[name] + axis)[0])
        _, values, modes = np.linalg.svd(np.array(rows))
        free = modes[int((values > _RANK).sum()) :]
        return {name: free[:, 2 * number : 2 * number + 2] for name, number in numbers.items()}

    def direction(self, bar: Bar, node: str) -> complex:
        """The unit vector along a bar, away from one of its ends."""
        along = complex(*self.geometry.nodes[_far(bar, node)]) - complex(*self.geometry.nodes[node])
        return along / abs(along)

    def cannot_move(self, bar: Bar, node: str) -> bool:
        motions = self.motions[node]
        return not _moves(motions, self.direction(bar, node)) or (self._is_flat(bar) and not _moves(motions, 1))

    def _is_flat(self, bar: Bar) -> bool:
        return abs(self.direction(bar, bar.start).real) > math.cos(_STEEP)

    def supports_across(self, node: str, along: complex) -> bool:
        if node not in self.geometry.supports:
            return False
        in_x, in_z, _ = SUPPORTS[self.geometry.supports[node]]
        return max(in_x * abs(along.imag), in_z * abs(along.real)) > math.sin(_STRAIGHT)

    def is_fixed(self, node: str) -> bool:
        return node in self.geometry.supports and SUPPORTS[self.geometry.supports[node]][2]

    def reached(self, bar: Bar, node: str, avoiding: Collection[str] = ()) -> Iterator[str]:
        """The nodes that a bar leads to from one of its ends, without passing that end again."""
        seen, found = {node}, [_far(bar, node)]
        for here in found:
            if here not in seen:
                seen.add(here)
                yield here
                if here not in avoiding:
                    found += [_far(other, here) for other in self.met[here]]

    def cannot_turn(self, bar: Bar, node: str) -> bool:
        """Whether anything resists the rotation of a bar's end. An overhang or a bracket does not."""
        others = (other for other in self.met[node] if other is not bar and not _hinged(other, node))
        return not _hinged(bar, node) and (self.is_fixed(node) or any(self._leads_down(own, node) for own in others))

    def _leads_down(self, bar: Bar, node: str) -> bool:
        """Whether a bar leads away from a node to any support."""
        if (bar.name, node) not in self._leads:
            self._leads[bar.name, node] = any(far in self.geometry.supports for far in self.reached(bar, node))
        return self._leads[bar.name, node]

    def _links(self, node: str) -> Iterator[tuple[Bar, Bar]]:
        """The pairs of bars that form one line through a node, the straightest first."""

        def turn(pair: tuple[Bar, Bar]) -> float:
            return abs(float(np.angle(-self.direction(pair[0], node) / self.direction(pair[1], node))))

        taken: set[str] = set()
        for pair in sorted(combinations((bar for bar in self.met[node] if not bar.curve), 2), key=turn):
            is_loose = not any(self.cannot_move(bar, node) or _hinged(bar, node) for bar in pair)
            if turn(pair) < (_KINK if is_loose else _STRAIGHT) and not taken & {bar.name for bar in pair}:
                taken |= {bar.name for bar in pair}
                yield pair

    def _runs(self) -> Iterator[Run]:
        following = {
            (bar.name, node): other
            for node in self.geometry.nodes
            for pair in self._links(node)
            for bar, other in (pair, pair[::-1])
        }
        done: set[str] = set()
        for first in (bar for bar in self.geometry.bars if bar.name not in done):
            bars, nodes = [first], [first.end, first.start]
            done.add(first.name)
            for _ in range(2):
                while (bar := following.get((bars[-1].name, nodes[-1]))) and bar.name not in done:
                    done.add(bar.name)
                    bars.append(bar)
                    nodes.append(_far(bar, nodes[-1]))
                bars, nodes = bars[::-1], nodes[::-1]
            yield self.run(bars[::-1], nodes[::-1])

    def run(self, bars: Collection[Bar], nodes: Collection[str]) -> Run:
        return Run(tuple(bars), tuple(nodes), sum(map(self.geometry.length, bars)))


class _Line:
    """The nodes of one line, sorted by what holds them."""

    def __init__(self, whole: Restraints, run: Run) -> None:
        self.whole, self.run = whole, run
        self.own = {bar.name for bar in run.bars}
        self.bar_at = dict(zip(run.nodes, (*run.bars, run.bars[-1]), strict=True))
        self.inner = inner = set(run.nodes[1:-1])
        self.hinges = {n for n in inner if any(_hinged(bar, n) for bar in whole.met[n] if bar.name in self.own)}
        still = {node for node, bar in self.bar_at.items() if whole.cannot_move(bar, node)}
        # A slight kink seems to hold an inner node by arching, so one is held only if something else acts on it.
        self.held = {n for n in still if n not in inner or whole.supports_across(n, self._along(n))}
        while found := {node for node in still - self.held if self._props(node)}:
            self.held |= found
        props = {node: self._props(node) for node in self.bar_at.keys() - self.held}
        self.propped = {node for node, bars in props.items() if bars}
        self.joints = {
            node for node in self.propped if node in self.hinges or not all(_hinged(bar, node) for bar in props[node])
        }

    def _along(self, node: str) -> complex:
        return self.whole.direction(self.bar_at[node], node)

    def _props(self, node: str) -> list[Bar]:
        """The other bars at a node that lead to a support across the line, or to a held node of it."""
        whole, along = self.whole, self._along(node)
        return [
            bar
            for bar in whole.met[node]
            if bar.name not in self.own
            and any(
                far in self.held or whole.supports_across(far, along) for far in whole.reached(bar, node, self.inner)
            )
        ]

    def _between(self, bar: Bar, is_stop: Callable[[str], bool]) -> Run:
        nodes = self.run.nodes
        first = next(place for place, other in enumerate(self.run.bars) if other is bar)
        last = first + 1
        while first > 0 and not is_stop(nodes[first]):
            first -= 1
        while last < len(nodes) - 1 and not is_stop(nodes[last]):
            last += 1
        return self.whole.run(self.run.bars[first:last], nodes[first : last + 1])

    def _is_free(self, node: str) -> bool:
        return node not in self.held and node not in self.propped

    def _piece(self, bar: Bar) -> Run:
        return self._between(bar, lambda node: node in self.held or node in self.hinges)

    def _spans_on(self, bar: Bar, node: str) -> bool:
        beyond = (self._piece(other) for other in self.whole.met[node] if other is not bar and other.name in self.own)
        return node not in self.hinges and any({run.nodes[0], run.nodes[-1]} <= self.held for run in beyond)

    def _is_continuous(self, bar: Bar, node: str) -> bool:
        return self.whole.cannot_turn(bar, node) and (self._spans_on(bar, node) or self.whole.is_fixed(node))

    def span(self, bar: Bar) -> Span:
        run, least = self._piece(bar), self._between(bar, lambda n: n in self.hinges or not self._is_free(n)).length
        ends = [node for _, node in run.ends]
        restrained = sum(self.whole.cannot_turn(*end) for end in run.ends)
        free = [node for node in ends if self._is_free(node)]
        # A span may also hang, with no moment at either end, from the tips of cantilevers.
        if set(ends) <= self.held or (not restrained and set(free) <= self.hinges):
            continuous = sum(self._is_continuous(*end) for end in run.ends)
            return Span(run, "span", least, None, restrained, continuous)
        if len(free) != 1:
            return Span(run, "unclear", least)
        return Span(run, "cantilever", least, free[0], is_overhang=any(self._spans_on(*end) for end in run.ends))

    def buckling(self, bar: Bar) -> Buckling:
        whole, geometry = self.whole, self.whole.geometry
        bay = self._between(bar, lambda node: node in self.held or node in self.joints)
        braced = self._between(bar, self.held.__contains__)
        sideways = (self.held & geometry.supports.keys()) | (geometry.lateral_restraints or set())
        lateral = self._between(bar, sideways.__contains__)
        first, last = bay.nodes[0], bay.nodes[-1]
        is_broken = bool(self.hinges & set(bay.nodes[1:-1]))
        restrained = 0 if is_broken else sum(whole.cannot_turn(*end) for end in bay.ends)
        free_end = self._is_free(first) or self._is_free(last)
        # A bar with a pin at each end leans on the rest of the structure, and buckles only between its pins.
        leans = not restrained and not free_end
        turns = bool(np.linalg.norm(whole.sway(bay)) > _MOVES)
        roots = [whole.is_fixed(node) and not _hinged(end, node) for end, node in braced.ends if node in self.held]
        return Buckling(
            bay,
            braced,
            lateral,
            sways=is_broken or free_end or (turns and not leans),
            restrained_ends=restrained,
            free_end=free_end,
            fixed_root=roots == [True] and not self.hinges & set(braced.nodes[1:-1]),
            hinged_ends={first, last} <= {*self.hinges, lateral.nodes[0], lateral.nodes[-1]},
        )


def _far(bar: Bar, node: str) -> str:
    return bar.end if bar.start == node else bar.start


def _hinged(bar: Bar, node: str) -> bool:
    return bar.hinges[bar.end == node]


def _moves(motions: Floats, along: complex) -> bool:
    """Whether any of the motions has a part across a direction."""
    return bool(np.linalg.norm(motions @ [-along.imag, along.real]) > _MOVES)
