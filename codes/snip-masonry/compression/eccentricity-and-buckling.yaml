title: {en: "Eccentricity, the compressed part of a section, and buckling", ru: "Эксцентриситет, сжатая часть сечения и продольный изгиб"}

tables:
  buckling_factors:
    clause: SP 15 table 7.1
    unit: ""
    down: {between: linear, below: hold}
    across: {values: [100, 200, 350, 500, 750, 1000, 1500], between: linear, above: hold}
    rows:
      4: [0.82, 0.9, 0.94, 0.98, 1, 1, 1]
      6: [0.68, 0.81, 0.88, 0.91, 0.95, 0.96, 0.98]
      8: [0.54, 0.7, 0.8, 0.85, 0.9, 0.92, 0.95]
      10: [0.43, 0.6, 0.72, 0.79, 0.84, 0.88, 0.92]
      12: [0.34, 0.51, 0.64, 0.72, 0.79, 0.84, 0.88]
      14: [0.28, 0.43, 0.57, 0.66, 0.73, 0.79, 0.85]
      16: [0.23, 0.37, 0.5, 0.59, 0.68, 0.74, 0.81]
      18: ["-", 0.32, 0.45, 0.53, 0.63, 0.7, 0.77]
      22: ["-", 0.24, 0.35, 0.43, 0.53, 0.61, 0.69]
      26: ["-", 0.2, 0.29, 0.36, 0.45, 0.52, 0.61]
      30: ["-", 0.17, 0.25, 0.32, 0.39, 0.45, 0.53]
      34: ["-", 0.14, 0.21, 0.26, 0.32, 0.38, 0.44]
      38: ["-", 0.12, 0.17, 0.21, 0.26, 0.31, 0.36]
      42: ["-", 0.09, 0.14, 0.17, 0.21, 0.25, 0.29]
      46: ["-", 0.07, 0.1, 0.13, 0.16, 0.18, 0.21]
      50: ["-", 0.05, 0.08, 0.1, 0.13, 0.15, 0.17]
      54: ["-", 0.04, 0.06, 0.08, 0.1, 0.12, 0.13]
  slenderness_pairs:
    clause: SP 15 table 7.1
    down: {between: linear, below: hold}
    columns: {lambda_h: ""}
    rows: {14: 4, 21: 6, 28: 8, 35: 10, 42: 12, 49: 14, 56: 16, 63: 18, 76: 22, 90: 26, 104: 30, 118: 34, 132: 38, 146: 42, 160: 46, 173: 50, 187: 54}
  long_term_factors:
    clause: SP 15 table 7.3
    unit: ""
    down: {between: linear, below: hold}
    across: {values: [dense, light]}
    rows:
      {10: [0, 0], 12: [0.04, 0.05], 14: [0.08, 0.09], 16: [0.12, 0.14], 18: [0.15, 0.19], 20: [0.20, 0.24], 22: [0.24, 0.29],
       24: [0.27, 0.33], 26: [0.31, 0.38]}

# These follow `axis`; `across` is the other direction.
quantities:
  thin:
    formula: (h_red if rectangular else sqrt(12) * i_least) <= 250 mm
    clause: SP 15 7.9
    text: {en: Whether the member is 250 mm thick or less, ru: Не превышает ли толщина 250 мм}
  has_accidental:
    internal: true
    formula: thin or under_thicker_wall
    text: {en: Whether it may have an accidental eccentricity, ru: Может ли быть случайный эксцентриситет}
  weak_axis:
    internal: true
    formula: I_c <= min(I_y, I_z)
    text: {en: Whether the plane is that of the thickness, ru: Лежит ли плоскость изгиба поперёк стены}
  e_thin:
    internal: true
    unit: mm
    clause: SP 15 7.9, 9.10
    text: {en: Accidental eccentricity of a thin member, ru: Случайный эксцентриситет тонкого элемента}
    cases:
      - {if: not thin, then: 0 mm}
      - {if: carries_floors, then: 20 mm}
      - {if: wall_role == "self-supporting" or (given(length) and length > 6 m), then: 10 mm}
      - {else: 0 mm}
  e_v:
    formula: e_thin + (40 mm if under_thicker_wall else 0 mm) if has_accidental and weak_axis else 0 mm
    unit: mm
    clause: SP 15 7.9, 9.71
    text: {en: Accidental eccentricity, ru: Случайный эксцентриситет}
    valid:
      - if: not (has_accidental and skew)
        otherwise:
          en: the section must have y and z as its principal axes, to give the accidental eccentricity its direction
          ru: оси y и z сечения должны быть главными, иначе направление случайного эксцентриситета не определено
  e_N: {formula: abs(M) / N_c if bent else 0 mm, unit: mm, text: {en: Eccentricity of the force, ru: Эксцентриситет силы}}
  e_soil:
    formula: M_soil / N_c if weak_axis else 0 mm
    unit: mm
    clause: SP 15 9.74
    text: {en: Eccentricity from the pressure of the soil, ru: Эксцентриситет от давления грунта}
  e_0: {formula: e_N + e_soil + e_v if under_soil else e_N + e_v, unit: mm, text: {en: Design eccentricity, ru: Расчётный эксцентриситет}}
  y:
    unit: mm
    text: {en: From the centroid to the edge on the side of the force, ru: Расстояние от центра тяжести до сжатого края}
    cases:
      - {if: axis == "y", then: to_top if side > 0 else to_bottom}
      - {else: to_right if side > 0 else to_left}
  other_axis: {formula: '"z" if axis == "y" else "y"', text: {en: The other axis, ru: Другая ось}, internal: true}
  e_beside:
    internal: true
    formula: e_N if I_y == I_z else e_0
    unit: mm
    text:
      en: Eccentricity while the other plane is checked; a square has its accidental one in one plane at a time
      ru: Эксцентриситет при проверке другой плоскости; у квадрата случайный учитывается в плоскостях поочерёдно
  e_across: {formula: e_beside, with: {axis: other_axis}, unit: mm, text: {en: Eccentricity across the plane, ru: Эксцентриситет из плоскости}}
  side_across: {formula: side, with: {axis: other_axis},
    text: {en: Direction of the eccentricity across the plane, ru: Направление эксцентриситета из плоскости}, internal: true}

  A_plane:
    internal: true
    solver: cut-off-part
    arguments: {y: 0 mm if axis == "y" else side * e_0, z: side * e_0 if axis == "y" else 0 mm}
    results: {i_plane_y: radius_y, i_plane_z: radius_z}
    unit: m2
    text: {en: Compressed part for the eccentricity in the plane, ru: Сжатая часть при эксцентриситете в плоскости}
  A_across:
    internal: true
    solver: cut-off-part
    arguments: {y: side_across * e_across if axis == "y" else 0 mm, z: 0 mm if axis == "y" else side_across * e_across}
    unit: m2
    text: {en: Compressed part for the eccentricity across it, ru: Сжатая часть при эксцентриситете из плоскости}
  A_oblique:
    internal: true
    solver: cut-off-part
    arguments: {y: side_across * e_across if axis == "y" else side * e_0, z: side * e_0 if axis == "y" else side_across * e_across}
    results: {i_oblique_y: radius_y, i_oblique_z: radius_z, i_oblique_least: radius_least}
    unit: m2
    text: {en: Compressed part for both eccentricities, ru: Сжатая часть при обоих эксцентриситетах}
  A_comp:
    unit: m2
    text: {en: Area of the compressed part, ru: Площадь сжатой части}
    cases:
      - {if: rectangular and e_across == 0, then: "A * max(1 - 2 * e_0 / depth, 0)", clause: SP 15 (7.5)}
      - {if: rectangular, then: "max(depth - 2 * e_0, 0) * max(breadth - 2 * e_across, 0)", clause: SP 15 7.12}
      - {if: e_across == 0, then: A_plane, clause: SP 15 7.7}
      # The product is 7.12's rectangle carried to any outline; it may not exceed the part that is in equilibrium.
      - {else: "min(A_oblique, A_plane * A_across / A)", clause: "SP 15 7.7, 7.12"}
  i_c:
    unit: mm
    text: {en: Radius of gyration of the compressed part, ru: Радиус инерции сжатой части}
    cases:
      - {if: skew, then: i_oblique_least}
      - {if: e_across == 0, then: i_plane_y if axis == "y" else i_plane_z}
      - {else: 'min(i_plane_y, i_oblique_y) if axis == "y" else min(i_plane_z, i_oblique_z)'}
  omega:
    clause: SP 15 table 7.2
    text: {en: Gain from the less loaded masonry, ru: Коэффициент неравномерности сжатия}
    cases:
      - {if: 'unit_family in ("aerated", "large-ceramic")', then: 1}
      - {if: edition == "sp15-2020" and ceramic and voids > 25 %, then: 1}
      - {else: "min(1 + e_0 / max(2 * y, depth), 1.45)"}

  core_share:
    internal: true
    formula: e_beside / (0.17 * depth) if rectangular else e_beside * (depth - y) / i^2
    text: {en: Eccentricity over the reach of the core, ru: Отношение эксцентриситета к ядровому расстоянию}
  # The first of `axes` keeps the axis that is in force, so it is set back to y.
  core_shares: {over: axes, with: {axis: y}, formula: sum(core_share),
    text: {en: "Eccentricity over the reach of the core, summed for both axes", ru: Сумма отношений эксцентриситета к ядровому расстоянию по обеим осям}, internal: true}
  within_core:
    formula: core_shares + (e_v / (0.17 * h_red) if has_accidental and I_y == I_z else 0) <= 1
    clause: SP 15 7.32
    text: {en: Whether the force is within the core, ru: Лежит ли сила в ядре сечения}

  # A section that is not symmetric about y or z buckles about its weaker principal axis in both planes.
  l_0_given:
    internal: true
    formula: max(l_0_y, l_0_z) if skew else l_0_y if axis == "y" else l_0_z
    unit: m
    text: {en: Effective height as given, ru: Заданная расчётная высота}
  l_0_held:
    internal: true
    formula: (0.75 if own_weight_only else 1) * 0.8 * length
    unit: m
    clause: SP 15 7.3 г, е
    text: {en: Least effective height between supports, ru: Наименьшая расчётная высота между опорами}
  l_0_least:
    unit: m
    text: {en: Least effective height that the supports allow, ru: "Наименьшая расчётная высота, допускаемая опиранием"}
    cases:
      - {if: not given(length), then: 0 m}
      # A top that is only supposed to be free, from the effective height itself, adds nothing to that height.
      - if: top_is_free and (given(free_top) or parapet or (given(support) and support == "cantilever"))
        then: (0.75 if own_weight_only else 1) * 2 * length
        clause: SP 15 7.3 в, е
      # In the plane of its wall a pier is as high as the opening.
      - {if: "(is_pier or wall_openings > 0) and max(l_0_y, l_0_z) >= l_0_held", then: 0 m, clause: SP 15 7.5}
      - {else: l_0_held}
  l_0:
    formula: max(l_0_given, l_0_least)
    unit: m
    clause: SP 15 7.3
    text: {en: Effective height, ru: Расчётная высота}
    warn:
      - if: l_0_given < l_0_least
        text:
          en: "effective_length is below the least that 7.3 allows for this height and these supports, so {l_0_least} is used"
          ru: "effective_length меньше допускаемой п. 7.3 при такой высоте и опирании, поэтому принято {l_0_least}"
      - if: given(length) and l_0_least == 0 and min(l_0_y, l_0_z) < l_0_held
        text:
          en: In one plane effective_length is below 0.8 of the height, which 7.5 allows only between openings, in the plane of the wall
          ru: В одной плоскости effective_length меньше 0,8 высоты; п. 7.5 допускает это только между проёмами, в плоскости стены
  lambda_i: {formula: l_0 / i, clause: SP 15 (7.2), text: {en: Slenderness by the radius of gyration, ru: Гибкость по радиусу инерции}}
  lambda_paired: {table: slenderness_pairs, row: lambda_i, text: {en: Equivalent slenderness by depth, ru: Равнозначная гибкость по высоте сечения}, internal: true}
  lambda_h: {formula: l_0 / depth if rectangular else lambda_paired, clause: SP 15 (7.3), text: {en: Slenderness, ru: Гибкость}}
  alpha_w:
    formula: alpha_sk if meshes_count else alpha
    text: {en: Elastic characteristic for buckling, ru: Упругая характеристика для продольного изгиба}
  phi: {table: buckling_factors, row: lambda_h, column: alpha_w, text: {en: Buckling factor, ru: Коэффициент продольного изгиба}}

  lambda_ic: {formula: length / i_c, clause: SP 15 7.7,
     text: {en: Slenderness of the compressed part by its radius, ru: Гибкость сжатой части по радиусу инерции}}
  lambda_c_paired: {table: slenderness_pairs, row: lambda_ic,
    text: {en: Equivalent slenderness of the compressed part by depth, ru: Равнозначная гибкость сжатой части по высоте сечения}, internal: true}
  lambda_hc:
    formula: length / (depth - 2 * e_0) if rectangular else lambda_c_paired
    clause: SP 15 7.7
    text: {en: Slenderness of the compressed part over the actual height, ru: Гибкость сжатой части при фактической высоте}
  phi_c:
    {table: buckling_factors, row: lambda_hc, column: alpha_w,
     text: {en: Buckling factor of the compressed part, ru: Коэффициент продольного изгиба сжатой части}}
  phi_1: {formula: (phi + phi_c) / 2, clause: SP 15 (7.6), text: {en: Mean buckling factor, ru: Средний коэффициент продольного изгиба}}

  eta: {table: long_term_factors, row: lambda_h, column: creep_row, text: {en: Factor of long-term load, ru: Коэффициент длительной нагрузки}}
  N_g: {formula: N_comp_l, unit: kN, text: {en: Long-term compression, ru: Сжимающая сила от длительных нагрузок}}
  M_g: {formula: abs(M_l) + N_g * e_v + (N_c * e_soil if under_soil else 0), unit: kN*m, text: {en: "Long-term moment, N_g * e_0g", ru: "Момент от длительных нагрузок, N_g * e_0g"}}
  m_g:
    text: {en: Reduction for long-term load, ru: Коэффициент влияния длительной нагрузки}
    cases:
      - {if: "min(h, width) >= 300 mm if rectangular else i_least >= 87 mm", then: 1, clause: SP 15 7.1}
      - {else: "max(1 - eta * (N_g + 1.2 * M_g / depth) / N_c, 0)", clause: SP 15 (7.7)}

examples:
  - origin: "SP 15.13330.2020, 7.3 в: twice the height"
    given: &pier {type: pier, section: {shape: rectangle, b: 510 mm, h: 510 mm}, length: 4 m, effective_length: 4 m, free_top: true}
    expect: {l_0: 8 m}
  - origin: "SP 15.13330.2020, 7.3 в and е: 0.75 * 2 * 4"
    given: {<<: *pier, wall_role: non-bearing}
    expect: {l_0: 6 m}
  - origin: "SP 15.13330.2020, 7.3 г: 0.8 * 4"
    given: {<<: *pier, free_top: false, effective_length: 2 m}
    expect: {l_0: 3.2 m}
  - origin: "SP 15.13330.2020, 7.5: the height of the opening, in one plane"
    given: {<<: *pier, free_top: false, effective_length: {y: 1.5 m, z: 4 m}}
    expect: {l_0: 1.5 m}
  - origin: SP 15.13330.2020, table 7.1, midway between four cells
    given: {lambda_h: 20, alpha_w: 875}
    expect: {phi: 0.6175}
  - origin: "SP 15.13330.2020, table 7.1 ends at a slenderness of 54"
    given: {lambda_h: 55, alpha_w: 1000}
    expect: {phi: unknown}
  - origin: "SP 15.13330.2020, table 7.1 has no value for alpha = 100 beyond a slenderness of 16"
    given: {lambda_h: 17, alpha_w: 150}
    expect: {phi: unknown}
