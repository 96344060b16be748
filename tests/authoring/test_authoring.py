"""Help for those who write rules: looking a name up, and the traps that lint knows."""

import json

import pytest
from support import invoke, problems, write

from checker.authoring.lint import lint_pack
from checker.rules.packs.catalogue import Catalogue

RULE = """
title: Seat
clause: "1"
topic: bearing
over: situations
steps:
  strength: {formula: R_b}
check: F_loc <= strength * b * h
"""


def show(*arguments):
    return invoke("rules", "show", *arguments).stdout


def test_show_prints_a_quantity_with_its_terms_and_the_rules_that_need_it():
    text = " ".join(show("R_b", "--code", "sp63").split())
    for part in ("R_b = gamma_b1 *", 'gamma_b1 = 0.9 if situation == "long-term"', "concrete.yaml:", "shear-strut"):
        assert part in text


def test_show_prints_a_common_input_once_with_its_choices_or_keys():
    (found,) = json.loads(show("type", "--format", "json"))
    assert "slab" in found["choices"]
    assert "stirrups.spacing" in show("stirrups", "--code", "sp63")


def test_show_finds_names_by_a_word_of_their_text_or_by_spelling():
    assert "E_b (Initial modulus" in problems(lambda: show("initial modulus", "--code", "sp63"))[0].message
    assert "R_bt, " in problems(lambda: show("R_btt", "--code", "sp63"))[0].message
    assert "no rule" in problems(lambda: show("auto_counts", "--code", "sp63"))[0].message


def faults(folder, rule, types="[]"):
    files = {"own/code.yaml": f"title: Own\nextends: sp63\ntypes: {types}\n", "own/seat.yaml": rule}
    catalogue = Catalogue([write(folder, files)])
    return [str(problem) for problem in lint_pack(catalogue.pack("own"), catalogue)]


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("", ':7: check: "gamma_b1" differs under long-term loads'),
        ("over: situations\napplies: given(F_loc)", ":5: applies: given(F_loc) is always true"),
        (
            'over: situations\ninputs: {type: {choices: [ledge]}}\napplies: type == "ledge"',
            'no code checks a member of type "ledge"',
        ),
    ],
)
def test_lint_finds_each_trap_once(tmp_path, line, said):
    (fault,) = faults(tmp_path, RULE.replace("over: situations", line))
    assert said in fault


def test_lint_lets_be_a_rule_that_chooses_its_situation_and_a_type_that_is_listed(tmp_path):
    rule = RULE.replace("over: situations", 'inputs: {type: {choices: [ledge]}}\napplies: type == "ledge"')
    rule = rule.replace("R_b}", "R_b, with: {situation: long-term}}")
    assert faults(tmp_path, rule, "[ledge]") == []


def test_lint_finds_a_fold_of_another_state_that_misses_the_item_around_it(tmp_path):
    fold = '  ever: {over: cases, state: ultimate, formula: "min(NAME)"}\ncheck: F_loc <= min(strength, ever)'
    rule = RULE.replace("check: F_loc <= strength", fold)
    (fault,) = faults(tmp_path / "missed", rule.replace("NAME", "R_b"))
    assert 'keeps the default of "situation", though "seat" sets it' in fault
    own = rule.replace("steps:", "steps:\n  lasting: {formula: R_b, with: {situation: long-term}}")
    assert not faults(tmp_path / "set", own.replace("NAME", "lasting"))


@pytest.mark.parametrize(
    ("formula", "rest", "is_trap"),
    [
        ("Vz / (b * h)", "check: tau <= 1 MPa", True),
        ("My / (b * h * h)", "check: h > 0 mm and 1 MPa > 6 * tau", True),
        ("Vz / (b * h)", "applies: Vz != 0 kN\ncheck: tau <= 1 MPa", True),
        ("abs(Vz) / (b * h)", "check: tau <= 1 MPa", False),
        ("Vz / (b * h)", "check: abs(tau) <= 1 MPa", False),
        ("Vz / (b * h)", "check: tau <= 1 MPa and tau >= -2 MPa", False),
        ("Vz / (b * h)", "applies: Vz > 0 kN\ncheck: tau <= 1 MPa", False),
        ("N / (b * h)", "check: tau <= 1 MPa", False),
    ],
)
def test_lint_finds_a_check_that_any_negative_force_passes(tmp_path, formula, rest, is_trap):
    rule = f"title: Stress\nclause: '1'\ntopic: shear\nsteps:\n  tau: {{formula: {formula}, unit: MPa}}\n{rest}\n"
    assert sum("any negative" in fault for fault in faults(tmp_path, rule)) == is_trap
