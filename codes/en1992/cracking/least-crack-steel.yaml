title: {en: Least steel for crack control, ru: Минимальное армирование для ограничения трещин}
clause: 7.3.2, 7.3.3(3)
topic: cracking
group: detailing
basis: secondary
# A case of any service state will do to say which face is stretched.
applies: >-
  (has_this_state or in_service and not (has_frequent or has_quasi_permanent))
  and (max(sigma_ct_I, sigma_ct_case) > sigma_ct_p if tendons
  else sigma_ct_I > 0 if type in ("beam", "slab", "tie") or detailed and always_in_tension else cracks_form)
  and not (moment_is_minor and N <= negligible and abs(My if axis == "z" else Mz) <= negligible_moment)
  and not (moment_is_stray and not cracks_form)
state: [characteristic, frequent, quasi-permanent]
over: [prestress, loads_in_service, main_face_only]
steps:
  sigma_N: {formula: N_ser / A_c, unit: MPa, clause: (7.4), text: {en: "Mean stress, tension positive", ru: "Среднее напряжение, растяжение положительно"}}
  sigma_M: {formula: abs(M_ser) * to_stretched / I_c, unit: MPa, text: {en: Stress from the moment, ru: Напряжение от момента}}
  sigma_m:
    formula: min(f_ct_eff, max(sigma_N, f_ct_eff * sigma_N / (sigma_N + sigma_M))) if sigma_N > 0 else sigma_N
    unit: MPa
    text: {en: "Mean stress at cracking; a tension is scaled up to it", ru: "Среднее напряжение при образовании трещин; растяжение доводится до него"}
  gradient: {formula: (f_ct_eff - sigma_m) / to_stretched, unit: MPa/m, text: {en: Fall of the stress from the face, ru: Градиент напряжений от грани}}
  h_cr:
    {formula: depth if gradient * depth <= f_ct_eff else f_ct_eff / gradient, unit: mm,
     text: {en: Depth of the tension zone just before cracking, ru: Высота растянутой зоны перед образованием трещин}}
  A_ct:
    solver: zone
    arguments: {toward_y: face_y, toward_z: face_z, depth: h_cr}
    results: {S_ct: first_moment}
    unit: mm2
    text: {en: Area of the tension zone just before cracking, ru: Площадь растянутой зоны перед образованием трещин}
  has_web:
    formula: shape == "rectangle" or axis == "y" and shape in ("tee", "i", "box")
    text: {en: "Whether (7.2) holds for a part; the rest follows (7.3)", ru: "Есть ли ребро по (7.2); остальное считается по (7.3)"}
  A_web: {formula: b_w * h_cr if has_web else 0 mm2, unit: mm2, text: {en: Area of the web's part of the tension zone, ru: Площадь растянутой зоны в пределах ребра}}
  A_flange: {formula: "max(A_ct - A_web, 0)", unit: mm2, text: {en: The rest, ru: Остальная часть}}
  h_star: {formula: "min(depth, 1 m)", unit: mm, clause: (7.2), text: {en: "Depth, up to 1 m", ru: "Высота, не более 1 м"}}
  k_1: {formula: 1.5 if sigma_m < 0 else 2 * h_star / (3 * depth), clause: (7.2), text: {en: Factor for the axial force, ru: Коэффициент продольной силы}}
  k_c:
    {formula: "clamp(0.4 * (1 + sigma_m / (k_1 * depth / h_star * f_ct_eff)), 0, 1)", clause: (7.2),
     text: {en: Factor for the stresses in the web, ru: Коэффициент распределения напряжений в ребре}}
  F_cr:
    {formula: f_ct_eff * A_flange - gradient * (S_ct - A_web * h_cr / 2), unit: kN, clause: (7.3), text: {en: Tension in the flanges, ru: Растяжение в полках}}
  F_flange:
    formula: f_ct_eff * A_flange if sigma_m >= f_ct_eff else max(0.9 * F_cr, 0.5 * f_ct_eff * A_flange)
    unit: kN
    clause: (7.3)
    text: {en: "k_c times their area and strength, with k = 1", ru: Произведение k_c на их площадь и прочность при k = 1}
  size: {formula: "min(depth, breadth) if sigma_m >= f_ct_eff else depth", unit: mm, text: {en: Size that sets k, ru: "Размер, определяющий k"}}
  k:
    {formula: "clamp(1 - 0.35 * (size - 300 mm) / 500 mm, 0.65, 1)", clause: 7.3.2(2),
     text: {en: Factor for self-stress, ru: Коэффициент собственных напряжений}}
  sigma_s:
    {over: bars, formula: min(bar_f_yk) if given(bars) else f_yk_unplaced, unit: MPa, clause: 7.3.2(2),
     text: {en: Stress allowed just after cracking, ru: Допустимое напряжение сразу после образования трещины}}
  F_tendons:
    formula: sqrt(xi_bond) * A_p_eff * dsigma_p_face if tendons_at_face and A_s == 0 else 0 kN
    unit: kN
    clause: 7.3.2(3)
    text: {en: What bonded tendons take where they are the only steel, ru: "Усилие в напрягаемой арматуре, если другой у грани нет"}
  F_bars: {formula: "max(k_c * k * f_ct_eff * A_web + F_flange - F_tendons, 0)", unit: kN, text: {en: Force left to the bars, ru: "Усилие, приходящееся на стержни"}}
  A_s_min: {formula: F_bars / sigma_s if F_bars > 0 else 0 mm2, unit: mm2, clause: (7.1), text: {en: Least area, ru: Минимальная площадь}}
  A_s_zone:
    over: bars
    where: bar_in_tension or depth - bar_depth <= h_cr
    formula: sum(bar_area_held)
    unit: mm2
    text: {en: Area of the bars in the tension zone, ru: Площадь арматуры в растянутой зоне}
  needs_skin:
    formula: acts_as_beam and axis == "y" and h >= 1 m and cracks_form and crack_depth > h / 3
    clause: 7.3.3(3)
    text: {en: Whether the sides need skin bars, ru: Нужна ли арматура у боковых граней}
  A_skin_min:
    formula: k_c * 0.5 * f_ct_eff * (A_web if has_web else A_ct) / sigma_s
    unit: mm2
    clause: 7.3.3(3)
    text: {en: Least area of the skin bars, ru: Наименьшая площадь арматуры у боковых граней}
  bar_at_side:
    formula: abs(bar_y) + bar_span_y / 2 > (b_w / 4 if has_web else 0)
    text: {en: Whether the bar is nearer to a side than to the axis, ru: "Ближе ли стержень к боковой грани, чем к оси"}
  A_skin:
    over: bars
    where: depth / 5 < depth - bar_depth <= crack_depth and bar_at_side
    formula: sum(bar_area) - abs(sum(bar_area * sign(bar_y)))
    unit: mm2
    text:
      en: Bars from a fifth of the depth up to the neutral axis, as twice the poorer side
      ru: Стержни от пятой части высоты до нейтральной оси, вдвое по слабой стороне
check: A_s_zone >= A_s_min and (A_skin >= A_skin_min if needs_skin else true)
examples:
  - origin: structuralcodes 0.7.2
    given: &beam
      <<: &member
        type: beam
        concrete: C30/37
        steel: B500B
        section: {shape: rectangle, b: 300 mm, h: 500 mm}
        bars: [{face: bottom, count: 4, diameter: 20 mm, axis: 50 mm}]
      My: 100 kN*m
    expect: {status: pass, k_c: 0.4, k: 0.86, A_s_min: 149.46 mm2}
  - origin: structuralcodes 0.7.2; the stretched top has no bars
    given: {<<: *beam, My: -20 kN*m}
    expect: {status: fail, A_s_min: 149.46 mm2, A_s_zone: 0 mm2}
  - origin: structuralcodes 0.7.2, with compression
    given: {<<: *beam, N: -150 kN}
    expect: {status: pass, k_c: 0.30793, A_s_min: 85.529 mm2}
  - origin: structuralcodes 0.7.2; a tie needs it however small its force
    given:
      {<<: *beam, type: tie, section: {shape: rectangle, b: 250 mm, h: 250 mm}, bars: [{face: perimeter, count: 4, diameter: 10 mm, axis: 40 mm}],
       N: 50 kN, My: 0 kN*m}
    expect: {status: fail, k_c: 1, A_s_min: 362.06 mm2}
  - origin: structuralcodes 0.7.2, the web and the flange added
    given:
      <<: *beam
      section: {shape: tee, b: 300 mm, h: 500 mm, b_f: 900 mm, h_f: 100 mm}
      bars: [{face: bottom, count: 4, diameter: 20 mm, axis: 50 mm}, {face: top, count: 6, diameter: 16 mm, axis: 45 mm}]
      My: -100 kN*m
    expect: {status: pass, h_cr: 192.86 mm, A_s_min: 347.01 mm2}
  - origin: "EN 1992-1-1, 7.3.2(1): a column that does not crack needs no crack control"
    given:
      {<<: *beam, type: column, section: {shape: rectangle, b: 400 mm, h: 400 mm},
       bars: [{face: perimeter, count: 8, diameter: 20 mm, axis: 50 mm}], N: -1500 kN}
    expect: {status: not-applicable}
  - origin: "arithmetic: a round tie has no web, 2.8965 * 125664 / 500"
    given:
      {<<: *beam, type: tie, section: {shape: circle, diameter: 400 mm}, bars: [{face: perimeter, count: 6, diameter: 16 mm, axis: 50 mm}],
       My: 0 kN*m, N: 600 kN}
    expect: {status: pass, A_web: 0 mm2, A_s_min: 727.97 mm2}
  - origin: "arithmetic: with no bars, 0.4 * 0.86 * 2.8965 * 75000 / 500"
    given: {type: beam, concrete: C30/37, steel: B500B, section: {shape: rectangle, b: 300 mm, h: 500 mm}, My: 20 kN*m}
    expect: {status: fail, A_s_min: 149.46 mm2}
  - origin: "arithmetic: tendons take sqrt(0.6) * 400 * 425 of 3.5088 * 62500"
    given: &prestressed
      {type: tie, steel: B500B, N: 1100 kN, concrete: C40/50, section: {shape: rectangle, b: 250 mm, h: 250 mm}, sigma_p_neutral: 1000 MPa,
       tendons: {method: pretensioned, steel: Y1860S7, diameter: 13 mm, area: 100 mm2, count: 8, stress: 1200 MPa}}
    expect: {status: fail, F_tendons: 131.68 kN, A_s_min: 175.24 mm2}
  - origin: "arithmetic: tendons take it all, sqrt(0.6) * 400 * 850"
    given: {<<: *prestressed, N: 1440 kN}
    expect: {status: pass, F_tendons: 263.36 kN, A_s_min: 0 mm2}
  - origin: >-
      arithmetic: stresses of 0.5 and 2 MPa give a mean of 0.2 f_ctm at cracking, so k_c = 0.4 * (1 + 0.2 * 1.5);
      0.52 * 0.65 * 2.8965 * 300 * 750 / 450, with the weaker steel
    given:
      <<: *beam
      section: {shape: rectangle, b: 300 mm, h: 1200 mm}
      bars: [{face: bottom, count: 4, diameter: 20 mm, axis: 50 mm}, {face: top, count: 2, diameter: 12 mm, axis: 50 mm, steel: B450B}]
      N: 180 kN
      My: 144 kN*m
    expect: {status: pass, h_star: 1 m, k_c: 0.52, A_s_min: 489.51 mm2}
  - origin: "arithmetic: 1.5 and 0.5 MPa stretch the whole depth; 0.4 * (1 + 0.75 * 1.5) * 0.86 * 2.8965 * 150000 / 500"
    given: {<<: *beam, N: 225 kN, My: 6.25 kN*m}
    expect: {h_cr: 500 mm, A_s_min: 635.2 mm2}
  - origin: "arithmetic: in even tension the thickness sets k; 2.8965 * 1000 * 400 * 0.93 / 500"
    given:
      {<<: *beam, type: tie, section: {shape: rectangle, b: 1 m, h: 400 mm}, N: 2000 kN, My: 0 kN*m,
       bars: [{face: perimeter, count: 8, diameter: 20 mm, axis: 50 mm}]}
    expect: {sigma_m: 2.8965 MPa, k: 0.93, A_s_min: 2155 mm2}
  - origin: "arithmetic: a half circle has a mean of 0.424 f_ctm, so the floor of (7.3) governs; 0.5 * 2.8965 * 62832 / 500"
    given:
      {<<: *beam, section: {shape: circle, diameter: 400 mm}, bars: [{face: perimeter, count: 8, diameter: 16 mm, axis: 50 mm}]}
    expect: {status: pass, A_s_min: 181.99 mm2}
  - origin: "EN 1992-1-1, 7.3.2(4): 2.1 MPa of tension in a prestressed member need no least steel"
    given: {<<: *prestressed, N: 900 kN}
    expect: {status: not-applicable}
  - origin: "structuralcodes 0.7.2; a quasi-permanent case alone says which face is stretched"
    given: {<<: *member, forces: [{state: quasi-permanent, My: 100 kN*m}]}
    expect: {status: pass, A_s_min: 149.46 mm2}
  - origin: "EN 1992-1-1, 7.3.2(1): with no service case the stretched face is not known"
    given: {<<: *member, forces: [{state: ultimate, My: 100 kN*m}]}
    expect: {status: not-checked}
  - origin: "arithmetic: a cracked beam 1 m deep has no skin bars; 0.4 * 0.5 * 2.8965 * 300 * 500 / 500"
    given: &deep {<<: *beam, section: {shape: rectangle, b: 300 mm, h: 1 m}, My: 300 kN*m}
    expect: {status: fail, A_skin: 0 mm2, A_skin_min: 173.79 mm2}
  - origin: "arithmetic: of the pairs at 190, 210, 450 and 950 mm from the bottom, the middle two count"
    given:
      <<: *deep
      bars:
        - {face: bottom, count: 4, diameter: 20 mm, axis: 50 mm}
        - &pair {face: bottom, count: 2, diameter: 10 mm, axis: 190 mm, side: 50 mm}
        - {<<: *pair, axis: 210 mm}
        - {<<: *pair, axis: 450 mm}
        - {<<: *pair, axis: 950 mm}
    expect: {status: pass, A_skin: 314.16 mm2}
  - origin: "arithmetic: 2 * 50.265 on the left, whatever the right side has"
    given:
      <<: *deep
      bars:
        - {face: bottom, count: 4, diameter: 20 mm, axis: 50 mm}
        - {y: -110 mm, z: -100 mm, diameter: 8 mm}
        - {y: 110 mm, z: -100 mm, diameter: 20 mm}
    expect: {status: fail, A_skin: 100.53 mm2}
  - origin: "arithmetic: a pair 80 mm from the axis is nearer to the sides, and one 72 mm from it is not; 2 * 50.265"
    given:
      <<: *deep
      bars:
        - {face: bottom, count: 4, diameter: 20 mm, axis: 50 mm}
        - {face: bottom, count: 2, diameter: 8 mm, axis: 300 mm, side: 70 mm}
        - {face: bottom, count: 2, diameter: 20 mm, axis: 400 mm, side: 78 mm}
    expect: {status: fail, A_skin: 100.53 mm2}
  - origin: "arithmetic: a circle has no web, 0.4 * 0.5 * 2.8965 * 392699 / 500"
    given: {<<: *deep, section: {shape: circle, diameter: 1 m}, bars: [{face: perimeter, count: 12, diameter: 20 mm, axis: 60 mm}], My: 400 kN*m}
    expect: {status: pass, A_skin_min: 454.98 mm2}
  - origin: "arithmetic: the upper prestress leaves the tendons a rise of 700 MPa; (219.3 - 216.89) / 500"
    given: {<<: *prestressed, N: 1400 kN}
    expect: {status: fail, A_s_min: 4.83 mm2 ± 0.01}
  - origin: "arithmetic: a crack 320 mm deep leaves no room for skin bars"
    given: {<<: *deep, crack_depth: 320 mm}
    expect: {status: pass}
