# Members for test_audit.py. Origin: statics, by a model, with the factors of EN 1990 table A1.2(A).

en1992:
  # The span holds its left end down with 0.9 * 12 * 5 / 2 = 27 kN, and the left overhang adds 0.9 * 12 * 1 * 5.5 / 5 = 11.88 kN.
  # The right overhang lifts it with (1.1 * 12 + 1.5 * 20) * 2.5^2 / 2 / 5 = 27 kN.
  - id: a balcony at each end
    type: beam
    concrete: C30/37
    steel: B500B
    section: {shape: rectangle, b: 300 mm, h: 600 mm}
    spans: [5 m]
    overhangs: {left: 1 m, right: 2.5 m}
    bars: [{face: top, count: 4, diameter: 16 mm, axis: 50 mm}, {face: bottom, count: 4, diameter: 16 mm, axis: 50 mm}]
    actions:
      - {name: G, kind: permanent, loads: [{down: 12 kN/m}]}
      - {name: Q, kind: imposed, category: office, loads: [{down: 20 kN/m}]}
    expect: {uplift: 0.69444}
