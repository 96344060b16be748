title: {en: Spare steel where the section fails as it cracks, ru: Запас арматуры при разрушении одновременно с образованием трещин}
clause: 8.1.3
topic: section-strength
basis: text
applies: type != "corbel" and given(bars) and not prestressed and uncracked and u_strength > u_crc
over: situations
steps:
  u_crc:
    formula: (N / A_red_crc + sigma_bending) / f_crack
    clause: (8.121), (8.122), (8.127)
    text: {en: The forces over those at cracking, ru: Отношение усилий к усилиям образования трещин}
  # A section that carries forces which crack it is stronger than its cracking force.
  uncracked:
    formula: mainly_bent and 0.001 < u_crc < 1
    text: {en: Whether bending or tension leaves the section uncracked, ru: Остаётся ли изгибаемое или растянутое сечение без трещин}
  u_strength:
    solver: load-factor
    arguments: {section: design_section, N: N, My: My_design, Mz: Mz_design, peak: softening == "peak"}
    text: {en: The forces over those at failure, ru: Отношение усилий к разрушающим}
    valid:
      - {if: uncracked, otherwise: {en: the section is cracked, ru: в сечении есть трещины}}
  spare_section:
    solver: section
    over: bars
    arguments: {concrete: concrete_diagram, steel: bar_diagram, area: bar_area_held / 1.15, net: net_concrete, width: b_eff}
    text: {en: The section without its spare steel, ru: Сечение без запаса арматуры}
  u_spare:
    formula: u_strength
    with: {design_section: spare_section}
    clause: 8.1.3
    text: {en: Utilisation with 15 % of the steel held in reserve, ru: Использование прочности с запасом арматуры 15 %}
check: u_spare <= 1 or u_strength <= u_crc
examples:
  - origin: "separate calculation: the beam cracks at 25.6 kN*m and fails at 22.5 kN*m"
    given: &beam
      {type: beam, concrete: B25, steel: A400, section: {shape: rectangle, b: 300 mm, h: 500 mm},
       bars: [{face: bottom, area: 150 mm2, axis: 50 mm}], My: 18 kN*m, long_term: 0}
    expect: {status: pass, u_crc: 0.70193, u_strength: 0.7989, utilisation: 0.91759}
  - origin: "separate calculation: the steel is enough for the moment, but not by 15 %"
    given: {<<: *beam, bars: [{face: bottom, area: 130 mm2, axis: 50 mm}]}
    expect: {status: fail, u_strength: 0.92064, utilisation: 1.05759}
  - origin: "arithmetic: a tie that cracks at 236.6 kN; 1.15 * 130 / (0.34 * 400)"
    given: {<<: *beam, type: tie, My: 0 kN*m, N: 130 kN, bars: [{face: bottom, area: 200 mm2, axis: 50 mm}, {face: top, area: 200 mm2, axis: 50 mm}]}
    expect: {status: fail, u_crc: 0.54937, utilisation: 1.09926}
  - origin: "SP 63, 8.1.3: a beam that is stronger than its cracking moment"
    given: {<<: *beam, bars: [{face: bottom, area: 600 mm2, axis: 50 mm}]}
    expect: {status: not-applicable}
  - origin: "separate calculation: the bars raise the cracking moment from 25.2 to 27.9 kN*m, past the strength of 26.9 kN*m; the lesser excess counts"
    given:
      {<<: *beam, My: -25 kN*m,
       bars: [{face: bottom, count: 4, diameter: 25 mm, axis: 50 mm}, {face: top, count: 2, diameter: 10 mm, axis: 35 mm}]}
    expect: {status: fail, u_crc: 0.89637, utilisation: 1.037}
  - origin: "separate calculation: tension and both moments, with W_pl by 8.2.10"
    given: {<<: *beam, bars: [{y: -100 mm, z: -200 mm, area: 600 mm2}], N: 40 kN, My: 5 kN*m, Mz: -5 kN*m}
    expect: {f_crack: 3.1785 MPa, u_crc: 0.40473}
  - origin: "arithmetic: 27 / 25.64; a section that is cracked already is left to the check of strength"
    given: {<<: *beam, My: 27 kN*m}
    expect: {status: not-applicable, u_crc: 1.0529}
  - origin: "separate calculation: a compression of 0.225 MPa is under half the 0.475 MPa of bending"
    given: {<<: *beam, N: -34 kN, My: 6 kN*m}
    expect: {uncracked: true}
  - origin: "separate calculation: one of 0.245 MPa is over it"
    given: {<<: *beam, N: -37 kN, My: 6 kN*m}
    expect: {status: not-applicable, uncracked: false}
  - origin: "separate calculation: (8.122) is not for a flange in tension; by 8.2.10 the cracking moment is 1.4 % over the strength"
    given:
      {<<: *beam, concrete: B30, steel: A500, length: 6 m, My: -102 kN*m, long_term: 0.5,
       section: {shape: tee, b: 250 mm, h: 600 mm, b_f: 1000 mm, h_f: 120 mm},
       bars: [{face: top, count: 3, diameter: 14 mm, axis: 45 mm, side: 410 mm}]}
    expect: {status: fail, utilisation: 1.0143}
  - origin: "separate calculation: the second beam again, as the clause holds for any member"
    given: {<<: *beam, type: column, cast_upright: false, bars: [{face: bottom, area: 130 mm2, axis: 50 mm}]}
    expect: {status: fail, utilisation: 1.05759}
