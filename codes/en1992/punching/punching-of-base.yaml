title: {en: Punching of a column's base, ru: Продавливание фундамента колонной}
clause: 6.4.4(2), 6.2.2(1)
topic: punching
measure: {name: punching, demand: abs(F), unit: kN}
basis: text
applies: >-
  punched and (base_decides
  or looks_like_foundation and punching_whole_force and punching_position == "inner" and not given(punching_links)
  and not given(punching_head) and not punching_has_openings)
covers: [F, F_My, F_Mz]
assume:
  - if: given(punching_base)
    text:
      en: The base is taken to bear on the ground alone, with no piles. If it reaches 2 d beyond the column, give its one-way shear as Vz
      ru: Фундамент принят на естественном основании, без свай. Если он выступает за колонну на 2 d, поперечную силу по всей ширине задайте в Vz
steps:
  # Where the base ends within 2 d, the shortest perimeter runs straight across it, as the shear of 6.2.2(1) does.
  narrow:
    formula: given(punching_base) and a_base_most < 2 * punching_d
    text: {en: Whether the base ends within 2 d of the column, ru: Кончается ли подошва ближе 2 d от колонны}
  x_out:
    formula: max((punching_base_h - punching_c_z) / 2 - punching_d, 0)
    unit: mm
    text: {en: Length of the base along z beyond d from the column, ru: Длина подошвы вдоль z за пределами d от колонны}
  V_across:
    formula: F_whole * x_out / punching_base_h + 6 * abs(F_My) * x_out * (punching_base_h - x_out) / punching_base_h^3
    unit: kN
    text: {en: Reaction of the ground on that length, ru: Отпор грунта на этой длине}
  rho_across:
    formula: min(punching_main_ratio, punching_cross_ratio) if punching_ratios_from_bars else punching_ratio_z
    unit: "%"
    text: {en: Ratio of the bars along z, ru: Коэффициент армирования вдоль z}
  v_Rd_across:
    formula: max(C_Rd_c_shear * k_punching * (100 * min(rho_across, 0.02) * f_ck)^(1/3), v_min_punching)
    empirical: {f_ck: MPa, v_min_punching: MPa}
    unit: MPa
    clause: 6.2.2(1)
    text: {en: Shear strength with the bars along z, ru: Сопротивление срезу при стержнях вдоль z}
  u_across_z:
    formula: V_across / (punching_base_b * punching_d * v_Rd_across)
    text: {en: Utilisation of the whole width in shear, ru: Использование прочности на срез по всей ширине}
  u_across_y:
    formula: u_across_z
    with: {punching_base_h: punching_base_b, punching_base_b: punching_base_h, punching_c_z: punching_c_y, F_My: F_Mz, punching_ratio_z: punching_ratio_y}
    text: {en: Utilisation of the whole width in shear along y, ru: Использование прочности на срез по всей ширине вдоль y}
check: v_Ed_base <= v_Rd_base and (max(u_across_z, u_across_y) <= 1 if narrow else true)
show: [a_base]

examples:
  - origin: "separate calculation: the perimeter moved out in steps of 1 mm"
    given: &pad
      type: slab
      concrete: C30/37
      cast_against: blinding
      punching: &column {position: inner, b: 350 mm, h: 350 mm, effective_depth: 630 mm, steel_ratio: 0.52 %, base: {b: 4 m, h: 4 m}}
      F: 3900 kN
    expect: {status: fail, utilisation: 1.0590, says: [with no piles]}
  - origin: "separate calculation: the same, with an oblong column, both moments, and a base that ends within 2 d"
    given: {<<: *pad, punching: {<<: *column, h: 700 mm, base: {b: 1.2 m, h: 3 m}}, F: 2000 kN, F_My: 300 kN*m, F_Mz: -100 kN*m}
    expect: {status: fail, base_ratio: 0.3989, V_across: 432.64 kN, utilisation: 1.221}
  - origin: "arithmetic: the same base turned, (346.67 + 85.97) / (1.2 * 630 * 0.4687)"
    given: {<<: *pad, punching: {<<: *column, b: 700 mm, base: {b: 3 m, h: 1.2 m}}, F: 2000 kN, F_Mz: 300 kN*m}
    expect: {status: fail, u_across_y: 1.221}
  - origin: "separate calculation: the same, with a round column and nothing taken off"
    given:
      <<: *pad
      punching: {position: inner, diameter: 400 mm, effective_depth: 630 mm, steel_ratio: 0.52 %, whole_force: true}
      F: 1000 kN
      F_My: 1000 kN*m
    expect: {status: pass, utilisation: 0.7404, says: []}
  - origin: a base cannot be smaller than its column
    given: {<<: *pad, punching: {<<: *column, base: {b: 4 mm, h: 4 mm}}}
    expect: {status: not-checked, reason: larger than the column}
  - origin: "arithmetic: of the bars, the cross bars give the lesser ratio, 314.16 / (200 * 630)"
    given:
      <<: *pad
      section: {shape: rectangle, b: 1 m, h: 700 mm}
      bars: [{face: bottom, count: 8, diameter: 20 mm, axis: 60 mm}]
      cross_bars: {diameter: 20 mm, spacing: 200 mm}
      punching: {position: inner, b: 350 mm, h: 350 mm, base: {b: 2 m, h: 2 m}}
    expect: {rho_across: 0.24933 %}
