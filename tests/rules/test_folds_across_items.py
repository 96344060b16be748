"""`previous`, steps that fold the cases of another state, and what a rule can know of a member's other cases."""

import pytest
from support import beam, check_members, problems, rule_of, values, write

CASES = [
    {"case": "1", "My": "200 kN*m"},
    {"case": "2", "state": "quasi-permanent", "My": "70 kN*m"},
    {"case": "3", "state": "quasi-permanent", "My": "90 kN*m"},
]


def probe(folder, step, check):
    return write(
        folder, {"en1992/probe.yaml": f"title: x\nclause: x\ntopic: detailing\nsteps:\n  probed: {step}\n{check}"}
    )


def test_previous_gives_the_kept_item_before_and_the_first_its_own(tmp_path):
    step = "{over: bars, where: bar_diameter != 14 mm, formula: sum(bar_diameter * previous(bar_diameter)), unit: mm2}"
    bars = [{"y": f"{y} mm", "z": "0 mm", "diameter": f"{d} mm"} for y, d in ((-90, 10), (0, 14), (40, 12), (90, 20))]
    result = check_members(beam(bars=bars), rules=probe(tmp_path, step, "check: probed > 0"), only="detailing")
    assert values(rule_of(result.members[0], "probe"))["probed"] == pytest.approx(10 * 10 + 12 * 10 + 20 * 12)


def test_a_step_reads_the_cases_of_another_state_and_is_unknown_without_them(tmp_path):
    rules = probe(tmp_path, "{over: cases, state: quasi-permanent, formula: max(My)}", "check: probed <= My")
    result = check_members(beam(forces=CASES), beam(id="B2"), rules=rules, only="detailing")
    with_cases, without = (rule_of(member, "probe") for member in result.members)
    assert with_cases.utilisation == pytest.approx(90 / 200)
    assert (without.status, without.reason) == ("not-checked", "there is no quasi-permanent case")


def test_a_step_of_another_state_must_be_one_fold(tmp_path):
    rules = probe(tmp_path, "{over: cases, state: frequent, formula: My}", "check: probed <= My")
    assert "one fold" in str(problems(lambda: check_members(beam(), rules=rules))[0])


def test_a_rule_can_ask_which_states_and_sections_a_member_has(tmp_path):
    rule = """
        topic: detailing
        inputs:
          often: {kind: boolean, derived: true, has: frequent}
          divided: {kind: boolean, derived: true, has: sections}
        applies: often
        check: divided
    """
    write(tmp_path, {"en1992/asks.yaml": rule})
    forces = [{"My": "9 kN*m"}, {"state": "frequent", "My": "5 kN*m"}]
    members = beam(id="1"), beam(id="2", forces=forces), beam(id="3", forces=forces, sections=[{"name": "span"}])
    result = check_members(*members, rules=tmp_path, only="detailing")
    assert [rule_of(member, "asks").status for member in result.members] == ["not-applicable", "fail", "pass"]
