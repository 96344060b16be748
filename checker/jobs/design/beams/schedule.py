"""The schedule of a beam's steel: how many bars and stirrups of each size, how long, and what they weigh."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from checker.inputs.fields import read_length
from checker.inputs.project.spacing import area_of
from checker.inputs.project.stretches import BARS, BEND, STIRRUPS
from checker.jobs.amounts import in_mm
from checker.jobs.design.beams.beam import Beam
from checker.jobs.design.beams.layout import TOLERANCE, Layout, Run, Size, bar_runs, stirrup_zones, written_zones
from checker.jobs.design.results import ScheduleRow, Steel


def _keyed(beam: Beam, layout: Layout) -> Iterator[tuple[str, Run]]:
    yield from ((f"{BARS}[{number}]", run) for number, run in enumerate(bar_runs(layout), 1))
    zones = written_zones(layout, beam.length)
    yield from ((f"{STIRRUPS}[{number}]" if len(zones) > 1 else STIRRUPS, run) for number, run in enumerate(zones, 1))


def _area(size: Size) -> float | None:
    text = dict(size.texts).get("area")
    return float(text.split()[0]) if text else None


def chosen_steel(beam: Beam, layout: Layout) -> tuple[Steel, ...]:
    """The entries of the new file in which the design chose something."""
    found = []
    for key, run in _keyed(beam, layout):
        size, face = run.size, None if run.entry.kind == STIRRUPS else run.entry.kind or None
        if size.texts or run.entry.number is None or any(len(end.places) > 1 for end in run.ends):
            start, end = (round(x, 6) if abs(x) < math.inf else None for x in run.range)
            own = Steel(None, key, face, size.count or None, in_mm(size.diameter), in_mm(size.spacing))
            found.append(replace(own, area=_area(size), unit="mm2" if _area(size) else "", start=start, end=end))
    return tuple(found)


def schedule(beam: Beam, layout: Layout) -> tuple[ScheduleRow, ...]:
    """The bars in the order of the file, then the stirrups from the left."""
    keyed = list(_keyed(beam, layout))
    rows = [_bars(beam, key, run) for key, run in keyed if run.entry.kind != STIRRUPS]
    zones = [(key, run) for key, run in keyed if run.entry.kind == STIRRUPS]
    zones.sort(key=lambda pair: pair[1].range == (-math.inf, math.inf))
    cuts = sorted({x for run in stirrup_zones(layout) for x in run.range})
    for bay in beam.bays:
        places = [
            bay.faces[0],
            *(x for x in cuts if bay.faces[0] + TOLERANCE < x < bay.faces[1] - TOLERANCE),
            bay.faces[1],
        ]
        for start, end in pairwise(places):
            for key, run in [own for own in zones if own[1].range[0] <= (start + end) / 2 <= own[1].range[1]][:1]:
                number = math.ceil((end - start) / run.size.spacing - 1e-6) + (end == places[-1])
                each = run.size.mass * run.size.spacing
                rows.append(_row(beam, key, run, (start, end), number, each))
    return tuple(rows)


def _bars(beam: Beam, key: str, run: Run) -> ScheduleRow:
    """A bar that runs to an end of the beam stops at its cover from the tip, or from the far side of the support."""
    node, first, last = run.entry.node, beam.bays[0], beam.bays[-1]
    axis, bend = (read_length(node[own]) if own in node else 0.0 for own in ("axis", BEND))
    cover = max(axis - run.size.diameter / 2, 0.0)
    reaches = run.range[0] <= 0, run.range[1] >= beam.length
    past = [
        width - cover if width > cover or held == "free" else 0.0
        for width, held in ((first.faces[0], first.held[0]), (beam.length - last.faces[1], last.held[1]))
    ]
    start, end = max(run.range[0], 0.0), min(run.range[1], beam.length)
    leg = run.bend or bend * (not run.is_added)
    if embedment := beam.values.get("fixed_end_embedment"):
        ends = zip(past, (first.faces[0], beam.length - last.faces[1]), (first.held[0], last.held[1]), strict=True)
        past = [embedment - inside if held == "restrained" else own for own, inside, held in ends]
    length = end - start + sum((own + leg) * does for own, does in zip(past, reaches, strict=True))
    length = math.ceil(100 * length - 1e-6) / 100
    row = _row(beam, key, run, (start, end), 1, run.size.mass * length)
    number = run.size.mass / _per_metre(beam, run.size) if run.size.diameter and "area" not in node else None
    return replace(row, number=number and round(number, 2), length=length, bend=in_mm(leg * any(reaches)))


def _per_metre(beam: Beam, size: Size) -> float:
    return beam.numbers["steel_density"] * area_of(size.diameter)


def _row(beam: Beam, key: str, run: Run, between: tuple[float, float], number: int, each: float) -> ScheduleRow:
    """`each` is the mass of one of them."""
    size = run.size
    return ScheduleRow(
        key=key,
        face=None if run.entry.kind == STIRRUPS else run.entry.kind or None,
        count=size.count or None,
        diameter=in_mm(size.diameter),
        spacing=in_mm(size.spacing),
        area=_area(size),
        start=round(between[0], 6),
        end=round(between[1], 6),
        number=number,
        length=round(each / _per_metre(beam, size), 3) if size.diameter else 0.0,
        mass=round(number * each, 3),
    )
