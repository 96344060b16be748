"""The register of clauses, the pairs of rules that rely on each other, and what a report says is not covered."""

import pytest
from support import beam, without, write

from checker import check
from checker.authoring.clauses import Register, lint_clauses, lint_reliances
from checker.authoring.pages import pages
from checker.rules.packs.catalogue import Catalogue

CODE = """
types: [beam, slab]
quantities: {seat_min: h / 3, other: b / 2}
not_covered:
  - {clause: "4.3, 5.1(2), (4)", text: Pads, types: slab}
  - {clause: "6", text: Long spans, if: length > 12 m}
clauses:
  numbered: [4.1-4.4, "5.1(1)-(4)", 6.1.1-6.1.2]
  checked: [{clause: ["4.2(1)", 4.3], by: seat}]
  not_about_members: [{clause: ["4.1", "4.4-5.1(1)", "5.1(3)P"], text: General}]
reliances:
  - {quantity: seat_min, relied_on_by: seat, enforced_by: seat, text: The seat is long enough}
"""
RULE = "topic: detailing\nstate: any\ncheck: b >= seat_min"


def load(folder, code=CODE):
    return Catalogue([write(folder, {"own/code.yaml": code, "own/seat.yaml": RULE})])


def faults(catalogue):
    pack = catalogue.pack("own")
    return [str(fault) for fault in (*lint_clauses(pack), *lint_reliances(pack))]


def test_a_whole_register_is_counted_on_the_coverage_page(tmp_path):
    catalogue = load(tmp_path)
    assert faults(catalogue) == []
    # By count: 4.2 is checked, 4.3 in part, 5.1(2), 5.1(4) and section 6 are not covered, and four are general.
    assert Register.of(catalogue.pack("own")).tally() == [10, 1, 1, 4, 4]
    page = pages(catalogue, ["own"])["coverage.md"]
    assert "| 10 | 1 | 1 | 4 | 4 |" in page and "| The seat is long enough | seat_min | seat | seat |" in page


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("4.1-4.4,", "4.1-4.4, 7.1-7.2,", "nothing is said of 7.1, 7.2;"),
        (', "5.1(3)P"', "", "nothing is said of 5.1(3);"),
        ("by: seat}]", "by: seat}, {clause: 9.9, by: seat}]", "not among the numbered"),
        ("4.3], by: seat", "4.3], by: seats", 'no rule "seats"'),
        ("4.1-4.4,", "4.1-5.4,", "last number alone"),
        ("quantity: seat_min", "quantity: other", 'does not read "other"'),
    ],
)
def test_lint_finds_a_fault_in_the_register(tmp_path, old, new, said):
    fault, *_ = faults(load(tmp_path, CODE.replace(old, new)))
    assert said in fault


@pytest.mark.parametrize(
    ("changes", "named"),
    [({"length": "6 m"}, []), ({"length": "18 m"}, ["6"]), ({"type": "slab"}, ["4.3, 5.1(2), (4)", "6"])],
)
def test_a_result_names_the_gaps_that_could_concern_its_members(tmp_path, changes, named):
    folder = write(tmp_path, {"own/code.yaml": CODE, "own/seat.yaml": RULE})
    member = without(beam(), "length") | changes
    result = check({"code": "own", "members": [member]}, rules=folder)
    assert [entry["clause"] for entry in result.to_dict()["not_covered"] if entry["clause"]] == named
