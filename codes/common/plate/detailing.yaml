title: {en: The layout of a plate's bars, ru: Размещение арматуры пластины}
types: [plate]

# All of it follows `plate_top` and `plate_along`.
quantities:
  plate_gap:
    over: bars
    formula: min(plate_mean_pitch, min(bar_pitch_in_plate if in_plate_layer else plate_mean_pitch)) - plate_bar
    unit: mm
    text: {en: "Clear gap, with the bars of one row spread evenly", ru: Расстояние в свету при равномерной раскладке стержней ряда}
  plate_has_inner_row:
    {over: bars, formula: any(in_plate_layer and not in_outer_row), text: {en: Whether the layer has a second row, ru: Есть ли в слое второй ряд}}
  plate_row_gap:
    over: bars
    formula: >-
      min(bars_axis - bar_diameter / 2 if in_plate_layer and not in_outer_row else plate_h)
      - max(bars_axis + bar_diameter / 2 if in_outer_row else 0)
    unit: mm
    text: {en: Clear gap between the layer's first two rows, ru: Расстояние в свету между первыми двумя рядами слоя}
  plate_link_pitch:
    {formula: plate_links_spacing if plate_along == "x" else plate_links_spacing_y, unit: mm, text: {en: Spacing of the links this way, ru: Шаг поперечных стержней в этом направлении}}
  plate_link_pitch_across:
    {formula: plate_links_spacing_y if plate_along == "x" else plate_links_spacing, unit: mm,
     text: {en: Spacing of the links in the other direction, ru: Шаг поперечных стержней в другом направлении}}
  plate_d_shear:
    formula: >-
      plate_h - (plate_axis if plate_m > negligible else plate_axis_other if plate_m < -negligible
      else max(plate_axis if plate_has_bars else 0, plate_axis_other if plate_A_s_other > 0 or not plate_has_bars else 0))
    with: {plate_top: false}
    unit: mm
    text: {en: "Effective depth at the stretched face, or the lesser of the two", ru: Рабочая высота по растянутой грани или меньшая из двух}
