"""Plates as whole members: their inputs, zones and columns, and SP 63 against a separate calculation."""

from dataclasses import replace

import numpy as np
import pytest
from plate_by_hand import LAYERS, Plate, plastic_factor
from support import beam, check_members, problems, rule_of, without_none, write

import checker

FLOOR = Plate(200, dict(zip(LAYERS, [(12, 100, 35), (12, 150, 47), (12, 200, 35), (12, 200, 47)], strict=True)))
WALL = Plate(200, {(face, along): (12, 200, 42) if along == "y" else (10, 200, 31) for face, along in LAYERS}, 3000)
HEAVY = Plate(200, {(face, along): (20, 150, 35 if along == "x" else 55) for face, along in LAYERS})
ADDED = [
    {"face": "top", "along": "x", "bars": "d16@200", "axis": "35 mm"},
    {"face": "top", "along": "y", "bars": "d16@200", "axis": "47 mm"},
]
COLUMN = {"name": "C1", "position": "inner", "b": "400 mm", "h": "300 mm"}
STRENGTH = ["section-strength"]


def member(plate=FLOOR, forces=None, **changes):
    found = {"id": "P", **replace(plate, forces=forces or {"mxx": 20}).member()}
    found |= {"forces" if key == "cases" else key: value for key, value in changes.items()}
    return without_none(found)


def checked(*members, code="sp63", **options):
    named = [own | {"id": str(number)} for number, own in enumerate(members)]
    return sorted(check_members(*named, code=code, brief=True, **options).members, key=lambda own: int(own.id))


UNSAFE = {
    "twisting at a corner with no top bars": (replace(FLOOR, bars=dict(list(FLOOR.bars.items())[:2])), {"mxy": 20}),
    "moments that pass one at a time": (FLOOR, {"mxx": -33, "myy": -30, "mxy": -20}),
    "bending and shear in the plane that pass apart": (FLOOR, {"mxx": 66, "myy": 40, "nxy": 380}),
    "the same with the shear reversed": (FLOOR, {"mxx": 66, "myy": 40, "nxy": -380}),
    "twisting and shear in the plane that pass apart": (FLOOR, {"mxy": 28, "nxy": 450}),
    "bending with tension": (FLOOR, {"mxx": 60, "nxx": 350}),
    "tension that the heavier face alone would carry": (FLOOR, {"nxx": 650}),
    "too much steel for the concrete in twisting": (HEAVY, {"mxy": 80}),
    "compression with shear in the plane": (WALL, {"nyy": -2750, "nxx": -1200, "nxy": 700}),
    "compression with a moment": (WALL, {"nyy": -2000, "myy": 75}),
}


def test_plates_that_plastic_theory_cannot_hold_fail():
    results = checked(*(member(*own) for own in UNSAFE.values()), only=STRENGTH)
    for (name, (plate, forces)), result in zip(UNSAFE.items(), results, strict=True):
        assert plastic_factor(replace(plate, forces=forces)) < 1, name
        assert result.status == "fail", name


def test_what_passes_under_all_six_forces_is_within_plastic_theory():
    random, keys = np.random.default_rng(0), ("nxx", "nyy", "nxy", "mxx", "myy", "mxy")
    plates = [
        replace(plate, forces=dict(zip(keys, (random.normal(size=6) * sizes).round(1).tolist(), strict=True)))
        for plate, sizes in ((FLOOR, [250, 250, 150, 25, 20, 12]), (HEAVY, [700, 700, 300, 50, 45, 20]))
        for _ in range(40)
    ]
    results = checked(*(member(plate, plate.forces) for plate in plates), only=STRENGTH)
    near = [plate for plate, own in zip(plates, results, strict=True) if own.status == "pass" and own.utilisation > 0.8]
    assert len(near) > 10
    assert min(map(plastic_factor, near)) > 0.96


def test_a_wall_fails_where_the_separate_calculation_does():
    walls = [
        replace(WALL, forces={"nyy": -n, "myy": m, "mxy": twist}, share=1)
        for n in (200, 700, 1300, 1900)
        for m in (5, -25, 45)
        for twist in (0, 15)
    ]
    results = checked(*(member(wall, wall.forces) for wall in walls), only=STRENGTH)
    assert [rule_of(own, "plate-bending").status == "pass" for own in results] == [wall.holds() for wall in walls]
    assert {wall.holds() for wall in walls} == {True, False}


def test_crack_widths_agree_with_fibres_under_bending_and_an_axial_force():
    plates = [replace(FLOOR, forces={"mxx": 45, "nxx": n}, share=0.9) for n in (-300, 0, 120)]
    members = [member(cases=plate.member("characteristic")["forces"]) for plate in plates]
    for plate, result in zip(plates, checked(*members, only=["crack-width"]), strict=True):
        lasting, brief = plate.crack_widths("bottom", "x")
        assert result.utilisation == pytest.approx(max(lasting / 0.3, brief / 0.4), rel=0.002)


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"forces": {"nyy": -500}, "final_forces": None}, "give upright, length and effective_length"),
        ({"plate": WALL, "forces": {"nyy": 300}}, "compression is negative"),
        ({"thickness": None}, "needs its thickness"),
        ({"thickness": "80 mm"}, "its own half"),
        ({"stirrups": {"legs": 2, "diameter": "8 mm", "spacing": "100 mm"}}, "bars and links"),
        ({"bars": [{"face": "bottom", "along": "x", "area": "565 cm2/m", "axis": "35 mm"}]}, "above the usual"),
    ],
)
def test_a_plate_that_cannot_be_judged_says_why(changes, reason):
    [result] = checked(member(**changes), only=STRENGTH)
    assert result.status == "not-checked"
    assert any(reason in (check.reason or "") for check in result.checks)


def test_cases_that_cannot_be_of_the_same_loads_are_not_checked_in_any_layer():
    pairs = {(3, 21): "not-checked", (35, 3): "not-checked", (28, 21): "pass"}
    members = [
        member(cases=[{key: f"{sign * first} kN*m/m"}, {"state": "characteristic", key: f"{sign * second} kN*m/m"}])
        for key in ("mxx", "myy")
        for sign in (1, -1)
        for first, second in pairs
    ]
    assert [own.status for own in checked(*members, only=["crack-width"])] == [*pairs.values()] * 4


def test_a_floor_needs_a_service_case_and_a_compressed_wall_does_not():
    floor, wall = checked(member(), member(WALL, {"nyy": -800, "myy": 5}))
    assert (rule_of(floor, "plate-crack-width").status, wall.status) == ("not-checked", "pass")
    assert any("deflection" in entry.text and entry.prominent for entry in wall.not_covered)
    assert {check.rule for check in wall.checks if check.status == "pass" and "plate" not in check.rule} == {
        "concrete-for-bars",
        "steel-sizes",
    }


@pytest.mark.parametrize(
    ("written", "words"),
    [
        (member(cases=[{"My": "20 kN*m"}]), "a force of a bar"),
        (member(cases=[{"F": "200 kN"}]), 'under "columns"'),
        (member(cases=None, actions=[{"name": "G", "kind": "permanent", "N": "-5 kN"}]), "a force of a bar"),
        (beam(forces=[{"mxx": "20 kN*m/m"}]), "a shell force"),
        (beam(added_bars=ADDED), "only the zones of a plate"),
        (beam(columns=[COLUMN]), "only a plate lists columns"),
        (member(section={"shape": "rectangle", "b": "1 m", "h": "200 mm"}), "no section"),
        (member(bars=[ADDED[0] | {"along": "z"}]), "along x or y"),
        (member(bars=[{"face": "top", "along": "x", "area": "565 mm2", "axis": "35 mm"}]), "mm2/m"),
        (member(columns=[COLUMN | {"zone": "none such"}]), "unknown zone"),
        (member(columns=[COLUMN | {"forces": [{"mxx": "1 kN*m/m"}]}]), "takes only F"),
        (member(sections=[{"name": "A", "shear_by_punching": True}]), 'one of the "columns" names'),
    ],
)
def test_what_belongs_to_another_type_is_one_clear_error(written, words):
    [fault] = problems(lambda: check_members(written, code="sp63"))
    assert words in str(fault)


@pytest.mark.parametrize(
    ("whole", "zone", "names"),
    [("1-3", "2", "123"), ("S*", "S2", ("S1", "S2", "S3")), (None, "2", "123")],
)
def test_added_bars_serve_only_the_elements_of_their_zone(tmp_path, whole, zone, names):
    rows = "".join(f"P,{name},ULS,-60,0,0\n" for name in names)
    table = write(tmp_path, {"f.csv": f"member,element,case,mxx (kN*m/m),myy (kN*m/m),mxy (kN*m/m)\n{rows}"}) / "f.csv"
    plate = member(cases=None, elements=whole, sections=[{"name": "A", "elements": zone, "added_bars": ADDED}])
    [result] = check_members(plate, code="sp63", forces=[table], only=STRENGTH, by="element").members
    assert {place.element: place.status for place in result.places} == dict(
        zip(names, ["fail", "pass", "fail"], strict=True)
    )


def test_forces_of_the_whole_plate_are_checked_with_its_own_bars_too():
    [result] = checked(member(forces={"mxx": -60}, sections=[{"name": "A", "added_bars": ADDED}]), only=STRENGTH)
    assert result.status == "fail"


@pytest.mark.parametrize(("code", "concrete", "steel"), [("sp63", "B25", "A500"), ("en1992", "C30/37", "B500B")])
@pytest.mark.parametrize(
    ("face", "depth", "ratios"),
    # The top has 1570.8 mm2/m each way at 165 and 153 mm; the bottom 1131.0 and 754.0.
    [("top", 159, (1570.8, 1570.8)), (None, 159, (1131.0, 754.0))],
)
def test_a_column_punches_as_in_a_slab_with_the_bars_of_its_zone(code, concrete, steel, face, depth, ratios):
    forces, materials = [{"F": "300 kN", "F_My": "15 kN*m"}], {"concrete": concrete, "steel": steel}
    column = COLUMN | {"zone": "A", "forces": forces} | ({"tension_face": face} if face else {})
    plate = member(**materials, sections=[{"name": "A", "added_bars": ADDED}], columns=[column])
    steel_ratio = {key: f"{area / depth / 10} %" for key, area in zip("yz", ratios, strict=True)}
    punching = {key: COLUMN[key] for key in ("position", "b", "h")}
    punching |= {"effective_depth": f"{depth} mm", "steel_ratio": steel_ratio}
    slab = {"type": "slab", **materials, "punching": punching, "forces": forces}
    ours, theirs = checked(plate, slab, code=code, only=["punching"])
    [check] = [own for own in ours.checks if own.rule == "punching" and own.utilisation]
    assert check.section == "C1"
    assert check.utilisation == pytest.approx(rule_of(theirs, "punching").utilisation, rel=1e-4)


def test_a_raft_says_which_face_its_column_is_taken_to_stretch():
    column = COLUMN | {"forces": [{"F": "300 kN"}]}
    rafts = [member(cast_against="blinding", columns=[own]) for own in (column, column | {"tension_face": "top"})]
    said = [any("at a pile" in text for text in raft.assumptions) for raft in checked(*rafts, only=["punching"])]
    assert said == [True, False]


def test_a_column_with_no_forces_or_no_bars_over_it_is_not_checked():
    bare = replace(FLOOR, bars=dict(list(FLOOR.bars.items())[:2]))
    members = member(columns=[COLUMN]), member(bare, columns=[COLUMN | {"forces": [{"F": "50 kN"}]}])
    assert [own.status for own in checked(*members, only=["punching"])] == ["not-checked"] * 2


def test_actions_are_combined_as_for_any_member():
    actions = [{"name": "G", "kind": "permanent", "factor": 1.2, "mxx": "30 kN*m/m", "mxy": "5 kN*m/m"}]
    combined = [{"mxx": "36 kN*m/m", "mxy": "6 kN*m/m"}]
    first, second = checked(member(cases=None, actions=actions), member(cases=combined), only=STRENGTH)
    assert first.utilisation == pytest.approx(second.utilisation)


def test_the_layered_method_leaves_a_beam_to_the_deformation_model():
    own = beam(concrete="B25", steel="A500")
    first, second = (checked(own, code=code, only=STRENGTH)[0] for code in ("sp63", "sp63:method=layered"))
    assert rule_of(second, "deformation-model").utilisation == rule_of(first, "deformation-model").utilisation > 0


def test_a_users_plate_keeps_its_meaning_beside_the_shipped_one(tmp_path):
    files = {
        "own/code.yaml": """
            extends: sp63
            types: [plate]
            inputs:
              type: {choices: [plate]}
              thickness: {unit: mm}
              columns: {kind: count}
              added_bars: {kind: boolean}
              mxx: {per: case, unit: kN*m/m, force: [ultimate]}
            """,
        "own/own-bending.yaml": """
            topic: section-strength
            types: [plate]
            covers: [mxx]
            check: mxx <= columns * thickness^2 * 1 MPa if added_bars else false
            """,
    }
    theirs = {"id": "A", "type": "plate", "thickness": "200 mm", "columns": 2, "added_bars": True}
    theirs["forces"] = [{"mxx": "20 kN*m/m"}]
    shipped = member(thickness=None, thickness_shipped="200 mm", type="plate-shipped")
    shipped["forces"] = [{"mxx_shipped": "50 kN*m/m", "myy": "25 kN*m/m", "mxy": "12 kN*m/m", "long_term": 0}]
    project = {"code": "own", "checks": STRENGTH, "members": [theirs, shipped]}
    found = {own.id: own.utilisation for own in checker.check(project, rules=write(tmp_path, files)).members}
    expected = replace(FLOOR, forces={"mxx": 50, "myy": 25, "mxy": 12}).bending()
    assert found == pytest.approx({"A": 0.25, "P": expected}, rel=1e-4)


@pytest.mark.parametrize("code", ["sp63", "en1992"])
def test_shear_is_not_left_to_a_column_too_light_to_cause_it(code):
    """300 kN over the column's 1.4 m is 214 kN/m, and 10 kN is 7 kN/m."""
    zone = {"name": "A", "shear_by_punching": True, "forces": [{"vxz": "300 kN/m"}]}
    columns = [COLUMN | {"zone": "A", "forces": [{"F": f"{force} kN"}]} for force in (300, 10, 0)]
    results = checked(*(member(sections=[zone], columns=[own]) for own in columns), code=code, only="shear")
    assert [own.status for own in results] == ["pass", "not-checked", "not-checked"]


@pytest.mark.parametrize("code", ["sp63", "en1992"])
def test_a_tank_wall_is_asked_for_its_service_case(code):
    """450 kN/m over 200 mm is 2.25 MPa, above the 1.55 MPa at which B25 cracks."""
    walls = [member(WALL, {"nxx": 450}), member(WALL, {"nxx": 50}, crack_limit="0.1 mm"), member(WALL, {"nxx": 50})]
    results = checked(*walls, code=code, only="crack-width")
    assert [own.status == "not-checked" for own in results] == [True, True, False]


def test_twisting_that_would_crush_the_cracked_concrete_does_not_pass_on_the_quick_method_alone():
    """With ample bars, each half of the depth is a strut of 0.6 R_b: 0.6 * 14.5 * 200^2 / 8 = 43.5 kN m/m.

    (8.104) allows 58. The bent case is the one that governs the quick method.
    """
    bars = [
        {"face": face, "along": along, "bars": "d16@100", "axis": f"{axis} mm"}
        for face in ("bottom", "top")
        for along, axis in (("x", 35), ("y", 51))
    ]
    plate = {"type": "plate", "concrete": "B25", "steel": "A500", "thickness": "200 mm", "bars": bars}
    bent = {"mxx": "110 kN*m/m", "long_term": 0}
    plates = [
        plate | {"id": str(mxy), "forces": [bent, {"mxy": f"{mxy} kN*m/m", "long_term": 0}]} for mxy in (10, 40, 56)
    ]
    light, heavy, crushed = check_members(*plates, code="sp63", only=STRENGTH).members
    assert [own.status for own in (light, heavy, crushed)] == ["pass", "pass", "not-checked"]
    assert rule_of(light, "plate-layered").status == "not-applicable"
    assert rule_of(heavy, "plate-layered").demand == pytest.approx(40 / 43.5, rel=0.005)
    assert "layered_review" in rule_of(crushed, "plate-layered").reason

    (accepted,) = check_members(plates[2], code="sp63:layered_review=false", only=STRENGTH).members
    assert (accepted.status, "can overrate" in "".join(accepted.warnings)) == ("pass", True)
