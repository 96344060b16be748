title: {en: Conditions of service for the cover, ru: Условия эксплуатации для защитного слоя}

inputs:
  environment:
    choices: [dry-indoors, humid-indoors, outdoors, soil]
    text: {en: "Conditions of service for the cover, as a row of table 10.1; by default the row follows from exposure",
           ru: "Условия эксплуатации для защитного слоя, строка таблицы 10.1; по умолчанию определяется по exposure"}
  precast: {kind: boolean, default: false, assumed: false, text: {en: Whether the member is precast, ru: Сборный ли элемент}}

tables:
  least_covers:
    clause: table 10.1
    columns: {c_table: mm}
    rows: {dry-indoors: 20, humid-indoors: 25, outdoors: 30, soil: 40}

quantities:
  exposure_row:
    text: {en: Row of table 10.1 for the exposure class, ru: Строка таблицы 10.1 для класса среды}
    valid:
      - if: exposure in ("X0", "XC1", "XC2", "XC3", "XC4")
        otherwise:
          en: with chlorides the cover is set by SP 28.13330, which is not covered; give environment to check table 10.1 alone
          ru: при действии хлоридов защитный слой назначают по СП 28.13330, который не рассматривается; задайте environment для проверки только по таблице 10.1
    cases:
      - {if: 'exposure in ("X0", "XC1")', then: '"dry-indoors"'}
      - {if: exposure == "XC2", then: '"soil"'}
      - {else: '"outdoors"'}
  cover_row:
    text: {en: Conditions of service, ru: Условия эксплуатации}
    valid:
      - if: >-
          cast_against != "formwork" or not given(environment) or not given(exposure)
          or environment != "dry-indoors" or exposure not in ("XC2", "XC4", "XD2", "XD3", "XS2", "XS3")
        otherwise:
          en: "in {exposure} the concrete gets wet, so environment cannot be dry-indoors; correct one of them"
          ru: "в среде {exposure} бетон увлажняется, поэтому environment не может быть dry-indoors; исправьте одно из двух"
    cases:
      - {if: cast_against != "formwork", then: '"soil"'}
      - {if: given(environment), then: environment}
      - {else: exposure_row}
    assume:
      - if: cast_against == "formwork" and not given(environment) and given(exposure) and exposure in ("X0", "XC1", "XC2", "XC3", "XC4")
        text:
          en: "For the cover, {exposure} is taken as {exposure_row} (table 10.1); to choose the row, give environment"
          ru: "Для защитного слоя {exposure} принят как {exposure_row} (таблица 10.1); чтобы выбрать строку, задайте environment"
    warn:
      - if: given(exposure) and exposure not in ("X0", "XC1", "XC2", "XC3", "XC4")
        text:
          en: "In {exposure}, SP 28.13330 may ask for more cover than table 10.1; it is not checked"
          ru: "В среде {exposure} СП 28.13330 может требовать большего защитного слоя, чем таблица 10.1; он не проверяется"
  c_table: {table: least_covers, row: cover_row, unit: mm, text: {en: Least cover of working bars, ru: Наименьший защитный слой рабочей арматуры}}
  least_bar_cover: {internal: true, over: bars, formula: min(bar_cover), unit: mm, text: {en: Least cover to any bar, ru: Наименьший защитный слой стержней}}
  bottom_bar_cover: {internal: true, formula: bottom_cover + outermost_diameter, unit: mm, text: {en: Cover to the lowest bars, ru: Защитный слой нижних стержней}}
  top_bar_cover:
    internal: true
    over: bars
    formula: min(to_top - bar_z - bar_span_z / 2 - bar_diameter / 2)
    unit: mm
    text: {en: Cover to the highest bars, ru: Защитный слой верхних стержней}
  # A face has bars of its own if any lie in its half of the depth.
  has_thick_cover:
    internal: true
    formula: >-
      least_bar_cover > 50 mm or (bottom_bar_cover > 50 mm and bottom_bar_cover < h / 2)
      or (top_bar_cover > 50 mm and top_bar_cover < h / 2)
    text: {en: Whether the bars of a face have a cover over 50 mm, ru: Превышает ли защитный слой у какой-либо грани 50 мм}
  c_working: {formula: c_table - (5 mm if precast else 0), unit: mm, text: {en: Least cover by the conditions, ru: Наименьший слой по условиям эксплуатации}}
