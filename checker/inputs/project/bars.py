"""Bars by face, by position or around the perimeter, laid out as one item for each bar or smeared layer."""

import math
import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise

import numpy as np

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.errors import Problems
from checker.inputs.fields import Values, store_items
from checker.inputs.notation import unit_name
from checker.inputs.project.contour import along_contour
from checker.inputs.project.outline import Outline
from checker.inputs.project.spacing import Bar, area_of, as_bars, neighbours, spread, spread_all_round
from checker.inputs.project.voids import places_in_webs
from checker.inputs.project.wall_bars import WALL_FACES, Wall

MAX_BARS = 1000
STRIP = "slab"
"""The type whose section is cut from something wider, so that its sides are no faces."""
ENTRY = "bars.entry"
"""Where only some entries are laid out, the place in the whole list of the one that gave each bar."""
_STRIP_WIDTH = 1.0
_NOISE = 1e-9
_SHORT_FORM = re.compile(
    r"(?P<count>\d+)?\s*[ØøΦφФф⌀∅dD]\s*(?P<diameter>\d+(?:[.,]\d)?)(?:\s*[mм]{2})?"
    r"(?:\s*[@/]\s*(?P<spacing>\d+)(?:\s*[mм]{2})?)?(?:\s+(?P<steel>\S+))?"
)
_SIZES = {"diameter", "area"}
LAYOUT_KEYS = ("face", "count", "diameter", "area", "spacing", "axis", "side", "angle", "y", "z")
_OF_CONTOUR = ("corner_depth", "contour_pitch", "between_corners")
_OF_MESH = ("at_top", "area_per_width")
DERIVED_KEYS = ("cover", "gap", "span_y", "span_z", "spacing_y", "spacing_z", "all_round", *_OF_MESH, *_OF_CONTOUR)


def spell_out(node: Node) -> Node:
    """The `bars` of a member, with each short form such as `4Ø20`, `4d20 A500` or `d12@200` written as its keys."""

    def entry(item: Node) -> Node:
        keys = dict(item.value) if isinstance(item.value, dict) else {}
        for key in keys.keys() & {"bars", "count", "diameter"}:
            source = keys[key]
            if not (isinstance(source.value, str) and (short := _SHORT_FORM.fullmatch(source.value))):
                if key == "bars" and isinstance(source.value, str) and "face" in keys and not keys.keys() & _SIZES:
                    message = tr("write the bars like 4d20 or d12@200; for auto, give count and diameter instead")
                    raise source.error(message)
                continue
            del keys[key]
            for name, text in short.groupdict().items():
                if text and name in keys:
                    raise keys[name].error(
                        tr('"{value}" gives the {name} too; keep one', value=source.value, name=name)
                    )
                if text:
                    unit = " mm" if name in ("diameter", "spacing") else ""
                    keys[name] = Node(text + unit, source.file, source.line, source.parent, key)
        return item.holding(keys) if keys else item

    if not isinstance(node.value, list):
        return node
    return node.listing([entry(item) for item in node.value])


def complete_bars(
    values: Values, node: Node, outline: Outline, *, strip: bool, places: Sequence[int] = ()
) -> list[str]:
    """Replace the `bars` that were read into `values` by the bars that they describe. Returns warnings.

    If `node` holds only some of a member's entries, `places` says which.
    """
    paths = [path for path in values if path.startswith("bars.")]
    problems, bars, items, sources = Problems(), list[Bar](), list[Values](), list[int]()
    entries = [{p: values[p][i] for p in paths if values[p][i] is not None} for i in range(len(node.items()))]
    layouts = [{key: entry[f"bars.{key}"] for key in LAYOUT_KEYS if f"bars.{key}" in entry} for entry in entries]
    wall = Wall(outline, layouts) if values.get("section.shape") == "rectangle" else None
    for index, (child, entry, given) in enumerate(zip(node.items(), entries, layouts, strict=True)):
        with problems.gather():
            in_wall = given.get("face") in WALL_FACES
            placed = _in_wall(given, child, wall) if in_wall else _place(given, child, outline)
            if "section.voids.count" in values and given.get("face") in ("bottom", "top") and "count" in given:
                placed = placed if "side" in given else _in_webs(placed, outline)
            common = entry | {"bars.face": given.get("face", "none")} | ({ENTRY: places[index]} if places else {})
            common |= {"bars.diameter": placed[0].diameter} if placed and placed[0].diameter else {}
            items += [common | {"bars.cover": cover} for cover in _covers(placed, child, outline)]
            bars += placed
            sources += [(places[index] if places else index) + 1] * len(placed)
    if len(bars) > MAX_BARS:
        problems.add(
            node.error(tr("a section may have {max_bars} bars; give the layers by area or spacing", max_bars=MAX_BARS))
        )
    problems.raise_any()

    warnings, strip = [], strip and "section.b_w" in values
    rows = [[bar] for bar in bars] if strip else as_bars(bars)
    owners = [place for place, row in enumerate(rows) for _ in row]
    bars = [bar for row in rows for bar in row]
    items, sources = [items[place].copy() for place in owners], [sources[place] for place in owners]
    all_round = not strip and spread_all_round(bars, outline)
    for bar, item, source, (gap, nearest, along_y, along_z) in zip(
        bars, items, sources, neighbours(bars, outline, strip=strip), strict=True
    ):
        item |= {
            "bars.y": round(bar.at[0] - outline.centroid[0], 12),
            "bars.z": round(bar.at[1] - outline.centroid[1], 12),
            "bars.area": bar.area,
            "bars.count": bar.area / area_of(bar.diameter) if bar.diameter else None,
            "bars.span_y": bar.span[0],
            "bars.span_z": bar.span[1],
            "bars.gap": gap,
            "bars.spacing_y": along_y,
            "bars.spacing_z": along_z,
            "bars.all_round": all_round,
        }
        if gap is not None and gap < -_NOISE:
            first, second = sorted((source, sources[nearest]))
            which = (
                tr("entry {first}", first=first)
                if first == second
                else tr("entries {first} and {second}", first=first, second=second)
            )
            warnings.append(
                tr('Bars of {which} overlap, and all are counted; move them apart with "side" or "axis"', which=which)
            )
    if bars and values.get("section.shape") in ("polygon", "tee", "i"):
        contour = {f"bars.{key}": value for key, value in along_contour(bars, outline).items()}
        items = [item | contour for item in items]
    if wall and wall.is_long and (not strip or wall.length > _STRIP_WIDTH):
        items = [half for item in items for half in wall.halves(item)]
    store_items(values, "bars", items)
    return list(dict.fromkeys(warnings))


def check_form(given: Values, node: Node, name: str, needed: tuple[str, ...], optional: tuple[str, ...] = ()) -> None:
    for key in given:
        if key not in needed + optional:
            raise node[key].error(
                tr(
                    '"{key}" has no meaning for {name}; remove it, and give {names}',
                    key=key,
                    name=name,
                    names=", ".join(needed),
                )
            )
    for key in needed:
        if key not in given:
            raise node.error(
                tr('"{key}" is missing; for {name} give {names}', key=key, name=name, names=", ".join(needed))
            )


def _in_wall(given: Values, node: Node, wall: Wall | None) -> list[Bar]:
    if not wall or wall.length == wall.thickness:
        raise node["face"].error(tr("this is for a wall, a rectangle with two long faces; name each face instead"))
    if given["face"] == "both":
        check_form(given, node, tr("a wall's two meshes"), ("face", "diameter", "spacing", "axis"))
    else:
        spaced = ("spacing",) * (given.get("count", 0) > 2)
        check_form(
            given, node, tr("a wall's end bars"), ("face", "count", "diameter", *spaced, "axis"), ("side", "spacing")
        )
    if 2 * given["axis"] >= wall.thickness:
        raise node["axis"].error(tr("this passes the centre; axis runs from the face to the bar's centre"))
    if given["face"] == "both":
        return wall.meshes(given)
    if given["count"] % 2 or given["count"] > MAX_BARS:
        raise node["count"].error(tr("the bars of one end stand in pairs, one at each face; give an even number"))
    if 2 * wall.reach(given) >= wall.length:
        raise node.error(tr("the bars of the two ends meet; count is the number at one end, so give fewer"))
    return wall.ends(given)


def _in_webs(row: list[Bar], outline: Outline) -> list[Bar]:
    level = row[0].at[1]
    places = places_in_webs(outline.polygon, level, len(row), row[0].diameter or 0.0)
    return [row[0]._replace(at=(y, level)) for y in places]


def _place(given: Values, node: Node, outline: Outline) -> list[Bar]:
    diameter = given.get("diameter")
    if given.get("count", 0) > MAX_BARS:
        raise node["count"].error(
            tr("a section may have {max_bars} bars; give the layer by area or spacing", max_bars=MAX_BARS)
        )
    if "face" not in given:
        if "y" not in given and "z" not in given:
            raise node.error(tr('say where the bars lie: give "face" and "axis", or "y" and "z"'))
        size = ("area",) if "area" in given else ("diameter",)
        check_form(given, node, tr("one bar by position"), ("y", "z", *size), ("diameter",))
        return [Bar((given["y"], given["z"]), given.get("area") or area_of(given["diameter"]), diameter)]
    if given["face"] == "perimeter":
        turn = ("angle",) if outline.radii else ()
        amount = "area" if "area" in given and "diameter" not in given else "diameter"
        check_form(given, node, tr("bars around the perimeter"), ("face", "count", amount, "axis"), turn)
        if amount == "area":
            given = given | {"diameter": math.sqrt(4 / math.pi * given["area"] / given["count"])}
        return _around(given, node, outline)
    if "area" in given:
        check_form(given, node, tr("a layer by area"), ("face", "area", "axis"), ("side", "diameter"))
    elif "spacing" in given:
        check_form(given, node, tr("a layer by spacing"), ("face", "diameter", "spacing", "axis"))
    else:
        check_form(given, node, tr("bars on a face"), ("face", "count", "diameter", "axis"), ("side",))
    return _on_face(given, node, outline)


def _on_face(given: Values, node: Node, outline: Outline) -> list[Bar]:
    (left, right), (_, bottom, _, top) = outline.sides, outline.bounds
    axis, diameter = given["axis"], given.get("diameter")
    level = {"bottom": bottom + axis, "top": top - axis, "left": left + axis, "right": right - axis}[given["face"]]
    along = 0 if given["face"] in ("bottom", "top") else 1
    start, end = outline.chord(along, level)
    if math.isnan(start):
        raise node["axis"].error(tr("the bars lie outside the concrete; axis runs from the face to the bar's centre"))
    middle, side = (start + end) / 2, given.get("side") or axis
    span = end - start - 2 * side

    def pair(first: float, second: float) -> tuple[float, float]:
        return (second, first) if along else (first, second)

    if "spacing" in given:
        area = area_of(given["diameter"]) * (end - start) / given["spacing"]
        return [Bar(pair(middle, level), area, diameter, pair(max(span, 0.0), 0.0), given["spacing"], along)]
    if "area" in given:
        return [Bar(pair(middle, level), given["area"], diameter, pair(max(span, 0.0), 0.0), along=along)]
    count = int(given["count"])
    if count > 1 and span <= _NOISE:
        raise (node.get("side") or node["axis"]).error(
            tr(
                'the outer bars stand "side" from the edges (by default, "axis"), which leaves no room; give a '
                "smaller side"
            )
        )
    return [Bar(pair(middle + offset, level), area_of(given["diameter"]), diameter) for offset in spread(span, count)]


def _around(given: Values, node: Node, outline: Outline) -> list[Bar]:
    count, area, diameter = int(given["count"]), area_of(given["diameter"]), given["diameter"]
    if outline.radii:
        radius = outline.radii[0] - given["axis"]
        if radius <= 0:
            raise node["axis"].error(tr("this passes the centre; axis runs from the face to the bar's centre"))
        angles = (given.get("angle", 0.0) + place * (2 * math.pi / count) for place in range(count))
        pitch = 2 * radius * math.sin(math.pi / max(count, 2))
        return [Bar((radius * math.cos(a), radius * math.sin(a)), area, diameter, pitch=pitch) for a in angles]
    if not (cage := outline.inset(given["axis"])):
        raise node["axis"].error(
            tr("no single cage fits at this depth; give a smaller axis, or place the bars by face")
        )
    # Longest first, and among equals the top and bottom, so that opposite sides fill up in pairs.
    sides = sorted(
        pairwise(cage),
        key=lambda s: (-round(math.dist(*s), 9), round(abs(s[0][1] - s[1][1]), 9)),
    )
    if count < len(sides) or (len(sides) == 4 and count % 2):
        even = tr("an even number, ") if len(sides) == 4 else ""
        raise node["count"].error(
            tr(
                "each corner takes a bar; give {even}at least {count}, or place them by face",
                even=even,
                count=len(sides),
            )
        )
    shares, lengths = [1] * len(sides), [math.dist(*side) for side in sides]
    pitches = [round(length, 9) for length in lengths]
    for _ in range(count - len(sides)):
        widest = pitches.index(max(pitches))
        shares[widest] += 1
        pitches[widest] = round(lengths[widest] / shares[widest], 9)
    return [
        Bar((y + (y_end - y) * k / share, z + (z_end - z) * k / share), area, diameter)
        for ((y, z), (y_end, z_end)), share in zip(sides, shares, strict=True)
        for k in range(share)
    ]


@lru_cache(maxsize=4096)
def _depths(outline: Outline, places: tuple[tuple[tuple[float, float], tuple[float, float]], ...]) -> list[float]:
    """How deep each bar or layer lies, by its place and span. A design asks this again for every diameter."""
    shares = spread(1.0, 9 if any(any(span) for _, span in places) else 1)
    points = np.array([(y + t * span_y, z + t * span_z) for (y, z), (span_y, span_z) in places for t in shares])
    depths = outline.depth_inside(points.reshape(-1, 2)).tolist()
    return [min(depths[first : first + len(shares)]) for first in range(0, len(depths), len(shares))]


def _covers(bars: list[Bar], node: Node, outline: Outline) -> list[float | None]:
    depths = _depths(outline, tuple((bar.at, bar.span) for bar in bars))
    covers = [depth - (bar.diameter or 0.0) / 2 for bar, depth in zip(bars, depths, strict=True)]
    for bar, depth, cover in zip(bars, depths, covers, strict=True):
        if cover < -_NOISE or depth <= 0:
            y, z = (f"{1000 * coordinate:.0f} {unit_name('mm')}" for coordinate in bar.at)
            how = tr("lies outside") if depth <= 0 else tr("sticks out of")
            raise node.error(tr("the bar at y = {y}, z = {z} {how} the concrete; move it inside", y=y, z=z, how=how))
    return [cover if bar.diameter else None for bar, cover in zip(bars, covers, strict=True)]
