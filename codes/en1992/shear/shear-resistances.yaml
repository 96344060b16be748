title: {en: Shear resistances, ru: Сопротивления поперечной силе}

# Nationally determined parameters.
settings:
  C_Rd_c_shear: {national: true, default: 0.18 / gamma_c_case, above: 0, assumed: false, clause: 6.2.2(1),
    text: {en: "Factor C_Rd,c in the shear resistance without links", ru: "Коэффициент C_Rd,c в сопротивлении срезу без поперечной арматуры"}}
  k_1_shear: {national: true, default: 0.15, min: 0, clause: 6.2.2(1), text: {en: Factor k_1 on the axial stress, ru: Коэффициент k_1 при осевом напряжении}}
  v_min_shear:
    {national: true, default: 0.035 MPa * k_shear^1.5 * sqrt(f_ck / 1 MPa), unit: MPa, min: 0, assumed: false, clause: (6.3N),
     text: {en: Least shear strength v_min, ru: Наименьшая прочность на срез v_min}}
  nu_shear:
    {national: true, default: 0.6 * (1 - f_ck / 250 MPa), above: 0, max: 1, assumed: false, clause: (6.6N),
     text: {en: Strength factor for concrete cracked in shear, ru: Коэффициент снижения прочности бетона с наклонными трещинами}}
  nu_1:
    {national: true, default: nu_shear, above: 0, max: 1, assumed: false, clause: 6.2.3(3),
     text: {en: Strength factor for cracked concrete with links, ru: Коэффициент снижения прочности бетона при наличии хомутов}}
  # Without prestress the recommended value is 1; it is lowered here under a compression above 0.6 f_cd.
  alpha_cw:
    national: true
    default: clamp(2.5 * (1 - sigma_N / f_cd), 0, clamp(1 + sigma_N / f_cd, 1, 1.25) if prestressed else 1)
    min: 0
    assumed: false
    clause: (6.11.aN)-(6.11.cN)
    text: {en: Factor for the stress in the compression chord, ru: Коэффициент напряжённого состояния сжатого пояса}
  cot_theta_min: {national: true, default: 1, min: 1, clause: (6.7N), text: {en: Least cot theta of the struts, ru: Наименьший ctg θ подкосов}}
  cot_theta_max: {national: true, default: 2.5, min: 1, max: 3, clause: (6.7N), text: {en: Greatest cot theta of the struts, ru: Наибольший ctg θ подкосов}}
  beta_3_links: {national: true, default: 0.5, above: 0, max: 1, clause: 9.2.2(4), text: {en: Least share of the shear steel that is links, ru: Наименьшая доля хомутов в поперечной арматуре}}
  s_b_max:
    {national: true, default: "min(0.6 * d_shear * (1 + cot_bent), d_shear) if slab_strip else 0.6 * d_shear * (1 + cot_bent)", unit: mm, above: 0, assumed: false,
     clause: "(9.7N), 9.3.2(4)", text: {en: Greatest spacing of bent-up bars, ru: Наибольший шаг отгибов}}

# All of it follows `axis`.
quantities:
  f_minor: {redefines: true, internal: true, formula: f_ctd, unit: MPa, text: {en: Design tensile strength, ru: Расчётное сопротивление растяжению}}
  V_Ed: {formula: V_with_tendons if tendons_in_shear else V_relieved if beside_support else V_shear, unit: kN, text: {en: Design shear, ru: Расчётная поперечная сила}}
  EA_bar: {formula: E_bar * bar_area, unit: kN, text: {en: Axial stiffness of the bar, ru: Осевая жёсткость стержня}}
  EA_bars: {over: bars, formula: sum(EA_bar), unit: kN, text: {en: Axial stiffness of the bars, ru: Осевая жёсткость арматуры}}
  sigma_N:
    unit: MPa
    text: {en: Mean compression from load and prestress, ru: Среднее сжимающее напряжение от нагрузки и обжатия}
    cases:
      - {if: tendons, then: sigma_cp_tendons - N / A_c}
      - {if: prestressed, then: bonded_prestress / (A_c + EA_bars / E_cm) - N / A_c}
      - {else: -N / A_c}
  k_shear: {formula: "min(1 + sqrt(200 mm / d_shear), 2)", clause: 6.2.2(1), text: {en: Size factor, ru: Масштабный коэффициент}}
  rho_l_shear: {formula: "min((A_s_past_crack if given(station_x) else A_s_shear) / (b_shear * d_shear), 0.02)", clause: 6.2.2(1), text: {en: Ratio of tension bars, ru: Коэффициент продольного армирования}}
  v_Rd_c_shear:
    formula: max(C_Rd_c_shear * k_shear * (100 * rho_l_shear * f_ck)^(1/3), v_min_shear)
    empirical: {f_ck: MPa, v_min_shear: MPa}
    unit: MPa
    clause: (6.2.a), (6.2.b)
    text: {en: Shear strength without axial force, ru: Прочность на срез без продольной силы}
  V_Rd_c:
    cases:
      - {if: not tendons_in_shear, then: "max(v_Rd_c_shear + k_1_shear * min(sigma_N, 0.2 * f_cd), 0) * b_shear * d_shear", clause: "(6.2.a), (6.2.b)"}
      - {if: uncracked_in_bending, then: V_Rd_t, clause: 6.2.2(2)}
      - {else: "min(V_Rd_c_cracked + V_before_crack, V_Rd_t)", clause: 6.2.2(2)}
    unit: kN
    text: {en: Resistance without links, ru: Сопротивление без поперечной арматуры}
  links_needed:
    formula: shear_checked and V_Ed > V_Rd_c
    clause: 6.2.1(5)
    text: {en: Whether the concrete alone does not carry the shear, ru: Нужны ли хомуты по расчёту}

  concrete_shear_shares:
    over: axes
    formula: sum(V_Ed / max(V_Rd_c, 0.000001 kN) if shear_checked else 0)
    text: {en: Sum of both shears over what the concrete alone carries, ru: Сумма отношений обеих поперечных сил к сопротивлению бетона}
  links_count:
    formula: links_needed and not shear_is_minor or both_shears_major and a_sw_shear > 0 and concrete_shear_shares > 1 and V_Rd > V_Rd_c
    text: {en: Whether the resistance counts on the links, ru: Нужны ли хомуты по расчёту}
  # 0.9 d is given for no axial force. A compression needs a chord deep enough to carry it, and a tension that
  # stretches the whole section leaves the two layers of bars as the chords.
  A_chord:
    {formula: N_comp / (eta_block * f_cd), unit: mm2,
     text: {en: Area that carries the compression, ru: "Площадь, воспринимающая сжатие"}}
  h_chord:
    formula: max(A_chord / (b_shear + flange_overhang), (A_chord - flange_overhang * flange_thickness) / b_shear)
    unit: mm
    text: {en: Depth of the area that carries the axial force, ru: "Высота зоны, воспринимающей продольную силу"}
  M_about_web_bars:
    {internal: true, formula: abs(M) - N * (d_shear - to_web_face), unit: kN*m,
     text: {en: Moment about the tension bars, ru: Момент относительно растянутой арматуры}}
  z_bending:
    {internal: true, formula: z_round if round_section else 0.9 * d_shear, unit: mm,
     text: {en: Lever arm without an axial force, ru: Плечо внутренней пары без продольной силы}}
  z_shear:
    unit: mm
    clause: 6.2.3(1)
    text: {en: Inner lever arm, ru: Плечо внутренней пары}
    cases:
      - {if: N < -negligible, then: "clamp(d_shear - h_chord / 2, 0.5 * d_shear, z_bending)"}
      - {if: N > negligible and M_about_web_bars < 0, then: "min(d_shear - a_c_shear, z_bending)"}
      - {else: z_bending}
    assume:
      - if: >-
          N < -negligible and h_chord > 0.2 * d_shear and (links_needed or torque_checked and torsion_steel_needed)
          or N > negligible and M_about_web_bars < 0 and a_c_shear > 0.1 * d_shear and (axis == "y" or links_needed)
        text:
          en: For the axial force, the lever arm in shear is taken below 0.9 d; 6.2.3(1) gives a value only for members without one
          ru: Из-за продольной силы плечо внутренней пары при срезе принято меньше 0,9 d; в 6.2.3(1) оно дано только для элементов без неё
  f_ywd: {formula: f_yd, with: {steel: shear_bar_steel}, unit: MPa, text: {en: Design yield strength of the links, ru: Расчётный предел текучести хомутов}}
  q_links: {internal: true, formula: a_sw_shear * f_ywd, unit: kN/m, text: {en: Force of the links along the shear per length, ru: Усилие в хомутах вдоль поперечной силы на единицу длины}}
  bent_bars_count:
    internal: true
    formula: has_bent_bars and bent_spacing <= s_b_max and bent_angle >= 45 deg
    assume:
      - if: has_bent_bars and (bent_spacing > s_b_max or bent_angle < 45 deg)
        safe_side: true
        text:
          en: "The bent-up bars are not counted: they count at 45 degrees or more, and at a spacing of up to {s_b_max} (9.2.2(1), (7))"
          ru: "Отгибы не учтены: их учитывают при угле от 45 градусов и шаге до {s_b_max} (9.2.2(1), (7))"
    text: {en: Whether bent-up bars are close enough to count, ru: Достаточно ли часто стоят отгибы}
  q_bent:
    {internal: true, formula: a_s_bent * f_yd_covered, with: {steel: bent_steel}, unit: kN/m,
     text: {en: Force of the bent-up bars along the shear per length, ru: Усилие в отгибах вдоль поперечной силы на единицу длины}}
  q_shear_steel:
    {internal: true, formula: "min(q_links + q_bent, q_links / beta_3_links) if bent_bars_count else q_links", unit: kN/m, clause: 9.2.2(4),
     text: {en: Force of all the shear steel that counts, ru: Учитываемое усилие во всей поперечной арматуре}}
  cot_alpha:
    {formula: "min(cot_links, cot_bent) if bent_bars_count else cot_links", clause: 6.2.3(4),
     text: {en: Cotangent of the steepest shear steel's angle, ru: Котангенс угла наклона самой крутой поперечной арматуры}}
  # The links carry more as cot theta grows, and the struts less; the best angle is where the two meet.
  cot_theta:
    formula: clamp(sqrt(max(alpha_cw * b_w_nom * nu_1 * f_cd / q_shear_steel - 1, 0)), cot_theta_min, cot_theta_max)
    clause: 6.2.3(2)
    text: {en: Permitted strut angle with the greatest resistance, ru: Допустимый угол подкосов с наибольшим сопротивлением}
  V_Rd_s:
    cases:
      - if: bent_bars_count
        then: z_shear * min(q_links * (cot_theta + cot_links) + q_bent * (cot_theta + cot_bent), q_links * (cot_theta + cot_links) / beta_3_links)
        clause: (6.13), 9.2.2(4)
      - {if: cot_links > 0, then: a_sw_shear * z_shear * f_ywd * (cot_theta + cot_links), clause: (6.13)}
      - {else: a_sw_shear * z_shear * f_ywd * cot_theta, clause: (6.8)}
    unit: kN
    text: {en: Resistance of the links, ru: Сопротивление хомутов}
    valid: &permitted
      - if: cot_theta_min <= cot_theta <= cot_theta_max
        otherwise:
          en: "cot theta = {cot_theta} is outside {cot_theta_min} to {cot_theta_max}"
          ru: "ctg θ = {cot_theta} вне пределов от {cot_theta_min} до {cot_theta_max}"
  V_Rd_max:
    cases:
      - {if: cot_alpha > 0, then: alpha_cw * b_w_nom * z_shear * nu_1 * f_cd * (cot_theta + cot_alpha) / (1 + cot_theta^2), clause: (6.14)}
      - {else: alpha_cw * b_w_nom * z_shear * nu_1 * f_cd / (cot_theta + 1 / cot_theta), clause: (6.9)}
    unit: kN
    text: {en: Resistance of the struts, ru: Сопротивление подкосов}
    valid: *permitted
  V_Rd_web:
    {formula: 0.5 * b_w_nom * d_shear * nu_shear * f_cd, unit: kN, clause: (6.5),
     text: {en: Crushing limit without links, ru: Прочность сжатой полосы без хомутов}}
  V_Rd:
    unit: kN
    clause: 6.2.1
    text: {en: Shear resistance, ru: Сопротивление поперечной силе}
    cases:
      - {if: a_sw_shear > 0, then: "max(min(V_Rd_c, V_Rd_web), min(V_Rd_s, V_Rd_max))"}
      - {else: "min(V_Rd_c, V_Rd_web)"}

  at_cut_off:
    formula: cut_off if given(cut_off) else type == "section"
    clause: 6.2.3(7)
    text: {en: Whether the tension from shear adds to that from the moment, ru: Складывается ли растяжение от поперечной силы с растяжением от момента}
    assume:
      - if: not given(cut_off) and not given(station_x) and type != "section" and abs(M) > negligible_moment
        text:
          en: "The bars are taken to run on to the greatest moment, which is among the forces (6.2.3(7)); where some are cut off, add cut_off: true"
          ru: "Принято, что стержни доходят до наибольшего момента и он задан в усилиях (6.2.3(7)); в месте обрыва добавьте cut_off: true"
      - if: not given(cut_off) and type == "section" and abs(M) > negligible_moment
        safe_side: true
        text:
          en: "The tension from shear is added to that from the moment (6.2.3(7)); if this is the member's greatest moment, add cut_off: false"
          ru: "Растяжение от поперечной силы добавлено к растяжению от момента (6.2.3(7)); если момент наибольший в элементе, добавьте cut_off: false"
  cot_theta_least:
    formula: clamp(V_Ed / (q_shear_steel * z_shear) - cot_alpha, cot_theta_min, cot_theta_max)
    clause: (6.8)
    text: {en: Steepest struts with which the links carry the shear, ru: "Самый крутой наклон подкосов, при котором хомутов достаточно"}
  a_l:
    unit: mm
    text: {en: Shift of the moment curve, ru: Сдвиг эпюры моментов}
    cases:
      - {if: a_sw_shear > 0 and slab_strip, then: "max(d_shear, z_shear * (cot_theta_least - cot_alpha) / 2) if links_needed else d_shear", clause: 9.3.1.1(4)}
      - {if: a_sw_shear > 0 and V_Ed <= V_Rd_s and (links_needed or shear_bar_spacing <= s_l_max), then: "z_shear * max(cot_theta_least - cot_alpha, 0) / 2", clause: (9.2)}
      - {if: a_sw_shear > 0 and links_needed, then: z_shear * cot_theta_max / 2, clause: (9.2)}
      - {else: d_shear, clause: 6.2.2(5)}
  Delta_F_td:
    {formula: V_Ed * a_l / z_shear, unit: kN, clause: "(6.18), (9.3)",
     text: {en: Tension that shear adds to the bars, ru: Дополнительное растяжение арматуры от поперечной силы}}

examples:
  - origin: "structuralcodes 0.7.2: V_Rd,c is 81.9 kN"
    given: &beam
      type: beam
      concrete: C30/37
      section: {shape: rectangle, b: 300 mm, h: 500 mm}
      bars: [{face: bottom, area: 1257 mm2, axis: 50 mm}]
      Vz: 81 kN
    expect: {links_needed: false}
  - origin: "structuralcodes 0.7.2: V_Rd,c is 81.9 kN"
    given: {<<: *beam, Vz: -83 kN}
    expect: {links_needed: true}
  - origin: "arithmetic: 1000 kN / (150000 + 1000 * 195000 / 32837) is 6.413 MPa, or 0.32 f_cd"
    given: {<<: *beam, bars: [{face: bottom, area: 1000 mm2, axis: 50 mm, steel: K1500, prestress: 1000 MPa}]}
    expect: {sigma_N: 6.4128 MPa, alpha_cw: 1.25}
  - origin: "EN 1992-1-1, 6.2.3(3): without prestress, compression does not strengthen the struts"
    given: {<<: *beam, N: -900 kN}
    expect: {alpha_cw: 1}
  - origin: "arithmetic: 2.5 * (1 - 16 / 20)"
    given: {<<: *beam, N: -2400 kN}
    expect: {alpha_cw: 0.5}
