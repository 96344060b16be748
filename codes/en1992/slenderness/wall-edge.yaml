# A wall is not stiff enough in torsion to bend out of its plane as one section, so its most compressed end can buckle first.
# That strip is checked as a wall that is compressed all along as the strip is. The method is ours.
title: {en: Buckling of the compressed end of a wall, ru: Устойчивость сжатого края стены из плоскости}
clause: 5.8.2, 5.8.8
topic: slenderness
basis: unconfirmed
applies: acts_as_wall and has_edge_strip and u_in_plane < 1 and edge_slender
over: [turns]
assume:
  - text:
      en: The compressed end of the wall is taken as free, and its last {edge_strip} as buckling alone. The method is ours, not the code's
      ru: Сжатый край стены принят свободным, и его полоса шириной {edge_strip} выпучивается самостоятельно. Эта методика наша, в нормах её нет
steps:
  M_plane:
    formula: M_design if slender else M
    with: {axis: in_plane_axis, imperfect_axis: in_plane_axis}
    unit: kN*m
    text: {en: Design moment in the plane, ru: Расчётный момент в плоскости стены}
  u_in_plane:
    solver: load-factor
    arguments: &in-plane {section: curved_section, N: N, My: M_plane if h > width else 0, Mz: 0 if h > width else M_plane}
    text: {en: The forces in the plane over those at failure, ru: Отношение усилий в плоскости стены к предельным}
    valid:
      - {if: acts_as_wall and has_edge_strip, otherwise: {en: the wall is not bent in its plane, ru: стена не изгибается в своей плоскости}}
  eps_middle:
    solver: strain-state
    arguments: *in-plane
    results: {kappa_about_y: kappa_y, kappa_about_z: kappa_z}
    text: {en: Strain at the middle of the wall, ru: Деформация в середине стены}
    valid:
      - {if: u_in_plane < 1, otherwise: {en: the wall fails in its plane, ru: прочность стены в её плоскости не обеспечена}}
  kappa_strip:
    formula: (kappa_about_y if h > width else kappa_about_z) * edge_strip / wall_length
    unit: 1/m
    text: {en: Curvature that spreads the strains of the strip over the wall, ru: "Кривизна, распределяющая деформации полосы на всю стену"}
  eps_strip:
    formula: eps_middle - abs(kappa_about_y if h > width else kappa_about_z) * (wall_length - edge_strip) / 2
    text: {en: Strain at the middle of the strip, ru: Деформация в середине полосы}
  N_edge:
    solver: axial-force
    arguments: {section: curved_section, eps_0: eps_strip, kappa_y: kappa_strip if h > width else 0, kappa_z: 0 if h > width else kappa_strip}
    unit: kN
    text: {en: Force in a wall strained throughout as its end strip is by the forces in the plane, ru: Условная сила в стене при деформациях краевой полосы от усилий в плоскости}
  edge_slender:
    formula: slender
    with: &edge {N: N_edge, N_l: edge_lasting_share * N_edge, axis: out_of_plane_axis, imperfect_axis: out_of_plane_axis}
    text: {en: Whether the strip is slender, ru: Является ли полоса гибкой}
  u_across:
    solver: load-factor
    arguments: {section: curved_section, N: N, My: M_design if axis == "y" else 0, Mz: M_design if axis == "z" else 0}
    text: {en: The forces out of the plane over those at failure, ru: Отношение усилий из плоскости к предельным}
  u_edge:
    formula: N_comp / N_B if buckles else u_across
    with: *edge
    text: {en: Utilisation of the end strip out of the plane, ru: Использование крайней полосы из плоскости}
  curved_section:
    formula: design_section
    with: {diagram: '"parabola-rectangle"'}
    text: {en: The section with the parabola-rectangle diagram, ru: Сечение с параболически-прямоугольной диаграммой}
check: u_edge <= 1
examples:
  - origin: "separate calculation: fibres along the wall, then layers through its thickness"
    tolerance: 0.5 %
    given: &wall
      type: wall
      concrete: C30/37
      steel: B500B
      phi_ef: 1
      section: {shape: rectangle, b: 160 mm, h: 4 m}
      length: 3.6 m
      effective_length: 3.6 m
      bars: [{face: both, bars: Ø12@200, axis: 45 mm}]
      N: -4000 kN
      My: 3500 kN*m
    expect: {status: fail, N_edge: -7964.8 kN, utilisation: 1.296, says: [is ours]}
  - origin: "separate calculation: the same wall on its side, under less load"
    tolerance: 0.5 %
    given: {<<: *wall, section: {shape: rectangle, b: 4 m, h: 160 mm}, N: -1500 kN, My: 0 kN*m, Mz: -1500 kN*m}
    expect: {status: pass, utilisation: 0.7268}
  - {origin: with no moment in its plane the wall buckles as a whole, given: {<<: *wall, My: 0 kN*m}, expect: {status: not-applicable}}
  - origin: "arithmetic: EI is 5684 kN*m2, so the strip's 7964.8 kN over 1558.3 kN"
    tolerance: 0.5 %
    given: {<<: *wall, second_order: nominal-stiffness, length: 6 m, effective_length: 6 m}
    expect: {status: fail, utilisation: 5.111}
  - origin: "arithmetic: the wall is slender in its plane too; 1500 + 1500 * (0.125 + 0.4676)"
    given: {<<: *wall, effective_length: {y: 50 m, z: 3.6 m}, N: -1500 kN, My: 1500 kN*m}
    expect: {M_plane: 2388.9 kN*m}
