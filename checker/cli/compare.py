"""`checker compare`."""

from pathlib import Path
from typing import Annotated

import typer

from checker.api.comparing import Comparison, run_compare
from checker.api.sweeping import Sweep, run_sweep
from checker.cli import completion
from checker.cli.common import (
    EXIT_CODES,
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
from checker.i18n import tr
from checker.inputs.document import Node
from checker.report.output import PAGED, has_suffix, refuse_bad_targets, write_files
from checker.report.terminal.comparison import print_comparison
from checker.report.terminal.sweep import print_sweep

_PICTURES = (".svg", ".png")

Codes = Annotated[
    list[str] | None,
    typer.Option(
        "--code",
        metavar="SPEC",
        autocompletion=completion.codes,
        help="ID or ID:NAME=VALUE,... Repeat it; the first is the baseline.",
    ),
]


def command(
    project: Project,
    codes: Codes = None,
    only: Only = None,
    members: Members = None,
    rules: Rules = None,
    forces: Forces = None,
    output_format: Output = Format.text,
    reports: Reports = None,
    brief: Annotated[bool, typer.Option("--brief", help="Leave out clauses, quantities and assumptions.")] = False,
    why: Annotated[bool, typer.Option("--why/--no-why", help="Split each difference among its causes.")] = True,
    vary: Annotated[
        str | None, typer.Option(metavar="KEY=FROM..TO", help="Sweep one input, as in section.h=400..600mm.")
    ] = None,
    steps: Annotated[int, typer.Option(metavar="N", help="How many values a sweep of a number takes.")] = 9,
    plot: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Draw the sweep or the causes: .svg or .png.")
    ] = None,
    detail: ReportDetail = Detail.sheet,
    lang: Lang = None,
) -> None:
    """Check a project under several codes, and say why they differ.

    Exit status: the worst under any code; 0 pass, 1 fail, 2 bad input, 3 not checked, 4 no result.

    Example: checker compare projects/floor-beam.yaml --code sp63 --code en1992
    """
    files, reports = [project, *(forces or ())], reports or []
    refuse_bad_targets(reports, files)
    refuse_bad_targets([plot] if plot else [], files, _PICTURES, "--plot")
    if reports and vary is not None:
        raise Node(None, "--output").error(tr("a sweep has no report; use --plot FILE or --format json"))
    with request_with_progress(project, only, members, rules, forces) as request:
        if vary is not None:
            found: Comparison | Sweep = run_sweep(request, codes or [], vary, steps)
        else:
            working = has_suffix(reports, *PAGED) and detail is Detail.full
            found = run_compare(request, codes or [], why=why or plot is not None, working=working)
    if plot:
        from checker.report.figures.compare import comparison_picture

        refuse_bad_targets([plot], request.files, _PICTURES, "--plot")
        write_files({plot: comparison_picture(found).content(plot.suffix.lower())})
    if reports and isinstance(found, Comparison):
        found.save(*reports, detail=detail.value)
    if output_format is Format.json:
        print_json(found.to_dict())
    elif isinstance(found, Sweep):
        print_sweep(console(), found)
    else:
        print_comparison(console(), found, brief=brief)
    raise typer.Exit(EXIT_CODES[found.status])
