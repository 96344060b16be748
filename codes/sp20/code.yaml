title: {en: "SP 20.13330.2016, Loads and actions: basic and special combinations", ru: "СП 20.13330.2016, Нагрузки и воздействия: основные и особые сочетания"}
base: true

settings:
  gamma_n:
    {default: 1, min: 0.8, max: 2, clause: "GOST 27751-2014 10.1, 10.3",
     text: {en: "Factor for importance: at least 0.8, 1 and 1.1 for the classes КС-1 to КС-3", ru: "Коэффициент надёжности по ответственности: не менее 0,8; 1 и 1,1 для классов КС-1 - КС-3"}}
  gamma_f_permanent:
    {default: 1.3, min: 1, clause: SP 20 table 7.1, text: {en: Load factor of a weight with no category, ru: Коэффициент надёжности для веса без категории}}
  gamma_f_favourable: {default: 0.9, min: 0, max: 1, clause: SP 20 7.3, text: {en: Load factor of a weight that helps, ru: Коэффициент надёжности для разгружающего веса}}
  gamma_f_snow: {default: 1.4, min: 1, clause: SP 20 10.12, text: {en: Load factor of snow, ru: Коэффициент надёжности для снега}}
  gamma_f_wind: {default: 1.4, min: 1, clause: SP 20 11.4, text: {en: Load factor of wind, ru: Коэффициент надёжности для ветра}}
  gamma_f_temperature: {default: 1.1, min: 1, clause: SP 20 13.8, text: {en: Load factor of temperature, ru: Коэффициент надёжности для температуры}}
  reduced_imposed: {default: 0.35, min: 0, max: 1, clause: SP 20 8.2.3, text: {en: Long-term share of a floor load, ru: Длительная доля нагрузки на перекрытие}}
  reduced_snow: {default: 0.5, min: 0, max: 1, clause: SP 20 10.11, text: {en: Long-term share of snow, ru: Длительная доля снеговой нагрузки}}
  psi_l2: {default: 0.95, min: 0, max: 1, clause: SP 20 6.3, text: {en: Factor of every long-term load but the first, ru: Коэффициент сочетаний остальных длительных нагрузок}}
  psi_t2: {default: 0.9, min: 0, max: 1, clause: SP 20 6.4, text: {en: Factor of the second short-term load, ru: Коэффициент сочетаний второй кратковременной нагрузки}}
  psi_t3: {default: 0.7, min: 0, max: 1, clause: SP 20 6.4, text: {en: Factor of further short-term loads, ru: Коэффициент сочетаний остальных кратковременных нагрузок}}
  # The copy of the text that was read has lost the figures of (6.5). These are no lower than those of a basic combination.
  psi_t1_special:
    {default: 1, min: 0, max: 1, clause: SP 20 6.5,
     text: {en: Factor of the first short-term load in a special combination, ru: Коэффициент сочетаний первой кратковременной нагрузки в особом сочетании}}
  psi_t2_special:
    {default: 0.9, min: 0, max: 1, clause: SP 20 6.5,
     text: {en: Factor of further short-term loads in a special combination, ru: Коэффициент сочетаний остальных кратковременных нагрузок в особом сочетании}}

inputs:
  actions:
    items:
      gamma_f: {name: action_gamma_f, min: 1, text: {en: "Load factor, under SP 20 alone", ru: Коэффициент надёжности по нагрузке только для СП 20}}

tables:
  load_factors:
    clause: SP 20 tables 7.1 and 8.2, 8.2.7, 8.4.5
    columns: {gamma_f: ""}
    # Where a category spans several rows of the code, it has the highest of them.
    rows:
      {structure: 1.1, finishes: 1.3, soil: 1.15, residential: 1.3, office: 1.2, assembly: 1.2, shopping: 1.2,
       storage: 1.2, equipment: 1.2, parking: 1.2, traffic: 1.2, roof: 1.3, unspecified: 1.3}

quantities:
  gamma_f_category: {table: load_factors, row: action_category, column: gamma_f, text: {en: Load factor of the category, ru: Коэффициент надёжности для категории}, internal: true}
  gamma_f_code:
    internal: true
    text: {en: Load factor by the code, ru: Коэффициент надёжности по нормам}
    cases:
      - {if: action_kind == "snow", then: gamma_f_snow}
      - {if: action_kind == "wind", then: gamma_f_wind}
      - {if: action_kind == "temperature", then: gamma_f_temperature}
      - {if: action_is_permanent and action_category == "unspecified", then: gamma_f_permanent}
      - {else: gamma_f_category}
    assume:
      - if: action_is_permanent and action_category == "unspecified"
        text:
          en: "A permanent action with no category has the load factor {gamma_f_permanent}; category: structure has 1.1"
          ru: "Для постоянной нагрузки без категории принят коэффициент надёжности {gamma_f_permanent}; для category: structure он равен 1,1"
  gamma_f:
    text: {en: Load factor, ru: Коэффициент надёжности по нагрузке}
    clause: SP 20 4.2
    cases:
      - {if: given(action_gamma_f), then: action_gamma_f}
      - {if: given(action_factor), then: action_factor}
      - {else: gamma_f_code}
    assume:
      - if: given(action_gamma_f) or given(action_factor)
        override: true
        text: {en: An action's own factor is used in place of the code's, ru: Вместо коэффициента по нормам принят заданный для воздействия}
  action_is_long:
    formula: action_kind == "imposed" and action_category in ("storage", "equipment", "unspecified")
    clause: SP 20 5.4
    text: {en: Whether the load is long-term, ru: Длительная ли нагрузка}
    assume:
      - if: action_kind == "imposed" and action_category == "unspecified"
        text: {en: An imposed action with no category is taken as wholly long-term, ru: Полезная нагрузка без категории принята полностью длительной}
  action_is_short: {formula: action_is_variable and not action_is_long, clause: SP 20 5.5, text: {en: Whether the load is short-term, ru: Кратковременная ли нагрузка}, internal: true}
  reduced_share:
    text: {en: Long-term share of a variable load, ru: Длительная доля временной нагрузки}
    clause: SP 20 5.4
    cases:
      - {if: action_is_long, then: 1}
      - {if: action_kind == "imposed", then: reduced_imposed}
      - {if: action_kind == "snow", then: reduced_snow}
      - {else: 0}
  importance_factor: {formula: gamma_n, redefines: true, text: {en: Factor for importance, ru: Коэффициент надёжности по ответственности}}
  gamma_f_n: {formula: importance_on_actions * gamma_f, text: {en: Factor of an unfavourable load, ru: Коэффициент к неблагоприятной нагрузке}}
  gamma_f_special: {formula: importance_on_special * gamma_f,
    text: {en: Factor of an unfavourable load in a special combination, ru: Коэффициент к неблагоприятной нагрузке в особом сочетании}}
  gamma_f_special_first:
    formula: psi_t1_special * gamma_f_special
    text: {en: Factor of its first short-term load, ru: Коэффициент к его первой кратковременной нагрузке}
    assume:
      - if: not given(psi_t1_special)
        text:
          en: "The lower factors of SP 20 (6.5) were not confirmed, so short-term loads take 1 and {psi_t2_special} in a special combination; set psi_t1_special and psi_t2_special"
          ru: "Пониженные коэффициенты формулы (6.5) СП 20 не подтверждены; в особом сочетании для кратковременных нагрузок приняты 1 и {psi_t2_special}. Задайте psi_t1_special и psi_t2_special"
  gamma_special_load:
    formula: importance_on_special * action_gamma_f if given(action_gamma_f) else gamma_accidental
    text: {en: Factor of the special load, ru: Коэффициент к особой нагрузке}

# The loads of people, equipment and goods, on one floor or several, are one load (6.6 b). So actions rank by their kind.
combinations:
  basic:
    clause: SP 20 (6.1), 6.3, 6.4, 6.6
    state: ultimate
    groups:
      - {if: action_is_permanent, each: [gamma_f_n, gamma_f_favourable]}
      - {if: action_is_long, ranked: [gamma_f_n, psi_l2 * gamma_f_n], source: action_kind}
      - {if: action_is_short, ranked: [gamma_f_n, psi_t2 * gamma_f_n, psi_t3 * gamma_f_n], source: action_kind, sustained: reduced_share * gamma_f_n}
      - &absent {if: action_is_accidental, each: [0]}
    # Table 8.3, note 2.
    apart: &roof [[action_on_roof, action_kind == "snow"]]
  special:
    clause: SP 20 4.2 a, (6.2), 6.3, 6.5
    state: accidental
    if: any_accidental_action
    groups:
      - {if: action_is_permanent, each: [gamma_f_special, gamma_f_favourable]}
      - {if: action_is_long, ranked: [gamma_f_special, psi_l2 * gamma_f_special], source: action_kind}
      - {if: action_is_short, ranked: [gamma_f_special_first, psi_t2_special * gamma_f_special], source: action_kind, sustained: reduced_share * gamma_f_special}
      - {if: action_is_accidental, one: [gamma_special_load], sustained: 0}
    apart: *roof
  service:
    clause: SP 20 4.2, (6.1)
    state: characteristic
    groups:
      - {if: action_is_permanent, each: [1]}
      - {if: action_is_long, ranked: [1, psi_l2], source: action_kind}
      - {if: action_is_short, ranked: [1, psi_t2, psi_t3], source: action_kind, sustained: reduced_share}
      - *absent
    apart: *roof
  long-term:
    clause: SP 20 5.4, 6.3
    state: quasi-permanent
    groups:
      - {if: action_is_permanent, each: [1]}
      - {if: action_is_variable, ranked: [reduced_share, psi_l2 * reduced_share], source: action_kind}
      - *absent
    apart: *roof

examples:
  - origin: SP 20.13330.2016, table 7.1, 8.2.7, table 8.2, 10.12, 11.4, 13.8
    given:
      actions:
        - {name: G, kind: permanent, category: structure, N: 1 kN}
        - {name: screed, kind: permanent, category: finishes, N: 1 kN}
        - {name: flats, kind: imposed, category: residential, N: 1 kN}
        - {name: archive, kind: imposed, category: storage, N: 1 kN}
        - {name: S, kind: snow, N: 1 kN}
        - {name: W, kind: wind, N: 1 kN}
        - {name: T, kind: temperature, N: 1 kN}
        - {name: pump, kind: imposed, category: equipment, gamma_f: 1.05, N: 1 kN}
    expect: {gamma_f: [1.1, 1.3, 1.3, 1.2, 1.4, 1.4, 1.1, 1.05], reduced_share: [0, 0, 0.35, 1, 0.5, 0, 0, 1]}
