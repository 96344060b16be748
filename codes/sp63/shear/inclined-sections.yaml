title: {en: Inclined sections, ru: Наклонные сечения}

# All of it follows `axis` and `situation`. The code's b is b_shear here, and its h_0 is d_shear.
quantities:
  f_minor:
    {redefines: true, internal: true, formula: R_bt, with: {situation: long-term}, unit: MPa,
     text: {en: Design tensile strength, ru: Расчётное сопротивление растяжению}}
  # The inclined section runs over the whole of h_0, and not over the lever arm alone.
  hoop_reach:
    {redefines: true, internal: true, formula: d_shear, unit: mm,
     text: {en: Depth over which a crack crosses the hoops, ru: "Высота, на которой трещина пересекает хомуты"}}
  Q: {formula: Q_with_tendons if tendons and axis == "y" else V_shear, unit: kN, text: {en: Shear in the normal section, ru: Поперечная сила в нормальном сечении}}

  N_cp:
    formula: bonded_prestress + P_shear - N if tendons else bonded_prestress - N
    unit: kN
    text: {en: "Axial compression, with the prestress", ru: Продольное сжатие с учётом обжатия}
  EA_bar: {internal: true, formula: E_s * bar_area, with: {steel: bar_steel}, unit: kN, text: {en: Axial stiffness of the bar, ru: Осевая жёсткость стержня}}
  EA_bars: {internal: true, over: bars, formula: sum(EA_bar) + E_p * A_p if bonded_tendons else sum(EA_bar), unit: kN, text: {en: Axial stiffness of the bars, ru: Осевая жёсткость арматуры}}
  # alpha / nu_b comes to E_s * eps_b0 / R_b, or in tension to E_s * eps_bt0 / R_bt with eps_bt0 = 0.0001 (6.1.14).
  A_red_cp:
    formula: A_c + EA_bars * (eps_b0 / R_b if N_cp >= 0 else 0.0001 / R_bt)
    unit: mm2
    clause: 8.1.34
    text: {en: Reduced area with inelastic concrete, ru: Приведённая площадь с учётом неупругих свойств бетона}
  sigma_cp: {formula: abs(N_cp) / A_red_cp, unit: MPa, clause: 8.1.34, text: {en: Mean axial stress in the concrete, ru: Среднее напряжение в бетоне}}
  # The least of the three expressions for compression is the one whose range holds sigma_cp.
  phi_n:
    clause: 8.1.34
    text: {en: Factor for the axial force, ru: Коэффициент влияния продольной силы}
    cases:
      - {if: abs(N_cp) <= negligible, then: 1}
      - {if: N_cp < 0, then: "max(1 - sigma_cp / (2 * R_bt), 0)"}
      - {if: 'type in ("beam", "slab") and not prestressed', then: "clamp(2.5 * (1 - sigma_cp / R_b), 0, 1)"}
      - {else: "clamp(2.5 * (1 - sigma_cp / R_b), 0, min(1 + sigma_cp / R_b, 1.25))"}
  Q_strut:
    formula: 0.3 * (phi_n if N_cp > 0 else 1) * R_b * b_shear * d_shear
    unit: kN
    clause: (8.55)
    text: {en: Resistance of the strip between inclined sections, ru: Прочность полосы между наклонными сечениями}

  q_sw:
    formula: R_sw * a_sw_shear if a_sw_shear > 0 else 0
    with: {steel: shear_bar_steel}
    unit: kN/m
    clause: (8.59)
    assume:
      - if: cot_links > 0
        text:
          en: SP 63 has no rule for inclined stirrups. By our own, they count as upright ones with their force times the sine of their angle
          ru: В СП 63 нет расчёта наклонных хомутов. По нашему правилу они учтены как вертикальные с усилием, умноженным на синус угла наклона
    text: {en: Force in the stirrups per length, ru: Усилие в хомутах на единицу длины}
  s_w_max:
    formula: min(R_bt * b_shear * d_shear^2 / max(Q, negligible), 0.5 * d_shear, 300 mm)
    unit: mm
    clause: 8.1.33, 10.3.13
    text: {en: Widest spacing at which stirrups count, ru: "Наибольший шаг хомутов, учитываемых в расчёте"}
  q_sw_counted:
    formula: (q_sw_crossing if weaker_zone_ahead else q_sw) if a_sw_shear > 0 and shear_bar_spacing <= s_w_max else 0
    unit: kN/m
    clause: 8.1.33
    text: {en: Force in the stirrups that count, ru: Учитываемое усилие в хомутах}
    assume:
      - if: a_sw_shear > 0 and shear_bar_spacing > s_w_max
        safe_side: true
        text:
          en: "Stirrups at {shear_bar_spacing} are not counted in shear: they count at up to {s_w_max} (8.1.33, 10.3.13)"
          ru: "Хомуты с шагом {shear_bar_spacing} не учтены в расчёте на поперечную силу: нужен шаг не более {s_w_max} (8.1.33, 10.3.13)"
  q_sw_moment:
    formula: q_sw if a_sw_shear > 0 and shear_bar_spacing <= min(0.75 * d_shear, 500 mm) else 0
    unit: kN/m
    clause: 8.1.35, 10.3.13
    text: {en: Force in the stirrups that count against a moment, ru: "Усилие в хомутах, учитываемое в расчёте на момент"}

  # Beyond 3 h_0 the resistance is constant. Holding C within 0.6 h_0 and 3 h_0 gives the bounds of (8.57).
  C_shear:
    search: {maximum: shear_ratio, from: 0 mm, to: 3 * d_shear}
    unit: mm
    clause: 8.1.33
    text: {en: Worst projection of the inclined section, ru: Наиболее опасная проекция наклонного сечения}
  C_sw:
    {formula: "clamp(C_shear, d_shear, 2 * d_shear)", unit: mm, clause: 8.1.33,
     text: {en: Projection over which stirrups act, ru: Длина проекции для учёта хомутов}}
  Q_C:
    {formula: 'Q_along if given(station_x) and axis == "y" and not (tendons and tendon_slope_greatest > 0) else Q - q_top * C_shear', unit: kN, clause: 8.1.33,
     text: {en: Shear at the end of the inclined section, ru: Поперечная сила в конце наклонного сечения}}
  Q_b:
    formula: 1.5 * phi_n * R_bt * b_shear * d_shear^2 / clamp(C_shear, 0.6 * d_shear, 3 * d_shear)
    unit: kN
    clause: (8.57)
    text: {en: Shear carried by the concrete, ru: "Поперечная сила, воспринимаемая бетоном"}
  Q_sw:
    {formula: 0.75 * q_sw_counted * C_sw, unit: kN, clause: (8.58),
     text: {en: Shear carried by the stirrups, ru: "Поперечная сила, воспринимаемая хомутами"}}
  # The spacing and the share that is left to the stirrups are those of EN 1992-1-1, 9.2.2(4) and (7).
  s_inc_max:
    {internal: true, formula: 0.6 * d_shear * (1 + cot_bent), unit: mm,
     text: {en: Widest spacing at which bent-up bars count, ru: "Наибольший шаг отгибов, учитываемых в расчёте"}}
  q_s_inc: {internal: true, formula: R_sw * a_s_bent, with: {steel: bent_steel}, unit: kN/m, text: {en: Force in the bent-up bars per length, ru: Усилие в отгибах на единицу длины}}
  Q_s_inc:
    formula: 0.75 * min(q_s_inc, q_sw_counted) * C_sw if bent_spacing <= s_inc_max else 0
    unit: kN
    text: {en: Shear carried by the bent-up bars, ru: "Поперечная сила, воспринимаемая отгибами"}
    assume:
      - text:
          en: SP 63 has no rule for bent-up bars. By our own, they count as stirrups with their force times the sine of their angle, and for no more than the stirrups
          ru: В СП 63 нет расчёта отгибов. По нашему правилу они учтены как хомуты с усилием, умноженным на синус угла наклона, и не более усилия в хомутах
  # Stirrups under 0.25 R_bt b count only with 4 q_sw in place of R_bt b, or are left out.
  Q_ult:
    unit: kN
    text: {en: Resistance of the inclined section, ru: Несущая способность наклонного сечения}
    cases:
      - {if: has_bent_bars and q_sw_counted >= 0.25 * R_bt * b_shear, then: Q_b + Q_sw + Q_s_inc}
      - {if: q_sw_counted >= 0.25 * R_bt * b_shear, then: Q_b + Q_sw, clause: (8.56)}
      - {else: "max(Q_b, Q_b * 4 * q_sw_counted / (R_bt * b_shear) + Q_sw)", clause: 8.1.33}
  shear_ratio:
    formula: Q_C / max(Q_ult, 0.000001 kN)
    text: {en: Shear over resistance in the inclined section, ru: Отношение поперечной силы к прочности наклонного сечения}
  inclined_share:
    formula: (max(shear_ratio, shear_ratio_at_load) if point_load_ahead else shear_ratio) if shear_checked else 0
    text: {en: Share of the inclined section that shear uses, ru: Степень использования наклонного сечения}
  strut_share:
    formula: Q / max(Q_strut, 0.000001 kN) if shear_checked else 0
    text: {en: Share of the strip that shear uses, ru: Степень использования наклонной полосы}

  # With no stirrups the resistance only falls as C grows. So under a constant shear the search can be spared.
  inclined_share_longest:
    internal: true
    formula: inclined_share
    with: {C_shear: 3 * d_shear}
    clause: 8.1.33
    text: {en: Utilisation in shear of the longest inclined section, ru: Степень использования самого длинного наклонного сечения}
  links_needed:
    over: situations
    formula: any((inclined_share if given(station_x) or q_top > 0 else inclined_share_longest) > 1 and not shear_is_minor)
    with: {q_sw_counted: 0 kN/m}
    clause: 10.3.13
    text: {en: Whether the concrete alone does not carry the shear, ru: Нужны ли хомуты по расчёту}

examples:
  - origin: "arithmetic: 0.5 * 1.05 * 300 * 450 = 70.9 kN, whatever the stirrups"
    given: &beam
      type: beam
      concrete: B25
      steel: A500
      section: {shape: rectangle, b: 300 mm, h: 500 mm}
      bars: [{face: bottom, count: 4, diameter: 20 mm, axis: 50 mm}]
      stirrups: {legs: 2, diameter: 8 mm, spacing: 150 mm, steel: A240}
      Vz: 70 kN
      long_term: 0
    expect: {links_needed: false}
  - origin: "arithmetic: sustained, the concrete carries 0.9 * 70.9 = 63.8 kN"
    given: {<<: *beam, Vz: -70 kN, long_term: 1}
    expect: {links_needed: true}
  - origin: "arithmetic: just over 0.5 * 1.05 * 300 * 450 = 70.875 kN, in the longest section"
    given: {<<: *beam, Vz: 71 kN}
    expect: {links_needed: true}
  - origin: "arithmetic: under 10 kN/m the longest section has 80 - 13.5 = 66.5 kN, less than 70.9 kN"
    given: {<<: *beam, Vz: 80 kN, q: 10 kN/m}
    expect: {links_needed: false}
  - origin: "arithmetic: under 100 kN/m a section of 1 m has 200 - 100 kN against 95.7 kN, though the longest holds"
    given: {<<: *beam, Vz: 200 kN, q: 100 kN/m}
    expect: {links_needed: true}
  - origin: "SP 63, 10.3.13: no shear needs no links, even where there is no effective depth"
    given: {<<: *beam, Vz: 0 kN, My: -10 kN*m}
    expect: {links_needed: false}
  - origin: "arithmetic: A_red = 150000 + 1256.6 * 200000 * 0.002 / 14.5 = 184666 mm2; 1 + 2.166 / 14.5"
    given: {<<: *beam, type: section, cast_upright: false, N: -400 kN}
    expect: {A_red_cp: 184666 mm2, phi_n: 1.1494}
  - origin: "arithmetic: 5.415 MPa is 0.37 R_b"
    given: {<<: *beam, type: section, cast_upright: false, N: -1000 kN}
    expect: {phi_n: 1.25}
  - origin: "arithmetic: 2.5 * (1 - 10.830 / 14.5)"
    given: {<<: *beam, cast_upright: false, N: -2000 kN}
    expect: {phi_n: 0.63269}
  - origin: "SP 63, 8.1.34: a flexural member without prestress gains nothing"
    given: {<<: *beam, N: -400 kN}
    expect: {phi_n: 1}
  - origin: "arithmetic: a prestress of 400 kN counts as that compression"
    given: {<<: *beam, bars: [{face: bottom, area: 1256.6 mm2, axis: 50 mm, steel: A800, prestress: 318.32 MPa}]}
    expect: {phi_n: 1.1494}
  - origin: "arithmetic: A_red = 150000 + 1256.6 * 20 / 1.05 = 173936 mm2; 1 - 1.1498 / 2.1; the strip is not reduced"
    given: {<<: *beam, N: 200 kN}
    expect: {phi_n: 0.45245, Q_strut: 587.25 kN}
