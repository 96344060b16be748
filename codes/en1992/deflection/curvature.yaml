title: {en: Curvature with creep and shrinkage, ru: Кривизна с учётом ползучести и усадки}

settings:
  K_simple: {national: true, default: 1.0, above: 0, clause: Table 7.4N, text: {en: Span/depth factor of a simple span, ru: Коэффициент K шарнирно опёртого пролёта}}
  K_end_span: {national: true, default: 1.3, above: 0, clause: Table 7.4N, text: {en: Span/depth factor of an end span, ru: Коэффициент K крайнего пролёта}}
  K_inner_span: {national: true, default: 1.5, above: 0, clause: Table 7.4N, text: {en: Span/depth factor of an inner span, ru: Коэффициент K среднего пролёта}}
  K_flat_slab: {national: true, default: 1.2, above: 0, clause: Table 7.4N, text: {en: Span/depth factor of a flat slab, ru: Коэффициент K безбалочной плиты}}
  K_cantilever: {national: true, default: 0.4, above: 0, clause: Table 7.4N, text: {en: Span/depth factor of a cantilever, ru: Коэффициент K консоли}}
  span_over_sag: {default: 250, above: 0, clause: 7.4.1(4), text: {en: Span over the greatest sag, ru: Отношение пролёта к предельному прогибу}}

lists:
  bending_planes:
    items:
      about y: {sense: 1 if My_ser >= 0 else -1}
      about z: {axis: z, sense: 1 if Mz_ser >= 0 else -1}

# These follow `axis` and `sense`.
quantities:
  zeta_cracked:
    clause: (7.19)
    text: {en: "Share of the cracked state, with beta = 0.5", ru: "Доля состояния с трещинами при beta = 0,5"}
    cases:
      - {if: not is_cracked or sigma_ct_I <= 0, then: 0}
      - {else: "max(1 - 0.5 * (f_ct_eff / sigma_ct_I)^2, 0.5 if cracks_form or cracked_before else 0)"}

  x_working: {internal: true, formula: depth - crack_depth, unit: mm, text: {en: Depth of the concrete that works, ru: Высота работающего бетона}}
  A_working:
    internal: true
    solver: zone
    arguments: {toward_y: -face_y, toward_z: -face_z, depth: x_working, outline: counted_outline}
    results: {S_working: first_moment, I_working: second_moment}
    unit: mm2
    text: {en: Area of the concrete that works, ru: Площадь работающего бетона}
  bar_area_working: {internal: true, formula: E_bar / E_cracked * (bar_share * bar_area_counted if curtailed and x_working < depth else bar_area_counted), unit: mm2, text: {en: Area of each bar as concrete, ru: Приведённая площадь стержня}}
  A_transformed_ser: {internal: true, over: bars, formula: A_working + sum(bar_area_working), unit: mm2, text: {en: Transformed area, ru: Приведённая площадь}}
  x_centroid_ser:
    {internal: true, over: bars, formula: (S_working + sum(bar_area_working * bar_depth)) / A_transformed_ser, unit: mm,
     text: {en: Depth of its centroid, ru: Глубина её центра тяжести}}
  I_transformed_ser:
    {internal: true, over: bars, unit: mm4,
     formula: I_working + sum(bar_area_working * (bar_depth^2 + bar_extent^2 / 12)) - A_transformed_ser * x_centroid_ser^2,
     text: {en: Second moment of the transformed section, ru: Момент инерции приведённого сечения}}
  kappa_cs:
    over: bars
    formula: eps_cs * sum(bar_area_working * (bar_depth - x_centroid_ser)) / I_transformed_ser
    unit: 1/m
    clause: (7.21)
    text: {en: Curvature from shrinkage, ru: Кривизна от усадки}
  kappa_cs_I:
    {formula: kappa_cs, with: {x_working: depth}, unit: 1/m, text: {en: "Curvature from shrinkage, uncracked", ru: Кривизна от усадки без трещин}}
  kappa_load:
    formula: sense * (zeta_cracked * kappa_II + (1 - zeta_cracked) * kappa_I if zeta_cracked > 0 else kappa_I)
    with: &crept {E_whole: E_sustained, E_cracked: E_sustained, zeta_cracked: zeta_cracked}
    unit: 1/m
    clause: (7.18)
    text: {en: Mean curvature from the loads, ru: Средняя кривизна от нагрузок}
  kappa_station:
    redefines: true
    formula: sense * (kappa_load + kappa_shrinkage)
    unit: 1/m
    clause: 7.4.3(7)
    text: {en: Mean curvature at each station, ru: Средняя кривизна в каждом сечении}
  kappa_bending:
    {redefines: true, internal: true, formula: sense * kappa_load, unit: 1/m, text: {en: Curvature from the loads, ru: Кривизна от нагрузок}}
  f_station_load:
    {internal: true, formula: f_station, with: {kappa_station: kappa_bending}, unit: mm,
     text: {en: Deflection at the station from the loads, ru: Прогиб в сечении от нагрузок}}
  f_line_load:
    {internal: true, formula: f_line, with: {kappa_station: kappa_bending}, unit: mm,
     text: {en: Deflection of the span from the loads, ru: Прогиб пролёта от нагрузок}}
  kappa_shrinkage:
    formula: zeta_cracked * kappa_cs + (1 - zeta_cracked) * kappa_cs_I if zeta_cracked > 0 else kappa_cs_I
    with: *crept
    unit: 1/m
    clause: (7.18)
    text: {en: Mean curvature from shrinkage, ru: Средняя кривизна от усадки}
