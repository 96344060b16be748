title: {en: What the methods that take all of a plate's forces together share, ru: "Общие величины методов, учитывающих все усилия пластины совместно"}
types: [plate]

# Neither code gives the layered model its law for cracked concrete. This one is that of EN 1992-1-1:2023, as a secondary
# source gives it; each code sets the floor.
settings:
  cracked_softening:
    default: 110
    min: 0
    usual: [50, 500]
    text:
      en: "Factor k of the layered model, in which concrete with a transverse tensile strain e keeps 1 / (1 + k e) of its stress"
      ru: "Коэффициент k слоистой модели: бетон с поперечным удлинением e сохраняет 1 / (1 + k e) своего напряжения"
  layered_review:
    kind: boolean
    default: true
    text:
      en: Whether the layered model reviews the quick method's passes where a plate is heavily twisted or sheared in its plane
      ru: Проверяется ли результат основного метода по слоистой модели при большом кручении или сдвиге в плоскости пластины

variables:
  plate_leans_up:
    {internal: true, kind: boolean, default: false,
     text: {en: Whether the imperfection stretches the top face, ru: Растягивает ли несовершенство верхнюю грань}}

lists:
  plate_leans:
    items:
      "": {}
      imperfection reversed: {if: plate_buckles_somehow, plate_leans_up: true}

russian:
  plate_leans: направления несовершенства
  shear_senses: знаки поперечной силы
  transverse shear reversed: поперечная сила другого знака

quantities:
  # The quick methods take little account of slanting cracks. Each code says from what share of the concrete's strength that
  # matters, by the random plates of benchmarks/plate_methods.py. These bounds and the allowance for the model's own error are ours.
  plate_cracks_aslant:
    {internal: true, formula: false, text: {en: Whether it is heavily twisted or sheared in its plane, ru: Велики ли кручение или сдвиг в плоскости}}
  plate_uses_layers:
    internal: true
    formula: not plate_at_column and (plate_layered or layered_review and plate_cracks_aslant)
    text: {en: Whether the layered model is worked, ru: Выполняется ли расчёт по слоистой модели}
  plate_layered_limit:
    internal: true
    formula: 1 if plate_layered else 1.1
    text: {en: Limit of the layered model's ratio, ru: Предел степени использования по слоистой модели}
    assume:
      - if: not plate_layered
        text:
          en: "Heavily twisted or sheared elements are reviewed by the layered model, with 10 % allowed for its own error. This rule (layered_review) is ours"
          ru: "Элементы с большим кручением или сдвигом дополнительно проверены по слоистой модели с допуском 10 % на её погрешность. Это правило (layered_review) наше"
  plate_buckles_somehow:
    {internal: true, over: plate_directions, formula: any(plate_can_buckle), text: {en: Whether it can buckle either way, ru: Возможен ли продольный изгиб}}
  plate_m_leaning:
    internal: true
    formula: plate_m_design
    with: {plate_top: plate_leans_up}
    unit: kN*m/m
    text: {en: Design moment in the sense of the imperfection, ru: Расчётный момент в направлении несовершенства}
  plate_m_Ed:
    internal: true
    formula: -plate_m_leaning if plate_leans_up else plate_m_leaning
    unit: kN*m/m
    text: {en: "Design moment, positive if it stretches the bottom", ru: "Расчётный момент, положительный при растяжении низа"}
  plate_mxx_Ed: {internal: true, formula: plate_m_Ed, with: {plate_along: x}, unit: kN*m/m, text: {en: Design moment mxx, ru: Расчётный момент mxx}}
  plate_myy_Ed: {internal: true, formula: plate_m_Ed, with: {plate_along: y}, unit: kN*m/m, text: {en: Design moment myy, ru: Расчётный момент myy}}
  plate_bar_level:
    {internal: true, formula: (1 if bar_at_top else -1) * (plate_h / 2 - bars_axis), unit: mm,
     text: {en: Level of the bars above mid-depth, ru: Высота стержней над срединной плоскостью}}
  plate_bar_angle: {internal: true, formula: 0 deg if bar_along == "x" else 90 deg, unit: deg, text: {en: Direction of the bars, ru: Направление стержней}}
