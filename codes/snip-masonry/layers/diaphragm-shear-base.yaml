title: {en: Shear of a diaphragm in the lowest storey (a published proposal), ru: Срез диафрагмы в нижнем этаже (опубликованное предложение)}
text: {en: Reproduces the monograph's examples 8.13.2 and 8.13.5., ru: Воспроизводит примеры 8.13.2 и 8.13.5 монографии.}
clause: proposal (8.7.1)
topic: layers
basis: example
applies: layered
state: any
over: creep_bounds
valid:
  - if: tau > R_sq_net or tau_between <= R_sq_net
    otherwise:
      en: load alone gives {tau_between} in a storey between the top and the lowest, and the method has no rule for those
      ru: в одном из средних этажей одна нагрузка даёт {tau_between}, а правила для таких этажей в методе нет
  - if: storey_count != 2 or tau > R_sq_net or tau_bound <= R_sq_net
    otherwise:
      en: load alone is enough only in a wall of over two storeys; with the top storey's other effects the lowest has {tau_bound}
      ru: одной нагрузки достаточно лишь для стены выше двух этажей; с прочими воздействиями верхнего этажа в нижнем получается {tau_bound}
steps:
  tau: {formula: m_end * abs(dN_base) / (H_wall * t_d), unit: MPa, clause: proposal (8.11.1),
     text: {en: Shear stress in the diaphragm, ru: Касательное напряжение в диафрагме}}
  tau_between:
    over: storeys
    formula: max(m_end * abs(dN) / (z_st * t_d) if 1 < storey < storey_count else 0)
    unit: MPa
    text: {en: The greatest such stress in the storeys between, ru: Наибольшее такое напряжение в средних этажах}
  tau_season:
    over: times
    formula: max(abs(sign(dN_base) * tau + tau_restraint))
    unit: MPa
    text: {en: "With the top storey's creep, shrinkage and temperature", ru: "С ползучестью, усадкой и температурой верхнего этажа"}
  tau_bound: {over: seasons, formula: max(tau_season), unit: MPa,
    text: {en: "Shear stress with the top storey's other effects, in the worst season", ru: Касательное напряжение с прочими воздействиями верхнего этажа в худший сезон}}
check: tau <= R_sq_net
examples:
  - origin: the monograph's example 8.13.2, recomputed, with its rounded areas
    printed: {dN_base: 0.187 MN}
    given: &wall
      type: wall
      masonry: {unit: dry-pressed-brick, grade: M75, mortar: M25}
      outer_masonry: {unit: hollow-clay-brick, grade: M75, mortar: M25, voids: 20 %}
      layers:
        inner: {thickness: 250 mm, strength_use: 0.5, creep: 0.7, eta_base: 2.19, eta_top: 2.09, warm: 41 K, cold: -16.4 K}
        outer: {thickness: 120 mm, strength_use: 1, creep: 0.38, eta_base: 1.7, eta_top: 1.59, warm: 61.7 K, cold: -70.4 K}
        cavity: 310 mm
        diaphragms: {thickness: 120 mm, spacing: 1.14 m, bonded: 0.5, R_sq: 0.24 MPa}
        floor_at: 40 mm
        age: 9 day
      storeys:
        - {height: 3 m, floor: 25 kN, inner: 41.6 kN, outer: 7.14 kN}
        - &storey {height: 3 m, floor: 25 kN, inner: 39.85 kN, outer: 6.465 kN}
        - *storey
        - *storey
        - *storey
      A_in: 0.28 m2
      A_out: 0.17 m2
    expect: {status: fail, dN_base: 0.186 MN, tau: 0.155 MPa}
  - origin: the monograph's example 8.13.5, recomputed from its rounded transfer
    note: "The printed stress is cut short, not rounded."
    printed: {tau: 0.15 MPa, R_sq_net: 0.12 MPa}
    given: {<<: *wall, dN_base: 0.187 MN}
    expect: {status: fail, tau: 0.15583 MPa, R_sq_net: 0.12 MPa, utilisation: 1.2986}
  - origin: "arithmetic: with half of table 6.12's 0.55 MPa"
    given: {<<: *wall, R_sq_net: 0.275 MPa}
    expect: {status: pass, utilisation: 0.56364}
  - origin: "separate calculation: the second storey has 0.1571 MPa"
    given: {<<: *wall, R_sq_net: 0.156 MPa}
    expect: {status: not-checked, tau_between: 0.15707 MPa}
  - origin: "separate calculation: two storeys have 0.15601 MPa from load, 0.03361 from creep and 0.06475 in summer"
    given: &two {<<: *wall, R_sq_net: 0.2 MPa, storeys: [{height: 3 m, floor: 25 kN, inner: 41.6 kN, outer: 7.14 kN}, *storey]}
    expect: {status: not-checked, reason: two storeys, tau_bound: 0.25437 MPa}
  - origin: "arithmetic: 0.15601 / 0.275, and the other effects fit too"
    given: {<<: *two, R_sq_net: 0.275 MPa}
    expect: {status: pass, utilisation: 0.56731}
  - origin: "arithmetic: load alone fails two storeys, 0.15601 / 0.12"
    given: {<<: *two, R_sq_net: 0.12 MPa}
    expect: {status: fail, utilisation: 1.3001}
