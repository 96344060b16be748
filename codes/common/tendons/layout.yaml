title: {en: "Ducts, anchors and the room round the tendons", ru: "Каналы, анкеры и размещение напрягаемой арматуры"}

inputs:
  tendons:
    text: {en: "Prestressing wires, strands or bars", ru: Напрягаемая арматура}
    keys:
      duct:
        name: tendon_duct
        choices: [metal, plastic, concrete, sheath]
        text: {en: What the tendons slide on; sheath is a greased strand, ru: Поверхность контакта; sheath - канат в оболочке со смазкой}
        keys:
          diameter: {name: duct_diameter, unit: mm, usual: [8 mm, 250 mm], above: 0, text: {en: Outer diameter of a duct or sheath, ru: Наружный диаметр канала или оболочки}}
          count: {name: duct_count, kind: count, above: 0, text: {en: Number of ducts, ru: Число каналов}}
      least_radius:
        {name: tendon_least_radius, unit: m, usual: [0.5 m, 200 m], above: 0,
         text: {en: Least radius of a tendon by its approval, ru: Наименьший радиус изгиба арматуры по свидетельству}}
      anchor:
        name: tendon_anchor
        text: {en: The plate of each post-tensioning anchor, ru: Опорная плита каждого анкера}
        keys:
          b: {name: anchor_b, required: true, unit: mm, usual: [30 mm, 1.5 m], above: 0, text: {en: Width of the anchor's plate, ru: Ширина плиты анкера}}
          h: {name: anchor_h, required: true, unit: mm, usual: [30 mm, 1.5 m], above: 0, text: {en: Height of the anchor's plate, ru: Высота плиты анкера}}
          count: {name: anchor_count, kind: count, above: 0, default: n_ducts, assumed: false, text: {en: Number of anchors at one end, ru: Число анкеров на торце}}
          block_width: {name: anchor_block_width, unit: mm, usual: [50 mm, 24 m], above: 0, text: {en: Width of the member at the anchors, ru: Ширина элемента у анкеров}}
          approved:
            {name: anchor_approved, kind: boolean, default: false, assumed: false,
             text: {en: Whether the anchor's approval covers its bearing, ru: Подтверждено ли смятие под анкером свидетельством}}
          links:
            name: anchor_links
            text: {en: Closed links or a spiral behind the anchors, ru: Замкнутые хомуты или спираль за анкерами}
            keys:
              diameter: {required: true, unit: mm, usual: [3 mm, 40 mm], above: 0, text: {en: Diameter of the links behind the anchors, ru: Диаметр хомутов за анкерами}}
              spacing: {required: true, unit: mm, usual: [20 mm, 1 m], above: 0, text: {en: Spacing of the links behind the anchors, ru: Шаг хомутов за анкерами}}
              legs: {kind: count, above: 0, default: 2, assumed: false,
                text: {en: "Number of the links' legs in each direction, for each anchor", ru: Число ветвей хомутов в каждом направлении на один анкер}}

quantities:
  # An unbonded strand has a sheath of its own, unless ducts are given.
  sheathed_strands:
    internal: true
    formula: tendons and not tendon_bonded and not given(duct_diameter) and not given(duct_count) and tendon_surface == "strand"
    text: {en: Whether each strand has its own sheath, ru: Имеет ли каждый канат свою оболочку}
  n_ducts:
    formula: 0 if not tendons or pretensioned else n_tendons if sheathed_strands else duct_count
    text: {en: Number of ducts or sheaths, ru: Число каналов или оболочек}
  tendon_size:
    formula: tendon_diameter if pretensioned else tendon_diameter + 5 mm if sheathed_strands else duct_diameter
    unit: mm
    text: {en: Outer diameter of a tendon or its duct, ru: Наружный диаметр арматуры или её канала}
    valid:
      - if: pretensioned or sheathed_strands or duct_count * pi * duct_diameter^2 / 4 > A_p
        otherwise: {en: the ducts are too small to hold the tendons, ru: арматура не помещается в каналах}
    assume:
      - if: sheathed_strands
        text:
          en: "Each unbonded strand has its own sheath, 5 mm wider than itself [tendons.duct]"
          ru: "Каждый канат без сцепления имеет свою оболочку на 5 мм шире каната [tendons.duct]"
  layer_units:
    formula: ceil((n_tendons if pretensioned else n_ducts) * tendon_layer_area / A_p - 0.001)
    text: {en: Tendons or ducts in the layer, ru: Число стержней или каналов в слое}
  ducts_across:
    over: tendon_layers
    formula: max(layer_units) * tendon_size if tendons and not pretensioned else 0 mm
    unit: mm
    text: {en: Sum of the ducts' diameters at the worst level, ru: Сумма диаметров каналов на худшем уровне}
  layer_cover:
    formula: >-
      min(to_top - tendon_layer_z + tendon_rise - tendon_rise_greatest, to_bottom + tendon_layer_z - tendon_rise + tendon_rise_least) - tendon_size / 2
    unit: mm
    text: {en: Least cover to the layer at the top or bottom, ru: Наименьший защитный слой ряда сверху или снизу}
  layer_width:
    solver: clear-width
    arguments: {along_z: true, start: tendon_layer_z - tendon_size / 2, end: tendon_layer_z + tendon_size / 2}
    unit: mm
    text: {en: Width of the concrete at the layer, ru: Ширина бетона на уровне слоя}
  layer_gap_upright:
    over: tendon_rows
    formula: min(abs(tendon_row_z + tendon_rise - tendon_layer_z) - tendon_size if cumsum(1) != tendon_layer else h) if given(tendon_rows) else h
    unit: mm
    text: {en: Clear gap to the nearest other layer, ru: Расстояние в свету до ближайшего слоя}
  # A single sheathed strand has a small standard anchor, which a report only names as not covered.
  anchors_are_checked:
    internal: true
    formula: tendons and not pretensioned and (given(tendon_anchor) or given(type) and type != "section" and (given(duct_diameter) or given(duct_count)))
    text: {en: Whether the concrete behind the anchors must be checked, ru: Нужно ли проверять бетон за анкерами}
  anchor_force: {formula: P_0 / anchor_count, unit: kN, text: {en: Force on one anchor at the jack, ru: Усилие натяжения на один анкер}}
  z_anchor_left: {internal: true, formula: z_p, with: {x_along: 0 m, placed: true}, unit: mm, text: &anchors {en: Height of the anchors above the centroid, ru: Высота анкеров над центром тяжести}}
  z_anchor_right: {internal: true, formula: z_p, with: {x_along: l_tendon, placed: true}, unit: mm, text: *anchors}
  z_anchor: {formula: z_anchor_left if abs(z_anchor_left) >= abs(z_anchor_right) else z_anchor_right, unit: mm, text: *anchors}

examples:
  - origin: "arithmetic: two ducts in the lower row; 100 - 60 / 2; 120 - 60; 18 * 150 * 1300 / 3"
    given:
      section: {shape: tee, b: 300 mm, h: 900 mm, b_f: 1200 mm, h_f: 150 mm}
      length: 16 m
      tendons:
        {method: post-tensioned, bonded: true, steel: Y1860S7, area: 150 mm2, stress: 1300 MPa, duct: {diameter: 60 mm, count: 3},
         anchor: {b: 180 mm, h: 180 mm}, rows: [{face: bottom, axis: 100 mm, count: 12}, {face: bottom, axis: 220 mm, count: 6}]}
    expect:
      {ducts_across: 120 mm, layer_cover: [70 mm, 190 mm], layer_width: [300 mm, 300 mm], layer_gap_upright: [60 mm, 60 mm], anchor_force: 1170 kN,
       z_anchor: -435 mm}
