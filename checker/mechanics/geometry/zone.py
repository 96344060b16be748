"""The part of an outline that lies within some depth of one of its faces."""

from collections.abc import Sequence

import numpy as np

from checker.mechanics.arrays import Floats

_GAUSS = (1 + np.array([-1.0, 1.0]) / np.sqrt(3)) / 2


def zone_moments(rings: Sequence[Floats], toward: Floats, depth: Floats) -> Floats:
    """For each row, the zone's area and its first and second moments about the outermost fibre.

    `toward` holds unit vectors (y, z) that point out through the face. The outline runs counter-clockwise, and
    holes clockwise. By Green's theorem the cut adds nothing, so only the clipped edges are summed.
    """
    ends = np.stack([np.concatenate(rings), np.concatenate([np.roll(ring, -1, axis=0) for ring in rings])])
    out = ends @ toward.T
    level = out.max(axis=(0, 1)) - out
    along = ends @ np.column_stack([-toward[:, 1], toward[:, 0]]).T
    rise = level[1] - level[0]
    slope = np.divide(along[1] - along[0], rise, out=np.zeros_like(rise), where=rise != 0)
    start, end = np.minimum(level, np.maximum(depth, 0.0))
    points = start + (end - start) * _GAUSS[:, None, None]
    strips = (along[0] + slope * (points - level[0])) * (end - start) / 2
    return np.column_stack([(strips * points**power).sum(axis=(0, 1)) for power in range(3)])
