title: {en: What the rules for footings share, ru: Общие величины правил для фундаментов}
types: [footing]
exclusive: {types: [footing], shares: [anchorage-length, lap-length]}

# Nationally determined parameters.
settings:
  phi_min_footing: {national: true, default: 8 mm, unit: mm, above: 0, clause: 9.8.2.1(1), text: {en: Least diameter of a footing's bars, ru: Наименьший диаметр стержней фундамента}}
  alpha_ct_pl: {national: true, default: 0.8, above: 0, max: 1, clause: 12.3.1(1),
    text: {en: Long-term factor in tension for plain concrete, ru: Коэффициент длительности при растяжении для неармированного бетона}}

quantities:
  footing_factor_concrete: {redefines: true, formula: gamma_G * importance_factor, text: {en: Load factor of the footing's weight, ru: Коэффициент надёжности для веса фундамента}}
  footing_factor_overburden: {redefines: true, formula: gamma_G * importance_factor, text: {en: Load factor of the overburden, ru: Коэффициент надёжности для засыпки и пола}}
  footing_factor_light: {redefines: true, formula: gamma_G_inf, text: {en: Load factor of a weight that helps, ru: Коэффициент надёжности для разгружающего веса}}
  footing_spread:
    {internal: true, redefines: true, formula: 2, clause: 6.4.2(8),
     text: {en: Reach over height up to which a step acts as one with the column, ru: "Отношение вылета к высоте, до которого ступень работает заодно с колонной"}}

  # These follow `axis`, `footing_tier` and `footing_top`.
  footing_f_yd: {internal: true, formula: f_yd, with: {steel: footing_steel}, unit: MPa, text: {en: Design strength of the tension bars, ru: Расчётное сопротивление растянутой арматуры}}
  footing_f_yk: {internal: true, formula: f_yk, with: {steel: footing_steel}, unit: MPa,
    text: {en: Yield strength of the tension bars, ru: Предел текучести растянутой арматуры}}
  footing_E_s: {internal: true, formula: E_s, with: {steel: footing_steel}, unit: MPa, text: {en: Modulus of the tension bars, ru: Модуль упругости растянутой арматуры}}
  # (12.13) is the bending of a plain cantilever of 0.85 times the depth.
  footing_M_plain:
    internal: true
    formula: alpha_ct_pl * f_ctk_005 / gamma_c_case * footing_modulus * (1 if footing_top else 0.85^2)
    unit: kN*m
    clause: 12.3.1, 12.9.3
    text: {en: Moment that the plain concrete carries, ru: "Момент, воспринимаемый бетоном без арматуры"}
  footing_needs_bars: {internal: true, formula: footing_M > footing_M_plain, text: {en: Whether the face relies on its bars, ru: Нужна ли у грани арматура по расчёту}}
  footing_M_cr: {internal: true, formula: f_ct_eff * footing_modulus, unit: kN*m, clause: 7.1(2), text: {en: Cracking moment, ru: Момент образования трещин}}
  footing_cracks: {internal: true, formula: "max(footing_M, footing_M_sustained) > footing_M_cr", text: {en: Whether the case cracks the section, ru: Образует ли сочетание трещины в сечении}}
  footing_cracks_anywhere: {internal: true, over: footing_tiers, formula: any(footing_cracks), text: {en: Whether it cracks the face anywhere, ru: Образует ли оно трещины где-либо на грани}}
  footing_cracks_bottom_z:
    {internal: true, formula: footing_spans_out and footing_cracks_anywhere, with: {axis: y, footing_top: false},
     text: {en: Whether the case cracks the bottom across z, ru: Образует ли сочетание трещины на нижней грани поперёк z}}
  footing_cracked_bottom_z:
    {internal: true, over: cases, state: characteristic, formula: any(footing_cracks_bottom_z),
     text: {en: Whether a characteristic case cracks the bottom across z, ru: Есть ли от нормативных сочетаний трещины на нижней грани поперёк z}}
  footing_cracks_bottom_y:
    {internal: true, formula: footing_spans_out and footing_cracks_anywhere, with: {axis: z, footing_top: false},
     text: {en: Whether the case cracks the bottom across y, ru: Образует ли сочетание трещины на нижней грани поперёк y}}
  footing_cracked_bottom_y:
    {internal: true, over: cases, state: characteristic, formula: any(footing_cracks_bottom_y),
     text: {en: Whether a characteristic case cracks the bottom across y, ru: Есть ли от нормативных сочетаний трещины на нижней грани поперёк y}}
  footing_cracks_top_z:
    {internal: true, formula: footing_spans_out and footing_cracks_anywhere, with: {axis: y, footing_top: true},
     text: {en: Whether the case cracks the top across z, ru: Образует ли сочетание трещины на верхней грани поперёк z}}
  footing_cracked_top_z:
    {internal: true, over: cases, state: characteristic, formula: any(footing_cracks_top_z),
     text: {en: Whether a characteristic case cracks the top across z, ru: Есть ли от нормативных сочетаний трещины на верхней грани поперёк z}}
  footing_cracks_top_y:
    {internal: true, formula: footing_spans_out and footing_cracks_anywhere, with: {axis: z, footing_top: true},
     text: {en: Whether the case cracks the top across y, ru: Образует ли сочетание трещины на верхней грани поперёк y}}
  footing_cracked_top_y:
    {internal: true, over: cases, state: characteristic, formula: any(footing_cracks_top_y),
     text: {en: Whether a characteristic case cracks the top across y, ru: Есть ли от нормативных сочетаний трещины на верхней грани поперёк y}}
  # A crack stays, so each case sees the characteristic ones.
  footing_cracked:
    internal: true
    clause: 7.1(2)
    text: {en: Whether the face is cracked, ru: Есть ли на грани трещины}
    cases:
      - {if: footing_cracks, then: true}
      - {if: state == "characteristic" and has_quasi_permanent, then: false}
      - {if: footing_top, then: footing_cracked_top_z if axis == "y" else footing_cracked_top_y}
      - {else: footing_cracked_bottom_z if axis == "y" else footing_cracked_bottom_y}
  # The usual long-term ratio of 15 shortens the lever arm, and the short-term one lengthens the crack.
  footing_lever_long: {internal: true, formula: footing_lever, with: {footing_ratio: 15}, unit: mm, text: {en: Lever arm after creep, ru: Плечо внутренней пары с учётом ползучести}}
  footing_x_short:
    {internal: true, formula: footing_x_cracked, with: {footing_ratio: footing_E_s / E_cm}, unit: mm,
     text: {en: Depth of the compressed zone before creep, ru: Высота сжатой зоны без учёта ползучести}}

not_covered:
  - {clause: 7.3.2, if: crack_control != "ordinary", text: {en: A footing's least steel against restraint, ru: Минимальная арматура фундамента против стеснённых деформаций}}
