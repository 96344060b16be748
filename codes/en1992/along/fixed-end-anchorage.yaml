title: {en: Anchorage of the bars in a fixed end, ru: Анкеровка арматуры в заделке}
clause: 8.4.4, 9.2.1.3(3)
topic: shear
measure: fixed-end-anchorage
basis: text
applies: (at_fixed_face or at_bearing_face and My < 0 or at_unsized_face and (My < 0 or not at_pinned_face)) and abs(My) > negligible_moment
valid:
  - if: M_Ed <= M_Rd or not at_fixed_face or fixed_end_is_detailed
    otherwise:
      en: straight bars that stop within the support anchor {M_Rd} of {M_Ed}; give them a bend, or give fixed_end_embedment if they run on
      ru: прямые стержни в пределах опоры воспринимают {M_Rd} из {M_Ed}; задайте им bend или, если они идут дальше, fixed_end_embedment
steps:
  M_Ed: {formula: abs(My), unit: kN*m, text: {en: Moment at the face, ru: Момент по грани опоры}}
  M_Rd:
    {formula: M_Rd_face, with: {in_fixed_end: true, support_lead: 0 m}, unit: kN*m,
     text: {en: Resistance with the bars as far as the support anchors them, ru: Несущая способность с учётом анкеровки стержней в опоре}}
doubts: ordinary_supports
check: M_Ed <= M_Rd
plots: [{along: moment}]
examples:
  - origin: "arithmetic: in poor bond the bars have 360 / 869.0 of 409.77 kN, on 450 - 0.416 * 34.95"
    given: &beam
      {type: beam, concrete: C30/37, steel: B500B, f_ctd: 1.35 MPa, section: {shape: rectangle, b: 300 mm, h: 500 mm},
       station_x: 0.2 m, beam_length: 2 m, span_start: 0 m, span_end: 2 m, face_start: 0.2 m, face_end: 2 m, width_start: 400 mm, width_end: 0 mm,
       held_start: restrained, held_end: free, bars: [{face: top, bars: 3Ø20, axis: 50 mm}], My: -60 kN*m}
    tolerance: 0.3 %
    expect: {status: pass, M_Rd: 73.92 kN*m}
  - origin: the same bars under more moment may run on beyond the support
    given: {<<: *beam, My: -100 kN*m}
    expect: {status: not-checked, reason: give fixed_end_embedment}
  - origin: "arithmetic: the first case, with its 360 mm stated"
    given: {<<: *beam, My: -100 kN*m, fixed_end_embedment: 360 mm}
    tolerance: 0.3 %
    expect: {status: fail, M_Rd: 73.92 kN*m}
