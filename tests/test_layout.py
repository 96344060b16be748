"""The shape of the source: imports run one way, and the Python knows no design code."""

import re
import subprocess
import sys

from support import ROOT

from checker.rules.packs.catalogue import shipped


def test_imports_run_one_way():
    script = "import sys; from importlinter.cli import lint_imports; sys.exit(lint_imports(no_cache=True))"
    done = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout


def test_the_python_names_no_code_and_no_class():
    inputs = shipped().inputs
    words = [*shipped().codes, *inputs["concrete"].choices.labels, *inputs["steel"].choices.labels]
    named = re.compile(rf"""["']({"|".join(map(re.escape, words))})["']""")
    assert [path.name for path in (ROOT / "checker").rglob("*.py") if named.search(path.read_text("utf-8"))] == []
