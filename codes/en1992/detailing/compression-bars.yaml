title: {en: Whether the resistance counts on compression bars, ru: Нужна ли сжатая арматура по расчёту}

diagrams:
  untied_steel:
    text: {en: Steel that takes no compression, ru: "Арматура, не работающая на сжатие"}
    tension: [{to: f_yd / E_s, stress: f_yd}]
    compression: [{to: 1, stress: 0 MPa}]
  untied_inclined_steel:
    text: {en: Steel with an inclined top branch that takes no compression, ru: "Арматура с наклонной верхней ветвью, не работающая на сжатие"}
    tension: [{to: f_yd / E_s, stress: f_yd}, {to: eps_uk, stress: k_t_y * f_yd}]
    compression: [{to: 1, stress: 0 MPa}]
    tension_limit: eps_ud

quantities:
  untied_bar_diagram:
    internal: true
    formula: untied_steel if top_branch == "horizontal" else untied_inclined_steel
    with: {steel: bar_steel}
    text: {en: Diagram of a bar that no link holds, ru: "Диаграмма стержня, не закреплённого хомутами"}
  untied_bar_section:
    internal: true
    solver: section
    over: bars
    arguments: {concrete: concrete_diagram, steel: untied_bar_diagram, area: bar_area_anchored if bars_build_up else bar_area, prestrain: bar_prestrain, net: net_concrete, width: b_eff}
    text: {en: The concrete and the bars that take no compression, ru: "Бетон и стержни, не работающие на сжатие"}
  untied_section:
    internal: true
    formula: design_section
    with: {bar_section: untied_bar_section}
    text: {en: The section without its compression bars, ru: Сечение без сжатой арматуры}
  # With a lever arm of 0.75 d and the block within 0.3 of the depth, the tension bars suffice by a wide margin.
  # Such a case needs no second solution of the section.
  plainly_singly_reinforced:
    internal: true
    over: bars
    where: bar_in_tension
    formula: >-
      shape in ("rectangle", "tee", "i", "box") and not prestressed and abs(Mz_design) <= 0.01 * abs(My_design)
      and (abs(My_design) - N * (d - to_compressed)) / (0.75 * d) <= min(sum(bar_yield_force) - max(N, 0), 0.3 * d * b_w * eta_block * f_cd)
    with: {axis: y}
    text: {en: Whether the tension bars alone plainly carry the case, ru: Заведомо ли достаточно одной растянутой арматуры}
  u_untied:
    solver: load-factor
    arguments: {section: untied_section, N: N, My: My_design, Mz: Mz_design, peak: softening == "peak"}
    text: {en: Utilisation without the compression bars, ru: Использование прочности без сжатой арматуры}
    valid:
      - {if: not plainly_singly_reinforced, otherwise: &suffice {en: the tension bars alone suffice, ru: достаточно одной растянутой арматуры}}
  u_tied:
    internal: true
    solver: load-factor
    arguments: {section: design_section, N: N, My: My_design, Mz: Mz_design, peak: softening == "peak"}
    text: {en: Utilisation with the compression bars, ru: Использование прочности со сжатой арматурой}
    valid:
      - {if: not plainly_singly_reinforced and u_untied > 1, otherwise: *suffice}
  # A section that fails either way is reported by its strength alone.
  compression_bars_count:
    formula: not plainly_singly_reinforced and u_untied > 1 and u_tied <= 1
    clause: 9.2.1.2(3)
    text: {en: Whether the section needs its compression bars, ru: Нужны ли сечению сжатые стержни}
