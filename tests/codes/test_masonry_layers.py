"""The three-layer wall of the monograph, and the revised wall in the manual."""

import pytest
from support import PROJECTS, ROOT, problems, read_yaml_file, rule_of, run, values

import checker

FAILING = PROJECTS / "three-layer-wall.yaml"
PASSING = ROOT / "docs/codes/three-layer-wall-revised.yaml"


def checked(path, change=lambda wall: None):
    project = read_yaml_file(path)
    change(project["members"][0])
    return checker.check(project).members[0]


@pytest.fixture(scope="module")
def wall():
    return checker.check(FAILING).members[0]


def test_the_wall_fails_in_its_diaphragms_its_outer_leaf_and_as_a_whole(wall):
    failed = {check.rule: (check.demand, check.capacity) for check in wall.checks if check.status == "fail"}
    # The monograph rounds the leaves' areas by up to 2 %, which moves its results by up to 0.4 %.
    assert failed == {
        "diaphragm-shear-top": pytest.approx((0.259, 0.12), rel=5e-3),
        "diaphragm-shear-base": pytest.approx((0.156, 0.12), rel=5e-3),
        "reduced-section": pytest.approx((0.359, 0.236), rel=5e-3),
        "leaf-forces": pytest.approx((0.2474, 1.1 * 0.174), rel=1e-4),
    }
    assert values(rule_of(wall, "diaphragm-shear-base"))["dN_base"] == pytest.approx(0.186, abs=5e-4)


@pytest.mark.parametrize(("term", "expected"), [("tau_end", 0.159555), ("tau_after", 0.033625), ("tau_t", 0.066068)])
def test_each_term_of_the_top_shear_agrees_with_a_separate_calculation(wall, term, expected):
    assert values(rule_of(wall, "diaphragm-shear-top"))[term] == pytest.approx(expected, rel=1e-4)


def test_summer_governs_the_shear_and_winter_the_compression(wall):
    assert rule_of(wall, "diaphragm-shear-top").item == "warm season, long term"
    assert rule_of(wall, "reduced-section").item == "cold season, storeys[5]"


def test_the_report_marks_the_proposal_and_every_override():
    done = run("check", FAILING)
    report = " ".join(done.stdout.split())
    assert done.returncode == 1
    assert "a published proposal, not a clause of the code" in report
    for override in ("R_sq = 0.24 MPa", "phi = 0.95", "phi_c = 0.94", "e_v = 20 mm"):
        assert f"{override} is given in place of" in report


def test_without_the_overrides_the_tables_of_the_code_apply():
    member = checked(FAILING, lambda wall: (wall.pop("settings"), wall["layers"]["diaphragms"].pop("R_sq")))
    assert rule_of(member, "diaphragm-shear-top").capacity == pytest.approx(0.5 * 0.55)
    assert rule_of(member, "reduced-section").capacity == pytest.approx(0.25820, rel=1e-4)  # a separate calculation


def test_the_revised_wall_passes_with_the_figures_of_a_separate_calculation():
    (member,) = checker.check(PASSING).members
    assert member.status == "pass"
    assert not any("in place of" in text for text in member.assumptions)
    assert rule_of(member, "diaphragm-shear-top").demand == pytest.approx(0.21237, rel=1e-4)
    assert rule_of(member, "diaphragm-shear-base").demand == pytest.approx(0.08591, rel=1e-4)
    assert rule_of(member, "reduced-section").capacity == pytest.approx(0.39798, rel=1e-4)
    assert any("tension, by up to 47.89" in text for text in member.warnings)


def test_walls_of_different_heights_and_a_solid_wall_are_checked_together_as_apart():
    tall, low = (read_yaml_file(path)["members"][0] for path in (FAILING, PASSING))
    low["storeys"] = low["storeys"][:3]
    solid = read_yaml_file(PROJECTS / "brick-pier.yaml")["members"][2] | {"id": "solid"}

    def verdicts(*members):
        result = checker.check({"code": "snip-masonry", "members": list(members)}, brief=True)
        return [(check.rule, check.status, check.utilisation) for member in result.members for check in member.checks]

    assert verdicts(tall, low, solid) == verdicts(tall) + verdicts(low) + verdicts(solid)


@pytest.mark.parametrize(
    "change",
    [
        lambda wall: wall.pop("storeys"),
        lambda wall: wall.pop("layers"),
        lambda wall: wall.pop("outer_masonry"),
        lambda wall: wall.update(storeys=[]),
        lambda wall: wall.update(forces=[{"N": "-5000 kN"}], checks=["compression", "layers"]),
        lambda wall: wall.update(section={"shape": "rectangle", "b": "1 m", "h": "680 mm"}),
        lambda wall: wall["storeys"].insert(0, {"height": "3 m", "floor": "0 kN", "inner": "9 kN", "outer": "4 kN"}),
        lambda wall: wall["layers"].update(floor_at="300 mm"),
        lambda wall: wall["layers"].update(displacement_limit="10 mm"),
        lambda wall: wall["outer_masonry"].update(unit="clay-brick"),
    ],
)
def test_a_wall_that_is_half_described_or_outside_the_method_is_not_checked(change):
    assert checked(PASSING, change).status == "not-checked"


def test_a_cold_season_without_its_minus_sign_is_refused():
    (problem,) = problems(lambda: checked(PASSING, lambda wall: wall["layers"]["outer"].update(cold="70 K")))
    assert "at most 0" in str(problem)


def with_creep(inner, outer):
    """The revised wall with only these creep parameters of the method's own; None leaves one out."""

    def change(wall):
        del wall["layers"]["age"]
        for name, creep in (("inner", inner), ("outer", outer)):
            leaf = wall["layers"][name]
            for key in ("strength_use", "creep", "eta_base", "eta_top"):
                del leaf[key]
            if creep is not None:
                leaf["creep"] = creep

    return checked(PASSING, change)


def test_creep_that_is_left_out_takes_the_worse_end_of_its_range():
    left_out, soft_inner, soft_outer = with_creep(None, None), with_creep(0.7, 0.38), with_creep(0.38, 0.46)
    assert left_out.status == "pass"
    assert any("both ends of its range" in text for text in left_out.assumptions)
    for rule in ("diaphragm-shear-top", "diaphragm-shear-base", "leaf-forces"):
        ends = [rule_of(wall, rule).utilisation for wall in (soft_inner, soft_outer)]
        assert ends[0] != pytest.approx(ends[1])
        assert rule_of(left_out, rule).utilisation == pytest.approx(max(ends))


def test_a_wall_whose_storeys_have_floor_loads_is_load_bearing_whatever_its_role():
    member = checked(PASSING, lambda wall: wall.update(wall_role="self-supporting"))
    assert values(rule_of(member, "height-to-thickness"))["k"] <= 1  # table 9.4 gives 1.2 to a wall with no floor
    assert any("in spite of wall_role" in text for text in member.warnings)
