"""The cases of some zones, by element, and the few of them on which a search is made."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from checker.inputs.project.cases import Cases, is_ultimate
from checker.jobs.design.plates.zones import Zone
from checker.rules.core.values import Array

_LEVER, _NOTABLE_STRESS = 0.8, 1e6


@dataclass(eq=False)
class Source:
    """The cases of one limit state in one task of a zone."""

    zone: int
    task: int
    state: str
    cases: Cases
    element: Array
    section: Array
    section_names: Array
    """`section` holds each row's place in these."""
    active: Array
    """Whether each row is among those that a search is made on."""


class PlateRows:
    """Elements are numbered through all the zones. The cases that name none, and each column, count as one."""

    def __init__(self, zones: Sequence[Zone]) -> None:
        self.zones, self.sources = zones, list[Source]()
        numbers: dict[tuple[int, int, str], int] = {}
        for number, zone in enumerate(zones):
            for place, task in enumerate(zone.tasks):
                for state, cases in task.member.cases.items():
                    size, origin = len(cases.names), cases.origin
                    names, sections = (origin.elements, origin.sections) if origin else ([""] * size,) * 2
                    own = {
                        name: numbers.setdefault((number, place, name), len(numbers)) for name in dict.fromkeys(names)
                    }
                    element = np.fromiter(map(own.__getitem__, names), np.int32, size)
                    self.sources.append(
                        Source(number, place, state, cases, element, *_numbered(sections), np.zeros(size, bool))
                    )
        self.names = [name for *_, name in numbers]
        self.zone_of = np.array([zone for zone, *_ in numbers], dtype=int)
        self.is_column = np.array([task > 0 for _, task, _ in numbers], dtype=bool)

    def start_from_extremes(self, place_of: Array) -> None:
        """Make those rows active that are likeliest to govern each place. `place_of` gives each element's."""
        for source in self.sources:
            source.active = self.extremes(source, place_of[source.element])

    def extremes(self, source: Source, place: Array) -> Array:
        """A mask of the likeliest rows, with at least one for each place. `place` gives each row's."""
        found = np.zeros(len(place), dtype=bool)
        for number, measure in enumerate(_measures(source, self.zones[source.zone].thickness)):
            greatest = np.full(place.max() + 1, -np.inf)
            np.maximum.at(greatest, place, measure)
            rows = np.flatnonzero((measure == greatest[place]) & ((measure > 0) | (number == 0)))
            found[rows[np.unique(place[rows], return_index=True)[1]]] = True
        return found

    def likely(self, source: Source) -> Array:
        """The active rows, and the extremes at each section of each element."""
        pairs = source.element.astype(np.int64) * len(source.section_names) + source.section
        place = np.unique(pairs, return_inverse=True)[1]
        return np.asarray(source.active | self.extremes(source, place))


def _numbered(names: Sequence[str]) -> tuple[Array, Array]:
    """The place of each name among the different ones, and those. A large table has millions of rows and few names."""
    codes = {name: code for code, name in enumerate(dict.fromkeys(names))}
    places = np.fromiter(map(codes.__getitem__, names), np.min_scalar_type(len(codes)), len(names))
    return places, np.array(list(codes), dtype=object)


def _measures(source: Source, thickness: float) -> Iterator[Array]:
    """They only guess at the governing rows; every row is put to the rules afterwards."""
    size, lever = len(source.element), _LEVER * thickness

    def force(name: str) -> Array:
        return np.asarray(source.cases.columns.get(name, np.zeros(size)), dtype=float)

    skew = np.abs(force("mxy")) / lever + np.abs(force("nxy")) / 2
    ways = [(force(f"m{way}") / lever, force(f"n{way}") / 2) for way in ("xx", "yy")]
    pulls = [sign * bending + direct + skew for bending, direct in ways for sign in (1, -1)]
    yield np.maximum.reduce(pulls) + np.abs(force("F"))
    yield from pulls
    if is_ultimate(source.state):
        yield np.hypot(force("vxz"), force("vyz"))
        yield np.abs(force("nxy")) - _NOTABLE_STRESS * thickness
    for bending, direct in ways:
        is_compressed = -2 * direct > _NOTABLE_STRESS * thickness
        yield from (np.where(is_compressed, push, 0) for push in (-direct, np.abs(bending) - direct + skew))


class Selection:
    """The active rows of each place, or its `whole`. With `likely`, its likeliest rows stand for the whole."""

    def __init__(self, rows: PlateRows, place_of: Array, *, whole: bool = False, likely: bool = False) -> None:
        self.whole = whole
        self.sizes = np.zeros(int(place_of.max(initial=-1)) + 1, dtype=int)
        self._sorted: dict[Source, tuple[Array, Array]] = {}
        for source in rows.sources:
            own = np.flatnonzero(rows.likely(source) if likely else source.active | whole)
            own = own[np.argsort(place_of[source.element[own]], kind="stable")]
            self._sorted[source] = own.astype(np.int32), (places := place_of[source.element[own]].astype(np.int32))
            self.sizes += np.bincount(places, minlength=len(self.sizes))

    def gather(self, source: Source, places: Array) -> tuple[Array, Array]:
        """The rows of some places, and for each the index of its place among them."""
        (rows, owners), places = self._sorted[source], places.astype(np.int32)
        first = np.searchsorted(owners, places)
        counts = np.searchsorted(owners, places, side="right") - first
        index = np.repeat(np.arange(len(places)), counts)
        return rows[np.arange(len(index)) + (first - np.cumsum(counts) + counts)[index]], index
