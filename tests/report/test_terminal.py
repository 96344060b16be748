"""What `checker check` prints. Ratios of detailing are worked by hand in the comments."""

import json
import os
import pickle
import subprocess
import sys

import pytest
from support import PROJECTS, ROOT, beam, check_members, rule_of, terminal_text, write

import checker
from checker.i18n import use_language
from checker.report.terminal.check import print_summary
from checker.report.terminal.working import print_working
from checker.rules.tracing.assumptions import Assumption, could_change_verdict, distinct, wording

OWN_CODE = {
    "own/code.yaml": """
        title: Own
        types: [beam]
        not_covered: [{text: Wind, prominent: true}, {clause: 7.7, text: Paint}]
    """,
    "own/seat.yaml": """
        title: Length of the seat
        clause: "1.1"
        topic: detailing
        basis: text
        state: any
        inputs:
          seat: {unit: mm, text: Seat provided}
          gap: {unit: mm, default: 20 mm, taken_as: "The gap is {value} wide"}
          bedding: {choices: [dry, mortar], default: dry, safe_side: true, taken_as: {dry: The seat is dry}}
          notched: {kind: boolean, default: false, text: whether the end is notched}
        assume:
          - {text: slope is not given, taken_as: The seat is level}
          - {text: Friction is not counted, safe_side: true}
        steps:
          least:
            formula: gap + (80 mm if bedding == "dry" else 60 mm) + (9 mm if notched else 0 mm)
            text: Least seat
        check: seat >= least
    """,
}


def printed(result, width=200, lang="en", units="si", how=print_summary, **options):
    with use_language(lang, units):
        return terminal_text(how, result, width=width, **options)


def words(text):
    return " ".join(text.split())


@pytest.fixture(scope="module")
def seats(tmp_path_factory):
    rules = write(tmp_path_factory.mktemp("rules"), OWN_CODE)

    def check(*changes):
        members = [{"id": f"S{n}", "type": "beam"} | own for n, own in enumerate(changes, 1)]
        return checker.check({"code": "own", "members": members}, rules=rules, only="detailing", brief=True)

    return check


@pytest.fixture(scope="module")
def floor_beam():
    return checker.check(PROJECTS / "floor-beam.yaml", brief=True)


def test_strength_leads_though_a_detailing_ratio_is_higher(floor_beam):
    text, ratios = printed(floor_beam), floor_beam.members[0].utilisations
    assert ratios["detailing"] > ratios["strength"]
    assert f"PASS  strength {ratios['strength']:.2f}, service {ratios['service']:.2f}, detailing" in text
    order = ["Strength", "Section strength by the deformation model", "Service", "crack width", "Detailing", "Cover"]
    assert sorted(order, key=text.index) == order
    assert "deformation-model" not in text


def test_section_strength_shows_its_moment_and_its_resistance():
    # The capacity is 220.3 kN*m by structuralcodes.
    text = printed(check_members(beam(), only="section-strength", brief=True))
    assert "M 200 <= 220.3 kN*m" in text and " N " not in text


def test_brief_still_names_the_check_that_governs_strength(floor_beam):
    text = printed(floor_beam, brief=True)
    assert "in B1: Section strength by the deformation model" in text
    assert "Cover" not in text and "Assumed" not in text


@pytest.mark.parametrize("width", [60, 80, 120])
@pytest.mark.parametrize(("lang", "units"), [("en", "si"), ("ru", "tf-cm")])
def test_no_line_is_wider_than_the_console(width, lang, units):
    weak = beam(id="a long name " * 5, forces=[{"case": "long case " * 9, "My": "300 kN*m", "Vz": "90 kN"}])
    text = printed(check_members(weak, beam(), brief=True, lang=lang, by="element"), width, lang, units)
    assert max(map(len, text.splitlines())) <= width
    assert "[deformation-model]" in text


def test_a_failure_has_its_figures_its_id_and_its_reason_in_words(seats):
    # 20 + 80 mm are needed.
    text = words(printed(seats({"seat": "80 mm"})))
    assert "1.25 Length of the seat (1.1) 100 > 80 mm FAIL [seat] Least seat > Seat provided" in text
    assert "10 > 8 cm" in printed(seats({"seat": "80 mm"}), units="tf-cm")


def test_a_stand_in_that_does_not_hold_says_so_in_words():
    bars = [{"face": "bottom", "count": 4, "diameter": "20 mm", "axis": "30 mm"}]
    text = words(printed(check_members(beam(bars=bars, exposure="XC1"), code="snb", only="detailing", brief=True)))
    reason = text.partition("NOT CHECKED [cover] ")[2].partition(". This is a stand-in")[0]
    assert " > " in reason and "_" not in reason and len(reason) < 150


def test_a_ratio_does_not_stand_alone_for_a_group_that_is_partly_unchecked():
    sheared = beam(
        stirrups={"legs": 2, "diameter": "8 mm", "spacing": "150 mm"}, forces=[{"My": "99 kN*m", "Vz": "200 kN"}]
    )
    text = words(printed(check_members(sheared, only=["section-strength", "shear"], brief=True)))
    assert "(incomplete)" in text.partition("Strength")[0]
    assert "NOT CHECKED [shear-resistance] needs stirrups.steel" in text


def test_assumptions_stand_once_under_the_members_that_they_concern(seats):
    text = words(printed(seats({"seat": "150 mm"}, {"seat": "150 mm", "gap": "5 mm"}, {"seat": "150 mm"})))
    common, _, some = text.partition("Assumed for all members")[2].partition("Assumed for S1, S3")
    assert "The seat is level" in common and "Whether the end is notched: no [notched]" in common
    assert some.startswith(" - The gap is 20 mm wide [gap]")
    assert text.count("The seat is level") == 1


def test_an_assumption_on_the_safe_side_is_shown_only_where_its_check_does_not_pass(seats):
    passing = seats({"seat": "150 mm"})
    assert "dry" not in printed(passing) and "Friction" not in printed(passing)
    assert "`checker explain` lists: 2" in printed(passing)
    assert "The seat is dry [bedding]" in printed(passing, how=print_working)
    mixed = words(printed(seats({"seat": "150 mm"}, {"seat": "90 mm"})))
    assert "Assumed for S2 - Friction is not counted - The seat is dry [bedding]" in mixed


def test_an_assumption_that_one_check_marks_safe_and_another_does_not_is_shown():
    safe = Assumption("text", "words", safe_side=True)
    assert [could_change_verdict(*distinct(pair)) for pair in ([safe, "text"], ["text", safe], [safe, safe])] == [
        True,
        True,
        False,
    ]
    copy = pickle.loads(pickle.dumps(safe))
    assert (copy, wording(copy), could_change_verdict(copy)) == ("text", "words", False)


def test_json_keeps_its_sentences_and_its_keys(seats):
    data = seats({"seat": "150 mm"}).to_dict()
    member = data["members"][0]
    assert "bedding is not given and is taken as dry" in member["assumptions"]
    assert {type(text) for text in member["assumptions"]} == {str}
    assert "sides" not in member["checks"][0]
    assert {"code": "own", "clause": None, "text": "Wind"} in data["not_covered"]


def test_a_large_run_keeps_the_assumptions_of_members_that_are_not_shown(seats):
    members = [{"seat": "90 mm", "gap": "20 mm"}] * 41 + [{"seat": "900 mm"}]
    text = words(printed(seats(*members)))
    assert "41 FAIL Length of the seat [seat]" in text
    assert "Assumed for S42 - The gap is 20 mm wide" in text
    assert "S8 and 33 more" in text


def test_a_large_run_prints_assumptions_that_differ_only_in_figures_as_one():
    members = [beam(id=f"B{n}", settings={"en1992": {"f_cd": f"{15 + n / 10} MPa"}}) for n in range(41)]
    text = printed(check_members(*members, only="section-strength", brief=True))
    assert text.count("f_cd =") == 1
    assert "(so for B0; the figures differ between members)" in text


def test_check_names_the_prominent_gaps_and_explain_all_of_them(seats):
    result = seats({"seat": "150 mm"})
    assert "- Wind" in printed(result) and "Paint" not in printed(result)
    assert "- Paint (7.7)" in printed(result, how=print_working)


def test_the_plain_item_of_a_list_is_not_named_by_its_formula():
    bars = [{"face": "bottom", "diameter": "16 mm", "spacing": "300 mm", "axis": "35 mm"}]
    slab = beam(
        type="slab", section={"shape": "rectangle", "b": "1 m", "h": "200 mm"}, bars=bars, forces=[{"My": "20 kN*m"}]
    )
    found = rule_of(check_members(slab, only="detailing", brief=True).members[0], "slab-bar-spacing")
    assert (found.status, found.item) == ("fail", None)


@pytest.mark.parametrize(
    ("encoding", "shown"),
    [("cp866", "Щит ЖБ-1 d12 e"), ("cp1252", "Shchit ZHB-1 Ø12 é"), ("ascii", "Shchit ZHB-1 d12 e")],
)
def test_a_name_in_cyrillic_is_readable_on_any_console(tmp_path, encoding, shown):
    member = beam(id="Щит ЖБ-1 Ø12 é", forces=[{"case": "Щщ " * 30, "My": "9 kN*m"}])
    write(tmp_path, {"p.yaml": json.dumps({"code": "en1992", "checks": ["section-strength"], "members": [member]})})
    command = [sys.executable, "-m", "checker", "check", tmp_path / "p.yaml"]
    settings = os.environ | {"PYTHONIOENCODING": encoding, "COLUMNS": "80"}
    text = subprocess.run(command, capture_output=True, cwd=ROOT, env=settings, check=True).stdout.decode(encoding)
    assert shown in text
    assert max(map(len, text.splitlines())) <= 80
