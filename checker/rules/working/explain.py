"""The inputs, assumptions and missing values behind each member's governing verdict."""

from __future__ import annotations

import ast
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from checker.i18n import tr
from checker.rules.core.items import Items
from checker.rules.core.scope import Scope
from checker.rules.core.values import Array, Axis, Value, apply, has_any
from checker.rules.packs.rule import Rule
from checker.rules.tracing.row import Row
from checker.rules.tracing.trace import Trace, WarningTrace

if TYPE_CHECKING:
    from checker.rules.working.steps import Step
    from checker.rules.working.terms import Derivation


WANTED: ContextVar[bool] = ContextVar("derivations", default=False)


@contextmanager
def deriving() -> Iterator[None]:
    """Within this block, and in this process only, each check that passes or fails gets its `derivation`."""
    token = WANTED.set(True)
    try:
        yield
    finally:
        WANTED.reset(token)


class Governing(NamedTuple):
    """Where a rule governs in one scope. Each array has an entry for each member of the scope's batch."""

    rule: Rule
    scope: Scope
    rows: Array
    """The row of the batch."""
    items: dict[Items, Array]
    """The item of each list that the rule runs over."""
    unchecked: Array
    """Whether the verdict is `not-checked`."""


@dataclass
class Explanation:
    row: Row
    reason: str | None = None
    """Why the rule is not checked."""
    missing: tuple[str, ...] = ()
    assumptions: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    steps: tuple[Step, ...] = ()
    derivation: Derivation | None = None


def explain(
    at: Governing, members: Array, *, working: bool, traced: Array | bool, assumptions: bool = True
) -> dict[int, Explanation]:
    """Explain the verdicts of the members in a mask. Only those that are `traced` get their reasons and notes.

    Unless `assumptions` are wanted, some or all of them are left out, which spares most of the tracing.
    """
    rule, batch = at.rule, at.scope.batch
    working = working or (WANTED.get() and bool(rule.plots))
    has_faults = has_any(at.unchecked)
    if has_faults or assumptions or working:
        trace = Trace(at.scope, at.rows, faults=has_faults)
    else:
        trace = WarningTrace(at.scope, at.rows, rule.names.numbering.warning_mask)
    _walk(at, trace, members & traced, working)
    found = {index: Explanation(Row(trace, index)) for index in np.flatnonzero(members).tolist()}
    faults: dict[int, dict[str, list[str]]] = {}
    for note in trace.notes:
        for index in np.flatnonzero(note.members & members).tolist():
            own = found[index]
            if note.kind in ("missing", "reason") and not at.unchecked[index]:
                continue
            lists = faults.setdefault(index, {"missing": [], "reason": []})
            {"assumption": own.assumptions, "warning": own.warnings, **lists}[note.kind].append(note.message(own.row))
    steps = _steps(trace) if working else []
    for index, own in found.items():
        if rule.needs_case and batch.lacking[at.rows[index]]:
            own.reason = tr("needs a case with state: {state} under forces", state=batch.state)
            own.missing, own.assumptions = ("forces",), []
            continue
        if at.unchecked[index]:
            missing, reasons = (
                list(dict.fromkeys(faults.get(index, {}).get(kind, ()))) for kind in ("missing", "reason")
            )
            reasons = [tr("needs {names}", names=", ".join(missing))] * bool(missing) + reasons
            own.reason = "; ".join(reasons) or tr("the check has no value here, as after a division by zero")
            own.missing = tuple(missing)
        if working:
            own.steps = tuple(steps[index])
        if WANTED.get() and not at.unchecked[index]:
            from checker.rules.working.derivation import derive

            items: dict[Axis, int] = {axis: int(chosen[index]) for axis, chosen in at.items.items()}
            own.derivation = derive(rule, at.scope, index, int(at.rows[index]), items)
    return found


def _steps(trace: Trace) -> list[list[Step]]:
    from checker.rules.working.steps import steps_of

    return steps_of(trace)


def _walk(at: Governing, trace: Trace, members: Array, working: bool) -> None:
    rule, scope, mask = at.rule, at.scope, Value(members)
    for axis, items in at.items.items():
        trace.use(scope, axis, Value(members))
        governing = np.arange(axis.present(scope).data.shape[1]) == items[:, None]
        mask = apply(np.logical_and, mask, Value(governing, (axis,)))
    for test in (*rule.item_tests, rule.applies):
        trace.formula(test, scope, trace.where_unknown(mask, test.evaluate_cached(scope)))
    _trace_check(at, trace, trace.conditions(rule.conditions, scope, mask), rule.check.tree)
    for doubt in rule.doubts:
        doubted = trace.where(trace.unexplained(mask), doubt.settled(scope), 0)
        trace.note("reason", doubted, partial(Row.format_message, message=doubt.reason, scope=scope))
    if working:
        notes = len(trace.notes)
        for name in rule.shown:
            checked = apply(np.logical_and, mask, Value(~at.unchecked))
            trace.use(scope, name, trace.where_known(checked, scope.get(name)))
        del trace.notes[notes:]
    # What made the rule apply is no part of its working, but what was assumed there counts.
    used = dict(trace.used)
    trace.formula(rule.applies, scope, mask)
    trace.used = used


def _trace_check(at: Governing, trace: Trace, mask: Value, node: ast.expr) -> None:
    """Any part of a check may govern, so none is skipped because another has settled it."""
    if isinstance(node, ast.BoolOp):
        for part in node.values:
            _trace_check(at, trace, mask, part)
    else:
        trace.formula(at.rule.check, at.scope, mask, node)
