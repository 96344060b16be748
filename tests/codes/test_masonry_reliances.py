"""For each pair in the masonry pack's reliances, a whole member that one rule lets through and the other stops."""

import pytest
import yaml
from support import ROOT, members_by_id, read_yaml_file, rule_of

import checker

RELIANCES = read_yaml_file(ROOT / "codes/snip-masonry/reliances.yaml")["reliances"]
MEMBERS = yaml.safe_load("""
top_is_free: # 4500 / 380 against 0.7 * 0.6 * 25
  <<: &wall
    type: wall
    masonry: &brick {unit: clay-brick, grade: M100, mortar: M50}
    section: {shape: rectangle, b: 1 m, h: 380 mm}
    length: 3 m
    effective_length: 3 m
    forces: [{N: -50 kN, My: 0.5 kN*m}]
  type: pier
  length: 4.5 m
  free_top: true
is_strip: # 11000 / 640 against 0.65 * 25
  {<<: *wall, section: {shape: rectangle, b: 1030 mm, h: 640 mm}, length: 11 m, effective_length: 11 m}
carries_floors: # 85 + 20 mm against 0.8 * 125, where a self-supporting wall has 85 + 10
  <<: *wall
  section: {shape: rectangle, b: 1 m, h: 250 mm}
  wall_role: self-supporting
  floor_joint: {area: 0.1 m2, voids: none}
  forces: [{N: -10 kN, My: 0.85 kN*m}]
e_0: # 60 / 380 * (6 * 145 / 380 - 1) against 1.5 * 0.12
  {<<: *wall, forces: [{N: -60 kN, My: 8.7 kN*m}]}
A_comp: # 1 m of the wall's 3 is compressed, and carries at most 1.5 * 380 * 1.34
  {<<: *wall, section: {shape: rectangle, b: 3 m, h: 380 mm}, forces: [{N: -800 kN, Mz: 800 kN*m, Vy: 50 kN}]}
stretched:
  {<<: *wall, forces: [{N: -50 kN, Vz: 5 kN}, {N: 5 kN, Vz: 50 kN}]}
mesh_sizes_allowed:
  <<: &beam
    <<: *wall
    section: {shape: rectangle, b: 2 m, h: 380 mm}
    bearing: {b: 200 mm, h: 250 mm, edge_y: 900 mm}
  meshes: {diameter: 8 mm, cell: 100 mm, spacing: 231 mm, steel: A240}
  forces: [{N: -50 kN, My: 0.5 kN*m, F_loc: 20 kN}]
R_c: # 70 of 79.07 kN
  {<<: *beam, forces: [{F_loc: 70 kN}]}
pad_thickness: # 100 of 150 mm
  {<<: *beam, pad: {b: 510 mm, h: 250 mm, thickness: 100 mm, steel_ratio: 0.5 %}, forces: [{F_loc: 40 kN}]}
locally_loaded: # the seat carries 1.5 * 380, and the wall 0.745 of that
  <<: *wall
  length: 6 m
  effective_length: 6 m
  bearing: {b: 1 m, h: 380 mm, uniform: true}
  forces: [{F_loc: 450 kN}]
floor_joint_voids: # 0.8 * 2.7 * 380 for the joint, and 1.1 * 8.5 * 30 + 2.7 * 140 for the ribs
  <<: *wall
  masonry: {unit: clay-brick, grade: M200, mortar: M100}
  floor_joint: {area: 0.24 m2, voids: round, rib_area: 0.03 m2, R_b: 8.5 MPa}
  forces: [{N: -720 kN}]
sheared_as_wall: # 0.227 MPa against 0.65 / 4
  <<: *wall
  section: {shape: i, b: 400 mm, h: 3 m, b_f: 1 m, h_f: 400 mm}
  bonded_courses: 0.25
  forces: [{N: -1680 kN, Vz: 300 kN}]
basement_step: # 640 - 380
  {<<: *wall, basement: {wall_above: 640 mm}}
e_wall: # 0.7 * (about 290 - 40) mm against half of 290
  <<: &layered
    type: wall
    masonry: *brick
    outer_masonry: *brick
    layers: &layers
      inner: &leaf {thickness: 250 mm, strength_use: 1, creep: 0.4, eta_base: 2, eta_top: 2, warm: 0 K, cold: 0 K}
      outer: {<<: *leaf, thickness: 120 mm}
      cavity: 310 mm
      diaphragms: {thickness: 120 mm, spacing: 1.14 m, bonded: 0.5}
      floor_at: 40 mm
      age: 9 day
  storeys: [{height: 3 m, floor: 70 kN, inner: 20 kN, outer: 10 kN}]
t_d: # a tenth of the courses bonded with 0.02 MPa pass on next to nothing
  <<: *layered
  layers: {<<: *layers, diaphragms: {thickness: 120 mm, spacing: 1.14 m, bonded: 0.1, R_sq: 0.02 MPa}}
  storeys: [{height: 3 m, floor: 25 kN, inner: 100 kN, outer: 10 kN}]
""")


@pytest.fixture(scope="module")
def results():
    project = {"code": "snip-masonry", "members": [member | {"id": name} for name, member in MEMBERS.items()]}
    return members_by_id(checker.check(project, brief=True))


@pytest.mark.parametrize("entry", RELIANCES, ids=lambda entry: entry["quantity"])
def test_what_one_rule_relies_on_another_enforces(results, entry):
    member = results[entry["quantity"]]
    assert {rule_of(member, rule).status for rule in entry["relied_on_by"]} == {"pass"}
    assert "fail" in {rule_of(member, rule).status for rule in entry["enforced_by"]}
