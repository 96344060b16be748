"""Further entries written into a list of some members' `sections`, with all the rest of the text kept."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

import yaml

from checker.inputs.document import LOADER, plain_spaces

ZoneKey = tuple[str, str]
"""A member's id, and the name of one of its sections."""


def extensible_zones(text: str, key: str) -> dict[ZoneKey, yaml.MappingNode]:
    """The sections whose list `key` can grow alone: no alias shares it, and it is not inherited or merged in."""
    root = composed(text)
    uses, found = Counter(map(id, descendants(root))), {}
    for member in items_of(keys_of(root).get("members")):
        whole = keys_of(member)
        for zone in items_of(whole.get("sections")):
            own = keys_of(zone)
            is_own = uses[id(own[key])] == 1 if key in own else not {key, "<<"} & (own.keys() | whole.keys())
            if isinstance(zone, yaml.MappingNode) and is_own and uses[id(zone)] == 1 and "id" in whole:
                found[whole["id"].value.strip(), own["name"].value.strip()] = zone
    return found


def with_zone_entries(text: str, key: str, entries: Mapping[ZoneKey, Sequence[str]]) -> str:
    zones, line_end = extensible_zones(text, key) if entries else {}, "\r\n" if "\r\n" in text else "\n"
    insertions = [_insertion(text, zones[zone], key, own, line_end) for zone, own in entries.items()]
    for place, added in sorted(insertions, reverse=True):
        text = text[:place] + added + text[place:]
    return text


def _insertion(text: str, zone: yaml.MappingNode, key: str, entries: Sequence[str], line_end: str) -> tuple[int, str]:
    holder = keys_of(zone).get(key, zone)
    assert isinstance(holder, yaml.CollectionNode)
    if holder.flow_style:
        listed = ", ".join(entries)
        last = len(text[: holder.end_mark.index - 1].rstrip())
        if "#" in text[text.rfind("\n", 0, last) + 1 : last] and holder.value:
            last = end_of(text, holder.value[-1][1] if holder is zone else holder.value[-1])
        comma = "" if text[last - 1] == "[" else " " if text[last - 1] == "," else ", "
        return last, comma + (f"{key}: [{listed}]" if holder is zone else listed)
    # The new lines go before the first entry, or after the name, since the end of a block is hard to tell.
    if holder is not zone:
        indent = line_end + " " * holder.start_mark.column
        return holder.start_mark.index, "".join(f"- {entry}{indent}" for entry in entries)
    name, value = next(pair for pair in zone.value if pair[0].value == "name")
    indent, end = line_end + " " * name.start_mark.column, end_of(text, value)
    end += len(text[end:].splitlines()[0]) if text[end:] else 0
    return end, f"{indent}{key}:" + "".join(f"{indent}  - {entry}" for entry in entries)


def composed(text: str) -> yaml.Node | None:
    """The text's nodes, with their places, as the reader of projects sees them."""
    root: yaml.Node | None = yaml.compose(plain_spaces(text), LOADER)
    return root


def end_of(text: str, node: yaml.Node) -> int:
    """Where its last value ends. The end of a block itself lies past the line breaks and comments that follow it."""
    if isinstance(node, yaml.CollectionNode) and not node.flow_style:
        return end_of(text, node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1])
    return len(text[: node.end_mark.index].rstrip())


def keys_of(node: yaml.Node | None) -> dict[str, yaml.Node]:
    return {name.value: own for name, own in node.value} if isinstance(node, yaml.MappingNode) else {}


def items_of(node: yaml.Node | None) -> list[yaml.Node]:
    return list(node.value) if isinstance(node, yaml.SequenceNode) else []


def descendants(node: yaml.Node | None) -> Iterator[yaml.Node | None]:
    yield node
    for child in (*keys_of(node).values(), *items_of(node)):
        yield from descendants(child)
