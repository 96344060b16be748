title: {en: The prestress at the checked section and in the concrete, ru: Обжатие в расчётном сечении и напряжения в бетоне}

quantities:
  # sum(section_weight * F_x) is F at the checked section. A code gives P_m0_x and P_final_x their formulas.
  P_m0_x: {formula: P_slip_x, unit: kN, text: {en: Force after the immediate losses, ru: Усилие после первых потерь}}
  P_final_x: {formula: P_slip_x, unit: kN, text: {en: Force after all losses, ru: Усилие после всех потерь}}
  on_profile:
    internal: true
    formula: placed and (profile_follows_member or not pretensioned)
    text: {en: Whether the section's own place lies on the profile, ru: Лежит ли заданное сечение на трассе}
  jack_distance_known: {internal: true, formula: on_profile or given(tendon_at), text: {en: Whether its place on the tendon is known, ru: Известно ли его положение на трассе}}
  x_jack: {internal: true, formula: x_profile if on_profile else tendon_at, unit: m, text: {en: From the first jack to the section, ru: От первого домкрата до сечения}}
  station_before:
    over: tendon_stations
    text: {en: Station at or before the checked section, ru: Точка трассы в расчётном сечении или перед ним}
    cases:
      - {if: n_stations == 1, then: 1}
      - {if: jack_distance_known, then: "max(station if x_p <= x_jack else 1)"}
      - {else: "at(station, P_final_x == min(P_final_x))"}
    assume:
      - if: n_stations > 1 and not jack_distance_known
        text:
          en: tendons.at is not given, so the checked section has the least force along the tendon
          ru: tendons.at не задано, поэтому в расчётном сечении принято наименьшее усилие по длине
  share_after:
    over: tendon_stations
    formula: >-
      at((x_jack - previous(x_p)) / (x_p - previous(x_p)), station == station_before + 1)
      if jack_distance_known and station_before < n_stations else 0
    text: {en: Share of the way to the next station, ru: Доля пути до следующей точки}
  section_weight:
    formula: 1 - share_after if station == station_before else share_after if station == station_before + 1 else 0
    text: {en: Weight of the station at the checked section, ru: Вес точки в расчётном сечении}
  friction_section:
    over: tendon_stations
    formula: sum(section_weight * friction_x) if jack_distance_known else friction_total / 2
    text: {en: Exponent of friction at the section or where the jacks meet, ru: Показатель трения в сечении или в точке встречи натяжений}
  dP_dip:
    over: tendon_stations
    formula: >-
      max(sum(section_weight * P_slip_x) - P_0 * exp(-min(friction_section, friction_total - friction_section)), 0)
      if tendon_live_ends == 2 and n_stations > 1 else 0 kN
    unit: kN
    text: {en: Further friction between the stations where the two jacks meet, ru: Добавочные потери на трение между точками в месте встречи натяжений}
  P_m0:
    over: tendon_stations
    formula: sum(section_weight * P_m0_x) - dP_dip if tendons else 0 kN
    unit: kN
    text: {en: Force at the section after the immediate losses, ru: Усилие в сечении после первых потерь}
  P_mt:
    over: tendon_stations
    formula: sum(section_weight * P_final_x) - dP_dip if tendons else 0 kN
    unit: kN
    text: {en: Force at the section after all losses, ru: Усилие в сечении после всех потерь}
    assume:
      - if: tendons and not tendons_followed
        text:
          en: The forces exclude the prestress itself but include its secondary effects
          ru: Усилия заданы без самого обжатия, но с его вторичными эффектами

  has_sustained_case:
    {over: cases, state: quasi-permanent, formula: any(given(N)),
     text: {en: Whether there is a quasi-permanent case, ru: Есть ли практически постоянное сочетание}}
  sigma_c_sustained:
    over: cases
    state: quasi-permanent
    formula: max(-N / A_c + (My * z_p / I_y if tendon_bonded else 0))
    unit: MPa
    text: {en: Compression at the tendons from the quasi-permanent forces, ru: Сжатие на уровне арматуры от практически постоянных усилий}
  # A load that is given for mid-span lessens the creep there, and not at the ends. A tendon's `spans` hold its mid-span height throughout.
  relief_share:
    formula: >-
      max(1 - ((2 * x_along - l_member) / length)^2, 0)
      if placed and tendon_bonded and not given(tendon_spans) and tried_along_span else 1
    text: {en: Share of the mid-span moment that acts at the section, ru: "Доля момента в середине пролёта, действующая в сечении"}
  sigma_c_load:
    cases:
      - {if: not has_sustained_case, then: 0 MPa}
      - {if: tendons_followed or sigma_c_sustained >= 0, then: sigma_c_sustained}
      - {else: relief_share * sigma_c_sustained}
    unit: MPa
    text: {en: Compression at the tendons from the load, ru: Сжатие на уровне арматуры от нагрузки}
    assume:
      - if: not has_sustained_case
        text:
          en: There is no quasi-permanent case, so creep is worked under the prestress alone
          ru: Практически постоянного сочетания нет, поэтому ползучесть учтена от одного обжатия
  k_section_x:
    formula: A_p / A_c * (1 + z_x^2 * A_c / I_y)
    text: {en: Stress in the concrete at the tendons over that in them, ru: Отношение напряжений в бетоне на уровне арматуры и в ней}
  sigma_cp0_x: {formula: k_section_x * P_m0_x / A_p, unit: MPa, text: {en: Compression at the tendons from the prestress, ru: Обжатие бетона на уровне арматуры}}
  sigma_c_creep_x:
    over: tendon_stations
    unit: MPa
    text: {en: Compression that makes the concrete creep, ru: "Сжатие, вызывающее ползучесть"}
    cases:
      - {if: tendon_bonded, then: "max(sigma_cp0_x + sigma_c_load, 0)"}
      - {else: "max(sum((sigma_cp0_x + previous(sigma_cp0_x)) / 2 * (x_p - previous(x_p))) / l_tendon + sigma_c_load, 0)"}

  # A code whose losses leave out the elastic shortening gives this its own formula.
  sigma_p_neutral:
    formula: P_mt / A_p + (alpha_p * P_mt * (1 / A_c + z_p^2 / I_y) if pretensioned else 0)
    unit: MPa
    text: {en: Stress in the tendons where the concrete beside them has no strain, ru: Напряжение в арматуре при нулевой деформации бетона}
  alpha_p: {formula: 0, text: {en: Modular ratio of the tendons; a code gives it, ru: Коэффициент приведения напрягаемой арматуры; задаётся нормами}}

  # At transfer, on the gross uncracked section; compression is positive.
  P_transfer_x:
    formula: P_m0_x + dP_between
    unit: kN
    text: {en: "Force at transfer, with the peak between stations", ru: Усилие обжатия с учётом максимума между точками}
    valid:
      - if: principal_axes
        otherwise: {en: the section has no upright axis of symmetry, ru: у сечения нет вертикальной оси симметрии}
  sigma_top_x:
    formula: P_transfer_x / A_c + (P_transfer_x * z_x + M_transfer) * to_top / I_y
    unit: MPa
    text: {en: Compression at the top at transfer, ru: Сжатие верхней грани при обжатии}
  sigma_bottom_x:
    formula: P_transfer_x / A_c - (P_transfer_x * z_x + M_transfer) * to_bottom / I_y
    unit: MPa
    text: {en: Compression at the bottom at transfer, ru: Сжатие нижней грани при обжатии}
  sigma_c_transfer:
    over: tendon_stations
    formula: max(max(sigma_top_x, sigma_bottom_x))
    unit: MPa
    text: {en: Greatest compression at transfer, ru: Наибольшее сжатие бетона при обжатии}
  sigma_ct_transfer:
    over: tendon_stations
    formula: max(max(-sigma_top_x, -sigma_bottom_x, 0))
    unit: MPa
    text: {en: Greatest tension at transfer, ru: Наибольшее растяжение бетона при обжатии}
