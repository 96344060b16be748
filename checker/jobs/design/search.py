"""The lightest candidates that no rule rejects, found in order of mass.

More steel can make a check fail, so one candidate's verdict is never guessed from another's. A candidate is passed over
only if it cannot beat the best so far, or if a rule that never reads the stirrups has rejected its bars.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from checker.i18n import tr
from checker.inputs.fields import Values
from checker.jobs.check.plan import Task
from checker.jobs.design.candidates import MAX_CANDIDATES, Choice, Part
from checker.jobs.design.samples import WHOLE, first_level, sampled
from checker.jobs.design.trials import BAR_STAGES, LINK_STAGES, Trial, run_trials, run_whole
from checker.jobs.workers import Workers
from checker.rules.core.values import Array

OPEN, ACCEPTED, REJECTED = range(3)
_BATCH, _LARGEST_BATCH, _ROUND = 10, 500, 240
_MAX_SHARED = 30
_MAX_SCREENED = 200
"""After so many a part may well have no solution, and `find_closest` would have to try each of them again."""


class Progress:
    """What is known of one part's candidates."""

    def __init__(self, part: Part) -> None:
        self.part = part
        self.states = np.full((len(part.layouts), len(part.links)), OPEN, dtype=np.int8)
        self.sound: dict[int, Values] = {}
        """The layouts that the rules on bars alone accept, with their values."""
        self.closest: Trial | None = None
        self.closest_at = (0, 0)
        self.screened_out: list[tuple[int, int, int]] = []
        """The turn, layout and link of each rejected candidate whose distance from passing is not known."""
        self._tried = self._paired = self._turns = self._closest_turn = 0
        self.level = first_level(part.tasks)
        self.sample = sampled(part.tasks, self.level)

    def widen(self) -> None:
        """Go on with a larger sample. What was rejected stays so, and the rest is open again."""
        self.level += 1
        self.sample, self.sound = sampled(self.part.tasks, self.level), {}
        self.states[self.states == ACCEPTED] = OPEN
        self._tried = self._paired = 0

    def mass(self) -> Array:
        return np.asarray(self.part.layout_mass[:, None] + self.part.link_mass)

    def next_layouts(self, bounds: Array, least: int) -> list[int]:
        """The untried layouts with the lowest bounds. The more have been tried in vain, the more are taken."""
        picked = _lowest(bounds.min(axis=1), max(least, self._tried // 3))
        self._tried += len(picked)
        return picked

    def next_links(self, bounds: Array, least: int) -> list[tuple[int, int]]:
        """Likewise, whole candidates among the sound layouts."""
        rows, width = sorted(self.sound), bounds.shape[1]
        picked = _lowest(bounds[rows].ravel(), max(least, self._paired // 2))
        self._paired += len(picked)
        return [(rows[pair // width], pair % width) for pair in picked]

    def trial(self, bars: Values, link: int, *, may_screen: bool = True) -> Trial:
        is_screened = may_screen and (self.level < WHOLE or len(self.screened_out) < _MAX_SCREENED)
        return Trial(self.part.tried(bars, link, self.sample), is_screened, is_sample=self.level < WHOLE)

    def closest_tasks(self) -> list[Task]:
        """With all their rows."""
        layout, link = self.closest_at
        found = self.part.bars(layout)
        return self.part.tried(found[0], link) if found else []

    def record_rejection(self, trial: Trial, layout: int, link: int) -> None:
        self._turns += 1
        if trial.stage is None:
            self.screened_out.append((self._turns, layout, link))
        else:
            self.keep_if_closest(trial, self._turns, layout, link)

    def keep_if_closest(self, trial: Trial, turn: int, layout: int, link: int) -> None:
        """Of candidates that are equally close, the one that was tried first is kept."""
        if self.closest is None or (trial.distance, turn) < (self.closest.distance, self._closest_turn):
            self.closest, self.closest_at, self._closest_turn = trial, (layout, link), turn


@dataclass
class _Share:
    """How a part's candidates map to the table of the choices that it shares with other parts."""

    progress: Progress
    shape: list[int]
    layout_keys: Array
    link_keys: Array

    def keys(self) -> Array:
        return np.asarray(self.layout_keys[:, None] + self.link_keys)

    def lightest(self, kept: Array) -> Array:
        """For each cell of the table, the least mass of the kept candidates."""
        table = np.full(math.prod(self.shape), np.inf)
        np.minimum.at(table, self.keys()[kept], self.progress.mass()[kept])
        return table.reshape(self.shape)


class Group:
    """Parts that are designed together. Their summed mass is made least."""

    def __init__(self, members: Sequence[Progress]) -> None:
        uses = [choice for own in members for choice in own.part.choices.values()]
        self.shared = [choice for choice in dict.fromkeys(uses) if uses.count(choice) > 1]
        if len(self.shared) > _MAX_SHARED or math.prod(len(c.options) for c in self.shared) > MAX_CANDIDATES:
            raise self.shared[-1].node.error(
                tr("too many auto values are shared among sections and members to be searched; give each its own")
            )
        self.shares = [self._share(own) for own in members]

    def _share(self, own: Progress) -> _Share:
        part = own.part
        shape = [len(choice.options) if choice.start in part.choices else 1 for choice in self.shared]
        strides: dict[Choice, int] = {choice: math.prod(shape[axis + 1 :]) for axis, choice in enumerate(self.shared)}

        def keys(options: Array, starts: Sequence[int]) -> Array:
            return np.asarray(options @ np.array([strides.get(part.choices[start], 0) for start in starts], dtype=int))

        return _Share(own, shape, keys(part.layouts, part.bar_starts), keys(part.links, [*part.link_keys.values()]))

    def bounds(self) -> Iterator[tuple[Progress, Array]]:
        """For each candidate worth trying, the least that the group can weigh with it; infinity for the others."""
        lower = [share.lightest(share.progress.states != REJECTED) for share in self.shares]
        upper = [share.lightest(share.progress.states == ACCEPTED) for share in self.shares]
        total, best = np.asarray(sum(lower)), np.min(sum(upper))
        for share, least_open, least_accepted in zip(self.shares, lower, upper, strict=True):
            with np.errstate(invalid="ignore"):
                rest = total.min(tuple(np.flatnonzero(np.equal(share.shape, 1))), keepdims=True) - least_open
            keys, mass = share.keys(), share.progress.mass()
            bound = mass + np.ravel(rest)[keys]
            worth = (share.progress.states == OPEN) & (bound < best) & (mass < least_accepted.ravel()[keys])
            if worth.any():
                yield share.progress, np.where(worth, bound, np.inf)

    def solution(self) -> dict[int, str] | None:
        """The text for each `auto`, if there is an accepted candidate of every part on which they agree."""
        picks = self.picks()
        texts = (own.part.texts(layout, link) for own, layout, link in picks)
        return {start: text for own in texts for start, text in own.items()} if picks else None

    def picks(self) -> list[tuple[Progress, int, int]]:
        """The layout and the link of each part in the solution, if there is one."""
        total = np.asarray(sum(share.lightest(share.progress.states == ACCEPTED) for share in self.shares))
        if not np.isfinite(total.min()):
            return []
        cell = np.unravel_index(total.argmin(), total.shape)
        picks = []
        for share in self.shares:
            own, cells = share.progress, np.arange(math.prod(share.shape)).reshape(share.shape)
            agrees = (own.states == ACCEPTED) & (share.keys() == np.broadcast_to(cells, total.shape)[cell])
            layout, link = divmod(int(np.where(agrees, own.mass(), np.inf).argmin()), agrees.shape[1])
            picks.append((own, layout, link))
        return picks


def search(groups: Sequence[Group], workers: Workers) -> None:
    """Settle every group. A solution that was found on a sample is put to all the rows, and sought anew if it fails."""
    while groups:
        _search_samples(groups, workers)
        picks = [(group, *pick) for group in groups for pick in group.picks() if pick[0].level < WHOLE]
        trials = [Trial(own.part.tried(own.sound[layout], link)) for _, own, layout, link in picks]
        run_whole(trials, workers)
        failed = [(group, own) for (group, own, *_), trial in zip(picks, trials, strict=True) if trial.rejected]
        for _, own in failed:
            own.widen()
        groups = list(dict.fromkeys(group for group, _ in failed))


def _search_samples(groups: Sequence[Group], workers: Workers) -> None:
    """Try candidates until every group is settled.

    A round costs much however few its candidates, so it pools those of all the groups. Stirrups are cheap to try, and
    one that is accepted spares all heavier bars, so new layouts wait until no sound one has any left.
    """
    while groups:
        pairing = list(groups)
        while pairing:
            least = max(2 * _BATCH, _ROUND // len(pairing))
            picks = {
                group: [(own, *pair) for own, bounds in group.bounds() for pair in own.next_links(bounds, least)]
                for group in pairing
            }
            _try_links([pick for own in picks.values() for pick in own], workers)
            pairing = [group for group in pairing if picks[group]]
        least = max(_BATCH, _ROUND // 4 // len(groups))
        layouts = {
            group: [(own, layout) for own, bounds in group.bounds() for layout in own.next_layouts(bounds, least)]
            for group in groups
        }
        _try_layouts([pick for own in layouts.values() for pick in own], workers)
        groups = [group for group in groups if layouts[group]]


def find_closest(stuck: Sequence[Progress], workers: Workers) -> None:
    """Settle `closest` in parts that have no solution, by trying in full the candidates that were screened out."""
    of_bars, of_links = [], []
    for own in stuck:
        for turn, layout, link in own.screened_out[-_MAX_SCREENED * (own.level < WHOLE) :]:
            if layout in own.sound:
                of_links.append((own, own.trial(own.sound[layout], link, may_screen=False), turn, layout, link))
            elif not own.sound and (found := own.part.bars(layout)):
                of_bars.append((own, own.trial(found[0], link, may_screen=False), turn, layout, link))
    for tried, stages in ((of_bars, BAR_STAGES), (of_links, LINK_STAGES)):
        run_trials([trial for _, trial, *_ in tried], stages, workers)
        for own, trial, turn, layout, link in tried:
            if trial.rejected:
                own.keep_if_closest(trial, turn, layout, link)


def _lowest(bounds: Array, count: int) -> list[int]:
    finite = np.flatnonzero(np.isfinite(bounds))
    return list(finite[np.argsort(bounds[finite], kind="stable")[: min(count, _LARGEST_BATCH)]].tolist())


def _try_layouts(picks: Sequence[tuple[Progress, int]], workers: Workers) -> None:
    built = []
    for own, layout in picks:
        if found := own.part.bars(layout):
            values, room = found
            own.states[layout, ~room] = REJECTED
            link = int(np.where(room, own.part.link_mass, np.inf).argmin())
            built.append((own, layout, link, values, own.trial(values, link)))
        else:
            own.states[layout] = REJECTED
    run_trials([trial for *_, trial in built], BAR_STAGES, workers)
    for own, layout, link, values, trial in built:
        if trial.rejected:
            own.states[layout] = REJECTED
            own.record_rejection(trial, layout, link)
        else:
            own.sound[layout] = values


def _try_links(picks: Sequence[tuple[Progress, int, int]], workers: Workers) -> None:
    trials = [own.trial(own.sound[layout], link) for own, layout, link in picks]
    run_trials(trials, LINK_STAGES, workers)
    for (own, layout, link), trial in zip(picks, trials, strict=True):
        own.states[layout, link] = REJECTED if trial.rejected else ACCEPTED
        if trial.rejected:
            own.record_rejection(trial, layout, link)
