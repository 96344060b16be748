"""The base class of the steps of rules and of shared quantities."""

from __future__ import annotations

from typing import TYPE_CHECKING, ClassVar, Literal

import numpy as np

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.fields import read_unit
from checker.inputs.labels import Material
from checker.inputs.units import PLAIN, Unit, parse_unit, usual_unit
from checker.rules.core.definition import Definition
from checker.rules.core.formula import Formula, Message, Over
from checker.rules.core.lists import LoadCases, Replacement, Variants
from checker.rules.core.scope import Evaluable, Scope
from checker.rules.core.types import NUMBER, Type
from checker.rules.core.values import Value, all_of, apply, coalesce, only

NoteKind = Literal["assumption", "warning"]


class Conditions:
    """The `valid`, `assume` and `warn` entries of a step, a rule or a pack."""

    _NOTES: ClassVar[dict[str, NoteKind]] = {"assume": "assumption", "warn": "warning"}

    def __init__(self, owner: Definition, node: Node, over: Over | None = None) -> None:
        self.ranges: list[Message] = []
        self.notes: list[tuple[NoteKind, Message]] = []
        keys = node.keys()
        if "valid" in keys:
            self.ranges += (Message(owner, entry, "otherwise", over) for entry in node.each("valid"))
        for key, kind in self._NOTES.items():
            if key in keys:
                self.notes += ((kind, Message(owner, entry, "text", over)) for entry in node.each(key))

    def valid(self, scope: Scope) -> Value:
        return all_of(entry.test.evaluate_cached(scope) for entry in self.ranges)


class Quantity(Evaluable):
    """A named step. Subclasses give its body, which is evaluated inside its `with`, and counts where it is `valid`.

    One that has a signature is linked when one of its parts is first read.
    """

    def _postpone(self) -> bool:
        if "unit" in self.written_keys:
            self.unit = parse_unit(self.node.word("unit"))
        elif self.type.kind == "number":
            self.unit = usual_unit(self.type.dimension or PLAIN)
        return True

    if not TYPE_CHECKING:

        def __getattr__(self, name: str) -> object:
            self.complete()
            return object.__getattribute__(self, name)

    def _link_body(self) -> None:
        raise NotImplementedError

    def _body_type(self) -> Type:
        """Raises the faults that the types of its formulas show. With a signature, this is never asked."""
        raise NotImplementedError

    def _evaluate_body(self, scope: Scope) -> Value:
        raise NotImplementedError

    def _link(self) -> None:
        node, keys = self.node, self.written_keys
        self.over = Over(self, node) if "over" in keys else None
        if "per" in keys:
            if not self.over or not isinstance(self.over.items, LoadCases):
                raise node["per"].error(tr('this says which cases a step folds; add "over: cases", or remove it'))
            self.over.items = self.over.items.per(node["per"])
        empirical = node.entries("empirical") if "empirical" in keys else {}
        self.plain: dict[str, Unit] = {name: read_unit(unit) for name, unit in empirical.items()}
        self.replacement = Replacement(self, node["with"]) if "with" in keys else None
        self.material, _, self.material_key = node.word("given_as").partition(".")
        self.source = self.use(self.material, node["given_as"]) if self.material else None
        self.conditions = Conditions(self, node, self.over)
        self._link_body()
        if not self.signature:
            self.unit = read_unit(node.get("unit"))
            self.type = self._with_unit(self._inferred_type())

    def _inferred_type(self) -> Type:
        found = self._body_type()
        if self.over and self.over.where:
            found = found.across(self.over.where.type._replace(lists=self.over.where.type.lists - {self.over.items}))
        if self.over and isinstance(self.over.items, Variants) and self.over.items in found.lists:
            raise self.node["over"].error(
                tr("fold the values for {name} with sum, min, max or at", name=self.over.items.name)
            )
        if self.replacement:
            found = found.across(*(formula.type for formula in self.replacement.formulas.values()))
        return found

    def _with_unit(self, found: Type) -> Type:
        if "unit" not in self.node:
            if found.kind == "number":
                self.unit = usual_unit(found.dimension or PLAIN)
            if self.source and self.unit.dimension != PLAIN:
                raise self.node.error(tr('a value that users may give needs its unit; add "unit"'))
            return found._replace(dimension=self.unit.dimension)
        declared = Type("number", self.unit.dimension)
        if self.plain and not found.fits(NUMBER):
            raise self.node["empirical"].error(
                tr("the formula still gives {found}; list every name that has a unit", found=found)
            )
        if not self.plain and not found.fits(declared):
            raise self.node["unit"].error(
                tr(
                    "the step gives {found}, not {declared}; correct the unit or the formula",
                    found=found,
                    declared=declared,
                )
            )
        return declared.across(found)

    def formula(self, node: Node, wanted: Type | None = None) -> Formula:
        return Formula(self, node, wanted, over=self.over, plain=self.plain)

    def replacements(self) -> list[Replacement]:
        variants = self.over.items.variants if self.over and isinstance(self.over.items, Variants) else []
        return [self.replacement, *variants] if self.replacement else [*variants]

    def inner(self, scope: Scope) -> Scope:
        """The scope in which the body is evaluated: that of the step's `with`, if it has one."""
        return self.replacement.scope(scope) if self.replacement else scope

    def evaluate(self, scope: Scope) -> Value:
        inner = self.inner(scope)
        value = self._evaluate_body(inner)
        if self.plain:
            value = value.with_data(value.data * self.unit.factor)
        if not self.conditions.ranges:
            return value
        return apply(lambda valid, data: only(valid == 1, data), self.conditions.valid(inner), value)

    def override(self, scope: Scope) -> Value | None:
        setting = scope.batch.overrides.get(self)
        if self.source is None:
            return setting
        materials = scope.get(self.source)
        if Material not in set(map(type, materials.data.ravel().tolist())):
            return setting
        items = (m.given.get(self.material_key) if isinstance(m, Material) else None for m in materials.data.flat)
        given = materials.with_data(np.array(list(items), dtype=float).reshape(materials.data.shape))
        if np.isnan(given.data).all():
            return setting
        return coalesce(setting, given) if setting else given
