"""`--output`: each format read back, hostile text, refusals, large runs, and a real browser."""

import csv
import io
import json
import re
import zipfile

import docx
import openpyxl
import pytest
from lxml import etree, html
from pypdf import PdfReader
from report_support import parsed, report_of
from support import PROJECTS, beam, chromium, problems, run, write

from checker.i18n import use_language
from checker.report.output import WRITERS, refuse_bad_targets, report_contents, write_files
from checker.report.writers import TINTS

BEAM = PROJECTS / "beam.yaml"
HOSTILE = '=1+1 <script>x</script> & #panic("x") $a$ \\ ]*_ \x1b[2J\uffff'
SHOWN = HOSTILE.replace("\x1b", "\\x1b").replace("\uffff", "\\uffff")


def project(*members, **keys):
    return {"code": "en1992", "checks": "section-strength", "members": list(members), **keys}


def loaded(name, moment, **changes):
    return beam(id=name, forces=[{"case": "1", "My": f"{moment} kN*m"}], **changes)


def write_reports(document, paths):
    made = report_contents(document, [path.suffix for path in paths])
    write_files({path: made[path.suffix] for path in paths})


def written(document, folder, *suffixes):
    paths = {suffix: folder / f"report{suffix}" for suffix in suffixes or WRITERS}
    write_reports(document, list(paths.values()))
    return paths


def pdf_text(path):
    return " ".join(page.extract_text() for page in PdfReader(path).pages)


def csv_rows(path, delimiter=","):
    return list(csv.reader(io.StringIO(path.read_text("utf-8-sig")), delimiter=delimiter))


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    paths = {suffix: tmp_path_factory.getbasetemp() / f"beam{suffix}" for suffix in WRITERS}
    outputs = [word for path in paths.values() for word in ("--output", path)]
    done = run("check", BEAM, "--format", "json", "--detail", "full", *outputs)
    assert done.returncode == 0, done.stderr
    return paths | {"printed": json.loads(done.stdout)}


@pytest.fixture(scope="module")
def mixed():
    """A pass, a failure and a member that cannot be checked."""
    return report_of(project(loaded("good", 100), loaded("bad", 400), loaded("vague", 100, concrete=None)))


def test_the_json_file_is_what_the_command_prints(made):
    assert json.loads(made[".json"].read_text()) == made["printed"]
    assert "derivation" not in made[".json"].read_text()


def test_html_holds_its_figures_and_loads_nothing(made):
    page = html.parse(made[".html"])
    assert page.xpath("count(//figure//svg)") >= 3
    assert page.xpath("//script | //link | //@src") == []
    assert all(link.startswith("#") for link in page.xpath("//@href"))


def test_word_has_headings_native_equations_and_figures(made):
    file = docx.Document(made[".docx"])
    headings = [(p.style.name, p.text) for p in file.paragraphs if p.style.name.startswith("Heading")]
    assert ("Heading 2", "1. Section strength by the deformation model") in headings
    assert len(file.inline_shapes) >= 3
    body = etree.fromstring(zipfile.ZipFile(made[".docx"]).read("word/document.xml"))
    assert all(body.xpath(f"//m:oMath//m:{tag}", namespaces=body.nsmap) for tag in ("f", "rad", "sSub", "sSup"))


def test_the_first_page_of_a_pdf_names_the_edition_the_verdict_and_what_was_left_out(made):
    first = PdfReader(made[".pdf"]).pages[0].extract_text()
    for words in (
        "Laboratory beam",
        "edition 2012",
        "PASS",
        "0.88",
        "Topics left out",
        "Shear",
        "responsible engineer",
    ):
        assert words in first


def test_a_workbook_has_a_row_a_check_with_real_numbers_filters_and_a_frozen_header(mixed, tmp_path):
    sheet = openpyxl.load_workbook(written(mixed, tmp_path, ".xlsx")[".xlsx"]).worksheets[0]
    head, *rows = sheet.iter_rows(values_only=True)
    found = [dict(zip(head, row, strict=True)) for row in rows]
    assert list(dict.fromkeys((row["Member"], row["Verdict"]) for row in found)) == [
        ("bad", "FAIL"),
        ("vague", "NOT CHECKED"),
        ("good", "PASS"),
    ]
    assert found[0]["Utilisation"] == pytest.approx(4 * found[-1]["Utilisation"])
    assert (sheet.freeze_panes, sheet.auto_filter.ref) == ("A2", f"A1:Q{len(rows) + 1}")


def test_a_workbook_shows_rounded_numbers_and_tints_the_whole_of_a_failing_row(mixed, tmp_path):
    book = openpyxl.load_workbook(written(mixed, tmp_path, ".xlsx")[".xlsx"])
    failing = book["Checks"][2]
    assert failing[4].number_format.startswith("0.000_")
    assert {cell.fill.fgColor.rgb[2:] for cell in failing} == {TINTS["fail"]}
    assert book["About"].auto_filter.ref is None


def test_each_page_of_a_pdf_names_its_member(mixed, tmp_path):
    pages = [page.extract_text() for page in PdfReader(written(mixed, tmp_path, ".pdf")[".pdf"]).pages[1:]]
    names = [re.findall(r"Member (bad|vague|good)", text)[0] for text in pages]
    assert len(names) > 3
    assert list(dict.fromkeys(names)) == ["bad", "vague", "good"]


def test_what_was_not_checked_stands_before_any_member(mixed):
    text = parsed(mixed).find(".//main").text_content()
    assert text.index("needs concrete [vague]") < text.index("Summary, worst first")
    assert text.index("Member bad") < text.index("Member vague") < text.index("Member good")


def test_users_text_stays_text_in_every_format(tmp_path):
    member = beam(id=HOSTILE, title=HOSTILE, forces=[{"case": HOSTILE, "My": "100 kN*m"}])
    paths = written(report_of(project(member, loaded("B2", 1), title=HOSTILE)), tmp_path)
    page = html.parse(paths[".html"])
    assert (page.findtext(".//h1"), page.xpath("//script")) == (SHOWN, [])
    assert docx.Document(paths[".docx"]).paragraphs[0].text == SHOWN
    assert '#panic("x")$a$\\]*_' in "".join(pdf_text(paths[".pdf"]).split())
    cell = openpyxl.load_workbook(paths[".xlsx"]).worksheets[0]["A2"]
    assert (cell.value, cell.data_type) == (SHOWN, "s")
    assert csv_rows(paths[".csv"])[1][0] == f"'{SHOWN}"


def test_russian_has_its_words_and_a_decimal_comma_in_every_format(tmp_path):
    with use_language("ru"):
        paths = written(report_of(BEAM), tmp_path)
    word = "\n".join(paragraph.text for paragraph in docx.Document(paths[".docx"]).paragraphs)
    for text in (html.parse(paths[".html"]).getroot().text_content(), word, pdf_text(paths[".pdf"])):
        assert "Коэффициент использования 0,88" in " ".join(text.split())
    assert csv_rows(paths[".csv"], ";")[1][4].startswith("0,8")


def test_a_large_run_has_the_working_of_the_worst_and_says_so(tmp_path):
    document = report_of(project(*(loaded(f"B{number}", number) for number in range(1, 251))))
    page = parsed(document)
    assert [h.text for h in page.iter("h2") if h.text.startswith("Member")] == [f"Member B{250 - n}" for n in range(10)]
    assert "the working of the worst 10 of 250 members, and lists the worst 200" in page.text_content()
    assert page.xpath('count(//th[. = "Balance"])') == 10
    assert len({row[0] for row in csv_rows(written(document, tmp_path, ".csv")[".csv"])[1:]}) == 250


def test_the_hashes_follow_the_inputs_and_the_rules(tmp_path):
    changed = tmp_path / "beam.yaml"
    changed.write_text(BEAM.read_text("utf-8").replace("11 kN*m", "12 kN*m"), "utf-8")
    rules = write(tmp_path / "own", {"sp63/own.yaml": "topic: detailing\ncheck: h > 1 mm\n"})
    plain, other_input, other_rules = (
        document.footer.split(",") for document in (report_of(BEAM), report_of(changed), report_of(BEAM, rules=rules))
    )
    assert (other_input[0] != plain[0], other_input[1] != plain[1]) == (True, False)
    assert (other_rules[0] != plain[0], other_rules[1] != plain[1]) == (False, True)


def test_every_bad_target_is_refused_before_anything_is_written(tmp_path):
    table = write(tmp_path, {"forces.csv": "member,case,My (kN*m)\nB1,2,5\n"}) / "forces.csv"
    (tmp_path / "link.csv").hardlink_to(table)
    (tmp_path / "folder.pdf").mkdir()
    names = ["good.html", "a.txt", "none/a.pdf", "forces.csv", "link.csv", "folder.pdf", "good.html"]
    before = sorted(tmp_path.iterdir())
    done = run("check", BEAM, "--forces", table, *(word for name in names for word in ("--output", tmp_path / name)))
    assert (done.returncode, done.stdout, sorted(tmp_path.iterdir())) == (2, "", before)
    faults = ["the suffix", "no folder", "an input", "an input", "is a folder", "named twice"]
    assert [fault in line for fault, line in zip(faults, done.stderr.splitlines(), strict=True)] == [True] * 6
    assert table.read_text().startswith("member,case")


def test_a_file_that_cannot_be_written_is_one_error_and_leaves_no_part(mixed, tmp_path):
    target = tmp_path / "report.csv"
    refuse_bad_targets([target], [])
    target.mkdir()
    (problem,) = problems(lambda: write_reports(mixed, [target]))
    assert "cannot write this" in problem.message
    assert list(tmp_path.iterdir()) == [target]


def test_a_comparison_is_written_in_every_format(tmp_path):
    paths = {suffix: tmp_path / f"codes{suffix}" for suffix in WRITERS}
    outputs = (word for path in paths.values() for word in ("--output", path))
    done = run("compare", BEAM, "--code", "sp63", "--code", "en1992", "--format", "json", "--detail=full", *outputs)
    printed = json.loads(done.stdout)
    assert json.loads(paths[".json"].read_text()) == printed
    (topic,) = printed["members"][0]["topics"]
    found = [float(row[4]) for row in csv_rows(paths[".csv"])[1:]]
    assert found == pytest.approx([result["utilisation"] for result in topic["results"]])
    causes = openpyxl.load_workbook(paths[".xlsx"])["Causes"]
    assert sum(cell.value for cell in causes["F"][1:]) == pytest.approx(found[1] - found[0], abs=1e-5)
    word = "\n".join(paragraph.text for paragraph in docx.Document(paths[".docx"]).paragraphs)
    for text in (html.parse(paths[".html"]).getroot().text_content(), word, pdf_text(paths[".pdf"])):
        assert "The codes side by side" in text
        assert "en1992. Member B1" in text


def test_the_html_works_in_a_browser(mixed, tmp_path):
    browser = chromium()
    from playwright.sync_api import sync_playwright

    address, requests = written(mixed, tmp_path, ".html")[".html"].as_uri(), []
    with sync_playwright() as driver:
        page = driver.chromium.launch(executable_path=browser).new_page(viewport={"width": 900, "height": 700})
        page.on("request", lambda request: requests.append(request.url))
        page.goto(address)

        def visible():
            return set(page.locator("[data-verdict]:visible").evaluate_all("all => all.map(e => e.dataset.verdict)"))

        top, bottom = (part.bounding_box() for part in page.locator("mfrac").first.locator("> *").all())
        assert top["y"] + top["height"] <= bottom["y"]
        assert page.locator(".maths").evaluate_all("all => all.filter(e => e.scrollWidth > e.clientWidth + 1)") == []
        symbol = page.locator('.maths a:not([href$="inputs"])').last
        symbol.click()
        assert page.locator(".step:target .what").inner_text() == symbol.get_attribute("title")
        assert visible() == {"pass", "fail", "not-checked"}
        page.get_by_label("Fail", exact=True).check()
        assert visible() == {"fail"}
        page.emulate_media(media="print")
        assert visible() == {"pass", "fail", "not-checked"}
        assert not page.locator("nav").is_visible()
    assert requests == [address]
