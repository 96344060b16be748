title: {en: Transmission and anchorage of pretensioned tendons, ru: Передача напряжений и анкеровка арматуры при натяжении на упоры}

tables:
  # Wire is taken as indented. The clause has no ribbed bars, which take the 2.25 of (8.2).
  tendon_bond_factors:
    clause: 8.10.2.2(1), (2), 8.10.2.3(2)
    columns: {eta_p1: "", eta_p2: "", alpha_2_tendon: ""}
    rows: {strand: [3.2, 1.2, 0.19], wire: [2.7, 1.4, 0.25], cold-ribbed: [2.7, 1.4, 0.25], ribbed: [2.25, 2.25, 0.25]}

# A length has a value for each layer of tendons.
quantities:
  f_ctm_transfer:
    {formula: "f_ctm * min((f_ck_transfer + 8 MPa) / f_cm, 1)", unit: MPa, clause: (3.4), text: {en: Tensile strength at transfer, ru: Прочность на растяжение при обжатии}}
  eta_p1:
    table: tendon_bond_factors
    row: tendon_surface
    text: {en: Factor for the bond at release, ru: Коэффициент сцепления при отпуске натяжения}
    assume:
      - {if: tendon_surface == "wire", text: {en: Pretensioned wire is taken as indented, ru: "Проволока, натягиваемая на упоры, принята периодического профиля"}}
      - if: tendon_surface == "ribbed"
        text:
          en: 8.10.2 gives no bond for pretensioned ribbed bars, so that of (8.2) is taken
          ru: В 8.10.2 нет сцепления для напрягаемых стержней периодического профиля; принято значение по (8.2)
  eta_p2: {table: tendon_bond_factors, row: tendon_surface, text: {en: Factor for the bond at failure, ru: Коэффициент сцепления в предельном состоянии}}
  alpha_2_tendon: {table: tendon_bond_factors, row: tendon_surface, text: {en: Area of a tendon over its perimeter and diameter, ru: Отношение площади арматуры к периметру и диаметру}}
  eta_1_tendon:
    formula: 1 if tendon_layer_z + to_bottom <= 250 mm or h > 600 mm and to_top - tendon_layer_z >= 300 mm else 0.7
    clause: 8.4.2(2), Figure 8.2
    text: {en: Factor for the bond conditions, ru: Коэффициент условий сцепления}
  f_bpt:
    {formula: eta_p1 * eta_1_tendon * alpha_ct * 0.7 * f_ctm_transfer / gamma_c, unit: MPa, clause: (8.15),
     text: {en: Bond stress at release, ru: Напряжение сцепления при отпуске натяжения}}
  alpha_1_release:
    formula: 1 if given(tendon_release) and tendon_release == "gradual" else 1.25
    clause: 8.10.2.2(2)
    text: {en: Factor for the release, ru: Коэффициент способа отпуска}
    assume:
      - if: not given(tendon_release)
        safe_side: true
        text: {en: "The tendons are released suddenly [tendons.release]", ru: "Отпуск натяжения мгновенный [tendons.release]"}
  l_pt:
    {formula: alpha_1_release * alpha_2_tendon * tendon_diameter * P_m0 / A_p / f_bpt, unit: mm, clause: (8.16),
     text: {en: Basic transmission length, ru: Базовая длина зоны передачи напряжений}}
  l_pt1:
    formula: 0.8 * l_pt
    with: {alpha_1_release: 1.25 if given(tendon_release) and tendon_release == "sudden" else 1}
    unit: mm
    clause: (8.17)
    text: {en: "Lower transmission length, for stresses at release", ru: Нижнее значение длины зоны передачи для напряжений при обжатии}
  l_pt2: {formula: 1.2 * l_pt, unit: mm, clause: (8.18), text: {en: Upper transmission length, ru: Верхнее значение длины зоны передачи}}
  l_transmission: {redefines: true, formula: l_pt1 if at_release else l_pt2, unit: mm, text: {en: Length over which the prestress builds up, ru: Длина зоны передачи напряжений}}

  f_bpd: {formula: eta_p2 * eta_1_tendon * f_ctd_bond, unit: MPa, clause: (8.20), text: {en: Bond strength at failure, ru: Прочность сцепления в предельном состоянии}}
  sigma_pm_final: {formula: "min(P_mt / A_p, f_pd)", unit: MPa, text: {en: Prestress after all losses, ru: Напряжение после всех потерь}}
  l_bpd:
    {formula: l_pt2 + alpha_2_tendon * tendon_diameter * (f_pd - sigma_pm_final) / f_bpd, unit: mm, clause: (8.21),
     text: {en: Length that anchors the design strength, ru: Длина анкеровки расчётного сопротивления}}
  sigma_anchored:
    formula: min(sigma_pm_final * clamp(x_end / l_pt2, 0, 1) + max(x_end - l_pt2, 0) * f_bpd / (alpha_2_tendon * tendon_diameter), f_pd)
    unit: MPa
    clause: Figure 8.17
    text: {en: Stress that a tendon anchors, ru: "Напряжение, воспринимаемое анкеровкой"}
  sigma_anchored_debonded:
    {internal: true, formula: sigma_anchored, with: {x_end: x_end - layer_debonded_length}, unit: MPa,
     text: {en: Stress that a debonded tendon anchors, ru: "Напряжение, воспринимаемое анкеровкой элемента без сцепления у торца"}}
  layer_anchored:
    formula: ((1 - layer_debonded_share) * sigma_anchored + layer_debonded_share * sigma_anchored_debonded) / f_pd if near_an_end else 1
    text: {en: Share of the layer's strength that is anchored, ru: Заанкеренная доля прочности слоя}

  P_built_up:
    {formula: gamma_P * P_mt * share_transmitted, unit: kN, clause: 5.10.8(1), text: {en: Design prestress at the section, ru: Расчётное усилие обжатия в сечении}}
  M_built_up: {internal: true, formula: My + P_built_up * z_transmitted, unit: kN*m, text: {en: Moment with the prestress, ru: Момент с учётом обжатия}}
  sigma_ct_ultimate:
    formula: (N - P_built_up) / A_c + max(M_built_up * to_bottom, -M_built_up * to_top) / I_y + abs(Mz) * max(to_left, to_right) / I_z
    unit: MPa
    text: {en: Greatest elastic tension under the design forces, ru: Наибольшее упругое растяжение от расчётных усилий}

examples:
  - origin: "separate calculation: a strand of 12.5 mm at 1200 MPa, released gradually"
    given:
      section: {shape: rectangle, b: 300 mm, h: 600 mm}
      concrete: C40/50
      tendons: &strand {method: pretensioned, steel: Y1860S7, diameter: 12.5 mm, area: 100 mm2, count: 1, eccentricity: -240 mm, stress: 1350 MPa, release: gradual}
      f_ctm_transfer: 2.9 MPa
      f_ctd_bond: 1.8 MPa
      f_pd: 1420 MPa
      P_m0: 120 kN
      P_mt: 100 kN
    expect: {f_bpt: 4.3307 MPa, l_pt: 658.1 mm, l_pt1: 526.48 mm, l_pt2: 789.72 mm, l_bpd: 1251.5 mm}
  - origin: "separate calculation: an unknown release is gradual for the lower length and sudden for the upper"
    given: &beam
      type: beam
      concrete: C40/50
      steel: B500B
      section: {shape: rectangle, b: 300 mm, h: 600 mm}
      length: 10 m
      support: simple
      tendons: &strands
        {method: pretensioned, steel: Y1860S7, diameter: 12.5 mm, area: 93 mm2, stress: 1350 MPa, transfer_strength: 75 %,
         rows: [{face: bottom, axis: 60 mm, count: 6}]}
      P_m0_x: 660 kN
      P_final_x: 560 kN
      at: 1.3 m
    expect: {l_pt1: 541.76 mm, l_pt2: 1015.79 mm, l_bpd: 1484.4 mm, sigma_anchored: 1238.7 MPa}
  - origin: "EN 1992-1-1, Figure 8.2: the top of a deep member has poor bond"
    given: {<<: *beam, tendons: {<<: *strands, rows: [{face: bottom, axis: 60 mm, count: 4}, {face: top, axis: 60 mm, count: 2}]}}
    expect: {eta_1_tendon: [1, 0.7]}
