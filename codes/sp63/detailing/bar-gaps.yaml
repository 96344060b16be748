title: {en: Clear gaps between bars, ru: Расстояния в свету между стержнями}
clause: 10.3.5
topic: detailing
basis: text
applies: detailed
state: any
over: bars
steps:
  above_first_row:
    {over: bars, formula: bar_z > min(bar_z) + thickest_bar,
     text: {en: Whether the bar is above the lowest row, ru: Лежит ли стержень выше нижнего ряда}}
  z_second_row:
    over: bars
    where: above_first_row
    formula: min(bar_z) if any(true) else 0
    unit: mm
    text: {en: Level of the second row, ru: Уровень второго ряда}
  gap_casting:
    unit: mm
    text: {en: Least gap for placing the concrete, ru: Наименьший зазор для укладки бетона}
    cases:
      - {if: cast_upright, then: 50 mm}
      - {if: to_bottom + bar_z > h / 2, then: 30 mm}
      - {if: bar_z > z_second_row + thickest_bar, then: 50 mm}
      - {else: 25 mm}
  gap_min: {formula: "max(gap_casting, thickest_bar)", unit: mm, text: {en: Least clear gap, ru: Наименьшее расстояние в свету}}
  cross_gap:
    {formula: cross_bars_spacing - cross_bars_diameter, unit: mm,
     text: {en: Clear gap between the cross bars, ru: Расстояние в свету между стержнями другого направления}}
  cross_gap_min:
    {over: bars, formula: "max(30 mm if any(to_bottom + bar_z > h / 2) else 25 mm, (2.5 if thick_flat_slab else 1) * cross_bars_diameter)",
     unit: mm, text: {en: Least clear gap between the cross bars, ru: Наименьшее расстояние в свету между стержнями другого направления}}
check: >-
  bar_gap >= gap_min and (bar_spacing_y - bar_diameter >= 2.5 * bar_diameter if thick_flat_slab else true)
  and (cross_gap >= cross_gap_min if given(cross_bars) and cross_gap < cross_gap_min else true)
examples:
  - origin: "arithmetic: 25 / (240 / 5 - 20)"
    given: &beam {type: beam, section: {shape: rectangle, b: 300 mm, h: 500 mm}, bars: [&row {face: bottom, count: 6, diameter: 20 mm, axis: 30 mm}]}
    expect: {status: pass, utilisation: 0.89286}
  - {origin: "arithmetic: at the top, 30 / 28", given: {<<: *beam, bars: [{<<: *row, face: top}]}, expect: {status: fail, utilisation: 1.0714}}
  - {origin: "arithmetic: upright, 50 / 28", given: {<<: *beam, type: column}, expect: {status: fail, utilisation: 1.7857}}
  - {origin: "SP 63, 10.3.5: a second row needs 25 mm", given: {<<: *beam, bars: [*row, &second {<<: *row, axis: 80 mm, side: 30 mm}]}, expect: {status: pass}}
  - origin: "arithmetic: in a third row, 50 / 28"
    given: {<<: *beam, bars: [*row, *second, {<<: *second, axis: 150 mm}]}
    expect: {status: fail, utilisation: 1.7857}
  - {origin: "arithmetic: 32 / (240 / 4 - 32)", given: {<<: *beam, bars: [{<<: *row, count: 5, diameter: 32 mm}]}, expect: {status: fail, utilisation: 1.1429}}
  - {origin: "SP 63, 10.3.5: one bar in a row divides nothing by zero", given: {<<: *beam, bars: [{<<: *row, count: 1}]}, expect: {status: pass}}
  - origin: "arithmetic: bars just below mid-depth are bottom bars, 25 / 28"
    given: {<<: *beam, bars: [{<<: *second, axis: 240 mm}]}
    expect: {status: pass, utilisation: 0.89286}
  - origin: "arithmetic: across a slab of a metre, 2.5 * 32 / (100 - 32)"
    given: {type: slab, section: {shape: rectangle, b: 1 m, h: 1 m}, bars: [{face: bottom, spacing: 100 mm, diameter: 32 mm, axis: 70 mm}]}
    expect: {status: fail, utilisation: 1.17647}
  - origin: "arithmetic: the cross bars have 40 - 20 of 25 mm"
    given: &crossed
      {type: slab, section: {shape: rectangle, b: 1 m, h: 200 mm}, bars: [{face: bottom, bars: Ø12@200, axis: 60 mm}], cross_bars: {diameter: 20 mm, spacing: 40 mm}}
    expect: {status: fail, utilisation: 1.25}
  - origin: "SP 63, 10.4.14: in a slab of 1 m they have 75 - 25 of 2.5 * 25 mm"
    given: {<<: *crossed, section: {shape: rectangle, b: 1 m, h: 1 m}, cross_bars: {diameter: 25 mm, spacing: 75 mm}}
    expect: {status: fail, utilisation: 1.25}
  - origin: "arithmetic: at the top they have 40 - 20 of 30 mm"
    given: {<<: *crossed, bars: [{face: top, bars: Ø12@200, axis: 60 mm}]}
    expect: {status: fail, utilisation: 1.5}
