title:
  en: EN 1992-1-1:2004, Design of concrete structures, with the recommended values
  ru: EN 1992-1-1:2004, Проектирование железобетонных конструкций, с рекомендуемыми значениями
extends: en1990
types: [section, beam, slab, column, wall, tie, footing, plate]
material: concrete

settings:
  auto_side_rules: [least-crack-steel, torsion-spacing]
  diagram:
    choices: [parabola-rectangle, bilinear, rectangular, sargin]
    default: parabola-rectangle
    clause: 3.1.5, 3.1.7
    text: {en: Stress-strain diagram of the concrete, ru: Диаграмма бетона}
  method:
    choices: [equilibrium, layered]
    default: equilibrium
    text: {en: Method for the strength of plates, ru: Метод расчёта прочности пластин}
  top_branch:
    choices: [horizontal, inclined]
    default: horizontal
    clause: 3.2.7(2)
    text: {en: Top branch of the steel's diagram, ru: Верхняя ветвь диаграммы арматуры}

  # Nationally determined parameters. Those of one topic stand in that topic's folder.
  gamma_c: {national: true, default: 1.5, usual: [0.9, 3], above: 0, clause: 2.4.2.4(1), text: {en: Partial factor for concrete, ru: Частный коэффициент для бетона}}
  gamma_s: {national: true, default: 1.15, usual: [0.9, 3], above: 0, clause: 2.4.2.4(1), text: {en: Partial factor for steel, ru: Частный коэффициент для арматуры}}
  gamma_cE: {national: true, default: 1.2, above: 0, clause: 5.8.6(3), text: {en: Partial factor for the modulus, ru: Частный коэффициент для модуля упругости}}
  alpha_cc: {national: true, default: 1.0, above: 0, max: 1, clause: 3.1.6(1), text: {en: Long-term factor in compression, ru: Коэффициент длительных эффектов при сжатии}}
  alpha_cc_pl: {national: true, default: 0.8, above: 0, max: 1, clause: 12.3.1(1),
    text: {en: Long-term factor in compression for plain concrete, ru: Коэффициент длительности при сжатии для неармированного бетона}}
  alpha_ct: {national: true, default: 1.0, above: 0, max: 1, clause: 3.1.6(2), text: {en: Long-term factor in tension, ru: Коэффициент длительных эффектов при растяжении}}
  eps_ud_share: {national: true, default: 0.9, above: 0, max: 1, clause: 3.2.7(2),
    text: {en: Design limit strain of the steel over its characteristic one, ru: Отношение расчётной предельной деформации арматуры к характеристической}}
  f_ck_max: {national: true, bounds_range: true, default: 90 MPa, unit: MPa, above: 0, max: 90 MPa, assumed: false, clause: 3.1.2(2), text: {en: Highest strength of concrete covered, ru: Наибольшая допускаемая прочность бетона}}
  f_yk_max: {national: true, bounds_range: true, default: 600 MPa, unit: MPa, above: 0, clause: 3.2.2(3), text: {en: Highest yield strength covered, ru: Наибольший допускаемый предел текучести}}
