title: {en: Crack spacing and width at a face, ru: Шаг и ширина трещин у грани}

settings:
  k_3_crack: {national: true, default: 3.4, min: 0, clause: 7.3.4(3), text: {en: Factor on the cover in the crack spacing, ru: Коэффициент при защитном слое в шаге трещин}}
  k_4_crack:
    {national: true, default: 0.425, above: 0, clause: 7.3.4(3),
     text: {en: Factor on the bond term in the crack spacing, ru: Коэффициент при члене сцепления в шаге трещин}}
  w_max_dry: {national: true, default: 0.4 mm, unit: mm, usual: [0.01 mm, 1 mm], above: 0, clause: Table 7.1N, text: {en: Widest crack in X0 and XC1, ru: Предел раскрытия для X0 и XC1}}
  w_max_carbonation: {national: true, default: 0.3 mm, unit: mm, usual: [0.01 mm, 1 mm], above: 0, clause: Table 7.1N, text: {en: Widest crack in XC2 to XC4, ru: Предел раскрытия для XC2-XC4}}
  w_max_chloride: {national: true, default: 0.3 mm, unit: mm, usual: [0.01 mm, 1 mm], above: 0, clause: Table 7.1N, text: {en: Widest crack in XD and XS, ru: Предел раскрытия для XD и XS}}

variables:
  k_t_crack: {default: 0.4, text: {en: "Factor for the duration of the load: 0.4 long, 0.6 short", ru: "Коэффициент длительности нагрузки: 0,4 или 0,6"}}

quantities:
  w_max_exposure:
    internal: true
    unit: mm
    clause: Table 7.1N
    text: {en: Limit for the exposure, ru: Предел для класса среды}
    cases:
      - {if: not given(exposure), then: "min(w_max_dry, w_max_carbonation, w_max_chloride)"}
      - {if: 'exposure in ("X0", "XC1")', then: w_max_dry}
      - {if: 'exposure in ("XC2", "XC3", "XC4")', then: w_max_carbonation}
      - {else: w_max_chloride}
    assume:
      - if: not given(exposure)
        safe_side: true
        taken_as: {en: "Cracks take the strictest limit of Table 7.1N [exposure]", ru: "Принят самый строгий предел раскрытия трещин из таблицы 7.1N [exposure]"}
        text: {en: "exposure is not given, and cracks take the strictest limit of Table 7.1N", ru: "exposure не задано; принят самый строгий предел таблицы 7.1N"}

  # These follow `axis` and `sense`.
  wholly_stretched: {formula: eps_c_II <= 0, text: {en: Whether the crack runs right through, ru: Сквозная ли трещина}}
  h_c_ef:
    formula: min(2.5 * (depth - d), depth / 2, depth if wholly_stretched else crack_depth / 3)
    unit: mm
    clause: 7.3.2(3), Figure 7.1
    text: {en: Depth of the effective tension area, ru: Высота эффективной растянутой зоны}
  A_c_eff:
    solver: zone
    arguments: {toward_y: face_y, toward_z: face_z, depth: h_c_ef}
    unit: mm2
    clause: 7.3.2(3)
    text: {en: Effective tension area, ru: Эффективная площадь растянутого бетона}
  bar_outermost:
    over: bars
    formula: bar_in_tension and bar_end_depth >= max(bar_end_depth) - bar_diameter
    text: {en: Whether the bar is in the layer nearest the face, ru: Лежит ли стержень в ближайшем к грани ряду}
  bar_effective:
    formula: bar_in_tension and (bar_outermost or depth - bar_end_depth <= h_c_ef)
    text: {en: Whether the bar controls cracks at the face, ru: Сдерживает ли стержень трещины у грани}
  bar_area_effective:
    internal: true
    formula: bar_area * clamp((h_c_ef - depth + bar_end_depth) / bar_extent, min(1 / bar_count, 1), 1) if bar_extent > 0 else bar_area
    unit: mm2
    text: {en: Area of the bar within the effective zone, ru: Площадь стержня в пределах эффективной зоны}
  rho_p_eff:
    {over: bars, where: bar_effective, formula: (sum(bar_area_effective * bar_share) if curtailed else sum(bar_area_effective)) / A_c_eff, clause: (7.10),
     text: {en: Effective ratio of steel, ru: Эффективный коэффициент армирования}}
  phi_eq:
    {over: bars, where: bar_effective, formula: sum(bar_area_held) / sum(bar_area_held / bar_diameter), unit: mm, clause: (7.12),
     text: {en: Equivalent diameter, ru: Эквивалентный диаметр}}
  c_crack:
    over: bars
    where: bar_outermost
    formula: max(bar_cover if shape in ("circle", "ring") else depth - bar_end_depth - bar_diameter / 2)
    unit: mm
    text: {en: Cover to the bars, ru: Защитный слой стержней}
  s_crack:
    {over: bars, where: bar_outermost, formula: max(bar_pitch), unit: mm,
     text: {en: Widest spacing of the bars, ru: Наибольший шаг стержней}}
  k_1_crack:
    over: bars
    where: bar_in_tension
    formula: 1.6 if any(bar_finish in ("plain", "wire", "strand")) else 0.8
    clause: 7.3.4(3)
    text: {en: Factor for bond, ru: Коэффициент сцепления}
  k_2_crack:
    {formula: (1 + eps_c_II / eps_c_least_II) / 2 if wholly_stretched else 0.5, clause: (7.13),
     text: {en: Factor for the spread of strain, ru: Коэффициент распределения деформаций}}
  s_r_close:
    formula: k_3_crack * c_crack + k_1_crack * k_2_crack * k_4_crack * phi_eq / rho_p_eff
    unit: mm
    clause: (7.11)
    text: {en: Crack spacing near the bars, ru: Шаг трещин вблизи стержней}
  # (7.14) is meant for a crack that ends in the section, and can be far too small for one that runs through.
  s_r_max:
    unit: mm
    text: {en: Greatest crack spacing, ru: Наибольший шаг трещин}
    cases:
      - {if: s_crack <= 5 * (c_crack + phi_eq / 2), then: s_r_close, clause: (7.11)}
      - {if: wholly_stretched, then: "max(1.3 * depth, s_r_close)", clause: (7.14)}
      - {else: 1.3 * crack_depth, clause: (7.14)}
  E_s_face: {over: bars, where: bar_in_tension, formula: min(E_bar), unit: MPa, text: {en: Modulus of the bars, ru: Модуль упругости арматуры}}
  eps_sm_cm:
    formula: max(sigma_s_face - k_t_crack * f_ct_eff / rho_p_eff * (1 + E_s_face / E_cm * rho_p_eff), 0.6 * sigma_s_face) / E_s_face
    clause: (7.9)
    text: {en: "Mean strain of the steel less that of the concrete", ru: "Разность средних деформаций арматуры и бетона"}
