# These are the least lengths. Whether the bars anchor the force that they need is in shear-free-support.
title: {en: Least embedment at a free support, ru: Наименьшая длина запуска стержней за грань свободной опоры}
clause: 10.3.25, 10.3.27
topic: anchorage
basis: text
applies: given(free_support) and given(bars) and (not tendons or has_bottom_bars)
over: situations
steps:
  has_bottom_bars: {formula: A_s > 0, with: {sense: 1}, text: {en: Whether there are bottom bars, ru: Есть ли нижние стержни}}
  l_bar:
    formula: l_past_face
    with: {steel: bar_steel, d_bond: bar_diameter}
    unit: mm
    text: {en: Least embedment of the bar, ru: Наименьшая длина запуска стержня}
  l_min:
    over: bars
    where: bar_in_tension
    formula: max(l_bar)
    with: {sense: 1}
    unit: mm
    text: {en: The greatest for the bottom bars, ru: Наибольшая из них для нижних стержней}
check: free_support_embedment >= l_min
examples:
  - origin: "arithmetic: 60 kN is under 0.5 * 0.945 * 300 * 450, so 5 * 20"
    given: &beam
      {type: beam, concrete: B25, steel: A500, section: {shape: rectangle, b: 300 mm, h: 500 mm}, Vz: 60 kN,
       bars: [{face: bottom, count: 3, diameter: 20 mm, axis: 50 mm}, {face: top, count: 2, diameter: 25 mm, axis: 50 mm}],
       free_support: {width: 260 mm, embedment: 250 mm}}
    expect: {status: pass, l_min: 100 mm}
  - {origin: "arithmetic: 65 kN is over it, so 15 * 20", given: {<<: *beam, Vz: -65 kN}, expect: {status: fail, l_min: 300 mm}}
  - {origin: "arithmetic: 0.3 * 435 * 20 / (4 * 2.5 * 0.675)", given: {<<: *beam, concrete: B15}, expect: {status: fail, l_min: 386.67 mm}}
  - origin: "SP 63, 10.3.25: thin bars need 200 mm"
    given: {<<: *beam, Vz: 100 kN, bars: [{face: bottom, count: 5, diameter: 12 mm, axis: 50 mm}]}
    expect: {status: pass, l_min: 200 mm}
  - origin: "arithmetic: tension lowers the 63.79 kN by phi_n = 1 - (100 / 190.72) / 1.89"
    given: {<<: *beam, N: 100 kN}
    expect: {status: fail, Q_b1: 46.092 kN, l_min: 300 mm}
  - origin: "arithmetic: compression does not raise it, and the thicker bar needs 5 * 25"
    given:
      {<<: *beam, type: section, N: -400 kN,
       bars: [{face: bottom, count: 2, diameter: 20 mm, axis: 50 mm}, {face: bottom, count: 1, diameter: 25 mm, axis: 50 mm}]}
    expect: {status: pass, Q_b1: 63.788 kN, l_min: 125 mm}
  - origin: "SP 63, 10.3.27: plain concrete has no bars to embed"
    given: {type: beam, free_support: {width: 260 mm, embedment: 250 mm}}
    expect: {status: not-applicable}
