title: {en: Cover in a plate, ru: Защитный слой пластины}
clause: 4.4.1
topic: detailing
measure: {name: plate-cover, demand: c_face, capacity: bar_cover, unit: mm}
basis: text
types: [plate]
applies: not plate_at_column and bar_area_per_width > 0
state: any
over: bars
assume:
  - if: plate_rho_w > 0
    text:
      en: The links are taken to come no nearer to a face than its outer bars
      ru: Принято, что поперечные стержни подходят к грани не ближе её наружных стержней
warn:
  - if: given(exposure) and f_ck < f_ck_indicative
    text:
      en: "The cover for {exposure} presumes concrete with f_ck of at least {f_ck_indicative} (4.4.1.2(5), Table E.1N)"
      ru: "Защитный слой для класса {exposure} рассчитан на бетон с f_ck не ниже {f_ck_indicative} (4.4.1.2(5), таблица E.1N)"
steps:
  c_min:
    formula: max(bar_diameter + c_coarse, c_durable)
    with: {slab_strip: not plate_is_wall, acts_as_wall: plate_is_wall}
    unit: mm
    clause: (4.2)
    text: {en: Least cover, ru: Наименьший защитный слой}
  c_nom: {formula: c_min + delta_c_dev, unit: mm, clause: (4.1), text: {en: Nominal cover, ru: Номинальный защитный слой}}
  c_face:
    unit: mm
    clause: 4.4.1.3(4)
    text: {en: Cover needed at this face, ru: Требуемый защитный слой у этой грани}
    cases:
      - {if: bar_at_top or cast_against == "formwork", then: c_nom}
      - {else: "max(c_nom, c_ground)"}
check: bar_cover >= c_face

examples:
  - origin: "arithmetic: 12 + 10 over 24 mm"
    given: &plate
      {type: plate, concrete: C30/37, steel: B500B, thickness: 200 mm, exposure: XC1, bars:
       [{face: bottom, along: x, bars: d12@150, axis: 30 mm},
        {face: bottom, along: y, bars: d12@150, axis: 42 mm}]}
    expect: {status: pass, utilisation: 0.9167, says: []}
  - origin: "arithmetic: a wall in XC3 is of class S4, so 25 + 10 over 24 mm"
    given: {<<: *plate, exposure: XC3, upright: y, links: {diameter: 8 mm, spacing: 150 mm}}
    expect: {status: fail, utilisation: 1.458, says: [links]}
  - origin: "arithmetic: 40 mm on blinding"
    given: {<<: *plate, cast_against: blinding, aggregate_size: 40 mm}
    expect: {status: fail, utilisation: 1.667, c_min: 17 mm}
  - origin: "arithmetic: 75 mm on soil"
    given: {<<: *plate, cast_against: soil, exposure: XD3}
    expect: {status: fail, utilisation: 3.125, says: [presumes]}
