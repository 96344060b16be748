"""Past a limit the refusal is clear, within caps on memory and time; a damaged file gives a result or an error."""

import json
import os
import re
import sys
import zipfile
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from support import PROJECTS, run, write

import checker
from checker.inputs.files import write_whole

BEAM = (PROJECTS / "beam.yaml").read_text("utf-8")
OWN = {"rules/own/code.yaml": "title: Own\ntypes: [beam]", "p.yaml": BEAM.replace("code: sp63", "code: own")}
RULE = "topic: section-strength\ncheck: x <= 1\n"
LAUGHS = "a0: &a0 [x, x, x]\n" + "".join(f"a{i}: &a{i} [{', '.join([f'*a{i - 1}'] * 9)}]\n" for i in range(1, 12))
POINTS = [[i, i * i] for i in range(2001)]
ACTIONS = "".join(f"\n      - {{name: W{i}, kind: wind, reversible: true, My: 1 kN*m}}" for i in range(40))
LISTS = "lists: {p: {count: 2000}, r: {count: 2000}, s: {count: 2000}}\nsteps:\n"
LISTS += "".join(f"  {name}_i: {{over: {name}, formula: cumsum(1)}}\n" for name in "prs")
LISTS += "  x: p_i * r_i * s_i\nover: [p, r, s]"
DOUBLING = "steps:\n  v: 1\n  w0: v\n  x: w20\n" + "".join(
    f"  a{i}: {{formula: w{i}, with: {{v: v + 1}}}}\n"
    f"  b{i}: {{formula: w{i}, with: {{v: v + 2}}}}\n  w{i + 1}: a{i} + b{i}\n"
    for i in range(20)
)


def capped():
    import resource

    resource.setrlimit(resource.RLIMIT_AS, (2 * 10**9,) * 2)
    resource.setrlimit(resource.RLIMIT_CPU, (40, 40))


def refusal(folder, *more):
    rules = ["--rules", folder / "rules"] if (folder / "rules").is_dir() else []
    environment = os.environ | {"OPENBLAS_NUM_THREADS": "1"}
    done = run("check", folder / "p.yaml", *rules, *more, preexec_fn=capped, env=environment)
    assert (done.returncode, done.stdout, "Traceback" in done.stderr) == (2, "", False), done.stderr[-500:]
    return done.stderr


needs_caps = pytest.mark.skipif(sys.platform != "linux", reason="the caps on memory and time are Linux's")


@needs_caps
@pytest.mark.parametrize(
    ("files", "said"),
    [
        ({"p.yaml": "#" * 32_000_001}, "over 32 MB"),
        ({"p.yaml": "members: " + "[" * 100 + "]" * 100}, "nested more than 40"),
        ({"p.yaml": LAUGHS}, "aliases expand"),
        ({"p.yaml": re.sub("{shape: .*", f"{{shape: polygon, unit: mm, points: {POINTS}}}", BEAM)}, "to 2000"),
        ({"p.yaml": BEAM.replace("area: 226 mm2", "count: 1e9, diameter: 1 mm")}, "1000 bars"),
        ({"p.yaml": BEAM + "    elements: 1-999999999"}, "2000000 elements"),
        ({"p.yaml": BEAM.partition("forces:")[0] + "actions:" + ACTIONS}, "more than 2000"),
        (OWN | {"rules/own/r.yaml": RULE + LAUGHS}, "aliases expand"),
        (OWN | {"rules/own/r.yaml": RULE + "steps: {x: " + "1 + " * 1000 + "1}"}, "over 2000 characters"),
        (OWN | {"rules/own/r.yaml": RULE + LISTS}, "too much work"),
        (OWN | {"rules/own/r.yaml": RULE + DOUBLING}, "too much work"),
        (OWN | {"rules/own/r.yaml": RULE + "steps: {x: !!python/object/apply:os.getcwd []}"}, "found a list"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_past_a_limit_the_refusal_is_clear(tmp_path, files, said):
    assert said in refusal(write(tmp_path, files))


@needs_caps
def test_a_workbook_that_unpacks_to_too_much_is_refused(tmp_path):
    with (
        zipfile.ZipFile(tmp_path / "t.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("x", "w") as entry,
    ):
        for _ in range(51):
            entry.write(bytes(10**7))
    assert "unpacks to over 500 MB" in refusal(write(tmp_path, {"p.yaml": BEAM}), "--forces", tmp_path / "t.xlsx")


def test_a_table_with_too_many_rows_or_faults_stops_early(tmp_path, monkeypatch):
    monkeypatch.setattr("checker.inputs.tables.reading.MAX_ROWS", 100)
    for cell, said in (("1", "more than 100 rows"), ("x", "reading stopped")):
        write(tmp_path, {"t.csv": "member,My (kN*m)\n" + f"B1,{cell}\n" * 200})
        with pytest.raises(checker.InputError, match=said):
            checker.check(PROJECTS / "beam.yaml", forces=tmp_path / "t.csv")


@pytest.mark.parametrize("mishap", [KeyboardInterrupt(), OSError(28, "No space left on device")])
def test_an_interruption_or_a_full_disk_leaves_the_old_file_and_no_other(tmp_path, monkeypatch, mishap):
    def write_half(path, content):
        with path.open("wb") as stream:
            stream.write(content[:2])
        raise mishap

    write(tmp_path, {"out.txt": "old"})
    monkeypatch.setattr(Path, "write_bytes", write_half)
    with pytest.raises(type(mishap)):
        write_whole(tmp_path / "out.txt", b"the new content")
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"out.txt": "old"}


SOUND_RULE = """\
topic: section-strength
applies: type in ("beam", "slab")
over: axes
inputs: {seat: {unit: mm, default: 2 * b}}
tables: {t: {down: {unit: mm, between: linear}, columns: {k: ""}, rows: {100: 1.5, 300: 2}}}
valid: [{if: h > 0, otherwise: "h is {h}"}]
steps:
  k: {table: t, row: h}
  s: {over: bars, where: bar_z < 0, formula: sum(bar_area), unit: mm2}
  c: {cases: [{if: M > 0, then: 1}, {else: 2}], with: {My: My_l}}
  x: {search: {root: x^2 - k, from: 0, to: 3}}
  f: {formula: sqrt(seat), empirical: {seat: mm}, unit: MPa}
check: abs(M) <= c * x * f * s * h
"""
SOUND_TABLE = "Units: kN, m\nmember;case;state;long_term;N;My (kN*m)\nB1;a;ultimate;0,5;-1,5;10\n;b;frequent;;0;2e0\n"
SCRAPS = [
    "",
    "0",
    "-1",
    "1e30",
    "1e-30",
    "nan",
    "true",
    "null",
    "[]",
    "{}",
    "[[1]]",
    "{a: 1}",
    "*x",
    "x",
    "bars",
    "cases",
    "mm",
]
SCRAPS += ["é\x1b", '"', ",", ";", ":", "\n", "\t", "\n  - ", "(", "{h}", "^", "9" * 400]
edits = st.lists(
    st.tuples(st.integers(0, 10_000), st.sampled_from(SCRAPS) | st.integers(0, 10_000)), min_size=1, max_size=2
)
damaging = settings(
    max_examples=80,
    deadline=None,
    derandomize=True,
    database=None,
    suppress_health_check=list(HealthCheck),
)


def damaged(text, changes):
    """Each change puts a scrap, or another of the text's own words, in the place of a word or a bracketed group."""
    words = re.split(
        r"(\{[^{}]*\}(?=\n)|[\w.*]+)" if changes[0][0] % 4 == 0 else r"([\w.*]+)", re.sub(r"#.*\n", "\n", text)
    )
    for place, new in changes:
        words[1 + 2 * (place * 7919 % (len(words) // 2))] = (
            new if isinstance(new, str) else words[1 + 2 * (new % (len(words) // 2))]
        )
    return "".join(words)


def assert_result_or_clear_error(*arguments, **options):
    try:
        result = checker.check(*arguments, **options)
    except checker.InputError as error:
        assert error.problems and all(problem.file and problem.message for problem in error.problems)
    else:
        assert json.loads(json.dumps(result.to_dict(), allow_nan=False))["status"] in ("pass", "fail", "not-checked")


@damaging
@given(st.sampled_from(["beam", "column", "flat-slab", "brick-pier"]), edits)
def test_a_damaged_project_gives_a_result_or_a_clear_error(tmp_path, name, changes):
    write(tmp_path, {"p.yaml": damaged((PROJECTS / f"{name}.yaml").read_text("utf-8"), changes)})
    assert_result_or_clear_error(tmp_path / "p.yaml")


@damaging
@given(edits)
def test_a_damaged_rule_gives_a_result_or_a_clear_error(tmp_path, changes):
    write(
        tmp_path,
        OWN
        | {
            "p.yaml": re.sub(r"settings:\n(  .*\n)+", "", OWN["p.yaml"]),
            "rules/own/r.yaml": damaged(SOUND_RULE, changes),
        },
    )
    assert_result_or_clear_error(tmp_path / "p.yaml", rules=tmp_path / "rules")


@damaging
@given(edits)
def test_a_damaged_table_gives_a_result_or_a_clear_error(tmp_path, changes):
    write(tmp_path, {"t.csv": damaged(SOUND_TABLE, changes)})
    assert_result_or_clear_error(PROJECTS / "beam.yaml", forces=tmp_path / "t.csv")


def test_the_files_that_get_damaged_are_sound_to_begin_with(tmp_path):
    write(tmp_path, OWN | {"rules/own/r.yaml": SOUND_RULE, "t.csv": SOUND_TABLE})
    result = checker.check(tmp_path / "p.yaml", rules=tmp_path / "rules", forces=tmp_path / "t.csv")
    assert result.status in ("pass", "fail")
