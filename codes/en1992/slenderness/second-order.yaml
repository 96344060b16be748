title: {en: Imperfections and second-order moments, ru: Несовершенства и моменты второго порядка}

inputs:
  braced: {kind: boolean, default: false, assumed: false, text: {en: Whether the ends cannot sway, ru: Закреплены ли концы от смещения}}
  My_ratio:
    {per: case, min: -1, max: 1,
     text: {en: "Smaller end moment over My, for a member with no load between its ends",
            ru: "Отношение меньшего концевого момента к My при отсутствии нагрузки по длине"}}
  Mz_ratio:
    {per: case, min: -1, max: 1,
     text: {en: "Smaller end moment over Mz, for a member with no load between its ends",
            ru: "Отношение меньшего концевого момента к Mz при отсутствии нагрузки по длине"}}

settings:
  second_order:
    national: true
    choices: [nominal-curvature, nominal-stiffness]
    default: nominal-curvature
    clause: 5.8.5(1)
    text: {en: Method for second-order effects, ru: Метод учёта эффектов второго порядка}
  theta_0: {national: true, default: 0.005, above: 0, clause: 5.2(5), text: {en: Basic inclination for imperfections, ru: Базовое значение наклона}}
  lambda_lim_factor: {national: true, default: 20, min: 0, clause: 5.8.3.1(1), text: {en: Factor of the slenderness limit, ru: Множитель предельной гибкости}}
  c_curvature:
    {default: 10, min: 8, max: 10, clause: 5.8.8.2(4),
     text: {en: Factor c for the distribution of curvature, ru: Коэффициент c распределения кривизны}}
  c_0_moment:
    {default: 8, min: 8, max: 12, clause: 5.8.7.3(2),
     text: {en: Factor c_0 for the distribution of the first-order moment, ru: Коэффициент c_0 распределения момента первого порядка}}

variables:
  imperfect_axis: {choices: [y, z], default: y, text: {en: Axis about which the imperfection acts, ru: "Ось, относительно которой учтено несовершенство"}}

# The imperfection acts about one axis at a time (5.8.9(2)), and the second-order moments about both.
lists:
  imperfections:
    items:
      "": {}
      imperfection about z: {imperfect_axis: z}
  planes_of_buckling:
    items:
      about y: {}
      about z: {axis: z, imperfect_axis: z}

# These follow `axis`. Moments up to M_Ed_member are positive in the direction `lean`.
quantities:
  imperfection_arises:
    formula: imperfect_axis == primary_axis or (compressed_member and not slightly_compressed)
    text: {en: Whether there is an imperfection about this axis, ru: Учитывается ли несовершенство относительно этой оси}
  alpha_h: {formula: "clamp(2 / sqrt(strut_length / 1 m), 2 / 3, 1)", clause: 5.2(5), text: {en: Reduction for length, ru: Коэффициент влияния длины}}
  e_i:
    {formula: theta_0 * alpha_h * l_0 / 2, unit: mm, clause: "(5.1), (5.2)",
     text: {en: Eccentricity from the imperfection, ru: Эксцентриситет от несовершенства}}
  e_least: {formula: "max(depth_principal / 30, 20 mm)", unit: mm, clause: 6.1(4), text: {en: Least eccentricity, ru: Минимальный эксцентриситет}}
  M_imperfection:
    {formula: N_comp * e_i if axis == imperfect_axis else 0, unit: kN*m, clause: 5.8.9(2),
     text: {en: Moment from the imperfection, ru: Момент от несовершенства}}
  M_least: {formula: N_comp * e_least if axis == imperfect_axis else 0, unit: kN*m, clause: 6.1(4), text: {en: Least moment, ru: Минимальный момент}}
  M_0Ed: {formula: lean * M_principal + M_imperfection, unit: kN*m, clause: 5.8.8.2(1), text: {en: First-order moment, ru: Момент первого порядка}}

  sways_by_length:
    formula: has_effective_length and given(length) and l_0_stated > length
    clause: (5.15)
    text: {en: Whether the effective length is beyond that of any braced member, ru: Превышает ли расчётная длина возможную для несмещаемого элемента}
  held_against_sway:
    internal: true
    formula: (frame_action == "braced" and (braced or not given(braced))) if has_end_conditions else braced and not sways_by_length
    text: {en: Whether the member is braced, ru: Раскреплён ли элемент от смещения}
  end_ratio:
    internal: true
    text: {en: Ratio of the end moments that counts, ru: Учитываемое отношение концевых моментов}
    cases:
      - {if: skew_axes, then: 1}
      - {if: axis == "y" and given(My_ratio) and held_against_sway, then: My_ratio}
      - {if: axis == "z" and given(Mz_ratio) and held_against_sway, then: Mz_ratio}
      - {else: 1}
    warn:
      - if: (given(My_ratio) if axis == "y" else given(Mz_ratio)) and not held_against_sway
        text:
          en: "The ratio of the end moments counts only in a braced member, whose effective length is within its length; if this is one, add braced: true"
          ru: "Отношение концевых моментов учитывается только для несмещаемого элемента с расчётной длиной не более его длины; если он такой, добавьте braced: true"
  r_m:
    formula: (end_ratio * abs(M_principal) + N_comp * e_i) / (abs(M_principal) + N_comp * e_i) if abs(M_principal) > N_comp * e_i else 1
    clause: 5.8.3.1(1)
    text: {en: M_01 over M_02 with the imperfection, ru: Отношение M_01 к M_02 с учётом несовершенства}
  M_0e:
    formula: max(0.6 + 0.4 * end_ratio, 0.4) * abs(M_principal) + M_imperfection if turn > 0 else max(M_0Ed, 0)
    unit: kN*m
    clause: (5.32)
    text: {en: Equivalent first-order moment, ru: Эквивалентный момент первого порядка}

  phi_quasi_permanent:
    internal: true
    over: cases
    per: element
    state: quasi-permanent
    formula: max(phi_sustained)
    clause: 3.1.4(4)
    text: {en: Creep coefficient under the greatest quasi-permanent compression, ru: Коэффициент ползучести при наибольшем длительном сжатии}
  lasting_stress_known:
    internal: true
    over: bars
    formula: has_quasi_permanent and given(bars) and not any(bar_prestress > 0)
    text: {en: Whether the quasi-permanent stress can be worked out, ru: Можно ли найти напряжение от практически постоянного сочетания}
  phi_ef:
    formula: (phi_quasi_permanent if lasting_stress_known else phi_creep) * min((abs(M_l_principal) + N_comp_l * e_i) / (abs(M_principal) + N_comp * e_i), 1)
    clause: (5.19)
    text: {en: Effective creep ratio, ru: Эффективный коэффициент ползучести}
  n_relative: {formula: N_comp / (A_c * f_cd), clause: 5.8.3.1(1), text: {en: Relative axial force n, ru: Относительная продольная сила n}}
  omega_total:
    {over: bars, formula: sum(bar_yield_force) / (A_c * f_cd), clause: 5.8.3.1(1),
     text: {en: Mechanical ratio of steel, ru: Механический коэффициент армирования}}
  n_slender:
    {formula: n_relative + P_mt / (A_c * f_cd) if tendons and not slightly_compressed else n_relative,
     text: {en: Relative axial force with the prestress, ru: Относительная продольная сила с учётом обжатия}}
  A_s_bonded:
    {internal: true, formula: A_s_tot + A_p if bonded_tendons else A_s_tot, unit: mm2, text: {en: Area of the bonded steel, ru: Площадь арматуры со сцеплением}}
  EI_tendons:
    {internal: true, over: tendon_layers, unit: kN*m2,
     formula: E_p * (sum(tendon_layer_area * (tendon_layer_z - z_p)^2) if axis == "y" else I_sp_z) if bonded_tendons and not skew_axes else 0,
     text: {en: E_p I_p of the bonded tendons, ru: E_p I_p напрягаемой арматуры со сцеплением}}
  # Tendons inside the concrete move with it and cannot buckle it. Their camber is a bow that the load magnifies.
  M_bowing:
    {internal: true, formula: "M_0e + max(lean * P_m0 * z_p, 0) if tendons and (axis == 'y' or skew_axes) else M_0e", unit: kN*m, clause: 5.8.7.3(1),
     text: {en: First-order moment that bends the member, ru: "Момент первого порядка, искривляющий элемент"}}
  lambda_lim:
    formula: lambda_lim_factor / (1 + 0.2 * phi_ef) * sqrt(1 + 2 * omega_total) * (1.7 - r_m) / sqrt(n_slender)
    clause: (5.13N)
    text: {en: Slenderness up to which second-order effects are ignored, ru: "Гибкость, до которой эффекты второго порядка не учитываются"}
  slender:
    {formula: can_buckle and lambda > lambda_lim, clause: 5.8.3.1(1),
     text: {en: Whether second-order effects count, ru: Учитываются ли эффекты второго порядка}}
  by_stiffness:
    internal: true
    formula: second_order == "nominal-stiffness" or not mirrored or unreinforced
    text: {en: Whether nominal stiffness is used, ru: Применяется ли метод номинальной жёсткости}
    assume:
      - if: second_order == "nominal-curvature" and not mirrored
        text:
          en: Nominal curvature is for symmetric sections (5.8.8.3(1)), so nominal stiffness is used about {axis}
          ru: Метод номинальной кривизны дан для симметричных сечений (5.8.8.3(1)), поэтому относительно {axis} применён метод номинальной жёсткости

  d_curvature:
    {over: bars, formula: depth_principal / 2 + sqrt(sum(bar_inertia) / A_s_tot), unit: mm, clause: (5.35),
     text: {en: Effective depth for the curvature, ru: Рабочая высота для кривизны}}
  K_r:
    formula: clamp((1 + omega_total - n_relative) / (1 + omega_total - 0.4), 0, 1)
    clause: (5.36)
    text: {en: Correction for the axial force, ru: Поправка на продольную силу}
  K_phi: {formula: "max(1 + (0.35 + f_ck / 200 MPa - lambda / 150) * phi_ef, 1)", clause: (5.37), text: {en: Correction for creep, ru: Поправка на ползучесть}}
  bar_eps_yd: {formula: f_yd / E_s, with: {steel: bar_steel}, text: {en: Yield strain of each bar, ru: Деформация текучести каждого стержня}}
  nominal_curvature:
    {over: bars, formula: K_r * K_phi * max(bar_eps_yd) / (0.45 * d_curvature), unit: 1/m, clause: (5.34),
     text: {en: Nominal curvature, ru: Номинальная кривизна}}
  e_2: {formula: nominal_curvature * l_0^2 / c_curvature, unit: mm, clause: 5.8.8.2(3), text: {en: Second-order deflection, ru: Прогиб второго порядка}}

  K_c:
    formula: sqrt(f_ck / 20 MPa) * min(n_relative * lambda / 170, 0.2) / (1 + phi_ef)
    clause: (5.22)-(5.24)
    text: {en: Factor on the stiffness of the concrete, ru: Коэффициент к жёсткости бетона}
    valid:
      - if: A_s_bonded >= 0.002 * A_c
        otherwise:
          en: the member is slender, and nominal stiffness needs at least 0.2 % of steel
          ru: элемент гибкий, а метод номинальной жёсткости требует не менее 0,2 % арматуры
  bar_stiffness: {internal: true, formula: E_bar * bar_inertia, unit: kN*m2, text: {en: E_s I_s of each bar, ru: Жёсткость E_s I_s каждого стержня}}
  EI_nominal:
    {over: bars, formula: K_c * E_cm / gamma_cE * I_principal + sum(bar_stiffness) + EI_tendons if tendons else K_c * E_cm / gamma_cE * I_principal + sum(bar_stiffness), unit: kN*m2, clause: "(5.20), (5.21)",
     text: {en: Nominal stiffness, ru: Номинальная жёсткость}}
  N_B:
    formula: pi^2 * EI_nominal / l_0^2
    unit: kN
    clause: 5.8.7.3(1)
    text: {en: Buckling load, ru: Критическая сила}
    valid:
      - if: not (tendons and axis == "z" and spread_unknown and N_comp >= pi^2 * EI_nominal / l_0^2)
        otherwise:
          en: buckling about z needs the tendons' places across the section; give tendons.rows, each with its side
          ru: для устойчивости относительно z нужно положение арматуры по ширине; задайте tendons.rows, каждый с side
  buckles: {formula: slender and by_stiffness and N_comp >= N_B, text: {en: Whether the buckling load is reached, ru: Достигнута ли критическая сила}}
  buckling_ratio:
    over: axes
    formula: max(N_comp / N_B if slender and by_stiffness else 0)
    text: {en: N over N_B about the worse axis, ru: Отношение N к N_B для худшей оси}

  M_2:
    unit: kN*m
    text: {en: Second-order moment, ru: Момент второго порядка}
    valid:
      - {if: not buckles, otherwise: {en: the buckling load is reached, ru: достигнута критическая сила}}
    cases:
      - {if: not slender, then: 0}
      - {if: by_stiffness, then: M_bowing * pi^2 / (c_0_moment if end_ratio == 1 else 8) / (N_B / N_comp - 1), clause: "(5.28), (5.29), 5.8.7.3(3)"}
      - {else: N_comp * e_2, clause: (5.33)}
  # A reversed imperfection that leaves the moment on the other side gives the least moment, which deflection must not raise.
  M_Ed_member:
    unit: kN*m
    text: {en: Moment with imperfection and second-order effects, ru: Момент с учётом несовершенства и эффектов второго порядка}
    cases:
      - {if: M_0Ed < 0 and abs(M_principal) >= M_least, then: M_0Ed}
      - {else: "max(M_0e + M_2, M_0Ed, M_least)", clause: "(5.31), 6.1(4)"}
  M_design_principal:
    formula: lean * M_Ed_member if can_buckle else M_principal
    unit: kN*m
    text: {en: Design moment about the principal axis, ru: Расчётный момент относительно главной оси}
  M_design_other:
    internal: true
    formula: M_design_principal
    with: {axis: '"z" if axis == "y" else "y"'}
    unit: kN*m
    text: {en: Design moment about the other principal axis, ru: Расчётный момент относительно другой главной оси}
  M_design:
    formula: M_design_principal * cos(turned_by) + M_design_other * sin(turned_by) if skew_axes else M_design_principal
    unit: kN*m
    text: {en: Design moment, ru: Расчётный момент}
  My_design:
    {formula: M_design if compressed_member else My_section if in_support else My, with: {axis: y}, unit: kN*m,
     text: {en: Design moment about y, ru: Расчётный момент относительно оси y}}
  Mz_design:
    {formula: M_design if compressed_member else Mz, with: {axis: z}, unit: kN*m,
     text: {en: Design moment about z, ru: Расчётный момент относительно оси z}}

examples:
  - origin: "arithmetic: e_i = 0.005 * 4000 / 2, so 2.5 * (20 + 500 * 0.01) / (80 + 1000 * 0.01)"
    given: {type: column, length: 4 m, effective_length: 4 m, phi_creep: 2.5, N: -1000 kN, My: 80 kN*m, long_term: {N: -500 kN, My: 20 kN*m}}
    expect: {e_i: 10 mm, phi_ef: 0.69444}
  - origin: "arithmetic: 18 MPa is 0.6 f_ck, so 2 * exp(1.5 * 0.15)"
    given:
      {type: column, concrete: C30/37, steel: B500B, length: 4 m, effective_length: 4 m, phi_creep: 2, sigma_c_ser: 18 MPa,
       section: {shape: rectangle, b: 300 mm, h: 300 mm}, bars: [{face: perimeter, count: 4, diameter: 20 mm, axis: 50 mm}],
       forces: [{N: -2000 kN}, {state: quasi-permanent, N: -1500 kN}]}
    expect: {phi_ef: 2.5046}
  - origin: "arithmetic: an equivalent moment is constant, so c_0 is 8 whatever the setting; 60 * 1.2337 / (4 - 1)"
    given:
      {type: column, braced: true, slender: true, by_stiffness: true, c_0_moment: 12, N_B: 4000 kN, M_0e: 60 kN*m,
       N: -1000 kN, My: 100 kN*m, My_ratio: 0}
    expect: {M_2: 24.674 kN*m}
