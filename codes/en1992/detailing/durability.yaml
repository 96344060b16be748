title: {en: What the cover depends on, ru: От чего зависит защитный слой}

inputs:
  design_life: {unit: year, usual: [1 year, ~], above: 0, max: 100 year, default: 50 year,
   taken_as: {en: "The design working life is {value}", ru: "Расчётный срок службы: {value}"},
   text: {en: Design working life, ru: Расчётный срок службы}}
  quality_control:
    {kind: boolean, default: false, assumed: false,
     text: {en: Whether the concrete is made under special quality control, ru: Обеспечен ли особый контроль качества бетона}}

# Nationally determined parameters; so are the tables, which a code that extends this one may redefine.
settings:
  structural_class_base:
    {national: true, kind: count, default: 4, min: 1, max: 6, clause: 4.4.1.2(5),
     text: {en: Structural class for 50 years, ru: Класс конструкции для 50 лет}}
  delta_c_dur_gamma: {national: true, default: 0 mm, unit: mm, clause: 4.4.1.2(6), text: {en: Added safety element of the cover, ru: Добавка к защитному слою для надёжности}}
  delta_c_dur_st: {national: true, default: 0 mm, unit: mm, clause: 4.4.1.2(7),
    text: {en: Reduction of the cover for stainless steel, ru: Уменьшение защитного слоя для нержавеющей стали}}
  delta_c_dur_add: {national: true, default: 0 mm, unit: mm, clause: 4.4.1.2(8),
    text: {en: Reduction of the cover for added protection, ru: Уменьшение защитного слоя при дополнительной защите}}
  delta_c_dev: {national: true, default: 10 mm, unit: mm, clause: 4.4.1.3(1), text: {en: Allowance for deviation of the cover, ru: Допуск на отклонение защитного слоя}}
  k_1_cover: {national: true, default: 40 mm, unit: mm, clause: 4.4.1.3(4),
    text: {en: Least cover of concrete cast against blinding, ru: Наименьший защитный слой при бетонировании по подготовке}}
  k_2_cover: {national: true, default: 75 mm, unit: mm, clause: 4.4.1.3(4),
    text: {en: Least cover of concrete cast against soil, ru: Наименьший защитный слой при бетонировании по грунту}}

tables:
  class_reducing_strengths:
    national: true
    clause: Table 4.3N
    columns: {f_ck_reducing: MPa}
    rows: {X0: 30, XC1: 30, XC2: 35, XC3: 35, XC4: 40, XD1: 40, XD2: 40, XS1: 40, XD3: 45, XS2: 45, XS3: 45}
  # Readings of the merged cells differ for XC3; this is the lower, which Table 4.3N groups with XC2.
  indicative_strengths:
    national: true
    clause: Table E.1N
    columns: {f_ck_indicative: MPa}
    rows: {X0: 12, XC1: 20, XC2: 25, XC3: 25, XC4: 30, XD1: 30, XD2: 30, XS1: 30, XD3: 35, XS2: 35, XS3: 35}
  durability_covers:
    national: true
    clause: Table 4.4N
    down: {unit: ""}
    across: {values: [X0, XC1, XC2, XC3, XC4, XD1, XS1, XD2, XS2, XD3, XS3]}
    unit: mm
    rows:
      1: [10, 10, 10, 10, 15, 20, 20, 25, 25, 30, 30]
      2: [10, 10, 15, 15, 20, 25, 25, 30, 30, 35, 35]
      3: [10, 10, 20, 20, 25, 30, 30, 35, 35, 40, 40]
      4: [10, 15, 25, 25, 30, 35, 35, 40, 40, 45, 45]
      5: [15, 20, 30, 30, 35, 40, 40, 45, 45, 50, 50]
      6: [20, 25, 35, 35, 40, 45, 45, 50, 50, 55, 55]

quantities:
  f_ck_reducing:
    {internal: true, table: class_reducing_strengths, row: exposure, unit: MPa,
     text: {en: Strength that lowers the class, ru: "Прочность, понижающая класс конструкции"}}
  f_ck_indicative:
    {table: indicative_strengths, row: exposure, unit: MPa,
     text: {en: Indicative least strength for the exposure, ru: Рекомендуемая наименьшая прочность для класса среды}}
  structural_class:
    formula: >-
      clamp(structural_class_base + (2 if design_life > 50 year else 0) - (1 if f_ck >= f_ck_reducing else 0)
      - (1 if slab_strip and not acts_as_wall else 0) - (1 if quality_control else 0), 1, 6)
    clause: Table 4.3N
    text: {en: Structural class, ru: Класс конструкции}
  c_min_dur:
    {table: durability_covers, row: structural_class, column: exposure, unit: mm,
     text: {en: Least cover for durability, ru: Наименьший слой по долговечности}}
  c_durable:
    internal: true
    formula: max(c_min_dur + delta_c_dur_gamma - delta_c_dur_st - delta_c_dur_add, 10 mm)
    unit: mm
    clause: (4.2)
    text: {en: Least cover apart from bond, ru: Наименьший слой без учёта сцепления}
  c_coarse:
    {internal: true, formula: 5 mm if aggregate_size > 32 mm else 0, unit: mm, clause: Table 4.2,
     text: {en: Addition for coarse aggregate, ru: Добавка при крупном заполнителе}}
  c_ground:
    {internal: true, formula: k_1_cover if cast_against == "blinding" else k_2_cover, unit: mm, clause: 4.4.1.3(4),
     text: {en: Cover against the ground, ru: Защитный слой со стороны основания}}
