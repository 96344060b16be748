title: {en: A strip of a plate in service, ru: Полоса пластины в стадии эксплуатации}
types: [plate]

quantities:
  plate_E_s: {over: bars, formula: min(E_bar) if any(true) else 200 GPa, unit: MPa, text: {en: Modulus of the bars, ru: Модуль упругости арматуры}}

  # All below follows `plate_top` and `plate_along`. A rule may replace the two forces, as by their sustained parts.
  strip_m: {formula: plate_m, unit: kN*m/m, text: {en: Moment in service that stretches the face, ru: "Момент от нормативных нагрузок, растягивающий грань"}}
  strip_n: {formula: plate_n, unit: kN/m, text: {en: Membrane force in service, ru: Продольная сила от нормативных нагрузок}}
  strip_m_l: {formula: plate_m if state == "quasi-permanent" else plate_m_l, unit: kN*m/m, text: {en: Sustained moment, ru: Длительный момент}}
  strip_n_l:
    formula: plate_n if state == "quasi-permanent" else nxx_l if plate_along == "x" else nyy_l
    unit: kN/m
    text: {en: Sustained membrane force, ru: Длительная продольная сила}

  strip_area:
    {formula: plate_h + plate_E_s / E_whole * (plate_A_s + plate_A_s_other), unit: mm2/m, text: {en: Area of the transformed strip, ru: Площадь приведённого сечения полосы}}
  strip_shift:
    formula: plate_E_s / E_whole * (plate_A_s * (plate_h / 2 - plate_axis) - plate_A_s_other * (plate_h / 2 - plate_axis_other)) / strip_area
    unit: mm
    text: {en: From the middle to its centroid towards the face, ru: Смещение его центра тяжести от середины к грани}
  strip_inertia:
    formula: >-
      plate_h^3 / 12 + plate_E_s / E_whole * (plate_A_s * (plate_h / 2 - plate_axis)^2 + plate_A_s_other * (plate_h / 2 - plate_axis_other)^2)
      - strip_area * strip_shift^2
    unit: mm4/m
    text: {en: Second moment of area of the transformed strip, ru: Момент инерции приведённого сечения полосы}
  strip_modulus: {formula: strip_inertia / (plate_h / 2 - strip_shift), unit: mm3/m,
    text: {en: Section modulus of the transformed strip at the face, ru: Момент сопротивления приведённого сечения полосы для грани}}
  strip_m_centroid: {formula: strip_m - strip_n * strip_shift, unit: kN*m/m, text: {en: Moment about that centroid, ru: Момент относительно этого центра тяжести}}
  strip_sigma_ct:
    {formula: strip_n / strip_area + strip_m_centroid / strip_modulus, unit: MPa, text: {en: Elastic tension at the face, ru: Упругое растяжение у грани}}
  strip_sigma_s:
    solver: cracked-strip
    arguments:
      {thickness: plate_h, area: plate_A_s, axis: plate_axis, other_area: plate_A_s_other, other_axis: plate_axis_other,
       modular_ratio: plate_E_s / E_cracked, n: strip_n, m: strip_m}
    results: {strip_x: depth}
    unit: MPa
    text: {en: Tension in the bars at a crack, ru: Напряжение в арматуре в сечении с трещиной}

  # The bounds are ours, and are those of a beam in loads/missing-cases.yaml.
  strip_stress: {internal: true, formula: plate_n / plate_h + 6 * plate_m / plate_h^2, unit: MPa, text: {en: Stress at the face of the gross strip, ru: Напряжение у грани бетонного сечения полосы}}
  # A value over the cases of another state cannot follow `plate_top` and `plate_along`, so each layer has its own name.
  strip_ultimate_bottom_x: {<<: &ultimate {internal: true, over: cases, per: element, state: ultimate, unit: MPa}, formula: max(0 if special_case else nxx / plate_h + 6 * mxx / plate_h^2)}
  strip_ultimate_bottom_y: {<<: *ultimate, formula: max(0 if special_case else nyy / plate_h + 6 * myy / plate_h^2)}
  strip_ultimate_top_x: {<<: *ultimate, formula: max(0 if special_case else nxx / plate_h - 6 * mxx / plate_h^2)}
  strip_ultimate_top_y: {<<: *ultimate, formula: max(0 if special_case else nyy / plate_h - 6 * myy / plate_h^2)}
  strip_ultimate_tension:
    internal: true
    formula: >-
      (strip_ultimate_top_x if plate_along == "x" else strip_ultimate_top_y) if plate_top
      else strip_ultimate_bottom_x if plate_along == "x" else strip_ultimate_bottom_y
    unit: MPa
    text: {en: Ultimate tension at the face, ru: Растяжение у грани в расчётных сочетаниях}
  strip_service_bottom_x: {<<: &service {internal: true, over: cases, per: element, state: characteristic, unit: MPa}, formula: max(nxx / plate_h + 6 * mxx / plate_h^2)}
  strip_service_bottom_y: {<<: *service, formula: max(nyy / plate_h + 6 * myy / plate_h^2)}
  strip_service_top_x: {<<: *service, formula: max(nxx / plate_h - 6 * mxx / plate_h^2)}
  strip_service_top_y: {<<: *service, formula: max(nyy / plate_h - 6 * myy / plate_h^2)}
  strip_service_tension:
    internal: true
    formula: >-
      (strip_service_top_x if plate_along == "x" else strip_service_top_y) if plate_top
      else strip_service_bottom_x if plate_along == "x" else strip_service_bottom_y
    unit: MPa
    text: {en: Characteristic tension at the face, ru: Растяжение у грани в нормативных сочетаниях}
  plate_compressive_stress:
    {internal: true, formula: "max(6 * abs(mxx) / plate_h - nxx, 6 * abs(myy) / plate_h - nyy, 0) / plate_h", unit: MPa,
     text: {en: Greatest compression at a face, ru: Наибольшее сжатие у грани}}
  strip_ultimate_compression: {<<: *ultimate, formula: max(plate_compressive_stress)}
  strip_service_compression: {<<: *service, formula: max(plate_compressive_stress)}
  plate_service_case_lacking:
    formula: >-
      state == "characteristic" and has_ultimate_case and not service_cases_complete
      and strip_ultimate_tension > max(plainly_cracking_stress, tension_by_factors)
    with: {face_service_tension: strip_service_tension, face_service_compression: strip_service_compression}
    text: {en: Whether no service case answers an ultimate one that cracks the face, ru: Нет ли нормативного сочетания для растянутой грани}
  plate_ultimate_case_lacking:
    formula: >-
      has_ultimate_case and (-strip_stress > max(notable_compression, service_over_ultimate_max * strip_ultimate_compression)
      or strip_stress > max(plainly_cracking_stress, service_over_ultimate_max * strip_ultimate_tension))
    text: {en: Whether a service case far exceeds every ultimate one, ru: Намного ли сочетание второй группы больше расчётных}

  plate_plainly_cracks:
    internal: true
    over: cases
    per: element
    state: ultimate
    # Tension right through the wall counts twice: it cracks at a lower stress than bending does, and the cracks leak.
    formula: >-
      any(max(max(nxx, 2 * nxx) * plate_h + 6 * abs(mxx), max(nyy, 2 * nyy) * plate_h + 6 * abs(myy)) > plainly_cracking_stress * plate_h^2)
    text: {en: Whether an ultimate case is sure to crack a face, ru: Образуются ли заведомо трещины в расчётном сочетании}
  plate_in_service:
    formula: >-
      not plate_at_column and (not plate_is_wall or has_this_state or has_ultimate_case and plate_plainly_cracks
      or given(crack_limit) or given(crack_limit_short) or given(crack_control) and crack_control != "ordinary")
    text:
      en: A slab needs service checks; a wall gets them if it gives the cases or a limit on cracks, or plainly cracks
      ru: Плита проверяется по второй группе всегда, а стена - при заданных сочетаниях, ограничении трещин или явных трещинах
