"""A table that has lost rows, or is of another thickness, leaves its members not checked."""

import pytest
from support import beam

from checker.jobs.check.job import open_job

SHELLS = "element,case,mxx (kN*m/m),myy (kN*m/m),mxy (kN*m/m),vxz (kN/m),vyz (kN/m)"
PLATE = {"id": "P", "type": "plate", "concrete": "B25", "steel": "A500", "thickness": "200 mm", "elements": "1-4"}
PLATE["bars"] = [{"face": "bottom", "along": along, "bars": "d12@150", "axis": "35 mm"} for along in "xy"]


def gaps(folder, members, *tables, **columns):
    paths = [folder / f"{number}.csv" for number in range(len(tables))]
    for path, lines in zip(paths, tables, strict=True):
        path.write_text("\n".join(lines) + "\n", "utf-8")
    project = {"code": "sp63", "members": members} | ({"columns": columns} if columns else {})
    return ["; ".join(member.gaps) for member in open_job(project, forces=paths).project.members]


def shells(cases="ABCD", lost=(), elements="1234"):
    return [SHELLS, *(f"{e},{c},10,5,1,3,3" for e in elements for c in cases if f"{e}{c}" not in lost)]


def beams(count):
    return [beam(id=f"B{n}", elements=n, forces=None, concrete="B25", steel="A500") for n in range(1, count + 1)]


def bars(count, lost, head="element,case,My (kN*m)"):
    return [head, *(f"{e},{c},10" for e in range(1, count + 1) for c in "1234" if (e, c) != lost)]


@pytest.mark.parametrize(
    ("tables", "named"),
    [
        ([shells(lost=["3B"])], "has B for other elements, and not for 3;"),
        ([shells(lost=["2D", "3D", "4D"])], "has D for other elements, and not for 2, 3, 4;"),
        ([shells("AB"), shells("CD", elements="123")], "has C for other elements, and not for 4;"),
    ],
)
def test_a_shell_that_lacks_a_combination_is_named_with_it(tmp_path, tables, named):
    assert named in gaps(tmp_path, [PLATE], *tables)[0]
    assert gaps(tmp_path, [PLATE], *tables, uneven_cases=True) == [""]


def test_a_whole_table_and_one_of_the_worst_combinations_raise_no_question(tmp_path):
    worst = [SHELLS, *(f"{e},{c},10,5,1,3,3" for e, cases in enumerate(("AB", "AC", "DE", "F"), 1) for c in cases)]
    assert gaps(tmp_path, [PLATE], shells()) == gaps(tmp_path, [PLATE], worst) == [""]


def test_a_bar_is_compared_with_those_of_other_members_unless_the_table_may_be_typed(tmp_path):
    assert [bool(own) for own in gaps(tmp_path, beams(12), bars(12, (2, "4")))] == [False, True, *[False] * 10]
    assert gaps(tmp_path, beams(3), bars(3, (2, "4"))) == [""] * 3


@pytest.mark.parametrize(("case", "is_asked"), [("№ РСН", True), ("Критерий", False)])
def test_a_programs_table_should_be_even_unless_it_holds_only_the_worst_combinations(tmp_path, case, is_asked):
    table = bars(3, (2, "4"), f"№ элем,{case},My (кН*м)")
    assert bool(gaps(tmp_path, beams(3), table, preset="lira")[1]) == is_asked


@pytest.mark.parametrize(
    ("title", "same", "other"), [("thickness (mm)", 200, 250), ("Толщина", 20, 16), ("Thickness", 0.2, 0.3)]
)
def test_a_column_of_thickness_must_agree_with_the_plate_or_its_zone(tmp_path, title, same, other):
    table = [f"{SHELLS},{title}", *(f"{e},A,10,5,1,3,3,{other if e == 4 else same}" for e in range(1, 5))]
    assert "gives elements 4 another thickness than 200 mm" in gaps(tmp_path, [PLATE], table)[0]
    assert gaps(tmp_path, [PLATE], table, ignore=title.split()[0]) == [""]
    zone = {"name": "drop", "elements": 4, "thickness": f"{200 * other / same} mm"}
    assert not any(gaps(tmp_path, [PLATE | {"sections": [zone]}], table))
