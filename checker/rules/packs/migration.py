"""Users' rule files keep the meaning that they had in format 1, where the shipped packs' lists have changed since."""

import re

from checker.inputs.document import Node
from checker.rules.packs.files import CodeFile
from checker.rules.packs.renaming import PROSE, relabelled

SITUATIONS, BOTH_SITUATIONS, ARISES = "situations", "both_situations", "situation_arises"


def migrated(users: list[CodeFile]) -> list[CodeFile]:
    return [file._replace(document=_folding_members(_in_both_situations(file.document))) for file in users]


def _in_both_situations(document: Node) -> Node:
    """The shipped rules skip the short-term situation of a wholly sustained case, as its strengths are higher.

    A user's rule may be worse for a higher strength, so it gets both, unless its file leaves that one out itself.
    """
    if _mentions(document, "situation") or not _mentions(document, ARISES):
        document = relabelled(document, {"over": {SITUATIONS: BOTH_SITUATIONS}}, {})
    lists = document.entries("lists")
    if SITUATIONS not in lists or "items" not in (own := lists[SITUATIONS]):
        return document
    items = {
        name: item.holding({"if": item.saying(ARISES)} | item.mapping()) for name, item in own.entries("items").items()
    }
    skipping = own.holding(own.mapping() | {"items": own["items"].holding(items)})
    both = own.holding(own.mapping() | {"redefines": own.saying("true")})
    lists = {BOTH_SITUATIONS: both} | lists | {SITUATIONS: skipping}
    return document.holding(document.mapping() | {"lists": document["lists"].holding(lists)})


def _mentions(node: Node, name: str) -> bool:
    """Whether a formula reads a name."""
    if isinstance(node.value, dict):
        return any(_mentions(child, name) for key, child in node.value.items() if key not in (*PROSE, "examples"))
    if isinstance(node.value, list):
        return any(_mentions(item, name) for item in node.value)
    return bool(node.value and re.search(rf"\b{name}\b", node.value))


def _folding_members(document: Node) -> Node:
    """A step over `cases` folds those of the whole member, unless it says otherwise."""

    def widened(step: Node) -> Node:
        if isinstance(step.value, dict) and step.word("over") == "cases":
            return step.holding({"per": step.saying("member")} | step.value)
        return step

    steps = {
        key: document[key].holding({name: widened(step) for name, step in document.entries(key).items()})
        for key in ("steps", "quantities")
        if key in document
    }
    return document.holding(document.mapping() | steps) if steps else document
