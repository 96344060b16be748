"""Which named shape an outline is, however it was written."""

import numpy as np
import shapely

# Drawings are exported with rounded coordinates. Corners this close (in m) stand on one line.
TOLERANCE = 1e-5
_MOST_CORNERS = 64


def recognise(polygon: shapely.Polygon) -> tuple[str, dict[str, float]] | None:
    """The rectangle, tee, I or box that a polygon is, with its sizes. A tee on its head is an I with no top flange."""
    if len(polygon.interiors) > 1 or shapely.get_num_coordinates(polygon) > _MOST_CORNERS:
        return None
    left, bottom, right, top = polygon.bounds
    middle = (left + right) / 2
    if (solid := _strips(polygon.exterior, middle)) is None:
        return None
    b, h = _rounded(right - left), _rounded(top - bottom)
    if polygon.interiors:
        hole = _strips(polygon.interiors[0], middle)
        _, low, _, high = polygon.interiors[0].bounds
        if len(solid) > 1 or not hole or len(hole) > 1 or abs((low - bottom) - (top - high)) > TOLERANCE:
            return None
        return "box", {"b": b, "h": h, "t_w": _rounded((b - hole[0][0]) / 2), "t_f": _rounded((h - hole[0][1]) / 2)}
    if len(solid) == 1:
        return "rectangle", {"b": b, "h": h}
    web = min(width for width, _ in solid)
    lower, upper = (strip if strip[0] > web else (web, 0.0) for strip in (solid[0], solid[-1]))
    if len(solid) != 1 + bool(lower[1]) + bool(upper[1]):
        return None
    size = {"b": web, "h": h, "b_f": upper[0], "h_f": upper[1], "b_f_bottom": lower[0], "h_f_bottom": lower[1]}
    return "i" if lower[1] else "tee", size


def is_mirrored(polygon: shapely.Polygon, along: int) -> bool:
    """Whether the outline is its own image when y (0) or z (1) is reversed."""
    across = polygon.bounds[along] + polygon.bounds[along + 2]
    image = shapely.transform(polygon, lambda points: np.where(np.arange(2) == along, across - points, points))
    return bool(polygon.symmetric_difference(image).area <= TOLERANCE * polygon.length)


def widest_overhang(polygon: shapely.Polygon) -> tuple[float, float]:
    """The reach and mean thickness of the flange that stands furthest out from the webs, which are cut at mid-depth.

    A flange between two webs reaches half way.
    """
    left, bottom, right, top = polygon.bounds
    cut = polygon & shapely.LineString([(left, (bottom + top) / 2), (right, (bottom + top) / 2)])
    webs = [shapely.box(web.bounds[0], bottom, web.bounds[2], top) for web in shapely.get_parts(cut) if web.length]
    found = [(0.0, 0.0)]
    for flange in shapely.get_parts(polygon - shapely.union_all(webs)) if webs else ():
        start, _, end, _ = flange.bounds
        if flange.area:
            inner = cut.bounds[0] < start and end < cut.bounds[2]
            found.append(((end - start) / (2 if inner else 1), flange.area / (end - start)))
    return max(found)


def _strips(ring: shapely.LinearRing, middle: float) -> list[tuple[float, float]] | None:
    """The width and depth of the rectangles, from the bottom up, that a ring stacks on the line y = `middle`."""
    corners = shapely.get_coordinates(ring)
    start, end = corners[:-1], corners[1:]
    moves = np.abs(end - start) > TOLERANCE
    if moves.all(axis=1).any():
        return None
    upright = moves[:, 1]
    y, (low, high) = start[upright, 0], np.sort([start[upright, 1], end[upright, 1]], axis=0)
    levels = np.sort(corners[:, 1])
    strips: list[tuple[float, float]] = []
    for below, above in zip(levels[:-1].tolist(), levels[1:].tolist(), strict=True):
        if above - below <= TOLERANCE:
            continue
        sides = np.sort(y[(low < (below + above) / 2) & ((below + above) / 2 < high)])
        if len(sides) != 2 or abs(sides.mean() - middle) > TOLERANCE:
            return None
        width, depth = float(sides[1] - sides[0]), above - below
        if strips and abs(strips[-1][0] - width) <= 2 * TOLERANCE:
            width, depth = strips[-1][0], depth + strips.pop()[1]
        strips.append((width, depth))
    return [(_rounded(width), _rounded(depth)) for width, depth in strips] or None


def _rounded(length: float) -> float:
    return round(length, 10)
