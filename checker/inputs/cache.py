"""Work that every start would repeat, kept on disk and keyed by the content that it came from."""

import hashlib
import marshal
import os
import sys
import zlib
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cache
from io import FileIO
from pathlib import Path
from typing import Any

from platformdirs import user_cache_path

from checker.inputs.files import write_whole

# Raise the number when the form of what is cached changes. That of `marshal` may change with Python.
_FORM = b"3" + sys.version.encode()


def fingerprint(content: Iterable[bytes]) -> bytes:
    digest = hashlib.sha256(_FORM)
    for part in content:
        digest.update(len(part).to_bytes(8))
        digest.update(part)
    return digest.digest()


def file_content(path: Path | str) -> bytes:
    """As `Path.read_bytes`, in half the time."""
    with FileIO(path) as stream:
        return stream.readall()


def folders_fingerprint(folders: Iterable[Path]) -> bytes:
    """Of the files of the program that stand directly in some folders."""
    entries = (entry for folder in folders for entry in os.scandir(folder))
    return fingerprint(map(file_content, sorted(entry.path for entry in entries if entry.is_file())))


@cache
def _readers_fingerprint() -> bytes:
    """Another release may read the same YAML or units differently, so the readers' source is part of every key."""
    return folders_fingerprint([Path(__file__).parent])


def _folder() -> Path | None:
    """None for a user with no home folder, whose `~` would otherwise become a folder of that name."""
    if chosen := os.environ.get("CHECKER_CACHE"):
        return Path(chosen)
    try:
        folder = user_cache_path("design-code-checker")
    except (OSError, RuntimeError, KeyError, ValueError):
        return None
    return folder if folder.is_absolute() else None


def cached(source: Path, content: Iterable[bytes], work: Callable[[], Any]) -> Any:
    """What `work` gives for this content, which must be plain data.

    Each source has one entry: a key, a checksum and the data. An unusable cache is done without.
    """
    if (folder := _folder()) is None:
        return work()
    key = fingerprint([os.fsencode(source), _readers_fingerprint(), *content])
    path = folder / f"{fingerprint([os.fsencode(source)]).hex()[:24]}.bin"
    with suppress(OSError), FileIO(path) as stream:
        heading = stream.read(len(key) + 4)
        if heading.startswith(key) and heading.endswith(_checksum(body := stream.readall())):
            return marshal.loads(body)
    data = work()
    body = marshal.dumps(data)
    with suppress(OSError):
        folder.mkdir(parents=True, exist_ok=True)
        write_whole(path, key + _checksum(body) + body)
    return data


def _checksum(body: bytes) -> bytes:
    return zlib.crc32(body).to_bytes(4)
