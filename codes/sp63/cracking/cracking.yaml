title: {en: Forces at which cracks form, ru: Усилия образования трещин}

quantities:
  E_whole: {redefines: true, formula: E_b, unit: MPa, clause: 8.2.12, text: {en: Modulus of uncracked concrete, ru: Модуль бетона без трещин}}
  E_cracked:
    {redefines: true, formula: R_b_ser / eps_b1_red, unit: MPa, clause: (8.131),
     text: {en: "Reduced modulus of compressed concrete, E_b,red", ru: "Приведённый модуль сжатого бетона E_b,red"}}

  bar_area_crc: {formula: E_bar / E_b * bar_area_counted, unit: mm2, clause: 8.2.12, text: {en: Area of each bar as concrete, ru: Приведённая площадь стержня}}
  A_p_crc: {formula: alpha_p * A_p if bonded_tendons else 0 mm2, unit: mm2, clause: 9.3.4, text: {en: Area of the bonded tendons as concrete, ru: Приведённая площадь напрягаемой арматуры}}
  A_red_crc:
    {over: bars, formula: A_c_counted + sum(bar_area_crc) + A_p_crc, unit: mm2, clause: (8.126), text: {en: Area of the transformed section, ru: Площадь приведённого сечения}}
  y_shift_crc:
    {over: bars, formula: sum(bar_area_crc * bar_y) / A_red_crc, unit: mm,
     text: {en: Centroid of the transformed section along y, ru: Центр тяжести приведённого сечения по y}}
  z_shift_crc:
    {over: bars, formula: (A_c_counted * z_counted + sum(bar_area_crc * bar_z) + A_p_crc * z_p) / A_red_crc, unit: mm,
     text: {en: Centroid of the transformed section along z, ru: Центр тяжести приведённого сечения по z}}
  N_crc: {formula: A_red_crc * R_bt_ser, unit: kN, clause: (8.127), text: {en: Tension at which cracks form, ru: Усилие образования трещин при растяжении}}

  # These follow `axis` and `sense`.
  shift_crc:
    {formula: z_shift_crc if axis == "y" else y_shift_crc, unit: mm,
     text: {en: Centroid of the transformed section in the plane of bending, ru: Центр тяжести приведённого сечения в плоскости изгиба}}
  I_red_crc:
    over: bars
    formula: >-
      I_c_counted + A_c_counted * offset_counted^2 + sum(bar_area_crc * bar_offset^2)
      + (alpha_p * I_sp if bonded_tendons and axis == "y" else 0) - A_red_crc * shift_crc^2
    unit: mm4
    clause: (8.125)
    text: {en: Second moment of the transformed section, ru: Момент инерции приведённого сечения}
  y_t_crc:
    {formula: to_stretched + sense * shift_crc, unit: mm, clause: 8.2.12,
     text: {en: From its centroid to the stretched face, ru: Расстояние от центра тяжести до растянутой грани}}
  W_red_crc: {formula: I_red_crc / y_t_crc, unit: mm3, clause: (8.123), text: {en: Elastic section modulus, ru: Упругий момент сопротивления}}
  e_x_crc: {formula: W_red_crc / A_red_crc, unit: mm, clause: (8.124), text: {en: Distance to the kern point, ru: Расстояние до ядровой точки}}
  W_pl_crc:
    unit: mm3
    text: {en: Elastic-plastic section modulus, ru: Упругопластический момент сопротивления}
    cases:
      - {if: shape == "rectangle" or axis == "y" and tee_side == sense, then: 1.3 * W_red_crc, clause: (8.122)}
      - {else: W_red_crc, clause: 8.2.9}
  M_crc_face:
    unit: kN*m
    clause: (8.121)
    text: {en: Moment at which the face cracks, ru: Момент образования трещин у грани}
    cases:
      - {if: not (has_initial_cracks and axis == "y"), then: R_bt_ser * W_pl_crc - N_ser * e_x_crc}
      - {if: sense == -initial_crack_side, then: -N_ser * e_x_crc}
      - {else: "R_bt_ser * W_pl_crc - N_ser * e_x_crc - lambda_initial * max(R_bt_ser * W_pl_crc + P_service * e_x_crc - sense * M_p_service, 0)"}
  # In a plane of symmetry this is the moment about the transformed centroid.
  M_face:
    formula: sigma_ct_I * W_red_crc - N_ser * e_x_crc
    unit: kN*m
    clause: 8.2.4
    text: {en: Moment about one axis that gives the same greatest tension, ru: "Момент в одной плоскости, дающий то же наибольшее растяжение"}

  M_crc: {formula: M_crc_face, with: &main {axis: main_axis, sense: main_sense}, unit: kN*m, text: {en: Cracking moment, ru: Момент образования трещин}}
  M_cracking: {formula: M_face, with: *main, unit: kN*m, text: {en: Moment that acts on the section, ru: Момент от внешней нагрузки}}
  sigma_crc:
    {formula: R_bt_ser * W_pl_crc / W_red_crc, with: *main, unit: MPa,
     text: {en: Elastic tension at cracking, ru: Условное упругое напряжение при образовании трещин}}
  cracks_form: {formula: M_cracking > M_crc or N_ser > N_crc, clause: "(8.116), (8.117)", text: {en: Whether cracks form, ru: Образуются ли трещины}}
  cracks_form_l:
    formula: cracks_form
    with: {N_ser: N_ser_l, My_ser: My_ser_l, Mz_ser: Mz_ser_l}
    text: {en: Whether the sustained forces alone form them, ru: Образуются ли они от одних длительных усилий}
  is_cracked: {formula: cracks_form or cracks_form_l, clause: 8.2.23, text: {en: Whether the section is cracked, ru: Есть ли в сечении трещины}}

  eps_s_at_cracking:
    formula: eps_s_II
    with:
      My_ser: M_crc / M_cracking * (My_ser + N_ser * z_shift_crc) - N_ser * z_shift_crc
      Mz_ser: M_crc / M_cracking * (Mz_ser + N_ser * y_shift_crc) - N_ser * y_shift_crc
    clause: 8.2.18
    text: {en: Strain of the bars just after cracking, ru: Деформация арматуры сразу после образования трещин}
  # Tension grows together with the moment, which gives a larger psi_s than holding it would.
  psi_s:
    clause: 8.2.18
    text: {en: Mean strain of the bars over that at a crack, ru: Коэффициент неравномерности деформаций арматуры}
    cases:
      - {if: not cracks_form, then: 0.2}
      - {if: abs(N_ser) <= negligible, then: 1 - 0.8 * M_crc / M_cracking, clause: (8.138)}
      - {if: N_ser > 0, then: "1 - 0.8 * min(sigma_crc / sigma_ct_I, N_crc / N_ser)", clause: (8.137)}
      - {if: eps_s_II > 0, then: "1 - 0.8 * clamp(eps_s_at_cracking / eps_s_II, 0, 1)", clause: (8.137)}
      - {else: 1}

examples:
  - origin: "separate calculation: six strands stretch the top of a stored beam to 1.57 times its cracking stress"
    given: &beam
      {type: beam, concrete: B40, steel: A500, humidity: 60 %, length: 10 m, support: simple, section: {shape: rectangle, b: 300 mm, h: 600 mm},
       bars: [{face: top, count: 2, diameter: 12 mm, axis: 40 mm}], My: 300 kN*m,
       tendons: {method: pretensioned, steel: K1400, diameter: 15 mm, area: 141.6 mm2, stress: 1100 MPa, length: 20 m, transfer_strength: 75 %,
                 rows: [{face: bottom, axis: 60 mm, count: 6}]}}
    expect: {initial_crack_ratio: 1.5728, lambda_initial: 0.31215, M_crc: 32.84 kN*m, k_initial: 1.15}
  - origin: "separate calculation: the cracked top opens as soon as it is stretched"
    given: {<<: *beam, My: -10 kN*m}
    expect: {M_crc: 64.60 kN*m}
