"""Whole members with minor forces, and with shear and torsion in outlines that the codes do not name."""

import pytest
from support import members_by_id

import checker

MATERIALS = {"en1992": ("C30/37", "B500B"), "sp63": ("B30", "A500"), "snb": ("C30/37", "S500")}
RECTANGLE = {"shape": "rectangle", "b": "300 mm", "h": "600 mm"}
TEE = RECTANGLE | {"shape": "tee", "b_f": "900 mm", "h_f": "180 mm"}
EDGE = {"shape": "polygon", "unit": "mm", "points": [[0, 0], [300, 0], [300, 420], [900, 420], [900, 600], [0, 600]]}
CIRCLE = {"shape": "circle", "diameter": "500 mm"}
ROWS = [
    {"face": "bottom", "count": 3, "diameter": "22 mm", "axis": "50 mm"},
    {"face": "top", "count": 2, "diameter": "10 mm", "axis": "45 mm"},
]
MESH = [{"face": "bottom", "diameter": "20 mm", "spacing": "125 mm", "axis": "40 mm"}]
CORNERS = [{"y": f"{y} mm", "z": f"{z} mm", "diameter": "25 mm"} for y in (50, 250) for z in (50, 550)]
RING = [{"face": "perimeter", "count": 8, "diameter": "25 mm", "axis": "55 mm"}]
STRAY = {"Mz": "1.5 kN*m", "Vy": "0.7 kN", "T": "0.8 kN*m"}
TORQUES = (0, 1, 2, 3, 4, 8, 30)


def members(code):
    concrete, steel = MATERIALS[code]
    links = {"legs": 2, "diameter": "8 mm", "spacing": "150 mm", "steel": steel}
    closed = links | {"closed": True}
    base = {"code": code, "type": "beam", "concrete": concrete, "steel": steel}
    span = base | {"length": "6 m", "support": "simple", "exposure": "XC1", "humidity": "50 %", "bars": ROWS}
    shapes = {
        "rectangle": span | {"section": RECTANGLE, "stirrups": closed},
        "open links": span | {"section": RECTANGLE, "stirrups": links},
        "tee": span
        | {"section": TEE, "stirrups": closed, "flange_bars": {"diameter": "10 mm", "spacing": "150 mm"}}
        | {"bars": [ROWS[0], ROWS[1] | {"count": 4}]},
        "slab": span
        | {"type": "slab", "section": {"shape": "rectangle", "b": "1 m", "h": "320 mm"}, "bars": MESH}
        | {"cross_bars": {"diameter": "12 mm", "spacing": "200 mm"}},
    }
    for name, member in shapes.items():
        for kind, stray in (("clean", {}), ("stray", STRAY)):
            forces = [{"My": "150 kN*m"}, {"Vz": "110 kN"}, {"state": "characteristic", "My": "105 kN*m"}]
            yield f"{name} {kind}", member | {"forces": [case | stray | {"long_term": 0.7} for case in forces]}

    sheared = base | {"checks": ["shear", "torsion"], "stirrups": closed}
    for torque in TORQUES:
        forces = [{"Vz": "400 kN", "T": f"{torque} kN*m"}]
        yield f"torque {torque}", sheared | {"section": RECTANGLE, "bars": ROWS, "stirrups": links, "forces": forces}
    for name, section, bars in (("edge", EDGE, CORNERS), ("circle", CIRCLE, RING)):
        for kind, case in {
            "light": {"Vz": "40 kN", "Vy": "15 kN", "T": "5 kN*m"},
            "sheared": {"Vz": "450 kN"},
            "pushed sideways": {"Vz": "20 kN", "Vy": "300 kN"},
            "twisted": {"T": "120 kN*m"},
        }.items():
            yield f"{name} {kind}", sheared | {"section": section, "bars": bars, "forces": [case]}
    for name, case in (("along z", {"Vz": "100 kN"}), ("askew", {"Vz": "-80 kN", "Vy": "60 kN"})):
        yield name, sheared | {"section": CIRCLE, "bars": RING, "forces": [case]}


@pytest.fixture(scope="module", params=MATERIALS)
def results(request):
    project = {"members": [member | {"id": name} for name, member in members(request.param)]}
    return members_by_id(checker.check(project, brief=True))


def checks(member):
    return {check.rule: check for check in member.checks if check.status != "not-applicable"}


@pytest.mark.parametrize("name", ["rectangle", "open links", "tee", "slab"])
def test_stray_forces_leave_a_sound_member_passing_and_its_detailing_as_it_was(results, name):
    clean, stray = results[f"{name} clean"], results[f"{name} stray"]
    assert [(rule, check.status) for rule, check in checks(stray).items() if check.status != "pass"] == []
    before, after = (
        {rule: check.utilisation for rule, check in checks(member).items() if check.topic == "detailing"}
        for member in (clean, stray)
    )
    assert after == pytest.approx(before)


def test_the_result_says_that_the_rule_on_minor_forces_is_ours(results):
    assert "is ours, not the code's" in str(results["rectangle stray"].assumptions)
    assert "is ours, not the code's" not in str(results["rectangle clean"].assumptions)


def test_no_torque_mends_a_beam_that_fails_in_shear(results):
    assert [results[f"torque {torque}"].status for torque in TORQUES] == ["fail"] * len(TORQUES)


def test_a_minor_torque_without_closed_links_adds_to_the_shear(results):
    first, second = (checks(results[f"torque {torque}"])["minor-forces"].utilisation for torque in (1, 2))
    assert second > first > 1
    assert "minor-forces" not in checks(results["torque 8"])


@pytest.mark.parametrize("name", ["edge", "circle"])
def test_an_outline_that_the_code_does_not_name_passes_light_forces_and_no_heavy_one(results, name):
    assert results[f"{name} light"].status == "pass"
    assert [results[f"{name} {kind}"].status for kind in ("sheared", "pushed sideways", "twisted")] == ["fail"] * 3


def test_a_round_section_is_checked_for_the_resultant_shear(results):
    assert results["askew"].utilisation == pytest.approx(results["along z"].utilisation)
