"""A beam with stations in a report: its diagrams, its results by span and support, and where it does not pass."""

from collections.abc import Iterator, Sequence

import numpy as np

from checker.i18n import decimal, local, tr
from checker.inputs.notation import shown_unit
from checker.jobs.results import MemberResult, PlaceResult
from checker.jobs.structure_results import BeamResult, StructureResult
from checker.report.beam_lines import OVER_LIMIT, BeamLines, Side, drawn_beams, with_unit
from checker.report.content.summary import verdict
from checker.report.document import Block, Paragraph, Rich, Strong, Table, TableRow
from checker.report.structure import beam_caption, beam_name, beam_reaction_table, reaction_table, structure_caption
from checker.report.wording import ratio
from checker.rules.core.values import Array
from checker.rules.packs.plots import DEFLECTION, DIAGRAM_UNITS, MOMENT, SHEAR
from checker.rules.verdicts.table import FAIL, NOT_CHECKED, STATUSES

_MOST_COLUMNS = 5
_MOST_STRETCHES = 12


def _reaction_tables(title: str, table: Sequence[Sequence[str]], most: int) -> Iterator[Block]:
    """In parts of at most so many columns of figures."""
    head, *rows = table
    yield Paragraph(title, "note")
    for start in range(1, len(head), most):
        count = len(head[start : start + most])
        own = [TableRow([row[0], *row[start : start + most]]) for row in rows]
        yield Table(["", *head[start : start + most]], own, [22, *[78 / most] * count], range(1, count + 1))


def structure_reactions(structure: StructureResult) -> Iterator[Block]:
    return _reaction_tables(structure_caption(), reaction_table(structure), 6)


def beam_reactions(beam: BeamResult) -> Iterator[Block]:
    return _reaction_tables(beam_caption().replace("*", "·"), beam_reaction_table(beam), _MOST_COLUMNS)


def _places(along: BeamLines) -> Iterator[tuple[str, bool, Array]]:
    """Each support, then each span: its name, whether it is a span, and the stations nearest to it."""
    beam, x = along.beam, along.x
    held = np.array([support.x for support in beam.supports])
    nearest = np.abs(x[:, None] - held).argmin(axis=1)
    for place, support in enumerate(beam.supports):
        yield tr("Support {name}", name=support.name), False, np.flatnonzero(nearest == place)
    for span in beam.spans:
        name = local(span.name)
        yield name[:1].upper() + name[1:] if " " in name else name, True, along.within(span.start, span.end)


def _worst(sides: Sequence[Side], stations: Array) -> tuple[Side, int] | None:
    found = [(side, own) for side in sides if (own := side.governing(stations)) is not None]
    return max(found, key=lambda pair: (pair[0].rank[pair[1]], np.nan_to_num(pair[0].ratio[pair[1]])), default=None)


def _position(x: float) -> str:
    return decimal(f"{x * shown_unit('m')[0]:.2f}")


def _cell(found: tuple[Side, int] | None, kind: str, along: BeamLines) -> list[Rich]:
    """The position, and the value against its limit."""
    if found is None:
        return ["", ""]
    side, station = found
    words = side.comparison(station, DIAGRAM_UNITS[kind])
    return [_position(along.x[station]), [Strong(words)] if side.rank[station] == FAIL else words]


def _span_table(along: BeamLines) -> Table:
    lines = {kind: along.lines(kind) for kind in DIAGRAM_UNITS}
    moment, shear = (next((own.sides for own in lines[kind] if not own.name.title), ()) for kind in (MOMENT, SHEAR))
    every = along.verdicts(along.of_rules())
    rated = along.verdicts(own for own in along.of_rules() if own.group != "detailing")
    places = list(_places(along))
    middles = [own.x for own in along.beam.supports] + [(own.start + own.end) / 2 for own in along.beam.spans]
    rows = []
    for name, is_span, stations in (places[own] for own in np.argsort(middles)):
        bending = _worst(moment[:1] if is_span else moment[1:], stations)
        sag = _worst([side for line in lines[DEFLECTION] for side in line.sides], stations) if is_span else None
        cells: list[Rich] = [name, *_cell(bending, MOMENT, along)]
        cells += _cell(None if is_span else _worst(shear, stations), SHEAR, along)
        cells.append(_cell(sag, DEFLECTION, along)[1])
        status = STATUSES[int(every.rank[stations].max(initial=0))]
        highest = float(np.fmax.reduce(rated.ratio[stations], initial=np.nan))
        used = ratio(PlaceResult(name, status, highest if np.isfinite(highest) else None))
        cells += [used, [verdict(status)]] if is_span else ["", ""]
        rows.append(TableRow(cells, status if is_span else None))
    at = with_unit("x", "m")
    head = ["", at, with_unit(tr("Moment"), "kN*m"), at, with_unit(tr("Shear"), "kN")]
    head += [with_unit(tr("Deflection"), "mm"), tr("Util."), tr("Verdict")]
    return Table(head, rows, [15, 7, 16, 7, 16, 15, 7, 17], range(1, 7), (1, 3, 6, 7))


def _stretches(along: BeamLines, is_found: Array) -> str:
    """From the first station to the last of each run."""
    ends: Array = np.flatnonzero(np.diff(np.r_[0, is_found.astype(int), 0])).reshape(-1, 2) - [0, 1]
    told = list(dict.fromkeys("–".join(dict.fromkeys(map(_position, own))) for own in along.x[ends].tolist()))
    more = [tr("and {count} more", count=len(told) - _MOST_STRETCHES)] * (len(told) > _MOST_STRETCHES)
    return "; ".join(told[:_MOST_STRETCHES] + more)


def _not_passed(along: BeamLines, member: MemberResult) -> Iterator[Table]:
    """Where each rule does not pass."""
    titles, rows = {check.rule: check.title for check in member.checks}, []
    for rank in (FAIL, NOT_CHECKED):
        for rule in dict.fromkeys(own.rule for own in along.found if rank in own.rank):
            is_found = along.verdicts(own for own in along.found if own.rule == rule).rank == rank
            if is_found.any():
                cells: list[Rich] = [titles[rule], _stretches(along, is_found), [verdict(STATUSES[rank])]]
                rows.append(TableRow(cells, STATUSES[rank]))
    if rows:
        yield Table([tr("Check"), with_unit(tr("Stretches, x"), "m"), tr("Verdict")], rows, [42, 40, 18], (), [2])


def beam_results(member: MemberResult) -> Iterator[Block]:
    drawn = drawn_beams(member)
    for along in drawn:
        if len(member.beams) > 1:
            yield Paragraph(beam_name(along.beam.spans, along.beam.supports), "label")
        yield _span_table(along)
        yield from _not_passed(along, member)
    if drawn:
        note = tr(
            "Each figure is set against its resistance or limit: at a support the hogging moment and the shear that "
            "govern within half a span of it, and in a span the sagging moment. A span's utilisation is the highest "
            "in strength and service between its supports' centres, and its verdict includes the detailing."
        )
        if any(along.passes_over_limit(kind) for along in drawn for kind in DIAGRAM_UNITS):
            note += f" {local(OVER_LIMIT)}."
        if len(drawn) < len(member.beams):
            note += " " + tr("Of the member's {count} beams, the worst are shown.", count=len(member.beams))
        yield Paragraph(note, "note")
