"""One check's working and one member's figures, set as in the reports."""

from dataclasses import replace
from typing import Any

from checker.i18n import tr
from checker.inputs.document import Node
from checker.jobs.check.reporting import Run
from checker.jobs.results import MemberResult
from checker.report.content.member import member_blocks
from checker.report.document import Block
from checker.report.figures import Figure, figures_for
from checker.report.sheet.checks import governing_checks
from checker.report.sheet.member import check_steps, materials_line
from checker.report.sheet.remarks import changed_numbers
from checker.report.sheet.working import MOST_FORMULAS, Working
from checker.report.wording import clause_and_place, marked_title
from checker.rules.verdicts.result import CheckResult
from checker.web.markup import blocks_tree

_last: list[tuple[Run, MemberResult]] = []


def _derived(run: Run) -> MemberResult:
    """The run's one member with its derivations, which are kept for the next click."""
    if not (_last and _last[0][0] is run):
        _last[:] = [(run, run.worked([run.result.members[0].id])[0])]
    return _last[0][1]


def _as_on_sheet(run: Run, check: CheckResult) -> list[Block]:
    pack = run.tasks[0].pack
    working = Working(run.notation(pack.id), changed_numbers(run.tasks))
    steps = check_steps(check, working, MOST_FORMULAS, pack)
    return [*materials_line(working, pack), *steps]


def check_working(run: Run, index: int, *, in_full: bool) -> dict[str, Any]:
    member, listed_checks = _derived(run), run.result.members[0].checks
    wanted = listed_checks[index] if 0 <= index < len(listed_checks) else None
    alike = (
        c for c in member.checks if wanted and (c.rule, c.section, c.case) == (wanted.rule, wanted.section, wanted.case)
    )
    if (check := next(alike, None)) is None:
        raise Node(None, "").error(tr("the project has changed; choose the check again"))
    if in_full:
        # The chapter starts with the member's verdict, which one check does not give.
        alone = replace(member, checks=(check,), assumptions=(), warnings=(), unused=(), places=(), along=())
        blocks = list(member_blocks(alone, run.tasks, run.job.catalogue.inputs, "step", []))[2:]
        blocks = blocks[-1:] + blocks[:-1]
    else:
        blocks = list(_as_on_sheet(run, check))
    return {"title": marked_title(check), "about": "; ".join(clause_and_place(check)), "tree": blocks_tree(blocks)}


def figures(run: Run) -> dict[str, Any]:
    """All but the plain section, which the page draws itself."""
    member = _derived(run)
    result = replace(run.result, members=(replace(member, checks=tuple(governing_checks(member))),))
    found = [own for own in figures_for(run.job, result, run.tasks, small=True) if own.name != "section"]
    return {"tree": blocks_tree(list(map(Figure.picture, found))), "count": len(found)}
