"""Layouts put to the rules, on the rows that are likeliest to govern, and where along the beam they fail."""

import math
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial
from itertools import groupby
from typing import NamedTuple, TypeVar

import numpy as np

from checker.inputs.project.cases import ULTIMATE, Cases
from checker.jobs.check.plan import Task
from checker.jobs.design.beams.beam import Beam
from checker.jobs.design.beams.layout import BOTTOM, TOLERANCE, TOP, Layout, Range, overlaps
from checker.jobs.design.samples import column, greatest, most_bending
from checker.jobs.workers import filled
from checker.rules.core.definition import within_limits
from checker.rules.core.values import Array
from checker.rules.packs.rule import Rule
from checker.rules.steps.solver import SolverStep
from checker.rules.verdicts.run import RuleVerdicts
from checker.rules.verdicts.scopes import Scopes
from checker.rules.verdicts.table import FAIL, NOT_CHECKED

AS_GOOD = 0.02
"""Of choices that all fail, those whose severity is within this of the least are taken as equal."""
_MUCH = 2.5
_NEARBY = 1.0
"""In metres. A cut-off may be decided by the combination whose moment is greatest about this far away."""
_Choice = TypeVar("_Choice")
_FAILING = 0.2
"""What a fault weighs for failing at all, beside the logarithm of its utilisation."""
_GREATEST_RATIO = 1000.0
_SIGNS = {BOTTOM: 1.0, TOP: -1.0}


class Fault(NamedTuple):
    """A rule that rejects a layout at a station, or anywhere in a span whose deflection it integrates."""

    rule: str
    range: Range
    ratio: float


def severity(faults: Iterable[Fault], within: Range = (-math.inf, math.inf)) -> float:
    """Zero if nothing fails there, and the greater the more rules fail and the further."""
    worst: dict[str, float] = {}
    for fault in faults:
        if overlaps(fault.range, within):
            worst[fault.rule] = max(worst.get(fault.rule, 1.0), fault.ratio)
    return sum(_FAILING + math.log(ratio) for ratio in worst.values())


def closest(tried: Mapping[_Choice, Iterable[Fault]], peaks: Collection[float] = ()) -> list[_Choice]:
    """The choices for one entry that pass, or else come closest.

    A fault that they all have lies with other steel, and is passed over. But at the `peaks` of the entry's own moment,
    one that changes much with the choice still counts.
    """
    ratios: dict[tuple[str, float], dict[_Choice, float]] = {}
    for choice, faults in tried.items():
        for fault in faults:
            own = ratios.setdefault((fault.rule, fault.range[0]), {})
            own[choice] = max(own.get(choice, 1.0), fault.ratio)
    scores = dict.fromkeys(tried, 0.0)
    for (_, x), own in ratios.items():
        changes_much = max(own.values()) > _MUCH * min(own.values()) and any(
            abs(x - peak) < TOLERANCE for peak in peaks
        )
        for choice, ratio in own.items() if len(own) < len(tried) or changes_much else ():
            scores[choice] += _FAILING + math.log(ratio)
    least = min(scores.values(), default=0.0)
    return [choice for choice, score in scores.items() if score <= least + AS_GOOD]


@dataclass(frozen=True)
class Sample:
    """The rows that a trial is put to. At a station, these are the extremes of the moment and of the shear."""

    faces: tuple[str, ...] = (BOTTOM, TOP)
    """Those whose moments matter."""
    stations: tuple[float, ...] | None = None
    """By default all, and then deflections are integrated too."""
    is_whole: bool = False
    """Whether it has every row instead."""

    def local_rows(self, cases: Cases, state: str) -> Array:
        x, moment = column(cases, "station_x"), column(cases, "My")
        _, station = np.unique(cases.columns["station_number"], return_inverse=True)
        if cases.situations is not None:
            station = 8 * station + np.unique(cases.situations, return_inverse=True)[1]
        picked = [greatest(station, _SIGNS[face] * moment) for face in self.faces]
        if state == ULTIMATE:
            is_one_face = len(self.faces) == 1 and self.stations is not None
            stretches = _SIGNS[self.faces[0]] * moment >= 0 if is_one_face else np.ones(len(x), dtype=bool)
            sheared = greatest(station, np.abs(cases.columns["Vz"]) * stretches)
            picked.append(sheared[stretches[sheared]])
            rise = _NEARBY * np.abs(column(cases, "Vz"))
            picked += [greatest(station, _SIGNS[face] * moment + rise) for face in self.faces if self.stations is None]
        elif len(picked) > 1:
            sagging, hogging = picked
            picked = [sagging[moment[sagging] >= 0], hogging[moment[hogging] < 0]]
        rows = np.unique(np.concatenate(picked or [greatest(station, np.abs(moment))]))
        return rows if self.stations is None else rows[(np.abs(x[rows, None] - self.stations) < TOLERANCE).any(axis=1)]


@cache
def _integrates(rule: Rule) -> bool:
    steps = (name for name in rule.needs if isinstance(name, SolverStep))
    return any(step.node.word("solver") == "deflected-line" for step in steps)


class _Piece(NamedTuple):
    trial: int
    task: Task
    span: Range


class Prober:
    def __init__(self, beam: Beam) -> None:
        self.beam, task = beam, beam.task
        rules = (rule for rule in task.pack.rules.values() if task.topics is None or rule.topic in task.topics)
        self.rules = [rule for rule in rules if rule.concerns({beam.values["type"]})]
        self.integrating = {rule.name for rule in self.rules if _integrates(rule)}
        self._sampled: dict[tuple[int, object], tuple[Cases, Cases]] = {}
        self._lacking: dict[str, bool] = {}

    def faults(
        self, trials: Sequence[tuple[Layout, Sample]], only: Collection[str] | None = None
    ) -> list[list[Fault] | None]:
        """The faults of each layout, by all the rules or `only` by some. None for one that cannot be built."""
        built = [self.beam.tasks(layout) for layout, _ in trials]
        found: list[list[Fault] | None] = [None if tasks is None else [] for tasks in built]
        rules = [rule for rule in self.rules if only is None or rule.name in only]
        local, integrated, whole = list[list[_Piece]](), list[list[_Piece]](), list[list[_Piece]]()
        for trial, (tasks, (_, sample)) in enumerate(zip(built, trials, strict=True)):
            for _, group in groupby(tasks or (), lambda task: task.together):
                own = list(group)
                span = own[0].member.values["span_start"], own[-1].member.values["span_end"]
                if sample.is_whole:
                    whole.append([_Piece(trial, task, span) for task in own])
                    continue
                local.append([_Piece(trial, task, span) for task in self._local(own, sample)])
                if sample.stations is None and any(map(_integrates, rules)):
                    integrated.append([_Piece(trial, task, span) for task in self._bent_most(own)])
        for units, wanted in (
            (local, [rule for rule in rules if not _integrates(rule)]),
            (integrated, [rule for rule in rules if _integrates(rule)]),
            (whole, rules),
        ):
            for batch in filled(filter(None, units), lambda unit: sum(1 + piece.task.size for piece in unit)):
                for trial, fault in self._judged([piece for unit in batch for piece in unit], wanted, units is local):
                    own_faults = found[trial]
                    assert own_faults is not None
                    own_faults.append(fault)
        return found

    def _taken(self, cases: Cases, key: object, rows: Callable[[Cases], Array]) -> Cases:
        if (id(cases), key) not in self._sampled:
            self._sampled[id(cases), key] = cases, cases.take(rows(cases).tolist())
        return self._sampled[id(cases), key][1]

    def _local(self, tasks: Sequence[Task], sample: Sample) -> Iterator[Task]:
        for task in tasks:
            cases = {
                state: self._taken(own, sample, partial(sample.local_rows, state=state))
                for state, own in task.member.cases.items()
            }
            if all(own.names for own in cases.values()):
                yield replace(task, member=replace(task.member, cases=cases))

    def _bent_most(self, tasks: Sequence[Task]) -> Iterator[Task]:
        kept = {state: most_bending(tasks, state) for state in tasks[0].member.cases}
        for task in tasks:
            cases = {
                state: self._taken(own, kept[state], partial(_in_combinations, numbers=kept[state]))
                for state, own in task.member.cases.items()
            }
            yield replace(task, member=replace(task.member, cases=cases))

    @np.errstate(all="ignore")
    def _judged(self, pieces: Sequence[_Piece], rules: Sequence[Rule], is_sampled: bool) -> list[tuple[int, Fault]]:
        """A rule of service compares its cases with the ultimate ones, so on a sample its doubts mean nothing."""
        scopes = Scopes([piece.task.member for piece in pieces], [piece.task.overrides for piece in pieces])
        found = []
        for rule in rules:
            with within_limits(rule.node):
                verdicts = RuleVerdicts(rule, scopes, np.ones(len(pieces), dtype=bool))
            table = verdicts.table
            is_unknown = (table.rank == NOT_CHECKED) & (not is_sampled or rule.states[0] == ULTIMATE)
            if is_unknown.any() and self._lacks_input(verdicts):
                is_unknown[:] = False
            table = table.take((table.rank == FAIL) | is_unknown)
            ratios = np.clip(np.nan_to_num(table.ratio, nan=1.0), 1.0, _GREATEST_RATIO)
            for number, row, ratio in zip(table.run.tolist(), table.row.tolist(), ratios.tolist(), strict=True):
                batch = verdicts.runs[number].scope.batch
                piece = pieces[owner := batch.owner[row]]
                stations = batch.cases[owner].columns.get("station_x")
                x = None if stations is None or _integrates(rule) else float(stations[row - batch.starts[owner]])
                found.append((piece.trial, Fault(rule.name, piece.span if x is None else (x, x), ratio)))
        scopes.release()
        return found

    def _lacks_input(self, verdicts: RuleVerdicts) -> bool:
        """More steel is no remedy for that, and the last check of the result asks for the input."""
        if (name := verdicts.rule.name) not in self._lacking:
            if not (unknown := verdicts.ranks()[0] == NOT_CHECKED).any():
                return False
            results = verdicts.results(working=False, members=np.arange(len(unknown)) == unknown.argmax())
            self._lacking[name] = any(verdict.result.missing for verdict in results.values())
        return self._lacking[name]


def _in_combinations(cases: Cases, numbers: tuple[float, ...]) -> Array:
    return np.flatnonzero(np.isin(cases.columns["combination_number"], numbers))
