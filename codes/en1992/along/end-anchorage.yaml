# No credit is taken for the support's pressure: alpha_5 is 1.
title: {en: Anchorage of the bars at an end support, ru: Анкеровка арматуры на крайней опоре}
clause: 9.2.1.4(2), (3), 8.4.4
topic: shear
basis: text
# A pretensioned end that does not crack needs no anchorage (8.10.2.3(1)), and shear-added-tension asks for a bearing that is not known.
applies: >-
  (at_bearing_face or at_unsized_face and at_pinned_face or at_face_before_tip and My > 0 and not lifts) and abs(Vz) > negligible
  and (not pretensioned or bearing_known and not anchored_by_bond_alone)
assume:
  - if: at_bearing_face
    text:
      en: Bars that run to the end of the beam stop at their cover from the far side of the support, straight unless they have a bend
      ru: Стержни, идущие до конца балки, не доходят до дальней грани опоры на величину защитного слоя; без bend они прямые
steps:
  lifts: {formula: (Vz if at_left_face else -Vz) < 0, text: {en: "Whether the support holds the beam down, by its top bars", ru: "Удерживает ли опора балку от подъёма, растягивая верхние стержни"}}
  F_E:
    formula: (Delta_F_td if tendons else abs(Vz) * a_l / z_shear if A_s_shear > 0 else abs(Vz)) + max(N, 0)
    with: &stretched {sense: -1 if lifts else 1}
    unit: kN
    clause: (9.3)
    text: {en: Force to anchor, ru: Анкеруемое усилие}
  F_bar:
    formula: bar_yield_force if bar_embedment >= max(10 * bar_diameter, 100 mm) else 0 kN
    with: {support_lead: 0 m}
    unit: kN
    clause: (8.3), (8.6)
    text: {en: "Force that the bar anchors; none within the least length", ru: "Усилие, воспринимаемое стержнем; ноль при длине меньше наименьшей"}
  F_anchored:
    {over: bars, where: bar_z > 0 if lifts else bar_z < 0, formula: sum(F_bar), unit: kN,
     text: {en: Force that the stretched bars anchor, ru: "Усилие, воспринимаемое растянутой арматурой"}}
  F_tendons:
    {formula: F_p_at_shear, with: *stretched, unit: kN, text: {en: Force that the tendons anchor, ru: "Усилие, воспринимаемое напрягаемой арматурой"}}
doubts: ordinary_supports
check: F_E <= F_anchored + F_tendons if tendons else F_E <= F_anchored
plots: [{along: moment}]
examples:
  - origin: "arithmetic: 150 * 405 / 405, and 409.77 * 360 / 608.3"
    given: &beam
      {type: beam, concrete: C30/37, steel: B500B, f_ctd: 1.35 MPa, section: {shape: rectangle, b: 300 mm, h: 500 mm},
       station_x: 0.2 m, beam_length: 12 m, span_start: 0 m, span_end: 6 m, face_start: 0.2 m, face_end: 5.8 m, width_start: 400 mm, width_end: 400 mm,
       held_start: pinned, held_end: continuous,
       bars: [{face: bottom, bars: 3Ø20, axis: 50 mm}], a_l: 405 mm, Vz: 150 kN}
    expect: {status: pass, F_E: 150 kN, F_anchored: 242.49 kN}
  - origin: "arithmetic: a bent leg counts, and the cover then does not: 409.77 * (360 + 200) / 715.7"
    given: {<<: *beam, bars: [{face: bottom, bars: 3Ø20, axis: 50 mm, bend: 200 mm}]}
    expect: {status: pass, F_anchored: 320.63 kN}
  - origin: "arithmetic: 150 mm is under 10 diameters"
    given: {<<: *beam, bars: [{face: bottom, bars: 3Ø20, axis: 50 mm, from: 0.05 m}]}
    expect: {status: fail, F_anchored: 0 kN}
  - origin: "arithmetic: an end that lifts hangs on its top bars, in poor bond: 409.77 * 360 / 869.0"
    given: {<<: *beam, Vz: -150 kN, bars: [{face: bottom, bars: 3Ø20, axis: 50 mm, bend: 200 mm}, {face: top, bars: 3Ø20, axis: 50 mm}]}
    expect: {status: pass, F_E: 150 kN, F_anchored: 169.75 kN}
  - origin: "arithmetic: at the right end, a negative shear bears on the support"
    given: {<<: *beam, station_x: 5.8 m, beam_length: 6 m, held_end: pinned, Vz: -150 kN}
    expect: {status: pass, F_anchored: 242.49 kN}
  - origin: no bottom bars reach the support
    given: {<<: *beam, bars: [{face: top, bars: 2Ø12, axis: 50 mm}]}
    expect: {status: fail, F_E: 150 kN}
  - origin: "arithmetic: bars within 10 diameters leave 150 kN to a tendon that anchors 60"
    given:
      <<: *beam
      bars: [{face: bottom, bars: 3Ø20, axis: 50 mm, from: 0.05 m}]
      tendons: {method: post-tensioned, bonded: false, steel: Y1860S7, diameter: 12.5 mm, area: 93 mm2, count: 1, stress: 1300 MPa, eccentricity: 0 mm}
      Delta_F_td: 150 kN
      F_p_at_shear: 60 kN
    expect: {status: fail, utilisation: 2.5}
