# In (8.104) the element is 1 m wide, and in (8.105) h_0 is the mean of the two directions.
title: {en: Limits on twisting and on shear in the plane, ru: Предельные крутящий момент и сдвигающая сила}
clause: 8.1.54, 8.1.57
topic: section-strength
measure: plate-strength
basis: text
types: [plate]
applies: plate_by_limit_forces and (abs(mxy) > negligible or plate_is_sheared)
over: [situations, plate_faces]
assume:
  - if: abs(mxy) > negligible and plate_is_sheared
    safe_side: true
    text:
      en: The shares of the concrete that mxy and nxy use, by (8.104) and (8.114), are added. This rule is ours
      ru: Доли прочности бетона от mxy и nxy по (8.104) и (8.114) сложены. Это правило наше
warn:
  - if: plate_cracks_aslant and not layered_review
    text:
      en: "Under twisting or shear this heavy the quick method can overrate the strength, and layered_review is off"
      ru: "При столь большом кручении или сдвиге основной метод может завышать прочность, а настройка layered_review выключена"
steps:
  N_bxy_ult: {formula: 0.3 * R_b * plate_h, unit: kN/m, clause: (8.114), text: {en: Shear in the plane that the concrete carries, ru: Предельная сдвигающая сила по бетону}}
  k_b: {formula: abs(mxy) / plate_M_b_xy + abs(nxy) / N_bxy_ult, clause: "(8.103), (8.113)", text: {en: Share of the concrete used, ru: Степень использования бетона}}
  N_s: {over: plate_directions, formula: sum(plate_yield_force), unit: kN/m, text: {en: R_s (A_sx + A_sy) at the face, ru: R_s (A_sx + A_sy) у грани}}
  h_0: {over: plate_directions, formula: sum(plate_d) / 2, unit: mm, text: {en: Mean effective depth, ru: Средняя рабочая высота}}
  M_sxy_ult: {formula: 0.5 * N_s * h_0, unit: kN*m/m, clause: (8.105), text: {en: Twisting moment that the tension bars carry, ru: Предельный крутящий момент по арматуре}}
  m_x: {formula: plate_m + plate_n * plate_h / 6, with: {plate_along: x}, unit: kN*m/m, text: {en: Kern moment along x, ru: Ядровый момент вдоль x}}
  m_y: {formula: plate_m + plate_n * plate_h / 6, with: {plate_along: y}, unit: kN*m/m, text: {en: Kern moment along y, ru: Ядровый момент вдоль y}}
  stretched:
    formula: N_s > 0 and (m_x + m_y > 0 or m_x * m_y < mxy^2)
    text: {en: Whether the face has bars in tension, ru: Есть ли у грани растянутая арматура}
check: k_b <= 1 and (abs(mxy) <= M_sxy_ult if stretched else true)
sheet: [plate_M_b_xy, N_bxy_ult, k_b, M_sxy_ult]

examples:
  - origin: "arithmetic: 0.1 * 14.5 * 200^2 = 58, and at the top 0.5 * 435 * 1130.97 * 0.159 = 39.112 kN*m/m"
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
      mxy: 30 kN*m/m
    expect: {status: pass, utilisation: 0.76703, plate_M_b_xy: 58 kN*m/m, says: []}
  - origin: "arithmetic: the top is compressed both ways, so 30 / 58"
    given: {<<: *slab, mxy: 30 kN*m/m, mxx: 40 kN*m/m, myy: 40 kN*m/m}
    expect: {utilisation: 0.51724}
  - origin: "arithmetic: 30 / 58 + 500 / 870"
    given: {<<: *slab, mxy: 30 kN*m/m, nxy: 500 kN/m, layered_review: false}
    expect: {status: fail, utilisation: 1.092, says: [are added, can overrate]}
  - origin: "arithmetic: both faces are compressed, so 10 / 58"
    given: {<<: *slab, mxy: 10 kN*m/m, nxx: -1000 kN/m, nyy: -1000 kN/m}
    expect: {status: pass, utilisation: 0.17241, says: []}
