"""The pressure under a rigid rectangular base on ground that takes no tension.

The pressure is the positive part of a plane, `p_0 + slope_y * y + slope_z * z`, with y and z from the base's centre.
Every array has one row for each base.
"""

import numpy as np

from checker.mechanics.arrays import Floats

_TOLERANCE = 1e-11
_MAX_STEPS = 200
_EDGE = 1 - 1e-4
"""A resultant beyond this share of the way to an edge is taken to overturn the base."""


def contact_moments(plane: Floats, bounds: Floats) -> Floats:
    """The integrals of (1, y, z) times (1, y, z) over the part of a rectangle in which the plane is positive.

    `bounds` holds y from, y to, z from and z to. Each edge is cut to its positive part, and makes a triangle with one
    pole. The pole lies on the line of zero pressure, so the edge that this line adds would have no area.
    """
    start = np.stack([np.ones((len(bounds), 4)), bounds[:, [0, 1, 1, 0]], bounds[:, [2, 2, 3, 3]]], axis=-1)
    end = np.roll(start, -1, axis=1)
    first, second = (np.einsum("nek,nk->ne", points, plane) for points in (start, end))
    crosses = (first > 0) != (second > 0)
    crossing = start + (end - start) * (crosses * first / np.where(crosses, first - second, 1.0))[..., None]
    pole = crossing[np.arange(len(bounds)), crosses.argmax(axis=1)][:, None]
    start, end = np.where(first[..., None] > 0, start, crossing), np.where(second[..., None] > 0, end, crossing)
    a, b = start - pole, end - pole
    area = (a[..., 1] * b[..., 2] - a[..., 2] * b[..., 1]) / 2
    # The middles of a triangle's sides integrate a quadratic exactly.
    middles = np.stack([start + pole, end + pole, start + end], axis=2) / 2
    weighted = (middles * area[..., None, None] / 3).reshape(-1, 12, 3)
    return np.asarray(weighted.swapaxes(1, 2) @ middles.reshape(-1, 12, 3))


def reaction(plane: Floats, bounds: Floats) -> Floats:
    """The force of the pressure on a rectangle, and its first moments along y and z."""
    return np.asarray(np.einsum("nij,nj->ni", contact_moments(plane, bounds), plane))


def whole_base(b: Floats, h: Floats) -> Floats:
    return np.column_stack([-b / 2, b / 2, -h / 2, h / 2])


def pressure_plane(b: Floats, h: Floats, force: Floats, moment_y: Floats, moment_z: Floats) -> Floats:
    """The plane that balances a downward force, and moments that press on the sides +z and +y.

    It is NaN where the base lifts or overturns. Each step solves the part that is in contact as an elastic section,
    which is Newton's method, on a unit square under a unit force.
    """
    with np.errstate(all="ignore"):
        load = np.column_stack([np.ones(len(b)), moment_z / (force * b), moment_y / (force * h)])
    stands = (force > 0) & (b > 0) & (h > 0) & (np.abs(load[:, 1:]) < _EDGE / 2).all(axis=1)
    plane = np.where(stands[:, None], load * [1, 12, 12], np.nan)
    rows = np.flatnonzero(stands & (np.abs(plane[:, 1:]).sum(axis=1) > 2))
    for _ in range(_MAX_STEPS):
        if not len(rows):
            break
        # About the resultant, the equations stay well conditioned however small the contact is.
        at = load[rows, 1:]
        square = whole_base(np.ones(len(rows)), np.ones(len(rows))) - np.repeat(at, 2, axis=1)
        old = plane[rows].copy()
        old[:, 0] += (old[:, 1:] * at).sum(axis=1)
        new = np.linalg.inv(contact_moments(old, square))[:, :, 0]
        moved = np.abs(new - old).max(axis=1) > _TOLERANCE * np.abs(new).max(axis=1)
        new[:, 0] -= (new[:, 1:] * at).sum(axis=1)
        plane[rows], rows = new, rows[moved]
    plane[rows] = np.nan
    with np.errstate(all="ignore"):
        return np.asarray(plane * (force / (b * h))[:, None] / np.column_stack([np.ones(len(b)), b, h]))
