"""A structure on a calculation sheet: the loads of each action, and the envelopes of its design forces."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import pairwise
from typing import TYPE_CHECKING, Any

import numpy as np

from checker.i18n import local, tr
from checker.inputs.notation import amount, term
from checker.inputs.project.cases import ULTIMATE, Cases
from checker.inputs.project.structure.loads import EVERYWHERE, LoadCase
from checker.inputs.project.structure.reading import BAR_FORCES
from checker.inputs.units import parse_unit
from checker.jobs.check.plan import Task
from checker.jobs.frame.stations import station_names
from checker.jobs.structure_results import BarDiagram, BeamResult, StructureResult
from checker.report.figures.canvas import COLOURS, FAINT, INK, Figure, Page
from checker.report.figures.structure import FORCES, MOST_ACTIONS, View, draw_diagram
from checker.report.maths.typeset import amount_text
from checker.report.wording import clipped
from checker.rules.core.values import Array

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_ARROW = 6.0
"""Its length in millimetres on the page."""
_KILO = 1e3
_DIRECTIONS = ("right", "down", "normal")


def _line_loads(case: LoadCase, bar: BarDiagram) -> dict[tuple[str, tuple[float, float]], Array]:
    """The loads along a bar at their two ends, summed by their direction and their range."""
    found: dict[tuple[str, tuple[float, float]], Array] = {}
    for load in (load for load in case.on_bars if load.bar.name == bar.name):
        first = load.right, load.down, load.normal
        for direction, *sizes in zip(_DIRECTIONS, first, load.last or first, strict=True):
            if any(sizes):
                found[direction, load.between] = found.get((direction, load.between), 0.0) + np.array(sizes)
    return found


def _draw_dimensions(view: View, axes: Axes) -> None:
    """The distances between the nodes along x, or the whole length where they would crowd, and the height."""
    points, step = np.vstack(view.lines), 1 / view.scale
    across = np.unique(np.round([x for x, _ in view.structure.nodes.values()], 3))
    across = across if len(across) < 2 or np.diff(across).min() > 11 * step else across[[0, -1]]
    (left, low), (_, high) = points.min(axis=0), points.max(axis=0)
    thin: Any = {"color": FAINT, "linewidth": 0.5, "markersize": 4}
    axes.plot(across, np.full(len(across), low - 7.5 * step), marker="|", **thin)
    for first, last in pairwise(across.tolist()):
        axes.text((first + last) / 2, low - 7 * step, amount(last - first, "m", 4), ha="center", size=6.5)
    if high - low > 8 * step:
        axes.plot([left - 7 * step] * 2, [low, high], marker="_", **thin)
        upright: Any = {"ha": "right", "va": "center", "rotation": 90, "size": 6.5}
        axes.text(left - 7.5 * step, (low + high) / 2, amount(float(high - low), "m", 4), **upright)


def _draw_loads(view: View, case: LoadCase, page: Page) -> None:
    from matplotlib.collections import LineCollection

    axes, reach = view.axes(page, 0), _ARROW / view.scale
    axes.add_collection(LineCollection(view.lines, colors=INK, linewidths=0.8), autolim=False)
    labels: list[tuple[Array, str]] = []

    def arrows(tips: Array, toward: Array, words: str, colour: str) -> None:
        tails = tips - toward * reach
        style: Any = {"angles": "xy", "scale_units": "xy", "scale": 1, "width": 0.002, "headwidth": 4, "clip_on": False}
        axes.quiver(*tails.T, *(tips - tails).T, color=colour, **style)
        axes.plot(*tails.T, color=colour, linewidth=0.6)
        labels.append(((tails - toward * reach / 3)[len(tails) // 2], words))

    for bar, line in zip(view.structure.bars, view.lines, strict=True):
        run = (line[-1] - line[0]) * (-1 if line[-1, 0] < line[0, 0] else 1)
        pointing = {
            "down": np.array([0, -1]),
            "right": np.array([1, 0]),
            "normal": run[::-1] * [1, -1] / np.hypot(*run),
        }
        for (direction, (first, last)), sizes in _line_loads(case, bar).items():
            along = np.linspace(0, bar.s[-1], 200)
            points = np.column_stack([np.interp(along, bar.s, column) for column in line.T])
            points = points[(points[:, 0] >= first) & (points[:, 0] <= last)]
            if len(points) > 1:
                count = max(int(np.hypot(*(points[-1] - points[0])) * view.scale / 5), 2) + 1
                tips = points[np.linspace(0, len(points) - 1, count).round().astype(int)]
                sign = np.sign(max(sizes, key=abs))
                words = " … ".join(dict.fromkeys(amount(sign * size / _KILO, "kN/m", 4) for size in sizes.tolist()))
                arrows(tips, sign * pointing[direction], words, COLOURS[0])
        for point in (load for load in case.in_bars if load.bar.name == bar.name):
            tip = line[0] + (line[-1] - line[0]) * point.at / bar.s[-1]
            for direction in _DIRECTIONS:
                if size := getattr(point, direction):
                    words = amount(abs(size) / _KILO, "kN", 4)
                    arrows(tip[None], 1.8 * np.sign(size) * pointing[direction], words, COLOURS[1])
            if point.moment:
                labels.append((tip - [0, reach / 2], f"M = {amount(point.moment / _KILO, 'kN*m', 4)}"))
    for node, at in view.structure.nodes.items():
        own = [load for load in case.at_nodes if load.node == node]
        for size, toward in ((sum(load.down for load in own), [0, -1]), (sum(load.right for load in own), [1, 0])):
            if size:
                arrows(np.array([at]), np.sign(size) * np.array(toward), amount(abs(size) / _KILO, "kN", 4), COLOURS[1])
        if moment := sum(load.moment for load in own):
            labels.append((np.array(at) + reach / 2, f"M = {amount(moment / _KILO, 'kN*m', 4)}"))
        axes.text(at[0] + reach / 5, at[1] - reach / 5, clipped(node, 8), va="top", size=6.5, color=FAINT)
    view.label(axes, labels, 40)
    _draw_dimensions(view, axes)


def _sides(bar: BarDiagram) -> Array:
    """-1 for a station that is read just before its place: the first of two at a point load, and the last."""
    return np.where(np.diff(bar.s, append=bar.s[-1]) == 0, -1.0, 1.0)


def _along_beam(bar: BarDiagram, beam: BeamResult, cases: Cases, force: str) -> Array:
    """A beam has stations of its own, so the diagrams of its combinations are read at the bar's."""
    line, sense = next(filter(None, cases.columns["beam_line"].tolist())), 1 if bar.x[-1] > bar.x[0] else -1
    numbers = cases.columns["combination_number"].astype(float)
    diagrams = line.whole.take(np.unique(numbers[numbers >= 0]).astype(int))
    values = diagrams.at(np.array(bar.x) - beam.origin[0], sense * _sides(bar))[list(BAR_FORCES).index(force)]
    values *= (sense if force == "Vz" else 1) / _KILO
    return np.array([values.min(axis=1), values.max(axis=1)])


def envelope(bar: BarDiagram, task: Task | None, force: str) -> Array:
    """The least and the greatest force at each station, in kN or kN*m; zero where the bar is not checked."""
    found = np.zeros((2, len(bar.s)))
    cases = task.member.cases.get(ULTIMATE) if task else None
    if task and task.beam and cases and "beam_line" in cases.columns:
        return _along_beam(bar, task.beam, cases, force)
    if cases and force in cases.columns:
        values = cases.columns[force].astype(float) / _KILO
        places = station_names(np.array(bar.s), _sides(bar))
        rows = [[row for row, name in enumerate(cases.names) if name.endswith(place)] for place in places]
        for station, own in enumerate(rows if any(rows) else [list(range(len(values)))] * len(rows)):
            found[:, station] = (values[own].min(), values[own].max()) if own else 0.0
    return found


def _draw_envelope(view: View, force: str, bounds: Sequence[Array], page: Page) -> None:
    least, greatest = [np.minimum(own[0], 0) for own in bounds], [np.maximum(own[1], 0) for own in bounds]
    draw_diagram(view, page, 0, force, [*view.lines, *view.lines], [*least, *greatest])


def load_figures(structure: StructureResult, cases: Sequence[LoadCase], tasks: Sequence[Task]) -> Iterator[Figure]:
    view = View(structure, 40)
    whole = [case for case in cases if case.between == EVERYWHERE]
    for place, case in enumerate(whole[:MOST_ACTIONS], 1):
        caption = tr("Characteristic loads of the action {name}", name=clipped(local(case.name), 60))
        kinds = [term(case.node.word(key)) for key in ("kind", "category") if key in case.node]
        caption += f" ({', '.join(kinds)})" * bool(kinds)
        if weights := sorted({load.unit_weight for load in case.on_bars} - {0.0}):
            sizes = ", ".join(amount_text(weight, parse_unit("kN/m3"), 4) for weight in weights)
            caption += tr(", with the self-weight at {weight}", weight=sizes)
        if place == MOST_ACTIONS < len(whole):
            caption += ". " + tr("The later actions are not drawn")
        yield Figure(f"loads-{place}", caption, partial(_draw_loads, view, case), view.height)
    by_bar = {(task.member.id, task.bar): task for task in tasks}
    for force in FORCES:
        bounds = [envelope(bar, by_bar.get((bar.member, bar.name)), force) for bar in structure.bars]
        if max(np.abs(own).max() for own in bounds) > 1e-3:
            caption = tr("Envelope of {force} over the ultimate combinations, where it is checked", force=force)
            yield Figure(f"envelope-{force}", caption, partial(_draw_envelope, view, force, bounds), view.height)
