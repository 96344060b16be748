"""Which spans to load. A linear effect is worst with every span loaded that adds to it, so few patterns are needed."""

from collections.abc import Sequence
from functools import cache, partial

import numpy as np

from checker.i18n import local, tr
from checker.inputs.labels import bilingual
from checker.inputs.project.actions import Patterning, Share, Weights
from checker.rules.core.values import Array
from checker.rules.packs.arrangements import RANKED, Arrangement, Expression, arrange, title

_NOISE = 1e-12


def worst_patterns(influences: Array, tolerance: float) -> list[Array]:
    """Masks of columns, among which each row of `influences` finds its greatest sum and its least."""
    both = np.vstack([influences, -influences])
    best, reached = both.clip(min=0).sum(axis=1), np.full(len(both), -np.inf)
    found, row = [], int(np.argmax(best))
    while best[row] - reached[row] > tolerance:
        found.append(both[row] > _NOISE)
        reached = np.maximum(reached, both @ found[-1])
        row = int(np.argmax(best - reached))
    return found


def _pools(expressions: Sequence[Expression], least: int) -> dict[int, int]:
    """The actions that may each be absent and always take the same factor as some others, with the first of those."""
    traits: dict[int, list[object]] = {}
    barred = set()
    for number, expression in enumerate(expressions):
        for place, group in enumerate(expression.groups):
            for action in group.actions:
                source = action.source if len(action.factors) > 1 else None
                apart = tuple(action.place in places for sets in expression.apart for places in sets)
                traits.setdefault(action.place, []).append(
                    (number, place, action.factors, action.sustained, source, apart)
                )
                if group.way != RANKED or action.exclusive or action.reversible:
                    barred.add(action.place)
    alike: dict[object, list[int]] = {}
    for place in sorted(traits.keys() - barred):
        alike.setdefault(tuple(traits[place]), []).append(place)
    return {place: own[0] for own in alike.values() if len(own) >= least for place in own}


def patterned(expressions: tuple[Expression, ...], names: Sequence[str], patterning: Patterning) -> Weights:
    """The combinations of some expressions, each with the patterns that give the extremes of the influences.

    Many actions of one kind, such as one for each span, are patterned as if they were the shares of one.
    """
    pools, shares = _pools(expressions, patterning.pooled_from), patterning.shares

    def thinned(expression: Expression) -> Expression:
        kept = ([a for a in group.actions if pools.get(a.place, a.place) == a.place] for group in expression.groups)
        groups = (group._replace(actions=tuple(own)) for group, own in zip(expression.groups, kept, strict=True))
        return expression._replace(groups=tuple(groups))

    leader = np.array([pools.get(share.action, share.action) for share in shares])
    is_optional = np.array([share.place is not None or share.action in pools for share in shares])

    @cache
    def masks(signs: tuple[float, ...]) -> list[Array]:
        return [mask | ~is_optional for mask in worst_patterns(patterning.influences * signs, patterning.tolerance)]

    found: dict[bytes, Array] = {}
    for terms in arrange(tuple(map(thinned, expressions))):
        factors = np.zeros((2, len(names)))
        for place, factor, part in terms:
            factors[:, place] = factor, part
        for mask in masks(tuple((np.sign(factors[0, leader]) * is_optional).tolist())):
            row = np.where(mask, factors[:, leader], 0.0)
            found.setdefault(row.tobytes(), row)
    rows = np.array([row for row in found.values() if row.any()] or list(found.values()))
    return Weights([bilingual(partial(_title, row, names, shares)) for row in rows[:, 0]], rows[:, 0], rows[:, 1])


def _title(factors: Array, names: Sequence[str], shares: Sequence[Share]) -> str:
    """As in `1.35 G + 1.5 Q (spans 1, 3)`."""
    loaded: dict[int, list[int]] = {}
    for column in np.flatnonzero(factors).tolist():
        loaded.setdefault(shares[column].action, []).append(column)
    words = list(names)
    for action, columns in loaded.items():
        if (count := sum(share.action == action for share in shares)) > 1:
            where = tr("all spans") if len(columns) == count else _places([shares[column] for column in columns])
            words[action] = f"{local(names[action])} ({where})"
    terms: Arrangement = tuple((action, float(factors[own[0]]), 0.0) for action, own in loaded.items())
    return title(terms, words)


def _places(shares: Sequence[Share]) -> str:
    spans, others = ([local(s.place or "") for s in shares if s.is_span == wanted] for wanted in (True, False))
    listed = (
        tr("spans {names}", names=", ".join(spans)) if len(spans) > 1 else tr("span {number}", number="".join(spans))
    )
    return ", ".join([listed] * bool(spans) + others)
