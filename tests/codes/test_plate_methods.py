"""The quick methods for plates against the layered model, and how EN 1992's rules for plates hang together."""

import numpy as np
import plate_methods
import pytest
from support import rule_of

import checker

MESH = [
    {"face": face, "along": along, "bars": "d12@150", "axis": f"{axis} mm"}
    for face in ("bottom", "top")
    for along, axis in (("x", 31), ("y", 43))
]
WALL = {"upright": "y", "length": "3 m", "effective_length": "3 m"}


def results(*changes, method="equilibrium"):
    """One plate for each pair of forces, in kN and m, and further keys."""
    members = [
        {
            "id": str(number),
            "type": "plate",
            "concrete": "C30/37",
            "steel": "B500B",
            "thickness": "220 mm",
            "bars": MESH,
        }
        | {"forces": [{name: f"{value} {'kN*m/m' if name[0] == 'm' else 'kN/m'}" for name, value in forces.items()}]}
        | keys
        for number, (forces, keys) in enumerate(changes)
    ]
    project = {"code": "en1992", "settings": {"en1992": {"method": method}}, "members": members}
    return checker.check(project | {"checks": ["section-strength"]}, brief=True).members


@pytest.mark.parametrize(
    ("code", "least", "median"),
    [
        ("en1992", {"slab": 0.92, "twisted slab": 0.86, "membrane": 0.84, "wall": 0.84, "all six": 0.8}, 1.0),
        ("sp63", {"slab": 0.6, "twisted slab": 0.57, "membrane": 0.77, "wall": 0.76, "all six": 0.69}, 0.75),
    ],
)
def test_a_quick_method_is_no_further_from_the_layered_model_than_the_manual_says(code, least, median):
    plates = plate_methods.at_failure(
        [plate for kind in least for plate in plate_methods.random_plates(code, kind, 20)]
    )
    assert not plate_methods.passes(plates, 1.2).any()
    for kind, ratios in zip(least, plate_methods.ratios(plates).reshape(len(least), -1), strict=True):
        assert ratios.min() >= least[kind], kind
        assert median <= np.median(ratios) <= 1.35, kind


@pytest.mark.parametrize("method", ["equilibrium", "layered"])
def test_a_wall_carries_most_of_its_squash_load(method):
    # 20 MPa on 220 mm are 4400 kN/m, and layers as thick as twice the cover would carry 3440.
    forces = {"nyy": -4300, "nxx": 5, "nxy": 20}
    (wall,) = results((forces, {"upright": "y", "final_forces": True}), method=method)
    assert wall.status == "pass"


@pytest.mark.parametrize("method", ["equilibrium", "layered"])
def test_the_second_order_moment_leans_with_the_moment_whatever_its_sign(method):
    sags, hogs, final = results(
        ({"nyy": -2400, "myy": 60}, WALL),
        ({"nyy": -2400, "myy": -60}, WALL),
        ({"nyy": -2400, "myy": 60}, {"upright": "y", "final_forces": True}),
        method=method,
    )
    assert sags.utilisation == pytest.approx(hogs.utilisation, rel=0.002)
    assert (sags.status, final.status) == ("fail", "pass")


@pytest.mark.parametrize(("method", "rule"), [("equilibrium", "plate-bars"), ("layered", "plate-layered")])
def test_links_that_carry_shear_add_tension_whatever_the_sign_of_the_shear(method, rule):
    links = {"links": {"diameter": "8 mm", "spacing": "120 mm"}}
    moments = {"mxx": 20, "myy": 15, "mxy": 5}
    light, heavy, reversed_ = (
        rule_of(member, rule).utilisation
        for member in results(
            (moments | {"vxz": 30, "vyz": 30}, links),
            (moments | {"vxz": 150, "vyz": 150}, links),
            (moments | {"vxz": 150, "vyz": -150}, links),
            method=method,
        )
    )
    assert heavy > 1.4 * light
    assert heavy == pytest.approx(reversed_, rel=0.002)


@pytest.mark.parametrize("method", ["equilibrium", "layered"])
def test_a_slab_with_no_top_bars_passes_in_its_span_and_fails_at_a_corner(method):
    bottom = {"bars": MESH[:2]}
    span, corner = results(({"mxx": 30, "myy": 20, "mxy": 5, "nxx": 2}, bottom), ({"mxy": 20}, bottom), method=method)
    assert (span.status, corner.status) == ("pass", "fail")


def test_a_compressed_plate_with_no_length_is_not_checked_by_the_layered_model():
    (wall,) = results(({"nyy": -1000}, {}), method="layered")
    assert wall.status == "not-checked"
