"""`checker.check` and its result."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, Literal, cast, get_args

from checker.api.outcome import Row, counted, flat
from checker.api.reports import Reported, report_writer
from checker.api.request import Progress, ProjectSource, Request, Tables, api_call
from checker.inputs.document import Node
from checker.inputs.fields import read_label
from checker.inputs.labels import Choices
from checker.jobs import results
from checker.jobs.check.job import Names, Paths
from checker.jobs.check.reporting import Run
from checker.jobs.results import By, MemberResult, severity, worst_first
from checker.rules.verdicts.table import STATUSES

if TYPE_CHECKING:
    from checker.report.document import Document

Level = Literal["checks", "members", "places"]
_CHECK_KEYS = (
    *("rule", "title", "topic", "group", "clause", "basis", "status", "utilisation", "demand", "capacity", "unit"),
    *("case", "section", "element", "element_section", "item", "reason"),
)


class Result(Reported, results.Result):
    """The verdicts on a project."""

    __slots__ = ()

    def rows(self, of: Level = "checks") -> list[Row]:
        """A row for each check that applies, for each member, or for each place that `by` asked for."""
        level = read_label(Node(str(of), "of"), Choices(get_args(Level)))
        make = {"checks": _check_rows, "members": _member_rows, "places": _place_rows}[level]
        return flat({"member": m.id, "type": m.type, "code": m.code} | row for m in self.members for row in make(m))

    def _headline(self) -> str:
        counts = Counter(member.status for member in self.members)
        tally = ", ".join(f"{counts[status]} {status}" for status in reversed(STATUSES) if counts[status])
        return f"{self.status}: {counted(len(self.members), 'member')} ({tally})"

    def _shown_rows(self) -> list[Row]:
        return replace(self, members=tuple(sorted(self.members, key=worst_first))).rows("members")


def _check_rows(member: MemberResult) -> Iterator[Row]:
    """A member to which nothing applies still has a row."""
    checks = [check for check in member.checks if check.status != "not-applicable"]
    yield from ({key: getattr(check, key) for key in _CHECK_KEYS} for check in checks)
    if not checks:
        yield dict.fromkeys(_CHECK_KEYS) | {"status": member.status}


def _member_rows(member: MemberResult) -> Iterator[Row]:
    """The check that is named is the worst; of a member that passes, the worst in strength."""
    check = max(
        member.checks,
        key=lambda own: (severity(own)[0], own.status == "pass" and own.group == "strength", severity(own)[1]),
        default=None,
    )
    named = {key: getattr(check, key, None) for key in ("rule", "case", "reason")}
    ratios: Row = {str(group): ratio for group, ratio in member.utilisations.items()}
    yield {"status": member.status, "utilisation": member.utilisation, **ratios, **named}


def _place_rows(member: MemberResult) -> Iterator[Row]:
    return (place.to_dict() for place in member.places)


def check(
    project: ProjectSource,
    code: str | None = None,
    *,
    only: Names = (),
    members: Names = (),
    rules: Paths = (),
    forces: Tables = (),
    brief: bool = False,
    lang: str | None = None,
    by: By | None = None,
    cores: int | None = 1,
    progress: Progress | None = None,
) -> Result:
    """Check a project, given as the path of its file or as a dict of the same form.

    `code` is an id with optional settings (`id:name=value,...`), `only` narrows the topics, `members` picks ids,
    `rules` adds folders of rules, and `brief` leaves out the steps.
    `forces` adds force tables: paths, data frames, or arrays by their headings.
    `lang` is the language of the texts, reports and errors: `en` (the default) or `ru`.
    `by` is `element`, `section` or `station`, and gives each member its `places`.
    `cores` is how many processes a large run may use, or None for all.
    `progress` is told how many cases are done and how many there are. An error that it raises ends the run.
    Raises InputError for bad input.
    """
    with api_call(project, lang):
        if by is not None:
            by = cast(By, read_label(Node(str(by), "by"), Choices(get_args(By))))
        return run_check(Request(project, only, members, rules, forces, cores, progress), code, brief=brief, by=by)


def run_check(
    request: Request, code: str | None, *, brief: bool, by: By | None, working: bool = False, assumptions: bool = True
) -> Result:
    """`working` says that a report with formulas will follow, which then needs no second check.

    Without `assumptions` the run is quicker, but those in its result are incomplete, so no report may be made of it.
    """
    job = request.job
    with request.workers(job.catalogue) as workers:
        run = Run.of(
            job,
            code,
            request.fingerprints() if assumptions else (),
            working=working,
            brief=brief,
            workers=workers,
            by=by,
            assumptions=assumptions,
        )
    return result_of(run, request, brief=brief)


def result_of(run: Run, request: Request, *, brief: bool) -> Result:
    def document(detail: str) -> "Document":
        from checker.report.calculation import calculation_report

        return calculation_report(run, brief=brief, detail=detail)

    return Result._of(run.result, report_writer(document), request.files)
