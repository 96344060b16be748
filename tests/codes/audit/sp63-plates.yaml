# Origin: ../plate_by_hand.py, a calculation by a model that does not use checker, and arithmetic.

sp63:
  - id: twisted floor with links
    type: plate
    concrete: B25
    steel: A500
    exposure: XC1
    thickness: 200 mm
    bars: &floor
      - {face: bottom, along: x, bars: d12@100, axis: 35 mm}
      - {face: bottom, along: y, bars: d12@150, axis: 47 mm}
      - {face: top, along: x, bars: d12@200, axis: 35 mm}
      - {face: top, along: y, bars: d12@200, axis: 47 mm}
    links: {diameter: 6 mm, spacing: 75 mm, steel: A500}
    forces:
      - {mxx: 50 kN*m/m, myy: 25 kN*m/m, mxy: -12 kN*m/m, vxz: -150 kN/m, vyz: 90 kN/m, long_term: 0.5}
      - {state: characteristic, mxx: 40 kN*m/m, myy: 12 kN*m/m, long_term: 0.8}
    expect:
      plate-bending: 0.8315
      plate-twisting: 0.2069    # 12 / 58
      plate-shear: 0.7365       # 150 / (2.033 * 165) + 90 / (2.033 * 153)
      plate-crack-width: 0.5845
      plate-least-steel: 0.2029 # 153 / 754
      plate-bar-spacing: 0.6667
      plate-bar-gaps: 0.2841
      plate-cover: 0.6897
      plate-links: 1.0
  - id: tank floor that must not crack
    type: plate
    concrete: B25
    steel: A500
    exposure: XC1
    crack_control: uncracked
    thickness: 200 mm
    bars: *floor
    forces: [{mxx: -16 kN*m/m}, {state: characteristic, mxx: -13 kN*m/m}]
    expect:
      plate-no-cracks: 1.1248   # 16 / (1.3 * 1.55 * 7.0598)
      plate-crack-width: 0.9139
  - id: core wall
    type: plate
    concrete: B25
    steel: A500
    exposure: XC1
    thickness: 200 mm
    upright: y
    length: 3 m
    effective_length: 3 m
    bars:
      - {face: bottom, along: x, bars: d10@200, axis: 31 mm}
      - {face: bottom, along: y, bars: d12@200, axis: 42 mm}
      - {face: top, along: x, bars: d10@200, axis: 31 mm}
      - {face: top, along: y, bars: d12@200, axis: 42 mm}
    forces: [{nyy: -2100 kN/m, myy: -10 kN*m/m}]
    expect:
      plate-bending: 1.0998
      plate-in-plane: 0.7748    # 2100 / 2710.5
      plate-critical-force: 0.5003
      plate-slenderness: 0.2598
      plate-least-steel: 0.489
  - id: floor whose working bars are plain
    type: plate
    concrete: B25
    steel: A240
    exposure: XC1
    thickness: 200 mm
    bars: *floor
    forces: [{mxx: 28 kN*m/m}]
    expect: {plate-bending: pass, plate-steel-classes: fail}   # 4.2 MPa, against 0.945
  - id: floor with plain bars at its compressed face
    type: plate
    concrete: B25
    steel: A500
    exposure: XC1
    thickness: 200 mm
    bars: [{face: bottom, along: x, bars: d12@100, axis: 35 mm}, {face: top, along: x, bars: d8@200, axis: 35 mm, steel: A240}]
    forces: [{mxx: 28 kN*m/m}]
    expect: {plate-steel-classes: pass}
