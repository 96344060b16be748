"""A linear plane frame, solved by the stiffness method. x runs right and z up; angles and moments are anticlockwise."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from checker.mechanics.arrays import Flags, Floats
from checker.mechanics.beam import SAME, Diagrams, distinct_positions

_GAUSS = ((-(0.6**0.5), 5 / 9), (0.0, 8 / 9), (0.6**0.5, 5 / 9))


@dataclass(frozen=True)
class Element:
    """A straight, prismatic piece between two nodes."""

    start: int
    end: int
    EA: float
    EI: float
    hinges: tuple[bool, bool] = (False, False)


@dataclass(frozen=True)
class LineLoad:
    """Per length of the element, between two distances from its start. It runs straight from `first` to `last`."""

    first: tuple[float, float]
    last: tuple[float, float]
    """Both are along x and z."""
    start: float
    end: float

    def concentrated(self) -> list["PointLoad"]:
        """Three forces that do the same work on any quartic influence line."""
        (x0, z0), (x1, z1), length = self.first, self.last, self.end - self.start
        shares = (((1 + place) / 2, weight * length / 2) for place, weight in _GAUSS)
        return [
            PointLoad((x0 + (x1 - x0) * t) * w, (z0 + (z1 - z0) * t) * w, 0.0, self.start + t * length)
            for t, w in shares
        ]


@dataclass(frozen=True)
class PointLoad:
    """Inside an element, at a distance from its start."""

    along_x: float
    along_z: float
    moment: float
    at: float

    def concentrated(self) -> list["PointLoad"]:
        return [self]


@dataclass
class Loading:
    at_nodes: Floats
    """For each node, the forces along x and z, and the moment."""
    on_elements: dict[int, list[LineLoad | PointLoad]] = field(default_factory=dict)


@dataclass(frozen=True)
class Frame:
    nodes: Floats
    elements: Sequence[Element]
    held: Flags
    """For each node, whether a support holds it along x, along z and in rotation."""
    springs: dict[int, float] = field(default_factory=dict)
    """By node, the moment that turns its support by a radian."""

    @cached_property
    def _axes(self) -> list[tuple[Floats, Floats, float]]:
        starts, ends = self.nodes[np.array([(element.start, element.end) for element in self.elements]).T]
        lengths = np.hypot(*(ends - starts).T)
        return list(zip(starts, (ends - starts) / lengths[:, None], lengths.tolist(), strict=True))

    def axis(self, index: int) -> tuple[Floats, Floats, float]:
        """An element's first point, direction and length."""
        return self._axes[index]

    def turning(self) -> Flags:
        """The nodes that have a rotation of their own: some element is joined to them rigidly."""
        rigid = np.zeros(len(self.nodes), dtype=bool)
        for element in self.elements:
            rigid[[element.start, element.end]] |= ~np.array(element.hinges)
        return rigid

    def point_loads(self, loading: Loading) -> Floats:
        """The loads as rows of x, z, two forces and a moment, exact for any quartic influence line."""
        rows = []
        for index, loads in loading.on_elements.items():
            (x, z), (cos, sin), _ = self.axis(index)
            points = (point for load in loads for point in load.concentrated())
            rows += [[x + cos * p.at, z + sin * p.at, p.along_x, p.along_z, p.moment] for p in points]
        return np.vstack([np.hstack([self.nodes, loading.at_nodes]), np.reshape(rows, (-1, 5))])


@dataclass(frozen=True)
class Solution:
    frame: Frame
    loading: Loading
    reactions: Floats
    at_starts: Floats
    """What each element's first node exerts on it: along the element, across it, and the moment."""

    def imbalance(self) -> float:
        """What the loads and the reactions leave over, as a share of the loads."""
        loads = self.frame.point_loads(self.loading)
        x, z, along_x, along_z, moment = np.vstack([loads, np.hstack([self.frame.nodes, self.reactions])]).T
        size = float(np.ptp(self.frame.nodes, axis=0).max())
        about = ((x - x[0]) * along_z - (z - z[0]) * along_x + moment).sum()
        total = np.abs(loads[:, 2:] / [1, 1, size]).sum()
        return float(np.abs([along_x.sum(), along_z.sum(), about / size]).max() / (total or 1.0))


def free_nodes(frame: Frame) -> list[int]:
    """The nodes that can move while no element strains, those that move most first. None, in a sound frame.

    This is kinematics alone: a solver may miss a mechanism that the loads happen not to drive.
    """
    size, rows = float(np.ptp(frame.nodes, axis=0).max()), []
    for index, element in enumerate(frame.elements):
        _, direction, length = frame.axis(index)
        stretch, chord = np.zeros((2, len(frame.nodes), 3))
        stretch[element.end, :2], stretch[element.start, :2] = direction, -direction
        chord[:, 0], chord[:, 1] = -stretch[:, 1], stretch[:, 0]
        rows.append(stretch)
        for node, hinged in zip((element.start, element.end), element.hinges, strict=True):
            if not hinged:
                rows.append(chord.copy())
                rows[-1][node, 2] = -length / size
    free = ~frame.held
    free[:, 2] &= frame.turning()
    free[list(frame.springs), 2] = False
    if not free.any():
        return []
    matrix = np.array(rows)[:, free]
    if np.linalg.matrix_rank(matrix, tol=1e-7) == matrix.shape[1]:
        return []
    _, values, modes = np.linalg.svd(matrix)
    motion = np.zeros(free.shape)
    motion[free] = np.linalg.norm(modes[int((values > 1e-7).sum()) :], axis=0)
    moves = np.round(np.hypot(motion[:, 0], motion[:, 1]), 6)
    return [int(node) for node in np.argsort(-moves, kind="stable") if moves[node] > 0]


def diagrams(solutions: Sequence[Solution], index: int) -> Diagrams:
    """Along one element: tension, and the moment that sags as seen from its start."""
    _, (cos, sin), length = solutions[0].frame.axis(index)
    loads = [(case, load) for case, own in enumerate(solutions) for load in own.loading.on_elements.get(index, ())]
    places = (at for _, load in loads for at in ((load.at,) if isinstance(load, PointLoad) else (load.start, load.end)))
    edges = distinct_positions([0.0, length, *places])
    x = edges[:-1]
    axial, moment = np.zeros((2, len(solutions), len(x), 4))
    along, across, turn = np.array([solution.at_starts[index] for solution in solutions]).T[:, :, None]
    axial[..., 0], moment[..., 0], moment[..., 1] = -along, across * x - turn, across
    for case, load in loads:
        if isinstance(load, PointLoad):
            past, force = x > load.at - SAME, cos * load.along_z - sin * load.along_x
            axial[case, past, 0] -= cos * load.along_x + sin * load.along_z
            moment[case, past, 0] += force * (x[past] - load.at) - load.moment
            moment[case, past, 1] += force
            continue
        first, last = np.array([load.first, load.last]) @ [[cos, -sin], [sin, cos]]
        rate, on = (last - first) / (load.end - load.start), (x > load.start - SAME) & (x < load.end - SAME)
        loaded = np.clip(x - load.start, 0, load.end - load.start)[:, None]
        here, total = first + rate * loaded, (first + rate * loaded / 2) * loaded
        about_start = ((first / 2 + rate * loaded / 3) * loaded**2)[:, 1]
        axial[case, :, :3] -= np.column_stack([total[:, 0], on * here[:, 0], on * rate[0] / 2])
        bent = total[:, 1] * (x - load.start) - about_start
        moment[case] += np.column_stack([bent, total[:, 1], on * here[:, 1] / 2, on * rate[1] / 6])
    return Diagrams(edges, axial, moment)


def solve(frame: Frame, loadings: Sequence[Loading]) -> list[Solution]:
    """The frame must be no mechanism, and no node may lie inside an element."""
    size, count = 3 * len(frame.nodes), len(loadings)
    stiffness, loads = np.zeros((size, size)), np.array([loading.at_nodes.ravel() for loading in loadings]).T
    held_ends = np.zeros((len(frame.elements), 6, count))
    for case, loading in enumerate(loadings):
        for index, own in loading.on_elements.items():
            held_ends[index, :, case] = _fixed_end_forces(frame, index, own)
    recovery = []
    for index, element in enumerate(frame.elements):
        _, (cos, sin), length = frame.axis(index)
        local, forces = _stiffness(element, length), held_ends[index]
        for turn in (turn for turn, hinged in zip((2, 5), element.hinges, strict=True) if hinged):
            share = local[:, turn] / local[turn, turn]
            local, forces = local - np.outer(share, local[turn]), forces - np.outer(share, forces[turn])
        rotation = np.kron(np.eye(2), [[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]])
        places = np.r_[3 * element.start : 3 * element.start + 3, 3 * element.end : 3 * element.end + 3]
        stiffness[np.ix_(places, places)] += rotation.T @ local @ rotation
        loads[places] -= rotation.T @ forces
        recovery.append(((local @ rotation)[:3], places, forces[:3]))
    springs, is_free = np.zeros(frame.held.shape), ~frame.held
    springs[list(frame.springs), 2] = list(frame.springs.values())
    is_free[:, 2] &= frame.turning() | (springs[:, 2] > 0)
    free, motions = np.flatnonzero(is_free), np.zeros((size, count))
    matrix = stiffness[np.ix_(free, free)] + np.diag(springs.ravel()[free])
    scale = np.sqrt(np.diag(matrix))[:, None]
    motions[free] = np.linalg.solve(matrix / scale / scale.T, loads[free] / scale) / scale
    reactions = (stiffness @ motions - loads) * (frame.held | (springs > 0)).reshape(-1, 1)
    at_starts = np.array([local @ motions[places] + forces for local, places, forces in recovery])
    return [
        Solution(frame, loading, reactions[:, case].reshape(-1, 3), at_starts[..., case])
        for case, loading in enumerate(loadings)
    ]


def _stiffness(element: Element, length: float) -> Floats:
    """In the element's own axes, with both ends rigidly joined."""
    stretch = np.array([-1.0, 0, 0, 1, 0, 0])
    turns = np.array([[0, 1 / length, 1, 0, -1 / length, 0], [0, 1 / length, 0, 0, -1 / length, 1]])
    bending = turns.T @ np.array([[4, 2], [2, 4]]) @ turns
    return np.asarray((element.EA * np.outer(stretch, stretch) + element.EI * bending) / length)


def _fixed_end_forces(frame: Frame, index: int, loads: Sequence[LineLoad | PointLoad]) -> Floats:
    """What two fixed ends exert on a loaded element, in its own axes."""
    (_, (cos, sin), length), found = frame.axis(index), np.zeros(6)
    for load in (point for whole in loads for point in whole.concentrated()):
        along, across = cos * load.along_x + sin * load.along_z, cos * load.along_z - sin * load.along_x
        b, a = load.at / length, 1 - load.at / length
        shear = across * a * a * (1 + 2 * b) - load.moment * 6 * a * b / length
        first = across * length * a * a * b + load.moment * a * (1 - 3 * b)
        last = -across * length * a * b * b + load.moment * b * (1 - 3 * a)
        found -= [along * a, shear, first, along * b, across - shear, last]
    return found


def shallow_arch_thrust(loads: Floats, span: float, rise: float, rib: Element, tie: Element) -> float | None:
    """The closed form for a shallow, parabolic, two-hinged arch from x = 0; None unless the loads are vertical.

    A uniform load gives k q L^2 / (8 f), where k allows for the rib's shortening and the tie's stretch.
    """
    x, _, along_x, along_z, moment = loads.T
    if along_x.any() or moment.any():
        return None
    k, place = 1 / (1 + 15 / 8 * rib.EI / rise**2 * (1 / rib.EA + 1 / tie.EA)), x / span
    return float(-k * 5 / 8 * span / rise * (along_z * (place - 2 * place**3 + place**4)).sum())
