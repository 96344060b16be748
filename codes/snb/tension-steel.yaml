title: {en: Bars and tendons on the stretched side, ru: Растянутая ненапрягаемая и напрягаемая арматура}

# All of it follows `axis` and `sense`.
quantities:
  layer_depth:
    internal: true
    formula: tendon_depth
    unit: mm
    text: {en: From the compressed face to the layer of tendons, ru: От сжатой грани до слоя напрягаемой арматуры}
  layer_in_tension:
    internal: true
    formula: tendon_face_area if tendon_at_face else 0 mm2
    unit: mm2
    text: {en: Part of the layer in the stretched half, ru: Часть слоя в растянутой половине сечения}
  A_p_t:
    formula: A_p_face if bonded_tendons else 0 mm2
    unit: mm2
    text: {en: Area of the bonded tendons in the stretched half, ru: Площадь напрягаемой арматуры со сцеплением в растянутой половине}
  A_st: {formula: A_s + A_p_t, unit: mm2, text: {en: Area of the tension bars and tendons, ru: Площадь всей растянутой арматуры}}
  A_st_held:
    {internal: true, formula: A_s_anchored + A_p_t if curtailed else A_st, unit: mm2,
     text: {en: Area of the tension bars and tendons, ru: Площадь растянутой арматуры с напрягаемой}}
  d_t:
    over: tendon_layers
    formula: ((A_s * d if A_s > 0 else 0) + sum(layer_in_tension * layer_depth)) / A_st if A_p_t > 0 else d
    unit: mm
    text: {en: Effective depth of the bars and tendons, ru: Рабочая высота с учётом напрягаемой арматуры}
  EA_bars_t:
    {internal: true, over: bars, where: bar_in_tension, formula: sum(bar_modulus * bar_area_held), unit: kN,
     text: {en: Stiffness of the tension bars, ru: Жёсткость растянутых стержней}}
  EA_st: {formula: EA_bars_t + (E_p * A_p_t if tendons else 0), unit: kN, text: {en: Stiffness of the tension steel, ru: Жёсткость растянутой арматуры}}

examples:
  - origin: "the course guide's Vierendeel chord in hogging: 8 * 150 at 340 - (50 + 85) / 2, and 0.9 * 1378.6 * 14.643"
    given:
      section: {shape: rectangle, b: 280 mm, h: 340 mm}
      tendons:
        {method: pretensioned, steel: Y1770S7, area: 150 mm2, stress: 1000 MPa,
         rows: [{face: bottom, axis: 67.5 mm, count: 6}, {face: top, axis: 85 mm, count: 4}, {face: top, axis: 50 mm, count: 4}]}
      P_mt: 1378.6 kN
      My: -100 kN*m
    expect: {A_st: 1200 mm2, d_t: 272.5 mm, M_P_inf: 18.168 kN*m}
