"""Every way in which some actions can act together. The factors come from a pack; this only counts."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import islice, permutations, product
from typing import NamedTuple

from checker.i18n import decimal, local, tr

MAX_COMBINATIONS = 2000
"""Of one member, in one limit state."""
_MAX_TRIED = 10 * MAX_COMBINATIONS
WAYS = EACH, RANKED, ONE = "each", "ranked", "one"

Term = tuple[int, float, float]
"""An action's place in its list, its factor, and the sustained part of that factor."""
Arrangement = tuple[Term, ...]


class TooManyError(Exception):
    """The actions make more than MAX_COMBINATIONS."""


class Action(NamedTuple):
    place: int
    factors: tuple[float, ...]
    sustained: float
    """At most this much of a factor is sustained."""
    source: str
    """The actions of one source share a rank."""
    exclusive: str | None
    reversible: bool

    def terms(self, factor: float) -> list[Term]:
        signs = (1, -1) if self.reversible else (1,)
        return [(self.place, sign * factor, sign * min(factor, self.sustained)) for sign in signs]


class Group(NamedTuple):
    """Actions that act in one of the WAYS.

    EACH takes any of its factors. Any that are RANKED act, and take their factors in any order. Or just ONE acts.
    """

    way: str
    actions: tuple[Action, ...]

    def arrangements(self) -> Iterator[Arrangement]:
        if self.way == ONE and self.actions:
            yield from ((term,) for action in self.actions for f in action.factors for term in action.terms(f))
            return
        if self.way != RANKED:
            yield from product(*([term for f in action.factors for term in action.terms(f)] for action in self.actions))
            return
        slots: dict[str | int, list[Action | None]] = {}
        for action in self.actions:
            slots.setdefault(action.exclusive or action.place, [None]).append(action)
        for chosen in product(*slots.values()):
            yield from _rankings([action for action in chosen if action])


class Expression(NamedTuple):
    """A combination takes one arrangement of each group."""

    groups: tuple[Group, ...]
    apart: tuple[tuple[frozenset[int], ...], ...] = ()
    """In each entry, sets of actions' places. The actions of at most one set act."""

    def allows(self, terms: Arrangement) -> bool:
        acting = {place for place, _, _ in terms}
        taken = [a.exclusive for group in self.groups for a in group.actions if a.exclusive and a.place in acting]
        return len(taken) == len(set(taken)) and all(
            sum(not acting.isdisjoint(places) for places in sets) <= 1 for sets in self.apart
        )


def _rankings(acting: Sequence[Action]) -> Iterator[Arrangement]:
    """The last factor serves all the ranks that follow."""
    sources = list(dict.fromkeys(action.source for action in acting))
    named = min(len(acting[0].factors) - 1, len(sources)) if acting else 0
    for order in permutations(sources, named):
        ranks = {source: rank for rank, source in enumerate(order)}
        yield from product(*(action.terms(action.factors[ranks.get(action.source, -1)]) for action in acting))


def _bounded(arrangements: Iterator[Arrangement]) -> Iterator[Arrangement]:
    yield from islice(arrangements, _MAX_TRIED)
    if next(arrangements, None) is not None:
        raise TooManyError


@lru_cache(maxsize=256)
def arrange(expressions: tuple[Expression, ...]) -> tuple[Arrangement, ...]:
    """The distinct combinations of some expressions, each with its terms in the order of the actions."""
    found: dict[Arrangement, None] = {}
    for expression in expressions:
        parts = product(*(_bounded(group.arrangements()) for group in expression.groups))
        for terms in _bounded(tuple(sorted(term for part in chosen for term in part if term[1])) for chosen in parts):
            if expression.allows(terms):
                found[terms] = None
            if len(found) > MAX_COMBINATIONS:
                raise TooManyError
    return tuple(terms for terms in found if terms) or ((),)


def title(terms: Arrangement, names: Sequence[str]) -> str:
    """As in `1.35 G + 1.5 Q - 0.9 W`."""
    words = []
    for place, factor, _ in terms:
        size = f"{abs(factor):.5g}"
        words += ["-" if factor < 0 else "+", *([] if size == "1" else [decimal(size)]), local(names[place])]
    return " ".join(words[1:] if words[:1] == ["+"] else words) or tr("no load")
