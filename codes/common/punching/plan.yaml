title: {en: "The support in plan: its head, walls and openings", ru: "Опора в плане: капитель, стены и отверстия"}

# The origin is the column's centre. Free edges lie towards -y and -z. A wall's end runs towards +z, and a corner towards +y too.
variables:
  within_head:
    {internal: true, kind: boolean, default: false, text: {en: Whether the check is within the head, ru: Проверяется ли сечение в пределах капители}}
  openings_counted:
    {internal: true, kind: boolean, default: true, text: {en: Whether the openings are counted, ru: Учитываются ли отверстия}}

lists:
  punching_zones:
    items:
      "": {if: not given(punching_head)}
      outside the head: {if: given(punching_head)}
      within the head: {if: given(punching_head), within_head: true}

quantities:
  punching_at_wall:
    internal: true
    formula: punching_position in ("wall-end", "wall-corner")
    text: {en: Whether the support is a wall, ru: Служит ли опорой стена}
  punching_openings_listed:
    internal: true
    over: punching_openings
    formula: any(given(punching_opening_y))
    text: {en: Whether the slab has openings at the column, ru: Есть ли в плите отверстия у колонны}
  punching_has_openings:
    internal: true
    formula: punching_openings_listed and openings_counted
    text: {en: Whether openings come off the contour, ru: Вычитаются ли отверстия из контура}
  punching_irregular:
    internal: true
    formula: punching_has_openings or punching_at_wall or punching_round and punching_position != "inner"
    text: {en: Whether the contour is measured from its drawing, ru: Измеряется ли контур по его построению}
  support_size_y:
    {internal: true, formula: punching_diameter if given(punching_diameter) else punching_b, unit: mm,
     text: {en: Size of the column along y, ru: Размер колонны вдоль y}}
  support_size_z:
    internal: true
    formula: support_size_y if given(punching_diameter) or punching_position == "wall-end" else punching_h
    unit: mm
    text: {en: Size of the column along z, ru: Размер колонны вдоль z}
  punching_gap_y:
    internal: true
    formula: punching_edge_y - (head_size_y - support_size_y) / 2 if beyond_head else punching_edge_y
    unit: mm
    text: {en: From the loaded area to the free edge along y, ru: От грузовой площадки до свободного края вдоль y}
  punching_gap_z:
    internal: true
    formula: punching_edge_z - (head_size_z - support_size_z) / 2 if beyond_head else punching_edge_z
    unit: mm
    text: {en: From the loaded area to the free edge along z, ru: От грузовой площадки до свободного края вдоль z}
  openings_sized_once:
    internal: true
    over: punching_openings
    formula: not any(given(punching_opening_diameter) and (given(punching_opening_b) or given(punching_opening_h)))
    text: {en: Whether each opening is either round or rectangular, ru: "Задано ли каждое отверстие либо круглым, либо прямоугольным"}
  punching_plan:
    internal: true
    solver: support-plan
    over: punching_openings
    where: openings_counted
    arguments:
      b: support_size_y
      h: support_size_z
      round: given(punching_diameter)
      head_b: head_size_y if given(punching_head) else 0
      head_h: head_size_z if given(punching_head) else 0
      head_round: given(punching_head_diameter)
      free_y: given(punching_edge_y)
      free_z: given(punching_edge_z)
      edge_y: punching_edge_y if given(punching_edge_y) else 0
      edge_z: punching_edge_z if given(punching_edge_z) else 0
      wall_y: punching_position == "wall-corner"
      wall_z: punching_at_wall
      opening_b: punching_opening_diameter if given(punching_opening_diameter) else punching_opening_b
      opening_h: punching_opening_diameter if given(punching_opening_diameter) else punching_opening_h
      opening_round: given(punching_opening_diameter)
      opening_y: punching_opening_y
      opening_z: punching_opening_z
    results: {opening_cuts_support: cuts_support, opening_off_slab: off_slab}
    valid:
      - if: openings_sized_once
        otherwise: {en: "give an opening its diameter, or b and h, but not both", ru: "задайте для отверстия либо diameter, либо b и h"}

  beyond_head:
    internal: true
    formula: given(punching_head) and not within_head
    text: {en: Whether the head is the loaded area, ru: Служит ли капитель грузовой площадкой}
  head_size_y:
    internal: true
    formula: punching_head_diameter if given(punching_head_diameter) else punching_head_b
    unit: mm
    text: {en: Size of the head along y, ru: Размер капители вдоль y}
    valid:
      - if: not given(punching_head_diameter) or not (given(punching_head_b) or given(punching_head_h))
        otherwise: {en: "give punching.head its diameter, or b and h, but not both", ru: "задайте для punching.head либо diameter, либо b и h"}
      - if: head_reach_least >= 0
        otherwise:
          en: "punching.head is smaller than the column; give its whole size, not how far it projects"
          ru: "punching.head меньше колонны; задайте полный размер капители, а не её вылет"
      - if: head_depth > 0
        otherwise:
          en: "punching.head.thickness is that of the slab and the head together, and must exceed the section's h, the slab's own thickness"
          ru: "punching.head.thickness - это толщина плиты вместе с капителью; она должна быть больше h сечения, то есть толщины самой плиты"
  head_size_z:
    {internal: true, formula: head_size_y if given(punching_head_diameter) else punching_head_h, unit: mm,
     text: {en: Size of the head along z, ru: Размер капители вдоль z}}
  head_depth:
    {internal: true, formula: punching_head_thickness - punched_thickness, unit: mm, text: {en: Depth of the head beyond the slab, ru: Высота капители за пределами плиты}}
  head_reach_least:
    internal: true
    unit: mm
    text: {en: Least projection of the head from the column, ru: Наименьший вылет капители от колонны}
    cases:
      - {if: not given(punching_head_diameter), then: "min(punching_head_b - support_size_y, punching_head_h - support_size_z) / 2"}
      - {if: given(punching_diameter), then: (punching_head_diameter - punching_diameter) / 2}
      - {else: (punching_head_diameter - sqrt(punching_b^2 + punching_h^2)) / 2}
  head_reach_most:
    {internal: true, formula: "max(head_size_y - support_size_y, head_size_z - support_size_z) / 2", unit: mm,
     text: {en: Greatest projection of the head from the column, ru: Наибольший вылет капители от колонны}}
  head_spread:
    {internal: true, formula: 1, text: {en: Run of the punching cone for each unit of depth, ru: Заложение грани пирамиды продавливания}}
  head_is_steep:
    internal: true
    formula: head_reach_most < head_spread * head_depth
    text: {en: Whether the head lies inside the cone from the column, ru: Лежит ли капитель внутри пирамиды продавливания от колонны}
  within_steep_head:
    internal: true
    formula: within_head and head_is_steep
    text: {en: Whether no cone can form within the head, ru: Исключено ли продавливание в пределах капители}
  # The cone from the column must stay in concrete on every side, so a head that is narrow one way counts for less. This is ours.
  head_depth_counted:
    internal: true
    formula: min(head_depth, head_reach_least / head_spread)
    unit: mm
    text: {en: Depth of the head that counts, ru: Учитываемая высота капители}
  punching_linked:
    internal: true
    formula: given(punching_links) and not within_head
    text: {en: Whether links cross this contour, ru: Есть ли у этого контура поперечная арматура}
