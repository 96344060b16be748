"""A rule's verdicts as one of its measures sees them: with physical sides, for a comparison of codes."""

import ast
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from checker.rules.core.formula import Formula
from checker.rules.core.scope import Scope
from checker.rules.core.values import Array, apply, both
from checker.rules.packs.measures import Measure
from checker.rules.verdicts.comparison import Check, Judgement, side_ratio
from checker.rules.verdicts.run import RuleVerdicts, Run
from checker.rules.verdicts.scopes import Scopes


class _MeasuredCheck(Check):
    """A `factor` takes the place of the demand, and so is read in the case and the item that govern."""

    def __init__(self, measure: Measure, factor: Formula | None) -> None:
        super().__init__(measure.rule.resolve().check)
        self.measure, self.factor = measure, factor
        for part in self.parts if measure.demand else ():
            part.unit = measure.unit

    def judge(self, scope: Scope, node: ast.expr | None = None) -> Judgement:
        found, measure = super().judge(scope, node), self.measure
        if node is not None:
            return found
        if measure.demand and measure.capacity:
            demand, capacity = measure.demand.evaluate(scope), measure.capacity.evaluate(scope)
            # It fails only where the rule does too: a deflection may exceed its limit where span over depth decides.
            holds = apply(lambda h, d, c: np.where((h == 0) & (d <= c), 1.0, h), found.holds, demand, capacity)
            found = Judgement(holds, apply(side_ratio, holds, demand, capacity), demand, capacity, found.part)
        elif measure.demand:
            demand = apply(lambda d: np.where(d > 0, d, np.nan), measure.demand.evaluate(scope))
            found = found._replace(demand=demand, capacity=apply(np.divide, demand, found.ratio))
        return found._replace(demand=self.factor.evaluate(scope)) if self.factor else found


class MeasuredVerdicts(RuleVerdicts):
    def __init__(self, measure: Measure, scopes: Scopes, wanted: Array, factor: Formula | None = None) -> None:
        self.measure, self.factor = measure, factor
        super().__init__(measure.rule, scopes, wanted)

    @cached_property
    def _check(self) -> Check:
        return _MeasuredCheck(self.measure, self.factor)

    def _runs(self, wanted: Array) -> Iterator[Run]:
        for run in super()._runs(wanted):
            if self.measure.test:
                run.applies = apply(both, run.applies, self.measure.test.evaluate(run.scope))
            if (run.applies.data != 0).any():
                yield run

    def demands(self) -> Array:
        """Each member's demand, or its factor, where it governs; NaN where there is none."""
        found = np.full(len(self.scopes.members), np.nan)
        members, worst = self._worst_of_members()
        for number, run in enumerate(self.runs):
            own = worst.run == number
            found[members[own]] = run.demands(worst.row[own])
        return found
