"""Amounts of steel put to the rules, a different one at each of many places."""

from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial
from itertools import groupby
from typing import NamedTuple

import numpy as np

from checker.inputs.project.cases import Cases, Origin
from checker.jobs import workers as sharing
from checker.jobs.check.plan import Task
from checker.jobs.design.plates.least import LINKS, SLOTS
from checker.jobs.design.plates.rows import PlateRows, Selection, Source
from checker.jobs.design.plates.zones import MICRO, Chosen, Layer, Zone
from checker.rules.core.definition import within_limits
from checker.rules.core.values import Array
from checker.rules.packs.rule import Rule
from checker.rules.verdicts.run import RuleVerdicts
from checker.rules.verdicts.scopes import Scopes
from checker.rules.verdicts.table import NOT_CHECKED, governing, weight

_LINK_AREA = "links.area"
_NO_PROBE = -1
"""The place of a zone's extreme rows in every batch. They serve only the steps that fold a whole member."""


class Share(NamedTuple):
    """The part of a slot's amount that a layer takes: what is over `start`, up to `most`."""

    layer: Layer
    start: float = 0.0
    most: float = np.inf


@dataclass
class Probed:
    """The worst verdict of each probe."""

    rank: Array
    ratio: Array
    link_ratio: Array
    rule: Array
    faults: list[tuple[Source, Array, Array, Array]]
    """For each rule, the worst rows that do not pass, with their probes and ranks."""


class _Found(NamedTuple):
    rule: str
    reads_links: bool
    probe: Array
    rank: Array
    ratio: Array
    rows: list[tuple[str, Array, Array, Array, Array]]
    """By state, the member, the row, the probe and the rank of each verdict that is no pass."""


class Prober:
    """`shares` says for each zone which layers vary. The others are as `chosen`, or absent."""

    def __init__(
        self, rows: PlateRows, shares: Sequence[Sequence[Share]], chosen: Chosen, workers: sharing.Workers
    ) -> None:
        self.rows, self.shares, self.chosen, self.workers = rows, shares, chosen, workers
        self._tasks = [zone.filled(chosen, with_unchosen=True) for zone in rows.zones]
        self._sources = {zone: list(own) for zone, own in groupby(rows.sources, lambda source: source.zone)}
        self._extremes = {
            own: np.flatnonzero(rows.extremes(own, np.zeros(len(own.element), dtype=int))) for own in rows.sources
        }

    def probe(
        self, selection: Selection, places: Array, zones: Array, amounts: Array, diameters: Array | None = None
    ) -> Probed:
        """`zones` is that of each place. `diameters` are those of real bars, or NaN."""
        diameters = np.full(amounts.shape, np.nan) if diameters is None else diameters
        order = np.argsort(zones, kind="stable")
        sizes = np.cumsum(selection.sizes[places[order]])
        chunks = np.split(order, np.flatnonzero(np.diff(sizes // sharing.BATCH_ROWS)) + 1)
        origins: deque[list[dict[str, tuple[Source, Array]]]] = deque()

        def calls() -> Iterator[partial[list[_Found]]]:
            for chunk in chunks:
                built = [
                    part
                    for zone in np.unique(zones[chunk]).tolist()
                    for own in [chunk[zones[chunk] == zone]]
                    for part in self._built(selection, zone, own, places[own], amounts[own], diameters[own])
                ]
                for pack in dict.fromkeys(task.pack for task, _ in built):
                    origins.append([origin for task, origin in built if task.pack is pack])
                    yield partial(_verdicts, [task for task, _ in built if task.pack is pack], whole=selection.whole)

        count = len(places)
        probed = Probed(np.zeros(count, int), np.zeros(count), np.zeros(count), np.full(count, None), [])
        for found in self.workers.map(calls(), int(sizes[-1]) if count else 0):
            origin = origins.popleft()
            for own in found:
                _record(probed, own, origin)
        return probed

    def _built(
        self, selection: Selection, zone: int, probes: Array, places: Array, amounts: Array, diameters: Array
    ) -> Iterator[tuple[Task, dict[str, tuple[Source, Array]]]]:
        """The zone's tasks, in which each probe is an element of its own; and where their rows came from."""
        inputs = self._inputs(zone, amounts, diameters)
        names = np.array([*map(str, probes.tolist()), str(_NO_PROBE)], dtype=object)
        for place, sources in groupby(self._sources.get(zone, ()), lambda source: source.task):
            cases, origin = {}, {}
            for source in sources:
                rows, index = selection.gather(source, places)
                if len(rows):
                    extremes = self._extremes[source]
                    rows, index = np.append(rows, extremes), np.append(index, np.full(len(extremes), _NO_PROBE))
                    blank, own = [""] * len(rows), source.cases
                    sections = source.section_names[source.section[rows]].tolist() if selection.whole else blank
                    cases[source.state] = Cases(
                        blank,
                        {key: column[rows] for key, column in own.columns.items()},
                        Origin(names[index].tolist(), sections),
                        None if own.situations is None else own.situations[rows],
                        {path: column[index] for path, column in inputs.items()},
                    )
                    origin[source.state] = source, rows
            if cases:
                task = self._tasks[zone][place]
                yield replace(task, member=replace(task.member, cases=cases)), origin

    def _inputs(self, number: int, amounts: Array, diameters: Array) -> dict[str, Array]:
        zone, values, count = self.rows.zones[number], self._tasks[number][0].member.values, len(amounts)
        found: dict[str, Array] = {}
        varied = {share.layer for share in self.shares[number]}
        absent = [Share(layer, most=0) for layer in zone.layers if layer not in varied and not layer.area(self.chosen)]
        for layer, start, most in (*self.shares[number], *absent):
            area = MICRO * np.clip(amounts[:, layer.slot] - start, 0, most)
            if layer.slot == LINKS:
                found[_LINK_AREA] = link_area(area, zone)
                continue
            for key, column in layer.inputs(area, diameters[:, layer.slot], self.chosen).items():
                if (path := f"bars.{key}") not in found:
                    own = np.array(values.get(path) or [None] * len(zone.entries), dtype=float)
                    found[path] = np.tile(own, (count, 1))
                found[path][:, layer.index] = column
        return found


def link_area(amount: Array, zone: Zone) -> Array:
    """From the layer of the same mass, in m2/m, to the share of the plan, in whole mm2/m2."""
    return np.asarray(MICRO * np.abs(np.ceil(amount / zone.thickness / MICRO - 1e-6)))


def free_slots(shares: Sequence[Share]) -> Array:
    return np.isin(np.arange(SLOTS), [share.layer.slot for share in shares])


def _record(probed: Probed, found: _Found, origins: Sequence[dict[str, tuple[Source, Array]]]) -> None:
    probe, rank, ratio = found.probe, found.rank, found.ratio
    worse = (rank > probed.rank[probe]) | ((rank == probed.rank[probe]) & (ratio > probed.ratio[probe]))
    own = probe[worse]
    probed.rank[own], probed.ratio[own], probed.rule[own] = rank[worse], ratio[worse], found.rule
    if found.reads_links:
        probed.link_ratio[probe] = np.maximum(probed.link_ratio[probe], ratio)
    for state, members, rows, probes, ranks in found.rows:
        for member in np.unique(members).tolist():
            if state in origins[member]:
                (source, taken), mine = origins[member][state], members == member
                probed.faults.append((source, taken[rows[mine]], probes[mine], ranks[mine]))


@cache
def _reads_links(rule: Rule) -> bool:
    return any(name.field and name.field.path == _LINK_AREA for name in rule.resolve().needs)


@np.errstate(all="ignore")
def _verdicts(tasks: Sequence[Task], *, whole: bool) -> list[_Found]:
    """Only with the `whole` of their rows can places be said to lack a case, or to have a row at fault."""
    scopes, found = Scopes([task.member for task in tasks], [task.overrides for task in tasks]), []
    probe_of = np.array([int(element) for element, _ in scopes.places.names])
    scopes.judged &= probe_of != _NO_PROBE
    types = {task.member.values["type"] for task in tasks}
    for rule in (rule for rule in tasks[0].pack.declared_rules.values() if rule.concerns(types)):
        wanted = np.array([task.topics is None or rule.topic in task.topics for task in tasks])
        with within_limits(rule.node):
            verdicts = RuleVerdicts(rule, scopes, wanted)
        table, unmet, rows = verdicts.table, np.flatnonzero(verdicts.unmet & whole), []
        for number, run in enumerate(verdicts.runs if whole else ()):
            own, batch = table.take((table.run == number) & (table.rank >= NOT_CHECKED)), run.scope.batch
            own = own.take(~batch.lacking[own.row])
            members = batch.owner[own.row]
            rows.append((batch.state, members, own.row - batch.starts[members], probe_of[own.place], own.rank))
        probes = probe_of[np.concatenate([table.place, unmet])]
        rank = np.concatenate([table.rank, np.full(len(unmet), NOT_CHECKED)])
        ratio = weight(rank, np.concatenate([table.ratio, np.zeros(len(unmet))]))
        if len(worst := governing(probes, rank, ratio)):
            found.append(_Found(rule.name, _reads_links(rule), probes[worst], rank[worst], ratio[worst], rows))
    scopes.release()
    return found
