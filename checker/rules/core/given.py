"""Names whose values come from outside the formulas: inputs, settings and variables."""

from __future__ import annotations

from typing import Literal

from checker.inputs.fields import Field
from checker.inputs.units import NO_UNIT
from checker.rules.core.definition import Names
from checker.rules.core.formula import Formula
from checker.rules.core.items import Items
from checker.rules.core.scope import Evaluable, Scope
from checker.rules.core.types import BOOLEAN, Type
from checker.rules.core.values import TRUE, Value, coalesce, column, has_unknown, unknown

Role = Literal["input", "setting", "variable"]


def type_of(field: Field) -> Type:
    match field.kind:
        case "number" | "count":
            return Type("number", field.unit.dimension)
        case "boolean" | "group":
            return BOOLEAN
        case "label" | "material" | "text":
            return Type("label", labels=frozenset(field.choices.labels))
    return Type(field.path.rpartition(".")[2])


class Given(Evaluable):
    """An input, read from the member; a setting; or a variable, which has its default unless `with` replaces it."""

    field: Field

    def __init__(self, field: Field, names: Names, role: Role, items: Items | None = None) -> None:
        super().__init__(field.name, field.node, names)
        self.field, self.role, self.items, self.text = field, role, items, field.text
        self.default_node = field.node.get("default")

    def _link(self) -> None:
        self.unit = self.field.unit if self.field.kind == "number" else NO_UNIT
        own = type_of(self.field)
        default = self.default_node if self.field.kind != "raw" else None
        self.default = Formula.or_value(self, default, own) if default else None
        if self.items:
            self.items.link()
            self.direct.add(self.items)
            own = own.across(Type("list", lists=frozenset([self.items])))
        if not self.signature:
            self.type = own.across(self.default.type) if self.default else own

    def _written(self, scope: Scope) -> Value:
        if self.role != "input":
            return Value(column([None], self.field.kind))
        return scope.root.cached((self, "written"), scope.batch.given, self.field, self.items)

    def is_given(self, scope: Scope) -> Value:
        if self in scope.defining_scope(self).replaced:
            return TRUE
        return scope.root.cached((self, "given"), self._is_written, scope)

    def _is_written(self, scope: Scope) -> Value:
        written, override = self._written(scope), self.override(scope)
        value = coalesce(override, written) if override else written
        return value.with_data((~unknown(value.data)).astype(float))

    def evaluate(self, scope: Scope) -> Value:
        if self.field.kind == "group":
            return self.is_given(scope)
        written = self._written(scope)
        if self.default and has_unknown(written.data):
            return coalesce(written, self.default.evaluate(scope))
        return written
