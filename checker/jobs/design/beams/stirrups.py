"""The zones of stirrups: one diameter for the beam, and in each span a middle zone and a closer one at each end."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from math import inf

import numpy as np

from checker.inputs.project.stretches import STIRRUPS
from checker.jobs.design.beams.beam import Bay, Beam
from checker.jobs.design.beams.layout import ABSENT, TOLERANCE, End, Entry, Layout, Run, Size, fixed_ends, grid, mass
from checker.jobs.design.beams.probes import AS_GOOD, Fault, Prober, Sample, severity
from checker.jobs.design.trials import reads_links
from checker.rules.core.values import Array

_PER_ZONE = 0.05
"""The share by which each further zone counts against the mass of a span's stirrups."""
_CLOSEST = 0.1
"""In metres. Stirrups are closer only where no thicker ones will do."""
_CROWDED = 1.3


def choose_stirrups(prober: Prober, layout: Layout) -> Layout:
    """Each size is tried along the whole beam, and the verdicts of the stations say where it will do."""
    beam = prober.beam
    entry = next((run.entry for run in layout if run.entry.kind == STIRRUPS and run.entry.added_sizes), None)
    if entry is None:
        return layout
    bars = tuple(run for run in layout if run.entry is not entry)
    x = np.unique(np.concatenate([bay.x for bay in beam.bays]))
    rules, sample = {rule.name for rule in prober.rules if reads_links(rule)}, Sample((), tuple(x.tolist()))
    scores: dict[Size, Array] = {}
    best, least = layout, (inf, inf)
    for _, group in groupby(sorted(entry.sizes, key=lambda size: size.diameter), lambda size: size.diameter):
        sizes = list(group)
        # Thicker stirrups are tried only while they could be lighter, with the widest spacing that passes anywhere.
        widest = max((size.spacing for size, own in scores.items() if not own.all()), default=inf)
        lightest = min((size.mass for size in sizes if size.spacing <= widest), default=sizes[0].mass)
        if not least[0] and lightest * beam.length >= least[1]:
            break
        found = prober.faults([((*bars, Run(entry, size, fixed_ends())), sample) for size in sizes], rules)
        own = {size: _by_station(faults, x) for size, faults in zip(sizes, found, strict=True) if faults is not None}
        if not own:
            continue
        scores |= own
        closest = np.min(list(own.values()), axis=0)
        passes = {size: score <= closest + AS_GOOD for size, score in own.items()}
        runs = tuple(run for bay in beam.bays for run in _zones(beam, entry, bay, x, passes))
        is_crowded = any(0 < run.size.spacing < _CLOSEST - TOLERANCE for run in runs)
        cost = round(float(closest.max()), 1), mass(runs, beam.length) * (_CROWDED if is_crowded else 1)
        if cost < least:
            best, least = (*bars, *runs), cost
    return best


def _by_station(faults: Sequence[Fault], x: Array) -> Array:
    found = np.zeros(len(x))
    for place, own in groupby(sorted(faults, key=lambda fault: fault.range), lambda fault: fault.range[0]):
        found[np.abs(x - place).argmin()] = severity(own)
    return found


def _zones(beam: Beam, entry: Entry, bay: Bay, x: Array, passes: Mapping[Size, Array]) -> Layout:
    inside = (bay.faces[0] - TOLERANCE <= x) & (x <= bay.faces[1] + TOLERANCE)
    own = {size: verdicts[inside] for size, verdicts in passes.items()}
    options = [runs for size in own for runs in _around(beam, entry, bay, x[inside], own, size)]

    def cost(runs: Layout) -> float:
        return mass(runs, beam.length) * (1 + _PER_ZONE * sum(run.size != ABSENT for run in runs))

    most = max(own, key=lambda size: (own[size].sum(), -size.mass))
    return min(options, key=cost, default=_runs(beam, entry, bay, most, [ABSENT] * 2, bay.faces))


def _around(
    beam: Beam, entry: Entry, bay: Bay, x: Array, passes: Mapping[Size, Array], middle: Size
) -> Iterator[Layout]:
    """The zones of a span with this size along each stretch where it passes."""
    edges = np.flatnonzero(np.diff(passes[middle], prepend=False, append=False))
    for first, last in edges.reshape(-1, 2).tolist():
        sizes = [
            min((size for size, own in passes.items() if size > middle and own[part].all()), default=None)
            if len(x[part])
            else ABSENT
            for part in (slice(first), slice(last, None))
        ]
        if None not in sizes:
            runs = _runs(beam, entry, bay, middle, [size or ABSENT for size in sizes], (x[first], x[last - 1]))
            ends = [run.range[1 - side] if run.size != ABSENT else bay.faces[side] for side, run in enumerate(runs[1:])]
            if ends[1] - ends[0] >= beam.depth or sizes == [ABSENT] * 2:
                yield runs


def _runs(beam: Beam, entry: Entry, bay: Bay, middle: Size, sizes: Sequence[Size], reached: Sequence[float]) -> Layout:
    """An end zone is at least as long as the beam is deep, and runs at least to the place `reached`."""
    step, (left, right) = beam.numbers["auto_cut_step"], (bay.start or -inf, inf if bay is beam.bays[-1] else bay.end)
    runs = [Run(entry, middle, fixed_ends(left, right))]
    for side, (origin, far, outer) in enumerate(((bay.start, bay.end, left), (bay.end, bay.start, right))):
        sense, shortest = 1 - 2 * side, bay.faces[side] + (1 - 2 * side) * beam.depth
        places = (
            *(x for x in grid(origin, origin, far - sense * step, step) if sense * (x - shortest) > -TOLERANCE),
            right if sense > 0 else left,
        )
        index = next(index for index, x in enumerate(places) if sense * (x - reached[side]) > -TOLERANCE)
        near = (bay.start, (bay.start + bay.end) / 2) if sense > 0 else ((bay.start + bay.end) / 2, bay.end)
        ends = End((outer,)), End(places, index, near)
        runs.append(Run(entry, sizes[side], (ends[1], ends[0]) if side else ends, is_added=True))
    return tuple(runs)
