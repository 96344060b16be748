"""The axis along a beam that all its drawings share, and a pen that draws against it in millimetres on the page."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import ceil
from typing import Any

import numpy as np

from checker.jobs.structure_results import BeamResult, BeamSpan, BeamSupport
from checker.report.figures.canvas import ALARM, INK, WIDTH, Page
from checker.report.wording import inert
from checker.rules.core.values import Array
from checker.rules.verdicts.table import FAIL, NOT_CHECKED

LEFT, RIGHT = 14.0, WIDTH - 6.0
SIZE = 7.0
"""Of the letters, in points."""
_LETTER, _LINE = 1.55, 2.7
MOST_SPANS = 5
"""In one drawing. A longer beam is drawn in parts."""
MARKS: dict[int, dict[str, Any]] = {
    FAIL: {"facecolor": "#fbe3e4", "edgecolor": ALARM, "hatch": "xxx", "linewidth": 0.6},
    NOT_CHECKED: {"facecolor": "#fff3c4", "edgecolor": "#8a6d00", "hatch": "...", "linewidth": 0.4},
}
"""How a stretch that does not pass is filled. The hatches tell them apart in grey."""


@dataclass(frozen=True)
class BeamAxis:
    """Some spans of a beam across the width of a page."""

    beam: BeamResult
    spans: Sequence[BeamSpan]

    @property
    def start(self) -> float:
        return self.spans[0].start

    @property
    def end(self) -> float:
        return self.spans[-1].end

    @property
    def scale(self) -> float:
        return (RIGHT - LEFT) / (self.end - self.start)

    @property
    def supports(self) -> list[BeamSupport]:
        return [own for own in self.beam.supports if self.holds(own.x)]

    def holds(self, x: Any) -> Any:
        return (x >= self.start - 1e-6) & (x <= self.end + 1e-6)

    def across(self, x: Any) -> Any:
        """Positions along the beam as millimetres on the page, held within the drawing."""
        return LEFT + (np.clip(x, self.start, self.end) - self.start) * self.scale


def beam_axes(beam: BeamResult) -> list[BeamAxis]:
    """The beam in parts of about equally many spans. An overhang stays with its span."""
    inner = [own.x for own in beam.supports]
    count = max(ceil((len(inner) - 1) / MOST_SPANS), 1)
    cuts = [inner[round(part * (len(inner) - 1) / count)] for part in range(1, count)]
    parts = np.searchsorted(cuts, [(span.start + span.end) / 2 for span in beam.spans])
    return [BeamAxis(beam, [beam.spans[own] for own in np.flatnonzero(parts == part)]) for part in range(count)]


def stretches_where(x: Array, found: Array) -> Iterator[tuple[float, float]]:
    """Each run of stations at which something is `found`, reaching halfway to the stations beside it."""
    bounds = np.r_[x[0], (x[:-1] + x[1:]) / 2, x[-1]]
    edges = np.flatnonzero(np.diff(np.r_[0, found.astype(int), 0]))
    return ((float(bounds[first]), float(bounds[last])) for first, last in edges.reshape(-1, 2))


def text_width(words: str) -> float:
    return _LETTER * (len(words) + 0.3 * sum(own.isupper() or own in "≤>" for own in words))


class Pen:
    """Draws in millimetres from the bottom left corner, and keeps its labels apart."""

    def __init__(self, page: Page, axis: BeamAxis) -> None:
        self.page, self.axis, self.axes = page, axis, page.blank(0, 0, page.width, page.height)
        self.axes.set(xlim=(0, page.width), ylim=(0, page.height))
        self._taken: list[tuple[float, float, float]] = []

    def line(self, across: Any, up: Any, colour: str = INK, width: float = 0.6, **style: Any) -> Any:
        return self.axes.plot(across, up, color=colour, linewidth=width, **style)[0]

    def segments(self, segments: Sequence[Any], colour: str = INK, width: float = 0.5) -> None:
        from matplotlib.collections import LineCollection

        self.axes.add_collection(LineCollection(segments, colors=colour, linewidths=width), autolim=False)

    def box(self, left: float, right: float, bottom: float, top: float, **style: Any) -> None:
        self.axes.fill([left, right, right, left], [bottom, bottom, top, top], **style)

    def mark(self, start: float, end: float, bottom: float, top: float, rank: int) -> None:
        """A stretch that does not pass. Even a single station is wide enough to be seen."""
        left, right = self.axis.across(np.array([start, end]))
        spare = max(1.8 - (right - left), 0) / 2
        self.box(left - spare, right + spare, bottom, top, zorder=1.2, **MARKS[rank])

    def text(self, across: float, up: float, words: str, colour: str = INK, **style: Any) -> None:
        style = {"ha": "center", "va": "center", "size": SIZE, "zorder": 5, **style}
        self.axes.text(across, up, inert(words), color=colour, **style)

    def label(self, across: float, ups: Sequence[float], words: str, colour: str = INK, **style: Any) -> bool:
        """At the first of some heights that is free, or not at all."""
        half = text_width(words) / 2
        across = min(max(across, half + 0.5), self.page.width - half - 0.5)
        for up in ups:
            if all(abs(up - y) >= _LINE or abs(across - x) >= half + own for x, y, own in self._taken):
                self._taken.append((across, up, half))
                backing = {"facecolor": "white", "edgecolor": "none", "pad": 0.4, "alpha": 0.93}
                self.text(across, up, words, colour, bbox=backing, **style)
                return True
        return False

    def legend(self, entries: Sequence[tuple[str, dict[str, Any]]]) -> None:
        """Along the bottom. A style with a face colour is that of an area, and any other that of a line."""
        for (words, style), (left, row) in zip(entries, legend_places([own for own, _ in entries]), strict=True):
            up = legend_height([own for own, _ in entries]) - 2 - 3.4 * row
            if "facecolor" in style:
                self.box(left, left + 6, up - 1.1, up + 1.1, **style)
            else:
                self.axes.plot([left, left + 6], [up, up], **style)
            self.text(left + 7, up, words, ha="left")


def legend_places(labels: Sequence[str]) -> list[tuple[float, int]]:
    places, left, row = [], LEFT, 0
    for words in labels:
        if left > LEFT and left + 7 + text_width(words) > WIDTH:
            left, row = LEFT, row + 1
        places.append((left, row))
        left += 10 + text_width(words)
    return places


def legend_height(labels: Sequence[str]) -> float:
    return 3.4 * (legend_places(labels)[-1][1] + 1) + 0.6 if labels else 0.0
