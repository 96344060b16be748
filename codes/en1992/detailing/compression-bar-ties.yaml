# The clause does not say when compression bars are counted on. They are taken to be where the section holds only with
# them, and in a beam also where the concrete alone would need a neutral axis deeper than 5.6.3(2) allows.
title: {en: Links round a beam's compression bars, ru: "Хомуты, закрепляющие сжатые стержни балки"}
clause: 9.2.1.2(3)
topic: detailing
measure: tie-spacing
basis: text
applies: >-
  (acts_as_beam or slab_strip and not acts_as_wall) and A_s > 0 and A_s_c > 0
  and (acts_as_beam and M_about_bars > M_concrete or compression_bars_count)
over: main_plane
lists:
  main_plane:
    items:
      "": {axis: beam_axis}
valid:
  - if: acts_as_beam or given(stirrups) and stirrup_spacing <= s_max
    otherwise:
      en: the tension bars alone do not carry the moment, and no links hold the slab's compression bars; add tension bars or depth
      ru: одной растянутой арматуры недостаточно, а сжатые стержни плиты не закреплены хомутами; добавьте растянутую арматуру или толщину
steps:
  block:
    formula: lambda_block * (0.45 if f_ck <= 50 MPa else 0.35) * d
    unit: mm
    clause: 3.1.7(3), 5.6.3(2)
    text: {en: Greatest depth of the stress block, ru: Наибольшая высота прямоугольной эпюры}
  overhang:
    formula: min(flange_overhang, b_eff - b) if flange_limited and axis == "y" else flange_overhang
    unit: mm
    text: {en: Width of the compressed flange that counts beyond the web, ru: Учитываемая ширина свесов сжатой полки}
  M_concrete:
    formula: >-
      eta_block * f_cd * ((b_w if shape in ("rectangle", "tee", "i", "box") else A_c / depth / 2) * block * (d - block / 2)
      + overhang * min(flange_thickness, block) * (d - min(flange_thickness, block) / 2))
    unit: kN*m
    text: {en: Moment above which compression bars are counted on, ru: "Момент, выше которого учитывается сжатая арматура"}
  s_max: {formula: 15 * thinnest_compressed, unit: mm, text: {en: Greatest spacing, ru: Наибольший шаг}}
check: stirrup_spacing <= s_max if given(stirrups) else stirrup_sets >= 1
examples:
  - origin: "arithmetic: 20 * 300 * 162 * 369; 15 * 16"
    given: &beam
      {type: beam, concrete: C30/37, steel: B500B, section: {shape: rectangle, b: 300 mm, h: 500 mm}, stirrups: &links {legs: 2, diameter: 8 mm, spacing: 300 mm}, My: 400 kN*m,
       bars: [{face: bottom, count: 4, diameter: 28 mm, axis: 50 mm}, {face: top, count: 2, diameter: 16 mm, axis: 50 mm}]}
    expect: {status: fail, M_concrete: 358.67 kN*m, s_max: 240 mm}
  - {origin: "arithmetic: 200 / 240", given: {<<: *beam, stirrups: {<<: *links, spacing: 200 mm}}, expect: {status: pass, utilisation: 0.83333}}
  - origin: "arithmetic: in C70/85, 0.9 * 46.667 * 300 * 118.125 * 390.94"
    given: {<<: *beam, concrete: C70/85}
    expect: {status: not-applicable, M_concrete: 581.86 kN*m}
  - origin: "arithmetic: links that are left out are absent"
    given:
      {type: beam, concrete: C30/37, section: {shape: rectangle, b: 300 mm, h: 500 mm}, My: 400 kN*m,
       bars: [{face: bottom, count: 4, diameter: 28 mm, axis: 50 mm}, {face: top, count: 2, diameter: 16 mm, axis: 50 mm}]}
    expect: {status: fail}
  - origin: "arithmetic: a circle counts half its mean width, 20 * 196.35 * 144 * 328"
    given: {<<: *beam, section: {shape: circle, diameter: 500 mm}, bars: [{face: perimeter, count: 8, diameter: 16 mm, axis: 50 mm}], d: 400 mm, My: 20 kN*m}
    expect: {status: not-applicable, M_concrete: 185.48 kN*m}
  - origin: "arithmetic: of the overhangs 2 * (0.2 * 300 + 0.1 * 2000) count, so 358.67 + 20 * 520 * 100 * 400"
    given:
      {<<: *beam, length: 2 m, support: simple, My: 800 kN*m,
       section: {shape: tee, b: 300 mm, h: 500 mm, b_f: 900 mm, h_f: 100 mm}}
    expect: {status: fail, M_concrete: 774.67 kN*m}
  - origin: "arithmetic: a box's top counts whole, 20 * (200 * 162 * 369 + 100 * 100 * 400)"
    given: {<<: *beam, section: {shape: box, b: 300 mm, h: 500 mm, t: 100 mm}}
    expect: {M_concrete: 319.11 kN*m}
  - {origin: "arithmetic: a beam given as a tie, 300 / 240", given: {<<: *beam, type: tie}, expect: {status: fail, utilisation: 1.25}}
  - origin: "arithmetic: without the top bars 640.3 * (0.45 - 0.416 * 0.1582) = 246.0 kN m, under the 260; 300 / 240"
    given: &needed
      {<<: *beam, concrete: C25/30, My: 260 kN*m,
       bars: [{face: bottom, count: 3, diameter: 25 mm, axis: 50 mm}, {face: top, count: 4, diameter: 16 mm, axis: 45 mm}]}
    expect: {status: fail, u_untied: 1.0569, utilisation: 1.25}
  - {origin: "arithmetic: 240 kN m is under those 246.0", given: {<<: *needed, My: 240 kN*m}, expect: {status: not-applicable}}
  - origin: "arithmetic: without the top bars 1365.9 * (0.165 - 0.416 * 0.0844) = 177.4 kN m"
    given:
      {type: slab, concrete: C30/37, steel: B500B, section: {shape: rectangle, b: 1 m, h: 200 mm}, My: 182 kN*m,
       bars: [{face: bottom, diameter: 20 mm, spacing: 100 mm, axis: 35 mm}, {face: top, diameter: 16 mm, spacing: 100 mm, axis: 33 mm}]}
    expect: {status: not-checked, reason: no links hold}
