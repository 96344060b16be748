# An FE program gives a little of every force. A minor one starts no detailing rule and takes no clause out of its range.
# A clause that can take it does; where none can, each code's rule `minor-forces` adds its share to the check of shear.
title: {en: Minor forces, ru: Второстепенные усилия}

symbols: {f_minor: f_t, f_minor_net: f_t_N, T_cracking: T_crc, V_cracking: V_crc, M_resisted: M_R, M_resisted_web: M_R_w}

settings:
  minor_share:
    unit: "%"
    default: 10 %
    min: 0
    max: 25 %
    assumed: false
    text:
      en: "Share of the section's resistance below which a torque, side shear or side moment is minor; 0 turns the rule off"
      ru: "Доля сопротивления сечения, ниже которой крутящий момент, боковая сила или боковой момент второстепенны; 0 отключает правило"

quantities:
  # A code that has the rule redefines it.
  f_minor: {internal: true, formula: 0 MPa, unit: MPa, text: &tensile {en: Design tensile strength, ru: Расчётное сопротивление растяжению}}
  has_minor_forces:
    internal: true
    formula: minor_share > 0 and given(section) and type in ("section", "beam", "slab", "column", "tie", "wall") and not unreinforced
    text: {en: Whether the rule on minor forces holds for the member, ru: Действует ли для элемента правило о второстепенных усилиях}
  f_minor_net:
    {internal: true, formula: "max(f_minor - max(N, 0) / A_c, 0)", unit: MPa,
     text: {en: Tensile strength less the axial tension, ru: Сопротивление растяжению за вычетом осевого растяжения}}
  t_cracking: {internal: true, formula: "min(t_solid, t_core)", unit: mm, text: {en: Wall of the equivalent tube, ru: Стенка эквивалентной трубы}}
  T_cracking:
    internal: true
    formula: 2 * k_round * (b_core - t_cracking) * (h_core - t_cracking) * t_cracking * f_minor_net
    unit: kN*m
    text: {en: Cracking torque, ru: Крутящий момент образования трещин}
  V_cracking:
    {internal: true, formula: 0.5 * f_minor_net * A_c, unit: kN,
     text: {en: Shear that the whole concrete resists, ru: "Поперечная сила, воспринимаемая всем бетоном"}}

  torque_is_minor:
    formula: &minor_torque has_torque and has_minor_forces and abs(T) < minor_share * T_cracking
    text: {en: Whether the torque is minor, ru: Второстепенен ли крутящий момент}
    assume:
      - if: *minor_torque
        text:
          en: A torque under {minor_share} of the cracking torque is minor, and starts no detailing rule. This rule (minor_share) is ours, not the code's
          ru: Крутящий момент меньше {minor_share} момента образования трещин второстепенен и не требует конструирования. Это правило (minor_share) наше, а не норм
  torsion_cage:
    internal: true
    formula: >-
      type != "slab" and given(stirrups) and given(stirrup_closed) and stirrup_closed and stirrup_legs >= 2
      and not links_inclined and core_has_corner_bars
    text: {en: Whether closed links and corner bars are there for a torque, ru: Есть ли замкнутые хомуты и угловые стержни для кручения}
  torsion_clause_fits: {internal: true, formula: torsion_cage, text: {en: Whether the clause on torsion covers the member, ru: Применим ли к элементу расчёт на кручение}}
  torque_checked:
    formula: has_torque and (not torque_is_minor or torsion_clause_fits)
    text: {en: Whether the clauses on torsion check the torque, ru: Проверяется ли крутящий момент расчётом на кручение}

  # These follow `axis`.
  V_across: {internal: true, formula: Vy if axis == "y" else Vz, unit: kN, text: {en: Shear along the other axis, ru: Поперечная сила вдоль другой оси}}
  V_shear:
    formula: sqrt(Vy^2 + Vz^2) if round_section else abs(Vz_at_face) if in_support and axis == "y" else abs(V)
    unit: kN
    text: {en: "Shear, or its resultant in a round section", ru: "Поперечная сила, а в круглом сечении - равнодействующая"}
  shear_is_minor:
    formula: &minor_shear >-
      has_shear and has_minor_forces and not round_section
      and (axis != primary_axis if type in ("beam", "slab") else abs(V) < abs(V_across)) and abs(V) < minor_share * V_cracking
    text: {en: Whether the shear is minor, ru: Второстепенна ли поперечная сила}
    assume:
      - if: *minor_shear
        text:
          en: A shear across the main one under {minor_share} of 0.5 f A is minor, and starts no detailing rule. This rule (minor_share) is ours, not the code's
          ru: Поперечная сила поперёк основной меньше {minor_share} от 0,5 f A второстепенна и не требует конструирования. Это правило (minor_share) наше, а не норм
  shear_checked:
    text: {en: Whether the clauses on shear check it in this plane, ru: Проверяется ли поперечная сила в этой плоскости}
    cases:
      - {if: not has_shear, then: false}
      - {if: round_section, then: abs(V) > abs(V_across) or axis == "y" and abs(V) == abs(V_across)}
      - {else: not shear_is_minor or not tendons and A_s_shear > 0 and (named_web or b_web > 1 mm)}
  shear_left_over:
    internal: true
    formula: shear_is_minor and not shear_checked
    text: {en: Whether no clause takes this minor shear, ru: Осталась ли второстепенная поперечная сила без проверки по нормам}
  # An estimate on the low side, which needs no solver: the bars' force on 0.7 d, or what the concrete can balance.
  M_resisted:
    internal: true
    over: bars
    where: bar_in_tension
    formula: min(0.7 * sum(bar_yield_force) * d, 3 * f_minor * A_c / depth * d^2) if any(true) else 0
    unit: kN*m
    text: {en: Moment that the reinforced section resists at least, ru: Нижняя оценка предельного момента сечения}
  # The bars of an edge beam may all lie in its web, and so in one half of its width.
  M_resisted_web:
    internal: true
    over: bars
    formula: min(0.7 * sum(bar_shear_share * bar_yield_force) * d_web, 3 * f_minor * b_web * d_web^2) if A_s_web > 0 else 0
    unit: kN*m
    text: {en: Least moment that the web of a polygon resists, ru: Нижняя оценка предельного момента ребра многоугольного сечения}
  moment_is_minor:
    formula: &minor_moment >-
      (type in ("beam", "slab") or wall_strip) and axis != primary_axis and abs(M) > negligible_moment and has_minor_forces
      and (abs(M) < minor_share * M_resisted or shape == "polygon" and abs(M) < minor_share * M_resisted_web)
    text: {en: Whether the moment about the other axis is minor, ru: Второстепенен ли момент относительно другой оси}
    assume:
      - if: *minor_moment
        text:
          en: A moment about the other axis under {minor_share} of the resistance to it is minor, and starts no detailing rule. This rule (minor_share) is ours, not the code's
          ru: Момент относительно другой оси меньше {minor_share} предельного второстепенен и не требует конструирования. Это правило (minor_share) наше, а не норм

  both_shears_checked:
    {over: axes, formula: has_both_shears and all(shear_checked), text: {en: Whether shear is checked along both axes, ru: Проверяются ли поперечные силы вдоль обеих осей}}
  both_shears_major:
    internal: true
    over: axes
    formula: both_shears_checked and not any(shear_is_minor)
    text: {en: Whether neither of two shears is minor, ru: Существенны ли обе поперечные силы}
  minor_forces_left_over:
    internal: true
    over: axes
    formula: has_torque and not torque_checked or any(shear_left_over)
    text: {en: Whether there is a minor force that no clause takes, ru: "Есть ли второстепенное усилие, не охваченное нормами"}
  minor_shares:
    internal: true
    over: axes
    formula: (abs(T) / T_cracking if has_torque and not torque_checked else 0) + sum(abs(V) / V_cracking if shear_left_over else 0)
    text: {en: Minor forces that no clause takes over what the concrete resists, ru: "Второстепенные усилия, не охваченные нормами, в долях прочности бетона"}

examples:
  - origin: "arithmetic: t = 93.75 mm; 2 * 206.25 * 406.25 * 93.75 * 1.2, and 0.5 * 1.2 * 150000"
    given: &beam
      {type: beam, section: {shape: rectangle, b: 300 mm, h: 500 mm}, bars: [{face: perimeter, count: 4, diameter: 20 mm, axis: 50 mm}],
       f_minor: 1.2 MPa, axis: z, Vz: 100 kN, Vy: 8.9 kN, T: -1.8 kN*m}
    expect: {T_cracking: 18.853 kN*m, V_cracking: 90 kN, torque_is_minor: true, shear_is_minor: true, torque_checked: false, shear_checked: true}
  - {origin: "arithmetic: just above a tenth", given: {<<: *beam, Vy: -9.1 kN, T: 1.9 kN*m}, expect: {torque_is_minor: false, shear_is_minor: false, torque_checked: true}}
  - {origin: "arithmetic: 90 kN of tension take half of the strength", given: {<<: *beam, N: 90 kN}, expect: {V_cracking: 45 kN, torque_is_minor: false}}
  - {origin: a share of 0 turns the rule off, given: {<<: *beam, minor_share: 0 %}, expect: {torque_is_minor: false, shear_is_minor: false}}
  - {origin: the greater shear of a column is its main one, given: {<<: *beam, type: column, Vz: 5 kN}, expect: {shear_is_minor: false}}
  - origin: closed links take even a minor torque
    given: {<<: *beam, stirrups: {legs: 2, diameter: 8 mm, spacing: 200 mm, closed: true}}
    expect: {torque_is_minor: true, torque_checked: true, minor_forces_left_over: false}
  - origin: "arithmetic: 0.7 * 200 kN * 250 mm"
    given: {<<: *beam, bar_yield_force: 100 kN, My: 100 kN*m, Mz: -3.4 kN*m}
    expect: {M_resisted: 35 kN*m, moment_is_minor: true, face_stretched: false}
  - origin: "arithmetic: the concrete balances 3 * 1.2 * 500 * 250^2"
    given: {<<: *beam, bar_yield_force: 500 kN, My: 100 kN*m, Mz: 12 kN*m}
    expect: {M_resisted: 112.5 kN*m, moment_is_minor: false, face_stretched: true}
  - origin: "arithmetic: the web of an edge beam has two bars at 250 mm; 0.7 * 200 kN * 250 mm"
    given: &edge
      type: beam
      section: {shape: polygon, unit: mm, points: [[0, 0], [300, 0], [300, 420], [900, 420], [900, 600], [0, 600]]}
      bars: [{y: 50 mm, z: 50 mm, area: 314 mm2}, {y: 250 mm, z: 50 mm, area: 314 mm2}, {y: 50 mm, z: 550 mm, area: 314 mm2},
             {y: 250 mm, z: 550 mm, area: 314 mm2}]
      f_minor: 1.2 MPa
      bar_yield_force: 100 kN
      axis: z
      My: 100 kN*m
      Mz: -3.4 kN*m
    expect: {M_resisted: 0 kN*m, M_resisted_web: 35 kN*m, moment_is_minor: true}
  - {origin: "arithmetic: just above a tenth", given: {<<: *edge, Mz: -3.6 kN*m}, expect: {moment_is_minor: false}}
