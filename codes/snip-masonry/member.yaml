title: {en: "A pier or wall: its section, role and forces", ru: "Столб или стена: сечение, назначение и усилия"}

inputs:
  free_top:
    kind: boolean
    default: false if layered else looks_free_standing
    taken_as: {"false": {en: The top is held sideways, ru: Верх закреплён от смещения},
               "true": {en: Nothing holds the top sideways, ru: Верх не закреплён от смещения}}
    text: {en: Whether nothing holds the top, ru: Не закреплён ли верх}
  wall_role:
    choices: [load-bearing, self-supporting, non-bearing]
    default: load-bearing
    taken_as: {load-bearing: {en: The masonry carries floors, ru: Кладка несущая}}
    text: {en: "Whether the wall carries floors, only the walls above, or one storey of itself", ru: "Несущая, самонесущая или ненесущая стена"}
  parapet: {kind: boolean, default: false, assumed: false, text: {en: Whether the member is a parapet with no anchors, ru: Парапет ли это без анкеров}}
  finish:
    choices: [plain, decorative, waterproof, acid-proof]
    default: plain
    taken_as: {plain: {en: The masonry has no finish that limits its strain,
                 ru: "У кладки нет отделки, ограничивающей деформации"}}
    text: {en: Finish of the masonry, ru: Отделка кладки}
  spanning:
    choices: [vertical, horizontal]
    default: vertical
    assumed: false
    text:
      en: The direction of the member's axis; horizontal makes the section a bonded one
      ru: Направление оси элемента; при horizontal сечение перевязанное
  free_length:
    {unit: m, usual: [500 mm, 300 m], above: 0, text: {en: Length of a wall between cross walls or columns, ru: Свободная длина стены между поперечными стенами или колоннами}}
  wall_openings:
    {unit: "%", min: 0, max: 100 %, default: 0 %,
     taken_as: {en: "Openings take {value} of the wall's plan",
                ru: "Проёмы занимают {value} горизонтального сечения стены"},
     text: {en: Share of a wall's plan that its openings take, ru: Доля проёмов в горизонтальном сечении стены}}
  basement:
    text: {en: "Marks a wall of a basement, plinth or foundation", ru: "Признак стены подвала, цоколя или фундамента"}
    keys:
      wall_above: {required: true, unit: mm, usual: [60 mm, 4 m], above: 0,
        text: {en: Thickness of the wall that stands on the basement wall, ru: "Толщина стены, стоящей на стене подвала"}}
      outer: {kind: boolean, default: true,
       taken_as: {"true": {en: The basement wall is an outer one, ru: Стена подвала наружная}},
       text: {en: Whether the basement wall is an outer wall, ru: Является ли стена подвала наружной}}
      soil:
        text: {en: "The backfill, if its pressure is not in the forces", ru: "Обратная засыпка, если её давление не включено в усилия"}
        keys:
          height:
            {name: soil_height, required: true, unit: m, usual: [100 mm, 15 m], above: 0,
             text: {en: Height of the backfill above the foot of the wall, ru: Высота засыпки над низом стены}}
          friction_angle:
            {name: soil_friction_angle, required: true, unit: deg, usual: [5 deg, 45 deg], min: 0, max: 60 deg,
             text: {en: Design angle of friction of the backfill, ru: Расчётный угол внутреннего трения засыпки}}
          unit_weight:
            {name: soil_unit_weight, default: 20 kN/m3, unit: kN/m3, usual: [8 kN/m3, 25 kN/m3], above: 0,
             text: {en: Unit weight of the backfill, ru: Удельный вес засыпки}}
          surcharge:
            {name: soil_surcharge, default: 10 kPa, unit: kPa, usual: [~, 200 kPa], min: 0, clause: SP 15 9.74,
             text: {en: Characteristic load on the ground, ru: Нормативная нагрузка на поверхности земли}}
      damp: {kind: boolean, default: true,
       taken_as: {"true": {en: "Rain, thaw or ground water may wet the basement wall",
                    ru: "Возможно увлажнение стены подвала дождевыми, талыми или грунтовыми водами"}},
       text: {en: "Whether rain, thaw or ground water may wet the wall", ru: "Может ли стена увлажняться дождевой, талой или грунтовой водой"}}

quantities:
  A: {formula: A_c, unit: m2, text: {en: Area of the section, ru: Площадь сечения}}
  rectangular: {formula: A == h * width, text: {en: Whether the section is a solid rectangle, ru: Прямоугольное ли сечение}}
  along_y: {formula: width >= h, text: {en: Whether the wall runs along y, ru: Идёт ли стена вдоль y}, internal: true}
  skew: {formula: abs(I_yz) > 1e-6 * (I_y + I_z), text: {en: Whether y and z are not principal axes, ru: Отличаются ли оси y и z от главных}}
  i_least:
    formula: sqrt(((I_y + I_z) / 2 - sqrt((I_y - I_z)^2 / 4 + I_yz^2)) / A)
    unit: mm
    text: {en: Least radius of gyration, ru: Наименьший радиус инерции}
  i: {formula: i_least if skew else i_gross, unit: mm, text: {en: Radius of gyration, ru: Радиус инерции}}
  h_red:
    unit: mm
    clause: SP 15 9.21
    text: {en: Thickness of the member, ru: Толщина элемента}
    cases:
      - {if: rectangular, then: "min(h, width)"}
      - {if: shape == "circle", then: 0.85 * diameter}
      - {if: is_round and shape != "ring", then: "0.85 * min(h, width)"}
      - {else: 3.5 * i_least}
  is_pier:
    formula: type == "pier" or max(h, width) < 1 m or is_round
    text: {en: "Whether it is a column or pier, as is any wall that is round or shorter than 1 m", ru: "Столб или простенок ли это; круглая стена считается столбом, а короче 1 м - простенком"}
  is_round:
    formula: shape in ("circle", "ring") or 4 * pi * A >= 0.97 * u_c^2
    text: {en: "Whether the section is round, as is a regular polygon of twelve sides or more", ru: "Круглое ли сечение; таким считается и правильный многоугольник от 12 сторон"}
  is_strip:
    formula: >-
      not is_pier and wall_openings == 0
      and (max(h, width) == 1 m or given(wall_openings) or (given(free_length) and free_length > max(h, width)))
    text: {en: Whether the section is cut from a longer wall with no openings, ru: Вырезано ли сечение из более длинной стены без проёмов}
  part_of_wall:
    internal: true
    formula: wall_openings > 0 or given(free_length)
    text: {en: Whether it is described as a part of a wall, ru: Описан ли элемент как часть стены}
  elongated:
    internal: true
    formula: max(h, width) > 2 * h_red
    clause: SP 15 9.24а
    text: {en: Whether it is more than twice as long as it is thick, ru: Превышает ли длина сечения две толщины}
  is_column:
    text: {en: Whether it stands as a column, ru: Работает ли элемент как столб}
    cases:
      - {if: is_round, then: true}
      - {if: is_pier, then: not (elongated and part_of_wall)}
      - {else: not (elongated or part_of_wall or is_strip)}
  floor_described:
    internal: true
    over: storeys
    formula: given(bearing) or given(floor_joint) or given(storeys) and any(N_floor > 0)
    text: {en: Whether the member's keys show a beam or floor on it, ru: "Видно ли из исходных данных, что на элемент опирается балка или перекрытие"}
  carries_floors:
    formula: wall_role == "load-bearing" or floor_described
    clause: SP 15 9.10
    text: {en: Whether it is load-bearing, ru: Несущий ли элемент}
    warn:
      - if: wall_role != "load-bearing" and floor_described
        text:
          en: A beam or floor rests on the member, so it is taken as load-bearing in spite of wall_role
          ru: На элемент опирается балка или перекрытие, поэтому он принят несущим вопреки wall_role
  own_weight_only:
    internal: true
    formula: wall_role == "non-bearing" and not carries_floors
    text: {en: Whether it carries no weight but its own, ru: Несёт ли элемент только собственный вес}
  looks_free_standing:
    internal: true
    formula: >-
      (given(support) and support == "cantilever") or max(l_0_y, l_0_z) > 1.5 * length
      or (wall_role == "non-bearing" and max(l_0_y, l_0_z) >= 1.5 * length)
    clause: SP 15 7.3
    text: {en: Whether the support or the effective height is that of a free top, ru: Отвечают ли опирание или расчётная высота свободному верху}
  top_is_free:
    formula: parapet or free_top
    text: {en: Whether it stands free, ru: Стоит ли элемент свободно}

  basement_step:
    formula: basement_wall_above - h_red
    unit: mm
    text: {en: By how much the wall above is thicker, ru: Превышение толщины вышележащей стены}
  under_thicker_wall:
    formula: given(basement) and basement_step > 0.1 mm
    clause: SP 15 9.71
    text: {en: Whether it is a basement wall under a thicker one, ru: Тоньше ли стена подвала вышележащей}
  under_soil:
    formula: given(basement) and given(soil_height)
    text: {en: Whether the pressure of the soil is added to the forces, ru: Добавляется ли к усилиям давление грунта}
  is_lintel: {formula: given(type) and type == "lintel", text: {en: Whether it is a lintel, ru: Перемычка ли это}}
  loaded_by_forces:
    formula: not layered and not is_lintel
    text: {en: Whether it is a solid pier or wall with given forces, ru: Сплошной ли это столб или стена с заданными усилиями}
  layered:
    formula: given(layers) or given(storeys) or given(outer_masonry)
    text: {en: Whether it is a three-layer wall, ru: Трёхслойная ли это стена}

  has_forces:
    internal: true
    over: cases
    formula: any(N != 0 or My_most != 0 or Mz_most != 0 or Vy != 0 or Vz != 0 or F_loc != 0)
    text: {en: Whether any case has a force, ru: Есть ли усилия в каком-либо сочетании}
  N_c: {formula: -N, unit: kN, text: {en: Compressive force, ru: Сжимающая сила}}
  compressed: {formula: loaded_by_forces and N_c > negligible, text: {en: Whether a solid member is in compression, ru: Сжат ли сплошной элемент}}
  stretched: {formula: loaded_by_forces and N > negligible, text: {en: Whether a solid member is in tension, ru: Растянут ли сплошной элемент}}
  bent: {formula: abs(M) > negligible_moment, text: {en: Whether there is a moment about the axis, ru: Есть ли момент относительно оси}, internal: true}
  sheared: {formula: has_shear, text: {en: Whether there is a shear in the plane, ru: Есть ли поперечная сила в плоскости}, internal: true}

examples:
  - origin: "SP 15.13330.2020, 6.14: 0.8 * 1.5 for a pier of 0.26 m2"
    given: {type: pier, masonry: &brick {unit: clay-brick, grade: M100, mortar: M50}, section: {shape: rectangle, b: 510 mm, h: 510 mm}}
    expect: {R: 1.2 MPa}
  - origin: "SP 15.13330.2020, 6.14: a strip of a wall is no small pier"
    given: {type: wall, masonry: *brick, section: {shape: rectangle, b: 1 m, h: 250 mm}}
    expect: {R: 1.5 MPa}
  - origin: "SP 15.13330.2020, 6.14: a wall with openings is a row of piers, 0.8 * 1.5"
    given: {type: wall, masonry: *brick, section: {shape: rectangle, b: 1 m, h: 250 mm}, wall_openings: 40 %}
    expect: {R: 1.2 MPa}
  - origin: "SP 15.13330.2020, 6.14 and 9.21: 0.6 * 1.5 for a round column, and 0.85 * 770"
    given: {type: pier, masonry: *brick, section: {shape: circle, diameter: 770 mm}}
    expect: {R: 0.9 MPa, h_red: 654.5 mm}
  - origin: "arithmetic: a 500 x 250 rectangle, turned, keeps its least radius of 250 / sqrt(12)"
    given: {section: {shape: polygon, unit: mm, points: [[0, 0], [400, 300], [250, 500], [-150, 200]]}}
    expect: {i: 72.169 mm, skew: true}
