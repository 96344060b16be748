"""When things break, the status is never that of a verdict, one line says why, and nothing is left half written."""

import json
import marshal
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest
from support import ROOT, run

from checker.inputs.cache import _folder
from checker.jobs.workers import WorkerError

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="it uses Linux's signals, limits and /dev/full")

CHECK = ["check", ROOT / "projects" / "beam.yaml", "--only", "section-strength"]
# The real start and end of the command, round a body that stands in for the commands and loads at once.
STAND_IN = """
import os, signal, sys, types, checker
checker.cli = types.SimpleNamespace(main=lambda: exec(os.environ["BODY"], globals()))
from checker.__main__ import main
main()
"""
TYPER = "import typer; typer.run(lambda: {})"


def start(folder, *arguments, body=None, env=(), **streams):
    program = ["-c", STAND_IN] if body else ["-m", "checker"]
    variables = os.environ | {"PYTHONPATH": str(ROOT), "TMPDIR": str(folder), "BODY": body or ""} | dict(env)
    variables.pop("PYTHONUNBUFFERED", None)
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | streams
    return subprocess.Popen(
        [sys.executable, *program, *arguments], cwd=folder, env=variables, encoding="utf-8", **streams
    )


def ending(*arguments, **options):
    with start(*arguments, **options) as process:
        _, errors = process.communicate(timeout=120)
    return process.returncode, errors


@pytest.mark.parametrize("status", [0, 1, 2, 3])
def test_a_verdict_keeps_its_status(tmp_path, status):
    assert ending(tmp_path, body=f"sys.exit({status})") == (status, "")


@pytest.mark.parametrize(("lang", "said"), [("en", "internal error"), ("ru", "внутренняя ошибка")])
def test_an_internal_error_is_one_line_and_a_file_with_the_traceback(tmp_path, lang, said):
    status, errors = ending(tmp_path, "--lang", lang, body="1 / 0")
    (saved,) = tmp_path.iterdir()
    assert (status, errors.count("\n")) == (4, 1)
    assert errors.startswith(f"{said} (ZeroDivisionError)")
    assert errors.endswith(f" {saved}\n")
    assert "Traceback" in saved.read_text("utf-8")


@pytest.mark.parametrize("body", [TYPER.format("input()"), "raise BaseException", "sys.exit('why')"])
def test_other_ends_that_would_exit_with_one_are_internal_errors(tmp_path, body):
    status, errors = ending(tmp_path, body=body, stdin=subprocess.DEVNULL)
    assert (status, "internal error" in errors) == (4, True)


def test_a_traceback_that_cannot_be_saved_is_printed(tmp_path):
    body = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (20, 20)); raise ValueError('\\x1b[2J')"
    status, errors = ending(tmp_path, body=body, env={"PYTHONDONTWRITEBYTECODE": "1"})
    assert (status, list(tmp_path.iterdir())) == (4, [])
    assert "Traceback" in errors
    assert "\x1b" not in errors


def test_a_broken_installation_is_no_failing_member(tmp_path):
    (tmp_path / "yaml.py").write_text("raise ImportError('half installed')")
    assert ending(tmp_path, *CHECK) == (4, "the run has no result: 'ImportError: half installed'\n")


def test_running_out_of_memory_is_said(tmp_path):
    body = "import resource; resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30)); bytearray(2 << 30)"
    status, errors = ending(tmp_path, body=body)
    assert (status, errors.count("\n"), errors.startswith("memory ran out")) == (4, 1, True)


@pytest.mark.parametrize(("limit", "said"), [("1 << 40", "memory ran out"), ("-1", "internal error")])
def test_a_library_that_does_not_fit_under_a_memory_limit_is_no_internal_error(tmp_path, limit, said):
    body = f"import resource; resource.setrlimit(resource.RLIMIT_AS, ({limit}, -1))\n"
    status, errors = ending(tmp_path, body=body + "raise ImportError('a.so: failed to map segment from shared object')")
    assert (status, errors.startswith(said)) == (4, True)


def test_memory_that_runs_out_at_the_very_start_is_no_failing_member(tmp_path):
    program = """
import resource
from checker.__main__ import main
size = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (size + (1 << 20), -1))
main()
"""
    variables = os.environ | {"PYTHONPATH": str(ROOT), "TMPDIR": str(tmp_path)}
    assert (
        subprocess.run([sys.executable, "-c", program], env=variables, capture_output=True, check=False).returncode == 4
    )


def test_a_library_that_exits_by_itself_is_no_failing_member(tmp_path):
    """OpenBLAS does so when it gets no memory."""
    assert ending(tmp_path, body="import ctypes; ctypes.CDLL(None).exit(1)")[0] == 4


def test_a_lost_worker_is_no_result(monkeypatch):
    def lose(*_, **__):
        raise WorkerError("a worker ended")

    monkeypatch.setattr("checker.jobs.check.reporting.Run.of", lose)
    done = run(*CHECK)
    assert (done.returncode, done.stdout, done.stderr) == (4, "", "a worker ended\n")


@pytest.mark.parametrize(("name", "status"), [("SIGTERM", -signal.SIGTERM), ("SIGINT", 130)])
def test_a_signal_in_the_middle_of_writing_leaves_the_old_file_and_no_draft(tmp_path, name, status):
    body = f"""
from pathlib import Path
from checker.inputs.files import write_whole
signal.signal(signal.SIGINT, signal.default_int_handler)
Path.replace = lambda *_: signal.raise_signal(signal.{name})
write_whole(Path("report.html"), b"new")
"""
    (tmp_path / "report.html").write_text("old")
    assert ending(tmp_path, body=body) == (status, "")
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"report.html": "old"}


PRINTERS = ["print(1)", TYPER.format("typer.echo(1)"), "import rich; rich.print(1)"]


@pytest.mark.parametrize("body", [*PRINTERS, None])
def test_a_closed_pipe_ends_the_run_quietly(tmp_path, body):
    reader, writer = os.pipe()
    os.close(reader)
    with os.fdopen(writer, "w") as pipe:
        assert ending(tmp_path, *([] if body else CHECK), body=body, stdout=pipe) == (141, "")


@pytest.mark.parametrize("body", PRINTERS)
def test_a_full_disk_under_standard_output_is_said(tmp_path, body):
    with Path("/dev/full").open("w") as full:
        status, errors = ending(tmp_path, body=body, stdout=full)
    assert (status, errors.count("\n"), errors.startswith("cannot write the output")) == (4, 1, True)


def test_a_full_disk_under_both_streams_still_gives_the_status(tmp_path):
    with Path("/dev/full").open("w") as full:
        assert ending(tmp_path, body="print(1)", stdout=full, stderr=full)[0] == 4


def test_two_runs_at_once_on_a_damaged_cache_agree_with_a_sound_run_and_mend_it(tmp_path):
    expected = json.loads(run(*CHECK, "--format", "json").stdout)
    (cache := tmp_path / "cache").mkdir()
    # Each table of links keeps its heading and stays well-formed, but every name in it now has the first type.
    tables = {}
    for entry in _folder().glob("*.bin"):
        with entry.open("rb") as stream:
            heading, opening = stream.read(36), stream.read(12)
            if b"names" in opening:
                table = marshal.loads(opening + stream.read())
                entries = [(number, 0, needs) for number, _, needs in table["entries"]]
                tables[entry.name] = heading + marshal.dumps(table | {"entries": entries})
                (cache / entry.name).write_bytes(tables[entry.name])
            else:
                (cache / entry.name).symlink_to(entry)
    arguments = [*CHECK, "--format", "json", "--output", "report.json"]
    both = [start(tmp_path, *arguments, env={"CHECKER_CACHE": str(cache)}) for _ in range(2)]
    assert [json.loads(process.communicate(timeout=120)[0]) for process in both] == [expected, expected]
    assert json.loads((tmp_path / "report.json").read_text("utf-8"))["status"] == expected["status"]
    assert any((cache / name).read_bytes() != damaged for name, damaged in tables.items())
    assert list(tmp_path.rglob("*.part")) == []
