# Whole members that are sound, and the same members with one provision of EN 1992-1-1:2004 broken.
# `breaks` holds every rule that must not pass, with its utilisation or its verdict.
# Origin: arithmetic by a model from the code's text, shown above or beside each member. It does not use checker.
# In C30/37 with B500B: f_cd = 20, f_ctm = 2.896, f_ctd = 1.352, f_yd = 434.8 MPa, and nu = 0.528.

sound:
  - &beam
    <<: &bare_beam
      <<: &materials {concrete: C30/37, steel: B500B, exposure: XC1, aggregate_size: 20 mm, humidity: 50 %}
      type: beam
      section: {shape: rectangle, b: 300 mm, h: 500 mm}
      bars: [&bottom {face: bottom, bars: 3Ø20, axis: 50 mm}, &hangers {face: top, bars: 2Ø12, axis: 50 mm}]
      length: 5 m
      support: simple
      forces: &light [{My: 60 kN*m, Vz: 40 kN}, &light_service {state: characteristic, My: 42 kN*m, long_term: 0.7}]
    id: beam
    stirrups: &links {legs: 2, diameter: 8 mm, spacing: 200 mm, steel: B500B, closed: true}
  - &tee {<<: *beam, id: tee, section: &flanged {shape: tee, b: 300 mm, h: 500 mm, b_f: 1000 mm, h_f: 100 mm}}
  - &turned
    <<: *beam
    id: beam bent about z
    section: {shape: rectangle, b: 300 mm, h: 600 mm}
    bars: [{face: left, bars: 4Ø16, axis: 50 mm}, {face: right, bars: 4Ø12, axis: 50 mm}]
    stirrups: {<<: *links, spacing: 180 mm, legs_y: 4}
    length: 3 m
    forces: [{Mz: 40 kN*m, Vy: 40 kN}, {state: characteristic, Mz: 28 kN*m, long_term: 0.7}]
  - &twisted
    <<: *beam
    id: twisted beam
    bars: &cage
      - *bottom
      - {face: top, bars: 3Ø16, axis: 50 mm}
      - &left {y: -100 mm, z: 0 mm, diameter: 12 mm}
      - &right {y: 100 mm, z: 0 mm, diameter: 12 mm}
    stirrups: &close_links {<<: *links, spacing: 150 mm}
    forces: [{My: 30 kN*m, T: 25 kN*m}, *light_service]
  - &slab
    <<: *materials
    id: slab
    type: slab
    section: {shape: rectangle, b: 1 m, h: 200 mm}
    bars: [{face: bottom, bars: Ø12@150, axis: 31 mm}]
    cross_bars: {diameter: 8 mm, spacing: 250 mm}
    length: 4 m
    support: simple
    forces: [{My: 15 kN*m, Vz: 15 kN}, &slab_service {state: characteristic, My: 10 kN*m, long_term: 0.7}]
  # 567.7 mm2 are required, for which (7.16.a) allows 26.9, and (7.17) half as much again; l / d is 34.5.
  - {<<: *slab, id: thin slab with spare steel, section: {shape: rectangle, b: 1 m, h: 180 mm}, length: 5 m,
     bars: [{face: bottom, bars: Ø16@100, axis: 35 mm}], cross_bars: {diameter: 12 mm, spacing: 250 mm},
     forces: [{My: 34 kN*m, Vz: 28 kN}, {state: characteristic, My: 24 kN*m, long_term: 0.7}]}
  - {<<: *slab, id: rib of a ribbed slab, section: {shape: tee, b: 150 mm, h: 300 mm, b_f: 700 mm, h_f: 70 mm},
     bars: &rib_bars [{face: bottom, bars: 2Ø14, axis: 40 mm}], cross_bars: {diameter: 8 mm, spacing: 200 mm}}
  - &column
    <<: &bare_column
      <<: *materials
      type: column
      section: {shape: rectangle, b: 400 mm, h: 400 mm}
      bars: [{face: perimeter, count: 8, diameter: 20 mm, axis: 50 mm}]
      length: 3 m
      effective_length: 3 m
      forces: [{N: -1500 kN, My: 30 kN*m}]
    id: column
    stirrups: &ties {legs: 2, diameter: 8 mm, spacing: 250 mm, steel: B500B, closed: true}
  - &round {<<: *column, id: round column, section: {shape: circle, diameter: 450 mm}}
  - &wall
    <<: *bare_column
    id: wall
    section: {shape: rectangle, b: 2000 mm, h: 200 mm}
    bars: [{face: bottom, bars: 10Ø12, axis: 45 mm}, {face: top, bars: 10Ø12, axis: 45 mm}]
    cross_bars: {diameter: 8 mm, spacing: 250 mm}
  - {<<: *wall, id: lightly loaded wall bent about z, section: {shape: rectangle, b: 200 mm, h: 2000 mm},
     bars: [{face: left, bars: 10Ø12, axis: 45 mm}, {face: right, bars: 10Ø12, axis: 45 mm}], forces: [{N: -50 kN, Mz: 30 kN*m}]}
  - &tie
    <<: *materials
    id: tie
    type: tie
    section: {shape: rectangle, b: 250 mm, h: 250 mm}
    bars: [{face: perimeter, count: 4, diameter: 20 mm, axis: 45 mm}]
    forces: [{N: 200 kN}, &tie_service {state: characteristic, N: 140 kN, long_term: 0.7}]
  # d = 200 mm and rho = 1 %: v_Rd,c = 0.7457 MPa, u_1 = 4113 mm, and F = 533.4 kN at beta = 1.15.
  - &floor
    <<: *materials
    id: slab over a column
    type: slab
    checks: [punching]
    section: {shape: rectangle, b: 1 m, h: 240 mm}
    bars: [{face: top, bars: Ø16@100, axis: 35 mm}]
    punching: &head {position: inner, b: 400 mm, h: 400 mm, effective_depth: 200 mm, steel_ratio: 1 %}
    forces: [{F: 500 kN, My: -80 kN*m}]
  - &studded
    <<: *floor
    id: slab with links over a column
    punching_links: &studs {diameter: 10 mm, steel: B500B, rows: 4, first_row: 80 mm, row_spacing: 140 mm, leg_spacing: 200 mm}
    forces: [{F: 650 kN}]
  - &pad
    <<: *materials
    id: pad footing
    type: slab
    checks: [punching]
    section: {shape: rectangle, b: 4 m, h: 700 mm}
    punching: &base {position: inner, b: 350 mm, h: 350 mm, effective_depth: 630 mm, steel_ratio: 0.52 %, base: {b: 4 m, h: 4 m}}
    forces: [{F: 3000 kN}]

broken:
  # Section 3
  - {<<: *beam, id: "3.2.2(3) bars of 800 MPa", steel: A800, breaks: {deformation-model: not-checked}}
  - {<<: *beam, id: "3.2.2(3) links of 800 MPa", stirrups: {<<: *links, steel: A800}, forces: [{Vz: 150 kN}, *light_service],
     breaks: {shear-resistance: not-checked}}
  - {<<: *twisted, id: "3.2.2(3) torsion links of 1000 MPa", stirrups: {<<: *close_links, steel: A1000}, breaks: {torsion-resistance: not-checked}}

  # Section 4
  - {<<: *beam, id: "4.4.1.1(1) links in a thin web", section: {shape: i, b: 50 mm, h: 800 mm, b_f: 400 mm, h_f: 150 mm},
     breaks: {cover: 1.176}}  # 20 / 17
  - {<<: *slab, id: "4.4.1.2(3) bond", bars: [{face: bottom, bars: Ø20@200, axis: 36 mm}], cross_bars: {diameter: 10 mm, spacing: 200 mm},
     breaks: {cover: 1.154}}  # 30 / 26
  - {<<: *beam, id: "4.4.1.2(3) coarse aggregate", aggregate_size: 40 mm, bars: [{<<: *bottom, axis: 43 mm}, *hangers], breaks: {cover: 1.061}}  # 35 / 33
  - {<<: *beam, id: "4.4.1.1(1) links", exposure: XC3, breaks: {cover: 1.094}}  # 35 / 32
  - {<<: *wall, id: "4.4.1.1(1) horizontal bars", exposure: XC3, breaks: {cover: 1.129}}  # 35 / 31
  - {<<: *wall, id: "4.4.1.2(5) wall typed as a slab", type: slab, checks: [detailing], exposure: XC3, breaks: {cover: 1.129}}  # S4, not S3: 35 / 31
  - {<<: *slab, id: "4.4.1.1(1) cross bars laid outside", cross_bars: {diameter: 8 mm, spacing: 250 mm, layer: outer}, breaks: {cover: 1.176}}  # 20 / 17
  - {<<: *beam, id: "4.4.1.1(1) at the side", bars: [{<<: *bottom, side: 35 mm}, *hangers], breaks: {cover: 1.2}}  # 30 / 25
  - {<<: *slab, id: "4.4.1.2(5) exposure", exposure: XD1, breaks: {cover: 1.6}}  # 40 / 25
  - {<<: *beam, id: "4.4.1.2(5) 100 years", design_life: 100 year, exposure: XC2, breaks: {cover: 1.406}}  # 45 / 32
  - {<<: *beam, id: "4.4.1.3(4) blinding", cast_against: blinding, breaks: {cover: 1.25}}  # 40 / 32
  - {<<: *slab, id: "4.4.1.3(4) soil", cast_against: soil, breaks: {cover: 3.0}}  # 75 / 25

  # Section 5
  # 2.4 m is under 3 h, and the sides have no mesh.
  - {<<: *beam, id: "5.3.1(3), 9.7 deep beam", section: {shape: rectangle, b: 300 mm, h: 900 mm}, length: 2.4 m,
     breaks: {deformation-model: not-checked, deep-beam-mesh: fail}}
  - {<<: *bare_beam, id: "5.3.1(4) beam typed as a slab", type: slab, breaks: {least-links: not-checked}}
  - {<<: *slab, id: "5.3.1(6) ribs 2 m apart", section: {shape: tee, b: 150 mm, h: 300 mm, b_f: 2000 mm, h_f: 70 mm}, bars: *rib_bars,
     cross_bars: {diameter: 8 mm, spacing: 200 mm}, breaks: {least-links: not-checked}}
  - {<<: *bare_column, id: "5.3.1(7) column typed as a slab", type: slab, checks: [detailing], cross_bars: {diameter: 10 mm, spacing: 200 mm},
     breaks: {column-links: fail}}
  # Over a support l_0 = 0.25 * 4 m, so 300 + 2 * 200 mm of the flange count, and 0.35 of the 3770 mm2 in it. They give 234 kN m.
  - &wide_tee
    <<: *beam
    id: "5.3.2.1 flange of a beam"
    checks: [section-strength]
    section: {<<: *flanged, b_f: 2000 mm}
    bars: [{face: top, bars: Ø12@60, axis: 50 mm}]
    length: 4 m
    support: inner-span
    forces: [{My: -300 kN*m}]
    breaks: {deformation-model: fail}
  - {<<: *wide_tee, id: "5.3.2.1 flange of a beam typed as a tie", type: tie}
  - {<<: *wide_tee, id: "5.3.2.1 flange of a beam typed as a column", type: column}
  # Of each half of the flange, 1850 mm, only 0.2 * 1000 mm count.
  - {<<: *wide_tee, id: "5.3.2.1 flange of a wide box", section: {shape: box, b: 4000 mm, h: 800 mm, t: 150 mm},
     bars: [{face: top, bars: Ø16@100, axis: 50 mm}], forces: [{My: -2200 kN*m}], breaks: {deformation-model: not-checked}}
  # 0.875 of the width counts, and 6 bars of 20 mm carry about 590 kN m.
  - {<<: *wide_tee, id: "5.3.2.1 box with strength to spare", section: {shape: box, b: 800 mm, h: 800 mm, t: 150 mm}, length: 6 m,
     bars: [{face: top, bars: 6Ø20, axis: 50 mm}], forces: [{My: -450 kN*m}], breaks: {}}
  - {<<: *beam, id: "5.8.3.2(2) cantilever with a short l_0", checks: [section-strength], support: cantilever, length: 8 m, effective_length: 2 m,
     forces: [{N: -1000 kN, My: -30 kN*m}], breaks: {deformation-model: not-checked, unusual-value: not-checked}}
  # N_Rd is 3200 + 2513 * 0.4 = 4205 kN; with 20 mm of eccentricity it is under 3900 kN.
  - {<<: *column, id: "6.1(4) least eccentricity", length: 1 m, effective_length: 1 m, forces: [{N: -4000 kN}], breaks: {deformation-model: fail}}
  # e_i = 20 mm and e_2 is over 0.85 * 0.002174 / (0.45 * 330) * 12000^2 / 10 = 179 mm, so M_Ed is over 328 kN m; M_Rd is under 290.
  - {<<: *column, id: "5.8.8 second-order moment", length: 12 m, effective_length: 12 m, breaks: {deformation-model: fail, slenderness-criterion: fail}}
  - {<<: *column, id: "5.8.9 about the other axis", length: 12 m, effective_length: {y: 3 m, z: 13 m},
     breaks: {deformation-model: fail, slenderness-criterion: fail}}
  - {<<: *column, id: "5.8.3.2(2) free column with l_0 = l", length: 6 m, effective_length: 6 m, end_conditions: fixed-free,
     breaks: {deformation-model: not-checked, slenderness-criterion: not-checked, unusual-value: not-checked}}
  # With l_0 = 2 l it sways, so r_m = 1 and lambda = 69 is slender: 200 + 24 + 1500 * 0.08 is over 290 kN m.
  - {<<: *column, id: "5.8.3.1(1) swaying column called braced", length: 4 m, effective_length: {y: 8 m, z: 2 m}, braced: true,
     forces: [{N: -1500 kN, My: 200 kN*m, My_ratio: -1}], breaks: {deformation-model: fail, slenderness-criterion: fail}}
  # 50 * 200 / 4.5^(1/3) = 6.06 m.
  - &slender
    <<: *beam
    id: "5.9(3) slender beam"
    checks: [section-strength]
    section: {shape: rectangle, b: 200 mm, h: 900 mm}
    length: 14 m
    breaks: {deformation-model: not-checked}
  - {<<: *slender, id: "5.9(3) deep beam with restraints", restraint_spacing: 3 m}
  - {<<: *slender, id: "5.9(3) slender beam under a floor", restraint_spacing: 0 m, breaks: {}}

  # Section 6
  # 942.5 * 434.8 * (450 - 0.416 * 84.4) = 170 kN m, and the top bars add under 2.
  - {<<: *beam, id: "6.1 bending", service_cases_complete: true, forces: [{My: 180 kN*m}, *light_service], breaks: {deformation-model: fail}}
  - {<<: *beam, id: "6.1 hogging", checks: [section-strength], forces: [{My: -55 kN*m}], breaks: {deformation-model: fail}}  # 226 mm2 give under 50
  - {<<: *tie, id: "6.1 tension", service_cases_complete: true, forces: [{N: 600 kN}, *tie_service], breaks: {deformation-model: 1.098}}  # 600 / 546.4
  # 0.12 * 2 * (0.446 * 30)^(1/3) * 169 = 96.3 kN.
  - {<<: *slab, id: "6.2.2(1) slab", forces: [{Vz: 105 kN}, *slab_service], breaks: {shear-resistance: 1.09, least-links: fail}}
  - {<<: *slab, id: "6.2.2(1) slab in tension", checks: [shear], forces: [{Vz: 90 kN, N: 100 kN}, *slab_service],
     breaks: {shear-resistance: 1.076}}  # 96.3 - 0.15 * 0.5 * 169
  # 0.5027 * 405 * 434.8 * 2.5 = 221.3 kN.
  - {<<: *beam, id: "6.2.3(3) links", forces: [{Vz: 240 kN}, *light_service], breaks: {shear-resistance: 1.085}}
  # 300 * 405 * 0.528 * 20 / 2 = 641.5 kN.
  - {<<: *beam, id: "6.2.3(3) struts", stirrups: {<<: *links, legs: 4, diameter: 12 mm, spacing: 100 mm}, forces: [{Vz: 700 kN}, *light_service],
     breaks: {shear-resistance: 1.091}}
  # (150 / 0.405 + 150 * 1.695 / 2) / 409.8
  - {<<: *beam, id: "6.2.3(7) bars cut off", service_cases_complete: true, cut_off: true, forces: [{My: 150 kN*m, Vz: 150 kN}, *light_service], breaks: {shear-added-tension: 1.214}}
  - {<<: *tee, id: "6.2.4(6) flange with no cross bars", forces: [{My: 60 kN*m, Vz: 100 kN}, *light_service], breaks: {shear-flange: 1.598}}  # 0.8642 / 0.5407
  # 50.27 * 434.8 * 2 / (300 * 100) = 1.457 MPa against 1.728.
  - {<<: *tee, id: "6.2.4(4) flange bars too light", flange_bars: {diameter: 8 mm, spacing: 300 mm}, forces: [{My: 60 kN*m, Vz: 200 kN}, *light_service],
     breaks: {shear-flange: 1.186}}
  - {<<: *tee, id: "6.2.4(4) flange bars too far apart", flange_bars: {diameter: 20 mm, spacing: 700 mm},
     forces: [{My: 60 kN*m, Vz: 200 kN}, *light_service], breaks: {shear-flange: 2.0}}  # 700 / 350
  # A_k = 200 * 400, and T_Rd,c = 21.6 kN m. 2 * 80000 * 0.1885 * 434.8 * 2.5 = 32.8 kN m.
  - {<<: *twisted, id: "6.3.2 torsion links", bars: [*bottom, {face: top, bars: 3Ø20, axis: 50 mm}, *left, *right],
     stirrups: {<<: *close_links, diameter: 6 mm}, forces: [{T: 35 kN*m}, *light_service],
     breaks: {torsion-resistance: 1.068}}
  # (50 / 84.5 + 300 / 641.5), at 45 degrees
  - {<<: *twisted, id: "6.3.2(4) struts", stirrups: {<<: *links, diameter: 14 mm, spacing: 100 mm}, forces: [{T: 50 kN*m, Vz: 300 kN}, *light_service],
     breaks: {torsion-resistance: 1.059}}
  # Torsion takes 100 kN of the lower half's 460 kN, which leaves under 165 kN m.
  - {<<: *twisted, id: "6.3.2(3) longitudinal bars", service_cases_complete: true, forces: [{My: 175 kN*m, T: 25 kN*m}, *light_service], breaks: {torsion-bars: fail}}
  - {<<: *twisted, id: "9.2.3(1) open links", stirrups: {<<: *close_links, closed: false}, breaks: {torsion-resistance: fail}}
  - {<<: *twisted, id: "9.2.3(3) spacing of torsion links", stirrups: {<<: *links, diameter: 10 mm, spacing: 250 mm}, breaks: {torsion-spacing: 1.25}}  # 250 / 200
  - {<<: *twisted, id: "9.2.3(4) spacing of torsion bars", bars: [*bottom, {face: top, bars: 3Ø16, axis: 50 mm}], breaks: {torsion-spacing: 1.143}}  # 400 / 350
  - {<<: *floor, id: "6.4.4(1) punching", forces: [{F: 600 kN}], breaks: {punching: 1.125}}
  # beta = 1 + 0.6 * 200 * 4113 / 1702655 = 1.29
  - {<<: *floor, id: "6.4.3(3) moment", forces: [{F: 500 kN, F_My: 100 kN*m}], breaks: {punching: 1.051}}
  # u_1 = 2457 mm and u_1* = 2057 mm, so beta = 1.4.
  - {<<: *floor, id: "6.4.2(4) edge", punching: {<<: *head, position: edge, edge_y: 0 mm}, forces: [{F: 300 kN}], breaks: {punching: 1.146}}
  - {<<: *floor, id: "6.4.2(4) corner", punching: {<<: *head, position: corner, edge_y: 0 mm, edge_z: 0 mm}, forces: [{F: 160 kN}],
     breaks: {punching: 1.127}}  # 1.5 * 160 / (1428 * 0.2 * 0.7457)
  - {<<: *floor, id: "6.4.2(1) depth that the bars do not have", punching: {<<: *head, effective_depth: 230 mm},
     breaks: {punching: not-checked, punching-at-column-face: not-checked}}
  - {<<: *floor, id: "6.4.2(1) depth with no room for cover", punching: {<<: *head, effective_depth: 236 mm}, forces: [{F: 500 kN}],
     breaks: {punching: not-checked, punching-at-column-face: not-checked}}
  - {<<: *floor, id: "6.4.2(1) depth outside the outer layer", punching: {<<: *head, effective_depth: 214 mm}, cross_bars: {diameter: 16 mm, spacing: 100 mm},
     breaks: {punching: not-checked, punching-at-column-face: not-checked}}
  - {<<: *floor, id: "6.4.4(1) ratio, with the moment in another case", bars: [{face: top, bars: Ø12@200, axis: 35 mm}],
     forces: [{F: 500 kN}, {My: -40 kN*m}], breaks: {punching: not-checked}}
  # The top bars give v_min = 0.035 * 1.9645^1.5 * sqrt(30) = 0.5278 MPa, and 160 / (215 * 0.5278).
  - {<<: *slab, id: "6.2.2(1) shear at a support, with no moment", checks: [shear], support: inner-span, section: {shape: rectangle, b: 1 m, h: 250 mm},
     bars: [{face: bottom, bars: Ø20@100, axis: 40 mm}, {face: top, bars: Ø12@200, axis: 35 mm}],
     forces: [{My: 60 kN*m}, {My: -25 kN*m}, {Vz: 160 kN}], breaks: {shear-resistance: 1.41}}
  - {<<: *floor, id: "6.4.4(1) ratio that the bars do not have", bars: [{face: top, bars: Ø12@200, axis: 35 mm}], breaks: {punching: not-checked}}
  - {<<: *floor, id: "6.4.5(3) column's face", punching: {<<: *head, b: 120 mm, h: 120 mm}, forces: [{F: 370 kN}],
     breaks: {punching-at-column-face: 1.049}}  # 1.15 * 370 / (0.48 * 200 * 4.224)
  - {<<: *studded, id: "6.4.5(1) links too thin", punching_links: {<<: *studs, diameter: 6 mm, leg_spacing: 200 mm},
     breaks: {punching: 1.165}}  # 0.9086 / (0.5593 + 2.143 * 282.7 * 300 / 822650)
  - {<<: *studded, id: "6.4.5(4) too few rows", punching_links: {<<: *studs, rows: 2, leg_spacing: 150 mm}, breaks: {punching-beyond-links: 1.03}}  # 5012 / 4867
  - {<<: *studded, id: "9.4.3(1) rows too far apart", punching_links: {<<: *studs, row_spacing: 170 mm}, breaks: {punching-link-layout: 1.133}}
  - {<<: *studded, id: "9.4.3(1) legs too far apart", punching_links: {<<: *studs, diameter: 14 mm, leg_spacing: 330 mm}, breaks: {punching-link-layout: 1.1}}
  - {<<: *studded, id: "9.4.3(4) first row too far out", punching_links: {<<: *studs, first_row: 120 mm}, breaks: {punching-link-layout: 1.2}}
  # With the perimeter moved out in steps of 1 mm, 3900 kN gives 1.059 in C30/37; rho = 0.2 % leaves v_min = 0.3746 of 0.4687 MPa.
  - {<<: *pad, id: "6.4.4(2) closer perimeter", punching: {<<: *base, steel_ratio: 0.2 %}, breaks: {punching-of-base: 1.019}}
  - {<<: *pad, id: "6.4.4(2) footing with a net force", punching: {position: inner, b: 350 mm, h: 350 mm, effective_depth: 630 mm, steel_ratio: 0.52 %},
     forces: [{F: 2224 kN}], breaks: {punching: not-checked, punching-at-column-face: not-checked}}
  # 3000 * (1825 - 630) / 4000 kN over 1000 * 630 * 0.4687.
  - {<<: *pad, id: "6.4.4(2) narrow base", punching: {<<: *base, base: {b: 1 m, h: 4 m}}, breaks: {punching-of-base: 3.035}}
  - {<<: *floor, id: "6.4.1(1) slab typed as a beam", type: beam, breaks: {punching: not-checked, punching-at-column-face: not-checked}}
  - {<<: *column, id: "6.7(2) crushing", bearing: {b: 200 mm, h: 200 mm, uniform: true}, forces: [{N: -900 kN, F_loc: 900 kN}],
     breaks: {partially-loaded-area: 1.125}}
  - {<<: *column, id: "6.7(4) bursting", bearing: {b: 200 mm, h: 200 mm, uniform: true, edge_y: 100 mm, edge_z: 100 mm, thickness: 1 m},
     forces: [{N: -1200 kN, F_loc: 1200 kN}], breaks: {bursting: fail}}

  - {<<: *column, id: "6.1 a service case above the ultimate one", forces: [{N: -1500 kN}, {state: characteristic, N: -2000 kN}],
     breaks: {steel-stress: not-checked}}
  - {<<: *tie, id: "6.1 a service tension above the ultimate one", forces: [{N: 100 kN}, {state: characteristic, N: 250 kN, long_term: 0.3}],
     breaks: {steel-stress: not-checked}}
  - {<<: *beam, id: "6.2.1 a shear in service alone", forces: [{My: 60 kN*m}, {<<: *light_service, Vz: 400 kN}], breaks: {steel-stress: not-checked}}
  - {<<: *floor, id: "6.4.4(1) a ratio ten times too great", punching: {<<: *head, steel_ratio: 7.7 %}, forces: [{F: 600 kN}],
     breaks: {unusual-value: not-checked}}
  - {<<: *tee, id: "6.2.4(4) more layers than the flange holds", checks: [shear], flange_bars: {diameter: 16 mm, spacing: 200 mm, layers: 4},
     forces: [{Vz: 180 kN}], breaks: {shear-flange: not-checked}}

  # Section 7
  - {<<: *beam, id: "7.3.1(5) a service case with no forces", forces: [{My: 150 kN*m}, {state: characteristic, My: 0 kN*m}],
     breaks: {steel-stress: not-checked}}
  - {<<: *beam, id: "7.4.1(4) a quasi-permanent case with no moment", checks: [deflection], length: 11 m,
     forces: [{My: 150 kN*m}, {state: characteristic, My: 110 kN*m}, {state: quasi-permanent, Vz: 30 kN}], breaks: {deflection: fail}}
  # Over the support sigma_s is 330 MPa or more and s_r,max about 330 mm, so w_k is near 0.5 mm.
  - {<<: *beam, id: "7.3.1(5) a quasi-permanent case for the span alone", checks: [crack-width], support: end-span,
     bars: [*bottom, {face: top, bars: 2Ø25, axis: 65 mm}],
     forces: [*light_service, {state: characteristic, My: -130 kN*m}, {state: quasi-permanent, My: 30 kN*m}], breaks: {crack-width: fail}}
  - {<<: *slab, id: "7.4.3 a deflection factor ten times too small", length: 8 m, deflection_factor: 0.0104, breaks: {unusual-value: not-checked}}
  - {<<: *beam, id: "7.1(2) no cracks", crack_control: uncracked, breaks: {no-cracks: fail}}  # 42 kN m over about 0.0137 m3 is 3.06 MPa
  - {<<: *column, id: "7.2(2) compression in XD1", exposure: XD1, bars: [{face: perimeter, count: 8, diameter: 20 mm, axis: 65 mm}],
     forces: [{N: -3500 kN}, {state: characteristic, N: -3300 kN, long_term: 0.5}], breaks: {concrete-stress: 1.046}}  # 3300 / (160 + 6.09 * 2.513) / 18
  - {<<: *tie, id: "7.2(5) steel stress", forces: [{N: 540 kN}, {state: characteristic, N: 520 kN, long_term: 0.3}], breaks: {steel-stress: 1.035}}
  # sigma = 358 MPa, rho = 0.02234, s_r = 119 + 304 mm, strain 0.001496: 0.633 mm.
  - {<<: *tie, id: "7.3.4 crack width", forces: [{N: 540 kN}, {state: characteristic, N: 450 kN}], breaks: {crack-width: 1.583}}
  - {<<: *tie, id: "7.3.2 least steel", bars: [{face: perimeter, count: 4, diameter: 10 mm, axis: 45 mm}],
     forces: [{N: 50 kN}, {state: characteristic, N: 35 kN}], breaks: {least-crack-steel: 1.152}}  # 62500 * 2.896 / 500 / 314.2
  - {<<: *beam, id: "7.3.3(3) skin bars", section: {shape: rectangle, b: 400 mm, h: 1000 mm}, bars: [{<<: *bottom, bars: 5Ø25}, *hangers],
     forces: [{My: 500 kN*m}, {state: characteristic, My: 350 kN*m, long_term: 0.7}], breaks: {least-crack-steel: fail}}
  # 9 m / 450 mm = 20 against 17.5 * 7 / 9; even the uncracked 0.104 * 81 * 110 / (10 * 3.6) = 26 mm doubles once cracked, against 36 mm.
  - &sagging
    <<: *beam
    id: "7.4 deflection"
    length: 9 m
    forces: [{My: 160 kN*m}, {state: characteristic, My: 110 kN*m}]
    breaks: {deflection: fail}
  - {<<: *sagging, id: "7.4 deflection of a beam typed as a tie", type: tie}
  - {<<: *sagging, id: "7.4 deflection of a beam typed as a column", type: column, stirrups: {<<: *links, legs_y: 3},
     bars: [*bottom, *hangers]}
  # M_cr = 20 kN m. The snow cracks the slab, so zeta = 0.5 under the 13.5 kN m that last.
  # With phi = 4.01 and a shrinkage of 0.00068, the mean of the two states is 22.04 mm.
  - &snowed
    <<: *slab
    id: "7.4.3(3) cracked by another case"
    humidity: 30 %
    bars: [{face: bottom, bars: Ø12@200, axis: 31 mm}]
    length: 5 m
    deflection_limit: 20 mm
    forces: [{My: 36.2 kN*m}, {state: characteristic, My: 25.5 kN*m, long_term: 0.5}, {state: quasi-permanent, My: 13.5 kN*m}]
    breaks: {deflection: 1.102}
  - {<<: *snowed, id: "7.4.3(3) never cracked", forces: [{My: 27 kN*m}, {state: characteristic, My: 19 kN*m}, {state: quasi-permanent, My: 13.5 kN*m}],
     breaks: {}}

  # Section 8
  - {<<: *beam, id: "8.2(2) gap in a row", bars: [{<<: *bottom, bars: 6Ø20}, *hangers], breaks: {bar-gaps: 1.25}}  # 25 / 20
  - {<<: *beam, id: "8.2(2) gap between rows", bars: [*bottom, {<<: *bottom, axis: 90 mm}, *hangers], breaks: {bar-gaps: 1.25}}
  - {<<: *beam, id: "8.2(2) gap between links", stirrups: {<<: *links, spacing: 30 mm}, breaks: {bar-gaps: 1.136}}  # 25 / 22
  - {<<: *slab, id: "8.2(2) gap between cross bars", cross_bars: {diameter: 20 mm, spacing: 40 mm}, breaks: {bar-gaps: 1.25}}
  # f_bd = 3.041 MPa, so l_b = 714.8 mm for 20 mm in good bond.
  - {<<: *beam, id: "8.4.4 anchorage", anchorages: [{diameter: 20 mm, length: 650 mm, bond: good}], breaks: {anchorage-length: 1.1}}
  - {<<: *beam, id: "8.4.2(2) poor bond", anchorages: [{diameter: 20 mm, length: 900 mm}], breaks: {anchorage-length: 1.135}}
  - {<<: *beam, id: "8.4.4(1) least anchorage", anchorages: [{diameter: 20 mm, length: 160 mm, bond: good, used: 10 %}], breaks: {anchorage-length: 1.25}}
  - {<<: *beam, id: "8.4.1(3) hook in compression", anchorages: [{diameter: 20 mm, length: 900 mm, stress: compression, end: hook}],
     breaks: {anchorage-length: not-checked}}
  - {<<: *beam, id: "8.7.3 lap", laps: [{diameter: 20 mm, length: 1000 mm, bond: good}], breaks: {lap-length: 1.072}}
  - {<<: *beam, id: "8.7.3 least lap", laps: [{diameter: 20 mm, length: 250 mm, bond: good, used: 10 %}], breaks: {lap-length: 1.2}}
  - {<<: *beam, id: "8.7.2(3) laps too close", laps: [{diameter: 20 mm, length: 1200 mm, bond: good, gap: 30 mm}], breaks: {lap-length: fail}}
  - {<<: *beam, id: "8.8(4) lap of a large bar", laps: [{diameter: 40 mm, length: 3 m, bond: good}], breaks: {lap-length: fail}}

  # Section 9
  - {<<: *beam, id: "9.2.1.1(1) least steel", bars: [{<<: *bottom, bars: 2Ø11}, *hangers],
     forces: [{My: 25 kN*m}, {state: characteristic, My: 18 kN*m}], breaks: {least-tension-steel: 1.07}}  # 203.3 / 190.1
  - {<<: *beam, id: "9.2.1.1(3) most steel", bars: [{face: bottom, bars: 3Ø36, axis: 65 mm}, {face: bottom, bars: 3Ø36, axis: 140 mm, side: 65 mm}, *hangers],
     breaks: {most-steel: 1.018}}  # 6107 / 6000
  - {<<: *turned, id: "9.2.1.1(3) most steel about z", stirrups: {<<: *links, spacing: 150 mm, legs_y: 5},
     bars: [{face: left, bars: 6Ø40, axis: 72 mm}, {face: right, bars: 4Ø12, axis: 50 mm}], breaks: {most-steel: 1.047}}  # 7540 / 7200
  # Without the top bars 640.3 * (0.45 - 0.416 * 0.1318) = 253 kN m.
  - &doubly
    <<: *beam
    id: "9.2.1.2(3) compression bars not tied"
    service_cases_complete: true
    bars: [{<<: *bottom, bars: 3Ø25}, {face: top, bars: 4Ø16, axis: 45 mm}]
    stirrups: {<<: *links, spacing: 300 mm}
    forces: [{My: 259 kN*m}, &fair_service {state: characteristic, My: 70 kN*m, long_term: 0.7}]
    breaks: {compression-bar-ties: 1.25}
  - {<<: *doubly, id: "9.2.1.2(3) compression bars not needed", forces: [{My: 250 kN*m}, *fair_service], breaks: {}}
  - {<<: *doubly, id: "9.2.1.2(3) about z", section: {shape: rectangle, b: 500 mm, h: 300 mm}, stirrups: {<<: *links, spacing: 300 mm},
     bars: [{face: left, bars: 3Ø25, axis: 50 mm}, {face: right, bars: 4Ø16, axis: 45 mm}],
     forces: [{Mz: 259 kN*m}, {state: characteristic, Mz: 70 kN*m}]}
  # Without the top bars 1365.9 * (0.16 - 0.416 * 0.0844) = 170.6 kN m.
  - {<<: *slab, id: "9.2.1.2(3) in a slab", service_cases_complete: true, bars: [{face: bottom, bars: Ø20@100, axis: 40 mm}, {face: top, bars: Ø16@100, axis: 35 mm}],
     cross_bars: {diameter: 12 mm, spacing: 150 mm}, forces: [{My: 174 kN*m}, {state: characteristic, My: 40 kN*m, long_term: 0.7}], breaks: {compression-bar-ties: not-checked}}
  # F_E = 200 * 2.26 / 2 = 226 kN; 250 mm anchor 409.8 * 250 / 714.8 = 143.3 kN.
  - {<<: *beam, id: "9.2.1.4(2) end anchorage", free_support: {width: 300 mm, embedment: 250 mm}, forces: [{Vz: 200 kN}, *light_service],
     breaks: {shear-free-support: 1.577}}
  - {<<: *bare_beam, id: "6.2.1(4) no links", breaks: {least-links: fail}}
  - {<<: *beam, id: "9.2.2(5) least links", stirrups: {<<: *links, diameter: 6 mm, spacing: 250 mm}, breaks: {least-links: 1.162}}
  - {<<: *beam, id: "9.2.2(5) beam typed as a column", type: column, stirrups: {<<: *links, diameter: 6 mm, spacing: 240 mm, legs_y: 3},
     breaks: {least-links: 1.116}}
  - {<<: *beam, id: "9.2.2(6) spacing of links", stirrups: {<<: *links, diameter: 10 mm, spacing: 400 mm}, breaks: {link-spacing: 1.185}}
  - {<<: *turned, id: "9.2.2(6) about z", stirrups: {<<: *links, spacing: 300 mm, legs_y: 4}, breaks: {link-spacing: 1.6}}  # 300 / 187.5
  - {<<: *beam, id: "9.2.2(6) links that a section counts on", type: section, cut_off: false, stirrups: {<<: *links, diameter: 16 mm, spacing: 900 mm},
     forces: [{My: 60 kN*m, Vz: 150 kN}], breaks: {shear-resistance: not-checked}}
  # Each shear is under the concrete's 102 kN, but their sum is not; d = 350 mm at most, so the links may be 262 mm apart.
  - {<<: *column, id: "9.2.2(6) links that two shears count on", stirrups: {<<: *ties, diameter: 12 mm, spacing: 400 mm, legs: 3, legs_y: 3},
     forces: [{N: -200 kN, Vz: 70 kN, Vy: 70 kN}], breaks: {link-spacing: 1.524}}
  - {<<: *beam, id: "9.2.2(8) legs across", section: {shape: rectangle, b: 500 mm, h: 500 mm}, breaks: {link-spacing: 1.268}}  # 428 / 337.5
  - {<<: *beam, id: "9.2.2(8) one leg in a box", section: {shape: box, b: 800 mm, h: 800 mm, t: 150 mm}, bars: [{<<: *bottom, bars: 6Ø20}],
     stirrups: {<<: *links, legs: 1, diameter: 12 mm}, forces: [{My: 60 kN*m}, *light_service], breaks: {link-spacing: 1.422}}  # 800 / 562.5
  - {<<: *slab, id: "9.3.1.1(3) top bars of a stretched slab", bars: [{face: bottom, bars: Ø12@150, axis: 31 mm}, {face: top, bars: Ø20@450, axis: 40 mm}],
     forces: [{N: 200 kN}, {state: characteristic, N: 140 kN}], breaks: {slab-bar-spacing: 1.8}}
  - {<<: *slab, id: "9.3.1.1(1) least steel of a slab", bars: [{face: bottom, bars: Ø8@210, axis: 30 mm}], breaks: {least-tension-steel: 1.07}}
  - {<<: *slab, id: "9.3.1.1(2) cross bars", cross_bars: {diameter: 6 mm, spacing: 250 mm}, breaks: {slab-bar-spacing: 1.333}}
  - {<<: *slab, id: "9.3.1.1(3) main bars", bars: [{face: bottom, bars: Ø12@300, axis: 31 mm}], breaks: {slab-bar-spacing: 1.2}}
  - {<<: *slab, id: "9.3.1.1(3) spacing of cross bars", cross_bars: {diameter: 12 mm, spacing: 450 mm}, breaks: {slab-bar-spacing: 1.125}}
  - {<<: *slab, id: "9.3.2(1) links in a thin slab", section: {shape: rectangle, b: 1 m, h: 180 mm}, bars: [{face: bottom, bars: Ø12@150, axis: 36 mm}],
     stirrups: {legs: 5, diameter: 8 mm, spacing: 100 mm, steel: B500B}, forces: [{Vz: 120 kN}, *slab_service], breaks: {link-spacing: 1.111}}
  - {<<: *slab, id: "9.3.2(5) legs across a slab", bars: [{face: bottom, bars: Ø12@150, axis: 36 mm}],
     stirrups: {legs: 3, diameter: 8 mm, spacing: 100 mm, steel: B500B}, forces: [{Vz: 120 kN}, *slab_service], breaks: {link-spacing: 1.355}}  # 333 / 246
  - {<<: *column, id: "9.5.2(1) thin bars", bars: [{face: perimeter, count: 12, diameter: 7 mm, axis: 50 mm}], stirrups: {<<: *ties, spacing: 140 mm},
     breaks: {column-bars: 1.143}}
  - {<<: *column, id: "9.5.2(2) least steel", bars: [{face: perimeter, count: 4, diameter: 12 mm, axis: 50 mm}], stirrups: {<<: *ties, spacing: 200 mm},
     forces: [{N: -2200 kN}], breaks: {least-column-steel: 1.118}}  # 506 / 452.4
  - {<<: *column, id: "9.5.2(3) most steel", bars: [{face: perimeter, count: 8, diameter: 32 mm, axis: 60 mm}], breaks: {most-steel: 1.005}}
  - {<<: *round, id: "9.5.2(4) three bars", bars: [{face: perimeter, count: 3, diameter: 20 mm, axis: 50 mm}], breaks: {column-bars: fail}}
  - {<<: *column, id: "9.5.2(4) bars far from the corners", section: {shape: rectangle, b: 300 mm, h: 600 mm},
     bars: [{face: left, bars: 2Ø20, axis: 50 mm, side: 190 mm}, {face: right, bars: 2Ø20, axis: 50 mm, side: 190 mm}], breaks: {column-bars: fail}}
  - {<<: *column, id: "9.5.2(4) bare flange", section: {shape: tee, b: 300 mm, h: 600 mm, b_f: 800 mm, h_f: 250 mm}, stirrups: {<<: *ties, legs_y: 3},
     bars: [{face: left, bars: 3Ø20, axis: 50 mm}, {face: right, bars: 3Ø20, axis: 50 mm}], breaks: {column-bars: fail}}
  - {<<: *column, id: "9.5.3(1) thin links", bars: [{face: perimeter, count: 4, diameter: 32 mm, axis: 60 mm}], stirrups: {<<: *ties, diameter: 6 mm},
     breaks: {column-links: 1.333}}
  - {<<: *round, id: "9.5.3(2) open hoops", stirrups: {<<: *ties, closed: false}, breaks: {column-links: fail}}
  - {<<: *column, id: "9.5.3(2) open links", stirrups: {<<: *ties, closed: false}, breaks: {column-tie-legs: fail}}
  - {<<: *column, id: "9.5.3(3) spacing", stirrups: {<<: *ties, spacing: 450 mm}, breaks: {column-links: 1.125}}
  - {<<: *column, id: "9.5.3(3) column typed as a beam", type: beam, checks: [detailing], bars: [{face: perimeter, count: 8, diameter: 12 mm, axis: 50 mm}],
     stirrups: {<<: *ties, legs: 3}, breaks: {column-links: 1.042}}  # 250 / 240
  - {<<: *column, id: "9.5.3(4) near a joint", near_joint: true, breaks: {column-links: 1.042}}
  - {<<: *column, id: "9.5.3(6) bars not held", section: {shape: rectangle, b: 500 mm, h: 500 mm}, breaks: {column-tie-legs: 1.5}}
  - {<<: *wall, id: "9.6.2(1) least vertical steel", bars: [{face: bottom, bars: 7Ø8, axis: 45 mm}, {face: top, bars: 7Ø8, axis: 45 mm}],
     breaks: {wall-bars: 1.137}}  # 400 / 351.9
  - {<<: *wall, id: "9.6.2(3) vertical spacing", bars: [{face: bottom, bars: 5Ø16, axis: 45 mm}, {face: top, bars: 5Ø16, axis: 45 mm}],
     breaks: {wall-bars: 1.194}}  # 477.5 / 400
  - {<<: *wall, id: "9.6.3(1) horizontal steel", cross_bars: {diameter: 6 mm, spacing: 250 mm}, breaks: {wall-bars: 1.25}}
  - {<<: *wall, id: "9.6.3(2) horizontal spacing", cross_bars: {diameter: 12 mm, spacing: 450 mm}, breaks: {wall-bars: 1.125}}
  - {<<: *wall, id: "9.6.1(1) bent wall", bars: [{face: bottom, bars: 6Ø16, axis: 45 mm}, {face: top, bars: 6Ø16, axis: 45 mm}],
     forces: [{N: -200 kN, My: 50 kN*m}], breaks: {slab-bar-spacing: 1.528}}  # 382 / 250
  - {<<: *wall, id: "9.6.1(1) wall bent about z", section: {shape: rectangle, b: 200 mm, h: 2000 mm},
     bars: [{face: left, bars: 6Ø16, axis: 45 mm}, {face: right, bars: 6Ø16, axis: 45 mm}],
     forces: [{N: -200 kN, Mz: 50 kN*m}], breaks: {slab-bar-spacing: 1.528}}
  - {<<: *wall, id: "9.6.4(1) over 2 % with no links", bars: [{face: bottom, bars: 14Ø20, axis: 50 mm}, {face: top, bars: 14Ø20, axis: 50 mm}],
     cross_bars: {diameter: 12 mm, spacing: 200 mm}, breaks: {column-links: fail}}
  - {<<: *wall, id: "9.6.4(2) main bars outermost", bars: [{face: bottom, bars: 10Ø20, axis: 45 mm}, {face: top, bars: 10Ø20, axis: 45 mm}],
     cross_bars: {diameter: 12 mm, spacing: 200 mm, layer: inner}, breaks: {wall-links: fail}}
  - {<<: *round, id: "9.8.5(3) bored pile", cast_against: soil, section: {shape: circle, diameter: 600 mm},
     bars: [{face: perimeter, count: 6, diameter: 16 mm, axis: 100 mm}], breaks: {bored-pile-bars: 1.172}}
  - {<<: *materials, id: "4.4.1.1(1) cover to a wall's end links", type: wall, section: {shape: rectangle, b: 200 mm, h: 3 m}, length: 3 m,
     effective_length: 2.7 m, bars: [{face: both, bars: Ø12@200, axis: 38 mm}], cross_bars: {diameter: 8 mm, spacing: 200 mm},
     end_links: {diameter: 12 mm, spacing: 150 mm}, forces: [{N: -2000 kN}], breaks: {cover: 1.1}}  # (12 + 10) / (38 - 6 - 12)
  - &strong_pad
    {<<: *materials, id: "3.2.2(3) strong bars in a footing", type: footing, steel: A800, cast_against: blinding, plan: {b: 2.4 m, h: 2.4 m},
     thickness: 600 mm, column: {b: 400 mm, h: 400 mm}, forces: [{N: -1400 kN}, {state: characteristic, N: -1000 kN}],
     bars: [{face: bottom, along: y, bars: Ø16@150, axis: 76 mm}, {face: bottom, along: z, bars: Ø16@150, axis: 60 mm}],
     breaks: {footing-bending: not-checked}}
  - {<<: *strong_pad, id: "8.2(2) two layers in a footing", steel: B500B, breaks: {footing-bars: 1.5625},  # (20 + 5) / (92 - 60 - 16)
     bars: [{face: bottom, along: z, bars: Ø16@150, axis: 60 mm}, {face: bottom, along: y, bars: Ø16@150, axis: 76 mm},
            {face: bottom, along: z, bars: Ø16@150, axis: 92 mm}]}
  - {<<: *materials, id: "9.6.4(1) ties beside a slab", type: wall, section: {shape: rectangle, b: 200 mm, h: 3 m}, length: 3 m, near_joint: true,
     effective_length: 2.7 m, bars: [{face: both, bars: Ø20@125, axis: 50 mm}], cross_bars: {diameter: 12 mm, spacing: 150 mm},
     cross_ties: {diameter: 8 mm, spacing: 200 mm}, forces: [{N: -2000 kN}], breaks: {wall-ties: 1.667}}  # 200 / (0.6 * 200)
  - {<<: *materials, id: "7.3.2(2) a wall that hangs", type: wall, section: {shape: rectangle, b: 200 mm, h: 3 m}, length: 3 m, in_tension: true,
     effective_length: 2.7 m, bars: [{face: left, bars: 15Ø12, axis: 45 mm}, {face: right, bars: 15Ø12, axis: 45 mm}], cross_bars: {diameter: 10 mm, spacing: 200 mm},
     forces: [{N: 900 kN}, {state: characteristic, N: 650 kN}], breaks: {least-crack-steel: 1.0244}}  # 2.8965 * 600000 / 500 / 3393
  - &two_way
    {<<: *materials, id: "9.3.1.1(3) spacing the second way in a flat slab", type: slab, section: {shape: rectangle, b: 1 m, h: 250 mm},
     checks: [detailing], bars: [{face: top, bars: Ø12@125, axis: 36 mm}], cross_bars: {diameter: 16 mm, spacing: 300 mm},
     punching: {position: inner, b: 400 mm, h: 400 mm}, forces: [{My: -40 kN*m, F: 300 kN}], breaks: {slab-bar-spacing: 1.2}}  # 300 / 250
  - {<<: *two_way, id: "9.3.1.1(1) least steel the second way in a flat slab", cross_bars: {diameter: 8 mm, spacing: 200 mm},
     breaks: {least-tension-steel: 1.2225}}  # 0.26 * 2.8965 / 500 * 204 over 50.265 / 200
  # With bars of 600 MPa this plate fails: 95 over 754 * 521.7 * 0.2.
  - &strong_plate
    {<<: *materials, id: "3.2.2(3) strong bars in a plate", type: plate, steel: A800, thickness: 250 mm, checks: [section-strength, shear],
     bars: [{face: bottom, along: x, bars: Ø12@150, axis: 40 mm}, {face: bottom, along: y, bars: Ø10@200, axis: 53 mm}],
     forces: [{mxx: 95 kN*m/m}], breaks: {plate-bars: not-checked}}
  - {<<: *strong_plate, id: "3.2.2(3) strong links in a plate", steel: B500B, links: {diameter: 6 mm, spacing: 150 mm, steel: A800},
     bars: [{face: bottom, along: x, bars: Ø20@150, axis: 40 mm}, {face: top, along: x, bars: Ø20@150, axis: 40 mm}],
     forces: [{mxx: 40 kN*m/m, vxz: 360 kN/m}], breaks: {plate-shear: not-checked}}
  - {<<: *materials, id: "9.2.3(3) torsion links of a bare section", type: section, section: {shape: rectangle, b: 300 mm, h: 500 mm},
     bars: [{face: bottom, bars: 3Ø25, axis: 55 mm}, {face: top, bars: 3Ø25, axis: 55 mm}], forces: [{T: 28 kN*m}],
     stirrups: {legs: 2, diameter: 16 mm, spacing: 900 mm, closed: true, steel: B500B}, breaks: {torsion-resistance: not-checked}}
