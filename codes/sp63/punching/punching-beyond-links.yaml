# The clause names 8.1.47, which is for the force alone; the moments are kept here, which is safe.
title: {en: Punching beyond the links, ru: Продавливание за границей поперечной арматуры}
clause: 8.1.48
topic: punching
measure:
  name: punching-beyond-links
  demand: abs(F)
  unit: kN
  factors: {moment-transfer: punching_on_concrete * F_b_ult / F_net, perimeter: 1 / u_contour, concrete-share: 1 / R_bt}
basis: text
applies: punched and given(punching_links)
over: [situations, contours_beyond_links, contours]
steps:
  # That an opening never helps the slab is our rule.
  share_uncut:
    {formula: punching_on_concrete, with: {openings_counted: false},
     text: {en: Utilisation of the concrete alone with no openings, ru: Использование прочности одного бетона без учёта отверстий}}
check: punching_on_concrete <= 1 and share_uncut <= 1 if punching_has_openings else punching_on_concrete <= 1
plots: [{contour: contour_line}]
examples:
  - origin: "separate calculation: with the contour integrated numerically"
    given: &slab
      type: slab
      concrete: B25
      punching: {position: inner, b: 250 mm, h: 800 mm, effective_depth: 165 mm}
      punching_links: &links {diameter: 6 mm, steel: A240, rows: 5, first_row: 60 mm, row_spacing: 55 mm, leg_spacing: 50 mm}
      F: 600 kN
      F_My: 60 kN*m
      F_Mz: 40 kN*m
      long_term: 0
    expect: {status: pass, u_contour: 5000 mm, F_b_ult: 866.25 kN, utilisation: 0.83319}
  - origin: "separate calculation: the outer contour reaches an edge that the inner one clears; 0.89174 at 400 kN"
    given:
      <<: *slab
      punching: {position: edge, b: 400 mm, h: 400 mm, edge_z: 400 mm, effective_depth: 180 mm}
      punching_links: {<<: *links, row_spacing: 60 mm}
      F: 500 kN
      F_My: 0 kN*m
      F_Mz: 0 kN*m
    expect: {status: fail, u_contour: 3560 mm, utilisation: 1.11468}
  - origin: "arithmetic: an opening among the links hides 590 * 300 / 450 of 4 * 1180; without it, 600 / (1.05 * 4720 * 0.18)"
    given:
      <<: *slab
      section: {shape: rectangle, b: 1 m, h: 220 mm}
      punching: {position: inner, b: 400 mm, h: 400 mm, effective_depth: 180 mm, openings: [{y: 600 mm, z: 0 mm, b: 300 mm, h: 300 mm}]}
      punching_links: {<<: *links, row_spacing: 60 mm}
      F_My: 0 kN*m
      F_Mz: 0 kN*m
    expect: {status: pass, u_contour: 4326.7 mm, share_uncut: 0.67259}
