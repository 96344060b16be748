# The code sets no greatest slenderness. A member above lambda_lim must carry its second-order moment in that plane.
title: {en: "Slenderness, or strength with the second-order moment", ru: Гибкость или прочность с учётом момента второго порядка}
clause: 5.8.3.1, 5.8.7, 5.8.8, 5.8.9(2)
topic: slenderness
basis: secondary
applies: can_buckle and turn_arises
over: [planes_of_buckling, turns]
steps:
  M_about_same:
    {formula: M_design_principal * cos(turned_by) if skew_axes else M_design, unit: kN*m,
     text: {en: Design moment about the axis, ru: Расчётный момент относительно оси}}
  M_about_other:
    {formula: -M_design_principal * sin(turned_by) if skew_axes else 0 kNm, unit: kN*m,
     text: {en: Part of the design moment about the other axis, ru: Составляющая расчётного момента относительно другой оси}}
  u_plane:
    solver: load-factor
    arguments:
      {section: design_section, N: N, My: M_about_same if axis == "y" else M_about_other, Mz: M_about_other if axis == "y" else M_about_same,
       peak: softening == "peak"}
    text: {en: The forces in this plane over those at failure, ru: Отношение усилий в этой плоскости к разрушающим}
    valid:
      - {if: slender and turn_arises, otherwise: {en: the member is not slender, ru: элемент не является гибким}}
check: lambda <= lambda_lim if not slender else N_comp < N_B if buckles else u_plane <= 1
examples:
  - origin: "separate calculation: a mesh of fibres"
    given: &column
      type: column
      concrete: C30/37
      steel: B500B
      section: {shape: rectangle, b: 400 mm, h: 400 mm}
      bars: [{face: perimeter, count: 4, diameter: 25 mm, axis: 50 mm}]
      length: 6 m
      effective_length: 6 m
      phi_ef: 1
      N: -1500 kN
      My: 80 kN*m
    expect: {status: pass, lambda: 51.962, lambda_lim: 21.102, utilisation: 0.73185}
  - origin: "separate calculation: 12.990 / 14.921"
    given: {<<: *column, length: 1.5 m, effective_length: 1.5 m, N: -3000 kN, My: 0 kN*m}
    expect: {status: pass, utilisation: 0.87058}
  - origin: "separate calculation: N_B is 1095.6 kN"
    given: {<<: *column, second_order: nominal-stiffness, length: 12 m, effective_length: {y: 3 m, z: 12 m}}
    expect: {status: fail, item: about z, utilisation: 1.36909}
  - origin: "arithmetic: e_2 = 183 mm, and the section carries about 280 kN*m, not 384"
    given: {<<: *column, length: 12 m, effective_length: 12 m}
    expect: {status: fail, M_design: 384.49 kN*m}
  - origin: "separate calculation: strips with Sargin's curve; at the limit strain, past the peak, it would be 0.74604"
    tolerance: 0.05 %
    given: {<<: *column, diagram: sargin}
    expect: {status: pass, utilisation: 0.7447}
  - origin: "separate calculation: the first column, with its sides at 3 : 4 to the axes"
    given:
      <<: *column
      section: {shape: polygon, unit: mm, points: [[40, 280], [-280, 40], [-40, -280], [280, -40]]}
      bars:
        [{y: 30 mm, z: 210 mm, diameter: 25 mm}, {y: -210 mm, z: 30 mm, diameter: 25 mm},
         {y: -30 mm, z: -210 mm, diameter: 25 mm}, {y: 210 mm, z: -30 mm, diameter: 25 mm}]
      My: 64 kN*m
      Mz: -48 kN*m
    expect: {status: pass, lambda: 51.962, utilisation: 0.73185}
