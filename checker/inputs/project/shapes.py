"""A member's `section` as it is written, a named shape or a polygon: checked, and turned into an outline."""

from collections.abc import Container

import numpy as np
import shapely

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.errors import Problems
from checker.inputs.fields import Values, read_amount, read_unit
from checker.inputs.project.outline import Outline, circle, measure, principal_facts, rings_of, symmetry
from checker.inputs.project.recognition import recognise, widest_overhang
from checker.inputs.project.taken import shipped_key
from checker.inputs.project.voids import VOID_KEYS, Ring, hollow_core, is_hollow_core, web_facts
from checker.inputs.units import NO_UNIT, parse_unit

MAX_VERTICES = 2000

# For each shape, the keys that it needs and those that it may have.
SHAPE_KEYS = {
    "rectangle": (("b", "h"), ()),
    "tee": (("b", "h", "b_f", "h_f"), ()),
    "i": (("b", "h", "b_f", "h_f"), ("b_f_bottom", "h_f_bottom")),
    "box": (("b", "h"), ("t", "t_w", "t_f")),
    "circle": (("diameter",), ()),
    "ring": (("diameter", "inner_diameter"), ()),
    "hollow-core": (("b", "h", "voids"), ("b_top",)),
    "polygon": (("unit", "points"), ("holes",)),
}
_NOT_SIZES = ("unit", "points", "holes", "voids")
_ANY_SHAPE_KEYS = {key for needed, optional in SHAPE_KEYS.values() for key in (*needed, *optional)}


def complete_section(values: Values, node: Node, declared: Container[str]) -> None:
    """Check the `section` that was read into `values`, and add its outline and derived properties.

    `declared` holds the keys of a section, among which a user's pack may have taken some of ours.
    """
    shape, problems = values["section.shape"], Problems()
    needed, optional = SHAPE_KEYS[shape]
    for key, child in node.mapping().items():
        if key in _ANY_SHAPE_KEYS and key not in needed + optional and shipped_key(key, declared) == key:
            problems.add(
                child.error(
                    tr(
                        'shape {shape} has no "{key}"; it takes {names}',
                        shape=shape,
                        key=key,
                        names=", ".join(needed + optional),
                    )
                )
            )
    if taken := [key for key in needed + optional if shipped_key(key, declared) != key]:
        raise node["shape"].error(
            tr('your rules give "{key}" another meaning; draw this section as a polygon', key=taken[0])
        )
    for key in needed:
        if key not in node:
            problems.add(
                node.error(
                    tr('"{key}" is missing; shape {shape} needs {names}', key=key, shape=shape, names=", ".join(needed))
                )
            )
    problems.raise_any()

    size = {key: values[f"section.{key}"] for key in needed + optional if key in node and key not in _NOT_SIZES}
    if shape in ("circle", "ring"):
        outline = _round(size, node)
    elif shape == "polygon":
        shape, size, outline = _drawn(_polygon(node), node)
        if shape == "polygon" and is_hollow_core(outline.polygon):
            size |= web_facts(outline.polygon)
    elif shape == "hollow-core":
        voids = {key: values[f"section.voids.{key}"] for key in VOID_KEYS if key in node["voids"]}
        shape, size, outline = _drawn(hollow_core(size, voids, node), node)
        size |= web_facts(outline.polygon)
        # To the rules `b` is the width of a web, which a polygon does not have.
        del values["section.b"]
    else:
        outline = measure(_named(shape, size, node), None, size["b"] if shape in ("tee", "i") else None)
        # A flange that is no wider than the web is no flange.
        if shape in ("tee", "i") and size["b"] in (size["b_f"], size["b_f_bottom"] if shape == "i" else None):
            shape, size = recognise(outline.polygon) or (shape, size)
            _named(shape, size, node)
    size.setdefault("void_count", 0)
    values.update({f"section.{key}": value for key, value in (outline.facts | symmetry(outline) | size).items()})
    values.update({f"section.{key}": value for key, value in principal_facts(outline, shape == "polygon").items()})
    values |= {"section.shape": shape, "section.outline": outline}


def _drawn(rings: tuple[Ring, ...], node: Node) -> tuple[str, dict[str, float], Outline]:
    """What a polygon is. Neither its first corner nor the direction in which it was drawn leaves a trace."""
    polygon = shapely.normalize(shapely.Polygon(rings[0], rings[1:]))
    if not (found := recognise(polygon)):
        size = {}
        for axis, turned in (("y", polygon), ("z", shapely.transform(polygon, np.fliplr))):
            size[f"overhang_{axis}"], size[f"overhang_thickness_{axis}"] = widest_overhang(turned)
        return "polygon", size, measure(rings_of(polygon), None)
    left, bottom, right, top = polygon.bounds
    y_0, z_0 = (left + right) / 2, (bottom + top) / 2
    return *found, measure(tuple(tuple((y + y_0, z + z_0) for y, z in ring) for ring in _named(*found, node)), None)


def _named(shape: str, size: dict[str, float], node: Node) -> tuple[Ring, ...]:
    return _box(size, node) if shape == "box" else _stacked(shape, size, node)


def _rectangle(b: float, h: float) -> Ring:
    return ((-b / 2, -h / 2), (b / 2, -h / 2), (b / 2, h / 2), (-b / 2, h / 2))


def _stacked(shape: str, size: dict[str, float], node: Node) -> tuple[Ring, ...]:
    """A web with up to two flanges. Sizes that were left out are filled into `size`."""
    b, h = size["b"], size["h"]
    size["b_w"] = b
    if shape == "rectangle":
        size["h_w"] = h
    top = size.setdefault("b_f", b), size.setdefault("h_f", 0.0)
    like = top if shape == "i" else (b, 0.0)
    bottom = size.setdefault("b_f_bottom", like[0]), size.setdefault("h_f_bottom", like[1])
    for key in ("b_f", "b_f_bottom"):
        if size[key] < b:
            raise node[key].error(tr("the flange is narrower than the web; b is the width of the web"))
    if top[1] + bottom[1] >= h:
        raise node["h_f"].error(tr("the flanges leave no web; h is the overall depth, flanges included"))
    low, high = bottom[1] - h / 2, h / 2 - top[1]
    right = [(bottom[0], -h / 2), (bottom[0], low), (b, low), (b, high), (top[0], high), (top[0], h / 2)]
    half = [(width / 2, z) for width, z in dict.fromkeys(right)]
    return ((*half, *((-y, z) for y, z in reversed(half))),)


def _box(size: dict[str, float], node: Node) -> tuple[Ring, ...]:
    if "t" not in size and not {"t_w", "t_f"} <= size.keys():
        raise node.error(tr("a box needs its wall thickness: give t, or t_w (sides) and t_f (top and bottom)"))
    b, h = size["b"], size["h"]
    t_w, t_f = (size.setdefault(key, size.get("t", 0.0)) for key in ("t_w", "t_f"))
    if 2 * t_w >= b or 2 * t_f >= h:
        raise node.error(tr("the walls leave no hollow; b and h are the outer sizes"))
    size.update(b_w=2 * t_w, h_w=2 * t_f, b_f=b, h_f=t_f, b_f_bottom=b, h_f_bottom=t_f)
    return _rectangle(b, h), _rectangle(b - 2 * t_w, h - 2 * t_f)


def _round(size: dict[str, float], node: Node) -> Outline:
    radii = size["diameter"] / 2, size.setdefault("inner_diameter", 0.0) / 2
    if radii[1] >= radii[0]:
        raise node["inner_diameter"].error(tr("the hollow is as wide as the ring; make it less than the diameter"))
    return circle(radii)


def _polygon(node: Node) -> tuple[Ring, ...]:
    unit = read_unit(node["unit"])
    if unit.dimension != parse_unit("m").dimension:
        raise node["unit"].error(tr("the points need a unit of length, such as mm"))
    rings = []
    for ring in (node["points"], *(node["holes"].items() if "holes" in node else ())):
        points = []
        for point in ring.items():
            if len(point.items()) != 2:
                raise point.error(tr("a point is two numbers; write [y, z]"))
            y, z = (read_amount(number, NO_UNIT) * unit.factor for number in point.items())
            points.append((y, z))
        if not 3 <= len(set(points)) <= MAX_VERTICES:
            raise ring.error(
                tr("an outline needs from 3 to {max_vertices} different points", max_vertices=MAX_VERTICES)
            )
        if not shapely.Polygon(points).is_valid:
            raise ring.error(tr("the outline crosses or touches itself; list its corners in order, once around"))
        rings.append(tuple(points))
    if not shapely.Polygon(rings[0], rings[1:]).is_valid:
        raise node["holes"].error(tr("a hole crosses the outline or another hole, or lies outside; move it inside"))
    return tuple(rings)
