"""Each program's tables are known by their headers, and read with its signs and units."""

import pytest
from program_tables import END_FORCES, FEM_DESIGN, JOINTS, MIDAS, PRINTED, ROBOT, SAP, STATE, TABLES, U
from support import problems, write
from table_support import FOOT, KIP, TONNE, attached, checked, grid, read_rows, saved, workbook

import checker


@pytest.mark.parametrize("name", TABLES)
def test_a_program_is_known_by_its_headers_and_read_with_its_signs(tmp_path, name):
    table, *place = TABLES[name]
    assert read_rows(saved(tmp_path, table)) == [(*place, STATE)]


@pytest.mark.parametrize("name", END_FORCES)
def test_end_forces_turn_their_signs_between_the_ends(tmp_path, name):
    rows = read_rows(saved(tmp_path, END_FORCES[name]))
    assert sorted((element, node, case[0], forces) for element, node, case, _, forces in rows) == [
        ("12", node, case, STATE) for node in "56" for case in "12"
    ]


def test_end_forces_in_global_axes_are_not_read(tmp_path):
    table = END_FORCES["output file"].replace("AXIAL   SHEAR-Y  SHEAR-Z", "   FX        FY       FZ")
    assert "no header" in problems(lambda: read_rows(saved(tmp_path, table)))[0].message


def test_end_forces_whose_start_cannot_be_told_are_refused(tmp_path):
    shuffled = END_FORCES["grid"].replace("2 B\t5", "2 B\t6").removesuffix("\t\t6\t-100\t-20\t-3\t-1\t7\t40\n")
    assert "start cannot be told" in problems(lambda: read_rows(saved(tmp_path, shuffled)))[0].message


@pytest.mark.parametrize(
    ("force", "moment", "factors"),
    [
        ("tonf", "tonf-m", (TONNE, TONNE)),
        ("Kip", "kip-ft", (KIP, KIP * FOOT)),
        ("lb", "Kip-in", (KIP / 1000, KIP * FOOT / 12)),
        ("daN", "kN.m", (0.01, 1)),
        ("кH", "кгс*см", (1, TONNE / 1e5)),
        ("kgf", "kN m", (TONNE / 1000, 1)),
    ],
)
def test_units_are_read_as_programs_spell_them(tmp_path, force, moment, factors):
    ((*_, found),) = read_rows(saved(tmp_path, f"member,N ({force}),My [{moment}]\nB1,1000,1000\n"))
    assert found[:2] == pytest.approx([1000 * factor for factor in factors], rel=1e-5)


def test_each_block_keeps_its_own_case_and_limit_state(tmp_path):
    titles = ["Ultimate - Load comb.: A", "Characteristic - Load comb.: B", "Other", "Load comb.: C"]
    rows = read_rows(saved(tmp_path, "".join(map(FEM_DESIGN.format, titles))))
    assert [row[2:4] for row in rows] == [("A", U), ("B", "characteristic"), ("", U), ("C", U)]


def test_other_tables_and_plates_are_counted_and_named(tmp_path):
    shells = (
        "TABLE:  Element Forces - Area Shells\nArea|Joint|OutputCase|F11|F22|M11|M22\n1|1|U1|1|2|3|4\n1|2|U1|1|2|3|4"
    )
    said = "\n".join(
        attached(saved(tmp_path, {"Joints": JOINTS, "Bars": SAP, "Shells": shells}), {"elements": 12}).warnings
    )
    assert "[Joints] has no header" in said
    assert "2 rows of plate forces in" in said
    assert "1 from row 19 (Table: Joint Reactions)" in "".join(
        attached(saved(tmp_path, PRINTED), {"elements": 12}).warnings
    )
    assert "no unit" in problems(lambda: attached(saved(tmp_path, {"1": shells})))[0].message


def test_reactions_are_not_taken_for_the_forces_of_members(tmp_path):
    for header, key in (("Node/Case", "5/3 (C)"), ("Node/Case/Mode", "5/3/1")):
        table = saved(tmp_path, ROBOT.format(header, key))
        assert "no header" in problems(lambda: read_rows(table))[0].message  # noqa: B023


def test_a_table_printed_in_parts_is_refused(tmp_path):
    parts = {
        "1": "Frame|Station|OutputCase|P\n|m||KN\n1|0|U1|-900",
        "2": "Frame|Station|OutputCase|M3\n|m||KN-m\n1|0|U1|90",
    }
    assert "another table" in problems(lambda: read_rows(saved(tmp_path, parts)))[0].message


def test_a_table_with_no_units_needs_one_line(tmp_path):
    table = saved(tmp_path, {"1": MIDAS.replace(" (kN)", "").replace(" (kN·m)", "")})
    (problem,) = problems(lambda: read_rows(table))
    assert "columns: {units: [kN, kN*m]}" in problem.message
    assert read_rows(table, columns={"units": ["kN", "kN*m"]})[0][4] == STATE
    assert read_rows(table, columns={"units": "kN, cm"})[0][4][:2] == (-100, 0.4)


def test_the_projects_columns_and_signs_outrank_a_presets(tmp_path):
    table = saved(tmp_path, {"1": SAP})
    own = {"My": "M2", "Mz": {"column": "M3", "sign": -1}, "ignore": ["T"]}
    assert read_rows(table, columns=own)[0][4] == (-100, -7, -40, 20, 3, 0)
    warnings = attached(table, {"elements": 12}, columns={"N": {"sign": -1}}).warnings
    assert any("give N the opposite sign" in warning for warning in warnings)


def test_a_sign_that_is_not_confirmed_is_taken_both_ways_unless_it_cannot_matter(tmp_path):
    table = saved(tmp_path, FEM_DESIGN.format("Ultimate - Load comb.: A"))
    bars = [{"face": face, "count": 4, "diameter": "20 mm", "axis": "50 mm"} for face in ("bottom", "top")]

    def moments(member, **keys):
        (found,) = attached(table, {"elements": "B.1.1"} | member, **keys).members
        columns = found.cases["ultimate"].columns
        return list(zip(columns["My"] / 1000, columns["Mz"] / 1000, strict=True)), len(found.warnings)

    assert moments({"bars": bars}) == ([(40, 7)], 0)
    assert moments({}) == ([(40, 7), (-40, 7)], 1)
    assert moments({}, columns={"My": {"sign": -1}}) == ([(-40, 7)], 0)
    lopsided = {"bars": [*bars, {"y": "100 mm", "z": "0 mm", "diameter": "20 mm"}]}
    assert moments(lopsided) == ([(40, 7), (40, -7)], 1)
    # With no top bars, 40 kN*m of hogging is more than 100 kN can hold within the section.
    assert checked(table, {"elements": "B.1.1"}).status == "fail"


def test_special_groups_are_checked_unless_they_are_set_aside(tmp_path):
    rows = "№ элем|Группа РСУ|Критерий|N (т)|My (т*м)|Rz (т/м)\n1|B1|1|0|8|0\n1|C1|1|0|90|0\n1|D1|2|0|90|0"
    table = workbook(tmp_path / "t.xls", {"РСУ": grid(rows)})
    assert [row[3] for row in read_rows(table)] == ["ultimate", "seismic", "accidental"]
    assert checked(table, {"elements": 1}).status == "fail"
    result = checked(table, {"elements": 1}, columns={"states": {"C1": "ignore", "D1": "ignore"}})
    said = "\n".join(result.warnings)
    assert (result.status, "not read: Rz" in said, "2 rows of" in said) == ("pass", True, True)


def test_a_user_adds_a_preset_with_a_folder_of_rules(tmp_path):
    preset = "signs: By the maker's manual\nmarks: [Rod, Push]\ncolumns: {element: Rod, N: {column: Push, sign: -1}}\n"
    rules = write(tmp_path / "rules", {"presets/ours.yaml": preset})
    table = saved(tmp_path, "Rod,Push (kN)\n1,2000\n")
    member = {"id": "C", "type": "section", "concrete": "B30", "steel": "A500", "elements": 1}
    member |= {"section": {"shape": "rectangle", "b": "400 mm", "h": "400 mm"}}
    member |= {"bars": [{"face": "perimeter", "bars": "4d16", "axis": "50 mm"}]}
    result = checker.check({"code": "sp63", "members": [member]}, rules=rules, forces=table, only="section-strength")
    # The bars alone carry 350 kN, so in tension it would fail.
    assert (result.status, "ours layout. By the maker's manual" in result.warnings[0]) == ("pass", True)
    write(rules, {"presets/ours.yaml": preset + "envelopes: '('\n"})
    (problem,) = problems(lambda: checker.check({"code": "sp63", "members": [member]}, rules=rules))
    assert (problem.line, problem.key) == (4, "envelopes")
