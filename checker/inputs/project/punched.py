"""A zone that leaves its shear to punching needs a column whose force could have caused that shear."""

from collections.abc import Mapping, Sequence

import numpy as np

from checker.i18n import tr
from checker.inputs.fields import Field
from checker.inputs.project.cases import is_ultimate
from checker.inputs.project.model import Member
from checker.inputs.project.plate import SHEAR_BY_PUNCHING, plate_type
from checker.inputs.project.taken import shipped_key

_LEAST_PERIMETER = 0.15
"""In metres. No mesh passes a column's whole force through less, even around a point support."""


def note_slight_columns(members: Sequence[Member], inputs: Mapping[str, Field]) -> None:
    """Call it once the members have all their forces."""
    flag, shears = shipped_key(SHEAR_BY_PUNCHING, inputs), [shipped_key(key, inputs) for key in ("vxz", "vyz")]
    for zone in (own for own in members if own.values.get(flag) and own.values["type"] == plate_type(inputs)):
        columns = [own for own in members if (own.id, own.zone) == (zone.id, zone.zone) and "punching" in own.values]
        pushes = (_greatest(own, ["F"]) + _greatest(own, ["F_My", "F_Mz"]) / _LEAST_PERIMETER for own in columns)
        reason = tr(
            'the shear in zone "{zone}" is far more than the forces of its columns can cause; correct their F, '
            "or remove {key}",
            zone=zone.section,
            key=flag,
        )
        if _greatest(zone, shears) * _LEAST_PERIMETER > max(pushes, default=np.inf):
            zone.omitted[reason] = shears


def _greatest(member: Member, forces: Sequence[str]) -> float:
    """The greatest size of any of these forces, in an ultimate case or with all the actions together."""
    cases = [own.columns for state, own in member.cases.items() if is_ultimate(state)]
    sizes = [np.abs(columns[key]) for columns in cases for key in forces if key in columns]
    effects = member.effects.forces if member.effects else {}
    sizes += [np.abs(effects[key]).sum(axis=-1) for key in forces if key in effects]
    return max((float(np.max(own, initial=0)) for own in sizes), default=0.0)
