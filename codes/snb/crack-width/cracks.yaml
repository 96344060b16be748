title: {en: Formation and width of cracks, ru: Образование и ширина раскрытия трещин}

inputs:
  creep_coefficient:
    min: 0
    default: tendon_creep if given(tendon_creep) else 3
    text: {en: Creep coefficient for the cracked section, ru: Коэффициент ползучести для сечения с трещиной}

lists:
  faces_under_lasting_loads:
    items:
      bottom face:
        sense: 1
        <<: &lasting
          N: N if state == "quasi-permanent" else N_l
          My: My if state == "quasi-permanent" else My_l
          Mz: Mz if state == "quasi-permanent" else Mz_l
          short_lived: false
      top face: {<<: *lasting, sense: -1}
      left face: {<<: *lasting, axis: z, sense: 1}
      right face: {<<: *lasting, axis: z, sense: -1}

quantities:
  # The lower value of the prestress acts on the cracked section as an external force.
  E_whole: {redefines: true, formula: E_cm, unit: MPa, text: {en: Modulus of uncracked concrete, ru: Модуль бетона без трещин}}
  E_cracked:
    {redefines: true, formula: E_cm / (1 + creep_coefficient), unit: MPa,
     text: {en: Effective modulus of the concrete, ru: Эффективный модуль упругости бетона}}
  E_bar: {redefines: true, formula: bar_modulus, unit: MPa, text: {en: Modulus of each bar, ru: Модуль упругости каждого стержня}}
  N_tendons: {redefines: true, formula: -P_inf, unit: kN, text: {en: Axial force from prestress, ru: Продольная сила от обжатия}}
  My_tendons:
    {redefines: true, formula: -M_P_inf, with: {axis: y, sense: 1}, unit: kN*m,
     text: {en: Moment about y from prestress, ru: Момент обжатия относительно y}}
  Mz_tendons:
    {redefines: true, formula: -M_P_inf, with: {axis: z, sense: 1}, unit: kN*m,
     text: {en: Moment about z from prestress, ru: Момент обжатия относительно z}}

  ever_stretched:
    over: cases
    state: ultimate
    formula: any(stretched_member)
    text: {en: Whether some design case makes it a member in tension, ru: Работает ли элемент на растяжение в каком-либо расчётном сочетании}
  # All below follows `axis` and `sense`, which the lists of faces set.
  # The check of a face takes its worst corner, and so covers a next face that its own moment hardly stretches.
  face_counts:
    text: {en: Whether the face needs a check, ru: Нужна ли проверка этой грани}
    cases:
      - {if: "max(abs(My_ser), abs(Mz_ser)) > negligible_moment", then: abs(M_ser) > negligible_moment and sigma_along > sigma_across / 4}
      - {if: type == "slab" or prestressed, then: axis == "y"}
      # In even tension the guide takes the two narrow faces of a tie. A wall has its bars at the wide ones.
      - {else: "depth >= breadth if max(h, width) <= 4 * min(h, width) else depth < breadth"}
  W_c:
    formula: I_c_counted / (to_stretched + sense * offset_counted)
    unit: mm3
    text: {en: Section modulus at the face, ru: Момент сопротивления для грани}
    valid:
      - if: principal_axes or not prestressed
        otherwise: {en: y and z are not the principal axes of the section, ru: оси y и z не являются главными осями сечения}
  r_core: {formula: W_c / A_c_counted + sense * offset_counted, unit: mm, text: {en: From the centroid to the core point, ru: От центра тяжести до ядровой точки}}
  sigma_across:
    formula: abs(Mz_ser) * max(to_left, to_right) / I_z if axis == "y" else abs(My_ser) * max(to_top, to_bottom) / I_y
    unit: MPa
    text: {en: Tension at a corner from the other moment, ru: Растяжение в углу от другого момента}
  sigma_along:
    internal: true
    formula: abs(M_ser) * max(to_compressed, to_stretched) / I_c
    unit: MPa
    text: {en: Greatest stress from the moment about the axis, ru: Наибольшее напряжение от момента относительно оси}
  # Where the principal axes are skew, it is the moment that gives the greatest tension of the uncracked section.
  M_r:
    formula: sense * M + N * r_core + sigma_across * W_c if principal_axes else sigma_ct_I * W_c
    unit: kN*m
    text: {en: Moment about the core point, ru: Момент относительно ядровой точки}
  M_cr: {formula: f_ctm * W_c + P_inf * r_core + M_P_inf, unit: kN*m, text: {en: Cracking moment, ru: Момент образования трещин}}
  N_cr:
    {formula: N + (M_cr - M_r) / r_core, unit: kN,
     text: {en: Tension that cracks the face with these moments, ru: Усилие образования трещин при этих моментах}}
  # Bars up the sides of a column, or round its circle, lie beyond the effective zone, and do not hold a crack at the face.
  bar_in_zone:
    internal: true
    over: bars
    formula: bar_in_tension and (depth - bar_end_depth <= h_eff or bar_end_depth >= max(bar_end_depth) - bar_diameter)
    text: {en: Whether the bar lies in the effective tension zone, ru: Лежит ли стержень в эффективной растянутой зоне}
  bar_share_in_zone:
    internal: true
    formula: clamp((h_eff - depth + bar_end_depth) / bar_extent, min(1 / bar_count, 1), 1) if bar_extent > 0 else 1
    text: {en: Share of a layer that lies in it, ru: "Доля ряда, лежащая в ней"}
  bars_beyond_zone:
    internal: true
    over: bars
    formula: not tendons and not cracked_through and any(bar_in_tension and (not bar_in_zone or bar_share_in_zone < 1))
    text: {en: Whether some stretched bars lie beyond it, ru: Есть ли растянутые стержни за её пределами}
  A_s_zone:
    {internal: true, over: bars, where: bar_in_zone, formula: sum(bar_share_in_zone * bar_area_held), unit: mm2, text: {en: Area of the bars in it, ru: Площадь стержней в ней}}
  d_zone:
    {internal: true, over: bars, where: bar_in_zone, unit: mm,
     formula: sum(bar_share_in_zone * bar_area_held * (bar_end_depth - bar_share_in_zone * bar_extent / 2)) / A_s_zone,
     text: {en: Depth to their centroid, ru: Расстояние до их центра тяжести}}
  eps_s_crack:
    formula: max(eps_face - sense * kappa_II * (depth - (d_zone if bars_beyond_zone else d_t)), 0)
    text: {en: Strain of the tension steel at a crack beyond its prestrain, ru: Приращение деформации растянутой арматуры в трещине}
  sigma_s_crack: {formula: eps_s_crack * EA_st / A_st, unit: MPa,
    text: {en: Rise of the tension steel's stress at a crack, ru: Приращение напряжения растянутой арматуры в трещине}}
  cracked_through: {formula: crack_depth >= depth, text: {en: Whether the crack runs through the section, ru: Сквозная ли трещина}}
  h_eff:
    formula: min(2.5 * (depth - d_t), depth / 2 if cracked_through else crack_depth / 3)
    unit: mm
    clause: figure 8.2
    text: {en: Depth of the effective tension zone, ru: Высота эффективной растянутой зоны}
  A_c_eff:
    solver: zone
    arguments: {toward_y: face_y, toward_z: face_z, depth: h_eff}
    unit: mm2
    clause: 8.2.1.9
    text: {en: Effective tension area, ru: Эффективная площадь растянутого бетона}
  rho_eff:
    formula: (A_s_zone if bars_beyond_zone else A_st - (A_s / 2 if cracked_through and A_s > 0 and d == depth / 2 else 0)) / A_c_eff
    unit: "%"
    text: {en: Ratio of steel in the effective tension area; bars at mid-depth of a tie serve both faces,
           ru: Коэффициент армирования эффективной растянутой зоны; стержни в середине высоты растянутого элемента работают на обе грани}
  phi_crack:
    over: bars
    where: bar_in_tension
    formula: max(max(bar_diameter) if A_s > 0 else 0, tendon_diameter if A_p_t > 0 else 0)
    unit: mm
    text: {en: Thickest of the tension steel, ru: Наибольший диаметр растянутой арматуры}
  smooth_steel:
    over: bars
    where: bar_in_tension
    formula: any(bar_finish in ("plain", "wire")) or (A_p_t > 0 and tendon_surface in ("plain", "wire"))
    text: {en: Whether any tension steel is plain bar or wire, ru: Есть ли в растянутой арматуре гладкие стержни или проволока}
  k_1: {formula: 1.6 if smooth_steel else 0.8, text: {en: Factor for bond, ru: Коэффициент сцепления}}
  k_2: {formula: 1 if cracked_through else 0.5, clause: 8.2.1.9, text: {en: Factor for the spread of strain, ru: Коэффициент вида напряжённого состояния}}
  s_rm: {formula: 50 mm + 0.25 * k_1 * k_2 * phi_crack / rho_eff, unit: mm, text: {en: Mean spacing of the cracks, ru: Среднее расстояние между трещинами}}
  short_lived:
    formula: state != "quasi-permanent" and N_l == 0 and My_l == 0 and Mz_l == 0
    text: {en: Whether no part of the case is sustained, ru: Полностью ли кратковременно сочетание}
  beta_1: {formula: 0.5 if smooth_steel else 1, text: {en: Factor for bond between cracks, ru: Коэффициент сцепления между трещинами}}
  beta_2: {formula: 1 if short_lived else 0.5, text: {en: Factor for the duration of the load, ru: Коэффициент длительности нагрузки}}
  eps_sm:
    formula: eps_s_crack * (1 - beta_1 * beta_2 * ((M_cr / max(M_r, M_cr))^2 if M_cr > 0 else 0))
    text: {en: Mean strain of the steel, ru: Средняя деформация арматуры}
  w_k:
    unit: mm
    clause: 8.2.1.8
    text: {en: Design width of the cracks, ru: Расчётная ширина раскрытия трещин}
    cases:
      - {if: not face_is_cracked or eps_s_crack <= 0, then: 0 mm}
      - {else: 1.7 * s_rm * eps_sm}

  mild_exposure: {formula: 'given(exposure) and exposure in ("X0", "XC1")', text: {en: Whether the exposure is X0 or XC1, ru: Относится ли среда к X0 или XC1}}
  w_lim_code:
    formula: 0.2 mm if prestressed else 0.4 mm if mild_exposure else 0.3 mm
    unit: mm
    clause: table 5.1
    text: {en: Limit for the exposure, ru: Предельная ширина по классу среды}
    valid:
      - if: given(crack_limit) or not face_is_cracked or (not (given(crack_control) and crack_control == "watertight") and (mild_exposure or not prestressed))
        otherwise:
          en: the code's limit is not known for a watertight member, nor for a prestressed one beyond exposure XC1; give exposure or crack_limit
          ru: предел по нормам неизвестен для водонепроницаемых элементов и для напряжённых в среде хуже XC1; задайте exposure или crack_limit
    assume:
      - if: not prestressed and not mild_exposure
        text:
          en: Cracks are limited to 0.3 mm, as in EN 1992-1-1; this code's limit is known only for exposure X0 and XC1
          ru: Ширина трещин ограничена 0,3 мм, как в EN 1992-1-1; предел этих норм известен только для сред X0 и XC1
  w_lim:
    {formula: "min(w_lim_code, crack_limit) if given(crack_limit) else w_lim_code", unit: mm,
     text: {en: Limit of the width, ru: Предельная ширина раскрытия}}
