# The bars' moment M_s is that of the normal section, with each bar's force by (10.4).
title: {en: Moment on inclined sections at the ends and cut-offs, ru: Момент в наклонных сечениях у концов и в местах обрыва}
clause: 8.1.35, 10.3.26
topic: shear
measure: curtailment
basis: text
applies: given(station_x) and (curtailed if tendons else (curtailed or bars_stop_nearby) and not prestressed) and not in_support and M_reach > negligible_moment
over: [situations, beam_faces]
lists:
  projections: {count: 7}
assume:
  - if: bears_at_left or bears_at_right
    text:
      en: Bars that run to the end of the beam stop at their cover from the far side of the support, straight unless they have a bend
      ru: Стержни, идущие до конца балки, не доходят до дальней грани опоры на величину защитного слоя; без bend они прямые
  - if: tip_at_left or tip_at_right
    safe_side: true
    text:
      en: Bars that run to a free tip stop at their cover from it, straight unless they have a bend
      ru: Стержни, идущие до свободного конца, не доходят до торца на величину защитного слоя; без bend они прямые
steps:
  h_0: {formula: d_or_depth, with: {sense: face_sign}, unit: mm, text: {en: Effective depth, ru: Рабочая высота}}
  # The worst projection is among five at even steps, and those that end at a point load or a support. None is longer than a short overhang.
  M_to_right:
    solver: beam-diagram
    arguments: {from: "min(station_x + h_0, face_end)", to: "min(station_x + 2 * h_0, face_end)"}
    results: {to_right_load: to_point_load}
    unit: kN*m
    text: {en: Greatest moment at the ends of sections to the right, ru: Наибольший момент в концах сечений справа}
  M_to_left:
    solver: beam-diagram
    arguments: {from: "max(station_x - h_0, face_start)", to: "max(station_x - 2 * h_0, face_start)"}
    results: {to_left_load: to_point_load}
    unit: kN*m
    text: {en: Greatest moment at the ends of sections to the left, ru: Наибольший момент в концах сечений слева}
  C_tried:
    over: projections
    formula: min(h_0 + (to_right_load if cumsum(1) == 6 else to_left_load if cumsum(1) == 7 else h_0 * (cumsum(1) - 1) / 4), face_end - face_start)
    unit: mm
    text: {en: A projection, ru: Проекция}
  M_greatest:
    solver: beam-diagram
    arguments: {from: "max(station_x - C_tried, face_start)", to: "min(station_x + C_tried, face_end)", sustained: lasting_loads}
    results: {M_least: My_least}
    unit: kN*m
    text: {en: Greatest moment within it, ru: Наибольший момент в её пределах}
  M_tried: {formula: M_greatest if face_sign > 0 else -M_least, unit: kN*m,
    text: {en: Greatest moment that stretches this face, ru: "Наибольший момент, растягивающий эту грань"}}
  M_left_to_bars:
    {formula: M_tried - 0.5 * q_sw_nearby * C_tried^2, unit: kN*m,
     text: {en: Moment that the stirrups leave to the bars, ru: "Момент, который остаётся на продольную арматуру за вычетом хомутов"}}
  M_reach: {over: projections, formula: max(M_tried), unit: kN*m, text: {en: Greatest of those moments, ru: Наибольший из этих моментов}}
  C:
    {over: projections, formula: "at(C_tried, M_left_to_bars >= max(M_left_to_bars))", unit: mm,
     text: {en: Worst projection, ru: Наиболее опасная проекция}}
  M_C:
    over: projections
    formula: at(M_tried, C_tried == C)
    unit: kN*m
    text: {en: Moment about the end of the inclined section, ru: Момент относительно конца наклонного сечения}
  M_s: {formula: M_Rd_face, with: {support_lead: 0 m}, unit: kN*m, clause: (8.64), text: {en: Moment of the bars, ru: "Момент, воспринимаемый продольной арматурой"}}
  M_sw: {formula: 0.5 * q_sw_nearby * C^2, unit: kN*m, clause: (8.65), text: {en: Moment of the stirrups, ru: "Момент, воспринимаемый хомутами"}}
  M_ult: {formula: M_s + M_sw, unit: kN*m, clause: (8.63), text: {en: Resistance of the inclined section, ru: Несущая способность наклонного сечения}}
doubts: ordinary_supports
check: M_C <= M_ult
plots: [{along: moment}]
examples:
  - origin: >-
      arithmetic: under lasting loads l_an = 435 * 20 / (4 * 2.3625) = 920.6, so the bars have 360 / 920.6 of 409.98 kN, on about 450 - 41 / 2;
      q_sw = 300 * 100.53 / 150, and with an even moment the shortest section governs
    given: &beam
      {type: beam, concrete: B25, steel: A500, long_term: 1, section: {shape: rectangle, b: 300 mm, h: 500 mm},
       station_x: 0.2 m, beam_length: 12 m, span_start: 0 m, span_end: 6 m, face_start: 0.2 m, face_end: 5.8 m, width_start: 400 mm, width_end: 400 mm,
       held_start: pinned, held_end: continuous,
       bars: [{face: bottom, bars: 3Ø20, axis: 50 mm}], stirrups: {legs: 2, diameter: 8 mm, spacing: 150 mm, steel: A500},
       My: 30 kN*m, M_greatest: 85 kN*m, M_least: 0 kN*m, to_right_load: 200 mm, to_left_load: 0 mm}
    tolerance: 0.3 %
    expect: {status: pass, C: 450 mm, M_s: 68.86 kN*m, M_sw: 20.357 kN*m}
  - origin: "arithmetic: past the end of the top bars, the stirrups alone hold 0.5 * 201.06 * 0.5^2"
    given: {<<: *beam, station_x: 4.5 m, M_greatest: 20 kN*m, M_least: -40 kN*m}
    expect: {status: fail, M_s: 0 kN*m, M_ult: 25.133 kN*m}
  - origin: "arithmetic: an overhang of 300 mm in the clear has stirrups for 0.5 * 201.06 * 0.3^2"
    given:
      {<<: *beam, station_x: 0.3 m, span_end: 0.5 m, face_start: 0 m, face_end: 0.3 m, width_start: 0 mm, held_start: free, held_end: overhang, span_after: 8 m,
       bars: [{face: top, bars: 3Ø20, axis: 50 mm}], My: -70 kN*m, M_greatest: 0 kN*m, M_least: -70 kN*m}
    expect: {status: fail, C: 300 mm, M_sw: 9.0477 kN*m, says: [run to a free tip]}
