"""Bars and stirrups by position, and the deflected line. Expected values are from beam_by_hand or from arithmetic."""

import beam_by_hand as by_hand
import numpy as np
import pytest
from beam_samples import IN_SPANS, OVER_SUPPORT, THROUGH, actions, bars, beam, check, links
from support import problems, rule_of, without

import checker

CODES = ("en1992", "sp63", "snb")
STRENGTH = ["section-strength", "shear"]


def slab(code, name, reach=2.0, **keys):
    return beam(
        code,
        name,
        type="slab",
        section={"shape": "rectangle", "b": "1 m", "h": "180 mm"},
        spans=["4.5 m", "4.5 m"],
        support_width="250 mm",
        bars=[bars("bottom", "Ø10@200", axis=30), bars("top", "Ø12@175", 4.5 - reach, 4.5 + reach, axis=31)],
        stirrups=[],
        cross_bars={"diameter": "8 mm", "spacing": "250 mm"},
        actions=actions([{"down": "6 kN/m"}], [{"down": "3 kN/m"}]),
        **keys,
    )


def test_a_well_detailed_beam_and_slab_pass_under_every_code():
    found = check([make(code, make.__name__) for code in CODES for make in (beam, slab)])
    assert {name: member.status for name, member in found.items()} == dict.fromkeys(found, "pass")


def test_bars_that_meet_end_to_end_or_in_a_lap_do_not_collide():
    def with_bottom(name, *ranges):
        own = [bars("bottom", "3Ø20", *ends) for ends in ranges]
        return beam("en1992", name, bars=[*own, THROUGH[1], OVER_SUPPORT], checks=["detailing"])

    found = check(
        [
            with_bottom("apart", (0, 6), (6, 12)),
            with_bottom("lapped", (0, 6.4), (5.6, 12)),
            with_bottom("doubled", (0, 12), (2, 4)),
        ]
    )
    assert [rule_of(member, "bar-gaps").status for member in found.values()] == ["pass", "pass", "fail"]
    assert [bool(member.warnings) for member in found.values()] == [False, False, True]


UNSAFE = {
    "short top bars": ("curtailment", {"bars": [*THROUGH, *IN_SPANS, OVER_SUPPORT | {"from": "5.3 m"}]}),
    "bottom bars short of the end": ("curtailment", {"bars": [bars("bottom", "4Ø20", 0.5), THROUGH[1], OVER_SUPPORT]}),
    "bottom bars short of the middle": (
        "bars-at-supports",
        {"bars": [bars("bottom", "4Ø20", 0, 5.5), bars("bottom", "4Ø20", 6.5), THROUGH[1], OVER_SUPPORT]},
    ),
    "no top bars beside the support": ("curtailment", {"bars": [bars("bottom", "4Ø20"), bars("top", "4Ø25", 5.4, 9)]}),
    "a narrow bearing": ("bars-at-supports", {"support_width": ["120 mm", "400 mm", "400 mm"]}),
}


@pytest.fixture(scope="module")
def unsafe():
    return check(
        [
            beam(code, name, checks=["shear", "detailing"], actions=actions([{"down": "45 kN/m"}]), **keys)
            for code in ("en1992", "sp63")
            for name, (_, keys) in UNSAFE.items()
        ]
    )


@pytest.mark.parametrize("code", ["en1992", "sp63"])
@pytest.mark.parametrize("name", UNSAFE)
def test_an_unsafe_layout_fails(unsafe, code, name):
    assert rule_of(unsafe[f"{code} {name}"], UNSAFE[name][0]).status == "fail"


def one_span(code, name, own_bars, loads, **keys):
    keys = {"spans": ["6 m"], "stirrups": [links(10, 100)], "checks": STRENGTH} | keys
    return beam(code, name, bars=own_bars, actions=actions(loads), **keys)


def test_a_lap_carries_what_its_length_allows():
    """Half a lap of 1.5 l_bd in good bond, with alpha_2 = 0.85, under the peak of 1.35 * 20 * 36 / 8."""
    lap = 1.5 * 0.85 * 20 / 4 * 434.78 / (2.25 * 1.3517) / 2000
    own = [bars("bottom", "3Ø20", 0, 3 + lap / 2), bars("bottom", "3Ø20", 3 - lap / 2)]
    (member,) = check([one_span("en1992", "lap", own, [{"down": "20 kN/m"}])]).values()
    resistance = by_hand.en_resistance(by_hand.area(3, 20) * 434.78 / 2, 350, 500, 20)
    assert rule_of(member, "deformation-model").utilisation == pytest.approx(121.5e6 / resistance, rel=0.005)


def test_the_moment_over_a_support_is_rounded_or_taken_at_its_face():
    """w = 1.35 * 30 gives 182.25 kN*m at the centre; the shear of 151.875 kN takes 29.565 off it at the face."""
    keys = {"bars": [bars("top", "3Ø20"), bars("bottom", "4Ø25")], "actions": actions([{"down": "30 kN/m"}])}
    variants = {"point": {"support_width": "0 mm"}, "spread": {}, "face": {"monolithic": True}}
    found = check([beam("en1992", name, checks=STRENGTH[:1], **keys, **own) for name, own in variants.items()])
    point, *others = (rule_of(member, "deformation-model").utilisation for member in found.values())
    assert [182.25 * own / point for own in others] == pytest.approx([182.25 - 29.565 / 2, 182.25 - 29.565], rel=1e-3)


def test_an_inclined_section_counts_only_the_stirrups_that_it_crosses():
    """The dense zone ends 300 mm from the face, and the load stands 1.3 m from it."""
    loads = [{"down": "300 kN", "at": "1.5 m"}]
    zones = [links(10, 100, 0, 0.5), links(8, 200)]
    (member,) = check([one_span("sp63", "zones", [bars("bottom", "4Ø28")], loads, stirrups=zones)]).values()
    expected = by_hand.sp_shear_ratio(
        lambda _: 1.1 * 225e3,
        lambda x: 300 * np.where(x < 300, by_hand.area(2, 10) / 100, by_hand.area(2, 8) / 200),
        0.9 * 1.15,
        350,
        500,
        1300,
    )
    assert rule_of(member, "shear-resistance").utilisation == pytest.approx(expected, rel=0.01)


def test_a_load_near_a_support_is_relieved_only_where_the_beam_rests_on_it_and_is_anchored():
    """P = 1.35 * 200 at 0.7 m gives 238.5 kN; a_v = d takes off half of 270 * (1 - 1.5 * 0.7 / 6)."""

    def loaded(name, bend, **keys):
        own = [bars("bottom", "4Ø20", bend=f"{bend} mm")]
        return one_span("en1992", name, own, [{"down": "200 kN", "at": "0.7 m"}], **keys)

    found = check(
        [loaded("hung", 400), loaded("short", 0, direct_supports=True), loaded("direct", 400, direct_supports=True)]
    )
    hung, short, direct = (rule_of(member, "shear-resistance").utilisation for member in found.values())
    assert short == pytest.approx(hung)
    assert direct / hung == pytest.approx((238.5 - 111.375) / 238.5, rel=1e-3)


def test_the_flange_over_a_support_comes_from_both_spans():
    """l_0 = 0.15 * (6 + 4) m leaves 350 + 2 * 300 of the flange, so bars 500 mm from the axis do not count."""

    def tee(side):
        own = [bars("bottom", "4Ø25"), bars("top", "2Ø12"), bars("top", "2Ø28", side=f"{side} mm")]
        section = {"shape": "tee", "b": "350 mm", "h": "550 mm", "b_f": "3 m", "h_f": "150 mm"}
        return beam("en1992", side, bars=own, section=section, spans=["6 m", "4 m"], stirrups=[], checks=STRENGTH[:1])

    assert [member.status for member in check([tee(1040), tee(1000)]).values()] == ["pass", "fail"]


@pytest.mark.parametrize(("bottom", "top"), [(6, 2), (3, 6)])
def test_the_deflection_is_no_less_than_with_elastic_or_with_compatible_moments(bottom, top):
    """Light top bars shed moment into the span, and heavy ones draw it away."""
    x = np.linspace(0, 7000, 1401)
    keys = {
        "section": {"shape": "rectangle", "b": "400 mm", "h": "500 mm"},
        "spans": ["7 m", "7 m"],
        "support_width": "0 mm",
        "humidity": "50 %",
        "bars": [bars("bottom", f"{bottom}Ø20"), bars("top", f"{top}Ø20", 4.5, 9.5)],
        "stirrups": [],
        "actions": actions([{"down": "30 kN/m"}]),
        "checks": ["deflection"],
    }
    en, sp = check(
        [
            beam("en1992", "", settings={"en1992": {"phi_creep": 2, "eps_cs": 0.0004}}, **keys),
            beam("sp63", "", **keys),
        ]
    ).values()

    def layers(moment):
        over = by_hand.area(top, 20) * by_hand.built_up(x, 4500, 9500, 900)
        return by_hand.from_compressed_face(moment, 500, 50, by_hand.area(bottom, 20), over)

    for found, curvature in (
        (
            28 * rule_of(en, "deflection").utilisation,
            lambda m: by_hand.en_curvature(m, 400, 500, layers(m), 32837, 2.896, 2, 0.0004),
        ),
        (
            33 * rule_of(sp, "deflection-long-term").utilisation,
            lambda m: by_hand.sp_curvature(m, 400, 500, layers(m), 32500, 1.75, 2.3, 22 / 0.0028),
        ),
    ):
        supports = (None, by_hand.compatible_support_moment(x, 30, curvature))
        expected = max(by_hand.greatest_deflection(x, curvature(by_hand.moments(x, 7000, 30, m))) for m in supports)
        assert 0.98 * expected <= found <= 1.07 * expected


def test_an_overhang_turns_with_its_span_and_has_its_own_limit():
    """Uncracked, with no shrinkage: P a^2 (L + a) / (3 E I), against 2000 / 250."""
    member = beam(
        "en1992",
        "overhang",
        spans=["4 m"],
        overhangs={"right": "2 m"},
        support_width="0 mm",
        bars=[bars("bottom", "3Ø20"), bars("top", "3Ø20")],
        stirrups=[],
        actions=actions([{"down": "10 kN", "at": "6 m"}]),
        settings={"en1992": {"phi_creep": 2, "eps_cs": 0}},
        checks=["deflection"],
    )
    modulus = 32837 / 3
    _, inertia = by_hand.whole(350, 550, by_hand.E_S / modulus, [(by_hand.area(3, 20), depth) for depth in (50, 500)])
    (found,) = check([member]).values()
    expected = 10e3 * 2000**2 * 6000 / (3 * modulus * inertia)
    assert rule_of(found, "deflection").utilisation == pytest.approx(expected / 8, rel=0.005)


def test_a_beam_typed_as_a_structure_gets_the_same_ratios():
    typed = beam("en1992", "spans", support_width="0 mm")
    framed = without(typed, "spans", "support_width", "actions")
    loads = [{**own, "loads": [own["loads"][0] | {"bars": "B"}]} for own in typed["actions"]]
    structure = {
        "nodes": {name: [f"{x} m", "0 m"] for name, x in zip("PQR", (0, 6, 12), strict=True)},
        "bars": [{"from": start, "to": end, "member": "B"} for start, end in ("PQ", "QR")],
        "supports": {"P": "pin", "Q": "roller", "R": "roller"},
        "actions": [loads[0], loads[1] | {"pattern": True}],
    }
    members = checker.check({"structure": structure, "members": [typed, framed | {"id": "B"}]}, brief=True).members
    first, second = ({own.rule: own.utilisation for own in member.checks if own.utilisation} for member in members)
    assert {"curtailment", "bars-at-supports", "deflection"} <= first.keys()
    assert second == pytest.approx(first, rel=1e-3)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"bars": [bars("top", "2Ø20", 4, 13)]}, "bars[1].to"),
        ({"bars": [bars("top", "2Ø20", 4, 3)]}, '"to" must lie beyond "from"'),
        ({"stirrups": [links(8, 100, 0, 2), links(8, 200, 1.5, 12)]}, "zones 1 and 2 of the stirrups overlap"),
        ({"stirrups": [links(8, 100), links(8, 200)]}, "only one zone may fill the rest"),
    ],
)
def test_a_wrong_position_gets_one_clear_error(keys, message):
    (found,) = problems(lambda: check([beam("en1992", "wrong", **keys)]))
    assert message in str(found)


def test_a_comparison_takes_the_other_codes_diagrams_with_its_loads():
    member = beam("en1992", "B", bars=[bars("bottom", "4Ø20"), bars("top", "4Ø25")], checks=["shear"])
    del member["code"]
    (found,) = checker.compare({"members": [member | {"stirrups": member["stirrups"][-1]}]}, ["en1992", "sp63"]).members
    (shear,) = found.topics
    assert {part.cause: part.change for part in shear.causes}["loads"] < 0
