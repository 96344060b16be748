"""Steel that a code does not cover or permit, wherever in a member it is used. Expected values are arithmetic."""

import math

import pytest
from support import beam, check_members, rule_of, values

COLUMN = {"position": "inner", "b": "400 mm", "h": "400 mm", "effective_depth": "800 mm", "steel_ratio": "0.5 %"}
LINKS = {"diameter": "12 mm", "rows": 4, "first_row": "300 mm", "row_spacing": "500 mm", "leg_spacing": "500 mm"}
MESHES = {"count": 4, "spacing": "80 mm", "diameter": "12 mm", "b": "250 mm", "h": "400 mm", "bars_y": 5, "bars_z": 5}
TEE = {"shape": "tee", "b": "300 mm", "h": "500 mm", "b_f": "900 mm", "h_f": "120 mm"}
SLAB = {"type": "slab", "section": {"shape": "rectangle", "b": "1 m", "h": "900 mm"}, "punching": COLUMN}
SLAB |= {"forces": [{"F": "6000 kN"}]}
OTHER_BARS = {
    "bent_up_bars": ({"count": 2, "diameter": "16 mm", "spacing": "400 mm", "angle": "45 deg"}, {}),
    "flange_bars": ({"diameter": "12 mm", "spacing": "200 mm"}, {"section": TEE}),
    "punching_links": (LINKS, SLAB | {"bars": None}),
    "bearing_meshes": (MESHES, {"bearing": {"b": "150 mm", "h": "150 mm"}}),
}


@pytest.mark.parametrize("key", OTHER_BARS)
def test_italy_permits_only_its_own_steels_for_every_kind_of_bar(key):
    bars, member = OTHER_BARS[key]
    steels = ("B450C", "B500B", "B450A")
    members = [beam(id=steel, steel="B450C", **member, **{key: bars | {"steel": steel}}) for steel in steels]
    found = check_members(*members, code="en1992-it", only=["detailing"]).members
    assert [rule_of(own, "permitted-steel").status for own in found] == ["pass", "fail", "fail"]


def test_punching_links_count_only_up_to_the_strongest_steel_covered():
    # 250 + 0.25 * 800 is 450 MPa. Under Italy's limit the links give 450 / 1.15, and otherwise 500 / 1.15.
    slab = beam(**SLAB, bars=None, punching_links=LINKS | {"steel": "B500B"})
    found = [check_members(slab, code=code, only=["punching"]).members[0] for code in ("en1992", "en1992-it")]
    assert [values(rule_of(own, "punching"))["f_ywd_ef"] for own in found] == pytest.approx([500 / 1.15, 450 / 1.15])


def footing_cracks(*changes):
    pad = {"type": "footing", "concrete": "C30/37", "steel": "B500B", "thickness": "0.5 m"}
    pad |= {"plan": {"b": "3 m", "h": "3 m"}, "column": {"b": "0.4 m", "h": "0.4 m"}}
    layers = {"y": "68 mm", "z": "84 mm"}
    pad |= {"bars": [{"face": "bottom", "along": way, "bars": "Ø16@100", "axis": axis} for way, axis in layers.items()]}
    service = [{"state": state, "N": "-2100 kN"} for state in ("characteristic", "quasi-permanent")]
    pad |= {"forces": [{"N": "-3000 kN"}, *service]}
    members = [pad | {"id": str(number)} | keys for number, keys in enumerate(changes)]
    found = check_members(*members, only=["crack-width"]).members
    return [rule_of(own, "footing-crack-width") for own in found]


def test_wire_and_strand_in_a_footing_space_its_cracks_as_plain_bars_do():
    # In (7.11), k_1 is 0.8 or 1.6, and k_3 c is 3.4 * 76 mm for the inner layer.
    for own, k_1 in zip(footing_cracks({}, {"steel": "Y1860C"}, {"steel": "Y1860S7"}), (0.8, 1.6, 1.6), strict=True):
        ratio = math.pi * 16**2 / 4 / 100 / values(own)["h_ef"]
        assert values(own)["s_r"] == pytest.approx(3.4 * 76 + k_1 * 0.5 * 0.425 * 16 / ratio)


def test_a_footing_with_no_exposure_takes_the_strictest_limit_of_cracks():
    unsaid, dry = footing_cracks({}, {"exposure": "XC1"})
    assert (unsaid.capacity, dry.capacity) == pytest.approx((0.3, 0.4))  # Table 7.1N
