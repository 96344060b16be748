"""A new user's first steps: init, the lines to add, rules show and rules new, help and completion."""

import json
import os
import re

import pytest
import yaml
from support import beam, check_members, invoke, problems, run, without
from typer.main import get_command

import checker
from checker.authoring.rule_text import describe, sections
from checker.cli import app
from checker.report.projects.missing import lines_to_add
from checker.report.projects.starter import first_project
from checker.rules.packs.catalogue import shipped

MEMBERS = [(code, kind.text()) for code, files in shipped().files.items() for kind in files.head.each("types")]


def commands(command, path=()):
    yield path
    for name, child in getattr(command, "commands", {}).items():
        yield from commands(child, (*path, name))


@pytest.mark.parametrize(("code", "kind"), MEMBERS)
def test_the_first_project_passes_for_each_type_under_each_code(code, kind):
    result = checker.check(yaml.safe_load(first_project(shipped(), code, kind)), brief=True)
    unsettled = [(c.rule, c.reason) for c in result.members[0].checks if c.status in ("fail", "not-checked")]
    assert (result.status, unsettled) == ("pass", [])


def test_init_picks_a_code_for_the_type_and_never_overwrites(tmp_path):
    path = tmp_path / "pier.yaml"
    invoke("init", path, "--type", "pier")
    text = path.read_text("utf-8")
    assert "code: snip-masonry" in text
    assert "length: 3.3 m  # Length or span" in text
    assert "there already" in problems(lambda: invoke("init", path))[0].message
    assert path.read_text("utf-8") == text


def test_init_says_which_types_a_code_has(tmp_path):
    (problem,) = problems(lambda: invoke("init", tmp_path / "p.yaml", "--type", "pier", "--code", "sp63"))
    assert "beam, slab, column" in problem.message
    assert list(tmp_path.iterdir()) == []


def test_the_lines_to_add_once_filled_in_settle_the_checks():
    member = yaml.safe_load(first_project(shipped(), "en1992", "beam"))["members"][0]
    bare = without(member, "exposure") | {"forces": member["forces"][:1]}
    ((lines, ids),) = lines_to_add(check_members(bare, bare | {"id": "B2"}), shipped()).items()
    text = "\n".join(lines)
    assert ids == ["B1", "B2"]
    assert "Exposure class: X0, XC1" in text
    assert problems(lambda: check_members(bare | yaml.safe_load(text)))
    added = yaml.safe_load(text.replace("exposure: ...", "exposure: XC1").replace("...", "90"))
    assert check_members(bare | added | {"forces": bare["forces"] + added["forces"]}).status == "pass"


def test_a_report_ends_with_the_lines_to_add(tmp_path):
    path = tmp_path / "p.yaml"
    path.write_text(json.dumps({"code": "en1992", "members": [beam(concrete=None)]}))
    last = invoke("check", path, "--only", "section-strength").stdout.splitlines()[-1]
    assert last.startswith("    concrete: ...  # ")


def test_every_shipped_rule_can_be_shown():
    for pack in map(shipped().pack, shipped().codes):
        for rule in pack.rules.values():
            assert dict(sections(describe(pack, rule)))["What must hold"] == [rule.check.text]


def test_show_prints_the_range_inputs_formulas_and_examples():
    text = " ".join(invoke("rules", "show", "least-tension-steel", "--code", "en1992").stdout.split())
    for part in ("9.2.1.1", "f_ck <= 90 MPa; otherwise", "rho_min_factor:", "A_s_min = max(", "203.58 mm2"):
        assert part in text
    assert 'did you mean "cover"' in problems(lambda: invoke("rules", "show", "covr"))[0].message


def test_a_new_rule_in_a_new_code_lints_and_its_examples_notice_every_change(tmp_path):
    options = ["--code", "acme", "--rules", tmp_path / "mine"]
    invoke("rules", "new", "seat", "--extends", "en1992", *options)
    assert invoke("rules", "lint", *options).exit_code == 0
    assert "(100 %)" in invoke("rules", "test", "--mutate", *options).stdout


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["../seat", "--code", "sp63"], "cannot be an id"),
        (["code", "--code", "sp63"], "cannot be an id"),
        (["cover", "--code", "sp63"], "already"),
        (["seat", "--code", "sp36"], "--extends"),
    ],
)
def test_a_rule_that_could_not_load_is_not_started(tmp_path, arguments, said):
    assert said in problems(lambda: invoke("rules", "new", *arguments, "--rules", tmp_path))[0].message
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("path", list(commands(get_command(app))), ids=" ".join)
def test_every_help_has_an_example_with_options_that_exist(path):
    text = invoke(*path, "--help").stdout
    example = re.search(r"Example: (checker .*?)\n\n", text, re.DOTALL)[1].split()
    assert example[1 : len(path) + 1] == list(path)
    assert [word for word in example if word.startswith("--") and f"\n  {word}" not in text] == []


@pytest.mark.parametrize(
    ("line", "offered"),
    [
        ("checker check p.yaml --code sp6", ["sp63"]),
        ("checker rules show least-li", ["least-links"]),
    ],
)
def test_the_shell_completes_codes_and_rules(line, offered):
    words = {"_CHECKER_COMPLETE": "complete_bash", "COMP_WORDS": line, "COMP_CWORD": str(len(line.split()) - 1)}
    assert run(env=os.environ | words).stdout.split() == offered
