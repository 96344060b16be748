"""For each pair in codes/snb/reliances.yaml, a whole member that the first rule passes and the second stops."""

import pytest
from support import beam, check_members, members_by_id, rule_of

from checker.rules.packs.catalogue import shipped


def row(face, count, diameter, axis=50):
    return {"face": face, "count": count, "diameter": f"{diameter} mm", "axis": f"{axis} mm"}


def links(diameter, spacing):
    return {"legs": 2, "diameter": f"{diameter} mm", "spacing": f"{spacing} mm"}


COLUMN = {"type": "column", "bars": [row("perimeter", 8, 20)], "stirrups": links(8, 200)}
STRANDS = {"method": "pretensioned", "steel": "Y1860S7", "diameter": "15.2 mm", "area": "140 mm2", "count": 24}
STRANDS |= {"stress": "1300 MPa", "length": "25 m", "creep": 1.5, "shrinkage": 0.0004, "transfer_strength": "100 %"}
MEMBERS = {
    # Links at 350 mm are over 15 * 20 mm apart.
    ("eccentric-compression", "link-spacing"): COLUMN
    | {"stirrups": links(8, 350), "effective_length": "3 m", "forces": [{"N": "-1500 kN"}]},
    # Without its top bars the section carries under 0.39 * 20 * 300 * 450^2 = 474 kN*m.
    # Links at 300 mm are over 15 * 16 mm apart.
    ("deformation-model", "compression-bar-ties"): {
        "bars": [row("bottom", 4, 32), row("top", 5, 16)],
        "stirrups": links(8, 300),
        "forces": [{"My": "490 kN*m"}],
    },
    # phi = 1.14 * (1 - 40 / 300) - 0.02 * 22 = 0.548 gives 2243 kN.
    ("phi-method", "eccentric-compression"): COLUMN | {"effective_length": "6.6 m", "forces": [{"N": "-2000 kN"}]},
    # 280 kN*m on a lever arm of 0.4 m stresses 1257 mm2 to over 550 MPa.
    ("crack-width", "elastic-steel"): {
        "forces": [{"state": "quasi-permanent", "My": "80 kN*m"}, {"state": "characteristic", "My": "280 kN*m"}]
    },
    # A bar of 20 mm needs cross bars of 5 mm.
    ("bar-anchorage", "welded-cross-bars"): {
        "welded_cages": True,
        "stirrups": links(4, 150),
        "anchorages": [{"diameter": "20 mm", "length": "900 mm"}],
    },
    # Even 700 MPa in 3360 mm2 is 15.7 MPa on the concrete, against 0.45 * 30.
    ("force-in-service", "lasting-compression"): {
        "type": "tie",
        "tendons": STRANDS,
        "forces": [{"N": "100 kN"}, {"state": "quasi-permanent", "N": "50 kN"}],
    },
}


@pytest.fixture(scope="module")
def results():
    members = [beam(id=relying, steel="S500", exposure="XC1") | keys for (relying, _), keys in MEMBERS.items()]
    return members_by_id(check_members(*members, code="snb", brief=True))


@pytest.mark.parametrize(("relying", "enforcing"), MEMBERS)
def test_a_member_that_breaks_what_a_rule_relies_on_does_not_pass(results, relying, enforcing):
    assert rule_of(results[relying], relying).status == "pass"
    assert rule_of(results[relying], enforcing).utilisation > 1
    assert rule_of(results[relying], enforcing).status in ("fail", "not-checked")


def test_every_reliance_has_a_member():
    entries = [entry for document in shipped().files["snb"].shared for entry in document.each("reliances")]
    assert [tuple(e.each(key)[0].text() for key in ("relied_on_by", "enforced_by")) for e in entries] == list(MEMBERS)
