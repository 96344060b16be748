"""Lines on axes: the curves of a section with its load cases, and the plots that rules declare."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from checker.i18n import local, tr
from checker.inputs.notation import amount, number
from checker.jobs.section.results import Curve, CurveKind, LoadPoint, SectionUnderCode
from checker.report.figures.canvas import (
    COLOURS,
    DASHES,
    FAINT,
    INK,
    Figure,
    Page,
    axis_title,
    legend_rows,
)
from checker.report.wording import clipped, ratio
from checker.rules.packs.plots import Plot
from checker.rules.verdicts.result import CheckResult

_CIRCLED = "①②③"
_MOST_NAMED = len(_CIRCLED)
_MARKERS = {"pass": "o", "fail": "X", "not-checked": "s"}
_AXES = {
    "N-My": (("My", "kN*m"), ("N", "kN")),
    "N-Mz": (("Mz", "kN*m"), ("N", "kN")),
    "My-Mz": (("Mz", "kN*m"), ("My", "kN*m")),
    "M-curvature": (("1/r", "1/m"), ("M", "kN*m")),
}


@dataclass(frozen=True)
class Line:
    label: str
    x: Sequence[float]
    y: Sequence[float]
    colour: str
    dash: str = "-"
    marker: str = ""


@dataclass(frozen=True)
class Graph:
    """Lines on two axes. `across` and `up` each hold an axis's name and the unit of its numbers."""

    across: tuple[str, str]
    up: tuple[str, str]
    lines: Sequence[Line]
    labels: Sequence[tuple[float, float, str]] = ()
    """Points that are numbered on the graph, and named beneath it."""
    log: bool = False
    downward: bool = False

    def figure(self, name: str, caption: str, height: float = 78) -> Figure:
        return Figure(name, caption, self._draw, height + 4.2 * self._rows())

    def _rows(self) -> int:
        return legend_rows([line.label for line in self.lines if line.label]) + len(self.labels)

    def _draw(self, page: Page) -> None:
        from matplotlib.ticker import FuncFormatter, NullLocator

        (wide, across), (tall, up) = axis_title(*self.across), axis_title(*self.up)
        axes, entries = page.graph(across, up, self._rows()), []
        for line in self.lines:
            style: Any = {"linestyle": line.dash or "none", "marker": line.marker, "markersize": 3}
            if not line.dash:
                style |= {"markersize": 7 if line.marker == "X" else 4.5, "markeredgewidth": 0.6}
            if line.marker == "s":
                style["markerfacecolor"] = "white"
            x, y = (np.array(values, dtype=float) for values in (line.x, line.y))
            (drawn,) = axes.plot(wide * x, tall * y, color=line.colour, **style)
            entries += [(drawn, line.label)] if line.label else []
        if self.log:
            axes.set_xscale("log")
            axes.xaxis.set_major_formatter(FuncFormatter(lambda value, _: number(value)))
            axes.xaxis.set_minor_locator(NullLocator())
        (left, right), (low, high) = axes.get_xlim(), axes.get_ylim()
        if low < 0 < high:
            axes.axhline(0, color=FAINT, linewidth=0.6, zorder=1)
        if left < 0 < right:
            axes.axvline(0, color=FAINT, linewidth=0.6, zorder=1)
        taken: list[tuple[float, float]] = []
        for order, (x_at, y_at, words) in enumerate(self.labels, 1):
            at = (wide * x_at - left) / (right - left), (tall * y_at - low) / (high - low)
            at = at[0], 1 - at[1] if self.downward else at[1]
            spots = ((at[0] + 0.03 * dx, at[1] + 0.07 * dz) for dx, dz in ((-1, 1), (1, 1), (-1, -1), (1, -1), (0, 2)))
            free = (s for s in spots if all(abs(s[0] - t[0]) > 0.025 or abs(s[1] - t[1]) > 0.06 for t in taken))
            taken.append(next(free, at))
            axes.plot(*zip(at, taken[-1], strict=True), color=INK, linewidth=0.5, transform=axes.transAxes)
            disc = {"boxstyle": "circle,pad=0.15", "facecolor": "white", "linewidth": 0.5}
            axes.text(*taken[-1], str(order), ha="center", va="center", transform=axes.transAxes, size=7, bbox=disc)
            page.text(20, 4.2 * (len(self.labels) - order) + 2.5, f"{_CIRCLED[order - 1]} {words}")
        if self.downward:
            axes.invert_yaxis()
        if entries:
            page.legend(entries, len(self.labels))


def _place(kind: CurveKind, point: LoadPoint, curve: Curve) -> tuple[float, float]:
    if kind == "M-curvature":
        moment, rising = float(np.hypot(point.My, point.Mz)), int(np.argmax(curve.y)) + 1
        return float(np.interp(moment, curve.y[:rising], curve.x[:rising])), moment
    (across, _), (up, _) = _AXES[kind]
    return getattr(point, across), getattr(point, up)


def _captions() -> dict[CurveKind, str]:
    return {
        "N-My": tr("N and My at failure with no Mz, and the design forces of the cases; compression is up"),
        "N-Mz": tr("N and Mz at failure with no My, and the design forces of the cases; compression is up"),
        "My-Mz": tr("My and Mz at failure with N held, and the design moments of the cases that have this N"),
        "M-curvature": tr("Moment against curvature up to failure, with N held and with the design diagrams"),
    }


def verdict_words() -> dict[str, str]:
    return {"pass": tr("passes"), "fail": tr("fails"), "not-checked": tr("not checked")}


def curve_figures(studies: Sequence[SectionUnderCode]) -> Iterator[Figure]:
    """A figure for each kind of curve, with the codes laid over each other. A marker shows its case's verdict."""
    for kind, caption in _captions().items():
        lines: list[Line] = []
        placed: list[tuple[int, LoadPoint, tuple[float, float], str]] = []
        for place, study in enumerate(studies):
            curves = [curve for curve in study.curves if curve.kind == kind]
            for order, curve in enumerate(curves):
                colour = COLOURS[(place if len(studies) > 1 else order) % len(COLOURS)]
                held = "" if curve.N is None else f"N = {amount(curve.N, 'kN', 4)}"
                label = ", ".join(filter(None, (study.code, curve.label, held)))
                lines.append(Line(label, curve.x, curve.y, colour, DASHES[(order + place * (len(curves) == 1)) % 4]))
                own = set(curve.cases)
                placed += [(n, p, _place(kind, p, curve), colour) for n, p in enumerate(study.cases) if p.case in own]
        if not lines:
            continue
        lines += _markers([entry[1:] for entry in placed])
        named: dict[str, tuple[float, float, str]] = {}
        for _, point, at, _ in sorted(placed, key=lambda entry: entry[0]):
            if len(named) < _MOST_NAMED and point.case not in named:
                used = f" ({ratio(point)})" if len(studies) == 1 else ""
                named[point.case] = (*at, clipped(local(point.case), 70) + used)
        if any(curve.stepped for study in studies for curve in study.curves if curve.kind == kind):
            caption += ". " + tr("The curve steps at My = 0, where the part of the section that counts changes")
        if kind.startswith("N"):
            if any(point.Mz if kind == "N-My" else point.My for _, point, _, _ in placed):
                caption += ". " + tr("A case that bends about both axes can fail inside this curve")
            if len(placed) < sum(len(study.cases) for study in studies if study.curves):
                caption += ". " + tr("Only the worst cases are drawn")
        yield Graph(*_AXES[kind], lines, list(named.values()), downward=kind.startswith("N")).figure(kind, caption)


def _markers(placed: Sequence[tuple[LoadPoint, tuple[float, float], str]]) -> Iterator[Line]:
    """Markers for the load cases, each in the colour of its curve, and a legend entry for each verdict."""
    for status, word in verdict_words().items():
        own = [(at, colour) for point, at, colour in placed if point.status == status]
        for colour in dict.fromkeys(colour for _, colour in own):
            x, y = zip(*(at for at, other in own if other == colour), strict=True)
            yield Line("", x, y, colour, "", _MARKERS[status])
        if own:
            yield Line(word, [], [], FAINT, "", _MARKERS[status])


def plot_figure(plot: Plot, check: CheckResult) -> Figure | None:
    """A rule's plot, from the check's steps; None if they hold no line, as when it was not checked."""
    steps = {step.name: step for step in sorted(check.steps, key=lambda step: step.context is None)}
    x = steps[plot.x.name].value if plot.x.name in steps else None
    if not isinstance(x, list) or len(set(x) - {None}) < 2:
        return None
    lines: list[Line] = []
    for name in plot.y:
        value = steps[name.name].value if name.name in steps else None
        values = value if isinstance(value, list) else [value] * len(x)
        y = [np.nan if item is None else item * name.unit.factor / plot.y[0].unit.factor for item in values]
        if len(y) == len(x) and np.isfinite(y).any() and not any(np.array_equal(y, line.y) for line in lines):
            colour, dash = COLOURS[len(lines) % len(COLOURS)], DASHES[len(lines) % len(DASHES)]
            lines.append(Line(local(name.text) or name.name, x, y, colour, dash))
    if not lines:
        return None
    title, across = local(plot.title) or lines[0].label, local(plot.x.text) or plot.x.name
    up = clipped(local(plot.axis) or plot.y[0].name, 28)
    lines = lines if len(lines) > 1 or not plot.title else [replace(lines[0], label="")]
    log = plot.log and all(item is None or item > 0 for item in x)
    graph = Graph((across, plot.x.unit.text), (up, plot.y[0].unit.text), lines, log=log)
    return graph.figure(f"plot-{plot.y[0].name}", title + (f" ({local(check.item)})" if check.item else ""), 66)
