title: {en: Cracks in a plate, ru: Трещины в пластине}
types: [plate]

# All of it follows `plate_top` and `plate_along`, and takes the forces `strip_m` and `strip_n`.
quantities:
  strip_M_crc:
    formula: (1.3 * R_bt_ser - strip_n / strip_area) * strip_modulus
    unit: kN*m/m
    clause: (8.121), (8.122)
    text: {en: Cracking moment, ru: Момент образования трещин}
  strip_crack_ratio:
    formula: max(strip_sigma_ct / (1.3 * R_bt_ser), strip_n / (strip_area * R_bt_ser) if strip_sigma_ct > 0 else 0)
    clause: (8.116), (8.117)
    text: {en: The forces over those at cracking, ru: Отношение усилий к усилиям образования трещин}
  strip_crack_ratio_l:
    {formula: strip_crack_ratio, with: &sustained {strip_m: strip_m_l, strip_n: strip_n_l},
     text: {en: The sustained forces over those at cracking, ru: Отношение длительных усилий к усилиям образования трещин}}
  strip_cracked: {formula: "max(strip_crack_ratio, strip_crack_ratio_l) > 1", clause: 8.2.4, text: {en: Whether cracks form, ru: Образуются ли трещины}}

  strip_x_t:
    formula: >-
      min(max((plate_h / 2 - strip_shift) / (1 - strip_n / (1.3 * R_bt_ser * strip_area)) if strip_M_crc > 0 else plate_h, 2 * plate_axis), plate_h / 2)
    unit: mm
    clause: 8.2.17
    text: {en: Depth of the stretched concrete, ru: Высота растянутого бетона}
  strip_l_s:
    formula: >-
      max(min(0.5 * strip_x_t / plate_A_s * plate_bar_equivalent, 40 * plate_bar_equivalent, 400 mm), 10 * plate_bar_equivalent, 100 mm)
      if plate_bars_sized else 400 mm
    assume:
      - if: not plate_bars_sized
        text:
          en: A layer with no diameter is given the greatest spacing of cracks, 400 mm, which holds for bars up to 40 mm
          ru: Для слоя без диаметра принято наибольшее расстояние между трещинами 400 мм, верное для стержней до 40 мм
    unit: mm
    clause: (8.136)
    text: {en: Base spacing of the cracks, ru: Базовое расстояние между трещинами}
  strip_sigma_s_crc:
    formula: strip_sigma_s
    with: {strip_m: strip_M_crc + strip_n * strip_shift}
    unit: MPa
    clause: 8.2.18
    text: {en: Stress in the bars just after cracking, ru: Напряжение в арматуре сразу после образования трещин}
  # Tension grows together with the moment, which gives a larger psi_s than holding it would.
  strip_psi_s:
    clause: 8.2.18
    text: {en: Mean strain of the bars over that at a crack, ru: Коэффициент неравномерности деформаций арматуры}
    cases:
      - {if: strip_crack_ratio <= 1, then: 0.2}
      - {if: strip_n >= -negligible_per_width, then: 1 - 0.8 / strip_crack_ratio, clause: "(8.137), (8.138)"}
      - {else: "1 - 0.8 * min(strip_sigma_s_crc / max(strip_sigma_s, 1 kPa), 1)", clause: (8.137)}
  strip_phi_2: {formula: 0.8 if surface == "plain" else 0.5, with: {steel: plate_steel}, clause: 8.2.15, text: {en: Factor for the surface of the bars, ru: Коэффициент профиля арматуры}}
  strip_phi_3:
    formula: 1.2 if strip_n > max(negligible_per_width, min(minor_share * f_minor * plate_h, abs(strip_m) / plate_h)) else 1
    clause: 8.2.15
    text: {en: Factor for tension, ru: Коэффициент характера нагружения}
    assume:
      - if: negligible_per_width < strip_n <= min(minor_share * f_minor * plate_h, abs(strip_m) / plate_h)
        text:
          en: An axial tension under {minor_share} of R_bt A adds to the stress in the bars, and leaves the member a bent one, with phi_3 = 1. This rule (minor_share) is ours, not the code's
          ru: Растяжение меньше {minor_share} от R_bt A учтено в напряжении арматуры, а элемент остаётся изгибаемым, с phi_3 = 1. Это правило (minor_share) наше, а не норм
  strip_a_brief:
    formula: strip_phi_2 * strip_phi_3 * strip_psi_s * strip_sigma_s / plate_E_s * strip_l_s
    unit: mm
    clause: (8.128)
    text: {en: Width under forces that act briefly, ru: Раскрытие от непродолжительного действия усилий}
  strip_a_lasting:
    {formula: strip_a_brief, with: *sustained, unit: mm, clause: 8.2.7, text: {en: "Sustained loads, acting briefly", ru: Раскрытие от непродолжительного действия длительных нагрузок}}
