title: {en: "SNB 5.03.01-02, Concrete and reinforced concrete structures", ru: "СНБ 5.03.01-02, Бетонные и железобетонные конструкции"}
extends: en1990
types: [section, beam, slab, column, wall, tie, support-node, intermediate-node, footing]
material: concrete

settings:
  auto_side_rules: [torsion-spacing]
  diagram:
    choices: [parabola-rectangle, bilinear, sargin]
    default: parabola-rectangle
    text: {en: Stress-strain diagram of the concrete, ru: Диаграмма бетона}
  alpha:
    default: 1.0
    above: 0
    max: 1
    text: {en: Long-term factor on f_cd, ru: Коэффициент длительного действия нагрузки при f_cd}
  eps_su: {default: 0.010, above: 0, text: {en: Limit strain of the steel beyond its prestrain, ru: Предельная деформация арматуры сверх начальной}}
