title: {en: Crack width in a footing, ru: Раскрытие трещин в фундаменте}
clause: 7.3.1(5), 7.3.4
topic: crack-width
measure:
  - {name: crack-width, if: gives_sustained and crack_control != "uncracked" and (footing_has_bars or not footing_top),
     demand: w_k, capacity: w_max, unit: mm, factors: {limit: 1 / w_max, crack-spacing: s_r}}
  - {name: short-term-crack-width, if: given(crack_limit_short) and crack_control != "uncracked" and (footing_has_bars or not footing_top),
     demand: w_k_short, capacity: crack_limit_short, unit: mm}
basis: text
types: [footing]
applies: gives_sustained or given(crack_limit_short) or crack_control == "uncracked" or footing_top and not footing_has_bars
state: [characteristic, frequent, quasi-permanent]
over: [footing_spans, footing_tiers, footing_faces]
valid:
  - if: crack_control != "watertight" or given(crack_limit)
    otherwise:
      en: the limit for a watertight member is in EN 1992-3; give it as crack_limit
      ru: предел для водонепроницаемых конструкций задан в EN 1992-3; укажите его как crack_limit
steps:
  sigma_s: {formula: footing_M_sustained / (footing_A_s * footing_lever_long), unit: MPa, text: {en: Stress in the bars, ru: Напряжение в арматуре}}
  h_ef:
    {formula: "min(2.5 * footing_axis, (footing_working_depth - footing_x_short) / 3, footing_slab)", unit: mm, clause: 7.3.2(3),
     text: {en: Depth of the effective tension area, ru: Высота эффективной растянутой зоны}}
  rho_eff:
    {over: bars, where: mesh_outermost or mesh_works and bars_axis <= h_ef, formula: sum(mesh_area) / (footing_width * h_ef), clause: (7.10),
     text: {en: Effective ratio of steel, ru: Эффективный коэффициент армирования}}
  is_plain: {formula: 'surface in ("plain", "wire", "strand")', with: {steel: footing_steel}, text: {en: Whether the bars are plain, ru: Гладкие ли стержни}}
  s_r:
    unit: mm
    text: {en: Greatest crack spacing, ru: Наибольший шаг трещин}
    cases:
      - if: footing_pitch <= 5 * (footing_cover + footing_bar / 2)
        then: k_3_crack * footing_cover + (1.6 if is_plain else 0.8) * 0.5 * k_4_crack * footing_bar / rho_eff
        clause: (7.11)
      - {else: 1.3 * (footing_working_depth - footing_x_short), clause: (7.14)}
  eps_mean:
    formula: max(sigma_s - k_t_crack * f_ct_eff / rho_eff * (1 + footing_E_s / E_cm * rho_eff), 0.6 * sigma_s) / footing_E_s
    clause: (7.9)
    text: {en: Mean strain of the steel less that of the concrete, ru: Разность средних деформаций арматуры и бетона}
  w_k: {formula: s_r * eps_mean if footing_cracked else 0 mm, unit: mm, clause: (7.8), text: {en: Crack width, ru: Ширина раскрытия трещин}}
  sigma_s_brief:
    {formula: footing_M / (footing_A_s * footing_lever_long), unit: MPa, text: {en: Stress under the whole case, ru: Напряжение от полной нагрузки}}
  eps_brief:
    formula: eps_mean
    with: {sigma_s: sigma_s_brief, k_t_crack: 0.6}
    clause: (7.9)
    text: {en: Difference of strains under the whole case, ru: Разность деформаций от полной нагрузки}
  w_k_short:
    {formula: "max(s_r * eps_brief, w_k) if footing_cracked else 0 mm", unit: mm, clause: (7.8),
     text: {en: Short-term crack width, ru: Ширина непродолжительного раскрытия}}
  w_max: {formula: "min(w_max_exposure, crack_limit) if given(crack_limit) else w_max_exposure", unit: mm, text: {en: Limit of the width, ru: Предельная ширина}}
check: >-
  max(footing_M, footing_M_sustained) <= footing_M_cr if crack_control == "uncracked" or footing_top and not footing_has_bars
  else (w_k <= w_max if gives_sustained else true) and (w_k_short <= crack_limit_short if given(crack_limit_short) else true)

examples:
  - origin: 'separate calculation, with the ground as a grid of springs'
    given: &pad
      type: footing
      concrete: C30/37
      steel: B500B
      exposure: XC2
      cast_against: blinding
      side_cover: 50 mm
      overburden: 20 kPa
      thickness: 0.65 m
      plan: {b: 3 m, h: 3 m}
      column: {b: 0.45 m, h: 0.45 m}
      bars:
        - {face: bottom, along: y, diameter: 20 mm, spacing: 200 mm, axis: 80 mm}
        - {face: bottom, along: z, diameter: 20 mm, spacing: 200 mm, axis: 60 mm}
      forces:
        - {state: ultimate, long_term: 0.8, N: -3300 kN, Mz: 60 kN*m, My: 150 kN*m}
        - {state: characteristic, long_term: 0.8, N: -2310 kN, Mz: 42 kN*m, My: 105 kN*m}
    expect: {status: fail, utilisation: 1.328}
  - origin: 'separate calculation, with the ground as a grid of springs'
    given:
      <<: *pad
      thickness: 0.45 m
      bars:
        - {face: bottom, along: y, diameter: 20 mm, spacing: 150 mm, axis: 80 mm}
        - {face: bottom, along: z, diameter: 20 mm, spacing: 150 mm, axis: 60 mm}
      forces:
        - {state: ultimate, long_term: 0.8, N: -2700 kN, Mz: 60 kN*m, My: 150 kN*m}
        - {state: characteristic, long_term: 0.8, N: -1890 kN, Mz: 42 kN*m, My: 105 kN*m}
    expect: {status: pass, utilisation: 0.9426}
  - origin: 'separate calculation, with the ground as a grid of springs'
    given:
      <<: *pad
      bars:
        - {face: bottom, along: y, diameter: 20 mm, spacing: 450 mm, axis: 80 mm}
        - {face: bottom, along: z, diameter: 20 mm, spacing: 450 mm, axis: 60 mm}
      forces:
        - {state: ultimate, long_term: 0.8, N: -2400 kN, Mz: 0 kN*m, My: 0 kN*m}
        - {state: characteristic, long_term: 0.8, N: -2280 kN, Mz: 0 kN*m, My: 0 kN*m}
    expect: {status: fail, utilisation: 3.332}
  - origin: 'separate calculation, with the ground as a grid of springs'
    given:
      <<: *pad
      forces:
        - {state: ultimate, long_term: 0.8, N: -600 kN, Mz: 0 kN*m, My: 0 kN*m}
        - {state: characteristic, long_term: 0.8, N: -420 kN, Mz: 0 kN*m, My: 0 kN*m}
    expect: {status: pass, utilisation: 0.0}
  - origin: 'EN 1992-1-1, Table 7.1N'
    given:
      <<: *pad
      exposure: XC1
      forces:
        - {state: ultimate, long_term: 0.8, N: -600 kN, Mz: 0 kN*m, My: 0 kN*m}
        - {state: characteristic, long_term: 0.8, N: -420 kN, Mz: 0 kN*m, My: 0 kN*m}
      crack_limit: 0.35 mm
    expect: {w_max: 0.35 mm, w_max_exposure: 0.4 mm}
  - origin: 'EN 1992-1-1, Table 7.1N; arithmetic: 3.4 * 50 + 0.34 * 20 / 0.010472'
    given:
      <<: *pad
      steel: A240
      exposure: XD1
      forces:
        - {state: ultimate, long_term: 0.8, N: -600 kN, Mz: 0 kN*m, My: 0 kN*m}
        - {state: characteristic, long_term: 0.8, N: -420 kN, Mz: 0 kN*m, My: 0 kN*m}
    expect: {w_max: 0.3 mm, is_plain: true, s_r: 819.4 mm}
  - origin: 'arithmetic: 210 kPa on 1.275 m, against f_ctm on 650 mm'
    given:
      <<: *pad
      overburden: 0 kPa
      forces:
        - {state: ultimate, long_term: 0.8, N: -2700 kN, Mz: 0 kN*m, My: 0 kN*m}
        - {state: characteristic, long_term: 0.8, N: -1890 kN, Mz: 0 kN*m, My: 0 kN*m}
      crack_control: uncracked
    expect: {status: pass, utilisation: 0.8369}
  - origin: 'arithmetic: the least strain governs, so 400 * 0.6 * 250 / 200000 over 0.2 mm'
    given: {<<: *pad, crack_limit_short: 0.2 mm, footing_cracked: true, gives_sustained: false, s_r: 400 mm, rho_eff: 0.01, sigma_s_brief: 250 MPa, sigma_s: 100 MPa}
    expect: {status: fail, utilisation: 1.5}
  - origin: 'EN 1992-1-1, 7.1(2): a face that does not crack has no width'
    given: {<<: *pad, crack_limit_short: 0.2 mm, footing_cracked: false}
    expect: {status: pass, w_k_short: 0 mm}
