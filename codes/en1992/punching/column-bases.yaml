title: {en: Control perimeters in a column's base, ru: Контрольные периметры в фундаменте колонны}

quantities:
  a_base_most:
    formula: >-
      min(2 * punching_d, (punching_base_b - punching_c_y) / 2, (punching_base_h - punching_c_z) / 2)
      if given(punching_base) else 2 * punching_d
    unit: mm
    clause: 6.4.4(2)
    text: {en: Farthest perimeter that lies within 2 d and within the base, ru: Самый дальний периметр в пределах 2 d и подошвы}
    valid:
      - if: not given(punching_base) or punching_base_b > punching_c_y and punching_base_h > punching_c_z
        otherwise: {en: punching.base must be larger than the column, ru: punching.base должна быть больше сечения колонны}
  a_base:
    search: {maximum: base_ratio, from: a_base_most / 32, to: a_base_most}
    unit: mm
    clause: 6.4.4(2)
    text: {en: From the column's face to the worst perimeter, ru: От грани колонны до невыгоднейшего периметра}
  u_column:
    formula: pi * punching_diameter if punching_round else 2 * (punching_b + punching_h)
    unit: mm
    text: {en: Perimeter of the column, ru: Периметр колонны}
  u_base: {formula: u_column + 2 * pi * a_base, unit: mm, text: {en: Length of the control perimeter of the base, ru: Длина контрольного периметра фундамента}}
  A_within_base:
    formula: (pi / 4 if punching_round else 1) * punching_c_y * punching_c_z + u_column * a_base + pi * a_base^2
    unit: m2
    text: {en: Area within the perimeter, ru: Площадь внутри периметра}
  V_Ed_red:
    formula: F_whole * (1 - A_within_base / (punching_base_b * punching_base_h)) if given(punching_base) else F_whole
    unit: kN
    clause: (6.48)
    text: {en: The force less the ground's reaction within it, ru: Продавливающая сила за вычетом отпора грунта}
  W_base_y:
    formula: >-
      (punching_diameter + 2 * a_base)^2 if punching_round
      else punching_h^2 / 2 + punching_b * (punching_h + 2 * a_base) + 4 * a_base^2 + pi * a_base * punching_h
    unit: mm2
    clause: (6.41)
    text: {en: Modulus of that perimeter about y, ru: Момент сопротивления этого периметра относительно y}
  W_base_z:
    formula: W_base_y
    with: {punching_b: punching_h, punching_h: punching_b, a_base: a_base}
    unit: mm2
    text: {en: Modulus of the perimeter about z, ru: Момент сопротивления контура относительно оси z}
  k_base_y:
    {table: moment_shares, column: k_moment, row: punching_c_z / punching_c_y,
     text: {en: Share of F_My that shear carries, ru: "Доля F_My, воспринимаемая срезом"}}
  k_base_z:
    {table: moment_shares, column: k_moment, row: punching_c_y / punching_c_z,
     text: {en: Share of F_Mz that shear carries, ru: "Доля F_Mz, воспринимаемая срезом"}}
  v_Ed_base:
    formula: (V_Ed_red / u_base + k_base_y * abs(F_My) / W_base_y + k_base_z * abs(F_Mz) / W_base_z) / punching_d
    unit: MPa
    clause: (6.49), (6.51)
    text: {en: Stress on the control perimeter, ru: Напряжение на расчётном периметре}
  v_Rd_base:
    {formula: v_Rd_c_punching * 2 * punching_d / a_base, unit: MPa, clause: (6.50),
     text: {en: Punching strength on that perimeter, ru: Сопротивление продавливанию на этом периметре}}
  base_ratio: {formula: v_Ed_base / v_Rd_base, text: {en: Stress over strength, ru: Отношение напряжения к сопротивлению}}
  # The code gives no relief at a free edge or with links, so those take the whole force on the basic perimeter.
  base_decides:
    formula: given(punching_base) and punching_position == "inner" and (not given(punching_links) or base_ratio <= 1)
    text: {en: Whether the concrete of the base is checked alone, ru: Проверяется ли фундамент без поперечной арматуры}
