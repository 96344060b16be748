title: {en: Strength of a plate by the layered model, ru: Прочность пластины по слоистой модели}
clause: 5.7, 6.1, F.1(4)
topic: section-strength
measure: {name: plate-strength, if: plate_layered}
basis: secondary
types: [plate]
applies: plate_uses_layers
covers: [mxx, myy, mxy, nxx, nyy, nxy]
over: [plate_leans, shear_senses]
lists:
  shear_senses:
    items:
      "": {}
      transverse shear reversed: {if: plate_dn_xy > 0, shear_sense: -1}
valid:
  - if: not plate_layered or not bars_beyond_range or utilisation > 1
    otherwise:
      en: "the code's rules hold for bars with f_yk up to {f_yk_max} (3.2.2(3)); choose such a steel"
      ru: "правила норм действуют для арматуры с f_yk до {f_yk_max} (3.2.2(3)); выберите такую сталь"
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
      en: "The law by which cracked concrete softens in the layered model, down to nu f_cd, is not in the code and is ours"
      ru: "Закон снижения прочности бетона с трещинами в слоистой модели, до nu f_cd, принят нами: в нормах его нет"
steps:
  shear_sense: {formula: 1, text: {en: Sign of the shear that the links add in the plane, ru: Знак сдвигающей силы от работы поперечной арматуры}}
  n_x: {formula: plate_n_Ed, with: {plate_along: x}, unit: kN/m, text: {en: Membrane force along x, ru: Продольная сила вдоль x}}
  n_y: {formula: plate_n_Ed, with: {plate_along: y}, unit: kN/m, text: {en: Membrane force along y, ru: Продольная сила вдоль y}}
  # The rectangular block holds only for one whole compressed zone.
  layer_diagram:
    {formula: parabola_rectangle if diagram == "rectangular" and not given(measured_diagram) else chosen_diagram,
     text: {en: Diagram of the concrete, ru: Диаграмма бетона}}
  utilisation:
    solver: layered-plate
    over: bars
    arguments:
      {thickness: plate_h, concrete: layer_diagram, softening: cracked_softening, softening_floor: nu_shear,
       steel: bar_diagram, z: plate_bar_level, area: bar_area_per_width, angle: plate_bar_angle,
       nxx: n_x, nyy: n_y, nxy: nxy + shear_sense * plate_dn_xy, mxx: plate_mxx_Ed, myy: plate_myy_Ed, mxy: mxy}
    results: {eps_c: concrete_strain, eps_s: steel_strain}
    text: {en: The forces over those at failure, ru: Отношение усилий к разрушающим}
    valid:
      - if: plate_uses_layers and (not plate_leans_up or plate_buckles_somehow) and (shear_sense > 0 or plate_dn_xy > 0)
        otherwise: {en: this variant cannot govern, ru: этот вариант не может быть решающим}
check: utilisation <= 1 if plate_layered else utilisation <= plate_layered_limit
show: [eps_c, eps_s]
sheet: [plate_e_i, plate_e_2, plate_m_2, plate_m_design, plate_dn, utilisation]

examples:
  - origin: "arithmetic: the parabola-rectangle has x = 26.85 mm and carries 69.06 kN m/m"
    tolerance: 0.5 %
    given: &plate
      {type: plate, concrete: C30/37, steel: B500B, thickness: 200 mm, method: layered, bars:
       [{face: bottom, along: x, area: 1000 mm2/m, axis: 30 mm}],
       forces: [{mxx: 60 kN*m/m}]}
    expect: {status: pass, utilisation: 0.8689, says: [softens]}
  - origin: "Nielsen's yield condition for a disc: nxy = sqrt(600 * 300) * 0.43478"
    tolerance: 0.5 %
    given: {<<: *plate, diagram: rectangular, forces: [{nxy: 200 kN/m}],
      bars: [{face: bottom, along: x, area: 300 mm2/m, axis: 40 mm},
        {face: bottom, along: y, area: 150 mm2/m, axis: 40 mm},
        {face: top, along: x, area: 300 mm2/m, axis: 40 mm},
        {face: top, along: y, area: 150 mm2/m, axis: 40 mm}]}
    expect: {status: fail, utilisation: 1.084}
  - origin: "arithmetic: the review of a heavy shear, 800 / (2000 * 0.43478) / 1.1"
    tolerance: 0.5 %
    given: {<<: *plate, method: equilibrium, forces: [{nxy: 800 kN/m}],
      bars: [{face: bottom, along: x, area: 1000 mm2/m, axis: 40 mm},
        {face: bottom, along: y, area: 1000 mm2/m, axis: 40 mm},
        {face: top, along: x, area: 1000 mm2/m, axis: 40 mm},
        {face: top, along: y, area: 1000 mm2/m, axis: 40 mm}]}
    expect: {status: pass, utilisation: 0.83636}
  - origin: "EN 1992-1-1, 3.2.2(3): the rules stop at 600 MPa"
    given: {<<: *plate, steel: A800}
    expect: {status: not-checked, reason: 3.2.2}
