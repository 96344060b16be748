title: {en: "Strength in tension and shear, and the joint that is sheared", ru: "Сопротивление растяжению и срезу и срезаемый шов"}

symbols: {n_hollow: n_j, tau_joint: tau_j, Q_torque: Q_T}

inputs:
  least_load:
    per: case
    above: 0
    max: 1
    default: 1 if given(actions) else 0.9
    taken_as: {en: "In shear, N presses on the bed joints with the factor {value}",
               ru: "При срезе сила N обжимает швы с коэффициентом {value}"}
    text:
      en: Share of N that is sure to press on the joints; combined actions already have their factor of 0.9
      ru: Доля N, заведомо обжимающая швы; в сочетаниях из actions коэффициент 0,9 уже учтён

tables:
  joint_strengths:
    clause: SP 15 table 6.11
    down: {between: down, above: hold}
    columns: {R_t_bonded: MPa, R_tb_bed: MPa, R_tb_bonded: MPa, R_sq_bed: MPa}
    rows:
      0: [0, 0, 0, 0]      # not in the table: mortar of no strength has no bond
      2: [0.01, 0.01, 0.02, 0.01]
      4: [0.02, 0.02, 0.04, 0.02]
      10: [0.05, 0.04, 0.08, 0.05]
      25: [0.11, 0.08, 0.16, 0.11]
      50: [0.16, 0.12, 0.25, 0.16]
  unit_strengths:
    clause: SP 15 table 6.12
    down: {between: down, above: hold}
    columns: {R_t_units: MPa, R_tb_units: MPa, R_sq_units: MPa}
    rows:
      10: [0.03, 0.05, 0.09]
      15: [0.05, 0.07, 0.14]
      25: [0.06, 0.1, 0.2]
      35: [0.08, 0.12, 0.3]
      50: [0.1, 0.16, 0.4]
      75: [0.13, 0.2, 0.55]
      100: [0.18, 0.25, 0.65]
      150: [0.2, 0.3, 0.8]
      200: [0.25, 0.4, 1.0]

quantities:
  R_t_bonded: {table: joint_strengths, row: mortar_grade, unit: MPa, text: {en: Tension through bonded joints, ru: Растяжение по перевязанным швам}}
  R_tb_bed: {table: joint_strengths, row: mortar_grade, unit: MPa, text: {en: Bending across a bed joint, ru: Изгиб по неперевязанному сечению}}
  R_tb_bonded: {table: joint_strengths, row: mortar_grade, unit: MPa, text: {en: Bending through bonded joints, ru: Изгиб по перевязанным швам}}
  R_sq_bed: {table: joint_strengths, row: mortar_grade, unit: MPa, text: {en: Shear along a bed joint, ru: Срез по неперевязанному сечению}}
  R_t_units: {table: unit_strengths, row: grade_for_tension, unit: MPa, text: {en: Tension through the units, ru: Растяжение по кирпичу или камню}}
  R_tb_units: {table: unit_strengths, row: grade_for_tension, unit: MPa, text: {en: Bending through the units, ru: Изгиб по кирпичу или камню}}
  R_sq_units: {table: unit_strengths, row: grade_for_tension, unit: MPa, text: {en: Shear through the units, ru: Срез по кирпичу или камню}}

  k_bond:
    formula: >-
      (1.25 if hollow and masonry_unit != "ceramic-stone" else 1) * (0.7 if masonry_unit == "silicate-brick" else 1)
      * (0.75 if masonry_mortar_type in ("cement", "plasticised") else 1) * min(masonry_work_factor, 1)
    clause: SP 15 table 6.11, note 2
    text: {en: Factor for the bond of the mortar, ru: Коэффициент к сопротивлениям по швам}
    valid:
      - &tabulated
        if: unit_family != "large-ceramic"
        otherwise:
          en: large-format ceramic blocks take their strength in tension and shear from tests; give R_t, R_tb, R_tw or R_sq in the masonry
          ru: сопротивления растяжению и срезу крупноформатных камней определяются испытаниями; задайте для кладки R_t, R_tb, R_tw или R_sq
      - if: masonry_mortar_type != "light"
        otherwise:
          en: the tables give no bond strength for light mortar; give it from tests with the masonry
          ru: таблицы не дают сцепления для лёгкого раствора; задайте его для кладки по испытаниям
  grade_for_tension:
    formerly: breaking_grade
    internal: true
    formula: grade_below if grading_method_unknown else unit_grade
    clause: SP 15 table 6.12, note 4
    text: {en: Grade for failure through the units, ru: Марка для разрушения по кирпичу или камню}
    valid: [*tabulated]
  R_t:
    formula: masonry_R_t if given(masonry_R_t) else min(k_bond * R_t_bonded, R_t_units)
    unit: MPa
    text: {en: Tensile strength of a bonded section, ru: Сопротивление растяжению по перевязанному сечению}
    assume:
      - {if: given(masonry_R_t), override: true, text: {en: "R_t = {masonry_R_t} is given in place of the table's value", ru: "R_t = {masonry_R_t} задано вместо табличного"}}
  R_tb:
    unit: MPa
    text: {en: Flexural strength, ru: Сопротивление растяжению при изгибе}
    cases:
      - {if: given(masonry_R_tb), then: masonry_R_tb}
      - {if: spanning == "vertical", then: k_bond * R_tb_bed}
      - {else: "min(k_bond * R_tb_bonded, R_tb_units)"}
    assume: &own_R_tb
      - {if: given(masonry_R_tb),
         override: true,
         text: {en: "R_tb = {masonry_R_tb} is given in place of the table's value", ru: "R_tb = {masonry_R_tb} задано вместо табличного"}}
  R_tb_crack:
    formula: masonry_R_tb if given(masonry_R_tb) else R_tb_bed
    unit: MPa
    clause: SP 15 table 6.11, note 2
    text: {en: Flexural strength for joint opening, ru: Сопротивление растяжению при изгибе для расчёта по раскрытию швов}
    valid: [{<<: *tabulated, if: unit_family != "large-ceramic" or given(masonry_R_tb)}]
    assume: *own_R_tb
  R_tw:
    formula: masonry_R_tw if given(masonry_R_tw) else min(k_bond * R_tb_bed, R_tb_units)
    unit: MPa
    text: {en: Principal tensile strength, ru: Сопротивление главным растягивающим напряжениям}
    assume:
      - {if: given(masonry_R_tw),
         override: true,
         text: {en: "R_tw = {masonry_R_tw} is given in place of the table's value", ru: "R_tw = {masonry_R_tw} задано вместо табличного"}}
  R_sq:
    formula: masonry_R_sq if given(masonry_R_sq) else k_bond * R_sq_bed
    unit: MPa
    text: {en: Shear strength of a bed joint, ru: Сопротивление срезу по горизонтальному шву}
    assume:
      - {if: given(masonry_R_sq),
         override: true,
         text: {en: "R_sq = {masonry_R_sq} is given in place of the table's value", ru: "R_sq = {masonry_R_sq} задано вместо табличного"}}

  A_sq_reversed:
    internal: true
    formula: A if within_core else A_comp
    with: {reversed: true}
    unit: m2
    text: {en: Area that carries the shear under the moment of the other sign, ru: Площадь среза при моменте другого знака}
  A_sq:
    cases:
      - {if: compressed and moments_oppose, then: "min(A if within_core else A_comp, A_sq_reversed)"}
      - {else: A_comp if compressed and not within_core else A}
    unit: m2
    clause: SP 15 7.20
    text: {en: Area that carries the shear, ru: Расчётная площадь среза}
  sigma_0:
    formula: least_load * N_c / A_sq if compressed and A_sq > 0 else 0
    unit: MPa
    clause: SP 15 7.20, (9.5), (9.6)
    text: {en: Mean compression under the least load, ru: Среднее напряжение сжатия при наименьшей нагрузке}
  friction_alone:
    internal: true
    formula: unit_family == "large-ceramic" and not given(masonry_R_sq)
    clause: SP 15 table 6.11, note 3
    text: {en: Whether the bond is unknown and left out, ru: Не учтено ли неизвестное сцепление}
  Q:
    internal: true
    unit: kN
    text: {en: Resultant shear, ru: Равнодействующая поперечных сил}
    cases:
      - {if: not under_soil, then: sqrt(Vy^2 + Vz^2)}
      - {if: along_y, then: sqrt(Vy^2 + (abs(Vz) + Q_soil)^2)}
      - {else: sqrt((abs(Vy) + Q_soil)^2 + Vz^2)}
  n_hollow: {internal: true, formula: 0.5 if hollow else 1, text: {en: Factor for hollow units, ru: Коэффициент для пустотелых изделий}}
  mu_f: {internal: true, formula: 0.7, text: {en: Friction in the joint, ru: Коэффициент трения по шву}}
  tau_joint:
    internal: true
    formula: (0 MPa if friction_alone else R_sq) + 0.8 * n_hollow * mu_f * sigma_0
    unit: MPa
    clause: SP 15 (7.14)
    text: {en: Bond and friction in the joint, ru: Сцепление и трение по шву}
  # 2 A / 3 u is the elastic lever of a long wall, and is less than that of a stouter section.
  Q_torque:
    internal: true
    formula: 1.5 * abs(T) * u_c / A_sq
    unit: kN
    text: {en: Shear that stresses the joint as much as the torque does, ru: "Поперечная сила, равноценная крутящему моменту по напряжению в шве"}
  torque_is_minor:
    redefines: true
    formula: >-
      has_torque and loaded_by_forces and not stretched and spanning == "vertical" and A_sq > 0
      and Q_torque < minor_share * tau_joint * A_sq
    text: {en: Whether the torque is minor, ru: Второстепенен ли крутящий момент}
  # 9.15 names walls and their parts. A pier that is more than twice as long as it is thick is a wall too (9.24а).
  sheared_as_wall:
    formula: >-
      ((type == "wall" or part_of_wall) and depth > h_red and not weak_axis)
      or depth > 2 * (breadth if rectangular else h_red)
    clause: SP 15 9.15
    text: {en: Whether the plane of bending is that of a wall, ru: Совпадает ли плоскость изгиба с плоскостью стены}
