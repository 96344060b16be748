"""The calls into mechanics that a `solver` step can make. Each module here declares some, as its `SOLVERS`."""

from collections.abc import Iterator
from importlib import import_module

from checker.inputs.document import Node
from checker.inputs.fields import read_name
from checker.rules.solvers.signature import Solver

# The most used come first, since each is imported only if those before it lack the solver that is looked for.
_MODULES = (
    "section_models",
    "sections",
    "outlines",
    "polylines",
    "webs",
    "zones",
    "voids",
    "beams",
    "tendons",
    "strips",
    "soil",
    "contours",
    "plates",
    "creep",
)


def solvers() -> Iterator[Solver]:
    for module in _MODULES:
        yield from import_module(f"{__name__}.{module}").SOLVERS


def read_solver(node: Node) -> Solver:
    for solver in solvers():
        if solver.name == node.text():
            return solver
    known = {solver.name: solver for solver in solvers()}
    return known[read_name(node, known, "solver")]
