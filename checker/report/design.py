"""The report of a design: the steel of each member, and for plates the areas of each element, as a table and maps."""

from collections.abc import Iterator
from functools import cache
from math import inf

from checker.i18n import Phrase, decimal, language, local, tr
from checker.inputs.notation import shown_unit, term
from checker.inputs.project.model import Project
from checker.jobs.design.results import Design, Designs, ElementSteel, MemberDesign
from checker.report.content import summary
from checker.report.document import Block, Cell, Document, Heading, Paragraph, Sheet, Strong, Table, TableRow
from checker.report.figures import Figure
from checker.report.figures.maps import value_map
from checker.report.steel import (
    bars_text,
    diameter_tally,
    element_tally,
    entry_name,
    placed_text,
    schedule_cells,
    schedule_head,
    schedule_names,
)
from checker.report.wording import REVIEW, VERDICTS, column_title, comparison

_AREAS = {
    "bottom_x": (Phrase("Bottom along x"), "mm2/m"),
    "bottom_y": (Phrase("Bottom along y"), "mm2/m"),
    "top_x": (Phrase("Top along x"), "mm2/m"),
    "top_y": (Phrase("Top along y"), "mm2/m"),
    "links": (Phrase("Links"), "mm2/m2"),
}


def design_report(found: Designs, project: Project) -> Document:
    return Document(
        title=": ".join(filter(None, (tr("Required reinforcement"), found.title))),
        language=language(),
        footer=summary.program_name(),
        blocks=cache(lambda: list(_blocks(found, project))),
        sheets=cache(lambda: _sheets(found)),
        data=found.to_dict,
        is_sheet=True,
        title_block=project.title_block,
    )


def _sheets(found: Designs) -> list[Sheet]:
    """A CSV file holds the first."""
    elements, steel, schedule = _element_sheet(found), _steel_sheet(found), _schedule_sheet(found)
    return [sheet for sheet in (elements, steel, schedule) if sheet.rows or sheet is steel]


def _schedule_sheet(found: Designs) -> Sheet:
    listed = [(m, row) for design in found.designs for m in design.members for row in m.schedule]
    rows: list[list[Cell]] = [
        [m.id, m.code, *schedule_names(row), row.start, row.end, row.number, row.length, row.mass] for m, row in listed
    ]
    return Sheet(tr("Schedule"), [tr("Member"), tr("Code"), *schedule_head()], rows, [m.status for m, _ in listed])


def _shown(element: ElementSteel, key: str) -> float | None:
    area: float | None = getattr(element, key)
    return area and area * shown_unit(_AREAS[key][1])[0]


def _element_sheet(found: Designs) -> Sheet:
    listed = [(m, own) for design in found.designs for m in design.members for own in m.elements]
    head = [tr("Member"), tr("Code"), tr("Finite element"), tr("Zone"), tr("Verdict")]
    head += [*(column_title(local(title), unit) for title, unit in _AREAS.values()), tr("Rule")]
    rows: list[list[Cell]] = [
        [m.id, m.code, own.element, own.zone, local(VERDICTS[own.status]), *(_shown(own, k) for k in _AREAS), own.rule]
        for m, own in listed
    ]
    return Sheet(tr("Elements"), head, rows, [own.status for _, own in listed])


def _steel_sheet(found: Designs) -> Sheet:
    """Steel that does not pass is not listed."""
    members = [member for design in found.designs for member in design.members]
    listed = [(m, own) for m in members for own in (m.status == "pass" and m.steel) or [None]]
    head = [tr("Member"), tr("Code"), tr("Verdict"), tr("Section"), tr("Entry"), tr("Reinforcement")]
    rows: list[list[Cell]] = [
        [
            m.id,
            m.code,
            local(VERDICTS[m.status]),
            *((own.section, entry_name(own), placed_text(own)) if own else [None] * 3),
        ]
        for m, own in listed
    ]
    return Sheet(tr("Reinforcement"), head, rows, [member.status for member, _ in listed])


def _blocks(found: Designs, project: Project) -> Iterator[Block]:
    for design in found.designs:
        yield from (Paragraph([Strong(tr("Warning: ")), warning]) for warning in design.warnings)
        for member in design.members:
            yield from _member(member, design, project.centres.get(member.id, {}))
    yield Paragraph(local(REVIEW), "note")


def _member(member: MemberDesign, design: Design, centres: dict[str, tuple[float, float, float]]) -> Iterator[Block]:
    yield Heading(1, f"{term(member.type).capitalize()} {member.id} ({member.code})")
    yield Paragraph([summary.verdict(member.status)], "outcome")
    if member.schedule:
        total = TableRow([[Strong(tr("In all"))], *[""] * 5, [Strong(decimal(f"{member.mass:.1f}"))]])
        rows = [TableRow(list(schedule_cells(row))) for row in member.schedule]
        yield Table(list(schedule_head()), [*rows, total], [22, 26, 10, 10, 10, 11, 11])
        yield Paragraph(diameter_tally(member))
    elif member.status == "pass" and member.steel:
        rows = [TableRow([own.section or "", entry_name(own), bars_text(own)]) for own in member.steel]
        yield Table([tr("Section"), tr("Entry"), tr("Reinforcement")], rows, [30, 30, 40])
    for check in member.blocking:
        yield Paragraph([Strong(tr("Blocked by: ")), f"{check.title}: {check.reason or comparison(check)}"])
    yield from (Paragraph([Strong(tr("Remedy: ")), text]) for text in member.advice)
    yield from (Paragraph([Strong(tr("Warning: ")), local(text)]) for text in member.warnings)
    if member.left_out:
        yield Paragraph([Strong(tr("Left out: ")), ", ".join(map(term, member.left_out))])
    if member.elements:
        yield Paragraph(element_tally(member))
        for key, (title, unit) in _AREAS.items():
            if any(getattr(own, key) for own in member.elements):
                values = {own.element: _mapped(own, key) for own in member.elements}
                name = f"{design.code}-{member.id}-{key}"
                yield from map(Figure.picture, value_map(name, local(title), values, centres, unit=shown_unit(unit)[1]))


def _mapped(element: ElementSteel, key: str) -> float | None:
    return _shown(element, key) if element.status == "pass" else inf if element.status == "fail" else None
