title: {en: Stress in the concrete at transfer, ru: Напряжения в бетоне при обжатии}
clause: 9.1.11
topic: prestress
measure: {name: concrete-at-transfer, factors: {limit: 1 / bottom_limit}}
basis: text
applies: tendons
state: any
steps:
  has_loads: {over: cases, state: ultimate, formula: any(given(N)), text: {en: Whether the loads are known, ru: Заданы ли нагрузки}}
  top_loaded:
    {over: cases, state: ultimate, formula: any(-N / A_c + My * to_top / I_y + abs(Mz) * width / 2 / I_z > negligible / A_c),
     text: {en: Whether a load compresses the top, ru: Сжимает ли нагрузка верхнюю грань}}
  bottom_loaded:
    {over: cases, state: ultimate, formula: any(-N / A_c - My * to_bottom / I_y + abs(Mz) * width / 2 / I_z > negligible / A_c),
     text: {en: Whether a load compresses the bottom, ru: Сжимает ли нагрузка нижнюю грань}}
  top_limit: {formula: (0.9 if has_loads and not top_loaded else 0.7) * R_bp, unit: MPa, text: {en: Limit at the top, ru: Предельное обжатие верхней грани}}
  bottom_limit: {formula: (0.9 if has_loads and not bottom_loaded else 0.7) * R_bp, unit: MPa, text: {en: Limit at the bottom, ru: Предельное обжатие нижней грани}}
  stress_ratio:
    over: transfer_points
    formula: max(max(sigma_bp_top / top_limit, sigma_bp_bottom / bottom_limit))
    text: {en: Greatest compression over its limit, ru: Наибольшее отношение обжатия к пределу}
doubts: assumed_losses
check: stress_ratio <= 1
show: [P_m0]
sheet: [M_point_red, sigma_bp_top, sigma_bp_bottom, stress_ratio]
plots:
  - {along: transfer, if: at_tendon_station, value: top_first_here, title: {en: Top, ru: Верх}, axis: &transfer {en: Compression at transfer, ru: Сжатие при обжатии}}
  - {along: transfer, if: at_tendon_station, value: bottom_first_here, title: {en: Bottom, ru: Низ}, axis: *transfer}
  - {title: {en: Compression at transfer, ru: Сжатие при обжатии}, axis: {en: Compression, ru: Сжатие}, x: x_drawn, y: [top_first_drawn, bottom_first_drawn]}
examples:
  - origin: "arithmetic: 1500 kN / (108000 + 200 / 34.5 * 1570) against 0.9 * 17.5"
    given: &chord
      <<: &unloaded
        concrete: B35
        section: &shape {shape: rectangle, b: 300 mm, h: 360 mm}
        tendons: &wires {method: pretensioned, steel: Bp1500, area: 1570 mm2, count: 1, stress: 1100 MPa}
        P_m0_x: 1500 kN
      N: 1000 kN
    expect: {status: pass, utilisation: 0.81330}
  - origin: "arithmetic: the same against 0.7 * 17.5, as the load compresses it further"
    given: {<<: *chord, N: -100 kN}
    expect: {status: fail, utilisation: 1.0457}
  - origin: "arithmetic: 400 kN at 140 mm gives about 4 MPa of tension, which cracks-at-transfer judges"
    given: {<<: *chord, P_m0_x: 400 kN, tendons: {<<: *wires, eccentricity: -140 mm}}
    expect: {status: pass}
  - origin: "arithmetic: the tension of 9.26 MPa is undone by 60 kN*m about y or 50 kN*m about z; here only at the top"
    given:
      {<<: *unloaded,
       forces: [{N: 1000 kN, My: 62 kN*m}, {N: 1000 kN, My: -58 kN*m}, {N: 1000 kN, Mz: 48 kN*m}, {N: -0.005 kN}]}
    expect: {top_limit: 12.25 MPa, bottom_limit: 15.75 MPa}
  - origin: "arithmetic: the same, only at the bottom"
    given:
      {<<: *unloaded,
       forces: [{N: 1000 kN, My: -62 kN*m}, {N: 1000 kN, My: 58 kN*m}, {N: 1000 kN, Mz: 48 kN*m}, {N: -0.005 kN}]}
    expect: {top_limit: 15.75 MPa, bottom_limit: 12.25 MPa}
  - origin: "arithmetic: 52 kN*m about z compresses a corner of each"
    given: {<<: *chord, Mz: -52 kN*m}
    expect: {top_limit: 12.25 MPa, bottom_limit: 12.25 MPa}
  - origin: "SP 63, 9.1.11: with no ultimate case, the loads may add to the stress"
    given: {<<: *chord, state: characteristic}
    expect: {top_limit: 12.25 MPa, bottom_limit: 12.25 MPa}
  - origin: "arithmetic: at the jack, before friction, (1099 / 108 + 1099 * 0.04 / 6.48) / (0.9 * 28)"
    given:
      {concrete: B35, section: *shape, N: 1000 kN,
       tendons: &ducted {<<: *wires, method: post-tensioned, stress: 700 MPa, eccentricity: -40 mm, length: 20 m,
                         friction: 0.2, slip: 0 mm, transfer_strength: 80 %}}
    expect: {status: pass, utilisation: 0.67301}
  - origin: "arithmetic: an overstressed face fails although the other cracks, (800 / 108 + 800 * 0.16 / 6.48) / 25.2"
    given: {<<: *chord, P_m0_x: 800 kN, tendons: {<<: *ducted, eccentricity: -160 mm}}
    expect: {status: fail, utilisation: 1.0778}
  - origin: "separate calculation: the own weight relieves mid-span, but hardly the end of the transmission length"
    given: &beam
      <<: &bare
        {type: beam, concrete: B40, steel: A500, humidity: 60 %, length: 10 m, support: simple, section: {shape: rectangle, b: 300 mm, h: 600 mm}}
      bars: [{face: top, count: 2, diameter: 12 mm, axis: 40 mm}]
      tendons: &strands
        {method: pretensioned, steel: K1400, diameter: 15 mm, area: 141.6 mm2, stress: 1100 MPa, length: 20 m, transfer_strength: 50 %,
         rows: [{face: bottom, axis: 60 mm, count: 10}]}
      My: 300 kN*m
    expect: {status: fail, utilisation: 1.0992}
