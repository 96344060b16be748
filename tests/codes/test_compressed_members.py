"""Columns, limit forces and the annex, from project to verdict. Each rule's own figures are among its examples."""

import random

import pytest
from support import beam, check_members, rectangle, rule_of, values, write

from checker.mechanics.section import solver

LIMIT_FORCES = "sp63:method=limit-forces"


def layer(face, diameter, axis=50):
    return {"face": face, "count": 2, "diameter": f"{diameter} mm", "axis": f"{axis} mm"}


def column(**changes):
    usual = {
        "type": "column",
        "section": rectangle(400, 400),
        "bars": [layer("bottom", 25), layer("top", 25)],
        "length": "5 m",
        "effective_length": "5 m",
        "forces": [{"N": "-1200 kN", "My": "50 kN*m"}],
    }
    return beam(**(usual | changes))


def results(members, code, only="section-strength"):
    named = [member | {"id": str(place)} for place, member in enumerate(members)]
    return check_members(*named, code=code, only=only, brief=True).members


STRAINS = """
topic: long-term
steps:
  eps_0:
    solver: strain-state
    arguments: {section: design_section, N: N, My: My, Mz: Mz}
    results: {curvature: curvature, eps_s: steel_strain, eps_b: concrete_strain}
check: eps_b <= eps_b2
show: [curvature, eps_s]
"""


def test_the_published_sections_have_the_recomputed_strains(tmp_path):
    """Krakovsky's manual to SP 63.13330.2012, examples IV.Б.2.1, IV.Е.2.1 and IV.Г.2.1, recomputed."""
    bent = beam(
        id="bent",
        concrete={"class": "B15", "R_b": "7.65 MPa"},
        steel="A400",
        section=rectangle(300, 600),
        bars=[{"face": "bottom", "area": "1236 mm2", "axis": "40 mm"}],
    )
    pulled = beam(
        id="pulled",
        concrete={"class": "B25", "R_b": "13.05 MPa"},
        steel="A500",
        section=rectangle(500, 300),
        bars=[{"face": face, "area": "981.5 mm2", "axis": "40 mm"} for face in ("bottom", "top")],
        forces=[{"N": "97 kN", "My": "80 kN*m"}],
    )
    circle = beam(
        id="round",
        cast_upright=False,
        concrete="B25",
        steel="A400",
        section={"shape": "circle", "diameter": "400 mm"},
        bars=[{"face": "perimeter", "count": 6, "diameter": "25 mm", "axis": "35 mm", "angle": "90 deg"}],
        forces=[{"N": "-600 kN", "My": "156.2 kN*m"}],
    )
    rules = write(tmp_path, {"sp63/strains.yaml": STRAINS})
    result = check_members(bent, pulled, circle, code="sp63:edition=2012", rules=rules, only="long-term")
    bent, pulled, circle = (values(rule_of(member, "strains")) for member in result.members)
    assert [bent[name] for name in ("curvature", "eps_s", "eps_b")] == pytest.approx([0.01204, 0.00372, 0.00302], 0.01)
    assert [pulled[name] for name in ("curvature", "eps_0", "eps_s")] == pytest.approx(
        [0.011857, 0.0007456, 0.00205], 0.005
    )
    assert circle["curvature"] == pytest.approx(0.01279, 0.01)


@pytest.mark.parametrize("code", ["sp63", LIMIT_FORCES, "en1992", "en1992:second_order=nominal-stiffness"])
@pytest.mark.parametrize("moment", [0, 5, 60])
def test_a_column_is_as_strong_whichever_face_has_the_heavy_bars(code, moment):
    turns = [("top", "bottom", "My", 1), ("bottom", "top", "My", -1), ("right", "left", "Mz", 1)]
    members = [
        column(bars=[layer(heavy, 32), layer(light, 12)], forces=[{"N": "-1200 kN", name: f"{sign * moment} kN*m"}])
        for heavy, light, name, sign in turns
    ]
    first, *others = (member.utilisation for member in results(members, code))
    assert others == pytest.approx([first, first], rel=1e-5)


@pytest.mark.parametrize("code", ["sp63", LIMIT_FORCES, "en1992", "en1992:second_order=nominal-stiffness"])
def test_a_longer_column_is_never_better_and_fails_in_the_end(code):
    members = [column(length=f"{length} m", effective_length=f"{length} m") for length in (1, 3, 6, 9, 30)]
    found = results(members, code)
    ratios = [member.utilisation for member in found]
    assert ratios == sorted(ratios)
    assert (found[0].status, found[-1].status) == ("pass", "fail")


@pytest.mark.parametrize("code", ["sp63", LIMIT_FORCES, "en1992"])
def test_a_trace_of_compression_hardly_changes_a_beam_without_a_length(code):
    bent, pressed = results([beam(), beam(forces=[{"N": "-0.5 kN", "My": "200 kN*m"}])], code)
    assert pressed.utilisation == pytest.approx(bent.utilisation, rel=0.005)


@pytest.mark.parametrize(("code", "solved"), [("sp63", 3), ("en1992", 2)])
def test_a_section_is_solved_once_for_each_case_and_situation(monkeypatch, code, solved):
    rows, solve = [], solver.load_factor

    def counting(sections, index, *loads, **options):
        rows.append(len(index))
        return solve(sections, index, *loads, **options)

    monkeypatch.setattr(solver, "load_factor", counting)
    forces = [{"N": "-500 kN", "My": "5 kN*m", "long_term": 0.5}, {"N": "-900 kN"}]
    results([beam(type="section", forces=forces)], code)
    assert sum(rows) == solved


def test_limit_forces_say_what_they_do_not_cover_even_when_the_topics_are_narrowed():
    circle = {"shape": "circle", "diameter": "500 mm"}
    ring_of_bars = [{"face": "perimeter", "count": 8, "diameter": "20 mm", "axis": "50 mm"}]
    tendon = [layer("bottom", 20) | {"steel": "A800", "prestress": "400 MPa"}]
    members = [
        column(type="section", forces=[{"N": f"{axial} kN", "My": "20 kN*m"} | more], **changes)
        for axial in (-300, 0, 100)
        for more, changes in [
            ({"Mz": "10 kN*m"}, {}),
            ({}, {"section": circle, "bars": ring_of_bars}),
            ({}, {"section": {"shape": "box", "b": "400 mm", "h": "400 mm", "t": "100 mm"}}),
            ({}, {"bars": tendon}),
        ]
    ]
    assert {member.status for member in results(members, LIMIT_FORCES)} == {"not-checked"}


def test_limit_forces_pass_no_section_that_is_a_tenth_over_its_strength_by_the_deformation_model():
    rng, members, loads = random.Random(3), [], []
    for _ in range(80):
        b, h = rng.choice([200, 400]), rng.choice([300, 600])
        bars = [layer(face, rng.choice([10, 16, 25, 32])) for face in rng.sample(["bottom", "top"], rng.choice([1, 2]))]
        members.append(beam(type="section", section=rectangle(b, h), bars=bars))
        loads.append((rng.choice([0, rng.uniform(-2000, 0), rng.uniform(0, 300)]), rng.uniform(-100, 100)))

    def loaded(factors):
        return [
            member | {"forces": [{"N": f"{k * axial} kN", "My": f"{k * moment} kN*m"}]}
            for member, (axial, moment), k in zip(members, loads, factors, strict=True)
        ]

    factors = [1.1 / member.utilisation for member in results(loaded([1] * len(members)), "sp63")]
    assert {member.status for member in results(loaded(factors), LIMIT_FORCES)} == {"fail"}


def test_the_annex_changes_the_inherited_rules_and_leaves_nothing_open_in_bending():
    """A separate calculation with f_cd = 17 MPa; with the recommended 20 MPa the utilisation is 0.908."""
    (member,) = results([beam()], "en1992-uk")
    assert member.utilisation == pytest.approx(0.92684, rel=1e-3)
    assert not any("partial annex" in warning for warning in member.warnings)
