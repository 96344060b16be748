"""Tendons along a beam: their secondary moments, and what acts at transfer.

The member's code gives the moment of the tendons at each point, and its factors: see codes/common/tendons/along.yaml.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from checker.inputs.fields import Values, store_items
from checker.inputs.labels import joined
from checker.inputs.project.actions import Weights
from checker.inputs.project.cases import is_ultimate
from checker.inputs.project.model import Member
from checker.jobs.frame.lines import Line
from checker.jobs.frame.redistribution import yielding_supports
from checker.jobs.frame.stations import Piece
from checker.mechanics.arrays import Floats
from checker.mechanics.beam import Diagrams, distinct_positions
from checker.mechanics.continuity import Continuity

Evaluate = Callable[[Member, Values, Sequence[str]], list[Floats]]
"""Quantities of a member's code, for the member with some further derived values."""

_POINTS = "tendon_points"
_MOMENTS = ("M_primary_first", "M_primary_final")
_FACTORS = ("k_secondary_service", "k_secondary_least", "k_secondary_greatest")
_LEAST_MOMENT = 1.0
"""In N*m. Smaller secondary moments are left out."""


@dataclass(frozen=True)
class Prestress:
    """`first` and `final` are the secondary moments at the redundant supports, after the first and all losses."""

    beam: Continuity
    values: Values
    first: Floats
    final: Floats
    factors: Sequence[float] = (1.0, 1.0, 1.0)

    def variants(self, state: str, weights: Weights) -> tuple[Weights, Floats]:
        """The combinations with the secondary moments, and those moments. An ultimate one comes with both extremes."""
        service, least, greatest = self.factors
        if np.abs(self.first).max(initial=0) < _LEAST_MOMENT:
            return weights, np.zeros((len(weights.names), len(self.first)))
        added = (
            {"P_min": least * self.final, "P_max": greatest * self.first}
            if is_ultimate(state)
            else {"P": service * self.final}
        )
        names = [joined(" + ", (name, word)) for name in weights.names for word in added]
        whole, lasting = (np.repeat(own, len(added), axis=0) for own in (weights.whole, weights.lasting))
        return Weights(names, whole, lasting), np.tile(list(added.values()), (len(weights.names), 1))

    def at(self, x: Floats) -> dict[str, Floats]:
        unit = self.beam.unit_moments(x)
        return {
            "unit_weight_moment": self.beam.under_unit_load(x),
            "M_secondary_first": self.first @ unit,
            "M_secondary": self.final @ unit,
        }

    def of_piece(self, piece: Piece) -> Values:
        """Its stations as the points to try at transfer. A piece of an outer span has the anchors there too."""
        corners = self.beam.corners
        ends = [corners[end] for end, reach in ((0, 0), (-1, len(corners) - 2)) if piece.reach == reach]
        x = distinct_positions([*piece.x, *ends])
        found = self.at(x)
        return _with_points(self.values, x=x, weight=found["unit_weight_moment"], secondary=found["M_secondary_first"])


def _with_points(values: Values, **columns: Floats) -> Values:
    found = dict(values)
    rows = zip(*(column.tolist() for column in columns.values()), strict=True)
    store_items(found, _POINTS, [{f"{_POINTS}.{key}": v for key, v in zip(columns, row, strict=True)} for row in rows])
    return found


def _continuity(member: Member, line: Line) -> Continuity | None:
    """None if other bars, or a restraint between two of its parts, take a share of the secondary moments."""
    restraints, springs = line.analysis.restraints, line.analysis.geometry.springs
    ends = [end for reach in line.reaches for end in (reach.start, reach.end)]
    spans = [reach for reach in line.reaches if not reach.span.tip]
    is_determinate = len(spans) <= 1 and all(
        end.held in ("pinned", "overhang") for reach in spans for end in (reach.start, reach.end)
    )
    is_clamped_inside = any(restraints.is_fixed(end.node) or end.node in springs for end in ends[1:-1])
    if not is_determinate and (not line.stands_alone or is_clamped_inside):
        return None
    stiffness, redundant = line.analysis.stiffness[member.id], yielding_supports(line)
    give = [stiffness.modulus * stiffness.inertia / springs.get(node, np.inf) for node in redundant]
    corners = np.array([ends[0].x, *(reach.end.x for reach in line.reaches)])
    free_ends = ends[0].held == "free", ends[-1].held == "free"
    return Continuity(corners, np.array(list(redundant.values())), np.array(give), free_ends)


def follow_tendons(
    member: Member, line: Line, widths: Mapping[str, float], known: Values, lasting: Diagrams, evaluate: Evaluate
) -> Prestress | None:
    """None if it has no tendons, or they cannot be followed. `lasting` holds the cases under which it creeps."""
    if not member.values.get("tendons") or (beam := _continuity(member, line)) is None:
        return None
    ends = line.reaches[0].start, line.reaches[-1].end
    bearings = [widths.get(end.node, 0.0) for end in ends if end.held == "pinned"]
    is_simple = len(line.reaches) == 1 and len(bearings) == 2
    values: Values = {
        "beam_kind": "simple" if is_simple else "continuous" if len(beam.redundant) else "overhanging",
        "end_bearing": min(bearings, default=0.0),
        "borne_at_left": float(ends[0].held == "pinned"),
        "borne_at_right": float(ends[1].held == "pinned"),
    }
    if not len(beam.redundant):
        return Prestress(beam, values, np.zeros(0), np.zeros(0))
    x = beam.points
    sustained = lasting.at(x)[1].sum(axis=-1) / max(len(lasting.moment), 1)
    points = _with_points(known | values, x=x, weight=beam.under_unit_load(x), lasting=sustained)
    found = evaluate(replace(member, cases={}), points, (*_MOMENTS, *_FACTORS))
    # The rules name what is missing, and pass no member whose secondary moments are not known.
    values["secondary_known"] = float(all(np.isfinite(own).all() for own in found))
    first, final = (beam.support_moments(np.broadcast_to(np.nan_to_num(own), x.shape)) for own in found[:2])
    return Prestress(beam, values, first, final, [float(np.nan_to_num(own[0])) for own in found[2:]])
