"""Check a project: run every rule of each member's code on all of its cases."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from os import PathLike
from pathlib import Path

from checker.i18n import use_language
from checker.inputs.project.model import Project
from checker.inputs.project.reading import Source
from checker.inputs.tables.files.sources import Forces, TableSource, table_sources
from checker.jobs.check.batches import run_batches
from checker.jobs.check.findings import Findings, left_as_recommended
from checker.jobs.check.gaps import is_about_whole, skipped_topics, unused_inputs
from checker.jobs.check.opening import read_with_forces
from checker.jobs.check.places import NO_TOPIC, PlaceTable
from checker.jobs.check.plan import Task, plan, read_spec
from checker.jobs.results import By, MemberResult, PlaceResult, Result, highest, severity, worst, worst_of_each_rule
from checker.jobs.workers import SINGLE_CORE, Workers
from checker.rules.packs.catalogue import Catalogue, open_catalogue
from checker.rules.packs.rule import GROUPS, read_group
from checker.rules.tracing.assumptions import distinct
from checker.rules.verdicts.result import CheckResult

Names = str | Iterable[str]
Paths = str | PathLike[str] | Iterable[str | PathLike[str]]


def as_names(names: Names) -> list[str]:
    return [names] if isinstance(names, str) else list(names)


def as_paths(paths: Paths) -> list[Path]:
    return [Path(path) for path in ([paths] if isinstance(paths, str | PathLike) else paths)]


@dataclass
class Job:
    """A project that has been read, and the part of it that is wanted. It can be checked under any code."""

    project: Project
    catalogue: Catalogue
    only: list[str]
    members: list[str]

    @property
    def files(self) -> list[Path]:
        """The files that the project names, such as a measured diagram."""
        return list(dict.fromkeys(path for member in self.project.members for path in member.files))

    def tasks(self, code: str | None) -> list[Task]:
        spec = read_spec(code, self.catalogue) if code else None
        return plan(self.project, self.catalogue, spec, self.only, self.members)

    def check(
        self,
        code: str | None,
        *,
        brief: bool,
        by: By | None = None,
        workers: Workers = SINGLE_CORE,
        tasks: Sequence[Task] = (),
    ) -> Result:
        """Check the project under a code. Pass `tasks` if they are already planned for that code."""
        with use_language(units=self.project.units):
            project, tasks = self.project, tasks or self.tasks(code)
            results = check_tasks(tasks, self.catalogue, brief=brief, by=by, workers=workers)
        framed = project.structure.roles if project.structure else {}
        status = worst(result.status for result in results)
        return Result(
            title=project.title,
            code=read_spec(code, self.catalogue).pack.id if code else project.code,
            status="not-checked" if status == "not-applicable" else status,
            members=results,
            structure=next((task.structure for task in tasks if task.structure and task.member.id in framed), None),
            warnings=tuple(project.warnings),
            ignored_rows=project.ignored_rows,
            by=by,
        )


def open_job(
    project: Source,
    *,
    only: Names = (),
    members: Names = (),
    rules: Paths = (),
    forces: Forces | Iterable[Forces | TableSource] = (),
    workers: Callable[[Catalogue], Workers] | None = None,
) -> Job:
    """`workers` gives those of the codes that are loaded. They may be started, and the caller closes them."""
    folders, tables = as_paths(rules), table_sources(forces)
    catalogue = open_catalogue(folders)
    read = read_with_forces(project, catalogue, tables, workers(catalogue) if workers else SINGLE_CORE)
    return Job(read, catalogue, as_names(only), as_names(members))


def check_tasks(
    tasks: Sequence[Task], catalogue: Catalogue, *, brief: bool, by: By | None = None, workers: Workers = SINGLE_CORE
) -> tuple[MemberResult, ...]:
    """One result for each member; the tasks of a member's sections follow each other."""
    members = [list(own) for _, own in groupby(range(len(tasks)), key=lambda index: tasks[index].member.id)]
    member_of = [number for number, own in enumerate(members) for _ in own]
    found: list[dict[int, Findings]] = [{} for _ in members]
    results: dict[int, MemberResult] = {}
    for index, findings in run_batches(tasks, catalogue, brief, by, workers):
        own = found[number := member_of[index]]
        own[index] = findings
        if len(own) == len(members[number]):
            results[number] = _summarise([(tasks[part], own.pop(part)) for part in members[number]], catalogue, by)
    return tuple(results[number] for number in range(len(members)))


def _summarise(parts: list[tuple[Task, Findings]], catalogue: Catalogue, by: By | None) -> MemberResult:
    task = parts[0][0]
    checks = tuple(
        _in_section(check, part, found, catalogue) if part.member.section else check
        for part, found in parts
        for check in found.checks
        # A structure shows each rule once, so it is enough that the first bar says where one does not apply.
        if part is task or not task.structure or check.status != "not-applicable"
    )
    skipped = tuple(skipped_topics(task.member.values["type"], checks, catalogue.topics))
    checks = tuple(_grouped(check, catalogue) for check in checks + skipped)
    topics, places = list(catalogue.topics), None
    if by or task.structure:
        tables = [_places(part, found, found.places, skipped, topics, by or "element") for part, found in parts]
        whole = PlaceTable.joined(tables)
        places = whole.merged(whole.place)
        places = places if task.bar else places.in_order()
    written = dict.fromkeys(topic for topic in catalogue.topics if topic in task.pack.topics)
    return MemberResult(
        id=task.member.id,
        type=task.member.values["type"],
        code=task.pack.id,
        status=worst(check.status for check in checks),
        utilisation=highest(checks),
        utilisations={group: highest(check for check in checks if check.group == group) for group in GROUPS},
        assumptions=distinct(text for _, found in parts for text in found.assumptions),
        warnings=(
            *dict.fromkeys(text for _, found in parts for text in found.warnings),
            *left_as_recommended(task.pack.id, (found for _, found in parts)),
        ),
        left_out=tuple(topic for topic in written if task.topics and topic not in task.topics),
        unused=tuple(dict.fromkeys(path for part, _ in parts for path in unused_inputs(part, catalogue.inputs))),
        checks=tuple(worst_of_each_rule(checks)) if task.structure else checks,
        places=places.results(task.member.id) if places else (),
        elements=_elements(parts, skipped, topics),
        stations=_stations(parts, topics) if task.bar and by == "station" else (),
        topic_grid=places.grid(topics) if places else None,
        beams=tuple({id(part.beam): part.beam for part, _ in parts if part.beam}.values()),
        along=tuple(values for _, found in parts for values in found.along),
        not_covered=tuple(dict.fromkeys(entry for _, found in parts for entry in found.not_covered)),
    )


def _in_section(check: CheckResult, task: Task, found: Findings, catalogue: Catalogue) -> CheckResult:
    check = replace(check, section=task.member.section)
    if task.beam is None:
        return check
    from checker.jobs.check.along import with_station

    return with_station(check, task, catalogue.inputs, found.uniform)


def _grouped(check: CheckResult, catalogue: Catalogue) -> CheckResult:
    """A gap in a topic belongs to that topic's group."""
    if check.basis is None and check.topic in catalogue.topics:
        return replace(check, group=read_group(catalogue.topics[check.topic]))
    return check


def _elements(
    parts: list[tuple[Task, Findings]], skipped: Sequence[CheckResult], topics: list[str]
) -> tuple[PlaceResult, ...]:
    """The worst verdict of each element that a map shows."""
    elements: dict[str, PlaceResult] = {}
    for task, found in (part for part in parts if part[0].mapped):
        for place in _places(task, found, found.mapped, skipped, topics, "element").results(""):
            if place.element and (place.name not in elements or severity(place) > severity(elements[place.name])):
                elements[place.name] = replace(place, section=task.member.section)
    return tuple(elements.values())


def _stations(parts: list[tuple[Task, Findings]], topics: list[str]) -> tuple[PlaceResult, ...]:
    table = PlaceTable.joined([_places(task, found, found.mapped, (), topics, "station") for task, found in parts])
    return table.merged(table.place).results(parts[0][0].member.id)


def _places(
    task: Task, found: Findings, tables: list[PlaceTable], skipped: Sequence[CheckResult], topics: list[str], by: By
) -> PlaceTable:
    """The places of a member or of one named section. A gap of the whole stands at each of them."""
    gaps = []
    for check in (*filter(is_about_whole, found.checks), *skipped):
        if elements := task.member.absent.get(check.reason or ""):
            tables.append(PlaceTable.blank([(str(element), "") for element in elements], len(topics)))
            tables[-1].add_everywhere(check, NO_TOPIC)
        else:
            gaps.append(check)
    table = PlaceTable.joined(tables)
    table = table.along(by, task.bar) if task.bar else table.named(by, task.member.section)
    tables.clear()
    for check in gaps:
        table.add_everywhere(check, topics.index(check.topic) if check.topic else NO_TOPIC)
    return table
