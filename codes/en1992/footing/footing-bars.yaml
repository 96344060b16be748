title: {en: Size and spacing of a footing's bars, ru: Диаметр и шаг стержней фундамента}
clause: 9.8.2.1(1), 9.3.1.1(2), (3), 8.2(2)
topic: detailing
measure:
  - {name: bar-gaps, demand: gap_min, capacity: footing_gap, unit: mm}
  - {name: bar-spacing, demand: footing_pitch, capacity: s_main if footing_spans_out else s_cross, unit: mm}
basis: text
types: [footing]
state: any
over: footing_meshes
steps:
  s_main: {formula: s_max_slab_main, with: &slab {depth: footing_slab}, unit: mm, text: {en: Greatest spacing of main bars, ru: Наибольший шаг рабочих стержней}}
  s_cross: {formula: s_max_slab_cross, with: *slab, unit: mm, text: {en: Greatest spacing of cross bars, ru: Наибольший шаг распределительных стержней}}
  gap_min: {formula: "max(k_1_gap * footing_bar, gap_least)", unit: mm, clause: 8.2(2), text: {en: Least clear gap, ru: Наименьшее расстояние в свету}}
  phi_least: {over: bars, where: mesh_works, formula: min(bar_diameter), unit: mm, text: {en: Diameter of the thinnest bar, ru: Наименьший диаметр стержня}}
  a_s_across:
    over: bars
    where: bar_along == axis and (bar_at_top if footing_top else not bar_at_top)
    formula: sum(mesh_area / mesh_width)
    unit: mm2/m
    text: {en: Area of the bars that cross them, ru: Площадь стержней другого направления}
  a_s_across_min:
    {formula: 0.2 * footing_A_s / footing_width, unit: mm2/m, clause: 9.3.1.1(2),
     text: {en: Least area of the bars of the other direction, ru: Наименьшая площадь стержней другого направления}}
check: >-
  footing_gap >= gap_min and (footing_layer_gap >= gap_min if footing_has_inner_layer else true)
  and (footing_pitch <= s_main and phi_least >= phi_min_footing and a_s_across >= a_s_across_min if footing_spans_out else footing_pitch <= s_cross)

examples:
  - origin: 'arithmetic: 200 mm over 250 mm'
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
    expect: {status: pass, utilisation: 0.8}
  - origin: 'arithmetic: 300 mm over 250 mm'
    given:
      <<: *pad
      bars:
        - {face: bottom, along: y, diameter: 12 mm, spacing: 300 mm, axis: 80 mm}
        - {face: bottom, along: z, diameter: 12 mm, spacing: 300 mm, axis: 60 mm}
      forces:
        - {state: ultimate, long_term: 0.8, N: -1700 kN, Mz: 0 kN*m, My: 0 kN*m}
        - {state: characteristic, long_term: 0.8, N: -1615 kN, Mz: 0 kN*m, My: 0 kN*m}
    expect: {status: fail, utilisation: 1.2}
  - origin: 'arithmetic: the bars along a wall, at 450 mm over 400 mm'
    given:
      <<: *pad
      thickness: 0.35 m
      plan: {b: 1 m, h: 2.4 m}
      column: {b: 1 m, h: 0.3 m}
      bars:
        - {face: bottom, along: y, diameter: 12 mm, spacing: 450 mm, axis: 70 mm}
        - {face: bottom, along: z, diameter: 12 mm, spacing: 100 mm, axis: 55 mm}
      forces:
        - {state: ultimate, long_term: 0.8, N: -1000 kN, Mz: 0 kN*m, My: 0 kN*m}
        - {state: characteristic, long_term: 0.8, N: -700 kN, Mz: 0 kN*m, My: 0 kN*m}
    expect: {status: fail, utilisation: 1.125}
  - origin: 'arithmetic: 32 + 5 mm over the 20 mm that the cross bars leave between two layers'
    given:
      <<: *pad
      bars:
        - {face: bottom, along: z, bars: Ø20@200, axis: 60 mm}
        - {face: bottom, along: y, bars: Ø20@200, axis: 80 mm}
        - {face: bottom, along: z, bars: Ø20@200, axis: 100 mm}
    expect: {status: fail, utilisation: 1.85}
