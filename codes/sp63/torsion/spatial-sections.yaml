title: {en: Spatial sections, ru: Пространственные сечения}

symbols: {mesh_distance: z_mesh, q_wall_loop: q_sw_w, T_wall: T_w}

variables:
  face_side:
    {default: -1,
     text: {en: "-1 for the bottom or left face, +1 for the top or right", ru: "-1 для нижней или левой грани, +1 для верхней или правой"}}

lists:
  torsion_faces:
    items:
      bottom face: {}
      top face: {face_side: 1}
      left face: {axis: z}
      right face: {axis: z, face_side: 1}

# All of it is about the stretched face that `axis` and `face_side` name.
quantities:
  T_abs:
    internal: true
    formula: abs(T)
    unit: kN*m
    text: {en: Torque, ru: Крутящий момент}
    valid:
      - if: type != "slab"
        otherwise:
          en: "torsion that is more than minor is not covered in slabs; for a twisting moment, add its size to the strip's moments in both directions (Wood and Armer) and leave T out"
          ru: "кручение плит, кроме второстепенного, не рассматривается; крутящий момент плиты добавьте по модулю к моментам полосы в обоих направлениях (по Вуду и Армеру), а T не задавайте"
    assume:
      - if: tendons
        safe_side: true
        text:
          en: In the spatial sections only the bars and the stirrups carry the torque; the tendons are not counted
          ru: В пространственных сечениях кручение воспринимают только стержни и хомуты; напрягаемая арматура не учтена
      - if: shape != "rectangle"
        text:
          en: "8.1.36 is about rectangles. By a method of our own, the torque is carried by a rectangle inside the section, {b_torsion} by {h_torsion}, which the closed stirrup must enclose"
          ru: "8.1.36 относится к прямоугольным сечениям. По нашему методу кручение воспринимает вписанный прямоугольник {b_torsion} на {h_torsion}, который должен охватывать замкнутый хомут"
  plain_torque_is_minor:
    internal: true
    formula: has_torque and not given(bars) and not tendons and shape == "rectangle" and abs(T) < minor_share * T_cracking
    text: {en: Whether plain concrete has a minor torque, ru: Второстепенен ли крутящий момент бетонного элемента}
  torque_on_bars:
    internal: true
    formula: torque_checked and not plain_torque_is_minor
    text: {en: Whether the spatial sections must carry the torque, ru: Воспринимают ли крутящий момент пространственные сечения}
  torsion_clause_fits:
    redefines: true
    internal: true
    over: torsion_faces
    formula: torsion_cage and stirrup_spacing <= s_w_torsion and all(N_s_face > 0)
    with: {axis: y, face_side: -1}
    text: {en: Whether the clause on torsion covers the member, ru: Применим ли к элементу расчёт на кручение}
  b_torsion:
    {internal: true, formula: b_core / sqrt(2) if round_section else b_core, unit: mm,
     text: {en: Width of the rectangle that carries the torque, ru: "Ширина прямоугольника, воспринимающего кручение"}}
  h_torsion:
    {internal: true, formula: h_core / sqrt(2) if round_section else h_core, unit: mm,
     text: {en: Depth of the rectangle that carries the torque, ru: "Высота прямоугольника, воспринимающего кручение"}}
  Z_1:
    {formula: breadth if shape == "rectangle" else b_torsion if axis == "y" else h_torsion, unit: mm,
     text: {en: Side at the stretched face, ru: Сторона у растянутой грани}}
  Z_2:
    {formula: depth if shape == "rectangle" else h_torsion if axis == "y" else b_torsion, unit: mm,
     text: {en: The other side, ru: Другая сторона сечения}}
  bar_span_across:
    {internal: true, formula: bar_extent, unit: mm,
     text: {en: Extent of a layer across the face, ru: Протяжённость ряда поперёк грани}}
  bar_to_face:
    internal: true
    formula: max(Z_2 / 2 - face_side * (bar_z_core if axis == "y" else bar_y_core) - bar_span_across / 2, 0)
    unit: mm
    text: {en: From the face to the bar, ru: От грани до стержня}
  row_to_face: {internal: true, over: bars, where: bar_in_core, formula: min(bar_to_face) if any(true) else 0 mm, unit: mm, text: {en: From the face to the nearest bar, ru: От грани до ближайшего стержня}}
  bar_along_face: {internal: true, formula: abs(bar_y_core if axis == "y" else bar_z_core), unit: mm, text: {en: From the middle of the face to the bar, ru: От середины грани до стержня}}
  bar_span_along: {internal: true, formula: bar_span_y if axis == "y" else bar_span_z, unit: mm, text: {en: Extent of a layer along the face, ru: Протяжённость ряда вдоль грани}}
  # A face of a round section has the bars of its quarter, and half of those on the quarter's edges.
  bar_face_share:
    internal: true
    text: {en: Part of the bar or layer that belongs to the face, ru: "Доля стержня или ряда, относящаяся к грани"}
    cases:
      - {if: round_section, then: "clamp(0.5 + (face_side * bar_offset - bar_along_face) / 1 mm, 0, 1)"}
      - {if: 'bar_span_along == 0 or shape in ("rectangle", "box")', then: 1}
      - {else: "clamp(min(Z_1, (Z_1 + bar_span_along) / 2 - bar_along_face) / bar_span_along, 0, 1)"}
  # Of a smeared layer that runs across the face, only the end bar is at the face.
  N_bar_at_face:
    internal: true
    formula: R_s * (min(pi * bar_diameter^2 / 4, bar_area / 2) if bar_span_across > 0 else bar_area * bar_face_share)
    with: {steel: bar_steel}
    unit: kN
    text: {en: Strength of the bar, ru: Несущая способность стержня}
  N_s_face:
    over: bars
    where: bar_in_core and bar_to_face <= (Z_2 / 3 if round_section else min(row_to_face + 25 mm, Z_2 / 3))
    formula: sum(N_bar_at_face)
    unit: kN
    clause: (8.74)
    assume:
      - if: shape in ("tee", "i") and not any(true)
        text:
          en: A face of the web has no bar inside the stirrup. A row at a flange is spread over its width; give it a `side` that brings it into the web
          ru: У грани ребра нет стержней внутри хомута. Ряд у полки распределён по её ширине; задайте ему `side`, чтобы он попал в ребро
    text: {en: Force in the row of bars at the face, ru: Усилие в ряду продольной арматуры у грани}
  # 8.1.38 holds for stirrups that keep to 10.3. This is the widest spacing of 10.3.13, with the longer side for h_0.
  s_w_torsion:
    formula: min(0.75 * max(b_core, h_core), 500 mm)
    unit: mm
    clause: 8.1.38, 10.3.13
    text: {en: Widest spacing at which stirrups count in torsion, ru: "Наибольший шаг хомутов, учитываемых при кручении"}
  wall_loop:
    internal: true
    formula: by_cross_bars and wall_meshes == 2 and not (given(stirrups) and a_sw_closed > 0)
    with: {axis: in_plane_axis}
    text: {en: Whether the horizontal bars of a wall stand for closed stirrups, ru: Заменяют ли горизонтальные стержни стены замкнутые хомуты}
  # The class of the end links is not known, so they have the strength of A240.
  q_wall_loop:
    internal: true
    formula: >-
      min(R_sw * cross_bar_area, 170 MPa * pi * end_links_diameter^2 / 4 / end_links_spacing)
      if max(cross_bars_spacing, end_links_spacing) <= s_w_torsion else 0
    with: {steel: cross_bars_steel}
    unit: kN/m
    clause: 10.3.16, 10.4.4
    text: {en: Force per length in the loop of horizontal bars and end links, ru: Погонное усилие в контуре из горизонтальных стержней и торцевых хомутов}
    valid:
      - if: not wall_strip
        otherwise:
          en: torsion that is more than minor is not covered in a strip of a wall
          ru: кручение полосы стены, кроме второстепенного, не рассматривается
    assume:
      - text:
          en: By a method of our own, the two meshes and the end_links, lapped with them and taken as A240, carry the torque as a tube with struts at 45 degrees
          ru: По нашему методу две сетки и соединённые с ними внахлёстку хомуты end_links, принятые из A240, воспринимают кручение как труба с подкосами под 45 градусов
  mesh_distance:
    internal: true
    over: bars
    formula: max(bar_across) - min(bar_across)
    unit: mm
    text: {en: Distance between the two meshes, ru: Расстояние между сетками}
  T_wall:
    internal: true
    formula: 2 * mesh_distance * (wall_length - wall_thickness) * min(q_wall_loop, web_yield_force / (2 * wall_length))
    with: {axis: in_plane_axis}
    unit: kN*m
    text: {en: Torque that the two meshes carry as a tube, ru: "Крутящий момент, воспринимаемый сетками как трубой"}
  q_sw_1:
    formula: R_sw * a_sw_closed if a_sw_closed > 0 and stirrup_spacing <= s_w_torsion else 0
    assume:
      - if: a_sw_closed > 0 and stirrup_spacing > s_w_torsion
        safe_side: true
        text:
          en: "Stirrups at {stirrup_spacing} are not counted in torsion: they count at up to {s_w_torsion} (8.1.38, 10.3.13)"
          ru: "Хомуты с шагом {stirrup_spacing} при кручении не учтены: их учитывают при шаге до {s_w_torsion} (8.1.38, 10.3.13)"
    with: {steel: stirrup_steel}
    unit: kN/m
    clause: (8.71), 10.3.16
    text: {en: Force in one leg of the closed stirrups per length, ru: Усилие в одной ветви замкнутых хомутов на единицу длины}
  q_sw_1_counted:
    formula: min(q_sw_1, 1.5 * N_s_face / Z_1)
    unit: kN/m
    clause: 8.1.38
    text: {en: Force in the stirrups that the bars can balance, ru: Учитываемая часть усилия в хомутах}
  N_s_counted:
    formula: min(N_s_face, q_sw_1 * Z_1 / 0.5)
    unit: kN
    clause: 8.1.38
    text: {en: The part of the bars' force that the stirrups can balance, ru: Учитываемая часть усилия в продольной арматуре}
  delta_torsion: {formula: Z_1 / (2 * Z_2 + Z_1), clause: (8.73), text: {en: Factor for the ratio of the sides, ru: Коэффициент соотношения сторон}}
  # T_sw grows with C and T_s falls with it, so their sum is least where they are equal.
  C_torsion:
    formula: min(sqrt(N_s_counted * Z_1 / (q_sw_1_counted * delta_torsion)), 2 * Z_2 + Z_1, Z_1 * sqrt(2 / delta_torsion))
    unit: mm
    clause: 8.1.38
    text: {en: Worst projection of the spatial section, ru: Наиболее опасная проекция пространственного сечения}
  T_sw:
    {formula: 0.9 * q_sw_1_counted * delta_torsion * C_torsion * Z_2, unit: kN*m, clause: "(8.68), (8.70), (8.72)",
     text: {en: Torque carried by the stirrups, ru: "Крутящий момент, воспринимаемый хомутами"}}
  T_s:
    {formula: 0.9 * N_s_counted * Z_1 / C_torsion * Z_2, unit: kN*m, clause: (8.69),
     text: {en: Torque carried by the bars, ru: "Крутящий момент, воспринимаемый продольной арматурой"}}
  T_0:
    formula: T_wall if wall_loop else T_sw + T_s if given(bars) and q_sw_1_counted > 0 else 0
    unit: kN*m
    clause: (8.67)
    text: {en: Resistance of the spatial section, ru: Прочность пространственного сечения}
