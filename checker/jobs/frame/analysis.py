"""A project's structure as a frame: cut into elements, loaded, solved, and read back along its bars."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from checker.i18n import tr
from checker.inputs.notation import first_few
from checker.inputs.project.structure.geometry import NEAR, SUPPORTS, Bar
from checker.inputs.project.structure.loads import EVERYWHERE, BarLoad, BarPointLoad, LoadCase
from checker.inputs.project.structure.reading import BAR_FORCES, REACTIONS, Structure
from checker.jobs.amounts import KILO, plain
from checker.jobs.frame.restraints import Restraints
from checker.jobs.frame.shares import split_cases
from checker.jobs.structure_results import ActionResult, BarDiagram, StructureResult
from checker.mechanics.arrays import Floats
from checker.mechanics.beam import SAME, Diagrams, distinct_positions
from checker.mechanics.frame import (
    Element,
    Frame,
    LineLoad,
    Loading,
    PointLoad,
    diagrams,
    free_nodes,
    shallow_arch_thrust,
    solve,
)

DIVISIONS = 40
"""Of a straight bar with a load across it. A peak between two stations is missed by under 0.1 % of w l^2 / 8."""
_NOISE = 1e-9


@dataclass(frozen=True)
class Stiffness:
    modulus: float
    area: float
    inertia: float


@dataclass(frozen=True)
class Diagram:
    stations: Floats
    """Distances from the start of the bar."""
    points: Floats
    forces: Floats
    """By force (N, My, Vz), station and share of the loads."""
    sides: Floats
    """At a point load a station comes twice, as -1 before it and 1 after."""
    exact: Diagrams
    """Of a straight bar, as seen from its start."""


def with_both_sides(exact: Diagrams, places: Sequence[float]) -> tuple[Floats, Floats]:
    """The places in order with the side that each is read on. An inner one comes twice if a force jumps there."""
    x = distinct_positions(places)
    before, after = exact.at(x, -1), exact.at(x, 1)
    jumps = (np.abs(after - before) > 1e-9 * np.abs([before, after]).max()).any(axis=(0, 2))
    jumps[[0, -1]] = False
    x = np.repeat(x, 1 + jumps)
    return x, np.where(np.diff(x, append=x[-1]) == 0, -1.0, 1.0)


class Analysis:
    """`stiffness` goes by the id of the member."""

    def __init__(self, structure: Structure, stiffness: Mapping[str, Stiffness]) -> None:
        self.structure, self.geometry, self.stiffness = structure, structure.geometry, stiffness
        self.numbers = {name: number for number, name in enumerate(self.geometry.nodes)}
        self.pieces: dict[str, range] = {}
        self.frame = self._frame()
        self.restraints = Restraints(self.geometry)
        parted = dict(split_cases(structure, self.restraints))
        self.shares = list(parted)
        """The load cases that are solved: an action, or its loads on one span."""
        self.of_actions = np.equal.outer([share.action for share in parted], range(len(structure.cases))) * 1.0
        """Adds the shares up to their actions."""
        self.solutions = solve(self.frame, [self._loading(case) for case in parted.values()])
        if not all(solution.imbalance() < 1e-6 for solution in self.solutions):
            raise structure.node.error(
                tr(
                    "the reactions do not balance the loads: the structure is close to a mechanism; add a bar or a "
                    "support"
                )
            )
        self.noise = _NOISE * np.array([np.abs(self.frame.point_loads(s.loading)[:, 2:]).sum() for s in self.solutions])
        self.reactions = self.clean(np.stack([solution.reactions for solution in self.solutions], axis=-1))
        """By node, component and share."""
        self.diagrams = {bar.name: self._diagram(bar) for bar in self.geometry.bars}

    def clean(self, values: Floats) -> Floats:
        return np.where(np.abs(values) > self.noise, values, 0.0)

    def _frame(self) -> Frame:
        geometry, points = self.geometry, list(self.geometry.nodes.values())
        elements: list[Element] = []
        for bar in geometry.bars:
            own, inner = self.stiffness[bar.member.text()], geometry.points(bar)[1:-1]
            path = [self.numbers[bar.start], *range(len(points), len(points) + len(inner)), self.numbers[bar.end]]
            points += inner
            self.pieces[bar.name] = range(len(elements), len(elements) + len(path) - 1)
            for a, b in pairwise(path):
                hinges = bar.hinges[0] and a == path[0], bar.hinges[1] and b == path[-1]
                elements.append(Element(a, b, own.modulus * own.area, own.modulus * own.inertia, hinges))
        held = np.zeros((len(points), 3), dtype=bool)
        for name, kind in geometry.supports.items():
            held[self.numbers[name]] = SUPPORTS[kind]
        springs = {self.numbers[name]: stiffness for name, stiffness in geometry.springs.items()}
        frame, names = Frame(np.array(points), elements, held, springs), list(geometry.nodes)
        if moving := [names[node] for node in free_nodes(frame) if node < len(names)]:
            raise self.structure.node.error(
                tr(
                    "the structure is a mechanism: {listed} can move with no bar strained; add a bar or a support, or"
                    " remove a hinge",
                    listed=first_few(moving, 6),
                )
            )
        return frame

    def _loading(self, case: LoadCase) -> Loading:
        loading = Loading(np.zeros((len(self.frame.nodes), 3)))
        for load in case.at_nodes:
            self._on_node(loading, case, load.node, np.array([load.right, -load.down, load.moment]))
        for point in case.in_bars:
            self._in_bar(loading, case, point)
        for spread in case.on_bars:
            low, high = self._opened_at_ends(spread.between)
            between = max(low, case.between[0]), min(high, case.between[1])
            for index in self.pieces[spread.bar.name]:
                if line := self._line_load(spread, index, between):
                    self._place(loading, index, line, spread.via_nodes)
        return loading

    def _opened_at_ends(self, between: tuple[float, float]) -> tuple[float, float]:
        """A post on the edge of a range shares its load with the next range. Beyond the structure there is none."""
        (low, high), x = between, self.frame.nodes[:, 0]
        return -math.inf if low < x.min() + NEAR else low, math.inf if high > x.max() - NEAR else high

    def _on_node(self, loading: Loading, case: LoadCase, name: str, forces: Floats) -> None:
        node = self.numbers[name]
        if forces[2] and not (self.frame.turning()[node] or self.frame.held[node, 2] or node in self.frame.springs):
            raise case.node.error(
                tr('every bar is hinged at "{node}", so nothing takes a moment there; move it', node=name)
            )
        loading.at_nodes[node] += _share(self.frame.nodes[node, 0], case.between) * forces

    def _in_bar(self, loading: Loading, case: LoadCase, load: BarPointLoad) -> None:
        index = self.pieces[load.bar.name][0]
        (x, _), (cos, sin), length = self.frame.axis(index)
        normal = load.normal * self.upright(load.bar)
        forces = np.array([load.right + normal * sin, -load.down - normal * cos, load.moment])
        if NEAR <= load.at <= length - NEAR:
            along_x, along_z, moment = (_share(x + cos * load.at, case.between) * forces).tolist()
            loading.on_elements.setdefault(index, []).append(PointLoad(along_x, along_z, moment, load.at))
        else:
            self._on_node(loading, case, load.bar.start if load.at < NEAR else load.bar.end, forces)

    def _line_load(self, load: BarLoad, index: int, between: tuple[float, float]) -> LineLoad | None:
        (x, _), (cos, sin), length = self.frame.axis(index)
        if abs(cos) * length < NEAR:
            share, start, end = _share(x, between), 0.0, length
        else:
            share, (start, end) = 1.0, np.clip(sorted((edge - x) / cos for edge in between), 0, length)
        if between[0] >= between[1] or end - start < 10 * SAME or not share:
            return None

        def intensity(distance: float) -> tuple[float, float]:
            right, down, normal = load.right, load.down, load.normal
            if load.last:
                low, high = load.between
                part = distance / length if load.between == EVERYWHERE else (x + cos * distance - low) / (high - low)
                right, down, normal = (
                    a + (b - a) * part for a, b in zip((right, down, normal), load.last, strict=True)
                )
            if load.on_plan:
                right, down = right * abs(sin), down * abs(cos)
            down += load.unit_weight * self.stiffness[load.bar.member.text()].area
            normal *= self.upright(load.bar)
            return share * (right + normal * sin), share * (-down - normal * cos)

        return LineLoad(intensity(start), intensity(end), float(start), float(end))

    def _place(self, loading: Loading, index: int, load: LineLoad, via_nodes: bool) -> None:
        if not via_nodes:
            loading.on_elements.setdefault(index, []).append(load)
            return
        element, length = self.frame.elements[index], self.frame.axis(index)[2]
        for point in load.concentrated():
            far = point.at / length
            loading.at_nodes[[element.start, element.end], :2] += np.outer(
                [1 - far, far], [point.along_x, point.along_z]
            )

    def upright(self, bar: Bar) -> int:
        """-1 for a bar drawn leftward, whose top face is still the upper one."""
        return -1 if self.geometry.nodes[bar.end][0] < self.geometry.nodes[bar.start][0] - NEAR else 1

    def faces(self, bar: Bar) -> tuple[float, float]:
        """The distances from the start between which a bar is checked."""
        first, second = self.structure.roles[bar.member.text()].faces[:: -1 if bar.mirrored else 1]
        first = 0.0 if first and self._runs_through(bar, bar.start) else first
        second = 0.0 if second and self._runs_through(bar, bar.end) else second
        return first, self.geometry.length(bar) - second

    def _runs_through(self, bar: Bar, node: str) -> bool:
        """Whether a node only cuts a straight line in two, as under a load, so that there is no joint with a face."""
        others = [other for other in self.geometry.bars if other is not bar and node in (other.start, other.end)]
        if node in self.geometry.supports or len(others) != 1:
            return False
        near, far = (self.geometry.nodes[one.end if one.start == node else one.start] for one in (bar, others[0]))
        return math.dist(near, far) > 0.99 * (self.geometry.length(bar) + self.geometry.length(others[0]))

    def _diagram(self, bar: Bar) -> Diagram:
        pieces = self.pieces[bar.name]
        exact = diagrams(self.solutions, pieces[0])
        if bar.curve:
            stations = np.cumsum([0.0, *(self.frame.axis(index)[2] for index in pieces)])
            sides = np.ones(len(bar.curve))
            points, forces = np.array(self.geometry.points(bar)), self._along_curve(bar)
        else:
            start, direction, length = self.frame.axis(pieces[0])
            is_loaded = (np.abs(exact.moment[..., 2:]).max(axis=(1, 2)) * length > self.noise).any()
            evenly = np.linspace(*self.faces(bar), DIVISIONS + 1 if is_loaded else 2)
            stations, sides = with_both_sides(exact, np.round([0.0, length, *evenly, *exact.edges], 12).tolist())
            points, forces = start + np.outer(stations, direction), exact.at(stations, sides)
        forces[1:] *= self.upright(bar)
        return Diagram(stations, points, self.clean(forces), sides, exact)

    def _along_curve(self, bar: Bar) -> Floats:
        """At the joints of its elements, on cuts across the curve and not across its chords."""
        pieces, found = self.pieces[bar.name], []
        places = [*((index, 0.0) for index in pieces), (pieces[-1], self.frame.axis(pieces[-1])[2])]
        for (index, distance), (_, _, slope) in zip(places, bar.curve, strict=True):
            axial, moment, shear = diagrams(self.solutions, index).at(np.array([distance]))[:, 0]
            turn = slope - math.atan2(*self.frame.axis(index)[1][::-1])
            cos, sin = math.cos(turn), math.sin(turn)
            found.append([axial * cos - shear * sin, moment, shear * cos + axial * sin])
        return np.stack(found, axis=1)

    def _loads(self, action: int) -> Floats:
        pairs = zip(self.shares, self.solutions, strict=True)
        return np.vstack([self.frame.point_loads(found.loading) for share, found in pairs if share.action == action])

    def _thrusts(self, case: int) -> tuple[float | None, float | None]:
        if (arch := self.geometry.arch) is None:
            return None, None
        rib, tie = (self.frame.elements[self.pieces[bar.name][0]] for bar in (arch.crown, arch.tie))
        closed = shallow_arch_thrust(self._loads(case), arch.span, arch.rise, rib, tie)
        found = self.diagrams[arch.tie.name].forces[0, 0] @ self.of_actions[:, case]
        return plain(found / KILO, 10), None if closed is None else plain(closed / KILO, 10)

    def _summed(self, values: Floats) -> Floats:
        found = values @ self.of_actions
        return np.where(np.abs(found) > self.noise @ self.of_actions, found, 0.0)

    def result(self) -> StructureResult:
        geometry, names = self.geometry, [case.name for case in self.structure.cases]
        bars = []
        for bar in geometry.bars:
            diagram = self.diagrams[bar.name]
            summed = self._summed(diagram.forces)
            forces = {
                name: dict(zip(BAR_FORCES, map(_plain, summed[..., case] / KILO), strict=True))
                for case, name in enumerate(names)
            }
            along = _plain(diagram.stations), _plain(diagram.points[:, 0]), _plain(diagram.points[:, 1])
            bars.append(BarDiagram(bar.name, bar.member.text(), bar.start, bar.end, list(bar.hinges), *along, forces))
        actions, summed, noise = [], self._summed(self.reactions), self.noise @ self.of_actions
        for case, name in enumerate(names):
            total = self._loads(case)[:, 2:4].sum(axis=0) * [1, -1]
            right, down = _plain(np.where(np.abs(total) > noise[case], total, 0.0) / KILO)
            reactions = {
                node: dict(zip(REACTIONS, _plain(summed[self.numbers[node], :, case] / KILO), strict=True))
                for node in geometry.supports
            }
            actions.append(ActionResult(name, right, down, reactions, *self._thrusts(case)))
        nodes = {name: _plain(np.array(point)) for name, point in geometry.nodes.items()}
        return StructureResult(nodes, dict(geometry.supports), bars, actions)


def _share(x: float, between: tuple[float, float]) -> float:
    """Of a load that stands at one x: on the edge of the range it counts half."""
    return 0.5 if min(abs(x - edge) for edge in between) < NEAR else float(between[0] < x < between[1])


def _plain(values: Floats) -> list[float]:
    return [plain(value, 10) for value in values.tolist()]
