"""The solvers for the strength and the strains of a section model."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from checker.i18n import Phrase
from checker.inputs.labels import Text
from checker.mechanics.section import solver
from checker.mechanics.section.model import Section, strain_at
from checker.rules.core.values import Array, identities, unknown
from checker.rules.solvers.section_models import SECTION
from checker.rules.solvers.signature import Call, Parameter, Results, SolvableRows, Solver


def _section_solver(
    solve: Callable[[list[Section], Array, SolvableRows], solver.Solution],
) -> Callable[[Call], Results]:
    def run(call: Call) -> Results:
        sections, rows = _with_sections_numbered(call)
        rows.drop_repeats()
        index = rows["section"].astype(np.intp)
        state = _StrainPlanes(sections, index, solve(sections, index, rows))
        return cache(lambda name: rows.to_value(state.result(name)))

    return run


def _with_sections_numbered(call: Call) -> tuple[list[Section], SolvableRows]:
    """The sections in the order in which they first come, and the rows with each section's number in its place.

    Most sections belong to a member and not to a case, so they are numbered before they are spread over the rows.
    """
    given = call.arguments["section"]
    models = given.data.ravel()
    known = np.flatnonzero(~unknown(models))
    _, first, inverse = np.unique(identities(models)[known], return_index=True, return_inverse=True)
    numbers = np.full(len(models), np.nan)
    numbers[known] = np.argsort(np.argsort(first))[inverse]
    arguments = {**call.arguments, "section": given.with_data(numbers.reshape(given.data.shape))}
    return models[known[np.sort(first)]].tolist(), SolvableRows(replace(call, arguments=arguments))


def _axial_force(call: Call) -> Results:
    sections, rows = _with_sections_numbered(call)
    concrete, steel = solver.resultants(sections, rows["section"], _forces(rows, "eps_0", "kappa_y", "kappa_z"))
    return lambda _: rows.to_value(concrete[:, 0] + steel[:, 0])


def _forces(rows: SolvableRows, *names: str) -> Array:
    return np.array([rows[name] for name in names]).T


def _solve_by_peak(
    solve: Callable[..., solver.Solution], sections: list[Section], index: Array, peak: Array, *loads: Array
) -> solver.Solution:
    """Solve the rows that stop at the peak and those that go on to the strain limit."""
    if peak.all() or not peak.any():
        return solve(sections, index, *loads, peak=bool(peak.any()))
    whole = solver.Solution(np.zeros(len(index)), np.zeros((len(index), 3)), np.zeros(len(index), dtype=bool))
    for flag in (False, True):
        rows = peak == flag
        part = solve(sections, index[rows], *(load[rows] for load in loads), peak=flag)
        whole.factor[rows], whole.strain[rows], whole.converged[rows] = part.factor, part.strain, part.converged
    return whole


class _StrainPlanes:
    """Solved strain planes, from which each named result is computed on request."""

    def __init__(self, sections: list[Section], index: Array, solution: solver.Solution) -> None:
        self.sections, self.index, self.factor, self.plane = sections, index, solution.factor, solution.strain

    def result(self, name: str) -> Array:
        match name.split("_"):
            case ["utilisation"]:
                return np.asarray(1 / self.factor)
            case ["moment"]:
                return self.factor
            case ["eps", "0"] | ["kappa", _]:
                return self.plane[:, ("eps_0", "kappa_y", "kappa_z").index(name)]
            case ["curvature"]:
                return np.asarray(np.hypot(self.plane[:, 1], self.plane[:, 2]))
            case [("concrete" | "steel") as part, ("N" | "My" | "Mz") as force]:
                resultants = solver.resultants(self.sections, self.index, self.plane)
                return resultants[part == "steel"][:, ("N", "My", "Mz").index(force)]
            case ["steel", "strain"]:
                return self._extreme(lambda section: (section.bars, section.prestrains))[1]
        least, most = self._extreme(lambda section: (section.rings[0], 0.0))
        if name == "depth":
            curvature = self.result("curvature")
            return np.where(least >= 0, 0.0, np.where(curvature > 0, -least / curvature, np.nan))
        return -least if name == "concrete_strain" else -most

    def _extreme(self, points: Callable[[Section], tuple[Array, Any]]) -> tuple[Array, Array]:
        """The least and greatest strain, tension positive, over some points of each row's section."""
        least, most = np.full((2, len(self.index)), np.nan)
        # Sections that differ only in their diagrams share their arrays of points.
        shapes: dict[int, tuple[int, Array, Any]] = {}
        found = (shapes.setdefault(id(at), (len(shapes), at, initial))[0] for at, initial in map(points, self.sections))
        index = np.fromiter(found, int)[self.index]
        groups = np.split(np.argsort(index, kind="stable"), np.cumsum(np.bincount(index)))
        for (_, at, initial), rows in zip(shapes.values(), groups, strict=False):
            if len(at):
                strains = strain_at(self.plane[rows], at) + initial
                least[rows], most[rows] = strains.min(axis=1), strains.max(axis=1)
        return least, most


_FORCES = {
    "N": Parameter(Phrase("Axial force, tension positive"), "kN"),
    "My": Parameter(Phrase("Moment that compresses +z"), "kN*m"),
    "Mz": Parameter(Phrase("Moment that compresses +y"), "kN*m"),
}
_PEAK = {
    "peak": Parameter(Phrase("Whether a softening section fails at its greatest load"), kind="boolean", default="true")
}
_STRAINS = {
    "eps_0": Parameter(Phrase("Strain at the centroid, tension positive")),
    "kappa_y": Parameter(Phrase("Curvature that compresses +z"), "1/m"),
    "kappa_z": Parameter(Phrase("Curvature that compresses +y"), "1/m"),
    "curvature": Parameter(Phrase("Curvature"), "1/m"),
    "depth": Parameter(Phrase("Depth of the compressed zone"), "mm"),
    "concrete_strain": Parameter(Phrase("Shortening of the most compressed concrete")),
    "concrete_strain_least": Parameter(Phrase("Shortening of the least compressed concrete; negative in tension")),
    "steel_strain": Parameter(Phrase("Elongation of the most stretched bar")),
    **{
        f"{part}_{force}": Parameter(
            Text(f"Part of {force} that the {part} carries", f"Часть {force}, воспринимаемая {ru}"), slot.unit
        )
        for part, ru in (("concrete", "бетоном"), ("steel", "арматурой"))
        for force, slot in _FORCES.items()
    },
}
_UNSOLVED = Phrase("the section solver did not converge")

SOLVERS = (
    Solver(
        "load-factor",
        SECTION | _FORCES | _PEAK,
        {
            "utilisation": Parameter(Phrase("1/lambda, where lambda scales N, My and Mz together up to failure")),
            **_STRAINS,
        },
        _section_solver(
            lambda s, i, rows: _solve_by_peak(solver.load_factor, s, i, rows["peak"], _forces(rows, *_FORCES))
        ),
        _UNSOLVED,
    ),
    Solver(
        "moment-capacity",
        SECTION | _FORCES | _PEAK,
        {
            "moment": Parameter(Phrase("The moment at failure in the direction of My and Mz, with N held"), "kN*m"),
            **_STRAINS,
        },
        _section_solver(
            lambda s, i, rows: _solve_by_peak(
                solver.moment_capacity, s, i, rows["peak"], rows["N"], _forces(rows, "My", "Mz")
            )
        ),
        _UNSOLVED,
    ),
    Solver(
        "strain-state",
        SECTION | _FORCES,
        _STRAINS,
        _section_solver(lambda s, i, rows: solver.strain_state(s, i, _forces(rows, *_FORCES))),
        Phrase("the section cannot carry these forces, so it has no strain state"),
    ),
    Solver(
        "axial-force",
        SECTION | {name: _STRAINS[name] for name in ("eps_0", "kappa_y", "kappa_z")},
        {"N": _FORCES["N"]},
        _axial_force,
        _UNSOLVED,
    ),
    Solver(
        "elastic-state",
        SECTION | _FORCES,
        _STRAINS,
        _section_solver(lambda s, i, rows: solver.elastic_state(s, i, _forces(rows, *_FORCES))),
        Phrase("no strain plane balances these forces"),
    ),
)
