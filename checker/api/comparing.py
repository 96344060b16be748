"""`checker.compare` and its result."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from checker.api.checking import Result, result_of
from checker.api.outcome import Row, counted, flat
from checker.api.reports import Reported, report_writer
from checker.api.request import Progress, ProjectSource, Request, Tables, api_call
from checker.inputs.errors import InputError
from checker.inputs.project.auto import has_auto
from checker.jobs.check.job import Job, Names, Paths, as_names
from checker.jobs.compare import results
from checker.jobs.compare.job import compare_runs, run_codes
from checker.jobs.compare.steel import Designed, design_first

if TYPE_CHECKING:
    from checker.report.document import Document


class Comparison(Reported, results.Comparison):
    """A project under several codes."""

    __slots__ = ()
    results: tuple[Result, ...]

    def rows(self) -> list[Row]:
        """A row for each member, topic and code."""
        return flat(
            {"member": member.id, "topic": topic.topic, **vars(result), "flipped": topic.flipped, "why": topic.why}
            for member in self.members
            for topic in member.topics
            for result in topic.results
        )

    def _headline(self) -> str:
        flipped = sum(member.flipped for member in self.members)
        members = counted(len(self.members), "member")
        return f"{self.status}: {members} under {', '.join(self.codes)} ({flipped} flipped)"

    def _shown_rows(self) -> list[Row]:
        keys = ("member", "topic", "code", "status", "utilisation", "rule", "why")
        return [{key: row[key] for key in keys} for row in sorted(self.rows(), key=lambda row: not row["flipped"])]


def compare(
    project: ProjectSource,
    codes: Names,
    *,
    only: Names = (),
    members: Names = (),
    rules: Paths = (),
    forces: Tables = (),
    why: bool = True,
    lang: str | None = None,
    cores: int | None = 1,
    progress: Progress | None = None,
) -> Comparison:
    """Check a project under each of two or more codes, each an id with optional settings (`id:name=value,...`).

    Each difference from the first code is split among its causes, unless `why` is false. The other arguments are
    those of `check`. For a project with `auto`, the result has the steel that each code needs.
    Raises InputError for bad input.
    """
    with api_call(project, lang):
        return run_compare(Request(project, only, members, rules, forces, cores, progress), as_names(codes), why=why)


def run_compare(request: Request, codes: Sequence[str], *, why: bool, working: bool = False) -> Comparison:
    job, designed = _opened(request, codes)
    with request.workers(job.catalogue) as workers:
        runs = run_codes(job, codes, request.fingerprints(), working=working, workers=workers)
        comparison = designed.added_to(compare_runs(runs, why=why, workers=workers))

    def document(detail: str) -> "Document":
        from checker.report.comparison import comparison_report

        return comparison_report(runs, comparison, detail)

    checks = tuple(result_of(run, request, brief=True) for run in runs)
    return Comparison._of(comparison, report_writer(document), request.files, results=checks)


def _opened(request: Request, codes: Sequence[str]) -> tuple[Job, Designed]:
    try:
        return request.job, Designed()
    except InputError:
        if len(codes) < 2 or not has_auto(request.draft):
            raise
    with request.workers(request.designer.catalogue) as workers:
        return design_first(request.designer, codes, request.members, workers)
