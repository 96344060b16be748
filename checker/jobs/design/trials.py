"""Candidates put to the rules in batches. Only those that survive the cheap rules meet the costly ones."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache, partial

import numpy as np

from checker.inputs.project.cases import ULTIMATE
from checker.jobs.check.plan import Task
from checker.jobs.workers import Workers, filled
from checker.rules.core.definition import Definition, within_limits
from checker.rules.core.values import Array
from checker.rules.packs.pack import Guard, Pack
from checker.rules.packs.rule import Rule
from checker.rules.steps.formulas import SearchStep
from checker.rules.steps.solver import SolverStep
from checker.rules.verdicts.guards import RANGE, guard_notes
from checker.rules.verdicts.run import RuleVerdicts
from checker.rules.verdicts.scopes import Scopes
from checker.rules.verdicts.table import FAIL, NOT_CHECKED

BAR_STAGES = (0, 1, 2)
"""The rules that never read the stirrups' size: formulas alone, then solvers in the ultimate state, then in others."""
LINK_STAGES = (3, 4, 5)
"""The rules that may read it, in the same order."""

_LINK_PATHS = ("stirrups.diameter", "stirrups.spacing", "cross_bars.diameter", "cross_bars.spacing")


@dataclass(eq=False)
class Trial:
    """A candidate. A rule rejects it if it fails, or is outside the rule's range.

    A rule that only lacks an input does not reject it: more steel is no remedy for that, so the search may end on this
    candidate, and the last check of the result then asks for the input.
    """

    tasks: list[Task]
    is_screened: bool = False
    """Whether it meets the rules of strength ahead of all stages, since they reject most candidates."""
    is_sample: bool = False
    """Whether its tasks lack some rows, so that a rule of service may be unable to tell."""
    stage: int | None = None
    """The last that it reached. None if it was screened out, so that other rules might reject it too."""
    rejected: dict[str, float] = field(default_factory=dict)
    """The utilisation of each rule that rejects it."""

    @property
    def distance(self) -> tuple[int, int, float]:
        """How far it is from passing."""
        assert self.stage is not None
        return -self.stage, len(self.rejected), max(self.rejected.values())


def reads_links(definition: Definition) -> bool:
    return any(name.field and name.field.path in _LINK_PATHS for name in definition.needs)


@cache
def _stage(test: Rule | Guard) -> int:
    stages = LINK_STAGES if reads_links(test) else BAR_STAGES
    if isinstance(test, Guard) or not any(isinstance(name, SolverStep | SearchStep) for name in test.needs):
        return stages[0]
    return stages[1] if test.states[0] == ULTIMATE else stages[2]


def _screens(rule: Rule) -> bool:
    return rule.group == "strength" and rule.states[0] == ULTIMATE


def run_trials(trials: Sequence[Trial], stages: Sequence[int], workers: Workers) -> None:
    _run([trial for trial in trials if trial.is_screened], stages, workers, screening=True)
    for stage in stages:
        alive = [trial for trial in trials if not trial.rejected]
        for trial in alive:
            trial.stage = stage
        _run(alive, [stage], workers, screening=False)


def run_whole(trials: Sequence[Trial], workers: Workers) -> None:
    """All the rules at once, for trials that are likely to pass."""
    _run(trials, (*BAR_STAGES, *LINK_STAGES), workers, screening=False)


def _run(trials: Sequence[Trial], stages: Sequence[int], workers: Workers, *, screening: bool) -> None:
    """Put the trials to the screening rules of these stages, or else to all of their rules that they have not met."""
    batches = list(_batches(trials))
    calls = (
        partial(
            _rejections,
            [task for _, task in batch],
            stages,
            np.array([screening or not trial.is_screened for trial, _ in batch]),
            np.array([trial.is_sample for trial, _ in batch]),
            screening=screening,
        )
        for batch in batches
    )
    rows = sum(1 + task.size for batch in batches for _, task in batch)
    for batch, rejections in zip(batches, workers.map(calls, rows), strict=True):
        for index, rule, ratio in rejections:
            rejected = batch[index][0].rejected
            rejected[rule] = max(rejected.get(rule, 1.0), ratio)


def _batches(trials: Sequence[Trial]) -> Iterator[list[tuple[Trial, Task]]]:
    """The pieces of a span stay together, since a deflection is integrated over them."""
    kinds: dict[tuple[Pack, str], dict[object, list[tuple[Trial, Task]]]] = {}
    for trial in trials:
        for task in trial.tasks:
            if task.pack.covers(task.member.values) and not task.member.unloaded:
                unit = trial, task.member.id, task.together or id(task)
                kinds.setdefault((task.pack, task.member.values["type"]), {}).setdefault(unit, []).append((trial, task))
    for units in kinds.values():
        ordered = sorted(units.values(), key=lambda pairs: pairs[0][1].member.values.get("bars", 0))
        for batch in filled(ordered, lambda pairs: sum(1 + task.size for _, task in pairs)):
            yield [pair for pairs in batch for pair in pairs]


@np.errstate(all="ignore")
def _rejections(
    tasks: Sequence[Task], stages: Sequence[int], unscreened: Array, is_sample: Array, *, screening: bool
) -> list[tuple[int, str, float]]:
    """Each task that a rule of these stages rejects, by its index, with the rule and its utilisation."""
    pack, scopes = tasks[0].pack, Scopes([task.member for task in tasks], [task.overrides for task in tasks])
    types = {task.member.values["type"] for task in tasks}
    guards = () if screening else pack.guards(types)
    notes = (note for guard in guards if _stage(guard) in stages for note in guard_notes(guard, scopes))
    found = [(index, "", 1.0) for kind, index, _ in notes if kind == RANGE and not is_sample[index]]
    for rule in pack.rules.values():
        if (screening and not _screens(rule)) or not rule.concerns(types) or _stage(rule) not in stages:
            continue
        wanted = np.array([task.topics is None or rule.topic in task.topics for task in tasks])
        wanted &= unscreened if _screens(rule) else True
        if not wanted.any():
            continue
        with within_limits(rule.node):
            verdicts = RuleVerdicts(rule, scopes, wanted)
        rank, ratio = verdicts.ranks()
        if (unknown := (rank == NOT_CHECKED) & ~(is_sample & (rule.states[0] != ULTIMATE))).any():
            for index, verdict in verdicts.results(working=False, members=unknown).items():
                unknown[index] = not verdict.result.missing
        found += [
            (index, rule.name, float(ratio[index])) for index in np.flatnonzero(unknown | (rank == FAIL)).tolist()
        ]
    scopes.release()
    return found
