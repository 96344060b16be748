title: {en: The equivalent thin-walled section, ru: Эквивалентное тонкостенное сечение}

quantities:
  T_Ed:
    formula: abs(T)
    unit: kN*m
    text: {en: Design torque, ru: Расчётный крутящий момент}
    valid:
      - if: type != "slab"
        otherwise:
          en: "torsion that is more than minor is not covered in slabs; for a twisting moment, add its size to the strip's moments in both directions (Wood and Armer) and leave T out"
          ru: "кручение плит, кроме второстепенного, не рассматривается; крутящий момент плиты добавьте по модулю к моментам полосы в обоих направлениях (по Вуду и Армеру), а T не задавайте"
      - if: not unreinforced
        otherwise: {en: torsion of plain concrete (12.6.4) is not covered, ru: кручение неармированного бетона (12.6.4) не рассматривается}
    assume:
      - if: shape in ("tee", "i", "polygon")
        text:
          en: "The web alone, {b_core} by {h_core}, carries the torque (6.3.1(3))"
          ru: "Крутящий момент воспринимает только ребро {b_core} на {h_core} (6.3.1(3))"
  bar_z_web: {formula: bar_z - z_core, unit: mm, text: {en: From mid-depth to the bar, ru: От середины высоты до стержня}}
  c_torsion_bottom:
    internal: true
    over: bars
    where: bar_in_bottom_third and (shape != "polygon" or bar_in_core)
    formula: min(h_core / 2 + bar_z_web - bar_span_z / 2) if any(true) else 0 mm
    unit: mm
    text: {en: From the bottom to the lowest bars, ru: От низа до нижних стержней}
  c_torsion_top:
    internal: true
    over: bars
    where: bar_in_top_third and (shape != "polygon" or bar_in_core)
    formula: min(h_core / 2 - bar_z_web - bar_span_z / 2) if any(true) else 0 mm
    unit: mm
    text: {en: From the top to the highest bars, ru: От верха до верхних стержней}
  c_torsion:
    internal: true
    over: bars
    where: shape != "polygon" or bar_in_core
    cases:
      - {if: not any(true), then: 0 mm}
      - {if: round_section, then: diameter / 2 - max(sqrt(bar_y^2 + bar_z^2))}
      - {else: "max(c_torsion_bottom, c_torsion_top, min(b_core / 2 - abs(bar_y_core) - bar_span_y / 2))"}
    unit: mm
    text: {en: From the edge to the centre of the outer bars, ru: От грани до оси крайних стержней}
  t_ef:
    formula: min(max(t_solid, 2 * c_torsion), t_core)
    unit: mm
    clause: 6.3.2(1)
    text: {en: Effective wall thickness, ru: Эффективная толщина стенки}
  # The wall's centre line never runs outside the bars, even where a box's real wall holds t_ef back.
  t_k:
    {formula: "max(t_ef, min(2 * c_torsion, min(b_core, h_core) / 2))", unit: mm,
     text: {en: Twice the depth of the centre line, ru: Удвоенное расстояние до срединной линии}}
  A_k: {formula: k_round * (b_core - t_k) * (h_core - t_k), unit: mm2, clause: 6.3.2(1), text: {en: Area inside the centre line, ru: Площадь внутри срединной линии}}
  u_k: {formula: 2 * k_round * (b_core + h_core - 2 * t_k), unit: mm, clause: 6.3.2(3), text: {en: Length of the centre line, ru: Длина срединной линии}}

  # Axial tension lowers the shear stress at which the principal tension reaches f_ctd.
  T_Rd_c:
    formula: 2 * A_k * t_ef * f_ctd * sqrt(clamp(1 + sigma_N / f_ctd, 0, 1))
    unit: kN*m
    clause: 6.3.2(5)
    text: {en: Cracking torque, ru: Крутящий момент образования трещин}
  torsion_cracking_share:
    over: axes
    formula: T_Ed / max(T_Rd_c, 0.000001 kNm) + sum(V_Ed / max(V_Rd_c, 0.000001 kN) if shear_checked else 0)
    clause: (6.31)
    text: {en: Torque and shear over what the concrete alone carries, ru: Кручение и поперечная сила в долях прочности одного бетона}
  torsion_steel_needed:
    formula: hollow_core or torsion_cracking_share > 1
    clause: 6.3.2(5)
    text: {en: Whether torsion needs more than the least steel, ru: Нужна ли арматура на кручение по расчёту}
  # In a tee or an I the web alone carries the torque, so u is the web's.
  s_l_max_torsion:
    internal: true
    formula: min(2 * k_round * (b_core + h_core) / 8, h_core, b_core)
    unit: mm
    clause: 9.2.3(3)
    text: {en: Greatest spacing of links in torsion, ru: Наибольший шаг хомутов при кручении}

  # Torsion and shear share one strut angle (6.3.2(2)). The links' share is cot_theta_links / cot theta,
  # and the struts' is strut_load * (cot theta + tan theta).
  leg_flow:
    formula: T_Ed / (2 * A_k) + (V_Ed / (z_shear * max(legs_in_shear, 1) * link_efficiency) if shear_checked else 0)
    unit: kN/m
    clause: (6.26), (6.8)
    text: {en: Shear flow that one outer leg carries, ru: Поток касательных сил на одну наружную ветвь}
  cot_theta_links:
    over: axes
    formula: max(leg_flow) / (a_sw_closed * f_ywd)
    text: {en: cot theta at which the links are fully used, ru: "ctg θ, при котором хомуты использованы полностью"}
  wall_left:
    {internal: true, formula: b_w_nom / b_shear if tendons and not pretensioned else 1, with: {axis: y}, clause: 6.2.3(6),
     text: {en: Share of the wall that ducts leave, ru: Доля стенки за вычетом каналов}}
  strut_load:
    over: axes
    formula: (T_Ed / (2 * nu_shear * A_k * t_ef * wall_left) + sum(V_Ed / (nu_1 * b_w_nom * z_shear) if shear_checked else 0)) / (max(alpha_cw, 0.000001) * f_cd)
    clause: (6.29), (6.30), (6.9)
    text: {en: Load on the struts apart from their angle, ru: Нагрузка на подкосы без учёта их угла}
  cot_theta_torsion:
    formula: clamp(sqrt(max(cot_theta_links / strut_load - 1, 0)) if a_sw_closed > 0 else 1, cot_theta_min, cot_theta_max)
    clause: 6.3.2(2)
    text: {en: Permitted strut angle with the greatest resistance, ru: Допустимый угол подкосов с наибольшим сопротивлением}
