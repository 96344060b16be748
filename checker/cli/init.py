"""`checker init`."""

from pathlib import Path
from typing import Annotated

import typer

from checker.cli import completion
from checker.cli.common import Lang, Rules, chosen_codes, console, create
from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.fields import read_label
from checker.inputs.tables.cases import read_forces
from checker.report.projects.starter import codes_with_template, first_project
from checker.report.terminal.lines import print_warnings
from checker.report.wording import inert
from checker.rules.packs.catalogue import open_catalogue
from checker.rules.packs.released import format_1
from checker.rules.packs.templates import templates


def command(
    file: Annotated[Path, typer.Argument(metavar="[FILE]", help="The new project file.")] = Path("project.yaml"),
    kind: Annotated[
        str | None, typer.Option("--type", metavar="TYPE", autocompletion=completion.types, help="The type of member.")
    ] = None,
    code: Annotated[
        str | None,
        typer.Option(metavar="ID", autocompletion=completion.codes, help="By default, the first that covers the type."),
    ] = None,
    table: Annotated[
        Path | None,
        typer.Option("--from", metavar="TABLE", help="Take the elements and cases of a force table, and leave blanks."),
    ] = None,
    rules: Rules = None,
    lang: Lang = None,
) -> None:
    """Write a commented project that passes, to start from. It never overwrites a file.

    Example: checker init my-column.yaml --type column --code en1992
    """
    catalogue = open_catalogue(rules or ())
    codes = chosen_codes(code, catalogue.codes)
    if kind:
        kind = read_label(Node(kind, "--type"), catalogue.inputs["type"].choices)
        # The codes of the type's first material come first, and a code that was added later changes no default.
        codes = sorted(codes, key=lambda candidate: candidate not in format_1()["codes"])
        codes = sorted(codes, key=lambda candidate: not catalogue.pack(candidate).covers({"type": kind}))
    if table:
        from checker.report.projects.from_table import project_from_table

        rows = read_forces([table], None, catalogue.vocabulary)
        create({file: project_from_table(table, rows, catalogue, codes, kind)})
        print_warnings(console(), rows.table.warnings)
        said = tr(
            "Wrote {file}. Fill in its blanks. Next: checker check {file} --forces {table}", file=file, table=table
        )
        typer.echo(inert(said))
        return
    code = codes_with_template(catalogue, codes, kind)[0]
    kind = kind or next(iter(templates(catalogue, code)))
    create({file: first_project(catalogue, code, kind)})
    typer.echo(inert(tr("Wrote {file}: {kind}, {code}. Next: checker check {file}", file=file, kind=kind, code=code)))
