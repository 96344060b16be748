title: {en: Reinforcing steel, ru: Арматура}

# The 2018 columns are read from the code's text, and the 2012 columns from another program's tables.
tables:
  normative_strengths:
    clause: table 6.13
    across: {values: [2018, 2012]}
    unit: MPa
    rows:
      A240: [240, 240]
      A400: [390, 400]
      A500: [500, 500]
      A600: [600, 600]
      A800: [800, 800]
      A1000: [1000, 1000]
      B500: [500, 500]
      Bp500: [500, 500]
      Bp1200: [1200, 1200]
      Bp1300: [1300, 1300]
      Bp1400: [1400, 1400]
      Bp1500: [1500, 1500]
      Bp1600: [1600, 1600]
      K1400: [1400, 1400]
      K1450: [1450, "-"]
      K1500: [1500, 1500]
      K1550: [1550, "-"]
      K1600: ["-", 1600]
      K1650: [1650, "-"]
      K1700: ["-", 1700]
      K1750: [1740, "-"]
      K1850: [1840, "-"]
      K1900: [1920, "-"]
  design_strengths:
    clause: table 6.14
    across: {values: [2018, 2012]}
    unit: MPa
    rows:
      A240: [210, 210]
      A400: [340, 350]
      A500: [435, 435]
      A600: [520, 520]
      A800: [695, 695]
      A1000: [870, 870]
      B500: [415, 435]
      Bp500: [415, 415]
      Bp1200: [1000, 1050]
      Bp1300: [1100, 1130]
      Bp1400: [1170, 1215]
      Bp1500: [1250, 1300]
      Bp1600: [1340, 1390]
      K1400: [1170, 1215]
      K1450: [1200, "-"]
      K1500: [1250, 1300]
      K1550: [1350, "-"]
      K1600: ["-", 1390]
      K1650: [1435, "-"]
      K1700: ["-", 1475]
      K1750: [1515, "-"]
      K1850: [1600, "-"]
      K1900: [1670, "-"]
  # R_sc is also held to R_s, which makes the 350 MPa of A400 into 340 MPa in the 2018 edition.
  compressive_strengths:
    clause: table 6.14
    across: {values: [long-term, all]}
    unit: MPa
    rows:
      A240: [210, 210]
      A400: [350, 350]
      A500: [435, 400]
      A600: [470, 400]
      A800: [500, 400]
      A1000: [500, 400]
      B500: [415, 380]
      Bp500: [390, 360]
      Bp1200: [500, 400]
      Bp1300: [500, 400]
      Bp1400: [500, 400]
      Bp1500: [500, 400]
      Bp1600: [500, 400]
      K1400: [500, 400]
      K1450: [500, 400]
      K1500: [500, 400]
      K1550: [500, 400]
      K1600: [500, 400]
      K1650: [500, 400]
      K1700: [500, 400]
      K1750: [500, 400]
      K1850: [500, 400]
      K1900: [500, 400]
  stirrup_strengths:
    clause: table 6.15
    columns: {R_sw: MPa}
    rows: {A240: 170, A400: 280, A500: 300, B500: 300}

quantities:
  R_s_n_table: {table: normative_strengths, row: steel, column: edition, unit: MPa, text: {en: Tabled normative strength, ru: Табличное нормативное сопротивление}}
  R_s_table: {table: design_strengths, row: steel, column: edition, unit: MPa, text: {en: Tabled design strength, ru: Табличное расчётное сопротивление}}
  R_sc_table: {table: compressive_strengths, row: steel, column: situation, unit: MPa, text: {en: Tabled strength in compression, ru: Табличное сопротивление сжатию}}
  R_sw_table: {table: stirrup_strengths, row: steel, unit: MPa, text: {en: Tabled strength as a stirrup, ru: Табличное сопротивление поперечной арматуры}}
  R_s_n:
    formula: R_s_n_table if standard == "gost" else f_k
    unit: MPa
    given_as: steel.R_s_n
    usual: [100 MPa, 2100 MPa]
    clause: 6.2.7
    text: {en: Normative strength of the steel, ru: Нормативное сопротивление арматуры}
  R_s:
    unit: MPa
    given_as: steel.R_s
    usual: [100 MPa, 2100 MPa]
    clause: 6.2.8
    text: {en: Design strength in tension, ru: Расчётное сопротивление арматуры растяжению}
    cases:
      - {if: standard == "gost", then: R_s_table}
      - {if: 'surface in ("plain", "ribbed")', then: R_s_n / 1.15, clause: (6.10)}
      - {else: R_s_n / 1.2, clause: (6.10)}
    assume:
      - if: standard != "gost"
        text:
          en: "Steel {steel} is not in this code's tables; it keeps its characteristic strength of {f_k}"
          ru: "Арматуры {steel} нет в таблицах этих норм; принято её нормативное сопротивление {f_k}"
  R_sc:
    unit: MPa
    given_as: steel.R_sc
    usual: [100 MPa, 2100 MPa]
    clause: 6.2.8
    text: {en: Design strength in compression, ru: Расчётное сопротивление арматуры сжатию}
    cases:
      - {if: standard == "gost", then: "min(R_sc_table, R_s)"}
      - {else: 'min(R_s, 500 MPa if situation == "long-term" else 400 MPa)'}
  R_sw:
    unit: MPa
    given_as: steel.R_sw
    usual: [100 MPa, 1200 MPa]
    clause: 6.2.9
    text: {en: Design strength as a stirrup, ru: Расчётное сопротивление поперечной арматуры}
    cases:
      - {if: 'steel in ("A240", "A400", "A500", "B500")', then: R_sw_table}
      - {else: "min(0.8 * R_s, 300 MPa)"}
    assume:
      - if: steel not in ("A240", "A400", "A500", "B500")
        text:
          en: "Table 6.15 has no {steel}; R_sw is taken as 0.8 R_s, as its rows are, and at most 300 MPa"
          ru: "В таблице 6.15 нет {steel}; R_sw принято равным 0,8 R_s, как в её строках, и не более 300 МПа"
  E_s:
    formula: 195000 MPa if surface == "strand" else 200000 MPa
    unit: MPa
    given_as: steel.E_s
    usual: [100 GPa, 250 GPa]
    clause: 6.2.12
    text: {en: Modulus of the steel, ru: Модуль упругости арматуры}
  eps_s_ult:
    formula: 0.025 if yielding == "plateau" else 0.015
    given_as: steel.eps_s_ult
    usual: [0.002, 0.3]
    clause: 8.1.30
    text: {en: Limit strain of the steel, ru: Предельная деформация арматуры}
  B_for_prestress:
    internal: true
    unit: MPa
    clause: 6.1.6
    text: {en: Least class of concrete for the steel, ru: Наименьший класс бетона для этой арматуры}
    cases:
      - {if: 'surface not in ("plain", "ribbed")', then: 35 MPa}
      - {else: 20 MPa if R_s_n <= 600 MPa else 25 MPa if R_s_n <= 800 MPa else 30 MPa}

  # Each bar, by its own steel.
  E_bar: {redefines: true, formula: E_s, with: {steel: bar_steel}, unit: MPa, text: {en: Modulus of each bar, ru: Модуль упругости каждого стержня}}
  # The common test of symmetry then weighs each bar by its design strength, as this code's checks do.
  bar_yield_force:
    {redefines: true, formula: R_s * (bar_area_anchored if bars_build_up else bar_area), with: {steel: bar_steel}, unit: kN,
     text: {en: R_s times the area of each bar, ru: Произведение R_s на площадь стержня}}
  bar_crush_force:
    {formula: R_sc * (bar_area_anchored if bars_build_up else bar_area), with: {steel: bar_steel}, unit: kN, text: {en: R_sc times the area of each bar, ru: Произведение R_sc на площадь стержня}}
  bar_eps_s_el: {formula: R_s / E_s, with: {steel: bar_steel}, clause: (8.2), text: {en: Strain of each bar at R_s, ru: Деформация стержня при напряжении R_s}}

examples:
  - origin: SP 63.13330.2018, tables 6.13 to 6.15
    given: {steel: A400}
    expect: {R_s_n: 390 MPa, R_s: 340 MPa, R_sc: 340 MPa, R_sw: 280 MPa, E_s: 200000 MPa, eps_s_ult: 0.025}
  - origin: SP 63.13330.2012, tables 6.13 and 6.14, as another program has them
    given: {steel: A400, edition: 2012}
    expect: {R_s_n: 400 MPa, R_s: 350 MPa, R_sc: 350 MPa}
  - origin: "SP 63.13330.2018, table 6.14: the bracketed value is for short-term loads"
    given: {steel: A500}
    expect: {R_s: 435 MPa, R_sc: 400 MPa}
  - origin: SP 63.13330.2018, table 6.14, 6.2.12 and 8.1.30
    given: {steel: K1500, situation: long-term}
    expect: {R_s: 1250 MPa, R_sc: 500 MPa, E_s: 195000 MPa, eps_s_ult: 0.015}
  - origin: "arithmetic: 500 / 1.15, and the caps of 6.2.8 and 6.2.9"
    given: {steel: B500B}
    expect: {R_s: 434.78 MPa, R_sc: 400 MPa, R_sw: 300 MPa}
  - origin: SP 63.13330.2018, table 6.14, which has no K1600
    given: {steel: K1600}
    expect: {R_s: unknown}
