title: {en: Tendons along a beam with spans, ru: Напрягаемая арматура вдоль балки с пролётами}

# Before it makes the cases, the program reads M_primary_first, M_primary_final and the three k_secondary. It then adds the
# secondary moments to My and Vz of every case, so the rules take forces that include them, as they do from a user.
inputs:
  beam_kind:
    {derived: true, choices: [simple, overhanging, continuous],
     text: {en: How a beam with tendons is supported, ru: Схема опирания балки с напрягаемой арматурой}}
  end_bearing: {derived: true, unit: mm, text: {en: Least width of a pinned end support, ru: Наименьшая ширина крайней шарнирной опоры}}
  borne_at_left: {<<: &flag {derived: true, kind: boolean, default: false, assumed: false},
    text: {en: Whether the beam's left end is pinned, ru: Шарнирный ли левый конец балки}}
  borne_at_right: {<<: *flag, text: {en: Whether the beam's right end is pinned, ru: Шарнирный ли правый конец балки}}
  secondary_known: {<<: *flag, text: {en: Whether the cases hold secondary moments, ru: Учтены ли в сочетаниях вторичные моменты}}
  tendon_points:
    derived: true
    optional: true
    text: {en: Points along a beam with tendons, ru: Точки по длине балки с напрягаемой арматурой}
    items:
      x: {name: point_x, derived: true, unit: m, text: {en: Position of the point, ru: Положение точки}}
      weight: {name: point_weight, derived: true, unit: m2, sign: any, text: &unit {en: Moment from a unit weight, ru: Момент от единичного веса}}
      lasting: {name: point_lasting, derived: true, unit: kN*m, text: {en: Moment from the sustained loads, ru: Момент от длительных нагрузок}}
      secondary: {name: point_secondary, derived: true, unit: kN*m, text: &first {en: Secondary moment at transfer, ru: Вторичный момент при обжатии}}
  unit_weight_moment: {<<: &station {per: case, derived: true, optional: true}, unit: m2, sign: any, text: *unit}
  M_secondary_first: {<<: *station, unit: kN*m, text: *first}
  M_secondary: {<<: *station, unit: kN*m, text: {en: Secondary moment after all losses, ru: Вторичный момент после всех потерь}}

symbols:
  {M_secondary: M_p2, M_secondary_first: M_p2_0, unit_weight_moment: m_g_unit, point_x: x_point, point_weight: m_g_point, point_secondary: M_p2_0_point,
   M_at_transfer: M_g_transfer, M_weight_station: M_g_station, M_secondary_scatter: dM_p2, k_secondary_service: k_p2}

russian:
  tendon_points: точки по длине балки
  beam_kind simple: однопролётная
  overhanging: с консолями
  beam_kind continuous: неразрезная

quantities:
  tendons_followed: {formula: tendons and given(beam_kind), text: {en: Whether the tendons are followed along a beam, ru: Прослеживается ли арматура вдоль балки}}
  at_tendon_station:
    {internal: true, formula: tendons_followed and given(station_x), text: {en: Whether the case is that of a station, ru: Относится ли сочетание к сечению балки}}
  tried_at_points:
    internal: true
    formula: tendons_followed and beam_kind != "simple"
    text: {en: Whether transfer is tried at the beam's own stations, ru: Проверяется ли обжатие в сечениях самой балки}
  left_lead:
    {internal: true, formula: end_overhang if borne_at_left else 0 mm, unit: mm,
     text: {en: From the left end to the centre of its support, ru: От левого торца до оси опоры}}
  # A station over a support is read just inside its span, since the slope may jump there.
  x_station:
    {internal: true, formula: "left_lead + clamp(station_x, span_start + 0.001 mm, span_end - 0.001 mm)", unit: m,
     text: {en: From the left end to the station, ru: От левого торца до сечения}}
  M_weight_station:
    {internal: true, formula: own_weight * unit_weight_moment * (M_transfer / (own_weight * length^2 / 8) if given(M_transfer) else 1), unit: kN*m,
     text: {en: Moment from the own weight at the station, ru: Момент от собственного веса в сечении}}
  M_at_transfer:
    formula: M_weight_station + M_secondary_first if at_tendon_station and tried_at_points else M_transfer
    unit: kN*m
    text: {en: "Moment at transfer from the weight, with any secondary moment", ru: Момент при обжатии от веса с учётом вторичного}

  M_primary_first:
    internal: true
    formula: P_m0 * z_p
    with: &point
      {x_along: point_x, placed: true, M_at_transfer: own_weight * point_weight, sigma_c_sustained: point_lasting * z_p / I_y if tendon_bonded else 0 MPa,
       has_sustained_case: true}
    unit: kN*m
    text: {en: Moment of the tendons at each point after the first losses, ru: Момент обжатия в каждой точке после первых потерь}
  M_primary_final:
    {internal: true, formula: M_primary_at_point, with: {x_along: point_x, placed: true}, unit: kN*m, text: &final {en: Moment of the tendons at each point after all losses,
           ru: Момент обжатия в каждой точке после всех потерь}}
  M_primary_at_point: {internal: true, formula: P_mt * z_p, with: *point, unit: kN*m, text: *final}
  # A code gives these its own factors on the prestress.
  k_secondary_service: {formula: 1, text: {en: Factor on the final secondary moment in service, ru: Коэффициент к вторичному моменту при эксплуатации}}
  k_secondary_least: {formula: 1, text: {en: "Factor on the final secondary moment at failure, in P_min", ru: Коэффициент к окончательному вторичному моменту в расчёте прочности (P_min)}}
  k_secondary_greatest:
    {formula: 1, text: {en: "Factor on the secondary moment at transfer, in P_max", ru: Коэффициент к вторичному моменту при обжатии (P_max)}}
  M_secondary_scatter:
    formula: (r_prestress - k_secondary_service) * M_secondary
    unit: kN*m
    text: {en: Change of the secondary moment with the scatter of the prestress, ru: Изменение вторичного момента от разброса обжатия}

assume:
  - if: secondary_known
    text:
      en: >-
        The tendons' secondary moments and shears are added to the cases: P after all losses, and at failure both P_min
        after all losses and P_max at transfer. The whole beam is stressed at once, under its own weight
      ru: >-
        К сочетаниям добавлены вторичные моменты и поперечные силы от обжатия: P после всех потерь, а в расчёте прочности
        P_min после всех потерь и P_max при обжатии. Вся балка обжимается сразу, под собственным весом

valid:
  - if: not (tendons and given(beam_length)) or given(beam_kind)
    otherwise:
      en: secondary moments are worked out only for a beam that rests on supports alone; give this one as a member with its length, support and forces
      ru: вторичные моменты определяются только для балки, лежащей на одних опорах; задайте её отдельным элементом с length, support и усилиями
  - if: not (tendons_followed and pretensioned and beam_kind == "continuous")
    otherwise:
      en: a pretensioned beam becomes continuous after transfer, and the moments that creep then builds up are not worked out; give its forces
      ru: балка с натяжением на упоры становится неразрезной после обжатия, и моменты от ползучести не определяются; задайте усилия
  - if: not tendons_followed or heights_known
    otherwise:
      en: "the tendons' height is not known along the whole beam; give tendons.profile, from one end to the other"
      ru: "высота арматуры известна не по всей длине балки; задайте tendons.profile от одного конца до другого"
  - if: not tendons_followed or pretensioned or -0.001 * beam_length <= l_tendon - beam_length <= max(0.01 * beam_length, end_bearing)
    otherwise:
      en: "the tendons are {l_tendon} long and the beam {beam_length}; they must run from one end to the other"
      ru: "длина арматуры {l_tendon}, а балки {beam_length}; арматура должна идти от одного конца до другого"
  - if: not (tried_at_points and given(M_transfer))
    otherwise:
      en: the moment at transfer varies along this beam; remove tendons.transfer_moment, and give own_weight if need be
      ru: момент при обжатии меняется по длине балки; уберите tendons.transfer_moment и при необходимости задайте own_weight
  # Where an input of the losses is missing, P_mt is unknown, and each rule then names that input.
  - if: not (tendons_followed and beam_kind == "continuous") or secondary_known or P_mt < 0
    otherwise:
      en: the force is not known along the whole tendon, so its secondary moments are not either
      ru: усилие известно не по всей длине арматуры, поэтому вторичные моменты не определены

examples:
  - origin: "arithmetic: 10 kN/m on a unit moment of -32 m2, and 200 kN m"
    given:
      {tendons_followed: true, tried_at_points: true, at_tendon_station: true, own_weight: 10 kN/m, unit_weight_moment: -32 m2, M_secondary_first: 200 kN*m}
    expect: {M_at_transfer: -120 kN*m, k_secondary_least: 1, k_secondary_greatest: 1}
  - origin: "arithmetic: 1000 and 800 kN at 200 mm below the centroid"
    given: {P_m0: 1000 kN, P_mt: 800 kN, z_p: -200 mm}
    expect: {M_primary_first: -200 kN*m, M_primary_final: -160 kN*m}
