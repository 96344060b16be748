"""A default marked `safe_side` is hidden where its checks pass, so no other value may give a higher ratio."""

import copy
from itertools import chain

from audit_members import MEMBERS
from support import members_by_id

import checker
from checker.rules.packs.catalogue import shipped

BOND = {
    "used": ["50 %"],
    "long_term": [0],
    "bond": ["good"],
    "cover": ["40 mm"],
    "gap": ["100 mm"],
}
OTHER_VALUES = {f"{group}.{key}": values for group in ("anchorages", "laps") for key, values in BOND.items()} | {
    "laps.share": ["25 %", "50 %"],
    "bearing.uniform": [True],
    "punching.inward": [True],
    "punching.steel_ratio.y": ["1 %"],
    "punching.steel_ratio.z": ["1 %"],
    "flange_edges": ["ribs", "cross-ribs"],
    "determinate": [False],
    "peak_moment": [False],
    "bond_tested": [True],
    "lintel.small_pier": [False],
    "lintel.meshed_seats": [True],
    "pad.centred": [True],
    "direct_supports": [True],
}
# A key is tried on the members that have its group, or else on these.
CONCERNS = {
    "flange_edges": lambda member: member["code"] == "sp63" and member.get("section", {}).get("shape") == "tee",
    "determinate": lambda member: member["code"] == "sp63" and "critical-force" in member["expect"],
    "peak_moment": lambda member: "slab-bar-spacing" in member["expect"],
    "bond_tested": lambda member: "bending" in member["expect"],
    "direct_supports": lambda member: "shear-at-support" in member["expect"],
}
MEMBERS_FOR_EACH_KEY = 9
# Only a point load near a support makes direct_supports count, and no audited member has one.
LOADED_NEAR_A_SUPPORT = next(own for own in MEMBERS if "shear-at-support" in own["expect"]) | {
    "id": "a load near a support",
    "bars": [{"face": "bottom", "bars": "4Ø20", "axis": "50 mm", "bend": "400 mm"}],
    "actions": [
        {"name": "G", "kind": "permanent", "category": "structure", "loads": [{"down": "150 kN", "at": "0.7 m"}]}
    ],
}


def put(tree, path, value):
    """Give the key its value in every item on the path, or with None leave it out."""
    key, _, rest = path.partition(".")
    for own in tree if isinstance(tree, list) else [tree]:
        if rest:
            own[key] = own[key] if isinstance(own.get(key), dict | list) else {}
            put(own[key], rest, value)
        elif value is None:
            own.pop(key, None)
        else:
            own[key] = value


def variant(member, key, value):
    own = {name: copy.deepcopy(given) for name, given in member.items() if name not in ("expect", "revised")}
    put(own, key, value)
    return own | {"id": f"{member['id']}, {key}: {value}"}


def test_every_safe_default_is_tried():
    def marked(fields):
        for field in fields.values():
            if field.node.word("safe_side") == "true":
                yield field.path
            yield from marked(field.fields)

    assert set(marked(shipped().inputs)) == set(OTHER_VALUES)


def test_no_other_value_of_a_safe_default_fails_a_check_or_raises_a_ratio():
    trials, members = [], [*MEMBERS, LOADED_NEAR_A_SUPPORT]
    for key, values in OTHER_VALUES.items():
        users = [own for own in members if (CONCERNS[key](own) if key in CONCERNS else key.partition(".")[0] in own)]
        assert users, key
        trials += [[variant(own, key, value) for value in (None, *values)] for own in users[:MEMBERS_FOR_EACH_KEY]]
    results = members_by_id(checker.check({"members": list(chain(*trials))}, brief=True))
    worse = []
    for default, *others in trials:
        before = {(check.rule, check.section): check for check in results[default["id"]].checks}
        for other in others:
            for check in results[other["id"]].checks:
                was = before.get((check.rule, check.section))
                if was is None or was.status in ("fail", "not-checked"):
                    continue
                if check.status == "fail" or (check.utilisation or 0) > (was.utilisation or 1) * (1 + 1e-6):
                    worse.append((other["id"], check.rule, was.utilisation, check.utilisation))
    assert worse == []
