"""Force diagrams along a straight line, exact between the loads, and the deflected line that a curvature gives."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Self

import numpy as np

from checker.mechanics.arrays import Floats, Ints

SAME = 1e-7
"""Positions closer than this, in metres, are one."""


def distinct_positions(positions: Sequence[float] | Floats, gap: float = SAME) -> Floats:
    found = np.sort(np.asarray(positions, dtype=float))
    return found[np.diff(found, prepend=-np.inf) > gap]


def _value(terms: Floats, t: Floats) -> Floats:
    return terms[..., 0] + t * (terms[..., 1] + t * (terms[..., 2] + t * terms[..., 3]))


def _slope(terms: Floats) -> Floats:
    return np.concatenate([terms[..., 1:] * [1.0, 2.0, 3.0], np.zeros_like(terms[..., :1])], axis=-1)


def _turning_points(terms: Floats) -> Floats:
    """Where each cubic is level, along a last axis of two; NaN or infinite where it is not."""
    c, b, a = terms[..., 1], 2 * terms[..., 2], 3 * terms[..., 3]
    with np.errstate(all="ignore"):
        half = -(b + np.copysign(np.sqrt(b * b - 4 * a * c), b)) / 2
        return np.stack([c / half, half / a], axis=-1)


@dataclass(frozen=True, eq=False)
class Diagrams:
    """N and M under several load cases. Between two `edges` each is a cubic in the distance from the first.

    `axial` and `moment` hold the four coefficients by load case and interval. The shear is the moment's slope.
    """

    edges: Floats
    axial: Floats
    moment: Floats

    @classmethod
    def joined(cls, parts: Sequence[Self]) -> Self:
        """End to end, from 0."""
        starts = np.cumsum([0.0, *(part.edges[-1] for part in parts)])
        edges = [part.edges[:-1] + start for part, start in zip(parts, starts, strict=False)]
        axial, moment = np.hstack([part.axial for part in parts]), np.hstack([part.moment for part in parts])
        return cls(np.concatenate([*edges, starts[-1:]]), axial, moment)

    def reversed(self) -> Self:
        """As seen from the other end, where sagging has the other sign."""

        def turned(terms: Floats) -> Floats:
            found = []
            for divisor in (1, -1, 2, -6):
                found.append(_value(terms, np.diff(self.edges)) / divisor)
                terms = _slope(terms)
            return np.stack(found, axis=-1)[:, ::-1]

        return type(self)(self.edges[-1] - self.edges[::-1], turned(self.axial), -turned(self.moment))

    def take(self, cases: Sequence[int]) -> Self:
        return type(self)(self.edges, self.axial[cases], self.moment[cases])

    def combined(self, factors: Floats) -> Self:
        """A load case for each row of factors on these."""
        return type(self)(self.edges, np.tensordot(factors, self.axial, 1), np.tensordot(factors, self.moment, 1))

    def with_straight(self, corners: Sequence[float], moments: Floats) -> Self:
        """With further cases, whose `moments` run straight between `corners`. The corners are among the edges."""
        values = np.reshape([np.interp(self.edges, corners, own) for own in moments], (-1, len(self.edges)))
        added = np.zeros((len(values), *self.moment.shape[1:]))
        added[..., 0], added[..., 1] = values[:, :-1], np.diff(values) / np.diff(self.edges)
        return type(self)(self.edges, np.vstack([self.axial, np.zeros_like(added)]), np.vstack([self.moment, added]))

    def _locate(self, x: Floats, side: Any) -> tuple[Ints, Floats]:
        interval = np.clip(np.searchsorted(self.edges, x + side * SAME) - 1, 0, len(self.edges) - 2)
        return interval, x - self.edges[interval]

    def at(self, x: Floats, side: Any = 1) -> Floats:
        """By force (N, M, V), position and load case. At a jump, `side` -1 takes the value before it and 1 after."""
        interval, t = self._locate(x, side)
        moment = self.moment[:, interval]
        forces = _value(self.axial[:, interval], t), _value(moment, t), _value(_slope(moment), t)
        return np.stack(forces).swapaxes(1, 2)

    def _terms(self, order: int) -> Floats:
        return self.moment if order == 0 else _slope(self._terms(order - 1))

    def read(self, order: int, case: Ints, x: Floats, side: Any) -> Floats:
        """The moment, or with `order` 1 the shear, of one case at each position."""
        interval, t = self._locate(x, side)
        terms = self._terms(order)
        return _value(terms.reshape(-1, 4).take(case * terms.shape[1] + interval, axis=0), t)

    def bounds(self, order: int, case: Ints, start: Floats, end: Floats, side: Any = 1) -> tuple[Floats, Floats]:
        """The least and greatest of that derivative of the moment within each range, which holds no jump at its ends.

        A range of no length is read on its `side`.
        """
        terms, is_point = self._terms(order), end - start <= 2 * SAME
        first, last = self._locate(start, np.where(is_point, side, 1)), self._locate(end, np.where(is_point, side, -1))
        ends = [_value(terms[case, interval], t) for interval, t in (first, last)]
        least, greatest = np.minimum(*ends), np.maximum(*ends)
        lengths, turns = np.diff(self.edges), np.nan_to_num(_turning_points(terms))
        for step in range(int((last[0] - first[0]).max(initial=0)) + 1):
            rows = np.flatnonzero(first[0] + step <= last[0])
            own, interval = case[rows], first[0][rows] + step
            low = np.maximum(start[rows] - self.edges[interval], 0)[:, None]
            high = np.minimum(end[rows] - self.edges[interval], lengths[interval])[:, None]
            values = _value(terms[own, interval][:, None], np.hstack([low, high, turns[own, interval].clip(low, high)]))
            least[rows] = np.minimum(least[rows], values.min(axis=1))
            greatest[rows] = np.maximum(greatest[rows], values.max(axis=1))
        return least, greatest

    def jumps(self, order: int) -> Floats:
        """By case and edge, how much that derivative of the moment rises there. It is zero beyond the ends."""
        terms, rises = self._terms(order), np.zeros((len(self.moment), len(self.edges)))
        rises[:, :-1] += terms[..., 0]
        rises[:, 1:] -= _value(terms, np.diff(self.edges))
        return rises

    def peaks(self, start: float, end: float) -> list[float]:
        """Where the moment or the shear of all the cases has its greatest or its least turning point in a range."""
        found = []
        for terms in (self.moment, _slope(self.moment)):
            t = np.nan_to_num(_turning_points(terms), posinf=0, neginf=0)
            x = self.edges[:-1, None] + t
            inside = (t > 0) & (x < self.edges[1:, None]) & (x > start) & (x < end)
            values = _value(terms[..., None, :], np.where(inside, t, 0.0))[inside]
            found += [float(x[inside][np.argmax(s * values)]) for s in (1, -1) if (s * values).max(initial=0) > 0]
        return found


def integrate_curvature(x: Floats, curvature: Floats) -> tuple[Floats, Floats]:
    """The slope and the deflection, downward, of a line that starts level. Sagging curvature is positive.

    The last axis runs along `x`. The curvature is straight between the positions, and may jump where one repeats.
    """
    step, before, after = np.diff(x), curvature[..., :-1], curvature[..., 1:]
    slope, deflection = np.zeros((2, *curvature.shape))
    slope[..., 1:] = -np.cumsum(step * (before + after) / 2, axis=-1)
    deflection[..., 1:] = np.cumsum(step * (slope[..., :-1] - step * (2 * before + after) / 6), axis=-1)
    return slope, deflection


@dataclass(frozen=True, eq=False)
class Bay:
    """A span or an overhang, as some stations of a line."""

    stations: slice
    start: float
    end: float
    """The stations stop short of these at a pinned end, where the curvature is taken to fall to nothing."""
    root: int | None = None
    """For an overhang or a cantilever, which end is held: 0 or -1."""
    behind: int | None = None
    """The number of the span whose end turns that root; None if it is fixed."""
    is_known: bool = True
    """False where something beyond the line turns the root."""


@dataclass(frozen=True, eq=False)
class BeamLine:
    """A beam with all its combinations, each of which is a case of `whole` and of `sustained`."""

    whole: Diagrams
    sustained: Diagrams
    supports: Floats
    x: Floats
    side: Floats
    """Both are by station."""
    bays: Sequence[Bay]

    def point_loads(self, diagrams: Diagrams) -> Floats:
        """By case and edge, downward. A force on a support is none."""
        forces = -diagrams.jumps(1)
        is_clear = (np.abs(diagrams.edges[:, None] - self.supports) > SAME).all(axis=1)
        return np.where(is_clear & (forces > 1e-9 * np.abs(forces).max(initial=0)), forces, 0.0)

    def restraint_curvature(self, moment: Floats, flexibility: Floats, held: Floats) -> Floats:
        """The curvature that is added as the moments move away from the softer parts of each span.

        The elastic `moment` is that of an even stiffness. With this `flexibility`, a span's ends would turn
        otherwise than those of its neighbours, which are taken to be as soft as its mean. So each end that is `held`,
        by the first axis, gets the moment that turns it back. A flexibility of zero stands for the least of the span.
        """
        found = np.zeros(moment.shape)
        for bay in (bay for bay in self.bays if bay.root is None):
            x, elastic, soft = self.x[bay.stations], moment[..., bay.stations], flexibility[..., bay.stations]
            weights = np.diff(np.r_[x[0], (x[1:] + x[:-1]) / 2, x[-1]])
            least = np.where(soft > 0, soft, np.inf).min(axis=-1, keepdims=True)
            soft = np.maximum(soft, np.where(np.isfinite(least), least, 0.0))
            energy = weights * elastic**2
            mean = (soft * energy).sum(axis=-1, keepdims=True) / np.maximum(energy.sum(axis=-1, keepdims=True), SAME)
            along = (x - bay.start) / (bay.end - bay.start)
            left, right = held[0][..., bay.stations] * (1 - along), held[1][..., bay.stations] * along
            (ll, lr, rr, turn_left, turn_right) = (
                (weights * own).sum(axis=-1, keepdims=True)
                for own in (
                    soft * left**2,
                    soft * left * right,
                    soft * right**2,
                    (mean - soft) * elastic * left,
                    (mean - soft) * elastic * right,
                )
            )
            ll, rr = ll + (ll == 0), rr + (rr == 0)
            added = (turn_left * rr - turn_right * lr) * left + (turn_right * ll - turn_left * lr) * right
            found[..., bay.stations] = soft * added / (ll * rr - lr**2)
        return found

    def deflections(self, curvature: Floats) -> Floats:
        """At each station, the last axis, from the chord of its span or from the root of its overhang."""
        found, slopes = np.full(curvature.shape, np.nan), {}
        for number, bay in sorted(enumerate(self.bays), key=lambda pair: pair[1].root is not None):
            if not bay.is_known:
                continue
            x, nothing = np.r_[bay.start, self.x[bay.stations], bay.end], np.zeros_like(curvature[..., :1])
            slope, deflection = integrate_curvature(
                x, np.concatenate([nothing, curvature[..., bay.stations], nothing], -1)
            )
            if bay.root is None:
                held, turn = 0, -deflection[..., -1] / (x[-1] - x[0])
                slopes[number] = slope + turn[..., None]
            else:
                held = bay.root
                turn = (0.0 if bay.behind is None else slopes[bay.behind][..., -1 - held]) - slope[..., held]
            deflection = deflection - deflection[..., held, None] + turn[..., None] * (x - x[held])
            found[..., bay.stations] = deflection[..., 1:-1]
        return found
