"""A member to scale, as lines and labels in millimetres. The page fits them to its room, with z up.

They are made from the inputs alone, so they follow the typing, and a member with faults is drawn as far as it reads.
"""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import accumulate, pairwise
from typing import Any

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.errors import InputError, Problems
from checker.inputs.fields import Values, read_amount
from checker.inputs.notation import amount, number
from checker.inputs.project.member import read_member
from checker.inputs.project.model import Member
from checker.inputs.units import parse_unit
from checker.jobs.check.plan import Task
from checker.jobs.section.models import Models
from checker.jobs.section.results import Shape
from checker.report.figures.footings import bar_layers
from checker.rules.packs.catalogue import Catalogue
from checker.web.project_text import word

Item = list[Any]
"""`outline` with its rings; or `line`, `bar`, `size`, `label` or `support` with its places and its class or text."""
Drawing = dict[str, Any]

_MM = 1000
_MOST_PARTS, _MOST_LINES, _LONG = 3, 150, 5
_STRIP = 1000.0


def _box(left: float, bottom: float, right: float, top: float, style: str = "concrete") -> Item:
    return ["outline", [[[left, bottom], [right, bottom], [right, top], [left, top]]], style]


def _size(x1: float, z1: float, x2: float, z2: float) -> Item:
    return ["size", x1, z1, x2, z2, amount(math.hypot(x2 - x1, z2 - z1), "mm", 4).rpartition(" ")[0]]


def _drawing(caption: str, items: Sequence[Item]) -> Drawing:
    return {"caption": f"{caption}, {amount(1, 'mm').rpartition(' ')[2]}", "items": list(items)}


def _section(shape: Shape, caption: str) -> Drawing:
    ys, zs = zip(*shape.rings[0], strict=True)
    # A wall is laid along the page.
    is_turned = max(zs) - min(zs) > _LONG * (max(ys) - min(ys))

    def at(y: float, z: float) -> list[float]:
        return [z, -y] if is_turned else [y, z]

    rings = [[at(*corner) for corner in ring] for ring in shape.rings]
    left, right, bottom, top = (pick(own) for own in zip(*rings[0], strict=True) for pick in (min, max))
    if shape.diameter:
        right = top = shape.diameter / 2
        left = bottom = -right
    items: list[Item] = [["outline", rings, "concrete"], _size(left, bottom, right, bottom)]
    items.append(_size(left, bottom, left, top))
    rows: dict[float, Counter[str]] = {}
    for bar in shape.steel:
        diameter, style = bar.diameter or math.sqrt(4 * bar.area / math.pi), "tendon" if bar.tendon else "steel"
        if is_spread := bool(bar.span_y or bar.span_z):
            ends = (at(bar.y + side * bar.span_y / 2, bar.z + side * bar.span_z / 2) for side in (-1, 1))
            items.append(["line", *next(ends), *next(ends), "layer"])
        else:
            items.append(["bar", *at(bar.y, bar.z), diameter, style])
        # A size that is still `auto` is read as a hair.
        name = f"Ø{number(diameter) if diameter >= 1 else '?'}" if bar.diameter else ""
        if is_spread or not name:
            name = f" {name} {amount(bar.area, 'mm2', 4)}"
        rows.setdefault(round(at(bar.y, bar.z)[1], 1), Counter())[name] += 1
    for level, names in sorted(rows.items(), reverse=True) if not is_turned else ():
        texts = (f"{n}{name}" if name[0] != " " else f"{n} × " * (n > 1) + name.strip() for name, n in names.items())
        items.append(["label", right, level, " + ".join(texts)])
    return _drawing(tr("The section, with z to the right") if is_turned else caption, items)


def _footing(values: Values) -> Iterator[Drawing]:
    b, h = _MM * values["plan.b"], _MM * values["plan.h"]
    items = [_box(-b / 2, -h / 2, b / 2, h / 2), _size(-b / 2, -h / 2, b / 2, -h / 2)]
    items.append(_size(-b / 2, -h / 2, -b / 2, h / 2))
    for layer in bar_layers(values):
        end = (b if layer.along_y else h) / 2 - _MM * values.get("side_cover", 0.05)
        for place in (_MM * own for own in layer.places):
            items.append(["line", *([-end, place, end, place] if layer.along_y else [place, -end, place, end]), "mesh"])
    steps = [[_MM * size for size in own] for own in zip(*_columns(values, "steps", "b", "h", "height"), strict=True)]
    items += [_box(-across / 2, -up / 2, across / 2, up / 2, "step") for across, up, _ in steps]
    width, depth = (_MM * (values.get("column.diameter") or values.get(f"column.{key}", 0.0)) for key in "bh")
    is_round = "column.diameter" in values
    items.append(
        ["bar", 0, 0, width, "column"] if is_round else _box(-width / 2, -depth / 2, width / 2, depth / 2, "column")
    )
    yield _drawing(tr("Plan"), items)
    if whole := _MM * values.get("thickness", 0.0):
        levels = list(accumulate((step[2] for step in steps), initial=whole - sum(step[2] for step in steps)))
        items = [_box(-b / 2, 0, b / 2, levels[0]), _box(-width / 2, whole, width / 2, whole + b / 6, "column")]
        items += [_box(-s[0] / 2, low, s[0] / 2, high) for s, (low, high) in zip(steps, pairwise(levels), strict=True)]
        for face, axis in zip(*_columns(values, "bars", "face", "axis"), strict=True):
            level = levels[0] - _MM * axis if face == "top" else _MM * axis
            items.append(["line", -b / 2 + _MM * axis, level, b / 2 - _MM * axis, level, "mesh"])
        yield _drawing(tr("Section along y"), [*items, _size(-b / 2, 0, -b / 2, whole), _size(-b / 2, 0, b / 2, 0)])


def _columns(values: Values, name: str, *keys: str) -> list[list[Any]]:
    return [values.get(f"{name}.{key}") or [None] * values.get(name, 0) for key in keys]


def _plate(values: Values, caption: str) -> Drawing:
    depth = _MM * values["thickness"]
    items = [_box(0, 0, _STRIP, depth), _size(0, 0, _STRIP, 0), _size(0, 0, 0, depth)]
    names: dict[str, dict[str, str]] = {}
    layers = zip(*_columns(values, "bars", "face", "along", "axis", "diameter", "spacing"), strict=True)
    for face, along, axis, diameter, spacing in layers:
        level = depth - _MM * axis if face == "top" else _MM * axis
        if along == "y" and diameter and spacing:
            count = min(int(1 / spacing) + (1 / spacing % 1 > 0.2), _MOST_LINES)
            places = (_STRIP / 2 + _MM * spacing * (n - (count - 1) / 2) for n in range(count))
            items += [["bar", place, level, _MM * diameter, "steel"] for place in places]
        else:
            items.append(["line", 0, level, _STRIP, level, "layer"])
        if diameter and spacing:
            own, size = names.setdefault(face, {}), f"Ø{number(_MM * diameter)}@{number(_MM * spacing)}"
            own[along] = f"{own[along]}+{size}" if along in own else f"{along} {size}"
    for face, level in (("top", depth), ("bottom", 0.3 * depth)):
        items += [["label", _STRIP, level, name] for name in names.get(face, {}).values()]
    return _drawing(caption, items) | {"is_wide": True}


def _length(node: Node, key: str, default: float) -> float:
    return _MM * read_amount(node[key], parse_unit("m")) if key in node else default


def _elevation(member: Member) -> Drawing:
    node, depth = (
        member.node,
        _MM * (member.values["section.outline"].bounds[3] - member.values["section.outline"].bounds[1]),
    )
    ends = node.get("ends")
    left, right = (_length(node["overhangs"], side, 0.0) if "overhangs" in node else 0.0 for side in ("left", "right"))
    centres = list(accumulate((_MM * read_amount(own, parse_unit("m")) for own in node.each("spans")), initial=left))
    length = centres[-1] + right
    items = [_box(0, 0, length, depth)]
    kinds = {0: word(ends, "left"), len(centres) - 1: word(ends, "right")} if ends else {}
    items += [["support", x, 0, kinds.get(place, "")] for place, x in enumerate(centres) if kinds.get(place) != "free"]
    items += [_size(a, 0, b, 0) for a, b in pairwise(sorted({0.0, *centres, length}))]
    stretches = [(own.start, own.end, own.values) for own in member.stretches] or [(0.0, math.inf, member.values)]
    for start, end, values in stretches:
        first, last = max(_MM * start, 0.0), min(_MM * end, length)
        if spacing := _MM * values.get("stirrups.spacing", 0.0):
            count = int((last - first) / spacing)
            places = (first + (n + 0.5) * spacing for n in range(count if count <= 3 * _MOST_LINES else 0))
            items += [["line", x, 0.1 * depth, x, 0.9 * depth, "link"] for x in places]
    for row in node.each("bars"):
        if word(row, "face") in ("top", "bottom"):
            axis = _length(row, "axis", 0.1 * depth)
            level = depth - axis if word(row, "face") == "top" else axis
            items.append(["line", _length(row, "from", 0.0), level, _length(row, "to", length), level, "run"])
    return _drawing(tr("The beam from the side"), items) | {"is_wide": True}


def _of_part(member: Member, catalogue: Catalogue, code: str, name: str) -> Iterator[Drawing]:
    values = member.values
    if "section.outline" in values:
        bare = replace(member, cases={})
        with suppress(InputError, KeyError):
            yield _section(Models(Task(bare, catalogue.pack(code), {}, None)).shape(), name or tr("The section"))
        if "spans" in member.node and catalogue.inputs["spans"].kind == "raw":
            yield _elevation(member)
    elif "plan.b" in values and "plan.h" in values:
        yield from _footing(values)
    elif values.get("type") == "plate" and "thickness" in values:
        yield _plate(values, name or tr("A strip along x"))


def drawings(node: Node, catalogue: Catalogue, code: str) -> list[Drawing]:
    found: list[Drawing] = []
    with suppress(InputError):
        sections = [own for own in node.each("sections") if isinstance(own.value, dict)]
        parts = [("", node)] * (not sections or word(node, "type") == "plate")
        parts += [(word(own, "name"), node.holding(node.mapping() | own.mapping())) for own in sections]
        for name, part in parts[: _MOST_PARTS - (word(node, "type") == "plate")]:
            member = read_member(part, catalogue.vocabulary, Problems())
            # A value that is half typed leaves gaps in its lists, and the check names the fault.
            with suppress(InputError, KeyError, TypeError, ValueError, ZeroDivisionError):
                for own in _of_part(member, catalogue, code, name):
                    found += [own] * all(own["items"] != other["items"] for other in found)
    return found
