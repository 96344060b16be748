title: {en: Transverse shear in a plate, ru: Поперечная сила в пластине}
types: [plate]

# The plate is a beam in the direction of the principal shear, as in EN 1992-2, Annex LL.
quantities:
  plate_v_0: {internal: true, formula: sqrt(vxz^2 + vyz^2), unit: kN/m, text: {en: Principal shear, ru: Главная поперечная сила}}
  plate_shear_share:
    internal: true
    formula: plate_v^2 / plate_v_0^2 if plate_v_0 > 0 else 0.5
    text: {en: Square of the cosine between the shear and the bars, ru: Квадрат косинуса угла между поперечной силой и стержнями}
  # Where the moment is too small to tell which face is stretched, the poorer face counts.
  plate_sags:
    internal: true
    formula: mxx if plate_along == "x" else myy
    unit: kN*m/m
    text: {en: Moment that stretches the bottom, ru: "Момент, растягивающий низ"}
  plate_bottom_A_s: {internal: true, formula: plate_A_s, with: {plate_top: false}, unit: mm2/m, text: {en: Area of the bottom bars, ru: Площадь нижней арматуры}}
  plate_top_A_s: {internal: true, formula: plate_A_s, with: {plate_top: true}, unit: mm2/m, text: {en: Area of the top bars, ru: Площадь верхней арматуры}}
  plate_top_resists:
    internal: true
    formula: plate_sags < 0 if abs(plate_sags) > max(abs(mxy), negligible_per_width * 1 m) else plate_top_A_s < plate_bottom_A_s
    text: {en: Whether the top bars are the tension bars for shear, ru: Считается ли верхняя арматура растянутой при расчёте на поперечную силу}
  plate_d_each: {internal: true, formula: plate_d, with: {plate_top: plate_top_resists}, unit: mm, text: {en: Effective depth of the tension bars, ru: Рабочая высота растянутой арматуры}}
  plate_d_v: {internal: true, over: plate_directions, formula: sum(plate_shear_share * plate_d_each), unit: mm, text: {en: Effective depth along the shear, ru: Рабочая высота в направлении поперечной силы}}
  plate_rho_l:
    internal: true
    over: plate_directions
    formula: min(sum(plate_shear_share * (plate_top_A_s if plate_top_resists else plate_bottom_A_s) / plate_d_each), 0.02)
    clause: 6.2.2(1)
    text: {en: Ratio of tension steel along the shear, ru: Коэффициент армирования в направлении поперечной силы}
  # Programs differ in the sign of vxz vyz against nxy, so the worse is taken.
  plate_sigma_cp:
    internal: true
    over: plate_directions
    formula: -(sum(plate_shear_share * plate_n) + 2 * abs(nxy) * sqrt(min(plate_shear_share) * max(plate_shear_share))) / plate_h
    unit: MPa
    text: {en: Mean compression along the shear, ru: Среднее обжатие в направлении поперечной силы}
  plate_tau_c:
    internal: true
    formula: max(v_Rd_c_shear + k_1_shear * min(sigma_N, 0.2 * f_cd), 0)
    with: &as_beam
      {d_shear: plate_d_v, rho_l_shear: plate_rho_l, sigma_N: plate_sigma_cp, N: -plate_sigma_cp * plate_h * 1 m, prestressed: false, cot_links: 0, sin_links: 1}
    unit: MPa
    clause: (6.2.a), (6.2.b)
    text: {en: Shear stress that the concrete resists, ru: "Касательное напряжение, воспринимаемое бетоном"}
  plate_v_Rd_c: {internal: true, formula: plate_tau_c * plate_d_v, unit: kN/m, clause: 6.2.2(1), text: {en: Resistance without links, ru: Несущая способность без поперечной арматуры}}
  plate_z_v:
    internal: true
    formula: clamp(plate_d_v - plate_sigma_cp * plate_h / (2 * eta_block * f_cd), 0.5 * plate_d_v, 0.9 * plate_d_v)
    unit: mm
    clause: 6.2.3(1)
    text: {en: "Lever arm in shear, less under a compression", ru: Плечо внутренней пары с учётом обжатия}
  plate_f_ywd: {internal: true, formula: f_yd, with: {steel: plate_link_steel}, unit: MPa, text: {en: Design strength of the links, ru: Расчётное сопротивление поперечной арматуры}}
  plate_f_ywk: {internal: true, formula: f_yk, with: {steel: plate_link_steel}, unit: MPa, text: {en: Yield strength of the links, ru: Предел текучести поперечной арматуры}}
  plate_link_steel:
    {internal: true, formula: plate_links_steel if given(plate_links_steel) else member_steel, text: {en: Steel of the links, ru: Класс поперечной арматуры}}
  plate_f_strut:
    {internal: true, formula: alpha_cw * nu_1 * f_cd, with: *as_beam, unit: MPa, clause: (6.9), text: {en: Strength of the struts, ru: Прочность сжатых полос}}
  plate_cot_least: {internal: true, formula: cot_theta_min, with: *as_beam, text: {en: Least cot theta, ru: Наименьший cot theta}}
  plate_cot_most: {internal: true, formula: cot_theta_max, with: *as_beam, text: {en: Greatest cot theta, ru: Наибольший cot theta}}
  plate_links_work:
    internal: true
    formula: plate_rho_w > 0 and not shear_by_punching and plate_v_0 > plate_v_Rd_c
    clause: 6.2.1(5)
    text: {en: Whether the shear relies on the links, ru: Нужна ли поперечная арматура по расчёту}

  # The struts between the links push on the two faces, as (6.18) has it for a beam. The steepest that the links allow do so least.
  plate_cot_needed:
    internal: true
    formula: clamp(plate_v_0 / (plate_rho_w * plate_f_ywd * plate_z_v), plate_cot_least, plate_cot_most)
    clause: (6.8)
    text: {en: Least cot theta at which the links suffice, ru: "Наименьший cot theta, при котором поперечной арматуры достаточно"}
  plate_dn:
    internal: true
    formula: plate_v_0 * plate_cot_needed if plate_links_work else 0 kN / 1 m
    unit: kN/m
    clause: 6.2.3(7)
    text: {en: Membrane tension that the shear adds, ru: Дополнительное растяжение от поперечной силы}
  plate_n_Ed:
    internal: true
    formula: plate_n + plate_shear_share * plate_dn if plate_rho_w > 0 else plate_n
    unit: kN/m
    text: {en: Membrane force with that from the shear, ru: Продольная сила с добавкой от поперечной}
  plate_dn_xy:
    internal: true
    over: plate_directions
    formula: sqrt(min(plate_shear_share) * max(plate_shear_share)) * plate_dn if plate_rho_w > 0 else 0 kN / 1 m
    unit: kN/m
    text: {en: Shear in the plane that the transverse shear adds, ru: Дополнительная сдвигающая сила от поперечной}
