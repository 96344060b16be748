"""Find the inputs, assumptions and missing values behind a value, for one row of each member at once."""

from __future__ import annotations

import ast
from collections.abc import Callable
from functools import partial
from typing import Literal, NamedTuple

import numpy as np

from checker.i18n import LANGUAGES, local, tr
from checker.inputs.labels import read_wording
from checker.inputs.notation import citation, term
from checker.rules.core.definition import Definition, mask_of
from checker.rules.core.formula import Formula, Message, Over
from checker.rules.core.given import Given
from checker.rules.core.lists import MAX_ITEMS, CountedItems, InputItems, Variants
from checker.rules.core.scope import Scope
from checker.rules.core.syntax import function_name
from checker.rules.core.values import Array, Value, apply, has_any, has_unknown, unknown
from checker.rules.steps.diagrams import DiagramStep
from checker.rules.steps.formulas import CasesStep, FormulaStep, SearchStep
from checker.rules.steps.quantity import Conditions, Quantity
from checker.rules.steps.solver import SolverResult, SolverStep
from checker.rules.steps.state import StateStep
from checker.rules.steps.tables import TableStep
from checker.rules.tracing.assumptions import Assumption, Override
from checker.rules.tracing.row import ChosenRows, Row

Kind = Literal["missing", "reason", "assumption", "warning"]


class Note(NamedTuple):
    kind: Kind
    members: Array
    text: str | Callable[[Row], str]
    author: Definition | None = None
    """The rule or step under whose `assume` or `warn` it stands."""

    def message(self, row: Row) -> str:
        return self.text if isinstance(self.text, str) else self.text(row)


class Trace(ChosenRows):
    """A walk down from a value along the branches that the rows take. It gathers `notes` and the names `used`.

    Without `faults` it does not ask why a value is unknown.
    """

    def __init__(self, scope: Scope, rows: Array, *, faults: bool = True) -> None:
        super().__init__(scope, rows)
        self.faults = faults
        self.notes: list[Note] = []
        self.used: dict[tuple[Scope, Definition], Array] = {}
        """The members that used each name, with what a name depends on coming before it."""
        self._reached: set[tuple[Formula, ast.expr]] = set()
        self._seen: dict[tuple[Scope, Definition], Value] = {}
        self._explained = np.zeros(len(rows), dtype=bool)

    @property
    def taken(self) -> set[tuple[Formula, ast.expr]]:
        """The parts of formulas that some member came to; a branch that none takes is not among them."""
        return {(formula, part) for formula, node in self._reached for part in formula.unfolded(node).parts}

    def unexplained(self, mask: Value) -> Value:
        """The part of a mask whose members have no fault recorded yet."""
        return apply(lambda m, e: m & ~e, mask, Value(self._explained))

    def note(self, kind: Kind, mask: Value, text: str | Callable[[Row], str], author: Definition | None = None) -> None:
        if has_any(mask.data):
            self.notes.append(Note(kind, self.members(mask), text, author))
            if kind in ("missing", "reason"):
                self._explained = self._explained | self.notes[-1].members

    def use(self, scope: Scope, name: Definition, mask: Value) -> None:
        scope = scope.defining_scope(name)
        if self._seen.get(key := (scope, name)) is mask:
            return
        value = scope.get(name)
        if mask.lists:
            mask = self.without(mask, [axis for axis in mask.lists if axis not in value.lists])
        if seen := self._seen.get(key):
            mask = apply(np.greater, mask, seen)
        if not has_any(mask.data):
            return
        self._seen[key] = apply(np.logical_or, mask, seen) if seen else mask
        if scope.parent and name in scope.replaced:
            if isinstance(source := scope.replaced[name], Formula):
                self.formula(source, scope.parent, mask)
        else:
            self._definition(name, scope, self._not_overridden(scope, name, mask))
        if self.faults and has_unknown(self.pick(value).data):
            lost = self.unexplained(self.where_unknown(mask, value))
            self.note(
                "reason",
                lost,
                tr("{name} has no value here, as after a division by zero or a negative root", name=name.name),
            )
        self.used[key] = self.members(self._seen[key])

    def _not_overridden(self, scope: Scope, name: Definition, mask: Value) -> Value:
        if (given := scope.override(name)) is None:
            return mask
        if name.field is None:

            def text(row: Row) -> str:
                value = row.show(given, name.unit, name.type.kind, skip_unknown=True)
                said = tr("{name} = {value} is given in place of the code's value", name=name.name, value=value)
                words = _capitalised(local(name.text)) if name.text else ""
                override = Override(said, words and f"{words}: {said}")
                override.brief = f"{words or name.name}: {value}"
                return override

            self.note("assumption", self.where_known(mask, given), text)
        return self.where_unknown(mask, given)

    def formula(self, formula: Formula, scope: Scope, mask: Value, node: ast.expr | None = None) -> None:
        """Record the names that the rows in `mask` use, leaving out the branches that they do not take."""
        if not has_any(mask.data):
            return
        self._reached.add((formula, node := node or formula.tree))
        for fork in formula.unfolded(node).forks:
            if isinstance(fork, Definition):
                self.use(scope, fork, mask)
            else:
                self._fork(formula, scope, mask, fork)

    def _fork(self, formula: Formula, scope: Scope, mask: Value, node: ast.expr) -> None:
        match node:
            case ast.IfExp():
                self.formula(formula, scope, mask, node.test)
                test = formula.evaluate_cached(scope, node.test)
                self.formula(formula, scope, self.where(mask, test, 1), node.body)
                self.formula(formula, scope, self.where(mask, test, 0), node.orelse)
            case ast.BoolOp():
                for operand in node.values[:-1]:
                    if has_any(mask.data):
                        self.formula(formula, scope, mask, operand)
                        mask = self.unless(mask, formula.evaluate_cached(scope, operand), isinstance(node.op, ast.Or))
                self.formula(formula, scope, mask, node.values[-1])
            case ast.Call() if formula.over:
                self._fold(formula.over, scope, mask, formula, node)

    def conditions(self, conditions: Conditions, scope: Scope, mask: Value) -> Value:
        """Record the first range that each row is outside of, and the notes of the rest, whose mask is returned."""
        for entry in conditions.ranges:
            self.formula(entry.test, scope, mask)
            valid = entry.test.evaluate_cached(scope)
            self.note("reason", self.where(mask, valid, 0), partial(Row.format_message, message=entry, scope=scope))
            mask = self.unless(mask, valid, 0)
        for kind, entry in conditions.notes:
            hit = self.where(mask, entry.test.evaluate_cached(scope), 1)
            for name in entry.names.values() if has_any(hit.data) else ():
                hit = self.where_known(hit, scope.get(name))
            self.note(kind, hit, partial(_note_text, entry, scope), entry.test.owner)
        return mask

    def _items(self, over: Over, scope: Scope, mask: Value) -> list[tuple[Scope, Value]]:
        """Trace a list and its filter, and give the scopes and masks in which its items are evaluated."""
        self.use(scope, over.items, mask)
        mask = self.without(mask, [over.items])
        if isinstance(over.items, Variants):
            parts = []
            for variant in over.items.variants:
                inner = variant.scope(scope)
                if variant.test:
                    self.formula(variant.test, inner, self.where_unknown(mask, variant.exists(inner)))
                parts.append((inner, self.where(mask, variant.exists(inner), 1)))
        else:
            parts = [(scope, self.where(mask, over.items.present(scope), 1))]
        if not over.where:
            return parts
        for inner, items in parts:
            self.formula(over.where, inner, items)
        return [(inner, self.where(items, over.where.evaluate_cached(inner), 1)) for inner, items in parts]

    def _fold(self, over: Over, scope: Scope, mask: Value, formula: Formula, call: ast.Call) -> None:
        for inner, items in self._items(over, scope, mask):
            if function_name(call) == "at":
                self.formula(formula, inner, items, call.args[1])
                items = self.where(items, formula.evaluate_cached(inner, call.args[1]), 1)
            self.formula(formula, inner, items, call.args[0])
        if self.faults and function_name(call) in ("min", "max", "at"):
            kept = over.kept(scope)
            some = over.items.reduce(np.maximum, kept.with_data((kept.data != 0).astype(float)), scope)
            where = tr(" where {shown}", shown=over.where.shown) if over.where else ""
            reason = tr("there are no {name}{where}", name=term(over.items.name), where=where)
            self.note("reason", self.where(mask, some, 0), reason)

    def _failure(self, mask: Value, value: Value, reason: str) -> None:
        """Give the reason for an unknown value, to the members that have no other."""
        if self.faults:
            self.note("reason", self.unexplained(self.where_unknown(mask, value)), reason)

    def _definition(self, name: Definition, scope: Scope, mask: Value) -> None:
        match name:
            case Given() if name.field.kind != "group":
                self._input(name, scope, mask)
            case Quantity() if has_any(mask.data):
                inner = name.inner(scope)
                self._step(name, inner, self.conditions(name.conditions, inner, mask))
            case SolverResult():
                self.use(scope, name.step, mask)
            case InputItems():
                self.note("missing", self.where_unknown(mask, name.present(scope)), name.field.path)
            case CountedItems():
                self.formula(name.count, scope.root, mask)
                reason = tr(
                    "the count of {name} must be from 0 to {max_items}", name=term(name.name), max_items=MAX_ITEMS
                )
                self._failure(mask, name.present(scope), reason)

    def _input(self, name: Given, scope: Scope, mask: Value) -> None:
        if name.items:
            self.use(scope, name.items, mask)
            mask = self.where(mask, name.items.present(scope), 1)
        absent = self.where(mask, name.is_given(scope), 0)
        if not has_any(absent.data):
            return
        if name.default:
            self.formula(name.default, scope, absent)
            if name.role == "input" and name.node.word("assumed", "true") == "true":
                known = apply(lambda m, v: m & ~unknown(v), absent, self.pick(scope.get(name)))
                self.note("assumption", known, partial(_default_taken, name, scope))
        elif self.faults:
            self._missing(name, scope, absent)

    def _missing(self, name: Given, scope: Scope, absent: Value) -> None:
        group = name.field.path.partition(".")[0]
        has_group = Value(np.array([group in member.values for member in scope.batch.members], dtype=float))
        self.note("missing", self.where(absent, has_group, 0), "settings." * (name.role == "setting") + group)
        absent = self.where(absent, has_group, 1)
        if "otherwise" in name.node:
            self.note("reason", absent, local(read_wording(name.node["otherwise"])))
        else:
            self.note("missing", absent, name.node.word("missing", name.field.path))

    def _step(self, step: Quantity, scope: Scope, mask: Value) -> None:
        match step:
            case StateStep():
                lost = self.where_unknown(mask, scope.get(step))
                lacking = scope.batch.from_places(Value(1.0 - scope.batch.places.has(step.state)))
                reason = tr("there is no {state} case", state=term(step.state))
                self.note("reason", self.where(lost, lacking, 1), reason)
            case FormulaStep():
                self.formula(step.body, scope, mask)
            case CasesStep():
                self._cases(step, scope, mask)
            case TableStep():
                self._table(step, scope, mask)
            case SearchStep():
                self._search(step, scope, mask)
            case SolverStep():
                items = self._items(step.over, scope, mask)[0][1] if step.over else mask
                for key, formula in step.arguments.items():
                    self.formula(formula, scope, items if key in step.solver.per_item else mask)
                self._failure(mask, step.results(scope)(step.main), local(step.solver.failure))
            case DiagramStep():
                for branch in step.branches:
                    self.formula(branch.to, scope, mask)
                    self.formula(branch.stress, step.at_end(scope, branch), mask)
                for limit in step.limits.values():
                    self.formula(limit, scope, mask)
                reason = tr(
                    "{name} is no diagram with these values: its strains must rise, and its stresses be positive",
                    name=step.name,
                )
                self._failure(mask, scope.get(step), reason)

    def _cases(self, step: CasesStep, scope: Scope, mask: Value) -> None:
        for case in step.cases:
            if case.test is None or not has_any(mask.data):
                self.formula(case.result, scope, mask)
                return
            self.formula(case.test, scope, mask)
            self.formula(case.result, scope, self.where(mask, case.test.evaluate_cached(scope), 1))
            mask = self.where(mask, case.test.evaluate_cached(scope), 0)
        what = f"{step.name} ({local(step.text)})" if step.text else step.name
        self.note("reason", mask, tr("none of the cases of {what} covers this", what=what))

    def _table(self, step: TableStep, scope: Scope, mask: Value) -> None:
        def reason(row: Row) -> str:
            keys = tr(" and ").join(
                f"{key.shown} = {row.show(key.evaluate_cached(scope), step.key_unit(key), key.type.kind)}"
                for key in step.keys
            )
            table = citation(step.table.clause or f"table {step.table.name}")
            return tr("{table} has no {name} for {names}", table=table, name=step.name, names=keys)

        for key in step.keys:
            self.formula(key, scope, mask)
        if self.faults:
            for key in step.keys:
                mask = self.where_known(mask, key.evaluate_cached(scope))
            self.note("reason", self.where_unknown(mask, step.looked_up(scope)), reason)

    def _search(self, step: SearchStep, scope: Scope, mask: Value) -> None:
        self.formula(step.low, scope, mask)
        self.formula(step.high, scope, mask)
        lost = self.where_unknown(mask, scope.get(step))
        if has_any(lost.data):
            # With no result to evaluate at, the start of the range shows which inputs the objective lacks.
            label = f"{step.name} = {step.low.text}"
            start = scope.cached((step, "start"), lambda: scope.child({step: step.low}, label))
            self.formula(step.objective, start, lost)
            reason = tr("no {goal} of {shown} lies in the range", goal=term(step.goal), shown=step.objective.shown)
            self.note("reason", self.unexplained(lost), reason)
        # The result is listed before the steps that are evaluated at it.
        self.used.setdefault((scope, step), self.members(mask))
        self.formula(step.objective, scope, self.where_known(mask, scope.get(step)))


class WarningTrace(Trace):
    """It finds every warning that a whole trace would, and goes down only to the names that can lead to one."""

    def __init__(self, scope: Scope, rows: Array, warning_mask: int) -> None:
        super().__init__(scope, rows, faults=False)
        self._leads = {scope.root: warning_mask}

    def use(self, scope: Scope, name: Definition, mask: Value) -> None:
        if name.needs_mask & self._leading(scope):
            super().use(scope, name, mask)

    def formula(self, formula: Formula, scope: Scope, mask: Value, node: ast.expr | None = None) -> None:
        if formula.over or formula.needs_mask(node or formula.tree) & self._leading(scope):
            super().formula(formula, scope, mask, node)

    def _leading(self, scope: Scope) -> int:
        """The bits of the names that warn, or that a scope replaces by a formula which leads to a warning."""
        if scope not in self._leads:
            assert scope.parent is not None
            outer = self._leading(scope.parent)
            self._leads[scope] = outer | mask_of(
                name
                for name, new in scope.replaced.items()
                if isinstance(new, Formula) and new.needs_mask(new.tree) & outer
            )
        return self._leads[scope]


def _note_text(entry: Message, scope: Scope, row: Row) -> str:
    text = row.format_message(entry, scope)
    if entry.is_override:
        override = Override(text)
        override.brief = text
        return override
    if not entry.safe_side and not entry.taken_as:
        return text
    return Assumption(text, row.format_message(entry, scope, entry.taken_as), entry.safe_side)


def _default_taken(name: Given, scope: Scope, row: Row) -> Assumption:
    """The assumption that an input which was left out has its default."""
    path, found = name.field.path, scope.get(name)
    value = row.show(found, name.unit, name.type.kind).replace('"', "")
    text = tr("{path} is not given and is taken as {value} ({text})", path=path, value=value, text=name.text)
    sentence = name.node.get("taken_as")
    if sentence and isinstance(sentence.value, dict) and not any(lang in sentence for lang in LANGUAGES):
        by_value = {key.lower(): own for key, own in sentence.mapping().items()}
        sentence = by_value.get(str(row.plain(found, name.unit, name.type.kind)).lower())
    if sentence:
        words = local(read_wording(sentence)).replace("{value}", value)
    else:
        shown = {"true": tr("yes"), "false": tr("no")}.get(value, value) if name.type.kind == "boolean" else value
        words = f"{_capitalised(local(name.text)) or path}: {shown}"
    return Assumption(text.removesuffix(" ()"), f"{words} [{path}]", name.node.word("safe_side") == "true")


def _capitalised(text: str) -> str:
    """A text's first word may be a symbol, which keeps its case."""
    first = text.partition(" ")[0]
    return text[0].upper() + text[1:] if len(first) > 1 and first.isalpha() and first.islower() else text


def trace_of(row: Row) -> Trace:
    """The trace that a row was taken from."""
    assert isinstance(row.chosen, Trace)
    return row.chosen
