title: {en: When a beam needs compression bars, ru: Когда балке нужна сжатая арматура}

# These follow `axis` and `sense`.
quantities:
  x_R:
    over: bars
    where: bar_in_tension
    formula: omega_R / (1 + max(bar_eps_s_el) / eps_b2) * d
    unit: mm
    clause: (8.1)
    text: {en: Greatest depth of the compressed zone, ru: Граничная высота сжатой зоны}
  b_web_least:
    internal: true
    formula: b_w if shape == "rectangle" or (axis == "y" and shape in ("tee", "i", "box")) else A_c / depth / 2
    unit: mm
    text: {en: "Width of the web, or half the mean width", ru: Ширина ребра или половина средней ширины}
  M_concrete:
    formula: >-
      R_b_least * (b_web_least * x_R * (d - x_R / 2)
      + flange_overhang * min(flange_thickness, x_R) * (d - min(flange_thickness, x_R) / 2))
    unit: kN*m
    text: {en: Moment above which compression bars are needed, ru: "Момент, выше которого нужна сжатая арматура"}
  # A moment that the section surely carries without compression bars, from a shallow zone and the bars that then yield.
  # It only spares the solver.
  bar_sure_force:
    internal: true
    formula: min(bar_yield_force, 500 MPa * bar_area_held) if bar_depth - bar_extent / 2 >= 0.7 * depth and abs(bar_across) <= b_eff / 2 + (0 if axis == "y" else h) else 0
    unit: kN
    text: {en: Force in a bar near the stretched face, ru: Усилие в стержне у растянутой грани}
  F_sure: {internal: true, over: bars, formula: sum(bar_sure_force), unit: kN, text: {en: Force in those bars, ru: Усилие в этих стержнях}}
  d_sure: {internal: true, over: bars, formula: sum(bar_sure_force * bar_depth) / F_sure, unit: mm,
    text: {en: Effective depth of the bars that surely yield, ru: "Рабочая высота стержней, заведомо достигающих текучести"}}
  x_sure:
    internal: true
    formula: min((F_sure - N) / (R_b_least * b_web_least), 0.28 * depth)
    unit: mm
    text: {en: Depth of the zone that they balance, ru: Высота уравновешивающей их сжатой зоны}
  sure_share:
    internal: true
    text: {en: The moment over that which is sure, ru: Отношение момента к заведомо воспринимаемому}
    cases:
      - {if: abs(M_design) <= negligible_moment and axis == "z", then: 0}
      - {if: F_sure <= 0 or x_sure <= 0 or N_comp > R_b_least * b_web_least * x_sure, then: 1}
      - {else: (abs(M_design) - N * (d_sure - to_compressed)) / (R_b_least * b_web_least * x_sure * (d_sure - x_sure / 2))}
  sure_shares: {internal: true, over: axes, formula: sum(sure_share), text: {en: Sum of the moment ratios for both axes, ru: Сумма отношений моментов по обеим осям}}
  bars_may_be_needed:
    internal: true
    formula: not prestressed and not works_as_strut and not (compressed_member and buckling_ratio >= 1) and sure_shares > 0.95
    text: {en: Whether the section may need its compression bars, ru: Может ли потребоваться сжатая арматура}
  u_with_bars:
    internal: true
    solver: load-factor
    arguments: {section: design_section, N: N, My: My_design, Mz: Mz_design, peak: softening == "peak"}
    text: {en: The forces over those at failure, ru: Отношение усилий к разрушающим}
    valid:
      - {if: situation_arises and bars_may_be_needed, otherwise: {en: the section needs no compression bars, ru: сжатая арматура не требуется}}
  u_without_bars:
    internal: true
    formula: u_with_bars
    with: {R_sc: 0.001 MPa}
    text: {en: Utilisation where no bar takes compression, ru: Использование прочности без работы стержней на сжатие}
  rests_on_compression_bars:
    over: situations
    formula: any(bars_may_be_needed and u_without_bars > 1 and u_with_bars <= 1)
    with: {axis: y}
    clause: 10.3.14
    text: {en: Whether the section passes only with its compression bars, ru: Обеспечена ли прочность только с учётом сжатой арматуры}
  compression_bars_needed:
    formula: >-
      (type in ("beam", "slab", "tie") or wall_strip and not works_as_strut) and (axis == primary_axis or abs(M) > negligible_moment and not moment_is_minor)
      and not (slab_as_strip and works_as_strut and not bending_outweighs)
      and A_s > 0 and A_s_c > 0 and (M_about_bars > M_concrete or abs(M) > negligible_moment and rests_on_compression_bars)
    clause: 10.3.6, 10.3.14
    text: {en: Whether a bent member relies on its compression bars, ru: Требуется ли сжатая арматура по расчёту}
