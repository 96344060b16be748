"""Batches in worker processes: the same results as in one process, and no worker left behind."""

import os
import pickle
import signal
import subprocess
import sys
from contextlib import closing
from functools import partial
from multiprocessing import active_children

import pytest
from support import PROJECTS, beam, write

import checker
from checker.i18n import use_language
from checker.inputs.errors import InputError
from checker.jobs import workers
from checker.jobs.check import batches, opening
from checker.jobs.check.job import open_job
from checker.jobs.compare.job import compare_runs, run_codes
from checker.jobs.design.job import Designer
from checker.jobs.workers import BATCH_ROWS, WorkerError, Workers
from checker.rules.packs.catalogue import shipped

OWN_CODE = {"own/code.yaml": "title: Own\nextends: en1992\nquantities:\n  f_cd: {formula: f_ck / 2, unit: MPa}"}
DRAFT = """
code: en1992
checks: [section-strength]
members:
  - id: B1
    type: section
    concrete: {class: C30/37, f_ck: 28 MPa}
    steel: B500B
    section: {shape: rectangle, b: 300 mm, h: 500 mm}
    bars: [{face: bottom, count: 3, diameter: auto, axis: 50 mm}]
    forces: [{My: 150 kN*m}]
"""
SCRIPT = """
import sys, time
from functools import partial
from checker.jobs.workers import BATCH_ROWS, Workers
from checker.rules.packs.catalogue import shipped

print("started", flush=True)
busy = partial(exec, "import os, time; os.write(1, b'busy\\\\n'); time.sleep(100)", {})
list(Workers(shipped(), 2).map([busy, busy], 2 * BATCH_ROWS))
"""


def test_check_compare_and_design_give_the_same_in_slices_and_workers(tmp_path, monkeypatch):
    rows = (
        f"{name},{i},{-7 * (i * 37 % 101)},{i * 53 % 199}\n" for name in "AB" for i in range(10 + 20 * (name == "A"))
    )
    write(tmp_path, {"t.csv": "member,case,N (kN),My (kN*m)\n" + "".join(rows), "draft.yaml": DRAFT})
    members = [beam(id=name, type="section", forces=None) for name in "AB"] + [beam(id="C", concrete=None)]
    rules = write(tmp_path / "rules", OWN_CODE)
    job = open_job({"members": members}, only="section-strength", forces=tmp_path / "t.csv", rules=rules)
    designer = Designer(tmp_path / "draft.yaml")
    designer.catalogue = designer.job.catalogue = job.catalogue
    steps = []

    def results(pool):
        runs = run_codes(job, ["own", "en1992:gamma_c=1.2"], workers=pool)
        comparison = compare_runs(runs, workers=pool)
        verdicts = [(c.rule, c.status, c.case, c.reason) for m in runs[0].result.members for c in m.checks]
        figures = [part.change for m in comparison.members for topic in m.topics for part in topic.causes]
        figures += [member.utilisation for run in runs for member in run.result.members]
        return verdicts, figures, designer.design(["own"], pool).designs[0].content

    with use_language("ru"), closing(Workers(job.catalogue, 2, lambda *step: steps.append(step))) as pool:
        verdicts, figures, design = results(Workers())
        monkeypatch.setattr(workers, "BATCH_ROWS", 12)
        monkeypatch.setattr(batches, "BATCHES_A_WORKER", 0.1)
        assert results(pool) == (verdicts, pytest.approx(figures, abs=1e-5), design)
        assert len(active_children()) == 2
        assert "не задано: concrete" in [reason for *_, reason in verdicts]
        assert (41, 41) in steps
        with pytest.raises(InputError, match="nowhere"):
            list(pool.map([partial(open_job, PROJECTS / "nowhere.yaml")], 40))
    assert not active_children()


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({}, None),
        ({"columns": {"My": {"column": "My", "sign": -1}, "cases": {"1*": "ignore", "*": "ultimate"}}}, None),
        ({"columns": {"My": "Moment"}}, 'has no column "Moment"'),
        ({"columns": {"Mu": "My"}}, "unknown key"),
        ({"columns": {"Mu": "My"}, "units": "cubits"}, "cubits"),
    ],
)
def test_a_table_that_a_worker_reads_gives_what_it_gives_here(tmp_path, monkeypatch, change, fault):
    rows = "".join(f"{'AB'[i % 2]},{i},{-7 * (i * 37 % 101)},{i * 53 % 199}.5,a\n" for i in range(17_000))
    table = write(tmp_path, {"t.csv": "member,case,N (kN),My (kN*m),note\n" + rows}) / "t.csv"
    project = {"code": "en1992", "members": [beam(id=name, type="section", forces=None) for name in "AB"], **change}
    monkeypatch.setattr(opening, "BYTES_A_WORKER", 1000)
    begun, meanwhile = [], Workers.meanwhile
    monkeypatch.setattr(Workers, "meanwhile", lambda *given: begun.append(1) or meanwhile(*given))

    def outcome(cores):
        try:
            return checker.check(project, only="section-strength", forces=table, cores=cores, brief=True).to_dict()
        except InputError as error:
            return error.problems

    here, there = outcome(1), outcome(2)
    assert there == here
    assert any(fault in problem.message for problem in here) if fault else here["warnings"]
    assert (len(begun), active_children()) == ("Mu" not in change.get("columns", ()), [])


def test_the_tasks_of_every_shipped_project_can_be_sent_to_a_worker():
    for path in PROJECTS.glob("*.yaml"):
        tasks = open_job(path).tasks(None)
        sent = pickle.loads(Workers(shipped())._pickled(partial(list, tasks)))()
        assert [(t.pack, t.member.values.keys(), t.size) for t in sent] == [
            (t.pack, t.member.values.keys(), t.size) for t in tasks
        ]


def test_a_worker_that_dies_ends_the_run_and_the_other_workers():
    calls = [partial(exec, "import time; time.sleep(100)", {}), partial(os._exit, 9)]
    with pytest.raises(WorkerError, match=r"ended unexpectedly \(exit status 9\)"):
        list(Workers(shipped(), 2).map(calls, 2 * BATCH_ROWS))
    assert not active_children()


@pytest.mark.skipif(sys.platform == "win32", reason="it sends POSIX signals")
@pytest.mark.parametrize("ending", ["Ctrl-C", "kill"])
def test_a_script_with_no_main_guard_runs_once_and_its_workers_end_with_it(tmp_path, ending):
    command = [sys.executable, write(tmp_path, {"script.py": SCRIPT}) / "script.py"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    interruptible = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    with subprocess.Popen(command, text=True, start_new_session=True, preexec_fn=interruptible, **pipes) as script:
        assert [script.stdout.readline() for _ in range(3)] == ["started\n", "busy\n", "busy\n"]
        os.killpg(script.pid, signal.SIGINT) if ending == "Ctrl-C" else script.kill()
        # The workers hold the pipes too, so these close only when all have ended.
        _, errors = script.communicate(timeout=60)
    assert errors.count("Traceback") == (ending == "Ctrl-C")
