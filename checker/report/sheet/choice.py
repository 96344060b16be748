"""Which steps of a check are worked on the sheet. The others are stated, and the full report works them."""

import heapq
from collections.abc import Collection, Hashable, Iterable, Iterator
from itertools import count

from checker.report.sheet.arithmetic import evaluate
from checker.report.sheet.quantities import Quantities, Quantity
from checker.rules.working.terms import Term

_OWN, _CITED, _OTHER = 0.4, 1.0, 2.2
"""How far a step takes the reader from the condition: one of the rule, one that cites a clause, and any other."""
_IDLE = 1.5
"""What is added for the side of a min or a max that does not govern."""
_FARTHEST = 10.0


def _distance(quantity: Quantity) -> float:
    return _OWN if quantity.is_own else _CITED if quantity.clause else _OTHER


def _only_combines(term: Term | None) -> bool:
    """Whether it only adds its operands or picks among them, which tells a reader little without their formulas."""
    nodes = list(term.walk()) if term else []
    return all(node.kind in ("name", "+") or node.name in ("min", "max") for node in nodes) and len(nodes) > 1


def _governing_part(term: Term | None) -> Term | None:
    if term and term.kind == "call" and term.name in ("min", "max"):
        return _governing_part(next((part for part in term.parts if evaluate(part) == evaluate(term)), None))
    return term


def operands(quantity: Quantity, quantities: Quantities) -> list[Quantity]:
    return quantities.read_by(quantity.term) if quantity.has_formula else []


def nearest(roots: Iterable[Quantity], quantities: Quantities, done: Collection[Hashable], most: int) -> set[Quantity]:
    """The default: the `most` formulas nearest to the condition, less those whose keys are `done`.

    Plain geometry and statics are left out, unless the condition itself reads them.
    """
    order = count()
    waiting = [(0.0, next(order), root) for root in roots]
    chosen: dict[Hashable, Quantity] = {}
    while waiting:
        distance, _, quantity = heapq.heappop(waiting)
        if not quantity.has_formula or quantity.key in done or quantity.key in chosen:
            continue
        if not most or (distance and (len(chosen) >= most or distance > _FARTHEST)):
            break
        is_of_code = quantity.is_own or quantity.clause
        if not distance or is_of_code or (quantity.origin.depends_on_case and _is_near(quantity, quantities, distance)):
            chosen[quantity.key] = quantity
            most += 2 * (not distance and _only_combines(quantity.term))
            for operand in operands(quantity, quantities):
                is_idle = operand not in quantities.read_by(_governing_part(quantity.term))
                heapq.heappush(waiting, (distance + _distance(operand) + _IDLE * is_idle, next(order), operand))
    return set(chosen.values())


def completed(
    roots: Iterable[Quantity], chosen: Iterable[Quantity], quantities: Quantities, done: Collection[Hashable]
) -> set[Quantity]:
    """The chosen steps, with those that a reader needs to follow them: a solver's formulas, and a sum's shares."""
    found = {quantity.key: quantity for quantity in chosen}
    waiting = [*roots, *(operand for step in found.values() for operand in operands(step, quantities))]
    shares = {operand for step in found.values() if step.adds_variants for operand in operands(step, quantities)}
    for quantity in waiting:
        term = quantity.term
        if term and (quantity.signed_operand or term.name == "abs"):
            waiting += quantities.read_by(term)
        is_new = quantity.has_formula and quantity.key not in done and quantity.key not in found
        if is_new and (quantity.is_restated or quantity in shares):
            found[quantity.key] = quantity
            waiting += operands(quantity, quantities)
    return set(found.values())


def _is_near(quantity: Quantity, quantities: Quantities, distance: float) -> bool:
    """Whether an uncited step is close to the condition, or leads on to a formula of the code."""
    if quantity.origin.over or any(node.kind == "fold" for node in (quantity.term.walk() if quantity.term else ())):
        return False
    leads_on = any(operand.clause and operand.has_formula for operand in operands(quantity, quantities))
    return leads_on or distance <= 2 * _OTHER + _OWN


def beneath(roots: Iterable[Quantity], quantities: Quantities) -> Iterator[Quantity]:
    """Every quantity that the roots rest on, each after those that it reads."""
    seen: set[Quantity] = set()

    def visit(quantity: Quantity) -> Iterator[Quantity]:
        if quantity not in seen:
            seen.add(quantity)
            for operand in quantities.read_by(quantity.term):
                yield from visit(operand)
            yield quantity

    for root in roots:
        yield from visit(root)
