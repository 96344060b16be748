"""The calls into mechanics that a `solver` step can make. Each module here declares some, as its `SOLVERS`."""

from importlib import import_module

from checker.inputs.document import Node
from checker.inputs.fields import read_name
from checker.rules.solvers.signature import Solver

_MODULES = {
    "beams": ("beam-diagram", "deflected-line"),
    "contours": ("support-plan", "contour"),
    "creep": ("creep-column", "creep-course"),
    "outlines": ("strips", "central-part", "cut-off-part"),
    "plates": ("layered-plate",),
    "polylines": ("polyline",),
    "section_models": ("section", "add-steel"),
    "sections": ("load-factor", "moment-capacity", "strain-state", "axial-force", "elastic-state"),
    "soil": ("soil-pressure", "soil-reaction"),
    "strips": ("cracked-strip",),
    "tendons": ("draw-in",),
    "voids": ("web-row",),
    "webs": ("cage", "clear-width"),
    "zones": ("zone",),
}
"""The solvers are named here too, so that a check imports only the modules that it uses."""
_HOMES = {name: module for module, names in _MODULES.items() for name in names}


def read_solver(node: Node) -> Solver:
    name = read_name(node, _HOMES, "solver")
    solvers: tuple[Solver, ...] = import_module(f"{__name__}.{_HOMES[name]}").SOLVERS
    return next(solver for solver in solvers if solver.name == name)
