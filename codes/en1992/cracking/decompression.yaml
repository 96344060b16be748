title: {en: Decompression at bonded tendons, ru: Декомпрессия у напрягаемой арматуры со сцеплением}
clause: 7.3.1(5)
topic: cracking
basis: text
applies: bonded_tendons and in_service and tendons_stay_compressed and (state != "characteristic" or not has_frequent if chlorides else gives_sustained)
state: [characteristic, frequent, quasi-permanent]
over: [prestress, loads_in_service, tendon_layers]
assume:
  - if: not given(exposure)
    safe_side: true
    taken_as: {en: "Decompression is asked for under the frequent loads [exposure]", ru: "Декомпрессия проверена при частом сочетании [exposure]"}
    text: {en: "exposure is not given, so decompression is asked for under the frequent loads", ru: "exposure не задано, поэтому декомпрессия проверена при частом сочетании"}
steps:
  chlorides:
    formula: may_meet_chlorides
    clause: Table 7.1N
    text: {en: Whether the frequent loads count, ru: Учитывается ли частое сочетание}
  # Where a duct's size is not known, the concrete must be compressed right to the faces.
  sized: {formula: pretensioned or given(duct_diameter) and given(duct_count) and layers_are_rows, text: {en: Whether the tendons' extent is known, ru: Известен ли габарит арматуры}}
  z_above: {formula: "min(tendon_layer_z + tendon_size / 2 + 25 mm, to_top) if sized else to_top", unit: mm, text: &level {en: Level that must be compressed, ru: "Уровень, который должен быть сжат"}}
  z_below: {formula: "max(tendon_layer_z - tendon_size / 2 - 25 mm, -to_bottom) if sized else -to_bottom", unit: mm, text: *level}
  eps_I: {formula: "eps_0_I + max(-kappa_y_I * z_above, -kappa_y_I * z_below) + abs(kappa_z_I) * width / 2", text: {en: "Greatest strain there, uncracked", ru: Наибольшая деформация на этих уровнях без трещин}}
  eps_II: {formula: "eps_0_II + max(-kappa_y_II * z_above, -kappa_y_II * z_below) + abs(kappa_z_II) * width / 2",
    text: {en: "Greatest strain at the checked levels, at a crack", ru: Наибольшая деформация на проверяемых уровнях в трещине}}
  sigma_all: {formula: E_cm * (eps_II if is_cracked and eps_I <= 0 else eps_I), unit: MPa,
    text: {en: Tension at the checked levels, ru: Растяжение на проверяемых уровнях}}
  sigma_sustained:
    {formula: sigma_all, with: {N_ser: N_ser_l, My_ser: My_ser_l, Mz_ser: Mz_ser_l, sigma_ct_case: sigma_ct_I}, unit: MPa,
     text: {en: Tension at the checked levels under the quasi-permanent loads, ru: Растяжение на проверяемых уровнях при практически постоянных нагрузках}}
  sigma_mean: {formula: P_service / A_c, unit: MPa, text: {en: "Mean prestress, the scale of the check", ru: Среднее обжатие - масштаб проверки}}
check: sigma_mean + (sigma_all if chlorides else sigma_sustained) <= sigma_mean
examples:
  - origin: "arithmetic: 700 kN is less than the prestress of 0.95 * 800 kN"
    given: &tie
      <<: &member
        type: tie
        concrete: C40/50
        section: {shape: rectangle, b: 250 mm, h: 250 mm}
        tendons: {method: pretensioned, steel: Y1860S7, diameter: 13 mm, area: 100 mm2, count: 8, stress: 1200 MPa}
        sigma_p_neutral: 1000 MPa
      exposure: XD1
      N: 700 kN
    expect: {status: pass, sigma_mean: 12.16 MPa, says: []}
  - origin: "arithmetic: 770 kN is more than 760 kN"
    given: {<<: *tie, N: 770 kN}
    expect: {status: fail}
  - origin: "arithmetic: in XC3 only the sustained 0.9 * 770 kN counts"
    given: {<<: *tie, N: 770 kN, long_term: 0.9, exposure: XC3}
    expect: {status: pass}
  - origin: "EN 1992-1-1, Table 7.1N asks for no decompression in XC1"
    given: {<<: *tie, N: 770 kN, exposure: XC1}
    expect: {status: not-applicable}
  - origin: "EN 1992-1-1, 7.3.1(5): ducts need compression right to the faces"
    given: {<<: *tie, tendons: {method: post-tensioned, bonded: true, steel: Y1860S7, diameter: 13 mm, area: 100 mm2, count: 8, stress: 1200 MPa}}
    expect: {z_above: 125 mm, z_below: -125 mm}
  - origin: "arithmetic: the top cracks, but the lowest 3 * (125 - 78) mm stay compressed"
    given: &beam
      <<: *tie
      type: beam
      tendons: &low
        {method: pretensioned, steel: Y1860S7, diameter: 13 mm, area: 100 mm2, stress: 1200 MPa,
         rows: [{face: bottom, axis: 60 mm, count: 8}]}
      phi_creep: 2
      N: 0 kN
      My: -10 kN*m
    expect: {status: pass, is_cracked: true}
  - origin: >-
      separate calculation: fibres; the upper prestress stretches the top most, by 1.31 MPa,
      but the lower leaves 0.21488 MPa of tension at the tendons
    given: {<<: *beam, N: 780 kN, My: 48.5 kN*m}
    expect: {status: fail, sigma_all: 0.21488 MPa}
  - origin: "separate calculation: fibres; 31.5 mm below the tendons, at the side, with the lower prestress"
    given: {<<: *beam, My: 70 kN*m, Mz: 3 kN*m}
    expect: {status: pass, sigma_all: -3.7871 MPa}
  - origin: "separate calculation: fibres; the upper prestress cracks the top; 31.5 mm above the tendons"
    given: {<<: *beam, My: 0 kN*m, Mz: 3 kN*m}
    expect: {status: pass, sigma_all: -34.649 MPa}
  - origin: "separate calculation: the same beam upside down"
    given: {<<: *beam, tendons: {<<: *low, rows: [{face: top, axis: 60 mm, count: 8}]}, My: 0 kN*m, Mz: 3 kN*m}
    expect: {status: pass, sigma_all: -34.649 MPa}
  - origin: "EN 1992-1-1, Table 7.1N: with no exposure, the frequent case counts as it does in XD"
    given:
      <<: *member
      forces:
        - {case: rare, state: characteristic, N: 900 kN}
        - {case: often, state: frequent, N: 770 kN, long_term: 0.9}
    expect: {status: fail, case: often, says: [exposure is not given]}
