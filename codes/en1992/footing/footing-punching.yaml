# Beyond the nearest edge the shortest perimeter runs straight across the base, and is the check of shear.
title: {en: Punching of a footing, ru: Продавливание фундамента}
clause: 6.4.4(2)
topic: punching
measure:
  name: punching
  demand: abs(footing_block_force)
  unit: kN
  factors: {soil-relief: V_Ed_red, moment-transfer: v_Ed * u * footing_d_mean / V_Ed_red, perimeter: 1 / u, concrete-share: 1 / v_Rd}
basis: text
types: [footing]
applies: footing_margin > 0
over: [footing_weights, footing_tiers]
steps:
  rho_z: {formula: footing_A_s / (footing_width * footing_d_z), with: {axis: y}, text: {en: Ratio of the bars along z, ru: Коэффициент армирования вдоль z}}
  rho_y: {formula: footing_A_s / (footing_width * footing_d_y), with: {axis: z}, text: {en: Ratio of the bars along y, ru: Коэффициент армирования вдоль y}}
  rho_l:
    {formula: "0 if footing_pulled else min(sqrt(rho_y * rho_z), 0.02)", clause: 6.4.4(1),
     text: {en: Ratio of the stretched bars, ru: Коэффициент растянутого армирования}}
  k: {formula: k_punching, with: &depth {punching_d: footing_d_mean}, text: {en: Size factor, ru: Масштабный коэффициент}}
  v_min: {formula: v_min_punching, with: *depth, unit: MPa, text: {en: Least strength, ru: Наименьшая прочность}}
  v_Rd_c:
    formula: max(C_Rd_c_punching * k * (100 * rho_l * f_ck)^(1/3), v_min)
    empirical: {f_ck: MPa, v_min: MPa}
    unit: MPa
    clause: (6.47)
    text: {en: Strength at 2 d, ru: Прочность на расстоянии 2 d}
  a_most: {formula: "min(2 * footing_d_mean, footing_margin)", unit: mm, text: {en: Farthest perimeter, ru: Самый дальний периметр}}
  a: {search: {maximum: ratio, from: a_most / 32, to: a_most}, unit: mm, text: {en: From the face to the worst perimeter, ru: Расстояние от грани до наиболее опасного периметра}}
  v_Ed: {formula: footing_v_Ed, with: {a: a, footing_a: a}, unit: MPa, text: {en: Stress on the control perimeter, ru: Напряжение на расчётном периметре}}
  u: {formula: footing_u, with: &at_a {a: a, footing_a: a}, unit: mm, text: {en: Length of the control perimeter, ru: Длина контрольного периметра}}
  V_Ed_red: {formula: footing_V_red, with: *at_a, unit: kN, clause: (6.48), text: {en: Force less the soil's pressure within it, ru: Сила за вычетом отпора грунта внутри него}}
  v_Rd: {formula: v_Rd_c * 2 * footing_d_mean / a, unit: MPa, clause: (6.50), text: {en: Strength on the control perimeter, ru: Сопротивление на расчётном периметре}}
  ratio: {formula: v_Ed / v_Rd, text: {en: Stress over strength, ru: Отношение напряжения к прочности}}
check: v_Ed <= v_Rd
show: [u, V_Ed_red]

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
        - {state: ultimate, long_term: 0.8, N: -2700 kN, Mz: 60 kN*m, My: 150 kN*m}
        - {state: characteristic, long_term: 0.8, N: -1890 kN, Mz: 42 kN*m, My: 105 kN*m}
    expect: {status: pass, utilisation: 0.9364}
  - origin: 'separate calculation, with the ground as a grid of springs'
    given:
      <<: *pad
      thickness: 0.45 m
      bars:
        - {face: bottom, along: y, diameter: 16 mm, spacing: 200 mm, axis: 80 mm}
        - {face: bottom, along: z, diameter: 16 mm, spacing: 200 mm, axis: 60 mm}
    expect: {status: fail, utilisation: 1.925}
  - origin: 'FoundationDesign''s run of Bhatt, MacGinley and Choo, 4th edition, 11.4.2.1, with the perimeter moved out in steps'
    given:
      <<: *pad
      overburden: 0 kPa
      plan: {b: 2.5 m, h: 2.5 m}
      column: {b: 0.4 m, h: 0.4 m}
      bars:
        - {face: bottom, along: y, diameter: 16 mm, spacing: 200 mm, axis: 64 mm}
        - {face: bottom, along: z, diameter: 16 mm, spacing: 200 mm, axis: 48 mm}
      forces:
        - {state: ultimate, long_term: 0.8, N: -1530 kN, Mz: 0 kN*m, My: 0 kN*m}
        - {state: characteristic, long_term: 0.8, N: -1071 kN, Mz: 0 kN*m, My: 0 kN*m}
    expect: {status: pass, utilisation: 0.43902, a: 425 mm ± 3}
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
    expect: {status: pass, utilisation: 0.5273}
  - origin: 'arithmetic: a column that pulls has v_min alone, with d = 580 mm'
    given:
      <<: *pad
      forces: [{N: 100 kN}]
      in_tension: true
    expect: {status: pass, rho_l: 0, v_Rd_c: 0.3833 MPa}
