title: {en: The depth and steel of a punched slab from its bars, ru: Рабочая высота и армирование продавливаемой плиты по её стержням}

# A column stretches the top of a floor and the bottom of a foundation. Unless the case's moment agrees, the column may stand
# on the other side, so the worse of the two faces counts. This choice is ours.
quantities:
  punched_plate: {internal: true, formula: given(type) and type == "plate", text: {en: Whether the slab is a plate, ru: Является ли плита пластиной}}
  punched_thickness: {internal: true, formula: overall_thickness if punched_plate else h, unit: mm, text: {en: Thickness of the slab, ru: Толщина плиты}}
  punched_face:
    {internal: true, formula: '-1 if (punching_tension_face == "bottom" if given(punching_tension_face) else looks_like_foundation) else 1',
     text: {en: "The face that the column stretches: 1 top, -1 bottom", ru: "Грань, растянутая у колонны: 1 верхняя, -1 нижняя"}}
  punched_face_area:
    {internal: true, over: bars, where: bar_z * punched_face > 0, formula: sum(bar_area), unit: mm2,
     text: {en: Area of the bars at that face, ru: Площадь стержней у этой грани}}
  punched_face_d:
    internal: true
    over: bars
    where: bar_z * punched_face > 0
    formula: h / 2 + sum(bar_area * abs(bar_z)) / punched_face_area
    unit: mm
    text: {en: Effective depth of the bars at that face, ru: Рабочая высота по стержням у этой грани}
  punched_face_cross_d:
    internal: true
    over: bars
    where: bar_z * punched_face > 0
    formula: >-
      punched_face_d + (min(bar_diameter) + cross_bars_diameter) / 2 if given(cross_bars_layer) and cross_bars_layer == "outer"
      else punched_face_d - (max(bar_diameter) + cross_bars_diameter) / 2
    unit: mm
    text: {en: Effective depth of the cross bars at that face, ru: Рабочая высота по стержням другого направления у этой грани}
  punched_face_mean_d:
    {internal: true, formula: (punched_face_d + punched_face_cross_d) / 2, unit: mm,
     text: {en: Mean effective depth at that face, ru: Средняя рабочая высота у этой грани}}
  other_face_area:
    {internal: true, formula: punched_face_area, with: {punched_face: -punched_face}, unit: mm2,
     text: {en: Area of the bars at the other face, ru: Площадь стержней у другой грани}}
  other_face_mean_d:
    {internal: true, formula: punched_face_mean_d, with: {punched_face: -punched_face}, unit: mm,
     text: {en: Mean effective depth at the other face, ru: Средняя рабочая высота у другой грани}}
  either_face_punched:
    internal: true
    formula: My * punched_face >= -negligible_moment and other_face_area > 0
    text: {en: Whether either face may be the stretched one, ru: Может ли быть растянута любая из граней}
  punched_face_sized:
    internal: true
    over: bars
    formula: punched_face_area > 0 and all(given(bar_diameter))
    text: {en: "Whether that face has bars, and all have diameters", ru: Есть ли стержни у этой грани и заданы ли все диаметры}
  punching_mesh_known:
    internal: true
    formula: given(section) and given(bars) and given(cross_bars) and A_c == width * h and punched_face_sized
    with: {axis: y}
    text: {en: Whether the bars of both directions are given, ru: Заданы ли стержни обоих направлений}
  punching_mesh_d:
    internal: true
    formula: min(punched_face_mean_d, other_face_mean_d) if either_face_punched else punched_face_mean_d
    unit: mm
    text: {en: Mean effective depth of the bars and the cross bars, ru: Средняя рабочая высота по стержням двух направлений}
    assume:
      - if: "true"
        text:
          en: The depth in punching is taken from bars and cross_bars, as the two layers at the column
          ru: Рабочая высота при продавливании найдена по bars и cross_bars как по двум слоям арматуры у колонны
  punching_slab_d:
    internal: true
    formula: plate_punching_d if punched_plate else punching_mesh_d if not given(punching_depth) and punching_mesh_known else punching_depth
    unit: mm
    text: {en: Mean effective depth of the slab, ru: Средняя рабочая высота плиты}

  punching_ratios_from_bars:
    internal: true
    formula: punched_plate or not given(punching_steel_ratio) and punching_mesh_known
    text: {en: Whether the steel ratios come from the bars, ru: Найдены ли коэффициенты армирования по стержням}
  punching_main_ratio:
    internal: true
    formula: >-
      plate_punching_ratio if punched_plate
      else (min(punched_face_area, other_face_area) if either_face_punched else punched_face_area) / (width * punching_slab_d)
    with: {axis: y, plate_along: x}
    unit: "%"
    text: {en: Ratio of the section's tension bars, ru: Коэффициент армирования стержнями сечения}
    assume:
      - if: not punched_plate
        text:
          en: >-
            The steel ratios in punching are taken from bars and cross_bars, as lying at the stretched face for 3 d each side
            of the column; if they do not, give punching.steel_ratio
          ru: >-
            Коэффициенты армирования при продавливании найдены по bars и cross_bars, как если они лежат у растянутой грани на 3 d
            в каждую сторону от колонны; иначе задайте punching.steel_ratio
  punching_cross_ratio:
    internal: true
    formula: plate_punching_ratio if punched_plate else cross_bar_area / punching_slab_d
    with: {plate_along: y}
    unit: "%"
    text: {en: Ratio of the cross bars, ru: Коэффициент армирования стержнями другого направления}

examples:
  - origin: "arithmetic: 275 - 33 = 242 and 242 - 16; 1608.5 and 1340.4 mm2 over 1000 * 234"
    given: &slab
      type: slab
      section: {shape: rectangle, b: 1 m, h: 275 mm}
      bars: [{face: top, count: 8, diameter: 16 mm, axis: 33 mm}, {face: bottom, count: 5, diameter: 12 mm, axis: 41 mm}]
      cross_bars: {diameter: 16 mm, spacing: 150 mm}
      punching: {position: inner, b: 450 mm, h: 450 mm}
      My: -100 kN*m
      F: 300 kN
    expect: {punching_d: 234 mm, punching_main_ratio: 0.68739 %, punching_cross_ratio: 0.57283 %}
  - origin: "arithmetic: under a sagging moment the bottom may be the stretched face; 234 - 14 / 2, and 565.5 mm2 over 1000 * 227"
    given: {<<: *slab, My: 40 kN*m}
    expect: {punching_d: 227 mm, punching_main_ratio: 0.24911 %}
  - origin: "arithmetic: cross bars outside, 242 + 16 / 2"
    given: {<<: *slab, cross_bars: {diameter: 16 mm, spacing: 150 mm, layer: outer}}
    expect: {punching_d: 250 mm}
  - origin: the bars of a floor's span say nothing of those over its column
    given: {<<: *slab, bars: [{face: bottom, count: 5, diameter: 12 mm, axis: 31 mm}], My: 40 kN*m}
    expect: {punching_d: unknown, punching_ratios_from_bars: false}
