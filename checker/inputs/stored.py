"""YAML documents read through the cache, and unpacked only as far as they are looked at."""

import marshal
import os
from collections.abc import Collection, Sequence
from pathlib import Path
from typing import Any

from checker.inputs.cache import cached, file_content, fingerprint
from checker.inputs.document import Node, read_yaml
from checker.inputs.errors import Problems

_SEALED_DEPTHS = (1, 3)
"""These stay bytes until they are read: a file's sections, such as its examples, and the parts of their entries."""

_set_value = vars(Node)["value"].__set__


class _Stored(Node):
    """A list or a mapping from the cache. `_packed` has a line and a value for each child, or is the bytes of those."""

    __slots__ = ("_packed",)
    _packed: Any

    def may_hold(self, key: str) -> bool:
        return type(self._packed) is not bytes or key.encode() in self._packed

    def plain(self) -> Any:
        return _plain(self._packed)


def _plain(packed: Any) -> Any:
    packed = marshal.loads(packed) if type(packed) is bytes else packed
    if type(packed) is dict:
        return {key: value if type(value) is str else _plain(value) for key, (_, value) in packed.items()}
    return [_plain(value) for _, value in packed] if type(packed) is list else packed


class _Unread(_Stored):
    """It has no nodes for its children yet. Once `value` is read it turns into a `_Stored`, which is quicker to use."""

    __slots__ = ()

    def __init__(self, packed: Any, file: str, line: int, parent: Node | None = None, key: str | int = "") -> None:
        self._packed, self.file, self.line, self.parent, self.key = packed, file, line, parent, key

    @property
    def value(self) -> Any:
        file, packed = self.file, marshal.loads(self._packed) if type(self._packed) is bytes else self._packed
        nodes: dict[Any, Node] = {
            key: (Node if value is None or type(value) is str else _Unread)(value, file, line, self, key)
            for key, (line, value) in (packed.items() if type(packed) is dict else enumerate(packed))
        }
        self.value = value = nodes if type(packed) is dict else list(nodes.values())
        return value

    @value.setter
    def value(self, value: Any) -> None:
        _set_value(self, value)
        self.__class__ = _Stored  # type: ignore[assignment]

    @property
    def is_mapping(self) -> bool:
        return type(self._packed) is dict or isinstance(self.value, dict)

    def keys(self) -> Collection[str]:
        return self._packed.keys() if type(self._packed) is dict else Node.keys(self)

    def __contains__(self, key: str) -> bool:
        return key in (self._packed if type(self._packed) is dict else self.mapping())

    def get(self, key: str) -> Node | None:
        return None if type(self._packed) is dict and key not in self._packed else self.mapping().get(key)

    def word(self, key: str, default: str = "") -> str:
        if type(self._packed) is dict:
            value = self._packed[key][1] if key in self._packed else default
            if type(value) is str:
                return value
        return Node.word(self, key, default)


STORED_NODES = (_Stored, _Unread)


def _pack(node: Node, depth: int = 0) -> tuple[int | None, Any]:
    packed: Any = node.value
    if isinstance(packed, dict):
        packed = {key: _pack(child, depth + 1) for key, child in packed.items()}
    elif isinstance(packed, list):
        packed = [_pack(child, depth + 1) for child in packed]
    else:
        return node.line, packed and str(packed)
    return node.line, marshal.dumps(packed) if depth in _SEALED_DEPTHS else packed


def read_stored(folder: Path, paths: Sequence[Path | str], prints: list[bytes] | None = None) -> list[Node]:
    """The documents of a folder that seldom changes. Raises InputError with all of their faults.

    `prints` gains the fingerprint of the files, and their names.
    """

    def read() -> list[Any]:
        problems, documents = Problems(), []
        for path in paths:
            with problems.gather():
                documents.append(_pack(read_yaml(Path(path), problems)))
        problems.raise_any()
        return documents

    files = list(map(str, paths))
    content = fingerprint(map(file_content, files))
    if prints is not None:
        prints += [content, os.fsencode("\0".join(files))]
    return [
        (Node if isinstance(value, str) else _Unread)(value, file, line)
        for (line, value), file in zip(cached(folder, [content], read), files, strict=True)
    ]
