title: {en: Transverse tension under a partially loaded area, ru: Поперечное растяжение под площадкой смятия}
clause: 6.7(4), 6.5.3(3)
topic: bearing
# Read against the 2004 text with its corrigenda of 2008 and 2010: 6.7, 6.5.3(3) and Figure 6.25.
basis: text
applies: abs(F_loc) > negligible and abs(F_loc) > F_Rd_unspread and spread_ratio > 1
steps:
  f_yd_mesh:
    {formula: f_yd_covered, with: {steel: bearing_meshes_steel}, unit: MPa,
     text: {en: Design yield strength of the meshes, ru: Расчётный предел текучести сеток}}
  a_loaded: {formula: bearing_b, unit: mm, text: {en: Side of the loaded area, ru: Сторона площадки}}
  b_available:
    formula: a_loaded + 2 * bearing_edge_y
    unit: mm
    text: {en: Width of the concrete along that side, ru: Ширина бетона вдоль этой стороны}
  # The force spreads from one face only, so the thickness is H / 2 of Figure 6.25.
  # (6.59) tends to nothing in a thin member, which still has the spread to A_c1 to tie.
  T_y:
    unit: kN
    text: {en: Tension along y, ru: Растягивающее усилие вдоль y}
    cases:
      - {if: b_available <= spread_depth, then: (1 - a_loaded / b_available) * abs(F_loc) / 4, clause: (6.58)}
      - {else: "max(1 - 0.7 * a_loaded / spread_depth, 1 - 1 / spread_ratio) * abs(F_loc) / 4", clause: (6.59)}
  bars_along_y:
    formula: >-
      min(bearing_meshes_count, floor(min(spread_ratio * a_loaded, spread_depth) / bearing_meshes_spacing + 1e-6))
      * bearing_meshes_bars_y
    text:
      en: Bars along y within a depth equal to the spread width
      ru: Число стержней вдоль y на глубине в ширину распределения
  # Bars along y are spaced along z, so it is that side of the mesh which may reach beyond A_c1.
  width_share:
    formula: spread_ratio * bearing_h / bearing_meshes_h
    text: {en: Side of A_c1 over that of a mesh across these bars, ru: Отношение сторон A_c1 и сетки поперёк стержней}
  share_within:
    formula: min(1, width_share)
    text: {en: Share of the bars that lie under A_c1, ru: Доля стержней в пределах A_c1}
  T_Rd_y:
    formula: bars_along_y * share_within * bearing_bar_area * f_yd_mesh if given(bearing_meshes) else 0
    unit: kN
    text: {en: Tension that the meshes carry along y, ru: "Усилие, воспринимаемое сетками вдоль y"}
  T_z:
    formula: T_y
    with: {a_loaded: bearing_h, b_available: bearing_h + 2 * bearing_edge_z}
    unit: kN
    text: {en: Tension along z, ru: Растягивающее усилие вдоль z}
  T_Rd_z:
    formula: T_Rd_y
    with:
      a_loaded: bearing_h
      bearing_meshes_bars_y: bearing_meshes_bars_z
      width_share: spread_ratio * bearing_b / bearing_meshes_b
    unit: kN
    text: {en: Tension that the meshes carry along z, ru: "Усилие, воспринимаемое сетками вдоль z"}
check: >-
  T_y <= T_Rd_y and T_z <= T_Rd_z
  and (not given(bearing_meshes) or (bearing_meshes_b >= bearing_b and bearing_meshes_h >= bearing_h))
examples:
  - origin: "arithmetic: (6.58) gives 600 / 900 and 500 / 700 of 3000 / 4; 4 * 6 and 4 * 8 bars of 78.54 * 434.78"
    given: &meshed
      <<: &pad
        type: section
        concrete: C30/37
        F_loc: 3000 kN
        bearing: &area {b: 300 mm, h: 200 mm, edge_y: 300 mm, edge_z: 250 mm, thickness: 1 m, uniform: true}
      bearing_meshes: &meshes
        {count: 4, spacing: 100 mm, diameter: 10 mm, steel: B500B, b: 700 mm, h: 500 mm, bars_y: 6, bars_z: 8}
    expect: {status: pass, T_y: 500 kN, T_z: 535.71 kN, T_Rd_y: 819.55 kN, T_Rd_z: 1092.7 kN}
  - origin: >-
      arithmetic: in a wide block (6.59) gives 0.79 and 0.86 of 3000 / 4;
      three meshes lie within 900 mm and two within 600, with 600 / 800 of the bars along y under A_c1
    given:
      <<: *pad
      bearing: {<<: *area, edge_y: 1 m, edge_z: 1 m}
      bearing_meshes: {<<: *meshes, spacing: 300 mm, h: 800 mm}
    expect: {status: fail, T_y: 592.5 kN, T_z: 645 kN, T_Rd_y: 460.99 kN, T_Rd_z: 546.36 kN}
  - origin: >-
      arithmetic: 360 mm hold three meshes and a spread of 2.2; along y 1.2 / 2.2 is more than (6.59),
      and along z (6.59) gives 1 - 0.7 * 200 / 360; 440 / 500 of the bars along y count, and 660 / 800 of the rest
    given: {<<: *pad, F_loc: 2500 kN, bearing: {<<: *area, thickness: 360 mm}, bearing_meshes: {<<: *meshes, b: 800 mm}}
    expect: {status: pass, T_y: 340.91 kN, T_z: 381.94 kN, T_Rd_y: 540.9 kN, T_Rd_z: 676.13 kN}
  - origin: "arithmetic: longer bars along y lose nothing; 900 / 1200 of the 4 * 8 bars along z count"
    given: {<<: *meshed, bearing_meshes: {<<: *meshes, b: 1200 mm}}
    expect: {status: pass, T_Rd_y: 819.55 kN, T_Rd_z: 819.55 kN}
  - origin: "arithmetic: meshes narrower than the area, 300 / 250"
    given: {<<: *meshed, bearing_meshes: {<<: *meshes, b: 250 mm}}
    expect: {status: fail, utilisation: 1.2}
  - origin: "arithmetic: the least spread needs meshes too, 10 / 210 * 1250 / 4"
    given: {<<: *pad, F_loc: 1250 kN, bearing: {<<: *area, edge_z: 5 mm}}
    expect: {status: fail, T_z: 14.881 kN, T_Rd_z: 0 kN}
  - origin: "arithmetic: a pressure within 0.8 f_cd needs no spread"
    given: {<<: *pad, F_loc: 950 kN}
    expect: {status: not-applicable}
  - origin: "arithmetic: meshes of 800 MPa count as 600, 4 * 6 * 78.54 * 521.74"
    given: {<<: *meshed, bearing_meshes: {<<: *meshes, steel: A800}}
    expect: {status: pass, T_Rd_y: 983.46 kN}
