"""National annexes: their table of parameters, and what a partial one says of itself."""

import json

import pytest
from support import invoke, rule_of, without

import checker

BEAM = {
    "id": "B",
    "type": "beam",
    "concrete": "C30/37",
    "steel": "B450C",
    "exposure": "XC1",
    "section": {"shape": "rectangle", "b": "300 mm", "h": "500 mm"},
    "bars": [{"face": "bottom", "count": 4, "diameter": "20 mm", "axis": "50 mm"}],
    "stirrups": {"legs": 2, "diameter": "8 mm", "spacing": "150 mm", "steel": "B450C"},
    "forces": [{"My": "100 kN*m", "Vz": "150 kN"}],
}


def beam(code, rules=(), **changes):
    return checker.check({"code": code, "members": [BEAM | changes]}, rules=rules).members[0]


def partial(member):
    return " ".join(text for text in member.warnings if "partial annex" in text)


def parameters(code):
    result = invoke("rules", "parameters", "--code", code, "--format", "json")
    return {row["name"]: row for row in json.loads(result.stdout)}


def test_the_italian_annex_settles_every_parameter_and_each_has_a_clause_and_a_rule():
    rows = parameters("en1992-it")
    assert [name for name, row in rows.items() if row["status"] == "open" or not (row["clause"] and row["rules"])] == []
    assert (rows["alpha_cc"]["recommended"], rows["alpha_cc"]["value"]) == ("1.0", "0.85")
    assert "footing-bars" in rows["phi_min_footing"]["rules"]
    assert partial(beam("en1992-it")) == ""


def test_the_table_leaves_blank_what_a_partial_annex_does_not_know():
    assert parameters("en1992-uk")["durability_covers"]["value"] is None
    text = invoke("rules", "parameters", "--code", "en1992-uk").stdout
    assert "Checks that rest on recommended values" in text


def test_a_partial_annex_names_the_checks_that_it_leaves_until_the_project_sets_their_values():
    said = partial(beam("en1992-uk"))
    assert "cover" in said
    assert "most-steel" in said
    assert "bar-gaps" not in said
    assert "punching" not in said
    # Bending could read the factors of an accidental case or of prestress, and this beam has neither.
    assert "deformation-model" not in said
    assert "deformation-model" in partial(beam("en1992-uk", forces=[{"My": "100 kN*m", "state": "accidental"}]))
    limits = dict.fromkeys(("rho_max_beam", "rho_max_column", "rho_max_wall"), 0.04)
    assert "most-steel" not in partial(beam("en1992-uk", settings={"en1992-uk": limits}))
    assert partial(beam("en1992")) == ""


def test_tension_steepens_the_british_struts():
    # Links govern in both, so the resistance goes with cot theta: 2.5 against 1.25.
    forces = [{"My": "100 kN*m", "Vz": "150 kN", "N": "20 kN"}]
    own, recommended = (rule_of(beam(code, forces=forces), "shear-resistance") for code in ("en1992-uk", "en1992"))
    assert own.utilisation == pytest.approx(2 * recommended.utilisation)


def test_keeping_a_parameter_that_does_not_exist_is_an_error(tmp_path):
    (tmp_path / "en1992-xx").mkdir()
    (tmp_path / "en1992-xx/code.yaml").write_text("title: Ours\nextends: en1992\nannex: {keeps: [gamma_cc]}\n")
    with pytest.raises(checker.InputError, match='unknown parameter "gamma_cc"'):
        beam("en1992-xx", rules=[tmp_path])


@pytest.mark.parametrize(
    ("category", "moment", "factored"),
    [("structure", 40, 130 + 52), ("finishes", 40, 130 + 60), ("unspecified", 40, 130 + 60), ("finishes", -40, 130)],
)
def test_italy_factors_permanent_loads_by_what_they_come_from(category, moment, factored):
    # Table A1.2(B) of the annex to EN 1990: 1.3 on the structure, and 1.5 or nothing on finishes.
    actions = [
        {"name": "G1", "kind": "permanent", "category": "structure", "My": "100 kN*m"},
        {"name": "G2", "kind": "permanent", "category": category, "My": f"{moment} kN*m"},
    ]
    combined = without(BEAM, "forces") | {"actions": actions}
    given = BEAM | {"id": "C", "forces": [{"My": f"{factored} kN*m"}]}
    members = checker.check({"code": "en1992-it", "members": [combined, given]}, only="section-strength").members
    assert members[0].utilisation == pytest.approx(members[1].utilisation)
