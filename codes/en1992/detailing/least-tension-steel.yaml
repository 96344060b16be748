title: {en: Least area of tension steel, ru: Минимальная площадь растянутой арматуры}
clause: 9.2.1.1(1)
topic: detailing
measure:
  - {name: least-tension-steel, demand: A_s_min, capacity: A_s_held + A_p_face if tendons_at_face else A_s_held, unit: mm2}
  - {name: least-cross-steel, if: cross_bars_are_main and axis == "y", demand: a_cross_min, capacity: cross_bar_area, unit: mm2/m}
basis: text
# A wall that is mainly bent follows the rules for slabs (9.6.1(1)).
applies: (acts_as_beam or (mostly_bent if acts_as_wall else type == "slab")) and face_stretched
over: axes
valid:
  - {if: f_ck <= 90 MPa, otherwise: {en: The code covers concrete up to C90/105, ru: Нормы охватывают бетон до C90/105}}
assume:
  - if: tendons_at_face and A_s < A_s_min
    text:
      en: Bonded tendons count towards the least tension steel by their area, as if they were bars
      ru: Напрягаемая арматура со сцеплением учтена в минимальном армировании по площади, как обычные стержни
steps:
  f_yk_t:
    over: bars
    where: bar_in_tension or A_s == 0
    formula: min(bar_f_yk) if given(bars) else f_yk_unplaced
    unit: MPa
    text: {en: Yield strength of the weakest tension bar, ru: Предел текучести самого слабого растянутого стержня}
  A_ct:
    solver: zone
    arguments: {toward_y: face_y, toward_z: face_z, depth: to_stretched}
    unit: mm2
    text: {en: "Area of the tension zone in bending, uncracked", ru: Площадь растянутой при изгибе зоны без трещин}
  b_t_mean:
    unit: mm
    text: {en: Mean width of the tension zone, ru: Средняя ширина растянутой зоны}
    cases:
      - {if: not given(section) or shape == "rectangle" or (axis == "y" and tee_side == sense), then: b_t}
      - {else: A_ct / to_stretched}
  A_s_min:
    formula: max(rho_min_factor * f_ctm / f_yk_t, rho_min_floor) * b_t_mean * (max(d_or_depth, d_p_face) if tendons_at_face else d_or_depth)
    unit: mm2
    clause: (9.1N)
    text: {en: Least area, ru: Наименьшая площадь}
  f_yk_cross: {formula: f_yk, with: {steel: cross_bars_steel}, unit: MPa, text: {en: Yield strength of the cross bars, ru: Предел текучести стержней другого направления}}
  a_cross_min:
    {formula: "max(rho_min_factor * f_ctm / f_yk_cross, rho_min_floor) * (d_or_depth + cross_layer_offset)", unit: mm2/m,
     text: {en: Least area of the cross bars in a slab on columns, ru: Наименьшая площадь арматуры другого направления в безбалочной плите}}
check: >-
  (A_s_held + A_p_face >= A_s_min if tendons_at_face else A_s_held >= A_s_min)
  and (cross_bar_area >= a_cross_min if cross_bars_are_main and axis == "y" else true)
examples:
  - origin: "arithmetic: 0.26 * 2.9 / 500 * 300 * 450"
    given: {type: beam, f_ck: 30 MPa, f_ctm: 2.9 MPa, f_yk: 500 MPa, b_t: 300 mm, d: 450 mm, A_s: 157 mm2}
    expect: {status: fail, A_s_min: 203.58 mm2}
  - origin: "arithmetic: in C20/25 the bound governs, 0.0013 * 300 * 450"
    given: &beam
      {type: beam, concrete: C20/25, steel: B500B, section: {shape: rectangle, b: 300 mm, h: 500 mm},
       bars: [&row {face: bottom, count: 2, diameter: 12 mm, axis: 50 mm}], My: 20 kN*m}
    expect: {status: pass, A_s_min: 175.5 mm2}
  - {origin: "EN 1992-1-1, 9.2.1.1(1): bottom bars are no tension steel for a hogging moment", given: {<<: *beam, My: -20 kN*m}, expect: {status: fail, A_s: 0 mm2}}
  - origin: "arithmetic: a hogging tee stretches 192.86 mm, so 0.0013 * (300 + 60000 / 192.86) * 450"
    given: {<<: *beam, section: {shape: tee, b: 300 mm, h: 500 mm, b_f: 900 mm, h_f: 100 mm}, bars: [*row, {<<: *row, face: top}], My: -20 kN*m}
    expect: {status: fail, A_s_min: 357.5 mm2}
  - origin: "arithmetic: the weaker steel counts, 0.26 * 2.2104 / 240 * 300 * 450"
    given: {<<: *beam, bars: [*row, {y: 0 mm, z: -200 mm, diameter: 8 mm, steel: A240}]}
    expect: {status: fail, A_s_min: 323.27 mm2}
  - {origin: "arithmetic: about z, 0.0013 * 500 * 250", given: {<<: *beam, Mz: 5 kN*m}, expect: {status: fail, item: about z, A_s_min: 162.5 mm2}}
  - origin: "arithmetic: a circle counts its mean width, 0.0013 * 392.7 * 400"
    given: {<<: *beam, section: {shape: circle, diameter: 500 mm}, bars: [{face: perimeter, count: 8, diameter: 16 mm, axis: 50 mm}], d: 400 mm}
    expect: {status: pass, A_s_min: 204.2 mm2}
  - origin: "EN 1992-1-1, 3.1.2(2): the classes end at C90/105"
    given: {<<: *beam, f_ck: 95 MPa}
    expect: {status: not-checked, reason: C90/105}
  - origin: "arithmetic: a sagging tee counts its web alone, although its centroid lies in the flange"
    given: {<<: *beam, section: {shape: tee, b: 300 mm, h: 500 mm, b_f: 2000 mm, h_f: 200 mm}}
    expect: {status: pass, A_s_min: 175.5 mm2}
  - origin: "arithmetic: the lowest third of a triangle is 600 to 400 mm wide; 0.0013 * 500 * 550"
    given:
      <<: *beam
      section: {shape: polygon, unit: mm, points: [[-300, 0], [300, 0], [0, 600]]}
      bars: [{y: 0 mm, z: 50 mm, diameter: 20 mm}]
    expect: {status: fail, A_s_min: 357.5 mm2}
  - origin: "arithmetic: a beam given as a column, with 157 of 175.5 mm2"
    given: {<<: *beam, type: column, bars: [{<<: *row, diameter: 10 mm}]}
    expect: {status: fail, A_s_min: 175.5 mm2}
  - {origin: "EN 1992-1-1, 9.3.1.1(1): a slab needs the same", given: {<<: *beam, type: slab}, expect: {status: pass, A_s_min: 175.5 mm2}}
  - origin: "arithmetic: a wall bent at 133 mm, 0.0013 * 1000 * 150"
    given: &wall {<<: *beam, type: column, section: {shape: rectangle, b: 1 m, h: 200 mm}, N: -150 kN}
    expect: {status: pass, A_s_min: 195 mm2}
  - {origin: "arithmetic: at 80 mm it is not mainly bent", given: {<<: *wall, N: -250 kN}, expect: {status: not-applicable}}
  - {origin: "EN 1992-1-1, 9.6.1(1): nor is it when given as a slab", given: {<<: *wall, type: slab, N: -250 kN}, expect: {status: not-applicable}}
  - origin: "arithmetic: 0.0013 * 300 * 460 over 157.08 + 2 * 93 of bars and bonded strands"
    given:
      <<: *beam
      bars: [{<<: *row, diameter: 10 mm}]
      tendons: &strands
        {method: pretensioned, steel: Y1860S7, area: 93 mm2, stress: 1200 MPa, rows: [{face: bottom, axis: 40 mm, count: 2}]}
    expect: {status: pass, utilisation: 0.52291, says: [Bonded tendons]}
  - origin: "arithmetic: unbonded ones do not count, 175.5 / 157.08"
    given: {<<: *beam, bars: [{<<: *row, diameter: 10 mm}], tendons: {<<: *strands, method: post-tensioned}}
    expect: {status: fail, utilisation: 1.1173, says: []}
  - origin: "arithmetic: in a slab on columns, 0.26 * 2.8965 / 500 * (214 - 10) over 50.265 / 200"
    given:
      {type: slab, concrete: C30/37, steel: B500B, section: {shape: rectangle, b: 1 m, h: 250 mm}, bars: [{face: top, bars: Ø12@125, axis: 36 mm}],
       punching: {position: inner, b: 400 mm, h: 400 mm}, cross_bars: {diameter: 8 mm, spacing: 200 mm}, My: -40 kN*m}
    expect: {status: fail, utilisation: 1.2225}
