# Whole members for test_sp63_provisions.py. Each of `sound` passes. Each of `broken` is one of them with one provision of
# SP 63.13330.2018 broken, and `expect` holds the verdict or the utilisation of the rules that must say so.
# Origin: worked by a model from the code's text, without checker; the working is in the comment above each figure.
# A long-term case has R_b = 13.05 MPa and R_bt = 0.945 MPa in B25.

sound:
  beam: &beam
    type: beam
    concrete: B25
    steel: A500
    exposure: XC1
    section: {shape: rectangle, b: 300 mm, h: 500 mm}
    length: 4 m
    support: simple
    bars: [&bottom {face: bottom, count: 4, diameter: 20 mm, axis: 50 mm}, &top {face: top, count: 2, diameter: 12 mm, axis: 50 mm}]
    stirrups: &stirrups {legs: 2, diameter: 8 mm, spacing: 200 mm, steel: A400, closed: true}
    forces: [{My: 120 kN*m, Vz: 50 kN}, &service {state: characteristic, My: 60 kN*m}]
  light beam: &light
    <<: *beam
    forces: [{My: 20 kN*m, Vz: 20 kN}, &small {state: characteristic, My: 10 kN*m}]
  slab: &slab
    type: slab
    concrete: B25
    steel: A500
    exposure: XC1
    section: {shape: rectangle, b: 1 m, h: 200 mm}
    length: 3 m
    support: simple
    bars: [&mesh {face: bottom, diameter: 12 mm, spacing: 200 mm, axis: 40 mm}, &top_mesh {<<: *mesh, face: top}]
    cross_bars: &cross {diameter: 8 mm, spacing: 200 mm}
    forces: [{My: 15 kN*m, Vz: 20 kN}, *small]
  ribbed slab: &ribbed
    <<: *slab
    section: {shape: tee, b: 200 mm, h: 280 mm, b_f: 600 mm, h_f: 60 mm}
    bars: [&rib {face: bottom, count: 2, diameter: 16 mm, axis: 45 mm}]
  raft: &raft
    <<: *slab
    section: {shape: rectangle, b: 1 m, h: 1 m}
    length: 6 m
    cast_against: blinding
    service_cases_complete: true
    bars: [&low {face: bottom, diameter: 20 mm, spacing: 200 mm, axis: 60 mm}, &high {<<: *low, face: top}, &middle {<<: *mesh, axis: 500 mm}]
    forces: [{My: 200 kN*m, Vz: 100 kN}, *service]
  column: &column
    type: column
    concrete: B25
    steel: A500
    exposure: XC1
    section: {shape: rectangle, b: 400 mm, h: 400 mm}
    length: 3 m
    effective_length: 3 m
    bars: [&corners {face: perimeter, count: 4, diameter: 20 mm, axis: 50 mm}]
    stirrups: &ties {legs: 2, diameter: 8 mm, spacing: 200 mm, steel: A240, closed: true}
    forces: [{N: -800 kN}, &pressed {state: characteristic, N: -200 kN}]
  column typed as a beam: &strut {<<: *column, type: beam, support: simple}
  wall: &wall
    <<: *slab
    effective_length: 3 m
    forces: [{N: -500 kN}, *pressed]
  heavily loaded wall: {<<: *wall, forces: [{N: -1850 kN}, *pressed]}
  thin wall with bars at 250 mm: &thin
    <<: *wall
    section: {shape: rectangle, b: 1 m, h: 150 mm}
    bars: [{<<: *mesh, spacing: 250 mm}, {<<: *top_mesh, spacing: 250 mm}]
    cross_bars: {diameter: 8 mm, spacing: 350 mm}
  thin wall with a case of wind: {<<: *thin, cast_upright: true, forces: [{N: -500 kN}, {N: -20 kN, My: 8 kN*m}, *pressed]}
  thin wall that wind mostly bends: {<<: *thin, forces: [{N: -500 kN}, {N: -20 kN, My: 8 kN*m}, *pressed]}
  wall typed as a column: &pylon
    {type: column, concrete: B25, steel: A500, exposure: XC1, section: {shape: rectangle, b: 3 m, h: 200 mm}, length: 3 m, effective_length: 3 m,
     bars: [*mesh, *top_mesh], cross_bars: *cross, forces: [{N: -2500 kN}]}
  beam that the load factors alone make hog:
    {<<: *beam, bars: [*bottom, {<<: *bottom, face: top}], forces: [{My: 130 kN*m}, {My: -50 kN*m}, {state: characteristic, My: 100 kN*m}]}
  beam that an accident makes hog:
    {<<: *beam, bars: [*bottom, {<<: *bottom, face: top}], forces: [{My: 80 kN*m}, {state: accidental, My: -150 kN*m}, *service]}
  tie: &tie
    <<: &bare_tie
      type: tie
      concrete: B25
      steel: A500
      exposure: XC1
      section: {shape: rectangle, b: 250 mm, h: 250 mm}
      length: 4 m
      bars: [*corners]
      service_cases_complete: true
      forces: [{N: 250 kN}, {state: characteristic, N: 50 kN}]
    stirrups: *ties
  plain pier: &pier
    {type: column, concrete: B25, exposure: XC1, section: {shape: rectangle, b: 400 mm, h: 400 mm}, length: 1.5 m, effective_length: 1.5 m,
     forces: [{N: -500 kN}]}
  flat slab: &flat
    <<: *slab
    punching: &head {position: inner, b: 400 mm, h: 400 mm, effective_depth: 160 mm}
    forces: [{My: -15 kN*m, F: 300 kN}, *small]
  flat slab with links: &linked
    <<: *flat
    punching_links: &links {diameter: 8 mm, steel: A400, rows: 6, first_row: 60 mm, row_spacing: 50 mm, leg_spacing: 100 mm}
    forces: [{My: -15 kN*m, F: 500 kN}, *small]
  raft with links: &linked_raft
    <<: *raft
    cross_bars: {diameter: 16 mm, spacing: 200 mm}
    punching: {position: inner, b: 600 mm, h: 600 mm, effective_depth: 870 mm, whole_force: true}
    punching_links: &raft_links {diameter: 12 mm, steel: A400, rows: 6, first_row: 300 mm, row_spacing: 250 mm, leg_spacing: 100 mm}
    forces: [{My: 200 kN*m, F: 5200 kN}, *service]
  loaded column: &loaded
    <<: *column
    bearing: &plate {b: 200 mm, h: 200 mm, edge_y: 100 mm, edge_z: 100 mm, uniform: true}
    forces: [{N: -800 kN, F_loc: 600 kN}, *pressed]
  column with meshes: &meshed
    <<: *loaded
    bearing_meshes: &meshes {count: 4, spacing: 100 mm, diameter: 8 mm, steel: A400, b: 340 mm, h: 340 mm, bars_y: 5, bars_z: 5}
    forces: [{N: -800 kN, F_loc: 800 kN}, *pressed]
  beam with anchorages and laps:
    <<: *beam
    free_support: {width: 250 mm, embedment: 240 mm}
    anchorages: [&anchor {diameter: 20 mm, length: 1000 mm}]
    laps: [&lap {diameter: 20 mm, length: 1200 mm, share: 50 %, gap: 60 mm}]
  beam with plain hangers: {<<: *beam, bars: [*bottom, {<<: *top, steel: A240}]}
  shear wall: &shear_wall
    type: wall
    concrete: B30
    steel: A500
    exposure: XC1
    section: {shape: rectangle, b: 200 mm, h: 3 m}
    length: 3 m
    effective_length: 2.7 m
    bars: [{face: both, bars: Ø12@200, axis: 45 mm}]
    cross_bars: {diameter: 8 mm, spacing: 200 mm}
    forces: [{N: -2000 kN, My: 400 kN*m, Vz: 150 kN}]
  pad footing: &pad
    type: footing
    concrete: B25
    steel: A500
    exposure: XC2
    cast_against: blinding
    plan: {b: 2.4 m, h: 2.4 m}
    thickness: 600 mm
    column: {b: 400 mm, h: 400 mm}
    bars: [{face: bottom, along: y, bars: Ø16@150, axis: 76 mm}, {face: bottom, along: z, bars: Ø16@150, axis: 60 mm}]
    forces: [{N: -1400 kN}, {state: characteristic, N: -1100 kN}]
  corbel: &corbel
    type: corbel
    concrete: B25
    steel: A400
    cast_upright: false
    exposure: XC1
    section: {shape: rectangle, b: 400 mm, h: 700 mm}
    corbel: &seat {reach: 350 mm, seat: hinged, embedment: 750 mm, end_anchored: true}
    bearing: {b: 300 mm, h: 300 mm}
    bars: [{face: top, count: 3, diameter: 25 mm, axis: 50 mm}]
    stirrups: {legs: 2, diameter: 10 mm, spacing: 150 mm}
    forces: [{F_loc: 500 kN}]

broken:
  # Sections 5 to 7
  "5.2.1 a deep beam": {<<: *light, length: 1.2 m, expect: {deformation-model: not-checked}}
  "5.2.1 a short cantilever":
    {<<: *light, length: 0.5 m, support: cantilever, bars: [*bottom, {<<: *bottom, face: top}],
     forces: [{My: -20 kN*m, Vz: 40 kN}, {state: characteristic, My: -15 kN*m}], expect: {deformation-model: not-checked}}
  "5.2.1 a pile cap typed as a slab": {<<: *raft, length: 1.8 m, expect: {deformation-model: not-checked}}
  "5.2.1 a deep beam by limit forces":
    {<<: *light, length: 1.2 m, settings: {sp63: {method: limit-forces}}, expect: {limit-forces-bending: not-checked}}
  # e = 0.46 h: (200 * 0.184 / 0.010667 - 200 / 0.16) kPa = 2.2 MPa, over 0.945; at 100 kN, 1.1 / 0.945.
  "5.2.4 plain concrete loaded past 0.9 y":
    {type: section, concrete: B25, section: {shape: rectangle, b: 400 mm, h: 400 mm}, forces: [{N: -100 kN, My: 18.4 kN*m}],
     expect: {plain-concrete-tension-zone: 1.164}}
  "5.5.5 a span that sags over l / 150":
    {<<: *slab, length: 12 m, forces: [{My: 30 kN*m}, {state: characteristic, My: 25 kN*m}], expect: {deflection-total: fail}}
  "5.5.5 a beam typed as a column":
    {<<: *column, length: 12 m, effective_length: 12 m, forces: [{My: 80 kN*m}, {state: characteristic, My: 65 kN*m}],
     bars: [{<<: *corners, diameter: 22 mm}], expect: {deflection-total: not-checked}}
  # 15 / 12.5
  "6.1.6 concrete under B15": {<<: *light, concrete: B12.5, expect: {concrete-for-bars: 1.2}}
  "6.1.6 weak concrete round strand":
    {<<: *light, bars: [{<<: *bottom, diameter: 12 mm, steel: K1500, prestress: 500 MPa}], expect: {concrete-for-bars: 1.4}}
  # With no eccentricity, 0.9 * 0.85 * 14.5 * 160000 + 435 * 1257 = 2322 kN, and 2635 kN without gamma_b3.
  "6.1.12 v a column given as a section":
    {type: section, concrete: B25, steel: A500, section: {shape: rectangle, b: 400 mm, h: 400 mm}, bars: [*corners], forces: [{N: -2450 kN}],
     expect: {deformation-model: fail}}
  # A separate fibre model gives 1905 kN.
  "6.1.12 v a wall typed as a slab":
    {<<: *wall, length: 3.6 m, effective_length: 3.6 m, forces: [{N: -2000 kN}, *pressed], expect: {deformation-model: fail}}
  # e_a = 13.3 mm about both axes leaves about 0.87 of 2322 kN, and of 2635 kN.
  "6.1.12 v a column typed as a beam": {<<: *strut, forces: [{N: -2150 kN}, *pressed], expect: {deformation-model: fail}}
  # 0.9 * 0.9 * 14.5 * 160000 + 400 * 113 = 1924 kN, and 2133 kN as reinforced concrete.
  "6.1.12 b a section with too little steel to be reinforced":
    {type: section, concrete: B25, steel: A500, cast_upright: false, section: {shape: rectangle, b: 400 mm, h: 400 mm},
     bars: [{<<: *corners, diameter: 6 mm}], forces: [{N: -2000 kN}], expect: {deformation-model: 1.0393}}
  # 11.09 * 0.9 * 160000 * (1 - 2 / 30)^2 = 1392 kN at most.
  "6.1.12 b plain concrete": {<<: *pier, forces: [{N: -1450 kN}], expect: {deformation-model: fail}}
  "6.2.2 bars over 40 mm":
    {<<: *light, bars: [{<<: *bottom, count: 2, diameter: 45 mm, axis: 70 mm}], expect: {steel-sizes: fail}}
  "6.2.2 bars under 6 mm": {<<: *light, bars: [*bottom, {<<: *top, diameter: 5 mm}], expect: {steel-sizes: fail}}
  "6.2.7 Bp500 of 20 mm": {<<: *light, steel: Bp500, expect: {steel-sizes: fail}}
  "6.2.7 B500 of 20 mm": {<<: *column, steel: B500, expect: {steel-sizes: fail}}
  "6.2.7 stirrups of Bp500 in 8 mm": {<<: *light, stirrups: {<<: *stirrups, steel: Bp500}, expect: {steel-sizes: fail}}
  "6.2.7 punching links of Bp500 in 8 mm": {<<: *linked, punching_links: {<<: *links, steel: Bp500}, expect: {steel-sizes: fail}}
  "6.2.7 meshes of Bp500 in 8 mm": {<<: *meshed, bearing_meshes: {<<: *meshes, steel: Bp500}, expect: {steel-sizes: fail}}
  "6.2.4 plain working bars in a beam": {<<: *light, steel: A240, expect: {steel-classes: fail}}
  # The concrete alone carries under 11.09 * 160000 * 0.87 = 1546 kN.
  "6.2.4 plain working bars in a column": {<<: *column, steel: A240, forces: [{N: -1650 kN}, *pressed], expect: {steel-classes: fail}}
  "6.2.4 prestressed A500": {<<: *light, bars: [{<<: *bottom, prestress: 200 MPa}], expect: {steel-classes: fail}}
  # tau = 1.5 * 120 / 160 = 1.125 MPa
  "7.1.4 shear in plain concrete":
    {type: section, concrete: B25, section: {shape: rectangle, b: 400 mm, h: 400 mm}, forces: [{Vz: 120 kN}], expect: {shear-plain-concrete: 1.2863}}
  "7.1.9 plain concrete that must not crack":
    {<<: *pier, crack_free: true, nominal_bars: 100 mm2, forces: [{N: -300 kN, My: 33 kN*m}], expect: {plain-concrete-tension-zone: fail}}
  # 11 / (0.945 * 10.667)
  "7.1.12 plain concrete in bending":
    {type: section, concrete: B25, section: {shape: rectangle, b: 400 mm, h: 400 mm}, forces: [{My: 11 kN*m}], expect: {plain-concrete-tension-zone: 1.0913}}

  # Section 8
  # 157 mm2 carry 30.1 kN*m, under the 25.2 * 1.3 of B40; 28 kN*m leaves no 15 %.
  "8.1.3 failure on cracking":
    {<<: *light, concrete: B40, bars: [{<<: *bottom, count: 2, diameter: 10 mm}], forces: [{My: 28 kN*m}, *small], expect: {failure-on-cracking: fail}}
  # 546.6 * 400 = 218.7 kN*m at most
  "8.1.8 bending": {<<: *beam, forces: [{My: 235 kN*m}, *service], expect: {deformation-model: fail}}
  "8.1.7 the accidental eccentricity": {<<: *column, forces: [{N: -2250 kN}, *pressed], expect: {deformation-model: fail}}
  "8.1.15 the effect of deflection":
    {<<: *column, length: 10 m, effective_length: 10 m, forces: [{N: -1300 kN, My: 30 kN*m}, *pressed], expect: {deformation-model: fail}}
  "8.1.17 a free top":
    {type: column, concrete: B25, steel: A500, exposure: XC1, section: {shape: rectangle, b: 400 mm, h: 400 mm}, bars: [*corners], stirrups: *ties,
     length: 5 m, end_conditions: fixed-free, forces: [{N: -1300 kN, My: 30 kN*m}], expect: {deformation-model: fail}}
  # 600 / 546.6
  "8.1.18 axial tension": {<<: *tie, forces: [{N: 600 kN}, {state: characteristic, N: 50 kN}], expect: {deformation-model: 1.0976}}
  # 560 / (0.3 * 13.05 * 300 * 450)
  "8.1.32 the strip":
    {<<: *beam, stirrups: {<<: *stirrups, legs: 4, diameter: 12 mm, spacing: 75 mm}, forces: [{Vz: 560 kN}, *service], expect: {shear-strut: 1.0596}}
  # At C = 3 h_0, 63.8 + 0.75 * 140.7 * 0.9 = 158.8 kN.
  "8.1.33 the inclined section": {<<: *beam, forces: [{Vz: 170 kN}, *service], expect: {shear-resistance: 1.0706}}
  # 0.945 * 300 * 450^2 / 300000 = 191 mm, so the concrete alone: 300 / 63.8.
  "8.1.33 stirrups past s_w,max":
    {<<: *beam, stirrups: {<<: *stirrups, legs: 4, diameter: 12 mm}, forces: [{Vz: 300 kN}, *service], expect: {shear-resistance: 4.703}}
  "8.1.34 tension lowers the concrete's shear": {<<: *slab, forces: [{N: 150 kN, Vz: 65 kN}, *small], expect: {shear-resistance: fail}}
  "8.1.35 bars that are cut off":
    {<<: *beam, cut_off: true, forces: [{My: 190 kN*m, Vz: 120 kN}, *service], expect: {shear-cut-off: fail}}
  "8.1.35 a free support":
    {<<: *beam, free_support: {width: 320 mm, embedment: 300 mm}, bars: [{<<: *bottom, count: 2}, *top], forces: [{Vz: 150 kN}, *small],
     expect: {shear-free-support: fail}}
  # 62 / (0.1 * 13.05 * 300^2 * 500)
  "8.1.37 concrete in torsion": {<<: *beam, forces: [{T: 62 kN*m}, *service], expect: {torsion-strut: 1.0556}}
  "8.1.38 steel in torsion": {<<: *beam, forces: [{T: 30 kN*m}, *service], expect: {torsion-resistance: fail}}
  "8.1.40 torsion with bending": {<<: *beam, forces: [{T: 10 kN*m, My: 195 kN*m}, *service], expect: {torsion-with-bending: fail}}
  "8.1.42 torsion with shear": {<<: *beam, forces: [{T: 8 kN*m, Vz: 130 kN}, *service], expect: {torsion-with-shear: fail}}
  # 750 / (0.8 * 2 * 11.0925 * 40000)
  "8.1.44 bearing": {<<: *loaded, forces: [{N: -800 kN, F_loc: 750 kN}, *pressed], expect: {local-compression: 1.0565}}
  "8.1.44 a design area that runs outside the column":
    {<<: *loaded, bearing: {<<: *plate, edge_y: 200 mm, edge_z: 200 mm}, forces: [{N: -800 kN, F_loc: 750 kN}, *pressed],
     expect: {local-compression: 1.0565}}
  # 600 / (0.75 * 709.9)
  "8.1.44 uneven pressure": {<<: *loaded, bearing: {<<: *plate, uniform: false}, expect: {local-compression: 1.1269}}
  # 1500 / (2 * 709.9)
  "8.1.45 meshes at most double the force":
    {<<: *meshed, bearing_meshes: {<<: *meshes, diameter: 12 mm, spacing: 50 mm, count: 8}, forces: [{N: -800 kN, F_loc: 1500 kN}, *pressed],
     expect: {local-compression: 1.0565}}
  "8.1.46 a footing whose force may be net":
    {<<: *raft, punching: {position: inner, b: 600 mm, h: 600 mm, effective_depth: 930 mm}, forces: [{My: 200 kN*m, F: 3000 kN}, *service],
     expect: {punching: not-checked}}
  "8.1.46 an edge column": {<<: *flat, punching: {<<: *head, position: edge, edge_y: 0 mm}, expect: {punching: fail}}
  # 360 / (0.945 * 2240 * 160)
  "8.1.47 punching": {<<: *flat, forces: [{My: -15 kN*m, F: 360 kN}, *small], expect: {punching: 1.0629}}
  "8.1.47 a depth that the bars do not give":
    {<<: *flat, punching: {<<: *head, effective_depth: 190 mm}, forces: [{My: -15 kN*m, F: 400 kN}, *small], expect: {punching: not-checked}}
  # 700 / (2 * 338.7)
  "8.1.48 links at most double the force": {<<: *linked, forces: [{My: -15 kN*m, F: 700 kN}, *small], expect: {punching: 1.0334}}
  # The contour lies 260 + 80 mm out: 660 / (0.945 * 4320 * 160).
  "8.1.48 beyond the links":
    {<<: *linked, punching_links: {<<: *links, rows: 5}, forces: [{My: -15 kN*m, F: 660 kN}, *small], expect: {punching-beyond-links: 1.0104}}
  # 300 / 338.7 + 15 / (0.945 * 418133 * 160)
  "8.1.49 punching with a moment": {<<: *flat, forces: [{My: -15 kN*m, F: 300 kN, F_My: 30 kN*m}, *small], expect: {punching: 1.1230}}
  "8.2.4 a member that must not crack": {<<: *beam, crack_control: uncracked, expect: {no-cracks: fail}}
  "8.2.6 the long-term width":
    {<<: *beam, bars: [{<<: *bottom, count: 2, diameter: 28 mm}], forces: [{My: 190 kN*m}, {state: characteristic, My: 185 kN*m}],
     expect: {crack-width-long-term: fail}}
  "8.2.6 a watertight member":
    {<<: *beam, crack_control: watertight, forces: [{My: 170 kN*m}, {state: characteristic, My: 150 kN*m}], expect: {crack-width-long-term: fail}}
  "8.2.16 bars past R_s,ser": {<<: *beam, forces: [{My: 120 kN*m}, {state: characteristic, My: 260 kN*m}], expect: {steel-stress: fail}}
  # About 560 MPa, with nothing sustained.
  "8.2.16 bars past R_s,ser under a brief load":
    {<<: *beam, bars: [{<<: *bottom, count: 5, diameter: 10 mm}, *top], forces: [{My: 60 kN*m}, {state: characteristic, My: 90 kN*m, long_term: 0}],
     expect: {steel-stress: fail}}
  # With 540 mm of flange, I_red = 4.5e9 mm4 and f = 49 mm against 42; with all of it, 28 mm.
  "8.1.11 a flange that is too wide to stiffen the beam":
    {<<: *beam, length: 10 m, section: {shape: tee, b: 300 mm, h: 500 mm, b_f: 3000 mm, h_f: 40 mm}, bars: [*bottom],
     forces: [{My: 130 kN*m}, {state: characteristic, My: 115 kN*m}], expect: {deflection-long-term: fail}}
  "8.2.20 the limit for appearance":
    {<<: *beam, length: 9.5 m, forces: [{My: 150 kN*m}, {state: characteristic, My: 130 kN*m}], expect: {deflection-long-term: fail}}

  # Section 9
  # 756 / (0.9 * 800)
  "9.1.1 bars stressed past the limit":
    {type: section, concrete: B40, section: {shape: rectangle, b: 300 mm, h: 500 mm}, forces: [{My: 100 kN*m}],
     bars: [{<<: *bottom, diameter: 16 mm, steel: A800, prestress: 756 MPa}], expect: {bar-prestress: 1.05}}
  "9.1.1 tendons stressed past the limit":
    {<<: *light, concrete: B40, tendons: {method: pretensioned, steel: A800, diameter: 12 mm, stress: 756 MPa, count: 2}, expect: {jacking-stress: 1.05}}

  # Section 10
  # 8000 / 57.74 / 120
  "10.2.2 a slender column":
    {<<: &slender {<<: *column, section: {shape: rectangle, b: 200 mm, h: 200 mm}, length: 8 m, effective_length: 8 m,
                   forces: [{N: -50 kN}, {state: characteristic, N: -40 kN}]}, expect: {slenderness-limit: 1.1547}}
  "10.2.2 a slender column typed as a beam":
    {<<: *slender, type: beam, support: simple, stirrups: {<<: *ties, spacing: 100 mm}, expect: {slenderness-limit: 1.1547}}
  # 12000 / 57.74 / 200
  "10.2.2 a slender wall":
    {<<: *wall, effective_length: 12 m, forces: [{N: -80 kN}, {state: characteristic, N: -70 kN}], expect: {slenderness-limit: 1.0392}}
  # 11000 / 115.47 / 90
  "10.2.2 slender plain concrete": {<<: *pier, length: 11 m, effective_length: 11 m, forces: [{N: -100 kN}], expect: {slenderness-limit: 1.0585}}
  # 20 / (24 - 6)
  "10.3.2 cover indoors": {<<: *slab, bars: [{<<: *mesh, axis: 24 mm}], expect: {cover: 1.1111}}
  # 30 / (45 - 10 - 8)
  "10.3.2 cover to stirrups outdoors": {<<: *light, exposure: XC4, bars: [{<<: *bottom, axis: 45 mm}], expect: {cover: 1.1111}}
  # 40 / 34
  "10.3.2 cover on blinding": {<<: *slab, cast_against: blinding, expect: {cover: 1.1765}}
  # 70 / 50
  "10.3.2 cover on soil": {<<: *raft, cast_against: soil, expect: {cover: 1.4}}
  # 32 / (45 - 16)
  "10.3.2 cover under a diameter": {<<: *light, bars: [{<<: *bottom, count: 2, diameter: 32 mm, axis: 45 mm}], expect: {cover: 1.1034}}
  # 15 / (30 - 6 - 12)
  "10.3.2 cover to a wall's horizontal bars":
    {<<: *wall, bars: [{<<: *mesh, axis: 30 mm}, *top_mesh], cross_bars: {<<: *cross, diameter: 12 mm}, expect: {cover: 1.25}}
  # 20 / (80 - 60 - 10) at the hole
  "10.3.2 cover inside a box":
    {<<: *light, section: {shape: box, b: 400 mm, h: 500 mm, t: 80 mm}, bars: [{<<: *bottom, axis: 60 mm}], forces: [{My: 20 kN*m}, *small],
     expect: {cover: fail}}
  "10.3.2 a footing that does not say what it is cast on":
    {<<: *slab, section: {shape: rectangle, b: 1 m, h: 600 mm}, bars: [{<<: *mesh, diameter: 16 mm}],
     punching: {<<: *head, effective_depth: 550 mm, whole_force: true}, forces: [{My: 100 kN*m, F: 500 kN}, *small], expect: {cover: not-checked}}
  # 25 / (200 / 5 - 20)
  "10.3.5 gaps at the bottom": {<<: *light, bars: [{<<: *bottom, count: 6}, *top], expect: {bar-gaps: 1.25}}
  # 30 / (200 / 5 - 12)
  "10.3.5 gaps at the top": {<<: *light, bars: [*bottom, {<<: *top, count: 6}], expect: {bar-gaps: 1.0714}}
  # 50 / 30
  "10.3.5 gaps in a third row":
    {<<: *light, bars: [*bottom, {<<: *bottom, axis: 100 mm, side: 50 mm}, {<<: *bottom, axis: 150 mm, side: 50 mm}], expect: {bar-gaps: 1.6667}}
  # 32 / (240 / 4 - 32)
  "10.3.5 gaps under a diameter":
    {<<: *light, section: {shape: rectangle, b: 360 mm, h: 500 mm}, bars: [{<<: *bottom, count: 5, diameter: 32 mm, axis: 60 mm}], expect: {bar-gaps: 1.1429}}
  # 50 / (300 / 5 - 20)
  "10.3.5 gaps in a column":
    {<<: &crowded {<<: *column, bars: [{<<: *bottom, count: 6}, {<<: *bottom, count: 6, face: top}], stirrups: {<<: *ties, legs: 4}},
     expect: {bar-gaps: 1.25}}
  "10.3.5 gaps in a column typed as a beam": {<<: *crowded, type: beam, support: simple, expect: {bar-gaps: 1.25}}
  # 135 / 100.5
  "10.3.6 least steel of a beam":
    {<<: *light, bars: [{<<: *bottom, count: 2, diameter: 8 mm}], forces: [{My: 10 kN*m}, *small], expect: {least-tension-steel: 1.3429}}
  # l_0 / h = 7.5 gives 0.11875 %: 2 * 190 / 314.2
  "10.3.6 least steel of a column":
    {<<: *column, bars: [{<<: *corners, diameter: 10 mm}], stirrups: {<<: *ties, spacing: 150 mm}, expect: {least-axial-steel: 1.2096}}
  # 125 / 113.1
  "10.3.6 least steel of a tie":
    {<<: *tie, bars: [{<<: *corners, diameter: 6 mm}], forces: [{N: 20 kN}, {state: characteristic, N: 15 kN}], expect: {least-axial-steel: 1.1052}}
  # l_0 / h = 15 gives 0.175 %: 280 / 251.3
  "10.3.6 least steel of a wall":
    {<<: *wall, bars: [{<<: *mesh, diameter: 8 mm}, {<<: *top_mesh, diameter: 8 mm}], expect: {least-axial-steel: 1.1141}}
  # Alone the bottom bars carry 207.8 kN*m; 135 / 100.5.
  "10.3.6 least area of compression bars that are needed":
    {<<: *beam, bars: [*bottom, {<<: *top, diameter: 8 mm}], stirrups: {<<: *stirrups, spacing: 100 mm}, forces: [{My: 209 kN*m}, *service],
     expect: {least-compression-steel: 1.3429}}
  # 40 / 30
  "10.3.7 nominal bars": {<<: *pier, nominal_bars: 30 mm2, forces: [{N: -300 kN, My: 33 kN*m}], expect: {plain-concrete-bars: 1.3333}}
  # 250 / 200
  "10.3.8 spacing in a thin slab":
    {<<: *slab, section: {shape: rectangle, b: 1 m, h: 150 mm}, bars: [{<<: *mesh, spacing: 250 mm}], forces: [{My: 10 kN*m}, {<<: *small, My: 5 kN*m}],
     expect: {bar-spacing: 1.25}}
  # 330 / 300
  "10.3.8 spacing in a slab": {<<: *slab, bars: [{<<: *mesh, spacing: 330 mm}], expect: {bar-spacing: 1.1}}
  "10.3.8 spacing of a slab's cross bars": {<<: *slab, cross_bars: {<<: *cross, spacing: 330 mm}, expect: {bar-spacing: 1.1}}
  "10.3.8 spacing at the top of a slab in axial tension":
    {<<: *slab, bars: [*mesh, {<<: *top_mesh, diameter: 16 mm, spacing: 330 mm}], forces: [{N: 100 kN}, {state: characteristic, N: 80 kN}],
     expect: {bar-spacing: 1.1}}
  # 500 / 400
  "10.3.8 spacing in a wide beam":
    {<<: *light, section: {shape: rectangle, b: 600 mm, h: 500 mm}, bars: [{<<: *bottom, count: 2}, *top], expect: {bar-spacing: 1.25}}
  # 450 / 400
  "10.3.8 spacing in a column": {<<: *column, section: {shape: rectangle, b: 550 mm, h: 400 mm}, expect: {column-bar-spacing: 1.125}}
  # 330 / 300
  "10.3.8 a wall's upright bars":
    {<<: *wall, section: {shape: rectangle, b: 1 m, h: 150 mm}, bars: [{<<: *mesh, spacing: 330 mm}, *top_mesh], expect: {column-bar-spacing: 1.1}}
  # 380 / 320
  "10.3.8 upright bars of a wall typed as a column":
    {<<: *column, section: {shape: rectangle, b: 2 m, h: 160 mm}, stirrups: {<<: *ties, legs: 6},
     bars: [&side {face: bottom, count: 6, diameter: 16 mm, axis: 40 mm, side: 50 mm}, {<<: *side, face: top}], expect: {column-bar-spacing: 1.1875}}
  # 450 / 400
  "10.3.8 a wall's horizontal bars": {<<: *wall, cross_bars: {<<: *cross, spacing: 450 mm}, expect: {wall-bars: 1.125}}
  "10.3.9 one bar in a beam": {<<: *light, bars: [{<<: *bottom, count: 1}], expect: {bar-spacing: 2}}
  "10.3.9 one bar in a rib": {<<: *ribbed, bars: [{<<: *rib, count: 1, diameter: 20 mm}], expect: {bar-spacing: 2}}
  "10.3.9 one bar in a beam typed as a slab": {<<: *light, type: slab, bars: [{<<: *bottom, count: 1}], expect: {bar-spacing: 2}}
  "10.3.11 a tie with no transverse bars": {<<: *bare_tie, expect: {transverse-bars: fail}}
  # 7 / 6
  "10.3.12 ties under a quarter of the bars":
    {<<: *column, bars: [{<<: *corners, diameter: 28 mm}], stirrups: {<<: *ties, diameter: 6 mm}, expect: {stirrup-diameter: 1.1667}}
  "10.3.12 stirrups under 6 mm": {<<: *light, stirrups: {<<: *stirrups, diameter: 5 mm, steel: B500}, expect: {stirrup-diameter: 1.2}}
  "10.3.12 stirrups under 6 mm in a bent tie":
    {<<: *light, type: tie, stirrups: {<<: *stirrups, diameter: 5 mm, steel: B500}, forces: [{N: 50 kN, My: 40 kN*m, Vz: 30 kN}, *small],
     expect: {stirrup-diameter: 1.2}}
  "10.3.12 punching links under 6 mm":
    {<<: *linked, punching_links: {<<: *links, diameter: 5 mm, steel: B500, leg_spacing: 50 mm}, expect: {punching-link-layout: 1.2}}
  # 250 / 225
  "10.3.13 stirrups that the shear needs":
    {<<: *beam, stirrups: {<<: *stirrups, spacing: 250 mm}, forces: [{Vz: 100 kN}, *service], expect: {stirrup-spacing: 1.1111}}
  # 350 / 337.5
  "10.3.13 nominal stirrups": {<<: *light, stirrups: &sparse {<<: *stirrups, spacing: 350 mm}, expect: {stirrup-spacing: 1.037}}
  "10.3.13 a beam typed as a slab": {<<: *light, type: slab, stirrups: *sparse, expect: {stirrup-spacing: 1.037}}
  "10.3.13 a beam typed as a tie":
    {<<: *light, type: tie, stirrups: *sparse, forces: [{N: 5 kN, My: 20 kN*m}, *small], expect: {stirrup-spacing: 1.037}}
  # 200 / 187.5
  "10.3.13 a beam on its side":
    {<<: *light, bars: [{face: left, count: 3, diameter: 20 mm, axis: 50 mm}], forces: [{Mz: 20 kN*m}, {state: characteristic, Mz: 10 kN*m}],
     expect: {stirrup-spacing: 1.0667}}
  "10.3.13 a ribbed slab of 300 mm":
    {<<: *ribbed, section: {shape: tee, b: 200 mm, h: 300 mm, b_f: 600 mm, h_f: 60 mm}, expect: {stirrup-spacing: fail}}
  # 330 / 300
  "10.3.14 ties of a column": {<<: *column, stirrups: {<<: *ties, spacing: 330 mm}, expect: {compression-bar-ties: 1.1}}
  "10.3.14 ties of a column typed as a slab":
    {<<: *strut, type: slab, stirrups: {<<: *ties, spacing: 250 mm}, bars: [{<<: *corners, diameter: 16 mm}], expect: {compression-bar-ties: 1.0417}}
  # 1.76 %: 300 / 280
  "10.3.14 ties of a heavy face":
    {<<: *column, bars: [&heavy {<<: *bottom, diameter: 28 mm}, {<<: *heavy, face: top}], stirrups: {<<: *ties, spacing: 300 mm},
     expect: {compression-bar-ties: 1.0714}}
  # Alone the bottom bars carry 207.8 kN*m; 200 / (15 * 12).
  "10.3.14 a beam that passes only with its top bars": {<<: *beam, forces: [{My: 211 kN*m}, *service], expect: {compression-bar-ties: 1.1111}}
  "10.3.15 five bars in one tie":
    {<<: *column, bars: [{<<: *bottom, count: 5}, {<<: *bottom, count: 5, face: top}], expect: {column-tie-legs: 1.5}}
  "10.3.15 bends over 400 mm apart":
    {<<: *column, section: {shape: rectangle, b: 600 mm, h: 400 mm}, bars: [{<<: *bottom, count: 3}, {<<: *bottom, count: 3, face: top}],
     expect: {column-tie-legs: 1.5}}
  "10.3.16 open stirrups in torsion":
    {<<: *beam, stirrups: {<<: *stirrups, closed: false}, forces: [{T: 8 kN*m}, *service], expect: {torsion-resistance: fail}}
  # 90 / 80
  "10.3.17 rows of links": {<<: *linked, punching_links: {<<: *links, row_spacing: 90 mm, diameter: 10 mm}, expect: {punching-link-layout: 1.125}}
  "10.3.17 the first row": {<<: *linked, punching_links: {<<: *links, first_row: 90 mm}, expect: {punching-link-layout: 1.125}}
  # 240 / 210
  "10.3.17 the width of the zone": {<<: *linked, punching_links: {<<: *links, rows: 4}, expect: {punching-link-layout: 1.1429}}
  # 154 / 140
  "10.3.17 legs along a row": {<<: *linked, punching_links: {<<: *links, leg_spacing: 154 mm}, expect: {punching-link-layout: 1.1}}
  # 400 / 300
  "10.3.18 the depth of the meshes": {<<: *meshed, bearing_meshes: {<<: *meshes, count: 2}, expect: {bearing-mesh-layout: 1.3333}}
  "10.3.22 a straight plain bar": {<<: *beam, anchorages: [{<<: *anchor, steel: A240}], expect: {anchorage-length: fail}}
  "10.3.22 a bent compressed bar": {<<: *beam, anchorages: [{<<: *anchor, stress: compression, end: bend}], expect: {anchorage-length: fail}}
  # 435 * 20 / (4 * 2.5 * 0.945) = 920.6 mm
  "10.3.25 the anchorage length": {<<: *beam, anchorages: [{<<: *anchor, length: 900 mm}], expect: {anchorage-length: 1.0229}}
  "10.3.25 at least 15 d": {<<: *beam, anchorages: [{<<: *anchor, length: 250 mm, used: 10 %}], expect: {anchorage-length: 1.2}}
  # 100 / 80
  "10.3.27 5 d at a free support": {<<: *light, free_support: {width: 250 mm, embedment: 80 mm}, expect: {support-embedment: 1.25}}
  # 1.2 * 920.6 / 1000
  "10.3.30 the lap length": {<<: *beam, laps: [{<<: *lap, length: 1000 mm}], expect: {lap-length: 1.1048}}
  # 2 * 920.6 / 1200
  "10.3.30 all bars lapped at once": {<<: *beam, laps: [{<<: *lap, share: 100 %}], expect: {lap-length: 1.5344}}
  "10.3.30 laps too close": {<<: *beam, laps: [{<<: *lap, gap: 30 mm}], expect: {lap-length: fail}}
  "10.4.2 an empty corner":
    {<<: &cornerless {<<: *column, bars: [{<<: *bottom, count: 3}, {y: -150 mm, z: 150 mm, diameter: 20 mm}, {y: 0 mm, z: 150 mm, diameter: 20 mm},
                                          {y: 150 mm, z: 0 mm, diameter: 20 mm}]},
     expect: {column-corner-bars: fail}}
  "10.4.2 an empty corner in a column typed as a beam": {<<: *cornerless, type: beam, support: simple, expect: {column-corner-bars: fail}}
  "10.4.3 a wall with one mesh in the middle": {<<: *wall, bars: [{<<: *mesh, axis: 100 mm}], expect: {wall-bars: fail}}
  # 650 / 400
  "10.4.13 side bars": {<<: &deep {<<: *light, section: {shape: rectangle, b: 300 mm, h: 750 mm}}, expect: {intermediate-bars: 1.625}}
  "10.4.13 side bars of a beam typed as a slab": {<<: *deep, type: slab, expect: {intermediate-bars: 1.625}}
  "10.4.13 side bars of a rib":
    {<<: *light, type: slab, section: {shape: tee, b: 300 mm, h: 750 mm, b_f: 900 mm, h_f: 100 mm}, bars: [*bottom, {<<: *top, side: 350 mm}],
     expect: {intermediate-bars: 1.625}}
  # 880 / 500
  "10.4.14 a raft with no inner mesh": {<<: *raft, bars: [*low, *high], expect: {intermediate-bars: 1.76}}
  # 50 / 45
  "10.4.14 gaps of 2.5 d": {<<: *raft, bars: [{<<: *low, spacing: 65 mm}, *high, *middle], expect: {bar-gaps: 1.1111}}
  "10.4.14 stirrups of 8 mm": {<<: *raft, stirrups: {<<: *stirrups, diameter: 6 mm}, expect: {stirrup-diameter: 1.3333}}
  "10.4.14 punching links of 8 mm":
    {<<: *linked_raft, punching_links: {<<: *raft_links, diameter: 6 mm, leg_spacing: 40 mm}, expect: {punching-link-layout: 1.3333}}
  # 300 / 290
  "10.4.14 rows of links at h_0 / 3": {<<: *linked_raft, punching_links: {<<: *raft_links, row_spacing: 300 mm}, expect: {punching-link-layout: 1.0345}}
  "Ж.1 a corbel's stirrups too far apart":
    {<<: *corbel, stirrups: {legs: 2, diameter: 10 mm, spacing: 330 mm}, expect: {corbel-stirrups: 1.1}}
  "Ж.2 a corbel's tie that is not anchored": {<<: *corbel, corbel: {<<: *seat, embedment: 300 mm}, expect: {corbel-anchorage: fail}}

  # The same provisions in other shapes, signs and types
  "5.2.1 a deep beam on its side":
    {<<: *light, length: 1.2 m, section: {shape: rectangle, b: 500 mm, h: 300 mm}, bars: [&left {face: left, count: 3, diameter: 20 mm, axis: 50 mm}],
     forces: &sideways [{Mz: 20 kN*m}, {state: characteristic, Mz: 10 kN*m}], expect: {deformation-model: not-checked}}
  "5.2.1 a deep beam typed as a tie":
    {<<: *light, type: tie, length: 1.2 m, forces: [{N: 5 kN, My: 20 kN*m}, *small], expect: {deformation-model: not-checked}}
  "5.2.1 a deep beam of plain concrete":
    {type: beam, concrete: B25, checks: [section-strength], section: {shape: rectangle, b: 300 mm, h: 500 mm}, length: 1 m, forces: [{My: 5 kN*m}],
     expect: {plain-concrete-tension-zone: not-checked}}
  # 0.9 * 11.09 * 300000 * (1 - 2 / 30)^2 = 2609 kN at most, and 3069 kN without gamma_b3.
  "6.1.12 v a wall of plain concrete":
    {type: slab, concrete: B25, checks: [section-strength], section: {shape: rectangle, b: 1 m, h: 300 mm}, length: 1.6 m, effective_length: 1 m,
     forces: [{N: -2700 kN}], expect: {deformation-model: fail}}
  "6.1.12 v a column typed as a tie": {<<: *column, type: tie, forces: [{N: -2150 kN}, *pressed], expect: {deformation-model: fail}}
  "6.1.12 v a column with a case of uplift, typed as a beam":
    {<<: *strut, forces: [{N: -2150 kN}, {N: 30 kN}, *pressed], expect: {deformation-model: fail}}
  "6.2.4 plain bars in a tie": {<<: *tie, steel: A240, expect: {steel-classes: fail}}
  "6.2.4 plain bars in a slab": {<<: *slab, steel: A240, expect: {steel-classes: fail}}
  "6.2.4 plain bars of another standard": {<<: *light, steel: S240, expect: {steel-classes: fail}}
  "6.2.7 A800 of 8 mm": {<<: *light, bars: [*bottom, {<<: *top, diameter: 8 mm, steel: A800}], expect: {steel-sizes: fail}}
  "6.2.7 a corbel's tie of B500 in 25 mm": {<<: *corbel, steel: B500, expect: {steel-sizes: fail}}
  "6.2.7 an anchorage of Bp500 in 20 mm": {<<: *beam, anchorages: [{<<: *anchor, steel: Bp500, length: 1500 mm}], expect: {steel-sizes: fail}}
  "6.2.7 a lap of Bp500 in 20 mm": {<<: *beam, laps: [{<<: *lap, steel: Bp500, length: 1500 mm}], expect: {steel-sizes: fail}}
  # The flange is under 0.05 h, so the web alone gives 207.8 kN*m; with all of it, 546.6 * 440 = 240.
  "8.1.11 the flange of a beam typed as a tie":
    {<<: *beam, type: tie, section: {shape: tee, b: 300 mm, h: 500 mm, b_f: 2000 mm, h_f: 24 mm}, bars: [*bottom],
     forces: [{N: 1 kN, My: 225 kN*m}, *service], expect: {deformation-model: fail}}
  "8.1.44 a design area that runs outside a wall":
    {<<: *wall, bearing: {b: 200 mm, h: 200 mm, edge_y: 200 mm, edge_z: 200 mm, uniform: true}, forces: [{N: -500 kN, F_loc: 700 kN}, *pressed],
     expect: {local-compression: 1.1386}}
  "8.1.45 meshes that are wider than the column":
    {<<: *meshed, bearing_meshes: {<<: *meshes, b: 600 mm, h: 600 mm}, expect: {local-compression: not-checked}}
  "10.3.2 cover of a precast member": {<<: *slab, precast: true, bars: [{<<: *mesh, axis: 20 mm}], expect: {cover: 1.0714}}
  "10.3.2 cover to a column's ties": {<<: *column, bars: [{<<: *corners, axis: 32 mm}], expect: {cover: 1.0714}}
  "10.3.2 cover at the side": {<<: *light, bars: [{<<: *bottom, side: 35 mm}], expect: {cover: 1.1765}}
  # 30 / (200 / 4 - 22)
  "10.3.5 gaps over a support":
    {<<: *light, bars: [*bottom, {<<: *bottom, face: top, count: 5, diameter: 22 mm}], forces: [{My: -20 kN*m}, *small], expect: {bar-gaps: 1.0714}}
  "10.3.5 gaps in a wall": {<<: *wall, bars: [{<<: *mesh, spacing: 52 mm}, *top_mesh], expect: {bar-gaps: 1.25}}
  "10.3.6 least steel over a support":
    {<<: *light, bars: [*bottom, {<<: *top, diameter: 8 mm}], forces: [{My: -10 kN*m}, *small], expect: {least-tension-steel: 1.3429}}
  # l_0 / i = 24 gives 0.115 %: 2 * 0.00115 * 196350 / 301.6
  "10.3.6 least steel of a round column":
    {<<: &round {<<: *column, section: {shape: circle, diameter: 500 mm}, bars: [{<<: *corners, count: 6}]},
     bars: [{<<: *corners, count: 6, diameter: 8 mm}], stirrups: {<<: *ties, spacing: 100 mm}, expect: {least-axial-steel: 1.4974}}
  "10.3.8 spacing in a basement wall":
    {<<: *wall, bars: [{<<: *mesh, diameter: 16 mm, spacing: 420 mm}, *top_mesh], forces: [{N: -100 kN, My: 20 kN*m}, *small], expect: {bar-spacing: 1.4}}
  "10.3.8 horizontal bars of a basement wall":
    {<<: *wall, cross_bars: {<<: *cross, spacing: 450 mm}, forces: [{N: -100 kN, My: 20 kN*m}, *small], expect: {bar-spacing: 1.5}}
  "10.3.8 spacing in a beam typed as a column":
    {<<: *column, section: {shape: rectangle, b: 400 mm, h: 180 mm}, stirrups: {<<: *ties, spacing: 90 mm},
     forces: [{N: -5 kN, My: 10 kN*m}, {state: characteristic, N: -4 kN, My: 8 kN*m}], expect: {bar-spacing: 1.1111}}
  "10.3.11 one leg in a beam of 300 mm": {<<: *light, stirrups: {legs: 1, diameter: 8 mm, spacing: 200 mm, steel: A400}, expect: {transverse-bars: 2}}
  "10.3.11 one leg in a tie": {<<: *tie, stirrups: {legs: 1, diameter: 8 mm, spacing: 200 mm, steel: A240}, expect: {transverse-bars: fail}}
  "10.3.11 open stirrups round compression bars that are needed":
    {<<: *beam, stirrups: {<<: *stirrups, spacing: 150 mm, closed: false}, forces: [{My: 211 kN*m}, *service], expect: {compression-bar-ties: fail}}
  "10.3.11 open ties in a round column": {<<: *round, stirrups: {<<: *ties, closed: false}, expect: {compression-bar-ties: fail}}
  "10.3.13 a deep slab with voids":
    {<<: *slab, section: {shape: polygon, unit: mm, points: [[0, 0], [1000, 0], [1000, 320], [0, 320]],
                          holes: [[[100, 80], [450, 80], [450, 240], [100, 240]], [[550, 80], [900, 80], [900, 240], [550, 240]]]},
     forces: [{My: 15 kN*m}, *small], expect: {stirrup-spacing: fail}}
  "10.3.13 a slab whose shear needs stirrups":
    {<<: *slab, stirrups: {<<: *stirrups, legs: 6, spacing: 100 mm}, forces: [{Vz: 90 kN}, *small], expect: {stirrup-spacing: 1.25}}
  "10.3.13 a column whose shear needs stirrups":
    {<<: *column, forces: [{N: -800 kN, Vy: 100 kN}, *pressed], expect: {stirrup-spacing: 1.1429}}
  "10.3.14 ties of a round column": {<<: *round, stirrups: {<<: *ties, spacing: 330 mm}, expect: {compression-bar-ties: 1.1}}
  "10.3.14 compression bars over a support":
    {<<: *beam, bars: [{<<: *bottom, face: top}, {<<: *top, face: bottom}], forces: [{My: -211 kN*m}, *small], expect: {compression-bar-ties: 1.1111}}
  # Alone 435 * 1571 = 683.3 kN gives 683.3 * (160 - 26.2) = 91.4 kN*m.
  "10.3.14 a slab that passes only with its top mesh":
    {<<: *slab, bars: [{<<: *mesh, diameter: 20 mm}, {<<: *top_mesh, axis: 27 mm}], forces: [{My: 92 kN*m}, *small], expect: {compression-bar-ties: fail}}
  "10.3.14 a tie that one case compresses":
    {<<: *tie, effective_length: 4 m, stirrups: {<<: *ties, spacing: 330 mm}, forces: [{N: 250 kN}, {N: -200 kN}, {state: characteristic, N: 50 kN}],
     expect: {compression-bar-ties: 1.1}}
  "10.3.15 open ties in a column": {<<: *column, stirrups: {<<: *ties, closed: false}, expect: {column-tie-legs: fail}}
  "10.4.3 a wall with one face bare": {<<: *wall, bars: [*mesh], forces: [{N: -500 kN, My: 35 kN*m}, *pressed], expect: {wall-bars: fail}}
  "10.4.13 side bars of a beam on its side":
    {<<: *light, section: {shape: rectangle, b: 750 mm, h: 300 mm}, bars: [*left, {<<: *left, face: right}], forces: *sideways,
     expect: {intermediate-bars: not-checked}}
  "6.1.12 v a column with a case of uplift, typed as a tie":
    {<<: *column, type: tie, forces: [{N: -2150 kN}, {N: 30 kN}, *pressed], expect: {deformation-model: fail}}
  # 135 / 100.5
  "10.3.6 least steel at the other face under a nearly axial tension":
    {<<: *light, bars: [*bottom, {<<: *top, diameter: 8 mm}], forces: [{N: 60 kN, My: 5 kN*m}, *small], expect: {least-tension-steel: 1.3429}}
  "10.3.8 spacing at the top of a slab under a nearly axial tension":
    {<<: *slab, bars: [*mesh, {<<: *top_mesh, diameter: 16 mm, spacing: 330 mm}], forces: [{N: 100 kN, My: 1 kN*m}, *small], expect: {bar-spacing: 1.1}}
  "10.3.8 spacing in a wide beam typed as a slab":
    {<<: *light, type: slab, section: {shape: rectangle, b: 600 mm, h: 500 mm}, bars: [{<<: *bottom, count: 2}, *top], expect: {bar-spacing: 1.25}}
  "10.3.8 spacing in a column typed as a slab":
    {<<: *strut, type: slab, section: {shape: rectangle, b: 550 mm, h: 400 mm}, expect: {column-bar-spacing: 1.125}}
  "5.5.5 a beam with a trace of axial force, typed as a column":
    {<<: *column, length: 12 m, effective_length: 12 m, bars: [{<<: *corners, diameter: 22 mm}],
     forces: [{N: -0.4 kN, My: 80 kN*m}, {state: characteristic, My: 65 kN*m}], expect: {deflection-total: not-checked}}
  "10.4.13 side bars of a beam on its side, typed as a slab":
    {<<: *light, type: slab, section: {shape: rectangle, b: 750 mm, h: 300 mm}, bars: [*left, {<<: *left, face: right}], forces: *sideways,
     expect: {intermediate-bars: not-checked}}
  "10.4.13 side bars of a beam on its side, with a stray My":
    {<<: *light, section: {shape: rectangle, b: 750 mm, h: 300 mm}, bars: [*left, {<<: *left, face: right}],
     forces: [{Mz: 20 kN*m, My: 0.05 kN*m}, {state: characteristic, Mz: 10 kN*m}], expect: {intermediate-bars: not-checked}}

  # Cases that do not belong together. The beam cracks at about 1.3 * 1.55 * 12.5 = 25 kN*m.
  "8.2.4 a service case with no moment":
    {<<: *beam, forces: [{My: 120 kN*m}, {state: characteristic, Vz: 40 kN}], expect: &unmatched {crack-width-long-term: not-checked}}
  "8.2.4 a service case in tonnes": {<<: *beam, forces: [{My: 120 kN*m}, *small], expect: *unmatched}
  "8.2.4 a support with no service case":
    {<<: *beam, support: inner-span, bars: [*bottom, {<<: *bottom, face: top}], forces: [{My: 80 kN*m}, {My: -150 kN*m}, *service], expect: *unmatched}
  "8.2.4 a sideways moment with no service case":
    {<<: *beam, bars: [*bottom, {<<: *bottom, face: top}], forces: [{My: 20 kN*m, Mz: 60 kN*m}, *small], expect: *unmatched}
  "8.2.4 a tie whose only service case compresses it": {<<: *tie, service_cases_complete: false, forces: [{N: 400 kN}, {state: characteristic, N: -10 kN}], expect: *unmatched}
  "8.1.14 a column whose load is given as a service case":
    {<<: *column, forces: [{N: -10 kN}, {state: characteristic, N: -2700 kN}], expect: *unmatched}
  "8.1.46 a punching force in a service case alone":
    {<<: *flat, forces: [{My: 15 kN*m}, {state: characteristic, My: 10 kN*m, F: 900 kN}], expect: *unmatched}
  "8.2.19 an uncracked slab whose service case is in tonnes":
    {<<: *slab, forces: [{My: 11 kN*m}, {state: characteristic, My: 0.9 kN*m}], expect: *unmatched}
  "8.1.32 a shear in a service case alone": {<<: *beam, forces: [{My: 120 kN*m}, {<<: *service, Vz: 400 kN}], expect: *unmatched}
  "8.1.37 a torque in a service case alone": {<<: *beam, forces: [{My: 120 kN*m, Vz: 50 kN}, {<<: *service, T: 60 kN*m}], expect: *unmatched}
  "10.3.14 a heavily reinforced pylon with no ties":
    {<<: *pylon, bars: [{<<: *mesh, diameter: 20 mm}, {<<: *top_mesh, diameter: 20 mm}], expect: {wall-ties: not-checked}}
  "10.3.8 a floor that one case compresses":
    {<<: *thin, forces: [{N: -500 kN}, {My: 8 kN*m}, *pressed], expect: {bar-spacing: 1.75}}  # the cross bars, 350 / 200

  # Inputs that contradict each other.
  "10.3.2 a wet member said to be dry": {<<: *beam, exposure: XC4, environment: dry-indoors, expect: {cover: not-checked}}
  "8.1.17 a cantilever with both ends held":
    {type: column, concrete: B25, steel: A500, exposure: XC1, section: {shape: rectangle, b: 400 mm, h: 400 mm}, length: 3 m, bars: [*corners],
     stirrups: *ties, support: cantilever, end_conditions: fixed-fixed, forces: [{N: -800 kN}], expect: {deformation-model: not-checked}}
  "8.1.17 a free top with l_0 = l": {<<: *column, end_conditions: fixed-free, expect: &unusual {unusual-value: not-checked}}
  "8.1.44 a plate larger than its column":
    {<<: *column, bearing: {b: 600 mm, h: 600 mm, uniform: true}, forces: [{N: -100 kN, F_loc: 3000 kN}], expect: {local-compression: not-checked}}
  # q counts as 2.2 * 280 / 6 = 102.7 kN/m. At C = 700 mm, 208.1 kN is over Q_b + Q_sw = 123.0 + 73.9 kN.
  "8.1.33 more load on top than the shear allows":
    {<<: *beam, length: 6 m, forces: [{My: 100 kN*m, Vz: 280 kN, q: 900 kN/m}, *service], expect: {shear-resistance: fail}}
  "8.1.44 a plate wider than its beam":
    {<<: *beam, bearing: {b: 600 mm, h: 200 mm, uniform: true}, forces: [{My: 100 kN*m, F_loc: 1400 kN}, *service], expect: {local-compression: not-checked}}
  "8.1.44 a plate thicker than its wall":
    {<<: *wall, bearing: {b: 200 mm, h: 400 mm, uniform: true}, forces: [{N: -500 kN, F_loc: 850 kN}, *pressed], expect: {local-compression: not-checked}}
  "8.1.17 a simple span with fixed ends":
    {<<: *beam, end_conditions: fixed-fixed, forces: [{N: -800 kN}, *pressed], expect: {deformation-model: not-checked}}
  "8.1.17 a strut whose l_0 is ten times too short": {<<: *strut, length: 12 m, effective_length: 1.2 m, expect: *unusual}
  "8.2.21 a factor ten times too small": {<<: *beam, deflection_factor: 0.0104, expect: *unusual}
  "10.3.25 a share written as a percentage": {<<: *beam, anchorages: [{diameter: 20 mm, length: 300 mm, used: 0.8 %}], expect: *unusual}
  "10.3.30 a compression lap in a tie": {<<: *tie, laps: [{diameter: 20 mm, length: 1200 mm, stress: compression}], expect: {lap-length: not-checked}}
  "10.3.30 a compression lap in a hanger typed as a column":
    {<<: *column, in_tension: true, forces: [{N: 300 kN}], laps: [{diameter: 20 mm, length: 1200 mm, stress: compression}], expect: {lap-length: not-checked}}
  "10.3.30 a compression lap in a slab with bottom bars alone":
    {<<: *slab, bars: [*mesh], laps: [{diameter: 12 mm, length: 700 mm, stress: compression}], expect: {lap-length: not-checked}}
  # The top bars give h_0 = 300 mm, so stirrups at 200 mm do not count: 60 / (0.5 * 0.945 * 300 * 300) = 60 / 42.525.
  "8.1.33 a shear with no moment on a cantilever whose top bars lie low":
    {<<: *beam, support: cantilever, length: 2 m, bars: [{<<: *top, face: bottom}, {<<: *bottom, face: top, axis: 200 mm, side: 50 mm}],
     forces: [{My: -60 kN*m}, {Vz: 60 kN}, {state: characteristic, My: -45 kN*m}], expect: {shear-resistance: 1.411}}
  "10.3.25 a compression anchorage in a tie":
    {<<: *tie, anchorages: [{diameter: 20 mm, length: 750 mm, stress: compression}], expect: {anchorage-length: not-checked}}
  # 40 / 25.
  "10.3.2 cover at the sides of a footing": {<<: *pad, side_cover: 25 mm, expect: {footing-cover: 1.6}}
  # 2.5 * 25 / (75 - 25).
  "10.4.14 gaps in a footing 1 m thick":
    {<<: *pad, thickness: 1 m, bars: [{face: bottom, along: y, bars: Ø25@75, axis: 85 mm}, {face: bottom, along: z, bars: Ø25@75, axis: 60 mm}],
     expect: {footing-bars: 1.25}}
  # (20 - 5) / (30 - 6 - 12).
  "10.3.2 cover to a wall's end links":
    {<<: *shear_wall, bars: [{face: both, bars: Ø12@200, axis: 30 mm}], end_links: {diameter: 12 mm, spacing: 200 mm}, expect: {cover: 1.25}}
  "6.2.2 horizontal bars of wire that is not made so thick":
    {<<: *shear_wall, cross_bars: {diameter: 8 mm, spacing: 200 mm, steel: Bp500}, expect: {steel-sizes: fail}}
  # The slab has a top mesh, so 30 / (40 - 20).
  "10.3.5 gaps between a slab's cross bars": {<<: *slab, cross_bars: {diameter: 20 mm, spacing: 40 mm}, expect: {bar-gaps: 1.5}}
  # The concrete carries under 400 kN, so the horizontal bars are working ones: 20 / (33 - 6 - 10).
  "10.3.2 cover to the horizontal bars of a shear wall":
    {<<: *shear_wall, bars: [{face: both, bars: Ø12@200, axis: 33 mm}], cross_bars: {diameter: 10 mm, spacing: 200 mm},
     forces: [{N: -2000 kN, Vz: 1000 kN}], expect: {cover: 1.1765}}
  # 20 / (41 - 8 - 16).
  "10.3.2 cover to the outer layer of a flat slab":
    {<<: *flat, bars: [{face: bottom, bars: Ø16@200, axis: 41 mm}, {face: top, bars: Ø16@200, axis: 41 mm}],
     cross_bars: {diameter: 16 mm, spacing: 200 mm, layer: outer}, expect: {cover: 1.1765}}
  # 25 / (100 - 60 - 20).
  "10.3.5 two layers in a footing":
    {<<: *pad, expect: {footing-bars: 1.25},
     bars: [{face: bottom, along: z, bars: Ø20@200, axis: 60 mm}, {face: bottom, along: y, bars: Ø20@200, axis: 80 mm},
            {face: bottom, along: z, bars: Ø20@200, axis: 100 mm}]}
  "6.2.2 starter bars of wire that is not made so thick":
    {<<: *pad, anchorages: [{diameter: 12 mm, length: 700 mm, steel: Bp500}], expect: {steel-sizes: fail}}
  # 1120 / 2.4 / 2 = 233.3 over 1.3 * 1.55 * 2.5638e10 / 246.94 = 209.2 kN*m; the service load alone does not crack it.
  "8.2.3 a footing that must not crack under design loads":
    {<<: *pad, crack_control: uncracked, thickness: 500 mm, forces: [{N: -1120 kN}, {state: characteristic, N: -930 kN}],
     expect: {footing-no-cracks: 1.1154, footing-crack-width: pass}}
  # 30 / ((70 - 2 * 8) / 2).
  "10.3.2 cover to the stirrups in a thin web":
    {<<: *light, exposure: XC4, section: {shape: i, b: 70 mm, h: 600 mm, b_f: 350 mm, h_f: 140 mm}, expect: {cover: 1.1111}}
  "6.2.4 plain bars the second way in a flat slab":
    {<<: *flat, cross_bars: {diameter: 12 mm, spacing: 200 mm, steel: A240}, expect: {steel-classes: fail}}
  # 0.001 * (160 - 9) over 28.274 / 250.
  "10.3.6 least steel the second way in a flat slab":
    {<<: *flat, cross_bars: {diameter: 6 mm, spacing: 250 mm}, expect: {least-tension-steel: 1.3351}}

# For each quantity of codes/sp63/reliances.yaml, the members that the first relying rule passes, one for each enforcing rule.
reliances:
  R_sc: ["10.3.14 a beam that passes only with its top bars", "10.3.6 least area of compression bars that are needed"]
  bar_area: ["10.3.14 ties of a column", "10.3.15 five bars in one tie"]
  A_s_tot: ["10.3.6 least steel of a column"]
  cast_upright: ["10.3.5 gaps in a column typed as a beam"]
  bar_steel: ["6.2.7 Bp500 of 20 mm", "6.2.4 plain working bars in a beam"]
  l_0: ["10.2.2 a slender column"]
  force_within: ["10.3.7 nominal bars", "5.2.4 plain concrete loaded past 0.9 y"]
  b_eff: ["8.1.11 a flange that is too wide to stiffen the beam"]
  Q_ult: ["10.3.13 nominal stirrups"]
  stirrup_diameter: ["10.3.12 stirrups under 6 mm in a bent tie"]
  l_0_an: ["10.3.27 5 d at a free support"]
  bar_stress_II: ["8.2.16 bars past R_s,ser under a brief load"]
  punching_links_row_spacing: ["10.3.17 rows of links"]
  bearing_meshes_spacing: ["10.3.18 the depth of the meshes"]
  N_tie_ult: ["Ж.2 a corbel's tie that is not anchored"]
  stirrup_spacing: ["Ж.1 a corbel's stirrups too far apart"]
