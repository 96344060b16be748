"""The solvers that lay out a support in a slab's plan, and measure a line round it."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

import numpy as np

from checker.i18n import Phrase
from checker.mechanics.geometry.contour import Contour, Patch, Plan
from checker.rules.core.values import Array
from checker.rules.solvers.signature import Call, Parameter, Results, SolvableRows, Solver


def _switch(text: str) -> Parameter:
    return Parameter(text, kind="boolean", default="false")


_SUPPORT = {
    "b": Parameter(Phrase("Size of the column along y"), "mm"),
    "h": Parameter(Phrase("Size of the column along z"), "mm"),
    "round": _switch(Phrase("Whether the column is round")),
    "head_b": Parameter(Phrase("Size of the head along y, or 0"), "mm", default="0 mm"),
    "head_h": Parameter(Phrase("Size of the head along z, or 0"), "mm", default="0 mm"),
    "head_round": _switch(Phrase("Whether the head is round")),
    "free_y": _switch(Phrase("Whether there is a free edge towards -y")),
    "free_z": _switch(Phrase("Whether there is a free edge towards -z")),
    "edge_y": Parameter(Phrase("From the column's face to the edge along y"), "mm", default="0 mm"),
    "edge_z": Parameter(Phrase("From the column's face to the edge along z"), "mm", default="0 mm"),
    "wall_y": _switch(Phrase("Whether a wall runs towards +y")),
    "wall_z": _switch(Phrase("Whether a wall runs towards +z")),
}
_OPENING = {
    "opening_b": Parameter(Phrase("Size of the opening along y"), "mm"),
    "opening_h": Parameter(Phrase("Size of the opening along z"), "mm"),
    "opening_round": _switch(Phrase("Whether the opening is round")),
    "opening_y": Parameter(Phrase("Centre of the opening along y"), "mm"),
    "opening_z": Parameter(Phrase("Centre of the opening along z"), "mm"),
}
_PLAN = Parameter(Phrase("The support in plan"), kind="plan")
_LINE = {
    "plan": _PLAN,
    "offset": Parameter(Phrase("From the loaded area to the contour"), "mm"),
    "rounded": _switch(Phrase("Whether its corners are rounded")),
    "from_head": _switch(Phrase("Whether the head is the loaded area")),
    "open_y": _switch(Phrase("Whether it runs to the edge along y")),
    "open_z": _switch(Phrase("Whether it runs to the edge along z")),
    "reach": Parameter(Phrase("Distance within which openings count"), "mm"),
    "widen_slots": _switch(Phrase("Whether a slot is taken wider")),
    "leg": Parameter(Phrase("Length of wall that the contour follows"), "mm", default="0 mm"),
    "chord": _switch(Phrase("Whether it crosses the walls' inner corner")),
    "shortest": _switch(Phrase("Whether to take its shortest form")),
}
_MEASURES: dict[str, tuple[Parameter, Callable[[Contour], float]]] = {
    "length": (Parameter(Phrase("Effective length of the contour"), "mm"), lambda line: line.length),
    "hidden": (Parameter(Phrase("Length that openings hide"), "mm"), lambda line: line.whole.length - line.length),
    "y": (Parameter(Phrase("Centroid of the contour along y"), "mm"), lambda line: line.centroid[0]),
    "z": (Parameter(Phrase("Centroid of the contour along z"), "mm"), lambda line: line.centroid[1]),
    "elastic_y": (Parameter(Phrase("Least elastic modulus about y"), "mm2"), lambda line: line.elastic_moduli[1]),
    "elastic_z": (Parameter(Phrase("Least elastic modulus about z"), "mm2"), lambda line: line.elastic_moduli[0]),
    "plastic_y": (Parameter(Phrase("Plastic modulus about y"), "mm2"), lambda line: line.plastic_moduli[1]),
    "plastic_z": (Parameter(Phrase("Plastic modulus about z"), "mm2"), lambda line: line.plastic_moduli[0]),
}


def _plan(call: Call) -> Results:
    frame, (kept, wanted, *columns) = call.by_item(*_SUPPORT, *_OPENING)
    table = np.stack(columns, axis=-1)
    plans = [
        _plan_of(row[0, : len(_SUPPORT)].tobytes(), row[own != 0, len(_SUPPORT) :].tobytes()) if valid[0] == 1 else None
        for row, own, valid in zip(table, kept, wanted, strict=True)
    ]

    def result(name: str) -> Array:
        if name == "plan":
            return np.fromiter(plans, dtype=object)
        return np.array([getattr(plan, name) if plan else np.nan for plan in plans], dtype=float)

    return lambda name: frame.with_data(result(name).reshape(frame.data.shape))


@lru_cache(maxsize=4096)
def _plan_of(support: bytes, openings: bytes) -> Plan | None:
    if not np.isfinite(np.frombuffer(support + openings)).all():
        return None
    given = dict(zip(_SUPPORT, np.frombuffer(support).tolist(), strict=True))
    holes = np.frombuffer(openings).reshape(-1, len(_OPENING)).tolist()
    if min(given["b"], given["h"], *(size for hole in holes for size in hole[:2])) <= 0:
        return None
    return Plan(
        Patch(given["b"], given["h"], bool(given["round"])),
        Patch(given["head_b"], given["head_h"], bool(given["head_round"])) if given["head_b"] > 0 else None,
        given["edge_y"] if given["free_y"] else None,
        given["edge_z"] if given["free_z"] else None,
        bool(given["wall_y"]),
        bool(given["wall_z"]),
        tuple(Patch(b, h, bool(is_round), y, z) for b, h, is_round, y, z in holes),
    )


def _contour(call: Call) -> Results:
    rows = SolvableRows(call)
    lines = [_contour_of(*row) for row in zip(*(rows[name].tolist() for name in _LINE), strict=True)]

    def result(name: str) -> Array:
        if name == "contour":
            return np.fromiter(lines, dtype=object)
        return np.array([_MEASURES[name][1](line) if line else np.nan for line in lines], dtype=float)

    return lambda name: rows.to_value(result(name))


@lru_cache(maxsize=4096)
def _contour_of(*row: Any) -> Contour | None:
    given: dict[str, Any] = {
        name: bool(value) if slot.kind == "boolean" else value
        for (name, slot), value in zip(_LINE.items(), row, strict=True)
    }
    shortest, line = given.pop("shortest"), Contour(**given)
    if line.offset < 0 or (line.open_y and line.plan.edge_y is None) or (line.open_z and line.plan.edge_z is None):
        return None
    return line.shortest() if shortest else line


SOLVERS = (
    Solver(
        "support-plan",
        _SUPPORT | _OPENING,
        {
            "plan": _PLAN,
            "cuts_support": _switch(Phrase("Whether an opening cuts into the support")),
            "off_slab": _switch(Phrase("Whether an opening lies beyond a free edge")),
        },
        _plan,
        Phrase("the support or an opening has no size"),
        per_item=frozenset(_OPENING),
    ),
    Solver(
        "contour",
        _LINE,
        {"contour": Parameter(Phrase("The contour in plan"), kind="contour")}
        | {name: slot for name, (slot, _) in _MEASURES.items()},
        _contour,
        Phrase("nothing of the contour is left in the slab"),
    ),
)
