"""The project's folder. Every file that the page names is reached through it."""

import os
from collections.abc import AsyncIterable, Collection, Iterator
from contextlib import contextmanager
from filecmp import cmp
from itertools import count
from pathlib import Path

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.errors import InputError
from checker.inputs.files import is_inside
from checker.report.output import cannot_write

TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".htm", ".html", ".anl", ".out")
_FORBIDDEN = frozenset('/\\:*?"<>|')
_DEVICES = frozenset(["CON", "PRN", "AUX", "NUL", *(f"{port}{n}" for port in ("COM", "LPT") for n in range(10))])
_LONGEST_NAME = 200


def too_large(name: str, most: int) -> InputError:
    return Node(None, name).error(tr("the file is over {most} MB; split it", most=most // 10**6))


class Folder:
    def __init__(self, path: Path) -> None:
        self.path = Path(os.path.realpath(path))

    def holds(self, path: Path) -> bool:
        """Whether it is an ordinary file of the folder, or a name for a new one, wherever its links lead."""
        return is_inside(path, self.path) and (os.path.isfile(path) or not os.path.lexists(path))  # noqa: PTH113

    def file(self, name: str, suffixes: Collection[str] = ()) -> Path:
        """The file of this name, which need not exist. Raises InputError for any name that is not a plain one."""
        node = Node(None, name[:_LONGEST_NAME])
        is_plain = name.isprintable() and 0 < len(name.encode()) <= _LONGEST_NAME and _FORBIDDEN.isdisjoint(name)
        if not is_plain or name != name.strip(". ") or name.partition(".")[0].upper() in _DEVICES:
            raise node.error(tr("give a plain name for a file in the project's folder"))
        if suffixes and Path(name).suffix.lower() not in suffixes:
            raise node.error(tr("end the name with one of: {known}", known=", ".join(suffixes)))
        if not self.holds(self.path / name):
            raise node.error(tr("the page opens only ordinary files inside the project's folder; copy it there"))
        return self.path / name

    def names(self, suffixes: Collection[str]) -> list[str]:
        found = (path for path in self.path.iterdir() if path.suffix.lower() in suffixes)
        return sorted(path.name for path in found if not path.name.startswith(".") and self.holds(path))

    @contextmanager
    def _part(self, name: str) -> Iterator[Path]:
        """A place for a file that is not whole yet."""
        part = self.path / f".upload.{os.urandom(4).hex()}.part"
        try:
            yield part
        except OSError as error:
            raise cannot_write(name, error) from None
        finally:
            part.unlink(missing_ok=True)

    def _keep(self, part: Path, path: Path) -> str:
        """It gets another name if a different file has this one."""
        targets = (path.with_stem(path.stem + f"-{n}" * (n > 1)) for n in count(1))
        target = next(t for t in targets if self.holds(t) and (not t.exists() or cmp(part, t, shallow=False)))
        if not target.exists():
            part.replace(target)
        return target.name

    def add(self, name: str, content: bytes) -> str:
        """Store a table, and return the name that it got."""
        path = self.file(name, TABLE_SUFFIXES)
        with self._part(name) as part:
            part.write_bytes(content)
            return self._keep(part, path)

    async def receive(self, name: str, chunks: AsyncIterable[bytes], most: int) -> str:
        """As `add`, for an upload."""
        path, size = self.file(name, TABLE_SUFFIXES), 0
        with self._part(name) as part:
            with part.open("xb") as stream:
                async for chunk in chunks:
                    if (size := size + len(chunk)) > most:
                        raise too_large(name, most)
                    stream.write(chunk)
            return self._keep(part, path)
