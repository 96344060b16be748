"""A run imports only what its work needs, since start-up is most of a small check."""

import subprocess
import sys

from support import ROOT

LISTING = "import atexit, sys; from checker.cli import main; atexit.register(lambda: print(*sys.modules)); main()"
ON_REQUEST = {"checker.authoring", "docx", "lxml", "matplotlib", "openpyxl", "typst"}


def imported(*arguments, script=LISTING):
    command = [sys.executable, "-c", script, *arguments]
    return set(subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True).stdout.split())


def test_a_check_imports_neither_the_tools_for_authors_nor_a_library_of_the_reports():
    found = imported("check", "projects/beam.yaml")
    assert found & ON_REQUEST == set()
    assert {"numpy", "checker.jobs.check"} <= found


def test_a_plain_check_imports_nothing_that_only_other_work_needs():
    # The first run may have to fill the cache, which takes Pint and every solver.
    *_, found = (imported("check", "projects/floor-beam.yaml", "--brief") for _ in range(2))
    unwanted = {"pint", "scipy", "jsonschema", "numpy.ma", "rich.table", "checker.inputs.tables.reading"}
    unwanted |= {"checker.inputs.project.structure.reading", "checker.rules.working.tree", "checker.jobs.frame"}
    # Older releases of Rich bring their tables with the console.
    unwanted -= imported(script="import sys, rich.console; print(*sys.modules)")
    assert found & unwanted == set()
    assert "checker.rules.solvers.sections" in found


def test_matplotlib_is_not_imported_until_a_figure_is_rendered():
    script = "import sys, checker.cli, checker.report.section; sys.exit('matplotlib' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], cwd=ROOT, check=False).returncode == 0
