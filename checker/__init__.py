"""Checks structural members against design codes whose clauses are written in YAML.

The names below are the public API. Everything in the subpackages may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING

__all__ = [
    "CheckResult", "Comparison", "Designs", "ForceTable", "InputError", "MemberResult", "Problem", "Result",
    "SectionCurves", "Step", "Sweep", "check", "compare", "design", "read_forces", "section_curves", "sweep",
]  # fmt: skip

if TYPE_CHECKING:
    from checker.api.checking import Result, check
    from checker.api.comparing import Comparison, compare
    from checker.api.designing import Designs, design
    from checker.api.sections import SectionCurves, section_curves
    from checker.api.sweeping import Sweep, sweep
    from checker.api.tables import ForceTable, read_forces
    from checker.inputs.errors import InputError, Problem
    from checker.jobs.results import MemberResult
    from checker.rules.verdicts.result import CheckResult
    from checker.rules.working.steps import Step
else:
    _HOMES = {
        "api.checking": ("Result", "check"),
        "api.comparing": ("Comparison", "compare"),
        "api.designing": ("Designs", "design"),
        "api.sections": ("SectionCurves", "section_curves"),
        "api.sweeping": ("Sweep", "sweep"),
        "api.tables": ("ForceTable", "read_forces"),
        "inputs.errors": ("InputError", "Problem"),
        "jobs.results": ("MemberResult",),
        "rules.verdicts.result": ("CheckResult",),
        "rules.working.steps": ("Step",),
    }

    def __getattr__(name: str) -> object:
        """Each is imported when it is first used, so that the command can set up its process before numpy loads."""
        for module, names in _HOMES.items():
            if name in names:
                return getattr(import_module(f"checker.{module}"), name)
        raise AttributeError(f"module 'checker' has no attribute '{name}'")

    def __dir__() -> list[str]:
        return __all__
