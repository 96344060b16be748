title: {en: The prestress in service, ru: Усилие обжатия в стадии эксплуатации}

settings:
  r_sup_pre: {national: true, default: 1.05, min: 1, clause: 5.10.9(1),
    text: {en: Upper factor on the prestress of pretensioned or unbonded tendons, ru: Верхний коэффициент к обжатию при натяжении на упоры или без сцепления}}
  r_inf_pre: {national: true, default: 0.95, above: 0, max: 1, clause: 5.10.9(1),
    text: {en: Lower factor on the prestress of pretensioned or unbonded tendons, ru: Нижний коэффициент к обжатию при натяжении на упоры или без сцепления}}
  r_sup_post: {national: true, default: 1.1, min: 1, clause: 5.10.9(1),
    text: {en: Upper factor on the prestress of grouted tendons, ru: Верхний коэффициент к обжатию для арматуры в инъецированных каналах}}
  r_inf_post: {national: true, default: 0.9, above: 0, max: 1, clause: 5.10.9(1),
    text: {en: Lower factor on the prestress of grouted tendons, ru: Нижний коэффициент к обжатию для арматуры в инъецированных каналах}}
  w_max_bonded: {national: true, default: 0.2 mm, unit: mm, usual: [0.01 mm, 1 mm], above: 0, clause: Table 7.1N, text: {en: Widest crack with bonded tendons, ru: Предельное раскрытие при арматуре со сцеплением}}

# r_prestress suits the worst face under the whole case. A part of the load, or another level, may need the other factor.
lists:
  prestress:
    items:
      "": {}
      lower prestress: {if: factor_arises, r_prestress: r_inf, factor_arises: tendons}
      upper prestress: {if: factor_arises, r_prestress: r_sup, factor_arises: tendons}

tables:
  # Plain pretensioned bars have no value. Wire is taken as smooth in a duct, and as indented when pretensioned.
  bond_ratios:
    clause: Table 6.2
    across: {values: [pretensioned, post-tensioned]}
    rows: {plain: ["-", 0.3], strand: [0.6, 0.5], wire: [0.7, 0.3], cold-ribbed: [0.7, 0.6], ribbed: [0.8, 0.7]}

quantities:
  factor_arises: {internal: true, formula: "true", text: {en: Whether this factor on the prestress arises, ru: Возможен ли этот коэффициент к обжатию}}
  tendons_stay_compressed:
    formula: not (given(exposure) and exposure in ("X0", "XC1"))
    clause: Table 7.1N
    text: {en: Whether the exposure asks for decompression, ru: Требует ли среда обжатия бетона у арматуры}
  M_at_grouting:
    {internal: true, formula: M_at_transfer if given(M_transfer) or tried_at_points else 0 kNm, unit: kN*m,
     text: {en: Moment that is sure to act before grouting, ru: "Момент, заведомо действующий до инъецирования"}}
  r_sup: {formula: r_sup_post if tendon_bonded and not pretensioned else r_sup_pre, clause: (5.47), text: {en: Upper factor on the prestress, ru: Верхний коэффициент обжатия}}
  r_inf: {formula: r_inf_post if tendon_bonded and not pretensioned else r_inf_pre, clause: (5.48), text: {en: Lower factor on the prestress, ru: Нижний коэффициент обжатия}}
  M_secondary_here:
    {internal: true, formula: M_secondary if at_tendon_station else 0 kNm, unit: kN*m, text: {en: Secondary moment, ru: Вторичный момент}}
  M_upper: {internal: true, formula: My + r_sup * sigma_p_neutral * A_p * z_p + (r_sup - 1) * M_secondary_here, unit: kN*m, text: {en: Moment with the upper prestress, ru: Момент при верхнем значении обжатия}}
  M_lower: {internal: true, formula: My + r_inf * sigma_p_neutral * A_p * z_p + (r_inf - 1) * M_secondary_here, unit: kN*m, text: {en: Moment with the lower prestress, ru: Момент при нижнем значении обжатия}}
  r_prestress:
    redefines: true
    clause: 5.10.9(1)
    text: {en: The factor on the prestress that gives more tension, ru: "Коэффициент обжатия, дающий большее растяжение"}
    cases:
      - if: >-
          (max(M_upper * to_bottom, -M_upper * to_top) - max(M_lower * to_bottom, -M_lower * to_top)) / I_y
          > (r_sup - r_inf) * sigma_p_neutral * A_p / A_c
        then: r_sup
      - {else: r_inf}

  # These follow `axis` and `sense`, and serve a face whose only steel is bonded tendons.
  xi_table: {internal: true, table: bond_ratios, row: tendon_surface, column: tendon_method, text: {en: Tabled ratio of bond, ru: Табличное отношение сцепления}}
  xi_bond:
    formula: xi_table if pretensioned else xi_table * (1 - 0.5 * clamp((f_ck - 50 MPa) / 20 MPa, 0, 1))
    clause: Table 6.2
    text: {en: Bond of the tendons over that of ribbed bars, ru: Отношение сцепления напрягаемой и ребристой арматуры}
  tendon_effective:
    internal: true
    over: tendon_layers
    formula: tendon_at_face and (tendon_depth >= max(tendon_depth) or depth - tendon_depth <= h_c_ef)
    with: {d: d_p_face}
    text: {en: Whether the layer controls cracks at the face, ru: Сдерживает ли ряд трещины у грани}
  A_p_eff:
    over: tendon_layers
    where: tendon_effective
    formula: sum(tendon_face_area)
    unit: mm2
    clause: 7.3.2(3)
    text: {en: Tendons in the effective tension area, ru: Напрягаемая арматура в эффективной растянутой зоне}
  # (7.10) as corrected has xi_1, the root of xi. Its square, taken here, gives the wider crack.
  rho_p_tendons:
    formula: xi_bond * A_p_eff / A_c_eff
    with: {d: d_p_face}
    clause: (7.10), (7.5)
    text: {en: Effective ratio of the tendons, ru: Эффективный коэффициент армирования напрягаемой арматурой}
  # How tendons are shared between ducts is not known, and one bundle gives the widest crack.
  phi_p:
    formula: tendon_diameter if pretensioned else max(tendon_diameter, 1.6 * sqrt(A_p_eff))
    unit: mm
    clause: 6.8.2(2)
    text: {en: Equivalent diameter of the tendons, ru: Эквивалентный диаметр напрягаемой арматуры}
  s_r_tendons:
    formula: >-
      max(k_3_crack * (depth - d_p_face - tendon_diameter / 2) + 1.6 * k_2_crack * k_4_crack * phi_p / rho_p_tendons,
      1.3 * crack_depth)
    unit: mm
    clause: (7.11), (7.14)
    text: {en: "Greatest crack spacing, whatever the spacing of the tendons", ru: Наибольший шаг трещин при любом шаге напрягаемой арматуры}
  w_k_tendons:
    formula: s_r_tendons * max(dsigma_p_face - k_t_crack * f_ct_eff / rho_p_tendons * (1 + alpha_p * rho_p_tendons), 0.6 * dsigma_p_face) / E_p
    unit: mm
    clause: (7.8), (7.9)
    text: {en: Width of a crack that tendons alone hold, ru: "Ширина трещины, сдерживаемой одной напрягаемой арматурой"}
