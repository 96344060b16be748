title: {en: "EN 1990:2002, Basis of structural design: combinations for buildings", ru: "EN 1990:2002, Основы проектирования: сочетания для зданий"}
base: true

settings:
  combination:
    choices: ["6.10", 6.10ab]
    default: "6.10"
    clause: EN 1990 6.4.3.2(3)
    text: {en: "Expression (6.10), or the worse of (6.10a) and (6.10b)", ru: "Выражение (6.10) или худшее из (6.10a) и (6.10b)"}
  gamma_G: {default: 1.35, min: 1, clause: &set_b EN 1990 table A1.2(B), text: {en: Factor of a permanent action, ru: Коэффициент для постоянного воздействия}}
  gamma_G_inf: {default: 1.0, min: 0, max: 1, clause: *set_b, text: {en: Factor of a permanent action that helps, ru: Коэффициент для разгружающего постоянного воздействия}}
  gamma_Q: {default: 1.5, min: 1, clause: *set_b, text: {en: Factor of a variable action, ru: Коэффициент для переменного воздействия}}
  xi_G: {default: 0.85, above: 0, max: 1, clause: *set_b, text: {en: Reduction of permanent actions in (6.10b), ru: Понижение постоянных воздействий в (6.10b)}}
  psi_0_snow: {default: 0.5, min: 0, max: 1, clause: &psi EN 1990 table A1.1, text: {en: Combination factor of snow, ru: Коэффициент сочетания для снега}}
  psi_1_snow: {default: 0.2, min: 0, max: 1, clause: *psi, text: {en: Frequent factor of snow, ru: Коэффициент частого значения для снега}}
  psi_2_snow: {default: 0, min: 0, max: 1, clause: *psi, text: {en: Quasi-permanent factor of snow, ru: Коэффициент практически постоянного значения для снега}}
  K_FI:
    {default: 1, min: 0.8, max: 2, clause: EN 1990 table B3,
     text: {en: "Factor for importance: 0.9, 1 and 1.1 for the classes RC1 to RC3", ru: "Коэффициент надёжности по ответственности: 0,9; 1 и 1,1 для классов RC1-RC3"}}
  accidental_leading:
    {choices: [frequent, quasi-permanent], default: frequent, clause: EN 1990 6.4.3.3,
     text: {en: Value of the leading variable action in an accidental combination, ru: Значение ведущего переменного воздействия в особом сочетании}}
  roof_load_with_wind:
    {kind: boolean, default: false, clause: EN 1991-1-1 3.3.2(1),
     text: {en: Whether the imposed load on a roof acts together with wind, ru: Действует ли полезная нагрузка на покрытие вместе с ветром}}

inputs:
  actions:
    items:
      psi_0: {name: action_psi_0, min: 0, max: 1,
        text: {en: "Combination factor of this action, in place of the code's", ru: Коэффициент сочетания этого воздействия вместо значения норм}}
      psi_1: {name: action_psi_1, min: 0, max: 1,
        text: {en: "Frequent factor of this action, in place of the code's", ru: Коэффициент к частому значению этого воздействия вместо значения норм}}
      psi_2: {name: action_psi_2, min: 0, max: 1,
        text: {en: "Quasi-permanent factor of this action, in place of the code's",
               ru: Коэффициент к практически постоянному значению этого воздействия вместо значения норм}}

tables:
  combination_factors:
    clause: *psi
    columns: {psi_0_table: "", psi_1_table: "", psi_2_table: ""}
    rows:
      residential: [0.7, 0.5, 0.3]
      office: [0.7, 0.5, 0.3]
      assembly: [0.7, 0.7, 0.6]
      shopping: [0.7, 0.7, 0.6]
      storage: &storage [1.0, 0.9, 0.8]
      equipment: *storage
      unspecified: *storage
      parking: [0.7, 0.7, 0.6]
      traffic: [0.7, 0.5, 0.3]
      roof: [0, 0, 0]
      wind: [0.6, 0.2, 0]
      temperature: [0.6, 0.5, 0]

quantities:
  psi_0_table: {table: combination_factors, row: action_source, text: {en: Tabulated combination factor, ru: Табличный коэффициент сочетания}}
  psi_1_table: {table: combination_factors, row: action_source, text: {en: Tabulated frequent factor, ru: Табличный коэффициент частого значения}}
  psi_2_table: {table: combination_factors, row: action_source, text: {en: Tabulated quasi-permanent factor, ru: Табличный коэффициент практически постоянного значения}}
  psi_0:
    formula: action_psi_0 if given(action_psi_0) else psi_0_snow if action_kind == "snow" else psi_0_table
    text: {en: Combination factor, ru: Коэффициент сочетания}
    assume:
      - if: action_source == "unspecified"
        text: {en: An imposed action with no category is taken as storage, ru: Полезная нагрузка без категории принята складской}
      - if: action_kind == "snow" and not given(action_psi_0) and psi_0_snow < 0.7
        text:
          en: "Snow has psi = {psi_0_snow}, {psi_1_snow}, {psi_2_snow}; above 1000 m or in a Nordic country set psi_0_snow, psi_1_snow and psi_2_snow"
          ru: "Для снега psi = {psi_0_snow}; {psi_1_snow}; {psi_2_snow}. Выше 1000 м и в северных странах задайте psi_0_snow, psi_1_snow и psi_2_snow"
        taken_as:
          en: "Snow has psi = {psi_0_snow}, {psi_1_snow}, {psi_2_snow}, as below 1000 m outside the Nordic countries; elsewhere set psi_0_snow, psi_1_snow and psi_2_snow"
          ru: "Для снега psi = {psi_0_snow}; {psi_1_snow}; {psi_2_snow}, как ниже 1000 м вне северных стран; иначе задайте psi_0_snow, psi_1_snow и psi_2_snow"
  psi_1:
    formula: action_psi_1 if given(action_psi_1) else psi_1_snow if action_kind == "snow" else psi_1_table
    text: {en: Frequent factor, ru: Коэффициент частого значения}
  psi_2:
    formula: action_psi_2 if given(action_psi_2) else psi_2_snow if action_kind == "snow" else psi_2_table
    text: {en: Quasi-permanent factor, ru: Коэффициент практически постоянного значения}
  psi_accidental:
    formula: max(psi_1, psi_2) if accidental_leading == "frequent" else psi_2
    text: {en: Factor of the leading action in an accidental combination, ru: Коэффициент ведущего воздействия в особом сочетании}
  gamma_F_code: {formula: gamma_G if action_is_permanent else gamma_Q, text: {en: Partial factor by the code, ru: Частный коэффициент по нормам}}
  gamma_F_light:
    internal: true
    formula: gamma_G_inf
    text: {en: Partial factor of a permanent action that helps, ru: Коэффициент надёжности разгружающего постоянного воздействия}
  gamma_F:
    formula: action_factor if given(action_factor) else gamma_F_code
    text: {en: Partial factor of the action, ru: Частный коэффициент для воздействия}
    warn:
      - if: given(action_factor) and action_factor < gamma_F_code
        text:
          en: An action's own factor is below the code's; a factor that is meant for SP 20 alone is written gamma_f
          ru: Заданный коэффициент воздействия ниже требуемого нормами; коэффициент только для СП 20 задаётся как gamma_f
  importance_factor: {formula: K_FI, redefines: true, text: {en: Factor for importance, ru: Коэффициент надёжности по ответственности}}
  gamma_F_K: {formula: importance_on_actions * gamma_F, text: {en: Factor of an unfavourable action, ru: Коэффициент к неблагоприятному воздействию}}
  lifting_weight:
    redefines: true
    formula: 1.1 * importance_on_actions * reaction_lifting
    unit: kN
    clause: EN 1990 table A1.2(A)
    text: {en: Design permanent loads that lift the beam, ru: "Расчётные постоянные нагрузки, отрывающие балку"}
  action_clears_roof:
    formula: action_kind == "snow" or (action_kind == "wind" and not roof_load_with_wind)
    clause: EN 1991-1-1 3.3.2(1)
    text: {en: Whether it never acts with the imposed load on a roof, ru: Исключает ли воздействие полезную нагрузку на покрытие}

# Beside other variable actions, all imposed loads are one action (EN 1991-1-1 3.3.1(2)). So actions rank by their kind.
combinations:
  "6.10":
    state: ultimate
    if: combination == "6.10"
    groups:
      - &permanent {if: action_is_permanent, each: [gamma_F_K, gamma_F_light]}
      - &leading {if: action_is_variable, ranked: [gamma_F_K, psi_0 * gamma_F_K], source: action_kind, sustained: psi_2 * gamma_F_K}
      - &absent {if: action_is_accidental, each: [0]}
    apart: &roof [[action_on_roof, action_clears_roof]]
  6.10a:
    state: ultimate
    if: combination == "6.10ab"
    groups:
      - *permanent
      - {if: action_is_variable, ranked: [psi_0 * gamma_F_K], sustained: psi_2 * gamma_F_K}
      - *absent
    apart: *roof
  6.10b:
    state: ultimate
    if: combination == "6.10ab"
    groups:
      - {if: action_is_permanent, each: [xi_G * gamma_F_K, gamma_F_light]}
      - *leading
      - *absent
    apart: *roof
  6.11b:
    state: accidental
    if: any_accidental_action
    groups:
      - {if: action_is_permanent, each: [importance_on_special, 1]}
      - if: action_is_variable
        ranked: [importance_on_special * psi_accidental, importance_on_special * psi_2]
        source: action_kind
        sustained: importance_on_special * psi_2
      - {if: action_is_accidental, one: [gamma_accidental], sustained: 0}
    apart: *roof
  6.14b:
    state: characteristic
    groups:
      - &unfactored {if: action_is_permanent, each: [1]}
      - {if: action_is_variable, ranked: [1, psi_0], source: action_kind, sustained: psi_2}
      - *absent
    apart: *roof
  6.15b:
    state: frequent
    groups:
      - *unfactored
      - {if: action_is_variable, ranked: [psi_1, psi_2], source: action_kind, sustained: psi_2}
      - *absent
    apart: *roof
  6.16b:
    state: quasi-permanent
    groups:
      - *unfactored
      - {if: action_is_variable, ranked: [psi_2]}
      - *absent
    apart: *roof

examples:
  - origin: EN 1990 table A1.1, categories B, C, E and H, snow up to 1000 m, and wind
    given:
      actions:
        - {name: B, kind: imposed, category: office, N: 1 kN}
        - {name: C, kind: imposed, category: assembly, N: 1 kN}
        - {name: E, kind: imposed, category: storage, N: 1 kN}
        - {name: H, kind: imposed, category: roof, N: 1 kN}
        - {name: S, kind: snow, N: 1 kN}
        - {name: W, kind: wind, N: 1 kN}
    expect: {psi_0: [0.7, 0.7, 1, 0, 0.5, 0.6], psi_1: [0.5, 0.7, 0.9, 0, 0.2, 0.2], psi_2: [0.3, 0.6, 0.8, 0, 0, 0]}
