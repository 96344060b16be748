"""The jobs of the page. Each runs in a worker, goes through the Python API, and returns plain data."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path
from typing import Any

from checker.api.checking import Result, run_check
from checker.api.comparing import Comparison, run_compare
from checker.api.designing import run_design
from checker.api.request import Request
from checker.i18n import tr, use_language
from checker.inputs.document import decode
from checker.inputs.errors import InputError
from checker.inputs.files import confined_to
from checker.inputs.project.auto import Draft, has_auto
from checker.jobs.check.reporting import Run, topic_titles
from checker.jobs.results import By
from checker.report.wording import project_warnings
from checker.rules.packs.catalogue import open_catalogue
from checker.web import verdicts, working
from checker.web.markup import report_tree
from checker.web.project_text import MEMBERS, ProjectText
from checker.web.worker import Progress


@dataclass(frozen=True)
class JobInput:
    """All that a job's result depends on."""

    draft: Draft
    rules: tuple[Path, ...]
    lang: str
    tables: tuple[Path, ...] = ()
    members: tuple[str, ...] = ()
    revision: int = 0
    """It changes with the tables on disk too."""
    alone: str | None = None
    """In a project with tables, the text without the members that the wanted one does not depend on."""
    progress: list[Progress] = field(default_factory=list, compare=False)

    @property
    def by(self) -> By | None:
        return "element" if self.tables else None

    def request(self, cores: int | None = 1) -> Request:
        return Request(self.draft, (), self.members, self.rules, self.tables, cores, next(iter(self.progress), None))


def perform(job: Callable[..., Any], given: JobInput, arguments: tuple[Any, ...], progress: Progress) -> Any:
    given.progress.append(progress)
    with use_language(given.lang), confined_to(Path(given.draft.file).parent):
        open_catalogue(given.rules, keep=True)
        return job(given, *arguments)


def warm_up(_: JobInput) -> None:
    """Does nothing itself: `perform` has by now imported the program and opened the packs."""


def _readable(given: JobInput) -> Request:
    """The whole project; or, while only other members have faults, this one with the rows that name it."""
    try:
        (request := given.request()).job.tasks(None)
    except InputError as error:
        own, keys = f"{MEMBERS}[{given.members[0]}]", [problem.key for problem in error.problems]
        if given.alone is None or not all(key.startswith(f"{MEMBERS}[") and not key.startswith(own) for key in keys):
            raise
        try:
            text = ProjectText.of(given.draft.file, given.alone).with_value(["other_rows"], "ignore").text
            (request := replace(given, draft=replace(given.draft, text=text)).request()).job.tasks(None)
        except InputError:
            raise error from None
        request.job.project.warnings.append(
            tr("Other members have faults. Until they are mended, a row that was meant for this member may be missed")
        )
    return request


@lru_cache(maxsize=1)
def _run(given: JobInput) -> Run:
    """It is kept for the working and the figures that may be asked for next."""
    request = given.request() if given.alone is None else _readable(given)
    with request.workers(request.job.catalogue) as workers:
        return Run.of(request.job, None, (), working=False, brief=True, workers=workers, by=given.by)


def check_member(given: JobInput) -> dict[str, Any]:
    _run.cache_clear()
    run = _run(given)
    with use_language(units=run.job.project.units):
        return verdicts.member_data(run)


def member_working(given: JobInput, place: int, in_full: bool) -> dict[str, Any]:
    run = _run(given)
    with use_language(units=run.job.project.units):
        return working.check_working(run, place, in_full=in_full)


def member_figures(given: JobInput) -> dict[str, Any]:
    run = _run(given)
    with use_language(units=run.job.project.units):
        return working.figures(run)


def read(given: JobInput) -> dict[str, Any]:
    """Raises the faults of the whole project, with no check made. It may have `auto` in it."""
    request = given.request()
    (request.designer.job if has_auto(given.draft) else request.job).tasks(None)
    return {}


def check_all(given: JobInput) -> dict[str, Any]:
    result = run_check(request := given.request(None), None, brief=True, by=None)
    return {
        "status": result.status,
        "counts": Counter(member.status for member in result.members),
        "members": list(map(verdicts.member_line, result.members)),
        "warnings": project_warnings(result) + verdicts.user_overrides(result, topic_titles(request.job.catalogue)),
    }


@lru_cache(maxsize=1)
def _comparison(given: JobInput, codes: tuple[str, ...]) -> Comparison:
    return run_compare(given.request(None), codes, why=True)


def compare(given: JobInput, codes: tuple[str, ...]) -> dict[str, Any]:
    _comparison.cache_clear()
    tag, attributes, *blocks = report_tree(_comparison(given, codes).to_bytes("html"))
    # On a screen the codes side by side follow the verdicts. Each code's caveats, and the files and hashes, come last.
    tags = [own[0] for own in blocks]
    first, caveats, sides = sorted(tags.index(name) if name in tags else 0 for name in ("p", "h3", "h2"))
    return {"tree": [tag, attributes, *blocks[first:caveats], *blocks[sides:], *blocks[caveats:sides], *blocks[:first]]}


def design(given: JobInput, only: str | None) -> dict[str, Any]:
    """With `only`, the new text is offered only if that member has passed."""
    designs = run_design(given.request(None), (), by_element=bool(given.tables))
    found = designs.designs[0]
    members = [member for member in found.members if member.has_auto]
    is_ready = found.content and all(member.status == "pass" for member in members if member.id == only)
    text = decode(found.content, given.draft.file) if is_ready and found.content else None
    maps = report_tree(designs.to_bytes("html")) if any(member.elements for member in members) else None
    lines = list(map(verdicts.design_line, members))
    return {"members": lines, "text": text, "warnings": found.warnings, "tree": maps}


def report(given: JobInput, form: str, detail: Any, codes: tuple[str, ...]) -> bytes:
    result: Result | Comparison
    if codes:
        result = _comparison(given, codes)
    else:
        has_working = form in ("pdf", "docx", "html") and detail != "summary"
        result = run_check(given.request(None), None, brief=True, by=given.by, working=has_working)
    return result.to_bytes(form, detail=detail)
