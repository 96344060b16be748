"""The command as scripts and people meet it: exit codes, JSON, and the report at 80 columns."""

import json
import os
import re

import pytest
import yaml
from support import PROJECTS, beam, run, run_json, write

RULE = """\
title: Seat
clause: '4.2'
topic: detailing
inputs: {seat: {unit: mm, text: Seat}}
steps: {least: {formula: h / 3, unit: mm}}
check: seat >= least
examples:
  - origin: arithmetic
    given: {h: 600 mm, seat: 150 mm}
    expect: {status: fail, utilisation: 1.3333, least: 20 cm}
"""


def project(tmp_path, *members):
    tree = {"code": "en1992", "checks": ["section-strength"], "members": list(members)}
    return write(tmp_path, {"p.yaml": yaml.safe_dump(tree)}) / "p.yaml"


def own_code(tmp_path, rule):
    return ["--code", "own", "--rules", write(tmp_path, {"own/code.yaml": "title: Own", "own/seat.yaml": rule})]


def test_json_has_the_agreed_keys_and_brief_leaves_out_the_steps():
    code, result = run_json("check", PROJECTS / "beam.yaml")
    member = result["members"][0]
    check = next(check for check in member["checks"] if check["rule"] == "deformation-model")
    assert (code, result["format"], result["code"], result["status"]) == (0, 1, "sp63", "pass")
    assert {"id", "status", "code", "utilisation", "assumptions", "warnings"} <= member.keys()
    assert {"topic", "clause", "basis", "status", "case", "utilisation", "reason", "missing"} <= check.keys()
    step = next(step for step in check["steps"] if step["name"] == "R_b")
    assert (step["value"], step["unit"], step["clause"], "gamma_b1" in step["formula"]) == (14.5, "MPa", "6.1.12", True)
    assert "steps" not in run_json("check", PROJECTS / "beam.yaml", "--brief")[1]["members"][0]["checks"][0]


def test_the_report_puts_failures_first_within_80_columns_and_exits_1(tmp_path):
    # The capacity is 220.3 kN*m by structuralcodes, so the second member fails by a hair.
    members = [beam(id="sound"), beam(id="weak\x1b[2J[bold]", forces=[{"case": "long name " * 6, "My": "220.4 kN*m"}])]
    done = run("check", project(tmp_path, *members, beam(id="lacking", steel=None)), env=os.environ | {"COLUMNS": "80"})
    assert done.returncode == 1
    assert done.stdout.index("weak\\x1b[2J[bold]") < done.stdout.index("lacking") < done.stdout.index("sound")
    assert "1.000" in done.stdout
    assert "needs steel" in done.stdout
    assert "\x1b" not in done.stdout
    assert max(map(len, done.stdout.splitlines())) <= 80


def test_not_checked_exits_3_and_a_member_can_be_picked(tmp_path):
    path = project(tmp_path, beam(), beam(id="B2", concrete=None))
    assert [run("check", path).returncode, run("check", path, "--member", "B1").returncode] == [3, 0]


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["nowhere.yaml"], "cannot read the file"),
        (["projects/beam.yaml", "--code", "sp63:diagram=trilinar"], "did you mean"),
        (["projects/beam.yaml", "--only", "shaer"], 'did you mean "shear"'),
        (["projects/beam.yaml", "--member", "B2"], 'no member "B2"'),
        (["projects/beam.yaml", "--rules", "nowhere"], "not a folder"),
    ],
)
def test_bad_input_exits_2_with_one_line_and_no_output(arguments, said):
    done = run("check", *arguments, "--format", "json")
    assert (done.returncode, done.stdout, len(done.stderr.splitlines()), said in done.stderr) == (2, "", 1, True)


def test_explain_shows_symbols_then_numbers_then_the_result():
    text = " ".join(run("explain", PROJECTS / "beam.yaml", "--rule", "deformation-model").stdout.split())
    assert "6.1.12 R_b = gamma_b1 * gamma_b2 * gamma_b3 * R_b_table = 1 * 1 * 1 * 14.5 MPa = 14.5 MPa" in text
    assert "= 12.46 kN*m" in text


def test_a_users_rule_is_listed_linted_and_tested(tmp_path):
    options = own_code(tmp_path, RULE)
    row = {"code": "own", "id": "seat", "clause": "4.2", "topic": "detailing", "basis": "unconfirmed", "examples": 1}
    assert run_json("rules", "list", *options) == (0, [row])
    assert run("rules", "lint", *options).returncode == 0
    assert "1 of 1 examples agree" in run("rules", "test", *options).stdout


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("status: fail", "status: pass", "expected pass, got fail"),
        ("1.3333", "1.34", "expected 1.34"),
        ("20 cm", "20.1 cm", "expected 20.1 cm, got 200 mm"),
        ("least: 20 cm", "lest: 20 cm", 'did you mean "least"'),
        ("{status: fail, utilisation: 1.3333, least: 20 cm}", "{}", "expects nothing"),
    ],
)
def test_an_example_with_one_wrong_value_or_none_fails(tmp_path, old, new, said):
    done = run("rules", "test", *own_code(tmp_path, RULE.replace(old, new)))
    assert (done.returncode, said in done.stdout) == (1, True)


def test_a_rule_that_cannot_load_is_a_fault_for_lint_and_stops_a_check(tmp_path):
    options = own_code(tmp_path, RULE.replace("h / 3", "h * h"))
    done = run("rules", "lint", *options, "--format", "json")
    assert (done.returncode, json.loads(done.stdout)["problems"][0]["line"]) == (1, 5)
    assert run("check", PROJECTS / "beam.yaml", *options[2:]).returncode == 2


def test_lint_finds_a_step_that_nothing_uses(tmp_path):
    done = run("rules", "lint", *own_code(tmp_path, RULE.replace("seat >= least", "seat >= h")))
    assert (done.returncode, 'nothing uses "least"' in done.stdout) == (1, True)


def test_the_working_of_one_rule_stands_under_the_ratios_of_the_whole_member():
    heading = run("explain", "projects/floor-beam.yaml").stdout.splitlines()[0]
    lines = run("explain", "projects/floor-beam.yaml", "--rule", "cover").stdout.splitlines()
    assert ("strength" in heading, lines[0]) == (True, heading)
    assert {line.partition(":")[0] for line in lines if re.match("[a-z-]+: ", line)} == {"cover"}
