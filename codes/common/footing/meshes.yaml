title: {en: The meshes of a footing, ru: Сетки фундамента}
types: [footing]

quantities:
  mesh_width: {internal: true, formula: plan_b if bar_along == "z" else plan_h, unit: mm, text: {en: Width over which the layer is spread, ru: Ширина раскладки слоя}}
  mesh_pitch:
    internal: true
    formula: bars_spacing if given(bars_spacing) else (mesh_width - 2 * (side_cover + bar_diameter / 2 if given(side_cover) else bars_axis)) / (bar_count - 1)
    unit: mm
    text: {en: Spacing of the layer's bars, ru: Шаг стержней слоя}
  mesh_area:
    {internal: true, formula: pi * bar_diameter^2 / 4 * (mesh_width / bars_spacing if given(bars_spacing) else bar_count), unit: mm2,
     text: {en: Area of the layer, ru: Площадь слоя}}
  footing_mass:
    over: bars
    formula: steel_density * sum(mesh_area * (plan_b * plan_h / mesh_width - 2 * side_cover + 2 * bar_bend))
    unit: kg
    text: {en: Mass of a footing's bars, ru: Масса арматуры фундамента}

  # These follow `axis` and `footing_top`. A top mesh is taken to lie in the bottom slab, which errs on the safe side.
  mesh_works:
    internal: true
    formula: (bar_at_top if footing_top else not bar_at_top) and bar_along != axis
    text: {en: Whether the layer spans this way at this face, ru: Работает ли слой в этом направлении у этой грани}
  footing_has_bars: {internal: true, over: bars, formula: any(mesh_works), text: {en: Whether the face has bars this way, ru: Есть ли у грани стержни этого направления}}
  footing_A_s: {over: bars, where: mesh_works, formula: sum(mesh_area), unit: mm2, text: {en: Area of the tension bars, ru: Площадь растянутой арматуры}}
  footing_axis:
    internal: true
    over: bars
    where: mesh_works
    formula: sum(mesh_area * bars_axis) / sum(mesh_area)
    unit: mm
    text: {en: From the face to the bars, ru: От грани до центра тяжести арматуры}
    valid:
      - if: any(true)
        otherwise:
          en: a footing needs bottom bars each way that it reaches beyond the column; plain concrete footings are not covered
          ru: нужна нижняя арматура в каждом направлении, где подошва выступает за колонну; бетонные фундаменты не рассчитываются
  footing_working_depth:
    {internal: true, formula: footing_slab if footing_top else footing_depth, unit: mm, text: {en: Depth that works with the bars, ru: "Высота, работающая с арматурой"}}
  footing_d: {formula: footing_working_depth - footing_axis, unit: mm, text: {en: Effective depth, ru: Рабочая высота}}
  footing_zone_width:
    {internal: true, formula: footing_width if footing_top else footing_seat_width, unit: mm, text: {en: Width of the compressed zone, ru: Ширина сжатой зоны}}
  footing_web_area:
    internal: true
    formula: footing_width * footing_d if footing_top else footing_area - footing_width * footing_axis
    unit: mm2
    text: {en: Area of the section within its effective depth, ru: Площадь сечения в пределах рабочей высоты}
  footing_steel:
    internal: true
    over: bars
    where: mesh_works
    formula: at(bar_steel, true)
    text: {en: Steel of the tension bars, ru: Класс растянутой арматуры}
    valid:
      - if: all(bar_steel == at(bar_steel, true))
        otherwise: {en: the bars of one face and direction are of several steels, ru: стержни одной грани и одного направления разных классов}
  footing_bar:
    {internal: true, over: bars, where: mesh_works, formula: max(bar_diameter), unit: mm, text: {en: Diameter of the thickest tension bar, ru: Наибольший диаметр растянутых стержней}}
  footing_bend: {internal: true, over: bars, where: mesh_works, formula: min(bar_bend), unit: mm, text: {en: Length of the tension bars' bent legs, ru: Длина отгибов растянутых стержней}}
  mesh_outermost:
    internal: true
    over: bars
    formula: mesh_works and bars_axis < min(bars_axis if mesh_works else overall_thickness) + bar_diameter
    text: {en: Whether the layer is nearest the face, ru: Ближайший ли это слой к грани}
  footing_cover: {internal: true, over: bars, where: mesh_outermost, formula: max(bar_cover), unit: mm, text: {en: Cover to the outer layer, ru: Защитный слой крайнего ряда}}
  footing_pitch: {internal: true, over: bars, where: mesh_outermost, formula: min(mesh_pitch), unit: mm, text: {en: Spacing of the bars, ru: Шаг стержней}}
  footing_gap:
    internal: true
    over: bars
    formula: min(1 / sum(1 / mesh_pitch if mesh_outermost else 0), min(mesh_pitch if mesh_works else footing_width)) - footing_bar
    unit: mm
    text: {en: "Clear gap, with the layers of one plane spread evenly", ru: Расстояние в свету при равномерной раскладке слоёв одной плоскости}
  footing_has_inner_layer:
    {internal: true, over: bars, formula: any(mesh_works and not mesh_outermost),
     text: {en: Whether a second layer lies over the first, ru: Есть ли второй ряд стержней}}
  footing_layer_gap:
    internal: true
    over: bars
    formula: >-
      min(bars_axis - bar_diameter / 2 if mesh_works and not mesh_outermost else overall_thickness)
      - max(bars_axis + bar_diameter / 2 if mesh_outermost else 0)
    unit: mm
    text: {en: Clear gap between the first two layers, ru: Расстояние в свету между первыми двумя рядами}
  footing_layers_fit:
    internal: true
    over: bars
    formula: all(bars_axis <= footing_slab / 2 and mesh_pitch > 0 and bar_bend <= overall_thickness - bars_axis and bar_prestress == 0)
    text: {en: Whether the layers fit the slab, ru: Помещаются ли слои в плите}

lists:
  footing_meshes:
    items:
      bottom along z: {axis: y, if: footing_has_bars}
      bottom along y: {axis: z, if: footing_has_bars}
      top along z: {axis: y, footing_top: true, if: footing_has_bars}
      top along y: {axis: z, footing_top: true, if: footing_has_bars}

russian:
  footing_meshes: сетки
  bottom along z: нижняя вдоль z
  bottom along y: нижняя вдоль y
  top along z: верхняя вдоль z
  top along y: верхняя вдоль y

valid:
  - if: not footing_described or given(section) or footing_slab <= 0 or footing_layers_fit
    otherwise:
      en: each layer must lie in its own half of the bottom slab, with its bends within the footing, and with no prestress
      ru: каждый слой должен лежать в своей половине нижней плиты, с отгибами в пределах фундамента и без предварительного напряжения
