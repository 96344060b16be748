"""A cracked elastic strip of unit width, with bars at two faces, under a moment and an axial force."""

from typing import NamedTuple

import numpy as np

from checker.mechanics.arrays import Floats, Ints

_MOST_STEPS = 50
_TOLERANCE = 1e-10


class Strip(NamedTuple):
    """Areas are per width and already times the modular ratio. Depths run from the face opposite the main bars."""

    thickness: Floats
    area: Floats
    depth: Floats
    other_area: Floats
    other_depth: Floats

    def take(self, rows: Ints) -> "Strip":
        return Strip(*(own[rows] for own in self))

    def forces(self, x: Floats) -> tuple[Floats, Floats]:
        """The axial force, and the moment about the middle, where the stress grows by 1 in a unit of depth from x."""
        half = self.thickness / 2
        concrete, main, other = x * x / 2, self.area * (self.depth - x), self.other_area * (self.other_depth - x)
        moment = concrete * (half - x / 3) + main * (self.depth - half) + other * (self.other_depth - half)
        return main + other - concrete, moment

    def slopes(self, x: Floats) -> tuple[Floats, Floats]:
        half = self.thickness / 2
        steel = self.area * (self.depth - half) + self.other_area * (self.other_depth - half)
        return -self.area - self.other_area - x, x * (half - x / 2) - steel


def cracked_state(strip: Strip, axial: Floats, moment: Floats) -> tuple[Floats, Floats]:
    """The tension in the main bars over the modular ratio, and the depth of the compressed zone.

    Tension and a moment that stretches the main bars are positive. Bars that are not stretched get a stress of 0, and
    a zone as deep as they are. Where their own face is compressed no crack opens there, and the stress is only a bound.
    """

    def excess(x: Floats) -> Floats:
        unit_axial, unit_moment = strip.forces(x)
        return unit_axial * moment - unit_moment * axial

    bent = (excess(np.zeros_like(axial)) >= 0) & (excess(strip.depth) < 0)
    pull = (moment + axial * (strip.thickness / 2 - strip.other_depth)) / (strip.depth - strip.other_depth)
    tied = ~bent & (axial > 0) & (pull > 0)
    stress, depth = np.where(tied, pull / strip.area, 0.0), np.where(tied, 0.0, strip.depth)
    rows = np.flatnonzero(bent)
    own, axial, moment = strip.take(rows), axial[rows], moment[rows]
    depth[rows] = x = _neutral_axis(own, axial, moment)
    unit_axial, unit_moment = own.forces(x)
    weight = own.thickness**2
    gradient = (moment * unit_moment + weight * axial * unit_axial) / (unit_moment**2 + weight * unit_axial**2)
    stress[rows] = gradient * (own.depth - x)
    return stress, depth


def _neutral_axis(strip: Strip, axial: Floats, moment: Floats) -> Floats:
    """By Newton's method, kept between the face and the main bars, where there is one root."""
    low, high = np.zeros_like(axial), strip.depth
    x = 2 * high / (1 + np.sqrt(1 + 2 * high / strip.area))
    for _ in range(_MOST_STEPS):
        (unit_axial, unit_moment), (axial_slope, moment_slope) = strip.forces(x), strip.slopes(x)
        excess = unit_axial * moment - unit_moment * axial
        low, high = np.where(excess > 0, x, low), np.where(excess > 0, high, x)
        step = x - excess / (axial_slope * moment - moment_slope * axial)
        x, before = np.where((step >= low) & (step <= high), step, (low + high) / 2), x
        if (np.abs(x - before) <= _TOLERANCE * strip.depth).all():
            break
    return np.asarray(x)
