"""The zones of a plate, and the layers in each whose steel is left open."""

from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import count
from math import pi

import numpy as np

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.fields import Values, read_scalar
from checker.inputs.project.auto import open_keys
from checker.inputs.project.bars import spell_out
from checker.inputs.project.mesh import read_mesh
from checker.inputs.project.plate import ADDED_BARS
from checker.inputs.project.spacing import area_of
from checker.inputs.project.vocabulary import Vocabulary
from checker.inputs.project.zone_text import ZoneKey
from checker.jobs.check.plan import Task, with_classes
from checker.jobs.design.assortment import least_gap, nothing_offered, offered
from checker.jobs.design.plates.least import LINKS
from checker.rules.core.values import Array

MICRO = 1e-6
"""A mm2/m in m2/m, and a mm2/m2 as a ratio."""
SLOT_NAMES = (("bottom", "x"), ("bottom", "y"), ("top", "x"), ("top", "y"))
_LINKS_KEY = "links"
_USUAL_SPACING = 0.2

Chosen = dict[int, float]
"""The value of each `auto` in SI units, by where it starts in the text. Those of new layers are below zero."""


@dataclass(eq=False)
class Layer:
    """An entry of bars, or the links, with an `auto` in it; or a layer that the design may add to a zone."""

    node: Node
    key: str
    slot: int
    index: int
    """Its place among the bars of the zone."""
    starts: dict[str, int]
    diameter: float | None = None
    spacing: float | None = None
    """The sizes that are given."""
    axis: float = 0.0
    base: "Layer | None" = None
    """For a new layer, the one of the mesh that it joins, and whose cover it keeps."""
    sizes: Sequence[tuple[float, float]] = ()
    """The diameters and spacings that it could have."""
    is_added: bool = False

    @property
    def by_area(self) -> bool:
        return "area" in self.starts

    def size(self, key: str, chosen: Chosen) -> float | None:
        return chosen.get(self.starts[key]) if key in self.starts else getattr(self, key)

    def area(self, chosen: Chosen) -> float:
        """Zero until it is chosen."""
        if self.by_area:
            return chosen.get(self.starts["area"], 0.0)
        diameter, spacing = self.size("diameter", chosen), self.size("spacing", chosen)
        return area_of(diameter) / spacing if diameter and spacing else 0.0

    def usual_spacing(self, chosen: Chosen) -> float:
        return self.spacing or (self.base and self.base.size("spacing", chosen)) or _USUAL_SPACING

    def axis_for(self, diameter: Array | float, chosen: Chosen) -> Array:
        joined = self.base and self.base.size("diameter", chosen)
        return np.asarray(self.axis + np.maximum(diameter - joined, 0) / 2 if joined else self.axis + 0 * diameter)

    @np.errstate(all="ignore")
    def inputs(self, area: Array, diameter: Array, chosen: Chosen) -> dict[str, Array]:
        """What the rules read of it. Where `diameter` is NaN and open, it is that of bars at the usual spacing."""
        is_stated = ~np.isnan(diameter)
        own: Array | float | None = self.size("diameter", chosen)
        if own is None and not self.by_area:
            thinnest, thickest = min(self.sizes)[0], max(self.sizes)[0]
            own = np.clip(np.sqrt(4 / pi * area * self.usual_spacing(chosen)), thinnest, thickest)
        diameter = np.where(is_stated, diameter, np.nan if own is None else own)
        given = np.nan if self.spacing is None else self.spacing
        spacing = np.where(is_stated | (not self.by_area), pi / 4 * diameter**2 / np.maximum(area, MICRO), given)
        axis = self.axis_for(diameter, chosen) if self.base else np.full(len(area), self.axis)
        sizes = {"diameter": diameter, "spacing": spacing, "axis": axis}
        return sizes | {"area_per_width": area, "cover": axis - diameter / 2, "gap": spacing - diameter}

    def texts(self, chosen: Chosen) -> dict[str, str]:
        """What stands for each open key."""
        per_area = "mm2/m2" if self.slot == LINKS else "mm2/m"
        found = {
            key: f"{chosen[start] / MICRO:.0f} {per_area}" if key == "area" else _written_in_mm(chosen[start])
            for key, start in self.starts.items()
            if start in chosen
        }
        if self.base and found:
            found["axis"] = _written_in_mm(float(self.axis_for(chosen[self.starts["diameter"]], chosen)))
        return found

    def written(self, chosen: Chosen) -> Node:
        texts = {key: self.node.saying(text) for key, text in self.texts(chosen).items()}
        return self.node.holding(self.node.mapping() | texts)


def _written_in_mm(length: float) -> str:
    return f"{round(1000 * length, 3):g} mm"


@dataclass(eq=False)
class Zone:
    """A zone of a plate, or the rest of it, with the columns that stand in it."""

    tasks: list[Task]
    vocabulary: Vocabulary
    numbers: Mapping[str, float]
    """The settings of the design."""
    entries: list[Node] = field(default_factory=list)
    layers: list[Layer] = field(default_factory=list)

    @property
    def name(self) -> str | None:
        return self.tasks[0].member.zone

    @property
    def thickness(self) -> float:
        return float(self.tasks[0].member.values.get("thickness", _USUAL_SPACING))

    def values(self, chosen: Chosen, *, with_unchosen: bool = False) -> Values:
        """Its bars and links, read as `check` will read them. A layer that is not chosen has its stand-in."""
        entries: list[Node | None] = list(self.entries)
        links: Values = {}
        for layer in self.layers:
            if layer.slot == LINKS:
                links = {"links.area": layer.area(chosen)}
            else:
                is_left_out = layer.base and not layer.area(chosen) and not with_unchosen
                entries[layer.index] = None if is_left_out else layer.written(chosen)
        kept = [entry for entry in entries if entry]
        bars = read_mesh(self.vocabulary.inputs["bars"], kept[0].listing(kept), plate=True) if kept else {}
        return bars | links

    def filled(self, chosen: Chosen, *, with_unchosen: bool = False) -> list[Task]:
        values = self.values(chosen, with_unchosen=with_unchosen)
        members = (with_classes(replace(own.member, values=own.member.values | values), own.pack) for own in self.tasks)
        return [replace(task, member=member) for task, member in zip(self.tasks, members, strict=True)]


def read_zones(
    parts: Sequence[Sequence[Task]],
    numbers: Mapping[str, float],
    vocabulary: Vocabulary,
    new: Iterator[int],
    extensible: Container[ZoneKey],
) -> list[Zone]:
    """The zones of one plate, the rest first. `new` numbers the open keys of new layers."""
    zones = [_read_zone(list(tasks), numbers, vocabulary) for tasks in parts]
    rest, mesh = zones[0], [layer for layer in zones[0].layers if layer.slot != LINKS and not layer.is_added]
    for zone in zones[1:] if rest.tasks[0].member.is_rest and rest.tasks[0].size else ():
        member = zone.tasks[0].member
        if (member.id, zone.name) in extensible and member.node.get("bars") is rest.tasks[0].member.node.get("bars"):
            taken = {layer.slot for layer in zone.layers if layer.is_added}
            for base in (layer for layer in mesh if layer.slot not in taken):
                _add_layer(zone, base, new)
    return zones


def new_starts() -> Iterator[int]:
    return count(-2, -1)


def _read_zone(tasks: list[Task], numbers: Mapping[str, float], vocabulary: Vocabulary) -> Zone:
    zone, node, values = Zone(tasks, vocabulary, numbers), tasks[0].member.node, tasks[0].member.values
    for group in ("bars", ADDED_BARS):
        for number, entry in enumerate(spell_out(node[group]).items() if group in node else (), 1):
            index = len(zone.entries)
            zone.entries.append(entry)
            if not (starts := open_keys(entry)):
                continue
            if "area" in entry and starts.keys() != {"area"}:
                raise entry.error(tr("write auto for the area alone, or for the diameter and spacing with no area"))
            slot = SLOT_NAMES.index((values["bars.face"][index], values["bars.along"][index]))
            layer = Layer(entry, f"{group}[{number}]", slot, index, starts, axis=values["bars.axis"][index])
            layer.diameter, layer.spacing = (
                values[f"bars.{key}"][index] if key in entry and key not in starts else None
                for key in ("diameter", "spacing")
            )
            layer.is_added, layer.sizes = group == ADDED_BARS, _sizes(zone, layer)
            if any((other.slot, other.is_added) == (slot, layer.is_added) for other in zone.layers):
                raise entry.error(tr("another entry of this face and direction is auto too; give one of them a value"))
            zone.layers.append(layer)
    if _LINKS_KEY in node and (starts := open_keys(links := node[_LINKS_KEY])):
        if starts.keys() != {"area"}:
            raise links.error(tr("of a plate's links only the area can be auto; write area: auto with their spacing"))
        zone.layers.append(Layer(links, _LINKS_KEY, LINKS, 0, starts))
    return zone


def _add_layer(zone: Zone, base: Layer, new: Iterator[int]) -> None:
    kept = {key: node for key, node in base.node.mapping().items() if key in ("face", "along", "axis", "steel")}
    node = base.node.holding(kept | {"diameter": base.node.saying("0.1 mm"), "spacing": base.node.saying("1 m")})
    layer = Layer(node, ADDED_BARS, base.slot, len(zone.entries), {"diameter": next(new), "spacing": next(new)})
    layer.axis, layer.base, layer.is_added = base.axis, base, True
    layer.sizes = _sizes(zone, layer)
    zone.entries.append(node)
    zone.layers.append(layer)


def _sizes(zone: Zone, layer: Layer) -> list[tuple[float, float]]:
    """The lightest first, and of equal areas the thinner bars."""
    fields, numbers = zone.vocabulary.inputs["bars"].fields, zone.numbers
    diameters, spacings = (
        [given] if given else [read_scalar(fields[key], node) for node in offered(zone.tasks[0], setting)]
        for key, given, setting in (
            ("diameter", layer.diameter, "auto_layer_diameters"),
            ("spacing", layer.spacing, "auto_spacings"),
        )
    )
    sizes = [
        (diameter, spacing)
        for diameter in diameters
        for spacing in spacings
        if spacing - diameter >= least_gap(numbers, diameter)
        and (layer.base or layer.axis - diameter / 2 >= numbers["auto_cover"])
    ]
    if not sizes and not layer.by_area:
        raise nothing_offered(layer.node)
    return sorted(sizes, key=lambda size: (round(area_of(size[0]) / size[1], 9), size[0]))
