title: {en: "Strength at transfer, in lifting and in storage", ru: "Прочность при обжатии, подъёме и хранении"}
clause: 6.1, 5.10.1(2), 10.2(2)
topic: prestress
group: strength
basis: text
applies: tendons
state: any
over: handling_stages
steps:
  # The weight is factored where it adds to the moment of the prestress, or outweighs it.
  M_Ed:
    formula: M_p + gamma_G * M_point if abs(M_p + gamma_G * M_point) > abs(M_p + M_point) else M_p + M_point
    unit: kN*m
    text: {en: Design moment with the prestress, ru: Расчётный момент с учётом обжатия}
  M_p: {formula: gamma_P * P_neutral_early * z_point, unit: kN*m, text: {en: Moment of the prestress, ru: Момент обжатия}}
  used:
    solver: load-factor
    arguments: {section: young_section, N: -gamma_P * P_neutral_early, My: M_Ed, Mz: 0 kNm}
    text: {en: The forces over those at failure, ru: Отношение усилий к предельным}
  utilisation: {over: transfer_points, formula: max(used), text: {en: The greatest along the member, ru: Наибольшее по длине элемента}}
doubts: assumed_losses
check: utilisation <= 1
examples:
  - origin: "separate calculation: plain concrete of 20 MPa carries 1167.7 kN at 200 mm"
    given: &tie
      type: tie
      concrete: C40/50
      section: {shape: rectangle, b: 300 mm, h: 600 mm}
      length: 10 m
      tendons: &cable {method: post-tensioned, steel: Y1860S7, area: 150 mm2, count: 8, stress: 1350 MPa, eccentricity: -200 mm, slip: 0 mm, transfer_strength: 75 %}
      P_m0_x: 660 kN
    expect: {status: pass, utilisation: 0.56522}
  - origin: "separate calculation: 1500 / 1167.7"
    given: {<<: *tie, P_m0_x: 1500 kN}
    expect: {status: fail, utilisation: 1.2846}
  - origin: "arithmetic: a hogging weight is factored, 660 * 0.2 + 1.35 * 20"
    given: {<<: *tie, tendons: {<<: *cable, transfer_moment: -20 kN*m}}
    expect: {M_Ed: -159 kN*m}
