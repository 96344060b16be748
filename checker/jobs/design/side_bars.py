"""Rows of bars up the sides of a beam, for the rules that no choice of its own bars can pass."""

import math
from collections.abc import Iterable, Sequence

from checker.inputs.fields import Values
from checker.jobs.check.plan import Task
from checker.jobs.design.assortment import offered
from checker.jobs.design.candidates import Part
from checker.jobs.design.results import MemberDesign

_SIDES = ("left", "right")


def lacks_side_bars(found: MemberDesign, parts: Sequence[Part]) -> bool:
    """Whether a rule that asks for side bars stops a beam that has none."""
    failed = (check.rule for check in found.blocking)
    return found.type == "beam" and asks_for_side_bars(parts[0].tasks[0], failed) and all(map(_has_room, parts))


def asks_for_side_bars(task: Task, failed_rules: Iterable[str]) -> bool:
    return not {node.text() for node in offered(task, "auto_side_rules")}.isdisjoint(failed_rules)


def has_web(values: Values) -> bool:
    return values.get("section.shape") in ("rectangle", "tee", "i", "box")


def _has_room(part: Part) -> bool:
    return (
        has_web(part.member.values)
        and bool(part.bar_starts)
        and not any(entry.word("face") in _SIDES for entry in part.entries)
    )


def side_rows(values: Values, spacing: float, diameter: str) -> tuple[str, ...]:
    """The two entries as they are written. They divide the depth evenly, as deep below the sides as the other bars."""
    count = max(math.ceil(values["section.h"] / spacing - 1e-9) - 1, 1)
    sizes = zip(values["bars.cover"], values["bars.diameter"], strict=True)
    axis = min(cover + size / 2 for cover, size in sizes if size)
    side = math.ceil(1000 * values["section.h"] / (count + 1) - 1e-6)
    keys = f"count: {count}, diameter: {diameter}, axis: {1000 * axis:.0f} mm, side: {side} mm"
    return tuple(f"{{face: {face}, {keys}}}" for face in _SIDES)


def additions(parts: Iterable[Part], diameters: dict[str, str]) -> dict[int, tuple[str, ...]]:
    """The rows for each list of bars, by the place of its first `auto`.

    A list that several parts share gets them only if all need the same.
    """
    wanted: dict[int, set[tuple[str, ...]]] = {}
    for part in parts:
        diameter = diameters.get(part.member.id)
        rows = side_rows(part.member.values, part.numbers["auto_side_spacing"], diameter) if diameter else ()
        for start in part.bar_starts[:1]:
            wanted.setdefault(start, set()).add(rows)
    return {start: rows for start, (rows, *others) in wanted.items() if rows and not others}
