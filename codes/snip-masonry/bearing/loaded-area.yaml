title: {en: What the rules on local loads share, ru: Общее для расчётов на местную нагрузку}

inputs:
  local_load_included:
    kind: boolean
    default: false
    assumed: false
    text: {en: Whether N already includes F_loc, ru: Входит ли F_loc в N}
  single_span:
    kind: boolean
    default: true
    taken_as: {"true": {en: "The local load comes from a beam, purlin or truss of one span",
                 ru: "Местную нагрузку передаёт однопролётная балка, прогон или ферма"}}
    text: {en: "Whether F_loc comes from a beam, purlin or truss of one span", ru: "Передаётся ли F_loc однопролётной балкой, прогоном или фермой"}
  pad:
    text: {en: A reinforced concrete pad between the bearing and the masonry, ru: Железобетонная распределительная плита между опорой и кладкой}
    keys:
      b: {required: true, unit: mm, usual: [100 mm, 10 m], above: 0, text: {en: Side of the pad along y, ru: Размер плиты вдоль y}}
      h: {required: true, unit: mm, usual: [100 mm, 10 m], above: 0, text: {en: Side of the pad along z, ru: Размер плиты вдоль z}}
      thickness: {required: true, unit: mm, usual: [40 mm, 1 m], above: 0, text: {en: Thickness of the pad, ru: Толщина плиты}}
      steel_ratio:
        {required: true, unit: "%", usual: [~, 8 %], min: 0, max: 100 %,
         text: {en: Volume of the pad's two meshes as a share of the pad's volume, ru: Доля двух сеток в объёме бетона распределительной плиты}}
      centred:
        {kind: boolean, default: false,
         safe_side: true, taken_as: {"false": {en: No plate holds the load at the middle of the pad,
                      ru: Опорное давление не зафиксировано прокладкой в середине плиты}},
         text: {en: Whether the bearing is a plate that holds the load at the middle of the pad, ru: Фиксирует ли прокладка опорное давление в середине плиты}}
      beam_along:
        {choices: [y, z], default: '"z" if along_y else "y"', text: {en: The direction in which the beam spans, ru: Направление пролёта балки}}
  floor_joint:
    text: {en: The concrete floors or beams that are built into the member, ru: "Железобетонные настилы или балки, заделанные в элемент"}
    keys:
      area: {required: true, unit: m2, usual: [~, 50 m2], min: 0,
        text: {en: "Area of all the seats of floors and beams within the section, or 0", ru: Площадь опирания всех перекрытий и балок в пределах сечения или 0}}
      voids:
        {required: true, choices: [none, round, oval],
         text: {en: Unfilled voids of the floors; oval ones need stirrups at the seat, ru: Незаделанные пустоты перекрытий; при овальных нужны хомуты на опоре}}
      both_sides:
        {kind: boolean, default: false, assumed: false,
         text: {en: Whether the floors come from both sides and are equally deep, ru: Опираются ли перекрытия с двух сторон при одинаковой высоте}}
      rib_area: {unit: m2, usual: [0.001 m2, 50 m2], above: 0, text: {en: Area of the ribs between the voids on the seats, ru: Площадь рёбер между пустотами на длине опирания}}
      R_b: {unit: MPa, usual: [0.5 MPa, 80 MPa], above: 0,
        text: {en: Design strength of the floors' concrete by SP 63, ru: Расчётное сопротивление бетона перекрытий по СП 63}}
      lightweight: {kind: boolean, default: true,
       taken_as: {"true": {en: The concrete in the floor joint has porous aggregate,
                    ru: Бетон в узле опирания на пористых заполнителях}},
       text: {en: Whether the floors' concrete has porous aggregate, ru: Выполнен ли бетон перекрытий на пористом заполнителе}}

variables:
  with_main: {kind: boolean, default: false, text: {en: Whether the main load acts too, ru: Действует ли и основная нагрузка}}

tables:
  bearing_limits:
    text: {en: Row 5 is table 7.5, ru: Строка 5 - таблица 7.5}
    clause: SP 15 tables 7.4 and 7.5
    unit: ""
    down: {unit: ""}
    across: {values: [inner-local, inner-sum, end-local, end-sum]}
    rows: {1: [2, 2, 1, 1.2], 2: [1.5, 2, 1, 1.2], 3: [1.2, 1.5, 1, 1], 4: [1, 1, 1, 1], 5: [1.1, 1.2, 1, 1]}

quantities:
  bearing_table_row:
    internal: true
    clause: SP 15 table 7.4
    text: {en: Row of the table, ru: Строка таблицы}
    cases:
      - {if: unit_family == "large-ceramic" and mortar_grade >= 10 and voids <= 57 %, then: 5, clause: SP 15 table 7.5}
      - {if: mortar_grade < 10 or voids > 27 %, then: 4}
      - {if: unit_family == "brick", then: 2 if hollow else 1}
      - {if: 'unit_family in ("solid-block", "large-block") and unit_grade >= 50', then: 1}
      - {else: 3}
  # A pad that turns with the beam spreads the load only across it (7.17). The reaction is then at most 70 mm from the pad's edge (Ж.8),
  # so its triangle of pressure is at most 210 mm long. The spread of 45 degrees is our own limit, some third of that of (Ж.15).
  b_bed:
    unit: mm
    clause: SP 15 7.17, Ж.8
    text: {en: Side of the loaded masonry along y, ru: Размер площадки смятия кладки вдоль y}
    cases:
      - {if: not given(pad), then: bearing_b}
      - {if: pad_beam_along == "y" and not pad_centred, then: "min(bearing_b, pad_b, 210 mm)"}
      - {else: "min(pad_b, width, bearing_b + 2 * min(pad_thickness, bearing_edge_y))"}
  h_bed:
    unit: mm
    clause: SP 15 7.17, Ж.8
    text: {en: Side of the loaded masonry along z, ru: Размер площадки смятия кладки вдоль z}
    cases:
      - {if: not given(pad), then: bearing_h}
      - {if: pad_beam_along == "z" and not pad_centred, then: "min(bearing_h, pad_h, 210 mm)"}
      - {else: "min(pad_h, h, bearing_h + 2 * min(pad_thickness, bearing_edge_z))"}
  A_loaded:
    formula: b_bed * h_bed if given(pad) else bearing_area
    unit: mm2
    text: {en: Loaded area of the masonry, ru: Площадь смятия кладки}
    assume:
      - if: given(pad)
        text:
          en: The pad spreads the load at no more than 45 degrees, which is our rule; check the pad itself by SP 63
          ru: Плита распределяет нагрузку под углом не более 45 градусов, что принято нами; саму плиту проверьте по СП 63
  reach_y:
    formula: min(bearing_edge_y - max(b_bed - bearing_b, 0) / 2, h_red, (width - b_bed) / 2)
    unit: mm
    text: {en: Spread to each side along y, ru: Расширение площади в каждую сторону вдоль y}
  reach_z:
    formula: min(bearing_edge_z - max(h_bed - bearing_h, 0) / 2, h_red, (h - h_bed) / 2)
    unit: mm
    text: {en: Spread to each side along z, ru: Расширение площади в каждую сторону вдоль z}
  at_end: {formula: (reach_y if along_y else reach_z) < 0.01 mm, text: {en: Whether the load is at an end or a corner, ru: Приложена ли нагрузка на краю или в углу}}
  A_design:
    unit: mm2
    clause: SP 15 7.16
    text: {en: Design area, ru: Расчётная площадь}
    cases:
      - {if: not rectangular or (at_end and not with_main), then: A_loaded}
      - {if: at_end and along_y, then: "min(b_bed + h_bed, width) * h_bed"}
      - {if: at_end, then: "min(b_bed + h_bed, h) * b_bed"}
      - {else: (b_bed + 2 * reach_y) * (h_bed + 2 * reach_z)}
  bearing_position:
    internal: true
    formula: ("end-sum" if with_main else "end-local") if at_end else ("inner-sum" if with_main else "inner-local")
    text: {en: Column of the table, ru: Графа таблицы}
  xi_1: {table: bearing_limits, row: bearing_table_row, column: bearing_position, text: {en: Greatest gain, ru: Наибольшее значение}}
  xi: {formula: "min((A_design / A_loaded)^(1/3), xi_1)", clause: SP 15 (7.10),
     text: {en: Gain from the masonry around, ru: Коэффициент повышения сопротивления}}
  R_sk_central: {formula: R_sk, with: {k_e: 1}, unit: MPa, text: {en: Strength with meshes, ru: Сопротивление кладки с сетками}, internal: true}
  R_c: {formula: "max(xi * R, R_sk_central) if meshes_comply else xi * R", unit: MPa, clause: SP 15 7.14, text: {en: Bearing strength, ru: Сопротивление смятию}}
  psi: {formula: 1 if (pad_centred if given(pad) else bearing_uniform) else 0.5, text: {en: Fullness of the pressure diagram, ru: Коэффициент полноты эпюры давления}}
  d_loc: {formula: '1 if unit_family in ("hollow-block", "aerated", "large-ceramic") else 1.5 - 0.5 * psi', text: {en: "The code's factor d", ru: Коэффициент d}}
  at_edge: {formula: "min(reach_y, reach_z) < 0.01 mm", text: {en: Whether the load reaches an edge, ru: Доходит ли площадка до края}}

  locally_loaded: {formula: loaded_by_forces and abs(F_loc) > negligible, text: {en: Whether there is a local load, ru: Есть ли местная нагрузка}}
  heavy_edge_load:
    formula: locally_loaded and abs(F_loc) > 100 kN and at_edge and single_span
    clause: SP 15 Ж.4
    text: {en: Whether a beam of one span puts over 100 kN on an edge, ru: Передаёт ли однопролётная балка на край более 100 кН}
  F_added:
    internal: true
    formula: "max(abs(F_loc) - N_c, 0) if local_load_included else abs(F_loc)"
    unit: kN
    text: {en: Local load that N does not hold, ru: "Местная нагрузка, не входящая в N"}
  N_below: {formula: N_c + F_added, unit: kN, text: {en: Compression below the bearing, ru: Сжимающая сила ниже опоры}}
  local_load_may_be_included:
    internal: true
    formula: locally_loaded and not given(local_load_included) and abs(F_loc) <= N_c
    text: {en: Whether N may already hold the local load, ru: Может ли местная нагрузка уже входить в N}
  R_joint:
    formula: R_sk_central if meshes_count else R
    unit: MPa
    text: {en: Strength of the masonry at the joint, ru: Сопротивление кладки в опорном узле}
