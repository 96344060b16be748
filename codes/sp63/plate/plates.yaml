title: {en: What the rules for plates share, ru: Общие величины правил для пластин}
types: [plate]
exclusive: {types: [plate], shares: [concrete-for-bars, steel-sizes, anchorage-length, lap-length, punching, punching-beyond-links, punching-link-layout]}

quantities:
  plate_layered:
    {redefines: true, formula: method == "layered", text: {en: Whether the layered method checks its strength, ru: Проверяется ли прочность по слоистой модели}}
  plate_cracks_aslant:
    redefines: true
    internal: true
    formula: abs(mxy) / plate_M_b_xy + abs(nxy) / (0.3 * R_b * plate_h) > 0.25
    text: {en: Whether it is heavily twisted or sheared in its plane, ru: Велики ли кручение или сдвиг в плоскости}

  plate_R_s: {formula: R_s, with: {steel: plate_steel}, unit: MPa, text: {en: Design strength of the layer's bars, ru: Расчётное сопротивление арматуры слоя}}
  plate_most_compression:
    {internal: true, over: cases, per: member, state: ultimate, formula: "max(max(-nxx, -nyy, abs(nxy)))", unit: kN/m,
     text: {en: Greatest membrane compression or shear, ru: Наибольшая сжимающая или сдвигающая сила}}
  # A floor's own membrane forces are well under a tenth of its strength. The bound is ours.
  plate_stands_upright:
    internal: true
    formula: plate_is_wall or has_ultimate_case and plate_most_compression > 0.1 * R_b_table * plate_h
    text: {en: Whether the plate is taken as cast upright, ru: Считается ли пластина бетонируемой вертикально}

reliances:
  - quantity: plate_is_wall
    relied_on_by: [plate-bending, plate-in-plane]
    enforced_by: [plate-links]
    text:
      en: A wall's bars count in compression, so above 1 % of steel it has ties
      ru: Арматура стены учитывается при сжатии, поэтому при армировании свыше 1 % у неё есть связи
  - quantity: plate_N_cr
    relied_on_by: [plate-bending]
    enforced_by: [plate-critical-force]
    text:
      en: The factor for the deflection is held at 100, and a wall that would need more fails
      ru: Коэффициент влияния прогиба ограничен значением 100, а стена, которой нужно больше, не проходит

not_covered:
  - clause: 8.1.59
    prominent: true
    text:
      en: Cracks from mxy and nxy, which SP 63 leaves out
      ru: Трещины от mxy и nxy, которые СП 63 не учитывает
  - clause: 10.3.2, 10.3.19
    if: plate_has_links
    text: {en: The cover and anchorage of a plate's links, ru: Защитный слой и анкеровка поперечной арматуры пластины}
  - clause: 10.4.3
    if: plate_is_wall
    prominent: true
    text:
      en: "The spacing of a wall's ties up to 2 % of steel; its two meshes are taken as tied together"
      ru: "Шаг связей стены при армировании до 2 %; её сетки приняты связанными между собой"
  - clause: 10.4.14
    if: plate_h >= 1 m and not plate_is_wall
    text: {en: Meshes within the depth of a slab of 1 m or more, ru: Промежуточные сетки в плите толщиной от 1 м}
