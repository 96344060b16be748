"""`checker forces`."""

from pathlib import Path
from typing import Annotated

import typer

from checker.api.request import Request
from checker.cli.common import Lang, Rules, console
from checker.report.output import refuse_bad_targets


def command(
    table: Annotated[Path, typer.Argument(help="The table of forces.", metavar="TABLE", show_default=False)],
    project: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A project whose columns and load_cases describe the table.")
    ] = None,
    output: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A .csv file for the rows as read, in the plain layout.")
    ] = None,
    rules: Rules = None,
    lang: Lang = None,
) -> None:
    """Show what is recognised in a table of forces: program, units, signs, cases and elements.

    Example: checker forces model.xlsx --output rows.csv
    """
    from checker.api.tables import as_table, recognise, refuse_faults
    from checker.report.terminal.forces import print_forces

    request = Request(project or {}, rules=rules or (), forces=table)
    refuse_bad_targets([output] if output else [], request.files, [".csv"])
    rows, fields = recognise(request)
    print_forces(console(), rows, fields)
    # A table of plates in an unknown layout is described, though it has no rows to give.
    if rows.table.shell_faults or len(rows.table) or rows.table.models:
        refuse_faults(rows)
    if output:
        as_table(rows, fields, request.files).save(output)
