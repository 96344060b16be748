title: {en: What the rules for footings share, ru: Общие величины правил для фундаментов}
types: [footing]
exclusive: {types: [footing], shares: [anchorage-length, lap-length, steel-sizes]}

quantities:
  footing_factor_concrete:
    {redefines: true, formula: 1.1 * importance_factor, clause: SP 20 table 7.1,
     text: {en: Load factor of the footing's weight, ru: Коэффициент надёжности для веса фундамента}}
  # The overburden may be a floor's screed, whose factor is above that of backfill.
  footing_factor_overburden:
    {redefines: true, formula: gamma_f_permanent * importance_factor, text: {en: Load factor of the overburden, ru: Коэффициент надёжности для засыпки и пола}}
  footing_factor_light: {redefines: true, formula: gamma_f_favourable, text: {en: Load factor of a weight that helps, ru: Коэффициент надёжности для разгружающего веса}}

  # These follow `axis`, `footing_tier`, `footing_top` and `situation`.
  footing_R_s: {internal: true, formula: R_s, with: {steel: footing_steel}, unit: MPa, text: {en: Design strength of the tension bars, ru: Расчётное сопротивление растянутой арматуры}}
  footing_E_s: {internal: true, formula: E_s, with: {steel: footing_steel}, unit: MPa, text: {en: Modulus of the tension bars, ru: Модуль упругости растянутой арматуры}}
  footing_M_plain: {internal: true, formula: R_bt * footing_modulus, unit: kN*m, clause: 7.1.12, text: {en: Moment that the plain concrete carries, ru: "Момент, воспринимаемый бетоном без арматуры"}}
  footing_needs_bars: {internal: true, formula: footing_M > footing_M_plain, text: {en: Whether the face relies on its bars, ru: Нужна ли у грани арматура по расчёту}}
  footing_bars_as_concrete:
    {internal: true, formula: footing_E_s / E_b * footing_A_s if footing_has_bars and not footing_top else 0 mm2, unit: mm2, clause: 8.2.12,
     text: {en: Area of the bottom bars as concrete, ru: Приведённая площадь нижней арматуры}}
  footing_bar_offset:
    {internal: true, formula: footing_centroid - footing_axis if footing_bars_as_concrete > 0 else 0 mm, unit: mm,
     text: {en: From the centroid to those bars, ru: От центра тяжести до этой арматуры}}
  footing_shift:
    {internal: true, formula: footing_bars_as_concrete * footing_bar_offset / (footing_area + footing_bars_as_concrete), unit: mm,
     text: {en: Shift of the centroid by the bars, ru: Смещение центра тяжести от арматуры}}
  footing_y_t: {internal: true, formula: footing_to_face - footing_shift, unit: mm, clause: 8.2.12, text: {en: Depth of the tension zone, ru: Высота растянутой зоны}}
  footing_M_crc:
    internal: true
    formula: >-
      (1.3 if footing_seat_width == footing_width else 1) * R_bt_ser * (footing_inertia + footing_area * footing_shift * footing_bar_offset) / footing_y_t
    unit: kN*m
    clause: (8.121)-(8.123)
    text: {en: Cracking moment, ru: Момент образования трещин}
  footing_many_layers:
    {internal: true, over: bars, formula: sum(0 if bar_at_top else 1) > 4,
     text: {en: Whether the bottom may have a third layer one way, ru: Возможен ли внизу третий ряд одного направления}}

not_covered:
  - {clause: 10.3.5, if: footing_many_layers, text: {en: The gap of 50 mm for a third layer of bars, ru: Зазор 50 мм для третьего ряда стержней}}
  - {clause: 10.4.14, if: footing_slab >= 1 m, text: {en: Meshes within the depth of a slab of 1 m or more, ru: Промежуточные сетки в плите толщиной от 1 м}}
