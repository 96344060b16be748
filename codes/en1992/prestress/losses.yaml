title: {en: Losses of prestress, ru: Потери предварительного напряжения}

# A name that ends in _x has a value at each station. Friction (5.45) and slip are in codes/common/tendons/profile.yaml.
inputs:
  tendons:
    keys:
      heating_time:
        {name: tendon_heating_time, unit: h, usual: [~, 30 day], min: 0, default: 24 h,
         text: {en: time for which the tendons are fully heated, ru: продолжительность прогрева при наибольшей температуре}}

settings:
  relaxation_time: {unit: h, above: 0, default: 500000 h, clause: 3.3.2(8), text: {en: Time over which the tendons relax, ru: Продолжительность релаксации}}

tables:
  relaxation_classes:
    clause: 3.3.2(6), (3.28)-(3.30)
    down: {unit: ""}
    columns: {C_relax_1: "", C_relax_2: "", rho_1000_class: "%"}
    rows: {1: [5.39, 6.7, 8], 2: [0.66, 9.1, 2.5], 3: [1.98, 8, 4]}
  internal_friction:
    clause: Table 5.1
    columns: {mu_internal: ""}
    rows: {wire: 0.17, cold-ribbed: 0.17, strand: 0.19, ribbed: 0.65, plain: 0.33}

quantities:
  E_p_steel:
    {redefines: true, formula: E_s, unit: MPa, given_as: steel.E_p, usual: [100 GPa, 250 GPa], clause: 3.3.6,
     text: {en: Modulus of the tendons, ru: Модуль упругости напрягаемой арматуры}}
  f_pk_steel:
    formula: f_tensile if standard == "y-grade" else f_p01k_steel
    unit: MPa
    given_as: steel.f_pk
    usual: [100 MPa, 2100 MPa]
    text: &f_pk {en: Tensile strength of the tendons, ru: Временное сопротивление напрягаемой арматуры}
    assume:
      - if: standard != "y-grade"
        text:
          en: "Steel {steel} is named by its proof strength, which is taken as its tensile strength f_pk too"
          ru: "Арматура {steel} названа по пределу текучести; он же принят как временное сопротивление f_pk"
  f_p01k_steel: {formula: f_k, unit: MPa, given_as: steel.f_p01k, usual: [100 MPa, 2100 MPa], text: &f_p01k {en: Proof strength of the tendons, ru: Условный предел текучести напрягаемой арматуры}}
  f_pk: {formula: f_pk_steel, with: {steel: tendon_steel}, unit: MPa, clause: 3.3.3, text: *f_pk}
  f_p01k: {formula: "min(f_p01k_steel, f_pk_steel)", with: {steel: tendon_steel}, unit: MPa, clause: 3.3.3, text: *f_p01k}
  f_pd: {formula: f_p01k / gamma_s_case, unit: MPa, clause: 3.3.6(6), text: {en: Design strength of the tendons, ru: Расчётное сопротивление напрягаемой арматуры}}
  alpha_p: {redefines: true, formula: E_p / E_cm, text: {en: Modular ratio of the tendons, ru: Коэффициент приведения напрягаемой арматуры}}
  f_ck_transfer: {formula: transfer_share * f_ck, unit: MPa, text: {en: Strength of the concrete at transfer, ru: Передаточная прочность бетона}}
  E_cm_transfer:
    formula: min((f_ck_transfer + 8 MPa) / f_cm, 1)^0.3 * E_cm
    unit: MPa
    clause: (3.5)
    text: {en: Modulus of the concrete at transfer, ru: Модуль упругости бетона при обжатии}

  mu_internal: {internal: true, table: internal_friction, row: tendon_surface, text: {en: Friction of internal tendons, ru: Коэффициент трения арматуры в каналах}}
  mu_tendon:
    redefines: true
    formula: tendon_friction if given(tendon_friction) or pretensioned else mu_internal
    clause: 5.10.5.2(2)
    text: {en: Coefficient of friction, ru: Коэффициент трения}
    assume:
      - if: not given(tendon_friction) and not pretensioned
        taken_as: {en: "The coefficient of friction is {mu_internal}, by Table 5.1 [tendons.friction]", ru: "Коэффициент трения равен {mu_internal} по таблице 5.1 [tendons.friction]"}
        text: {en: "tendons.friction is not given and is taken as {mu_internal} (Table 5.1)", ru: "tendons.friction не задано и принято {mu_internal} (таблица 5.1)"}
  k_tendon:
    redefines: true
    formula: tendon_wobble if given(tendon_wobble) else 0.01 / 1 m
    unit: rad/m
    clause: 5.10.5.2(3)
    text: {en: Unintended angle a unit of length, ru: Случайный угол поворота на единицу длины}
    assume:
      - if: not given(tendon_wobble)
        taken_as: {en: "The ducts wobble by 0.01 rad/m [tendons.wobble]", ru: "Случайное отклонение канала равно 0,01 рад/м [tendons.wobble]"}
        text: {en: tendons.wobble is not given and is taken as 0.01 rad/m, ru: "tendons.wobble не задано и принято 0,01 рад/м"}

  relaxation_class:
    {formula: 3 if tendon_is_bar else 2 if tendon_relaxation == "low" else 1, clause: 3.3.2(4), text: {en: Class of relaxation, ru: Класс релаксации}}
  C_relax_1: {internal: true, table: relaxation_classes, row: relaxation_class, text: &factor {en: Factor of the class of relaxation, ru: Коэффициент класса релаксации}}
  C_relax_2: {internal: true, table: relaxation_classes, row: relaxation_class, text: *factor}
  rho_1000_class: {internal: true, table: relaxation_classes, row: relaxation_class, unit: "%", text: {en: Relaxation of the class in 1000 hours, ru: Релаксация класса за 1000 часов}}
  rho_1000:
    formula: tendon_relaxation_1000h if given(tendon_relaxation_1000h) else rho_1000_class
    unit: "%"
    text: {en: Relaxation in 1000 hours, ru: Релаксация за 1000 часов}
  t_before_transfer:
    formula: age_at_loading + (1.14^(tendon_heating / 1 K) * tendon_heating_time if tendon_heating > 0 else 0)
    unit: h
    clause: (10.2)
    text: {en: "Time of relaxation before transfer, with that which heating is worth", ru: Время релаксации до обжатия с учётом прогрева}
  mu_p0: {formula: sigma_p_jack / f_pk, text: {en: Stress at the jack over the strength, ru: Начальный уровень напряжения арматуры}}
  dP_ir:
    formula: C_relax_1 * rho_1000 / 1 % * exp(C_relax_2 * mu_p0) * (t_before_transfer / 1000 h)^(0.75 * (1 - mu_p0)) / 10^5 * P_0
    unit: kN
    clause: 5.10.4(1), 3.3.2(7)
    text: {en: Loss by relaxation before transfer, ru: Потери от релаксации до обжатия}
  dP_T:
    formula: 0.5 * A_p * E_p * 0.00001 * tendon_heating / 1 K
    unit: kN
    clause: (10.3)
    text: {en: Loss by the difference of temperature, ru: Потери от температурного перепада}
  P_0c_x:
    formula: P_slip_x - dP_ir - dP_T - dP_f if pretensioned else P_slip_x
    unit: kN
    text: {en: Force before the concrete shortens, ru: Усилие до упругого обжатия бетона}
  dP_c_x:
    formula: (1 if pretensioned else (tendon_stages - 1) / (2 * tendon_stages)) * E_p / E_cm_transfer * k_section_x * P_0c_x
    unit: kN
    clause: 5.10.4(1), (5.44)
    text: {en: Loss by elastic shortening, ru: Потери от упругого обжатия бетона}
  P_m0_x:
    redefines: true
    formula: P_0c_x - dP_c_x
    unit: kN
    clause: 5.10.3(2)
    text: {en: Force after the immediate losses, ru: Усилие после первых потерь}
    valid:
      - {if: "P_0c_x > max(dP_c_x, 0)", otherwise: &none_left {en: the losses leave no prestress, ru: потери превышают предварительное напряжение}}
  P_m0_max:
    {internal: true, over: tendon_stations, formula: max(P_m0_x) + dP_between, unit: kN,
     text: {en: Greatest force along the tendon, ru: Наибольшее усилие по длине}}

  mu_p_x:
    formula: (P_m0_x / A_p - (alpha_p * sigma_c_load if tendon_bonded else 0)) / f_pk
    clause: 5.10.6(2)
    text: {en: Stress under the sustained load over the strength, ru: Уровень напряжения арматуры при длительной нагрузке}
  dsigma_pr_x:
    formula: C_relax_1 * rho_1000 / 1 % * exp(C_relax_2 * mu_p_x) * (relaxation_time / 1000 h)^(0.75 * (1 - mu_p_x)) / 10^5 * mu_p_x * f_pk
    unit: MPa
    clause: 3.3.2(7)
    text: {en: Long-term relaxation, ru: Длительная релаксация}
  eps_cs_tendon: {internal: true, formula: tendon_shrinkage if given(tendon_shrinkage) else eps_cs, text: {en: Shrinkage after transfer, ru: Усадка после обжатия}}
  phi_tendon_x:
    formula: tendon_creep if given(tendon_creep) else phi_creep * exp(1.5 * max(sigma_c_creep_x / f_ck_transfer - 0.45, 0))
    clause: (3.7)
    text: {en: Creep coefficient at the tendons, ru: Коэффициент ползучести на уровне арматуры}
  dP_t_x:
    formula: >-
      A_p * (eps_cs_tendon * E_p + 0.8 * dsigma_pr_x + alpha_p * phi_tendon_x * sigma_c_creep_x)
      / (1 + alpha_p * k_section_x * (1 + 0.8 * phi_tendon_x))
    unit: kN
    clause: (5.46)
    text: {en: "Loss by shrinkage, creep and relaxation", ru: "Потери от усадки, ползучести и релаксации"}
  P_final_x:
    redefines: true
    formula: P_m0_x - dP_t_x - dP_local
    unit: kN
    clause: 5.10.3(4)
    text: {en: Force after all losses, ru: Усилие после всех потерь}
    valid: [{if: P_m0_x > dP_t_x + dP_local, otherwise: *none_left}]

examples:
  - origin: "separate calculation: a course guide's truss chord"
    given: &chord
      concrete: C30/37
      section: {shape: rectangle, b: 300 mm, h: 360 mm}
      tendons:
        {method: pretensioned, steel: {class: Y1860C, E_p: 200 GPa}, area: 19.625 mm2, count: 80, stress: 1100 MPa, length: 25 m,
         slip: 2 mm, mould_loss: 0 MPa, transfer_strength: 80 %, creep: 1.84, shrinkage: 0.0004142}
      forces: [{case: sustained, state: quasi-permanent, N: 1054.2 kN}]
    expect: {f_pd: 1391.3 MPa, dP_ir: 26.874 kN, dP_T: 102.05 kN, P_m0: 1426.3 kN, dsigma_pr_x: 17.014 MPa, P_mt: 1252.3 kN}
  - origin: "separate calculation: the same chord by (5.46) from the guide's force at transfer, 104.314 MPa on 1570 mm2"
    given: {<<: *chord, P_m0_x: 1389.41 kN, E_cm: 33300 MPa, dsigma_pr_x: 12.11 MPa}
    expect: {dP_t_x: 163.773 kN}
  - origin: "A note on prestress losses, its flat slab, recomputed: 7/16 * 190/32 * 6 MPa * 1132.8 mm2"
    note: "A likely slip: the printed loss matches the area of one strand, not eight."
    printed: {dP_c_x: 2.2 kN}
    given:
      {tendons: {method: post-tensioned, steel: S1400, area: 141.6 mm2, count: 8, stress: 1050 MPa}, length: 21 m,
       section: {shape: rectangle, b: 1000 mm, h: 200 mm}, P_0c_x: 1200 kN, E_cm_transfer: 32000 MPa, E_p: 190000 MPa}
    expect: {dP_c_x: 17.656 kN, mu_tendon: 0.19, relaxation_class: 1}
