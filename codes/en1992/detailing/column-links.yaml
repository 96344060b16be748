title: {en: Links of a column, ru: Хомуты колонны}
clause: 9.5.3(1)-(4), 9.6.4(1)
topic: detailing
measure:
  - {name: tie-spacing, if: given(stirrups), demand: stirrup_spacing, capacity: s_max, unit: mm}
  - {name: stirrup-diameter, if: given(stirrups), demand: phi_link_min, capacity: stirrup_diameter, unit: mm}
basis: text
applies: needs_column_links and given(bars)
state: any
steps:
  s_max: {formula: (0.6 if near_joint else 1) * s_cl_tmax, unit: mm, clause: "9.5.3(3), (4)", text: {en: Greatest spacing, ru: Наибольший шаг}}
  open_hoop:
    formula: shape in ("circle", "ring") and given(stirrup_closed) and not stirrup_closed
    clause: 9.5.3(2)
    text: {en: Whether a round column's link is open and so holds nothing, ru: Разомкнут ли хомут круглой колонны}
check: stirrup_diameter >= phi_link_min and stirrup_spacing <= s_max and not open_hoop if given(stirrups) else stirrup_sets >= 1
examples:
  - origin: "arithmetic: 300 / (20 * 16)"
    given: &column
      <<: &bare {type: column, section: {shape: rectangle, b: 400 mm, h: 500 mm}, bars: [&cage {face: perimeter, count: 4, diameter: 16 mm, axis: 50 mm}]}
      stirrups: {legs: 2, diameter: 8 mm, spacing: 300 mm}
    expect: {status: pass, utilisation: 0.9375, phi_link_min: 6 mm}
  - {origin: "arithmetic: 0.6 * 320", given: {<<: *column, near_joint: true}, expect: {status: fail, s_max: 192 mm}}
  - {origin: "EN 1992-1-1, 9.5.3(1)-(4): the lesser side governs", given: {<<: *column, section: {shape: rectangle, b: 250 mm, h: 500 mm}}, expect: {status: fail, s_max: 250 mm}}
  - {origin: "arithmetic: 40 / 4", given: {<<: *column, bars: [{<<: *cage, diameter: 40 mm}]}, expect: {status: fail, s_max: 400 mm, phi_link_min: 10 mm}}
  - {origin: "arithmetic: links that are left out are absent", given: *bare, expect: {status: fail}}
  - {origin: "EN 1992-1-1, 9.5.3 is not about beams", given: {<<: *column, type: beam}, expect: {status: not-applicable}}
  - {origin: "EN 1992-1-1, 9.5.3(1): a strut given as a beam needs them", given: {<<: *bare, type: beam, N: -1000 kN}, expect: {status: fail}}
  - origin: "arithmetic: a wall with 3770 mm2 is below 0.02 * 200000"
    given: &wall {type: column, section: {shape: rectangle, b: 1 m, h: 200 mm}, bars: [{<<: *cage, count: 12, diameter: 20 mm}]}
    expect: {status: not-applicable}
  - {origin: "arithmetic: 4398 mm2 is above it", given: {<<: *wall, bars: [{<<: *cage, count: 14, diameter: 20 mm}]}, expect: {status: fail}}
  - origin: "EN 1992-1-1, 9.5.3(2): an open hoop is not anchored"
    given:
      {type: column, section: {shape: circle, diameter: 400 mm}, bars: [{face: perimeter, count: 6, diameter: 20 mm, axis: 50 mm}],
       stirrups: {legs: 2, diameter: 8 mm, spacing: 200 mm, closed: false}}
    expect: {status: fail}
