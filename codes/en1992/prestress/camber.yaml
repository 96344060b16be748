title: {en: Camber, ru: Выгиб}
text:
  en: The code limits the camber of formwork to span / 250. Holding the camber from prestress to it too is our own reading.
  ru: Нормы ограничивают строительный подъём опалубки 1/250 пролёта. Тот же предел для выгиба от обжатия принят нами.
clause: 7.4.1(1), (4)
topic: deflection
measure: {name: camber, factors: {limit: 1 / f_max}}
basis: text
applies: deflects_here
state: [characteristic, frequent, quasi-permanent]
steps:
  # The concrete creeps under the mean of the first and the last force.
  f_P:
    formula: -droop * S_prestress * deflection_span^2 * r_sup * z_equivalent * (P_mt + phi_early * (P_m0 + P_mt) / 2) / (E_cm * I_y)
    unit: mm
    text: {en: Camber from the upper prestress with creep, ru: Выгиб от верхнего значения обжатия с учётом ползучести}
  f_load:
    formula: droop * deflection_factor * deflection_span^2 * My_lasting * (1 + phi_early) / (E_cm * I_y)
    unit: mm
    text: {en: Deflection from the sustained loads, ru: Прогиб от длительных нагрузок}
  kappa_first:
    formula: (r_sup * (P_m0 * z_equivalent + M_secondary_first) + M_weight_station) / (E_cm_transfer * I_y)
    unit: 1/m
    text: {en: Curvature at each station at transfer, ru: Кривизна в каждом сечении при обжатии}
  kappa_last:
    formula: >-
      (r_sup * (z_equivalent * (P_mt + phi_early * (P_m0 + P_mt) / 2) + M_secondary + phi_early * (M_secondary_first + M_secondary) / 2)
      + (My_lasting - k_secondary_service * M_secondary) * (1 + phi_early)) / (E_cm * I_y)
    unit: 1/m
    text: {en: Curvature under the sustained loads with creep, ru: Кривизна от длительных нагрузок с учётом ползучести}
  f_first: {formula: -f_line_up, with: {kappa_station: kappa_first, flexibility_station: 0}, unit: mm, text: {en: Camber of the span at transfer, ru: Выгиб пролёта при обжатии}}
  f_last: {formula: -f_line_up, with: {kappa_station: kappa_last, flexibility_station: 0}, unit: mm, text: {en: Lasting camber of the span, ru: Длительный выгиб пролёта}}
  f_camber: {formula: "max(f_first, f_last, 0) + f_opened if deflection_integrated else max(f_camber_transfer, f_P - f_load + f_opened, 0)", unit: mm, text: {en: Greatest camber, ru: Наибольший выгиб}}
  f_max:
    formula: min(deflection_span / 250, camber_limit) if given(camber_limit) else deflection_span / 250
    unit: mm
    text: {en: Limit of the camber, ru: Предельный выгиб}
doubts: assumed_losses
check: f_camber <= f_max
sheet: [f_camber_transfer, f_P, f_load, f_first, f_last, f_camber, f_max]
examples:
  - origin: "Mosley, Bungey and Hulse, Reinforced Concrete Design to Eurocode 2, 7th edition, example 11.8, as another program's tests quote it"
    printed: {f_camber_transfer: 8.4 mm}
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
    expect: {status: pass, f_camber_transfer: 8.3819 mm ± 0.025, f_camber: 8.3819 mm ± 0.025}
  - origin: "arithmetic: under its own weight alone, 17.493 * (448 + 2 * 504) / 560 - 3 * 9.111, against 15 mm"
    given: &light {<<: *book, My: 21.875 kN*m, camber_limit: 15 mm}
    expect: {status: fail, f_camber: 18.149 mm ± 0.07}
  - origin: "arithmetic: with the member's own creep coefficient of 1, 17.493 * (448 + 504) / 560"
    given:
      <<: *light
      phi_creep: 1
      tendons: {method: post-tensioned, bonded: true, steel: Y1860S7, area: 100 mm2, count: 4, stress: 1400 MPa, eccentricity: -75 mm, spans: [{length: 10 m, sag: 75 mm}]}
    expect: {f_P: 29.738 mm ± 0.05}
  - origin: "arithmetic: along a beam with spans, 30 mm against 10000 / 250"
    given:
      {type: beam, state: characteristic, My: 100 kN*m, deflects_here: true, deflection_integrated: true, deflection_span: 10 m, f_line_up: -30 mm, f_opened: 0 mm}
    expect: {status: pass, utilisation: 0.75}
