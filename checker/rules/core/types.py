"""Type inference for formulas, done when a pack loads: kinds, dimensions, labels and lists."""

import ast
from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

from checker.i18n import tr
from checker.inputs.errors import suggest
from checker.inputs.notation import term
from checker.inputs.units import PLAIN, Dimension
from checker.rules.core.functions import ARITHMETIC, FOLDS, FUNCTIONS, PLAIN_FUNCTIONS, is_fold
from checker.rules.core.syntax import Literal, compared, function_name, options, show
from checker.rules.core.values import Axis

_CALLABLE = dict.fromkeys([*FUNCTIONS, *FOLDS, "given"])


class Type(NamedTuple):
    kind: str
    """number, boolean, label, list, or the name of an object that solvers pass around, such as diagram."""
    dimension: Dimension | None = PLAIN
    """None for a bare 0, which fits any dimension."""
    labels: frozenset[str] = frozenset()
    lists: frozenset[Axis] = frozenset()

    def __str__(self) -> str:
        if self.kind == "number":
            return str(self.dimension or PLAIN)
        return tr("true or false") if self.kind == "boolean" else tr("a {kind}", kind=term(self.kind))

    def fits(self, other: "Type") -> bool:
        return self.kind == other.kind and (
            None in (self.dimension, other.dimension) or self.dimension == other.dimension
        )

    def across(self, *others: "Type") -> "Type":
        """This type, running over the lists of the others too."""
        lists = self.lists
        for other in others:
            if not other.lists <= lists:
                lists |= other.lists
        return self if lists is self.lists else Type(self.kind, self.dimension, self.labels, lists)


NUMBER, BOOLEAN, LABEL = Type("number"), Type("boolean"), Type("label")


@cache
def _number_of(dimension: Dimension | None) -> Type:
    return Type("number", dimension)


def unify(types: Sequence[Type], trees: Sequence[ast.expr]) -> Type:
    """The type that several formulas must share. Raises ValueError, naming two that differ."""
    lead, labels = 0, LABEL.labels
    if types[0].dimension is None:
        lead = next((i for i, found in enumerate(types) if found.dimension is not None), 0)
    for found, tree in zip(types, trees, strict=True):
        if not found.fits(types[lead]):
            raise ValueError(
                tr(
                    '"{formula}" is {types}, but "{other}" is {found}; make them alike',
                    formula=show(trees[lead]),
                    types=types[lead],
                    other=show(tree),
                    found=found,
                )
            )
        if found.labels:
            labels |= found.labels
    return (types[lead]._replace(labels=labels) if labels else types[lead]).across(*types)


class Inference:
    """Infers the type of every node of one tree, in all branches. Raises ValueError at the first error."""

    def __init__(self, name: Callable[[str], Type], given: Callable[[str], Type], over: Axis | None) -> None:
        self.name, self.given, self.over = name, given, over
        self.types: dict[ast.expr, Type] = {}

    def of(self, node: ast.expr, wanted: Type | None = None) -> Type:
        found = self.types[node] = self._infer(node)
        if wanted and not found.fits(wanted):
            raise ValueError(
                tr('"{formula}" is {found}; here it must be {wanted}', formula=show(node), found=found, wanted=wanted)
            )
        return found

    def _number(self, node: ast.expr) -> Type:
        return self._require_number(self.of(node), node)

    @staticmethod
    def _require_number(found: Type, node: ast.expr) -> Type:
        if found.kind != "number":
            raise ValueError(tr('"{formula}" is {found}; here it must be a number', formula=show(node), found=found))
        return found

    def _alike(self, nodes: Sequence[ast.expr]) -> Type:
        return unify([self.of(node) for node in nodes], nodes)

    def _infer(self, node: ast.expr) -> Type:
        match node:
            case ast.Name():
                return self.name(node.id)
            case Literal():
                if isinstance(node.value, bool):
                    return BOOLEAN
                if isinstance(node.value, str):
                    return Type("label", labels=frozenset([node.value]))
                return _number_of(None if node.value == 0 and not node.unit.text else node.unit.dimension)
            case ast.UnaryOp():
                return self.of(node.operand, BOOLEAN) if isinstance(node.op, ast.Not) else self._number(node.operand)
            case ast.BinOp():
                return self._arithmetic(node)
            case ast.BoolOp():
                return BOOLEAN.across(*(self.of(value, BOOLEAN) for value in node.values))
            case ast.IfExp():
                return self._alike([node.body, node.orelse]).across(self.of(node.test, BOOLEAN))
            case ast.Compare():
                return self._comparison(node)
            case ast.Call():
                return self._call(function_name(node), node.args)
        raise ValueError(tr('a list in brackets may only follow "in"; for a decimal, write a point'))

    def _arithmetic(self, node: ast.BinOp) -> Type:
        if isinstance(node.op, ast.Add | ast.Sub):
            return self._require_number(self._alike([node.left, node.right]), node.left)
        left, right = self._number(node.left), self._number(node.right)
        first, second = left.dimension or PLAIN, right.dimension or PLAIN
        if not isinstance(node.op, ast.Pow):
            return _number_of(first * second ** (-1 if isinstance(node.op, ast.Div) else 1)).across(left, right)
        if second != PLAIN:
            raise ValueError(
                tr('the power "{formula}" is {right}; it must be a plain number', formula=show(node.right), right=right)
            )
        power = 1.0 if first == PLAIN else _constant(node.right)
        return _number_of(first**power).across(left, right)

    def _comparison(self, node: ast.Compare) -> Type:
        result = BOOLEAN
        for left, op, right in compared(node):
            sides = [left, *(options(right) if isinstance(op, ast.In | ast.NotIn) else [right])]
            shared = self._alike(sides)
            if shared.kind not in ("label", "boolean") or isinstance(op, ast.Lt | ast.LtE | ast.Gt | ast.GtE):
                self._require_number(shared, left)
            for other in sides[1:]:
                self._check_label(left, other)
                self._check_label(other, left)
            result = result.across(shared)
        return result

    def _check_label(self, subject: ast.expr, label: ast.expr) -> None:
        known = self.types[subject].labels
        if isinstance(label, Literal) and isinstance(label.value, str) and known and label.value not in known:
            raise ValueError(
                tr(
                    '{formula} is never "{value}"; {remedy}',
                    formula=show(subject),
                    value=label.value,
                    remedy=suggest(label.value, sorted(known)),
                )
            )

    def _call(self, name: str, arguments: list[ast.expr]) -> Type:
        if name not in _CALLABLE:
            raise ValueError(tr('unknown function "{name}"; {remedy}', name=name, remedy=suggest(name, _CALLABLE)))
        count = {"clamp": 3, "at": 2}.get(name, max(len(arguments), 1) if name in ("min", "max") else 1)
        if len(arguments) != count:
            wanted = tr("{count} arguments", count=count) if count > 1 else tr("1 argument")
            raise ValueError(tr("{name} takes {wanted}; found {count}", name=name, wanted=wanted, count=len(arguments)))
        first = arguments[0]
        if name == "given":
            if not isinstance(first, ast.Name):
                raise ValueError(tr("given takes the name of one input"))
            return BOOLEAN.across(self.given(first.id))
        if is_fold(name, count):
            return self._fold(name, arguments)
        if name in PLAIN_FUNCTIONS:
            return NUMBER.across(self.of(first, NUMBER))
        found = self._require_number(self._alike(arguments), first)
        power = {"sqrt": 0.5, "sign": 0.0}.get(name)
        return found if power is None else found._replace(dimension=(found.dimension or PLAIN) ** power)

    def _fold(self, name: str, arguments: list[ast.expr]) -> Type:
        if self.over is None:
            raise ValueError(tr('{name}(...) runs over a list; name it on a step, as in "over: bars"', name=name))
        if name in ("cumsum", "previous", "at") and self.over.name == "cases":
            raise ValueError(tr("{name} cannot run over load cases; use sum, min, max, any or all", name=name))
        if name == "at":
            found = self.of(arguments[0]).across(self.of(arguments[1], BOOLEAN))
        else:
            found = self.of(arguments[0], BOOLEAN) if name in ("any", "all") else self._number(arguments[0])
        per_item = name in ("cumsum", "previous")
        return found._replace(lists=found.lists | {self.over} if per_item else found.lists - {self.over})


def _constant(node: ast.expr) -> float:
    def value(part: ast.expr) -> float:
        match part:
            case Literal(value=float() as number):
                return number
            case ast.UnaryOp():
                return float(ARITHMETIC[type(part.op)](value(part.operand)))
            case ast.BinOp(op=ast.Div()) if value(part.right):
                return value(part.left) / value(part.right)
        raise ValueError(
            tr(
                'a value with a unit needs a fixed power, not "{formula}"; or mark the step empirical',
                formula=show(node),
            )
        )

    if not abs(value(node)) <= 100:
        raise ValueError(tr('the power "{formula}" is too large for a value with a unit; check it', formula=show(node)))
    return value(node)
