title: {en: Camber from the prestress, ru: Выгиб от предварительного обжатия}
clause: 9.3.12-9.3.14; SP 20.13330, Л.4
topic: deflection
measure: {name: camber, factors: {limit: 1 / f_ult}}
basis: text
types: [beam, slab]
applies: tendons and (tried_along_span or given(camber_limit))
state: any
valid:
  - if: tried_along_span
    otherwise: {en: the camber is worked out only for a simple span with its length and a known profile, ru: выгиб определяется только для шарнирно опёртого пролёта с заданной длиной и известной трассой}
assume:
  - safe_side: true
    text:
      en: The camber is that under the prestress and the member's own weight, acting long, against the limit for floors
      ru: Выгиб найден от продолжительного действия обжатия и собственного веса элемента и сравнён с пределом для междуэтажных перекрытий
steps:
  M_g: {formula: M_weight, with: {x_end: l_member / 2}, unit: kN*m, text: {en: Moment from the weight at mid-span, ru: Момент от веса в середине пролёта}}
  N_p: {formula: P_service, with: &middle {x_along: l_member / 2, placed: true}, unit: kN, text: {en: Prestress at mid-span, ru: Усилие обжатия в середине пролёта}}
  M_p: {formula: M_p_service, with: *middle, unit: kN*m, text: {en: Moment of the prestress at mid-span, ru: Момент обжатия в середине пролёта}}
  cracked: {formula: has_initial_cracks, with: *middle, text: {en: Whether mid-span cracks at transfer, ru: Есть ли начальные трещины в середине пролёта}}
  curvature:
    formula: kappa_lasting
    with: {<<: *middle, N_ser: -N_p, My_ser: M_p + M_g, Mz_ser: 0 kNm, is_cracked: cracked, sense: -1}
    unit: 1/m
    clause: (9.42)
    text: {en: Curvature at mid-span, ru: Кривизна в середине пролёта}
  f_shape:
    formula: f_p_shape
    with: {<<: *middle, deflection_factor: 5 / 48, deflection_span: length}
    unit: mm
    text: {en: Deflection from the shape of the prestress's moment, ru: Поправка на форму эпюры момента обжатия}
  f: {formula: "max(-(5 / 48 * length^2 * curvature + f_shape), 0)", unit: mm, clause: 8.2.21, text: {en: Camber, ru: Выгиб}}
  f_ult: {formula: "min(f_floor, camber_limit) if given(camber_limit) else f_floor", with: {l_deflection: length}, unit: mm,
    text: {en: Limit of the camber, ru: Предельный выгиб}}
doubts: assumed_losses
check: f <= f_ult
examples:
  - origin: "separate calculation: the curvature integrated along the span"
    given: &beam
      <<: &bare
        {type: beam, concrete: B40, steel: A500, humidity: 60 %, length: 10 m, support: simple, section: {shape: rectangle, b: 300 mm, h: 600 mm}}
      tendons: &strands
        {method: pretensioned, steel: K1400, diameter: 15 mm, area: 141.6 mm2, stress: 1100 MPa, length: 20 m, transfer_strength: 75 %,
         rows: [{face: bottom, axis: 60 mm, count: 3}]}
    expect: {status: pass, f: 5.269 mm ± 0.03, f_ult: 34.444 mm, says: [limit for floors]}
  - origin: "separate calculation: a thin slab with 12 strands, against a limit of the user's"
    given: &slab
      {<<: *bare, type: slab, section: {shape: rectangle, b: 1000 mm, h: 250 mm}, tendons: {<<: *strands, rows: [{face: bottom, axis: 40 mm, count: 12}]}, camber_limit: 20 mm}
    expect: {status: fail, f: 21.377 mm ± 0.1, f_ult: 20 mm}
  - origin: "separate calculation: with 16 strands it exceeds the limit for floors"
    given: {<<: *bare, type: slab, section: {shape: rectangle, b: 1000 mm, h: 250 mm}, tendons: {<<: *strands, rows: [{face: bottom, axis: 40 mm, count: 16}]}, has_initial_cracks: false}
    expect: {status: fail, f: 36.94 mm ± 0.2}
  - origin: "SP 20, Л.4: a laxer limit of the user's leaves 40 mm"
    given: {<<: *slab, length: 13 m, camber_limit: 60 mm}
    expect: {f_ult: 40 mm}
  - origin: "SP 63, 9.3.14: the camber of a continuous member needs its secondary moments"
    given: {<<: *slab, support: inner-span}
    expect: {status: not-checked, reason: simple span}
