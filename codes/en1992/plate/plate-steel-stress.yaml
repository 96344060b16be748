title: {en: Stress in a plate's bars in service, ru: Напряжение в арматуре пластины в эксплуатационной стадии}
clause: 7.2(5)
topic: stress-limits
measure: {name: steel-stress, factors: {limit: 1 / sigma_s_max}}
basis: text
types: [plate]
applies: plate_in_service
state: [characteristic, frequent, quasi-permanent]
covers: [mxx, myy, nxx, nyy]
over: plate_layers
valid:
  - if: not plate_service_case_lacking or sigma_s > sigma_s_max
    otherwise:
      en: >-
        an ultimate case stretches a face more than load factors can explain from the characteristic cases; add its characteristic case,
        check the units, or confirm with service_cases_complete: true
      ru: >-
        расчётное сочетание растягивает грань сильнее, чем следует из нормативных с коэффициентами надёжности; добавьте нормативное сочетание,
        проверьте единицы или подтвердите ключом service_cases_complete: true
  - if: not plate_ultimate_case_lacking or sigma_s > sigma_s_max
    otherwise:
      en: this service case is greater than every ultimate one, so its strength is not checked; add its ultimate case, or correct state
      ru: это эксплуатационное сочетание больше всех расчётных, и прочность при нём не проверена; добавьте расчётное сочетание или исправьте state
steps:
  sigma_s:
    formula: plate_sigma_s if plate_cracked else max(strip_sigma_ct, 0) * plate_E_s / E_cm
    unit: MPa
    text: {en: Stress in the bars, ru: Напряжение в арматуре}
  sigma_s_max: {formula: k_3_stress * plate_f_yk, unit: MPa, text: {en: Limit of the stress in the bars, ru: Предельное напряжение в арматуре}}
check: sigma_s <= sigma_s_max

examples:
  - origin: "arithmetic: a cracked strip at a modular ratio of 18.27"
    given: &plate
      {type: plate, concrete: C30/37, steel: B500B, thickness: 200 mm, exposure: XC3, plate_phi: 2, bars:
       [{face: bottom, along: x, bars: d12@150, axis: 30 mm},
        {face: bottom, along: y, bars: d12@150, axis: 42 mm}],
       forces: [{state: characteristic, long_term: 1, mxx: 40 kN*m/m}]}
    expect: {status: pass, utilisation: 0.8765}
  - origin: "arithmetic: each face takes half of the shear, 350 kN/m on 754 mm2/m"
    given: {<<: *plate, forces: [{state: characteristic, long_term: 1, nxy: 700 kN/m}],
      bars: [{face: bottom, along: x, bars: d12@150, axis: 36 mm},
        {face: bottom, along: y, bars: d12@150, axis: 36 mm},
        {face: top, along: x, bars: d12@150, axis: 36 mm},
        {face: top, along: y, bars: d12@150, axis: 36 mm}]}
    expect: {status: fail, utilisation: 1.161}
  - origin: "arithmetic: a tension of 200 kN/m on the whole strip, at a modular ratio of 6.09"
    given: {<<: *plate, forces: [{state: characteristic, long_term: 1, nxx: 200 kN/m}],
      bars: [{face: bottom, along: x, bars: d12@150, axis: 36 mm},
        {face: bottom, along: y, bars: d12@150, axis: 36 mm},
        {face: top, along: x, bars: d12@150, axis: 36 mm},
        {face: top, along: y, bars: d12@150, axis: 36 mm}]}
    expect: {status: pass, utilisation: 0.01456}
