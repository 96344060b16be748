title: {en: Edge bars of an intermediate node, ru: Окаймляющие стержни промежуточного узла}
clause: course guide
topic: detailing
basis: example
types: [intermediate-node]
state: [ultimate, characteristic, frequent, quasi-permanent]
covers: [N]
assume:
  - text: {en: One tension diagonal meets the node, ru: К узлу примыкает один растянутый раскос}
steps:
  N_os: {formula: "0.04 * max(N, 0)", unit: kN, text: {en: Force in the edge bars, ru: Усилие в окаймляющих стержнях}}
  A_edge_min:
    {formula: N_os / 90 MPa, unit: mm2,
     text: {en: Area of edge bars needed at the stress that limits cracks, ru: "Требуемая площадь окаймляющих стержней при напряжении, ограничивающем трещины"}}
check: A_edge >= A_edge_min
examples:
  - origin: "the course guide's truss: two bars of 51.11 mm2"
    printed: {N_os: 9.2 kN}
    given: &node {type: intermediate-node, edge_bars: {count: 2, diameter: 10 mm}, N: 229.99 kN}
    expect: {status: pass, N_os: 9.1996 kN, A_edge_min: 102.22 mm2, says: [One tension diagonal]}
  - origin: "arithmetic: 2 * 50.3 is less than 102.22 mm2"
    given: {<<: *node, edge_bars: {count: 2, diameter: 8 mm}}
    expect: {status: fail}
