"""A beam with stations in the reports: the values behind its diagrams, its tables, and the names of its places."""

import re
from functools import cache

import numpy as np
import pytest
from report_support import parsed
from support import PROJECTS, terminal_text, without

import checker
from checker.i18n import use_language
from checker.jobs.check.job import open_job
from checker.jobs.check.reporting import Run
from checker.jobs.workers import SINGLE_CORE
from checker.report.beam_lines import BeamLines
from checker.report.calculation import calculation_report
from checker.report.figures.beam_axis import beam_axes
from checker.report.figures.beam_elevation import bar_runs, stirrup_zones
from checker.report.figures.beams import beam_figures
from checker.report.terminal.check import print_summary
from checker.report.wording import case

LINKS = {"legs": 2, "diameter": "8 mm", "steel": "B500B"}
SECTION = {"id": "B", "type": "beam", "concrete": "C30/37", "steel": "B500B", "exposure": "XC1", "humidity": "50 %"}
SECTION |= {"section": {"shape": "rectangle", "b": "300 mm", "h": "500 mm"}}
BARS = [{"face": "bottom", "bars": "3Ø20", "axis": "50 mm"}, {"face": "top", "bars": "2Ø16", "axis": "50 mm"}]
PERMANENT = {"name": "G", "kind": "permanent", "category": "structure"}
TWO_SPANS = SECTION | {
    "spans": ["6 m", "6 m"],
    "bars": [BARS[0], BARS[1] | {"from": "3 m", "to": "9 m"}],
    "stirrups": [LINKS | {"spacing": "100 mm", "from": "5 m", "to": "7 m"}, LINKS | {"spacing": "200 mm"}],
    "actions": [PERMANENT | {"loads": [{"down": "20 kN/m"}]}],
}
TOPICS = ["section-strength", "shear", "deflection"]


def run_of(member, code="en1992", checks=TOPICS, **more):
    job = open_job({"code": code, "checks": checks, "members": [member], **more})
    return Run.of(job, None, [], working=True, brief=True, workers=SINGLE_CORE)


@cache
def two_spans(code):
    return run_of(TWO_SPANS, code)


def lines_of(run):
    member = run.result.members[0]
    return BeamLines(member, member.beams[0])


def text_of(run, detail="sheet"):
    return parsed(calculation_report(run, figures=False, detail=detail)).text_content().replace("\u00a0", " ")


def test_the_moment_and_the_resistance_over_a_support_are_those_of_a_hand_calculation():
    along = lines_of(two_spans("en1992"))
    hogging = along.lines("moment")[0].sides[1]
    at = hogging.governing(along.within(0, 12))
    force = 402.1 * 434.8 / 1e3
    assert along.x[at] == 6
    assert hogging.value[at] == pytest.approx(-1.35 * 20 * 36 / 8)
    assert hogging.limit[at] == pytest.approx(force * (0.45 - 0.416 * force / (0.81 * 20e3 * 0.3)), rel=0.02)


@pytest.mark.parametrize("code", ["en1992", "sp63", "snb"])
def test_each_diagram_reaches_the_utilisation_of_its_rules_and_passes_its_limit_only_where_they_fail(code):
    run = two_spans(code)
    along, checks = lines_of(run), run.result.members[0].checks
    for diagram in ("moment", "shear", "deflection"):
        line = along.lines(diagram)[0]
        rules = {own.rule for own in along.found if own.line == line.name and np.isfinite(own.limit).any()}
        shares = np.array([side.checked / side.limit for side in line.sides])
        ranks, ratios = (np.array([getattr(side, key) for side in line.sides]) for key in ("rank", "ratio"))
        highest = max(check.utilisation or 0 for check in checks if check.rule in rules)
        assert np.nanmax(shares[np.isfinite(ratios)]) == pytest.approx(highest, rel=0.01)
        assert (ranks[shares > 1.0001] == 3).all()


def test_the_sheet_names_the_failing_stretch_and_tabulates_spans_and_supports():
    text = text_of(two_spans("en1992"))
    assert re.search(r"Support B\s*6\.00\s*121\.5 > 7\d\.\d", text)
    assert re.search(r"Bending with axial force\s*5\.\d\d–6\.\d\d\s*FAIL", text)
    assert "support B, x = 6 m, 1.35 G" in text
    assert "Rz at B" in text_of(two_spans("en1992"), "full")


def test_the_hand_sum_of_the_curvatures_comes_to_the_deflection_of_a_simple_span():
    run = run_of(TWO_SPANS | {"spans": ["6 m"], "bars": BARS, "stirrups": LINKS | {"spacing": "200 mm"}})
    by_hand = float(re.search(r"Δx = ([\d.]+) mm", text_of(run))[1])
    check = next(own for own in run.result.members[0].checks if own.rule == "deflection" and own.demand)
    assert by_hand == pytest.approx(check.demand, rel=0.03)
    assert check.station.place == "span 1"


def test_the_elevation_holds_the_loads_bars_and_stirrups_that_were_typed():
    loads = [{"self_weight": "25 kN/m3"}, {"down": ["0 kN/m", "12 kN/m"], "from": "7 m", "to": "10 m"}]
    loads += [{"down": "40 kN", "at": "2 m"}, {"moment": "20 kN*m", "at": "4 m"}]
    run = run_of(TWO_SPANS | {"actions": [PERMANENT | {"loads": loads}]}, checks=["section-strength"])
    (drawn,) = run.result.members[0].beams[0].loads
    assert np.allclose(drawn.distributed, [[0, 7, 3.75, 3.75], [7, 10, 3.75, 15.75], [10, 12, 3.75, 3.75]])
    assert np.allclose(drawn.forces, [[2, 40]])
    assert np.allclose(drawn.moments, [[4, 20]])
    assert [own[:3] for own in bar_runs(run.tasks[0].member.values, 12)] == [(0, 12, "3Ø20"), (3, 9, "2Ø16")]
    zones = [own[:3] for own in stirrup_zones(run.tasks, 12)]
    assert zones == [(0, 5, "2Ø8/200"), (5, 7, "2Ø8/100"), (7, 12, "2Ø8/200")]


def test_a_beam_typed_as_a_structure_gets_the_same_lines_whichever_way_its_bars_run():
    structure = {
        "nodes": {"A": ["2 m", "0 m"], "B": ["8 m", "0 m"], "C": ["14 m", "0 m"]},
        "bars": [{"from": "A", "to": "B", "member": "B"}, {"from": "C", "to": "B", "member": "B"}],
        "supports": {"A": "pin", "B": "roller", "C": "roller"},
        "actions": [PERMANENT | {"loads": [{"bars": "B", "down": "20 kN/m"}]}],
    }
    run = run_of(without(TWO_SPANS, "spans", "actions"), structure=structure)
    for diagram in ("moment", "shear", "deflection"):
        typed, short = (lines_of(own).lines(diagram)[0].sides[-1] for own in (run, two_spans("en1992")))
        assert np.allclose([typed.value, typed.limit], [short.value, short.limit], equal_nan=True, atol=1e-3)
    bending = next(check for check in run.result.members[0].checks if check.rule == "deformation-model")
    assert case(bending) == "support B, x = 6 m, 1.35 G"


def test_a_long_beam_is_drawn_in_parts_that_keep_each_overhang_with_its_span():
    member = TWO_SPANS | {"spans": ["4 m"] * 7, "overhangs": {"left": "1 m", "right": "1 m"}, "bars": BARS}
    beam = next(task.beam for task in open_job({"code": "en1992", "members": [member]}).tasks(None))
    assert [(axis.start, axis.end) for axis in beam_axes(beam)] == [(0, 17), (17, 30)]


def test_only_a_diagram_that_fails_is_hatched():
    run = two_spans("en1992")
    with use_language("ru", "tf-cm"):
        figures = list(beam_figures(run.result.members[0], run.tasks))
    assert ["<pattern" in figure.svg() for figure in figures] == [True, True, False, False]


def test_a_rule_of_ones_own_gets_a_diagram_of_its_own(tmp_path):
    (pack := tmp_path / "office").mkdir()
    (pack / "code.yaml").write_text("title: Office\nextends: en1992\n")
    (pack / "fibre.yaml").write_text(
        "title: Fibre stress\ntopic: section-strength\nsteps:\n  fibre: {formula: 6 * My / (b * h^2), unit: MPa}\n"
        "check: abs(fibre) <= 30 MPa\nplots: [{along: stress, axis: Fibre stress, value: fibre, limit: 30 MPa}]\n"
    )
    job = open_job({"code": "office", "checks": ["section-strength"], "members": [TWO_SPANS]}, rules=tmp_path)
    run = Run.of(job, None, [], working=True, brief=True, workers=SINGLE_CORE)
    assert np.nanmin(lines_of(run).lines("stress")[0].sides[1].value) == pytest.approx(-121.5 / 12.5)
    figure = list(beam_figures(run.result.members[0], run.tasks))[-1]
    assert (figure.caption, figure.svg()[:4]) == ("Fibre stress", "<svg")


def test_a_deflection_over_its_limit_that_passes_by_span_over_depth_is_explained():
    slab = SECTION | {"type": "slab", "section": {"shape": "rectangle", "b": "1000 mm", "h": "160 mm"}}
    slab |= {"spans": ["2 m"], "ends": {"left": "fixed", "right": "free"}}
    slab |= {"bars": [{"face": "top", "bars": "Ø12@150", "axis": "35 mm"}], "humidity": "30 %"}
    text = text_of(run_of(slab | {"actions": [PERMANENT | {"loads": [{"down": "6 kN/m2"}]}]}))
    assert re.search(r"8\.\d+ > 8", text)
    assert "passes by another condition" in text
    assert "passes by another condition" not in text_of(two_spans("en1992"))


def test_a_station_that_passes_shows_its_strength_and_one_that_fails_its_detailing():
    def stations(member):
        project = {"code": "en1992", "checks": ["section-strength", "detailing"], "members": [member]}
        result = checker.check(project, by="station", brief=True)
        return result.members[0].places, re.findall(
            r"^  span \d/.*", terminal_text(print_summary, result), re.MULTILINE
        )

    light = TWO_SPANS | {"actions": [PERMANENT | {"loads": [{"down": "10 kN/m"}]}]}
    places, lines = stations(light)
    assert "cover" in {place.rule for place in places}
    assert len(lines) == len(places)
    assert [line for line in lines if "Bending" not in line or "PASS" not in line] == []
    _, lines = stations(light | {"exposure": "XD3"})
    assert lines
    assert all("[cover]" in line and "FAIL" in line for line in lines)


def test_a_warning_about_creep_is_given_once_for_all_the_pieces_of_a_beam():
    heavy = TWO_SPANS | {"actions": [PERMANENT | {"loads": [{"down": "60 kN/m"}]}]}
    (member,) = checker.check({"code": "en1992", "members": [heavy]}, only="crack-width", brief=True).members
    assert sum("creep is non-linear" in text for text in member.warnings) == 1


def test_a_check_that_is_the_same_at_most_stations_names_none():
    path = PROJECTS / "continuous-post-tensioned-beam.yaml"
    (member,) = checker.check(path, "sp63", only=["prestress", "section-strength"], brief=True).members
    places = {check.title: case(check) for check in member.checks}
    assert places["Stress in the concrete at transfer"].startswith("span 1, 1.1 G")
    assert places["Section strength by the deformation model"].startswith("support B, x = 16 m")
