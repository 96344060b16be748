title: {en: Force in the tendons after transfer, ru: Усилие в арматуре после первых потерь}
clause: 9.2.1
topic: prestress
basis: example
applies: tendons
state: any
steps:
  P_m0_max: {over: tendon_stations, formula: max(P_m0_x) + dP_between, unit: kN, text: {en: Greatest force along the tendon, ru: Наибольшее усилие по длине}}
doubts: assumed_losses
check: P_m0_max <= 0.75 * f_pk * A_p
show: [P_m0]
examples:
  - origin: "the course guide's truss chord: 1389.4 against 2190.15 kN"
    given: &chord {tendons: {method: pretensioned, steel: Y1860C, diameter: 5 mm, count: 80, stress: 1100 MPa}, A_p: 1570 mm2, P_m0_x: 1389.4 kN}
    expect: {status: pass, utilisation: 0.63439}
  - origin: "arithmetic: 2200 / 2190.15"
    given: {<<: *chord, P_m0_x: 2200 kN}
    expect: {status: fail, utilisation: 1.0045}
  - origin: "arithmetic: the peak lies between stations, where the slip ends: 1960 * (1 - sqrt(0.004 * 0.006 * 195000 / 1400))"
    given:
      {concrete: C35/45, section: {shape: rectangle, b: 440 mm, h: 440 mm},
       tendons: {method: post-tensioned, steel: Y1860S7, area: 140 mm2, count: 10, stress: 1400 MPa, length: 40 m,
                 friction: 0.2, wobble: 0.02 rad/m, slip: 6 mm, stages: 1}}
    expect: {status: pass, P_m0_max: 1846.68 kN}
