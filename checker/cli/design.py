"""`checker design`."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from checker.cli.common import (
    EXIT_CODES,
    Forces,
    Format,
    Lang,
    Only,
    Output,
    Project,
    Rules,
    console,
    print_json,
    request_with_progress,
)
from checker.i18n import tr
from checker.inputs.document import Node
from checker.report.output import PROJECT_SUFFIXES, refuse_bad_targets

Outputs = Annotated[
    list[Path] | None,
    typer.Option(
        "--output",
        metavar="FILE",
        help="The new project (.yaml), or the steel as .xlsx, .csv, .pdf, .docx, .html or .json. May be repeated.",
    ),
]
Codes = Annotated[
    list[str] | None,
    typer.Option("--code", metavar="SPEC", help="ID or ID:NAME=VALUE,... If repeated, the new file is for the first."),
]


class Place(StrEnum):
    element = "element"


def command(
    project: Project,
    outputs: Outputs = None,
    codes: Codes = None,
    only: Only = None,
    rules: Rules = None,
    forces: Forces = None,
    output_format: Output = Format.text,
    by: Annotated[Place | None, typer.Option("--by", help="Also give the steel for each element of a plate.")] = None,
    lang: Lang = None,
) -> None:
    """Fill in each auto with the lightest bars and stirrups that pass.

    Exit status: the worst under any code; 0 pass, 1 fail, 2 bad input, 3 not checked, 4 no result.

    Example: checker design projects/to-design/floor.yaml --output designed.yaml
    """
    from checker.api.designing import Designs, run_design
    from checker.report.terminal.design import print_designs

    outputs = outputs or []
    new_files = [path for path in outputs if path.suffix.lower() in PROJECT_SUFFIXES]
    with request_with_progress(project, only, None, rules, forces) as request:
        refuse_bad_targets(outputs, request.files, Designs.SUFFIXES)
        if len(new_files) > 1:
            raise Node(None, "--output").error(tr("only one project file is written; name one .yaml"))
        refuse_bad_targets(outputs, request.designer.job.files, Designs.SUFFIXES)
        found = run_design(request, codes or (), by_element=by is not None)
    written = str(new_files[0]) if new_files and found.designs[0].content else None
    if wanted := [path for path in outputs if written or path not in new_files]:
        found.save(*wanted)
    if output_format is Format.json:
        print_json(found.to_dict(written))
    else:
        print_designs(console(), found, written, codes[0] if codes else None)
    raise typer.Exit(EXIT_CODES[found.status])
