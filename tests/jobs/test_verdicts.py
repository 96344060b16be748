"""Nothing unknown becomes a pass, for a member or for a project."""

import pytest
from support import beam, check_members, problems, rule_of, write

import checker

BENDING = "topic: section-strength\ncovers: [My]\napplies: type != 'tie'\ncheck: abs(My) <= 300 kNm"


@pytest.fixture
def status(tmp_path):
    """Checks a member under a code whose one rule covers My."""
    write(tmp_path, {"one/code.yaml": "title: One\ntypes: [beam, column, tie]", "one/bending.yaml": BENDING})
    return lambda **changes: checker.check({"code": "one", "members": [beam(**changes)]}, rules=tmp_path)


def test_a_force_that_no_rule_covers_is_not_checked(status):
    result = status(forces=[{"case": "a", "My": "1 kN*m"}, {"case": "b", "T": "-5 kN*m"}])
    gap = rule_of(result.members[0], "uncovered-T")
    assert (result.status, gap.case, "T = -5 kN*m" in gap.reason) == ("not-checked", "b", True)


def test_noise_and_narrowed_topics_leave_no_force_uncovered(status):
    assert status(forces=[{"My": "1 kN*m", "T": "1 N*m"}]).status == "pass"
    assert status(forces=[{"T": "0.5 kN*m"}], settings={"one": {"negligible": "1 kN"}}).status == "pass"
    assert status(forces=[{"T": "5 kN*m"}], checks=["section-strength"]).status == "pass"


def test_a_service_moment_that_no_rule_takes_is_not_checked(status):
    assert status(forces=[{"My": "1 kN*m"}, {"state": "frequent", "My": "1 kN*m"}]).status == "not-checked"


def test_a_member_without_forces_is_not_checked(status):
    assert status(forces=None).status == "not-checked"


def test_a_failure_outranks_what_was_not_checked(status):
    assert status(forces=[{"My": "400 kN*m", "T": "5 kN*m"}]).status == "fail"


def test_a_column_in_tension_in_every_case_waits_to_be_confirmed(status):
    column = {"type": "column", "checks": ["section-strength"]}
    doubted = status(forces=[{"N": "500 kN"}, {"N": "100 kN"}], **column)
    assert (doubted.status, "in_tension: true" in doubted.members[0].checks[0].reason) == ("not-checked", True)
    assert status(forces=[{"N": "500 kN"}], in_tension=True, **column).status == "pass"
    assert status(forces=[{"N": "500 kN"}, {"N": "-100 kN"}], **column).status == "pass"


def test_a_project_in_which_nothing_applies_is_not_checked(status):
    result = status(type="tie", checks=["section-strength"])
    assert (result.members[0].status, result.status) == ("not-applicable", "not-checked")


def test_a_topic_that_the_code_lacks_is_named_and_not_checked_if_asked_for(status):
    assert any("no rules for: shear" in warning for warning in status().members[0].warnings)
    # The common pack has a rule in each of these, which does not make up for the code's own.
    for topic in ("shear", "detailing"):
        assert status(checks=["section-strength", topic]).status == "not-checked"


def test_a_type_that_the_code_does_not_cover_is_not_checked(status):
    assert status(type="slab").status == "not-checked"


def test_a_code_that_covers_no_member_is_an_error():
    assert "covers none" in problems(lambda: check_members(beam(type="pier")))[0].message


def test_a_section_with_no_steel_where_it_is_needed_fails():
    (member,) = check_members(beam(forces=[{"My": "-100 kN*m"}]), only="section-strength").members
    assert member.status == "fail"
    assert check_members(beam(bars=None), only="section-strength").status != "pass"


def test_a_missing_material_is_asked_for_and_other_members_go_on():
    lacking, whole = check_members(beam(steel=None), beam(id="B2"), only="section-strength").members
    assert (rule_of(lacking, "deformation-model").missing, whole.status) == (("steel",), "pass")
