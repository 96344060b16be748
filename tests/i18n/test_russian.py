"""`--lang ru` and `units: tf-cm`: everything for people changes, and nothing for scripts does."""

import json
import os
import re
import subprocess
import sys

import pytest
from support import PROJECTS, ROOT, beam, check_members, problems, run, terminal_text, write
from typer.testing import CliRunner

import checker
from checker.cli import app
from checker.i18n import language, use_language
from checker.inputs import notation
from checker.report.terminal.check import print_summary
from checker.report.terminal.working import print_working
from checker.report.wording import comparison, place

# Two Latin words in a row, a word that only a sentence has, or a Latin unit after a number.
ENGLISH = re.compile(
    r"(?<![\w.-])(?:[A-Za-z][a-z]+ [a-z]{2,}|the|is|are|of|not|and|or|for|with|has|if|else|needs|true|false|[Tt]able)"
    r"(?![\w.:(\[-])|\d (?:k?N|MN|MPa|mm|m|days?)\d?\b"
)
QUOTED = re.compile(r'"[^"]*"|`[^`]*`|checker [a-z -]+|\w+: (?:true|false)')
TEXTS = {"title", "clause", "reason", "assumptions", "warnings", "formula", "numbers", "text", "condition", "context"}


def english_in(text):
    return [line.strip() for line in text.splitlines() if ENGLISH.search(QUOTED.sub("", line))]


def without_own_words(text, path):
    """The titles and names that a project gives are its author's, in whatever language."""
    source = path.read_text("utf-8")
    own = re.findall(r'(?m)^title: "?([^"\n]+)', source) + re.findall(r'\b(?:case|name|id): "?([^,}"#\n]+)', source)
    for words in sorted(map(str.strip, own), key=len, reverse=True):
        text = text.replace(words, "Ы") if " " in words else text
    return text


def printed(result, lang="ru", units="si"):
    with use_language(lang, units):
        return "".join(terminal_text(printer, result, width=2000) for printer in (print_summary, print_working))


def texts_of(result):
    """The summary and each distinct text of the working, which would take long to print for a whole truss."""
    checks = [check for member in result.members for check in member.checks]
    with use_language("ru"):
        summary = terminal_text(print_summary, result, width=2000, brief=True)
        texts = {text for check in checks for text in (place(check), comparison(check))}
    for record in (*checks, *(step for check in checks for step in check.steps)):
        texts |= {value for key, value in vars(record).items() if key in TEXTS and value}
    texts |= {text for member in result.members for text in member.assumptions}
    return summary + "\n".join(sorted(texts))


def for_scripts(data):
    if isinstance(data, dict):
        return {key: for_scripts(value) for key, value in data.items() if key not in TEXTS}
    return list(map(for_scripts, data)) if isinstance(data, list) else data


def test_the_search_for_english_finds_it():
    assert len(english_in('needs bars\nверно: top face\nR_b = 14,5 MPa\nR_b = 14,5 МПа, ключ "no such key"')) == 3


@pytest.mark.parametrize("path", sorted(PROJECTS.glob("*.yaml")), ids=lambda path: path.stem)
def test_no_english_is_left_in_the_russian_output_of_an_example(path):
    assert english_in(without_own_words(texts_of(checker.check(path, lang="ru")), path))[:10] == []


def test_no_english_is_left_in_the_printed_working():
    result = check_members(beam(), code="sp63", only="section-strength", lang="ru")
    assert english_in(printed(result)) == []


@pytest.mark.parametrize("code", ["sp63", "snb", "en1992"])
def test_no_english_is_left_in_the_reasons_for_not_checking(code):
    members = [
        beam(forces=[{"My": "900 kN*m", "Vy": "5 kN", "T": "5 kN*m"}], concrete={"class": "C30/37"}),
        beam(id="B2", concrete=None),
        beam(id="C1", type="column", forces=[{"N": "100 kN"}]),
        beam(id="C2", type="column", length="30 m", effective_length="60 m", forces=[{"N": "-9000 kN"}]),
    ]
    result = check_members(*members, code=code, lang="ru")
    assert {check.status for member in result.members for check in member.checks} >= {"not-checked", "fail"}
    assert english_in(texts_of(result))[:10] == []


@pytest.mark.parametrize(
    "changes",
    [
        {"concrete": "C31/37"},
        {"lenght": "6 m"},
        {"length": "6"},
        {"length": "6 kN"},
        {"length": "-6 м"},
        {"length": "1,500 m"},
        {"length": "6 furlongs"},
        {"length": ["6 m"]},
        {"type": None},
        {"section": {"shape": "tee", "b": "300 mm", "h": "500 mm"}},
        {"bars": [{"face": "bottom", "count": 4, "diameter": "20 mm", "axis": "5 mm"}]},
        {"bars": [{"face": "perimeter", "count": 3, "diameter": "20 mm", "axis": "50 mm"}]},
        {"stirrups": {"legs": 2.5}},
        {"forces": [{"case": "1", "long_term": 2}]},
        {"forces": None, "actions": [{"name": "G"}]},
        {"checks": ["sheer"]},
        {"settings": {"en1992": {"alpha": "1"}}},
        {"elements": "9-1"},
    ],
    ids=str,
)
def test_bad_input_is_told_in_russian_at_the_same_place(changes):
    english, russian = (problems(lambda lang=lang: check_members(beam(**changes), lang=lang)) for lang in ("en", "ru"))
    assert [problem.key for problem in russian] == [problem.key for problem in english]
    assert all(re.search("[а-я]", problem.message) and not english_in(problem.message) for problem in russian), russian


RULE = "topic: detailing\nsteps:\n  x: {formula: '%s', unit: mm}\ncheck: x <= h\n"


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("project.yaml", "members: [{id: B1"),
        ("project.yaml", "members:\n\t- id: B1"),
        ("project.yaml", None),
        ("forces.csv", "member,My\nB1,5"),
        ("forces.csv", "member,My (kN*m)\nB9,5"),
        ("forces.csv", 'member,My (kN*m)\nB1,"5"x'),
        *(
            ("rules/en1992/own.yaml", RULE % formula)
            for formula in ("h + N", "zzz", "x", "sqrt(h, h)", "h = 2", "h * h")
        ),
        ("rules/en1992/own.yaml", "chek: h > 0\ntopic: detailing"),
    ],
)
def test_faults_of_files_tables_and_rules_are_told_in_russian(tmp_path, name, text):
    write(tmp_path, {} if text is None else {name: text})
    project = tmp_path / name if name == "project.yaml" else {"code": "en1992", "members": [beam()]}
    options = {key: tmp_path / name.split("/")[0] for key in ("forces", "rules") if name.startswith(key)}
    found = problems(lambda: checker.check(project, lang="ru", **options))
    assert all(re.search("[а-я]", problem.message) and not english_in(problem.message) for problem in found), found


def test_the_json_keeps_all_but_its_texts_in_every_language_and_unit_system(tmp_path):
    source = (PROJECTS / "floor-beam.yaml").read_text("utf-8")
    write(tmp_path, {"tonnes.yaml": source + "\nunits: tf-cm\n"})
    english = checker.check(PROJECTS / "floor-beam.yaml").to_dict()
    russian = json.loads(json.dumps(checker.check(tmp_path / "tonnes.yaml", lang="ru").to_dict()))
    assert for_scripts(russian) == for_scripts(english)
    assert all(re.search("[а-я]", check["title"]) for check in russian["members"][0]["checks"])


def test_a_language_ends_with_its_call_and_an_unknown_one_is_refused():
    check_members(beam(), lang="ru")
    assert language() == "en"
    assert problems(lambda: check_members(beam(), lang="de"))[0].message == 'unknown value "de"; use one of: en, ru'


def test_amounts_are_converted_by_standard_gravity():
    amounts = [(98.0665, "kN*m"), (14.5, "MPa"), (1256.6, "mm2"), (6.0, "m"), (0.00002, "")]
    with use_language("ru", "tf-cm"):
        shown = [notation.amount(*pair) for pair in amounts]
    assert shown == ["10 тс·м", "147,86 кгс/см²", "12,566 см²", "6 м", "0,00002"]


def test_a_formula_gets_commas_and_semicolons_but_its_names_and_labels_stay():
    with use_language("ru"):
        once = notation.formula('max(0.26 * h_0, 1.5 mm) if m in ("C2.5, x", "m") else 2 m')
        assert once == 'max(0,26 * h_0; 1,5 мм) если m из ("C2.5, x"; "m") иначе 2 м' == notation.formula(once)
        assert notation.citation("6.1.12 v, table 6.8, note 2") == "6.1.12 в, табл. 6.8, прим. 2"


@pytest.mark.parametrize(
    ("lang", "units", "wanted"),
    [
        ("en", "si", ["FAIL  1.0004", "500.2 mm > 500 mm", "= 3e-7"]),
        ("ru", "tf-cm", ["НЕ ВЫПОЛНЕНО  1,0004", "50,02 см > 50 см", "= 3e-7"]),
    ],
)
def test_a_narrow_failure_and_a_small_strain_keep_their_digits(tmp_path, lang, units, wanted):
    steps = "steps:\n  eps: 0.00015 mm / h\n  x: 1.0004 * h\n"
    write(tmp_path, {"en1992/own.yaml": f"topic: long-term\n{steps}check: x <= h and eps <= 1\n"})
    project = {"code": "en1992", "units": units, "members": [beam()]}
    text = printed(checker.check(project, rules=tmp_path, only="long-term", lang=lang), lang, units)
    assert [words for words in wanted if words not in text] == []


@pytest.mark.parametrize(
    ("encoding", "settings", "area"),
    [
        ("utf-8", {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0", "PYTHONIOENCODING": ""}, "см²"),
        ("cp866", {"PYTHONIOENCODING": "cp866"}, "см2"),
        ("cp1251", {"PYTHONIOENCODING": "cp1251"}, "см2"),
    ],
)
def test_russian_is_readable_on_a_stream_that_is_not_utf_8(tmp_path, encoding, settings, area):
    write(tmp_path, {"beam.yaml": (PROJECTS / "beam.yaml").read_text("utf-8") + "\nunits: tf-cm\n"})
    command = [sys.executable, "-m", "checker", "explain", tmp_path / "beam.yaml", "--lang", "ru"]
    done = subprocess.run(command, capture_output=True, cwd=ROOT, env=os.environ | settings, check=False)
    text = done.stdout.decode(encoding)
    assert (done.returncode, done.stderr) == (0, b"")
    assert area in text and "тс·м" in text and "\\" not in text


@pytest.mark.parametrize(
    "line",
    [
        "compare projects/beam.yaml --code sp63 --code en1992",
        "compare projects/beam.yaml --code sp63 --code en1992 --vary section.h=200..240mm --steps 2",
        "section projects/beam.yaml",
        "specimen projects/specimens.csv",
        "design projects/to-design/floor.yaml --only section-strength --output {folder}/new.yaml",
        "init {folder}/new.yaml --type column",
        "rules new own --code sp63 --rules {folder}",
    ],
    ids=lambda line: line.split()[0],
)
def test_every_other_command_speaks_russian(tmp_path, monkeypatch, line):
    monkeypatch.chdir(ROOT)
    arguments = [word.format(folder=tmp_path) for word in line.split()]
    done = CliRunner().invoke(app, [*arguments, "--lang", "ru"], env={"COLUMNS": "2000"})
    assert done.exit_code in (0, 1) and re.search("[а-я]", done.output), done.exception
    assert english_in(without_own_words(done.output, ROOT / arguments[1]) if "projects/" in line else done.output) == []
    assert language() == "en"


def test_the_parser_and_its_help_speak_russian_too():
    wrong, helped = run("check", "--lang", "ru", "--forse", "x"), run("check", "--lang=ru", "--help")
    assert (wrong.returncode, helped.returncode) == (2, 0)
    assert wrong.stderr.startswith("нет такого параметра: --forse")
    assert english_in(wrong.stderr + helped.stdout) == []
