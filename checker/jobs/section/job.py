"""The study of one section under some codes: its properties, its curves, and the strains of a case."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from checker.i18n import local, tr
from checker.inputs.document import Node
from checker.inputs.errors import suggest
from checker.inputs.notation import amount, first_few
from checker.inputs.project.cases import ULTIMATE
from checker.jobs.amounts import KILO, MEGA, MILLI, plain
from checker.jobs.check.job import Job
from checker.jobs.check.plan import Task, read_spec
from checker.jobs.results import severity
from checker.jobs.section.models import CRACKED, DESIGN, WHOLE, Loading, Models
from checker.jobs.section.results import (
    Cracked,
    Curve,
    CurveKind,
    Properties,
    SectionResult,
    SectionUnderCode,
    Shape,
)
from checker.jobs.section.states import service_state, ultimate_state
from checker.mechanics.section import curves
from checker.rules.core.values import Array
from checker.rules.packs.rule import Rule

MOST_CURVES = 4
"""Of one kind, under one code. They are those of the worst cases."""
CASES_DRAWN = 500
_BENDING = {"+My": (1.0, 0.0), "-My": (-1.0, 0.0), "+Mz": (0.0, 1.0), "-Mz": (0.0, -1.0)}


@np.errstate(all="ignore")
def study_section(
    job: Job, codes: Sequence[str] = (), *, section: str | None = None, case: str | None = None
) -> SectionResult:
    """The job's one member under each code, or under its own. `section` and `case` are by default the worst."""
    ids = list(dict.fromkeys(job.members or (member.id for member in job.project.members)))
    if len(ids) > 1:
        raise Node(None, "--member").error(tr("name one member of: {known}", known=first_few(ids, 24)))
    studies: list[tuple[str, Models]] = []
    for spec in dict.fromkeys(codes or [""]):
        models = _choose(job.tasks(spec), section)
        section = models.task.member.section
        named = spec if spec and read_spec(spec, job.catalogue).pack is models.task.pack else models.task.pack.id
        studies.append((named, models))
    first = studies[0][1]
    if case is not None:
        known = dict.fromkeys(name for _, models in studies for name in _case_names(models))
        case = next((name for name in known if case not in known and local(name) == case), case)
        if case not in known:
            raise Node(None, "--case").error(
                tr('there is no case "{name}"; {remedy}', name=case, remedy=suggest(case, known))
            )
    facts = first.task.member.values["section.outline"].facts
    gross = np.array([facts[key] for key in ("area", "I_y", "I_z", "I_yz")])
    found = [_study(code, models, gross, case, alone=len(studies) == 1) for code, models in studies]
    return SectionResult(ids[0], section, first.shape(), _properties(np.insert(gross, 1, [0, 0])), found)


@np.errstate(all="ignore")
def sketch_section(task: Task, rule: Rule | None) -> tuple[Shape, SectionUnderCode]:
    """What a report draws: the shape and, for a rule of strength, its worst case at failure and the curves."""
    models, found = Models(task), SectionUnderCode(task.pack.id)
    shape = models.shape()
    if rule and models.loaded:
        found.cases, loadings = models.points, _loadings(models, models.worst_under(rule))
        worst = loadings[0]
        about_y, about_z = np.abs(worst.forces[1:])
        found.curves = list(_diagrams(loadings, int(about_z > about_y)))
        if about_y and about_z:
            found.curves += _contours(loadings, 1)
        if worst.point.case not in models.as_given():
            found.state = ultimate_state(worst, shape, at_failure=True)
    return shape, found


def _choose(tasks: list[Task], section: str | None) -> Models:
    if section is not None:
        known = [task.member.section for task in tasks if task.member.section]
        if section not in known:
            message = tr('there is no section "{name}"; {remedy}', name=section, remedy=suggest(section, known))
            raise Node(None, "--section").error(message)
        tasks = [task for task in tasks if task.member.section == section]
    if not (drawn := [Models(task) for task in tasks if "section.outline" in task.member.values]):
        raise tasks[0].member.node.error(tr('there is no outline to study; add "section"'))

    def worst_case(models: Models) -> tuple[int, float]:
        """Rounded, so that of mirrored bars the first is taken."""
        rank, ratio = severity(models.points[0])
        return rank * models.loaded, round(ratio, 6)

    return max(drawn, key=worst_case) if len(drawn) > 1 else drawn[0]


def _case_names(models: Models) -> list[str]:
    service = [name for state, own in models.task.member.cases.items() if state != ULTIMATE for name in own.names]
    return [point.case for point in models.points if models.loaded] + service


def _study(code: str, models: Models, gross: Array, case: str | None, *, alone: bool) -> SectionUnderCode:
    found, notes = SectionUnderCode(code), models.notes
    if reasons := models.outside_the_code():
        return replace(found, notes=reasons)
    if DESIGN not in models.task.pack.names.own:
        return replace(found, notes=[tr("There are no curves: {reason}", reason=models.explain(DESIGN, models.root))])
    _add_properties(found, models, gross)
    names = [point.case for point in models.points]
    chosen = names.index(case) if case in names else 0
    loadings, shape = _loadings(models, chosen), models.shape()
    reason = models.explain_model(chosen)
    if models.loaded:
        found.cases = models.points
        if given := models.as_given():
            listed = first_few(given, 6)
            notes.append(tr("The code's design forces are not known, so these are as given: {cases}", cases=listed))
    if loadings[0].model is None:
        notes.append(tr("There are no curves: {reason}", reason=reason))
    else:
        found.curves = [*_diagrams(loadings, 0), *_diagrams(loadings, 1)]
        found.curves += _contours(loadings, MOST_CURVES if alone and not case else 1)
        found.curves += _bending(loadings[0])
        if not any(curve.kind == "M-curvature" for curve in found.curves):
            axial = amount(loadings[0].point.N, "kN")
            notes.append(tr("The section cannot carry N = {force} alone, so no curve holds that N", force=axial))
    if case is not None and case not in _case_names(models):
        notes.append(tr('This code has no case "{name}", so its worst case is shown', name=case))
        case = None
    if case is not None and case not in names:
        found.state = service_state(models, case, shape)
    elif models.loaded:
        found.state = ultimate_state(loadings[0], shape, at_failure=False)
    return replace(found, notes=list(dict.fromkeys(notes)))


def _properties(values: Array, modulus: float | None = None) -> Properties:
    area, y, z, about_y, about_z, product = (
        plain(v) for v in np.round(values / MILLI ** np.array([2, 1, 1, 4, 4, 4]), 6)
    )
    noise = abs(product) < 1e-9 * (about_y + about_z)
    return Properties(area, y, z, about_y, about_z, 0.0 if noise else product, modulus and plain(modulus / MEGA))


def _add_properties(found: SectionUnderCode, models: Models, gross: Array) -> None:
    """A modulus may depend on the share of lasting load; it is that of the first service case, if there is one."""
    scope = models.scopes.of(next((state for state in models.task.member.cases if state != ULTIMATE), ULTIMATE))
    reason = models.explain(WHOLE, scope)
    if whole := models.value(WHOLE, scope):
        found.transformed = _properties(curves.transformed(whole, gross), whole.concrete.modulus)
    else:
        models.notes.append(tr("There are no transformed properties: {reason}", reason=reason))
    reason = models.explain(CRACKED, scope)
    if not (model := models.value(CRACKED, scope)):
        models.notes.append(tr("There are no cracked properties: {reason}", reason=reason))
        return
    for name, direction in _BENDING.items():
        depth, inertia = curves.cracked(model, np.array(direction))
        if np.isfinite(depth * inertia):
            modulus = plain(model.concrete.modulus / MEGA)
            found.cracked.append(Cracked(name, modulus, plain(depth / MILLI), plain(inertia / MILLI**4)))


def _loadings(models: Models, first: int) -> list[Loading]:
    places = dict.fromkeys([first, *range(min(len(models.points), CASES_DRAWN))])
    return [models.loading(place) for place in places]


def _grouped(loadings: list[Loading], key: Callable[[Loading], Hashable], most: int) -> list[list[Loading]]:
    groups: dict[object, list[Loading]] = {}
    for loading in loadings:
        if loading.model and loading.sagging and loading.hogging:
            groups.setdefault(key(loading), []).append(loading)
    return list(groups.values())[:most]


def _curve(kind: CurveKind, label: str, points: Array, group: list[Loading], axial: float | None = None) -> Curve:
    x, y = ([plain(value) for value in column] for column in points.T.tolist())
    stepped = kind in ("N-My", "My-Mz") and group[0].sagging is not group[0].hogging
    return Curve(kind, label, x, y, axial, [loading.point.case for loading in group if loading.point.case], stepped)


def _both_ways(loading: Loading, work: Callable[[Any], Array]) -> Array:
    """A closed curve whose first column is My, each half from the model for that sign."""
    sagging = work(loading.sagging)
    if loading.hogging is loading.sagging:
        return sagging
    hogging = work(loading.hogging)
    start = int(np.argmax(hogging[:, 0] < 0)) if len(hogging) else 0
    halves = [sagging[:-1][sagging[:-1, 0] >= 0], hogging[max(start - 1, 0) :][hogging[max(start - 1, 0) :, 0] <= 0]]
    joined = np.vstack(halves)
    return np.vstack([joined, joined[:1]])


def _diagrams(loadings: list[Loading], axis: int) -> Iterator[Curve]:
    groups = _grouped(loadings, lambda own: own.model if axis else (own.sagging, own.hogging), MOST_CURVES)
    situations = [group[0].situation for group in groups]
    for group in groups:
        first = group[0]
        work = partial(curves.interaction, axis=axis, peak=first.peak)
        alike = situations.count(first.situation) > 1
        label = ", ".join(filter(None, (first.situation, first.point.case * alike)))
        points = work(first.model) if axis and first.model else _both_ways(first, work)
        yield _curve("N-Mz" if axis else "N-My", label, points / KILO, group)


def _contours(loadings: list[Loading], most: int) -> Iterator[Curve]:
    for group in _grouped(loadings, lambda own: (own.sagging, own.hogging, own.point.N), most):
        first = group[0]
        points = _both_ways(first, partial(curves.contour, axial=first.forces[0], peak=first.peak))
        if len(points):
            yield _curve("My-Mz", first.situation, points[:, ::-1] / KILO, group, first.point.N)


def _bending(loading: Loading) -> Iterator[Curve]:
    assert loading.model
    size = np.hypot(*loading.forces[1:])
    direction = loading.forces[1:] / size if size else np.array([1.0, 0.0])
    points = curves.moment_curvature(loading.model, loading.forces[0], direction, peak=loading.peak)
    if len(points):
        yield _curve("M-curvature", loading.situation, points / [1, KILO], [loading], loading.point.N)
