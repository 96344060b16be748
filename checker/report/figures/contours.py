"""A punching contour in plan, with its support, free edges and openings."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from checker.i18n import local, tr
from checker.inputs.notation import amount
from checker.mechanics.geometry.contour import Contour
from checker.report.figures.canvas import ALARM, COLOURS, CONCRETE, FAINT, INK, Figure, Page
from checker.rules.verdicts.result import CheckResult

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_WIDTH, _HEIGHT = 92.0, 70.0
_MM = 1000.0

_SLAB: dict[str, Any] = {"facecolor": "#f4f4f1", "linewidth": 0}
_HEAD: dict[str, Any] = {"facecolor": CONCRETE, "edgecolor": FAINT, "linewidth": 0.7}
_SUPPORT: dict[str, Any] = {"facecolor": "#9a9a96", "edgecolor": INK, "linewidth": 0.8}
_OPENING: dict[str, Any] = {"facecolor": "white", "edgecolor": INK, "linewidth": 0.8, "hatch": "xx"}
_EDGE: dict[str, Any] = {"color": INK, "linewidth": 1.6}
_EFFECTIVE: dict[str, Any] = {"color": COLOURS[0], "linewidth": 1.8, "solid_capstyle": "butt"}
_HIDDEN: dict[str, Any] = {"color": ALARM, "linewidth": 1.4, "linestyle": ":"}
_TANGENT: dict[str, Any] = {"color": FAINT, "linewidth": 0.5, "linestyle": "--"}


def _fill(axes: Axes, area: BaseGeometry, style: dict[str, Any]) -> Any:
    return axes.fill(*shapely.get_coordinates(area).T, **style)[0]


def _stroke(axes: Axes, line: BaseGeometry, style: dict[str, Any]) -> Any:
    gap = np.full((1, 2), np.nan)
    parts = [points for part in shapely.get_parts(line) for points in (shapely.get_coordinates(part), gap)]
    return axes.plot(*np.concatenate([gap, *parts]).T, **style)[0]


def _view(contour: Contour) -> BaseGeometry:
    """A window on the contour, the head and the openings that count, in the proportions of the drawing."""
    plan = contour.plan
    shapes = [contour.whole, plan.column.shape(), *(opening.shape() for opening in contour.hiding)]
    shapes += [plan.head.shape().intersection(plan.slab)] if plan.head else []
    left, bottom, right, top = shapely.total_bounds(shapes)
    scale = 0.62 * max((right - left) / _WIDTH, (top - bottom) / _HEIGHT)
    y, z = (left + right) / 2, (bottom + top) / 2
    return Polygon.from_bounds(y - scale * _WIDTH, z - scale * _HEIGHT, y + scale * _WIDTH, z + scale * _HEIGHT)


def _size(b: float, h: float, is_round: bool) -> str:
    return f"Ø{amount(b * _MM, 'mm', 4)}" if is_round else f"{amount(b * _MM, 'mm', 4)} × {amount(h * _MM, 'mm', 4)}"


def _draw(page: Page, contour: Contour) -> None:
    plan, view = contour.plan, _view(contour)
    axes = page.blank(2, 2, _WIDTH, _HEIGHT)
    left, bottom, right, top = view.bounds
    axes.set_xlim(left, right)
    axes.set_ylim(bottom, top)
    _fill(axes, plan.slab.intersection(view), _SLAB)
    entries = []
    if plan.head:
        size = _size(plan.head.b, plan.head.h, plan.head.round)
        entries.append((_fill(axes, plan.head.shape().intersection(plan.slab), _HEAD), tr("Head {size}", size=size)))
    size = _size(plan.column.b, plan.column.h, plan.column.round)
    name = tr("Wall") if plan.wall_z else tr("Column {size}", size=size)
    entries.insert(0, (_fill(axes, plan.support.intersection(view), _SUPPORT), name))
    if seen := [opening.shape() for opening in plan.openings if opening.shape().intersects(view)]:
        drawn = [_fill(axes, opening, _OPENING) for opening in seen]
        entries.append((drawn[0], tr("Opening")))
    if not (edges := plan.slab.boundary.intersection(view)).is_empty:
        entries.append((_stroke(axes, edges, _EDGE), tr("Free edge")))
    length, offset = (amount(size * _MM, "mm", 4) for size in (contour.length, contour.offset))
    effective = _stroke(axes, contour.effective, _EFFECTIVE)
    entries.append((effective, tr("Contour, {length} long,\n{offset} from the face", length=length, offset=offset)))
    if contour.shadows:
        shadow = shapely.union_all(contour.shadows)
        _stroke(axes, shadow.boundary.intersection(view).intersection(plan.slab), _TANGENT)
        hidden = amount((contour.whole.length - contour.length) * _MM, "mm", 4)
        line = _stroke(axes, contour.whole.intersection(shadow), _HIDDEN)
        entries.append((line, tr("Left out, {length}", length=hidden)))
    centroid = axes.plot(*contour.centroid, marker="+", markersize=7, color=COLOURS[1], linestyle="")[0]
    entries.append((centroid, tr("Centroid of the contour")))
    for name, y, z in (("y", 0.08, 0.0), ("z", 0.0, 0.08 * _WIDTH / _HEIGHT)):
        arrow = {"arrowstyle": "<-", "color": FAINT, "linewidth": 0.6, "shrinkB": 0}
        place = (0.02 + y, 0.025 + z)
        axes.annotate(name, (0.02, 0.025), place, "axes fraction", arrowprops=arrow, ha="center", va="center")
    axes.legend(*zip(*entries, strict=True), loc="center left", bbox_to_anchor=(1.01, 0.5), frameon=False)


def contour_figure(contour: Contour, check: CheckResult) -> Figure:
    caption = tr("The contour in plan, to scale") + (f" ({local(check.item)})" if check.item else "")
    return Figure("contour", caption, lambda page: _draw(page, contour), _HEIGHT + 4)
