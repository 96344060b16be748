"""The least amounts of steel that a judge accepts, found for many places at once. It knows nothing of the rules.

An amount is in mm2/m. Each place has five: the two layers of the bottom, the two of the top, and the links, which are
counted as the layer of the same mass. Every result is a point that the judge has accepted.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from checker.rules.core.values import Array

SLOTS, LINKS = 5, 4
_FACES = np.array([[1, 1, 0, 0, 0], [0, 0, 1, 1, 0]], dtype=bool)
_LADDERS = (0.002 * 1.6 ** np.arange(7), 0.00063 * 1.26 ** np.arange(19))
"""Ratios of steel in each layer, tried upward until one is accepted: first with room between the bars, then close."""
_TOLERANCE = 0.005
_GUESSES = 7
_NEAR_LIMIT = 0.95
_FEW_PROBES, _MOST_AT_ONCE = 600, 24
"""Asking the judge costs as much as this many probes, so a few places are each tried at several points at once."""


class Judged(NamedTuple):
    accepted: Array
    ratio: Array
    """The highest utilisation among the worst verdicts."""
    link_ratio: Array
    """The highest among the rules that read the links."""


Judge = Callable[[Array, Array], Judged]
"""It takes some places, which may repeat, and a row of amounts for each."""


@dataclass(frozen=True)
class Freedom:
    """What may be varied at each place; all but `thickness` have a column for each slot."""

    free: Array
    fixed: Array
    """The steel that is there besides."""
    room: tuple[Array, Array]
    """The most that fits easily, and the most that fits at all."""
    thickness: Array
    """In mm."""


class Least(NamedTuple):
    amounts: Array
    """Where nothing is accepted, the attempt that came closest."""
    found: Array


def least_amounts(judge: Judge, freedom: Freedom, places: Array) -> Least:
    """Links are used only where that is lighter than doing without them."""
    without = _Search(judge, freedom, places, freedom.free[places] & (np.arange(SLOTS) != LINKS))
    amounts, found = without.run()
    wanted = freedom.free[places, LINKS].copy()
    if (settled := np.flatnonzero(wanted & found)).size:
        wanted[settled] = judge(places[settled], amounts[settled]).link_ratio > _NEAR_LIMIT
    if (own := np.flatnonzero(wanted)).size:
        linked = _Search(judge, freedom, places[own], freedom.free[places[own]]).run()
        better = ~found[own] | (linked.found & (linked.amounts.sum(1) < amounts[own].sum(1)))
        amounts[own[better]], found[own[better]] = linked.amounts[better], linked.found[better]
    return Least(amounts, found)


def _at_once(places: int) -> int:
    return int(np.clip(_FEW_PROBES // places, 1, _MOST_AT_ONCE))


class _Search:
    def __init__(self, judge: Judge, freedom: Freedom, places: Array, free: Array) -> None:
        self.judge: Judge = lambda own, amounts: judge(places[own], amounts)
        self.free, self.fixed = free, freedom.fixed[places]
        self.room, self.thickness = [room[places] for room in freedom.room], freedom.thickness[places]

    def run(self) -> Least:
        amounts, found = self._climb()
        if (own := np.flatnonzero(found)).size:
            amounts[own] = self._reduce(own, self._generous(own, amounts[own]))
        return Least(amounts, found)

    def _climb(self) -> Least:
        amounts, closest = np.zeros(self.free.shape), np.full(len(self.free), np.inf)
        found = np.zeros(len(self.free), dtype=bool)
        rungs = [(share, room) for ladder, room in zip(_LADDERS, self.room, strict=True) for share in ladder]
        while rungs and (own := np.flatnonzero(~found)).size:
            width = _at_once(len(own))
            taken, rungs = rungs[:width], rungs[width:]
            sizes = [np.minimum(1000 * share * self.thickness[own, None], room[own]) for share, room in taken]
            tried = np.ceil(sizes) * self.free[own]
            judged = self.judge(np.tile(own, len(taken)), tried.reshape(-1, SLOTS))
            verdicts = (column.reshape(len(taken), -1) for column in judged[:2])
            for rung, accepted, ratio in zip(tried, *verdicts, strict=True):
                kept = ~found[own] & (accepted | (ratio < closest[own] * (1 - _TOLERANCE)) | np.isinf(closest[own]))
                amounts[own[kept]], closest[own[kept]], found[own[kept]] = rung[kept], ratio[kept], accepted[kept]
        return Least(amounts, found)

    def _generous(self, own: Array, enough: Array) -> Array:
        """More than enough, so that a layer's least amount is found with the others out of its way."""
        more = np.maximum(enough, np.ceil(np.minimum(2 * enough, self.room[0][own])))
        return np.where(self.judge(own, more).accepted[:, None], more, enough)

    def _reduce(self, own: Array, ample: Array) -> Array:
        """Each layer's least amount alone. Where those fail together, they grow by equal steps, as twisting needs."""
        layers = self.free[own] & (np.arange(SLOTS) != LINKS)
        place, slot = np.nonzero(layers)
        start = ample[place]
        start[np.arange(len(slot)), slot] = 0
        lower = ample.copy()
        lower[place, slot] = self._line(own[place], start, ample[place])[np.arange(len(slot)), slot]
        amounts = lower.copy()
        if (short := np.flatnonzero(~self.judge(own, lower).accepted)).size:
            twice = np.tile(short, len(_FACES))
            of_face = np.repeat(_FACES, len(short), axis=0)
            faces = self._line(own[twice], np.where(of_face, lower[twice], ample[twice]), ample[twice])
            together = np.where(_FACES[0], faces[: len(short)], faces[len(short) :])
            amounts[short] = self._line(own[short], together, ample[short])
        lower[:, LINKS] = 0
        for trimmed in (LINKS, *range(LINKS)):
            start = np.where(np.arange(SLOTS) == trimmed, lower, amounts)
            amounts = self._line(own, start, amounts, likely_tight=trimmed != LINKS)
        return amounts

    @np.errstate(all="ignore")
    def _line(self, own: Array, start: Array, end: Array, *, likely_tight: bool = False) -> Array:
        """The first accepted point on the way from `start` to `end`, which is accepted. The slots grow equally.

        A utilisation goes roughly as a power of the steel, which gives the guesses. Halving takes over if they miss.
        `start` itself is always tried before a point near it is taken, so that a layer which is not needed stays empty.
        """
        moving = end > start
        base = np.where(moving, start + self.fixed[own], np.inf).min(1, initial=np.inf)
        count = len(own)
        low, high = np.full(count, -1.0), (end - start).max(1, initial=0)
        ratio, power, was_guess = np.full(count, np.inf), np.ones(count), np.full(count, likely_tight)
        was_accepted, turn = np.ones(count, dtype=bool), 0
        while True:
            step = np.maximum(np.floor(_TOLERANCE * (base + high)), 1)
            if not (open_ := np.flatnonzero((high > 0) & ((high - low > step) | (low < 0)))).size:
                return np.asarray(np.minimum(start + high[:, None], end))
            if (width := _at_once(len(open_))) > 2:
                points = np.round(np.linspace((low + 1)[open_], np.maximum(high - step, low + 1)[open_], width))
                tried = np.minimum(start[open_] + points[..., None], end[open_]).reshape(-1, SLOTS)
                accepted = self.judge(np.tile(own[open_], width), tried).accepted.reshape(width, -1)
                high[open_] = np.where(accepted, points, high[open_]).min(0)
                low[open_] = np.where(points < high[open_], points, low[open_]).max(0)
                continue
            guess = np.ceil((base + low) * ratio ** (1 / power) - base)
            can_guess = ~was_accepted & (ratio > 1) & (guess < high) & (turn < _GUESSES)
            confirms = was_accepted & was_guess & (turn < _GUESSES)
            halfway = np.where(low < 0, 0, np.ceil(np.where(low > 0, (low + high) / 2, high / 3)))
            aim = np.where(confirms, high - step, np.where(can_guess, np.maximum(guess, low + step), halfway))
            aim = np.clip(aim, low + 1, high - 1)[open_]
            judged = self.judge(own[open_], np.minimum(start[open_] + aim[:, None], end[open_]))
            refused, at = open_[~judged.accepted], aim[~judged.accepted]
            new = judged.ratio[~judged.accepted]
            slope = np.log(ratio[refused] / new) / np.log((base[refused] + at) / (base + low)[refused])
            power[refused] = np.where(np.isfinite(slope) & (slope > 0), np.clip(slope, 0.05, 3), 1.0)
            low[refused], ratio[refused], high[open_[judged.accepted]] = at, new, aim[judged.accepted]
            was_guess[open_], was_accepted[open_] = can_guess[open_], judged.accepted
            turn += 1
