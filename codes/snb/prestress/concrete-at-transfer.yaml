title: {en: Stress in the concrete at transfer, ru: Напряжения в бетоне при обжатии}
clause: section 9
topic: prestress
measure: {name: concrete-at-transfer, factors: {limit: 1 / (0.6 * f_cm_transfer)}}
basis: example
applies: tendons
state: any
steps:
  f_cm_transfer: {formula: f_cm - (1 - transfer_share) * f_ck, unit: MPa, text: {en: Mean strength at transfer, ru: Средняя передаточная прочность}}
  M_p: {formula: P_point * z_point + M_point, unit: kN*m, text: {en: Moment of the prestress and the weight, ru: Момент от обжатия и веса}}
  # A short transmission length is the worse here, so it has good bond and its lower value.
  sigma_c:
    over: transfer_points
    formula: max(P_point / A_c + max(M_p * to_top, -M_p * to_bottom) / I_y)
    with: {l_transmission: 0.8 * 0.7 * l_pt if pretensioned and tried_along_span else 0 mm}
    unit: MPa
    text: {en: Greatest compression at transfer, ru: Наибольшее сжатие бетона при обжатии}
doubts: assumed_losses
check: sigma_c <= 0.6 * f_cm_transfer
plots:
  - {along: transfer, if: at_tendon_station, value: top_first_here, title: {en: Top, ru: Верх}, axis: &transfer {en: Compression at transfer, ru: Сжатие при обжатии}}
  - {along: transfer, if: at_tendon_station, value: bottom_first_here, title: {en: Bottom, ru: Низ}, axis: *transfer}
  - {title: {en: Compression at transfer, ru: Сжатие при обжатии}, axis: {en: Compression, ru: Сжатие}, x: x_drawn, y: [top_first_drawn, bottom_first_drawn]}
examples:
  - origin: "the course guide's arch tie: 9.98 against 25.8 MPa"
    printed: {sigma_c: 9.98 MPa}
    given: &tie
      concrete: C35/45
      section: {shape: rectangle, b: 440 mm, h: 440 mm}
      tendons: &strands {method: pretensioned, steel: Y1860S7, area: 140 mm2, count: 16, stress: 1000 MPa, transfer_strength: 100 %}
      P_m0_x: 1932.17 kN
    expect: {status: pass, sigma_c: 9.9802 MPa, utilisation: 0.38683}
  - origin: "arithmetic: 9.9802 * (1 + 6 * 60 / 440) against 0.6 * (17.5 + 8)"
    given: {<<: *tie, tendons: {<<: *strands, eccentricity: -60 mm, transfer_strength: 50 %}}
    expect: {status: fail, utilisation: 1.1860}
  - origin: "arithmetic: 9.9802 * (6 * 110 / 440 - 1) is more than 3.2 MPa, which cracks-at-transfer judges; 9.9802 * 2.5 / 25.8"
    given: {<<: *tie, tendons: {<<: *strands, eccentricity: -110 mm}}
    expect: {status: pass, utilisation: 0.96707}
  - origin: "arithmetic: a section that cracks still fails if it is overstressed, 9.9802 * 2.5 / (0.6 * 39.5)"
    given: {<<: *tie, tendons: {<<: *strands, eccentricity: -110 mm, transfer_strength: 90 %}}
    expect: {status: fail, utilisation: 1.05276}
