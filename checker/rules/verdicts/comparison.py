"""A rule's check: the comparison decides, and the ratio of its sides only informs."""

import ast
from dataclasses import dataclass
from functools import cached_property, reduce
from typing import NamedTuple

import numpy as np

from checker.i18n import local, tr
from checker.inputs.units import NO_UNIT, PLAIN, Unit, usual_unit
from checker.rules.core.formula import Formula
from checker.rules.core.functions import COMPARISONS
from checker.rules.core.scope import Scope
from checker.rules.core.syntax import compared, show
from checker.rules.core.values import UNKNOWN, Array, Value, apply, branch, constant
from checker.rules.verdicts.table import status_rank

_ORDERS = (ast.Lt, ast.LtE, ast.Gt, ast.GtE)


@dataclass
class Comparison:
    """One part of a check: an inequality, or any other condition, which has no sides."""

    tree: ast.expr
    unit: Unit = NO_UNIT

    @cached_property
    def text(self) -> str:
        return show(self.tree)


class Judgement(NamedTuple):
    holds: Value
    ratio: Value
    demand: Value
    capacity: Value
    part: Value
    """Which of the check's comparisons governs."""


class Check:
    def __init__(self, formula: Formula) -> None:
        self.formula = formula
        self.parts: list[Comparison] = []
        self._places: dict[ast.expr, list[int]] = {}
        self._split(formula.tree)

    def _split(self, node: ast.expr) -> None:
        if isinstance(node, ast.BoolOp | ast.IfExp):
            for child in node.values if isinstance(node, ast.BoolOp) else (node.body, node.orelse):
                self._split(child)
            return
        first = len(self.parts)
        if isinstance(node, ast.Compare) and all(isinstance(op, _ORDERS) for op in node.ops):
            for left, op, right in compared(node):
                self.parts.append(Comparison(ast.Compare(left, [op], [right]), self._unit(left, right)))
        else:
            self.parts.append(Comparison(node))
        self._places[node] = list(range(first, len(self.parts)))

    def _unit(self, *sides: ast.expr) -> Unit:
        named = (self.formula.names[side.id].unit for side in sides if isinstance(side, ast.Name))
        dimensions = (self.formula.types[side].dimension for side in sides)
        return next(named, None) or usual_unit(next(filter(None, dimensions), PLAIN))

    def sides(self, place: int) -> tuple[str, ...]:
        """The texts of a part's demand and capacity, or for a plain condition, what its failing means.

        A side that is a number or a formula has an empty text.
        """

        def text(node: ast.expr) -> str:
            match node:
                case ast.Name(id=name) | ast.Call(func=ast.Name(id="abs"), args=[ast.Name(id=name)]):
                    return local(self.formula.names[name].text)
            return ""

        match tree := self.parts[place].tree:
            case ast.Compare(ops=[ast.Lt() | ast.LtE()]):
                return text(tree.left), text(tree.comparators[0])
            case ast.Compare(ops=[ast.Gt() | ast.GtE()]):
                return text(tree.comparators[0]), text(tree.left)
            case ast.UnaryOp(op=ast.Not()) if text(tree.operand):
                return (f"{text(tree.operand)}: {tr('yes')}",)
            case ast.Call(func=ast.Name(id="given")) if text(tree.args[0]):
                return (f"{text(tree.args[0])}: {tr('not given')}",)
        return (f"{text(tree)}: {tr('no')}",) if text(tree) else ()

    def judge(self, scope: Scope, node: ast.expr | None = None) -> Judgement:
        match node := node or self.formula.tree:
            case ast.BoolOp():
                return _governing([self.judge(scope, child) for child in node.values], isinstance(node.op, ast.And))
            case ast.IfExp():
                test = self.formula.evaluate_cached(scope, node.test)
                pairs = zip(self.judge(scope, node.body), self.judge(scope, node.orelse), strict=True)
                return Judgement(*(apply(branch, test, yes, no) for yes, no in pairs))
        return _governing([self._compare(scope, place) for place in self._places[node]], True)

    def _compare(self, scope: Scope, place: int) -> Judgement:
        tree = self.parts[place].tree
        if not (isinstance(tree, ast.Compare) and len(tree.ops) == 1 and isinstance(tree.ops[0], _ORDERS)):
            return Judgement(self.formula.evaluate(scope, tree), UNKNOWN, UNKNOWN, UNKNOWN, constant(place))
        left, right = (self.formula.evaluate(scope, side) for side in (tree.left, tree.comparators[0]))
        holds = apply(COMPARISONS[type(tree.ops[0])], left, right)
        demand, capacity = (left, right) if isinstance(tree.ops[0], ast.Lt | ast.LtE) else (right, left)
        return Judgement(holds, apply(side_ratio, holds, demand, capacity), demand, capacity, constant(place))


def side_ratio(holds: Array, demand: Array, capacity: Array) -> Array:
    without_capacity = np.where(holds == 1, 0.0, np.where(holds == 0, np.inf, np.nan))
    return np.where(capacity > 0, np.maximum(demand / capacity, 0.0), without_capacity)


def _governing(parts: list[Judgement], worst: bool) -> Judgement:
    """The worst of parts that must all hold, or the best of those of which one must."""

    def second_governs(holds_a: Array, ratio_a: Array, holds_b: Array, ratio_b: Array) -> Array:
        a, b, sign = status_rank(holds_a), status_rank(holds_b), 1 if worst else -1
        return np.asarray((sign * b > sign * a) | ((a == b) & ((sign * ratio_b > sign * ratio_a) | np.isnan(ratio_a))))

    def pick(a: Judgement, b: Judgement) -> Judgement:
        second = apply(second_governs, a.holds, a.ratio, b.holds, b.ratio)
        return Judgement(*(apply(np.where, second, y, x) for x, y in zip(a, b, strict=True)))

    return reduce(pick, parts)
