"""Whole jobs in a real browser. The expected numbers are those of the command, on the file that the page saved."""

import json

import pytest
import yaml
from pypdf import PdfReader
from support import chromium, run_command, write

BEAM = """\
code: sp63
members:
  - id: B1  # by hand
    type: beam
    concrete: B25
    steel: A500
    section: {shape: rectangle, b: 300 mm, h: 500 mm}
    bars: [{face: bottom, count: 3, diameter: 20 mm, axis: 50 mm}]
    checks: [section-strength]
    forces: [{case: ULS, My: 120 kN*m}]
"""
TRANSFER = """([element, kind, text, name]) => {
    const data = new DataTransfer();
    if (name) data.items.add(new File([text], name));
    else data.setData("text/plain", text);
    const options = { bubbles: true, cancelable: true };
    Object.assign(options, { dataTransfer: data, clipboardData: data });
    element.dispatchEvent(new (name ? DragEvent : ClipboardEvent)(kind, options));
}"""


@pytest.fixture(scope="module")
def browser():
    path = chromium()
    from playwright.sync_api import sync_playwright

    with sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=path)


@pytest.fixture
def page(browser, site):
    """No script may break, the content policy may block nothing, and nothing may be asked of another address."""
    page, faults = browser.new_page(viewport={"width": 1366, "height": 680}, reduced_motion="reduce"), []
    page.set_default_timeout(90_000)
    page.on("pageerror", lambda error: faults.append(error.stack))
    page.on("console", lambda message: "Failed to load" in message.text or faults.append(message.text))
    own = (f"http://127.0.0.1:{site.port}/", "data:", "blob:")
    page.on("request", lambda request: request.url.startswith(own) or faults.append(request.url))
    yield page
    page.close()
    assert faults == []


def field(page, path):
    return page.locator(f':is(input, select)[data-path="{path}"]')


def verdict(page):
    page.wait_for_selector("body:not(.typing) .results:not(.stale)")
    return page.inner_text(".summary .badge")


def show(page, view):
    page.click(f'[data-focus="view {view}"]')


def transfer(page, target, kind, text, name=None):
    page.evaluate(TRANSFER, [target.element_handle(), kind, text, name])


def save(page, name=None):
    page.keyboard.press("Control+s")
    if name:
        page.fill("dialog input", name)
        page.keyboard.press("Enter")
    page.wait_for_selector(".file-name small:not(.unsaved)")


def downloaded(page, text):
    with page.expect_download() as download:
        page.get_by_role("button", name=text, exact=True).click()
    return download.value.path()


def command(*words):
    return json.loads(run_command(["checker", "check", *map(str, words), "--format", "json", "--brief"])[1])["members"]


def test_from_an_empty_page_to_a_saved_project_and_its_sheet(page, site, tmp_path):
    page.goto(site.open(tmp_path).address + "&lang=en")
    page.select_option(".start select", "sp63")
    page.get_by_role("button", name="beam", exact=True).click()
    assert verdict(page) == "PASS"

    # In the very moment of typing, the old verdict is gone.
    typed = "e => (e.value = 300, e.dispatchEvent(new Event('input')), document.querySelector('.summary').innerText)"
    assert field(page, "section.h").evaluate(typed) == "Checking…"
    assert verdict(page) == "FAIL"
    box = page.locator(".drawings .concrete").evaluate("e => [e.getBBox().width, e.getBBox().height]")
    assert box[0] == pytest.approx(box[1])
    field(page, "section.h").fill("0,6 m")
    field(page, "id").fill("<img src=x>")
    cells = "case\tstate\tMy (tf*m)\tVz\tlong_term\r\n"
    cells += "U\t\t17,5\t100,125\t0,8\r\nS\tcharacteristic\t12\t\t0,8\r\nV\t\t1\t\t\r\n"
    transfer(page, field(page, "forces[1].case"), "paste", cells)
    field(page, "length").fill("")
    assert verdict(page) == "NOT CHECKED"
    page.locator('[data-missing="length"]').first.click()
    page.keyboard.type("5,5")
    assert verdict(page) == "PASS"

    page.reload()
    assert (verdict(page), field(page, "section.h").input_value()) == ("PASS", "600")
    assert (page.inner_text(".members .name"), page.locator("img").count()) == ("<img src=x>", 0)
    save(page, "floor")
    text = (tmp_path / "floor.yaml").read_text("utf-8")
    assert "h: 0.6 m}  # The cross-section\n    length: 5.5 m  # Length or span\n" in text
    assert yaml.safe_load(text)["members"][0]["forces"][::2] == [
        {"case": "U", "My": "17.5 tf*m", "Vz": "100.125 kN", "long_term": 0.8},
        {"case": "V", "My": "1 tf*m"},
    ]
    (member,) = command(tmp_path / "floor.yaml")
    rated = {own["rule"]: f"{own['utilisation']:.2f}" for own in member["checks"] if own["utilisation"] is not None}
    listed = "all => all.map(e => [e.closest('li').dataset.rule, e.innerText])"
    assert dict(page.locator(".checks .ratio").evaluate_all(listed)) == rated

    strength = f"{member['utilisations']['strength']:.2f}"
    page.locator(".check").first.press("Enter")
    assert f"Utilisation: {strength}" in page.inner_text("dialog .result")
    page.get_by_role("button", name="Every step").click()
    page.wait_for_selector("dialog .step mfrac")
    page.keyboard.press("Escape")
    sheet = "".join(own.extract_text() for own in PdfReader(downloaded(page, "PDF")).pages)
    assert ("<img src=x>" in sheet, f"in strength {strength}" in " ".join(sheet.split())) == (True, True)
    assert downloaded(page, "Word").read_bytes().startswith(b"PK")


def test_in_russian_a_bad_value_is_marked_in_the_form_and_in_the_text_and_a_changed_file_is_kept(page, site, tmp_path):
    path = write(tmp_path, {"p.yaml": BEAM}) / "p.yaml"
    page.goto(site.open(path).address + "&lang=ru")
    field(page, "forces[1].My").fill("1,250")
    assert verdict(page) == "Нет результата"
    assert field(page, "forces[1].My").get_attribute("aria-invalid") == "true"
    assert "1.250 или 1250" in page.inner_text(".fault")
    transfer(page, field(page, "forces[1].My"), "paste", "1\t2\t3\t4")
    assert "Ничего не вставлено" in page.inner_text("#notices")
    show(page, "yaml")
    assert page.inner_text(".gutter .faulty") == "10"
    page.fill("textarea", BEAM)
    page.get_by_text("В тексте нет ошибок").wait_for()

    show(page, "member")
    page.select_option('[data-focus="units"]', "tf-cm")
    page.wait_for_selector('th:has-text("тс·м")')
    # 120 / 9.80665
    assert field(page, "forces[1].My").input_value() == "12,2366"
    field(page, "section.h").fill("55,5")
    assert verdict(page) == "ВЫПОЛНЕНО"
    assert page.evaluate("[document.documentElement.scrollWidth, document.querySelector('header').offsetHeight]") == [
        1366,
        47,
    ]

    path.write_text(BEAM + "# theirs\n")
    page.keyboard.press("Control+s")
    page.get_by_role("button", name="Сохранить под другим именем").click()
    page.fill("dialog input", "mine")
    page.keyboard.press("Enter")
    page.wait_for_selector(".file-name small:not(.unsaved)")
    assert path.read_text() == BEAM + "# theirs\n"
    mine = BEAM.replace("500 mm", "55.5 cm").replace("members:", "units: tf-cm\nmembers:")
    assert (tmp_path / "mine.yaml").read_text() == mine


def test_a_dropped_table_is_assigned_and_its_members_are_sorted_compared_and_designed(page, site, tmp_path):
    path = write(tmp_path, {"p.yaml": BEAM.replace("    forces: [{case: ULS, My: 120 kN*m}]\n", "")}) / "p.yaml"
    page.goto(site.open(path).address + "&lang=en")
    page.get_by_role("button", name="Copy").click()
    page.wait_for_selector('[aria-current] :text("B2")')
    rows = "element,case,My (kN*m)\nE1,ULS,100\nE1,MODE,9000\nG1,ULS,220\nG2,ULS,150\n"
    transfer(page, page.locator("main"), "drop", rows, "model.csv")
    assert "model.csv, header in row 1: 4 rows" in page.inner_text("pre")
    for name, choice in {"MODE": "ignore", "ULS": "ultimate", "Member for E": "0", "Member for G": "1"}.items():
        with page.expect_response("**/call/elements?*"):
            page.get_by_label(name, exact=True).select_option(choice)

    show(page, "members")
    page.wait_for_selector("td .badge")
    save(page)
    found = command(path, "--forces", tmp_path / "model.csv")
    assert [member["status"] for member in found] == ["pass", "fail"]
    assert page.locator("td .ratio").all_inner_texts() == [f"{member['utilisation']:.2f}" for member in found[::-1]]
    page.locator("th").get_by_text("Member").click()
    assert page.locator("td .link").all_inner_texts() == ["B1", "B2"]

    show(page, "compare")
    page.locator(".sheet .primary").click()
    assert page.locator(".report .outcome").first.inner_text() == "sp63: FAIL"
    show(page, "design")
    page.get_by_role("button", name="Choose the bars of B2").click()
    page.get_by_role("button", name="Put these bars into the project").click()
    assert verdict(page) == "PASS"
    save(page)
    assert [member["status"] for member in command(path, "--forces", tmp_path / "model.csv")] == ["pass", "pass"]
    assert "B1  # by hand" in path.read_text()

    # The page follows its table on disk, and a later export takes the place of the earlier.
    (tmp_path / "model.csv").write_text(rows.replace("220", "2200"))
    page.wait_for_selector('.summary .badge:text-is("FAIL")')
    transfer(page, page.locator("main"), "drop", rows, "model.csv")
    page.get_by_role("button", name="Use the new one only").click()
    page.wait_for_selector(".drop .file")
    page.click('[data-focus="start"]')
    transfer(page, page.locator("main"), "drop", rows, "other.csv")
    page.wait_for_selector('.drop .file:has-text("other.csv")')
    assert json.loads((tmp_path / ".p.yaml.page.json").read_text())["tables"] == ["model-2.csv"]
    page.route("**/call/state?*", lambda route: route.abort())
    page.evaluate("dispatchEvent(new Event('focus'))")
    assert "The server has stopped" in page.inner_text("dialog")


def test_pasted_cells_are_read_as_the_spreadsheet_meant_them_or_are_refused(page, site):
    page.goto(f"http://127.0.0.1:{site.port}/{site.token}/static/icon.svg?lang=en")
    moment = {"key": "My", "label": "My", "kind": "number", "unit": {"text": "kN*m"}}
    fields = [{"key": key, "label": key, "kind": "text"} for key in ("case", "state")]
    fields += [moment, moment | {"key": "Mz", "label": "Mz"}]
    service = {"case": "S", "state": "characteristic"}
    old = [{"case": "U", "My": "1"}, service | {"My": "2"}, {"case": "V", "My": "3"}]

    def pasted(text, row=0):
        script = "given => import('./paste.js').then(own => own.pasted(...given)).catch(String)"
        return page.evaluate(script, [text, old, row, fields[2:], fields])

    assert pasted("10\r\n\r\n30\r\n") == {
        "items": [{"case": "U", "My": "10 kN*m"}, service, {"case": "V", "My": "30 kN*m"}],
        "notes": ["These cells were not pasted, and keep their earlier values: case, state."],
    }
    assert pasted("1.250,5\r\n", 1) == {"items": [old[0], service | {"My": "1.250,5"}, old[2]], "notes": []}
    for text in ("1.250\t45,5\n", "1.250\n980\n"):
        assert "Nothing was pasted: the point in 1.250 may mark thousands" in pasted(text)
    assert pasted("1.250\n980.5\n")["items"][0]["My"] == "1.250 kN*m"
    assert pasted('case\tMy\n\ttf*m\n"a\n""b"""\t1.250\nW\t90\n') == {
        "items": [{"case": 'a "b"', "My": "1.250 tf*m"}, {"case": "W", "My": "90 tf*m"}, old[2]],
        "notes": [
            "The point in 1.250 is read as a decimal point.",
            "The pasted cases replace whole rows, so these cells are now empty: state.",
        ],
    }
