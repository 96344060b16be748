"""Force tables in the forms in which engineers have them. A rule that echoes the forces shows what was read."""

import pytest
from support import beam, problems, rule_of, values, write
from table_support import TONNE, workbook

import checker
from checker.inputs.tables.files import sheets

ECHO = """
topic: detailing
covers: [N, My, Mz, Vy, Vz, T]
check: abs(My) <= 500 kNm
show: [N, Mz, Vy, Vz, T, N_l, My_l]
"""
PLAIN = "member,case,N (kN),My (kN*m)\nB1,a,-10.5,120.25\nB1,b,1500,-250.5\n"


@pytest.fixture
def load(tmp_path):
    """Checks members with a table, given as text, bytes or a path."""
    rules = {"echo/code.yaml": "title: Echo\ntypes: [beam]", "echo/ultimate.yaml": ECHO}
    rules["echo/service.yaml"] = ECHO + "state: characteristic\napplies: given(length)"
    folder = write(tmp_path / "rules", rules)

    def check(table, *members, **keys):
        if isinstance(table, str | bytes):
            (tmp_path / "t.csv").write_bytes(table.encode() if isinstance(table, str) else table)
            table = tmp_path / "t.csv"
        members = [beam(**{"forces": None} | own) for own in members or [{}]]
        return checker.check({"code": "echo", "members": members, **keys}, rules=folder, forces=table)

    return check


def governing(result, member=0, rule="ultimate"):
    return rule_of(result.members[member], rule)


@pytest.mark.parametrize(
    "table",
    [
        PLAIN,
        PLAIN.encode("utf-8-sig"),
        PLAIN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
        PLAIN.replace("\n", "\r"),
        PLAIN.replace(",", ";").replace(".", ","),
        "sep=;\n" + PLAIN.replace(",", ";").replace(".", ",").replace("1500", "1\u00a0500,0"),
        PLAIN.replace("-250.5", '"-250,5"').replace("-10.5", '"-10,5"').replace("120.25", '"120,25"'),
        PLAIN.replace("1500", '"1,500.0"').replace("-250.5", "−2.505e2"),
        "Forces, frame 2\n\n" + PLAIN.replace("\nB1,b", "\n,,,\n\n,b") + "\n\n",
        PLAIN.replace("member,case,N (kN),My (kN*m)", "MEMBER, Case ,n [KN],MY kNm").replace("B1", "в1"),
        PLAIN.replace("N (kN),My (kN*m)", "N,My\n,,кН,кН·м").encode("cp1251"),
        "Units: kN, m\n" + PLAIN.replace(" (kN)", "").replace(" (kN*m)", ""),
        PLAIN.replace("\nB1,b", "\nmember,case,N (kN),My (kN*m)\nB1,b"),
        "My (N*mm),member,case,N (MN)\n120.25e6,B1,a,0\n-250.5e6,B1,b,1.5\n",
    ],
)
def test_a_table_reads_the_same_however_it_was_saved(load, table):
    found = governing(load(table))
    assert (found.case, values(found)["My"], values(found)["N"]) == ("b", -250.5, 1500)


@pytest.mark.parametrize(
    ("old", "new", "line", "said"),
    [
        ("B1,b", "B2,b", 3, 'no member "B2"'),
        (" (kN*m)", "", 1, "has no unit"),
        ("(kN*m)", "(kN)", 1, "not a unit of a moment"),
        ("My (", "Mx (", 1, "unknown column"),
        ("case", "stat", 1, 'did you mean "state"'),
        ("N (kN)", "my (kN*m)", 1, "a second column"),
        ("120.25", "n/a", 2, '"n/a" is not a number'),
        ("120.25", "nan", 2, "not a number"),
        ("120.25", "1e999", 2, "not a number"),
        ("120.25", "1 2", 2, "not a number"),
        ("120.25", "120,25", 2, "decimal comma"),
        (",120.25", "", 2, "3 cells"),
        ("-10.5,120.25", ",", 2, "no forces"),
        ("1500", '"1,500"', 3, "decimals or thousands"),
        ("B1,a", ",a", 2, "names no member"),
        ("B1,a", 'B1,"a', 3, "quotes"),
        ("member", "beam", None, "no header"),
    ],
)
def test_no_row_or_column_is_dropped_in_silence(load, old, new, line, said):
    (problem,) = problems(lambda: load(PLAIN.replace(old, new)))
    assert (problem.line, said in problem.message) == (line, True), problem


def test_what_is_not_read_or_is_taken_as_zero_is_said(load):
    result = load("member,remark,N (kN),My (kN*m)\nB1,fine,,100\n")
    assert [("remark" in text, "taken as 0" in text) for text in result.warnings] == [(True, False), (False, True)]
    assert governing(result).case == "row 2"


def test_state_and_long_term_columns_are_read_and_the_members_own_cases_stay(load):
    table = "member,case,state,long_term,My (kN*m)\nB1,u,,25 %,200\nB1,s,Characteristic,,150\n"
    result = load(table, {"length": "6 m"}, {"id": "B2", "forces": [{"My": "1 kN*m"}]})
    assert [values(governing(result, 0, rule))["My_l"] for rule in ("ultimate", "service")] == [50, 150]
    assert governing(load(table, {"forces": [{"case": "own", "My": "300 kN*m"}]})).case == "own"
    assert "unknown state" in problems(lambda: load(table.replace("Characteristic", "SLS")))[0].message


def test_a_mapping_turns_axes_signs_and_units(load):
    columns = {
        "element": "Frame",
        "section": "Station",
        "case": "OutputCase",
        "N": {"column": "P", "unit": "tf", "sign": -1},
        "My": {"column": "Mz", "unit": "kN*m"},
        "Mz": {"column": "My", "unit": "kN*m", "sign": -1},
        "ignore": "V2",
    }
    table = "Frame,Station,OutputCase,P,V2,My,Mz\n7,0,C1,2,9,30,40\n"
    found = governing(load(table, {"elements": 7}, columns=columns))
    assert [values(found)[name] for name in ("N", "My", "Mz")] == pytest.approx([-2 * TONNE, 40, -30])
    assert 'no column "P"' in str(
        problems(lambda: load(table.replace(",P,", ",Axial,"), {"elements": 7}, columns=columns))
    )


ELEMENTS = "element;section;case;My (kN*m)\n1;1;a;10\n;2;a;90\n2;1;a;20\n77;1;a;400\n;;b;450\n"


def test_one_member_serves_many_elements_and_names_the_one_that_governs(load):
    result = load(ELEMENTS, {"elements": "1-2"}, {"id": "B2", "elements": [77]})
    found = [governing(result, place) for place in (0, 1)]
    assert [(f.element, f.element_section, f.case) for f in found] == [("1", "2", "a"), ("77", "1", "b")]


def test_other_elements_are_refused_unless_they_are_to_be_ignored_and_counted(load):
    (problem,) = problems(lambda: load(ELEMENTS, {"elements": "1-2"}))
    assert (problem.line, "other_rows: ignore" in problem.message) == (5, True)
    result = load(ELEMENTS, {"elements": "1-2"}, other_rows="ignore")
    assert (result.status, result.ignored_rows) == ("pass", 2)


def test_an_element_without_rows_is_not_a_pass(load):
    result = load(ELEMENTS, {"elements": "1-5, 77"})
    assert (result.status, governing(result, 0, "missing-forces").reason.endswith("3-5")) == ("not-checked", True)


def test_an_element_belongs_to_one_member(load):
    assert (
        "also in B1" in problems(lambda: load(ELEMENTS, {"elements": "1-77"}, {"id": "B2", "elements": 2}))[0].message
    )


LIRA = """\
Таблица РСУ
Единицы измерения усилий: т
Единицы измерения напряжений: т/м**2
Единицы измерения моментов: т*м
Единицы измерения распределенных моментов: (т*м)/м
Единицы измерения перемещений поверхностей в элементах: м

№ элем\t№ сечен\tГруппа РСУ\tКритерий\tN\tMk\tMy\tQz\tMz\tQy\t№№ загруж
5\t1\tA1\t1\t-1,5\t0\t10,5\t0\t0\t0\t1 2
\t\tВ1\t1\t-2,5\t0,1\t20,5\t3\t0,5\t0,25\t1 2 3
\t2\tB2\t2\t-2\t0\t-15\t0\t0\t0\t1 3
"""


def test_a_lira_table_is_known_by_its_headers_and_read_in_tonnes_force(load):
    result = load(LIRA.encode("cp1251"), {"elements": 5, "length": "6 m"})
    found = values(governing(result))
    wanted = [TONNE * force for force in (-2.5, 0.1, 20.5, 3, 0.5, 0.25)]
    assert [found[name] for name in ("N", "T", "My", "Vz", "Mz", "Vy")] == pytest.approx(wanted)
    assert values(governing(result, 0, "service"))["My"] == pytest.approx(-15 * TONNE)
    assert "lira layout" in result.warnings[0]


SCAD = [
    ["Расчетные сочетания усилий"],
    ["Единицы измерения:"],
    ["- Силы: Т"],
    ["- Линейные размеры: мм"],
    ["- Единицы длины для силовых факторов: м"],
    ["УНГ", "Элем.", "Сеч.", "СТ", "Крит.", "Тип", "Значения"],
    ["", "", "", "", "", "", "N", "Mk", "My", "Qz", "Mz", "Qy"],
    ["--", 12, 1, 1, 2, "C", -30, 0, 12.5, 4, 0, 0],
    ["--", "", 1, 1, 2, "CL", -20, 0, 7.125, 3, 0, 0],
    ["--", "", 1, 1, 2, "N", -25, 0, 10, 3, 0, 0],
    ["--", "", 1, 1, 2, "NL", -17, 0, 6, 2, 0, 0],
]


@pytest.mark.parametrize("suffix", [".xls", ".xlsx"])
def test_a_scad_workbook_pairs_each_combination_with_its_long_term_part(load, tmp_path, suffix):
    more = [*SCAD[:7], *(["--", 13, 1, 1, 2, kind, 0, 0, 1, 0, 0, 0] for kind in "CN")]
    path = workbook(tmp_path / f"t{suffix}", {"Имена": [["Имена загружений"], [1, "Вес"]], "РСУ": SCAD, "РСУ 2": more})
    result = load(path, {"elements": "12-13", "length": "6 m"}, columns="scad")
    ultimate, service = (values(governing(result, 0, rule)) for rule in ("ultimate", "service"))
    found = [ultimate["My"], ultimate["My_l"], ultimate["N_l"], service["My"], service["My_l"]]
    assert found == pytest.approx([TONNE * force for force in (12.5, 7.125, -20, 10, 6)])
    assert (result.status, "[Имена] has no header" in result.warnings[0]) == ("pass", True)


def test_a_workbook_cannot_lose_rows_or_values_in_silence(load, tmp_path):
    def said(sheets):
        return problems(lambda: load(workbook(tmp_path / "t.xlsx", sheets), {"elements": 12}))[0].message

    assert "no header" in said({"1": SCAD, "2": SCAD[7:]})
    assert "more than 500 columns" in said({"1": [*SCAD, [*SCAD[-1], *[None] * 500, 7]]})
    assert "no saved value" in said({"1": [*SCAD, ["--", 12, 1, 1, 3, "C", 0, 0, "=2*300", 0, 0, 0]]})
    assert "cannot read the workbook" in problems(lambda: load(b"PK\x03\x04 cut short"))[0].message


@pytest.mark.parametrize("odd", ["", ",,\n", "\n", "member,case,My (kN*m)\n", 'B1,"two\nlines",5\n', "B1,z,\t7\n"])
def test_an_odd_row_far_down_is_read_as_at_the_top_and_keeps_the_numbers_of_the_rows(load, monkeypatch, odd):
    monkeypatch.setattr(sheets, "_PAGE_ROWS", 7)
    rows = [f"B1,c{i},{i}\n" for i in range(200)]
    table = "member,case,My (kN*m)\n" + "".join(rows[:150]) + odd + "".join(rows[150:])
    assert governing(load(table)).case == "c199"
    for number in (151, 199):
        (fault,) = problems(lambda: load(table.replace(f",{number}\n", ",x\n")))  # noqa: B023
        assert fault.line == number + 2 + odd.count("\n")
