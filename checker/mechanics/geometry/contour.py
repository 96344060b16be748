"""Lines round a support in a slab's plan, with the parts that openings hide left out.

The origin is the support's centre. Free edges lie towards -y and -z, and walls run towards +y and +z.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product
from math import sqrt

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from checker.mechanics.arrays import Floats

_FAR = 1e3
"""Metres: beyond any slab."""
_TOUCH = 1e-6
"""Metres: shapes that overlap by less only touch."""
_ARC_STEPS = 64


@dataclass(frozen=True)
class Patch:
    """A rectangle, or a circle of diameter `b`, with its centre at (y, z)."""

    b: float
    h: float
    round: bool = False
    y: float = 0.0
    z: float = 0.0

    def shape(self, offset: float = 0.0, rounded: bool = False) -> BaseGeometry:
        if self.round:
            return shapely.Point(self.y, self.z).buffer(self.b / 2 + offset, quad_segs=_ARC_STEPS)
        box = shapely.box(self.y - self.b / 2, self.z - self.h / 2, self.y + self.b / 2, self.z + self.h / 2)
        return box.buffer(offset, quad_segs=_ARC_STEPS, join_style="round" if rounded else "mitre")

    def widened(self) -> "Patch":
        """A slot that points away from the origin, made as wide as the square of its own area."""
        if self.b > self.h and abs(self.y) > self.b / 2:
            return replace(self, h=sqrt(self.b * self.h))
        if self.h > self.b and abs(self.z) > self.h / 2:
            return replace(self, b=sqrt(self.b * self.h))
        return self


@dataclass(frozen=True)
class Plan:
    """A support with what lies round it. At a wall, `column` is its end, or the part that two walls share."""

    column: Patch
    head: Patch | None = None
    edge_y: float | None = None
    """From the column's face to the free edge, if there is one."""
    edge_z: float | None = None
    wall_y: bool = False
    wall_z: bool = False
    openings: tuple[Patch, ...] = ()

    @cached_property
    def slab(self) -> BaseGeometry:
        left = -_FAR if self.edge_y is None else -self.column.b / 2 - self.edge_y
        bottom = -_FAR if self.edge_z is None else -self.column.h / 2 - self.edge_z
        return shapely.box(left, bottom, _FAR, _FAR)

    @cached_property
    def support(self) -> BaseGeometry:
        column = self.column.shape()
        return _swept(column, _FAR * self.wall_y, 0).union(_swept(column, 0, _FAR * self.wall_z))

    @cached_property
    def cuts_support(self) -> bool:
        return any(opening.shape(-_TOUCH).intersects(self.support) for opening in self.openings)

    @cached_property
    def off_slab(self) -> bool:
        """Whether the centre of an opening lies beyond a free edge."""
        return any(not self.slab.intersects(shapely.Point(opening.y, opening.z)) for opening in self.openings)


@dataclass(frozen=True)
class Contour:
    """The line at `offset` from the column or its head: closed, or run straight to the free edges that are `open`."""

    plan: Plan
    offset: float
    rounded: bool = False
    from_head: bool = False
    open_y: bool = False
    open_z: bool = False
    reach: float = 0.0
    """Openings within this distance of the loaded area hide the line, as do any that it touches or encloses."""
    widen_slots: bool = False
    leg: float = 0.0
    """How far the line follows a wall, from the face of its end or corner."""
    chord: bool = False
    """Whether a further piece crosses the inner corner of two walls."""

    @property
    def loaded(self) -> Patch:
        return self.plan.head if self.from_head and self.plan.head else self.plan.column

    @cached_property
    def _enclosed(self) -> BaseGeometry:
        plan = self.plan
        area = _swept(self.loaded.shape(self.offset, self.rounded), -2 * _FAR * self.open_y, 0)
        area = _swept(_swept(area, 0, -2 * _FAR * self.open_z), 2 * _FAR * plan.wall_y, 0)
        return _swept(area, 0, 2 * _FAR * plan.wall_z)

    @cached_property
    def _window(self) -> BaseGeometry:
        plan, column = self.plan, self.plan.column
        right = self.leg - column.b / 2 if plan.wall_y else _FAR
        top = self.leg - column.h / 2 if plan.wall_z else _FAR
        return plan.slab.intersection(shapely.box(-_FAR, -_FAR, right, top))

    @cached_property
    def whole(self) -> BaseGeometry:
        line, column = self._enclosed.boundary.intersection(self._window), self.plan.column
        if self.chord and self.plan.wall_y and self.plan.wall_z:
            y, z = column.b / 2 + self.offset, column.h / 2 + self.offset
            return line.union(shapely.LineString([(y + column.h, z), (y, z + column.b)]))
        return line

    @cached_property
    def hiding(self) -> tuple[Patch, ...]:
        """The openings that count, as wide as they are taken."""
        loaded, within = self.loaded.shape(), self._enclosed.intersection(self._window)
        return tuple(
            opening.widened() if self.widen_slots else opening
            for opening in self.plan.openings
            if opening.shape().distance(loaded) <= self.reach + _TOUCH or opening.shape().intersects(within)
        )

    @cached_property
    def shadows(self) -> tuple[BaseGeometry, ...]:
        """For each opening that counts, the sector between its tangents from the origin."""
        corners = (shapely.get_coordinates(opening.shape()) for opening in self.hiding)
        return tuple(shapely.MultiPoint([(0, 0), *(points * _FAR**2)]).convex_hull for points in corners)

    @cached_property
    def effective(self) -> BaseGeometry:
        line = self.whole
        for shadow in self.shadows:
            line = line.difference(shadow)
        return line

    @property
    def length(self) -> float:
        return float(self.effective.length)

    @cached_property
    def _segments(self) -> tuple[Floats, Floats, Floats]:
        """The starts, ends and lengths of the effective line's straight pieces."""
        lines = [shapely.get_coordinates(part) for part in shapely.get_parts(self.effective)] or [np.empty((0, 2))]
        starts, ends = np.concatenate([line[:-1] for line in lines]), np.concatenate([line[1:] for line in lines])
        return starts, ends, np.hypot(*(ends - starts).T)

    @cached_property
    def centroid(self) -> Floats:
        starts, ends, lengths = self._segments
        return lengths @ (starts + ends) / (2 * self.length) if self.length else np.full(2, np.nan)

    @cached_property
    def elastic_moduli(self) -> Floats:
        """The second moment over the farthest distance, with distances from the centroid along y and along z."""
        if not self.length:
            return np.full(2, np.nan)
        starts, ends, lengths = self._segments
        p, q = starts - self.centroid, ends - self.centroid
        farthest = np.maximum(np.abs([*p, *q]).max(axis=0), _TOUCH)
        return np.asarray(lengths @ (p * p + p * q + q * q) / 3 / farthest)

    @cached_property
    def plastic_moduli(self) -> Floats:
        """The integral of the distance from the centroid, along y and along z."""
        if not self.length:
            return np.full(2, np.nan)
        starts, ends, lengths = self._segments
        p, q = starts - self.centroid, ends - self.centroid
        span = np.abs(p) + np.abs(q)
        return np.asarray(lengths @ np.where(p * q < 0, (p * p + q * q) / np.maximum(span, _TOUCH), span) / 2)

    def shortest(self) -> "Contour":
        """Of the closed line and those that run to free edges, the shortest that stays within the slab."""
        plan, loaded = self.plan, self.loaded
        ways = []
        for edge, side, size in ((plan.edge_y, plan.column.b, loaded.b), (plan.edge_z, plan.column.h, loaded.h)):
            fits = edge is None or edge + side / 2 > size / 2 + self.offset
            ways.append([False] * fits + [True] * (edge is not None))
        return min((replace(self, open_y=y, open_z=z) for y, z in product(*ways)), key=lambda line: line.length)


def _swept(shape: BaseGeometry, y: float, z: float) -> BaseGeometry:
    """All that a convex shape passes over when it is moved by (y, z)."""
    points = shapely.get_coordinates(shape)
    return shapely.MultiPoint(np.concatenate([points, points + np.array([y, z])])).convex_hull if y or z else shape
