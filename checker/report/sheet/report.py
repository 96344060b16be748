"""The short reports of `checker check`: a sheet for each member, or only a line for each."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from checker.i18n import local, tr
from checker.inputs import notation
from checker.jobs.check.plan import Task
from checker.jobs.check.reporting import Run, worked_part
from checker.jobs.results import MemberResult, worst_first
from checker.report.content import summary
from checker.report.content.beams import structure_reactions
from checker.report.document import Block, Heading, Link, PageOf, Paragraph, Rich, Strong, Table, TableRow
from checker.report.figures import figures_for
from checker.report.maths.typeset import label_text
from checker.report.sheet.checks import governing_checks
from checker.report.sheet.member import member_sheet
from checker.report.sheet.remarks import chosen_settings, forces_left_out, not_covered_lines
from checker.report.wording import (
    applicable,
    governing_check,
    group_ratio,
    lowered,
    project_warnings,
)
from checker.rules.packs.rule import GROUPS


def _is_named(edition: str, title: str) -> bool:
    return edition.lower().replace("-", " ") in title.lower().replace("-", " ")


def _basis(run: Run) -> Iterator[Block]:
    origin, codes = run.origin, []
    for code in origin.codes:
        editions = ", ".join(own for own in map(label_text, code.editions) if not _is_named(own, local(code.title)))
        codes.append(local(code.title) + f" ({tr('edition {edition}', edition=editions)})" * bool(editions))
    inputs = ", ".join(origin.files) + f" {origin.options}" * bool(origin.options)
    yield Paragraph([Strong(tr("Design basis:")), f" {'; '.join(codes)}. {tr('Files')}: {inputs}."])
    if warnings := project_warnings(run.result):
        yield Paragraph([Strong(tr("Warnings") + "."), " " + ". ".join(text.rstrip(".") for text in warnings) + "."])


def _member_table(members: Sequence[MemberResult], anchors: Mapping[str, str]) -> Table:
    """With `anchors`, it is also the table of contents."""
    rows = []
    for member in members:
        checks, worst = applicable(member), governing_check(member)
        shares = [group_ratio([check for check in checks if check.group == group]) for group in GROUPS]
        anchor = anchors.get(member.id)
        cells: list[Rich] = [[Link(member.id, anchor)] if anchor else member.id, notation.term(member.type)]
        cells += [worst.title if worst else "", *shares, [summary.verdict(member.status)]]
        rows.append(TableRow(cells + [[PageOf(anchor)] if anchor else ""] * bool(anchors), member.status))
    head = [tr("Member"), tr("Type"), tr("Governing check"), tr("ULS"), tr("SLS"), tr("Details")]
    head += [tr("Verdict"), *[tr("Page")] * bool(anchors)]
    widths = [13, 10, 33 - 6 * bool(anchors), 9, 9, 9, 17, *[6] * bool(anchors)]
    return Table(head, rows, widths, [3, 4, 5, 7], range(3, 8))


def _settings(run: Run) -> Iterator[Block]:
    chosen: dict[str, list[str]] = {}
    for task in run.tasks:
        chosen.setdefault(task.member.id, []).extend(chosen_settings([task]))
    if entries := summary.by_remark(run.result.members, lambda member: chosen.get(member.id, ())):
        yield Paragraph([Strong(tr("Settings chosen by the user") + ":"), f" {'; '.join(map(lowered, entries))}."])


def _left_unchecked(run: Run) -> Iterator[Block]:
    tasks: dict[str, list[Task]] = {}
    for task in run.tasks:
        tasks.setdefault(task.member.id, []).append(task)
    if entries := summary.by_remark(run.result.members, lambda member: forces_left_out(member, tasks[member.id])):
        lead = tr("Forces that only the topics left out would check")
        yield Paragraph([Strong(lead + ":"), f" {'; '.join(entries)}."])


def _heading(run: Run, member: MemberResult, anchor: str, *, new_page: bool) -> Heading:
    title = next(task for task in run.tasks if task.member.id == member.id).member.node.get("title")
    kind = notation.term(member.type)
    name = member.id if kind.lower() in member.id.lower().split() else f"{kind.capitalize()} {member.id}"
    return Heading(1, name + (f": {title.value}" if title and isinstance(title.value, str) else ""), anchor, new_page)


def summary_blocks(run: Run) -> Iterator[Block]:
    yield from _basis(run)
    yield from summary.outcome(run.result)
    yield _member_table(sorted(run.result.members, key=worst_first), {})
    yield from _settings(run)
    yield from summary.caveats(run.result, run.topics)
    yield from _left_unchecked(run)
    yield Paragraph(tr("The assumptions behind these verdicts are on the sheets (--detail sheet)."), "note")


def sheet_blocks(run: Run, with_figures: bool) -> Iterator[Block]:
    result = run.result
    ranked = sorted(result.members, key=worst_first)
    chosen = ranked if run.job.members else worked_part(ranked)
    is_whole = len(chosen) == len(ranked)
    worked = run.worked([member.id for member in (result.members if is_whole else chosen)])
    anchors = {member.id: f"m{place}" for place, member in enumerate(worked, 1)}
    by_id = {member.id: replace(member, checks=tuple(governing_checks(member))) for member in worked}
    drawn = replace(result, members=tuple(by_id.get(member.id, member) for member in result.members))
    figures = figures_for(run.job, drawn, run.tasks, by_id, small=True) if with_figures else []
    notes = not_covered_lines(result, run.tasks[0].pack) if run.tasks else ()
    has_several = len(ranked) > 1
    yield from _basis(run)
    if has_several:
        yield next(summary.outcome(result))
        yield Heading(1, tr("Members and contents"), "summary")
        listed = result.members if is_whole else ranked[: summary.MOST_LISTED]
        if not is_whole:
            yield summary.shortened(len(worked), len(ranked), len(listed))
            yield from summary.tally(ranked)
        yield _member_table(listed, anchors)
        yield from _settings(run)
        # The first page may be read alone. Warnings are left to the sheets if every member has one.
        brief = tuple(replace(m, not_covered=(), warnings=() if is_whole else m.warnings) for m in ranked)
        yield from summary.caveats(replace(result, members=brief, warnings=(), ignored_rows=0), run.topics)
        yield from _left_unchecked(run)
        if is_whole and (warned := [member.id for member in result.members if member.warnings]):
            yield Paragraph([Strong(tr("Warnings") + ":"), " ", tr("see the sheets of {ids}.", ids=", ".join(warned))])
        yield from notes
    if result.structure:
        yield Heading(1, tr("Structure"), "structure")
        yield from (figure.picture() for figure in figures if figure.member is None)
        yield from structure_reactions(result.structure)
    for member in worked:
        yield _heading(run, member, anchors[member.id], new_page=has_several)
        yield from member_sheet(run, member, [figure for figure in figures if figure.member == member.id])
    if not has_several:
        yield from notes
