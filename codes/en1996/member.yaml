title: {en: "A wall or pier: its section, supports and forces", ru: "Стена или столб: сечение, опирание и усилия"}

inputs:
  floors:
    choices: [concrete, timber]
    text:
      en: The floors that hold the top and the foot; concrete ones must bear on two thirds of the thickness, or come from both sides
      ru: Перекрытия, закрепляющие верх и низ; железобетонные должны опираться на две трети толщины или с двух сторон
  stiffened_edges: {kind: count, min: 0, max: 2, default: 0,
    text: {en: Number of vertical edges that cross walls hold, ru: "Число вертикальных граней, закреплённых поперечными стенами"}}
  cavity_wall:
    text: {en: "The other leaf of a cavity wall, tied to the loaded leaf", ru: "Второй слой двухслойной стены, соединённый с нагруженным гибкими связями"}
    keys:
      other_leaf: {name: t_other_leaf, required: true, unit: mm, usual: [50 mm, 500 mm], above: 0, text: {en: Thickness of the other leaf, ru: Толщина другого слоя}}
      modulus_ratio:
        {name: k_tef, required: true, above: 0, max: 2,
         text: {en: Modulus of the other leaf over that of the loaded leaf, ru: Отношение модуля упругости другого слоя к модулю нагруженного}}
  # The other inputs are also those of snip-masonry, so that one member serves both codes.
  free_top:
    kind: boolean
    default: false
    text: {en: Whether nothing holds the top, ru: Не закреплён ли верх}
    taken_as: {"false": {en: The top is held against moving sideways, ru: Верх закреплён от смещения}}
  parapet: {kind: boolean, default: false, assumed: false, text: {en: Whether the member is a parapet with no anchors, ru: Парапет ли это без анкеров}}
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
    {unit: "%", min: 0, max: 100 %, default: 0 %, text: {en: Share of a wall's plan that its openings take, ru: Доля проёмов в горизонтальном сечении стены}}
  local_load_included: {kind: boolean, default: false, text: {en: Whether N already includes F_loc, ru: Входит ли F_loc в N}}
  basement:
    text: {en: "Marks a wall of a basement, plinth or foundation", ru: "Признак стены подвала, цоколя или фундамента"}
    keys:
      soil:
        text: {en: "The backfill, if its pressure is not in the forces", ru: "Обратная засыпка, если её давление не включено в усилия"}
        keys:
          height:
            {name: soil_height, required: true, unit: m, usual: [100 mm, 15 m], above: 0,
             text: {en: Height of the backfill above the foot of the wall, ru: Высота засыпки над низом стены}}

valid:
  - if: spanning == "vertical"
    otherwise: {en: en1996 has no rules for masonry that spans horizontally, ru: "в en1996 нет правил для кладки, работающей в горизонтальном направлении"}
  - if: not (given(basement) and given(soil_height))
    otherwise:
      en: en1996 does not work out the soil's pressure; give it in the forces, with My_mid, in place of basement.soil
      ru: en1996 не вычисляет давление грунта; включите его в усилия, вместе с My_mid, вместо basement.soil
  - if: A_c >= 0.04 m2
    otherwise: {en: the rules are for sections of 0.04 m2 or more, ru: "правила относятся к сечениям от 0,04 м2"}
  - if: abs(I_yz) <= 1e-6 * (I_y + I_z)
    otherwise: {en: the section must have y and z as its principal axes, ru: оси y и z сечения должны быть главными}

# Those that name a plane follow `axis`.
quantities:
  rectangular: {formula: A_c == h * width, text: {en: Whether the section is a solid rectangle, ru: Прямоугольное ли сечение}}
  along_y: {formula: width >= h, internal: true, text: {en: Whether the wall runs along y, ru: Идёт ли стена вдоль y}}
  t_least: {formula: "min(h, width)", unit: mm, text: {en: Thickness of the member, ru: Толщина элемента}}
  l_section: {formula: "max(h, width)", unit: mm, text: {en: Length of the section, ru: Длина сечения}}
  other_axis: {formula: '"z" if axis == "y" else "y"', internal: true, text: {en: The other axis, ru: Другая ось}}
  across_wall: {formula: "I_c <= min(I_y, I_z)", text: {en: Whether the plane is that of the thickness, ru: Лежит ли плоскость изгиба поперёк стены}}
  top_is_free:
    formula: parapet or (given(support) and support == "cantilever") or free_top
    text: {en: Whether it stands free, ru: Стоит ли элемент свободно}

  N_c: {formula: -N, unit: kN, text: {en: Compressive force, ru: Сжимающая сила}}
  locally_loaded: {formula: abs(F_loc) > negligible, text: {en: Whether there is a concentrated load, ru: Есть ли местная нагрузка}}
  F_added:
    internal: true
    formula: (max(abs(F_loc) - max(N_c, 0), 0) if local_load_included else abs(F_loc)) if locally_loaded else 0
    unit: kN
    text: {en: Concentrated load that N does not hold, ru: "Местная нагрузка, не входящая в N"}
  N_Ed: {formula: N_c + F_added if locally_loaded else N_c, unit: kN, text: {en: Vertical load, ru: Вертикальная нагрузка}}
  stretched: {formula: N > negligible, text: {en: Whether the member is in tension, ru: Растянут ли элемент}}
  compressed: {formula: not stretched and N_Ed > negligible, text: {en: Whether the member is in compression, ru: Сжат ли элемент}}
  mid_moment_stated:
    internal: true
    formula: My_mid_stated or My_mid != 0 if axis == "y" else Mz_mid_stated or Mz_mid != 0
    text: {en: Whether the moment at mid-height is given, ru: Задан ли момент в середине высоты}
  M_mid_stated: {formula: My_mid if axis == "y" else Mz_mid, unit: kN*m, internal: true, text: {en: That moment as given, ru: Этот момент по заданию}}
  M_mid:
    unit: kN*m
    text: {en: Moment at mid-height, ru: Момент в середине высоты}
    cases:
      - {if: not mid_moment_stated, then: M}
      # A member that stands free buckles under the moment at its foot.
      - {if: abs(M) > abs(M_mid_stated) and (top_is_free or sways), then: M}
      - {else: M_mid_stated}
    valid:
      - if: mid_moment_stated or not across_wall or abs(V) <= negligible or top_is_free
        otherwise:
          en: "there is a shear across the member, as under wind or earth, so give the moment at mid-height: My_mid with Vz, or Mz_mid with Vy"
          ru: "есть поперечная сила поперёк элемента, как от ветра или грунта; задайте момент в середине высоты: My_mid при Vz или Mz_mid при Vy"
    assume:
      - if: not mid_moment_stated and abs(M) > negligible_moment
        text:
          en: The moment at mid-height is taken as that at the ends; give My_mid or Mz_mid if it is less
          ru: Момент в середине высоты принят равным моменту на концах; если он меньше, задайте My_mid или Mz_mid

examples:
  - origin: "arithmetic: the moment that is given, even if it is zero"
    given: {type: wall, section: {shape: rectangle, b: 1 m, h: 175 mm}, N: -150 kN, My: 4.5 kN*m, My_mid: 0 kN*m, Vz: 3 kN, length: 3 m, effective_length: 3 m}
    expect: {M_mid: 0 kN*m}
