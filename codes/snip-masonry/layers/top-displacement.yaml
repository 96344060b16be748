title: {en: Displacement of the top after completion (a published proposal), ru: Перемещение верха после возведения (опубликованное предложение)}
text:
  en: >-
    The monograph gives no example and no limit. Its force grows from nothing at the top, which understates a wall under
    a heavy roof, so each storey is also taken with the force at its foot. The outer leaf's own shrinkage is added.
  ru: >-
    В монографии нет ни примера, ни предела. Её треугольная эпюра занижает усилие стены под тяжёлым покрытием, поэтому
    каждый этаж рассчитан также на усилие в его низу. Добавлена собственная усадка наружного слоя.
clause: proposal (8.12.1)
topic: layers
group: service
applies: given(u_limit) or given(eta_after)
state: any
over: creep_bounds
steps:
  NL_out:
    over: storeys
    formula: at(N_out, storey == storey_count)
    with: {later: true}
    unit: MN
    clause: proposal (8.6.2b)
    text: {en: Long-term force in the outer leaf at the base, ru: Длительное усилие наружного слоя внизу}
  G_after: {formula: G0_out / eta_after, unit: MN, clause: proposal (8.12.3), text: {en: Stiffness after completion, ru: Жёсткость после возведения}}
  u_triangle:
    over: storeys
    formula: sum(NL_out * (z_st - H_st / 2) / H_wall * H_st / G_after) + eps_after_out * H_wall
    unit: mm
    text: {en: "Shortening of the outer leaf, whose force grows evenly downwards", ru: Укорочение наружного слоя при треугольной эпюре усилия}
  u_storeys:
    over: storeys
    formula: sum(N_out * H_st / G_after) + eps_after_out * H_wall
    with: {later: true}
    unit: mm
    text: {en: Shortening of the outer leaf with each storey under the force at its foot, ru: Укорочение наружного слоя при усилии в низу каждого этажа}
  u_top:
    formula: u_storeys if abs(u_storeys) >= abs(u_triangle) else u_triangle
    unit: mm
    text: {en: The greater of the two, ru: Большее из двух}
check: abs(u_top) <= u_limit
examples:
  - origin: "separate calculation: the monograph's wall, with a made-up eta_after and limit"
    given: &wall
      type: wall
      masonry: {unit: dry-pressed-brick, grade: M75, mortar: M25}
      outer_masonry: {unit: hollow-clay-brick, grade: M75, mortar: M25, voids: 20 %}
      layers:
        <<: &layers
          inner: {thickness: 250 mm, strength_use: 0.5, creep: 0.7, eta_base: 2.19, eta_top: 2.09, warm: 41 K, cold: -16.4 K}
          outer: {thickness: 120 mm, strength_use: 1, creep: 0.38, eta_base: 1.7, eta_top: 1.59, warm: 61.7 K, cold: -70.4 K, eta_after: 0.9}
          cavity: 310 mm
          diaphragms: {thickness: 120 mm, spacing: 1.14 m, bonded: 0.5, R_sq: 0.24 MPa}
          floor_at: 40 mm
          age: 9 day
        displacement_limit: 5.5 mm
      storeys:
        - {height: 3 m, floor: 25 kN, inner: 41.6 kN, outer: 7.14 kN}
        - &storey {height: 3 m, floor: 25 kN, inner: 39.85 kN, outer: 6.465 kN}
        - *storey
        - *storey
        - *storey
      A_in: 0.28 m2
      A_out: 0.17 m2
    expect: {status: pass, G_after: 415.56 MN, u_triangle: 4.1345 mm, u_top: 5.1407 mm}
  - origin: "arithmetic: 0.23 * 15 / 2 / 415.56 = 4.151 mm, and 5.1407 mm, each with 0.0001 * 15 m"
    given: {<<: *wall, NL_out: 0.23 MN, eps_after_out: 0.0001, dN_sh_after: 0 MN}
    expect: {status: fail, u_triangle: 5.6511 mm, u_top: 6.6407 mm}
  - origin: "the monograph sets no limit, so the member must give one"
    given: {<<: *wall, layers: *layers}
    expect: {status: not-checked, missing: layers.displacement_limit}
  - origin: "separate calculation: one storey under a heavy roof, 0.17061 * 3 / 415.56, twice the triangle's value"
    given: {<<: *wall, u_limit: 1 mm, storeys: [{height: 3 m, floor: 200 kN, inner: 20 kN, outer: 7 kN}]}
    expect: {status: fail, u_triangle: 0.61582 mm, u_top: 1.2316 mm}
  - origin: "arithmetic: a leaf that swells by 0.0007 * 15 m rises by 10.5 - 4.1345"
    given: {<<: *wall, eps_after_out: -0.0007, dN_sh_after: 0 MN}
    expect: {status: fail, u_top: -6.3655 mm}
