"""One project under several codes, side by side, with the causes of each difference."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from checker.i18n import local, tr
from checker.inputs.document import Node
from checker.inputs.labels import ByCode
from checker.inputs.project.model import Member
from checker.jobs.amounts import plain
from checker.jobs.check.job import Job
from checker.jobs.check.plan import Task, read_spec
from checker.jobs.check.reporting import Fingerprint, Run, topic_titles
from checker.jobs.compare.attribution import (
    FORMULA,
    LOADS,
    NOISE,
    UNSPLIT,
    WHOLE_TOPIC,
    Key,
    shown_values,
    split,
    swapping_order,
)
from checker.jobs.compare.pairs import measure_members, pair_measures
from checker.jobs.compare.repeats import without_repeated_flips
from checker.jobs.compare.results import (
    OTHER,
    Comparison,
    Correspondence,
    MemberComparison,
    Part,
    TopicComparison,
    TopicResult,
    case_of,
    flips,
)
from checker.jobs.compare.summary import summarise
from checker.jobs.compare.why import why_flipped, why_measure_flipped
from checker.jobs.results import HasVerdict, MemberResult, Result, highest, severity, worst
from checker.jobs.workers import SINGLE_CORE, Workers
from checker.rules.packs.catalogue import Catalogue
from checker.rules.tracing.assumptions import overrides


def run_codes(
    job: Job,
    codes: Sequence[str],
    files: Sequence[Fingerprint] = (),
    *,
    working: bool = False,
    workers: Workers = SINGLE_CORE,
) -> list[Run]:
    """The job under each code. `files` and `working` are for a report, as in `Run.of`."""
    if len(codes) < 2:
        raise Node(None, "--code").error(tr("a comparison needs two codes or more, as in --code ID --code OTHER"))
    # A slip in the last code is told before the first is run.
    for code in codes:
        read_spec(code, job.catalogue)
    return [Run.of(job, code, files, working=working, brief=True, workers=workers) for code in codes]


def compare_runs(runs: Sequence[Run], *, why: bool = True, workers: Workers = SINGLE_CORE) -> Comparison:
    job, codes = runs[0].job, [run.code or "" for run in runs]
    plans, results = [run.tasks for run in runs], [run.result for run in runs]
    members = side_by_side(codes, results, job.catalogue)
    measured = [measure_members(run.tasks, run.result, workers) for run in runs]
    for place, member in enumerate(members):
        packs, own_checks = list(map(job.catalogue.pack, member.checked_by)), [own[member.id] for own in measured]
        topics = (replace(t, measures=tuple(pair_measures(t.topic, codes, packs, own_checks))) for t in member.topics)
        members[place] = without_repeated_flips(replace(member, topics=tuple(topics)), packs)
    used = list({task.pack: None for tasks in plans for task in tasks})
    order = swapping_order(used)
    titles = {name: local(cause.title) for name, cause in order.items()}
    parts = _causes(codes, plans, members, titles, workers) if why else {}
    shown = [shown_values(tasks) for tasks in plans]
    sections: dict[str, list[Member]] = defaultdict(list)
    for task in plans[0]:
        sections[task.member.id].append(task.member)
    written = {member.id: member for member in job.project.members}
    for place, member in enumerate(members):
        quantities = []
        for role, (first, _) in {r: entry for own in shown for r, entry in own[member.id].items()}.items():
            values = tuple(_extent(own[member.id].get(role, (first, []))[1], first.unit.factor) for own in shown)
            quantities += [Correspondence(role, local(first.text), first.unit.text, values)] * any(values)
        loads = _loads(sections[member.id])
        has_settings = bool(job.project.settings) or any(part.settings for part in sections[member.id])
        members[place] = replace(
            member,
            loads=loads,
            topics=tuple(_explained(member.id, topic, parts) for topic in member.topics),
            quantities=tuple(quantities),
            notes=(
                *_notes(written[member.id], has_settings, loads, codes, member.checked_by),
                *_unequal_overrides(codes, [result.members[place] for result in results]),
                *member.notes,
            ),
        )
    found = {part.cause for own in parts.values() for part in own}
    swapped = {LOADS} | {name for pack in used for name, own in pack.causes.items() if own.counterparts or own.absence}
    method = tr(
        "Each code is run again with the other's quantities, one more group at a time, in this order: {order}. "
        "A part is the mean of the two directions, and the parts add up to the difference.",
        order="; ".join(title for cause, title in titles.items() if cause in found & swapped | {FORMULA}),
    )
    if found - swapped - {FORMULA, UNSPLIT}:
        method += " " + tr("The other causes are the factors in which the two formulas differ.")
    status = worst(result.status for result in results)
    about = job.project.title, tuple(codes), status, tuple(members), tuple(order), method * bool(parts)
    return Comparison(*about, tuple(results), summarise(members, codes))


def _explained(member: str, topic: TopicComparison, parts: dict[Key, list[Part]]) -> TopicComparison:
    def causes(measure: str) -> tuple[Part, ...]:
        return tuple(parts.get((member, topic.topic, measure), ()))

    split_up = (replace(own, causes=causes(own.measure)) for own in topic.measures)
    measures = tuple(replace(own, why=why_measure_flipped(own)) for own in split_up)
    topic = replace(topic, causes=causes(WHOLE_TOPIC), measures=measures)
    return replace(topic, why=why_flipped(topic))


def side_by_side(codes: Sequence[str], results: Sequence[Result], catalogue: Catalogue) -> list[MemberComparison]:
    """The verdicts of each member by topic."""
    found, titles = [], topic_titles(catalogue) | {OTHER: tr("Other")}
    for own in zip(*(result.members for result in results), strict=True):
        named = {c.topic or OTHER for member in own for c in member.checks if c.status != "not-applicable"}
        topics = []
        for topic in (topic for topic in titles if topic in named):
            row = tuple(topic_result(code, member, topic, catalogue) for code, member in zip(codes, own, strict=True))
            topics.append(TopicComparison(topic, local(titles[topic]), flips(row), row))
        topics.sort(key=lambda topic: not topic.flipped)
        whole = tuple(TopicResult(code, m.status, m.utilisation) for code, m in zip(codes, own, strict=True))
        flipped, packs = any(topic.flipped for topic in topics) or flips(whole), tuple(m.code for m in own)
        found.append(MemberComparison(own[0].id, own[0].type, flipped, "none", packs, whole, tuple(topics)))
    return found


def topic_result(code: str, member: MemberResult, topic: str, catalogue: Catalogue) -> TopicResult:
    checks = [check for check in member.checks if (check.topic or OTHER) == topic]
    if topic != OTHER and topic not in catalogue.pack(member.code).topics:
        reason = tr("{code} has no rules for this topic", code=member.code)
        return TopicResult(code, "not-checked", reason=reason, lacking=True)
    if not checks and topic != OTHER:
        # No rule was run, as for a member outside the range of its whole code.
        return TopicResult(code, "not-checked", reason=next((c.reason for c in member.checks if not c.topic), None))
    if not (checks := [check for check in checks if check.status != "not-applicable"]):
        return TopicResult(code, "not-applicable")
    check = max(checks, key=severity)
    return TopicResult(code, check.status, highest(checks), check.rule, check.clause, case_of(check), check.reason)


def difference(first: HasVerdict, second: HasVerdict) -> float | None:
    """The second utilisation less the first, if both codes have checked the topic and given one."""
    if first.utilisation is None or second.utilisation is None or "not-checked" in (first.status, second.status):
        return None
    return second.utilisation - first.utilisation


def _causes(
    codes: Sequence[str],
    plans: Sequence[Sequence[Task]],
    members: Sequence[MemberComparison],
    titles: dict[str, str],
    workers: Workers,
) -> dict[Key, list[Part]]:
    titles = titles | {UNSPLIT: tr("not split: a run with mixed quantities has no result")}
    found: dict[Key, list[Part]] = defaultdict(list)
    for place, code in enumerate(codes[1:], 1):
        differences = {
            key: change
            for member in members
            for key, results in _rows(member)
            if abs(change := difference(results[0], results[place]) or 0.0) > NOISE
        }
        for key, parts in split(plans[0], plans[place], differences, workers).items():
            found[key] += [Part(code, codes[0], cause, titles[cause], change) for cause, change in parts.items()]
    return found


def _rows(member: MemberComparison) -> Iterator[tuple[Key, Sequence[HasVerdict]]]:
    for topic in member.topics:
        yield (member.id, topic.topic, WHOLE_TOPIC), topic.results
        yield from (((member.id, topic.topic, own.measure), own.results) for own in topic.measures)


def _extent(values: Sequence[float | str], factor: float) -> tuple[float | str, ...]:
    numbers = [plain(value / factor, 10) for value in values if not isinstance(value, str)]
    return tuple(dict.fromkeys((min(numbers), max(numbers)) if numbers else map(str, values)))


def _loads(sections: Sequence[Member]) -> str:
    kinds = {"actions" if part.effects else "forces" for part in sections if part.effects or part.cases}
    return "both" if len(kinds) > 1 else next(iter(kinds), "none")


def _unequal_overrides(codes: Sequence[str], results: Sequence[MemberResult]) -> Iterator[str]:
    """The given values that not every code has read, which make the columns unlike."""
    given = [overrides(result.assumptions) for result in results]
    for code, own in zip(codes, given, strict=True):
        if values := [value for value in own if not all(value in other for other in given)]:
            yield tr("Not held equal, under {code}: {values}.", code=code, values="; ".join(values))


def _notes(member: Member, has_settings: bool, loads: str, codes: Sequence[str], packs: Sequence[str]) -> Iterator[str]:
    yield tr("The geometry, the reinforcement and all other inputs are held equal.")
    if has_settings:
        yield tr("The project's settings for a code apply to that code alone.")
    if loads in ("forces", "both"):
        yield tr("The design forces are taken as equal, although the codes' load factors may differ.")
    if loads in ("actions", "both"):
        yield tr("The characteristic actions are equal, and each code applies its own load factors.")
    for path, value in member.values.items():
        if any(isinstance(item, ByCode) for item in (value if isinstance(value, list) else [value])):
            yield tr("The class of {key} is given for each code.", key=path)
        elif path == "concrete":
            yield tr("Concrete {name} is mapped to each code's own classes, never to a stronger one.", name=value)
        elif path == "steel":
            yield tr("Steel {name} keeps its characteristic strength under each code.", name=value)
    for code, pack in zip(codes, packs, strict=True):
        if pack != code.partition(":")[0].strip():
            yield tr("{code} does not cover this member, so that column is under {own}.", code=code, own=pack)
