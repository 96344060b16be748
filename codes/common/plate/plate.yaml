title: {en: "A slab, raft or wall under shell forces", ru: Плита или стена под действием усилий оболочки}
types: [plate]
exclusive: {types: [plate]}

# x and y are the element's local axes, and the top is +z.
inputs:
  links:
    name: plate_links
    text: {en: Links through the thickness of a plate, ru: Поперечная арматура плиты или стены}
    keys:
      diameter: {unit: mm, usual: [2 mm, 32 mm], above: 0, text: {en: Diameter of a leg, ru: Диаметр поперечного стержня}}
      spacing: {required: true, unit: mm, usual: [25 mm, 3 m], above: 0, text: {en: Spacing of the legs along x, ru: Шаг поперечных стержней вдоль x}}
      spacing_y:
        {unit: mm, usual: [25 mm, 3 m], above: 0, default: plate_links_spacing, assumed: false,
         text: {en: Spacing of the legs along y, ru: Шаг поперечных стержней вдоль y}}
      area:
        {unit: mm2/m2, usual: [~, 30000 mm2/m2], min: 0,
         text: {en: Area of the legs in a square metre, ru: Площадь поперечных стержней на квадратный метр}}
      steel: {material: steel, text: {en: Steel of the links, ru: Класс поперечной арматуры}}
  upright:
    name: plate_upright
    choices: [x, y]
    text: {en: The local axis that runs up a wall, ru: "Местная ось, направленная по высоте стены"}
  final_forces:
    kind: boolean
    default: false
    assumed: false
    text:
      en: Confirms that a plate's forces include its imperfections and second-order effects
      ru: Подтверждает, что в усилиях учтены случайный эксцентриситет и продольный изгиб
  shear_by_punching:
    kind: boolean
    default: false
    assumed: false
    text:
      en: Confirms that a zone lies within the punching perimeter of its column
      ru: Подтверждает, что зона лежит внутри контура продавливания своей колонны
  added_bars: {kind: raw, text: {en: Bars that a zone adds to those of the plate, ru: Дополнительная арматура зоны поверх основной}}
  columns: {name: plate_columns, kind: raw, text: {en: "Columns that punch a plate, each with its forces", ru: "Колонны, продавливающие плиту, со своими усилиями"}}

  mxx:
    {per: case, unit: kN*m/m, force: &always [ultimate, characteristic, frequent, quasi-permanent],
     text: {en: Moment that stretches the bottom bars along x, ru: "Момент, растягивающий нижнюю арматуру вдоль x"}}
  myy: {per: case, unit: kN*m/m, force: *always, text: {en: Moment that stretches the bottom bars along y, ru: "Момент, растягивающий нижнюю арматуру вдоль y"}}
  mxy: {per: case, unit: kN*m/m, force: [ultimate], text: {en: Twisting moment, ru: Крутящий момент на единицу ширины}}
  nxx: {per: case, unit: kN/m, force: *always, text: {en: "Membrane force along x, tension positive", ru: "Продольная сила вдоль x, растяжение положительно"}}
  nyy: {per: case, unit: kN/m, force: *always, text: {en: "Membrane force along y, tension positive", ru: "Продольная сила вдоль y, растяжение положительно"}}
  nxy: {per: case, unit: kN/m, force: [ultimate], text: {en: Shear in the plane, ru: Сдвигающая сила в плоскости}}
  vxz: {per: case, unit: kN/m, force: [ultimate], text: {en: Transverse shear that goes with mxx, ru: "Поперечная сила, отвечающая mxx"}}
  vyz: {per: case, unit: kN/m, force: [ultimate], text: {en: Transverse shear that goes with myy, ru: "Поперечная сила, отвечающая myy"}}

variables:
  plate_top: {kind: boolean, default: false, text: {en: Whether the top face is meant, ru: Рассматривается ли верхняя грань}}
  plate_along: {choices: [x, y], default: x, text: {en: Direction of the bars that are meant, ru: Направление рассматриваемой арматуры}}

lists:
  plate_faces:
    items:
      bottom face: {plate_top: false}
      top face: {plate_top: true}
  plate_directions:
    items:
      along x: {plate_along: x}
      along y: {plate_along: y}
  plate_layers:
    items:
      bottom along x: {plate_top: false, plate_along: x}
      bottom along y: {plate_top: false, plate_along: y}
      top along x: {plate_top: true, plate_along: x}
      top along y: {plate_top: true, plate_along: y}

russian:
  plate_faces: грани
  plate_directions: направления
  plate_layers: слои арматуры
  along x: вдоль x
  bottom along x: нижняя вдоль x
  top along x: верхняя вдоль x

quantities:
  plate_h: {formula: overall_thickness, unit: mm, text: {en: Thickness, ru: Толщина}}
  plate_layered:
    {formula: false, text: {en: Whether the layered method checks its strength, ru: Проверяется ли прочность по слоистой модели}}
  plate_at_column:
    {formula: given(punching), text: {en: "Whether this place is one of its columns, which is checked for punching alone", ru: "Является ли это место колонной, где проверяется только продавливание"}}
  negligible_per_width: {formula: negligible / 1 m, unit: kN/m, text: {en: A force per width that is noise, ru: Пренебрежимо малое усилие на единицу ширины}}
  plate_rho_w:
    unit: mm2/m2
    text: {en: Area of the links in a unit of plan, ru: Площадь поперечной арматуры на единицу площади}
    cases:
      - {if: not given(plate_links), then: 0}
      - {if: given(plate_links_area), then: plate_links_area}
      - {else: pi * plate_links_diameter^2 / 4 / (plate_links_spacing * plate_links_spacing_y)}
  plate_has_links: {formula: plate_rho_w > 0, text: {en: Whether there are links, ru: Есть ли поперечная арматура}}

  # These follow `plate_along`, and the moment `plate_top` too.
  plate_m:
    formula: (-1 if plate_top else 1) * (mxx if plate_along == "x" else myy)
    unit: kN*m/m
    text: {en: Moment that stretches this face, ru: "Момент, растягивающий эту грань"}
  plate_n: {formula: nxx if plate_along == "x" else nyy, unit: kN/m, text: {en: "Membrane force, tension positive", ru: "Продольная сила, растяжение положительно"}}
  plate_v: {formula: vxz if plate_along == "x" else vyz, unit: kN/m, text: {en: Transverse shear, ru: Поперечная сила}}

valid:
  - if: given(overall_thickness)
    otherwise: {en: a plate needs its thickness; add it, ru: для пластины нужна толщина; задайте thickness}
  - if: not (given(stirrups) or given(cross_bars) or given(cross_ties) or given(bent_up_bars) or given(end_links) or tendons)
    otherwise:
      en: "a plate takes its steel as bars and links; stirrups, cross_bars, cross_ties, bent_up_bars, end_links and tendons are for other types"
      ru: "арматуру пластины задают в bars и links; stirrups, cross_bars, cross_ties, bent_up_bars, end_links и tendons относятся к другим типам"
  - if: not given(plate_links) or given(plate_links_area) or given(plate_links_diameter)
    otherwise: {en: give the links a diameter or an area, ru: задайте в links диаметр (diameter) или площадь (area)}

not_covered:
  - prominent: true
    text:
      en: The deflection of a plate, which needs the FE model with cracked stiffness
      ru: Прогибы пластины, для которых нужна конечно-элементная модель с учётом трещин
  - prominent: true
    if: not plate_is_wall
    text:
      en: Punching of a plate, but at the columns that it lists
      ru: Продавливание пластины, кроме перечисленных для неё колонн
  - prominent: true
    text:
      en: In a plate, the anchorage and laps of bars, and the bars at edges, joints and openings
      ru: В пластине - анкеровка и стыки стержней, арматура у краёв, сопряжений и проёмов
  - prominent: true
    text:
      en: Fire, seismic design and fatigue
      ru: Огнестойкость, сейсмостойкость и выносливость
  - text:
      en: "In a plate: sway of the building, buckling in shear, and cracks from restraint or temperature"
      ru: "В пластине: смещение здания, устойчивость при сдвиге, трещины от стеснённых деформаций и температуры"
