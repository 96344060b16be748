title: {en: Members and their load cases, ru: Элементы и сочетания усилий}

inputs:
  type:
    choices: [section, beam, slab, column, tie, pier, wall, lintel, support-node, intermediate-node, corbel, footing, plate]
    text: {en: Type of member, ru: Тип элемента}
  length: {unit: m, usual: [200 mm, 150 m], above: 0, text: {en: Length or span, ru: Длина или пролёт}}
  effective_length:
    spread: true
    text: {en: Effective length, ru: Расчётная длина}
    keys:
      y:
        name: l_0_y
        unit: m
        above: 0
        # Even under its own weight alone, a cantilever buckles over 1.12 of its length.
        usual: ['max(least_effective_length, (1.1 if free_end_y or sways_on_a_pin else 0 if given(bay_length) else 1 / 8) * length if given(length) else 0)', 300 m]
        text: {en: Effective length for buckling about y, ru: Расчётная длина относительно оси y}
      z:
        name: l_0_z
        unit: m
        above: 0
        usual: ['max(least_effective_length, 1.1 * length if given(length) and free_end_z else 0)', 300 m]
        text: {en: Effective length for buckling about z, ru: Расчётная длина относительно оси z}
  support:
    choices: [simple, end-span, inner-span, cantilever]
    text: {en: How a beam or slab is supported, ru: Схема опирания балки или плиты}
  exposure:
    choices: [X0, XC1, XC2, XC3, XC4, XD1, XD2, XD3, XS1, XS2, XS3]
    text: {en: Exposure class, ru: Класс среды эксплуатации}
  humidity:
    {unit: "%", min: 0, max: 100 %, default: 30 %,
     text: {en: Relative humidity of the air, ru: Относительная влажность воздуха}}
  in_tension:
    kind: boolean
    default: false
    assumed: false
    text: {en: Confirms that a column or pier is in tension in every case, ru: Подтверждает растяжение колонны или простенка во всех сочетаниях}

  state:
    per: case
    choices: [ultimate, characteristic, frequent, quasi-permanent, accidental, seismic]
    text: {en: Limit state of the case, ru: Предельное состояние сочетания}
  # `force` lists the states in which some rule must cover the force. Each force has a long-term part: N_l, My_l, ...
  N:
    {per: case, unit: kN, force: &always [ultimate, characteristic, frequent, quasi-permanent],
     text: {en: "Axial force, tension positive", ru: "Продольная сила, растяжение положительно"}}
  My: {per: case, unit: kN*m, force: *always, text: {en: Moment that compresses the top, ru: "Момент, сжимающий верхнюю грань"}}
  Mz: {per: case, unit: kN*m, force: *always, text: {en: Moment that compresses the right side, ru: "Момент, сжимающий правую грань"}}
  My_mid:
    {per: case, unit: kN*m, force: [ultimate], given_with: [My, Vz],
     text: {en: My at mid-height of a masonry member, ru: Момент My в середине высоты каменного элемента}}
  Mz_mid:
    {per: case, unit: kN*m, force: [ultimate], given_with: [Mz, Vy],
     text: {en: Mz at mid-height of a masonry member, ru: Момент Mz в середине высоты каменного элемента}}
  Vz: {per: case, unit: kN, force: [ultimate], text: {en: Shear along z, ru: Поперечная сила вдоль z}}
  Vy: {per: case, unit: kN, force: [ultimate], text: {en: Shear along y, ru: Поперечная сила вдоль y}}
  T: {per: case, unit: kN*m, force: [ultimate], text: {en: Torque, ru: Крутящий момент}}
  q:
    {per: case, unit: kN/m, force: [],
     text: {en: Distributed load that is sure to act on top of the member, ru: "Распределённая нагрузка, заведомо действующая сверху"}}
  F: {per: case, unit: kN, force: [ultimate], text: {en: Force that punches a slab, ru: Продавливающая сила}}
  F_My: {per: case, unit: kN*m, force: [ultimate], text: {en: Moment about y that the column passes to the slab, ru: "Момент относительно y, передаваемый колонной на плиту"}}
  F_Mz: {per: case, unit: kN*m, force: [ultimate], text: {en: Moment about z that the column passes to the slab, ru: "Момент относительно z, передаваемый колонной на плиту"}}
  F_loc: {per: case, unit: kN, force: [ultimate], text: {en: Force on a bearing area, ru: Сила на площадке смятия}}

variables:
  axis: {choices: [y, z], default: y, text: {en: Axis of bending, ru: Ось изгиба}}
  situation: {choices: [all, long-term], default: all, text: {en: Which loads act, ru: Какие нагрузки действуют}}
  eps: {text: {en: Strain along a diagram, ru: Деформация на диаграмме}}

lists:
  axes:
    items:
      about y: {axis: y}
      about z: {axis: z}
  situations:
    items:
      all loads: {if: situation_arises}
      long-term loads: &long-term {situation: long-term, every force: long-term part}
  both_situations:
    text: {en: "The situations, even of a wholly sustained case", ru: "Обе ситуации, даже для полностью длительного сочетания"}
    items: {all loads: {}, long-term loads: *long-term}

quantities:
  M: {formula: My if axis == "y" else Mz, unit: kN*m, text: {en: Moment about the axis, ru: Момент относительно оси}}
  M_l: {formula: My_l if axis == "y" else Mz_l, unit: kN*m, text: {en: Long-term part of the moment, ru: Длительная часть момента}}
  V: {formula: Vz if axis == "y" else Vy, unit: kN, text: {en: Shear in the plane of bending, ru: Поперечная сила в плоскости изгиба}}
  least_effective_length:
    internal: true
    formula: max(100 mm, length / 8 if given(length) and type in ("column", "pier", "wall", "plate") else 0)
    unit: m
    text: {en: Least likely effective length, ru: Наименьшая правдоподобная расчётная длина}
  free_end_y:
    internal: true
    formula: >-
      type == "column" and has_free_end and has_fixed_root if given(bay_length)
      else given(support) and support == "cantilever" or given(end_conditions_y) and end_conditions_y == "fixed-free"
    text: {en: Whether the member is known to buckle as a cantilever about y, ru: Является ли элемент консолью при изгибе относительно y}
  free_end_z:
    internal: true
    formula: not given(bay_length) and given(end_conditions_z) and end_conditions_z == "fixed-free"
    text: {en: Whether the member is known to buckle as a cantilever about z, ru: Является ли элемент консолью при изгибе относительно z}
  negligible_moment: {formula: negligible * 1 m, unit: kN*m, text: {en: A moment that is noise, ru: Пренебрежимо малый момент}}
  situation_arises:
    formula: situation == "long-term" or not wholly_sustained
    text:
      en: A wholly sustained case has only its long-term situation
      ru: Полностью длительное сочетание проверяется только как длительное
  always_in_tension:
    over: cases
    per: member
    formula: all(N > negligible)
    text: {en: Whether every case is tension, ru: Растянут ли элемент во всех сочетаниях}

valid:
  - if: type not in ("column", "pier", "wall") or in_tension or not always_in_tension
    otherwise:
      en: "N is tension in every case, so its sign is probably wrong: compression is negative. If the tension is real, add in_tension: true"
      ru: "N растягивает во всех сочетаниях; вероятно, ошибка в знаке: сжатие отрицательно. Если растяжение верно, добавьте in_tension: true"
