"""A support's reaction in the parts that hold a beam down and that lift it."""

import numpy as np

from checker.jobs.frame.beam_results import reactions
from checker.jobs.frame.lines import Line
from checker.mechanics.arrays import Floats
from checker.mechanics.beam import BeamLine


def reaction_parts(line: Line, model: BeamLine, node: str, rows: range, factors: Floats) -> dict[str, Floats]:
    """By the names of the rules' inputs, a value for each combination or one for all.

    A permanent load lifts a support by the hogging moment that it gives at the far end of a span there, over that
    span. For one span with overhangs, that is exactly the share of the far overhang.
    """
    analysis = line.analysis
    kinds = analysis.structure.actions["actions.kind"]
    categories = analysis.structure.actions.get("actions.category", [None] * len(kinds))
    category = np.array([categories[share.action] for share in analysis.shares], dtype=object)
    is_permanent = np.array([kinds[share.action] == "permanent" for share in analysis.shares])
    weight, lifting = analysis.reactions[analysis.numbers[node], 1] * is_permanent, np.zeros(len(is_permanent))
    for reach in line.reaches:
        for near, far in ((reach.start, reach.end), (reach.end, reach.start)):
            if near.node == node and not reach.span.tip:
                moment = line.diagrams.at(np.array([far.x]), np.sign([near.x - far.x]))[1, 0]
                lifting += np.maximum(-moment, 0) * is_permanent / abs(far.x - near.x)
    lifting, whole = np.maximum(lifting, -weight), reactions(line, model, node, rows, factors)[0]
    return {
        "reaction": whole,
        "reaction_variable": whole - factors[rows] @ weight,
        "reaction_holding": (weight + lifting).sum(),
        "reaction_holding_finishes": (weight + lifting)[category == "finishes"].sum(),
        "reaction_lifting": lifting.sum(),
        "reaction_lifting_structure": lifting[category == "structure"].sum(),
        "reaction_lifting_factored": factors[rows] @ lifting,
    }
