title:
  en: Concrete of a plate by the equilibrium method
  ru: Бетон пластины по методу равновесия
clause: 6.1, F.1(3), (4)
topic: section-strength
measure: plate-strength
basis: secondary
types: [plate]
applies: not plate_at_column and not plate_layered
over: plate_leans
warn:
  - if: plate_cracks_aslant and not layered_review
    text:
      en: "Under twisting or shear this heavy the quick method can overrate the strength, and layered_review is off"
      ru: "При столь большом кручении или сдвиге основной метод может завышать прочность, а настройка layered_review выключена"
# Either state of stress is in equilibrium, so the better one counts.
steps:
  mu: {over: plate_directions, formula: max(sandwich_mu), text: {en: Relative moment of the face's concrete, ru: Относительный момент бетона у грани}}
  u_1:
    over: plate_faces
    formula: max(2 * max(mu), sandwich_need_both / plate_h, sum(sandwich_strut / sandwich_f) / plate_h)
    text: {en: Share of the thickness that is needed with the layers at the bars, ru: Требуемая доля толщины при слоях на уровне арматуры}
  t: {formula: sandwich_thick, unit: mm, text: {en: Thickness of the layer, ru: Толщина слоя}}
  n_c:
    formula: sandwich_strut
    with:
      {sandwich_level_x: t / 2, sandwich_level_y: t / 2, sandwich_other_x: (plate_h - t) / 2, sandwich_other_y: (plate_h - t) / 2,
       sandwich_F_c_x: sandwich_F_c_wall_x, sandwich_F_c_y: sandwich_F_c_wall_y}
    unit: kN/m
    clause: (F.4), (F.7), (F.10)
    text: {en: Principal compression in its concrete, ru: Главное сжимающее усилие в его бетоне}
  sigma_cd: {formula: n_c / t, unit: MPa, text: {en: Stress in its concrete, ru: Напряжение в его бетоне}}
  u_2:
    over: plate_faces
    formula: max(sigma_cd / sandwich_f)
    text: {en: Stress over strength with layers that fill the plate, ru: "Отношение напряжения к прочности при слоях, заполняющих сечение"}
  u: {formula: "min(u_1, u_2)", text: {en: The forces over those that the concrete carries, ru: Отношение усилий к воспринимаемым бетоном}}
  m_xy_max:
    over: plate_layers
    formula: 0.07 * min(plate_d)^2 * f_cd
    unit: kN*m/m
    clause: EN 1992-1-1:2023, 8.1.3
    text: {en: Greatest twisting moment for this method, ru: Наибольший крутящий момент для этого метода}
check: u <= 1 and abs(mxy) <= m_xy_max

examples:
  - origin: "eurocodepy 2027.0.12, Annex F: 4.0 MPa against 10.56 MPa"
    given: &plate
      {type: plate, concrete: C30/37, steel: B500B, thickness: 250 mm, final_forces: true, bars:
       [{face: bottom, along: x, area: 1035 mm2/m, axis: 40 mm},
        {face: bottom, along: y, area: 402.5 mm2/m, axis: 40 mm},
        {face: top, along: x, area: 1035 mm2/m, axis: 40 mm},
        {face: top, along: y, area: 402.5 mm2/m, axis: 40 mm}],
       forces: [{nxx: 400 kN/m, nyy: -150 kN/m, nxy: 500 kN/m}]}
    expect: {status: pass, utilisation: 0.3788}
  - origin: "arithmetic: (6000 - 2 * 402.5 * 0.35) / (250 * 20)"
    given: {<<: *plate, upright: y, forces: [{nyy: -6000 kN/m}]}
    expect: {status: fail, utilisation: 1.144}
  - origin: "arithmetic: 0.07 * 210^2 * 20"
    given: {<<: *plate, layered_review: false, forces: [{mxy: 70 kN*m/m}]}
    expect: {status: fail, m_xy_max: 61.74 kN*m/m, says: [can overrate]}
