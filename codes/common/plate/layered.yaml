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
