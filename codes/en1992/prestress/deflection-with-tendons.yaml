title: {en: Deflection with camber and creep, ru: Прогиб с учётом выгиба и ползучести}
clause: 7.4.1(4), 7.4.3
topic: deflection
measure: {name: sustained-deflection, demand: f, capacity: f_max, unit: mm, factors: {limit: 1 / f_max}}
basis: text
applies: deflects_here
state: [characteristic, frequent, quasi-permanent]
valid:
  - if: abs(Mz) <= negligible_moment or abs(Mz) * I_y <= 0.1 * abs(My) * I_z or f > f_max
    otherwise:
      en: the sideways deflection of a member with tendons is not worked out
      ru: боковой прогиб элемента с напрягаемой арматурой не рассчитывается
steps:
  P: {formula: r_inf * P_mt, unit: kN, clause: 5.10.9(1), text: {en: Lower prestress after all losses, ru: Нижнее значение обжатия после всех потерь}}
  sigma_ct: {formula: sigma_ct_drooping, with: &lasting {N_ser: N_ser_l, My_ser: My_ser_l, Mz_ser: 0 kNm}, unit: MPa, text: {en: Sustained tension, ru: Длительное растяжение}}
  zeta:
    formula: >-
      max(1 - 0.5 * (f_ct_eff / sigma_ct)^2, 0.5)
      if sigma_ct > 0 and max(sigma_ct, sigma_ct_worst) > f_ct_eff else 0
    clause: (7.19)
    text: {en: "Share of the cracked state, with beta = 0.5", ru: "Доля состояния с трещинами при β = 0,5"}
  E_eff: {formula: E_sustained, with: {<<: *lasting, phi_creep: phi_early}, unit: MPa, clause: (7.20), text: {en: Effective modulus, ru: Эффективный модуль упругости}}
  kappa_M:
    formula: kappa_y_I
    with: {bonded_tendons: false, E_whole: E_eff, N_ser: N_ser_l - N_tendons, My_ser: My_lasting, Mz_ser: 0 kNm}
    unit: 1/m
    text: {en: "Curvature from the loads, uncracked", ru: Кривизна от нагрузки без трещин}
  kappa_P:
    formula: kappa_y_I
    with: {bonded_tendons: false, E_whole: E_eff, N_ser: -P, My_ser: P * z_equivalent + (r_inf - 1) * M_secondary_here, Mz_ser: 0 kNm}
    unit: 1/m
    text: {en: Curvature from the prestress, ru: Кривизна от обжатия}
  kappa_cracks:
    formula: zeta * max(droop * (kappa_y_II - kappa_y_I), 0) if zeta > 0 else 0
    with: {<<: *lasting, E_whole: E_eff, E_cracked: E_eff, zeta: zeta}
    unit: 1/m
    clause: (7.18)
    text: {en: Curvature that the cracks add, ru: Добавочная кривизна от трещин}
  kappa_sh:
    formula: max(kappa_shrinkage, 0) if given(bars) else 0
    with: {<<: *lasting, sense: droop, zeta_cracked: zeta}
    unit: 1/m
    clause: (7.21)
    text: {en: Curvature from shrinkage, ru: Кривизна от усадки}
  f_load: {formula: deflection_factor * deflection_span^2 * (droop * kappa_M + kappa_cracks), unit: mm, text: {en: Deflection from the loads, ru: Прогиб от нагрузки}}
  f_P:
    {formula: "-deflection_span^2 * max(S_prestress * droop * kappa_P, S_lifting * droop * kappa_P)", unit: mm,
     text: {en: Camber from the prestress, ru: Выгиб от обжатия}}
  f_shrinkage: {formula: S_prestress * deflection_span^2 * kappa_sh, unit: mm, text: {en: Deflection from shrinkage, ru: Прогиб от усадки}}
  kappa_x:
    formula: kappa_M + kappa_P + droop * kappa_cracks + kappa_sh_x
    unit: 1/m
    clause: 7.4.3(7)
    text: {en: Mean curvature at each station, ru: Средняя кривизна в каждом сечении}
  kappa_sh_x:
    formula: droop * kappa_shrinkage if given(bars) else 0
    with: {<<: *lasting, sense: droop, zeta_cracked: zeta}
    unit: 1/m
    clause: (7.21)
    text: {en: Curvature from shrinkage, ru: Кривизна от усадки}
  f_x:
    formula: f_station
    with: &line
      kappa_station: kappa_x
      flexibility_station: 1 / (E_eff * I_y) + kappa_cracks / max(abs(My_ser_l), negligible_moment)
    unit: mm
    text: {en: Deflection at the station, ru: Прогиб в сечении}
  f_span: {formula: f_line_down, with: *line, unit: mm, text: {en: Greatest deflection of the span, ru: Наибольший прогиб пролёта}}
  f: {formula: "max(f_span if deflection_integrated else f_load - f_P + f_shrinkage, 0)", unit: mm, text: {en: Sag below the supports, ru: Прогиб от линии опор}}
  f_max:
    formula: min(deflection_span / span_over_sag, deflection_limit) if given(deflection_limit) else deflection_span / span_over_sag
    unit: mm
    clause: 7.4.1(4)
    text: {en: Limit of the deflection, ru: Предельный прогиб}
check: f <= f_max
sheet: [f_load, f_P, f_shrinkage, f, f_max]
plots:
  - {along: deflection, if: deflection_integrated, value: f_x, curvature: kappa_x, checked: f, limit: f_max}
examples:
  - origin: "Mosley, Bungey and Hulse, Reinforced Concrete Design to Eurocode 2, 7th edition, example 11.8, as another program's tests quote it"
    printed: {f_load: 63.0 mm, f_P: 41.8 mm, f: 21.2 mm}
    given: &book
      type: beam
      concrete: C40/50
      section: {shape: rectangle, b: 200 mm, h: 350 mm}
      length: 10 m
      support: simple
      tendons: &cable
        {method: post-tensioned, bonded: true, steel: Y1860S7, area: 100 mm2, count: 4, stress: 1400 MPa, eccentricity: -75 mm,
         spans: [{length: 10 m, sag: 75 mm}], transfer_strength: 100 %, creep: 2}
      E_cm: 35000 MPa
      P_m0_x: 560 kN
      P_final_x: 448 kN
      r_sup_post: 1
      r_inf_post: 1
      state: quasi-permanent
      My: 50.625 kN*m
      phi_creep: 2
    expect: {status: pass, f_load: 63.255 mm, f_P: 41.983 mm ± 0.06, f: 21.272 mm ± 0.06}
  - origin: "arithmetic: a straight tendon lifts 6/5 as much, 63.255 - 50.379, against 10 mm"
    given:
      <<: *book
      deflection_limit: 10 mm
      tendons: {method: post-tensioned, bonded: true, steel: Y1860S7, area: 100 mm2, count: 4, stress: 1400 MPa, eccentricity: -75 mm}
    expect: {status: fail, f: 12.876 mm}
  - origin: "separate calculation: a cracked beam with unbonded tendons and three bars, without shrinkage; 42.673 mm, and 0.243 mm as the bars' shift of the centroid is even along the span"
    given:
      type: beam
      concrete: C40/50
      steel: B500B
      section: {shape: rectangle, b: 300 mm, h: 600 mm}
      length: 10 m
      support: simple
      bars: [{face: bottom, count: 3, diameter: 20 mm, axis: 50 mm}]
      tendons: {method: post-tensioned, steel: Y1860S7, area: 100 mm2, count: 4, stress: 1400 MPa, eccentricity: -200 mm, spans: [{length: 10 m, sag: 200 mm}]}
      P_final_x: 400 kN
      r_sup_pre: 1
      r_inf_pre: 1
      phi_sustained: 2
      eps_cs: 0
      forces: [{case: all, state: characteristic, My: 300 kN*m}, {case: lasting, state: quasi-permanent, My: 260 kN*m}]
    expect: {status: fail, zeta: 0.88109, f: 42.916 mm}
  - {origin: a side moment has no method, given: {<<: *book, Mz: 20 kN*m}, expect: {status: not-checked, reason: sideways}}
  - origin: "arithmetic: along a beam with spans, 30 mm against 10000 / 250"
    given: &station
      {type: beam, state: characteristic, My: 100 kN*m, deflects_here: true, deflection_integrated: true, deflection_span: 10 m, f_line_down: 30 mm,
       section: {shape: rectangle, b: 300 mm, h: 600 mm}}
    expect: {status: pass, utilisation: 0.75, kappa_sh_x: 0 1/m}
  - origin: "arithmetic: where the sustained moment hogs, so does the shrinkage that the top bars restrain"
    given: {<<: *station, steel: B500B, bars: [{face: top, count: 2, diameter: 12 mm, axis: 40 mm}], My_ser_l: -50 kN*m, kappa_shrinkage: 0.0002 1/m}
    expect: {kappa_sh_x: -0.0002 1/m}
