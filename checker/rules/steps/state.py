"""A step that folds the load cases of another limit state than its rule's."""

from __future__ import annotations

import ast

from checker.i18n import tr
from checker.inputs.fields import read_name
from checker.inputs.project.cases import STATE
from checker.rules.core.functions import is_fold
from checker.rules.core.lists import LoadCases
from checker.rules.core.scope import Scope
from checker.rules.core.syntax import function_name
from checker.rules.core.values import Value
from checker.rules.steps.formulas import FormulaStep


class StateStep(FormulaStep):
    """A fold over another state's cases. It has one value at each place of a member, so any state's rows can use it."""

    def _link_body(self) -> None:
        node, declared = self.node["state"], self.names.find(STATE, self.node).field
        assert declared is not None
        self.state = read_name(node, declared.choices.labels, "state")
        if not self.over or not isinstance(self.over.items, LoadCases) or "with" in self.node:
            raise node.error(tr('a step that names a state runs over its cases; write "over: cases", and no "with"'))
        super()._link_body()
        call = self.body.tree
        if not isinstance(call, ast.Call) or not is_fold(function_name(call), len(call.args)):
            raise self.node["formula"].error(
                tr("this must give one value for all the cases; write one fold, as max(N)")
            )

    def state_scope(self, scope: Scope) -> Scope:
        return scope.root.cached(("state", self.state), lambda: Scope(scope.batch.in_state(self.state)))

    def _evaluate_body(self, scope: Scope) -> Value:
        other = self.state_scope(scope)
        return scope.batch.carried(self.body.evaluate(other), other.batch)
