"""The part of an outline that a straight line cuts off so that its centroid lies at a given point.

Of all parts with that centroid it is the largest, so it is unique. For each direction of the line, one root gives the
offset that puts the centroid level with the point; a second root turns the line until the centroid is on the point.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from numpy.typing import NDArray

from checker.mechanics.arrays import Floats, Ints

Points = NDArray[np.complex128]

TOLERANCE = 1e-11
"""On the place of the centroid, over the size of the outline."""
_MAX_STEPS = 200


@dataclass(frozen=True, eq=False)
class Parts:
    """A row for each point: zeros where it is not inside the convex hull, and NaN where the search failed."""

    area: Floats
    depth: Floats
    """From the line to the farthest point of the part."""
    radius_y: Floats
    """The radius of gyration about the part's own axis along y."""
    radius_z: Floats
    radius_least: Floats


def cut_off(rings: Sequence[Floats], points: Floats) -> Parts:
    """`rings` are measured from their centroid, the outer one anticlockwise and the holes clockwise."""
    size = float(np.ptp(rings[0], axis=0).max())
    corners = _complex(np.concatenate(rings) / size)
    following = _complex(np.concatenate([np.roll(ring, -1, axis=0) for ring in rings]) / size)
    hull = shapely.MultiPoint(rings[0]).convex_hull.buffer(-1e-7 * size)
    inside = shapely.contains_xy(hull, points[:, 0], points[:, 1])
    at = _complex(points[inside] / size)
    results = np.zeros((5, len(points)))
    if len(at):
        cutter = _Cutter(corners, following, at)
        results[:, inside] = cutter.solve() * np.array([size**2, size, size, size, size])[:, None]
    return Parts(*results)


def _complex(points: Floats) -> Points:
    return np.asarray(points[:, 0] + 1j * points[:, 1], dtype=complex)


class _Cutter:
    """Points are complex numbers y + iz. A line's frame has its origin at the point, and s along its normal."""

    def __init__(self, corners: Points, following: Points, at: Points) -> None:
        self.start, self.end, self.at = corners - at[:, None], following - at[:, None], at

    def solve(self) -> Floats:
        rows, towards, reach = np.arange(len(self.at)), np.angle(self.at), np.abs(self.at)
        first = self._centroid_offset(rows, towards)
        # A line turned a quarter away cuts nothing off, which leaves the centroid `reach` to the other side.
        turn = np.where(first > 0, -1.0, 1.0)
        angle = _root(self._centroid_offset, (towards, first), (towards + turn * np.pi / 2, turn * reach))
        start, end, offset = self._line(rows, angle)
        area, _, _, ss, tt, st = _moments(start, end, offset)
        ss, tt, st, cos, sin = ss / area, tt / area, st / area, np.cos(angle), np.sin(angle)
        squares = (
            ss * sin**2 + tt * cos**2 + 2 * st * sin * cos,
            ss * cos**2 + tt * sin**2 - 2 * st * sin * cos,
            (ss + tt) / 2 - np.hypot((ss - tt) / 2, st),
        )
        return np.array([area, start.real.max(axis=1) - offset, *np.sqrt(np.maximum(squares, 0))])

    def _line(self, rows: Ints, angle: Floats) -> tuple[Points, Points, Floats]:
        """The edges in the frame of each angle, and the offset that puts the centroid at s = 0."""
        turn = np.exp(-1j * angle)[:, None]
        start, end = self.start[rows] * turn, self.end[rows] * turn

        def ahead(some: Ints, offset: Floats) -> Floats:
            area, s, *_ = _moments(start[some], end[some], offset)
            return np.asarray(s / area)

        every, lowest, zero = np.arange(len(rows)), start.real.min(axis=1), np.zeros(len(rows))
        whole = np.minimum(ahead(every, lowest), 0)
        return start, end, _root(ahead, (lowest, whole), (zero, ahead(every, zero)), TOLERANCE / 100)

    def _centroid_offset(self, rows: Ints, angle: Floats) -> Floats:
        area, _, t, *_ = _moments(*self._line(rows, angle))
        return np.asarray(t / area)


def _moments(start: Points, end: Points, offset: Floats) -> list[Floats]:
    """The integrals of 1, s, t, s², t² and st where s >= offset. By Green's theorem in ds, the cut adds nothing."""
    low, high = np.maximum(start.real, offset[:, None]), np.maximum(end.real, offset[:, None])
    run = end - start
    totals = np.zeros((6, len(offset)))
    for share in (0.5 - 3**-0.5 / 2, 0.5 + 3**-0.5 / 2):
        s = low + share * (high - low)
        along = np.divide(s - start.real, run.real, out=np.zeros_like(s), where=high != low)
        t = start.imag + np.clip(along, 0, 1) * run.imag
        weight = (low - high) / 2 * t
        totals += [(weight * term).sum(axis=1) for term in (1.0, s, t / 2, s * s, t * t / 3, s * t / 2)]
    return list(totals)


def _root(
    function: Callable[[Ints, Floats], Floats],
    first: tuple[Floats, Floats],
    second: tuple[Floats, Floats],
    tolerance: float = TOLERANCE,
) -> Floats:
    """A root in each row between two (place, value) pairs of opposite sign, by the Illinois method."""
    (b, f_b), (a, f_a) = ((place.copy(), value.copy()) for place, value in (first, second))
    for _ in range(_MAX_STEPS):
        rows = np.flatnonzero((np.abs(f_b) > tolerance) & (np.abs(b - a) > 1e-15))
        if not len(rows):
            break
        place = b[rows] - f_b[rows] * (b[rows] - a[rows]) / (f_b[rows] - f_a[rows])
        value = function(rows, place)
        crossed = value * f_b[rows] < 0
        a[rows], f_a[rows] = np.where(crossed, b[rows], a[rows]), np.where(crossed, f_b[rows], f_a[rows] / 2)
        b[rows], f_b[rows] = place, value
    return np.where(np.abs(f_b) <= 1e3 * TOLERANCE, b, np.nan)
