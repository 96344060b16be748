title: {en: Width of cracks in a prestressed member, ru: Ширина раскрытия трещин в предварительно напряжённом элементе}
clause: 8.2.1.8, 8.2.1.9, table 5.1
topic: crack-width
measure: {name: crack-width, factors: {limit: 1 / w_lim}}
basis: example
applies: >-
  prestressed and face_counts and (detailed or type == "section")
  and (in_service or ever_stretched or has_quasi_permanent or has_characteristic)
state: [frequent, quasi-permanent]
covers: [N, My, Mz]
over: [creep_laws, faces]
check: w_k <= w_lim if A_st > 0 else M_r <= M_cr
show: [N_cr]
examples:
  - origin: "the course guide's Vierendeel bottom chord, recomputed in equilibrium and with the strands as placed"
    note: >-
      The guide misplaces the centroid of the strands, which raises its M_cr. Its width rests on a rise of 386.6 MPa in the steel;
      ours is 151 MPa, from the equilibrium of the cracked section with the strands as placed.
    printed: {M_r: 152.49 kN*m, M_cr: 120.93 kN*m, w_k: 0.1 mm}
    given: &chord
      type: tie
      concrete: C35/45
      mix: plastic
      exposure: XC1
      creep_coefficient: 1.55
      section: {shape: rectangle, b: 280 mm, h: 340 mm}
      tendons:
        {method: pretensioned, steel: Y1770S7, diameter: 16 mm, area: 150 mm2, stress: 1000 MPa,
         rows: [{face: bottom, axis: 67.5 mm, count: 6}, {face: top, axis: 67.5 mm, count: 8}]}
      P_mt: 1378.594 kN
      state: frequent
      N: 734.16 kN
      My: -111.09 kN*m
      long_term: 0
    expect: {status: pass, item: top face, M_r: 152.692 kN*m, M_cr: 105.739 kN*m, crack_depth: 159.18 mm, sigma_s_crack: 151.387 MPa, w_k: 0.04795 mm}
  - origin: "arithmetic: under a sustained load that width grows by (1 - 0.5 * 0.47955) / (1 - 0.47955)"
    given: {<<: *chord, type: section, long_term: 0.9, crack_limit: 0.05 mm}
    expect: {status: fail, w_k: 0.07004 mm}
  - origin: "the course guide's limits have none for a prestressed member in the open"
    given: {<<: *chord, exposure: XD1}
    expect: {status: not-checked}
  - origin: "arithmetic: a top with no steel must not crack, and has over 30 MPa of tension"
    given:
      {<<: *chord,
       tendons: {method: pretensioned, steel: Y1770S7, diameter: 16 mm, area: 150 mm2, stress: 1000 MPa, rows: [{face: bottom, axis: 67.5 mm, count: 6}]}}
    expect: {status: fail, item: top face}
  - origin: >-
      arithmetic: it cracks at 900 + 288 kN, so under the characteristic case alone. The strands then gain 250 kN on 1200 mm2;
      s_rm = 50 + 0.2 * 15 * 300 * 125 / 600, and 1.7 * 237.5 * 0.5 * 208.33 / 195000
    given: &tie
      {type: tie, concrete: C35/45, mix: plastic, exposure: XC1, section: {shape: rectangle, b: 300 mm, h: 300 mm}, P_mt: 1000 kN,
       tendons: {method: pretensioned, steel: Y1770S7, diameter: 15 mm, area: 150 mm2, stress: 1000 MPa,
                 rows: [{face: bottom, axis: 50 mm, count: 4}, {face: top, axis: 50 mm, count: 4}]},
       forces: [{state: frequent, N: 1150 kN}, {state: characteristic, N: 1250 kN}]}
    expect: {status: fail, w_k: 0.21568 mm}
  - origin: "arithmetic: under 900 kN the prestress closes those cracks"
    given: {<<: *tie, forces: [{state: frequent, N: 880 kN}, {state: characteristic, N: 1250 kN}]}
    expect: {status: pass, w_k: 0 mm}
