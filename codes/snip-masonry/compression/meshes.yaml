title: {en: Meshes in the bed joints, ru: Сетчатое армирование}

inputs:
  meshes:
    text: {en: Square meshes in the bed joints, ru: Сетки с квадратными ячейками в горизонтальных швах}
    keys:
      diameter: {name: mesh_diameter, required: true, unit: mm, usual: [2 mm, 12 mm], above: 0, text: {en: Diameter of the wires, ru: Диаметр стержней сетки}}
      steel: {name: mesh_steel, required: true, material: steel, text: {en: Steel of the meshes, ru: Класс арматуры сеток}}
      cell: {name: mesh_cell, required: true, unit: mm, usual: [15 mm, 300 mm], above: 0, text: {en: Side of a cell of the mesh, ru: Размер ячейки сетки}}
      spacing: {name: mesh_spacing, required: true, unit: mm, usual: [50 mm, 2 m], above: 0, text: {en: Vertical spacing of the meshes, ru: Шаг сеток по высоте}}

tables:
  mesh_steels:
    text: {en: The strengths are those of SP 63.13330.2018, ru: Сопротивления приняты по СП 63.13330.2018}
    clause: SP 15 table 6.14
    columns: {R_s_table: MPa, R_sn_table: MPa, gamma_cs: "", gamma_csn: ""}
    rows: {A240: [210, 240, 0.75, 1], B500: [415, 500, 0.6, 0.6], Bp500: [415, 500, 0.6, 0.6]}

quantities:
  R_s_table: {table: mesh_steels, row: steel, unit: MPa, given_as: steel.R_s, usual: [100 MPa, 2100 MPa], text: {en: Design strength of the steel, ru: Расчётное сопротивление стали}}
  R_sn_table:
    {table: mesh_steels, row: steel, unit: MPa, given_as: steel.R_sn, usual: [100 MPa, 2100 MPa], text: {en: Characteristic strength of the steel, ru: Нормативное сопротивление стали}}
  gamma_cs: {table: mesh_steels, row: steel, text: {en: Work factor of mesh steel, ru: Коэффициент условий работы арматуры сеток}}
  gamma_csn: {table: mesh_steels, row: steel, clause: SP 15 6.24, text: {en: Factor on its characteristic strength, ru: Коэффициент к нормативному сопротивлению}}
  R_s: {formula: gamma_cs * R_s_table, with: {steel: mesh_steel}, unit: MPa, text: {en: Design strength in a mesh, ru: Расчётное сопротивление арматуры сеток}}
  R_sn:
    {formula: gamma_csn * R_sn_table, with: {steel: mesh_steel}, unit: MPa,
     text: {en: Characteristic strength in a mesh, ru: Нормативное сопротивление арматуры сеток}}
  A_st: {formula: pi * mesh_diameter^2 / 4, unit: mm2, text: {en: Area of one wire, ru: Площадь одного стержня}}
  mu: {formula: 2 * A_st / (mesh_cell * mesh_spacing), unit: "%", clause: SP 15 7.31, text: {en: Steel by volume, ru: Процент армирования по объёму}}
  mesh_spacing_max:
    formula: 450 mm if masonry_unit == "ceramic-stone" else 400 mm
    unit: mm
    clause: SP 15 9.82
    text: {en: "Five courses of brick, four of thick brick or three of stones", ru: "Пять рядов кирпича, четыре утолщённого или три ряда камней"}
  mesh_sizes_allowed:
    formula: 3 mm <= mesh_diameter <= 6 mm and 30 mm <= mesh_cell <= 120 mm
    clause: SP 15 9.83
    text: {en: Whether the wires are of 3 to 6 mm and the cells of 30 to 120 mm, ru: "Имеют ли стержни диаметр 3-6 мм, а ячейки размер 30-120 мм"}
  meshes_comply:
    formerly: meshes_sound
    formula: >-
      given(meshes) and unit_family == "brick" and mortar_grade >= 50 and unit_grade >= (35 if masonry_unit == "ceramic-stone" else 75)
      and mu >= 0.1 % and mesh_spacing <= mesh_spacing_max and mesh_sizes_allowed
    clause: SP 15 7.31, 9.81а-9.83
    text: {en: Whether the meshes and the masonry are such that meshes may count, ru: Допускают ли сетки и кладка учёт армирования}
  slenderness_allows_meshes:
    formerly: stocky
    internal: true
    over: axes
    with: {axis: y}
    formula: all(l_0 / depth <= 15 if rectangular else lambda_i <= 53)
    clause: SP 15 7.32, note 1
    text: {en: Whether the member is stocky enough for meshes, ru: Допускает ли гибкость учёт сеток}
  meshes_count:
    formula: given(meshes) and meshes_comply and slenderness_allows_meshes and (not compressed or within_core)
    text: {en: Whether meshes are counted, ru: Учитываются ли сетки}
    warn:
      - if: given(meshes) and not meshes_comply
        text:
          en: >-
            The meshes are not counted: they need brick M75 or ceramic stone M35, mortar M50, 0.1 % of steel (here {mu}),
            wires of 3-6 mm, cells of 30-120 mm and a spacing up to {mesh_spacing_max}
          ru: >-
            Сетки не учтены: нужны кирпич М75 или керамический камень М35, раствор М50, армирование от 0,1 % (здесь {mu}),
            стержни 3-6 мм, ячейка 30-120 мм и шаг до {mesh_spacing_max}
      - if: meshes_comply and not (slenderness_allows_meshes and (not compressed or within_core))
        text:
          en: The meshes are not counted where the force is outside the core, or l_0 / h is above 15
          ru: Сетки не учтены при силе вне ядра сечения или при l_0 / h более 15
  p:
    clause: SP 15 7.31
    text: {en: Efficiency of the meshes, ru: Коэффициент эффективности сеток}
    cases:
      - {if: edition != "sp15-2020" or voids <= 20 %, then: 2}
      - {if: voids <= 30 %, then: 1.5}
      - {else: 1}
  k_e:
    formula: max(1 - 2 * e_0 / y - 2 * e_across / y_across, 0)
    clause: SP 15 (7.27)
    text: {en: Share of the meshes that works under eccentricity, ru: Доля работы сеток при эксцентриситете}
  y_across: {formula: y, with: {axis: other_axis}, unit: mm,
     text: {en: From the centroid to the edge across the plane, ru: От центра тяжести до края из плоскости}, internal: true}
  mu_counted:
    formula: min(mu, 0.5 * R / (k_e * R_s)) if k_e > 0 else mu
    unit: "%"
    clause: SP 15 7.31, 7.32
    text: {en: Steel that is counted, ru: Учитываемый процент армирования}
  R_sk:
    formula: min(R + p * mu_counted * R_s * k_e, 2 * R)
    unit: MPa
    clause: SP 15 (7.23), (7.27)
    text: {en: Design strength with meshes, ru: Расчётное сопротивление армированной кладки}
  R_sku: {formula: k_u * R + 2 * R_sn * mu_counted, unit: MPa, clause: SP 15 (6.6),
     text: {en: Mean strength with meshes, ru: Временное сопротивление армированной кладки}}
  alpha_sk: {formula: alpha * k_u * R / R_sku, clause: SP 15 (6.4),
     text: {en: Elastic characteristic with meshes, ru: Упругая характеристика армированной кладки}}
