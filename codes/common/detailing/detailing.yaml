title: {en: What detailing rules share, ru: Общее для конструктивных требований}

inputs:
  aggregate_size: {unit: mm, usual: [2 mm, 150 mm], above: 0, default: 32 mm,
   taken_as: {en: "The aggregate is no larger than {value}", ru: "Крупность заполнителя не более {value}"},
   text: {en: Largest size of the aggregate, ru: Наибольшая крупность заполнителя}}
  cast_against:
    choices: [formwork, blinding, soil]
    default: formwork
    taken_as: {formwork: {en: "The concrete is cast in formwork, not on blinding or soil",
                 ru: "Бетон укладывается в опалубку, а не на подготовку или грунт"}}
    text: {en: What the bottom face is cast against, ru: На что укладывается бетон нижней грани}
  cross_bars:
    text: {en: The bars of a slab or wall that run across its main bars, ru: Распределительная арматура плиты или горизонтальная арматура стены}
    keys:
      diameter: {required: true, unit: mm, usual: [2 mm, 45 mm], above: 0, text: {en: Diameter of the cross bars, ru: Диаметр распределительной арматуры}}
      spacing: {required: true, unit: mm, usual: [35 mm, 3 m], above: 0, text: {en: Spacing of the cross bars, ru: Шаг распределительной арматуры}}
      steel: {material: steel, default: member_steel, assumed: false, text: {en: Steel of the cross bars, ru: Класс поперечных стержней сетки}}
      layer:
        choices: [outer, inner]
        text: {en: Whether the cross bars lie outside or inside the main bars, ru: Лежат ли стержни другого направления снаружи или изнутри от рабочих}

settings:
  n_column:
    default: 0.1
    min: 0
    text:
      en: Ratio N / (A_c f_cd) above which any member is detailed as a column or a wall
      ru: "Отношение N / (A_c f_cd), выше которого любой элемент конструируется как колонна или стена"

quantities:
  detailed:
    formula: type in ("beam", "slab", "column", "wall", "tie", "corbel")
    text: {en: Whether the member is one that detailing rules cover, ru: Относятся ли к элементу конструктивные требования}
  thickest_bar: {over: bars, formula: max(bar_diameter), unit: mm, text: {en: Diameter of the thickest bar, ru: Наибольший диаметр стержней}}
  thinnest_bar: {over: bars, formula: min(bar_diameter), unit: mm, text: {en: Diameter of the thinnest bar, ru: Наименьший диаметр стержней}}
  # No code says how near a corner its bar must be. 150 mm is the reach of a held bar in EN 1992-1-1, 9.5.3(6).
  corners_have_bars:
    over: bars
    formula: max(bar_corner_depth) <= 150 mm
    text: {en: "Whether each corner of a polygon, tee or I has its own bar", ru: "Есть ли свой стержень в каждом углу многоугольника, тавра или двутавра"}
  contour_pitch: {over: bars, formula: max(bar_contour_pitch), unit: mm, text: {en: Widest spacing round the outline, ru: Наибольший шаг стержней по контуру}}
  side_bar_count: {over: bars, formula: max(bars_between_corners), text: {en: Bars between the corners, ru: Число стержней между углами}}
  legs_both_ways: {over: axes, formula: sum(legs_holding), text: {en: Legs along y and z together, ru: Число ветвей вдоль y и z вместе}}
  stirrup_sets: {formula: 1 if given(stirrups) else 0, text: {en: Sets of stirrups given, ru: Число заданных наборов хомутов}}
  cross_bar_area:
    {formula: pi * cross_bars_diameter^2 / 4 / cross_bars_spacing, unit: mm2/m,
     text: {en: Area of the cross bars per length, ru: Площадь распределительной арматуры на единицу длины}}
  ever_bent:
    {over: cases, per: member, formula: any(abs(My) > negligible_moment),
     text: {en: Whether any case bends about y, ru: Есть ли изгиб относительно y хотя бы в одном сочетании}}
  # The shear stands for the moment nearby, so that a beam is still one at its support or where its moment changes sign.
  loaded_across:
    formula: (type in ("beam", "slab") or wall_strip) and abs(M) + 2 * depth * abs(V) > abs(N) * depth / 2 + negligible_moment
    with: {axis: primary_axis}
    text:
      en: Whether the axial force of a beam or slab leaves the section within 2 h of here
      ru: Выходит ли продольная сила балки или плиты за сечение на длине 2 h

  # All below follows `axis` and the sign of the case's moment.
  face_stretched:
    formula: >-
      abs(M) > negligible_moment and not moment_is_minor and not (axis == "y" and moment_is_stray)
      or (axis == "y" and primary_axis == "y" and not ever_bent)
    text:
      en: Whether the case has a tension face; a member that no case bends is taken as sagging
      ru: Есть ли в сочетании растянутая грань; если изгиба нет нигде, растянутой считается нижняя
  d_or_depth:
    formula: d if A_s > 0 else depth
    unit: mm
    text: {en: "Effective depth, or the whole depth with no tension bars", ru: "Рабочая высота, а без растянутой арматуры - полная"}
  bar_in_outer_row:
    over: bars
    formula: bar_in_tension and bar_depth >= max(bar_depth) - thickest_bar
    text: {en: Whether the bar is in the row nearest the tension face, ru: Лежит ли стержень в ближнем к растянутой грани ряду}
  bar_pitch:
    {formula: bar_spacing_y if axis == "y" else bar_spacing_z, unit: mm,
     text: {en: Spacing to the next bar of the row, ru: Шаг до соседнего стержня ряда}}
  outer_row_count: {over: bars, where: bar_in_outer_row, formula: sum(bar_count), text: {en: Number of bars in the outer row, ru: Число стержней в крайнем ряду}}
  outer_row_pitch:
    over: bars
    where: bar_in_outer_row
    unit: mm
    text: {en: Spacing of the bars in the outer row, ru: Шаг стержней в крайнем ряду}
    formula: max(bar_pitch)
  legs_holding:
    text: {en: Legs that hold the bars of a face, ru: "Число ветвей, удерживающих стержни грани"}
    cases:
      - {if: by_cross_bars and given(stirrups), then: stirrup_legs if axis == "y" else stirrup_legs_y if given(stirrup_legs_y) else 2}
      - {if: axis == "y" or not given(stirrups) or given(stirrup_legs_y) or given(stirrup_closed), then: n_legs}
      - {else: 2 if stirrup_legs >= 2 else 0}
    assume:
      - if: axis == "z" and given(stirrups) and not given(stirrup_legs_y) and not given(stirrup_closed)
        text: {en: A column's ties are taken as closed loops where they hold its bars, ru: При проверке закрепления стержней хомуты колонны приняты замкнутыми}
  flange_overhang:
    formula: 0 if axis == "z" or shape not in ("tee", "i", "box") else (b_f if sense > 0 else b_f_bottom) - b_w
    unit: mm
    text: {en: Width of the compressed flange beyond the web, ru: Суммарная ширина свесов сжатой полки}
  flange_thickness:
    formula: 0 if flange_overhang == 0 else h_f if sense > 0 else h_f_bottom
    unit: mm
    text: {en: Thickness of the compressed flange, ru: Толщина сжатой полки}
  M_about_bars: {formula: abs(M) - N * (d - to_compressed), unit: kN*m, text: {en: Moment about the tension bars, ru: Момент относительно растянутой арматуры}}
  thinnest_compressed:
    over: bars
    where: bar_depth < depth / 2
    formula: min(bar_diameter)
    unit: mm
    text: {en: Diameter of the thinnest compression bar, ru: Наименьший диаметр сжатых стержней}

lists:
  faces:
    items:
      bottom face: {sense: 1}
      top face: {sense: -1}
      left face: {axis: z, sense: 1}
      right face: {axis: z, sense: -1}

examples:
  - origin: "arithmetic: (300 - 2 * 50) / 3"
    given:
      type: beam
      section: {shape: rectangle, b: 300 mm, h: 500 mm}
      bars: [{face: bottom, count: 4, diameter: 20 mm, axis: 50 mm}, {face: top, count: 2, diameter: 12 mm, axis: 40 mm}]
      stirrups: {legs: 2, diameter: 8 mm, spacing: 150 mm}
    expect: {thickest_bar: 20 mm, thinnest_bar: 12 mm, outer_row_count: 4, outer_row_pitch: 66.667 mm}
