"""Tendons along a beam with spans. Expected values are closed forms, or come from the stiffness calculation here."""

import numpy as np
import pytest
from support import PRETENSIONED, members_by_id, without, without_none

import checker

MATERIALS = {"en1992": ("C40/50", "B500B"), "sp63": ("B50", "A500"), "snb": ("C40/50", "S500")}
CABLE = {
    "method": "post-tensioned",
    "bonded": True,
    "steel": "Y1860S7",
    "diameter": "15.7 mm",
    "area": "150 mm2",
    "count": 10,
    "stress": "1200 MPa",
    "stages": 1,
    "friction": 0,
    "wobble": "0 rad/m",
    "slip": "0 mm",
    "creep": 1.5,
    "shrinkage": 0.0005,
    "transfer_strength": "80 %",
    "duct": {"type": "metal", "diameter": "80 mm", "count": 1},
    "anchor": {"b": "320 mm", "h": "320 mm", "links": {"diameter": "14 mm", "spacing": "70 mm"}},
}
STRANDS = PRETENSIONED | {
    "creep": 1.5,
    "shrinkage": 0.0003,
    "transfer_strength": "80 %",
    "rows": [{"face": "bottom", "axis": "80 mm", "count": 7}],
}
JACK = 1800.0
"""The cable's force in kN. With no friction, slip or stages, it is the force at transfer too."""


def beam(name, code="en1992", load=10, **keys):
    concrete, steel = MATERIALS[code]
    member = {
        "id": name,
        "code": code,
        "type": "beam",
        "concrete": concrete,
        "steel": steel,
        "section": {"shape": "rectangle", "b": "500 mm", "h": "800 mm"},
        "exposure": "XC1",
        "humidity": "60 %",
        "bars": [{"face": face, "bars": "4Ø16", "axis": "55 mm"} for face in ("bottom", "top")],
        "stirrups": {"legs": 3, "diameter": "10 mm", "spacing": "200 mm", "steel": steel},
        "actions": [{"name": "G", "kind": "permanent", "category": "structure", "loads": [{"down": f"{load} kN/m"}]}],
    }
    return without_none(member | keys)


def run(*members, only=()):
    result = checker.check({"members": list(members)}, only=list(only))
    return members_by_id(result)


def rules(member):
    return {check.rule: check for check in member.checks if check.status != "not-applicable"}


def at(member, x, force="My", bound="greatest", state="ultimate"):
    (own,) = member.beams
    return own.envelopes[state][force][bound][int(np.argmin(np.abs(np.array(own.x) - x)))]


def profile(*points):
    return [{"at": f"{x} m", "eccentricity": f"{z} mm"} for x, z in points]


def by_stiffness(spans, primary):
    """Secondary moments at the supports: short cubic elements under the curvature that the tendon imposes."""
    x = np.linspace(0, sum(spans), round(4 * sum(spans)) + 1)
    step, size = x[1], 2 * len(x)
    shape = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
    scale = np.array([1, step, 1, step])
    element, stiffness, loads = shape * np.outer(scale, scale) / step**3, np.zeros((size, size)), np.zeros(size)
    for number, middle in enumerate(x[:-1] + step / 2):
        stiffness[2 * number : 2 * number + 4, 2 * number : 2 * number + 4] += element
        loads[[2 * number + 1, 2 * number + 3]] += primary(middle) * np.array([-1, 1])
    supports = np.cumsum([0, *spans])
    held = [2 * round(place / step) for place in supports]
    free = np.setdiff1d(np.arange(size), held)
    moved = np.linalg.solve(stiffness[np.ix_(free, free)], loads[free])
    reactions = stiffness[np.ix_(held, free)] @ moved
    return [float(reactions @ np.maximum(place - supports, 0)) for place in supports]


@pytest.fixture(scope="module")
def unloaded():
    """With next to no load, the greatest ultimate moment is the secondary one at transfer."""
    parabolas = CABLE | {"eccentricity": "-250 mm", "spans": [{"length": "12 m", "sag": "250 mm"}] * 2}
    straight = CABLE | {"eccentricity": "-100 mm"}
    wavy = CABLE | {"friction": 0.2, "profile": profile((0, 0), (4, -200), (10, 250), (16, -250), (22, 0))}
    members = {
        "parabolas": {"spans": ["12 m"] * 2, "tendons": parabolas},
        "russian": {"code": "sp63", "spans": ["12 m"] * 2, "tendons": parabolas},
        "straight": {"spans": ["12 m"] * 3, "tendons": straight},
        "propped": {"spans": ["12 m"], "ends": {"left": "fixed"}, "tendons": straight},
        "sprung": {"spans": ["12 m"], "ends": {"left": "187840 kN*m/rad"}, "tendons": straight},
        "overhang": {"spans": ["12 m"], "overhangs": {"right": "3 m"}, "tendons": straight},
        "wavy": {"spans": ["10 m", "12 m"], "tendons": wavy},
    }
    return run(*(beam(name, load=0.0001, **keys) for name, keys in members.items()), only=["anchorage"])


@pytest.mark.parametrize(
    ("name", "x", "expected"),
    [
        ("parabolas", 12, JACK * 0.25),  # the equivalent load 8 P f / l^2 gives q l^2 / 8
        ("parabolas", 6, JACK * 0.125),
        ("russian", 12, 1.1 * JACK * 0.25),
        ("straight", 12, 1.2 * JACK * 0.1),  # end couples P e on three spans leave a fifth of the other sign
        ("propped", 0, 1.5 * JACK * 0.1),
        ("sprung", 0, 0.75 * JACK * 0.1),  # a spring as stiff as the span, 3 E I / l, takes half of that
        ("overhang", 6, 0),
    ],
)
def test_secondary_moments_are_those_of_the_equivalent_loads(unloaded, name, x, expected):
    assert at(unloaded[name], x) == pytest.approx(expected, rel=1e-3, abs=0.01)


def test_the_secondary_shear_and_reactions_balance_the_moment(unloaded):
    member = unloaded["parabolas"]
    assert at(member, 6, "Vz") == pytest.approx(JACK * 0.25 / 12, rel=1e-3)
    assert member.beams[0].supports[1].combinations["ultimate"]["Rz"]["least"] == pytest.approx(-75, rel=1e-3)


def test_the_final_secondary_moment_is_in_the_service_and_the_ultimate_cases(unloaded):
    final = at(unloaded["parabolas"], 12, bound="least")
    assert 0.75 < final / (JACK * 0.25) < 0.95
    assert at(unloaded["parabolas"], 12, state="quasi-permanent") == pytest.approx(final, abs=0.01)


def test_a_smooth_profile_with_friction_agrees_with_a_stiffness_calculation(unloaded):
    # The slope is linear between the anchors, the level points and the points where the curvature turns.
    x = np.linspace(0, 22, 2201)
    slope = np.interp(x, [0, 4, 8.8, 10, 11.2, 16, 22], [-0.1, 0, 0.15, 0, -1 / 6, 0, 1 / 12])
    z = np.r_[0, np.cumsum(slope[1:] + slope[:-1]) * 0.005]
    force = JACK * np.exp(-0.2 * np.r_[0, np.cumsum(np.abs(np.diff(np.arctan(slope))))])
    expected = by_stiffness([10, 12], lambda place: np.interp(place, x, force * z))[1]
    assert at(unloaded["wavy"], 10) == pytest.approx(expected, rel=0.01)


def test_transfer_and_camber_follow_the_weight_that_the_tendon_leaves():
    tendons = CABLE | {"eccentricity": "-250 mm", "spans": [{"length": "12 m", "sag": "250 mm"}] * 2}
    member = beam("B", load=60, spans=["12 m"] * 2, tendons=tendons)
    found = rules(run(member, only=["prestress", "deflection"])["B"])
    # 25 kN/m up and 10 kN/m down leave 15 kN/m, with q l^2 / 8 over the support.
    assert found["concrete-at-transfer"].demand == pytest.approx(4.5 + 15 * 18 / 53.333, rel=1e-3)
    # With r_sup, 17.5 kN/m lift a propped span by q l^4 / 185 E I; E is 35220 * (40 / 48)^0.3 MPa.
    assert found["camber"].demand == pytest.approx(17.5 * 12**4 / 184.6 / (33345 * 0.021333), rel=0.01)


def test_a_tendon_that_lies_low_over_the_support_no_longer_helps_there():
    high, low = (CABLE | {"profile": profile((0, 0), (5, -250), (12, z), (19, -250), (24, 0))} for z in (250, -250))
    members = (beam(name, load=45, spans=["12 m"] * 2, tendons=own) for name, own in (("high", high), ("low", low)))
    found = run(*members, only=["section-strength"])
    assert [found[name].status for name in ("high", "low")] == ["pass", "fail"]


@pytest.mark.parametrize("code", MATERIALS)
@pytest.mark.parametrize("tendons", [STRANDS, CABLE | {"profile": profile((0, 0), (6, -250), (12, 0))}])
def test_one_span_has_the_same_verdicts_with_spans_and_with_length(code, tendons):
    def cases(state, load):
        places = (6, 0.15, 11.85) if state == "ultimate" else (6,)
        lead = 0.15 * (tendons is STRANDS)
        return [
            {"state": state, "at": f"{x + lead} m", "My": f"{load * x * (12 - x) / 2} kN*m", "long_term": 1}
            | ({"Vz": f"{load * (6 - x)} kN"} if state == "ultimate" else {})
            for x in places
        ]

    factor = {"en1992": 1.35, "sp63": 1.1, "snb": 1.35}[code]
    service = ["characteristic"] + ["frequent", "quasi-permanent"] * (code != "sp63")
    forces = cases("ultimate", 25 * factor) + [case for state in service for case in cases(state, 25)]
    bearing = {"width": "300 mm", "embedment": "300 mm"} if tendons is STRANDS else None
    typed = {"length": "12 m", "support": "simple", "free_support": bearing, "forces": forces, "actions": None}
    found = run(
        beam("spans", code, 25, spans=["12 m"], support_width="300 mm", tendons=tendons),
        beam("length", code, tendons=tendons, **typed),
        only=["section-strength", "shear", "prestress", "deflection"],
    )
    along, alone = rules(found["spans"]), rules(found["length"])
    assert found["spans"].status == found["length"].status == "pass"
    for name in ("deformation-model", "concrete-at-transfer", "strength-at-transfer", "camber"):
        assert along[name].utilisation == pytest.approx(alone[name].utilisation, rel=0.03, abs=0.01), name


def test_what_cannot_be_followed_is_not_checked():
    short = CABLE | {"profile": profile((0, 0), (6, -250), (12, 0))}
    found = run(
        beam("short", spans=["12 m"] * 2, tendons=short),
        beam("precast", spans=["12 m"] * 2, tendons=STRANDS),
        beam("moment", spans=["12 m"] * 2, tendons=CABLE | {"transfer_moment": "100 kN*m"}),
        beam("outside", spans=["12 m"], tendons=CABLE | {"profile": profile((0, 500), (6, -250), (12, 0))}),
    )
    words = {"short": "one end to the other", "precast": "creep", "moment": "own_weight", "outside": "leaves"}
    for name, part in words.items():
        assert found[name].status == "not-checked"
        assert any(part in (check.reason or "") for check in found[name].checks), name


@pytest.mark.parametrize("code", ["en1992", "sp63"])
def test_strands_with_no_bearing_ask_for_it_and_a_short_one_fails(code):
    def span(name, **keys):
        return beam(name, code, 45, spans=["12 m"], tendons=STRANDS, bars=None, **keys)

    found = run(span("unknown"), span("short", support_width="40 mm"), only=["shear", "anchorage"])
    unknown, short = (
        rules(member)["tendon-anchorage" if code == "en1992" else "tendons-at-support"] for member in found.values()
    )
    assert (unknown.status, short.status) == ("not-checked", "fail")
    assert "free_support" in unknown.reason


def test_tendons_in_ducts_need_their_anchors():
    bare = without(CABLE, "anchor")
    found = run(*(beam(code, code, spans=["12 m"], tendons=bare) for code in MATERIALS), only=["prestress"])
    assert {rules(member)["anchor-bearing"].status for member in found.values()} == {"not-checked"}


def test_strands_stiffen_a_pile_about_z_once_their_side_is_given():
    def pile(name, **side):
        rows = [{"face": face, "axis": "50 mm", "count": 3} | side for face in ("bottom", "top")]
        section = {"shape": "rectangle", "b": "300 mm", "h": "300 mm"}
        keys = {"bars": None, "actions": None, "forces": [{"N": "-110 kN"}], "tendons": STRANDS | {"rows": rows}}
        return beam(name, type="column", section=section, length="8 m", effective_length="8 m", **keys)

    found = run(pile("open"), pile("placed", side="50 mm"), only=["section-strength", "slenderness"])
    assert [found[name].status for name in ("open", "placed")] == ["not-checked", "pass"]


def test_the_report_draws_the_tendon_its_force_and_the_stresses(tmp_path):
    typed = {"length": "12 m", "actions": None, "forces": [{"state": "characteristic", "My": "400 kN*m"}]}
    members = [beam("A", spans=["12 m"], tendons=STRANDS), beam("B", support="simple", tendons=STRANDS, **typed)]
    checker.check({"members": members}, only=["prestress", "stress-limits"]).save(tmp_path / "report.html")
    text = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert text.count("Compression at transfer") >= 2
    assert text.count("Compression in service") >= 2
    assert "Tendons along the member" in text


@pytest.mark.parametrize("code", ["en1992", "sp63"])
def test_tendons_do_not_excuse_the_bars_from_anchoring_in_a_fixed_end(code):
    """The faces have at least 1.1 * 60 * 6.8 = 450 kN*m. Two strands give under 480 kN on 0.4 m, and 120 mm of
    the bars under 200 kN on 0.75 m: 340 kN*m in all. Wholly anchored, the bars alone give 750 kN*m."""
    held = {
        "spans": ["10 m"],
        "ends": {"left": "fixed", "right": "fixed"},
        "support_width": "300 mm",
        "bars": [{"face": face, "bars": "5Ø25", "axis": "55 mm"} for face in ("bottom", "top")],
        "tendons": CABLE | {"count": 2, "eccentricity": "0 mm"},
    }
    lengths = ("120 mm", "1500 mm")
    found = run(*(beam(length, code, 60, fixed_end_embedment=length, **held) for length in lengths), only=["shear"])
    assert [rules(found[length])["fixed-end-anchorage"].status for length in lengths] == ["fail", "pass"]
