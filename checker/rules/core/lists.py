"""The kinds of list that steps and rules run over, and `with`, which replaces names."""

from __future__ import annotations

import ast
from collections.abc import Callable
from copy import copy

import numpy as np

from checker.i18n import tr
from checker.inputs import notation
from checker.inputs.document import Node
from checker.inputs.fields import Field, read_name
from checker.inputs.project.cases import sustained
from checker.rules.core.definition import Definition, Names
from checker.rules.core.formula import Formula, condition
from checker.rules.core.items import Items
from checker.rules.core.places import LEVELS
from checker.rules.core.scope import Scope
from checker.rules.core.types import NUMBER
from checker.rules.core.values import TRUE, Value, broadcast, has_any, only

MAX_ITEMS = 2000
EVERY_FORCE, LONG_TERM_PART = "every force", "long-term part"


def _spelt_out(names: Names, node: Node) -> dict[str, Node]:
    """The entries of a replacement, with one for each of the pack's forces in place of `every force`."""
    found: dict[str, Node] = {}
    for name, child in node.mapping().items():
        if name == EVERY_FORCE:
            read_name(child, [LONG_TERM_PART], "value")
            found |= {own.name: own.node.saying(sustained(own.field.path)) for own in names.forces() if own.field}
        else:
            found[name] = child
    return found


class Replacement:
    """A `with` block: new values for some names. They are evaluated in the outer scope, so `N: 2 * N` is no cycle."""

    def __init__(self, owner: Definition, node: Node, label: str = "") -> None:
        self.formulas: dict[Definition, Formula] = {}
        for name, child in _spelt_out(owner.names, node).items():
            target = owner.names.find(name, child)
            target.link()
            self.formulas[target] = Formula.or_value(owner, child, target.type)
        self.label = label or ", ".join(f"{name.name} = {formula.text}" for name, formula in self.formulas.items())
        # Steps that make the same replacement share one scope, and so whatever is worked in it.
        self._meaning = (label, *((name, f.text, *f.names.values()) for name, f in self.formulas.items()))

    def scope(self, outer: Scope) -> Scope:
        return outer.cached(self._meaning, lambda: outer.child(self._changes(outer), self.label))

    def _changes(self, outer: Scope) -> dict[Definition, Formula]:
        """The replacements, less those that set a variable to the label it has: they would only repeat work."""

        def is_kept(name: Definition, tree: ast.expr) -> bool:
            if getattr(name, "role", None) != "variable" or not isinstance(tree, ast.Constant):
                return False
            return not has_any(outer.get(name).data != tree.value)

        return {name: formula for name, formula in self.formulas.items() if not is_kept(name, formula.tree)}


class InputItems(Items):
    """A list that the user writes, such as bars or storeys."""

    field: Field

    def __init__(self, field: Field, names: Names) -> None:
        super().__init__(field.name, field.node, names)
        self.field = field

    def is_given(self, scope: Scope) -> Value:
        return Value((scope.batch.lengths(self.field.path) > 0).astype(float))

    def evaluate(self, scope: Scope) -> Value:
        counts = scope.batch.lengths(self.field.path)
        return Value(self._first(np.nan_to_num(counts) if "optional" in self.field.flags else counts), (self,))


class CountedItems(Items):
    """A list whose length a formula gives, such as the stations along a tendon. `cumsum(1)` numbers its items."""

    def _link(self) -> None:
        super()._link()
        self.count = Formula(self, self.node["count"], NUMBER)
        if self.count.type.lists:
            raise self.node["count"].error(tr("the count has a value for each item of a list; fold it to one"))

    def evaluate(self, scope: Scope) -> Value:
        count = self.count.evaluate(scope)
        counts = only((count.data >= 0) & (count.data <= MAX_ITEMS), np.round(count.data))
        return Value(self._first(counts), (self,), count.owner)


class Variant(Replacement):
    """An item of a fixed list. It exists only where its `if`, worked with the item's own values, is not false."""

    def __init__(self, owner: Definition, node: Node, label: str) -> None:
        super().__init__(owner, node.holding({key: own for key, own in node.mapping().items() if key != "if"}), label)
        self.name = label
        """What results call it. The plain case of a list has no name, whatever it replaces."""
        self.test = condition(owner, node["if"]) if "if" in node else None

    def exists(self, scope: Scope) -> Value:
        """`scope` is the item's own."""
        return self.test.evaluate_cached(scope) if self.test else TRUE


class Variants(Items):
    """A fixed list whose items replace names, such as the two axes or the two load situations."""

    def _link(self) -> None:
        super()._link()
        self.variants = [Variant(self, node, name) for name, node in self.node["items"].mapping().items()]

    def evaluate(self, scope: Scope) -> Value:
        return Value(np.ones((1, len(self.variants))), (self,))

    def gather(self, scope: Scope, work: Callable[[Scope], Value]) -> Value:
        return self._side_by_side([work(variant.scope(scope)) for variant in self.variants])

    def existing(self, scope: Scope) -> Value:
        if not any(variant.test for variant in self.variants):
            return self.present(scope)
        return self._side_by_side([variant.exists(variant.scope(scope)) for variant in self.variants])

    def _side_by_side(self, values: list[Value]) -> Value:
        *values, _ = broadcast(*values, Value(np.ones((1, 1)), (self,)))
        place = 1 + values[0].lists.index(self)
        return values[0].with_data(np.concatenate([value.data for value in values], axis=place))

    def item_name(self, index: int) -> str:
        return notation.variant(self.variants[index].label)


class LoadCases(Items):
    """The cases of the rule's limit state at one section of one element, unless a step names a wider `level`."""

    level = LEVELS[0]

    def per(self, node: Node) -> LoadCases:
        wider = copy(self)
        wider.level = read_name(node, LEVELS, "level")
        return wider

    def evaluate(self, scope: Scope) -> Value:
        return Value(np.broadcast_to(1.0, len(scope.batch.owner)), (), scope.batch.owner)

    def reduce(self, operation: np.ufunc, value: Value, scope: Scope) -> Value:
        return scope.batch.fold(operation, value, self.level)
