"""The `solver` step, and the further results that it names."""

from __future__ import annotations

import zlib
from dataclasses import dataclass
from functools import cached_property, partial
from typing import cast

import numpy as np

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.errors import suggest
from checker.inputs.labels import read_wording
from checker.rules.core.definition import Definition, Names
from checker.rules.core.formula import Formula
from checker.rules.core.scope import Evaluable, Scope
from checker.rules.core.types import Type
from checker.rules.core.values import Array, SampleAxis, Value, broadcast, only
from checker.rules.solvers import read_solver
from checker.rules.solvers.signature import Call, Results
from checker.rules.steps.quantity import Quantity

_POINTS = SampleAxis("~~solver")


@dataclass(eq=False)
class _Solved:
    """A solver's results. It holds the call, so that no other object takes the address of one of its arguments."""

    call: Call
    results: Results

    def __call__(self, name: str) -> Value:
        return self.results(name)


def _digest(value: Value) -> tuple[object, ...]:
    """Equal for values with the same axes and the same numbers or objects, and seldom for others."""
    data = value.data
    return (value.lists, value.owner is None, data.shape, data.dtype.str, zlib.crc32(data.tobytes()))


def _are_same(first: Call, second: Call) -> bool:
    pairs = zip(first.values(), second.values(), strict=True)
    return all(a.data is b.data or a.data.tobytes() == b.data.tobytes() for a, b in pairs)


class SolverStep(Quantity):
    @cached_property
    def text(self) -> str:
        main, *_ = read_solver(self.node["solver"]).results.values()
        return read_wording(self.node.get("text")) or main.text

    def _link_body(self) -> None:
        node = self.node
        solver = self.solver = read_solver(node["solver"])
        name = solver.name
        written = node["arguments"].only(solver.arguments).mapping()
        if bool(solver.per_item) != bool(self.over):
            if solver.per_item:
                raise node.error(tr('solver {name} needs "over"; correct the step', name=name))
            raise node.error(tr('solver {name} takes no "over"; correct the step', name=name))
        self.written = list(written)
        self.arguments: dict[str, Formula] = {}
        self.varied: dict[str, list[Definition]] = {}
        for key, slot in solver.arguments.items():
            if key not in written and slot.default is None:
                raise node["arguments"].error(tr('"{key}" is missing; add it ({text})', key=key, text=slot.text))
            source = written.get(key) or Node(slot.default, node.file, node.line, node["arguments"], key)
            self.arguments[key] = self.formula(source, slot.type)
            if slot.function_of:
                self.varied[key] = [self.use(name, source) for name in slot.function_of]
        self.main = next(iter(solver.results))

    def _body_type(self) -> Type:
        lists = []
        for key, formula in self.arguments.items():
            found = formula.type
            if key in self.varied and found.lists:
                raise formula.node.error(tr("this has a value for each item of a list; fold it to one"))
            if self.over and key not in self.solver.per_item and self.over.items in found.lists:
                raise formula.node.error(
                    tr("this has a value for each of {name}; give one for them all", name=self.over.items.name)
                )
            lists.append(found._replace(lists=found.lists - {self.over.items}) if self.over else found)
        return self.solver.results[self.main].type.across(*lists)

    def results(self, scope: Scope) -> Results:
        def solve() -> Results:
            arguments = {key: formula.evaluate(scope) for key, formula in self.arguments.items()}
            items, kept = (self.over.items, self.over.kept(scope)) if self.over else (None, None)
            functions = {key: partial(self._sample, key, scope) for key in self.varied}
            call = Call(arguments, self.conditions.valid(scope), items, kept, functions)
            if functions:
                return self.solver.run(call)
            # Many scopes differ in a name that turns out to change no argument, as a factor on absent prestress does.
            key = (self.solver.name, items, *map(_digest, call.values()))
            if (solved := scope.batch.solved.get(key)) is None or not _are_same(call, solved.call):
                solved = scope.batch.solved[key] = _Solved(call, self.solver.run(call))
            return cast(_Solved, solved)

        return scope.cached((self, "results"), solve)

    def _sample(self, key: str, scope: Scope, member: int, *points: Array) -> Array:
        """An argument of one member at values of its variables; unknown if it differs between the member's cases."""
        arrays = np.broadcast_arrays(*points)
        samples = [Value(array.reshape(1, -1), (_POINTS,)) for array in arrays]
        trial = scope.for_member(member).child(dict(zip(self.varied[key], samples, strict=True)))
        found = broadcast(self.arguments[key].evaluate(trial), samples[0])[0].data
        trial.release()
        return only((found == found[0]).all(axis=0), found[0]).reshape(arrays[0].shape)

    def _evaluate_body(self, scope: Scope) -> Value:
        return self.results(scope)(self.main)


class SolverResult(Evaluable):
    """A further result of a solver step, named under its `results`."""

    def __init__(self, name: str, node: Node, names: Names, step: SolverStep) -> None:
        super().__init__(name, node.holding({}), names)
        self.step, self.key = step, node.text()

    def _link(self) -> None:
        self.step.link()
        self.direct.add(self.step)
        solver = read_solver(self.step.node["solver"])
        results = solver.results
        if self.key not in results:
            raise self.node.error(
                tr(
                    '{name} has no result "{key}"; {remedy}',
                    name=solver.name,
                    key=self.key,
                    remedy=suggest(self.key, results),
                )
            )
        slot = results[self.key]
        self.text, self.unit, self.type = slot.text, slot.parsed_unit, slot.type.across(self.step.type)

    def evaluate(self, scope: Scope) -> Value:
        return self.step.results(self.step.inner(scope))(self.key)
