title: {en: Cover to the tendons, ru: Защитный слой напрягаемой арматуры}
clause: 4.4.1.2(3), (5), Table 4.5N
topic: detailing
measure:
  - {name: tendon-cover, demand: c_nom_tendon, capacity: c, unit: mm}
  - {name: tendon-link-cover, if: given(stirrups), demand: c_nom_link, capacity: layer_cover - stirrup_diameter, unit: mm}
basis: text
applies: detailed and tendons
state: any
over: tendon_layers
valid:
  - if: layers_are_rows or c < c_nom_tendon
    otherwise: {en: the cover needs tendons.rows, ru: для защитного слоя нужно задать tendons.rows}
assume:
  - if: voided_slab
    text:
      en: The voids and the sides of a hollow-core slab are taken as sheltered, and need only the cover for bond
      ru: Пустоты и боковые грани многопустотной плиты приняты защищёнными; у них нужен только слой по сцеплению
steps:
  c:
    unit: mm
    text: {en: Least cover along the member, ru: Наименьший защитный слой по длине элемента}
    cases:
      - {if: voided_slab, then: "min(layer_cover, c_face)"}
      - {else: "min(layer_cover, (layer_width - layer_units * tendon_size) / 2 if layers_are_rows and not slab_strip else h)"}
  c_face: {formula: tendon_web_cover + c_nom_tendon - c_min_b_tendon, unit: mm, text: {en: "Cover to the voids, on the same scale", ru: Защитный слой у пустот в том же масштабе}}
  c_nom_link:
    formula: max(stirrup_diameter + c_coarse, c_durable) + delta_c_dev
    unit: mm
    text: {en: Nominal cover to the links, ru: Номинальный защитный слой хомутов}
check: >-
  c >= c_nom_tendon and (layer_cover - stirrup_diameter >= c_nom_link if given(stirrups) else true)
  and (layer_cover >= c_ground if cast_against != "formwork" and tendon_layer_z < 0 else true)
examples:
  - origin: "arithmetic: class S3 in XC1 gives 20 + 10, against 50 - 6.25"
    given: &beam
      type: beam
      concrete: C40/50
      exposure: XC1
      section: {shape: rectangle, b: 300 mm, h: 600 mm}
      tendons: &strands {method: pretensioned, steel: Y1860S7, diameter: 12.5 mm, area: 93 mm2, stress: 1350 MPa, rows: [{face: bottom, axis: 50 mm, count: 4}]}
    expect: {status: pass, c_nom_tendon: 30 mm, c: 43.75 mm, says: []}
  - origin: "arithmetic: class S3 in XD1 gives 40 + 10, and 30 + 10 for the links"
    given: {<<: *beam, exposure: XD1, stirrups: {legs: 2, diameter: 8 mm, spacing: 200 mm}}
    expect: {status: fail, c_nom_tendon: 50 mm, c_nom_link: 40 mm}
  - {origin: "arithmetic: 75 / 43.75", given: {<<: *beam, cast_against: soil}, expect: {status: fail, utilisation: 1.7143}}
  - {origin: "arithmetic: 40 / 43.75", given: {<<: *beam, cast_against: blinding}, expect: {status: pass, utilisation: 0.91429}}
  - origin: "arithmetic: a duct that is given at the quarter point drops 50 mm more, to 300 - 200 - 35 against 70 + 10"
    given:
      <<: *beam
      tendons:
        {method: post-tensioned, bonded: true, steel: Y1860S7, area: 150 mm2, count: 7, stress: 1350 MPa, duct: {diameter: 70 mm, count: 1},
         eccentricity: -150 mm, at: 2.5 m, spans: [{length: 10 m, sag: 200 mm}]}
    expect: {status: fail, c: 65 mm, c_nom_tendon: 80 mm}
  - origin: the centroid of a group does not place its outer tendons
    given: {<<: *beam, tendons: {method: pretensioned, steel: Y1860S7, diameter: 12.5 mm, area: 93 mm2, stress: 1350 MPa, count: 8, eccentricity: -200 mm}}
    expect: {status: not-checked, reason: tendons.rows}
  - origin: "arithmetic: a slab is of class S2, and the bond governs, 1.5 * 12.5 + 10 against 35 - 6.25"
    given:
      {<<: *beam, type: slab, section: {shape: hollow-core, b: 1200 mm, h: 200 mm, voids: {count: 6, diameter: 140 mm}},
       tendons: {<<: *strands, rows: [{face: bottom, axis: 35 mm, count: 5}]}}
    expect: {status: pass, utilisation: 1, says: [sheltered]}
  - origin: "arithmetic: aggregate over 32 mm adds to the bond cover of the links, 12 + 5 + 10"
    given: {<<: *beam, aggregate_size: 40 mm, stirrups: {legs: 2, diameter: 12 mm, spacing: 200 mm}}
    expect: {c_nom_link: 27 mm}
