"""Evaluation of a formula's tree on whole arrays."""

from __future__ import annotations

import ast
from collections.abc import Callable
from functools import lru_cache
from typing import Any, Protocol

from simpleeval import SimpleEval

from checker.rules.core.functions import ARITHMETIC, COMPARISONS, FUNCTIONS, is_fold
from checker.rules.core.syntax import Literal, function_name, options
from checker.rules.core.values import Value, apply, both, choose, constant, either, equal, is_all


class Bindings(Protocol):
    """What the names and folds of one formula mean in a scope, which the walk only passes on."""

    def value_of(self, name: str, scope: Any) -> Value: ...

    def is_given(self, name: str, scope: Any) -> Value: ...

    def fold(self, call: ast.Call, scope: Any) -> Value: ...

    def steady_value(self, node: ast.expr, scope: Any) -> Value | None: ...


@lru_cache(maxsize=20_000, typed=True)
def _literal(item: object) -> Value:
    value = constant(item + 0.0 if isinstance(item, float) else item)
    value.data.flags.writeable = False
    return value


class ArrayEval(SimpleEval):  # type: ignore[misc]
    """simpleeval's walk over the tree, with handlers for the allow-listed nodes alone."""

    def __init__(self) -> None:
        super().__init__(operators=ARITHMETIC, functions={}, names={})
        self.nodes: dict[type, Callable[[Bindings, Any, Any], Value]] = {
            ast.UnaryOp: self._sign,
            ast.BinOp: self._arithmetic,
            ast.BoolOp: self._logic,
            ast.Compare: self._comparison,
            ast.IfExp: self._choice,
            ast.Call: self._call,
        }

    def run(self, formula: Bindings, node: ast.expr, scope: object) -> Value:
        """This skips simpleeval's scan of each result for functions and modules: every handler returns a Value."""
        if type(node) is ast.Name:
            return formula.value_of(node.id, scope)
        if type(node) is Literal:
            return _literal(node.value)
        return self.nodes[type(node)](formula, node, scope)

    def _sign(self, formula: Bindings, node: ast.UnaryOp, scope: object) -> Value:
        value = self.run(formula, node.operand, scope)
        return value.with_data(self.operators[type(node.op)](value.data))

    def _arithmetic(self, formula: Bindings, node: ast.BinOp, scope: object) -> Value:
        left, right = self.run(formula, node.left, scope), self.run(formula, node.right, scope)
        return apply(self.operators[type(node.op)], left, right)

    def _logic(self, formula: Bindings, node: ast.BoolOp, scope: object) -> Value:
        combine, settled = (both, 0) if type(node.op) is ast.And else (either, 1)
        result = self.run(formula, node.values[0], scope)
        for operand in node.values[1:]:
            if is_all(result.data, settled):
                break
            result = apply(combine, result, self.run(formula, operand, scope))
        return result

    def _comparison(self, formula: Bindings, node: ast.Compare, scope: object) -> Value:
        left, result = self.run(formula, node.left, scope), None
        for place, op in enumerate(node.ops):
            compare, (first, *others) = COMPARISONS.get(type(op), equal), options(node.comparators[place])
            found = apply(compare, left, right := self.run(formula, first, scope))
            for other in others:
                found = apply(either, found, apply(compare, left, self.run(formula, other, scope)))
            if type(op) is ast.NotIn:
                found = found.with_data(1 - found.data)
            left, result = right, apply(both, result, found) if result else found
        assert result is not None
        return result

    def _choice(self, formula: Bindings, node: ast.IfExp, scope: object) -> Value:
        test = self.run(formula, node.test, scope)
        return choose(test, lambda: self.run(formula, node.body, scope), lambda: self.run(formula, node.orelse, scope))

    def _call(self, formula: Bindings, node: ast.Call, scope: object) -> Value:
        name, first = function_name(node), node.args[0]
        if name == "given" and isinstance(first, ast.Name):
            return formula.is_given(first.id, scope)
        if is_fold(name, len(node.args)):
            return formula.fold(node, scope)
        return apply(FUNCTIONS[name], *[self.run(formula, argument, scope) for argument in node.args])


class TrialEval(ArrayEval):
    """The walk in a search's trial, which works out only the parts that the trial's point changes."""

    def run(self, formula: Bindings, node: ast.expr, scope: object) -> Value:
        return formula.steady_value(node, scope) or super().run(formula, node, scope)
