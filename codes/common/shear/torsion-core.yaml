title: {en: The part of any outline that carries a torque, ru: "Часть сечения, воспринимающая крутящий момент"}

symbols: {bar_y_core: y_k_i, bar_z_core: z_k_i}

# The core is what one closed link encloses: the web of a tee or an I, a rectangle inside a polygon, or else the whole section.
quantities:
  b_core:
    formula: cage_right - cage_left if shape == "polygon" else diameter if round_section else b
    unit: mm
    text: {en: Width of the part that carries the torque, ru: "Ширина части, воспринимающей кручение"}
  h_core:
    formula: cage_top - cage_bottom if shape == "polygon" else h
    unit: mm
    text: {en: Depth of the part that carries the torque, ru: "Высота части, воспринимающей кручение"}
  y_core:
    {internal: true, formula: (cage_left + cage_right) / 2 if shape == "polygon" else 0 mm, unit: mm,
     text: {en: From the centroid to that part's centre along y, ru: От центра тяжести до центра этой части вдоль y}}
  z_core:
    {internal: true, formula: (cage_bottom + cage_top) / 2 if shape == "polygon" else (to_top - to_bottom) / 2, unit: mm,
     text: {en: From the centroid to that part's centre along z, ru: От центра тяжести до центра этой части вдоль z}}
  t_core:
    internal: true
    unit: mm
    text: {en: Thinnest wall of the core; half its lesser side if it is solid, ru: Самая тонкая стенка ядра; для сплошного половина меньшей стороны}
    cases:
      - {if: shape == "box", then: "min(t_w, t_f)"}
      - {if: shape == "ring", then: (diameter - inner_diameter) / 2}
      - {else: 'cage_wall if shape == "polygon" else min(b_core, h_core) / 2'}
  hollow_core:
    internal: true
    formula: shape in ("box", "ring") or shape == "polygon" and t_core < min(b_core, h_core) / 2
    text: {en: Whether that part is hollow, ru: Полая ли эта часть}
  t_solid:
    {internal: true, formula: b_core * h_core / (2 * (b_core + h_core)), unit: mm,
     text: {en: Area of the core over its perimeter, ru: Отношение площади ядра к его периметру}}
  k_round:
    {internal: true, formula: pi / 4 if round_section else 1,
     text: {en: Area or perimeter over those of the enclosing rectangle, ru: Площадь или периметр в долях описанного прямоугольника}}

  bar_y_core: {internal: true, formula: bar_y - y_core, unit: mm, text: {en: From that part's centre to the bar along y, ru: От центра этой части до стержня вдоль y}}
  bar_z_core: {internal: true, formula: bar_z - z_core, unit: mm, text: {en: From that part's centre to the bar along z, ru: От центра этой части до стержня вдоль z}}
  bar_in_core:
    internal: true
    formula: >-
      shape not in ("tee", "i", "polygon") or shape == "polygon" and compact_outline
      or abs(bar_y_core) - bar_span_y / 2 <= b_core / 2 and abs(bar_z_core) - bar_span_z / 2 <= h_core / 2
    text: {en: Whether the closed link encloses the bar, ru: Охвачен ли стержень замкнутым хомутом}
  bar_in_left_third: {internal: true, formula: bar_y_core - bar_span_y / 2 <= -b_core / 6, text: {en: Whether the bar reaches the left third, ru: Заходит ли стержень в левую треть}}
  bar_in_right_third: {internal: true, formula: bar_y_core + bar_span_y / 2 >= b_core / 6, text: {en: Whether the bar reaches the right third, ru: Заходит ли стержень в правую треть}}
  bar_in_bottom_third: {internal: true, formula: bar_z_core - bar_span_z / 2 < -h_core / 6, text: {en: Whether the bar reaches the lowest third, ru: Заходит ли стержень в нижнюю треть}}
  bar_in_top_third: {internal: true, formula: bar_z_core + bar_span_z / 2 > h_core / 6, text: {en: Whether the bar reaches the highest third, ru: Заходит ли стержень в верхнюю треть}}
  # A row at a flange's face is spread over the flange, and stands for bars in the web's corners too.
  core_has_corner_bars:
    internal: true
    over: bars
    where: shape != "polygon" or bar_in_core
    text: {en: "Whether each corner, or each side of a round section, has a bar", ru: "Есть ли стержень в каждом углу, а в круглом сечении - с каждой стороны"}
    cases:
      - {if: round_section, then: any(bar_in_left_third) and any(bar_in_right_third) and any(bar_in_bottom_third) and any(bar_in_top_third)}
      - else: >-
          any(bar_in_bottom_third and bar_in_left_third) and any(bar_in_bottom_third and bar_in_right_third)
          and any(bar_in_top_third and bar_in_left_third) and any(bar_in_top_third and bar_in_right_third)

examples:
  - origin: "arithmetic: an edge beam's web, whose centre lies 150 and 300 mm from its corner, and the centroid 318.75 and 378.75 mm"
    given: &edge
      type: beam
      section: {shape: polygon, unit: mm, points: [[0, 0], [300, 0], [300, 420], [900, 420], [900, 600], [0, 600]]}
      bars: [{y: 50 mm, z: 50 mm, area: 314 mm2}, {y: 250 mm, z: 50 mm, area: 314 mm2}, {y: 50 mm, z: 550 mm, area: 113 mm2},
             {y: 850 mm, z: 550 mm, area: 113 mm2}]
    expect: {b_core: 300 mm, h_core: 600 mm, y_core: -168.75 mm, z_core: -78.75 mm, hollow_core: false, core_has_corner_bars: false}
  - origin: "arithmetic: the voids of a slab leave it a wall of 50 mm"
    given:
      type: slab
      section:
        {shape: polygon, unit: mm, points: [[0, 0], [600, 0], [600, 250], [0, 250]],
         holes: [[[60, 50], [260, 50], [260, 200], [60, 200]], [[340, 50], [540, 50], [540, 200], [340, 200]]]}
    expect: {b_core: 600 mm, h_core: 250 mm, t_core: 50 mm, hollow_core: true}
  - origin: "arithmetic: A / u of a circle is D / 4"
    given: {section: {shape: ring, diameter: 500 mm, inner_diameter: 300 mm}}
    expect: {t_solid: 125 mm, t_core: 100 mm, k_round: 0.7854}
  - origin: "arithmetic: a beam's core is its web, 200 by 500, though the slab beside it is stiffer and has bars in its corners too"
    given: &slab_edge
      type: beam
      section: {shape: polygon, unit: mm, points: [[0, 0], [200, 0], [200, 250], [1000, 250], [1000, 500], [0, 500]]}
      bars: [{y: 40 mm, z: 40 mm, area: 200 mm2}, {y: 160 mm, z: 40 mm, area: 200 mm2}, {y: 40 mm, z: 460 mm, area: 100 mm2},
             {y: 160 mm, z: 460 mm, area: 100 mm2}, {y: 40 mm, z: 290 mm, area: 100 mm2}, {y: 960 mm, z: 290 mm, area: 100 mm2},
             {y: 960 mm, z: 460 mm, area: 100 mm2}]
    expect: {b_core: 200 mm, h_core: 500 mm}
  - {origin: "arithmetic: a column has ties in both legs", given: {<<: *slab_edge, type: column}, expect: {b_core: 1000 mm, h_core: 250 mm}}
