title: {en: A profile through its high and low points, ru: Трасса по верхним и нижним точкам}

# The tendon is level at each inner point. Between two of them it is two parabolas, which meet a fifth of the way from the higher.
# From an anchor it is one parabola, and with no inner point it is straight.
inputs:
  tendons:
    keys:
      profile:
        name: tendon_profile
        optional: true
        text: {en: "Profile of the tendons, as the anchors and the high and low points between them", ru: "Трасса арматуры: анкеры и верхние и нижние точки между ними"}
        items:
          at: {name: knot_x, required: true, rising: true, unit: m, usual: [~, 500 m],
            text: {en: Distance of the point from the first anchor, ru: Расстояние от первого анкера до точки}}
          bottom: {name: knot_bottom, unit: mm, usual: [6 mm, 10 m], above: 0,
            text: {en: Distance from the bottom to the tendons' centre, ru: Расстояние от низа до центра напрягаемой арматуры}}
          top: {name: knot_top, unit: mm, usual: [6 mm, 10 m], above: 0,
            text: {en: Distance from the top to the tendons' centre, ru: Расстояние от верха до центра напрягаемой арматуры}}
          eccentricity:
            {name: knot_eccentricity, unit: mm, usual: [-10 m, 10 m], sign: any,
             text: {en: Height of the tendons above the centroid, ru: Высота арматуры над центром тяжести}}

symbols:
  {knot_x: x_i, knot_z: z_i_knot, knot_bottom: a_i, knot_top: a_top_i, knot_eccentricity: e_i_knot, knot_number: i_knot, arc_length: l_i, arc_rise: dz_i, arc_turn: k_i,
   arc_part: t_i, arc_first: t_1_i, arc_second: t_2_i, z_smooth: z_p_smooth, slope_smooth: i_p}

captions:
  tendons.profile: {en: profile, ru: трасса}
  tendons.profile.at: {en: at, ru: при}
  tendons.profile.bottom: {en: from the bottom, ru: от низа}
  tendons.profile.top: {en: from the top, ru: от верха}
  tendons.profile.eccentricity: {en: eccentricity, ru: эксцентриситет}

russian:
  tendon_profile: точки профиля арматуры

quantities:
  knot_number: {internal: true, over: tendon_profile, formula: cumsum(1), text: {en: Number of the point, ru: Номер точки}}
  n_knots: {internal: true, over: tendon_profile, formula: sum(1), text: {en: Number of points, ru: Число точек}}
  knot_z:
    internal: true
    formula: knot_bottom - to_bottom if given(knot_bottom) else to_top - knot_top if given(knot_top) else knot_eccentricity
    unit: mm
    text: {en: Height of the point above the centroid, ru: Высота точки над центром тяжести}
  knot_lowest: {internal: true, over: tendon_profile, formula: min(knot_z), unit: mm, text: {en: Lowest point, ru: Нижняя точка трассы}}
  knot_highest: {internal: true, over: tendon_profile, formula: max(knot_z), unit: mm, text: {en: Highest point, ru: Верхняя точка трассы}}

  # An arc runs from the point before to its own; the first point has none.
  arc_length:
    {internal: true, over: tendon_profile, formula: "max(knot_x - previous(knot_x), 0.000001 mm)", unit: m, text: {en: From the point before, ru: От предыдущей точки}}
  arc_rise: {internal: true, over: tendon_profile, formula: knot_z - previous(knot_z), unit: mm, text: {en: Rise from the point before, ru: Подъём от предыдущей точки}}
  arc_turn:
    internal: true
    formula: 0 if knot_number <= 2 else 1 if knot_number == n_knots else 0.2 if arc_rise < 0 else 0.8
    text: {en: Share of the arc before its curvature turns, ru: Доля участка до точки перегиба}
  arc_part:
    {internal: true, formula: "clamp(1 - (knot_x - x_profile) / arc_length, 0, 1)", text: {en: Share of the arc before the section, ru: Доля участка до сечения}}
  arc_first:
    {internal: true, formula: "min(arc_part / arc_turn, 1) if arc_turn > 0 else 1",
     text: {en: Share of the arc's first parabola before the section, ru: Доля первой параболы участка до сечения}}
  arc_second:
    {internal: true, formula: "max(arc_part - arc_turn, 0) / (1 - arc_turn) if arc_turn < 1 else 0",
     text: {en: Share of the arc's second parabola before the section, ru: Доля второй параболы участка до сечения}}
  z_smooth:
    internal: true
    over: tendon_profile
    formula: >-
      at(knot_z, knot_number == 1)
      + sum(arc_rise * (arc_part if n_knots == 2 else arc_turn * arc_first^2 + (1 - arc_turn) * arc_second * (2 - arc_second)))
    unit: mm
    text: {en: Height of the tendons at the section, ru: Высота арматуры в сечении}
  slope_smooth:
    internal: true
    over: tendon_profile
    formula: sum(arc_rise / arc_length * (1 if n_knots == 2 else 2 * (arc_first - arc_second)))
    text: {en: Slope of the tendons at the section, ru: Уклон арматуры в сечении}
  steepest_arc:
    {internal: true, over: tendon_profile, formula: (1 if n_knots == 2 else 2) * max(abs(arc_rise) / arc_length), text: {en: Steepest slope, ru: Наибольший уклон}}

  # Each arc has five further stations, which puts one where its curvature turns.
  x_smooth:
    internal: true
    over: tendon_profile
    formula: sum(clamp((station - 1) / 5 - knot_number + 2, 0, 1) * (knot_x - previous(knot_x)))
    unit: m
    text: {en: Distance from the first jack, ru: Расстояние от первого домкрата}
  theta_smooth:
    internal: true
    over: tendon_profile
    formula: 0 if n_knots == 2 else sum(atan(2 * abs(arc_rise) / arc_length) * ((arc_first if arc_turn > 0 else 0) + arc_second))
    with: {x_profile: x_smooth}
    unit: rad
    text: {en: Sum of the angles turned, ru: Суммарный угол поворота}
  profile_is_whole:
    internal: true
    over: tendon_profile
    formula: >-
      n_knots > 1 and min(knot_x) == 0
      and all((1 if given(knot_bottom) else 0) + (1 if given(knot_top) else 0) + (1 if given(knot_eccentricity) else 0) == 1)
    text: {en: Whether the profile is described in full, ru: Полностью ли описан профиль}

valid:
  - if: not given(tendon_profile) or not (given(tendon_spans) or given(tendon_table) or given(tendon_eccentricity))
    otherwise:
      en: "the tendons have a profile, and spans, stations or eccentricity too; keep one form"
      ru: "для арматуры заданы и profile, и spans, stations или eccentricity; оставьте одно"
  - if: not given(tendon_profile) or profile_is_whole
    otherwise:
      en: "tendons.profile needs two points or more, the first at 0 m, and each with one of bottom, top and eccentricity"
      ru: "в tendons.profile нужно не менее двух точек, первая при 0 м, и у каждой одно из bottom, top и eccentricity"
  - if: not given(tendon_profile) or -to_bottom < knot_lowest and knot_highest < to_top
    otherwise: {en: tendons.profile leaves the section; correct its heights, ru: tendons.profile выходит за сечение; исправьте высоты}

examples:
  - origin: "arithmetic: 3/4 of the drop at half of the first arc, with the slope -0.25 / 6; angles of atan(0.5 / 6) and twice atan(1 / 8), on both sides"
    given: &wavy
      type: beam
      length: 14 m
      section: {shape: rectangle, b: 500 mm, h: 800 mm}
      tendons:
        method: post-tensioned
        steel: Y1860S7
        area: 150 mm2
        count: 12
        stress: 1395 MPa
        profile:
          [{at: 0 m, eccentricity: 0 mm}, {at: 6 m, bottom: 150 mm}, {at: 14 m, top: 150 mm}, {at: 22 m, bottom: 150 mm}, {at: 28 m, eccentricity: 0 mm}]
      at: 3 m
    expect: {z_p: -187.5 mm, tendon_slope: -0.041667, l_tendon: 28 m, theta_total: 0.66370, tendon_slope_greatest: 0.125}
  - origin: "arithmetic: where the curvature turns, the tendon has 0.8 of its rise and twice its mean slope"
    given: {<<: *wavy, at: 12.4 m}
    expect: {z_p: 150 mm, tendon_slope: 0.125}
  - origin: "arithmetic: the mirror of the first"
    given: {<<: *wavy, at: 25 m}
    expect: {z_p: -187.5 mm, tendon_slope: 0.041667}
