"""The concrete near a face, against Shapely and a closed form."""

import numpy as np
import pytest
import shapely
from shapely.geometry.polygon import orient

from checker.mechanics.geometry.zone import zone_moments


def test_a_zone_of_a_hollow_outline_agrees_with_shapely_in_any_direction():
    shape = orient(shapely.Polygon([(0, 0), (4, 0), (4, 1), (2, 1), (2, 5), (0, 4)], [[(0.5, 1), (1.5, 1), (1, 3)]]))
    rings = [np.array(ring.coords[:-1]) for ring in (shape.exterior, *shape.interiors)]
    random = np.random.default_rng(3)
    angles, depths = np.r_[np.arange(4) * np.pi / 2, random.uniform(0, 7, 20)], random.uniform(0.1, 7, 24)
    found = zone_moments(rings, np.column_stack([np.cos(angles), np.sin(angles)]), depths)
    for angle, depth, (area, first, _) in zip(angles, depths, found, strict=True):
        turned = shapely.affinity.rotate(shape, -angle, origin=(0, 0), use_radians=True)
        face = turned.bounds[2]
        part = turned & shapely.box(face - depth, -9, face + 1, 9)
        assert (area, first) == pytest.approx((part.area, part.area * (face - part.centroid.x)))


def test_the_second_moment_of_a_zone_is_about_its_face():
    rectangle = np.array([(0.0, 0.0), (3, 0), (3, 5), (0, 5)])
    assert zone_moments([rectangle], np.array([[0.0, -1.0]]), np.array([2.0]))[0] == pytest.approx([6, 6, 3 * 2**3 / 3])
