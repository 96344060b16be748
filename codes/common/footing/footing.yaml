title: {en: A pad or strip footing, ru: Столбчатый или ленточный фундамент}
types: [footing]
exclusive: {types: [footing]}

topics:
  soil:
    group: service
    title: {en: Pressure on the ground, ru: Давление на грунт}
    remedy: {en: enlarge the footing's plan, ru: увеличьте размеры подошвы}

inputs:
  plan:
    text: {en: The base of a footing, ru: Подошва фундамента}
    keys:
      b: {required: true, unit: mm, usual: [200 mm, 40 m], above: 0, text: {en: Side of the base along y, ru: Сторона подошвы вдоль y}}
      h: {required: true, unit: mm, usual: [200 mm, 40 m], above: 0, text: {en: Side of the base along z, ru: Сторона подошвы вдоль z}}
  thickness:
    {name: overall_thickness, unit: mm, usual: [50 mm, 6 m], above: 0,
     text: {en: "Overall thickness, with any steps", ru: Полная толщина вместе со ступенями}}
  column:
    text: {en: "The column at the centre of a footing; a wall is as long as the plan", ru: "Колонна в центре фундамента; стена задаётся на всю длину подошвы"}
    keys:
      b: {unit: mm, usual: [50 mm, 40 m], above: 0, text: {en: Side of the column along y, ru: Сторона колонны вдоль y}}
      h: {unit: mm, usual: [50 mm, 40 m], above: 0, text: {en: Side of the column along z, ru: Сторона колонны вдоль z}}
      diameter: {unit: mm, usual: [50 mm, 10 m], above: 0, text: {en: Diameter of a round column, ru: Диаметр круглой колонны}}
  steps:
    name: footing_steps
    optional: true
    text: {en: "Steps and pedestal on the bottom slab, from the lowest up", ru: "Ступени и подколонник над нижней плитой, снизу вверх"}
    items:
      b: {name: footing_step_b, required: true, unit: mm, usual: [100 mm, 40 m], above: 0, text: {en: Side of the step along y, ru: Сторона ступени вдоль y}}
      h: {name: footing_step_h, required: true, unit: mm, usual: [100 mm, 40 m], above: 0, text: {en: Side of the step along z, ru: Сторона ступени вдоль z}}
      height: {name: footing_step_height, required: true, unit: mm, usual: [50 mm, 6 m], above: 0, text: {en: Height of the step, ru: Высота ступени}}
  side_cover:
    {unit: mm, usual: [10 mm, 500 mm], above: 0, default: 75 mm,
     text: {en: Cover to the ends of a footing's bars, ru: Защитный слой у торцов стержней фундамента}}

russian:
  footing: фундамент
  footing_steps: ступени
  footing_spans: направления
  footing_tiers: сечения
  footing_faces: грани
  footing_weights: вес фундамента
  along y: вдоль y
  along z: вдоль z
  at the column: у колонны
  at step 1: у ступени 1
  at step 2: у ступени 2
  at step 3: у ступени 3
  at step 4: у ступени 4
  greater weight: больший вес
  lesser weight: меньший вес

variables:
  footing_tier: {default: 0, text: {en: "Step at whose face the section lies; 0 for the column", ru: "Ступень, у грани которой взято сечение; 0 для колонны"}}
  footing_top: {kind: boolean, default: false, text: {en: Whether the top face is checked, ru: Проверяется ли верхняя грань}}

lists:
  footing_spans:
    items:
      along z: {axis: y, if: footing_spans_out}
      along y: {axis: z, if: footing_spans_out}
  footing_tiers:
    items:
      at the column: {}
      at step 1: {footing_tier: 1, if: footing_step_count >= 1}
      at step 2: {footing_tier: 2, if: footing_step_count >= 2}
      at step 3: {footing_tier: 3, if: footing_step_count >= 3}
      at step 4: {footing_tier: 4, if: footing_step_count >= 4}

quantities:
  footing_step_count: {internal: true, over: footing_steps, formula: sum(1), text: {en: Number of steps, ru: Число ступеней}}
  footing_step_number: {internal: true, over: footing_steps, formula: cumsum(1), text: {en: Number of the step, ru: Номер ступени}}
  footing_slab:
    {over: footing_steps, formula: overall_thickness - sum(footing_step_height), unit: mm,
     text: {en: Thickness of the bottom slab, ru: Толщина нижней плиты}}
  footing_column_b: {internal: true, formula: column_diameter if given(column_diameter) else column_b, unit: mm, text: {en: Size of the column along y, ru: Размер колонны вдоль y}}
  footing_column_h: {internal: true, formula: column_diameter if given(column_diameter) else column_h, unit: mm, text: {en: Size of the column along z, ru: Размер колонны вдоль z}}
  footing_column_area:
    {internal: true, formula: pi * column_diameter^2 / 4 if given(column_diameter) else column_b * column_h, unit: m2, text: {en: Area of the column, ru: Площадь колонны}}
  footing_described:
    internal: true
    formula: given(plan) and given(overall_thickness) and (given(column_diameter) or given(column_b) and given(column_h))
    text: {en: Whether the footing's sizes are given, ru: Заданы ли размеры фундамента}
  footing_nested:
    internal: true
    over: footing_steps
    formula: >-
      footing_column_b <= plan_b and footing_column_h <= plan_h
      and all(footing_column_b <= footing_step_b <= min(plan_b, previous(footing_step_b)))
      and all(footing_column_h <= footing_step_h <= min(plan_h, previous(footing_step_h)))
    text: {en: Whether each part stands within the one below, ru: Стоит ли каждая часть в пределах нижележащей}

  footing_N_ultimate:
    {internal: true, over: cases, state: ultimate, formula: "max(max(-N, 0))", unit: kN, text: {en: Greatest ultimate compression, ru: Наибольшее расчётное сжатие}}
  footing_N_characteristic:
    {internal: true, over: cases, state: characteristic, formula: "max(max(-N, 0))", unit: kN, text: {en: Greatest characteristic compression, ru: Наибольшее нормативное сжатие}}

  # These follow `footing_tier`. The block is the column or step at whose face the section lies, and it stands on the seat.
  footing_round: {internal: true, formula: footing_tier == 0 and given(column_diameter), text: {en: Whether a round column is meant, ru: Рассматривается ли круглая колонна}}
  footing_block_b:
    internal: true
    over: footing_steps
    formula: footing_column_b if footing_tier == 0 else at(footing_step_b, footing_step_number == footing_tier)
    unit: mm
    text: {en: Size of the column or step along y, ru: Размер колонны или ступени вдоль y}
  footing_block_h:
    internal: true
    over: footing_steps
    formula: footing_column_h if footing_tier == 0 else at(footing_step_h, footing_step_number == footing_tier)
    unit: mm
    text: {en: Size of the column or step along z, ru: Размер колонны или ступени вдоль z}
  footing_step_below:
    internal: true
    formula: footing_tier == 0 or footing_step_number < footing_tier
    text: {en: Whether the section cuts the step, ru: Пересекает ли сечение ступень}
  footing_seat_b:
    {internal: true, over: footing_steps, where: footing_step_below, formula: min(footing_step_b) if any(true) else plan_b, unit: mm,
     text: {en: Size along y of the part beneath, ru: Размер нижележащей части вдоль y}}
  footing_seat_h:
    {internal: true, over: footing_steps, where: footing_step_below, formula: min(footing_step_h) if any(true) else plan_h, unit: mm,
     text: {en: Size along z of the part beneath, ru: Размер нижележащей части вдоль z}}
  footing_depth:
    {over: footing_steps, where: footing_step_below, formula: footing_slab + sum(footing_step_height), unit: mm,
     text: {en: Depth of the section, ru: Высота сечения}}

  # These follow `axis` too: bending about y spans along z.
  footing_length: {internal: true, formula: plan_h if axis == "y" else plan_b, unit: mm, text: {en: Side of the base along the span, ru: Сторона подошвы вдоль вылета}}
  footing_width: {formula: plan_b if axis == "y" else plan_h, unit: mm, text: {en: Side of the base across the span, ru: Сторона подошвы поперёк вылета}}
  footing_spans_out:
    internal: true
    formula: footing_length > (footing_column_h if axis == "y" else footing_column_b)
    text: {en: Whether the base reaches beyond the column, ru: Выступает ли подошва за колонну}
  footing_block:
    internal: true
    formula: (footing_block_h if axis == "y" else footing_block_b) * (sqrt(pi) / 2 if footing_round else 1)
    unit: mm
    text: {en: "Side of the column or step along the span; a circle is the square of its area", ru: "Сторона колонны или ступени вдоль вылета; круг заменён равновеликим квадратом"}
  footing_block_width:
    {internal: true, formula: footing_block_b if axis == "y" else footing_block_h, unit: mm, text: {en: Side of the loaded area across the span, ru: Сторона площадки нагрузки поперёк вылета}}
  footing_reach: {formula: (footing_length - footing_block) / 2, unit: mm, text: {en: From the face to the edge of the base, ru: Вылет от грани до края подошвы}}
  footing_seat_width:
    {internal: true, formula: footing_seat_b if axis == "y" else footing_seat_h, unit: mm, text: {en: Width of the section at its top, ru: Ширина сечения поверху}}
  footing_step_area:
    {internal: true, formula: footing_step_height * (footing_step_b if axis == "y" else footing_step_h), unit: mm2,
     text: {en: Area of the step in the section, ru: Площадь ступени в сечении}}
  footing_step_level:
    {internal: true, over: footing_steps, formula: footing_slab + cumsum(footing_step_height) - footing_step_height / 2, unit: mm,
     text: {en: From the base to the step's centre, ru: От подошвы до центра ступени}}
  footing_area:
    {internal: true, over: footing_steps, where: footing_step_below, formula: footing_width * footing_slab + sum(footing_step_area), unit: mm2,
     text: {en: Area of the section, ru: Площадь сечения}}
  footing_centroid:
    internal: true
    over: footing_steps
    where: footing_step_below
    formula: (footing_width * footing_slab^2 / 2 + sum(footing_step_area * footing_step_level)) / footing_area
    unit: mm
    text: {en: From the base to the section's centroid, ru: От подошвы до центра тяжести сечения}
  footing_inertia:
    internal: true
    over: footing_steps
    where: footing_step_below
    formula: >-
      footing_width * footing_slab^3 / 3 + sum(footing_step_area * (footing_step_level^2 + footing_step_height^2 / 12))
      - footing_area * footing_centroid^2
    unit: mm4
    text: {en: Second moment of the section, ru: Момент инерции сечения}
  footing_to_face:
    {internal: true, formula: footing_depth - footing_centroid if footing_top else footing_centroid, unit: mm,
     text: {en: From the centroid to the stretched face, ru: От центра тяжести до растянутой грани}}
  footing_modulus: {internal: true, formula: footing_inertia / footing_to_face, unit: mm3, text: {en: Section modulus of the concrete, ru: Момент сопротивления бетонного сечения}}

valid:
  - if: not (given(section) or given(stirrups) or given(cross_bars) or given(punching) or given(punching_links) or tendons)
    otherwise:
      en: a footing is given by plan, thickness, column and bars; it takes no section, stirrups, cross_bars, punching, punching_links or tendons
      ru: фундамент задают ключами plan, thickness, column и bars; section, stirrups, cross_bars, punching, punching_links и tendons к нему не относятся
  - if: given(plan) and given(overall_thickness) and given(column)
    otherwise:
      en: "a footing needs plan: with b and h, thickness, and column: with b and h or a diameter"
      ru: "для фундамента нужны plan с размерами b и h, thickness и column с размерами b и h или с diameter"
  - if: not given(column) or (not (given(column_b) or given(column_h)) if given(column_diameter) else given(column_b) and given(column_h))
    otherwise: {en: "give the column either b and h, or a diameter", ru: "задайте для column либо b и h, либо diameter"}
  - if: not footing_described or footing_nested
    otherwise:
      en: the column and each step must stand within the part beneath; list the steps from the lowest up
      ru: колонна и каждая ступень должны стоять в пределах нижележащей части; перечислите ступени снизу вверх
  - if: not footing_described or footing_column_b < plan_b or footing_column_h < plan_h
    otherwise: {en: the plan must be larger than the column, ru: подошва должна быть больше сечения колонны}
  - if: not footing_described or footing_slab > 0 and footing_step_count <= 4
    otherwise:
      en: thickness is the overall one, and must exceed the heights of the steps, of which there may be four
      ru: thickness - полная высота, она должна превышать сумму высот ступеней; ступеней может быть не более четырёх
  - if: in_tension or not always_in_tension
    otherwise:
      en: "N is tension in every case, so its sign is probably wrong: compression is negative. If the tension is real, add in_tension: true"
      ru: "N растягивает во всех сочетаниях; вероятно, ошибка в знаке: сжатие отрицательно. Если растяжение верно, добавьте in_tension: true"

warn:
  - if: has_characteristic and footing_N_characteristic < 0.4 * footing_N_ultimate
    text:
      en: The characteristic cases press with under 40 % of the ultimate force, so the pressure and cracks may be checked for too little load
      ru: Сжатие в нормативных сочетаниях меньше 40 % расчётного, поэтому давление и трещины могут быть проверены на заниженную нагрузку

not_covered:
  - prominent: true
    text:
      en: The soil's capacity, settlement, sliding, frost and buoyancy; these are yours to check
      ru: Несущая способность грунта, осадка, сдвиг, пучение и всплытие; их проверяет проектировщик
  - prominent: true
    text:
      en: The joint of the column (starter bars, sockets and bolts), a pedestal as a column, piles, and footings on rock
      ru: Заделка колонны (выпуски, стакан и болты), подколонник как колонна, сваи и фундаменты на скале
  - text: {en: "Fire, seismic detailing, fatigue, and cracks from the heat of hardening", ru: "Огнестойкость, сейсмическое конструирование, выносливость и трещины от тепловыделения"}
