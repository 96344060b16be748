"""What the tests share."""

import io
import json
import shutil
import subprocess
import sys
import textwrap
from contextlib import chdir, redirect_stderr, redirect_stdout
from functools import cache
from pathlib import Path
from unittest.mock import patch

import pytest
import yaml
from jsonschema import Draft202012Validator
from rich.console import Console
from typer.testing import CliRunner

import checker
from checker import cli
from checker.rules.packs.catalogue import shipped
from checker.rules.packs.project_schema import project_schema

ROOT = Path(__file__).parents[1]
PROJECTS = ROOT / "projects"
PRETENSIONED = {
    "method": "pretensioned",
    "steel": "Y1860S7",
    "diameter": "12.5 mm",
    "area": "93 mm2",
    "stress": "1200 MPa",
}


def without_none(mapping):
    return {key: value for key, value in mapping.items() if value is not None}


def without(mapping, *keys):
    return {key: value for key, value in mapping.items() if key not in keys}


def rectangle(b, h):
    """A section with its sides in mm."""
    return {"shape": "rectangle", "b": f"{b} mm", "h": f"{h} mm"}


def beam(**changes):
    """A 300 x 500 beam as a member; a key given as None is left out."""
    member = {
        "id": "B1",
        "type": "beam",
        "concrete": "C30/37",
        "steel": "B500B",
        "section": {"shape": "rectangle", "b": "300 mm", "h": "500 mm"},
        "bars": [{"face": "bottom", "count": 4, "diameter": "20 mm", "axis": "50 mm"}],
        "forces": [{"case": "1", "My": "200 kN*m"}],
    }
    return without_none(member | changes)


def check_members(*members, code="en1992", **options):
    return checker.check({"code": code.partition(":")[0], "members": list(members)}, code, **options)


def members_by_id(result):
    return {member.id: member for member in result.members}


def objections(member):
    """The status of each rule that fails or is not checked."""
    return {check.rule: check.status for check in member.checks if check.status not in ("pass", "not-applicable")}


def rule_of(member, rule):
    """The result of one rule in a member's result."""
    (found,) = [check for check in member.checks if check.rule == rule]
    return found


def values(check):
    """A check's steps by name; of a name that was worked more than once, the plain one."""
    return {step.name: step.value for step in sorted(check.steps, key=lambda step: step.context is None)}


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
    return folder


def problems(action):
    with pytest.raises(checker.InputError) as caught:
        action()
    return caught.value.problems


def run_command(words, columns=120):
    """The exit status, the standard output and the errors of `checker`, started as the shell starts it."""
    out, errors = io.StringIO(), io.StringIO()
    with (
        patch.object(sys, "argv", words),
        patch.dict("os.environ", COLUMNS=str(columns)),
        redirect_stdout(out),
        redirect_stderr(errors),
    ):
        try:
            cli.main()
        except SystemExit as end:
            return end.code or 0, out.getvalue(), errors.getvalue()
    return 0, out.getvalue(), errors.getvalue()


def invoke(*arguments):
    """The command without its `main`, so that bad input is raised and not printed."""
    return CliRunner().invoke(cli.app, list(map(str, arguments)), catch_exceptions=False)


def terminal_text(printer, *arguments, width=200, **options):
    console = Console(file=io.StringIO(), width=width)
    printer(console, *arguments, **options)
    return console.file.getvalue()


@cache
def project_validator():
    return Draft202012Validator(project_schema(shipped().vocabulary))


def chromium():
    """The path of the browser. The test is skipped where there is none."""
    found = filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome")))
    return next(found, None) or pytest.skip("Chromium is not installed")


def read_yaml_file(path):
    """As `yaml.safe_load`, and many times as fast where libyaml is there."""
    return yaml.load(Path(path).read_text("utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))


def run(*arguments, **options):
    """The command, from the repository's root. With options for `subprocess`, it gets a process of its own."""
    command = [sys.executable, "-m", "checker", *map(str, arguments)]
    if not options:
        with chdir(ROOT):
            return subprocess.CompletedProcess(command, *run_command(command[2:], columns=80))
    return subprocess.run(command, capture_output=True, encoding="utf-8", cwd=ROOT, check=False, **options)


def run_json(*arguments):
    done = run(*arguments, "--format", "json")
    return done.returncode, json.loads(done.stdout)
