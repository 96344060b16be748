title: {en: Strength of a plate by the layered model, ru: Прочность пластины по слоистой модели}
clause: 8.1.54, 8.1.57
topic: section-strength
measure: {name: plate-strength, if: plate_layered}
basis: secondary
types: [plate]
applies: plate_uses_layers and situation_arises
covers: [mxx, myy, mxy, nxx, nyy, nxy]
over: [situations, plate_leans]
valid:
  - if: plate_layered or utilisation <= plate_layered_limit
    otherwise:
      en: >-
        twisting or shear in the plane this heavy cracks the concrete aslant, which the quick method leaves out, and the layered model gives
        a ratio of {utilisation}; thicken the plate or add steel, or accept the quick method alone with the setting layered_review: false
      ru: >-
        столь большое кручение или сдвиг в плоскости вызывает косые трещины, не учтённые основным методом, и по слоистой модели степень
        использования равна {utilisation}; увеличьте толщину или армирование либо примите один основной метод настройкой layered_review: false
assume:
  - text:
      en: "The law by which cracked concrete softens in the layered model, down to 0.6 R_b, is not in the code and is ours"
      ru: "Закон снижения прочности бетона с трещинами в слоистой модели, до 0,6 R_b, принят нами: в нормах его нет"
steps:
  # A shear of 0.3 R_b is a strut of 0.6 R_b.
  phi_b_min: {formula: 0.6, clause: (8.114), text: {en: Least share of R_b that cracked concrete keeps, ru: Наименьшая доля R_b для бетона с трещинами}}
  weak_bx:
    {formula: plate_fails_on_cracking, with: {plate_top: false, plate_along: x}, text: {en: "Whether the bars fail on cracking, bottom along x", ru: "Разрушение при образовании трещин, низ вдоль x"}}
  weak_by:
    {formula: plate_fails_on_cracking, with: {plate_top: false, plate_along: y}, text: {en: "Whether the bars fail on cracking, bottom along y", ru: "Разрушение при образовании трещин, низ вдоль y"}}
  weak_tx:
    {formula: plate_fails_on_cracking, with: {plate_top: true, plate_along: x}, text: {en: "Whether the bars fail on cracking, top along x", ru: "Разрушение при образовании трещин, верх вдоль x"}}
  weak_ty:
    {formula: plate_fails_on_cracking, with: {plate_top: true, plate_along: y}, text: {en: "Whether the bars fail on cracking, top along y", ru: "Разрушение при образовании трещин, верх вдоль y"}}
  weak:
    formula: (weak_tx if bar_along == "x" else weak_ty) if bar_at_top else weak_bx if bar_along == "x" else weak_by
    clause: 8.1.3
    text: {en: Whether the bars need 15 % to spare, ru: Нужен ли запас арматуры в 15 %}
  held_bx:
    {formula: plate_bars_held, with: {plate_top: false, plate_along: x}, text: {en: "Whether the bars are held, bottom along x", ru: "Закреплены ли стержни, низ вдоль x"}}
  held_by:
    {formula: plate_bars_held, with: {plate_top: false, plate_along: y}, text: {en: "Whether the bars are held, bottom along y", ru: "Закреплены ли стержни, низ вдоль y"}}
  held_tx:
    {formula: plate_bars_held, with: {plate_top: true, plate_along: x}, text: {en: "Whether the bars are held, top along x", ru: "Закреплены ли стержни, верх вдоль x"}}
  held_ty:
    {formula: plate_bars_held, with: {plate_top: true, plate_along: y}, text: {en: "Whether the bars are held, top along y", ru: "Закреплены ли стержни, верх вдоль y"}}
  held:
    formula: (held_tx if bar_along == "x" else held_ty) if bar_at_top else held_bx if bar_along == "x" else held_by
    clause: 10.3.14
    text: {en: Whether the bars count in compression, ru: Учитываются ли стержни при сжатии}
  loose_diagram:
    formula: bar_diagram
    with: {R_sc: 0.001 MPa}
    text: {en: Diagram of bars that take no compression, ru: "Диаграмма стержней, не работающих на сжатие"}
  utilisation:
    solver: layered-plate
    over: bars
    arguments:
      {thickness: plate_h, concrete: concrete_diagram, softening: cracked_softening, softening_floor: phi_b_min,
       steel: bar_diagram if held else loose_diagram, z: plate_bar_level,
       area: bar_area_per_width / (1.15 if weak else 1), angle: plate_bar_angle,
       nxx: nxx, nyy: nyy, nxy: nxy, mxx: plate_mxx_Ed, myy: plate_myy_Ed, mxy: mxy}
    results: {eps_b: concrete_strain, eps_s: steel_strain}
    text: {en: The forces over those at failure, ru: Отношение усилий к разрушающим}
    valid:
      - if: plate_uses_layers and situation_arises and (not plate_leans_up or plate_buckles_somehow)
        otherwise: {en: this variant cannot govern, ru: этот вариант не может быть решающим}
check: utilisation <= 1 if plate_layered else utilisation <= plate_layered_limit
show: [eps_b, eps_s]

examples:
  - origin: "arithmetic: the two lines have x = 38.18 mm, with their centre at 0.4026 x, and carry 67.26 kN m/m"
    tolerance: 0.5 %
    given: &plate
      {type: plate, concrete: B25, steel: A500, thickness: 200 mm, method: layered, bars:
       [{face: bottom, along: x, area: 1000 mm2/m, axis: 30 mm}],
       forces: [{mxx: 60 kN*m/m, long_term: 0}]}
    expect: {status: pass, utilisation: 0.8921, says: [softens]}
  - origin: "Nielsen's yield condition for a disc: nxy = sqrt(600 * 300 / 1.15) * 0.435, as the bars along y fall under 8.1.3"
    tolerance: 0.5 %
    given: {<<: *plate, forces: [{nxy: 200 kN/m}],
      bars: [{face: bottom, along: x, area: 300 mm2/m, axis: 40 mm},
        {face: bottom, along: y, area: 150 mm2/m, axis: 40 mm},
        {face: top, along: x, area: 300 mm2/m, axis: 40 mm},
        {face: top, along: y, area: 150 mm2/m, axis: 40 mm}]}
    expect: {status: fail, utilisation: 1.162}
  - origin: "arithmetic: with ample bars, pure twisting crushes struts of 0.6 * 14.5 MPa at 8.7 * 200^2 / 8 = 43.5 kN m/m"
    tolerance: 0.5 %
    given: &twisted
      <<: *plate
      method: limit-forces
      forces: [{mxy: 45 kN*m/m, long_term: 0}]
      bars: [{face: bottom, along: x, area: 2000 mm2/m, axis: 35 mm}, {face: bottom, along: y, area: 2000 mm2/m, axis: 50 mm},
        {face: top, along: x, area: 2000 mm2/m, axis: 35 mm}, {face: top, along: y, area: 2000 mm2/m, axis: 50 mm}]
    expect: {status: pass, utilisation: 0.94044}
  - origin: "arithmetic: 50 / 43.5 is over 1.1, though (8.104) allows 58"
    given: {<<: *twisted, forces: [{mxy: 50 kN*m/m, long_term: 0}]}
    expect: {status: not-checked, reason: layered_review}
  - origin: "arithmetic: 14.5 MPa on 200 mm, since the bars of a slab with no links take no compression"
    tolerance: 0.5 %
    given: &pressed
      <<: *plate
      final_forces: true
      cast_upright: false
      forces: [{nyy: -2000 kN/m, long_term: 0}]
      bars: [{face: bottom, along: y, area: 1000 mm2/m, axis: 40 mm}, {face: top, along: y, area: 1000 mm2/m, axis: 40 mm}]
    expect: {utilisation: 0.6897}
  - origin: "arithmetic: in a wall they add 400 MPa on 2000 mm2/m"
    tolerance: 0.5 %
    given: {<<: *pressed, upright: y}
    expect: {utilisation: 0.5405}
