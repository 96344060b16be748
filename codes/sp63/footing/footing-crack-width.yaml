title: {en: Crack width in a footing, ru: Раскрытие трещин в фундаменте}
clause: 8.2.6, 8.2.7, 8.2.15-8.2.18
topic: crack-width
measure:
  - {name: crack-width, if: &may_crack crack_control != "uncracked" and (footing_has_bars or not footing_top),
     demand: a_long, capacity: a_long_ult, unit: mm, factors: {limit: 1 / a_long_ult, crack-spacing: l_crc}}
  - {name: short-term-crack-width, if: *may_crack, demand: a_short, capacity: a_short_ult, unit: mm}
basis: text
types: [footing]
state: [characteristic, frequent, quasi-permanent]
over: [footing_spans, footing_tiers, footing_faces]
warn:
  - if: given(exposure) and exposure in ("XD1", "XD2", "XD3", "XS1", "XS2", "XS3") and not given(crack_limit)
    text:
      en: In {exposure}, SP 28.13330 may ask for narrower cracks; give its limit as crack_limit
      ru: В среде {exposure} СП 28.13330 может требовать меньшего раскрытия; задайте его предел как crack_limit
steps:
  M_most: {formula: "max(footing_M, footing_M_sustained)", unit: kN*m, text: {en: Greatest moment in service, ru: Наибольший момент от нормативных нагрузок}}
  z_s: {formula: footing_lever, with: {footing_ratio: footing_E_s * eps_b1_red / R_b_ser}, unit: mm, clause: 8.2.16, text: {en: Lever arm, ru: Плечо внутренней пары}}
  y_t:
    {formula: "min(max(footing_y_t, 2 * footing_axis), footing_depth / 2)", unit: mm, clause: 8.2.17,
     text: {en: Depth of the stretched concrete, ru: Высота растянутого бетона}}
  l_crc:
    formula: max(min(0.5 * footing_width * y_t / footing_A_s * footing_bar, 40 * footing_bar, 400 mm), 10 * footing_bar, 100 mm)
    unit: mm
    clause: (8.136)
    text: {en: Base spacing of the cracks, ru: Базовое расстояние между трещинами}
  phi_2: {formula: 0.8 if surface == "plain" else 0.5, with: {steel: footing_steel}, clause: 8.2.15, text: {en: Factor for the surface of the bars, ru: Коэффициент профиля арматуры}}
  a_brief:
    formula: phi_2 * max(footing_M - 0.8 * footing_M_crc, 0.2 * footing_M) / (footing_A_s * z_s * footing_E_s) * l_crc
    unit: mm
    clause: (8.128), (8.138)
    text: {en: "All loads, acting briefly", ru: Раскрытие от непродолжительного действия всех нагрузок}
  a_lasting: {formula: a_brief, with: {footing_M: footing_M_sustained}, unit: mm, text: {en: "Sustained loads, acting briefly", ru: Раскрытие от непродолжительного действия длительных нагрузок}}
  a_long: {formula: 1.4 * a_lasting if M_most > footing_M_crc else 0 mm, unit: mm, clause: (8.119), text: {en: Long-term width, ru: Ширина продолжительного раскрытия}}
  a_short: {formula: a_long + a_brief - a_lasting if M_most > footing_M_crc else 0 mm, unit: mm, clause: (8.120), text: {en: Short-term width, ru: Ширина непродолжительного раскрытия}}
check: >-
  M_most <= footing_M_crc if crack_control == "uncracked" or footing_top and not footing_has_bars
  else a_long <= a_long_ult and a_short <= a_short_ult

examples:
  - origin: 'separate calculation, with the ground as a grid of springs'
    given: &pad
      type: footing
      concrete: B25
      steel: A500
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
        - {state: ultimate, long_term: 0.8, N: -2700 kN, Mz: 60 kN*m, My: 150 kN*m}
        - {state: characteristic, long_term: 0.8, N: -1890 kN, Mz: 42 kN*m, My: 105 kN*m}
    expect: {status: pass, utilisation: 0.227}
  - origin: 'separate calculation, with the ground as a grid of springs'
    given:
      <<: *pad
      thickness: 0.45 m
      bars:
        - {face: bottom, along: y, diameter: 16 mm, spacing: 200 mm, axis: 80 mm}
        - {face: bottom, along: z, diameter: 16 mm, spacing: 200 mm, axis: 60 mm}
    expect: {status: fail, utilisation: 1.179}
  - origin: 'separate calculation, with the ground as a grid of springs'
    given:
      <<: *pad
      thickness: 0.8 m
      plan: {b: 2.4 m, h: 3 m}
      column: {b: 0.4 m, h: 0.6 m}
      steps: [{b: 1.2 m, h: 1.5 m, height: 0.4 m}]
      bars:
        - {face: bottom, along: y, diameter: 14 mm, spacing: 150 mm, axis: 70 mm}
        - {face: bottom, along: z, diameter: 16 mm, spacing: 150 mm, axis: 55 mm}
      forces:
        - {state: ultimate, long_term: 0.8, N: -2000 kN, Mz: 100 kN*m, My: 300 kN*m}
        - {state: characteristic, long_term: 0.8, N: -1400 kN, Mz: 70 kN*m, My: 210 kN*m}
    expect: {status: pass, utilisation: 0.1942}
  - origin: 'separate calculation, with the ground as a grid of springs'
    given:
      <<: *pad
      forces:
        - {state: ultimate, long_term: 0.8, N: -600 kN, Mz: 0 kN*m, My: 0 kN*m}
        - {state: characteristic, long_term: 0.8, N: -420 kN, Mz: 0 kN*m, My: 0 kN*m}
    expect: {status: pass, utilisation: 0.0}
  - origin: 'SP 63, 8.2.15'
    given:
      <<: *pad
      steel: A240
      forces:
        - {state: ultimate, long_term: 0.8, N: -600 kN, Mz: 0 kN*m, My: 0 kN*m}
        - {state: characteristic, long_term: 0.8, N: -420 kN, Mz: 0 kN*m, My: 0 kN*m}
      crack_limit: 0.15 mm
    expect: {a_long_ult: 0.15 mm, phi_2: 0.8}
  - origin: 'separate calculation: 560 kN*m is above a cracking moment of 460 kN*m'
    given:
      <<: *pad
      crack_control: uncracked
    expect: {status: fail}
  - {origin: 'the limit of the project is below 0.4 mm', given: {<<: *pad, crack_limit_short: 0.05 mm}, expect: {status: fail, a_short_ult: 0.05 mm}}
