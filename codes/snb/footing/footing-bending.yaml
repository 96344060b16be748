# The section is worked by the code's rectangular block. The plain top's 0.8 is that of EN 1992-1-1, 12.3.1.
title: {en: Bending of a footing, ru: Изгиб фундамента}
clause: course guide
topic: section-strength
basis: unconfirmed
types: [footing]
over: [footing_weights, footing_spans, footing_tiers, footing_faces]
warn:
  - if: footing_top and not footing_has_bars and footing_M > M_Rd
    text: {en: The footing lifts and its top cracks; add top bars, ru: "Подошва отрывается, и верхняя грань трескается; добавьте верхнюю сетку"}
valid:
  - {if: f_ck <= 50 MPa, otherwise: {en: the rectangular block is used up to C50/60, ru: прямоугольная эпюра применяется до класса C50/60}}
steps:
  f_yd_bars: {formula: f_yd, with: {steel: footing_steel}, unit: MPa, text: {en: Design strength of the tension bars, ru: Расчётное сопротивление растянутой арматуры}}
  eps_sy: {formula: f_yd / E_s, with: {steel: footing_steel}, text: {en: Yield strain of the tension bars, ru: Деформация текучести растянутой арматуры}}
  x_eff:
    formula: min(footing_A_s * f_yd_bars / (alpha * f_cd * footing_zone_width), 0.8 * footing_d * eps_cu2 / (eps_cu2 + eps_sy))
    unit: mm
    text: {en: "Depth of the block, at most that at which the bars yield", ru: "Высота эпюры сжатия, не более граничной"}
  M_Rd_bars:
    {formula: alpha * f_cd * footing_zone_width * x_eff * (footing_d - x_eff / 2), unit: kN*m, text: {en: Resistance with the bars, ru: Несущая способность с арматурой}}
  M_Rd_plain: {formula: 0.8 * f_ctd * footing_modulus, unit: kN*m, text: {en: Resistance of the plain concrete, ru: Несущая способность бетонного сечения}}
  M_Rd:
    unit: kN*m
    text: {en: Resistance to bending, ru: Несущая способность при изгибе}
    cases:
      - {if: not footing_top, then: M_Rd_bars}
      - {if: footing_has_bars, then: "max(M_Rd_bars, M_Rd_plain)"}
      - {else: M_Rd_plain}
check: footing_M <= M_Rd
show: [footing_p_min]

examples:
  - origin: 'separate calculation, with the ground as a grid of springs'
    given: &pad
      type: footing
      concrete: C30/37
      steel: S500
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
    expect: {status: pass, utilisation: 0.6715}
  - origin: 'separate calculation, with the ground as a grid of springs'
    given:
      <<: *pad
      thickness: 0.45 m
      bars:
        - {face: bottom, along: y, diameter: 16 mm, spacing: 200 mm, axis: 80 mm}
        - {face: bottom, along: z, diameter: 16 mm, spacing: 200 mm, axis: 60 mm}
    expect: {status: fail, utilisation: 1.6}
  - origin: 'arithmetic: 0.8 * 2.0275 / 1.5 MPa on a plain section of 3 m by 0.3 m'
    given:
      <<: *pad
      overburden: 40 kPa
      thickness: 0.3 m
      plan: {b: 3 m, h: 6 m}
      column: {b: 0.5 m, h: 0.5 m}
      forces:
        - {state: ultimate, long_term: 0.8, N: -100 kN, Mz: 0 kN*m, My: 1900 kN*m}
        - {state: characteristic, long_term: 0.8, N: -70 kN, Mz: 0 kN*m, My: 1330 kN*m}
      footing_M: 100 kN*m
      footing_hangs: true
    expect: {status: fail, utilisation: 2.055}
  - origin: 'arithmetic: 1696 mm2 at the top, with d = 250 mm'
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
      forces:
        - {state: ultimate, long_term: 0.8, N: -100 kN, Mz: 0 kN*m, My: 1900 kN*m}
        - {state: characteristic, long_term: 0.8, N: -70 kN, Mz: 0 kN*m, My: 1330 kN*m}
      footing_M: 100 kN*m
      footing_hangs: true
    expect: {status: pass, utilisation: 0.5557}
