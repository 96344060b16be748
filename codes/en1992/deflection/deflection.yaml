title: {en: "Deflection, by span/depth or by curvature", ru: Прогиб по отношению пролёта к высоте или по кривизне}
clause: 7.4.1-7.4.3
topic: deflection
measure:
  name: sustained-deflection
  demand: f
  capacity: f_max
  unit: mm
  factors: {limit: 1 / f_max, shrinkage: f / abs(f_load)}
# (7.16)-(7.21) agree with the Blueprints library; span / 250, K and the factors of 7.4.2(2) with the text.
basis: secondary
applies: gives_sustained and (deflection_due and not tendons or beam_by_forces and due_as_beam)
state: [characteristic, frequent, quasi-permanent]
over: [sustained_loads, bending_planes]
warn:
  - if: f > f_max and ratio_serves and l_d <= l_d_max
    text:
      en: The member passes by span/depth (7.4.2), although its calculated deflection of {f} is above {f_max}
      ru: Элемент проходит по отношению пролёта к высоте (7.4.2), хотя расчётный прогиб {f} больше {f_max}
steps:
  beam_by_forces:
    formula: type in ("column", "wall", "tie") and spans_as_beam and (given(support) or given(length) and abs(N) <= negligible)
    text: {en: Whether a column or a tie spans as a beam does, ru: Работает ли колонна или растянутый элемент как балка}
  due_as_beam: {formula: deflection_due, with: {type: beam}, text: {en: Whether a beam would have a deflection to check, ru: Проверялся бы прогиб у балки}}
  K:
    clause: Table 7.4N
    text: {en: "Factor for the supports; a continuous slab may be a flat slab", ru: "Коэффициент схемы; неразрезная плита может быть безбалочной"}
    cases:
      - {if: scheme == "simple", then: K_simple}
      - {if: scheme == "cantilever", then: K_cantilever}
      - {if: slab_strip, then: "min(K_flat_slab, K_end_span, K_inner_span)"}
      - {else: K_end_span if scheme == "end-span" else K_inner_span}
  # The table's factors are the span over its sagging length. Along a beam that length is known, and the ends may hold less.
  M_to_start:
    solver: beam-diagram
    arguments: {from: (span_start + span_end) / 2, to: span_start}
    results: {M_start: My_at}
    unit: kN*m
    text: {en: Greatest moment in the left half of the span, ru: Наибольший момент в левой половине пролёта}
  M_to_end:
    solver: beam-diagram
    arguments: {from: (span_start + span_end) / 2, to: span_end}
    results: {M_end: My_at}
    unit: kN*m
    text: {en: Greatest moment in the right half, ru: Наибольший момент в правой половине}
  K_held:
    text: {en: Span/depth factor that the end moments justify; this bound is ours, ru: "Коэффициент схемы с учётом опорных моментов; это ограничение наше"}
    cases:
      - if: deflection_integrated and scheme != "cantilever"
        then: min(K, K_simple * sqrt(1 + max(-M_start - M_end, 0) / (2 * max(M_to_start, M_to_end, negligible_moment))))
      - {else: K}
  A_s_req:
    unit: mm2
    clause: 7.4.2(2)
    text: {en: Tension steel that the design moment requires, ru: "Растянутая арматура, требуемая по прочности"}
    cases:
      - {if: M_Ed_span > abs(M), then: "min((M_Ed_span / z_req + N_Ed_span) / f_yd_least, A_s)"}
      - {else: A_s}
  rho: {formula: A_s_req / (b_w * d), text: {en: Ratio of the required steel, ru: Требуемый коэффициент армирования}}
  root_f_ck: {formula: sqrt(f_ck / 1 MPa), text: {en: Root of f_ck in MPa, ru: Корень из f_ck в МПа}}
  rho_0: {formula: root_f_ck / 1000, clause: 7.4.2(2), text: {en: Reference ratio, ru: Базовый коэффициент армирования}}
  l_d_basic:
    text: {en: "Basic span/depth, with no compression steel", ru: Базовое отношение пролёта к высоте без сжатой арматуры}
    cases:
      - {if: rho <= rho_0, then: K * (11 + 1.5 * root_f_ck * rho_0 / rho + 3.2 * root_f_ck * (rho_0 / rho - 1)^1.5), clause: (7.16.a)}
      - {else: K * (11 + 1.5 * root_f_ck * rho_0 / rho), clause: (7.16.b)}
  k_stress:
    over: bars
    where: bar_in_tension
    formula: 1 / max(max(bar_f_yk) / 500 MPa * max(A_s_req / A_s, 1 / steel_surplus_max), sigma_s_face / 310 MPa)
    clause: (7.17)
    text: {en: Factor for the stress in the steel, ru: Коэффициент напряжения в арматуре}
  k_flange: {formula: 0.8 if breadth > 3 * b_w else 1, clause: 7.4.2(2), text: {en: Factor for a wide flange, ru: Коэффициент широкой полки}}
  k_span: {formula: "min(7 m / deflection_span, 1)", clause: 7.4.2(2), text: {en: Factor for a long span, ru: Коэффициент большого пролёта}}
  l_d_max: {formula: "min(l_d_basic * k_stress, span_depth_max * K) * K_held / K * k_flange * k_span", text: {en: Greatest span/depth, ru: Предельное отношение пролёта к высоте}}
  l_d: {formula: deflection_span / d, text: {en: Span over effective depth, ru: Отношение пролёта к рабочей высоте}}
  # The bounds are ours. The steel required and its stress both include a tension.
  axial_force_is_slight:
    formula: abs(N_ser) <= negligible or -slight_compression * A_c <= N_ser <= minor_share * f_minor * A_c
    text: {en: Whether the axial force is too slight to matter to span/depth, ru: Можно ли пренебречь продольной силой в отношении пролёта к высоте}
  # The bound span_depth_excess is ours too. Beyond it, the line along the beam shows that the table's assumptions do not hold.
  # The estimate from one section is too rough for that, and would stop a quarter of the slabs that 7.4.2 allows.
  ratio_serves:
    formula: >-
      axis == primary_axis and (shape in ("rectangle", "box") or axis == "y" and shape in ("tee", "i"))
      and A_s > 0 and axial_force_is_slight and not (deflection_integrated and (f <= f_max or f > span_depth_excess * f_max or is_overhang or sense < 0 and scheme != "cantilever"))
      and not given(deflection_limit) and span_over_sag <= 250 and not (given(span_depth_excess) and f > span_depth_excess * f_max)
    text: {en: Whether span/depth may stand for a calculation, ru: Может ли отношение пролёта к высоте заменить расчёт}

  S_shrinkage:
    text: {en: Deflection over an even curvature times span squared, ru: Коэффициент прогиба при постоянной кривизне}
    cases:
      - {if: scheme == "cantilever", then: 1 / 2}
      - {if: scheme == "simple", then: 1 / 8}
      - {else: deflection_factor}
  f_load: {formula: f_line_load if deflection_integrated else deflection_factor * deflection_span^2 * kappa_load, unit: mm, text: {en: Deflection from the loads, ru: Прогиб от нагрузок}}
  f_shrinkage: {formula: f_line - f_line_load if deflection_integrated else S_shrinkage * deflection_span^2 * kappa_shrinkage, unit: mm, text: {en: Deflection from shrinkage, ru: Прогиб от усадки}}
  f:
    {formula: "max(abs(f_load + f_shrinkage), abs(f_load))", unit: mm, clause: 7.4.3,
     text: {en: "Deflection; shrinkage never relieves it", ru: "Прогиб; разгрузка от усадки не учитывается"}}
  f_max:
    formula: min(deflection_span / span_over_sag, deflection_limit) if given(deflection_limit) else deflection_span / span_over_sag
    unit: mm
    clause: 7.4.1(4)
    text: {en: Limit of the deflection, ru: Предельный прогиб}
check: (l_d <= l_d_max or f <= f_max) if ratio_serves else f <= f_max
show: [f, f_max]
plots:
  - along: deflection
    if: deflection_integrated
    value: f_station if abs(f_line) >= abs(f_line_load) else f_station_load
    curvature: kappa_station if abs(f_line) >= abs(f_line_load) else kappa_bending
    checked: f
    limit: f_max
examples:
  - origin: "separate calculation: it passes by span/depth, 13.33 against 15.83, and not by curvature"
    given: &beam
      type: beam
      concrete: C30/37
      steel: B500B
      section: {shape: rectangle, b: 300 mm, h: 500 mm}
      bars: [{face: bottom, count: 4, diameter: 20 mm, axis: 50 mm}]
      phi_creep: 2
      eps_cs: 0.0005
      length: 6 m
      support: simple
      My: 150 kN*m
      long_term: 0.8
    expect:
      {status: pass, utilisation: 0.84205, l_d_max: 15.834, zeta_cracked: 0.94112, f_load: 18.341 mm, f_shrinkage: 5.6704 mm,
       says: [passes by span/depth]}
  - origin: "separate calculation: the same beam, held to its curvature"
    given: {<<: *beam, span_depth_excess: 1}
    expect: {status: fail, f: 24.012 mm, f_max: 24 mm}
  - origin: "separate calculation: it passes by curvature, and not by span/depth"
    given: {<<: *beam, length: 8.5 m, My: 75 kN*m}
    expect: {status: pass, l_d_max: 13.04, f: 26.655 mm, f_max: 34 mm}
  - origin: "separate calculation: it passes neither way"
    given: {<<: *beam, length: 9 m}
    expect: {status: fail, f: 54.026 mm, says: []}
  - origin: "EN 1992-1-1, 7.4.2(1): span/depth cannot stand for a limit of the user's own"
    given: {<<: *beam, deflection_limit: 12 mm}
    expect: {status: fail, f: 24.012 mm, f_max: 12 mm}
  - origin: "separate calculation: no cracks"
    given: {<<: *beam, length: 9 m, My: 37.5 kN*m}
    expect: {status: pass, zeta_cracked: 0, f: 11.039 mm}
  - origin: "separate calculation: cracked by the short-term load alone"
    given: {<<: *beam, length: 9 m, My: 100 kN*m, long_term: 0.3}
    expect: {status: pass, zeta_cracked: 0.5, f: 17.28 mm}
  - origin: "separate calculation: a cantilever"
    given: {<<: *beam, support: cantilever, length: 3.5 m, My: -150 kN*m, bars: [{face: top, count: 4, diameter: 20 mm, axis: 50 mm}]}
    expect: {status: fail, l_d_max: 6.3337, f: 27.689 mm}
  - origin: "separate calculation: 1.5 * 15.834 * 7 / 10"
    given: {<<: *beam, support: inner-span, length: 10 m, My: 125 kN*m}
    expect: {status: fail, l_d_max: 16.626, f: 53.89 mm}
  - origin: "arithmetic: 1.3 * 15.834 * 0.8, for a flange over three webs wide"
    given: {<<: *beam, support: end-span, section: {shape: tee, b: 300 mm, h: 500 mm, b_f: 950 mm, h_f: 100 mm}}
    expect: {status: pass, l_d_max: 16.468}
  - origin: "arithmetic: (7.16.a) gives 46.991 for 0.266 % of steel, which is held to 40, and K is 1.2"
    given:
      {<<: *beam, type: slab, support: inner-span, section: {shape: rectangle, b: 1000 mm, h: 200 mm}, My: 20 kN*m,
       bars: [{face: bottom, diameter: 12 mm, spacing: 250 mm, axis: 30 mm}]}
    expect: {status: pass, l_d_basic: 56.389, l_d_max: 48}
  - origin: "arithmetic: 34 kN*m needs 567.7 mm2 at z = 0.95 d; (7.16.a) gives 26.912 for 0.3915 %, times 1.5 for the surplus, held to 40"
    given: &heavy
      {type: slab, concrete: C30/37, steel: B500B, length: 5 m, support: simple, section: {shape: rectangle, b: 1000 mm, h: 180 mm},
       bars: [{face: bottom, diameter: 16 mm, spacing: 100 mm, axis: 35 mm}],
       forces: [{My: 34 kN*m}, &in_use {state: characteristic, My: 24 kN*m, long_term: 0.7}]}
    expect: {status: pass, A_s_req: 567.7 mm2, l_d_basic: 26.912, k_stress: 1.5, l_d_max: 40}
  - origin: "arithmetic: z = 145 * (0.5 + sqrt(0.25 - 0.11191)) = 126.38 mm, so (633.0 + 50) kN / 434.78 MPa"
    given: {<<: *heavy, forces: [{My: 80 kN*m, N: 50 kN}, *in_use]}
    expect: {A_s_req: 1570.9 mm2, k_stress: 1.2799}
  - origin: an ultimate case that is lighter than the service one says nothing of the steel required
    given: {<<: *heavy, forces: [{My: 5 kN*m}, *in_use]}
    expect: {A_s_req: 2010.6 mm2}
  - origin: "separate calculation: the steel is at 351.95 MPa, so 15.834 * 310 / 351.95"
    given: {<<: *beam, My: 170 kN*m, long_term: 1}
    expect: {status: pass, l_d_max: 13.947}
  - origin: "separate calculation: the first beam turned on its side, where only the curvature counts"
    given:
      <<: *beam
      section: {shape: rectangle, b: 500 mm, h: 300 mm}
      bars: [{face: right, count: 4, diameter: 20 mm, axis: 50 mm}]
      My: 0 kN*m
      Mz: -150 kN*m
      deflection_limit: 24 mm
    expect: {status: fail, f: 24.012 mm, f_max: 24 mm}
  - origin: "arithmetic: span/depth stands for span / 250 and no less, and 24.012 mm is over 6000 / 260"
    given: {<<: *beam, span_over_sag: 260}
    expect: {status: fail, f_max: 23.077 mm}
  - origin: "arithmetic: a limit of the user's own does not relax 6000 / 250"
    given: {<<: *beam, deflection_limit: 30 mm}
    expect: {status: fail, f_max: 24 mm}
  - origin: "arithmetic: of two steels the stronger sets (7.17), so the first beam's limit stays"
    given:
      <<: *beam
      bars:
        - {face: bottom, count: 2, diameter: 20 mm, axis: 50 mm}
        - {face: bottom, count: 2, diameter: 20 mm, axis: 50 mm, side: 115 mm, steel: A400}
    expect: {l_d_max: 15.834}
  - origin: "arithmetic: 44 kN is under 0.3 MPa, so the first beam keeps its 13.33 against 15.83"
    given: {<<: *beam, N: -44 kN, long_term: 1, My: 120 kN*m}
    expect: {status: pass, ratio_serves: true, l_d_max: 15.834}
  - {origin: "arithmetic: 46 kN is over it", given: {<<: *beam, N: -46 kN, long_term: 1}, expect: {ratio_serves: false}}
  - {origin: "arithmetic: a tension up to 0.1 * 1.3517 * 150000", given: {<<: *beam, N: 20 kN, long_term: 1}, expect: {ratio_serves: true}}
  - {origin: "arithmetic: and beyond it", given: {<<: *beam, N: 21 kN, long_term: 1}, expect: {ratio_serves: false}}
  - origin: "arithmetic: along a beam, the deflected line is set against 6000 / 250"
    given:
      {type: beam, concrete: C30/37, steel: B500B, section: {shape: rectangle, b: 300 mm, h: 500 mm}, bars: [{face: bottom, bars: 3Ø20, axis: 50 mm}],
       My: 80 kN*m, deflection_integrated: true, at_greatest_moment: true, span_start: 6 m, span_end: 12 m, f_line: 18 mm, f_line_load: 15 mm}
    expect: {status: pass, f_shrinkage: 3 mm, utilisation: 0.75}
  - origin: "arithmetic: end moments of 20 and 0 beside 80 kN*m in the span bear out sqrt(1 + 10 / 80) of K = 1.3"
    given: &end_span
      {type: beam, concrete: C30/37, steel: B500B, section: {shape: rectangle, b: 300 mm, h: 500 mm}, bars: [{face: bottom, bars: 3Ø20, axis: 50 mm}],
       My: 80 kN*m, station_x: 9 m, can_integrate: true, at_greatest_moment: true, span_start: 6 m, span_end: 12 m, f_line: 30 mm, f_line_load: 25 mm,
       support: end-span, M_to_start: 80 kN*m, M_to_end: 80 kN*m, M_start: -20 kN*m, M_end: 0 kN*m}
    expect: {status: pass, K_held: 1.0607}
  - origin: "arithmetic: 37 mm is over 1.5 * 24"
    given: {<<: *end_span, f_line: 37 mm}
    expect: {status: fail, ratio_serves: false}
