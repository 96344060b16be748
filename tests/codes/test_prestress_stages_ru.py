"""Whole pretensioned members: a sound one passes, and each that is unsafe at one stage fails there alone."""

import copy

import pytest
from support import PROJECTS, ROOT, members_by_id, objections, read_yaml_file, rule_of, values, without_none

import checker

SLAB = read_yaml_file(PROJECTS / "hollow-core-slab.yaml")["members"][0]
BEAM = {
    "type": "beam",
    "precast": True,
    "concrete": "B40",
    "steel": "A500",
    "exposure": "XC1",
    "humidity": "60 %",
    "length": "10 m",
    "support": "simple",
    "free_support": {"width": "200 mm", "embedment": "300 mm"},
    "section": {"shape": "rectangle", "b": "400 mm", "h": "600 mm"},
    "bars": [{"face": "top", "bars": "4Ø16", "axis": "45 mm"}],
    "stirrups": {"legs": 2, "diameter": "8 mm", "spacing": "150 mm", "steel": "A500"},
    "tendons": {
        "method": "pretensioned",
        "steel": "K1400",
        "diameter": "15 mm",
        "area": "141.6 mm2",
        "stress": "1100 MPa",
        "length": "20 m",
        "temperature_difference": "65 K",
        "transfer_strength": "80 %",
        "rows": [{"face": "bottom", "axis": "60 mm", "count": 7}, {"face": "bottom", "axis": "110 mm", "count": 7}],
    },
    "forces": [{"My": "400 kN*m"}, {"Vz": "160 kN"}, {"state": "characteristic", "My": "340 kN*m"}],
}


def changed(member, tendons=None, **keys):
    member = copy.deepcopy(member) | keys
    member["tendons"] |= tendons or {}
    return without_none(member)


LIGHT = [{"face": "bottom", "axis": "60 mm", "count": 5}]
MEMBERS = {
    "sound slab": (SLAB, []),
    "sound beam": (BEAM, []),
    "released too young": (
        changed(BEAM, {"transfer_strength": "50 %"}),
        ["concrete-at-transfer", "strength-at-transfer"],
    ),
    "cracked top with no bars": (
        changed(
            BEAM, {"rows": LIGHT}, bars=None, forces=[{"My": "250 kN*m"}, {"state": "characteristic", "My": "210 kN*m"}]
        ),
        ["cracks-at-transfer"],
    ),
    "short bearing": (changed(SLAB, free_support={"width": "50 mm", "embedment": "50 mm"}), ["tendons-at-support"]),
    "lifted near its middle": (
        changed(SLAB, handling={"lifting": "2.3 m"}),
        ["cracks-at-transfer", "strength-at-transfer"],
    ),
    "too much camber": (changed(BEAM, camber_limit="15 mm"), ["camber"]),
}


@pytest.fixture(scope="module")
def results():
    members = [member | {"id": name} for name, (member, _) in MEMBERS.items()]
    return members_by_id(checker.check({"code": "sp63", "members": members}, brief=True))


@pytest.mark.parametrize("name", MEMBERS)
def test_a_member_fails_only_at_the_stage_where_it_is_unsafe(results, name):
    faults = objections(results[name])
    assert faults == dict.fromkeys(MEMBERS[name][1], "fail")


def test_a_moment_within_the_anchorage_length_finds_less_strength():
    members = [
        changed(BEAM, id=at, forces=[{"My": "400 kN*m", "at": at}], checks=["section-strength"])
        for at in ("0.4 m", "5 m")
    ]
    for code in ("sp63", "snb"):
        tendons = {"tendons": BEAM["tendons"] | {"creep": 2, "shrinkage": 0.0004}}
        found = checker.check({"code": code, "members": [member | tendons for member in members]}, brief=True).members
        assert {member.id: member.status for member in found} == {"0.4 m": "fail", "5 m": "pass"}


def test_the_stand_ins_of_snb_take_its_own_losses():
    slab = changed(SLAB, {"creep": 2, "shrinkage": 0.0004}, concrete="C40/50")
    (found,) = checker.check({"code": "snb", "members": [slab]}).members
    own, lent = (values(rule_of(found, rule))["P_mt"] for rule in ("force-in-service", "deflection-with-tendons"))
    assert found.status == "pass"
    assert lent == pytest.approx(own)


@pytest.mark.parametrize("code", ["en1992", "esop"])
def test_the_slab_passes_under_the_european_codes_too(code):
    assert checker.check(PROJECTS / "hollow-core-slab.yaml", code, brief=True).status == "pass"


def test_young_concrete_has_the_values_of_the_class_of_its_strength():
    classes = read_yaml_file(ROOT / "codes/sp63/concrete.yaml")["tables"]["concrete_values"]["rows"]
    young = read_yaml_file(ROOT / "codes/sp63/prestress/young-concrete.yaml")["tables"]["young_concrete"]["rows"]
    assert young == {strength: row for strength, *row in classes.values() if strength >= 5}
