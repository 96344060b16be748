title: {en: A measured diagram of the concrete, ru: Измеренная диаграмма бетона}

inputs:
  measured_diagram:
    optional: true
    file: true
    text: {en: Measured diagram of the concrete in compression, ru: Измеренная диаграмма сжатия бетона}
    items:
      strain: {name: measured_strain, required: true, rising: true, above: 0, max: 0.02, text: {en: Measured shortening, ru: Измеренное укорочение}}
      stress: {name: measured_stress, required: true, unit: MPa, usual: [~, 200 MPa], above: 0, text: {en: Measured stress, ru: Измеренное напряжение}}
  measured_stresses:
    choices: [design, as-measured]
    default: design
    assumed: false
    text:
      en: Whether the measured stresses are scaled down to the design strength
      ru: Приводятся ли измеренные напряжения к расчётному сопротивлению

# A code redefines the first five as quantities. It also gives `tested_diagram`: its own diagram with the strength f_tested.
variables:
  f_c_design: {unit: MPa, text: {en: Peak of the code's design diagram, ru: Вершина расчётной диаграммы по нормам}}
  f_c_class: {unit: MPa, text: {en: Characteristic strength of the class, ru: Нормативное сопротивление класса}}
  eps_c_edge: {text: {en: The code's limit strain, ru: Предельная деформация по нормам}}
  eps_c_uniform: {text: {en: The code's limit strain in uniform compression, ru: Предельная деформация при осевом сжатии по нормам}}
  pivot_by_ratio: {kind: boolean, default: false, text: {en: Whether the limit follows the ratio of the edge strains, ru: Зависит ли предел от отношения краевых деформаций}}
  f_tested: {unit: MPa, text: {en: Strength of the specimens, ru: Прочность образцов}}

quantities:
  f_measured: {over: measured_diagram, formula: max(measured_stress), unit: MPa, text: {en: Greatest measured stress, ru: Наибольшее измеренное напряжение}}
  eps_measured: {over: measured_diagram, formula: max(measured_strain), text: {en: Last measured strain, ru: Последняя измеренная деформация}}
  # A test is no design value. Concrete weaker than its class keeps the class's margin.
  k_measured:
    formula: 1 if measured_stresses == "as-measured" else f_c_design / max(f_measured, f_c_class, f_c_design)
    text: {en: Factor on the measured stresses, ru: Коэффициент к измеренным напряжениям}
  eps_measured_limit: {formula: "min(eps_measured, eps_c_edge)", text: {en: Limit strain of the measured diagram, ru: Предельная деформация измеренной диаграммы}}
  measured_concrete:
    solver: polyline
    over: measured_diagram
    arguments:
      {strain: measured_strain, stress: k_measured * measured_stress, limit: eps_measured_limit,
       uniform_limit: "min(eps_measured_limit, eps_c_uniform)", by_ratio: pivot_by_ratio}
    text: {en: Measured diagram of the concrete, ru: Измеренная диаграмма бетона}
    warn:
      - if: measured_stresses == "design"
        text:
          en: "A measured diagram replaces the code's diagram of the concrete; its stresses are scaled down to a design value, and it ends at a strain of {eps_measured_limit}"
          ru: "Измеренная диаграмма заменяет диаграмму бетона по нормам; напряжения приведены к расчётным, предельная деформация {eps_measured_limit}"
      - if: measured_stresses == "as-measured"
        text:
          en: "A measured diagram replaces the code's diagram of the concrete, with its peak of {f_measured} and no safety factor: this predicts a test and is no design check"
          ru: "Измеренная диаграмма с вершиной {f_measured} заменяет диаграмму бетона по нормам без коэффициентов надёжности: это прогноз испытания, а не проверка"

assume:
  - if: given(measured_diagram)
    text:
      en: The measured diagram counts only where a check uses the deformation model; all other checks take the values of the class
      ru: Измеренная диаграмма учтена только в расчётах по деформационной модели; прочие проверки выполнены по характеристикам класса
warn:
  - if: given(measured_diagram) and f_measured < f_c_class
    text:
      en: "The measured diagram peaks at {f_measured}, below the {f_c_class} of the class; the concrete may be weaker than the checks take it to be"
      ru: "Вершина измеренной диаграммы {f_measured} ниже {f_c_class} для класса; бетон может быть слабее, чем принято в проверках"
