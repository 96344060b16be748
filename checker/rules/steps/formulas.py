"""The `formula`, `cases` and `search` steps."""

from __future__ import annotations

from collections.abc import Hashable
from typing import NamedTuple

import numpy as np

from checker.i18n import tr
from checker.rules.core.formula import Formula
from checker.rules.core.scope import Scope
from checker.rules.core.types import BOOLEAN, Type, unify
from checker.rules.core.values import Array, SampleAxis, Value, apply, broadcast, choose, column, only, take
from checker.rules.steps.quantity import Quantity


class FormulaStep(Quantity):
    def _link_body(self) -> None:
        self.body = self.formula(self.node["formula"])

    def _body_type(self) -> Type:
        return self.body.type

    def _evaluate_body(self, scope: Scope) -> Value:
        return self.body.evaluate(scope)


class Case(NamedTuple):
    test: Formula | None
    result: Formula
    clause: str


class CasesStep(Quantity):
    """The first case that matches gives the value."""

    def _link_body(self) -> None:
        self.cases: list[Case] = []
        for node in self.node["cases"].items():
            if self.cases and self.cases[-1].test is None:
                raise node.error(tr('no case can follow "else"; move it up'))
            test = None if "else" in node else self.formula(node["if"], BOOLEAN)
            self.cases.append(Case(test, self.formula(node["then" if test else "else"]), node.word("clause")))

    def _body_type(self) -> Type:
        try:
            found = unify([case.result.type for case in self.cases], [case.result.tree for case in self.cases])
        except ValueError as error:
            raise self.node["cases"].error(str(error)) from None
        return found.across(*(case.test.type for case in self.cases if case.test))

    def _evaluate_body(self, scope: Scope, first: int = 0) -> Value:
        if first == len(self.cases):
            return Value(column([None], self.type.kind))
        case = self.cases[first]
        if case.test is None:
            return case.result.evaluate(scope)
        rest = first + 1
        return choose(
            case.test.evaluate_cached(scope),
            lambda: case.result.evaluate(scope),
            lambda: self._evaluate_body(scope, rest),
        )


def _between(low: Array, high: Array, shares: Array) -> Array:
    """Laid out by columns, so that numpy's inner loops run along the many rows and not along the few points."""
    return np.asarray(np.multiply(low, 1 - shares, order="F") + np.multiply(high, shares, order="F"))


class SearchStep(Quantity):
    """The value of the step's own name, within a range, at which a formula is zero, least or greatest.

    The range is scanned on a grid, and the best cell is then divided again and again. Of several roots the first is
    found; a root or peak narrower than a cell of the first grid can be missed.
    """

    GOALS = ("root", "minimum", "maximum")
    GRIDS = (33, *[9] * 8)

    def _link_body(self) -> None:
        node = self.node["search"]
        self.goal = next(goal for goal in self.GOALS if goal in node)
        self.samples = SampleAxis(f"~{self.node.file}:{self.name}")
        self.low = self.formula(node["from"])
        self.high = self.formula(node["to"], self.low.type)
        if self.signature:
            self.objective = self.formula(node[self.goal])

    def _body_type(self) -> Type:
        if self.low.type.kind != "number":
            raise self.low.node.error(tr("this is {type}; the ends of the range must be numbers", type=self.low.type))
        self.names.deferred.append(self._link_objective)
        return unify([self.low.type, self.high.type], [self.low.tree, self.high.tree])

    def _link_objective(self) -> None:
        """The objective depends on this very step, so it is linked once the step has its type."""
        node = self.node["search"][self.goal]
        self.objective = self.formula(node)
        if self.objective.type.kind != "number":
            raise node.error(tr("this is {type}; a search needs a number", type=self.objective.type))

    def check_needs(self) -> None:
        if not any(self in name.needs for name in self.objective.names.values()):
            raise self.objective.node.error(
                tr("this does not depend on {name}, which the search varies", name=self.name)
            )
        for other in self.needs:
            if other is not self and isinstance(other, SearchStep) and self in other.needs:
                raise self.node.error(
                    tr("the searches for {name} and {other} form a cycle; keep one", name=self.name, other=other.name)
                )
            if isinstance(other, Quantity) and other is not self and self in other.needs:
                for replacement in other.replacements():
                    if self not in replacement.formulas and not self.needs.isdisjoint(replacement.formulas):
                        raise other.node.error(
                            tr(
                                "this would start the search for {name} again within itself; "
                                'add "{name}: {name}" to the names '
                                "that it replaces",
                                name=self.name,
                            )
                        )

    def _evaluate_body(self, scope: Scope) -> Value:
        low, high, axis = self.low.evaluate(scope), self.high.evaluate(scope), self.samples
        low = apply(lambda a, b: only(a <= b, a), low, high)
        steady: dict[Hashable, Value] = {}
        for count in self.GRIDS:
            shares = np.linspace(0.0, 1.0, count)
            points = apply(_between, low, high, Value(shares[None], (axis,)))
            trial = scope.trial(self, points, steady)
            found = broadcast(self.objective.evaluate(trial), points)[0]
            trial.release()
            best, sound = self._best(found)
            before = best.with_data(np.maximum(best.data - 1, 0))
            after = best if self.goal == "root" else best.with_data(np.minimum(best.data + 1, count - 1))
            cell = low, high
            low, high = (apply(_between, *cell, own.with_data(shares[own.data])) for own in (before, after))
            low = apply(only, sound, low)
        if self.goal != "root":
            return apply(only, sound, apply(_between, *cell, best.with_data(shares[best.data])))
        ends = take(found, before, axis), take(found, best, axis)
        return apply(lambda a, b, fa, fb: np.where(fa == fb, a, a + (b - a) * fa / (fa - fb)), low, high, *ends)

    def _best(self, found: Value) -> tuple[Value, Value]:
        """The first point of a grid that meets the goal; and whether there is one, with no point unknown."""
        place = 1 + found.lists.index(self.samples)
        points = np.moveaxis(found.data, place, 0)
        # An extreme is NaN if any of its terms is.
        extreme = points.min(axis=0) if self.goal == "minimum" else points.max(axis=0)
        meets = np.sign(points) * np.sign(points[0]) <= 0 if self.goal == "root" else points == extreme
        # Several times faster than argmax across so short an axis.
        countdown = np.arange(len(points), 0, -1, dtype=np.uint8).reshape(-1, *[1] * extreme.ndim)
        left = (meets * countdown).max(axis=0)
        best = Value((len(points) - left.astype(np.intp)) * (left > 0), found.lists[: place - 1] + found.lists[place:])
        best.owner = found.owner
        return best, best.with_data((left > 0) & ~np.isnan(extreme))
