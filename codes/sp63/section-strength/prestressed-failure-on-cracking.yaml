title: {en: Reserve of a prestressed section that fails as it cracks, ru: Запас напряжённого сечения при разрушении с образованием трещин}
clause: 9.2.3
topic: section-strength
basis: text
applies: >-
  prestressed and (type in ("beam", "slab", "tie") or mainly_bent)
  and 0.001 < u_crc < 1 and u_strength > u_crc
over: situations
steps:
  P:
    {over: bars, formula: P_mt + sum(bar_prestress * bar_area), unit: kN,
     text: {en: Prestress of the tendons and the bars, ru: Усилие обжатия от всей напрягаемой арматуры}}
  M_p:
    over: bars
    formula: (P_mt * z_p if axis == "y" else 0) + sum(bar_prestress * bar_area * bar_offset) - P * shift_crc
    unit: kN*m
    text: {en: Moment of the prestress about the transformed centroid, ru: Момент обжатия в приведённом сечении}
  sigma_prestress:
    over: axes
    formula: P / A_red_crc - sum(sense * M_p / W_red_crc)
    unit: MPa
    clause: (9.36)
    text: {en: Compression from the prestress where the forces stretch most, ru: Обжатие наиболее растянутой усилиями грани}
  u_crc:
    formula: (N / A_red_crc + sigma_bending) / max(f_crack + sigma_prestress, 0.01 * f_crack)
    text: {en: The forces over those at cracking, ru: Отношение усилий к усилиям образования трещин}
  u_strength:
    solver: load-factor
    arguments: {section: design_section, N: N, My: My_design, Mz: Mz_design, peak: softening == "peak"}
    text: {en: The forces over those at failure, ru: Отношение усилий к разрушающим}
# 15 % more strength needs at least 15 % more steel.
check: 1.15 * u_strength <= 1 or u_strength <= u_crc
examples:
  - origin: "arithmetic: 1.15 * 100 / (1.1 * 1170 * 0.1), as the concrete cracks at over 336 kN"
    given: &tie
      type: tie
      concrete: B40
      section: {shape: rectangle, b: 400 mm, h: 400 mm}
      tendons: &strand {method: pretensioned, steel: K1400, area: 100 mm2, count: 1, stress: 1000 MPa, length: 20 m}
      N: 100 kN
    expect: {status: pass, utilisation: 0.89355}
  - origin: "arithmetic: 1.15 * 120 / 128.7"
    given: {<<: *tie, N: 120 kN}
    expect: {status: fail, utilisation: 1.0723}
  - origin: "arithmetic: a hogging moment cracks the top, 30 / 10.667 over 1.3 * 2.1 + 80 / 160.54"
    given: {<<: *tie, type: beam, N: 0 kN, My: -30 kN*m, P_mt: 80 kN}
    expect: {status: fail, f_crack: 2.73 MPa, u_crc: 0.8712}
  - origin: "arithmetic: 440 / (2.1 * 160.54 + 80); a cracked tie is left to the check of strength"
    given: {<<: *tie, N: 440 kN, P_mt: 80 kN}
    expect: {status: not-applicable, u_crc: 1.0548}
  - origin: "separate calculation: tension and both moments, with the strand low in the section"
    given: &low {<<: *tie, tendons: {<<: *strand, eccentricity: -150 mm}, P_mt: 80 kN, N: 50 kN, My: 20 kN*m, Mz: 20 kN*m}
    expect: {sigma_prestress: 1.6103 MPa, f_crack: 4.2718 MPa, u_crc: 0.68747}
  - origin: "separate calculation: a top that the prestress alone cracks is taken to crack at 1 % of f_crack"
    given: {<<: *low, P_mt: 400 kN, N: 0 kN, My: -1 kN*m, Mz: 0 kN*m}
    expect: {status: not-applicable, sigma_prestress: -3.0968 MPa, u_crc: 3.4233}
  - origin: "arithmetic: the same strand as a bar with a prestress, 1.15 * 120 / 128.7"
    given: &barred
      type: tie
      concrete: B40
      section: {shape: rectangle, b: 400 mm, h: 400 mm}
      bars: [&bar {y: 0 mm, z: 0 mm, area: 100 mm2, steel: K1400, prestress: 800 MPa}]
      N: 120 kN
    expect: {status: fail, utilisation: 1.0723}
  - origin: "separate calculation: that bar near the corner that both moments stretch"
    given: {<<: *barred, bars: [{<<: *bar, y: -100 mm, z: -150 mm}], N: 0 kN, My: 20 kN*m, Mz: 20 kN*m}
    expect: {sigma_prestress: 2.3547 MPa, u_crc: 0.56035}
  - origin: "arithmetic: the clause holds for a section too, 1.15 * 120 / 128.7"
    given: {<<: *barred, type: section}
    expect: {status: fail, utilisation: 1.0723}
