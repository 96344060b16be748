title: {en: Shear in plain concrete, ru: Бетонный элемент на действие поперечной силы}
clause: 7.1.4
topic: shear
measure: {name: shear, demand: V_shear, unit: kN}
basis: text
applies: (abs(Vy) > negligible or abs(Vz) > negligible or plain_torque_is_minor) and not given(bars) and not tendons
covers: [Vy, Vz, T]
over: situations
valid:
  - if: shape == "rectangle"
    otherwise: {en: shear in plain concrete is worked for rectangles only, ru: бетонный элемент на поперечную силу проверяется только для прямоугольного сечения}
  - if: sigma_edge <= R_bt
    otherwise:
      en: "the section cracks, with {sigma_edge} at its edge, so its elastic stresses do not hold"
      ru: "в сечении образуется трещина ({sigma_edge} на грани), и упругие напряжения неприменимы"
assume:
  - if: plain_torque_is_minor
    text:
      en: A torque under {minor_share} of the cracking torque is minor, and its greatest stress is added to that of the shear. This rule (minor_share) is ours, not the code's
      ru: Крутящий момент меньше {minor_share} момента образования трещин второстепенен; наибольшее напряжение от него добавлено к касательному. Это правило (minor_share) наше, а не норм
steps:
  tau_T:
    formula: abs(T) * (3 / min(b, h) + 1.8 / max(b, h)) / A_c
    unit: MPa
    text: {en: Greatest elastic stress from the torque, ru: Наибольшее упругое напряжение от кручения}
  sigma_edge: {formula: N / A_c + 6 * (abs(My) / h + abs(Mz) / b) / A_c, unit: MPa, text: {en: Greatest normal stress, ru: Наибольшее нормальное напряжение}}
  level:
    search: {maximum: stress_sum, from: -1, to: 1}
    text: {en: "Worst level, from the compressed face (-1) to the other (1)", ru: "Худший уровень, от сжатой грани (-1) до противоположной (1)"}
  along_z: {formula: abs(Vz) >= abs(Vy), text: {en: Whether the levels run along z, ru: Отсчитываются ли уровни вдоль z}}
  # Across the greater shear the stresses follow the level; the other shear and moment are taken at their peaks.
  tau:
    formula: 1.5 * sqrt((max(abs(Vy), abs(Vz)) * (1 - level^2))^2 + min(abs(Vy), abs(Vz))^2) / A_c + (tau_T if plain_torque_is_minor else 0)
    unit: MPa
    text: {en: Shear stress, ru: Касательное напряжение}
  sigma_main:
    {formula: (N + 6 * level * (abs(My) / h if along_z else abs(Mz) / b)) / A_c, unit: MPa,
     text: {en: Normal stress at the level, ru: Нормальное напряжение на уровне}}
  sigma_other:
    {formula: 6 * (abs(Mz) / b if along_z else abs(My) / h) / A_c, unit: MPa,
     text: {en: Stress from the other moment, ru: Напряжение от второго момента}}
  sigma: {formula: sigma_main + sigma_other, unit: MPa, text: {en: Normal stress, ru: Нормальное напряжение}}
  sigma_mt: {formula: sqrt(sigma^2 / 4 + tau^2) + sigma / 2, unit: MPa, text: {en: Principal tension, ru: Главное растягивающее напряжение}}
  sigma_mc: {formula: sigma_mt - sigma, unit: MPa, text: {en: Principal compression, ru: Главное сжимающее напряжение}}
  stretched_side: {formula: sigma_mt / R_bt + sigma_mc / R_b, text: {en: Sum of the ratios, ru: Сумма отношений}}
  # `level` is held, or it would be searched for again.
  compressed_side:
    formula: stretched_side
    with: {sigma_other: -sigma_other, level: level}
    text: {en: Sum of the ratios where the other moment compresses, ru: "Сумма отношений там, где второй момент сжимает"}
  stress_sum: {formula: "max(stretched_side, compressed_side)", clause: 7.1.4, text: {en: The greater sum, ru: Большая из сумм}}
check: stress_sum <= 1
examples:
  - origin: "arithmetic: 0.6 / 1.05 + 0.6 / 13.05"
    given: &block {type: section, cast_upright: false, concrete: B25, section: {shape: rectangle, b: 300 mm, h: 500 mm}, Vz: 60 kN, long_term: 0}
    expect: {status: pass, utilisation: 0.61741}
  - origin: "arithmetic: 1 / 1.05 + 1 / 13.05"
    given: {<<: *block, Vz: 0 kN, Vy: -100 kN}
    expect: {status: fail, utilisation: 1.029}
  - origin: "separate calculation: compression helps"
    given: {<<: *block, Vz: 100 kN, N: -600 kN}
    expect: {status: pass, utilisation: 0.54943}
  - origin: "separate calculation: with a moment, the worst level is neither the centroid nor the face"
    given: {<<: *block, Vz: 90 kN, My: -12 kN*m}
    expect: {status: pass, utilisation: 0.98239}
  - origin: "separate calculation: both shears"
    given: {<<: *block, Vy: 60 kN}
    expect: {status: pass, utilisation: 0.87314}
  - origin: "arithmetic: 20 kN*m gives 1.6 MPa"
    given: {<<: *block, My: 20 kN*m}
    expect: {status: not-checked, reason: cracks}
  - origin: "separate calculation: with both moments, the side that the other one stretches governs"
    given: {<<: *block, Vz: 0 kN, Vy: 70 kN, N: -30 kN, My: 3 kN*m, Mz: -3 kN*m}
    expect: {status: pass, sigma_edge: 0.44 MPa, level: 0.1315 ± 0.002, utilisation: 0.75}
  - origin: "arithmetic: under a large force the compressed corner governs, (10 + 1.333 + 0.8) / 13.05"
    given: {<<: *block, N: -1500 kN, My: 10 kN*m, Mz: 10 kN*m}
    expect: {status: pass, level: -1, utilisation: 0.92976}
  - {origin: "SP 63, 7.1.4: no shear", given: {<<: *block, Vz: 0 kN}, expect: {status: not-applicable}}
  - origin: "arithmetic: 1 * (3 / 0.3 + 1.8 / 0.5) / 150 = 0.090667 MPa in pure shear, over 0.945 and over 13.05"
    given: {type: section, cast_upright: false, concrete: B25, section: {shape: rectangle, b: 300 mm, h: 500 mm}, T: -1 kN*m, long_term: 0, R_bt: 0.945 MPa, R_b: 13.05 MPa}
    expect: {status: pass, utilisation: 0.10289, says: [is minor]}
