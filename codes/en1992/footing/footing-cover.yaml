title: {en: Cover in a footing, ru: Защитный слой в фундаменте}
clause: 4.4.1
topic: detailing
measure:
  - {name: footing-cover, demand: c_face, capacity: bar_cover, unit: mm}
  - {name: side-cover, if: given(side_cover), demand: c_nom, capacity: side_cover, unit: mm}
basis: text
types: [footing]
state: any
over: bars
valid:
  - if: given(cast_against) or bar_at_top or bar_cover >= k_2_cover or bar_cover < c_nom
    otherwise:
      en: "a footing's cover depends on what it is cast on; give cast_against: blinding, soil or formwork"
      ru: "защитный слой фундамента зависит от того, на что уложен бетон; задайте cast_against: blinding, soil или formwork"
assume:
  - if: not given(side_cover)
    text: {en: The cover at the footing's sides is not checked; give side_cover, ru: Защитный слой у боковых граней не проверен; задайте side_cover}
warn:
  - if: given(exposure) and f_ck < f_ck_indicative
    text:
      en: "The cover for {exposure} presumes concrete with f_ck of at least {f_ck_indicative} (4.4.1.2(5), Table E.1N)"
      ru: "Защитный слой для {exposure} предполагает бетон с f_ck не менее {f_ck_indicative} (4.4.1.2(5), таблица E.1N)"
steps:
  c_min:
    formula: max(bar_diameter + c_coarse, c_durable)
    unit: mm
    clause: (4.2)
    text: {en: Least cover, ru: Наименьший защитный слой}
  c_nom: {formula: c_min + delta_c_dev, unit: mm, clause: (4.1), text: {en: Nominal cover, ru: Номинальный защитный слой}}
  c_face:
    unit: mm
    clause: 4.4.1.3(4)
    text: {en: Cover needed at this face, ru: Требуемый слой у этой грани}
    cases:
      - {if: bar_at_top or cast_against == "formwork", then: c_nom}
      - {else: "max(c_nom, c_ground)"}
check: bar_cover >= c_face and (side_cover >= c_nom if given(side_cover) else true)

examples:
  - origin: 'arithmetic: 40 mm on blinding over 60 - 10'
    given: &pad
      type: footing
      concrete: C30/37
      steel: B500B
      exposure: XC2
      cast_against: blinding
      overburden: 20 kPa
      thickness: 0.65 m
      plan: {b: 3 m, h: 3 m}
      column: {b: 0.45 m, h: 0.45 m}
      bars:
        - {face: bottom, along: y, diameter: 20 mm, spacing: 200 mm, axis: 80 mm}
        - {face: bottom, along: z, diameter: 20 mm, spacing: 200 mm, axis: 60 mm}
      forces:
        - {state: ultimate, long_term: 0.8, N: -2700 kN, Mz: 60 kN*m, My: 150 kN*m}
        - {state: characteristic, long_term: 0.8, N: -1890 kN, Mz: 42 kN*m, My: 105 kN*m}
    expect: {status: pass, utilisation: 0.8}
  - origin: 'arithmetic: 75 mm on soil over 50 mm'
    given:
      <<: *pad
      cast_against: soil
    expect: {status: fail, utilisation: 1.5}
  - origin: 'arithmetic: 25 + 10 over 30 mm at the sides'
    given:
      <<: *pad
      cast_against: formwork
      side_cover: 30 mm
      aggregate_size: 40 mm
    expect: {status: fail, utilisation: 1.167}
