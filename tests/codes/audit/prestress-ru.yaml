# Members with tendons under SP 63 and SNB, worked separately with fibres and by integration along the span.
sp63:
  - id: pretensioned beam whose top cracks at transfer and is held by two bars
    <<: &beam
      {type: beam, concrete: B40, steel: A500, humidity: 60 %, exposure: XC1, length: 10 m, support: simple,
       section: {shape: rectangle, b: 300 mm, h: 600 mm}}
    checks: [prestress, detailing]
    bars: &top [{face: top, count: 2, diameter: 12 mm, axis: 40 mm}]
    tendons: &strands
      {method: pretensioned, steel: K1400, diameter: 15 mm, area: 141.6 mm2, stress: 1100 MPa, length: 20 m, transfer_strength: 75 %,
       rows: [{face: bottom, axis: 60 mm, count: 6}]}
    end_zone: {spacing: 75 mm, length: 700 mm}
    forces: [{My: 300 kN*m}]
    expect:
      {strength-at-transfer: 0.6811, cracks-at-transfer: 0.6328, concrete-at-transfer: 0.4496, tendon-gaps: 0.85, tendon-end-cover: 0.381,
       tendon-end-links: 0.9051}
  - id: strands that are not anchored over a short bearing
    <<: *beam
    checks: [shear]
    bars: *top
    tendons: {<<: *strands, rows: [{face: bottom, axis: 60 mm, count: 4}]}
    stirrups: {legs: 2, diameter: 8 mm, spacing: 150 mm, steel: A240}
    free_support: {width: 80 mm, embedment: 80 mm}
    forces: [{Vz: 100 kN}]
    expect: {tendons-at-support: 1.5715, shear-resistance: pass}
  # The stirrups are too far apart to count. With phi_n at its greatest, 1.25, the sum is over 65 / 105 + 42 / 70.
  - id: two shears on a beam that has tendons and no bars
    <<: *beam
    checks: [shear]
    section: {shape: rectangle, b: 400 mm, h: 400 mm}
    tendons:
      {method: post-tensioned, bonded: true, steel: K1400, diameter: 15 mm, area: 141.6 mm2, stress: 1000 MPa, transfer_strength: 80 %,
       duct: {type: metal, diameter: 40 mm, count: 1}, rows: [{face: bottom, axis: 100 mm, count: 2}]}
    stirrups: {legs: 2, diameter: 6 mm, spacing: 220 mm, steel: A240, closed: true}
    forces: [{Vz: 65 kN, Vy: 42 kN, long_term: 0}]
    expect: {shear-resistance: pass, shear-biaxial: fail}
  - id: thin slab that bows upward
    <<: *beam
    type: slab
    checks: [deflection]
    section: {shape: rectangle, b: 1000 mm, h: 250 mm}
    tendons: {<<: *strands, rows: [{face: bottom, axis: 40 mm, count: 12}]}
    camber_limit: 20 mm
    forces: [{state: characteristic, My: 150 kN*m}]
    expect: {camber: 1.0688}
  # Losses of 78 + 43.9 + 44.8 MPa leave 1550 kN, which lift 21.53 kN/m against 10; q l^4 / 184.6 EI with E = 38 / 2.6 GPa is 4.154 mm.
  - id: two spans that an unbonded tendon lifts
    type: beam
    concrete: B50
    humidity: 60 %
    checks: [deflection]
    section: {shape: rectangle, b: 500 mm, h: 800 mm}
    spans: [12 m, 12 m]
    tendons:
      {method: post-tensioned, steel: Y1860S7, area: 150 mm2, count: 10, stress: 1200 MPa, stages: 1, friction: 0, wobble: 0 rad/m, slip: 0 mm,
       transfer_strength: 80 %, eccentricity: -250 mm, spans: [{length: 12 m, sag: 250 mm}, {length: 12 m, sag: 250 mm}]}
    actions: [{name: G, kind: permanent, category: structure, loads: [{down: 20 kN/m}]}]
    expect: {camber-along-spans: 0.1038}
  - id: anchor near the soffit
    <<: *beam
    checks: [prestress]
    section: {shape: rectangle, b: 400 mm, h: 800 mm}
    tendons:
      {method: post-tensioned, bonded: true, steel: K1500, area: 140 mm2, count: 7, stress: 1200 MPa, transfer_strength: 80 %, eccentricity: -250 mm,
       duct: {type: metal, diameter: 60 mm, count: 1}, anchor: {b: 200 mm, h: 200 mm, links: {diameter: 10 mm, spacing: 100 mm}}}
    forces: [{My: 300 kN*m}]
    expect: {anchor-bearing: 0.8981, anchor-bursting: 1.0}
