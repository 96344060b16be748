"""A beam that is being designed: its spans, what its entries may become, and its tasks with any layout."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby, product

import numpy as np

from checker.inputs.document import Node
from checker.inputs.errors import InputError, Problems
from checker.inputs.fields import Values, read_length, read_scalar
from checker.inputs.project.auto import POWERS, open_keys
from checker.inputs.project.bars import spell_out
from checker.inputs.project.cases import ULTIMATE
from checker.inputs.project.member import read_member
from checker.inputs.project.model import Member
from checker.inputs.project.stretches import BARS, RANGE_KEYS, RUNS, STIRRUPS, ZONES, Stretch
from checker.jobs.check.job import Job
from checker.jobs.check.plan import Task, with_classes
from checker.jobs.design import assortment
from checker.jobs.design.assortment import NUMBERS, least_gap, offered, read_numbers
from checker.jobs.design.beams.layout import (
    BOTTOM,
    TOLERANCE,
    TOP,
    Entry,
    Layout,
    Range,
    Size,
    bar_runs,
    entry_node,
    new_keys,
    written_zones,
)
from checker.jobs.design.routing import is_open_row
from checker.rules.core.values import Array

_STEEL = (BARS, STIRRUPS, RUNS, ZONES)
_SETTINGS = ("auto_cut_step", "auto_through_share", "auto_stock_length")
_AREA_RATIOS, _AREA_STEP = (0.0001, 0.05), 1.02
_NOISE = 1e-9


@dataclass(frozen=True)
class Bay:
    """A span or an overhang, with the envelope of its ultimate moments."""

    start: float
    end: float
    faces: Range
    held: tuple[str, str]
    x: Array
    sagging: Array
    hogging: Array
    """Positive where the top is stretched."""

    def moments(self, face: str) -> Array:
        return self.sagging if face == BOTTOM else self.hogging


def _bay(tasks: Sequence[Task]) -> Bay:
    values = tasks[0].member.values
    columns = [task.member.cases[ULTIMATE].columns for task in tasks]
    x, station = np.unique(np.concatenate([own["station_x"] for own in columns]), return_inverse=True)
    moments, envelope = np.concatenate([own["My"] for own in columns]), np.full((2, len(x)), -np.inf)
    np.maximum.at(envelope[0], station, moments)
    np.maximum.at(envelope[1], station, np.negative(moments))
    faces, held = (values["face_start"], values["face_end"]), (values["held_start"], values["held_end"])
    return Bay(values["span_start"], values["span_end"], faces, held, x, envelope[0], envelope[1])


def _is_steel(path: str) -> bool:
    return path.partition(".")[0] in _STEEL


class Beam:
    """Raises InputError for an `auto` that cannot be filled in."""

    def __init__(self, job: Job, code: str | None, tasks: Sequence[Task]) -> None:
        self.job, self.code, self.task = job, code, tasks[0]
        self.node, self.values = tasks[0].member.node, tasks[0].member.values
        self.length: float = self.values["beam_length"]
        self.depth = float(np.ptp(self.values["section.outline"].bounds[1::2]))
        self.bays = [_bay(list(own)) for _, own in groupby(tasks, lambda task: task.member.values["span_start"])]
        (self.numbers,) = read_numbers([tasks[0]], (*NUMBERS, *_SETTINGS))
        self._planned: dict[tuple[float, ...], list[Task]] = {}
        bars = spell_out(self.node[BARS]).items() if BARS in self.node else []
        self.entries = [self.entry(BARS, node, number, bars) for number, node in enumerate(bars)]
        zones = self.node.each(STIRRUPS)
        self.entries += [self.entry(STIRRUPS, node, number, zones) for number, node in enumerate(zones)]

    def lengths(self, setting: str) -> list[float]:
        return [read_length(node) for node in offered(self.task, setting)]

    def entry(self, group: str, node: Node, number: int | None, others: Sequence[Node] = ()) -> Entry:
        """`others` are all the entries of its list."""
        kind = node.word("face") if group == BARS else STIRRUPS
        plain = node.holding({key: own for key, own in node.mapping().items() if key not in RANGE_KEYS})
        alone = self._read({group: plain if group == STIRRUPS else node.listing([plain])}, slim=True)
        opened = [key for key in open_keys(node) if key in POWERS]
        room = float(np.ptp(alone.values["bars.y"])) if kind in (BOTTOM, TOP) else 0.0
        options = {key: self._options(group, node, key) for key in opened}
        sizes = self._sizes(group, node, alone, options, room)
        if group == STIRRUPS:
            is_inherited = "steel" not in node and isinstance(self.node.get("steel") and self.node["steel"].value, str)
            defaults = {"steel": self.node["steel"].text()} if opened and is_inherited else {}
            is_split = "spacing" in opened and not isinstance(self.node[STIRRUPS].value, list)
            added = sizes if is_split and len(plain.mapping()) == len(node.mapping()) else ()
            return Entry(node, number, kind, sizes, added, defaults=defaults)
        if not is_open_row(node, others):
            return Entry(node, number, kind, sizes)
        if "count" in options:
            options["count"] = {1.0: "1"} | options["count"]
        side = read_length(node.get("side") or node["axis"])
        return Entry(node, number, kind, sizes, self._sizes(group, node, alone, options, room), side, room)

    def _options(self, group: str, node: Node, key: str) -> dict[float, str]:
        if key == "area":
            low, high = (1e6 * ratio * self.values["section.area"] for ratio in _AREA_RATIOS)
            areas = np.unique(np.ceil(low * _AREA_STEP ** np.arange(math.log(high / low, _AREA_STEP))))
            return {1e-6 * area: f"{area:.0f} mm2" for area in areas.tolist()}
        return assortment.options(self.task, self.job.catalogue.vocabulary.inputs[group], node, key)

    def _sizes(
        self, group: str, node: Node, alone: Member, options: dict[str, dict[float, str]], room: float
    ) -> tuple[Size, ...]:
        """The entry is weighed with its stand-ins, and scaled. Rows that cannot have room are left out, if any can."""
        declared = self.job.catalogue.vocabulary.inputs[group].fields
        keys = {"count": "legs"} if group == STIRRUPS else {}
        written = {key: read_scalar(declared[own], node[own]) for key in POWERS if (own := keys.get(key, key)) in node}
        weight = "stirrup_mass" if group == STIRRUPS else "bar_mass"
        (numbers,) = read_numbers([replace(self.task, member=alone)], [weight])
        sizes = []
        for choice in product(*(own.items() for own in options.values())):
            chosen = written | {key: number for key, (number, _) in zip(options, choice, strict=True)}
            scale = math.prod((chosen[key] / written[key]) ** POWERS[key] for key in options)
            mass = round(numbers[weight] * scale, 9)
            texts = tuple((key, text) for key, (_, text) in zip(options, choice, strict=True))
            count, diameter, spacing = (chosen.get(key, 0.0) for key in ("count", "diameter", "spacing"))
            sizes.append(Size(mass, int(count), diameter, spacing, texts))
        fitting = [size for size in sizes if not room or self.fits(size.count, size.diameter, room)]
        return tuple(sorted(fitting or sizes))

    def fits(self, count: int, diameter: float, room: float) -> bool:
        return bool((count - 1) * (diameter + least_gap(self.numbers, diameter)) <= room + _NOISE)

    def _read(self, steel: dict[str, Node], *, slim: bool) -> Member:
        """The member with other steel. A `slim` one has only its section, and is quick to read."""
        keys = self.node.mapping()
        kept = keys.keys() & {"id", "type", "section"} if slim else keys.keys() - {BARS, STIRRUPS}
        problems, node = Problems(), self.node.holding({key: keys[key] for key in keys if key in kept} | steel)
        member = read_member(node, self.job.catalogue.vocabulary, problems)
        problems.raise_any()
        return with_classes(member, self.task.pack) if slim else member

    def steel(self, layout: Layout) -> dict[str, Node] | None:
        """The member's `bars` and `stirrups` with a layout. None if some added bars have no place."""
        found = {}
        for group, runs in ((BARS, bar_runs(layout)), (STIRRUPS, written_zones(layout, self.length))):
            nodes = []
            for run in runs:
                if (keys := new_keys(run, layout, self.length)) is None:
                    return None
                nodes.append(entry_node(run, keys))
            if nodes:
                found[group] = self.node[group].listing(nodes)
        return found

    def tasks(self, layout: Layout) -> list[Task] | None:
        """None if it cannot be built. The beam is planned once for all layouts that change at the same places."""
        if (steel := self.steel(layout)) is None:
            return None
        try:
            member = self._read(steel, slim=True)
        except InputError:
            return None
        stretches = member.stretches or [Stretch(-math.inf, math.inf, member.values)]
        if not all(self._has_room(own.values) for own in stretches):
            return None
        if (cuts := tuple(own.start for own in stretches)) not in self._planned:
            project = replace(self.job.project, members=[self._read(steel, slim=False)], structure=None)
            self._planned[cuts] = replace(self.job, project=project, members=[]).tasks(self.code)
        return list(self._with_steel(self._planned[cuts], stretches))

    def _has_room(self, values: Values) -> bool:
        bars = zip(*(values.get(f"bars.{key}", ()) for key in ("gap", "diameter", "cover")), strict=False)
        least_cover = self.numbers["auto_cover"] + values.get("stirrups.diameter", 0.0) - _NOISE
        return all(
            (gap is None or gap >= least_gap(self.numbers, diameter) - _NOISE)
            and (cover is None or cover >= least_cover)
            for gap, diameter, cover in bars
            if diameter
        )

    def _with_steel(self, tasks: Sequence[Task], stretches: Sequence[Stretch]) -> Iterator[Task]:
        """A piece within a support has the stirrups of the face."""
        for task in tasks:
            values = {path: own for path, own in task.member.values.items() if not _is_steel(path)}
            middle = (values["stretch_start"] + values["stretch_end"]) / 2
            clear = min(max(middle, values["face_start"] + TOLERANCE), values["face_end"] - TOLERANCE)
            for x, groups in ((middle, (BARS, RUNS, ZONES)), (clear, (STIRRUPS,))):
                there = next(own.values for own in stretches if own.end > x)
                values |= {path: own for path, own in there.items() if path.partition(".")[0] in groups}
            yield replace(task, member=with_classes(replace(task.member, values=values), task.pack))
