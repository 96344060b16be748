"""Whole members with tendons under EN 1992: sound ones pass, and those that are unsafe at one stage fail there."""

import pytest
from support import PRETENSIONED, PROJECTS, members_by_id, objections, rule_of, values, without

import checker

STRANDS = PRETENSIONED | {
    "length": "100 m",
    "transfer_strength": "70 %",
    "rows": [{"face": "bottom", "axis": "40 mm", "count": 7}],
}
SLAB = {
    "type": "slab",
    "concrete": "C45/55",
    "section": {"shape": "hollow-core", "b": "1200 mm", "h": "200 mm", "voids": {"count": 6, "diameter": "150 mm"}},
    "length": "8 m",
    "support": "simple",
    "exposure": "XC1",
    "humidity": "50 %",
    "tendons": STRANDS,
    "actions": [
        {"name": "G", "kind": "permanent", "category": "structure", "My": "42 kN*m", "Vz": "21 kN"},
        {"name": "Q", "kind": "imposed", "category": "office", "My": "29 kN*m", "Vz": "14.5 kN"},
    ],
}
LOW_ROW = {"face": "bottom", "axis": "60 mm", "count": 6}
BEAM = SLAB | {
    "type": "beam",
    "steel": "B500B",
    "section": {"shape": "rectangle", "b": "400 mm", "h": "600 mm"},
    "restraint_spacing": "0 m",
    "stirrups": {"legs": 3, "diameter": "10 mm", "spacing": "200 mm", "steel": "B500B"},
    # The moment at mid-span would hide the tension near the ends.
    "tendons": STRANDS | {"rows": [LOW_ROW], "transfer_moment": "48 kN*m", "temperature_difference": "0 K"},
}
RAISED = BEAM["tendons"] | {"rows": [LOW_ROW | {"count": 4}, LOW_ROW | {"axis": "200 mm", "count": 2}]}


def forces(shear, **place):
    return [
        {"case": "support", "Vz": f"{shear} kN"} | place,
        {"case": "span", "My": "100 kN*m", "at": "4 m"},
        {"state": "characteristic", "My": "70 kN*m", "long_term": 0.7, "at": "4 m"},
    ]


def loaded(member, cases):
    return without(member, "actions") | {"forces": cases}


MEMBERS = {
    "slab": SLAB,
    "young": loaded(SLAB, forces(30)) | {"tendons": STRANDS | {"transfer_strength": "35 %"}},
    "cambered": SLAB | {"camber_limit": "5 mm"},
    "at the support": loaded(SLAB, forces(100, at="0.1 m")),
    "in the span": loaded(SLAB, forces(100, at="1.5 m")),
    "bare top": BEAM,
    "top bars": BEAM | {"bars": [{"face": "top", "count": 4, "diameter": "12 mm", "axis": "50 mm"}]},
    "raised strands": BEAM | {"tendons": RAISED, "handling": {"lifting": "0.3 m"}},
    "long overhangs": BEAM | {"tendons": RAISED, "handling": {"lifting": "2 m"}},
    "short seat": loaded(BEAM, forces(280)) | {"free_support": {"width": "100 mm", "embedment": "100 mm"}},
    "unknown seat": loaded(BEAM, forces(280)),
    "half described": BEAM | {"tendons": STRANDS | {"rows": [LOW_ROW | {"debonded": 2}]}},
    "beyond the end": loaded(SLAB, forces(50, at="9 m")),
}


@pytest.fixture(scope="module")
def results():
    members = [member | {"id": name} for name, member in MEMBERS.items()]
    return members_by_id(checker.check({"code": "en1992", "members": members}, brief=True))


@pytest.mark.parametrize("name", ["slab", "top bars", "raised strands", "in the span"])
def test_a_sound_member_passes_whole(results, name):
    assert objections(results[name]) == {}


@pytest.mark.parametrize(
    ("name", "rule"),
    [
        ("young", "concrete-at-transfer"),
        ("bare top", "cracks-at-transfer"),
        ("long overhangs", "cracks-at-transfer"),
        ("cambered", "camber"),
    ],
)
def test_a_member_that_is_unsafe_at_one_stage_fails_there_alone(results, name, rule):
    assert objections(results[name]) == {rule: "fail"}


def test_a_web_within_the_transmission_length_is_weaker(results):
    assert objections(results["at the support"])["shear-web-tension"] == "fail"


def test_strands_cannot_anchor_a_cracked_web_on_a_short_seat(results):
    assert objections(results["short seat"])["shear-free-support"] == "fail"
    assert "free_support" in rule_of(results["unknown seat"], "shear-added-tension").reason


@pytest.mark.parametrize(("name", "word"), [("half described", "debonded_length"), ("beyond the end", "beyond")])
def test_a_place_that_cannot_be_is_never_a_pass(results, name, word):
    assert results[name].status == "not-checked"
    assert any(word in (check.reason or "") for check in results[name].checks)


@pytest.mark.parametrize("project", ["post-tensioned-beam", "flat-slab-tendons"])
def test_the_project_passes_on_every_topic(project):
    (member,) = checker.check(PROJECTS / f"{project}.yaml", brief=True).members
    topics = {check.topic for check in member.checks if check.status == "pass"}
    assert objections(member) == {}
    assert topics >= {"prestress", "section-strength", "shear", "crack-width", "deflection", "detailing"}


def test_the_camber_of_a_column_is_a_bow_that_its_load_magnifies():
    def moment(axis):
        tendons = STRANDS | {"rows": [{"face": "bottom", "axis": axis, "count": 4}]}
        column = {
            "id": "C",
            "type": "column",
            "concrete": "C45/55",
            "section": {"shape": "rectangle", "b": "400 mm", "h": "300 mm"},
            "length": "6 m",
            "effective_length": {"y": "6 m", "z": "1 m"},
            "tendons": tendons,
            "forces": [{"N": "-200 kN", "My": "-10 kN*m", "long_term": 0}],
        }
        (member,) = checker.check({"code": "en1992", "checks": ["section-strength"], "members": [column]}).members
        return values(rule_of(member, "deformation-model"))["My_design"]

    assert moment("100 mm") < 1.3 * moment("150 mm") < 0


def ducted(duct):
    tendons = STRANDS | {"method": "post-tensioned", "bonded": True, "length": "8 m", "duct": duct}
    member = BEAM | {"id": "B", "tendons": tendons}
    return checker.check({"code": "en1992", "checks": ["shear"], "members": [member]}).members[0]


def test_a_duct_is_a_type_alone_or_has_its_size():
    assert "tendons.duct.diameter" in rule_of(ducted("metal"), "shear-resistance").reason
    sized = ducted({"type": "metal", "diameter": "60 mm", "count": 2})
    assert values(rule_of(sized, "shear-resistance"))["b_w_nom"] == pytest.approx(400 - 0.5 * 2 * 60)


@pytest.mark.parametrize(("duct", "word"), [({"diamter": "60 mm"}, "diameter"), ({"type": "metall"}, "metal")])
def test_a_slip_in_a_duct_is_named(duct, word):
    with pytest.raises(checker.InputError, match=word):
        ducted(duct)
