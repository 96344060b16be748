title: {en: Heavy concrete, ru: Тяжёлый бетон}

inputs:
  cast_upright:
    kind: boolean
    default: stands_upright
    text: {en: cast upright in lifts over 1.5 m, ru: "бетонирование в вертикальном положении слоями выше 1,5 м"}
    assumed: false

tables:
  concrete_values:
    clause: tables 6.7, 6.8 and 6.11
    columns: {B: MPa, R_b_n: MPa, R_bt_n: MPa, R_b: MPa, R_bt: MPa, E_b: MPa}
    rows:
      B3.5: [3.5, 2.7, 0.39, 2.1, 0.26, 9500]
      B5: [5, 3.5, 0.55, 2.8, 0.37, 13000]
      B7.5: [7.5, 5.5, 0.7, 4.5, 0.48, 16000]
      B10: [10, 7.5, 0.85, 6, 0.56, 19000]
      B12.5: [12.5, 9.5, 1, 7.5, 0.66, 21500]
      B15: [15, 11, 1.1, 8.5, 0.75, 24000]
      B20: [20, 15, 1.35, 11.5, 0.9, 27500]
      B25: [25, 18.5, 1.55, 14.5, 1.05, 30000]
      B30: [30, 22, 1.75, 17, 1.15, 32500]
      B35: [35, 25.5, 1.95, 19.5, 1.3, 34500]
      B40: [40, 29, 2.1, 22, 1.4, 36000]
      B45: [45, 32, 2.25, 25, 1.5, 37000]
      B50: [50, 36, 2.45, 27.5, 1.6, 38000]
      B55: [55, 39.5, 2.6, 30, 1.7, 39000]
      B60: [60, 43, 2.75, 33, 1.8, 39500]
      B70: [70, 50, 3, 37, 1.9, 41000]
      B80: [80, 57, 3.3, 41, 2.1, 42000]
      B90: [90, 64, 3.6, 44, 2.15, 42500]
      B100: [100, 71, 3.8, 47.5, 2.2, 43000]
  # B12.5 has no column in the code, and takes that of B10.
  creep:
    clause: table 6.12
    down: {unit: MPa, between: down, above: hold}
    across: {values: [humid, normal, dry]}
    rows:
      10: [2.8, 3.9, 5.6]
      15: [2.4, 3.4, 4.8]
      20: [2.0, 2.8, 4.0]
      25: [1.8, 2.5, 3.6]
      30: [1.6, 2.3, 3.2]
      35: [1.5, 2.1, 3.0]
      40: [1.4, 1.9, 2.8]
      45: [1.3, 1.8, 2.6]
      50: [1.2, 1.6, 2.4]
      55: [1.1, 1.5, 2.2]
      60: [1.0, 1.4, 2.0]
  long_term_strains:
    clause: table 6.10
    columns: {eps_b0: ‰, eps_b2: ‰, eps_b1_red: ‰, eps_bt0: ‰, eps_bt2: ‰, eps_bt1_red: ‰}
    rows:
      humid: [3.0, 4.2, 2.4, 0.21, 0.27, 0.19]
      normal: [3.4, 4.8, 2.8, 0.24, 0.31, 0.22]
      dry: [4.0, 5.6, 3.4, 0.28, 0.36, 0.26]

quantities:
  concrete_class:
    formula: B_class
    text: {en: Class of the concrete in this code, ru: Класс бетона по этим нормам}
    assume:
      - if: B_class != concrete
        text: {en: "Concrete {concrete} is taken as {B_class}", ru: "Бетон {concrete} принят как {B_class}"}
  B: {table: concrete_values, row: concrete_class, unit: MPa, clause: 6.1.4, text: {en: Number of the class, ru: Класс бетона}}
  R_b_table:
    {table: concrete_values, row: concrete_class, column: R_b, unit: MPa, given_as: concrete.R_b, usual: [1 MPa, 120 MPa], clause: table 6.8,
     text: {en: Compressive strength before work factors, ru: Сопротивление сжатию без коэффициентов условий работы}}
  R_bt_table:
    {table: concrete_values, row: concrete_class, column: R_bt, unit: MPa, given_as: concrete.R_bt, usual: [0.1 MPa, 7 MPa], clause: table 6.8,
     text: {en: Tensile strength before work factors, ru: Сопротивление растяжению без коэффициентов условий работы}}
  R_b_ser:
    {table: concrete_values, row: concrete_class, column: R_b_n, unit: MPa, given_as: concrete.R_b_ser, usual: [1 MPa, 120 MPa], clause: table 6.7,
     text: {en: Compressive strength in service, ru: Сопротивление сжатию для второй группы}}
  R_bt_ser:
    {table: concrete_values, row: concrete_class, column: R_bt_n, unit: MPa, given_as: concrete.R_bt_ser, usual: [0.1 MPa, 7 MPa], clause: table 6.7,
     text: {en: Tensile strength in service, ru: Сопротивление растяжению для второй группы}}
  E_b:
    {table: concrete_values, row: concrete_class, unit: MPa, given_as: concrete.E_b, usual: [3 GPa, 70 GPa], clause: table 6.11,
     text: {en: Initial modulus of the concrete, ru: Начальный модуль упругости бетона}}

  gamma_b1:
    formula: 0.9 if situation == "long-term" else 1.0
    clause: 6.1.12 a
    text: {en: Work factor for the duration of the load, ru: Коэффициент длительности действия нагрузки}
  # Any other type fails the least steel of 10.3.6, which is 0.1 % at each of two faces or more.
  lightly_reinforced:
    internal: true
    formula: type == "section" and not prestressed and ever_strut and A_s_tot < 0.1 % * A_c
    clause: 10.3.6
    text: {en: Whether a compressed section has so little steel that it is plain concrete, ru: Относится ли сжатое сечение к бетонным по проценту армирования}
  gamma_b2:
    formula: 1.0 if (given(bars) or tendons) and not lightly_reinforced else 0.9
    clause: 6.1.12 b
    text: {en: Work factor for plain concrete, ru: Коэффициент для бетонных конструкций}
  gamma_b3:
    formula: 0.85 if cast_upright else 1.0
    clause: 6.1.12 v
    text: {en: Work factor for casting upright, ru: Коэффициент бетонирования в вертикальном положении}
    assume:
      - if: cast_upright and not given(cast_upright)
        text:
          en: "The member is taken as cast upright, as a column or a wall is (gamma_b3 = 0.85); if it is not, add cast_upright: false"
          ru: "Элемент принят бетонируемым вертикально, как колонна или стена (gamma_b3 = 0,85); если это не так, добавьте cast_upright: false"
  R_b:
    formula: gamma_b1 * gamma_b2 * gamma_b3 * R_b_table
    unit: MPa
    clause: 6.1.12
    text: {en: Design compressive strength, ru: Расчётное сопротивление бетона сжатию}
  R_bt:
    formula: gamma_b1 * R_bt_table
    unit: MPa
    clause: 6.1.12
    text: {en: Design tensile strength, ru: Расчётное сопротивление бетона растяжению}

  climate:
    clause: table 6.10
    text: {en: Band of air humidity, ru: Диапазон влажности воздуха}
    cases:
      - {if: humidity > 75 %, then: '"humid"'}
      - {if: humidity >= 40 %, then: '"normal"'}
      - {else: '"dry"'}
  phi_b_cr:
    table: creep
    row: B
    column: climate
    given_as: concrete.phi_b_cr
    text: {en: Creep coefficient, ru: Коэффициент ползучести}
    valid:
      - if: B >= 10 MPa
        otherwise:
          en: "table 6.12 has no creep coefficient below B10; write the concrete as a group, with its class and your own phi_b_cr"
          ru: "в таблице 6.12 нет коэффициента ползучести для классов ниже B10; задайте concrete группой с ключами class и phi_b_cr"

  eps_b0: {formula: 0.002, given_as: concrete.eps_b0, usual: [0.0005, 0.02], clause: 6.1.14, text: {en: Limit strain in uniform compression, ru: Предельная деформация при осевом сжатии}}
  eps_b1_red: {formula: 0.0015, given_as: concrete.eps_b1_red, usual: [0.0005, 0.02], clause: 6.1.21, text: {en: Strain at the corner of the two lines, ru: Деформация в точке перелома двухлинейной диаграммы}}
  eps_b2:
    clause: 6.1.20
    given_as: concrete.eps_b2
    usual: [0.0005, 0.02]
    text: {en: Limit strain of the concrete, ru: Предельная деформация бетона}
    cases:
      - {if: B <= 60 MPa, then: 0.0035}
      - {else: 0.0033 - 0.0005 * (B - 70 MPa) / 30 MPa}
  omega_R:
    formula: 0.8 if B <= 60 MPa else 0.7
    clause: (8.1)
    text: {en: Depth of the stress block over that of the compressed zone, ru: Отношение высоты условной сжатой зоны к фактической}
  R_b_least: {formula: R_b, with: {situation: long-term}, unit: MPa, text: {en: Strength under long-term loads, ru: Сопротивление при длительных нагрузках}}

examples:
  - origin: "SP 63.13330.2018, tables 6.7, 6.8, 6.11 and 6.12"
    given: {type: section, concrete: B25, humidity: 60 %, section: &plain {shape: rectangle, b: 200 mm, h: 200 mm}, bars: &bar [{y: 0 mm, z: 0 mm, diameter: 12 mm}]}
    expect: {R_b: 14.5 MPa, R_bt: 1.05 MPa, R_b_ser: 18.5 MPa, R_bt_ser: 1.55 MPa, E_b: 30000 MPa, phi_b_cr: 2.5, eps_b2: 0.0035}
  - origin: "arithmetic: 0.9 * 0.85 * 44, 0.9 * 2.15, and two thirds of the way from 0.0033 to 0.0028"
    given: {type: column, concrete: B90, situation: long-term, humidity: 80 %, section: *plain, bars: *bar}
    expect: {R_b: 33.66 MPa, R_bt: 1.935 MPa, eps_b2: 0.0029667, phi_b_cr: 1.0}
  - origin: "arithmetic: a given value comes before the work factors, 0.9 * 13"
    given: {type: section, concrete: {class: C20/25, R_b: 13 MPa}}
    expect: {R_b: 11.7 MPa, R_bt: 1.05 MPa, phi_b_cr: 3.6}
