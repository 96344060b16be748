title: {en: Steel stays elastic in service, ru: Упругая работа арматуры при эксплуатации}
clause: not in the course guide
topic: stress-limits
applies: has_this_state and (given(bars) or tendons) and (detailed or type == "section")
# The formulas for crack width hold only if no service load has made the steel yield.
state: [characteristic, frequent, quasi-permanent]
covers: [N, My, Mz]
over: creep_laws
valid:
  - if: not service_case_lacking or max(bars_used, tendons_used) > 1
    otherwise:
      en: >-
        an ultimate case stretches a face more than load factors can explain from the characteristic cases; add its characteristic case,
        check the units, or confirm with service_cases_complete: true
      ru: >-
        расчётное сочетание растягивает грань сильнее, чем следует из нормативных с коэффициентами надёжности; добавьте нормативное сочетание,
        проверьте единицы или подтвердите ключом service_cases_complete: true
  - if: not ultimate_case_lacking or max(bars_used, tendons_used) > 1
    otherwise:
      en: this service case is greater than every ultimate one, so its strength is not checked; add its ultimate case, or correct state
      ru: это сочетание второй группы больше всех расчётных, и прочность по нему не проверена; добавьте расчётное сочетание или исправьте state
steps:
  bar_f_yk: {formula: f_yk, with: {steel: bar_steel}, unit: MPa, text: {en: Characteristic strength of each bar, ru: Нормативное сопротивление каждого стержня}}
  bars_used:
    over: bars
    formula: max(abs(bar_prestress + bar_stress_II) / bar_f_yk) if given(bars) else 0
    text: {en: Stress in the bars over their strength, ru: Отношение напряжения в стержнях к их сопротивлению}
  tendons_used:
    over: tendon_layers
    formula: (P_mt / A_p + max(max(dsigma_p_II, 0))) / (1.25 * f_pd) if tendons else 0
    text: {en: Stress in the tendons over their proof stress, ru: Отношение напряжения в напрягаемой арматуре к условному пределу текучести}
check: max(bars_used, tendons_used) <= 1
plots:
  - {along: working-life, if: at_tendon_station and state == "characteristic", value: top_final_here, title: {en: Top, ru: Верх}, axis: &service {en: Compression in service, ru: Сжатие в эксплуатации}}
  - {along: working-life, if: at_tendon_station and state == "characteristic", value: bottom_final_here, title: {en: Bottom, ru: Низ}, axis: *service}
examples:
  - origin: "arithmetic: 200 kN on 615.75 mm2, over 500 MPa"
    given: &tie
      {type: tie, concrete: C30/37, steel: S500, section: {shape: rectangle, b: 150 mm, h: 200 mm},
       bars: [{face: perimeter, count: 4, diameter: 14 mm, axis: 35 mm}], state: characteristic, N: 200 kN}
    expect: {status: pass, utilisation: 0.64961}
  - origin: "arithmetic: 320 kN on 615.75 mm2, in a member whose only service case is quasi-permanent"
    given: {<<: *tie, state: quasi-permanent, N: 320 kN}
    expect: {status: fail, utilisation: 1.03938}
  - origin: "arithmetic: (1200 + 1500 - 0.9 * 1200) / 1570 over 1600 MPa"
    given:
      {type: tie, concrete: C30/37, section: {shape: rectangle, b: 300 mm, h: 360 mm}, P_mt: 1200 kN, state: frequent, N: 1500 kN,
       tendons: {method: pretensioned, steel: Y1860C, area: 19.625 mm2, count: 80, stress: 1100 MPa}}
    expect: {status: pass, utilisation: 0.6449}
  - origin: "arithmetic: prestressed bars, (300 + 200 / 0.61575 - 0.9 * 300) / 500"
    given: {<<: *tie, bars: [{face: perimeter, count: 4, diameter: 14 mm, axis: 35 mm, prestress: 300 MPa}]}
    expect: {status: pass, utilisation: 0.70961}
  - origin: "separate calculation: the cracked section has x = 177.2 mm, and 350.77 MPa in the bottom bars"
    given:
      {type: section, concrete: C25/30, steel: S500, section: {shape: rectangle, b: 300 mm, h: 500 mm}, creep_coefficient: 2,
       bars: [{face: bottom, count: 3, diameter: 20 mm, axis: 50 mm}, {face: top, count: 2, diameter: 12 mm, axis: 40 mm}], My: 130 kN*m}
    expect: {status: pass, utilisation: 0.70154}
  - origin: "the course guide's Vierendeel bottom chord, recomputed: (1378.594 / 2.1 + 151.387) / 1520 in its top row"
    given:
      {type: tie, concrete: C35/45, mix: plastic, creep_coefficient: 1.55, section: {shape: rectangle, b: 280 mm, h: 340 mm},
       tendons: {method: pretensioned, steel: Y1770S7, area: 150 mm2, stress: 1000 MPa,
                 rows: [{face: bottom, axis: 67.5 mm, count: 6}, {face: top, axis: 67.5 mm, count: 8}]},
       P_mt: 1378.594 kN, state: frequent, N: 734.16 kN, My: -111.09 kN*m}
    expect: {status: pass, utilisation: 0.53149}
