"""What a report needs beside the result: the files and codes used, and the working of the worst members."""

from collections.abc import Iterable, Sequence
from contextlib import nullcontext
from dataclasses import dataclass, replace
from functools import cached_property
from hashlib import file_digest, sha256
from pathlib import Path
from typing import NamedTuple, TypeVar

from checker.inputs.document import Node
from checker.inputs.labels import read_wording
from checker.inputs.project.plate import plate_type
from checker.jobs.check.job import Job, check_tasks
from checker.jobs.check.plan import Task
from checker.jobs.results import By, MemberResult, Result
from checker.jobs.workers import SINGLE_CORE, Workers
from checker.rules.packs.catalogue import Catalogue
from checker.rules.working.explain import deriving

ALL_WORKED = 20
"""Up to this many members, a report holds the working of each."""
WORST_WORKED = 10
_EDITION = "edition"

T = TypeVar("T")


class CodeUsed(NamedTuple):
    id: str
    title: str
    editions: tuple[str, ...]


class Origin(NamedTuple):
    files: tuple[str, ...]
    options: str
    codes: tuple[CodeUsed, ...]
    inputs_hash: str
    rules_hash: str


class Fingerprint(NamedTuple):
    """An input's name, and the hash of its content."""

    name: str
    digest: bytes

    @classmethod
    def of(cls, name: str, content: bytes) -> "Fingerprint":
        return cls(name, sha256(content).digest())

    @classmethod
    def of_file(cls, path: Path) -> "Fingerprint":
        """A pipe cannot be read twice, and counts as empty."""
        if not path.is_file():
            return cls.of(path.name, b"")
        with path.open("rb") as stream:
            return cls(path.name, file_digest(stream, "sha256").digest())


def worked_part(ranked: Sequence[T]) -> Sequence[T]:
    """Of members that come worst first, those whose working is printed."""
    return ranked if len(ranked) <= ALL_WORKED else ranked[:WORST_WORKED]


def _digest(parts: Iterable[Fingerprint]) -> str:
    return sha256(b"".join(part.digest for part in parts)).hexdigest()[:16]


def origin_of(catalogue: Catalogue, tasks: Sequence[Task], files: Sequence[Fingerprint], options: str) -> Origin:
    """The first hash is of the input files and the options, and the second of every file of the codes in use."""
    codes = []
    for pack in dict.fromkeys(task.pack for task in tasks):
        setting = pack.definition(_EDITION)
        own = (task for task in tasks if task.pack is pack)
        editions = [str(task.overrides.get(setting) or setting.node.word("default")) for task in own] if setting else []
        codes.append(CodeUsed(pack.id, pack.title, tuple(dict.fromkeys(editions))))
    packs = dict.fromkeys(
        files.id for code in codes for files in (*catalogue.line(code.id), *catalogue.pack(code.id).stand_ins.line)
    )
    rules = [Path(node.file) for code in packs for node in catalogue.files[code].shared + catalogue.files[code].rules]
    return Origin(
        files=tuple(file.name for file in files),
        options=options,
        codes=tuple(codes),
        inputs_hash=_digest([*files, Fingerprint.of("", options.encode())]),
        rules_hash=_digest(Fingerprint.of("", p.name.encode() + p.read_bytes().replace(b"\r\n", b"\n")) for p in rules),
    )


def topic_titles(catalogue: Catalogue) -> dict[str, str]:
    return {topic: read_wording(node.get("title")) or topic for topic, node in catalogue.topics.items()}


def options_of(job: Job, codes: Iterable[str | None]) -> str:
    chosen = {"--code": filter(None, codes), "--only": job.only, "--member": job.members}
    return " ".join(f"{option} {value}" for option, values in chosen.items() for value in values)


def _with_maps(tasks: Sequence[Task], catalogue: Catalogue) -> list[Task]:
    plate = plate_type(catalogue.inputs)
    return [replace(task, mapped=True) if task.member.values["type"] == plate else task for task in tasks]


@dataclass
class Run:
    job: Job
    code: str | None
    tasks: Sequence[Task]
    result: Result
    files: Sequence[Fingerprint]
    """The project, its force tables, and the files that it names."""
    derived: bool = False
    """Whether the result's checks already have their derivations."""

    @classmethod
    def of(
        cls,
        job: Job,
        code: str | None,
        files: Sequence[Fingerprint],
        *,
        working: bool,
        brief: bool,
        workers: Workers,
        by: By | None = None,
        assumptions: bool = True,
    ) -> "Run":
        """A small project whose `working` is wanted is checked only once, and in this process."""
        tasks = job.tasks(code)
        for task in tasks:
            task.lists_assumptions = assumptions
        derived = working and len({task.member.id for task in tasks}) <= ALL_WORKED
        tasks = _with_maps(tasks, job.catalogue) if derived else tasks
        with deriving() if derived else nullcontext():
            result = job.check(code, brief=brief, by=by, workers=SINGLE_CORE if derived else workers, tasks=tasks)
        return cls(job, code, tasks, result, [*files, *map(Fingerprint.of_file, job.files)], derived)

    @cached_property
    def origin(self) -> Origin:
        return origin_of(self.job.catalogue, self.tasks, self.files, options_of(self.job, [self.code]))

    @cached_property
    def topics(self) -> dict[str, str]:
        return topic_titles(self.job.catalogue)

    def _entries(self, code: str, key: str) -> dict[str, Node]:
        """A mapping of a code's shared files. Its own entries outrank those that it inherits or borrows."""
        line = (*self.job.catalogue.pack(code).stand_ins.line, *self.job.catalogue.line(code))
        return {name: node for files in line for own in files.shared for name, node in own.entries(key).items()}

    def notation(self, code: str) -> dict[str, str]:
        """The symbols that a code's sheets print for its names."""
        return {name: node.text() for name, node in self._entries(code, "notation").items()}

    def captions(self, code: str) -> dict[str, str]:
        """The short words that a code's sheets print for its inputs, by their paths."""
        return {path: read_wording(node) for path, node in self._entries(code, "captions").items()}

    def worked(self, chosen: Sequence[str]) -> list[MemberResult]:
        """The results of some members, with their derivations."""
        members = self.result.members
        if not self.derived:
            tasks = _with_maps([task for task in self.tasks if task.member.id in chosen], self.job.catalogue)
            with deriving():
                members = check_tasks(tasks, self.job.catalogue, brief=True)
        by_id = {member.id: member for member in members}
        return [by_id[wanted] for wanted in chosen]
