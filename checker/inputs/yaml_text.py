"""Edits to a YAML text that keep all the rest of it: its comments, its layout and its line ends."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import yaml

from checker.inputs.document import yaml_events

Edit = tuple[int, int, str]
"""The start and the end of a part of the text, and what takes its place."""

_DASH = re.compile(r"^( *)-", re.MULTILINE)
_WIDTH = 10**6


@dataclass(eq=False)
class Written:
    """A value and where it stands in the text. Its aliases are the same object."""

    value: "str | list[Written] | dict[str, Written]"
    start: int
    end: int
    is_flow: bool = False
    first: int = 0
    last: int = 0
    """Where its first key or item starts, and its last value ends. They are the same if it has none."""

    @property
    def keys(self) -> "dict[str, Written]":
        return self.value if isinstance(self.value, dict) else {}

    @property
    def items(self) -> "list[Written]":
        return self.value if isinstance(self.value, list) else []

    def descendants(self) -> "Iterator[Written]":
        yield self
        for child in (*self.keys.values(), *self.items):
            yield from child.descendants()


class WrittenProject:
    """The members of a project's text by their ids, and how often each value is used, counting its aliases."""

    def __init__(self, text: str) -> None:
        self._events, self._anchors = yaml_events(text), dict[str, Written]()
        root = self._read(next(event for event in self._events if isinstance(event, yaml.NodeEvent)), text)[0]
        members = root.keys["members"].items if "members" in root.keys else []
        self.members = {str(own.keys["id"].value): own.keys for own in members if "id" in own.keys}
        self.uses = Counter(root.descendants())

    def _read(self, event: Any, text: str) -> tuple[Written, int]:
        """The value that starts with an event, and where it ends here, which for an alias is not the value's end."""
        start, end = event.start_mark.index, event.end_mark.index
        if isinstance(event, yaml.AliasEvent):
            return self._anchors[str(event.anchor)], end
        if isinstance(event, yaml.ScalarEvent):
            found = Written(str(event.value).strip(), start, start + len(text[start:end].rstrip()))
        else:
            children, first = list[Written](), end
            while not isinstance(child := next(self._events), yaml.CollectionEndEvent):
                first = first if children else child.start_mark.index
                value, end = self._read(child, text)
                children.append(value)
            closing = child.end_mark.index if child.end_mark else end
            found = Written(children, start, closing if event.flow_style else end)
            found.is_flow, found.first, found.last = bool(event.flow_style), first, end
            if isinstance(event, yaml.MappingStartEvent):
                found.value = {str(key.value): own for key, own in zip(children[::2], children[1::2], strict=True)}
        if event.anchor:
            self._anchors[event.anchor] = found
        return found, found.end


@lru_cache(maxsize=1)
def written_project(text: str) -> WrittenProject:
    """The text must have been read as a project already. Every designer asks about the same one, under each code."""
    return WrittenProject(text)


class _Plain(yaml.SafeDumper):
    """Every scalar of a project is text, so numbers need no quotes."""

    yaml_implicit_resolvers = {}  # noqa: RUF012


def in_one_line(keys: object) -> str:
    text = yaml.dump(keys, Dumper=_Plain, default_flow_style=True, sort_keys=False, allow_unicode=True, width=_WIDTH)
    return text.strip()


def line_start(text: str, place: int) -> int:
    return text.rfind("\n", 0, place) + 1


def line_end(text: str, place: int) -> int:
    return place + len(text[place:].partition("\n")[0].removesuffix("\r"))


def new_line(text: str, place: int) -> str:
    """A line break, with the indent that leads to the column of this place."""
    return "\n" + " " * (place - line_start(text, place))


def appended(text: str, holder: Written, entries: Sequence[str], after: int | None = None) -> Edit:
    """Further items of a list, or pairs of a mapping. They follow its last value, or the one that ends at `after`."""
    place = holder.last if after is None else after
    if holder.is_flow:
        has_lines = bool(holder.items) and "\n" in text[holder.start : holder.end]
        comma = "," + (new_line(text, holder.first) if has_lines else " ")
        return place, place, comma * bool(holder.value) + comma.join(entries)
    lead = new_line(text, holder.first)
    if isinstance(holder.value, list) and (dash := _DASH.search(text, line_start(text, holder.start))):
        lead = f"\n{dash[1]}- "
    place = line_end(text, place)
    return place, place, "".join(lead + entry for entry in entries)


def edited(text: str, edits: Iterable[Edit]) -> str:
    """New lines end as those of the text do."""
    ending = "\r\n" if "\r\n" in text else "\n"
    pieces, done = [], 0
    for start, end, new in sorted(edits):
        pieces += [text[done:start], new.replace("\n", ending)]
        done = end
    return "".join(pieces) + text[done:]
