"""Short corbels to annex Ж of SP 63: what must never pass. The figures are in the rules' own examples."""

import pytest
from support import PROJECTS, read_yaml_file, rule_of, values, without_none

import checker

PROJECT = PROJECTS / "corbel.yaml"
HINGED, RIGID = read_yaml_file(PROJECT)["members"]


def checked(base=HINGED, code="sp63", **changes):
    """A key given as None is left out."""
    member = without_none(base | changes)
    return checker.check({"code": code, "members": [member]}).members[0]


def loaded(**forces):
    return {"forces": [{"case": "1", "F_loc": "300 kN"}, {"case": "2", "F_loc": "300 kN", **forces}]}


def test_the_project_passes_with_nothing_left_unchecked():
    for member in checker.check(PROJECT).members:
        assert {check.status for check in member.checks} <= {"pass", "not-applicable"}
        assert sum(check.rule.startswith("corbel-") and check.status == "pass" for check in member.checks) == 6


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        *((loaded(**{force: "5 kN"}), "vertical load alone") for force in ("N", "Vy", "Vz", "F")),
        *((loaded(**{moment: "-5 kN*m"}), "vertical load alone") for moment in ("My", "Mz", "T")),
        (loaded(state="characteristic", N="5 kN"), "no rule"),
        ({"crack_control": "uncracked"}, "cracks"),
        (loaded(q="5 kN/m"), "vertical load alone"),
        (loaded(F_loc="-5 kN"), "upward"),
        (loaded(long_term={"F_loc": "-5 kN"}), "upward"),
        (loaded(long_term={"F_loc": "200 kN", "N": "-5 kN"}), "vertical load alone"),
        ({"forces": [{"case": "1", "F_loc": "0 kN"}]}, "needs an ultimate load"),
        (loaded(My_beam="50 kN*m"), "only a rigid joint"),
        ({"corbel": HINGED["corbel"] | {"reach": "586 mm"}}, "not short"),
        ({"bearing": {"b": "300 mm", "h": "360 mm"}}, "does not fit"),
        ({"bearing": {"b": "300 mm", "h": "300 mm", "edge_y": "60 mm"}}, "does not fit"),
        ({"section": {"shape": "tee", "b": "400 mm", "h": "700 mm", "b_f": "600 mm", "h_f": "100 mm"}}, "rectangular"),
        ({"bars": [HINGED["bars"][0] | {"prestress": "200 MPa"}]}, "without prestress"),
        ({"corbel": None}, "corbel"),
        ({"bearing": None}, "bearing"),
        ({"cast_upright": None}, "cast_upright"),
        ({"type": "section"}, "type: corbel"),
        ({"corbel": {"reach": "350 mm", "seat": "hinged", "embedment": "750 mm"}}, "end_anchored"),
        ({"corbel": {"reach": "350 mm", "seat": "hinged", "end_anchored": True}}, "embedment"),
        ({"base": RIGID, "rigid_joint": None}, "rigid_joint"),
        ({"base": RIGID, **loaded()}, "add My_beam"),
        *(({"code": code}, "does not cover") for code in ("en1992", "snb")),
    ],
)
def test_a_corbel_outside_the_annex_or_half_described_is_not_checked(changes, reason):
    member = checked(**changes)
    assert member.status == "not-checked"
    assert any(reason in check.reason for check in member.checks if check.status == "not-checked")


def test_a_reach_of_just_nine_tenths_of_the_depth_is_short():
    assert rule_of(checked(corbel=HINGED["corbel"] | {"reach": "585 mm"}), "corbel-strut").status == "fail"


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"stirrups": None}, "corbel-stirrups"),
        ({"bars": None}, "corbel-tie-layout"),
        ({"bars": [HINGED["bars"][0] | {"face": "bottom"}]}, "corbel-tie-layout"),
        ({"bars": [HINGED["bars"][0] | {"axis": "30 mm"}]}, "cover"),
        ({"bars": [HINGED["bars"][0] | {"count": 8}]}, "bar-gaps"),
        ({"concrete": "B12.5"}, "concrete-for-bars"),
    ],
)
def test_a_badly_detailed_corbel_fails_under_a_light_load(changes, rule):
    assert rule_of(checked(**changes, forces=[{"case": "1", "F_loc": "50 kN"}]), rule).status == "fail"


def test_a_short_term_moment_in_the_beam_is_checked_though_the_load_is_wholly_sustained():
    case = {"case": "1", "F_loc": "400 kN", "My_beam": "250 kN*m"}
    case["long_term"] = {"F_loc": "400 kN", "My_beam": "-100 kN*m"}
    tie = rule_of(checked(RIGID, forces=[case]), "corbel-tie")
    assert tie.status == "fail"
    assert values(tie)["N_tie"] == pytest.approx(400 * 350 / 450 + (250 - 400 * 0.15) / 0.7)


def test_a_service_case_gives_no_verdict_on_cracks():
    member = checked(**loaded(state="characteristic"))
    assert {check.status for check in member.checks if check.topic == "crack-width"} == {"not-applicable"}
