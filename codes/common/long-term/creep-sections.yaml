title: {en: Sections for the short-term and long-term moment-curvature curves, ru: Сечения для кратковременной и длительной диаграмм момент - кривизна}

settings:
  history_strengths:
    choices: [design, service]
    default: design
    text: {en: Strengths with which a load history is followed, ru: Сопротивления материалов при расчёте по истории нагружения}
  moment_curvature:
    choices: [full, three-lines]
    default: full
    text: {en: Form of the moment-curvature curves, ru: Вид диаграмм момент - кривизна}

variables:
  lasting: {kind: boolean, default: false, text: {en: Whether the curve is the long-term one, ru: Является ли диаграмма длительной}}
  knot: {choices: [cracking, yield, failure], default: failure, text: {en: What the strain limits mark, ru: Чему отвечают предельные деформации}}
  # A code that offers the topic redefines the rest. The strains follow `lasting`, and the steel's values follow `steel`.
  E_initial: {unit: MPa, text: {en: Initial modulus of the concrete, ru: Начальный модуль бетона}}
  f_c_service: {unit: MPa, text: {en: Characteristic strength of the concrete, ru: Нормативное сопротивление бетона}}
  f_c_history: {unit: MPa, text: {en: Compressive strength, ru: Сопротивление бетона сжатию}}
  f_ct_history: {unit: MPa, text: {en: Tensile strength, ru: Сопротивление бетона растяжению}}
  eps_c_peak: {text: {en: Strain at the compressive strength, ru: Деформация при достижении сопротивления сжатию}}
  eps_c_last: {text: {en: Strain at crushing, ru: Предельная деформация сжатия}}
  eps_ct_peak: {text: {en: Strain at the tensile strength, ru: Деформация при достижении сопротивления растяжению}}
  eps_ct_last: {text: {en: Strain at cracking, ru: Предельная деформация растяжения}}
  E_s_history: {unit: MPa, text: {en: Modulus of the steel, ru: Модуль упругости арматуры}}
  f_s_history: {unit: MPa, text: {en: Strength of the steel in tension, ru: Сопротивление арматуры растяжению}}
  f_sc_history: {unit: MPa, text: {en: Strength of the steel in compression, ru: Сопротивление арматуры сжатию}}
  eps_s_last: {text: {en: Limit strain of the steel, ru: Предельная деформация арматуры}}

diagrams:
  uncracked_history_concrete:
    text: {en: Three lines in compression and in tension, ru: Трёхлинейная диаграмма при сжатии и растяжении}
    compression: &three_lines
      - {to: 0.6 * f_c_history / E_history, stress: 0.6 * f_c_history}
      - {to: eps_c_peak, stress: f_c_history}
      - {to: eps_c_last, stress: f_c_history}
    tension:
      - {to: 0.6 * f_ct_history / E_history, stress: 0.6 * f_ct_history}
      - {to: eps_ct_peak, stress: f_ct_history}
      - {to: eps_ct_last, stress: f_ct_history}
    compression_limit: eps_c_last
    uniform_limit: eps_c_peak
    tension_limit: eps_ct_last
    pivot: ratio
  cracked_history_concrete:
    text: {en: Three lines in compression alone, ru: Трёхлинейная диаграмма только при сжатии}
    compression: *three_lines
    compression_limit: eps_c_last
    uniform_limit: eps_c_peak
    pivot: ratio
  history_steel:
    with: {steel: bar_steel}
    text: {en: Two-line diagram of each bar, ru: Двухлинейная диаграмма каждого стержня}
    tension: [{to: f_s_history / E_s_history, stress: f_s_history}]
    compression: [{to: f_sc_history / E_s_history, stress: f_sc_history}]
    tension_limit: f_s_history / E_s_history if knot == "yield" else eps_s_last

quantities:
  design_history: {formula: history_strengths == "design", text: {en: Whether the strengths are design values, ru: Приняты ли расчётные сопротивления}}
  E_history:
    {formula: E_initial / (1 + phi_28) if lasting else E_initial, unit: MPa, text: {en: Modulus of the diagram, ru: Модуль деформаций диаграммы}}
  history_section:
    solver: section
    over: bars
    arguments: {concrete: uncracked_history_concrete if knot == "cracking" else cracked_history_concrete, steel: history_steel, net: net_concrete}
    text: {en: The section at failure; short-term unless lasting, ru: "Сечение при разрушении; кратковременное, если не lasting"}
  short_uncracked: {formula: history_section, with: {knot: cracking}, text: {en: Short-term section at cracking, ru: Кратковременное сечение при образовании трещин}}
  short_yielding: {formula: history_section, with: {knot: yield}, text: {en: Short-term section at yield, ru: Кратковременное сечение при текучести}}
  long_uncracked: {formula: short_uncracked, with: {lasting: true}, text: {en: Long-term section at cracking, ru: Длительное сечение при образовании трещин}}
  long_yielding: {formula: short_yielding, with: {lasting: true}, text: {en: Long-term section at yield, ru: Длительное сечение при текучести}}
  long_cracked: {formula: history_section, with: {lasting: true}, text: {en: Long-term section at failure, ru: Длительное сечение при разрушении}}
