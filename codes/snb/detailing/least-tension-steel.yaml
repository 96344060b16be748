title: {en: Least tension steel, ru: Минимальная площадь растянутой арматуры}
clause: course guide
topic: detailing
basis: example
applies: >-
  detailed and (type in ("beam", "slab") or wall_strip or not compressed or slightly_compressed or mainly_bent)
  and (bent and not moment_is_minor or (axis == primary_axis and N > negligible))
over: axes
steps:
  # The floor is that of EN 1992-1-1, whose formula this is.
  rho_min: {formula: "max(0.26 * f_ctm / f_y, 0.0013)", unit: "%", text: {en: Least ratio, ru: Минимальный процент армирования}}
  A_stretched:
    solver: zone
    arguments: {toward_y: face_y, toward_z: face_z, depth: to_stretched}
    unit: mm2
    text: {en: Area on the stretched side of the centroid, ru: Площадь с растянутой стороны от центра тяжести}
  # The guide has rectangles only. With a flange in tension, the mean width is that of EN 1992-1-1, 9.2.1.1(1).
  b_stretched:
    cases:
      - {if: not named_web, then: A_stretched / to_stretched}
      - {else: 'min(b_t, A_stretched / to_stretched) if shape in ("tee", "i") or voided_slab else b_t'}
    unit: mm
    text: {en: Mean width of the stretched zone, ru: Средняя ширина растянутой зоны}
  A_s_min:
    formula: rho_min * b_stretched * (d_t if A_st > 0 else depth) if bent else 0 mm2
    unit: mm2
    text: {en: Least area at the stretched face, ru: Минимальная площадь у растянутой грани}
  A_s_tot_min: {formula: rho_min * A_c if N > negligible else 0 mm2, unit: mm2, text: {en: Least area in tension, ru: Минимальная площадь при растяжении}}
check: A_s_min <= A_st_held and A_s_tot_min <= A_bonded
examples:
  - origin: "the course guide's truss, tension diagonal"
    printed: {rho_min: 0.173 %, A_s_tot_min: 52 mm2}
    given: &diagonal
      {type: tie, concrete: C30/37, steel: S500, section: {shape: rectangle, b: 150 mm, h: 200 mm},
       bars: [{face: perimeter, count: 4, diameter: 14 mm, axis: 35 mm}], N: 229.99 kN}
    expect: {status: pass, item: about y, rho_min: 0.17333 %, A_s_tot_min: 52 mm2}
  - origin: "the course guide's Vierendeel bottom chord"
    printed: {rho_min: 0.191 %, A_s_min: 155 mm2}
    given:
      {type: tie, concrete: C35/45, section: {shape: rectangle, b: 280 mm, h: 340 mm}, N: 1038.42 kN, My: -157.13 kN*m,
       tendons: {method: pretensioned, steel: Y1770S7, area: 150 mm2, stress: 1000 MPa, rows: [{face: top, axis: 50 mm, count: 8}]}}
    expect: {status: pass, rho_min: 0.19126 %, A_s_min: 155.31 mm2}
  - origin: "arithmetic: 0.13 % of 300 * 450"
    given: &beam
      {type: beam, concrete: C16/20, steel: S500, section: {shape: rectangle, b: 300 mm, h: 500 mm},
       bars: [{face: bottom, count: 2, diameter: 10 mm, axis: 50 mm}], My: 20 kN*m}
    expect: {status: fail, A_s_min: 175.5 mm2}
  - origin: "arithmetic: hogging finds no bars at the top"
    given: {<<: *beam, bars: [{face: bottom, count: 4, diameter: 20 mm, axis: 50 mm}], My: -2 kN*m}
    expect: {status: fail}
  - origin: "arithmetic: a beam with some compression, 0.26 * 2.9 / 367 * 300 * 450"
    given: {<<: *beam, concrete: C30/37, steel: S400, N: -10 kN}
    expect: {status: fail, A_s_min: 277.36 mm2}
  - origin: "arithmetic: S800 bars count as S500, 0.26 * 2.9 / 435, and unbonded tendons do not count"
    given: {<<: *diagonal, steel: S800, tendons: {method: post-tensioned, steel: Y1860S7, area: 140 mm2, count: 1, stress: 1000 MPa}}
    expect: {status: pass, rho_min: 0.17333 %, A_bonded: 615.75 mm2}
  - origin: "the course guide's minimum is for steel that a case stretches"
    given: {<<: *beam, My: 0 kN*m, Vz: 10 kN}
    expect: {status: not-applicable}
  - origin: "arithmetic: a slight compression does not free a bent tie, 0.13 % of 300 * 450"
    given: {<<: *beam, type: tie, N: -10 kN}
    expect: {status: fail, A_s_min: 175.5 mm2}
  - origin: "arithmetic: a beam needs it under any compression, 0.13 % of 300 * 450"
    given: {<<: *beam, N: -100 kN}
    expect: {status: fail, A_s_min: 175.5 mm2}
  - origin: "the course guide gives a compressed column the least steel of table 11.1 instead"
    given: {<<: *beam, type: column, N: -100 kN}
    expect: {status: not-applicable}
  - origin: "arithmetic: 10 kN at 2 m is bending whatever the type, 0.13 % of 300 * 450"
    given: {<<: *beam, type: column, N: -10 kN}
    expect: {status: fail, A_s_min: 175.5 mm2}
  - origin: "arithmetic: the centroid is 114.17 mm down, so (200 + 1800 * 70 / 114.17) * 405 * 0.26 * 2.2 / 435"
    given:
      {<<: *beam, concrete: C20/25, section: {shape: tee, b: 200 mm, h: 450 mm, b_f: 2000 mm, h_f: 70 mm}, My: -72 kN*m,
       bars: [{face: top, count: 2, diameter: 22 mm, axis: 45 mm, side: 950 mm}]}
    expect: {status: pass, A_s_min: 694.26 mm2}
  - origin: "arithmetic: half of a circle over its radius, pi * 250 / 2"
    given:
      {type: beam, concrete: C25/30, steel: S500, section: {shape: circle, diameter: 500 mm}, My: 50 kN*m,
       bars: [{face: perimeter, count: 8, diameter: 20 mm, axis: 50 mm}]}
    expect: {status: pass, b_stretched: 392.7 mm}
