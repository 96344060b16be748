"""Why two codes differ: one code is run again and again, with one more group of the other's quantities each time."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from checker.inputs.project.cases import ULTIMATE
from checker.inputs.project.model import Member
from checker.inputs.units import PLAIN
from checker.jobs.check.plan import Task
from checker.jobs.compare.batches import batches, paired_batches
from checker.jobs.compare.factors import Reading, factor_shares
from checker.jobs.workers import Workers
from checker.mechanics.beam import BeamLine
from checker.rules.core.formula import Formula
from checker.rules.core.scope import Batch, Scope, Substitutes
from checker.rules.core.values import Array, unknown
from checker.rules.packs.causes import Cause, Counterpart
from checker.rules.packs.measures import Measure
from checker.rules.packs.pack import Pack
from checker.rules.packs.rule import Rule
from checker.rules.packs.substitution import Substitution
from checker.rules.verdicts.measured import MeasuredVerdicts
from checker.rules.verdicts.run import RuleVerdicts
from checker.rules.verdicts.scopes import Scopes
from checker.rules.verdicts.table import NOT_APPLICABLE, NOT_CHECKED

LOADS, FORMULA, UNSPLIT = "loads", "formula", "unsplit"
NOISE = 1e-6
"""A part below this is the solver's rounding."""

WHOLE_TOPIC = ""

Key = tuple[str, str, str]
"""A member's id, a topic, and a measure or WHOLE_TOPIC."""
Probe = Rule | Measure
"""A rule counts towards its whole topic, and a measure towards itself."""
Ratios = dict[Probe, Array]
Readings = dict[Key, dict[int, Reading]]
"""For each measure of a member, the readings by the places of its sections in the batch."""
Table = dict[Key, float]


def swapping_order(packs: Sequence[Pack]) -> dict[str, Cause]:
    """The causes that any of the packs names: those that are swapped, then those switched off, then the factors."""
    causes: dict[str, Cause] = {}
    for pack in packs:
        causes |= {name: cause for name, cause in pack.causes.items() if name not in causes}
    off = {name for pack in packs for name, cause in pack.causes.items() if cause.absence}
    swapped = {name for pack in packs for name, cause in pack.causes.items() if cause.counterparts}
    ranks = dict.fromkeys(swapped, 1) | dict.fromkeys(off, 2) | {LOADS: 0, FORMULA: 4}
    return dict(sorted(causes.items(), key=lambda entry: ranks.get(entry[0], 3)))


def split(
    first: Sequence[Task], second: Sequence[Task], differences: Table, workers: Workers
) -> dict[Key, dict[str, float]]:
    """Each difference in utilisation, the second code's less the first's, as parts by cause that add up to it."""
    ids = {key[0] for key in differences}
    pairs = [pair for pair in zip(first, second, strict=True) if pair[0].member.id in ids]
    calls = (partial(_split_batch, batch, differences) for batch in paired_batches(pairs))
    found = workers.map(calls, sum(task.size for task, _ in pairs))
    return {key: parts for batch in found for key, parts in batch.items()}


@np.errstate(all="ignore")
def _split_batch(batch: Sequence[tuple[Task, Task]], differences: Table) -> dict[Key, dict[str, float]]:
    own = {task.member.id for task, _ in batch}
    keys = {key for key in differences if key[0] in own}
    ones, others = (_Code([pair[side] for pair in batch], keys) for side in (0, 1))
    order = list(swapping_order([ones.pack, others.pack]))
    walks = (1, _walk(ones, others, order)), (-1, _walk(others, ones, order))
    ways = {key: [{c: sign * part[key] for c, part in walk.items()} for sign, walk in walks] for key in keys}
    rests = {name: own.rest for name, own in (others.pack.measure_headings | ones.pack.measure_headings).items()}
    return {key: _settled(ways[key], differences[key], rests.get(key[2]) or FORMULA) for key in keys}


def _settled(ways: list[dict[str, float]], difference: float, rest: str) -> dict[str, float]:
    """The mean of the ways that have a value at every step, with what is left put down to the cause `rest`."""
    ways = [way for way in ways if np.isfinite(list(way.values())).all()]
    if not ways:
        return {UNSPLIT: difference}
    parts = {cause: sum(way[cause] for way in ways) / len(ways) for cause in ways[0]}
    parts[rest] = parts.get(rest, 0.0) + difference - sum(parts.values())
    greatest = max(parts, key=lambda cause: abs(parts[cause]))
    kept = {cause: part for cause, part in parts.items() if abs(part) > NOISE or cause == greatest}
    kept[greatest] += difference - sum(kept.values())
    return kept


class _Code:
    """A batch of members under one code, with the probes that the comparison needs of it."""

    def __init__(self, tasks: Sequence[Task], keys: Collection[Key]) -> None:
        self.pack, self.keys = tasks[0].pack, keys
        self.members, self.overrides = [task.member for task in tasks], [task.overrides for task in tasks]
        probes: list[Probe] = [*self.pack.rules.values()]
        probes += (own for measures in self.pack.measures.values() for own in measures)
        masks = {probe: np.array([_key(m, probe) in keys for m in self.members]) for probe in probes}
        self.wanted = {probe: mask for probe, mask in masks.items() if mask.any()}
        trial = _Trial(self, self.members)
        self.plain = trial.ratios
        self.readings = trial.readings()
        self.effects = trial.switch_off()

    def touched(self, names: Substitutes, topics: Collection[str] = ()) -> list[Probe]:
        return [
            probe
            for probe in self.wanted
            if not (probe.needs.isdisjoint(names) and _rule(probe).needs.isdisjoint(names))
            and (not topics or _rule(probe).topic in topics)
        ]

    def table(self, ratios: Ratios) -> Table:
        """The highest utilisation by key; not finite if a swap leaves a check without one, or a measure unchecked."""
        found = {key: 0.0 if key[2] == WHOLE_TOPIC else -np.inf for key in self.keys}
        for probe, values in ratios.items():
            for place in np.flatnonzero(self.wanted[probe] & ~np.isnan(self.plain[probe])).tolist():
                key = _key(self.members[place], probe)
                found[key] = float(np.maximum(found[key], values[place]))
        return found


class _Trial:
    """A code run on some cases, and then with other values of more and more names. What these do not touch is kept."""

    def __init__(self, code: _Code, members: Sequence[Member], ratios: Ratios | None = None) -> None:
        self.code, self.members, self.scopes = code, members, Scopes(members, code.overrides)
        self.ratios = self._run(code.wanted) if ratios is None else ratios

    def _run(self, probes: Collection[Probe]) -> Ratios:
        """Each member's utilisation: -inf where a rule does not apply, and NaN where it is not checked."""
        found: Ratios = {}
        for probe in probes:
            wanted = self.code.wanted[probe]
            if isinstance(probe, Rule):
                found[probe] = _ratios(RuleVerdicts(probe, self.scopes, wanted))
            elif probe.rule in found and self._follows_from_rule(probe, found[probe.rule]):
                found[probe] = np.where(wanted, found[probe.rule], -np.inf)
            else:
                found[probe] = _ratios(MeasuredVerdicts(probe, self.scopes, wanted))
        return found

    def _follows_from_rule(self, measure: Measure, ratios: Array) -> bool:
        """Whether a measure has its rule's utilisations, and the rule was run on all the members that it needs."""
        wanted = self.code.wanted
        is_same = measure.has_rules_ratio or (ratios == -np.inf).all()
        return bool(is_same and (wanted[measure.rule] | ~wanted[measure]).all())

    def substitute(self, more: Substitutes, topics: Collection[str] = ()) -> Table:
        """What the new values add."""
        before = self.code.table(self.ratios)
        if more:
            self.scopes.substitute(more)
            self.ratios = self.ratios | self._run(self.code.touched(more, topics))
        return _less(self.code.table(self.ratios), before)

    def switch_off(self) -> dict[str, Table]:
        """What each effect adds, found by switching them off one after another. This ends the trial."""
        added = {}
        for name, cause in self.code.pack.causes.items():
            if cause.absence:
                more = {target: partial(Formula.evaluate, value) for target, value in cause.absence.formulas.items()}
                added[name] = {key: -part for key, part in self.substitute(more, cause.topics).items()}
        self.scopes.release()
        return added

    def readings(self) -> Readings:
        """For each measure of each section, the utilisation and the factors of the rule that governs."""
        found: Readings = {}
        for probe, values in self.ratios.items():
            if isinstance(probe, Measure) and (rated := self.code.wanted[probe] & (values > 0)).any():
                factors = {
                    (cause, own.type.dimension or PLAIN): MeasuredVerdicts(probe, self.scopes, rated, own).demands()
                    for cause, own in probe.factors.items()
                }
                for place in np.flatnonzero(rated).tolist():
                    sections = found.setdefault(_key(self.members[place], probe), {})
                    if place not in sections or values[place] > sections[place].ratio:
                        read = {name: float(data[place]) for name, data in factors.items()}
                        sections[place] = Reading(float(values[place]), read)
        return found


def _ratios(verdicts: RuleVerdicts) -> Array:
    rank, ratio = verdicts.ranks()
    return np.select([rank == NOT_CHECKED, rank == NOT_APPLICABLE], [np.nan, -np.inf], ratio)


def _rule(probe: Probe) -> Rule:
    return probe.rule if isinstance(probe, Measure) else probe


def _key(member: Member, probe: Probe) -> Key:
    return member.id, _rule(probe).topic, probe.name if isinstance(probe, Measure) else WHOLE_TOPIC


def _less(table: Table, other: Table) -> Table:
    return {key: value - other[key] for key, value in table.items()}


def _with_cases_of(host: Member, other: Member) -> Member:
    """A limit state that the other code does not form keeps the host's cases, unless those are a beam's stations.

    Stations are numbered along their own beam's diagrams, so the two go together.
    """
    lines = {path: own for path, own in other.values.items() if isinstance(own, BeamLine)}
    return replace(host, values=host.values | lines, cases=other.cases if lines else host.cases | other.cases)


def _walk(host: _Code, other: _Code, order: Sequence[str]) -> dict[str, Table]:
    """What each cause adds on the way from one code to the other."""
    substitution = Substitution(host.pack, other.pack, other.members, other.overrides, host.overrides)
    # Given cases are shared by the codes, unless one of them has scaled its own.
    if any(a.cases is not b.cases for a, b in zip(host.members, other.members, strict=True)):
        trial = _Trial(host, [_with_cases_of(a, b) for a, b in zip(host.members, other.members, strict=True)])
    else:
        trial = _Trial(host, host.members, host.plain)
    loads = _less(host.table(trial.ratios), host.table(host.plain))
    parts = {cause: trial.substitute(substitution.substitutes(cause)) for cause in order}
    parts[LOADS] = {key: part + loads[key] for key, part in parts[LOADS].items()}
    ours = trial.readings()
    for key in ours.keys() & other.readings.keys():
        for cause, share in factor_shares(ours[key], other.readings[key]).items():
            parts[cause][key] += share
    lost, nothing = trial.switch_off(), dict.fromkeys(host.keys, 0.0)
    return {c: _less(part, _less(lost.get(c, nothing), other.effects.get(c, nothing))) for c, part in parts.items()}


@np.errstate(all="ignore")
def shown_values(tasks: Sequence[Task]) -> dict[str, dict[str, tuple[Counterpart, list[float | str]]]]:
    """By member and role, the values in the ultimate cases of the corresponding quantities that have a `text`."""
    found: dict[str, dict[str, tuple[Counterpart, list[float | str]]]] = {task.member.id: {} for task in tasks}
    for batch in batches(tasks):
        pack, members = batch[0].pack, [task.member for task in batch]
        scope = Scope(Batch(members, [task.overrides for task in batch], ULTIMATE))
        for name, cause in pack.causes.items():
            for role, counterpart in cause.counterparts.items():
                if counterpart.text and counterpart.type.kind in ("number", "label") and not counterpart.type.lists:
                    data = scope.batch.on_rows(counterpart.evaluate(scope))
                    for member, own in zip(members, np.split(data, scope.batch.starts[1:]), strict=True):
                        values = found[member.id].setdefault(f"{name}.{role}", (counterpart, []))[1]
                        values += dict.fromkeys(own[~unknown(own)].tolist())
        scope.release()
    return found
