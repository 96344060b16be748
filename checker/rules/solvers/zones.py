"""The solver that measures the concrete near a face."""

import numpy as np

from checker.i18n import Phrase
from checker.mechanics.geometry.zone import zone_moments
from checker.rules.solvers.signature import Call, Parameter, Results, SolvableRows, Solver, grouped

_RESULTS = {
    "area": Parameter(Phrase("Area of the zone"), "mm2"),
    "first_moment": Parameter(Phrase("First moment of the zone about its face"), "mm3"),
    "second_moment": Parameter(Phrase("Second moment of the zone about its face"), "mm4"),
}


def _zone(call: Call) -> Results:
    rows = SolvableRows(call)
    toward = np.column_stack([rows["toward_y"], rows["toward_z"]])
    toward = toward / np.hypot(*toward.T)[:, None]
    moments = np.empty((len(toward), len(_RESULTS)))
    for outline, own in grouped(rows["outline"]):
        moments[own] = zone_moments(outline.rings, toward[own], rows["depth"][own])
    return lambda name: rows.to_value(moments[:, list(_RESULTS).index(name)])


SOLVERS = (
    Solver(
        "zone",
        {
            "toward_y": Parameter(Phrase("Direction out through the face, along y")),
            "toward_z": Parameter(Phrase("Direction out through the face, along z")),
            "depth": Parameter(Phrase("Depth of the zone from the outermost fibre"), "mm"),
            "outline": Parameter(Phrase("The gross concrete"), kind="outline", default="outline"),
        },
        _RESULTS,
        _zone,
        Phrase("the zone has no direction"),
    ),
)
