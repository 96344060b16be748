"""What the rules find at each station of a beam, for its diagrams, and the place where a check governs."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from checker.i18n import local, tr
from checker.inputs.fields import Field
from checker.inputs.labels import bilingual
from checker.inputs.notation import amount
from checker.inputs.project.taken import shipped_key
from checker.jobs.check.plan import Task
from checker.jobs.structure_results import BeamResult, StationValues
from checker.mechanics.beam import SAME
from checker.rules.core.formula import Formula
from checker.rules.core.scope import Batch
from checker.rules.core.values import Array
from checker.rules.packs.plots import DEFLECTION, BeamPlot
from checker.rules.verdicts.result import CheckResult, StationName
from checker.rules.verdicts.run import RuleVerdicts, Run, Verdicts
from checker.rules.verdicts.table import NOT_APPLICABLE, PASS, governing

_STATION, _COMBINATION = "station_number", "combination_number"


def _column(batch: Batch, key: str) -> Array:
    """A column of whole numbers, with -1 in the rows that lack it, such as those of a force table."""
    found = np.full(len(batch.owner), np.nan)
    for cases, start in zip(batch.cases, batch.starts.tolist(), strict=True):
        if key in cases.columns:
            found[start : start + len(cases.names)] = cases.columns[key]
    return np.where(np.isnan(found), -1, found).astype(int)


def station_values(
    verdicts: RuleVerdicts, tasks: Sequence[Task], inputs: Mapping[str, Field]
) -> Iterator[tuple[int, StationValues]]:
    """A rule's verdicts at the stations, and the lines that it plots along a beam; each with its task's index."""
    is_beam = np.array([task.beam is not None for task in tasks])
    for run, (rank, ratio) in zip(verdicts.runs, verdicts.every_row, strict=True):
        batch = run.scope.batch
        station = _column(batch, shipped_key(_STATION, inputs))
        on_beam = is_beam[batch.owner] & (station >= 0)
        judged = np.flatnonzero(on_beam & (rank != NOT_APPLICABLE))
        rows = _Rows(run, tasks, station, rank, ratio)
        for plot in (own for own in run.rule.beam_plots if own.is_range and on_beam.any()):
            yield from rows.ranges(
                np.flatnonzero(on_beam & (rows.read(plot.test) == 1) if plot.test else on_beam), plot
            )
        if not len(judged):
            continue
        yield from rows.by_task(rows.worst(judged, 0), None)
        for plot in (own for own in run.rule.beam_plots if not own.is_range):
            drawn = on_beam & (rows.read(plot.test) == 1) if plot.test else on_beam
            own = judged[drawn[judged]]
            if not len(own):
                continue
            value, limit, *_ = sizes = list(map(rows.read, (plot.value, plot.limit, plot.checked, plot.curvature)))
            if plot.is_line:
                combination = _column(batch, shipped_key(_COMBINATION, inputs))
                yield from rows.lines(own, drawn, combination, plot, sizes)
            else:
                own = own[value[own] != 0]
                yield from rows.by_task(rows.worst(own, value[own] < 0, np.abs(value / limit)[own]), plot, sizes)


class _Rows:
    """The rows of one run of a rule."""

    def __init__(self, run: Run, tasks: Sequence[Task], station: Array, rank: Array, ratio: Array) -> None:
        self.run, self.tasks, self.station, self.rank, self.ratio = run, tasks, station, rank, ratio
        self.owner = run.scope.batch.owner

    def read(self, formula: Formula | None) -> Array:
        if formula is None:
            return np.full(len(self.owner), np.nan)
        return self.run.scope.batch.on_rows(formula.evaluate_cached(self.run.scope))

    def worst(self, rows: Array, is_negative: Array | int, shares: Array | float = 0.0) -> Array:
        """The governing row of each sign at each station. `shares` order the passes that have no utilisation."""
        keys = 2 * self.run.scope.batch.place[rows] + is_negative
        ratio = np.where(np.isnan(self.ratio[rows]) & (self.rank[rows] == PASS), shares, self.ratio[rows])
        return rows[governing(keys, self.rank[rows], ratio)]

    def ranges(self, rows: Array, plot: BeamPlot) -> Iterator[tuple[int, StationValues]]:
        """The rows with the least and the greatest value at each station. They mark no verdict."""
        value = self.read(plot.value)
        if len(rows := rows[~np.isnan(value[rows])]):
            rows = rows[np.lexsort((value[rows], self.run.scope.batch.place[rows]))]
            changes = np.diff(self.run.scope.batch.place[rows], prepend=-1, append=-1) != 0
            extremes = rows[changes[:-1] | changes[1:]]
            for index, found in self.by_task(extremes, plot, [value, *[self.read(None)] * 3]):
                yield index, replace(found, rank=np.minimum(found.rank, PASS))

    def by_task(
        self, rows: Array, plot: BeamPlot | None, sizes: Sequence[Array] = ()
    ) -> Iterator[tuple[int, StationValues]]:
        for index in np.unique(self.owner[rows]).tolist():
            own = rows[self.owner[rows] == index]
            yield index, self._values(index, own, own, plot, sizes)

    def lines(
        self, judged: Array, drawn: Array, combination: Array, plot: BeamPlot, sizes: Sequence[Array]
    ) -> Iterator[tuple[int, StationValues]]:
        """Each span at all its stations, in the combination that governs it and with that verdict and limit."""
        numbers: dict[tuple[int, int], int] = {}
        keys = ((id(task.beam), _span_number(task)) for task in self.tasks)
        span = np.array([numbers.setdefault(key, len(numbers)) for key in keys])[self.owner]
        for row in judged[governing(span[judged], self.rank[judged], self.ratio[judged])].tolist():
            own = np.flatnonzero(drawn & (span == span[row]) & (combination == combination[row]))
            index = int(self.owner[row])
            yield index, self._values(index, own, np.full(len(own), row), plot, sizes)

    def _values(
        self, index: int, rows: Array, judged: Array, plot: BeamPlot | None, sizes: Sequence[Array]
    ) -> StationValues:
        beam, (value, limit, checked, curvature) = self.tasks[index].beam, np.full((4, len(rows)), np.nan)
        assert beam
        if plot:
            value, limit = sizes[0][rows] / plot.unit.factor, sizes[1][judged] / plot.unit.factor
            checked = np.abs(sizes[2][judged] / plot.unit.factor if plot.checked else value)
            curvature = sizes[3][rows]
        rule, about = self.run.rule, plot.about if plot else None
        verdict = self.rank[judged], self.ratio[judged]
        return StationValues(
            beam, rule.name, rule.group, about, self.station[rows], *verdict, value, limit, checked, curvature
        )


def _span_number(task: Task) -> int:
    if task.beam is None:
        return -1
    return next(number for number, span in enumerate(task.beam.spans) if task.bar in span.bars)


def place_name(beam: BeamResult, station: int) -> str:
    """Such as `span 2, x = 8.5 m` or `support B, left face, x = 5.8 m`. x runs from the beam's left end."""
    x = beam.x[station]
    support = min(beam.supports, key=lambda own: abs(own.x - x))
    offset = x - support.x
    if abs(offset) <= 10 * SAME:
        words = [tr("support {name}", name=support.name)]
    elif abs(abs(offset) - support.width / 2) <= 10 * SAME:
        words = [tr("support {name}", name=support.name), tr("left face") if offset < 0 else tr("right face")]
    else:
        words = [local(next((span for span in beam.spans if x <= span.end), beam.spans[-1]).name)]
    return ", ".join([*words, f"x = {amount(round(x, 3) + 0.0, 'm', 7)}"])


def uniform_pieces(by_place: Verdicts, owners: Array, tasks: Sequence[Task]) -> Iterator[int]:
    """The pieces of beams whose worst verdict is that of most of their stations. `owners` is each place's task."""
    for index in (index for index, task in enumerate(tasks) if task.beam):
        own = by_place.take((owners[by_place.place] == index) & (by_place.rank > NOT_APPLICABLE))
        if len(own.rank) > 2:
            worst = governing(np.zeros(len(own.rank), int), own.rank, own.ratio)[0]
            ties = (own.rank == own.rank[worst]) & np.isclose(own.ratio, own.ratio[worst], 1e-9, 0, equal_nan=True)
            if 2 * np.count_nonzero(ties) > np.count_nonzero(owners == index):
                yield index


def with_station(check: CheckResult, task: Task, inputs: Mapping[str, Field], uniform: Collection[str]) -> CheckResult:
    """The check with the name of its place, if its case is that of a station of a beam.

    A rule that is `uniform` governs at no one station, so its place is the whole piece.
    """
    beam, key = task.beam, shipped_key(_STATION, inputs)
    for cases in task.member.cases.values() if beam and check.case else ():
        if beam and cases.origin and key in cases.columns and check.case in cases.names:
            row = cases.names.index(check.case or "")
            if (station := cases.columns[key][row]) >= 0:
                if _is_about_span(check, task):
                    return replace(check, station=StationName(beam.spans[_span_number(task)].name, cases.names[row]))
                name = _name(beam, int(station), cases.names[row], cases.origin.sections[row])
                piece = task.member.section if check.rule in uniform else None
                return replace(check, station=StationName(piece or name.place, name.combination))
    return check


def _is_about_span(check: CheckResult, task: Task) -> bool:
    """A deflection is that of a whole span, whichever station it is checked at."""
    rule = task.pack.declared_rules.get(check.rule)
    return rule is not None and any(plot.word("along") == DEFLECTION for plot in rule.node.each("plots"))


def _name(beam: BeamResult, station: int, case: str, ending: str) -> StationName:
    return StationName(
        bilingual(lambda: place_name(beam, station)), bilingual(lambda: local(case).removesuffix(f" {local(ending)}"))
    )
