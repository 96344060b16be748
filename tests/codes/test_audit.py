"""Awkward members under each code, against a separate calculation by a model. The files in audit/ name their sources.

A member's `expect` holds each rule's utilisation, or its verdict. It was worked without a look at the rule, except for
the rules under `revised`.
"""

from pathlib import Path

import pytest
from audit_members import MEMBERS
from support import members_by_id, rule_of, without

import checker
from checker.rules.packs.catalogue import shipped

EXPECTED = [(member["id"], *pair) for member in MEMBERS for pair in member["expect"].items()]


def as_written(member):
    """It is checked in the topics of the rules that it expects, or whole if it expects what is no rule."""
    rules = shipped().pack(member["code"]).declared_rules
    written = without(member, "expect", "revised")
    if not member["expect"].keys() <= rules.keys():
        return written
    return {"checks": sorted({rules[rule].topic for rule in member["expect"]})} | written


@pytest.fixture(scope="module")
def results():
    members = list(map(as_written, MEMBERS))
    return members_by_id(checker.check({"members": members}, brief=True))


@pytest.mark.parametrize(("member", "rule", "expected"), EXPECTED)
def test_the_rule_agrees_with_a_separate_calculation(results, member, rule, expected):
    check = rule_of(results[member], rule)
    if isinstance(expected, str):
        assert check.status == expected
    else:
        assert check.utilisation == pytest.approx(expected, rel=0.005)
        assert check.status == ("pass" if expected <= 1 else "fail")


def test_every_shipped_rule_has_a_member():
    audited = {(code, rule) for member in MEMBERS for code in (member["code"], "common") for rule in member["expect"]}
    rules = {(code, Path(rule.file).stem) for code, files in shipped().files.items() for rule in files.rules}
    assert sorted(rules - audited) == []
