# Members for test_audit.py, at least one for each rule of snb. `expect` holds each rule's utilisation. Each value was
# worked out before the rule or its result was seen, unless the member lists the rule under `revised`; the comment above
# that key says why.
# Origin: a separate calculation by a model, which does not use checker, from a model's summary of the course guide and
# the assumptions of docs/codes/snb.md. No text of SNB 5.03.01-02 was at hand. Sections are summed over fibres.
# elastic-steel and shear-in-two-planes are not in the guide, and follow that page alone.
# creep-stability has no clause. A straight column is held to the Euler load with E / (1 + phi), and a cracked one to
# the greatest load in equilibrium on its long-term moment-curvature curve.

snb:
  - id: pretensioned chord, hogging with tension
    type: tie
    concrete: C40/50
    mix: plastic
    exposure: XC1
    checks: [prestress, crack-width]
    section: {shape: rectangle, b: 260 mm, h: 380 mm}
    tendons:
      {method: pretensioned, steel: Y1860S7, diameter: 15.2 mm, area: 140 mm2, stress: 1300 MPa, length: 20 m,
       rows: [{face: top, axis: 60 mm, count: 4}, {face: bottom, axis: 60 mm, count: 3}],
       temperature_difference: 60 K, creep: 1.6, shrinkage: 0.0004, transfer_strength: 70 %}
    forces:
      - {state: characteristic, N: 650 kN, My: -105 kN*m}
      - {state: frequent, N: 600 kN, My: -92 kN*m}
      - {state: quasi-permanent, N: 450 kN, My: -70 kN*m}
    expect:
      crack-width-prestressed: 1.121
      jacking-stress: 0.9173
      force-at-transfer: 0.7477
      concrete-at-transfer: 0.6194
      force-in-service: 0.7634
    # The share at transfer applies to f_ck, and 8 MPa is added; the guide does not say.
    revised: [concrete-at-transfer]
  - id: pretensioned tie, cracked right through
    type: tie
    concrete: C35/45
    exposure: XC1
    checks: [crack-width, stress-limits]
    section: {shape: rectangle, b: 250 mm, h: 300 mm}
    tendons:
      {method: pretensioned, steel: Y1860S7, diameter: 15.2 mm, area: 140 mm2, stress: 1100 MPa, length: 25 m,
       rows: [{face: top, axis: 50 mm, count: 3}, {face: bottom, axis: 50 mm, count: 3}],
       mould_loss: 0 MPa, creep: 2, shrinkage: 0.0004, transfer_strength: 80 %}
    forces: [{state: frequent, N: 790 kN}]
    expect: {crack-width-prestressed: 1.759, lasting-compression: 0.5142}
    # Worked after the rule had been read.
    revised: [lasting-compression]
  - id: uncracked chord, stretched on the side away from its tendons
    type: tie
    concrete: C35/45
    mix: plastic
    crack_control: uncracked
    checks: [cracking]
    section: {shape: rectangle, b: 250 mm, h: 320 mm}
    tendons:
      {method: pretensioned, steel: Y1860S7, diameter: 15.2 mm, area: 140 mm2, count: 6, eccentricity: -30 mm,
       stress: 1200 MPa, length: 25 m, mould_loss: 0 MPa, creep: 2, shrinkage: 0.0004, transfer_strength: 80 %}
    forces: [{state: frequent, N: 300 kN, My: -12 kN*m}]
    expect: {no-cracks: 1.012}
  - id: welded column with bars of two sizes
    type: column
    concrete: C30/37
    steel: S500
    welded_cages: true
    checks: [detailing]
    section: {shape: rectangle, b: 300 mm, h: 500 mm}
    bars:
      - {face: perimeter, count: 4, diameter: 25 mm, axis: 45 mm}
      - {y: -105 mm, z: 0 mm, diameter: 14 mm}
      - {y: 105 mm, z: 0 mm, diameter: 14 mm}
    stirrups: {legs: 2, diameter: 6 mm, spacing: 220 mm, steel: S240}
    length: 5 m
    effective_length: 5 m
    forces: [{N: -2600 kN}]
    expect:
      welded-cross-bars: 1.333
      bar-diameter: 0.8571
      bar-spacing: 0.525
      greatest-steel: 0.3028
      link-spacing: 1.048
  - id: lightly reinforced column under a heavy load
    type: column
    concrete: C40/50
    steel: S400
    checks: [detailing]
    section: {shape: rectangle, b: 350 mm, h: 450 mm}
    bars: [{face: perimeter, count: 4, diameter: 16 mm, axis: 40 mm}]
    stirrups: {legs: 2, diameter: 6 mm, spacing: 200 mm, steel: S240}
    length: 6 m
    effective_length: 6 m
    forces: [{N: -2900 kN}]
    expect: {least-compression-steel: 1.109}
  - id: cracked cantilever column under lasting load
    type: column
    concrete: C30/37
    steel: S500
    creep_coefficient: 2.2
    creep_measure: exponential
    checks: [long-term]
    section: {shape: rectangle, b: 300 mm, h: 350 mm}
    bars: [{face: bottom, count: 3, diameter: 20 mm, axis: 45 mm}, {face: top, count: 3, diameter: 20 mm, axis: 45 mm}]
    length: 4.5 m
    end_conditions: fixed-free
    load_history: [{age: 28 day, N: -500 kN, My: -60 kN*m}]
    expect: {creep-stability: 0.877}
  - id: straight column that buckles by creep about z
    type: column
    concrete: C35/45
    steel: S500
    creep_coefficient: 2.5
    creep_measure: exponential
    checks: [long-term]
    section: {shape: rectangle, b: 200 mm, h: 400 mm}
    bars: [{face: perimeter, count: 4, diameter: 16 mm, axis: 40 mm}]
    length: 7 m
    end_conditions: pinned-pinned
    bow: 0 mm
    load_history: [{age: 28 day, N: -580 kN}]
    expect: {creep-stability: 0.9666}
  - id: thick bar in poor bond, and an uneven bearing
    type: section
    concrete: C35/45
    steel: S500
    checks: [anchorage, bearing]
    section: {shape: rectangle, b: 650 mm, h: 580 mm}
    bars: [{face: perimeter, count: 4, diameter: 25 mm, axis: 55 mm}]
    anchorages: [{diameter: 25 mm, length: 1000 mm, used: 85 %, bond: poor, cover: 40 mm, gap: 70 mm}]
    bearing: {b: 250 mm, h: 180 mm, edge_y: 200 mm, edge_z: 200 mm}
    forces: [{F_loc: 800 kN}]
    expect: {bar-anchorage: 0.993, bearing: 1.016}
    # f_ctd is 0.21 f_ck^(2/3) / 1.5, not the table's. Bars were added, as concrete without them takes 1.8 for 1.5.
    revised: [bar-anchorage, bearing]
  - id: support node with a short embedment
    type: support-node
    concrete: C35/45
    mix: plastic
    steel: S500
    welded_cages: true
    checks: [anchorage, shear, detailing]
    section: {shape: rectangle, b: 280 mm, h: 320 mm}
    tendons:
      {method: pretensioned, steel: Y1860C, diameter: 5 mm, count: 56, stress: 1200 MPa, length: 25 m,
       mould_loss: 0 MPa, creep: 1.9, shrinkage: 0.0004, transfer_strength: 80 %}
    bars: [{face: perimeter, count: 4, diameter: 14 mm, axis: 35 mm}]
    stirrups: {legs: 2, diameter: 8 mm, spacing: 100 mm, steel: S500}
    edge_bars: {count: 2, diameter: 10 mm, axis: 40 mm}
    bearing: {b: 280 mm, h: 200 mm, uniform: true}
    support_node:
      {length: 1200 mm, depth: 800 mm, reaction_at: 160 mm, embedment: 450 mm, crack_run: 900 mm, crack_rise: 780 mm,
       mesh_length: 500 mm}
    forces: [{N: 1150 kN, F_loc: 640 kN}]
    expect: {support-tear-off: 0.908, support-bending: 1.001, support-bars: 0.8587, support-meshes: 0.8919}
    # f_ctd by the formula. As in the guide, the meshes follow the length that anchors N, and not f_pd.
    revised: [support-tear-off, support-bending, support-meshes]
  - id: wires anchored in the end of a tie
    type: tie
    concrete: C35/45
    mix: plastic
    checks: [anchorage]
    section: {shape: rectangle, b: 280 mm, h: 320 mm}
    tendons:
      {method: pretensioned, steel: Y1860C, diameter: 5 mm, count: 56, stress: 1200 MPa, length: 25 m,
       mould_loss: 0 MPa, creep: 1.9, shrinkage: 0.0004, transfer_strength: 80 %}
    tendon_embedment: 950 mm
    forces: [{N: 1150 kN}]
    expect: {tendon-anchorage: 0.9917}
    # f_ctd by the formula.
    revised: [tendon-anchorage]
  - id: diagonal at the bottom chord, with no end anchors
    type: intermediate-node
    concrete: C25/30
    steel: S400
    checks: [anchorage, detailing]
    section: {shape: rectangle, b: 160 mm, h: 200 mm}
    bars: [{face: perimeter, count: 4, diameter: 16 mm, axis: 35 mm}]
    stirrups: {legs: 2, diameter: 10 mm, spacing: 100 mm, steel: S400}
    edge_bars: {count: 2, diameter: 10 mm}
    intermediate_node: {chord: bottom, embedment: 300 mm, end_anchors: false, legs: 10, angle: 50 deg}
    forces: [{N: 260 kN}]
    expect: {diagonal-pull-out: 1.035, node-edge-bars: 0.7356}
    # The bars' share of their strength was first counted twice. The measure is the force over bond plus stirrups.
    revised: [diagonal-pull-out]
  - id: beam in service, hogging with tension
    type: beam
    concrete: C25/30
    steel: S500
    exposure: XC3
    creep_coefficient: 2.5
    checks: [crack-width, stress-limits]
    section: {shape: rectangle, b: 300 mm, h: 600 mm}
    bars: [{face: top, count: 4, diameter: 20 mm, axis: 50 mm}, {face: bottom, count: 2, diameter: 12 mm, axis: 40 mm}]
    forces: [{state: quasi-permanent, N: 120 kN, My: -165 kN*m}, {state: characteristic, N: 180 kN, My: -255 kN*m}]
    expect: {crack-width: 0.9511, elastic-steel: 0.9764}
  - id: lightly reinforced C45 beam, hogging
    type: beam
    concrete: C45/55
    steel: S400
    checks: [detailing]
    section: {shape: rectangle, b: 300 mm, h: 550 mm}
    bars: [{face: top, count: 2, diameter: 16 mm, axis: 45 mm}, {face: bottom, count: 3, diameter: 20 mm, axis: 45 mm}]
    forces: [{My: -50 kN*m}]
    expect: {least-tension-steel: 1.014}
  - id: hanger with two steels
    type: tie
    concrete: C25/30
    steel: S500
    checks: [section-strength]
    section: {shape: rectangle, b: 250 mm, h: 250 mm}
    bars:
      - {face: perimeter, count: 4, diameter: 25 mm, axis: 45 mm}
      - {y: 0 mm, z: 80 mm, diameter: 16 mm, steel: S400}
      - {y: 0 mm, z: -80 mm, diameter: 16 mm, steel: S400}
    forces: [{N: 980 kN}]
    expect: {axial-tension: 1.014}
  - id: tee under hogging, a side moment and tension
    type: section
    concrete: C30/37
    steel: S500
    checks: [section-strength]
    section: {shape: tee, b: 220 mm, h: 550 mm, b_f: 600 mm, h_f: 110 mm}
    bars:
      - {face: top, count: 5, diameter: 25 mm, axis: 50 mm}
      - {face: bottom, count: 2, diameter: 16 mm, axis: 45 mm, steel: S400}
    forces: [{N: 150 kN, My: -340 kN*m, Mz: 40 kN*m}]
    expect: {deformation-model: 0.9754}
  - id: slender column bent about z, partly sustained
    type: column
    concrete: C35/45
    mix: plastic
    steel: S500
    checks: [section-strength, slenderness]
    section: {shape: rectangle, b: 400 mm, h: 300 mm}
    bars: [{face: left, count: 3, diameter: 20 mm, axis: 45 mm}, {face: right, count: 3, diameter: 20 mm, axis: 45 mm}]
    length: 7 m
    effective_length: {y: 5 m, z: 7 m}
    forces: [{N: -1500 kN, Mz: -75 kN*m, long_term: {N: -1100 kN, Mz: -30 kN*m}}]
    expect: {eccentric-compression: 0.8413, critical-force: 0.4483, phi-method: 0.6329}
  - id: stretched member with shear in two planes and no stirrups
    type: section
    concrete: C30/37
    steel: S500
    checks: [shear]
    section: {shape: rectangle, b: 300 mm, h: 450 mm}
    bars: [{face: top, count: 2, diameter: 22 mm, axis: 45 mm}, {face: bottom, count: 2, diameter: 14 mm, axis: 45 mm}]
    forces: [{N: 90 kN, My: -40 kN*m, Vz: 45 kN, Vy: 25 kN}]
    expect: {shear-without-stirrups: 0.836, shear-in-two-planes: 1.326}
  - id: stirrups by the general method, hogging with tension
    type: beam
    concrete: C30/37
    steel: S500
    welded_cages: false
    checks: [shear]
    section: {shape: rectangle, b: 250 mm, h: 600 mm}
    bars: [{face: top, count: 4, diameter: 25 mm, axis: 55 mm}, {face: bottom, count: 2, diameter: 16 mm, axis: 45 mm}]
    stirrups: {legs: 2, diameter: 10 mm, spacing: 100 mm, steel: S400}
    forces: [{N: 80 kN, My: -160 kN*m, Vz: 300 kN}]
    expect: {shear-general-method: 1.107}
    # The lever arm is held to 0.9 d, which is stricter than the guide.
    revised: [shear-general-method]
  - id: pretensioned chord at failure, sagging with tension
    type: tie
    concrete: C40/50
    mix: plastic
    checks: [section-strength]
    section: {shape: rectangle, b: 260 mm, h: 380 mm}
    tendons:
      {method: pretensioned, steel: Y1860S7, diameter: 15.2 mm, area: 140 mm2, stress: 1300 MPa, length: 20 m,
       rows: [{face: top, axis: 60 mm, count: 4}, {face: bottom, axis: 60 mm, count: 3}],
       temperature_difference: 60 K, creep: 1.6, shrinkage: 0.0004, transfer_strength: 70 %}
    forces: [{N: 600 kN, My: 85 kN*m}]
    expect: {deformation-model: 1.074}
  - id: eccentric tendons with little lasting load
    type: beam
    concrete: C30/37
    mix: plastic
    exposure: XC1
    checks: [stress-limits, prestress]
    section: {shape: rectangle, b: 250 mm, h: 500 mm}
    tendons:
      {method: pretensioned, steel: Y1860S7, diameter: 15.2 mm, area: 140 mm2, count: 7, eccentricity: -80 mm,
       stress: 1400 MPa, length: 60 m, temperature_difference: 0 K, mould_loss: 0 MPa, creep: 1.2, shrinkage: 0.0003,
       transfer_strength: 100 %}
    forces: [{state: characteristic, My: 60 kN*m}, {state: quasi-permanent, My: 10 kN*m}]
    # The soffit has 1.131 times the limit, which the guide sets for a concentric prestress alone. An edge may reach 0.8 f_ck.
    expect: {lasting-compression: pass}
    revised: [lasting-compression]
  - id: strut that is typed as a slab
    type: slab
    concrete: C30/37
    steel: S500
    checks: [detailing]
    effective_length: 2.7 m
    section: {shape: rectangle, b: 300 mm, h: 300 mm}
    bars: [{face: perimeter, count: 4, diameter: 8 mm, axis: 40 mm}]
    stirrups: {legs: 2, diameter: 6 mm, spacing: 200 mm}
    forces: [{N: -900 kN}]
    expect: {bar-diameter: 1.5, link-spacing: 1.667, least-compression-steel: 1.187}
    # Worked after the rules had been read.
    revised: [bar-diameter, link-spacing, least-compression-steel]
  - id: beam with a listed lap
    type: beam
    concrete: C30/37
    steel: S500
    checks: [anchorage]
    laps: [{diameter: 16 mm, length: 100 mm}]
    expect: {lap-length: not-applicable, lap-length-stand-in: fail}
    # Written after the rule had been read.
    revised: [lap-length, lap-length-stand-in]
  - id: diagonal with a limit on its short-term cracks
    type: tie
    concrete: C30/37
    steel: S500
    checks: [crack-width]
    section: {shape: rectangle, b: 150 mm, h: 200 mm}
    bars: [{face: perimeter, count: 4, diameter: 14 mm, axis: 35 mm}]
    crack_limit_short: 0.2 mm
    forces: [{state: characteristic, N: 180 kN, long_term: 0}]
    expect: {crack-width-short-term: 1.6123}
    # Worked after the rule was written: 1.7 * 169.32 * 292.33 / 200000 * (1 - (87 / 180)^2) / 0.2.
    revised: [crack-width-short-term]
  - id: tie that only its characteristic load cracks
    type: tie
    concrete: C30/37
    steel: S500
    exposure: XC3
    section: {shape: rectangle, b: 300 mm, h: 300 mm}
    bars: [{face: perimeter, count: 4, diameter: 18 mm, axis: 45 mm}]
    forces: [{state: characteristic, N: 330 kN}, {state: quasi-permanent, N: 258 kN}]
    expect: {crack-width: 1.0366}
    # It cracks at 261 kN. s_rm = 50 + 0.2 * 18 * 300 * 112.5 / 508.9, and 1.7 * 288.73 * 0.5 * 253.47 / 200000 / 0.3.
    revised: [crack-width]
