"""A pack's `combinations`, and the load cases that they make of members' actions."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.fields import read_label
from checker.inputs.labels import bilingual, joined
from checker.inputs.notation import term
from checker.inputs.project.actions import ACTIONS, GROUP, NAME, REVERSIBLE, Effects, Weights
from checker.inputs.project.cases import (
    SPECIAL_STATES,
    STATE,
    ULTIMATE,
    Cases,
    Origin,
    at_stations,
    join_cases,
    sustained,
)
from checker.inputs.project.model import Member
from checker.rules.core.definition import Definition
from checker.rules.core.formula import Formula, condition
from checker.rules.core.items import Items
from checker.rules.core.scope import Batch, Overrides, Scope
from checker.rules.core.types import BOOLEAN, NUMBER, Type
from checker.rules.core.values import Array, Value, broadcast, unknown
from checker.rules.packs.arrangements import (
    MAX_COMBINATIONS,
    WAYS,
    Action,
    Expression,
    Group,
    TooManyError,
    arrange,
    title,
)
from checker.rules.tracing.row import Row
from checker.rules.tracing.trace import Trace


class _GroupFormulas(NamedTuple):
    test: Formula
    way: str
    factors: list[Formula]
    sustained: Formula | None
    source: Formula | None


class Combination(Definition):
    """One expression of a code, such as the fundamental combination."""

    def _link(self) -> None:
        node = self.node
        states, actions = self.use(STATE, node).field, self.use(ACTIONS, node)
        assert states is not None and isinstance(actions, Items)
        self.actions = actions
        self.state = read_label(node["state"], states.choices, "state")
        self.test = condition(self, node.get("if") or node.saying("true"))
        self.groups = [
            _GroupFormulas(
                self._formula(group["if"], BOOLEAN),
                way,
                [self._formula(factor, NUMBER) for factor in group[way].one_or_more()],
                self._formula(group["sustained"], NUMBER) if "sustained" in group else None,
                self._formula(group["source"], None) if "source" in group else None,
            )
            for group in node["groups"].items()
            for way in WAYS
            if way in group
        ]
        self.apart = [[self._formula(test, BOOLEAN) for test in entry.items()] for entry in node.each("apart")]

    def _formula(self, node: Node, wanted: Type | None) -> Formula:
        formula = Formula(self, node, wanted)
        for items in formula.type.lists - {self.actions}:
            raise node.error(tr("this has a value for each of {name}; fold it in a quantity", name=term(items.name)))
        return formula

    def expressions(self, scope: Scope, trace: Trace) -> dict[int, Expression | None]:
        """This with the actions of each member that it applies to; None where their factors cannot be told."""
        members, present = scope.batch.members, self.actions.present(scope)
        everyone = Value(np.ones(len(members), dtype=bool))
        trace.formula(self.test, scope, everyone)
        mask = trace.where(trace.where(everyone, self.test.evaluate(scope), 1), present, 1)

        def worked(formula: Formula, wanted: Value) -> Array:
            trace.formula(formula, scope, wanted)
            return broadcast(formula.evaluate(scope), present)[0].data

        found: list[list[Group]] = [[] for _ in members]
        takers, sound = np.zeros(present.data.shape), np.ones(present.data.shape, dtype=bool)
        for group in self.groups:
            taken = worked(group.test, mask)
            own = trace.where(mask, present.with_data(taken), 1)
            factors = np.stack([worked(formula, own) for formula in group.factors], axis=-1)
            lasting = worked(group.sustained, own) if group.sustained else np.full(taken.shape, np.inf)
            sources = worked(group.source, own) if group.source else np.indices(taken.shape)[1] * 1.0
            takers += taken
            sound &= (taken == 0) | ((factors >= 0).all(axis=-1) & (lasting >= 0) & ~unknown(sources))
            for index, member in enumerate(members):
                count = member.values[ACTIONS]
                exclusive, reversible = (member.values.get(key, [None] * count) for key in (GROUP, REVERSIBLE))
                actions = (
                    Action(
                        i,
                        tuple(factors[index, i].tolist()),
                        float(lasting[index, i]),
                        str(sources[index, i]),
                        exclusive[i],
                        bool(reversible[i]),
                    )
                    for i in np.flatnonzero(taken[index, :count] == 1).tolist()
                )
                found[index].append(Group(group.way, tuple(actions)))
        # An action of which a test cannot be told is kept apart from nothing, which only adds combinations.
        apart = [[worked(test, mask) == 1 for test in entry] for entry in self.apart]

        def expression(index: int) -> Expression:
            count = members[index].values[ACTIONS]
            sets = (tuple(frozenset(np.flatnonzero(test[index, :count]).tolist()) for test in entry) for entry in apart)
            return Expression(tuple(found[index]), tuple(sets))

        lost = trace.where(mask, present.with_data(sound & (takers == 1)), 0)
        reason = tr(
            "combination {name} must put each action in one group, with factors that are not negative", name=self.name
        )
        trace.note("reason", trace.unexplained(lost), reason)
        applies, faulty = broadcast(self.test.evaluate(scope), everyone)[0].data, trace.members(lost)
        return {
            index: expression(index) if applies[index] == 1 and not faulty[index] else None
            for index in np.flatnonzero(applies != 0).tolist()
        }


def combine(
    code: str, combinations: Iterable[Combination], members: Sequence[Member], overrides: Sequence[Overrides]
) -> list[Member]:
    """Copies of members that have actions, with their cases; or with none, and the reason in `unloaded`."""
    combined = []
    for member, states in weigh(code, combinations, members, overrides):
        assert member.effects is not None
        # A force table may give ready combinations beside its single load cases.
        given, made = member.cases, {state: _tabulate(weights, member.effects) for state, weights in states.items()}
        member.cases = given | {state: join_cases(given.get(state), cases) for state, cases in made.items()}
        combined.append(member)
    return combined


@np.errstate(all="ignore")
def weigh(
    code: str, combinations: Iterable[Combination], members: Sequence[Member], overrides: Sequence[Overrides]
) -> list[tuple[Member, dict[str, Weights]]]:
    """Copies of members that have actions, each with its combinations by state; with none, `unloaded` says why."""
    scope = Scope(Batch([replace(member, cases={}) for member in members], overrides, ULTIMATE))
    trace = Trace(scope, scope.batch.starts)
    expressions = [(combination.state, combination.expressions(scope, trace)) for combination in combinations]
    combined = []
    for index, member in enumerate(members):
        notes: dict[str, list[str]] = {"assumption": [], "warning": [], "missing": [], "reason": []}
        for note in trace.notes:
            if note.members[index]:
                notes[note.kind].append(note.message(Row(trace, index)))
        own = [(state, found[index]) for state, found in expressions if index in found]
        member = replace(
            member,
            assumptions=member.assumptions + notes["assumption"],
            warnings=member.warnings + notes["warning"],
        )
        made: dict[str, Weights] = {}
        if any(expression is None for _, expression in own):
            reasons = [tr("needs {names}", names=name) for name in notes["missing"]] + notes["reason"]
            member.unloaded = "; ".join(dict.fromkeys(reasons)) or tr("the combinations have no value here")
        elif not any(state == ULTIMATE for state, _ in own):
            member.unloaded = tr(
                "{code} has no load combinations for this member; give its forces in place of actions", code=code
            )
        else:
            made = {
                state: _weights(member, state, tuple(found for of, found in own if of == state and found))
                for state in dict(own)
            }
            # Accidental actions alone make no ordinary case, and the member must not seem to have one.
            if not made.keys().isdisjoint(SPECIAL_STATES) and not made[ULTIMATE].whole.any():
                del made[ULTIMATE]
        combined.append((member, made))
    scope.release()
    return combined


def _weights(member: Member, state: str, expressions: tuple[Expression, ...]) -> Weights:
    names = member.values[NAME]
    try:
        if member.effects and member.effects.patterning:
            from checker.rules.packs.patterns import patterned

            return patterned(expressions, names, member.effects.patterning)
        arrangements = arrange(expressions)
    except TooManyError:
        raise (member.node.get(ACTIONS) or member.node).error(
            tr(
                "the actions make more than {max_combinations} {state} combinations; add up those that always act"
                " together, or put those that never do in one group",
                max_combinations=MAX_COMBINATIONS,
                state=term(state),
            )
        ) from None
    whole, lasting = np.zeros((2, len(arrangements), len(names)))
    for row, terms in enumerate(arrangements):
        for place, factor, part in terms:
            whole[row, place], lasting[row, place] = factor, part
    return Weights([bilingual(partial(title, terms, names)) for terms in arrangements], whole, lasting)


def _tabulate(weights: Weights, effects: Effects) -> Cases:
    titles, whole, lasting = weights.names, weights.whole, weights.lasting
    named = {place: [joined(" ", (name, place)) for name in titles] for place in set(effects.places)}
    cases = Cases([name for place in effects.places for name in named[place]])
    if effects.patterning and len(effects.places) > 1:
        cases.origin = at_stations(effects.places, len(titles))
    if origin := effects.origin:
        elements, sections = ([word for word in own for _ in titles] for own in (origin.elements, origin.sections))
        cases.origin = Origin(elements, sections)
    for force, values in effects.forces.items():
        cases.columns[force] = (values @ whole.T).ravel()
        cases.columns[sustained(force)] = (values @ lasting.T).ravel()
    return cases
