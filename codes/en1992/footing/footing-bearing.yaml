title: {en: Bearing of the column on a footing, ru: Смятие фундамента под колонной}
clause: 6.7(2), (3)
topic: bearing
basis: text
types: [footing]
over: footing_tiers
assume:
  - if: footing_block_force > F_Rdu
    safe_side: true
    text:
      en: In bearing the starter bars are not counted; if they are to carry the excess, check the joint yourself
      ru: При смятии выпуски арматуры не учтены; если избыток силы передаётся через них, проверьте стык отдельно
  - if: uniform_share < 0.95
    text:
      en: 6.7(3) gives no reduction for a moment. By our rule the force bears on the part of the area that is centred on it, and on at least half
      ru: В 6.7(3) не задано снижение от момента. По нашему правилу сила действует на часть площади с центром в точке её приложения, но не менее чем на половину
steps:
  A_c0: {formula: footing_column_area if footing_tier == 0 else footing_block_b * footing_block_h, unit: mm2, text: {en: Loaded area, ru: Площадь смятия}}
  spread:
    formula: min(3, footing_seat_b / footing_block_b, footing_seat_h / footing_block_h, 1 + footing_depth / max(footing_block_b, footing_block_h))
    clause: Figure 6.29
    text: {en: Sides of the similar area over those of the loaded one, ru: Отношение сторон расчётной и нагруженной площадей}
  e_y: {formula: "abs(Mz) / max(footing_block_force, 1 N)", unit: mm, text: {en: Eccentricity along y, ru: Эксцентриситет вдоль y}}
  e_z: {formula: "abs(My) / max(footing_block_force, 1 N)", unit: mm, text: {en: Eccentricity along z, ru: Эксцентриситет вдоль z}}
  # Half is what `partially-loaded-area` takes for any uneven pressure. A greater moment is for the column's bars.
  uniform_share:
    clause: 6.7(3)
    text: {en: Share of the area that bears evenly, ru: Доля площади с равномерным давлением}
    cases:
      - {if: footing_round, then: "max(1 - 2 * sqrt(e_y^2 + e_z^2) / footing_block_b, sqrt(0.5))^2"}
      - {else: "max(max(1 - 2 * e_y / footing_block_b, 0) * (1 - 2 * e_z / footing_block_h), 0.5)"}
  F_Rdu: {formula: uniform_share * A_c0 * f_cd * spread, unit: kN, clause: (6.63), text: {en: Resistance to the axial force, ru: Несущая способность по продольной силе}}
check: max(footing_block_force, 0) <= F_Rdu

examples:
  - origin: 'arithmetic: the force is centred on 405.6 by 338.9 mm, which bear 20 MPa * (1 + 650 / 450)'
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
        - {state: ultimate, long_term: 0.8, N: -2700 kN, Mz: 60 kN*m, My: 150 kN*m}
        - {state: characteristic, long_term: 0.8, N: -1890 kN, Mz: 42 kN*m, My: 105 kN*m}
    expect: {status: pass, utilisation: 0.4018, says: [our rule]}
  - origin: 'arithmetic: 50 mm off the centre of a circle of 500 mm leaves one of 400 mm'
    given: &round {<<: *pad, column: {diameter: 500 mm}, forces: [{N: -2000 kN, My: 80 kN*m, Mz: -60 kN*m}]}
    expect: {status: pass, uniform_share: 0.64}
  - origin: 'arithmetic: a force outside the column leaves half'
    given: {<<: *round, forces: [{N: -200 kN, My: 200 kN*m}]}
    expect: {status: pass, uniform_share: 0.5}
  - origin: 'separate calculation, with the ground as a grid of springs'
    given:
      <<: *pad
      column: {b: 0.2 m, h: 0.2 m}
      forces:
        - {state: ultimate, long_term: 0.8, N: -3000 kN, Mz: 0 kN*m, My: 0 kN*m}
        - {state: characteristic, long_term: 0.8, N: -2100 kN, Mz: 0 kN*m, My: 0 kN*m}
    expect: {status: fail, utilisation: 1.25}
  - origin: 'arithmetic: the step and 100 kN bear on 2.9 m by 3 m of 20 MPa'
    given:
      <<: *pad
      thickness: 0.9 m
      column: {b: 2.8 m, h: 2.8 m}
      steps: [{b: 2.9 m, h: 2.9 m, height: 0.3 m}]
      forces:
        - {state: ultimate, long_term: 0.8, N: -100 kN, Mz: 0 kN*m, My: 0 kN*m}
        - {state: characteristic, long_term: 0.8, N: -70 kN, Mz: 0 kN*m, My: 0 kN*m}
    expect: {status: pass, utilisation: 0.001064}
