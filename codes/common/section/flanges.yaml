title: {en: The flanges of beams, ru: Полки балок}

inputs:
  effective_width:
    {unit: mm, usual: [30 mm, 20 m], above: 0, text: {en: "Width of flange that counts, in place of the code's", ru: "Учитываемая ширина полки вместо определяемой по нормам"}}

quantities:
  flanged_beam:
    formula: type in ("beam", "slab") and shape in ("tee", "i")
    text: {en: Whether only a part of the flange may count, ru: Может ли полка учитываться лишь частично}
  tee_side:
    text: {en: "+1 for a tee, -1 for one on its head, else 0", ru: "+1 для тавра, -1 для перевёрнутого тавра, иначе 0"}
    cases:
      - {if: shape == "tee", then: 1}
      - {else: -1 if shape == "i" and h_f == 0 else 0}
  flange_span:
    formula: length if given(length) else 3 * h
    unit: m
    text: {en: Span that limits the flange, ru: "Пролёт, ограничивающий ширину полки"}
    assume:
      - if: not given(length)
        text:
          en: No length is given; for the width of the flange the span is taken as 3 h, the shortest that is still a beam
          ru: Длина не задана; для ширины полки пролёт принят равным 3 h, наименьшему для балки
  polygon_overhang:
    {internal: true, formula: polygon_overhang_y if primary_axis == "y" else polygon_overhang_z, unit: mm,
     text: {en: Widest overhang across the plane of bending, ru: Наибольший свес поперёк плоскости изгиба}}
  polygon_overhang_thickness:
    {internal: true, formula: polygon_overhang_thickness_y if primary_axis == "y" else polygon_overhang_thickness_z, unit: mm,
     text: {en: Mean thickness of that overhang, ru: Средняя толщина этого свеса}}
  # The bounds are ours: within them the codes count a whole overhang, or nearly.
  drawn_width:
    internal: true
    formula: width
    unit: mm
    text: {en: Width of a section that counts whole, ru: "Ширина сечения, учитываемого целиком"}
    valid:
      - if: >-
          shape != "polygon" or type not in ("beam", "slab") or (effective_width >= (width if primary_axis == "y" else h)
          if given(effective_width) else polygon_overhang <= 0 or polygon_overhang <= min(flange_span / 8, 6 * polygon_overhang_thickness))
        otherwise:
          en: >-
            the effective width of a flange is worked out only for a tee or an I. Draw just the part of the flange that
            counts, and give the outline's width as effective_width
          ru: >-
            расчётная ширина полки определяется только для тавра и двутавра. Задайте контур лишь с учитываемой частью
            полки и укажите его ширину как effective_width
  # Strength, stresses, cracks and deflection all take this one width. A code with a rule for it redefines it.
  counted_width:
    formula: clamp(effective_width, b, width) if flanged_beam and given(effective_width) else width
    unit: mm
    text: {en: Width of the section that counts, ru: Учитываемая ширина сечения}
  flange_narrowed:
    formula: &narrowed shape in ("tee", "i") and counted_width < width
    text: {en: Whether a part of the flange is left out, ru: Исключена ли часть полки}
    assume:
      - if: *narrowed
        text: {en: "Of the flange only {counted_width} counts, with the bars that lie in it", ru: "Учтена часть полки шириной {counted_width} и лежащие в ней стержни"}
  narrowed_outline:
    internal: true
    solver: central-part
    arguments: {width: counted_width}
    results: {A_narrowed: area, z_narrowed: z, I_y_narrowed: I_y, I_z_narrowed: I_z}
    text: {en: The section with that width of flange, ru: Сечение с учитываемой шириной полки}
  counted_outline: {formula: narrowed_outline if flange_narrowed else outline, text: {en: The concrete that counts, ru: Учитываемый бетон}}
  A_c_counted: {formula: A_narrowed if flange_narrowed else A_c, unit: mm2, text: {en: Area of the concrete that counts, ru: Учитываемая площадь бетона}}
  z_counted:
    {formula: z_narrowed if flange_narrowed else 0 mm, unit: mm,
     text: {en: Height of the effective section's centroid above that of the whole section,
            ru: Высота центра тяжести учитываемой части над центром тяжести всего сечения}}
  # These two follow `axis`.
  offset_counted:
    {internal: true, formula: z_counted if axis == "y" else 0 mm, unit: mm,
     text: {en: Shift of the effective section's centroid in the plane of bending, ru: Смещение центра тяжести учитываемой части в плоскости изгиба}}
  I_c_counted:
    unit: mm4
    text: {en: Second moment of the concrete that counts, ru: Момент инерции учитываемого бетона}
    cases:
      - {if: not flange_narrowed, then: I_c}
      - {else: I_y_narrowed if axis == "y" else I_z_narrowed}
  bar_area_counted:
    unit: mm2
    text: {en: Area of each bar or layer within that width, ru: Площадь стержня или ряда в пределах учитываемой ширины}
    cases:
      - {if: not flange_narrowed or abs(bar_y) + bar_span_y / 2 <= counted_width / 2, then: bar_area}
      - {else: bar_area * counted_width / bar_span_y if bar_span_y > 0 else 0 mm2}

examples:
  - origin: >-
      arithmetic: A = 250 * 290 + 970 * 60; its centroid lies 222.93 mm up, and the whole tee's 269.75 mm;
      I = 250 * 290^3 / 12 + 72500 * 77.93^2 + 970 * 60^3 / 12 + 58200 * 97.07^2; the layer spans 2940 mm
    given:
      type: beam
      section: {shape: tee, b: 250 mm, h: 350 mm, b_f: 3000 mm, h_f: 60 mm}
      effective_width: 970 mm
      bars: [{face: bottom, count: 1, diameter: 20 mm, axis: 45 mm}, {face: top, area: 588 mm2, axis: 30 mm}, {y: 600 mm, z: 145 mm, diameter: 8 mm}]
    expect: {A_c_counted: 130700 mm2, z_counted: -46.826 mm, I_c_counted: 1.51425e9 mm4, bar_area_counted: [314.16 mm2, 194 mm2, 0 mm2]}
  - origin: "arithmetic: an edge beam's flange stands out 600 mm, which is within 6 m / 8 and 6 * 120 mm"
    given: &edge
      type: beam
      length: 6 m
      section: {shape: polygon, unit: mm, points: [[0, 0], [300, 0], [300, 380], [900, 380], [900, 500], [0, 500]]}
    expect: {polygon_overhang: 600 mm, polygon_overhang_thickness: 120 mm, drawn_width: 900 mm}
  - {origin: "arithmetic: it is beyond 4 m / 8", given: {<<: *edge, length: 4 m}, expect: {drawn_width: unknown}}
  - origin: the same beam on its side
    given:
      {<<: *edge, length: 4 m, Mz: 50 kN*m,
       section: {shape: polygon, unit: mm, points: [[0, 0], [0, 300], [380, 300], [380, 900], [500, 900], [500, 0]]}}
    expect: {polygon_overhang: 600 mm, drawn_width: unknown}
  - {origin: the user says that it all counts, given: {<<: *edge, length: 4 m, effective_width: 900 mm}, expect: {drawn_width: 900 mm}}
  - {origin: a lesser width cannot be cut from any outline, given: {<<: *edge, effective_width: 700 mm}, expect: {drawn_width: unknown}}
