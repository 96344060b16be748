# A layer is taken as needed where the concrete alone, on its elastic stresses, would not carry the case. That test is ours.
title: {en: Class of a plate's working bars, ru: Класс рабочей арматуры пластины}
clause: 6.2.4
topic: detailing
basis: text
types: [plate]
applies: not plate_at_column and plate_has_bars and plain
over: [situations, plate_layers]
warn:
  - if: needed
    text:
      en: The plate needs its plain bars, and bars that are counted must be ribbed; use A400, A500 or A600
      ru: Гладкие стержни пластины нужны по расчёту, а расчётная арматура должна быть периодического профиля; примените А400, А500 или А600
steps:
  plain: {formula: surface == "plain", with: {steel: plate_steel}, text: {en: Whether the layer's bars are plain, ru: Гладкие ли стержни в слое}}
  sigma_n:
    {formula: plate_n / plate_h + 6 * plate_m_design / plate_h^2, unit: MPa,
     text: {en: Elastic stress at the face along the bars, ru: Упругое напряжение у грани вдоль стержней}}
  sigma_pressed:
    formula: 6 * plate_m_design / plate_h^2 - plate_n / plate_h
    with: {plate_top: not plate_top}
    unit: MPa
    text: {en: Elastic compression at the face when the other is stretched, ru: Упругое сжатие у грани при растяжении противоположной}
  tau:
    {formula: abs(nxy) / plate_h + 6 * abs(mxy) / plate_h^2, unit: MPa,
     text: {en: Elastic shear stress at the face, ru: Упругое касательное напряжение у грани}}
  needed:
    formula: sigma_n + tau > R_bt or plate_bars_held and sigma_pressed + tau > R_b
    text: {en: Whether the strength rests on the layer, ru: Нужен ли слой по расчёту на прочность}
check: not needed

examples:
  - origin: "arithmetic: 6 * 7.2 / 0.2^2 is over 1.05 MPa"
    given: &slab
      type: plate
      concrete: B25
      steel: A240
      thickness: 200 mm
      cast_upright: false
      bars: [{face: bottom, along: x, bars: d12@100, axis: 35 mm}]
      long_term: 0
      mxx: 7.2 kN*m/m
    expect: {status: fail, sigma_n: 1.08 MPa}
  - origin: "arithmetic: 6 * 6.8 / 0.2^2 is within it"
    given: {<<: *slab, mxx: 6.8 kN*m/m}
    expect: {status: pass}
  - origin: "arithmetic: twisting and shear add 6 * 2 / 0.2^2 + 40 / 0.2 to 0.6 MPa"
    given: {<<: *slab, mxx: 4 kN*m/m, mxy: -2 kN*m/m, nxy: 40 kN/m}
    expect: {status: fail, tau: 0.5 MPa}
  - origin: "arithmetic: 2200 / 0.2 + 6 * 2200 * 0.01 / 0.2^2 is over 0.85 * 14.5 MPa"
    given: &wall
      type: plate
      concrete: B25
      steel: A240
      thickness: 200 mm
      upright: y
      length: 3 m
      effective_length: 0.7 m
      bars: [{face: bottom, along: y, bars: d12@200, axis: 42 mm}, {face: top, along: y, bars: d12@200, axis: 42 mm}]
      long_term: 0
      nyy: -2200 kN/m
    expect: {status: fail, sigma_pressed: 14.3 MPa}
  - origin: "arithmetic: 1000 / 0.2 is well within it"
    given: {<<: *wall, nyy: -1000 kN/m}
    expect: {status: pass}
  - origin: "SP 63, 6.2.4: ribbed bars may be counted"
    given: {<<: *slab, steel: A500}
    expect: {status: not-applicable}
