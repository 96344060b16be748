"""Inputs that random changes to sound text have found, each of which once crashed a parser or was misread."""

import pytest
import shapely
from support import beam, check_members, problems
from table_support import read_rows, saved

from checker.inputs.document import parse_yaml
from checker.inputs.errors import InputError, Problems
from checker.inputs.project.beam_text import BeamEdits, with_beam_edits
from checker.inputs.project.voids import places_in_webs
from checker.inputs.tables.files.hypertext import html_sheet
from checker.inputs.tables.headers.units import table_unit
from checker.inputs.units import parse_amount, parse_unit
from checker.rules.core.syntax import parse, show

HTML = """<html><table><tr><td>Element<td>Case<td>My [kNm]
<tr><td>1<td>ULS1<td>20{}
<tr><td>2<td>ULS1<td>30</table>"""


def test_the_table_that_gets_damaged_is_sound_to_begin_with(tmp_path):
    assert [row[-1][1] for row in read_rows(saved(tmp_path, HTML.format("")))] == [20, 30]


@pytest.mark.parametrize("damage", ["<![x[]>", "<![[]>", f"&#{'9' * 5000};"], ids=lambda text: text[:7])
def test_damaged_html_is_refused_at_its_line_or_loses_no_row(tmp_path, damage):
    """Newer releases of Python take a broken section for a comment, as a browser does."""
    try:
        rows = read_rows(saved(tmp_path, HTML.format(damage)))
    except InputError as error:
        assert [(problem.line, "HTML is damaged" in problem.message) for problem in error.problems] == [(2, True)]
    else:
        assert [row[-1][1] for row in rows] == [20, 30]


def test_a_unit_whose_size_overflows_is_not_an_endless_length():
    with pytest.raises(ValueError, match="cannot read the unit"):
        parse_amount("1 m GPa9GPa9GPa9GPa9/GPa9/GPa9/GPa9/GPa9", parse_unit("mm"))


def moments(folder, table):
    return [row[-1][1] for row in read_rows(saved(folder, table))]


def refusal(folder, table):
    return problems(lambda: read_rows(saved(folder, table)))[0]


@pytest.mark.parametrize(
    ("unit", "size"),
    [("тсм", 9806.65), ("ТСМ", 9806.65), ("кгссм", 0.0980665), ("kN·mm⁻¹", 1e6), ("kN cm^−2", 1e7), ("N*mm⁴", 1e-12)],
)
def test_a_unit_in_a_table_has_its_size_however_it_is_run_together_or_raised(unit, size):
    assert table_unit(unit).factor == pytest.approx(size)


def test_a_unit_that_may_be_kilogram_metres_or_kilogram_centimetres_is_refused(tmp_path):
    assert "кгсм" in refusal(tmp_path, "member,My (кгсм)\nB1,5\n").message


@pytest.mark.parametrize("heading", ["My (kNm) max", "#My [kNm]:", "*My", "ΣMy", "max My", "My kNm x1000"])
def test_a_force_under_a_decorated_heading_is_not_passed_over(tmp_path, heading):
    assert "unknown column" in refusal(tmp_path, f"Units: kN, m\nmember;N;{heading}\nB1;1;5\n").message


def test_a_moment_named_m3_after_another_word_is_not_taken_for_cubic_metres(tmp_path):
    table = "Units: kN, m\nFrame;Station;OutputCase;P;V2;V3;T;M2;max M3\n1;0;U;1;2;3;4;5;6\n"
    assert "unknown column" in refusal(tmp_path, table).message


@pytest.mark.parametrize("cell", ["5" + " " * 50_000 + "x", "9" * 50_000 + "x"], ids=["spaces", "digits"])
def test_a_very_long_cell_is_refused_without_backtracking(tmp_path, cell):
    assert "is not a number" in refusal(tmp_path, f"member;My (kNm)\nB1;{cell}\n").message


@pytest.mark.parametrize("heading", ["N of bars", "Note on My", "Capacity (kN) approx"])
def test_a_column_of_remarks_is_still_passed_over(tmp_path, heading):
    assert moments(tmp_path, f"member;My (kNm);{heading}\nB1;5;2\n") == [5]


def test_a_heading_is_known_with_an_invisible_character_in_it(tmp_path):
    assert moments(tmp_path, "Units: kN, m\nmember;N;\u200bMy\nB1;1;5\n") == [5]


@pytest.mark.parametrize(
    "head",
    [
        "member;My x1000\n;kNm",
        "member;My (kNm)\n;kNcm",
        "Units: kNm x 1000\nmember;My",
        "Moments in 10^3 kNm\nmember;My",
    ],
)
def test_a_multiplier_or_a_second_unit_in_the_header_is_not_passed_over(tmp_path, head):
    assert "unit" in refusal(tmp_path, f"{head}\nB1;5\n").message


def html_table(*rows):
    return "<table><tr><td>member<td>My (kNm)<td>N (kN)<td>Vz (kN)" + "".join(f"<tr>{row}" for row in rows)


@pytest.mark.parametrize("span", ["02", " 2", "+2", "2;", "0"])
def test_a_span_of_an_html_cell_is_read_as_a_browser_reads_it(tmp_path, span):
    table = html_table(f'<td>B1<td rowspan="{span}">5<td>1<td>2', "<td>B2<td>7<td>8")
    assert moments(tmp_path, table) == [5, 5]


@pytest.mark.parametrize("between", ["<tr>", "</tbody><tbody>"])
def test_an_html_cell_spans_an_empty_row_and_ends_with_its_group(tmp_path, between):
    table = html_table("<td>B1<td rowspan=2>5<td>1<td>2" + between, "<td>B2<td>7<td>8")
    assert moments(tmp_path, table) == [5, 7]


def test_an_html_cell_spans_a_row_that_ends_before_it(tmp_path):
    table = html_table("<td>B1<td>5<td>1<td rowspan=2>2", "<td>B2<td>7", "<td>B3<td>8<td>1<td>9")
    assert [row[-1][3] for row in read_rows(saved(tmp_path, table))] == [2, 2, 9]


def test_a_raised_digit_in_html_does_not_join_its_number(tmp_path):
    assert '"10^3" is not a number' in refusal(tmp_path, html_table("<td>B1<td>10<sup>3</sup><td>1<td>2")).message


def test_html_spans_cannot_multiply_the_cells_of_a_file():
    page = "<table><tr>" + "<td colspan=500 rowspan=99>" * 50 + "<tr><td>1" * 50
    assert max(len(cells) for _, cells in html_sheet(page, "t").rows) < 600


@pytest.mark.parametrize("start", ['<?xml version="1.0"?><html>', "<h1>Forces</h1>", "<p>Forces</p>"])
def test_html_is_known_by_other_first_tags(tmp_path, start):
    assert moments(tmp_path, start + html_table("<td>B1<td>5<td>1<td>2")) == [5]


PRINTED = """\
Units: kN, m

element  case  N           My          Vz
1        1     {}
2        1     {}
"""


def test_a_printed_number_far_from_its_heading_goes_with_the_numbers_above_it(tmp_path):
    assert moments(tmp_path, PRINTED.format("      10.5        20.5   3.5", "      10.5         7.5")) == [20.5, 7.5]


@pytest.mark.parametrize(
    "cells",
    [
        ("      10.5               3.5", "      10.5         7.5"),
        ("10.5        20.5        3.5", "        6 760.5         3.5"),
    ],
    ids=["no row shows the columns", "a space groups thousands"],
)
def test_a_printed_number_that_may_belong_to_two_columns_is_refused(tmp_path, cells):
    table = PRINTED.format(*cells) + "3        1     1.5                     3.5\n"
    assert "between two columns" in refusal(tmp_path, table).message


@pytest.mark.parametrize("station", ["2", " "])
@pytest.mark.parametrize("failed", ["NaN", "***"])
def test_a_printed_row_whose_forces_have_failed_is_not_taken_for_a_title(tmp_path, station, failed):
    lines = [
        "Units: kN, m",
        "Frame  Station  OutputCase  P    V2   V3   T    M2   M3",
        "1      0        U1          1.5  1.5  1.5  1.5  1.5  1.5",
        f"       {station}        U2        " + f"  {failed}" * 6,
    ]
    assert refusal(tmp_path, "\n".join(lines)).line == 4


def test_a_printed_row_with_one_number_is_not_taken_for_the_title_of_the_next_page(tmp_path):
    head = "member  section  case  My\n                       kNm\n"
    table = f"{head}B1      1        2     10\nB2                     20\n{head}B3      1        2     30\n"
    assert moments(tmp_path, table) == [10, 20, 30]


def test_a_void_too_small_to_draw_is_refused_at_its_key():
    section = {"shape": "hollow-core", "b": "1 m", "h": "220 mm", "voids": {"count": 6, "diameter": "1e-30 mm"}}
    (problem,) = problems(lambda: check_members(beam(section=section)))
    assert problem.key.endswith("voids.diameter")


def test_steel_is_placed_in_a_hollow_core_slab_of_any_width_with_bounded_work():
    slab = shapely.box(-5e5, -0.11, 5e5, 0.11).difference(shapely.Point(0, 0).buffer(0.08))
    assert len(places_in_webs(slab, -0.08, 2, 0.012)) == 2


def test_a_span_so_long_that_the_next_would_vanish_is_refused_at_its_key():
    actions = [{"name": "G", "kind": "permanent", "loads": [{"down": "5 kN/m"}]}]
    (problem,) = problems(lambda: check_members(beam(forces=None, spans=["1e30 m", "6 m"], actions=actions)))
    assert problem.key.endswith("spans[1]") and "at most" in problem.message


def test_a_power_of_a_number_with_its_unit_is_printed_in_brackets():
    assert show(parse("(3mm)^2")) == "(3mm)^2"


@pytest.mark.parametrize(
    "member",
    [
        '{\n\t"id": "B1",\n\t"bars": [{"count": "auto"}]}',
        "id:\u00a0B1\n  bars:\n  - count: 'auto'\n  type: beam\n",
        "id: |\n    B1\n  bars:\n  - count: >\n      auto\n  type: beam\n",
    ],
    ids=["JSON with tabs", "single quotes and a non-breaking space", "block scalars"],
)
def test_a_design_fills_in_an_auto_however_it_is_quoted(member):
    edits = BeamEdits({("bars", 0): {"count": "3"}}, {"bars": ["{count: 2}"]})
    text = with_beam_edits(f"members:\n- {member}", {"B1": edits})
    assert parse_yaml(text, "p", Problems()).plain()["members"][0]["bars"] == [{"count": "3"}, {"count": "2"}]


def test_an_empty_list_in_a_formula_is_refused_when_it_is_read():
    with pytest.raises(ValueError, match="brackets are empty"):
        parse("b in ()")


@pytest.mark.parametrize("row", ["B2      end      ULS   n/a", "        -              ?"])
def test_a_printed_row_with_no_number_is_not_taken_for_the_title_of_the_next_page(tmp_path, row):
    head = "member  section  case  My\n                       kNm\n"
    table = f"{head}B1      1        2     10\n{row}\n{head}B3      1        2     30\n"
    assert refusal(tmp_path, table).line == 4


def test_a_printed_row_with_a_typeset_minus_in_its_exponent_is_not_taken_for_a_header(tmp_path):
    lines = [
        "member  section  case  Vz       My",
        "                       kN       kNm",
        "B1      end      ULS            2E−01",
        "B1      1        2     3.5      4.5",
    ]
    assert moments(tmp_path, "\n".join(lines)) == [0.2, 4.5]
