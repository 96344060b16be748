"""Interaction and moment-curvature curves of one section, and its elastic properties. Every point is solved."""

from collections.abc import Callable

import numpy as np

from checker.mechanics.arrays import Floats
from checker.mechanics.section import solver
from checker.mechanics.section.model import Section, strain_at

CHORD_TOLERANCE = 2e-3
"""A stretch of a curve is divided until it leaves its chord by less than this share of the curve's size."""
_REFINEMENTS = 5


def _refined(work: Callable[[Floats], Floats], places: Floats) -> Floats:
    """The points that `work` gives for places along a curve, with more where it bends. Unsolved ones drop out."""
    points = work(places)
    doubtful = np.ones(len(places) - 1, dtype=bool)
    for _ in range(_REFINEMENTS):
        solved = points[np.isfinite(points).all(axis=1)]
        if not len(solved) or not doubtful.any():
            break
        size, at = np.maximum(np.ptp(solved, axis=0), 1e-30), np.flatnonzero(doubtful)
        between = (places[at] + places[at + 1]) / 2
        found = work(between)
        chord, offset = (points[at + 1] - points[at]) / size, (found - points[at]) / size
        length = np.hypot(*chord.T)
        bent = np.abs(chord[:, 0] * offset[:, 1] - chord[:, 1] * offset[:, 0]) > CHORD_TOLERANCE * length
        # A middle that lands next to one end says nothing about the rest of the stretch.
        lopsided = np.minimum(np.hypot(*offset.T), np.hypot(*(chord - offset).T)) < length / 5
        doubtful[at] = bent | (lopsided & (length > 10 * CHORD_TOLERANCE))
        doubtful = np.insert(doubtful, at + 1, doubtful[at])
        places, points = np.insert(places, at + 1, between), np.insert(points, at + 1, found, axis=0)
    return points[np.isfinite(points).all(axis=1)] + 0.0


def _directions(turns: Floats) -> Floats:
    return np.round(np.column_stack([np.cos(2 * np.pi * turns), np.sin(2 * np.pi * turns)]), 14)


def interaction(section: Section, axis: int, *, peak: bool) -> Floats:
    """The closed curve of (M, N) at failure, with no moment about the other axis. `axis` is 0 for My and 1 for Mz."""
    lever = np.ptp(section.rings[0][:, 1 - axis]) / 4

    def work(turns: Floats) -> Floats:
        rays, loads = _directions(turns) * [lever, 1.0], np.zeros((len(turns), 3))
        loads[:, [1 + axis, 0]] = rays
        return rays * solver.load_factor([section], np.zeros(len(rays)), loads, peak=peak).factor[:, None]

    return _refined(work, np.linspace(-0.25, 0.75, 33))


def contour(section: Section, axial: float, *, peak: bool) -> Floats:
    """The closed curve of (My, Mz) at failure under one N; empty if the section cannot carry that N alone."""
    levers = np.ptp(section.rings[0], axis=0)[::-1]

    def work(turns: Floats) -> Floats:
        rays = _directions(turns) * levers
        moments = solver.moment_capacity([section], np.zeros(len(rays)), axial, rays, peak=peak).factor
        return np.asarray(rays * (moments / np.hypot(*rays.T))[:, None])

    points = _refined(work, np.linspace(-0.25, 0.75, 25))
    return points if points.any() else points[:0]


def moment_curvature(section: Section, axial: float, direction: Floats, *, peak: bool) -> Floats:
    """(curvature, moment) along the unit vector `direction` (My, Mz) with N held, from no moment up to failure.

    The last point is the failure. Where that lies beyond the greatest moment, one straight line leads down to it.
    """
    top = solver.moment_capacity([section], [0], axial, direction, peak=True)
    if not top.factor[0] > 0:
        return np.zeros((0, 2))

    def work(places: Floats) -> Floats:
        moments = top.factor[0] * (1 - (1 - places) ** 3)
        loads = np.column_stack([np.full(len(places), axial), np.outer(moments, direction)])
        planes = solver.elastic_state([section], np.zeros(len(places)), loads).strain
        planes[places == 1] = top.strain[0]
        return np.column_stack([planes[:, 1:] @ direction, moments])

    points = _refined(work, np.linspace(0, 1, 25))
    # On a plateau the strains are not unique, and a point could land beyond the failure.
    points = points[points[:, 0] <= top.strain[0, 1:] @ direction * (1 + 1e-12)]
    if peak or not section.concrete.softens:
        return points
    end = solver.moment_capacity([section], [0], axial, direction, peak=False)
    last = np.array([end.strain[0, 1:] @ direction, end.factor[0]])
    return np.vstack([points, last]) if last[0] > points[-1, 0] * (1 + 1e-6) else points


def transformed(section: Section, gross: Floats) -> Floats:
    """A, the centroid's y and z, then I_y, I_z and I_yz about it, with elastic bars counted as so much concrete.

    `gross` holds A, I_y, I_z and I_yz of the concrete alone.
    """
    moduli = np.array([steel.modulus for steel in section.steels])
    areas, (y, z) = section.areas * (moduli / section.concrete.modulus - section.net), section.bars.T
    area = gross[0] + areas.sum()
    y_c, z_c = areas @ y / area, areas @ z / area
    seconds = gross[1:] + np.array([areas @ (z * z), areas @ (y * y), areas @ (y * z)])
    return np.array([area, y_c, z_c, *(seconds - area * np.array([z_c * z_c, y_c * y_c, y_c * z_c]))])


def cracked(section: Section, direction: Floats) -> tuple[float, float]:
    """In pure bending along the unit vector (My, Mz): the depth of the compressed zone, and M / (E * curvature).

    Both are NaN if no bar can take the tension.
    """
    moment = section.concrete.modulus * 1e-5 * np.ptp(section.rings[0], axis=0).prod() ** 1.5
    plane = solver.elastic_state([section], [0], [0.0, *(moment * direction)]).strain[0]
    depth = -strain_at(plane, section.rings[0]).min() / np.hypot(*plane[1:])
    return float(depth), float(moment / (section.concrete.modulus * (plane[1:] @ direction)))
