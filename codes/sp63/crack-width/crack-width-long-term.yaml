title: {en: Long-term crack width, ru: Продолжительное раскрытие трещин}
clause: 8.2.6, 8.2.7, 8.2.15-8.2.18
topic: crack-width
measure: {name: crack-width, factors: {limit: 1 / a_crc_ult, crack-spacing: l_s}}
basis: text
applies: in_service
state: [characteristic, frequent, quasi-permanent]
covers: [N, My, Mz]
valid:
  - if: not service_case_lacking or a_crc > a_crc_ult
    otherwise:
      en: >-
        an ultimate case stretches a face more than load factors can explain from the characteristic cases; add its characteristic case,
        check the units, or confirm with service_cases_complete: true
      ru: >-
        расчётное сочетание растягивает грань сильнее, чем следует из нормативных с коэффициентами надёжности; добавьте нормативное сочетание,
        проверьте единицы или подтвердите ключом service_cases_complete: true
  - if: not ultimate_case_lacking or a_crc > a_crc_ult
    otherwise:
      en: this service case is half as great again as every ultimate one, so its strength is not checked; add its ultimate case, or correct state
      ru: это сочетание второй группы в полтора раза больше всех расчётных, и прочность по нему не проверена; добавьте расчётное сочетание или исправьте state
warn:
  - if: given(exposure) and exposure in ("XD1", "XD2", "XD3", "XS1", "XS2", "XS3") and not given(crack_limit)
    text:
      en: In {exposure}, SP 28.13330 may ask for narrower cracks; give its limit as crack_limit
      ru: В среде {exposure} СП 28.13330 может требовать меньшего раскрытия; задайте его предел в crack_limit
steps:
  a_crc: {formula: a_crc_1, unit: mm, clause: (8.119), text: {en: Long-term width, ru: Ширина продолжительного раскрытия}}
  a_crc_ult: {formula: a_long_ult, unit: mm, clause: 8.2.6, text: {en: Limit of the long-term width, ru: Предельная ширина продолжительного раскрытия}}
check: M_cracking <= M_crc and N_ser <= N_crc if cracks_unheld else a_crc <= a_crc_ult
sheet: [W_red_crc, W_pl_crc, M_crc_face, psi_s, l_s, a_crc_face, a_crc]
examples:
  - origin: Manual to SP 63.13330.2018, example 47, as another program's tests quote it, recomputed with (8.122)
    note: "The manual takes W_pl = 1.75 W, where the code's (8.122) has 1.3 W_red. With the manual's W_pl we agree: see the next example."
    printed: {M_crc: 33.22 kN*m, l_s: 400 mm, a_crc: 0.155 mm}
    given: &slab
      type: slab
      concrete: B15
      steel: A400
      section: {shape: rectangle, b: 1150 mm, h: 300 mm}
      bars: [{face: bottom, area: 923 mm2, diameter: 14 mm, axis: 42 mm}]
      My: 60 kN*m
      long_term: {My: 50 kN*m}
    expect: {status: pass, M_crc: 25.91 kN*m ± 0.1, l_s: 400 mm, a_crc: 0.194 mm ± 0.002}
  - origin: Manual to SP 63.13330.2018, example 47 as printed, with W_pl = 1.75 * 1150 * 300^2 / 6
    printed: {M_crc: 33.22 kN*m, sigma_s_face: 235.9 MPa, a_crc: 0.155 mm}
    given: {<<: *slab, W_pl_crc: 30187500 mm3, My: 50 kN*m}
    expect: {status: pass, M_crc: 33.21 kN*m ± 0.05, sigma_s_face: 236.4 MPa ± 1.5, a_crc: 0.155 mm ± 0.002}
  - origin: "separate calculation: with fibres"
    given: &beam
      type: beam
      concrete: B25
      steel: A500
      section: {shape: rectangle, b: 300 mm, h: 500 mm}
      bars: [{face: bottom, count: 4, diameter: 20 mm, axis: 50 mm}]
      My: 150 kN*m
      long_term: 0.8
    expect: {status: pass, a_crc: 0.27861 mm, a_crc_ult: 0.3 mm}
  - origin: "separate calculation: with fibres"
    given: {<<: *beam, My: 200 kN*m}
    expect: {status: fail, a_crc: 0.39371 mm}
  - origin: "separate calculation: with fibres; a quasi-permanent case is wholly sustained"
    given: {<<: *beam, type: section, state: quasi-permanent, My: 200 kN*m}
    expect: {status: fail, a_crc: 0.50881 mm}
  - origin: "separate calculation: with fibres; cracks from the whole load stay open under a smaller one"
    given: {<<: *beam, My: 100 kN*m, long_term: 0.2}
    expect: {status: pass, a_crc: 0.01151 mm}
  - origin: "separate calculation: the moment is below M_crc = 28.97 kN*m"
    given: {<<: *beam, My: 28 kN*m}
    expect: {status: pass, a_crc: 0 mm}
  - origin: "separate calculation: with fibres; plain bars"
    given: {<<: *beam, steel: A240}
    expect: {status: fail, a_crc: 0.44577 mm}
  - origin: "separate calculation: with fibres; (8.137) with N held"
    given: &column
      {<<: *beam, type: column, section: {shape: rectangle, b: 400 mm, h: 400 mm}, bars: [{face: perimeter, count: 8, diameter: 20 mm, axis: 50 mm}],
       N: -600 kN, My: 160 kN*m, long_term: 1}
    expect: {status: fail, psi_s: 0.94577, a_crc: 0.35144 mm}
  - origin: "separate calculation: with fibres; the corner bar under both moments"
    given: {<<: *column, My: 70 kN*m, Mz: -120 kN*m}
    expect: {status: fail, main_axis: z, a_crc: 0.36137 mm}
  - origin: "SP 63, 8.2.4: a column that is wholly compressed has no cracks"
    given: {<<: *column, My: 10 kN*m}
    expect: {status: pass, a_crc: 0 mm}
  - origin: "arithmetic: 1.4 * 0.5 * 1.2 * (1 - 0.8 * 109.86 / 250) * 198.94 / 200000 * 400"
    given:
      {<<: *column, type: tie, section: {shape: rectangle, b: 250 mm, h: 250 mm},
       bars: [{face: perimeter, count: 4, diameter: 20 mm, axis: 50 mm}], N: 250 kN, My: 0 kN*m}
    expect: {status: pass, a_crc: 0.21673 mm}
  - origin: "separate calculation: with fibres; a flange in tension"
    given:
      <<: *beam
      section: {shape: tee, b: 300 mm, h: 500 mm, b_f: 900 mm, h_f: 100 mm}
      bars: [{face: bottom, count: 4, diameter: 20 mm, axis: 50 mm}, {face: top, count: 6, diameter: 16 mm, axis: 45 mm}]
      My: -150 kN*m
    expect: {status: pass, a_crc: 0.24345 mm}
  - origin: "SP 63, 8.2.4: a hogging moment cracks a top that has no bars"
    given: {<<: *beam, My: -40 kN*m}
    expect: {status: fail}
  - origin: SP 63, 8.2.6 b
    given: {<<: *beam, crack_control: watertight}
    expect: {status: fail, a_crc_ult: 0.2 mm}
  - origin: SP 63, 8.2.6 a
    given: {<<: *beam, steel: A800}
    expect: {status: fail, a_crc_ult: 0.2 mm}
  - origin: SP 63, 8.2.6 a
    given: {<<: *beam, steel: Bp1500}
    expect: {status: fail, a_crc_ult: 0.1 mm}
  - origin: SP 63, 8.2.6 a, strand of less than 12 mm
    given: {<<: *beam, steel: K1500, bars: [{face: bottom, count: 4, diameter: 9 mm, axis: 50 mm}]}
    expect: {status: fail, a_crc_ult: 0.1 mm}
  - origin: "arithmetic: the user's limit is the smaller"
    given: {<<: *beam, exposure: XD1, crack_limit: 0.15 mm}
    expect: {status: fail, a_crc_ult: 0.15 mm, says: []}
  - origin: SP 63, (8.136) needs the diameter
    given: {<<: *beam, bars: [{face: bottom, area: 1257 mm2, axis: 50 mm}]}
    expect: {status: not-checked, missing: bars.diameter}
  - origin: "SP 63, 8.2.1: these are checks of service cases, and a column need not have one"
    given: {<<: *column, state: ultimate}
    expect: {status: not-applicable}
  - origin: "SP 63, 8.2.6: chlorides are left to SP 28.13330"
    given: {<<: *beam, exposure: XD1}
    expect: {status: pass, says: [narrower cracks]}
  - origin: "arithmetic: a tie with no bars must not crack, 120 / (62.5 * 1.55)"
    given: {type: tie, concrete: B25, section: {shape: rectangle, b: 250 mm, h: 250 mm}, N: 120 kN}
    expect: {status: fail, utilisation: 1.2387}
  - origin: "arithmetic: 14 kN is under a tenth of 0.945 * 150"
    given: &pulled
      {type: beam, concrete: B25, steel: A500, section: {shape: rectangle, b: 300 mm, h: 500 mm}, bars: [{face: bottom, count: 4, diameter: 20 mm, axis: 50 mm}],
       forces: [{state: characteristic, N: 14 kN, My: 100 kN*m}]}
    expect: {phi_3_crc: 1}
  - {origin: "arithmetic: 15 kN is over it", given: {<<: *pulled, forces: [{state: characteristic, N: 15 kN, My: 100 kN*m}]}, expect: {phi_3_crc: 1.2}}
