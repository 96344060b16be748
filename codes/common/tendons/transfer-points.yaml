title: {en: Sections and supports to try at transfer, ru: Сечения и схемы опирания в стадии обжатия}

# A simple span is tried at its tenths, its lifting and storage points, and wherever a transmission length ends: straight tendons
# have their worst stress at one of those. Any other beam with spans is tried at its own stations, under its weight and the secondary
# moment. The rest are tried at the tendon's stations under `transfer_moment`, and at an end with no moment.
# Off its bed, any member that gives `handling` lies on two supports, and is tried as a simple span is.
russian:
  transfer_points: сечения в стадии обжатия
  handling_stages: стадии изготовления
  at release: при отпуске натяжения
  on its bed: на стенде
  in lifting: при подъёме
  hanging still: на стропах
  in storage: при складировании
  in transport: при транспортировании

lists:
  transfer_points:
    count: (0 if not tendons else 14 + n_transfer_layers if tried_along_span else n_beam_points if tried_at_points else n_stations + 1)
    text: {en: Sections at transfer, ru: Сечения в стадии обжатия}
  handling_stages:
    items:
      at release: {}
      on its bed: {if: tried_at_points and pretensioned, weight_factor: 0}
      in lifting: {<<: &lifted {if: is_lifted, in_mould: false, tried_along_span: true, tried_at_points: false}, handling_overhang: lifting_overhang, weight_factor: "max(lifting_factor, 1.25)"}
      hanging still: {<<: *lifted, handling_overhang: lifting_overhang}
      in storage: {<<: *lifted, handling_overhang: storage_overhang}
      in transport: {<<: *lifted, handling_overhang: storage_overhang, weight_factor: transport_factor}

quantities:
  transport_factor: {formula: lifting_factor, text: {en: Factor on the own weight in transport, ru: Коэффициент динамичности при транспортировании}}
  in_mould: {internal: true, formula: "true", text: {en: Whether the member still lies where it was cast, ru: Находится ли элемент на месте изготовления}}
  tried_along_span:
    internal: true
    formula: >-
      tendons and given(type) and given(length) and (given(support) or tendons_followed or has_ultimate_case) and simple_span and heights_known
      and (pretensioned or l_tendon <= 1.2 * l_member) and not (given(M_transfer) and M_transfer < 0)
    text: {en: Whether the tendons run along one simple span, ru: Проходит ли напрягаемая арматура по одному шарнирному пролёту}
  is_lifted:
    internal: true
    formula: tried_along_span and is_handled or tendons and given(handling)
    text: {en: Whether its lifting and storage are checked, ru: Проверяются ли подъём и хранение}
    valid:
      - if: not (tendons and given(handling)) or given(length) and heights_known and (pretensioned or l_tendon <= 1.2 * l_member)
        otherwise:
          en: "lifting needs the member's whole length, and the tendons' height all along it; give length, and tendons.profile if they are draped"
          ru: для подъёма нужны полная длина элемента и высота арматуры по всей длине; задайте length, а для отогнутой арматуры tendons.profile
    assume:
      - if: tendons and given(handling) and not tried_along_span
        text:
          en: "The member is lifted and stored level, on two points, with the top of its section up"
          ru: "Элемент поднимают и хранят горизонтально, на двух точках, верхом сечения вверх"
  n_transfer_layers: {internal: true, over: tendon_layers, formula: sum(1), text: {en: Number of layers of tendons, ru: Число слоёв напрягаемой арматуры}}
  n_beam_points: {internal: true, over: tendon_points, formula: sum(1), text: {en: Number of stations, ru: Число сечений}}
  transfer_point: {internal: true, over: transfer_points, formula: cumsum(1), text: {en: Number of the section, ru: Номер сечения}}
  l_full_prestress:
    {internal: true, formula: l_transmission if pretensioned else 0 mm, with: {x_end: 0 m, placed: false, at_release: true}, unit: mm,
     text: {en: From the end to the full prestress, ru: От торца до полного обжатия}}
  x_beam_point:
    {internal: true, over: tendon_points, formula: "left_lead + at(point_x, cumsum(1) == transfer_point)", unit: m,
     text: {en: From the left end to the station, ru: От левого торца до сечения}}
  x_transfer:
    over: tendon_layers
    unit: m
    text: {en: From the left end to the section at transfer, ru: От левого торца до сечения в стадии обжатия}
    cases:
      - {if: not tried_along_span, then: x_beam_point if tried_at_points else 0 m}
      - {if: transfer_point <= 11, then: (transfer_point - 1) / 10 * l_member}
      - {if: transfer_point == 12, then: "min(min(l_full_prestress), l_member / 2)"}
      - {if: transfer_point <= 14, then: "min(handling_overhang, l_member / 2) if transfer_point == 13 else l_member - min(min(l_full_prestress), l_member / 2)"}
      - {else: "min(at(layer_debonded_length + l_full_prestress, tendon_layer == transfer_point - 14), l_member / 2)"}
  x_end_transfer:
    internal: true
    formula: max(min(x_transfer, l_member - x_transfer), 0) if tried_along_span or tried_at_points else 1000 m
    unit: m
    text: {en: From the nearer end to that section, ru: От ближайшего торца до этого сечения}

  # A given transfer_moment is that of mid-span, and holds until the member is lifted.
  M_own_middle:
    {internal: true, formula: M_own, with: {x_end: l_member / 2}, unit: kN*m,
     text: {en: Moment from the own weight at mid-span, ru: Момент от собственного веса в середине пролёта}}
  M_weight:
    internal: true
    unit: kN*m
    text: &weight {en: Moment from the weight at transfer, ru: Момент от веса в стадии обжатия}
    cases:
      - {if: not tried_along_span, then: M_at_transfer}
      - {if: in_mould and given(M_transfer), then: M_transfer * M_own / M_own_middle}
      - {else: M_own}
  M_weight_span: {internal: true, formula: M_weight, with: {x_end: x_end_transfer}, unit: kN*m, text: *weight}
  at_bare_end:
    internal: true
    formula: not tried_along_span and transfer_point > n_stations and (given(type) and type != "section" if pretensioned else is_draped)
    text: {en: "Whether the section is an end, with no moment", ru: "Торцевое ли это сечение, без момента"}
  M_point:
    over: tendon_points
    unit: kN*m
    text: *weight
    cases:
      - {if: tried_at_points, then: "weight_factor * own_weight * at(point_weight, cumsum(1) == transfer_point)"}
      - {else: 0 kNm if at_bare_end else M_weight_span}
  M_secondary_point:
    {internal: true, over: tendon_points, formula: "at(point_secondary, cumsum(1) == transfer_point)", unit: kN*m,
     text: {en: Secondary moment at transfer, ru: Вторичный момент при обжатии}}
  P_point_span:
    internal: true
    formula: (P_m0 + dP_between) * share_transmitted
    with: &point {x_along: x_transfer, placed: true, x_end: x_end_transfer, at_release: true}
    unit: kN
    text: &force {en: Prestress at the section after the first losses, ru: Усилие обжатия в сечении с учётом первых потерь}
  z_point_span: {internal: true, formula: z_transmitted, with: *point, unit: mm, text: &height {en: Height of the prestress above the centroid, ru: Высота усилия обжатия над центром тяжести}}
  P_point:
    over: tendon_stations
    formula: P_point_span if tried_along_span or tried_at_points else at(P_transfer_x, station == min(transfer_point, n_stations))
    unit: kN
    text: *force
    valid:
      - if: principal_axes
        otherwise: {en: the section has no upright axis of symmetry, ru: у сечения нет вертикальной оси симметрии}
  # The secondary moment grows with the prestress, so it counts as a shift of its line.
  z_point:
    over: tendon_stations
    unit: mm
    text: *height
    cases:
      - {if: tried_at_points and not pretensioned, then: z_point_span + M_secondary_point / P_point_span}
      - {if: tried_along_span or tried_at_points, then: z_point_span}
      - {else: "z_anchor if at_bare_end and not pretensioned else at(z_x, station == min(transfer_point, n_stations))"}

examples:
  - origin: "arithmetic: 4.5 kN/m on 10 m gives 4.5 * x * (10 - x) / 2; half of the strands start 1 m in"
    given:
      type: beam
      length: 10 m
      section: {shape: rectangle, b: 300 mm, h: 600 mm}
      tendons:
        {method: pretensioned, steel: Y1860S7, area: 93 mm2, stress: 1300 MPa, rows: [{face: bottom, axis: 50 mm, count: 4, debonded: 2, debonded_length: 1 m}]}
      l_transmission: 800 mm
      P_m0: 400 kN
    expect:
      x_transfer: [0 m, 1 m, 2 m, 3 m, 4 m, 5 m, 6 m, 7 m, 8 m, 9 m, 10 m, 0.8 m, 0 m, 9.2 m, 1.8 m]
      M_point:
        [0 kNm, 20.25 kNm, 36 kNm, 47.25 kNm, 54 kNm, 56.25 kNm, 54 kNm, 47.25 kNm, 36 kNm, 20.25 kNm, 0 kNm, 16.56 kNm, 0 kNm, 16.56 kNm, 33.21 kNm]
      P_point: [0 kN, 200 kN, 400 kN, 400 kN, 400 kN, 400 kN, 400 kN, 400 kN, 400 kN, 200 kN, 0 kN, 200 kN, 0 kN, 200 kN, 400 kN]
      transport_factor: 1.4
