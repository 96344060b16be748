"""Solvers for the parts of any outline that carry shear and torsion."""

import math
from functools import lru_cache

import numpy as np
import shapely

from checker.i18n import Phrase
from checker.inputs.project.outline import Outline
from checker.mechanics.geometry.webs import Cage, clear_width, find_cage, side_cosine
from checker.rules.core.values import Value, distinct, identities
from checker.rules.solvers.signature import Call, Parameter, Results, SolvableRows, Solver, are_known

_PER_BAR = ("y", "z", "span_y", "span_z")
_OUTLINE = Parameter(Phrase("The outline"), kind="outline", default="outline")


def _centred(outline: Outline) -> shapely.Polygon:
    return shapely.Polygon(outline.rings[0], outline.rings[1:])


@lru_cache(maxsize=4096)
def _find_cage(outline: Outline, core_alone: bool, upright: bool, bars: tuple[float, ...]) -> Cage:
    return find_cage(_centred(outline), np.reshape(bars, (-1, len(_PER_BAR))), core_alone, upright)


def _cage(call: Call) -> Results:
    frame, (kept, wanted, outlines, alone, upright, *columns) = call.by_item(
        "outline", "core_alone", "upright", *_PER_BAR
    )
    first, inverse = distinct(np.hstack([kept, wanted, identities(outlines), alone, upright, *columns]))
    valid = are_known(kept, wanted, (outlines, alone, upright), columns)
    cages: list[Cage | None] = []
    for row in first:
        bars = np.column_stack([column[row] for column in columns])[kept[row] == 1]
        flags = bool(alone[row, 0]), bool(upright[row, 0])
        cages.append(_find_cage(outlines[row, 0], *flags, tuple(bars.flat)) if valid[row] else None)

    def result(name: str) -> Value:
        values = np.array([getattr(cage, name) if cage else math.nan for cage in cages], dtype=float)
        return frame.with_data(values[inverse].reshape(frame.data.shape))

    return result


@lru_cache(maxsize=4096)
def _measure_web(outline: Outline, along_z: float, start: float, end: float) -> tuple[float, float]:
    polygon = _centred(outline) if along_z else shapely.transform(_centred(outline), np.fliplr)
    low, high = sorted((start, end))
    return (clear_width(polygon, low, high), side_cosine(polygon, low, high)) if low < high else (math.nan, math.nan)


def _web(call: Call) -> Results:
    rows = SolvableRows(call)
    arguments = zip(*(rows[name].tolist() for name in ("outline", "along_z", "start", "end")), strict=True)
    results = np.reshape([_measure_web(*row) for row in arguments], (-1, 2))
    return lambda name: rows.to_value(results[:, ("width", "cosine").index(name)])


SOLVERS = (
    Solver(
        "cage",
        {
            "outline": _OUTLINE,
            "core_alone": Parameter(Phrase("Whether only the web has links"), kind="boolean", default="true"),
            "upright": Parameter(Phrase("Whether the beam is bent about y"), kind="boolean", default="true"),
            "y": Parameter(Phrase("Place of each item from the centroid"), "mm", default="bar_y"),
            "z": Parameter(Phrase("Place of each item from the centroid"), "mm", default="bar_z"),
            "span_y": Parameter(Phrase("Extent of each item"), "mm", default="bar_span_y"),
            "span_z": Parameter(Phrase("Extent of each item"), "mm", default="bar_span_z"),
        },
        {
            "wall": Parameter(Phrase("Thickness of the core's wall"), "mm"),
            "left": Parameter(Phrase("From the centroid to the core's left side"), "mm"),
            "right": Parameter(Phrase("From the centroid to the core's right side"), "mm"),
            "bottom": Parameter(Phrase("From the centroid to the core's bottom"), "mm"),
            "top": Parameter(Phrase("From the centroid to the core's top"), "mm"),
            "compact": Parameter(Phrase("Whether the outline has no flange or leg"), kind="boolean"),
            "y_from": Parameter(Phrase("Left end of the web along y"), "mm"),
            "y_to": Parameter(Phrase("Right end of the web along y"), "mm"),
            "z_from": Parameter(Phrase("Lower end of the web along z"), "mm"),
            "z_to": Parameter(Phrase("Upper end of the web along z"), "mm"),
        },
        _cage,
        Phrase("the outline holds no rectangle that a closed link could enclose"),
        per_item=frozenset(_PER_BAR),
    ),
    Solver(
        "clear-width",
        {
            "outline": _OUTLINE,
            "along_z": Parameter(Phrase("Whether the levels run along z"), kind="boolean"),
            "start": Parameter(Phrase("From the centroid to one level"), "mm"),
            "end": Parameter(Phrase("From the centroid to the other level"), "mm"),
        },
        {
            "width": Parameter(Phrase("Width of the concrete that runs unbroken between the levels"), "mm"),
            "cosine": Parameter(Phrase("Mean cosine of the outer faces' slope between the levels")),
        },
        _web,
        Phrase("the two levels enclose no concrete"),
    ),
)
