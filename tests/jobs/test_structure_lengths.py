"""Spans and buckling lengths in a structure. They are read off the geometry, with the factors of SP 63 8.1.17."""

import pytest
from support import beam, problems, rule_of, values

import checker

BARS = [{"face": face, "count": 3, "diameter": "20 mm", "axis": "50 mm"} for face in ("bottom", "top")]
SQUARE = {"shape": "rectangle", "b": "400 mm", "h": "400 mm"}
RADIUS = 0.4 / 12**0.5


def member(id_, type_, **keys):
    return beam(id=id_, type=type_, concrete="B25", steel="A500", section=SQUARE, bars=BARS, forces=None, **keys)


def checked(nodes, bars, supports, loads, members, checks, brief=True, **more):
    """A bar is written as "ABm": its two nodes and its member, and then `s`, `e` or `b` for hinges."""
    hinges = {"": "none", "s": "start", "e": "end", "b": "both"}
    structure = {
        "nodes": {name: [f"{x} m", f"{z} m"] for name, (x, z) in nodes.items()},
        "bars": [{"from": b[0], "to": b[1], "member": b[2], "hinges": hinges[b[3:]]} for b in bars.split()],
        "supports": supports,
        "actions": [{"name": "G", "kind": "permanent", "category": "structure", "loads": loads}],
    }
    project = {"code": "sp63", "checks": checks, "structure": structure | more, "members": members}
    return checker.check(project, brief=brief).members[0]


def buckling(nodes, bars, supports, *, loaded="T", more=None, **keys):
    """The greatest effective length of the column `c`, or why it has none."""
    ids = dict.fromkeys(["c", *(bar[2] for bar in bars.split())])
    members = [member(id_, "beam") if id_ == "b" else member(id_, "column", **keys) for id_ in ids]
    loads = [{"nodes": list(loaded), "down": "300 kN"}]
    result = checked(nodes, bars, supports, loads, members, ["slenderness"], **more or {})
    check = rule_of(result, "slenderness-limit")
    return check.reason or pytest.approx(check.demand * RADIUS, rel=1e-3)


POLE = {"A": (0, 0), "K": (0, 4), "T": (0, 7)}
ARM = POLE | {"E": (2, 4)}
FIXED, PROPPED = {"A": "fixed"}, {"A": "pin", "T": "side-roller"}


@pytest.mark.parametrize(
    ("nodes", "bars", "supports"),
    [
        (ARM, "AKc KTc KEb", FIXED),
        (ARM, "KAc TKd EKb", FIXED),
        (ARM, "AKc KTc KEb", FIXED | {"E": "roller"}),
        (ARM, "AKc KTc KEbs", FIXED | {"E": "roller"}),
        (ARM | {"J": (0, 2)}, "AJc JKc KTc KEb JEb", FIXED),
        (ARM | {"F": (2, 0)}, "AKc KTc KEbb FEd", FIXED | {"F": "fixed"}),
        (ARM | {"F": (2, 0)}, "AKc KTc KEb FEd", FIXED | {"F": "fixed"}),
    ],
    ids=["bracket", "two members", "beam on a roller", "hinged beam", "knee brace", "link to a like column", "portal"],
)
def test_a_free_column_buckles_over_twice_its_height_whatever_hangs_on_it(nodes, bars, supports):
    assert buckling(nodes, bars, supports, end_conditions="fixed-free") == 14


def test_a_factor_multiplies_the_whole_height_and_a_shorter_length_is_not_used():
    assert buckling(ARM, "AKc KTc KEb", FIXED, structure={"effective_length": 2}) == 14
    assert buckling(ARM, "AKc KTc KEb", FIXED, end_conditions="fixed-free", length="4 m") == 14


def test_a_beam_on_a_roller_does_not_shorten_a_propped_column_even_at_a_slight_kink():
    for nodes in (ARM, ARM | {"K": (0.05, 4)}):
        assert buckling(nodes, "AKc KTc KEb", PROPPED | {"E": "roller"}, end_conditions="pinned-pinned") == 7


@pytest.mark.parametrize("ends", ["pinned-pinned", "fixed-pinned", "fixed-fixed", "fixed-pinned-sway"])
def test_end_conditions_that_hold_a_free_top_are_refused(ends):
    assert "give effective_length" in buckling(POLE, "AKc KTc", FIXED, end_conditions=ends)


def test_end_conditions_that_fix_a_pin_are_refused():
    assert "free to turn" in buckling(POLE, "AKc KTc", PROPPED, end_conditions="fixed-pinned")
    assert buckling(POLE, "AKc KTc", PROPPED | FIXED, end_conditions="fixed-pinned") == 0.7 * 7


def test_a_strut_holds_a_column_in_the_plane_and_the_user_says_what_holds_it_out_of_the_plane():
    def length(**more):
        return buckling(ARM, "AKc KTc KEb", PROPPED | {"E": "pin"}, more=more, end_conditions="pinned-pinned")

    assert "lateral_restraints" in length()
    assert [length(lateral_restraints=held) for held in (["K"], "all", [])] == [4, 4, 7]
    (problem,) = problems(lambda: length(lateral_restraints=["X"]))
    assert 'unknown node "X"' in problem.message


PORTAL = {"A": (0, 0), "T": (0, 4), "U": (6, 4), "D": (6, 0)}


@pytest.mark.parametrize(
    ("bases", "ends", "length"),
    [
        ("fixed", "fixed-fixed", None),
        ("fixed", "fixed-fixed-sway", None),
        ("fixed", "flexible-flexible-sway", 4.8),
        ("pin", "pinned-pinned", None),
        ("pin", "fixed-free", None),
        ("pin", "flexible-flexible-sway", None),
        ("pin", "flexible-pinned-sway", 8),
    ],
)
def test_the_columns_of_a_portal_need_end_conditions_that_sway(bases, ends, length):
    found = buckling(PORTAL, "ATc TUb DUc", dict.fromkeys("AD", bases), loaded="TU", end_conditions=ends)
    assert found == length if length else "effective_length" in found


def test_a_braced_portal_and_a_leaning_column_do_not_sway():
    pins, keys = {"A": "pin", "D": "pin"}, {"loaded": "TU", "end_conditions": "pinned-pinned"}
    assert buckling(PORTAL, "ATc TUb DUc", pins | {"U": "side-roller"}, **keys) == 4
    assert buckling(PORTAL, "ATc TUb DUc AUbb", pins, **keys) == 4
    assert buckling(PORTAL, "ATcb TUbb DUd", pins | {"D": "fixed"}, **keys) == 4


def test_a_column_that_others_lean_on_is_asked_for_its_effective_length():
    found = buckling(PORTAL, "ATc TUbb DUdb", FIXED | {"D": "pin"}, loaded="TU", end_conditions="fixed-free")
    assert "lean on" in found


def test_the_bay_below_a_loaded_free_standing_column_is_asked_for_its_effective_length():
    held = {"A": "pin", "K": "side-roller"}
    assert "free-standing" in buckling(POLE, "AKc KTd", held, end_conditions="pinned-pinned")
    assert buckling(POLE, "AKc KTd", held, effective_length="9 m") == 9
    assert buckling(POLE, "AKc KTd", held, loaded="K", end_conditions="pinned-pinned") == 4


@pytest.mark.parametrize(
    ("supports", "ends", "alone"), [({"A": "pin", "K": "side-roller"}, "pinned-pinned", 4), (FIXED, "fixed-free", 8)]
)
def test_so_is_a_column_that_carries_one_on_a_bracket(supports, ends, alone):
    """The post's load acts 3 m above the column's top, and moves sideways as that top turns."""
    nodes = {"A": (0, 0), "K": (0, 4), "E": (0.5, 4), "T": (0.5, 7)}
    assert "free-standing" in buckling(nodes, "AKc KEb ETd", supports, end_conditions=ends)
    assert buckling(nodes, "AKc KEb ETd", supports, effective_length="14 m") == 14
    assert buckling(nodes, "AKc KEb ETd", supports, loaded="E", end_conditions=ends) == alone


def test_faces_far_longer_than_a_joint_need_confirming():
    """100 kN on 3 m give 330 kN m at the root, against about 130. Faces of 2 m would leave 110."""
    nodes, loads = {"A": (0, 0), "B": (3, 0)}, [{"nodes": "B", "down": "100 kN"}]

    def status(face, **keys):
        members = [member("b", "beam", structure={"faces": [face, "0 mm"]}, **keys)]
        return checked(nodes, "ABb", FIXED, loads, members, ["section-strength"]).status

    assert [status("300 mm"), status("2 m"), status("2 m", long_joints=True)] == ["fail", "not-checked", "pass"]


def test_a_swaying_column_on_a_pin_does_not_pass_with_an_effective_length_under_its_own():
    members = [member("c", "column", structure={"effective_length": 0.7}), member("b", "beam")]
    loads = [{"nodes": ["T", "U"], "down": "300 kN"}]
    result = checked(PORTAL, "ATc TUb DUc", dict.fromkeys("AD", "pin"), loads, members, ["slenderness"])
    assert rule_of(result, "unusual-value").status == "not-checked"


def test_the_storeys_of_a_sway_frame_are_its_lengths():
    nodes = PORTAL | {"V": (0, 7), "W": (6, 7)}
    keys = {"loaded": "VW", "more": {"lateral_restraints": "all"}, "end_conditions": "flexible-flexible-sway"}
    assert buckling(nodes, "ATc TVc DUc UWc TUb VWb", dict.fromkeys("AD", "fixed"), **keys) == 1.2 * 4


def test_a_truss_chord_buckles_between_the_nodes_of_its_web_even_on_columns_that_sway():
    nodes = {"A": (0, 0), "P": (4, 3), "Q": (8, 6), "R": (12, 3), "B": (16, 0), "M": (8, 0)}
    truss, keys = "APcb PQcb QRcb RBcb AMbb MBbb PMbb QMbb RMbb", {"loaded": "PQR", "end_conditions": "pinned-pinned"}
    assert buckling(nodes, truss, {"A": "pin", "B": "roller"}, **keys) == 5
    bases = {"F": (0, -5), "G": (16, -5)}
    assert buckling(nodes | bases, truss + " FAd GBd", dict.fromkeys(bases, "fixed"), **keys) == 5


def spanning(nodes, bars, supports, loads=None, brief=True, **keys):
    ids = dict.fromkeys(["b", *(bar[2] for bar in bars.split())])
    members = [member(id_, "beam", **keys) if id_ == "b" else member(id_, "column") for id_ in ids]
    return checked(
        nodes,
        bars,
        supports,
        loads or [{"bars": "b", "down": "10 kN/m", "per": "plan"}],
        members,
        ["deflection"],
        brief,
    )


def spans(result):
    return next(text for text in result.assumptions if text.startswith("Spans")).partition(": ")[2]


def along(**places):
    return {name: (x, 0) for name, x in places.items()}


SIMPLE = {"A": "pin", "B": "roller"}


def test_a_beam_deflects_alike_however_it_is_cut_and_whatever_stands_on_it():
    nodes = along(A=0, P=2, Q=4, B=8)
    whole = spanning(along(A=0, B=8), "ABb", SIMPLE)
    cut = spanning(nodes | {"S": (4, 1), "H": (2, -1)}, "APb QPb QBb QSc PHc", SIMPLE)
    assert spans(cut) == spans(whole) == "A-B 8 m (simple)"
    assert cut.utilisation == pytest.approx(whole.utilisation)


@pytest.mark.parametrize(
    ("nodes", "bars", "supports", "expected"),
    [
        (along(A=0, B=6, C=11, D=15), "ABb BCb CDb", SIMPLE | dict.fromkeys("CD", "roller"),
         "A-B 6 m (end-span); B-C 5 m (inner-span); C-D 4 m (end-span)"),
        ({"A": (0, 0), "P": (2, 1.5), "B": (4, 3)}, "APb PBb", SIMPLE, "A-B 5 m (simple)"),
        ({"A": (0, 0), "P": (4, 3), "B": (6, 3)}, "APb PBb", SIMPLE, "A-B 7 m (simple)"),
        (along(A=0, P=4, B=8) | {"F": (4, -3)}, "APb PBb FPc", SIMPLE | {"F": "pin"},
         "A-P 4 m (end-span); P-B 4 m (end-span)"),
        (PORTAL, "ATc TUb DUc", {"A": "pin", "D": "pin"}, "T-U 6 m (simple)"),
        (along(A=0, H=2, B=8), "AHb HBbs", SIMPLE | FIXED, "A-H 2 m (cantilever); H-B 6 m (simple)"),
        (along(A=0, P=4, B=8) | {"U": (0, 3), "V": (4, 3), "W": (8, 3)}, "APb PBb AUc PVc BWc UVc VWc", SIMPLE,
         "A-B 8 m (simple)"),
    ],
    ids=["continuous", "inclined", "cranked", "on a column", "portal", "drop-in span", "transfer beam"],
)  # fmt: skip
def test_spans_run_between_the_nodes_that_hold_the_beam(nodes, bars, supports, expected):
    assert spans(spanning(nodes, bars, supports)) == expected


@pytest.mark.parametrize("side", [1, -1])
@pytest.mark.parametrize("stated", [{}, {"support": "end-span", "length": "6 m"}])
def test_an_overhang_of_several_bars_is_a_cantilever_whose_root_turns(side, stated):
    # A force at the tip of an overhang a, behind which is a span l, deflects it by (1 + l / a) / 3 * curvature * a^2.
    nodes = along(A=0, B=6 * side, P=7 * side, T=9 * side)
    result = spanning(nodes, "ABb BPb PTb", SIMPLE, [{"nodes": "T", "down": "1 kN"}], brief=False, **stated)
    found = values(rule_of(result, "deflection-total"))
    at_root = found["curvature"] / found["My"] * 3
    assert (found["deflection_span"], found["f"]) == pytest.approx((3, 1000 * at_root * 3**2), rel=2e-3)


def test_an_overhang_that_is_not_checked_at_every_station_takes_a_factor_for_its_turning_root():
    nodes, keys = along(A=0, B=6, T=9), {"structure": {"faces": "1 mm"}}
    result = spanning(nodes, "ABb BTb", SIMPLE, [{"nodes": "T", "down": "30 kN"}], brief=False, **keys)
    assert values(rule_of(result, "deflection-total"))["deflection_factor"] == pytest.approx((1 + 6 / 3) / 3, rel=2e-3)


def test_a_short_overhang_of_an_ordinary_beam_passes():
    assert spanning(along(T=-1.5, A=0, B=6, U=7.5), "TAb ABb BUb", SIMPLE).status == "pass"


def test_a_stub_beyond_a_bearing_is_not_taken_for_a_corbel():
    loads = [{"bars": "b", "down": "10 kN/m"}]
    result = checked(along(A=0, B=6, T=6.3), "ABb BTb", SIMPLE, loads, [member("b", "beam")], ["section-strength"])
    assert result.status == "pass"


def test_a_beam_that_only_another_beam_holds_is_asked_for_its_span():
    nodes = along(A=0, P=4, B=8) | {"V": (4, 3), "W": (9, 3)}
    frame = nodes, "APc PBc PVc VWb", SIMPLE | {"W": "pin"}
    assert "give length and support" in rule_of(spanning(*frame), "deflection-total").reason
    assert spanning(*frame, length="5 m", support="simple").status == "pass"
