title: {en: The factor for a building's importance, ru: Коэффициент надёжности по ответственности}

settings:
  importance_included:
    kind: boolean
    text: {en: Whether the given forces already hold the factor for importance, ru: Учтён ли коэффициент по ответственности в заданных усилиях}

quantities:
  # A code redefines this with its own setting, and puts it into its combinations.
  importance_factor: {formula: 1, text: {en: Factor for importance, ru: Коэффициент надёжности по ответственности}}
  importance_on_actions:
    formula: importance_factor
    text: {en: Factor for importance on the unfavourable actions, ru: Коэффициент по ответственности к неблагоприятным воздействиям}
    assume:
      - if: importance_factor != 1
        text:
          en: "The unfavourable actions of the ultimate combinations are multiplied by {importance_factor} for importance"
          ru: "Неблагоприятные воздействия в сочетаниях первой группы умножены на коэффициент по ответственности {importance_factor}"
  # Whether the factor holds in an accidental combination is left to other standards, so it never lowers one.
  importance_on_special:
    {formula: "max(importance_factor, 1)", text: {en: Factor for importance in an accidental combination, ru: Коэффициент по ответственности в особом сочетании}}
  importance_on_forces:
    text: {en: Factor for importance on the given forces, ru: Коэффициент по ответственности к заданным усилиям}
    cases:
      - {if: not given(importance_included), then: "max(importance_factor, 1)"}
      - {else: 1 if importance_included else importance_factor}
    assume:
      - if: given(importance_included) and importance_included
        text:
          en: "The given forces already hold the factor of {importance_factor} for importance, and are used as they are"
          ru: "Заданные усилия уже содержат коэффициент по ответственности {importance_factor} и приняты без изменений"
      - if: given(importance_included) and not importance_included
        text:
          en: "The given ultimate forces are multiplied by {importance_factor} for importance"
          ru: "Заданные усилия первой группы умножены на коэффициент по ответственности {importance_factor}"
      - if: not given(importance_included) and importance_factor > 1
        text:
          en: >-
            The given ultimate forces are multiplied by {importance_factor} for importance, and axial forces are tried without it too;
            if they already hold it, set importance_included: true
          ru: >-
            Заданные усилия первой группы умножены на коэффициент по ответственности {importance_factor}, а продольные силы проверены и без него;
            если он уже учтён, задайте importance_included: true
      - if: not given(importance_included) and importance_factor < 1
        text:
          en: "The factor of {importance_factor} for importance is not applied to the given forces; to apply it, set importance_included: false"
          ru: "Коэффициент по ответственности {importance_factor} к заданным усилиям не применён; чтобы применить его, задайте importance_included: false"

scalings:
  importance:
    state: ultimate
    if: importance_factor != 1
    factor: importance_on_forces
    except:
      # An axial or membrane force may help, and q only ever does.
      N: &either [importance_on_forces, importance_on_forces if given(importance_included) else 1]
      nxx: *either
      nyy: *either
      q: min(importance_on_forces, 1)
  importance-accidental: &special
    state: accidental
    if: importance_factor > 1
    factor: importance_on_forces
    except: {N: &both [importance_on_forces, 1], nxx: *both, nyy: *both, q: 1}
  importance-seismic: {<<: *special, state: seismic}

warn:
  - if: importance_factor > 1 and given(load_history)
    text:
      en: The loads of load_history are used as they are, without the factor for importance
      ru: Нагрузки из load_history приняты без коэффициента по ответственности
