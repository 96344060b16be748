"""Where the sign of a program's moment is not confirmed, a member that is not symmetric is checked with both."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from typing import Self

import numpy as np
import shapely

from checker.i18n import tr
from checker.inputs.fields import Field, Values
from checker.inputs.labels import bilingual, joined
from checker.inputs.project.model import Member
from checker.inputs.project.taken import shipped_key
from checker.inputs.tables.headers.layout import TENSION_FACE
from checker.inputs.tables.headers.shells import FACES, MOMENTS, TWIST, shipped_keys, stress_key
from checker.inputs.tables.rows.table import Array

_MIRRORED = {"Mz": "y", "My": "z"}
"""The coordinate that changes sign with each moment."""
_OF_A_BAR = ("area", "diameter", "steel", "prestress", "span_y", "span_z")
_OF_A_LAYER = ("along", "axis", "area_per_width", "diameter", "spacing", "steel")
_ONE_SIDED = ("tendons", "layers", "leaves")


def is_symmetric(member: Member, force: str) -> bool:
    """Whether the outline and the bars are their own mirror image, so that the sign of this force cannot matter."""
    values, outline = member.values, member.values.get("section.outline")
    if force not in _MIRRORED or outline is None or any(key in values for key in _ONE_SIDED):
        return False
    flip = np.array([-1.0 if axis == _MIRRORED[force] else 1.0 for axis in "yz"])
    shape, image = (
        shapely.Polygon(outline.rings[0] * by, [ring * by for ring in outline.rings[1:]]) for by in (1, flip)
    )
    if shape.symmetric_difference(image).area > 1e-6 * shape.area:
        return False
    if not (count := values.get("bars", 0)):
        return True
    places = np.array([values["bars.y"], values["bars.z"]]).T
    kinds = [repr(kind) for kind in zip(*(values.get(f"bars.{key}", [None] * count) for key in _OF_A_BAR), strict=True)]

    def bars(at: Iterable[list[float]]) -> list[tuple[list[float], str]]:
        return sorted(zip(at, kinds, strict=True))

    return bars((places.round(5) + 0.0).tolist()) == bars(((places * flip).round(5) + 0.0).tolist())


def _has_like_faces(values: Values, inputs: Mapping[str, Field]) -> bool:
    """Whether a plate has the same bars at the top as at the bottom."""
    count = values.get("bars", 0)
    keys = [shipped_key(key, inputs["bars"].fields) for key in _OF_A_LAYER]
    layers = zip(*(values.get(f"bars.{key}", [None] * count) for key in ("face", *keys)), strict=True)
    found = sorted((face, repr(layer)) for face, *layer in layers)
    return [own for face, own in found if face == "top"] == [own for face, own in found if face != "top"]


@dataclass(frozen=True)
class Doubt:
    """Forces that are checked with both signs, all turning together."""

    name: str
    forces: tuple[str, ...]
    beside: tuple[str, ...] = ()
    """If any are named, the sign matters only where one of these acts too."""

    @classmethod
    def of(cls, name: str, columns: Collection[str], inputs: Mapping[str, Field]) -> Self:
        """An entry of a layout's `unconfirmed`, for a table with these columns."""
        moments, nxy = shipped_keys(MOMENTS, inputs), shipped_key("nxy", inputs)
        forces = {FACES: moments, TWIST: moments[2:]}.get(name, [name])
        return cls(name, tuple(key for key in forces if key in columns), (nxy, stress_key(nxy)) * (name == TWIST))

    def rows(self, columns: Mapping[str, Array], count: int) -> Array:
        """Whether the sign can matter in each row."""

        def acts(keys: Iterable[str]) -> Array:
            found = np.zeros(count, dtype=bool)
            for key in columns.keys() & keys:
                found |= (columns[key] != 0).reshape(count, -1).any(axis=1)
            return found

        return acts(self.forces) & acts(self.beside) if self.beside else acts(self.forces)

    def concerns(self, member: Member, inputs: Mapping[str, Field]) -> bool:
        if self.name == FACES:
            return not _has_like_faces(member.values, inputs)
        return self.name == TWIST or not is_symmetric(member, self.name)

    def reversed_names(self, names: Iterable[str]) -> list[str]:
        def text() -> str:
            return tr("[moments reversed]") if self.name == FACES else tr("[{force} reversed]", force=self.forces[0])

        mark, names = bilingual(text), list(names)
        marked = {name: joined(" ", (name, mark)) for name in set(names)}
        return [marked[name] for name in names]


def both_signs_note(doubt: str) -> str:
    if doubt == FACES:
        return tr(
            "Which face a positive moment stretches in the force table is not confirmed, so a plate whose faces "
            'differ is checked both ways. Look at a span of your model, then state "columns: {{{key}: bottom}}" or top',
            key=TENSION_FACE,
        )
    if doubt == TWIST:
        return tr(
            "The sign of mxy against nxy in the force table is not confirmed, so both are checked where the two act "
            'together. If you know it, state "columns: {{{force}: {{sign: 1}}}}" or -1',
            force="mxy",
        )
    return tr(
        "The sign of {force} in the force table is not confirmed, and the member is not symmetric about that "
        "axis, so both "
        'signs are checked. Compare a row with your model, then state "columns: {{{force}: {{sign: 1}}}}" or -1',
        force=doubt,
    )
