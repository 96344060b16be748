title:
  en: "Bars of a plate by the equilibrium method: Wood-Armer, Annex F or the sandwich model"
  ru: "Арматура пластины по методу равновесия: Вуд-Армер, приложение F или трёхслойная модель"
clause: 6.1, F.1
topic: section-strength
measure: plate-strength
basis: secondary
types: [plate]
applies: not plate_at_column and not plate_layered
covers: [mxx, myy, mxy, nxx, nyy, nxy]
over: [plate_leans, plate_faces]
valid:
  - if: not bars_beyond_range or u > 1
    otherwise:
      en: "the code's rules hold for bars with f_yk up to {f_yk_max} (3.2.2(3)); choose such a steel"
      ru: "правила норм действуют для арматуры с f_yk до {f_yk_max} (3.2.2(3)); выберите такую сталь"
steps:
  F_Ed_x:
    formula: sandwich_n_x
    with: &moved
      {sandwich_level_x: sandwich_moved_x, sandwich_level_y: sandwich_moved_y, sandwich_other_x: sandwich_other_moved_x,
       sandwich_other_y: sandwich_other_moved_y, sandwich_F_x: sandwich_F_reached_x, sandwich_F_y: sandwich_F_reached_y}
    unit: kN/m
    text: {en: Force in the face along x, ru: Усилие в слое у грани вдоль x}
  F_Ed_y: {formula: sandwich_n_y, with: *moved, unit: kN/m, text: {en: Force in the face along y, ru: Усилие в слое у грани вдоль y}}
  F_Ed_xy: {formula: sandwich_n_xy, with: *moved, unit: kN/m, text: {en: Shear in the face, ru: Сдвигающая сила в слое у грани}}
  F_Rd_x: {formula: sandwich_F_reached_x, unit: kN/m, text: {en: Strength of its bars along x, ru: Несущая способность его арматуры вдоль x}}
  F_Rd_y: {formula: sandwich_F_reached_y, unit: kN/m, text: {en: Strength of its bars along y, ru: Несущая способность его арматуры вдоль y}}
  u_s:
    formula: max((F_Ed_x / F_Rd_x + F_Ed_y / F_Rd_y) / 2 + sqrt(((F_Ed_x / F_Rd_x - F_Ed_y / F_Rd_y) / 2)^2 + F_Ed_xy^2 / (F_Rd_x * F_Rd_y)), 0)
    clause: (F.8), (F.9)
    text: {en: Share of the bars' strength that is needed, ru: Требуемая доля несущей способности арматуры}
  u_opt:
    formula: sandwich_ductility * sandwich_u_ductile
    with: *moved
    clause: F.1(4)
    text: {en: "Share of the bars' strength that is needed, with a membrane's bars within half and twice the optimum",
           ru: "Требуемая доля несущей способности арматуры, если арматура мембраны отличается от оптимальной не более чем вдвое"}
  u: {formula: "max(u_s, u_opt)", text: {en: The forces over those that the bars carry, ru: Отношение усилий к воспринимаемым арматурой}}
check: u <= 1
sheet: [plate_e_i, plate_e_2, plate_m_2, plate_m_design, plate_dn, F_Ed_x, F_Ed_y, F_Ed_xy, F_Rd_x, F_Rd_y, u_s, u]

examples:
  - origin: "arithmetic: a block of 18.67 mm, so 60 / (434.78 * 0.16066)"
    given: &plate
      {type: plate, concrete: C30/37, steel: B500B, thickness: 200 mm, bars:
       [{face: bottom, along: x, area: 1000 mm2/m, axis: 30 mm},
        {face: bottom, along: y, area: 1000 mm2/m, axis: 40 mm},
        {face: top, along: x, area: 1000 mm2/m, axis: 30 mm},
        {face: top, along: y, area: 1000 mm2/m, axis: 40 mm}],
       forces: [{mxx: 60 kN*m/m}]}
    expect: {status: pass, utilisation: 0.8589}
  - origin: "eurocodepy 2027.0.12, Annex F, needs 2070 and 805 mm2/m; here nine tenths of each"
    given: {<<: *plate, thickness: 250 mm, final_forces: true, forces: [{nxx: 400 kN/m, nyy: -150 kN/m, nxy: 500 kN/m}],
      bars: [{face: bottom, along: x, area: 931.5 mm2/m, axis: 40 mm},
        {face: bottom, along: y, area: 362.25 mm2/m, axis: 40 mm},
        {face: top, along: x, area: 931.5 mm2/m, axis: 40 mm},
        {face: top, along: y, area: 362.25 mm2/m, axis: 40 mm}]}
    expect: {status: fail, F_Ed_x: 200 kN/m, F_Ed_xy: 250 kN/m, utilisation: 1.1111}
  - origin: "arithmetic: the bars along y are under half the optimum, 50 / (100 * 0.43478)"
    given: {<<: *plate, forces: [{nxy: 200 kN/m}],
      bars: [{face: bottom, along: x, area: 2000 mm2/m, axis: 40 mm},
        {face: bottom, along: y, area: 100 mm2/m, axis: 40 mm},
        {face: top, along: x, area: 2000 mm2/m, axis: 40 mm},
        {face: top, along: y, area: 100 mm2/m, axis: 40 mm}]}
    expect: {status: fail, utilisation: 1.15}
  - origin: "EN 1992-1-1, 3.2.2(3): the rules stop at 600 MPa"
    given: {<<: *plate, steel: A800}
    expect: {status: not-checked, reason: 3.2.2}
