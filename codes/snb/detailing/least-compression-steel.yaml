title: {en: Least steel of a compressed member, ru: Минимальное армирование сжатого элемента}
clause: table 11.1
topic: detailing
measure: least-column-steel
basis: example
applies: notably_compressed and (strut or axis == primary_axis) and (main_face or strut and not bent)
over: [axes, either_face]
lists:
  # With no moment, either face may be the less compressed one.
  either_face:
    items:
      "": {}
      other face: {sense: -sense, main_face: false}
steps:
  b_face:
    {formula: A_c / depth if shape == "polygon" else breadth, unit: mm,
     text: {en: "Width, or the mean width of a polygon", ru: "Ширина, а для многоугольника средняя ширина"}}
  rho_N: {formula: 0.05 * N_Ed / (f_y * b_face * d_or_depth), unit: "%", text: {en: Least ratio for the force, ru: Минимальный процент по усилию}}
  rho_lambda:
    {formula: "clamp((27 + lambda_i) / 440, 0.10, 0.25) / 100", unit: "%",
     text: {en: Least ratio for the slenderness, ru: Минимальный процент по гибкости}}
  A_s_min: {formula: "max(rho_N, rho_lambda) * b_face * d_or_depth", unit: mm2, text: {en: Least area at each face, ru: Минимальная площадь у каждой грани}}
  A_s_tot_min: {formula: 2 * A_s_min * depth / d_or_depth, unit: mm2, text: {en: Least area of all bars, ru: Минимальная площадь всех стержней}}
  # A layer that is smeared across the axis has half of its area at each face.
  A_s_face:
    over: bars
    formula: sum(bar_area * (0.5 if bar_depth == depth / 2 else 1 if bar_depth > depth / 2 else 0)) + A_p_t
    unit: mm2
    text: {en: Area at the less compressed face, ru: Площадь у менее сжатой грани}
# Where bending outweighs the compression, only the stretched face needs the area.
check: (A_s_min <= min(A_s_face, A_bonded - A_s_face) and A_s_tot_min <= A_bonded) if strut else A_s_min <= A_s_face
examples:
  - origin: "the course guide's truss, top chord, recomputed with l_0 / i"
    note: "The guide enters l_0 / h here, where its other examples enter l_0 / i."
    printed: {rho_N: 0.24 %, rho_lambda: 0.082 %, A_s_tot_min: 432 mm2}
    given: &chord
      {type: column, steel: S500, section: {shape: rectangle, b: 300 mm, h: 300 mm},
       bars: [{face: perimeter, count: 4, diameter: 14 mm, axis: 40 mm}], effective_length: 2709 mm, N: -1631.99 kN}
    expect: {status: pass, rho_N: 0.24049 %, rho_lambda: 0.13246 %, A_s_tot_min: 432.89 mm2}
  - origin: "arithmetic: 314 mm2 is less than the chord's 432.89 mm2"
    given: {<<: *chord, bars: [{face: perimeter, count: 4, diameter: 10 mm, axis: 40 mm}]}
    expect: {status: fail}
  - origin: "the course guide's truss, compressed diagonal, recomputed with l_0 / i"
    note: "The guide enters l_0 / h here, where its other examples enter l_0 / i."
    printed: {rho_lambda: 0.108 %, A_s_tot_min: 67 mm2}
    given:
      {<<: *chord, section: {shape: rectangle, b: 150 mm, h: 200 mm}, bars: [{face: perimeter, count: 4, diameter: 12 mm, axis: 35 mm}],
       effective_length: 3073.6 mm, N: -242.12 kN}
    expect: {status: pass, rho_lambda: 0.22269 %, A_s_tot_min: 133.61 mm2}
  - origin: "the course guide's Vierendeel top chord; bars at one face alone do not do"
    printed: {A_s_min: 123.98 mm2}
    given:
      {<<: *chord, section: {shape: rectangle, b: 280 mm, h: 300 mm}, bars: [{face: bottom, count: 3, diameter: 22 mm, axis: 30 mm}],
       effective_length: 2390 mm, N: -1076.28 kN}
    expect: {status: fail, A_s_min: 123.71 mm2}
  - origin: "the course guide's arch rib, recomputed with its own slenderness"
    note: "A slip: the guide enters a slenderness of 46.7 after finding 42.8."
    printed: {rho_N: 0.0685 %, rho_lambda: 0.168 %}
    given:
      {type: column, steel: S400, section: {shape: i, b: 80 mm, h: 1000 mm, b_f: 500 mm, h_f: 110 mm},
       bars: [{face: top, count: 4, diameter: 20 mm, axis: 40 mm}, {face: bottom, count: 4, diameter: 16 mm, axis: 40 mm}],
       I_y: 2.495907e10 mm4, effective_length: {y: 16.26 m, z: 1 m}, N: -2413.1 kN}
    expect: {status: pass, rho_N: 0.06849 %, rho_lambda: 0.15849 %, A_s_min: 760.74 mm2}
  - origin: "arithmetic: with no bars, 0.05 * 1631.99 / (435 * 300 * 300)"
    given: {type: column, steel: S500, section: {shape: rectangle, b: 300 mm, h: 300 mm}, effective_length: 2709 mm, N: -1631.99 kN}
    expect: {status: fail, rho_N: 0.20843 %}
  - origin: "arithmetic: about z, each smeared layer gives half to a face"
    given: {<<: *chord, axis: z, bars: [{face: bottom, area: 500 mm2, axis: 40 mm}, {face: top, area: 300 mm2, axis: 40 mm}]}
    expect: {A_s_face: 400 mm2}
  - origin: "arithmetic: (27 + 11.5) / 440 is below the floor; S800 bars count as S500, 0.05 * 1631.99 / (435 * 300 * 260)"
    given: {<<: *chord, steel: S800, effective_length: 1 m}
    expect: {status: pass, rho_lambda: 0.1 %, rho_N: 0.24049 %}
  - origin: "arithmetic: (27 + 92.4) / 440 is above the cap; bars just above mid-depth are not at the bottom face"
    given:
      {<<: *chord, effective_length: {y: 8 m, z: 1 m}, N: -100 kN,
       bars: [{face: bottom, area: 500 mm2, axis: 40 mm}, {face: top, area: 300 mm2, axis: 145 mm}]}
    expect: {item: "about y, other face", rho_lambda: 0.25 %, A_s_face: 500 mm2}
  - origin: "arithmetic: a strut is one whatever its type; 314 mm2 is less than 432.89 mm2"
    given: {<<: *chord, type: beam, bars: [{face: perimeter, count: 4, diameter: 10 mm, axis: 40 mm}]}
    expect: {status: fail, A_s_tot_min: 432.89 mm2}
  - origin: "the course guide's table 11.1 is for compressed members, not for a beam with 25 / 90 = 0.28 MPa"
    given: {<<: *chord, type: beam, N: -25 kN}
    expect: {status: not-applicable}
  - origin: "arithmetic: a one-way slab with 0.375 MPa needs no top bars; (27 + 77.94) / 440 % of 1000 * 170, over 754"
    given: &slab
      {type: slab, concrete: C30/37, steel: S500, section: {shape: rectangle, b: 1 m, h: 200 mm}, length: 4.5 m,
       bars: [{face: bottom, diameter: 12 mm, spacing: 150 mm, axis: 30 mm}], N: -75 kN, My: 30 kN*m}
    expect: {status: pass, item: about y, utilisation: 0.53777}
  - origin: "arithmetic: with 5 kN*m the force lies within the section, and the top is bare"
    given: {<<: *slab, My: 5 kN*m}
    expect: {status: fail}
  - origin: "arithmetic: a square of 400 mm on its corner has a mean width of 160000 / 565.7"
    given:
      {type: column, concrete: C30/37, steel: S500, effective_length: 3 m, N: -1000 kN,
       section: {shape: polygon, unit: mm, points: [[282.84, 0], [0, 282.84], [-282.84, 0], [0, -282.84]]},
       bars: [{face: perimeter, count: 4, diameter: 20 mm, axis: 50 mm}]}
    expect: {status: pass, b_face: 282.84 mm}
  - origin: "arithmetic: bonded tendons count, as they do in tension"
    given: {<<: *chord, tendons: {method: pretensioned, steel: Y1860S7, area: 100 mm2, count: 2, stress: 1000 MPa}}
    expect: {A_bonded: 815.75 mm2, A_s_face: 407.88 mm2}
