"""Why the search found no steel for some sections, and what came closest."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from checker.i18n import tr
from checker.inputs.project.auto import LINK_GROUPS
from checker.jobs.check.job import check_tasks
from checker.jobs.check.plan import Task
from checker.jobs.design.findings import chosen_steel
from checker.jobs.design.outcomes import BLOCKING, crowded_advice, remedies, waiting_advice
from checker.jobs.design.results import MemberDesign
from checker.jobs.design.search import Group, Progress, find_closest, search
from checker.jobs.design.trials import LINK_STAGES
from checker.jobs.results import worst
from checker.jobs.workers import Workers
from checker.rules.packs.catalogue import Catalogue
from checker.rules.verdicts.result import CheckResult


def diagnose(groups: Sequence[Group], catalogue: Catalogue, workers: Workers) -> dict[str, MemberDesign]:
    """Why these groups have no solution. Each part is searched alone, to tell which of them is at fault."""
    alone = {share.progress: Group([share.progress]) for group in groups for share in group.shares}
    search(list(alone.values()), workers)
    stuck = [own for own, group in alone.items() if group.solution() is None]
    find_closest(stuck, workers)
    tried = [(own, own.closest) for own in stuck if own.closest]
    # Every part is named apart, so that it gets a result of its own.
    tasks = [
        replace(task, member=replace(task.member, id=str(number)))
        for number, (own, _) in enumerate(tried)
        for task in own.closest_tasks()
    ]
    blocking = {
        own: [c for c in result.checks if c.status in BLOCKING and (c.rule in trial.rejected or not c.topic)]
        for (own, trial), result in zip(tried, check_tasks(tasks, catalogue, brief=True), strict=True)
    }
    found = {}
    for group in groups:
        members = [share.progress for share in group.shares]
        at_fault = [own for own in members if own in stuck]
        for name, task in {own.part.member.id: own.part.tasks[0] for own in members}.items():
            if own_faults := [own for own in at_fault if own.part.member.id == name]:
                found[name] = _blocked(task, {own: blocking.get(own, []) for own in own_faults}, catalogue)
            elif at_fault:
                found[name] = waiting(task, [own.part.member.id for own in at_fault])
            else:
                advice = tr(
                    "no one value suits all that share the auto on line {line}; give each its own",
                    line=", ".join(dict.fromkeys(str(choice.node.line) for choice in group.shared)),
                )
                found[name] = replace(_blank(task), status="fail", advice=(advice,))
    return found


def _blocked(task: Task, faults: Mapping[Progress, list[CheckResult]], catalogue: Catalogue) -> MemberDesign:
    checks = [check for own in faults.values() for check in own]
    advice = remedies(checks, catalogue)
    crowded = not all(own.closest for own in faults)
    if crowded:
        advice.append(crowded_advice())
    closest = [
        steel
        for own in faults
        if own.closest
        for steel in chosen_steel([own.part], own.part.texts(*own.closest_at))
        if steel.key not in LINK_GROUPS or own.closest.stage in LINK_STAGES
    ]
    return replace(
        _blank(task),
        status="fail" if crowded else worst(["not-checked", *(check.status for check in checks)]),
        steel=tuple(closest),
        blocking=tuple(checks),
        advice=tuple(dict.fromkeys(advice)),
    )


def _blank(task: Task) -> MemberDesign:
    return MemberDesign(task.member.id, task.member.values["type"], task.pack.id, "not-checked")


def waiting(task: Task, others: Sequence[str]) -> MemberDesign:
    return replace(_blank(task), advice=(waiting_advice(others),))
