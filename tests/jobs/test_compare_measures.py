"""Like for like: pairs of checks, their causes, the sentence for a flip, and the steel that each code needs."""

import json
from math import log, pi

import pytest
from support import PROJECTS, beam, invoke, problems, read_yaml_file, without, write

import checker

CODES = ["en1992", "sp63"]
SPARSE = beam(
    type="beam",
    concrete="C30/37",
    steel="B500B",
    section={"shape": "rectangle", "b": "300 mm", "h": "500 mm"},
    length="6 m",
    support="simple",
    bars=[{"face": "bottom", "bars": "4d20", "axis": "48 mm"}],
    stirrups={"legs": 2, "diameter": "8 mm", "spacing": "250 mm", "steel": "B500B"},
    forces=None,
    actions=[
        {"name": "G", "kind": "permanent", "category": "structure", "My": "81 kN*m", "Vz": "54 kN"},
        {"name": "Q", "kind": "imposed", "category": "office", "My": "45 kN*m", "Vz": "30 kN"},
    ],
)


def compared(*members, codes=CODES, **options):
    return checker.compare({"code": "sp63", "members": list(members)}, codes, **options)


def topics(comparison):
    return {topic.topic: topic for topic in comparison.members[0].topics}


def measures(comparison):
    return {own.measure: own for topic in comparison.members[0].topics for own in topic.measures}


def causes(measure):
    return {part.cause: part.change for part in measure.causes}


@pytest.fixture(scope="module")
def sparse():
    return compared(SPARSE, only=["section-strength", "shear", "deflection"])


def test_a_pair_has_its_sides_in_physical_units(sparse):
    # Separate calculation: the combinations of each code; (6.8) with cot theta = 2.5; and 0.5 R_bt b h_0 for B35.
    european, russian = measures(sparse)["shear"].results
    links = 2 * pi * 4**2 / 250 * 0.9 * 452 * 500 / 1.15 * 2.5 / 1000
    assert (european.demand, european.capacity, european.unit) == (pytest.approx(117.9), pytest.approx(links), "kN")
    assert (russian.demand, russian.capacity) == pytest.approx((95.4, 0.5 * 1.3 * 300 * 452 / 1000), rel=1e-4)
    bending = measures(sparse)["bending"].results
    assert [own.demand for own in bending] == pytest.approx([1.35 * 81 + 1.5 * 45, 1.1 * 81 + 1.2 * 45])


def test_deflections_stand_side_by_side_in_millimetres_although_span_over_depth_decides(sparse):
    european, russian = measures(sparse)["sustained-deflection"].results
    assert [(own.capacity, own.unit) for own in (european, russian)] == [(24, "mm"), (pytest.approx(30), "mm")]
    assert european.utilisation == pytest.approx(european.demand / 24)
    assert topics(sparse)["deflection"].results[0].utilisation < european.utilisation


def test_the_causes_of_each_pair_add_up_and_leave_nothing_to_the_formula(sparse):
    pairs = [own for own in measures(sparse).values() if own.paired]
    assert len(pairs) == 4
    for pair in pairs:
        first, second = (own.utilisation for own in pair.results)
        assert sum(causes(pair).values()) == pytest.approx(second - first, abs=1e-9)
        assert abs(causes(pair).get("formula", 0)) < 0.001


def test_a_check_with_no_counterpart_has_no_rule_under_the_other_code(sparse):
    lone = measures(sparse)["deflection-total"]
    assert ([own.rule for own in lone.results], lone.causes) == ([None, "deflection-total"], ())


def test_a_flip_gets_one_sentence_whichever_code_comes_first(sparse):
    start, _, rest = topics(sparse)["shear"].why.partition("; ")
    lowest, *_, highest = (f"{abs(change):.2f}" for change in sorted(causes(measures(sparse)["shear"]).values()))
    assert start.startswith(
        "Shear force (8.1.33, 8.1.34) fails under sp63 by 8 %, 95.4 against 88.1 kN, and passes under en1992 at 0.66, "
    )
    assert rest.startswith(
        f"the main cause, links too sparse to count, raises the utilisation under sp63 by {highest}. "
    )
    assert f"It is lowered by: concrete's share of shear ({lowest})" in rest
    assert topics(sparse)["deflection"].why is None
    why = topics(compared(SPARSE, codes=CODES[::-1], only="shear", lang="ru"))["shear"].why
    assert "по sp63 предел превышен на 8 %, 95,4 против 88,1 кН" in why
    raised = "(хомуты слишком редки для учёта) повышает коэффициент использования по sp63 на "
    assert raised + highest.replace(".", ",") in why


def test_punching_is_paired_by_its_force_and_not_with_the_layout_of_links():
    slab = read_yaml_file(PROJECTS / "flat-slab.yaml")
    found = measures(checker.compare(slab, CODES, only="punching"))
    (actions,) = [own["actions"] for own in slab["members"][0]["sections"] if "punching" in own]
    forces = {
        kind: sum(float(a["F"].split()[0]) for a in actions if a["kind"] == kind) for kind in ("permanent", "imposed")
    }
    assert found["punching"].results[0].demand == pytest.approx(1.35 * forces["permanent"] + 1.5 * forces["imposed"])
    assert {"perimeter", "concrete-share"} <= causes(found["punching"]).keys()
    assert abs(causes(found["punching"]).get("formula", 0)) < 0.001


def test_a_brick_pier_differs_by_its_masonry_and_its_reduction():
    found = checker.compare(PROJECTS / "brick-pier.yaml", ["snip-masonry", "en1996"])
    load = measures(found)["vertical-load"]
    assert [(own.demand, own.unit) for own in load.results] == [(250, "kN")] * 2
    assert causes(load).keys() == {"masonry", "reduction"}
    (spread,) = [own for own in found.summary.spreads if own.measure == "masonry-slenderness"]
    rated = [t.results for member in found.members for t in member.topics if t.topic == "slenderness"]
    quotients = sorted(second.utilisation / first.utilisation for first, second in rated)
    assert (spread.least, spread.median, spread.greatest) == pytest.approx(quotients)
    assert (found.summary.topics[0].topic, found.summary.topics[0].failing) == ("compression", (0, 2))


def two_codes(folder, first, second, checks=("N / (100 kN) <= 1", "N / (40 kN) <= 1")):
    files = {}
    for name, measure, check in zip(("one", "two"), (first, second), checks, strict=True):
        files[f"{name}/code.yaml"] = "title: Own\ntypes: [section]\n"
        files[f"{name}/{name}.yaml"] = f"topic: section-strength\ncovers: [N]\nmeasure: {measure}\ncheck: {check}\n"
    member = beam(type="section", forces=[{"N": "50 kN"}])
    return compared(member, codes=["one", "two"], rules=write(folder, files), only="section-strength")


def test_factors_share_a_difference_by_the_logarithms_of_their_quotients(tmp_path):
    found = two_codes(
        tmp_path,
        "{name: pull, demand: N, factors: {perimeter: 1, limit: 1}}",
        "{name: pull, demand: N, factors: {perimeter: 2, limit: 1.25}}",
    )
    pull = measures(found)["pull"]
    assert [own.capacity for own in pull.results] == pytest.approx([100, 40])
    assert causes(pull) == pytest.approx({"perimeter": 0.75 * log(2) / log(2.5), "limit": 0.75 * log(1.25) / log(2.5)})


def test_a_failure_that_its_measure_does_not_show_is_kept(tmp_path):
    found = two_codes(tmp_path, "pull", "{name: pull, demand: N, capacity: 80 kN}")
    assert [own.status for own in measures(found)["pull"].results] == ["pass", "pass"]
    assert [own.status for own in measures(found)["two"].results] == ["not-applicable", "fail"]
    assert (
        topics(found)["section-strength"].why == "two fails under two by 25 %; one makes no such check of this member."
    )


@pytest.mark.parametrize(
    ("measure", "words"),
    [
        ("{name: pull, demand: N, unit: mm}", "make the two agree"),
        ("{name: pull, capacity: N}", '"demand" is missing'),
        ("{name: pull, factors: {limt: 1}}", 'did you mean "limit"'),
        ("{name: pull, demand: bar_area}", "for each of bars"),
    ],
)
def test_a_faulty_measure_gets_a_clear_error(tmp_path, measure, words):
    (fault,) = problems(lambda: two_codes(tmp_path, "pull", measure))
    assert fault.file.endswith("two.yaml")
    assert words in fault.message


def tie(name, force):
    bars = [{"face": face, "count": 2, "diameter": "auto", "axis": "50 mm"} for face in ("bottom", "top")]
    return beam(id=name, type="section", steel="A500", length="2 m", bars=bars, forces=[{"N": force}])


def designed(folder, *members):
    path = folder / "auto.yaml"
    path.write_text(json.dumps({"format": 1, "code": "sp63", "members": members}).replace('"auto"', "auto"))
    options = ["--code=sp63", "--code=sp63:R_s=300 MPa", "--only=section-strength", "--no-why", "--format=json"]
    return invoke("compare", path, *options, "--output", folder / "codes.html")


def test_with_auto_each_code_gives_its_steel_and_both_check_the_first(tmp_path):
    # Separate calculation: 500 kN needs 11.5 cm2 at 435 MPa, so 4 bars of 20 mm, and 16.7 cm2 at 300 MPa, so 4 of 25.
    done = designed(tmp_path, tie("T1", "500 kN"))
    found = json.loads(done.stdout)
    for steel, diameter in zip(found["steel"], (20, 25), strict=True):
        area = pi * diameter**2 / 100
        assert sum(own["area"] for own in steel["members"][0]["bars"]) == pytest.approx(area, rel=1e-4)
        assert steel["mass"] == pytest.approx(area * 0.785 * 2, rel=1e-3)
    assert (done.exit_code, [own["status"] for own in found["members"][0]["results"]]) == (1, ["pass", "fail"])
    page = (tmp_path / "codes.html").read_text(encoding="utf-8")
    assert all(words in page for words in ("Steel needed", "2Ø25", "deformation-model", "8.1.20-8.1.30"))


def test_a_member_for_which_no_steel_is_found_keeps_the_comparison_from_passing(tmp_path):
    done = designed(tmp_path, tie("T1", "10 kN") | {"bars": beam()["bars"]}, tie("T2", "50 MN"))
    found = json.loads(done.stdout)
    assert [member["id"] for member in found["members"]] == ["T1"]
    assert {own["status"] for own in found["members"][0]["results"]} == {"pass"}
    assert (done.exit_code, found["steel"][0]["mass"]) == (1, None)


@pytest.fixture(scope="module")
def bearing():
    wall = {
        "id": "W1",
        "type": "wall",
        "masonry": {"unit": "clay-brick", "grade": "M100", "mortar": "M50"},
        "section": {"shape": "rectangle", "b": "2 m", "h": "250 mm"},
        "length": "3 m",
        "effective_length": "3 m",
        "bearing": {"b": "250 mm", "h": "200 mm", "edge_y": "600 mm", "edge_z": "0 mm"},
        "forces": [{"N": "-150 kN", "F_loc": "60 kN"}],
    }
    return checker.compare({"code": "en1996", "members": [wall]}, ["snip-masonry", "en1996"])


def test_a_wall_under_a_beam_has_the_same_vertical_load_under_both_codes(bearing):
    found = measures(bearing)
    assert [own.demand for own in found["vertical-load"].results] == pytest.approx([150 + 60] * 2)
    assert found["compression-below-bearing"].paired
    for name in ("vertical-load", "compression-below-bearing"):
        assert abs(causes(found[name]).get("formula", 0)) < 0.005


def test_the_spacing_of_links_is_not_paired_with_that_of_their_legs():
    stirrups = SPARSE["stirrups"] | {"spacing": "150 mm"}
    found = measures(compared(SPARSE | {"stirrups": stirrups, "exposure": "XC1"}, only=["detailing"], why=False))
    assert [own.demand for own in found["stirrup-spacing"].results] == pytest.approx([150, 150])
    assert not found["leg-spacing"].paired


def test_a_footing_pairs_its_long_term_cracks_and_names_the_section_in_shear():
    bars = {"face": "bottom", "diameter": "18 mm", "spacing": "150 mm"}
    footing = {
        "id": "F1",
        "type": "footing",
        "concrete": "B25",
        "steel": "A500",
        "plan": {"b": "2.7 m", "h": "2.7 m"},
        "thickness": "550 mm",
        "column": {"b": "400 mm", "h": "400 mm"},
        "exposure": "XC2",
        "bars": [bars | {"along": "y", "axis": "78 mm"}, bars | {"along": "z", "axis": "60 mm"}],
        "forces": [{"N": "-2000 kN"}, {"state": "characteristic", "N": "-1750 kN", "long_term": 0.8}],
    }
    found = measures(compared(footing, only=["crack-width", "shear"]))
    # Table 7.1N for XC2, and the long-term limit of SP 63, 8.2.6.
    assert [own.capacity for own in found["crack-width"].results] == pytest.approx([0.3, 0.3])
    assert "formula" not in causes(found["crack-width"])
    assert "checked-section" in causes(found["footing-shear"])


def test_the_sentence_prefers_a_failure_with_figures_to_a_bare_one(bearing):
    failed = {own.measure for own in topics(bearing)["bearing"].measures if own.results[0].status == "fail"}
    assert failed == {"local-bearing", "edge-load-meshes"}
    assert topics(bearing)["bearing"].why.startswith("Local bearing")


def test_a_column_that_is_too_weak_under_both_codes_does_not_flip_in_slenderness():
    column = beam(
        type="column",
        section={"shape": "rectangle", "b": "400 mm", "h": "400 mm"},
        length="4.5 m",
        effective_length="4.5 m",
        bars=[{"face": "perimeter", "bars": "4d25", "axis": "50 mm"}],
        forces=[{"N": "-2600 kN", "My": "150 kN*m"}],
    )
    found = compared(column, only=["section-strength", "slenderness"], why=False)
    slenderness = topics(found)["slenderness"]
    assert [own.status for own in slenderness.results] == ["fail", "pass"]
    assert (slenderness.flipped, slenderness.why, found.members[0].flipped) == (False, None, False)
    assert "repeats that of Section strength" in found.members[0].notes[-1]
    assert topics(compared(column, only=["slenderness"], why=False))["slenderness"].flipped


def test_cover_pairs_bars_with_bars_and_links_with_links():
    # Bars of 20 mm at 48 mm have 38 mm, and the links of 8 mm round them 30 mm.
    found = measures(compared(SPARSE | {"exposure": "XC1"}, only="detailing", why=False))
    assert [result.capacity for result in found["cover"].results] == pytest.approx([38, 38])
    assert [result.capacity for result in found["link-cover"].results] == pytest.approx([30, 30])


def test_a_pair_that_flips_in_a_topic_that_fails_under_both_codes_gets_its_sentence(tmp_path):
    # Stirrups at 400 mm are too sparse under both codes, and 30 mm of cover is too little only under EN 1992.
    member = SPARSE | {"exposure": "XC3", "stirrups": SPARSE["stirrups"] | {"spacing": "400 mm"}}
    comparison = compared(member, only="detailing")
    assert [result.status for result in topics(comparison)["detailing"].results] == ["fail", "fail"]
    assert topics(comparison)["detailing"].why is None
    assert measures(comparison)["stirrup-spacing"].why is None
    assert "the main cause, the limit itself, raises" in measures(comparison)["link-cover"].why
    path = tmp_path / "beam.yaml"
    path.write_text(json.dumps({"format": 1, "code": "sp63", "members": [member]}))
    arguments = ["compare", str(path), "--code", "en1992", "--code", "sp63", "--only", "detailing", "--brief"]
    assert ": Cover to the links (" in invoke(*arguments).stdout


def test_torsion_and_shear_under_snb_are_put_down_to_named_causes():
    bars = [*SPARSE["bars"], {"face": "top", "bars": "2d16", "axis": "48 mm"}]
    stirrups = SPARSE["stirrups"] | {"spacing": "100 mm", "closed": True}
    forces = [{"My": "80 kN*m", "Vz": "120 kN", "T": "25 kN*m"}]
    member = without(SPARSE, "actions")
    member |= {"bars": bars, "stirrups": stirrups, "forces": forces}
    found = measures(compared(member, codes=["en1992", "sp63", "snb"], only=["shear", "torsion"]))
    for name, code, cause in ("torsion", "sp63", "enclosed-area"), ("shear", "snb", "strut-angle"):
        parts = {part.cause: abs(part.change) for part in found[name].causes if part.code == code}
        assert parts[cause] > 0.02 > parts.get("formula", 0)


def test_a_flip_that_comes_from_the_limit_says_so_although_two_larger_causes_cancel():
    member = beam(
        concrete="B25",
        steel="A500",
        exposure="XC1",
        section={"shape": "rectangle", "b": "300 mm", "h": "550 mm"},
        bars=[{"face": "bottom", "bars": "3d22", "axis": "50 mm"}, {"face": "top", "bars": "2d12", "axis": "45 mm"}],
        forces=[{"state": "characteristic", "My": "170 kN*m", "long_term": 0.8}],
    )
    why = topics(compared(member, only="crack-width"))["crack-width"].why
    # The limits are 0.3 mm by 8.2.6 and 0.4 mm by table 7.1N.
    assert all(words in why for words in ("against 0.3 mm", "against 0.4 mm", "also raised by: the limit itself"))


def test_a_value_that_only_one_code_reads_is_not_said_to_be_held_equal():
    member = beam(concrete={"class": "B30", "R_b": "22 MPa"}, steel="A500")
    notes = compared(member, only="section-strength", why=False).members[0].notes
    assert [note for note in notes if note.startswith("Not held equal")] == [
        "Not held equal, under sp63: Compressive strength before work factors: 22 MPa."
    ]
