"""The working tree as terms for a report: one row and one item of each list, cut down to the branches taken."""

import ast
import math
import re
from collections import deque
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from checker.inputs.units import NO_UNIT, PLAIN, Unit, usual_unit
from checker.rules.core.definition import Definition
from checker.rules.core.formula import Formula
from checker.rules.core.functions import is_fold
from checker.rules.core.items import Items
from checker.rules.core.lists import LoadCases, Variants
from checker.rules.core.scope import Scope
from checker.rules.core.syntax import SYMBOLS, Literal, compared, function_name, options
from checker.rules.core.values import Axis, Value
from checker.rules.packs.rule import Rule
from checker.rules.steps.quantity import Quantity
from checker.rules.steps.solver import SolverResult, SolverStep
from checker.rules.working.terms import Derivation, Equilibrium, Term, WorkedStep, described_only, symbolic
from checker.rules.working.tree import Node, Source

At = dict[Axis, int]
"""One item of each list."""

_NAMING = re.compile(r'[^=]+|\w+ = "[^"]*"')
"""The label of a list's item, or one name set to a label."""
_FORCES = ("N", "My", "Mz")


@dataclass
class _Context:
    """Where a formula is read. `grounds` gathers the conditions of the branches taken."""

    scope: Scope
    at: At
    grounds: list[Term] = field(default_factory=list)


class _Builder:
    """Builds the steps breadth first, from the check down to its inputs."""

    def __init__(self, rule: Rule, scope: Scope, member: int, row: int) -> None:
        self.rule, self.scope, self.member, self.row = rule, scope, member, row
        self.steps: dict[tuple[Scope, Definition], WorkedStep] = {}
        self.replacing_steps: dict[Scope, WorkedStep] = {}
        self.waiting: deque[tuple[WorkedStep, Node, At]] = deque()

    def pick(self, value: Value, at: At, kind: str = "number") -> Any:
        data = value.data
        if data.size == 1:
            item = data.flat[0]
        else:
            index = (self.member if value.owner is None else self.row, *(at.get(axis, 0) for axis in value.lists))
            item = data[tuple(i if size > 1 else 0 for i, size in zip(index, data.shape, strict=True))]
        if data.dtype == object:
            return item
        return None if math.isnan(item) else bool(item) if kind == "boolean" else float(item)

    def present(self, items: Items, kept: Value, at: At) -> list[int]:
        count = kept.data.shape[1 + kept.lists.index(items)] if items in kept.lists else 1
        return [index for index in range(count) if self.pick(kept, at | {items: index})]

    def step(self, name: Definition, scope: Scope, at: At) -> WorkedStep:
        """The step for a name, queued to be filled in. Over a list, it is shown for the first item asked for."""
        scope = scope.defining_scope(name)
        if (scope, name) not in self.steps:
            value, depends_on_case = scope.get(name), name.reads_cases
            own = self.rule.names.own.get(name.name) is name
            step = WorkedStep(
                name.name, name.text, name.clause, name.unit, self.pick(value, at, name.type.kind), own, depends_on_case
            )
            for axis in (axis for axis in value.lists if isinstance(axis, Items)):
                chosen = self.present(axis, axis.present(scope), at)
                values = tuple(self.pick(value, at | {axis: index}, name.type.kind) for index in chosen)
                if len(set(values)) > 1 and not step.over:
                    step.over, step.values, step.item = axis.name, values, str(at.get(axis, 0) + 1)
            self.steps[scope, name] = step
            self.waiting.append((step, Node(scope, name), at))
        return self.steps[scope, name]

    def term(self, formula: Formula, context: _Context, node: ast.expr | None = None) -> Term:
        def terms(*nodes: ast.expr) -> tuple[Term, ...]:
            return tuple(self.term(formula, context, child) for child in nodes)

        match node := node or formula.tree:
            case Literal():
                return symbolic(formula, node)
            case ast.Name():
                name = formula.names[node.id]
                value = self.pick(formula.value_of(node.id, context.scope), context.at, name.type.kind)
                unit = NO_UNIT if node.id in formula.plain else name.unit
                return Term("name", (), node.id, value, unit, self.step(name, context.scope, context.at))
            case ast.IfExp():
                truth = self.truth(formula, context, node.test)
                if truth is None:
                    return Term("value")
                context.grounds += self.decisive(formula, context, node.test)
                return self.term(formula, context, node.body if truth else node.orelse)
            case ast.BinOp():
                return Term(SYMBOLS[type(node.op)], terms(node.left, node.right))
            case ast.UnaryOp(op=ast.UAdd()):
                return self.term(formula, context, node.operand)
            case ast.UnaryOp(op=ast.USub()):
                return Term("minus", terms(node.operand))
            case ast.UnaryOp() | ast.BoolOp():
                return Term("and", tuple(self.decisive(formula, context, node)))
            case ast.Compare():
                pairs = self.comparisons(formula, context, node)
                return pairs[0] if len(pairs) == 1 else Term("and", tuple(pairs))
            case ast.Call(args=[ast.Name(id=given)]) if function_name(node) == "given":
                return Term(
                    "given", name=given, value=self.truth(formula, context, node), source=described_only(formula, given)
                )
            case ast.Call() if formula.over and is_fold(function_name(node), len(node.args)):
                return self.fold(formula, context, node)
            case ast.Call():
                return Term("call", terms(*node.args), function_name(node))
        return Term("call", terms(*options(node)))

    def truth(self, formula: Formula, context: _Context, node: ast.expr) -> bool | None:
        found: bool | None = self.pick(formula.evaluate_cached(context.scope, node), context.at, "boolean")
        return found

    def valued(self, formula: Formula, context: _Context, node: ast.expr) -> Term:
        """A term that also holds its own value, as the side of a comparison or the key of a table does."""
        term = self.term(formula, context, node)
        if term.kind not in ("name", "value") and node in formula.types and formula.types[node].kind == "number":
            term.value = self.pick(formula.evaluate_cached(context.scope, node), context.at)
            term.unit = _unit(formula, node)
        return term

    def comparisons(self, formula: Formula, context: _Context, node: ast.Compare) -> list[Term]:
        found = []
        for left, op, right in compared(node):
            pair = node if len(node.ops) == 1 else ast.Compare(left, [op], [right])
            sides = tuple(self.valued(formula, context, side) for side in (left, right))
            found.append(Term(SYMBOLS[type(op)], sides, value=self.truth(formula, context, pair)))
        return found

    def decisive(self, formula: Formula, context: _Context, node: ast.expr) -> list[Term]:
        """The simple conditions that settle a compound one."""
        truth = self.truth(formula, context, node)
        match node:
            case ast.UnaryOp():
                return self.decisive(formula, context, node.operand)
            case ast.BoolOp():
                deciding = [part for part in node.values if self.truth(formula, context, part) is truth]
                one_is_enough = truth is isinstance(node.op, ast.Or)
                parts = deciding[:1] if one_is_enough else deciding
                return [term for part in parts for term in self.decisive(formula, context, part)]
            case ast.Compare():
                return [term for term in self.comparisons(formula, context, node) if term.value is truth]
        term = self.term(formula, context, node)
        return list(term.parts) if term.kind == "and" else [term]

    def fold(self, formula: Formula, context: _Context, node: ast.Call) -> Term:
        assert formula.over is not None
        name, items, body = function_name(node), formula.over.items, node.args[0]
        kind = formula.types[node].kind
        value = self.pick(formula.evaluate_cached(context.scope, node), context.at, kind)
        term = Term("fold", name=name, value=value, unit=_unit(formula, node))
        if isinstance(items, LoadCases):
            term.parts = (symbolic(formula, body),)
            return term

        def item(index: int) -> _Context:
            scope = items.variants[index].scope(context.scope) if isinstance(items, Variants) else context.scope
            return _Context(scope, context.at | {items: index})

        def size(inner: _Context) -> float:
            found = self.pick(formula.evaluate_cached(inner.scope, body), inner.at)
            found = found if isinstance(found, float) else 0.0
            return found if name in ("min", "all") else -found if name in ("max", "any") else -abs(found)

        indices = self.present(items, formula.over.kept(context.scope), context.at)
        here = context.at.get(items, 0)
        if name in ("cumsum", "previous"):
            before = [index for index in indices if index < here]
            indices = (before[-1:] or [here]) if name == "previous" else [index for index in indices if index <= here]
        chosen = [item(index) for index in indices]
        if name == "at":
            chosen = [inner for inner in chosen if self.truth(formula, inner, node.args[1])][:1]
        if not chosen:
            term.parts = (symbolic(formula, body),)
            return term
        # The item that matters most is read first, so that the steps beneath are worked for it.
        leading = min(chosen, key=size)
        term.parts = tuple(self.term(formula, leading, argument) for argument in node.args)
        if kind == "number":
            term.items = tuple(self.term(formula, inner, body) for inner in chosen)
            if len({_shape(found) for found in term.items}) > 1:
                term.parts = (symbolic(formula, body), *term.parts[1:])
        return term

    def fill(self, step: WorkedStep, node: Node, at: At) -> None:
        name, source = node.name, next(s for s in node.sources() if s.test is None or self.pick(s.test, at))
        context = _Context(source.scope, at, step.grounds)
        step.variants = tuple(filter(_NAMING.fullmatch, node.contexts(self.scope)))
        step.within = next(
            (self.replacing_steps[outer] for outer in reversed(node.scope.ancestry) if outer in self.replacing_steps),
            None,
        )
        step.clause = "" if source.kind == "replaced" else step.clause
        step.kind = _kind(node, source)
        if isinstance(name, Quantity) and step.kind == "step":
            step.replaced = name.replacement.label if name.replacement else ""
            if source.scope is not node.scope and step.depends_on_case and (step.own or step.clause):
                self.replacing_steps.setdefault(source.scope, step)
            step.empirical, step.clause = tuple(name.plain.items()), source.clause or step.clause
            if name.over and name.over.where:
                step.where = symbolic(name.over.where, name.over.where.tree)
        context.grounds += [term for test in source.conditions for term in self.decisive(test, context, test.tree)]
        step.term = self.body(step, name, source, context)

    def body(self, step: WorkedStep, name: Definition, source: Source, context: _Context) -> Term | None:
        if isinstance(name, SolverResult) and source.kind == "result":
            solved = self.step(name.step, source.scope, context.at)
            return Term("result", (Term("name", name=name.step.name, source=solved),))
        if source.formula and source.kind == "state":
            step.variants = (source.name,)
            return replace(symbolic(source.formula, source.formula.tree), kind="fold", value=step.value, unit=step.unit)
        if source.kind == "table":
            return Term("table", tuple(self.valued(k, context, k.tree) for k in source.parts[0].formulas), source.name)
        if not source.parts and source.kind not in ("solver", "diagram"):
            return self.term(source.formula, context) if source.formula else None
        if isinstance(name, SolverStep):
            step.balance = self.balance(name, context)
            if outline := name.arguments.get("outline"):
                step.outline = self.pick(outline.evaluate_cached(context.scope), context.at)
        parts = tuple(Term("part", tuple(self.term(f, context) for f in own), key) for key, own in source.parts)
        return Term(source.kind, parts[0].parts if source.kind == "search" else parts, source.name)

    def balance(self, step: SolverStep, context: _Context) -> Equilibrium | None:
        """The strain plane and the forces of a section solver's solution; None for other solvers."""
        if "concrete_N" not in step.solver.results or not {"section", *_FORCES} <= step.arguments.keys():
            return None
        results = step.results(context.scope)

        def read(*keys: str) -> tuple[Any, ...]:
            return tuple(self.pick(results(key), context.at) for key in keys)

        plane, (main,) = read("eps_0", "kappa_y", "kappa_z"), read(step.main)
        section, *forces = (
            self.pick(step.arguments[k].evaluate_cached(context.scope), context.at) for k in ("section", *_FORCES)
        )
        if None in (*plane, main, section) or (step.main == "utilisation" and not 0 < main < math.inf):
            return None
        if step.main == "utilisation":
            forces = [force / main for force in forces]
        elif step.main == "moment":
            forces[1:] = [moment * main / (math.hypot(*forces[1:]) or 1.0) for moment in forces[1:]]
        strains = plane[0] - plane[1] * section.bars[:, 1] - plane[2] * section.bars[:, 0] + section.prestrains
        stresses = [steel.stress(np.array([strain]))[0] for steel, strain in zip(section.steels, strains, strict=True)]
        bars = np.column_stack([section.bars, section.areas, strains, stresses]).tolist()
        concrete, steel = (read(*(f"{part}_{force}" for force in _FORCES)) for part in ("concrete", "steel"))
        at_failure = step.main in ("utilisation", "moment")
        return Equilibrium(plane, concrete, steel, tuple(forces), at_failure, tuple(map(tuple, bars)), section)

    def conditions(self, context: _Context, node: ast.expr) -> list[Term]:
        check = self.rule.check
        match node:
            case ast.BoolOp():
                return [term for part in node.values for term in self.conditions(context, part)]
            case ast.IfExp():
                context.grounds += self.decisive(check, context, node.test)
                return self.conditions(context, node.body if self.truth(check, context, node.test) else node.orelse)
            case ast.Compare():
                return self.comparisons(check, context, node)
        return [Term("holds", tuple(self.decisive(check, context, node)), value=self.truth(check, context, node))]


def _kind(node: Node, source: Source) -> str:
    flags = node.name.field.flags if node.name.field else frozenset()
    match source.kind:
        case "replaced":
            return "variable"
        case "written" if flags & {"per", "derived"}:
            return "force" if "per" in flags else "derived"
    return node.origin(source) or "step"


def _unit(formula: Formula, node: ast.expr) -> Unit:
    dimension = formula.types[node].dimension or PLAIN
    names = (child.id for child in ast.walk(node) if isinstance(child, ast.Name))
    named = (formula.names[name].unit for name in names if name in formula.names)
    return next((unit for unit in named if unit.dimension == dimension != PLAIN), None) or usual_unit(dimension)


def _shape(term: Term) -> tuple[object, ...]:
    return (term.kind, term.name, term.kind == "value" and term.value, *map(_shape, term.parts))


def derive(rule: Rule, scope: Scope, member: int, row: int, at: At) -> Derivation:
    """The working of a rule for one member, in its governing row and items."""
    builder, context = _Builder(rule, scope, member, row), _Context(scope, at)
    conditions = builder.conditions(context, rule.check.tree)
    shown = [builder.step(name, scope, at) for name in rule.shown]
    while builder.waiting:
        builder.fill(*builder.waiting.popleft())
    either = any(isinstance(node, ast.Or) for node in ast.walk(rule.check.tree))
    contours = tuple(filter(None, (builder.pick(scope.get(name), at) for name in rule.contours)))
    return Derivation(conditions, either, context.grounds, [step for step in shown if step.value is not None], contours)
