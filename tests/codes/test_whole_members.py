"""The example beam, column and slab get every check that a reviewer would ask for, under either code."""

import pytest
from support import PROJECTS, objections

import checker

TOPICS = {
    "floor-beam": {"section-strength", "shear", "crack-width", "stress-limits", "deflection", "detailing"},
    "column": {"section-strength", "slenderness", "shear", "anchorage", "detailing"},
    "flat-slab": {"section-strength", "shear", "punching", "crack-width", "deflection", "detailing"},
}


@pytest.mark.parametrize("code", ["sp63", "en1992"])
@pytest.mark.parametrize("name", TOPICS)
def test_the_member_passes_with_nothing_left_unchecked(name, code):
    (member,) = checker.check(PROJECTS / f"{name}.yaml", code, brief=True).members
    assert member.status == "pass"
    assert {check.topic for check in member.checks if check.status == "pass"} >= TOPICS[name]


@pytest.mark.parametrize("name", TOPICS)
def test_snb_passes_the_same_members_with_its_stand_ins(name):
    (member,) = checker.check(PROJECTS / f"{name}.yaml", "snb", brief=True).members
    assert any(check.status == "pass" for check in member.checks)
    assert objections(member) == {}
