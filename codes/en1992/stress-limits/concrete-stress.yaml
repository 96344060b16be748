title: {en: Compression in the concrete in service, ru: Сжатие бетона в эксплуатационной стадии}
clause: 7.2(2)
topic: stress-limits
basis: text
applies: in_service and may_meet_chlorides
state: [characteristic, frequent, quasi-permanent]
covers: [N, My, Mz]
over: [prestress, loads_in_service]
valid:
  - if: given(exposure) or sigma_c <= sigma_c_max
    otherwise:
      en: the stress of {sigma_c} is above {sigma_c_max}, which is the limit in XD and XS; add exposure
      ru: напряжение {sigma_c} выше {sigma_c_max}, предела для классов XD и XS; задайте exposure
steps:
  sigma_c: {formula: sigma_c_ser, unit: MPa, text: {en: Greatest compression, ru: Наибольшее сжатие}}
  sigma_c_max: {formula: k_1_stress * f_ck, unit: MPa, text: {en: Limit against lengthwise cracks, ru: Предел по образованию продольных трещин}}
check: sigma_c <= sigma_c_max
examples:
  - origin: "separate calculation: fibres"
    given: &beam
      type: beam
      concrete: C30/37
      steel: B500B
      section: {shape: rectangle, b: 300 mm, h: 500 mm}
      bars: [{face: bottom, count: 4, diameter: 20 mm, axis: 50 mm}]
      exposure: XD1
      My: 150 kN*m
    expect: {status: fail, sigma_c_ser: 19.159 MPa, sigma_c_max: 18 MPa}
  - origin: "separate calculation: fibres; no cracks"
    given:
      {<<: *beam, type: column, section: {shape: rectangle, b: 400 mm, h: 400 mm},
       bars: [{face: perimeter, count: 8, diameter: 20 mm, axis: 50 mm}], N: -2500 kN, My: 40 kN*m}
    expect: {status: pass, sigma_c_ser: 17.606 MPa}
  - origin: "EN 1992-1-1, 7.2(2) is not about XC"
    given: {<<: *beam, exposure: XC3}
    expect: {status: not-applicable}
  - origin: "EN 1992-1-1, 7.2(2): above the limit, the exposure decides"
    given: {type: beam, concrete: C30/37, sigma_c_ser: 19 MPa}
    expect: {status: not-checked, reason: add exposure}
  - origin: "arithmetic: the upper prestress governs, (1.05 * 800 + 900) / (62500 + 5.5366 * 800)"
    given:
      {type: section, exposure: XD1, N: -900 kN, concrete: C40/50, section: {shape: rectangle, b: 250 mm, h: 250 mm},
       sigma_p_neutral: 1000 MPa, tendons: {method: pretensioned, steel: Y1860S7, diameter: 13 mm, area: 100 mm2, count: 8, stress: 1200 MPa}}
    expect: {status: fail, sigma_c: 25.998 MPa}
  - origin: "separate calculation: with no lasting load, 1.05 * 900 kN at 80 mm from the bottom crack the top; x = 280.44 mm"
    given:
      type: beam
      concrete: C40/50
      steel: B500B
      section: {shape: rectangle, b: 300 mm, h: 500 mm}
      bars: [{face: perimeter, count: 4, diameter: 16 mm, axis: 50 mm}]
      tendons:
        {method: post-tensioned, bonded: false, steel: Y1860S7, diameter: 13 mm, area: 100 mm2, count: 9,
         stress: 1200 MPa, eccentricity: -170 mm}
      sigma_p_neutral: 1000 MPa
      phi_creep: 0
      My: 153 kN*m
      long_term: 0
      exposure: XD1
    expect: {status: pass, sigma_c: 22.203 MPa}
