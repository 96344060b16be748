"""A beam from its spans and loads: closed forms, all patterns, the same beam as a structure, and bad input."""

import itertools
import json

import numpy as np
import pytest
import yaml
from support import PROJECTS, beam, problems, project_validator, read_yaml_file, rule_of, run, values, write

import checker
from checker.inputs.project.reading import read_project
from checker.jobs.check.plan import plan
from checker.rules.packs import patterns
from checker.rules.packs.catalogue import shipped

BARS = [{"face": face, "count": 4, "diameter": "20 mm", "axis": "50 mm"} for face in ("bottom", "top")]
STIRRUPS = {"legs": 2, "diameter": "10 mm", "spacing": "150 mm", "steel": "B500B"}


def permanent(*loads):
    return {"name": "G", "kind": "permanent", "category": "structure", "loads": list(loads)}


def imposed(*loads, **more):
    return {"name": "Q", "kind": "imposed", "category": "office", "loads": list(loads)} | more


def member(spans, *actions, **keys):
    keys = {"bars": BARS, "stirrups": STIRRUPS, "exposure": "XC1", "forces": None} | keys
    return beam(**{"spans": [f"{span} m" for span in spans], "actions": list(actions)} | keys)


def project(*members, code="en1992", **more):
    return {"code": code, "members": list(members)} | more


def tasks_of(whole):
    return plan(read_project(whole, shipped().vocabulary), shipped(), None, (), ())


def solved(*arguments, **keys):
    return tasks_of(project(member(*arguments, **keys)))[0].beam


def envelope(result, force="My", state="characteristic"):
    return np.array([result.envelopes[state][force][word] for word in ("least", "greatest")])


def reactions(result, action="G", force="Rz", word="all"):
    return [support.actions[action][force][word] for support in result.supports]


UDL, G, Q = {"down": "10 kN/m"}, permanent({"down": "30 kN/m"}), imposed({"down": "15 kN/m"})
FIXED = {"left": "fixed", "right": "fixed"}


@pytest.mark.parametrize(
    ("spans", "keys", "load", "least", "greatest", "supports"),
    [
        ([6], {}, UDL, 0, 45, [30, 30]),
        ([6, 6], {}, UDL, -45, 9 / 128 * 360, [22.5, 75, 22.5]),
        ([6], {"ends": FIXED}, UDL, -30, 15, [30, 30]),
        ([2], {"ends": {"left": "fixed", "right": "free"}}, UDL, -20, 0, [20]),
        ([6], {"overhangs": {"left": "2 m"}}, UDL, -20, (80 / 3) ** 2 / 20, [160 / 3, 80 / 3]),
        # A spring of 3 EI / l takes half of the fixed end's q l^2 / 8. E_cm is 32.837 GPa.
        ([6], {"ends": {"left": f"{32.837e6 * 0.003125 / 2} kN*m/rad"}}, UDL, -22.5, 26.25**2 / 20, [33.75, 26.25]),
        ([6], {"ends": FIXED}, {"down": "27 kN", "at": "2 m"}, -24, 16, [20, 7]),
        ([6], {}, {"moment": "12 kN*m", "at": "2 m"}, -8, 4, [2, -2]),
        ([6], {}, {"down": ["0 kN/m", "10 kN/m"]}, 0, 360 / 9 / 3**0.5, [10, 20]),
        ([6], {}, {"down": "10 kN/m", "to": "3 m"}, 0, 9 / 128 * 360, [22.5, 7.5]),
        ([6, 6], {}, {"down": "10 kN/m", "span": 2}, -22.5, 49 / 512 * 360, [-3.75, 37.5, 26.25]),
        ([6], {}, {"down": "4 kN/m2", "width": "2.5 m"}, 0, 45, [30, 30]),
        ([6], {"type": "slab"}, {"down": "10 kPa"}, 0, 13.5, [9, 9]),
        ([6], {}, {"self_weight": "25 kN/m3"}, 0, 16.875, [11.25, 11.25]),
    ],
)
def test_moments_and_reactions_agree_with_the_closed_forms(spans, keys, load, least, greatest, supports):
    result = solved(spans, permanent(load), **keys)
    assert (envelope(result).min(), envelope(result).max()) == pytest.approx((least, greatest), rel=1e-4, abs=1e-9)
    assert reactions(result) == pytest.approx(supports, rel=1e-4)


def test_three_spans_have_the_textbook_extremes_and_say_which_spans_are_loaded():
    """0.1 and 7 / 60 of q l^2 over the support; reactions of 0.45, 1.2, -0.05 and -0.1 of q l."""
    (result,) = checker.check(project(member([6, 6, 6], G, Q)), only="section-strength").members
    (found,) = result.beams
    assert envelope(found, state="ultimate").min() == pytest.approx(-240.3)
    assert rule_of(result, "deformation-model").case in (
        "1.35 G + 1.5 Q (spans 1, 2) at 6 m",
        "1.35 G + 1.5 Q (spans 2, 3) at 12 m",
    )
    assert reactions(found, "Q", word="greatest") == pytest.approx([40.5, 108, 108, 40.5])
    assert reactions(found, "Q", word="least") == pytest.approx([-4.5, -9, -9, -4.5])
    assert found.supports[1].combinations["ultimate"]["Rz"] == pytest.approx({"least": 184.5, "greatest": 429.3})


def test_an_action_that_is_not_patterned_loads_all_its_spans():
    found = solved([6, 6, 6], G, Q | {"pattern": False})
    assert envelope(found, state="ultimate").min() == pytest.approx(-0.1 * 63 * 36)


def test_stations_include_the_faces_both_sides_of_a_load_and_each_change_of_bars():
    bars = [*BARS, {"face": "top", "count": 1, "diameter": "20 mm", "axis": "100 mm", "from": "4.13 m", "to": "7.7 m"}]
    beam = member([6, 6], permanent(UDL, {"down": "40 kN", "at": "2.1 m"}), bars=bars, support_width="300 mm")
    (result,) = checker.check(project(beam), only="shear", by="station").members
    names = [place.name for place in result.places]
    wanted = ["at 0.15 m", "just before 2.1 m", "just after 2.1 m", "at 4.13 m", "at 5.85 m", "at 6 m"]
    wanted = [*(f"span 1/{name}" for name in wanted), "span 2/at 6 m", "span 2/at 6.15 m", "span 2/at 7.7 m"]
    assert [name for name in names if name in wanted] == wanted
    assert max(place.utilisation or 0 for place in result.places) == result.utilisation


def test_a_support_that_lifts_gets_a_warning():
    """G gives 10 * (4^2 - 3^2) / 2 / 4, and 1.5 Q on the overhang takes 22.5 * 3^2 / 2 / 4."""
    (task, *_) = tasks_of(project(member([4], permanent(UDL), Q, overhangs={"right": "3 m"})))
    assert [text for text in task.member.warnings if "lifts off support A with 16.6 kN" in text]


def every_pattern(influences, _):
    free = np.flatnonzero(influences.any(axis=0))
    choices = itertools.product([False, True], repeat=len(free))
    return [np.isin(np.arange(influences.shape[1]), free[list(choice)]) for choice in choices]


def ratios(whole):
    (result,) = checker.check(whole, brief=True).members
    return {check.rule: (check.status, check.utilisation) for check in result.checks}


def same(found, rel):
    return {rule: (status, ratio and pytest.approx(ratio, rel=rel)) for rule, (status, ratio) in found.items()}


@pytest.mark.parametrize(
    ("code", "spans", "keys"),
    [
        ("en1992", [4, 7, 5, 6.5, 3.5, 6], {"checks": ["section-strength", "shear", "deflection"]}),
        ("sp63", [5, 7], {"overhangs": {"right": "2 m"}, "ends": {"left": "fixed"}}),
        ("snb", [6, 4.5], {"overhangs": {"left": "1.5 m", "right": "2.5 m"}}),
        ("en1992", [6, 7, 5], {"checks": ["section-strength", "shear"], "redistribution": "20 %"}),
    ],
)
def test_the_chosen_patterns_give_the_verdicts_of_all_patterns(monkeypatch, code, spans, keys):
    live = imposed({"down": "18 kN/m"}, {"down": "50 kN", "at": "5.5 m"})
    whole = project(member(spans, permanent({"down": "12 kN/m"}), live, **keys), code=code)
    chosen = ratios(whole)
    monkeypatch.setattr(patterns, "worst_patterns", every_pattern)
    assert chosen == same(ratios(whole), 2e-3)


def test_the_rows_grow_with_the_spans_and_not_with_their_power():
    rows = [sum(task.size for task in tasks_of(project(member([6] * count, G, Q)))) for count in (10, 30)]
    assert rows[1] < 3.5 * rows[0]


def structure(*actions, leftward=False):
    nodes = {"A": 0, "B": 6, "P": 8.5, "C": 13, "D": 15}
    pairs = [pair[::-1] if leftward else pair for pair in itertools.pairwise(nodes)]
    return {
        "nodes": {name: [f"{x + 20} m", "3 m"] for name, x in nodes.items()},
        "bars": [{"from": first, "to": last, "member": "B1"} for first, last in pairs],
        "supports": {"A": "pin", "B": "roller", "C": "roller"},
        "springs": {"A": "20000 kN*m/rad"},
        "actions": list(actions),
    }


@pytest.mark.parametrize(("code", "leftward"), [("sp63", False), ("en1992", True), ("snb", False)])
def test_a_beam_typed_as_a_structure_gets_the_same_verdicts(code, leftward):
    bars = [*BARS, {"face": "top", "count": 2, "diameter": "20 mm", "axis": "100 mm", "from": "4 m", "to": "8 m"}]
    keys = {"bars": bars, "support_width": "400 mm"}
    dead = permanent({"self_weight": "25 kN/m3"}, {"down": ["5 kN/m", "20 kN/m"], "from": "1 m", "to": "10 m"})
    live = imposed(UDL, {"down": "40 kN", "at": "8.5 m"}, {"down": "30 kN", "moment": "9 kN*m", "at": "3 m"})
    held = {"overhangs": {"right": "2 m"}, "ends": {"left": "20000 kN*m/rad"}}
    by_spans = project(member([6, 7], dead, live, **keys, **held), code=code)
    dead = permanent(dead["loads"][0], {"bars": "B1", "down": ["5 kN/m", "20 kN/m"], "between": ["21 m", "30 m"]})
    inside = {"bars": "B-A" if leftward else "A-B", "down": "30 kN", "moment": "9 kN*m", "at": "3 m"}
    live = imposed(UDL | {"bars": "B1"}, {"nodes": "P", "down": "40 kN"}, inside, pattern=True)
    framed = member([], **keys) | {"spans": None, "actions": None}
    framed = project(
        {k: v for k, v in framed.items() if v}, code=code, structure=structure(dead, live, leftward=leftward)
    )
    assert ratios(framed) == same(ratios(by_spans), 1e-6)
    for whole in (by_spans, framed):
        project_validator().validate(whole)


@pytest.mark.parametrize(("said", "warned"), [({}, True), ({"pattern": False}, False), ({"pattern": True}, False)])
def test_a_structure_warns_of_an_imposed_load_that_is_never_tried_span_by_span(said, warned):
    whole = project(beam(forces=None), structure=structure(imposed(UDL | {"bars": "B1"}, **said)))
    assert any("pattern: true" in text for text in tasks_of(whole)[0].member.warnings) == warned


def row_of_spans(count, actions):
    bars = [{"from": f"N{k}", "to": f"N{k + 1}", "member": "B1"} for k in range(count)]
    nodes = {f"N{k}": [f"{6 * k} m", "0 m"] for k in range(count + 1)}
    supports = dict.fromkeys(nodes, "roller") | {"N0": "pin"}
    return {"nodes": nodes, "bars": bars, "supports": supports, "actions": actions}


@pytest.mark.parametrize("code", ["sp63", "en1992", "snb"])
def test_an_action_for_each_of_twelve_spans_gives_the_envelope_of_one_patterned_action(code):
    live = [imposed({"bars": f"N{k}-N{k + 1}", "down": "15 kN/m"}, name=f"Q{k}") for k in range(12)]
    frame = row_of_spans(12, [permanent({"bars": "B1", "down": "30 kN/m"}), *live])
    found = tasks_of(project(beam(forces=None), code=code, structure=frame))[0].beam
    expected = tasks_of(project(member([6] * 12, G, Q), code=code))[0].beam
    assert envelope(found, state="ultimate") == pytest.approx(envelope(expected, state="ultimate"), abs=1e-6)


def test_the_columns_of_a_patterned_frame_get_the_verdicts_of_all_patterns(monkeypatch):
    nodes = {f"{row}{k}": [f"{5.5 * k + k * k / 3} m", f"{z} m"] for row, z in (("F", 0), ("T", 4)) for k in range(5)}
    bars = [{"from": f"T{k}", "to": f"T{k + 1}", "member": "B1"} for k in range(4)]
    bars += [{"from": f"F{k}", "to": f"T{k}", "member": "C"} for k in range(5)]
    actions = [permanent({"bars": "B1", "down": "10 kN/m"}), imposed({"bars": "B1", "down": "60 kN/m"}, pattern=True)]
    frame = {"nodes": nodes, "bars": bars, "supports": {f"F{k}": "fixed" for k in range(5)}, "actions": actions}
    column = beam(id="C", type="column", forces=None, bars=BARS, effective_length="5 m")
    whole = project(beam(forces=None), column, structure=frame, checks=["section-strength"])

    def by_column():
        return [place.utilisation for place in checker.check(whole, members="C", brief=True).members[0].places]

    chosen = by_column()
    monkeypatch.setattr(patterns, "worst_patterns", every_pattern)
    assert chosen == pytest.approx(by_column(), rel=2e-3)


def test_redistribution_lowers_the_support_and_keeps_equilibrium():
    """63 kN/m on two spans of 6 m: 0.8 * 283.5 over the support, and 189 - 226.8 / 6 at the ends."""
    found = solved([6, 6], G, Q, redistribution="20 %")
    moments = envelope(found, state="ultimate")
    assert (moments.min(), moments.max()) == pytest.approx((-226.8, 151.2**2 / 126))
    assert [own.combinations["ultimate"]["Rz"]["greatest"] for own in found.supports] == pytest.approx(
        [151.2, 453.6, 151.2]
    )
    assert envelope(found).min() == pytest.approx(-45 * 36 / 8)


def test_redistribution_leaves_the_moment_of_an_overhang_and_moves_that_of_a_fixed_end():
    """13.5 kN/m: the overhang gives 27, and the fixed end 60.75 - 27 / 2 before it is lowered."""
    found = solved([6], permanent(UDL), overhangs={"right": "2 m"}, ends={"left": "fixed"}, redistribution="10 %")
    assert envelope(found, state="ultimate")[0, [0, found.x.index(6)]] == pytest.approx([-0.9 * 47.25, -27])
    assert found.supports[0].combinations["ultimate"]["M"]["greatest"] == pytest.approx(0.9 * 47.25)


@pytest.mark.parametrize("code", ["sp63", "snb"])
def test_redistribution_is_not_checked_under_a_code_that_gives_no_limit(code):
    (result,) = checker.check(project(member([6, 6], G, redistribution="10 %"), code=code)).members
    assert result.status == "not-checked"
    assert "no limit for redistribution" in result.checks[0].reason


PROBE = """
    title: Probe
    clause: "1"
    topic: deflection
    basis: text
    state: characteristic
    applies: given(station_x)
    steps:
      sag:
        solver: deflected-line
        arguments: {curvature: My / 10000 kNm / 1 m}
        results: {most: greatest, lift: least}
      peak:
        solver: beam-diagram
        arguments: {from: 7 m, to: 1 m}
        results: {hogging: My_least, shear: Vz_at, forces: point_load, nearest: to_point_load, spread: q_least}
    check: max(most, -lift) <= 1 m
    show: [most, lift, peak, hogging, shear, forces, nearest, spread]
"""


@pytest.fixture(scope="module")
def probed(tmp_path_factory):
    files = {"probe/code.yaml": "title: Probe\nextends: en1992\n", "probe/probe.yaml": PROBE}
    zones = [STIRRUPS | {"to": "1.3 m"}, STIRRUPS | {"spacing": "200 mm"}]
    members = [
        member([6], permanent(UDL), id="simple", stirrups=zones, support_width="300 mm"),
        member([2], permanent(UDL), id="cantilever", ends={"left": "free", "right": "fixed"}),
        member([6], permanent({"down": "30 kN", "at": "8 m"}), id="overhang", overhangs={"right": "2 m"}),
        member([6, 6], permanent(UDL, {"down": "32 kN", "at": "3 m"}), id="two"),
    ]
    folder = write(tmp_path_factory.mktemp("rules"), files)
    result = checker.check(project(*members, code="probe"), only="deflection", rules=folder)
    return {own.id: values(rule_of(own, "probe")) for own in result.members}


@pytest.mark.parametrize(
    ("name", "expected"),
    [("simple", 5 * 10 * 6**4 / 384), ("cantilever", 10 * 2**4 / 8), ("overhang", 30 * 2**2 * (6 + 2) / 3)],
)
def test_a_rule_that_integrates_an_elastic_curvature_finds_the_textbook_deflection(probed, name, expected):
    assert probed[name]["most"] == pytest.approx(expected / 10, rel=2e-3)


def test_a_rule_reads_the_diagrams_of_its_combination_across_a_support(probed):
    """Over the support 45 + 3 / 32 * 32 * 6; the left reaction is 30 + 16 - 63 / 6."""
    found = [probed["two"][name] for name in ("peak", "hogging", "shear", "forces", "nearest", "spread")]
    assert found == pytest.approx([35.5 * 3 - 45, -63, 25.5, 32, 4, 10])


def loaded(load, **keys):
    return member([6, 6], permanent(load), **keys)


@pytest.mark.parametrize(
    ("beam", "key", "words"),
    [
        (loaded({"down": "5 kN", "at": "12.5 m"}), "at", "12.5 m lies outside the beam"),
        (loaded(UDL | {"from": "-1 m"}), "from", "from 0 to 12 m"),
        (loaded(UDL | {"from": "4 m", "to": "3 m"}), "loads[1]", "no length"),
        (loaded(UDL | {"span": 3}), "span", 'unknown span "3"'),
        (loaded({"down": "5 kN"}), "loads[1]", 'add "at"'),
        (loaded({"down": "5 kPa"}), "loads[1]", 'add "width"'),
        (loaded(UDL | {"at": "3 m"}), "down", "kN"),
        (loaded(UDL, bars=[BARS[0] | {"to": "13 m"}]), "to", "13 m lies outside the beam"),
        (member([6], G, ends={"right": "free"}), "ends", "mechanism"),
        (loaded(UDL, ends={"left": "fixed"}, overhangs={"left": "1 m"}), "left", "overhang"),
        (loaded(UDL, length="6 m"), "length", "stand for this"),
        (loaded(UDL, type="column"), "spans", "only a beam or a slab"),
        (loaded(UDL, support_width=["300 mm", "400 mm"]), "support_width", "each of the 3 supports"),
        (loaded(UDL, support_width="4 m"), "support_width", "too little of span 1"),
        (member([6, 0], G), "spans[2]", "at least"),
        (member([6], G, redistribution="10 %"), "redistribution", "continuous"),
        (member([6], G | {"pattern": True}), "pattern", "permanent"),
        (member([6], G | {"My": "5 kN*m"}), "My", "unknown key"),
        (beam(overhangs={"left": "1 m"}), "overhangs", 'goes with "spans"'),
        (beam(support_width="300 mm"), "support_width", "needs a whole beam"),
    ],
)
def test_bad_input_gets_one_error_at_its_key(beam, key, words):
    (problem,) = problems(lambda: tasks_of(project(beam)))
    assert f"{key}: " in str(problem)
    assert words in str(problem)


@pytest.mark.parametrize(
    ("load", "words"),
    [
        ({"bars": "A-B", "down": "5 kN", "at": "7 m"}, 'outside bar "A-B"'),
        ({"bars": "B1", "down": "5 kN", "at": "1 m"}, "one by one"),
        ({"bars": "B1", "down": ["0 kN/m", "5 kN/m"]}, "one by one"),
    ],
)
def test_a_load_inside_a_bar_must_name_that_bar_and_lie_on_it(load, words):
    (problem,) = problems(lambda: tasks_of(project(beam(forces=None), structure=structure(permanent(load)))))
    assert words in str(problem)


def test_rows_of_a_table_are_refused_beside_spans_and_checked_beside_a_structure(tmp_path):
    table = write(tmp_path, {"forces.csv": "member,case,My (kN*m)\nB1,heavy,900\n"}) / "forces.csv"
    (problem,) = problems(lambda: checker.check(project(member([6], G)), forces=table))
    assert "has actions of its own" in str(problem)
    framed = project(beam(forces=None, bars=BARS), structure=structure(permanent(UDL | {"bars": "B1"})))
    (result,) = checker.check(framed, forces=table, only="section-strength", brief=True).members
    assert (result.status, rule_of(result, "deformation-model").case) == ("fail", "heavy")


def test_a_free_end_leaves_the_spans_their_numbers():
    """The second span sags most when it alone is loaded."""
    tasks = tasks_of(project(member([2, 6, 5], G, Q, ends={"left": "free"})))
    cases = next(task for task in tasks if task.bar == "span 2").member.cases["ultimate"]
    assert "Q (span 2) at" in cases.names[cases.columns["My"].argmax()]


def test_many_actions_of_one_kind_also_go_with_an_accidental_one():
    live = [imposed({"down": "15 kN/m", "span": k + 1}, name=f"Q{k}") for k in range(12)]
    blow = {"name": "A", "kind": "accidental", "loads": [{"down": "50 kN", "at": "3 m"}]}
    assert {"ultimate", "accidental"} <= solved([6] * 12, G, *live, blow).envelopes.keys()


def test_a_users_pack_keeps_its_own_keys_beside_the_shipped_ones(tmp_path):
    keys = {"spans": {"name": "bays", "kind": "count", "text": "Spans"}, "ends": {"kind": "count", "text": "Ends"}}
    pack = yaml.safe_dump({"title": "Own", "extends": "en1992", "inputs": keys})
    own = member([6, 6], G) | {"spans": 2, "ends": 1, "spans_shipped": ["6 m", "6 m"]}
    options = {"rules": write(tmp_path, {"own/code.yaml": pack}), "only": "section-strength"}
    plain, spanning = checker.check(project(beam(id="B0", spans=2, ends=1), own, code="own"), **options).members
    assert (plain.status, plain.beams) == ("pass", ())
    assert reactions(spanning.beams[0]) == pytest.approx([67.5, 225, 67.5])


def test_the_stations_and_reactions_reach_every_output(tmp_path):
    path, table, report = PROJECTS / "continuous-beam.yaml", tmp_path / "stations.csv", tmp_path / "report.html"
    done = run("check", path, "--by", "station", "--only", "shear", "--output", table, "--output", report)
    assert done.returncode == 0
    assert "span 2/at 7 m" in done.stdout
    assert "B1,span 2,at 7 m,PASS" in table.read_text("utf-8-sig")
    for text in (done.stdout, report.read_text("utf-8")):
        assert "Rz at D" in text
    result = checker.check(read_yaml_file(path), only="section-strength", brief=True)
    (found,) = json.loads(json.dumps(result.to_dict()))["members"][0]["beams"]
    assert [span["name"] for span in found["spans"]] == ["span 1", "span 2", "span 3", "right overhang"]
    assert len(found["envelopes"]["ultimate"]["Vz"]["least"]) == len(found["x"])
