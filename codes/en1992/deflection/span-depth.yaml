title: {en: The steel that span/depth takes as required, ru: Требуемая арматура для проверки по отношению пролёта к высоте}

# The code sets none of these bounds, and (7.16.a) grows without end as the steel falls. The bounds are ours.
settings:
  span_depth_max:
    {default: 40, above: 0, assumed: false, text: {en: Greatest span/depth over K, ru: "Наибольшее отношение пролёта к высоте, делённое на K"}}
  steel_surplus_max:
    {default: 1.5, min: 1, assumed: false,
     text: {en: Greatest ratio of provided to required steel that counts in span/depth, ru: Наибольшее учитываемое отношение принятой арматуры к требуемой}}
  span_depth_excess:
    {default: 1.5, min: 1, assumed: false,
     text: {en: "Greatest ratio of the calculated deflection to its limit at which span/depth may pass a member; left out, it holds only along spans", ru: "Наибольшее отношение расчётного прогиба к предельному, при котором допустима проверка по отношению пролёта к высоте; если не задано, действует только при spans"}}

quantities:
  My_Ed_max:
    {internal: true, over: cases, state: ultimate, per: element, formula: "max(My)", unit: kN*m,
     text: {en: Greatest design moment about y, ru: Наибольший расчётный момент относительно y}}
  My_Ed_min:
    {internal: true, over: cases, state: ultimate, per: element, formula: "min(My)", unit: kN*m,
     text: {en: Least design moment about y, ru: Наименьший расчётный момент относительно y}}
  Mz_Ed_max:
    {internal: true, over: cases, state: ultimate, per: element, formula: "max(Mz)", unit: kN*m,
     text: {en: Greatest design moment about z, ru: Наибольший расчётный момент относительно z}}
  Mz_Ed_min:
    {internal: true, over: cases, state: ultimate, per: element, formula: "min(Mz)", unit: kN*m,
     text: {en: Least design moment about z, ru: Наименьший расчётный момент относительно z}}
  N_Ed_span:
    {internal: true, over: cases, state: ultimate, per: element, formula: "max(max(N, 0 kN))", unit: kN,
     text: {en: Greatest design tension, ru: Наибольшая расчётная растягивающая сила}}

  # These follow `axis` and `sense`.
  M_Ed_span:
    internal: true
    unit: kN*m
    text: {en: Greatest design moment that stretches this face, ru: "Наибольший расчётный момент, растягивающий эту грань"}
    cases:
      - {if: not has_ultimate_case, then: 0 kNm}
      - {if: axis == "y", then: My_Ed_max if sense > 0 else -My_Ed_min}
      - {else: Mz_Ed_max if sense > 0 else -Mz_Ed_min}
  z_req:
    internal: true
    formula: d * min(0.5 + sqrt(max(0.25 - M_Ed_span / (2 * 0.85 * f_cd * b_w * d^2), 0)), 0.95)
    unit: mm
    text: {en: "Lever arm, with the web alone at 0.85 f_cd", ru: "Плечо внутренней пары при напряжении 0,85 f_cd в одном ребре"}
  f_yd_least:
    {internal: true, over: bars, where: bar_in_tension, formula: min(f_yd_each), unit: MPa,
     text: {en: Design strength of the weakest tension bar, ru: Расчётное сопротивление самого слабого растянутого стержня}}
