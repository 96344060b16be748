"""The project that is open: its text as typed, the draft that outlives the page, and saving."""

import errno
import json
import os
import re
import shutil
from contextlib import suppress
from hashlib import sha256
from itertools import count
from pathlib import Path

from checker.i18n import tr
from checker.inputs.document import MAX_BYTES, Node, read_bytes
from checker.inputs.errors import InputError, Problem, system_error
from checker.inputs.files import write_whole
from checker.inputs.project.auto import Draft, read_draft
from checker.report.output import PROJECT_SUFFIXES, cannot_write
from checker.web.folder import Folder, too_large
from checker.web.project_text import ProjectText

DRAFT_SUFFIX = ".page.json"
_UNDO_STEPS, _MOST_WATCHED = 50, 200
_NAMED_FILE = re.compile(r""": +["']?([^"':#{},\n]{1,200}\.ya?ml)\b""")


class ChangedOnDisk(Exception):
    """Saving would overwrite what the page has not read. `version` names that content, for a save that may."""

    def __init__(self, version: str) -> None:
        self.version = version


def _version(path: Path) -> str:
    """Empty if there is no such file."""
    return sha256(read_bytes(path, MAX_BYTES)).hexdigest() if path.exists() else ""


def draft_path(folder: Folder, name: str) -> Path:
    return folder.path / f".{name}{DRAFT_SUFFIX}"


def project_names(folder: Folder) -> list[str]:
    """With those that were typed and never saved."""
    drafts = (path.name[1:].removesuffix(DRAFT_SUFFIX) for path in folder.path.glob(f".*{DRAFT_SUFFIX}"))
    return sorted({*folder.names(PROJECT_SUFFIXES), *drafts})


def unused_name(folder: Folder, stem: str = "project", *, may_have_draft: bool = False) -> str:
    names = (f"{stem}{f'-{n}' * (n > 1)}.yaml" for n in count(1))
    free = (name for name in names if not os.path.lexists(folder.path / name))
    return next(name for name in free if may_have_draft or not os.path.lexists(draft_path(folder, name)))


class Workspace:
    """`revision` grows with each change of anything that a verdict rests on.

    `edited_revision` is the last that changed the text or the list of tables, and not just a file that they name.
    """

    def __init__(self, folder: Folder, name: str) -> None:
        self.folder, self.revision, self.edited_revision = folder, 0, 0
        self.warning = self._saved_text = ""
        self.open(name)

    @property
    def path(self) -> Path:
        return self.folder.file(self.name, PROJECT_SUFFIXES)

    @property
    def is_saved(self) -> bool:
        return self.project.text == self._saved_text

    @property
    def table_paths(self) -> list[Path]:
        return [self.folder.file(name) for name in self.tables]

    def open(self, name: str) -> None:
        """Open a project, or start one of this name, with what was typed into it and not saved."""
        self._read(self.folder.file(name, PROJECT_SUFFIXES))
        self.name = name
        self.tables: list[str] = []
        self.undone: list[str] = []
        self._last_change: object = None
        text, self.warning = self._saved_text, ""
        path = draft_path(self.folder, name)
        try:
            if self.folder.holds(path) and path.exists():
                kept = json.loads(read_bytes(path, 8 * MAX_BYTES))
                self.tables = [str(table) for table in kept["tables"]]
                if isinstance(kept["text"], str):
                    text, self.version = kept["text"], str(kept["version"])
        except (InputError, ValueError, KeyError, TypeError):
            self.warning = tr(
                "{name} cannot be read, so the project is shown as it was saved; add its force tables again",
                name=path.name,
            )
        self.project = ProjectText.of(str(self.path), text)
        self._file_stamps = self._stamps()
        self._edited()

    def _edited(self) -> None:
        self.revision = self.edited_revision = self.revision + 1

    def _read(self, path: Path) -> None:
        self._form = read_draft(path) if path.exists() else Draft(str(path), "", b"", "utf-8")
        self.version = sha256(self._form.content()).hexdigest() if path.exists() else ""
        self._saved_text = self._form.text.replace("\r\n", "\n")

    def change(self, project: ProjectText, place: object = None) -> None:
        """Changes that follow each other at one `place` are undone together."""
        if len(project.text.encode(errors="replace")) > MAX_BYTES:
            raise too_large(self.name, MAX_BYTES)
        if project.text != self.project.text:
            if place is None or place != self._last_change:
                self.undone = [*self.undone[1 - _UNDO_STEPS :], self.project.text]
            self.project, self._last_change = project, place
            self._edited()

    def with_text(self, text: str) -> ProjectText:
        return ProjectText.of(self.project.file, text.replace("\r\n", "\n").encode(errors="replace").decode())

    def undo(self) -> None:
        if self.undone:
            self.project, self._last_change = self.with_text(self.undone.pop()), None
            self._edited()

    def revert(self) -> None:
        """Take the file as it is on disk."""
        self._read(self.path)
        self.change(self.with_text(self._saved_text))

    def use_tables(self, names: list[str]) -> None:
        self.tables = [self.folder.file(name).name for name in dict.fromkeys(names)]
        self._file_stamps = self._stamps()
        self._edited()

    def _stamps(self) -> dict[str, object]:
        """Of the tables, and of the files that the text seems to name."""
        named = _NAMED_FILE.findall(self.project.text)[:_MOST_WATCHED]
        found: dict[str, object] = dict.fromkeys(name for name in (*self.tables, *named) if name != self.name)
        for name in found:
            with suppress(OSError):
                if self.folder.holds(path := self.folder.path / name):
                    found[name] = (path.stat().st_mtime_ns, path.stat().st_size)
        return found

    def notice_disk(self) -> None:
        """Follow the files that another program has changed, where that loses nothing."""
        before, self._file_stamps = self._file_stamps, self._stamps()
        self.revision += any(before.get(name, stamp) != stamp for name, stamp in self._file_stamps.items())
        with suppress(InputError):
            if not self.is_saved or (found := _version(self.path)) == self.version:
                return
            if found:
                self.revert()
            else:
                # The file is gone, so the text is a draft again.
                self._read(self.path)
                self.keep_draft()
                self.revision += 1

    def draft(self, text: str | None = None) -> Draft:
        """The text as it would be saved: with the file's own line ends, and its encoding if that can hold it."""
        text = self.project.text if text is None else text
        text = text.replace("\n", "\r\n") if "\r\n" in self._form.text else text
        try:
            text.encode(self._form.encoding)
        except UnicodeEncodeError:
            return Draft(str(self.path), text, b"", "utf-8")
        return Draft(str(self.path), text, self._form.mark, self._form.encoding)

    def _write_draft(self, text: str | None, tables: list[str]) -> None:
        path = draft_path(self.folder, self.name)
        if text is None and not tables:
            path.unlink(missing_ok=True)
        else:
            write_whole(path, json.dumps({"text": text, "version": self.version, "tables": tables}).encode())

    def keep_draft(self) -> None:
        try:
            self._write_draft(None if self.is_saved else self.project.text, self.tables)
            self.warning = ""
        except OSError as error:
            self.warning = tr(
                "The draft cannot be kept in the folder ({cause}), so it ends with the server",
                cause=system_error(error),
            )

    def save(self, name: str, replacing: str | None = None) -> None:
        """Raises ChangedOnDisk, unless the file is as the page read it or is the version that it is `replacing`."""
        path = self.folder.file(name, PROJECT_SUFFIXES)
        if name != self.name and name in project_names(self.folder) and not path.exists():
            raise Node(None, name).error(tr("a project that is not saved yet has this name; choose another"))
        if (found := _version(path)) not in ("", self.version if name == self.name else "", replacing):
            raise ChangedOnDisk(found)
        try:
            _replace(Path(os.path.realpath(path)), self.draft().content())
        except OSError as error:
            raise cannot_write(name, error) from None
        if name != self.name:
            # The project that stays behind keeps its tables, without which it might pass.
            with suppress(OSError):
                self._write_draft(None, self.tables if (self.folder.path / self.name).exists() else [])
            self.name, self.project = name, ProjectText.of(str(path), self.project.text)
        self._read(path)
        self.keep_draft()


def _replace(path: Path, content: bytes) -> None:
    """The new file has the permissions of the old, and one that is read-only is left alone."""
    if not path.exists():
        write_whole(path, content)
        return
    if not os.access(path, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
    part = path.with_name(f".{path.name}.{os.urandom(4).hex()}.part")
    try:
        with part.open("xb") as stream:
            shutil.copymode(path, part)
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())
        part.replace(path)
    finally:
        part.unlink(missing_ok=True)


def problem_data(problems: tuple[Problem, ...]) -> list[dict[str, object]]:
    return [{"file": Path(p.file).name, "line": p.line, "key": p.key, "message": p.message} for p in problems]
