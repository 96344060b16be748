"""`checker check`."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from checker.api.checking import run_check
from checker.cli.common import (
    EXIT_CODES,
    Code,
    Detail,
    Forces,
    Format,
    Lang,
    Members,
    Only,
    Output,
    Project,
    ReportDetail,
    Reports,
    Rules,
    console,
    print_json,
    request_with_progress,
)
from checker.report.output import PAGED, has_suffix, read_template, refuse_bad_targets
from checker.report.terminal.check import print_summary
from checker.report.wording import inert


class Place(StrEnum):
    element = "element"
    section = "section"
    station = "station"


def command(
    project: Project,
    code: Code = None,
    only: Only = None,
    members: Members = None,
    rules: Rules = None,
    forces: Forces = None,
    output_format: Output = Format.text,
    reports: Reports = None,
    brief: Annotated[bool, typer.Option("--brief", help="Leave out the steps (JSON), or what passed (text).")] = False,
    by: Annotated[
        Place | None, typer.Option("--by", help="Also give a verdict for each element, section or station.")
    ] = None,
    detail: ReportDetail = Detail.sheet,
    template: Annotated[
        Path | None,
        typer.Option("--template", metavar="FILE", help="A Word file whose styles a .docx takes."),
    ] = None,
    lang: Lang = None,
) -> None:
    """Give a verdict for each clause and member.

    Exit status: 0 pass, 1 fail, 2 bad input, 3 not checked, 4 no result.

    Example: checker check projects/beam.yaml --only section-strength
    """
    as_json = output_format is Format.json
    reports = reports or []
    with request_with_progress(project, only, members, rules, forces) as request:
        refuse_bad_targets(reports, [*request.files, *filter(None, [template])])
        if template:
            read_template(template, [path.suffix.lower() for path in reports], "--template")
        refuse_bad_targets(reports, request.job.files)
        has_steps = not brief and (as_json or has_suffix(reports, ".json"))
        working = has_suffix(reports, *PAGED) and detail is not Detail.summary
        shows_assumptions = not brief or as_json or bool(reports)
        result = run_check(
            request,
            code,
            brief=not has_steps,
            by=by.value if by else None,
            working=working,
            assumptions=shows_assumptions,
        )
    if reports:
        result.save(*reports, detail=detail.value, template=template)
    if as_json:
        from checker.report.writers.data import check_data

        print_json(check_data(result, brief=brief))
    else:
        print_summary(console(), result, brief=brief)
        if result.status != "pass":
            from checker.report.projects.missing import additions

            for line in additions(result, request.job.catalogue):
                typer.echo(inert(line))
    raise typer.Exit(EXIT_CODES[result.status])
