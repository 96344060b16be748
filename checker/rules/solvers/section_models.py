"""The solvers that build the model of a reinforced section from its outline, bars and diagrams."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from checker.i18n import Phrase
from checker.inputs.project.outline import Outline, central_part
from checker.mechanics.section.diagram import Diagram
from checker.mechanics.section.model import Section
from checker.rules.core.values import Array, Value, distinct, identities
from checker.rules.solvers.signature import Call, Parameter, Results, Solver, are_known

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
        valid = are_known(kept, wanted, columns[: len(whole)], columns[len(whole) :])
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


SECTION = {"section": Parameter(Phrase("The model, from a `section` step"), kind="section")}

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
        SECTION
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
)
