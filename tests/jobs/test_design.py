"""`checker design`: what it writes passes `check`, and nothing lighter does."""

import codecs
import json
import math
import random
from copy import deepcopy
from itertools import product

import pytest
import yaml
from support import PROJECTS, beam, problems, project_validator, read_yaml_file, run, run_json, write

import checker
from checker.jobs.design.job import Designer

FEW = {
    "auto_counts": [2, 3, 5],
    "auto_perimeter_counts": [4, 6, 8],
    "auto_diameters": ["12 mm", "16 mm", "20 mm", "28 mm"],
    "auto_layer_diameters": ["8 mm", "10 mm", "12 mm", "16 mm"],
    "auto_spacings": ["100 mm", "150 mm", "250 mm"],
    "auto_stirrup_diameters": ["6 mm", "10 mm"],
    "auto_stirrup_spacings": ["100 mm", "175 mm", "300 mm"],
}
ROW = {"face": "bottom", "count": "auto", "diameter": "auto", "axis": "55 mm"}
LINKS = {"legs": 2, "diameter": "auto", "spacing": "auto", "steel": "A500", "closed": True}
STRENGTH = """
code: en1992
checks: [section-strength]
members:
  - &first
    id: B1   # auto stays in this comment
    type: beam
    concrete: C30/37
    steel: B500B
    section: {shape: rectangle, b: 300 mm, h: 500 mm}
    bars: [{face: bottom, count: 4, diameter: auto, axis: 50 mm}]
    forces: [{case: auto, My: 200 kN*m}]
"""
"""By the stress block, 4Ø18 carry 183 kN*m, 4Ø20 carry 221, 4Ø22 carry 260 and 4Ø25 carry 324."""


def designed(folder, project, *codes, **options):
    text = project if isinstance(project, str) else yaml.safe_dump(json.loads(json.dumps(project)), sort_keys=False)
    return Designer(write(folder, {"p.yaml": text}) / "p.yaml", **options).design(codes).designs[0]


def one(folder, member, **keys):
    return designed(folder, {"code": "en1992", "members": [member]} | keys)


def sizes(member):
    return [(steel.count, steel.diameter, steel.spacing) for steel in member.steel]


def mm(text):
    return float(text.split()[0])


def random_member(kind, rng):
    b, h = (
        (1000, rng.randrange(160, 240, 10))
        if kind == "slab"
        else (rng.randrange(300, 400, 10), rng.randrange(400, 600, 10))
    )
    moment, shear = rng.uniform(0.6, 1.8) * b * h**2 / 1e6, rng.uniform(0.6, 1.3) * b * h / 1e3
    own = {
        "beam": {"bars": [ROW, ROW | {"face": "top", "count": 2, "diameter": "12 mm"}], "stirrups": LINKS},
        "slab": {
            "bars": [{"face": "bottom", "diameter": "auto", "spacing": "auto", "axis": "35 mm"}],
            "cross_bars": {"diameter": "10 mm", "spacing": "200 mm"},
        },
        "column": {"bars": [ROW | {"face": "perimeter"}], "stirrups": LINKS, "effective_length": "3 m"},
    }[kind]
    forces = [
        {"My": f"{moment:.0f} kN*m", "Vz": f"{shear / (4 if kind == 'slab' else 1):.0f} kN", "long_term": 0.7},
        {"state": "characteristic", "My": f"{0.7 * moment:.0f} kN*m", "long_term": 0.7},
        {"state": "quasi-permanent", "My": f"{0.5 * moment:.0f} kN*m"},
    ]
    if kind == "column":
        forces = [
            case | {"N": f"{-share * b * h / 1e3:.0f} kN"} for case, share in zip(forces, (11, 6, 4), strict=True)
        ]
    section = {"shape": "rectangle", "b": f"{b} mm", "h": f"{h} mm"}
    member = beam(type=kind, concrete="B30", steel="A500", section=section, forces=forces, **own)
    return json.loads(json.dumps(member | {"length": "3 m", "support": "simple", "exposure": "XC1"}))


def every_choice(member):
    """Each way to fill in a rectangular member whose bars have the least gap, with its steel in mm2."""
    places = [(e, key) for e in (*member["bars"], member.get("stirrups", {})) for key in e if e[key] == "auto"]

    def options(entry, key):
        kind = "stirrup_" if "legs" in entry else "layer_" if "spacing" in entry and key == "diameter" else ""
        return FEW[f"auto_{'perimeter_' if key == 'count' and entry['face'] == 'perimeter' else kind}{key}s"]

    b, h = mm(member["section"]["b"]), mm(member["section"]["h"])
    for values in product(*(options(*place) for place in places)):
        for (entry, key), value in zip(places, values, strict=True):
            entry[key] = value
        if all(
            (b - 110) / (e["count"] - 1) >= mm(e["diameter"]) + max(25, mm(e["diameter"]))
            for e in member["bars"]
            if e["face"] == "bottom" and "count" in e
        ):
            yield deepcopy(member), steel_of(member, b, h)


def steel_of(member, b, h):
    def area(entry):
        return math.pi * mm(entry["diameter"]) ** 2 / 4

    bars = sum(area(entry) * (entry.get("count") or b / mm(entry["spacing"])) for entry in member["bars"])
    links = member.get("stirrups")
    return bars + (area(links) * 2 * (b + h - 120) / mm(links["spacing"]) if links else 0)


@pytest.mark.parametrize(("code", "seed"), [("sp63", 1), ("en1992", 2), ("snb", 3)])
def test_random_members_pass_check_and_an_exhaustive_search_finds_nothing_lighter(tmp_path, code, seed):
    rng = random.Random(seed)
    members = [random_member(kind, rng) | {"id": f"M{n}"} for n, kind in enumerate(["beam"] * 2 + ["slab", "column"])]
    found = designed(tmp_path, {"code": code, "settings": {code: FEW}, "members": members})
    new = yaml.safe_load(found.content)
    filled = [member for member in new["members"] if "auto" not in str(member)]
    assert len(filled) >= 3
    assert checker.check(new | {"members": filled}, brief=True).status == "pass"

    choices = [(member["id"], *choice) for member in members for choice in every_choice(member)]
    everything = {"code": code, "members": [member | {"id": n} for n, (_, member, _) in enumerate(choices)]}
    verdicts = [member.status for member in checker.check(everything, brief=True).members]
    for written, result in zip(new["members"], found.members, strict=True):
        own = [(steel, status) for (name, _, steel), status in zip(choices, verdicts, strict=True) if name == result.id]
        least = min((steel for steel, status in own if status == "pass"), default=None)
        assert (written in filled) == (result.status == "pass") == (least is not None)
        if least is None:
            continue
        assert steel_of(written, *(mm(written["section"][side]) for side in "bh")) == pytest.approx(least)
        assert result.mass_per_metre == pytest.approx(least * 7850e-6)
        assert result.mass == pytest.approx(3 * least * 7850e-6)
    assert "fail" in verdicts


def test_sections_that_share_stirrups_get_the_least_sum_and_their_own_bars(tmp_path):
    def section(name, face, moment, shear):
        return {"name": name, "bars": [ROW | {"face": face}], "forces": [{"My": f"{moment} kN*m", "Vz": f"{shear} kN"}]}

    sections = [section("span", "bottom", 110, 30), section("support", "top", -180, 200)]
    member = beam(bars=None, forces=None, stirrups=LINKS, sections=sections)
    keys = {"checks": ["section-strength", "shear"], "settings": {"en1992": FEW}}
    found = one(tmp_path, member, **keys)

    least = {}
    for part in sections:
        choices = list(every_choice(deepcopy(beam(stirrups=LINKS, bars=part["bars"], forces=part["forces"]))))
        project = {"code": "en1992", "members": [own | {"id": n} for n, (own, _) in enumerate(choices)]} | keys
        for (own, steel), result in zip(choices, checker.check(project, brief=True).members, strict=True):
            by_part = least.setdefault(str(own["stirrups"]), dict.fromkeys(("span", "support"), math.inf))
            by_part[part["name"]] = min(by_part[part["name"]], steel if result.status == "pass" else math.inf)
    assert found.members[0].mass_per_metre == pytest.approx(
        min(sum(own.values()) for own in least.values()) / 2 * 7850e-6
    )
    assert {steel.section for steel in found.members[0].steel} == {"span", "support", None}


def test_a_users_rule_counts_even_where_more_steel_fails_it(tmp_path):
    rule = "{title: Stock, clause: '1', topic: section-strength, check: thickest_bar < 19 mm or thickest_bar == 25 mm}"
    rules = write(tmp_path / "rules", {"en1992/stock.yaml": rule})
    assert sizes(designed(tmp_path, STRENGTH).members[0]) == [(4, 20, None)]
    assert sizes(designed(tmp_path, STRENGTH, rules=[rules]).members[0]) == [(4, 25, None)]


def test_top_and_bottom_bars_are_both_chosen(tmp_path):
    rows = [ROW | {"count": 4, "axis": "50 mm", "face": face} for face in ("bottom", "top")]
    member = beam(bars=rows, forces=[{"My": "200 kN*m"}, {"My": "-300 kN*m"}])
    assert sizes(one(tmp_path, member, checks="section-strength").members[0]) == [(4, 20, None), (4, 25, None)]


def test_members_that_share_an_anchor_get_one_value_that_suits_both(tmp_path):
    found = designed(tmp_path, STRENGTH + "  - {<<: *first, id: B2, forces: [{My: 300 kN*m}]}\n")
    assert [sizes(member) for member in found.members] == [[(4, 25, None)]] * 2
    assert found.content.decode().count("25 mm") == 1


def test_a_member_waits_for_the_one_that_shares_its_auto_and_cannot_pass(tmp_path):
    found = designed(tmp_path, STRENGTH + "  - {<<: *first, id: B2, forces: [{My: 2000 kN*m}]}\n")
    assert [member.status for member in found.members] == ["not-checked", "fail"]
    assert "B2" in found.members[0].advice[0]
    assert found.content is None


def test_a_shared_auto_that_no_one_value_suits_is_named_by_its_line(tmp_path):
    narrow = "section: {shape: rectangle, b: 240 mm, h: 500 mm}, forces: [{My: 50 kN*m}]"
    found = designed(tmp_path, STRENGTH.replace("200 kN", "300 kN") + f"  - {{<<: *first, id: B2, {narrow}}}\n")
    assert found.status == "fail"
    assert "line 10" in found.members[0].advice[0]


def test_the_rows_of_a_force_table_are_designed_for(tmp_path):
    table = write(tmp_path, {"f.csv": "member,case,My (kN*m)\nB1,2,100\nB1,3,300\n"}) / "f.csv"
    (member,) = designed(tmp_path, STRENGTH, forces=[table]).members
    assert (sizes(member), member.governing.case) == ([(4, 25, None)], "3")


def test_a_member_of_a_structure_suits_all_its_bars(tmp_path):
    structure = {
        "joints": "rigid",
        "nodes": {"A": ["0 m", "0 m"], "B": ["2 m", "0 m"], "C": ["8 m", "0 m"]},
        "bars": [{"from": "A", "to": "B", "member": "B1"}, {"from": "B", "to": "C", "member": "B1"}],
        "supports": {"A": "pin", "C": "roller"},
        "actions": [{"name": "G", "kind": "permanent", "loads": [{"bars": "B1", "down": "27 kN/m"}]}],
    }
    member = beam(forces=None, bars=[ROW | {"count": 4, "axis": "50 mm"}])
    (found,) = one(tmp_path, member, checks="section-strength", structure=structure).members
    # 1.35 * 27 * 8^2 / 8 = 292 kN*m in the second bar, and 219 in the first.
    assert sizes(found) == [(4, 25, None)]
    assert found.mass == pytest.approx(8 * 1963.5 * 7850e-6, rel=1e-4)


def test_bars_keep_a_gap_though_detailing_is_not_checked(tmp_path):
    text = STRENGTH.replace("count: 4, diameter: auto", "count: auto, diameter: 12 mm")
    # Ten bars are needed, and six fit: 200 / 5 - 12 >= 25.
    (crowded,) = designed(tmp_path, text).members
    assert (crowded.status, sizes(crowded)) == ("fail", [(6, 12, None)])
    assert sizes(designed(tmp_path, text, "en1992:auto_gap=5 mm,auto_gap_in_diameters=0").members[0]) == [
        (10, 12, None)
    ]


def test_where_no_bar_has_cover_the_section_is_blamed(tmp_path):
    (member,) = designed(tmp_path, STRENGTH.replace("axis: 50", "axis: 12")).members
    assert (member.status, member.blocking) == ("fail", ())
    assert "auto_cover" in member.advice[0]


def test_the_clause_that_blocks_is_named_with_what_to_enlarge(tmp_path):
    member = beam(bars=[ROW], stirrups=LINKS, forces=[{"My": "100 kN*m", "Vz": "900 kN"}])
    (found,) = one(tmp_path, member, checks=["section-strength", "shear"], settings={"en1992": FEW}).members
    assert found.status == "fail"
    assert {check.topic for check in found.blocking} == {"shear"}
    assert "shear-resistance" in {check.rule for check in found.blocking}
    assert "web" in found.advice[0]


def test_stirrups_that_were_never_tried_are_no_part_of_the_closest_choice(tmp_path):
    member = beam(bars=[ROW | {"count": 2}], stirrups=LINKS, forces=[{"My": "900 kN*m", "Vz": "50 kN"}])
    assert sizes(one(tmp_path, member, checks=["section-strength", "shear"]).members[0]) == [(2, 40, None)]


def test_a_missing_input_is_named_and_nothing_is_filled_in(tmp_path):
    found = designed(
        tmp_path,
        STRENGTH.replace("[section-strength]", "[section-strength, detailing]").replace(
            "bars: [", "stirrups: {legs: 2, diameter: auto, spacing: 200 mm, steel: B500B}\n    bars: ["
        ),
    )
    assert (found.status, found.content) == ("not-checked", None)
    assert "exposure" in {name for check in found.members[0].blocking for name in check.missing}


def test_a_member_that_no_selected_check_concerns_is_not_filled_in(tmp_path):
    found = designed(tmp_path, STRENGTH, only=["bearing"])
    assert (found.status, found.content) == ("not-checked", None)


def test_stirrups_that_nothing_checks_get_a_warning(tmp_path):
    (member,) = one(tmp_path, beam(stirrups=LINKS), checks="section-strength").members
    assert any("No selected check reads the stirrups" in text for text in member.warnings)


@pytest.mark.parametrize(
    ("mark", "encoding"),
    [(b"", "utf-8"), (codecs.BOM_UTF8, "utf-8"), (codecs.BOM_UTF16_BE, "utf-16-be"), (b"", "cp1251")],
)
def test_only_the_auto_changes_in_the_file(tmp_path, mark, encoding):
    def saved(diameter):
        text = "# Балка\u00a0№1" + STRENGTH.replace("diameter: auto", f"diameter: &auto  '{diameter}'")
        return mark + text.replace("\n", "\r\n").encode(encoding)

    (tmp_path / "p.yaml").write_bytes(saved("auto"))
    assert Designer(tmp_path / "p.yaml").design().designs[0].content == saved("20 mm")


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("count: 4", "area: 900 mm2", "leaves nothing to choose"),
        ("count: 4, diameter: auto", "count: &a auto, diameter: *a", "on its own"),
        ("diameter: auto", "diameter: 20 mm", "nothing is left to design"),
        ("h: 500 mm", "h: auto", "of bars and stirrups"),
        ("axis: 50 mm", "axis: 5 m", "outside the concrete"),
        ("bars: [", f"bars: [{', '.join([json.dumps(ROW)] * 3)}, ", "narrow the assortment"),
        ("members:", "settings: {en1992: {auto_diameters: [12, 16]}}\nmembers:", "unit"),
        ("members:", "settings: {en1992: {auto_diameters: []}}\nmembers:", "no value for this auto"),
    ],
)
def test_what_cannot_be_designed_is_refused_with_its_line(tmp_path, old, new, words):
    problem = problems(lambda: designed(tmp_path, STRENGTH.replace(old, new)))[0]
    assert words in problem.message
    assert problem.line


def test_check_refuses_auto_and_the_schema_allows_it():
    example = PROJECTS / "to-design" / "floor.yaml"
    assert {"checker design" in problem.message for problem in problems(lambda: checker.check(example))} == {True}
    project_validator().validate(read_yaml_file(example))


def test_the_command_writes_the_first_codes_design_and_weighs_each(tmp_path):
    example, new = PROJECTS / "to-design" / "floor.yaml", tmp_path / "new.yaml"
    done = run("design", example, "--output", new, "--code", "en1992", "--code", "snb", "--only", "section-strength")
    assert done.returncode == 0
    assert all(words in done.stdout for words in ("Governs: deformation-model", "All members", "--code en1992"))
    assert checker.check(new, "en1992", only="section-strength", brief=True).status == "pass"


def test_a_member_that_cannot_pass_keeps_its_auto_and_fails_the_command(tmp_path):
    second = "  - {<<: *first, id: B2, bars: [{face: top, count: 2, diameter: auto, axis: 50 mm}]}\n"
    write(tmp_path, {"p.yaml": STRENGTH + second})
    status, found = run_json("design", tmp_path / "p.yaml", "--output", tmp_path / "new.yaml")
    assert (status, [member["status"] for member in found["designs"][0]["members"]]) == (1, ["pass", "fail"])
    assert "steps" not in found["designs"][0]["members"][0]["governing"]
    assert [problem.line for problem in problems(lambda: checker.check(found["output"]))] == [12]


def test_the_input_is_never_overwritten(tmp_path):
    path = write(tmp_path, {"p.yaml": STRENGTH}) / "p.yaml"
    assert run("design", path, "--output", tmp_path / "." / "p.yaml").returncode == 2
    assert path.read_text("utf-8") == STRENGTH.lstrip("\n")


DEEP = """
code: sp63
checks: [section-strength, detailing]
settings: {sp63: {auto_diameters: [20 mm, 25 mm]}}
members:
  - id: B1
    type: beam
    concrete: B30
    steel: A500
    section: {shape: rectangle, b: 400 mm, h: DEPTH}
    exposure: XC1
    stirrups: {legs: 2, diameter: 8 mm, spacing: 200 mm, steel: A500}
    forces: [{My: 250 kN*m}]
    bars:BARS
"""
OPEN_ROW = "{face: bottom, count: 4, diameter: auto, axis: 55 mm}"


@pytest.mark.parametrize("bars", [f" [{OPEN_ROW}]", f"\n    - {OPEN_ROW}  # main"])
@pytest.mark.parametrize(("depth", "sides"), [("650 mm", []), ("1200 mm", [(2, "12 mm")] * 2)])
def test_a_deep_beam_gets_the_side_bars_that_its_code_asks_for(tmp_path, bars, depth, sides):
    # SP 63, 10.4.13: rows 400 mm apart need 0.001 * 400 * 200 = 80 mm2, which is more than a bar of 10 mm has.
    (tmp_path / "deep.yaml").write_text(DEEP.replace("BARS", bars).replace("DEPTH", depth), encoding="utf-8")
    (design,) = Designer(tmp_path / "deep.yaml").design().designs
    written = yaml.safe_load(design.content)
    assert [(row["count"], row["diameter"]) for row in written["members"][0]["bars"][1:]] == sides
    assert checker.check(written, brief=True).status == design.status == "pass"


def test_a_wall_gets_the_lightest_horizontal_bars_that_carry_its_shear(tmp_path):
    wall = {
        "id": "W1",
        "type": "wall",
        "concrete": "C30/37",
        "steel": "B500B",
        "section": {"shape": "rectangle", "b": "200 mm", "h": "3 m"},
        "length": "6 m",
        "bars": [{"face": "both", "diameter": "20 mm", "spacing": "200 mm", "axis": "45 mm"}],
        "cross_bars": {"diameter": "auto", "spacing": "200 mm"},
        "forces": [{"N": "-500 kN", "Vz": "1300 kN"}],
    }
    project = {"code": "en1992", "checks": ["shear"], "members": [wall]}
    (tmp_path / "wall.yaml").write_text(yaml.safe_dump(project), encoding="utf-8")
    (design,) = Designer(tmp_path / "wall.yaml").design().designs
    # Arithmetic: 1300 kN over 2.5 * 2.005 m * 434.8 MPa is 597 mm2/m; two bars of 8 mm give 503, and of 10 mm 785.
    assert [(steel.key, steel.diameter) for steel in design.members[0].steel] == [("cross_bars", 10)]


@pytest.mark.parametrize("limit", [5, 200])
def test_screening_by_strength_changes_neither_a_design_nor_the_closest_choice(tmp_path, monkeypatch, limit):
    def loaded(name, moment, shear):
        forces = [{"case": "1", "My": f"{moment} kN*m", "Vz": f"{shear} kN"}]
        return beam(id=name, bars=[ROW], stirrups=LINKS, forces=forces, exposure="XC1", length="5 m", support="simple")

    members = [loaded("sound", 100, 100), loaded("bent", 3000, 100), loaded("sheared", 100, 3000)]
    project = {"code": "en1992", "checks": ["section-strength", "shear", "detailing"], "settings": {"en1992": FEW}}
    found = []
    for most in (0, limit):
        monkeypatch.setattr("checker.jobs.design.search._MAX_SCREENED", most)
        found.append(designed(tmp_path, project | {"members": members}).to_dict())
    assert [member["status"] for member in found[0]["members"]] == ["pass", "fail", "fail"]
    assert all(member["steel"] for member in found[0]["members"])
    assert found[1] == found[0]
