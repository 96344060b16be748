"""The Python API. The command is the peer for its files, and a project typed in full for its tables."""

import json
import pickle
from dataclasses import asdict, replace
from io import BytesIO

import numpy as np
import pandas as pd
import pint
import pytest
from PIL import Image
from pypdf import PdfReader
from support import ROOT, problems, run

import checker
from checker.jobs import workers

BEAM = {
    "id": "B1",
    "type": "beam",
    "concrete": "B25",
    "steel": "A500",
    "section": {"shape": "rectangle", "b": "300 mm", "h": "500 mm"},
    "bars": [{"face": "bottom", "count": 4, "diameter": "20 mm", "axis": "50 mm"}],
}
STRENGTH = {"only": "section-strength", "brief": True}
FILE = ROOT / "projects/beam.yaml"


def project(**changes):
    return {"code": "sp63", "members": [BEAM | changes]}


def moments(*values):
    return project(forces=[{"My": f"{value} kN*m"} for value in values])


@pytest.fixture(scope="module")
def result():
    return checker.check(FILE)


def test_a_result_prints_in_a_line(result):
    assert repr(result) == "<Result pass: 1 member (1 pass)>"
    assert len(repr(result.members)) < 100
    assert max(len(repr(check)) for check in result.members[0].checks) < 1000


def test_a_result_is_still_a_plain_record(result):
    copy = pickle.loads(pickle.dumps(result))
    assert (type(copy), copy, copy.rows()) == (checker.Result, result, result.rows())
    assert set(asdict(result)) == set(vars(result))
    with pytest.raises(checker.InputError, match="a copy of a result"):
        replace(result, title="other").to_bytes("pdf")


@pytest.mark.parametrize("suffix", ["json", "csv", "html"])
def test_a_saved_report_is_that_of_the_command(result, tmp_path, suffix):
    result.save(tmp_path / f"api.{suffix}")
    run("check", str(FILE), "--output", str(tmp_path / f"command.{suffix}"))
    assert (tmp_path / f"api.{suffix}").read_bytes() == (tmp_path / f"command.{suffix}").read_bytes()


def test_a_report_keeps_the_language_and_units_of_its_run():
    russian = checker.check(moments(180) | {"units": "tf-cm"}, lang="ru", **STRENGTH)
    checker.check(moments(180), **STRENGTH)
    text = " ".join(page.extract_text() for page in PdfReader(BytesIO(russian.to_bytes("pdf"))).pages)
    assert "тс" in text
    assert "kN" not in text


def test_a_report_has_the_hash_of_what_was_checked(tmp_path):
    (path := tmp_path / "p.yaml").write_text(json.dumps(moments(180)))
    first, second = checker.check(path, **STRENGTH), checker.check(path, **STRENGTH)
    before = first.to_bytes("html", detail="summary")
    path.write_text(json.dumps(moments(100)))
    assert second.to_bytes("html", detail="summary") == before


def test_saving_refuses_an_input_a_strange_format_and_a_strange_detail(tmp_path):
    (table := tmp_path / "t.csv").write_text("member,My (kN*m)\nB1,100\n")
    found = checker.check(project(), forces=table, **STRENGTH)
    for target, options, words in (
        (table, {}, "would be overwritten"),
        (tmp_path / "r.txt", {}, "suffix picks the format"),
        (tmp_path / "r.pdf", {"detail": "ful"}, "full"),
    ):
        with pytest.raises(checker.InputError, match=words):
            found.save(tmp_path / "sound.json", target, **options)
    assert [path.name for path in tmp_path.iterdir()] == ["t.csv"]


def test_rows_are_flat_and_name_the_worst_check():
    table = {"element": [1, 2], "My (kN*m)": [100, 300]}
    found = checker.check(project(elements="1-2"), forces=table, by="element", **STRENGTH)
    assert pd.DataFrame(found.rows("places")).set_index("element")["status"].to_dict() == {"1": "pass", "2": "fail"}
    (member,) = found.rows("members")
    assert (member["status"], member["rule"]) == ("fail", "deformation-model")
    assert {type(value) for row in found.rows() for value in row.values()} <= {str, float, type(None)}


def test_a_members_name_stays_text_in_a_notebook():
    page = checker.check(project(id="<img src=x>$a$", forces=[{"My": "1 kN*m"}]), **STRENGTH)._repr_html_()
    assert "<img" not in page
    assert "$a$" not in page
    assert "&lt;img src=x&gt;" in page


def tables():
    units, values = pint.UnitRegistry(), np.array([100.0, 180.0])
    frame = pd.DataFrame({"member": ["B1", "B1"], "My (kN*m)": values})
    yield frame
    yield frame.set_index("member")
    yield frame.convert_dtypes()
    yield frame.set_axis(pd.MultiIndex.from_tuples([("member", ""), ("My", "kN*m")]), axis=1)
    yield frame.to_records(index=False)
    yield [frame[:1], frame[1:]]
    yield {"member": "B1", "My (kN*m)": values.astype(np.float32)}
    yield {"member": "B1", "My": units.Quantity(1e6 * values, "N*mm")}
    yield {"member": "B1", "My": units.Quantity(values, "kN") * units.m}


def test_forces_in_memory_give_the_verdict_of_typed_forces():
    typed = checker.check(moments(100, 180), **STRENGTH).members[0].utilisation
    found = [checker.check(project(), forces=table, **STRENGTH).members[0].utilisation for table in tables()]
    assert found == pytest.approx([typed] * 9)


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ({"member": "B1", "My": [1.0]}, "unit"),
        ({"member": "B1", "My (kN)": [1.0]}, "not a unit"),
        ({"member": ["B1", "B1"], "My (kN*m)": [1.0, 2.0, 3.0]}, "2 values and another has 3"),
        ({"member": "B1", "N (kN)": [1.0, 1.0], "My (kN*m)": [1.0, np.nan]}, "forces:3: My"),
        ({"member": "B1", "N (kN)": [1.0, 1.0], "My (kN*m)": [1.0, np.inf]}, "forces:3: My"),
        ({"member": "B1", "My (kN*m)": pint.Quantity(np.ones(2), "N*m")}, "unit twice"),
        ({"member": "B1", "N (kN)": [1.0, 1.0], "My (kN*m)": ["1", " "]}, "forces:3: My"),
        ({"member": pd.Series(["B1", "B1"]), "My (kN*m)": pd.Series([1.0, 2.0], [1, 0])}, "another index"),
        (np.ones((2, 2)), "no table"),
        (5, "no table"),
    ],
)
def test_a_faulty_table_in_memory_is_refused(table, words):
    with pytest.raises(checker.InputError, match=words):
        checker.check(project(), forces=table, **STRENGTH)


def test_a_table_is_read_into_the_units_of_the_checks():
    table = checker.read_forces({"element": [7], "N (tf)": [-10], "My (N*m)": [2500]})
    (row,) = table.rows()
    assert (row["element"], row["N (kN)"], row["My (kN*m)"]) == ("7", pytest.approx(-98.0665), 2.5)
    assert table.to_bytes("csv").startswith(b"element,")


def test_a_dict_is_designed_and_the_design_passes(tmp_path):
    # By hand, 180 kN*m needs about 10.5 cm2 here: four bars of 18 mm have 10.2, and of 20 mm 12.6.
    draft = moments(180)
    draft["members"][0]["bars"] = [BEAM["bars"][0] | {"diameter": "auto"}]
    found = checker.design(draft, only="section-strength")
    assert [row["diameter"] for row in found.rows()] == [20]
    found.save(tmp_path / "new.yaml")
    assert {checker.check(own, **STRENGTH).status for own in (found.project, tmp_path / "new.yaml")} == {"pass"}
    assert len(checker.compare(draft, ["sp63", "en1992"], only="section-strength", why=False).steel) == 2
    draft["members"][0]["lenght"] = "6 m"
    with pytest.raises(checker.InputError) as error:
        checker.design(draft)
    assert error.value.problems[0].line is None


def test_a_comparison_a_sweep_and_curves_have_the_json_of_the_command():
    codes = ["sp63", "sp63:diagram=trilinear"]
    options = [str(FILE), "--code", codes[0], "--code", codes[1], "--format", "json"]
    vary = "section.h=200..220mm"
    for found, arguments in (
        (checker.compare(FILE, codes), ["compare"]),
        (checker.sweep(FILE, codes, vary, steps=2), ["compare", "--vary", vary, "--steps", "2"]),
        (checker.section_curves(FILE, codes), ["section"]),
    ):
        assert json.loads(found.to_bytes("json")) == json.loads(run(*arguments, *options).stdout)
        assert set(pd.DataFrame(found.rows())["code"]) == set(codes)
        assert len(repr(found)) < 100
        assert "<td>sp63</td>" in found._repr_html_()
        assert found.to_bytes("csv").count(b"\n") > 2


def test_progress_is_told_and_can_end_the_run(monkeypatch):
    def stop(done, total):
        raise KeyboardInterrupt(total)

    with pytest.raises(KeyboardInterrupt, match="2"):
        checker.check(moments(1, 2), progress=stop, **STRENGTH)
    counts = []
    monkeypatch.setattr(workers.Workers, "close", lambda self: counts.append(self.cores))
    checker.check(moments(1), cores=3, **STRENGTH)
    assert counts == [3]
    with pytest.raises(checker.InputError, match="whole number"):
        checker.check(moments(1), cores=0)


def test_a_report_never_overwrites_its_template(result, tmp_path):
    result.save(office := tmp_path / "office.docx", detail="summary")
    before = office.read_bytes()
    (fault,) = problems(lambda: result.save(office, template=office))
    assert ("is an input of the run" in fault.message, office.read_bytes()) == (True, before)


@pytest.mark.parametrize(
    "command", ["section --output", "compare --code sp63 --code en1992 --only section-strength --plot"]
)
def test_a_picture_never_overwrites_the_logo_of_the_project(tmp_path, command):
    Image.new("RGB", (4, 4)).save(logo := tmp_path / "logo.png")
    (path := tmp_path / "p.yaml").write_text(json.dumps(moments(50) | {"title_block": {"logo": "logo.png"}}))
    before, (name, *options) = logo.read_bytes(), command.split()
    done = run(name, path, *options, logo)
    assert (done.returncode, "is an input of the run" in done.stderr, logo.read_bytes()) == (2, True, before)


@pytest.mark.parametrize(
    ("call", "option"),
    [
        (lambda: checker.check(FILE, "nonsense"), "--code"),
        (lambda: checker.check(FILE, members="nobody"), "--member"),
        (lambda: checker.check(FILE, only="nothing"), "--only"),
        (lambda: checker.compare(FILE, ["sp63"]), "--code"),
        (lambda: checker.section_curves(FILE, member="nobody"), "--member"),
        (lambda: checker.sweep(FILE, ["sp63"], "section.h=400..600mm", steps=1), "--steps"),
    ],
)
def test_a_bad_argument_is_filed_under_its_option_as_in_format_1_and_its_remedy_is_for_python(call, option):
    (fault,) = problems(call)
    assert (fault.file, "--" in fault.message) == (option, False)


def test_a_sweep_and_a_comparison_tell_the_warnings_about_the_force_table(tmp_path):
    (table := tmp_path / "f.csv").write_text("element,My (kN*m),Cost\n1,50,5\n2,60,5\n")
    (path := tmp_path / "p.yaml").write_text(json.dumps(project(elements="1") | {"other_rows": "ignore"}))
    (warning,) = checker.check(path, forces=table, **STRENGTH).warnings
    options = ["compare", path, "--forces", table, "--only", "section-strength", "--code", "sp63"]
    assert warning in " ".join(run(*options, "--vary", "section.h=400..600mm", "--steps", 2).stdout.split())
    assert "1 rows of the force table belong to no member" in run(*options, "--code", "en1992", "--no-why").stdout
