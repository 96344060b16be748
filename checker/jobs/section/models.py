"""One section as its code sees it: the models that the pack's shared names give, and the forces put on them."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any

import numpy as np

from checker.i18n import local, tr
from checker.inputs.labels import bilingual, joined
from checker.inputs.notation import term
from checker.inputs.project.cases import ULTIMATE, Cases
from checker.inputs.project.voids import places_in_webs
from checker.jobs.amounts import KILO, MILLI, plain
from checker.jobs.check.findings import Findings, apply_guards
from checker.jobs.check.gaps import other_material
from checker.jobs.check.plan import Task
from checker.jobs.section.results import LoadPoint, Shape, Steel
from checker.mechanics.section.model import Section
from checker.rules.core.scope import Scope
from checker.rules.core.values import TRUE, Array, Value, apply, broadcast
from checker.rules.packs.rule import Rule
from checker.rules.steps.solver import SolverStep
from checker.rules.tracing.row import Row
from checker.rules.tracing.trace import Trace
from checker.rules.verdicts.comparison import Check
from checker.rules.verdicts.run import runs_in
from checker.rules.verdicts.scopes import Scopes
from checker.rules.verdicts.table import NOT_CHECKED, STATUSES, Table, governing, weight

DESIGN, WHOLE, CRACKED = "design_section", "whole_section", "cracked_section"
FORCES, SERVICE_FORCES = ("N", "My", "Mz"), ("N_ser", "My_ser", "Mz_ser")


@dataclass
class Variant:
    """All ultimate cases in one variant of a rule. With no `step`, the forces are as given and nothing is judged."""

    scope: Scope
    step: SolverStep | None
    item: str
    situation: str
    """The part of `item` that changes the model."""
    forces: Array
    rank: Array
    """The place of each verdict in STATUSES."""
    ratio: Array


@dataclass
class Loading:
    """One case in its worst variant."""

    point: LoadPoint
    forces: Array
    peak: bool
    situation: str
    model: Section | None
    sagging: Section | None
    hogging: Section | None
    """A flange, for one, counts otherwise when My changes its sign."""


class Models:
    def __init__(self, task: Task) -> None:
        member = task.member
        self.task, self.loaded = task, ULTIMATE in member.cases
        self.scopes = Scopes([replace(member, cases={ULTIMATE: Cases([""])} | member.cases)], [task.overrides])
        self.root, self.notes = self.scopes.of(ULTIMATE), list(member.warnings)

    def outside_the_code(self) -> list[str]:
        """Why the code does not cover this member at all."""
        pack, kind, found = self.task.pack, self.task.member.values["type"], Findings()
        if kind not in pack.types:
            return [tr("{code} does not cover a {kind}", code=pack.id, kind=term(kind))]
        if not pack.covers(self.task.member.values):
            return [other_material(self.task)]
        apply_guards(pack, self.scopes, [found])
        self.notes += found.warnings
        return [check.reason or "" for check in found.checks]

    def value(self, name: str, scope: Scope, row: int = 0) -> Any:
        """A shared name in one case; None if the code has no such name."""
        known = self.task.pack.names.get(name)
        return scope.batch.on_rows(scope.get(known))[row] if known else None

    def explain(self, name: str, scope: Scope, row: int = 0) -> str:
        """Note what a name assumes, and say why it has no value."""
        if not (known := self.task.pack.names.get(name)):
            return tr("{code} does not define {name}", code=self.task.pack.id, name=name)
        trace = Trace(scope, np.array([row]))
        trace.use(scope, known, Value(np.ones(1, dtype=bool)))
        said = [(n.kind, local(n.message(Row(trace, 0)))) for n in trace.notes]
        self.notes += [text for kind, text in said if kind in ("assumption", "warning")]
        faults = (tr("needs {names}", names=t) if k == "missing" else t for k, t in said if k in ("missing", "reason"))
        return "; ".join(dict.fromkeys(faults))

    def shape(self) -> Shape:
        values = self.task.member.values
        keys = dict.fromkeys(("y", "z", "diameter", "span_y", "span_z", "spacing"), MILLI) | {"area": MILLI**2}
        columns = {key: values[f"bars.{key}"] for key in keys if f"bars.{key}" in values}
        bars: list[dict[str, Any]] = [
            {key: plain(column[place] / keys[key]) for key, column in columns.items() if column[place] is not None}
            for place in range(values.get("bars", 0))
        ]
        steel = [Steel(**bar) for bar in bars]
        outline = values["section.outline"]
        if "tendons" in values:
            names = ("tendon_layer_z", "tendon_layer_area", "A_p_one", "voided_layer_diameter")
            layers = broadcast(*(self.root.get(self.task.pack.names.own[name]) for name in names))
            for z, area, one, diameter in zip(*(layer.data[0].ravel().tolist() for layer in layers), strict=True):
                if not np.isfinite(z * area):
                    continue
                places = [0.0]
                if values.get("section.void_count") and np.isfinite(diameter):
                    row = places_in_webs(outline.polygon, z + outline.centroid[1], round(area / one), diameter)
                    places = [y - outline.centroid[0] for y in row]
                each = plain(area / len(places) / MILLI**2)
                steel += [Steel(plain(y / MILLI), plain(z / MILLI), each, tendon=True) for y in places]
        return Shape(rings_in_mm(outline.rings), steel, outline.radii and plain(2 * outline.radii[0] / MILLI))

    def _judged(self, rule: Rule, step: SolverStep) -> Iterator[Variant]:
        check, needs = Check(rule.check), {n for name in step.arguments["section"].names.values() for n in name.needs}
        telling = [any(not needs.isdisjoint(v.formulas) for v in items.variants) for items in rule.variants]
        for run in runs_in(rule, self.root, TRUE):
            scope, chosen, verdicts = run.scope, run.variants, run.judge(check)
            inner, labels = step.inner(scope), [term(variant.label) for variant in chosen]
            forces = np.column_stack([scope.batch.on_rows(step.arguments[name].evaluate(inner)) for name in FORCES])
            situation = ", ".join(label for label, tells in zip(labels, telling, strict=True) if tells and label)
            item = joined(", ", (bilingual(partial(term, variant.label)) for variant in chosen))
            yield Variant(inner, step, item, situation, forces, verdicts.rank, weight(verdicts.rank, verdicts.ratio))

    @cached_property
    def variants(self) -> list[Variant]:
        """The first holds the forces as given."""
        names, nothing = self.task.pack.names.own, np.zeros(len(self.root.batch.owner))
        given = np.column_stack([self.root.batch.on_rows(self.root.get(names[name])) for name in FORCES])
        found = [Variant(self.root, None, "", "", given, nothing.astype(int), nothing)]
        for rule in self.task.pack.rules.values():
            if self.loaded and ULTIMATE in rule.states and not rule.lists:
                found += [variant for step in rule.strengths for variant in self._judged(rule, step)]
        return found

    @cached_property
    def _governing(self) -> list[tuple[int, Variant]]:
        """Each row with its worst variant, the worst row first."""
        count, cases = len(self.root.batch.owner), ~self.root.batch.lacking
        table = Table.joined([Table(variant.rank, variant.ratio) for variant in self.variants])
        best = governing(np.arange(len(table.rank)) % count, table.rank, table.ratio)
        order = np.lexsort((-table.ratio[best], -table.rank[best]))
        return [(row, self.variants[best[row] // count]) for row in order[cases[order]].tolist()]

    def _forces(self, row: int, variant: Variant) -> Array:
        """The given forces stand in where the code's cannot be worked out, as in a column that buckles."""
        return np.asarray((variant if np.isfinite(variant.forces[row]).all() else self.variants[0]).forces[row])

    @cached_property
    def points(self) -> list[LoadPoint]:
        points, batch = [], self.root.batch
        for row, variant in self._governing:
            status, ratio = STATUSES[variant.rank[row] or NOT_CHECKED], variant.ratio[row]
            axial, about_y, about_z = (plain(force / KILO) for force in self._forces(row, variant))
            name = joined(", ", (*batch.case_origin(0, row), batch.case_name(0, row)))
            utilisation = plain(ratio) if status != "not-checked" and np.isfinite(ratio) else None
            points.append(LoadPoint(name, variant.item or None, axial, about_y, about_z, status, utilisation))
        return points

    def worst_under(self, rule: Rule) -> int:
        """The place in `points` of the worst case that this rule governs, or else of the worst of all."""
        return next((place for place, (_, own) in enumerate(self._governing) if own.step in rule.strengths), 0)

    def as_given(self) -> list[str]:
        """The cases whose forces are not the code's design forces."""
        pairs = zip(self.points, self._governing, strict=True)
        return [point.case for point, (row, v) in pairs if not v.step or not np.isfinite(v.forces[row]).all()]

    def loading(self, place: int) -> Loading:
        """`place` counts in `points`."""
        (row, variant), moment = self._governing[place], self.task.pack.names.own["My"]
        scope, step = variant.scope, variant.step

        def model(inner: Scope) -> Any:
            if step is None:
                return self.value(DESIGN, inner, row)
            return inner.batch.on_rows(inner.cached((self, step), lambda: step.arguments["section"].evaluate(inner)))[
                row
            ]

        def bent(sign: float) -> Any:
            size = apply(lambda my: sign * np.maximum(np.abs(my), KILO), scope.get(moment))
            return model(scope.cached((self, sign), lambda: scope.child({moment: size})))

        peak = bool(not step or scope.batch.on_rows(step.arguments["peak"].evaluate(scope))[row])
        forces = self._forces(row, variant)
        return Loading(self.points[place], forces, peak, variant.situation, model(scope), bent(1), bent(-1))

    def explain_model(self, place: int) -> str:
        row, variant = self._governing[place]
        return self.explain(DESIGN, variant.scope, row)


def rings_in_mm(rings: tuple[Array, ...]) -> list[list[list[float]]]:
    return [(np.round(ring / MILLI, 6) + 0.0).tolist() for ring in rings]
