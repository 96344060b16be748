"""The solver for the strength of a plate by the layered model."""

import numpy as np

from checker.i18n import Phrase
from checker.mechanics.plate.layers import Plates
from checker.mechanics.plate.solver import load_factor
from checker.rules.core.values import Array, distinct, identities
from checker.rules.solvers.signature import Call, Parameter, Results, Solver, are_known

_FORCES = {
    "nxx": Parameter(Phrase("Membrane force along x, tension positive"), "kN/m"),
    "nyy": Parameter(Phrase("Membrane force along y, tension positive"), "kN/m"),
    "nxy": Parameter(Phrase("Shear in the plane"), "kN/m"),
    "mxx": Parameter(Phrase("Moment that stretches the bottom along x"), "kN*m/m"),
    "myy": Parameter(Phrase("Moment that stretches the bottom along y"), "kN*m/m"),
    "mxy": Parameter(Phrase("Twisting moment, positive if it gives positive shear at the bottom"), "kN*m/m"),
}
_WHOLE = _FORCES | {
    "thickness": Parameter(Phrase("Thickness of the plate"), "mm"),
    "concrete": Parameter(Phrase("Diagram of the concrete"), kind="diagram"),
    "softening": Parameter(Phrase("k in 1 / (1 + k * strain), the share of stress that cracked concrete keeps")),
    "softening_floor": Parameter(Phrase("The least share of stress that cracked concrete keeps")),
}
_PER_BAR = {
    "steel": Parameter(Phrase("Diagram of each bar"), kind="diagram"),
    "z": Parameter(Phrase("Level of each layer of bars above mid-depth"), "mm"),
    "area": Parameter(Phrase("Area of each layer of bars"), "mm2/m"),
    "angle": Parameter(Phrase("Direction of each layer of bars, from x towards y"), "deg"),
}
_RESULTS = {
    "utilisation": Parameter(Phrase("1/lambda, where lambda scales all six forces together up to failure")),
    "concrete_strain": Parameter(Phrase("Shortening of the most compressed concrete")),
    "steel_strain": Parameter(Phrase("Elongation of the most stretched bar")),
}
_LEAST_FACTOR = 1e-3
"""A plate that carries less of its forces than this is given this share, so that it fails with a figure."""


def _layered(call: Call) -> Results:
    frame, (kept, wanted, *columns) = call.by_item(*_WHOLE, *_PER_BAR)
    given = dict(zip([*_WHOLE, *_PER_BAR], columns, strict=True))
    whole = {name: given[name][:, 0] for name in _WHOLE}
    valid = are_known(kept, wanted, columns[: len(_WHOLE)], columns[len(_WHOLE) :])
    for name in ("softening", "softening_floor"):
        valid &= whole[name] >= 0

    results = np.full((len(_RESULTS), len(valid)), np.nan)
    rows = np.flatnonzero(valid)
    if len(rows):
        steels = np.where(kept[rows] == 1, identities(given["steel"][rows]), 0)
        first, group = distinct(np.column_stack([identities(whole["concrete"][rows]), steels]))
        for number, sample in enumerate(rows[first]):
            own, items = rows[group == number], np.flatnonzero(kept[sample] == 1)
            results[:, own] = _solve(
                {name: column[own] for name, column in whole.items()},
                {name: given[name][own][:, items].T for name in _PER_BAR},
            )
    by_name = dict(zip(_RESULTS, results, strict=True))
    return lambda name: frame.with_data(by_name[name].reshape(frame.data.shape))


def _solve(whole: dict[str, Array], bars: dict[str, Array]) -> Array:
    """The results for rows of the same materials. Equal rows are solved once."""
    numbers = [column for column in (*whole.values(), *bars.values()) if column.dtype != object]
    first, inverse = distinct(np.vstack(numbers).T)
    plates = Plates(
        whole["thickness"],
        bars["z"],
        bars["area"],
        bars["angle"],
        whole["concrete"][0],
        tuple(bars["steel"][:, 0]),
        whole["softening"],
        np.minimum(whole["softening_floor"], 1.0),
    )
    found = load_factor(plates.take(first), np.array([whole[name][first] for name in _FORCES]))
    utilisation = 1 / np.maximum(found.factor, _LEAST_FACTOR)
    return np.array([utilisation, found.concrete_strain, found.steel_strain])[:, inverse]


SOLVERS = (
    Solver(
        "layered-plate",
        _WHOLE | _PER_BAR,
        _RESULTS,
        _layered,
        Phrase("the layered model did not converge"),
        per_item=frozenset(_PER_BAR),
    ),
)
