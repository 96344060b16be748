title: {en: Transfer of force between the leaves (a published proposal), ru: Перераспределение усилий между слоями (опубликованное предложение)}

# Compression is positive here. A transfer dN > 0 moves compression from the inner leaf to the outer.
variables:
  season: {choices: [none, warm, cold], default: none, text: {en: Season, ru: Сезон}}
  later: {kind: boolean, default: false, text: {en: Whether five years have passed, ru: Прошло ли пять лет}}

lists:
  seasons:
    items:
      no change of temperature: {}
      warm season: {season: warm}
      cold season: {season: cold}
  times:
    items:
      at completion: {}
      long term: {later: true}

quantities:
  N0_in: {over: storeys, formula: cumsum(P_in + N_floor), unit: MN,
     text: {en: Force in the inner leaf if it stood alone, ru: Усилие во внутреннем слое без связи}}
  N0_out: {over: storeys, formula: cumsum(P_out), unit: MN, text: {en: Force in the outer leaf if it stood alone, ru: Усилие в наружном слое без связи}}
  relative_depth:
    formerly: downward
    internal: true
    formula: (z_st - H_top) / (H_wall - H_top) if storey_count > 1 else 0
    text: {en: "0 in the top storey, 1 in the lowest", ru: "0 в верхнем этаже, 1 в нижнем"}
  G_in:
    formula: G0_in / (eta_top_in + relative_depth * (eta_base_in - eta_top_in))
    unit: MN
    clause: proposal (8.8.2)
    text: {en: Stiffness of the inner leaf at completion, ru: Жёсткость внутреннего слоя к концу возведения}
  G_out:
    formula: G0_out / (eta_top_out + relative_depth * (eta_base_out - eta_top_out))
    unit: MN
    clause: proposal (8.8.2)
    text: {en: Stiffness of the outer leaf at completion, ru: Жёсткость наружного слоя к концу возведения}
  dN:
    formula: (N0_in / G_in - N0_out / G_out) / (1 / G_in + 1 / G_out)
    unit: MN
    clause: proposal (8.8.6)-(8.8.9)
    text: {en: Transfer from load at completion, ru: Перераспределение от нагрузки к концу возведения}
  dN_top: {over: storeys, formula: "at(dN, storey == 1)", unit: MN,
     text: {en: Transfer from load in the top storey, ru: Перераспределение от нагрузки в верхнем этаже}}
  dN_base: {over: storeys, formula: "at(dN, storey == storey_count)", unit: MN,
     text: {en: Transfer from load at the base, ru: Перераспределение от нагрузки внизу стены}}

  # The leaf that sheds load recovers elastically, and the other creeps under a load that grows for 30 more days.
  N_in_top: {over: storeys, formula: "at(N0_in, storey == 1) - dN_top", unit: MN,
     text: {en: Inner force in the top storey, ru: Усилие внутреннего слоя в верхнем этаже}}
  N_out_top: {over: storeys, formula: "at(N0_out, storey == 1) + dN_top", unit: MN,
     text: {en: Outer force in the top storey, ru: Усилие наружного слоя в верхнем этаже}}
  eta_long_in:
    formula: 2.06 + 5.068 * C_in - (0.5 + 1.156 * C_in) * log10(t_end / 1 day)
    clause: proposal (6.4.5)
    text: {en: Long-term over elastic strain of the inner leaf, ru: Отношение длительной деформации внутреннего слоя к упругой}
  eta_long_out:
    formula: 2.06 + 5.068 * C_out - (0.5 + 1.156 * C_out) * log10(t_end / 1 day)
    clause: proposal (6.4.5)
    text: {en: Long-term over elastic strain of the outer leaf, ru: Отношение длительной деформации наружного слоя к упругой}
  GL_in: {formula: G0_in / eta_long_in, unit: MN, text: {en: Long-term stiffness of the inner leaf, ru: Длительная жёсткость внутреннего слоя}}
  GL_out: {formula: G0_out / eta_long_out, unit: MN, text: {en: Long-term stiffness of the outer leaf, ru: Длительная жёсткость наружного слоя}}
  GL_in_30: {formula: GL_in, with: {t_end: t_end + 30 day}, unit: MN,
     text: {en: Stiffness of the inner leaf under a load that grows for 30 more days, ru: Жёсткость внутреннего слоя при росте нагрузки ещё 30 суток}}
  GL_out_30: {formula: GL_out, with: {t_end: t_end + 30 day}, unit: MN,
     text: {en: Stiffness of the outer leaf under a load that grows for 30 more days, ru: Жёсткость наружного слоя при росте нагрузки ещё 30 суток}}
  dN_creep:
    unit: MN
    clause: proposal (8.8.23)
    text: {en: Transfer from creep after completion, ru: Перераспределение от ползучести после возведения}
    cases:
      - {if: N_in_top / GL_in >= N_out_top / GL_out, then: (N_in_top / GL_in - N_out_top / GL_out_30) / (1 / G0_in + 1 / GL_out_30)}
      - {else: (N_in_top / GL_in_30 - N_out_top / GL_out) / (1 / GL_in_30 + 1 / G0_out)}

  # Ceramic units have none unless it is given; any others must give it.
  d_eps_end:
    formula: >-
      (shrinkage_before_in if given(shrinkage_before_in) or not ceramic else 0)
      - (shrinkage_before_out if given(shrinkage_before_out) or not ceramic_out else 0)
    text: {en: Inner less outer shrinkage up to completion, ru: Разность усадок слоёв до конца возведения}
  eps_after_out:
    formula: shrinkage_after_out if given(shrinkage_after_out) or not ceramic_out else 0
    text: {en: Shrinkage of the outer leaf after completion, ru: Усадка наружного слоя после возведения}
  d_eps_after:
    formula: (shrinkage_after_in if given(shrinkage_after_in) or not ceramic else 0) - eps_after_out
    text: {en: Inner less outer shrinkage after completion, ru: Разность усадок слоёв после возведения}
  dN_sh_end:
    over: storeys
    formula: d_eps_end / at(1 / G_in + 1 / G_out, storey == 1)
    unit: MN
    clause: proposal (8.10.1)
    text: {en: Transfer from shrinkage up to completion, ru: Перераспределение от усадки до конца возведения}
  dN_sh_after:
    formula: d_eps_after / (1 / G0_in + 1 / GL_out_30 if d_eps_after >= 0 else 1 / GL_in_30 + 1 / G0_out)
    unit: MN
    clause: proposal (8.10.4)
    text: {en: Transfer from shrinkage after completion, ru: Перераспределение от усадки после возведения}

  d_eps_t:
    clause: proposal (8.9.2)
    text: {en: Outer less inner thermal strain, ru: Разность температурных деформаций слоёв}
    cases:
      - {if: season == "warm", then: alpha_t_out * dT_warm_out - alpha_t_in * dT_warm_in}
      - {if: season == "cold", then: alpha_t_out * dT_cold_out - alpha_t_in * dT_cold_in}
      - {else: 0}
  dN_t: {formula: d_eps_t / (1 / G0_in + 1 / G0_out), unit: MN, clause: proposal (8.9.1),
     text: {en: Transfer from temperature, ru: Перераспределение от температуры}}

  dN_all:
    formula: dN + dN_sh_end + dN_t + (dN_creep + dN_sh_after if later else 0)
    unit: MN
    clause: proposal (8.6.1)
    text: {en: The whole transfer, ru: Суммарное перераспределение}
  N_in: {formula: N0_in - dN_all, unit: MN, text: {en: Force in the inner leaf, ru: Усилие во внутреннем слое}}
  N_out: {formula: N0_out + dN_all, unit: MN, text: {en: Force in the outer leaf, ru: Усилие в наружном слое}}
  m_end: {formula: 1.5, clause: proposal (8.11.1), text: {en: Unevenness of shear up to completion, ru: Неравномерность среза до конца возведения}}
  m_after: {formula: 1.2, clause: proposal (8.11.2), text: {en: Unevenness of shear after completion, ru: Неравномерность среза после возведения}}
  tau_after: {formula: m_after * dN_creep / (H_top * t_d), unit: MPa, clause: proposal (8.11.2), text: {en: Shear from creep, ru: Срез от ползучести}}
  tau_t: {formula: 2 * dN_t / (1.5 * H_top * t_d), unit: MPa, clause: proposal (8.11.3), text: {en: Shear from temperature, ru: Срез от температуры}}
  tau_sh_end:
    {formula: 2 * dN_sh_end / (1.5 * H_top * t_d), unit: MPa, clause: proposal (8.11.4),
     text: {en: Shear from early shrinkage, ru: Срез от усадки до конца возведения}}
  tau_sh_after:
    {formula: 2 * dN_sh_after / (1.5 * H_top * t_d), unit: MPa, clause: proposal (8.11.5),
     text: {en: Shear from later shrinkage, ru: Срез от усадки после возведения}}
  tau_restraint:
    formula: tau_sh_end + tau_t + (tau_after + tau_sh_after if later else 0)
    unit: MPa
    text: {en: "Shear from creep, shrinkage and temperature", ru: "Срез от ползучести, усадки и температуры"}
