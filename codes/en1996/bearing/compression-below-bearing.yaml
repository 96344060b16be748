title: {en: Mid-height below a concentrated load, ru: Середина высоты под местной нагрузкой}
text:
  en: The method agrees with two other programs. Half of the load's moment is taken to reach mid-height.
  ru: Сверено с двумя другими программами. Принято, что до середины высоты доходит половина момента от этой нагрузки.
clause: 6.1.3
topic: compression
measure: {name: compression-below-bearing, factors: {reduction: A_c * f_d / (N_Rd * crowding)}}
basis: secondary
applies: locally_loaded and compressed
steps:
  wall_axis: {formula: '"y" if along_y else "z"', text: {en: The axis along the wall, ru: Ось вдоль стены}}
  crowding: {formula: l_section / l_efm, text: {en: Length of the section over the loaded length, ru: Отношение длины сечения к загруженной длине}}
  N_efm: {formula: N_md / concentration, with: &below {axis: wall_axis, concentration: crowding}, unit: kN, text: {en: Load on the loaded length, ru: Нагрузка на загруженной длине}}
  N_Rd: {formula: N_Rd_mid / concentration, with: *below, unit: kN, text: {en: Resistance of the loaded length, ru: Несущая способность загруженной длины}}
check: N_efm <= N_Rd
examples:
  - origin: "separate calculation: 60 kN and 100 kN/m on 966 mm, with e_mk = 7.5 mm"
    given: &wall
      {type: wall, masonry: {unit: clay-brick, f_b: 10 MPa, f_m: 10 MPa}, section: {shape: rectangle, b: 4 m, h: 150 mm}, length: 3 m,
       floors: concrete, bearing: {b: 100 mm, h: 150 mm}, N: -400 kN, F_loc: 60 kN}
    expect: {status: pass, N_efm: 156.6 kN, N_Rd: 198.19 kN}
  - origin: "arithmetic: the same with 110 kN"
    given: {<<: *wall, F_loc: 110 kN}
    expect: {status: fail, N_efm: 206.6 kN}
  - origin: "arithmetic: the first wall, turned to run along z"
    given: {<<: *wall, section: {shape: rectangle, b: 150 mm, h: 4 m}, bearing: {b: 150 mm, h: 100 mm}}
    expect: {status: pass, N_Rd: 198.19 kN}
