"""Bars that lie in the plane of a member with no section, a footing or a plate: layers by face and direction."""

from dataclasses import replace
from itertools import combinations

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.errors import Problems
from checker.inputs.fields import Field, Values, read_into
from checker.inputs.project.bars import LAYOUT_KEYS, check_form, spell_out
from checker.inputs.project.spacing import area_of
from checker.inputs.project.stretches import BEND, RANGE_KEYS
from checker.inputs.project.taken import shipped_key
from checker.inputs.units import parse_unit

ALONG = "along"
_NOISE = 1e-9


def mesh_keys(declared: Field, node: Node, *, in_beam: bool = False) -> list[Node]:
    """Where some `bars` have a key that only a mesh may have. Those that run along a beam may be bent too."""
    keys = [shipped_key(key, declared.fields) for key in ((ALONG,) if in_beam else (ALONG, BEND))]
    return [
        entry[key] for entry in node.one_or_more() for key in keys if isinstance(entry.value, dict) and key in entry
    ]


def read_mesh(declared: Field, written: Node, *, plate: bool = False) -> Values:
    """One item for each entry. In a footing, its area follows from the plan, and is left to the rules."""
    node, problems = spell_out(written), Problems()
    values: Values = {}
    along = shipped_key(ALONG, declared.fields)
    if plate:
        per_width = replace(declared.fields["area"], unit=parse_unit("mm2/m"), bounds={"min": 0.0})
        declared = replace(declared, fields=declared.fields | {"area": per_width})
    read_into(values, declared, node, problems)
    problems.raise_any()
    layers = []
    for index, entry in enumerate(node.items()):
        layer = {key: values[f"bars.{key}"][index] for key in (*LAYOUT_KEYS, along) if key in entry}
        with problems.gather():
            for key in (shipped_key(key, declared.fields) for key in RANGE_KEYS):
                if key in entry:
                    raise entry[key].error(tr("the bars of a mesh run the whole way; remove this key"))
            if plate and "area" in layer:
                sizes = ("diameter", "spacing")
                check_form(layer, entry, tr("a layer by area"), ("face", along, "area", "axis"), sizes)
            else:
                amount = "count" if "count" in layer and "spacing" not in layer and not plate else "spacing"
                check_form(layer, entry, tr("a layer of a mesh"), ("face", along, "diameter", amount, "axis"))
            _check_layer(layer, entry)
            _check_direction(layer[along], entry[along], ("x", "y") if plate else ("y", "z"))
            layers.append((layer, entry))
    for (first, _), (second, entry) in () if plate else combinations(layers, 2):
        apart = abs(first["axis"] - second["axis"]) + _NOISE >= (first["diameter"] + second["diameter"]) / 2
        if first["face"] == second["face"] and first[along] != second[along] and not apart:
            message = tr("these bars run through those that cross them; move the inner layer in by the mean diameter")
            problems.add(entry["axis"].error(message))
    problems.raise_any()
    if plate:
        values.pop("bars.area", None)
        values[f"bars.{shipped_key('area_per_width', declared.fields)}"] = [
            own["area"] if "area" in own else area_of(own["diameter"]) / own["spacing"] for own, _ in layers
        ]
    sized = [own if "diameter" in own else None for own, _ in layers]
    return values | {
        f"bars.{shipped_key('at_top', declared.fields)}": [float(own["face"] == "top") for own, _ in layers],
        "bars.cover": [own and own["axis"] - own["diameter"] / 2 for own in sized],
        "bars.gap": [own["spacing"] - own["diameter"] if own and "spacing" in own else None for own in sized],
    }


def _check_direction(along: str, node: Node, directions: tuple[str, str]) -> None:
    if along not in directions:
        first, second = directions
        raise node.error(tr("the bars of this member run along {first} or {second}", first=first, second=second))


def _check_layer(layer: Values, entry: Node) -> None:
    if layer["face"] not in ("bottom", "top"):
        raise entry["face"].error(tr("a mesh lies at the bottom or at the top; write one of them"))
    if layer["axis"] < layer.get("diameter", 0.0) / 2:
        raise entry["axis"].error(tr("the bars lie outside the concrete; axis runs from the face to the bar's centre"))
    if layer.get("count", 2) < 2:
        raise entry["count"].error(tr("a layer of a mesh has at least two bars; give more"))
