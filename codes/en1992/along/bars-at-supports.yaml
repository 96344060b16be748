title: {en: Bottom bars that run into a support, ru: "Нижняя арматура, доводимая до опоры"}
clause: 9.2.1.4(1), 9.2.1.5, 9.3.1.2(1)
topic: detailing
measure: bars-at-supports
basis: text
applies: curtailed and at_span_face
steps:
  share:
    formula: max(0.5, beta_2_support) if type == "slab" and at_pinned_face else beta_2_support
    text: {en: Share of the span's bars that must run in, ru: Требуемая доля пролётной арматуры}
  A_s_min: {formula: share * A_s_in_span, unit: mm2, text: {en: Least area, ru: Наименьшая площадь}}
  A_s_support:
    over: bars
    where: bar_z < 0 and bar_embedment >= 10 * bar_diameter
    formula: sum(bar_area)
    unit: mm2
    text: {en: Area of the bottom bars that pass the face by 10 diameters, ru: "Площадь нижней арматуры, заведённой за грань на 10 диаметров"}
doubts: ordinary_supports
check: A_s_support >= A_s_min
examples:
  - origin: "arithmetic: a quarter of 402.1 + 628.3, and the thin bars pass the face by 200 mm"
    given: &beam
      {type: beam, concrete: C30/37, steel: B500B, f_ctd: 1.35 MPa, section: {shape: rectangle, b: 300 mm, h: 500 mm},
       station_x: 5.8 m, beam_length: 12 m, span_start: 0 m, span_end: 6 m, face_start: 0.2 m, face_end: 5.8 m, width_start: 400 mm, width_end: 400 mm,
       held_start: pinned, held_end: continuous,
       bars: [{face: bottom, bars: 2Ø16, axis: 50 mm, to: 6 m}, {face: bottom, bars: 2Ø20, axis: 100 mm, from: 1 m, to: 5.7 m}], Vz: -150 kN}
    expect: {status: pass, A_s_min: 257.61 mm2, A_s_support: 402.12 mm2}
  - origin: "arithmetic: a slab needs half at a simple support"
    given: {<<: *beam, type: slab, station_x: 0.2 m}
    expect: {status: fail, A_s_min: 515.22 mm2, A_s_support: 402.12 mm2}
  - origin: "arithmetic: 150 mm is under 10 diameters"
    given: {<<: *beam, bars: [{face: bottom, bars: 2Ø16, axis: 50 mm, to: 5.95 m}]}
    expect: {status: fail, A_s_support: 0 mm2}
