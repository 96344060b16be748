"""The groups of checks, and a member's utilisation in each."""

from support import PROJECTS

import checker


def test_a_member_has_the_highest_utilisation_of_each_group():
    result = checker.check(PROJECTS / "floor-beam.yaml")
    member = result.members[0]
    groups = {check.topic: check.group for check in member.checks}
    assert (groups["shear"], groups["deflection"], groups["detailing"]) == ("strength", "service", "detailing")
    for group, ratio in member.utilisations.items():
        assert ratio == max(check.utilisation or 0 for check in member.checks if check.group == group)
    assert member.utilisations["strength"] < member.utilisation == max(member.utilisations.values())
    assert list(result.to_dict(brief=True)["members"][0]["utilisations"]) == ["strength", "service", "detailing"]


def test_a_rules_own_group_outranks_that_of_its_topic():
    checks = checker.check(PROJECTS / "brick-pier.yaml").members[0].checks
    groups = {check.rule: check.group for check in checks if check.topic == "compression"}
    assert (groups["eccentric-compression"], groups["eccentricity-limit"]) == ("strength", "detailing")
