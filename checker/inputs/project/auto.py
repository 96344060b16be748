"""The `auto` values of a project file: finding them, and writing values in their place with all else kept."""

import codecs
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import yaml

from checker.i18n import tr
from checker.inputs.document import AUTO, LOADER, MAX_BYTES, Auto, Node, decode, parse_yaml, plain_spaces, read_bytes
from checker.inputs.errors import Problems
from checker.inputs.fields import Field
from checker.inputs.project.plate import is_plate

POWERS = {"count": 1, "diameter": 2, "spacing": -1, "area": 1}
"""The keys that may be `auto`, and the power of each in the amount of steel."""
LINK_GROUPS = ("stirrups", "cross_bars")
"""The steel across a member, in which there may be an `auto` too."""

TENDONS = "tendons"
"""Of these and their rows, only the count may be `auto`."""

# Any section has room for these, so what is then wrong with a member is wrong whatever is chosen.
_STAND_INS = {"count": "2", "diameter": "0.1 mm", "spacing": "1 m", "from": "0 m", "to": "0 m"}
_ENDS = ("from", "to")
_CAGE_COUNT = "24"
_AREA_STAND_INS = {"of a section": "1 mm2", "of a mesh": "1 mm2/m", "links": "1 mm2/m2"}
_BAR_GROUPS = ("bars", "added_bars")
_ENCODINGS = (
    (b"", "utf-8"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (b"", "utf-16-le"),
    (b"", "utf-16-be"),
    (b"", "cp1251"),
)


class StandIn(str):
    """A value that lets a member be read while its `auto`, at `start` in the text, is still open."""

    start: int


@dataclass(frozen=True)
class Draft:
    """A project file as it was saved."""

    file: str
    text: str
    mark: bytes
    encoding: str

    def filled(self, values: Mapping[int, str]) -> "Draft":
        """With values in place of the `auto` that start at these places."""
        pieces, done = [], 0
        for start in sorted(values):
            pieces += [self.text[done:start], values[start]]
            done = start + len(AUTO)
        return Draft(self.file, "".join(pieces) + self.text[done:], self.mark, self.encoding)

    def with_entries(self, entries: Mapping[int, Sequence[str]]) -> "Draft":
        """With further entries of bars at the end of the list in which the `auto` at each of these places stands."""
        text, line_end = self.text, "\r\n" if "\r\n" in self.text else "\n"
        for start in sorted(entries, reverse=True):
            bars, end = _list_around(text, start)
            if bars.flow_style:
                added = "".join(f", {entry}" for entry in entries[start])
            else:
                end += len(text[end:].splitlines()[0]) if text[end:] else 0
                column = bars.start_mark.column if bars.start_mark else 0
                added = "".join(f"{line_end}{' ' * column}- {entry}" for entry in entries[start])
            text = text[:end] + added + text[end:]
        return Draft(self.file, text, self.mark, self.encoding)

    def content(self) -> bytes:
        return self.mark + self.text.encode(self.encoding, "replace")

    def tree(self) -> Node:
        """The document, with a stand-in for each `auto` of its bars and stirrups."""
        problems = Problems()
        root = parse_yaml(self.text, self.file, problems)
        roles: dict[int, tuple[str, str]] = {}
        for group, entry in _entries(root):
            for key, node in entry.items():
                if (key not in POWERS and (group != "bars" or key not in _ENDS)) or not isinstance(
                    word := node.value, Auto | StandIn
                ):
                    continue
                if word.start < 0 or roles.setdefault(word.start, (group, key)) != (group, key):
                    problems.add(node.error(tr("this auto cannot be filled in on its own; write the plain word here")))
                node.value = stand_in = StandIn(_stand_in(group, key, entry))
                stand_in.start = word.start
        problems.raise_any()
        return root


def _stand_in(group: str, key: str, entry: Mapping[str, Node]) -> str:
    if key == "area":
        return _AREA_STAND_INS.get(group) or _AREA_STAND_INS["of a mesh" if "along" in entry else "of a section"]
    return _CAGE_COUNT if key == "count" and "face" in entry and entry["face"].value == "perimeter" else _STAND_INS[key]


def _list_around(text: str, place: int) -> tuple[yaml.SequenceStartEvent, int]:
    """The innermost list that holds a place in the text, and where its last entry ends."""
    opened: list[yaml.SequenceStartEvent] = []
    found, end = None, 0
    for event in yaml.parse(plain_spaces(text), Loader=LOADER):
        first, last = (mark.index if mark else 0 for mark in (event.start_mark, event.end_mark))
        if isinstance(event, yaml.SequenceStartEvent):
            opened.append(event)
        elif isinstance(event, yaml.SequenceEndEvent):
            if opened.pop() is found:
                break
        elif isinstance(event, yaml.ScalarEvent) and first <= place < last:
            found = opened[-1]
        end = last if last > first else end
    return found or opened[-1], len(text[:end].rstrip())


def read_draft(path: Path) -> Draft:
    raw = read_bytes(path, MAX_BYTES)
    text = decode(raw, str(path))
    return next(draft for form in _ENCODINGS if (draft := Draft(str(path), text, *form)).content() == raw)


def written_draft(root: Node) -> Draft:
    """A project that came as dicts and lists, written out as a file."""
    return Draft(root.file, yaml.safe_dump(root.plain(), sort_keys=False, allow_unicode=True), b"", "utf-8")


def has_auto(draft: Draft) -> bool:
    return any(isinstance(node.value, StandIn) for _, entry in _entries(draft.tree()) for node in entry.values())


def has_open_steel(member: Node) -> bool:
    """Whether a member, or one of its sections, leaves bars or stirrups open."""
    groups = (*_BAR_GROUPS, *LINK_GROUPS)
    return any(open_keys(entry) for group in groups for entry in member.each(group) if isinstance(entry.value, dict))


def plate_starts(root: Node, inputs: Mapping[str, Field]) -> list[int]:
    """Where the `auto` of a draft's plates stand in its text, in their order."""
    plates = root["members"].listing([member for member in root["members"].items() if is_plate(member, inputs)])
    words = (node.value for _, entry in _entries(root.holding({"members": plates})) for node in entry.values())
    return sorted({word.start for word in words if isinstance(word, StandIn)})


def open_keys(entry: Node) -> dict[str, int]:
    """The keys of some bars or stirrups that were `auto`, and where each stands in the text."""
    return {key: node.value.start for key, node in entry.mapping().items() if isinstance(node.value, StandIn)}


def _entries(root: Node) -> Iterator[tuple[str, dict[str, Node]]]:
    """Whatever has the wrong form is passed over, for the reader of projects to report."""

    def under(node: Node, key: str) -> list[Node]:
        return node.each(key) if isinstance(node.value, dict) else []

    for member in under(root, "members"):
        for part in (member, *under(member, "sections")):
            for tendons in under(part, TENDONS):
                for entry in (tendons, *under(tendons, "rows")):
                    if isinstance(entry.value, dict) and "count" in entry.value:
                        yield TENDONS, {"count": entry.value["count"]}
            for group in (*_BAR_GROUPS, *LINK_GROUPS, "links"):
                kind = "bars" if group in _BAR_GROUPS else group
                yield from ((kind, entry.value) for entry in under(part, group) if isinstance(entry.value, dict))
