"""Bars at fixed ends, tips and short laps, and span over depth along a beam. Expected values are from arithmetic."""

import beam_by_hand as by_hand
import pytest
from beam_samples import actions, bars, beam, check, links
from support import problems, rule_of

SHEAR = {"stirrups": [links(10, 150)], "checks": ["shear"]}
F_BD = 2.25 * 1.3517


def cantilever(code, name, bend=0, **keys):
    top = bars("top", "2Ø25", **({"bend": f"{bend} mm"} if bend else {}))
    own = {"spans": ["2 m"], "ends": {"left": "fixed", "right": "free"}, "support_width": "200 mm", "bars": [top]}
    return beam(code, name, actions=actions([{"down": "50 kN/m"}]), **SHEAR | own | keys)


def test_a_cantilever_passes_only_with_bars_that_its_root_anchors():
    variants = {"straight": {}, "bent": {"bend": 100}, "long": {"fixed_end_embedment": "1.2 m"}}
    found = check([cantilever(code, name, **keys) for code in ("en1992", "sp63") for name, keys in variants.items()])
    assert [member.status for member in found.values()] == ["not-checked", "fail", "pass"] * 2
    # The bars have 200 - 37.5 + 100 mm in poor bond, under 1.35 * 50 * 1.9^2 / 2.
    resistance = by_hand.en_resistance(by_hand.area(2, 25) * 262.5 * 4 * 0.7 * F_BD / 25, 350, 500, 20)
    ratio = rule_of(found["en1992 bent"], "fixed-end-anchorage").utilisation
    assert ratio == pytest.approx(121.84e6 / resistance, rel=0.01)


@pytest.mark.parametrize("code", ["en1992", "sp63"])
def test_a_cantilever_with_no_known_root_is_asked_for_it(code):
    variants = {"unsaid": {}, "confirmed": {"ends_anchored": True}, "bent": {"bend": 1000}}
    found = check([cantilever(code, name, support_width="0 mm", **keys) for name, keys in variants.items()])
    unsaid, confirmed, bent = found.values()
    assert "fixed_end_embedment" in rule_of(unsaid, "fixed-end-anchorage").reason
    assert [unsaid.status, confirmed.status, bent.status] == ["not-checked", "pass", "pass"]


@pytest.mark.parametrize("code", ["en1992", "sp63"])
def test_an_end_with_no_width_is_asked_about_if_an_ordinary_support_would_not_anchor_it(code):
    """In 400 mm, Ø40 has under the 10 diameters of EN 1992 and the 15 of SP 63, and Ø20 has both."""

    def simple(name, bottom, **keys):
        own = {"spans": ["6 m"], "support_width": "0 mm", "bars": [bars("bottom", bottom, axis=60)]}
        keys = SHEAR | own | {"checks": ["shear", "detailing"]} | keys
        return beam(code, name, actions=actions([{"down": "30 kN/m"}]), **keys)

    members = [simple("thin", "4Ø20"), simple("thick", "2Ø40"), simple("wide", "2Ø40", support_width="700 mm")]
    rule = "end-anchorage" if code == "en1992" else "bars-at-supports"
    assert [rule_of(own, rule).status for own in check(members).values()] == ["pass", "not-checked", "pass"]


@pytest.mark.parametrize(("code", "tip", "net"), [("en1992", 18, 1.0), ("sp63", 22, 0.7)])
def test_a_beam_that_its_overhang_tips_over_must_be_held_down(code, tip, net):
    """The span holds A down with 0.9 * 20 kN. The overhang lifts it with 1.1 * 5 kN, and with half of the tip's load
    times 1.5 or 1.2. With one factor on all the weight, the beam would stay down.
    """

    def overhanging(name, load, **keys):
        weight = {"name": "G", "kind": "permanent", "category": "structure", "loads": [{"down": "10 kN/m"}]}
        people = {"name": "Q", "kind": "imposed", "category": "office", "loads": [{"down": f"{load} kN", "at": "6 m"}]}
        own = [bars("bottom", "3Ø16"), bars("top", "3Ø16")]
        shape = {"spans": ["4 m"], "overhangs": {"right": "2 m"}, "bars": own, "actions": [weight, people]}
        return beam(code, name, **SHEAR | shape | keys)

    members = [overhanging("light", 5), overhanging("tips", tip)]
    members += [overhanging(f"held {force}", tip, hold_down=f"{force} kN") for force in (2, 0.5)]
    light, tips, held, weak = (rule_of(own, "uplift") for own in check(members).values())
    assert [own.status for own in (light, tips, held, weak)] == ["not-applicable", "not-checked", "pass", "fail"]
    assert (held.demand, held.capacity) == pytest.approx((18 + net, 18 + 2))


@pytest.mark.parametrize("code", ["en1992", "sp63"])
def test_bars_build_up_from_a_free_tip(code):
    """At the face, 400 mm from the tip, straight Ø32 have under a third of their length."""

    def overhanging(name, reach, load, top):
        loads = [{"down": "20 kN/m"}, {"down": load, "at": f"{4.95 + reach} m"}]
        own = [bars("bottom", "3Ø20", bend="200 mm"), bars("top", top, axis=60)]
        keys = {"spans": ["5 m"], "overhangs": {"right": f"{reach} m"}, "bars": own, "actions": actions(loads)}
        return beam(code, name, **SHEAR, **keys)

    short, ordinary = check(
        [overhanging("short", 0.6, "330 kN", "2Ø32"), overhanging("ordinary", 1.5, "40 kN", "3Ø20")]
    ).values()
    assert (rule_of(short, "curtailment").status, ordinary.status) == ("fail", "pass")


def test_an_end_is_anchored_by_the_bars_that_it_stretches_and_not_by_a_stub_of_overhang():
    def span(name, load, **keys):
        own = [bars("bottom", "2Ø25", **keys.pop("bottom", {})), bars("top", "2Ø25")]
        keys |= {"spans": ["3 m"], "support_width": "150 mm", "bars": own, "actions": actions([{"down": load}])}
        return beam("en1992", name, **SHEAR, **keys)

    stubs = {"overhangs": {"left": "0.2 m", "right": "0.2 m"}}
    found = check([span("lifted", "-50 kN/m", bottom={"bend": "400 mm"}), span("stubs", "120 kN/m", **stubs)])
    assert [rule_of(member, "end-anchorage").status for member in found.values()] == ["fail", "fail"]


@pytest.mark.parametrize(("code", "least"), [("en1992", 0.3), ("sp63", 0.7)])
def test_a_lap_under_its_least_length_carries_nothing(code, least):
    """15 diameters; and 0.4 * 2 * 435 * 20 / (4 * 2.5 * 0.9 * 1.15) = 672 mm."""

    def lapped(length):
        own = [bars("bottom", "4Ø20", 0, 1 + length), bars("bottom", "4Ø20", 1)]
        keys = {"spans": ["6 m"], "bars": own, "actions": actions([{"down": "6 kN/m"}])}
        return beam(code, length, **SHEAR | keys | {"checks": ["section-strength"]})

    found = check([lapped(least - 0.05), lapped(least + 0.01)])
    assert [rule_of(member, "deformation-model").status for member in found.values()] == ["fail", "pass"]


def test_ends_that_hold_nothing_do_not_raise_span_over_depth():
    """Springs of 1 kN*m/rad leave a simple span."""

    def span(name, **keys):
        own = [bars("bottom", "4Ø20"), bars("top", "2Ø12")]
        keys |= {"spans": ["8.5 m"], "bars": own, "actions": actions([{"down": "17 kN/m"}]), "checks": ["deflection"]}
        return beam("en1992", name, stirrups=[], **keys)

    found = check([span("pinned"), span("sprung", ends=dict.fromkeys(("left", "right"), "1 kN*m/rad"))])
    pinned, sprung = (rule_of(member, "deflection") for member in found.values())
    assert (pinned.status, sprung.status) == ("fail", "fail")
    assert sprung.utilisation == pytest.approx(pinned.utilisation, rel=0.01)


@pytest.mark.parametrize(
    ("load", "message"),
    [
        ({"self_weight": "2.5 kN/m3"}, "no concrete is so light"),
        ({"down": "5 kN/m", "width": "4 m"}, "a width goes with a load on an area"),
        ({"down": "5 kN", "span": 2, "at": "1 m"}, "from the left end of the beam, not of a span"),
    ],
)
def test_a_load_that_is_likely_mistyped_gets_one_clear_error(load, message):
    (found,) = problems(lambda: check([beam("en1992", "wrong", actions=actions([load]))]))
    assert message in str(found)


def test_a_token_tendon_does_not_stand_in_for_bars_that_miss_the_support():
    """In 200 mm, Ø25 has under 10 diameters. The shear of 1.35 * 45 * 2.9 = 176 kN needs cot theta = 1.64 of the links,
    and so 145 kN of the chord. One strand of at most 121 kN, half way between the chords, gives it 61 kN at most.
    """
    strand = {"method": "post-tensioned", "bonded": False, "steel": "Y1860S7", "diameter": "12.5 mm", "area": "93 mm2"}
    strand |= {"count": 1, "stress": "1300 MPa", "eccentricity": "0 mm", "slip": "6 mm", "transfer_strength": "80 %"}
    strand |= {"duct": {"type": "plastic", "diameter": "60 mm", "count": 1}}

    def simple(name, width, count=1):
        own = {
            "spans": ["6 m"],
            "support_width": width,
            "section": {"shape": "rectangle", "b": "300 mm", "h": "600 mm"},
        }
        own |= {"bars": [bars("bottom", "3Ø25", axis=55)], "stirrups": [links(8, 200)], "checks": ["shear"]}
        return beam("en1992", name, actions=actions([{"down": "45 kN/m"}]), tendons=strand | {"count": count}, **own)

    found = check([simple("narrow", "200 mm"), simple("wide", "400 mm"), simple("prestressed", "200 mm", count=8)])
    narrow, wide, prestressed = (rule_of(member, "end-anchorage") for member in found.values())
    assert [narrow.status, wide.status, prestressed.status] == ["fail", "pass", "pass"]
    assert narrow.utilisation > 145 / 61


def test_in_italy_finishes_lift_a_beam_and_do_not_hold_it_down():
    """Each 10 kN/m holds A down with 20 kN and lifts it with 5 kN. The tip's load lifts it with 1.5 * 4 kN."""
    weights = [
        {"name": own, "kind": "permanent", "category": own, "loads": [{"down": "10 kN/m"}]}
        for own in ("structure", "finishes")
    ]
    people = {"name": "Q", "kind": "imposed", "category": "office", "loads": [{"down": "8 kN", "at": "6 m"}]}
    shape = {"spans": ["4 m"], "overhangs": {"right": "2 m"}, "actions": [*weights, people], "hold_down": "0 kN"}
    member = beam("en1992", "B", **SHEAR | shape, bars=[bars("bottom", "3Ø16"), bars("top", "3Ø16")])
    found = rule_of(check([member | {"code": "en1992-it"}])[member["id"]], "uplift")
    assert (found.status, found.demand, found.capacity) == ("fail", pytest.approx(5.5 + 7.5 + 6), pytest.approx(18))
