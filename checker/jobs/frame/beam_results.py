"""What a check returns of a beam: its envelopes and its reactions."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from checker.i18n import tr
from checker.inputs.notation import amount
from checker.inputs.project.cases import ULTIMATE
from checker.jobs.amounts import KILO, plain
from checker.jobs.frame.lines import Line
from checker.jobs.structure_results import BeamLoads, BeamResult, BeamSpan, BeamSupport
from checker.mechanics.arrays import Floats
from checker.mechanics.beam import SAME, BeamLine

Rows = Mapping[int, Mapping[str, range]]
"""By reach and state, the numbers of its combinations."""
_NOISE = 1e-6
_LEAST_LOAD = 1e-4
"""Both in kN and kN*m."""


def _plain(values: Floats) -> list[float]:
    return [plain(value, 10) if abs(value) > _NOISE else 0.0 for value in values.tolist()]


def beam_result(line: Line, model: BeamLine, widths: Mapping[str, float], rows: Rows, factors: Floats) -> BeamResult:
    """`factors` are those of each combination on the shares of the loads."""
    envelopes = {}
    for state in rows[0]:
        parts = []
        for number, bay in enumerate(model.bays):
            forces = model.whole.take(rows[number][state]).at(model.x[bay.stations], model.side[bay.stations])[1:]
            parts.append(np.stack([forces.min(axis=-1), forces.max(axis=-1)], axis=1) / KILO)
        pairs = zip(("My", "Vz"), np.concatenate(parts, axis=-1), strict=True)
        envelopes[state] = {name: {"least": _plain(low), "greatest": _plain(high)} for name, (low, high) in pairs}
    spans = [
        BeamSpan(reach.name, plain(reach.start.x, 10), plain(reach.end.x, 10), [bar.name for bar, *_ in reach.bars])
        for reach in line.reaches
    ]
    supports = [_support(line, model, node, widths.get(node, 0.0), rows, factors) for node in line.supports]
    origin = _plain(np.array(line.analysis.geometry.nodes[line.reaches[0].start.node]))
    return BeamResult(spans, supports, _plain(model.x), envelopes, origin, list(_loads(line)))


def _loads(line: Line) -> Iterator[BeamLoads]:
    """Read back from each action's moment diagram, so they include the own weight and what other bars bring."""
    cases, edges = line.analysis.structure.cases, line.diagrams.edges
    diagrams = line.diagrams.combined(line.analysis.of_actions.T / KILO)
    is_free = np.abs(edges[:, None] - list(line.supports.values())).min(axis=1, initial=np.inf) > SAME
    for case, terms, *jumps in zip(cases, diagrams.moment, diagrams.jumps(1), diagrams.jumps(0), strict=True):
        first, slope = -2 * terms[:, 2], -6 * terms[:, 3]
        distributed: list[list[float]] = []
        for number, row in enumerate(np.column_stack([edges[:-1], edges[1:], first, first + slope * np.diff(edges)])):
            own, last = _plain(row), distributed[-1] if distributed else [np.nan] * 4
            if max(abs(own[0] - last[1]), abs(own[2] - last[3]), abs(slope[number] - slope[number - 1])) < _NOISE:
                last[1], last[3] = own[1], own[3]
            elif any(own[2:]):
                distributed.append(own)
        points = (np.column_stack([edges, -own])[is_free & (np.abs(own) > _LEAST_LOAD)] for own in jumps)
        yield BeamLoads(case.name, distributed, *(list(map(_plain, own)) for own in points))


def _support(line: Line, model: BeamLine, node: str, width: float, rows: Rows, factors: Floats) -> BeamSupport:
    analysis, geometry, x = line.analysis, line.analysis.geometry, line.supports[node]
    kind = "fixed" if analysis.restraints.is_fixed(node) else "sprung" if node in geometry.springs else "pinned"
    if node not in geometry.supports:
        return BeamSupport(node, plain(x, 10), width, "joint", {}, {})
    shares = analysis.reactions[analysis.numbers[node], 1:] / KILO
    actions = {}
    for action, case in enumerate(analysis.structure.cases):
        own = shares[:, [share.action == action for share in analysis.shares]]
        bounds = [own.clip(max=0), own.clip(min=0)] if case.pattern else [own, own]
        actions[case.name] = _figures(*(part.sum(axis=1) for part in (*bounds, own)))
    combinations = {}
    # Beside other bars, the patterns of the beam need not be those of the support.
    for state in rows[0] if line.stands_alone else ():
        own_rows = sorted({row for states in rows.values() for row in states[state]})
        values = reactions(line, model, node, own_rows, factors) / KILO
        combinations[state] = _figures(values.min(axis=1), values.max(axis=1))
    return BeamSupport(node, plain(x, 10), width, kind, actions, combinations)


def reactions(line: Line, model: BeamLine, node: str, rows: Sequence[int], factors: Floats) -> Floats:
    """Rz and M in some combinations, with what redistribution and prestress add."""
    moved, elastic = model.whole.take(rows), line.diagrams.combined(factors[rows])
    edge = int(np.argmin(np.abs(moved.edges - line.supports[node])))
    added = [sign * (moved.jumps(order) - elastic.jumps(order))[:, edge] for order, sign in ((1, 1), (0, -1))]
    return np.asarray(line.analysis.reactions[line.analysis.numbers[node], 1:] @ factors[rows].T + np.array(added))


def _figures(*values: Floats) -> dict[str, dict[str, float]]:
    """The least, the greatest and perhaps the value with all spans loaded, each as Rz and M."""
    words = ("least", "greatest", "all")[: len(values)]
    pairs = zip(("Rz", "M"), np.array(values).T, strict=True)
    return {name: dict(zip(words, _plain(own), strict=True)) for name, own in pairs}


def uplift_warnings(beam: BeamResult) -> Iterator[str]:
    for support in beam.supports:
        if ULTIMATE in support.combinations and (least := support.combinations[ULTIMATE]["Rz"]["least"]) < 0:
            yield tr(
                "The beam lifts off support {name} with {force} in an ultimate combination; hold it down there",
                name=support.name,
                force=amount(-least, "kN", 3),
            )
