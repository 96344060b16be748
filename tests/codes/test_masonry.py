"""Masonry piers and walls, as a user checks them."""

import re

import pytest
import yaml
from support import PROJECTS, ROOT, beam, check_members, problems, rectangle, rule_of, run, values, without_none

import checker

CODE = "snip-masonry"
BRICK = {"unit": "clay-brick", "grade": "M100", "mortar": "M50"}
TEE = {"shape": "tee", "b": "640 mm", "h": "1030 mm", "b_f": "1160 mm", "h_f": "510 mm"}
MESHES = {"diameter": "4 mm", "cell": "50 mm", "spacing": "231 mm", "steel": "B500"}


def polygon(*points):
    return {"shape": "polygon", "unit": "mm", "points": [list(point) for point in points]}


def case(N=-250, **others):
    return [{"N": f"{N} kN"} | {key: f"{v} kN*m" if key[0] in "MT" else f"{v} kN" for key, v in others.items()}]


def pier(**changes):
    member = {"id": "P1", "type": "pier", "masonry": BRICK, "section": rectangle(510, 510), "length": "3.3 m"}
    member |= {"effective_length": "3.3 m", "forces": case(My=8)} | changes
    return without_none(member)


def checked(code=CODE, **changes):
    return check_members(pier(**changes), code=code).members[0]


def ratios(member):
    return {check.rule: check.utilisation for check in member.checks if check.utilisation is not None}


def test_the_brick_pier_project_passes():
    done = run("check", PROJECTS / "brick-pier.yaml")
    assert done.returncode == 0, done.stdout + done.stderr
    assert "3 members: 3 pass" in done.stdout


def test_the_pier_in_the_manual_passes_with_the_capacity_of_a_separate_calculation():
    snippet = re.search(r"```yaml\n(.*?)```", (ROOT / "docs/codes/snip-masonry.md").read_text("utf-8"), re.DOTALL)[1]
    (member,) = checker.check(yaml.safe_load(snippet)).members
    assert member.status == "pass"
    assert rule_of(member, "eccentric-compression").capacity == pytest.approx(273.05, abs=0.01)


def test_the_later_edition_lowers_brick_of_unknown_grading_and_says_so():
    member = checked(f"{CODE}:edition=sp15-2020")
    assert rule_of(member, "eccentric-compression").capacity == pytest.approx(0.9 * 273.05, abs=0.01)
    assert any("graded_on_mortar" in text for text in member.assumptions)


def test_a_replaced_strength_takes_the_work_factors_and_is_listed():
    member = checked(masonry=BRICK | {"R": "2 MPa"})
    assert values(rule_of(member, "central-compression"))["R"] == pytest.approx(1.6)
    assert any("R = 2 MPa is given" in text for text in member.assumptions)


@pytest.mark.parametrize(("b", "h"), [(380, 770), (250, 1000)])
def test_turning_or_mirroring_the_section_changes_nothing(b, h):
    first = checked(section=rectangle(b, h), forces=case(-150, My=12, Mz=3, Vz=9))
    turned = checked(section=rectangle(h, b), forces=case(-150, Mz=-12, My=-3, Vy=-9))
    drawn = checked(section=polygon((0, 0), (b, 0), (b, h), (0, h)), forces=case(-150, My=12, Mz=3, Vz=9))
    assert "eccentric-compression" in ratios(first)
    assert ratios(turned) == pytest.approx(ratios(first))
    assert ratios(drawn) == pytest.approx(ratios(first))


def test_a_tee_on_its_side_has_the_same_capacity():
    half = [(520, 320), (0, 320), (0, 580), (-510, 580)]
    lying = polygon(*half, *((y, -z) for y, z in reversed(half)))
    upright = checked(section=TEE, forces=case(-600, My=-90, Mz=40))
    assert ratios(checked(section=lying, forces=case(-600, Mz=90, My=40))) == pytest.approx(ratios(upright))


def test_a_nearly_rectangular_outline_gains_nothing_under_two_moments():
    forces = case(-100, My=12, Mz=14)
    exact = checked(section=rectangle(640, 640), forces=forces)
    chipped = checked(section=polygon((1, 0), (639, 0), (640, 1), (640, 640), (0, 640), (0, 1)), forces=forces)
    assert ratios(chipped)["eccentric-compression"] == pytest.approx(ratios(exact)["eccentric-compression"], rel=5e-3)


def test_a_section_drawn_askew_buckles_about_its_weak_principal_axis():
    askew = checked(section=polygon((0, 0), (800, 600), (560, 920), (-240, 320)), forces=case())
    square_on = checked(section=rectangle(1000, 400), forces=case())
    assert ratios(askew)["central-compression"] == pytest.approx(ratios(square_on)["central-compression"], rel=3e-3)


def test_a_thin_tee_takes_its_accidental_eccentricity_the_worse_way():
    half = [(500, 0), (500, 120), (125, 120), (125, 250)]
    up = [*half, *((-y, z) for y, z in reversed(half))]
    first, second = (checked(section=polygon(*((y, s * z) for y, z in up)), forces=case(-50)) for s in (1, -1))
    assert ratios(first) == pytest.approx(ratios(second))
    assert rule_of(first, "eccentric-compression").item != rule_of(second, "eccentric-compression").item


@pytest.mark.parametrize("section", [rectangle(510, 510), TEE, {"shape": "circle", "diameter": "640 mm"}])
@pytest.mark.parametrize("forces", [case(-10, My=7), case(-10, Mz=-7), case(-10, My=7, Mz=7), case(0, My=1)])
def test_a_force_outside_the_section_fails(section, forces):
    assert checked(section=section, forces=forces, checks=["compression"]).status == "fail"


def test_tension_fails_once_its_sign_is_sure():
    assert checked(forces=case(5)).status == "not-checked"
    assert checked(forces=case(5), in_tension=True).status == "fail"
    assert checked(forces=case(5) + case(-100)).status == "fail"


def test_a_slenderness_beyond_the_table_is_not_extrapolated():
    member = checked(effective_length={"y": "3.3 m", "z": "30 m"}, forces=case(-1), checks=["compression"])
    assert member.status == "not-checked"
    assert "table 7.1" in rule_of(member, "central-compression").reason


@pytest.mark.parametrize(
    "changes",
    [
        {"meshes": MESHES | {"spacing": "460 mm", "cell": "30 mm"}},
        {"meshes": MESHES | {"cell": "120 mm"}},
        {"masonry": BRICK | {"mortar": "M25"}},
        {"effective_length": "8 m"},
        {"forces": case(My=15, Mz=15)},
    ],
)
def test_meshes_outside_their_limits_add_nothing_and_warn(changes):
    meshed = checked(**{"meshes": MESHES} | changes)
    assert ratios(meshed) == ratios(checked(**changes | {"meshes": None}))
    assert any("not counted" in text for text in meshed.warnings)


@pytest.mark.parametrize(
    "changes",
    [
        {"masonry": None},
        {"effective_length": None},
        {"forces": None},
        {"forces": case(T=5)},
        {"forces": case(F_loc=20)},
        {"masonry": BRICK | {"voids": "40 %"}},
        {"masonry": BRICK | {"unit": "ceramic-stone"}},
        {"masonry": BRICK | {"grade": "B2.5"}},
        {"meshes": MESHES | {"steel": "A800"}},
        {"spanning": "horizontal"},
    ],
)
def test_what_is_unknown_or_not_covered_is_not_a_pass(changes):
    assert checked(**changes).status == "not-checked"


def test_an_unknown_unit_is_refused_with_the_nearest_name():
    (problem,) = problems(lambda: checked(masonry=BRICK | {"unit": "clay-brik"}))
    assert "clay-brick" in str(problem)


def test_actions_are_combined_and_friction_takes_the_lightest_combination():
    actions = [
        {"name": "G", "kind": "permanent", "category": "structure", "N": "-200 kN"},
        {"name": "W", "kind": "wind", "Vz": "50 kN"},
    ]
    member = checked(forces=None, actions=actions)
    shear = rule_of(member, "bed-joint-shear")
    assert member.status == "pass"
    assert rule_of(member, "central-compression").demand == pytest.approx(1.1 * 200)
    assert (shear.demand, shear.capacity) == pytest.approx((1.4 * 50, 0.16 * 260.1 + 0.8 * 0.7 * 0.9 * 200))


def test_masonry_and_concrete_stand_in_one_project():
    result = checker.check({"code": "sp63", "members": [beam(checks=["section-strength"]), pier(code=CODE)]})
    assert [(member.code, member.status) for member in result.members] == [("sp63", "pass"), (CODE, "pass")]


@pytest.mark.parametrize(("code", "member"), [("sp63", pier()), (CODE, beam())])
def test_a_member_that_its_code_cannot_check_is_not_checked(code, member):
    assert checker.check({"code": code, "members": [member]}).status == "not-checked"


def test_a_long_pier_between_openings_has_the_limit_of_its_wall_whatever_its_type():
    described = {"section": rectangle(1160, 380), "wall_openings": "36 %", "free_length": "6 m"}
    as_pier, as_wall = checked(**described), checked(**described, type="wall")
    assert ratios(as_pier) == ratios(as_wall)
    assert rule_of(as_pier, "height-to-thickness").capacity == pytest.approx(0.8 * 25)


@pytest.mark.parametrize(
    ("b", "more", "strength"),
    [(1000, {}, 1.5), (1160, {}, 1.2), (1160, {"wall_openings": "0 %"}, 1.5), (1160, {"free_length": "6 m"}, 1.5)],
)
def test_a_small_wall_has_its_whole_strength_only_as_a_strip(b, more, strength):
    member = checked(type="wall", section=rectangle(b, 250), forces=case(-100), **more)
    assert values(rule_of(member, "central-compression"))["R"] == pytest.approx(strength)


def test_a_load_that_a_floor_joint_might_not_carry_is_pointed_out_until_the_joint_is_given():
    """0.8 * 1.2 * 260.1 = 249.7 kN."""

    def warned(**changes):
        return any("floor_joint" in text for text in checked(**changes).warnings)

    assert warned(forces=case(-255))
    assert not warned(forces=case(-245))
    assert not warned(forces=case(-255), floor_joint={"area": "0 m2", "voids": "none"})


def load(kind, N, category=None, **more):
    named = {"category": category} if category else {}
    return {"name": f"{category or kind} {N}", "kind": kind, "N": f"{-N} kN", **named, **more}


@pytest.mark.parametrize(
    ("actions", "force"),
    [
        ([load("permanent", 50, "finishes"), load("permanent", 20, "soil")], 65 + 23),
        ([load("imposed", 100, "storage"), load("imposed", 60, "equipment")], 1.2 * 160),
        ([load("imposed", 100, "storage"), load("snow", 50)], 120 + 70),
        ([load("imposed", 60, "office"), load("snow", 40), load("wind", 30)], 72 + 0.9 * 56 + 0.7 * 42),
        ([load("snow", 60), load("snow", 50), load("temperature", 40)], 1.4 * 110 + 0.9 * 44),
        ([load("imposed", 80, "office"), load("imposed", 70, "residential")], 96 + 91),
        ([load("imposed", 80, "parking"), load("imposed", 70, "shopping")], 1.2 * 150),
        ([load("imposed", 50, "roof"), load("snow", 60)], 84),
    ],
)
def test_a_pier_takes_the_worst_basic_combination_of_sp_20(actions, force):
    member = checked(forces=None, actions=[load("permanent", 100, "structure"), *actions])
    assert rule_of(member, "central-compression").demand == pytest.approx(110 + force)


def test_a_three_layer_wall_does_not_pass_without_its_factor_for_importance():
    path = ROOT / "docs/codes/three-layer-wall-revised.yaml"
    assert checker.check(path, code=f"{CODE}:gamma_n=1.1").status == "not-checked"
    assert checker.check(path, code=f"{CODE}:gamma_n=1.1,importance_included=true").status == "pass"


PILASTER = {"shape": "tee", "b": "380 mm", "h": "770 mm", "b_f": "1290 mm", "h_f": "380 mm"}


@pytest.mark.parametrize("moments", [{"My": -60, "My_mid": 59}, {"My": 59, "My_mid": -60}])
def test_a_pilaster_is_checked_under_the_lesser_moment_if_that_loads_its_other_side(moments):
    # The centroid is (490200 * 190 + 148200 * 575) / 638400 = 279.4 mm from the flange's face; 59 / 200 is more.
    member = checked(section=PILASTER, forces=case(-200, **moments))
    assert rule_of(member, "eccentric-compression").status == "fail"
    assert ratios(member)["eccentricity-limit"] == pytest.approx(295 / (0.9 * 279.375))
    assert checked(section=PILASTER, forces=case(-200, My=-60, My_mid=-59)).status == "pass"


def test_the_bed_joint_of_a_pilaster_has_the_lesser_area_of_its_two_moments():
    # 40 / 200 leaves a strip of flange 2 * (279.375 - 200) deep; bond is 0.16 MPa, and friction 0.56 * 0.9 N.
    member = checked(section=PILASTER, forces=case(-200, My=40, My_mid=-41, Vz=30))
    assert ratios(member)["bed-joint-shear"] == pytest.approx(30 / (0.16 * 1.29 * 158.75 + 0.504 * 200))


def test_a_trace_of_a_moment_does_not_hide_the_accidental_eccentricity_of_the_other_side():
    thin = {"shape": "tee", "b": "250 mm", "h": "250 mm", "b_f": "1000 mm", "h_f": "120 mm"}
    y = (120_000 * 60 + 32_500 * 185) / 152_500
    member = checked(section=thin, length="2.5 m", effective_length="2.5 m", forces=case(-100, My=-0.02))
    assert ratios(member)["eccentricity-limit"] == pytest.approx(20 / (y - 20))


def test_an_angle_whose_moments_both_change_sign_asks_for_two_cases():
    angle = polygon((0, 0), (1030, 0), (1030, 510), (510, 510), (510, 1030), (0, 1030))
    member = checked(section=angle, forces=case(My=10, My_mid=-5, Mz=5, Mz_mid=-10))
    assert "two cases" in rule_of(member, "eccentric-compression").reason
    assert checked(section=angle, forces=case(My=10, My_mid=-5, Mz=5)).status == "pass"
