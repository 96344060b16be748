"""Whole masonry members under EN 1996: what must not pass, and what one member shares with snip-masonry."""

import pytest
from support import PROJECTS, members_by_id, rule_of, without, without_none

import checker

BRICK = {"unit": "clay-brick", "f_b": "15 MPa", "f_m": "5 MPa"}
GOST = {"unit": "clay-brick", "grade": "M150", "mortar": "M50"}
WALL = {
    "type": "wall",
    "code": "en1996",
    "masonry": BRICK,
    "section": {"shape": "rectangle", "b": "1 m", "h": "175 mm"},
    "length": "2.7 m",
    "effective_length": "2.7 m",
    "forces": [{"N": "-150 kN", "My": "2 kN*m"}],
}
SOIL = {"wall_above": "175 mm", "soil": {"height": "2 m", "friction_angle": "30 deg"}}
PIER = {"type": "pier", "section": {"shape": "rectangle", "b": "640 mm", "h": "380 mm"}}
TEE = {"shape": "tee", "b": "380 mm", "h": "640 mm", "b_f": "1 m", "h_f": "250 mm"}


def loaded(**forces):
    return {"forces": [{"N": "-150 kN"} | forces]}


SOUND = {
    "plain": {},
    "graded": {"masonry": GOST},
    "a weak mortar in MPa": {"masonry": GOST | {"mortar": "M10", "f_m": "1 MPa"}, **loaded(N="-80 kN")},
    "double curvature": loaded(My="2 kN*m", My_mid="0 kN*m", Vz="1.5 kN"),
    "wind": loaded(My_mid="1 kN*m", Vz="1.5 kN"),
    "a beam on the middle of a pier": PIER
    | {"bearing": {"b": "200 mm", "h": "380 mm", "edge_y": "220 mm"}, **loaded(F_loc="120 kN")},
    "tee": {"section": TEE},
    "round": {"type": "pier", "section": {"shape": "circle", "diameter": "640 mm"}},
}
FAILING = {
    "crushed": loaded(N="-400 kN"),
    "eccentric at the ends": loaded(My="10 kN*m", My_mid="0 kN*m"),
    "eccentric at mid-height": loaded(My_mid="-8 kN*m"),
    "overturned in its plane": loaded(Mz="60 kN*m"),
    "bent in its plane at mid-height": loaded(Mz_mid="60 kN*m"),
    "too slender": {"length": "5 m", "effective_length": "5 m", **loaded(N="-10 kN")},
    "free at the top": {"free_top": True},
    "a cantilever": {"support": "cantilever", "floors": "concrete"},
    "swaying": {"effective_length": "5.4 m", "floors": "concrete"},
    "sliding": loaded(Vy="40 kN"),
    "lifted": {"forces": [{"N": "-150 kN"}, {"N": "1 kN"}]},
    "crushed under a beam": {"bearing": {"b": "100 mm", "h": "175 mm"}, **loaded(N="-20 kN", F_loc="60 kN")},
    "a beam on the edge": {"bearing": {"b": "200 mm", "h": "60 mm"}, **loaded(F_loc="5 kN")},
    "a beam on one end of a pier": PIER | {"bearing": {"b": "200 mm", "h": "380 mm"}, **loaded(F_loc="120 kN")},
    "hollow units": {"masonry": BRICK | {"voids": "50 %"}},
    "a tee loaded beyond its rib": {"section": TEE, **loaded(My="-60 kN*m")},
}
UNDECIDED = {
    "mortar M10": ({"masonry": GOST | {"mortar": "M10"}}, "f_m"),
    "mortar M5": ({"masonry": GOST | {"mortar": "M5"}}, "f_m"),
    "no mortar": ({"masonry": {"unit": "clay-brick", "f_b": "15 MPa"}}, "f_m"),
    "no strength": ({"masonry": {"unit": "clay-brick", "f_m": "5 MPa"}}, "f_b"),
    "a class of concrete": ({"masonry": GOST | {"unit": "aerated-block", "grade": "B2.5"}}, "f_b"),
    "a grade typed as MPa": ({"masonry": BRICK | {"f_b": "100 MPa"}}, "f_b"),
    "a mortar's grade typed as MPa": ({"masonry": BRICK | {"f_m": "50 MPa"}}, "f_m"),
    "a height in mm": ({"effective_length": "2.7 mm"}, "effective_length"),
    "a thickness in m": ({"section": {"shape": "rectangle", "b": "1 m", "h": "175 m"}}, "section.h"),
    "no supports": ({"effective_length": None}, "effective_length"),
    "wind with no moment": (loaded(Vz="3 kN"), "My_mid"),
    "wind in one case of two": (
        {"forces": [{"N": "-150 kN", "My_mid": "1 kN*m"}, {"N": "-90 kN", "Vz": "3 kN"}]},
        "My_mid",
    ),
    "a panel": ({"forces": [{"My_mid": "1 kN*m", "Vz": "1 kN"}]}, "My_mid"),
    "soil": ({"basement": SOIL}, "soil"),
    "a beam with no seat": (loaded(F_loc="10 kN"), "bearing"),
    "voids in group 1": ({"masonry": BRICK | {"voids": "50 %", "group": 1}}, "group"),
    "an EN class under snip-masonry": ({"code": "snip-masonry", "masonry": GOST | {"mortar": "M5"}}, "GOST"),
    "thin joints under snip-masonry": (
        {"code": "snip-masonry", "masonry": GOST | {"mortar_type": "thin-layer"}},
        "thin",
    ),
    "stone under snip-masonry": (
        {"code": "snip-masonry", "masonry": GOST | {"unit": "natural-stone"}},
        "natural-stone",
    ),
    "no grade under snip-masonry": ({"code": "snip-masonry"}, "masonry.grade"),
}
RUSSIAN = {"code": "snip-masonry", "masonry": GOST}
OTHERS = {
    "at the ends": RUSSIAN | loaded(My="3 kN*m", My_mid="1 kN*m"),
    "at mid-height": RUSSIAN | loaded(My="1 kN*m", My_mid="-3 kN*m"),
    "one moment": RUSSIAN | loaded(My="3 kN*m"),
    "actions": {
        "forces": None,
        "actions": [
            {"name": "G", "kind": "permanent", "N": "-100 kN", "My": "1 kN*m", "My_mid": "0.5 kN*m"},
            {"name": "W", "kind": "wind", "Vz": "1 kN", "My_mid": "1 kN*m"},
        ],
    },
    "combined": loaded(N="-135 kN", My="1.35 kN*m", My_mid="2.175 kN*m"),
}


def project(changes):
    members = [{"id": name} | WALL | own for name, own in changes.items()]
    return {"members": [without_none(own) for own in members]}


@pytest.fixture(scope="module")
def results():
    changes = SOUND | FAILING | OTHERS | {name: own for name, (own, _) in UNDECIDED.items()}
    return members_by_id(checker.check(project(changes)))


@pytest.mark.parametrize("name", SOUND)
def test_a_sound_member_passes(results, name):
    assert results[name].status == "pass"


@pytest.mark.parametrize("name", FAILING)
def test_each_mode_of_failure_fails_alone(results, name):
    assert results[name].status == "fail"


@pytest.mark.parametrize("name", UNDECIDED)
def test_a_doubtful_member_is_not_checked_and_the_reason_names_the_key(results, name):
    said = " ".join(
        f"{check.reason} {check.missing}" for check in results[name].checks if check.status == "not-checked"
    )
    assert results[name].status == "not-checked"
    assert UNDECIDED[name][1] in said


@pytest.mark.parametrize("name", ["at the ends", "at mid-height"])
def test_snip_masonry_takes_the_greater_of_the_two_moments(results, name):
    own, alone = (rule_of(results[key], "eccentric-compression") for key in (name, "one moment"))
    assert own.utilisation == pytest.approx(alone.utilisation)
    assert results[name].status == results["one moment"].status


def test_the_moments_at_mid_height_combine_like_any_force(results):
    own, by_hand = (rule_of(results[key], "compression-at-mid-height") for key in ("actions", "combined"))
    assert own.utilisation == pytest.approx(by_hand.utilisation)


def test_an_action_that_lacks_its_part_of_the_moment_at_mid_height_is_an_error():
    permanent, wind = OTHERS["actions"]["actions"]
    lacking = without(permanent, "My_mid")
    with pytest.raises(checker.InputError, match="add its My_mid"):
        checker.check(project({"W": {"forces": None, "actions": [lacking, wind]}}))


def test_the_brick_piers_compare_under_both_codes_with_causes():
    path = PROJECTS / "brick-pier.yaml"
    members = checker.compare(path, codes=["snip-masonry", "en1996"]).to_dict()["members"]
    assert len(members) == 3
    for member in members:
        (topic,) = (topic for topic in member["topics"] if topic["topic"] == "compression")
        assert "masonry" in str(topic["causes"])


def test_an_effective_height_below_what_floors_give_needs_stiffened_edges_or_confirming():
    # 5.5.1.2: floors give 0.75 * 2.7 m at best, and two edges 2 m apart give 0.5 * 2 m.
    edges = {"stiffened_edges": 2, "free_length": "2 m"}
    walls = [
        ("not-checked", {"effective_length": "0.27 m"}),
        ("not-checked", {"effective_length": "1.5 m"}),
        ("not-checked", {"effective_length": "1.9 m"}),
        ("not-checked", {"effective_length": "0.9 m"} | edges),
        ("not-checked", {"effective_length": "1.5 m", "confirmed": ["length"]}),
        ("not-checked", {"effective_length": {"y": "2.7 m", "z": "1 m"}} | PIER),
        ("pass", {"effective_length": "2.025 m"}),
        ("pass", {"effective_length": "1 m"} | edges),
        ("pass", {"effective_length": "1.5 m", "confirmed": ["effective_length"]}),
    ]
    members = [WALL | {"id": f"W{number}"} | changes for number, (_, changes) in enumerate(walls)]
    found = checker.check({"code": "en1996", "members": members}).members
    assert [member.status for member in found] == [status for status, _ in walls]
    assert any("is confirmed" in text for text in found[-1].warnings)
