title: {en: Diagrams for strength at transfer, ru: Диаграммы для расчёта прочности в стадии обжатия}

# SP 20.13330, table 7.1 and 7.3: the weight of a concrete member, where it harms and where it helps.
lists:
  weight_bounds:
    items:
      greatest weight: {}
      least weight: {gamma_f_weight: 0.9}

diagrams:
  concrete_at_transfer:
    clause: 6.1.21, 9.2.11
    text: {en: Two-line diagram of the concrete at transfer, ru: Двухлинейная диаграмма бетона при обжатии}
    compression:
      - {to: eps_b1_red, stress: gamma_b3 * R_b_p}
      - {to: eps_b2, stress: gamma_b3 * R_b_p}
    compression_limit: eps_b2
    uniform_limit: eps_b0
    pivot: ratio
  steel_at_transfer:
    clause: 9.2.11
    text: {en: Diagram of a bar at transfer, ru: Диаграмма ненапрягаемой арматуры при обжатии}
    tension: [{to: R_s / E_s, stress: R_s}]
    compression: [{to: "min(R_sc, 330 MPa) / E_s", stress: "min(R_sc, 330 MPa)"}]
    tension_limit: eps_s_ult
  tendon_at_transfer:
    clause: 9.2.10
    text: {en: Change of stress in a pretensioned tendon, ru: Изменение напряжения в напрягаемой арматуре}
    tension: [{to: sigma_p_spare / E_p, stress: sigma_p_spare}]
    compression: [{to: 330 MPa / E_p, stress: 330 MPa}]

quantities:
  gamma_f_weight: {internal: true, formula: 1.1, text: {en: Load factor on the own weight, ru: Коэффициент надёжности по нагрузке от собственного веса}}
  sigma_p_spare:
    {internal: true, formula: "max(R_sp - 1.1 * sigma_sp_first, 1 MPa)", unit: MPa,
     text: {en: Stress that the tendons can still gain, ru: Возможный прирост напряжения в напрягаемой арматуре}}
  bar_diagram_at_transfer: {internal: true, formula: steel_at_transfer, with: {steel: bar_steel}, text: {en: Diagram of each bar, ru: Диаграмма каждого стержня}}
  bars_at_transfer:
    internal: true
    solver: section
    over: bars
    arguments: {concrete: concrete_at_transfer, steel: bar_diagram_at_transfer, net: net_concrete}
    text: {en: The concrete and the bars at transfer, ru: Бетон и стержни в стадии обжатия}
  # Only the tendons that hold at every section are counted, so that one model serves them all.
  tendons_at_transfer:
    internal: true
    solver: add-steel
    over: tendon_layers
    arguments: {section: bars_at_transfer, steel: tendon_at_transfer, z: layer_z_as_given, area: tendon_layer_area * (1 - layer_debonded_share)}
    text: {en: The section at transfer with its tendons, ru: Сечение в стадии обжатия с напрягаемой арматурой}
  layer_z_as_given:
    {internal: true, formula: tendon_layer_z, with: {placed: false}, unit: mm, text: {en: Height of the layer above the centroid, ru: Высота слоя над центром тяжести}}
  section_at_transfer:
    {internal: true, formula: tendons_at_transfer if pretensioned else bars_at_transfer, text: {en: The section at transfer, ru: Сечение в стадии обжатия}}
