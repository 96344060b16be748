title: {en: Clear gaps between bars, ru: Расстояния в свету между стержнями}
clause: 8.2(2)
topic: detailing
basis: text
applies: detailed
state: any
over: bars
steps:
  gap_min:
    formula: max((2 if bar_prestress > 0 else k_1_gap) * bar_diameter, gap_least)
    unit: mm
    clause: 8.2(2), 8.10.1.2
    text: {en: Least clear gap, ru: Наименьшее расстояние в свету}
  link_gap: {formula: stirrup_spacing - stirrup_diameter, unit: mm, text: {en: Clear gap between the links, ru: Расстояние в свету между хомутами}}
  cross_gap:
    {formula: cross_bars_spacing - cross_bars_diameter, unit: mm,
     text: {en: Clear gap between the cross bars, ru: Расстояние в свету между распределительными стержнями}}
  # Links that overlap may stand in pairs, so only every second gap counts. The cover is the least that there can be.
  leg_gap:
    formula: (b_w - 2 * 20 mm - stirrup_legs * stirrup_diameter) / floor(stirrup_legs / 2)
    unit: mm
    text: {en: Clear gap between the legs across the web, ru: Расстояние в свету между ветвями хомутов}
  legs_crowded:
    formula: given(stirrups) and stirrup_legs > 4 and shape in ("rectangle", "tee", "i") and not slab_strip and leg_gap < gap_least
    text: {en: Whether the web has no room for so many legs, ru: Мала ли ширина ребра для такого числа ветвей}
# Links and cross bars enter the utilisation only where they are too close.
check: >-
  bar_gap >= gap_min and (link_gap >= gap_least if given(stirrups) and link_gap < gap_least else true)
  and (cross_gap >= gap_least if given(cross_bars) and cross_gap < gap_least else true) and (leg_gap >= gap_least if legs_crowded else true)
examples:
  - origin: "arithmetic: 25 / (200 / 4 - 20)"
    given: &beam
      {type: beam, aggregate_size: 20 mm, section: {shape: rectangle, b: 300 mm, h: 500 mm}, bars: [&row {face: bottom, count: 5, diameter: 20 mm, axis: 50 mm}]}
    expect: {status: pass, utilisation: 0.83333}
  - {origin: "arithmetic: 37 / 30", given: {<<: *beam, aggregate_size: 32 mm}, expect: {status: fail, utilisation: 1.2333}}
  - {origin: "arithmetic: 28 / 22", given: {<<: *beam, bars: [{<<: *row, diameter: 28 mm}]}, expect: {status: fail, utilisation: 1.2727}}
  - {origin: "EN 1992-1-1, 8.2(2): the least gap is 20 mm", given: {<<: *beam, aggregate_size: 10 mm, bars: [{<<: *row, diameter: 12 mm}]}, expect: {status: pass, gap_min: 20 mm}}
  - {origin: "EN 1992-1-1, 8.10.1.2: tendons stand two diameters apart", given: {<<: *beam, bars: [{<<: *row, prestress: 500 MPa}]}, expect: {status: fail, gap_min: 40 mm}}
  - origin: "arithmetic: between rows, 25 / 20"
    given: {<<: *beam, bars: [*row, {<<: *row, axis: 90 mm, side: 50 mm}]}
    expect: {status: fail, utilisation: 1.25}
  - {origin: "arithmetic: one bar in a row divides nothing by zero", given: {<<: *beam, bars: [{<<: *row, count: 1}]}, expect: {status: pass}}
  - origin: "arithmetic: 37 / (40 - 12)"
    given: &close
      {type: beam, section: {shape: rectangle, b: 300 mm, h: 500 mm}, bars: [{face: bottom, count: 2, diameter: 20 mm, axis: 50 mm}],
       stirrups: {legs: 2, diameter: 12 mm, spacing: 40 mm}}
    expect: {status: fail, utilisation: 1.32143}
  - origin: "arithmetic: 20 / (25 - 12), with fine aggregate"
    given: {<<: *close, aggregate_size: 10 mm, cross_bars: {diameter: 12 mm, spacing: 25 mm}}
    expect: {status: fail, utilisation: 1.53846}
  - origin: "arithmetic: 37 / ((300 - 40 - 96) / 6)"
    given: {<<: *close, stirrups: {legs: 12, diameter: 8 mm, spacing: 300 mm}}
    expect: {status: fail, utilisation: 1.3537}
