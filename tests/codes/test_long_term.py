"""The long-term topic as a user meets it.

The deflections and limit loads of the sample column are from a separate calculation, as in docs/topics/long-term.md
and tests/mechanics/test_creep_benchmarks.py.
"""

import pytest
from pytest import approx
from support import PROJECTS, check_members, problems, read_yaml_file, rule_of, values, write

import checker

PROJECT = PROJECTS / "creep-column.yaml"
SERVICE = "sp63:edition=2012,history_strengths=service,moment_curvature=three-lines"


def column(*history, **changes):
    member = read_yaml_file(PROJECT)["members"][0] | changes
    return member | {"load_history": list(history)} if history else member


def load(age, force, eccentricity=0.1, about="My"):
    return {"age": f"{age} day", "N": f"{-force} kN", about: f"{force * eccentricity} kN*m"}


def checked(*members, code=SERVICE, **options):
    results = check_members(*members, code=code, only="long-term", **options).members
    return [rule_of(member, "creep-stability") for member in results]


@pytest.fixture(scope="module")
def project():
    return checker.check(PROJECT).members


def test_the_benchmark_column_settles_and_has_a_limit_load_well_below_the_codes_critical_force(project):
    found = values(rule_of(project[0], "creep-stability"))
    assert project[0].status == "pass"
    assert [found["deflection"][0], found["deflection"][-1], found["N_limit"]] == approx([11.83, 46.09, 415], rel=5e-3)
    assert [found["t"][0], found["t"][-1]] == approx([28, 18250])
    assert found["stiffness"][-1] < found["stiffness"][0] / 2
    assert "deflection_published" not in found
    assert any("creep is not linear" in text for text in project[0].warnings)
    assert any("beside the code" in text for text in project[0].assumptions)


def test_late_loading_deflects_less_and_an_overload_more(project):
    usual, late, overloaded = (values(rule_of(member, "creep-stability")) for member in project)
    assert late["final_deflection"] < 0.9 * usual["final_deflection"]
    assert overloaded["t"][24:26] == approx([58, 58])
    assert overloaded["deflection"][24] > 1.5 * overloaded["deflection"][25]
    assert overloaded["final_deflection"] == approx(usual["final_deflection"], rel=5e-3)


@pytest.mark.parametrize(
    ("sustained", "expected"), [(0, [6554.45263, 1150.04186, 1.3529238]), (1, [4156.42632, 729.285039, 1.69883637])]
)
def test_the_codes_critical_force_agrees_with_a_separate_calculation(sustained, expected):
    member = column(
        bars=[{"face": face, "area": "628 mm2", "axis": "50 mm"} for face in ("top", "bottom")],
        forces=[{"N": "-300 kN", "My": "30 kN*m", "long_term": sustained}],
        end_conditions={"y": "pinned-pinned", "z": "fixed-fixed"},
    )
    found = values(rule_of(check_members(member, code="sp63", only="section-strength").members[0], "deformation-model"))
    assert [found["D_ult"], found["N_cr"], found["eta"]] == approx(expected, rel=1e-4)


def test_the_full_curves_agree_with_a_separate_calculation_by_fibres_and_shooting():
    (check,) = checked(
        column(forces=[{"case": "U1", "N": "-1 kN"}]), code="sp63:edition=2012,history_strengths=service"
    )
    assert [values(check)["final_deflection"], values(check)["N_limit"]] == approx([49.56, 416.7], rel=3e-3)
    assert check.case is None


def test_a_column_that_buckles_fails_with_its_age():
    (member,) = check_members(column(load(28, 425)), code=SERVICE, only="long-term").members
    found = values(rule_of(member, "creep-stability"))
    assert member.status == "fail"
    assert 60 < found["failure_age"] < 1000
    assert max(filter(None, found["t"])) == found["failure_age"]
    assert any("buckles or breaks at the age of" in text for text in member.warnings)


def test_a_load_beyond_the_squash_load_fails_at_once():
    (check,) = checked(column(load(28, 5000, 0)))
    assert (check.status, values(check)["failure_age"]) == ("fail", 28)


def test_the_weak_axis_is_followed_although_the_load_bends_the_other():
    (check,) = checked(column(load(28, 900, 0.01), section={"shape": "rectangle", "b": "200 mm", "h": "600 mm"}))
    assert (check.status, check.item) == ("fail", "about z")


def test_the_bow_is_tried_both_ways():
    (check,) = checked(column(load(28, 300, -0.1, "Mz"), bow="20 mm"))
    assert check.item == "about z, imperfection reversed"
    assert values(check)["final_deflection"] < -50


def test_the_published_kernel_is_shown_with_a_warning_and_leaves_the_verdict_alone(project):
    (member,) = check_members(column(), code=f"{SERVICE},published_kernel=true", only="long-term").members
    found = values(rule_of(member, "creep-stability"))
    assert member.utilisation == project[0].utilisation
    assert found["deflection_published"][15] < found["deflection"][15]
    assert [found["N_cr_published"][0], found["N_cr_published"][-1]] == approx([638.2, 632.1], rel=3e-3)
    assert any("can be unsafe" in text for text in member.warnings)


def test_a_users_folder_adds_a_measure(tmp_path):
    measure = "quantities:\n  C_own: {formula: C_28 * (1 - exp(-t_held / 100 day)) if t_held > 0 else 0, unit: 1/MPa}\n"
    member = column(creep_measure="own")
    (check,) = checked(member, rules=write(tmp_path, {"sp63/measure.yaml": measure}))
    assert values(check)["final_deflection"] == approx(46.09, rel=5e-3)
    (check,) = checked(member)
    assert check.status == "not-checked"
    assert "C_own" in check.reason


def test_a_negative_measure_is_not_a_pass(tmp_path):
    measure = "quantities:\n  C_own: {formula: -C_28 * t_held / 50 year, unit: 1/MPa}\n"
    (check,) = checked(column(creep_measure="own"), rules=write(tmp_path, {"sp63/measure.yaml": measure}))
    assert check.status == "not-checked"


@pytest.mark.parametrize(
    ("history", "message"),
    [
        ([load(58, 300), load(28, 300)], "found 28 day after 58 day; list the items in order of age"),
        ([load(28, 300), load(28, 200)], "each age once"),
        ([load(-5, 300)], "it must be more than 0 day"),
        ([load(28, -300)], "it must be at most 0 kN"),
        ([{"N": "-300 kN"}], '"age" is missing'),
    ],
)
def test_a_bad_history_is_one_clear_error(history, message):
    (problem,) = problems(lambda: checked(column(*history)))
    assert message in str(problem)
    assert "load_history" in str(problem)


@pytest.mark.parametrize(
    ("member", "reason"),
    [
        (column(load(20000, 300)), "service_life"),
        (column(end_conditions="fixed-fixed-sway"), "effective_length"),
        (column(load(28, 300) | {"qz": "1 kN/m"}, effective_length="15 m"), "end_conditions"),
        (column(load(28, 300), load(58, 0), bars=[]), "plain column"),
        (column(type="beam"), "only a column"),
        (column(creep_measure="annex-b"), "en1992"),
    ],
)
def test_what_is_not_covered_is_not_checked(member, reason):
    (check,) = checked(member)
    assert check.status == "not-checked"
    assert reason in check.reason
