title: {en: Concrete and steel, ru: Бетон и арматура}

tables:
  cylinder_strengths:
    clause: Table 3.1
    # C28/35 and C32/40 are not in the table; its formulas give their properties.
    columns: {f_ck: MPa}
    rows:
      {C12/15: 12, C16/20: 16, C20/25: 20, C25/30: 25, C28/35: 28, C30/37: 30, C32/40: 32, C35/45: 35, C40/50: 40,
       C45/55: 45, C50/60: 50, C55/67: 55, C60/75: 60, C70/85: 70, C80/95: 80, C90/105: 90}
  ductility_classes:
    clause: Table C.1
    columns: {k_t_y: "", eps_uk: "%"}
    rows: {A: [1.05, 2.5], B: [1.08, 5.0], C: [1.15, 7.5]}

# The properties follow the formulas of Table 3.1, and not its rounded entries.
quantities:
  concrete_class:
    formula: C_class
    text: {en: Class of the concrete in this code, ru: Класс бетона по этим нормам}
    assume:
      - if: C_class != concrete
        text: {en: "Concrete {concrete} is taken as {C_class}", ru: "Бетон {concrete} принят как {C_class}"}
  f_ck:
    {table: cylinder_strengths, row: concrete_class, unit: MPa, given_as: concrete.f_ck, usual: [1 MPa, 120 MPa],
     text: {en: Characteristic cylinder strength, ru: Характеристическая цилиндрическая прочность}}
  f_cm: {formula: f_ck + 8 MPa, unit: MPa, given_as: concrete.f_cm, usual: [1 MPa, 120 MPa], clause: Table 3.1, text: {en: Mean cylinder strength, ru: Средняя цилиндрическая прочность}}
  f_ctm:
    formula: 0.3 * f_ck^(2/3) if f_ck <= 50 else 2.12 * ln(1 + f_cm / 10)
    empirical: {f_ck: MPa, f_cm: MPa}
    unit: MPa
    given_as: concrete.f_ctm
    usual: [0.1 MPa, 7 MPa]
    clause: Table 3.1
    text: {en: Mean tensile strength, ru: Средняя прочность на растяжение}
  f_ctk_005:
    {formula: 0.7 * f_ctm, unit: MPa, given_as: concrete.f_ctk_005, usual: [0.1 MPa, 7 MPa], clause: Table 3.1,
     text: {en: Characteristic tensile strength, ru: Характеристическая прочность на растяжение}}
  E_cm:
    formula: 22000 * (f_cm / 10)^0.3
    empirical: {f_cm: MPa}
    unit: MPa
    given_as: concrete.E_cm
    usual: [3 GPa, 70 GPa]
    clause: Table 3.1
    text: {en: Secant modulus of the concrete, ru: Секущий модуль упругости бетона}
  f_cd:
    formula: alpha_cc * f_ck / gamma_c_case
    unit: MPa
    given_as: concrete.f_cd
    usual: [1 MPa, 120 MPa]
    clause: (3.15)
    text: {en: Design compressive strength, ru: Расчётная прочность бетона на сжатие}
    valid:
      - {if: 12 MPa <= f_ck <= 90 MPa, otherwise: {en: the code covers C12/15 to C90/105, ru: нормы охватывают классы от C12/15 до C90/105}}
      - {if: f_ck <= f_ck_max or f_ck > 90 MPa, otherwise: {en: "concrete is covered up to f_ck = {f_ck_max}", ru: "бетон допускается до f_ck = {f_ck_max}"}}
  f_ctd: {formula: alpha_ct * f_ctk_005 / gamma_c_case, unit: MPa, clause: (3.16), text: {en: Design tensile strength, ru: Расчётная прочность бетона на растяжение}}

  eps_c1:
    {formula: "min(0.7 * f_cm^0.31, 2.8) / 1000", empirical: {f_cm: MPa}, unit: "", given_as: concrete.eps_c1, usual: [0.0005, 0.02], clause: Table 3.1,
     text: {en: Strain at the peak of the curve, ru: Деформация в вершине кривой}}
  eps_cu1:
    {formula: 0.0035 if f_ck <= 50 MPa else 0.0028 + 0.027 * ((98 MPa - f_cm) / 100 MPa)^4, given_as: concrete.eps_cu1, usual: [0.0005, 0.02], clause: Table 3.1,
     text: {en: Limit strain of the curve, ru: Предельная деформация кривой}}
  # At C90/105 the formula passes eps_cu2 in its fourth digit.
  eps_c2:
    {formula: "0.002 if f_ck <= 50 MPa else min(0.002 + 0.000085 * (f_ck / 1 MPa - 50)^0.53, eps_cu2)", given_as: concrete.eps_c2, usual: [0.0005, 0.02],
     clause: Table 3.1, text: {en: Strain at the end of the parabola, ru: Деформация в конце параболы}}
  eps_cu2:
    {formula: 0.0035 if f_ck <= 50 MPa else 0.0026 + 0.035 * ((90 MPa - f_ck) / 100 MPa)^4, given_as: concrete.eps_cu2, usual: [0.0005, 0.02], clause: Table 3.1,
     text: {en: Limit strain of the parabola-rectangle, ru: Предельная деформация параболически-линейной диаграммы}}
  n:
    {formula: 2 if f_ck <= 50 MPa else 1.4 + 23.4 * ((90 MPa - f_ck) / 100 MPa)^4, given_as: concrete.n, clause: Table 3.1,
     text: {en: Exponent of the parabola, ru: Показатель степени параболы}}
  eps_c3:
    {formula: 0.00175 if f_ck <= 50 MPa else 0.00175 + 0.00055 * (f_ck - 50 MPa) / 40 MPa, given_as: concrete.eps_c3, usual: [0.0005, 0.02], clause: Table 3.1,
     text: {en: Strain at the corner of the two lines, ru: Деформация в точке перелома билинейной диаграммы}}
  eps_cu3: {formula: eps_cu2, given_as: concrete.eps_cu3, usual: [0.0005, 0.02], clause: Table 3.1, text: {en: Limit strain of the two lines, ru: Предельная деформация билинейной диаграммы}}

  f_yk:
    formula: f_k
    unit: MPa
    given_as: steel.f_yk
    usual: [100 MPa, 2100 MPa]
    clause: 3.2.2
    text: {en: Characteristic yield strength, ru: Характеристический предел текучести}
    assume:
      - if: standard != "en"
        text:
          en: "Steel {steel} keeps its own characteristic strength of {f_k}"
          ru: "Для арматуры {steel} принято её собственное нормативное сопротивление {f_k}"
  bar_f_yk: {formula: f_yk, with: {steel: bar_steel}, unit: MPa, text: {en: Yield strength of each bar, ru: Предел текучести каждого стержня}}
  f_yk_unplaced:
    {internal: true, formula: 500 MPa if tendons and not given(member_steel) else f_yk, unit: MPa,
     text: {en: Yield strength of bars that a member without any would get, ru: "Предел текучести стержней, которых в элементе пока нет"}}
  has_soft_bars:
    over: bars
    formula: any(bar_f_yk < 400 MPa or bar_finish == "plain")
    text: {en: Whether a bar is plain or under 400 MPa, ru: Есть ли гладкие стержни или стержни слабее 400 МПа}
  bars_beyond_range:
    internal: true
    over: bars
    formula: any(bar_prestress == 0 and bar_f_yk > f_yk_max)
    clause: 3.2.2(3)
    text: {en: Whether a bar with no prestress is stronger than the code covers, ru: Есть ли ненапрягаемый стержень прочнее предусмотренного нормами}
  f_yd:
    formula: f_yk / gamma_s_case
    unit: MPa
    given_as: steel.f_yd
    usual: [100 MPa, 2100 MPa]
    clause: 3.2.7(2)
    text: {en: Design yield strength, ru: Расчётный предел текучести}
    warn:
      - if: not 400 MPa <= f_yk <= f_yk_max
        text:
          en: "Steel {steel} has f_yk = {f_yk}; the code's rules for bars hold from 400 MPa to {f_yk_max} (3.2.2(3))"
          ru: "У арматуры {steel} f_yk = {f_yk}; правила норм для стержней верны от 400 МПа до {f_yk_max} (3.2.2(3))"
  f_yd_covered:
    internal: true
    formula: min(f_yd, f_yk_max / gamma_s_case)
    unit: MPa
    clause: 3.2.2(3)
    text: {en: "Design yield strength, at most that of the strongest steel covered", ru: "Расчётное сопротивление, не выше наибольшего по нормам"}
  E_s:
    {formula: E_y_grade if standard == "y-grade" else 195000 MPa if surface == "strand" else 200000 MPa,
     unit: MPa, given_as: steel.E_s, usual: [100 GPa, 250 GPa], clause: "3.2.7(4), 3.3.6(3)",
     text: {en: Modulus of the steel, ru: Модуль упругости арматуры}}
  ductility: {table: steel_classes, row: steel, text: {en: Ductility class, ru: Класс пластичности}}
  k_t_y: {table: ductility_classes, row: ductility, given_as: steel.k, text: {en: Tensile over yield strength, ru: Отношение временного сопротивления к пределу текучести}}
  eps_uk: {table: ductility_classes, row: ductility, given_as: steel.eps_uk, usual: [0.002, 0.3], text: {en: Strain at the greatest force, ru: Деформация при наибольшем усилии}}
  eps_ud: {formula: eps_ud_share * eps_uk, clause: 3.2.7(2), text: {en: Design limit strain of the steel, ru: Расчётная предельная деформация арматуры}}

  E_bar: {redefines: true, formula: E_s, with: {steel: bar_steel}, unit: MPa, text: {en: Modulus of each bar, ru: Модуль упругости каждого стержня}}
  f_yd_each: {formula: f_yd, with: {steel: bar_steel}, unit: MPa, text: {en: Design yield strength of the bar, ru: Расчётный предел текучести стержня}}
  f_yd_weakest: {over: bars, formula: min(f_yd_each), unit: MPa,
    text: {en: Design yield strength of the weakest bar, ru: Расчётный предел текучести самого слабого стержня}}
  f_ywk_links: {formula: f_yk, with: {steel: shear_bar_steel}, unit: MPa, text: {en: Yield strength of the links, ru: Предел текучести хомутов}}
  bar_yield_force:
    {redefines: true, formula: f_yd * (bar_area_anchored if bars_build_up else bar_area), with: {steel: bar_steel}, unit: kN,
     text: {en: f_yd times the area of each bar or layer, ru: Произведение f_yd на площадь стержня или слоя}}
  lambda_block:
    {formula: "0.8 - max(f_ck - 50 MPa, 0) / 400 MPa", clause: "(3.19), (3.20)", text: {en: Depth of the block over x, ru: Отношение высоты эпюры к x}}
  eta_block:
    {formula: "1 - max(f_ck - 50 MPa, 0) / 200 MPa", clause: "(3.21), (3.22)", text: {en: Stress of the block over f_cd, ru: Отношение напряжения эпюры к f_cd}}

examples:
  - origin: structuralcodes 0.7.2
    given: {concrete: C28/35}
    expect: {f_cd: 18.667 MPa, f_ctm: 2.7663 MPa, E_cm: 32308 MPa}
  - origin: structuralcodes 0.7.2
    given: {concrete: C32/40}
    expect: {f_cd: 21.333 MPa, f_ctm: 3.0238 MPa, E_cm: 33346 MPa}
  - origin: structuralcodes 0.7.2
    given: {concrete: C30/37, steel: B500B}
    expect: {f_cd: 20 MPa, f_ctm: 2.8965 MPa, f_ctk_005: 2.0275 MPa, E_cm: 32837 MPa, f_yd: 434.78 MPa, eps_ud: 0.045}
  - origin: structuralcodes 0.7.2
    given: {concrete: C70/85}
    expect: {eps_c2: 0.0024159, eps_cu2: 0.002656, n: 1.4374, f_ctm: 4.6105 MPa, eps_c3: 0.002025}
  - origin: "arithmetic: B25 is C20/25, so 0.85 * 20 / 1.5; A240 keeps its strength, 240 / 1.15"
    given: {concrete: B25, alpha_cc: 0.85, steel: A240}
    expect: {f_cd: 11.333 MPa, f_yd: 208.7 MPa}
  - origin: "EN 1992-1-1, Table 3.1 starts at C12/15"
    given: {concrete: B10}
    expect: {f_cd: unknown}
  - origin: "EN 1992-1-1, 3.2.2(2), (3): A240 is plain and under 400 MPa"
    given: {section: {shape: rectangle, b: 300 mm, h: 500 mm}, bars: [{face: bottom, count: 3, diameter: 12 mm, axis: 50 mm, steel: A240}]}
    expect: {has_soft_bars: true}
