"""The robust search for failure: follow the loading path under strain control.

The forces are base + factor * direction. The path's parameter is the control strain, the part of the strain plane
along the direction. Each control strain has an equilibrium, even on a plateau or past a peak, so the strain limit and
the peak are each a bracketed search in one variable. Whatever is returned is an equilibrium within the limits.
"""

from typing import NamedTuple

import numpy as np

from checker.mechanics.arrays import Flags, Floats, Ints, dot, norm, take_rows
from checker.mechanics.section.batch import Batch
from checker.mechanics.section.equilibrium import constrained_step, find_equilibrium

_MAX_POINTS = 150
_PRECISION = 1e-10


class PathPoints(NamedTuple):
    """One point on the loading path of each row. Rates are derivatives with respect to the control strain."""

    table: Floats

    @classmethod
    def without_rates(cls, strain: Floats, direction: Floats, factor: Floats) -> "PathPoints":
        """Points with no rates."""
        unknown = np.full((6, len(factor)), np.nan)
        return cls(np.vstack([strain, dot(strain, direction), factor, unknown]))

    @property
    def strain(self) -> Floats:
        return self.table[0:3]

    @property
    def control_strain(self) -> Floats:
        return self._line(3)

    @property
    def factor(self) -> Floats:
        return self._line(4)

    @property
    def limit_ratio(self) -> Floats:
        return self._line(5)

    @property
    def limit_ratio_rate(self) -> Floats:
        return self._line(6)

    @property
    def factor_rate(self) -> Floats:
        """NaN where the section would buckle into another strain plane even with its control strain held."""
        return self._line(7)

    @property
    def strain_rate(self) -> Floats:
        return self.table[8:11]

    def take(self, rows: Ints) -> "PathPoints":
        return PathPoints(self.table.take(rows, axis=1))

    def replaced(self, where: Flags, other: "PathPoints") -> "PathPoints":
        return PathPoints(np.where(where, other.table, self.table))

    def _line(self, number: int) -> Floats:
        line: Floats = self.table[number]
        return line


def path_point(batch: Batch, base: Floats, direction: Floats, guess: Floats) -> PathPoints:
    """The equilibrium point of the path that has the control strain of `guess`."""
    strain, force, tangent, diverged = find_equilibrium(batch, base, guess, direction)
    limit_ratio, gradient = batch.limit_ratio(strain)
    push = dot(tangent, direction)
    damping = 1e-10 * norm(force) / norm(strain) + 1e-16 * batch.pool.stiffness[batch.owner]
    sideways, stable = constrained_step(tangent, direction, direction * dot(direction, push) - push, damping)
    rate = direction + sideways
    factor_rate = np.where(stable, dot(push, rate), np.nan)
    factor = dot(force - base, direction)
    # A softening section may be unable to hold the base forces this far along: that is beyond failure.
    strain[:, diverged], factor[diverged], limit_ratio[diverged] = guess[:, diverged], 0.0, 2.0
    return PathPoints(
        np.vstack([strain, dot(guess, direction), factor, limit_ratio, dot(gradient, rate), factor_rate, rate])
    )


def _start(batch: Batch, base: Floats, direction: Floats, initial: Floats) -> PathPoints:
    """The first point of the path. It needs its rates only where base forces may have brought it near a peak."""
    start = PathPoints.without_rates(initial, direction, np.zeros(len(batch)))
    rows = np.flatnonzero(batch.pool.softens[batch.owner] & base.any(axis=0))
    if len(rows):
        start.table[5:, rows] = path_point(batch.take(rows), *take_rows(rows, base, direction, initial)).table[5:]
    return start


def follow_path(
    batch: Batch,
    base: Floats,
    direction: Floats,
    initial: Floats,
    goal: Floats | None = None,
    end: Floats | None = None,
) -> tuple[Floats, Floats]:
    """The factor and plane at the strain limit, starting from `initial`, the plane under the base forces alone.

    With `goal`, it stops at that factor if it comes first; `end` is then a plane known to lie beyond it.
    """
    count = len(batch)
    factors, planes = np.full(count, np.nan), np.full((3, count), np.nan)
    rows = np.arange(count)
    goal = np.full(count, np.inf) if goal is None else goal
    low = _start(batch, base, direction, initial)
    high = PathPoints.without_rates(np.full_like(initial, np.nan) if end is None else end, direction, goal)
    start = low.control_strain
    first_step = np.minimum(batch.pool.limits[1] / 4, batch.pool.limits[2])[batch.owner]
    guess = initial + direction * np.fmin(first_step, (high.control_strain - start) / 2)
    error = np.full(count, np.inf)
    for _ in range(_MAX_POINTS):
        if not len(rows):
            break
        point = path_point(batch.take(rows), base, direction, guess)
        by_goal = point.factor / goal > point.limit_ratio
        progress = np.where(by_goal, point.factor / goal, point.limit_ratio)
        rate = np.where(by_goal, point.factor_rate / goal, point.limit_ratio_rate)
        within = progress <= 1 + _PRECISION
        low, high = low.replaced(within, point), high.replaced(~within, point)
        width = high.control_strain - low.control_strain
        bracketed = np.isfinite(width)
        last_error, error = error, np.abs(progress - 1)
        ended = (error <= _PRECISION) | (width <= 1e-13 * norm(low.strain))
        factors[rows[ended]], planes[:, rows[ended]] = low.factor[ended], low.strain[:, ended]

        softens = batch.pool.softens[batch.owner[rows]]
        step = (1 - progress) / rate
        longest = np.where(softens, 1.0, 7.0) * (point.control_strain - start)
        step = np.where(bracketed | ((step > 0) & (step < longest)), step, longest)
        target = point.control_strain + step
        trusted = ~bracketed | (
            (target > low.control_strain) & (target < high.control_strain) & (error < 0.5 * last_error)
        )
        target = np.where(trusted, target, low.control_strain + width / 2)
        guess = np.where(trusted, _predict(point, step, direction), (low.strain + high.strain) / 2)
        guess = np.where(
            softens & bracketed, _predict_in_bracket(low, high, target - low.control_strain, direction), guess
        )

        pending = np.flatnonzero(~ended & np.isfinite(error))
        rows, low, high = rows[pending], low.take(pending), high.take(pending)
        base, direction, guess, start, goal, error = take_rows(pending, base, direction, guess, start, goal, error)
    return factors, planes


def find_peak(
    batch: Batch, base: Floats, direction: Floats, initial: Floats, factor: Floats, end: Floats
) -> tuple[Floats, Floats]:
    """The greatest factor, with its plane, on the way from `initial` to the strain limit at `factor` and `end`."""
    high = path_point(batch, base, direction, end)
    factors, planes = factor.copy(), end.copy()
    low = _start(batch, base, direction, initial)
    rows = np.arange(len(batch))
    pending = np.flatnonzero(~(_rising(high) & (high.limit_ratio >= 1 - 1e-7)) & np.isfinite(factors))
    for number in range(_MAX_POINTS):
        rows, low, high = rows[pending], low.take(pending), high.take(pending)
        base, direction = take_rows(pending, base, direction)
        if not len(rows):
            break
        guess = _predict_in_bracket(low, high, _step_to_peak(low, high, number), direction)
        point = path_point(batch.take(rows), base, direction, guess)
        within = point.limit_ratio <= 1 + _PRECISION
        better = within & (point.factor > factors[rows])
        factors[rows[better]], planes[:, rows[better]] = point.factor[better], point.strain[:, better]
        before = within & _rising(point) & (point.factor >= low.factor * (1 - _PRECISION))
        low, high = low.replaced(before, point), high.replaced(~before, point)

        width, share = high.control_strain - low.control_strain, _crossing(low, high)
        ceiling = low.factor + low.factor_rate * width * np.where((share > 0) & (share < 1), share, 1.0)
        # The tangents bound the peak only in a bracket too narrow to hide a change of branch.
        size = norm(low.strain)
        closed = ((ceiling <= factors[rows] * (1 + _PRECISION)) & (width < 3e-3 * size)) | (width <= 1e-12 * size)
        ended = (closed & ~_bracket_collapsed(low, high)) | (low.limit_ratio >= 1 - _PRECISION)
        lost = np.isnan(point.factor)
        factors[rows[lost]] = np.nan
        pending = np.flatnonzero(~ended & ~lost)
    else:
        factors[rows[pending]] = np.nan
    return factors, planes


def _step_to_peak(low: PathPoints, high: PathPoints, number: int) -> Floats:
    """How far beyond `low` to look next."""
    width = high.control_strain - low.control_strain
    # Tangents cross at a peak that is a corner, such as a bar's yield; rates interpolate to a smooth one.
    share = _crossing(low, high) if number % 2 else low.factor_rate / (low.factor_rate - high.factor_rate)
    if number % 2:
        share = np.where(high.limit_ratio > 1 + 1e-7, (1 - low.limit_ratio) / (low.limit_ratio_rate * width), share)
    share = np.where((share > 0) & (share < 1), np.clip(share, 1e-3, 1 - 1e-3), 0.5 if number else 0.75)
    if number > 6 and number % 3 == 0:
        share = np.full_like(share, 0.5)  # Where neither estimate is any good, halving still closes the bracket.
    # The path may double back after its peak, which leaves `high` on the way back at less strain than the peak.
    # Now and then, see whether the rising branch gets that far; if so, go on from there.
    if number % 6 == 5:
        share = np.where(norm(high.strain - low.strain - low.strain_rate * width) > 2 * width, 1.0, share)
    return np.where(_bracket_collapsed(low, high), 0.02 * norm(low.strain), share * width)


def _bracket_collapsed(low: PathPoints, high: PathPoints) -> Flags:
    """Whether `low` has reached the control strain of `high`, as it can where the path doubles back."""
    return high.control_strain - low.control_strain <= 1e-14 * norm(low.strain)


def _predict(point: PathPoints, step: Floats, direction: Floats) -> Floats:
    """A guess further along the tangent, kept near the point where the path turns sharply."""
    sideways = (point.strain_rate - direction) * step
    allowed = 8 * (norm(point.strain) + np.abs(step))
    guess: Floats = point.strain + direction * step + sideways * np.fmin(1.0, allowed / norm(sideways))
    return guess


def _predict_in_bracket(low: PathPoints, high: PathPoints, step: Floats, direction: Floats) -> Floats:
    """A guess for a softening section, where `high` may lie on another branch: on the tangent at `low`, if known."""
    chord = low.strain + (high.strain - low.strain) * (step / (high.control_strain - low.control_strain))
    chord = np.where(_bracket_collapsed(low, high), low.strain + direction * step, chord)
    return np.where(np.isnan(low.factor_rate), chord, _predict(low, step, direction))


def _rising(point: PathPoints) -> Flags:
    """Whether the load still rises. A plateau does not count, since it may be the foot of a falling branch."""
    return point.factor_rate * norm(point.strain) > 1e-8 * np.abs(point.factor)


def _crossing(low: PathPoints, high: PathPoints) -> Floats:
    """Where the tangents at the ends of a bracket round a peak cross, as a share of its width."""
    chord = (high.factor - low.factor) / (high.control_strain - low.control_strain)
    return np.where(_rising(high), np.nan, (chord - high.factor_rate) / (low.factor_rate - high.factor_rate))
