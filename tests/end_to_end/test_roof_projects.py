"""The three roof structures run whole, and show the course guide's figures, recomputed without its slips.

docs/published-projects.md names the guide and the slips.
"""

from functools import cache

import pytest
from support import PROJECTS, members_by_id, read_yaml_file, rule_of, values

import checker

TRUSS, VIERENDEEL, ARCH = "roof-truss-24m", "vierendeel-truss-24m", "tied-arch-30m"


@cache
def members(name):
    return members_by_id(checker.check(PROJECTS / f"{name}.yaml"))


def figures(name, member, rule):
    return values(rule_of(members(name)[member], rule))


def edited(name, member, **changes):
    project = read_yaml_file(PROJECTS / f"{name}.yaml")
    next(entry for entry in project["members"] if entry["id"] == member).update(changes)
    return project


@pytest.mark.parametrize(
    ("name", "failing"),
    [
        (TRUSS, []),
        (
            VIERENDEEL,
            [
                ("post", "eccentric-compression"),
                ("post", "cover"),
            ],
        ),
        (ARCH, []),
    ],
)
def test_every_topic_is_checked_and_only_the_vierendeel_truss_fails(name, failing):
    checks = [(member.id, check) for member in members(name).values() for check in member.checks]
    assert [(id_, check.rule) for id_, check in checks if check.status in ("fail", "not-checked")] == failing
    assert all(member.left_out == () and member.status != "not-applicable" for member in members(name).values())


@pytest.mark.parametrize(
    ("name", "member", "rule", "step", "expected"),
    [
        (TRUSS, "top-chord", "phi-method", "N_Ed", 1632),
        (TRUSS, "top-chord", "phi-method", "N_Rd", 1669.7),
        (TRUSS, "compression-diagonal", "phi-method", "N_Rd", 339.5),
        # 0.2758 mm under the guide's 144.23 kN, times 1.0032 for the 144.55 kN of these node loads.
        (TRUSS, "tension-diagonal", "crack-width", "w_k", 0.2767),
        (TRUSS, "bottom-chord", "axial-tension", "N_Rd", 2009.6),
        (TRUSS, "bottom-chord", "no-cracks", "dP_T", 127.56),
        (TRUSS, "bottom-chord", "no-cracks", "N_cr", 1413.5),
        (TRUSS, "support-node", "bearing", "F_loc", 734.8),
        (TRUSS, "support-node", "support-tear-off", "N", 1285.9),
        (TRUSS, "support-node", "support-tear-off", "l_b", 805.6),
        (TRUSS, "intermediate-node", "node-edge-bars", "N_os", 9.2),
        (VIERENDEEL, "top-chord", "eccentric-compression", "N_Ed", 1076.28),
        (VIERENDEEL, "top-chord", "eccentric-compression", "My", -129.03),
        (VIERENDEEL, "bottom-chord", "shear-general-method", "V_Ed", 96.09),
        (VIERENDEEL, "post", "eccentric-compression", "My", 100.24),
        (VIERENDEEL, "post", "eccentric-compression", "utilisation", 1.1639),
        (ARCH, "link-3", "shear-without-stirrups", "V_Ed", 106.38),
        (ARCH, "link-3", "shear-without-stirrups", "V_Rd_ct", 109.07),
        (ARCH, "hanger", "axial-tension", "N", 42.37),
        (ARCH, "hanger", "no-cracks", "N_cr", 192),
        (ARCH, "tie", "axial-tension", "N", 2700.6),
        (ARCH, "tie", "axial-tension", "N_Rd", 2867.2),
    ],
)
def test_the_report_shows_the_figure(name, member, rule, step, expected):
    assert figures(name, member, rule)[step] == pytest.approx(expected, rel=0.003)


def test_the_rib_is_checked_for_the_frames_moment_which_exceeds_the_guides_574():
    # 659 kN*m is at the guide's station; the greatest moment lies beside it.
    assert 659 < figures(ARCH, "link-2", "eccentric-compression")["My"] < 670


def test_three_bars_a_face_mend_the_strength_of_the_vierendeel_post():
    bars = [{"face": face, "count": 3, "diameter": "22 mm", "axis": "30 mm"} for face in ("bottom", "top")]
    (post,) = checker.check(edited(VIERENDEEL, "post", bars=bars), members="post", brief=True).members
    assert [check.rule for check in post.checks if check.status in ("fail", "not-checked")] == ["cover"]


def test_the_support_node_fails_in_bending_without_its_stirrups_at_100_mm():
    sparse = {"legs": 1, "diameter": "6 mm", "spacing": "500 mm", "steel": "S500"}
    result = checker.check(edited(TRUSS, "support-node", stirrups=sparse), members="support-node", only="shear")
    assert rule_of(result.members[0], "support-bending").status == "fail"


@pytest.mark.parametrize("code", ["sp63", "en1992"])
def test_the_losses_of_the_truss_run_under_other_codes(code):
    result = checker.check(PROJECTS / f"{TRUSS}.yaml", code, only="prestress", members="bottom-chord", brief=True)
    assert (result.members[0].code, result.status) == (code, "pass")
