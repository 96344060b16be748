title: {en: Short-term crack width, ru: Непродолжительное раскрытие трещин}
clause: 8.2.6, 8.2.7, 8.2.15-8.2.18
topic: crack-width
basis: text
applies: in_service
state: [characteristic, frequent]
covers: [N, My, Mz]
steps:
  a_crc: {formula: a_crc_1 + a_crc_2 - a_crc_3, unit: mm, clause: (8.120), text: {en: Short-term width, ru: Ширина непродолжительного раскрытия}}
  a_crc_ult: {formula: a_short_ult, unit: mm, clause: 8.2.6, text: {en: Limit of the short-term width, ru: Предельная ширина непродолжительного раскрытия}}
check: M_cracking <= M_crc and N_ser <= N_crc if cracks_unheld else a_crc <= a_crc_ult
sheet: [W_red_crc, W_pl_crc, M_crc_face, psi_s, l_s, a_crc_face, a_crc]
examples:
  - origin: Manual to SP 63.13330.2018, example 47, as another program's tests quote it, recomputed with (8.122)
    given: &slab
      type: slab
      concrete: B15
      steel: A400
      section: {shape: rectangle, b: 1150 mm, h: 300 mm}
      bars: [{face: bottom, area: 923 mm2, diameter: 14 mm, axis: 42 mm}]
      My: 60 kN*m
      long_term: {My: 50 kN*m}
    expect: {status: pass, a_crc: 0.241 mm ± 0.003, a_crc_ult: 0.4 mm}
  - origin: "separate calculation: with fibres"
    given: &beam
      type: beam
      concrete: B25
      steel: A500
      section: {shape: rectangle, b: 300 mm, h: 500 mm}
      bars: [{face: bottom, count: 4, diameter: 20 mm, axis: 50 mm}]
      My: 250 kN*m
      long_term: 0.4
    expect: {status: fail, a_crc: 0.52936 mm}
  - origin: "separate calculation: with fibres; 8.2.6 b"
    given: {<<: *beam, My: 150 kN*m, long_term: 0.8, crack_control: watertight}
    expect: {status: fail, a_crc: 0.34027 mm, a_crc_ult: 0.3 mm}
  - origin: "separate calculation: with fibres; the user's limit is the smaller"
    given: {<<: *beam, My: 150 kN*m, long_term: 0.8, crack_limit_short: 0.25 mm}
    expect: {status: fail, a_crc: 0.34027 mm, a_crc_ult: 0.25 mm}
  - origin: "SP 63, 8.2.4: a hogging moment cracks a top that has no bars"
    given: {<<: *beam, My: -40 kN*m}
    expect: {status: fail}
  - origin: "arithmetic: a tie with no bars must not crack, 120 / (62.5 * 1.55)"
    given: {type: tie, concrete: B25, section: {shape: rectangle, b: 250 mm, h: 250 mm}, N: 120 kN}
    expect: {status: fail, utilisation: 1.2387}
