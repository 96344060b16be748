"""Moment-curvature curves of a section under held axial forces, short-term and long-term, for both signs."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from checker.mechanics.arrays import Flags, Floats, Ints
from checker.mechanics.section import solver
from checker.mechanics.section.model import Section, strain_at

_UNCRACKED = np.linspace(0, 1, 9)[1:-1]
_CRACKED = np.concatenate([[1e-3], np.sin(np.linspace(0, np.pi / 2, 17))[1:-1]])
"""Where a full curve is sampled, as shares of the moments before and after cracking."""
_DISTINCT = 1e-6


class UnsolvedError(ArithmeticError):
    """An iteration did not converge, so nothing is known."""


class SectionModels(NamedTuple):
    """Three models of one section, whose strain limits mark cracking, yield and failure."""

    uncracked: Section
    yielding: Section
    cracked: Section


class Curve(NamedTuple):
    """Straight lines between points, from failure in one direction to failure in the other."""

    moments: Floats
    curvatures: Floats

    @classmethod
    def mirrored(cls, moments: Sequence[float], curvatures: Sequence[float]) -> "Curve":
        return cls(*(np.array([*(-x for x in side[::-1]), 0.0, *side]) for side in (moments, curvatures)))


@dataclass(frozen=True)
class CurvatureLaw:
    """Curvature against moment: the short-term curvature, and what full creep adds to it."""

    moments: Floats
    instant: Floats
    creep: Floats

    @classmethod
    def between(cls, short: Curve, long: Curve) -> "CurvatureLaw":
        moments = np.union1d(short.moments, long.moments)
        least, most = max(short.moments[0], long.moments[0]), min(short.moments[-1], long.moments[-1])
        moments = moments[(moments >= least) & (moments <= most)]
        moments = moments[np.diff(moments, prepend=-np.inf) > 1e-9 * (most - least)]
        instant = np.interp(moments, *short)
        return cls(moments, instant, np.interp(moments, *long) - instant)


@dataclass(frozen=True)
class BentSection:
    """A section bent about one axis: 0 for y and 1 for z. Its axial forces are compressions, positive."""

    short: SectionModels
    long: SectionModels
    axis: int = 0
    full: bool = False
    """Whether to follow the whole curve. It is also followed where three lines do not fit."""

    def knots(self, forces: Floats) -> Floats:
        """Moment and curvature at cracking, yield and failure, as (2, force, duration, sign, knot); negative first."""
        force, duration, side, knot = np.indices((len(forces), 2, 2, 3)).reshape(4, -1)
        sign = 2.0 * side - 1
        found = solver.moment_capacity(
            [*self.short, *self.long], 3 * duration + knot, -forces[force], np.outer(sign, np.eye(2)[self.axis])
        )
        return np.array([sign * found.factor, found.strain[:, 1 + self.axis]]).reshape(2, -1, 2, 2, 3)

    def _strains(self, index: Ints, forces: Floats, moments: Floats) -> Floats:
        loads = np.column_stack([-forces, np.outer(moments, np.eye(2)[self.axis])])
        return solver.elastic_state([*self.short, *self.long], index, loads).strain

    def laws(self, forces: Floats) -> list[CurvatureLaw | UnsolvedError | None]:
        """The law under each force; None where the section cannot carry the force alone."""
        moments, curvatures = self.knots(forces)
        sign = np.array([-1.0, 1.0])[:, None]
        carried = (moments[..., 2] != 0).all(axis=(1, 2))
        rising = (np.diff(sign * moments, prepend=0.0) > _DISTINCT * np.abs(moments[..., 2:])).all(axis=(1, 2, 3))
        whole = carried & (self.full | ~rising)

        cracking = sign * np.minimum(sign * moments[..., :1], sign * moments[..., 2:])
        between = [cracking * _UNCRACKED, cracking + (moments[..., 2:] - cracking) * _CRACKED]
        samples = np.concatenate([np.zeros_like(cracking), *between], axis=-1)
        force, duration, _, place = np.indices(samples.shape)
        index = np.where(place > len(_UNCRACKED), 2, 0) + 3 * duration
        wanted = carried[force] & (whole[force] | (place == 0)) & np.isfinite(samples)
        bent = np.full(samples.shape, np.nan)
        bent[wanted] = self._strains(index[wanted], forces[force][wanted], samples[wanted])[:, 1 + self.axis]

        # A section that cracks above its cracked strength is given no more than that strength.
        curvatures[..., :2][(sign * moments[..., :2] >= sign * moments[..., 2:] * (1 - _DISTINCT))] = np.nan
        curvatures[..., 1][sign[:, 0] * moments[..., 1] <= sign[:, 0] * moments[..., 0]] = np.nan
        points = np.concatenate([[moments, curvatures], [samples, bent]], axis=-1)
        laws: list[CurvatureLaw | UnsolvedError | None] = []
        for row in range(len(forces)):
            if not carried[row]:
                laws.append(None)
            elif np.isnan(moments[row]).any() or np.isnan(bent[row, ..., 0]).any():
                laws.append(UnsolvedError())
            else:
                laws.append(CurvatureLaw.between(*(_curve(*points[:, row, duration]) for duration in range(2))))
        return laws

    def stresses(self, forces: Floats, moments: Floats, lasting: Flags) -> Floats:
        """The greatest compression of the concrete in the cracked section, on the long-term diagram where `lasting`."""
        planes = self._strains(3 * lasting + 2, forces, moments)
        least = strain_at(planes, self.short.cracked.rings[0]).min(axis=1)
        short, long = (stages.cracked.concrete.stress(least) for stages in (self.short, self.long))
        return -np.where(lasting, long, short)


def _curve(moments: Floats, curvatures: Floats) -> Curve:
    known = np.isfinite(curvatures)
    moments, first = np.unique(moments[known], return_index=True)
    return Curve(moments, curvatures[known][first])
