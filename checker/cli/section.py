"""`checker section`."""

from pathlib import Path
from typing import Annotated

import typer

from checker.api.request import Request
from checker.cli.common import Forces, Format, Lang, Output, Project, Rules, console, print_json
from checker.report.output import refuse_bad_targets


def command(
    project: Project,
    member: Annotated[str | None, typer.Option(metavar="ID", help="The member, if there are several.")] = None,
    section: Annotated[
        str | None, typer.Option(metavar="NAME", help="One of its sections or bars; by default the worst.")
    ] = None,
    case: Annotated[str | None, typer.Option(metavar="NAME", help="The case to study; by default the worst.")] = None,
    codes: Annotated[
        list[str] | None, typer.Option("--code", metavar="SPEC", help="A code, with settings if any. Several overlay.")
    ] = None,
    rules: Rules = None,
    forces: Forces = None,
    output_format: Output = Format.text,
    outputs: Annotated[
        list[Path] | None, typer.Option("--output", metavar="FILE", help=".json, .csv, .svg or .png. May be repeated.")
    ] = None,
    figures: Annotated[
        list[str] | None,
        typer.Option("--figure", metavar="NAME", help="Draw only: section, N-My, N-Mz, My-Mz, M-curvature or strains."),
    ] = None,
    lang: Lang = None,
) -> None:
    """Study a section: its properties, N-M diagram, My-Mz contour, moment-curvature, strains and stresses.

    It gives no verdict, so the exit status is 0, or 2 for bad input.

    Example: checker section projects/column.yaml --code sp63 --code en1992 --output column.svg
    """
    from checker.api.sections import SectionCurves, run_section
    from checker.report.terminal.section import print_section

    request = Request(project, (), () if member is None else [member], rules or (), forces or ())
    refuse_bad_targets(outputs or [], request.files, SectionCurves.SUFFIXES)
    result = run_section(request, codes or (), section, case, figures or ())
    refuse_bad_targets(outputs or [], request.files, SectionCurves.SUFFIXES)  # Now with those that the project names.
    result.save(*outputs or ())
    if output_format is Format.json:
        print_json(result.to_dict())
    else:
        print_section(console(), result)
