"""Ordinary members under SNB: what it checks, and that what it lacks never passes in silence."""

import pytest
from support import PROJECTS, beam, check_members, rule_of, values

import checker

LINKS = {"legs": 2, "diameter": "10 mm", "spacing": "100 mm", "steel": "S500"}
SERVICE = {"case": "S", "state": "characteristic", "My": "130 kN*m", "long_term": 0.8}


def checked(member):
    return check_members(member, code="snb").members[0]


def topics(member, status):
    return {check.topic for check in member.checks if check.status == status}


def column(**changes):
    bars = [{"face": "perimeter", "count": 8, "diameter": "20 mm", "axis": "50 mm"}]
    return beam(type="column", bars=bars, stirrups=LINKS, effective_length="4 m", exposure="XC1") | changes


def test_the_laboratory_beam_keeps_its_moment_by_sargins_curve():
    """The thesis in docs/published-projects.md prints 12.4 kN*m; the further digits are from recomputing it."""
    member = checker.check(PROJECTS / "beam.yaml", "snb:diagram=sargin").members[0]
    assert values(rule_of(member, "deformation-model"))["M_ult"] == pytest.approx(12.396, abs=0.001)


def test_a_floor_beam_is_checked_in_every_topic():
    forces = [{"case": "U", "My": "180 kN*m", "Vz": "120 kN"}, SERVICE]
    member = checked(beam(stirrups=LINKS, length="5 m", exposure="XC1", forces=forces))
    assert member.status == "pass"
    assert topics(member, "pass") >= {"section-strength", "shear", "crack-width", "deflection", "detailing"}


def test_a_torque_with_no_links_to_carry_it_fails_by_the_stand_in():
    member = checked(beam(forces=[{"case": "U", "My": "100 kN*m", "T": "40 kN*m"}, SERVICE]))
    assert rule_of(member, "torsion-resistance").status == "fail"


def test_a_column_is_checked_about_both_axes():
    member = checked(column(forces=[{"case": "U", "N": "-1500 kN", "My": "60 kN*m", "Mz": "30 kN*m", "Vz": "40 kN"}]))
    assert member.status == "pass"
    assert topics(member, "pass") >= {"section-strength", "slenderness", "shear", "detailing"}


def test_a_column_without_an_effective_length_is_not_checked():
    member = column(forces=[{"case": "U", "N": "-500 kN"}])
    del member["effective_length"]
    assert rule_of(checked(member), "eccentric-compression").missing[0].startswith("effective_length")


def test_a_slender_column_that_the_phi_method_accepts_fails_under_its_sustained_load():
    # phi = 1.14 * (1 - 40 / 300) - 0.02 * 22 = 0.548 gives 2243 kN.
    member = checked(column(effective_length="6.6 m", forces=[{"case": "U", "N": "-2000 kN"}]))
    assert rule_of(member, "phi-method").status == "pass"
    assert rule_of(member, "eccentric-compression").status == "fail"


def test_a_moment_about_z_alone_is_checked_in_a_slightly_compressed_beam():
    member = checked(beam(length="6 m", forces=[{"case": "U", "N": "-1 kN", "Mz": "200 kN*m"}]))
    assert rule_of(member, "eccentric-compression").status == "fail"
