"""Lifting of members that are not simple spans, and losses by place and plant. Expected values are closed forms."""

import pytest
from support import PRETENSIONED, without_none

import checker

STRANDS = PRETENSIONED | {
    "length": "100 m",
    "transfer_strength": "75 %",
    "rows": [{"face": face, "axis": "60 mm", "count": 2, "side": "60 mm"} for face in ("bottom", "top")],
}
LOW = STRANDS | {"rows": [{"face": "bottom", "axis": "60 mm", "count": 4}]}


def check(code="en1992", **keys):
    member = {
        "id": "P",
        "type": "column",
        "concrete": "B50" if code == "sp63" else "C40/50",
        "section": {"shape": "rectangle", "b": "300 mm", "h": "300 mm"},
        "length": "24 m",
        "humidity": "60 %",
        "exposure": "XC1",
        "tendons": STRANDS,
        "forces": [{"N": "-600 kN"}],
    } | keys
    member = without_none(member)
    (result,) = checker.check({"code": code, "members": [member]}, only=["prestress"]).members
    return {own.rule: own for own in result.checks}


@pytest.mark.parametrize("code", ["en1992", "sp63"])
def test_a_long_pile_breaks_when_lifted_by_its_ends_and_not_by_its_fifths(code):
    # 1.4 * 2.25 kN/m give 208 kN m in 24 m, or 10 kN m in 12 m.
    # No more than 372 mm2 * 1600 MPa * 0.15 m = 89 kN m can be carried.
    assert check(code, handling={"lifting": "0.5 m"})["strength-at-transfer"].status == "fail"
    assert check(code, length="12 m", handling={"lifting": "2.5 m"})["strength-at-transfer"].status == "pass"


def test_a_beam_with_an_overhang_is_lifted_by_its_whole_length():
    loads = [{"name": "G", "kind": "permanent", "loads": [{"down": "3 kN/m"}]}]
    beam = {
        "type": "beam",
        "length": None,
        "forces": None,
        "spans": ["19 m"],
        "overhangs": {"right": "1 m"},
        "actions": loads,
    }
    # Over a point 7 m in, 1.4 * 2.25 * 7^2 / 2 = 77 kN m stretch a top that has no steel.
    rules = check(**beam, tendons=LOW, handling={"lifting": "7 m"})
    assert rules["strength-at-transfer"].status == "fail"
    assert "unusual-value" not in rules


def test_the_load_at_mid_span_does_not_lessen_the_creep_at_a_support():
    def force(place, moment):
        cases = [{"state": "quasi-permanent", "My": moment}]
        rules = check(type="beam", support="simple", length="8 m", tendons=LOW, at=place, forces=cases)
        return rules["force-in-service"].utilisation

    assert force("0 m", "40 kN*m") == pytest.approx(force("4 m", "0 kN*m"))
    assert force("2 m", "40 kN*m") == pytest.approx(force("4 m", "30 kN*m"))
    assert force("4 m", "40 kN*m") > 1.02 * force("4 m", "0 kN*m")


def test_heated_bars_have_no_wedges_to_slip():
    bars = {
        "method": "pretensioned",
        "steel": "A800",
        "diameter": "12 mm",
        "count": 4,
        "stress": "600 MPa",
        "length": "6.3 m",
    }
    heated = check(tendons=bars | {"tensioning": "electrothermal"})["force-at-transfer"]
    assert heated.utilisation == pytest.approx(check(tendons=bars | {"slip": "0 mm"})["force-at-transfer"].utilisation)
