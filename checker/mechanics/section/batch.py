"""Rows that are solved together, and their forces, stiffness and limit ratio under given strain planes."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import NamedTuple

import numpy as np

from checker.mechanics.arrays import Flags, Floats, Ints, norm, pairwise_sum
from checker.mechanics.section.integration import at_points, over_outline, over_points
from checker.mechanics.section.kernel import calls
from checker.mechanics.section.limits import compresses_within_hull, limit_ratio
from checker.mechanics.section.model import Section
from checker.mechanics.section.pool import Pool, pools

_BATCH_ROWS = 32768
"""Enough rows to share the fixed cost of the many passes that a few hard rows need."""

_CHUNK_POINTS = 98304
"""Edges and bars integrated at a time: few enough for the work arrays to stay in the processor's cache."""

_SYMMETRIC = np.array([[3, 4, 5], [4, 6, 7], [5, 7, 8]])


class Response(NamedTuple):
    force: Floats
    tangent: Floats
    scale: Floats
    """The size of the internal forces before they cancel, against which an imbalance is judged."""


@dataclass(frozen=True, eq=False)
class Batch:
    """Rows, each with a section of one pool. Strains and forces are in the sections' own coordinates."""

    pool: Pool
    owner: Ints

    def __len__(self) -> int:
        return len(self.owner)

    def take(self, rows: Ints) -> "Batch":
        return Batch(self.pool, self.owner[rows])

    def response(self, strain: Floats) -> Response:
        concrete, steel, in_bars = self.integrate(strain)
        total = concrete + steel
        return Response(total[:3], total[_SYMMETRIC], norm(concrete) + in_bars)

    def integrate(self, strain: Floats) -> tuple[Floats, Floats, Floats]:
        """The nine integrals of the concrete, those of the steel, and the sum of the bar forces' magnitudes."""
        pool = self.pool
        concrete, steel, in_bars = np.empty((9, len(self))), np.empty((9, len(self))), np.empty(len(self))
        if calls.run("integrate", pool, self.owner, (strain,), (concrete, steel, in_bars)):
            return concrete, steel, in_bars
        for rows, owner in self._chunks():
            plane = strain[:, rows]
            edges, pieces = _gather(pool.edges, owner), _gather(pool.concrete, owner)
            concrete[:, rows] = over_outline(edges, pieces, pool.area[owner], plane)
            p, q, area, prestrain = _gather(pool.bars[:4], owner)
            at_bars = plane[0] + plane[1] * p + plane[2] * q
            stress, modulus = at_points(_gather(pool.steel, owner), at_bars + prestrain)
            force = stress * area
            steel[:, rows] = over_points(p, q, force, modulus * area)
            in_bars[rows] = pairwise_sum(np.abs(force))
            if pool.displaced is not None:
                stress, modulus = at_points(_gather(pool.displaced, owner), at_bars)
                concrete[:, rows] -= over_points(p, q, stress * area, modulus * area)
        return concrete, steel, in_bars

    def limit_ratio(self, strain: Floats) -> tuple[Floats, Floats]:
        """The share of the strain limits used, and its gradient."""
        used, gradient = np.empty(len(self)), np.empty((3, len(self)))
        for rows, owner in self._chunks():
            vertices, bars = _gather(self.pool.edges[:2], owner), _gather(self.pool.bars, owner)
            limits = _gather(self.pool.limits, owner)
            used[rows], gradient[:, rows] = limit_ratio(vertices, bars, limits, strain[:, rows])
        return used, gradient

    def cannot_carry(self, load: Floats) -> Flags:
        """Rows whose section takes no tension, under a load that would need some."""
        refused: Flags = self.pool.no_tension[self.owner]
        plain = np.flatnonzero(refused)
        for rows, owner in self.take(plain)._chunks():
            refused[plain[rows]] = ~compresses_within_hull(_gather(self.pool.edges[:2], owner), load[:, plain[rows]])
        return refused

    def local_forces(self, forces: Floats) -> Floats:
        """From (rows, 3) of N, My, Mz."""
        a, b, c = self._frame
        n, my, mz = forces.T
        return np.array([n, -a * my, -b * my - c * mz])

    def real_forces(self, forces: Floats) -> Floats:
        a, b, c = self._frame
        my = -forces[1] / a
        return np.column_stack([forces[0], my, -(forces[2] + b * my) / c])

    def local_strain(self, strain: Floats) -> Floats:
        """From (rows, 3) of eps_0, kappa_y, kappa_z."""
        a, b, c = self._frame
        across = -strain[:, 2] / c
        return np.array([strain[:, 0], -(strain[:, 1] + b * across) / a, across])

    def real_strain(self, strain: Floats) -> Floats:
        a, b, c = self._frame
        return np.array([strain[0], -a * strain[1] - b * strain[2], -c * strain[2]]).T

    @cached_property
    def _frame(self) -> Floats:
        return _gather(self.pool.frame, self.owner)

    def _chunks(self) -> Iterator[tuple[slice, Ints]]:
        size = max(1, _CHUNK_POINTS // (self.pool.edges.shape[1] + self.pool.bars.shape[1]))
        for start in range(0, len(self), size):
            rows = slice(start, start + size)
            yield rows, self.owner[rows]


def _gather(table: Floats, owner: Ints) -> Floats:
    """Each row's column of a table; a single column, to be broadcast, where all rows share it."""
    if table.shape[-1] == 1:
        return table
    changes = np.flatnonzero(owner[1:] != owner[:-1]) + 1
    if not len(changes):
        return table.take(owner[:1], axis=-1)
    if 16 * len(changes) > len(owner):
        return table.take(owner, axis=-1)
    starts = np.concatenate([[0], changes])
    runs: Floats = table.take(owner[starts], axis=-1)
    return runs.repeat(np.diff(starts, append=len(owner)), axis=-1)


@cache
def _keep_work_memory() -> None:
    """Raise glibc's threshold for returning freed memory to the system, which saves a quarter of the running time.

    Freeing one large block raises it. The block is never touched, so it takes no real memory.
    """
    np.empty(30 << 20, dtype=np.uint8)


def batches(sections: Sequence[Section], index: Ints) -> Iterator[tuple[Batch, Ints | slice]]:
    """Split rows into batches of bounded size. Yields each batch with its rows, as a slice if they are one."""
    _keep_work_memory()
    for pool, rows, owner in pools(sections, index):
        for start in range(0, len(rows), _BATCH_ROWS):
            part = slice(start, start + _BATCH_ROWS)
            own = rows[part]
            yield Batch(pool, owner[part]), slice(own[0], own[-1] + 1) if (np.diff(own) == 1).all() else own
