"""How a solver declares what it takes and gives."""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from checker.inputs.units import Unit, parse_unit
from checker.rules.core.types import Type
from checker.rules.core.values import Array, Axis, Value, blank, broadcast, distinct, identities, unknown

Results = Callable[[str], Value]
"""A result by its name, worked out only if it is asked for."""


class Parameter(NamedTuple):
    """An argument or a result of a solver. `kind` is as in Type, and a number has a `unit`."""

    text: str
    unit: str = ""
    kind: str = "number"
    default: str | None = None
    """The formula of an argument that the step leaves out."""
    function_of: tuple[str, ...] = ()
    """The variables that the solver varies in this argument, which it gets among the call's `functions`."""

    @property
    def parsed_unit(self) -> Unit:
        return parse_unit(self.unit)

    @property
    def type(self) -> Type:
        return Type(self.kind, self.parsed_unit.dimension)


@dataclass(eq=False, repr=False)
class Call:
    """The evaluated arguments of one solver step on a batch."""

    arguments: Mapping[str, Value]
    wanted: Value
    """True where the step is valid; other rows need not be solved."""
    items: Axis | None
    kept: Value | None
    """Which items of the step's `over` list take part."""
    functions: Mapping[str, Callable[..., Array]] = field(default_factory=dict)
    """Each takes a member's place in the batch and an array for each of its variables."""

    def values(self) -> list[Value]:
        return [self.wanted, *filter(None, [self.kept]), *self.arguments.values()]

    @property
    def owner(self) -> Array | None:
        """The member of each row, if anything in the call depends on the load case."""
        return next((value.owner for value in self.values() if value.owner is not None), None)

    def without_repeats(self) -> tuple["Call", Array | None]:
        """The call on one of each member's equal rows, and the place of every row in it; None if it has no cases."""
        varying = [value for value in self.values() if value.owner is not None and len(value.data) > 1]
        if not varying or (owner := self.owner) is None:
            return self, None
        tables = (value.data.reshape(len(owner), -1) for value in varying)
        columns = [identities(table) if table.dtype == object else table for table in tables]
        first, inverse = distinct(np.hstack([owner[:, None], *columns]))
        owners = owner[first]

        def narrowed(value: Value) -> Value:
            if value.owner is None:
                return value
            return Value(value.data[first] if len(value.data) > 1 else value.data, value.lists, owners)

        arguments = {name: narrowed(value) for name, value in self.arguments.items()}
        return Call(arguments, narrowed(self.wanted), self.items, self.kept and narrowed(self.kept)), inverse

    def by_item(self, *names: str) -> tuple[Value, list[Array]]:
        """The shape of the result; and `kept`, `wanted` and these arguments, each as a table of rows and items."""
        assert self.items is not None and self.kept is not None
        values = broadcast(self.kept, self.wanted, *(self.arguments[name] for name in names))
        frame, place = values[0].reduce_axis(self.items, np.min), 1 + values[0].lists.index(self.items)
        return frame, [np.moveaxis(value.data, place, -1).reshape(frame.data.size, -1) for value in values]


class Solver(NamedTuple):
    name: str
    arguments: Mapping[str, Parameter]
    results: Mapping[str, Parameter]
    """The first is the value of the step."""
    run: Callable[[Call], Results]
    failure: str
    """Why a row whose arguments are all known has no result."""
    per_item: frozenset[str] = frozenset()
    """The arguments that have a value for each item of the step's `over` list, which the solver uses up."""


def grouped(objects: Array) -> list[tuple[Any, Array]]:
    """Each distinct object in a column, with the rows that have it."""
    numbers = identities(objects)
    order = np.argsort(numbers, kind="stable")
    groups = np.split(order, np.flatnonzero(np.diff(numbers[order])) + 1)
    return [(objects[rows[0]], rows) for rows in groups if len(rows)]


def are_known(kept: Array, wanted: Array, whole: Iterable[Array], per_item: Iterable[Array]) -> Array:
    """Whether each row of the tables from `Call.by_item` is wanted, and has every argument that it needs."""
    known: Array = (wanted == 1).all(axis=1) & ~np.isnan(kept).any(axis=1)
    for table in whole:
        known &= ~unknown(table[:, 0])
    for table in per_item:
        known &= ~(unknown(table) & (kept == 1)).any(axis=1)
    return known


class SolvableRows:
    """A call's arguments as flat arrays of the rows in which all are known. `to_value` puts results back."""

    def __init__(self, call: Call) -> None:
        self.frame, *values = broadcast(call.wanted, *call.arguments.values())
        self.keep = self.frame.data == 1
        self._places: Array | None = None
        for value in values:
            self.keep = self.keep & ~unknown(value.data)
        keeps_all = self.keep.all()
        self.columns: dict[str, Array] = {
            name: value.data.flatten() if keeps_all else value.data[self.keep]
            for name, value in zip(call.arguments, values, strict=True)
        }

    def drop_repeats(self) -> None:
        """Keep one of each set of equal rows, if that spares enough of them to pay for the sorting."""
        columns = [identities(own) if own.dtype == object else own for own in self.columns.values()]
        # Equal rows have equal sums, and single numbers are far quicker to count than rows.
        sums = np.sort(sum(own * math.sqrt(2 + place) for place, own in enumerate(columns)))
        if 10 * np.count_nonzero(sums[1:] == sums[:-1]) > len(sums):
            first, self._places = distinct(np.column_stack(columns))
            self.columns = {name: own[first] for name, own in self.columns.items()}

    def __getitem__(self, name: str) -> Array:
        return self.columns[name]

    def to_value(self, result: Array) -> Value:
        data = np.full(self.keep.shape, blank(result), dtype=object if result.dtype == object else float)
        data[self.keep] = result if self._places is None else result[self._places]
        return self.frame.with_data(data)
