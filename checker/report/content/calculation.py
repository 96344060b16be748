"""The full report of `checker check`."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from checker.i18n import local, tr
from checker.jobs.check.reporting import Run, worked_part
from checker.jobs.results import MemberResult, Result, worst_first
from checker.report.content import summary
from checker.report.content.beams import structure_reactions
from checker.report.content.member import checks_to_print, member_blocks
from checker.report.document import Block, Heading, Paragraph
from checker.report.figures import Figure, figures_for
from checker.report.wording import VERDICTS, applicable


def filters() -> dict[str, str]:
    return {"all": tr("All checks")} | {s: local(VERDICTS[s]).capitalize() for s in ("fail", "not-checked", "pass")}


def _structure(result: Result) -> Iterator[Block]:
    if result.structure:
        yield Heading(1, tr("Structure"), "structure")
        yield from structure_reactions(result.structure)


def chapter(
    run: Run,
    member: MemberResult,
    anchor: str,
    figures: Sequence[Figure] = (),
    *,
    lead: str = "",
    new_page: bool = True,
) -> Iterator[Block]:
    tasks = [task for task in run.tasks if task.member.id == member.id]
    title = tasks[0].member.node.get("title")
    name = tr("Member {id}", id=member.id) + (f": {title.value}" if title and isinstance(title.value, str) else "")
    yield Heading(1, lead + name, anchor, new_page)
    yield from member_blocks(
        member, tasks, run.job.catalogue.inputs, anchor, [f for f in figures if f.member == member.id]
    )


def closing_note() -> Paragraph:
    return Paragraph(
        tr(
            "Values are rounded only for print. Each step shows the branch of its formula that applies, and a "
            "step that runs over a list is worked for one item. Steps that only rename a value or pick a branch are "
            "left out; checker explain prints them all."
        ),
        "note",
    )


def full_blocks(run: Run, with_figures: bool) -> Iterator[Block]:
    result = run.result
    members = sorted(result.members, key=worst_first)
    worked = run.worked([member.id for member in worked_part(members)])
    anchors = {member.id: f"m{place}" for place, member in enumerate(worked, 1)}
    yield summary.title_block(run.origin)
    yield from summary.outcome(result)
    yield from summary.caveats(result, run.topics)
    if len(members) > 1:
        yield from summary.member_table(members, anchors)
    by_id = {member.id: replace(member, checks=tuple(checks_to_print(applicable(member)))) for member in worked}
    drawn = replace(result, members=tuple(by_id.get(member.id, member) for member in result.members))
    figures = figures_for(run.job, drawn, run.tasks, by_id) if with_figures else []
    yield from _structure(result)
    yield from (figure.picture() for figure in figures if figure.member is None)
    for member in worked:
        yield from chapter(run, member, anchors[member.id], figures, new_page=len(members) > 1)
    yield closing_note()
