title: {en: Reinforced concrete walls, ru: Железобетонные стены}

inputs:
  cross_ties:
    text: {en: Ties through a wall that join its two meshes, ru: "Поперечные связи (шпильки), соединяющие сетки стены"}
    keys:
      diameter: {required: true, unit: mm, usual: [2 mm, 32 mm], above: 0, text: {en: Diameter of a tie, ru: Диаметр шпильки}}
      spacing: {required: true, unit: mm, usual: [35 mm, 3 m], above: 0, text: {en: Spacing of the ties up the wall, ru: Шаг шпилек по высоте стены}}
      spacing_along:
        {unit: mm, usual: [35 mm, 3 m], above: 0, default: cross_ties_spacing, assumed: false,
         text: {en: Spacing of the ties along the wall, ru: Шаг шпилек по длине стены}}
  end_links:
    text: {en: Closed links or U-bars round the bars at each end of a wall, ru: Замкнутые или П-образные хомуты у каждого торца стены}
    keys:
      diameter: {required: true, unit: mm, usual: [2 mm, 32 mm], above: 0, text: {en: Diameter of an end link, ru: Диаметр торцевого хомута}}
      spacing: {required: true, unit: mm, usual: [25 mm, 3 m], above: 0, text: {en: Spacing of the end links, ru: Шаг торцевых хомутов}}

settings:
  edge_strip:
    unit: mm
    usual: [200 mm, 2 m]
    above: 0
    default: 1 m
    text: {en: Width of the strip at the end of a wall that buckles on its own, ru: "Ширина краевой полосы стены, выпучивающейся самостоятельно"}

quantities:
  # Any other wall that is no longer than four thicknesses is a column.
  wall_strip:
    internal: true
    formula: type == "wall" and shape == "rectangle" and width == 1 m and 1.5 * h < width
    text: {en: Whether the section is a metre of a longer wall, ru: Является ли сечение метровой полосой более длинной стены}
    assume:
      - if: type == "wall" and shape == "rectangle" and width == 1 m and 1.5 * h < width <= 4 * h
        text:
          en: "With b = 1 m the section is taken as a strip of a longer wall; a pier of this size is a column, so give it type: column"
          ru: "При b = 1 м сечение принято полосой более длинной стены; пилон такого размера является колонной, задайте ему type: column"
  upright_by_type:
    internal: true
    formula: type == "column" or type == "wall" and not wall_strip
    text: {en: "Whether the type, and not the forces, makes it a compressed member", ru: "Является ли элемент сжатым по своему типу, а не по усилиям"}
  wall_section:
    internal: true
    formula: shape == "rectangle" and max(h, width) > 4 * min(h, width) or wall_strip
    text: {en: Whether the section is that of a wall, ru: Является ли сечение сечением стены}
  wall_length: {formula: "max(h, width)", unit: mm, text: {en: Length of the wall in plan, ru: Длина стены в плане}}
  wall_thickness: {formula: "min(h, width)", unit: mm, text: {en: Thickness of the wall, ru: Толщина стены}}
  in_plane_axis: {formula: '"y" if h > width else "z"', text: {en: Axis of bending in the wall's plane, ru: Ось изгиба в плоскости стены}}
  out_of_plane_axis: {formula: '"z" if h > width else "y"', text: {en: Axis of bending out of the wall's plane, ru: Ось изгиба из плоскости стены}}
  # A tenth of the slight stress is less than the weight of a wall 1.2 m high. A deep beam has no such force.
  carries_weight:
    internal: true
    over: cases
    per: element
    formula: any(N_comp > 0.1 * slight_compression * A_c)
    text: {en: Whether some case has the compression of an upright member, ru: Есть ли в каком-либо сочетании сжатие вертикального элемента}
  standing_wall:
    internal: true
    formula: type in ("column", "wall") and wall_section and carries_weight
    text: {en: "Whether it is a wall that stands on its section, however low", ru: "Является ли элемент стеной, стоящей на своём сечении, в том числе низкой"}

  # These follow `axis`. The stirrups of a wall that has cross bars may hold its ends alone, so they do not count in its plane.
  by_cross_bars:
    formula: >-
      given(cross_bars) and given(bars) and (type in ("column", "wall") or type == "slab" and ever_compressed_along)
      and wall_section and axis == in_plane_axis
    text: {en: Whether the horizontal bars of a wall carry this shear, ru: Воспринимают ли эту поперечную силу горизонтальные стержни стены}
    assume:
      - if: >-
          given(cross_bars) and given(bars) and (type in ("column", "wall") or type == "slab" and ever_compressed_along)
          and wall_section and axis == in_plane_axis and has_shear
        text:
          en: In the wall's plane its cross_bars, anchored at both ends, are the shear reinforcement, and stirrups do not count
          ru: В плоскости стены поперечной арматурой служат стержни cross_bars, заанкеренные у обоих торцов; хомуты stirrups не учитываются
  wall_meshes:
    over: bars
    formula: 2 if any(bar_across > 0.05 * breadth) and any(bar_across < -0.05 * breadth) else 1
    text: {en: Meshes in the thickness of the wall, ru: Число сеток по толщине стены}
  shear_bar_spacing:
    {formula: cross_bars_spacing if by_cross_bars else stirrup_spacing, unit: mm,
     text: {en: Spacing of the shear reinforcement, ru: Шаг поперечной арматуры}}
  shear_bar_diameter:
    {formula: cross_bars_diameter if by_cross_bars else stirrup_diameter, unit: mm,
     text: {en: Diameter of the shear reinforcement, ru: Диаметр поперечной арматуры}}
  shear_bar_steel:
    {formula: cross_bars_steel if by_cross_bars else stirrup_steel,
     text: {en: Steel of the shear reinforcement, ru: Класс поперечной арматуры}}

  # No code says how long a part of a wall is. Twice the thickness is our bound.
  bar_at_wall_end:
    internal: true
    formula: >-
      bar_area * clamp((2 * wall_thickness - bar_depth) / bar_extent + 0.5, 0, 1) if bar_extent > 0
      else bar_area if bar_depth <= 2 * wall_thickness else 0
    unit: mm2
    text: {en: Area of each item within two thicknesses of the end, ru: Площадь стержней в пределах двух толщин от торца}
  rho_one_end:
    internal: true
    over: bars
    formula: sum(bar_at_wall_end) / (2 * wall_thickness^2)
    unit: "%"
    text: {en: Ratio of steel at one end, ru: Процент армирования у одного торца}
  rho_wall_end:
    over: wall_ends
    formula: max(rho_one_end)
    unit: "%"
    text: {en: Ratio of steel within two thicknesses of the heavier end, ru: Процент армирования в пределах двух толщин от более армированного торца}
  wall_bar_pitch:
    over: bars
    formula: max(bar_spacing_z if h > width else bar_spacing_y)
    unit: mm
    text: {en: Spacing of the vertical bars, ru: Шаг вертикальных стержней}

  # EN 1992-1-1, 9.6.4(1) asks for links above 2 %. An end counts apart only if it is clearly heavier than the rest.
  heavy_wall: {formula: A_s_tot > 2 % * A_c, text: {en: Whether the wall has over 2 % of steel, ru: Превышает ли армирование стены 2 %}}
  heavy_wall_end:
    formula: not heavy_wall and rho_wall_end > max(2 %, 1.25 * A_s_tot / A_c)
    text: {en: Whether the wall has over 2 % of steel at an end alone, ru: Превышает ли армирование стены 2 % только у торца}
  held_by:
    text: {en: What holds the heavy bars, ru: Чем закреплены стержни}
    cases:
      - {if: heavy_wall_end and (given(end_links) or not given(cross_ties) and not given(stirrups)), then: '"end_links"'}
      - {if: given(cross_ties) or not given(stirrups), then: '"cross_ties"'}
      - {else: '"stirrups"'}
  holding_diameter:
    formula: end_links_diameter if held_by == "end_links" else cross_ties_diameter if held_by == "cross_ties" else stirrup_diameter
    unit: mm
    text: {en: Diameter of the links or ties that hold the heavy bars, ru: "Диаметр хомутов или шпилек, удерживающих стержни"}
  holding_spacing:
    formula: end_links_spacing if held_by == "end_links" else cross_ties_spacing if held_by == "cross_ties" else stirrup_spacing
    unit: mm
    text: {en: Spacing of the links or ties up the wall, ru: Шаг хомутов или шпилек по высоте стены}
  holding_spacing_along:
    formula: cross_ties_spacing_along if held_by == "cross_ties" else wall_length / max(legs_holding, 1)
    with: {axis: out_of_plane_axis}
    unit: mm
    text: {en: Spacing of the links or ties along the wall, ru: Шаг хомутов или шпилек по длине стены}
  bar_along_wall: {internal: true, formula: abs(bar_z if h > width else bar_y), unit: mm, text: {en: From the middle of the wall to the bar, ru: От середины стены до стержня}}
  thinnest_held:
    over: bars
    where: bar_along_wall >= wall_length / 2 - 2 * wall_thickness
    formula: min(bar_diameter) if heavy_wall_end and any(true) else thinnest_bar
    unit: mm
    text: {en: Thinnest of the heavy bars, ru: Наименьший диаметр закрепляемых стержней}

  # Heavier ends do not help the web, so the bars of the middle half stand for the whole length.
  bar_web_share:
    internal: true
    formula: >-
      clamp((wall_length / 4 - bar_along_wall) / max(bar_span_y, bar_span_z) + 0.5, 0, 1) if max(bar_span_y, bar_span_z) > 0
      else 1 if bar_along_wall <= wall_length / 4 else 0
    text: {en: Share of each item in the middle half of the wall, ru: Доля стержней в средней половине стены}
  web_yield_force:
    over: bars
    formula: min(2 * sum(bar_web_share * bar_yield_force), sum(bar_yield_force))
    unit: kN
    text: {en: Yield force of the vertical bars of the web, ru: Предельное усилие вертикальной арматуры поля стены}

  M_in_plane: {formula: My if h > width else Mz, unit: kN*m, text: {en: Moment in the wall's plane, ru: Момент в плоскости стены}}
  has_edge_strip:
    internal: true
    formula: >-
      wall_section and given(bars) and wall_length > edge_strip
      and 6 * abs(M_in_plane) > 5 % * abs(N) * wall_length + negligible_moment
    text: {en: Whether bending loads one end of the wall more than the rest, ru: Нагружает ли изгиб один край стены сильнее остальной части}
  edge_lasting_share:
    formula: >-
      clamp((6 * abs(My_l if h > width else Mz_l) + N_comp_l * wall_length) / (6 * abs(M_in_plane) + N_comp * wall_length), 0, 1)
    text: {en: Long-term share of the stress at the edge, ru: Длительная доля напряжения у края}

lists:
  wall_ends:
    items:
      bottom or left end: {axis: in_plane_axis, sense: -1}
      top or right end: {axis: in_plane_axis, sense: 1}

russian:
  end_links: торцевые хомуты
  cross_ties: шпильки
  wall_ends: торцы стены
  bottom or left end: нижний или левый торец
  top or right end: верхний или правый торец

symbols:
  wall_length: l_w
  wall_thickness: t_wall
  shear_bar_spacing: s_sw
  shear_bar_diameter: ⌀_sw

examples:
  - origin: "arithmetic: 2 * 78.54 at 200 mm; 4 * 314.16 over 2 * 200^2"
    given: &wall
      type: wall
      section: {shape: rectangle, b: 200 mm, h: 3 m}
      bars: [{face: both, bars: Ø12@200, axis: 45 mm}, {face: ends, bars: 4Ø20@200, axis: 45 mm}]
      cross_bars: {diameter: 10 mm, spacing: 200 mm}
    expect: {a_sw: 785.4 mm2/m, rho_wall_end: 1.5708 %, wall_bar_pitch: 200 mm}
  - {origin: horizontal bars carry no shear across the wall, given: {<<: *wall, axis: z}, expect: {a_sw: 0 mm2/m}}
  - origin: "arithmetic: one central mesh has 78.54 at 200 mm"
    given: {<<: *wall, bars: [{face: left, bars: Ø12@200, axis: 100 mm}]}
    expect: {a_sw: 392.7 mm2/m}
