"""How the bars follow the outline of a section with many corners. Nothing here depends on how the section is turned."""

import math

import numpy as np
import shapely
from numpy.typing import NDArray

from checker.inputs.project.outline import Outline
from checker.inputs.project.spacing import Bar, as_points

_LEAST_TURN = math.radians(30)
# Corners that are this close, such as those of a chamfer or of a thin flange, share one bar.
_ONE_CORNER = 0.1
_IN_LINE = 0.025


def along_contour(bars: list[Bar], outline: Outline) -> dict[str, float]:
    """The depth of the barest corner's bar, the widest spacing round the outline, and the bars between corners."""
    places, _, sizes = as_points(bars)
    ring = outline.rings[0] + outline.centroid
    ahead = np.concatenate([ring[1:], ring[:1]]) - ring
    headings = np.arctan2(ahead[:, 1], ahead[:, 0])
    turns = (headings - headings[np.arange(-1, len(ring) - 1)] + math.pi) % (2 * math.pi) - math.pi
    salient = turns >= _LEAST_TURN - 1e-6
    corners, reach = ring[salient], np.zeros(1)
    if len(corners):
        apart = _lengths(corners[:, None] - places)
        serves = _lengths(corners[:, None] - corners[apart.argmin(axis=0)]) <= _ONE_CORNER + 1e-6
        # A bar on the bisector at this distance from the corner lies at this depth below both faces.
        reach = np.where(serves, apart, outline.facts["perimeter"] / 2).min(axis=1) * np.cos(turns[salient] / 2)

    # By side and bar: the share of the side at which the bar is nearest to it, and how far it is from there.
    offsets = places - ring[:, None]
    shares = ((offsets * ahead[:, None]).sum(axis=2) / (ahead**2).sum(axis=1, keepdims=True)).clip(0, 1)
    edges = np.asarray(shapely.linestrings(np.stack([ring, ring + ahead], axis=1)))
    depths = shapely.distance(edges[:, None], shapely.points(places))
    # A bar counts at each side that it lies along, and one beside a re-entrant corner at that corner.
    sides, near = np.nonzero(depths <= 1.5 * depths.min() + sizes.max())
    order = near[np.lexsort((near, sides + shares[sides, near]))].tolist()
    steps = _lengths(places[order] - places[order[-1:] + order[:-1]])
    re_entrant = np.flatnonzero(turns <= -_LEAST_TURN + 1e-6)
    crossed = _held_by_crossing_links(places[sorted(set(order))], ring, re_entrant, corners)
    at_corners = len(corners) + max(2 * len(re_entrant), crossed)
    return {
        "corner_depth": float(reach.max()),
        "contour_pitch": float(steps.max()) if len(set(order)) > 2 else outline.facts["perimeter"] / 2,
        "between_corners": float(max(len(set(order)) - at_corners, 0)) if len(corners) else 0.0,
    }


def _lengths(vectors: NDArray[np.float64]) -> NDArray[np.float64]:
    return np.sqrt(vectors[..., 0] ** 2 + vectors[..., 1] ** 2)


def _held_by_crossing_links(
    places: NDArray[np.float64], ring: NDArray[np.float64], re_entrant: NDArray[np.intp], corners: NDArray[np.float64]
) -> int:
    """The bars that two links hold besides the salient corners: where they cross, and where each ends beyond that.

    A link cannot turn round a re-entrant corner, so the leg along each of its sides runs on to the far face.
    """
    nearest = _lengths(np.concatenate([ring[re_entrant], corners])[:, None] - places).argmin(axis=1)
    crossings, at_corners = nearest[: len(re_entrant)], nearest[len(re_entrant) :]
    # A row for each leg: the two sides that meet at each re-entrant corner.
    onward = (ring[re_entrant] - ring[np.array([re_entrant - 1, (re_entrant + 1) % len(ring)])]).reshape(-1, 1, 2)
    onward /= _lengths(onward)[..., None]
    offsets = places - places[np.concatenate([crossings, crossings])][:, None]
    in_line = np.abs(offsets[..., 1] * onward[..., 0] - offsets[..., 0] * onward[..., 1]) <= _IN_LINE
    beyond = np.where(in_line, (offsets * onward).sum(axis=2), 0.0)
    ends = beyond.argmax(axis=1)[beyond.max(axis=1) > _IN_LINE]
    return len({*crossings.tolist(), *ends.tolist()} - set(at_corners.tolist()))
