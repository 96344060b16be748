"""A design is written into the project's own text, in whatever style. PyYAML is the judge of what a text says."""

import pytest
import yaml

from checker.inputs.project.beam_text import BeamEdits, own_steel, with_beam_edits
from checker.inputs.project.zone_text import extensible_zones, with_zone_entries


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
@pytest.mark.parametrize(
    "member",
    [
        "{id: B, bars: [{count: auto, axis: 5}], stirrups: {legs: 2, spacing: auto}}  # note",
        "id: B\n  bars: [{count: auto, axis: 5}, ]\n  stirrups: {legs: 2, spacing: auto}  # note",
        "id: B\n  bars:\n  - count: auto # note\n    axis: 5\n  stirrups:\n    spacing: auto\n\n    legs: 2\n",
        "stirrups: &s {legs: 2,\n    spacing: auto}\n  bars: &b\n    - {count: auto, axis: 5} # note\n  id: B",
        "stirrups: &s\n    legs: 2\n    spacing: auto\n  # note\n  id: B\n  bars:\n    - axis: 5\n      count: auto",
        "id: B\n  stirrups: {legs: 2, spacing: auto}\n  bars:\n  - count: auto # note\n    axis: *five",
    ],
)
def test_steel_is_written_into_any_style_of_yaml(member, line_end):
    keys = {("bars", 0): {"count": "3", "bend": "1 m"}, ("stirrups", 0): {"spacing": "2", "steel": "A"}}
    edits = BeamEdits(keys, {"bars": ["{count: 1}"], "stirrups": ["{to: 1}", "{from: 2}"]})
    text = with_beam_edits(f"a: &five 5\nmembers:\n- {member}".replace("\n", line_end), {"B": edits})
    assert yaml.safe_load(text)["members"] == [
        {
            "id": "B",
            "bars": [{"count": 3, "axis": 5, "bend": "1 m"}, {"count": 1}],
            "stirrups": [{"to": 1}, {"from": 2}, {"legs": 2, "spacing": 2, "steel": "A"}],
        }
    ]
    assert "# note" in text
    assert text.count("\n") == text.count(line_end)


def test_steel_that_is_aliased_or_merged_in_is_not_a_members_own():
    text = "members:\n- {id: A, bars: &b [{count: auto}], stirrups: {legs: 2}}\n- {id: B, bars: *b}\n"
    text += "- &c {id: C, bars: [{count: auto}]}\n- {<<: *c, id: D}\n"
    assert own_steel(text) == {"A": {"stirrups"}, "B": set(), "C": set(), "D": set()}


@pytest.mark.parametrize(
    "zone",
    [
        "- name: Z  # a remark\n        elements: 1",
        "- elements: 1\n        name: Z",
        "- {name: Z, elements: 1}",
        "- {name: Z, elements: 1,  # a remark\n        }",
        "- {name: Z, elements: 1, more: []}",
        "- {name: Z, elements: 1, more: [{a: 0}]}",
        "- name: Z\n        more:\n        - a: 0\n        elements: 1",
    ],
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_entries_are_written_into_a_zone_of_any_style(zone, line_end):
    text = f"members:\n  - id: Плита\n    sections:\n      {zone}\n".replace("\n", line_end)
    before = yaml.safe_load(text)["members"][0]["sections"][0]
    after = yaml.safe_load(with_zone_entries(text, "more", {("Плита", "Z"): ["{a: 1}", "{a: 2}"]}))
    (own,) = after["members"][0]["sections"]
    assert sorted(entry["a"] for entry in own.pop("more")) == [0] * len(before.pop("more", ())) + [1, 2]
    assert own == before


def test_a_list_that_others_share_is_not_added_to():
    text = """members:
      - {id: A, sections: [{name: X, more: &own []}, {name: Y, more: *own}, {name: Z}]}
      - {id: B, more: [], sections: [{name: Z}]}
      - &whole {id: C, sections: [{name: Z}]}
      - {<<: *whole, id: D}"""
    assert list(extensible_zones(text, "more")) == [("A", "Z")]
