"""The part of an outline whose centroid lies at a point, against closed forms and Shapely."""

import numpy as np
import pytest
import shapely
from shapely.affinity import rotate, translate
from shapely.geometry.polygon import orient

from checker.mechanics.geometry.cutting import cut_off

SHAPES = {
    "rectangle": shapely.box(0, 0, 0.4, 0.6),
    "thin wall": shapely.box(0, 0, 12, 0.12),
    "tee": shapely.box(-0.58, 0, 0.58, 0.51) | shapely.box(-0.32, -0.52, 0.32, 0),
    "angle": shapely.box(0, 0, 1, 0.25) | shapely.box(0, 0, 0.25, 0.8),
    "channel": shapely.box(0, 0, 1, 1) - shapely.box(0.1, 0.1, 0.9, 1),
    "ring": shapely.Point(0, 0).buffer(1) - shapely.Point(0, 0).buffer(0.7),
}


def centred(shape):
    shape = orient(translate(shape, -shape.centroid.x, -shape.centroid.y))
    return shape, [np.array(ring.coords[:-1]) for ring in (shape.exterior, *shape.interiors)]


@pytest.mark.parametrize("name", SHAPES)
def test_a_part_that_shapely_cuts_off_is_found_again_from_its_centroid(name):
    shape, rings = centred(SHAPES[name])
    random, parts, depths = np.random.default_rng(1), [], []
    for angle, share in zip(random.uniform(0, 360, 60), random.uniform(0.01, 0.99, 60), strict=True):
        _, low, _, high = rotate(shape, -angle, origin=(0, 0)).bounds
        depths.append(share * (high - low))
        parts.append(shape & rotate(shapely.box(-50, high - depths[-1], 50, 50), angle, origin=(0, 0)))
    found = cut_off(rings, np.array([part.centroid.coords[0] for part in parts]))
    assert found.area == pytest.approx([part.area for part in parts], rel=1e-6)
    assert found.depth == pytest.approx(depths, rel=1e-4)


def test_a_rectangle_keeps_twice_the_distance_to_its_edge():
    found = cut_off(centred(SHAPES["rectangle"])[1], np.array([[0, 0.1], [-0.15, 0], [0, 0]]))
    assert found.area == pytest.approx([0.4 * 0.4, 0.1 * 0.6, 0.4 * 0.6])
    assert found.radius_y * 12**0.5 == pytest.approx([0.4, 0.6, 0.6])
    assert found.radius_z * 12**0.5 == pytest.approx([0.4, 0.1, 0.4])


def test_a_point_near_a_corner_cuts_off_a_triangle():
    found = cut_off(centred(SHAPES["rectangle"])[1], np.array([[0.15, -0.25]]))
    assert found.area == pytest.approx([0.15**2 / 2])
    assert found.radius_y == pytest.approx([0.15 / 18**0.5])
    assert found.radius_least == pytest.approx([0.15 / 6])


def test_a_point_on_or_outside_the_outline_has_no_part():
    found = cut_off(centred(SHAPES["rectangle"])[1], np.array([[0, 0.3], [0.5, 0], [0.21, 0.31]]))
    assert found.area.tolist() == [0, 0, 0]
