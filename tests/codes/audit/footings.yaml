# Origin: ../footing_by_hand.py, a calculation by a model with the ground as a grid of springs, and arithmetic. It does not use checker.

en1992:
  - id: narrow pad with both moments
    type: footing
    concrete: C30/37
    steel: B500B
    exposure: XC2
    cast_against: blinding
    side_cover: 50 mm
    overburden: 20 kPa
    thickness: 0.5 m
    plan: {b: 1.3 m, h: 3.6 m}
    column: {b: 0.5 m, h: 0.4 m}
    bars:
      - {face: bottom, along: y, diameter: 12 mm, spacing: 200 mm, axis: 75 mm}
      - {face: bottom, along: z, diameter: 20 mm, spacing: 125 mm, axis: 55 mm}
    forces:
      - {state: ultimate, long_term: 0.8, N: -1500 kN, Mz: 40 kN*m, My: 220 kN*m}
      - {state: characteristic, long_term: 0.8, N: -1050 kN, Mz: 28 kN*m, My: 154 kN*m}
    allowed_pressure: 400 kPa
    expect:
      footing-bending: 1.051
      footing-shear: 1.88
      footing-least-steel: 0.2667
      footing-anchorage: 0.9999
      footing-bearing: 0.375
      footing-punching: 0.8191
      footing-column-face: 0.5556
      footing-crack-width: 1.118
      footing-stresses: 0.8444
      footing-pressure: 0.8462
      footing-overturning: 0.07483
      footing-cover: 0.8889
      footing-bars: 0.8889   # a fifth of 2513 mm2/m over 565 mm2/m

sp63:
  - id: narrow pad with both moments
    type: footing
    concrete: B25
    steel: A500
    exposure: XC2
    cast_against: blinding
    side_cover: 50 mm
    overburden: 20 kPa
    thickness: 0.5 m
    plan: {b: 1.3 m, h: 3.6 m}
    column: {b: 0.5 m, h: 0.4 m}
    bars:
      - {face: bottom, along: y, diameter: 12 mm, spacing: 200 mm, axis: 75 mm}
      - {face: bottom, along: z, diameter: 20 mm, spacing: 125 mm, axis: 55 mm}
    forces:
      - {state: ultimate, long_term: 0.8, N: -1500 kN, Mz: 40 kN*m, My: 220 kN*m}
      - {state: characteristic, long_term: 0.8, N: -1050 kN, Mz: 28 kN*m, My: 154 kN*m}
    allowed_pressure: 400 kPa
    expect:
      footing-bending: 1.078
      footing-shear: 0.7815
      footing-punching-face: 0.9219
      footing-least-steel: 0.1771
      footing-anchorage: 1.078
      footing-bearing: 0.2857
      footing-punching: 0.879
      footing-crack-width: 0.9206
      footing-pressure: 0.8462
      footing-overturning: 0.07483
      footing-cover: 0.8889
      footing-bars: 0.5

  - id: pad that must not crack
    type: footing
    concrete: B25
    steel: A500
    checks: [cracking]
    crack_control: uncracked
    thickness: 0.5 m
    plan: {b: 2.4 m, h: 2.4 m}
    column: {b: 0.4 m, h: 0.4 m}
    bars: [{face: bottom, along: y, bars: Ø16@150, axis: 76 mm}, {face: bottom, along: z, bars: Ø16@150, axis: 60 mm}]
    forces: [{N: -1120 kN}]
    expect:
      footing-no-cracks: 1.1154   # 1120 / 2.4 / 2 over 1.3 * 1.55 MPa * 2.5638e10 / 246.94

snb:
  - id: narrow pad with both moments
    type: footing
    concrete: C30/37
    steel: S500
    exposure: XC2
    cast_against: blinding
    side_cover: 50 mm
    overburden: 20 kPa
    thickness: 0.5 m
    plan: {b: 1.3 m, h: 3.6 m}
    column: {b: 0.5 m, h: 0.4 m}
    bars:
      - {face: bottom, along: y, diameter: 12 mm, spacing: 200 mm, axis: 75 mm}
      - {face: bottom, along: z, diameter: 20 mm, spacing: 125 mm, axis: 55 mm}
    forces:
      - {state: ultimate, long_term: 0.8, N: -1500 kN, Mz: 40 kN*m, My: 220 kN*m}
      - {state: characteristic, long_term: 0.8, N: -1050 kN, Mz: 28 kN*m, My: 154 kN*m}
    allowed_pressure: 400 kPa
    expect:
      footing-bending: 1.051
