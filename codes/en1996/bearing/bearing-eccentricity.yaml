title: {en: Eccentricity of a concentrated load, ru: Эксцентриситет местной нагрузки}
text: {en: The limit agrees with two other programs., ru: Сверено с двумя другими программами.}
clause: 6.1.3
topic: bearing
group: detailing
basis: secondary
applies: locally_loaded
check: e_bearing <= t_least / 4
examples:
  - origin: "arithmetic: (380 - 250) / 2 against 95"
    given: &wall {type: wall, section: {shape: rectangle, b: 2 m, h: 380 mm}, bearing: {b: 200 mm, h: 250 mm}, F_loc: 50 kN}
    expect: {status: pass, utilisation: 0.68421}
  - origin: "arithmetic: a wall along z, (380 - 120) / 2 against 95"
    given: {<<: *wall, section: {shape: rectangle, b: 380 mm, h: 2 m}, bearing: {b: 120 mm, h: 200 mm}}
    expect: {status: fail, utilisation: 1.3684}
