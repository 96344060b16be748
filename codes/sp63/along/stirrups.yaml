title: {en: Inclined sections along a beam, ru: Наклонные сечения по длине балки}

inputs:
  stirrup_zones:
    derived: true
    optional: true
    text: {en: All of a beam's zones of stirrups, ru: Все участки хомутов балки}
    items:
      from: {name: zone_from, derived: true, unit: m, default: 0 m, assumed: false, text: {en: Start of the zone, ru: Начало участка}}
      to: {name: zone_to, derived: true, unit: m, default: beam_length, assumed: false, text: {en: End of the zone, ru: Конец участка}}
      legs: {name: zone_legs, derived: true, kind: count, default: 0, assumed: false, text: {en: Number of legs of the zone's stirrups, ru: Число ветвей хомутов участка}}
      diameter: {name: zone_diameter, derived: true, unit: mm, text: {en: Diameter of the zone's stirrups, ru: Диаметр хомутов участка}}
      spacing: {name: zone_spacing, derived: true, unit: mm, text: {en: Spacing of the zone's stirrups, ru: Шаг хомутов участка}}
      angle: {name: zone_angle, derived: true, unit: deg, default: 90 deg, assumed: false, text: {en: Angle of the zone's stirrups, ru: Угол наклона хомутов участка}}
      steel: {name: zone_steel, derived: true, material: steel, missing: stirrups.steel, text: {en: Steel of the zone's stirrups, ru: Класс хомутов участка}}

symbols: {zone_legs: n_w, zone_diameter: ⌀_w_zone, zone_spacing: s_w_zone, zone_angle: alpha_sw_zone, x_crack_reach: x_max,
  q_sw_zone: q_sw_i, q_sw_ahead: q_sw_2, q_sw_crossing: q_sw_m, to_weaker_zone: l_1_zone, Q_along: Q_C_along, Vz_crack_end: Q_z_C, q_brief: q_sh, x_crack_end: x_C}

variables:
  zone_spacing_max: {internal: true, unit: mm, default: s_w_max, text: {en: Widest spacing that counts, ru: Наибольший учитываемый шаг}}

quantities:
  q_sw_zone:
    internal: true
    formula: >-
      R_sw * zone_legs * pi * zone_diameter^2 / 4 / zone_spacing * sin(zone_angle) * link_efficiency
      if zone_legs > 0 and zone_spacing <= zone_spacing_max else 0
    with: {steel: zone_steel}
    unit: kN/m
    clause: (8.59)
    text: {en: Force per length in the stirrups of each zone, ru: Усилие в хомутах каждого участка на единицу длины}
  zone_distance:
    {internal: true, formula: zone_from - x_clear if crack_direction > 0 else x_clear - zone_to, unit: mm,
     text: {en: From the station to the zone, ru: От сечения до участка}}
  zone_is_weaker_ahead:
    internal: true
    formula: -0.01 mm < zone_distance < 3 * d_shear and zone_from < face_end and zone_to > face_start and q_sw_zone < 0.999 * q_sw
    text: {en: Whether the zone is weaker and within reach of the section, ru: Слабее ли участок и достигает ли его наклонное сечение}
  weaker_zone_ahead:
    internal: true
    over: stirrup_zones
    formula: given(stirrup_zones) and axis == "y" and any(zone_is_weaker_ahead)
    text: {en: Whether the inclined section may cross into weaker stirrups, ru: Может ли наклонное сечение зайти на участок с более слабыми хомутами}
  to_weaker_zone:
    {internal: true, over: stirrup_zones, where: zone_is_weaker_ahead, formula: min(zone_distance), unit: mm,
     text: {en: From the station to the weaker stirrups, ru: От сечения до более слабых хомутов}}
  q_sw_ahead:
    {internal: true, over: stirrup_zones, where: zone_is_weaker_ahead, formula: min(q_sw_zone), unit: kN/m,
     text: {en: Force per length in the weaker stirrups, ru: Погонное усилие в более слабых хомутах}}
  # Of a section longer than 2 h_0, the stirrups of the far part count, which are the weaker.
  q_sw_crossing:
    internal: true
    formula: q_sw_ahead + (q_sw - q_sw_ahead) * clamp((to_weaker_zone - max(C_shear - 2 * d_shear, 0)) / C_sw, 0, 1)
    unit: kN/m
    text: {en: Mean force per length in the stirrups that the section crosses, ru: Среднее усилие в пересекаемых хомутах на единицу длины}
  q_sw_nearby:
    internal: true
    over: stirrup_zones
    where: zone_from < min(station_x + 2 * d_or_depth, face_end) and zone_to > max(station_x - 2 * d_or_depth, face_start)
    formula: min(q_sw_zone) if given(stirrup_zones) else q_sw_moment
    with: {zone_spacing_max: "min(0.75 * d_or_depth, 500 mm)"}
    unit: kN/m
    text: {en: Force per length in the weakest stirrups within 2 h_0, ru: Усилие на единицу длины в самых слабых хомутах в пределах 2 h_0}

  x_crack_reach:
    {internal: true, formula: "clamp(x_clear + crack_direction * 3 * d_shear, face_start, face_end)", unit: m,
     text: {en: End of the longest inclined section, ru: Конец самого длинного наклонного сечения}}
  moment_ahead:
    internal: true
    solver: beam-diagram
    arguments: {from: x_clear + crack_direction * 0.1 mm, to: x_crack_reach, sustained: lasting_loads}
    results: {q_ahead: q_least, to_load_ahead: to_point_load, loads_ahead: point_load}
    unit: kN*m
    text: {en: Greatest moment along it, ru: Наибольший момент на нём}
  moment_ahead_l:
    internal: true
    solver: beam-diagram
    arguments: {from: x_clear + crack_direction * 0.1 mm, to: x_crack_reach, sustained: true}
    results: {q_ahead_l: q_least}
    unit: kN*m
    text: {en: Long-term part of the moment, ru: Длительная часть момента}
  # The worst loading within the section leaves off it the part of a distributed load that does not last.
  q_brief:
    {internal: true, formula: "max(q_ahead - q_ahead_l, 0)", unit: kN/m, clause: 8.1.33,
     text: {en: Short-term load that may be absent there, ru: "Кратковременная нагрузка, которой на нём может не быть"}}
  x_crack_end:
    {internal: true, formula: "clamp(x_clear + crack_direction * C_shear, face_start, face_end)", unit: m,
     text: {en: End of the inclined section, ru: Конец наклонного сечения}}
  moment_along_crack:
    internal: true
    solver: beam-diagram
    arguments: {from: x_clear, to: x_crack_end, sustained: lasting_loads}
    results: {Vz_crack_end: Vz_at}
    unit: kN*m
    text: {en: Greatest moment along the inclined section, ru: Наибольший момент на наклонном сечении}
  Q_along:
    internal: true
    formula: max(crack_direction * Vz_crack_end + q_brief * abs(x_crack_end - x_clear), 0) if abs(x_crack_end - x_clear) > 0.1 mm else Q
    unit: kN
    clause: 8.1.33
    text: {en: Shear at the end of the inclined section, ru: Поперечная сила в конце наклонного сечения}
  # The shear jumps at a point load, where a search could step over it.
  point_load_ahead:
    internal: true
    formula: given(station_x) and axis == "y" and loads_ahead > 0
    text: {en: Whether an inclined section can end at a point load, ru: Может ли наклонное сечение кончаться под сосредоточенной силой}
  shear_ratio_at_load:
    internal: true
    formula: shear_ratio
    with: {C_shear: "max(to_load_ahead - 0.1 mm, 0)"}
    text: {en: Shear over resistance in that section, ru: Отношение поперечной силы к прочности в этом сечении}
