"""Losses that the member does not give may not decide a check at transfer."""

import math

import pytest
from support import check_members, rule_of, values

WIRES = 80 * math.pi * 5**2 / 4
COLD_BED = {"length": "200 m", "slip": "0 mm", "temperature_difference": "0 K", "mould_loss": "0 MPa"}
HOT_MOULD = {"length": "12 m", "slip": "6 mm", "temperature_difference": "65 K", "mould_loss": "30 MPa"}
WEIGHT = {"name": "G", "kind": "permanent", "category": "structure", "loads": [{"down": "7.5 kN/m"}]}
MATERIALS = {
    "en1992": ("C30/37", {"steel": "Y1860C", "transfer_strength": "80 %"}),
    "sp63": ("B30", {"steel": "Bp1500", "transfer_strength": "50 %"}),
    "snb": ("C25/30", {"steel": "Y1860C", "transfer_strength": "60 %", "creep": 2, "shrinkage": 0.0004}),
}


def ties(code, *changes):
    concrete, own = MATERIALS[code]
    wires = {"method": "pretensioned", "diameter": "5 mm", "count": 80, "stress": "1200 MPa"} | own
    tie = {"type": "tie", "concrete": concrete, "length": "12 m", "forces": [{"N": "1000 kN"}]}
    tie |= {"section": {"shape": "rectangle", "b": "300 mm", "h": "360 mm"}, "checks": ["prestress"]}
    members = [tie | {"id": str(number), "tendons": wires | keys} for number, keys in enumerate(changes)]
    return check_members(*members, code=code).members


@pytest.mark.parametrize("code", MATERIALS)
def test_a_tie_that_would_crush_on_a_long_cold_bed_is_asked_for_its_losses(code):
    found = ties(code, {}, COLD_BED, HOT_MOULD, {"stress": "900 MPa"}, {"stress": "1400 MPa", "count": 100})
    unsaid, *others = (rule_of(member, "concrete-at-transfer") for member in found)
    assert unsaid.status == "not-checked"
    assert "temperature_difference" in unsaid.reason
    assert [check.status for check in others] == ["fail", "pass", "pass", "fail"]


def test_the_stress_on_the_cold_bed_is_that_of_a_separate_calculation():
    # (3.29) over 7 days; the concrete then shortens with E_cm(t) of (3.5). The limit is 0.6 * 24 MPa.
    mu = 1200 / 1860
    relaxed = 1200 * (1 - 0.66 * 2.5 * math.exp(9.1 * mu) * 0.168 ** (0.75 * (1 - mu)) * 1e-5)
    ratio = 205_000 / (22_000 * 3.8**0.3 * (32 / 38) ** 0.3) * WIRES / 108_000
    (cold,) = ties("en1992", COLD_BED)
    stress = values(rule_of(cold, "concrete-at-transfer"))["sigma_c"]
    assert stress == pytest.approx(relaxed * (1 - ratio) * WIRES / 108_000, rel=0.005)
    assert stress > 14.4


def test_assumed_slip_and_friction_may_not_bring_a_tendon_under_its_limit():
    # (5.43) allows 0.85 * 1600 = 1360 MPa. On 12 m, a slip of 6 mm takes 97 MPa on average, and one of 2 mm takes 32.
    strands = {"method": "post-tensioned", "bonded": True, "steel": "Y1860S7", "area": "150 mm2", "count": 4}
    strands |= {"stress": "1430 MPa", "diameter": "15.7 mm"}
    smooth = {"friction": 0.1, "wobble": "0.005 rad/m", "stages": 1}
    found = ties("en1992", strands, strands | smooth | {"slip": "2 mm"}, strands | smooth | {"slip": "6 mm"})
    assert [rule_of(member, "force-at-transfer").status for member in found] == ["not-checked", "fail", "pass"]


@pytest.mark.parametrize(
    ("rule", "shape"),
    [
        ("camber", {"length": "10 m", "support": "simple", "forces": [{"My": "50 kN*m"}]}),
        ("camber-along-spans", {"spans": ["10 m"], "overhangs": {"right": "0.5 m"}, "actions": [WEIGHT]}),
    ],
)
def test_assumed_losses_may_not_bring_the_camber_under_its_limit(rule, shape):
    strands = {"method": "pretensioned", "steel": "K1400", "diameter": "15 mm", "area": "141.6 mm2"}
    strands |= {"stress": "1100 MPa", "transfer_strength": "75 %"}
    strands |= {"rows": [{"face": "bottom", "axis": "60 mm", "count": 10}]}
    slab = {"type": "slab", "concrete": "B40", "humidity": "60 %", "camber_limit": "8 mm"} | shape
    slab |= {"section": {"shape": "rectangle", "b": "1000 mm", "h": "300 mm"}}
    changes = ({}, COLD_BED, HOT_MOULD, {"stress": "800 MPa"})
    members = [slab | {"id": str(number), "tendons": strands | keys} for number, keys in enumerate(changes)]
    found = [rule_of(member, rule) for member in check_members(*members, code="sp63", only=["deflection"]).members]
    assert [own.status for own in found] == ["not-checked", "fail", "pass", "pass"]
    assert "temperature_difference" in found[0].reason
