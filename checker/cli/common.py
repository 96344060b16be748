"""Options and output that the commands share."""

import os
import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer
from rich.console import Console

from checker.api.request import Request
from checker.cli import completion
from checker.i18n import tr, use_language
from checker.inputs.document import Node
from checker.inputs.errors import Problem, system_error
from checker.inputs.fields import read_label
from checker.inputs.files import write_whole
from checker.inputs.labels import Choices
from checker.jobs.workers import BATCH_ROWS
from checker.report.wording import inert

BAD_INPUT = 2
EXIT_CODES = {"pass": 0, "fail": 1, "not-checked": 3}


class Format(StrEnum):
    text = "text"
    json = "json"


class Detail(StrEnum):
    summary = "summary"
    sheet = "sheet"
    full = "full"


class Language(StrEnum):
    en = "en"
    ru = "ru"


def _set_language(context: typer.Context, lang: Language | None) -> Language | None:
    context.with_resource(use_language(lang and lang.value))
    return lang


Lang = Annotated[
    Language | None,
    typer.Option(
        "--lang", callback=_set_language, is_eager=True, help="The language of texts and errors; en by default."
    ),
]
Project = Annotated[Path, typer.Argument(help="The project file.", metavar="PROJECT", show_default=False)]
Code = Annotated[
    str | None,
    typer.Option(
        metavar="SPEC", autocompletion=completion.codes, help="A code's id, with settings if any: ID:NAME=VALUE,..."
    ),
]
CodeId = Annotated[str | None, typer.Option(metavar="ID", help="Only this code.", autocompletion=completion.codes)]
Only = Annotated[
    list[str] | None,
    typer.Option(metavar="TOPIC", autocompletion=completion.topics, help="Check only this topic. May be repeated."),
]
Members = Annotated[list[str] | None, typer.Option("--member", metavar="ID", help="Only this member. May be repeated.")]
Rules = Annotated[list[Path] | None, typer.Option(metavar="DIR", help="A folder of your own rules. May be repeated.")]
Forces = Annotated[list[Path] | None, typer.Option(metavar="TABLE", help="A table of forces: CSV, TSV, XLSX or XLS.")]
Output = Annotated[Format, typer.Option("--format", help="With json, standard output is JSON and nothing else.")]
Reports = Annotated[
    list[Path] | None,
    typer.Option(
        "--output", metavar="FILE", help="A report: .html, .docx, .pdf, .xlsx, .csv or .json. May be repeated."
    ),
]
ReportDetail = Annotated[
    Detail, typer.Option("--detail", help="How much a report holds: a line, a sheet or every step for each member.")
]


def chosen_codes(code: str | None, known: Sequence[str]) -> Sequence[str]:
    return [read_label(Node(code, "--code"), Choices(known), "code")] if code else known


def _starts_with(path: Path, mark: str) -> bool:
    with suppress(OSError):
        return path.is_file() and path.read_bytes().startswith(mark.encode())
    return False


def create(files: Mapping[Path, str], replacing: str | None = None) -> None:
    """Write new files. If any of them is there already, and does not start with `replacing`, none is written."""
    for path in files:
        if os.path.lexists(path) and not (replacing and _starts_with(path, replacing)):
            raise Node(None, str(path)).error(tr("this file is there already; choose another name"))
    for path, text in files.items():
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            write_whole(path, text.encode())
        except OSError as error:
            message = tr("cannot create the file ({cause}); check the path", cause=system_error(error))
            raise Node(None, str(path)).error(message) from None


def console() -> Console:
    return Console(highlight=False, markup=False, emoji=False)


@contextmanager
def request_with_progress(
    project: Path, only: Only, members: Members, rules: Rules, forces: Forces
) -> Iterator[Request]:
    """A request for every core, with a progress bar on a terminal once a run turns out to have several batches."""
    errors = Console(stderr=True)
    bar = None

    def show(done: int, total: int) -> None:
        nonlocal bar
        if bar is None and errors.is_terminal and total > BATCH_ROWS:
            from rich.progress import Progress

            bar = Progress(console=errors, transient=True, auto_refresh=False, redirect_stdout=False)
            bar.add_task(tr("Checking"), total=total)
            bar.start()
        if bar is not None:
            bar.update(bar.task_ids[0], completed=done, total=total, refresh=True)

    try:
        yield Request(project, only or (), members or (), rules or (), forces or (), None, show)
    finally:
        if bar is not None:
            bar.stop()


def print_json(data: object) -> None:
    from checker.report.writers.data import json_pieces

    sys.stdout.writelines(json_pieces(data))
    sys.stdout.flush()


def print_problems(problems: Iterable[Problem], *, err: bool = False) -> None:
    for problem in problems:
        typer.echo(inert(str(problem)), err=err)
