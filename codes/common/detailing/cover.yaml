title: {en: The cover to each kind of steel, ru: Защитный слой каждого вида арматуры}

quantities:
  cast_as_wall:
    internal: true
    formula: type != "slab" or ever_compressed_along
    text: {en: Whether the cross bars are laid as those of a wall, ru: Расположены ли поперечные стержни как в стене}
  ever_compressed_along:
    internal: true
    over: cases
    per: element
    formula: any(N_comp > slight_compression * A_c and not loaded_across)
    text: {en: Whether compression outweighs bending in any case, ru: Преобладает ли сжатие над изгибом хотя бы в одном сочетании}
  cross_bars_outside:
    text: {en: Whether cross bars lie outside the main bars, ru: Лежат ли поперечные стержни снаружи рабочих}
    cases:
      - {if: not given(cross_bars), then: false}
      - {if: given(cross_bars_layer), then: cross_bars_layer == "outer"}
      - {else: cast_as_wall}
    assume:
      - if: given(cross_bars) and not given(cross_bars_layer) and cast_as_wall
        text:
          en: "The cross bars are taken to lie outside the main bars, as in a wall; if they lie inside, add layer: inner to cross_bars"
          ru: "Стержни cross_bars приняты снаружи рабочих, как в стене; если они лежат изнутри, добавьте в cross_bars layer: inner"
      - if: given(cross_bars) and not given(cross_bars_layer) and not cast_as_wall
        text:
          en: "The cross bars are taken to lie inside the main bars, as in a slab; if they lie outside, add layer: outer to cross_bars"
          ru: "Стержни cross_bars приняты изнутри от рабочих, как в плите; если они лежат снаружи, добавьте в cross_bars layer: outer"
  cross_bars_are_main:
    internal: true
    formula: type == "slab" and given(punching) and given(cross_bars) and given(bars)
    text: {en: "Whether the cross bars are main bars too, as in a slab on columns", ru: "Рабочие ли стержни обоих направлений, как в безбалочной плите"}
  cross_layer_offset:
    internal: true
    formula: (1 if cross_bars_outside else -1) * (thickest_bar + cross_bars_diameter) / 2
    unit: mm
    text: {en: Effective depth of the cross bars less that of the main bars, ru: Разность рабочих высот стержней двух направлений}
  stirrup_cover:
    over: bars
    formula: min(bar_cover) - stirrup_diameter
    unit: mm
    text: {en: "Cover to the stirrups, which wrap the outer bars", ru: "Защитный слой хомутов, охватывающих крайние стержни"}
  web_link_cover:
    internal: true
    formula: ((t_w - stirrup_diameter * stirrup_legs / 2) if shape == "box" else (b - stirrup_diameter * stirrup_legs)) / 2
    unit: mm
    text: {en: Most cover that the legs can have in the web, ru: Наибольший возможный защитный слой ветвей хомутов в стенке}
  cross_bar_cover:
    over: bars
    formula: min(bar_cover) - cross_bars_diameter if cross_bars_outside else min(bar_cover + bar_diameter)
    unit: mm
    text: {en: Cover to the cross bars, ru: Защитный слой распределительной или горизонтальной арматуры}
  cross_tie_cover:
    internal: true
    over: bars
    formula: min(bar_cover) - cross_ties_diameter
    unit: mm
    text: {en: "Cover to a wall's ties, which hook round the vertical bars", ru: "Защитный слой шпилек, охватывающих вертикальные стержни"}
  end_link_cover:
    internal: true
    over: bars
    where: bar_along_wall + max(bar_span_y, bar_span_z) / 2 >= wall_length / 2 - wall_thickness
    formula: min(bar_cover) - end_links_diameter
    unit: mm
    text: {en: Cover to a wall's end links, ru: Защитный слой торцевых хомутов}
  # Stirrups and outer cross bars both touch the main bars, so they share one layer.
  outermost_diameter:
    formula: max(stirrup_diameter if given(stirrups) else 0 mm, cross_bars_diameter if cross_bars_outside else 0 mm)
    unit: mm
    text: {en: Thickness of the steel outside the main bars, ru: Толщина арматуры снаружи рабочих стержней}
  outermost_cover:
    over: bars
    formula: min(bar_cover) - outermost_diameter
    unit: mm
    text: {en: Cover to the outermost steel, ru: Защитный слой ближайшей к поверхности арматуры}
  bottom_cover:
    over: bars
    formula: min(to_bottom + bar_z - bar_span_z / 2 - bar_diameter / 2) - outermost_diameter
    unit: mm
    text: {en: Cover at the bottom face, ru: Защитный слой у нижней грани}

examples:
  - origin: "arithmetic: the top bars have 40 - 12/2, less the stirrup's 8"
    given:
      type: beam
      section: {shape: rectangle, b: 300 mm, h: 500 mm}
      bars: [{face: bottom, count: 4, diameter: 20 mm, axis: 50 mm}, {face: top, count: 2, diameter: 12 mm, axis: 40 mm}]
      stirrups: {legs: 2, diameter: 8 mm, spacing: 150 mm}
    expect: {stirrup_cover: 26 mm, outermost_cover: 26 mm, bottom_cover: 32 mm}
  - origin: "arithmetic: a wall's horizontal bars have 45 - 10 - 12"
    given: &wall
      type: column
      section: {shape: rectangle, b: 1500 mm, h: 250 mm}
      bars: [{face: bottom, count: 8, diameter: 20 mm, axis: 45 mm}, {face: top, count: 8, diameter: 20 mm, axis: 45 mm}]
      cross_bars: {diameter: 12 mm, spacing: 200 mm}
    expect: {cross_bar_cover: 23 mm, outermost_cover: 23 mm, outermost_diameter: 12 mm, bottom_cover: 23 mm}
  - origin: "arithmetic: inside the main bars they have 45 + 10"
    given: {<<: *wall, cross_bars: {diameter: 12 mm, spacing: 200 mm, layer: inner}}
    expect: {cross_bar_cover: 55 mm, outermost_cover: 35 mm}
  - origin: "arithmetic: a bent slab has its main bars outermost, with 45 - 10"
    given: {<<: *wall, type: slab, My: 50 kN*m}
    expect: {cross_bars_outside: false, outermost_cover: 35 mm}
  - origin: a slab in compression is a wall
    given: {<<: *wall, type: slab, N: -2500 kN}
    expect: {cross_bars_outside: true, outermost_cover: 23 mm}
