"""Stress-strain diagrams written in YAML, sampled for the section solver."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from checker.inputs.units import parse_unit
from checker.mechanics.section.diagram import CURVE_SAMPLES, Diagram
from checker.rules.core.formula import Formula
from checker.rules.core.scope import Scope
from checker.rules.core.types import NUMBER, Type
from checker.rules.core.values import FALSE, Array, SampleAxis, Value, apply, broadcast, distinct
from checker.rules.steps.quantity import Quantity

SIDES = ("compression", "tension")
LIMITS = ("compression_limit", "tension_limit", "uniform_limit")
STRAIN = "eps"

Layout = tuple[tuple[str, bool], ...]
"""The side of each branch, and whether it is curved."""
_TWO_LINES: Layout = tuple((side, False) for side in SIDES)
_MANY = 200

# Sorts after every list, so that the samples are the last axis.
_POINTS = SampleAxis("~~points")


class Branch(NamedTuple):
    """Up to the strain `to`: a straight line that ends at `stress`, or a curve that gives it from the strain."""

    side: str
    to: Formula
    stress: Formula
    curved: bool


class DiagramStep(Quantity):
    def _link_body(self) -> None:
        stress = Type("number", parse_unit("MPa").dimension)
        self.strain = self.use(STRAIN, self.node)
        self.branches = [
            Branch(
                side,
                self.formula(node["to"], NUMBER),
                self.formula(node.get("curve") or node["stress"], stress),
                "curve" in node,
            )
            for side in SIDES
            for node in self.node.each(side)
        ]
        self.limits = {key: self.formula(self.node[key], NUMBER) for key in LIMITS if key in self.node}

    def _body_type(self) -> Type:
        formulas = [*self.limits.values(), *(f for branch in self.branches for f in (branch.to, branch.stress))]
        return Type("diagram").across(*(formula.type for formula in formulas))

    def _evaluate_body(self, scope: Scope) -> Value:
        columns = [FALSE, *(limit.evaluate(scope) for limit in self.limits.values())]
        starts = dict.fromkeys(SIDES, FALSE)
        for branch in self.branches:
            end = branch.to.evaluate(scope)
            inner = scope
            if branch.curved:
                shares = Value(CURVE_SAMPLES[None], (_POINTS,))
                inner = scope.child(
                    {self.strain: apply(lambda a, b, t: a * (1 - t) + b * t, starts[branch.side], end, shares)}
                )
            stress = branch.stress.evaluate(inner)
            columns += [end, broadcast(stress, shares)[0] if branch.curved else stress]
            starts[branch.side] = end
        frame = broadcast(*(c.reduce_axis(_POINTS, np.min) if _POINTS in c.lists else c for c in columns))[0]
        marked = broadcast(frame, Value(np.zeros((1, 1)), (_POINTS,)))[0]
        table = np.concatenate([broadcast(c, marked)[0].data.reshape(frame.data.size, -1) for c in columns], axis=1)
        layout = tuple((branch.side, branch.curved) for branch in self.branches)
        pivot, limits = self.node.word("pivot", "point"), tuple(self.limits)
        first, inverse = distinct(table)
        return frame.with_data(_build_all(layout, limits, pivot, table[first, 1:])[inverse].reshape(frame.data.shape))

    def at_end(self, scope: Scope, branch: Branch) -> Scope:
        """The scope in which the strain is that of a branch's end."""
        if not branch.curved:
            return scope
        return scope.cached(branch.to, lambda: scope.child({self.strain: branch.to}, f"{STRAIN} = {branch.to.text}"))


def _build_all(layout: Layout, limits: tuple[str, ...], pivot: str, table: Array) -> Array:
    """An elastic analysis may have another diagram for every row. So many are built together, and not cached."""
    diagrams, is_built = np.full(len(table), None), np.zeros(len(table), dtype=bool)
    if len(table) > _MANY and layout == _TWO_LINES and not limits:
        shortening, stretching = (table[:, 1::2] / table[:, ::2]).T
        has_kink = np.abs(shortening - stretching) > 1e-12 * np.abs(stretching)
        is_built = (np.isfinite(table) & (table > 0)).all(axis=1) & has_kink
        diagrams[is_built] = np.fromiter(Diagram.of_two_lines(table[is_built, :2], table[is_built, 2:]), object)
    rest = (_build(layout, limits, pivot, numbers.tobytes()) for numbers in table[~is_built])
    diagrams[~is_built] = np.fromiter(rest, object)
    return diagrams


@lru_cache(maxsize=4096)
def _build(layout: Layout, limits: tuple[str, ...], pivot: str, raw: bytes) -> Diagram | None:
    """The diagram for some sampled numbers. Equal diagrams are one cached object, so the solver can pool members."""
    numbers = np.frombuffer(raw)
    if not np.isfinite(numbers).all():
        return None
    sides: dict[str, list[tuple[np.ndarray, np.ndarray]]] = {side: [] for side in SIDES}
    place = len(limits)
    for side, curved in layout:
        strain, stress = (part[-1] for part in sides[side][-1]) if sides[side] else (0.0, 0.0)
        end, count = numbers[place], len(CURVE_SAMPLES) if curved else 1
        stresses = numbers[place + 1 : place + 1 + count]
        if curved:
            sides[side].append((strain * (1 - CURVE_SAMPLES) + end * CURVE_SAMPLES, stresses))
        else:
            sides[side].append((np.array([strain, end]), np.array([stress, stresses[0]])))
        place += 1 + count
    try:
        given = dict(zip(limits, numbers[: len(limits)].tolist(), strict=True))
        return Diagram.from_branches(sides["compression"], sides["tension"], pivot=pivot, **given)
    except ValueError:
        return None
