title: {en: A plate as two outer layers, ru: Пластина как два наружных слоя}
types: [plate]

# Each face is a membrane, which takes its share of the six forces by the lever rule. With moments alone that gives the
# condition of Wood and Armer, and with membrane forces alone Annex F. Any levels of the two layers keep equilibrium. They
# are first put at the bars, as in EN 1992-2, Annex LL, and then moved to suit the depth that the concrete needs.
# All of it follows `plate_top`; what is marked so follows `plate_along` too.
quantities:
  sandwich_level_x:
    {internal: true, formula: "plate_axis", with: {plate_along: x}, unit: mm,
     text: {en: "From the face to its force along x", ru: "От грани до её усилия вдоль x"}}
  sandwich_level_y:
    {internal: true, formula: "plate_axis", with: {plate_along: y}, unit: mm,
     text: {en: "From the face to its force along y", ru: "От грани до её усилия вдоль y"}}
  sandwich_other_x:
    {internal: true, formula: "plate_axis_other", with: {plate_along: x}, unit: mm,
     text: {en: "From the other face to its force along x", ru: "От другой грани до её усилия вдоль x"}}
  sandwich_other_y:
    {internal: true, formula: "plate_axis_other", with: {plate_along: y}, unit: mm,
     text: {en: "From the other face to its force along y", ru: "От другой грани до её усилия вдоль y"}}
  sandwich_level:
    {internal: true, formula: sandwich_level_x if plate_along == "x" else sandwich_level_y, unit: mm, text: {en: From the face to its force, ru: От грани до её усилия}}
  sandwich_level_other:
    {internal: true, formula: sandwich_other_x if plate_along == "x" else sandwich_other_y, unit: mm,
     text: {en: From the other face to its force, ru: От другой грани до её усилия}}
  sandwich_z: {internal: true, formula: plate_h - sandwich_level - sandwich_level_other, unit: mm, text: {en: Lever arm, ru: Плечо внутренней пары}}
  sandwich_n:
    internal: true
    formula: ((-1 if plate_top else 1) * plate_m_Ed + plate_n_Ed * (plate_h / 2 - sandwich_level_other)) / sandwich_z
    unit: kN/m
    text: {en: Force in the layer along its bars, ru: Усилие в слое вдоль стержней}
  sandwich_n_x: {internal: true, formula: sandwich_n, with: {plate_along: x}, unit: kN/m, text: {en: Force in the layer along x, ru: Усилие в слое вдоль x}}
  sandwich_n_y: {internal: true, formula: sandwich_n, with: {plate_along: y}, unit: kN/m, text: {en: Force in the layer along y, ru: Усилие в слое вдоль y}}
  sandwich_z_xy: {internal: true, over: plate_directions, formula: sum(sandwich_z) / 2, unit: mm, text: {en: Mean lever arm, ru: Среднее плечо}}
  sandwich_share:
    {internal: true, over: plate_directions, formula: (plate_h - sum(sandwich_level_other)) / sum(sandwich_z),
     text: {en: Share of the shear in the plane that the layer takes, ru: "Доля сдвигающей силы, приходящаяся на слой"}}
  sandwich_n_xy:
    internal: true
    formula: abs((-1 if plate_top else 1) * mxy / sandwich_z_xy + sandwich_share * nxy) + sandwich_share * plate_dn_xy
    unit: kN/m
    text: {en: Shear in the layer, ru: Сдвигающая сила в слое}

  # A layer with no bars is given this strength, so that any real tension fails it with a figure.
  sandwich_noise:
    {internal: true, formula: "max(10 * negligible_per_width, 0.001 kN / 1 m)", unit: kN/m,
     text: {en: A force in a layer that is noise, ru: Пренебрежимо малое усилие в слое}}
  sandwich_F:
    {internal: true, formula: "max(plate_A_s * plate_f_yd, sandwich_noise)", unit: kN/m,
     text: {en: "Strength of the bars", ru: "Несущая способность арматуры"}}
  sandwich_F_x:
    {internal: true, formula: "sandwich_F", with: {plate_along: x}, unit: kN/m,
     text: {en: "Strength of the bars along x", ru: "Несущая способность арматуры вдоль x"}}
  sandwich_F_y:
    {internal: true, formula: "sandwich_F", with: {plate_along: y}, unit: kN/m,
     text: {en: "Strength of the bars along y", ru: "Несущая способность арматуры вдоль y"}}
  sandwich_u_x: {internal: true, formula: sandwich_n_x / sandwich_F_x, text: {en: Force over strength along x, ru: Отношение усилия к несущей способности вдоль x}}
  sandwich_u_y: {internal: true, formula: sandwich_n_y / sandwich_F_y, text: {en: Force over strength along y, ru: Отношение усилия к несущей способности вдоль y}}
  # The least u for which (u F_x - n_x)(u F_y - n_y) >= n_xy^2: (F.8) and (F.9) at the angle that suits the given bars.
  sandwich_u:
    internal: true
    formula: >-
      max((sandwich_u_x + sandwich_u_y) / 2 + sqrt(((sandwich_u_x - sandwich_u_y) / 2)^2 + sandwich_n_xy^2 / (sandwich_F_x * sandwich_F_y)), 0)
    clause: (F.8), (F.9)
    text: {en: Share of the bars' strength that is needed, ru: Требуемая доля несущей способности арматуры}
  # These follow `plate_along`.
  sandwich_n_across:
    {internal: true, formula: sandwich_n_y if plate_along == "x" else sandwich_n_x, unit: kN/m,
     text: {en: Force in the layer across its bars, ru: Усилие в слое поперёк стержней}}
  sandwich_optimum:
    internal: true
    formula: max(sandwich_n + sandwich_n_xy^2 / max(sandwich_n_xy, -sandwich_n_across, 0.001 kN / 1 m), 0)
    unit: kN/m
    clause: (F.2), (F.3), (F.5), (F.6)
    text: {en: Force in the bars with the least steel in all, ru: Усилие в арматуре при наименьшем общем расходе}

  # The struts lie as near to 45 degrees as the bars allow. Bars that are all but used up are given a tenth to spare, or
  # the least shear would call on the whole strength of those across them.
  sandwich_spare: {internal: true, formula: "max(1.1 * sandwich_u, 1)", text: {en: Factor on the bars' strength, ru: Множитель к несущей способности арматуры}}
  sandwich_F_c_x:
    {internal: true, formula: "0 kN / 1 m", unit: kN/m,
     text: {en: "Compression that the bars along x take", ru: "Сжатие, воспринимаемое арматурой вдоль x"}}
  sandwich_F_c_y:
    {internal: true, formula: "0 kN / 1 m", unit: kN/m,
     text: {en: "Compression that the bars along y take", ru: "Сжатие, воспринимаемое арматурой вдоль y"}}
  sandwich_least_x:
    internal: true
    formula: max(-sandwich_n_x - sandwich_F_c_x, sandwich_n_xy^2 / (sandwich_spare * sandwich_F_y - sandwich_n_y))
    unit: kN/m
    text: {en: Least compression of the concrete along x, ru: Наименьшее сжатие бетона вдоль x}
  sandwich_least_y:
    internal: true
    formula: max(-sandwich_n_y - sandwich_F_c_y, sandwich_n_xy^2 / (sandwich_spare * sandwich_F_x - sandwich_n_x))
    unit: kN/m
    text: {en: Least compression of the concrete along y, ru: Наименьшее сжатие бетона вдоль y}
  sandwich_c_x:
    {internal: true, formula: "max(sandwich_least_x, sandwich_n_xy^2 / max(sandwich_least_y, sandwich_n_xy, 0.001 kN / 1 m))", unit: kN/m,
     text: {en: Compression of the concrete along x, ru: Сжатие бетона вдоль x}}
  sandwich_c_y:
    {internal: true, formula: "max(sandwich_least_y, sandwich_n_xy^2 / max(sandwich_least_x, sandwich_n_xy, 0.001 kN / 1 m))", unit: kN/m,
     text: {en: Compression of the concrete along y, ru: Сжатие бетона вдоль y}}
  sandwich_strut:
    internal: true
    formula: (sandwich_c_x + sandwich_c_y) / 2 + sqrt(((sandwich_c_x - sandwich_c_y) / 2)^2 + sandwich_n_xy^2)
    unit: kN/m
    clause: (F.4), (F.7), (F.10)
    text: {en: Principal compression in the layer, ru: Главное сжимающее усилие в слое}
  sandwich_tan:
    {internal: true, formula: "min(sandwich_n_xy / max(sandwich_c_x, sandwich_c_y, 0.001 kN / 1 m), 1)",
     text: {en: Slope of the struts to the nearer bars, ru: Наклон сжатых полос к ближайшему направлению стержней}}
  # Annex F steps from f_cd to nu f_cd as soon as any bars are needed. EN 1992-2, to which it refers, goes from one to the
  # other with the bars' stress. So does this: sooner where the struts are skew, and only half way for a slab's compressed zone
  # that lies square to its bars. The factors are ours, and follow the layered model.
  sandwich_cracked:
    internal: true
    formula: min(min(sandwich_u, 1) * (0.5 + 0.5 * sandwich_membrane + 1.5 * sandwich_tan), 1)
    text: {en: How far the layer is cracked, ru: Степень трещинообразования в слое}
  sandwich_f:
    internal: true
    formula: (eta_block - max(eta_block - nu_shear, 0) * sandwich_cracked) * f_cd
    unit: MPa
    clause: F.1(3), (4)
    text: {en: Strength of the layer's concrete, ru: Прочность бетона слоя}

  # The depths of concrete that the forces need, each from the moment about the other face's bars. They follow `plate_along`.
  sandwich_reach: {internal: true, formula: plate_h - plate_axis_other, unit: mm, text: {en: Depth to the other face's bars, ru: Расстояние до арматуры другой грани}}
  sandwich_mu:
    internal: true
    formula: >-
      min((sandwich_c_x if plate_along == "x" else sandwich_c_y) + sandwich_n_xy, sandwich_strut) * sandwich_z / (sandwich_f * sandwich_reach^2)
    text: {en: Relative moment of the layer's concrete, ru: Относительный момент бетона слоя}
  sandwich_mu_bars:
    {internal: true, formula: sandwich_F_c_wall * sandwich_z / (sandwich_f * sandwich_reach^2),
     text: {en: Relative moment of a wall's compression bars, ru: Относительный момент сжатой арматуры стены}}
  # The bars count only in a zone that is twice as deep as they are.
  sandwich_block:
    internal: true
    formula: >-
      sandwich_reach * max(1 - sqrt(clamp(1 - 2 * (sandwich_mu - sandwich_mu_bars), 0, 1)),
      min(1 - sqrt(max(1 - 2 * sandwich_mu, 0)), 2 * plate_axis / sandwich_reach))
    unit: mm
    text: {en: Depth of concrete that the layer needs, ru: Требуемая толщина бетона слоя}
  sandwich_block_other:
    {internal: true, formula: sandwich_block, with: {plate_top: not plate_top}, unit: mm,
     text: {en: Depth of concrete that the other layer needs, ru: Требуемая толщина бетона другого слоя}}
  sandwich_depth:
    {internal: true, formula: "sandwich_block * plate_h / max(sandwich_block + sandwich_block_other, plate_h)", unit: mm,
     text: {en: Thickness of the layer's concrete, ru: Толщина бетона слоя}}
  sandwich_zone:
    internal: true
    formula: sandwich_block / lambda_block
    with: {sandwich_mu: "max(-sandwich_n, 0) * sandwich_z / (sandwich_f * sandwich_reach^2)"}
    unit: mm
    clause: 3.1.7(3)
    text: {en: Depth of the compressed zone at the face, ru: Высота сжатой зоны у грани}

  # The layers as they are checked. Where membrane tension rules, the other layer stays at its bars.
  sandwich_pull:
    {internal: true, formula: "max((nxx + nyy) / 2 + sqrt(((nxx - nyy) / 2)^2 + nxy^2), 0)", unit: kN/m,
     text: {en: Principal membrane tension, ru: Главное растягивающее мембранное усилие}}
  sandwich_membrane:
    internal: true
    formula: sandwich_pull / max(sandwich_pull + 2 * (max(abs(mxx), abs(myy)) + abs(mxy)) / plate_h, 0.001 kN / 1 m)
    text: {en: Share of the tension that comes from membrane forces, ru: Доля растяжения от мембранных усилий}
  sandwich_depth_other:
    {internal: true, formula: sandwich_depth, with: {plate_top: not plate_top}, unit: mm,
     text: {en: Thickness of the other layer's concrete, ru: Толщина бетона другого слоя}}
  sandwich_zone_other:
    {internal: true, formula: sandwich_zone, with: {plate_top: not plate_top}, unit: mm,
     text: {en: Depth of the compressed zone, ru: Высота сжатой зоны}}
  # The floor only keeps the figure of a crushed plate within reason.
  sandwich_sigma_s:
    internal: true
    formula: clamp(plate_E_s * eps_cu3 * (plate_d / max(sandwich_zone_other, 1 mm) - 1), 0.1 * plate_f_yd, plate_f_yd)
    unit: MPa
    clause: 6.1(2), (3)
    text: {en: Stress that the bars reach before the concrete crushes, ru: Напряжение в арматуре к моменту разрушения бетона}
  sandwich_F_reached:
    {internal: true, formula: "max(plate_A_s * sandwich_sigma_s, sandwich_noise)", unit: kN/m,
     text: {en: "Force that the bars reach", ru: "Усилие, которого достигает арматура"}}
  sandwich_F_reached_x:
    {internal: true, formula: "sandwich_F_reached", with: {plate_along: x}, unit: kN/m,
     text: {en: "Force that the bars reach along x", ru: "Усилие, которого достигает арматура вдоль x"}}
  sandwich_F_reached_y:
    {internal: true, formula: "sandwich_F_reached", with: {plate_along: y}, unit: kN/m,
     text: {en: "Force that the bars reach along y", ru: "Усилие, которого достигает арматура вдоль y"}}
  sandwich_moved_x:
    {internal: true, formula: "max(plate_axis, sandwich_depth / 2)", with: {plate_along: x}, unit: mm,
     text: {en: "From the face to its force along x", ru: "От грани до её усилия вдоль x"}}
  sandwich_moved_y:
    {internal: true, formula: "max(plate_axis, sandwich_depth / 2)", with: {plate_along: y}, unit: mm,
     text: {en: "From the face to its force along y", ru: "От грани до её усилия вдоль y"}}
  sandwich_other_moved_x:
    {internal: true, formula: "max(sandwich_membrane * plate_axis_other, sandwich_depth_other / 2)", with: {plate_along: x}, unit: mm,
     text: {en: "From the other face to its force along x", ru: "От другой грани до её усилия вдоль x"}}
  sandwich_other_moved_y:
    {internal: true, formula: "max(sandwich_membrane * plate_axis_other, sandwich_depth_other / 2)", with: {plate_along: y}, unit: mm,
     text: {en: "From the other face to its force along y", ru: "От другой грани до её усилия вдоль y"}}
  # Each of the optimum forces may be halved or doubled, and no more.
  sandwich_optimum_across:
    {internal: true, formula: sandwich_optimum, with: {plate_along: '"y" if plate_along == "x" else "x"'}, unit: kN/m,
     text: {en: That force in the bars across, ru: То же усилие в поперечных стержнях}}
  # Annex F asks that of a membrane. The layered model shows that a heavily twisted slab needs it too; these bounds are ours.
  sandwich_ductility:
    internal: true
    formula: clamp(max(4 * sandwich_membrane - 1, abs(mxy) / (0.01 * f_cd * plate_h^2) - 1), 0, 1)
    text: {en: How far that limit holds, ru: "Степень, в которой действует это ограничение"}
  sandwich_u_ductile:
    internal: true
    over: plate_directions
    formula: >-
      max(max(sandwich_optimum / 2, sandwich_n + sandwich_n_xy^2 / max(2 * sandwich_optimum_across - sandwich_n_across, 0.001 kN / 1 m))
      / (sandwich_F_x if plate_along == "x" else sandwich_F_y))
    clause: F.1(4)
    text: {en: Share that keeps the bars within half and twice the optimum, ru: "Доля, при которой арматура отличается от оптимальной не более чем вдвое"}

  # For crushing, the two layers are also tried as thick as the plate allows, in the proportion that they need.
  sandwich_need: {internal: true, over: plate_directions, formula: max(sandwich_block), unit: mm, text: {en: Depth of concrete that the face needs, ru: Требуемая толщина бетона у грани}}
  sandwich_need_both: {internal: true, over: plate_faces, formula: sum(sandwich_need), unit: mm, text: {en: Depth that both faces need, ru: Требуемая толщина бетона у обеих граней}}
  sandwich_a: {internal: true, over: plate_directions, formula: sum(plate_axis) / 2, unit: mm, text: {en: From the face to its mesh, ru: От грани до её сетки}}
  sandwich_a_other: {internal: true, formula: sandwich_a, with: {plate_top: not plate_top}, unit: mm, text: {en: From the other face to its mesh, ru: От другой грани до её сетки}}
  sandwich_thick:
    internal: true
    formula: >-
      clamp(plate_h * (sandwich_need + 0.001 mm) / (sandwich_need_both + 0.002 mm), min(2 * sandwich_a, plate_h / 2), max(plate_h - 2 * sandwich_a_other, plate_h / 2))
    unit: mm
    text: {en: Thickness of the layer when the two fill the plate, ru: "Толщина слоя, когда два слоя заполняют сечение"}
  # A wall's bars take compression, at the strain of uniform crushing, as far as no skew cracks cross them.
  sandwich_F_c_wall:
    internal: true
    formula: plate_A_s * min(plate_f_yd, plate_E_s * eps_c3) * (1 - sandwich_cracked * min(3 * sandwich_tan, 1)) if plate_runs_up else 0 kN / 1 m
    unit: kN/m
    clause: 6.1(5)
    text: {en: Compression that a wall's bars take, ru: "Сжатие, воспринимаемое арматурой стены"}
  sandwich_F_c_wall_x:
    {internal: true, formula: "sandwich_F_c_wall", with: {plate_along: x}, unit: kN/m,
     text: {en: "Compression that a wall's bars take along x", ru: "Сжатие, воспринимаемое арматурой стены вдоль x"}}
  sandwich_F_c_wall_y:
    {internal: true, formula: "sandwich_F_c_wall", with: {plate_along: y}, unit: kN/m,
     text: {en: "Compression that a wall's bars take along y", ru: "Сжатие, воспринимаемое арматурой стены вдоль y"}}

examples:
  - origin: "D. A. Childs, Wood-Armer sheet: 106.177 and 23.463, here over a lever arm of 1 m"
    given: &plate
      {type: plate, concrete: C30/37, steel: B500B, thickness: 250 mm, bars:
       [{face: bottom, along: x, area: 2000 mm2/m, axis: 40 mm},
        {face: bottom, along: y, area: 2000 mm2/m, axis: 40 mm},
        {face: top, along: x, area: 2000 mm2/m, axis: 40 mm},
        {face: top, along: y, area: 2000 mm2/m, axis: 40 mm}],
       sandwich_z: 1 m, mxx: 103.393 kN*m/m, myy: 20.679 kN*m/m, mxy: 2.784 kN*m/m}
    expect: {sandwich_optimum: 106.18 kN/m, sandwich_optimum_across: 23.463 kN/m}
  - origin: "eurocodepy 2027.0.12, Wood-Armer moments of a saddle, at the bottom"
    given: {<<: *plate, sandwich_z: 1 m, mxx: -30 kN*m/m, myy: 18 kN*m/m, mxy: 22 kN*m/m}
    expect: {sandwich_optimum: 0 kN/m, sandwich_optimum_across: 34.133 kN/m}
  - origin: "eurocodepy 2027.0.12, the same at the top"
    given: {<<: *plate, plate_top: true, mxx: -30 kN*m/m, myy: 18 kN*m/m, mxy: 22 kN*m/m}
    expect: {sandwich_optimum: 52 kN/m, sandwich_optimum_across: 4 kN/m}
  - origin: "eurocodepy 2027.0.12, Annex LL: 1147.3 and 98.76 mm2/m at 434.78 MPa, and 1.147 MPa on 80 mm"
    given: {<<: *plate, sandwich_z: 170 mm, final_forces: true, nxx: 200 kN/m, nyy: -300 kN/m, nxy: 120 kN/m, mxx: 60 kN*m/m, myy: 25 kN*m/m, mxy: -18 kN*m/m}
    expect: {sandwich_optimum: 498.83 kN/m, sandwich_optimum_across: 42.94 kN/m, sandwich_strut: 91.77 kN/m}
  - origin: "eurocodepy 2027.0.12, the same at the top: no bars, and 5.529 MPa on 80 mm"
    given: {<<: *plate, sandwich_z: 170 mm, plate_top: true, final_forces: true, nxx: 200 kN/m, nyy: -300 kN/m, nxy: 120 kN/m, mxx: 60 kN*m/m, myy: 25 kN*m/m, mxy: -18 kN*m/m}
    expect: {sandwich_u: 0, sandwich_strut: 442.34 kN/m}
