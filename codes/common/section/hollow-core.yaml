title: {en: Hollow-core slabs, ru: Многопустотные плиты}

# To the rules such a slab is a polygon with a web: b_w is the sum of its webs, and b_f, h_f and the like are of the equivalent I.
quantities:
  voided_slab: {formula: given(section) and void_count > 0, text: {en: Whether the section is a hollow-core slab, ru: Является ли сечение многопустотным}}
  voided_layer_diameter:
    internal: true
    formula: tendon_diameter if given(tendon_diameter) else sqrt(4 * tendon_area / pi)
    unit: mm
    text: {en: Diameter of one tendon, ru: Диаметр напрягаемого стержня или каната}
  tendon_web_cover:
    solver: web-row
    arguments: {z: tendon_layer_z, count: tendon_layer_area / A_p_one, diameter: voided_layer_diameter}
    results: {tendon_web_gap: gap}
    unit: mm
    text: {en: From the layer of tendons to the nearest face or void, ru: От слоя напрягаемой арматуры до ближайшей грани или пустоты}
  tendons_in_webs:
    internal: true
    over: tendon_layers
    formula: all(tendon_web_cover > 0 and tendon_web_gap >= 0)
    text: {en: Whether the tendons fit between the voids, ru: Помещается ли напрягаемая арматура между пустотами}

valid:
  - if: not (tendons and voided_slab) or not tendons_inside or not (given(tendon_diameter) or given(tendon_area)) or tendons_in_webs
    otherwise:
      en: a row of tendons does not fit in the webs between the voids; give fewer in that row, or move it nearer to the face
      ru: ряд напрягаемой арматуры не помещается в рёбрах между пустотами; уменьшите их число в ряду или сместите ряд к грани

examples:
  - origin: >-
      arithmetic: 1190 * 220 - 6 * pi * 159^2 / 4; 1190 * 220^3 / 12 - 6 * pi * 159^4 / 64; 1190 - 6 * 159;
      a circle's rectangle is 159 * sqrt(3) / 2 high
    given: &slab {type: slab, section: {shape: hollow-core, b: 1190 mm, h: 220 mm, voids: {count: 6, diameter: 159 mm, spacing: 185 mm}}}
    expect: {voided_slab: true, A_c: 142666 mm2, I_y: 8.6769e8 mm4, b_w: 236 mm, b_shear: 236 mm, h_f: 41.15 mm, b_f: 1190 mm}
  - origin: "arithmetic: 1200 * 320 - 4 * (pi * 200^2 / 4 + 200 * 50), and 1200 - 4 * 200"
    given: {section: {shape: hollow-core, b: 1200 mm, h: 320 mm, voids: {count: 4, diameter: 200 mm, height: 250 mm}}}
    expect: {A_c: 218336 mm2, b_w: 400 mm}
  - origin: "arithmetic: near the soffit it governs, 30 - 6; at mid-depth the web does, (185 - 159 - 12) / 2"
    given:
      <<: *slab
      tendons:
        {method: pretensioned, steel: A800, diameter: 12 mm, stress: 600 MPa,
         rows: [{face: bottom, axis: 30 mm, count: 4}, {face: bottom, axis: 110 mm, count: 7}]}
    expect: {tendon_web_cover: [24 mm, 7 mm]}
    tolerance: 2 %
