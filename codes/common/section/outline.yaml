title: {en: The outline of a section, ru: Контур сечения}

inputs:
  section:
    text: {en: The cross-section, ru: Поперечное сечение}
    keys:
      shape: {name: shape, required: true, choices: [rectangle, tee, i, box, circle, ring, hollow-core, polygon], text: {en: Shape of the section, ru: Форма сечения}}
      b:
        {name: b, unit: mm, usual: [20 mm, 24 m], above: 0,
         text: {en: "Width of the section, or of the web of a tee or an I", ru: Ширина сечения; для тавра и двутавра - ширина ребра},
         otherwise: &unshaped {en: the clause does not cover this shape of section, ru: пункт не охватывает такую форму сечения}}
      h: {name: h, unit: mm, usual: [20 mm, 24 m], above: 0, text: {en: Overall depth, ru: Высота сечения}}
      b_f: {name: b_f, unit: mm, usual: [20 mm, 24 m], above: 0, otherwise: *unshaped, text: {en: Width of the top flange, ru: Ширина верхней полки}}
      h_f: {name: h_f, unit: mm, usual: [10 mm, 5 m], above: 0, otherwise: *unshaped, text: {en: Thickness of the top flange, ru: Толщина верхней полки}}
      b_f_bottom: {name: b_f_bottom, unit: mm, usual: [20 mm, 24 m], above: 0, otherwise: *unshaped, text: {en: Width of the bottom flange, ru: Ширина нижней полки}}
      h_f_bottom: {name: h_f_bottom, unit: mm, usual: [10 mm, 5 m], above: 0, otherwise: *unshaped, text: {en: Thickness of the bottom flange, ru: Толщина нижней полки}}
      t: {name: t_box, unit: mm, usual: [10 mm, 5 m], above: 0, otherwise: *unshaped, text: {en: Thickness of all walls of a box, ru: Толщина всех стенок коробки}}
      t_w: {name: t_w, unit: mm, usual: [10 mm, 5 m], above: 0, otherwise: *unshaped, text: {en: Thickness of a box's sides, ru: Толщина боковых стенок коробки}}
      t_f: {name: t_f, unit: mm, usual: [10 mm, 5 m], above: 0, otherwise: *unshaped, text: {en: Thickness of a box's top and bottom, ru: Толщина полок коробки}}
      diameter: {name: diameter, unit: mm, usual: [20 mm, 24 m], above: 0, otherwise: *unshaped, text: {en: Outer diameter, ru: Наружный диаметр}}
      inner_diameter: {name: inner_diameter, unit: mm, usual: [10 mm, 24 m], above: 0, otherwise: *unshaped, text: {en: Inner diameter, ru: Внутренний диаметр}}
      b_top: {name: b_top_face, unit: mm, usual: [20 mm, 24 m], above: 0, otherwise: *unshaped, text: {en: Width of a hollow-core slab at its top, ru: Ширина многопустотной плиты поверху}}
      voids:
        name: slab_voids
        text: {en: The voids of a hollow-core slab, ru: Пустоты многопустотной плиты}
        keys:
          count: {name: slab_voids_count, required: true, kind: count, above: 0, text: {en: Number of voids, ru: Число пустот}}
          diameter: {name: slab_voids_diameter, required: true, unit: mm, usual: [20 mm, 2 m], above: 0, text: {en: "Diameter of a void, or width of an oval one", ru: Диаметр пустоты или ширина овальной пустоты}}
          height: {name: slab_voids_height, unit: mm, usual: [20 mm, 2 m], above: 0, text: {en: Height of an oval void, ru: Высота овальной пустоты}}
          spacing: {name: slab_voids_spacing, unit: mm, usual: [25 mm, 3 m], above: 0, text: {en: Spacing of the voids' centres, ru: Шаг пустот}}
          axis: {name: slab_voids_axis, unit: mm, usual: [15 mm, 2 m], above: 0,
            text: {en: Distance from the bottom to the voids' centres, ru: Расстояние от низа до центров пустот}}
      unit: {kind: raw, text: {en: Unit of a polygon's points, ru: Единица координат многоугольника}}
      points: {kind: raw, text: {en: "Corners of a polygon, each as [y, z]", ru: "Вершины многоугольника в виде [y, z]"}}
      holes: {kind: raw, text: {en: The corners of each hole, ru: Вершины каждого отверстия}}

      outline: {name: outline, derived: true, kind: raw, text: {en: Outline for the solvers, ru: Контур для решателей}}
      void_count: {name: void_count, derived: true, kind: count, text: {en: Number of voids of a hollow-core slab; else 0, ru: Число пустот многопустотной плиты; иначе 0}}
      area: {name: A_c, derived: true, unit: mm2, text: {en: Area of the gross section, ru: Площадь сечения брутто}}
      perimeter: {name: u_c, derived: true, unit: mm, text: {en: Outer perimeter, ru: Наружный периметр}}
      I_y: {name: I_y, derived: true, unit: mm4, text: {en: Second moment of area about y, ru: Момент инерции относительно оси y}}
      I_z: {name: I_z, derived: true, unit: mm4, text: {en: Second moment of area about z, ru: Момент инерции относительно оси z}}
      I_yz: {name: I_yz, derived: true, unit: mm4, text: {en: Product of inertia, ru: Центробежный момент инерции}}
      width: {name: width, derived: true, unit: mm, text: {en: Overall width, ru: Габаритная ширина}}
      to_top: {name: to_top, derived: true, unit: mm, text: {en: From the centroid to the top, ru: Расстояние от центра тяжести до верхней грани}}
      to_bottom: {name: to_bottom, derived: true, unit: mm, text: {en: From the centroid to the bottom, ru: Расстояние от центра тяжести до нижней грани}}
      to_left: {name: to_left, derived: true, unit: mm, text: {en: From the centroid to the left side, ru: От центра тяжести до левой грани}}
      to_right: {name: to_right, derived: true, unit: mm, text: {en: From the centroid to the right side, ru: От центра тяжести до правой грани}}
      mirrored_y: {name: outline_mirrored_y, derived: true, kind: boolean, text: {en: Whether the outline is symmetric about y, ru: Симметричен ли контур относительно оси y}}
      mirrored_z: {name: outline_mirrored_z, derived: true, kind: boolean, text: {en: Whether the outline is symmetric about z, ru: Симметричен ли контур относительно оси z}}
      principal_angle: {name: principal_angle, derived: true, unit: deg, text: {en: From y to the nearest principal axis, ru: Угол от оси y до ближайшей главной оси}}
      principal_I_y: {name: principal_I_y, derived: true, unit: mm4,
        text: {en: Second moment about the principal axis nearest to y, ru: "Момент инерции относительно главной оси, ближайшей к y"}}
      principal_I_z: {name: principal_I_z, derived: true, unit: mm4, text: {en: Second moment about the other principal axis, ru: Момент инерции относительно второй главной оси}}
      principal_h: {name: principal_h, derived: true, unit: mm, text: {en: Depth in the principal axes, ru: Высота в главных осях}}
      principal_width: {name: principal_width, derived: true, unit: mm, text: {en: Width in the principal axes, ru: Ширина в главных осях}}
      principal_to_top: {name: principal_to_top, derived: true, unit: mm, text: {en: From the centroid to the top in the principal axes, ru: От центра тяжести до верха в главных осях}}
      principal_to_right: {name: principal_to_right, derived: true, unit: mm, text: {en: From the centroid to the right in the principal axes, ru: От центра тяжести до правого края в главных осях}}
      principal_mirrored_y: {name: principal_mirrored_y, derived: true, kind: boolean, text: {en: Whether the outline is symmetric about the first principal axis, ru: Симметричен ли контур относительно первой главной оси}}
      principal_mirrored_z: {name: principal_mirrored_z, derived: true, kind: boolean,
        text: {en: Whether the outline is symmetric about the second principal axis, ru: Симметричен ли контур относительно второй главной оси}}
      overhang_y: {name: polygon_overhang_y, derived: true, unit: mm, otherwise: *unshaped, text: {en: Widest overhang of a polygon's flange along y, ru: Наибольший свес полки многоугольного сечения вдоль y}}
      overhang_thickness_y: {name: polygon_overhang_thickness_y, derived: true, unit: mm, otherwise: *unshaped,
        text: {en: Mean thickness of the widest overhang along y, ru: Средняя толщина наибольшего свеса по y}}
      overhang_z: {name: polygon_overhang_z, derived: true, unit: mm, otherwise: *unshaped, text: {en: Widest overhang of a polygon's flange along z, ru: Наибольший свес полки многоугольного сечения вдоль z}}
      overhang_thickness_z: {name: polygon_overhang_thickness_z, derived: true, unit: mm, otherwise: *unshaped,
        text: {en: Mean thickness of the widest overhang along z, ru: Средняя толщина наибольшего свеса по z}}
      b_w: {name: b_w_y, derived: true, unit: mm, otherwise: *unshaped, text: {en: Width of the webs for bending about y, ru: Ширина рёбер при изгибе относительно y}}
      h_w:
        name: b_w_z
        derived: true
        unit: mm
        text: {en: Width of the webs for bending about z, ru: Ширина рёбер при изгибе относительно z}
        otherwise:
          en: the clause does not cover this shape of section under Vy or Mz; if a floor slab carries them, leave them out
          ru: пункт не охватывает такую форму сечения при Vy или Mz; если их воспринимает плита перекрытия, не задавайте их

# These follow `axis`.
quantities:
  # A type that a user's pack adds, such as a plate, may have forces of its own and no section at all.
  acts_as_section:
    formula: given(section) or given(bars) or tendons or abs(N) > negligible or max(abs(My), abs(Mz)) > negligible_moment
    internal: true
    text: {en: Whether there is a section or a force on one, ru: Задано ли сечение или усилие в нём}
  depth: {formula: h if axis == "y" else width, unit: mm, text: {en: Size in the plane of bending, ru: Размер в плоскости изгиба}}
  breadth: {formula: width if axis == "y" else h, unit: mm, text: {en: Size across the plane of bending, ru: Размер поперёк плоскости изгиба}}
  b_w: {formula: b_w_y if axis == "y" else b_w_z, unit: mm, text: {en: Width of the web, ru: Ширина ребра}}
  I_c: {formula: I_y if axis == "y" else I_z, unit: mm4, text: {en: Second moment of the gross section, ru: Момент инерции сечения брутто}}

examples:
  - origin: "arithmetic: A = 300*600 + 800*100; centroid (180000*300 + 80000*650)/A; I by parallel axes"
    given: {section: {shape: tee, b: 300 mm, h: 700 mm, b_f: 800 mm, h_f: 100 mm}}
    expect: {A_c: 260000 mm2, to_bottom: 407.69 mm, I_c: 1.22513e10 mm4, b_w: 300 mm, breadth: 800 mm}
  - origin: "arithmetic: I = (1200*800^3 - 800*400^3)/12"
    given: {section: {shape: box, b: 800 mm, h: 1200 mm, t: 200 mm}, axis: z}
    expect: {A_c: 640000 mm2, I_c: 4.69333e10 mm4, b_w: 400 mm, depth: 800 mm}
  - origin: "arithmetic: pi*(500^2 - 300^2)/4 and pi*(500^4 - 300^4)/64"
    given: {section: {shape: ring, diameter: 500 mm, inner_diameter: 300 mm}}
    expect: {A_c: 125664 mm2, I_c: 2.67035e9 mm4, depth: 500 mm, b_w: unknown}
