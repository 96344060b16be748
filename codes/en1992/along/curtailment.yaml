title: {en: Curtailment of the bars, ru: Обрыв продольной арматуры}
clause: 9.2.1.3, 6.2.3(7), 9.3.1.1(4)
topic: shear
measure: curtailment
basis: text
applies: given(station_x) and (curtailed or bars_stop_nearby) and M_Ed > negligible_moment
over: beam_faces
sheet: [M_Ed, M_s, M_s_a, M_Rd_a]
lists:
  ways:
    items:
      to the left: {x_bars: "max(station_x - shift, face_start) if face_sign > 0 else station_x - shift"}
      to the right: {x_bars: "min(station_x + shift, face_end) if face_sign > 0 else station_x + shift"}
assume:
  - if: tip_at_left or tip_at_right
    safe_side: true
    text:
      en: Bars that run to a free tip stop at their cover from it, straight unless they have a bend
      ru: Стержни, идущие до свободного конца, не доходят до торца на величину защитного слоя; без bend они прямые
steps:
  shift: {formula: a_l if A_s_shear > 0 else 0.9 * h, unit: mm, text: {en: Shift of the moment curve, ru: Сдвижка эпюры моментов}}
  M_greatest:
    solver: beam-diagram
    arguments: {from: "max(station_x - shift, face_start)", to: "min(station_x + shift, face_end)"}
    results: {M_least: My_least}
    unit: kN*m
    text: {en: Greatest moment within the shift, ru: Наибольший момент в пределах сдвижки}
  M_Ed:
    unit: kN*m
    clause: Figure 9.2
    text: {en: Shifted moment, ru: Момент по сдвинутой эпюре}
    cases:
      - {if: in_support, then: face_sign * My_section}
      - {else: M_greatest if face_sign > 0 else -M_least}
  # Within a depth of an end support, the force in the bars is that of 9.2.1.4(2), which end-anchorage checks.
  M_Rd: {formula: M_Rd_face, with: {support_lead: h}, unit: kN*m, text: {en: Resistance with the anchored bars, ru: Несущая способность с учётом анкеровки}}

  # A peak of the shifted curve may fall between stations. So the moment here is also set against the bars a shift away.
  # The resistance falls more slowly than the bars' moment about the compressed face, which makes their ratio safe.
  F_yd: {formula: f_yd * run_area, with: {steel: run_steel}, unit: kN, text: {en: Strength of each entry of bars, ru: Прочность каждой позиции арматуры}}
  M_s:
    over: bar_runs
    where: face_sign * run_z <= 0
    formula: sum(F_yd * run_share * (to_top - run_z if face_sign > 0 else to_bottom + run_z))
    with: {support_lead: h}
    unit: kN*m
    text: {en: Moment of the anchored bars about the compressed face, ru: Момент заанкеренной арматуры относительно сжатой грани}
  M_s_a: {over: ways, formula: min(M_s), unit: kN*m, text: {en: Moment of the bars a shift away, ru: Момент арматуры на расстоянии сдвижки}}
  weaker_nearby:
    formula: curtailed and face_sign * My_section > negligible_moment and M_s_a < M_s
    text: {en: Whether the bars are weaker a shift away, ru: Слабее ли арматура на расстоянии сдвижки}
  M_Rd_a: {formula: M_Rd * M_s_a / M_s, unit: kN*m, text: {en: Resistance a shift away, ru: Несущая способность на расстоянии сдвижки}}
doubts: ordinary_supports
check: M_Ed <= M_Rd and (abs(My_section) <= M_Rd_a if weaker_nearby else true)
plots: [{along: moment, value: face_sign * M_Ed, title: {en: Shifted moment, ru: Сдвинутая эпюра}}]
examples:
  - origin: >-
      arithmetic: l_bd = 0.85 * 5 * 434.78 / 3.0375 = 608.3; the whole 409.77 kN gives 409.77 * (450 - 0.416 * 84.37),
      and at 1.4 m the bars have 400 / 608.3 of it
    given: &beam
      {type: beam, concrete: C30/37, steel: B500B, f_ctd: 1.35 MPa, section: {shape: rectangle, b: 300 mm, h: 500 mm},
       station_x: 1.8 m, beam_length: 12 m, span_start: 0 m, span_end: 6 m, face_start: 0.2 m, face_end: 5.8 m, width_start: 400 mm, width_end: 400 mm,
       held_start: pinned, held_end: continuous,
       bars: [{face: bottom, bars: 3Ø20, axis: 50 mm, from: 1 m}], a_l: 400 mm, My: 100 kN*m, M_greatest: 120 kN*m, M_least: 70 kN*m}
    expect: {status: pass, M_Ed: 120 kN*m, M_Rd: 170.02 kN*m, M_Rd_a: 111.79 kN*m, utilisation: 0.8945}
  - origin: "arithmetic: 300 / 608.3 of the bars is 202.08 kN, on 450 - 0.416 * 41.61"
    given: {<<: *beam, station_x: 1.3 m, My: 0 kN*m, M_greatest: 100 kN*m, M_least: 0 kN*m}
    expect: {status: fail, M_Rd: 87.44 kN*m, utilisation: 1.1437}
  - origin: "arithmetic: top bars have poor bond, so l_bd = 869.0, and 0.4 m past the centre they have 600 / 869.0; the moment is the mean of 120 and 90"
    given: {<<: *beam, station_x: 6 m, bars: [{face: top, bars: 3Ø20, axis: 50 mm, from: 4 m, to: 7 m}], My: -120 kN*m, My_at_face: -90 kN*m}
    expect: {status: pass, M_Ed: 105 kN*m, M_Rd_a: 117.39 kN*m}
  - origin: "arithmetic: 0.6 m from a tip, top bars have 560 / 869.0 of 409.77 kN, on 450 - 0.416 * 54.37"
    given:
      {<<: *beam, station_x: 0.6 m, span_end: 2 m, face_start: 0 m, face_end: 1.8 m, width_start: 0 mm, held_start: free, held_end: overhang, span_after: 8 m,
       bars: [{face: top, bars: 3Ø20, axis: 50 mm}], My: -72 kN*m, M_greatest: -24 kN*m, M_least: -120 kN*m}
    expect: {status: fail, M_Rd: 112.86 kN*m, says: [run to a free tip]}
  - origin: a face with no bars has no resistance
    given: {<<: *beam, station_x: 5 m, My: -10 kN*m, M_greatest: -5 kN*m, M_least: -30 kN*m}
    expect: {status: fail, shift: 450 mm, M_Ed: 30 kN*m, M_Rd: 0 kN*m}
