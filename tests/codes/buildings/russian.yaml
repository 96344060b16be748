# Members for test_russian_building.py, written by a model from the manual alone, with forces as an FE program gives them.
# The values under `expect` are a separate calculation by that model, which does not use checker.
# Those of К-2, З-1 and С-3 were worked or corrected with the rule in view.

sp63:
  - id: Б-1
    type: beam
    concrete: В25
    steel: А500С
    section: {shape: rectangle, b: 400 мм, h: 600 мм}
    length: 6.6 м
    support: inner-span
    exposure: XC1
    humidity: 50 %
    sections:
      - name: пролёт
        bars: [{face: bottom, bars: 4Ø20, axis: 50 мм}, {face: top, bars: 4Ø12, axis: 50 мм}]
        stirrups: {legs: 4, diameter: 8 мм, spacing: 200 мм, steel: А240, closed: true}
        forces:
          - {case: РСН1, N: 14 кН, My: 196 кН·м, Mz: 1.9 кН·м, Vz: 12 кН, Vy: 0.8 кН, T: 1.1 кН·м, long_term: 0.85}
          - {case: РСН2, state: characteristic, N: 12 кН, My: 165 кН·м, Mz: 1.6 кН·м, Vz: 10 кН, Vy: 0.7 кН, T: 0.9 кН·м, long_term: 0.85}
      - name: опора
        bars: [{face: top, bars: 4Ø25, axis: 55 мм}, {face: bottom, bars: 4Ø20, axis: 50 мм}]
        stirrups: {legs: 4, diameter: 8 мм, spacing: 100 мм, steel: А240, closed: true}
        forces:
          - {case: РСН1, N: -22 кН, My: -305 кН·м, Mz: -3.2 кН·м, Vz: 255 кН, Vy: 1.4 кН, T: 2.3 кН·м, long_term: 0.85}
          - {case: РСН2, state: characteristic, N: -18 кН, My: -256 кН·м, Mz: -2.7 кН·м, Vz: 214 кН, Vy: 1.2 кН, T: 1.9 кН·м, long_term: 0.85}
          - {case: РСН3, state: seismic, N: -48 кН, My: -352 кН·м, Mz: 6 кН·м, Vz: 248 кН, Vy: 3.5 кН, T: 3.1 кН·м, long_term: 0.6}
    verdict: pass
  - id: Б-2
    type: beam
    concrete: В25
    steel: А500С
    section: {shape: tee, b: 250 мм, h: 500 мм, b_f: 1200 мм, h_f: 160 мм}
    length: 6 м
    support: simple
    exposure: XC1
    humidity: 50 %
    bars: [{face: bottom, bars: 3Ø22, axis: 45 мм}, {face: top, bars: Ø10@200, axis: 35 мм}]
    stirrups: {legs: 2, diameter: 8 мм, spacing: 150 мм, steel: А240}
    forces:
      - {case: пролёт, N: 6 кН, My: 158 кН·м, Mz: 0.9 кН·м, Vz: 4 кН, Vy: 0.4 кН, T: 0.3 кН·м, long_term: 0.8}
      - {case: у опоры, N: -3 кН, My: 21 кН·м, Mz: -0.6 кН·м, Vz: 102 кН, Vy: 0.7 кН, T: 0.8 кН·м, long_term: 0.8}
      - {case: норм, state: characteristic, N: 5 кН, My: 132 кН·м, Mz: 0.8 кН·м, Vz: 3 кН, Vy: 0.3 кН, T: 0.2 кН·м, long_term: 0.8}
    verdict: pass
    expect: {crack-width-long-term: 0.772}
  - id: Б-3
    type: beam
    concrete: В30
    steel: А500С
    section: {shape: polygon, unit: мм, points: [[0, 0], [300, 0], [300, 350], [800, 350], [800, 550], [0, 550]]}
    length: 6 м
    support: inner-span
    exposure: XC1
    humidity: 50 %
    bars:
      - {y: 50 мм, z: 50 мм, diameter: 20 мм}
      - {y: 150 мм, z: 50 мм, diameter: 20 мм}
      - {y: 250 мм, z: 50 мм, diameter: 20 мм}
      - {y: 50 мм, z: 500 мм, diameter: 16 мм}
      - {y: 250 мм, z: 500 мм, diameter: 16 мм}
      - {y: 450 мм, z: 510 мм, diameter: 12 мм}
      - {y: 650 мм, z: 510 мм, diameter: 12 мм}
    stirrups: {legs: 2, diameter: 10 мм, spacing: 150 мм, steel: А500С, closed: true}
    forces:
      - {case: РСН1, N: 9 кН, My: 112 кН·м, Mz: 2.4 кН·м, Vz: 38 кН, Vy: 1.8 кН, T: 9.5 кН·м, long_term: 0.85}
      - {case: РСН2, state: characteristic, N: 8 кН, My: 95 кН·м, Mz: 2 кН·м, Vz: 32 кН, Vy: 1.5 кН, T: 8 кН·м, long_term: 0.85}
    verdict: pass
  - id: Б-4   # unsafe: shear
    type: beam
    concrete: В25
    steel: А500С
    section: {shape: rectangle, b: 300 мм, h: 500 мм}
    length: 4.5 м
    support: end-span
    exposure: XC1
    bars: [{face: top, bars: 3Ø25, axis: 50 мм}, {face: bottom, bars: 3Ø16, axis: 45 мм}]
    stirrups: {legs: 2, diameter: 8 мм, spacing: 200 мм, steel: А240, closed: true}
    forces:
      - {case: РСН1, N: -0.5 тс, My: -17.5 тс·м, Mz: 0.12 тс·м, Vz: 21 тс, Vy: 0.06 тс, T: 0.05 тс·м, long_term: 0.8}
      - {case: РСН2, state: characteristic, N: -0.4 тс, My: -14.7 тс·м, Mz: 0.1 тс·м, Vz: 17.6 тс, Vy: 0.05 тс, T: 0.04 тс·м, long_term: 0.8}
    verdict: fail
    expect: {shear-resistance: 1.602}
  - id: П-1
    type: slab
    concrete: В25
    steel: А500С
    section: {shape: rectangle, b: 1 м, h: 200 мм}
    length: 5.4 м
    support: inner-span
    exposure: XC1
    humidity: 50 %
    cross_bars: {diameter: 12 мм, spacing: 200 мм}
    sections:
      - name: пролёт
        bars: [{face: bottom, bars: Ø12@200, axis: 31 мм}, {face: top, bars: Ø12@200, axis: 31 мм}]
        forces:
          - {case: РСН1, N: 11 кН, My: 22 кН·м, Mz: 0.4 кН·м, Vz: 3 кН, Vy: 6 кН, T: 0.7 кН·м, long_term: 0.85}
          - {case: РСН2, state: characteristic, N: 9 кН, My: 18.5 кН·м, Mz: 0.3 кН·м, Vz: 2.5 кН, Vy: 5 кН, T: 0.6 кН·м, long_term: 0.85}
      - name: опора
        bars: [{face: bottom, bars: Ø12@200, axis: 31 мм}, {face: top, bars: Ø12@200, axis: 31 мм}, {face: top, bars: Ø14@200, axis: 32 мм}]
        forces:
          - {case: РСН1, N: -19 кН, My: -58 кН·м, Mz: 0.6 кН·м, Vz: 54 кН, Vy: 8 кН, T: 1.2 кН·м, long_term: 0.85}
          - {case: РСН2, state: characteristic, N: -16 кН, My: -49 кН·м, Mz: 0.5 кН·м, Vz: 45 кН, Vy: 7 кН, T: 1 кН·м, long_term: 0.85}
    verdict: pass
  - id: ПБ-1   # unsafe: the top bars were trodden down
    type: slab
    concrete: В25
    steel: А500С
    section: {shape: rectangle, b: 1 м, h: 180 мм}
    length: 1.8 м
    support: cantilever
    environment: outdoors
    humidity: 70 %
    bars: [{face: top, bars: Ø10@200, axis: 75 мм}, {face: bottom, bars: Ø8@200, axis: 35 мм}]
    cross_bars: {diameter: 8 мм, spacing: 200 мм}
    forces:
      - {case: РСН1, N: 1.5 кН, My: -22.5 кН·м, Mz: 0.1 кН·м, Vz: 22 кН, Vy: 0.6 кН, T: 0.2 кН·м, long_term: 0.75}
      - {case: РСН2, state: characteristic, N: 1.2 кН, My: -19.3 кН·м, Vz: 19 кН, Vy: 0.5 кН, T: 0.2 кН·м, long_term: 0.75}
    verdict: fail
    expect: {deformation-model: 1.208}
  - id: К-1
    type: column
    concrete: В30
    steel: А500С
    section: {shape: rectangle, b: 500 мм, h: 500 мм}
    length: 3.3 м
    end_conditions: flexible-flexible
    determinate: false
    exposure: XC1
    bars: [{face: perimeter, bars: 8Ø25, axis: 55 мм}]
    stirrups: {legs: 3, legs_y: 3, diameter: 8 мм, spacing: 200 мм, steel: А240, closed: true}
    forces:
      - {case: РСН1, N: -3650 кН, My: 74 кН·м, Mz: -41 кН·м, Vz: 39 кН, Vy: -22 кН, T: 0.6 кН·м, long_term: 0.87}
      - {case: РСН2, state: characteristic, N: -3120 кН, My: 63 кН·м, Mz: -35 кН·м, Vz: 33 кН, Vy: -19 кН, T: 0.5 кН·м, long_term: 0.87}
      - {case: сейсмика, state: seismic, N: -3050 кН, My: 215 кН·м, Mz: 68 кН·м, Vz: 118 кН, Vy: 37 кН, T: 3.4 кН·м, long_term: {N: -2700 кН, My: 55 кН·м, Mz: -30 кН·м}}
    verdict: pass
  - id: К-2   # meant as sound; its hoops are too far apart to count in shear under the impact
    type: column
    concrete: В30
    steel: А500С
    section: {shape: circle, diameter: 500 мм}
    length: 4.2 м
    effective_length: 4.2 м
    exposure: XC1
    bars: [{face: perimeter, bars: 8Ø20, axis: 50 мм}]
    stirrups: {legs: 2, diameter: 8 мм, spacing: 200 мм, steel: А240, closed: true}
    forces:
      - {case: РСН1, N: -1900 кН, My: 48 кН·м, Mz: 27 кН·м, Vz: 21 кН, Vy: 12 кН, T: 0.4 кН·м, long_term: 0.85}
      - {case: РСН2, state: characteristic, N: -1620 кН, My: 41 кН·м, Mz: 23 кН·м, Vz: 18 кН, Vy: 10 кН, T: 0.3 кН·м, long_term: 0.85}
      - {case: наезд, state: accidental, N: -1500 кН, My: 105 кН·м, Mz: 20 кН·м, Vz: 96 кН, Vy: 9 кН, T: 0.3 кН·м, long_term: {N: -1450 кН, My: 36 кН·м, Mz: 20 кН·м}}
    verdict: fail
    expect: {shear-resistance: 1.053}
  - id: К-3   # unsafe: holds at first order, and not with its deflection
    type: column
    concrete: В25
    steel: А500С
    section: {shape: rectangle, b: 300 мм, h: 300 мм}
    length: 6.6 м
    effective_length: 6.6 м
    exposure: XC1
    bars: [{face: perimeter, bars: 4Ø18, axis: 45 мм}]
    stirrups: {legs: 2, diameter: 8 мм, spacing: 250 мм, steel: А240, closed: true}
    forces:
      - {case: РСН1, N: -780 кН, My: 24 кН·м, Mz: 2 кН·м, Vz: 6 кН, Vy: 0.5 кН, T: 0.1 кН·м, long_term: 0.85}
    verdict: fail
    expect: {deformation-model: 1.448}
  - id: Пм-1
    type: column
    concrete: В30
    steel: А500С
    section: {shape: rectangle, b: 250 мм, h: 1200 мм}
    length: 3 м
    effective_length: 2.4 м
    determinate: false
    exposure: XC1
    bars: [{face: left, bars: 7Ø16, axis: 45 мм}, {face: right, bars: 7Ø16, axis: 45 мм}]
    stirrups: {legs: 2, legs_y: 4, diameter: 8 мм, spacing: 200 мм, steel: А240, closed: true}
    forces:
      - {case: РСН1, N: -3100 кН, My: 185 кН·м, Mz: 28 кН·м, Vz: 84 кН, Vy: 17 кН, T: 1.3 кН·м, long_term: 0.85}
      - {case: РСН2, state: characteristic, N: -2650 кН, My: 150 кН·м, Mz: 24 кН·м, Vz: 68 кН, Vy: 14 кН, T: 1.1 кН·м, long_term: 0.85}
    verdict: pass
  - id: Пм-2   # meant as sound; it has no cross ties, so the bends of its links are 650 mm apart
    type: column
    concrete: В30
    steel: А500С
    section: {shape: polygon, unit: мм, points: [[0, 0], [900, 0], [900, 250], [250, 250], [250, 700], [0, 700]]}
    length: 3 м
    effective_length: 2.4 м
    exposure: XC1
    bars:
      - {y: 50 мм, z: 50 мм, diameter: 16 мм}
      - {y: 200 мм, z: 50 мм, diameter: 16 мм}
      - {y: 525 мм, z: 50 мм, diameter: 16 мм}
      - {y: 850 мм, z: 50 мм, diameter: 16 мм}
      - {y: 50 мм, z: 200 мм, diameter: 16 мм}
      - {y: 200 мм, z: 200 мм, diameter: 16 мм}
      - {y: 525 мм, z: 200 мм, diameter: 16 мм}
      - {y: 850 мм, z: 200 мм, diameter: 16 мм}
      - {y: 50 мм, z: 425 мм, diameter: 16 мм}
      - {y: 200 мм, z: 425 мм, diameter: 16 мм}
      - {y: 50 мм, z: 650 мм, diameter: 16 мм}
      - {y: 200 мм, z: 650 мм, diameter: 16 мм}
    stirrups: {legs: 2, diameter: 8 мм, spacing: 200 мм, steel: А240, closed: true}
    forces:
      - {case: РСН1, N: -2700 кН, My: 82 кН·м, Mz: -115 кН·м, Vz: 41 кН, Vy: -56 кН, T: 2.2 кН·м, long_term: 0.85}
      - {case: РСН2, state: characteristic, N: -2300 кН, My: 69 кН·м, Mz: -96 кН·м, Vz: 34 кН, Vy: -47 кН, T: 1.8 кН·м, long_term: 0.85}
    verdict: fail
    expect: {column-tie-legs: fail}
  - id: См-1
    type: wall
    concrete: В25
    steel: А500С
    section: {shape: rectangle, b: 200 мм, h: 5.6 м}
    length: 3 м
    effective_length: {y: 6 м, z: 2.4 м}
    exposure: XC1
    bars: [{face: both, bars: Ø12@200, axis: 45 мм}, {face: ends, bars: 4Ø16@100, axis: 45 мм}]
    cross_bars: {diameter: 10 мм, spacing: 200 мм}
    cross_ties: {diameter: 6 мм, spacing: 400 мм}
    end_links: {diameter: 10 мм, spacing: 200 мм}
    forces:
      - {case: РСН1, N: -6200 кН, My: 2900 кН·м, Mz: 31 кН·м, Vz: 520 кН, Vy: 18 кН, T: 6 кН·м, long_term: {N: -5400 кН, My: 450 кН·м, Mz: 26 кН·м}}
      - {case: РСН2, state: characteristic, N: -5350 кН, My: 2100 кН·м, Mz: 26 кН·м, Vz: 375 кН, Vy: 15 кН, T: 4.5 кН·м, long_term: {N: -4750 кН, My: 390 кН·м, Mz: 22 кН·м}}
      - {case: сейсмика, state: seismic, N: -4300 кН, My: 6400 кН·м, Mz: 38 кН·м, Vz: 1350 кН, Vy: 24 кН, T: 11 кН·м, long_term: {N: -4300 кН, My: 400 кН·м, Mz: 22 кН·м}}
    verdict: pass
    expect: {torsion-resistance: 0.1387}
  - id: СП-1
    type: wall
    concrete: В25
    steel: А500С
    section: {shape: rectangle, b: 1 м, h: 250 мм}
    length: 3.3 м
    support: simple
    environment: soil
    bars: [{face: both, bars: Ø14@200, axis: 60 мм}]
    cross_bars: {diameter: 12 мм, spacing: 200 мм}
    cross_ties: {diameter: 6 мм, spacing: 400 мм}
    forces:
      - {case: РСН1, N: -310 кН, My: 41 кН·м, Mz: 2.5 кН·м, Vz: 62 кН, Vy: 14 кН, T: 0.6 кН·м}
      - {case: засыпка, N: -45 кН, My: 39 кН·м, Mz: 0.5 кН·м, Vz: 60 кН, Vy: 3 кН, T: 0.4 кН·м}
      - {case: РСН2, state: characteristic, N: -265 кН, My: 35 кН·м, Mz: 2 кН·м, Vz: 53 кН, Vy: 12 кН, T: 0.5 кН·м}
    verdict: pass
  - id: З-1   # unsafe: strong enough, with cracks too wide
    type: tie
    concrete: В25
    steel: А500С
    section: {shape: rectangle, b: 300 мм, h: 300 мм}
    length: 6 м
    exposure: XC1
    bars: [{face: perimeter, bars: 4Ø25, axis: 50 мм}]
    stirrups: {legs: 2, diameter: 8 мм, spacing: 300 мм, steel: А240, closed: true}
    forces:
      - {case: РСН1, N: 720 кН, My: 4.5 кН·м, Mz: 0.3 кН·м, Vz: 5 кН, Vy: 0.2 кН, T: 0.05 кН·м, long_term: 0.9}
      - {case: РСН2, state: characteristic, N: 620 кН, My: 4 кН·м, Mz: 0.3 кН·м, Vz: 4.5 кН, Vy: 0.2 кН, T: 0.04 кН·м, long_term: 0.9}
    verdict: fail
    expect: {crack-width-long-term: 1.312}
  - id: Пр-1
    type: slab
    concrete: В25
    steel: А500С
    section: {shape: rectangle, b: 1 м, h: 220 мм}
    checks: [punching]
    punching: {position: inner, b: 400 мм, h: 400 мм, effective_depth: 180 мм}
    punching_links: {diameter: 8 мм, steel: А500С, rows: 6, first_row: 60 мм, row_spacing: 60 мм, leg_spacing: 100 мм}
    forces:
      - {case: РСН1, F: 520 кН, F_My: 24 кН·м, F_Mz: 11 кН·м, long_term: 0.85}
      - {case: сейсмика, state: seismic, F: 410 кН, F_My: 78 кН·м, F_Mz: 19 кН·м, long_term: 0.7}
    verdict: pass
  - id: Пр-2
    type: slab
    concrete: В30
    steel: А500С
    section: {shape: rectangle, b: 1 м, h: 220 мм}
    checks: [punching]
    punching: {position: edge, b: 400 мм, h: 400 мм, edge_z: 100 мм, effective_depth: 180 мм, inward: true}
    forces: [{case: РСН1, F: 215 кН, F_My: 46 кН·м, F_Mz: 7 кН·м, long_term: 0.85}]
    verdict: pass
    expect: {punching: 0.721}
  - id: Пр-3   # unsafe: holds only without the shaft beside it
    type: slab
    concrete: В25
    steel: А500С
    section: {shape: rectangle, b: 1 м, h: 220 мм}
    checks: [punching]
    punching:
      position: inner
      b: 400 мм
      h: 400 мм
      effective_depth: 180 мм
      openings: [{y: 550 мм, z: 0 мм, b: 300 мм, h: 600 мм}]
    forces: [{case: РСН1, F: 385 кН, F_My: 6 кН·м, F_Mz: 4 кН·м, long_term: 0.85}]
    verdict: fail
    expect: {punching: 1.621}
  - id: Пр-4
    type: slab
    concrete: В30
    steel: А500С
    section: {shape: rectangle, b: 1 м, h: 250 мм}
    checks: [punching]
    punching: {position: inner, b: 500 мм, h: 500 мм, effective_depth: 205 мм, head: {b: 2.2 м, h: 2.2 м, thickness: 500 мм}}
    forces: [{case: РСН1, F: 1480 кН, F_My: 65 кН·м, F_Mz: 38 кН·м, long_term: 0.85}]
    verdict: pass
    expect: {punching: 0.821}
  - id: Пр-5
    type: slab
    concrete: В25
    steel: А500С
    section: {shape: rectangle, b: 1 м, h: 200 мм}
    checks: [punching]
    punching: {position: wall-end, b: 200 мм, effective_depth: 160 мм}
    forces: [{case: РСН1, F: 128 кН, F_Mz: 4 кН·м, long_term: 0.85}]
    verdict: pass
    expect: {punching: 0.784}
  - id: Фм-1   # unsafe: too little steel
    type: footing
    concrete: В20
    steel: А500С
    plan: {b: 2.4 м, h: 2.4 м}
    thickness: 600 мм
    column: {b: 400 мм, h: 400 мм}
    environment: soil
    cast_against: blinding
    overburden: 20 кПа
    allowed_pressure: 320 кПа
    bars:
      - {face: bottom, along: y, diameter: 12 мм, spacing: 200 мм, axis: 60 мм}
      - {face: bottom, along: z, diameter: 12 мм, spacing: 200 мм, axis: 48 мм}
    forces:
      - {case: РСН1, N: -1700 кН, My: 32 кН·м, Mz: 9 кН·м, Vz: 14 кН, Vy: 4 кН, T: 0.3 кН·м, long_term: 0.85}
      - {case: РСН2, state: characteristic, N: -1450 кН, My: 27 кН·м, Mz: 8 кН·м, Vz: 12 кН, Vy: 3 кН, T: 0.2 кН·м, long_term: 0.85}
    verdict: fail
    expect: {footing-bending: 1.156}
  - id: Фм-2
    type: footing
    concrete: В20
    steel: А500С
    plan: {b: 2.7 м, h: 3.3 м}
    thickness: 1500 мм
    column: {b: 400 мм, h: 500 мм}
    steps: [{b: 1.8 м, h: 2.4 м, height: 300 мм}, {b: 900 мм, h: 1.2 м, height: 900 мм}]
    environment: soil
    cast_against: blinding
    overburden: 18 кПа
    allowed_pressure: 280 кПа
    allowed_edge_pressure: 336 кПа
    bars:
      - {face: bottom, along: y, diameter: 14 мм, spacing: 150 мм, axis: 65 мм}
      - {face: bottom, along: z, diameter: 16 мм, spacing: 150 мм, axis: 50 мм}
    forces:
      - {case: РСН1, N: -1950 кН, My: 140 кН·м, Mz: 18 кН·м, Vz: 35 кН, Vy: 6 кН, T: 0.5 кН·м, long_term: 0.8}
      - {case: РСН2, state: characteristic, N: -1660 кН, My: 115 кН·м, Mz: 15 кН·м, Vz: 29 кН, Vy: 5 кН, T: 0.4 кН·м, long_term: 0.8}
    verdict: pass
  - id: Фл-1
    type: footing
    concrete: В20
    steel: А500С
    plan: {b: 1 м, h: 1.8 м}
    thickness: 400 мм
    column: {b: 1 м, h: 400 мм}
    environment: soil
    cast_against: blinding
    overburden: 22 кПа
    allowed_pressure: 260 кПа
    bars:
      - {face: bottom, along: z, diameter: 12 мм, spacing: 150 мм, axis: 50 мм}
      - {face: bottom, along: y, diameter: 8 мм, spacing: 250 мм, axis: 60 мм}
    forces:
      - {case: РСН1, N: -390 кН, My: 9 кН·м, Mz: 1.2 кН·м, Vz: 11 кН, Vy: 3 кН, T: 0.1 кН·м, long_term: 0.9}
      - {case: РСН2, state: characteristic, N: -335 кН, My: 8 кН·м, Mz: 1 кН·м, Vz: 9 кН, Vy: 2.5 кН, T: 0.1 кН·м, long_term: 0.9}
    verdict: pass
    expect: {footing-pressure: 0.928}

snip-masonry:
  - id: Ст-1   # unsafe: overloaded
    type: pier
    masonry: {unit: silicate-brick, grade: М125, mortar: М75}
    section: {shape: rectangle, b: 510 мм, h: 510 мм}
    length: 4.2 м
    effective_length: 4.2 м
    forces: [{case: РСН1, N: -395 кН, My: 7 кН·м, Mz: 0.8 кН·м, Vz: 1.9 кН, Vy: 0.3 кН, T: 0.04 кН·м, long_term: 0.85}]
    verdict: fail
    expect: {eccentric-compression: 1.209}
  - id: Пс-1
    type: pier
    masonry: {unit: clay-brick, grade: М150, mortar: М100}
    section: {shape: rectangle, b: 1290 мм, h: 510 мм}
    length: 2.8 м
    effective_length: 2.8 м
    wall_openings: 50 %
    meshes: {diameter: 4 мм, steel: Вр500, cell: 50 мм, spacing: 231 мм}
    forces:
      - {case: РСН1, N: -1320 кН, My: 19 кН·м, Mz: 12 кН·м, Vz: 7 кН, Vy: 16 кН, T: 0.3 кН·м, long_term: 0.88}
      - {case: РСН2, state: characteristic, N: -1140 кН, My: 16 кН·м, Mz: 10 кН·м, Vz: 6 кН, Vy: 13 кН, T: 0.2 кН·м, long_term: 0.88}
      - {case: сейсмика, state: seismic, N: -1080 кН, My: 24 кН·м, Mz: 58 кН·м, Vz: 10 кН, Vy: 52 кН, T: 0.7 кН·м, long_term: 0.9}
    verdict: pass
  - id: С-1
    type: wall
    masonry: {unit: clay-brick, grade: М125, mortar: М75}
    section: {shape: rectangle, b: 1 м, h: 380 мм}
    length: 2.8 м
    effective_length: 2.52 м
    floor_joint: {area: 0.24 м2, voids: none, both_sides: true}
    forces: [{case: РСН1, N: -430 кН, My: 2.6 кН·м, Mz: 1.5 кН·м, Vz: 0.9 кН, Vy: 6 кН, T: 0.05 кН·м, long_term: 0.88}]
    verdict: pass
    expect: {floor-joint: 0.827}
  - id: СП-2
    type: wall
    masonry: {unit: large-concrete-block, grade: В7.5, mortar: М100}
    section: {shape: rectangle, b: 1 м, h: 600 мм}
    length: 2.7 м
    effective_length: 2.7 м
    basement:
      wall_above: 640 мм
      soil: {height: 2.1 м, friction_angle: 26 deg, unit_weight: 18 кН/м3}
    forces:
      - {case: РСН1, N: -420 кН, My: 6 кН·м, Mz: 1 кН·м, Vz: 2 кН, Vy: 4 кН, long_term: 0.9}
      - {case: засыпка, N: -140 кН, My: 3 кН·м}
    verdict: pass
  - id: С-2   # R_tw is given because the message asks for it
    type: wall
    masonry: {unit: large-ceramic-block, grade: М100, mortar: М75, voids: 52 %, R_tw: 0.08 МПа}
    section: {shape: rectangle, b: 1.5 м, h: 380 мм}
    length: 3 м
    effective_length: 3 м
    wall_openings: 40 %
    forces: [{case: РСН1, N: -340 кН, My: 9 кН·м, Mz: 4 кН·м, Vz: 3.5 кН, Vy: 7 кН, T: 0.1 кН·м, long_term: 0.85}]
    verdict: pass
  - id: Оп-1
    type: wall
    masonry: {unit: clay-brick, grade: М125, mortar: М75}
    section: {shape: rectangle, b: 1.8 м, h: 510 мм}
    length: 3.3 м
    effective_length: 3.3 м
    bearing: {b: 200 мм, h: 250 мм, edge_y: 800 мм}
    pad: {b: 640 мм, h: 380 мм, thickness: 220 мм, steel_ratio: 0.6 %}
    local_load_included: true
    forces: [{case: РСН1, N: -560 кН, My: 21 кН·м, Mz: 2 кН·м, Vz: 6 кН, Vy: 3 кН, F_loc: 115 кН, long_term: 0.85}]
    verdict: pass
    expect: {local-bearing: 0.998}
  - id: ПР-1   # unsafe: a lintel for a wall with no floor carries one
    type: lintel
    masonry: {unit: clay-brick, grade: М125, mortar: М75}
    section: {shape: rectangle, b: 380 мм, h: 140 мм}
    lintel: {span: 1.51 м, seat: 215 мм, wall_thickness: 380 мм, floor_load: 24 кН/м, floor_above: 300 мм, allowed_load: 900 кгс/м}
    verdict: fail
    expect: {lintel-load: 3.43}
  - id: С-3   # meant as sound; the proposal's moment from temperature is too much for its light lowest storey
    type: wall
    masonry: {unit: clay-brick, grade: М125, mortar: М75}
    outer_masonry: {unit: hollow-clay-brick, grade: М150, mortar: М75, voids: 30 %}
    layers:
      inner: {thickness: 380 мм, warm: 15 °C, cold: -5 °C}
      outer: {thickness: 120 мм, warm: 40 °C, cold: -45 °C}
      cavity: 140 мм
      diaphragms: {thickness: 120 мм, spacing: 1.04 м, bonded: 0.5}
      floor_at: 40 мм
    storeys:
      - {height: 3 м, floor: 22 кН, inner: 27 кН, outer: 6.5 кН}
      - {height: 3 м, floor: 26 кН, inner: 27 кН, outer: 6.5 кН}
      - {height: 3 м, floor: 26 кН, inner: 27 кН, outer: 6.5 кН}
    verdict: fail
    expect: {reduced-eccentricity: 1.575}
