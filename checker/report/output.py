"""The files that `--output` names: refused before any work if one cannot be written, and written whole."""

import os
from collections.abc import Collection, Iterable, Mapping, Sequence
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from checker.i18n import tr
from checker.inputs.document import Node, read_bytes
from checker.inputs.errors import InputError, Problems, system_error
from checker.inputs.files import write_whole

if TYPE_CHECKING:
    from checker.report.document import Document

WRITERS = {".html": "html", ".docx": "word", ".pdf": "pdf", ".xlsx": "workbook", ".csv": "table", ".json": "data"}
PAGED = (".html", ".docx", ".pdf")
"""The formats that hold the working."""
PROJECT_SUFFIXES = (".yaml", ".yml")
STUDY_SUFFIXES = (".json", ".csv", ".svg", ".png")
_LARGEST_TEMPLATE = 20_000_000


def _same(first: Path, second: Path) -> bool:
    try:
        return first.samefile(second)
    except OSError:
        return os.path.realpath(first) == os.path.realpath(second)


def _fault(path: Path, earlier: Sequence[Path], inputs: Sequence[Path], suffixes: Collection[str]) -> str | None:
    if path.suffix.lower() not in suffixes:
        return tr("the suffix picks the format; end the name with one of: {known}", known=", ".join(suffixes))
    if os.path.isdir(path):  # noqa: PTH112 (unlike Path.is_dir, this never raises)
        return tr("this is a folder; name a file")
    if not os.path.isdir(path.parent):  # noqa: PTH112
        return tr('there is no folder "{folder}"; make it, or name another', folder=path.parent)
    if not os.access(path.parent, os.W_OK) or (os.access(path, os.F_OK) and not os.access(path, os.W_OK)):
        return tr("this cannot be written; name another place, or change its permissions")
    if any(_same(path, source) for source in inputs):
        return tr("this is an input of the run, and would be overwritten; name another file")
    if any(_same(path, other) for other in earlier):
        return tr("this is named twice; name each file once")
    return None


def refuse_bad_targets(
    paths: Sequence[Path], inputs: Iterable[Path], suffixes: Collection[str] = WRITERS, option: str = "--output"
) -> None:
    """Raises InputError with the fault of each file that has one."""
    problems, sources = Problems(), list(inputs)
    for place, path in enumerate(paths):
        if fault := _fault(path, paths[:place], sources, suffixes):
            problems.add(Node(None, option, key=str(path)).error(fault))
    problems.raise_any()


def has_suffix(paths: Iterable[Path], *suffixes: str) -> bool:
    return any(path.suffix.lower() in suffixes for path in paths)


def read_template(path: Path, suffixes: Collection[str], option: str) -> bytes:
    """An office's Word file, refused before any work if it cannot be used."""
    from checker.report.writers.word import as_document

    node = Node(None, option, key=str(path))
    if ".docx" not in suffixes:
        raise node.error(tr("a template is for a Word report; ask for a .docx file, or leave this out"))
    if (content := as_document(read_bytes(path, _LARGEST_TEMPLATE))) is None:
        raise node.error(tr("this is no Word document or template; save it as .docx or .dotx"))
    return content


def report_contents(document: "Document", suffixes: Iterable[str]) -> dict[str, bytes]:
    return {suffix: import_module(f"checker.report.writers.{WRITERS[suffix]}").write(document) for suffix in suffixes}


def cannot_write(name: str, error: OSError) -> InputError:
    message = tr("cannot write this ({cause}); close it if it is open, or name another", cause=system_error(error))
    return Node(None, name).error(message)


def write_files(contents: Mapping[Path, bytes]) -> None:
    problems = Problems()
    for path, content in contents.items():
        try:
            write_whole(path, content)
        except OSError as error:
            problems.add(cannot_write(str(path), error))
    problems.raise_any()
