"""A beam's designed bars and stirrups written into its member, with all the rest of the text kept."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from checker.inputs.document import AUTO
from checker.inputs.project.stretches import BARS, STIRRUPS
from checker.inputs.yaml_text import (
    Edit,
    Written,
    appended,
    edited,
    in_one_line,
    line_end,
    line_start,
    new_line,
    written_project,
)


@dataclass
class BeamEdits:
    keys: dict[tuple[str, int], dict[str, str]] = field(default_factory=dict)
    """By `bars` or `stirrups` and an entry's place there, the keys that get a value or are new."""
    added: dict[str, list[str]] = field(default_factory=dict)
    """Further entries. Bars follow the user's; zones go before the one mapping of stirrups, which becomes a list."""


def own_steel(text: str) -> dict[str, set[str]]:
    """By a member's id, which of `bars` and `stirrups` it has to itself, with no alias or merge key in them."""
    project = written_project(text)

    def is_own(steel: Written) -> bool:
        parts = (part for part in steel.descendants() if not isinstance(part.value, str) or part.value == AUTO)
        return all(project.uses[part] == 1 and "<<" not in part.keys for part in parts)

    return {
        name: {key for key in (BARS, STIRRUPS) if key in keys and is_own(keys[key])}
        for name, keys in project.members.items()
    }


def with_beam_edits(text: str, beams: Mapping[str, BeamEdits]) -> str:
    """Values go in first, and the text is read again for the new entries."""
    for step in (_new_values, _new_entries):
        members = written_project(text).members
        text = edited(text, [edit for name, own in beams.items() for edit in step(text, members[name], own)])
    return text


def _new_values(text: str, member: Mapping[str, Written], edits: BeamEdits) -> Iterator[Edit]:
    for (group, number), keys in edits.keys.items():
        entry = (member[group].items or [member[group]])[number]
        for key in keys.keys() & entry.keys.keys():
            start = text.rfind(AUTO, entry.keys[key].start, entry.keys[key].end)
            yield start, start + len(AUTO), keys[key]
        if new := [in_one_line({key: value})[1:-1] for key, value in keys.items() if key not in entry.keys]:
            yield appended(text, entry, new, max(own.end for own in entry.keys.values() if own.value == AUTO))


def _new_entries(text: str, member: Mapping[str, Written], edits: BeamEdits) -> Iterator[Edit]:
    if rows := edits.added.get(BARS):
        yield appended(text, member[BARS], rows)
    if zones := edits.added.get(STIRRUPS):
        yield from _as_list(text, member[STIRRUPS], zones)


def _as_list(text: str, stirrups: Written, zones: Sequence[str]) -> Iterator[Edit]:
    """The zones, and then the user's mapping as the last entry."""
    start, end = stirrups.start, stirrups.end
    before = text[line_start(text, start) : start]
    if not stirrups.is_flow:
        start = stirrups.first
        yield start, start, "".join(f"- {zone}{new_line(text, start)}" for zone in zones) + "- "
        yield from ((place + 1, place + 1, "  ") for place in range(start, end) if text[place] == "\n")
    elif "\n" not in text[start:end] and _is_block_key(before, text[end : line_end(text, end)]):
        dash = "\n" + " " * (before.index(STIRRUPS) + 2) + "- "
        yield start - len(before) + len(before.rstrip()), start, "".join(dash + zone for zone in zones) + dash
    else:
        yield start, start, "[" + "".join(f"{zone},{new_line(text, start)} " for zone in zones)
        yield end, end, "]"


def _is_block_key(before: str, after: str) -> bool:
    """Whether the stirrups have a line of a block to themselves, but for a comment."""
    return before.lstrip(" -").rstrip() == f"{STIRRUPS}:" and not after.partition("#")[0].strip()
