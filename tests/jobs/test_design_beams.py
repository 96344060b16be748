"""`checker design` on beams with spans: bars that run through, added bars, cut-offs, zones and the schedule."""

import json
import math
from copy import deepcopy

import pytest
import yaml
from support import write

import checker
from checker.inputs.document import from_python
from checker.inputs.errors import InputError
from checker.inputs.project.auto import written_draft
from checker.jobs.design.beams.bars import regions
from checker.jobs.design.job import Designer
from checker.jobs.design.samples import WHOLE

PROJECT = """\
code: en1992
checks: [section-strength, shear]
settings:
  en1992:
    auto_counts: [2, 3]
    auto_diameters: [12 mm, 16 mm, 20 mm]
    auto_stirrup_diameters: [6 mm]
    auto_stirrup_spacings: [100 mm, 150 mm, 300 mm]
members:
  - id: B1
    type: beam
    concrete: C30/37
    steel: B500B
    section: {shape: rectangle, b: 300 mm, h: 500 mm}
    spans: [6 m, 6 m]
    support_width: 300 mm
    bars:
      - {face: bottom, count: auto, diameter: auto, axis: 50 mm}  # main
      - {face: top, count: auto, diameter: auto, axis: 50 mm}
    stirrups: {legs: 2, diameter: auto, spacing: auto}
    actions: [{name: G, kind: permanent, loads: [{down: 35 kN/m}]}]
"""
"""1.35 G gives 212.6 kN*m over the support, 199.7 once its reaction is spread, and 119.6 in the spans. By the stress
block these need 1123 and 646 mm2."""
ROW = {"face": "bottom", "count": "auto", "diameter": "auto", "axis": "50 mm"}


def changed(**keys):
    project = yaml.safe_load(PROJECT)
    project["members"][0] |= keys
    return json.loads(json.dumps(project))


def area(rows, face, x):
    there = (row for row in rows if row.face == face and row.start <= x <= row.end)
    return sum(row.count * math.pi * row.diameter**2 / 4 for row in there)


@pytest.fixture(scope="module")
def found(tmp_path_factory):
    return checker.design(write(tmp_path_factory.mktemp("beam"), {"p.yaml": PROJECT}) / "p.yaml")


def test_bars_are_added_where_the_moments_need_them(found):
    rows = found.designs[0].members[0].schedule
    assert 1123 <= area(rows, "top", 6) <= 1.15 * 1123
    assert 646 <= area(rows, "bottom", 2.25) == area(rows, "bottom", 9.75) <= 1.15 * 646
    assert area(rows, "top", 2.25) < area(rows, "top", 6) / 2
    assert area(rows, "bottom", 2.25) / 2 <= area(rows, "bottom", 6) < area(rows, "bottom", 2.25)


def test_stirrups_are_closer_at_the_inner_support(found):
    zones = [row for row in found.designs[0].members[0].schedule if row.key.startswith("stirrups")]
    at = {x: next(row.spacing for row in zones if row.start <= x <= row.end) for x in (2.25, 5.8, 6.2)}
    assert at[5.8] == at[6.2] < at[2.25]
    assert sum(row.end - row.start for row in zones) == pytest.approx(2 * 5.7)


def test_the_new_file_passes_and_fails_with_its_top_bars_cut_shorter(found):
    assert "# main" in found.designs[0].content.decode()
    project = found.project
    assert checker.check(project).status == "pass"
    added = next(row for row in project["members"][0]["bars"] if row["face"] == "top" and "from" in row)
    start = float(added["from"].split()[0])
    assert start * 10 == pytest.approx(round(start * 10))
    added["from"] = f"{start + 0.1:.1f} m"
    assert checker.check(project).status == "fail"


def test_the_schedule_weighs_each_bar_to_its_end(found):
    member = found.designs[0].members[0]
    through = member.schedule[1]
    cover = 0.05 - through.diameter / 2000
    assert through.length == pytest.approx(12 + 2 * (0.15 - cover), abs=0.01)
    assert through.mass == pytest.approx(7850e-6 * area([through], "top", 0) * through.length, rel=1e-3)
    # A stirrup is 2 * 440 + 2 * 240 mm of 0.222 kg/m.
    assert member.schedule[-1].mass == pytest.approx(member.schedule[-1].number * 1.36 * 0.222, rel=1e-3)
    assert member.mass == pytest.approx(sum(row.mass for row in member.schedule))
    assert found.to_dict()["designs"][0]["members"][0]["schedule"][1]["length"] == through.length
    assert {"sides", "capacities", "station"}.isdisjoint(found.to_dict()["designs"][0]["members"][0]["governing"])
    assert "By diameter" in found.to_bytes("html").decode()


def test_entries_with_positions_keep_their_places_and_an_auto_end_is_found():
    top = {"face": "top", "count": 2, "diameter": "12 mm", "axis": "50 mm"}
    added = top | {"count": 3, "diameter": "auto", "side": "100 mm", "from": "4 m", "to": "auto"}
    project = changed(bars=[ROW | {"count": 4, "diameter": "16 mm"}, top, added])
    project["checks"] = ["section-strength"]
    del project["members"][0]["stirrups"]
    bars = checker.design(project).project["members"][0]["bars"]
    assert [row["diameter"] for row in bars] == ["16 mm", "12 mm", "20 mm"]
    # The moment falls to the 43 kN*m of 2Ø12 at 1.1 m from the support, and the bars need under 1 m to anchor.
    assert bars[2]["from"] == "4 m"
    assert 7.1 <= float(bars[2]["to"].split()[0]) <= 8.1


def test_top_bars_of_two_supports_meet_at_a_whole_step():
    spans = ["5.7 m", "4.1 m", "6.3 m"]
    (beam,) = Designer(written_draft(from_python(changed(spans=spans), "p")))._planned(None).beams
    places = [x for own in regions(beam.beam, "top") for end in own.ends for x in end.places if math.isfinite(x)]
    assert places
    assert [10 * x for x in places] == pytest.approx([round(10 * x) for x in places])


def test_two_open_ends_need_an_entry_for_each_place():
    with pytest.raises(InputError, match="2 places for such bars, and 1 entries"):
        checker.design(changed(bars=[ROW, ROW | {"side": "120 mm", "from": "auto", "to": "auto"}]))


def test_a_beam_that_nothing_can_save_keeps_its_auto():
    project = changed(section={"shape": "rectangle", "b": "200 mm", "h": "250 mm"}, spans=["6 m"])
    project["checks"] = ["section-strength"]
    (design,) = checker.design(project).designs
    assert (design.status, design.content, design.members[0].schedule) == ("fail", None, ())
    assert design.members[0].blocking[0].rule == "deformation-model"


def test_shared_bars_run_through_and_the_search_on_samples_finds_what_all_rows_do(tmp_path, monkeypatch):
    project = changed(spans=["4 m", "3 m"])
    project["checks"] = ["section-strength"]
    project["members"].append(deepcopy(project["members"][0]) | {"id": "B2", "bars": project["members"][0]["bars"]})
    path = write(tmp_path, {"p.yaml": yaml.safe_dump(project)}) / "p.yaml"
    (design,) = Designer(path).design().designs
    assert design.status == "pass"
    assert "none is cut off" in design.members[0].warnings[-1]
    monkeypatch.setattr("checker.jobs.design.search.first_level", lambda _: WHOLE)
    assert Designer(path).design().designs[0].content == design.content


def test_any_yaml_that_can_be_checked_can_be_designed(tmp_path):
    """A quoted auto, no-break spaces, a tab, an anchor used twice, and an empty second document."""
    text = PROJECT.replace(", shear]", "]").replace("[6 m, 6 m]", "[6 m]") + "---\n"
    for written, other_way in {
        "count: auto, diameter: auto": "count: \"auto\", diameter: 'auto'",
        "    concrete": "\u00a0\u00a0\u00a0\u00a0concrete",
        "type: beam": "type:\tbeam" if yaml.__with_libyaml__ else "type: beam",
        "axis: 50 mm": "axis: &same 50 mm",
    }.items():
        text = text.replace(written, other_way)
    found = checker.design(write(tmp_path, {"p.yaml": text}) / "p.yaml")
    (tmp_path / "new.yaml").write_bytes(found.designs[0].content)
    assert found.status == checker.check(tmp_path / "new.yaml").status == "pass"
    assert len(found.designs[0].members[0].schedule) > 3
