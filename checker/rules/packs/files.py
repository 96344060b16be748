"""The files of the codes: the shipped ones, and those in users' folders."""

import os
import re
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import NamedTuple

from checker.i18n import tr
from checker.inputs.cache import fingerprint
from checker.inputs.document import Node
from checker.inputs.stored import read_stored

HEAD = "code.yaml"
MAX_FILES = 5000

_YAML_NAME = re.compile(r"[^.].*\.ya?ml", re.IGNORECASE)

_PACKAGE = Path(__file__).parents[2]
# The wheel carries the codes inside the package; a checkout has them beside it.
SHIPPED = _PACKAGE / "codes" if (_PACKAGE / "codes").is_dir() else _PACKAGE.parent / "codes"
_WITHIN_SHIPPED = f"{SHIPPED}{os.sep}"


class CodeFile(NamedTuple):
    code: str
    document: Node
    is_head: bool
    """Whether it is the code's code.yaml."""


@dataclass
class PackFiles:
    """One code's own files."""

    id: str
    head: Node | None = None
    """Its code.yaml."""
    shared: list[Node] = field(default_factory=list)
    """The files of definitions, code.yaml among them."""
    rules: list[Node] = field(default_factory=list)
    added: bool = False
    """Whether a user's folder has a part in it."""

    @property
    def documents(self) -> list[Node]:
        return self.shared + self.rules


def is_shipped(node: Node) -> bool:
    return node.file.startswith(_WITHIN_SHIPPED)


def shipped_files() -> list[CodeFile]:
    return _shipped()[0]


def shipped_fingerprint() -> bytes:
    """Of the shipped files as they were read."""
    return _shipped()[1]


@cache
def _shipped() -> tuple[list[CodeFile], bytes]:
    prints: list[bytes] = []
    files = [
        CodeFile(code, document, document.file == f"{_WITHIN_SHIPPED}{code}{os.sep}{HEAD}")
        for code, paths in yaml_files(SHIPPED).items()
        for document in read_stored(SHIPPED / code, paths, prints)
    ]
    return files, fingerprint(prints)


def yaml_files(folder: Path) -> dict[str, list[str]]:
    """The files of each code in a folder. Hidden ones are an editor's or a repository's."""
    found: dict[str, list[str]] = {}
    for count, (here, folders, names) in enumerate(os.walk(folder, followlinks=True)):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        parent = Path(here)
        paths = [f"{parent}{os.sep}{name}" for name in sorted(names) if _YAML_NAME.fullmatch(name)]
        if paths and count == 0:
            raise Node(None, str(Path(paths[0]))).error(
                tr("this file is in no code's folder; move it into one named by the code's id")
            )
        for path in paths if folder != SHIPPED else ():
            if not Path(path).is_file():
                raise Node(None, path).error(tr("this is not an ordinary file; remove it"))
        if paths:
            found.setdefault(parent.parts[len(folder.parts)], []).extend(paths)
        if max(count, sum(map(len, found.values()))) > MAX_FILES:
            raise Node(None, str(folder)).error(
                tr("this holds more than {most} files or folders; name the folder of rules alone", most=MAX_FILES)
            )
    if not found:
        cause = tr("holds no YAML files") if folder.is_dir() else tr("is not a folder")
        raise Node(None, str(folder)).error(
            tr("this {cause}; name a folder laid out as FOLDER/CODE/RULE.yaml", cause=cause)
        )
    # In the order of their paths' parts.
    return {code: sorted(paths, key=lambda path: path.replace(os.sep, "\0")) for code, paths in found.items()}
