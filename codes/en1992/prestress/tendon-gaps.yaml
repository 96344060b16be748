title: {en: Clear gaps between tendons or ducts, ru: Зазоры между напрягаемой арматурой или каналами}
clause: 8.10.1.2(1), 8.10.1.3(3)
topic: detailing
basis: text
applies: detailed and tendons and (n_tendons if pretensioned else n_ducts) > 1
state: any
over: tendon_layers
valid:
  - if: layers_are_rows
    otherwise: {en: the gaps need tendons.rows, ru: для зазоров нужно задать tendons.rows}
assume:
  - if: not voided_slab and layer_units > 1
    text: {en: The tendons of a row are spread evenly over its width, ru: Арматура ряда равномерно распределена по ширине}
steps:
  gap:
    unit: mm
    text: {en: Clear gap within the row, ru: Зазор в ряду}
    cases:
      - {if: layer_units <= 1, then: layer_width}
      - {if: voided_slab, then: tendon_web_gap}
      - {if: slab_strip and shape == "rectangle", then: layer_width / layer_units - tendon_size}
      - {else: (layer_width - 2 * c_nom_tendon - layer_units * tendon_size) / (layer_units - 1)}
  gap_min:
    formula: max(aggregate_size + 5 mm, 2 * tendon_size, 20 mm) if pretensioned else max(aggregate_size + 5 mm, tendon_size, 50 mm)
    unit: mm
    clause: Figures 8.14, 8.15
    text: {en: Least clear gap within a row of tendons, ru: Наименьший зазор в ряду напрягаемой арматуры}
  gap_upright_min:
    formula: max(aggregate_size, 2 * tendon_size) if pretensioned else max(aggregate_size, tendon_size, 40 mm)
    unit: mm
    clause: Figures 8.14, 8.15
    text: {en: Least clear gap between the rows, ru: Наименьший зазор между рядами}
check: gap >= gap_min and layer_gap_upright >= gap_upright_min
examples:
  - origin: "arithmetic: (300 - 2 * 30 - 4 * 12.5) / 3 against 32 + 5"
    given: &beam
      type: beam
      concrete: C40/50
      exposure: XC1
      section: {shape: rectangle, b: 300 mm, h: 600 mm}
      tendons: &strands {method: pretensioned, steel: Y1860S7, diameter: 12.5 mm, area: 93 mm2, stress: 1350 MPa, rows: [{face: bottom, axis: 50 mm, count: 4}]}
    expect: {status: pass, gap: 63.333 mm, gap_min: 37 mm, says: [spread evenly]}
  - origin: "arithmetic: two ducts of 70 mm, 120 mm apart, need a gap of 70 mm"
    given:
      <<: *beam
      tendons:
        {method: post-tensioned, bonded: true, steel: Y1860S7, area: 150 mm2, stress: 1350 MPa, duct: {diameter: 70 mm, count: 2},
         rows: [{face: bottom, axis: 120 mm, count: 7}, {face: bottom, axis: 240 mm, count: 7}]}
    expect: {status: fail, utilisation: 1.4}
  - origin: "arithmetic: a strip of a slab has no sides, 300 / 4 - 12.5"
    given: {<<: *beam, type: slab, section: {shape: rectangle, b: 300 mm, h: 150 mm}}
    expect: {gap: 62.5 mm}
  - origin: "arithmetic: one strand in each inner web, 180 - 12.5"
    given:
      {<<: *beam, type: slab, section: {shape: hollow-core, b: 1200 mm, h: 200 mm, voids: {count: 6, diameter: 140 mm, spacing: 180 mm}},
       tendons: {<<: *strands, rows: [{face: bottom, axis: 35 mm, count: 7}]}}
    expect: {status: pass, gap: 167.5 mm}
  - origin: the centroid of a group does not place its tendons
    given: {<<: *beam, tendons: {method: pretensioned, steel: Y1860S7, diameter: 12.5 mm, area: 93 mm2, stress: 1350 MPa, count: 8}}
    expect: {status: not-checked, reason: tendons.rows}
