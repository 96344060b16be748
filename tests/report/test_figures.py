"""The figures of a report, and the plots that rules declare."""

import re
from xml.etree import ElementTree

import pytest
from support import PROJECTS, beam, problems, write

from checker.i18n import use_language
from checker.jobs.check.job import open_job
from checker.report.figures import figures_for
from checker.report.figures.canvas import Page
from checker.rules.working.explain import deriving

RULE = """
    title: A ramp
    topic: detailing
    state: any
    lists: {places: {count: 3}}
    steps:
      place: {over: places, formula: cumsum(1) * 1 m, unit: m}
      rise: {formula: place / 10, unit: mm}
      load: {formula: place * 1 kN / 1 m, unit: kN}
    check: h > 0
    plots: [PLOT]
"""


def figures(project, members=None, **options):
    job = open_job(project, **options)
    return figures_for(job, job.check(None, brief=False), job.tasks(None), members=members)


def drawn(figure):
    from matplotlib.figure import Figure

    sheet = Figure((figure.width / 25.4, figure.height / 25.4))
    figure.draw(Page(sheet, figure.width, figure.height))
    return sheet


def words(figure):
    from matplotlib.text import Text

    return [text.get_text() for text in drawn(figure).findobj(Text)]


def test_a_beam_has_its_section_its_strains_and_its_diagram():
    found = figures(PROJECTS / "beam.yaml")
    rule = "deformation-model"
    assert [(own.name, own.rule) for own in found] == [("section", None), ("strains", rule), ("N-My", rule)]
    # The compressed depth is that of the recomputed thesis beam; the rest are the limits of B25 and A400.
    assert {"x = 35.38 mm", "-3.5", "-14.5", "350"} <= set(words(found[1]))
    pictures = [own.svg() for own in found]
    ids = [name for picture in pictures for name in re.findall(r' id="([^"]*)"', picture)]
    assert len(ids) == len(set(ids))
    assert set(re.findall(r'(?:href="|url\()#([^")]*)', "".join(pictures))) <= set(ids)
    assert found[2].svg() == pictures[2]


def test_the_section_is_to_scale():
    figure = figures(PROJECTS / "beam.yaml")[0]
    sheet = drawn(figure)
    (left, low), (right, high) = sheet.axes[0].transData.transform([(0, 0), (100, 100)])
    assert right - left == pytest.approx(high - low)


def test_a_users_text_stays_text_and_russian_has_its_glyphs():
    from matplotlib.font_manager import findfont, get_font

    name = r"$\x{$ <b>&--> Снег"
    with use_language("ru"):
        diagram = figures({"code": "en1992", "members": [beam(forces=[{"case": name, "My": "100 kN*m"}])]})[2]
        texts = words(diagram)
    assert f"① {name} (0,45)" in texts
    assert "My, кН·м" in texts
    assert set(map(ord, "".join(texts))) <= get_font(findfont("DejaVu Sans")).get_charmap().keys()
    tags = {element.tag.rpartition("}")[2] for element in ElementTree.fromstring(diagram.svg()).iter()}
    assert tags <= {"svg", "defs", "g", "path", "use", "clipPath", "rect"}


def test_a_rule_declares_its_own_plot(tmp_path):
    write(tmp_path, {"en1992/ramp.yaml": RULE.replace("PLOT", "{x: place, y: [rise]}")})
    found = figures({"code": "en1992", "members": [beam()]}, rules=tmp_path, only="detailing")
    (plot,) = [own for own in found if own.rule == "ramp"]
    assert drawn(plot).axes[0].lines[0].get_xydata().tolist() == [[1, 100], [2, 200], [3, 300]]


@pytest.mark.parametrize(
    ("plot", "fault"),
    [
        ("{x: h, y: rise}", "each item"),
        ("{x: place, y: [rise, load]}", "share a unit"),
        ("{section: rise}", "load-factor"),
    ],
)
def test_a_plot_that_cannot_be_drawn_is_refused_when_it_loads(tmp_path, plot, fault):
    write(tmp_path, {"en1992/ramp.yaml": RULE.replace("PLOT", plot)})
    (found,) = problems(lambda: figures({"code": "en1992", "members": [beam()]}, rules=tmp_path))
    assert fault in found.message


def test_a_tendon_is_drawn_from_its_jacking_force():
    (plot,) = [own for own in figures(PROJECTS / "flat-slab-tendons.yaml") if own.rule == "force-in-service"]
    assert drawn(plot).axes[0].lines[0].get_xydata()[0] == pytest.approx([0, 8 * 141.6 * 1.05])


def test_a_column_with_a_history_has_its_deflection_against_time():
    job = open_job(PROJECTS / "creep-column.yaml")
    job.members = [job.project.members[0].id]
    plot = next(
        own for own in figures_for(job, job.check(None, brief=False), job.tasks(None)) if own.name == "plot-deflection"
    )
    # A separate calculation gives 46.1 mm.
    assert max(drawn(plot).axes[0].lines[0].get_ydata()) == pytest.approx(46, rel=0.02)


def test_a_structure_shows_its_highest_utilisation_and_its_forces():
    job = open_job(PROJECTS / "vierendeel-truss-24m.yaml", only="section-strength")
    result = job.check(None, brief=True)
    coloured, forces, *_ = figures_for(job, result, job.tasks(None), members=[])
    assert f"{max(member.utilisation or 0 for member in result.members):.2f}" in words(coloured)
    assert {"N, kN", "My, kN*m", "Vz, kN"} <= set(words(forces))


def test_the_strains_under_a_check_are_those_of_its_own_case():
    """In this bar tension governs one rule, while another rule has a worse case in compression."""
    job = open_job(PROJECTS / "roof-truss-24m.yaml", only="section-strength", members="compression-diagonal")
    result = job.check(None, brief=True)
    cases = {check.rule: check.case for check in result.members[0].checks}
    strains = [own for own in figures_for(job, result, job.tasks(None)) if own.name == "strains"]
    assert len(strains) == 2
    assert [f"Case {cases[own.rule]}, scaled" in own.caption for own in strains] == [True, True]


@pytest.mark.parametrize(
    ("code", "lang", "labels"),
    [
        ("sp63", "ru", ["Свободный край", "Отверстие", "Контур длиной 1367 мм", "Не учтено 193,3 мм"]),
        ("en1992", "en", ["Free edge", "Opening", "Contour, 1958 mm long", "Left out, 373.3 mm"]),
    ],
)
def test_a_punching_contour_is_drawn_with_its_edge_and_what_an_opening_hides(code, lang, labels):
    # By similar triangles, the opening hides 300 / 450 of the distance to the contour: 290 mm, or 560 mm.
    opening = {"y": "0 mm", "z": "600 mm", "b": "300 mm", "h": "300 mm"}
    column = {"position": "edge", "b": "400 mm", "h": "400 mm", "edge_z": "0 mm", "effective_depth": "180 mm"}
    slab = {"id": "S", "type": "slab", "concrete": "C30/37", "checks": ["punching"], "forces": [{"F": "100 kN"}]}
    slab |= {"section": {"shape": "rectangle", "b": "1 m", "h": "220 mm"}, "punching": column | {"openings": [opening]}}
    with use_language(lang), deriving():
        (figure,) = (found for found in figures({"code": code, "members": [slab]}) if found.name == "contour")
        legend = " ".join(text.get_text() for text in drawn(figure).axes[0].get_legend().get_texts())
    assert figure.rule == "punching"
    assert [label for label in labels if label not in legend] == []
