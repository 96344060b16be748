title: {en: Accidental and seismic cases, ru: Особые и сейсмические сочетания}

# Rules see these as cases of the ultimate state. A code that has factors for them reads the two flags below.
inputs:
  accidental_case: {kind: boolean, derived: true, in_state: accidental, text: {en: Whether the case is accidental, ru: Особое ли это сочетание}}
  seismic_case: {kind: boolean, derived: true, in_state: seismic, text: {en: Whether the case is seismic, ru: Сейсмическое ли это сочетание}}
  special_cases_only:
    kind: boolean
    default: false
    assumed: false
    text:
      en: Confirms that accidental or seismic cases stand without an ordinary ultimate one
      ru: Подтверждает, что особые или сейсмические сочетания заданы без основных

quantities:
  special_case: {formula: accidental_case or seismic_case, text: {en: Whether the case is accidental or seismic, ru: Особое или сейсмическое ли это сочетание}}
  has_seismic_case:
    {internal: true, over: cases, per: member, state: ultimate, formula: any(seismic_case),
     text: {en: Whether some case is seismic, ru: Есть ли сейсмическое сочетание}}
  # A code with factors of its own redefines this.
  special_factors_known:
    {internal: true, formula: false, text: {en: Whether the code has material factors for these cases, ru: Есть ли в нормах коэффициенты для этих сочетаний}}

assume:
  - if: special_case and not special_factors_known
    text:
      en: Accidental and seismic cases take the ordinary design strengths; no increase for them was confirmed for this code
      ru: В особых и сейсмических сочетаниях приняты обычные расчётные сопротивления; их повышение для этих норм не подтверждено
  - if: special_case and special_cases_only
    text:
      en: "With special_cases_only: true, no ordinary ultimate case is asked for"
      ru: "При special_cases_only: true основные сочетания первой группы не требуются"

warn:
  - if: seismic_case
    text:
      en: "Seismic cases are checked for strength only. Seismic detailing, ductility and capacity design (EN 1998, SP 14) are not covered"
      ru: "По сейсмическим сочетаниям проверена только прочность. Антисейсмические конструктивные требования и пластичность (СП 14, EN 1998) не проверяются"

not_covered:
  - if: has_seismic_case
    prominent: true
    text:
      en: Seismic detailing, ductility and capacity design
      ru: Антисейсмические конструктивные требования, пластичность и очерёдность разрушения
