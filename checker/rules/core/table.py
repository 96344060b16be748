"""A table of a pack: its keys, its cells, and where a value lies among the keys."""

from __future__ import annotations

from itertools import pairwise
from typing import Any

import numpy as np

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.fields import read_amount, read_unit
from checker.inputs.units import NO_UNIT, Unit
from checker.rules.core.types import Type
from checker.rules.core.values import Array, column, equal, only


class TableKeys:
    """The keys along one side of a table: labels, or numbers if the side has a description."""

    def __init__(self, keys: list[Node], node: Node | None) -> None:
        self.numeric = node is not None and any(key != "values" for key in node.mapping())
        self.labels = {key.text(): place for place, key in enumerate(keys)}
        self.unit, self.type = NO_UNIT, Type("label", labels=frozenset(self.labels))
        self.between = node.word("between", "exact") if node else "exact"
        self.outside = [node.word(end, "refuse") if node else "refuse" for end in ("below", "above")]
        if len(self.labels) < len(keys):
            raise keys[0].error(tr("a key is repeated; keep one"))
        if node and self.numeric:
            self.unit = read_unit(node.get("unit"))
            self.type = Type("number", self.unit.dimension)
            self.keys = np.array([read_amount(key, NO_UNIT) * self.unit.factor for key in keys])
            for key, (before, after) in zip(keys[1:], pairwise(self.keys), strict=True):
                if after <= before:
                    raise key.error(tr("the keys of a table must rise; put them in order"))
            if "extend" in self.outside and (self.between != "linear" or len(keys) < 2):
                raise node.error(tr('"extend" needs "between: linear" and two keys or more'))

    def locate(self, wanted: Array) -> tuple[Array, Array, Array]:
        """For each value, the indices of the keys on either side and the weight of the second; NaN if out of range."""
        if not self.numeric:
            place = np.array([self.labels.get(label, -1) for label in wanted.flat]).reshape(wanted.shape)
            return place, place, np.where(place < 0, np.nan, 0.0)
        keys, last = self.keys, len(self.keys) - 1
        low = np.clip(np.searchsorted(keys, wanted) - 1, 0, max(last - 1, 0))
        high = np.minimum(low + 1, last)
        weight = (wanted - keys[low]) / (keys[high] - keys[low] if last else 1.0)
        weight = np.where(equal(wanted, keys[low]) == 1, 0.0, np.where(equal(wanted, keys[high]) == 1, 1.0, weight))
        for how, beyond, edge in zip(self.outside, (weight < 0, weight > min(last, 1)), (0.0, 1.0), strict=True):
            weight = weight if how == "extend" else np.where(beyond, edge if how == "hold" else np.nan, weight)
        if self.between == "exact":
            weight = only((weight == 0) | (weight == 1), weight)
        elif self.between != "linear":
            weight = np.ceil(weight) if self.between == "up" else np.floor(weight)
        return low, high, weight


def extended(base: Node, node: Node) -> Node:
    """A table with the rows that another adds or replaces. Rows under numbers are put in order."""
    for key in node.mapping().keys() & {"columns", "across", "unit"}:
        raise node[key].error(tr("a table that extends another has its columns; remove this key"))
    rows = base["rows"].mapping() | node["rows"].mapping()
    if "down" in base and base["down"].mapping():
        places = {read_amount(row.saying(key), NO_UNIT): (key, row) for key, row in rows.items()}
        rows = dict(places[number] for number in sorted(places))
    return node.holding(base.mapping() | node.mapping() | {"rows": node["rows"].holding(rows)})


class Table:
    """Named `columns`, or with `across` a second key. A dash is a cell with no value."""

    def __init__(self, name: str, node: Node) -> None:
        self.name, self.node, self.clause = name, node, node.word("clause")
        self.written_keys = node.keys()
        rows = node["rows"].mapping()
        self.down = TableKeys(
            [Node(key, row.file, row.line, row.parent, key) for key, row in rows.items()], node.get("down")
        )
        self.across = TableKeys(node["across"]["values"].items(), node["across"]) if "across" in node else None
        if self.across:
            self.units = dict.fromkeys(self.across.labels, self._unit(node.get("unit")))
        else:
            self.units = {key: self._unit(unit) for key, unit in node["columns"].mapping().items()}
        for row in rows.values():
            if len(row.one_or_more()) != len(self.units):
                raise row.error(
                    tr("the row has {count} cells; give {other}", count=len(row.one_or_more()), other=len(self.units))
                )
        self.cells = {
            key: column(
                (self._cell(row.one_or_more()[i], unit) for row in rows.values()), "number" if unit else "label"
            )
            for i, (key, unit) in enumerate(self.units.items())
        }

    @staticmethod
    def _unit(node: Node | None) -> Unit | None:
        """None for a column of labels."""
        return None if node and node.value == "label" else read_unit(node)

    @staticmethod
    def _cell(node: Node, unit: Unit | None) -> Any:
        if node.value in (None, "-"):
            return None
        return read_amount(node, NO_UNIT) * unit.factor if unit else node.text()
