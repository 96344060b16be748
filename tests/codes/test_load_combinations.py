"""Actions become load cases by each code's own expressions. Expected values are arithmetic on the codes' factors."""

import pytest
from support import beam, check_members, problems, project_validator, rule_of, write

from checker.inputs.project.reading import read_project
from checker.jobs.check.plan import plan, read_spec
from checker.rules.packs.catalogue import shipped


def action(name, kind, moment, **more):
    return {"name": name, "kind": kind, "My": f"{moment} kN*m", **more}


G = action("G", "permanent", 80, category="structure")
Q = action("Q", "imposed", 40, category="office")
S = action("S", "snow", 20)
W = action("W", "wind", 10)


def loaded(*actions, **more):
    return beam(forces=None, actions=list(actions), **{"checks": ["section-strength"]} | more)


def cases(code, *actions, state="ultimate", force="My"):
    """By name, each case's force and its sustained part."""
    catalogue = shipped()
    project = read_project({"members": [loaded(*actions)]}, catalogue.vocabulary)
    (task,) = plan(project, catalogue, read_spec(code, catalogue), (), ())
    found = task.member.cases[state]
    pairs = zip(found.columns[force], found.columns[f"{force}_l"], strict=True)
    return {name: (round(a / 1e3, 6), round(b / 1e3, 6)) for name, (a, b) in zip(found.names, pairs, strict=True)}


def test_expression_6_10_lets_each_action_lead_or_be_absent_and_the_weight_help():
    found = cases("en1992", G, Q, S)
    tails = ["", " + 1.5 Q", " + 1.5 S", " + 1.5 Q + 0.75 S", " + 1.05 Q + 1.5 S"]
    assert set(found) == {head + tail for head in ("1.35 G", "G") for tail in tails}
    assert found["1.35 G + 1.5 Q + 0.75 S"] == (183, 108 + 1.5 * 0.3 * 40)


def test_a_setting_chooses_6_10a_and_6_10b():
    found = cases("en1992:combination=6.10ab", G, Q)
    assert set(found) == {"1.35 G", "1.1475 G", "G", "1.35 G + 1.05 Q", "G + 1.05 Q", "1.1475 G + 1.5 Q", "G + 1.5 Q"}


@pytest.mark.parametrize(
    ("state", "name", "expected"),
    [
        ("characteristic", "G + Q + 0.5 S", (130, 92)),
        ("frequent", "G + 0.5 Q", (100, 92)),
        ("quasi-permanent", "G + 0.3 Q", (92, 92)),
    ],
)
def test_the_three_service_combinations_of_en_1990(state, name, expected):
    found = cases("en1992", G, Q, S, state=state)
    assert found[name] == max(found.values()) == expected


def test_sp_20_ranks_short_term_loads_in_every_order():
    found = cases("sp63", G, Q, S, W)
    assert len(found) == 2 * (1 + 3 + 6 + 6)
    assert found["1.1 G + 1.2 Q + 1.26 S + 0.98 W"] == max(found.values()) == (171, 88 + 16.8 + 14)
    assert found["0.9 G + 1.4 W"] == (86, 72)
    assert cases("sp63", G, Q, S, W, state="characteristic")["G + Q + 0.9 S + 0.7 W"] == (145, 80 + 14 + 10)


def test_sp_20_ranks_long_term_loads_apart_from_short_term_ones():
    stored, plant = action("A", "imposed", 10, category="storage"), action("P", "imposed", 5, category="equipment")
    assert cases("sp63", G, stored, plant, S)["1.1 G + 1.2 A + 1.2 P + 1.4 S"] == (134, 120)


@pytest.mark.parametrize(
    ("code", "state", "name", "moment"),
    [
        ("sp63", "ultimate", "1.1 G + 1.2 Q + 1.2 H + 1.2 P + 1.26 S", 88 + 1.2 * 90 + 25.2),
        ("sp63", "characteristic", "G + Q + H + P + 0.9 S", 80 + 90 + 18),
        ("sp63", "quasi-permanent", "G + 0.35 Q + 0.35 H + 0.35 P + 0.475 S", 80 + 31.5 + 9.5),
        ("en1992", "ultimate", "1.35 G + 1.5 Q + 1.5 H + 1.5 P + 0.75 S", 108 + 135 + 15),
        ("en1992", "frequent", "G + 0.5 Q + 0.7 H + 0.7 P", 80 + 20 + 35),
        ("snb", "ultimate", "1.1475 G + 1.5 Q + 1.5 H + 1.5 P + 1.05 S", 91.8 + 135 + 21),
    ],
)
def test_the_imposed_loads_of_all_categories_are_one_load(code, state, name, moment):
    hall, cars = action("H", "imposed", 30, category="assembly"), action("P", "imposed", 20, category="parking")
    found = cases(code, G, Q, hall, cars, S, state=state)
    assert max(found, key=found.get) == name
    assert found[name][0] == pytest.approx(moment)


@pytest.mark.parametrize(("code", "with_wind"), [("sp63", True), ("snb", True), ("en1992", False)])
@pytest.mark.parametrize("state", ["ultimate", "characteristic"])
def test_the_load_on_a_roof_never_meets_snow(code, with_wind, state):
    roof = action("R", "imposed", 10, category="roof")
    acting = [set(name.split()) for name in cases(code, G, Q, roof, roof | {"name": "R2"}, S, W, state=state)]
    assert not any("S" in names and names & {"R", "R2"} for names in acting)
    assert any(names >= {"R", "W"} for names in acting) == with_wind
    assert any(names >= {"R", "R2", "Q"} for names in acting)
    assert any(names >= {"Q", "S", "W"} for names in acting)


@pytest.mark.parametrize(
    ("code", "worst", "lightest"),
    [
        ("sp63:gamma_n=1.1", "1.21 G + 1.32 Q", "0.9 G"),
        ("en1992:K_FI=1.1", "1.485 G + 1.65 Q", "G"),
        ("en1992:K_FI=0.9", "1.215 G + 1.35 Q", "G"),
        ("snb:gamma_n=0.95", "1.0901 G + 1.425 Q", "G"),
    ],
)
def test_importance_multiplies_the_unfavourable_actions_of_ultimate_combinations(code, worst, lightest):
    found = cases(code, G, Q)
    assert (max(found, key=found.get), min(found, key=found.get)) == (worst, lightest)
    assert max(cases(code, G, Q, state="characteristic").values())[0] == 120


@pytest.mark.parametrize(
    ("settings", "expected", "words"),
    [
        ("gamma_n=1.1", {"A": (-220, 110, 55, 10), "A (N × 1)": (-200, 110, 55, 10), "B": (0, 44, 22, 0)}, "too"),
        ("gamma_n=1.1,importance_included=false", {"A": (-220, 110, 55, 10), "B": (0, 44, 22, 0)}, "multiplied"),
        ("gamma_n=1.1,importance_included=true", {"A": (-200, 100, 50, 10), "B": (0, 40, 20, 0)}, "already hold"),
        ("gamma_n=0.8", {"A": (-200, 100, 50, 10), "B": (0, 40, 20, 0)}, "not applied"),
        ("gamma_n=0.8,importance_included=false", {"A": (-160, 80, 40, 8), "B": (0, 32, 16, 0)}, "multiplied"),
    ],
)
def test_importance_on_given_forces_follows_what_the_user_says_of_them(settings, expected, words):
    forces = [
        {"case": "A", "N": "-200 kN", "My": "100 kN*m", "q": "10 kN/m", "long_term": 0.5},
        {"case": "B", "My": "40 kN*m", "long_term": 0.5},
        {"case": "C", "My": "30 kN*m", "state": "characteristic"},
    ]
    catalogue = shipped()
    project = read_project({"members": [beam(forces=forces)]}, catalogue.vocabulary)
    (task,) = plan(project, catalogue, read_spec(f"sp63:{settings}", catalogue), (), ())
    found = task.member.cases["ultimate"]
    rows = zip(*(found.columns[key].round(3) / 1e3 for key in ("N", "My", "My_l", "q")), strict=True)
    assert dict(zip(found.names, rows, strict=True)) == expected
    assert task.member.cases["characteristic"].columns["My"] == [30e3]
    assert project.members[0].cases["ultimate"].columns["My"][0] == 100e3
    (said,) = [text for text in task.member.assumptions if "importance" in text]
    assert words in said


@pytest.mark.parametrize("state", ["ultimate", "accidental"])
def test_importance_does_not_add_to_the_compression_that_helps_a_plate(state):
    def bending(gamma_n, myy):
        mesh = {"diameter": "10 mm", "spacing": "200 mm", "axis": "35 mm"}
        wall = {"id": "W", "type": "plate", "concrete": "B25", "steel": "A500", "thickness": "200 mm"}
        wall["bars"] = [mesh | {"face": face, "along": along} for face in ("bottom", "top") for along in "xy"]
        wall["forces"] = [{"nyy": "-500 kN/m", "myy": f"{myy} kN*m/m", "state": state}]
        wall |= {"final_forces": True, "special_cases_only": True}
        return rule_of(check_members(wall, code=f"sp63:gamma_n={gamma_n}").members[0], "plate-bending").utilisation

    assert bending(1.2, 45) == pytest.approx(bending(1, 1.2 * 45))


def test_a_scaling_with_no_known_factor_checks_nothing(tmp_path):
    own = "settings: {k_site: {}}\nscalings: {site: {state: ultimate, if: true, factor: k_site}}"
    (member,) = check_members(beam(), rules=write(tmp_path, {"en1992/site.yaml": own})).members
    assert member.status == "not-checked"
    assert "scaling site" in rule_of(member, "load-combinations").reason


def test_snb_gives_the_node_loads_of_the_guide_s_truss():
    """It is the braced truss of docs/published-projects.md."""
    roof, snow = action("G", "permanent", 102.1917), action("S", "snow", 43.2)
    found = cases("snb", roof, snow)
    assert found["1.35 G + 1.05 S"] == pytest.approx((183.3188, 137.9588 + 0.3 * 64.8))
    assert found["1.1475 G + 1.5 S"][0] == pytest.approx(182.065)
    for state, load in {"characteristic": 145.3917, "frequent": 123.7917, "quasi-permanent": 115.1517}.items():
        assert max(cases("snb", roof, snow, state=state).values())[0] == pytest.approx(load)


def test_the_actions_of_a_group_never_meet_even_where_the_code_ranks_them_apart():
    stored = action("A", "imposed", 10, category="storage", group="floor")
    names = cases("sp63", G, Q | {"group": "floor"}, stored)
    assert {"1.1 G + 1.2 Q", "1.1 G + 1.2 A"} <= set(names)
    assert not [name for name in names if "Q" in name and "A" in name]


def test_two_spans_of_one_floor_load_lead_together():
    found = cases("en1992", G, Q, Q | {"name": "Q2"})
    assert {"1.35 G + 1.5 Q + 1.5 Q2", "1.35 G + 1.5 Q2"} <= set(found)


def test_a_reversible_action_takes_both_signs_in_every_force():
    wind = W | {"reversible": True, "Vz": "4 kN"}
    assert cases("en1992", G, wind)["G - 1.5 W"] == (65, 80)
    assert cases("en1992", G, wind, force="Vz")["G - 1.5 W"] == (-6, 0)


def test_uplift_against_a_helping_weight_governs_and_is_named():
    (member,) = check_members(loaded(G, action("W", "wind", -70))).members
    assert member.status == "fail"
    assert {check.case for check in member.checks if check.status == "fail"} == {"G + 1.5 W"}


def test_factors_come_from_settings_or_from_the_action():
    assert "1.2 G + 1.6 Q" in cases("en1992:gamma_G=1.2,gamma_Q=1.6", G, Q)
    assert "1.1 G + 1.6 S" in cases("sp63:gamma_f_snow=1.6", G, S)
    assert "1.35 G + 1.4 Q" in cases("en1992", G, Q | {"factor": 1.4})
    assert "1.35 G + 1.2 Q + 1.5 S" in cases("en1992", G, Q | {"psi_0": 0.8}, S)


def test_a_factor_for_sp_20_does_not_leak_into_another_code():
    own = G | {"gamma_f": 1.05}
    assert set(cases("sp63", own)) == {"1.05 G", "0.9 G"}
    assert set(cases("en1992", own)) == {"1.35 G", "G"}
    (member,) = check_members(loaded(G | {"factor": 1.05})).members
    assert any("below the code's" in text for text in member.warnings)


def test_an_action_with_no_category_takes_the_worst_one_and_says_so():
    bare = action("G", "permanent", 80), action("Q", "imposed", 40)
    assert cases("sp63", *bare)["1.3 G + 1.3 Q"] == (156, 156)
    (member,) = check_members(loaded(*bare, concrete="B25", steel="A500"), code="sp63").members
    assert sum("with no category" in text for text in member.assumptions) == 2


@pytest.mark.parametrize("odd", [G | {"category": "office"}, S | {"category": "roof"}, G | {"reversible": True}])
def test_an_action_that_contradicts_itself_is_not_checked_and_its_neighbour_is(odd):
    wrong, right = check_members(loaded(odd), loaded(G, Q, id="B2")).members
    assert wrong.status == "not-checked"
    assert "permanent" in rule_of(wrong, "load-combinations").reason
    assert right.status == "pass"


@pytest.mark.parametrize(
    ("member", "words"),
    [
        (beam(actions=[G]), "either forces"),
        (loaded(), "list is empty"),
        (loaded(G, G), "already used"),
        (loaded({"name": "G", "kind": "permanent"}), "no effect"),
        (loaded({"name": "G", "My": "1 kN*m"}), '"kind" is missing'),
        (loaded(G | {"Myy": "1 kN*m"}), 'unknown key "Myy"'),
        (loaded(*(G | {"name": f"G{i}"} for i in range(11))), "more than 2000 ultimate"),
        (loaded(*(Q | {"name": f"Q{i}"} for i in range(40))), "more than 2000 ultimate"),
    ],
)
def test_bad_actions_get_one_clear_error(member, words):
    (problem,) = problems(lambda: check_members(member))
    assert words in problem.message


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ("", "has no load combinations"),
        ("combinations: {dead: {state: ultimate, groups: [{if: action_is_permanent, each: [2]}]}}", "in one group"),
    ],
)
def test_a_code_that_cannot_combine_every_action_checks_nothing(tmp_path, more, words):
    folder = write(tmp_path, {"own/code.yaml": f"title: Own\ntypes: [beam]\n{more}"})
    (member,) = check_members(loaded(G, Q), code="own", rules=folder).members
    assert words in rule_of(member, "load-combinations").reason
    assert member.status == "not-checked"


def test_the_project_schema_knows_actions_and_a_base_pack_is_no_code():
    project_validator().validate({"members": [loaded(G, Q)]})
    assert "sp20" in shipped().files
    assert "sp20" not in shipped().codes
