"""The arguments that all jobs share: the project, the part of it that is wanted, its tables, and the cores to use."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import ExitStack, closing, contextmanager
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from checker.i18n import LANGUAGES, tr, use_language, use_units
from checker.inputs.document import Node, from_python, parse_yaml, read_yaml
from checker.inputs.errors import InputError, Problem, Problems
from checker.inputs.fields import read_label
from checker.inputs.labels import Choices
from checker.inputs.project.auto import Draft, read_draft, written_draft
from checker.inputs.project.reading import Source
from checker.inputs.tables.files.sources import Forces, MemoryTable, table_sources
from checker.jobs.check.job import Job, Names, Paths, as_names, as_paths, open_job
from checker.jobs.check.reporting import Fingerprint
from checker.jobs.workers import Workers, usable_cores
from checker.rules.packs.catalogue import Catalogue

if TYPE_CHECKING:
    from checker.jobs.design.job import Designer

ProjectSource = Source | Draft
"""A draft is the text of a file that may not be saved yet."""
Tables = Forces | Iterable[Forces]
Progress = Callable[[int, int], None]
_DICT = "project"
"""What messages call a project that has no file."""


@contextmanager
def api_call(project: ProjectSource | None, lang: str | None, member: str = "members") -> Iterator[None]:
    """Sets the language of a call, and words its faults for a caller in Python, whose argument is named `member`.

    The `file` of a bad argument stays the command's option, since programs may compare it.
    """

    def reworded(problem: Problem) -> Problem:
        message = problem.message.replace(" --code ID --code OTHER", ' codes=["ID", "OTHER"]')
        message = message.replace(" --member", f" {member}=...")
        # A dict is written out as text to be designed, but the caller has no such lines.
        line = None if isinstance(project, Mapping) and problem.file == _DICT else problem.line
        return Problem(problem.file, line, problem.key, message)

    with use_language(None if lang is None else read_label(Node(str(lang), "lang"), Choices(LANGUAGES))):
        try:
            yield
        except InputError as error:
            raise InputError(*map(reworded, error.problems)) from None


class Request:
    def __init__(
        self,
        project: ProjectSource,
        only: Names = (),
        members: Names = (),
        rules: Paths = (),
        forces: Tables = (),
        cores: int | None = 1,
        progress: Progress | None = None,
    ) -> None:
        if cores is not None and (type(cores) is not int or cores < 1):
            raise Node(None, "cores").error(tr("give a whole number from 1, or None for all the cores"))
        self.project = Path(project) if isinstance(project, str | PathLike) else project
        self.only, self.members, self.rules = as_names(only), as_names(members), as_paths(rules)
        self.tables, self.cores, self.progress = table_sources(forces), cores or usable_cores(), progress
        self._named: list[Path] = []
        self._workers: Workers | None = None

    @property
    def files(self) -> list[Path]:
        """The project, its tables and, once it is read, the files that it names. No result may overwrite one."""
        project = Path(self.project.file) if isinstance(self.project, Draft) else self.project
        return [source for source in (project, *self.tables, *self._named) if isinstance(source, Path)]

    def _opened(self, job: Job) -> None:
        use_units(job.project.units)
        block = job.project.title_block
        self._named = [*job.files, *([block.logo.path] if block and block.logo else [])]

    @cached_property
    def job(self) -> Job:
        """From here on, texts are in the project's units."""
        project: Source = self.tree() if isinstance(self.project, Draft) else self.project
        with ExitStack() as on_error:
            job = open_job(
                project,
                only=self.only,
                members=self.members,
                rules=self.rules,
                forces=self.tables,
                workers=lambda catalogue: on_error.enter_context(self.workers(catalogue)),
            )
            on_error.pop_all()
        self._opened(job)
        return job

    @cached_property
    def designer(self) -> "Designer":
        """As `job`, for a project with `auto` in it."""
        from checker.jobs.design.job import Designer

        designer = Designer(self.draft, only=self.only, rules=self.rules, forces=self.tables)
        self._opened(designer.job)
        return designer

    @cached_property
    def draft(self) -> Draft:
        if isinstance(self.project, Draft):
            return self.project
        return read_draft(self.project) if isinstance(self.project, Path) else written_draft(self.tree())

    def fingerprints(self) -> list[Fingerprint]:
        """Of the inputs as they are now, since a report may be saved after a file has changed."""
        project = self.project
        if isinstance(project, Draft):
            first = Fingerprint.of(Path(project.file).name, project.content())
        elif isinstance(project, Path):
            first = Fingerprint.of_file(project)
        else:
            import json

            first = Fingerprint.of(_DICT, json.dumps(self.tree().plain()).encode())
        tables = (
            Fingerprint.of(table.name, table.content())
            if isinstance(table, MemoryTable)
            else Fingerprint.of_file(table)
            for table in self.tables
        )
        return [first, *tables]

    def workers(self, catalogue: Catalogue) -> closing[Workers]:
        """Those that have read a large table go on to check it."""
        if self._workers and self._workers.catalogue is not catalogue:
            self._workers.close()
            self._workers = None
        self._workers = self._workers or Workers(catalogue, self.cores, self.progress)
        return closing(self._workers)

    def tree(self) -> Node:
        project, problems = self.project, Problems()
        if isinstance(project, Draft):
            root = parse_yaml(project.text, project.file, problems)
        elif isinstance(project, Path):
            root = read_yaml(project, problems)
        else:
            root = project if isinstance(project, Node) else from_python(project, _DICT)
        problems.raise_any()
        return root
