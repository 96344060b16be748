"""A layout put to the rules as a whole: strengthened where it fails, and its bars cut back where it does not."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace

from checker.inputs.document import parse_yaml
from checker.inputs.errors import Problems
from checker.inputs.project.stretches import BARS, STIRRUPS
from checker.jobs.design.assortment import offered
from checker.jobs.design.beams.bars import PER_BAR, bends
from checker.jobs.design.beams.beam import Beam
from checker.jobs.design.beams.layout import (
    ABSENT,
    BOTTOM,
    TOLERANCE,
    TOP,
    End,
    Layout,
    Run,
    Size,
    changed,
    fixed_ends,
    mass,
    overlaps,
    through_run,
)
from checker.jobs.design.beams.probes import Fault, Prober, Sample, severity
from checker.jobs.design.side_bars import asks_for_side_bars, has_web, side_rows

_MOST_ROUNDS = 24
_MOST_VERIFIED = 4
_LEAST_GAIN = 0.01
_GROWTHS = (1.01, 1.15, 1.4)
_NEW_DIAMETER = 1.12
"""How much heavier a size may be, and still be taken because its diameter is in the beam already."""
_FIRST_STRIDE = 0.3
"""In metres: how far a cut-off is moved at first."""


def _total(beam: Beam, faults: Sequence[Fault]) -> float:
    """The severity, summed over the halves of the spans, so that mending one of several places is a gain."""
    middles = [(bay.start + bay.end) / 2 for bay in beam.bays]
    halves = (own for bay, x in zip(beam.bays, middles, strict=True) for own in ((bay.start, x), (x, bay.end)))
    return sum(severity(faults, half) for half in halves)


def strengthened(prober: Prober, layout: Layout, sample: Sample) -> tuple[Layout, list[Fault] | None]:
    """The layout after the remedies that do most for their mass, and the faults that none of them mends."""
    beam, (faults,) = prober.beam, prober.faults([(layout, sample)])
    for _ in range(_MOST_ROUNDS):
        if not faults:
            break
        total, weight = _total(beam, faults), mass(layout, beam.length)
        remedies = list(dict.fromkeys(own for own in _remedies(beam, layout, faults) if own != layout))
        found = prober.faults([(own, sample) for own in remedies], {fault.rule for fault in faults})
        gains = {own: total - _total(beam, left) for own, left in zip(remedies, found, strict=True) if left is not None}
        worth = {
            own: gain / max(mass(own, beam.length) / weight - 0.99, 0.005)
            for own, gain in gains.items()
            if gain > _LEAST_GAIN
        }
        for remedy in sorted(worth, key=worth.__getitem__, reverse=True)[:_MOST_VERIFIED]:
            (left,) = prober.faults([(remedy, sample)])
            if left is not None and _total(beam, left) < total - _LEAST_GAIN:
                layout, faults = remedy, left
                break
        else:
            break
    return layout, faults


def _remedies(beam: Beam, layout: Layout, faults: Sequence[Fault]) -> Iterator[Layout]:
    """Each changes all the runs of one kind that lie where something fails."""
    ranges = {fault.range for fault in faults}
    for kind in dict.fromkeys(run.entry.kind for run in layout):
        own = {place: run for place, run in enumerate(layout) if run.entry.kind == kind}
        near = {place: run for place, run in own.items() if any(overlaps(run.range, at) for at in ranges)}
        for growth in _GROWTHS:
            grown = {place: _grown(layout, run, growth) for place, run in near.items()}
            through = [
                place
                for place, run in near.items()
                if not run.is_added and (kind == STIRRUPS or run.ends == fixed_ends())
            ]
            yield changed(layout, {place: grown[place] for place in through})
            yield changed(layout, {place: run for place, run in grown.items() if place not in through})
        for steps in (1, 4):
            yield changed(layout, {place: _lengthened(run, ranges, steps) for place, run in own.items()})
        if kind != STIRRUPS:
            yield changed(layout, {place: _grown(layout, run, 0.999, thinner=True) for place, run in near.items()})
        for place, run in near.items():
            yield from (changed(layout, {place: replace(run, bend=own)}) for own in bends(beam, run) if own > run.bend)
    if asks_for_side_bars(beam.task, (fault.rule for fault in faults)):
        yield from _with_side_bars(beam, layout)


def _grown(layout: Layout, run: Run, growth: float, *, thinner: bool = False) -> Run:
    """With the lightest size that makes its face so much heavier there, and that suits the bars beside it."""
    entry, through = run.entry, through_run(layout, run.entry).size
    beside = through.mass if run.is_added and entry.kind != STIRRUPS else 0.0
    if entry.kind == STIRRUPS and run.size == ABSENT:
        around = (own for own in layout if own.entry is entry and not own.is_added)
        least = growth * max(own.size.mass for own in around if own.range[0] <= run.range[0] < own.range[1])
    else:
        least = growth * (run.size.mass + beside) - beside
    added = [own.size for own in layout if own.entry is entry and own.is_added and own.size != ABSENT]
    used = {own.size.diameter for own in layout if (own.entry.kind == STIRRUPS) == (entry.kind == STIRRUPS)}

    def suits(size: Size) -> bool:
        pairs = [(through, size)] if run.is_added else [(size, own) for own in added]
        is_alike = entry.kind == STIRRUPS or all(
            0.6 <= second.diameter / first.diameter <= 2.1 for first, second in pairs
        )
        return is_alike and all(entry.side_between(*pair) is not None for pair in pairs)

    def cost(size: Size) -> float:
        novelty = 1.0 if size.diameter in used else _NEW_DIAMETER ** (4 if entry.kind == STIRRUPS else 1)
        return (size.mass + beside) * novelty * (1 + PER_BAR * size.count)

    sizes = [size for size in run.sizes if size.mass >= least and (not thinner or size.diameter < run.size.diameter)]
    return replace(run, size=min(filter(suits, sizes), key=cost, default=run.size))


def _lengthened(run: Run, ranges: set[tuple[float, float]], steps: int) -> Run:
    for side, end in enumerate(run.ends):
        if run.size != ABSENT and not end.is_longest and any(overlaps(end.near, at) for at in ranges):
            run = run.with_end(side, end.moved(steps))
    return run


def _with_side_bars(beam: Beam, layout: Layout) -> Iterator[Layout]:
    own = tuple(run for run in layout if run.entry.number is not None)
    is_free = has_web(beam.values) and not any(run.entry.kind in ("left", "right") for run in own)
    if beam.values["type"] == "beam" and is_free and any(run.size.texts and run.entry.kind != STIRRUPS for run in own):
        for diameter in offered(beam.task, "auto_side_diameters"):
            rows = side_rows(beam.values, beam.numbers["auto_side_spacing"], diameter.text())
            entries = (beam.entry(BARS, parse_yaml(row, beam.node.file, Problems()), None) for row in rows)
            yield (*own, *(Run(entry, entry.sizes[0], fixed_ends()) for entry in entries))


@dataclass
class _Bracket:
    """What is known of one cut-off: the longest of its places that fails, and the shortest that passes."""

    place: int
    side: int
    end: End
    stride: int
    fails: int = -1
    passes: int | None = None

    @property
    def is_open(self) -> bool:
        return (len(self.end.places) if self.passes is None else self.passes) - self.fails > 1

    @property
    def best(self) -> End:
        return replace(self.end, index=-1 if self.passes is None else self.passes)

    def record(self, *, has_passed: bool) -> None:
        """It strides on until it has both, and then halves the way between them."""
        index = self.end.index % len(self.end.places)
        self.fails, self.passes = (self.fails, index) if has_passed else (index, self.passes)
        if self.passes is None or self.fails < 0:
            self.end = self.end.moved(-self.stride if has_passed else self.stride)
            self.stride *= 2
        else:
            self.end = replace(self.end, index=(self.fails + self.passes + 1) // 2)


def longest(layout: Layout) -> Layout:
    """With all the bars at their longest."""
    return tuple(
        run
        if run.entry.kind == STIRRUPS
        else replace(run, ends=(replace(run.ends[0], index=-1), replace(run.ends[1], index=-1)))
        for run in layout
    )


def shortened(prober: Prober, layout: Layout, guessed: Layout) -> Layout:
    """Deflections are costly and seldom decide a cut-off, so they join the search only if its result fails them."""
    found = _cut_back(prober, layout, guessed, {rule.name for rule in prober.rules} - prober.integrating)
    if found != layout and prober.faults([(found, Sample())], prober.integrating) != [[]]:
        return _cut_back(prober, layout, found, None)
    return found


def _cut_back(prober: Prober, layout: Layout, guessed: Layout, rules: Collection[str] | None) -> Layout:
    """A layout that passes, with each cut-off as early as it may be. The search starts from the `guessed` ends.

    The cut-offs of a face are all tried at once, since each answers for its own part of the beam.
    """
    stride = max(round(_FIRST_STRIDE / prober.beam.numbers["auto_cut_step"] + TOLERANCE), 1)
    guesses = {end.places: end for run in guessed for end in run.ends}
    faces = {
        face: [
            _Bracket(place, side, guesses[end.places], stride)
            for place, run in enumerate(layout)
            for side, end in enumerate(run.ends)
            if run.entry.kind == face and run.size != ABSENT and len(end.places) > 1
        ]
        for face in (BOTTOM, TOP)
    }

    def with_ends(brackets: Sequence[_Bracket]) -> Layout:
        found = layout
        for own in brackets:
            run = found[own.place].with_end(own.side, own.end if own.is_open else own.best)
            found = changed(found, {own.place: run})
        return found

    while tried := [face for face, brackets in faces.items() if any(own.is_open for own in brackets)]:
        found = prober.faults([(with_ends(faces[face]), Sample((face,))) for face in tried], rules)
        for face, faults in zip(tried, found, strict=True):
            for bracket in (own for own in faces[face] if own.is_open):
                bracket.record(has_passed=faults is not None and not severity(faults, bracket.end.near))
    return with_ends([*faces[BOTTOM], *faces[TOP]])
