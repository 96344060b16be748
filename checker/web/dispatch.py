"""From a request for a job to the call that a worker is sent."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from checker.i18n import language
from checker.web import members, runs, tables
from checker.web.requests import BadRequest, Data, read_field, require_current
from checker.web.worker import Call
from checker.web.workspace import Workspace

_OF_ONE_MEMBER: dict[str, Callable[..., Any]] = {
    "check": runs.check_member,
    "figures": runs.member_figures,
    "working": runs.member_working,
}


def warm_up_call(workspace: Workspace, rules: tuple[Path, ...]) -> Call:
    given = runs.JobInput(workspace.draft(""), rules, language())
    return partial(runs.perform, runs.warm_up, given, ())


def job_call(workspace: Workspace, rules: tuple[Path, ...], name: str, data: Data) -> Call:
    """A job on the project as it is now, ready to be sent to a worker."""
    workspace.notice_disk()
    require_current(workspace, data)
    project, index = workspace.project, None if data.get("index") is None else read_field(data, "index", int)
    if index is not None and not 0 <= index < len(project.members):
        raise BadRequest("index")
    text, ids = project.text, () if index is None else (project.members[index].id,)
    codes = tuple(map(str, read_field(data, "codes", list, [])))
    job: Callable[..., Any]
    arguments: tuple[Any, ...] = ()
    alone = None
    match name:
        case "check" | "figures" | "working" if index is not None:
            job = _OF_ONE_MEMBER[name]
            arguments = (read_field(data, "place", int), bool(data.get("in_full"))) if name == "working" else ()
            is_named_once = sum(member.id in ids for member in project.members) == 1
            if is_named_once and not project.has_structure:
                excerpt = project.excerpt(index).text
                text, alone = (text, excerpt) if workspace.tables else (excerpt, None)
        case "read":
            job = runs.read
        case "all":
            job, ids = runs.check_all, ()
        case "compare":
            job, arguments = runs.compare, (codes,)
        case "design":
            text = text if index is None else members.with_open_steel(project, index).text
            job, arguments, ids = runs.design, (next(iter(ids), None),), ()
        case "report":
            job, arguments = (
                runs.report,
                (read_field(data, "format", str), read_field(data, "detail", str, "sheet"), codes),
            )
        case "tables":
            job = tables.recognised
        case "from-table" if workspace.tables:
            job, arguments = (
                tables.project_for,
                (read_field(data, "code", str, ""), read_field(data, "type", str, "") or None),
            )
        case _:
            raise BadRequest(name)
    paths = tuple(workspace.table_paths)
    given = runs.JobInput(workspace.draft(text), rules, language(), paths, ids, workspace.revision, alone)
    return partial(runs.perform, job, given, arguments)
