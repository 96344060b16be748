"""A member with spans on a calculation sheet: the loads of its actions, and a hand check of its deflection."""

from collections.abc import Iterator, Mapping

import numpy as np

from checker.i18n import local, tr
from checker.inputs.fields import Field
from checker.inputs.notation import amount, number, shown_unit
from checker.inputs.project.actions import ACTIONS
from checker.inputs.project.structure.loads import LOADS
from checker.inputs.project.structure.reading import Structure
from checker.inputs.project.taken import shipped_key
from checker.jobs.results import MemberResult
from checker.jobs.structure_results import StationValues
from checker.report.beam_lines import with_unit
from checker.report.content.given import load_text, written_text
from checker.report.document import Block, Paragraph, Table, TableRow
from checker.rules.core.values import Array
from checker.rules.verdicts.result import CheckResult

_PARTS = 8


def load_table(structure: Structure, fields: Mapping[str, Field]) -> Table:
    about, rows = fields[ACTIONS].fields, []
    for case in structure.cases:
        kind = [written_text(case.node[key], about[key]) for key in ("kind", "category") if key in case.node]
        kind += [tr("tried span by span")] * bool(case.pattern and len(structure.geometry.bars) > 1)
        loads = map(load_text, case.node[shipped_key(LOADS, about)].one_or_more())
        rows.append(TableRow([local(case.name), ", ".join(kind), "; ".join(loads)]))
    return Table([tr("Action"), tr("Kind"), tr("Characteristic loads")], rows, [16, 30, 54])


def _line_of(check: CheckResult, member: MemberResult) -> StationValues | None:
    """The deflected line that a check is about, unless it is that of an overhang."""
    for own in member.along if check.station else ():
        if check.station and own.rule == check.rule and np.isfinite(own.curvature).all():
            middle, held = np.mean(np.array(own.beam.x)[own.station]), [support.x for support in own.beam.supports]
            span = next(span for span in own.beam.spans if middle < span.end)
            if span.name == check.station.place and held[0] < middle < held[-1]:
                return own
    return None


def deflection_by_hand(check: CheckResult, member: MemberResult) -> Iterator[Block]:
    """The unit-load sum over a few of the stations, by which a reader can follow the integration over all of them."""
    if (line := _line_of(check, member)) is None:
        return
    x = np.array(line.beam.x)[line.station]
    span = next(span for span in line.beam.spans if x.mean() < span.end)
    step, order = (span.end - span.start) / _PARTS, np.argsort(line.station)
    points = span.start + step * np.arange(1, _PARTS)
    curvatures = np.interp(points, x[order], line.curvature[order])
    arms = np.minimum(points - span.start, span.end - points) / 2

    def figures(values: Array, unit: str) -> list[str]:
        return [number(round(own, 9) * shown_unit(unit)[0], 4).replace("-", "−") for own in values.tolist()]

    rows = [[with_unit(tr("Curvature κ"), "1/m"), *figures(curvatures, "1/m")]]
    rows.append([with_unit(tr("Moment M₁ of a unit load"), "m"), *figures(arms, "m")])
    head, columns = [with_unit("x", "m"), *figures(points, "m")], range(1, _PARTS)
    yield Table(head, list(map(TableRow, rows)), [16, *[12] * (_PARTS - 1)], columns, columns)
    yield Paragraph(
        tr(
            "At midspan these give Σ κ · M₁ · Δx = {deflection}, with Δx = {step}. The check integrates over all the "
            "stations, takes the peak of the line, and adds any moment that cracked supports shed into the span.",
            deflection=amount(float(curvatures @ arms) * step * 1e3, "mm", 3),
            step=amount(step, "m", 4),
        ),
        "step",
    )
