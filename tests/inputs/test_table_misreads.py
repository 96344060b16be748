"""Every cell that holds a number is used, or is accounted for in what the user sees."""

import zipfile

import pytest
from support import problems
from table_support import TONNE, attached, checked, grid, read_rows, saved, workbook

from checker.inputs.tables.specimens import read_specimens

HEADER = "member,case,N (kN),My (kN*m)\n"


def refusal(path, **keys):
    (problem,) = problems(lambda: read_rows(path, **keys))
    return problem


@pytest.mark.parametrize(
    "title",
    ["Усилия N, M, Q в ригеле", "Forces: N, M", "Усилия: N, M, Q", "Forces N and M", "Силы в т. А", "Unit 3: N, M, Q"],
)
def test_a_title_is_not_taken_for_units(tmp_path, title):
    assert "no unit" in refusal(saved(tmp_path, f"{title}\nmember;N;My\nB1;-50;400\n")).message


@pytest.mark.parametrize("title", ["Forces in kN, length 6000 mm", "Усилия: кН\nЕдиницы измерения перемещений: мм"])
def test_a_length_that_is_no_lever_arm_gives_no_unit_to_moments(tmp_path, title):
    assert refusal(saved(tmp_path, f"{title}\nmember;N;My\nB1;-50;400\n")).key == "My"


@pytest.mark.parametrize(
    ("title", "factors"),
    [
        ("Усилия N, M, Q в кН и м", (1, 1)),
        ("Усилия (т, м)", (TONNE, TONNE)),
        ("Forces in N, moments in Nmm", (1e-3, 1e-6)),
        ("Units: N, m", (1e-3, 1e-3)),
        ("Force: N\nLength: mm", (1e-3, 1e-6)),
        ("Force kN Length m", (1, 1)),
        ("Units in KN, CM, C", (1, 0.01)),
        ("Forces [kN], moments [kNm]", (1, 1)),
    ],
)
def test_a_title_that_states_units_is_believed(tmp_path, title, factors):
    ((*_, found),) = read_rows(saved(tmp_path, f"{title}\nmember;N;My\nB1;1000;1000\nB1;1;1\n"))[:1]
    assert found[:2] == pytest.approx([1000 * factor for factor in factors])


@pytest.mark.parametrize(
    ("table", "line", "key", "said"),
    [
        ("B1,a,0,400\n" + HEADER + "B1,b,0,100\n", 1, "", "above the header"),
        ("Beams,level 2,old\nB1,a,0,400\n\n" + HEADER + "B1,b,0,100\n", 2, "", "above the header"),
        ("member,My,Axial\n,kN*m,kN\nB1,100,-9000\n", 1, "Axial", "unknown column"),
        ("member,My,Push\n,kN*m,N\nB1,100,-9000\n", 1, "Push", "unknown column"),
        ("member,My (kN*m),Shear force\nB1,100,900\n", 1, "Shear force", "unknown column"),
        ("member,My (kN*m),\nB1,100,-9000\n", 2, "column C", "no heading"),
        ("member,,My (kN*m)\nB1,,100\nB1,-9000,100\n", 3, "column B", "no heading"),
        ("member,N (kN),My (kN*m),storey\nB1,-5,000,100\n", 2, "My", "comma has split"),
        ("member,N (kN),My (kN*m),note\nB1,-5,500,100\n", 2, "note", "comma has split"),
        ("member,My (kN*m),by\nB1,10,Ann\nB1,1,500\n", 3, "by", "comma has split"),
        ("member,My (kN*m),by\nB1,900,Ann\nB1,1,050\n", 3, "by", "comma has split"),
        ("member;N (kN)\nB1;-950\nB1;-5.000\n", 3, "N", "decimals or thousands"),
        ("member;N (kN)\nB1;-950\nB1;-5,000\n", 3, "N", "decimals or thousands"),
        ("member\tN (kN)\nB1\t-950\nB1\t-5.125\n", 3, "N", "decimals or thousands"),
        ("member,N (kN)\nB1,-950\nB1,-5.000\n", 3, "N", "decimals or thousands"),
        (HEADER + "B1,a,0,100\nB1,b,0,100\n,Total,0,200\n", 4, "", "totals"),
        (HEADER + "B1,a,0,100\nИтого:,,0,100\n", 3, "", "totals"),
        (HEADER + "B1,a,-1,100\nB1,b,-2,-90\n\n,,-3,10\n", 5, "", "totals"),
        (HEADER + "B1,a,#REF!,\n" + HEADER + "B1,b,0,1\n", 2, "N", "not a number"),
    ],
)  # fmt: skip
def test_what_would_be_misread_is_refused_with_its_row_and_column(tmp_path, table, line, key, said):
    problem = refusal(saved(tmp_path, table))
    assert (problem.line, problem.key, said in problem.message) == (line, key, True), problem


@pytest.mark.parametrize(
    ("table", "force"),
    [
        ("member,N (kN),My (kN*m)\nB1,-5.125,100\n", -5.125),
        ("member;N (kN);My (kN*m)\nB1;-5.000;1.250\n", -5),
        ("member;N (kN);My (kN*m)\nB1;-5,125;100\n", -5.125),
        ("member,N (kN),My (kN*m),storey\nB1,-5,100,2\n", -5),
        ("member,N\n,N\nB1,-5000\n", -5),
        ("Beam,300,500\nmember,case,N (kN),My (kN*m),force type\nB1,a,-5,0,peak\n", -5),
        (",member,N (kN)\n0,B1,-5\n", -5),
        ("Job,2024\nmember,case,N (kN),My (kN*m)\nB1,Total,-5,0\n", -5),
    ],
)
def test_an_ordinary_table_raises_no_alarm(tmp_path, table, force):
    assert read_rows(saved(tmp_path, table))[0][4][0] == force


def test_numbers_above_or_beside_the_table_are_named(tmp_path):
    table = saved(tmp_path, {"1": "Job|2024\n\nmember|case|My (kN*m)\nB1|a|100||1.35\n||||2"})
    said = "\n".join(attached(table).warnings)
    assert ("1 from row 1" in said, "beside the table" in said, "column E" in said) == (True, True, True)


@pytest.mark.parametrize("header", ["M3 (tonf-m)", "M3 (furlong)", "M3\n,kp*m,kN"])
def test_the_headers_unit_is_always_held_against_the_projects(tmp_path, header):
    table = saved(tmp_path, f"member,{header}\nB1,40\n".replace("M3\n", "M3,N\n").replace(",kN\nB1,40", ",kN\nB1,40,0"))
    assert refusal(table, columns={"My": {"column": "M3", "unit": "kN*m"}}).key == "M3"


def test_a_unit_is_compared_also_where_the_project_names_the_whole_header(tmp_path):
    table, own = saved(tmp_path, "member,M3 (tonf-m)\nB1,40\n"), {"column": "M3 (tonf-m)", "unit": "kN*m"}
    assert "the header says tonf-m" in refusal(table, columns={"My": own}).message


@pytest.mark.parametrize("suffix", [".xls", ".xlsx"])
def test_a_merged_cell_belongs_to_every_row_that_it_spans(tmp_path, suffix):
    rows = grid("member|state|case|N|My\n|||kN|kN*m\nB1|frequent|a|-50|10\nB1||b||20\nB1||c|0|30")
    table = workbook(tmp_path / f"t{suffix}", {"1": rows}, [(0, 1, 0, 0), (0, 1, 2, 2), (2, 3, 1, 1), (2, 3, 3, 3)])
    assert [(row[3], row[4][0]) for row in read_rows(table)] == [("frequent", -50), ("frequent", -50), ("ultimate", 0)]


def rewritten(path, *changes):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    for old, new in changes:
        assert any(old in content for content in parts.values())
        parts = {name: content.replace(old, new) for name, content in parts.items()}
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return path


def test_a_formula_counts_only_if_it_was_calculated(tmp_path):
    def book(value, *changes):
        path = saved(tmp_path, {"S": "member|N (kN)|My (kN*m)\nB1|-50|=2*200"})
        with zipfile.ZipFile(path) as archive:
            empty = next(
                form for form in (b"<v />", b"<v/>", b"<v></v>") if form in archive.read("xl/worksheets/sheet2.xml")
            )
        return rewritten(path, (empty, value), *changes)

    for value in (b"", b"<v></v>", b"<v>0</v>"):
        problem = refusal(book(value))
        assert (problem.file[-3:], problem.line, problem.key, "no saved value" in problem.message) == (
            "[S]",
            2,
            "My",
            True,
        )
    assert read_rows(book(b"<v>400</v>"))[0][4][1] == 400
    by_office = (b'fullCalcOnLoad="1"', b""), (b"<Application>", b"<Application>LibreOffice ")
    assert read_rows(book(b"<v>0</v>", *by_office))[0][4][1] == 0
    old = workbook(tmp_path / "t.xls", {"1": grid("member|N (kN)|My (kN*m)\nB1|-50|=2*200")})
    assert "no saved value" in refusal(old).message


def test_an_error_in_a_cell_is_not_an_empty_cell(tmp_path):
    assert (
        '"#DIV/0!" is not a number' in refusal(saved(tmp_path, {"1": "member|N (kN)|My (kN*m)\nB1|-5|#DIV/0!"})).message
    )


def test_a_formula_outside_the_table_does_not_matter(tmp_path):
    sheets = {"1": "=1+1\n\n|member|My (kN*m)|note|=2\n|B1|100|=3|=4\n||||=5", "Notes": "a|=6"}
    assert [row[4][1] for row in read_rows(saved(tmp_path, sheets))] == [100]


def test_a_cell_far_out_is_refused_before_the_sheet_is_loaded(tmp_path):
    path = saved(tmp_path, {"1": "member|My (kN*m)\nB1|100\n|7"})
    assert "spans more than" in refusal(rewritten(path, (b'r="B3"', b'r="RB1000000"'))).message


def test_a_file_past_the_limit_is_refused_before_it_is_read(tmp_path, monkeypatch):
    with (tmp_path / "t.csv").open("wb") as stream:
        stream.truncate(501 * 10**6)
    monkeypatch.setattr("checker.inputs.document.islice", None)
    assert "over 500 MB" in refusal(tmp_path / "t.csv").message


@pytest.mark.parametrize(
    "top",
    [
        "Test report,,\n,,\nload (kN),gauge 1 (mm),note\n",
        "load,gauge 1,note\nkN,mm,\n",
        "Units: kN, mm\nload,gauge 1,note\n",
    ],
)
def test_specimens_take_the_same_titles_and_rows_of_units(tmp_path, top):
    (found,) = read_specimens(saved(tmp_path, top + "0,0,\n100,0.5,\n200,1,\n"), {"side": 0.1, "base": 0.2})
    assert (found.loads, found.gauges) == ([0, 1e5, 2e5], [[0], [5e-4], [1e-3]])


@pytest.mark.parametrize(
    ("table", "forces", "warning"),
    [
        (HEADER + "B1,005,005,010\n", (5, 10), '"010"'),
        (HEADER + "B1,a,-1.5,005\n", (-1.5, 5), ""),
        ("member,N (kN),My (kN*m),note\nB1,-5,005,\n", (-5, 5), '"005"'),
        ("member,N (kN),My (kN*m),case\nB1,-5,20,005\n", (-5, 20), ""),
        ("member,My (kN*m),case,N (kN)\nB1,20,005,-5\n", (-5, 20), ""),
        ("member,N (kN),My (kN*m),mark\nB1,-5,20,005\n", (-5, 20), "not read: mark"),
        ("member,N (kN),My (kN*m),mark\nB1,-5,20,005\nB1,-5,25,A1\n", (-5, 20), "not read: mark"),
        ("member,N (kN),My (kN*m),storey\nB1,-5,020,2\nB1,-5,120,2\n", (-5, 20), '"020"'),
        ("member;N (kN);My (kN*m)\nB1;-950;1.125\n", (-950, 1.125), '"1.125"'),
        ("member\tN (kN)\tMy (kN*m)\nB1\t0\t1.125\nB1\t0\t100\n", (0, 1.125), '"1.125"'),
        ("member;N (kN)\nB1;-1.125\nB1;-950\nB1;-2400\n", (-1.125, 0), '"-1.125"'),
        ("Beam,size,300,500\n" + HEADER + "B1,a,-5,20\n", (-5, 20), "1 from row 1"),
        (",,1.35,1.5\n" + HEADER + "B1,a,-5,20\n", (-5, 20), "1 from row 1"),
    ],
)
def test_a_table_that_only_resembles_a_faulty_one_is_read(tmp_path, table, forces, warning):
    path = saved(tmp_path, table)
    said = "\n".join(attached(path).warnings)
    assert (read_rows(path)[0][4][:2], warning in said, bool(said)) == (forces, True, bool(warning))


def test_a_row_above_the_header_is_refused_if_it_is_named_like_those_below(tmp_path):
    assert "above the header" in refusal(saved(tmp_path, "B12,a,0,400\n" + HEADER + "B1,b,0,100\n")).message


def test_a_workbook_without_forces_names_its_sheets(tmp_path):
    assert "(Nodes, Walls)" in refusal(saved(tmp_path, {"Nodes": "Name|X\n1|0", "Walls": "Name|Area\n1|9"})).message


@pytest.mark.parametrize("delimiter", ";,\t")
@pytest.mark.parametrize(
    ("rows", "said"),
    [
        ('B1;b;1;0;100;"\nB1;c;1;0;300;"\n', "one in row 4"),
        ('B1;";1;0;300;x\nB1;";1;0;100;x\n', "one in row 4"),
        ('";b;1;0;300;x\nB1;c;1;0;100;x\n";d;1;0;100;x\n', "one in row 5"),
        ('B1;"b;1;0;100;x\nB1;c;1;0;300;x\nB1;d";1;0;100;x\n', "one in row 5"),
        ('B1;";";0;300;7\n', "line them up"),
    ],
)
def test_stray_quotes_neither_swallow_rows_nor_shift_cells(tmp_path, delimiter, rows, said):
    table = "member;case;storey;N (kN);My (kN*m);note\nB1;a;1;0;100;x\n" + rows
    problem = refusal(saved(tmp_path, table.replace(";", delimiter)))
    assert (problem.line, said in problem.message) == (3, True)


def test_a_note_of_several_lines_is_no_stray_quote(tmp_path):
    table = 'member,case,My (kN*m),note\nB1,a,100,"see sheets 1, 2\nand 3"\nB1,b,300,"a, b, c, d\ne"\n'
    assert [row[-1][1] for row in read_rows(saved(tmp_path, table))] == [100, 300]


def with_last_row(folder, element):
    """By hand: x = 1140.4 * 434.78 / (0.8 * 20 * 250) = 124 mm, and M_Rd = 495.8 * (0.55 - 0.4 * 0.124) = 248 kN*m."""
    table = f"element;case;My (kN*m)\n3;a;100\n1200;a;100\n7;a;900\n{element};b;300\n"
    member = {
        "elements": [3, 1200],
        "concrete": "C30/37",
        "steel": "B500B",
        "section": {"shape": "rectangle", "b": "250 mm", "h": "600 mm"},
        "bars": [{"face": "bottom", "bars": "3d22", "axis": "50 mm"}],
    }
    return checked(saved(folder, table), member, other_rows="ignore")


@pytest.mark.parametrize("element", ["\ufeff3", "3\u200b", "\x1a3"])
def test_a_character_that_cannot_be_seen_does_not_hide_a_row(tmp_path, element):
    result = with_last_row(tmp_path, element)
    assert (result.status, result.ignored_rows) == ("fail", 1)
    assert result.members[0].utilisation == pytest.approx(300 / 248, rel=0.01)


@pytest.mark.parametrize(
    "element", ["3,000E+00", "3.000", "'3", '="3"', "+3", "1 200", "1,200", "1.2e3", '""""', "-//-"]
)
def test_a_row_that_may_be_the_projects_is_not_left_out_as_anothers(tmp_path, element):
    (problem,) = problems(lambda: with_last_row(tmp_path, element))
    assert (problem.line, problem.key) == (5, "element")


@pytest.mark.parametrize("element", ["3.5", "3-1", "B3", "1,300", "'7"])
def test_the_rows_of_other_elements_are_still_left_out(tmp_path, element):
    result = with_last_row(tmp_path, element)
    assert (result.status, result.ignored_rows) == ("pass", 2)
