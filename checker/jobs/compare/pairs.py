"""Like with like: each code's checks of a member, by what they measure."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from checker.i18n import local
from checker.jobs.check.plan import Task
from checker.jobs.compare.batches import batches
from checker.jobs.compare.results import OTHER, MeasureComparison, MeasureResult, case_of
from checker.jobs.results import MemberResult, Result, severity
from checker.jobs.workers import Workers
from checker.rules.core.definition import within_limits
from checker.rules.packs.pack import Pack
from checker.rules.verdicts.measured import MeasuredVerdicts
from checker.rules.verdicts.result import CheckResult
from checker.rules.verdicts.scopes import Scopes

Measured = dict[tuple[str, str], CheckResult]
"""The governing check of a member by topic and measure."""
_Found = tuple[str, str, CheckResult]
"""A member's id, a measure, and a rule's result in that measure."""


def measure_members(tasks: Sequence[Task], result: Result, workers: Workers) -> dict[str, Measured]:
    """By the members' ids. Only the measures that have sides or cases of their own need a run."""
    applied = {m.id: {c.rule for c in m.checks if c.status != "not-applicable"} for m in result.members}
    calls = (
        partial(_measure_batch, batch, {task.member.id: applied[task.member.id] for task in batch})
        for batch in batches(tasks)
    )
    found: dict[tuple[str, str], list[tuple[str, CheckResult]]] = {}
    for batch in workers.map(calls, sum(task.size for task in tasks)):
        for member, measure, check in batch:
            found.setdefault((member, check.rule), []).append((measure, check))
    packs = {task.member.id: task.pack for task in tasks}
    return {member.id: _governing(member, packs[member.id], found) for member in result.members}


@np.errstate(all="ignore")
def _measure_batch(tasks: Sequence[Task], applied: Mapping[str, Collection[str]]) -> list[_Found]:
    scopes, found = Scopes([task.member for task in tasks], [task.overrides for task in tasks]), []
    for rule, measures in tasks[0].pack.measures.items():
        wanted = np.array([rule in applied[task.member.id] for task in tasks])
        for measure in (measure for measure in measures if not measure.is_plain and wanted.any()):
            with within_limits(measure.node):
                verdicts = MeasuredVerdicts(measure, scopes, wanted).results(working=False)
            for place, verdict in verdicts.items():
                member, check = tasks[place].member, verdict.result
                # Sides that cannot be worked out leave the rule to stand by itself.
                if not measure.capacity or check.utilisation is not None or check.status != "pass":
                    found.append((member.id, measure.name, replace(check, section=member.section)))
    scopes.release()
    return found


def _governing(
    member: MemberResult, pack: Pack, found: Mapping[tuple[str, str], list[tuple[str, CheckResult]]]
) -> Measured:
    """No verdict is lost: a check that is worse than all its measures is kept under its own id."""
    measured: Measured = {}
    for check in (check for check in member.checks if check.status != "not-applicable"):
        own = [(measure.name, check) for measure in pack.measures.get(check.rule, ()) if measure.is_plain]
        own += found.get((member.id, check.rule), ())
        if all(severity(other)[0] < severity(check)[0] for _, other in own):
            own.append((check.rule, check))
        for name, other in own:
            key = check.topic or OTHER, name
            measured[key] = max(measured.get(key, other), other, key=severity)
    return measured


def pair_measures(
    topic: str, codes: Sequence[str], packs: Sequence[Pack], measured: Sequence[Measured]
) -> Iterator[MeasureComparison]:
    """Failures come first, then pairs, and last the checks that only one code makes."""
    found = []
    for name in dict.fromkeys(name for own in measured for own_topic, name in own if own_topic == topic):
        checks = [own.get((topic, name)) for own in measured]
        titles = [local(pack.measure_headings[name].title) for pack in packs if name in pack.measure_headings]
        titles += [check.title for check in checks if check]
        found.append(MeasureComparison(name, titles[0], tuple(map(_result, codes, checks))))
    yield from sorted(found, key=lambda own: (all(r.status != "fail" for r in own.results), not own.paired))


def _result(code: str, check: CheckResult | None) -> MeasureResult:
    if check is None:
        return MeasureResult(code)
    has_sides = check.demand is not None and check.capacity is not None
    sides = (check.demand, check.capacity, check.unit) if has_sides else (None, None, "")
    return MeasureResult(code, check.rule, *sides, check.utilisation, check.status, check.clause, case_of(check))
