title: {en: A concrete lintel over an opening in masonry, ru: Железобетонная перемычка над проёмом в кладке}

inputs:
  lintel:
    text: {en: The opening and the loads of a lintel, ru: Проём и нагрузки перемычки}
    keys:
      span: {required: true, unit: m, usual: [300 mm, 12 m], above: 0, text: {en: Clear width of the opening, ru: Ширина проёма в свету}}
      seat: {required: true, unit: mm, usual: [50 mm, 1 m], above: 0, text: {en: Length of each seat, ru: Длина опирания с каждой стороны}}
      wall_thickness:
        {required: true, unit: mm, usual: [60 mm, 2 m], above: 0,
         text: {en: Thickness of the masonry that the lintel carries, ru: "Толщина кладки, которую несёт перемычка"}}
      unit_weight:
        {default: gamma_masonry, unit: kN/m3, usual: [3 kN/m3, 30 kN/m3], above: 0,
         text: {en: Unit weight of the masonry, ru: Удельный вес кладки}}
      floor_load:
        {required: true, unit: kN/m, usual: [~, 500 kN/m], min: 0,
         text: {en: "Design load from the floor above, or 0", ru: "Расчётная нагрузка от вышележащего перекрытия или 0"}}
      floor_above:
        {default: 0 m, unit: m, usual: [~, 15 m], min: 0,
         taken_as: {en: "The floor bears {value} above the top of the lintel",
                    ru: "Перекрытие опирается на {value} выше верха перемычки"},
         text: {en: Distance from the top of the lintel to the floor above, ru: Расстояние от верха перемычки до вышележащего перекрытия}}
      winter: {kind: boolean, default: false,
       taken_as: {"false": {en: The masonry is not laid frozen, ru: Кладка выполняется не способом замораживания}},
       text: {en: Whether the masonry is laid frozen and then thaws, ru: Выполняется ли кладка способом замораживания}}
      small_pier: {kind: boolean, default: true,
       safe_side: true, taken_as: {"true": {en: The lintel bears on a pier of 0.3 m2 or less,
                    ru: "Перемычка опирается на простенок площадью до 0,3 м2"}},
       text: {en: Whether a seat is on a pier of 0.3 m2 or less, ru: "Опирается ли перемычка на простенок площадью до 0,3 м2"}}
      meshed_seats: {kind: boolean, default: false,
       safe_side: true, taken_as: {"false": {en: There are no meshes under the lintel's seats, ru: Под опорами перемычки нет сеток}},
       text: {en: Whether the seats have the meshes of 9.49, ru: Есть ли под опорами сетки по п. 9.49}}
      allowed_load:
        {unit: kN/m, usual: [0.3 kN/m, 500 kN/m], above: 0,
         text: {en: Design load that the lintel's maker or a calculation allows, ru: Допускаемая расчётная нагрузка на перемычку по серии или по расчёту}}

valid:
  - if: is_lintel or not given(lintel)
    otherwise: {en: "lintel describes a member of its own, with type: lintel", ru: "lintel описывает отдельный элемент с type: lintel"}
  - if: not is_lintel or not (has_forces or layered or given(bearing) or given(pad) or given(floor_joint) or given(basement) or given(meshes))
    otherwise:
      en: a lintel takes masonry, section and lintel alone; remove its forces, actions and the keys of a wall
      ru: для перемычки задаются только masonry, section и lintel; уберите forces, actions и ключи стены

quantities:
  gamma_masonry:
    internal: true
    formula: gamma_concrete * (1 if masonry_unit in ("concrete-block", "hollow-concrete-block", "large-concrete-block") else 0.8)
    unit: kN/m3
    text: {en: A unit weight that such masonry seldom exceeds, ru: "Удельный вес, который такая кладка обычно не превышает"}
  l_lintel: {formula: lintel_span + lintel_seat, unit: m, text: {en: Span between the middles of the seats, ru: Пролёт между серединами опор}}
  h_belt:
    formula: l_lintel if lintel_winter else l_lintel / 3
    unit: m
    clause: SP 15 9.53
    text: {en: Height of the fresh masonry that it carries, ru: Высота пояса неотвердевшей кладки}
  q_floor:
    unit: kN/m
    clause: SP 15 9.53, note 2
    text: {en: Load from the floor that reaches the lintel, ru: "Нагрузка от перекрытия, передающаяся на перемычку"}
    cases:
      - {if: lintel_floor_above > (2 * lintel_span if lintel_winter else l_lintel), then: 0}
      - {else: importance_on_forces * lintel_floor_load}
  gamma_concrete: {formula: 25 kN / 1 m3, unit: kN/m3, text: {en: Unit weight of reinforced concrete, ru: Удельный вес железобетона}}
  q_lintel:
    formula: gamma_n * 1.1 * (lintel_unit_weight * lintel_wall_thickness * h_belt + gamma_concrete * A) + q_floor
    unit: kN/m
    clause: SP 15 9.53; SP 20 table 7.1
    text: {en: "Design load, with the lintel's own weight", ru: Расчётная нагрузка с собственным весом перемычки}
