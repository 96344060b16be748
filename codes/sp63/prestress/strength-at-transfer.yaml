# The public copy of the text has lost (9.17), recalled as N_p = (sigma'_sp - 330 MPa) A'_sp + sigma_sp A_sp. Here the whole prestress is
# the outer force, and pretensioned tendons give back up to 330 MPa as the concrete shortens, which is the same when they lie well
# within the compressed zone. The deformation model, which 9.2.2 allows, stands for (9.18)-(9.25), so any outline is covered.
title: {en: "Strength at transfer, lifting and transport", ru: "Прочность при обжатии, подъёме и транспортировании"}
clause: 5.1.6, 9.2.4, 9.2.10-9.2.14
topic: prestress
group: strength
applies: tendons
state: any
over: [handling_stages, weight_bounds]
steps:
  N_p: {formula: 1.1 * P_point, unit: kN, clause: "9.2.6, 9.2.10", text: {en: Prestress as an outer force, ru: Усилие обжатия как внешняя сила}}
  M_p: {formula: N_p * z_point + gamma_f_weight * M_point, unit: kN*m, clause: (9.19), text: {en: Moment of the prestress and the weight, ru: Момент от обжатия и собственного веса}}
  u_point:
    solver: load-factor
    arguments: {section: section_at_transfer, N: -N_p, My: M_p, Mz: 0 kNm}
    valid: [{if: N_p > negligible, otherwise: {en: there is no prestress at the very end, ru: у самого торца обжатия нет}}]
    text: {en: The forces over those at failure, ru: Отношение усилий к разрушающим}
  utilisation:
    over: transfer_points
    formula: max(u_point if N_p > negligible else 0)
    text: {en: Utilisation of the worst section, ru: Степень использования в наиболее опасном сечении}
doubts: assumed_losses
check: utilisation <= 1
show: [R_b_p, x_transfer]
sheet: [l_p, x_transfer, N_p, M_p, u_point]
examples:
  - origin: "separate calculation: with fibres, at the end of the transmission length"
    given: &beam
      <<: &bare
        {type: beam, concrete: B40, steel: A500, humidity: 60 %, length: 10 m, support: simple, section: {shape: rectangle, b: 300 mm, h: 600 mm}}
      bars: [{face: top, count: 2, diameter: 12 mm, axis: 40 mm}]
      tendons: &strands
        {method: pretensioned, steel: K1400, diameter: 15 mm, area: 141.6 mm2, stress: 1100 MPa, length: 20 m, transfer_strength: 75 %,
         rows: [{face: bottom, axis: 60 mm, count: 6}]}
    expect: {status: pass, utilisation: 0.6811 ± 0.003, R_b_p: 17 MPa}
  - origin: "separate calculation: with fibres; ten strands released on B20"
    given: {<<: *beam, tendons: {<<: *strands, transfer_strength: 50 %, rows: [{face: bottom, axis: 60 mm, count: 10}]}}
    expect: {status: fail, utilisation: 1.1572 ± 0.005}
  - origin: "separate calculation: with fibres; no top bars"
    given: {<<: *bare, tendons: {<<: *strands, slip: 2 mm, temperature_difference: 65 K, mould_loss: 30 MPa}}
    expect: {status: pass, utilisation: 0.9916 ± 0.005}
  - origin: "arithmetic: those three losses are 131 MPa of 1100, and 1 % is to spare"
    given: {<<: *bare, tendons: *strands}
    expect: {status: not-checked, reason: assumed losses}
  - origin: "arithmetic: by (9.17) a tie has N_p = (1.1 * 1000 - 330) * 1000, which is 1100 against 17 * 90 + 330"
    given:
      {type: tie, concrete: B40, section: {shape: rectangle, b: 300 mm, h: 300 mm}, P_m0_x: 1000 kN,
       tendons: {<<: *strands, area: 100 mm2, rows: [{face: bottom, axis: 60 mm, count: 5}, {face: top, axis: 60 mm, count: 5}]}}
    expect: {status: pass, utilisation: 0.59140}
