"""Further entries written into a list of some members' `sections`, with all the rest of the text kept."""

from collections.abc import Mapping, Sequence

from checker.inputs.yaml_text import Edit, Written, appended, edited, new_line, written_project

ZoneKey = tuple[str, str]
"""A member's id, and the name of one of its sections."""


def extensible_zones(text: str, key: str) -> dict[ZoneKey, Written]:
    """The sections whose list `key` can grow alone: no alias shares it, and it is not inherited or merged in."""
    project, found = written_project(text), {}
    for name, whole in project.members.items():
        for zone in whole["sections"].items if "sections" in whole else ():
            own = zone.keys
            is_own = project.uses[own[key]] == 1 if key in own else not {key, "<<"} & (own.keys() | whole.keys())
            if is_own and project.uses[zone] == 1 and "name" in own:
                found[name, str(own["name"].value)] = zone
    return found


def with_zone_entries(text: str, key: str, entries: Mapping[ZoneKey, Sequence[str]]) -> str:
    zones = extensible_zones(text, key) if entries else {}
    return edited(text, (_insertion(text, zones[zone], key, own) for zone, own in entries.items()))


def _insertion(text: str, zone: Written, key: str, entries: Sequence[str]) -> Edit:
    if key in zone.keys:
        return appended(text, zone.keys[key], entries)
    if zone.is_flow:
        return appended(text, zone, [f"{key}: [{', '.join(entries)}]"])
    return appended(text, zone, [f"{key}:" + "".join(f"{new_line(text, zone.first)}  - {own}" for own in entries)])
