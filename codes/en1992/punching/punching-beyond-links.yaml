title: {en: Punching beyond the links, ru: Продавливание за границей поперечной арматуры}
clause: 6.4.5(4)
topic: punching
measure:
  name: punching-beyond-links
  demand: abs(F)
  unit: kN
  factors: {moment-transfer: beta_punching, perimeter: 1 / u_reached, concrete-share: 1 / v_Rd_c_punching}
basis: example
applies: punched and given(punching_links) and punching_links_needed
steps:
  u_out:
    formula: beta_punching * abs(F) / (v_Rd_c_punching * punching_d)
    unit: mm
    clause: (6.54)
    text: {en: Perimeter at which no links are needed, ru: "Периметр, на котором поперечная арматура не нужна"}
  u_reached:
    formula: u_1
    with: {r_control: punching_last_row + k_outer_punching * punching_d}
    unit: mm
    clause: Figure 6.22
    text: {en: Perimeter at k d beyond the last row, ru: Периметр на расстоянии k d за последним рядом}
  outer_line:
    formula: perimeter_line
    with: {r_control: punching_last_row + k_outer_punching * punching_d}
    text: {en: "The perimeter beyond the links, in plan", ru: Периметр за поперечной арматурой в плане}
check: u_out <= u_reached
plots: [{contour: outer_line}]
examples:
  - origin: "JRC report EUR 26566 (2014), 3.2.2.3, for u_out; arithmetic: 2000 + 2 pi (695 + 246)"
    printed: {u_out: 7490 mm}
    given: &jrc
      {type: slab, concrete: C25/30, F: 705 kN, punching: &column {position: inner, b: 500 mm, h: 500 mm, effective_depth: 164 mm, steel_ratio: 0.83 %},
       punching_links: &links {diameter: 10 mm, steel: B500B, rows: 6, first_row: 80 mm, row_spacing: 123 mm, leg_spacing: 240 mm}}
    expect: {status: pass, u_out: 7490 mm ± 20, u_reached: 7912.5 mm}
  - {origin: "arithmetic: 2000 + 2 pi (572 + 246)", given: {<<: *jrc, punching_links: {<<: *links, rows: 5}}, expect: {status: fail, u_reached: 7139.6 mm}}
  - origin: "arithmetic: the outer perimeter runs to an edge that the basic one clears, 500 + 2 * 1400 + pi * 941"
    given: {<<: *jrc, punching: {<<: *column, position: edge, edge_z: 900 mm}}
    expect: {status: fail, u_1: 4060.9 mm, u_reached: 6256.2 mm}
  - {origin: "EN 1992-1-1, 6.4.5(4): links that the slab does not need", given: {<<: *jrc, F: 300 kN}, expect: {status: not-applicable}}
