title: {en: Stress in the bars in service, ru: Напряжение в арматуре в эксплуатационной стадии}
clause: 7.2(5)
topic: stress-limits
measure: {name: steel-stress, factors: {limit: 1 / sigma_s_max}}
basis: text
applies: in_service and given(bars)
state: [characteristic, frequent, quasi-permanent]
covers: [N, My, Mz]
over: [prestress, loads_in_service, creep_laws, bars]
valid:
  - if: not service_case_lacking or sigma_s > sigma_s_max
    otherwise:
      en: >-
        an ultimate case stretches a face more than load factors can explain from the characteristic cases; add its characteristic case,
        check the units, or confirm with service_cases_complete: true
      ru: >-
        расчётное сочетание растягивает грань сильнее, чем следует из нормативных с коэффициентами надёжности; добавьте нормативное сочетание,
        проверьте единицы или подтвердите ключом service_cases_complete: true
  - if: not ultimate_case_lacking or sigma_s > sigma_s_max
    otherwise:
      en: this service case is greater than every ultimate one, so its strength is not checked; add its ultimate case, or correct state
      ru: это сочетание второй группы больше всех расчётных, и прочность по нему не проверена; добавьте расчётное сочетание или исправьте state
steps:
  sigma_s: {formula: bar_stress_II if is_cracked else bar_stress_I, unit: MPa, text: {en: Stress in the bar, ru: Напряжение в стержне}}
  sigma_s_max: {formula: k_3_stress * f_yk, with: {steel: bar_steel}, unit: MPa, text: {en: Limit of the stress in the bars, ru: Предельное напряжение в арматуре}}
check: sigma_s <= sigma_s_max
examples:
  - origin: "separate calculation: fibres, 310.54 / 400, with linear creep"
    given: &beam
      type: beam
      concrete: C30/37
      steel: B500B
      section: {shape: rectangle, b: 300 mm, h: 500 mm}
      bars: [{face: bottom, count: 4, diameter: 20 mm, axis: 50 mm}]
      phi_creep: 2
      k_2_stress: 1
      My: 150 kN*m
    expect: {status: pass, utilisation: 0.77635}
  - origin: "separate calculation: 19.159 MPa at loading raise the creep by (3.7), 314.42 / 400"
    given: {<<: *beam, k_2_stress: 0.45}
    expect: {status: pass, utilisation: 0.78604}
  - origin: "separate calculation: fibres, 455.46 / 400"
    given: {<<: *beam, My: 220 kN*m}
    expect: {status: fail, utilisation: 1.13865}
  - origin: "separate calculation: fibres; no cracks, 8.4815 / 400"
    given: {<<: *beam, My: 25 kN*m}
    expect: {status: pass, utilisation: 0.021204}
  - origin: "EN 1992-1-1, 7.2(5) is about service cases, which a column need not give"
    given:
      {type: column, section: {shape: rectangle, b: 400 mm, h: 400 mm}, forces: [{state: ultimate, N: -500 kN}],
       bars: [{face: perimeter, count: 4, diameter: 20 mm, axis: 50 mm}]}
    expect: {status: not-applicable}
  - origin: "separate calculation: with no lasting load, 1.05 * 900 kN at 80 mm from the bottom crack the top; 76.227 / 400"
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
    expect: {status: pass, utilisation: 0.19057}
