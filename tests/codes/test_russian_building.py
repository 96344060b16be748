"""Thirty everyday members of a monolithic and brick building each get a verdict, and no unsafe one passes."""

from pathlib import Path

import pytest
from support import members_by_id, read_yaml_file, rule_of, without

import checker

MEMBERS = [
    member | {"code": code}
    for code, members in read_yaml_file(Path(__file__).parent / "buildings" / "russian.yaml").items()
    for member in members
]


@pytest.fixture(scope="module")
def results():
    members = [without(m, "verdict", "expect") for m in MEMBERS]
    project = {"settings": {"snip-masonry": {"edition": "sp15-2020"}}, "members": members}
    return members_by_id(checker.check(project, brief=True))


@pytest.mark.parametrize("member", MEMBERS, ids=lambda member: member["id"])
def test_the_member_gets_its_verdict_and_agrees_with_a_separate_calculation(results, member):
    result = results[member["id"]]
    assert result.status == member["verdict"]
    for rule, expected in member.get("expect", {}).items():
        check = rule_of(result, rule)
        if isinstance(expected, str):
            assert check.status == expected
        else:
            assert check.utilisation == pytest.approx(expected, rel=0.01)
