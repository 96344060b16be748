title: {en: Spacing of links and bars in torsion, ru: Шаг хомутов и продольных стержней при кручении}
clause: 9.2.3(3), (4)
topic: detailing
basis: text
applies: detailed and has_torque and not torque_is_minor and given(stirrups) and torsion_steel_needed
assume:
  - if: T_Ed < T_Rd_c and (stirrup_spacing > s_max or face_pitch > 350 mm)
    safe_side: true
    text:
      en: The torque is taken as needed for equilibrium; one from compatibility alone may be left out of the forces (6.3.1(2))
      ru: Крутящий момент принят необходимым для равновесия; вызванный только совместностью деформаций можно не задавать (6.3.1(2))
steps:
  s_max: {formula: s_l_max_torsion, unit: mm, text: {en: Greatest spacing of the links, ru: Наибольший шаг хомутов}}
  core_row_depth: {over: bars, where: bar_in_core, formula: max(bar_depth), unit: mm, text: {en: Depth of the web's outer row, ru: Глубина наружного ряда ребра}}
  core_row_pitch:
    {over: bars, where: bar_in_core and bar_depth >= core_row_depth - thickest_bar, formula: max(bar_pitch), unit: mm,
     text: {en: Spacing of the bars in the web's outer row, ru: Шаг стержней в крайнем ряду ребра}}
  round_pitch:
    {over: bars, formula: "max(pi * (diameter - 2 * c_torsion) / sum(bar_count), max(bar_gap + bar_diameter))", unit: mm,
     text: {en: Spacing of the bars round the hoop, ru: Шаг стержней по окружности}}
  face_pitch:
    over: faces
    cases:
      - {if: round_section, then: round_pitch}
      - {if: shape == "polygon", then: max(core_row_pitch)}
      - {else: max(outer_row_pitch if A_s > 0 else breadth)}
    unit: mm
    text: {en: Widest spacing of the bars along any face, ru: Наибольший шаг стержней вдоль граней}
check: stirrup_spacing <= s_max and face_pitch <= 350 mm
examples:
  - origin: "arithmetic: 1600 / 8; the sides have a bar at mid-depth"
    given: &beam
      {type: beam, concrete: C30/37, steel: B500B, section: {shape: rectangle, b: 300 mm, h: 500 mm}, T: -40 kN*m,
       bars: [&cage {face: perimeter, count: 6, diameter: 16 mm, axis: 50 mm}], stirrups: {legs: 2, diameter: 8 mm, spacing: 200 mm, closed: true}}
    expect: {status: pass, s_max: 200 mm, face_pitch: 200 mm}
  - {origin: "arithmetic: 400 / 350", given: {<<: *beam, bars: [{<<: *cage, count: 4}]}, expect: {status: fail, utilisation: 1.1429}}
  - {origin: "EN 1992-1-1, 9.2.3(3), (4): the lesser side governs", given: {<<: *beam, section: {shape: rectangle, b: 150 mm, h: 800 mm}}, expect: {status: fail, s_max: 150 mm}}
  - {origin: "EN 1992-1-1, 6.3.2(5): a torque that the concrete carries needs only the least steel", given: {<<: *beam, T: 3 kN*m}, expect: {status: not-applicable}}
  - origin: "arithmetic: a tee's web is less than 1560 / 8"
    given: {<<: *beam, section: {shape: tee, b: 180 mm, h: 600 mm, b_f: 800 mm, h_f: 120 mm}, bars: [{<<: *cage, face: bottom, count: 2}]}
    expect: {status: fail, s_max: 180 mm}
  - origin: "arithmetic: a face with no bars is bare over its whole breadth"
    given: {<<: *beam, section: {shape: rectangle, b: 600 mm, h: 300 mm}, bars: [{<<: *cage, face: bottom}]}
    expect: {status: fail, face_pitch: 600 mm}
  - origin: "arithmetic: a flange does not lengthen u, 1600 / 8"
    given: {<<: *beam, section: {shape: tee, b: 300 mm, h: 500 mm, b_f: 900 mm, h_f: 120 mm}, bars: [{<<: *cage, face: bottom}]}
    expect: {s_max: 200 mm}
  - origin: "arithmetic: a small torque beside a shear that needs links, 400 / 350"
    given: &framed {<<: *beam, T: 3 kN*m, Vz: 150 kN, bars: [{<<: *cage, count: 4}]}
    expect: {status: fail, utilisation: 1.1429, says: [compatibility]}
  - {origin: "arithmetic: side bars halve the 400 mm", given: {<<: *framed, bars: [*cage]}, expect: {status: pass, says: []}}
  - origin: "arithmetic: 360 / 350"
    given: {<<: *framed, bars: [{<<: *cage, count: 4, axis: 70 mm}]}
    expect: {status: fail, utilisation: 1.0286, says: [compatibility]}
  - {origin: "our rule on minor forces: 1 kN*m is under a tenth of 21.2", given: {<<: *framed, T: 1 kN*m}, expect: {status: not-applicable}}
  - origin: "arithmetic: pi * 500 / 8, and pi * 400 / 6"
    given: {<<: *beam, section: {shape: circle, diameter: 500 mm}}
    expect: {status: fail, s_max: 196.35 mm, face_pitch: 209.44 mm}
  - origin: "arithmetic: the web of an edge beam, 1800 / 8, has no side bars"
    given:
      <<: *beam
      section: {shape: polygon, unit: mm, points: [[0, 0], [300, 0], [300, 420], [900, 420], [900, 600], [0, 600]]}
      bars: [{y: 50 mm, z: 50 mm, diameter: 20 mm}, {y: 250 mm, z: 50 mm, diameter: 20 mm}, {y: 50 mm, z: 550 mm, diameter: 20 mm},
             {y: 250 mm, z: 550 mm, diameter: 20 mm}]
    expect: {status: fail, s_max: 225 mm, face_pitch: 500 mm}
