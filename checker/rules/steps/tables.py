"""The `table` step: exact or interpolated, and never extrapolated unless the table says so."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.errors import suggest
from checker.inputs.units import Unit, usual_unit
from checker.rules.core.formula import Formula
from checker.rules.core.scope import Scope
from checker.rules.core.table import TableKeys
from checker.rules.core.types import LABEL, Type
from checker.rules.core.values import Array, Value, apply, only
from checker.rules.steps.quantity import Quantity


def _blend(first: Array, second: Array, weight: Array) -> Array:
    """Interpolate between two cells. A cell with a weight of zero may be empty."""
    if first.dtype == object:
        return np.where(weight == 0, first, only(weight == 1, second))
    return np.where(weight == 0, first, np.where(weight == 1, second, first + (second - first) * weight))


class TableStep(Quantity):
    @cached_property
    def clause(self) -> str:
        return self.node.word("clause") or self.names.table(self.node["table"]).clause

    def _link_body(self) -> None:
        node = self.node
        table = self.table = self.names.table(node["table"])
        self.keys = [self._key(node["row"], table.down)]
        if table.across:
            self.keys.append(self._key(node["column"], table.across))
            chosen = list(table.units)
        else:
            chosen = [node.word("column", self.name if len(table.units) > 1 else next(iter(table.units)))]
            if chosen[0] not in table.units:
                raise (node.get("column") or node).error(
                    tr(
                        '{name} has no column "{column}"; {remedy}',
                        name=table.name,
                        column=chosen[0],
                        remedy=suggest(chosen[0], table.units),
                    )
                )
        self.column = None if table.across else chosen[0]
        self.cells = np.stack([table.cells[key] for key in chosen], axis=1)

    def _body_type(self) -> Type:
        unit = self.table.units[self.column or next(iter(self.table.units))]
        if unit is None:
            found = Type("label", labels=frozenset(filter(None, self.cells.flat)))
        else:
            found = Type("number", unit.dimension)
        return found.across(*(key.type for key in self.keys))

    def _key(self, node: Node, heading: TableKeys) -> Formula:
        formula = self.formula(node, heading.type if heading.numeric else LABEL)
        labels = None if self.signature or heading.numeric else formula.type.labels
        if labels and labels.isdisjoint(heading.labels):
            raise node.error(
                tr(
                    "{text} is never a key of {name}; its keys are {names}",
                    text=formula.text,
                    name=self.table.name,
                    names=", ".join(heading.labels),
                )
            )
        return formula

    def _look_up(self, row: Array, across: Array | None = None) -> Array:
        low, high, weight = self.table.down.locate(row)
        if across is None or self.table.across is None:
            return _blend(self.cells[low, 0], self.cells[high, 0], weight)
        left, right, share = self.table.across.locate(across)
        upper, lower = (_blend(self.cells[i, left], self.cells[i, right], share) for i in (low, high))
        return _blend(upper, lower, weight)

    def key_unit(self, key: Formula) -> Unit:
        """The unit in which the table writes that key."""
        unit = (self.table.across if self.table.across and key is self.keys[1] else self.table.down).unit
        return unit if unit.text else usual_unit(unit.dimension)

    def looked_up(self, scope: Scope) -> Value:
        """The table's value, whether or not the step is within its range."""
        return scope.cached((self, "cells"), lambda: self._evaluate_body(scope))

    def _evaluate_body(self, scope: Scope) -> Value:
        return apply(self._look_up, *(key.evaluate_cached(scope) for key in self.keys))
