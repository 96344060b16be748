title: {en: The stations in and beside a beam's supports, ru: Сечения на опорах балки и рядом с ними}

inputs:
  monolithic:
    kind: boolean
    default: false
    taken_as:
      "false": {en: The beam is not cast in one with its supports, ru: Балка не связана с опорами монолитно}
    text: {en: Whether the beam is cast in one with its supports, ru: Связана ли балка с опорами монолитно}
  fixed_end_embedment:
    unit: mm
    above: 0
    usual: [50 mm, 10 m]
    text:
      en: Straight length of the bars past the face of a fixed or sprung end, where they run on beyond its width
      ru: Длина прямого участка стержней за гранью защемлённого конца, если они идут дальше ширины опоры
  ends_anchored:
    kind: boolean
    default: false
    assumed: false
    text:
      en: Whether the bars are known to be fully anchored in end supports whose width is not given
      ru: Обеспечена ли полная анкеровка стержней в крайних опорах, ширина которых не задана

# An end support with no width is tried at an ordinary one, which is ours. A narrower one would have most sound beams asked about.
lists:
  ordinary_supports:
    internal: true
    otherwise:
      en: >-
        the bars would not be anchored in an end support {ordinary_width} wide; give support_width, or fixed_end_embedment at a fixed end,
        or confirm their anchorage with ends_anchored: true
      ru: >-
        в крайней опоре шириной {ordinary_width} стержни не были бы заанкерены; задайте support_width, у защемлённого конца fixed_end_embedment,
        либо подтвердите анкеровку ключом ends_anchored: true
    items:
      on an ordinary support:
        if: unsized_at_left or unsized_at_right
        width_start: ordinary_width if unsized_at_left else width_start
        width_end: ordinary_width if unsized_at_right else width_end

russian:
  ordinary_supports: обычные опоры
  on an ordinary support: на обычной опоре

symbols: {holding_weight: G_stb, lifting_weight: G_dst, ordinary_width: t_sup, fixed_end_embedment: l_emb_fixed, My_section: M_y_s, My_at_face: M_y_f, Vz_at_face: V_z_f, x_clear: x_0_clear, face_start: x_l, face_end: x_r, station_x: x_along_beam}

quantities:
  # A code that has factors of its own for equilibrium redefines it.
  # SP 20 7.3 and EN 1990 table A1.2(A) have the same factor.
  holding_weight:
    {internal: true, formula: 0.9 * reaction_holding, unit: kN, text: {en: Design permanent loads that hold the beam down, ru: "Расчётные постоянные нагрузки, удерживающие балку"}}
  lifting_weight:
    {formula: reaction_lifting_factored, unit: kN, text: {en: Design permanent loads that lift the beam, ru: "Расчётные постоянные нагрузки, отрывающие балку"}}
  bears_at_left:
    internal: true
    formula: held_start == "pinned" and span_start <= 0 and width_start > 0
    text: {en: Whether the span starts on an end support of known width, ru: Начинается ли пролёт на крайней опоре известной ширины}
  bears_at_right:
    internal: true
    formula: held_end == "pinned" and span_end >= beam_length and width_end > 0
    text: {en: Whether the span ends on an end support of known width, ru: Кончается ли пролёт на крайней опоре известной ширины}
  fixes_at_left:
    internal: true
    formula: held_start == "restrained" and span_start <= 0 and (width_start > 0 or given(fixed_end_embedment))
    text: {en: Whether the span starts at a fixed end whose depth is known, ru: Начинается ли пролёт в заделке известной глубины}
  fixes_at_right:
    internal: true
    formula: held_end == "restrained" and span_end >= beam_length and (width_end > 0 or given(fixed_end_embedment))
    text: {en: Whether the span ends at a fixed end whose depth is known, ru: Кончается ли пролёт в заделке известной глубины}
  bar_ends_known:
    internal: true
    over: bars
    formula: not prestressed and all(given(bar_diameter))
    text: {en: Whether the bars alone carry the tension and have diameters, ru: Воспринимают ли растяжение только стержни известного диаметра}
  ordinary_width:
    {internal: true, formula: 250 mm if type == "slab" else 400 mm, unit: mm, text: {en: Width of an ordinary support, ru: Ширина обычной опоры}}
  ends_in_doubt:
    internal: true
    formula: rests_on_supports and not ends_anchored and bar_ends_known
    text: {en: Whether the bars' anchorage in the end supports needs showing, ru: Нужно ли обосновать анкеровку стержней в крайних опорах}
  unsized_at_left:
    internal: true
    formula: span_start <= 0 and held_start in ("pinned", "restrained") and not (bears_at_left or fixes_at_left) and ends_in_doubt
    text: {en: Whether the span starts on an end support of unknown width, ru: Начинается ли пролёт на крайней опоре неизвестной ширины}
  unsized_at_right:
    internal: true
    formula: span_end >= beam_length and held_end in ("pinned", "restrained") and not (bears_at_right or fixes_at_right) and ends_in_doubt
    text: {en: Whether the span ends on an end support of unknown width, ru: Кончается ли пролёт на крайней опоре неизвестной ширины}
  at_unsized_face:
    internal: true
    formula: &unsized given(station_x) and (at_left_face and unsized_at_left or at_right_face and unsized_at_right)
    text: {en: Whether this is an end support of unknown width, ru: Крайняя ли это опора неизвестной ширины}
    assume:
      - if: *unsized
        text:
          en: "The end supports anchor the bars as well as ones {ordinary_width} wide do; narrower ones may need bent bars [support_width]"
          ru: "Анкеровка в крайних опорах не хуже, чем при ширине {ordinary_width}; в более узких могут понадобиться отгибы [support_width]"
  tip_at_left:
    internal: true
    formula: (held_start == "free" or held_start == "overhang" and 0 < span_start <= span_before + 1 mm) and bar_ends_known
    text: {en: Whether the beam has a free tip on the left of this span or overhang, ru: Есть ли слева от этого пролёта или консоли свободный конец}
  tip_at_right:
    internal: true
    formula: (held_end == "free" or held_end == "overhang" and 0 < beam_length - span_end <= span_after + 1 mm) and bar_ends_known
    text: {en: Whether the beam has a free tip on the right of this span or overhang, ru: Есть ли у балки свободный конец справа от этого пролёта или консоли}
  bars_stop_nearby:
    internal: true
    formula: bears_at_left or bears_at_right or tip_at_left or tip_at_right or unsized_at_left or unsized_at_right
    text: {en: Whether the bars stop in an end support or at a tip, ru: Кончаются ли стержни на крайней опоре или на свободном конце}
  end_anchorage_assumed:
    internal: true
    formula: >-
      span_start <= 0 and not (bears_at_left or fixes_at_left or tip_at_left)
      or span_end >= beam_length and not (bears_at_right or fixes_at_right or tip_at_right)
    text: {en: Whether the bars are taken as anchored at an end of the beam, ru: "Принято ли, что стержни заанкерены на конце балки"}
  at_left_face:
    internal: true
    formula: held_start != "free" and abs(station_x - face_start) < 0.01 mm
    text: {en: Whether this is the face of the span's left support, ru: Является ли сечение гранью левой опоры пролёта}
  at_right_face:
    internal: true
    formula: held_end != "free" and abs(station_x - face_end) < 0.01 mm
    text: {en: Whether this is the face of the span's right support, ru: Является ли сечение гранью правой опоры пролёта}
  at_span_face:
    internal: true
    formula: given(station_x) and (at_left_face or at_right_face) and held_start != "free" and held_end != "free"
    text: {en: Whether this is a face at the end of a span, ru: Является ли сечение гранью опоры на конце пролёта}
  at_pinned_face:
    internal: true
    formula: at_span_face and (held_start if at_left_face else held_end) == "pinned"
    text: {en: Whether that support takes no moment, ru: Шарнирна ли эта опора}
  at_bearing_face:
    internal: true
    formula: at_span_face and (bears_at_left if at_left_face else bears_at_right)
    text: {en: Whether it is an end support of known width, ru: Является ли она крайней опорой известной ширины}
  at_fixed_face:
    internal: true
    formula: given(station_x) and (at_left_face and fixes_at_left or at_right_face and fixes_at_right)
    text: {en: Whether this is the face of a fixed end whose depth is known, ru: Является ли сечение гранью заделки известной глубины}
  at_face_before_tip:
    internal: true
    formula: at_span_face and (tip_at_left if at_left_face else tip_at_right)
    text: {en: Whether this is a span's face with an overhang behind it, ru: "Является ли сечение гранью опоры, за которой идёт консоль"}
  x_clear:
    {internal: true, formula: "clamp(station_x, face_start, face_end)", unit: m,
     text: {en: "The station, or the face of the support that it lies in", ru: "Сечение либо грань опоры, в пределах которой оно лежит"}}
  in_support:
    formula: given(station_x) and abs(station_x - x_clear) > 0.01 mm
    text: {en: Whether the station lies within a support, ru: Лежит ли сечение в пределах опоры}
  # A code that has a long-term situation redefines it.
  lasting_loads: {internal: true, formula: "false", text: {en: Whether only the long-term loads act, ru: Действуют ли только длительные нагрузки}}
  span_moment:
    internal: true
    solver: beam-diagram
    arguments: {from: span_start, to: span_end, sustained: lasting_loads}
    results: {span_moment_least: My_least, span_point_loads: point_load}
    unit: kN*m
    text: {en: Greatest moment in the span, ru: Наибольший момент в пролёте}
  moment_towards_face:
    internal: true
    solver: beam-diagram
    arguments: {from: (face_start + face_end) / 2, to: x_clear, sustained: lasting_loads}
    results: {My_at_face: My_at, Vz_at_face: Vz_at}
    unit: kN*m
    text: {en: Greatest moment from midspan to the face, ru: Наибольший момент от середины пролёта до грани}
  Vz_clear: {internal: true, formula: Vz_at_face if in_support else Vz, unit: kN, text: {en: Shear outside the support, ru: Поперечная сила вне опоры}}
  # The shear falls, and an inclined crack runs, this way from the station.
  crack_direction: {internal: true, formula: 1 if Vz_clear >= 0 else -1, text: {en: "+1 to the right, -1 to the left", ru: "+1 вправо, -1 влево"}}

  # EN 1992-1-1, 5.3.2.2(3) and (4). A reaction that is spread over the support takes F t / 8 off the peak, which leaves
  # the mean of the peak and the moment at the face. The fixed-end moment is taken as 2/3 of the span's free moment.
  My_section:
    unit: kN*m
    text: {en: Moment that the section must carry, ru: "Момент, воспринимаемый сечением"}
    cases:
      - {if: "not in_support or My >= min(My_at_face, 0)", then: My}
      - {if: monolithic, then: "max(My, min(My_at_face, -0.65 * 2 / 3 * (span_moment - My)))"}
      - {else: (My + My_at_face) / 2}
    assume:
      - if: in_support and My < min(My_at_face, 0)
        text:
          en: Over a support the reaction is spread across its width, or with monolithic the moment is that at its face, as in EN 1992-1-1, 5.3.2.2
          ru: Над опорой реакция распределена по её ширине, а при monolithic принят момент по её грани, как в EN 1992-1-1, 5.3.2.2
