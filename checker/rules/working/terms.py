"""The types of a report's view of the working tree: steps and terms, with the values of one row and item."""

from __future__ import annotations

import ast
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from checker.inputs.units import NO_UNIT, Unit
from checker.rules.core.formula import Formula
from checker.rules.core.syntax import SYMBOLS, Literal, compared, function_name, options


@dataclass(slots=True)
class Term:
    """A node of the tree that was evaluated, cut down to the branches that were taken.

    `kind` is name, value, call, fold, an operator's sign, or what a step is made of: table, search, solver, diagram,
    and their named `part`s.
    """

    kind: str
    parts: tuple[Term, ...] = ()
    name: str = ""
    value: Any = None
    """An SI number, a label or a truth, for one item of each list; None where unknown or not needed."""
    unit: Unit = NO_UNIT
    source: WorkedStep | None = None
    """Where a name gets its value."""
    items: tuple[Term, ...] | None = None
    """A fold's argument for each item that counts; None where only its result is told."""

    def walk(self) -> Iterator[Term]:
        yield self
        for part in (*self.parts, *(self.items or ())):
            yield from part.walk()


@dataclass(frozen=True)
class Equilibrium:
    """A solved strain plane, in SI. Forces are N, My and Mz."""

    plane: tuple[float, ...]
    concrete: tuple[float, ...]
    steel: tuple[float, ...]
    applied: tuple[float, ...]
    at_failure: bool
    bars: tuple[tuple[float, ...], ...]
    """y, z, area, strain and stress of each."""
    section: Any = field(default=None, compare=False, repr=False)
    """The model that was solved."""


@dataclass(eq=False)
class WorkedStep:
    """One name in one scope, with its value and the term that gives it."""

    name: str
    text: str
    clause: str
    unit: Unit
    value: Any
    own: bool
    """Whether it is a step of the rule itself."""
    depends_on_case: bool
    """Whether it can depend on the load case."""
    kind: str = "step"
    """step; variable; or for what is not worked out: input, force, derived, default, setting or given."""
    term: Term | None = None
    grounds: list[Term] = field(default_factory=list)
    """The conditions that chose its branch. The value of each is its truth."""
    where: Term | None = None
    replaced: str = ""
    variants: tuple[str, ...] = ()
    within: WorkedStep | None = None
    """The step whose `with` has it worked again under other forces."""
    over: str = ""
    values: tuple[Any, ...] = ()
    """Where it differs along the list `over`, its value for each item. `value` and `term` are for `item`."""
    item: str = ""
    empirical: tuple[tuple[str, Unit], ...] = ()
    balance: Equilibrium | None = None
    outline: Any = None
    """The outline that a solver was given."""


@dataclass
class Derivation:
    """The working of one check: its conditions, whose terms lead down to every step and input."""

    conditions: list[Term]
    """The parts of the check. The value of each is its truth."""
    either: bool
    """Whether some of the parts are alternatives."""
    grounds: list[Term]
    shown: list[WorkedStep]
    contours: tuple[Any, ...] = ()
    """The contours in plan that the rule asks to have drawn."""


def described_only(formula: Formula, name: str) -> WorkedStep:
    """A name with its description alone."""
    return WorkedStep(name, formula.names[name].text, "", NO_UNIT, None, own=False, depends_on_case=False)


def symbolic(formula: Formula, node: ast.expr) -> Term:
    """A tree in symbols alone, with all its branches."""

    def terms(*nodes: ast.expr) -> tuple[Term, ...]:
        return tuple(symbolic(formula, child) for child in nodes)

    match node:
        case Literal():
            return Term("value", name="pi" * (node.text == "pi"), value=node.value, unit=node.unit)
        case ast.Name():
            return Term("name", name=node.id, source=described_only(formula, node.id))
        case ast.IfExp():
            return Term("if", terms(node.body, node.test, node.orelse))
        case ast.BinOp():
            return Term(SYMBOLS[type(node.op)], terms(node.left, node.right))
        case ast.UnaryOp(op=ast.UAdd()):
            return symbolic(formula, node.operand)
        case ast.UnaryOp():
            return Term("not" if isinstance(node.op, ast.Not) else "minus", terms(node.operand))
        case ast.BoolOp():
            return Term(SYMBOLS[type(node.op)], terms(*node.values))
        case ast.Compare():
            found = tuple(Term(SYMBOLS[type(op)], terms(left, right)) for left, op, right in compared(node))
            return found[0] if len(found) == 1 else Term("and", found)
        case ast.Call():
            return Term("call", terms(*node.args), function_name(node))
    return Term("call", terms(*options(node)))
