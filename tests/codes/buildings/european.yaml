# Model-written from the manual alone, with forces as an FE model gives them. Eight members are unsafe on purpose.
format: 1
title: Six-storey office over a basement car park
code: en1992
members:
  - id: floor-beam
    type: beam
    concrete: C28/35
    steel: B500B
    section: {shape: rectangle, b: 300 mm, h: 600 mm}
    length: 6.5 m
    support: simple
    exposure: XC1
    bars: [{face: bottom, bars: 4Ø20, axis: 48 mm}, {face: top, bars: 2Ø12, axis: 44 mm}]
    stirrups: {legs: 2, diameter: 8 mm, spacing: 200 mm, closed: true, steel: B500B}
    forces:
      - {case: ULS mid, N: 3.2 kN, My: 214 kN*m, Mz: 1.1 kN*m, Vy: 0.6 kN, Vz: 4.1 kN, T: 0.7 kN*m, long_term: 0.7}
      - {case: ULS end, N: -2.4 kN, My: -3.5 kN*m, Mz: -0.8 kN*m, Vy: 0.9 kN, Vz: -132 kN, T: 1.2 kN*m, long_term: 0.7}
      - {case: SLS, state: characteristic, N: 2.3 kN, My: 153 kN*m, Mz: 0.8 kN*m, Vy: 0.4 kN, Vz: 2.9 kN, T: 0.5 kN*m, long_term: 0.75}
      - {case: QP, state: quasi-permanent, N: 1.7 kN, My: 115 kN*m, Mz: 0.6 kN*m, Vy: 0.3 kN, Vz: 2.2 kN, T: 0.4 kN*m}
  - id: tee-beam                    # fails, though not meant to: half of its top bars lie outside the effective flange
    type: beam
    concrete: C32/40
    steel: B500B
    section: {shape: tee, b: 350 mm, h: 600 mm, b_f: 1600 mm, h_f: 180 mm}
    length: 7.5 m
    support: end-span
    exposure: XC1
    stirrups: {legs: 2, diameter: 10 mm, spacing: 175 mm, closed: true, steel: B500B}
    flange_bars: {diameter: 10 mm, spacing: 200 mm, layers: 2}
    sections:
      - name: span
        bars: [{face: bottom, bars: 4Ø25, axis: 53 mm}, {face: top, bars: 2Ø16, axis: 48 mm}]
        forces:
          - {case: ULS, N: 11 kN, My: 362 kN*m, Mz: 2.4 kN*m, Vy: 1.3 kN, Vz: 12 kN, T: 1.6 kN*m, long_term: 0.7}
          - {case: SLS, state: characteristic, N: 8 kN, My: 258 kN*m, Mz: 1.7 kN*m, Vy: 0.9 kN, Vz: 9 kN, T: 1.1 kN*m, long_term: 0.75}
      - name: support
        bars: [{face: top, bars: 8Ø20, axis: 50 mm}, {face: bottom, bars: 2Ø25, axis: 53 mm}]
        forces:
          - {case: ULS, N: -14 kN, My: -395 kN*m, Mz: -3.1 kN*m, Vy: 1.8 kN, Vz: 305 kN, T: 2.2 kN*m, long_term: 0.7}
          - {case: SLS, state: characteristic, N: -10 kN, My: -282 kN*m, Mz: -2.2 kN*m, Vy: 1.3 kN, Vz: 218 kN, T: 1.6 kN*m, long_term: 0.75}
  - id: edge-L-beam                 # fails, though not meant to: no bars in its flange hold the cracks over the support
    type: beam
    concrete: C32/40
    steel: B500B
    section: {shape: polygon, unit: mm, points: [[0, 0], [350, 0], [350, 420], [900, 420], [900, 600], [0, 600]]}
    length: 6.8 m
    support: inner-span
    exposure: XC3
    bars:
      - {y: 55 mm, z: 55 mm, diameter: 20 mm}
      - {y: 135 mm, z: 55 mm, diameter: 20 mm}
      - {y: 215 mm, z: 55 mm, diameter: 20 mm}
      - {y: 295 mm, z: 55 mm, diameter: 20 mm}
      - {y: 55 mm, z: 300 mm, diameter: 12 mm}
      - {y: 295 mm, z: 300 mm, diameter: 12 mm}
      - {y: 55 mm, z: 545 mm, diameter: 20 mm}
      - {y: 175 mm, z: 545 mm, diameter: 20 mm}
      - {y: 295 mm, z: 545 mm, diameter: 20 mm}
    stirrups: {legs: 2, diameter: 10 mm, spacing: 150 mm, closed: true, steel: B500B}
    flange_bars: {diameter: 10 mm, spacing: 200 mm, layers: 2}
    forces:
      - {case: ULS span, N: 6 kN, My: 168 kN*m, Mz: 2.2 kN*m, Vy: 1.4 kN, Vz: 9 kN, T: 3.5 kN*m, long_term: 0.75}
      - {case: ULS support, N: -8 kN, My: -142 kN*m, Mz: -1.9 kN*m, Vy: 2.1 kN, Vz: 151 kN, T: 21 kN*m, long_term: 0.75}
      - {case: SLS span, state: characteristic, N: 4 kN, My: 120 kN*m, Mz: 1.6 kN*m, Vy: 1 kN, Vz: 6 kN, T: 2.5 kN*m, long_term: 0.8}
      - {case: SLS support, state: characteristic, N: -6 kN, My: -101 kN*m, Mz: -1.4 kN*m, Vy: 1.5 kN, Vz: 108 kN, T: 15 kN*m, long_term: 0.8}
  - id: transfer-beam               # unsafe: too few links
    type: beam
    concrete: C35/45
    steel: B500B
    section: {shape: rectangle, b: 700 mm, h: 1200 mm}
    length: 7.2 m
    support: simple
    exposure: XC1
    bars:
      - {face: bottom, bars: 8Ø32, axis: 62 mm}
      - {face: bottom, bars: 8Ø32, axis: 132 mm, side: 62 mm}
      - {face: top, bars: 6Ø20, axis: 56 mm}
      - {face: left, count: 4, diameter: 16 mm, axis: 54 mm, side: 280 mm}
      - {face: right, count: 4, diameter: 16 mm, axis: 54 mm, side: 280 mm}
    stirrups: {legs: 4, diameter: 10 mm, spacing: 250 mm, closed: true, steel: B500B}
    forces:
      - {case: ULS load, N: 35 kN, My: 3900 kN*m, Mz: 14 kN*m, Vy: 6 kN, Vz: 1540 kN, T: 12 kN*m, long_term: 0.8}
      - {case: ULS end, N: 35 kN, My: 40 kN*m, Mz: -9 kN*m, Vy: 6 kN, Vz: 1660 kN, T: 12 kN*m, long_term: 0.8}
      - {case: SLS, state: characteristic, N: 25 kN, My: 2790 kN*m, Mz: 10 kN*m, Vy: 4 kN, Vz: 1100 kN, T: 9 kN*m, long_term: 0.8}
  - id: ground-beam
    type: beam
    concrete: C28/35
    steel: B500B
    section: {shape: rectangle, b: 450 mm, h: 700 mm}
    length: 6 m
    support: inner-span
    exposure: XC2
    cast_against: blinding
    bars: [{face: bottom, bars: 4Ø20, axis: 70 mm}, {face: top, bars: 5Ø20, axis: 70 mm}]
    stirrups: {legs: 2, diameter: 10 mm, spacing: 200 mm, closed: true, steel: B500B}
    forces:
      - {case: ULS span, N: 24 kN, My: 172 kN*m, Mz: 3 kN*m, Vy: 2 kN, Vz: 8 kN, T: 2.5 kN*m, long_term: 0.85}
      - {case: ULS pile, N: 24 kN, My: -265 kN*m, Mz: -4 kN*m, Vy: 3 kN, Vz: 248 kN, T: 3.1 kN*m, long_term: 0.85}
      - {case: tie force, state: accidental, N: 150 kN, My: -190 kN*m, Mz: -3 kN*m, Vy: 2 kN, Vz: 175 kN, T: 2 kN*m, long_term: 0.8}
      - {case: SLS span, state: characteristic, N: 17 kN, My: 124 kN*m, Mz: 2 kN*m, Vy: 1.4 kN, Vz: 6 kN, T: 1.8 kN*m, long_term: 0.85}
      - {case: SLS pile, state: characteristic, N: 17 kN, My: -191 kN*m, Mz: -3 kN*m, Vy: 2 kN, Vz: 179 kN, T: 2.2 kN*m, long_term: 0.85}
  - id: inclined-links
    type: beam
    concrete: C32/40
    steel: B500B
    section: {shape: rectangle, b: 300 mm, h: 650 mm}
    length: 4.5 m
    support: simple
    exposure: XC1
    bars: [{face: bottom, bars: 4Ø25, axis: 50 mm}, {face: top, bars: 2Ø16, axis: 46 mm}]
    stirrups: {legs: 2, diameter: 8 mm, spacing: 200 mm, angle: 45 deg, closed: true, steel: B500B}
    forces:
      - {case: ULS end, N: -4 kN, My: 22 kN*m, Mz: 0.5 kN*m, Vy: 0.7 kN, Vz: 255 kN, T: 0.8 kN*m, long_term: 0.7}
      - {case: ULS mid, N: -4 kN, My: 310 kN*m, Mz: 1.2 kN*m, Vy: 0.7 kN, Vz: -2.6 kN, T: 0.8 kN*m, long_term: 0.7}
      - {case: SLS, state: characteristic, N: -3 kN, My: 221 kN*m, Mz: 0.9 kN*m, Vy: 0.5 kN, Vz: -1.9 kN, T: 0.6 kN*m, long_term: 0.7}
  - id: frame-beam                  # unsafe: the earthquake reverses the moment at the column
    type: beam
    concrete: C30/37
    steel: B500C
    section: {shape: rectangle, b: 300 mm, h: 550 mm}
    length: 5.4 m
    support: inner-span
    exposure: XC1
    bars: [{face: top, bars: 4Ø22, axis: 50 mm}, {face: bottom, bars: 2Ø16, axis: 47 mm}]
    stirrups: {legs: 2, diameter: 8 mm, spacing: 100 mm, closed: true, steel: B500B}
    forces:
      - {case: ULS, N: -12 kN, My: -128 kN*m, Mz: 0.9 kN*m, Vy: 0.5 kN, Vz: 135 kN, T: 1 kN*m, long_term: 0.7}
      - {case: E+, state: seismic, N: -25 kN, My: -255 kN*m, Mz: 2.1 kN*m, Vy: 1.2 kN, Vz: 150 kN, T: 1.4 kN*m, long_term: 0.3}
      - {case: E-, state: seismic, N: 9 kN, My: 104 kN*m, Mz: -1.4 kN*m, Vy: -0.8 kN, Vz: 14 kN, T: -0.6 kN*m, long_term: 0}
      - {case: SLS, state: characteristic, N: -9 kN, My: -92 kN*m, Mz: 0.6 kN*m, Vy: 0.4 kN, Vz: 97 kN, T: 0.7 kN*m, long_term: 0.8}
  - id: canopy-beam                 # unsafe: the canopy's torque
    type: beam
    concrete: C30/37
    steel: B500B
    section: {shape: rectangle, b: 350 mm, h: 500 mm}
    length: 5 m
    support: inner-span
    exposure: XC3
    bars: [{face: perimeter, count: 8, diameter: 20 mm, axis: 55 mm}]
    stirrups: {legs: 2, diameter: 8 mm, spacing: 175 mm, closed: true, steel: B500B}
    forces:
      - {case: ULS, N: 2 kN, My: -48 kN*m, Mz: 1.3 kN*m, Vy: 1.1 kN, Vz: 96 kN, T: 62 kN*m, long_term: 0.75}
      - {case: SLS, state: characteristic, N: 1.4 kN, My: -35 kN*m, Mz: 0.9 kN*m, Vy: 0.8 kN, Vz: 69 kN, T: 44 kN*m, long_term: 0.8}
  - id: one-way-slab
    type: slab
    concrete: C28/35
    steel: B500B
    section: {shape: rectangle, b: 1 m, h: 200 mm}
    length: 4.5 m
    support: simple
    exposure: XC1
    bars: [{face: bottom, bars: Ø12@150, axis: 31 mm}]
    cross_bars: {diameter: 10 mm, spacing: 250 mm}
    forces:
      - {case: ULS mid, N: 1.8 kN, My: 34 kN*m, Mz: 0.3 kN*m, Vy: 0.4 kN, Vz: 0.9 kN, T: 0.3 kN*m, long_term: 0.7}
      - {case: ULS end, N: 1.1 kN, My: -0.6 kN*m, Mz: 0.2 kN*m, Vy: 0.5 kN, Vz: 30 kN, T: 0.9 kN*m, long_term: 0.7}
      - {case: SLS, state: characteristic, N: 1.3 kN, My: 24.3 kN*m, Mz: 0.2 kN*m, Vy: 0.3 kN, Vz: 0.6 kN, T: 0.2 kN*m, long_term: 0.78}
  - id: column-strip
    type: slab
    concrete: C32/40
    steel: B500B
    section: {shape: rectangle, b: 1.8 m, h: 275 mm}
    length: 7.2 m
    support: inner-span
    exposure: XC1
    bars: [{face: top, bars: Ø20@150, axis: 40 mm}, {face: bottom, bars: Ø16@200, axis: 35 mm}]
    cross_bars: {diameter: 16 mm, spacing: 200 mm}
    forces:
      - {case: ULS support, N: -22 kN, My: -276 kN*m, Mz: 4.2 kN*m, Vy: 3.5 kN, Vz: 214 kN, T: 6.5 kN*m, long_term: 0.7}
      - {case: ULS span, N: 15 kN, My: 112 kN*m, Mz: -2.1 kN*m, Vy: 1.2 kN, Vz: 7 kN, T: 1.4 kN*m, long_term: 0.7}
      - {case: SLS support, state: characteristic, N: -16 kN, My: -197 kN*m, Mz: 3 kN*m, Vy: 2.5 kN, Vz: 153 kN, T: 4.6 kN*m, long_term: 0.75}
      - {case: SLS span, state: characteristic, N: 11 kN, My: 80 kN*m, Mz: -1.5 kN*m, Vy: 0.9 kN, Vz: 5 kN, T: 1 kN*m, long_term: 0.75}
  - id: balcony                     # unsafe: too thin for its reach
    type: slab
    concrete: C32/40
    steel: B500B
    section: {shape: rectangle, b: 1 m, h: 160 mm}
    length: 2.4 m
    support: cantilever
    exposure: XC4
    bars: [{face: top, bars: Ø12@100, axis: 46 mm}]
    cross_bars: {diameter: 10 mm, spacing: 250 mm}
    forces:
      - {case: ULS, N: 0.9 kN, My: -37 kN*m, Mz: 0.2 kN*m, Vy: 0.3 kN, Vz: 29 kN, T: 0.4 kN*m, long_term: 0.65}
      - {case: SLS, state: characteristic, N: 0.6 kN, My: -26.3 kN*m, Mz: 0.1 kN*m, Vy: 0.2 kN, Vz: 20.6 kN, T: 0.3 kN*m, long_term: 0.75}
  - id: podium-slab                 # unsafe: cracks too wide under soil and de-icing salt
    type: slab
    concrete: C35/45
    steel: B500B
    section: {shape: rectangle, b: 1 m, h: 350 mm}
    length: 6 m
    support: inner-span
    exposure: XD3
    bars: [{face: top, bars: Ø20@225, axis: 65 mm}, {face: bottom, bars: Ø16@200, axis: 63 mm}]
    cross_bars: {diameter: 12 mm, spacing: 200 mm}
    forces:
      - {case: ULS, N: 8 kN, My: -154 kN*m, Mz: 0.8 kN*m, Vy: 1.1 kN, Vz: 128 kN, T: 1.9 kN*m, long_term: 0.9}
      - {case: SLS, state: characteristic, N: 6 kN, My: -113 kN*m, Mz: 0.6 kN*m, Vy: 0.8 kN, Vz: 94 kN, T: 1.4 kN*m, long_term: 0.9}
      - {case: QP, state: quasi-permanent, N: 5 kN, My: -104 kN*m, Mz: 0.5 kN*m, Vy: 0.7 kN, Vz: 86 kN, T: 1.3 kN*m}
  - id: inner-column
    type: column
    concrete: C32/40
    steel: B500B
    section: {shape: rectangle, b: 450 mm, h: 450 mm}
    length: 3.2 m
    effective_length: 2.5 m
    exposure: XC3
    bars: [{face: perimeter, count: 8, diameter: 25 mm, axis: 58 mm}]
    stirrups: {legs: 3, legs_y: 3, diameter: 8 mm, spacing: 240 mm, closed: true, steel: B500B}
    forces:
      - {case: ULS, N: -3950 kN, My: 46 kN*m, Mz: -21 kN*m, Vy: 11 kN, Vz: 24 kN, T: 0.6 kN*m, long_term: 0.7}
      - {case: car impact, state: accidental, N: -2400 kN, My: 84 kN*m, Mz: -13 kN*m, Vy: 7 kN, Vz: 148 kN, T: 0.9 kN*m, long_term: 0.8}
      - {case: SLS, state: characteristic, N: -2820 kN, My: 33 kN*m, Mz: -15 kN*m, Vy: 8 kN, Vz: 17 kN, T: 0.4 kN*m, long_term: 0.78}
  - id: round-column
    type: column
    concrete: C28/35
    steel: B500B
    section: {shape: circle, diameter: 450 mm}
    length: 3.8 m
    end_conditions: fixed-pinned
    exposure: XC1
    bars: [{face: perimeter, count: 8, diameter: 20 mm, axis: 50 mm}]
    stirrups: {legs: 2, diameter: 8 mm, spacing: 200 mm, steel: B500B}
    forces:
      - {case: ULS, N: -1750 kN, My: 72 kN*m, Mz: 31 kN*m, Vy: 12 kN, Vz: 29 kN, T: 1.1 kN*m, long_term: 0.7}
      - {case: ULS least N, N: -820 kN, My: -64 kN*m, Mz: 22 kN*m, Vy: 9 kN, Vz: -26 kN, T: -0.8 kN*m, long_term: 0.6}
      - {case: SLS, state: characteristic, N: -1250 kN, My: 51 kN*m, Mz: 22 kN*m, Vy: 9 kN, Vz: 21 kN, T: 0.8 kN*m, long_term: 0.75}
  - id: L-column
    type: column
    concrete: C32/40
    steel: B500B
    section: {shape: polygon, unit: mm, points: [[0, 0], [600, 0], [600, 250], [250, 250], [250, 600], [0, 600]]}
    length: 3.2 m
    effective_length: 2.7 m
    exposure: XC1
    bars:
      - {y: 45 mm, z: 45 mm, diameter: 20 mm}
      - {y: 205 mm, z: 45 mm, diameter: 20 mm}
      - {y: 555 mm, z: 45 mm, diameter: 20 mm}
      - {y: 555 mm, z: 205 mm, diameter: 20 mm}
      - {y: 205 mm, z: 205 mm, diameter: 20 mm}
      - {y: 205 mm, z: 555 mm, diameter: 20 mm}
      - {y: 45 mm, z: 555 mm, diameter: 20 mm}
      - {y: 45 mm, z: 205 mm, diameter: 20 mm}
    stirrups: {legs: 2, legs_y: 2, diameter: 8 mm, spacing: 150 mm, closed: true, steel: B500B}
    forces:
      - {case: ULS, N: -1650 kN, My: 88 kN*m, Mz: -54 kN*m, Vy: 31 kN, Vz: 52 kN, T: 1.7 kN*m, long_term: 0.7}
      - {case: SLS, state: characteristic, N: -1180 kN, My: 63 kN*m, Mz: -39 kN*m, Vy: 22 kN, Vz: 37 kN, T: 1.2 kN*m, long_term: 0.75}
  - id: atrium-column               # unsafe: too slender
    type: column
    concrete: C30/37
    steel: B500B
    section: {shape: rectangle, b: 300 mm, h: 300 mm}
    length: 7 m
    end_conditions: pinned-pinned
    exposure: XC1
    humidity: 50 %
    age_at_loading: 28 day
    bars: [{face: perimeter, count: 4, diameter: 20 mm, axis: 48 mm}]
    stirrups: {legs: 2, diameter: 8 mm, spacing: 180 mm, closed: true, steel: B500B}
    forces:
      - {case: ULS, N: -1000 kN, My: 24 kN*m, Mz: 1.2 kN*m, Vy: 0.2 kN, Vz: 3.4 kN, T: 0.1 kN*m, long_term: 0.6}
  - id: shear-wall
    type: wall
    concrete: C32/40
    steel: B500C
    section: {shape: rectangle, b: 250 mm, h: 4.2 m}
    length: 3.2 m
    effective_length: {y: 14 m, z: 2.7 m}
    exposure: XC1
    bars: [{face: both, bars: Ø12@200, axis: 45 mm}, {face: ends, bars: 6Ø20@150, axis: 49 mm}]
    cross_bars: {diameter: 10 mm, spacing: 200 mm}
    end_links: {diameter: 8 mm, spacing: 150 mm}
    forces:
      - {case: ULS, N: -5200 kN, My: 3100 kN*m, Mz: 28 kN*m, Vy: 14 kN, Vz: 420 kN, T: 6 kN*m, long_term: 0.6}
      - {case: earthquake, state: seismic, N: -2900 kN, My: 7400 kN*m, Mz: 35 kN*m, Vy: 19 kN, Vz: 1050 kN, T: 14 kN*m, long_term: 0.3}
      - {case: SLS, state: characteristic, N: -3750 kN, My: 2070 kN*m, Mz: 20 kN*m, Vy: 10 kN, Vz: 280 kN, T: 4 kN*m, long_term: 0.6}
  - id: core-flange
    type: wall
    concrete: C32/40
    steel: B500B
    section: {shape: rectangle, b: 2.6 m, h: 200 mm}
    length: 3.2 m
    effective_length: 2.7 m
    exposure: XC1
    bars: [{face: both, bars: Ø12@150, axis: 41 mm}]
    cross_bars: {diameter: 10 mm, spacing: 200 mm}
    forces:
      - {case: wind +, N: -3900 kN, My: 12 kN*m, Mz: 310 kN*m, Vy: 140 kN, Vz: 7 kN, T: 3.2 kN*m, long_term: 0.5}
      - {case: wind -, N: 420 kN, My: -6 kN*m, Mz: -190 kN*m, Vy: -115 kN, Vz: -4 kN, T: -2.6 kN*m, long_term: 0}
      - {case: SLS +, state: characteristic, N: -2800 kN, My: 9 kN*m, Mz: 210 kN*m, Vy: 95 kN, Vz: 5 kN, T: 2.2 kN*m, long_term: 0.55}
      - {case: SLS -, state: characteristic, N: -160 kN, My: -4 kN*m, Mz: -125 kN*m, Vy: -76 kN, Vz: -3 kN, T: -1.7 kN*m, long_term: 0.5}
  - id: lift-door-pier
    type: wall
    concrete: C32/40
    steel: B500B
    section: {shape: rectangle, b: 200 mm, h: 900 mm}
    length: 3.2 m
    effective_length: 2.4 m
    exposure: XC1
    bars: [{face: both, bars: Ø16@150, axis: 43 mm}]
    cross_bars: {diameter: 10 mm, spacing: 150 mm}
    forces:
      - {case: ULS, N: -1350 kN, My: 135 kN*m, Mz: 5 kN*m, Vy: 3 kN, Vz: 110 kN, T: 0.9 kN*m, long_term: 0.6}
      - {case: SLS, state: characteristic, N: -970 kN, My: 92 kN*m, Mz: 3.5 kN*m, Vy: 2 kN, Vz: 75 kN, T: 0.6 kN*m, long_term: 0.65}
  - id: retaining-stem
    type: wall
    concrete: C28/35
    steel: B500B
    section: {shape: rectangle, b: 1 m, h: 350 mm}
    length: 3.4 m
    support: cantilever
    exposure: XC3
    bars: [{face: top, bars: Ø16@150, axis: 60 mm}, {face: bottom, bars: Ø12@150, axis: 58 mm}]
    cross_bars: {diameter: 12 mm, spacing: 200 mm}
    forces:
      - {case: ULS, N: -40 kN, My: -88 kN*m, Mz: 0.7 kN*m, Vy: 0.9 kN, Vz: 68 kN, T: 0.8 kN*m, long_term: 0.75}
      - {case: SLS, state: characteristic, N: -30 kN, My: -63 kN*m, Mz: 0.5 kN*m, Vy: 0.6 kN, Vz: 49 kN, T: 0.6 kN*m, long_term: 0.8}
  - id: punching-inner
    type: slab
    concrete: C32/40
    steel: B500B
    section: {shape: rectangle, b: 1 m, h: 275 mm}
    checks: [punching]
    bars: [{face: top, bars: Ø20@150, axis: 40 mm}]
    cross_bars: {diameter: 20 mm, spacing: 150 mm}
    punching: {position: inner, b: 450 mm, h: 450 mm}
    punching_links: {diameter: 10 mm, steel: B500B, rows: 4, first_row: 100 mm, row_spacing: 160 mm, leg_spacing: 250 mm}
    forces:
      - {case: ULS, N: -9 kN, My: -155 kN*m, F: 880 kN, F_My: 42 kN*m, F_Mz: 17 kN*m, long_term: 0.7}
  - id: punching-edge
    type: slab
    concrete: C32/40
    steel: B500B
    section: {shape: rectangle, b: 1 m, h: 275 mm}
    length: 7.2 m
    support: end-span
    exposure: XC1
    cross_bars: {diameter: 16 mm, spacing: 125 mm}
    sections:
      - name: span
        bars: [{face: bottom, bars: Ø16@150, axis: 35 mm}]
        forces:
          - {case: ULS, N: 3 kN, My: 78 kN*m, Mz: 0.5 kN*m, Vy: 0.6 kN, Vz: 4 kN, T: 1.1 kN*m, long_term: 0.7}
          - {case: SLS, state: characteristic, N: 2 kN, My: 56 kN*m, Mz: 0.4 kN*m, Vy: 0.4 kN, Vz: 3 kN, T: 0.8 kN*m, long_term: 0.75}
      - name: column
        bars: [{face: top, bars: Ø16@125, axis: 35 mm}, {face: bottom, bars: Ø12@200, axis: 33 mm}]
        punching: {position: edge, b: 400 mm, h: 400 mm, edge_z: 0 mm, inward: true}
        forces:
          - {case: ULS, N: 4 kN, My: -98 kN*m, Mz: 0.6 kN*m, Vy: 1 kN, Vz: 105 kN, T: 3.8 kN*m, F: 275 kN, F_My: 85 kN*m, F_Mz: 9 kN*m, long_term: 0.7}
          - {case: SLS, state: characteristic, N: 3 kN, My: -70 kN*m, Mz: 0.4 kN*m, Vy: 0.7 kN, Vz: 75 kN, T: 2.7 kN*m, F: 196 kN, F_My: 61 kN*m, F_Mz: 6 kN*m, long_term: 0.75}
  - id: punching-round
    type: slab
    concrete: C28/35
    steel: B500B
    section: {shape: rectangle, b: 1 m, h: 260 mm}
    checks: [punching]
    punching: {position: inner, diameter: 450 mm, effective_depth: 214 mm, steel_ratio: {y: 0.9 %, z: 0.8 %}}
    forces:
      - {case: ULS, N: 5 kN, F: 505 kN, F_My: 26 kN*m, F_Mz: -11 kN*m, long_term: 0.7}
      - {case: fire engine, state: accidental, N: 4 kN, F: 610 kN, F_My: 35 kN*m, F_Mz: -8 kN*m, long_term: 0.5}
  - id: punching-opening            # unsafe: a riser beside the column
    type: slab
    concrete: C30/37
    steel: B500B
    section: {shape: rectangle, b: 1 m, h: 250 mm}
    checks: [punching]
    bars: [{face: top, bars: Ø16@125, axis: 33 mm}]
    cross_bars: {diameter: 16 mm, spacing: 125 mm}
    punching: {position: inner, b: 400 mm, h: 400 mm, openings: [{y: 500 mm, z: 0 mm, b: 300 mm, h: 600 mm}]}
    forces:
      - {case: ULS, N: -3 kN, My: -96 kN*m, F: 520 kN, F_My: 12 kN*m, F_Mz: 7 kN*m, long_term: 0.7}
  - id: punching-drop
    type: slab
    concrete: C32/40
    steel: B500B
    section: {shape: rectangle, b: 1 m, h: 275 mm}
    checks: [punching]
    bars: [{face: top, bars: Ø20@150, axis: 45 mm}]
    cross_bars: {diameter: 20 mm, spacing: 150 mm}
    punching: {position: inner, b: 500 mm, h: 500 mm, head: {b: 2.6 m, h: 2.6 m, thickness: 450 mm}}
    forces:
      - {case: ULS, N: -12 kN, My: -120 kN*m, F: 1180 kN, F_My: 55 kN*m, F_Mz: 24 kN*m, long_term: 0.75}
  - id: punching-wall-end
    type: slab
    concrete: C32/40
    steel: B500B
    section: {shape: rectangle, b: 1 m, h: 275 mm}
    checks: [punching]
    bars: [{face: top, bars: Ø16@125, axis: 35 mm}]
    cross_bars: {diameter: 16 mm, spacing: 125 mm}
    punching: {position: wall-end, b: 250 mm}
    forces:
      - {case: ULS, N: -6 kN, My: -92 kN*m, F: 215 kN, F_Mz: 6 kN*m, long_term: 0.7}
  - id: pad
    type: footing
    concrete: C28/35
    steel: B500B
    plan: {b: 2.8 m, h: 2.8 m}
    thickness: 650 mm
    column: {diameter: 450 mm}
    exposure: XC2
    cast_against: blinding
    overburden: 15 kPa
    allowed_pressure: 250 kPa
    bars: [{face: bottom, along: y, diameter: 20 mm, spacing: 200 mm, axis: 60 mm}, {face: bottom, along: z, diameter: 20 mm, spacing: 200 mm, axis: 80 mm}]
    forces:
      - {case: ULS, N: -2050 kN, My: 48 kN*m, Mz: 19 kN*m, Vy: 9 kN, Vz: 22 kN, T: 0.9 kN*m, long_term: 0.7}
      - {case: earthquake, state: seismic, N: -1300 kN, My: 190 kN*m, Mz: 62 kN*m, Vy: 28 kN, Vz: 84 kN, T: 2.4 kN*m, long_term: 0.7}
      - {case: SLS, state: characteristic, N: -1465 kN, My: 34 kN*m, Mz: 14 kN*m, Vy: 6 kN, Vz: 16 kN, T: 0.6 kN*m, long_term: 0.78}
  - id: stepped-pad
    type: footing
    concrete: C32/40
    steel: B500B
    plan: {b: 3.6 m, h: 3.6 m}
    thickness: 1000 mm
    steps: [{b: 1.8 m, h: 1.8 m, height: 450 mm}]
    column: {b: 450 mm, h: 450 mm}
    exposure: XC2
    cast_against: blinding
    overburden: 18 kPa
    allowed_pressure: 300 kPa
    bars: [{face: bottom, along: y, diameter: 20 mm, spacing: 150 mm, axis: 60 mm, bend: 300 mm}, {face: bottom, along: z, diameter: 20 mm, spacing: 150 mm, axis: 80 mm, bend: 300 mm}]
    forces:
      - {case: ULS, N: -3980 kN, My: 31 kN*m, Mz: -14 kN*m, Vy: 11 kN, Vz: 24 kN, T: 0.6 kN*m, long_term: 0.7}
      - {case: SLS, state: characteristic, N: -2840 kN, My: 22 kN*m, Mz: -10 kN*m, Vy: 8 kN, Vz: 17 kN, T: 0.4 kN*m, long_term: 0.78}
  - id: strip-footing               # fails, though not meant to: straight bars in a short toe
    type: footing
    concrete: C28/35
    steel: B500B
    plan: {b: 1 m, h: 1.8 m}
    thickness: 400 mm
    column: {b: 1 m, h: 250 mm}
    exposure: XC2
    cast_against: blinding
    overburden: 15 kPa
    allowed_pressure: 250 kPa
    bars: [{face: bottom, along: z, diameter: 16 mm, spacing: 200 mm, axis: 58 mm}, {face: bottom, along: y, diameter: 12 mm, spacing: 250 mm, axis: 72 mm}]
    forces:
      - {case: ULS, N: -440 kN, My: 14 kN*m, Mz: 1.2 kN*m, Vy: 6 kN, Vz: 9 kN, T: 0.4 kN*m, long_term: 0.8}
      - {case: SLS, state: characteristic, N: -318 kN, My: 10 kN*m, Mz: 0.9 kN*m, Vy: 4 kN, Vz: 6.5 kN, T: 0.3 kN*m, long_term: 0.8}
  - id: thin-pad                    # unsafe: the column punches through
    type: footing
    concrete: C28/35
    steel: B500B
    plan: {b: 3 m, h: 3 m}
    thickness: 480 mm
    column: {b: 500 mm, h: 500 mm}
    exposure: XC2
    cast_against: blinding
    allowed_pressure: 280 kPa
    bars: [{face: bottom, along: y, diameter: 20 mm, spacing: 150 mm, axis: 60 mm, bend: 250 mm}, {face: bottom, along: z, diameter: 20 mm, spacing: 150 mm, axis: 80 mm, bend: 250 mm}]
    forces:
      - {case: ULS, N: -2650 kN, My: 35 kN*m, Mz: 12 kN*m, Vy: 5 kN, Vz: 14 kN, T: 0.5 kN*m, long_term: 0.7}
      - {case: SLS, state: characteristic, N: -1890 kN, My: 25 kN*m, Mz: 9 kN*m, Vy: 4 kN, Vz: 10 kN, T: 0.4 kN*m, long_term: 0.75}
