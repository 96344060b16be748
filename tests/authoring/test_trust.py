"""The pages of coverage and verification, and the changes that examples should notice."""

import re
from pathlib import Path

import pytest
from support import ROOT, invoke, problems, write

from checker.authoring import mutation
from checker.authoring.examples import examples_of
from checker.authoring.lint_examples import lint_examples
from checker.authoring.pages import pages
from checker.rules.packs.catalogue import Catalogue, shipped

CODE = "title: Own\ntypes: [beam]\nnot_covered: [{clause: '9', text: Pads | <b>shims}]\n"
RULE = """
title: Seat
clause: "4.2"
topic: detailing
state: any
inputs:
  seat: {unit: mm}
steps:
  least: {formula: "max(h / 3, 120 mm)", unit: mm}
check: seat >= least
examples:
  - {origin: a handbook, printed: {least: 21 cm},
     given: {h: 600 mm, seat: 150 mm}, expect: {status: fail, least: 200 mm}}
"""


def own(folder, rule=RULE):
    catalogue = Catalogue([write(folder, {"own/code.yaml": CODE, "own/seat.yaml": rule})])
    pack = catalogue.pack("own")
    return catalogue, next(examples_of(pack, catalogue.vocabulary, pack.files.rules))


def test_the_pages_are_current():
    for name, text in pages(shipped(), shipped().files).items():
        is_current = (ROOT / "docs" / name).read_text("utf-8") == text
        assert is_current, f"docs/{name} is stale; run: checker rules pages docs"


def test_the_pages_hold_the_gaps_as_plain_text_and_our_figure_in_the_printed_unit(tmp_path):
    made = pages(own(tmp_path)[0], ["own"])
    assert r"| 9 | Pads \| \<b\>shims |" in made["coverage.md"]
    assert "| least | 21 cm | 20 cm | -4.8 % |" in made["verification.md"]


def test_the_command_replaces_its_own_pages_and_no_others(tmp_path):
    arguments = ["rules", "pages", str(tmp_path), "--code", "sp20"]
    assert [invoke(*arguments).exit_code for _ in range(2)] == [0, 0]
    (tmp_path / "coverage.md").write_text("mine")
    assert "coverage.md" in str(problems(lambda: invoke(*arguments))[0])
    assert (tmp_path / "coverage.md").read_text() == "mine"


def test_a_printed_figure_that_differs_needs_a_note(tmp_path):
    assert [p.message for p in lint_examples(own(tmp_path)[1])] == ['ours is 20; say why in a "note"']
    assert lint_examples(own(tmp_path, RULE.replace("printed:", "note: a slip, printed:"))[1]) == []


def test_only_a_bound_that_never_governs_goes_unnoticed_and_the_rule_is_left_as_it_was(tmp_path):
    _, file = own(tmp_path)
    found = list(mutation.mutants(file))
    assert len(found) == 5
    assert [m.change.message for m in found if not m.noticed] == [
        'no example notices "120 mm" changed to "132 mm": max(h / 3, 132 mm)'
    ]
    assert file.still_agree()


@pytest.mark.parametrize(("code", "rule"), [("en1992", "torsion-spacing"), ("snb", "shear-in-two-planes")])
def test_remembering_what_a_change_does_not_touch_gives_the_same_as_working_all_again(code, rule, monkeypatch):
    def noticed():
        pack = shipped().pack(code)
        (file,) = examples_of(pack, shipped().vocabulary, [d for d in pack.files.rules if Path(d.file).stem == rule])
        return [mutant.noticed for mutant in mutation.mutants(file)]

    quick = noticed()
    monkeypatch.setattr(mutation, "_forget", lambda file, _: file.scopes.invalidate(lambda *_: True))
    assert quick == noticed()
    assert any(quick)


@pytest.mark.parametrize(
    ("seat", "says", "faults"),
    [
        ("150 mm", "[narrow]", []),
        ("250 mm", "[]", []),
        ("150 mm", "[]", ['the rule also says "A narrow seat of 150 mm"']),
        ("250 mm", "narrow", ['no assumption or warning holds "narrow"']),
    ],
)
def test_an_example_holds_a_rule_to_its_warnings(tmp_path, seat, says, faults):
    rule = RULE.partition("examples:")[0] + "warn: [{if: seat < 200 mm, text: 'A narrow seat of {seat}'}]\n"
    _, file = own(tmp_path, rule + f"examples: [{{given: {{h: 600 mm, seat: {seat}}}, expect: {{says: {says}}}}}]")
    assert [problem.message for problem in file.problems()[0]] == faults


def test_the_reference_gives_a_keys_unit_default_and_readers_under_its_files_title(tmp_path):
    rule = RULE.replace("seat: {unit: mm}", "seat: {unit: mm, default: h / 4, text: length of <b>the seat}")
    catalogue = own(tmp_path, rule.replace("state: any", "state: any\ntypes: [beam]"))[0]
    write(tmp_path, {"own/code.yaml": "title: Own\ntypes: [beam, slab]\nsettings: {k: {default: 2, text: A factor}}\n"})
    made = pages(Catalogue(catalogue.folders), ["own"])
    assert (
        r"| `seat` | Length of \<b\>the seat | `mm` | `h / 4` | own (beam) |" in made["inputs.md"].split("## Seat")[1]
    )
    assert "| `k` | A factor | a number | `2` |  |" in made["settings.md"]


def test_no_description_of_an_input_or_setting_leans_on_the_one_before_it():
    reference = "".join((ROOT / "docs" / name).read_text("utf-8") for name in ("inputs.md", "settings.md"))
    assert re.findall(r"^\| `[^|]+\| (?:Its|Their|The same)\b[^|]*", reference, re.M) == []


def test_every_shipped_input_has_a_subject_and_every_subject_names_real_inputs():
    subjects = [entry for document in shipped().files["common"].shared for entry in document.each("subjects")]
    named = {key.text() for subject in subjects for key in subject.each("inputs")}
    inputs = {key: field for key, field in shipped().inputs.items() if "derived" not in field.flags}
    assert named <= inputs.keys()
    files = {inputs[key].node.file for key in named}
    assert [key for key, field in inputs.items() if field.node.file not in files] == [], (
        "see codes/common/reports/subjects.yaml"
    )
