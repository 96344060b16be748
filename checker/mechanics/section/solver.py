"""Strength and strains of reinforced sections under axial force and biaxial bending, many rows at a time.

Units are SI. Tension is positive, y runs right and z up; My > 0 compresses +z and Mz > 0 compresses +y. A strain plane
is (eps_0, kappa_y, kappa_z), with eps = eps_0 - kappa_y * z - kappa_z * y. `index` gives each row's section. A row
that cannot be solved comes back as NaN and not converged, and leaves the other rows alone.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from checker.mechanics.arrays import Flags, Floats, Ints, take_rows, unit
from checker.mechanics.section.batch import Batch, batches
from checker.mechanics.section.equilibrium import find_equilibrium
from checker.mechanics.section.model import Section
from checker.mechanics.section.newton import newton_to_limit
from checker.mechanics.section.path import find_peak, follow_path

_NOISE = 1e-9

_CONFIRM_BELOW = 1.1
"""A load factor from 1 to this is confirmed by finding the strains under the load itself.

Next to an apex a loading path can pass a strain limit and come back within it, up to a few per cent higher. A search
may land on the later crossing, and that must not let a load between the two pass.
"""


@dataclass
class Solution:
    factor: Floats
    """(rows,)"""
    strain: Floats
    """(rows, 3)"""
    converged: Flags


@np.errstate(all="ignore")
def load_factor(sections: Sequence[Section], index: ArrayLike, forces: ArrayLike, *, peak: bool = True) -> Solution:
    """The factor on N, My and Mz together that brings each row to failure, and the strain plane there.

    It is infinite for no forces. It is 0 for forces of which the section can carry no part (with zero strain), and for
    a section that its prestress alone breaks (with NaN strain). With `peak`, a softening section fails at its greatest
    load if that comes before the strain limit.
    """
    owners, loads = _rows(index, forces, 3)
    factor, strain = _blank(len(owners))
    for batch, rows in batches(sections, owners):
        load = batch.local_forces(loads[rows])
        reserve, plane, initial = _scale_to_failure(batch, load, peak)
        narrow = np.flatnonzero((reserve > 1 + _NOISE) & (reserve < _CONFIRM_BELOW))
        share, loaded = _apply_load(batch.take(narrow), *take_rows(narrow, load, initial, plane))
        short = share != 1
        reserve[narrow[short]], plane[:, narrow[short]] = share[short], loaded[:, short]
        factor[rows], strain[rows] = reserve, batch.real_strain(plane)
    return _solution(factor, strain, ~np.isnan(factor))


@np.errstate(all="ignore")
def moment_capacity(
    sections: Sequence[Section], index: ArrayLike, axial: ArrayLike, direction: ArrayLike, *, peak: bool = True
) -> Solution:
    """The length of the moment vector at failure along `direction` (My : Mz), with the axial force held.

    It is 0, with NaN strain, where the section cannot carry the axial force alone.
    """
    owners, moments = _rows(index, direction, 2)
    zero = np.zeros(len(owners))
    held = np.column_stack([zero + np.asarray(axial, dtype=float), zero, zero])
    moments = np.column_stack([zero, unit(np.vstack([zero, moments.T]))[0][1:].T])
    factor, strain = _blank(len(owners))
    for batch, rows in batches(sections, owners):
        factor[rows], plane = _bend_to_failure(
            batch, batch.local_forces(held[rows]), batch.local_forces(moments[rows]), peak
        )
        strain[rows] = batch.real_strain(plane)
    return _solution(factor, strain, ~np.isnan(factor))


@np.errstate(all="ignore")
def strain_state(sections: Sequence[Section], index: ArrayLike, forces: ArrayLike) -> Solution:
    """The strain plane under the forces, with their load factor. An overloaded row has NaN strain."""
    owners, loads = _rows(index, forces, 3)
    factor, strain = _blank(len(owners))
    for batch, rows in batches(sections, owners):
        load = batch.local_forces(loads[rows])
        reserve, plane, initial = _scale_to_failure(batch, load, peak=True)
        spare = np.flatnonzero(reserve > 1 + _NOISE)
        share, plane[:, spare] = _apply_load(batch.take(spare), *take_rows(spare, load, initial, plane))
        reserve[spare] = np.where(share == 1, reserve[spare], share)
        plane[:, ~(reserve >= 1 - _NOISE)] = np.nan
        factor[rows], strain[rows] = reserve, batch.real_strain(plane)
    return _solution(factor, strain, ~np.isnan(factor))


@np.errstate(all="ignore")
def elastic_state(sections: Sequence[Section], index: ArrayLike, forces: ArrayLike) -> Solution:
    """The strain plane under the forces, whatever the strain limits; not converged if there is no equilibrium."""
    owners, loads = _rows(index, forces, 3)
    factor, strain = _blank(len(owners))
    for batch, rows in batches(sections, owners):
        load = batch.local_forces(loads[rows])
        possible = np.flatnonzero(~(batch.cannot_carry(load) & load.any(axis=0)))
        plane, own, load = np.full_like(load, np.nan), batch.take(possible), load.take(possible, axis=1)
        plane[:, possible] = find_equilibrium(own, load, _elastic_guess(own, load)).strain
        strain[rows] = batch.real_strain(plane)
    return _solution(factor, strain, np.isfinite(strain[:, 0]))


@np.errstate(all="ignore")
def resultants(sections: Sequence[Section], index: ArrayLike, strain: ArrayLike) -> tuple[Floats, Floats]:
    """The internal N, My and Mz of the concrete and of the steel. Displaced concrete comes off the concrete's."""
    owners, planes = _rows(index, strain, 3)
    concrete, steel = np.empty((2, len(owners), 3))
    for batch, rows in batches(sections, owners):
        in_concrete, in_steel, _ = batch.integrate(batch.local_strain(planes[rows]))
        concrete[rows], steel[rows] = batch.real_forces(in_concrete), batch.real_forces(in_steel)
    unknown = ~np.isfinite(planes).all(axis=1)
    concrete[unknown] = steel[unknown] = np.nan
    return concrete, steel


def _rows(index: ArrayLike, values: ArrayLike, width: int) -> tuple[Ints, Floats]:
    owners = np.asarray(index, dtype=np.intp)
    return owners, np.asarray(values, dtype=float).reshape(len(owners), width)


def _blank(count: int) -> tuple[Floats, Floats]:
    return np.full(count, np.nan), np.full((3, count), np.nan).T


def _solution(factor: Floats, strain: Floats, converged: Flags) -> Solution:
    strain[np.flatnonzero(~converged)] = np.nan
    strain += 0.0  # This turns -0 into 0.
    return Solution(factor, strain, converged)


def _elastic_guess(batch: Batch, load: Floats) -> Floats:
    guess: Floats = load / batch.pool.stiffness[batch.owner]
    return guess


def _plane_under_load(batch: Batch, load: Floats) -> tuple[Floats, Flags]:
    """The plane under a load, NaN if none was found within the limits; and whether the load surely exceeds them."""
    state = find_equilibrium(batch, load, _elastic_guess(batch, load))
    used, _ = batch.limit_ratio(state.strain)
    broken = state.diverged | (used > 1 + 1e-7) | batch.pool.overstrained[batch.owner]
    return np.where(broken, np.nan, state.strain), broken


def _apply_load(batch: Batch, load: Floats, initial: Floats, end: Floats) -> tuple[Floats, Floats]:
    """Apply a load that is less than the one that fails at the plane `end`.

    Returns 1 and the plane under the load; or, if a strain limit is met on the way, the share of the load and the plane
    there.
    """
    plane, _ = _plane_under_load(batch, load)
    share = np.ones(len(batch))
    rows = np.flatnonzero(np.isnan(plane[0]))
    if len(rows):
        direction, goal = unit(load[:, rows])
        base, initial, end = take_rows(rows, np.zeros_like(load), initial, end)
        reached, plane[:, rows] = follow_path(batch.take(rows), base, direction, initial, goal, end)
        share[rows] = np.where(reached >= goal * (1 - _NOISE), 1.0, np.maximum(reached, 0.0) / goal)
    return share, plane


def _scale_to_failure(batch: Batch, load: Floats, peak: bool) -> tuple[Floats, Floats, Floats]:
    """The load factor, the plane at failure, and the plane under prestress alone."""
    none, initial, broken = np.zeros(load.shape), np.zeros(load.shape), np.zeros(len(batch), bool)
    prestressed = np.flatnonzero(batch.pool.prestressed[batch.owner])
    if len(prestressed):
        owners, back = np.unique(batch.owner[prestressed], return_inverse=True)
        under_prestress, breaks = _plane_under_load(Batch(batch.pool, owners), np.zeros((3, len(owners))))
        initial[:, prestressed], broken[prestressed] = under_prestress[:, back], breaks[back]

    known = np.isfinite(load).all(axis=0)
    valid = known & np.isfinite(initial[0])
    unloaded = valid & ~load.any(axis=0)
    refused = valid & ~unloaded & batch.cannot_carry(load)
    rows = np.flatnonzero(valid & ~unloaded & ~refused)
    if len(rows) == len(batch):
        return *_load_to_failure(batch, none, load, initial, peak=peak), initial

    factor, plane = np.full(len(batch), np.nan), np.full((3, len(batch)), np.nan)
    factor[unloaded], factor[refused | (known & broken)] = np.inf, 0.0
    plane[:, unloaded | refused] = 0.0
    factor[rows], plane[:, rows] = _load_to_failure(batch.take(rows), *take_rows(rows, none, load, initial), peak=peak)
    return factor, plane, initial


def _bend_to_failure(batch: Batch, axial: Floats, moment: Floats, peak: bool) -> tuple[Floats, Floats]:
    factor, plane = np.full(len(batch), np.nan), np.full((3, len(batch)), np.nan)
    # Each section's axial strength is needed once for each sign.
    cases, back = np.unique(2 * batch.owner + (axial[0] > 0), return_inverse=True)
    pull = np.zeros((3, len(cases)))
    pull[0] = 2.0 * (cases % 2) - 1
    strength, end, initial = take_rows(back, *_scale_to_failure(Batch(batch.pool, cases // 2), pull, peak))
    valid = np.isfinite(axial[0]) & np.isfinite(moment).all(axis=0)
    exhausted = np.abs(axial[0]) >= strength * (1 - _NOISE)
    exhausted |= (axial[0] == 0) & batch.pool.no_tension[batch.owner]
    factor[valid & exhausted] = 0.0

    rows = np.flatnonzero(valid & ~exhausted & ~np.isnan(strength))
    share, loaded = _apply_load(batch.take(rows), *take_rows(rows, axial, initial, end))
    factor[rows[share < 1]] = 0.0
    rows, loaded = rows[share == 1], loaded[:, share == 1]
    factor[rows], plane[:, rows] = _load_to_failure(
        batch.take(rows), axial[:, rows], moment[:, rows], loaded, peak=peak
    )
    return factor, plane


def _load_to_failure(batch: Batch, base: Floats, load: Floats, initial: Floats, *, peak: bool) -> tuple[Floats, Floats]:
    """The factor and plane at which base + factor * load fails. `initial` is the plane under the base alone."""
    direction, length = unit(load)
    factor, plane = newton_to_limit(batch, base, direction)
    rows = np.flatnonzero(np.isnan(factor))
    if len(rows):
        factor[rows], plane[:, rows] = follow_path(batch.take(rows), *take_rows(rows, base, direction, initial))
    rows = np.flatnonzero(batch.pool.softens[batch.owner])
    if peak and len(rows):
        factor[rows], plane[:, rows] = find_peak(
            batch.take(rows), *take_rows(rows, base, direction, initial, factor, plane)
        )
    return np.maximum(factor, 0.0) / length, plane
