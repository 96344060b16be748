title: {en: Punching around the column, ru: Продавливание у колонны}
clause: 8.1.46-8.1.52
topic: punching
measure:
  name: punching
  demand: abs(F)
  unit: kN
  factors:
    moment-transfer: share / force_term
    perimeter: 1 / u_contour
    concrete-share: 1 / R_bt
    links-share: F_b_ult / min(F_b_ult + F_sw_ult, 2 * F_b_ult)
    sparse-links: min(F_b_ult + F_sw_ult, 2 * F_b_ult) / F_ult
basis: text
applies: punched and not within_steep_head
covers: [F, F_My, F_Mz]
over: [situations, punching_zones, contours]
valid:
  - if: abs(F) > negligible
    otherwise: {en: the clause does not cover a moment without a punching force, ru: пункт не охватывает момент без продавливающей силы}
  - if: not punching_force_in_doubt or share > 1
    otherwise:
      en: >-
        the member looks like a foundation, and only the ground under the pyramid may be taken off F (8.1.46). Give a pad or strip as
        type: footing; for a raft, give the column's whole
        force, with punching.base or punching.whole_force: true
      ru: >-
        элемент похож на фундамент, а из F можно вычесть только отпор грунта в пределах пирамиды (8.1.46). Столбчатый или
        ленточный фундамент задайте как type: footing; для плиты задайте полную силу
        от колонны и punching.base или punching.whole_force: true
assume:
  - if: abs(F_My) > negligible_moment or abs(F_Mz) > negligible_moment
    text:
      en: Half the column's moment goes to punching; check the other half in bending, on a strip as wide as the column and two slab thicknesses (8.1.46)
      ru: На продавливание учтена половина момента колонны; вторую проверьте по нормальному сечению шириной в колонну и две толщины плиты (8.1.46)
warn:
  - if: moment_term > 1 and force_term <= 2 / 3
    text:
      en: "The moments alone are {moment_term} times what the contour carries; 8.1.46 counts them only up to half the force's share"
      ru: "Одни моменты составляют {moment_term} от воспринимаемых контуром; по 8.1.46 они учтены лишь до половины доли силы"
steps:
  # 1e-6 absorbs float noise where the first row lies on a bound: ceil does not, near 0.
  rows_before:
    formula: max(ceil((punching_d / 3 - punching_links_first_row) / punching_links_row_spacing - 1e-6), 0)
    clause: 8.1.46
    text: {en: Rows nearer the column than h_0 / 3, ru: Число рядов ближе h_0 / 3 к колонне}
  rows_within:
    formula: min(ceil((punching_d - punching_links_first_row) / punching_links_row_spacing - 1e-6), punching_links_rows)
    clause: 8.1.48
    text: {en: Rows nearer the column than h_0, ru: Число рядов ближе h_0 к колонне}
  A_sw:
    formula: max(min(rows_within - rows_before, floor(punching_d / punching_links_row_spacing)), 0) * punching_leg_area
    unit: mm2
    clause: 8.1.48, 10.3.17
    text: {en: Area of the legs that cross the pyramid in one pitch, ru: "Площадь стержней, пересекающих пирамиду, на одном шаге"}
  R_sw_links:
    {formula: R_sw, with: {steel: punching_links_steel}, unit: MPa,
     text: {en: Design strength of the links, ru: Расчётное сопротивление поперечной арматуры}}
  s_w:
    formula: max(punching_links_leg_spacing, u_uncut / punching_links_legs) if given(punching_links_legs) else punching_links_leg_spacing
    unit: mm
    text: {en: Pitch of the legs along the contour, ru: Шаг стержней вдоль контура}
  q_sw:
    formula: R_sw_links * A_sw / s_w if punching_linked else 0
    unit: kN/m
    clause: (8.92)
    text: {en: Force in the links per length of contour, ru: Усилие в поперечной арматуре на единицу длины контура}
  F_sw_ult:
    {formula: 0.8 * q_sw * u_contour, unit: kN, clause: (8.91),
     text: {en: Force that the links carry, ru: "Усилие, воспринимаемое поперечной арматурой"}}
  F_ult:
    formula: min(F_b_ult + F_sw_ult, 2 * F_b_ult) if F_sw_ult >= 0.25 * F_b_ult else F_b_ult
    unit: kN
    clause: 8.1.48
    text: {en: Limit force, ru: Предельное усилие}
  # With links all round, W_sw = W_b (8.1.52), so by (8.97) they raise the limit moments as they do the limit force.
  M_y_ult: {formula: M_b_y_ult * F_ult / F_b_ult, unit: kN*m, clause: 8.1.50, text: {en: Limit moment about y, ru: Предельный момент относительно y}}
  M_z_ult: {formula: M_b_z_ult * F_ult / F_b_ult, unit: kN*m, clause: 8.1.50, text: {en: Limit moment about z, ru: Предельный момент относительно z}}
  force_term: {formula: F_net / F_ult, clause: (8.96), text: {en: Share of the force, ru: Относительное усилие от продавливающей силы}}
  moment_term: {formula: M_contour_y / M_y_ult + M_contour_z / M_z_ult, clause: (8.96), text: {en: Share of the moments, ru: Относительное усилие от моментов}}
  share: {formula: "force_term + min(moment_term, 0.5 * force_term)", clause: (8.96), text: {en: Share of both, ru: Сумма относительных усилий}}
  # An opening may bring the centroid nearer the column. That it never helps the slab is our rule.
  share_uncut: {formula: share, with: {openings_counted: false},
    text: {en: Utilisation in punching with no openings, ru: Использование прочности на продавливание без учёта отверстий}}
check: share <= 1 and share_uncut <= 1 if punching_has_openings else share <= 1
plots: [{contour: contour_line}]
examples:
  - origin: "OpenCS, punching fixture 'nosw', recomputed; its moments are the halves that go to punching"
    printed: {force_term: 1.2548, moment_term: 0.4957, utilisation: 1.7505}
    given: &plain
      type: slab
      concrete: B25
      punching: &inner {position: inner, b: 250 mm, h: 800 mm, effective_depth: 165 mm}
      F: 600 kN
      F_My: 60 kN*m
      F_Mz: 40 kN*m
      long_term: 0
    expect: {status: fail, force_term: 1.2548, moment_term: 0.4957, utilisation: 1.7505, punching_on_concrete: 1.7505}
  - origin: "OpenCS, punching fixture 'base', recomputed"
    printed: {u_contour: 2760 mm, F_b_ult: 478.17 kN, F_sw_ult: 424.52 kN, utilisation: 0.9273}
    given: &linked
      <<: *plain
      punching_links: &links {diameter: 6 mm, steel: A240, rows: 5, first_row: 60 mm, row_spacing: 55 mm, leg_spacing: 50 mm}
    expect:
      {status: pass, u_contour: 2760 mm, W_b_y: 710883 mm2, W_b_z: 457883 mm2, A_sw: 56.55 mm2, F_b_ult: 478.17 kN, F_sw_ult: 424.52 kN,
       utilisation: 0.9273}
  - origin: OpenCS, punching fixture 'base', with every sign reversed
    given: {<<: *linked, F: -600 kN, F_My: -60 kN*m, F_Mz: -40 kN*m}
    expect: {status: pass, utilisation: 0.9273}
  - origin: "OpenCS, punching fixture 'edge', recomputed"
    printed: {u_contour: 2180 mm, e_contour_z: 125.25 mm, force_term: 0.8415, moment_term: 1.0931, utilisation: 1.2623}
    given: {<<: *linked, punching: {<<: *inner, position: edge, edge_z: 0 mm}}
    expect:
      {status: fail, u_contour: 2180 mm, e_contour_z: 125.25 mm, W_b_y: 342635 mm2, force_term: 0.8415, moment_term: 1.0931, utilisation: 1.2623}
  - origin: OpenCS, punching fixture 'edge', turned through a right angle
    given: {<<: *linked, punching: {position: edge, b: 800 mm, h: 250 mm, edge_y: 0 mm, effective_depth: 165 mm}, F_My: 40 kN*m, F_Mz: 60 kN*m}
    expect: {status: fail, e_contour_y: 125.25 mm, W_b_z: 342635 mm2, moment_term: 1.0931, utilisation: 1.2623}
  - origin: "separate calculation: with the contour integrated numerically"
    given:
      {<<: *plain, punching: &corner {position: corner, b: 400 mm, h: 500 mm, edge_y: 0 mm, edge_z: 100 mm, effective_depth: 180 mm},
       F: 150 kN, F_My: 40 kN*m, F_Mz: 20 kN*m}
    expect: {status: fail, item: "all loads, contour open at the corner", W_b_y: 125915 mm2, W_b_z: 69548 mm2, moment_term: 4.621, utilisation: 1.0089}
  - origin: "separate calculation: moments that act inward oppose the offset of the force"
    given: {<<: *plain, punching: {<<: *corner, inward: true}, F: 150 kN, F_My: 40 kN*m, F_Mz: 20 kN*m}
    expect: {status: fail, moment_term: 1.4187}
  - origin: "separate calculation: far from the edge the closed contour governs"
    given: &far
      {<<: *plain, punching: &square {position: edge, b: 400 mm, h: 400 mm, edge_z: 1500 mm, effective_depth: 180 mm}, F: 400 kN, F_My: 0 kN*m, F_Mz: 0 kN*m}
    expect: {status: pass, item: "all loads, closed contour", utilisation: 0.91224, says: []}
  - origin: "separate calculation: near it both fit, and the open one governs"
    given: {<<: *far, punching: {<<: *square, edge_z: 200 mm}}
    expect: {status: fail, item: "all loads, contour open along z", utilisation: 1.5109}
  - origin: "arithmetic: under long-term loads R_bt is 0.9 times as much, 0.91224 / 0.9"
    given: {<<: *far, long_term: 1}
    expect: {status: fail, utilisation: 1.0136}
  - origin: "arithmetic: u = pi * 580, W = pi * 580^2 / 4; 200 / 344.38 + (6 + 8) / 49.935"
    given: &round {<<: *plain, punching: {position: inner, diameter: 400 mm, effective_depth: 180 mm}, F: 200 kN, F_My: 12 kN*m, F_Mz: 16 kN*m}
    expect: {status: pass, W_b_y: 264208 mm2, utilisation: 0.86111, says: [Half the column's moment]}
  - origin: "arithmetic: links that carry 84.9 kN, under a quarter of 478.17 kN, do not count"
    given: {<<: *linked, punching_links: {<<: *links, leg_spacing: 250 mm}}
    expect: {status: fail, F_sw_ult: 84.9 kN, F_ult: 478.17 kN}
  - origin: "arithmetic: links at most double the resistance"
    given: {<<: *linked, punching_links: {<<: *links, diameter: 12 mm}}
    expect: {status: pass, F_ult: 956.34 kN}
  - origin: "arithmetic: of rows at 20, 100 and 180 mm only the second counts, and 20 legs stand 2760 / 20 apart"
    given: {<<: *linked, punching_links: {<<: *links, first_row: 20 mm, row_spacing: 80 mm, legs: 20}}
    expect: {status: fail, A_sw: 28.274 mm2, s_w: 138 mm}
  - origin: "SP 63, 8.1.46: the cap on the moments must not pass a moment that acts alone"
    given: {<<: *plain, F: 0 kN, long_term: 1}
    expect: {status: not-checked, reason: without a punching force}
  - origin: "SP 63, 8.1.46: a punching force needs the column"
    given: {type: slab, concrete: B25, F: 300 kN}
    expect: {status: not-checked}
  - origin: "SP 63, 8.1.46: a slab with no punching force"
    given: {type: slab, concrete: B25, My: 20 kN*m}
    expect: {status: not-applicable}
  - origin: "arithmetic: 1.5 * 220 / 344.38 passes, although the moment alone is 52.5 / 49.935"
    given: {<<: *round, F: 220 kN, F_My: 105 kN*m, F_Mz: 0 kN*m}
    expect: {status: pass, utilisation: 0.95824, says: [Half the column's moment, The moments alone]}
  - origin: "arithmetic: 1.5 * 240 / 344.38 fails, and needs no warning"
    given: {<<: *round, F: 240 kN, F_My: 0 kN*m, F_Mz: 105 kN*m}
    expect: {status: fail, utilisation: 1.04535, says: [Half the column's moment]}
  - origin: "arithmetic: links that carry 124.86 kN, just over a quarter of 478.17 kN, count"
    given: {<<: *linked, punching_links: {<<: *links, leg_spacing: 170 mm}}
    expect: {F_ult: 603.03 kN}
  - origin: "arithmetic: of rows at 22, 52, 82, 112 and 142 mm, two are nearer than 55 mm"
    given: {<<: *linked, punching_links: {<<: *links, first_row: 22 mm, row_spacing: 30 mm}}
    expect: {rows_before: 2, A_sw: 84.823 mm2}
  - origin: "arithmetic: a row at h_0 / 3 counts, and one at h_0 does not cross the pyramid"
    given: {<<: *linked, punching_links: {<<: *links, first_row: 55 mm}}
    expect: {rows_before: 0, rows_within: 2}
  - origin: "SP 63, 8.1.46: on a foundation it is not known what was taken off F"
    given: &pad
      {type: slab, concrete: B25, cast_against: blinding, F: 2000 kN, long_term: 0,
       punching: &column {position: inner, b: 400 mm, h: 400 mm, effective_depth: 600 mm}}
    expect: {status: not-checked, reason: punching.base}
  - origin: "arithmetic: 3000 * (1 - 1.6^2 / 3^2) / (1.05 * 4000 * 600)"
    given: {<<: *pad, F: 3000 kN, punching: {<<: *column, base: {b: 3 m, h: 3 m}}}
    expect: {status: pass, utilisation: 0.85185}
  - origin: "arithmetic: 3000 * (1 - pi * 0.8^2 / 3^2)"
    given: {<<: *pad, F: 3000 kN, punching: {position: inner, diameter: 400 mm, effective_depth: 600 mm, base: {b: 3 m, h: 3 m}}}
    expect: {F_net: 2329.8 kN}
  - origin: "separate calculation: points along the contour, dropped by their angle from the column's centre"
    given: &floor
      type: slab
      concrete: B25
      section: {shape: rectangle, b: 1 m, h: 220 mm}
      punching: &pierced {position: inner, b: 400 mm, h: 400 mm, effective_depth: 180 mm, openings: [&duct {y: 600 mm, z: 0 mm, b: 300 mm, h: 300 mm}]}
      F: 300 kN
      long_term: 0
    expect: {status: pass, u_contour: 2126.7 mm, e_contour_y: -26.36 mm, W_b_z: 355098 mm2, W_b_y: 446457 mm2, utilisation: 0.8642}
  - origin: "separate calculation: the same with a round opening too, whose sector overlaps the first"
    given: {<<: *floor, F_My: 20 kN*m, punching: {<<: *pierced, openings: [*duct, {y: 700 mm, z: 250 mm, diameter: 300 mm}]}}
    expect: {status: fail, u_contour: 2047.1 mm, utilisation: 1.1109}
  - origin: "arithmetic: an opening 1330 mm from the face is beyond 6 * 220, so 4 * 580"
    given: {<<: *floor, punching: {<<: *pierced, openings: [{<<: *duct, y: 1680 mm}]}}
    expect: {u_contour: 2320 mm}
  - origin: "arithmetic: at 1310 mm it counts, 2320 - 300 * 290 / 1510"
    given: {<<: *floor, punching: {<<: *pierced, openings: [{<<: *duct, y: 1660 mm}]}}
    expect: {u_contour: 2262.38 mm}
  - origin: an opening cannot cut into the column
    given: {<<: *floor, punching: {<<: *pierced, openings: [{<<: *duct, y: 300 mm}]}}
    expect: {status: not-checked, reason: cuts into the column}
  - origin: "separate calculation: a round column at an edge, with the contour integrated numerically"
    given: {<<: *floor, F: 150 kN, F_My: 10 kN*m, punching: {position: edge, diameter: 400 mm, edge_z: 100 mm, effective_depth: 180 mm}}
    expect: {status: pass, u_contour: 1511.1 mm, W_b_y: 148583 mm2, utilisation: 0.7878}
  - origin: "separate calculation: the same at a corner"
    given: {<<: *floor, F: 100 kN, punching: {position: corner, diameter: 400 mm, edge_y: 0 mm, edge_z: 0 mm, effective_depth: 180 mm}}
    expect: {status: pass, u_contour: 855.5 mm, e_contour_y: 142.72 mm, utilisation: 0.9277}
  - origin: "OpenCS, its calculation by hand of a wall's end to SP 430.1325800.2018, 6.3.8"
    printed: {u_contour: 1140 mm, F_b_ult: 215.46 kN, M_b_z_ult: 31.84 kN*m, utilisation: 0.8532}
    given: &wall {<<: *floor, F: 150 kN, F_Mz: 10 kN*m, punching: &end {position: wall-end, b: 200 mm, effective_depth: 180 mm}}
    expect: {status: pass, u_contour: 1140 mm, F_b_ult: 215.46 kN, M_b_z_ult: 31.84 kN*m, utilisation: 0.85322}
  - origin: "OpenCS, the same with an edge 50 mm beyond the end: two legs of 200 + 50"
    given: {<<: *wall, punching: {<<: *end, edge_z: 50 mm}}
    expect: {status: fail, u_contour: 500 mm}
  - origin: "OpenCS, the same with an opening beyond the end: 1140 - 2 * 76"
    given: {<<: *wall, punching: {<<: *end, openings: [{y: 0 mm, z: -350 mm, b: 200 mm, h: 200 mm}]}}
    expect: {status: fail, u_contour: 988 mm}
  - origin: "OpenCS, its calculation by hand of the corner of two walls"
    printed: {u_contour: 1400.2 mm, utilisation: 0.7558}
    given: {<<: *floor, F: 200 kN, punching: {position: wall-corner, b: 250 mm, h: 200 mm, effective_depth: 180 mm}}
    expect: {status: pass, u_contour: 1400.16 mm, utilisation: 0.7558}
  - origin: "arithmetic: within a drop, 700 / (1.05 * 4 * 680 * 0.28)"
    given: &drop
      {<<: *floor, F: 700 kN, punching: &headed {position: inner, b: 400 mm, h: 400 mm, effective_depth: 180 mm, head: {b: 2 m, h: 2 m, thickness: 320 mm}}}
    expect: {status: pass, item: "all loads, within the head, closed contour", utilisation: 0.87535}
  - origin: "arithmetic: a head that projects 50 mm one way adds only 50 mm, 700 / (1.05 * 4 * 630 * 0.23)"
    given: {<<: *drop, punching: {<<: *headed, head: {b: 500 mm, h: 3 m, thickness: 520 mm}}}
    expect: {status: fail, utilisation: 1.15022}
  - origin: "arithmetic: outside a small round head, 700 / (1.05 * pi * 980 * 0.18)"
    given: {<<: *drop, punching: {<<: *headed, head: {diameter: 800 mm, thickness: 620 mm}}}
    expect: {status: fail, item: "all loads, outside the head, closed contour", utilisation: 1.20299}
  - origin: "separate calculation: a head that a free edge cuts off, with the contour integrated numerically"
    given: {<<: *drop, F: 400 kN, punching: {<<: *headed, position: edge, edge_z: 0 mm, head: {b: 1.2 m, h: 1.2 m, thickness: 420 mm}}}
    expect: {status: fail, u_contour: 3160 mm, e_contour_z: 439.34 mm, W_b_y: 424562 mm2, utilisation: 1.0046}
