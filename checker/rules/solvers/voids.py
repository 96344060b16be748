"""The solver that lays a row of tendons in the webs of a hollow-core slab."""

import numpy as np

from checker.i18n import Phrase
from checker.inputs.project.voids import depths, places_in_webs
from checker.rules.solvers.signature import Call, Parameter, Results, SolvableRows, Solver, grouped

_MOST_IN_ROW = 1000
_RESULTS = {
    "cover": Parameter(Phrase("Least clear distance to a face or a void"), "mm"),
    "gap": Parameter(Phrase("Least clear gap in the row"), "mm"),
}


def _web_row(call: Call) -> Results:
    rows = SolvableRows(call)
    given = np.column_stack([rows["z"], rows["count"], rows["diameter"]])
    found = np.full((len(given), len(_RESULTS)), np.nan)
    for outline, own in grouped(rows["outline"]):
        distinct, which = np.unique(given[own], axis=0, return_inverse=True)
        results = np.full((len(distinct), len(_RESULTS)), np.nan)
        for place, (z, count, diameter) in enumerate(distinct.tolist()):
            if outline.polygon.interiors and 1 <= count <= _MOST_IN_ROW:
                level = z + outline.centroid[1]
                y = np.array(places_in_webs(outline.polygon, level, round(count), diameter))
                pitch = np.diff(y).min() if len(y) > 1 else outline.facts["width"]
                results[place] = depths(outline.polygon, y, level).min() - diameter / 2, pitch - diameter
        found[own] = results[which.ravel()]
    return lambda name: rows.to_value(found[:, list(_RESULTS).index(name)])


SOLVERS = (
    Solver(
        "web-row",
        {
            "z": Parameter(Phrase("Height of the row above the centroid"), "mm"),
            "count": Parameter(Phrase("Number in the row")),
            "diameter": Parameter(Phrase("Diameter of each"), "mm"),
            "outline": Parameter(Phrase("The gross concrete"), kind="outline", default="outline"),
        },
        _RESULTS,
        _web_row,
        Phrase("the section has no webs between voids"),
    ),
)
