title: {en: Top bars for partial fixity at an end support, ru: Верхняя арматура от частичного защемления на крайней опоре}
clause: 9.2.1.2(1), 9.3.1.2(2)
topic: detailing
basis: text
applies: at_pinned_face and given(monolithic) and monolithic and span_moment > negligible_moment
steps:
  M_Ed:
    formula: (0.15 if type == "slab" else beta_1_fixity) * span_moment
    unit: kN*m
    text: {en: Moment from partial fixity, ru: Момент от частичного защемления}
  M_Rd:
    {formula: M_Rd_face, with: {face_sign: -1, support_lead: 0 m}, unit: kN*m,
     text: {en: Resistance with the anchored top bars, ru: Несущая способность с учётом анкеровки верхней арматуры}}
  bar_into_span:
    formula: (bar_to if given(bar_to) else beam_length) - face_start if at_left_face else face_end - (bar_from if given(bar_from) else 0 m)
    unit: m
    text: {en: Length of the bar from the face into the span, ru: Длина стержня от грани опоры в пролёт}
  l_top: {over: bars, where: bar_z > 0, formula: min(bar_into_span), unit: m,
    text: {en: Length of the shortest top bar into the span, ru: Длина самого короткого верхнего стержня в пролёт}}
  l_top_min: {formula: 0.2 * (span_end - span_start), unit: m, clause: 9.3.1.2(2),
    text: {en: Least length of a slab's top bars into the span, ru: Наименьшая длина верхних стержней плиты в пролёт}}
check: M_Ed <= M_Rd and (l_top >= l_top_min if type == "slab" and M_Rd > 0 else true)
examples:
  - origin: >-
      arithmetic: in poor bond l_bd = 0.7 * 3 * 434.78 / 2.126 = 429.4, so the bars have 356 / 429.4 of 98.35 kN,
      on 450 - 0.416 * 16.79
    given: &beam
      {type: beam, concrete: C30/37, steel: B500B, f_ctd: 1.35 MPa, section: {shape: rectangle, b: 300 mm, h: 500 mm},
       station_x: 0.2 m, beam_length: 12 m, span_start: 0 m, span_end: 6 m, face_start: 0.2 m, face_end: 5.8 m, width_start: 400 mm, width_end: 400 mm,
       held_start: pinned, held_end: continuous,
       monolithic: true, bars: [{face: top, bars: 2Ø12, axis: 50 mm, to: 1 m}], span_moment: 200 kN*m, Vz: 150 kN}
    expect: {status: pass, M_Ed: 30 kN*m, M_Rd: 36.12 kN*m}
  - origin: "arithmetic: in a slab they must run 0.2 * 6 m from the face"
    given: {<<: *beam, type: slab}
    expect: {status: fail, l_top: 0.8 m, l_top_min: 1.2 m}
  - origin: "arithmetic: bars of the whole length"
    given: {<<: *beam, type: slab, bars: [{face: top, bars: 2Ø12, axis: 50 mm}]}
    expect: {status: pass, l_top: 11.8 m}
  - origin: "arithmetic: the right end of one span"
    given: &right
      {<<: *beam, type: slab, station_x: 5.8 m, beam_length: 6 m, held_end: pinned, bars: [{face: top, bars: 2Ø12, axis: 50 mm, from: 4.5 m}]}
    expect: {status: pass, l_top: 1.3 m}
  - {origin: arithmetic, given: {<<: *right, bars: [{face: top, bars: 2Ø12, axis: 50 mm}]}, expect: {l_top: 5.8 m}}
