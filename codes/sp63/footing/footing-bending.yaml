title: {en: Bending of a footing, ru: Изгиб фундамента}
clause: 8.1.3, 8.1.8, 8.1.9, 8.1.12, 8.1.46, 7.1.12
topic: section-strength
measure:
  - {name: footing-bending, demand: footing_M, capacity: M_ult, unit: kN*m}
  - {name: footing-local-moment, if: not footing_top and footing_block_width + 2 * footing_depth < footing_width, demand: M_local, capacity: M_local_ult, unit: kN*m}
basis: text
types: [footing]
over: [situations, footing_weights, footing_spans, footing_tiers, footing_faces]
warn:
  - if: footing_top and not footing_has_bars and footing_M > M_ult
    text: {en: The footing lifts and its top cracks; add top bars, ru: "Подошва отрывается, и верхняя грань трескается; добавьте верхнюю сетку"}
steps:
  xi_limit:
    {formula: omega_R / (1 + footing_R_s / footing_E_s / eps_b2), clause: (8.1),
     text: {en: Limit of the relative depth of the compressed zone, ru: Граничная относительная высота сжатой зоны}}
  x: {formula: "min(footing_R_s * footing_A_s / (R_b * footing_zone_width), xi_limit * footing_d)", unit: mm, clause: (8.5), text: {en: Depth of the compressed zone, ru: Высота сжатой зоны}}
  M_bars: {formula: R_b * footing_zone_width * x * (footing_d - x / 2), unit: kN*m, clause: (8.4), text: {en: Limit moment with the bars, ru: Предельный момент с арматурой}}
  A_s_spare:
    {formula: footing_A_s / 1.15 if M_bars < footing_M_crc else footing_A_s, unit: mm2, clause: 8.1.3,
     text: {en: "Area of the bars, less a reserve if the section fails as it cracks", ru: "Площадь арматуры за вычетом запаса, если прочность исчерпывается с образованием трещин"}}
  M_spare:
    formula: M_bars
    with: {footing_A_s: A_s_spare}
    unit: kN*m
    clause: 8.1.3
    text: {en: Limit moment with the bars less their reserve, ru: Предельный момент при площади арматуры за вычетом запаса}
  M_ult:
    unit: kN*m
    text: {en: Limit moment, ru: Предельный момент}
    cases:
      - {if: not footing_top, then: M_spare}
      - {if: footing_has_bars, then: "max(M_spare, footing_M_plain)"}
      - {else: footing_M_plain, clause: 7.1.12}
  M_local:
    {formula: (footing_My if axis == "y" else footing_Mz) / 2, unit: kN*m, clause: 8.1.46,
     text: {en: The half of the column's moment that punching leaves, ru: "Половина момента от колонны, не учтённая при продавливании"}}
  M_local_ult:
    {formula: "M_ult * min((footing_block_width + 2 * footing_depth) / footing_width, 1)", unit: kN*m, clause: 8.1.46,
     text: {en: Limit moment of the strip at the column, ru: Предельный момент полосы у колонны}}
check: footing_M <= M_ult and (M_local <= M_local_ult if not footing_top and footing_block_width + 2 * footing_depth < footing_width else true)
show: [footing_p_min]

examples:
  - origin: 'separate calculation, with the ground as a grid of springs'
    given: &pad
      type: footing
      concrete: B25
      steel: A500
      exposure: XC2
      cast_against: blinding
      side_cover: 50 mm
      overburden: 20 kPa
      thickness: 0.65 m
      plan: {b: 3 m, h: 3 m}
      column: {b: 0.45 m, h: 0.45 m}
      bars:
        - {face: bottom, along: y, diameter: 20 mm, spacing: 200 mm, axis: 80 mm}
        - {face: bottom, along: z, diameter: 20 mm, spacing: 200 mm, axis: 60 mm}
      forces:
        - {state: ultimate, long_term: 0.8, N: -2700 kN, Mz: 60 kN*m, My: 150 kN*m}
        - {state: characteristic, long_term: 0.8, N: -1890 kN, Mz: 42 kN*m, My: 105 kN*m}
    expect: {status: pass, utilisation: 0.6793}
  - origin: 'separate calculation, with the ground as a grid of springs'
    given:
      <<: *pad
      thickness: 0.45 m
      bars:
        - {face: bottom, along: y, diameter: 16 mm, spacing: 200 mm, axis: 80 mm}
        - {face: bottom, along: z, diameter: 16 mm, spacing: 200 mm, axis: 60 mm}
    expect: {status: fail, utilisation: 1.619}
  - origin: 'separate calculation, with the ground as a grid of springs'
    given:
      <<: *pad
      thickness: 0.8 m
      plan: {b: 2.4 m, h: 3 m}
      column: {b: 0.4 m, h: 0.6 m}
      steps: [{b: 1.2 m, h: 1.5 m, height: 0.4 m}]
      bars:
        - {face: bottom, along: y, diameter: 14 mm, spacing: 150 mm, axis: 70 mm}
        - {face: bottom, along: z, diameter: 16 mm, spacing: 150 mm, axis: 55 mm}
      forces:
        - {state: ultimate, long_term: 0.8, N: -2000 kN, Mz: 100 kN*m, My: 300 kN*m}
        - {state: characteristic, long_term: 0.8, N: -1400 kN, Mz: 70 kN*m, My: 210 kN*m}
    expect: {status: pass, utilisation: 0.597}
  - origin: 'separate calculation, with the ground as a grid of springs'
    given:
      <<: *pad
      overburden: 60 kPa
      thickness: 0.3 m
      plan: {b: 2.4 m, h: 4.2 m}
      column: {b: 0.4 m, h: 0.6 m}
      bars:
        - {face: bottom, along: y, diameter: 20 mm, spacing: 150 mm, axis: 80 mm}
        - {face: bottom, along: z, diameter: 20 mm, spacing: 100 mm, axis: 60 mm}
      forces:
        - {state: ultimate, long_term: 0.8, N: -300 kN, Mz: 60 kN*m, My: 1500 kN*m}
        - {state: characteristic, long_term: 0.8, N: -210 kN, Mz: 42 kN*m, My: 1050 kN*m}
    expect: {status: fail, utilisation: 9.589}
  - origin: 'separate calculation, with the ground as a grid of springs'
    given:
      <<: *pad
      bars:
        - {face: bottom, along: y, diameter: 12 mm, spacing: 300 mm, axis: 80 mm}
        - {face: bottom, along: z, diameter: 12 mm, spacing: 300 mm, axis: 60 mm}
      forces:
        - {state: ultimate, long_term: 0.8, N: -1700 kN, Mz: 0 kN*m, My: 0 kN*m}
        - {state: characteristic, long_term: 0.8, N: -1615 kN, Mz: 0 kN*m, My: 0 kN*m}
    expect: {status: fail, utilisation: 1.901}
  - origin: 'arithmetic: 1696 mm2 at the top, with h_0 = 250 mm and 0.9 R_b'
    given:
      <<: *pad
      overburden: 40 kPa
      thickness: 0.3 m
      plan: {b: 3 m, h: 6 m}
      column: {b: 0.5 m, h: 0.5 m}
      bars:
        - {face: bottom, along: y, diameter: 20 mm, spacing: 200 mm, axis: 80 mm}
        - {face: bottom, along: z, diameter: 20 mm, spacing: 200 mm, axis: 60 mm}
        - {face: top, along: z, diameter: 12 mm, spacing: 200 mm, axis: 50 mm}
        - {face: top, along: y, diameter: 12 mm, spacing: 200 mm, axis: 70 mm}
      forces: [{N: -100 kN, long_term: 0}]
      footing_M: 100 kN*m
      footing_hangs: true
    expect: {status: pass, utilisation: 0.5633}
  - origin: 'arithmetic: 0.7 / (1 + 2.175 / 3.3)'
    given:
      <<: *pad
      concrete: B70
    expect: {xi_limit: 0.4219}
