"""The figures of a report. matplotlib is imported only when one of them is rendered."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from checker.i18n import local
from checker.jobs.check.job import Job
from checker.jobs.check.plan import Task
from checker.jobs.results import MemberResult, Result, severity
from checker.jobs.section.job import sketch_section
from checker.jobs.section.states import solved_state
from checker.report.figures.beams import beam_figures
from checker.report.figures.canvas import Figure
from checker.report.figures.contours import contour_figure
from checker.report.figures.footings import footing_figure
from checker.report.figures.graphs import curve_figures, plot_figure
from checker.report.figures.loads import load_figures
from checker.report.figures.maps import plate_maps
from checker.report.figures.sections import section_figure, sketch_figure, state_figure
from checker.report.figures.structure import structure_figures
from checker.rules.verdicts.result import CheckResult

__all__ = ["Figure", "figures_for"]


def figures_for(
    job: Job, result: Result, planned: Sequence[Task], members: Iterable[str] | None = None, *, small: bool = False
) -> list[Figure]:
    """The figures of the result of a job's `planned` tasks, in the present language and units.

    `members` names the ids whose working the report holds (all by default); leave the others out, to save time.
    A figure's `member` and `rule` say where it belongs:

    - neither: with the project (the structure by utilisation, then the force diagrams of each action);
    - only `member`: with that member's inputs (the section), or, if `is_map` or `is_along`, with its results;
    - both: with that check (strains and stresses at failure, the N-M diagram, and the `plots` of the rule).

    With `small` they are those of a calculation sheet: fewer, and drawn more closely.

    """
    wanted = None if members is None else set(members)
    chosen = [member for member in result.members if wanted is None or member.id in wanted]
    figures = list(structure_figures(result.structure, result.members)) if result.structure else []
    if small and result.structure and job.project.structure:
        figures = [*load_figures(result.structure, job.project.structure.cases, planned), figures[0]]
    tasks: dict[str, list[Task]] = {}
    for task in planned:
        tasks.setdefault(task.member.id, []).append(task)
    for member in chosen:
        maps = plate_maps(member, job.project.centres.get(member.id))
        figures += [replace(figure, member=member.id, is_map=True) for figure in maps]
        figures += [replace(figure, member=member.id) for figure in beam_figures(member, tasks[member.id])]
    return figures + [
        replace(figure, member=member.id) for member in chosen for figure in _of_member(member, tasks[member.id], small)
    ]


def _at(figure: Figure, section: str | None, rule: str | None = None, check: CheckResult | None = None) -> Figure:
    place = local(check.station.place if check and check.station else section or "")
    return replace(figure, rule=rule, section=section, caption=f"{place}: " * bool(place) + figure.caption)


def _at_case(task: Task, check: CheckResult | None) -> Task:
    """With only the case that governs, if it has tendons: their height is that of the case's own place."""
    for state, cases in task.member.cases.items() if check and "tendons" in task.member.values else ():
        if check and check.case in cases.names:
            own = cases.take([cases.names.index(check.case or "")])
            return replace(task, member=replace(task.member, cases=task.member.cases | {state: own}))
    return task


def _of_member(member: MemberResult, tasks: list[Task], small: bool) -> Iterator[Figure]:
    declared = tasks[0].pack.declared_rules
    checks = [check for check in member.checks if check.rule in declared and check.status in ("pass", "fail")]
    rules = {check.rule: declared[check.rule].resolve() for check in checks}
    shapes = []
    for task in tasks:
        if plan := footing_figure(task.member.values, [own for own in checks if own.section == task.member.section]):
            yield _at(plan, task.member.section)
    for task in (task for task in tasks if "section.outline" in task.member.values):
        name = task.member.section
        own = [check for check in checks if rules[check.rule].strengths and check.section == name]
        if not own and task.structure and task is not tasks[0]:
            continue
        worst = max(own, key=severity, default=None)
        shape, study = sketch_section(
            _at_case(task, worst) if small else task, rules[worst.rule] if worst and not small else None
        )
        state = solved_state(worst, shape) if worst and small else study.state
        if shape not in shapes:
            shapes.append(shape)
            is_named = not task.structure or (task.beam and task.member.positions)
            yield _at((sketch_figure if small else section_figure)(shape), name if is_named else None)
        if worst:
            drawn = [*([state_figure(state, small=small)] if state else []), *curve_figures([study])]
            yield from (_at(figure, name, worst.rule, worst) for figure in drawn)
    for check in checks:
        plots = (plot_figure(plot, check) for plot in rules[check.rule].plots)
        yield from (_at(figure, check.section, check.rule) for figure in plots if figure)
        for contour in check.derivation.contours if check.derivation else ():
            yield _at(contour_figure(contour, check), check.section, check.rule)
