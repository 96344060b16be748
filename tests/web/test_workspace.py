"""The open project: its draft, saving it, and the forms made for it."""

import os
import re
from itertools import count

import pytest
from support import ROOT, problems, write

from checker import InputError
from checker.i18n import use_language, words
from checker.rules.packs.catalogue import open_catalogue, shipped
from checker.web import members
from checker.web.app import STATIC
from checker.web.calls import Calls
from checker.web.requests import OutOfDate
from checker.web.server import open_workspace

TEXT = """\
# Балка
code: sp63
members:
  - id: B1
    type: beam
    length: 5 m  # span
    concrete: B25
    steel: A500
    section: {shape: rectangle, b: 300 mm, h: 600 mm}
    bars: [{face: bottom, count: 3, diameter: 20 mm, axis: 50 mm}]
    forces: [{My: 100 kN*m}]
"""
NUMBERS = count()


def opened(path, rules=()):
    return Calls(open_workspace(path), open_catalogue(rules))


def edit(calls, *edits, writer="a", revision=None):
    numbered = [{"number": next(NUMBERS), "do": "set"} | own for own in edits]
    return calls.edit({"writer": writer, "revision": revision or calls.workspace.revision, "edits": numbered})


def length(value, **more):
    return {"keys": ["members", 0, "length"], "value": value, **more}


def save(calls, **more):
    return calls.save({"revision": calls.workspace.revision, **more})


@pytest.fixture
def path(tmp_path):
    (tmp_path / "p.yaml").write_text(TEXT, encoding="utf-8")
    return tmp_path / "p.yaml"


@pytest.mark.parametrize(("encoding", "line_end"), [("utf-8", "\n"), ("cp1251", "\r\n"), ("utf-16", "\r\n")])
def test_saving_keeps_the_encoding_the_line_ends_and_the_permissions(path, encoding, line_end):
    path.write_bytes(TEXT.replace("\n", line_end).encode(encoding))
    path.chmod(0o640)
    mode, calls = path.stat().st_mode, opened(path)
    edit(calls, length("6 m"))
    assert save(calls)["is_saved"]
    assert path.read_bytes() == TEXT.replace("5 m ", "6 m ").replace("\n", line_end).encode(encoding)
    assert (path.stat().st_mode, list(path.parent.iterdir())) == (mode, [path])


def test_a_field_that_is_emptied_and_typed_again_keeps_its_place_and_comment(path):
    edit(calls := opened(path), length(None, is_cleared=True), length("6 m"))
    assert calls.project.text == TEXT.replace("5 m ", "6 m ")


def test_what_was_typed_is_there_for_the_next_server_and_the_file_is_untouched(path):
    edit(opened(path), length("7 m"))
    calls = opened(path)
    assert ("length: 7 m" in calls.project.text, calls.state({})["is_saved"]) == (True, False)
    assert path.read_text("utf-8") == TEXT


def test_a_project_that_was_never_saved_is_there_for_the_next_server(tmp_path):
    opened(tmp_path).open({"code": "sp63", "type": "column"})
    assert opened(tmp_path).state({})["members"] == (("C1", "column"),)


def test_a_file_that_changed_on_disk_is_overwritten_only_in_the_version_that_was_asked_about(path):
    edit(opened(path), length("7 m"))
    path.write_text("# theirs\n" + TEXT, encoding="utf-8")
    asked = save(calls := opened(path))["conflict"]
    path.write_text("# theirs again\n" + TEXT, encoding="utf-8")
    again = save(calls, replacing=asked)["conflict"]
    assert path.read_text("utf-8").startswith("# theirs again")
    assert save(calls, replacing=again)["is_saved"]
    assert path.read_text("utf-8") == TEXT.replace("5 m ", "7 m ")


def test_saving_under_the_name_of_another_file_asks_first(path):
    (other := path.with_name("q.yaml")).write_text("theirs")
    assert "conflict" in save(opened(path), name="q.yaml")
    assert other.read_text() == "theirs"


def test_a_project_keeps_its_tables_when_it_is_saved_under_another_name(path):
    edit(calls := opened(path), {"do": "tables", "names": ["f.csv"]}, length("7 m"))
    save(calls, name="q.yaml")
    old, new = opened(path), opened(path.with_name("q.yaml"))
    assert (old.workspace.tables, new.workspace.tables) == (["f.csv"], ["f.csv"])
    assert (old.project.text, "7 m" in new.project.text) == (TEXT, True)


def test_a_draft_that_cannot_be_read_is_not_passed_over_in_silence(path):
    path.with_name(".p.yaml.page.json").write_text('{"tables": ["f.')
    assert "add its force tables again" in opened(path).state({})["warning"]


def test_a_project_whose_file_has_gone_is_a_draft_again(path):
    calls = opened(path)
    path.unlink()
    assert (calls.state({})["is_saved"], opened(path).project.text) == (False, TEXT)


def test_typing_is_kept_although_a_named_file_has_changed_meanwhile_and_ends_every_verdict(path):
    write(path.parent, {"curve.yaml": "a", "p.yaml": TEXT + "    measured_diagram: curve.yaml\n"})
    before = (calls := opened(path)).workspace.revision
    write(path.parent, {"curve.yaml": "ab"})
    assert calls.state({})["revision"] > before
    assert edit(calls, length("7 m"), revision=before)["touched"] is None
    assert "7 m" in calls.project.text


def test_with_a_table_a_member_has_its_verdict_and_a_warning_while_only_another_has_a_fault(path):
    def check(index):
        return calls.job("check", {"index": index, "revision": calls.workspace.revision})(lambda *_: None)

    # Three bars of 20 mm at 550 mm carry about 200 kN*m.
    write(path.parent, {"f.csv": "member,My (kN*m)\nB1,400\nB2,10\n"})
    narrowed = {"keys": ["checks"], "value": ["section-strength"]}
    edit(calls := opened(path), narrowed, {"do": "tables", "names": ["f.csv"]}, {"do": "copy", "index": 0})
    whole = check(0)
    edit(calls, {"keys": ["members", 1, "length"], "value": "long"})
    alone = check(0)
    assert (alone["status"], alone["checks"]) == ("fail", whole["checks"])
    assert [any("Other members have" in text for text in own["warnings"]) for own in (whole, alone)] == [False, True]
    assert problems(lambda: check(1))[0].key == "members[B2].length"
    edit(calls, {"do": "undo"}, {"keys": ["members", 1, "id"], "value": "B3"})
    assert "B2" in problems(lambda: check(0))[0].message


def test_a_bars_diameter_stays_in_millimetres_among_centimetres(path):
    edit(calls := opened(path), {"keys": ["units"], "value": "tf-cm"})
    groups = {own["key"]: own.get("fields", ()) for own in calls.form({"code": "sp63", "type": "beam"})["fields"]}
    units = {(key, f["key"]): f["unit"]["text"] for key, fields in groups.items() for f in fields if f.get("unit")}
    wanted = {("bars", "diameter"): "mm", ("stirrups", "diameter"): "mm", ("section", "diameter"): "cm"}
    assert wanted.items() <= units.items()


def test_a_save_that_fails_leaves_the_file_whole_and_the_draft_kept(path, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    edit(calls := opened(path), length("7 m"))
    monkeypatch.setattr(os, "fsync", full)
    assert "No space left" in problems(lambda: save(calls))[0].message
    assert path.read_text("utf-8") == TEXT
    assert sorted(own.name for own in path.parent.iterdir()) == [".p.yaml.page.json", "p.yaml"]


def test_a_change_on_disk_of_the_project_or_of_a_file_that_it_uses_ends_the_verdicts(path):
    write(path.parent, {"f.csv": "a", "curve.yaml": "a", "p.yaml": TEXT + "    measured_diagram: curve.yaml\n"})
    revisions = [edit(calls := opened(path), {"do": "tables", "names": ["f.csv"]})["revision"]]
    assert calls.state({})["revision"] == revisions[0]
    for name, text in {"f.csv": "ab", "curve.yaml": "ab", "p.yaml": TEXT}.items():
        write(path.parent, {name: text})
        revisions.append(calls.state({})["revision"])
    assert (len(set(revisions)), calls.project.text) == (4, TEXT)


def test_an_edit_that_is_sent_twice_is_made_once_and_a_tab_that_is_behind_is_refused(path):
    before = (calls := opened(path)).workspace.revision
    for _ in range(2):
        edit(calls, {"do": "copy", "index": 0, "number": 0}, revision=before)
    assert [member.id for member in calls.project.members] == ["B1", "B2"]
    with pytest.raises(OutOfDate):
        edit(calls, length("7 m"), writer="b", revision=before)


def test_an_input_of_a_users_pack_is_in_the_form_and_its_check_names_it(path):
    write(path.parent, {"rules/sp63/seat.yaml": (ROOT / "checker/cli/new-rule.yaml").read_text("utf-8")})
    calls = opened(path, [path.parent / "rules"])
    (field,) = (own for own in calls.form({"code": "sp63", "type": "beam"})["fields"] if own["key"] == "seat_length")
    assert (field["label"], field["unit"]["text"], field["rare"]) == ("Length of the seat", "mm", False)
    found = calls.job("check", {"index": 0, "revision": calls.workspace.revision})(lambda *_: None)
    assert [own["missing"] for own in found["checks"] if own["rule"] == "seat"] == [("seat_length",)]


def test_a_project_made_from_a_table_still_shows_its_cases_while_they_are_blank(tmp_path):
    def job(name, **data):
        return calls.job(name, {"revision": calls.workspace.revision, **data})(lambda *_: None)

    write(tmp_path, {"f.csv": "element,case,My (kN*m)\nB1,ULS,10\nB2,ULS,20\nC1,SLS,5\n"})
    edit(calls := opened(tmp_path), {"do": "tables", "names": ["f.csv"]})
    state = edit(calls, {"do": "text", "text": job("from-table", code="sp63", type="beam")["text"]})
    assert (state["members"], calls.elements({})["elements"]) == ((("B", "beam"), ("C", "beam")), ["B1, B2", "C1"])
    found = job("tables")
    assert [(case["name"], case["rows"], case["state"]) for case in found["cases"]] == [("ULS", 2, ""), ("SLS", 1, "")]
    assert [fault["key"] for fault in found["faults"]] == ["columns.cases.ULS", "columns.cases.SLS"]


def test_a_pass_is_not_shown_without_the_topics_left_out_and_the_values_replaced(path):
    path.write_text(TEXT + "checks: [section-strength]\nsettings: {sp63: {R_b: 20 MPa}}\n", encoding="utf-8")
    calls = opened(path)
    for name in ("check", "all"):
        found = calls.job(name, {"index": 0, "revision": calls.workspace.revision})(lambda *_: None)
        leads = [text.partition(":")[0] for text in found["warnings"]]
        assert found["status"] == "pass"
        assert {"Topics left out at the user's request", "Values given in place of the code's"} <= {*leads}


def test_a_section_is_drawn_to_scale_although_its_forces_have_a_fault(path):
    edit(calls := opened(path), {"keys": ["members", 0, "forces", 0, "My"], "value": "much"})
    (drawing,) = calls.values({"index": 0})["drawings"]
    assert sorted(map(tuple, drawing["items"][0][1][0])) == [(-150, -300), (-150, 300), (150, -300), (150, 300)]
    assert sorted(own[1:4] for own in drawing["items"] if own[0] == "bar") == [[y, -250, 20] for y in (-100, 0, 100)]


@pytest.mark.parametrize("name", ["continuous-beam.yaml", "footing.yaml", "plates/floor.yaml", "hollow-core-slab.yaml"])
def test_an_example_opens_with_a_drawing_and_a_field_for_each_of_its_keys(name, tmp_path):
    state = (calls := Calls(open_workspace(tmp_path), shipped())).open({"example": name})
    member = calls.values({"index": 0})
    fields = calls.form({"code": member["code"], "type": member["values"]["type"]})["fields"]
    assert member["values"].keys() <= {own["key"] for own in fields if own["kind"] != "raw"}
    assert len(member["drawings"]) == (1 if "hollow" in name else 2)
    assert state["tables"] == ["floor-forces.csv"] * ("plates" in name)


def test_every_text_of_the_scripts_has_its_russian_and_none_is_stale():
    scripts = "".join(path.read_text("utf-8") for path in STATIC.glob("*.js"))
    assert set(re.findall(r'\bt\("([^"]*)"', scripts)) == words("page").keys()
    assert [en for en, ru in words("page").items() if {*re.findall("{.*?}", en)} != {*re.findall("{.*?}", ru)}] == []
    assert not re.search(r"innerHTML|outerHTML|insertAdjacentHTML|\beval\(|https?://(?!www\.w3\.org/)", scripts)


def test_the_examples_are_listed_in_russian():
    with use_language("ru"):
        assert dict(members.example_list())["column.yaml"] == "Колонна первого этажа"


def test_a_table_of_coordinates_alone_is_refused_as_the_start_of_a_project(tmp_path):
    write(tmp_path, {"centres.csv": "№ элем;X;Y;Z\n7;1,5;2;3\n"})
    edit(calls := opened(tmp_path), {"do": "tables", "names": ["centres.csv"]})
    with pytest.raises(InputError, match="only coordinates"):
        calls.job("from-table", {"revision": calls.workspace.revision})(lambda *_: None)
