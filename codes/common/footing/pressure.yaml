title: {en: The pressure under a footing and what it does, ru: Давление под подошвой и усилия от него}

inputs:
  overburden:
    {unit: kPa, usual: [~, 200 kPa], min: 0, default: 0 kPa,
     taken_as: {en: "Backfill and floor press on the footing with {value}",
                ru: "Давление засыпки и пола на фундамент равно {value}"},
     text: {en: Weight of the backfill and floor that always lie on a footing, ru: "Вес засыпки и пола, постоянно лежащих на фундаменте"}}
  allowed_pressure:
    {unit: kPa, usual: [10 kPa, 10000 kPa], above: 0,
     text: {en: "Pressure that the ground may take, with all weights", ru: "Допустимое давление на грунт с учётом всех весов"}}
  allowed_edge_pressure:
    {unit: kPa, usual: [10 kPa, 2 * allowed_pressure], above: 0, default: allowed_pressure, assumed: false,
     text: {en: Allowed pressure at an edge or corner, ru: Допускаемое давление у края или в углу подошвы}}

settings:
  footing_unit_weight:
    {unit: kN/m3, usual: [10 kN/m3, 30 kN/m3], min: 0, default: 25 kN/m3, text: {en: Weight of a footing's concrete, ru: Удельный вес бетона фундамента}}

variables:
  footing_light: {kind: boolean, default: false, text: {en: Whether the weights take their lower factor, ru: Взят ли вес с пониженным коэффициентом}}
  footing_cut: {unit: mm, default: footing_reach, text: {en: From the edge to the section, ru: Расстояние от края подошвы до сечения}}

lists:
  footing_weights:
    items:
      greater weight: {}
      lesser weight: {footing_light: true}
  footing_faces:
    items:
      bottom face: {}
      top face: {footing_top: true, if: footing_hangs or footing_in_service and footing_hangs_l}

quantities:
  # A code redefines these three.
  footing_factor_concrete: {formula: 1, text: {en: Load factor of the footing's weight, ru: Коэффициент надёжности для веса фундамента}}
  footing_factor_overburden: {formula: 1, text: {en: Load factor of the overburden, ru: Коэффициент надёжности для засыпки и пола}}
  footing_factor_light: {formula: 1, text: {en: Load factor of a weight that helps, ru: Коэффициент надёжности для разгружающего веса}}

  footing_in_service:
    internal: true
    formula: state in ("characteristic", "frequent", "quasi-permanent")
    text: {en: Whether the weights take no factor, ru: Берётся ли вес без коэффициента}
  footing_density:
    internal: true
    formula: footing_unit_weight * (1 if footing_in_service else footing_factor_light if footing_light else footing_factor_concrete)
    unit: kN/m3
    text: {en: Weight of the concrete in this case, ru: Удельный вес бетона в этом сочетании}
  footing_overburden:
    internal: true
    formula: overburden * (1 if footing_in_service else footing_factor_light if footing_light else footing_factor_overburden)
    unit: kPa
    text: {en: Overburden in this case, ru: Вес засыпки и пола в этом сочетании}
  footing_volume:
    internal: true
    over: footing_steps
    formula: plan_b * plan_h * footing_slab + sum(footing_step_b * footing_step_h * footing_step_height)
    unit: m3
    text: {en: Volume of the footing, ru: Объём фундамента}
  footing_weight:
    formula: footing_density * footing_volume + footing_overburden * (plan_b * plan_h - footing_column_area)
    unit: kN
    text: {en: Weight of the footing and of what lies on it, ru: Вес фундамента с засыпкой и полом}
  footing_N: {formula: footing_weight - N, unit: kN, text: {en: Downward force at the base, ru: Вертикальная сила на уровне подошвы}}
  footing_My:
    {formula: abs(My) + abs(Vz) * overall_thickness, unit: kN*m,
     text: {en: "Moment about y at the base, with the shear's worse sign", ru: Момент относительно y на уровне подошвы при худшем знаке поперечной силы}}
  footing_Mz: {formula: abs(Mz) + abs(Vy) * overall_thickness, unit: kN*m, text: {en: Moment about z at the base, ru: Момент относительно z в уровне подошвы}}
  footing_p_max:
    solver: soil-pressure
    arguments: {b: plan_b, h: plan_h, N: -footing_N, My: footing_My, Mz: footing_Mz}
    results: {footing_p_min: least, footing_contact: contact, footing_p_0: centre, footing_slope_y: slope_y, footing_slope_z: slope_z}
    unit: kPa
    text: {en: Greatest pressure under the rigid base, ru: Наибольшее давление под жёсткой подошвой}
  footing_lifted:
    internal: true
    formula: footing_N <= 0 or footing_My >= 0.4999 * footing_N * plan_h or footing_Mz >= 0.4999 * footing_N * plan_b
    text: {en: Whether the resultant leaves the base, ru: Выходит ли равнодействующая за подошву}

  # The steps' weight is left off a cantilever where it would help, and spread all over it where it harms.
  footing_load:
    internal: true
    formula: footing_overburden + footing_density * (footing_depth if footing_top else footing_slab)
    unit: kPa
    text: {en: Weight that presses the cantilever down, ru: "Вес, прижимающий консоль"}
  footing_hangs:
    internal: true
    formula: not footing_lifted and footing_p_min < footing_overburden + footing_density * overall_thickness
    text: {en: Whether the weight outweighs the pressure anywhere, ru: Превышает ли где-либо вес отпор грунта}
  footing_hangs_l:
    {internal: true, formula: footing_hangs, with: {every force: long-term part},
     text: {en: Whether the weight outweighs the pressure anywhere under the long-term loads, ru: Превышает ли где-либо вес отпор грунта при длительных нагрузках}}

  # These follow `axis`, `footing_top` and `footing_cut`. The bottom is checked on the side that is pressed most, and the top on the other.
  # A wall cannot share an uneven pressure along its length. So under a column wider than half the base, the whole width takes
  # the pressure of the worse side, down to that at the very edge. This rule is ours.
  footing_band:
    internal: true
    formula: clamp(2 * (footing_width - (footing_column_b if axis == "y" else footing_column_h)), footing_width / 1000, footing_width)
    unit: mm
    text: {en: Width over which the pressure is averaged, ru: "Ширина, по которой осредняется давление"}
  footing_sign: {internal: true, formula: -1 if footing_top else 1, text: {en: "+1 on the side that is pressed most, -1 on the other", ru: "+1 для более нагруженной стороны, -1 для другой"}}
  footing_R:
    internal: true
    solver: soil-reaction
    arguments:
      centre: footing_p_0
      slope_y: footing_sign * (footing_slope_y if axis == "y" else footing_slope_z)
      slope_z: footing_sign * (footing_slope_z if axis == "y" else footing_slope_y)
      y_from: footing_width / 2 - footing_band
      y_to: footing_width / 2
      z_from: footing_length / 2 - footing_cut
      z_to: footing_length / 2
    results: {footing_R_moment: moment}
    unit: kN
    text: {en: Reaction of the ground beyond the section, ru: Отпор грунта за сечением}
  footing_V:
    formula: footing_sign * footing_width * (footing_R / footing_band - footing_load * footing_cut)
    unit: kN
    text: {en: Shear in the section, ru: Поперечная сила в сечении}
  footing_M_cut:
    internal: true
    formula: footing_sign * footing_width * (footing_R_moment / footing_band - footing_load * footing_cut^2 / 2)
    unit: kN*m
    text: {en: Moment in the section, ru: Момент в сечении}
  footing_M_trial: {internal: true, formula: footing_M_cut, with: {footing_cut: footing_peak, footing_peak: footing_peak}, unit: kN*m, text: {en: Moment at that place, ru: Момент в этом месте}}
  footing_peak:
    internal: true
    search: {maximum: footing_M_trial, from: 0 mm, to: footing_reach}
    unit: mm
    text: {en: From the edge to the greatest moment, ru: От края до наибольшего момента}
  footing_M:
    formula: max(footing_M_cut if footing_V >= 0 and not footing_top else footing_M_trial, 0)
    unit: kN*m
    text: {en: Greatest moment in the cantilever, ru: Наибольший момент в консоли}
  footing_M_l:
    internal: true
    formula: footing_M
    with: {every force: long-term part}
    unit: kN*m
    text: {en: Greatest moment in the cantilever under the long-term loads, ru: Наибольший момент в консоли от длительных нагрузок}
  footing_M_sustained:
    {internal: true, formula: footing_M if state == "quasi-permanent" else footing_M_l, unit: kN*m, text: {en: Sustained moment, ru: Длительно действующий момент}}
  # Under a hanging cantilever the shear may peak anywhere, so it takes the least pressure throughout.
  footing_shear:
    internal: true
    formula: max(footing_width * footing_cut * (footing_load - footing_p_min) if footing_top else footing_V, 0)
    unit: kN
    text: {en: Shear from the loads beyond the section, ru: Поперечная сила от нагрузок за сечением}

  # Punching follows `footing_tier`. A step that is long and narrow spreads the force along its length only as far as its height
  # allows, or as it does across. This rule is ours.
  footing_spread: {internal: true, formula: 1, text: {en: Reach over height up to which a step acts as one with the column, ru: "Отношение вылета к высоте, до которого ступень работает заодно с колонной"}}
  footing_above_b:
    {internal: true, formula: footing_block_b, with: &above {footing_tier: footing_tier + 1 if footing_tier < footing_step_count else 0}, unit: mm,
     text: {en: Size along y of the part above, ru: Размер вышележащей части вдоль y}}
  footing_above_h: {internal: true, formula: footing_block_h, with: *above, unit: mm, text: {en: Size along z of the part above, ru: Размер вышележащей части вдоль z}}
  footing_widening:
    internal: true
    formula: max(2 * footing_spread * (overall_thickness - footing_depth), min(footing_block_b - footing_above_b, footing_block_h - footing_above_h))
    unit: mm
    text: {en: Most by which a step widens the loaded area, ru: Наибольшее уширение площадки нагрузки ступенью}
  footing_loaded_b:
    {internal: true, formula: "footing_block_b if footing_tier == 0 else min(footing_block_b, footing_above_b + footing_widening)", unit: mm,
     text: {en: Side of the loaded area along y, ru: Сторона площадки нагрузки вдоль y}}
  footing_loaded_h:
    {internal: true, formula: "footing_block_h if footing_tier == 0 else min(footing_block_h, footing_above_h + footing_widening)", unit: mm,
     text: {en: Side of the loaded area along z, ru: Сторона площадки нагрузки вдоль z}}
  footing_margin:
    {internal: true, formula: "min(plan_b - footing_loaded_b, plan_h - footing_loaded_h) / 2", unit: mm,
     text: {en: From the loaded area to the nearest edge, ru: От площадки нагрузки до ближайшего края}}
  footing_pulled: {internal: true, formula: N > negligible, text: {en: Whether the column pulls, ru: Растянута ли колонна}}
  footing_d_z: {internal: true, formula: footing_d, with: {axis: y}, unit: mm, text: {en: Effective depth of the bars along z, ru: Рабочая высота для стержней вдоль z}}
  footing_d_y: {internal: true, formula: footing_d, with: {axis: z}, unit: mm, text: {en: Effective depth of the bars along y, ru: Рабочая высота для стержней вдоль y}}
  footing_d_mean:
    internal: true
    formula: (footing_d_y + footing_d_z) / 2
    unit: mm
    text: {en: Mean effective depth, ru: Средняя рабочая высота}
    assume:
      - if: footing_pulled
        text:
          en: A column that pulls is taken to be anchored down at the bottom mesh; its anchorage is not checked
          ru: Растянутая колонна принята заанкеренной у нижней сетки; её анкеровка не проверяется
  # With lift-off, the mean pressure round the centre is at least that of the plane at the centre.
  footing_relief:
    internal: true
    formula: max(footing_p_0, 0) - footing_weight / (plan_b * plan_h)
    unit: kPa
    text: {en: "Pressure round the column, less the weights", ru: Отпор грунта вокруг колонны за вычетом веса}
  footing_block_force:
    internal: true
    over: footing_steps
    where: not footing_step_below
    formula: -N + footing_density * sum(footing_step_b * footing_step_h * footing_step_height)
    unit: kN
    text: {en: Force that the column or step brings down, ru: "Сила, передаваемая колонной или ступенью"}
