title: {en: "Cracks at transfer, lifting and transport", ru: "Трещины при обжатии, подъёме и транспортировании"}
clause: 5.1.6, 8.2.6, 9.3.2-9.3.8, 9.3.11
topic: prestress
measure:
  - {name: cracks-at-transfer, if: crack_ratio > 1 and may_crack}
  - {name: tension-at-transfer, if: not (crack_ratio > 1 and may_crack)}
basis: text
applies: tendons
state: any
over: handling_stages
warn:
  - if: crack_ratio > 1 and not may_crack
    text:
      en: The far face cracks, and has no bars or may not crack; add bars or tendons there, debond some tendons, or release later
      ru: Противоположная грань трескается, а арматуры у неё нет или трещины не допускаются; добавьте там арматуру, выключите часть канатов у концов или повысьте передаточную прочность
steps:
  point_ratio: {formula: sigma_bt_p / sigma_crc_p, text: {en: Tension over that at cracking, ru: Отношение растяжения к напряжению образования трещин}}
  crack_ratio: {over: transfer_points, formula: "max(max(point_ratio), 0)", text: {en: Tension over its limit at the worst section, ru: Степень использования в наиболее опасном сечении}}
  N_worst:
    {over: transfer_points, formula: "at(P_point, point_ratio == max(point_ratio))", unit: kN, text: {en: Prestress at that section, ru: Усилие обжатия в этом сечении}}
  M_worst:
    over: transfer_points
    formula: at(P_point * z_point + M_point, point_ratio == max(point_ratio))
    unit: kN*m
    text: {en: Moment of the prestress and the weight, ru: Момент от обжатия и собственного веса}
  held:
    formula: bars_at_main_face
    with: &transfer
      {N_ser: -N_worst, My_ser: M_worst, Mz_ser: 0 kNm, E_b: E_bp, R_b_ser: R_b_ser_p, R_bt_ser: R_bt_p, is_cracked: true, has_initial_cracks: false,
       phi_3_crc: 1, bonded_tendons: pretensioned, placed: false, counted_width: width}
    text: {en: Whether the far face has bonded steel, ru: Есть ли у противоположной грани арматура со сцеплением}
  may_crack: {formula: crack_control != "uncracked" and held, text: {en: Whether it may crack, ru: Допустимы ли у неё трещины}}
  a_crc: {formula: a_crc_brief, with: *transfer, unit: mm, clause: (8.128), text: {en: Width of the cracks, ru: Ширина раскрытия трещин}}
  sigma_s: {formula: eps_s_II * 200000 MPa, with: *transfer, unit: MPa, clause: (9.38), text: {en: Stress in the steel at a crack, ru: Напряжение в арматуре в трещине}}
  a_crc_ult: {formula: a_crc_ult_code + 0.1 mm, unit: mm, clause: 8.2.6, text: {en: Limit on short-term opening, ru: Предельная ширина непродолжительного раскрытия}}
  R_s_ser:
    {over: bars, formula: min(bar_f_k) if given(bars) else R_sp_n - sigma_sp_first, unit: MPa, clause: 8.2.16,
     text: {en: Stress that it may reach, ru: Допустимое напряжение в ней}}
  bar_f_k: {formula: R_s_n, with: {steel: bar_steel}, unit: MPa, text: {en: Normative strength of the bar, ru: Нормативное сопротивление стержня}}
doubts: assumed_losses
check: a_crc <= a_crc_ult and sigma_s <= R_s_ser if crack_ratio > 1 and may_crack else crack_ratio <= 1
sheet: [M_point_red, sigma_bp_top, sigma_crc_p, point_ratio, a_crc]
examples:
  - origin: "separate calculation: with fibres, at the end of the transmission length, in transport"
    given: &beam
      <<: &bare
        {type: beam, concrete: B40, steel: A500, humidity: 60 %, length: 10 m, support: simple, section: {shape: rectangle, b: 300 mm, h: 600 mm}}
      bars: [{face: top, count: 2, diameter: 12 mm, axis: 40 mm}]
      tendons: &strands
        {method: pretensioned, steel: K1400, diameter: 15 mm, area: 141.6 mm2, stress: 1100 MPa, length: 20 m, transfer_strength: 75 %,
         rows: [{face: bottom, axis: 60 mm, count: 6}]}
    expect: {status: pass, item: in transport, crack_ratio: 2.4045, a_crc: 0.1898 mm ± 0.002, sigma_s: 214.3 MPa ± 1, says: []}
  - origin: "separate calculation: ten strands released on B20"
    given: {<<: *beam, tendons: {<<: *strands, transfer_strength: 50 %, rows: [{face: bottom, axis: 60 mm, count: 10}]}}
    expect: {status: fail, a_crc: 0.3139 mm ± 0.003}
  - origin: "separate calculation: with no top bars, three strands crack the top"
    given: {<<: *bare, tendons: {<<: *strands, rows: [{face: bottom, axis: 60 mm, count: 3}]}}
    expect: {status: fail, utilisation: 1.2929, says: [has no bars]}
  - origin: "separate calculation: debonding moves the worst section to 2.5 m + l_p"
    given: {<<: *bare, tendons: {<<: *strands, rows: [{face: bottom, axis: 60 mm, count: 6, debonded: 3, debonded_length: 2.5 m}]}}
    expect: {status: fail, utilisation: 1.7124}
  - origin: "SP 63, 9.3.2: a member that may not crack"
    given: {<<: *beam, crack_control: uncracked}
    expect: {status: fail, utilisation: 2.4045}
  - origin: "arithmetic: a tie with tendons all round is only compressed"
    given: {<<: *bare, type: tie, tendons: {<<: *strands, rows: [{face: bottom, axis: 60 mm, count: 3}, {face: top, axis: 60 mm, count: 3}]}}
    expect: {status: pass, utilisation: 0}
  - origin: "arithmetic: with no bars, strands at the top may gain what the prestress leaves of 1400 MPa"
    given: {<<: *bare, tendons: {<<: *strands, rows: [{face: bottom, axis: 60 mm, count: 8}, {face: top, axis: 60 mm, count: 1}]}}
    expect: {R_s_ser: 510.89 MPa}
