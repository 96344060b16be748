"""The figures of a beam with stations: its elevation, and under it each diagram against the same axis."""

from collections.abc import Iterator, Sequence

import numpy as np

from checker.i18n import local, tr
from checker.inputs.notation import shown_unit
from checker.inputs.project.cases import is_ultimate
from checker.jobs.check.plan import Task
from checker.jobs.results import MemberResult
from checker.jobs.structure_results import BeamResult
from checker.report.beam_lines import OVER_LIMIT, BeamLines, drawn_beams
from checker.report.figures.beam_axis import BeamAxis, beam_axes
from checker.report.figures.beam_diagrams import Diagram
from checker.report.figures.beam_elevation import MOST_ACTIONS, Elevation
from checker.report.figures.canvas import Figure
from checker.report.structure import beam_name
from checker.rules.core.values import Array
from checker.rules.packs.plots import DEFLECTION, DIAGRAM_UNITS, MOMENT, SHEAR

ELEVATION = "beam-elevation"
"""What the name of an elevation starts with."""


def _envelope(beam: BeamResult, force: str) -> Array | None:
    states = [own[force] for state, own in beam.envelopes.items() if is_ultimate(state)]
    bounds = np.array([[own["least"], own["greatest"]] for own in states])
    return np.array([bounds[:, 0].min(axis=0), bounds[:, 1].max(axis=0)]) if states else None


def _diagrams(along: BeamLines, axis: BeamAxis) -> Iterator[tuple[Diagram, str]]:
    def usual(kind: str, name: str, force: str, depth: float) -> Diagram:
        envelope = _envelope(along.beam, force) if force else None
        return Diagram(along, axis, kind, name, DIAGRAM_UNITS[kind], envelope, kind != SHEAR, depth)

    yield (
        usual(MOMENT, tr("Moment"), "My", 46),
        tr("Ultimate moments and the resistance of the bars provided, drawn on the side in tension"),
    )
    yield usual(SHEAR, tr("Shear"), "Vz", 40), tr("Ultimate shears and the resistance at each section")
    yield (
        usual(DEFLECTION, tr("Deflection"), "", 24 + 7 * len(along.lines(DEFLECTION))),
        tr("Deflected line and its limit, each span under the combination that governs it"),
    )
    further = {own.line.diagram: own.line for own in along.found if own.line and own.line.diagram not in DIAGRAM_UNITS}
    for kind, line in sorted(further.items()):
        name = local(line.axis) or kind
        yield Diagram(along, axis, kind, name, line.unit, depth=34), name


def beam_figures(member: MemberResult, tasks: Sequence[Task]) -> Iterator[Figure]:
    """For a member whose working was kept. `tasks` are its own."""
    for number, along in enumerate(drawn_beams(member), 1):
        pieces, axes = [task for task in tasks if task.beam == along.beam], beam_axes(along.beam)
        for part, axis in enumerate(axes, 1):
            lead = f"{beam_name(axis.spans, axis.supports)}. " * (len(axes) > 1 or len(member.beams) > 1)
            elevation = Elevation(along, axis, pieces)
            caption = tr(
                "Characteristic loads, bars and stirrups (legs, diameter and spacing in mm); positions in {unit} "
                "from the left end",
                unit=shown_unit("m")[1],
            )
            caption += f". {tr('The later actions are not drawn')}" * (len(along.beam.loads) > MOST_ACTIONS)
            yield Figure(
                f"{ELEVATION}-{number}-{part}", lead + caption, elevation.draw, elevation.height, is_along=True
            )
            for place, (diagram, words) in enumerate(_diagrams(along, axis), 1):
                if diagram.lines or diagram.envelope is not None:
                    caption = words + f". {local(OVER_LIMIT)}" * along.passes_over_limit(diagram.kind)
                    name = f"beam-diagram-{number}-{part}-{place}"
                    yield Figure(name, lead + caption, diagram.draw, diagram.height, is_along=True)
