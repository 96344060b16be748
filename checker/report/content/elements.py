"""A plate's verdicts by element: its maps, its zones and its worst elements."""

from collections.abc import Iterator, Sequence

from checker.i18n import local, tr
from checker.jobs.results import MemberResult, PlaceResult, worst_first
from checker.report.content.summary import verdict
from checker.report.document import Block, Paragraph, Rich, Table, TableRow
from checker.report.figures import Figure
from checker.report.wording import ratio

_WORST, _MOST_ZONES = 5, 30


def element_blocks(member: MemberResult, figures: Sequence[Figure]) -> Iterator[Block]:
    if not member.elements:
        return
    yield from (figure.picture() for figure in figures if figure.is_map)
    ranked = sorted(member.elements, key=worst_first)
    of_zones = list({place.section: place for place in reversed(ranked)}.values())
    listed = sorted({*ranked[:_WORST], *sorted(of_zones, key=worst_first)[:_MOST_ZONES]}, key=_order)
    titles, has_zones = {check.rule: check.title for check in member.checks}, any(own.section for own in of_zones)

    def row(place: PlaceResult) -> TableRow:
        cells: list[Rich] = [place.name, *[local(place.section or "")] * has_zones]
        cells += [titles.get(place.rule or "", ""), local(place.case or ""), ratio(place), [verdict(place.status)]]
        return TableRow(cells, place.status)

    head = [tr("Finite element"), *[tr("Zone")] * has_zones, tr("Governing check"), tr("Case"), tr("Util.")]
    lead = tr("The worst of {count} elements, and the worst of each zone", count=len(ranked))
    yield Paragraph(lead if has_zones else tr("The worst of {count} elements", count=len(ranked)), "label")
    widths = [12, *[14] * has_zones, 44 - 12 * has_zones, 21 - 2 * has_zones, 7, 16]
    yield Table([*head, tr("Verdict")], list(map(row, listed)), widths, [len(head) - 1])
    yield Paragraph(
        tr("Detailing counts here only where it is not met. Punching is checked at the columns, not the elements."),
        "note",
    )


def _order(place: PlaceResult) -> tuple[int, float, str]:
    return *worst_first(place), place.name
