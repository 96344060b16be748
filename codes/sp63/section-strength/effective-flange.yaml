title: {en: Effective width of a compressed flange, ru: Расчётная ширина сжатой полки}

inputs:
  flange_edges:
    choices: [free, ribs, cross-ribs]
    default: free
    safe_side: true
    taken_as: {free: {en: "The flange overhangs freely, with no ribs to hold it", ru: "Свесы полки консольные, без рёбер"}}
    text:
      en: "whether the flange overhangs freely, spans between ribs, or has cross ribs too"
      ru: свесы полки консольные (free), между продольными рёбрами (ribs) или также с поперечными рёбрами (cross-ribs)

quantities:
  flanged_beam:
    redefines: true
    formula: shape in ("tee", "i") and (type == "slab" or taken_as_beam)
    text: {en: Whether only a part of the flange may count, ru: Может ли полка учитываться лишь частично}
  b_flange: {formula: b_f if My >= 0 else b_f_bottom, unit: mm, text: {en: Width of the compressed flange, ru: Ширина сжатой полки}}
  h_flange: {formula: h_f if My >= 0 else h_f_bottom, unit: mm, text: {en: Thickness of the compressed flange, ru: Толщина сжатой полки}}
  # Between ribs, the flange is drawn up to the middle of the clear distance.
  overhang_limit:
    unit: mm
    text: {en: Limit of an overhang by its thickness, ru: Предельный свес полки по её толщине}
    cases:
      - {if: flange_edges == "cross-ribs" or (flange_edges == "ribs" and h_flange >= 0.1 * h), then: (b_flange - b) / 2, clause: 8.1.11 a}
      - {if: flange_edges == "ribs", then: 6 * h_flange, clause: 8.1.11 b}
      - {if: h_flange >= 0.1 * h, then: 6 * h_flange, clause: 8.1.11 v}
      - {if: h_flange >= 0.05 * h, then: 3 * h_flange, clause: 8.1.11 v}
      - {else: 0, clause: 8.1.11 v}
  b_eff:
    unit: mm
    clause: 8.1.11
    text: {en: Width of the section that counts, ru: Учитываемая ширина сечения}
    cases:
      - {if: not flanged_beam, then: 'drawn_width if shape == "polygon" else width'}
      - {if: given(effective_width), then: "clamp(effective_width, b, width)"}
      - {if: b_flange <= b or b_flange <= b_flange_max, then: width}
      - {else: b_flange_max}
  b_flange_max:
    {formula: "b + 2 * min(flange_span / 6, overhang_limit)", unit: mm, clause: 8.1.11,
     text: {en: Greatest width of the flange, ru: Наибольшая ширина полки}}
  counted_width: {redefines: true, formula: b_eff, unit: mm, text: {en: Width of the section that counts, ru: Учитываемая ширина сечения}}

examples:
  - origin: "arithmetic: 200 + 2 * 6 * 60"
    given: &tee {type: beam, length: 6 m, section: &shape {shape: tee, b: 200 mm, h: 500 mm, b_f: 3000 mm, h_f: 60 mm}, My: 10 kN*m}
    expect: {b_eff: 920 mm}
  - origin: "arithmetic: 200 + 2 * 6000 / 6"
    given: {<<: *tee, flange_edges: ribs}
    expect: {b_eff: 2200 mm}
  - origin: "arithmetic: 200 + 2 * 6 * 40"
    given: {<<: *tee, flange_edges: ribs, section: {<<: *shape, h_f: 40 mm}}
    expect: {b_eff: 680 mm}
  - origin: "SP 63, 8.1.11: with cross ribs the whole flange counts, if the span is long enough"
    given: {<<: *tee, flange_edges: cross-ribs, length: 9 m, section: {<<: *shape, h_f: 40 mm}}
    expect: {b_eff: 3000 mm}
  - origin: "arithmetic: 200 + 2 * 3 * 40"
    given: {<<: *tee, section: {<<: *shape, h_f: 40 mm}}
    expect: {b_eff: 440 mm}
  - origin: "SP 63, 8.1.11: a free flange thinner than 0.05 h does not count"
    given: {<<: *tee, section: {<<: *shape, h_f: 20 mm}}
    expect: {b_eff: 200 mm}
  - origin: "arithmetic: with no length, 200 + 2 * 3 * 500 / 6"
    given: {type: beam, section: *shape, My: 10 kN*m}
    expect: {b_eff: 700 mm}
  - origin: SP 63, 8.1.11 does not limit a flange in tension
    given: {<<: *tee, My: -10 kN*m}
    expect: {b_eff: 3000 mm}
  - origin: "arithmetic: a given width is used as it is"
    given: {<<: *tee, effective_width: 1500 mm}
    expect: {b_eff: 1500 mm}
  - origin: "arithmetic: a section is taken as drawn, 3000 mm wide"
    given: {<<: *tee, type: section}
    expect: {b_eff: 3000 mm}
  - origin: "arithmetic: a tie that is mostly bent is a beam, 200 + 2 * 6 * 60"
    given: {<<: *tee, type: tie, N: 1 kN}
    expect: {b_eff: 920 mm}
