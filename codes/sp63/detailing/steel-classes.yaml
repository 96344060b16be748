title: {en: Classes of steel for each use, ru: Классы арматуры по назначению}
clause: 6.2.4
topic: detailing
basis: text
applies: detailed and (given(bars) or tendons)
warn:
  - if: plain_needed or plain_second_way
    text:
      en: The section needs its plain bars, and bars that are counted must be ribbed; use A400, A500 or A600
      ru: Прочность сечения обеспечена гладкими стержнями, а расчётная арматура должна быть периодического профиля; примените A400, A500 или A600
  - if: not stressed_allowed
    text:
      en: Only A600, A800, A1000, Bp1200 to Bp1600 and strand may be prestressed
      ru: Напрягать можно только арматуру A600, A800, A1000, от Bp1200 до Bp1600 и канаты
  - if: strong_unstressed
    text:
      en: Bars above A600 with no prestress, and stirrups above A500, are not among the classes of 6.2.4 and need a justification
      ru: Ненапрягаемые стержни выше A600 и хомуты выше A500 не входят в классы 6.2.4 и требуют обоснования
steps:
  bar_f_k: {formula: f_k, with: {steel: bar_steel}, unit: MPa, text: {en: Normative strength of each bar, ru: Нормативное сопротивление стержня}}
  stirrup_f_k: {formula: f_k, with: {steel: stirrup_steel}, unit: MPa, text: {en: Normative strength of the stirrups, ru: Нормативное сопротивление хомутов}}
  tendon_f_k: {formula: f_k, with: {steel: tendon_steel}, unit: MPa, text: {en: Normative strength of the tendons, ru: Нормативное сопротивление напрягаемой арматуры}}
  has_plain:
    over: bars
    formula: not prestressed and any(bar_finish == "plain")
    text: {en: Whether a member with no prestress has plain bars, ru: Есть ли гладкие стержни в элементе без обжатия}
  ribbed_section:
    solver: section
    over: bars
    arguments:
      {concrete: concrete_diagram, steel: bar_diagram, area: 1e-6 * bar_area if bar_finish == "plain" else bar_area_held, net: net_concrete, width: b_eff}
    text: {en: The section without its plain bars, ru: Сечение без гладких стержней}
  u_ribbed:
    solver: load-factor
    arguments: {section: ribbed_section, N: N, My: My_design, Mz: Mz_design, peak: softening == "peak"}
    text: {en: The forces over those at its failure, ru: Отношение усилий к разрушающим для него}
    valid:
      - {if: has_plain and situation_arises, otherwise: {en: there are no plain bars, ru: гладких стержней нет}}
  all_plain: {over: bars, formula: all(bar_finish == "plain"), text: {en: Whether all bars are plain, ru: Все ли стержни гладкие}}
  plain_needed:
    over: situations
    formula: has_plain and (all_plain if type == "corbel" else any((compressed_member and buckling_ratio >= 1 or u_ribbed > 1)))
    text: {en: Whether the strength rests on plain bars, ru: Требуются ли гладкие стержни по расчёту}
  plain_second_way:
    formula: cross_bars_are_main and surface == "plain"
    with: {steel: cross_bars_steel}
    text: {en: Whether a flat slab's working bars of the other direction are plain, ru: Гладкая ли рабочая арматура другого направления в безбалочной плите}
  stressed_allowed:
    over: bars
    formula: all(bar_prestress == 0 or bar_f_k >= 600 MPa) and (not tendons or tendon_f_k >= 600 MPa)
    text: {en: Whether the prestressed steel is of a class for it, ru: Допускается ли напрягать арматуру этого класса}
  strong_unstressed:
    over: bars
    formula: any(bar_prestress == 0 and bar_f_k > 600 MPa) or given(stirrup_steel) and stirrup_f_k > 500 MPa
    text: {en: Whether steel with no prestress is above its usual classes, ru: Выше ли класс ненапрягаемой арматуры обычного}
check: not plain_needed and not plain_second_way and stressed_allowed
examples:
  - origin: "SP 63, 6.2.4"
    given: &beam
      {type: beam, concrete: B25, steel: A500, section: {shape: rectangle, b: 300 mm, h: 500 mm}, My: 100 kN*m,
       bars: [&row {face: bottom, count: 2, diameter: 20 mm, axis: 50 mm}]}
    expect: {status: pass, says: []}
  - {origin: "SP 63, 6.2.4: the working bars are plain", given: {<<: *beam, steel: A240, My: 30 kN*m}, expect: {status: fail, says: [must be ribbed]}}
  - origin: "arithmetic: the ribbed bars carry 273.3 * (450 - 35) = 113 kN*m, so plain hangers and a plain third bar are not needed"
    given: &mixed
      {<<: *beam, bars: [*row, {face: top, count: 2, diameter: 10 mm, axis: 40 mm, steel: A240}, {y: 0 mm, z: -200 mm, diameter: 20 mm, steel: A240}]}
    expect: {status: pass}
  - {origin: "arithmetic: 125 is over 113 kN*m", given: {<<: *mixed, My: 125 kN*m}, expect: {status: fail}}
  - {origin: "SP 63, 6.2.4: a corbel's tie is always counted", given: {type: corbel, has_plain: true, all_plain: true, stressed_allowed: true, strong_unstressed: false, detailed: true, tendons: {method: pretensioned, steel: A800, stress: 600 MPa}}, expect: {plain_needed: true}}
  - {origin: "SP 63, 6.2.4: higher classes may be justified", given: {<<: *beam, steel: A800}, expect: {status: pass, says: [justification]}}
  - origin: "SP 63, 6.2.4: A500 is not prestressed"
    given: {<<: *beam, bars: [{<<: *row, prestress: 300 MPa}]}
    expect: {status: fail, says: [may be prestressed]}
  - origin: "SP 63, 6.2.4: a slab on columns works both ways"
    given: {<<: *beam, type: slab, punching: {position: inner, b: 400 mm, h: 400 mm}, cross_bars: {diameter: 16 mm, spacing: 200 mm, steel: A240}}
    expect: {status: fail, says: [must be ribbed]}
