title: {en: Bearing of the column on a footing, ru: Смятие фундамента под колонной}
clause: 8.1.43, 8.1.44
topic: bearing
basis: text
types: [footing]
over: [situations, footing_tiers]
assume:
  - if: footing_block_force > N_ult
    safe_side: true
    text:
      en: In bearing the starter bars are not counted; if they are to carry the excess, check the joint yourself
      ru: При смятии выпуски арматуры не учтены; если избыток силы передаётся через них, проверьте стык отдельно
  - if: peak_ratio > 1.01 and 0.75 / psi * N_ult < footing_block_force <= N_ult
    text:
      en: By our rule a small moment lowers psi only to {psi}; with the 0.75 that 8.1.44 gives for an uneven pressure, bearing would fail
      ru: По нашему правилу малый момент снижает psi лишь до {psi}; при значении 0,75 из п. 8.1.44 для неравномерного давления прочность на смятие не обеспечена
steps:
  A_loc: {formula: footing_block_b * footing_block_h, unit: mm2, text: {en: Area of the rectangle round the column or step, ru: Площадь прямоугольника вокруг колонны или ступени}}
  A_max:
    formula: min(footing_block_b + 2 * footing_block_h, footing_seat_b) * min(footing_block_h + 2 * footing_block_b, footing_seat_h)
    unit: mm2
    clause: figure 8.9
    text: {en: Greatest design area, ru: Максимальная расчётная площадь}
  phi_b: {formula: "clamp(0.8 * sqrt(A_max / A_loc), 1, 2.5)", clause: (8.82), text: {en: Gain from the concrete around, ru: Коэффициент повышения прочности}}
  peak_ratio:
    formula: 1 + (8 if footing_round else 6) * (abs(My) / footing_block_h + abs(Mz) / footing_block_b) / max(footing_block_force, 1 N)
    text: {en: Greatest pressure over the mean one, ru: Отношение наибольшего давления к среднему}
  # The clause has 1 for a uniform pressure and 0.75 for any other. Between them, that the peak is held to R_b,loc is our rule.
  psi: {formula: "max(1 / peak_ratio, 0.75)", clause: 8.1.44, text: {en: Factor for the spread of the pressure, ru: Коэффициент неравномерности давления}}
  N_ult:
    {formula: psi * phi_b * R_b * (footing_column_area if footing_round else A_loc), unit: kN, clause: "(8.80), (8.81)",
     text: {en: Limit of the axial force, ru: Предельная продольная сила}}
check: max(footing_block_force, 0) <= N_ult

examples:
  - origin: 'arithmetic: the moments leave 0.75 of 2.4 * 14.5 MPa on 450 by 450 mm'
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
    expect: {status: pass, utilisation: 0.5109}
  - origin: 'arithmetic: a small moment raises the peak by 6 * 20.25 / (2700 * 0.45), and 2700 / 7047 with it'
    given: {<<: *pad, forces: [{N: -2700 kN, Mz: -20.25 kN*m, long_term: 0}]}
    expect: {status: pass, peak_ratio: 1.1, utilisation: 0.42146}
  - origin: 'separate calculation, with the ground as a grid of springs'
    given:
      <<: *pad
      column: {b: 0.2 m, h: 0.2 m}
      forces:
        - {state: ultimate, long_term: 0.8, N: -3000 kN, Mz: 0 kN*m, My: 0 kN*m}
        - {state: characteristic, long_term: 0.8, N: -2100 kN, Mz: 0 kN*m, My: 0 kN*m}
    expect: {status: fail, utilisation: 2.155}
  - origin: 'arithmetic: 2.4 * 14.5 MPa on a circle of 500 mm'
    given:
      <<: *pad
      column: {diameter: 500 mm}
      forces: [{N: -2700 kN, long_term: 0}]
    expect: {status: pass, utilisation: 0.3951}
  - origin: 'arithmetic: on the circle the peak rises by 8 * 27 / (2700 * 0.5)'
    given: {<<: *pad, column: {diameter: 500 mm}, forces: [{N: -2700 kN, My: 27 kN*m, long_term: 0}]}
    expect: {status: pass, peak_ratio: 1.16}
