"""Verdicts at each element and section of a force table.

The expected verdict at a place is that of a member which is given the place's rows alone, as cases under `forces`.
"""

import csv
import json

import openpyxl
import pytest
from support import beam, problems, rule_of, run, without_none, write

import checker
from checker.jobs import workers

HEAD = "element,section,case,state,My (kN*m),Vz (kN),long_term\n"
BEAM = beam(
    section={"shape": "rectangle", "b": "300 mm", "h": "600 mm"},
    length="4 m",
    support="simple",
    exposure="XC2",
    humidity="50 %",
    bars=[{"face": face, "count": 2, "diameter": "25 mm", "axis": "60 mm"} for face in ("bottom", "top")],
    stirrups={"legs": 2, "diameter": "8 mm", "spacing": "150 mm", "steel": "B500B"},
    forces=None,
)
HEAVY = [("U", "ultimate", 205, 90), ("S", "characteristic", 150, 0)]
LIGHT = [("U", "ultimate", 30, 20), ("S", "characteristic", 22, 0), ("Q", "quasi-permanent", 20, 0)]
BARE = [("U", "ultimate", 100, 40)]
TOPICS = ["section-strength", "crack-width", "deflection"]


def table(places):
    rows = (f"{e},{s},{case},{state},{m},{v},0.95\n" for (e, s), own in places.items() for case, state, m, v in own)
    return HEAD + "".join(rows)


def written(cases):
    return [{"case": c, "state": s, "My": f"{m} kN*m", "Vz": f"{v} kN", "long_term": 0.95} for c, s, m, v in cases]


@pytest.fixture
def check(tmp_path):
    def checked(places, *others, code="en1992", by="section", only=TOPICS, rules=(), **changes):
        (tmp_path / "t.csv").write_text(table(places))
        member = BEAM | {"elements": sorted({element for element, _ in places})} | changes
        project = {"code": code, "members": [member, *others]}
        return checker.check(project, only=only, forces=tmp_path / "t.csv", rules=rules, brief=True, by=by).members

    return checked


@pytest.mark.parametrize("code", ["en1992", "snb", "sp63"])
def test_each_place_gets_the_verdict_that_it_would_get_alone(check, code):
    places = {(1, 1): HEAVY, (1, 2): LIGHT, (2, 1): BARE, (10, 1): LIGHT}
    alone = [BEAM | {"id": f"{e}/{s}", "forces": written(cases)} for (e, s), cases in places.items()]
    member, *apart = check(places, *alone, code=code)
    assert [(place.name, place.status) for place in member.places] == [(own.id, own.status) for own in apart]
    assert [place.utilisation for place in member.places] == pytest.approx([own.utilisation for own in apart])
    assert member.places[2].status == "not-checked"
    assert member.utilisation == pytest.approx(max(own.utilisation for own in apart))


@pytest.mark.parametrize("other", [(2, 1), (1, 2)])
def test_a_quasi_permanent_case_elsewhere_does_not_switch_the_crack_check_off(check, other):
    (member,) = check({(1, 1): HEAVY, other: LIGHT}, by=None)
    cracks = rule_of(member, "crack-width")
    assert (cracks.status, cracks.element, cracks.element_section, cracks.case) == ("fail", "1", "1", "S")
    assert member.places == ()


def test_nor_does_one_that_is_written_for_the_whole_member(check):
    (member,) = check({(1, 1): HEAVY}, forces=written(LIGHT[2:]))
    assert [(place.name, place.status, place.rule) for place in member.places] == [("1/1", "fail", "crack-width")]


def test_an_element_with_no_service_case_is_named_and_keeps_the_member_from_passing(check):
    (member,) = check({(1, 1): LIGHT, (2, 1): BARE}, by="element")
    assert (member.status, [place.status for place in member.places]) == ("not-checked", ["pass", "not-checked"])
    assert rule_of(member, "missing-cases").reason.startswith("el. 2 sec. 1: no characteristic case for crack-width")


def test_a_case_under_forces_stands_for_every_place(check):
    for service, status in ((LIGHT[1:2], "pass"), (HEAVY[1:], "fail")):
        (member,) = check({(1, 1): BARE, (2, 1): BARE}, forces=written(service))
        assert [(place.name, place.status) for place in member.places] == [("1/1", status), ("2/1", status)]


def test_an_element_takes_the_worst_of_its_sections(check):
    (member,) = check({(1, 1): LIGHT, (1, 2): HEAVY, (2, 1): LIGHT}, by="element")
    found = [(place.name, place.status, place.case) for place in member.places]
    assert (found[0], found[1][:2]) == (("1", "fail", "S"), ("2", "pass"))


def test_a_gap_of_the_whole_member_stands_at_every_place(check):
    for changes in ({"type": "pier"}, {"concrete": None}, {"length": "4 mm"}):
        member = without_none(BEAM | changes) | {"id": "B2"}
        whole = check({(1, 1): LIGHT}, member | {"forces": written(LIGHT)})[1]
        assert [(place.name, place.status == "pass") for place in whole.places] == [("B2", False)]


def test_a_listed_element_with_no_rows_is_a_place_that_is_not_checked(check):
    (member,) = check({(1, 1): LIGHT, (3, 1): LIGHT}, elements="1-3", by="element")
    assert [(place.name, place.status) for place in member.places] == [
        ("1", "pass"),
        ("2", "not-checked"),
        ("3", "pass"),
    ]


def test_a_sound_beam_passes_although_its_end_has_no_moment(check):
    end = [("U", "ultimate", 0, 40), ("Q", "quasi-permanent", 0, 25), ("S", "characteristic", 0, 30)]
    for code in ("en1992", "sp63"):
        places = {(1, 1): end, (1, 2): LIGHT}
        member, pooled = check(
            places, BEAM | {"id": "P", "forces": written(LIGHT + [(f"{c}0", *r) for c, *r in end])}, code=code, only=()
        )
        assert [(c.rule, c.status) for c in member.checks] == [(c.rule, c.status) for c in pooled.checks]


FOLD = """
topic: shear
clause: "1"
steps:
  most: {{over: cases, {keys} formula: max(My), unit: kN*m}}
check: most <= 100 kNm
"""


@pytest.mark.parametrize("rows", [25_000, 2])
@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ("", [0.4] * 4),
        ("per: section,", [0.1, 0.2, 0.3, 0.4]),
        ("per: element,", [0.2, 0.2, 0.4, 0.4]),
        ("per: member,", [0.4] * 4),
        ("per: section, state: characteristic,", [0.05, 0.1, 0.15, 0.2]),
    ],
)
def test_a_fold_reads_the_cases_of_its_level_in_slices_too(check, tmp_path, monkeypatch, keys, expected, rows):
    monkeypatch.setattr(workers, "BATCH_ROWS", rows * 3)
    files = {"own/code.yaml": "title: Own\ntypes: [beam]", "own/fold.yaml": FOLD.format(keys=keys)}
    moments = {(1, 1): 10, (1, 2): 20, (2, 1): 30, (2, 2): 40}
    places = {
        at: [("a", "ultimate", 1, 0), ("b", "ultimate", m, 0), ("c", "characteristic", m / 2, 0)]
        for at, m in moments.items()
    }
    (member,) = check(places, code="own", only="shear", rules=write(tmp_path / "rules", files))
    assert [place.utilisation for place in member.places] == pytest.approx(expected)


def test_a_force_that_no_rule_covers_is_shown_at_its_place(check, tmp_path):
    files = {"own/code.yaml": "title: Own\ntypes: [beam]", "own/a.yaml": FOLD.format(keys="") + "covers: My"}
    places = {(1, 1): [("a", "ultimate", 10, 0)], (2, 1): [("a", "ultimate", 10, 50)]}
    (member,) = check(places, code="own", only=(), rules=write(tmp_path / "rules", files))
    assert [(own.status, own.rule) for own in member.places] == [("pass", "a"), ("not-checked", "uncovered-Vz")]


def test_a_level_that_is_not_known_is_refused():
    assert "element" in problems(lambda: checker.check({"members": [BEAM]}, by="elements"))[0].message


def test_the_command_lists_the_places_in_every_format(tmp_path):
    project = {"code": "en1992", "checks": TOPICS, "members": [BEAM | {"elements": "1-3"}]}
    write(tmp_path, {"p.yaml": json.dumps(project), "t.csv": table({(1, 1): HEAVY, (2, 1): LIGHT, (3, 1): BARE})})
    outputs = [word for suffix in ("csv", "xlsx", "json") for word in ("--output", tmp_path / f"out.{suffix}")]
    done = run("check", tmp_path / "p.yaml", "--forces", tmp_path / "t.csv", "--by", "element", "--brief", *outputs)
    assert done.returncode == 1
    places = json.loads((tmp_path / "out.json").read_text())["members"][0]["places"]
    line = f"1 Crack width [crack-width] S {places[0]['utilisation']:.2f} FAIL"
    assert line.split() in map(str.split, done.stdout.splitlines())
    assert "Places: 1 fail, 1 not checked, 1 pass" in done.stdout

    assert [(own["name"], own["status"]) for own in places] == [("1", "fail"), ("2", "pass"), ("3", "not-checked")]
    assert {"name", "status", "utilisation", "rule", "case"} <= places[0].keys()

    head, *rows = csv.reader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines())
    cracks = [row[head.index("Crack width")] for row in rows]
    assert [row[:4] for row in rows] == [
        ["B1", "1", "", "FAIL"],
        ["B1", "2", "", "PASS"],
        ["B1", "3", "", "NOT CHECKED"],
    ]
    assert (float(cracks[0]), cracks[2]) == (pytest.approx(places[0]["utilisation"]), "NOT CHECKED")
    sheet = openpyxl.load_workbook(tmp_path / "out.xlsx").worksheets[0]
    assert ([cell.value for cell in sheet[1]], sheet.max_row) == (head, 4)
