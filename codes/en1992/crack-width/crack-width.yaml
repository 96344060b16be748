title: {en: Crack width, ru: Ширина раскрытия трещин}
clause: 7.3.1(5), 7.3.4
topic: crack-width
measure: {name: crack-width, factors: {limit: 1 / w_max, crack-spacing: s_r_max}}
basis: text
applies: in_service and not bonded_tendons and gives_sustained and (main_face or is_cracked and bars_at_main_face and face_opens)
state: [characteristic, frequent, quasi-permanent]
covers: [N, My, Mz]
over: [prestress, sustained_loads, creep_laws, service_faces]
valid:
  - if: crack_control != "watertight" or given(crack_limit)
    otherwise:
      en: the limit for a watertight member is in EN 1992-3; give it as crack_limit
      ru: предел для непроницаемых конструкций установлен в EN 1992-3; задайте его в crack_limit
warn:
  - if: sigma_c_sustained > k_2_stress * f_ck
    text:
      en: The sustained compression is above {k_2_stress} f_ck, so creep is non-linear (7.2(3)), and is raised by (3.7)
      ru: Длительное сжатие выше {k_2_stress} f_ck, ползучесть нелинейна (7.2(3)) и увеличена по (3.7)
steps:
  sigma_c_sustained: {over: cases, formula: max(sigma_c_ser), unit: MPa, text: {en: Greatest sustained compression, ru: Наибольшее длительное сжатие}}
  w_k:
    formula: s_r_max * eps_sm_cm if is_cracked and sigma_ct_I > 0 and sigma_s_face > 0 else 0 mm
    unit: mm
    clause: (7.8)
    text: {en: Crack width, ru: Ширина раскрытия трещин}
  w_max: {formula: "min(w_max_exposure, crack_limit) if given(crack_limit) else w_max_exposure", unit: mm, text: {en: Limit of the width, ru: Предельная ширина раскрытия трещин}}
check: w_k <= w_max if bars_at_main_face else sigma_ct_I <= f_ct_eff
show: [sigma_c_sustained]
examples:
  - origin: concreteproperties 0.7.0 and structuralcodes 0.7.2, with no creep
    given: &beam
      type: beam
      concrete: C30/37
      steel: B500B
      section: {shape: rectangle, b: 300 mm, h: 500 mm}
      bars: [{face: bottom, count: 4, diameter: 20 mm, axis: 50 mm}]
      phi_creep: 0
      My: 120 kN*m
    expect:
      {status: pass, crack_depth: 371.85 mm, h_c_ef: 123.95 mm, rho_p_eff: 0.033794, s_r_max: 236.61 mm, sigma_s_face: 234.42 MPa ± 0.7,
       eps_sm_cm: 0.00096539 ± 0.0000048, w_k: 0.22842 mm ± 0.0011, w_max: 0.3 mm,
       says: [creep is non-linear, strictest limit]}
  - origin: "concreteproperties 0.7.0 and structuralcodes 0.7.2, where the floor of (7.9) governs"
    given: {<<: *beam, My: 50 kN*m}
    expect:
      {status: pass, sigma_s_face: 97.674 MPa ± 0.29, eps_sm_cm: 0.00029302 ± 0.0000015, w_k: 0.069332 mm ± 0.00035,
       says: [strictest limit]}
  - origin: "separate calculation: structuralcodes 0.7.2; the long-term part of a characteristic case, whose 15.33 MPa raise the creep to 2.1914"
    given: &crept {<<: *beam, phi_creep: 2, My: 150 kN*m, long_term: 0.8}
    expect: {status: pass, item: "quasi-permanent loads, non-linear creep, stretched face", sigma_s_face: 249.39 MPa, w_k: 0.23286 mm}
  - origin: "separate calculation: fibres and structuralcodes 0.7.2; the same with linear creep"
    given: {<<: *crept, k_2_stress: 0.6}
    expect: {status: pass, sigma_s_face: 248.43 MPa, w_k: 0.23266 mm}
  - origin: "separate calculation: fibres and structuralcodes 0.7.2; a quasi-permanent case takes the place of that part"
    given:
      type: beam
      concrete: C30/37
      steel: B500B
      section: {shape: rectangle, b: 300 mm, h: 500 mm}
      bars: [{face: bottom, count: 4, diameter: 20 mm, axis: 50 mm}]
      phi_creep: 2
      forces: [{case: rare, state: characteristic, My: 170 kN*m}, {case: lasting, state: quasi-permanent, My: 60 kN*m}]
    expect: {status: pass, case: lasting, w_k: 0.097248 mm}
  - origin: "separate calculation: fibres and structuralcodes 0.7.2; a heavier moment, all sustained"
    given: &heavy {<<: *crept, My: 170 kN*m, long_term: 1, exposure: XC3}
    expect: {status: fail, w_k: 0.3455 mm, w_max: 0.3 mm}
  - origin: "EN 1992-1-1, Table 7.1N"
    given: {<<: *heavy, exposure: XC1}
    expect: {status: pass, w_max: 0.4 mm}
  - origin: "arithmetic: the user's limit is the smaller"
    given: {<<: *crept, exposure: XS1, crack_control: watertight, crack_limit: 0.2 mm}
    expect: {status: fail, w_max_exposure: 0.3 mm, w_max: 0.2 mm}
  - origin: EN 1992-1-1 has no limit for tightness
    given: {<<: *crept, crack_control: watertight}
    expect: {status: not-checked, reason: crack_limit}
  - origin: "separate calculation: fibres and structuralcodes 0.7.2; plain bars"
    given: {<<: *crept, steel: A240}
    expect: {status: fail, s_r_max: 300.04 mm, w_k: 0.32018 mm}
  - origin: "separate calculation: fibres and structuralcodes 0.7.2; bars far apart, and a quasi-permanent case below the cracking moment"
    given:
      {<<: *heavy, type: slab, section: {shape: rectangle, b: 1000 mm, h: 200 mm}, bars: [{face: top, diameter: 12 mm, spacing: 250 mm, axis: 30 mm}],
       state: quasi-permanent, My: -18 kN*m}
    expect: {status: pass, s_r_max: 200.99 mm, w_k: 0.15492 mm}
  - origin: "separate calculation: fibres and structuralcodes 0.7.2; the corner bar of a column under both moments, with linear creep"
    given:
      {<<: *heavy, type: column, section: {shape: rectangle, b: 400 mm, h: 400 mm}, bars: [{face: perimeter, count: 8, diameter: 20 mm, axis: 50 mm}],
       N: -600 kN, My: 140 kN*m, Mz: 60 kN*m, k_2_stress: 2}
    expect: {status: fail, sigma_s_face: 314 MPa, w_k: 0.3579 mm}
  - origin: structuralcodes 0.7.2; a tie
    given:
      {<<: *heavy, type: tie, section: {shape: rectangle, b: 250 mm, h: 250 mm},
       bars: [{face: perimeter, count: 4, diameter: 20 mm, axis: 50 mm}], N: 250 kN, My: 0 kN*m}
    expect: {status: fail, k_2_crack: 1, s_r_max: 474.2 mm, w_k: 0.31834 mm}
  - origin: "separate calculation: the characteristic moment is below the cracking moment of 41.18 kN*m"
    given: {<<: *crept, My: 40 kN*m}
    expect: {status: pass, w_k: 0 mm}
  - origin: "arithmetic: a hogging moment cracks a top that has no bars"
    given: {<<: *heavy, My: -50 kN*m}
    expect: {status: fail}
  - origin: "arithmetic: an annex's limit for XD1; the heavier case gives 2 * 120 / (300 * 128.15 * 407.28) of compression"
    given:
      type: beam
      concrete: C30/37
      steel: B500B
      section: {shape: rectangle, b: 300 mm, h: 500 mm}
      bars: [{face: bottom, count: 4, diameter: 20 mm, axis: 50 mm}]
      exposure: XD1
      w_max_chloride: 0.2 mm
      forces: [{case: light, state: quasi-permanent, My: 60 kN*m}, {case: heavy, state: quasi-permanent, My: 120 kN*m}]
    expect: {status: fail, w_max: 0.2 mm, sigma_c_sustained: 15.327 MPa, says: [creep is non-linear]}
  - origin: "separate calculation: with no lasting load, 1.05 * 900 kN at 80 mm from the bottom crack the top; x = 280.44 mm"
    given:
      type: beam
      concrete: C40/50
      steel: B500B
      section: {shape: rectangle, b: 300 mm, h: 500 mm}
      bars: [{face: perimeter, count: 4, diameter: 16 mm, axis: 50 mm}]
      tendons:
        {method: post-tensioned, bonded: false, steel: Y1860S7, diameter: 13 mm, area: 100 mm2, count: 9,
         stress: 1200 MPa, eccentricity: -170 mm}
      sigma_p_neutral: 1000 MPa
      phi_creep: 0
      My: 153 kN*m
      long_term: 0
    expect: {status: pass, w_k: 0.066617 mm}
