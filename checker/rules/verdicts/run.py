"""A rule run on members: the table of its verdicts, and the result of each member's governing one."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from checker.inputs import notation
from checker.inputs.labels import bilingual
from checker.inputs.project.cases import SPECIAL_STATES, STATE, ULTIMATE
from checker.rules.core.definition import resolve
from checker.rules.core.items import Items
from checker.rules.core.lists import Variant
from checker.rules.core.scope import Scope
from checker.rules.core.values import TRUE, Array, Value, all_of, apply, both, broadcast, is_all
from checker.rules.packs.rule import Rule
from checker.rules.tracing.row import Row
from checker.rules.verdicts.comparison import Check, Judgement
from checker.rules.verdicts.result import Capacity, CheckResult, finite, rule_result, where
from checker.rules.verdicts.scopes import Scopes
from checker.rules.verdicts.stand_ins import near_miss_reason, near_misses
from checker.rules.verdicts.table import (
    FAIL,
    NOT_APPLICABLE,
    NOT_CHECKED,
    STATUSES,
    Table,
    governing,
    status_rank,
    weight,
)
from checker.rules.working.explain import Governing, explain


@dataclass
class Verdict:
    result: CheckResult
    assumptions: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    row: Row | None = None


@dataclass(frozen=True, eq=False)
class Verdicts(Table):
    """A rule's verdicts, each in the worst item of one row."""

    run: Array
    """Which of the rule's runs it is from."""
    place: Array
    row: Array


class Run:
    """A rule in one limit state and one variant. `applies` says which rows get a verdict."""

    def __init__(self, rule: Rule, scope: Scope, variants: Sequence[Variant], applies: Value) -> None:
        self.rule, self.scope, self.variants = rule, scope, variants
        self.applies = all_of([applies, *(items.present(scope) for items in rule.lists)])

    def judge(self, check: Check, number: int = 0) -> Verdicts:
        """The verdict of every row."""
        rule, scope, batch = self.rule, self.scope, self.scope.batch
        judgement, valid = check.judge(scope), rule.conditions.valid(scope)
        valid = all_of([valid, *(own.settled(scope) for own in rule.doubts)])
        holds = apply(lambda a, v, h: np.where((a == 1) & (v == 1), h, np.nan), self.applies, valid, judgement.holds)
        self.reads_cases = (rule.needs_case or holds.owner is not None) and rule.reads_cases
        if rule.needs_case and batch.lacking.any():
            holds = apply(lambda h, blank: np.where(blank, np.nan, h), holds, Value(batch.lacking, (), batch.owner))
        rank = apply(lambda a, h: np.where(a == 0, NOT_APPLICABLE, status_rank(h)), self.applies, holds)
        rank, *sides = broadcast(rank, *judgement)
        for axis in rank.lists:
            if isinstance(axis, Items):
                rank = apply(lambda r, present: np.where(present == 0, NOT_APPLICABLE, r), rank, axis.present(scope))
        rank, *sides = broadcast(rank, *sides)
        self._sides, self._lists = Judgement(*sides), rank.lists

        ranks, count = rank.data.ravel(), len(rank.data)
        ratios = np.where(ranks == NOT_CHECKED, np.nan, self._sides.ratio.data.ravel())
        if rule.fails_beyond:
            near = near_misses(rule, ranks == FAIL, np.fmax(ratios, 0.0))
            ranks, ratios = np.where(near, NOT_CHECKED, ranks), np.where(near, np.fmax(ratios, 0.0), ratios)
        cells = np.arange(len(ranks))
        if len(cells) > count:
            cells = governing(cells // (len(cells) // count), ranks, ratios)
        self._cells = batch.on_rows(Value(cells, (), rank.owner))
        rows = np.arange(len(batch.owner))
        return Verdicts(ranks[self._cells], ratios[self._cells], np.full(len(rows), number), batch.place, rows)

    def keep(self, rows: Array) -> None:
        """Let go of all but what the results of these rows need. The rows are in ascending order."""
        at = np.unravel_index(self._cells[rows], self._sides.ratio.data.shape)
        self._rows, self._sides = rows, Judgement(*(Value(side.data[at]) for side in self._sides))
        self._items = {axis: own for axis, own in zip(self._lists, at[1:], strict=True) if isinstance(axis, Items)}
        del self._cells, self.applies

    def demands(self, rows: Array) -> Array:
        """The demands in some of the rows that were kept."""
        return self._sides.demand.data[np.searchsorted(self._rows, rows)]

    def explained(
        self, check: Check, chosen: Verdicts, *, working: bool, traced: Array | bool, assumptions: bool
    ) -> Iterator[tuple[int, Verdict]]:
        """The results of some verdicts of this run, at most one for each member."""
        batch = self.scope.batch
        members = batch.owner[chosen.row]
        entries, (ranks, unknown) = batch.places.starts.copy(), np.zeros((2, len(batch.members)), dtype=int)
        entries[members], ranks[members] = np.searchsorted(self._rows, chosen.row), chosen.rank
        unknown[members] = (chosen.rank == NOT_CHECKED) & np.isnan(chosen.ratio)
        items = {axis: own[entries] for axis, own in self._items.items()}
        at = Governing(self.rule, self.scope, self._rows[entries], items, unknown == 1)
        explained = explain(at, ranks != NOT_APPLICABLE, working=working, traced=traced, assumptions=assumptions)
        for index, why in explained.items():
            found = {"reason": why.reason, "missing": why.missing, "steps": why.steps, "derivation": why.derivation}
            found |= self._about(index, entries[index])
            if not unknown[index]:
                found |= (sizes := self._sizes(check, entries[index]))
                found |= self._capacities(sizes["comparison"], why.row)
                if ranks[index] == NOT_CHECKED:
                    found["reason"] = near_miss_reason(sizes["comparison"], sizes["utilisation"])
            result = rule_result(self.rule, STATUSES[ranks[index]], **found)
            yield index, Verdict(result, why.assumptions, why.warnings, why.row)

    def _capacities(self, comparison: str, row: Row) -> dict[str, Any]:
        found = []
        for label, name in self.rule.capacities.get(comparison, {}).items():
            value = row.plain(self.scope.get(name), name.unit, name.type.kind)
            if isinstance(value, float) and value:
                found.append(Capacity(label, abs(value), name.unit.text))
        return {"capacities": tuple(found)}

    def _about(self, member: int, entry: int) -> dict[str, Any]:
        def item() -> str:
            variants = [notation.variant(variant.name) for variant in self.variants if variant.name]
            return ", ".join([*variants, *(axis.item_name(int(own[entry])) for axis, own in self._items.items())])

        row = where(self.scope.batch, member, int(self._rows[entry])) if self.reads_cases else {}
        return {"item": bilingual(item) or None, **row}

    def _sizes(self, check: Check, entry: int) -> dict[str, Any]:
        _, ratio, demand, capacity, number = (float(side.data[entry]) for side in self._sides)
        part = check.parts[int(number)]
        return {
            "utilisation": finite(ratio),
            "comparison": part.text,
            "sides": check.sides(int(number)),
            "demand": finite(demand / part.unit.factor),
            "capacity": finite(capacity / part.unit.factor),
            "unit": part.unit.text,
        }


def runs_in(rule: Rule, root: Scope, counted: Value) -> Iterator[Run]:
    """The rule's variants in one limit state, but for those that apply to no row."""
    for variants, scope, applies in rule.variant_scopes(root):
        run = Run(rule, scope, variants, apply(both, counted, applies))
        if not is_all(run.applies.data, 0):
            yield run


class RuleVerdicts:
    """A rule run on the `wanted` members. Its `table` keeps, of each run, the worst row at each place."""

    @np.errstate(all="ignore")
    def __init__(self, rule: Rule, scopes: Scopes, wanted: Array, *, keep_rows: bool = False) -> None:
        self.rule, self.scopes = rule, scopes
        self.every_row: list[tuple[Array, Array]] = []
        """With `keep_rows`, the rank and the utilisation of all the rows of each run."""
        self.runs: list[Run] = []
        self.applied: dict[str, Array] = {}
        """By state, the rows that the rule applies to."""
        self.unmet = np.zeros(len(scopes.judged), dtype=bool)
        """The places that lack the case which the rule needs, in members that have its cases at other places."""
        tables, elsewhere = [Verdicts(*np.zeros((5, 0), dtype=int))], np.zeros(len(wanted), dtype=bool)
        if not wanted.any() or not rule.concerns(member.values.get("type") for member in scopes.members):
            self.table = tables[0]
            return
        resolve([rule], whole=False)
        for member, states in scopes.places.rows.items():
            elsewhere[member] = not states.keys().isdisjoint(rule.states)
        for run in self._runs(wanted):
            table, batch = run.judge(self._check, len(self.runs)), run.scope.batch
            applied = table.rank != NOT_APPLICABLE
            self.applied[batch.state] = applied | self.applied.get(batch.state, False)
            rows = np.sort(governing(table.place, table.rank, table.ratio))
            run.keep(rows)
            rows = rows[applied[rows]]
            is_unmet = batch.lacking[rows] & elsewhere[batch.owner[rows]]
            self.unmet[batch.place[rows[is_unmet]]] = True
            tables.append(table.take(rows[~is_unmet]))
            self.runs.append(run)
            self.every_row += [(table.rank, table.ratio)] * keep_rows
        self.table = Verdicts.joined(tables) if self.runs else tables[0]

    @cached_property
    def _check(self) -> Check:
        return Check(self.rule.resolve().check)

    def _runs(self, wanted: Array) -> Iterator[Run]:
        rule, scopes, places = self.rule, self.scopes, self.scopes.places
        unloaded = np.array([not member.cases for member in scopes.members])
        for number, state in enumerate(rule.states):
            # The first state is the one that the rule needs; the others are checked where a place has them.
            needed = wanted & (number == 0 if rule.needs_case else (state == ULTIMATE) & unloaded)
            if state in SPECIAL_STATES:
                # Such cases are among the ultimate ones already, so only a rule that can name them gets them apart.
                present = scopes.has_special and (rule.needs_case or any(name.name == STATE for name in rule.needs))
            else:
                present = state in scopes.states
            if present or needed.any():
                # A rule that needs no case and checks no force is about the member in ordinary use.
                is_ordinary = state == ULTIMATE and not rule.needs_case and not rule.covers
                root = scopes.as_ordinary() if is_ordinary else scopes.of(state)
                counted = root.batch.loaded | (needed[places.owner] & root.batch.unmet)
                counted &= wanted[places.owner] & scopes.judged
                rows = root.batch.from_places(Value(counted.astype(float)))
                for own in rule.states_apart if state == ULTIMATE and rule.needs_case else ():
                    rows = apply(np.multiply, rows, apply(np.subtract, TRUE, root.batch.in_situation(own)))
                yield from runs_in(rule, root, rows)

    def _worst_of_members(self) -> tuple[Array, Verdicts]:
        owner = self.scopes.places.owner
        worst = self.table.worst_by(owner[self.table.place])
        return owner[worst.place], worst

    def ranks(self) -> tuple[Array, Array]:
        """Each member's rank and utilisation, the latter 0 where it has none. This costs much less than `results`."""
        members, worst = self._worst_of_members()
        rank, ratio = np.zeros((2, len(self.scopes.members)))
        rank[members], ratio[members] = worst.rank, weight(worst.rank, worst.ratio)
        return rank, ratio

    @np.errstate(all="ignore")
    def results(
        self, *, working: bool, members: Array | None = None, traced: Array | bool = True, assumptions: bool = True
    ) -> dict[int, Verdict]:
        """The governing verdict of each member that the rule applies to, or of those in the mask `members`.

        Only the members that are `traced` get their reasons, missing inputs and assumptions. The last are
        incomplete unless `assumptions` is set.
        """
        if not self.runs:
            return {}
        owners, worst = self._worst_of_members()
        worst = worst if members is None else worst.take(members[owners])
        found: dict[int, Verdict] = {}
        for number in sorted(set(worst.run.tolist())):
            chosen = worst.take(worst.run == number)
            run = self.runs[number]
            found.update(run.explained(self._check, chosen, working=working, traced=traced, assumptions=assumptions))
        return found

    def case_names(self, verdicts: Verdicts) -> Array:
        """The case of each verdict, or None where the rule reads none."""
        names = np.full(len(verdicts.row), None)
        for number, run in enumerate(self.runs):
            if run.reads_cases:
                own = verdicts.run == number
                names[own] = run.scope.batch.names[verdicts.row[own]]
        return names
