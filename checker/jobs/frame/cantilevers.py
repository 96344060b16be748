"""The deflection factor of a cantilever whose root turns with the bars behind it."""

from collections.abc import Sequence

import numpy as np

from checker.jobs.frame.analysis import Analysis
from checker.jobs.frame.restraints import Span
from checker.mechanics.arrays import Floats
from checker.mechanics.frame import Frame, Loading, Solution, diagrams, solve

_POINTS = 21
_NOTABLE = 0.2
"""An action that bends the cantilever by this share of the greatest may govern by itself."""


def deflection_factors(analysis: Analysis, spans: Sequence[Span]) -> dict[str, float]:
    """By the name of each cantilever, its tip's deflection over its greatest curvature times its reach squared.

    It comes from virtual work on the elastic frame. The parts whose bending lifts the tip are left out, since they may
    stay uncracked while the root cracks.
    """
    if not spans:
        return {}
    frame, loadings = analysis.frame, []
    for span in spans:
        assert span.tip is not None
        first, last = (analysis.geometry.nodes[node] for _, node in span.run.ends)
        across = np.array([first[1] - last[1], last[0] - first[0]])
        loadings.append(Loading(np.zeros((len(frame.nodes), 3))))
        loadings[-1].at_nodes[analysis.numbers[span.tip], :2] = across / (np.hypot(*across) or 1.0)
    lengths = np.array([frame.axis(index)[2] for index in range(len(frame.elements))])
    stiffness = np.array([element.EI for element in frame.elements])
    curvatures = _moments(frame, analysis.solutions) / stiffness[:, None]
    weights = np.outer(lengths / (_POINTS - 1), [0.5, *[1.0] * (_POINTS - 2), 0.5])
    factors = {}
    for span, unit in zip(spans, _moments(frame, solve(frame, loadings)), strict=True):
        own = [index for bar in span.run.bars for index in analysis.pieces[bar.name]]
        bent = (curvatures[:, own] * np.sign(unit[own].sum(axis=1, keepdims=True))).reshape(len(curvatures), -1)
        sense = 1.0 if bent.max() >= -bent.min() else -1.0
        greatest = np.maximum(sense * bent, 0).max(axis=1)
        if greatest.max() * span.run.length > 1e-12:
            tips = (np.maximum(sense * unit * curvatures, 0) * weights).sum(axis=(1, 2))
            notable = greatest >= _NOTABLE * greatest.max()
            ratio = max((tips[notable] / greatest[notable]).max(), tips.sum() / greatest.sum())
            factors[span.run.name] = float(ratio) / span.run.length**2
    return factors


def _moments(frame: Frame, solutions: Sequence[Solution]) -> Floats:
    """By load case, element and evenly spaced point."""
    places = (np.linspace(0, frame.axis(index)[2], _POINTS) for index in range(len(frame.elements)))
    return np.stack([diagrams(solutions, index).at(x)[1].T for index, x in enumerate(places)], axis=1)
