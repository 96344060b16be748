title: {en: Clear gaps between a plate's bars, ru: Расстояния в свету между стержнями пластины}
clause: 8.2(2)
topic: detailing
measure: {name: bar-gaps, demand: gap_min, capacity: gap, unit: mm}
basis: text
types: [plate]
applies: not plate_at_column and plate_A_s > 0
state: any
over: plate_layers
steps:
  gap: {formula: "min(plate_gap, plate_row_gap) if plate_has_inner_row else plate_gap", unit: mm, text: {en: Least clear gap, ru: Наименьшее расстояние в свету}}
  gap_min: {formula: "max(k_1_gap * plate_bar, gap_least)", unit: mm, clause: 8.2(2), text: {en: Gap that is needed, ru: Требуемое расстояние}}
check: gap >= gap_min

examples:
  - origin: "arithmetic: 25 over 150 - 12 mm"
    given: &plate
      {type: plate, concrete: C30/37, steel: B500B, thickness: 200 mm, aggregate_size: 20 mm, bars:
       [{face: bottom, along: x, bars: d12@150, axis: 30 mm},
        {face: bottom, along: y, bars: d12@150, axis: 42 mm}]}
    expect: {status: pass, utilisation: 0.1812}
  - origin: "arithmetic: 25 over 20 mm between two rows"
    given: {<<: *plate, bars: [{face: bottom, along: x, bars: d20@150, axis: 40 mm},
        {face: bottom, along: x, bars: d20@150, axis: 80 mm}]}
    expect: {status: fail, utilisation: 1.25}
