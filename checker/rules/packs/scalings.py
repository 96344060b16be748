"""A pack's `scalings`: factors on the load cases that members give ready combined, such as that for importance."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import product

import numpy as np

from checker.i18n import decimal, tr
from checker.inputs.document import Node
from checker.inputs.fields import read_label, read_name
from checker.inputs.labels import bilingual, joined
from checker.inputs.notation import term
from checker.inputs.project.cases import STATE, ULTIMATE, Cases, sustained
from checker.inputs.project.model import Member
from checker.rules.core.definition import Definition
from checker.rules.core.formula import Formula
from checker.rules.core.scope import Batch, Overrides, Scope
from checker.rules.core.types import BOOLEAN, NUMBER, Type
from checker.rules.core.values import Array, Value, broadcast
from checker.rules.tracing.row import Row
from checker.rules.tracing.trace import Trace


class Scaling(Definition):
    """`factor` multiplies every force but those under `except`. A force with several factors is tried with each."""

    def _link(self) -> None:
        node = self.node
        states = self.use(STATE, node).field
        assert states is not None
        self.state = read_label(node["state"], states.choices, "state")
        self.test = self._formula(node["if"], BOOLEAN)
        factor = self._formula(node["factor"], NUMBER)
        self.factors = {force.name: [factor] for force in self.names.forces()}
        for force, own in node.entries("except").items():
            read_name(own.saying(force), self.factors, "force")
            self.factors[force] = [self._formula(item, NUMBER) for item in own.one_or_more()]

    def _formula(self, node: Node, wanted: Type) -> Formula:
        formula = Formula(self, node, wanted)
        for items in formula.type.lists:
            raise node.error(tr("this has a value for each of {name}; fold it in a quantity", name=term(items.name)))
        return formula

    @np.errstate(all="ignore")
    def apply(self, members: Sequence[Member], overrides: Sequence[Overrides]) -> list[Member]:
        """The members, of which those that it concerns are copies with their cases scaled."""
        scope = Scope(Batch([replace(member, cases={}) for member in members], overrides, ULTIMATE))
        trace = Trace(scope, scope.batch.starts)
        loaded = Value(np.array([self.state in member.cases for member in members]))
        trace.formula(self.test, scope, loaded)
        mask = trace.where(loaded, self.test.evaluate(scope), 1)

        def worked(formula: Formula) -> Array:
            return broadcast(formula.evaluate(scope), loaded)[0].data

        for formula in dict.fromkeys(formula for own in self.factors.values() for formula in own):
            trace.formula(formula, scope, mask)
        factors = {force: np.stack(list(map(worked, own)), axis=-1) for force, own in self.factors.items()}
        applies, scaled = worked(self.test), list(members)
        for index in np.flatnonzero(loaded.data & (applies != 0)).tolist():
            member = scaled[index] = replace(members[index])
            said = [(note.kind, note.message(Row(trace, index))) for note in trace.notes if note.members[index]]
            member.assumptions = member.assumptions + [text for kind, text in said if kind == "assumption"]
            member.warnings = member.warnings + [text for kind, text in said if kind == "warning"]
            if applies[index] == 1 and all((values[index] >= 0).all() for values in factors.values()):
                own = {force: list(dict.fromkeys(values[index].tolist())) for force, values in factors.items()}
                member.cases = member.cases | {self.state: _scaled(member.cases[self.state], own)}
            else:
                member.unloaded = tr("scaling {name} needs factors that are known and not negative", name=self.name)
        scope.release()
        return scaled


def _scaled(cases: Cases, factors: Mapping[str, Sequence[float]]) -> Cases:
    """Each case under the first factors, followed by a copy for each other choice that changes it."""
    forces = [force for force in factors if force in cases.columns]
    choices = np.array(list(product(*(factors[force] for force in forces))))
    wanted = np.ones((len(cases.names), len(choices)), dtype=bool)
    for place, force in enumerate(forces):
        wanted &= (cases.columns[force] != 0)[:, None] | (choices[:, place] == choices[0, place])
    rows, chosen = np.nonzero(wanted)
    scaled = cases.take(rows.tolist())
    for place, force in enumerate(forces):
        for key in scaled.columns.keys() & {force, sustained(force)}:
            scaled.columns[key] = scaled.columns[key].astype(float) * choices[chosen, place]
    marks = [_mark(forces, choice, choices[0]) for choice in choices]
    scaled.names = [joined(" ", (name, marks[k])) for name, k in zip(scaled.names, chosen.tolist(), strict=True)]
    return scaled


def _mark(forces: Sequence[str], choice: Array, first: Array) -> str:
    """What tells a copy from its case, as in `(N × 1)`."""
    changed = [(force, f"{own:.5g}") for force, own, usual in zip(forces, choice, first, strict=True) if own != usual]
    return bilingual(lambda: " ".join(f"({force} × {decimal(factor)})" for force, factor in changed))
