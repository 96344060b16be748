title: {en: Anchorage of the bottom bars at a free support, ru: Анкеровка нижней арматуры на свободной опоре}
clause: 9.2.1.4(2), 8.4
topic: shear
basis: secondary
applies: given(free_support) and abs(Vz) > negligible and not (tendons and anchored_by_bond_alone)
valid:
  - if: not round_section
    otherwise: {en: a free support of a round section is not covered, ru: свободная опора круглого сечения не рассматривается}
  - if: (tendons or not prestressed) and not any_plain
    otherwise: {en: the anchorage of plain or prestressed bars is not covered, ru: анкеровка гладкой и напрягаемой арматуры не рассматривается}
assume:
  - if: given(free_support)
    text:
      en: At the free support, each case's Vz is the reaction; all bottom bars reach it, straight and in good bond, with alpha_1 to alpha_5 of 1
      ru: На свободной опоре Vz каждого сочетания - реакция; все нижние стержни заведены на неё, прямые, с хорошим сцеплением; alpha_1-alpha_5 равны 1
steps:
  any_plain:
    {over: bars, where: bar_in_tension, formula: 'any(bar_finish not in ("ribbed", "cold-ribbed"))', with: {sense: 1},
     text: {en: Whether a bottom bar has no ribs, ru: Есть ли гладкие нижние стержни}}
  F_E: {formula: "Delta_F_td + max(N, 0)", with: {sense: 1}, unit: kN, clause: (9.3), text: {en: Force to anchor, ru: Анкеруемое усилие}}
  f_bd:
    formula: 2.25 * min(1, (132 mm - bar_diameter) / 100 mm) * f_ctd_bond
    unit: MPa
    clause: (8.2)
    text: {en: Bond strength, ru: Прочность сцепления}
  F_bar:
    formula: bar_area * min(f_yd, 4 * f_bd * free_support_embedment / bar_diameter)
    with: {steel: bar_steel}
    unit: kN
    clause: (8.3)
    text: {en: Force that the bar anchors, ru: "Усилие, воспринимаемое анкеруемым стержнем"}
  F_anchored:
    over: bars
    where: bar_in_tension
    formula: sum(F_bar)
    with: {sense: 1}
    unit: kN
    text: {en: Force that the bottom bars anchor, ru: "Усилие, воспринимаемое заанкеренными нижними стержнями"}
  l_b_min:
    {over: bars, where: bar_in_tension, formula: "max(max(10 * bar_diameter), 100 mm)", with: {sense: 1}, unit: mm, clause: (8.6),
     text: {en: Least anchorage length, ru: Наименьшая длина анкеровки}}
  F_tendons:
    {formula: F_p_chord, with: {x_end: free_support_embedment, sense: 1}, unit: kN, text: {en: Force that the tendons anchor, ru: "Усилие, воспринимаемое напрягаемой арматурой"}}
  bars_anchor: {formula: given(bars) and l_b_min <= free_support_embedment, text: {en: Whether the bars count, ru: Учитываются ли стержни}}
check: >-
  F_E <= F_tendons + (F_anchored if bars_anchor else 0 kN) if tendons
  else F_E <= F_anchored and l_b_min <= free_support_embedment
examples:
  - origin: "arithmetic: f_bd = 2.25 * 1.3517; 4 * pi * 20 * 250 * 3.0413; 0.5 * 200 * 1.6947"
    given: &beam
      type: beam
      concrete: C30/37
      steel: B500B
      section: {shape: rectangle, b: 300 mm, h: 500 mm}
      bars: [{face: bottom, count: 4, diameter: 20 mm, axis: 50 mm}, {face: top, count: 2, diameter: 12 mm, axis: 40 mm}]
      stirrups: {legs: 2, diameter: 8 mm, spacing: 150 mm, steel: B500B}
      free_support: {width: 250 mm, embedment: 250 mm}
      Vz: -200 kN
    expect: {status: pass, F_anchored: 191.09 kN, F_E: 169.47 kN}
  - origin: "arithmetic: axial tension adds; the case's own moment plays no part"
    given: {<<: *beam, N: 30 kN, My: -50 kN*m}
    expect: {status: fail, F_anchored: 191.09 kN, F_E: 199.47 kN}
  - origin: "arithmetic: 10 * 20 over 150"
    given: {<<: *beam, Vz: 50 kN, free_support: {width: 200 mm, embedment: 150 mm}}
    expect: {status: fail, utilisation: 1.3333}
  - origin: "EN 1992-1-1, 8.4.2 is about ribbed bars, and one of these is plain"
    given: {<<: *beam, bars: [&thin {y: -50 mm, z: -200 mm, diameter: 8 mm}, {<<: *thin, y: 50 mm, steel: A240}]}
    expect: {status: not-checked, reason: plain}
  - origin: "arithmetic: C90/105 bonds as C60/75 does, 2.25 * 3.048 / 1.5, and a bar of 40 mm takes 0.92 of it; 10 * 40"
    given: {<<: *beam, concrete: C90/105, bars: [*thin, {<<: *thin, y: 50 mm, diameter: 40 mm}]}
    expect: {status: fail, f_bd: [4.572 MPa, 4.2062 MPa], l_b_min: 400 mm}
  - {origin: "EN 1992-1-1, (8.6): thin bars need 100 mm", given: {<<: *beam, bars: [*thin]}, expect: {l_b_min: 100 mm}}
  - {origin: "arithmetic: no shear, no force to anchor", given: {<<: *beam, Vz: 0 kN}, expect: {status: not-applicable}}
  - origin: "separate calculation: a support within the transmission length, 560 * 100 / 1015.79"
    given: &prestressed
      type: beam
      concrete: C40/50
      steel: B500B
      section: {shape: rectangle, b: 300 mm, h: 600 mm}
      length: 10 m
      support: simple
      tendons: &strands
        {method: pretensioned, steel: Y1860S7, diameter: 12.5 mm, area: 93 mm2, stress: 1350 MPa, transfer_strength: 75 %,
         rows: [{face: bottom, axis: 60 mm, count: 6}]}
      P_m0_x: 660 kN
      P_final_x: 560 kN
      stirrups: {legs: 2, diameter: 8 mm, spacing: 150 mm, steel: B500B}
      free_support: {width: 100 mm, embedment: 100 mm}
      Vz: 300 kN
    expect: {status: fail, F_tendons: 55.129 kN}
  - origin: "separate calculation: bars beside the strands, 560 * 300 / 1015.79 and 4 * pi * 20 * 300 * 3.6843"
    given: {<<: *prestressed, free_support: {width: 300 mm, embedment: 300 mm}, bars: [{face: bottom, count: 4, diameter: 20 mm, axis: 60 mm}]}
    expect: {status: pass, F_tendons: 165.39 kN, F_anchored: 277.79 kN}
