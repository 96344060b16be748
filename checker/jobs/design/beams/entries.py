"""The entries that stay as the user arranged them, with a size or an end left open."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import inf

import numpy as np

from checker.i18n import tr
from checker.inputs.fields import read_length
from checker.inputs.project.auto import open_keys
from checker.inputs.project.stretches import RANGE_KEYS, STIRRUPS
from checker.jobs.design.beams.bars import PER_BAR, PER_DIAMETER, bends, regions
from checker.jobs.design.beams.beam import Beam
from checker.jobs.design.beams.layout import BOTTOM, TOLERANCE, TOP, End, Entry, Layout, Run, Size, changed, extent
from checker.jobs.design.beams.probes import Prober, Sample, closest

_FIRST_BARS, _FIRST_STIRRUPS = 0.012, (0.008, 0.06)
"""The diameter, and the spacing of stirrups, that an entry has until its own are chosen."""
_COARSE = 60


def first_layout(beam: Beam) -> Layout:
    """A run for each entry, with light bars, and with stirrups so close that the bars need not make up for them."""
    return tuple(Run(entry, _first_size(entry), _ends(beam, entry)) for entry in beam.entries)


def _first_size(entry: Entry) -> Size:
    diameter, spacing = _FIRST_STIRRUPS if entry.kind == STIRRUPS else (_FIRST_BARS, 0.2)
    size = min(entry.sizes, key=lambda size: (abs(size.diameter - diameter), abs(size.spacing - spacing)))
    if entry.kind == STIRRUPS and len(entry.sizes) > 1 and "spacing" in (texts := dict(size.texts)):
        texts["spacing"] = f"{spacing} m"
        return replace(size, mass=size.mass * size.spacing / spacing, spacing=spacing, texts=tuple(texts.items()))
    return size


def _ends(beam: Beam, entry: Entry) -> tuple[End, End]:
    """An `auto` end belongs to the span or support that the other end is nearest to, or else to each in its turn."""
    opened = [key in open_keys(entry.node) for key in RANGE_KEYS]
    written = [
        (read_length(entry.node[key]) or default) if key in entry.node and not is_open else default
        for key, is_open, default in zip(RANGE_KEYS, opened, (-inf, inf), strict=True)
    ]
    if not any(opened):
        return End((written[0],)), End((written[1],))
    node = entry.node[RANGE_KEYS[opened.index(True)]]
    found = regions(beam, entry.kind) if entry.kind in (BOTTOM, TOP) else []
    if all(opened):
        alike = [own for own in beam.entries if own.kind == entry.kind and open_keys(own.node).keys() >= {*RANGE_KEYS}]
        if len(alike) != len(found):
            raise node.error(
                tr(
                    "this face has {places} places for such bars, and {entries} entries with both ends auto; give each "
                    'its entry, from the left, or give "from" or "to" a value',
                    places=len(found),
                    entries=len(alike),
                )
            )
        return found[alike.index(entry)].ends
    side = opened.index(True)
    other = written[1 - side]
    beyond = [own for own in found if (own.ends[side].places[0] - other) * (2 * side - 1) > TOLERANCE]
    if not beyond:
        raise node.error(tr("no moment stretches this face on that side of the bars' other end; give this a value"))
    end = beyond[0 if side else -1].ends[side]
    return (End((other,)), end) if side else (end, End((other,)))


def choose_sizes(prober: Prober, layout: Layout, *, of_stirrups: bool) -> Layout:
    """The longest entry is sized first, where no other of its face lies. A second pass sizes each among the rest."""
    places = [
        place
        for place, run in enumerate(layout)
        if len(run.sizes) > 1 and not run.entry.added_sizes and (run.entry.kind == STIRRUPS) == of_stirrups
    ]
    places.sort(key=lambda place: -extent(layout[place], prober.beam.length))
    shared = [
        place for place in places if sum(layout[own].entry.kind == layout[place].entry.kind for own in places) > 1
    ]
    for turn, place in enumerate(places):
        waiting = [own for own in places[turn + 1 :] if layout[own].entry.kind == layout[place].entry.kind]
        layout = _sized(prober, layout, place, [] if of_stirrups else waiting)
    for place in () if of_stirrups else reversed(shared):
        layout = _sized(prober, layout, place, [])
    return layout


def _stations(beam: Beam, layout: Layout, run: Run, without: Sequence[Run]) -> Iterator[float]:
    """The peak and the ends of each stretch of a span in which a run lies, and those others do not."""
    if run.entry.kind == STIRRUPS and run.range == (-inf, inf):
        without = [own for own in layout if own.entry.kind == STIRRUPS and own is not run]
    cuts = [x for own in layout if own.entry.kind == run.entry.kind for x in own.range]
    for bay in beam.bays:
        inside = (run.range[0] - TOLERANCE <= bay.x) & (bay.x <= run.range[1] + TOLERANCE)
        for other in without:
            inside &= (bay.x < other.range[0] + TOLERANCE) | (other.range[1] - TOLERANCE < bay.x)
        if run.entry.kind == STIRRUPS:
            yield from bay.x[inside & (np.abs(bay.x[:, None] - cuts) > TOLERANCE).all(axis=1)].tolist()
            continue
        stretch = np.searchsorted(sorted(cuts), bay.x)
        for number in np.unique(stretch[inside]):
            x, moments = (own[inside & (stretch == number)] for own in (bay.x, bay.moments(run.entry.kind)))
            places = {0, int(moments.argmax()), len(x) - 1}
            yield from (float(x[own]) for own in places if moments[own] > 0 or run.entry.kind not in (BOTTOM, TOP))


def _sized(prober: Prober, layout: Layout, place: int, waiting: Sequence[int]) -> Layout:
    """Entries that are `waiting` for their size follow this one, if they lie wherever it does."""
    run, beam = layout[place], prober.beam
    alone = tuple(_stations(beam, layout, run, [layout[own] for own in waiting]))
    anywhere = tuple(x for bay in beam.bays for x in bay.x.tolist() if run.range[0] <= x <= run.range[1])[:2]
    faces = (run.entry.kind,) if run.entry.kind in (BOTTOM, TOP) else (BOTTOM, TOP)
    sample = Sample(faces, alone or tuple(_stations(beam, layout, run, ())) or anywhere)
    pairs = (pair for bay in beam.bays for pair in zip(bay.moments(faces[0]).tolist(), bay.x.tolist(), strict=True))
    peaks = [x for _, x in sorted(pairs) if x in (sample.stations or ())][-1:]
    used = {own.size.diameter for own in layout if own.entry.kind != STIRRUPS and own is not run}

    def with_size(size: Size) -> Layout:
        def nearest(own: Run) -> Size:
            return min(own.sizes, key=lambda other: (abs(other.diameter - size.diameter), abs(other.mass - size.mass)))

        following = {own: replace(layout[own], size=nearest(layout[own])) for own in (() if alone else waiting)}
        return changed(layout, following | {place: replace(run, size=size, bend=max(bends(beam, run), default=0.0))})

    def lightest(sizes: Sequence[Size]) -> Size:
        found = prober.faults([(with_size(size), sample) for size in sizes])
        tried = {size: own for size, own in zip(sizes, found, strict=True) if own is not None}
        best = closest(tried, peaks) or [run.size]
        return min(
            best, key=lambda own: own.mass * (1 + PER_BAR * own.count + PER_DIAMETER * (own.diameter not in used))
        )

    sizes = run.sizes
    if "area" in dict(run.size.texts):
        stride = len(sizes) // _COARSE * 4 + 1
        coarse = sizes.index(lightest(sizes[::stride]))
        sizes = sizes[max(coarse - stride, 0) : coarse + 1]
    found = with_size(lightest(sizes))
    return changed(found, {place: replace(found[place], bend=0.0)})
