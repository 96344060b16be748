# The stress at the jack is not known for such bars. It was above the stress after the losses, so a pass here does not prove 9.1.1.
title: {en: Prestress of bars, ru: Предварительное напряжение стержней}
clause: 9.1.1
topic: prestress
basis: text
applies: given(bars) and bar_prestress > 0
state: any
over: bars
steps:
  sigma_sp_max:
    formula: (0.9 if surface in ("plain", "ribbed") else 0.8) * R_s_n
    with: {steel: bar_steel}
    unit: MPa
    text: {en: Greatest prestress, ru: Наибольшее предварительное напряжение}
check: bar_prestress <= sigma_sp_max
examples:
  - origin: "arithmetic: 540 / (0.9 * 800)"
    given: &beam
      {type: beam, section: {shape: rectangle, b: 300 mm, h: 500 mm},
       bars: [&row {face: bottom, count: 2, diameter: 12 mm, axis: 50 mm, steel: A800, prestress: 540 MPa}]}
    expect: {status: pass, utilisation: 0.75}
  - origin: "arithmetic: 1260 / (0.8 * 1500)"
    given: {<<: *beam, bars: [{<<: *row, steel: K1500, prestress: 1260 MPa}]}
    expect: {status: fail, utilisation: 1.05}
  - {origin: "SP 63, 9.1.1 is for prestressed bars", given: {<<: *beam, bars: [{<<: *row, prestress: 0 MPa}]}, expect: {status: not-applicable}}
