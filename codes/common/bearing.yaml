title: {en: A force on a small area of concrete, ru: Сила на малой площадке бетона}

inputs:
  bearing:
    text: {en: The loaded area on which F_loc acts, ru: Площадка приложения силы F_loc}
    keys:
      b: {required: true, unit: mm, usual: [15 mm, 10 m], above: 0, text: {en: Side of the loaded area along y, ru: Сторона площадки вдоль y}}
      h: {required: true, unit: mm, usual: [15 mm, 10 m], above: 0, text: {en: Side of the loaded area along z, ru: Сторона площадки вдоль z}}
      edge_y:
        {unit: mm, usual: [~, 30 m], default: 0 mm,
         taken_as: {en: "The loaded area lies {value} from the edge along y",
                    ru: "Площадка смятия отстоит от края вдоль y на {value}"},
         text: {en: "Distance along y from the loaded area to the nearer edge, or half way to the next load",
          ru: Расстояние по y от площадки смятия до ближайшего края или половина расстояния до соседней нагрузки}}
      edge_z:
        {unit: mm, usual: [~, 30 m], default: 0 mm,
         taken_as: {en: "The loaded area lies {value} from the edge along z",
                    ru: "Площадка смятия отстоит от края вдоль z на {value}"},
         text: {en: "Distance along z from the loaded area to the nearer edge, or half way to the next load",
          ru: Расстояние по z от площадки смятия до ближайшего края или половина расстояния до соседней нагрузки}}
      thickness: {unit: mm, usual: [20 mm, 30 m], above: 0, text: {en: Depth of the concrete under the loaded area, ru: Толщина бетона под площадкой}}
      uniform: {kind: boolean, default: false,
       safe_side: true, taken_as: {"false": {en: The pressure on the loaded area is not uniform, ru: Давление на площадке смятия неравномерно}},
       text: {en: Whether the pressure on the loaded area is uniform, ru: Равномерно ли давление на площадке}}

  bearing_meshes:
    text: {en: Welded meshes under the loaded area, ru: Сетки косвенного армирования под площадкой}
    keys:
      count: {required: true, kind: count, above: 0, text: {en: Number of meshes, ru: Число сеток}}
      spacing: {required: true, unit: mm, usual: [20 mm, 1 m], above: 0, text: {en: Spacing of the meshes, ru: Шаг сеток}}
      diameter: {required: true, unit: mm, usual: [2 mm, 32 mm], above: 0, text: {en: Diameter of a mesh's bars, ru: Диаметр стержней сетки}}
      steel: {required: true, material: steel, text: {en: Steel of the meshes, ru: Класс арматуры сеток}}
      b: {required: true, unit: mm, usual: [40 mm, 10 m], above: 0, text: {en: Size of a mesh along y between its outer bars, ru: Размер сетки вдоль y по крайним стержням}}
      h: {required: true, unit: mm, usual: [40 mm, 10 m], above: 0, text: {en: Size of a mesh along z between its outer bars, ru: Размер сетки вдоль z по крайним стержням}}
      bars_y: {required: true, kind: count, min: 2, text: {en: Number of a mesh's bars that run along y, ru: Число стержней сетки вдоль y}}
      bars_z: {required: true, kind: count, min: 2, text: {en: Number of a mesh's bars that run along z, ru: Число стержней сетки вдоль z}}

quantities:
  bearing_area: {formula: bearing_b * bearing_h, unit: mm2, text: {en: Loaded area, ru: Площадь смятия}}
  bearing_bar_area: {formula: pi * bearing_meshes_diameter^2 / 4, unit: mm2, text: {en: Area of one bar of a mesh, ru: Площадь одного стержня сетки}}
