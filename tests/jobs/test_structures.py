"""Plane structures: statics against textbook formulas and independent frame analyses, and their way into the checks.

"The guide" is the course guide to SNB, whose trusses and arch are in docs/published-projects.md.
"""

import copy
import json
import math
import re
from functools import cache

import numpy as np
import pytest
import yaml
from support import PROJECTS, ROOT, beam, problems, project_validator, run, write

import checker
from checker.inputs.project.reading import read_project
from checker.jobs.check.plan import plan
from checker.rules.packs.catalogue import shipped

TRUSS, VIERENDEEL, ARCH = "roof-truss-24m", "vierendeel-truss-24m", "tied-arch-30m"
MEMBER = beam(id="M", forces=None)


def tasks_of(project):
    return plan(read_project(project, shipped().vocabulary), shipped(), None, (), ())


@cache
def example_tasks(name):
    return tasks_of(PROJECTS / f"{name}.yaml")


def frame(nodes, bars, supports, *loads, members=(MEMBER,), **action):
    """`bars` is text such as "AB BC", or a list of bars."""
    written = [{"from": a, "to": b, "member": "M"} for a, b in bars.split()] if isinstance(bars, str) else bars
    structure = {
        "nodes": {name: [f"{x} m", f"{z} m"] for name, (x, z) in nodes.items()},
        "bars": written,
        "supports": supports,
        "actions": [{"name": "G", "kind": "permanent", "loads": list(loads)} | action],
    }
    return {"code": "en1992", "checks": ["section-strength"], "structure": structure, "members": list(members)}


UDL = {"bars": "M", "down": "10 kN/m"}
SPAN, SIMPLE = {"A": (0, 0), "B": (6, 0)}, {"A": "pin", "B": "roller"}


def span(*loads, **more):
    return frame(SPAN, "AB", SIMPLE, *loads or [UDL], **more)


def solved(project):
    return tasks_of(project)[0].structure


def diagram(structure, name, action="G"):
    (bar,) = [bar for bar in structure.bars if bar.name == name]
    return bar.forces[action]


def case(tasks, bar, name, state="ultimate"):
    (cases,) = [task.member.cases[state] for task in tasks if task.member.section == bar and task.member.cases][:1]
    row = cases.names.index(name)
    return {force: column[row] / 1e3 for force, column in cases.columns.items() if column.dtype != object}


def test_the_braced_truss_has_the_guide_s_member_forces():
    unit = {"T0-T1": -7.826238, "T1-T2": -8.35144, "T2-T3": -8.150246, "T3-T4": -8.884463, "T4-T5": -8.884463}
    unit |= {"T0-B1": 7, "B1-B2": 9.151042, "T1-B1": 1.252401, "T2-B1": 0.2669077, "T3-B1": -1.317697}
    unit |= {"T3-B2": -0.3806889, "T4-B2": 0.4756289, "B2-T5": -0.3806889, "B3-T5": -1.317697, "B3-T7": 1.252401}
    tasks = example_tasks(TRUSS)
    assert len(tasks[0].structure.bars) == 21
    for bar, force in unit.items():
        found = case(tasks, bar, "1.35 G + 1.05 S")
        assert (found["N"], found["My"], found["Vz"]) == pytest.approx((183.7 * force, 0, 0), rel=2e-4)


def test_snow_on_half_of_the_truss_gives_the_reactions_of_a_simple_beam():
    left = {action.name: action for action in example_tasks(TRUSS)[0].structure.actions}["S(left)"]
    far = 43.2 * (2.9 + 5.825 + 8.825 + 11.825 / 2) / 23.65
    assert left.down == pytest.approx(4 * 43.2)
    assert [left.reactions[node]["Rz"] for node in ("T0", "T8")] == pytest.approx([4 * 43.2 - far, far])
    names = example_tasks(TRUSS)[0].member.cases["ultimate"].names
    assert max(name.count("S") for name in names) == 1


@pytest.mark.parametrize(
    ("bar", "expected"),
    [
        ("T0-T1", (-1054.72, -3.13, 1.50, -9.19)),
        ("T1-T2", (-1076.28, 79.15, -129.03, 107.31)),
        ("T2-T3", (-1183.59, 37.20, -43.10, 69.49)),
        ("T3-T4", (-1211.76, -0.11, 13.92, 13.58)),
        ("T6-T7", (-1076.28, -79.15, 107.31, -129.03)),
        ("T0-B1", (897.78, -7.70, -1.50, -23.83)),
        ("B1-B2", (1038.42, 96.09, -157.13, 123.94)),
        ("B2-B3", (1168.29, 40.64, -37.34, 84.57)),
        ("B3-B4", (1209.08, -2.51, 25.92, 18.38)),
        ("B1-T1", (103.79, -140.64, 133.31, -119.84)),
        ("B2-T2", (-55.46, -129.87, 161.28, -150.41)),
        ("T6-B6", (-55.46, 129.87, -150.41, 161.28)),
        ("B3-T3", (-43.15, -40.79, 58.65, -55.57)),
        ("B4-T4", (5.03, 0, 0, 0)),
    ],
)
def test_the_vierendeel_truss_has_the_guide_s_frame_forces(bar, expected):
    structure = example_tasks(VIERENDEEL)[0].structure
    dead, snow = diagram(structure, bar), diagram(structure, bar, "S")
    found = [1.35 * dead[key][end] + 1.05 * snow[key][end] for key, end in (("N", 0), ("Vz", 0), ("My", 0), ("My", -1))]
    assert found == pytest.approx(expected, abs=0.011)


@pytest.mark.parametrize(("bar", "bottom", "top"), [("B2-T2", 0.47, 1.95), ("T6-B6", 1.93, 0.45)])
def test_a_post_and_its_mirror_image_are_checked_at_their_faces(bar, bottom, top):
    tasks = example_tasks(VIERENDEEL)
    moments = [case(tasks, bar, f"1.35 G + 1.05 S at {place} m")["My"] for place in (bottom, top)]
    assert moments == pytest.approx([100.2411, -91.9685], abs=0.02)
    (post,) = [task.member for task in tasks if task.member.section == bar]
    assert np.abs(post.cases["ultimate"].columns["My"]).max() == pytest.approx(100241, abs=20)
    assert (post.values["length"], post.values["effective_length.y"]) == pytest.approx((2.4, 1.92))


def plain_arch(section, *loads, **arch):
    tie = MEMBER | {"id": "T", "section": {"shape": "rectangle", "b": "440 mm", "h": "440 mm"}}
    members = [MEMBER | {"section": section, "bars": []}, tie, *[tie | {"id": "H"}] * ("hanger" in arch)]
    form = {"shape": "circular", "span": "29.55 m", "rise": "3.32 m", "rib": "M", "tie": "T"} | arch
    actions = [{"name": "S", "kind": "snow", "halves": True, "loads": list(loads)}]
    return {"code": "en1992", "structure": {"arch": form, "actions": actions}, "members": members}


DEPTH = math.sqrt(12 * 0.02495907 / 0.1724)
RIB = {"shape": "rectangle", "b": f"{0.1724 / DEPTH} m", "h": f"{DEPTH} m"}
ON_PLAN = {"bars": "M", "down": "1 kN/m", "per": "plan"}


def test_the_circular_arch_agrees_with_an_independent_frame_and_the_closed_form():
    structure = solved(plain_arch(RIB, ON_PLAN))
    full, left, _ = structure.actions
    assert (full.thrust, left.thrust) == pytest.approx((31.19966, 15.59983), rel=1e-4)
    assert (full.thrust_closed_form, left.thrust_closed_form) == pytest.approx((31.41405, 15.70702), rel=1e-5)

    def at(action, force, *degrees):
        places = [14.775 - 34.53657 * math.sin(math.radians(angle)) for angle in degrees]
        return np.interp(places, structure.bars[0].x, diagram(structure, "rib", action)[force])

    assert at("S", "My", 20, 10, 0) == pytest.approx([0.7862755, 3.954236, 5.567441], abs=0.01)
    assert at("S", "N", 20, 10, 0) == pytest.approx([-33.3581, -31.76707, -31.19966], rel=2e-4)
    assert at("S", "Vz", 20, 10) == pytest.approx([0.4289372, 0.4883424], abs=0.002)
    assert at("S(left)", "My", 20, 10, 0, -15) == pytest.approx([9.142406, 15.13769, 2.783721, -11.87574], abs=0.015)


def test_the_example_arch_has_the_frame_s_moment_which_is_above_the_guide_s_574():
    (link,) = [task.member for task in example_tasks(ARCH) if task.member.section == "A1-A2"]
    middle = case(example_tasks(ARCH), "A1-A2", "1.1475 G + 1.5 S(left) at 3.053 m")
    bar = example_tasks(ARCH)[0].structure.bars[1]
    moments = 1.1475 * np.array(bar.forces["G"]["My"]) + 1.5 * np.array(bar.forces["S(left)"]["My"])
    assert np.interp(8.778, bar.x, moments) == pytest.approx(659.14, rel=0.005)
    assert middle["N"] == pytest.approx(-2246.9, rel=0.002)
    assert link.cases["ultimate"].columns["My"].max() / 1e3 == pytest.approx(moments.max())
    assert link.values["length"] == pytest.approx(30.535, rel=1e-4)
    assert case(example_tasks(ARCH), "A0-A5", "1.35 G + 1.05 S")["N"] == pytest.approx(2700.6, rel=1e-3)


def test_a_slender_parabolic_arch_is_funicular_and_its_hangers_carry_the_tie():
    slender = {"shape": "rectangle", "b": "2000 mm", "h": "60 mm"}
    full = solved(plain_arch(slender, ON_PLAN, shape="parabolic")).actions[0]
    assert (full.thrust, full.thrust_closed_form) == pytest.approx([29.55**2 / 8 / 3.32] * 2, rel=3e-4)
    hung = solved(plain_arch(RIB, {"bars": "T", "down": "1 kN/m"}, shape="parabolic", links=6, hanger="H"))
    assert diagram(hung, "B3-A3", "S")["N"][0] == pytest.approx(29.55 / 6, rel=0.02)


def test_the_manual_s_two_span_beam_is_governed_over_its_middle_support():
    project = yaml.safe_load(re.search(r"```yaml\n(.*?)```", (ROOT / "docs/structures.md").read_text("utf-8"), re.S)[1])
    support = case(tasks_of(project), "A-B", "1.35 G + 1.5 Q (all spans) at 6 m")
    load = 1.35 * (15 + 25 * 0.15) + 15
    assert (support["My"], support["Vz"]) == pytest.approx((-load * 36 / 8, -load * 6 * 5 / 8))
    (member,) = checker.check(project, brief=True).members
    assert [(place.name, place.status) for place in member.places] == [("A-B", "pass"), ("B-C", "pass")]
    worst = max(member.checks, key=lambda check: check.utilisation or 0)
    assert (worst.section, worst.case) == ("A-B", "1.35 G + 1.5 Q (all spans) at 6 m")


@pytest.mark.parametrize("kind", ["beam", "section"])
def test_a_modulus_that_is_given_for_the_analysis_is_listed(kind):
    def listed(**keys):
        project = frame(SPAN, "AB", SIMPLE, UDL, members=[MEMBER | {"type": kind} | keys])
        return [own for own in checker.check(project, brief=True).members[0].assumptions if "E_frame" in own]

    assert listed() == []
    assert listed(settings={"en1992": {"E_frame": "15 GPa"}}) == [
        "E_frame = 15000 MPa is given in place of the code's value"
    ]


def test_one_overloaded_bar_fails_its_member_and_is_named():
    nodes = SPAN | {"C": (8, 0), "D": (14, 0)}
    loads = UDL, {"bars": "C-D", "down": "40 kN/m"}
    (member,) = checker.check(frame(nodes, "AB CD", SIMPLE | {"C": "pin", "D": "roller"}, *loads), brief=True).members
    assert [place.status for place in member.places] == ["pass", "fail"]
    assert {(c.section, c.case) for c in member.checks if c.status == "fail"} == {("C-D", "1.35 G at 3 m")}


def test_a_bar_drawn_leftward_still_sags_and_is_pressed_from_above():
    forces = diagram(solved(frame(SPAN, "BA", SIMPLE, {"bars": "M", "normal": "10 kN/m"})), "B-A")
    assert (max(forces["My"]), forces["Vz"][0]) == pytest.approx((45, 30))


@pytest.mark.parametrize(
    ("load", "down", "right", "moment"),
    [
        ({"down": "10 kN/m", "per": "plan"}, 40, 0, 20),
        ({"down": "2 kN/m2", "width": "5 m", "per": "length"}, 50, 0, 25),
        ({"normal": "10 kN/m"}, 40, 30, 31.25),
        ({"right": "10 kN/m", "per": "plan"}, 0, 30, 11.25),
        ({"self_weight": "25 kN/m3"}, 18.75, 0, 9.375),
        ({"down": "10 kN/m", "per": "plan", "between": ["0 m", "2 m"]}, 20, 0, 11.25),
        ({"down": "10 kN/m", "per": "plan", "between": ["0 m", "2 m"], "via": "nodes"}, 20, 0, 0),
    ],
)
def test_loads_on_a_sloping_bar_and_the_reactions_that_balance_them(load, down, right, moment):
    structure = solved(frame({"A": (0, 0), "B": (4, 3)}, "AB", SIMPLE, {"bars": "M"} | load))
    (action,) = structure.actions
    assert (action.down, action.right) == pytest.approx((down, right))
    assert [sum(at[key] for at in action.reactions.values()) for key in ("Rz", "Rx")] == pytest.approx([down, -right])
    assert max(diagram(structure, "A-B")["My"]) == pytest.approx(moment)


def test_a_column_at_the_end_of_a_load_s_range_takes_all_of_it():
    """10 kN/m along the column of 4 m and the first 3 m of the beam."""
    load = {"bars": "M", "right": "10 kN/m", "between": ["0 m", "3 m"]}
    nodes = {"A": (0, 0), "B": (0, 4), "C": (6, 4), "D": (6, 0)}
    (action,) = solved(frame(nodes, "AB BC CD", {"A": "pin", "D": "pin"}, load)).actions
    assert action.right == pytest.approx(70)


@pytest.mark.parametrize(("weight", "is_doubted"), [("2.5 kN/m3", True), ("25 kN/m3", False)])
def test_a_density_in_tonnes_given_as_a_unit_weight_is_warned_of(weight, is_doubted):
    warnings = tasks_of(span({"self_weight": weight}))[0].member.warnings
    assert any("self_weight of G is only 2.5 kN/m3" in text for text in warnings) == is_doubted


def test_a_three_hinged_portal_and_a_cantilever_follow_statics():
    nodes = {"A": (0, 0), "B": (0, 4), "C": (3, 4), "D": (6, 4), "E": (6, 0)}
    project = frame(nodes, "AB BC CD DE", {"A": "pin", "E": "pin"}, {"bars": ["B-C", "C-D"], "down": "10 kN/m"})
    project["structure"]["bars"][1]["hinges"] = "end"
    tasks = tasks_of(project)
    assert tasks[0].structure.actions[0].reactions["A"] == pytest.approx({"Rx": 45 / 4, "Rz": 30, "M": 0})
    assert [diagram(tasks[0].structure, "A-B")["My"][-1], diagram(tasks[0].structure, "D-E")["My"][0]] == [-45, -45]
    assert [task.member.values["length"] for task in tasks] == [4, 3, 3, 4]
    assert [task.member.values["bay_length"] for task in tasks] == [4, 6, 6, 4]
    arm = solved(frame(SPAN, "AB", {"A": "fixed"}, {"nodes": "B", "down": "5 kN", "moment": "4 kN*m"}))
    assert arm.actions[0].reactions["A"]["M"] == pytest.approx(26)
    assert diagram(arm, "A-B")["My"] == pytest.approx([-26, 4])


def test_the_modulus_of_each_member_shares_the_load():
    soft = MEMBER | {"id": "S", "settings": {"en1992": {"E_frame": "10 GPa"}}}
    stiff = MEMBER | {"settings": {"en1992": {"E_frame": "30 GPa"}}}
    load = {"nodes": "B", "right": "8 kN"}
    project = frame(SPAN | {"C": (12, 0)}, "AB BC", {"A": "pin", "C": "pin"}, load, members=(stiff, soft))
    project["structure"]["bars"][1]["member"] = "S"
    result = checker.check(project, members="S", brief=True)
    assert [member.id for member in result.members] == ["S"]
    assert [bar.forces["G"]["N"][0] for bar in result.structure.bars] == pytest.approx([6, -2])


def taking(*forces):
    return MEMBER, beam(id="node", forces=None, structure={"forces": list(forces)})


def test_a_member_takes_its_forces_from_a_support_or_from_the_end_of_a_bar():
    shear = {"bar": "A-B", "take": "Vz", "at": "B", "times": -1}
    tasks = tasks_of(span(UDL | {"between": ["0 m", "3 m"]}, members=taking({"F_loc": {"support": "A"}, "Vz": shear})))
    found = case(tasks, "A with A-B", "1.35 G")
    assert (found["F_loc"], found["Vz"], found["Vz_l"]) == pytest.approx((1.35 * 22.5, 1.35 * 7.5, 1.35 * 7.5))


def changed(project, **structure):
    project = copy.deepcopy(project)
    project["structure"] |= structure
    return project


SQUARE = {"A": (0, 0), "B": (6, 0), "C": (6, 3), "D": (0, 3)}
PINNED = changed(span({"nodes": "B", "moment": "1 kN*m"}), joints="pinned")
BAD = [
    (changed(frame(SQUARE, "AB BC CD DA", SIMPLE, UDL), joints="pinned"), "mechanism: C, D can move"),
    (frame(SPAN, "AB", {"A": "roller", "B": "roller"}, UDL), "mechanism: A, B can move"),
    (frame(SPAN, "AB", {"A": "pin"}, UDL), "mechanism: B can move"),
    (changed(frame(SPAN | {"C": (3, 0)}, "AC CB", {"A": "pin", "B": "pin"}, UDL), joints="pinned"), "mechanism: C "),
    (frame(SPAN | {"C": (3, 3)}, "AB", SIMPLE, UDL), 'node "C" is loose'),
    (frame(SPAN | {"C": (6, 0)}, "AB BC", SIMPLE, UDL), 'bar "B-C" has no length'),
    (frame(SPAN | {"C": (3, 0), "D": (3, 3)}, "AB CD", SIMPLE, UDL), 'node "C" lies on bar "A-B"'),
    (frame(SPAN, "AB BA", SIMPLE, UDL), "the name or the nodes of another"),
    (frame(SPAN, "AC", SIMPLE, UDL), 'unknown node "C"'),
    (frame({"A": (0, 0), "B": (4, 3)}, "AB", SIMPLE, UDL), "per: plan"),
    (PINNED, "nothing takes a moment"),
    (span({"bars": "M"}), "no size"),
    (span({"bars": "M", "down": "10 kN"}), "a force per length"),
    (span(UDL | {"between": ["7 m", "9 m"]}), "none of the bars"),
    (span(members=[beam(id="M")]), "can have no forces"),
    (span(members=[beam(id="N", forces=None)]), 'unknown member "M"'),
    (span(members=[beam(id="M", forces=None, concrete=None)]), "no modulus"),
    (span(members=[MEMBER | {"length": "3 m"}]), "less than the 6 m"),
    (span(members=[MEMBER | {"structure": {"faces": "3 m"}}]), "not meet"),
    (span(members=taking({"Vz": {"bar": "A-B", "take": "Vz"}})), "differs at the two ends"),
    (span(members=taking({"My": {"support": "A"}})), "My is a moment"),
    ({"code": "en1992", "members": [MEMBER | {"structure": {"faces": "1 m"}}]}, 'no "structure"'),
    (plain_arch(RIB, ON_PLAN, hanger="H"), 'add "links"'),
    (plain_arch(RIB, ON_PLAN, links=5, rib=["M", "M"]), "give one member, or 3"),
]


@pytest.mark.parametrize(("project", "words"), BAD, ids=[words for _, words in BAD])
def test_a_faulty_structure_gets_one_error_that_names_the_fault(project, words):
    (problem,) = problems(lambda: checker.check(project))
    assert words in problem.message


def test_a_member_that_takes_its_forces_from_a_bar_fits_the_project_schema():
    project_validator().validate(span(members=taking({"N": {"bar": "A-B"}})))


def test_reactions_are_shown_as_text_and_as_json(tmp_path):
    done = run("check", write(tmp_path, {"span.yaml": json.dumps(span())}) / "span.yaml")
    assert re.search(r"Load, down +60.00\n.*Rz at A +30.00\n +Rz at B +30.00", done.stdout, re.S)
    structure = json.loads(json.dumps(checker.check(span(), brief=True).to_dict()))["structure"]
    assert structure["actions"][0]["reactions"]["B"] == {"Rx": 0, "Rz": 30, "M": 0}
    assert max(structure["bars"][0]["forces"]["G"]["My"]) == 45
