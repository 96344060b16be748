title: {en: Masonry under a concentrated load, ru: Смятие кладки под местной нагрузкой}
text:
  en: Agrees with the output of Tedds, where the cap of 1.5 governs. The formula for beta below that cap agrees with two other programs.
  ru: Согласуется с расчётом в Tedds, где определяет предел 1,5. Формула для beta ниже этого предела сверена с двумя другими программами.
clause: 6.1.3
topic: bearing
measure: {name: local-bearing, factors: {main-load: 1}}
basis: secondary
applies: locally_loaded
covers: [F_loc]
steps:
  A_ef: {formula: l_efm * t_least, unit: mm2, text: {en: Effective area, ru: Расчётная площадь}}
  beta:
    text: {en: Gain from the masonry around, ru: Коэффициент повышения сопротивления}
    cases:
      - {if: masonry_group > 1, then: 1}
      - {else: "min((1 + 0.3 * a_1 / h_c) * (1.5 - 1.1 * min(bearing_area / A_ef, 0.45)), 1.25 + a_1 / (2 * h_c), 1.5)"}
  N_Rdc: {formula: beta * bearing_area * f_d, unit: kN, text: {en: Resistance, ru: Несущая способность}}
check: abs(F_loc) <= N_Rdc
examples:
  - origin: the output of Tedds for a masonry bearing, with the British K, as another program's tests quote it
    given: &wall
      {type: wall, masonry: {unit: clay-brick, f_b: 13.8 MPa, f_m: 4 MPa}, section: {shape: rectangle, b: 5 m, h: 100 mm}, length: 2.5 m,
       bearing: {b: 100 mm, h: 100 mm, edge_y: 2450 mm}, K: 0.5, F_loc: 20 kN}
    expect: {status: pass, f_k_masonry: 4.7589 MPa, l_efm: 1543.4 mm, beta: 1.5, N_Rdc: 23.794 kN}
  - origin: "arithmetic: near the end, 1.25 + 100 / 5000"
    given: {<<: *wall, bearing: {b: 100 mm, h: 100 mm, edge_y: 100 mm}, F_loc: -21 kN}
    expect: {status: fail, beta: 1.27}
  - origin: "arithmetic: a long seat, 1.012 * (1.5 - 1.1 * 400 / 1221.7)"
    given: {<<: *wall, bearing: {b: 400 mm, h: 100 mm, edge_y: 100 mm}}
    expect: {status: pass, beta: 1.1535}
  - origin: "arithmetic: the ratio of the areas counts up to 0.45"
    given: {<<: *wall, bearing: {b: 1 m, h: 100 mm}}
    expect: {status: pass, beta: 1.005}
  - origin: "arithmetic: units of group 2 gain nothing, 100 * 100 * 4.7589 / 3"
    given: {<<: *wall, masonry: {unit: hollow-clay-brick, f_b: 13.8 MPa, f_m: 4 MPa, group: 2}}
    expect: {status: fail, N_Rdc: 15.863 kN}
