"""YAML read as a tree of text that remembers where each value stands.

Scalars stay text until a declaration says what they are: YAML 1.1 would read `2e5` as text, `8.10` as 8.1 and
`NO` as false, and would drop a repeated key.
"""

import codecs
import os
import re
from collections.abc import Collection, Iterator, Mapping
from itertools import islice
from pathlib import Path
from typing import Any

import yaml

from checker.i18n import tr
from checker.inputs.errors import InputError, Problem, Problems, library_error, suggest, system_error

AUTO = "auto"
MAX_BYTES = 32_000_000
MAX_DEPTH = 40
MAX_VALUES = 3_000_000

_NOT_RUSSIAN = re.compile(r"[^\x00-\x7fА-яЁёІіЎўЇїЄє№°·±‰«»“”„’–—…\u00a0]|[A-Za-z][а-я][a-z]|[a-z]{2}[а-я]")
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class Auto(str):
    """The word `auto`, with its place in the file's text. Its aliases hold the same object."""

    start: int


class StandIn(str):
    """A value that lets a member be read while its `auto`, at `start` in the text, is still open."""

    start: int


class Node:
    """A value in a document: text, a list, a mapping, or None where nothing was written."""

    __slots__ = ("file", "key", "line", "parent", "value")

    def __init__(
        self,
        value: "str | list[Node] | dict[str, Node] | None",
        file: str,
        line: int | None = None,
        parent: "Node | None" = None,
        key: str | int = "",
    ) -> None:
        self.value, self.file, self.line, self.parent, self.key = value, file, line, parent, key

    @property
    def path(self) -> str:
        """The keys that lead here, as in `members[B1].bars[2].axis`. Items count from 1, or go by their id."""
        if self.parent is None:
            return str(self.key)
        if isinstance(self.key, str):
            return f"{self.parent.path}.{self.key}".removeprefix(".")
        named = self.value.get("id") if isinstance(self.value, dict) else None
        return f"{self.parent.path}[{named.value if named and isinstance(named.value, str) else self.key + 1}]"

    def error(self, message: str) -> InputError:
        return InputError(Problem(self.file, self.line, self.path, message))

    def text(self) -> str:
        if not isinstance(self.value, str):
            raise self._expected(tr("one value"))
        return self.value

    def items(self) -> "list[Node]":
        if not isinstance(self.value, list):
            raise self._expected(tr("a list, as in [a, b] or lines that start with a dash"))
        return self.value

    def one_or_more(self) -> "list[Node]":
        return self.value if isinstance(self.value, list) else [self]

    def mapping(self) -> "dict[str, Node]":
        if not isinstance(self.value, dict):
            raise self._expected(tr("keys with values, as in {{key: value}}"))
        return self.value

    @property
    def is_mapping(self) -> bool:
        return isinstance(self.value, dict)

    def keys(self) -> Collection[str]:
        return self.mapping().keys()

    def get(self, key: str) -> "Node | None":
        return (value if type(value := self.value) is dict else self.mapping()).get(key)

    def __getitem__(self, key: str) -> "Node":
        if (node := self.get(key)) is None:
            raise self.error(tr('"{key}" is missing; add it', key=key))
        return node

    def __contains__(self, key: str) -> bool:
        return key in (value if type(value := self.value) is dict else self.mapping())

    def may_hold(self, key: str) -> bool:
        """False if it is known, without a search, that no mapping at any depth under it has this key."""
        return True

    def word(self, key: str, default: str = "") -> str:
        """The text under an optional key."""
        return node.text() if (node := self.get(key)) else default

    def each(self, key: str) -> "list[Node]":
        """The items under an optional key; a lone value counts as one item."""
        return node.one_or_more() if (node := self.get(key)) else []

    def entries(self, key: str) -> "dict[str, Node]":
        """The mapping under an optional key."""
        return node.mapping() if (node := self.get(key)) else {}

    def known(self, keys: Collection[str], problems: Problems) -> "Iterator[tuple[str, Node]]":
        """The entries whose keys are among `keys`; every other one is recorded as a fault."""
        for key, node in self.mapping().items():
            if key in keys:
                yield key, node
            else:
                problems.add(node.error(tr('unknown key "{key}"; {remedy}', key=key, remedy=suggest(key, keys))))

    def only(self, keys: Collection[str]) -> "Node":
        """This mapping, once it is known to have no other keys."""
        problems = Problems()
        list(self.known(keys, problems))
        problems.raise_any()
        return self

    def holding(self, entries: "dict[str, Node]") -> "Node":
        """A mapping that stands in the same place, with other entries."""
        return Node(entries, self.file, self.line, self.parent, self.key)

    def listing(self, items: "list[Node]") -> "Node":
        """A list that stands in the same place."""
        return Node(items, self.file, self.line, self.parent, self.key)

    def saying(self, text: str) -> "Node":
        """One value that stands in the same place."""
        return Node(text, self.file, self.line, self.parent, self.key)

    def plain(self) -> Any:
        if isinstance(self.value, dict):
            return {key: node.plain() for key, node in self.value.items()}
        if isinstance(self.value, list):
            return [node.plain() for node in self.value]
        return self.value

    def _expected(self, what: str) -> InputError:
        found: dict[type, str] = {dict: tr("keys with values"), list: tr("a list"), str: f'"{self.value}"'}
        return self.error(
            tr("found {found}; write {what}", found=found.get(type(self.value), tr("nothing")), what=what)
        )


def from_python(data: object, file: str, parent: Node | None = None, key: str | int = "", depth: int = 0) -> Node:
    """The tree of a project given as dicts and lists."""
    node = Node(None, file, None, parent, key)
    if depth > MAX_DEPTH:
        raise node.error(tr("values are nested more than {max_depth} deep; flatten them", max_depth=MAX_DEPTH))
    if isinstance(data, Mapping):
        node.value = {str(k): from_python(v, file, node, str(k), depth + 1) for k, v in data.items()}
    elif isinstance(data, list | tuple):
        node.value = [from_python(v, file, node, i, depth + 1) for i, v in enumerate(data)]
    elif data is not None:
        node.value = str(data)
    return node


def read_bytes(path: Path, most: int) -> bytes:
    try:
        with path.open("rb") as stream:
            # A pipe has no size, so it is read up to the limit.
            size = os.fstat(stream.fileno()).st_size
            raw = b"".join(islice(iter(lambda: stream.read(10**6), b""), most // 10**6 + 1)) if size <= most else b""
    except OSError as error:
        raise Node(None, str(path)).error(
            tr("cannot read the file ({cause}); check the path", cause=system_error(error))
        ) from None
    if max(size, len(raw)) > most:
        raise Node(None, str(path)).error(tr("the file is over {most} MB; split it", most=most // 10**6))
    return raw


def decode(raw: bytes, file: str) -> str:
    """A file's text, in whichever of UTF-8, UTF-16 and Windows-1251 it was saved."""
    encoding = "utf-8-sig"
    if raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    elif b"\0" in raw[:200]:
        encoding = "utf-16-le" if raw[1:200:2].count(0) > raw[:200:2].count(0) else "utf-16-be"
    try:
        return raw.decode(encoding)
    except UnicodeDecodeError as error:
        # Any bytes are Windows-1251, so it is believed only if the text then looks Russian.
        text = raw.decode("cp1251", "replace")
        if encoding == "utf-8-sig" and not _NOT_RUSSIAN.search(text):
            return text
        line = raw.count(b"\n", 0, error.start) + 1
    raise Node(None, file, line).error(tr("the text is not in UTF-8, UTF-16 or Windows-1251; save the file as UTF-8"))


def read_yaml(path: Path, problems: Problems, most_values: int = MAX_VALUES) -> Node:
    """Read a file. Faults that leave the rest readable, such as a repeated key, go to `problems`."""
    return parse_yaml(decode(read_bytes(path, MAX_BYTES), str(path)), str(path), problems, most_values)


def _with_plain_spaces(text: str) -> str:
    return text.replace("\u00a0", " ").replace("\u202f", " ")


def yaml_events(text: str) -> Iterator[Any]:
    """Whatever reads a user's YAML starts from these, since PyYAML's loaders differ in what they accept."""
    return iter(yaml.parse(_with_plain_spaces(text), Loader=_LOADER))


def parse_yaml(text: str, file: str, problems: Problems, most_values: int = MAX_VALUES) -> Node:
    try:
        return _Builder(file, problems, most_values).build(_with_plain_spaces(text))
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        start = tr(", in what starts on line {line}", line=error.context_mark.line + 1) if error.context_mark else ""
        remedy = tr("check the indents (spaces, not tabs), brackets and quotes")
        raise Node(None, file, mark.line + 1 if mark else None).error(
            tr(
                "this is not valid YAML ({cause}{start}); {remedy}",
                cause=library_error(error.problem),
                start=start,
                remedy=remedy,
            )
        ) from None
    except yaml.YAMLError:
        raise Node(None, file).error(tr("the file holds control characters; save it as UTF-8 text")) from None


class _Builder:
    def __init__(self, file: str, problems: Problems, most_values: int) -> None:
        self.file, self.problems, self.most_values = file, problems, most_values
        self.anchors: dict[str, tuple[Node, int]] = {}
        self.count = 0

    def build(self, text: str) -> Node:
        self.text = text
        self.events = yaml_events(text)
        root = None
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                node = self._node(next(self.events), None, "", 0)
                if root is not None and node.value is not None:
                    raise node.error(tr("a second document starts here; remove the --- line or split the file"))
                root = root or node
        if root is None or root.value is None:
            raise Node(None, self.file, 1).error(tr("the file is empty; write its keys"))
        return root

    def _node(self, event: Any, parent: Node | None, key: str | int, depth: int, line: int = 0) -> Node:
        node = Node(None, self.file, line or event.start_mark.line + 1, parent, key)
        before, kind = self.count, type(event)
        self.count += 1
        if self.count > self.most_values:
            raise node.error(
                tr(
                    "the file has more than {max_values} values; put the forces in a table, or split it",
                    max_values=self.most_values,
                )
            )
        if kind is yaml.ScalarEvent:
            if event.style or event.value not in ("", "~", "null"):
                node.value = event.value.strip()
                if node.value == AUTO:
                    node.value = word = Auto(AUTO)
                    word.start = self.text.rfind(AUTO, event.start_mark.index, event.end_mark.index)
        elif kind is yaml.AliasEvent:
            if event.anchor not in self.anchors:
                raise node.error(
                    tr("*{anchor} has no &{anchor} above it; add one, or quote the text", anchor=event.anchor)
                )
            source, size = self.anchors[event.anchor]
            node.value = source.value
            self.count += size
            if self.count > self.most_values:
                raise node.error(
                    tr("aliases expand to more than {max_values} values; use fewer", max_values=self.most_values)
                )
            return node
        elif depth > MAX_DEPTH:
            raise node.error(tr("values are nested more than {max_depth} deep; flatten them", max_depth=MAX_DEPTH))
        elif kind is yaml.SequenceStartEvent:
            items: list[Node] = []
            node.value = items
            while type(item := next(self.events)) is not yaml.SequenceEndEvent:
                items.append(self._node(item, node, len(items), depth + 1))
        else:
            self._fill_mapping(node, depth, in_braces=bool(event.flow_style))
        if event.anchor:
            self.anchors[event.anchor] = (node, self.count - before)
        return node

    def _fill_mapping(self, node: Node, depth: int, *, in_braces: bool) -> None:
        entries: dict[str, Node] = {}
        node.value, last = entries, node
        while type(event := next(self.events)) is not yaml.MappingEndEvent:
            line = event.start_mark.line + 1
            if type(event) is not yaml.ScalarEvent:
                raise Node(None, self.file, line).error(tr("a key must be plain text; check the brackets"))
            key = event.value.strip()
            child = self._node(next(self.events), node, key, depth + 1, line)
            end = event.end_mark.index if event.end_mark else 0
            has_no_colon = child.value is None and not self.text[end : end + 40].lstrip().startswith(":")
            if in_braces and has_no_colon and isinstance(last.value, str):
                is_number = key[:1].isdigit() and last.value[-1:].isdigit()
                cause = tr("a decimal comma") if is_number else tr("a comma")
                remedy = tr("write a decimal point") if is_number else tr("put it in quotes")
                raise last.error(
                    tr(
                        '{cause} inside braces splits the value "{value},{key}"; {remedy}',
                        cause=cause,
                        value=last.value,
                        key=key,
                        remedy=remedy,
                    )
                )
            if key in entries:
                self.problems.add(
                    child.error(tr("this key is already given on line {line}; keep one", line=entries[key].line))
                )
            entries[key] = last = child
        if merged := entries.pop("<<", None):
            for source in merged.one_or_more():
                for key, child in source.mapping().items():
                    entries.setdefault(key, child)
