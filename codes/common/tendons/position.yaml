title: {en: Where a section lies along a prestressed member, ru: Положение сечения по длине преднапряжённого элемента}

# A rule looks at another place through `with: {x_along: ..., placed: true}`, or for the build-up alone `with: {x_end: ...}`.
inputs:
  at:
    {name: x_case, per: case, unit: m, usual: [~, 500 m],
     text: {en: Distance from the left end of a prestressed member to the section, ru: Расстояние от левого конца преднапряжённого элемента до сечения}}

quantities:
  # A pretensioned beam with spans ends at the far side of its support, and a post-tensioned one is anchored over its centre.
  bearing_known:
    internal: true
    formula: given(free_support) or tendons_followed and end_bearing > 0
    text: {en: Whether the length of the bearing is known, ru: Известна ли длина опирания}
  end_to_face:
    formula: free_support_embedment if given(free_support) else end_overhang + end_bearing / 2 if tendons_followed else 0 mm
    unit: mm
    text: {en: From the member's end to the inner face of its support, ru: От торца элемента до внутренней грани опоры}
    assume:
      - if: not bearing_known
        safe_side: true
        text:
          en: "The member ends at the face of its support [free_support]"
          ru: "Торец элемента принят у грани опоры [free_support]"
  end_overhang:
    cases:
      - {if: tendons_followed and not pretensioned, then: 0 mm}
      - {if: given(free_support), then: "max(free_support_embedment - free_support_width / 2, 0)"}
      - {else: end_bearing / 2 if tendons_followed else 0 mm}
    unit: mm
    text: {en: From the member's end to the centre of its support, ru: Расстояние от торца до оси опоры}
  l_member:
    formula: beam_length + left_lead + (end_overhang if borne_at_right else 0 mm) if tendons_followed else length + 2 * end_overhang
    unit: m
    text: {en: Length from end to end, ru: Длина от торца до торца}
  spans_alone:
    internal: true
    formula: beam_kind == "simple" if tendons_followed else given(type) and type in ("beam", "slab") and not given(bay_length)
    text: {en: Whether it is a beam or slab that ends at its own supports, ru: "Балка или плита ли это, кончающаяся у своих опор"}
  simple_span:
    formula: spans_alone and given(length) and (tendons_followed or (support == "simple" if given(support) else not ever_hogs))
    text: {en: Whether the member is one simple span, ru: Является ли элемент однопролётным шарнирно опёртым}
  ever_hogs:
    {internal: true, over: cases, per: member, state: ultimate, formula: any(My < -negligible_moment),
     text: {en: Whether any ultimate case hogs, ru: Растянута ли верхняя грань в каком-либо расчётном сочетании}}

  placed: {formula: given(x_case) or at_tendon_station, text: {en: Whether the section's place is known, ru: Известно ли положение сечения}}
  x_along: {formula: x_station if at_tendon_station else x_case, unit: m, text: {en: From the left end to the section, ru: От левого торца до сечения}}
  x_end_placed:
    internal: true
    formula: max(min(x_along, l_member - x_along), 0) if given(length) else x_along
    unit: m
    text: &nearer {en: From the nearer end to the section, ru: Расстояние от ближайшего торца до сечения}
    valid:
      - if: not given(length) or x_along <= 1.001 * l_member
        otherwise: {en: "the section at {x_along} lies beyond the member's end", ru: "сечение {x_along} лежит за торцом элемента"}

  # A moment is the sum of the shear from where it is nought, so it cannot be reached in less than M over the greatest shear.
  ultimate_here:
    {internal: true, over: cases, per: section, state: ultimate, formula: any(given(N)),
     text: {en: Whether the section has an ultimate case, ru: Есть ли в сечении расчётное сочетание}}
  V_greatest:
    {internal: true, over: cases, per: element, state: ultimate, formula: max(abs(Vz)), unit: kN,
     text: {en: Greatest shear in the member, ru: Наибольшая поперечная сила в элементе}}
  M_greatest:
    {internal: true, over: cases, per: section, state: ultimate, formula: max(abs(My)), unit: kN*m,
     text: {en: Greatest ultimate moment in the section, ru: Наибольший расчётный момент в сечении}}
  M_reached:
    internal: true
    formula: abs(My) if state in ("ultimate", "accidental", "seismic") and abs(My) > negligible_moment else M_greatest
    unit: kN*m
    text: {en: The moment that places the section, ru: "Момент, по которому найдено положение сечения"}
  end_is_near:
    internal: true
    formula: placed or spans_alone and ultimate_here and V_greatest > negligible and M_greatest > negligible_moment
    text: {en: Whether the distance to the end can be told, ru: Можно ли найти расстояние до торца}
  x_end:
    unit: m
    text: *nearer
    cases:
      - {if: placed, then: x_end_placed}
      - {if: not end_is_near, then: 1000 m}
      # A precast member that is made continuous hogs at its very end.
      - {if: 'My < -negligible_moment and given(support) and support in ("end-span", "inner-span")', then: end_overhang}
      - {else: "end_overhang + min(M_reached / V_greatest, length / (1 if given(support) and support == \"cantilever\" else 2) if given(length) else 1000 m)"}
    assume:
      - if: not placed and end_is_near
        safe_side: true
        text:
          en: "A moment acts as near the end as the greatest shear allows [at]"
          ru: "Момент принят так близко к торцу, как допускает наибольшая поперечная сила [at]"
      - if: not end_is_near
        text:
          en: "The section lies beyond the transmission and anchorage lengths [at]"
          ru: "Сечение лежит за зонами передачи напряжений и анкеровки [at]"
  x_end_shear:
    formula: x_end_placed if placed else end_to_face if spans_alone else 1000 m
    unit: m
    text: {en: From the nearer end to where the shear acts, ru: От ближайшего торца до сечения с поперечной силой}
    assume:
      - if: not placed and spans_alone
        safe_side: true
        text: {en: "A shear acts at the face of the support [at]", ru: "Поперечная сила принята у грани опоры [at]"}
      - if: not placed and not spans_alone
        text:
          en: "The section lies beyond the transmission and anchorage lengths [at]"
          ru: "Сечение лежит за зонами передачи напряжений и анкеровки [at]"

  # The profile. `eccentricity` and `rows` hold at tendons.at; without it, at the lowest point, or over a support if they lie high.
  profile_follows_member:
    internal: true
    formula: >-
      (given(tendon_spans) or given(tendon_table) or given(tendon_profile))
      and (not pretensioned or given(length) and abs(l_tendon - l_member) <= 0.1 * l_member)
    text: {en: Whether the profile is measured along the member, ru: Отмерена ли трасса вдоль элемента}
  x_profile: {internal: true, formula: "clamp(x_along, 0, l_tendon)", unit: m, text: {en: Place on the profile, ru: Точка трассы}}
  span_part:
    internal: true
    over: tendon_spans
    formula: clamp(1 - (cumsum(tendon_span_length) - x_profile) / tendon_span_length, 0, 1)
    text: {en: Share of each span that lies before the section, ru: Доля каждого участка до сечения}
  drape:
    {internal: true, over: tendon_spans, formula: sum(4 * tendon_span_sag * span_part * (1 - span_part)), unit: mm,
     text: {en: Drop of the tendons below their chord, ru: Провис арматуры от хорды}}
  drape_at: {internal: true, formula: drape, with: {x_along: tendon_at}, unit: mm, text: &drape {en: Drop of the tendons where the eccentricity is given, ru: Провис в сечении с заданным эксцентриситетом}}
  drape_given:
    internal: true
    over: tendon_spans
    formula: drape_at if given(tendon_at) else max(tendon_span_sag) if z_p_given <= 0 else 0 mm
    unit: mm
    text: *drape
  table_has_heights:
    {internal: true, over: tendon_table, formula: given(tendon_table) and any(given(z_p_x)),
     text: {en: Whether the stations give their eccentricities, ru: Заданы ли эксцентриситеты в точках трассы}}
  table_step:
    {internal: true, over: tendon_table, formula: tendon_table_x - previous(tendon_table_x), unit: m, text: {en: From the station before, ru: От предыдущей точки}}
  table_slope:
    {internal: true, over: tendon_table, formula: (z_p_x - previous(z_p_x)) / table_step if table_step > 0 else 0,
     text: {en: Slope from the station before, ru: Наклон от предыдущей точки}}
  z_table:
    internal: true
    over: tendon_table
    formula: at(z_p_x - table_slope * (tendon_table_x - x_profile), tendon_table_x >= x_profile)
    unit: mm
    text: {en: Height of the tendons between the stations, ru: Высота арматуры между точками трассы}
  tendon_rise:
    unit: mm
    text: {en: Rise of the tendons above their given height, ru: Подъём арматуры над заданным положением}
    cases:
      - {if: not (tendons and placed and profile_follows_member), then: 0 mm}
      - {if: given(tendon_spans), then: drape_given - drape}
      - {if: given(tendon_profile), then: z_smooth - z_p_given}
      - {else: z_table - z_p_given if table_has_heights else 0 mm}
  is_draped:
    internal: true
    formula: given(tendon_spans) or given(tendon_profile) or table_has_heights
    text: {en: Whether the profile gives the tendons' heights, ru: Задаёт ли трасса высоты арматуры}
  heights_known:
    formula: profile_follows_member and is_draped or not (given(tendon_spans) or given(tendon_table) or given(tendon_profile))
    text: {en: Whether the tendons' height is known along the member, ru: Известна ли высота арматуры по всей длине}
  top_of_table: {internal: true, over: tendon_table, formula: max(z_p_x) - z_p_given, unit: mm, text: &highest {en: Greatest rise along the profile, ru: Наибольший подъём по трассе}}
  foot_of_table: {internal: true, over: tendon_table, formula: min(z_p_x) - z_p_given, unit: mm, text: &lowest {en: Least rise along the profile, ru: Наименьший подъём по трассе}}
  tendon_rise_greatest:
    unit: mm
    text: *highest
    cases:
      - {if: given(tendon_spans), then: drape_given}
      - {if: given(tendon_profile), then: knot_highest - z_p_given}
      - {else: "max(top_of_table, 0) if table_has_heights else 0 mm"}
  tendon_rise_least:
    over: tendon_spans
    cases:
      - {if: given(tendon_spans), then: drape_given - max(tendon_span_sag)}
      - {if: given(tendon_profile), then: knot_lowest - z_p_given}
      - {else: "min(foot_of_table, 0) if table_has_heights else 0 mm"}
    unit: mm
    text: *lowest
  slope_in_spans:
    internal: true
    over: tendon_spans
    formula: at(4 * tendon_span_sag / tendon_span_length * (2 * span_part - 1), cumsum(tendon_span_length) >= x_profile)
    text: &slope {en: "Slope of the tendons, rising to the right", ru: "Уклон арматуры, положительный при подъёме вправо"}
  tendon_slope:
    over: tendon_table
    text: *slope
    cases:
      - {if: not (tendons and placed and profile_follows_member), then: 0}
      - {if: given(tendon_spans), then: slope_in_spans}
      - {if: given(tendon_profile), then: slope_smooth}
      - {else: "at(table_slope, tendon_table_x >= x_profile and table_step > 0) if table_has_heights else 0"}
  steepest_in_table: {internal: true, over: tendon_table, formula: max(abs(table_slope)), text: &steepest {en: Steepest slope of the tendons, ru: Наибольший уклон арматуры}}
  tendon_slope_greatest:
    over: tendon_spans
    cases:
      - {if: given(tendon_spans), then: max(4 * tendon_span_sag / tendon_span_length)}
      - {if: given(tendon_profile), then: steepest_arc}
      - {else: steepest_in_table if table_has_heights else 0}
    text: *steepest

  # The build-up from an end. A code gives l_transmission its formula, and `with` may put an anchorage length in its place.
  l_transmission: {formula: 0 mm, unit: mm, text: {en: Length over which the prestress builds up, ru: Длина зоны передачи напряжений}}
  at_release: {internal: true, formula: "false", text: {en: Whether a short length is the worse, ru: Опаснее ли короткая длина}}
  layer_debonded_share:
    over: tendon_rows
    formula: at(tendon_row_debonded / tendon_row_count, cumsum(1) == tendon_layer) if given(tendon_rows) else 0
    text: {en: Share of the layer that is debonded at the ends, ru: Доля слоя без сцепления у торцов}
  layer_debonded_length:
    over: tendon_rows
    formula: at(tendon_row_debonded_length if tendon_row_debonded > 0 else 0 mm, cumsum(1) == tendon_layer) if given(tendon_rows) else 0 mm
    unit: mm
    text: {en: Length over which it is debonded, ru: Длина участка без сцепления}
  near_an_end: {formula: pretensioned and x_end < 1000 m, text: {en: Whether the build-up from an end counts, ru: Учитывается ли зона передачи напряжений}}
  layer_transmitted:
    formula: >-
      (1 - layer_debonded_share) * clamp(x_end / max(l_transmission, 1 mm), 0, 1)
      + layer_debonded_share * clamp((x_end - layer_debonded_length) / max(l_transmission, 1 mm), 0, 1)
      if near_an_end else 1
    text: {en: Share of the layer's prestress that has built up, ru: "Доля напряжения слоя, переданная на бетон"}
  share_transmitted:
    over: tendon_layers
    formula: sum(layer_transmitted * tendon_layer_area) / A_p if pretensioned else 1
    text: {en: Share of the prestress that has built up, ru: "Доля усилия обжатия, переданная на бетон"}
  z_transmitted:
    over: tendon_layers
    formula: sum(layer_transmitted * tendon_layer_area * tendon_layer_z) / (share_transmitted * A_p) if pretensioned and share_transmitted > 0 else z_p
    unit: mm
    text: {en: Height of that force above the centroid, ru: Высота этого усилия над центром тяжести}
  longest_debonding: {over: tendon_layers, formula: max(layer_debonded_length), unit: mm, text: {en: Longest debonding, ru: Наибольшая длина участка без сцепления}}
  debonding_fits:
    internal: true
    over: tendon_rows
    formula: >-
      all(tendon_row_debonded <= tendon_row_count and (tendon_row_debonded > 0) == given(tendon_row_debonded_length)
      and (pretensioned or tendon_row_debonded == 0))
    text: {en: Whether the debonding is described in full, ru: Полностью ли описаны участки без сцепления}

valid:
  - if: not given(tendon_rows) or debonding_fits
    otherwise:
      en: "a row of pretensioned tendons takes debonded, at most its count, together with debonded_length"
      ru: "в ряду арматуры, натягиваемой на упоры, debonded (не более count) задают вместе с debonded_length"

examples:
  - origin: "arithmetic: at the quarter point a parabola has 3/4 of its sag, and half of its end slope 4 * 0.27 / 14"
    given: &draped
      type: beam
      length: 14 m
      section: {shape: rectangle, b: 500 mm, h: 800 mm}
      tendons: &cable {method: post-tensioned, steel: Y1860S7, area: 150 mm2, count: 12, stress: 1395 MPa, eccentricity: -270 mm, spans: [{length: 14 m, sag: 270 mm}]}
      at: 3.5 m
    expect: {z_p: -202.5 mm, tendon_slope: -0.038571, tendon_slope_greatest: 0.077143, x_end: 3.5 m, share_transmitted: 1}
  - origin: "arithmetic: halfway along a straight run from 0 to -200 mm over 4 m"
    given:
      <<: *draped
      at: 2 m
      tendons:
        {method: post-tensioned, steel: Y1860S7, area: 150 mm2, count: 12, stress: 1395 MPa, eccentricity: -200 mm,
         stations: [{x: 0 m, theta: 0 rad, eccentricity: 0 mm}, {x: 4 m, theta: 0.05 rad}, {x: 14 m, theta: 0.05 rad}]}
    expect: {z_p: -100 mm, tendon_slope: -0.05}
  - origin: "arithmetic: 1.4 m from the right end, (2 + 2 * 0.4 / 0.8) / 4 of the bottom row; (3 * -250 + 2 * 250) / 5"
    given: &strands
      type: beam
      length: 10 m
      section: {shape: rectangle, b: 300 mm, h: 600 mm}
      tendons:
        {method: pretensioned, steel: Y1860S7, area: 93 mm2, stress: 1300 MPa,
         rows: [{face: bottom, axis: 50 mm, count: 4, debonded: 2, debonded_length: 1 m}, {face: top, axis: 50 mm, count: 2}]}
      l_transmission: 800 mm
      at: 8.6 m
    expect: {layer_transmitted: [0.75, 1], share_transmitted: 0.83333, z_transmitted: -50 mm, longest_debonding: 1 m}
  - origin: "arithmetic: 150 - 100 / 2 + 200 / 100, and the shear at the support's face"
    given:
      {type: beam, length: 10 m, free_support: {width: 100 mm, embedment: 150 mm}, forces: [{case: span, My: 200 kN*m, Vz: 100 kN}]}
    expect: {x_end: 2.1 m, x_end_shear: 150 mm, l_member: 10.2 m, simple_span: true}
