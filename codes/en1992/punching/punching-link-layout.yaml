title: {en: Layout of the punching links, ru: Расстановка поперечной арматуры в зоне продавливания}
clause: 9.4.3, 9.3.2(1)
topic: punching
measure:
  - {name: punching-row-spacing, demand: punching_links_row_spacing, capacity: 0.75 * punching_d, unit: mm}
  - {name: punching-leg-spacing, demand: punching_links_leg_spacing, capacity: 2 * punching_d, unit: mm}
group: detailing
basis: secondary
applies: punched and given(punching_links) and punching_links_needed
steps:
  u_row_uncut:
    {formula: u_uncut, with: {r_control: punching_links_first_row}, unit: mm,
     text: {en: Whole length of the first row, ru: Полная длина первого ряда}}
  s_t_inner:
    unit: mm
    text: {en: Spacing of the legs within the basic perimeter, ru: Шаг стержней в пределах основного периметра}
    cases:
      - {if: given(punching_links_legs), then: "max(min(punching_links_leg_spacing, u_uncut / punching_links_legs), u_row_uncut / punching_links_legs)"}
      - {else: punching_links_leg_spacing}
  f_ywk: {formula: f_yk, with: {steel: punching_links_steel}, unit: MPa, text: {en: Yield strength of the links, ru: Предел текучести поперечной арматуры}}
  A_sw_min:
    formula: 0.08 MPa * sqrt(f_ck / 1 MPa) / f_ywk * punching_links_row_spacing * max(punching_links_leg_spacing, s_t_inner) / 1.5
    unit: mm2
    clause: (9.11)
    text: {en: Least area of a leg, ru: Наименьшая площадь стержня}
  leg_gap:
    formula: (u_first_row / punching_links_legs if given(punching_links_legs) else punching_links_leg_spacing) - punching_links_diameter
    unit: mm
    text: {en: Clear gap between the legs of the first row, ru: Расстояние в свету между стержнями первого ряда}
check: >-
  0.3 * punching_d <= punching_links_first_row <= 0.5 * punching_d and punching_links_row_spacing <= 0.75 * punching_d
  and s_t_inner <= 1.5 * punching_d and punching_links_leg_spacing <= 2 * punching_d
  and punching_links_rows != 1 and punching_leg_area >= A_sw_min and punched_thickness >= 200 mm
  and (leg_gap >= gap_least if leg_gap < 50 mm else true)
examples:
  - origin: "arithmetic: 0.08 * 5 / 500 * 123 * 240 / 1.5"
    given: &slab
      type: slab
      concrete: C25/30
      section: {shape: rectangle, b: 1 m, h: 210 mm}
      punching: {position: inner, b: 500 mm, h: 500 mm, effective_depth: 164 mm, steel_ratio: 0.83 %}
      punching_links: &links {diameter: 10 mm, steel: B500B, rows: 6, first_row: 80 mm, row_spacing: 123 mm, leg_spacing: 240 mm}
      F: 705 kN
    expect: {status: pass, A_sw_min: 15.744 mm2}
  - {origin: "arithmetic: 300 / 246", given: {<<: *slab, punching_links: {<<: *links, leg_spacing: 300 mm}}, expect: {status: fail, utilisation: 1.2195}}
  - origin: "arithmetic: 20 rails stand 4061 / 20 apart on the basic perimeter"
    given: {<<: *slab, punching_links: {<<: *links, leg_spacing: 320 mm, legs: 20}}
    expect: {status: pass, s_t_inner: 203.04 mm}
  - {origin: "arithmetic: 150 / 123", given: {<<: *slab, punching_links: {<<: *links, row_spacing: 150 mm}}, expect: {status: fail, utilisation: 1.2195}}
  - {origin: "arithmetic: 100 / 82", given: {<<: *slab, punching_links: {<<: *links, first_row: 100 mm}}, expect: {status: fail, utilisation: 1.2195}}
  - {origin: "EN 1992-1-1, 9.4.3(1): one row is too few", given: {<<: *slab, punching_links: {<<: *links, rows: 1}}, expect: {status: fail}}
  - {origin: "arithmetic: 200 / 190", given: {<<: *slab, section: {shape: rectangle, b: 1 m, h: 190 mm}}, expect: {status: fail, utilisation: 1.0526}}
  - origin: "arithmetic: 0.3 * 164 / 45"
    given: {<<: *slab, punching_links: {<<: *links, first_row: 45 mm}}
    expect: {status: fail, utilisation: 1.0933}
  - origin: "arithmetic: beyond the basic perimeter 340 / 328; the widest spacing sets the leg, 0.0008 * 123 * 340 / 1.5"
    given: {<<: *slab, punching_links: {<<: *links, leg_spacing: 340 mm, legs: 20}}
    expect: {status: fail, utilisation: 1.0366, A_sw_min: 22.304 mm2}
  - origin: "EN 1992-1-1, 9.4.3(1): links that the slab does not need may lie anyhow"
    given: {<<: *slab, F: 300 kN}
    expect: {status: not-applicable}
  - origin: "arithmetic: 37 / (2502.7 / 80 - 10)"
    given: {<<: *slab, punching_links: {<<: *links, legs: 80}}
    expect: {status: fail, utilisation: 1.7385}
