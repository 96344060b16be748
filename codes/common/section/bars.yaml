title: {en: "Bars, and which of them a moment stretches", ru: "Стержни и растянутая арматура"}

inputs:
  bars:
    optional: true
    text: {en: Longitudinal bars, ru: Продольная арматура}
    items:
      face: {name: bar_face, choices: [bottom, top, left, right, perimeter, both, ends], text: {en: Face that the bars lie along, ru: "Грань, у которой лежат стержни"}}
      count: {name: bar_count, kind: count, above: 0, missing: bars.diameter, text: {en: Number of bars in the item, ru: Число стержней в позиции}}
      diameter: {name: bar_diameter, unit: mm, usual: [2 mm, 80 mm], above: 0, text: {en: Diameter of the bar, ru: Диаметр стержня}}
      area: {name: bar_area, unit: mm2, usual: [1 mm2, 0.25 * A_c], above: 0, text: {en: Area of the bar or layer, ru: Площадь стержня или ряда}}
      spacing: {unit: mm, usual: [20 mm, 3 m], above: 0, text: {en: Spacing of the bars of a layer, ru: Шаг стержней в ряду}}
      axis: {unit: mm, usual: [6 mm, 10 m], above: 0, text: {en: Distance from the face to the centre of the bar, ru: Расстояние от грани до оси стержня}}
      side: {unit: mm, usual: [6 mm, 10 m], above: 0,
        text: {en: Distance from the edges to the centres of the outer bars, ru: Расстояние от краёв до осей крайних стержней}}
      along: {name: bar_along, choices: [x, y, z], text: {en: Direction of the bars of a mesh, ru: Направление стержней сетки}}
      bend:
        {name: bar_bend, unit: mm, usual: [~, 3 m], default: 0 mm, assumed: false,
         text: {en: Length of the leg that is bent at each end of a mesh's bar or at an end of a beam, ru: Длина отгиба на каждом конце стержня сетки или на конце балки}}
      from: {name: bar_from, unit: m, usual: [~, 1500 m], text: {en: "Where the bar starts, from the beam's left end", ru: Начало стержня от левого конца балки}}
      to: {name: bar_to, unit: m, usual: [~, 1500 m], text: {en: "Where the bar ends, from the beam's left end", ru: Конец стержня от левого конца балки}}
      angle: {unit: deg, text: {en: Angle of the first bar of a round section from y, ru: Угол первого стержня круглого сечения от оси y}}
      y: {name: bar_y, unit: mm, usual: [-100 m, 100 m], sign: any, text: {en: Place of the bar along y, ru: Координата стержня y}}
      z: {name: bar_z, unit: mm, usual: [-100 m, 100 m], sign: any, text: {en: Place of the bar along z, ru: Координата стержня z}}
      steel: {name: bar_steel, material: steel, default: member_steel, assumed: false, text: {en: Steel of the bar, ru: Класс стержня}}
      prestress:
        name: bar_prestress
        unit: MPa
        usual: [~, 2500 MPa]
        min: 0
        default: 0 MPa
        assumed: false
        text:
          en: Design stress in a bonded bar after losses, where the concrete beside it has no strain
          ru: Расчётное напряжение в стержне со сцеплением после потерь при нулевой деформации бетона

      cover: {name: bar_cover, derived: true, unit: mm, missing: bars.diameter, text: {en: Cover to the bar, ru: Защитный слой стержня}}
      gap: {name: bar_gap, derived: true, unit: mm, missing: bars.diameter, text: {en: Clear gap to the nearest bar, ru: Расстояние в свету до ближайшего стержня}}
      spacing_y: {name: bar_spacing_y, derived: true, unit: mm, missing: bars.diameter, text: {en: Spacing to the next bar along y, ru: Шаг до соседнего стержня вдоль y}}
      spacing_z: {name: bar_spacing_z, derived: true, unit: mm, missing: bars.diameter, text: {en: Spacing to the next bar along z, ru: Шаг до соседнего стержня вдоль z}}
      span_y: {name: bar_span_y, derived: true, unit: mm, text: {en: Extent of a smeared layer along y, ru: Протяжённость ряда вдоль y}}
      span_z: {name: bar_span_z, derived: true, unit: mm, text: {en: Extent of a smeared layer along z, ru: Протяжённость ряда вдоль z}}
      area_per_width:
        {name: bar_area_per_width, derived: true, unit: mm2/m, usual: [~, 0.06 * overall_thickness],
         text: {en: Area of a plate's bars per width, ru: Площадь стержней пластины на единицу ширины}}
      at_top: {name: bar_at_top, derived: true, kind: boolean, text: {en: Whether the layer of a mesh is at the top, ru: Лежит ли слой сетки у верхней грани}}
      corner_depth: {name: bar_corner_depth, derived: true, unit: mm, text: {en: Depth of the bar at the barest corner of a polygon, ru: Глубина стержня в наименее армированном углу многоугольника}}
      contour_pitch: {name: bar_contour_pitch, derived: true, unit: mm, text: {en: Widest spacing round a polygon, ru: Наибольший шаг стержней по контуру многоугольника}}
      between_corners: {name: bars_between_corners, derived: true, text: {en: Number of bars along a polygon's sides, ru: Число промежуточных стержней по сторонам многоугольника}}
      least_gap: {name: bar_least_gap, derived: true, unit: mm, text: {en: Least clear gap anywhere along the bar, ru: Наименьшее расстояние в свету по длине стержня}}
      lap: {name: bar_lap, derived: true, default: 0, assumed: false, text: {en: "+1 where the bar starts in a lap, -1 where it ends in one", ru: "+1, если стержень начинается в стыке, -1, если кончается в нём"}}
      all_round: {name: bar_all_round, derived: true, kind: boolean, text: {en: Whether the bar is one of a set spread evenly round the outline, ru: "Входит ли стержень в арматуру, распределённую равномерно по контуру"}}

settings:
  net_concrete: {kind: boolean, default: false, text: {en: Whether bars displace concrete, ru: Вычитать ли площадь стержней из бетона}}
  softening:
    choices: [peak, strain-limit]
    default: peak
    text:
      en: With a falling diagram, whether failure is the greatest load or the load at the strain limit
      ru: Что считать разрушением при ниспадающей ветви - наибольшую нагрузку или нагрузку при предельной деформации

quantities:
  A_s_tot: {over: bars, formula: sum(bar_area), unit: mm2, text: {en: Area of all bars, ru: Площадь всей арматуры}}
  bar_yield_force:
    {formula: f_k * bar_area, with: {steel: bar_steel}, unit: kN, text: {en: Force at which each bar yields, ru: Предельное растягивающее усилие стержня}}
  prestressed: {over: bars, formula: tendons or any(bar_prestress > 0), text: {en: Whether any steel is prestressed, ru: Есть ли напрягаемая арматура}}

  hogs_here:
    {internal: true, over: cases, formula: any(My < -negligible_moment),
     text: {en: Whether a case hogs at this section, ru: Растянута ли верхняя грань этого сечения в каком-либо сочетании}}
  cantilever_sags:
    internal: true
    over: cases
    per: member
    formula: max(My if My > 0.05 * abs(Vz) * h else 0 kNm) > max(main_moment, negligible_moment)
    text: {en: Whether a cantilever is mainly pushed up, ru: Изгибается ли консоль в основном вверх}
  # A shear that is given with no moment may be that at a support which hogs. The lighter bars are then the safe ones,
  # and so are the top bars if they give the lesser effective depth.
  sheared_under_top_bars:
    internal: true
    over: bars
    formula: >-
      given(support) and abs(Vz) > negligible and (hogs_here or support == "cantilever" and not cantilever_sags)
      and (support in ("cantilever", "inner-span") or support == "end-span" and not given(free_support) and not given(bay_length))
      and (0 < sum(bar_area if bar_z > 0 else 0 mm2) < sum(bar_area if bar_z < 0 else 0 mm2)
      or support != "end-span" and max(bar_z) > 0 and to_bottom + max(bar_z) < 0.95 * (to_top - min(bar_z)))
    text: {en: Whether a shear with no moment rests on the weaker top bars, ru: Относится ли поперечная сила без момента к более слабой верхней арматуре}

  # An FE program leaves a small moment of the wrong sign at a pinned end or a free tip. The bounds are ours.
  main_moment:
    internal: true
    over: cases
    per: member
    formula: max(-My if support == "cantilever" else My)
    unit: kN*m
    text: {en: Greatest moment of the sign that the supports give, ru: "Наибольший момент того знака, который отвечает схеме опирания"}
  moment_is_stray:
    internal: true
    formula: &stray >-
      given(support) and given(section) and given(type) and (type in ("beam", "slab") or wall_strip)
      and (My > negligible_moment if support == "cantilever"
      else My < -negligible_moment and (support == "simple" or support == "end-span" and given(free_support)))
      and abs(My) < min(minor_share / 2, 5 %) * (max(main_moment, abs(Vz) * h) if support == "cantilever" else main_moment)
      and abs(N) <= slight_compression * A_c and not prestressed
    text: {en: Whether the moment is a stray one of the wrong sign, ru: Является ли момент случайным моментом обратного знака}
    assume:
      - if: *stray
        text:
          en: A moment of the wrong sign, under a twentieth of the main one, does not change the tension face. This rule (minor_share) is ours, not the code's
          ru: Момент обратного знака меньше двадцатой доли основного не меняет растянутую грань. Это правило (minor_share) наше, а не норм

  # All below follows `axis` and the sign of the case's moment.
  bar_offset:
    formula: bar_z if axis == "y" else bar_y
    unit: mm
    text: {en: From the centroid to the bar in the plane of bending, ru: От центра тяжести до стержня в плоскости изгиба}
  bar_across: {formula: bar_y if axis == "y" else bar_z, unit: mm, text: {en: From the plane of bending to the bar, ru: От плоскости изгиба до стержня}}
  bar_extent:
    {formula: bar_span_z if axis == "y" else bar_span_y, unit: mm,
     text: {en: Extent of a smeared layer in the plane of bending, ru: Протяжённость ряда в плоскости изгиба}}
  sense:
    over: bars
    text: {en: "+1 if the top (or right) is compressed, else -1", ru: "+1, если сжата верхняя (правая) грань, иначе -1"}
    cases:
      - {if: abs(M) > negligible_moment and not (axis == "y" and moment_is_stray), then: sign(M)}
      - {if: tendons and axis == "y" and z_p_given < 0 and not sheared_under_top_bars, then: 1}
      - {if: any(bar_offset > 0) and not any(bar_offset < 0) or axis == "y" and sheared_under_top_bars, then: -1}
      # A column has no top or bottom, so its weaker side is taken.
      - {if: 'given(type) and type in ("column", "wall") and any(bar_offset > 0) and sum(bar_area * bar_offset) < -0.001 * A_s_tot * depth', then: -1}
      - {else: 1}
  to_compressed:
    unit: mm
    text: {en: From the centroid to the compressed face, ru: От центра тяжести до сжатой грани}
    cases:
      - {if: axis == "y", then: to_top if sense > 0 else to_bottom}
      - {else: to_right if sense > 0 else to_left}
  bar_depth:
    formula: to_compressed - sense * bar_offset
    unit: mm
    text: {en: From the compressed face to the bar, ru: От сжатой грани до стержня}
  bar_in_tension:
    over: bars
    formula: bar_depth > depth / 2 or (bar_depth == depth / 2 and not any(bar_depth > depth / 2))
    text:
      en: Whether the bar is in the tension half; bars at mid-depth count if there is none deeper
      ru: Лежит ли стержень в растянутой половине; стержни посередине учитываются, если глубже нет других
  A_s: {over: bars, where: bar_in_tension, formula: sum(bar_area), unit: mm2, text: {en: Area of the tension bars, ru: Площадь растянутой арматуры}}
  A_s_c: {over: bars, where: bar_depth < depth / 2, formula: sum(bar_area), unit: mm2, text: {en: Area of the compression bars, ru: Площадь сжатой арматуры}}
  d:
    over: bars
    where: bar_in_tension
    formula: sum(bar_area * bar_depth) / sum(bar_area)
    unit: mm
    text: {en: Effective depth, ru: Рабочая высота}
    valid:
      - {if: any(true), otherwise: {en: there are no bars on the tension side, ru: у растянутой грани нет арматуры}}
  a_c:
    over: bars
    where: bar_depth < depth / 2
    formula: sum(bar_area * bar_depth) / sum(bar_area) if any(true) else 0 mm
    unit: mm
    text: {en: From the compressed face to the compression bars, ru: От сжатой грани до сжатой арматуры}
  b_t:
    unit: mm
    text: {en: Width of the tension zone, ru: Ширина растянутой зоны}
    cases:
      - {if: axis == "z" or shape == "rectangle", then: b_w}
      - {else: b_f_bottom if sense > 0 else b_f}

examples:
  - origin: "arithmetic: 4*314.16 at 450 mm and 2*113.1 at 40 mm"
    given: &beam
      section: {shape: rectangle, b: 300 mm, h: 500 mm}
      bars: [{face: bottom, count: 4, diameter: 20 mm, axis: 50 mm}, {face: top, count: 2, diameter: 12 mm, axis: 40 mm}]
      My: 100 kN*m
    expect: {A_s: 1256.6 mm2, d: 450 mm, A_s_c: 226.2 mm2, a_c: 40 mm, A_s_tot: 1482.8 mm2, b_t: 300 mm}
  - origin: "arithmetic: a hogging moment stretches the top bars"
    given: {<<: *beam, My: -100 kN*m}
    expect: {A_s: 226.2 mm2, d: 460 mm, A_s_c: 1256.6 mm2, a_c: 50 mm}
  - origin: "arithmetic: the left half holds bars at 250, 183.3 (d20) and 260 mm (d12) from the right face"
    given: {<<: *beam, Mz: 10 kN*m, axis: z}
    expect: {A_s: 741.4 mm2, d: 223.28 mm, b_t: 500 mm}
  - origin: "a hogging moment on a tee with bottom bars alone has no tension steel"
    given:
      section: {shape: tee, b: 200 mm, h: 500 mm, b_f: 600 mm, h_f: 100 mm}
      bars: [{face: bottom, count: 2, diameter: 20 mm, axis: 50 mm}]
      My: -10 kN*m
    expect: {A_s: 0 mm2, d: unknown, b_t: 600 mm}
  - origin: a column with no moment has its lighter side in tension
    given: {<<: *beam, type: column, My: 0 kN*m}
    expect: {A_s: 226.2 mm2, d: 460 mm}
