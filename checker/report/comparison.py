"""The report of `checker compare`: the codes side by side, the causes, and in full the working under each."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache

from checker.i18n import language, local, tr
from checker.inputs.notation import unit_name
from checker.jobs.check.reporting import ALL_WORKED, Origin, Run, options_of, origin_of, worked_part
from checker.jobs.compare.results import Comparison, MeasureComparison, MeasureResult, MemberComparison, TopicResult
from checker.jobs.results import worst
from checker.report import comparison_wording as words
from checker.report.comparison_totals import steel_totals, totals
from checker.report.content import summary
from checker.report.content.calculation import chapter, closing_note, filters
from checker.report.content.given import force_blocks, written_blocks
from checker.report.content.spreadsheet import about_sheet, check_sheet
from checker.report.document import (
    Block,
    Cell,
    Document,
    Heading,
    Paragraph,
    Rich,
    Sheet,
    Span,
    Strong,
    Table,
    TableRow,
    Verdict,
)
from checker.report.figures.compare import cause_figures
from checker.report.sheet.remarks import member_remarks, not_covered_lines
from checker.report.wording import REVIEW, VERDICTS

_CODES_ACROSS = 4
_INDENT = "\u2003"


def _cell(result: TopicResult | MeasureResult) -> list[Span]:
    if isinstance(result, TopicResult):
        return [Verdict(words.verdict(result), result.status)]
    if result.rule is None:
        return [words.verdict(result)]
    both = re.sub(r"(?<=[^\W\d])2\b", "²", words.both_sides(result).replace("*", "·"))
    return [Verdict(words.verdict(result), result.status), *[f"  {both}"] * bool(both)]


def _across(first: str, codes: Sequence[str], rows: Sequence[TableRow]) -> Iterator[Table]:
    """A column for each code, in as many tables as the page needs."""
    for start in range(1, len(codes) + 1, _CODES_ACROSS):
        head = codes[start - 1 : start - 1 + _CODES_ACROSS]
        own = [replace(row, cells=[row.cells[0], *row.cells[start : start + _CODES_ACROSS]]) for row in rows]
        share = min(72 / len(head), 36)
        yield Table([first, *head], own, [100 - share * len(head), *[share] * len(head)])


def _verdict_row(name: Rich, results: Sequence[TopicResult | MeasureResult]) -> TableRow:
    return TableRow([name, *map(_cell, results)], worst(result.status for result in results))


def _measure_rows(measure: MeasureComparison) -> Iterator[TableRow]:
    if words.is_minor(measure):
        cited = ["; ".join(filter(None, (result.clause, result.rule))) for result in measure.results]
        cells = ([*_cell(r), f" ({own})" * bool(own)] for r, own in zip(measure.results, cited, strict=True))
        yield TableRow([measure.title, *cells], "pass")
        return
    yield _verdict_row(measure.title, measure.results)
    yield from (TableRow([_INDENT + name, *cells]) for name, *cells in words.citation_rows(measure))
    if any(causes := words.cause_lists(measure)):
        yield TableRow([_INDENT + tr("causes"), *causes])


def _member(
    comparison: Comparison, member: MemberComparison, runs: Sequence[Run], *, new_page: bool
) -> Iterator[Block]:
    """A member's sheet."""
    yield Heading(2, tr("Member {id}", id=member.id), new_page=new_page)
    yield from map(Paragraph, words.sentences(member) if len(comparison.members) > 1 else ())
    tasks = [task for task in runs[0].tasks if task.member.id == member.id]
    yield from written_blocks(tasks, runs[0].job.catalogue.inputs)
    if member.loads in ("forces", "both"):
        checked = next(own for own in runs[0].result.members if own.id == member.id)
        yield from force_blocks(tasks, checked, runs[0].job.catalogue.inputs)
    yield Paragraph(" ".join(member.notes), "note")
    rows = [_verdict_row([Strong(tr("Whole member"))], member.results)]
    for topic in member.topics:
        rows.append(_verdict_row([Strong(topic.title), f" ({tr('flips')})" * topic.flipped], topic.results))
        rows += (row for measure in topic.measures for row in _measure_rows(measure))
    yield from _across(tr("demand / capacity").capitalize(), comparison.codes, rows)
    if quantities := [TableRow(words.quantity_row(q)) for q in member.quantities]:
        yield from _across(tr("Quantity"), comparison.codes, quantities)


def _assumptions(comparison: Comparison, member: MemberComparison, runs: Sequence[Run]) -> Iterator[Block]:
    for code, run in zip(comparison.codes, runs, strict=True):
        own = next(found for found in run.result.members if found.id == member.id)
        if remarks := list(member_remarks(replace(own, warnings=()), run.job.catalogue.pack(own.code), (), ())):
            yield Paragraph(tr("Under {code}", code=code), "label")
            yield from remarks


def _first_page(comparison: Comparison, runs: Sequence[Run], origin: Origin, detail: str) -> Iterator[Block]:
    yield summary.title_block(origin)
    for code, status in zip(comparison.codes, words.statuses(comparison), strict=True):
        yield Paragraph([Strong(f"{code}: "), summary.verdict(status)], "outcome")
    yield Paragraph(local(REVIEW), "note")
    flips = [(m, topic) for m in words.flipped_first(comparison.members) for topic in m.topics if topic.flipped]
    if flips:
        rows = [_verdict_row(f"{m.id}: {topic.title}", topic.results) for m, topic in flips[: summary.MOST_LISTED]]
        yield from _across(tr("Flipped verdicts"), comparison.codes, rows)
    else:
        yield Paragraph(tr("No topic passes under one code and fails under another."))
    yield from map(Paragraph, words.member_sentences(words.flipped_first(comparison.members))[:ALL_WORKED])
    for table in totals(comparison, ALL_WORKED):
        yield from _across(table.title, comparison.codes, list(map(TableRow, table.rows)))
        yield from [Paragraph(table.note, "note")] * bool(table.note)
    for code, run in zip(comparison.codes, runs, strict=True):
        yield Heading(2, tr("Under {code}", code=code))
        if detail == "full":
            yield from summary.caveats(run.result, run.topics)
        else:
            members = tuple(replace(member, not_covered=()) for member in run.result.members)
            yield from summary.caveats(replace(run.result, members=members), run.topics)
            yield from not_covered_lines(run.result, run.tasks[0].pack) if run.tasks else ()


def _blocks(comparison: Comparison, runs: Sequence[Run], origin: Origin, detail: str) -> Iterator[Block]:
    members = words.flipped_first(comparison.members)
    shown = [] if detail == "summary" else worked_part(members)
    yield from _first_page(comparison, runs, origin, detail)
    yield Heading(1, tr("The codes side by side"))
    if len(shown) < len(members):
        listed = members[: summary.MOST_LISTED]
        if shown or len(listed) < len(members):
            yield summary.shortened(len(shown), len(members), len(listed))
        yield from _across(tr("Member"), comparison.codes, [_verdict_row(m.id, m.results) for m in listed])
    if comparison.method and shown:
        yield Paragraph(words.method_note(comparison), "note")
    figures = list(cause_figures(replace(comparison, members=tuple(shown)), flips_only=detail != "full"))
    for member in shown:
        yield from _member(comparison, member, runs, new_page=member is not shown[0])
        yield from (figure.picture() for figure in figures if figure.member == member.id)
        yield from _assumptions(comparison, member, runs) if detail == "sheet" else ()
    if detail == "full":
        yield from _working(comparison, runs, shown)


def _working(comparison: Comparison, runs: Sequence[Run], shown: Sequence[MemberComparison]) -> Iterator[Block]:
    yield Paragraph(tr("Below is the working of the check that governs each topic, and of all that do not pass."))
    for column, (code, run) in enumerate(zip(comparison.codes, runs, strict=True)):
        for place, (member, own) in enumerate(zip(shown, run.worked([m.id for m in shown]), strict=True), 1):
            rules = {topic.results[column].rule for topic in member.topics}
            kept = tuple(check for check in own.checks if check.rule in rules or check.status != "pass")
            yield from chapter(run, replace(own, checks=kept), f"c{column + 1}m{place}", lead=f"{code}. ")
    yield closing_note()


def _pair_sheet(members: Sequence[MemberComparison]) -> Sheet:
    head = [tr("Member"), tr("Topic"), tr("Check"), tr("Code"), tr("Verdict"), tr("Utilisation"), tr("Demand")]
    head += [tr("Capacity"), tr("Unit"), tr("Rule"), tr("Clause"), tr("Case"), tr("Causes")]
    found = [
        (m.id, topic.title, measure.title, result, causes)
        for m in members
        for topic in m.topics
        for measure in topic.measures
        for result, causes in zip(measure.results, words.cause_lists(measure), strict=True)
    ]
    rows: list[list[Cell]] = [
        [
            *(member, topic, title, r.code, local(VERDICTS[r.status]) if r.rule else words.verdict(r), r.utilisation),
            *(r.demand, r.capacity, unit_name(r.unit), r.rule, r.clause, r.case, causes),
        ]
        for member, topic, title, r, causes in found
    ]
    return Sheet(tr("Like for like"), head, rows, [own[3].status for own in found])


def _sheets(comparison: Comparison, runs: Sequence[Run], origin: Origin, title: str) -> list[Sheet]:
    members = words.flipped_first(comparison.members)
    found = [(m, t, result) for m in members for t in m.topics for result in t.results]
    head = [tr("Member"), tr("Topic"), tr("Code"), tr("Verdict"), tr("Utilisation"), tr("Verdict flips"), tr("Rule")]
    head += [tr("Clause"), tr("Case"), tr("Reason")]
    rows: list[list[Cell]] = [
        [
            *(m.id, t.title, r.code, tr("NO RULES") if r.lacking else local(VERDICTS[r.status]), r.utilisation),
            *(tr("yes") if t.flipped else tr("no"), r.rule, r.clause, r.case, r.reason),
        ]
        for m, t, r in found
    ]
    causes: list[list[Cell]] = [
        [m.id, t.title, p.code, p.against, p.title, p.change] for m in members for t in m.topics for p in t.causes
    ]
    cause_head = [tr("Member"), tr("Topic"), tr("Code"), tr("Compared with"), tr("Cause"), tr("Change of utilisation")]
    checks = [
        replace(member, code=code if code.partition(":")[0] == member.code else f"{member.code} ({code})")
        for code, run in zip(comparison.codes, runs, strict=True)
        for member in run.result.members
    ]
    steel = [steel_totals(comparison, len(comparison.steel[0].members))] if comparison.steel else []
    return [
        Sheet(tr("Topics"), head, rows, [result.status for *_, result in found]),
        Sheet(tr("Causes"), cause_head, causes),
        _pair_sheet(members),
        *(Sheet(own.title, [own.title, *comparison.codes], own.rows, is_list=False) for own in steel),
        check_sheet(checks, runs[0].topics),
        about_sheet(title, summary.origin_rows(origin)),
    ]


def comparison_report(runs: Sequence[Run], comparison: Comparison, detail: str = "sheet") -> Document:
    """`detail` is summary, sheet or full."""
    job, tasks = runs[0].job, [task for run in runs for task in run.tasks]
    origin = origin_of(job.catalogue, tasks, runs[0].files, options_of(job, comparison.codes))
    title = ": ".join(filter(None, (tr("Comparison of codes"), comparison.title)))
    return Document(
        title=title,
        language=language(),
        footer=summary.program(origin),
        blocks=cache(lambda: list(_blocks(comparison, runs, origin, detail))),
        sheets=cache(lambda: _sheets(comparison, runs, origin, title)),
        data=comparison.to_dict,
        filters=filters(),
        is_sheet=detail != "full",
        title_block=job.project.title_block,
    )
