"""Other ways to write one member. Each gives None where it has no meaning. The geometry here is its own."""

import math

from random_members import bar_area
from support import without

_ROUND = ("circle", "ring")


def _rings(section):
    """The outline and its holes, as corners."""
    if section["shape"] == "polygon":
        return [section["points"], *section.get("holes", [])]
    b, h = section["b"], section["h"]
    low, high = section.get("h_f_bottom", 0) - h / 2, h / 2 - section.get("h_f", 0)
    lower, upper = section.get("b_f_bottom", b), section.get("b_f", b)
    half = dict.fromkeys([(lower, -h / 2), (lower, low), (b, low), (b, high), (upper, high), (upper, h / 2)])
    rings = [[[width / 2, z] for width, z in half] + [[-width / 2, z] for width, z in reversed(half)]]
    if section["shape"] == "box":
        y, z = b / 2 - section["t_w"], h / 2 - section["t_f"]
        rings.append([[-y, -z], [y, -z], [y, z], [-y, z]])
    return rings


def _face_length(section, face):
    if face in ("left", "right"):
        return section["h"]
    return section.get("b_f" if face == "top" else "b_f_bottom", section["b"])


def _rows(section, entry):
    """A cage in a rectangle as rows by face: each further pair of bars goes where the spacing is widest."""
    if entry.get("face") != "perimeter" or section["shape"] != "rectangle":
        return [entry]
    across, up, spaces_y, spaces_z = section["b"] - 2 * entry["axis"], section["h"] - 2 * entry["axis"], 1, 1
    for _ in range(entry["count"] // 2 - 2):
        if (across / spaces_y, across) >= (up / spaces_z, up):
            spaces_y += 1
        else:
            spaces_z += 1
    sides = {"count": spaces_z - 1, "side": entry["axis"] + up / spaces_z}
    return [entry | {"face": face, "count": spaces_y + 1} for face in ("bottom", "top")] + [
        entry | sides | {"face": face} for face in ("left", "right") if spaces_z > 1
    ]


def _places(section, entry):
    if "face" not in entry:
        return [(entry["y"], entry["z"])]
    face, count, axis = entry["face"], entry["count"], entry["axis"]
    if section["shape"] in _ROUND:
        radius, step = section["diameter"] / 2 - axis, 2 * math.pi / count
        return [(radius * math.cos(i * step), radius * math.sin(i * step)) for i in range(count)]
    span = _face_length(section, face) - 2 * entry.get("side", axis)
    along = [span * (i / (count - 1) - 0.5) for i in range(count)] if count > 1 else [0]
    level = (section["h" if face in ("bottom", "top") else "b"] / 2 - axis) * (1 if face in ("top", "right") else -1)
    return [(place, level) if face in ("bottom", "top") else (level, place) for place in along]


def _mapped(member, move):
    """With `move` applied to each corner and each bar that has a place."""
    section, bars = member["section"], {}
    if section["shape"] not in _ROUND:
        points, *holes = ([list(move(*point)) for point in ring] for ring in _rings(section))
        section = {"shape": "polygon", "unit": "mm", "points": points} | ({"holes": holes} if holes else {})
    if "bars" in member:
        moved = (dict(zip("yz", move(bar["y"], bar["z"]), strict=True)) if "y" in bar else {} for bar in member["bars"])
        bars = {"bars": [bar | place for bar, place in zip(member["bars"], moved, strict=True)]}
    return member | {"section": section} | bars


def _with_forces(member, **changes):
    """`changes` gives each force's new name and sign."""
    cases = [
        {key: value for key, value in case.items() if key not in changes}
        | {name: sign * case[key] for key, (name, sign) in changes.items() if key in case}
        for case in member["forces"]
    ]
    return member | {"forces": cases}


def _counted(member):
    return not any("spacing" in entry for entry in member.get("bars", []))


def as_polygon(member, rng):
    """Moved, begun at any corner, drawn either way round, and with a needless corner."""
    if member["section"]["shape"] in _ROUND:
        return None
    right, up = rng.uniform(-9000, 9000), rng.uniform(-9000, 9000)
    member = _mapped(member, lambda y, z: (y + right, z + up))
    points = member["section"]["points"]
    points.insert(1, [(first + second) / 2 for first, second in zip(points[0], points[1], strict=True)])
    start = rng.randrange(len(points))
    member["section"]["points"] = (points[start:] + points[:start])[:: rng.choice([1, -1])]
    return member


def by_face(member, rng):
    bars = [row for entry in member.get("bars", []) for row in _rows(member["section"], entry)]
    return member | {"bars": bars} if bars != member.get("bars", []) else None


def by_position(member, rng):
    if "bars" not in member or not _counted(member):
        return None
    rows = [row for entry in member["bars"] for row in _rows(member["section"], entry)]
    bars = [{"y": y, "z": z, "diameter": row["diameter"]} for row in rows for y, z in _places(member["section"], row)]
    return member | {"bars": rng.sample(bars, len(bars))}


def in_two_entries(member, rng):
    """A layer as two at twice the spacing, and a row as its outer and its inner bars."""
    section, bars = member["section"], []
    for row in (row for entry in member.get("bars", []) for row in _rows(section, entry)):
        if "spacing" in row:
            bars += [row | {"spacing": 2 * row["spacing"]}] * 2
        elif row.get("face") == "perimeter":
            bars += [row | {"count": row["count"] // 2, "angle": angle} for angle in (0, 360 / row["count"])]
        elif row.get("count", 0) > 2:
            side = row.get("side", row["axis"])
            step = (_face_length(section, row["face"]) - 2 * side) / (row["count"] - 1)
            bars += [row | {"count": 2}, row | {"count": row["count"] - 2, "side": side + step}]
        else:
            bars.append(row)
    return member | {"bars": bars} if len(bars) > len(member.get("bars", [])) else None


def by_area(member, rng):
    """Each row or layer by its area and diameter."""
    if not any("face" in entry for entry in member.get("bars", [])) or member["section"]["shape"] in _ROUND:
        return None

    def smeared(row):
        count = row.get("count") or member["section"]["b"] / row["spacing"]
        kept = without(row, "count", "spacing")
        return kept | {"area": count * bar_area(row["diameter"])}

    return member | {"bars": [smeared(row) for entry in member["bars"] for row in _rows(member["section"], entry)]}


def by_count(member, rng):
    """A slab's layers as so many bars in the strip."""
    if _counted(member):
        return None
    rows = [{"count": round(member["section"]["b"] / layer["spacing"])} | layer for layer in member["bars"]]
    return member | {"bars": [without(row, "spacing") for row in rows]}


def mirrored(member, rng):
    """Left for right."""
    member = by_position(member, rng) or member
    return _with_forces(_mapped(member, lambda y, z: (-y, z)), Mz=("Mz", -1), Vy=("Vy", -1), T=("T", -1))


def upside_down(member, rng):
    """Only what stands upright, or has no top."""
    if member["type"] not in ("column", "section", "pier", "wall"):
        return None
    member = _mapped(by_position(member, rng) or member, lambda y, z: (y, -z))
    return _with_forces(member, My=("My", -1), Vz=("Vz", -1), T=("T", -1))


def turned(member, rng):
    """By 90 degrees, the top to the right, with the forces. A flange must stay level to be one.

    A beam with an upright load is detailed as upright, so one that is bent both ways is not turned.
    """
    if member["type"].endswith(("slab", "corbel", "node")) or member["section"]["shape"] in ("tee", "i", "box"):
        return None
    if member["type"] == "beam" and "Mz" in member["forces"][0]:
        return None
    member = _mapped(by_position(member, rng) or member, lambda y, z: (z, -y))
    return _with_forces(member, My=("Mz", 1), Mz=("My", -1), Vz=("Vy", 1), Vy=("Vz", -1))


FORMS = (as_polygon, by_face, by_position, in_two_entries, by_area, by_count, mirrored, upside_down, turned)
