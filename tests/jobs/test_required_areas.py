"""`area: auto`. The expected areas are worked here by the rectangular stress block, with Wood and Armer's moments."""

import csv
from math import sqrt

import numpy as np
import pytest
import yaml
from support import run

import checker
from checker.jobs.design.plates.least import Freedom, Judged, least_amounts

R_B, R_S = 14.5, 435.0
"""Of B25 and A500, in MPa, under short-term loads."""
STRENGTH = {"only": "section-strength"}


def area_for(moment, depth, width=1000):
    """In mm2, for a moment in kN*m and sizes in mm."""
    return R_B * width * depth * (1 - sqrt(1 - 2e6 * moment / (R_B * width * depth**2))) / R_S


def layers(**keys):
    sides = (("bottom", "x", 30), ("bottom", "y", 42), ("top", "x", 30), ("top", "y", 42))
    return [{"face": face, "along": along, "axis": f"{axis} mm", **keys} for face, along, axis in sides]


def plate(**keys):
    member = {"id": "P", "type": "plate", "concrete": "B25", "steel": "A500", "thickness": "200 mm"}
    return {"code": "sp63", "members": [member | {"bars": layers(area="auto", diameter="12 mm")} | keys]}


def table(*rows):
    """Each row is an element with mxx, myy and mxy."""
    heads = ("element", "mxx (kN*m/m)", "myy (kN*m/m)", "mxy (kN*m/m)")
    return dict(zip(heads, zip(*rows, strict=True), strict=True)) | {"long_term": 0}


ROWS = table((1, 40, 0, 0), (1, 10, 0, 0), (2, 20, 10, 8), (3, -70, 0, 0), (3, 0, 5, 0), (4, -900, 0, 0))


@pytest.fixture(scope="module")
def elements():
    found = checker.design(plate(elements="1-5"), forces=ROWS, by="element", **STRENGTH)
    return found, {row["element"]: row for row in found.rows("elements")}


def test_an_element_gets_the_area_of_its_worst_case_and_no_other_steel(elements):
    own = elements[1]["1"]
    assert own["bottom_x"] == pytest.approx(area_for(40, 170), rel=0.01)
    assert [own[key] for key in ("status", "bottom_y", "top_x", "top_y")] == ["pass", 0, 0, 0]


def test_twisting_is_shared_between_the_two_directions(elements):
    own = elements[1]["2"]
    assert own["bottom_x"] + own["bottom_y"] == pytest.approx(area_for(28, 170) + area_for(18, 158), rel=0.02)


def test_an_element_that_no_steel_saves_or_that_has_no_rows_gets_no_area(elements):
    found, rows = elements
    assert [(rows[name]["status"], rows[name]["top_x"]) for name in "45"] == [("fail", None), ("not-checked", None)]
    assert (found.status, found.project) == ("fail", None)


def test_a_row_that_is_no_extreme_of_any_force_is_still_served():
    # The third row needs 40.9 both ways at once, which the first two do not ask for.
    rows = table((1, 40, -40, 1), (1, -40, 40, 1), (1, 37, 37, 3.9), (1, 0, 0, 30))
    found = checker.design(plate(elements=1), forces=rows, by="element", **STRENGTH)
    (own,) = found.rows("elements")
    bars = [entry | {"area": f"{own[entry['face'] + '_' + entry['along']]} mm2/m"} for entry in layers()]
    assert checker.check(plate(elements=1, bars=bars), forces=rows, brief=True, **STRENGTH).status == "pass"
    assert own["bottom_y"] == pytest.approx(area_for(41, 158), rel=0.03)


def test_a_zone_adds_bars_to_the_mesh_and_the_written_project_passes(tmp_path):
    zones = [{"name": "over the column", "elements": "3"}]
    source, forces, new, steel = (tmp_path / name for name in ("p.yaml", "f.csv", "new.yaml", "steel.csv"))
    unloaded = {"columns": {"zero": ["mxy", "vxz", "vyz"]}}
    source.write_text(yaml.safe_dump(plate(elements="1-3", sections=zones, exposure="XC1") | unloaded))
    forces.write_text(
        "element,state,mxx (kN*m/m),myy (kN*m/m)\n"
        + "".join(
            f"{n},ultimate,{m},{m / 2}\n{n},characteristic,{m / 1.2},{m / 2.4}\n"
            for n, m in enumerate((30, -10, -70), 1)
        )
    )
    options = ["--forces", forces, "--output", new, "--output", steel, "--by", "element"]
    assert run("design", source, *options).returncode == 0
    assert run("check", new, "--forces", forces).returncode == 0
    (member,) = yaml.safe_load(new.read_text())["members"]
    assert [(bars["face"], bars["along"]) for bars in member["sections"][0]["added_bars"]] == [
        ("top", "x"),
        ("top", "y"),
    ]
    rows = list(csv.DictReader(steel.read_text("utf-8-sig").splitlines()))
    assert [row["Zone"] for row in rows] == ["", "", "over the column"]
    assert float(rows[2]["Top along x, mm2/m"]) > area_for(70, 170) > 2 * float(member["bars"][2]["area"].split()[0])


def test_an_added_area_is_the_least_and_gets_bars_proposed_beside_a_beam_in_the_same_file():
    added = [{"face": "top", "along": "x", "area": "auto", "axis": "30 mm"}]
    zones = [{"name": "Z", "added_bars": added, "forces": [{"mxx": "-70 kN*m/m", "long_term": 0}]}]
    project = plate(bars=layers(bars="d12@200"), forces=[{"mxx": "10 kN*m/m"}], sections=zones)
    project["members"].insert(0, beam([{"face": "bottom", "area": "auto", "axis": "50 mm"}], My="100 kN*m"))
    found = checker.design(project, **STRENGTH)
    own = found.rows()[1]
    assert own["area"] == pytest.approx(area_for(70, 170) - 565.5, rel=0.03)
    assert own["area"] <= 785.4 * own["diameter"] ** 2 / own["spacing"] < 1.1 * own["area"]
    assert checker.check(found.project, brief=True, **STRENGTH).status == "pass"


def beam(bars, kind="beam", **forces):
    section = {"shape": "rectangle", "b": "300 mm", "h": "500 mm"}
    member = {"id": "B", "type": kind, "concrete": "B25", "steel": "A500", "section": section, "bars": bars}
    return member | {"forces": [forces | {"long_term": 0}]}


def test_a_beam_gets_the_area_of_the_stress_block():
    project = {"members": [beam([{"face": "bottom", "area": "auto", "axis": "50 mm"}], My="180 kN*m")]}
    (own,) = checker.design(project, "sp63:method=limit-forces", **STRENGTH).rows()
    assert (own["area"], own["unit"]) == (pytest.approx(area_for(180, 450, 300), rel=0.003), "mm2")


def test_a_cage_by_area_is_the_least_that_carries_a_tension():
    cage = [{"face": "perimeter", "count": 4, "area": "auto", "axis": "50 mm"}]
    project = {"members": [beam(cage, "section", N="870 kN")]}
    (own,) = checker.design(project, "sp63", **STRENGTH).rows()
    assert own["area"] == pytest.approx(870e3 / R_S, rel=0.003)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"bars": layers(area="auto", diameter="auto")}, "for the area alone"),
        ({"bars": layers(area="auto") * 2}, "is auto too"),
        ({"links": {"diameter": "auto", "spacing": "100 mm"}}, "only the area can be auto"),
    ],
)
def test_an_auto_that_a_plate_cannot_have_is_refused(keys, words):
    with pytest.raises(checker.InputError, match=words):
        checker.design(plate(forces=[{"mxx": "1 kN*m/m"}], **keys))


def test_a_large_table_is_designed_for_a_row_that_is_no_extreme(monkeypatch):
    """Only the last row needs links: its tension cuts the concrete's 89 kN/m to under 60."""
    monkeypatch.setattr("checker.jobs.design.plates.job.BATCH_ROWS", 1)
    forces = table((1, 60, 0, 0), (1, -30, 0, 0), (1, 0, 0, 0), (1, 0, 0, 0))
    forces |= {"nxx (kN/m)": (0, 0, 0, 200), "vxz (kN/m)": (0, 0, 70, 65)}
    links = {"area": "auto", "spacing": "75 mm", "steel": "A500"}
    project = plate(elements="1", links=links) | {"columns": {"zero": ["nyy", "nxy", "vyz"]}}
    topics = {"only": ["section-strength", "shear"], "forces": forces}
    found = checker.design(project, **topics)
    assert checker.check(found.project, **topics).status == "pass"
    assert found.project["members"][0]["links"]["area"] != "0 mm2/m2"


def test_each_element_is_designed_as_a_part_of_its_plate(monkeypatch):
    """The first element's compression gives the whole plate gamma_b3 = 0.85, also in a batch that lacks it."""
    monkeypatch.setattr("checker.jobs.workers.BATCH_ROWS", 30)
    forces = table((1, 0, 0, 0), *((n, 100, 0, 0) for n in range(2, 5))) | {"nxx (kN/m)": (-600, 0, 0, 0)}
    project = plate(elements="1-4", final_forces=True) | {"columns": {"zero": ["nyy", "nxy"]}}
    rows = checker.design(project, forces=forces, by="element", **STRENGTH).rows("elements")
    expected = area_for(100 / 0.85, 170) * 0.85
    assert [row["bottom_x"] for row in rows[1:]] == pytest.approx([expected] * 3, rel=0.01)


def test_a_layer_that_is_not_needed_gets_no_trifle_beside_heavy_fixed_bars():
    """The second layer helps a little, so it first grows with the first; 403 mm2/m of the first alone will do."""

    def judge(_, amounts):
        ratio = 402.5 / np.maximum(amounts[:, 0] + 0.002 * amounts[:, 1], 1)
        return Judged(ratio <= 1, ratio, ratio)

    free, fixed, room = np.array([[1, 1, 0, 0, 0]], bool), np.array([[0.0, 2000, 0, 0, 0]]), np.full((1, 5), 5000.0)
    (found,) = least_amounts(judge, Freedom(free, fixed, (room, room), np.array([240.0])), np.array([0])).amounts
    assert found.tolist() == [pytest.approx(403, abs=2), 0, 0, 0, 0]
