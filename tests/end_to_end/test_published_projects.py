"""The columns named "ours" in docs/published-projects.md are what the product gives.

This keeps the page current. The tests of each subject hold the same figures to separate calculations.
"""

import json
import re

import numpy as np
import pytest
from support import PROJECTS, ROOT, beam, run_command, values

import checker

PAGE = ROOT / "docs/published-projects.md"


def printed_json(*arguments):
    return json.loads(run_command(["checker", *map(str, arguments), "--format", "json"])[1])


def structure(name, member):
    return checker.check(PROJECTS / f"{name}.yaml", members=member, only="slenderness", brief=True).structure


def combined(frame, name, force, factors):
    (bar,) = [bar for bar in frame.bars if bar.name == name]
    return bar.x, sum(factor * np.array(bar.forces[action][force]) for action, factor in factors.items())


def the_beam(codes, _):
    for code in codes:
        checks = checker.check(PROJECTS / "beam.yaml", code.strip("`")).members[0].checks
        (found,) = [values(c) for c in checks if c.status == "pass" and "M_ult" in values(c) and "x" in values(c)]
        yield found["M_ult"], found["x"]


def the_specimens(*_):
    for specimen in printed_json("specimen", PROJECTS / "specimens.csv")["specimens"]:
        yield specimen["stresses"][6], 1000 * specimen["strains"][6]


def the_truss(name, forces):
    def rows(bars, _):
        frame = structure(name, "top-chord")
        return [[combined(frame, bar, force, {"G": 1.35, "S": 1.05})[1][0] for force in forces] for bar in bars]

    return rows


def the_arch(*_):
    frame = structure("tied-arch-30m", "link-2")
    snow, load = frame.actions[1], 1.6 * 12
    yield from ([snow.thrust_closed_form / load], [snow.thrust / load])
    yield [combined(frame, "A0-A5", "N", {"G": 1.35, "S": 1.05})[1][0]]
    for force in ("N", "My"):
        yield [np.interp(8.778, *combined(frame, "A1-A2", force, {"G": 1.1475, "S(left)": 1.5}))]


def the_strains(_, folder):
    layers = [{"face": face, "area": "981.5 mm2", "axis": "40 mm"} for face in ("bottom", "top")]
    ring = [{"face": "perimeter", "count": 6, "diameter": "25 mm", "axis": "35 mm", "angle": "90 deg"}]
    for concrete, steel, section, bars, forces in [
        ("B15", "A400", {"b": "300 mm", "h": "600 mm"}, [layers[0] | {"area": "1236 mm2"}], {"My": "200 kN*m"}),
        ("B25", "A500", {"b": "500 mm", "h": "300 mm"}, layers, {"N": "97 kN", "My": "80 kN*m"}),
        ("B25", "A400", {"diameter": "400 mm"}, ring, {"N": "-600 kN", "My": "156.2 kN*m", "long_term": 0}),
    ]:
        section["shape"] = "rectangle" if "b" in section else "circle"
        member = beam(type="section", concrete=concrete, steel=steel, section=section, bars=bars, forces=[forces])
        member["cast_upright"] = False
        (folder / "p.yaml").write_text(json.dumps({"code": "sp63", "members": [member]}))
        state = printed_json("section", folder / "p.yaml", "--code", "sp63:edition=2012")["codes"][0]["state"]
        yield 1000 * state["kappa_y"], 1000 * max(bar["strain"] for bar in state["steel"])


OURS = {
    "The 120 x 200 beam": the_beam,
    "The beam's test specimens": the_specimens,
    "The braced truss": the_truss("roof-truss-24m", ["N"]),
    "The Vierendeel truss": the_truss("vierendeel-truss-24m", ["N", "Vz", "My"]),
    "The tied arch": the_arch,
    "Strains in three sections": the_strains,
}
TABLES = {
    part.partition("\n")[0]: [[cell.strip() for cell in line.split("|")[1:-1]] for line in lines]
    for part in PAGE.read_text("utf-8").split("\n## ")
    if (lines := re.findall(r"^\| .*", part, re.M))
}


@pytest.mark.parametrize("heading", TABLES)
def test_the_page_has_our_figures(heading, tmp_path):
    head, *rows = TABLES[heading]
    shown = [[cell for name, cell in zip(head, row, strict=True) if name == "ours"] for row in rows]
    found = OURS[heading]([row[0] for row in rows], tmp_path)
    assert shown == [
        [f"{value:.{len(cell.partition('.')[2])}f}" for cell, value in zip(cells, ours, strict=True)]
        for cells, ours in zip(shown, found, strict=True)
    ]
