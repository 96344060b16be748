"""A section to scale with its steel, and its strains and stresses."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from checker.i18n import tr
from checker.inputs.notation import amount, number, shown_unit
from checker.jobs.section.results import Fibre, Shape, State, Steel
from checker.report.figures.canvas import COMPRESSION, CONCRETE, FAINT, INK, TENSION, Figure, Page, axis_title
from checker.report.wording import clipped
from checker.rules.core.values import Array

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_LONG = 8
"""The ratio of its sides beyond which a section is too thin to be read beside its description."""
_UPRIGHT = np.eye(2)
_MOST_LISTED = 9
_THIN: dict[str, Any] = {"color": FAINT, "linewidth": 0.5}


def _draw_shape(axes: Axes, shape: Shape, turn: Array, colour: str = CONCRETE) -> Any:
    from matplotlib.collections import EllipseCollection
    from matplotlib.patches import PathPatch
    from matplotlib.path import Path

    rings = [np.array([*ring, ring[0]]) @ turn for ring in shape.rings]
    path = Path.make_compound_path(*(Path(ring, closed=True) for ring in rings))
    outline = axes.add_artist(PathPatch(path, facecolor=colour, edgecolor=INK, linewidth=0.8, clip_on=False))
    for bar in shape.steel:
        if bar.span_y or bar.span_z:
            ends = (np.array([bar.y, bar.z]) + np.outer([-0.5, 0.5], [bar.span_y, bar.span_z])) @ turn
            axes.plot(*ends.T, color=INK, linewidth=2.2, solid_capstyle="butt")
    if round_bars := [bar for bar in shape.steel if not (bar.span_y or bar.span_z)]:
        sizes = [bar.diameter or math.sqrt(4 * bar.area / math.pi) for bar in round_bars]
        places = np.array([[bar.y, bar.z] for bar in round_bars]) @ turn
        faces = ["white" if bar.tendon else INK for bar in round_bars]
        style: Any = {"facecolors": faces, "edgecolors": INK, "linewidths": 0.7, "zorder": 3}
        bars = EllipseCollection(sizes, sizes, 0, units="xy", offsets=places, offset_transform=axes.transData, **style)
        axes.add_collection(bars, autolim=False)
    return outline


def _frame(axes: Axes, points: Array, width: float, height: float, scale: float) -> None:
    """Centre the points in axes of this size on the page, at `scale` millimetres of page to one of the section."""
    y, z = (points.min(axis=0) + points.max(axis=0)) / 2
    axes.set_xlim(y - width / scale / 2, y + width / scale / 2)
    axes.set_ylim(z - height / scale / 2, z + height / scale / 2)


def _bounds(shape: Shape) -> tuple[float, ...]:
    """Left, bottom, right and top. A circle has its true size, and not that of the polygon that stands for it."""
    if shape.diameter:
        return tuple(side * shape.diameter / 2 for side in (-1, -1, 1, 1))
    corners = np.array(shape.rings[0])
    return *corners.min(axis=0), *corners.max(axis=0)


def _draw_dimensions(axes: Axes, bounds: Sequence[float], step: float, gap: float = 2.5, rotation: float = 90) -> None:
    """The width beneath and the height at the left, `gap` millimetres of page away. `step` is one such millimetre."""
    left, bottom, right, top = bounds
    under, beside = bottom - gap * step, left - gap * step
    axes.plot([left, right], [under, under], marker="|", **_THIN)
    axes.plot([beside, beside], [bottom, top], marker="_", **_THIN)
    axes.text((left + right) / 2, under - step, amount(right - left, "mm", 4), ha="center", va="top")
    height = amount(top - bottom, "mm", 4)
    axes.text(beside - step, (bottom + top) / 2, height, ha="right", va="center", rotation=rotation)


def _schedule(steel: list[Steel], bottom: float) -> list[str]:
    """The steel row by row, from the top."""
    rows = Counter((round(bar.z - bottom, 1), bar.tendon, bar.diameter, bar.area) for bar in steel)
    spread = {(round(bar.z - bottom, 1), bar.area) for bar in steel if bar.span_y or bar.span_z}
    lines = []
    for (level, tendon, diameter, area), count in sorted(rows.items(), key=lambda row: -row[0][0]):
        what = amount(count * area, "mm2", 4)
        if tendon:
            what = tr("tendons, {area}", area=what)
        elif diameter:
            what = f"{'' if (level, area) in spread else count}Ø{number(diameter)} ({what})"
        lines.append(tr("{steel} at {level}", steel=what, level=amount(level, "mm", 4)))
    return lines if len(lines) <= _MOST_LISTED else [*lines[: _MOST_LISTED - 2], "…", lines[-1]]


def section_figure(shape: Shape) -> Figure:
    left, bottom, right, top = bounds = _bounds(shape)
    scale = min(70 / (right - left), 48 / (top - bottom))
    lines = _schedule(shape.steel, bottom)
    height = max((top - bottom) * scale + 20, 4.2 * len(lines) + 16)

    def draw(page: Page) -> None:
        axes, step = page.blank(0, 0, 96, height), 1 / scale
        _frame(axes, np.array(shape.rings[0]), 96, height, scale)
        _draw_shape(axes, shape, _UPRIGHT)
        reach = [right + 3 * step, top + 3 * step]
        axes.plot([left, reach[0], np.nan, 0, 0], [0, 0, np.nan, bottom, reach[1]], linestyle="-.", **_THIN)
        axes.text(reach[0] + step, 0, "y", va="center", color=FAINT)
        axes.text(0, reach[1] + step, "z", ha="center", color=FAINT)
        _draw_dimensions(axes, bounds, step, 3)
        title = tr("Steel, and its height above the bottom:") if lines else tr("No steel")
        for place, line in enumerate([title, *lines]):
            page.text(96, height / 2 + 4.2 * (len(lines) / 2 - place), line, color=INK if place else FAINT)

    return Figure("section", tr("The section to scale; y and z pass through the centroid"), draw, height)


def _row_labels(steel: list[Steel]) -> dict[float, str]:
    """What lies at each level, such as 4Ø22."""
    labels: dict[float, list[str]] = {}
    steel = [bar if bar.span_y or bar.span_z else replace(bar, spacing=None) for bar in steel]
    kinds = Counter(
        (round(bar.z, 1), bar.tendon, bar.diameter, bar.area, bool(bar.span_y or bar.span_z), bar.spacing)
        for bar in steel
    )
    for (level, tendon, diameter, area, is_spread, spacing), count in sorted(kinds.items(), key=lambda row: -row[0][0]):
        if tendon or not diameter or (is_spread and not spacing):
            label = amount(count * area, "mm2", 4)
        elif is_spread and spacing:
            label = f"Ø{number(diameter)}@{number(spacing)}"
        else:
            label = f"{count}Ø{number(diameter)}"
        labels.setdefault(level, []).append(label)
    return {level: " + ".join(dict.fromkeys(own)) for level, own in labels.items()}


def _long_sketch(shape: Shape, size: Array) -> Figure:
    """A wall's section, laid along the page, with its bars counted by diameter."""
    is_turned = size[1] > size[0]
    turn = np.array([[0.0, -1.0], [1.0, 0.0]]) if is_turned else _UPRIGHT
    corners = np.array(shape.rings[0]) @ turn
    (left, bottom), (right, top) = corners.min(axis=0), corners.max(axis=0)
    step = (right - left) / 140
    width, height = 160, (top - bottom) / step + 15
    steel = [replace(bar, z=0.0) for bar in shape.steel]

    def draw(page: Page) -> None:
        axes = page.blank(0, 0, width, height)
        axes.set(xlim=(left - 19 * step, right + step), ylim=(bottom - 8 * step, top + 7 * step))
        _draw_shape(axes, shape, turn)
        _draw_dimensions(axes, (left, bottom, right, top), step, rotation=0)
        middle = (left + right) / 2
        axes.text(middle, top + step, clipped("".join(_row_labels(steel).values()), 60), ha="center", va="bottom")

    return Figure(
        "section", tr("The section, with z to the right") if is_turned else tr("The section"), draw, height, width
    )


def sketch_figure(shape: Shape) -> Figure:
    """The section, small enough to stand beside its description, with each row of bars named."""
    left, bottom, right, top = bounds = _bounds(shape)
    if (size := np.array([right - left, top - bottom])).max() > _LONG * size.min():
        return _long_sketch(shape, size)
    scale, labels = min(40 / (right - left), 25 / (top - bottom)), _row_labels(shape.steel)
    width, height = max((right - left) * scale + 10 + 17 * bool(labels), 42), (top - bottom) * scale + 10

    def draw(page: Page) -> None:
        axes, step = page.blank(0, 0, width, height), 1 / scale
        start = left - (9 + (width - (right - left) * scale - 10 - 17 * bool(labels)) / 2) * step
        axes.set(xlim=(start, start + width * step), ylim=(bottom - 7.5 * step, bottom + (height - 7.5) * step))
        _draw_shape(axes, shape, _UPRIGHT)
        _draw_dimensions(axes, bounds, step)
        last = math.inf
        for level, label in labels.items():
            # A row that lies too close under another to be named is still in the description.
            if (last - level) * scale >= 3:
                outermost = max(bar.y for bar in shape.steel if round(bar.z, 1) == level)
                axes.plot([outermost, right + 2 * step], [level, level], **_THIN)
                axes.text(right + 2.5 * step, level, clipped(label.replace(" + ", "+"), 10), va="center")
                last = level

    return Figure("section", tr("The section"), draw, height, width)


def state_title(state: State) -> str:
    forces = [("N", state.N, "kN"), ("My", state.My, "kN*m"), ("Mz", state.Mz, "kN*m")]
    listed = "; ".join(f"{name} = {amount(value, unit, 4)}" for name, value, unit in forces if value or name == "N")
    if state.kind == "failure":
        return tr("Case {case}, scaled to failure: {forces}", case=state.case, forces=listed)
    if state.kind == "cracked-elastic":
        return tr("Case {case} on the cracked elastic section: {forces}", case=state.case, forces=listed)
    return tr("Case {case}: {forces}", case=state.case, forces=listed)


def _turn(state: State) -> Array:
    """The rotation that lays the neutral axis level, by less than a half turn."""
    up = np.array([state.kappa_z, state.kappa_y])
    if state.depth is None or abs(up[0]) < 1e-6 * abs(up[1]):
        return _UPRIGHT
    y, z = up / np.hypot(*up) * (-1 if up[1] < -1e-6 * abs(up[0]) else 1)
    return np.array([[z, y], [-y, z]])


def _levels(fibres: list[Fibre], turn: Array) -> Array:
    return np.asarray(np.array([[fibre.y, fibre.z] for fibre in fibres]).reshape(-1, 2) @ turn[:, 1])


def _profile(axes: Axes, levels: Array, values: Array, named: list[int], *, bars: bool = False) -> None:
    low, high = min(values.min(), 0), max(values.max(), 0)
    span = high - low or 1.0
    axes.set_xlim(low - 0.55 * span, high + 0.55 * span)
    for colour, side in ((COMPRESSION, np.minimum(values, 0)), (TENSION, np.maximum(values, 0))):
        if bars:
            strokes = np.column_stack([0 * side, side, np.nan * side]).ravel()
            axes.plot(strokes, np.repeat(levels, 3), color=colour, linewidth=1.6, solid_capstyle="butt")
        elif side.any():
            axes.fill(
                [0, *side, 0], [levels[0], *levels, levels[-1]], facecolor=f"{colour}55", edgecolor=colour, lw=0.7
            )
    for place in named:
        value = values[place]
        align = "left" if value >= 0 else "right"
        axes.text(value + math.copysign(0.04 * span, value), levels[place], number(value, 3), ha=align, va="center")


def _along_wall(state: State) -> Array | None:
    """The rotation that lays a long section along the page, if its strain changes more along it than across."""
    size = np.ptp(np.array(state.shape.rings[0]), axis=0)
    changes, long = size * np.abs([state.kappa_z, state.kappa_y]), int(size.argmax())
    if size.max() <= _LONG * size.min() or changes[long] <= changes[1 - long]:
        return None
    return np.array([[0.0, -1.0], [1.0, 0.0]]) if long else _UPRIGHT


def _wall_state(state: State, turn: Array, caption: str) -> Figure:
    """A wall along the page, and beneath it the strain and the stresses along its more compressed face."""
    corners = np.array(state.shape.rings[0]) @ turn
    (left, bottom), (right, top) = corners.min(axis=0), corners.max(axis=0)
    step, slope = (right - left) / 110, -np.array([state.kappa_z, state.kappa_y]) @ turn / 1e3
    along, face = np.linspace(left, right, 111), top if slope[1] < 0 else bottom
    strains = state.eps_0 + slope[0] * along + slope[1] * face
    factor, unit = shown_unit("MPa")
    concrete = factor * np.interp(strains, *np.array([[f.strain, f.stress] for f in state.concrete]).T)
    rows = [(tr("Strain, ‰"), along, 1e3 * strains), (tr("Concrete, {unit}", unit=unit), along, concrete)]
    if state.steel:
        places = np.array([[fibre.y, fibre.z] for fibre in state.steel]) @ turn[:, 0]
        rows.append((axis_title(tr("Steel"), "MPa")[1], places, factor * np.array([f.stress for f in state.steel])))
    band, drawn = 12, (top - bottom) / step + 2

    def draw(page: Page) -> None:
        limits = (left - 37 * step, right + 13 * step)
        axes = page.blank(0, band * len(rows), 160, drawn)
        axes.set(xlim=limits, ylim=(bottom - step, top + step))
        outline = _draw_shape(axes, state.shape, turn, "white")
        neutral = [-(state.eps_0 + slope[1] * level) / slope[0] for level in (top, bottom)]
        end = min(left, *neutral) if slope[0] > 0 else max(right, *neutral)
        (zone,) = axes.fill([end, *neutral, end], [top, top, bottom, bottom], f"{COMPRESSION}33", lw=0)
        zone.set_clip_path(outline)
        for place, (title, at, values) in enumerate(rows):
            level = band * (len(rows) - 1 - place)
            panel = page.blank(0, level, 160, band)
            low, high = min(values.min(), 0), max(values.max(), 0)
            margin = 0.16 * (high - low or 1.0)
            panel.set(xlim=limits, ylim=(high + margin, low - margin))
            page.text(0, level + band / 2, title)
            for colour, side in ((COMPRESSION, np.minimum(values, 0)), (TENSION, np.maximum(values, 0))):
                if at is along:
                    panel.fill_between(at, side, facecolor=f"{colour}55", edgecolor=colour, lw=0.7)
                else:
                    panel.vlines(at, 0, side, color=colour, linewidth=1.2)
            panel.plot([left, right], [0, 0], color=INK, linewidth=0.7)
            pressed = (left - step, "right"), (right + step, "left")
            for value, (x, align) in zip(
                (values.min(), values.max()), pressed[:: 1 if slope[0] > 0 else -1], strict=True
            ):
                if value:
                    panel.text(x, value, number(value, 3), ha=align, va="center")

    caption += " " + tr("(along the more compressed face)")
    return Figure("strains", caption, draw, band * len(rows) + drawn)


def state_figure(state: State, code: str = "", *, small: bool = False) -> Figure:
    turn = _turn(state)
    corners = np.array(state.shape.rings[0]) @ turn
    (left, bottom), (right, top) = corners.min(axis=0), corners.max(axis=0)
    scale = min(42 / (right - left), (20 if small else 45) / (top - bottom))
    height = max((top - bottom) * scale, 16) + (5 if small else 8)

    def draw(page: Page) -> None:
        axes = page.blank(0, 0, 48, height)
        _frame(axes, corners, 48, height, scale)
        outline = _draw_shape(axes, state.shape, turn, "white")
        levels, strains = _levels(state.concrete, turn), np.array([fibre.strain for fibre in state.concrete])
        if strains[0] < 0:
            neutral = levels[-1] if strains[-1] <= 0 else np.interp(0, strains, levels)
            (zone,) = axes.fill(
                [left, right, right, left], np.repeat([levels[0], neutral], 2), f"{COMPRESSION}33", lw=0
            )
            zone.set_clip_path(outline)
        if state.depth:
            page.text(24, height + 2, f"x = {amount(state.depth, 'mm', 4)}", ha="center")
        factor, unit = shown_unit("MPa")
        concrete, steel = (factor * np.array([f.stress for f in part]) for part in (state.concrete, state.steel))
        extremes = [int(steel.argmin()), int(steel.argmax())] if len(steel) else []
        at_bars = _levels(state.steel, turn)
        if extremes and abs(at_bars[extremes[0]] - at_bars[extremes[1]]) * scale < 3:
            extremes = [int(np.abs(steel).argmax())]
        columns = [
            (tr("Strain, ‰"), levels, 1e3 * strains, [0, len(levels) - 1]),
            (tr("Concrete, {unit}", unit=unit), levels, concrete, [0] if concrete[0] else []),
            (axis_title(tr("Steel"), "MPa")[1], at_bars, steel, extremes),
        ]
        for place, (title, at, values, named) in enumerate(columns[: 2 + bool(len(steel))]):
            panel = page.blank(49 + 37 * place, 0, 36, height)
            panel.set_ylim(*axes.get_ylim())
            page.text(67 + 37 * place, height + 2, title, ha="center")
            _profile(panel, at, values, named, bars=place == 2)
            panel.plot([0, 0], [bottom, top], color=INK, linewidth=0.7)

    caption = tr("Strains and stresses, tension positive. {state}", state=state_title(state))
    if small:
        caption = tr("The compressed zone, strains and stresses at failure")
    if (laid := _along_wall(state)) is not None:
        return _wall_state(state, laid, f"{code}: {caption}" if code else caption)
    if turn is not _UPRIGHT and small:
        caption += " " + tr("(section turned)")
    elif turn is not _UPRIGHT:
        caption += ". " + tr("The section is turned so that the neutral axis is level")
    return Figure("strains", f"{code}: {caption}" if code else caption, draw, height + 5)
