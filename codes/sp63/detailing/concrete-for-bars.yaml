title: {en: Least class of reinforced concrete, ru: Наименьший класс бетона железобетонной конструкции}
clause: 6.1.6
topic: detailing
basis: text
applies: (detailed or type == "plate") and given(bars)
state: any
steps:
  B_for_bar:
    formula: B_for_prestress if bar_prestress > 0 else 15 MPa
    with: {steel: bar_steel}
    unit: MPa
    text: {en: Least class for the bar, ru: Наименьший класс для стержня}
  B_min: {over: bars, formula: max(B_for_bar), unit: MPa, text: {en: Least class, ru: Наименьший класс}}
# A class that is met has no utilisation.
check: true if B >= B_min else B >= B_min
examples:
  - origin: SP 63, 6.1.6 asks for B15
    given: &beam
      {type: beam, concrete: B15, section: {shape: rectangle, b: 300 mm, h: 500 mm}, bars: [{face: bottom, count: 3, diameter: 20 mm, axis: 50 mm}]}
    expect: {status: pass}
  - {origin: "arithmetic: 15 / 12.5", given: {<<: *beam, concrete: B12.5}, expect: {status: fail, utilisation: 1.2}}
  - {origin: "SP 63, 6.1.6: plain concrete may be weaker", given: {type: column, concrete: B10}, expect: {status: not-applicable}}
  - origin: "SP 63, 6.1.6: prestressed A600, A800, A1000 and strand, and bars a little stronger than the first two"
    given:
      <<: *beam
      concrete: B30
      bars:
        - &bar {y: -100 mm, z: -200 mm, diameter: 12 mm, steel: A600, prestress: 400 MPa}
        - {<<: *bar, y: -60 mm, steel: A800}
        - {<<: *bar, y: -20 mm, steel: A1000}
        - {<<: *bar, y: 20 mm, steel: K1400}
        - {<<: *bar, y: 60 mm, steel: {class: A600, R_s_n: 650 MPa}}
        - {<<: *bar, y: 100 mm, steel: {class: A800, R_s_n: 850 MPa}}
    expect: {status: fail, B_for_bar: [20 MPa, 25 MPa, 30 MPa, 35 MPa, 25 MPa, 30 MPa], utilisation: 1.16667}
