"""`checker explain`."""

from typing import Annotated

import typer

from checker.api.request import Request
from checker.cli import completion
from checker.cli.common import EXIT_CODES, Code, Forces, Lang, Members, Only, Project, Rules, console
from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.errors import suggest
from checker.report.terminal.working import print_working


def command(
    project: Project,
    code: Code = None,
    only: Only = None,
    members: Members = None,
    rule: Annotated[
        list[str] | None,
        typer.Option(metavar="ID", autocompletion=completion.rule_ids, help="Print only this rule's working."),
    ] = None,
    rules: Rules = None,
    forces: Forces = None,
    lang: Lang = None,
) -> None:
    """Print the working of each check: symbols, then numbers, then the result.

    Example: checker explain projects/beam.yaml --member B1
    """
    result = Request(project, only or (), members or (), rules or (), forces or ()).job.check(code, brief=False)
    known = dict.fromkeys(found.rule for member in result.members for found in member.checks)
    for name in rule or ():
        if name not in known:
            message = tr('no rule "{name}" was run; {remedy}', name=name, remedy=suggest(name, known))
            raise Node(None, "--rule").error(message)
    print_working(console(), result, rule or ())
    raise typer.Exit(EXIT_CODES[result.status])
