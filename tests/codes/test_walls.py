"""Reinforced concrete walls, and the codes that a wall of each material gets."""

import pytest
from support import objections, read_yaml_file, rule_of, run, without_none

import checker

CODES = ("sp63", "en1992", "snb")
MESH = {"face": "both", "bars": "Ø12@200", "axis": "50 mm"}
WALL = {
    "id": "concrete",
    "type": "wall",
    "concrete": {"sp63": "B30", "en1992": "C30/37", "snb": "C30/37"},
    "steel": {"sp63": "A500", "en1992": "B500B", "snb": "S500"},
    "section": {"shape": "rectangle", "b": "3 m", "h": "200 mm"},
    "length": "3 m",
    "effective_length": "3 m",
    "exposure": "XC1",
    "humidity": "50 %",
    "bars": [MESH],
    "cross_bars": {"diameter": "10 mm", "spacing": "200 mm"},
}
BRICK = {
    "id": "brick",
    "type": "wall",
    "masonry": {"unit": "clay-brick", "grade": "M100", "mortar": "M50"},
    "section": {"shape": "rectangle", "b": "1 m", "h": "380 mm"},
    "length": "3 m",
    "effective_length": "3 m",
    "forces": [{"N": "-300 kN"}],
}


def wall(N=-2500, Mz=900, Vy=400, My=15, **keys):
    forces = {"N": f"{N} kN", "Mz": f"{Mz} kN*m", "Vy": f"{Vy} kN", "My": f"{My} kN*m", "long_term": 0.7}
    return without_none(WALL | {"forces": [forces]} | keys)


def check(code, *members):
    return checker.check({"code": code, "members": list(members)}, brief=True).members


@pytest.mark.parametrize("code", CODES)
def test_a_wall_gets_the_same_verdict_under_each_type_and_on_its_side(code):
    faults = {
        "sound": {},
        "crushed": {"N": -9000},
        "sheared": {"Vy": 1900},
        "bent": {"N": -1500, "Mz": 4500},
        "few horizontal bars": {"cross_bars": {"diameter": "10 mm", "spacing": "500 mm"}},
        "one mesh": {"bars": [MESH | {"face": "top", "axis": "100 mm"}]},
    }
    members = []
    for name, keys in faults.items():
        members += [wall(**keys, id=f"{name}, {kind}", type=kind) for kind in ("wall", "column", "slab")]
        turned = wall(**keys, id=f"{name}, turned", section={"shape": "rectangle", "b": "200 mm", "h": "3 m"})
        swap = {"My": "Mz", "Mz": "My", "Vy": "Vz"}
        turned["forces"] = [{swap.get(key, key): value for key, value in turned["forces"][0].items()}]
        turned["bars"] = [row | {"face": "left"} if row["face"] == "top" else row for row in turned["bars"]]
        members.append(turned)
    for member in members:
        member["checks"] = ["section-strength", "slenderness", "shear", "detailing"]
    found = {member.id: member for member in check(code, *members)}
    for name in faults:
        verdicts = {kind: found[f"{name}, {kind}"].status for kind in ("wall", "column", "slab", "turned")}
        assert len(set(verdicts.values())) == 1, (name, verdicts, objections(found[f"{name}, slab"]))
        assert (verdicts["wall"] == "pass") == (name == "sound"), name


@pytest.mark.parametrize("code", CODES)
def test_links_round_the_ends_do_not_stand_for_horizontal_bars_in_shear(code):
    links = {"legs": 2, "diameter": "16 mm", "spacing": "75 mm", "closed": True, "steel": WALL["steel"]}
    light = {"diameter": "6 mm", "spacing": "300 mm"}
    (member,) = check(code, wall(Vy=1200, cross_bars=light, stirrups=links, checks=["shear"]))
    assert member.status == "fail"


@pytest.mark.parametrize("code", CODES)
def test_a_low_wall_passes_but_not_a_deep_beam_that_is_typed_as_a_wall(code):
    low = {"Mz": 900, "Vy": 300, "My": 0, "section": {"shape": "rectangle", "b": "6 m", "h": "200 mm"}}
    standing, spanning = check(code, wall(N=-150, **low), wall(N=0, **low, id="spanning"))
    assert standing.status == "pass"
    assert spanning.status != "pass"


@pytest.mark.parametrize("code", CODES)
def test_a_column_that_is_typed_as_a_wall_still_needs_its_links(code):
    section = {"shape": "rectangle", "b": "800 mm", "h": "300 mm"}
    (member,) = check(code, wall(N=-1500, Mz=0, Vy=0, section=section))
    assert member.status == "fail"


def test_a_mesh_stops_at_the_bars_of_the_ends():
    ends = {"face": "ends", "bars": "4Ø16@200", "axis": "50 mm"}
    (member,) = check("en1992", wall(bars=[MESH, ends]))
    # Arithmetic: 2500 mm between the inner end bars take 11.5 bars at each face.
    assert rule_of(member, "most-steel").utilisation == pytest.approx((23 * 113.1 + 8 * 201.06) / 24000, rel=1e-3)
    assert not member.warnings


@pytest.mark.parametrize(
    ("entry", "said"),
    [
        ({"face": "ends", "bars": "3Ø16@100", "axis": "50 mm"}, "give an even number"),
        ({"face": "ends", "bars": "4Ø16", "axis": "50 mm"}, '"spacing" is missing'),
        ({"face": "ends", "bars": "20Ø16@200", "axis": "50 mm"}, "the two ends meet"),
        ({"face": "both", "bars": "10Ø12", "axis": "50 mm"}, '"count" has no meaning'),
        (MESH | {"axis": "120 mm"}, "passes the centre"),
    ],
)
def test_bars_that_a_wall_cannot_have_are_refused(entry, said):
    with pytest.raises(checker.InputError, match=said):
        check("sp63", wall(bars=[entry]))


@pytest.mark.parametrize("chosen", ["en1992", "snip-masonry"])
def test_a_chosen_code_replaces_only_that_of_its_own_material(chosen):
    members = [wall(code="sp63"), BRICK | {"code": "snip-masonry"}]
    found = checker.check({"members": members}, code=chosen, brief=True).members
    assert [member.code for member in found] == ["en1992" if chosen == "en1992" else "sp63", "snip-masonry"]
    assert [(member.status, member.warnings) for member in found] == [("pass", ())] * 2


@pytest.mark.parametrize(
    ("code", "member", "said"),
    [
        ("snip-masonry", wall(concrete="B30", steel="A500"), 'this one gives "concrete"'),
        ("sp63", BRICK, 'this one gives "masonry"'),
        ("sp63", wall(concrete=None), 'only if it gives "concrete"'),
    ],
)
def test_a_wall_of_another_material_is_told_so(code, member, said):
    (found,) = check(code, member)
    assert found.status == "not-checked"
    assert [said in own.reason for own in found.checks if own.status != "not-applicable"] == [True]


@pytest.mark.parametrize(
    ("options", "code", "key"), [([], "snip-masonry", "masonry"), (["--code", "sp63"], "sp63", "bars")]
)
def test_a_new_wall_is_of_masonry_unless_a_concrete_code_is_named(tmp_path, options, code, key):
    run("init", tmp_path / "new.yaml", "--type", "wall", *options)
    project = read_yaml_file(tmp_path / "new.yaml")
    assert project["code"] == code
    assert {"masonry", "bars"} & project["members"][0].keys() == {key}


@pytest.mark.parametrize("code", CODES)
def test_a_retaining_stem_gets_the_same_verdict_as_a_wall_and_as_a_slab(code):
    def stem(kind, name, top, moment, length="3.5 m"):
        return wall(
            id=f"{name}, {kind}",
            type=kind,
            section={"shape": "rectangle", "b": "1 m", "h": "350 mm"},
            length=length,
            effective_length=None,
            support="cantilever",
            bars=[
                {"face": "top", "bars": top, "axis": "58 mm"},
                {"face": "bottom", "bars": "Ø12@200", "axis": "56 mm"},
            ],
            forces=[
                {"N": "-35 kN", "My": f"-{moment} kN*m", "Vz": "60 kN", "long_term": 0.7},
                {"state": "characteristic", "N": "-31 kN", "My": f"-{0.7 * moment} kN*m", "long_term": 0.7},
            ],
        )

    stems = {"sound": ("Ø16@150", 90), "weak": ("Ø16@150", 200), "little steel": ("Ø8@200", 15)}
    members = [stem(kind, name, *rest) for name, rest in stems.items() for kind in ("wall", "slab")]
    assert [member.status for member in check(code, *members)] == ["pass"] * 2 + ["fail"] * 4
