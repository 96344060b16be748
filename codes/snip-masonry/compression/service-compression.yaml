# SP 15 8.2 and 8.4 need service loads only for a finish that must not crack. Others come with a force table, and must not exceed the strength.
title: {en: Compression under service loads, ru: Сжатие при нормативных нагрузках}
clause: our own rule
topic: compression
applies: >-
  (has_characteristic or has_frequent or has_quasi_permanent) and finish == "plain"
  and compressed and direction_needs_check and (e_0 > 0 or e_across == 0)
state: [characteristic, frequent, quasi-permanent]
covers: [N, My, Mz]
over: planes
valid:
  - if: N_c > N_ult or e_0 <= 0.7 * y or opens_by_design_loads
    otherwise:
      en: the eccentricity is above 0.7 y in this case and in no ultimate one; joint opening is checked under design loads (SP 15 8.2), so add that ultimate case
      ru: эксцентриситет больше 0,7 y в этом сочетании и ни в одном расчётном; раскрытие швов проверяют на расчётные нагрузки (СП 15, п. 8.2), добавьте такое сочетание
assume:
  - text:
      en: SP 15 8.4 checks strains under service loads only where a finish must not crack. By our own rule, these loads are held to the design strength
      ru: По п. 8.4 СП 15 деформации от нормативных нагрузок проверяют лишь при отделке, не допускающей трещин. По нашему правилу эти нагрузки сравнены с расчётной прочностью
steps:
  opens: {over: planes, formula: any(compressed and e_0 > 0.7 * y), text: {en: Whether the joints open, ru: Раскрываются ли швы}}
  opens_by_design_loads:
    {over: cases, state: ultimate, formula: any(opens), text: {en: Whether the joints open in an ultimate case, ru: Раскрываются ли швы в расчётном сочетании}}
  N_ult:
    formula: m_g * phi_1 * (R_sk if meshes_count else R) * A_comp * omega if A_comp > 0 else 0
    unit: kN
    clause: SP 15 (7.4), (7.25)
    text: {en: Capacity, ru: Несущая способность}
check: N_c <= N_ult
examples:
  - origin: "arithmetic: at a slenderness under 4, 1.5 * 640 * 640"
    given: &pier
      {type: pier, masonry: {unit: clay-brick, grade: M100, mortar: M50}, section: {shape: rectangle, b: 640 mm, h: 640 mm}, length: 0.7 m,
       effective_length: 0.7 m, forces: [{N: -600 kN}, {state: characteristic, N: -500 kN}]}
    expect: {status: pass, N_ult: 614.4 kN, says: [held to the design strength]}
  - origin: "arithmetic: 1.5 * 640 * 440 * (1 + 100 / 640)"
    given: {<<: *pier, forces: [{N: -600 kN}, {state: characteristic, N: -500 kN, My: 50 kN*m}]}
    expect: {status: fail, N_ult: 488.4 kN}
  - origin: "arithmetic: the meshes reach their cap of 2 * 1.5 MPa, here with no buckling"
    given: {<<: *pier, meshes: {diameter: 4 mm, cell: 50 mm, spacing: 77 mm, steel: B500}, phi_1: 1}
    expect: {status: pass, N_ult: 1228.8 kN}
  - origin: "arithmetic: 230 mm is beyond 0.7 * 320"
    given: {<<: *pier, forces: [{N: -600 kN}, &open {state: characteristic, N: -10 kN, My: 2.3 kN*m}]}
    expect: {status: not-checked, reason: add that ultimate case}
  - origin: "SP 15.13330.2020, 8.2: the ultimate case is the one that is checked for joint opening"
    given: {<<: *pier, forces: [{N: -12 kN, My: 2.8 kN*m}, *open]}
    expect: {status: pass}
  - origin: "arithmetic: 400 mm is outside the section"
    given: {<<: *pier, forces: [{N: -600 kN}, {<<: *open, My: 4 kN*m}]}
    expect: {status: fail, N_ult: 0 kN}
  - {origin: "SP 15.13330.2020, 8.4: a finish has a limit on its strain", given: {<<: *pier, finish: waterproof}, expect: {status: not-applicable}}
  - {origin: no service case is needed, given: {<<: *pier, forces: [{N: -600 kN}]}, expect: {status: not-applicable}}
