"""A whole member that breaks one provision of EN 1992-1-1 is caught by that provision's rule, and by no other."""

from pathlib import Path

import pytest
from support import members_by_id, read_yaml_file, without

import checker

TRIALS = read_yaml_file(Path(__file__).parent / "provisions" / "en1992.yaml")
MEMBERS = {member["id"]: member for member in TRIALS["sound"] + TRIALS["broken"]}


@pytest.fixture(scope="module")
def results():
    members = [without(member, "breaks") for member in MEMBERS.values()]
    return members_by_id(checker.check({"code": "en1992", "members": members}, brief=True))


@pytest.mark.parametrize("name", [member["id"] for member in TRIALS["sound"]])
def test_the_sound_member_passes(results, name):
    assert results[name].status == "pass"


@pytest.mark.parametrize("name", [member["id"] for member in TRIALS["broken"]])
def test_only_the_rules_of_the_broken_provision_object(results, name):
    expected = MEMBERS[name]["breaks"]
    objections = {check.rule: check for check in results[name].checks if check.status in ("fail", "not-checked")}
    verdicts = {rule: value if isinstance(value, str) else "fail" for rule, value in expected.items()}
    assert {rule: check.status for rule, check in objections.items()} == verdicts
    for rule, value in expected.items():
        if not isinstance(value, str):
            assert objections[rule].utilisation == pytest.approx(value, rel=0.005)
