"""Tables of shell elements.

Each program's table holds the same forces of a plate 200 mm thick, written by that program's rules of signs and units.
"""

# A row of a table stays on one line.
# ruff: noqa: E501

import numpy as np
import pytest
import yaml
from support import problems, write
from table_support import TONNE, project, saved

import checker
from checker.inputs.project.plate import SHELL_FORCES
from checker.inputs.tables.cases import read_forces
from checker.jobs.check.job import open_job
from checker.report.projects.from_table import project_from_table
from checker.rules.packs.catalogue import shipped

STATE = [40, 22, 9, -100, 60, 30, 20, 12]
HEAD = "mxx (kN*m/m),myy (kN*m/m),mxy (kN*m/m),nxx (kN/m),nyy (kN/m),nxy (kN/m),vxz (kN/m),vyz (kN/m)"
ROW = ",".join(map(str, STATE))
PLAIN = f"element,case,{HEAD}\n7,U1,{ROW}\n"
LIRA = """Единицы измерения усилий: т
Единицы измерения напряжений: МПа
Единицы измерения моментов: т*м
Единицы измерения распределенных моментов: (кН*м)/м
Единицы измерения распределенных перерезывающих сил: кН/м
№ элем;№ РСН;Nx;Ny;Txy;Mx;My;Mxy;Qx;Qy;Rz
7;1;-0,5;0,3;0,15;40;22;9;20;12;-3
"""
SCAD = """
Единицы измерения:
- Силы: кН
- Единицы длины для силовых факторов: см
Элемент|Сечение|Комбинация|Значение
|||sX|sY|txy|Mx|My|Mxy|Qx|Qy
7|Центр|1|-0.05|0.03|0.015|40|22|9|0.2|0.12
"""
CSI = "F11|F22|F12|FMax|FMin|FAngle|FVM|M11|M22|M12|MMax|MMin|MAngle|V13|V23|VMax|VAngle"
CSI_UNITS = "KN/m|KN/m|KN/m|KN/m|KN/m|Degrees|KN/m|KN-m/m|KN-m/m|KN-m/m|KN-m/m|KN-m/m|Degrees|KN/m|KN/m|KN/m|Degrees"
CSI_ROW = "-100|60|30|65|-105|80|149|40|22|9|44|18|22|20|12|23|31"
SAP = f"""
TABLE:  Element Forces - Area Shells
Area|AreaElem|ShellType|Joint|OutputCase|CaseType|{CSI}
Text|Text|Text|Text|Text|Text|{CSI_UNITS}
7|3|Shell-Thin|11|U1|Combination|{CSI_ROW}
"""
FRAMES = """
TABLE:  Element Forces - Frames
Frame|Station|OutputCase|CaseType|P|V2|M3
Text|m|Text|Text|KN|KN|KN-m
7|0|U1|Combination|-5|2|3
"""
ETABS = f"""
TABLE:  Element Forces - Area Shells
Story|Shell Object|Unique Name|Shell Element|Joint|Output Case|Case Type|{CSI}
|||||||{CSI_UNITS}
L2|F1|5|5-7|11|U1|Combination|{CSI_ROW}
"""
ROBOT = """Panel/Node/Case;MXX (kNm/m);MYY (kNm/m);MXY (kNm/m);NXX (kN/m);NYY (kN/m);NXY (kN/m);QXX (kN/m);QYY (kN/m);MXX+ (kNm/m);MXX- (kNm/m)
5/ 7/ 3 (C);-40,0;-22,0;-9,0;-100,0;60,0;30,0;20,0;12,0;0,0;-49,0
"""
RFEM = """
Surface|Grid|Grid Point Coordinates [m]|||Moments [kNm/m]|||Shear Forces [kN/m]||Axial Forces [kN/m]||
No.|Point|X|Y|Z|mx|my|mxy|vx|vy|nx|ny|nxy
5|6|0|0|3|40|22|9|20|12|-100|60|30
|7|0.5|0|3|40|22|9|20|12|-100|60|30
"""
MIDAS = """Elem,Load,Node,Fxx (kN/m),Fyy (kN/m),Fxy (kN/m),Fmax (kN/m),Angle ([deg]),Mxx (kN*m/m),Myy (kN*m/m),Mxy (kN*m/m),Vxx (kN/m),Vyy (kN/m)
7,cLCB1,Cent,-100,60,30,65,80,40,22,9,20,12
"""
STAAD = """
||Shear||Membrane|||Bending Moment||
Plate|L/C|SQX (local) N/mm2|SQY (local) N/mm2|SX (local) N/mm2|SY (local) N/mm2|SXY (local) N/mm2|Mx kN-m/m|My kN-m/m|Mxy kN-m/m
7|101 ULS|0.1|0.06|-0.5|0.3|0.15|-40|-22|-9
"""
FEM_DESIGN = """Shells, Internal forces, Ultimate - Load comb.: U1
ID\tElem\tNode\tMx'\tMy'\tMx'y'\tNx'\tNy'\tNx'y'\tTx'z'\tTy'z'\tComb.
[-]\t[-]\t[-]\t[Nmm/mm]\t[Nmm/mm]\t[Nmm/mm]\t[N/mm]\t[N/mm]\t[N/mm]\t[N/mm]\t[N/mm]\t[-]
5\t7\t-\t40000\t22000\t9000\t-100\t60\t30\t20\t12\tU1
"""


def mesh(top="Ø10@200"):
    sizes = {"bottom": "Ø12@150", "top": top}
    return [
        {"face": f, "along": a, "bars": sizes[f], "axis": c} for f in sizes for a, c in (("x", "31 mm"), ("y", "43 mm"))
    ]


def plates(*members, **keys):
    usual = {"id": "P", "type": "plate", "concrete": "B25", "steel": "A500", "thickness": "200 mm", "bars": mesh()}
    members = [{key: value for key, value in (usual | own).items() if value} for own in members or [{"elements": 7}]]
    return {"code": "sp63", "members": members, **keys}


def opened(folder, table, *members, **keys):
    return open_job(plates(*members, **keys), forces=saved(folder, table)).project


def forces(member):
    columns = member.cases["ultimate"].columns
    return (np.array([columns[key] for key in SHELL_FORCES]).T / 1000).round(6).tolist()


def message(folder, table, *members, **keys):
    return problems(lambda: opened(folder, table, *members, **keys))[0].message


@pytest.mark.parametrize(
    ("table", "elements", "layout", "count"),
    [
        (PLAIN, 7, "", 1),
        (LIRA, 7, "lira", 2),
        ({"1": SCAD}, 7, "scad", 2),
        ({"1": SAP}, 7, "sap2000", 2),
        ({"1": ETABS}, "L2/F1", "etabs", 2),
        (ROBOT, "5/7", "robot", 2),
        ({"CO1": RFEM}, "5/*", "rfem", 8),
        (MIDAS, 7, "midas", 4),
        ({"1": STAAD}, 7, "staad", 2),
        (FEM_DESIGN, "5/7", "femdesign", 4),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 10 else "",
)
def test_each_program_gives_the_same_forces(tmp_path, table, elements, layout, count):
    """A sign that is not confirmed doubles the cases."""
    found = opened(tmp_path, table, {"elements": elements})
    rows = forces(found.members[0])
    assert (rows[0], len(rows), found.members[0].gaps) == (STATE, count, [])
    assert not layout or f"the {layout} layout" in "".join(found.warnings)


def test_unconfirmed_signs_are_taken_both_ways_until_they_are_stated(tmp_path):
    def moments(*members, **columns):
        return sorted(row[:3] for row in forces(opened(tmp_path, MIDAS, *members, columns=columns).members[0]))

    assert moments() == [[-40, -22, -9], [-40, -22, 9], [40, 22, -9], [40, 22, 9]]
    assert moments({"elements": 7, "bars": mesh("Ø12@150")}) == [[40, 22, -9], [40, 22, 9]]
    assert moments(tension_face="top") == [[-40, -22, -9], [-40, -22, 9]]
    assert moments(tension_face="bottom", mxy={"sign": -1}) == [[40, 22, -9]]
    assert "tension_face" in "".join(opened(tmp_path, MIDAS).members[0].warnings)
    assert "turn together" in message(tmp_path, MIDAS, columns={"mxx": {"sign": -1}})
    assert len(forces(opened(tmp_path, LIRA.replace("0,15", "0")).members[0])) == 1


def test_stresses_take_the_thickness_of_each_zone_also_in_their_long_term_parts(tmp_path):
    zones = [{"name": "drop", "elements": 8, "thickness": "400 mm"}]
    table = "element,nxx (tf/m2),long_term\n7,-50,0.5\n8,-50,0.5\n"
    rest, drop = (
        m.cases["ultimate"].columns for m in opened(tmp_path, table, {"elements": "7-8", "sections": zones}).members
    )
    assert [rest["nxx"][0], drop["nxx"][0], drop["nxx_l"][0]] == pytest.approx(
        [-1e4 * TONNE, -2e4 * TONNE, -1e4 * TONNE]
    )
    assert "need the" in message(tmp_path, table, {"elements": "7-8", "thickness": None})


def test_naming_a_programs_column_keeps_its_sign_and_its_kind(tmp_path):
    assert forces(opened(tmp_path, LIRA, columns={"preset": "lira", "nxx": "Nx"}).members[0])[0] == STATE
    own = {"preset": "robot", "mxx": "MXX"}
    assert forces(opened(tmp_path, ROBOT, {"elements": "5/*"}, columns=own).members[0])[0] == STATE


def test_a_shells_row_on_a_beam_and_a_bars_row_on_a_plate_are_errors(tmp_path):
    for keys in ({}, {"other_rows": "ignore"}):
        beams = project({"elements": 7}, **keys)
        assert "B1 is no plate" in problems(lambda own=beams: open_job(own, forces=saved(tmp_path, LIRA)))[0].message
        assert "P is a plate" in message(tmp_path, "element,My (kN*m)\n7,40\n", **keys)
    assert "P is a plate" in message(tmp_path, "member,My (kN*m)\nP,40\n")
    assert "keep one kind" in message(tmp_path, "element,My (kN*m),mxx (kN*m/m)\n7,40,40\n")
    assert "mxx: Mx" in message(tmp_path, "element,My (kN*m/m)\n7,40\n")
    assert "per unit width" in message(tmp_path, "element,mxx (kN*m)\n7,40\n")
    assert "unknown column" in message(tmp_path, "element,Mx (kN*m/m),My (kN*m/m),Mxy (kN*m/m),Qx (kN/m)\n7,1,2,3,4\n")


def test_bars_and_shells_of_one_file_may_share_their_numbers_and_are_written_back(tmp_path):
    both = plates()
    both["members"] += project({"elements": 7})["members"]
    book = saved(tmp_path, {"Frames": FRAMES, "Shells": SAP})
    checker.read_forces(book).save(tmp_path / "rows.csv")
    for path in (book, tmp_path / "rows.csv"):
        found = open_job(both, forces=path).project
        plate, beam = found.members
        assert forces(plate)[0] == STATE
        assert beam.cases["ultimate"].columns["My"].tolist() == [3000]
        assert "mxx" not in beam.cases["ultimate"].columns
        assert "Empty force cells" not in "".join(found.warnings)


def without(*forces):
    kept = [place for place, key in enumerate(SHELL_FORCES) if key not in forces]
    head, row = (",".join(text.split(",")[place] for place in kept) for text in (HEAD, ROW))
    return f"element,case,{head}\n7,U1,{row}\n"


def missing(folder, table, member=None, only=("section-strength", "shear"), **keys):
    own = plates({"elements": 7, "final_forces": True} | (member or {}), **keys)
    (result,) = checker.check(own, forces=saved(folder, table), only=list(only), brief=True).members
    return "".join(check.reason for check in result.checks if check.rule == "missing-forces")


@pytest.mark.parametrize(
    ("table", "member", "names"),
    [
        (without("vxz", "vyz"), {}, "vxz, vyz"),
        (PLAIN.replace(",20,12", ",,"), {}, "vxz, vyz"),
        (without("vyz"), {}, "vyz"),
        (without("mxy"), {}, "mxy"),
        (without("nxy"), {}, "nxy"),
        (without("mxx", "myy", "mxy"), {}, "mxx, myy, mxy"),
        (without("nxx", "nyy", "nxy"), {"upright": "y"}, "nxx, nyy, nxy"),
        ("№ элем;Mx (кН*м/м);My (кН*м/м);Qx (кН/м);Qy (кН/м)\n7;40;22;1;1\n", {}, "mxy"),
    ],
    ids=range(8),
)
def test_a_force_that_the_table_leaves_out_is_a_gap_until_it_is_said_to_be_zero(tmp_path, table, member, names):
    assert f"{{zero: [{names}]}}" in missing(tmp_path, table, member)
    assert not missing(tmp_path, table, member, columns={"zero": names.split(", ")})


def test_forces_that_the_checks_do_not_need_are_not_asked_for(tmp_path):
    assert not missing(tmp_path, without("nxx", "nyy", "nxy"))
    assert not missing(tmp_path, without("vxz", "vyz"), only=["section-strength"])
    assert not missing(tmp_path, without("vxz", "vyz"), columns={"cases": {"U1": "characteristic"}})


def test_the_forces_of_one_case_in_two_tables_are_refused(tmp_path):
    sheets = {"m": without("nxx", "nyy", "nxy"), "n": without("mxx", "myy", "mxy", "vxz", "vyz")}
    assert "another table" in message(tmp_path, {name: text.replace(",", "|") for name, text in sheets.items()})


def test_the_corners_of_an_envelope_are_formed(tmp_path):
    table = "element,case,mxx (kN*m/m),nyy (MPa)\n7,E Max,40,1\n7,E Min,-10,-2\n"
    columns = opened(tmp_path, table).members[0].cases["ultimate"].columns
    corners = sorted(zip(columns["mxx"] / 1000, columns["nyy"] / 1000, strict=True))
    assert corners == [(-10, -400), (-10, 200), (40, -400), (40, 200)]


def test_single_load_cases_are_combined_for_each_element(tmp_path):
    table = "element,case,mxx (kN*m/m),nyy (MPa)\n7,G,20,-1\n7,Q,10,-0.5\n"
    cases = [{"case": "G", "kind": "permanent"}, {"case": "Q", "kind": "imposed", "category": "office"}]
    own = plates({"elements": 7, "concrete": "C25/30", "steel": "B500B"}, load_cases=cases, code="en1992")
    columns = open_job(own, forces=saved(tmp_path, table)).tasks(None)[0].member.cases["ultimate"].columns
    assert (columns["mxx"].max(), columns["nyy"].min()) == pytest.approx((1.35 * 20e3 + 1.5 * 10e3, -420e3))


def test_coordinates_come_with_the_forces_or_in_a_table_of_their_own(tmp_path):
    at_nodes = f"element,section,x (mm),y (mm),{HEAD}\n7,1,0,0,{ROW}\n7,2,500,1000,{ROW}\n"
    assert opened(tmp_path, at_nodes).centres == {"P": {"7": (0.25, 0.5, 0.0)}}
    tables = [saved(tmp_path, LIRA), write(tmp_path, {"centres.csv": "№ элем;X;Y;Z\n7;1,5;2;3\n"}) / "centres.csv"]
    assert open_job(plates(), forces=tables).project.centres == {"P": {"7": (1.5, 2.0, 3.0)}}
    assert opened(tmp_path, {"CO1": RFEM}, {"elements": "5/*"}).centres["P"]["5/7"] == (0.5, 0, 3)


def test_a_new_project_has_a_plate_for_each_surface_and_asks_for_the_face(tmp_path):
    path = saved(tmp_path, {"CO1": RFEM, "Frames": FRAMES})
    text = project_from_table(path, read_forces([path], None, shipped().vocabulary), shipped(), ["sp63"], None)
    written = yaml.safe_load(text)
    assert [(own["type"], own["elements"]) for own in written["members"]] == [("plate", ["5/*"]), ("...", 7)]
    assert written["columns"]["tension_face"] == "..."
    assert len(written["members"][0]["bars"]) == 4


def test_the_forces_of_a_plates_column_make_no_member_of_a_new_project(tmp_path):
    path = saved(tmp_path, "member,element,section,mxx (kN*m/m),F (kN)\nP,1,,40,\nP,,A1,,500\n")
    text = project_from_table(path, read_forces([path], None, shipped().vocabulary), shipped(), ["sp63"], None)
    assert [own["id"] for own in yaml.safe_load(text)["members"]] == ["P"]


@pytest.mark.parametrize(
    ("table", "elements"),
    [(ROBOT, 5), (FEM_DESIGN.replace("\n5", "\nP.1"), "P.1"), (FEM_DESIGN.replace("\n5", "\nP.1"), 7)],
)
def test_an_element_of_a_surface_is_listed_by_the_surface_or_by_its_own_number(tmp_path, table, elements):
    (plate,) = opened(tmp_path, table, {"elements": elements}).members
    assert (forces(plate)[0], plate.gaps) == (STATE, [])


def test_a_sheet_of_grid_lines_is_passed_over_in_a_project_with_no_plate(tmp_path):
    book = saved(tmp_path, {"Frames": FRAMES, "Grid": "Element|X|Y\n7|A|1"})
    assert "[Grid] has no header" in "".join(open_job(project({"elements": 7}), forces=book).project.warnings)
