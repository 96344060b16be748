"""Hollow-core slabs: the outline from its voids, the equivalent I section, and the places for steel in the webs."""

import math
from functools import lru_cache
from itertools import pairwise

import numpy as np
import shapely

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.notation import amount
from checker.inputs.project.recognition import is_mirrored

Ring = tuple[tuple[float, float], ...]

VOID_KEYS = ("count", "diameter", "height", "spacing", "axis")
MAX_VOIDS = 40
_SIDES = 32
_THINNEST = 0.005
_SMALLEST = 1e-5
"""A smaller void is lost when its corners are rounded."""
_LIKE = 1e-3
# A deeper polygon with holes, or one with fewer, is a cellular girder.
_DEEPEST_DRAWN, _FEWEST_DRAWN = 0.52, 3
_LEAST_GAP = 0.03
_STEP, _MOST_STEPS = 0.0005, 10_000


def _mm(length: float) -> str:
    return amount(1000 * length, "mm", 4)


def hollow_core(size: dict[str, float], voids: dict[str, float], node: Node) -> tuple[Ring, ...]:
    """The outer ring and the voids, with the origin at the centre of the bounding box."""
    b, h, b_top = size["b"], size["h"], size.get("b_top", size["b"])
    if b_top > b:
        raise node["b_top"].error(tr("the top is wider than the slab; b is the overall width"))
    count, diameter, where = int(voids["count"]), voids["diameter"], node["voids"]
    if count > MAX_VOIDS:
        raise where["count"].error(tr("a slab may have {most} voids; give one unit", most=MAX_VOIDS))
    height, level = voids.get("height", diameter), voids.get("axis", h / 2) - h / 2
    for key in ("diameter", "height"):
        if voids.get(key, diameter) < _SMALLEST:
            message = tr(
                "found {text}; it must be {relation} {limit}",
                text=where[key].text(),
                relation=tr("at least"),
                limit=_mm(_SMALLEST),
            )
            raise where[key].error(message)
    if height / 2 + abs(level) > h / 2 - _THINNEST:
        key = "height" if "height" in voids else "diameter"
        raise where[key if height > h - 2 * _THINNEST else "axis"].error(
            tr(
                "voids {height} high, with their centres {axis} above the bottom, leave no flange in a depth of {h}; "
                "make them smaller, or move them",
                height=_mm(height),
                axis=_mm(level + h / 2),
                h=_mm(h),
            )
        )
    spacing = voids.get("spacing", (b_top + diameter) / (count + 1))
    if "spacing" in voids and count > 1 and spacing < diameter + _THINNEST:
        raise where["spacing"].error(
            tr("voids {diameter} wide leave no web; spacing runs from centre to centre", diameter=_mm(diameter))
        )
    if (reach := (count - 1) * max(spacing, diameter + _THINNEST) + diameter) > b_top - 2 * _THINNEST:
        raise where.error(
            tr(
                "{count} voids with the webs between them take {reach} of a width of {b}; "
                "give fewer or smaller voids, or a smaller spacing",
                count=count,
                reach=_mm(reach),
                b=_mm(b_top),
            )
        )
    outer = ((-b / 2, -h / 2), (b / 2, -h / 2), (b_top / 2, h / 2), (-b_top / 2, h / 2))
    void = _void(diameter, height)
    centres = (spacing * (place - (count - 1) / 2) for place in range(count))
    return outer, *(tuple((centre + y, level + z) for y, z in void) for centre in centres)


def _void(width: float, height: float) -> Ring:
    """Two half circles joined by straight sides, as a polygon of the same area, width and height."""
    radius, step = min(width, height) / 2, 2 * math.pi / _SIDES
    # The four extreme corners stay on the curve, and the others move out to make up the area.
    inner, to_extreme = (_SIDES - 8) * math.sin(step) / 2, 4 * math.sin(step)
    scale = (math.sqrt(to_extreme**2 + 4 * inner * math.pi) - to_extreme) / (2 * inner)
    points = []
    for quarter, (right, up) in enumerate(((1, 1), (-1, 1), (-1, -1), (1, -1))):
        for place in range(_SIDES // 4 + 1):
            angle, reach = quarter * math.pi / 2 + place * step, radius * (scale if place % (_SIDES // 4) else 1)
            y = right * (width / 2 - radius) + reach * math.cos(angle)
            z = up * (height / 2 - radius) + reach * math.sin(angle)
            points.append((round(y, 12), round(z, 12)))
    return tuple(dict.fromkeys(points))


def is_hollow_core(polygon: shapely.Polygon) -> bool:
    """Whether a drawn outline is a symmetric slab with a convex outside and one row of like voids."""
    left, bottom, right, top = polygon.bounds
    if len(polygon.interiors) < _FEWEST_DRAWN or top - bottom > _DEEPEST_DRAWN or not is_mirrored(polygon, 0):
        return False
    starts, lows, ends, highs = np.array([ring.bounds for ring in polygon.interiors]).T
    is_row = max(np.ptp(lows), np.ptp(highs), np.ptp(ends - starts)) < _LIKE
    return bool(is_row and shapely.Polygon(polygon.exterior).area > 0.9 * (right - left) * (top - bottom))


@lru_cache(maxsize=256)
def web_facts(polygon: shapely.Polygon) -> dict[str, float]:
    """The sum of the webs where it is least, and the flanges of the equivalent I.

    Each void becomes the rectangle with its area, centroid and second moment.
    """
    _, bottom, _, top = polygon.bounds
    void = shapely.Polygon(polygon.interiors[0])
    y, z = (shapely.get_coordinates(void) - shapely.get_coordinates(void.centroid)).T
    inertia = abs(float((y[:-1] * z[1:] - y[1:] * z[:-1]) @ (z[:-1] ** 2 + z[:-1] * z[1:] + z[1:] ** 2))) / 12
    half, level = math.sqrt(3 * inertia / void.area), void.centroid.y
    levels = np.unique(np.concatenate([shapely.get_coordinates(ring)[:, 1] for ring in (void, polygon.exterior)]))
    near = np.clip(np.concatenate([levels - 1e-9, levels + 1e-9]), bottom + 1e-9, top - 1e-9)
    upper, lower = min(level + half, void.bounds[3]), max(level - half, void.bounds[1])
    outer = shapely.Polygon(polygon.exterior)
    return {
        "void_count": len(polygon.interiors),
        "b_w": round(min(_width(polygon, float(at)) for at in near), 7),
        "b_f": _width(outer, (top + upper) / 2),
        "h_f": top - upper,
        "b_f_bottom": _width(outer, (bottom + lower) / 2),
        "h_f_bottom": lower - bottom,
    }


def _width(polygon: shapely.Polygon, level: float) -> float:
    left, _, right, _ = polygon.bounds
    return float((polygon & shapely.LineString([(left, level), (right, level)])).length)


@lru_cache(maxsize=4096)
def places_in_webs(polygon: shapely.Polygon, level: float, count: int, diameter: float) -> tuple[float, ...]:
    """The y of each bar or strand of a row, shared among the webs, or spread evenly where that gives more cover.

    Those of one web stand side by side, two diameters or 30 mm apart in the clear, where their cover is greatest.
    """
    left, _, right, _ = polygon.bounds
    middles = sorted(ring.centroid.x for ring in polygon.interiors)
    pitch, places = diameter + max(2 * diameter, _LEAST_GAP), []
    cells = list(pairwise([left, *middles, right]))
    for index, ((start, end), share) in enumerate(zip(cells, _shares(count, len(cells)), strict=True)):
        if share:
            # Of the places with equal cover, an outer web takes the outermost and an inner one its middle.
            home = start if index == 0 else end if index == len(cells) - 1 else (start + end) / 2
            step = max(_STEP, (end - start) / _MOST_STEPS)
            reach = math.ceil((end - start) / step)
            centres = home + step * np.array(sorted(range(-reach, reach + 1), key=abs))
            groups = centres[(start <= centres) & (centres <= end), None] + pitch * (np.arange(share) - (share - 1) / 2)
            places += groups[depths(polygon, groups, level).min(axis=1).round(7).argmax()].tolist()
    even = left + (right - left) * (np.arange(count) + 0.5) / count
    is_crowded = count > 1 and np.diff(places).min() < pitch - 1e-9
    is_better = depths(polygon, even, level).min() > depths(polygon, np.array(places), level).min() + 1e-6
    return tuple(even.tolist() if is_crowded or (is_better and (right - left) / count >= pitch) else places)


def depths(polygon: shapely.Polygon, y: np.ndarray, level: float) -> np.ndarray:
    """The signed depth of each point at one level."""
    return signed_depths(polygon, np.stack([y, np.full_like(y, level)], axis=-1))


def signed_depths(polygon: shapely.Polygon, points: np.ndarray) -> np.ndarray:
    """From each point to the nearest face or void; negative outside the concrete."""
    distance = shapely.distance(polygon.boundary, shapely.points(points))
    return np.asarray(np.where(shapely.contains_xy(polygon, points[..., 0], points[..., 1]), distance, -distance))


def _shares(count: int, webs: int) -> list[int]:
    """How many lie in each web. The narrow outer webs take a second only after the inner ones have two."""
    first = min(count, webs)
    shares = _spread(first, webs)
    if webs > 2:
        rounds, rest = divmod(count - first, webs)
        extra = [0, *_spread(rest, webs - 2), 0] if rest <= webs - 2 else _spread(rest, webs)
        return [share + rounds + more for share, more in zip(shares, extra, strict=True)]
    return [(count + 1) // 2, count // 2]


def _spread(count: int, webs: int) -> list[int]:
    """Ones at `count` of the places, as evenly and symmetrically as they go."""
    middle = (webs - 1) / 2
    ideal = np.linspace(-middle, middle, count) if count > 1 else np.zeros(count)
    taken = {math.floor(middle + abs(at) + 0.5) if at >= 0 else math.ceil(middle - abs(at) - 0.5) for at in ideal}
    return [int(place in taken) for place in range(webs)]
