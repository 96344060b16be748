"""How the bars of a section stand to each other. Only their places count, not the entries that gave them."""

import cmath
import math
from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from checker.inputs.project.outline import Outline

_NOISE = 1e-9
# Typed places and areas are rounded. Within these shares, spacings are equal and a number of bars is whole.
_EVEN = 0.02
_WHOLE = 0.05
_LONGEST_ROW = 20
_MOST_LAID_OUT = 200
_CORNER = math.radians(20)
"""A line of bars that turns by more than this has a corner."""


class Bar(NamedTuple):
    """One bar, or a layer smeared over `span` (its extent along y and z)."""

    at: tuple[float, float]
    area: float
    diameter: float | None
    span: tuple[float, float] = (0.0, 0.0)
    pitch: float | None = None
    """The spacing of a layer that states it, or of the bars round a circle."""
    along: int | None = None
    """Whether a layer runs along y (0) or z (1)."""


class Neighbours(NamedTuple):
    gap: float | None
    """The clear gap to the nearest bar."""
    nearest: int
    along_y: float | None
    """The wider spacing to the next bar, or with none the size of the concrete there."""
    along_z: float | None


def area_of(diameter: float) -> float:
    return math.pi * diameter**2 / 4


def spread(length: float, count: int) -> list[float]:
    """Even offsets from the middle of a length, from end to end. A single one lies in the middle."""
    if count < 2:
        return [0.0]
    return [*(place * (length / (count - 1)) - length / 2 for place in range(count - 1)), length / 2]


def as_bars(bars: list[Bar]) -> list[list[Bar]]:
    """Each item; but a layer by area that is a whole number of its bars, as those bars if they have room."""

    def overlap(one: Bar, other: Bar) -> bool:
        apart = np.abs(np.subtract(one.at, other.at)) - np.add(one.span, other.span) / 2
        return bool(np.hypot(*np.maximum(apart, 0)) < ((one.diameter or 0) + (other.diameter or 0)) / 2 - _NOISE)

    def row(bar: Bar) -> list[Bar]:
        if bar.pitch or not bar.diameter or bar.along is None:
            return [bar]
        count = round(exact := bar.area / area_of(bar.diameter))
        if abs(exact - count) > _WHOLE or not 1 <= count <= (_LONGEST_ROW if any(bar.span) else 1):
            return [bar]
        (y, z), (span_y, span_z) = bar.at, bar.span
        return [Bar((y + t * span_y, z + t * span_z), bar.area / count, bar.diameter) for t in spread(1.0, count)]

    def clashes(own: list[Bar]) -> bool:
        return any(overlap(one, other) for others in rows if others is not own for other in others for one in own)

    rows = [row(bar) for bar in bars]
    if sum(map(len, rows)) > _MOST_LAID_OUT:
        return [[bar] for bar in bars]
    return [[bar] if own[0] is bar or clashes(own) else own for bar, own in zip(bars, rows, strict=True)]


def neighbours(bars: list[Bar], outline: Outline, *, strip: bool) -> list[Neighbours]:
    """For each bar or layer. In a `strip` the rows along y go on beyond the sides."""
    if not bars:
        return []
    layout = _Layout(bars, outline, strip)
    for along in (0, 1):
        for layers in layout.planes(along):
            layout.interleave(layers, along)
    gaps, nearest = layout.gaps.min(axis=1).tolist(), layout.gaps.argmin(axis=1).tolist()
    return [
        Neighbours(gaps[place], nearest[place], *spacings) if bar.diameter else Neighbours(None, place, None, None)
        for place, (bar, spacings) in enumerate(zip(bars, layout.spacings.tolist(), strict=True))
    ]


class _Layout:
    def __init__(self, bars: list[Bar], outline: Outline, strip: bool) -> None:
        self.bars, self.outline, self.strip = bars, outline, strip
        table = np.array([(*bar.at, *bar.span, bar.diameter or 0.0) for bar in bars])
        self.at, self.spans, self.sizes = table[:, :2], table[:, 2:4], table[:, 4]
        self.smeared = np.array([bar.along is not None for bar in bars], dtype=bool)
        offset, self.reach = self.at - self.at[:, None], (self.sizes + self.sizes[:, None]) / 2
        apart = np.maximum(np.abs(offset) - (self.spans + self.spans[:, None]) / 2, 0.0)
        self.gaps = np.hypot(apart[..., 0], apart[..., 1]) - self.reach
        # What overlaps a layer lies between its bars or ends it, and `interleave` finds those gaps.
        overlap = self.gaps < np.maximum(-_NOISE, _NOISE - self.reach)
        self.meets = overlap & np.logical_or.outer(self.smeared, self.smeared)
        self.gaps[self.meets] = np.inf
        alone = [bar.pitch - (bar.diameter or 0) if bar.pitch else outline.facts["width"] for bar in bars]
        np.fill_diagonal(self.gaps, alone)
        # By bar, other bar and axis: whether the other is in the same row, and then how far on it stands.
        self.in_row = np.abs(offset[..., ::-1]) <= self.reach[..., None]
        # A layer that starts beyond a bar is its neighbour from its first bar on.
        ahead = np.where(self.in_row, np.where(apart > _NOISE, np.sign(offset) * apart, offset), 0.0)
        both_ways = np.array([ahead, -ahead])
        sides = both_ways.min(axis=2, where=both_ways > _NOISE, initial=np.inf)
        steps = sides.max(axis=0, where=sides < np.inf, initial=0.0).tolist()
        self.spacings = np.array([self._spacings(place, *step) for place, step in enumerate(steps)])
        if strip:
            # However they are spread within the strip, so many bars to its width are no further apart than this.
            own = np.flatnonzero(~self.smeared)
            self.gaps[own, own] = np.minimum(self.gaps[own, own], self.spacings[own, 0] - self.sizes[own])

    def _spacings(self, place: int, step_y: float, step_z: float) -> tuple[float, float]:
        """The steps are the wider distances to the next bars in its row and in its column, or zero."""
        bar = self.bars[place]
        if self.outline.radii and bar.along is None and (pitch := self._round_the_circle(place) or bar.pitch):
            return pitch, pitch
        if self.strip and bar.along is None:
            step_y = self._repeating(np.flatnonzero(self.in_row[place, :, 0] & ~self.smeared), 0)
        return step_y or self._width(place, 0), step_z or self._width(place, 1)

    @cached_property
    def _by_angle(self) -> list[tuple[int, float, float]]:
        """The place, radius and diameter of each single bar, in their order round the centre."""
        places = np.argsort(np.arctan2(self.at[:, 1], self.at[:, 0]), kind="stable").tolist()
        singles = ((place, self.bars[place]) for place in places if self.bars[place].along is None)
        return [(place, math.hypot(*bar.at), bar.diameter or 0.0) for place, bar in singles]

    def _round_the_circle(self, place: int) -> float | None:
        """The wider spacing to the next bar at the same radius, if three or more stand there."""
        at, size = self.bars[place].at, self.bars[place].diameter or 0.0
        radius = math.hypot(*at)
        ring = [other for other, own, other_size in self._by_angle if abs(own - radius) <= (size + other_size) / 2]
        if len(ring) < 3:
            return None
        return max(math.dist(at, self.bars[ring[(ring.index(place) + way) % len(ring)]].at) for way in (-1, 1))

    def _width(self, place: int, along: int) -> float:
        start, end = self.outline.chord(along, self.bars[place].at[1 - along])
        return end - start

    def _repeating(self, row: NDArray[np.intp], along: int) -> float:
        """The widest spacing of single bars that repeat across a slab. Spread evenly, five in a metre are at 200 mm."""
        start, end = self.outline.chord(along, self.at[row[0], 1 - along])
        places = np.sort(self.at[row, along])
        steps, mean = np.diff(places), (end - start) / len(row)
        if not len(steps):
            return mean
        widest = mean if steps.max() <= (1 + _EVEN) * steps.min() else float(steps.max())
        # Outer bars that stand no further from the sides than from the face still fill the width.
        level, bounds = self.at[row[0], 1 - along], self.outline.bounds
        axis = min(level - bounds[1 - along], bounds[3 - along] - level)
        seam = float(end - start - np.ptp(places))
        return widest if seam <= 2 * axis * (1 + _EVEN) else max(widest, seam)

    def planes(self, along: int) -> list[list[int]]:
        """The layers in a direction, grouped where they overlap."""
        groups: list[list[int]] = []
        for place, bar in enumerate(self.bars):
            if bar.along == along and bar.diameter:
                touched = [group for group in groups if self.meets[place, group].any()]
                groups = [group for group in groups if group not in touched]
                groups.append([*(other for group in touched for other in group), place])
        return groups

    def interleave(self, layers: list[int], along: int) -> None:
        """Layers in one plane, and the single bars within them, stand evenly between the bars of the closest set."""
        pitches = [pitch for place in layers if (pitch := self.bars[place].pitch)]
        if by_area := [place for place in layers if not self.bars[place].pitch]:
            pitches.append(self._pitch_by_area(by_area, along))
        first = layers[0]
        singles = np.flatnonzero(self.meets[layers].any(axis=0) & ~self.smeared & (self.sizes > 0))
        room = self.spans[layers, along].max() / 2 - self.reach[first, singles]
        within = singles[np.abs(self.at[singles, along] - self.at[first, along]) < room]
        close, wide = pitches.copy(), pitches.copy()
        if len(within):
            wide.append(self._repeating(singles, along))
            close.append(max(np.diff(np.sort(self.at[within, along])).min(initial=wide[-1]), _NOISE))
        least = min(close) / math.ceil(sum(min(close) / pitch for pitch in close) - _WHOLE)
        widest = min(wide) / math.floor(sum(min(wide) / pitch for pitch in wide) + _WHOLE)
        # A bar's neighbours are of its own set, unless the others fill every space.
        members = [*layers, *within.tolist()]
        sets = [[place] for place in layers if place not in by_area] + [own for own in (by_area, within) if len(own)]
        for own in sets:
            others = [place for place in members if place not in own] or own
            self.gaps[own, own] = least - (self.sizes[own] + self.sizes[others].max()) / 2
        self.spacings[members, along] = widest
        if self.strip and along == 0:
            self.spacings[singles, along] = widest

    def _pitch_by_area(self, layers: list[int], along: int) -> float:
        """Of the bars that give these areas: a slab has so many to its width, and a beam one at each end of the row."""
        count = sum(self.bars[place].area / area_of(self.sizes[place]) for place in layers)
        width, span = self._width(layers[0], along), float(self.spans[layers, along].max())
        if (self.strip and along == 0) or not span or count <= 1 + _WHOLE:
            return width / count
        return span / (math.ceil(count - _WHOLE) - 1)


def spread_all_round(bars: list[Bar], outline: Outline) -> bool:
    """Whether the bars are spread evenly round the outline.

    They are if the outer ones surround the centroid, the steel is not heavier on one side, and no spacing is over
    twice the least on a side that has bars between its corners. Corner bars alone must be spaced alike, within 25 %.
    """
    if not bars:
        return False
    places, areas, sizes = as_points(bars)
    slack = 0.05 * min(outline.facts["h"], outline.facts["width"])
    if len(places) < 3 or math.hypot(*(areas @ places / areas.sum() - places.sum(axis=0) / len(places))) > slack / 5:
        return False
    points, thickest = np.asarray(shapely.points(places)), float(sizes.max())
    depths = shapely.distance(outline.exterior, points)
    outer = depths <= 1.5 * depths.min() + thickest
    order = shapely.line_locate_point(outline.exterior, points[outer]).argsort(kind="stable")
    ring = [complex(y, z) for y, z in places[outer][order].tolist()]
    ring = [here for here, following in _round_pairs(ring) if abs(following - here) > thickest + _NOISE]
    if len(ring) < 3 or not _surrounds(ring, complex(*outline.centroid)):
        return False
    steps = [following - here for here, following in _round_pairs(ring)]
    ends_in_corner = [abs(cmath.phase(after * step.conjugate())) > _CORNER for step, after in _round_pairs(steps)]
    divided = [
        abs(step)
        for place, step in enumerate(steps)
        if outline.radii or not (ends_in_corner[place - 1] and ends_in_corner[place])
    ]
    limit = 2 * min(divided) if divided else 1.25 * min(map(abs, steps))
    return max(map(abs, steps)) <= (1 + _EVEN) * limit


def _round_pairs(ring: list[complex]) -> Iterator[tuple[complex, complex]]:
    return pairwise(ring + ring[:1])


def _surrounds(points: list[complex], centre: complex) -> bool:
    """Whether the centre lies inside their convex hull: seen from it, they leave no half turn empty."""
    angles = sorted(cmath.phase(point - centre) for point in points if point != centre)
    return max(b - a for a, b in pairwise([*angles, angles[0] + 2 * math.pi])) < math.pi - _NOISE


def as_points(bars: list[Bar]) -> tuple[NDArray[np.float64], NDArray[np.float64], NDArray[np.float64]]:
    """The place, area and diameter of each bar, with a layer as the nearest number of bars (four if none is known)."""
    points = []
    for bar in bars:
        count = round(bar.area / area_of(bar.diameter)) if bar.diameter else 4
        shares = spread(1.0, min(count, 200)) if any(bar.span) else [0.0]
        (y, z), (span_y, span_z) = bar.at, bar.span
        points += [(y + t * span_y, z + t * span_z, bar.area / len(shares), bar.diameter or 0.0) for t in shares]
    table = np.array(points)
    return table[:, :2], table[:, 2], table[:, 3]
