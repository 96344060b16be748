title: {en: Width of cracks without prestress, ru: Ширина раскрытия трещин без предварительного напряжения}
clause: 8.2.1.8, 8.2.1.9, table 5.1
topic: crack-width
measure: {name: crack-width, factors: {limit: 1 / w_lim}}
basis: example
applies: >-
  not prestressed and face_counts and (detailed or type == "section") and (in_service or ever_stretched)
  and (has_quasi_permanent or not (has_frequent or has_characteristic) if state == "quasi-permanent" else not has_quasi_permanent)
# The quasi-permanent cases, or failing those the sustained part of the other service cases.
state: [quasi-permanent, frequent, characteristic]
covers: [N, My, Mz]
over: faces_under_lasting_loads
check: w_k <= w_lim if A_st > 0 else M_r <= M_cr
show: [N_cr, sigma_s_crack]
examples:
  - origin: "the course guide's truss, tension diagonal, recomputed without rounding"
    note: "The guide rounds rho_eff to 0.023."
    printed: {N_cr: 87 kN, h_eff: 87.5 mm, s_rm: 171.7 mm, sigma_s_crack: 234.1 MPa, w_k: 0.28 mm}
    given: &diagonal
      {type: tie, concrete: C30/37, steel: S500, exposure: XC1, section: {shape: rectangle, b: 150 mm, h: 200 mm},
       bars: [{face: perimeter, count: 4, diameter: 14 mm, axis: 35 mm}], state: quasi-permanent, N: 144.23 kN}
    expect: {status: pass, N_cr: 87 kN, h_eff: 87.5 mm, rho_eff: 2.3467 %, s_rm: 169.32 mm, sigma_s_crack: 234.14 MPa, w_k: 0.2758 mm, w_lim: 0.4 mm}
  - origin: "arithmetic: the diagonal's 144.23 kN as the sustained half of a characteristic case"
    given: {<<: *diagonal, state: characteristic, N: 288.46 kN, long_term: 0.5, crack_limit: 0.25 mm}
    expect: {status: fail, w_k: 0.2758 mm}
  - origin: "the course guide's hanger, which cracks at 192 kN"
    printed: {N_cr: 192 kN}
    given: {<<: *diagonal, concrete: C35/45, section: {shape: rectangle, b: 150 mm, h: 400 mm}, N: 42.37 kN}
    expect: {status: pass, N_cr: 192 kN, w_k: 0 mm}
  - origin: "separate calculation: the cracked elastic section"
    given: &beam
      {type: beam, concrete: C25/30, steel: S500, section: {shape: rectangle, b: 300 mm, h: 500 mm}, creep_coefficient: 2,
       bars: [{face: top, count: 3, diameter: 20 mm, axis: 50 mm}], state: quasi-permanent, My: -130 kN*m}
    expect: {status: fail, item: top face, M_cr: 32.5 kN*m, sigma_s_crack: 355.48 MPa, w_k: 0.3414 mm, w_lim: 0.3 mm}
  - origin: "separate calculation: fibres; of a round column's three stretched bars only the lowest lies within 90.2 mm"
    given:
      {type: column, concrete: C30/37, steel: S500, section: {shape: circle, diameter: 450 mm},
       bars: [{face: perimeter, count: 8, diameter: 20 mm, axis: 50 mm}], state: quasi-permanent, N: -100 kN, My: 125 kN*m}
    expect: {status: fail, rho_eff: 1.3839 % ± 0.004, w_k: 0.7029 mm ± 0.002}
  - origin: "arithmetic: a face with no bars must not crack, 40 / 32.5"
    given: {<<: *beam, My: 40 kN*m}
    expect: {status: fail, item: bottom face, utilisation: 1.2308}
  - origin: "the course guide's crack widths are for service loads, so a beam needs such a case"
    given: {<<: *beam, state: ultimate}
    expect: {status: not-checked}
  - origin: "arithmetic: a bare section needs no quasi-permanent case either; half of 288.46 kN gives the diagonal's width"
    given: {<<: *diagonal, type: section, state: characteristic, N: 288.46 kN, long_term: 0.5}
    expect: {status: pass, w_k: 0.2758 mm}
  - origin: "arithmetic: nor does a tie, whose frequent case has that sustained half"
    given: {<<: *diagonal, state: frequent, N: 288.46 kN, long_term: 0.5}
    expect: {status: pass, w_k: 0.2758 mm}
  - origin: "the course guide checks the cracks of a member in tension, so a column that is ever stretched needs a service case"
    given:
      {type: column, concrete: C30/37, steel: S500, section: {shape: rectangle, b: 150 mm, h: 200 mm},
       bars: [{face: perimeter, count: 4, diameter: 14 mm, axis: 35 mm}], forces: [{state: ultimate, N: 230 kN}, {state: ultimate, N: -100 kN}]}
    expect: {status: not-checked, reason: quasi-permanent}
  - origin: "separate calculation: the beam's 0.3414 mm, which a sideways moment of 0.2 kN*m hardly changes"
    given: {<<: *beam, exposure: XC1, Mz: 0.2 kN*m}
    expect: {status: pass, item: top face, w_k: 0.3414 mm ± 0.005}
  - origin: "arithmetic: 100 kN cracks the diagonal, so 80 kN, under its 87, opens 1.7 * 169.32 * 0.5 * 129.92 / 200000"
    given: &earlier
      {type: tie, concrete: C30/37, steel: S500, exposure: XC1, section: {shape: rectangle, b: 150 mm, h: 200 mm},
       bars: [{face: perimeter, count: 4, diameter: 14 mm, axis: 35 mm}], forces: [{state: characteristic, N: 100 kN, long_term: 0.8}]}
    expect: {status: pass, w_k: 0.09349 mm}
  - origin: "arithmetic: the same with a frequent and a quasi-permanent case"
    given: {<<: *earlier, forces: [{state: frequent, N: 100 kN}, {state: quasi-permanent, N: 80 kN}]}
    expect: {status: pass, w_k: 0.09349 mm}
  - origin: "arithmetic: 86 kN never cracks it"
    given: {<<: *earlier, forces: [{state: characteristic, N: 86 kN, long_term: 0.8}]}
    expect: {status: pass, w_k: 0 mm}
  - origin: "arithmetic: cracks at the bottom of the beam leave its top, which takes 30 of 32.5 kN*m, whole"
    given:
      {type: beam, concrete: C25/30, steel: S500, section: {shape: rectangle, b: 300 mm, h: 500 mm},
       bars: [{face: top, count: 2, diameter: 12 mm, axis: 50 mm}, {face: bottom, count: 3, diameter: 20 mm, axis: 50 mm}],
       forces: [{state: characteristic, My: 90 kN*m}, {state: quasi-permanent, My: -30 kN*m}]}
    expect: {status: pass, utilisation: 0}
