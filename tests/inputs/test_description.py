"""What is worked out from an outline and its bars. The expected values are arithmetic on the sizes given."""

import pytest
from support import rectangle

from checker.inputs.project.reading import read_project
from checker.rules.packs.catalogue import shipped

STRIP = {"shape": "rectangle", "b": "1 m", "h": "250 mm"}


def described(section, *bars, kind="beam"):
    member = {"id": "M", "type": kind, "section": section} | ({"bars": list(bars)} if bars else {})
    return read_project({"members": [member]}, shipped().vocabulary).members[0].values


def polygon(*points, **holes):
    return {"shape": "polygon", "unit": "mm", "points": list(map(list, points)), **holes}


def row(bars, axis=50, face="bottom", **more):
    return {"face": face, "bars": bars, "axis": f"{axis} mm", **more}


def in_mm(values, key):
    return pytest.approx([1000 * value for value in values[f"bars.{key}"]], abs=0.05)


TEE = [(100, 0), (300, 0), (300, 400), (400, 400), (400, 500), (0, 500), (0, 400), (100, 400)]
SQUARE = [(0, 0), (600, 0), (600, 600), (0, 600)]


@pytest.mark.parametrize(
    ("section", "shape", "sizes"),
    [
        (polygon((0, 0), (300.004, 0), (300, 500), (0, 500)), "rectangle", {"b": 0.3, "h": 0.5}),
        (polygon(*TEE), "tee", {"b": 0.2, "b_f": 0.4, "h_f": 0.1, "h_f_bottom": 0}),
        (polygon(*((y, -z) for y, z in TEE)), "i", {"b_f": 0.2, "h_f": 0, "b_f_bottom": 0.4, "h_f_bottom": 0.1}),
        (polygon(*SQUARE, holes=[[[100, 150], [500, 150], [500, 450], [100, 450]]]), "box", {"t_w": 0.1, "t_f": 0.15}),
        ({"shape": "tee", "b": "300 mm", "h": "500 mm", "b_f": "300 mm", "h_f": "90 mm"}, "rectangle", {"h_w": 0.5}),
        (polygon((0, 0), (300, 0), (299, 500), (0, 500)), "polygon", {"mirrored_y": False, "mirrored_z": False}),
        (polygon((50, 0), (250, 0), (300, 500), (0, 500)), "polygon", {"mirrored_y": False, "mirrored_z": True}),
        (polygon(*SQUARE, holes=[[[100, 100], [500, 100], [500, 450], [100, 450]]]), "polygon", {"overhang_y": 0.2}),
        (polygon(*((z, y) for y, z in TEE)), "polygon", {"mirrored_y": True, "mirrored_z": False}),
    ],
)
def test_an_outline_is_the_shape_that_it_has(section, shape, sizes):
    values = described(section)
    assert values["section.shape"] == shape
    assert {key: values[f"section.{key}"] for key in sizes} == pytest.approx(sizes, abs=1e-5)


def test_the_sides_of_a_drawn_tee_stay_its_outermost_points():
    assert in_mm(described(polygon(*TEE), row("1d12", 40, "left")), "y") == [-160]


@pytest.mark.parametrize(
    ("bars", "gap", "spacing"),
    [
        ([row("d32@100"), row("d32@100")], 18, 50),
        ([row("d12@200", 31), row("d16@200", 33)], 86, 100),
        ([row("d12@200", 31), row("d16@400", 33)], 86, 200),
        ([row("d12@150"), row("d12@200")], 63, 150),
        ([row("d12@200"), row("5d12")], 88, 100),
        ([row("d12@200", 31), row("d12@200", 61)], 18, 200),
        ([row("5d12")], 188, 200),
        ([row("5d12", side="400 mm")], 38, 800),
    ],
)
def test_the_bars_of_a_slab_are_spaced_together(bars, gap, spacing):
    values = described(STRIP, *bars, kind="slab")
    assert 1000 * min(values["bars.gap"]) == pytest.approx(gap)
    assert 1000 * max(values["bars.spacing_y"]) == pytest.approx(spacing)


@pytest.mark.parametrize(("area", "items"), [(1257, 4), (1100, 1)])
def test_a_beam_s_area_of_steel_needs_room_for_whole_bars(area, items):
    values = described(rectangle(300, 500), row("d20", area=f"{area} mm2"))
    assert in_mm(values, "gap") == [200 / 3 - 20] * items
    assert sum(values["bars.area"]) == pytest.approx(area / 1e6)


@pytest.mark.parametrize(
    ("section", "bars", "expected"),
    [
        (rectangle(400, 400), [row("2d20"), row("2d20", face="top")], True),
        (rectangle(400, 600), [row("4d20", face="perimeter")], False),
        (rectangle(400, 600), [row("8d20", face="perimeter")], True),
        (rectangle(400, 400), [row("2d25"), row("2d12", face="top")], False),
        (rectangle(800, 800), [row("4d20"), row("4d20", face="top")], False),
        ({"shape": "circle", "diameter": "500 mm"}, [row("6d20", face="perimeter")], True),
        ({"shape": "circle", "diameter": "500 mm"}, [row("3d20", 100)], False),
    ],
)
def test_bars_lie_all_round_by_their_places(section, bars, expected):
    assert set(described(section, *bars, kind="column")["bars.all_round"]) == {expected}


def test_a_wall_whose_end_bars_leave_no_room_for_its_meshes_has_the_end_bars_alone():
    ends = {"face": "ends", "count": 6, "diameter": "16 mm", "spacing": "200 mm", "axis": "50 mm"}
    values = described(rectangle(250, 1100), ends, row("d10@200", face="both"), kind="wall")
    assert values["bars.diameter"] == [0.016] * 12
