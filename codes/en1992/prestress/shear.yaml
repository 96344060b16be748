title: {en: Tendons in shear, ru: Напрягаемая арматура в расчёте на поперечную силу}

# These follow `axis` and `sense`. A shear with no `at` may act anywhere, so it gets the least force and depth and no help from the slope.
lists:
  anchorage_places: {count: 21, text: {en: Sections near the end, ru: Сечения у торца}}

quantities:
  tendons_in_shear: {internal: true, formula: tendons and axis == "y", text: {en: Whether tendons lie in the plane of the shear, ru: Лежит ли напрягаемая арматура в плоскости сдвига}}
  hollow_core_unit:
    formula: pretensioned and voided_slab and h <= 500 mm
    text: {en: Whether the member is a pretensioned hollow-core slab, ru: Является ли элемент преднапряжённой многопустотной плитой}
  P_least:
    {internal: true, over: tendon_stations, formula: min(P_final_x) - dP_dip, unit: kN, text: {en: Least force along the tendon, ru: Наименьшее усилие по длине арматуры}}
  # The load lessens the creep in the span, but not at a support.
  P_shear:
    formula: P_mt if placed or n_stations == 1 else P_least
    with: {sigma_c_load: "max(sigma_c_load, 0)"}
    unit: kN
    text: {en: Force after all losses where the shear acts, ru: Усилие после всех потерь в сечении с поперечной силой}
  x_web:
    formula: max(x_end_shear, end_to_face + to_bottom) if spans_alone else x_end_shear
    unit: m
    clause: 6.2.2(3)
    text: {en: From the end to the section of the web, ru: От торца до расчётного сечения стенки}
  alpha_l: {formula: share_transmitted, with: {x_end: x_web}, clause: 6.2.2(2),
    text: {en: Share of the prestress that has built up at the section, ru: "Доля обжатия, переданная в этом сечении"}}
  sigma_cp_tendons: {formula: gamma_P * alpha_l * P_shear / A_c, unit: MPa, text: {en: Mean compression from the tendons, ru: Среднее обжатие бетона}}

  # The force falls from P_m0 to P_mt with time, and either may leave the greater shear.
  Vz_net:
    unit: kN
    clause: 6.2.1(3)
    text: {en: Shear with that of the inclined tendons, ru: Поперечная сила с учётом наклона арматуры}
    cases:
      - {if: tendon_slope_greatest == 0, then: abs(Vz)}
      - {if: placed, then: "max(abs(Vz + gamma_P * alpha_l * P_shear * tendon_slope), abs(Vz + gamma_P * P_m0 * tendon_slope))"}
      - {else: "max(abs(Vz), gamma_P * P_m0_max * tendon_slope_greatest - abs(Vz))"}
    assume:
      - if: tendon_slope_greatest > 0 and placed and not tendons_followed
        text:
          en: With inclined tendons the sign of Vz counts; it is positive where My grows to the right
          ru: При наклонной арматуре знак Vz существен; она положительна там, где My растёт вправо
      - if: tendon_slope_greatest > 0 and not placed
        text:
          en: "The tendons are taken to follow the moments, and their slope is not counted against the shear [at]"
          ru: "Принято, что трасса арматуры следует эпюре моментов; разгружающее действие её наклона не учтено [at]"
  V_with_tendons: {internal: true, formula: V_shear, with: {Vz: Vz_net}, unit: kN, text: {en: Shear with that of the tendons, ru: Поперечная сила с учётом арматуры}}

  # Where the moment sags, an unplaced shear may act at the tendons' highest point.
  layer_shear_depth:
    internal: true
    formula: to_web_face - sense * (tendon_layer_z + (tendon_rise_greatest if sense > 0 and not placed else 0 mm))
    unit: mm
    text: {en: From the compressed face to the layer, ru: От сжатой грани до слоя}
  layer_in_chord:
    internal: true
    formula: tendon_bonded and layer_shear_depth > h_shear / 2 + 1 mm
    text: {en: Whether the layer is bonded and in the tension half, ru: Имеет ли слой сцепление и лежит ли в растянутой половине}
  A_p_chord:
    {internal: true, over: tendon_layers, where: layer_in_chord, formula: sum(tendon_layer_area), unit: mm2,
     text: {en: Area of those layers, ru: Площадь этих слоёв}}
  S_p_chord:
    {internal: true, over: tendon_layers, where: layer_in_chord, formula: sum(tendon_layer_area * layer_shear_depth), unit: mm3,
     text: {en: First moment of the tendon layers about the compressed face, ru: Статический момент слоёв напрягаемой арматуры относительно сжатой грани}}
  A_s_bars_shear: {internal: true, formula: A_s if named_web else A_s_web, unit: mm2, text: &bars {en: Tension bars that count in shear, ru: Растянутые стержни в расчёте на поперечную силу}}
  d_bars_shear: {internal: true, formula: d if named_web else d_web, unit: mm,
    text: {en: Effective depth of the tension bars in shear, ru: Рабочая высота растянутых стержней в расчёте на поперечную силу}}
  A_p_anchored:
    internal: true
    over: tendon_layers
    where: layer_in_chord
    formula: sum(tendon_layer_area * layer_anchored)
    with: {x_end: x_cracked}
    unit: mm2
    text: {en: Anchored area of the tendons in the tension half, ru: Заанкеренная площадь напрягаемой арматуры в растянутой половине}
  A_s_shear:
    redefines: true
    formula: A_s_bars_shear + A_p_anchored if tendons_in_shear else A_s if named_web else A_s_web
    unit: mm2
    text: {en: Tension steel that counts in shear, ru: Растянутая арматура в расчёте на поперечную силу}
  d_with_tendons_shear:
    internal: true
    over: tendon_layers
    unit: mm
    text: &depth {en: Effective depth in shear, ru: Рабочая высота в расчёте на поперечную силу}
    cases:
      - {if: A_s_bars_shear > 0, then: (A_s_bars_shear * d_bars_shear + S_p_chord) / (A_s_bars_shear + A_p_chord)}
      - {if: A_p_chord > 0, then: S_p_chord / A_p_chord}
      - {else: max(layer_shear_depth)}
    valid:
      - if: A_s_bars_shear > 0 or max(layer_shear_depth) >= h_shear / 2 - 1 mm
        otherwise:
          en: "no bar or tendon is sure to lie on the tension side where the shear acts; add bars there, or give the case its place with at"
          ru: "в сечении с поперечной силой у растянутой грани может не быть арматуры; добавьте стержни или задайте положение сечения в at"
  d_shear: {redefines: true, formula: d_with_tendons_shear if tendons_in_shear else d if named_web else d_web, unit: mm, text: *depth}

  metal_ducts:
    internal: true
    formula: tendon_bonded and given(tendon_duct) and tendon_duct in ("metal", "concrete")
    text: {en: Whether the ducts are of metal and grouted, ru: Металлические ли это каналы с инъецированием}
    assume:
      - if: tendon_bonded and not given(tendon_duct)
        safe_side: true
        text: {en: "The ducts are of plastic [tendons.duct.type]", ru: "Каналы приняты пластиковыми [tendons.duct.type]"}
  b_w_nom:
    unit: mm
    text: {en: Width of the web less the ducts, ru: Ширина стенки за вычетом каналов}
    cases:
      - {if: not tendons or pretensioned, then: b_shear}
      - {if: metal_ducts and tendon_size <= b_shear / 8, then: b_shear, clause: 6.2.3(6)}
      - {if: metal_ducts, then: "max(b_shear - 0.5 * ducts_in_web, 1 mm)", clause: (6.16)}
      - {else: "max(b_shear - 1.2 * ducts_in_web, 1 mm)", clause: (6.17)}
  ducts_in_web:
    {internal: true, over: tendon_layers, formula: ducts_across if axis == "y" else sum(tendon_size), unit: mm,
     text: {en: Sum of the ducts' diameters across the web, ru: Сумма диаметров каналов по ширине стенки}}

  # The moment near a support is at most the shear times the distance, less what a sure load takes off.
  reach_of_anchorage:
    internal: true
    over: tendon_layers
    formula: min(max(layer_debonded_length + l_bpd), l_member / 2)
    unit: m
    text: {en: Length over which the tendons gain strength, ru: "Длина, на которой арматура набирает прочность"}
  x_near:
    over: anchorage_places
    formula: end_to_face + max(reach_of_anchorage - end_to_face, 0) * (cumsum(1) - 1) / 20
    unit: m
    text: {en: From the end to the section, ru: От торца до сечения}
  lever_near:
    {internal: true, formula: "min(x_near - end_overhang, abs(Vz) / max(q_top, 0.000001 kN / 1 m))", unit: m, text: {en: From the support to the section, ru: От опоры до сечения}}
  M_near:
    formula: min(abs(Vz) * lever_near - q_top * lever_near^2 / 2, M_span)
    unit: kN*m
    text: {en: Greatest moment that the section can have, ru: Наибольший возможный момент в сечении}
  M_element:
    {internal: true, over: cases, per: element, state: ultimate, formula: max(abs(My)), unit: kN*m, text: &span {en: Greatest moment in the span, ru: Наибольший момент в пролёте}}
  M_span:
    internal: true
    formula: max(span_moment, abs(My)) if at_tendon_station else M_element if M_element > negligible_moment else abs(Vz) * l_member / 2
    unit: kN*m
    text: *span
  sigma_ct_near:
    formula: sigma_ct_bottom
    with: {x_end: x_near, My: M_near, P_mt: P_shear}
    unit: MPa
    text: {en: Elastic tension at the bottom there, ru: Упругое растяжение нижней грани в этом сечении}
  sigma_ct_bottom:
    {internal: true, formula: (N - P_built_up) / A_c + M_built_up * to_bottom / I_y, unit: MPa, text: {en: Elastic tension at the bottom, ru: Упругое растяжение нижней грани}}
  bonded_simple_span:
    internal: true
    formula: pretensioned and simple_span and axis == "y" and My >= -negligible_moment
    text: {en: Whether it is a pretensioned simple span that sags, ru: Однопролётный ли это элемент с натяжением на упоры и растянутым низом}
  ends_uncracked:
    internal: true
    formula: bonded_simple_span and not cracks_at_transfer
    text: {en: Whether the ends of a simple span may be free of cracks, ru: Могут ли концы однопролётного элемента не иметь трещин}
  x_cracked:
    over: anchorage_places
    unit: m
    clause: 6.2.2(2)
    text: {en: From the end to where bending may first crack the member, ru: От торца до первой возможной нормальной трещины}
    cases:
      - {if: placed or not ends_uncracked, then: x_web}
      - {if: any(sigma_ct_near > f_ctd), then: "max(at(previous(x_near), sigma_ct_near > f_ctd), x_web)"}
      - {else: "max(reach_of_anchorage, x_web)"}
  sigma_N_cracked: {formula: sigma_N, with: {x_web: x_cracked}, unit: MPa,
    text: {en: Mean compression where bending may first crack the member, ru: "Среднее сжатие в сечении, где может образоваться первая трещина"}}
  sigma_ct_here:
    {internal: true, formula: sigma_ct_ultimate, with: {P_mt: P_shear}, unit: MPa, text: {en: Greatest elastic tension, ru: Наибольшее упругое растяжение}}
  sigma_ct_bottom_here:
    {internal: true, formula: sigma_ct_bottom, with: {P_mt: P_shear}, unit: MPa, text: {en: Elastic tension at the bottom, ru: Упругое растяжение нижней грани}}
  sigma_ct_span:
    {internal: true, formula: sigma_ct_ultimate, with: {P_mt: P_shear, My: M_span, x_end: end_overhang + M_span / abs(Vz)}, unit: MPa,
     text: {en: Elastic tension under the greatest moment, ru: Упругое растяжение при наибольшем моменте}}
  V_before_crack:
    formula: q_top * max(x_cracked - end_to_face, 0) if ends_uncracked and not placed else 0 kN
    unit: kN
    text: {en: Sure load between the support and the first crack, ru: Заведомая нагрузка между опорой и первой трещиной}
  never_cracks:
    internal: true
    over: anchorage_places
    formula: abs(Vz) > negligible and sigma_ct_span <= f_ctd and not any(sigma_ct_near > f_ctd)
    text: {en: Whether no section of the span cracks in bending, ru: Свободен ли весь пролёт от нормальных трещин}
  uncracked_in_bending:
    formula: ends_uncracked and (sigma_ct_here <= f_ctd if placed else never_cracks)
    clause: 6.2.2(2)
    text: {en: Whether the section is known to be uncracked in bending, ru: "Известно ли, что в сечении нет нормальных трещин"}

  web_level:
    internal: true
    formula: clamp(to_bottom, h_f_bottom, h - h_f)
    unit: mm
    text: {en: Level of the web nearest to the centroid, ru: "Уровень стенки, ближайший к центру тяжести"}
  A_below_centroid:
    internal: true
    solver: zone
    arguments: {toward_y: 0, toward_z: -1, depth: to_bottom}
    results: {S_about_bottom: first_moment}
    unit: mm2
    text: {en: Area below the centroid, ru: Площадь ниже центра тяжести}
  # Any other outline takes its greatest first moment with its least width.
  S_web:
    cases:
      - {if: named_web and not voided_slab, then: b_w * web_level * (to_bottom - web_level / 2) + (b_f_bottom - b_w) * h_f_bottom * (to_bottom - h_f_bottom / 2)}
      - {else: A_below_centroid * to_bottom - S_about_bottom}
    unit: mm3
    text: {en: First moment of the area below the web's critical level, ru: Статический момент площади ниже расчётного уровня стенки}
  V_Rd_t:
    formula: I_y * b_w_nom / S_web * sqrt(max(f_ctd^2 + sigma_N * f_ctd, 0))
    unit: kN
    clause: (6.4)
    text: {en: Shear that cracks the web, ru: Поперечная сила образования трещины в стенке}
  V_Rd_c_cracked:
    formula: max(v_Rd_c_shear + k_1_shear * min(sigma_N_cracked, 0.2 * f_cd), 0) * b_shear * d_shear
    unit: kN
    clause: (6.2.a), (6.2.b)
    text: {en: Resistance where bending has cracked the member, ru: Сопротивление участка с нормальными трещинами}

  # What the tendons hold about the compression chord, as a force in the tension chord.
  F_p_chord:
    over: tendon_layers
    formula: >-
      sum(tendon_layer_area * (f_pd * layer_anchored if layer_in_chord else gamma_P * layer_transmitted * P_shear / A_p)
      * clamp(1 - (d_shear - layer_shear_depth) / z_shear, 0, 1.1)) if tendons_in_shear else 0 kN
    unit: kN
    clause: 8.10.2.3(6)
    text: {en: Force that the tendons anchor in the tension chord, ru: "Усилие в растянутом поясе, воспринимаемое напрягаемой арматурой"}
  F_p_at_shear:
    {formula: F_p_chord, with: {x_end: x_end_shear}, unit: kN, text: {en: Force that the tendons anchor where the shear acts, ru: Заанкеренное усилие напрягаемой арматуры в сечении с поперечной силой}}
  M_to_anchor:
    formula: >-
      clamp(M_span - Delta_F_td * z_shear, 0, abs(M)) if pretensioned and placed and axis == "y" and x_end < reach_of_anchorage else 0 kNm
    unit: kN*m
    clause: 8.10.2.3(1)
    text: {en: Moment whose tension must be anchored with that of the shear, ru: "Момент, растяжение от которого анкеруется вместе с растяжением от поперечной силы"}
  anchored_by_bond_alone:
    internal: true
    formula: bonded_simple_span and not links_needed and (not placed or sigma_ct_bottom_here <= f_ctk_005)
    clause: 8.10.2.3(1)
    text: {en: "Whether the support is uncracked, and so needs no anchorage", ru: "Свободна ли опора от трещин, так что анкеровка на ней не проверяется"}

examples:
  - origin: "Mosley, Bungey and Hulse, Reinforced Concrete Design to Eurocode 2, 7th edition, example 11.12, as another program's tests quote it, at the support"
    printed: {d_shear: 950 mm, V_Ed: 460 kN, V_Rd_c: 202 kN, V_Rd_t: 522 kN}
    given: &book
      type: beam
      concrete: {class: C35/45, f_ctk_005: 2.2 MPa}
      section: {shape: i, b: 150 mm, h: 1500 mm, b_f: 1000 mm, h_f: 200 mm, b_f_bottom: 450 mm, h_f_bottom: 350 mm}
      length: 30 m
      support: simple
      tendons: &cable
        {method: post-tensioned, bonded: true, steel: Y1860S7, area: 150 mm2, count: 23, stress: 1300 MPa, eccentricity: -750 mm,
         spans: [{length: 30 m, sag: 450 mm}]}
      gamma_P: 0.9
      P_m0_x: 2590 kN
      P_final_x: 2590 kN
      b_w_nom: 150 mm
      at: 0 m
      Vz: 600 kN
    expect: {d_shear: 949.75 mm, V_Ed: 460.14 kN, V_Rd_c: 202.5 kN ± 0.6, V_Rd_t: 522 kN ± 1.5}
  - {origin: "arithmetic: a shear of the other sign adds to that of the tendons, 600 + 0.9 * 2590 * 0.06", given: {<<: *book, Vz: -600 kN}, expect: {V_Ed: 739.86 kN}}
  - origin: "arithmetic: with no place the slope is no help, and the tendon is at its highest; 300 - 1.2 * 90"
    given: &ducted
      type: beam
      concrete: C40/50
      section: {shape: rectangle, b: 300 mm, h: 1000 mm}
      length: 20 m
      tendons: &duct
        {method: post-tensioned, bonded: true, steel: Y1860S7, area: 150 mm2, count: 12, stress: 1300 MPa, eccentricity: -350 mm,
         spans: [{length: 20 m, sag: 250 mm}], duct: {diameter: 90 mm, count: 1}}
      Vz: 400 kN
    expect: {V_Ed: 400 kN, d_shear: 600 mm, b_w_nom: 192 mm}
  - {origin: "arithmetic: 300 - 0.5 * 90", given: {<<: *ducted, tendons: {<<: *duct, duct: {type: metal, diameter: 90 mm, count: 1}}}, expect: {b_w_nom: 255 mm}}
  - origin: "separate calculation: 100 + 300 mm from the end, 0.394 of the prestress has built up"
    given: &beam
      type: beam
      concrete: C40/50
      steel: B500B
      section: {shape: rectangle, b: 300 mm, h: 600 mm}
      length: 10 m
      support: simple
      tendons: &strands
        {method: pretensioned, steel: Y1860S7, diameter: 12.5 mm, area: 93 mm2, stress: 1350 MPa, transfer_strength: 75 %,
         rows: [{face: bottom, axis: 60 mm, count: 6}]}
      P_m0_x: 660 kN
      P_final_x: 560 kN
      free_support: {width: 100 mm, embedment: 100 mm}
      Vz: 100 kN
    expect: {alpha_l: 0.39378, V_Rd_t: 259.8 kN}
