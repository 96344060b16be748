title: {en: "Actions, as every code's combinations see them", ru: Воздействия для сочетаний по любым нормам}

inputs:
  # An item also takes every force of a load case: N, My, Vz, ...
  actions:
    optional: true
    text: {en: Characteristic effects of each load case, ru: Нормативные усилия от каждого загружения}
    items:
      name: {name: action_name, required: true, kind: text, text: {en: Name of the action in the combinations, ru: Имя воздействия в сочетаниях}}
      kind: {name: action_kind, required: true, choices: [permanent, imposed, snow, wind, temperature, accidental], text: {en: Kind of action, ru: Вид воздействия}}
      category:
        name: action_category
        choices: [unspecified, structure, finishes, soil, residential, office, assembly, shopping, storage, equipment, parking, traffic, roof]
        default: unspecified
        assumed: false
        text: {en: Source of a permanent or imposed load, ru: Источник постоянной или полезной нагрузки}
      factor: {name: action_factor, min: 1,
        text: {en: "Partial factor of the action, in place of any code's", ru: Коэффициент надёжности воздействия вместо заданного любыми нормами}}
      group: {name: action_group, kind: text,
        text: {en: Name of a group of actions that never act together, ru: "Имя группы воздействий, которые не действуют одновременно"}}
      reversible:
        {name: action_reversible, kind: boolean, default: false, assumed: false,
         text: {en: Whether the action may act with either sign, ru: Может ли воздействие иметь любой знак}}

quantities:
  action_is_permanent:
    formula: action_kind == "permanent"
    text: {en: Whether the action is permanent, ru: Постоянно ли воздействие}
    valid:
      - if: >-
          action_category == "unspecified" or
          (action_kind == "permanent" if action_category in ("structure", "finishes", "soil") else action_kind == "imposed")
        otherwise:
          en: "a category does not fit its action: structure, finishes and soil are for kind: permanent, and the rest for kind: imposed"
          ru: "category не соответствует воздействию: structure, finishes и soil - для kind: permanent, остальные - для kind: imposed"
      - if: action_kind != "permanent" or not (given(action_group) or action_reversible)
        otherwise:
          en: a permanent action always acts, so it cannot be reversible or in a group
          ru: постоянное воздействие действует всегда и не может иметь reversible или group
  action_is_accidental: {formula: action_kind == "accidental", text: {en: Whether the action is accidental, ru: Особое ли воздействие}}
  action_is_variable:
    {formula: not action_is_permanent and not action_is_accidental, text: {en: Whether the action is variable, ru: Временное ли воздействие}}
  any_accidental_action: {over: actions, formula: any(action_is_accidental), text: {en: Whether an action is accidental, ru: Есть ли особое воздействие}}
  gamma_accidental:
    formula: importance_on_special * (action_factor if given(action_factor) else 1)
    text: {en: Factor of an accidental action, ru: Коэффициент к особому воздействию}
    assume:
      - text:
          en: An accidental action is given by its design value, and acts without any other accidental one
          ru: Особое воздействие задано расчётным значением и учитывается без других особых воздействий
  action_source:
    formula: action_category if action_kind == "imposed" else action_kind
    text:
      en: The category of an imposed action, and the kind of any other
      ru: Категория полезной нагрузки или вид любого другого воздействия
  action_on_roof: {formula: action_source == "roof", text: {en: Whether it is the imposed load on a roof, ru: Полезная ли это нагрузка на покрытие}}
  any_imposed_action: {over: actions, formula: any(action_kind == "imposed"), text: {en: Whether an action is imposed, ru: Есть ли полезная нагрузка}}
  any_temperature_action:
    {over: actions, formula: any(action_kind == "temperature"), text: {en: Whether an action is a temperature, ru: Есть ли температурное воздействие}}
