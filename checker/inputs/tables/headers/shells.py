"""The columns that only a table of shells has: its forces, the stresses that stand for them, and coordinates."""

from collections.abc import Container, Mapping
from dataclasses import replace
from typing import Any

from numpy.typing import NDArray

from checker.inputs.document import Node
from checker.inputs.fields import Field
from checker.inputs.project.plate import SHELL_FORCES
from checker.inputs.project.taken import SUFFIX, shipped_key
from checker.inputs.units import parse_unit

MOMENTS, MEMBRANE, SHEARS = SHELL_FORCES[:3], SHELL_FORCES[3:6], SHELL_FORCES[6:]
AXES = ("x", "y", "z")
THICKNESS = "thickness"
SHELL = "shell"
"""The column of a table that is true in the rows of shell elements."""
FACES, TWIST = "faces", "twist"
"""What may be in doubt: which face a positive moment stretches, and the sign of mxy against that of nxy."""

_STRESS = "/h"


def shipped_keys(names: tuple[str, ...], fields: Container[str]) -> list[str]:
    return [shipped_key(name, fields) for name in names]


def stress_key(force: str) -> str:
    """The column of a force that is given as its mean stress."""
    return force + _STRESS


def force_key(key: str) -> str:
    return key.removesuffix(_STRESS)


def with_stresses_as_forces(columns: Mapping[str, NDArray[Any]], thickness: float) -> dict[str, NDArray[Any]]:
    """The columns, among which may be long-term parts, with each stress added to its force."""
    found = {key: column for key, column in columns.items() if _STRESS not in key}
    for key in [key for key in columns if _STRESS in key]:
        force = key.replace(_STRESS, "")
        found[force] = columns[key] * thickness + found.get(force, 0.0)
    return found


def shell_columns(fields: Container[str]) -> list[str]:
    """The forces of a shell element and their stresses."""
    forces = shipped_keys(SHELL_FORCES, fields)
    return [key for key in (*forces, *map(stress_key, forces)) if key in fields]


def coordinate_fields(inputs: Container[str]) -> dict[str, Field]:
    """By their keys, which give way to a user's inputs of the same names."""
    keys = [axis + SUFFIX * (axis in inputs) for axis in AXES]
    return {key: Field(key, key, "number", Node(None, ""), unit=parse_unit("m")) for key in keys}


def coordinate_keys(fields: Mapping[str, Field]) -> list[str]:
    return [key for key in _of_element(fields) if key.removesuffix(SUFFIX) in AXES]


def thickness_field(inputs: Container[str]) -> dict[str, Field]:
    """The thickness that the model gave each element, which is only compared with the member's."""
    key = THICKNESS + SUFFIX * (THICKNESS in inputs)
    return {key: Field(key, key, "number", Node(None, ""), unit=parse_unit("m"))}


def thickness_key(fields: Mapping[str, Field]) -> str:
    return next(key for key in _of_element(fields) if key.removesuffix(SUFFIX) == THICKNESS)


def _of_element(fields: Mapping[str, Field]) -> list[str]:
    """The readable columns that are no inputs of a case."""
    return [key for key, declared in fields.items() if "per" not in declared.flags]


def stress_fields(fields: Mapping[str, Field]) -> dict[str, Field]:
    keys = [key for key in shipped_keys((*MEMBRANE, *SHEARS), fields) if key in fields]
    return {stress_key(key): replace(fields[key], unit=parse_unit("MPa"), bounds={}) for key in keys}
