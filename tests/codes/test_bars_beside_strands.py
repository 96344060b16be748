"""Ordinary bars at a pretensioned end anchor only what they have built up (EN 1992-1-1, 8.10.2.3(6))."""

import math

import pytest
from support import beam, check_members, rule_of

STRANDS = {"method": "pretensioned", "steel": "Y1860S7", "diameter": "12.5 mm", "area": "93 mm2", "stress": "1300 MPa"}
STRANDS |= {"transfer_strength": "75 %", "rows": [{"face": "bottom", "axis": "100 mm", "count": 4}]}
STRANDS |= {"release": "gradual", "creep": 2, "shrinkage": 0.0004}
PRECAST = {"concrete": "C40/50", "section": {"shape": "rectangle", "b": "300 mm", "h": "600 mm"}, "tendons": STRANDS}
PRECAST |= {"stirrups": {"legs": 2, "diameter": "10 mm", "spacing": "100 mm", "steel": "B500B"}}


def anchorage(*members):
    numbered = [beam(**PRECAST | own, id=str(number)) for number, own in enumerate(members)]
    return [rule_of(own, "tendon-anchorage") for own in check_members(*numbered, only=["anchorage"]).members]


def bars(**keys):
    return {"bars": [{"face": "bottom", "bars": "3Ø25", "axis": "50 mm"} | keys]}


def test_straight_bars_add_their_bond_and_plain_ones_nothing():
    seated = {"length": "10 m", "support": "simple", "free_support": {"width": "300 mm", "embedment": "300 mm"}}
    seated |= {"forces": [{"My": "900 kN*m", "Vz": "600 kN"}]}
    ribbed, plain = anchorage(seated | bars(), seated | bars(steel="A240"))
    # Arithmetic at the support's face: (8.2) on 300 mm, and Table 8.2 for 37.5 mm of cover.
    f_bd, alpha_2 = 2.25 * 0.7 * 0.3 * 40 ** (2 / 3) / 1.5, 1 - 0.15 * (37.5 / 25 - 1)
    assert ribbed.capacity - plain.capacity == pytest.approx(3 * math.pi * 25 * 300 * f_bd / alpha_2 / 1000, rel=0.01)


def test_thick_bars_on_a_short_seat_need_a_bend():
    # They have 112 mm past the face, which is under 10 diameters.
    weight = {"name": "G", "kind": "permanent", "category": "structure", "loads": [{"down": "170 kN/m"}]}
    span = {"spans": ["4 m"], "support_width": "150 mm", "actions": [weight], "forces": None}
    assert [own.status for own in anchorage(span | bars(), span | bars(bend="300 mm"))] == ["fail", "pass"]
