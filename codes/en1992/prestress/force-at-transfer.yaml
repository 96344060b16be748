title: {en: Force in the tendons after transfer, ru: Усилие в арматуре после первых потерь}
clause: 5.10.3(2)
topic: prestress
# The clause, (5.43), 0.75 and 0.85 agree with usingeurocodes.com, on 5.10.3(2).
basis: secondary
applies: tendons
state: any
steps:
  sigma_pm0: {formula: "min(k_7_transfer * f_pk, k_8_transfer * f_p01k)", unit: MPa, clause: (5.43), text: {en: Greatest stress after transfer, ru: Наибольшее напряжение после первых потерь}}
doubts: assumed_losses
check: P_m0_max <= A_p * sigma_pm0
show: [P_m0]
examples:
  - origin: "arithmetic: min(0.75 * 1860, 0.85 * 1600) on 1570 mm2"
    given: &chord {tendons: {method: pretensioned, steel: Y1860C, diameter: 5 mm, count: 80, stress: 1100 MPa}, A_p: 1570 mm2, P_m0_x: 1389.4 kN}
    expect: {status: pass, sigma_pm0: 1360 MPa, utilisation: 0.65071}
  - origin: "arithmetic: 2150 / 2135.2"
    given: {<<: *chord, P_m0_x: 2150 kN}
    expect: {status: fail, utilisation: 1.0069}
  - origin: "arithmetic: the force peaks between the stations, where the slip ends; 960 * (1 - sqrt(4 * 156 * 0.006 / 960))"
    given:
      tendons:
        {method: post-tensioned, steel: Y1860S7, area: 100 mm2, count: 8, stress: 1200 MPa, stages: 1, length: 20 m,
         friction: 0.2, wobble: 0.01 rad/m, slip: 4 mm, stations: [{x: 0 m, theta: 0 rad}, {x: 20 m, theta: 0.4 rad}]}
      concrete: C40/50
      section: {shape: rectangle, b: 250 mm, h: 250 mm}
    expect: {status: pass, P_m0_max: 900.05 kN}
