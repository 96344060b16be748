"""`checker forces` and `checker init --from`: from an export to a verdict."""

import re

import yaml
from program_tables import ETABS, MIDAS, SAF
from support import read_yaml_file, run_command
from table_support import attached, saved

ROWS = ETABS + (
    "Roof|C4|12|E|Combination|Max|0|-1|0|0|0|0|2|12-1|0|\nRoof|C4|12|E|Combination|Min|0|-9|0|0|0|0|-3|12-1|0|\n"
    "L1|C4|13|@Dead|LinStatic||0|-5|0|0|0|0|0|13-1|0|\nL1|C4|13|U1|Combination||0|-5|0|0|0|0|0|13-1|0|"
)


def command(*words):
    return run_command(["checker", *map(str, words)])


def test_forces_shows_what_was_recognised_and_writes_the_rows_as_read(tmp_path):
    table, rows = saved(tmp_path, {"1": ROWS}), tmp_path / "rows.csv"
    status, shown, _ = command("forces", table, "--output", rows)
    assert status == 0
    for part in ("ETABS", "Mz = -M2 (kN-m)", "load-case, 1 rows: @Dead", "12-13", "N: -100 kN ... -1 kN", "CSI's help"):
        assert part in " ".join(shown.split())
    lines = rows.read_text("utf-8-sig").splitlines()
    assert lines[0] == "element,section,case,state,N (kN),My (kN*m),Mz (kN*m),Vz (kN),Vy (kN),T (kN*m)"
    assert (lines[1], lines[4]) == ("12,0.5,U1,ultimate,-100,40,7,20,3,1", "13,0,'@Dead,load-case,-5,0,0,0,0,0")
    first, again = (attached(path, {"elements": "12-13"}).members[0].cases["ultimate"] for path in (table, rows))
    assert (first.names, first.columns["My"].tolist()) == (again.names, again.columns["My"].tolist())


def test_forces_never_overwrites_its_table(tmp_path):
    table = saved(tmp_path, "member,My (kN*m)\nB1,1\n")
    assert (command("forces", table, "--output", table)[0], table.read_text()) == (2, "member,My (kN*m)\nB1,1\n")


def test_a_table_with_no_units_is_shown_but_not_written(tmp_path):
    table = saved(tmp_path, {"1": re.sub(r" \(kN.*?\)", "", MIDAS)})
    status, shown, errors = command("forces", table, "--output", tmp_path / "rows.csv")
    assert (status, "MIDAS" in shown, "columns: {units:" in errors, (tmp_path / "rows.csv").exists()) == (
        2,
        True,
        True,
        False,
    )
    command("init", tmp_path / "p.yaml", "--from", table)
    assert read_yaml_file(tmp_path / "p.yaml")["columns"]["units"] == ["...", "..."]


def test_init_groups_elements_by_label_and_its_blanks_lead_to_a_verdict(tmp_path):
    table, path = saved(tmp_path, {"1": ROWS}), tmp_path / "p.yaml"
    assert command("init", path, "--from", table)[0] == 0
    written = read_yaml_file(path)
    (member,) = written["members"]
    assert (member["id"], member["type"], member["elements"]) == ("C4", "column", "12-13")
    assert written["columns"]["cases"] == {"U1": "...", "E": "..."}
    assert command("check", path, "--forces", table)[0] == 2
    assert command("init", path, "--from", table)[0] == 2

    command("init", tmp_path / "sample.yaml", "--type", "column", "--code", written["code"])
    (sample,) = read_yaml_file(tmp_path / "sample.yaml")["members"]
    member |= {key: sample[key] for key in member if "..." in str(member[key])}
    written["columns"]["cases"] = dict.fromkeys(written["columns"]["cases"], "ultimate")
    path.write_text(yaml.safe_dump(written))
    assert command("check", path, "--forces", table, "--only", "section-strength")[0] == 0


def test_init_takes_shapes_materials_and_lengths_from_a_model(tmp_path):
    results = SAF["ResultInternalForce1D"]
    more = "".join(results.splitlines()[-1].replace("B1", name) + "\n" for name in ("B2", "B3"))
    command("init", tmp_path / "p.yaml", "--from", saved(tmp_path, SAF | {"ResultInternalForce1D": results + more}))
    written = read_yaml_file(tmp_path / "p.yaml")
    assert [
        [member[key] for key in ("id", "elements", "concrete", "length", "section")] for member in written["members"]
    ] == [
        ["CS1", ["B1", "B2"], "C30/37", "6 m", {"shape": "rectangle", "h": "500 mm", "b": "300 mm"}],
        [
            "CS2",
            ["B3"],
            "C30/37",
            "7 m",
            {"shape": "tee", "h": "600 mm", "b_f": "900 mm", "h_f": "150 mm", "b": "250 mm"},
        ],
    ]
    assert written["columns"]["cases"] == {"CO1": "quasi-permanent"}


def test_a_model_without_results_still_starts_a_project(tmp_path):
    table = saved(tmp_path, {name: rows for name, rows in SAF.items() if not name.startswith("Result")})
    assert command("init", tmp_path / "p.yaml", "--from", table)[0] == 0
    assert [member["id"] for member in yaml.safe_load((tmp_path / "p.yaml").read_text())["members"]] == ["CS1", "CS2"]
    status, _, errors = command("forces", table)
    assert (status, "with its results" in errors) == (2, True)


def test_names_of_single_load_cases_are_pointed_out_and_listed_under_load_cases(tmp_path):
    table = saved(tmp_path, "Elem,Load,Part,Axial (kN)\n1,DL,I,-5\n1,Crane,I,-2\n")
    assert "may be single load cases" in " ".join(command("forces", table)[1].split())
    command("init", tmp_path / "p.yaml", "--from", table)
    written = read_yaml_file(tmp_path / "p.yaml")
    assert ([entry["case"] for entry in written["load_cases"]], "cases" in written["columns"]) == (
        ["DL", "Crane"],
        False,
    )


def test_forces_says_that_an_envelope_lacks_a_side(tmp_path):
    table = saved(tmp_path, {"1": ETABS + "Roof|C4|12|E|Combination|Max|0|-1|0|0|0|0|2|12-1|0|"})
    assert "Only one side of an envelope is given (E Max)" in " ".join(command("forces", table)[1].split())
