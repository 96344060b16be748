title: {en: Bottom bars that run into a support, ru: "Нижняя арматура, доводимая до опоры"}
clause: 10.3.10, 10.3.25, 10.3.27
topic: detailing
measure: bars-at-supports
basis: text
applies: at_span_face and (curtailed or at_bearing_face or at_unsized_face and at_pinned_face) and A_s_in_span > 0
over: situations
steps:
  l_bar:
    formula: l_past_face if at_pinned_face else 0 mm
    with: {steel: bar_steel, d_bond: bar_diameter}
    unit: mm
    text: {en: Least embedment of the bar, ru: Наименьшая длина запуска стержня}
  bar_reaches: {formula: bar_z < 0 and bar_embedment >= l_bar, text: {en: Whether it is a bottom bar with that embedment, ru: Заведён ли нижний стержень на эту длину}}
  A_s_support: {over: bars, where: bar_reaches, formula: sum(bar_area), unit: mm2,
    text: {en: Area of the bars that run into the support, ru: "Площадь стержней, доведённых до опоры"}}
  n_support: {over: bars, where: bar_reaches, formula: sum(bar_count),
    text: {en: Number of the bars that run into the support, ru: "Число стержней, доведённых до опоры"}}
  A_s_min: {formula: A_s_in_span / (3 if slab_as_strip else 2), unit: mm2, clause: 10.3.10, text: {en: Least area, ru: Наименьшая площадь}}
doubts: ordinary_supports
# A rib of up to 150 mm may have one bar (10.3.9).
check: A_s_support >= A_s_min and (n_support >= 2 if not slab_as_strip and b_w > 150 mm else true)
examples:
  - origin: "arithmetic: half of 402.1 + 628.3"
    given: &beam
      {type: beam, concrete: B25, steel: A500, long_term: 0, section: {shape: rectangle, b: 300 mm, h: 500 mm},
       station_x: 5.8 m, beam_length: 12 m, span_start: 0 m, span_end: 6 m, face_start: 0.2 m, face_end: 5.8 m, width_start: 400 mm, width_end: 400 mm,
       held_start: pinned, held_end: continuous,
       bars: [{face: bottom, bars: 2Ø16, axis: 50 mm, to: 6 m}, {face: bottom, bars: 2Ø20, axis: 100 mm, from: 1 m, to: 5.7 m}], Vz: -150 kN}
    expect: {status: fail, A_s_min: 515.22 mm2, A_s_support: 402.12 mm2}
  - origin: "arithmetic: a slab needs a third"
    given: {<<: *beam, type: slab, section: {shape: rectangle, b: 1000 mm, h: 500 mm}}
    expect: {status: pass, A_s_min: 343.48 mm2}
  - origin: "arithmetic: a slab with the section of a beam needs half, as the beam does"
    given: {<<: *beam, type: slab}
    expect: {status: fail, A_s_min: 515.22 mm2}
  - origin: "arithmetic: above 0.5 * 1.05 * 300 * 450, the bars need 15 diameters, and have 200 - 100"
    given: &short {<<: *beam, station_x: 0.2 m, bars: [{face: bottom, bars: 2Ø16, axis: 50 mm, from: 0.1 m}], Vz: 75 kN}
    expect: {status: fail, Q_b1: 70.875 kN, A_s_support: 0 mm2}
  - origin: "arithmetic: below it, 5 diameters do"
    given: {<<: *short, Vz: 70 kN}
    expect: {status: pass, n_support: 2}
