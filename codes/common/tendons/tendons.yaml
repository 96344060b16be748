title: {en: Tendons and their place in the section, ru: Напрягаемая арматура и её положение в сечении}

inputs:
  tendons:
    text: {en: "Prestressing wires, strands or bars", ru: Напрягаемая арматура}
    keys:
      method: {name: tendon_method, required: true, choices: [pretensioned, post-tensioned], text: {en: Method of prestressing, ru: Натяжение на упоры или на бетон}}
      steel: {name: tendon_steel, required: true, material: steel, text: {en: Steel of the tendons, ru: Класс напрягаемой арматуры}}
      stress: {name: sigma_p_jack, required: true, unit: MPa, usual: [~, 2500 MPa], above: 0, text: {en: Stress at the jack, ru: Начальное напряжение натяжения}}
      bonded: {name: tendon_bonded, kind: boolean, default: pretensioned, assumed: false, text: {en: Whether the tendons are bonded, ru: Есть ли сцепление с бетоном}}
      diameter: {name: tendon_diameter, unit: mm, usual: [2 mm, 80 mm], above: 0, text: {en: "Diameter of one wire, strand or bar", ru: "Диаметр проволоки, каната или стержня"}}
      area: {name: tendon_area, unit: mm2, usual: [3 mm2, 10000 mm2], above: 0, text: {en: "Area of one wire, strand or bar", ru: "Площадь одной проволоки, каната или стержня"}}
      count: {name: tendon_count, kind: count, above: 0, text: {en: "Number of wires, strands or bars", ru: "Число проволок, канатов или стержней"}}
      eccentricity:
        {name: tendon_eccentricity, unit: mm, usual: [-10 m, 10 m], sign: any, default: 0 mm,
         taken_as: {en: "The tendons lie {value} above the centroid",
                    ru: "Напрягаемая арматура расположена на {value} выше центра тяжести"},
         text: {en: height of the tendons above the centroid, ru: высота напрягаемой арматуры над центром тяжести}}
      rows:
        name: tendon_rows
        optional: true
        text: {en: "Rows of tendons, in place of count and eccentricity", ru: Ряды напрягаемой арматуры вместо count и eccentricity}
        items:
          face: {name: tendon_row_face, required: true, choices: [bottom, top], text: {en: Face that the row is measured from, ru: "Грань, от которой отмерен ряд"}}
          axis: {name: tendon_row_axis, required: true, unit: mm, usual: [6 mm, 10 m], above: 0,
            text: {en: Distance from the face to the row of tendons, ru: Расстояние от грани до ряда напрягаемой арматуры}}
          count: {name: tendon_row_count, required: true, kind: count, above: 0, text: {en: Number of tendons in the row, ru: Число напрягаемых элементов в ряду}}
          side:
            {name: tendon_row_side, unit: mm, usual: [6 mm, 10 m], above: 0,
             text: {en: Distance from the side face to the outer tendons of an evenly spread row, ru: Расстояние от боковой грани до крайних элементов равномерного ряда}}
          debonded:
            {name: tendon_row_debonded, kind: count, default: 0, assumed: false,
             text: {en: Number of the row's tendons that are debonded at each end, ru: Число элементов ряда без сцепления у каждого торца}}
          debonded_length:
            {name: tendon_row_debonded_length, unit: mm, usual: [100 mm, 20 m], above: 0,
             text: {en: Length over which the tendons are debonded, ru: Длина участка без сцепления}}

      length:
        {name: tendon_length, unit: m, usual: [200 mm, 500 m], above: 0, default: beam_length if given(beam_kind) else length,
         text: {en: length between the anchors or the abutments, ru: расстояние между анкерами или упорами}}
      spans:
        name: tendon_spans
        optional: true
        text: {en: Parabolic spans of the tendon, ru: Параболические участки арматуры}
        items:
          length: {name: tendon_span_length, required: true, unit: m, usual: [200 mm, 300 m], above: 0, text: {en: Length of the span, ru: Длина участка}}
          sag: {name: tendon_span_sag, required: true, unit: mm, usual: [~, 10 m], text: {en: Sag below the chord of the span, ru: Стрела провиса от хорды участка}}
      stations:
        name: tendon_table
        optional: true
        text: {en: Profile of the tendons as a table, ru: Трасса в виде таблицы}
        items:
          x: {name: tendon_table_x, required: true, unit: m, usual: [~, 500 m], text: {en: Distance from the first jack, ru: Расстояние от первого домкрата}}
          theta: {name: tendon_table_theta, required: true, unit: rad, min: 0, text: {en: Sum of the angles turned, ru: Суммарный угол поворота}}
          eccentricity:
            {name: z_p_x, unit: mm, usual: [-10 m, 10 m], sign: any, default: z_p_given, assumed: false,
             text: {en: Height of the tendons above the centroid, ru: Высота арматуры над центром тяжести}}
      at: {name: tendon_at, unit: m, usual: [~, 500 m],
        text: {en: Distance from the first jack to the checked section, ru: Расстояние от первого домкрата до проверяемого сечения}}
      live_ends: {name: tendon_live_ends, kind: count, min: 1, max: 2, default: 1,
       taken_as: {en: "Ends of a tendon that are jacked: {value}", ru: "Число натягиваемых концов: {value}"},
       text: {en: number of ends that are jacked, ru: число натягиваемых концов}}
      stages:
        {name: tendon_stages, kind: count, above: 0, default: n_tendons,
         taken_as: {en: "Groups of tendons that are stressed one after another: {value}",
                    ru: "Число групп арматуры, натягиваемых поочерёдно: {value}"},
         text: {en: number of groups of tendons that are stressed one after another, ru: "число групп, натягиваемых поочерёдно"}}
      tensioning:
        {name: tendon_tensioning, choices: [mechanical, electrothermal], default: mechanical,
         taken_as: {mechanical: {en: The tendons are tensioned by jack, ru: Натяжение арматуры механическое}},
         text: {en: way of tensioning, ru: способ натяжения}}
      release:
        {name: tendon_release, choices: [gradual, sudden], text: {en: How pretensioned tendons are released, ru: Способ отпуска натяжения}}

      friction: {name: tendon_friction, min: 0, max: 1, text: {en: Coefficient of friction, ru: Коэффициент трения}}
      wobble: {name: tendon_wobble, unit: rad/m, usual: [~, 0.1 rad/m], min: 0,
        text: {en: Unintended angle of the tendon per unit length, ru: Случайный угол поворота на единицу длины}}
      slip: {name: tendon_slip, unit: mm, usual: [~, 100 mm], text: {en: Slip and deformation of the anchors, ru: Проскальзывание и обжатие анкеров}}
      temperature_difference:
        {name: tendon_heating, unit: K, usual: [~, 150 K], min: 0, default: 65 K,
         text: {en: heating of the tendons above the abutments, ru: перепад температуры между арматурой и упорами}}
      mould_loss: {name: tendon_mould_loss, unit: MPa, usual: [~, 600 MPa], min: 0, default: 30 MPa, text: {en: loss as the mould shortens, ru: потери от деформации формы}}
      spiral_loss:
        {name: tendon_spiral_loss, unit: MPa, usual: [~, 600 MPa], min: 0, default: 0 MPa,
         text: {en: loss as concrete crushes under a spiral, ru: потери от смятия бетона под витками спирали}}
      joint_loss: {name: tendon_joint_loss, unit: MPa, usual: [~, 600 MPa], min: 0, default: 0 MPa, text: {en: loss as joints close, ru: потери от обжатия стыков}}
      relaxation:
        name: tendon_relaxation
        choices: [low, ordinary]
        default: '"low" if tendon_standard == "y-grade" else "ordinary"'
        taken_as: {low: {en: The tendons have low relaxation, ru: Напрягаемая арматура имеет низкую релаксацию},
                   ordinary: {en: The tendons have ordinary relaxation, ru: Напрягаемая арматура имеет обычную релаксацию}}
        text: {en: relaxation of the wire or strand, ru: релаксация проволоки или каната}
      relaxation_1000h:
        {name: tendon_relaxation_1000h, unit: "%", min: 0, max: 20 %,
         text: {en: Relaxation in 1000 hours by the certificate, ru: Релаксация за 1000 часов по сертификату}}
      relaxation_loss: {name: tendon_relaxation_loss, unit: MPa, usual: [~, 600 MPa], min: 0, text: {en: Loss by relaxation from other data, ru: Потери от релаксации по иным данным}}
      creep: {name: tendon_creep, min: 0, text: {en: Creep coefficient from transfer on, ru: Коэффициент ползучести после обжатия}}
      shrinkage: {name: tendon_shrinkage, min: 0, max: 0.002, text: {en: Shrinkage strain from transfer on, ru: Деформация усадки после обжатия}}
      transfer_strength:
        {name: transfer_share, unit: "%", min: 30 %, max: 100 %, default: 50 %,
         taken_as: {en: "At transfer the concrete has {value} of its strength",
                    ru: "Передаточная прочность бетона равна {value} его класса"},
         text: {en: share of its class that the concrete has at transfer, ru: передаточная прочность в долях класса бетона}}
      transfer_moment:
        {name: M_transfer, unit: kN*m, usual: [-500 MNm, 500 MNm], default: 0 kN*m,
         taken_as: {en: "At transfer the own weight gives a moment of {value}",
                    ru: "При обжатии момент от собственного веса равен {value}"},
         text: {en: moment My from the weight that acts at transfer, ru: момент My от собственного веса при обжатии}}

lists:
  tendon_layers:
    count: 0 if not tendons else n_tendon_rows if given(tendon_rows) else 1
    text: {en: Rows of tendons in the section, ru: Ряды напрягаемой арматуры в сечении}

tables:
  y_grades:
    columns: {f_tensile: MPa}
    rows:
      {Y1570C: 1570, Y1670C: 1670, Y1770C: 1770, Y1860C: 1860, Y1860S3: 1860, Y1960S3: 1960, Y2060S3: 2060, Y2160S3: 2160,
       Y1770S7: 1770, Y1860S7: 1860, Y1960S7: 1960, Y2060S7: 2060, Y1700S7G: 1700, Y1820S7G: 1820, Y1860S7G: 1860,
       Y1030H: 1030, Y1100H: 1100, Y1230H: 1230}

quantities:
  pretensioned: {formula: tendons and tendon_method == "pretensioned", text: {en: Whether the tendons are pretensioned, ru: Натягивается ли арматура на упоры}}
  tendon_surface: {table: steel_classes, row: tendon_steel, column: surface, text: {en: Kind of tendon, ru: Вид напрягаемой арматуры}}
  tendon_standard: {table: steel_classes, row: tendon_steel, column: standard, text: {en: Family of the tendons' class, ru: Семейство классов арматуры}}
  tendon_is_bar: {formula: 'tendon_surface in ("plain", "ribbed")', text: {en: Whether the tendons are hot-rolled bars, ru: Горячекатаные ли это стержни}}
  f_tensile: {table: y_grades, row: steel, unit: MPa, text: {en: Tensile strength of the Y grade, ru: Временное сопротивление арматуры класса Y}}
  E_y_grade: {formula: 195000 MPa if surface == "strand" else 205000 MPa, unit: MPa, text: {en: Modulus of the Y grade, ru: Модуль упругости арматуры класса Y}}

  # A code gives E_p_steel its own value.
  E_p_steel: {formula: E_y_grade, unit: MPa, given_as: steel.E_p, usual: [100 GPa, 250 GPa], text: &modulus {en: Modulus of the tendons, ru: Модуль упругости напрягаемой арматуры}}
  E_p: {formula: E_p_steel, with: {steel: tendon_steel}, unit: MPa, text: *modulus}

  n_tendon_rows: {over: tendon_rows, formula: sum(1), text: {en: Number of rows of tendons, ru: Число рядов напрягаемой арматуры}}
  n_tendons:
    over: tendon_rows
    formula: sum(tendon_row_count) if given(tendon_rows) else tendon_count
    text: {en: "Number of wires, strands or bars", ru: "Число проволок, канатов или стержней"}
  A_p_one:
    formula: tendon_area if given(tendon_area) or tendon_surface == "strand" else pi * tendon_diameter^2 / 4
    unit: mm2
    text: {en: "Area of one wire, strand or bar", ru: "Площадь одной проволоки, каната или стержня"}
  A_p: {formula: n_tendons * A_p_one if tendons else 0 mm2, unit: mm2, text: {en: Area of the tendons, ru: Площадь напрягаемой арматуры}}
  tendon_row_z:
    formula: to_top - tendon_row_axis if tendon_row_face == "top" else tendon_row_axis - to_bottom
    unit: mm
    text: {en: Height of the row above the centroid, ru: Высота ряда над центром тяжести}
  z_p_given:
    internal: true
    over: tendon_rows
    unit: mm
    text: {en: Given height of the tendons above the centroid, ru: Заданная высота напрягаемой арматуры над центром тяжести}
    cases:
      - {if: not tendons, then: 0 mm}
      - {if: given(tendon_rows), then: sum(tendon_row_count * tendon_row_z) / n_tendons}
      - {else: knot_lowest if given(tendon_profile) else tendon_eccentricity}
  z_p: {formula: z_p_given + tendon_rise, unit: mm, text: {en: Height of the tendons above the centroid, ru: Высота напрягаемой арматуры над центром тяжести}}
  I_sp_z:
    over: tendon_rows
    formula: >-
      A_p_one * sum(tendon_row_count * max(row_width / 2 - tendon_row_side, 0)^2 * (tendon_row_count + 1) / (3 * (tendon_row_count - 1))
      if given(tendon_row_side) and tendon_row_count > 1 else 0) if pretensioned and given(tendon_rows) else 0
    unit: mm4
    text: {en: Second moment of the tendons about z, ru: Момент инерции напрягаемой арматуры относительно z}
  row_width:
    internal: true
    solver: clear-width
    arguments: {along_z: true, start: tendon_row_z - 1 mm, end: tendon_row_z + 1 mm}
    unit: mm
    text: {en: Width of the concrete at the row, ru: Ширина бетона на уровне ряда}
  spread_unknown:
    internal: true
    over: tendon_rows
    formula: pretensioned and n_tendons > 1 and not any(given(tendon_row_side))
    text: {en: Whether the tendons' places across the section are unknown, ru: Неизвестно ли положение арматуры по ширине}
  P_0: {formula: sigma_p_jack * A_p if tendons else 0 kN, unit: kN, text: {en: Force at the jack, ru: Начальное усилие натяжения}}

  # The rows, or all tendons as one layer; none without tendons.
  tendon_layer: {over: tendon_layers, formula: cumsum(1), text: {en: Number of the layer of tendons, ru: Номер слоя напрягаемой арматуры}}
  tendon_layer_area:
    over: tendon_rows
    formula: at(tendon_row_count, cumsum(1) == tendon_layer) * A_p_one if given(tendon_rows) else A_p
    unit: mm2
    text: {en: Area of the layer of tendons, ru: Площадь слоя напрягаемой арматуры}
  tendon_layer_z:
    over: tendon_rows
    formula: at(tendon_row_z, cumsum(1) == tendon_layer) + tendon_rise if given(tendon_rows) else z_p
    unit: mm
    text: {en: Height of the layer above the centroid, ru: Высота слоя над центром тяжести}
  tendons_inside:
    over: tendon_layers
    formula: all(-to_bottom < tendon_layer_z < to_top)
    text: {en: Whether the tendons lie within the depth, ru: Лежит ли арматура в пределах высоты сечения}

valid:
  - if: not tendons or tendons_inside
    otherwise:
      en: the tendons lie outside the section; eccentricity is from the centroid, and axis from the face
      ru: напрягаемая арматура лежит вне сечения; eccentricity отмеряют от центра тяжести, axis - от грани
  - if: not given(tendon_rows) or not (given(tendon_count) or given(tendon_eccentricity))
    otherwise:
      en: the tendons have rows, and count or eccentricity too; keep one form
      ru: для напрягаемой арматуры заданы и rows, и count или eccentricity; оставьте одно

examples:
  - origin: "arithmetic: 100 mm2 at 100, 0 and 100 mm from the upright, in each of two rows"
    given:
      section: {shape: rectangle, b: 300 mm, h: 300 mm}
      tendons:
        {method: pretensioned, steel: Y1860S7, area: 100 mm2, stress: 1000 MPa,
         rows: [{face: bottom, axis: 50 mm, count: 3, side: 50 mm}, {face: top, axis: 50 mm, count: 3, side: 50 mm}]}
    expect: {I_sp_z: 4000000 mm4}
  - origin: "a course guide's Vierendeel chord, recomputed: 14 * 150, and (3 * 50 + 3 * 85 + 4 * 255 + 4 * 290) / 14 - 170"
    printed: {A_p: 2020 mm2, z_p: 34.75 mm}
    note: "A slip: the guide counts the eight top strands as 1120 mm2 after choosing 1200 mm2, and takes 160 mm2 a strand in the first moment."
    given:
      section: {shape: rectangle, b: 280 mm, h: 340 mm}
      tendons:
        {method: pretensioned, steel: Y1770S7, area: 150 mm2, stress: 1000 MPa,
         rows: [{face: bottom, axis: 50 mm, count: 3}, {face: bottom, axis: 85 mm, count: 3}, {face: top, axis: 85 mm, count: 4}, {face: top, axis: 50 mm, count: 4}]}
    expect: {A_p: 2100 mm2, z_p: 14.643 mm, P_0: 2100 kN, tendon_layer_z: [-120 mm, -85 mm, 85 mm, 120 mm]}
  - origin: a strand does not fill its circle, so its diameter gives no area
    given: {tendons: {method: pretensioned, steel: Y1860S7, diameter: 15.2 mm, count: 4, stress: 1000 MPa}}
    expect: {A_p: unknown}
  - origin: a member without tendons has no prestress
    given: {type: beam}
    expect: {A_p: 0 mm2, P_0: 0 kN}
