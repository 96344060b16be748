"""Tendons: the force along them, and what it does in the section."""

import math

import numpy as np
import pytest
from support import PROJECTS, check_members, rule_of, run, values, without_none

import checker

SLAB = PROJECTS / "flat-slab-tendons.yaml"
# As a note on prestress losses prints them.
PRINTED_AFTER_FRICTION = [
    *(1189.4, 1178.0, 1173.0, 1171.5, 1170.0, 1165.0, 1153.8, 1142.7, 1137.8, 1136.3),
    *(1134.9, 1130.0, 1119.1, 1108.4, 1103.6, 1102.2, 1100.8, 1096.1, 1085.6),
]
CODES = ("snb", "sp63", "en1992", "esop")
STRANDS = {"steel": "Y1860S7", "diameter": "15.2 mm", "area": "140 mm2", "count": 4, "stress": "1250 MPa"}
AGEING = {"creep": 2, "shrinkage": 0.0004, "transfer_strength": "80 %"}
P_0, EA = 700.0, 195 * 560.0  # kN


def member(forces=(), kind="beam", **tendons):
    tendons = STRANDS | AGEING | {"method": "post-tensioned", "friction": 0.2, "wobble": "0.01 rad/m"} | tendons
    found = {
        "id": "B",
        "type": kind,
        "concrete": "C40/50",
        "length": "20 m",
        "exposure": "XC1",
        "section": {"shape": "rectangle", "b": "300 mm", "h": "600 mm"},
        "tendons": without_none(tendons),
    }
    return found | ({"forces": [{"case": str(i), **case} for i, case in enumerate(forces)]} if forces else {})


def steps(given, rule="force-in-service", code="en1992", only="prestress"):
    return values(rule_of(check_members(given, code=code, only=only).members[0], rule))


def table(x, theta):
    return [{"x": f"{a} m", "theta": f"{b} rad"} for a, b in zip(x, theta, strict=True)]


@pytest.mark.parametrize("code", ["esop", "en1992", "sp63"])
def test_the_flat_slab_has_the_printed_force_at_all_19_stations(code):
    slab = checker.check(SLAB, code, only=["prestress"]).members[0]
    found = values(rule_of(slab, "concrete-at-transfer"))
    assert slab.status == "pass"
    assert found["P_friction_x"] == pytest.approx(PRINTED_AFTER_FRICTION, abs=0.1)
    assert np.all(np.diff([found["P_friction_x"], found["P_slip_x"], found["P_m0_x"]], axis=0) <= 0)


def test_explain_prints_a_row_for_each_station():
    rows = [line.split() for line in run("explain", SLAB, "--rule", "force-in-service").stdout.splitlines()]
    assert any(row[:1] == ["1"] and "1189.4" in row for row in rows)
    assert any(row[:1] == ["19"] and "1085.6" in row for row in rows)


def test_the_slip_length_is_the_closed_form_for_even_friction():
    rate = 0.2 * (0.8 / 20 + 0.01)
    length = -math.log(1 - math.sqrt(0.004 * EA * rate / P_0)) / rate
    found = steps(member(slip="4 mm", stations=table([0, 20], [0, 0.8])))
    assert found["P_anchor"] == pytest.approx(P_0 * math.exp(-2 * rate * length))
    assert found["P_slip_peak"] == pytest.approx(P_0 * math.exp(-rate * length))


@pytest.mark.parametrize("code", ["en1992", "esop"])
@pytest.mark.parametrize(("slip", "ends", "reaches"), [(2, 1, False), (30, 1, True), (1, 2, False), (12, 2, True)])
def test_the_force_lost_by_slip_sums_to_the_draw_in(code, slip, ends, reaches):
    x = np.linspace(0, 20, 201).round(1)
    found = steps(member(slip=f"{slip} mm", live_ends=ends, stations=table(x, (0.03 * x).round(4))), code=code)
    lost = np.subtract(found["P_friction_x"], found["P_slip_x"])
    assert np.trapezoid(lost, x) == pytest.approx(ends * slip / 1000 * EA, rel=1e-3)
    assert (lost.min() > 1) == reaches
    assert ends == 1 or lost == pytest.approx(lost[::-1], abs=1e-6)


def test_a_tendon_without_friction_loses_the_same_everywhere():
    assert steps(member(friction=0, slip="6 mm", live_ends=2))["P_slip_x"] == pytest.approx(P_0 - 0.012 / 20 * EA)


def test_the_least_force_between_two_jacks_is_not_missed_between_stations():
    sparse, dense = (
        steps(member(slip="0 mm", live_ends=2, stations=table(x, 0.05 * x)))["P_mt"]
        for x in (np.array([0, 20]), np.array([0, 10, 20]))
    )
    assert 0.97 * dense < sparse <= dense


@pytest.mark.parametrize("code", ["en1992", "esop"])
def test_the_peak_between_stations_is_held_to_the_limit(code):
    sparse, dense = (
        steps(member(slip="4 mm", stations=table(x, 0.05 * x)), "force-at-transfer", code)["P_m0_max"]
        for x in (np.array([0, 20]), np.linspace(0, 20, 161))
    )
    assert dense <= sparse < 1.01 * dense


def test_parabolic_spans_turn_back_over_the_support():
    first, second = math.atan(4 * 0.2 / 8), math.atan(4 * 0.3 / 10)
    found = steps(member(spans=[{"length": "8 m", "sag": "200 mm"}, {"length": "10 m", "sag": "300 mm"}], at="13 m"))
    assert [found["x_p"][i] for i in (10, 11, 21)] == pytest.approx([8, 8, 18])
    assert [found["theta_p"][i] for i in (10, 11, 21)] == pytest.approx(
        [2 * first, 3 * first + second, 3 * first + 3 * second]
    )
    assert found["P_mt"] == pytest.approx(found["P_final_x"][16])


def test_deflectors_take_friction_from_a_pretensioned_tendon():
    harped = member(method="pretensioned", slip="2 mm", stations=table([0, 10, 10, 20], [0, 0, 0.1, 0.1]))
    beyond = P_0 * math.exp(-0.02) - EA / 10000
    assert steps(harped)["P_slip_x"] == pytest.approx([P_0 - EA / 10000] * 2 + [beyond] * 2)


@pytest.mark.parametrize("code", CODES)
def test_given_losses_are_deducted_and_named(code):
    plain, jointed = check_members(
        member(), member(joint_loss="20 MPa", spiral_loss="30 MPa") | {"id": "J"}, code=code, only="prestress"
    ).members
    rule = "force-in-service"
    assert values(rule_of(plain, rule))["P_mt"] - values(rule_of(jointed, rule))["P_mt"] == pytest.approx(50 * 0.56)
    assert any("in joints (20 MPa)" in text for text in jointed.assumptions)


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"eccentricity": "-400 mm"}, "outside the section"),
        ({"stations": table([0, 10, 20], [0, 0.3, 0.2])}, "never falling"),
        ({"stations": table([0, 20], [0, 0.2]), "length": "30 m"}, "make them agree"),
        ({"at": "25 m"}, "beyond the tendon's end"),
        ({"rows": [{"face": "bottom", "axis": "60 mm", "count": 2}]}, "keep one form"),
        ({"slip": "200 mm"}, "whole elongation"),
        ({"joint_loss": "1200 MPa"}, "no prestress"),
    ],
)
def test_tendons_that_make_no_sense_are_not_checked(changes, reason):
    result = check_members(member(**changes), only="prestress").members[0]
    assert result.status == "not-checked"
    assert any(reason in (check.reason or "") for check in result.checks)


@pytest.mark.parametrize("bonded", [True, False])
def test_the_strength_is_that_of_the_stress_block(bonded):
    beam = member([{"My": "100 kN*m"}], bonded=bonded, eccentricity="-220 mm")
    found = steps(beam, "deformation-model", only="section-strength")
    force = 560 * 1600 / 1.15 / 1000 if bonded else found["P_mt"] + 100 * 0.56
    x = force / (17 / 21 * 40 / 1.5 * 300)
    assert found["utilisation"] == pytest.approx(100 / (force * (0.52 - 99 / 238 * x)), rel=1e-3)


def test_a_slender_column_with_one_central_tendon_and_no_bars_is_not_checked():
    column = member([{"N": "-100 kN"}], kind="column") | {"length": "3 m", "effective_length": "3 m"}
    (found,) = check_members(column, only="section-strength").members
    assert found.status == "not-checked"
    assert "0.2 % of steel" in rule_of(found, "deformation-model").reason


def test_the_crack_width_by_sp63_follows_the_cracked_section():
    rows = [{"face": "bottom", "axis": "60 mm", "count": 4}]
    beam = member([{"state": "characteristic", "My": "290 kN*m"}], method="pretensioned", count=None, rows=rows)
    check = rule_of(check_members(beam, code="sp63", only="crack-width").members[0], "crack-width-long-term")
    found = values(check)
    force, ratio = found["P_mt"] * 1000, 195000 / (36 / 0.0015)
    # The tendons' force and the compression balance, and their couple is the moment.
    x = np.linspace(60, 539, 100_000)
    stress = 290e6 / (150 * x * (540 - x / 3))
    further = ratio * stress * (540 - x) / x
    best = np.abs(150 * x * stress - force - 560 * further).argmin()
    assert found["sigma_s_face"] == pytest.approx(further[best], rel=1e-3)
    assert found["a_crc"] == pytest.approx(1.4 * 0.5 * found["psi_s"] * further[best] / 195000 * 400, rel=1e-3)
    assert found["a_crc_ult"] == pytest.approx(0.2)


def test_ordinary_bars_take_prestress_off_the_concrete_by_sp63():
    bars = {"steel": "A500", "bars": [{"face": "perimeter", "count": 4, "diameter": "20 mm", "axis": "50 mm"}]}
    tie = member([{"state": "characteristic", "N": "100 kN"}], kind="tie", method="pretensioned") | bars
    found = steps(tie, "crack-width-long-term", "sp63", "crack-width")
    locked = (0.0003 * 195000 + found["dsigma_sp6"]) * 4 * math.pi * 100 / 1000
    assert found["P_service"] == pytest.approx(found["P_mt"] - locked)


def test_members_with_different_profiles_give_together_what_they_give_alone():
    members = [
        member(method="pretensioned"),
        member(live_ends=2),
        member(stations=table([0, 5, 20], [0, 0.2, 0.3]), at="7 m"),
        member(spans=[{"length": "20 m", "sag": "200 mm"}] * 2),
    ]
    named = [one | {"id": str(i)} for i, one in enumerate(members)]
    together = [values(rule_of(one, "force-in-service")) for one in check_members(*named, only="prestress").members]
    assert [found["P_mt"] for found in together] == pytest.approx([steps(one)["P_mt"] for one in members])


@pytest.mark.parametrize(("code", "temperature"), [("snb", 127.6), ("sp63", 127.6), ("en1992", 102.1)])
def test_the_losses_of_the_truss_chord_run_under_each_code(code, temperature):
    """65 K take 1.25 MPa each from 1570.8 mm2 in SP 63 and SNB, and 0.5 * 200 GPa * 1e-5 each in EN 1992 (10.3)."""
    wires = {"method": "pretensioned", "steel": {"class": "Y1860C", "E_p": "200 GPa"}, "diameter": "5 mm", "count": 80}
    bed = {"stress": "1100 MPa", "length": "25 m", "slip": "2 mm", "mould_loss": "0 MPa"}
    chord = member([{"state": "quasi-permanent", "N": "1054.2 kN"}], kind="tie") | {
        "concrete": "C30/37",
        "section": {"shape": "rectangle", "b": "300 mm", "h": "360 mm"},
        "tendons": wires | bed | AGEING,
    }
    result = check_members(chord, code=code, only="prestress").members[0]
    assert result.status == "pass"
    found = values(rule_of(result, "force-in-service"))
    loss = found["dsigma_sp2"] * found["A_p"] / 1000 if code == "sp63" else found["dP_T"]
    assert loss == pytest.approx(temperature, abs=0.1)
