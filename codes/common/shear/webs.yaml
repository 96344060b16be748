title: {en: The web of any outline, ru: Ребро сечения любой формы}

symbols: {b_shear: b_V, d_shear: d_V, A_s_shear: A_s_v_shear, a_c_shear: a_c_v, V_shear: V_v, link_efficiency: lambda_1, bar_shear_share: k_v_i, bar_web_depth: d_v_i}

quantities:
  round_section: {formula: 'given(section) and shape in ("circle", "ring")', text: {en: Whether the section is round, ru: Круглое ли сечение}}
  cage_wall:
    internal: true
    over: bars
    solver: cage
    arguments: {core_alone: 'type in ("beam", "slab", "section")', upright: primary_axis == "y"}
    results:
      {cage_left: left, cage_right: right, cage_bottom: bottom, cage_top: top, compact_outline: compact,
       cage_y_from: y_from, cage_y_to: y_to, cage_z_from: z_from, cage_z_to: z_to}
    unit: mm
    text: {en: Wall of the rectangle that a closed link encloses, ru: "Толщина стенки прямоугольника, охваченного замкнутым хомутом"}

  # All below follows `axis` and `sense`.
  named_web:
    internal: true
    formula: not given(section) or shape in ("rectangle", "box") or axis == "y" and (shape in ("tee", "i") or voided_slab)
    text: {en: Whether the codes name the web of this section, ru: Определено ли ребро такого сечения в нормах}
  # The links of a beam lie in its web. A column or a wall has a cage in each leg that has bars in its four corners.
  web_start:
    internal: true
    unit: mm
    text: {en: From the centroid to the web's lower or left end, ru: От центра тяжести до нижнего или левого края ребра}
    cases:
      - {if: named_web or round_section, then: -to_bottom if axis == "y" else -to_left}
      - {if: 'shape != "polygon" and type in ("beam", "slab", "section")', then: -b / 2}
      - {else: cage_z_from if axis == "y" else cage_y_from}
  web_end:
    internal: true
    unit: mm
    text: {en: From the centroid to the web's upper or right end, ru: От центра тяжести до верхнего или правого края ребра}
    cases:
      - {if: named_web or round_section, then: to_top if axis == "y" else to_right}
      - {if: 'shape != "polygon" and type in ("beam", "slab", "section")', then: b / 2}
      - {else: cage_z_to if axis == "y" else cage_y_to}
  h_shear: {internal: true, formula: web_end - web_start, unit: mm, text: {en: Depth of the web along the shear, ru: Высота ребра вдоль поперечной силы}}
  to_web_face:
    internal: true
    formula: to_compressed if named_web else web_end if sense > 0 else -web_start
    unit: mm
    text: {en: From the centroid to the web's compressed face, ru: От центра тяжести до сжатой грани ребра}
  bar_web_depth:
    {internal: true, formula: to_web_face - sense * bar_offset, unit: mm,
     text: {en: From the web's compressed face to the bar, ru: От сжатой грани ребра до стержня}}
  bar_shear_share:
    internal: true
    over: bars
    text: {en: Part of the bar that is in the web's tension half, ru: Доля стержня в растянутой половине ребра}
    cases:
      - {if: named_web, then: 1 if bar_in_tension else 0}
      - {if: round_section, then: "clamp(0.5 + (bar_web_depth - h_shear / 2) / 1 mm, 0, 1)"}
      - if: >-
          h_shear / 2 < bar_web_depth <= h_shear
          or bar_web_depth == h_shear / 2 and not any(h_shear / 2 < bar_web_depth <= h_shear)
        then: 1
      - {else: 0}
  A_s_web:
    {internal: true, over: bars, formula: sum(bar_shear_share * bar_area), unit: mm2,
     text: {en: Area of the web's tension bars, ru: Площадь растянутой арматуры ребра}}
  d_web:
    internal: true
    over: bars
    formula: sum(bar_shear_share * bar_area * bar_web_depth) / A_s_web
    unit: mm
    text: {en: Effective depth of the web, ru: Рабочая высота ребра}
    valid:
      - {if: A_s_web > 0, otherwise: {en: there are no bars on the tension side, ru: у растянутой грани нет арматуры}}
  A_s_shear: {formula: A_s if named_web else A_s_web, unit: mm2, text: {en: Tension bars that count in shear, ru: Растянутая арматура в расчёте на поперечную силу}}
  d_shear: {formula: d if named_web else d_web, unit: mm, text: {en: Effective depth in shear, ru: Рабочая высота в расчёте на поперечную силу}}
  a_c_shear:
    internal: true
    over: bars
    where: 0 <= bar_web_depth < h_shear / 2 - (1 mm if round_section else 0)
    formula: a_c if named_web else sum(bar_area * bar_web_depth) / sum(bar_area) if any(true) else 0 mm
    unit: mm
    text: {en: From the web's compressed face to its compression bars, ru: От сжатой грани ребра до его сжатой арматуры}

  # Orr, Darby, Ibell, Denton and Shave, The Structural Engineer 88(23-24), 2010.
  z_round: {internal: true, formula: 0.77 * d_shear, unit: mm, text: {en: Lever arm of a round section, ru: Плечо внутренней пары круглого сечения}}
  r_hoop:
    internal: true
    over: bars
    formula: max(sqrt(bar_y^2 + bar_z^2) + (bar_diameter / 2 if given(bar_diameter) else 0))
    unit: mm
    text: {en: Inner radius of the hoops, ru: Внутренний радиус кольцевых хомутов}
  b_round:
    internal: true
    formula: >-
      min(2 * sqrt((d_shear - z_round) * (diameter - d_shear + z_round)), 2 * sqrt(max(r_hoop^2 - (d_shear - diameter / 2)^2, 0)),
      diameter - inner_diameter)
    unit: mm
    text:
      en: Least of the widths at the compression chord, inside the hoops at the tension chord, and of a ring's two walls
      ru: "Наименьшая из ширин: у сжатого пояса, внутри хомутов у растянутого пояса, двух стенок кольца"
  hoop_reach: {internal: true, formula: z_round, unit: mm, text: {en: Depth over which a crack crosses the hoops, ru: "Высота, на которой трещина пересекает хомуты"}}
  hoop_start:
    {internal: true, formula: "clamp((d_shear - diameter / 2 - hoop_reach) / r_hoop, -1, 1)",
     text: {en: Level of the crack's end over the hoops' radius, ru: Уровень конца трещины в долях радиуса хомутов}}
  hoop_end:
    {internal: true, formula: "clamp((d_shear - diameter / 2) / r_hoop, -1, 1)",
     text: {en: Level of the tension chord over the hoops' radius, ru: Уровень растянутого пояса в долях радиуса хомутов}}
  hoop_efficiency:
    internal: true
    formula: >-
      r_hoop / (2 * hoop_reach) * (hoop_end * sqrt(1 - hoop_end^2) - hoop_start * sqrt(1 - hoop_start^2)
      + (asin(hoop_end) - asin(hoop_start)) / 1 rad)
    text: {en: Mean share of a hoop's force along the shear, ru: Средняя доля усилия кольцевого хомута вдоль поперечной силы}

  b_clear:
    internal: true
    solver: clear-width
    arguments: {along_z: axis == "y", start: sense * (to_web_face - 0.1 * d_shear), end: sense * (to_web_face - d_shear)}
    results: {face_cosine: cosine}
    unit: mm
    text: {en: Width of the concrete that runs unbroken from chord to chord, ru: "Ширина бетона, непрерывного от пояса до пояса"}
  b_web:
    {internal: true, formula: b_round if round_section else b_clear, unit: mm,
     text: {en: Width of the equivalent web, ru: Ширина эквивалентного ребра}}
  ducts_off_web: {internal: true, formula: 0 mm, unit: mm, text: {en: Width that the ducts take from the web, ru: Ослабление ребра каналами}}
  b_shear:
    formula: max((b_w if named_web else b_web) - ducts_off_web, 1 mm) if tendons and axis == "y" else b_w if named_web else b_web
    unit: mm
    text: {en: Width of the web in shear, ru: Ширина ребра в расчёте на поперечную силу}
    valid:
      - if: named_web or b_web > 1 mm
        otherwise:
          en: no web of this outline runs straight from the tension bars to the compressed face
          ru: в этом контуре нет ребра, идущего прямо от растянутой арматуры до сжатой грани
    assume:
      - if: round_section
        text:
          en: >-
            The code has no clause on shear in a round section. The resultant shear is checked on the equivalent rectangle of Orr and
            others (2010), and of the links only the hoop counts
          ru: >-
            В нормах нет расчёта круглого сечения на поперечную силу. Равнодействующая проверена по эквивалентному прямоугольнику
            (Orr и др., 2010); из хомутов учтено только кольцо
      - if: not named_web and not round_section
        text:
          en: >-
            By a method of our own, shear in this outline is carried by a web {b_web} wide and {h_shear} deep; the legs that are counted
            must lie in it and run its whole depth
          ru: >-
            По нашему собственному методу поперечную силу в этом сечении воспринимает ребро шириной {b_web} и высотой {h_shear}; учтённые
            ветви хомутов должны лежать в нём и проходить на всю его высоту
  link_efficiency:
    text: {en: Share of a leg's force that acts along the shear, ru: Доля усилия ветви вдоль поперечной силы}
    cases:
      - {if: round_section, then: "min(hoop_efficiency, 0.85)"}
      - {else: face_cosine if shape == "polygon" and not named_web else 1}

examples:
  - origin: "Orr and others (2010), (7), as another program quotes it: 0.85 for z = 0.8 D and hoops of 0.45 D; integrated separately"
    printed: {link_efficiency: 0.85}
    given: {section: {shape: circle, diameter: 1000 mm}, d_shear: 900 mm, z_round: 800 mm, r_hoop: 450 mm}
    expect: {link_efficiency: 0.84495}
  - origin: "arithmetic: 250 + 195 * (1 + 2 * 0.70711) / 4; half of the bars; 2 * sqrt(205^2 - 117.69^2)"
    given: &round {section: {shape: circle, diameter: 500 mm}, bars: [{face: perimeter, count: 8, diameter: 20 mm, axis: 55 mm}]}
    expect: {d_shear: 367.69 mm, A_s_shear: 1256.6 mm2, b_shear: 335.7 mm}
  - origin: "arithmetic: a ring has its two walls"
    given: {<<: *round, section: {shape: ring, diameter: 500 mm, inner_diameter: 300 mm}}
    expect: {b_shear: 200 mm}
  - origin: "arithmetic: across a tee beam the web alone counts, 600 wide and 300 - 50 deep"
    given: &tee
      type: beam
      axis: z
      section: {shape: tee, b: 300 mm, h: 600 mm, b_f: 1500 mm, h_f: 200 mm}
      bars:
        - {face: bottom, count: 2, diameter: 20 mm, axis: 50 mm}
        - {face: top, count: 2, diameter: 20 mm, axis: 50 mm}
        - {face: top, count: 2, diameter: 20 mm, axis: 150 mm, side: 50 mm}
    expect: {b_shear: 600 mm, d_shear: 250 mm, A_s_shear: 314.16 mm2}
  - origin: "arithmetic: in a column the flange has a cage of its own; (2 * 1450 + 850) / 3"
    given: {<<: *tee, type: column}
    expect: {b_shear: 200 mm, d_shear: 1250 mm}
  - origin: "arithmetic: an edge beam's web is 300 by 600"
    given: &edge
      type: beam
      section: {shape: polygon, unit: mm, points: [[0, 0], [300, 0], [300, 420], [900, 420], [900, 600], [0, 600]]}
      bars: [{y: 50 mm, z: 50 mm, area: 314 mm2}, {y: 250 mm, z: 50 mm, area: 314 mm2}, {y: 50 mm, z: 550 mm, area: 113 mm2},
             {y: 250 mm, z: 550 mm, area: 113 mm2}, {y: 850 mm, z: 550 mm, area: 113 mm2}]
    expect: {b_shear: 300 mm, d_shear: 550 mm, link_efficiency: 1}
  - {origin: "arithmetic: the same web across", given: {<<: *edge, axis: z, Mz: -10 kN*m}, expect: {b_shear: 600 mm, d_shear: 250 mm, a_c_shear: 50 mm}}
  - origin: "arithmetic: the three webs between two voids, 600 - 2 * 200"
    given:
      type: slab
      section:
        {shape: polygon, unit: mm, points: [[0, 0], [600, 0], [600, 250], [0, 250]],
         holes: [[[60, 50], [260, 50], [260, 200], [60, 200]], [[340, 50], [540, 50], [540, 200], [340, 200]]]}
      bars: [{y: 300 mm, z: 30 mm, diameter: 16 mm}]
    expect: {b_shear: 200 mm, d_shear: 220 mm}
  - origin: "arithmetic: a trapezoid is narrowest at its bars, 200 + 2 * 50 * 0.2, and its sides lean by atan(0.2)"
    given:
      {type: beam, section: {shape: polygon, unit: mm, points: [[100, 0], [300, 0], [400, 500], [0, 500]]}, bars: [{y: 200 mm, z: 50 mm, diameter: 25 mm}]}
    expect: {b_shear: 220 mm, link_efficiency: 0.98058}
  - origin: no upright strip of a leaning web joins its chords
    given:
      {type: beam, section: {shape: polygon, unit: mm, points: [[0, 0], [150, 0], [650, 500], [500, 500]]}, bars: [{y: 125 mm, z: 50 mm, diameter: 20 mm}]}
    expect: {b_shear: unknown}
  - origin: "arithmetic: even a short ledge does not lengthen the links of a beam, 300 - 50"
    given:
      <<: *edge
      axis: z
      section: {shape: polygon, unit: mm, points: [[0, 0], [300, 0], [300, 420], [450, 420], [450, 600], [0, 600]]}
      bars: [{y: 50 mm, z: 50 mm, area: 314 mm2}, {y: 250 mm, z: 50 mm, area: 314 mm2}, {y: 50 mm, z: 550 mm, area: 113 mm2},
             {y: 250 mm, z: 550 mm, area: 113 mm2}]
    expect: {d_shear: 250 mm}
