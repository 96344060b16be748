"""A column's moment lowers the bearing strength of its footing. Expected values are arithmetic."""

import pytest
from support import check_members, rule_of

AXES = {"y": "70 mm", "z": "90 mm"}
PAD = {
    "type": "footing",
    "thickness": "0.9 m",
    "plan": {"b": "3 m", "h": "3 m"},
    "column": {"b": "0.3 m", "h": "0.4 m"},
    "bars": [{"face": "bottom", "along": way, "bars": "Ø20@100", "axis": axis} for way, axis in AXES.items()],
    "checks": ["bearing"],
}
MATERIALS = {"en1992": {"concrete": "C20/25", "steel": "B500B"}, "sp63": {"concrete": "B25", "steel": "A500"}}


def footings(code, *changes):
    members = [PAD | MATERIALS[code] | {"id": str(number)} | keys for number, keys in enumerate(changes)]
    return check_members(*members, code=code).members


def under(force, **others):
    case = {name: f"{value} {'kN*m' if name[0] == 'M' else 'kN'}" for name, value in others.items()}
    return {"forces": [{"N": f"{-force} kN", "long_term": 0} | case]}


def test_under_en_the_force_bears_on_the_area_that_is_centred_on_it():
    # (6.63) gives 3 * 0.12 m2 * 13.33 MPa = 4800 kN. The eccentricities are 40 mm along z and 15 mm along y.
    members = footings("en1992", under(4000), under(4000, My=-160), under(4000, My=160, Mz=60), under(1000, My=500))
    found = [rule_of(member, "footing-bearing") for member in members]
    assert [own.status for own in found] == ["pass", "fail", "fail", "pass"]
    assert [own.utilisation for own in found] == pytest.approx([4 / 4.8, 4 / 4.8 / 0.8, 4 / 4.8 / 0.72, 1 / 2.4])


def test_under_sp63_a_pass_that_needs_a_factor_over_three_quarters_says_so():
    # phi_b is 0.8 * sqrt(1.1 * 1 / 0.12), which gives 4214 kN. A moment of N * 4 mm raises the peak by 6 %.
    near, far, even = footings("sp63", under(3800, My=15.2), under(2000, My=8), under(3800))
    assert rule_of(near, "footing-bearing").utilisation == pytest.approx(1.06 * 3800 / 4214.5, rel=0.001)
    assert ["lowers psi" in " ".join(own.assumptions) for own in (near, far, even)] == [True, False, False]
