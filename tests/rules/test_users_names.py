"""A user's pack keeps its own meaning for a name that the shipped packs gained later.

Most tests take a name out of the list of format 1, which makes it stand for one that is yet to be added.
"""

import copy

import pytest
from support import beam, problems, rule_of, without, write

from checker import check
from checker.inputs.project.reading import read_project
from checker.jobs.check.plan import plan
from checker.rules.packs import catalogue, released, renaming
from checker.rules.packs.catalogue import Catalogue
from checker.rules.packs.files import is_shipped
from checker.rules.packs.templates import templates

RULE = "topic: detailing\nstate: any\n"
MEMBER = beam(concrete="B25", steel="A500", exposure="XC1")


@pytest.fixture
def added_later(monkeypatch):
    names = copy.deepcopy(released.format_1())
    for module in (released, renaming):
        monkeypatch.setattr(module, "format_1", lambda: names)

    def forget(kind, name):
        for lists in (names, *names["codes"].values()):
            if name in lists.get(kind, ()):
                lists[kind].pop(name) if kind == "codes" else lists[kind].remove(name)

    return forget


def checked(folder, files, code="own", **changes):
    return check({"code": code, "members": [MEMBER | changes]}, rules=write(folder, files), brief=True)


def shipped(rule, **changes):
    topic = catalogue.shipped().pack("sp63").declared_rules[rule].topic
    result = check({"code": "sp63", "members": [MEMBER | changes]}, only=topic, brief=True)
    return rule_of(result.members[0], rule).utilisation


@pytest.mark.parametrize("folder", ["own", "sp63", "common"])
def test_a_quantity_keeps_its_meaning_and_the_shipped_rules_keep_theirs(tmp_path, added_later, folder):
    added_later("names", "R_b")
    files = {"own/code.yaml": "extends: sp63", f"{folder}/mine.yaml": "quantities: {R_b: 2 * h}"}
    result = checked(tmp_path, files | {"own/deep.yaml": RULE + "check: R_b <= 4 m"})
    assert rule_of(result.members[0], "deep").utilisation == 0.25
    assert rule_of(result.members[0], "deformation-model").utilisation == shipped("deformation-model")
    [note] = result.warnings
    assert note.startswith('"R_b" at ') and "mine.yaml:1 keeps its own meaning" in note


def test_a_released_name_or_one_that_says_so_is_replaced_everywhere(tmp_path, added_later):
    weak = "extends: sp63\nquantities: {R_b: {formula: 7 MPa, unit: MPa%s}}"
    expected = shipped("deformation-model", settings={"sp63": {"R_b": "7 MPa"}})
    for more in ("", ", redefines: true"):
        result = checked(tmp_path, {"own/code.yaml": weak % more})
        assert (rule_of(result.members[0], "deformation-model").utilisation, result.warnings) == (expected, ())
        added_later("names", "R_b")


def test_a_users_setting_with_a_name_that_was_really_added_later_leaves_the_loads_alone(tmp_path):
    files = {"own/code.yaml": "extends: sp63\nsettings: {gamma_n: {default: 1}}"}
    files["own/mine.yaml"] = RULE + "check: gamma_n * h <= 1 m"
    [member] = checked(tmp_path, files, settings={"own": {"gamma_n": 1.2}}).members
    assert rule_of(member, "mine").utilisation == 0.6
    assert rule_of(member, "deformation-model").utilisation == shipped("deformation-model")


def test_a_table_keeps_its_meaning(tmp_path, added_later):
    added_later("tables", "concrete_values")
    files = {"own/code.yaml": "extends: sp63\ntables: {concrete_values: {columns: {price: ''}, rows: {B25: 5}}}"}
    files["own/cost.yaml"] = RULE + "steps: {price: {table: concrete_values, row: concrete}}\ncheck: price <= 10"
    [member] = checked(tmp_path, files).members
    assert (rule_of(member, "cost").utilisation, rule_of(member, "deformation-model").status) == (0.5, "pass")


def test_an_input_keeps_its_key_and_the_shipped_one_takes_another(tmp_path, added_later):
    added_later("inputs", "exposure")
    added_later("names", "exposure")
    files = {"sp63/sun.yaml": RULE + "inputs: {exposure: {unit: h}}\ncheck: exposure <= 8 h"}
    result = checked(tmp_path, files, "sp63", exposure="2 h", exposure_shipped="XC1")
    assert rule_of(result.members[0], "sun").utilisation == 0.25
    assert rule_of(result.members[0], "cover").utilisation == shipped("cover")
    assert result.warnings[0].endswith('theirs goes by "exposure_shipped"')


def test_an_input_may_have_the_name_of_a_later_key_of_a_member(tmp_path):
    files = {"sp63/signed.yaml": RULE + "inputs: {confirmed: {kind: count}}\ncheck: confirmed >= 2"}
    assert rule_of(checked(tmp_path, files, "sp63", confirmed=4).members[0], "signed").utilisation == 0.5


def test_a_rule_keeps_its_id_and_the_shipped_one_still_runs(tmp_path, added_later):
    files = {"sp63/cover.yaml": RULE + "check: h <= 1 m"}
    assert "already has a rule" in problems(lambda: checked(tmp_path, files, "sp63"))[0].message
    added_later("rules", "cover")
    [member] = checked(tmp_path, files, "sp63").members
    assert rule_of(member, "cover").utilisation == 0.5
    assert rule_of(member, "cover-shipped").utilisation == shipped("cover")


def test_a_code_keeps_its_id_and_the_shipped_one_takes_another(tmp_path, added_later):
    added_later("codes", "en1992")
    files = {"en1992/code.yaml": "types: [beam]", "en1992/deep.yaml": RULE + "check: h <= 1 m"}
    assert rule_of(checked(tmp_path, files, "en1992").members[0], "deep").utilisation == 0.5
    for code in ("en1992-shipped", "en1992-uk"):
        [member] = checked(tmp_path, files, code, concrete="C30/37", steel="B500B").members
        assert rule_of(member, "deformation-model").status == "pass"


def test_a_member_type_keeps_its_meaning_and_meets_no_rule_of_the_shipped_one(tmp_path, added_later):
    added_later("types", "corbel")
    files = {"own/code.yaml": "extends: sp63\ntypes: [corbel]\ninputs: {type: {choices: [corbel]}}"}
    files["own/stub.yaml"] = RULE + "types: corbel\ncheck: h <= 1 m"
    [member] = checked(tmp_path, files, type="corbel").members
    assert (rule_of(member, "stub").status, rule_of(member, "corbel-tie").status) == ("pass", "not-applicable")
    [theirs] = checked(tmp_path, files, type="corbel-shipped").members
    assert any("F_loc" in (check.reason or "") for check in theirs.checks)


def test_a_topic_keeps_its_own_rules(tmp_path, added_later):
    added_later("topics", "detailing")
    files = {"own/code.yaml": "extends: sp63\ntopics: {detailing: {title: Mine}}", "own/a.yaml": RULE + "check: b <= h"}
    [member] = checked(tmp_path, files).members
    assert (rule_of(member, "a").topic, rule_of(member, "cover").topic) == ("detailing", "detailing-shipped")


def test_each_name_gets_one_note(tmp_path):
    files = {"own/code.yaml": "extends: sp63\ninputs: {plan: {keys: {b: {unit: m}}}, confirmed: {kind: count}}"}
    notes = checked(tmp_path, files, checks=["bearing"]).warnings
    assert [note.rpartition(" ")[2] for note in notes] == ['"plan_shipped"', '"confirmed_shipped"']


# A code that extends none links in a moment.
BARE = "types: [beam]\n"


def test_an_unusual_value_can_be_confirmed_where_a_pack_has_that_key(tmp_path):
    files = {"own/code.yaml": BARE + "inputs: {confirmed: {kind: count}, seat: {unit: mm, usual: [~, 1 m]}}"}
    files["own/seat.yaml"] = RULE + "check: seat * confirmed >= h"
    member = {"seat": "2 m", "confirmed": 1, "checks": ["detailing"]}
    [asked] = checked(tmp_path, files, **member).members
    assert '"confirmed_shipped: [seat]"' in rule_of(asked, "unusual-value").reason
    assert checked(tmp_path, files, **member, confirmed_shipped=["seat"]).status == "pass"


def test_keys_of_bars_keep_their_meaning_and_the_shipped_ones_are_still_derived(tmp_path):
    keys = "{along: {name: bar_along, choices: [span]}, all_round: {name: wraps, unit: mm}}"
    files = {"own/code.yaml": BARE + f"inputs: {{bars: {{items: {keys}}}}}"}
    files["own/wrap.yaml"] = RULE + 'over: bars\napplies: bar_along == "span"\ncheck: wraps <= 100 mm'
    bars = [{"face": "perimeter", "count": 4, "diameter": "20 mm", "axis": "50 mm", "along": "span"}]
    member = MEMBER | {"bars": [bars[0] | {"all_round": "40 mm"}]}
    assert rule_of(checked(tmp_path, files, **member).members[0], "wrap").utilisation == pytest.approx(0.4)
    [read] = read_project({"members": [member]}, Catalogue([tmp_path]).vocabulary).members
    # The corner bars of an oblong section are not evenly spread.
    assert read.values["bars.all_round_shipped"] == [False] * 4


def test_a_structure_leaves_an_input_that_has_the_name_of_one_of_its_lengths(tmp_path):
    files = {"own/code.yaml": BARE + "inputs: {bay_length: {unit: m}}\nquantities: {E_frame: 30000 MPa}"}
    files["own/bay.yaml"] = RULE + "check: bay_length <= 20 m"
    structure = {
        "nodes": {"A": ["0 m", "0 m"], "B": ["6 m", "0 m"]},
        "bars": [{"from": "A", "to": "B", "member": MEMBER["id"]}],
        "supports": {"A": "pin", "B": "roller"},
        "actions": [{"name": "G", "kind": "permanent", "loads": [{"self_weight": "25 kN/m3"}]}],
    }
    member = {key: MEMBER[key] for key in ("id", "type", "section")}
    catalogue = Catalogue([write(tmp_path, files)])
    project = {"code": "own", "structure": structure, "members": [member | {"bay_length": "5 m"}]}
    [task] = plan(read_project(project, catalogue.vocabulary), catalogue, None, [], [])
    assert (task.member.values["bay_length"], task.member.values["bay_length_shipped"]) == (5, 6)


@pytest.mark.parametrize("own", ["inputs: {F_loc: {per: case, unit: kN, force: [ultimate]}}", "quantities: {F_loc: h}"])
def test_a_shipped_rule_covers_its_own_force_and_not_the_users(tmp_path, added_later, own):
    for kind, name in (("inputs", "F_loc"), ("inputs", "F_loc_l"), ("names", "F_loc"), ("names", "F_loc_l")):
        added_later(kind, name)
    pack = Catalogue([write(tmp_path, {"own/code.yaml": f"extends: sp63\n{own}"})]).pack("own")
    rule = pack.rules["local-compression"]
    assert rule.covers == ["F_loc_shipped"]
    assert pack.names.own["F_loc_shipped_l"] in rule.needs


def test_a_users_accidental_state_stays_apart_from_its_ultimate_rules(tmp_path):
    inputs = "{state: {per: case, choices: [accidental]}, lift: {per: case, unit: kN, force: [ultimate, accidental]}}"
    files = {"own/code.yaml": f"{BARE}inputs: {inputs}"}
    files["own/usual.yaml"] = "topic: detailing\ncovers: lift\ncheck: lift <= 10 kN"
    forces = [{"lift": "5 kN"}, {"state": "accidental", "lift": "16 kN"}]
    assert rule_of(checked(tmp_path, files, forces=forces).members[0], "uncovered-lift").status == "not-checked"
    files["own/blast.yaml"] = "topic: detailing\nstate: accidental\ncovers: lift\ncheck: lift <= 20 kN"
    result = checked(tmp_path, files, forces=forces)
    assert [rule_of(result.members[0], rule).utilisation for rule in ("usual", "blast")] == [0.5, 0.8]
    assert (result.status, result.warnings[0].split()[0]) == ("pass", '"accidental"')


def test_a_users_list_of_situations_reaches_the_shipped_rules_and_its_own(tmp_path):
    items = "{all loads: {}, long: {situation: long-term, My: My_l}, overload: {My: 1.5 * My}}"
    files = {"own/code.yaml": f"extends: sp63\nlists: {{situations: {{items: {items}}}}}"}
    files["own/mine.yaml"] = "topic: section-strength\nover: situations\ncheck: My <= 150 kNm"
    [member] = checked(tmp_path, files, forces=[{"My": "50 kN*m"}], checks=["section-strength"]).members
    assert (member.status, rule_of(member, "deformation-model").item) == ("pass", "overload")
    assert rule_of(member, "mine").utilisation == 0.5


def test_a_users_rule_that_is_worse_for_a_higher_strength_gets_the_short_term_one(tmp_path):
    # B25 has R_b = 14.5 MPa, and 0.9 of that under long-term loads.
    files = {"sp63/brittle.yaml": "topic: bearing\nover: situations\ncheck: R_b <= 14 MPa"}
    [member] = checked(tmp_path, files, "sp63", forces=[{"My": "50 kN*m"}], checks=["bearing"]).members
    assert rule_of(member, "brittle").utilisation == pytest.approx(14.5 / 14)


@pytest.mark.parametrize(("code", "name"), [("sp63", "lambda"), ("en1992", "lambda"), ("snb", "lambda_i")])
def test_a_redefined_radius_of_gyration_reaches_the_slenderness(code, name):
    names = catalogue.shipped().pack(code)
    assert names.definition("i_gross") in names.definition(name).needs


def test_a_shipped_footing_is_written_with_the_shipped_keys_and_warns_of_the_users(tmp_path):
    keys = "{overburden: {unit: kPa}, thickness: {unit: mm}, bars: {items: {along: {kind: boolean}}}}"
    files = {"own/code.yaml": f"{BARE}inputs: {keys}"}
    template = templates(Catalogue([write(tmp_path, files)]), "sp63")["footing"]
    member = {key: node.plain() for key, node in template.items()} | {"id": "F", "type": "footing"}
    member = without(member, "overburden_shipped") | {"overburden": "20 kPa"}
    [found] = check({"code": "sp63", "members": [member]}, rules=tmp_path, brief=True).members
    assert found.status == "pass"
    assert any(text.endswith('the shipped rules read "overburden_shipped"') for text in found.warnings)


def test_a_users_rule_does_not_stand_in_for_the_shipped_one_of_its_id(tmp_path):
    files = {"en1992/wall-links.yaml": RULE + "check: h <= 1 m"}
    assert is_shipped(Catalogue([write(tmp_path, files)]).pack("snb").declared_rules["wall-links"].node)
