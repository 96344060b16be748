title: {en: A beam along its length, ru: Балка по длине}

symbols: {reaction: R_z, reaction_variable: R_Q, reaction_holding: R_G_stb, reaction_holding_finishes: R_G2_stb, reaction_lifting: R_G_dst, reaction_lifting_structure: R_G1_dst, reaction_lifting_factored: R_G_dst_d, span_start: x_A, span_end: x_B, width_start: t_A, width_end: t_B, span_before: l_A, span_after: l_B, beam_length: L}

inputs:
  # The program reads these four itself, and hands the rules what follows from them.
  spans: {name: span_lengths, kind: raw, text: {en: "Spans between the supports' centres, from the left", ru: "Пролёты в осях опор, слева направо"}}
  overhangs: {kind: raw, name: overhang_lengths, text: {en: Overhangs beyond the outer supports, ru: Консоли за крайними опорами}}
  ends:
    {kind: raw, name: end_supports,
     text: {en: "How the beam's ends are held; each is pinned, fixed, free or a rotational stiffness",
            ru: "Закрепление концов; pinned, fixed, free или жёсткость при повороте"}}
  support_width: {kind: raw, name: support_widths, text: {en: "Width of the supports, as one value or a list", ru: Ширина опор; одна или список}}
  redistribution:
    {unit: "%", min: 0, max: 50 %,
     text: {en: Share by which the greatest moment at each support is lowered, ru: Снижение наибольшего момента на каждой опоре при перераспределении}}

  # A beam that has spans, or lies level in a structure, has the rest. Positions run from its left end.
  station_x: {<<: &station {per: case, derived: true, optional: true}, unit: m, text: {en: Position of the station, ru: Положение сечения}}
  station_number: {<<: *station, text: {en: Number of the station along the beam, ru: Номер сечения по длине балки}}
  combination_number: {<<: *station, text: {en: Number of the combination among the beam's, ru: Номер сочетания балки}}
  moment_kept:
    {<<: *station,
     text: {en: Redistributed over elastic moment at a support; 1 elsewhere, ru: Отношение момента на опоре после перераспределения к упругому}}
  reaction: {<<: *station, unit: kN, text: {en: "At a pinned support's face, its upward reaction", ru: "У грани шарнирной опоры: её реакция вверх"}}
  reaction_variable: {<<: *station, unit: kN, text: {en: Part of the reaction that is not from permanent loads, ru: Часть реакции не от постоянных нагрузок}}
  reaction_holding: {<<: *station, unit: kN, text: {en: Unfactored permanent loads that hold the beam down, ru: Удерживающая часть нормативных постоянных нагрузок}}
  reaction_lifting: {<<: *station, unit: kN, text: {en: Unfactored permanent loads that lift it, ru: Отрывающая часть нормативных постоянных нагрузок}}
  reaction_holding_finishes: {<<: *station, unit: kN, text: {en: Unfactored finishes that hold the beam down, ru: Удерживающая часть нормативного веса полов и перегородок}}
  reaction_lifting_structure: {<<: *station, unit: kN, text: {en: Unfactored weight of the structure that lifts the beam, ru: Отрывающая часть нормативного веса конструкций}}
  reaction_lifting_factored: {<<: *station, unit: kN, text: {en: Factored permanent loads that lift the beam, ru: "Расчётные постоянные нагрузки, отрывающие балку"}}
  beam_line: {<<: *station, kind: raw, text: {en: The beam with its combinations, ru: Балка и её сочетания}}
  beam_length: {<<: &position {unit: m, derived: true}, text: {en: Length of the whole beam, ru: Длина всей балки}}
  stretch_start: {<<: *position, text: {en: Start of the stretch that has these bars and stirrups, ru: Начало участка с этим армированием}}
  stretch_end: {<<: *position, text: {en: End of the stretch that has these bars and stirrups, ru: Конец участка с этими стержнями и хомутами}}
  span_start: {<<: *position, text: {en: Left end of the span or overhang, ru: Левый конец пролёта или консоли}}
  span_end: {<<: *position, text: {en: Right end of the span or overhang, ru: Правый конец пролёта или консоли}}
  face_start: {<<: *position, text: {en: Face of the left support, ru: Грань левой опоры}}
  face_end: {<<: *position, text: {en: Face of the right support, ru: Грань правой опоры}}
  width_start: {<<: *position, text: {en: Width of the left support, ru: Ширина левой опоры}}
  width_end: {<<: *position, text: {en: Width of the right support, ru: Ширина правой опоры}}
  span_before: {<<: *position, text: {en: Span or overhang that runs on to the left, ru: Соседний пролёт или консоль слева}}
  span_after: {<<: *position, text: {en: Span or overhang that runs on to the right, ru: Соседний пролёт или консоль справа}}
  held_start:
    {derived: true, choices: &held [free, pinned, restrained, overhang, continuous],
     text: {en: How the left end of the span is held, ru: Закрепление левого конца пролёта}}
  held_end: {derived: true, choices: *held, text: {en: How the right end of the span is held, ru: Закрепление правого конца пролёта}}
  rests_on_supports:
    {kind: boolean, derived: true, default: false, assumed: false,
     text: {en: "Whether the beam rests on supports alone, and is no part of a frame", ru: "Лежит ли балка на одних опорах, не входя в раму"}}
  can_integrate:
    {kind: boolean, derived: true, default: false, assumed: false,
     text: {en: Whether the beam's own curvature gives its deflection, ru: Определяется ли прогиб кривизной самой балки}}

quantities:
  redistribution_is_limited:
    {internal: true, formula: false, text: {en: Whether the code limits redistribution, ru: Ограничивают ли нормы перераспределение}}

valid:
  - if: not given(redistribution) or redistribution == 0 or redistribution_is_limited
    otherwise:
      en: these rules have no limit for redistribution, so it cannot be checked; remove redistribution, and the elastic moments are checked
      ru: в этих правилах нет предела перераспределения, и проверить его нельзя; удалите redistribution, чтобы проверить упругие моменты
