"""A beam's reinforcement as runs of bars and stirrups, and the entries of a project file that they stand for."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from math import inf

from checker.inputs.document import Node
from checker.inputs.project.stretches import BEND, RANGE_KEYS, STIRRUPS

BOTTOM, TOP = "bottom", "top"
TOLERANCE = 1e-6
"""In metres. Positions this close are the same."""

Range = tuple[float, float]


@dataclass(frozen=True, order=True)
class Size:
    """One choice from the assortment for an entry. Lengths are in metres, and what the entry lacks is zero."""

    mass: float
    """In kg per metre of the beam."""
    count: int
    diameter: float
    spacing: float
    texts: tuple[tuple[str, str], ...] = ()
    """What it writes for each key that is `auto`."""


ABSENT = Size(0.0, 0, 0.0, 0.0)
"""The size of added steel that is not needed."""


@dataclass(frozen=True, eq=False)
class Entry:
    """Bars or stirrups as the user wrote them."""

    node: Node
    number: int | None
    """Its place in its list, from 0. None for side bars that the design adds."""
    kind: str
    """The face of bars, or `stirrups`."""
    sizes: tuple[Size, ...]
    """From the lightest. There is only one if nothing is `auto`."""
    added_sizes: tuple[Size, ...] = ()
    """Empty unless the design may add steel of this kind along parts of the beam."""
    side: float = 0.0
    room: float = 0.0
    """From an edge of the section to its outer bars, and between these."""
    defaults: Mapping[str, str] = field(default_factory=dict)
    """Keys that the user left out, and the design writes."""

    def side_between(self, through: Size, added: Size) -> float | None:
        """The `side` that puts added bars midway between those that run through. None if there is no such place."""
        if through.spacing or self.kind == STIRRUPS:
            return 0.0 if added.spacing == through.spacing or self.kind == STIRRUPS else None
        if added.count == 1:
            return None if through.count % 2 else 0.0
        if through.count == 2:
            return self.side + self.room / (added.count + 1)
        if through.count > 2 and added.count in (2, through.count - 1):
            return self.side + self.room / (through.count - 1) / 2
        return None


@dataclass(frozen=True)
class End:
    """Where a run stops: one of `places`, which lead from its shortest to its longest."""

    places: tuple[float, ...]
    index: int = -1
    near: Range = (inf, -inf)
    """The part of the beam in which a check may fail if it stops too soon."""

    @property
    def x(self) -> float:
        return self.places[self.index]

    @property
    def is_longest(self) -> bool:
        return self.x == self.places[-1]

    def moved(self, steps: int) -> "End":
        return replace(self, index=min(max(self.index % len(self.places) + steps, 0), len(self.places) - 1))

    def nearest(self, x: float) -> "End":
        return replace(self, index=min(range(len(self.places)), key=lambda index: abs(self.places[index] - x)))


def fixed_ends(start: float = -inf, end: float = inf) -> tuple[End, End]:
    return End((start,)), End((end,))


@dataclass(frozen=True)
class Run:
    """Bars or stirrups of one size between two places. Added stirrups replace lighter ones; added bars join them."""

    entry: Entry
    size: Size
    ends: tuple[End, End]
    is_added: bool = False
    bend: float = 0.0

    @property
    def range(self) -> Range:
        return self.ends[0].x, self.ends[1].x

    @property
    def sizes(self) -> tuple[Size, ...]:
        return self.entry.added_sizes if self.is_added else self.entry.sizes

    def with_end(self, side: int, end: End) -> "Run":
        return replace(self, ends=(self.ends[0], end) if side else (end, self.ends[1]))


Layout = tuple[Run, ...]


def overlaps(first: Range, second: Range) -> bool:
    return first[0] <= second[1] + TOLERANCE and second[0] <= first[1] + TOLERANCE


def changed(layout: Layout, runs: Mapping[int, Run]) -> Layout:
    return tuple(runs.get(place, run) for place, run in enumerate(layout))


def through_run(layout: Layout, entry: Entry) -> Run:
    return next(run for run in layout if run.entry is entry and not run.is_added)


def bar_runs(layout: Layout) -> list[Run]:
    """In the order of the file: the user's entries, then those that are added. Like bars that meet are one."""
    present: list[Run] = []
    for run in (run for run in layout if run.entry.kind != STIRRUPS and run.size != ABSENT):
        last = present[-1] if present and present[-1].is_added and run.is_added else None
        if last and (last.entry, last.size, last.range[1]) == (run.entry, run.size, run.range[0]):
            present[-1] = last.with_end(1, run.ends[1])
        else:
            present.append(run)
    return sorted(present, key=lambda run: (run.is_added or run.entry.number is None, run.entry.number is None))


def stirrup_zones(layout: Layout) -> list[Run]:
    """The zones that the design made, from the left, each as a run. Otherwise those that the user wrote."""
    runs = [run for run in layout if run.entry.kind == STIRRUPS and run.size != ABSENT]
    if not any(run.entry.added_sizes for run in runs):
        return runs
    zones: list[Run] = []
    for start, end in pairwise(sorted({x for run in runs for x in run.range})):
        size = max(run.size for run in runs if run.range[0] <= start and end <= run.range[1])
        first = zones.pop().range[0] if zones and zones[-1].size == size else start
        zones.append(Run(runs[0].entry, size, fixed_ends(first, end), is_added=True))
    return zones


def written_zones(layout: Layout, length: float) -> list[Run]:
    """The zones as the file has them. The user's one entry comes last, and fills the rest with the commonest size."""
    zones = stirrup_zones(layout)
    if not any(zone.is_added for zone in zones):
        return zones
    rest = max(
        (zone.size for zone in zones), key=lambda size: sum(extent(own, length) for own in zones if own.size == size)
    )
    return [*(zone for zone in zones if zone.size != rest), Run(zones[0].entry, rest, fixed_ends())]


def extent(run: Run, length: float) -> float:
    return min(run.range[1], length) - max(run.range[0], 0.0)


def mass(layout: Layout, length: float) -> float:
    """In kg, roughly: it serves to compare layouts."""
    runs = (*bar_runs(layout), *stirrup_zones(layout))
    return sum(run.size.mass * (extent(run, length) + 2 * run.bend) for run in runs)


def new_keys(run: Run, layout: Layout, length: float) -> dict[str, str] | None:
    """What a run writes over the keys of its entry. None if its bars have no place between those that run through."""
    keys = dict(run.size.texts) | dict(run.entry.defaults)
    if run.is_added:
        if (side := run.entry.side_between(through_run(layout, run.entry).size, run.size)) is None:
            return None
        keys |= {"side": f"{1000 * side:.0f} mm"} if side else {}
    for key, end in zip(RANGE_KEYS, run.ends, strict=True):
        if abs(end.x) < inf if run.is_added else len(end.places) > 1:
            keys[key] = f"{round(min(max(end.x, 0.0), length), 6):.9g} m"
    return keys | ({BEND: f"{1000 * run.bend:.0f} mm"} if run.bend else {})


def entry_node(run: Run, keys: Mapping[str, str]) -> Node:
    node = run.entry.node
    kept = {key: child for key, child in node.mapping().items() if not (run.is_added and key == BEND)}
    return node.holding(kept | {key: Node(text, node.file, node.line, node, key) for key, text in keys.items()})


def grid(origin: float, first: float, last: float, step: float) -> Iterator[float]:
    """The places from `first` to `last`, either way, that lie a whole number of steps from the origin."""
    low, high = sorted((first, last))
    numbers: Sequence[int] = range(
        -int((origin - low + TOLERANCE) // step), int((high - origin + TOLERANCE) // step) + 1
    )
    return (round(origin + number * step, 6) for number in (numbers if first <= last else reversed(numbers)))
