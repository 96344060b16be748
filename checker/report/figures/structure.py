"""A plane structure coloured by utilisation, and its force diagrams."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from checker.i18n import local, tr
from checker.inputs.notation import number, shown_unit
from checker.jobs.results import MemberResult, PlaceResult, severity
from checker.jobs.structure_results import StructureResult
from checker.report.figures.canvas import ALARM, COMPRESSION, FAINT, INK, TENSION, WIDTH, Figure, Page
from checker.report.wording import clipped, ratio
from checker.rules.core.values import Array
from checker.rules.verdicts.table import STATUSES

if TYPE_CHECKING:
    from matplotlib.axes import Axes

MOST_ACTIONS = 6
_BANDS = ((0.5, "#56b4e9"), (0.8, "#009e73"), (1.0, "#e69f00"))
FORCES = {"N": "kN", "My": "kN*m", "Vz": "kN"}
_ORDINATE = 6.0
"""The greatest ordinate of a diagram, in millimetres on the page."""


class View:
    """The structure at one scale, with labels that keep out of each other's way."""

    def __init__(self, structure: StructureResult, tallest: float) -> None:
        self.structure = structure
        self.lines = [np.column_stack([bar.x, bar.z]) for bar in structure.bars]
        points = np.vstack(self.lines)
        self.middle, size = (points.min(axis=0) + points.max(axis=0)) / 2, np.maximum(np.ptp(points, axis=0), 1e-6)
        self.scale = min((WIDTH - 22) / size[0], tallest / size[1])
        self.height = size[1] * self.scale + 18

    def axes(self, page: Page, bottom: float) -> Axes:
        axes = page.blank(0, bottom, WIDTH, self.height)
        half = np.array([WIDTH, self.height]) / self.scale / 2
        (left, low), (right, high) = self.middle - half, self.middle + half
        axes.set(xlim=(left, right), ylim=(low, high))
        for node, kind in self.structure.supports.items():
            x, z = self.structure.nodes[node]
            marker, face = "s" if kind == "fixed" else "^", "white" if "roller" in kind else FAINT
            axes.plot(x, z - 1.4 / self.scale, marker=marker, color=INK, markerfacecolor=face, markersize=6, mew=0.6)
        return axes

    def label(self, axes: Axes, labels: Sequence[tuple[Array, str]], most: int) -> None:
        """Draw at most `most` labels in their order, leaving out any that would overlap an earlier one."""
        taken: list[Array] = []
        for at, words in labels:
            if len(taken) < most and all((np.abs(at - other) * self.scale > [8.5, 3]).any() for other in taken):
                taken.append(at)
                box = {"facecolor": "white", "edgecolor": "none", "pad": 0.4, "alpha": 0.8}
                axes.text(at[0], at[1], words, ha="center", va="center", size=6.5, bbox=box)


def _colour(place: PlaceResult | None) -> str:
    if place is None or place.status in ("not-checked", "not-applicable"):
        return FAINT
    if place.status == "fail":
        return ALARM
    return next((colour for limit, colour in _BANDS if (place.utilisation or 0) <= limit), _BANDS[-1][1])


def _draw_utilisation(view: View, members: Sequence[MemberResult], page: Page) -> None:
    from matplotlib.collections import LineCollection
    from matplotlib.lines import Line2D

    axes, bars = view.axes(page, 6), view.structure.bars
    # By station a bar has many places, and the worst comes last.
    places = {
        (member.id, own.element or own.name): own for member in members for own in sorted(member.places, key=severity)
    }
    found = [places.pop((bar.member, bar.name), None) for bar in bars]
    colours = [_colour(place) for place in found]
    dashes: Any = [":" if colour == FAINT else "-" for colour in colours]
    widths = [3.6 if colour == ALARM else 2.2 for colour in colours]
    axes.add_collection(LineCollection(view.lines, colors=colours, linewidths=widths, linestyles=dashes), autolim=False)
    spots = [(place, np.median(line, axis=0)) for place, line in zip(found, view.lines, strict=True) if place]
    for place in sorted(places.values(), key=lambda own: STATUSES.index(own.status)):
        if (node := view.structure.nodes.get(place.element or place.name)) is not None:
            axes.plot(*node, marker="o", markersize=6, color=_colour(place), markeredgecolor=INK, mew=0.5)
            spots.append((place, np.array(node) + np.array([0, 3 / view.scale])))
    spots.sort(key=lambda spot: (spot[0].status != "fail", -(spot[0].utilisation or 0)))
    labels = [(at, ratio(p)) for p, at in spots if p.utilisation]
    view.label(axes, labels, 60)
    keys = [(f"≤ {number(limit)}", colour, "-") for limit, colour in _BANDS]
    keys += [(tr("fails"), ALARM, "-"), (tr("not checked"), FAINT, ":")]
    handles = [Line2D([], [], color=colour, linewidth=2.2, linestyle=dash) for _, colour, dash in keys]  # type: ignore[arg-type]
    page.sheet.legend(handles, [key[0] for key in keys], loc="lower center", ncols=5, frameon=False, borderpad=0)


def draw_diagram(view: View, page: Page, row: int, force: str, lines: Sequence[Array], along: Sequence[Array]) -> None:
    """A force along some lines, in kN or kN*m, in one of the page's rows from the bottom."""
    from matplotlib.collections import LineCollection, PolyCollection

    axes, (factor, unit) = view.axes(page, row * view.height), shown_unit(FORCES[force])
    page.text(2, (row + 1) * view.height - 3, f"{force}, {unit}", weight="bold")
    along = [values * factor for values in along]
    greatest = max(np.abs(values).max() for values in along)
    areas, colours, labels = [], [], []
    for line, values in zip(lines, along, strict=True):
        tangent = np.gradient(line, axis=0) * (-1 if line[-1, 0] < line[0, 0] - 1e-6 else 1)
        upward = tangent[:, ::-1] * [-1, 1] / np.maximum(np.hypot(*tangent.T), 1e-12)[:, None]
        # A moment is drawn on the side that it stretches.
        outward = upward * (-1 if force == "My" else 1) * _ORDINATE / view.scale / greatest
        for colour, side in ((COMPRESSION, np.minimum), (TENSION, np.maximum)):
            places = np.linspace(0, len(line) - 1, max(len(line), 41))
            base, out, size = (
                np.column_stack([np.interp(places, np.arange(len(line)), column) for column in table.T])
                for table in (line, outward, values[:, None])
            )
            if side(size, 0).any():
                areas.append(np.vstack([base + out * side(size, 0), base[::-1]]))
                colours.append(colour)
        peak = int(np.abs(values).argmax())
        even = np.ptp(values) < 0.1 * abs(values[peak])
        at = (
            np.median(line + outward * values[:, None] / 2, axis=0)
            if even
            else (line + outward * values[:, None])[peak]
        )
        if abs(values[peak]) > 0.02 * greatest:
            labels.append((abs(values[peak]), at, number(values[peak], 3)))
    faces = [f"{colour}55" for colour in colours]
    axes.add_collection(PolyCollection(areas, facecolors=faces, edgecolors=colours, linewidths=0.3), autolim=False)
    axes.add_collection(LineCollection(view.lines, colors=INK, linewidths=0.7), autolim=False)
    view.label(axes, [label[1:] for label in sorted(labels, key=lambda label: -label[0])], 16)


def _draw_forces(view: View, action: str, forces: Sequence[str], page: Page) -> None:
    for row, force in enumerate(reversed(forces)):
        along = [np.array(bar.forces[action][force]) for bar in view.structure.bars]
        draw_diagram(view, page, row, force, view.lines, along)


def structure_figures(structure: StructureResult, members: Sequence[MemberResult]) -> Iterator[Figure]:
    view = View(structure, 90)
    caption = tr("The structure, with the highest utilisation of each bar and node")
    yield Figure("utilisation", caption, partial(_draw_utilisation, view, members), view.height + 6)
    view = View(structure, 48)
    for place, action in enumerate(structure.actions[:MOST_ACTIONS], 1):
        forces = [force for force in FORCES if any(any(bar.forces[action.name][force]) for bar in structure.bars)]
        caption = tr(
            "Characteristic forces of the action {name}. Tension is positive; My is drawn on the stretched side",
            name=clipped(local(action.name), 60),
        )
        if place == MOST_ACTIONS < len(structure.actions):
            caption += ". " + tr("The later actions are not drawn")
        if forces:
            draw = partial(_draw_forces, view, action.name, forces)
            yield Figure(f"forces-{place}", caption, draw, view.height * len(forces))
