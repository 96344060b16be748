title: {en: Width of normal cracks, ru: Ширина раскрытия нормальных трещин}

quantities:
  a_face: {formula: depth - (d_with_tendons if tendons_at_face else d), unit: mm, text: {en: From the face to its bars, ru: От грани до её арматуры}}
  x_t_elastic:
    formula: y_t_crc / (1 - N_ser * e_x_crc / (R_bt_ser * W_pl_crc)) if M_crc_face > 0 else depth
    unit: mm
    clause: 8.2.17
    text: {en: Depth of the tension zone before cracking, ru: Высота растянутой зоны перед образованием трещин}
  x_t_crc:
    {formula: "min(max(x_t_elastic, 2 * a_face), depth / 2)", unit: mm, clause: 8.2.17,
     text: {en: "Depth of the stretched zone, within its bounds", ru: Высота растянутой зоны с учётом ограничений}}
  A_bt_crc:
    solver: zone
    arguments: {toward_y: face_y, toward_z: face_z, depth: x_t_crc}
    unit: mm2
    clause: 8.2.17
    text: {en: Area of the stretched concrete, ru: Площадь растянутого бетона}
  d_s_crc:
    over: bars
    where: bar_in_tension
    formula: (sum(bar_area_held) + A_p_face) / (sum(bar_area_held / bar_diameter) + (A_p_face / tendon_diameter if tendons_at_face else 0))
    unit: mm
    text: {en: Equivalent diameter of the bars, ru: Эквивалентный диаметр стержней}
  A_s_crc:
    over: bars
    where: bar_in_tension and depth - bar_depth <= x_t_crc
    formula: (sum(bar_area_in_service) if curtailed else sum(bar_area)) + A_p_crack
    unit: mm2
    text: {en: Area of the bars in the stretched concrete, ru: Площадь растянутой арматуры}
  l_s:
    formula: max(min(0.5 * A_bt_crc / A_s_crc * d_s_crc, 40 * d_s_crc, 400 mm), 10 * d_s_crc, 100 mm)
    unit: mm
    clause: (8.136)
    text: {en: Base spacing of the cracks, ru: Базовое расстояние между трещинами}
  phi_2_crc:
    over: bars
    where: bar_in_tension
    formula: 0.8 if any(bar_finish == "plain") or tendons_at_face and tendon_plain else 0.5
    clause: 8.2.15
    text: {en: Factor for the surface of the bars, ru: Коэффициент профиля арматуры}
  tension_is_minor:
    internal: true
    formula: &minor_tension >-
      type in ("beam", "slab") and has_minor_forces and not tendons
      and negligible < N_ser < min(minor_share * f_minor * A_c, abs(My_ser) / h + abs(Mz_ser) / width)
    text: {en: Whether the tension of a bent member is minor, ru: Второстепенно ли растяжение изгибаемого элемента}
    assume:
      - if: *minor_tension
        text:
          en: An axial tension under {minor_share} of R_bt A adds to the stress in the bars, and leaves the member a bent one, with phi_3 = 1. This rule (minor_share) is ours, not the code's
          ru: Растяжение меньше {minor_share} от R_bt A учтено в напряжении арматуры, а элемент остаётся изгибаемым, с phi_3 = 1. Это правило (minor_share) наше, а не норм
  phi_3_crc: {formula: 1.2 if N_ser - N_tendons > negligible and not tension_is_minor else 1.0, clause: 8.2.15, text: {en: Factor for tension, ru: Коэффициент характера нагружения}}
  E_s_face: {over: bars, where: bar_in_tension, formula: E_p if tendons_at_face else min(E_bar), unit: MPa, text: {en: Modulus of the bars, ru: Модуль упругости арматуры}}
  a_crc_face:
    formula: phi_2_crc * phi_3_crc * psi_s * sigma_s_face / E_s_face * l_s if sigma_s_face > 0 else 0 mm
    unit: mm
    clause: (8.128)
    text: {en: "Width at a face, with phi_1 = 1", ru: Раскрытие у грани при phi_1 = 1}
  a_crc_brief:
    over: service_faces
    where: face_opens
    formula: max(a_crc_face) if sigma_ct_I > 0 else 0 mm
    unit: mm
    text: {en: Width under forces that act briefly, ru: Раскрытие от непродолжительного действия усилий}
  a_crc_2:
    {formula: a_crc_brief if is_cracked else 0 mm, unit: mm, clause: 8.2.7,
     text: {en: "All loads, acting briefly", ru: Раскрытие от непродолжительного действия всех нагрузок}}
  a_crc_3:
    formula: a_crc_2
    with: {N_ser: N_ser_l, My_ser: My_ser_l, Mz_ser: Mz_ser_l, is_cracked: is_cracked}
    unit: mm
    clause: 8.2.7
    text: {en: "Sustained loads, acting briefly", ru: Раскрытие от непродолжительного действия длительных нагрузок}
  a_crc_1:
    {formula: 1.4 * a_crc_3, unit: mm, clause: "8.2.7, 8.2.15", text: {en: "Sustained loads, acting long", ru: Раскрытие от продолжительного действия длительных нагрузок}}

  cracks_unheld:
    formula: cracks_form and not bars_at_main_face
    text: {en: Whether a side with no bars cracks, ru: Образуются ли трещины у грани без арматуры}
