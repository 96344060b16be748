"""Whole footings: against a separate calculation, and unsafe ones that must not pass."""

import footing_by_hand as by_hand
import pytest
import yaml
from footing_by_hand import Footing
from support import members_by_id

import checker
from checker.jobs.check.job import open_job
from checker.jobs.design.job import Designer
from checker.report.figures import figures_for
from checker.report.figures.canvas import ALARM

CODES = ("en1992", "sp63")
WHOLE = [
    Footing(M=(200, 500)),
    Footing(plan=(2.4, 4.2), thickness=0.6, column=(0.4, 0.6), N=900, M=(500, 1300)),
    Footing(plan=(2.4, 3), thickness=0.8, step=(1.2, 1.4, 0.4), column=(0.4, 0.6), N=2400, M=(100, 300)),
    Footing(
        plan=(1, 2.4), thickness=0.35, column=(1, 0.3), N=700, M=(0, 60), bars=((0.01, 0.2, 0.07), (0.016, 0.1, 0.055))
    ),
]


def layer(along, bars, axis, face="bottom", **more):
    return {"face": face, "along": along, "bars": bars, "axis": f"{axis} mm", **more}


def mesh(bars, face="bottom", **more):
    return [layer("y", bars, 95, face, **more), layer("z", bars, 60, face, **more)]


def forces(service=0.7, **ultimate):
    def case(share):
        return {k: f"{share * v} {'kN*m' if k[0] in 'MT' else 'kN'}" for k, v in ultimate.items()} | {"long_term": 0.7}

    return [case(1), case(service) | {"state": "characteristic"}]


def sides(b, h):
    return {"b": f"{b} m", "h": f"{h} m"}


SOUND = {"bars": mesh("Ø16@125"), "forces": forces(N=-2200)}
HANGING = {"plan": sides(3, 6), "thickness": "0.45 m", "overburden": "60 kPa", "forces": forces(N=-100, My=800)}
HANGING |= {"column": sides(0.6, 1), "bars": mesh("Ø20@100")}
STRIP = {"plan": sides(6, 2), "column": sides(6, 0.3), "thickness": "0.4 m", "bars": mesh("Ø14@150")}
# Each changes a sound pad, and names the rule that must fail: one for both codes, or one for each.
UNSAFE = {
    "too little steel": ({"bars": mesh("Ø12@200"), "forces": forces(0.4, N=-2200)}, "bending"),
    "too little steel one way": ({"bars": [layer("y", "Ø10@200", 80), layer("z", "Ø20@100", 60)]}, "bending"),
    "counted bars": ({"bars": mesh("13Ø12")}, "bending"),
    "a thin slab": ({"thickness": "0.42 m", "bars": mesh("Ø20@100")}, "punching"),
    "a thin slab under a pedestal": (
        {"thickness": "1.8 m", "steps": [sides(0.7, 0.7) | {"height": "1.45 m"}], "bars": mesh("Ø20@75")},
        "punching",
    ),
    "a rib does not stop punching": (
        {"thickness": "0.47 m", "steps": [sides(0.45, 3) | {"height": "0.1 m"}], "bars": mesh("Ø20@100")},
        "punching",
    ),
    "a narrow pad": ({"plan": sides(0.8, 4), "thickness": "0.45 m", "bars": mesh("Ø25@100")}, "shear"),
    "a small column": ({"column": sides(0.18, 0.18), "thickness": "0.9 m"}, "bearing"),
    "overturning": ({"forces": forces(N=-100, Mz=620)}, "overturning"),
    "overturning by a shear of the other sign": ({"forces": forces(N=-100, My=-400, Vz=330)}, "overturning"),
    "uplift": ({"forces": [*forces(N=-2200), {"N": "300 kN"}]}, "overturning"),
    "no top bars": (HANGING, "bending"),
    "top bars the wrong way": (HANGING | {"bars": [*HANGING["bars"], layer("y", "Ø20@100", 60, "top")]}, "bending"),
    "the ground, with the weights": ({"allowed_pressure": "200 kPa"}, "pressure"),
    "the ground at a corner": ({"allowed_pressure": "240 kPa", "forces": forces(N=-2200, My=130, Mz=130)}, "pressure"),
    "one end of a wall": (STRIP | {"forces": forces(N=-3600, Mz=5000)}, "bending"),
    "thick bars in a short cantilever": (
        {"plan": sides(1.3, 1.3), "thickness": "0.45 m", "bars": mesh("Ø32@200"), "forces": forces(N=-1900)},
        "anchorage",
    ),
    "wide cracks": ({"crack_limit": "0.05 mm", "forces": forces(1.1, N=-2200)}, "crack-width"),
    "cast on soil": ({"cast_against": "soil"}, "cover"),
    "bars far apart": ({"bars": mesh("Ø32@450")}, "bars"),
    "bars crowded by a second layer": ({"bars": mesh("Ø20@80") * 2}, "bars"),
}
UNCHECKED = {
    "a torque": {"forces": forces(N=-2200, T=200)},
    "a punching force": {"forces": forces(N=-2200, F=500)},
    "a line load": {"forces": [*forces(N=-2200), {"N": "-100 kN", "q": "900 kN/m"}]},
    "the wrong sign": {"forces": forces(N=100)},
    "no service case": {"forces": forces(N=-2200)[:1]},
    "no bars one way": {"bars": mesh("Ø16@125")[:1]},
    "top bars alone": {"bars": mesh("Ø16@125", "top")},
    "bars in the wrong half": {"bars": [layer("y", "Ø16@125", 400), layer("z", "Ø16@125", 60)]},
    "links, which are not counted": {"stirrups": {"legs": 2, "diameter": "8 mm", "spacing": "100 mm"}},
    "a column with one side": {"column": {"b": "0.45 m"}},
    "a column beyond the plan": {"column": sides(3.2, 0.45)},
    "steps from the top down": {"steps": [sides(1, 1) | {"height": "0.1 m"}, sides(2, 2) | {"height": "0.1 m"}]},
    "steps as high as the whole": {"steps": [sides(1, 1) | {"height": "0.65 m"}]},
    "a plan in the wrong unit": {"plan": sides(300, 300)},
    "a slab with a plan": {"type": "slab"},
}
PASSING = {
    "the sound pad": {},
    "a round column": {"column": {"diameter": "0.5 m"}},
    "a little of every force": {"forces": forces(N=-2200, My=12, Mz=-7, Vy=3, Vz=-4, T=0.8)},
    "top bars": HANGING | {"bars": [*HANGING["bars"], *mesh("Ø16@150", "top")]},
    "a wall": STRIP | {"forces": forces(N=-3000)},
    "a stepped strip": STRIP
    | {"thickness": "0.7 m", "steps": [sides(6, 1) | {"height": "0.3 m"}], "forces": forces(N=-3000)},
    "a step as wide as the plan": {"thickness": "0.9 m", "steps": [sides(3, 1.5) | {"height": "0.25 m"}]},
    "a pedestal": {"thickness": "2.1 m", "steps": [sides(0.9, 0.9) | {"height": "1.5 m"}]},
    "bent bars": {"bars": mesh("Ø16@125", bend="300 mm")},
    "an accidental case": {"forces": [*forces(N=-2200), {"state": "accidental", "N": "-2300 kN"}]},
}


@pytest.fixture(scope="module")
def results():
    changes = {name: own for name, (own, _) in UNSAFE.items()} | UNCHECKED | PASSING
    members = [
        member | {"id": f"{code} {name}", "code": code}
        for code in CODES
        for name, member in [
            *((number, footing.member(code)) for number, footing in enumerate(WHOLE)),
            *((name, Footing().member(code) | SOUND | own) for name, own in changes.items()),
        ]
    ]
    return members_by_id(checker.check({"members": members}, brief=True))


def with_status(member, status):
    return [check.rule for check in member.checks if check.status == status]


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("number", range(len(WHOLE)))
def test_each_rule_agrees_with_a_separate_calculation(results, code, number):
    expected = getattr(by_hand, code)(WHOLE[number])
    found = {check.rule: check.utilisation for check in results[f"{code} {number}"].checks if check.rule in expected}
    # The calculation leaves out the cracking of a plain top.
    if number == 1:
        assert found.pop("footing-crack-width") >= 0.995 * expected.pop("footing-crack-width")
    assert found == pytest.approx(expected, rel=0.005)


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("name", UNSAFE)
def test_an_unsafe_footing_fails_by_its_own_rule(results, code, name):
    assert f"footing-{UNSAFE[name][1]}" in with_status(results[f"{code} {name}"], "fail")


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("name", UNCHECKED)
def test_what_no_rule_covers_is_not_a_pass(results, code, name):
    assert results[f"{code} {name}"].status != "pass"
    assert with_status(results[f"{code} {name}"], "not-checked")


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("name", PASSING)
def test_a_sound_footing_passes_by_the_rules_for_footings_alone(results, code, name):
    member = results[f"{code} {name}"]
    assert (with_status(member, "fail"), with_status(member, "not-checked"), member.unused) == ([], [], ())
    assert all(rule.startswith("footing-") for rule in with_status(member, "pass"))


def test_the_result_says_that_the_soil_is_left_to_the_user(results):
    assert any("settlement and sliding are yours" in text for text in results["sp63 the sound pad"].assumptions)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"bars": [layer("y", "Ø20@200", 60), layer("z", "Ø20@200", 60)]}, "run through those that cross them"),
        ({"bars": [layer("y", "Ø20@200", 60, "left")]}, "at the bottom or at the top"),
        ({"bars": [layer("y", "Ø20@200", 5)]}, "outside the concrete"),
        ({"bars": [layer("y", "1Ø20", 60)]}, "at least two bars"),
        (
            {"bars": [layer("y", "Ø20@200", 60), {"face": "bottom", "bars": "Ø20@200", "axis": "80 mm"}]},
            '"along" is missing',
        ),
        ({"type": "slab", "section": {"shape": "rectangle", **sides(1, 0.6)}}, "for the bars of a footing"),
    ],
)
def test_a_mesh_that_cannot_be_is_refused(change, message):
    with pytest.raises(checker.InputError, match=message):
        checker.check({"code": "sp63", "members": [Footing().member("sp63") | {"id": "F"} | change]})


def test_design_finds_the_lightest_mesh_and_weighs_it(tmp_path):
    bars = [
        {"face": "bottom", "along": way, "diameter": "auto", "spacing": "200 mm", "axis": axis}
        for way, axis in (("y", "80 mm"), ("z", "60 mm"))
    ]
    member = Footing(N=2000).member("en1992") | {"id": "F", "bars": bars}
    (path := tmp_path / "pad.yaml").write_text(yaml.safe_dump({"code": "en1992", "members": [member]}))
    (found,) = Designer(path).design().designs[0].members
    # By hand, 542 kN*m needs 2240 mm2, and the least steel is 2576 mm2; fifteen bars of 14 mm have 2309 mm2.
    assert [steel.diameter for steel in found.steel] == [16, 16]
    assert found.mass == pytest.approx(2 * 15 * 2.9 * 1.578, rel=0.001)


@pytest.mark.parametrize("allowed", [{}, {"allowed_pressure": "300 kPa"}])
def test_the_report_draws_the_plan_with_its_pressure(allowed):
    job = open_job({"code": "sp63", "members": [WHOLE[1].member("sp63") | {"id": "F"} | allowed]})
    (figure,) = figures_for(job, job.check(None, brief=False), job.tasks(None))
    assert "pressure in case" in figure.caption
    assert ALARM in figure.svg()


def test_a_users_own_footing_type_keeps_the_rules_that_it_had(tmp_path):
    (folder := tmp_path / "own").mkdir()
    pack = {
        "extends": "sp63",
        "types": ["footing"],
        "inputs": {"type": {"choices": ["footing"]}, "plan": {"unit": "m"}},
    }
    (folder / "code.yaml").write_text(yaml.safe_dump(pack))
    member = {
        "id": "F",
        "type": "footing",
        "plan": "2 m",
        "concrete": "B25",
        "steel": "A500",
        "forces": [{"My": "900 kN*m"}],
    }
    member |= {
        "section": {"shape": "rectangle", **sides(1, 0.4)},
        "bars": [{"face": "bottom", "bars": "5Ø12", "axis": "50 mm"}],
    }
    (found,) = checker.check({"code": "own", "members": [member]}, rules=[tmp_path]).members
    assert "deformation-model" in with_status(found, "fail")
