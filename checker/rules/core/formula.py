"""A formula bound to the definitions that it names: one tree to type, evaluate, trace and print."""

from __future__ import annotations

import ast
import marshal
import re
from collections.abc import Hashable, Mapping
from functools import cached_property, lru_cache, partial, reduce
from operator import or_
from typing import NamedTuple

from checker.i18n import tr
from checker.inputs import notation
from checker.inputs.document import Node
from checker.inputs.labels import read_wording
from checker.inputs.units import PLAIN, Unit, parse_unit, split_amount
from checker.rules.core.definition import Definition
from checker.rules.core.evaluator import ArrayEval, TrialEval
from checker.rules.core.functions import is_fold
from checker.rules.core.items import find_items
from checker.rules.core.scope import Evaluable, Scope
from checker.rules.core.syntax import NAME, function_name, literal, operands, packed, parse, show, unpacked
from checker.rules.core.types import BOOLEAN, Inference, Type
from checker.rules.core.values import TRUE, Value, apply, both

_WALK, _TRIAL_WALK = ArrayEval(), TrialEval()


@lru_cache(maxsize=20_000)
def _names_in(node: ast.expr) -> frozenset[str]:
    if isinstance(node, ast.Name):
        return frozenset([node.id])
    return frozenset().union(*map(_names_in, node.args if isinstance(node, ast.Call) else operands(node)))


@lru_cache(maxsize=20_000)
def _unpacked(stored: bytes) -> tuple[list[str], ast.expr]:
    names, tree = marshal.loads(stored)
    return names, unpacked(tree)


class Unfolded(NamedTuple):
    """A part of a formula, down to where rows may take different branches."""

    parts: list[ast.expr]
    """Those that every row comes to."""
    forks: list[Definition | ast.expr]
    """Among them, in order, the names that are read and the choices, conditions and folds."""


class Formula:
    """A parsed and typed formula. Its folds run over `over`, and it takes the names in `plain` as plain numbers."""

    def __init__(
        self,
        owner: Definition,
        node: Node,
        wanted: Type | None = None,
        *,
        over: Over | None = None,
        plain: Mapping[str, Unit] | None = None,
        tree: ast.expr | None = None,
    ) -> None:
        self.node, self.over, self.plain = node, over, plain or {}
        self.names: dict[str, Definition] = {}
        self._unfolded: dict[ast.expr, Unfolded] = {}
        self._needs_masks: dict[ast.expr, int] = {}
        self.owner = owner
        owner.own_formulas.append(self)
        self._is_parsed = tree is None
        if self._is_parsed and owner.signature and (stored := owner.signature.formulas.get(node.text())):
            # It is known to be sound, so its types are inferred only if they are asked for.
            names, self.tree = _unpacked(stored)
            self.names = {name: owner.use(name, node) for name in names}
            return
        try:
            self.tree = tree or parse(node.text())
            self.types = self._infer(wanted)
        except ValueError as error:
            raise node.error(str(error)) from None

    def _infer(self, wanted: Type | None = None) -> dict[ast.expr, Type]:
        inference = Inference(self._type_of, self._type_of_input, self.over.items if self.over else None)
        inference.of(self.tree, wanted)
        return inference.types

    @cached_property
    def types(self) -> dict[ast.expr, Type]:
        """Of each node of the tree."""
        return self._infer()

    @property
    def type(self) -> Type:
        return self.types[self.tree]

    def packed(self) -> dict[str, bytes]:
        """Its names and its tree under its text, for a `Signature`."""
        return {self.node.text(): marshal.dumps((list(self.names), packed(self.tree)))} if self._is_parsed else {}

    @cached_property
    def text(self) -> str:
        return show(self.tree)

    @property
    def meaning(self) -> Hashable:
        """Two formulas with the same meaning have the same value in any scope."""
        if self.over or self.plain:
            return self
        return (self.tree.value if isinstance(self.tree, ast.Constant) else self.tree, *self.names.values())

    @property
    def shown(self) -> str:
        """The text as the present language writes it."""
        return notation.formula(self.text)

    @classmethod
    def or_value(cls, owner: Definition, node: Node, wanted: Type) -> Formula:
        """A formula, or a value written as in a project file: a bare label, or an amount with any unit."""
        text = node.text()
        if text in wanted.labels:
            return cls(owner, node, wanted, tree=literal(text, f'"{text}"'))
        if NAME.match(text):
            return cls(owner, node, wanted)
        try:
            number, written = split_amount(text)
            unit = parse_unit(written)
        except ValueError:
            return cls(owner, node, wanted)
        return cls(owner, node, wanted, tree=literal(number * unit.factor, text, unit))

    def _type_of(self, name: str) -> Type:
        definition = self.names[name] = self.owner.use(name, self.node)
        if definition.type.kind == "list":
            raise ValueError(tr('"{name}" is a list; run a step over it with "over: {name}"', name=name))
        if name not in self.plain:
            return definition.type
        if definition.type.dimension != self.plain[name].dimension:
            raise ValueError(
                tr(
                    '"{name}" is {type}; it cannot be taken in {text}',
                    name=name,
                    type=definition.type,
                    text=self.plain[name].text,
                )
            )
        return definition.type._replace(dimension=PLAIN)

    def _type_of_input(self, name: str) -> Type:
        definition = self.names[name] = self.owner.use(name, self.node)
        if definition.field is None:
            raise ValueError(tr('"{name}" is worked out; given takes an input or a setting', name=name))
        return definition.type

    def value_of(self, name: str, scope: Scope) -> Value:
        value = scope.get(self.names[name])
        return value.with_data(value.data / self.plain[name].factor) if name in self.plain else value

    def is_given(self, name: str, scope: Scope) -> Value:
        definition = self.names[name]
        assert isinstance(definition, Evaluable)
        return definition.is_given(scope)

    def fold(self, call: ast.Call, scope: Scope) -> Value:
        assert self.over is not None
        items, kept = self.over.items, self.over.kept(scope)
        arguments = (items.gather(scope, partial(self.evaluate, node=argument)) for argument in call.args)
        return items.fold(function_name(call), scope, kept, *arguments)

    def evaluate(self, scope: Scope, node: ast.expr | None = None) -> Value:
        return (_WALK if scope.steady is None or self.over else _TRIAL_WALK).run(self, node or self.tree, scope)

    def needs_mask(self, node: ast.expr) -> int:
        """The bits of all that the names in a part of it depend on."""
        if node not in self._needs_masks:
            names = self.names if node is self.tree else _names_in(node)
            self._needs_masks[node] = reduce(or_, [self.names[name].needs_mask for name in names], 0)
        return self._needs_masks[node]

    def steady_value(self, node: ast.expr, scope: Scope) -> Value | None:
        """In a search's trial, a part that the trial's point does not change, worked once for the whole search."""
        assert scope.steady is not None and scope.parent is not None
        if self.needs_mask(node) & scope.replaced_mask:
            return None
        if (value := scope.steady.get((self, node))) is None:
            value = scope.steady[self, node] = self.evaluate(scope.parent, node)
        return value

    def unfolded(self, node: ast.expr) -> Unfolded:
        if node not in self._unfolded:
            parts, forks, waiting = [], dict[Definition | ast.expr, None](), [node]
            while waiting:
                parts.append(part := waiting.pop())
                match part:
                    case ast.Name():
                        forks[self.names[part.id]] = None
                    case ast.Constant():
                        pass
                    case ast.IfExp() | ast.BoolOp():
                        forks[part] = None
                    case ast.Call() if self.over and is_fold(function_name(part), len(part.args)):
                        forks[part] = None
                    case ast.Call():
                        waiting += reversed(part.args) if function_name(part) != "given" else ()
                    case _:
                        waiting += reversed(operands(part))
            self._unfolded[node] = Unfolded(parts, list(forks))
        return self._unfolded[node]

    def evaluate_cached(self, scope: Scope, node: ast.expr | None = None) -> Value:
        """As `evaluate`, but cached in the scope: for conditions, which tracing and printing read many times."""
        return scope.cached((self, node or self.tree), self.evaluate, scope, node)


def condition(owner: Definition, node: Node) -> Formula:
    """A truth that has one value for a member or a case, and so runs over no list."""
    test = Formula(owner, node, BOOLEAN)
    if not owner.signature and test.type.lists:
        raise node.error(tr("this has a value for each item of a list; fold it to one in a quantity"))
    return test


class Over:
    """The list that a step runs over, with its `where` filter."""

    def __init__(self, owner: Definition, node: Node) -> None:
        self.owner, self.items = owner, find_items(owner, node["over"])
        self.where: Formula | None = None
        if "where" in node:
            self.where = Formula(owner, node["where"], BOOLEAN)

    def kept(self, scope: Scope) -> Value:
        def work() -> Value:
            where = self.items.gather(scope, self.where.evaluate) if self.where else TRUE
            return apply(both, self.items.existing(scope), where)

        # Many steps run over the same list with the same filter.
        return scope.cached(("kept", self.items, self.where and self.where.meaning), work)


class Message:
    """A text with `{name}` placeholders, and the condition under which a report shows it."""

    SLOT = re.compile(rf"\{{({NAME.pattern})\}}")

    def __init__(self, owner: Definition, node: Node, key: str, over: Over | None = None) -> None:
        test = node.get("if")
        self.test = Formula(owner, test or node, BOOLEAN, over=over, tree=None if test else parse("true"))
        self.text = read_wording(node[key])
        self.safe_side = node.word("safe_side") == "true"
        self.is_override = node.word("override") == "true"
        self.taken_as = read_wording(node.get("taken_as"))
        slots = self.SLOT.findall("".join(own + (own.ru or "") for own in (self.text, self.taken_as)))
        self.names = {name: owner.use(name, node[key]) for name in slots}
