"""Members whose cases or keys hide what governs. Each is set beside a sound one that differs in that alone."""

import pytest
from support import beam, check_members, rule_of

RU = {"concrete": "B25", "steel": "A500"}


@pytest.mark.parametrize(
    ("code", "topic"), [("en1992", "stress-limits"), ("sp63", "crack-width"), ("snb", "stress-limits")]
)
def test_a_service_case_that_no_load_factor_explains_is_asked_about(code, topic):
    def loaded(service, **keys):
        forces = [{"My": "180 kN*m"}, {"state": "characteristic", "My": f"{service} kN*m", "long_term": 0.5}]
        own = {"en1992": {}, "sp63": RU, "snb": {"steel": "S500"}}[code]
        return beam(id=str(service), exposure="XC1", forces=forces, checks=[topic], **own | keys)

    found = check_members(*map(loaded, (45, 70, 108)), loaded(46, service_cases_complete=True), code=code).members
    assert [member.status for member in found] == ["not-checked", "not-checked", "pass", "pass"]


def test_a_load_that_barely_overcomes_the_weight_is_no_such_case():
    """1.5 * 130 - 100 is over three times 130 - 100."""
    bars = [{"face": face, "bars": "4Ø20", "axis": "50 mm"} for face in ("bottom", "top")]
    actions = [{"name": "G", "kind": "permanent", "My": "100 kN*m"}, {"name": "W", "kind": "wind", "My": "-130 kN*m"}]
    (found,) = check_members(beam(bars=bars, forces=None, actions=actions, checks=["stress-limits"])).members
    assert found.status == "pass"


@pytest.mark.parametrize("moment", [0, 0.5])
def test_a_cantilevers_shear_rests_on_its_top_bars_in_a_section_with_no_hogging(moment):
    """(6.2.a) with d = 170 mm: 0.24 * (0.591 * 30)^(1/3) * 170 = 106.4 kN by the top bars, 145 by the others."""
    meshes = [
        {"face": "top", "bars": "d16@200", "axis": "30 mm"},
        {"face": "bottom", "bars": "d18@100", "axis": "30 mm"},
    ]
    slab = {"type": "slab", "support": "cantilever", "section": {"shape": "rectangle", "b": "1 m", "h": "200 mm"}}
    shear = {"Vz": "125 kN", "My": f"{moment} kN*m"}
    slab |= {"bars": meshes, "checks": ["shear"]}
    down, up = check_members(
        beam(id="down", forces=[shear], **slab), beam(id="up", forces=[shear, {"My": "60 kN*m"}], **slab)
    ).members
    assert rule_of(down, "shear-resistance").utilisation == pytest.approx(125 / 106.4, rel=0.002)
    assert rule_of(up, "shear-resistance").status == "pass"


@pytest.mark.parametrize("code", ["en1992", "sp63"])
def test_the_depth_in_punching_is_held_to_the_bars_of_a_named_section_that_has_only_f(code):
    """Top bars 70 mm down in 250 mm leave the two layers at most 196 mm."""

    def slab(depth):
        punching = {"position": "inner", "b": "400 mm", "h": "400 mm", "effective_depth": f"{depth} mm"}
        sections = [
            {"name": "support", "forces": [{"My": "-80 kN*m"}]},
            {"name": "column", "forces": [{"F": "300 kN"}]},
        ]
        own = {"type": "slab", "section": {"shape": "rectangle", "b": "1 m", "h": "250 mm"}, "sections": sections}
        own |= RU if code == "sp63" else {}
        own["punching"] = punching | ({"steel_ratio": "0.8 %"} if code == "en1992" else {})
        bars = [{"face": "top", "bars": "d16@125", "axis": "70 mm"}]
        return beam(id=str(depth), bars=bars, forces=None, checks=["punching"], **own)

    claimed, real = check_members(slab(220), slab(180), code=code).members
    assert (claimed.status, real.status) == ("not-checked", "pass")
    assert any("allow at most 196 mm" in (check.reason or "") for check in claimed.checks)


def test_span_over_depth_passes_a_slab_with_a_warning_unless_the_project_bounds_its_deflection():
    """With a creep of 2.5, x = 61 mm, 245 MPa in the bars and zeta = 0.76 give 38 mm before shrinkage, against 24."""
    slab = {"type": "slab", "length": "6 m", "support": "simple", "checks": ["deflection"], "concrete": "C40/50"}
    slab["section"] = {"shape": "rectangle", "b": "1 m", "h": "195 mm"}
    slab["bars"] = [{"face": "bottom", "bars": "d12@125", "axis": "30 mm"}]
    slab["forces"] = [{"My": "44 kN*m"}, {"state": "characteristic", "My": "32 kN*m"}]
    usual, bounded = (check_members(beam(**slab), code=code) for code in ("en1992", "en1992:span_depth_excess=1.5"))
    assert (usual.status, bounded.status) == ("pass", "fail")
    assert "passes by span/depth" in "".join(usual.members[0].warnings)
