title: {en: "Torsion: longitudinal bars", ru: "Кручение: продольная арматура"}
clause: 6.3.2(3), 9.2.3(4)
topic: torsion
measure: {name: torsion-with-bending, demand: abs(T), unit: kN*m}
basis: secondary
applies: torque_checked and torsion_steel_needed
assume:
  - if: type in ("column", "wall") or compressed_member and not slightly_compressed
    text: {en: The bars for torsion are checked without second-order effects, ru: Продольная арматура на кручение проверена без эффектов второго порядка}
steps:
  cot_theta_T:
    formula: clamp(cot_theta_links if a_sw_closed > 0 else 1, cot_theta_min, cot_theta_max)
    clause: 6.3.2(2)
    text: {en: Steepest struts with which the links suffice, ru: "Самый крутой наклон подкосов, при котором хомутов достаточно"}
  F_sl: {formula: T_Ed * u_k * cot_theta_T / (2 * A_k), unit: kN, clause: (6.28), text: {en: Tension from torsion, ru: Продольное растяжение от кручения}}
  M_shear:
    {formula: V_Ed * z_shear * cot_theta_T / 2 if shear_checked else 0, unit: kN*m, clause: (6.18),
     text: {en: Delta F_td times z, ru: Произведение Delta F_td на z}}
  M_shifted:
    formula: sense * (abs(M) + M_shear if at_cut_off else max(abs(M), M_shear))
    unit: kN*m
    clause: 6.2.3(7)
    text: {en: Moment with the tension from shear, ru: Момент с учётом растяжения от поперечной силы}
  Mz_shifted: {formula: M_shifted, with: {axis: z}, unit: kN*m,
    text: {en: Moment about z with the tension from shear, ru: Момент относительно z с учётом растяжения от поперечной силы}}
  My_sl: {formula: -F_sl * z_core, unit: kN*m, text: {en: "Moment of F_sl, which acts at mid-depth", ru: Момент от F_sl в середине высоты}}
  Mz_sl: {formula: -F_sl * y_core, unit: kN*m, text: {en: Moment of F_sl about z, ru: Момент от F_sl относительно z}}
  with_bending:
    solver: load-factor
    arguments: {section: design_section, N: N + F_sl, My: M_shifted + My_sl, Mz: Mz_shifted + Mz_sl, peak: softening == "peak"}
    text: {en: Utilisation of the section with F_sl added, ru: Использование сечения с добавкой F_sl}
  # The moment relieves the compressed side, but may vanish along the member while the torque does not.
  without_bending:
    solver: load-factor
    arguments: {section: design_section, N: N + F_sl, My: My_sl, Mz: Mz_sl, peak: softening == "peak"}
    text: {en: Utilisation of the section with F_sl added and no moments, ru: Использование сечения с добавкой F_sl без изгибающих моментов}
  bar_in_each_corner: {formula: core_has_corner_bars, clause: 9.2.3(4), text: {en: Whether each corner has a bar, ru: Есть ли стержень в каждом углу}}
check: (with_bending <= 1 and without_bending <= 1) if bar_in_each_corner else bar_in_each_corner
examples:
  - origin: "XC, its second torsion test: 1788 mm2 at 400 MPa carry this torque"
    given:
      {type: beam, concrete: C30/37, steel: B500B, section: {shape: rectangle, b: 400 mm, h: 600 mm},
       bars: [{face: perimeter, count: 8, diameter: 20 mm, axis: 33 mm}], cot_theta_min: 2.5, T: 50.587 kN*m,
       stirrups: {legs: 2, diameter: 8 mm, spacing: 200 mm, steel: B500B, closed: true}}
    expect: {status: pass, F_sl: 715.2 kN}
  - origin: "arithmetic: 30 * 1.2 / (2 * 0.08), over 8 * 314.16 * 434.78"
    given: &beam
      type: beam
      concrete: C30/37
      steel: B500B
      section: {shape: rectangle, b: 300 mm, h: 500 mm}
      bars: [{face: bottom, count: 4, diameter: 20 mm, axis: 50 mm}, {face: top, count: 4, diameter: 20 mm, axis: 50 mm}]
      stirrups: {legs: 2, diameter: 10 mm, spacing: 100 mm, steel: B500B, closed: true}
      T: -30 kN*m
    expect: {status: pass, F_sl: 225 kN, utilisation: 0.20591, says: []}
  - origin: "separate calculation: by strips, under 225 kN and 200 kN*m; the moment alone passes"
    given: {<<: *beam, My: -200 kN*m}
    expect: {status: fail, utilisation: 1.0851}
  - origin: "separate calculation: shear flattens the struts; 100 + 150 * 0.405 * 1.0914 / 2"
    given: {<<: *beam, Vz: 150 kN, My: 100 kN*m, cut_off: true}
    expect: {status: pass, F_sl: 245.57 kN, M_shifted: 133.15 kN*m}
  - origin: "separate calculation: strips; where the moment vanishes, light top bars leave the section 119.2 kN for 225"
    given:
      {<<: *beam, My: 100 kN*m, bars: [{face: bottom, count: 4, diameter: 20 mm, axis: 50 mm}, {face: top, count: 2, diameter: 8 mm, axis: 50 mm}]}
    expect: {status: fail, utilisation: 1.8876}
  - origin: "EN 1992-1-1, 9.2.3(4) asks for a bar in each corner"
    given: {<<: *beam, bars: [{face: bottom, count: 1, diameter: 32 mm, axis: 50 mm}, {face: top, count: 1, diameter: 32 mm, axis: 50 mm}]}
    expect: {status: fail, bar_in_each_corner: false}
  - origin: "arithmetic: below the cracking torque of 21.6 kN*m, (6.31) asks for no steel"
    given: {<<: *beam, T: 20 kN*m}
    expect: {status: not-applicable}
  - origin: "arithmetic: with open links the struts lie at 45 degrees, 30 * 1.2 / (2 * 0.08)"
    given: {<<: *beam, stirrups: {legs: 2, diameter: 6 mm, spacing: 300 mm, steel: B500B, closed: false}}
    expect: {cot_theta_T: 1, F_sl: 225 kN}
  - origin: "arithmetic: a layer is in an outer third from 50 mm across and 83.3 mm up; these reach 52, 47, 87 and 80 mm"
    given:
      <<: *beam
      bars:
        - {face: bottom, area: 600 mm2, axis: 50 mm, side: 98 mm}
        - {face: top, area: 600 mm2, axis: 50 mm, side: 103 mm}
        - {face: left, area: 600 mm2, axis: 50 mm, side: 163 mm}
        - {face: right, area: 600 mm2, axis: 50 mm, side: 170 mm}
    expect:
      {status: fail, bar_in_left_third: [true, false, true, false], bar_in_right_third: [true, false, false, true],
       bar_in_bottom_third: [true, false, true, false], bar_in_top_third: [false, true, true, false]}
  - origin: "separate calculation: strips; in a tee 225 kN act 61.62 mm below the centroid, and add to 100 kN*m"
    given:
      {<<: *beam, length: 6 m, section: {shape: tee, b: 300 mm, h: 500 mm, b_f: 900 mm, h_f: 120 mm}, My: 100 kN*m}
    expect: {status: pass, My_sl: 13.865 kN*m, utilisation: 0.61208}
  - origin: "arithmetic: a column's bars take the same 225 kN"
    given: {<<: *beam, type: column}
    expect: {status: pass, says: [without second-order effects]}
  - origin: "EN 1992-1-1, 9.2.3(4): the top right corner is empty"
    given:
      <<: *beam
      bars:
        - &bottom_left {y: -100 mm, z: -200 mm, diameter: 32 mm}
        - &bottom_right {y: 100 mm, z: -200 mm, diameter: 32 mm}
        - &top_left {y: -100 mm, z: 200 mm, diameter: 32 mm}
    expect: &empty {status: fail, bar_in_each_corner: false}
  - origin: "EN 1992-1-1, 9.2.3(4): the top left"
    given: {<<: *beam, bars: [*bottom_left, *bottom_right, &top_right {y: 100 mm, z: 200 mm, diameter: 32 mm}]}
    expect: *empty
  - origin: "EN 1992-1-1, 9.2.3(4): the bottom right"
    given: {<<: *beam, bars: [*bottom_left, *top_left, *top_right]}
    expect: *empty
  - origin: "EN 1992-1-1, 9.2.3(4): the bottom left"
    given: {<<: *beam, bars: [*bottom_right, *top_left, *top_right]}
    expect: *empty
  - origin: a slab is not asked for corner bars
    given: {<<: *beam, type: slab, bars: [*bottom_left, *bottom_right]}
    expect: {status: not-checked, reason: slabs}
