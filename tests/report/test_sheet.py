"""The calculation sheet: short, in the code's notation, workable by hand, and hiding nothing."""

import re
from io import BytesIO

import docx
import pytest
from PIL import Image
from pypdf import PdfReader
from report_support import SymbolicError, calculate, page_of, parsed, report_of
from support import PROJECTS, beam, problems, without, write

from checker.i18n import use_language
from checker.inputs.errors import InputError
from checker.jobs.check.job import open_job
from checker.report.figures.loads import envelope
from checker.report.maths.typeset import GREEK
from checker.report.output import read_template
from checker.report.writers import pdf, word

FLOOR_BEAM, COLUMN, PIERS = (PROJECTS / f"{name}.yaml" for name in ("floor-beam", "column", "brick-pier"))
WALL = PROJECTS / "wall.yaml"
SAMPLES = [
    (FLOOR_BEAM, None),
    (FLOOR_BEAM, "en1992"),
    (COLUMN, None),
    (COLUMN, "en1992"),
    (COLUMN, "snb"),
    (PIERS, None),
    (PROJECTS / "footing.yaml", None),
    (PROJECTS / "roof-truss-24m.yaml", None),
    (WALL, None),
    (PROJECTS / "continuous-beam.yaml", None),
    (PROJECTS / "hollow-core-slab.yaml", None),
    (PROJECTS / "post-tensioned-beam.yaml", None),
    (PROJECTS / "flat-slab-tendons.yaml", None),
]
FUNCTIONS = {"min", "max", "sin", "cos", "tan", "cot", "exp", "ln", "lg", "atan", "asin", "acos"}


def sheet(project, code=None, lang="en"):
    return page_of(project, code, lang, detail="sheet")


def text_of(page):
    return " ".join(page.xpath("string(//main)").split())


def pages_of(document):
    return [page.extract_text() for page in PdfReader(BytesIO(pdf.write(document))).pages]


def bending(*members, **more):
    return {"code": "en1992", "checks": "section-strength", "members": list(members), **more}


@pytest.mark.parametrize(("project", "code"), SAMPLES)
def test_no_name_of_the_program_reaches_a_sheet(project, code):
    assert_no_program_name(sheet(project, code))


@pytest.mark.parametrize("code", ["sp63", "en1992"])
def test_no_name_of_the_program_reaches_the_sheet_of_a_plate(code):
    folder = PROJECTS / "plates"
    report = report_of(folder / "floor.yaml", code, detail="sheet", forces=[folder / "floor-forces.csv"])
    assert_no_program_name(parsed(report))


def assert_no_program_name(page):
    prose = " ".join(page.xpath("//main//text()[not(ancestor::math)]"))
    assert re.findall(r"\w+_\w+|\bclamp\b|<=|>=|\[\d+\] ?[,:]", prose) == []
    words = {own for node in page.xpath("//math//mtext[not(@class)]") for own in re.findall(r"[a-z]+", node.text)}
    assert {own for own in words if len(own) > 3} - FUNCTIONS <= {"crit", "bond", "init"}
    letters = page.xpath("//math//msub/*[1]/text() | //math/mtext[not(@class)]/text()")
    assert [own for own in letters if len(own) > 2] == []
    assert not set(GREEK) & words
    # A description that leans on its neighbour in a pack's file means nothing where a sheet puts it.
    assert re.findall(r"(?i)– (?:its (?:limit|long-term|lever|modulus|area)|the same at|delta)", prose) == []


@pytest.mark.parametrize(("project", "code"), SAMPLES)
def test_a_calculator_gives_each_result_from_the_numbers_before_it(project, code):
    worked = []
    for line in sheet(project, code).xpath('//p[@class="line"]'):
        parts = [[]]
        for piece in line.xpath("math"):
            for node in piece[0] if piece[0].tag == "mrow" else piece:
                parts.append([]) if (node.tag, node.text) == ("mo", "=") else parts[-1].append(node)
            if (piece.tail or "").strip():
                break
        if len(parts) == 4:
            try:
                (numbers, slack), (result, _) = calculate(parts[2]), calculate(parts[3])
            except SymbolicError:
                pytest.fail(f"no numbers in: {line.text_content()}")
            # The calculator's slack is that of five digits, and a sheet has four.
            assert numbers == pytest.approx(result, rel=6e-4, abs=10 * slack), line.text_content()
            worked.append(line)
    assert len(worked) > 10


@pytest.mark.parametrize("lang", ["en", "ru"])
@pytest.mark.parametrize(("project", "members", "most"), [(FLOOR_BEAM, (), 4), (COLUMN, (), 3), (PIERS, "W1", 2)])
def test_a_sample_keeps_to_its_pages(project, members, most, lang):
    with use_language(lang):
        assert len(pages_of(report_of(project, detail="sheet", pictures=True, members=members))) <= most


def test_bending_is_a_moment_against_its_resistance_in_each_codes_notation():
    # 1.1 * 70 + 1.3 * 27 + 1.2 * 54, and 1.35 * 97 + 1.5 * 54.
    assert re.search(r"M=176\.9kN·m ≤ Mult=3\d\d", text_of(sheet(FLOOR_BEAM)))
    assert re.search(r"MEd=21(2|1\.9)kN·m ≤ MRd=3\d\d", text_of(sheet(FLOOR_BEAM, "en1992")))


def test_a_zero_gives_its_reason_and_a_solved_value_what_it_is_solved_from():
    # Half of the effective depth of 350 mm.
    assert re.search(r"qsw=0kN/m[^;]*zero, since sw=200mm > sw,max=175mm", text_of(sheet(COLUMN)))
    assert "sw,max=min(Rbt·b·h02/Q;0.5·h0;300mm)" in text_of(sheet(COLUMN))
    # The whole rib, 640 by 1030 - 510, and a strip of the flange.
    assert "Ac=b1·h1+b2·h2 =640mm·520mm+1160mm·" in text_of(sheet(PIERS))
    # 2827 kN on 9 m2 and 63.75 kN*m on 4.5 m3 give 328.3 kPa at the edge.
    assert "MR=(2·p1+p2)·bp·xs2/6 =(2·328.3kPa+" in text_of(sheet(PROJECTS / "footing.yaml"))


def test_a_wall_works_its_end_strip_and_the_shear_on_both_axes():
    text = text_of(sheet(WALL))
    assert "N=σm·A+σs,m·As,tot =" in text
    assert re.search(r"kQ,z=Q/Qult =12kN/.*kQ,tot=kQ(,y)?\+kQ,z", text)
    assert "∗" not in text


def test_a_material_that_is_given_for_several_codes_is_named_for_the_one_in_use():
    text = text_of(sheet(WALL))
    assert ("concrete b30" in text.lower(), "C25/30" in text) == (True, False)


def test_what_is_not_covered_names_the_prominent_gaps_in_words_and_counts_the_rest():
    text = text_of(sheet(FLOOR_BEAM, "en1992")).partition("Not covered:")[2]
    assert "joints, corbels, deep beams and other strut-and-tie regions [5.6.4" in text
    assert re.search(r"the full report lists: \d+\.", text)
    assert "6.8" not in text


def test_a_tiny_torque_does_not_govern_a_bent_beam():
    links = {"legs": 2, "diameter": "8 mm", "spacing": "150 mm", "closed": True, "steel": "A240"}
    bars = [{"face": face, "bars": "3Ø20", "axis": "50 mm"} for face in ("bottom", "top")]
    forces = [{"My": "100 kN*m", "T": "0.05 kN*m"}]
    member = beam(concrete="B25", steel="A500", bars=bars, stirrups=links, forces=forces)
    project = {"code": "sp63", "checks": ["section-strength", "torsion"], "members": [member]}
    text = text_of(parsed(report_of(project, detail="sheet")))
    assert "Torsion with bending" in text
    assert re.search(r"in strength 0\.\d\d \(section strength", text)


def test_a_result_keeps_to_the_line_before_it_in_word():
    paragraphs = docx.Document(BytesIO(word.write(report_of(bending(beam()), detail="sheet")))).paragraphs
    before = [paragraphs[place - 1] for place, own in enumerate(paragraphs) if own.style.name == "Result"]
    assert {own.paragraph_format.keep_with_next for own in before} == {True}


def test_detailing_is_a_table_of_what_is_required_and_provided():
    (row,) = sheet(FLOOR_BEAM).xpath('//tr[td="Least embedment at a free support"]')
    # Fifteen diameters of 22 mm.
    assert [cell.text_content() for cell in row][2:] == ["≥\xa0330\xa0mm", "340\xa0mm", "PASS"]


def test_a_sheet_hides_no_failure_gap_override_or_unconfirmed_rule(tmp_path):
    rule = "title: Own limit\ntopic: detailing\ncheck: h >= 2 * b + 1 m"
    members = [beam(id="weak", forces=[{"My": "900 kN*m"}], settings={"en1992": {"f_cd": "11 MPa"}})]
    project = {"code": "en1992", "members": members}
    text = text_of(parsed(report_of(project, detail="sheet", rules=write(tmp_path, {"en1992/own.yaml": rule}))))
    assert "MEd=900kN·m > MRd=" in text
    assert re.search(r"Own limit \*.*FAIL.*marked \* is not confirmed", text)
    assert re.search(r"fcd = 11 MPa is given in place of the code's value", text)
    assert re.search(r"Conclusion\. FAIL\. Member weak does not meet .*own limit.* Not checked: .*crack", text)
    assert "Not covered:" in text


@pytest.mark.parametrize("detail", ["summary", "sheet"])
def test_the_first_page_shows_an_override_and_a_utilisation_that_is_incomplete(detail):
    members = [beam(id="given", settings={"en1992": {"f_cd": "11 MPa"}}), beam(id="plain")]
    rows = parsed(report_of({"code": "en1992", "members": members}, detail=detail))
    first = text_of(rows).partition("Member and materials")[0]
    assert "Values given in place of the code's Design compressive strength: 11 MPa [given]" in first
    links = {"legs": 2, "diameter": "8 mm", "spacing": "200 mm"}
    unknown = beam(
        id="open", stirrups=links, forces=[{"My": "50 kN*m", "Vz": "200 kN"}], checks=["section-strength", "shear"]
    )
    page = parsed(report_of(bending(unknown, beam(id="whole")), detail=detail))
    shares = {row[0].text_content(): row[3].text_content() for row in page.xpath("(//table)[1]/tbody/tr")}
    assert (shares["open"][0], shares["whole"][0]) == ("≥", "0")


def test_a_conclusion_says_that_a_pass_rests_on_an_override_and_leaves_topics_out():
    project = bending(beam(id="given", settings={"en1992": {"f_cd": "25 MPa"}}), beam(id="plain"))
    given, plain = text_of(parsed(report_of(project, detail="sheet"))).split("Conclusion. PASS")[1:]
    assert ("rests on values given" in given, "rests on values given" in plain) == (True, False)
    assert "topics listed above were left out" in plain


@pytest.mark.parametrize(("detail", "times"), [("summary", 1), ("sheet", 2)])
def test_a_partial_factor_that_the_user_set_is_not_passed_off_as_the_codes(detail, times):
    project = bending(beam(id="low", settings={"en1992": {"gamma_c": 1.1}}), beam(id="plain"))
    text = text_of(parsed(report_of(project, detail=detail)))
    assert text.count("Settings chosen by the user: partial factor for concrete: 1.1") == times
    assert "1.1 in place of 1.5 [low]" in text


def test_the_first_page_points_to_the_sheets_that_have_warnings():
    assert "Warnings: see the sheets of P1" in text_of(sheet(PIERS))


def test_two_quantities_of_equal_value_in_one_formula_have_different_symbols(tmp_path):
    rule = """
        title: Seat
        topic: bearing
        steps:
          seat_along: {formula: h / 4, unit: mm, text: Along}
          seat_across: {formula: h * 0.25, unit: mm, text: Across}
          M_R: {formula: 800 kN * (seat_along + seat_across), unit: kN*m, text: Resistance}
        check: abs(My) <= M_R
    """
    rules = write(tmp_path, {"en1992/seat.yaml": rule})
    assert "(l+l1)" in text_of(parsed(report_of(bending(beam()), detail="sheet", rules=rules, only="bearing")))


def test_a_rule_picks_the_steps_that_its_sheet_works(tmp_path):
    rule = """
        title: Seat
        topic: bearing
        steps:
          lever_of_seat: {formula: h / 4, unit: mm, text: Lever}
          M_R: {formula: 800 kN * lever_of_seat, unit: kN*m, text: Resistance}
        check: abs(My) <= M_R
    """

    def worked(more, folder):
        rules = write(tmp_path / folder, {"en1992/seat.yaml": rule + more})
        return text_of(parsed(report_of(bending(beam()), detail="sheet", rules=rules, only="bearing")))

    assert "Lever: l=h/4 =" in worked("", "default")
    chosen = worked("    sheet: [M_R]", "chosen")
    assert "h/4" not in chosen
    assert re.search(r"MR=800kN·l =.*where l=\d+mm/4 =\d+mm – lever", chosen)
    (fault,) = problems(lambda: worked("    sheet: [M_Rr]", "wrong"))
    assert fault.key.startswith("sheet")


def test_a_summary_has_a_line_for_each_member_and_no_working():
    page = parsed(report_of(PIERS, detail="summary"))
    assert sorted(page.xpath("//tbody/tr/td[1]/text()")) == ["P1", "P2", "W1"]
    assert not page.xpath("//math")


def test_the_contents_give_the_page_of_each_sheet_and_each_page_has_the_title_block(tmp_path):
    Image.new("RGB", (30, 10)).save(tmp_path / "logo.png")
    block = {"project": "Quay #1 *x*", "job": "J-7", "checked_by": "CD", "logo": str(tmp_path / "logo.png")}
    document = report_of(bending(beam(id="B1"), beam(id="B2"), title_block=block), detail="sheet")
    pages = pages_of(document)
    for number, page in enumerate(pages, 1):
        assert all(words in page for words in ("Quay #1 *x*", "J-7", f"Page {number} of {len(pages)}"))
    assert "Beam B2" in pages[int(re.search(r"B2 .*PASS (\d+)", pages[0])[1]) - 1]
    assert [mark.title for mark in PdfReader(BytesIO(pdf.write(document))).outline if "/Title" in mark][-1] == "Beam B2"
    header = docx.Document(BytesIO(word.write(document))).sections[0].header
    assert "Job no.: J-7" in [cell.text for cell in header.tables[0].rows[0].cells]


def test_the_gost_frame_has_the_large_stamp_on_its_first_sheet_alone():
    project = bending(beam(id="B1"), beam(id="B2"), frame="gost", title_block={"job": "14-КР", "by": "Иванов"})
    with use_language("ru"):
        first, *later = pages_of(report_of(project, detail="sheet"))
    assert all(words in first for words in ("14-КР", "Иванов", "Листов", "Инв. № подл."))
    assert [("14-КР" in page, "Листов" in page) for page in later] == [(True, False)] * 2
    with use_language("ru"):
        made = docx.Document(BytesIO(word.write(report_of(project, detail="sheet"))))
    assert all("Инв. № подл." in part._element.xml for part in (made.paragraphs[0], made.sections[0].header))


@pytest.mark.parametrize(
    ("more", "key"),
    [
        ({"frame": "iso"}, "frame"),
        ({"title_block": {"checked": "CD"}}, "title_block.checked"),
        ({"title_block": {"logo": __file__}}, "title_block.logo"),
        ({"title_block": {"job": "x" * 300}}, "title_block.job"),
    ],
)
def test_a_bad_title_block_is_refused_with_its_key(more, key):
    assert [fault.key for fault in problems(lambda: open_job(bending(beam(), **more)))] == [key]


def test_a_word_report_keeps_the_styles_and_header_of_an_offices_template(tmp_path):
    office = docx.Document()
    office.styles["Heading 1"].font.name = "Office Sans"
    office.sections[0].header.paragraphs[0].text = "Our office"
    office.save(tmp_path / "office.docx")
    document = report_of(bending(beam()), detail="sheet")
    document.template = read_template(tmp_path / "office.docx", [".docx"], "--template")
    made = docx.Document(BytesIO(word.write(document)))
    assert made.styles["Heading 1"].font.name == "Office Sans"
    assert made.sections[0].header.paragraphs[0].text == "Our office"
    assert {"Heading 1", "Check", "Working", "Result"} <= {paragraph.style.name for paragraph in made.paragraphs}
    with pytest.raises(InputError, match="no Word document"):
        read_template(FLOOR_BEAM, [".docx"], "--template")


def test_the_envelope_of_a_span_reaches_its_factored_moment():
    structure = {
        "nodes": {"A": ["0 m", "0 m"], "B": ["6 m", "0 m"]},
        "supports": {"A": "pin", "B": "roller"},
        "bars": [{"member": "B1", "from": "A", "to": "B"}],
        "actions": [{"name": "G", "kind": "permanent", "loads": [{"bars": "B1", "down": "10 kN/m"}]}],
    }
    member = without(beam(id="B1"), "forces")
    (task,) = open_job(bending(member, structure=structure)).tasks(None)
    least, greatest = envelope(task.structure.bars[0], task, "My")
    assert (least.max(), greatest.max(), greatest[0]) == pytest.approx((10 * 6**2 / 8, 1.35 * 10 * 6**2 / 8, 0))


def test_the_name_of_a_section_is_not_taken_for_a_name_of_the_code():
    sections = [{"name": name, "bars": beam()["bars"], "forces": beam()["forces"]} for name in ("end_zone", "R_b")]
    project = {"code": "en1992", "members": [beam(bars=None, forces=None, sections=sections)]}
    text = parsed(report_of(project, detail="sheet", only="section-strength")).text_content()
    assert "End_zone, " in text
    assert re.search(r"\nR_b, ", text)
