"""Solvers for reinforced sections: the model of one, its strength, and its strains."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import Any

import numpy as np

from checker.i18n import Phrase
from checker.inputs.labels import Text
from checker.inputs.project.outline import Outline, central_part
from checker.mechanics.section import solver
from checker.mechanics.section.diagram import Diagram
from checker.mechanics.section.model import Section
from checker.rules.core.values import Array, Value, distinct, identities, unknown
from checker.rules.solvers.signature import Call, Parameter, Results, SolvableRows, Solver

# A smeared layer is cut into this many equal strips.
_STRIPS = (np.arange(12) + 0.5) / 12 - 0.5
_PER_BAR = ("y", "z", "area", "span_y", "span_z", "prestrain", "steel")
_PER_ADDED = ("y", "z", "area", "prestrain", "steel")
_WHOLE = ("outline", "concrete", "net", "width")
_MOST_CACHED = 16
"""Sections of one shape in one call. More would only push the reusable ones out of the cache."""


@dataclass(frozen=True, eq=False)
class _Draft:
    """A section that lacks only the diagrams of its latest bars. `items` says which item each of them is from."""

    section: Section
    items: list[int]

    def with_steels(self, steels: Sequence[Diagram]) -> Section:
        own = self.section
        added = own.steels + tuple([steels[item] for item in self.items])
        return Section(own.rings, own.bars, own.areas, own.prestrains, own.concrete, added, own.net)


_completed = lru_cache(maxsize=4096)(_Draft.with_steels)


def _model_builder(
    draft: Callable[..., _Draft | None], whole: tuple[str, ...], each: tuple[str, ...]
) -> Callable[[Call], Results]:
    """A solver that builds sections. `draft` takes the `whole` arguments, then a tuple over the items for `each`.

    The last of `each` is the steel, which it does not take: a cracked section may have another for every row.
    """

    def run(call: Call) -> Results:
        narrowed, rows = call.without_repeats()
        frame, (kept, wanted, *columns) = narrowed.by_item(*whole, *each)
        columns[: len(whole)] = [column[:, :1] for column in columns[: len(whole)]]
        _, shapes = distinct(np.hstack([_as_numbers(column) for column in (kept, wanted[:, :1], *columns[:-1])]))
        valid = ~np.isnan(kept).any(axis=1) & (wanted == 1).all(axis=1)
        for number, column in enumerate(columns):
            valid &= ~(unknown(column) & (number < len(whole) or kept == 1)).any(axis=1)
        first, inverse = distinct(np.column_stack([shapes, valid, identities(columns[-1])]))
        sections, made = np.full(len(first), None), np.flatnonzero(valid[first])
        made = made[np.argsort(shapes[first[made]], kind="stable")]
        for alike in np.split(made, np.flatnonzero(np.diff(shapes[first[made]])) + 1) if len(made) else ():
            keep, row = kept[first[alike[0]]] == 1, [column[first[alike[0]]] for column in columns[:-1]]
            per_item = (tuple(own[keep].tolist()) for own in row[len(whole) :])
            if shape := draft(*(own.item() for own in row[: len(whole)]), *per_item):
                complete = _completed if len(alike) <= _MOST_CACHED else _Draft.with_steels
                sections[alike] = [complete(shape, tuple(own)) for own in columns[-1][first[alike]][:, keep].tolist()]
        value = frame.with_data(sections[inverse].reshape(frame.data.shape))
        if rows is not None:
            value = Value(value.data[rows], value.lists, call.owner)
        return lambda _: value

    return run


def _as_numbers(column: Array) -> Array:
    return identities(column) if column.dtype == object else column


@lru_cache(maxsize=4096)
def _section(outline: Outline, concrete: Diagram, net: float, width: float, *bars: tuple[float, ...]) -> _Draft | None:
    if (layout := _layout(outline, width, *bars)) is None:
        return None
    rings, points, areas, prestrains, items = layout
    return _Draft(Section(rings, points, areas, prestrains, concrete, (), bool(net)), items)


@lru_cache(maxsize=4096)
def _layout(
    outline: Outline, width: float, *bars: tuple[float, ...]
) -> tuple[tuple[Array, ...], Array, Array, Array, list[int]] | None:
    """The concrete that counts, and the bars in it as points: their places, areas, prestrains, and items."""
    rings, low, high = outline.rings, -np.inf, np.inf
    if width < outline.facts["width"] * (1 - 1e-9):
        if (part := central_part(outline, width)) is None:
            return None
        rings, (low, _, high, _) = tuple(ring + part.centroid for ring in part.rings), part.bounds
    points = []
    for item, (y, z, area, span_y, span_z, prestrain) in enumerate(zip(*bars, strict=True)):
        start, end = max(y - span_y / 2, low), min(y + span_y / 2, high)
        if end - start < (1e-9 if span_y else -1e-9):
            continue
        # Of a layer, the part within the width counts.
        middle, reach = ((start + end) / 2, end - start) if end - start < span_y - 1e-9 else (y, span_y)
        shares = _STRIPS if span_y or span_z else [0.0]
        each = area * (reach / span_y if span_y else 1) / len(shares)
        points += [((middle + t * reach, z + t * span_z), each, prestrain, item) for t in shares]
    at, areas, prestrains = (np.array([point[i] for point in points], dtype=float) for i in range(3))
    return rings, at.reshape(-1, 2), areas, prestrains, [point[3] for point in points]


@lru_cache(maxsize=4096)
def _extended(base: Section, *columns: tuple[float, ...]) -> _Draft:
    y, z, areas, prestrains = columns
    section = replace(
        base,
        bars=np.vstack([base.bars, np.column_stack([y, z])]),
        areas=np.append(base.areas, areas),
        prestrains=np.append(base.prestrains, prestrains),
    )
    return _Draft(section, list(range(len(areas))))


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
                plane = self.plane[rows]
                strains = plane[:, :1] - plane[:, 1:2] * at[:, 1] - plane[:, 2:] * at[:, 0] + initial
                least[rows], most[rows] = strains.min(axis=1), strains.max(axis=1)
        return least, most


_SECTION = {"section": Parameter(Phrase("The model, from a `section` step"), kind="section")}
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
        "section",
        {
            "concrete": Parameter(Phrase("Diagram of the concrete"), kind="diagram"),
            "steel": Parameter(Phrase("Diagram of each bar"), kind="diagram"),
            "prestrain": Parameter(Phrase("Initial strain of each bar"), default="0"),
            "net": Parameter(Phrase("Whether bars displace concrete"), kind="boolean", default="false"),
            "width": Parameter(Phrase("Only this central width of the section counts"), "mm", default="width"),
            "outline": Parameter(Phrase("The gross concrete"), kind="outline", default="outline"),
            "y": Parameter(Phrase("Place of each bar from the centroid"), "mm", default="bar_y"),
            "z": Parameter(Phrase("Place of each bar from the centroid"), "mm", default="bar_z"),
            "area": Parameter(Phrase("Area of each bar"), "mm2", default="bar_area"),
            "span_y": Parameter(Phrase("Extent of each smeared layer"), "mm", default="bar_span_y"),
            "span_z": Parameter(Phrase("Extent of each smeared layer"), "mm", default="bar_span_z"),
        },
        {"section": Parameter(Phrase("A model of the section"), kind="section")},
        _model_builder(_section, _WHOLE, _PER_BAR),
        Phrase("the width that counts does not leave the section in one piece"),
        per_item=frozenset(_PER_BAR),
    ),
    Solver(
        "add-steel",
        _SECTION
        | {
            "steel": Parameter(Phrase("Diagram of each item"), kind="diagram"),
            "y": Parameter(Phrase("Place of each item from the centroid"), "mm", default="0 mm"),
            "z": Parameter(Phrase("Place of each item from the centroid"), "mm"),
            "area": Parameter(Phrase("Area of each item"), "mm2"),
            "prestrain": Parameter(Phrase("Initial strain of each item"), default="0"),
        },
        {"section": Parameter(Phrase("The model with the further steel"), kind="section")},
        _model_builder(_extended, ("section",), _PER_ADDED),
        Phrase("the further steel is not known"),
        per_item=frozenset(_PER_ADDED),
    ),
    Solver(
        "load-factor",
        _SECTION | _FORCES | _PEAK,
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
        _SECTION | _FORCES | _PEAK,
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
        _SECTION | _FORCES,
        _STRAINS,
        _section_solver(lambda s, i, rows: solver.strain_state(s, i, _forces(rows, *_FORCES))),
        Phrase("the section cannot carry these forces, so it has no strain state"),
    ),
    Solver(
        "axial-force",
        _SECTION | {name: _STRAINS[name] for name in ("eps_0", "kappa_y", "kappa_z")},
        {"N": _FORCES["N"]},
        _axial_force,
        _UNSOLVED,
    ),
    Solver(
        "elastic-state",
        _SECTION | _FORCES,
        _STRAINS,
        _section_solver(lambda s, i, rows: solver.elastic_state(s, i, _forces(rows, *_FORCES))),
        Phrase("no strain plane balances these forces"),
    ),
)
