title: {en: Bars of a wall, ru: Арматура стены}
clause: 9.6.2, 9.6.3
topic: detailing
measure:
  - {name: least-column-steel, demand: A_s_face_min, capacity: A_s_face, unit: mm2}
  - {name: bar-spacing, demand: widest_pitch, capacity: s_max, unit: mm}
  - {name: horizontal-bar-spacing, demand: s_h, capacity: 400 mm, unit: mm}
basis: text
applies: acts_as_wall
state: any
over: wall_faces
lists:
  wall_faces:
    items:
      bottom or left face: {axis: thin_axis, sense: 1}
      top or right face: {axis: thin_axis, sense: -1}
valid:
  - if: shape == "rectangle"
    otherwise:
      en: the member is a wall (5.3.1(7)), and its bars are checked only in a rectangle
      ru: элемент является стеной (5.3.1(7)); её армирование проверяется только для прямоугольного сечения
assume:
  - text:
      en: As a wall, the member is taken to have its horizontal bars at each face, outside the main bars (9.6.3(1), 9.6.4(2))
      ru: Принято, что горизонтальные стержни стены стоят у каждой грани снаружи рабочих (9.6.3(1), 9.6.4(2))
steps:
  A_s_face:
    {over: bars, where: bar_depth > depth / 2, formula: sum(bar_area), unit: mm2,
     text: {en: Vertical bars at the face, ru: Вертикальная арматура у грани}}
  A_s_face_min: {formula: rho_min_wall * A_c / 2, unit: mm2, clause: "9.6.2(1), (2)",
    text: {en: Least area of the vertical bars at a face, ru: Наименьшая площадь вертикальной арматуры у грани}}
  s_max: {formula: "min(3 * depth, 400 mm)", unit: mm, clause: 9.6.2(3), text: {en: Greatest spacing of the vertical bars, ru: Наибольший шаг вертикальных стержней}}
  legs_along:
    formula: legs_holding
    with: {axis: '"z" if thin_axis == "y" else "y"'}
    text: {en: Legs of the links that run along the wall, ru: Ветви хомутов вдоль стены}
  by_links:
    formula: not given(cross_bars) and legs_along >= 2
    text: {en: Whether the links are the horizontal bars, ru: Служат ли хомуты горизонтальной арматурой}
  s_h:
    {formula: stirrup_spacing if by_links else cross_bars_spacing, unit: mm,
     text: {en: Spacing of the horizontal bars, ru: Шаг горизонтальных стержней}}
  a_s_h:
    {formula: 2 * (A_sw_1 / s_h if by_links else cross_bar_area), unit: mm2/m,
     text: {en: Area of the horizontal bars at both faces, ru: Площадь горизонтальных стержней у обеих граней}}
check: A_s_face >= A_s_face_min and widest_pitch <= s_max and a_s_h >= a_s_hmin and s_h <= 400 mm
examples:
  - origin: "arithmetic: 5 * 113.1 at a face against 0.001 * 200000; 2 * 50.265 / 0.25 against 0.25 * 1131; 250 / 400"
    given: &wall
      <<: &bare
        type: column
        section: {shape: rectangle, b: 1 m, h: 200 mm}
        bars: [&row {face: bottom, count: 5, diameter: 12 mm, axis: 40 mm}, &top {<<: *row, face: top}]
      cross_bars: {diameter: 8 mm, spacing: 250 mm}
    expect:
      {status: pass, A_s_face: 565.49 mm2, A_s_face_min: 200 mm2, s_max: 400 mm, a_s_h: 402.12 mm2/m, utilisation: 0.70313,
       says: [at each face]}
  - {origin: "EN 1992-1-1, 9.6.2(2): one face is bare", given: {<<: *wall, bars: [*row]}, expect: {status: fail}}
  - origin: "arithmetic: 920 / 2 over 400"
    given: {<<: *wall, bars: [*row, {<<: *top, count: 3}]}
    expect: {status: fail, utilisation: 1.15}
  - origin: "arithmetic: bars bunched in the middle leave 420 mm bare"
    given: {<<: *wall, bars: [*row, {<<: *top, count: 3, side: 420 mm}]}
    expect: {status: fail, utilisation: 1.05}
  - origin: "arithmetic: 420 / 400"
    given: {<<: *wall, cross_bars: {diameter: 12 mm, spacing: 420 mm}}
    expect: {status: fail, utilisation: 1.05}
  - origin: "arithmetic: links as the horizontal bars, 2 * 28.274 / 0.3, in a wall 120 mm thick along y"
    given:
      type: column
      section: {shape: rectangle, b: 120 mm, h: 1 m}
      bars: [{<<: *row, face: left, axis: 30 mm}, {<<: *row, face: right, axis: 30 mm}]
      stirrups: {legs: 2, diameter: 6 mm, spacing: 300 mm}
    expect: {status: fail, s_max: 360 mm, a_s_h: 188.5 mm2/m, utilisation: 1.5}
  - origin: "EN 1992-1-1, 9.6.3(1): a slab in compression is a wall, and needs horizontal bars"
    given: {<<: *bare, type: slab, concrete: C30/37, N: -1000 kN}
    expect: {status: not-checked, missing: cross_bars}
  - origin: "EN 1992-1-1, 5.3.1(7): 800 by 200 mm is a column"
    given: {<<: *wall, section: {shape: rectangle, b: 800 mm, h: 200 mm}}
    expect: {status: not-applicable}
  - origin: "EN 1992-1-1, 9.6: a polygon has no one thickness"
    given:
      type: column
      section: {shape: polygon, unit: mm, points: [[0, 0], [850, 0], [800, 200], [0, 200]]}
      bars: [{y: 50 mm, z: 50 mm, diameter: 16 mm}]
    expect: {status: not-checked, reason: wall}
