title: {en: The prestress in service, ru: Усилие обжатия в стадии эксплуатации}

# Shrinkage and creep compress the ordinary bars, which takes that much of the prestress off the concrete (9.1.10).
quantities:
  dsigma_sp6: {over: tendon_stations, formula: sum(section_weight * dsigma_sp6_x), unit: MPa, text: {en: Loss by creep at the section, ru: Потери от ползучести в сечении}}
  M_first: {formula: P_m0 * (z_p - z_red_p) + M_at_transfer, unit: kN*m, text: {en: Moment at transfer about the transformed centroid, ru: Момент при обжатии в приведённом сечении}}
  sigma_bp: {formula: P_m0 / A_red_p + M_first * (z_p - z_red_p) / I_red_p, unit: MPa, clause: (9.14), text: {en: Compression at the tendons, ru: Обжатие на уровне напрягаемой арматуры}}
  sigma_bs: {formula: P_m0 / A_red_p + M_first * (bar_z - z_red_p) / I_red_p, unit: MPa, clause: (9.14), text: {en: Compression at each bar, ru: Обжатие на уровне стержня}}
  bar_locked_force:
    internal: true
    formula: bar_area * (dsigma_sp5 + (dsigma_sp6 * sigma_bs / sigma_bp if sigma_bs > 0 and sigma_bp > 0 else 0))
    unit: kN
    clause: 9.1.10
    text: {en: Compression in each bar from shrinkage and creep, ru: Сжатие стержня от усадки и ползучести}
  P_service:
    {redefines: true, over: bars, formula: (P_mt - sum(bar_locked_force)) * share_transmitted, unit: kN, clause: "9.1.10, 9.3.4",
     text: {en: Prestress on the concrete, ru: Усилие обжатия бетона}}
  M_p_service:
    {redefines: true, over: bars, formula: (P_mt * z_transmitted - sum(bar_locked_force * bar_z)) * share_transmitted, unit: kN*m, clause: (9.39),
     text: {en: Moment of the prestress about y, ru: Момент обжатия относительно y}}

  tendon_plain:
    internal: true
    formula: tendon_surface == "plain" or tendon_surface == "wire" and tendon_standard != "gost"
    text: {en: Whether the tendons may be smooth, ru: Может ли напрягаемая арматура быть гладкой}

  # These follow `axis` and `sense`.
  d_with_tendons:
    formula: (A_s * d + A_p_face * d_p_face) / (A_s + A_p_face) if A_s > 0 else d_p_face
    unit: mm
    text: {en: Effective depth of bars and tendons together, ru: Рабочая высота всей растянутой арматуры}
  A_p_crack:
    over: tendon_layers
    where: tendon_at_face and depth - tendon_depth <= x_t_crc
    formula: sum(tendon_face_area)
    unit: mm2
    text: {en: Area of the tendons in the stretched concrete, ru: Площадь напрягаемой арматуры в растянутом бетоне}
