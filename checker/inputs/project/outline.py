"""The concrete outline of a section, and what is measured on it: its properties, symmetry and principal axes."""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.polygon import orient

from checker.inputs.project.recognition import TOLERANCE, is_mirrored
from checker.inputs.project.voids import Ring, signed_depths

CIRCLE_SIDES = 96
_MOST_SIDES = 12
_SLIGHT_ANGLE = math.radians(0.5)
_PRINCIPAL_FACTS = ("I_y", "I_z", "h", "width", "to_top", "to_right", "mirrored_y", "mirrored_z")


@dataclass(frozen=True, eq=False)
class Outline:
    """The gross concrete. `polygon` is in the user's coordinates, and `rings` are measured from its centroid."""

    polygon: shapely.Polygon
    centroid: tuple[float, float]
    rings: tuple[NDArray[np.float64], ...]
    bounds: tuple[float, float, float, float]
    radii: tuple[float, float] | None
    """The outer and inner radius of a round section, of which the polygon is a copy of equal area."""
    facts: dict[str, float]
    sides: tuple[float, float]
    """The y of the faces `left` and `right`: those of the web in a section written as a tee or an I."""

    def depth_inside(self, points: NDArray[np.float64]) -> NDArray[np.float64]:
        """The distance of each point from the nearest face; negative outside the concrete."""
        if self.radii:
            outer, inner = self.radii
            radius = np.hypot(points[:, 0], points[:, 1])
            return np.asarray(np.minimum(outer - radius, radius - inner) if inner else outer - radius)
        if self.is_rectangle:
            return np.asarray(np.minimum(points - self.bounds[:2], self.bounds[2:] - points).min(axis=1))
        return signed_depths(self.polygon, points)

    def chord(self, along: int, level: float) -> tuple[float, float]:
        """Where a line along y (0) or z (1) at `level` enters and last leaves the concrete; NaN if it misses."""
        across = 1 - along
        hits = [
            start[along] + (end[along] - start[along]) * before / (before - after)
            for start, end in self.edges
            if (before := start[across] - level) * (after := end[across] - level) <= 0 and before != after
        ]
        return (min(hits), max(hits)) if hits else (math.nan, math.nan)

    @cached_property
    def edges(self) -> list[tuple[list[float], list[float]]]:
        """The two ends of each side of the outer ring, in the user's coordinates."""
        corners = (self.rings[0] + self.centroid).tolist()
        return list(pairwise([*corners, corners[0]]))

    @cached_property
    def is_rectangle(self) -> bool:
        """Whether it fills its bounding box. Most sections do, and then need none of Shapely's slow operations."""
        return math.isclose(self.facts["area"], self.facts["h"] * self.facts["width"], rel_tol=1e-12)

    def inset(self, depth: float) -> list[list[float]]:
        """The closed, clockwise line at a depth below the outer faces; empty unless there is just one such line."""
        if self.is_rectangle:
            left, bottom, right, top = (np.array(self.bounds) + np.array([depth, depth, -depth, -depth])).tolist()
            corners = [[right, bottom], [left, bottom], [left, top], [right, top], [right, bottom]]
            return corners if min(right - left, top - bottom) > TOLERANCE else []
        inner = shapely.Polygon(self.exterior).buffer(-depth, join_style="mitre")
        return list(shapely.get_coordinates(inner.exterior).tolist()) if isinstance(inner, shapely.Polygon) else []

    @cached_property
    def exterior(self) -> shapely.LinearRing:
        return self.polygon.exterior


@lru_cache(maxsize=4096)
def symmetry(outline: Outline) -> dict[str, float]:
    return {"mirrored_y": _is_mirrored(outline, 1), "mirrored_z": _is_mirrored(outline, 0)}


def _is_mirrored(outline: Outline, along: int) -> bool:
    """An overlay of the outline and its image is slow, and the corners or the centroid nearly always tell."""
    if outline.radii or (len(outline.rings) == 1 and _is_own_image(outline.rings[0].tolist(), along)):
        return True
    low, high = outline.bounds[along::2]
    # It takes at least this much area, at the very edge, to move the centroid to that of the image.
    moved = outline.facts["area"] * abs(2 * outline.centroid[along] - low - high) / ((high - low) / 2)
    return moved <= TOLERANCE * outline.polygon.length and is_mirrored(outline.polygon, along)


def _is_own_image(corners: list[list[float]], along: int) -> bool:
    """Whether the corners of a ring's image about its centroid are its own, in reverse order."""
    image = [(y, -z) if along else (-y, z) for y, z in reversed(corners)]
    apart = [math.dist(corner, corners[0]) for corner in image]
    start = apart.index(min(apart))
    return max(map(math.dist, image[start:] + image[:start], corners)) < TOLERANCE / 100


@lru_cache(maxsize=4096)
def principal_facts(outline: Outline, is_polygon: bool) -> dict[str, float]:
    """The angle from y to the nearest principal axis, and if there is one, the outline's facts in those axes."""
    if not (angle := _principal_angle(outline) if is_polygon else 0.0):
        return {"principal_angle": 0.0}
    back = np.array([[math.cos(angle), -math.sin(angle)], [math.sin(angle), math.cos(angle)]])
    turned = measure(tuple(tuple(map(tuple, (ring @ back).tolist())) for ring in outline.rings), None)
    facts = turned.facts | symmetry(turned)
    return {"principal_angle": angle} | {f"principal_{key}": facts[key] for key in _PRINCIPAL_FACTS}


def _principal_angle(outline: Outline) -> float:
    i_y, i_z, i_yz = (outline.facts[key] for key in ("I_y", "I_z", "I_yz"))
    if math.hypot(i_z - i_y, 2 * i_yz) > 1e-3 * (i_y + i_z):
        angles = np.array([math.atan2(2 * i_yz, i_z - i_y) / 2])
    else:
        # Every axis of a square or a hexagon is principal, so those along its longest side are taken.
        sides = np.roll(outline.rings[0], -1, axis=0) - outline.rings[0]
        longest = sides[np.hypot(*sides.T) > 0.99 * np.hypot(*sides.T).max()]
        angles = np.arctan2(longest[:, 1], longest[:, 0]) if len(sides) <= _MOST_SIDES else np.zeros(1)
    angle = float(min((angles + math.pi / 4) % (math.pi / 2) - math.pi / 4, key=abs))
    is_slight = abs(angle) < _SLIGHT_ANGLE and abs(i_yz) <= 0.01 * math.sqrt(i_y * i_z)
    return 0.0 if is_slight else angle


def stack_strips(strips: list[list[float]]) -> Outline:
    """Rectangles of [width, depth] on one vertical axis, from the bottom up."""
    right, level = [], 0.0
    for width, depth in strips:
        right += [(width / 2, level), (width / 2, level + depth)]
        level += depth
    half = list(dict.fromkeys(right))
    return measure(((*half, *((-y, z) for y, z in reversed(half))),), None)


@lru_cache(maxsize=4096)
def central_part(outline: Outline, width: float) -> Outline | None:
    """What lies within a central width, in coordinates from the whole outline's centroid; None unless one piece."""
    middle, reach = (outline.facts["to_right"] - outline.facts["to_left"]) / 2, outline.facts["h"]
    whole = shapely.Polygon(outline.rings[0], outline.rings[1:])
    part = whole & shapely.box(middle - width / 2, -reach, middle + width / 2, reach)
    if width <= 0 or not isinstance(part, shapely.Polygon) or part.is_empty:
        return None
    return measure(rings_of(part), None)


def rings_of(polygon: shapely.Polygon) -> tuple[Ring, ...]:
    return tuple(tuple((y, z) for y, z in ring.coords[:-1]) for ring in (polygon.exterior, *polygon.interiors))


@lru_cache(maxsize=4096)
def circle(radii: tuple[float, float]) -> Outline:
    step = 2 * math.pi / CIRCLE_SIDES
    scale = math.sqrt(step / math.sin(step))
    unit = [(scale * math.cos(i * step), scale * math.sin(i * step)) for i in range(CIRCLE_SIDES)]
    return measure(tuple(tuple((r * y, r * z) for y, z in unit) for r in radii if r), radii)


@lru_cache(maxsize=4096)
def measure(points: tuple[Ring, ...], radii: tuple[float, float] | None, web: float | None = None) -> Outline:
    polygon = shapely.simplify(shapely.Polygon(np.array(points[0]), points[1:]), 0)
    if len(points) > 1 or not shapely.is_ccw(shapely.get_exterior_ring(polygon)):
        polygon = orient(polygon)
    left, bottom, right, top = (-radii[0], -radii[0], radii[0], radii[0]) if radii else polygon.bounds
    # Rounding keeps the centroid of a symmetric section exactly on its axis.
    y_c, z_c = (round(own, 13) for own in shapely.get_coordinates(polygon.centroid)[0].tolist())
    parts = shapely.get_rings(polygon) if len(points) > 1 else [polygon]
    closed = [shapely.get_coordinates(part) - (y_c, z_c) for part in parts]
    rings = tuple(ring[:-1] for ring in closed)
    (y, z), (y2, z2) = np.concatenate(rings).T, np.concatenate([ring[1:] for ring in closed]).T
    cross = y * z2 - y2 * z
    facts = {
        "area": polygon.area,
        "perimeter": 2 * math.pi * radii[0] if radii else parts[0].length,
        "I_y": float(cross @ (z * z + z * z2 + z2 * z2)) / 12,
        "I_z": float(cross @ (y * y + y * y2 + y2 * y2)) / 12,
        "I_yz": round(float(cross @ (y * z2 + 2 * y * z + 2 * y2 * z2 + y2 * z)) / 24, 15),
        "h": top - bottom,
        "width": right - left,
        "to_top": top - z_c,
        "to_bottom": z_c - bottom,
        "to_left": y_c - left,
        "to_right": right - y_c,
    }
    sides = (-web / 2, web / 2) if web else (left, right)
    return Outline(polygon, (y_c, z_c), rings, (left, bottom, right, top), radii, facts, sides)
