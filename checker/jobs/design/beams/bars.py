"""The bars of a face: those that run through, and those that are added in each span or over each support."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product
from math import inf

import numpy as np

from checker.inputs.fields import read_length
from checker.inputs.project.stretches import BEND, STIRRUPS
from checker.jobs.design.beams.beam import Bay, Beam
from checker.jobs.design.beams.layout import (
    ABSENT,
    BOTTOM,
    TOLERANCE,
    TOP,
    End,
    Entry,
    Layout,
    Run,
    Size,
    changed,
    extent,
    fixed_ends,
    grid,
)
from checker.jobs.design.beams.probes import Fault, Prober, Sample, closest
from checker.rules.core.values import Array

PER_DIAMETER, PER_BAR = 0.02, 0.003
"""The share by which each different diameter, and each bar of a row, counts against a choice's mass."""
_SLIGHT = 0.02
"""Of the beam's greatest moment."""
_AREA_WINDOW = (0.85, 1.25)
_THROUGH_WINDOW = 1.7
"""Mixed sets are tried this near to the mass of the lightest plain set, and of the lightest that may run through."""
_THICKER = {BOTTOM: 1.45, TOP: 2.1}
"""How many times as thick as the bars that run through the added ones may be."""
_SCHEMES = 12
_FIRST_GUESS = 15
"""In diameters. The search for a cut-off starts this far, and half the depth, past where the moment would put it."""


@dataclass(frozen=True, eq=False)
class Region:
    """Where one group of bars may be added: a span at the bottom, or a support at the top."""

    ends: tuple[End, End]
    stations: tuple[float, ...]
    """Those that decide how many bars it needs."""
    x: Array
    moments: Array

    def guessed_ends(self, share: float, beyond: float) -> tuple[End, End]:
        """Where the moment falls to a share of its peak, and some way beyond."""
        above = self.x[self.moments >= min(share, 1.0) * self.moments.max()]
        return self.ends[0].nearest(above.min() - beyond), self.ends[1].nearest(above.max() + beyond)


def _slight_moment(beam: Beam) -> float:
    return _SLIGHT * max(float(np.abs([bay.sagging, bay.hogging]).max()) for bay in beam.bays)


def regions(beam: Beam, face: str) -> list[Region]:
    found = _in_spans(beam) if face == BOTTOM else _over_supports(beam)
    return [region for region in found if region.moments.max() > _slight_moment(beam)]


def _in_spans(beam: Beam) -> Iterator[Region]:
    step = beam.numbers["auto_cut_step"]
    for bay in (bay for bay in beam.bays if "free" not in bay.held):
        peak = float(bay.x[bay.sagging.argmax()])
        left = (*grid(bay.start, peak - step, bay.start + step, step), bay.start or -inf)
        right = (*grid(bay.end, peak + step, bay.end - step, step), bay.end if bay is not beam.bays[-1] else inf)
        ends = End(left, near=(bay.start, peak)), End(right, near=(peak, bay.end))
        yield Region(ends, (peak,), bay.x, bay.sagging)


def _meeting_point(bay: Bay, step: float) -> float:
    """The place in a span that the top bars of its two supports may each reach. It is a whole number of steps in."""
    if bay.held[0] in ("pinned", "free"):
        return bay.start
    if bay.held[1] in ("pinned", "free"):
        return bay.end
    least = float(np.clip(bay.x[bay.hogging.argmin()], *np.linspace(bay.start, bay.end, 5)[[1, 3]]))
    places = (x for x in grid(bay.start, bay.start, bay.end, step) if bay.start + TOLERANCE < x < bay.end - TOLERANCE)
    return min(places, key=lambda x: abs(x - least), default=least)


def _hogs_throughout(bay: Bay) -> bool:
    """Whether the top bars of its two supports had better be the same bars."""
    is_inner = not {"pinned", "free"} & {*bay.held}
    return is_inner and bay.hogging.min() > 0.4 * min(bay.hogging[0], bay.hogging[-1]) > 0


def _over_supports(beam: Beam) -> Iterator[Region]:
    step, bays = beam.numbers["auto_cut_step"], beam.bays
    groups: list[list[int]] = []
    for number in range(len(bays) + 1):
        held = bays[number].held[0] if number < len(bays) else bays[-1].held[1]
        if groups and groups[-1][-1] == number - 1 and _hogs_throughout(bays[number - 1]):
            groups[-1].append(number)
        elif held not in ("pinned", "free"):
            groups.append([number])
    centres = [bays[0].start, *(bay.end for bay in bays)]
    for first, last in ((group[0], group[-1]) for group in groups):
        start, end = centres[first], centres[last]
        low = _meeting_point(bays[first - 1], step) if first else 0.0
        high = _meeting_point(bays[last], step) if last < len(bays) else end
        left = (*grid(start, start - step, low + step / 2, step), low or -inf) if first else (-inf,)
        right = (*grid(end, end + step, high - step / 2, step), inf if high == centres[-1] else high)
        beside = bays[max(first - 1, 0) : last + 1]
        x, moments = np.concatenate([bay.x for bay in beside]), np.concatenate([bay.hogging for bay in beside])
        inside = (low <= x) & (x <= high)
        faces = [
            face
            for bay in beside
            for face, centre in zip(bay.faces, (bay.start, bay.end), strict=True)
            if start <= centre <= end
        ]
        ends = End(left, near=(low, start)), End(right if last < len(bays) else (inf,), near=(end, high))
        yield Region(ends, (*centres[first : last + 1], *faces), x[inside], moments[inside])


def _through_stations(beam: Beam, face: str) -> tuple[float, ...]:
    """Where the bars that run through are alone: the least moment of each span, and the pinned ends."""
    found, slight = [], _slight_moment(beam)
    for bay in beam.bays:
        moments = bay.moments(face)
        if (moments > slight).any() and not (face != BOTTOM and _hogs_throughout(bay)):
            found.append(float(bay.x[np.where(moments > slight, moments, np.inf).argmin()]))
        found += [x for x, held in zip(bay.faces, bay.held, strict=True) if held == "pinned"]
    return tuple(found) or (float(beam.bays[0].x[np.abs(beam.bays[0].moments(face)).argmin()]),)


def bends(beam: Beam, run: Run) -> list[float]:
    """The bent legs that the design may give some bars, which then reach no further than those of the other face."""
    kind, reaches = run.entry.kind, (run.range[0] <= 0, run.range[1] >= beam.length)

    def is_anchored(bay: Bay, side: int) -> bool:
        has_width = bay.faces[side] != (bay.start, bay.end)[side]
        if kind == BOTTOM:
            return bay.held[side] == "pinned" and has_width and not run.is_added
        return kind == TOP and (bay.held[side] == "free" or (has_width and bay.hogging[-side] > 0))

    is_open = run.entry.sizes[0].texts and BEND not in run.entry.node
    if not (is_open and any(reaches[side] and is_anchored(beam.bays[-side], side) for side in (0, 1))):
        return []
    room = beam.depth - 2 * read_length(run.entry.node["axis"])
    return sorted(length for length in beam.lengths("auto_bends") if length <= room + TOLERANCE)


@dataclass(frozen=True)
class _Scheme:
    runs: Layout
    mass: float

    @property
    def diameters(self) -> set[float]:
        return {run.size.diameter for run in self.runs if run.size != ABSENT}


class _Face:
    """What each set of bars does at the stations that decide, with the rest of the layout as it is."""

    def __init__(self, beam: Beam, layout: Layout, place: int) -> None:
        self.beam, self.layout, self.place, self.run = beam, layout, place, layout[place]
        self.entry: Entry = self.run.entry
        self.regions, self.alone = regions(beam, self.entry.kind), _through_stations(beam, self.entry.kind)
        self.faults: dict[tuple[Size, Size], list[Fault]] = {}
        self.tried: dict[tuple[Size, Size], Sequence[Region]] = {}

    def trial(self, through: Size, added: Size, wanted: Sequence[Region]) -> tuple[Layout, Sample]:
        self.tried[through, added] = wanted
        first = replace(self.run, size=through, bend=max(bends(self.beam, self.run), default=0.0))
        runs = first, Run(self.entry, added, fixed_ends(), is_added=True)
        stations = (*(x for region in wanted for x in region.stations), *self.alone * (added == ABSENT))
        return (*self.layout[: self.place], *runs, *self.layout[self.place + 1 :]), Sample((self.entry.kind,), stations)

    def best(self, stations: Sequence[float], region: Region | None = None) -> list[tuple[Size, Size]]:
        """The sets that pass at some stations, or else come closest."""
        keys = (key for key in self.faults if (region in self.tried[key] if region else key[1] == ABSENT))
        there = {
            key: [own for own in self.faults[key] if any(abs(own.range[0] - x) < TOLERANCE for x in stations)]
            for key in keys
        }
        return closest(there, stations if region else ())

    def throughs(self) -> list[Size]:
        """A stirrup's leg needs a bar to go round."""
        legs = max((run.size.count for run in self.layout if run.entry.kind == STIRRUPS), default=0)
        sizes = [size for size, _ in self.best(self.alone)]
        return [size for size in sizes if size.count >= legs] or sizes

    def mixed(self) -> Iterator[tuple[Size, Size, list[Region]]]:
        """The pairs that weigh about as much as the lightest bars of one size that a region takes."""
        needs = [min((own.mass for own, _ in self.best(r.stations, r)), default=inf) for r in self.regions]
        below = (max((size.mass for size in self.entry.sizes if size.mass < need), default=0.0) for need in needs)
        floors = [min(own, _AREA_WINDOW[0] * need) for own, need in zip(below, needs, strict=True)]
        share = self.beam.numbers["auto_through_share"] * (self.entry.kind == BOTTOM)
        throughs = self.throughs()
        lightest = max(min((own.mass for own in throughs), default=0.0), share * max(needs, default=0.0))
        for through, added in product(throughs, self.entry.added_sizes):
            total, ratio = through.mass + added.mass, added.diameter / through.diameter
            is_usual = 0.75 <= ratio <= _THICKER[self.entry.kind] and through.mass >= share * total - TOLERANCE
            if is_usual and through.mass <= _THROUGH_WINDOW * lightest and self._has_place(through, added):
                windows = zip(self.regions, floors, needs, strict=True)
                near = [
                    own
                    for own, floor, need in windows
                    if through.mass < need and floor <= total <= _AREA_WINDOW[1] * need
                ]
                if near:
                    yield through, added, near

    def _has_place(self, through: Size, added: Size) -> bool:
        diameter = (through.diameter + added.diameter) / 2
        fits = self.beam.fits(through.count + added.count, diameter, self.entry.room)
        return fits and self.entry.side_between(through, added) is not None

    def schemes(self) -> list[_Scheme]:
        """The lightest, each with one size that runs through, and with added bars of one diameter or of any."""
        passing, found = [self.best(region.stations, region) for region in self.regions], []
        diameters = {added.diameter for _, added in self.faults}
        for through, diameter in product(self.throughs() or [self.run.size], [*sorted(diameters), None]):
            options = [
                [own for size, own in sets if size == through and diameter in (None, own.diameter or diameter)]
                for sets in passing
            ]
            if all(options):
                added = [
                    self._added(region, through, min(own)) for region, own in zip(self.regions, options, strict=True)
                ]
                found.append(self._scheme(through, added))
        if not found:
            heaviest = max((min(size for size, _ in sets) for sets in passing if sets), default=self.run.size)
            found = [self._scheme(heaviest, [self._added(region, heaviest, ABSENT) for region in self.regions])]
        return sorted({own.runs: own for own in found}.values(), key=lambda own: own.mass)[:_SCHEMES]

    def _added(self, region: Region, through: Size, size: Size) -> Run:
        beyond = self.beam.depth / 2 + _FIRST_GUESS * size.diameter
        ends = region.guessed_ends(through.mass / (through.mass + size.mass) if size.mass else 0.7, beyond)
        return Run(self.entry, size, ends, is_added=True)

    def _scheme(self, through: Size, added: Sequence[Run]) -> _Scheme:
        runs = (replace(self.run, size=through), *added)
        weights = (
            run.size.mass * extent(run, self.beam.length) * (1 + PER_BAR * _bars_in_row(run.size)) for run in runs
        )
        return _Scheme(runs, sum(weights))


def _bars_in_row(size: Size) -> float:
    return 1 / size.spacing if size.spacing else size.count


def choose_bars(prober: Prober, layout: Layout) -> Layout:
    """The layout with bars for each open face. The added ones end where the search for their cut-offs is to start."""
    places = [place for place, run in enumerate(layout) if run.entry.added_sizes and run.entry.kind != STIRRUPS]
    faces = [_Face(prober.beam, layout, place) for place in places]
    _try(prober, [(face, size, ABSENT, face.regions) for face in faces for size in face.entry.sizes])
    _try(prober, [(face, *own) for face in faces for own in face.mixed()])

    def cost(schemes: Sequence[_Scheme]) -> float:
        diameters = {diameter for scheme in schemes for diameter in scheme.diameters}
        return sum(scheme.mass for scheme in schemes) * (1 + PER_DIAMETER * len(diameters))

    chosen = min(product(*(face.schemes() for face in faces)), key=cost)
    through = {place: scheme.runs[0] for place, scheme in zip(places, chosen, strict=True)}
    return (*changed(layout, through), *(run for scheme in chosen for run in scheme.runs[1:]))


def _try(prober: Prober, sets: Sequence[tuple[_Face, Size, Size, Sequence[Region]]]) -> None:
    found = prober.faults([face.trial(through, added, wanted) for face, through, added, wanted in sets])
    for (face, through, added, _), faults in zip(sets, found, strict=True):
        if faults is not None:
            face.faults[through, added] = faults
