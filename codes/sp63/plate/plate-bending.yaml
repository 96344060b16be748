# The ratio k is the root of (k M_x_ult - M_x)(k M_y_ult - M_y) = M_xy^2, so (8.100)-(8.102) hold where it is at most 1.
title: {en: "Bending with twisting, by limit equilibrium", ru: Изгиб с кручением по уравнениям предельного равновесия}
clause: 8.1.54, 8.1.57
topic: section-strength
measure: plate-strength
basis: text
types: [plate]
applies: plate_by_limit_forces
covers: [mxx, myy, mxy, nxx, nyy, nxy]
over: [situations, plate_faces, plate_struts]
assume:
  - if: plate_is_sheared
    safe_side: true
    text:
      en: The moments are checked with the share of nxy that each direction takes, so that no bar serves twice. This rule is ours; 8.1.57 would check them apart
      ru: Моменты проверены с долей nxy в каждом направлении, чтобы арматура не учитывалась дважды. Это правило наше; 8.1.57 допускает раздельный расчёт
  - if: face_is_bare and k > 0
    text:
      en: A face with no bars carries {minor_share} of the moment that plain concrete does. This rule (minor_share) is ours, not the code's
      ru: Грань без арматуры воспринимает {minor_share} предельного момента бетонного сечения. Это правило (minor_share) наше, а не норм
steps:
  face_is_bare: {over: plate_directions, formula: any(not plate_has_bars), text: {en: Whether the face lacks bars some way, ru: Есть ли у грани направление без арматуры}}
  M_x: {formula: plate_M, with: {plate_along: x}, unit: kN*m/m, text: {en: Moment for the bars along x, ru: Момент для арматуры вдоль x}}
  M_y: {formula: plate_M, with: {plate_along: y}, unit: kN*m/m, text: {en: Moment for the bars along y, ru: Момент для арматуры вдоль y}}
  M_x_ult: {formula: plate_M_ult, with: {plate_along: x}, unit: kN*m/m, clause: (8.101), text: {en: Moment at failure along x, ru: Предельный момент вдоль x}}
  M_y_ult: {formula: plate_M_ult, with: {plate_along: y}, unit: kN*m/m, clause: (8.102), text: {en: Moment at failure along y, ru: Предельный момент вдоль y}}
  k_x: {formula: M_x / M_x_ult, text: {en: Share used along x, ru: Степень использования вдоль x}}
  k_y: {formula: M_y / M_y_ult, text: {en: Share used along y, ru: Степень использования вдоль y}}
  k:
    formula: max((k_x + k_y) / 2 + sqrt(((k_x - k_y) / 2)^2 + mxy^2 / (M_x_ult * M_y_ult)), 0)
    clause: (8.100)
    text: {en: Share used with the twisting moment, ru: Степень использования с учётом крутящего момента}
check: k <= 1
capacities: {k: {M_x: M_x_ult, M_y: M_y_ult}}
sheet: [plate_RsAs, plate_e_0, plate_eta, plate_m_design, plate_n_design, plate_x, plate_M, plate_M_ult, k_x, k_y, k]

examples:
  - origin: "separate calculation, as the worst yield line"
    given:
      <<: &slab
        type: plate
        concrete: B25
        steel: A500
        exposure: XC1
        thickness: 200 mm
        final_forces: true
        cast_upright: false
        bars:
          - {face: bottom, along: x, bars: d12@100, axis: 35 mm}
          - {face: bottom, along: y, bars: d12@150, axis: 47 mm}
          - {face: top, along: x, bars: d12@200, axis: 35 mm}
          - {face: top, along: y, bars: d12@200, axis: 47 mm}
        long_term: 0
      mxx: 50 kN*m/m
      myy: 25 kN*m/m
      mxy: 12 kN*m/m
    expect: {status: pass, utilisation: 0.83149, M_x_ult: 72.829 kN*m/m, says: []}
  - origin: "separate calculation, as the worst yield line; each moment alone passes"
    given: {<<: *slab, mxx: -30 kN*m/m, myy: 18 kN*m/m, mxy: 22 kN*m/m}
    expect: {status: fail, utilisation: 1.0121}
  - origin: "an engineer's spreadsheet, as the tests of OpenCS quote it"
    given: {<<: *slab, bars: [{face: bottom, along: x, area: 1131 mm2/m, axis: 35 mm}, {face: bottom, along: y, area: 1131 mm2/m, axis: 35 mm}, {face: top, along: x, area: 565.5 mm2/m, axis: 35 mm}, {face: top, along: y, area: 565.5 mm2/m, axis: 35 mm}], mxx: 60 kN*m/m, myy: 50 kN*m/m, mxy: 6 kN*m/m}
    expect: {utilisation: 0.86241, M_y_ult: 72.831 kN*m/m}
  - origin: "separate calculation: the moment at failure under this tension"
    given: {<<: *slab, mxx: 58.236 kN*m/m, nxx: 200 kN/m}
    expect: {utilisation: 1}
  - origin: "separate calculation: the same with both faces in tension"
    given: {<<: *slab, mxx: 24.957 kN*m/m, nxx: 600 kN/m}
    expect: {utilisation: 1}
  - origin: "separate calculation: the same in compression, by (8.13)"
    given: {<<: *slab, mxx: 68.027 kN*m/m, nxx: -1800 kN/m}
    expect: {utilisation: 1}
  - origin: "separate calculation: the same with too much steel, by 8.1.12"
    given: {<<: *slab, bars: [{face: bottom, along: x, bars: d25@100, axis: 40 mm}], mxx: 137.965 kN*m/m}
    expect: {utilisation: 1}
  - origin: "arithmetic: 251.3 * 435 / 1.15 = 95.07 kN/m, since it would fail as it cracks; x = 6.556 mm, and 40 / (95.07 * 0.36172)"
    given: {<<: *slab, thickness: 400 mm, bars: [{face: bottom, along: x, bars: d8@200, axis: 35 mm}], mxx: 40 kN*m/m}
    expect: {status: fail, utilisation: 1.1632}
  - origin: "separate calculation: 38.689 kN*m/m with the deflection, against 69.644; each with 1500 * 0.058"
    given:
      <<: &wall
        type: plate
        concrete: B25
        steel: A500
        thickness: 200 mm
        upright: y
        length: 3 m
        effective_length: 3 m
        bars:
          - {face: bottom, along: x, bars: d10@200, axis: 31 mm}
          - {face: bottom, along: y, bars: d12@200, axis: 42 mm}
          - {face: top, along: x, bars: d10@200, axis: 31 mm}
          - {face: top, along: y, bars: d12@200, axis: 42 mm}
      nyy: -1500 kN/m
      myy: 10 kN*m/m
    expect: {status: pass, utilisation: 0.80239}
  - origin: "separate calculation: 61.427 against 44.801; each with 2100 * 0.058"
    given: {<<: *wall, nyy: -2100 kN/m, myy: 10 kN*m/m}
    expect: {status: fail, utilisation: 1.0998}
  - origin: "arithmetic: shear alone gives (8.110), 300 / sqrt(341.65 * 491.97)"
    given: {<<: *wall, nxy: 300 kN/m}
    expect: {status: pass, utilisation: 0.73175, says: [no bar serves twice]}
  - origin: "arithmetic: apart these use 0.89 and 0.61; together the bottom has 71 and 328 kN/m to spare, under the 200 that it needs each way"
    given: {<<: *slab, mxx: 65 kN*m/m, nxy: 400 kN/m}
    expect: {status: fail}
  - origin: "arithmetic: 0.5 over a tenth of 0.945 * 200^2 / 6"
    given: {<<: *slab, bars: [{face: bottom, along: x, bars: d12@100, axis: 35 mm}], mxx: 20 kN*m/m, myy: -0.5 kN*m/m}
    expect: {status: pass, utilisation: 0.79365, says: [A face with no bars]}
