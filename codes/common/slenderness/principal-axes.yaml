# A member buckles about the principal axes of its gross section. Where those are skew, `axis` in the second-order
# quantities means the principal axis that is nearest to y or to z. Otherwise these are the plain quantities.
title: {en: The axes about which a member buckles, ru: Главные оси при продольном изгибе}

quantities:
  skew_axes: {formula: given(section) and principal_angle != 0, text: {en: Whether the principal axes are turned, ru: Повёрнуты ли главные оси}}
  # A wide, thin leg can buckle on its own. Twelve mean thicknesses is our bound.
  has_thin_legs:
    internal: true
    formula: max(principal_h, principal_width) > 24 * A_c / u_c if skew_axes else max(h, width) > 24 * A_c / u_c
    text: {en: Whether the section is over twelve mean thicknesses across, ru: Превышает ли размер сечения двенадцать средних толщин}
  side_ratio:
    internal: true
    formula: max(principal_h / principal_width, principal_width / principal_h) if skew_axes else max(h / width, width / h)
    text: {en: The longer side over the shorter, ru: Отношение большей стороны к меньшей}

  # All below follows `axis`.
  turned_by: {internal: true, formula: principal_angle if axis == "y" else -principal_angle, unit: deg, text: {en: Turn of the axis, ru: Угол поворота оси}}
  M_principal:
    formula: M * cos(turned_by) - (Mz if axis == "y" else My) * sin(turned_by) if skew_axes else M
    unit: kN*m
    text: {en: Moment about the principal axis, ru: Момент относительно главной оси}
  M_l_principal:
    formula: M_l * cos(turned_by) - (Mz_l if axis == "y" else My_l) * sin(turned_by) if skew_axes else M_l
    unit: kN*m
    text: {en: Long-term part of the moment, ru: Длительная часть момента}
  I_principal:
    formula: (principal_I_y if axis == "y" else principal_I_z) if skew_axes else I_c
    unit: mm4
    text: {en: Second moment about the principal axis, ru: Момент инерции относительно главной оси}
  depth_principal:
    formula: (principal_h if axis == "y" else principal_width) if skew_axes else depth
    unit: mm
    text: {en: Size in the plane of buckling, ru: Размер в плоскости продольного изгиба}
  to_edge_principal:
    internal: true
    formula: (principal_to_top if axis == "y" else principal_to_right) if skew_axes else to_top if axis == "y" else to_right
    unit: mm
    text: {en: From the centroid to the top (or right) in that plane, ru: От центра тяжести до верхнего (правого) края в этой плоскости}
  i_principal:
    formula: sqrt(I_principal / A_c) if skew_axes else i_gross
    unit: mm
    text: {en: Radius of gyration about the principal axis, ru: Радиус инерции относительно главной оси}
    assume:
      - if: skew_axes
        text:
          en: "The principal axes are turned by {principal_angle}. Buckling is about them, each with the greater effective length"
          ru: "Главные оси повёрнуты на {principal_angle}. Продольный изгиб учтён относительно них, с большей из расчётных длин"
    valid:
      - if: slightly_compressed or not (skew_axes or type == "wall" and shape not in ("rectangle", "circle", "ring")) or not has_thin_legs
        otherwise:
          en: the section has long thin legs, which can buckle on their own; give each straight part as a wall, with its own forces
          ru: у сечения длинные тонкие ветви, которые могут выпучиться самостоятельно; задайте каждый прямой участок как стену со своими усилиями
  bar_offset_principal:
    formula: bar_offset * cos(turned_by) - bar_across * sin(turned_by) if skew_axes else bar_offset
    unit: mm
    text: {en: From the principal axis to the bar, ru: От главной оси до стержня}
  bar_across_principal:
    internal: true
    formula: bar_across * cos(turned_by) + bar_offset * sin(turned_by) if skew_axes else bar_across
    unit: mm
    text: {en: Place of the bar along that axis, ru: Координата стержня вдоль этой оси}
  bar_extent_principal:
    internal: true
    formula: bar_extent * cos(turned_by) + (bar_span_y if axis == "y" else bar_span_z) * abs(sin(turned_by)) if skew_axes else bar_extent
    unit: mm
    text: {en: Extent of a smeared layer in the plane of buckling, ru: Протяжённость ряда в плоскости продольного изгиба}

symbols:
  M_principal: M_u
  M_l_principal: M_u_l
  I_principal: I_u
  depth_principal: h_u
  i_principal: i_u
  bar_offset_principal: v_i

examples:
  - origin: "arithmetic: I_y = I_z = 5.7867e9 and I_yz = -2.88e9 mm4, so the axes are at 45 degrees; 100 / sqrt(2)"
    given: {section: {shape: polygon, unit: mm, points: [[0, 0], [600, 0], [600, 200], [200, 200], [200, 600], [0, 600]]}, My: 100 kN*m}
    expect: {I_principal: 2.9067e9 mm4, M_principal: 70.711 kN*m, depth_principal: 565.69 mm}
  - origin: "arithmetic: 300 by 500 mm with its sides at 3 : 4 to the axes; 500 / sqrt(12), and 100 * 0.8 - 50 * 0.6"
    given: {section: {shape: polygon, unit: mm, points: [[0, 0], [240, 180], [-60, 580], [-300, 400]]}, type: column, My: 100 kN*m, Mz: 50 kN*m}
    expect: {principal_angle: 36.87 deg, i_principal: 144.34 mm, M_principal: 50 kN*m}
