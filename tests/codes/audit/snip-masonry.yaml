# Members for test_audit.py: awkward cases for the rules of snip-masonry.
# Origin: a separate calculation by a model, which does not use checker, from the text of SP 15.13330.2020 and, for
# three-layer walls, a summary of the monograph's chapter 8, with the assumptions of docs/topics/three-layer-walls.md.
# Formulas that the public copy has lost are the usual ones.
# Each value was written down before its rule was read or run. Those under `revised` were corrected after.

snip-masonry:
  - id: four unequal storeys on a soft inner leaf
    type: wall
    masonry: {unit: dry-pressed-brick, grade: M125, mortar: M50}
    outer_masonry: {unit: clay-brick, grade: M150, mortar: M50}
    layers:
      inner: {thickness: 380 mm, strength_use: 0.65, creep: 0.7, eta_base: 2.3, eta_top: 2.05, warm: 18 K, cold: -6 K}
      outer:
        {thickness: 120 mm, strength_use: 1, creep: 0.42, eta_base: 1.8, eta_top: 1.6, warm: 44 K, cold: -52 K,
         eta_after: 0.85}
      cavity: 140 mm
      diaphragms: {thickness: 120 mm, spacing: 1.17 m, bonded: 0.5}
      floor_at: 45 mm
      age: 14 day
      displacement_limit: 2.5 mm
    storeys:
      - {height: 2.8 m, floor: 55 kN, inner: 38 kN, outer: 11 kN}
      - {height: 3 m, floor: 70 kN, inner: 42 kN, outer: 9 kN}
      - {height: 3 m, floor: 70 kN, inner: 42 kN, outer: 9 kN}
      - {height: 3.5 m, floor: 98 kN, inner: 50 kN, outer: 12 kN}
    expect:
      {diaphragm-shear-top: 1.1694, diaphragm-shear-base: 0.6454, leaf-forces: 1.0576, reduced-section: 1.0093,
       top-displacement: 1.1816}
    # top-displacement takes each storey under the force at its foot; the monograph's triangle gives 0.9502.
    revised: [diaphragm-shear-top, diaphragm-shear-base, top-displacement]
  - id: a shrinking silicate outer leaf that sheds its load
    type: wall
    masonry: {unit: clay-brick, grade: M150, mortar: M75}
    outer_masonry: {unit: silicate-brick, grade: M100, mortar: M75}
    layers:
      inner: {thickness: 250 mm, strength_use: 1, creep: 0.4, eta_base: 1.7, eta_top: 1.6, warm: 15 K, cold: -5 K}
      outer:
        {thickness: 120 mm, strength_use: 0.6, creep: 0.9, eta_base: 2.6, eta_top: 2.3, warm: 25 K, cold: -18 K,
         shrinkage_before: 0.0001, shrinkage_after: 0.0002}
      cavity: 270 mm
      diaphragms: {thickness: 120 mm, spacing: 1.04 m, bonded: 0.5}
      floor_at: 60 mm
      age: 20 day
      thermal_moment: lowest-storey
    storeys:
      - {height: 3.2 m, floor: 20 kN, inner: 18 kN, outer: 30 kN}
      - {height: 3.2 m, floor: 60 kN, inner: 35 kN, outer: 14 kN}
      - {height: 3.2 m, floor: 60 kN, inner: 35 kN, outer: 14 kN}
    expect: {diaphragm-shear-top: 1.3317, leaf-forces: 0.644, reduced-section: 0.6681}
    revised: [diaphragm-shear-top, leaf-forces]
  - id: one storey with a shrinking inner leaf and a heavy roof
    type: wall
    masonry: {unit: silicate-brick, grade: M100, mortar: M50}
    outer_masonry: {unit: clay-brick, grade: M125, mortar: M50}
    layers:
      inner:
        {thickness: 250 mm, strength_use: 0.6, creep: 0.8, eta_base: 2.2, eta_top: 2.2, warm: 10 K, cold: -4 K,
         shrinkage_before: 0.0001, shrinkage_after: 0.0002}
      outer: {thickness: 120 mm, strength_use: 1, creep: 0.4, eta_base: 1.6, eta_top: 1.6, warm: 30 K, cold: -22 K}
      cavity: 140 mm
      diaphragms: {thickness: 250 mm, spacing: 1.2 m, bonded: 0.33}
      floor_at: 110 mm
      age: 12 day
    storeys: [{height: 3.4 m, floor: 110 kN, inner: 22 kN, outer: 12 kN}]
    expect: {diaphragm-shear-top: 1.181, leaf-forces: 0.5485}
  - id: meshed silicate pier bent about z
    type: pier
    masonry: {unit: silicate-brick, grade: M150, mortar: M75}
    section: {shape: rectangle, b: 640 mm, h: 770 mm}
    meshes: {diameter: 4 mm, steel: B500, cell: 60 mm, spacing: 231 mm}
    length: 5.6 m
    effective_length: 7 m
    forces: [{N: -1040 kN, Mz: -39 kN*m}]
    expect: {central-compression: 0.9338, eccentric-compression: 1.056, height-to-thickness: 0.5385}
  - id: thin silicate wall on cement mortar, partly sustained
    type: wall
    masonry: {unit: silicate-brick, grade: M100, mortar: M25, mortar_type: cement}
    section: {shape: rectangle, b: 1300 mm, h: 250 mm}
    length: 3.6 m
    effective_length: 3.6 m
    free_length: 10 m
    wall_openings: 30 %
    forces: [{N: -120 kN, My: -3.2 kN*m, long_term: {N: -95 kN, My: -1.5 kN*m}}]
    expect:
      {eccentric-compression: 0.8051, central-compression: 0.504, height-to-thickness: 0.8693,
       eccentricity-limit: 0.4667}
  - id: tee pier with its force near the edge of the flange
    type: pier
    masonry: {unit: clay-brick, grade: M125, mortar: M50}
    section: {shape: tee, b: 510 mm, h: 770 mm, b_f: 1290 mm, h_f: 380 mm}
    length: 3.3 m
    effective_length: 3.3 m
    service_life: 50 year
    forces: [{N: -112 kN, My: 25.3 kN*m}]
    expect: {eccentric-compression: 0.3283, eccentricity-limit: 0.8335, joint-opening: 1.0044}
  - id: small hollow-brick pier under two moments, SP 15
    type: pier
    settings: {snip-masonry: {edition: sp15-2020}}
    masonry: {unit: hollow-clay-brick, grade: M150, mortar: M100, voids: 26 %}
    section: {shape: rectangle, b: 640 mm, h: 380 mm}
    length: 3.9 m
    effective_length: 3.9 m
    free_top: true
    forces: [{N: -200 kN, My: 9 kN*m, Mz: -12 kN*m}]
    # A free top has l_0 = 2 H (7.3 в): 200 / ((0.64316 + 0.80379) / 2 * 1.584 * 150.8).
    expect: {eccentric-compression: 1.1573, height-to-thickness: 0.9774}
    revised: [eccentric-compression]
  - id: hollow-brick shear wall with part of its length in tension
    type: wall
    masonry: {unit: hollow-clay-brick, grade: M125, mortar: M25, voids: 22 %}
    section: {shape: rectangle, b: 3 m, h: 380 mm}
    length: 3 m
    effective_length: 3 m
    forces: [{N: -520 kN, Mz: 420 kN*m, Vy: -105 kN}]
    expect: {bed-joint-shear: 0.5163, diagonal-tension: 0.9516}
  - id: weak silicate brick spanning between buttresses
    type: wall
    spanning: horizontal
    masonry: {unit: silicate-brick, grade: M50, mortar: M50}
    section: {shape: rectangle, b: 1 m, h: 510 mm}
    length: 2.5 m
    effective_length: 2.5 m
    forces: [{My: -7.1 kN*m, Vz: 27 kN}]
    expect: {bending: 1.0236, shear-in-bending: 0.9454}
  - id: ring tension in a brick tank
    type: wall
    spanning: horizontal
    in_tension: true
    masonry: {unit: clay-brick, grade: M75, mortar: M50, mortar_type: cement}
    section: {shape: rectangle, b: 1 m, h: 380 mm}
    length: 3 m
    effective_length: 3 m
    forces: [{N: 47 kN}]
    expect: {bonded-tension: 1.0307}
  - id: pier lifted by wind in one case
    type: pier
    masonry: {unit: clay-brick, grade: M100, mortar: M50}
    section: {shape: rectangle, b: 510 mm, h: 510 mm}
    length: 3 m
    effective_length: 3 m
    forces: [{case: dead, N: -90 kN}, {case: uplift, N: 2 kN}]
    expect: {no-tension: fail}
  - id: beam end on hollow brick
    type: wall
    masonry: {unit: hollow-clay-brick, grade: M100, mortar: M100, voids: 20 %}
    section: {shape: rectangle, b: 2.4 m, h: 510 mm}
    length: 3 m
    effective_length: 3 m
    bearing: {b: 180 mm, h: 250 mm, edge_y: 1100 mm}
    forces: [{N: -300 kN, F_loc: 75 kN}]
    expect: {local-bearing: 0.9877}
  - id: close beams on pads in an aerated-block wall
    type: wall
    masonry: {unit: aerated-block, grade: B3.5, mortar: M50}
    section: {shape: rectangle, b: 2 m, h: 400 mm}
    length: 3 m
    effective_length: 3 m
    bearing: {b: 250 mm, h: 200 mm, edge_y: 150 mm, uniform: true}
    forces: [{N: -400 kN, F_loc: 48 kN}]
    expect: {local-bearing: 1.0794}
  - id: round brick column
    type: pier
    masonry: {unit: clay-brick, grade: M150, mortar: M75}
    section: {shape: circle, diameter: 600 mm}
    length: 4.5 m
    effective_length: 4.5 m
    forces: [{N: -250 kN}]
    expect: {central-compression: 1.0137, height-to-thickness: 0.543}
  - id: self-supporting wall of hollow lightweight blocks
    type: wall
    masonry: {unit: hollow-lightweight-block, grade: M75, mortar: M25, voids: 35 %}
    section: {shape: rectangle, b: 2 m, h: 190 mm}
    length: 3 m
    effective_length: 3 m
    wall_role: self-supporting
    free_length: 6 m
    forces: [{N: -100 kN, My: 4.2 kN*m, long_term: 0.8}]
    expect: {eccentric-compression: 1.055, eccentricity-limit: 0.6842, height-to-thickness: 0.4984}
  - id: half-brick wall loaded near its face
    type: wall
    masonry: {unit: clay-brick, grade: M150, mortar: M100}
    section: {shape: rectangle, b: 1 m, h: 120 mm}
    length: 2 m
    effective_length: 2 m
    forces: [{N: -20 kN, My: 0.42 kN*m}]
    expect: {eccentricity-limit: 1.025}
  - id: more mesh than counts in ceramic stones, SP 15
    type: pier
    masonry: {unit: ceramic-stone, grade: M150, mortar: M75, voids: 25 %}
    section: {shape: rectangle, b: 640 mm, h: 640 mm}
    length: 6 m
    effective_length: 6 m
    settings: {snip-masonry: {edition: sp15-2020}}
    meshes: {diameter: 5 mm, steel: B500, cell: 45 mm, spacing: 154 mm}
    forces: [{N: -1050 kN}]
    expect: {central-compression: 0.9479}
    revised: [central-compression]
  - id: meshed pier loaded outside its kern
    type: pier
    masonry: {unit: clay-brick, grade: M100, mortar: M75}
    section: {shape: rectangle, b: 640 mm, h: 510 mm}
    length: 3.6 m
    effective_length: 3.6 m
    meshes: {diameter: 4 mm, steel: B500, cell: 50 mm, spacing: 231 mm}
    forces: [{N: -370 kN, My: 37 kN*m}]
    expect: {eccentric-compression: 1.0267}
  - id: silicate wall sliding on weak mortar
    type: wall
    masonry: {unit: silicate-brick, grade: M100, mortar: M10}
    section: {shape: rectangle, b: 380 mm, h: 2.6 m}
    length: 3 m
    effective_length: 3 m
    forces: [{N: -500 kN, My: 100 kN*m, Vz: 280 kN}]
    expect: {bed-joint-shear: 0.977, diagonal-tension: 3.6537}
  - id: tee of heavy concrete blocks loaded towards its rib
    type: pier
    masonry: {unit: concrete-block, grade: M100, mortar: M50}
    section: {shape: tee, b: 640 mm, h: 760 mm, b_f: 1500 mm, h_f: 380 mm}
    length: 6 m
    effective_length: 7.5 m
    forces: [{N: -1050 kN, My: -136.5 kN*m}]
    expect: {eccentric-compression: 0.9417}
