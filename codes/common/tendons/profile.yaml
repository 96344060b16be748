title: {en: "A tendon's stations, friction and slip", ru: "Точки трассы, трение и проскальзывание арматуры"}

# A name that ends in _x has a value at each station. A code gives mu_tendon, k_tendon and anchor_slip its own values.
lists:
  tendon_stations: {count: n_stations, text: {en: Stations along the tendons, ru: Сечения по длине напрягаемой арматуры}}

quantities:
  n_stations:
    over: tendon_table
    text: {en: Number of stations, ru: Число точек трассы}
    cases:
      - {if: given(tendon_table), then: sum(1)}
      - {if: given(tendon_spans), then: 11 * n_tendon_spans}
      - {if: given(tendon_profile), then: 5 * n_knots - 4}
      - {else: 11 if tendons and not pretensioned else 1}
  n_tendon_spans: {over: tendon_spans, formula: sum(1), text: {en: Number of spans, ru: Число участков}}
  station: {over: tendon_stations, formula: cumsum(1), text: {en: Station, ru: Точка трассы}}

  # A span has 11 stations. Between two spans the tendon turns back by the end slopes of both.
  span_share:
    over: tendon_spans
    formula: clamp((station - 11 * cumsum(1) + 10) / 10, 0, 1)
    text: {en: Share of each span that lies before the station, ru: Доля каждого участка до данной точки}
  span_slope: {formula: atan(4 * tendon_span_sag / tendon_span_length), unit: rad, text: {en: Slope at the ends of the span, ru: Наклон на концах участка}}
  span_kink:
    over: tendon_spans
    formula: span_slope + previous(span_slope) if cumsum(1) > 1 else 0
    unit: rad
    text: {en: Angle turned over the support before the span, ru: Угол поворота над опорой перед участком}
  x_spans: {over: tendon_spans, formula: sum(span_share * tendon_span_length), unit: m, text: &x {en: Distance from the first jack, ru: Расстояние от первого домкрата}}
  theta_spans:
    over: tendon_spans
    formula: sum(2 * span_slope * span_share + (span_kink if station > 11 * (cumsum(1) - 1) else 0))
    unit: rad
    text: &theta {en: Sum of the angles turned, ru: Суммарный угол поворота}
  x_p:
    over: tendon_table
    unit: m
    text: *x
    cases:
      - {if: given(tendon_table), then: "at(tendon_table_x, cumsum(1) == station)"}
      - {if: given(tendon_spans), then: x_spans}
      - {if: given(tendon_profile), then: x_smooth}
      - {else: 0 m if pretensioned else tendon_length * (station - 1) / 10}
  theta_p:
    over: tendon_table
    unit: rad
    text: *theta
    cases:
      - {if: given(tendon_table), then: "at(tendon_table_theta, cumsum(1) == station)"}
      - {if: given(tendon_spans), then: theta_spans}
      - {else: theta_smooth if given(tendon_profile) else 0}
  z_x:
    over: tendon_table
    unit: mm
    text: &height {en: Height of the tendons above the centroid, ru: Высота арматуры над центром тяжести}
    cases:
      - {if: given(tendon_table), then: "at(z_p_x, cumsum(1) == station)"}
      - {else: z_draped_x if given(tendon_profile) or tried_at_points else z_p_given}
  z_draped_x: {internal: true, formula: z_p, with: {x_along: x_p, placed: true}, unit: mm, text: *height}
  l_tendon: {over: tendon_stations, formula: max(x_p), unit: m, text: {en: Length of the profile, ru: Длина трассы}}
  theta_total: {over: tendon_stations, formula: max(theta_p), unit: rad, text: {en: Angle turned from end to end, ru: Угол поворота на всей длине}}
  l_bed:
    formula: l_tendon if n_stations > 1 and not given(tendon_length) else tendon_length
    unit: m
    text: {en: Length between the abutments, ru: Расстояние между упорами}

  mu_tendon: {formula: tendon_friction, text: {en: Coefficient of friction, ru: Коэффициент трения}}
  k_tendon: {formula: tendon_wobble, unit: rad/m, text: {en: Unintended angle a unit of length, ru: Случайный угол поворота на единицу длины}}
  wedge_slip:
    formula: tendon_slip if given(tendon_slip) else 6 mm
    unit: mm
    text: &slip {en: Slip of the anchors, ru: Проскальзывание в анкерах}
    assume:
      - if: not given(tendon_slip)
        taken_as: {en: "The anchors slip by 6 mm, as wedges do [tendons.slip]", ru: "Обжатие анкеров равно 6 мм, как у клиновых [tendons.slip]"}
        text: {en: "tendons.slip is not given and is taken as 6 mm, as for wedges", ru: "tendons.slip не задано и принято 6 мм, как для клиновых анкеров"}
  # Heated bars have fixed heads and no wedges; their bedding is allowed for in the length that is cut.
  tensioned_by_heat:
    internal: true
    formula: pretensioned and given(tendon_tensioning) and tendon_tensioning == "electrothermal"
    text: {en: Whether the tendons are tensioned by heating, ru: Натягивается ли арматура нагревом}
  anchor_slip:
    formula: 0 mm if tensioned_by_heat and not given(tendon_slip) else wedge_slip
    unit: mm
    text: *slip
    assume:
      - if: tensioned_by_heat and not given(tendon_slip)
        text:
          en: "The stress of heated tendons already allows for the bedding of their anchors [tendons.slip]"
          ru: "Обжатие анкеров при электротермическом натяжении уже учтено в заданном напряжении [tendons.slip]"

  friction_x:
    text: {en: Exponent of friction from the first jack, ru: Показатель трения от первого домкрата}
    cases:
      - {if: not pretensioned, then: mu_tendon * (theta_p + k_tendon * x_p)}
      - {else: mu_tendon * theta_p if theta_total > 0 else 0}
  friction_total: {over: tendon_stations, formula: max(friction_x), text: {en: Exponent of friction from end to end, ru: Показатель трения на всей длине}}
  from_far_end: {formula: tendon_live_ends == 2 and friction_x > friction_total / 2, text: {en: Whether the far jack governs, ru: Определяет ли усилие дальний домкрат}}
  P_friction_x:
    formula: P_0 * exp(-(friction_total - friction_x if from_far_end else friction_x))
    unit: kN
    text: {en: Force after friction in ducts or at deflectors, ru: Усилие после трения в каналах или на огибающих приспособлениях}

  P_anchor:
    solver: draw-in
    over: tendon_stations
    arguments: {x: x_p, exponent: friction_x, force: P_0, shortening: anchor_slip * E_p * A_p, both_ends: tendon_live_ends == 2}
    results: {P_anchor_far: far_force, l_slip: length, l_slip_far: far_length, P_slip_peak: peak}
    text: {en: Force at the first anchor after slip, ru: Усилие у первого анкера после проскальзывания}
  P_slip_x:
    unit: kN
    text: {en: Force after the slip of the anchors, ru: Усилие после проскальзывания в анкерах}
    cases:
      - {if: pretensioned, then: P_friction_x - anchor_slip / l_bed * E_p * A_p}
      - {else: "min(P_friction_x, P_anchor_far * exp(friction_total - friction_x) if from_far_end else P_anchor * exp(friction_x))"}
  dP_between:
    over: tendon_stations
    formula: 0 kN if pretensioned else max(P_slip_peak - max(P_slip_x), 0)
    unit: kN
    text: {en: How far the force between stations exceeds that at any of them, ru: Превышение усилия между точками над наибольшим в точках}
  dP_f: {formula: tendon_mould_loss * A_p, unit: kN, text: {en: Loss by the mould, ru: Потери от деформации формы}}
  dP_local:
    formula: (tendon_spiral_loss + tendon_joint_loss) * A_p if not pretensioned or given(tendon_spiral_loss) or given(tendon_joint_loss) else 0 kN
    unit: kN
    text: {en: "Losses under spirals and in joints, as given", ru: Заданные потери от смятия под спиралью и обжатия стыков}
    assume:
      - if: given(tendon_spiral_loss) or given(tendon_joint_loss)
        text:
          en: "The losses under spirals ({tendon_spiral_loss}) and in joints ({tendon_joint_loss}) are the user's; no formula checks them"
          ru: "Потери от смятия под спиралью ({tendon_spiral_loss}) и в стыках ({tendon_joint_loss}) заданы пользователем и не проверяются"

  profile_rises:
    over: tendon_table
    formula: >-
      sum(1) > 1 and min(tendon_table_x) == 0 and min(tendon_table_theta) == 0 and max(tendon_table_x) > 0
      and all(tendon_table_x >= previous(tendon_table_x) and tendon_table_theta >= previous(tendon_table_theta))
    text: {en: Whether x and theta start at 0 and never fall, ru: Начинаются ли x и theta с нуля и не убывают}

valid:
  - if: not (given(tendon_table) and given(tendon_spans))
    otherwise: {en: the tendons have both stations and spans; keep one, ru: для арматуры заданы и stations и spans; оставьте одно}
  - if: not given(tendon_table) or profile_rises
    otherwise:
      en: "tendons.stations needs two or more, with x and theta starting at 0 and never falling: theta is the sum of all angles turned"
      ru: "в tendons.stations нужно не менее двух точек, а x и theta начинаются с нуля и не убывают: theta - сумма всех углов поворота"
  - if: not given(tendon_at) or n_stations == 1 or tendon_at <= l_tendon
    otherwise: {en: "tendons.at lies beyond the tendon's end at {l_tendon}", ru: "tendons.at лежит за концом арматуры ({l_tendon})"}
  - if: pretensioned or not given(tendon_length) or abs(tendon_length - l_tendon) <= 0.01 * l_tendon
    otherwise:
      en: "the profile ends at {l_tendon}, but tendons.length is {tendon_length}; make them agree"
      ru: "трасса кончается на {l_tendon}, а tendons.length равно {tendon_length}; согласуйте их"
  - if: not pretensioned or tendon_bonded
    otherwise: {en: pretensioned tendons hold by bond; remove tendons.bonded, ru: арматура при натяжении на упоры держится сцеплением; уберите tendons.bonded}
