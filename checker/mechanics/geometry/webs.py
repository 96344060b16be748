"""The parts of any outline that carry shear and torsion: the rectangle that a closed link encloses, and the webs."""

import math
from dataclasses import dataclass

import numpy as np
import shapely

from checker.mechanics.arrays import Floats

TOLERANCE = 1e-7
COMPACT = 0.96
"""An outline that fills this share of its convex hull has no flange or leg to tell apart from its web."""
_WEB_DEPTH = 0.9
"""A beam's web is at least this share as deep as the deepest rectangle."""
_GRID_LINES = 25
_CORNER_REACH = 0.15
"""A corner's bar may lie this far from a face, in metres, however thin the rectangle."""


@dataclass(frozen=True)
class Cage:
    """Where the links of a section lie. NaN marks a core that was not found."""

    left: float
    bottom: float
    right: float
    top: float
    """The core: the stiffest rectangle inside the outer ring, and one with a bar in each corner if there is any."""
    wall: float
    """From the core's sides to its nearest hole; half its lesser side if it is solid."""
    compact: bool
    y_from: float
    y_to: float
    z_from: float
    z_to: float
    """How far links reach along each axis."""


def find_cage(outline: shapely.Polygon, bars: Floats, core_alone: bool, upright: bool) -> Cage:
    """A row of `bars` is y, z and a span along each.

    With `core_alone`, as in a beam, links lie only in the web. That is the deepest rectangle, or in a beam that is not
    `upright` the deepest one with corner bars.
    """
    solid = shapely.Polygon(outline.exterior)
    compact = bool(solid.area >= COMPACT * solid.convex_hull.area)
    boxes = _rectangles(solid)
    walls = np.array([_wall(box, outline) for box in boxes])
    boxes, walls = boxes[walls > TOLERANCE], walls[walls > TOLERANCE]
    left, bottom, right, top = outline.bounds
    if not len(boxes):
        sides = (left, right) if compact else (math.nan, math.nan)
        return Cage(math.nan, math.nan, math.nan, math.nan, math.nan, compact, *sides, bottom, top)

    caged = np.array([not compact and _has_corner_bars(box, bars) for box in boxes])
    if core_alone and not compact:
        depths = (boxes[:, 3] - boxes[:, 1]) * (caged if caged.any() and not upright else 1)
        deep = depths >= _WEB_DEPTH * depths.max()
        boxes, walls, caged = boxes[deep], walls[deep], caged[deep]
    if caged.any():
        boxes, walls = boxes[caged], walls[caged]
    b, h = (boxes[:, 2:] - boxes[:, :2]).T
    stiffness = np.round(np.minimum(b, h) ** 2 * np.maximum(b, h), 12)
    core = int(np.lexsort((h, stiffness))[-1])
    if not compact:
        widest = int(np.lexsort((stiffness, np.round(b, 9)))[-1]) if caged.any() and not core_alone else core
        left, right = boxes[widest, [0, 2]].tolist()
        low, high = boxes[np.lexsort((stiffness, np.round(h, 9)))[-1], [1, 3]].tolist()
        if caged.any() and ((low <= bars[:, 1]) & (bars[:, 1] <= high)).all():
            bottom, top = low, high
    y_0, z_0, y_1, z_1 = boxes[core].tolist()
    return Cage(y_0, z_0, y_1, z_1, float(walls[core]), compact, left, right, bottom, top)


def clear_width(outline: shapely.Polygon, low: float, high: float) -> float:
    """The total width of the strips of concrete that run unbroken from the level z = `low` to z = `high`."""
    left, _, right, _ = outline.bounds
    gaps = shapely.get_parts(shapely.box(left, low, right, high) - outline)
    width, reached = 0.0, left
    for start, _, end, _ in sorted(gap.bounds for gap in gaps if gap.area > TOLERANCE**2):
        width += max(start - reached, 0)
        reached = max(reached, end)
    return float(width + right - reached)


def side_cosine(outline: shapely.Polygon, low: float, high: float) -> float:
    """The mean cosine of the outer faces' slope from z, between two levels."""
    corners = shapely.get_coordinates(outline.exterior)
    steps = np.diff(corners, axis=0)
    rise = np.abs(np.diff(np.clip(corners[:, 1], low, high)))
    return float(rise @ (np.abs(steps[:, 1]) / np.hypot(*steps.T)) / rise.sum()) if rise.any() else math.nan


def _rectangles(solid: shapely.Polygon) -> Floats:
    """Left, bottom, right and top of each upright rectangle that fits and cannot grow, with its sides on a grid."""
    corners = shapely.get_coordinates(solid)
    sloping = bool((np.abs(np.diff(corners, axis=0)) > TOLERANCE).all(axis=1).any())
    y, z = (_grid(corners[:, axis], sloping) for axis in (0, 1))
    cells = shapely.box(y[:-1, None], z[None, :-1], y[1:, None], z[None, 1:])
    inside = shapely.covers(solid.buffer(TOLERANCE, join_style="mitre"), cells)
    found = []
    for first in range(len(inside)):
        for last, strip in enumerate(np.logical_and.accumulate(inside[first:]), first):
            for start, end in np.flatnonzero(np.diff(strip, prepend=False, append=False)).reshape(-1, 2):
                beside = (column for column in (first - 1, last + 1) if 0 <= column < len(inside))
                if not any(inside[column, start:end].all() for column in beside):
                    found.append((y[first], z[start], y[last + 1], z[end]))
    return np.array(found, dtype=float).reshape(-1, 4)


def _grid(places: Floats, sloping: bool) -> Floats:
    lines = np.unique(np.round(places, 9))
    even: Floats = np.round(np.linspace(float(lines[0]), float(lines[-1]), _GRID_LINES), 9)
    if len(lines) > 2 * _GRID_LINES:
        return even
    return np.union1d(lines, even) if sloping else lines


def _wall(box: Floats, outline: shapely.Polygon) -> float:
    rectangle = shapely.box(*box)
    holes = [ring for ring in outline.interiors if shapely.Polygon(ring).intersects(rectangle)]
    if any(not rectangle.contains(ring) for ring in holes):
        return 0.0
    return float(min([(box[2:] - box[:2]).min() / 2, *(rectangle.exterior.distance(ring) for ring in holes)]))


def _has_corner_bars(box: Floats, bars: Floats) -> bool:
    size = box[2:] - box[:2]
    reach = np.minimum(size / 3, max(size.min() / 2, _CORNER_REACH))
    start, end = bars[:, :2] - bars[:, 2:] / 2, bars[:, :2] + bars[:, 2:] / 2
    inside = ((end >= box[:2]) & (start <= box[2:])).all(axis=1)
    near = (start <= box[:2] + reach + TOLERANCE, end >= box[2:] - reach - TOLERANCE)
    return all((inside & across[:, 0] & up[:, 1]).any() for across in near for up in near)
