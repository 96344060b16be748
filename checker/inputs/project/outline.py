"""The concrete outline of a section: named shapes and polygons, checked and measured."""

import math
from collections.abc import Container
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.polygon import orient

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.errors import Problems
from checker.inputs.fields import Values, read_amount, read_unit
from checker.inputs.project.recognition import TOLERANCE, is_mirrored, recognise, widest_overhang
from checker.inputs.project.taken import shipped_key
from checker.inputs.project.voids import VOID_KEYS, Ring, hollow_core, is_hollow_core, signed_depths, web_facts
from checker.inputs.units import NO_UNIT, parse_unit

MAX_VERTICES = 2000
CIRCLE_SIDES = 96
_MOST_SIDES = 12
_SLIGHT_ANGLE = math.radians(0.5)
_PRINCIPAL_FACTS = ("I_y", "I_z", "h", "width", "to_top", "to_right", "mirrored_y", "mirrored_z")

# For each shape, the keys that it needs and those that it may have.
SHAPE_KEYS = {
    "rectangle": (("b", "h"), ()),
    "tee": (("b", "h", "b_f", "h_f"), ()),
    "i": (("b", "h", "b_f", "h_f"), ("b_f_bottom", "h_f_bottom")),
    "box": (("b", "h"), ("t", "t_w", "t_f")),
    "circle": (("diameter",), ()),
    "ring": (("diameter", "inner_diameter"), ()),
    "hollow-core": (("b", "h", "voids"), ("b_top",)),
    "polygon": (("unit", "points"), ("holes",)),
}
_NOT_SIZES = ("unit", "points", "holes", "voids")
_ANY_SHAPE_KEYS = {key for needed, optional in SHAPE_KEYS.values() for key in (*needed, *optional)}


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


def complete_section(values: Values, node: Node, declared: Container[str]) -> None:
    """Check the `section` that was read into `values`, and add its outline and derived properties.

    `declared` holds the keys of a section, among which a user's pack may have taken some of ours.
    """
    shape, problems = values["section.shape"], Problems()
    needed, optional = SHAPE_KEYS[shape]
    for key, child in node.mapping().items():
        if key in _ANY_SHAPE_KEYS and key not in needed + optional and shipped_key(key, declared) == key:
            problems.add(
                child.error(
                    tr(
                        'shape {shape} has no "{key}"; it takes {names}',
                        shape=shape,
                        key=key,
                        names=", ".join(needed + optional),
                    )
                )
            )
    if taken := [key for key in needed + optional if shipped_key(key, declared) != key]:
        raise node["shape"].error(
            tr('your rules give "{key}" another meaning; draw this section as a polygon', key=taken[0])
        )
    for key in needed:
        if key not in node:
            problems.add(
                node.error(
                    tr('"{key}" is missing; shape {shape} needs {names}', key=key, shape=shape, names=", ".join(needed))
                )
            )
    problems.raise_any()

    size = {key: values[f"section.{key}"] for key in needed + optional if key in node and key not in _NOT_SIZES}
    if shape in ("circle", "ring"):
        outline = _round(size, node)
    elif shape == "polygon":
        shape, size, outline = _drawn(_polygon(node), node)
        if shape == "polygon" and is_hollow_core(outline.polygon):
            size |= web_facts(outline.polygon)
    elif shape == "hollow-core":
        voids = {key: values[f"section.voids.{key}"] for key in VOID_KEYS if key in node["voids"]}
        shape, size, outline = _drawn(hollow_core(size, voids, node), node)
        size |= web_facts(outline.polygon)
        # To the rules `b` is the width of a web, which a polygon does not have.
        del values["section.b"]
    else:
        outline = _measure(_named(shape, size, node), None, size["b"] if shape in ("tee", "i") else None)
        # A flange that is no wider than the web is no flange.
        if shape in ("tee", "i") and size["b"] in (size["b_f"], size["b_f_bottom"] if shape == "i" else None):
            shape, size = recognise(outline.polygon) or (shape, size)
            _named(shape, size, node)
    size.setdefault("void_count", 0)
    values.update({f"section.{key}": value for key, value in (outline.facts | _symmetry(outline) | size).items()})
    values.update({f"section.{key}": value for key, value in _principal(outline, shape == "polygon").items()})
    values |= {"section.shape": shape, "section.outline": outline}


def _drawn(rings: tuple[Ring, ...], node: Node) -> tuple[str, dict[str, float], Outline]:
    """What a polygon is. Neither its first corner nor the direction in which it was drawn leaves a trace."""
    polygon = shapely.normalize(shapely.Polygon(rings[0], rings[1:]))
    if not (found := recognise(polygon)):
        size = {}
        for axis, turned in (("y", polygon), ("z", shapely.transform(polygon, np.fliplr))):
            size[f"overhang_{axis}"], size[f"overhang_thickness_{axis}"] = widest_overhang(turned)
        return "polygon", size, _measure(_rings(polygon), None)
    left, bottom, right, top = polygon.bounds
    y_0, z_0 = (left + right) / 2, (bottom + top) / 2
    return *found, _measure(tuple(tuple((y + y_0, z + z_0) for y, z in ring) for ring in _named(*found, node)), None)


def _named(shape: str, size: dict[str, float], node: Node) -> tuple[Ring, ...]:
    return _box(size, node) if shape == "box" else _stacked(shape, size, node)


@lru_cache(maxsize=4096)
def _symmetry(outline: Outline) -> dict[str, float]:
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
def _principal(outline: Outline, is_polygon: bool) -> dict[str, float]:
    """The angle from y to the nearest principal axis, and if there is one, the outline's facts in those axes."""
    if not (angle := _principal_angle(outline) if is_polygon else 0.0):
        return {"principal_angle": 0.0}
    back = np.array([[math.cos(angle), -math.sin(angle)], [math.sin(angle), math.cos(angle)]])
    turned = _measure(tuple(tuple(map(tuple, (ring @ back).tolist())) for ring in outline.rings), None)
    facts = turned.facts | _symmetry(turned)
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
    return _measure(((*half, *((-y, z) for y, z in reversed(half))),), None)


@lru_cache(maxsize=4096)
def central_part(outline: Outline, width: float) -> Outline | None:
    """What lies within a central width, in coordinates from the whole outline's centroid; None unless one piece."""
    middle, reach = (outline.facts["to_right"] - outline.facts["to_left"]) / 2, outline.facts["h"]
    whole = shapely.Polygon(outline.rings[0], outline.rings[1:])
    part = whole & shapely.box(middle - width / 2, -reach, middle + width / 2, reach)
    if width <= 0 or not isinstance(part, shapely.Polygon) or part.is_empty:
        return None
    return _measure(_rings(part), None)


def _rings(polygon: shapely.Polygon) -> tuple[Ring, ...]:
    return tuple(tuple((y, z) for y, z in ring.coords[:-1]) for ring in (polygon.exterior, *polygon.interiors))


def _rectangle(b: float, h: float) -> Ring:
    return ((-b / 2, -h / 2), (b / 2, -h / 2), (b / 2, h / 2), (-b / 2, h / 2))


def _stacked(shape: str, size: dict[str, float], node: Node) -> tuple[Ring, ...]:
    """A web with up to two flanges. Sizes that were left out are filled into `size`."""
    b, h = size["b"], size["h"]
    size["b_w"] = b
    if shape == "rectangle":
        size["h_w"] = h
    top = size.setdefault("b_f", b), size.setdefault("h_f", 0.0)
    like = top if shape == "i" else (b, 0.0)
    bottom = size.setdefault("b_f_bottom", like[0]), size.setdefault("h_f_bottom", like[1])
    for key in ("b_f", "b_f_bottom"):
        if size[key] < b:
            raise node[key].error(tr("the flange is narrower than the web; b is the width of the web"))
    if top[1] + bottom[1] >= h:
        raise node["h_f"].error(tr("the flanges leave no web; h is the overall depth, flanges included"))
    low, high = bottom[1] - h / 2, h / 2 - top[1]
    right = [(bottom[0], -h / 2), (bottom[0], low), (b, low), (b, high), (top[0], high), (top[0], h / 2)]
    half = [(width / 2, z) for width, z in dict.fromkeys(right)]
    return ((*half, *((-y, z) for y, z in reversed(half))),)


def _box(size: dict[str, float], node: Node) -> tuple[Ring, ...]:
    if "t" not in size and not {"t_w", "t_f"} <= size.keys():
        raise node.error(tr("a box needs its wall thickness: give t, or t_w (sides) and t_f (top and bottom)"))
    b, h = size["b"], size["h"]
    t_w, t_f = (size.setdefault(key, size.get("t", 0.0)) for key in ("t_w", "t_f"))
    if 2 * t_w >= b or 2 * t_f >= h:
        raise node.error(tr("the walls leave no hollow; b and h are the outer sizes"))
    size.update(b_w=2 * t_w, h_w=2 * t_f, b_f=b, h_f=t_f, b_f_bottom=b, h_f_bottom=t_f)
    return _rectangle(b, h), _rectangle(b - 2 * t_w, h - 2 * t_f)


def _round(size: dict[str, float], node: Node) -> Outline:
    radii = size["diameter"] / 2, size.setdefault("inner_diameter", 0.0) / 2
    if radii[1] >= radii[0]:
        raise node["inner_diameter"].error(tr("the hollow is as wide as the ring; make it less than the diameter"))
    return _circle(radii)


@lru_cache(maxsize=4096)
def _circle(radii: tuple[float, float]) -> Outline:
    step = 2 * math.pi / CIRCLE_SIDES
    scale = math.sqrt(step / math.sin(step))
    unit = [(scale * math.cos(i * step), scale * math.sin(i * step)) for i in range(CIRCLE_SIDES)]
    return _measure(tuple(tuple((r * y, r * z) for y, z in unit) for r in radii if r), radii)


def _polygon(node: Node) -> tuple[Ring, ...]:
    unit = read_unit(node["unit"])
    if unit.dimension != parse_unit("m").dimension:
        raise node["unit"].error(tr("the points need a unit of length, such as mm"))
    rings = []
    for ring in (node["points"], *(node["holes"].items() if "holes" in node else ())):
        points = []
        for point in ring.items():
            if len(point.items()) != 2:
                raise point.error(tr("a point is two numbers; write [y, z]"))
            y, z = (read_amount(number, NO_UNIT) * unit.factor for number in point.items())
            points.append((y, z))
        if not 3 <= len(set(points)) <= MAX_VERTICES:
            raise ring.error(
                tr("an outline needs from 3 to {max_vertices} different points", max_vertices=MAX_VERTICES)
            )
        if not shapely.Polygon(points).is_valid:
            raise ring.error(tr("the outline crosses or touches itself; list its corners in order, once around"))
        rings.append(tuple(points))
    if not shapely.Polygon(rings[0], rings[1:]).is_valid:
        raise node["holes"].error(tr("a hole crosses the outline or another hole, or lies outside; move it inside"))
    return tuple(rings)


@lru_cache(maxsize=4096)
def _measure(points: tuple[Ring, ...], radii: tuple[float, float] | None, web: float | None = None) -> Outline:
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
