title: {en: Resistance to shear, ru: Сопротивление поперечной силе}

inputs:
  welded_cages: {kind: boolean, text: {en: Whether the stirrups are welded to the bars, ru: Приварены ли поперечные стержни к продольным}}

tables:
  stirrup_strengths:
    down: {unit: MPa, between: up, below: hold}
    columns: {f_ywd_tied: MPa, f_ywd_welded: MPa}
    rows: {240: [174, 157], 400: [290, 263], 500: [348, 313]}
  # The heading of the rows is damaged in the guide, and reads as v / f_cm.
  strut_angles:
    irregular: true
    down: {unit: "", between: linear, below: hold, above: hold}
    across: {unit: "", values: [0, 0.00025, 0.0005, 0.00075, 0.001, 0.0015, 0.002], between: linear, below: hold, above: hold}
    unit: deg
    rows:
      0.050: [27, 28.5, 29, 33, 36, 41, 43]
      0.075: [27, 27.5, 30, 33.5, 36, 40, 42]
      0.100: [23.5, 26.5, 30.5, 34, 36, 38, 39]
      0.125: [23.5, 28, 31.5, 34, 36, 37, 38]
      0.150: [25, 29, 32, 34, 36, 36.5, 37]
      0.200: [27.5, 31, 33, 34, 34.5, 35, 36]
      0.250: [30, 32, 33, 34, 35.5, 38.5, 41.5]

quantities:
  f_ywk:
    {formula: "min(f_yk, 500 MPa)", with: {steel: shear_bar_steel}, unit: MPa,
     text: {en: Characteristic strength of the stirrups, ru: Нормативное сопротивление поперечной арматуры}}
  f_ywk_row:
    {table: bar_strengths, row: f_ywk, column: f_yk, unit: MPa, text: {en: Strength of the nearest tabled class, ru: Сопротивление ближайшего класса таблицы}}
  f_ywd_tied: {table: stirrup_strengths, row: f_ywk, unit: MPa, text: {en: Design strength of links in tied cages, ru: Расчётное сопротивление хомутов вязаных каркасов}}
  f_ywd_welded:
    {table: stirrup_strengths, row: f_ywk, unit: MPa,
     text: {en: Design strength of links in welded cages, ru: Расчётное сопротивление хомутов сварных каркасов}}
  f_ywd:
    formula: >-
      (f_ywd_tied if given(welded_cages) and not welded_cages else f_ywd_welded) * f_ywk / f_ywk_row
      * (417 / 435 if f_ywk > 400 MPa and not 6 mm <= shear_bar_diameter <= 22 mm else 1)
    unit: MPa
    text: {en: Design strength of the stirrups, ru: Расчётное сопротивление поперечной арматуры}
    assume:
      - if: not given(welded_cages)
        safe_side: true
        text:
          en: "Stirrups have the lower strength of welded cages; if they are tied, add welded_cages: false"
          ru: "Для хомутов принято меньшее сопротивление сварных каркасов; для вязаных добавьте welded_cages: false"

  # All below follows `axis`.
  f_minor: {redefines: true, internal: true, formula: f_ctd, unit: MPa, text: {en: Design tensile strength, ru: Расчётное сопротивление растяжению}}
  whole_web:
    {internal: true, formula: named_web or not round_section and h_shear == depth,
     text: {en: Whether the web is as deep as the section, ru: Занимает ли ребро всю высоту сечения}}
  # A shear with no place acts at the support, where draped tendons lie high and pretensioned ones are partly anchored.
  d_at_shear:
    {internal: true, formula: d_t, with: {x_along: x_along if placed else 0 m, placed: placed or tried_along_span}, unit: mm,
     text: {en: Effective depth where the shear acts, ru: Рабочая высота в месте действия поперечной силы}}
  P_shear:
    formula: P_inf
    with: &at_shear {x_end: x_end_shear if pretensioned else 1000 m}
    unit: kN
    text: {en: Prestress where the shear acts, ru: Усилие обжатия в месте действия поперечной силы}
  M_P_shear: {internal: true, formula: M_P_inf, with: *at_shear, unit: kN*m,
    text: {en: Moment of the prestress where the shear acts, ru: Момент обжатия в месте действия поперечной силы}}
  A_p_loose:
    internal: true
    over: tendon_layers
    formula: sum(layer_in_tension * (1 - layer_anchored))
    with: *at_shear
    unit: mm2
    text: {en: Area of the tendons that is not yet anchored there, ru: Незаанкеренная там часть площади напрягаемой арматуры}
  ducts_off_web:
    redefines: true
    formula: (0.5 if tendon_bonded else 1) * ducts_across if not pretensioned else 0 mm
    unit: mm
    text: {en: Width that the ducts take from the web, ru: Ослабление ребра каналами}
    assume:
      - if: not pretensioned
        text:
          en: This code's rule for ducts in shear is not known. The web loses the width of its ducts, or half of it if they are grouted
          ru: Правило этих норм для учёта каналов неизвестно. Ширина ребра уменьшена на ширину каналов, а при инъецировании - на её половину
  d_shear: {redefines: true, formula: (d_at_shear if tendons else d_t) if whole_web else d_web, unit: mm, text: {en: Effective depth in shear, ru: Рабочая высота в расчёте на поперечную силу}}
  A_s_shear:
    {redefines: true, formula: A_st if whole_web else A_s_web, unit: mm2,
     text: {en: Tension steel that counts in shear, ru: Растянутая арматура в расчёте на поперечную силу}}
  EA_shear:
    {internal: true, over: bars, formula: EA_st if whole_web else sum(bar_shear_share * bar_modulus * bar_area), unit: kN,
     text: {en: Stiffness of the tension steel that counts in shear, ru: Жёсткость растянутой арматуры в расчёте на поперечную силу}}
  V_Ed: {formula: 'V_with_slope if at_tendon_station and axis == "y" and tendon_slope_greatest > 0 else V_shear', unit: kN, text: {en: Shear force, ru: Поперечная сила}}
  V_with_slope:
    internal: true
    formula: max(V_shear, abs(Vz_clear + P_m0 * tendon_slope))
    unit: kN
    text: {en: Shear with that of the tendons where it harms, ru: "Поперечная сила с учётом наклона арматуры, где он вреден"}
  k_size: {formula: "min(1 + sqrt(200 mm / d_shear), 2)", text: {en: Size factor, ru: Масштабный коэффициент}}
  A_s_past_crack:
    internal: true
    over: bars
    formula: A_s_shear - sum(bar_shear_share * (bar_area - bar_area_anchored))
    with: {x_bars: "clamp(x_clear - sense * crack_direction * d_shear, face_start, face_end)", support_lead: 0 m}
    unit: mm2
    text: {en: Tension steel that is anchored beyond the crack, ru: "Растянутая арматура, заанкеренная за трещиной"}
  A_sl_shear:
    formula: (A_s_past_crack if given(station_x) else A_s_shear) - (A_p_loose if pretensioned and whole_web else 0)
    unit: mm2
    text: {en: Tension steel that is anchored beyond the section, ru: "Растянутая арматура, заанкеренная за сечением"}
  rho_l: {formula: "min(A_sl_shear / (b_shear * d_shear), 0.02)", unit: "%", text: {en: Ratio of the tension steel, ru: Коэффициент продольного армирования}}
  # The guide has no upper limit, which is unsafe under heavy compression; this one is that of EN 1992-1-1.
  sigma_cp: {formula: "min((P_shear - N) / A_c, 0.2 * f_cd)", unit: MPa, text: {en: Mean compression that counts, ru: Учитываемое среднее сжимающее напряжение}}
  v_ct:
    {formula: 0.12 * k_size * (100 * rho_l * f_ck)^(1/3), empirical: {f_ck: MPa}, unit: MPa,
     text: {en: Shear stress that the concrete resists, ru: "Касательное напряжение, воспринимаемое бетоном"}}
  v_min: {formula: 0.035 * k_size^1.5 * sqrt(f_ck), empirical: {f_ck: MPa}, unit: MPa,
    text: {en: Least shear strength of the concrete, ru: Наименьшее сопротивление бетона срезу}}
  V_Rd_ct:
    formula: (max(v_ct, v_min) + 0.15 * sigma_cp) * b_shear * d_shear
    unit: kN
    text: {en: Resistance without stirrups, ru: Несущая способность без поперечной арматуры}
  needs_stirrups: {formula: a_sw_shear > 0 and V_Ed > V_Rd_ct, text: {en: Whether stirrups must carry the shear, ru: Нужна ли поперечная арматура по расчёту}}

  d_z: {formula: "min(d_shear - a_c_shear, z_round if round_section else 0.9 * d_shear)", unit: mm, text: {en: Lever arm, ru: Плечо внутренней пары}}
  v_Ed: {formula: V_Ed / (b_shear * d_z), unit: MPa, text: {en: Shear stress, ru: Касательное напряжение}}
  eps_x:
    formula: max((abs(My_at_face if in_support and axis == "y" else M) - M_P_shear) / d_z + 0.5 * (N - P_shear) + 0.5 * V_Ed / tan(theta), 0) / EA_shear
    text: {en: Longitudinal strain, ru: Продольная деформация}
  theta_table: {table: strut_angles, row: v_Ed / f_cm, column: eps_x, unit: deg, text: {en: Angle by the table, ru: Угол по таблице}}
  theta: {search: {root: theta - theta_table, from: 23 deg, to: 44 deg}, unit: deg, text: {en: Angle of the struts, ru: Угол наклона сжатых подкосов}}
  # The guide's formula for the concrete's share cannot be read, so the stirrups carry the whole shear.
  V_Rd_sw: {formula: a_sw_shear * f_ywd * d_z / tan(theta), unit: kN, text: {en: Resistance of the stirrups, ru: Несущая способность поперечной арматуры}}
  eps_1:
    formula: eps_x + (eps_x + 0.002) / tan(theta)^2
    text: {en: Principal tensile strain as the struts crush, ru: Главная деформация растяжения при раздавливании подкосов}
  # The guide softens the mean strength here; a resistance needs the design one.
  V_Rd_max:
    formula: alpha * f_cd / max(0.8 + 170 * eps_1, 1) * b_shear * d_z / (tan(theta) + 1 / tan(theta))
    unit: kN
    text: {en: Resistance of the struts, ru: Несущая способность сжатых подкосов}
  V_Rd:
    {formula: "min(V_Rd_sw, V_Rd_max) if needs_stirrups else V_Rd_ct", unit: kN,
     text: {en: Resistance to shear, ru: Несущая способность по поперечной силе}}

examples:
  - origin: "the course guide's table of bars: S500 links in welded cages"
    given: {stirrups: &links {legs: 2, diameter: 6 mm, spacing: 100 mm, steel: S500}}
    expect: {f_ywd: 313 MPa}
  - origin: "the course guide's table of bars: S500 wire of 5 mm"
    given: {stirrups: {<<: *links, diameter: 5 mm}}
    expect: {f_ywd: 300 MPa}
  - origin: "the course guide's table of bars: tied S240"
    given: {stirrups: {<<: *links, steel: S240}, welded_cages: false}
    expect: {f_ywd: 174 MPa}
  - origin: "arithmetic: 0.9 * 400 * 150 / 600 / 180; 560 * 150 / 1000 / (300 * 540)"
    given:
      {type: beam, length: 10 m, section: {shape: rectangle, b: 300 mm, h: 600 mm}, concrete: C35/45, free_support: {width: 100 mm, embedment: 150 mm},
       tendons: {method: pretensioned, steel: Y1860S7, area: 140 mm2, stress: 1200 MPa, rows: [{face: bottom, axis: 60 mm, count: 4}]},
       P_mt: 400 kN, l_pt: 500 mm, l_bpd: 1000 mm, Vz: 50 kN}
    expect: {sigma_cp: 0.5 MPa, rho_l: 0.051852 %}
