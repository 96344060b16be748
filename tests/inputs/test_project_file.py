"""Reading projects: what is understood, and what is refused with its place and remedy."""

import math

import jsonschema
import pytest
from support import PROJECTS, beam, check_members, problems, project_validator, read_yaml_file, rule_of, values, write

import checker
from checker.inputs.project.reading import read_project
from checker.rules.packs.catalogue import shipped
from checker.rules.packs.files import SHIPPED
from checker.rules.packs.schemas import PACK, RULE

GOOD = """\
format: 1
code: sp63
checks: [section-strength]
members:
  - id: B1
    type: beam
    concrete: B25
    steel: A500
    section: {shape: rectangle, b: 300 mm, h: 500 mm}
    bars:
      - {face: bottom, count: 4, diameter: 20 mm, axis: 50 mm}
    forces:
      - {case: one, My: 180 kN*m}
"""
SECTION = "{shape: rectangle, b: 300 mm, h: 500 mm}"


def check_text(tmp_path, text, encoding="utf-8"):
    (tmp_path / "p.yaml").write_bytes(text.encode(encoding))
    return checker.check(tmp_path / "p.yaml")


def read(**changes):
    return read_project({"members": [beam(**changes)]}, shipped().vocabulary).members[0]


def places(member):
    return sorted(
        (round(1000 * y), round(1000 * z)) for y, z in zip(*map(member.values.get, ("bars.y", "bars.z")), strict=True)
    )


@pytest.mark.parametrize(
    ("old", "new", "line", "key", "said"),
    [
        ("b: 300 mm", "b: 300", 9, "section.b", 'like "300 mm"'),
        ("b: 300 mm", "b: 300 kN", 9, "section.b", "give a length"),
        ("b: 300 mm", "b: 300 mn", 9, "section.b", "unknown unit"),
        ("b: 300 mm", "b: 0 mm", 9, "section.b", "more than 0"),
        ("b: 300 mm", "b: -300 mm", 9, "section.b", "more than 0"),
        ("b: 300 mm", "b: .nan mm", 9, "section.b", "not a number"),
        ("b: 300 mm", "b: 0,3 m", 9, "section.b", "decimal comma"),
        ("b: 300 mm", "b: '1,500 mm'", 9, "section.b", "decimals or thousands"),
        ("b: 300 mm, ", "", 9, "section", '"b" is missing'),
        ("h: 500 mm", "h: 500 mm, b_f: 1 m", 9, "section.b_f", "has no"),
        ("concrete:", "concret:", 7, "concret", 'did you mean "concrete"'),
        ("B25", "B26", 7, "concrete", "B25, B27.5, B30"),
        ("A500", "{class: A500, Rs: 400 MPa}", 8, "steel.Rs", 'did you mean "R_s"'),
        ("A500", "{class: A500, R_s: -400 MPa}", 8, "steel.R_s", "more than 0"),
        ("    steel: A500", "    steel: A500\n    steel: A400", 9, "steel", "already given on line 8"),
        ("axis: 50 mm", "axis: 600 mm", 11, "bars[1].axis", "outside the concrete"),
        ("axis: 50 mm", "axis: 5 mm", 11, "bars[1]", "sticks out"),
        ("count: 4", "count: 2.5", 11, "bars[1].count", "whole number"),
        ("count: 4", "count: 4, area: 1 cm2", 11, "bars[1].count", "no meaning"),
        (
            "face: bottom, count: 4, diameter: 20 mm, axis: 50 mm",
            "y: 1 m, z: 0 m, area: 1 cm2",
            11,
            "bars[1]",
            "outside",
        ),
        ("My: 180 kN*m", "My: 180 kN", 13, "forces[1].My", "give a moment"),
        ("My: 180 kN*m", "MY: 180 kN*m", 13, "forces[1].MY", 'did you mean "My"'),
        ("My: 180 kN*m", "My: ", 13, "forces[1].My", "found nothing"),
        ("kN*m}", "kN*m, long_term: 1.2}", 13, "forces[1].long_term", "from 0 to 1"),
        ("kN*m}", "kN*m}\n      - {case: one}", 14, "forces[2].case", "already given"),
        ("    type: beam\n", "", 5, "members[B1]", '"type" is missing'),
        ("kN*m}", "kN*m}\n  - {id: B1, type: beam}", 14, "id", "already used on line 5"),
        ("code: sp63", "code: sp36", 2, "code", "use one of: "),
        ("format: 1", "format: 2", 1, "format", "upgrade"),
        ("format: 1", "settings: {sp63: {diagramm: trilinear}}", 1, "diagramm", 'did you mean "diagram"'),
        ("format: 1", "settings: {diagram: trilinear}", 1, "diagram", "under the id of their code"),
        ("[section-strength]", "[strength]", 3, "checks[1]", "section-strength, "),
        ("    steel: A500", "\tsteel: A500", 8, "", "not valid YAML"),
        (SECTION, "{shape: tee, b: 300 mm, h: 500 mm, b_f: 200 mm, h_f: 80 mm}", 9, "b_f", "narrower"),
        (SECTION, "{shape: ring, diameter: 1 m, inner_diameter: 1 m}", 9, "inner_diameter", "less than"),
        (SECTION, "{shape: polygon, unit: m, points: [[0, 0], [1, 1], [1, 0], [0, 1]]}", 9, "points", "crosses"),
        (
            SECTION,
            "{shape: polygon, unit: m, points: [[0,0], [1,0], [0,1]], holes: [[[2,2], [3,2], [2,3]]]}",
            9,
            "holes",
            "outside",
        ),
    ],
)
def test_a_fault_is_named_with_its_line_key_and_remedy(tmp_path, old, new, line, key, said):
    (problem,) = problems(lambda: check_text(tmp_path, GOOD.replace(old, new)))
    assert problem.file.endswith("p.yaml")
    assert (problem.line, problem.key.endswith(key), said in problem.message) == (line, True, True), problem


def test_all_faults_of_a_file_come_in_one_go(tmp_path):
    text = GOOD.replace("B25", "B26").replace("300 mm", "300").replace("20 mm", "20").replace("My", "Mx")
    assert [problem.line for problem in problems(lambda: check_text(tmp_path, text))] == [7, 9, 11, 13]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (GOOD, "utf-8-sig"),
        (GOOD.replace("\n", "\r\n"), "utf-16"),
        (GOOD.replace("B25", "В25").replace("A500", "а500").replace("kN*m", "кН·м").replace("mm", "мм"), "cp1251"),
        (GOOD.replace("300 mm", "0.3m").replace("180 kN*m", "1.8e8 N*mm").replace("500 mm", "50\u00a0cm"), "utf-8"),
    ],
)
def test_other_encodings_and_units_give_the_same_result(tmp_path, text, encoding):
    wanted = check_text(tmp_path, GOOD).members[0].utilisation
    assert check_text(tmp_path, text, encoding).members[0].utilisation == pytest.approx(wanted, rel=1e-9)


def test_an_id_stays_as_it_was_typed(tmp_path):
    assert [check_text(tmp_path, GOOD.replace("B1", name)).members[0].id for name in ("010", "NO", "8.10")] == [
        "010",
        "NO",
        "8.10",
    ]


def test_bars_on_a_face_are_spread_between_the_sides():
    assert places(read()) == [(-100, -200), (-33, -200), (33, -200), (100, -200)]
    assert places(read(bars=[{"face": "left", "count": 1, "diameter": "12 mm", "axis": "40 mm"}])) == [(-110, 0)]


def test_the_top_bars_of_a_tee_spread_over_its_flange():
    tee = {"shape": "tee", "b": "200 mm", "h": "400 mm", "b_f": "600 mm", "h_f": "100 mm"}
    bars = [{"face": face, "count": 2, "diameter": "12 mm", "axis": "50 mm"} for face in ("top", "bottom")]
    # The centroid is (60000 * 150 + 60000 * 350) / 120000 = 250 mm above the bottom.
    assert places(read(section=tee, bars=bars)) == [(-250, 100), (-50, -200), (50, -200), (250, 100)]


def test_bars_around_a_rectangle_take_the_corners_and_then_the_long_sides():
    bars = [{"face": "perimeter", "count": 6, "diameter": "20 mm", "axis": "50 mm"}]
    assert places(read(bars=bars)) == [(y, z) for y in (-100, 100) for z in (-200, 0, 200)]


def test_bars_around_a_circle_have_their_exact_cover_and_spacing():
    bars = [{"face": "perimeter", "count": 6, "diameter": "20 mm", "axis": "50 mm"}]
    member = read(section={"shape": "circle", "diameter": "500 mm"}, bars=bars)
    assert member.values["bars.cover"] == pytest.approx([0.04] * 6)
    assert member.values["bars.gap"] == pytest.approx([0.18] * 6)
    assert member.values["section.area"] == pytest.approx(math.pi / 16)


def test_a_layer_by_spacing_has_the_area_of_its_width():
    member = read(bars=[{"face": "bottom", "diameter": "12 mm", "spacing": "200 mm", "axis": "30 mm"}])
    assert member.values["bars.area"] == pytest.approx([1.5 * math.pi * 0.006**2])


def test_bars_that_overlap_are_pointed_out():
    assert "entries 1 and 2 overlap" in read(bars=beam()["bars"] * 2).warnings[0]


def test_settings_rank_command_line_then_member_then_project():
    def f_cd(project, member, code):
        tree = {"code": "en1992", "settings": {"en1992": project}, "members": [beam(settings={"en1992": member})]}
        return values(rule_of(checker.check(tree, code).members[0], "deformation-model"))["f_cd"]

    first, second = {"gamma_c": 2}, {"gamma_c": 3}
    assert [f_cd({}, {}, None), f_cd(first, {}, None), f_cd(first, second, None)] == [20, 15, 10]
    assert f_cd(first, second, "en1992:gamma_c=1") == 30


def test_what_was_mapped_given_assumed_or_unused_is_listed():
    member = beam(concrete={"class": "B25", "f_ck": "19 MPa", "R_b": "13 MPa"}, steel="A240")
    (found,) = check_members(member, only="section-strength").members
    assert "f_ck = 19 MPa is given in place of the code's value" in found.assumptions
    assert any("wholly sustained" in text for text in found.assumptions)
    assert any("A240" in text and "400 MPa" in text for text in found.warnings)
    assert found.unused == ("concrete.R_b",)
    assert "Concrete B25 is taken as C20/25" in check_members(beam(concrete="B25")).members[0].assumptions


def test_a_member_may_have_sections_with_their_own_bars_and_forces():
    top = [{"face": "top", "count": 2, "diameter": "12 mm", "axis": "50 mm"}]
    sections = [
        {"name": "span", "forces": [{"My": "200 kN*m"}]},
        {"name": "end", "bars": top, "forces": [{"My": "-200 kN*m"}]},
    ]
    (member,) = check_members(beam(forces=None, sections=sections), only="section-strength").members
    found = {check.section: check.status for check in member.checks if check.rule == "deformation-model"}
    assert found == {"span": "pass", "end": "fail"}


def test_a_users_input_is_known_only_with_its_folder(tmp_path):
    write(tmp_path, {"en1992/seat.yaml": "topic: detailing\ninputs: {seat: {unit: mm}}\ncheck: seat >= h / 4"})
    assert 'unknown key "seat"' in problems(lambda: check_members(beam(seat="10 cm")))[0].message
    assert rule_of(check_members(beam(seat="10 cm"), rules=tmp_path).members[0], "seat").utilisation == 1.25


def test_the_schemas_take_the_shipped_files_as_an_editor_reads_them_and_refuse_a_wrong_key():
    def as_json(node):
        if isinstance(node, dict):
            return {str(key): as_json(value) for key, value in node.items()}
        return list(map(as_json, node)) if isinstance(node, list) else node

    project = project_validator()
    rule, pack = jsonschema.Draft202012Validator(RULE), jsonschema.Draft202012Validator(PACK)
    files = [(project, path) for path in PROJECTS.glob("*.yaml")]
    files += [(pack, SHIPPED / "sp63/steel.yaml"), (rule, SHIPPED / "sp63/section-strength/deformation-model.yaml")]
    for validator in (project, rule, pack):
        validator.check_schema(validator.schema)
    for validator, path in files:
        assert [error.message for error in validator.iter_errors(as_json(read_yaml_file(path)))] == [], path
    # One sound file for each schema is enough to show that it is the wrong key that is refused.
    for validator, path in files[-3:]:
        assert not validator.is_valid(as_json(read_yaml_file(path)) | {"titel": "x"})


@pytest.mark.parametrize("short", ["bars: 4Ø20", "bars: 4d20 А500С", "diameter: 4 ⌀ 20 мм", "count: 4, diameter: ø20"])
def test_bars_may_be_written_short(tmp_path, short):
    found = check_text(tmp_path, GOOD.replace("count: 4, diameter: 20 mm", short)).members[0]
    assert found.utilisation == check_text(tmp_path, GOOD).members[0].utilisation


def test_another_code_page_is_not_taken_for_russian(tmp_path):
    (problem,) = problems(lambda: check_text(tmp_path, GOOD + "title: Bâtiment", "cp1252"))
    assert (problem.line, "save the file as UTF-8" in problem.message) == (14, True)


def test_mistyped_bars_are_told_how_to_write_them():
    member = beam(bars=[{"face": "bottom", "bars": "3x22", "axis": "50 mm"}])
    (problem,) = problems(lambda: checker.check({"code": "sp63", "members": [member]}))
    assert "like 4d20" in problem.message
