"""Where a beam is checked: the pieces that have one set of bars, and the stations along each."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

import numpy as np

from checker.i18n import local, tr
from checker.inputs.fields import Values
from checker.inputs.labels import bilingual
from checker.inputs.notation import amount
from checker.inputs.project.stretches import Stretch
from checker.inputs.project.structure.geometry import NEAR, Bar
from checker.jobs.frame.analysis import with_both_sides
from checker.jobs.frame.lines import Line
from checker.mechanics.arrays import Floats

DIVISIONS, DIVISIONS_IN_FRAME = 24, 16
"""Of a span. The peaks are stations too, so this is only for what varies smoothly, such as the curvature."""


@dataclass(frozen=True)
class Piece:
    """A part of one bar of a line, between two cuts. `origin` and `sense` turn x into what its stations are called."""

    reach: int
    bar: Bar
    name: str
    values: Values
    x: Floats
    side: Floats
    origin: float
    sense: int

    def station_names(self) -> list[str]:
        return station_names(self.sense * (self.x - self.origin), self.sense * self.side)


def _metres(distance: float) -> str:
    return amount(round(distance, 3) + 0.0, "m", 7)


def _station_name(distance: float, side: float) -> str:
    if side < 0:
        return tr("just before {distance}", distance=_metres(distance))
    if side > 0:
        return tr("just after {distance}", distance=_metres(distance))
    return tr("at {distance}", distance=_metres(distance))


def station_names(distances: Floats, sides: Floats) -> list[str]:
    """A distance that comes twice is the two sides of a load."""
    is_twice = np.r_[False, np.diff(distances) == 0] | np.r_[np.diff(distances) == 0, False]
    pairs = zip(distances.tolist(), (sides * is_twice).tolist(), strict=True)
    return [bilingual(partial(_station_name, *pair)) for pair in pairs]


def cut_pieces(
    line: Line, number: int, stretches: Sequence[Stretch], faces: tuple[float, float], marks: Sequence[float]
) -> Iterator[Piece]:
    """The pieces of one reach of a line. `marks` are further stations, such as peaks.

    Behind a face there is a station only at the support's centre, and none at all in a pinned end.
    """
    reach, is_one_beam = line.reaches[number], line.analysis.structure.is_one_beam
    first, last = (
        face if end.held == "pinned" else end.x for end, face in zip((reach.start, reach.end), faces, strict=True)
    )
    evenly = np.linspace(
        reach.start.x, reach.end.x, (DIVISIONS if line.stands_alone else DIVISIONS_IN_FRAME) + 1
    ).tolist()
    loads = [x for x in line.diagrams.edges.tolist() if faces[0] < x < faces[1]]
    others = [x for x in (*marks, *evenly) if faces[0] < x < faces[1]]
    for bar, left, right in reach.bars:
        sense = 1 if is_one_beam else line.analysis.upright(bar)
        origin = 0.0 if is_one_beam else left if sense > 0 else right
        low, high = max(left, first), min(right, last)
        inner = [own.start for own in stretches if low + NEAR / 2 < own.start < high - NEAR / 2]
        cuts = [low, *inner, high] if high - low > NEAR / 2 else []
        for start, end in pairwise(cuts):
            places = [start, end, *(x for x in (*faces, *loads) if start < x < end)]
            for x in others:
                if start < x < end and min(abs(x - other) for other in places) > NEAR:
                    places.append(x)
            values = next(own.values for own in stretches if own.end > (start + end) / 2)
            name = bar.name if len(cuts) == 2 else bilingual(partial(_piece_name, bar, start, end))
            yield Piece(number, bar, name, values, *with_both_sides(line.diagrams, places), origin, sense)


def _piece_name(bar: Bar, start: float, end: float) -> str:
    return tr("{name} from {start} to {end}", name=local(bar.name), start=_metres(start), end=_metres(end))
