"""A beam's designed bars and stirrups written into its member, with all the rest of the text kept."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import yaml

from checker.inputs.document import AUTO
from checker.inputs.project.stretches import BARS, STIRRUPS
from checker.inputs.project.zone_text import composed, descendants, end_of, items_of, keys_of

_Edit = tuple[int, int, str]
"""A part of the text, and what takes its place."""
_WIDTH = 10**6


@dataclass
class BeamEdits:
    keys: dict[tuple[str, int], dict[str, str]] = field(default_factory=dict)
    """By `bars` or `stirrups` and an entry's place there, the keys that get a value or are new."""
    added: dict[str, list[str]] = field(default_factory=dict)
    """Further entries. Bars follow the user's; zones go before the one mapping of stirrups, which becomes a list."""


class _Plain(yaml.SafeDumper):
    """Every scalar of a project is text, so numbers need no quotes."""

    yaml_implicit_resolvers = {}  # noqa: RUF012


def in_one_line(keys: object) -> str:
    text = yaml.dump(keys, Dumper=_Plain, default_flow_style=True, sort_keys=False, allow_unicode=True, width=_WIDTH)
    return text.strip()


def _members(root: yaml.Node | None) -> Iterator[tuple[str, dict[str, yaml.Node]]]:
    for member in map(keys_of, items_of(keys_of(root).get("members"))):
        if "id" in member:
            yield str(member["id"].value).strip(), member


def own_steel(text: str) -> dict[str, set[str]]:
    """By a member's id, which of `bars` and `stirrups` it has to itself, with no alias or merge key in them."""
    root = composed(text)
    uses = Counter(map(id, descendants(root)))

    def is_own(node: yaml.Node) -> bool:
        parts = (part for part in descendants(node) if not isinstance(part, yaml.ScalarNode) or part.value == AUTO)
        return all(uses[id(part)] == 1 and "<<" not in keys_of(part) for part in parts)

    return {
        name: {key for key in (BARS, STIRRUPS) if key in keys and is_own(keys[key])} for name, keys in _members(root)
    }


def with_beam_edits(text: str, beams: Mapping[str, BeamEdits]) -> str:
    """Values go in first, and the text is read again for the new entries."""
    line_end = "\r\n" if "\r\n" in text else "\n"
    for step in (_new_values, _new_entries):
        members = dict(_members(composed(text)))
        edits = [edit for name, own in beams.items() for edit in step(text, members[name], own)]
        for start, end, new in sorted(edits, reverse=True):
            text = text[:start] + new.replace("\n", line_end) + text[end:]
    return text


def _line_end(text: str, place: int) -> int:
    return place + len(text[place:].partition("\n")[0].removesuffix("\r"))


def _after_auto(text: str, entry: yaml.Node) -> tuple[int, int]:
    """Where the last `auto` of an entry ends, and the column of its key. Other values may be aliases."""
    key, value = [pair for pair in entry.value if str(pair[1].value).strip() == AUTO][-1]
    return end_of(text, value), key.start_mark.column


def _new_values(text: str, member: Mapping[str, yaml.Node], edits: BeamEdits) -> Iterator[_Edit]:
    for (group, number), keys in edits.keys.items():
        entry = (items_of(member[group]) or [member[group]])[number]
        assert isinstance(entry, yaml.MappingNode)
        written = keys_of(entry)
        for key in keys.keys() & written.keys():
            start = text.rindex(AUTO, 0, written[key].end_mark.index)
            yield start, start + len(AUTO), keys[key]
        new = [in_one_line({key: value})[1:-1] for key, value in keys.items() if key not in written]
        end, column = _after_auto(text, entry)
        if entry.flow_style:
            yield end, end, "".join(f", {pair}" for pair in new)
        else:
            yield (end := _line_end(text, end)), end, "".join(f"\n{' ' * column}{pair}" for pair in new)


def _new_entries(text: str, member: Mapping[str, yaml.Node], edits: BeamEdits) -> Iterator[_Edit]:
    if rows := edits.added.get(BARS):
        bars = member[BARS]
        assert isinstance(bars, yaml.SequenceNode)
        end = end_of(text, bars.value[-1])
        if bars.flow_style:
            first = bars.value[0].start_mark.column
            yield end, end, "".join(f",\n{' ' * first}{row}" for row in rows)
        else:
            line = text[text.rfind("\n", 0, text.rfind("-", 0, bars.value[0].start_mark.index)) + 1 :]
            column = len(line) - len(line.lstrip(" "))
            yield (end := _line_end(text, end)), end, "".join(f"\n{' ' * column}- {row}" for row in rows)
    if zones := edits.added.get(STIRRUPS):
        yield from _as_list(text, member[STIRRUPS], zones)


def _as_list(text: str, stirrups: yaml.Node, zones: Sequence[str]) -> Iterator[_Edit]:
    """The zones, and then the user's mapping as the last entry."""
    assert isinstance(stirrups, yaml.MappingNode)
    start, end = stirrups.start_mark.index, end_of(text, stirrups)
    before = text[text.rfind("\n", 0, start) + 1 : start]
    if not stirrups.flow_style:
        first = stirrups.value[0][0].start_mark
        start, indent = first.index, " " * first.column
        yield start, start, "".join(f"- {zone}\n{indent}" for zone in zones) + "- "
        yield from ((place + 1, place + 1, "  ") for place in range(start, end) if text[place] == "\n")
    elif stirrups.start_mark.line == stirrups.end_mark.line and _is_block_key(before, text[end : _line_end(text, end)]):
        indent = " " * (before.index(STIRRUPS) + 2)
        yield (
            start - len(before) + len(before.rstrip()),
            start,
            "".join(f"\n{indent}- {zone}" for zone in zones) + f"\n{indent}- ",
        )
    else:
        yield start, start, "[" + "".join(f"{zone},\n{' ' * (len(before) + 1)}" for zone in zones)
        yield end, end, "]"


def _is_block_key(before: str, after: str) -> bool:
    """Whether the stirrups have a line of a block to themselves, but for a comment."""
    return before.lstrip(" -").rstrip() == f"{STIRRUPS}:" and not after.partition("#")[0].strip()
