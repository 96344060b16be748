"""Hogging moments lowered over a beam's supports, with the spans taking what keeps them in equilibrium."""

import numpy as np

from checker.jobs.frame.lines import Line
from checker.mechanics.arrays import Floats
from checker.mechanics.beam import Diagrams


def yielding_supports(line: Line) -> dict[str, float]:
    """The x of each support whose moment statics does not fix: between two spans, or at a span's restrained end."""
    found: dict[str, float] = {}
    for number, reach in enumerate(line.reaches if line.stands_alone else ()):
        if not reach.span.tip:
            found |= {end.node: end.x for end in (reach.start, reach.end) if end.held == "restrained"}
            is_inner = reach.end.held == "continuous" and not line.reaches[number + 1].span.tip
            if is_inner and not line.analysis.restraints.is_fixed(reach.end.node):
                found[reach.end.node] = reach.end.x
    return found


def with_corrections(line: Line, places: Floats) -> Diagrams:
    """The line's diagrams, and then for each place a unit moment that falls to nothing at the next supports."""
    corners = sorted({0.0, line.length, *line.supports.values()})
    return line.diagrams.with_straight(corners, np.equal.outer(places, corners) * 1.0)


def corrections(
    elastic: Diagrams, places: Floats, share: float, whole: Floats, lasting: Floats
) -> tuple[Floats, Floats]:
    """By combination and place, the moment to add, and its sustained part.

    The greatest hogging at each place is lowered by `share`, and no combination keeps more than that. One that hogs
    less is left as it is, so a span's own worst pattern gains no more than it must.
    """
    sides = [elastic.at(places, side)[1].T for side in (-1, 1)]
    hogging, sustained = (-np.minimum(*(factors @ side for side in sides)) for factors in (whole, lasting))
    added = (hogging - (1 - share) * hogging.max(axis=0, initial=0)).clip(min=0)
    return added, added * np.divide(sustained, hogging, out=np.zeros_like(added), where=added > 0)
