"""A member's `actions`: the characteristic effects of each load case, before a code combines them."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.errors import Problems
from checker.inputs.fields import Field, Values, read_into, read_scalar
from checker.inputs.project.cases import Origin

ACTIONS = "actions"
NAME, GROUP, REVERSIBLE = (f"{ACTIONS}.{key}" for key in ("name", "group", "reversible"))


class Share(NamedTuple):
    """An action, or those of its loads that lie on one `place` and may act without the others."""

    action: int
    place: str | None = None
    is_span: bool = True


class Patterning(NamedTuple):
    """What chooses the loaded spans for a part of a structure."""

    shares: Sequence[Share]
    influences: NDArray[np.float64]
    """A row for each effect whose extremes are wanted, as a share of its greatest, and a column for each share."""
    tolerance: float
    """A further pattern is taken only if it adds this much to one of the influences."""
    pooled_from: int
    """So many actions of one kind are patterned too, in place of trying every set of them."""


class Weights(NamedTuple):
    """Combinations: the factors of each on the columns of some effects, and the sustained parts of those."""

    names: list[str]
    whole: NDArray[np.float64]
    lasting: NDArray[np.float64]


@dataclass
class Effects:
    """For each force, a row for each place on the member and a column for each action."""

    places: list[str] = field(default_factory=lambda: [""])
    forces: dict[str, NDArray[np.float64]] = field(default_factory=dict)
    origin: Origin | None = None
    """The element and section of each place, if the actions come from a force table."""
    patterning: Patterning | None = None
    """In a structure. The columns are then its shares of the actions."""


def describe_actions(node: Node, declared: Field, extra: Collection[str], problems: Problems) -> Values:
    """What kind of load each item is. The `extra` keys of an item are left to the caller."""
    if not node.items():
        raise node.error(tr("the list is empty; add an action, or remove the key"))
    described, seen = [], set()
    for item in node.items():
        keys = dict(item.known([*declared.fields, *extra], problems))
        described.append(item.holding({key: child for key, child in keys.items() if key not in extra}))
        if "name" in keys:
            if (name := keys["name"].text()) in seen or not name:
                problems.add(
                    keys["name"].error(tr('the name "{name}" is empty or already used; give each its own', name=name))
                )
            seen.add(name)
    values: Values = {}
    read_into(values, declared, node.listing(described), problems)
    return values


def read_actions(
    node: Node, declared: Field, forces: Mapping[str, Field], problems: Problems
) -> tuple[Values, Effects]:
    values, effects = describe_actions(node, declared, forces, problems), Effects()
    for place, item in enumerate(node.items()):
        given = [key for key in item.mapping() if key in forces]
        if not given and item.mapping().keys() <= declared.fields.keys():
            problems.add(item.error(tr('the action has no effect; add its forces, as in "My: 80 kN*m"')))
        for key in given:
            with problems.gather():
                column = effects.forces.setdefault(key, np.zeros((1, len(node.items()))))
                column[0, place] = read_scalar(forces[key], item[key])
    for key in effects.forces:
        _require_throughout(key, forces[key], node, problems)
    return values, effects


def _require_throughout(key: str, force: Field, actions: Node, problems: Problems) -> None:
    """A force with `given_with` is not zero where it is left out, so a sum that lacks one part would mislead."""
    companions = [node.text() for node in force.node.each("given_with")]
    for item in actions.items():
        if key not in item and (found := next((other for other in companions if other in item), None)):
            message = tr("another action gives {key}, and this one has {other}; add its {key}", key=key, other=found)
            problems.add(item.error(message))
