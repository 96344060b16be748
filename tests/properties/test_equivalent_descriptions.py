"""One member has one verdict from every rule, however it is written. Each form is the expected value of the others."""

import re

import pytest
from equivalent_forms import FORMS
from random_members import assert_none
from support import ROOT

# What truly depends on the form: (form, rule) and why.
EXCEPTIONS = {
    ("turned", "bar-gaps"): "SP 63 10.3.5 sets the gap by the bar's place while the concrete is cast",
    ("turned", "intermediate-bars"): "SP 63 10.4.13 is about the height of a beam and its upright sides",
    ("actions", "bed-joint-shear"): "SP 15 7.20 takes 0.9 of the weight, which combined forces are not known to have",
    ("structure", "shear-at-support"): "EN 1992-1-1 6.2.1(8) asks for it only beside a known support",
    ("structure", "curtailment"): "it needs the moments along the beam, which one section does not give",
    ("structure", "end-anchorage"): "only a beam with stations is known to end on a support",
    ("structure", "bars-at-supports"): "only a beam with stations is known to end on a support",
}


def differ(one, other):
    return one[0] != other[0] or (one[1] or 0) != pytest.approx(other[1] or 0, rel=2e-3, abs=1e-6)


def is_refined(first, rule, estimated, integrated):
    """EN 1992-1-1 7.4.3(7): a cracked span's uncracked ends stiffen it, which only the line along it can count."""
    if rule != "deflection" or not first.endswith("alone and cracked") or not (estimated[1] and integrated[1]):
        return False
    return 0.8 * estimated[1] < integrated[1] < estimated[1]


@pytest.mark.parametrize("form", [*(form.__name__ for form in FORMS), "table", "actions", "structure"])
def test_every_rule_gives_the_same_verdict_in_this_form(run, form):
    ids, found = run
    assert ids[form] and all(found[first] for first, _ in ids[form])
    assert_none(
        f"{second}: {rule} {one} against {other}"
        for first, second in ids[form]
        for rule in found[first] | found[second]
        if (form, rule) not in EXCEPTIONS
        and differ(one := found[first].get(rule, (None, 0)), other := found[second].get(rule, (None, 0)))
        and not is_refined(first, rule, one, other)
    )


def test_the_members_both_pass_and_fail_their_rules(run):
    assert {"pass", "fail"} <= {status for rules in run[1].values() for status, _ in rules.values()}


def test_no_shipped_formula_reads_the_face_that_a_bar_was_written_with():
    texts = {path.name: path.read_text("utf-8") for path in (ROOT / "codes").rglob("*.yaml")}
    assert [name for name, text in texts.items() if re.search(r"(?<!name: )\bbar_face\b(?! \w+:)", text)] == []
