title: {en: "Transfer, lifting and storage", ru: "Обжатие, подъём и хранение"}

# The sections and the stages are those of codes/common/tendons/transfer-points.yaml. A stage has the force after the immediate
# losses, on the gross section of that day's concrete. Compression is positive.
quantities:
  P_early_full:
    {internal: true, over: tendon_stations, formula: max(P_transfer_x), unit: kN, text: {en: Greatest force at transfer, ru: Наибольшее усилие обжатия}}
  sigma_top_early: {formula: P_point / A_c + (P_point * z_point + M_point) * to_top / I_y, unit: MPa, text: {en: Compression at the top, ru: Сжатие верхней грани}}
  sigma_bottom_early: {formula: P_point / A_c - (P_point * z_point + M_point) * to_bottom / I_y, unit: MPa, text: {en: Compression at the bottom, ru: Сжатие нижней грани}}
  tension_early: {internal: true, formula: "max(-sigma_top_early, -sigma_bottom_early)", unit: MPa, text: {en: Greater tension of the two faces, ru: Большее растяжение двух граней}}
  stations_count:
    internal: true
    formula: (table_has_heights or given(tendon_profile)) and not (tried_along_span or tried_at_points)
    text: {en: Whether every station has one given moment, ru: Принят ли во всех точках один заданный момент}
  sigma_ct_early:
    over: transfer_points
    formula: max(max(tension_early), 0)
    unit: MPa
    text: {en: Greatest tension along the member, ru: Наибольшее растяжение по длине элемента}
  sigma_c_uncracked:
    over: transfer_points
    formula: max(max(sigma_top_early, sigma_bottom_early))
    unit: MPa
    text: {en: "Greatest compression along the member, uncracked", ru: Наибольшее сжатие по длине элемента без трещин}
  cracks_in_stage: {formula: sigma_ct_early > f_ctm_transfer, clause: 7.1(2), text: {en: Whether cracks form at this stage, ru: Образуются ли трещины на этой стадии}}
  cracks_at_transfer:
    {over: handling_stages, formula: tendons and any(cracks_in_stage), text: {en: Whether cracks form before service, ru: Образуются ли трещины до эксплуатации}}

  # Tendons in the section are steel, so they start from their stress where the concrete has no strain.
  P_neutral_early:
    formula: P_point * (1 + E_p / E_cm_transfer * A_p * (1 / A_c + z_point^2 / I_y)) if pretensioned else P_point
    unit: kN
    text: {en: Prestress at zero strain of the concrete, ru: Усилие обжатия при нулевой деформации бетона}
  P_worst:
    {internal: true, over: transfer_points, formula: "at(P_neutral_early, tension_early == max(tension_early))", unit: kN,
     text: {en: Prestress at the most stretched section, ru: Усилие обжатия в наиболее растянутом сечении}}
  M_worst:
    {internal: true, over: transfer_points, formula: "at(P_neutral_early * z_point + M_point, tension_early == max(tension_early))", unit: kN*m,
     text: {en: Moment of the prestress and the weight at the most stretched section, ru: Момент от обжатия и веса в наиболее растянутом сечении}}
  steel_at_crack:
    formula: bars_at_main_face
    with: &young
      {N_ser: -P_worst, My_ser: M_worst, Mz_ser: 0 kNm, bonded_tendons: pretensioned, E_whole: E_cm_transfer, E_cracked: E_cm_transfer,
       f_ct_eff: f_ctm_transfer, axis: y, main_axis: '"y"', sense: 1 if M_worst > 0 else -1, main_sense: 1 if M_worst > 0 else -1}
    text: {en: Whether bonded steel crosses the cracks, ru: Пересекает ли трещины арматура со сцеплением}
  sigma_c_cracked: {formula: E_cm_transfer * eps_c_II, with: *young, unit: MPa, text: {en: Compression over a crack, ru: Сжатие бетона над трещиной}}
  w_early: {formula: s_r_max * eps_sm_cm if A_s > 0 else w_k_tendons, with: *young, unit: mm, clause: (7.8), text: {en: Width of the crack, ru: Ширина раскрытия трещины}}
  steel_use_early:
    over: tendon_layers
    formula: >-
      max(bar_use_cracked if A_s > 0 else 0, max(P_worst / A_p + dsigma_p_II) / (k_2_jack * f_p01k) if tendons_at_face else 0)
    with: *young
    text: {en: Stress in the steel at the crack over its limit, ru: Отношение напряжения арматуры в трещине к предельному}
  bar_use_cracked:
    {internal: true, over: bars, formula: max(bar_stress_II / (k_3_stress * bar_f_yk)), clause: 7.2(5),
     text: {en: Stress in the bars over its limit, ru: Отношение напряжения стержней к предельному}}
  kappa_opened:
    formula: (1 - (f_ctm_transfer / sigma_ct_early)^2) * max(kappa_y_I - kappa_y_II, 0)
    with: {<<: *young, sigma_ct_early: sigma_ct_early}
    unit: 1/m
    clause: (7.18), (7.19)
    text: {en: Hogging curvature that the cracks add, ru: Добавочная кривизна выгиба от трещин}
