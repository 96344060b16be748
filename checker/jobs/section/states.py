"""The strains and stresses in a section: under a case, at failure, or cracked in service."""

import numpy as np

from checker.i18n import tr
from checker.jobs.amounts import KILO, MEGA, MILLI, plain
from checker.jobs.section.models import CRACKED, SERVICE_FORCES, Loading, Models, rings_in_mm
from checker.jobs.section.results import (
    Fibre,
    Shape,
    State,
    StateKind,
)
from checker.mechanics.section import solver
from checker.mechanics.section.model import Section, strain_at
from checker.rules.core.values import Array
from checker.rules.verdicts.result import CheckResult

_FIBRES = 121


def solved_state(check: CheckResult, shape: Shape) -> State | None:
    """The state at failure that a check's working holds, which saves solving its cases again."""
    steps = (side.source for term in (check.derivation.conditions if check.derivation else ()) for side in term.parts)
    for found in (step.balance for step in steps if step and step.balance and step.balance.at_failure):
        return _state(check.case or "", "failure", found.section, np.array(found.applied), np.array(found.plane), shape)
    return None


def ultimate_state(loading: Loading, shape: Shape, *, at_failure: bool) -> State | None:
    if not (model := loading.model):
        return None
    if not at_failure:
        plane = solver.strain_state([model], [0], loading.forces).strain[0]
        if np.isfinite(plane).all():
            return _state(loading.point.case, "loaded", model, loading.forces, plane, shape)
    end = solver.load_factor([model], [0], loading.forces, peak=loading.peak)
    if not 0 < end.factor[0] < np.inf:
        return None
    return _state(loading.point.case, "failure", model, loading.forces * end.factor[0], end.strain[0], shape)


def service_state(models: Models, case: str, shape: Shape) -> State | None:
    state, cases = next((state, own) for state, own in models.task.member.cases.items() if case in own.names)
    scope, row = models.scopes.of(state), cases.names.index(case)
    reasons = [models.explain(name, scope, row) for name in (CRACKED, *SERVICE_FORCES)]
    model, forces = models.value(CRACKED, scope, row), np.array([models.value(n, scope, row) for n in SERVICE_FORCES])
    if model and np.isfinite(plane := solver.elastic_state([model], [0], forces).strain[0]).all():
        return _state(case, "cracked-elastic", model, forces, plane, shape)
    reason = next(filter(None, reasons), tr("no strain plane balances these forces"))
    models.notes.append(tr("There are no strains: {reason}", reason=reason))
    return None


def _state(case: str, kind: StateKind, model: Section, forces: Array, plane: Array, shape: Shape) -> State:
    def fibres(places: Array, strains: Array, stresses: Array) -> list[Fibre]:
        table = np.column_stack([np.round(places / MILLI, 6), strains, stresses / MEGA])
        return [Fibre(*map(plain, row)) for row in table.tolist()]

    corners, plane = model.rings[0], np.where(np.abs(plane) > 1e-9 * np.abs(plane).max(), plane, 0.0)
    at_corners = strain_at(plane, corners)
    even = np.ptp(at_corners) <= 1e-7 * np.abs(at_corners).max()
    order = -corners[:, 1] if even else at_corners
    ends = (corners[np.abs(order - end) <= 1e-7 * np.ptp(order)].mean(axis=0) for end in (order.min(), order.max()))
    line = np.linspace(next(ends), next(ends), _FIBRES)
    in_concrete, in_bars = strain_at(plane, line), strain_at(plane, model.bars) + model.prestrains
    stresses = np.array([steel.stress(strain) for steel, strain in zip(model.steels, in_bars, strict=True)])
    depth = None if even else plain(max(-at_corners.min(), 0.0) / np.hypot(*plane[1:]) / MILLI)
    left, right = corners[:, 0].min() / MILLI, corners[:, 0].max() / MILLI
    counted = Shape(rings_in_mm(model.rings), [bar for bar in shape.steel if left <= bar.y <= right])
    axial, about_y, about_z = (plain(force / KILO) for force in forces)
    eps_0, kappa_y, kappa_z = (plain(value) for value in plane)
    concrete, steel = (
        fibres(line, in_concrete, model.concrete.stress(in_concrete)),
        fibres(model.bars, in_bars, stresses),
    )
    return State(case, kind, axial, about_y, about_z, eps_0, kappa_y, kappa_z, depth, counted, concrete, steel)
