title: {en: "Crack width, from the moments without twisting", ru: Раскрытие трещин от изгибающих моментов без крутящих}
clause: 8.1.59, 8.2.6, 8.2.7, 8.2.15-8.2.18
topic: crack-width
measure:
  - {name: crack-width, if: &may_crack plate_has_bars and crack_control != "uncracked", demand: a_long, capacity: a_long_ult, unit: mm,
     factors: {limit: 1 / a_long_ult, crack-spacing: strip_l_s}}
  - {name: short-term-crack-width, if: *may_crack, demand: a_short, capacity: a_short_ult, unit: mm}
basis: text
types: [plate]
applies: plate_in_service
state: [characteristic, frequent, quasi-permanent]
covers: [mxx, myy, nxx, nyy]
over: plate_layers
valid:
  - if: not plate_service_case_lacking or fails
    otherwise:
      en: >-
        an ultimate case stretches a face more than load factors can explain from the characteristic cases; add its characteristic case,
        check the units, or confirm with service_cases_complete: true
      ru: >-
        расчётное сочетание растягивает грань сильнее, чем следует из нормативных с коэффициентами надёжности; добавьте нормативное сочетание,
        проверьте единицы или подтвердите ключом service_cases_complete: true
  - if: not plate_ultimate_case_lacking or fails
    otherwise:
      en: this service case is half as great again as every ultimate one, so its strength is not checked; add its ultimate case, or correct state
      ru: это сочетание второй группы в полтора раза больше любого расчётного, и прочность при нём не проверена; добавьте расчётное сочетание или исправьте state
warn:
  - if: given(exposure) and exposure in ("XD1", "XD2", "XD3", "XS1", "XS2", "XS3") and not given(crack_limit)
    text:
      en: In {exposure}, SP 28.13330 may ask for narrower cracks; give its limit as crack_limit
      ru: В среде {exposure} СП 28.13330 может требовать меньшего раскрытия; задайте его предел как crack_limit
steps:
  a_long: {formula: 1.4 * strip_a_lasting if strip_cracked else 0 mm, unit: mm, clause: (8.119), text: {en: Long-term width, ru: Ширина продолжительного раскрытия}}
  a_short:
    {formula: a_long + strip_a_brief - strip_a_lasting if strip_cracked else 0 mm, unit: mm, clause: (8.120), text: {en: Short-term width, ru: Ширина непродолжительного раскрытия}}
  R_s_ser: {formula: R_s_n, with: {steel: plate_steel}, unit: MPa, clause: 8.2.16, text: {en: Greatest stress in the bars, ru: Наибольшее напряжение в арматуре}}
  must_not_crack: {formula: crack_control == "uncracked" or plate_A_s <= 0, text: {en: Whether the face must not crack, ru: Недопустимы ли трещины у грани}}
  decided_by_cracking:
    formula: must_not_crack and (strip_cracked or crack_control == "uncracked")
    text: {en: Whether the forming of cracks is the check, ru: Проверяется ли образование трещин}
  fails:
    formula: strip_cracked and (must_not_crack or a_long > a_long_ult or a_short > a_short_ult)
    text: {en: Whether the cracks are too wide, ru: Превышено ли раскрытие}
check: >-
  max(strip_crack_ratio, strip_crack_ratio_l, 0) <= 1 if decided_by_cracking
  else a_long <= a_long_ult and a_short <= a_short_ult and (strip_sigma_s <= R_s_ser if strip_cracked and strip_sigma_s > R_s_ser else true)
sheet: [strip_crack_ratio, strip_psi_s, strip_l_s, strip_a_brief, a_long, a_short]

examples:
  - origin: "separate calculation, with fibres for the cracked section"
    given:
      <<: &slab
        type: plate
        concrete: B25
        steel: A500
        exposure: XC1
        thickness: 200 mm
        final_forces: true
        cast_upright: false
        bars:
          - {face: bottom, along: x, bars: d12@100, axis: 35 mm}
          - {face: bottom, along: y, bars: d12@150, axis: 47 mm}
          - {face: top, along: x, bars: d12@200, axis: 35 mm}
          - {face: top, along: y, bars: d12@200, axis: 47 mm}
        long_term: 0
      long_term: 0.8
      mxx: 40 kN*m/m
    expect: {status: pass, a_long: 0.17536 mm, a_short: 0.22459 mm, utilisation: 0.58453, says: []}
  - origin: "separate calculation"
    given: {<<: *slab, long_term: 0.8, mxx: 70 kN*m/m}
    expect: {status: fail, a_long: 0.38214 mm, a_short: 0.4683 mm}
  - origin: "separate calculation, in compression"
    given: {<<: *slab, long_term: 0.8, mxx: 40 kN*m/m, nxx: -200 kN/m}
    expect: {a_long: 0.11133 mm, a_short: 0.14384 mm}
  - origin: "separate calculation, in tension"
    given: {<<: *slab, long_term: 0.8, mxx: 20 kN*m/m, nxx: 150 kN/m}
    expect: {a_long: 0.10769 mm, a_short: 0.15385 mm}
  - origin: "separate calculation, in tension alone"
    given: {<<: *slab, long_term: 0.8, nxx: 500 kN/m}
    expect: {item: top along x, a_long: 0.20496 mm, a_short: 0.31106 mm}
  - origin: "arithmetic: 10 kN*m/m is below 1.3 * 1.55 * 7.2255"
    given: {<<: *slab, mxx: 10 kN*m/m}
    expect: {status: pass, utilisation: 0}
  - origin: "arithmetic: 20 over that"
    given: {<<: *slab, crack_control: uncracked, mxx: 20 kN*m/m}
    expect: {status: fail, utilisation: 1.3737}
  - origin: "separate calculation, against the limits of the project"
    given: {<<: *slab, long_term: 0.8, exposure: XD1, crack_limit: 0.15 mm, crack_limit_short: 0.3 mm, mxx: 40 kN*m/m}
    expect: {status: fail, utilisation: 1.1691, a_short_ult: 0.3 mm}
  - origin: "arithmetic: 85 / 70 of 430.8 MPa is over 500 MPa"
    given: {<<: *slab, mxx: 85 kN*m/m, strip_l_s: 100 mm}
    expect: {status: fail, strip_sigma_s: 523.12 MPa, utilisation: 1.0462}
