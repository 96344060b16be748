title: {en: Diameters in which the steel is made, ru: Соответствие диаметров сортаменту}
clause: 6.2.2, 6.2.7, table 6.13
topic: detailing
basis: text
applies: (detailed or type == "plate") and (given(bars) or tendons) or type == "footing" and (given(anchorages) or given(laps))
state: any
warn:
  - if: not bars_made
    text: {en: Table 6.13 does not have the class of the bars in this diameter, ru: В таблице 6.13 нет продольной арматуры такого класса и диаметра}
  - if: not others_made
    text:
      en: Table 6.13 does not have the class of the stirrups, cross or bent-up bars, links, meshes, tendons, anchorages or laps in their diameter
      ru: В таблице 6.13 нет поперечной, косвенной, напрягаемой, анкеруемой или стыкуемой арматуры такого класса и диаметра
steps:
  bar_made:
    {formula: size_is_made, with: {steel: bar_steel, d_steel: bar_diameter}, text: {en: Whether the bar is made, ru: Есть ли стержень в сортаменте}}
  bars_made: {over: bars, formula: all(bar_made), text: {en: Whether all bars are made, ru: Все ли стержни есть в сортаменте}}
  stirrups_made:
    formula: size_is_made if given(stirrup_steel) else true
    with: {steel: stirrup_steel, d_steel: stirrup_diameter}
    text: {en: Whether the stirrups are made, ru: Есть ли хомуты в сортаменте}
  cross_made:
    formula: size_is_made if given(cross_bars) else true
    with: {steel: cross_bars_steel, d_steel: cross_bars_diameter}
    text: {en: Whether the cross bars are made, ru: Есть ли стержни другого направления в сортаменте}
  bent_made:
    formula: size_is_made if given(bent_up_bars) else true
    with: {steel: bent_steel, d_steel: bent_diameter}
    text: {en: Whether the bent-up bars are made, ru: Есть ли отгибы в сортаменте}
  links_made:
    formula: size_is_made if given(punching_links) else true
    with: {steel: punching_links_steel, d_steel: punching_links_diameter}
    text: {en: Whether the punching links are made, ru: Есть ли в сортаменте арматура зоны продавливания}
  plate_links_made:
    formula: size_is_made if given(plate_links_diameter) and given(plate_links_steel) else true
    with: {steel: plate_links_steel, d_steel: plate_links_diameter}
    text: {en: Whether a plate's links are made, ru: Выпускается ли поперечная арматура пластины}
  meshes_made:
    formula: size_is_made if given(bearing_meshes) else true
    with: {steel: bearing_meshes_steel, d_steel: bearing_meshes_diameter}
    text: {en: Whether the bars of the meshes are made, ru: Есть ли в сортаменте стержни сеток}
  tendons_made:
    formula: size_is_made if given(tendon_diameter) else true
    with: {steel: tendon_steel, d_steel: tendon_diameter}
    text: {en: Whether the tendons are made, ru: Есть ли в сортаменте напрягаемая арматура}
  anchored_made:
    formula: size_is_made
    with: {steel: anchorage_steel, d_steel: anchorage_diameter}
    text: {en: Whether the anchored bar is made, ru: Есть ли анкеруемый стержень в сортаменте}
  lapped_made:
    {formula: size_is_made, with: {steel: lap_steel, d_steel: lap_diameter}, text: {en: Whether the lapped bar is made, ru: Есть ли стыкуемый стержень в сортаменте}}
  anchorages_made: {over: anchorages, formula: all(anchored_made),
    text: {en: Whether all anchored bars are of a size that is made, ru: Есть ли все анкеруемые стержни в сортаменте}}
  laps_made: {over: laps, formula: all(lapped_made), text: {en: Whether all lapped bars are of a size that is made, ru: Есть ли все стыкуемые стержни в сортаменте}}
  others_made:
    formula: stirrups_made and cross_made and bent_made and links_made and plate_links_made and meshes_made and tendons_made and anchorages_made and laps_made
    text: {en: Whether all other steel is made, ru: Вся ли остальная арматура есть в сортаменте}
check: bars_made and others_made
examples:
  - origin: "SP 63, table 6.13: A500 is made up to 40 mm"
    given: &beam
      {type: beam, steel: A500, section: {shape: rectangle, b: 300 mm, h: 500 mm}, bars: [&row {face: bottom, count: 2, diameter: 40 mm, axis: 70 mm}]}
    expect: {status: pass, says: []}
  - {origin: "SP 63, table 6.13", given: {<<: *beam, bars: [{<<: *row, diameter: 45 mm}]}, expect: {status: fail, says: [class of the bars]}}
  - {origin: "SP 63, table 6.13: Bp500 is wire of 3-5 mm", given: {<<: *beam, steel: Bp500}, expect: {status: fail}}
  - origin: "SP 63, table 6.13: A240 starts at 6 mm"
    given: {<<: *beam, stirrups: {legs: 2, diameter: 5 mm, spacing: 100 mm, steel: A240}}
    expect: {status: fail, says: [class of the stirrups]}
  - origin: "SP 63, table 6.13"
    given: {<<: *beam, type: slab, punching_links: {diameter: 8 mm, steel: Bp500, rows: 5, first_row: 60 mm, row_spacing: 55 mm, leg_spacing: 50 mm}}
    expect: {status: fail}
  - origin: "SP 63, table 6.13"
    given: {<<: *beam, bearing_meshes: {count: 4, spacing: 100 mm, diameter: 6 mm, steel: Bp500, b: 250 mm, h: 250 mm, bars_y: 4, bars_z: 4}}
    expect: {status: fail}
  - origin: "SP 63, table 6.13: A800 stops at 32 mm"
    given: {<<: *beam, tendons: {method: pretensioned, steel: A800, diameter: 36 mm, stress: 600 MPa, count: 2}}
    expect: {status: fail}
  - {origin: "SP 63, table 6.13", given: {<<: *beam, type: slab, cross_bars: {diameter: 8 mm, spacing: 200 mm, steel: Bp500}}, expect: {status: fail}}
  - origin: "SP 63, table 6.13"
    given: {<<: *beam, bent_up_bars: {count: 2, diameter: 45 mm, spacing: 400 mm, angle: 45 deg}}
    expect: {status: fail}
  - origin: "SP 63, table 6.13: A500 is not made in 4 mm"
    given:
      {type: plate, steel: A500, thickness: 200 mm, bars: [{face: bottom, along: x, bars: d12@200, axis: 35 mm}],
       links: {diameter: 4 mm, spacing: 75 mm, steel: A500}}
    expect: {status: fail}
