"""From the text of SP 63 to the product: a sound member passes, and one that breaks a provision does not."""

from pathlib import Path

import pytest
from support import ROOT, members_by_id, objections, read_yaml_file, rule_of, without

import checker

TRIALS = read_yaml_file(Path(__file__).parent / "provisions" / "sp63.yaml")
MESH = {"bars": "d12@200", "axis": "40 mm"}
RELIANCES = read_yaml_file(ROOT / "codes/sp63/reliances.yaml")["reliances"]


@pytest.fixture(scope="module")
def results():
    members = [
        without(member, "expect") | {"id": name} for name, member in (TRIALS["sound"] | TRIALS["broken"]).items()
    ]
    return members_by_id(checker.check({"code": "sp63", "members": members}, brief=True))


@pytest.mark.parametrize("name", TRIALS["sound"])
def test_a_sound_member_passes(results, name):
    assert objections(results[name]) == {}
    assert results[name].status == "pass"


@pytest.mark.parametrize("name", TRIALS["broken"])
def test_a_member_that_breaks_a_provision_is_stopped_by_its_rule(results, name):
    assert results[name].status != "pass"
    for rule, expected in TRIALS["broken"][name]["expect"].items():
        check = rule_of(results[name], rule)
        assert check.status == (expected if isinstance(expected, str) else "fail")
        if not isinstance(expected, str):
            assert check.utilisation == pytest.approx(expected, rel=0.002)


@pytest.mark.parametrize(
    ("name", "forces", "clause"),
    [
        ("flat slab", {"My": "15 kN*m", "Vz": "20 kN"}, "8.1.46"),
        ("loaded column", {"N": "-800 kN"}, "8.1.43"),
        ("beam", {"My": "120 kN*m"}, "8.1.31"),
    ],
)
def test_a_force_that_no_case_gives_is_named_as_not_covered(name, forces, clause):
    def named(member):
        result = checker.check({"code": "sp63", "members": [member | {"id": name}]}, brief=True)
        return [entry["clause"] for entry in result.to_dict(brief=True)["not_covered"]]

    assert clause in named(TRIALS["sound"][name] | {"forces": [forces]})
    assert clause not in named(TRIALS["sound"][name])


@pytest.mark.parametrize(
    ("name", "change", "words"),
    [
        ("shear wall", {"end_links": {"diameter": "8 mm", "spacing": "200 mm"}}, "ends of a wall"),
        ("flat slab", {"forces": [{"F": "200 kN", "F_My": "50 kN*m"}]}, "half of the column's moment"),
        ("beam", {"stirrups": {"legs": 2, "diameter": "10 mm", "spacing": "200 mm", "steel": "A600"}}, "above A500"),
        # 10.3.2: one face has 75 - 10 = 65 mm of cover, although the sides and the other face have under 50 mm.
        ("beam", {"bars": [{"face": "bottom", "bars": "4d20", "axis": "75 mm", "side": "50 mm"}]}, "mesh in a cover"),
        ("slab", {"bars": [MESH | {"face": "bottom"}, MESH | {"face": "top", "axis": "70 mm"}]}, "mesh in a cover"),
    ],
)
def test_a_sentence_that_is_not_covered_is_named_only_where_it_matters(name, change, words):
    def named(member):
        result = checker.check({"code": "sp63", "members": [member | {"id": name}]}, brief=True)
        return any(words in entry["text"] for entry in result.to_dict(brief=True)["not_covered"])

    before, after = named(TRIALS["sound"][name]), named(TRIALS["sound"][name] | change)
    assert (before, after) == ((True, False) if "end_links" in change else (False, True))


def test_a_section_with_an_effective_length_is_told_that_buckling_is_not_covered():
    section = TRIALS["sound"]["column"] | {"id": "S", "type": "section"}
    result = checker.check({"code": "sp63", "members": [section]}, brief=True)
    assert "8.1.2" in [entry["clause"] for entry in result.to_dict(brief=True)["not_covered"]]


def test_a_force_left_out_of_long_term_is_listed_as_short_term():
    column = TRIALS["sound"]["column"] | {"id": "C", "forces": [{"N": "-800 kN", "long_term": {"My": "0 kN*m"}}]}
    (member,) = checker.check({"code": "sp63", "members": [column]}, brief=True).members
    assert "long_term leaves out N, taken as wholly short-term" in member.assumptions


def test_a_node_under_a_load_has_no_faces_to_hide_its_moment():
    beam = without(TRIALS["sound"]["beam"], "forces", "length", "support")
    structure = {
        "nodes": {"A": ["0 m", "0 m"], "B": ["2 m", "0 m"], "C": ["4 m", "0 m"]},
        "bars": [{"from": "A", "to": "B", "member": "B"}, {"from": "B", "to": "C", "member": "B"}],
        "supports": {"A": "pin", "C": "roller"},
        "actions": [{"name": "G", "kind": "permanent", "gamma_f": 1, "loads": [{"nodes": "B", "down": "220 kN"}]}],
    }
    members = [beam | {"id": "B", "structure": {"faces": "300 mm"}}]
    project = {"code": "sp63", "checks": ["section-strength"], "structure": structure, "members": members}
    # 220 kN*m under the load is over the 210 or so that the section carries; 300 mm away there would be 187.
    assert checker.check(project, brief=True).members[0].status == "fail"


@pytest.mark.parametrize("reliance", RELIANCES, ids=lambda reliance: reliance["quantity"])
def test_what_one_rule_relies_on_another_enforces(results, reliance):
    names = TRIALS["reliances"][reliance["quantity"]]
    for name, enforcing in zip(names, reliance["enforced_by"], strict=True):
        assert rule_of(results[name], reliance["relied_on_by"][0]).status == "pass"
        assert rule_of(results[name], enforcing).status == "fail"
