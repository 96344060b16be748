"""What a design may choose from, and the other settings of a member's code that it reads."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.errors import InputError
from checker.inputs.fields import Field, read_scalar
from checker.inputs.project.cases import ULTIMATE
from checker.jobs.check.plan import Task
from checker.rules.core.given import Given
from checker.rules.core.scope import Batch, Scope
from checker.rules.core.values import Array

NUMBERS = (
    "auto_gap",
    "auto_gap_in_diameters",
    "auto_cover",
    "steel_density",
    "stirrup_mass",
    "bar_mass",
    "footing_mass",
    "cross_bar_mass",
    "auto_side_spacing",
)


@np.errstate(all="ignore")
def read_numbers(tasks: Sequence[Task], names: Sequence[str] = NUMBERS) -> list[dict[str, float]]:
    """Some quantities of each task, as its code and settings have them."""
    found: list[dict[str, float]] = [{} for _ in tasks]
    for pack in {task.pack for task in tasks}:
        own = [place for place, task in enumerate(tasks) if task.pack is pack]
        members = [replace(tasks[place].member, cases={}) for place in own]
        scope = Scope(Batch(members, [tasks[place].overrides for place in own], ULTIMATE))
        for name in names:
            for place, value in zip(own, np.broadcast_to(scope.get(pack.names.own[name]).data, len(own)), strict=True):
                found[place][name] = float(value)
        scope.release()
    return found


def least_gap(numbers: Mapping[str, float], diameter: Array | float) -> Array:
    return np.asarray(np.maximum(numbers["auto_gap"], numbers["auto_gap_in_diameters"] * diameter))


def offered(task: Task, setting: str) -> list[Node]:
    """The values that a setting of the assortment lists."""
    name = task.pack.names.own[setting]
    given = task.overrides.get(name) or (name.default_node if isinstance(name, Given) else None)
    return given.one_or_more() if given else []


def options(task: Task, group: Field, entry: Node, key: str) -> dict[float, str]:
    """What an `auto` count, diameter or spacing of some bars or stirrups may become: each number, and its text."""
    if group.path == "stirrups":
        setting = f"auto_stirrup_{key}s"
    elif "area" in entry:
        raise entry[key].error(tr("a given area leaves nothing to choose; remove area, or the auto"))
    elif key == "spacing" and entry.word("face") == "ends":
        raise entry[key].error(tr("the spacing of end bars does not change their mass; give it a value"))
    elif key == "count" and entry.word("face") == "perimeter":
        setting = "auto_perimeter_counts"
    else:
        setting = "auto_layer_diameters" if key == "diameter" and "spacing" in entry else f"auto_{key}s"
    if not (nodes := offered(task, setting)):
        raise nothing_offered(entry[key])
    return dict(sorted({round(read_scalar(group.fields[key], node), 12): node.text() for node in nodes}.items()))


def nothing_offered(auto: Node) -> InputError:
    return auto.error(tr("the assortment has no value for this auto; add one to the settings"))
