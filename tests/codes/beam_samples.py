"""A well-detailed beam of two spans under each code, and the parts to vary it with."""

from support import members_by_id

import checker

MATERIALS = {"en1992": ("C30/37", "B500B"), "sp63": ("B30", "A500"), "snb": ("C30/37", "S500")}


def bars(face, text, start=None, end=None, axis=50, **keys):
    places = {key: f"{x} m" for key, x in (("from", start), ("to", end)) if x is not None}
    return {"face": face, "bars": text, "axis": f"{axis} mm"} | places | keys


def links(diameter, spacing, start=None, end=None):
    places = {key: f"{x} m" for key, x in (("from", start), ("to", end)) if x is not None}
    return {"legs": 2, "diameter": f"{diameter} mm", "spacing": f"{spacing} mm", "closed": True} | places


def actions(permanent, imposed=None):
    found = [{"name": "G", "kind": "permanent", "category": "structure", "loads": permanent}]
    return found + ([{"name": "Q", "kind": "imposed", "category": "office", "loads": imposed}] if imposed else [])


THROUGH = [bars("bottom", "2Ø20"), bars("top", "2Ø16")]
IN_SPANS = [bars("bottom", "2Ø16", *ends, side="120 mm") for ends in ((0.3, 5.2), (6.8, 11.7))]
OVER_SUPPORT = bars("top", "2Ø28", 3.6, 8.4, axis=56, side="128 mm")
ZONES = [links(10, 200, 1.5, 3.5), links(10, 200, 8.5, 10.5), links(10, 90)]


def beam(code, name, **keys):
    concrete, steel = MATERIALS[code]
    member = {
        "id": f"{code} {name}",
        "code": code,
        "type": "beam",
        "concrete": concrete,
        "steel": steel,
        "section": {"shape": "rectangle", "b": "350 mm", "h": "550 mm"},
        "exposure": "XC1",
        "spans": ["6 m", "6 m"],
        "support_width": "400 mm",
        "bars": [*THROUGH, *IN_SPANS, OVER_SUPPORT],
        "stirrups": ZONES,
        "actions": actions([{"down": "30 kN/m"}], [{"down": "15 kN/m"}]),
    } | keys
    member["stirrups"] = [zone | {"steel": steel} for zone in member["stirrups"]]
    return {key: value for key, value in member.items() if value != []}


def check(members):
    return members_by_id(checker.check({"members": members}, brief=True))
