"""The keys with which a pack narrows, extends and renames. The expected values are arithmetic."""

import json

import pytest
from support import PROJECTS, beam, invoke, problems, rule_of, write

from checker import check
from checker.authoring.lint import lint_pack
from checker.jobs.check.job import open_job
from checker.rules.packs.catalogue import Catalogue

CODE = "extends: sp63\n"
RULE = "topic: detailing\n"


def checked(folder, files, *members, code=CODE):
    write(folder, {"own/code.yaml": code} | {f"own/{name}.yaml": text for name, text in files.items()})
    members = [beam(id=str(place), concrete="B25", steel="A500") | own for place, own in enumerate(members or [{}])]
    return check({"code": "own", "members": members}, rules=folder).members


def test_a_rule_with_types_applies_to_those_alone(tmp_path):
    rule = RULE + "types: [slab, column]\napplies: b > 1 m or h > 100 mm\ncheck: h <= 100 mm"
    members = checked(tmp_path, {"thin": rule}, {}, {"type": "slab"})
    assert [rule_of(member, "thin").status for member in members] == ["not-applicable", "fail"]


def test_the_range_of_a_file_with_types_holds_for_those_alone(tmp_path):
    limits = "types: slab\nvalid: [{if: h < 100 mm, otherwise: too thick}]"
    first, second = checked(tmp_path, {"limits": limits}, {}, {"type": "slab"})
    assert ("scope" in [c.rule for c in first.checks], rule_of(second, "scope").reason) == (False, "too thick")


def test_an_unknown_type_is_refused(tmp_path):
    [problem] = problems(lambda: checked(tmp_path, {"thin": RULE + "types: slap\ncheck: h <= b"}))
    assert (problem.line, 'did you mean "slab"' in problem.message) == (2, True)


def test_a_check_links_only_the_rules_of_its_members_types(tmp_path):
    own = write(tmp_path, {"sp63/thin.yaml": RULE + "check: h <= b"})
    job = open_job(PROJECTS / "floor-beam.yaml", rules=own)
    job.check(None, brief=True)
    rules = job.catalogue.pack("sp63").declared_rules
    assert (rules["shear-resistance"].is_linked, rules["corbel-tie"].is_linked) == (True, False)


ITEMS = """
inputs: {seat: {unit: mm}}
variables: {share: {default: 1}}
lists:
  shares: {items: {whole: {}, double: {if: seat > share * 100 mm, share: 2}}}
quantities:
  most: {over: shares, formula: max(share)}
"""


@pytest.mark.parametrize(("seat", "ratio"), [("150 mm", 0.5), ("250 mm", 1.0), (None, None)])
def test_an_item_exists_only_where_its_condition_holds(tmp_path, seat, ratio):
    files = {"items": ITEMS, "each": RULE + "over: shares\ncheck: share * h <= 1 m", "fold": RULE + "check: most <= 2"}
    [member] = checked(tmp_path, files, {"seat": seat} if seat else {})
    for rule in ("each", "fold"):
        assert (rule_of(member, rule).utilisation, rule_of(member, rule).missing) == (ratio, () if seat else ("seat",))


FORCE = "inputs: {m_x: {per: case, unit: kN*m/m, force: [ultimate]}}"
SITUATIONS = RULE + "over: situations\ncovers: m_x\n"


def test_a_force_that_a_pack_adds_takes_its_long_term_part(tmp_path):
    # B25 has R_b = 14.5 MPa, and 0.9 of that under long-term loads.
    rule = SITUATIONS + "check: m_x <= R_b * 1000 mm2"
    cases = [{"forces": [{"m_x": "13.05 kN*m/m", "long_term": share}]} for share in (0.1, 1)]
    members = checked(tmp_path, {"forces": FORCE, "plate": rule}, *cases)
    found = [(rule_of(member, "plate").item, round(rule_of(member, "plate").utilisation, 3)) for member in members]
    assert found == [("all loads", 0.9), ("long-term loads", 1.0)]


def test_a_users_type_with_forces_of_its_own_needs_no_section(tmp_path):
    code = CODE + "types: [sheet]\ninputs: {type: {choices: [sheet]}}"
    rule = SITUATIONS.replace("detailing", "section-strength") + "check: m_x <= R_b * 1000 mm2"
    sheet = {"type": "sheet", "concrete": "B25", "checks": ["section-strength"]}
    members = [sheet | {"id": key, "forces": [{key: force}]} for key, force in (("m_x", "1 kN"), ("N", "-1 kN"))]
    folder = write(tmp_path, {"own/code.yaml": code, "own/forces.yaml": FORCE, "own/plate.yaml": rule})
    found = check({"code": "own", "members": members}, rules=folder).members
    assert [member.status for member in found] == ["pass", "not-checked"]


def test_a_rule_that_tests_the_situation_gets_both_for_a_wholly_sustained_case(tmp_path):
    rule = SITUATIONS + 'applies: situation == "all"\ncheck: m_x <= 1 kN'
    [member] = checked(tmp_path, {"forces": FORCE, "plate": rule}, {"forces": [{"m_x": "2 kN*m/m", "long_term": 1}]})
    assert rule_of(member, "plate").status == "fail"


def test_a_dropped_rule_is_not_run_and_the_result_says_so(tmp_path):
    [member] = checked(tmp_path, {}, code=CODE + "drops: [cover]")
    assert "cover" not in [check.rule for check in member.checks]
    assert "Rule cover is dropped by own" in member.warnings
    assert "unknown rule" in problems(lambda: checked(tmp_path, {}, code=CODE + "drops: [covers]"))[0].message


def test_narrowed_topics_do_not_excuse_a_force_whose_rule_is_dropped(tmp_path):
    members = [{"checks": [topic], "forces": [{"My": "900 kN*m"}]} for topic in ("section-strength", "shear")]
    bent, sheared = checked(tmp_path, {}, *members, code=CODE + "drops: [deformation-model, compression-bar-ties]")
    assert any(text.endswith("still relied on by limit-forces-bending") for text in bent.warnings)
    assert rule_of(bent, "uncovered-My").status == "not-checked"
    assert "uncovered-My" not in [check.rule for check in sheared.checks]


BASE = """
types: [beam]
settings: {factor: {default: 2, formerly: k_old}}
tables:
  seats: {formerly: old_seats, down: {unit: mm, between: linear}, columns: {seat: mm}, rows: {200: 50, 800: 110}}
quantities:
  seat: {table: seats, row: h, unit: mm}
  least_seat: {formula: factor * seat, unit: mm, formerly: [s_min]}
"""


def extending(folder, code, rule="check: least_seat <= b", **member):
    write(folder, {"base/code.yaml": BASE, "base/seat.yaml": RULE + rule})
    [found] = checked(folder, {}, member, code=f"extends: base\n{code}")
    return rule_of(found, "seat").demand


def test_a_table_that_extends_adds_and_replaces_rows(tmp_path):
    assert extending(tmp_path, "") == 160
    assert extending(tmp_path, "tables: {seats: {extends: true, rows: {400: 100, 800.0: 140}}}") == 220


def test_a_class_that_extends_a_table_can_be_named(tmp_path):
    code = """
    extends: en1992
    tables:
      concrete_classes: {extends: true, rows: {C33/42: [B40, C33/42]}}
      cylinder_strengths: {extends: true, rows: {C33/42: 33}}
    """
    [member] = checked(tmp_path, {"grade": RULE + "check: f_ck <= 66 MPa"}, {"concrete": "C33/42"}, code=code)
    assert rule_of(member, "grade").utilisation == 0.5


def test_a_former_name_can_be_read_set_and_redefined(tmp_path):
    assert extending(tmp_path, "", "check: s_min <= b") == 160
    assert extending(tmp_path, "", settings={"own": {"k_old": 3}}) == 240
    assert extending(tmp_path, "", settings={"own": {"s_min": "70 mm"}}) == 70
    assert extending(tmp_path, "settings: {k_old: 1}") == 80
    assert extending(tmp_path, "quantities: {s_min: {formula: 30 mm, unit: mm}}") == 30
    assert extending(tmp_path, "tables: {old_seats: {down: {unit: mm}, columns: {seat: mm}, rows: {500: 7}}}") == 14


def listed(*arguments):
    return json.loads(invoke("rules", *arguments, "--format", "json").stdout)


def test_the_interface_lists_each_offered_name_with_its_text_and_place():
    names = {entry["name"]: entry for entry in listed("names", "--code", "sp63")}
    assert names["R_b"]["file"].startswith("sp63/") and names["R_b"]["unit"] == "MPa" and names["R_b"]["text"]
    assert "corbel_loaded" not in names
    assert "corbel_loaded" in Catalogue().pack("sp63").settings


def test_a_rule_is_shown_with_all_that_it_rests_on():
    [rule] = listed("show", "shear-strut", "--code", "sp63")
    chain = {link["name"]: link["file"] for link in rule["chain"]}
    assert {"R_b", "gamma_b1"} <= chain.keys() and chain["R_b"].rpartition(":")[2].isdigit()


def test_lint_lets_a_users_rule_read_a_released_name_that_is_now_internal(tmp_path):
    rule = RULE + "title: Load\nclause: '1'\nover: situations\napplies: corbel_loaded\ncheck: b <= h"
    catalogue = Catalogue([write(tmp_path, {"own/code.yaml": CODE, "own/load.yaml": rule})])
    assert lint_pack(catalogue.pack("own"), catalogue) == []


DOUBTED = """
inputs: {seat: {unit: mm, default: 200 mm}}
lists:
  short_seats: {otherwise: "a seat under {seat} would not do", items: {short: {if: not given(seat), seat: 100 mm}}}
"""


def test_a_pass_that_a_doubt_undoes_is_not_checked(tmp_path):
    files = {"seats": DOUBTED, "seated": RULE + "doubts: short_seats\ncheck: b / 2 <= seat"}
    wide, narrow = ({"section": {"shape": "rectangle", "b": b, "h": "500 mm"}} for b in ("500 mm", "180 mm"))
    found = [rule_of(member, "seated") for member in checked(tmp_path, files, {}, {"seat": "200 mm"}, wide, narrow)]
    assert [own.status for own in found] == ["not-checked", "pass", "fail", "pass"]
    assert found[0].reason == "a seat under 200 mm would not do"
    assert found[3].utilisation == pytest.approx(90 / 200)


def test_a_doubt_needs_a_list_with_a_reason(tmp_path):
    [problem] = problems(lambda: checked(tmp_path, {"seated": RULE + "doubts: axes\ncheck: h <= b"}))
    assert (problem.line, '"otherwise"' in problem.message) == (2, True)
