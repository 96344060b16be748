"""Codes side by side, the causes of their differences, and sweeps."""

import json
from math import pi

import pytest
from support import PROJECTS, beam, invoke, problems, terminal_text, write

import checker
from checker.jobs.check.job import open_job
from checker.jobs.compare.sweep import sweep
from checker.report.figures.compare import cause_figures, sweep_figures
from checker.report.terminal.comparison import print_comparison

STRENGTH = "section-strength"
CODES = ["sp63", "snb", "en1992"]
METHODS = ["sp63", "sp63:diagram=trilinear", "sp63:diagram=curvilinear", "sp63:method=limit-forces"]
METHODS += ["snb:diagram=sargin"]
BAR = pi * 20**2 / 4
ACTIONS = [
    {"name": "G", "kind": "permanent", "category": "structure", "My": "80 kN*m"},
    {"name": "Q", "kind": "imposed", "category": "office", "My": "40 kN*m"},
]


def project(*members):
    return {"code": "sp63", "checks": [STRENGTH], "members": list(members)}


def topic_of(comparison, name=STRENGTH):
    (found,) = [topic for topic in comparison.members[0].topics if topic.topic == name]
    return found


def causes(member, *codes, **options):
    return {part.cause: part.change for part in topic_of(checker.compare(project(member), codes, **options)).causes}


def tie(*steels, force=200):
    """Two bars of each steel, placed so that their force is central, in concrete that cracks well before they yield."""
    bars = [
        {"y": f"{y} mm", "z": f"{z} mm", "diameter": "20 mm", "steel": steel}
        for steel, z_at in zip(steels, (100, -100), strict=False)
        for y, z in ((100, z_at), (-100, -z_at))
    ]
    section = {"shape": "rectangle", "b": "250 mm", "h": "250 mm"}
    return beam(type="section", section=section, bars=bars, forces=[{"N": f"{force} kN"}])


def command(*arguments):
    done = invoke("compare", *arguments)
    return done.exit_code, done.stdout


def printed(comparison):
    return terminal_text(print_comparison, comparison, width=80)


@pytest.fixture(scope="module")
def column():
    return checker.compare(PROJECTS / "column.yaml", CODES, only=[STRENGTH, "shear"])


def test_each_column_equals_a_separate_check(column):
    for place, code in enumerate(CODES):
        (alone,) = checker.check(PROJECTS / "column.yaml", code, only=[STRENGTH, "shear"], brief=True).members
        whole = column.members[0].results[place]
        assert (whole.status, whole.utilisation) == (alone.status, alone.utilisation)
        for topic in column.members[0].topics:
            ratios = [check.utilisation for check in alone.checks if check.topic == topic.topic and check.utilisation]
            assert topic.results[place].utilisation == max(ratios, default=None)


def test_the_causes_add_up_to_the_difference(column):
    for name in (STRENGTH, "shear"):
        topic = topic_of(column, name)
        for result in topic.results[1:]:
            total = sum(part.change for part in topic.causes if part.code == result.code)
            assert total == pytest.approx(result.utilisation - topic.results[0].utilisation, abs=1e-12)


def test_nothing_is_left_to_the_formula_where_all_codes_use_the_deformation_model(column):
    found = {part.cause for part in topic_of(column).causes}
    assert found == {"loads", "concrete", "steel", "creep", "diagram", "second-order"}


def test_the_floor_beam_differs_in_bending_by_its_loads():
    found = checker.compare(PROJECTS / "floor-beam.yaml", CODES, only=STRENGTH)
    first, _, last = (result.utilisation for result in topic_of(found).results)
    # Separate calculation: the design moments of SP 20 and of EN 1990 (6.10), each on the other code's capacity.
    ratio = (1.35 * 97 + 1.5 * 54) / (1.1 * 70 + 1.3 * 27 + 1.2 * 54)
    (loads,) = [part.change for part in topic_of(found).causes if (part.code, part.cause) == ("en1992", "loads")]
    assert loads == pytest.approx((first * (ratio - 1) + last * (1 - 1 / ratio)) / 2, rel=1e-5)
    assert found.members[0].loads == "actions"


def test_the_losses_of_the_truss_stand_side_by_side():
    options = {"only": "prestress", "members": "bottom-chord", "why": False}
    found = checker.compare(PROJECTS / "roof-truss-24m.yaml", CODES, **options)
    values = {quantity.name: quantity.values for quantity in found.members[0].quantities}
    area = 80 * pi * 5**2 / 4
    for first, later, left in zip(
        *(values[n] for n in ("first-losses.loss", "later-losses.loss", "later-losses.final_force")), strict=True
    ):
        assert (1100 - first[0] - later[-1]) * area / 1000 == pytest.approx(left[0], rel=1e-3)
    assert len(set(values["first-losses.loss"])) == 3


def test_a_change_in_relaxation_is_put_down_to_the_later_losses():
    tendons = {"method": "pretensioned", "steel": "Y1860C", "diameter": "5 mm", "count": 20, "stress": "1100 MPa"}
    member = tie("A500") | {"type": "tie", "tendons": tendons | {"length": "25 m"}, "crack_control": "uncracked"}
    member["forces"] = [{"state": state, "N": "500 kN"} for state in ("characteristic", "frequent", "quasi-permanent")]
    found = checker.compare(project(member), ["en1992", "en1992:relaxation_time=1000 h"], only="stress-limits")
    assert [part.cause for part in topic_of(found, "stress-limits").causes] == ["later-losses"]


def test_a_code_compared_with_itself_has_no_causes():
    assert causes(beam(forces=None, actions=ACTIONS), "sp63", "sp63") == {}


@pytest.mark.parametrize(
    ("first", "second", "cause"),
    [
        ("en1992", "en1992:gamma_s=1.0", "steel"),
        ("sp63", "sp63:R_s=400 MPa", "steel"),
        ("sp63", "sp63:edition=2012", "steel"),
        ("en1992", "en1992:alpha_cc=0.85", "concrete"),
        ("en1992", "en1992-uk", "concrete"),
        ("en1992", "en1992:diagram=bilinear", "diagram"),
        ("sp63", "sp63:method=limit-forces", "formula"),
    ],
)
def test_one_changed_setting_is_put_down_to_its_cause_alone(first, second, cause):
    assert list(causes(beam(steel="A400"), first, second)) == [cause]


def test_a_factor_for_importance_on_given_forces_is_put_down_to_the_loads():
    assert list(causes(beam(), "en1992", "en1992:K_FI=1.1")) == ["loads"]


def test_each_bar_borrows_the_strength_of_its_own_steel():
    # Separate calculation: N over the sum of A_s R_s, with 435 and 210 MPa, and with 500 and 240 MPa over 1.15.
    expected = 200e3 / (2 * BAR * 740 / 1.15) - 200e3 / (2 * BAR * 645)
    assert causes(tie("A500", "A240"), "sp63", "en1992") == {"steel": pytest.approx(expected, rel=1e-3)}


@pytest.mark.parametrize(("share", "strength"), [(0, 14.5), (1, 0.9 * 14.5)])
def test_the_borrowed_concrete_follows_the_load_situation(share, strength):
    # Separate calculation: a squash load, in which A240 yields under both codes.
    member = tie("A240", "A240") | {"concrete": "B25", "forces": [{"N": "-1500 kN", "long_term": share}]}
    member["cast_upright"] = False

    def ratio(concrete, steel):
        return 1500e3 / (concrete * 62500 + steel * 4 * BAR)

    expected = sum(ratio(20 / 1.5, steel) - ratio(strength, steel) for steel in (210, 240 / 1.15)) / 2
    found = causes(member, "sp63", "en1992")
    assert found.keys() == {"concrete", "steel"}
    assert found["concrete"] == pytest.approx(expected, rel=1e-3)


def test_turning_a_comparison_round_turns_the_signs():
    member = beam(forces=None, actions=ACTIONS)
    there, back = causes(member, "sp63", "snb"), causes(member, "snb", "sp63")
    assert there == pytest.approx({cause: -change for cause, change in back.items()})


def test_members_that_are_explained_together_keep_their_own_causes():
    members = [beam(), tie("A500", "A240") | {"id": "T", "type": "beam"}]
    together = checker.compare(project(*members), ["sp63", "en1992"])
    for member, found in zip(members, together.members, strict=True):
        own = {part.cause: part.change for part in found.topics[0].causes}
        assert own == pytest.approx(causes(member, "sp63", "en1992"), abs=1e-6)


def own_code(folder, role="design_strength: f_own"):
    head = f"""
        title: Own
        types: [section]
        quantities:
          f_own: {{formula: 0.8 * f_k, unit: MPa}}
        causes:
          steel:
            quantities: {{{role}}}
    """
    rule = "topic: section-strength\ncovers: [N]\ncheck: N <= 0.9 * f_own * A_s_tot\n"
    return write(folder, {"own/code.yaml": head, "own/tension.yaml": rule})


def test_a_users_code_takes_part_by_naming_its_quantities(tmp_path):
    found = causes(tie("A500", "A500"), "sp63", "own", rules=own_code(tmp_path))
    # Separate calculation: the change from 435 to 400 MPa, in each code's own formula.
    steel = 200e3 / (4 * BAR) * (1 / 400 - 1 / 435) * (1 + 1 / 0.9) / 2
    assert found.keys() == {"steel", "formula"}
    assert found["steel"] == pytest.approx(steel, rel=1e-4)


def test_a_quantity_of_the_wrong_dimension_cannot_take_a_role(tmp_path):
    rules = own_code(tmp_path, "design_strength: A_s_tot")
    (fault,) = problems(lambda: causes(tie("A500"), "sp63", "own", rules=rules))
    assert fault.file.endswith("code.yaml")
    assert "design_strength is" in fault.message


def test_a_member_gives_its_class_for_each_code():
    member = beam(concrete={"sp63": "B25", "en1992": {"class": "C30/37", "f_cd": "19 MPa"}})
    for code, concrete in (("sp63", "B25"), ("en1992-uk", {"class": "C30/37", "f_cd": "19 MPa"})):
        ours, plain = (checker.check(project(m), code).members[0] for m in (member, beam(concrete=concrete)))
        assert ours.utilisation == plain.utilisation
    (fault,) = problems(lambda: checker.check(project(member), "snb"))
    assert (fault.key, fault.message[:25]) == ("members[B1].concrete", "there is no class for snb")
    found = checker.compare(project(member), ["sp63", "en1992"], why=False).members[0]
    assert found.quantities[0].values == (("B25",), ("C30/37",))


def test_a_bar_gives_its_steel_for_each_code():
    ours = checker.check(project(tie({"sp63": "A240", "snb": "S500"}, "A500")), "sp63").members[0]
    assert ours.utilisation == pytest.approx(200e3 / (2 * BAR * 645), rel=1e-5)


def test_a_topic_that_a_code_lacks_is_no_pass_and_has_no_causes(tmp_path):
    write(
        tmp_path, {"own/code.yaml": "{title: Own, extends: snb, drops: [deflection, deflection-with-tendons, camber]}"}
    )
    member = beam(length="6 m", support="simple", forces=None, actions=ACTIONS)
    found = checker.compare(project(member), ["en1992", "own"], only="deflection", rules=tmp_path)
    lacking = topic_of(found, "deflection").results[1]
    assert (lacking.status, lacking.lacking, topic_of(found, "deflection").causes) == ("not-checked", True, ())
    assert "NO RULES" in printed(found)


def test_a_force_that_no_rule_checks_is_shown(tmp_path):
    write(tmp_path, {"own/code.yaml": "{title: Own, extends: snb, drops: [torsion-resistance]}"})
    member = beam(type="section", forces=[{"T": "5 kN*m"}])
    found = checker.compare({"code": "own", "members": [member]}, ["own", "own"], rules=tmp_path)
    assert topic_of(found, "other").results[0].status == found.status == "not-checked"


def test_flipped_verdicts_come_first_within_80_columns():
    # Separate calculation: two bars carry 273 kN at 435 MPa, and 188 kN at 300 MPa.
    members = [tie("A500", force=100), tie("A500", force=200) | {"id": "T2"}]
    lines = printed(checker.compare(project(*members), ["sp63", "sp63:R_s=300 MPa"], why=False)).splitlines()
    flips = next(place for place, line in enumerate(lines) if line.startswith("Flipped verdicts"))
    assert lines[flips + 1].split() == ["T2:", "Section", "strength", "PASS", "0.73", "FAIL", "1.06"]
    assert flips < lines.index("T2  section") < lines.index("B1  section")
    assert max(map(len, lines)) <= 80


def test_the_command_compares_the_five_methods_of_the_beam_as_json():
    status, output = command(PROJECTS / "beam.yaml", "--format=json", *(f"--code={method}" for method in METHODS))
    found = json.loads(output)
    assert (status, found["format"], found["codes"]) == (0, 1, METHODS)
    (topic,) = found["members"][0]["topics"]
    assert [(result["code"], result["status"]) for result in topic["results"]] == [(m, "pass") for m in METHODS]
    assert [part["cause"] for part in topic["causes"]] == ["diagram", "diagram", "formula", "diagram"]
    assert any("taken as equal" in note for note in found["members"][0]["notes"])


def test_one_code_is_no_comparison():
    (fault,) = problems(lambda: checker.compare(project(beam()), "sp63"))
    assert "two codes or more" in fault.message


def swept(member, vary, steps=3, codes=("sp63",)):
    return sweep(open_job(project(member)), codes, vary, steps)


def curve(found, place=0):
    return [row[place].utilisation for row in found.members[0].topics[0].results]


def test_a_sweep_of_a_force_follows_it():
    found = swept(tie("A500", "A500"), "N=200kN..0.8MN", codes=["sp63", "en1992"])
    assert (found.values, found.unit, found.status) == ((0.2, 0.5, 0.8), "MN", "fail")
    assert curve(found, 1) == pytest.approx([n * 1e3 / (4 * BAR * 500 / 1.15) for n in (200, 500, 800)], rel=1e-5)


@pytest.mark.parametrize(
    ("vary", "values", "last"),
    [
        ("concrete=B40..B30", ("B40", "B35", "B30"), {"concrete": "B30"}),
        ("section.h=400..600mm", (400, 500, 600), {"section": {"shape": "rectangle", "b": "300 mm", "h": "600 mm"}}),
        ("bars[1].count=2..3", (2, 3), {"bars": [{"face": "bottom", "bars": "3d20", "axis": "50 mm"}]}),
        ("bars[1].area=5..9cm2", (5, 7, 9), {"bars": [{"face": "bottom", "area": "900 mm2", "axis": "50 mm"}]}),
    ],
)
def test_a_point_of_a_sweep_equals_a_check_of_the_edited_member(vary, values, last):
    found = swept(beam(bars=[{"face": "bottom", "bars": "4d20", "axis": "50 mm"}]), vary)
    assert found.values == values
    assert curve(found)[-1] == checker.check(project(beam(**last)), brief=True).members[0].utilisation


def test_a_sweep_reaches_an_action_in_the_section_that_has_its_force():
    sections = [
        {"name": "span", "actions": ACTIONS[:1]},
        {"name": "end", "actions": [{"name": "G", "kind": "permanent", "N": "1 kN"}]},
    ]
    low, high = curve(swept(beam(forces=None, sections=sections), "actions[G].My=50..100kN*m", 2))
    assert high == pytest.approx(2 * low)


@pytest.mark.parametrize(
    ("vary", "words"),
    [
        ("section.h", "write KEY=FROM..TO"),
        ("sectoin.h=1..2m", 'did you mean "section"'),
        ("section.h=400..600", "has no unit"),
        ("section.h=400mm..600kN", "400mm"),
        ("bars[2].count=2..4", "name an item that is here"),
        ("bars.count=2..4", "name an item that is here"),
        ("concrete=B20..B33", "B33"),
        ("section.h=30..600mm", "(section.h = 30 mm)"),
    ],
)
def test_a_bad_sweep_gets_a_clear_error(vary, words):
    assert words in problems(lambda: swept(beam(), vary))[0].message


def test_the_causes_and_the_curves_are_drawn(column, tmp_path):
    assert [(f.member, f.name) for f in cause_figures(column)].count(("C1", "causes-axial-force")) == 2
    assert next(cause_figures(column)).svg().startswith("<svg")
    assert [figure.name for figure in sweep_figures(swept(beam(), "My=50..100kNm"))] == [f"sweep-{STRENGTH}"]
    picture = tmp_path / "curves.png"
    status, output = command(PROJECTS / "beam.yaml", "--code=sp63", "--vary=concrete=B20..B25", "--plot", picture)
    assert (status, picture.read_bytes()[1:4]) == (0, b"PNG")
    assert "B25       PASS 0.88" in output
