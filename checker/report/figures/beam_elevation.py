"""A beam in elevation: the loads of each action, the supports, and the bars and stirrups with their ends."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from math import pi
from typing import NamedTuple

import numpy as np

from checker.i18n import local, tr
from checker.inputs.fields import Values
from checker.inputs.notation import amount, number, shown_unit
from checker.inputs.project.stretches import RUNS
from checker.inputs.units import parse_unit
from checker.jobs.check.plan import Task
from checker.jobs.structure_results import BeamLoads, BeamSupport
from checker.report.beam_lines import BeamLines
from checker.report.figures.beam_axis import (
    LEFT,
    MARKS,
    RIGHT,
    BeamAxis,
    Pen,
    legend_height,
    stretches_where,
    text_width,
)
from checker.report.figures.canvas import COLOURS, CONCRETE, FAINT, INK, Page
from checker.report.maths.typeset import amount_text
from checker.report.wording import clipped
from checker.rules.core.values import Array
from checker.rules.verdicts.table import FAIL, NOT_CHECKED

MOST_ACTIONS = 6
_BODY, _UNDER, _LANE, _ZONES = 7.0, 10.0, 5.0, 8.5
"""The heights of the beam, of its supports and dimensions, of a row of bars, and of the row of stirrups."""


class Run(NamedTuple):
    """Bars at one level, or a zone of stirrups."""

    start: float
    end: float
    label: str
    z: float = 0.0
    spacing: float = 0.0
    is_bent: bool = False


def _millimetres(length: float) -> str:
    return number(length * 1e3, 4)


def _bars_label(area: float, diameter: float | None) -> str:
    count = area / (pi * diameter**2 / 4) if diameter else 0.0
    if diameter and abs(count - round(count)) < 0.01:
        return f"{round(count)}Ø{_millimetres(diameter)}"
    return (f"Ø{_millimetres(diameter)}, " if diameter else "") + amount_text(area, parse_unit("mm2"), 4)


def bar_runs(values: Values, length: float) -> list[Run]:
    def column(path: str, count: int) -> list[float | None]:
        return list(values.get(path) or [None] * count)

    owner = RUNS if RUNS in values else "bars"
    keys = ("z", "diameter", "from", "to", "bend", "area")
    rows = list(zip(*(column(f"{owner}.{key}", int(values.get(owner, 0))) for key in keys), strict=True))
    areas: dict[tuple[float | None, ...], float] = {}
    for z, *rest, area in rows:
        key = (round(z or 0.0, 4), *rest)
        areas[key] = areas.get(key, 0.0) + (area or 0.0)
    return [
        Run(start or 0.0, min(end or length, length), _bars_label(area, diameter), z or 0.0, is_bent=bool(bend))
        for (z, diameter, start, end, bend), area in areas.items()
    ]


def stirrup_zones(tasks: Sequence[Task], length: float) -> list[Run]:
    """`tasks` are the pieces of one beam, in order."""

    def stirrups(task: Task) -> tuple[float, ...]:
        return tuple(task.member.values.get(f"stirrups.{key}") or 0.0 for key in ("legs", "diameter", "spacing"))

    zones = []
    for (legs, diameter, spacing), group in groupby(tasks, key=stirrups):
        pieces = list(group)
        start = 0.0 if pieces[0] is tasks[0] else pieces[0].member.values["stretch_start"]
        end = length if pieces[-1] is tasks[-1] else pieces[-1].member.values["stretch_end"]
        label = f"{number(legs, 3)}Ø{_millimetres(diameter)}/{_millimetres(spacing)}" if spacing else tr("none")
        zones.append(Run(start, end, label, spacing=spacing))
    return zones


def _size(value: float, unit: str) -> str:
    return amount(abs(value), unit, 4).replace("*", "·")


@dataclass
class Elevation:
    """`tasks` are the pieces of the beam, in order."""

    along: BeamLines
    axis: BeamAxis
    tasks: Sequence[Task]

    def _seen(self, runs: Sequence[Run]) -> list[Run]:
        return [run for run in runs if run.end > self.axis.start + 1e-6 and run.start < self.axis.end - 1e-6]

    @cached_property
    def bars(self) -> list[Run]:
        return self._seen(bar_runs(self.tasks[0].member.values, self.axis.beam.spans[-1].end))

    @cached_property
    def zones(self) -> list[Run]:
        zones = self._seen(stirrup_zones(self.tasks, self.axis.beam.spans[-1].end))
        return zones if any(zone.spacing for zone in zones) else []

    @cached_property
    def loads(self) -> list[BeamLoads]:
        return [own for own in self.axis.beam.loads if own.distributed or own.forces or own.moments][:MOST_ACTIONS]

    @cached_property
    def lanes(self) -> list[list[Run]]:
        """The top bars and then the bottom ones, in rows where neither they nor their labels meet."""

        def reach(run: Run) -> tuple[float, float]:
            left, right = self.axis.across(np.array([run.start, run.end]))
            spare = max(text_width(run.label) - (right - left), 0) / 2 + 6
            return left - spare, right + spare

        found: list[list[Run]] = []
        for is_top in (True, False):
            lanes: list[list[Run]] = []
            for run in sorted(self.bars, key=lambda own: own.start):
                if (run.z > 0) == is_top:
                    if not (free := [lane for lane in lanes if reach(lane[-1])[1] <= reach(run)[0]]):
                        lanes += (free := [[]])
                    free[0].append(run)
            found += lanes
        return found

    @cached_property
    def ranks(self) -> Array:
        ranks = self.along.verdicts(self.along.of_rules()).rank
        return np.where(self.axis.holds(self.along.x), ranks, 0)

    @property
    def _marks(self) -> dict[int, str]:
        words = {FAIL: tr("A check fails here"), NOT_CHECKED: tr("A check could not be made here")}
        return {rank: own for rank, own in words.items() if rank in self.ranks}

    @staticmethod
    def _load_height(loads: BeamLoads) -> float:
        return 11.5 if loads.forces or loads.moments else 7.5

    @property
    def height(self) -> float:
        rows = sum(map(self._load_height, self.loads)) + _LANE * len(self.lanes) + _ZONES * bool(self.zones)
        return rows + _BODY + _UNDER + 3 + 3 * bool(self._marks) + legend_height(list(self._marks.values()))

    def draw(self, page: Page) -> None:
        pen, level = Pen(page, self.axis), page.height
        for loads in self.loads:
            level -= self._load_height(loads)
            self._draw_loads(pen, loads, level)
        level -= 1
        for rank in self._marks:
            for start, end in stretches_where(self.along.x, self.ranks == rank):
                pen.mark(start, end, level - 2.6, level, rank)
        level -= _BODY + 3 * bool(self._marks)
        self._draw_body(pen, level)
        level -= _UNDER
        for place, lane in enumerate(self.lanes):
            level -= _LANE
            if not place or (lane[0].z > 0) != (self.lanes[place - 1][0].z > 0):
                pen.text(0.3, level + 1, tr("top") if lane[0].z > 0 else tr("bottom"), FAINT, ha="left")
            self._draw_bars(pen, lane, level)
        if self.zones:
            self._draw_zones(pen, level - _ZONES + 3)
        pen.legend([(words, MARKS[rank]) for rank, words in self._marks.items()])

    def _draw_loads(self, pen: Pen, loads: BeamLoads, level: float) -> None:
        axis, arrows = self.axis, list[list[tuple[float, float]]]()

        def arrow(x: float, length: float, size: float) -> Iterator[list[tuple[float, float]]]:
            tip, back = (level, 1.0) if size > 0 else (level + length, -1.0)
            yield [(x, level), (x, level + length)]
            yield [(x - 0.4, tip + back), (x, tip), (x + 0.4, tip + back)]

        pen.text(0.3, level + 1.8, clipped(local(loads.name), 8), ha="left", weight="bold")
        for x, size in (own for own in loads.forces if axis.holds(own[0])):
            pen.segments(list(arrow(axis.across(x), 7.5, size)), COLOURS[1], 1.2)
            pen.label(axis.across(x), [level + 9.2, level + 6.4], _size(size, "kN"))
        for x, size in (own for own in loads.moments if axis.holds(own[0])):
            pen.text(axis.across(x), level + 5.5, "↺" if size > 0 else "↻", COLOURS[1], size=14)
            pen.label(axis.across(x), [level + 9.2, level + 2], _size(size, "kN*m"))
        greatest = max((abs(size) for own in loads.distributed for size in own[2:]), default=1.0)
        for start, end, *sizes in loads.distributed:
            if end > axis.start and start < axis.end:
                first, last = max(start, axis.start), min(end, axis.end)
                xs = np.linspace(first, last, int((last - first) * axis.scale / 4) + 2)
                own = np.interp(xs, [start, end], sizes)
                across, heights = axis.across(xs), 3.8 * np.abs(own) / greatest
                arrows += [list(zip(across, level + heights, strict=True)), [(across[0], level), (across[-1], level)]]
                for x, length, size in zip(across, heights, own, strict=True):
                    arrows += list(arrow(x, length, size))[: 1 + (length > 1)]
                ends = dict.fromkeys(number(abs(size) * shown_unit("kN/m")[0], 4) for size in own[[0, -1]].tolist())
                words = f"{' … '.join(ends)} {shown_unit('kN/m')[1]}"
                middles = (across[0] + (across[-1] - across[0]) * share for share in (0.5, 0.3, 0.7))
                any(pen.label(x, [level + heights.max() + 1.7, level + 1.5], words) for x in middles)
        pen.segments(arrows, COLOURS[0])

    def _draw_body(self, pen: Pen, level: float) -> None:
        axis = self.axis
        pen.box(LEFT, RIGHT, level, level + _BODY, facecolor=CONCRETE, edgecolor=INK, linewidth=0.7)
        ticks: list[float] = []
        for zone in (zone for zone in self.zones if zone.spacing):
            # Stirrups too close to tell apart are all thinned out alike.
            closest = min(own.spacing for own in self.zones if own.spacing) * axis.scale
            step = zone.spacing * axis.scale * max(1.0, 0.7 / closest)
            ticks += np.arange(axis.across(zone.start) + step / 2, axis.across(zone.end), step).tolist()
        pen.segments([[(x, level + 0.6), (x, level + _BODY - 0.6)] for x in ticks], FAINT, 0.35)
        heights = sorted({run.z for run in self.bars})
        low, high = min([*heights, -1e-3]), max([*heights, 1e-3])
        ups = [level + np.interp(run.z, [low, 0, high], [1, _BODY / 2, _BODY - 1]) for run in self.bars]
        runs = zip(self.bars, ups, strict=True)
        pen.segments([[(axis.across(run.start), up), (axis.across(run.end), up)] for run, up in runs], INK, 0.9)
        for support in axis.supports:
            self._draw_support(pen, support, level)
        up = level - _UNDER + 2
        pen.line(
            axis.across(np.array([axis.start, *(own.end for own in axis.spans)])),
            [up] * (len(axis.spans) + 1),
            FAINT,
            0.5,
            marker="|",
            markersize=4,
        )
        for span in axis.spans:
            pen.label(axis.across((span.start + span.end) / 2), [up + 1.6, up - 1.6], _size(span.end - span.start, "m"))

    def _draw_support(self, pen: Pen, support: BeamSupport, level: float) -> None:
        x, half = float(self.axis.across(support.x)), max(support.width * self.axis.scale / 2, 1.2)
        if support.kind == "pinned":
            pen.axes.fill(
                [x, x - 1.7, x + 1.7], [level, level - 3, level - 3], facecolor="white", edgecolor=INK, lw=0.7
            )
        elif support.kind == "fixed":
            pen.box(x - half, x + half, level - 3, level + _BODY + 0.8, facecolor="#555555", linewidth=0, zorder=3)
        else:
            pen.box(x - half, x + half, level - 3, level, facecolor=CONCRETE, edgecolor=INK, linewidth=0.7)
        if support.width:
            half = support.width * self.axis.scale / 2
            pen.box(x - half, x + half, level - 0.7, level, facecolor=INK, linewidth=0)
        pen.label(x, [level - 4.9], clipped(support.name, 8), weight="bold")

    def _position(self, x: float) -> str:
        return number(round(x, 3) * shown_unit("m")[0], 6)

    def _draw_bars(self, pen: Pen, lane: Sequence[Run], level: float) -> None:
        length = self.axis.beam.spans[-1].end
        for run in lane:
            left, right = self.axis.across(np.array([run.start, run.end]))
            pen.line([left, right], [level, level], INK, 1.3, solid_capstyle="butt")
            pen.text((left + right) / 2, level + 1.9, run.label)
            for x, across, outward in ((run.start, left, -1), (run.end, right, 1)):
                is_inner = 0 < x < length
                if self.axis.holds(x):
                    leg = (-2 if run.z > 0 else 2) if run.is_bent and not is_inner else 0.7
                    pen.line([across] * 2, [level - 0.7 * (leg == 0.7), level + leg], INK, 0.9)
                if self.axis.holds(x) and is_inner:
                    words = self._position(x)
                    pen.label(across + outward * (0.7 + text_width(words) / 2), [level], words, "#555555")

    def _draw_zones(self, pen: Pen, level: float) -> None:
        cuts = [self.zones[0].start, *(zone.end for zone in self.zones)]
        pen.line(self.axis.across(np.array(cuts)), [level] * len(cuts), FAINT, 0.5, marker="|", markersize=5)
        pen.text(0.3, level + 0.5, tr("stirrups"), FAINT, ha="left")
        for zone in self.zones:
            middle = self.axis.across(np.array([zone.start, zone.end])).mean()
            pen.label(middle, [level + 1.7, level - 1.9], zone.label)
        for x in cuts[1:-1]:
            pen.label(self.axis.across(x), [level - 2], self._position(x), "#555555")
