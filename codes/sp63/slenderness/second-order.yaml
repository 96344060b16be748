title: {en: Accidental eccentricity and the effect of deflection, ru: Случайный эксцентриситет и влияние прогиба}

inputs:
  determinate:
    kind: boolean
    default: true
    safe_side: true
    taken_as: {"true": {en: "The structure is statically determinate, so the accidental eccentricity adds to M / N",
                 ru: "Конструкция статически определима, поэтому случайный эксцентриситет прибавляется к M / N"}}
    text:
      en: in a statically determinate structure the accidental eccentricity adds to M / N
      ru: в статически определимой конструкции случайный эксцентриситет прибавляется к M / N

tables:
  length_factors:
    clause: 8.1.17
    columns: {l_0_factor: ""}
    rows:
      pinned-pinned: 1.0
      fixed-free: 2.0
      fixed-pinned: 0.7
      flexible-pinned: 0.9
      fixed-pinned-sway: 1.5
      flexible-pinned-sway: 2.0
      fixed-fixed: 0.5
      flexible-flexible: 0.8
      fixed-fixed-sway: 0.8
      flexible-flexible-sway: 1.2

# All of these follow `axis`. Eccentricities are positive in the direction `lean`.
quantities:
  l_0_factor:
    table: length_factors
    row: ends_held
    text: {en: Effective length over length, ru: Коэффициент расчётной длины}
    valid:
      - if: axis == "z" or not ends_sway or ends_held != "fixed-fixed-sway"
        otherwise:
          en: the structure sways freely, so a factor below 1 cannot hold; give effective_length
          ru: расчётная схема свободно смещается, и коэффициент меньше 1 неприменим; задайте effective_length
    assume:
      - if: ends_held in ("fixed-pinned-sway", "flexible-pinned-sway", "fixed-fixed-sway", "flexible-flexible-sway")
        text:
          en: The sway of the ends is taken as limited (8.1.17); for a frame that sways freely give effective_length
          ru: Смещение концов принято ограниченным (8.1.17); для свободно смещаемой рамы задайте effective_length
  l_0_longer:
    internal: true
    over: axes
    formula: max(l_0_factor * held_length if has_end_conditions and not has_effective_length else l_0_stated)
    unit: m
    text: {en: The greater effective length, ru: Большая из расчётных длин}
  l_0:
    formula: l_0_longer if skew_axes else l_0_factor * held_length if has_end_conditions and not has_effective_length else l_0_stated
    unit: m
    clause: 8.1.17
    text: {en: Effective length, ru: Расчётная длина}
  lambda: {formula: l_0 / i_principal, clause: 8.1.2, text: {en: Slenderness, ru: Гибкость}}

  e_a:
    formula: max(strut_length / 600, depth_principal / 30, 10 mm)
    unit: mm
    clause: 7.1.7, 8.1.7
    text: {en: Accidental eccentricity, ru: Случайный эксцентриситет}
  bar_E_s: {internal: true, formula: E_bar, unit: MPa, text: {en: Modulus of each bar, ru: Модуль упругости каждого стержня}}
  centroid_shift:
    over: bars
    formula: sum(bar_E_s * bar_area * bar_offset_principal) / (E_b * A_c + sum(bar_E_s * bar_area))
    unit: mm
    text: {en: From the gross centroid to that of the transformed section, ru: От центра тяжести бетона до центра тяжести приведённого сечения}
  e_static:
    formula: lean * (M_principal / N_comp - centroid_shift)
    unit: mm
    clause: 8.1.7
    text: {en: Eccentricity from the analysis, ru: Эксцентриситет из статического расчёта}
  e_0:
    unit: mm
    clause: 7.1.7, 8.1.7
    text: {en: Initial eccentricity, ru: Начальный эксцентриситет}
    cases:
      - {if: determinate, then: e_static + e_a}
      - {if: abs(e_static) < e_a, then: e_a}
      - {else: e_static}

  to_far_bar:
    internal: true
    over: bars
    unit: mm
    text: {en: From the centroid to the least compressed bar or plain face, ru: От центра тяжести до наименее сжатого стержня или грани бетонного элемента}
    cases:
      - {if: given(bars), then: max(bar_extent_principal / 2 - lean * bar_offset_principal)}
      - {else: depth_principal - to_edge_principal if lean > 0 else to_edge_principal}
  M_1:
    {formula: lean * M_principal + N_comp * to_far_bar, unit: kN*m, clause: 8.1.15,
     text: {en: Moment of all loads about that bar, ru: Момент всех нагрузок относительно этого стержня}}
  M_l1: {formula: lean * M_l_principal + N_comp_l * to_far_bar, unit: kN*m, clause: 8.1.15, text: {en: Long-term moment about the far bar, ru: Длительный момент относительно дальнего стержня}}
  phi_l:
    formula: clamp(1 + M_l1 / M_1, 1, 2) if M_1 > 0 else 2
    clause: 8.1.15
    text: {en: Factor for the duration of the load, ru: Коэффициент влияния длительности нагрузки}
  delta_e: {formula: "clamp(e_0 / depth_principal, 0.15, 1.5)", clause: 8.1.15, text: {en: Relative eccentricity, ru: Относительный эксцентриситет}}
  k_b: {formula: 0.15 / (phi_l * (0.3 + delta_e)), clause: 8.1.15, text: {en: Factor on the stiffness of the concrete, ru: Коэффициент к жёсткости бетона}}
  D_ult:
    over: bars
    formula: >-
      k_b * E_b * I_principal + 0.7 * (sum(bar_E_s * bar_inertia) + E_p * (I_sp if axis == "y" else I_sp_z)) if bonded_tendons and not skew_axes
      else k_b * E_b * I_principal + 0.7 * sum(bar_E_s * bar_inertia)
    unit: kN*m2
    clause: 7.1.11, 8.1.15
    text: {en: Stiffness D at failure, ru: Жёсткость D в предельной стадии}
  N_cr:
    formula: pi^2 * D_ult / l_0^2
    unit: kN
    clause: (7.7), (8.15)
    text: {en: Critical force, ru: Условная критическая сила}
    valid:
      - if: not (tendons and axis == "z" and spread_unknown and N_comp >= pi^2 * D_ult / l_0^2)
        otherwise:
          en: buckling about z needs the tendons' places across the section; give tendons.rows, each with its side
          ru: для устойчивости относительно z нужно положение арматуры по ширине; задайте tendons.rows, каждый с side

  # A reversed imperfection that leaves the force on the other side gives the least moment, which deflection must not raise.
  magnified:
    internal: true
    formula: can_buckle and lambda > 14 and (e_0 > 0 or tendons and e_0 + e_bow > 0)
    clause: 7.1.8, 8.1.2
    text: {en: Whether the deflection counts, ru: Учитывается ли прогиб}
  buckles: {formula: magnified and N_comp >= N_cr, text: {en: Whether the critical force is reached, ru: Достигнута ли критическая сила}}
  buckling_ratio:
    over: axes
    formula: max(N_comp / N_cr if magnified else 0)
    text: {en: N over N_cr about the worse axis, ru: Отношение N к N_cr для худшей оси}
  eta:
    formula: 1 / (1 - N_comp / N_cr) if magnified else 1
    clause: (7.6), (8.14)
    text: {en: Factor for the deflection, ru: Коэффициент влияния прогиба}
    valid:
      - {if: not buckles, otherwise: {en: the critical force is reached, ru: достигнута критическая сила}}
  e_bow:
    formula: max(lean * 1.1 * P_mt * z_p, 0) * l_0^2 / (8 * D_ult) if axis == "y" and can_buckle and lambda > 14 else 0 mm
    unit: mm
    text: {en: Bow from an eccentric prestress, ru: Выгиб от внецентренного обжатия}
    valid:
      - if: not skew_axes
        otherwise: {en: the section has no upright axis of symmetry, ru: у сечения нет вертикальной оси симметрии}
    assume:
      - text:
          en: SP 63 has no clause on a slender prestressed member. By our own rule, the tendons do not buckle it, and the bow that they give it adds to e_0 where it harms
          ru: В СП 63 нет расчёта гибких преднапряжённых элементов. По нашему правилу обжатие не вызывает потери устойчивости, а выгиб от него прибавляется к e_0, если это невыгодно
  M_design_principal:
    formula: >-
      (N_comp * (lean * eta * (e_0 + e_bow) + centroid_shift) if tendons else N_comp * (lean * eta * e_0 + centroid_shift))
      if can_buckle else M_principal
    unit: kN*m
    clause: 8.1.2, 8.1.7
    text: {en: Design moment about the principal axis, ru: Расчётный момент относительно главной оси}
  M_design_other:
    internal: true
    formula: M_design_principal
    with: {axis: '"z" if axis == "y" else "y"'}
    unit: kN*m
    text: {en: Design moment about the other principal axis, ru: Расчётный момент относительно другой главной оси}
  M_design:
    formula: M_design_principal * cos(turned_by) + M_design_other * sin(turned_by) if skew_axes else M_design_principal
    unit: kN*m
    text: {en: Design moment, ru: Расчётный момент}
  My_design:
    {formula: M_design if compressed_member else My_section if in_support else My, with: {axis: y}, unit: kN*m,
     text: {en: Design moment about y, ru: Расчётный момент относительно оси y}}
  Mz_design:
    {formula: M_design if compressed_member else Mz, with: {axis: z}, unit: kN*m,
     text: {en: Design moment about z, ru: Расчётный момент относительно оси z}}

examples:
  - origin: "separate calculation: 500 kN of prestress 50 mm above the centroid bows the column towards its moment"
    given: &column
      {type: column, concrete: B40, section: {shape: rectangle, b: 300 mm, h: 300 mm}, length: 6 m, effective_length: 6 m,
       tendons: &strands {method: pretensioned, steel: K1400, area: 100 mm2, count: 5, stress: 1100 MPa, eccentricity: 50 mm},
       P_mt: 500 kN, N: -500 kN, My: 20 kN*m, long_term: 0}
    expect: {N_cr: 2188.1 kN, e_bow: 15.505 mm, My_design: 42.453 kN*m}
  - origin: "arithmetic: a bow the other way is not counted on, 500 * 0.05 / (1 - 500 / 2188.1)"
    given: {<<: *column, tendons: {<<: *strands, eccentricity: -50 mm}}
    expect: {e_bow: 0 mm, My_design: 32.405 kN*m}
