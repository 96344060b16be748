"""A footing in plan: its bars, and the pressure of the ground under it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from checker.i18n import local, tr
from checker.inputs.fields import Values
from checker.inputs.notation import amount, number, term
from checker.inputs.units import parse_unit
from checker.report.figures.canvas import ALARM, COLOURS, CONCRETE, FAINT, INK, Figure, Page, axis_title, legend_rows
from checker.rules.verdicts.result import CheckResult

if TYPE_CHECKING:
    from matplotlib.axes import Axes

PLANE = ("footing_p_0", "footing_slope_y", "footing_slope_z")
"""The shared quantities that give the plane of the pressure."""
_SHOWN_FROM = ("soil", "section-strength")
_PANEL, _PANEL_HEIGHT, _MOST_BARS = 62.0, 62.0, 200


@dataclass(frozen=True)
class Layer:
    """Bars at `places` across their direction, in metres."""

    label: str
    along_y: bool
    at_top: bool
    places: Sequence[float]


def _size(metres: float) -> str:
    return number(round(1000 * metres, 3))


def bar_layers(values: Values) -> list[Layer]:
    layers = []
    for index in range(values.get("bars", 0) if "bars.along" in values else 0):
        bar = {path[5:]: column[index] for path, column in values.items() if path.startswith("bars.")}
        width = values["plan.h" if bar["along"] == "y" else "plan.b"]
        room, spacing = max(width - 2 * bar["axis"], 0.0), bar.get("spacing") or 0.0
        count = int(bar.get("count") or room / spacing + 1 + 1e-6)
        half = (count - 1) * spacing / 2 if spacing else room / 2
        size = f"Ø{_size(bar['diameter'])}"
        label = f"{term(bar['face'])}, {term('along ' + bar['along'])}: "
        label += f"{size}@{_size(spacing)}" if spacing else f"{count}{size}"
        places = np.linspace(-half, half, min(count, _MOST_BARS)).tolist()
        layers.append(Layer(label, bar["along"] == "y", bar["face"] == "top", places))
    return layers


def _pressure(checks: Sequence[CheckResult]) -> tuple[CheckResult, list[float]] | None:
    """The check whose pressure is drawn, and its plane: that of the allowed pressure if there is one."""
    for check in (check for topic in _SHOWN_FROM for check in checks if check.topic == topic):
        shown = {step.name: step.value for step in (check.derivation.shown if check.derivation else ())}
        if all(name in shown for name in PLANE):
            return check, [shown[name] for name in PLANE]
        steps = {step.name: step for step in sorted(check.steps, key=lambda step: step.context is None)}
        if all(name in steps and steps[name].value is not None for name in PLANE):
            return check, [steps[name].value * parse_unit(steps[name].unit).factor for name in PLANE]
    return None


def _outline(page: Page, left: float, bottom: float, height: float, values: Values) -> "Axes":
    from matplotlib.patches import Circle, Rectangle

    b, h = values["plan.b"], values["plan.h"]
    axes = page.blank(left, bottom, _PANEL, height)
    span = max(b / _PANEL, h / height) * 1.02
    axes.set(xlim=(-span * _PANEL / 2, span * _PANEL / 2), ylim=(-span * height / 2, span * height / 2))

    def box(across: float, up: float, **style: Any) -> None:
        axes.add_patch(Rectangle((-across / 2, -up / 2), across, up, edgecolor=INK, zorder=3, **style))

    box(b, h, fill=False, linewidth=1.0)
    for step in zip(values.get("steps.b", ()), values.get("steps.h", ()), strict=True):
        box(*step, fill=False, linewidth=0.9)
    if "column.diameter" in values:
        axes.add_patch(Circle((0, 0), values["column.diameter"] / 2, facecolor=CONCRETE, edgecolor=INK, zorder=3))
    else:
        box(values["column.b"], values["column.h"], facecolor=CONCRETE)
    return axes


def _draw_bars(page: Page, bottom: float, height: float, values: Values, layers: Sequence[Layer]) -> None:
    b, h = values["plan.b"], values["plan.h"]
    axes, entries = _outline(page, 9, bottom, height, values), []
    for index, layer in enumerate(layers):
        end = (b if layer.along_y else h) / 2 - values.get("side_cover", 0.05)
        style: Any = {"colors": COLOURS[index % len(COLOURS)], "linestyles": "--" if layer.at_top else "-"}
        lines = (axes.hlines if layer.along_y else axes.vlines)(layer.places, -end, end, linewidth=0.6, **style)
        entries.append((lines, layer.label))
    scale = min(_PANEL / b, height / h)
    page.text(9 + _PANEL / 2, bottom + (height - scale * h) / 2 - 3, f"y: {amount(1000 * b, 'mm')}", ha="center")
    left = 9 + (_PANEL - scale * b) / 2 - 3
    page.text(left, bottom + height / 2, f"z: {amount(1000 * h, 'mm')}", ha="center", rotation=90)
    if entries:
        page.legend(entries, 0)


def _draw_pressure(page: Page, bottom: float, height: float, values: Values, plane: Sequence[float]) -> None:
    b, h = values["plan.b"], values["plan.h"]
    axes, (shown, title) = _outline(page, 88, bottom, height, values), axis_title(tr("Pressure"), "kPa")
    y, z = np.meshgrid([-b / 2, b / 2], [-h / 2, h / 2])
    corners = (plane[0] + plane[1] * y + plane[2] * z) / parse_unit("kPa").factor * shown
    axes.contourf(y, z, corners, np.linspace(0, corners.max() * 1.001, 11), cmap="Blues", vmax=1.6 * corners.max())
    if corners.min() < 0:
        axes.contour(y, z, corners, [0.0], colors=ALARM, linewidths=1.0)
    for at_y, at_z, value in zip(y.flat, z.flat, corners.flat, strict=True):
        side: Any = {"ha": "right" if at_y > 0 else "left", "va": "bottom" if at_z > 0 else "top"}
        words, offset = number(max(value, 0.0), 3), (0, 2 if at_z > 0 else -2)
        axes.annotate(words, (at_y, at_z), offset, textcoords="offset points", annotation_clip=False, **side)
    page.text(88 + _PANEL / 2, bottom + height + 6, title, ha="center", color=FAINT)


def footing_figure(values: Values, checks: Sequence[CheckResult]) -> Figure | None:
    """None for any other member, and for a footing whose sizes are incomplete."""
    has_column = "column.diameter" in values or ("column.b" in values and "column.h" in values)
    has_plan = "plan.b" in values and "plan.h" in values and "section.outline" not in values
    if not (values["type"] == "footing" and has_plan and has_column):
        return None
    layers, pressure = bar_layers(values), _pressure(checks)
    bottom = 8 + 4.2 * legend_rows([layer.label for layer in layers])
    height = min(_PANEL_HEIGHT, max(_PANEL * values["plan.h"] / values["plan.b"], 15.0))

    def draw(page: Page) -> None:
        _draw_bars(page, bottom, height, values, layers)
        if pressure:
            _draw_pressure(page, bottom, height, values, pressure[1])

    caption = tr("The footing in plan, with its bars")
    if pressure:
        caption = tr(
            "The footing in plan, with its bars and the pressure in case {case}; the side pressed most is drawn at the "
            "top right, and a red line bounds the contact",
            case=local(pressure[0].case or ""),
        )
    return Figure("footing", caption, draw, bottom + height + 9)
