title: {en: Stress-strain diagrams for strength, ru: Диаграммы деформирования для расчёта по прочности}

diagrams:
  parabola_rectangle:
    text: {en: Parabola-rectangle diagram of the concrete, ru: Параболически-линейная диаграмма бетона}
    compression:
      - {to: eps_c2, curve: alpha * f_cd * (1 - (1 - eps / eps_c2)^n)}
      - {to: eps_cu2, stress: alpha * f_cd}
    compression_limit: eps_cu2
    uniform_limit: eps_c2
  two_line_concrete:
    text: {en: Bilinear diagram of the concrete, ru: Билинейная диаграмма бетона}
    compression:
      - {to: eps_c3, stress: alpha * f_cd}
      - {to: eps_cu3, stress: alpha * f_cd}
    compression_limit: eps_cu3
    uniform_limit: eps_c3
  sargin_curve:
    text: {en: Sargin's curve of the concrete, ru: Кривая Саргина для бетона}
    compression:
      - {to: eps_c1, curve: sigma_c_curve}
      - {to: eps_cu1, curve: sigma_c_curve}
    compression_limit: eps_cu1
    uniform_limit: eps_c1
  level_steel:
    text: {en: Steel with a plateau, ru: Диаграмма арматуры с площадкой текучести}
    tension: [{to: f_yd / E_s, stress: f_yd}]
    compression: [{to: f_ycd / E_s, stress: f_ycd}]
    tension_limit: eps_su + bar_prestrain

quantities:
  f_ycd: {formula: f_yd, unit: MPa, text: {en: Design strength of the steel in compression, ru: Расчётное сопротивление арматуры сжатию}}
  k_sargin:
    {formula: 1.1 * E_cm * eps_c1 / (alpha * f_cd),
     text: {en: Initial over secant modulus of the curve, ru: Отношение начального модуля кривой к секущему}}
  sigma_c_curve:
    internal: true
    formula: alpha * f_cd * (k_sargin * eps / eps_c1 - (eps / eps_c1)^2) / (1 + (k_sargin - 2) * eps / eps_c1)
    unit: MPa
    text: {en: Stress on the curve, ru: Напряжение на кривой}
  concrete_diagram:
    text: {en: Diagram of the concrete, ru: Диаграмма бетона}
    cases:
      - {if: given(measured_diagram), then: measured_concrete}
      - {if: diagram == "parabola-rectangle", then: parabola_rectangle}
      - {if: diagram == "bilinear", then: two_line_concrete}
      - {if: diagram == "sargin", then: sargin_curve}
  bar_diagram:
    formula: level_steel
    with: {steel: bar_steel}
    text: {en: Diagram of each bar, ru: Диаграмма каждого стержня}
  bar_prestrain:
    internal: true
    formula: bar_prestress / E_s
    with: {steel: bar_steel}
    text: {en: Initial strain of each bar, ru: Начальная деформация каждого стержня}
  bar_section:
    solver: section
    over: bars
    arguments: {concrete: concrete_diagram, steel: bar_diagram, area: bar_area_anchored if bars_build_up else bar_area, prestrain: bar_prestrain, net: net_concrete, width: counted_width if flange_narrowed else width}
    text: {en: The concrete and the bars with their design diagrams, ru: Бетон и стержни с расчётными диаграммами}
  design_section:
    formula: prestressed_section if tendons else bar_section
    text: {en: The section with its design diagrams, ru: Сечение с расчётными диаграммами}
  My_design:
    {internal: true, formula: My_section if in_support else My, unit: kN*m, text: {en: Design moment about y, ru: Расчётный момент относительно оси y}}

  f_c_design: {redefines: true, formula: alpha * f_cd, unit: MPa, text: {en: Peak of the code's design diagram, ru: Вершина расчётной диаграммы по нормам}}
  f_c_class: {redefines: true, formula: f_ck, unit: MPa, text: {en: Characteristic strength of the class, ru: Нормативное сопротивление класса}}
  eps_c_edge: {redefines: true, formula: eps_cu2, text: {en: The code's limit strain, ru: Предельная деформация по нормам}}
  eps_c_uniform:
    {redefines: true, formula: eps_c2,
     text: {en: The code's limit strain in uniform compression, ru: Предельная деформация при осевом сжатии по нормам}}
  tested_diagram:
    formula: concrete_diagram
    with: {f_cd: f_tested, alpha: 1}
    text: {en: The code's diagram with the strength of the specimens, ru: Диаграмма по нормам при прочности образцов}

examples:
  - origin: "arithmetic: the diagram that a specimen is compared with has a value"
    given: {concrete: C30/37, f_tested: 28 MPa}
    expect: {tested_diagram: diagram}
