title: {en: Punching on the basic control perimeter, ru: Продавливание по основному контрольному периметру}
clause: 6.4.3-6.4.5
topic: punching
measure:
  name: punching
  demand: abs(F)
  unit: kN
  factors:
    {moment-transfer: beta_punching, perimeter: 1 / u_1, concrete-share: 1 / v_Rd_c_punching, links-share: v_Rd_c_punching / v_Rd,
     sparse-links: 1}
basis: example
applies: punched and not base_decides and not within_steep_head
over: punching_zones
covers: [F, F_My, F_Mz]
assume:
  - if: perimeter_form not in ("closed", "at-wall")
    text:
      en: The moment at right angles to a free edge is taken as carried by bars at the column (9.4.2), which are not checked here
      ru: Принято, что момент поперёк свободного края воспринимает арматура у колонны (9.4.2); здесь она не проверяется
steps:
  legs_counted:
    formula: punching_links_legs * u_control / u_uncut if punching_has_openings else punching_links_legs
    text: {en: Legs in a row that no opening hides, ru: Число стержней в ряду вне секторов отверстий}
  A_sw:
    formula: (legs_counted if given(punching_links_legs) else floor(u_first_row / punching_links_leg_spacing)) * punching_leg_area
    unit: mm2
    text: {en: Area of one row of links, ru: Площадь одного ряда поперечной арматуры}
  f_ywd:
    {formula: f_yd_covered, with: {steel: punching_links_steel}, unit: MPa,
     text: {en: Design yield strength of the links, ru: Расчётный предел текучести поперечной арматуры}}
  f_ywd_ef:
    {formula: "min(250 + 0.25 * punching_d, f_ywd)", empirical: {punching_d: mm, f_ywd: MPa}, unit: MPa, clause: 6.4.5(1),
     text: {en: Effective strength of the links, ru: Эффективная прочность поперечной арматуры}}
  rows_counted:
    formula: min(1.5 * punching_d / punching_links_row_spacing, punching_links_rows)
    text: {en: "Rows within 1.5 d, and no more than there are", ru: "Число рядов на длине 1,5 d, не более имеющихся"}
  v_Rd_cs:
    formula: 0.75 * v_Rd_c_punching + rows_counted * A_sw * f_ywd_ef / (u_1 * punching_d)
    unit: MPa
    clause: (6.52)
    text: {en: Punching strength with links, ru: Прочность на продавливание с поперечной арматурой}
  v_Rd:
    formula: clamp(v_Rd_cs, v_Rd_c_punching, k_max_punching * v_Rd_c_punching) if punching_linked else v_Rd_c_punching
    unit: MPa
    text: {en: Punching strength, ru: Прочность на продавливание}
check: v_Ed_1 <= v_Rd
plots: [{contour: perimeter_line}]
examples:
  - origin: "JRC report EUR 26566 (2014), 3.2.2.3, column B2, as other programs' tests quote it"
    printed: {u_1: 4061 mm, v_Ed_1: 1.22 MPa, v_Rd: 0.66 MPa}
    given: &jrc
      {type: slab, concrete: C25/30, F: 705 kN, punching: {position: inner, b: 500 mm, h: 500 mm, effective_depth: 164 mm, steel_ratio: 0.83 %}}
    expect: {status: fail, beta_punching: 1.15, u_1: 4061 mm, v_Ed_1: 1.22 MPa ± 0.01, v_Rd: 0.66 MPa ± 0.005}
  - origin: "JRC report EUR 26566 (2014), 3.2.2.3: the 830 mm2 in a row that it asks for are just enough, as it has no k_max"
    given: &linked
      <<: *jrc
      k_max_punching: 2
      punching_links: &links {diameter: 10 mm, steel: B500B, rows: 6, first_row: 80 mm, row_spacing: 123 mm, leg_spacing: 240 mm}
      A_sw: 830 mm2
    expect: {status: pass, f_ywd_ef: 291 MPa, utilisation: 1.0 ± 0.005}
  - origin: "arithmetic: 12 legs give 0.75 * 0.6595 + 2 * 942.5 * 291 / (4061 * 164), which k_max holds to 1.5 * 0.6595"
    given: {<<: *jrc, punching_links: {<<: *links, legs: 12}}
    expect: {status: fail, v_Rd_cs: 1.31825 MPa, v_Rd: 0.98925 MPa}
  - origin: "arithmetic: the first row of 2503 mm holds 10 legs; two close rows count as two; A240 yields at 208.7 MPa"
    given: {<<: *jrc, F: 550 kN, punching_links: {<<: *links, rows: 2, row_spacing: 50 mm, steel: A240}}
    expect: {status: pass, A_sw: 785.4 mm2, v_Rd: 0.98686 MPa}
  - origin: "separate calculation: with the perimeter integrated numerically"
    given: &slab
      type: slab
      concrete: C30/37
      punching: &column {position: inner, b: 300 mm, h: 600 mm, effective_depth: 200 mm, steel_ratio: {y: 2 %, z: 0.5 %}}
      F: 400 kN
      F_My: 60 kN*m
    expect: {status: pass, u_1: 4313.3 mm, W_1: 1993982 mm2, beta_punching: 1.22713, utilisation: 0.76301}
  - origin: "separate calculation: about z and with the signs reversed"
    given: {<<: *slab, F: -400 kN, F_My: 0 kN*m, F_Mz: -60 kN*m}
    expect: {status: pass, beta_punching: 1.16908, utilisation: 0.72691}
  - {origin: "separate calculation: both moments", given: {<<: *slab, F_Mz: 50 kN*m}, expect: {status: pass, beta_punching: 1.29339}}
  - origin: "separate calculation: an edge column"
    given: &edge {<<: *slab, punching: {<<: *column, position: edge, edge_z: 0 mm, inward: true}, F: 300 kN, F_Mz: 30 kN*m}
    expect: {status: fail, u_1: 2756.6 mm, u_1_reduced: 2156.6 mm, beta_punching: 1.41708, utilisation: 1.034, says: [free edge]}
  - origin: "separate calculation: the moment may act towards the edge; 1 + 0.7 * 529.02 * 2756.6 / 791335 + 0.6 * 100 * 2756.6 / 1190996"
    given: {<<: *edge, punching: {<<: *column, position: edge, edge_z: 0 mm}}
    expect: {status: fail, W_1: 791335 mm2, beta_punching: 2.42887}
  - origin: "separate calculation: a column 500 mm from an edge along y"
    given: {<<: *edge, punching: {<<: *column, position: edge, b: 600 mm, h: 300 mm, edge_y: 500 mm}, F_My: 0 kN*m, F_Mz: 60 kN*m}
    expect: {status: pass, u_1: 3756.6 mm, beta_outward: 1.48424, beta_punching: 1.74189}
  - origin: "separate calculation: a corner column"
    given: &corner {<<: *slab, punching: &at_corner {<<: *column, position: corner, edge_y: 0 mm, edge_z: 100 mm, inward: true}, F: 150 kN, F_My: 30 kN*m, F_Mz: 15 kN*m}
    expect: {status: pass, u_1: 1628.3 mm, beta_punching: 1.51005, utilisation: 0.93267}
  - {origin: "separate calculation: the corner column, whose force may move outward", given: {<<: *corner, punching: {<<: *at_corner, inward: false}}, expect: {status: fail, beta_punching: 3.35946}}
  - {origin: "EN 1992-1-1, Figure 6.21N gives 1.5 with no moments, and (6.46) more", given: {<<: *corner, F_My: 0 kN*m, F_Mz: 0 kN*m}, expect: {beta_punching: 1.51005}}
  - origin: "separate calculation: far from the edge the closed perimeter is the shorter"
    given: {<<: *slab, punching: {<<: *column, position: edge, edge_z: 2 m}, F_My: 0 kN*m}
    expect: {status: pass, u_1: 4313.3 mm, beta_punching: 1.4}
  - origin: "separate calculation: a round column"
    given: {<<: *slab, punching: {position: inner, diameter: 400 mm, effective_depth: 200 mm, steel_ratio: 1 %}, F_My: 30 kN*m, F_Mz: 40 kN*m}
    expect: {status: pass, beta_punching: 1.19635, utilisation: 0.85108}
  - origin: "arithmetic: with no bars given, v_min = 0.035 * 2^1.5 * sqrt(30), less 0.1 * 2 MPa of tension"
    given: &pulled {<<: *slab, punching: {position: inner, b: 300 mm, h: 600 mm, effective_depth: 200 mm}, section: {shape: rectangle, b: 1 m, h: 250 mm}, N: 500 kN}
    expect: {status: fail, v_Rd: 0.34222 MPa}
  - {origin: "arithmetic: tension does not make the strength negative", given: {<<: *pulled, N: 2000 kN}, expect: {status: fail, v_Rd: 0 MPa}}
  - {origin: "EN 1992-1-1, 6.4.3: a moment that acts alone", given: {<<: *slab, F: 0 kN}, expect: {status: not-checked, reason: without a punching force}}
  - {origin: "EN 1992-1-1, 6.4.3: a slab with no punching force", given: {type: slab, concrete: C30/37, My: 20 kN*m}, expect: {status: not-applicable}}
  - origin: "separate calculation: points along the perimeter, dropped by their angle from the column's centre"
    given: &floor
      type: slab
      concrete: C30/37
      section: {shape: rectangle, b: 1 m, h: 250 mm}
      punching: &pierced
        {position: inner, b: 400 mm, h: 400 mm, effective_depth: 200 mm, steel_ratio: 1 %, openings: [&duct {y: 600 mm, z: 0 mm, b: 300 mm, h: 300 mm}]}
      F: 400 kN
      F_Mz: 40 kN*m
    expect: {status: pass, u_1: 3713.3 mm, beta_punching: 1.25381, utilisation: 0.90557}
  - origin: "separate calculation: two openings face each other, and beta stays 1.15"
    given: {<<: *floor, F: 450 kN, F_Mz: 0 kN*m, punching: {<<: *pierced, openings: [*duct, {<<: *duct, y: -600 mm}]}}
    expect: {status: fail, u_1: 3313.3 mm, utilisation: 1.04722}
  - origin: "separate calculation: by Figure 6.14 a slot of 800 by 200 mm is 400 mm wide"
    given: {<<: *floor, punching: {<<: *pierced, openings: [{y: 900 mm, z: 0 mm, b: 800 mm, h: 200 mm}]}}
    expect: {u_1: 3634.7 mm}
  - origin: "arithmetic: an opening 1210 mm from the face is beyond 6 d, so 1600 + 800 pi"
    given: {<<: *floor, punching: {<<: *pierced, openings: [{<<: *duct, y: 1560 mm}]}}
    expect: {u_1: 4113.3 mm}
  - origin: "separate calculation: an opening before an edge column whose force may move outward; 1 + 0.6 * 377.8 * 2056.6 / 456618"
    given: &before
      {<<: *floor, F: 200 kN, F_My: 20 kN*m, F_Mz: 0 kN*m, punching: &front {<<: *pierced, position: edge, edge_z: 0 mm, openings: [{<<: *duct, y: 0 mm, z: 600 mm}]}}
    expect: {status: fail, u_1: 2056.6 mm, beta_openings: 2.021}
  - origin: "arithmetic: if it moves inward, 2056.6 / (2056.6 - 400)"
    given: {<<: *before, punching: {<<: *front, inward: true}}
    expect: {status: pass, beta_punching: 1.24146}
  - origin: "arithmetic: 12 legs, of which the opening hides 400 / 4113.3"
    given: {<<: *floor, punching_links: {<<: *links, legs: 12}}
    expect: {legs_counted: 10.833}
  - origin: "separate calculation: a round column at an edge, with the perimeter integrated numerically"
    given: {<<: *before, F_My: 30 kN*m, punching: &round {position: edge, diameter: 400 mm, edge_z: 0 mm, effective_depth: 200 mm, steel_ratio: 1 %}}
    expect: {status: fail, u_1: 2285.0 mm, W_1: 499143 mm2, beta_punching: 2.2294, utilisation: 1.3084}
  - origin: "arithmetic: at a corner it has 400 + 300 pi, and the reduced perimeter 300 pi"
    given: {<<: *before, F: 90 kN, punching: {<<: *round, position: corner, edge_y: 0 mm, inward: true}}
    expect: {status: pass, u_1: 1342.5 mm, u_1_reduced: 942.5 mm}
  - origin: "separate calculation: our perimeter at a wall's end, integrated numerically"
    given: &wall {<<: *floor, F: 150 kN, punching: &end {position: wall-end, b: 200 mm, effective_depth: 200 mm, steel_ratio: 1 %}}
    expect: {status: pass, u_1: 1856.6 mm, beta_punching: 1.45307, utilisation: 0.78711, says: [no perimeter for a wall]}
  - origin: "arithmetic: with an edge 100 mm beyond the end, 2 * 300"
    given: {<<: *wall, F_Mz: 0 kN*m, punching: {<<: *end, edge_z: 100 mm}}
    expect: {status: fail, u_1: 600 mm, beta_punching: 1.35}
  - origin: "arithmetic: at a corner, 1.2 * 150 / ((600 + 200 pi) * 0.2 * 0.74574)"
    given: {<<: *wall, F_Mz: 0 kN*m, punching: {<<: *end, position: wall-corner, h: 200 mm}}
    expect: {status: pass, utilisation: 0.98253}
  - origin: "arithmetic: within a drop d is 300 mm and the ratio 0.667 %, so 1.15 * 800 / (5369.9 * 0.3 * 0.59169)"
    given: &drop
      {<<: *floor, F: 800 kN, F_Mz: 0 kN*m,
       punching: &headed {position: inner, b: 400 mm, h: 400 mm, effective_depth: 200 mm, steel_ratio: 1 %, head: {b: 2.4 m, h: 2.4 m, thickness: 350 mm}}}
    expect: {status: pass, item: within the head, utilisation: 0.96518}
  - origin: "arithmetic: a drop of 10 mm helps little, 1.15 * 800 / (4238.9 * 0.21 * 0.72486)"
    given: {<<: *drop, punching: {<<: *headed, head: {b: 2.4 m, h: 2.4 m, thickness: 260 mm}}}
    expect: {status: fail, utilisation: 1.4258}
  - origin: "arithmetic: by (6.34), 2 pi (400 + 0.56 * 800)"
    given: {<<: *drop, F: 600 kN, punching: {<<: *headed, head: {b: 800 mm, h: 800 mm, thickness: 550 mm}}}
    expect: {status: pass, item: outside the head, u_1: 5328.1 mm, utilisation: 0.86827}
  - origin: "arithmetic: by (6.35), 2 pi (400 + 0.69 * 500)"
    given: {<<: *drop, punching: {<<: *headed, head: {b: 500 mm, h: 1.2 m, thickness: 550 mm}}}
    expect: {status: fail, u_1: 4681.0 mm}
  - origin: "arithmetic: 10 bars of 16 mm at 217 mm and cross bars at 201 mm give d = 209 mm, with 0.962 % and 0.641 %"
    given:
      <<: *floor
      punching: {position: inner, b: 400 mm, h: 400 mm}
      bars: [{face: top, count: 10, diameter: 16 mm, axis: 33 mm}]
      cross_bars: {diameter: 16 mm, spacing: 150 mm}
      My: -80 kN*m
    expect: {punching_d: 209 mm, rho_l_punching: 0.0078548}
