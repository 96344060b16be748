"""One change to a YAML text, as a replacement of some characters. Comments, order and layout stay as they are."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import yaml

from checker.report.projects.lines import flow

Keys = Sequence[str | int]
"""The way to a value: the keys of mappings, and places in lists from 0."""

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_DASH = re.compile(r"^ *-(?=\s)", re.MULTILINE)
_COMMENT = re.compile(r"[ \t]+#.*")
_LONGEST_ITEM = 150


class Splice(NamedTuple):
    start: int
    end: int
    text: str

    def applied(self, text: str) -> str:
        return text[: self.start] + self.text + text[self.end :]


@dataclass
class Span:
    """Where a value is written. An alias and a scalar have no children."""

    start: int
    end: int
    anchor: str | None = None
    is_block: bool = False
    is_list: bool = False
    children: "dict[str | int, Span]" = field(default_factory=dict)
    lead: int = 0
    """Where its key starts; for an item of a list, where the item does."""
    key_end: int = 0


def _is_table(value: Any) -> bool:
    return isinstance(value, list) and bool(value) and all(isinstance(item, dict) for item in value)


def _after_key(value: Any, column: int) -> str:
    """What follows the colon of a key that stands in this column of a block."""
    if _is_table(value):
        return "".join(f"\n{' ' * (column + 2)}{_item(item, column + 2)}" for item in value)
    if isinstance(value, dict) and value and len(flow(value)) > _LONGEST_ITEM:
        return "".join(f"\n{' ' * (column + 2)}{flow(k)}:{_after_key(v, column + 2)}" for k, v in value.items())
    return f" {flow(value)}"


def _item(value: Any, column: int) -> str:
    if isinstance(value, dict) and ("id" in value or len(flow(value)) > _LONGEST_ITEM):
        entries = (f"{flow(key)}:{_after_key(item, column + 2)}" for key, item in value.items())
        return "- " + f"\n{' ' * (column + 2)}".join(entries)
    return f"- {flow(value)}"


def changed(tree: Any, keys: Keys, value: Any) -> Any:
    """A copy of plain data with a value set, or removed if it is None. A place just past a list's end adds an item."""
    if not keys:
        return value
    key, rest = keys[0], keys[1:]
    if isinstance(key, int):
        items = list(tree) if isinstance(tree, list) else []
        inner = changed(items[key] if key < len(items) else None, rest, value)
        items[key : key + 1] = [] if inner is None else [inner]
        return items
    entries = dict(tree) if isinstance(tree, dict) else {}
    if value is None and key not in entries:
        return tree
    entries[key] = changed(entries.get(key), rest, value)
    return {name: item for name, item in entries.items() if name != key or item is not None}


def value_at(tree: Any, keys: Keys) -> Any:
    for key in keys:
        is_there = key < len(tree) if isinstance(tree, list) and isinstance(key, int) else False
        tree = tree[key] if is_there else tree.get(key) if isinstance(tree, dict) else None
    return tree


class Editor:
    """A text that is valid YAML, and the data that it holds, with its aliases and merges worked out."""

    def __init__(self, text: str, data: Any) -> None:
        self.text, self.data = text, data
        events: Iterator[Any] = iter(yaml.parse(text, Loader=_LOADER))
        self.root = self._span(next(event for event in events if isinstance(event, yaml.NodeEvent)), events)

    def _span(self, event: Any, events: Iterator[Any]) -> Span:
        start, end = event.start_mark.index, event.end_mark.index
        span = Span(start, end, None if isinstance(event, yaml.AliasEvent) else event.anchor, lead=start)
        if not isinstance(event, yaml.CollectionStartEvent):
            span.end = start + len(self.text[start:end].rstrip())
            return span
        span.is_block, span.is_list = not event.flow_style, isinstance(event, yaml.SequenceStartEvent)
        while not isinstance(inner := next(events), yaml.CollectionEndEvent):
            child = self._span(inner if span.is_list else next(events), events)
            if not span.is_list:
                child.lead, child.key_end = inner.start_mark.index, inner.end_mark.index
            span.children[len(span.children) if span.is_list else inner.value.strip()] = child
            span.end = child.end
        if not span.is_block and inner.end_mark:
            span.end = inner.end_mark.index
        return span

    def splice(self, keys: Keys, value: Any, *, before: str | None = None) -> Splice:
        """Set a value, or remove it if it is None. A new key goes `before` another, or else last.

        What is reached through an alias or a merge is written out in place, so its source stays as it is. A key
        that a merge brings cannot be removed, and the text is then left unchanged.
        """
        wanted, parent, span = changed(self.data, keys, value), self.root, self.root
        for depth, key in enumerate(keys):
            if key not in span.children:
                if value is None and depth == len(keys) - 1 and "<<" in span.children:
                    return Splice(0, 0, "")
                if span.children and span.is_list == isinstance(key, int):
                    return self._add(span, [(key, value_at(wanted, keys[: depth + 1]))], before)
                return self._replace(parent, span, value_at(wanted, keys[:depth]))
            if value is None and depth == len(keys) - 1:
                if len(span.children) > 1:
                    return self._remove(span, key)
                return self._replace(parent, span, value_at(wanted, keys[:depth]))
            parent, span = span, span.children[key]
        count = len(span.children) if span.is_list and isinstance(value, list) else 0
        if count and count < len(value) and value[:count] == value_at(self.data, keys):
            return self._add(span, list(enumerate(value))[count:], None)
        return self._replace(parent, span, value)

    def _line_start(self, place: int) -> int:
        return self.text.rfind("\n", 0, place) + 1

    def _line_end(self, place: int) -> int:
        return len(self.text) if (end := self.text.find("\n", place)) < 0 else end

    def _entry_start(self, parent: Span, child: Span) -> int:
        """Of its key, or of its dash."""
        if not (parent.is_list and parent.is_block):
            return child.lead
        line = self._line_start(child.start)
        while not (dash := _DASH.match(self.text, line)) and line:
            line = self._line_start(line - 1)
        return dash.end() - 1 if dash else child.lead

    def _replace(self, parent: Span, span: Span, value: Any) -> Splice:
        anchor = f"&{span.anchor} " if span.anchor else ""
        if span is parent or parent.is_list or not parent.is_block:
            return Splice(span.start, span.end, " " * (span.start == span.end) + anchor + flow(value))
        start, end = self.text.index(":", span.key_end) + 1, span.end
        written = _after_key(value, span.lead - self._line_start(span.lead))
        # The comment on the key's line stays on that line.
        if span.is_block:
            comment = _COMMENT.search(self.text, start, self._line_end(start))
        else:
            comment = _COMMENT.match(self.text, end)
            end = comment.end() if comment else end
        first, newline, rest = (f" {anchor}".rstrip() + written).partition("\n")
        return Splice(start, max(start, end), first + (comment[0] if comment else "") + newline + rest)

    def _add(self, span: Span, entries: Sequence[tuple[str | int, Any]], before: str | None) -> Splice:
        last = next(reversed(span.children.values()))
        following = span.children.get(before) if before else None
        if not span.is_block:
            texts = [flow(value) if span.is_list else f"{flow(key)}: {flow(value)}" for key, value in entries]
            if following:
                return Splice(following.lead, following.lead, "".join(f"{text}, " for text in texts))
            return Splice(last.end, last.end, "".join(f", {text}" for text in texts))
        start = self._entry_start(span, last)
        column = start - self._line_start(start)
        texts = [_item(v, column) if span.is_list else f"{flow(key)}:{_after_key(v, column)}" for key, v in entries]
        if following:
            return Splice(following.lead, following.lead, "".join(f"{text}\n{' ' * column}" for text in texts))
        end = self._line_end(last.end)
        return Splice(end, end, "".join(f"\n{' ' * column}{text}" for text in texts))

    def _remove(self, span: Span, key: str | int) -> Splice:
        children, place = list(span.children.values()), list(span.children).index(key)
        child = children[place]
        start = self._entry_start(span, child)
        line = self._line_start(start)
        if span.is_block and not self.text[line:start].strip():
            return Splice(line, min(self._line_end(child.end) + 1, len(self.text)), "")
        if place + 1 < len(children):
            return Splice(start, self._entry_start(span, children[place + 1]), "")
        return Splice(children[place - 1].end, child.end, "")
