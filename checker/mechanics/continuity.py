"""The moments that the supports of a continuous beam of even stiffness add, by the force method."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from checker.mechanics.arrays import Floats

_CELLS = 30
"""In each span. Two Gauss points in a cell are exact for a parabola."""


@dataclass(frozen=True)
class Continuity:
    """`corners` are the beam's ends and supports in order, and `redundant` those whose moment statics does not fix."""

    corners: Floats
    redundant: Floats
    give: Floats
    """For each redundant support, E I over its rotational stiffness; 0 where the beam runs on or is fixed."""
    free_ends: tuple[bool, bool]

    @cached_property
    def _quadrature(self) -> tuple[Floats, Floats]:
        edges = np.concatenate([np.linspace(a, b, _CELLS + 1)[:-1] for a, b in pairwise(self.corners)])
        widths = np.diff(edges, append=self.corners[-1])
        points = edges[:, None] + widths[:, None] * (0.5 + np.array([-1, 1]) / 12**0.5)
        return points.ravel(), np.repeat(widths / 2, 2)

    @property
    def points(self) -> Floats:
        """Where `support_moments` needs the primary moment."""
        return self._quadrature[0]

    def unit_moments(self, x: Floats) -> Floats:
        """By redundant support and position, a unit moment there that falls to nothing at the next supports."""
        return np.reshape([np.interp(x, self.corners, self.corners == at) for at in self.redundant], (-1, len(x)))

    def support_moments(self, primary: Floats) -> Floats:
        """Those at the redundant supports that close the kinks which a moment at `points` would open."""
        unit = self.unit_moments(self.points)
        weighted = unit * self._quadrature[1]
        return np.asarray(np.linalg.solve(weighted @ unit.T + np.diag(self.give), -weighted @ primary), dtype=float)

    def under_unit_load(self, x: Floats) -> Floats:
        """The moment from a unit load along the whole beam."""
        added = self.support_moments(self._hinged(self.points)) @ self.unit_moments(x)
        return np.asarray(self._hinged(x) + added, dtype=float)

    def _hinged(self, x: Floats) -> Floats:
        at_corners = np.zeros(len(self.corners))
        for is_free, tip, root in zip(self.free_ends, (0, -1), (1, -2), strict=True):
            if is_free:
                at_corners[root] = -((self.corners[tip] - self.corners[root]) ** 2) / 2
        return np.asarray(np.interp(x, self.corners, at_corners + self.corners**2 / 2) - x**2 / 2, dtype=float)
