title: {en: The ends of a prestressed member, ru: Концевые участки преднапряжённого элемента}

inputs:
  end_zone:
    text: {en: Meshes or stirrups round the ends of pretensioned tendons, ru: Сетки или хомуты у концов напрягаемой арматуры}
    keys:
      spacing: {required: true, unit: mm, usual: [20 mm, 1 m], above: 0, text: {en: Spacing of the end meshes or stirrups, ru: Шаг концевых сеток или хомутов}}
      length: {required: true, unit: mm, usual: [50 mm, 5 m], above: 0,
        text: {en: Length from the end that the meshes or stirrups cover, ru: Длина участка с сетками или хомутами от торца}}
      bearing_plate:
        {name: end_zone_plate, kind: boolean, default: false, assumed: false,
         text: {en: Whether the member bears through a steel plate, ru: Есть ли стальная опорная деталь}}

# The anchors of one end share the part of the end face that is symmetric about them.
quantities:
  h_end_block:
    {formula: "2 * min(to_top - z_anchor, to_bottom + z_anchor)", unit: mm,
     text: {en: Depth of the end face that is symmetric about the anchors, ru: "Высота части торца, симметричной относительно анкеров"}}
  b_at_anchors:
    internal: true
    solver: clear-width
    arguments: {along_z: true, start: z_anchor - anchor_h / 2, end: z_anchor + anchor_h / 2}
    unit: mm
    text: {en: Width of the end face at the anchors, ru: Ширина торца на уровне анкеров}
  b_end_block:
    {formula: anchor_block_width if given(anchor_block_width) else b_at_anchors, unit: mm, text: {en: Width of the end block, ru: Ширина торцевого блока}}
  anchors_across:
    {formula: "clamp(floor(b_end_block / anchor_b), 1, anchor_count)", text: {en: Anchors side by side, ru: Число анкеров в ряду}}
  anchors_down: {formula: ceil(anchor_count / anchors_across), text: {en: Rows of anchors, ru: Число рядов анкеров}}
  h_prism: {formula: h_end_block / anchors_down, unit: mm, text: {en: Depth that serves one anchor, ru: "Высота, приходящаяся на один анкер"}}
  b_prism: {formula: "max(b_end_block, 1 mm) / anchors_across", unit: mm, text: {en: Width that serves one anchor, ru: "Ширина, приходящаяся на один анкер"}}
  N_anchor: {formula: 1.1 * anchor_force, unit: kN, clause: 9.2.6, text: {en: Design force on an anchor, ru: Расчётное усилие на анкер}}
  R_s_anchor_links:
    formula: R_s
    with: {steel: stirrup_steel if given(stirrups) else member_steel}
    unit: MPa
    text: {en: Design strength of the links behind the anchors, ru: Расчётное сопротивление арматуры за анкерами}
  a_anchor_links:
    formula: anchor_links_legs * pi * anchor_links_diameter^2 / 4 / anchor_links_spacing
    unit: mm2/m
    text: {en: "Area of the links in each direction, for one anchor", ru: Погонная площадь хомутов за анкером в каждом направлении}
