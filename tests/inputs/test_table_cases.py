"""What a table's rows become: limit states, the corners of envelopes, the actions of load cases, and whose they are."""

from itertools import product

import pytest
from support import problems, without
from table_support import attached, checked, project, saved

from checker.jobs.check.job import open_job

PIER = "Story,Pier,Output Case,Case Type,Step Type,Location,P (kN),M3 (kN-m)\n"
ENVELOPE = PIER + "L1,P1,E,Combination,Max,Top,50,30\nL1,P1,E,Combination,Min,Top,-900,-200\n"
BOX = sorted(product((-900, 50), (-200, 30)))
ANY = {"elements": "*"}


def forces(member, state="ultimate"):
    columns = member.cases[state].columns
    return sorted(zip((columns["N"] / 1000).round(6), (columns["My"] / 1000).round(6), strict=True))


def said(action):
    return "\n".join(problem.message for problem in problems(action))


@pytest.mark.parametrize(
    ("table", "columns"),
    [
        (ENVELOPE, {}),
        (ENVELOPE, {"element": "Pier", "case": "Output Case", "N": "P", "My": "M3", "ignore": ["Step Type", "Story"]}),
        ("element,s,c,N (kN),My (kN*m)\n1,Max,E,50,30\n1,Min,E,-900,-200\n", {"case": ["s", "c"]}),
        ("element,case,bound,N (kN),My (kN*m)\n1,E,max,50,30\n1,E,min,-900,-200\n", {}),
        ("element,case,N (kN),My (kN*m)\n1,E Min,-900,-200\n1,E Max,50,30\n", {}),
        ("Elem,Load,Part,Axial (kN),Moment-y (kN*m)\n1,E(max),I,50,30\n1,E(min),I,-900,-200\n", {}),
        ("Bar/Node/Case;FX (kN);MY (kNm)\n1/1/ULS+;900;30\n1/1/ULS-;-50;-200\n", {}),
    ],
)
def test_an_envelope_gives_every_corner_under_any_mapping(tmp_path, table, columns):
    found = attached(saved(tmp_path, table), ANY, columns=columns)
    assert forces(found.members[0]) == BOX
    assert any("every corner" in warning for warning in found.warnings)


@pytest.mark.parametrize(
    ("table", "columns"),
    [
        ("element,case,N (kN),My (kN*m)\n1,N min,-900,-200\n1,N max,50,30\n", {}),
        ("element,case,N (kN),My (kN*m)\n1,Wind min,-900,-200\n1,Snow max,50,30\n", {}),
        ("Elem,Load,Component,Axial (kN),Moment-y (kN*m)\n1,E(max),Axial,50,30\n1,E(min),Axial,-900,-200\n",
         {"case": "Load"}),
        (ENVELOPE, {"concurrent": True}),
    ],
)  # fmt: skip
def test_forces_that_act_together_stay_together(tmp_path, table, columns):
    assert forces(attached(saved(tmp_path, table), ANY, columns=columns).members[0]) == [(-900, -200), (50, 30)]


def test_the_two_sides_of_a_station_have_boxes_of_their_own(tmp_path):
    rows = [("Max", 2, 2), ("Max", 20, 20), ("Min", 1, 1), ("Min", 10, 10)]
    table = PIER + "".join(f"L1,P1,E,Combination,{side},Top,{n},{m}\n" for side, n, m in rows)
    (member,) = attached(saved(tmp_path, table), ANY).members
    assert forces(member) == [*product((1, 2), repeat=2), *product((10, 20), repeat=2)]
    assert "E (N min, My max)" in member.cases["ultimate"].names


def test_half_an_envelope_is_not_a_pass(tmp_path):
    result = checked(saved(tmp_path, PIER + "L1,P1,E,Combination,Max,Top,-50,30\n"), ANY)
    assert (result.status, "both its Max and its Min" in result.members[0].checks[-1].reason) == ("not-checked", True)


CASES = "element,case,N (kN),My (kN*m)\n1,ULS 1,0,3\n1,uls-q,0,4\n1,SLS[1],0,2\n1,MODAL,0,9\n"


def test_cases_are_sorted_by_the_first_pattern_that_matches(tmp_path):
    cases = {"ULS-Q": "quasi-permanent", "ULS*": "ultimate", "SLS[?]": "characteristic", "M*D*L": "ignore"}
    found = attached(saved(tmp_path, CASES), ANY, columns={"cases": cases})
    assert {state: own.names for state, own in found.members[0].cases.items()} == {
        "ultimate": ["ULS 1"],
        "characteristic": ["SLS[1]"],
        "quasi-permanent": ["uls-q"],
    }
    assert any("1 rows" in warning and "ignored" in warning and "MODAL" in warning for warning in found.warnings)


def test_a_case_that_no_pattern_matches_is_an_error(tmp_path):
    (problem,) = problems(lambda: attached(saved(tmp_path, CASES), ANY, columns={"cases": {"?LS*": "ultimate"}}))
    assert (problem.line, '"MODAL"' in problem.message) == (5, True)


SINGLE = PIER + "L1,P1,G,LinStatic,,Top,-100,10\nL1,P1,Q,LinStatic,,Top,-40,20\n"
COMBINED = "L1,P1,U,Combination,,Top,-1,2\n"
LOAD_CASES = [
    {"case": "G", "kind": "permanent"},
    {"case": "Q", "name": "Live", "kind": "imposed", "category": "office"},
]


def test_single_load_cases_are_never_checked_one_by_one_unasked(tmp_path):
    assert "only single load cases (G, Q)" in said(lambda: attached(saved(tmp_path, SINGLE), ANY))
    found = attached(saved(tmp_path, SINGLE + COMBINED), ANY)
    assert forces(found.members[0]) == [(-1, 2)]
    assert any(warning.startswith("2 rows of single load cases") for warning in found.warnings)
    asked = attached(saved(tmp_path, SINGLE), ANY, columns={"cases": {"*": "ultimate"}})
    assert forces(asked.members[0]) == [(-100, 10), (-40, 20)]


def combined(paths, code=None, **keys):
    return open_job(project(ANY, **{"load_cases": LOAD_CASES} | keys), forces=paths).tasks(code)[0].member


def test_each_code_combines_load_cases_as_it_does_a_members_own_actions(tmp_path):
    table = saved(tmp_path, SINGLE)
    # EN 1990 (6.10): 1.35 G + 1.5 Q.
    assert forces(combined(table))[0] == (-195, 43.5)
    effects = [{"N": "-100 kN", "My": "10 kN*m"}, {"N": "-40 kN", "My": "20 kN*m"}]
    actions = [{"name": own["case"]} | own | more for own, more in zip(LOAD_CASES, effects, strict=True)]
    typed = project({"actions": [without(own, "case") for own in actions]})
    for code in ("en1992", "sp63"):
        ours, theirs = combined(table, code), open_job(typed).tasks(code)[0].member
        assert {state: forces(ours, state) for state in ours.cases} == {s: forces(theirs, s) for s in theirs.cases}


def test_load_cases_are_added_only_at_one_section_of_one_element(tmp_path):
    other = SINGLE.removeprefix(PIER).replace("P1", "P2").replace("-100", "-200")
    member = combined(saved(tmp_path, SINGLE + other + COMBINED))
    cases = member.cases["ultimate"]
    least = {
        name: min(n for n, e in zip(cases.columns["N"], cases.origin.elements, strict=True) if e == name)
        for name in ("L1/P1", "L1/P2")
    }
    assert least == pytest.approx({"L1/P1": -195e3, "L1/P2": -330e3})
    assert "U" in cases.names


def test_load_cases_may_come_in_a_file_each(tmp_path):
    paths = [tmp_path / f"{name}.csv" for name in "GQ"]
    for path, row in zip(paths, ("G,-100,10", "Q,-40,20"), strict=True):
        path.write_text(f"element,case,N (kN),My (kN*m)\n1,{row}\n")
    assert forces(combined(paths))[0] == (-195, 43.5)


def test_a_column_that_load_cases_cannot_use_is_named(tmp_path):
    table = saved(tmp_path, "element,case,long_term,N (kN)\n1,G,1,-5\n1,Q,0.3,-5\n")
    assert attached(table, ANY, load_cases=LOAD_CASES).warnings == [
        "These columns are not read in the rows of load_cases: long_term"
    ]


def test_no_load_case_goes_missing(tmp_path):
    assert '"W" is in neither' in said(lambda: combined(saved(tmp_path, SINGLE + "L1,P1,W,LinStatic,,Top,0,9\n")))
    assert 'no load case "Q"' in said(lambda: combined(saved(tmp_path, SINGLE.rpartition("L1")[0])))
    (gap,) = combined(saved(tmp_path, SINGLE + "L1,P2,G,LinStatic,,Top,-1,1\n")).gaps
    assert gap == "the force table has no rows of load case Live for some sections of L1/P2"


def test_an_envelope_or_the_steps_of_a_case_are_no_single_load_case(tmp_path):
    for steps, message in ((("Max", "Min"), "an envelope is no"), (("Step 1", "Step 2"), "several rows")):
        rows = "".join(f"L1,P1,Q,LinStatic,{step},Top,0,{place + 1}\n" for place, step in enumerate(steps))
        table = saved(tmp_path, SINGLE.rpartition("L1")[0] + rows)
        assert message in said(lambda: combined(table))  # noqa: B023


STOREYS = PIER + "".join(f"{key},U,Combination,,Top,0,1\n" for key in ("Level 1,P1", "Level 2,P1", "Level 2,P10"))


def test_elements_go_by_names_and_wildcards(tmp_path):
    table = saved(tmp_path, STOREYS)
    found = attached(table, {"elements": ["*/P1"]}, {"id": "B2", "elements": "Level 2/P1?, Roof/*"})
    assert [member.cases["ultimate"].origin.elements for member in found.members] == [
        ["Level 1/P1", "Level 2/P1"],
        ["Level 2/P10"],
    ]
    assert found.members[1].gaps == ["the force table has no rows for element Roof/*"]
    assert "also in B1" in said(lambda: attached(table, {"elements": "*/P1"}, {"id": "B2", "elements": "Level 2/*"}))


def test_a_bar_goes_by_its_number_or_by_its_storey_and_label(tmp_path):
    table = saved(tmp_path, "Story,Column,Unique Name,Station,P (kN)\nL1,C4,12.0,0,-5\n")
    for elements in (12, "L1/C4"):
        assert attached(table, {"elements": elements}).members[0].cases["ultimate"].origin.elements == ["12"]
