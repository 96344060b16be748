title: {en: Accidental eccentricity and the deflection of a wall, ru: Случайный эксцентриситет и влияние прогиба стены}
types: [plate]

# All of it follows `plate_top` and `plate_along`. Eccentricities are positive where they stretch the face.
quantities:
  plate_lambda: {formula: plate_l_0 / (plate_h / sqrt(12)), clause: 8.1.2, text: {en: Slenderness, ru: Гибкость}}
  plate_e_a: {formula: "max(length / 600, plate_h / 30, 10 mm)", unit: mm, clause: 8.1.7, text: {en: Accidental eccentricity, ru: Случайный эксцентриситет}}
  plate_e_static: {formula: plate_m / plate_thrust + strip_shift, unit: mm, clause: 8.1.7, text: {en: Eccentricity from the analysis, ru: Эксцентриситет из статического расчёта}}
  plate_e_0:
    formula: plate_e_static + plate_e_a if determinate else plate_e_a if abs(plate_e_static) < plate_e_a else plate_e_static
    unit: mm
    clause: 8.1.7
    text: {en: Initial eccentricity, ru: Начальный эксцентриситет}
  plate_M_1:
    {formula: plate_m + plate_thrust * (plate_h / 2 - plate_axis), unit: kN*m/m, clause: 8.1.15,
     text: {en: Moment of all loads about the less compressed bars, ru: Момент всех нагрузок относительно менее сжатой арматуры}}
  plate_M_l1:
    {formula: plate_m_l + plate_thrust_l * (plate_h / 2 - plate_axis), unit: kN*m/m, clause: 8.1.15,
     text: {en: Moment of the long-term loads about the less compressed bars, ru: Момент длительных нагрузок относительно менее сжатой арматуры}}
  plate_phi_l:
    formula: clamp(1 + plate_M_l1 / plate_M_1, 1, 2) if plate_M_1 > 0 else 2
    clause: 8.1.15
    text: {en: Factor for the duration of the load, ru: Коэффициент влияния длительности нагрузки}
  plate_delta_e: {formula: "clamp(plate_e_0 / plate_h, 0.15, 1.5)", clause: 8.1.15, text: {en: Relative eccentricity, ru: Относительный эксцентриситет}}
  plate_I_s:
    formula: plate_A_s * (plate_h / 2 - plate_axis)^2 + plate_A_s_other * (plate_h / 2 - plate_axis_other)^2
    unit: mm4/m
    text: {en: Second moment of the bars, ru: Момент инерции арматуры}
  plate_D:
    formula: 0.15 / (plate_phi_l * (0.3 + plate_delta_e)) * E_b * plate_h^3 / 12 + 0.7 * plate_E_s * plate_I_s
    unit: kN*m2/m
    clause: 8.1.15
    text: {en: Stiffness D at failure, ru: Жёсткость D в предельной стадии}
  plate_N_cr: {formula: pi^2 * plate_D / plate_l_0^2, unit: kN/m, clause: (8.15), text: {en: Critical force, ru: Условная критическая сила}}
  plate_magnified:
    {internal: true, formula: plate_can_buckle and plate_lambda > 14 and plate_e_0 > 0, clause: 8.1.2, text: {en: Whether the deflection counts, ru: Учитывается ли прогиб}}
  # Beyond the critical force the rule plate-critical-force fails, and the factor is held at 100.
  plate_eta:
    formula: 1 / max(1 - plate_thrust / plate_N_cr, 0.01) if plate_magnified else 1
    clause: (8.14)
    text: {en: Factor for the deflection, ru: Коэффициент влияния прогиба}
  plate_m_design:
    redefines: true
    formula: plate_thrust * (plate_eta * plate_e_0 - strip_shift) if plate_can_buckle else plate_m
    unit: kN*m/m
    text: {en: "Moment that stretches this face, with the second-order effects", ru: "Момент, растягивающий эту грань, с учётом продольного изгиба"}
