"""The user's names win.

A user's pack may replace a name that the packs of format 1 had. Any other name that it shares with the shipped packs
was added since, so the likeness is by chance: the user's files keep their own meaning, and the shipped files theirs.
A definition with `redefines: true` replaces the shipped one all the same.
"""

from collections.abc import Iterable
from functools import cache
from typing import Any, NamedTuple

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.fields import read_truth
from checker.inputs.project.cases import SPECIAL_STATES, STATE
from checker.rules.packs.files import SHIPPED, is_shipped


@cache
def format_1() -> dict[str, Any]:
    """What the packs of format 1 offered. It never changes."""
    import json

    return dict(json.loads((SHIPPED / "format-1.json").read_text("utf-8")))


def is_released(kind: str, name: str, codes: Iterable[str]) -> bool:
    """Whether one of some codes had this among its `names`, `tables`, `rules` or `combinations`."""
    return any(name in format_1()["codes"].get(code, {}).get(kind, ()) for code in codes)


def redefines(node: Node) -> bool:
    return isinstance(node.value, dict) and any(map(read_truth, node.each("redefines")))


def is_chance(first: Node, second: Node, kind: str, name: str, codes: Iterable[str]) -> bool:
    """Whether one of two definitions is a user's, and has the shipped one's name by chance."""
    if is_shipped(first) == is_shipped(second):
        return False
    return not redefines(second if is_shipped(first) else first) and not is_released(kind, name, codes)


class Clash(NamedTuple):
    """A name in a user's file that a shipped pack has too. `other` is what the shipped one is called instead."""

    node: Node
    name: str
    other: str | None = None

    def note(self) -> str:
        found = tr(
            '"{name}" at {place} keeps its own meaning, though the shipped codes have that name too',
            name=self.name,
            place=f"{self.node.file}:{self.node.line or 1}",
        )
        return found + (tr('; theirs goes by "{other}"', other=self.other) if self.other else "")


def distinct(clashes: Iterable[Clash]) -> list[Clash]:
    """An input is both a key and a name. The note about its key says more, and stands for those of a group's keys."""
    found: list[Clash] = []
    for clash in clashes:
        path = f"{clash.node.path}."
        if not any(own.node.file == clash.node.file and own.other and _holds(own, path) for own in found):
            found.append(clash)
    return found


def _holds(clash: Clash, path: str) -> bool:
    return bool(clash.node.path) and path.startswith(f"{clash.node.path}.")


def own_states(document: Node) -> dict[str, Node]:
    """The accidental and seismic states that a user's file declares, as it could before the shipped packs had them."""
    declared = None if is_shipped(document) else document.entries("inputs").get(STATE)
    choices = declared.each("choices") if declared and not redefines(declared) else []
    return {node.text(): node for node in choices if node.text() in SPECIAL_STATES}


def aside(name: str, joint: str = "-") -> str:
    """What a shipped thing is called once the user's has taken its name."""
    return f"{name}{joint}shipped"
