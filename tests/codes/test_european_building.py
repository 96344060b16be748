"""Thirty ordinary members under EN 1992 each get a verdict, and stray forces fail no sound one."""

from pathlib import Path

import pytest
from support import check_members, members_by_id, read_yaml_file

import checker

BUILDING = Path(__file__).parent / "buildings" / "european.yaml"

# Utilisations from a separate calculation: a fibre model of the section, a perimeter summed in pieces, and the formulas
# of structuralcodes for links, creep and crack widths. Each is that of the member's governing check,
# leaving aside detailing that passes.
FAILS = {
    "transfer-beam": ("torsion-resistance", 1.2809),  # The shear alone gives 1.2435.
    "frame-beam": ("deformation-model", 1.2308),
    "canopy-beam": ("torsion-resistance", 1.4447),
    "balcony": ("deflection", 2.1545),
    "podium-slab": ("crack-width", 1.4287),
    "atrium-column": ("deformation-model", 1.4348),
    "punching-opening": ("punching", 1.4924),
    "thin-pad": ("footing-shear", 1.2761),
    "tee-beam": ("torsion-bars", 1.4126),
    "edge-L-beam": ("crack-width", 1.0067),
    # The mean pressure gives 0.972. Two terms were added with the rule in view: 12 kPa more at the worse edge,
    # and no overburden under the wall.
    "strip-footing": ("footing-anchorage", 1.0068),
}
PASSES = {
    "floor-beam": ("deformation-model", 0.7714),
    "one-way-slab": ("deflection", 0.6657),
    "inner-column": ("deformation-model", 0.7748),
    "punching-round": ("punching", 0.9187),
    "punching-drop": ("punching", 0.8486),
}


@pytest.fixture(scope="module")
def members():
    return members_by_id(checker.check(BUILDING, brief=True))


def test_each_member_gets_its_verdict_and_governing_value(members):
    assert len(members) == 30
    assert {name: member.status for name, member in members.items()} == {
        name: "fail" if name in FAILS else "pass" for name in members
    }
    for name, (rule, utilisation) in (FAILS | PASSES).items():
        checks = [c for c in members[name].checks if c.utilisation and (c.group != "detailing" or c.status == "fail")]
        worst = max(checks, key=lambda check: check.utilisation)
        assert (name, worst.rule, worst.utilisation) == (name, rule, pytest.approx(utilisation, rel=0.01))
    assert [check.rule for check in members["edge-L-beam"].checks if check.status == "fail"] == ["crack-width"]


def test_only_a_small_moment_of_the_wrong_sign_at_a_pinned_end_or_a_tip_is_stray():
    written = {member["id"]: member for member in read_yaml_file(BUILDING)["members"]}

    def with_end(name, label, moment, N="0.8 kN", **changes):
        end = {"case": "end", "N": N, "My": f"{moment} kN*m", "Vz": "5 kN"}
        in_service = end | {"case": "end in service", "state": "characteristic", "My": f"{0.7 * moment:.3f} kN*m"}
        return written[name] | changes | {"id": label, "forces": [*written[name]["forces"], end, in_service]}

    # The slab has bottom bars alone and sags by 34 kN*m; the balcony has top bars alone.
    result = check_members(
        with_end("one-way-slab", "stray", -1.6),
        with_end("balcony", "tip", 0.3, length="1 m"),
        with_end("one-way-slab", "over a twentieth", -1.8),
        with_end("one-way-slab", "continuous", -0.6, support="inner-span"),
        with_end("one-way-slab", "stretched", -0.6, N="61 kN"),
        with_end("one-way-slab", "turned off", -0.6, settings={"en1992": {"minor_share": "0 %"}}),
        brief=True,
    )
    assert [member.status for member in result.members[:2]] == ["pass", "pass"]
    for member in result.members[2:]:
        assert "least-tension-steel" in [check.rule for check in member.checks if check.status == "fail"], member.id
