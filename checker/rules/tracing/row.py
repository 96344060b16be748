"""One chosen row of each member of a batch: masks over those rows, and the values of a single row as text."""

import re
from collections.abc import Callable, Collection, Sequence
from itertools import compress
from typing import Any

import numpy as np

from checker.i18n import local
from checker.inputs.units import Unit
from checker.rules.core.formula import Message
from checker.rules.core.items import Items
from checker.rules.core.scope import Scope
from checker.rules.core.values import Array, Axis, Value, apply, has_any, unknown
from checker.rules.tracing.cells import LONGEST_SHOWN, Cell, as_lists, plain, printer, show_value

_NOBODY = Value(np.zeros(1, dtype=bool))


class ChosenRows:
    """`rows` holds one row of the batch for each member. A mask says which members and items are meant."""

    def __init__(self, scope: Scope, rows: Array) -> None:
        self.scope, self.rows = scope, rows

    def pick(self, value: Value) -> Value:
        """A value at the governing cases."""
        return value if value.owner is None or len(value.data) == 1 else Value(value.data[self.rows], value.lists)

    def _narrow(self, mask: Value, value: Value, test: Callable[[Array], Array]) -> Value:
        value = self.pick(value)
        passed = test(value.data)
        if not has_any(passed):
            return _NOBODY
        if not value.lists and len(passed) <= len(mask.data) and not has_any(~passed):
            return mask
        found = apply(np.logical_and, mask, Value(passed, value.lists))
        for axis in found.lists:
            if axis not in mask.lists and isinstance(axis, Items):
                present = self.pick(axis.present(self.scope))
                found = apply(lambda m, p: m & (p != 0), found, Value(present.data, present.lists))
        return found

    def where(self, mask: Value, truth: Value, wanted: int) -> Value:
        return self._narrow(mask, truth, lambda data: data == wanted)

    def unless(self, mask: Value, truth: Value, unwanted: int) -> Value:
        return self._narrow(mask, truth, lambda data: data != unwanted)

    def where_unknown(self, mask: Value, value: Value) -> Value:
        return self._narrow(mask, value, unknown)

    def where_known(self, mask: Value, value: Value) -> Value:
        return self._narrow(mask, value, lambda data: ~unknown(data))

    @staticmethod
    def without(mask: Value, axes: Collection[Axis]) -> Value:
        for axis in mask.lists:
            if axis in axes:
                mask = mask.reduce_axis(axis, np.any)
        return mask

    def members(self, mask: Value) -> Array:
        data = self.without(mask, mask.lists).data
        return data if len(data) == len(self.rows) else data.repeat(len(self.rows))


class Reader:
    """Reads values in the chosen rows of some members. A list that it gives has an entry for each of them."""

    def __init__(self, chosen: ChosenRows, members: Sequence[int] | Array, whole: "Reader | None" = None) -> None:
        self.chosen, self.members, self._whole = chosen, np.asarray(members), whole
        self.read_cases = False
        """Whether it, or a reader of some of its members, has read a value that differs between load cases."""

    def narrowed(self, members: Sequence[int] | Array) -> "Reader":
        return Reader(self.chosen, members, self._whole or self)

    def _data(self, value: Value) -> list[Any]:
        if len(value.data) == 1:
            return list(value.data.tolist() * len(self.members))
        (self._whole or self).read_cases |= value.owner is not None
        return list(value.data[self.members if value.owner is None else self.chosen.rows[self.members]].tolist())

    def cells(self, value: Value, kind: str) -> list[Cell]:
        """Each member's part of a value, with only the items that it has."""
        if value.data.dtype == object and kind != "label":
            value = value.with_data(np.where(unknown(value.data), np.nan, 1.0))
        if not value.lists:
            return self._data(value)
        lists = (axis.present(self.chosen.scope) if isinstance(axis, Items) else None for axis in value.lists)
        present = [self._data(found) if found else [None] * len(self.members) for found in lists]
        return list(map(_present_items, self._data(value), *present))

    def split(self, test: Value) -> dict[bool | None, "Reader"]:
        """The members by the outcome of a test: None where it is unknown, or not the same for all items."""
        groups: dict[bool | None, list[int]] = {}
        for member, cell in zip(self.members.tolist(), self.cells(test, "boolean"), strict=True):
            truth = plain(cell, 1.0, "boolean")
            groups.setdefault(truth if isinstance(truth, bool) else None, []).append(member)
        return {truth: self.narrowed(members) for truth, members in groups.items()}

    def texts(self, value: Value, unit: Unit, kind: str) -> list[str]:
        """Values with their unit; a question mark for what is unknown, or an object such as a diagram."""
        if kind not in ("number", "boolean", "label"):
            return ["?"] * len(self.members)
        return list(map(printer(unit, kind), self.cells(value, kind)))


def _present_items(data: list[Any], present: list[float] | None, *inner: list[float] | None) -> tuple[Cell, ...]:
    """Nested lists as tuples, without the items that do not exist. An axis of length 1 stands for all the items."""
    items = data if present is None else compress(data, present if len(data) > 1 else [any(present)])
    return tuple(_present_items(item, *inner) for item in items) if inner else tuple(items)


class Row:
    """One member in its chosen row."""

    def __init__(self, chosen: ChosenRows, member: int) -> None:
        self.chosen, self.member = chosen, member
        self.scope, self.rows = chosen.scope, chosen.rows

    @property
    def mask(self) -> Value:
        """The mask that selects this member alone."""
        return Value(np.arange(len(self.rows)) == self.member)

    @property
    def reader(self) -> Reader:
        return Reader(self.chosen, [self.member])

    def plain(self, value: Value, unit: Unit, kind: str, *, whole: bool = False) -> Any:
        """A value for JSON. Unless it is wanted `whole`, a list of equal items is given as one."""
        return as_lists(plain(self.reader.cells(value, kind)[0], unit.factor, kind, whole))

    def show(self, value: Value, unit: Unit, kind: str, *, skip_unknown: bool = False) -> str:
        found = self.plain(value, unit, kind) if skip_unknown and kind in ("number", "boolean", "label") else None
        if not isinstance(found, list):
            return self.reader.texts(value, unit, kind)[0]
        known = [item for i, item in enumerate(found) if item is not None and item not in found[:i]]
        return show_value(known[0] if len(known) == 1 else known, unit.text, LONGEST_SHOWN)

    def format_message(self, message: Message, scope: Scope, text: str = "") -> str:
        """A message, or another `text` of it, with this row's values in its slots."""

        def value(slot: re.Match[str]) -> str:
            definition = message.names[slot[1]]
            return self.show(scope.get(definition), definition.unit, definition.type.kind).replace('"', "")

        return message.SLOT.sub(value, local(text or message.text))
