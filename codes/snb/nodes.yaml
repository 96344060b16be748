title: {en: Nodes of a truss, ru: Узлы фермы}

# A node takes the section, bars, tendons and N of the member that is anchored in it.
inputs:
  support_node:
    text: {en: The node over a support, ru: Опорный узел}
    keys:
      length: {name: l_node, required: true, unit: mm, usual: [30 mm, 6 m], above: 0, text: {en: Length of the node, ru: Длина узла}}
      depth: {name: h_node, required: true, unit: mm, usual: [30 mm, 6 m], above: 0, text: {en: Depth of the node, ru: Высота узла}}
      reaction_at:
        {name: a_reaction, required: true, unit: mm, usual: [10 mm, 3 m], above: 0,
         text: {en: Distance from the end of the truss to the reaction, ru: Расстояние от торца фермы до опорной реакции}}
      embedment:
        {name: l_emb, required: true, unit: mm, usual: [30 mm, 6 m], above: 0,
         text: {en: Distance along the chord from the end of the truss to the inclined crack, ru: Расстояние вдоль пояса от торца фермы до наклонной трещины}}
      crack_run: {name: crack_run, required: true, unit: mm, usual: [30 mm, 6 m], above: 0,
        text: {en: Projection of the inclined crack on the chord's axis, ru: Проекция наклонной трещины на ось пояса}}
      crack_rise: {name: crack_rise, required: true, unit: mm, usual: [30 mm, 6 m], above: 0, text: {en: Height of the inclined crack, ru: Высота наклонной трещины}}
      mesh_length:
        {name: l_mesh, unit: mm, usual: [~, 6 m], default: 0 mm, assumed: false,
         text: {en: Length over which meshes confine the tendons, ru: Длина участка с сетками косвенного армирования}}
  intermediate_node:
    text: {en: The node where a tension diagonal meets a chord, ru: Узел примыкания растянутого раскоса к поясу}
    keys:
      chord: {name: node_chord, choices: [top, bottom], default: top,
       taken_as: {top: {en: The node lies in the top chord, ru: Узел расположен в верхнем поясе}},
       text: {en: Chord that the node lies in, ru: "Пояс, в котором лежит узел"}}
      embedment: {name: l_1, required: true, unit: mm, usual: [~, 6 m], text: {en: Length of the bars beyond the line of failure, ru: Длина заделки стержней за линию отрыва}}
      end_anchors:
        {name: end_anchors, kind: boolean, default: false, assumed: false,
         text: {en: Whether the bars end in a welded stub or a loop, ru: Есть ли на концах стержней коротыши или петли}}
      legs:
        {name: node_legs, required: true, kind: count, min: 0,
         text: {en: Number of legs of all cages that cross the line of failure, ru: "Число поперечных стержней всех каркасов, пересекающих линию отрыва"}}
      angle:
        {name: gamma_node, required: true, unit: deg, min: 0, max: 90 deg,
         text: {en: Angle from the stirrups to the diagonal, ru: Угол между поперечными стержнями и раскосом}}
  edge_bars:
    text: {en: Bars round the outline of a node, ru: Окаймляющие стержни узла}
    keys:
      count: {required: true, kind: count, above: 0, text: {en: Number of edge bars, ru: Число окаймляющих стержней}}
      diameter: {required: true, unit: mm, usual: [2 mm, 80 mm], above: 0, text: {en: Diameter of the edge bars, ru: Диаметр окаймляющих стержней}}
      axis: {unit: mm, usual: [~, 500 mm], default: 0 mm,
        text: {en: Distance from the face to the centre of an edge bar, ru: Расстояние от грани до оси окаймляющего стержня}}

quantities:
  A_edge:
    {formula: edge_bars_count * pi * edge_bars_diameter^2 / 4 if given(edge_bars) else 0 mm2, unit: mm2,
     text: {en: Area of the edge bars, ru: Площадь окаймляющих стержней}}
  N_steel_node:
    formula: N_s_Rd + (f_pd * A_p if tendons else 0)
    unit: kN
    text: {en: Strength of the steel that the node anchors, ru: Несущая способность анкеруемой арматуры}
  z_bars:
    over: bars
    formula: sum(bar_strength * bar_z) / N_s_Rd if given(bars) else 0 mm
    unit: mm
    text: {en: Height of the bars' force above the centroid, ru: Высота усилия стержней над центром тяжести}
  # The guide's steel is centred on the chord's axis. Off it, the inclined crack is taken to meet the steel sooner.
  # The guide credits f_pd over a length found for a lower stress, which is unsafe: l_bpd and l_bd are for the full strengths.
  N_p_node:
    formula: f_pd * A_p * clamp((l_emb - abs(z_p) * crack_run / crack_rise) / l_bpd, 0, 1) if tendons else 0 kN
    unit: kN
    text: {en: Force that the tendons anchor, ru: Усилие в напрягаемой арматуре}
  N_s_node:
    formula: N_s_Rd * clamp((l_emb - abs(z_bars) * crack_run / crack_rise) / l_bd, 0, 1) if given(bars) else 0 kN
    unit: kN
    text: {en: Force that the bars anchor, ru: Усилие в ненапрягаемой арматуре}
  l_stirrups:
    formula: l_node - a_reaction - bearing_h / 2
    unit: mm
    text: {en: From the plate to the end of the node, ru: От опорной пластины до конца узла}
    valid:
      - if: max(a_reaction + bearing_h / 2, l_emb) < l_node and h <= h_node
        otherwise: {en: "the plate, the embedment and the chord must lie within the node", ru: "опорная пластина, заделка и пояс должны лежать в пределах узла"}
  N_sw_Rd:
    formula: floor(l_stirrups / stirrup_spacing) * A_sw * f_ywd if given(stirrups) else 0 kN
    unit: kN
    text: {en: Force in the stirrups over that length, ru: Усилие в поперечных стержнях на этой длине}
