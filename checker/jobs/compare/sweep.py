"""One input swept over a range, and the curve of utilisation that each code gives."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from typing import Any

from checker.i18n import local, tr
from checker.inputs.document import Node
from checker.inputs.errors import InputError
from checker.inputs.project.varying import OPTION, Variation, read_variation
from checker.inputs.tables.files.sources import TableSource
from checker.jobs.check.job import Job
from checker.jobs.check.opening import read_with_forces
from checker.jobs.compare.job import side_by_side, topic_result
from checker.jobs.compare.results import MemberComparison, TopicResult, as_json
from checker.jobs.results import Result, worst
from checker.jobs.workers import SINGLE_CORE, Workers
from checker.rules.verdicts.table import Status


@dataclass(frozen=True)
class TopicCurves:
    topic: str
    title: str
    results: tuple[tuple[TopicResult, ...], ...]
    """For each value of the input, the result under each code."""

    @property
    def constant(self) -> bool:
        return len({tuple((r.status, round(r.utilisation or 0.0, 6)) for r in row) for row in self.results}) == 1


@dataclass(frozen=True)
class MemberCurves:
    id: str
    topics: tuple[TopicCurves, ...]
    warnings: tuple[str, ...]


@dataclass(frozen=True)
class Sweep:
    title: str
    codes: tuple[str, ...]
    status: Status
    """The worst at any value, under any code."""
    key: str
    unit: str
    values: tuple[float | str, ...]
    notes: tuple[str, ...]
    members: tuple[MemberCurves, ...]

    def to_dict(self) -> dict[str, Any]:
        return as_json(asdict(self))


def sweep(
    job: Job,
    codes: Sequence[str],
    vary: str,
    steps: int,
    tables: Sequence[TableSource] = (),
    workers: Workers = SINGLE_CORE,
) -> Sweep:
    """`vary` is `KEY=FROM..TO`, and `tables` are the force tables that the job was opened with."""
    if not codes:
        raise Node(None, "--code").error(tr("name the codes whose curves you want, as in --code ID --code OTHER"))
    for code in codes:
        job.tasks(code)
    variation = read_variation(vary, steps, job.catalogue.vocabulary)
    if tables and variation.per_case:
        raise OPTION.error(tr("the rows of a force table cannot be varied; write the case under forces"))
    points = [_check_at(job, codes, variation, value, tables, workers) for value in variation.values]
    compared = [side_by_side(codes, results, job.catalogue) for results in points]
    members = (_curves(job, codes, points, place, own) for place, own in enumerate(zip(*compared, strict=True)))
    notes = [tr("All other inputs are held equal.")]
    if variation.per_case:
        notes.append(tr("{key} is set in every ultimate case; the service cases keep theirs.", key=variation.key))
    notes += [tr("Warning: {text}", text=local(text)) for text in job.project.warnings]
    return Sweep(
        title=job.project.title,
        codes=tuple(codes),
        status=worst(result.status for results in points for result in results),
        key=variation.key,
        unit=variation.unit,
        values=variation.values,
        notes=tuple(notes),
        members=tuple(members),
    )


def _check_at(
    job: Job,
    codes: Sequence[str],
    variation: Variation,
    value: float | str,
    tables: Sequence[TableSource],
    workers: Workers,
) -> list[Result]:
    root = variation.written_in(job.project.node, value, job.members)
    try:
        project = read_with_forces(root, job.catalogue, tables)
        return [replace(job, project=project).check(code, brief=True, workers=workers) for code in codes]
    except InputError as error:
        at = f" ({variation.key} = {variation.text(value)})"
        raise InputError(*(replace(problem, message=problem.message + at) for problem in error.problems)) from None


def _curves(
    job: Job, codes: Sequence[str], points: Sequence[list[Result]], place: int, compared: Sequence[MemberComparison]
) -> MemberCurves:
    """A topic that arises at some values only is given at all of them."""
    own = [[result.members[place] for result in results] for results in points]
    titles = {topic.topic: topic.title for member in compared for topic in member.topics}
    topics = []
    for topic in (topic for topic in dict.fromkeys((*job.catalogue.topics, *titles)) if topic in titles):
        rows = (tuple(topic_result(c, m, topic, job.catalogue) for c, m in zip(codes, at, strict=True)) for at in own)
        topics.append(TopicCurves(topic, titles[topic], tuple(rows)))
    warnings = dict.fromkeys(text for at in own for member in at for text in member.warnings)
    return MemberCurves(compared[0].id, tuple(topics), tuple(warnings))
