# A simple span is left to `camber`.
title: {en: Camber of a continuous or overhanging beam, ru: Выгиб неразрезной или консольной балки}
clause: 9.3.12-9.3.14; SP 20.13330, Л.4
topic: deflection
basis: text
types: [beam, slab]
applies: tried_at_points and deflection_integrated
state: [characteristic, frequent, quasi-permanent]
assume:
  - safe_side: true
    text:
      en: The camber is that under the prestress and the member's own weight, acting long, against the limit for floors
      ru: Выгиб определён от длительного действия обжатия и собственного веса и сравнён с пределом для перекрытий
steps:
  M_net:
    {formula: M_p_service + M_secondary + M_weight_station, unit: kN*m,
     text: {en: Moment from the prestress and the weight, ru: Момент от обжатия и собственного веса}}
  curvature:
    formula: kappa_lasting
    with: {N_ser: -P_service, My_ser: M_net, Mz_ser: 0 kNm, is_cracked: has_initial_cracks, sense: 1 if M_net > 0 else -1}
    unit: 1/m
    clause: (9.42)
    text: {en: Curvature at each station, ru: Кривизна в каждом сечении}
  f:
    {formula: "max(-f_line_up, 0)", with: {kappa_station: curvature, flexibility_station: 0}, unit: mm, clause: 8.2.21,
     text: {en: Camber of the span, ru: Выгиб пролёта}}
  f_ult: {formula: "min(f_floor, camber_limit) if given(camber_limit) else f_floor", unit: mm, text: {en: Limit of the camber, ru: Предельный выгиб}}
doubts: assumed_losses
check: f <= f_ult
examples:
  - origin: "arithmetic: 20 mm against 15 + 25 * 4.5 / 9"
    given: &span {type: beam, state: characteristic, My: 100 kN*m, tried_at_points: true, deflection_integrated: true, l_deflection: 7.5 m, f_line_up: -20 mm}
    expect: {status: pass, f_ult: 27.5 mm, utilisation: 0.72727}
  - origin: "arithmetic: 20 / 10"
    given: {<<: *span, camber_limit: 10 mm}
    expect: {status: fail, utilisation: 2}
  - origin: "arithmetic: -300 + 60 + 90"
    given: {<<: *span, M_p_service: -300 kN*m, M_secondary: 60 kN*m, M_weight_station: 90 kN*m}
    expect: {M_net: -150 kN*m}
