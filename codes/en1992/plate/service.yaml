title: {en: Stresses and cracks in a plate in service, ru: Напряжения и трещины в пластине в стадии эксплуатации}
types: [plate]

# These follow `plate_top`.
quantities:
  plate_sigma_x: {internal: true, formula: strip_sigma_ct, with: {plate_along: x}, unit: MPa, text: {en: Stress at the uncracked face along x, ru: Напряжение на грани без трещин вдоль x}}
  plate_sigma_y: {internal: true, formula: strip_sigma_ct, with: {plate_along: y}, unit: MPa, text: {en: Stress at the uncracked face along y, ru: Напряжение на грани без трещин вдоль y}}
  plate_tau_xy:
    {internal: true, formula: (-6 if plate_top else 6) * mxy / plate_h^2 + nxy / plate_h, unit: MPa,
     text: {en: Shear stress at the uncracked face, ru: Касательное напряжение на грани без трещин}}
  plate_sigma_1:
    internal: true
    formula: (plate_sigma_x + plate_sigma_y) / 2 + sqrt(((plate_sigma_x - plate_sigma_y) / 2)^2 + plate_tau_xy^2)
    unit: MPa
    clause: 7.1(2)
    text: {en: Principal tension at the uncracked face, ru: Главное растягивающее напряжение на грани без трещин}
  plate_sigma_1_bottom: {internal: true, formula: plate_sigma_1, with: {plate_top: false}, unit: MPa,
    text: {en: Principal tension at the uncracked bottom, ru: Главное растягивающее напряжение на нижней грани без трещин}}
  plate_sigma_1_top: {internal: true, formula: plate_sigma_1, with: {plate_top: true}, unit: MPa,
    text: {en: Principal tension at the uncracked top, ru: Главное растягивающее напряжение на верхней грани без трещин}}
  plate_ever_bottom:
    {internal: true, over: cases, state: characteristic, formula: max(plate_sigma_1_bottom), unit: MPa,
     text: {en: Greatest tension at the bottom in a characteristic case, ru: Наибольшее растяжение внизу при характеристических сочетаниях}}
  plate_ever_top:
    {internal: true, over: cases, state: characteristic, formula: max(plate_sigma_1_top), unit: MPa,
     text: {en: Greatest tension at the top in a characteristic case, ru: Наибольшее растяжение вверху при характеристических сочетаниях}}
  plate_sigma_ever:
    {internal: true, formula: 0 MPa if not has_characteristic else plate_ever_top if plate_top else plate_ever_bottom, unit: MPa,
     text: {en: Greatest tension at the face in a characteristic case, ru: Наибольшее растяжение грани при характеристических сочетаниях}}
  # A crack stays. A lighter case that no characteristic one outweighs does not show that the face is whole.
  plate_cracked:
    internal: true
    formula: max(plate_sigma_1, plate_sigma_ever) > f_ct_eff or state != "characteristic" and plate_sigma_1 > max(plate_sigma_ever, 0)
    clause: 7.1(2)
    text: {en: Whether the face is taken as cracked, ru: Считается ли грань имеющей трещины}

  # Shear and twisting add to the force in the bars what they add at failure, (F.2) to (F.6). These follow `plate_along` too.
  plate_z_bars: {internal: true, formula: plate_d - plate_axis_other, unit: mm, text: {en: Between the two faces' bars, ru: Расстояние между арматурой двух граней}}
  plate_face_n:
    {internal: true, formula: (plate_m + plate_n * (plate_h / 2 - plate_axis_other)) / plate_z_bars, unit: kN/m,
     text: {en: Force at the level of the bars, ru: Усилие на уровне арматуры}}
  plate_face_n_across:
    {internal: true, formula: plate_face_n, with: &across {plate_along: '"y" if plate_along == "x" else "x"'}, unit: kN/m,
     text: {en: Force at the level of the bars in the other direction, ru: Усилие на уровне арматуры в другом направлении}}
  plate_face_n_xy:
    {internal: true, over: plate_directions, formula: abs((-2 if plate_top else 2) * mxy / sum(plate_z_bars) + nxy / 2), unit: kN/m,
     text: {en: Shear at the level of the bars, ru: Сдвигающая сила на уровне арматуры}}
  plate_face_dn:
    internal: true
    formula: plate_face_n_xy^2 / max(plate_face_n_xy, -plate_face_n_across, 0.001 kN / 1 m)
    unit: kN/m
    clause: (F.2)-(F.6)
    text: {en: Force that shear and twisting add to the bars, ru: Добавка к усилию в арматуре от сдвига и кручения}
  plate_face_pull:
    {internal: true, formula: plate_face_n + plate_face_dn, unit: kN/m, text: {en: Force at the bars with that added, ru: Усилие на уровне арматуры с этой добавкой}}
  plate_lacks_bars:
    {internal: true, over: plate_directions, formula: any(plate_A_s <= 0 and plate_face_pull > sandwich_noise),
     text: {en: Whether the face is stretched where it has no bars, ru: "Растянута ли грань в направлении, где нет арматуры"}}
  # Twisting stretches the two faces in different directions, so at the other face only a membrane's shear counts.
  plate_far_dn:
    {internal: true, formula: sandwich_membrane * plate_face_dn, with: {plate_top: not plate_top}, unit: kN/m,
     text: {en: Force that shear adds to the other face's bars, ru: Добавка от сдвига к усилию в арматуре другой грани}}
  plate_sigma_s_cracked:
    internal: true
    formula: strip_sigma_s
    with: &twisted
      strip_n: plate_n + plate_face_dn + plate_far_dn
      strip_m: plate_m + plate_face_dn * (plate_h / 2 - plate_axis) - plate_far_dn * (plate_h / 2 - plate_axis_other)
      E_cracked: E_cm / (1 + plate_phi)
    unit: MPa
    text: {en: Stress in the bars of the cracked strip after creep, ru: Напряжение в арматуре полосы с трещиной с учётом ползучести}
  plate_sigma_s:
    internal: true
    formula: max(plate_sigma_s_cracked, 0) if plate_A_s > 0 else 0 MPa
    unit: MPa
    text: {en: Tension in the bars, ru: Растягивающее напряжение в арматуре}
  plate_x: {internal: true, formula: strip_x, with: *twisted, unit: mm, text: {en: Depth of the compressed zone, ru: Высота сжатой зоны}}
  plate_far_pull:
    internal: true
    formula: plate_n - plate_face_n + plate_far_dn
    unit: kN/m
    text: {en: Force at the other face's bars, ru: Усилие на уровне арматуры другой грани}
  plate_k_2:
    internal: true
    formula: 0.5 + 0.5 * clamp(plate_far_pull * plate_A_s / max(plate_face_pull * plate_A_s_other, 1e-9 kN), 0, 1)
    clause: (7.13)
    text: {en: Factor for the distribution of strain, ru: Коэффициент распределения деформаций}
  plate_h_ef:
    internal: true
    formula: min(2.5 * plate_axis, plate_h / 2 if plate_far_pull > 0 else (plate_h - plate_x) / 3)
    unit: mm
    clause: 7.3.2(3)
    text: {en: Depth of the effective tension area, ru: Высота эффективной растянутой зоны}
  plate_rho_eff:
    internal: true
    over: bars
    where: in_outer_row or in_plate_layer and bars_axis <= plate_h_ef
    formula: sum(bar_area_per_width) / plate_h_ef
    clause: (7.10)
    text: {en: Effective ratio of steel, ru: Эффективный коэффициент армирования}
  plate_smooth_bars:
    {internal: true, formula: 'surface in ("plain", "wire", "strand")', with: {steel: plate_steel}, text: {en: Whether the bars are plain, ru: Гладкая ли арматура}}
  plate_s_close:
    internal: true
    formula: k_3_crack * plate_cover + (1.6 if plate_smooth_bars else 0.8) * plate_k_2 * k_4_crack * plate_bar_equivalent / plate_rho_eff
    unit: mm
    clause: (7.11)
    text: {en: Crack spacing over close bars, ru: Шаг трещин при частом расположении стержней}
  plate_s_r:
    internal: true
    unit: mm
    text: {en: Greatest crack spacing, ru: Наибольший шаг трещин}
    cases:
      - {if: plate_sigma_s <= 0, then: 1.3 * plate_h, clause: (7.14)}
      - {if: plate_mean_pitch <= 5 * (plate_cover + plate_bar_equivalent / 2), then: plate_s_close, clause: (7.11)}
      - {if: plate_far_pull > 0, then: "max(1.3 * plate_h, plate_s_close)", clause: (7.14)}
      - {else: 1.3 * (plate_h - plate_x), clause: (7.14)}
  plate_eps:
    internal: true
    formula: >-
      max(plate_sigma_s - k_t_crack * f_ct_eff / plate_rho_eff * (1 + plate_E_s / E_cm * plate_rho_eff), 0.6 * plate_sigma_s) / plate_E_s
      if plate_sigma_s > 0 else 0
    clause: (7.9)
    text: {en: Mean strain of the steel less that of the concrete, ru: Разность средних деформаций арматуры и бетона}

  # A crack that is skew to the bars opens by the strain of both sets, in full where one strut carries all the shear. Where the
  # face is stretched evenly both ways, each set has its own cracks. The passage between the two is ours.
  plate_face_n_1:
    internal: true
    over: plate_directions
    formula: sum(plate_face_n) / 2 + sqrt(((max(plate_face_n) - min(plate_face_n)) / 2)^2 + plate_face_n_xy^2)
    unit: kN/m
    text: {en: Principal tension at the level of the bars, ru: Главное растягивающее усилие на уровне арматуры}
  plate_skew:
    {internal: true, formula: "min(2 * plate_face_n_xy / max(plate_face_n_1, 0.001 kN / 1 m), 1)",
     text: {en: How far the cracks are skew to the bars, ru: Степень наклона трещин к стержням}}
  plate_crack_cosine:
    internal: true
    formula: sqrt(clamp((plate_face_n_1 - plate_face_n_across + 0.001 kN / 1 m) / (2 * plate_face_n_1 - plate_face_n - plate_face_n_across + 0.002 kN / 1 m), 0, 1))
    text: {en: Cosine between the bars and the principal tension, ru: Косинус угла между стержнями и главным растяжением}
  plate_w_skew:
    internal: true
    over: plate_directions
    formula: (max(plate_eps) + plate_skew * min(plate_eps)) / sum(plate_crack_cosine / plate_s_r)
    unit: mm
    clause: (7.8), (7.15)
    text: {en: Width of a crack that is skew to the bars, ru: "Ширина трещины, наклонной к стержням"}
  plate_w_square:
    {internal: true, over: plate_directions, formula: max(plate_s_r * plate_eps), unit: mm, clause: (7.8),
     text: {en: Width of a crack across either set of bars, ru: "Ширина трещины, нормальной к стержням"}}
  plate_w: {internal: true, formula: "max(plate_w_square, plate_w_skew)", unit: mm, clause: (7.8), text: {en: Crack width, ru: Ширина раскрытия трещин}}
  plate_w_sustained:
    internal: true
    formula: plate_w
    with:
      mxx: mxx if state == "quasi-permanent" else mxx_l
      myy: myy if state == "quasi-permanent" else myy_l
      mxy: mxy if state == "quasi-permanent" else mxy_l
      nxx: nxx if state == "quasi-permanent" else nxx_l
      nyy: nyy if state == "quasi-permanent" else nyy_l
      nxy: nxy if state == "quasi-permanent" else nxy_l
    unit: mm
    text: {en: Crack width under the sustained forces, ru: Ширина раскрытия трещин от длительных усилий}
