"""The `auto` values of a project file: finding them, and writing values in their place with all else kept."""

import codecs
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import yaml

from checker.i18n import tr
from checker.inputs.document import AUTO, MAX_BYTES, Auto, Node, StandIn, decode, parse_yaml, read_bytes
from checker.inputs.errors import Problems
from checker.inputs.fields import Field
from checker.inputs.project.plate import is_plate
from checker.inputs.yaml_text import appended, edited, written_project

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


@dataclass(frozen=True)
class Draft:
    """A project file as it was saved."""

    file: str
    text: str
    mark: bytes
    encoding: str

    def filled(self, values: Mapping[int, str]) -> "Draft":
        """With values in place of the `auto` that start at these places."""
        edits = ((start, start + len(AUTO), value) for start, value in values.items())
        return replace(self, text=edited(self.text, edits))

    def with_entries(self, entries: Mapping[int, Sequence[str]]) -> "Draft":
        """With further entries of bars at the end of the list in which the `auto` at each of these places stands."""
        edits = []
        for start, rows in entries.items():
            lists = (own for own in written_project(self.text).uses if own.items and own.start <= start < own.end)
            edits.append(appended(self.text, max(lists, key=lambda own: own.start), rows))
        return replace(self, text=edited(self.text, edits))

    def with_content(self, content: bytes | None) -> "Draft":
        """As it is once saved with this content, if there is any."""
        return replace(self, text=content.removeprefix(self.mark).decode(self.encoding)) if content else self

    def content(self) -> bytes:
        return self.mark + self.text.encode(self.encoding, "replace")

    def tree(self) -> Node:
        """The document, with a stand-in for each `auto` of its bars and stirrups."""
        problems = Problems()
        root = parse_yaml(self.text, self.file, problems)
        roles: dict[int, tuple[str, str]] = {}
        for group, entry in _entries(root):
            for key, node in entry.items():
                may_be_open = key in POWERS or (group == "bars" and key in _ENDS)
                if not (may_be_open and isinstance(word := node.value, Auto | StandIn)):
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
