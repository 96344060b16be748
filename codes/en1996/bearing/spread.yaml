title: {en: Where a concentrated load bears and spreads, ru: Положение и распределение местной нагрузки}

inputs:
  bearing:
    keys:
      level:
        {name: h_c, unit: m, usual: [100 mm, 30 m], above: 0, default: length,
         text: {en: Height of the masonry under the loaded area, ru: Высота кладки под площадкой}}

quantities:
  l_loaded:
    formula: bearing_b if along_y else bearing_h
    unit: mm
    text: {en: Side of the bearing along the wall, ru: Размер площадки вдоль стены}
    valid: &on_rectangle
      - if: rectangular
        otherwise:
          en: a concentrated load is checked on a rectangle; give the part of the section that carries it as a member of its own
          ru: местная нагрузка проверяется на прямоугольном сечении; задайте несущую её часть сечения отдельным элементом
      - if: bearing_b + bearing_edge_y <= width and bearing_h + bearing_edge_z <= h
        otherwise: {en: the bearing does not lie within the section, ru: площадка опирания выходит за пределы сечения}
  e_bearing:
    formula: abs((h - bearing_h) / 2 - bearing_edge_z) if along_y else abs((width - bearing_b) / 2 - bearing_edge_y)
    unit: mm
    text: {en: From the middle of the wall to that of the bearing, ru: От оси стены до центра площадки}
    valid: *on_rectangle
  a_edge: {formula: bearing_edge_y if along_y else bearing_edge_z, unit: mm, internal: true, text: {en: Edge distance as given, ru: Заданное расстояние до края}}
  a_1: {formula: "min(a_edge, l_section - l_loaded - a_edge)", unit: mm, text: {en: From the nearer end of the wall to the bearing, ru: От ближнего конца стены до площадки}}
  l_spread: {formula: h_c / 2 / tan(60 deg), unit: mm, clause: 6.1.3, text: {en: Spread to each side at mid-height, ru: Распределение в каждую сторону к середине высоты}}
  l_efm:
    formula: l_loaded + min(l_spread, a_1) + min(l_spread, l_section - l_loaded - a_1)
    unit: mm
    clause: 6.1.3
    text: {en: Loaded length at mid-height, ru: Загруженная длина в середине высоты}
