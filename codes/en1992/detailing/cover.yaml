title: {en: Cover, ru: Защитный слой}
clause: 4.4.1
topic: detailing
measure:
  - {name: cover, demand: c_nom, capacity: bar_cover, unit: mm}
  - {name: link-cover, if: given(stirrups), demand: c_nom_link, capacity: web_link_cover if web_too_thin and web_link_cover < stirrup_cover else stirrup_cover, unit: mm}
  - {name: cross-bar-cover, if: given(cross_bars), demand: c_nom_cross, capacity: cross_bar_cover, unit: mm}
  - {name: tie-cover, if: given(cross_ties), demand: c_nom_tie, capacity: cross_tie_cover, unit: mm}
  - {name: end-link-cover, if: given(end_links), demand: c_nom_end, capacity: end_link_cover, unit: mm}
  - {name: ground-cover, if: cast_against != "formwork", demand: c_ground, capacity: bottom_cover, unit: mm}
basis: text
applies: detailed
state: any
over: bars
valid:
  - if: bar_prestress == 0 or bar_cover < c_nom
    otherwise: {en: the cover of prestressed bars (Table 4.5N) is checked only if they are given as tendons, ru: "защитный слой напрягаемых стержней (таблица 4.5N) проверяется, только если они заданы как tendons"}
warn:
  - if: given(exposure) and f_ck < f_ck_indicative
    text:
      en: "The cover for {exposure} presumes concrete with f_ck of at least {f_ck_indicative} (4.4.1.2(5), Table E.1N)"
      ru: "Защитный слой для класса {exposure} рассчитан на бетон с f_ck не ниже {f_ck_indicative} (4.4.1.2(5), таблица E.1N)"
steps:
  c_min: {formula: "max(bar_diameter + c_coarse, c_durable)", unit: mm, clause: (4.2), text: {en: Least cover to the bar, ru: Наименьший защитный слой стержня}}
  c_nom: {formula: c_min + delta_c_dev, unit: mm, clause: (4.1), text: {en: Nominal cover to the bar, ru: Номинальный защитный слой стержня}}
  c_nom_link:
    formula: max(stirrup_diameter + c_coarse, c_durable) + delta_c_dev
    unit: mm
    clause: (4.1)
    text: {en: Nominal cover to the links, ru: Номинальный защитный слой хомутов}
  c_nom_cross:
    formula: max(cross_bars_diameter + c_coarse, c_durable) + delta_c_dev
    unit: mm
    clause: (4.1)
    text: {en: Nominal cover to the cross bars, ru: Номинальный защитный слой распределительной арматуры}
  c_nom_tie:
    {formula: c_nom_link, with: {stirrup_diameter: cross_ties_diameter}, unit: mm, text: {en: Nominal cover to the ties, ru: Номинальный защитный слой шпилек}}
  c_nom_end:
    {formula: c_nom_link, with: {stirrup_diameter: end_links_diameter}, unit: mm,
     text: {en: Nominal cover to the end links, ru: Номинальный защитный слой торцевых хомутов}}
  web_too_thin:
    formula: given(stirrups) and shape in ("tee", "i", "box") and web_link_cover < c_nom_link
    text: {en: Whether the web has no room for the legs and their cover, ru: Мала ли толщина стенки для ветвей хомутов с защитным слоем}
check: >-
  bar_cover >= c_nom and (stirrup_cover >= c_nom_link if given(stirrups) else true)
  and (cross_bar_cover >= c_nom_cross if given(cross_bars) else true)
  and (cross_tie_cover >= c_nom_tie if given(cross_ties) else true) and (end_link_cover >= c_nom_end if given(end_links) else true)
  and (web_link_cover >= c_nom_link if web_too_thin else true)
  and (bottom_cover >= c_ground if cast_against != "formwork" else true)
examples:
  - origin: blue-prints 0.0.7
    given: &slab
      {type: slab, concrete: C35/45, exposure: XC3, aggregate_size: 20 mm, section: {shape: rectangle, b: 1 m, h: 200 mm},
       bars: [{face: bottom, diameter: 12 mm, spacing: 150 mm, axis: 31 mm}]}
    expect: {status: pass, structural_class: 2, c_min_dur: 15 mm, c_min: 15 mm, c_nom: 25 mm}
  - origin: "EN 1992-1-1, Tables 4.3N and 4.4N: 100 years add two classes"
    given: {<<: *slab, design_life: 100 year}
    expect: {status: fail, structural_class: 4, c_nom: 35 mm}
  - {origin: "EN 1992-1-1, Tables 4.3N and 4.4N", given: {<<: *slab, quality_control: true, exposure: XS3}, expect: {status: fail, structural_class: 2, c_nom: 45 mm}}
  - {origin: "arithmetic: 40 / 25", given: {<<: *slab, cast_against: blinding}, expect: {status: fail, utilisation: 1.6}}
  - {origin: "arithmetic: 75 / 25", given: {<<: *slab, cast_against: soil}, expect: {status: fail, utilisation: 3}}
  - origin: "arithmetic: the bars have their 35 mm, but the links have 32"
    given: &beam
      {type: beam, concrete: C30/37, exposure: XC3, section: {shape: rectangle, b: 300 mm, h: 500 mm},
       bars: [{face: bottom, count: 3, diameter: 20 mm, axis: 50 mm}], stirrups: {legs: 2, diameter: 8 mm, spacing: 150 mm}}
    expect: {status: fail, c_nom_link: 35 mm, utilisation: 1.09375}
  - {origin: "arithmetic: bond governs, 20 + 5 + 10", given: {<<: *beam, exposure: XC1, aggregate_size: 40 mm}, expect: {status: pass, c_nom: 35 mm}}
  - origin: "EN 1992-1-1, 4.4.1: the cover needs the exposure"
    given: {type: beam, concrete: C30/37, section: {shape: rectangle, b: 300 mm, h: 500 mm}, bars: [{face: bottom, count: 3, diameter: 20 mm, axis: 50 mm}]}
    expect: {status: not-checked, missing: exposure}
  - origin: "EN 1992-1-1, Table 4.5N: tendons need more"
    given: {<<: *beam, exposure: XC1, bars: [{face: bottom, count: 3, diameter: 12 mm, axis: 50 mm, prestress: 900 MPa}]}
    expect: {status: not-checked, reason: tendons}
  - origin: "arithmetic: (4.2) gives 15 + 10 - 3 - 5"
    given: {<<: *slab, delta_c_dur_gamma: 10 mm, delta_c_dur_st: 3 mm, delta_c_dur_add: 5 mm}
    expect: {status: fail, c_min: 17 mm}
  - origin: "arithmetic: 15 - 10 is held to 10 mm"
    given: {<<: *slab, delta_c_dur_st: 10 mm}
    expect: {c_durable: 10 mm}
  - origin: "arithmetic: aggregate just over 32 mm adds to the links' bond too, 12 + 5 + 10"
    given: {<<: *beam, exposure: XC1, aggregate_size: 33 mm, stirrups: {legs: 2, diameter: 12 mm, spacing: 150 mm}}
    expect: {status: pass, c_nom_link: 27 mm}
  - origin: "arithmetic: the horizontal bars of a wall have 45 - 10 - 12 of the 35 mm"
    given:
      {type: column, concrete: C20/25, exposure: XC3, section: {shape: rectangle, b: 1500 mm, h: 250 mm},
       bars: [{face: bottom, count: 8, diameter: 20 mm, axis: 45 mm}], cross_bars: {diameter: 12 mm, spacing: 200 mm}}
    expect: {status: fail, c_nom_cross: 35 mm, utilisation: 1.5217, says: [at least 25 MPa]}
  - origin: "arithmetic: bond governs for cross bars too, 16 + 5 + 10"
    given: {<<: *slab, exposure: XC1, aggregate_size: 40 mm, cross_bars: {diameter: 16 mm, spacing: 200 mm}}
    expect: {c_nom_cross: 31 mm}
  - origin: "arithmetic: the flanges cover the bars, but the web leaves the links (80 - 2 * 8) / 2 of the 35 mm"
    given:
      {<<: *beam, section: {shape: i, b: 80 mm, h: 800 mm, b_f: 400 mm, h_f: 150 mm}, bars: [{face: bottom, count: 3, diameter: 20 mm, axis: 60 mm}]}
    expect: {status: fail, utilisation: 1.09375}
  - origin: "arithmetic: each side of a box holds two of the four legs, (80 - 2 * 8) / 2"
    given:
      {<<: *beam, section: {shape: box, b: 600 mm, h: 800 mm, t_w: 80 mm, t_f: 150 mm}, stirrups: {legs: 4, diameter: 8 mm, spacing: 150 mm},
       bars: [{face: bottom, count: 3, diameter: 20 mm, axis: 60 mm}]}
    expect: {status: fail, web_link_cover: 32 mm}
  - origin: "arithmetic: a wall's end links have 38 - 6 - 12 of 12 + 10 mm"
    given:
      {type: wall, concrete: C30/37, exposure: XC1, section: {shape: rectangle, b: 200 mm, h: 3 m}, bars: [{face: both, bars: Ø12@200, axis: 38 mm}],
       cross_ties: {diameter: 6 mm, spacing: 400 mm}, end_links: {diameter: 12 mm, spacing: 200 mm}}
    expect: {status: fail, utilisation: 1.1}
