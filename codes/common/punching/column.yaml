title: {en: A column or load that punches a slab, ru: "Колонна или нагрузка, продавливающая плиту"}

# In plan, y and z are the axes of the column's own section: b lies along y, h along z, and F_My moves the force along z.
inputs:
  punching:
    text: {en: The column or loaded area that punches the slab, ru: "Колонна или площадка, продавливающая плиту"}
    keys:
      position:
        required: true
        choices: [inner, edge, corner, wall-end, wall-corner]
        text: {en: "Where the column stands in the slab, or the part of a wall", ru: Положение колонны в плите или участок стены}
      b: {unit: mm, usual: [40 mm, 12 m], above: 0, text: {en: Side of the column along y, ru: Сторона колонны вдоль y}}
      h: {unit: mm, usual: [40 mm, 12 m], above: 0, text: {en: Side of the column along z, ru: Сторона колонны вдоль z}}
      diameter: {unit: mm, usual: [40 mm, 12 m], above: 0, text: {en: Diameter of a round column, ru: Диаметр круглой колонны}}
      edge_y: {unit: mm, usual: [~, 30 m], text: {en: Distance from the column's face to the free edge along y, ru: Расстояние от грани колонны до свободного края по y}}
      edge_z: {unit: mm, usual: [~, 30 m], text: {en: Distance from the column's face to the free edge along z, ru: Расстояние от грани колонны до свободного края по z}}
      inward:
        kind: boolean
        default: false
        safe_side: true
        taken_as: {"false": {en: The moments may move the punching force towards a free edge,
                     ru: Моменты могут смещать продавливающую силу к свободному краю}}
        text: {en: Whether the moments always move the force away from the free edges, ru: Всегда ли моменты смещают силу от свободных краёв}
      tension_face:
        choices: [top, bottom]
        text: {en: The face of a plate that the column stretches, ru: "Грань пластины, растянутая у колонны"}
      whole_force:
        kind: boolean
        default: false
        assumed: false
        text:
          en: Confirms that F is the column's whole force, with no reaction of the ground taken off
          ru: Подтверждает, что F - полное усилие колонны без вычета отпора грунта
      base:
        text: {en: "The base that bears on the ground, centred on the column", ru: "Подошва, опирающаяся на грунт, с центром под колонной"}
        keys:
          b: {required: true, unit: mm, usual: [200 mm, 50 m], above: 0, text: {en: Side of the base along y, ru: Сторона подошвы вдоль y}}
          h: {required: true, unit: mm, usual: [200 mm, 50 m], above: 0, text: {en: Side of the base along z, ru: Сторона подошвы вдоль z}}
      head:
        text: {en: "A drop or a column head, centred on the column", ru: "Капитель или утолщение плиты с центром на оси колонны"}
        keys:
          b: {unit: mm, usual: [100 mm, 15 m], above: 0, text: {en: Side of the head along y, ru: Сторона капители вдоль y}}
          h: {unit: mm, usual: [100 mm, 15 m], above: 0, text: {en: Side of the head along z, ru: Сторона капители вдоль z}}
          diameter: {unit: mm, usual: [100 mm, 15 m], above: 0, text: {en: Diameter of a round head, ru: Диаметр круглой капители}}
          thickness:
            {required: true, unit: mm, usual: [60 mm, 5 m], above: 0,
             text: {en: Thickness of the slab and the head together at the column, ru: Толщина плиты вместе с капителью у колонны}}
      openings:
        optional: true
        text: {en: Openings in the slab near the column, ru: Отверстия в плите у колонны}
        items:
          y:
            {name: punching_opening_y, required: true, unit: mm, sign: any, usual: [-30 m, 30 m],
             text: {en: Distance along y from the column's centre to the opening's centre, ru: Расстояние по y от центра колонны до центра отверстия}}
          z:
            {name: punching_opening_z, required: true, unit: mm, sign: any, usual: [-30 m, 30 m],
             text: {en: Distance along z from the column's centre to the opening's centre, ru: Расстояние по z от центра колонны до центра отверстия}}
          b: {name: punching_opening_b, unit: mm, usual: [15 mm, 30 m], above: 0, text: {en: Side of the opening along y, ru: Сторона отверстия вдоль y}}
          h: {name: punching_opening_h, unit: mm, usual: [15 mm, 30 m], above: 0, text: {en: Side of the opening along z, ru: Сторона отверстия вдоль z}}
          diameter:
            {name: punching_opening_diameter, unit: mm, usual: [15 mm, 30 m], above: 0,
             text: {en: Diameter of a round opening, ru: Диаметр круглого отверстия}}
      effective_depth:
        {name: punching_depth, unit: mm, usual: [25 mm, 5 m], above: 0,
         text: {en: Mean effective depth of the two directions, ru: Средняя рабочая высота по двум направлениям}}
      steel_ratio:
        spread: true
        text: {en: Ratio of the tension bars over the column, ru: Коэффициент растянутого армирования у колонны}
        keys:
          y:
            {name: punching_ratio_y, unit: "%", min: 0, max: 10 %, usual: [~, 4 %], default: 0 %,
             safe_side: true, text: {en: Ratio of the tension bars along y, ru: Коэффициент армирования вдоль y}}
          z:
            {name: punching_ratio_z, unit: "%", min: 0, max: 10 %, usual: [~, 4 %], default: 0 %,
             safe_side: true, text: {en: Ratio of the tension bars along z, ru: Коэффициент армирования вдоль z}}

  punching_links:
    text: {en: Upright links in rows all round the column, ru: Вертикальная поперечная арматура рядами вокруг колонны}
    keys:
      diameter: {required: true, unit: mm, usual: [2 mm, 32 mm], above: 0, text: {en: Diameter of a leg, ru: Диаметр поперечного стержня}}
      steel: {required: true, material: steel, text: {en: Steel of the links, ru: Класс поперечной арматуры}}
      rows: {required: true, kind: count, above: 0, text: {en: Number of rows of links, ru: Число рядов поперечных стержней}}
      first_row: {required: true, unit: mm, usual: [20 mm, 3 m], above: 0,
        text: {en: Distance from the column's face to the first row of links, ru: Расстояние от грани колонны до первого ряда поперечных стержней}}
      row_spacing: {required: true, unit: mm, usual: [20 mm, 3 m], above: 0, text: {en: Spacing of the rows of links, ru: Шаг рядов поперечных стержней}}
      leg_spacing: {required: true, unit: mm, usual: [20 mm, 3 m], above: 0, text: {en: Greatest spacing of the legs along a row, ru: Наибольший шаг стержней вдоль ряда}}
      legs: {kind: count, above: 0, text: {en: Number of legs in the row that has fewest, ru: Наименьшее число стержней в ряду}}
      round_head:
        kind: boolean
        default: false
        assumed: false
        text: {en: "Whether the rows stand round a head, and are measured from its edge", ru: Стоят ли ряды вокруг капители с отсчётом от её края}

quantities:
  punched:
    formula: >-
      (type in ("slab", "section") or given(punching))
      and (abs(F) > negligible or abs(F_My) > negligible_moment or abs(F_Mz) > negligible_moment)
    text: {en: Whether the case punches the slab, ru: Есть ли в сочетании продавливание}
  punching_force_in_doubt:
    formula: looks_like_foundation and not punching_whole_force and not given(punching_base)
    text: {en: Whether F may be net of the ground's reaction, ru: Может ли сила F быть задана за вычетом отпора грунта}
  punching_round:
    formula: given(punching_head_diameter) if beyond_head else given(punching_diameter)
    text: {en: Whether the loaded area is round, ru: Круглая ли грузовая площадка}
  # A case that punches and bends shows that the section's bars are those at the column, and which of them are stretched.
  # So does a hogging case beside one that only punches, and a named section of a floor that has F and never sags.
  sags_here:
    {internal: true, over: cases, formula: any(My > negligible_moment),
     text: {en: Whether a case sags at this section, ru: Есть ли в сечении сочетание с растянутой нижней гранью}}
  punching_sense:
    internal: true
    formula: sign(My) if abs(My) > negligible_moment else -1
    text: {en: "+1 if the bottom is stretched at the column, else -1", ru: "+1, если у колонны растянута нижняя грань, иначе -1"}
  punching_bars_known:
    formula: given(section) and (abs(My) > negligible_moment or hogs_here or has_sections and not sags_here and not looks_like_foundation) and A_s > 0
    with: &at_column {axis: y, sense: punching_sense}
    text: {en: Whether the section has the tension bars at the column, ru: Задана ли в сечении растянутая арматура у колонны}
  punching_layer_offset:
    internal: true
    unit: mm
    text: {en: Most that the mean of both layers may lie outside this bar, ru: Наибольшее смещение середины двух слоёв наружу от стержня}
    cases:
      - {if: given(cross_bars) and not cross_bars_outside, then: 1 mm}
      - {else: bar_diameter if given(bar_diameter) else 32 mm}
  punching_depth_most:
    over: bars
    where: bar_in_tension
    formula: max(bar_depth + punching_layer_offset)
    with: *at_column
    unit: mm
    text: {en: Greatest mean effective depth that these bars allow, ru: Наибольшая средняя рабочая высота при этой арматуре}
  # The least cover and one thin bar. The bound is ours.
  punching_axis_least:
    internal: true
    formula: clamp(h / 10, 15 mm, 25 mm)
    unit: mm
    text: {en: Least room for the cover and the outer bars, ru: Наименьшее место для защитного слоя и наружных стержней}
  punching_d:
    formula: punching_slab_d + head_depth_counted if within_head else punching_slab_d
    unit: mm
    text: {en: Effective depth in punching, ru: Рабочая высота при продавливании}
    assume:
      - if: given(punching) and not punching_openings_listed
        text:
          en: Punching takes the slab as having no opening within six times its thickness of the column
          ru: При продавливании принято, что ближе шести толщин плиты от колонны нет отверстий
      - if: punching_openings_listed and punching_position != "inner"
        text:
          en: "Openings are placed with any free edge towards -y or -z, and any wall running towards +z or +y"
          ru: "Отверстия привязаны так, что свободные края лежат со стороны -y или -z, а стены идут в сторону +z или +y"
      - if: punching_at_wall
        text:
          en: At a wall, F is taken as all the shear that the slab passes to its end or corner; shear along the rest of the wall is not punching
          ru: У стены за F принята вся поперечная сила, которую плита передаёт на торец или угол; срез вдоль остальной стены сюда не входит
    valid:
      - if: not given(type) or type in ("slab", "section", "plate")
        otherwise: {en: "punching is checked in a slab; give it to a member with type: slab", ru: "продавливание проверяется в плите; задайте его элементу с type: slab"}
      - if: not (punched_plate and (given(punching_depth) or given(punching_steel_ratio)))
        otherwise:
          en: a column on a plate takes its depth and steel from the bars of its zone; remove effective_depth and steel_ratio
          ru: рабочая высота и армирование у колонны на пластине берутся по стержням её зоны; уберите effective_depth и steel_ratio
      - if: punched_plate or not given(punching_tension_face)
        otherwise: {en: punching.tension_face is for a column on a plate; remove it, ru: punching.tension_face задают колонне на пластине; уберите этот ключ}
      - if: not given(section) or not given(punching_depth) or punching_depth < h
        otherwise: {en: punching.effective_depth must be less than the slab's thickness, ru: punching.effective_depth должна быть меньше толщины плиты}
      - if: not given(section) or not given(punching_depth) or punching_depth <= h - punching_axis_least
        otherwise:
          en: "punching.effective_depth leaves under {punching_axis_least} for the cover and the outer bars; measure it to between the two layers"
          ru: "punching.effective_depth оставляет менее {punching_axis_least} на защитный слой и наружные стержни; отсчитывайте её до границы двух слоёв"
      - if: not punching_bars_known or not given(punching_depth) or punching_depth <= punching_depth_most
        otherwise:
          en: "punching.effective_depth is {punching_depth}, but the bars of this section allow at most {punching_depth_most}"
          ru: "punching.effective_depth равна {punching_depth}, а стержни этого сечения допускают не более {punching_depth_most}"
      - if: >-
          punching_at_wall or (1 if given(punching_edge_y) else 0) + (1 if given(punching_edge_z) else 0)
          == (0 if punching_position == "inner" else 1 if punching_position == "edge" else 2)
        otherwise:
          en: "an edge column takes one of punching.edge_y and edge_z, a corner column both, and an inner column neither"
          ru: "для крайней колонны задайте одно из punching.edge_y и edge_z, для угловой оба, для средней ни одного"
      - if: not given(punching_diameter) or not (given(punching_b) or given(punching_h))
        otherwise: {en: "give punching.diameter, or b and h, but not both", ru: "задайте либо punching.diameter, либо b и h"}
      - if: not punching_at_wall or not (given(punching_diameter) or given(punching_head) or given(punching_base))
        otherwise: {en: "a wall takes no punching.diameter, head or base", ru: "для стены не задают punching.diameter, head и base"}
      - if: punching_position != "wall-end" or not given(punching_h)
        otherwise: {en: "the end of a wall takes its thickness as punching.b, and no h", ru: "для торца стены задайте её толщину в punching.b, без h"}
      - if: not punching_at_wall or not given(punching_edge_y) and (punching_position == "wall-end" or not given(punching_edge_z))
        otherwise:
          en: "at a wall, only a free edge beyond its end is covered, as punching.edge_z"
          ru: "у стены рассматривается только свободный край за её торцом, punching.edge_z"
      - if: not given(punching_base) or not (given(punching_head) or punching_openings_listed)
        otherwise: {en: punching.base is not covered together with a head or openings, ru: punching.base вместе с капителью или отверстиями не рассматривается}
      - if: not given(punching_links) or (punching_links_round_head if given(punching_head) else not punching_links_round_head)
        otherwise:
          en: >-
            links within a head are not covered. Links in the slab round punching.head are measured from its edge, and need
            punching_links.round_head: true; with no head, leave that out
          ru: >-
            поперечная арматура внутри капители не рассматривается. Арматуру в плите вокруг punching.head отсчитывают от её края
            и задают punching_links.round_head: true; без капители этот ключ не нужен
      - if: not punching_openings_listed or not opening_cuts_support
        otherwise:
          en: "an opening cuts into the column or wall; its y and z run from the column's centre to its own centre"
          ru: "отверстие заходит на колонну или стену; его y и z отсчитывают от центра колонны до центра отверстия"
      - if: not punching_openings_listed or not opening_off_slab
        otherwise:
          en: "an opening lies beyond a free edge; its y and z are positive away from the edges"
          ru: "отверстие лежит за свободным краем; его y и z положительны в сторону от краёв"
  punching_c_y: {formula: head_size_y if beyond_head else support_size_y, unit: mm, text: {en: Size of the loaded area along y, ru: Размер грузовой площадки вдоль y}}
  punching_c_z: {formula: head_size_z if beyond_head else support_size_z, unit: mm, text: {en: Size of the loaded area along z, ru: Размер грузовой площадки вдоль z}}
  punching_last_row:
    formula: punching_links_first_row + (punching_links_rows - 1) * punching_links_row_spacing
    unit: mm
    text: {en: From the column's face to the last row of links, ru: От грани колонны до последнего ряда поперечной арматуры}
  punching_leg_area: {formula: pi * punching_links_diameter^2 / 4, unit: mm2, text: {en: Area of one leg, ru: Площадь одного поперечного стержня}}

examples:
  - origin: "arithmetic: 60 + 3 * 100, and pi * 10^2 / 4"
    given: {punching_links: {diameter: 10 mm, steel: A500, rows: 4, first_row: 60 mm, row_spacing: 100 mm, leg_spacing: 150 mm}}
    expect: {punching_last_row: 360 mm, punching_leg_area: 78.54 mm2}
  - origin: an edge column that names no edge must not be taken as an inner one
    given: {punching: {position: edge, b: 400 mm, h: 400 mm, effective_depth: 160 mm}}
    expect: {punching_d: unknown}
  - origin: an effective depth cannot pass the thickness
    given: {section: {shape: rectangle, b: 1 m, h: 200 mm}, punching: {position: inner, b: 400 mm, h: 400 mm, effective_depth: 260 mm}}
    expect: {punching_d: unknown}
