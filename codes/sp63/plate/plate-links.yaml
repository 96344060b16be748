# 10.4.3 asks for ties that keep a wall's bars from buckling, and gives no spacing. Above 2 % of steel we take that of a column.
title: {en: Links and ties of a plate, ru: Поперечные стержни и связи пластины}
clause: 10.3.12, 10.3.14, 10.4.3, 10.4.14
topic: detailing
measure: plate-links
basis: unconfirmed
types: [plate]
state: any
applies: not plate_at_column and (plate_has_links or plate_is_wall and rho_up > 1 %)
assume:
  - if: heavy
    text:
      en: The wall has over 2 % of steel, so its ties are held to the limits of a column. SP 63 gives no figure, and this one is ours
      ru: Армирование стены больше 2 %, поэтому связи проверены как хомуты колонны. СП 63 шага не задаёт, и это правило наше
steps:
  rho_up: {over: plate_layers, formula: sum(plate_A_s if plate_runs_up else 0) / plate_h, unit: "%", text: {en: Ratio of the upright bars, ru: Процент вертикальной арматуры}}
  heavy: {formula: plate_is_wall and rho_up > 2 %, text: {en: Whether the wall has over 2 % of steel, ru: Превышает ли армирование стены 2 %}}
  d_s: {over: bars, where: bar_along == plate_upright, formula: min(bar_diameter), unit: mm, text: {en: Thinnest upright bar, ru: Наименьший диаметр вертикальных стержней}}
  d_s_max: {over: bars, where: bar_along == plate_upright, formula: max(bar_diameter), unit: mm, text: {en: Thickest upright bar, ru: Наибольший диаметр вертикальных стержней}}
  d_sw_min:
    formula: max(d_s_max / 4, 6 mm) if heavy else 8 mm if plate_h >= 1 m and not plate_is_wall else 6 mm
    unit: mm
    text: {en: Least diameter of a link, ru: Наименьший диаметр поперечного стержня}
  d_sw:
    formula: sqrt(4 * plate_links_area * plate_links_spacing * plate_links_spacing_y / pi) if given(plate_links_area) and not given(plate_links_diameter) else plate_links_diameter
    unit: mm
    text: {en: Diameter of a link, ru: Диаметр поперечного стержня}
  s_up: {formula: plate_link_pitch, with: {plate_along: plate_upright}, unit: mm, text: {en: Spacing of the ties up the wall, ru: Шаг связей по высоте}}
  s_along: {formula: plate_link_pitch_across, with: {plate_along: plate_upright}, unit: mm, text: {en: Spacing of the ties along the wall, ru: Шаг связей по длине стены}}
  s_max: {formula: "min(10 * d_s, 300 mm) if rho_up > 3 % else min(15 * d_s, 500 mm)", unit: mm, clause: 10.3.14, text: {en: Greatest spacing, ru: Наибольший шаг}}
check: d_sw >= d_sw_min and (s_up <= s_max and s_along <= 400 mm if heavy else true)

examples:
  - origin: "arithmetic: 6 over 8"
    given:
      <<: &slab
        type: plate
        concrete: B25
        steel: A500
        exposure: XC1
        thickness: 200 mm
        final_forces: true
        cast_upright: false
        bars:
          - {face: bottom, along: x, bars: d12@100, axis: 35 mm}
          - {face: bottom, along: y, bars: d12@150, axis: 47 mm}
          - {face: top, along: x, bars: d12@200, axis: 35 mm}
          - {face: top, along: y, bars: d12@200, axis: 47 mm}
        long_term: 0
      links: {diameter: 8 mm, spacing: 75 mm, steel: A500}
    expect: {status: pass, utilisation: 0.75, says: []}
  - origin: "arithmetic: 8 mm in a thick slab, over legs of 28.27 mm2"
    given: {<<: *slab, thickness: 1 m, links: {area: 706.86 mm2/m2, spacing: 200 mm}}
    expect: {status: fail, utilisation: 1.3333}
  - origin: "arithmetic: 2.1 % of steel, so 400 over 15 * 20"
    given:
      <<: &wall
        type: plate
        concrete: B25
        steel: A500
        thickness: 200 mm
        upright: y
        length: 3 m
        effective_length: 3 m
        bars:
          - {face: bottom, along: x, bars: d10@200, axis: 31 mm}
          - {face: bottom, along: y, bars: d12@200, axis: 42 mm}
          - {face: top, along: x, bars: d10@200, axis: 31 mm}
          - {face: top, along: y, bars: d12@200, axis: 42 mm}
      bars: [{face: bottom, along: y, bars: d20@150, axis: 45 mm}, {face: top, along: y, bars: d20@150, axis: 45 mm}]
      links: {diameter: 8 mm, spacing: 400 mm, steel: A500}
    expect: {status: fail, utilisation: 1.3333, says: [limits of a column]}
  - origin: "arithmetic: 3.1 % of steel, so 180 over 10 * 20"
    given: {<<: *wall, bars: [{face: bottom, along: y, bars: d20@100, axis: 45 mm}, {face: top, along: y, bars: d20@100, axis: 45 mm}], links: {diameter: 8 mm, spacing: 180 mm, steel: A500}}
    expect: {status: pass, utilisation: 0.9}
