title: {en: Losses of prestress, ru: Потери предварительного напряжения}

# A name that ends in _x has a value at each station. Friction (9.1.7) and slip (9.7) are in codes/common/tendons/profile.yaml.
# P_m0 and P_mt are the code's P(1) and P(2): forces in the tendons where the concrete beside them has no strain.
inputs:
  heat_cured: {kind: boolean, default: false,
   taken_as: {"true": {en: The concrete is cured by heat, ru: Бетон подвергается тепловой обработке},
              "false": {en: The concrete is not cured by heat, ru: Бетон твердеет без тепловой обработки}},
   text: {en: whether the concrete is cured by heat, ru: есть ли тепловая обработка бетона}}
  tendons:
    keys:
      mould_shortening: {name: tendon_mould_shortening, unit: mm, usual: [~, 100 mm], text: {en: How far the abutments close, ru: Сближение упоров}}

tables:
  duct_friction:
    clause: table 9.1
    across: {values: [bar, wire or strand]}
    rows: {metal: [0.40, 0.35], plastic: ["-", 0.20], concrete: [0.65, 0.55], sheath: ["-", 0.10]}

quantities:
  E_p_steel:
    {redefines: true, formula: E_s, unit: MPa, given_as: steel.E_p, usual: [100 GPa, 250 GPa], clause: 6.2.12,
     text: {en: Modulus of the tendons, ru: Модуль упругости напрягаемой арматуры}}
  R_sp_n: {formula: R_s_n, with: {steel: tendon_steel}, unit: MPa, text: {en: Normative strength of the tendons, ru: Нормативное сопротивление напрягаемой арматуры}}
  R_sp: {formula: R_s, with: {steel: tendon_steel}, unit: MPa, text: {en: Design strength of the tendons, ru: Расчётное сопротивление напрягаемой арматуры}}
  alpha_p: {redefines: true, formula: E_p / E_b, text: {en: Modular ratio of the tendons, ru: Коэффициент приведения напрягаемой арматуры}}

  # The transformed section of 9.1.9. Tendons in ducts are no part of it while they are stressed.
  bar_reduced: {internal: true, formula: E_s / E_b * bar_area, with: {steel: bar_steel}, unit: mm2, text: {en: Transformed area of the bar, ru: Приведённая площадь стержня}}
  alpha_p_bonded: {formula: alpha_p if pretensioned else 0, text: {en: Modular ratio of the tendons at transfer, ru: Коэффициент приведения арматуры при обжатии}}
  I_sp: {over: tendon_layers, formula: sum(tendon_layer_area * tendon_layer_z^2), unit: mm4, text: {en: Second moment of the tendons, ru: Момент инерции напрягаемой арматуры}}
  A_red_p: {over: bars, formula: A_c + sum(bar_reduced) + alpha_p_bonded * A_p, unit: mm2, text: {en: Transformed area at transfer, ru: Приведённая площадь при обжатии}}
  z_red_p:
    over: bars
    formula: (sum(bar_reduced * bar_z) + alpha_p_bonded * A_p * z_p) / A_red_p
    unit: mm
    text: {en: Height of its centroid above the gross one, ru: Высота её центра тяжести над центром сечения брутто}
  I_red_p:
    over: bars
    formula: I_y + sum(bar_reduced * bar_z^2) + alpha_p_bonded * I_sp - A_red_p * z_red_p^2
    unit: mm4
    text: {en: Second moment of the transformed section, ru: Момент инерции приведённого сечения}

  tendon_kind: {formula: '"bar" if tendon_is_bar else "wire or strand"', text: {en: Kind of tendon, ru: Вид арматуры}}
  duct_surface:
    internal: true
    formula: '"sheath" if sheathed_strands and not given(tendon_duct) else tendon_duct'
    text: {en: What the tendons slide on, ru: Поверхность контакта}
    assume:
      - if: sheathed_strands and not given(tendon_duct)
        text:
          en: "Each unbonded strand slides in a greased sheath [tendons.duct]"
          ru: "Каждый канат без сцепления скользит в оболочке со смазкой [tendons.duct]"
  delta_duct: {table: duct_friction, row: duct_surface, column: tendon_kind, text: {en: Tabled coefficient of friction, ru: Табличный коэффициент трения}}
  mu_tendon:
    {redefines: true, formula: tendon_friction if given(tendon_friction) or pretensioned else delta_duct, clause: 9.1.7,
     text: {en: Coefficient of friction, ru: Коэффициент трения}}
  k_tendon:
    redefines: true
    unit: rad/m
    clause: table 9.1
    text: {en: Unintended angle a unit of length, ru: Коэффициент учёта непрямолинейности}
    cases:
      - {if: given(tendon_wobble), then: tendon_wobble}
      - {if: tendon_is_bar, then: 0.008 / 1 m}
      - {else: 0.03 / 1 m if tendon_surface == "strand" and duct_surface != "sheath" else 0.01 / 1 m}
  anchor_slip:
    redefines: true
    unit: mm
    clause: 9.1.6
    text: {en: Deformation of the anchors, ru: Обжатие анкеров}
    cases:
      - {if: not pretensioned or given(tendon_slip), then: wedge_slip}
      - {else: 2 mm if tendon_tensioning == "mechanical" else 0 mm}
  dsigma_sp1:
    unit: MPa
    clause: 9.1.3
    text: {en: Loss by relaxation, ru: Потери от релаксации}
    cases:
      - if: given(tendon_relaxation_loss) or (not tendon_is_bar and tendon_tensioning != "mechanical")
        then: tendon_relaxation_loss
      - {if: not tendon_is_bar, then: "max(0.22 * sigma_p_jack / R_sp_n - 0.1, 0) * sigma_p_jack", clause: (9.3)}
      - {if: tendon_tensioning == "mechanical", then: "max(0.1 * sigma_p_jack - 20 MPa, 0)", clause: (9.1)}
      - {else: 0.03 * sigma_p_jack, clause: (9.2)}
    assume:
      - if: given(tendon_relaxation_loss)
        text: {en: "The relaxation of {tendon_relaxation_loss} is the user's", ru: "Потери от релаксации {tendon_relaxation_loss} заданы пользователем"}
      - if: not given(tendon_relaxation_loss) and tendon_surface == "strand" and tendon_steel not in ("K1400", "K1500")
        text:
          en: "{tendon_steel} relaxes by (9.3), as ordinary strand; for stabilised strand give tendons.relaxation_loss from (9.4)"
          ru: "Релаксация {tendon_steel} принята по (9.3); для стабилизированных канатов задайте tendons.relaxation_loss по (9.4)"
  dsigma_sp2: {formula: 1.25 MPa * tendon_heating / 1 K, unit: MPa, clause: (9.5), text: {en: Loss by the difference of temperature, ru: Потери от температурного перепада}}
  dsigma_sp3:
    unit: MPa
    clause: 9.1.5
    text: {en: Loss by the mould, ru: Потери от деформации формы}
    cases:
      - {if: tendon_tensioning != "mechanical", then: 0 MPa}
      - if: given(tendon_mould_shortening) and not given(tendon_mould_loss)
        then: (tendon_stages - 1) / (2 * tendon_stages) * tendon_mould_shortening / l_bed * E_p
        clause: (9.6)
      - {else: dP_f / A_p}
  dP_c_x:
    formula: (tendon_stages - 1) / (2 * tendon_stages) * P_slip_x / ((A_c - A_p) * E_bp) * E_p * A_p
    unit: kN
    clause: (9.9д), (9.9е)
    text: {en: Loss as later tendons shorten the concrete, ru: Потери от обжатия бетона при неодновременном натяжении}
  dP_first_x:
    formula: (dsigma_sp1 + dsigma_sp2 + dsigma_sp3) * A_p if pretensioned else dP_c_x
    unit: kN
    text: {en: First losses other than friction and slip, ru: "Первые потери, кроме трения и деформации анкеров"}
  P_m0_x:
    redefines: true
    formula: P_slip_x - dP_first_x
    unit: kN
    clause: (9.11)
    text: {en: Force after the first losses, ru: Усилие после первых потерь}
    valid:
      - {if: "P_slip_x > max(dP_first_x, 0)", otherwise: &none_left {en: the losses leave no prestress, ru: потери превышают предварительное напряжение}}

  k_heat: {formula: 0.85 if heat_cured else 1, clause: "9.1.8, 9.1.9", text: {en: Factor for curing by heat, ru: Коэффициент тепловой обработки}}
  eps_b_sh: {formula: 0.0002 if B <= 35 MPa else 0.00025 if B <= 40 MPa else 0.0003, clause: 9.1.8, text: {en: Shrinkage strain, ru: Деформация усадки}}
  dsigma_sp5: {formula: (k_heat if pretensioned else 0.75) * eps_b_sh * E_p, unit: MPa, clause: (9.8), text: {en: Loss by shrinkage, ru: Потери от усадки}}
  y_sp_x: {formula: z_x - z_red_p, unit: mm, text: {en: Height of the tendons above the transformed centroid, ru: Эксцентриситет арматуры в приведённом сечении}}
  sigma_cp0_x:
    redefines: true
    formula: P_m0_x / A_red_p + (P_m0_x * y_sp_x + (relief_share * M_at_transfer if tendon_bonded else 0)) * y_sp_x / I_red_p
    unit: MPa
    clause: (9.14)
    text: {en: Compression at the tendons, ru: Обжатие бетона на уровне арматуры}
  sigma_c_load:
    {redefines: true, formula: 0 MPa, unit: MPa, clause: 9.1.9,
     text: {en: Later loads do not enter the creep loss, ru: Последующие нагрузки в потери от ползучести не входят}}
  dsigma_sp6_x:
    formula: >-
      k_heat * 0.8 * alpha_p * phi_b_cr * sigma_c_creep_x
      / (1 + alpha_p * A_p / A_c * (1 + y_sp_x^2 * A_red_p / I_red_p) * (1 + 0.8 * phi_b_cr))
    unit: MPa
    clause: (9.9)
    text: {en: Loss by creep, ru: Потери от ползучести}
  dP_t_x:
    formula: (dsigma_sp5 + dsigma_sp6_x + (0 if pretensioned else dsigma_sp1)) * A_p
    unit: kN
    clause: 9.1.2
    text: {en: Second losses, ru: Вторые потери}
  P_final_x:
    redefines: true
    formula: min(P_m0_x - dP_t_x - dP_local, P_0 - 100 MPa * A_p)
    unit: kN
    clause: (9.13)
    text: {en: "Force after all losses, which are at least 100 MPa", ru: "Усилие после всех потерь, принятых не менее 100 МПа"}
    valid: [{if: P_m0_x > dP_t_x + dP_local and sigma_p_jack > 100 MPa, otherwise: *none_left}]
  sigma_p_neutral:
    redefines: true
    formula: P_mt / A_p
    unit: MPa
    text: {en: Prestress after all losses, ru: Предварительное напряжение с учётом всех потерь}

  sigma_top_x:
    redefines: true
    formula: P_transfer_x / A_red_p + (P_transfer_x * y_sp_x + M_transfer) * (to_top - z_red_p) / I_red_p
    unit: MPa
    clause: (9.14)
    text: {en: Compression at the top at transfer, ru: Сжатие верхней грани при обжатии}
  sigma_bottom_x:
    redefines: true
    formula: P_transfer_x / A_red_p - (P_transfer_x * y_sp_x + M_transfer) * (to_bottom + z_red_p) / I_red_p
    unit: MPa
    clause: (9.14)
    text: {en: Compression at the bottom at transfer, ru: Сжатие нижней грани при обжатии}

examples:
  - origin: "Krakovsky's manual to SP 63.13330.2012, example III.Б.1.1, as another program's tests quote it"
    note: "The book's loss by creep is left out: it takes the area of one flange for A in (9.9)."
    printed: {dsigma_sp1: 52.9 MPa, dsigma_sp2: 81.3 MPa, dsigma_sp3: 30 MPa, P_m0: 2111 kN, dsigma_sp5: 48.8 MPa}
    given:
      {edition: 2012, concrete: B40, tendons: {method: pretensioned, steel: K1400, area: 2650.7 mm2, count: 1, stress: 980 MPa, length: 20 m}}
    expect: {dsigma_sp1: 52.92 MPa, dsigma_sp2: 81.25 MPa, dsigma_sp3: 30 MPa, P_slip_x: 2546.0 kN, P_m0: 2110.8 kN, dsigma_sp5: 48.75 MPa}
  - origin: "separate calculation: a beam with A800 bars"
    given:
      concrete: B30
      heat_cured: true
      humidity: 60 %
      section: {shape: rectangle, b: 300 mm, h: 600 mm}
      tendons: &bars
        {method: pretensioned, steel: A800, diameter: 20 mm, rows: [{face: bottom, axis: 50 mm, count: 4}], stress: 700 MPa, length: 12 m,
         mould_shortening: 3 mm, transfer_moment: 40 kN*m}
    expect: {dsigma_sp1: 50 MPa, dsigma_sp3: 18.75 MPa, P_m0: 649.26 kN, dsigma_sp5: 34 MPa, dsigma_sp6_x: 58.510 MPa, P_mt: 533.01 kN, sigma_bottom_x: 9.172 MPa}
  - origin: "arithmetic: heated bars lose 0.03 * 700, and nothing to the mould and the anchors"
    given: {tendons: {<<: *bars, tensioning: electrothermal}}
    expect: {dsigma_sp1: 21 MPa, dsigma_sp3: 0 MPa, anchor_slip: 0 mm}
  - origin: "separate calculation: a slab with greased strands"
    given:
      concrete: B35
      humidity: 60 %
      section: {shape: rectangle, b: 1000 mm, h: 200 mm}
      tendons:
        {method: post-tensioned, steel: K1500, area: 140 mm2, count: 4, stress: 1150 MPa, duct: sheath, slip: 0 mm, length: 20 m, at: 20 m,
         transfer_strength: 80 %}
    expect: {mu_tendon: 0.1, P_m0: 627.13 kN, dsigma_sp5: 29.25 MPa, P_mt: 550.38 kN}
  - origin: "SP 63, table 9.1: unbonded strand with no duct is in a sheath"
    given: {tendons: &greased {method: post-tensioned, steel: K1500, area: 140 mm2, count: 4, stress: 1150 MPa}}
    expect: {mu_tendon: 0.1, k_tendon: 0.01 rad/m}
  - origin: "SP 63, table 9.1: a grouted duct may be of any kind"
    given: {tendons: {<<: *greased, bonded: true}}
    expect: {mu_tendon: unknown}
