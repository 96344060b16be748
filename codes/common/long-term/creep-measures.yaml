title: {en: Creep measures, ru: Меры ползучести}

# A measure is the creep strain at the age t_now under a unit stress put on at the age t_load.
# Each is scaled to the code's final creep coefficient for loading at 28 days.
inputs:
  creep_measure:
    choices: [refined, niizhb, aleksandrovsky, exponential, annex-b, own]
    default: usual_measure
    text: {en: Creep measure, ru: Мера ползучести}

# The defaults of the NIIZhB measures are recalled, for massive members, and were not confirmed against the Recommendations.
settings:
  creep_rate: {unit: 1/day, above: 0, default: 0.01 1/day,
    text: {en: Rate of creep in the exponential creep measure, ru: Скорость ползучести в экспоненциальной мере ползучести}}
  niizhb_c: {min: 0, default: 0.5,
    text: {en: Creep of old concrete over C_28 in the NIIZhB creep measure (recalled),
           ru: Отношение ползучести старого бетона к C_28 в мере ползучести НИИЖБ (по памяти)}}
  niizhb_d: {min: 0, default: 0.625, text: {en: Factor of ageing in the NIIZhB creep measure (recalled), ru: Коэффициент старения в мере ползучести НИИЖБ (по памяти)}}
  niizhb_gamma: {unit: 1/day, min: 0, default: 0.008 1/day,
    text: {en: Rate of ageing in the NIIZhB creep measure (recalled), ru: Скорость старения в мере ползучести НИИЖБ (по памяти)}}
  niizhb_gamma_1: {unit: 1/day, above: 0, default: 0.004 1/day,
    text: {en: Rate of creep in the NIIZhB creep measure (recalled), ru: Скорость ползучести в мере ползучести НИИЖБ (по памяти)}}
  niizhb_k: {min: 0, max: 1, default: 0.8,
    text: {en: Share of the creep that develops with time in the NIIZhB creep measure, ru: "Доля ползучести, развивающаяся во времени, в мере ползучести НИИЖБ"}}

variables:
  t_now: {unit: day, default: service_life, text: {en: Age at which creep is wanted, ru: Возраст в момент наблюдения}}
  t_load: {unit: day, default: 28 day, text: {en: Age at which the stress is put on, ru: Возраст в момент приложения напряжения}}
  # A code that offers the topic redefines this.
  phi_28: {text: {en: Final creep coefficient for loading at 28 days, ru: Предельный коэффициент ползучести при загружении в 28 сут}}

quantities:
  usual_measure: {formula: '"refined"', text: {en: The code's usual creep measure, ru: Обычная для норм мера ползучести}}
  C_28: {formula: phi_28 / E_initial, unit: 1/MPa, text: {en: Final measure for loading at 28 days, ru: Предельная мера при загружении в 28 сут}}
  t_held: {formula: t_now - t_load, unit: day, text: {en: Time under the stress, ru: Время под напряжением}}
  C_exponential: {formula: C_28 * (1 - exp(-creep_rate * t_held)), unit: 1/MPa, text: {en: Exponential measure, ru: Экспоненциальная мера}}
  Omega_ageing:
    formula: niizhb_c + niizhb_d * exp(-niizhb_gamma * t_load)
    text: {en: Factor for the age at loading, ru: Функция старения}
    assume:
      - if: not (given(niizhb_c) and given(niizhb_d) and given(niizhb_gamma) and given(niizhb_gamma_1))
        text:
          en: The default constants of the NIIZhB creep measures are recalled and not confirmed
          ru: Постоянные мер ползучести НИИЖБ по умолчанию приведены по памяти и не подтверждены
  C_niizhb:
    formula: C_28 * Omega_ageing * (1 - niizhb_k * exp(-niizhb_gamma_1 * t_held))
    unit: 1/MPa
    text: {en: Measure of the NIIZhB Recommendations, ru: Мера по Рекомендациям НИИЖБ}
  # The rates were fitted to Aleksandrovsky's specimens. The first is partly illegible in the source, and was restored from that fit.
  C_refined:
    formula: >-
      C_28 * Omega_ageing * (1 - (exp(-1258 * niizhb_gamma_1 * t_held) + exp(-17.431 * niizhb_gamma_1 * t_held)
      + exp(-12.936 * niizhb_gamma_1 * t_held) + exp(-6.291 * niizhb_gamma_1 * t_held)) / 4)
    unit: 1/MPa
    text: {en: Refined four-term measure, ru: Уточнённая четырёхчленная мера}
  # In 1e-5 / MPa: C1 = 9.75, C3 = 7.56, A1 = 46.2 days, A3 = 34.16 days. The ratio of exponentials is written so that it cannot overflow.
  C_aleksandrovsky:
    formula: >-
      C_28 / (9.75 + 46.2 / 28) * (7.56 + 34.16 day / t_load
      - (7.56 + 34.16 day / t_now) * exp(-0.03 * t_held / 1 day) * (1 - exp(-0.03 * t_load / 1 day)) / (1 - exp(-0.03 * t_now / 1 day))
      + (9.75 - 7.56 + (46.2 day - 34.16 day) / t_load) * (1 - exp(-6 * t_held / 1 day)))
    unit: 1/MPa
    text: {en: Aleksandrovsky's measure, ru: Мера Александровского}
    assume:
      - text:
          en: The form and constants of Aleksandrovsky's creep measure are recalled and not confirmed
          ru: Вид и постоянные меры Александровского приведены по памяти и не подтверждены
  # These two have no value until a code, or a user's folder, redefines them.
  C_annex_b:
    formula: C_28
    unit: 1/MPa
    text: {en: Measure of EN 1992-1-1 Annex B, ru: Мера по приложению B EN 1992-1-1}
    valid: [{if: false, otherwise: {en: the measure annex-b needs the code en1992, ru: мера annex-b доступна только в нормах en1992}}]
  C_own:
    formula: C_28
    unit: 1/MPa
    text: {en: The user's measure, ru: Мера пользователя}
    valid: [{if: false, otherwise: {en: the measure own needs a quantity C_own in a --rules folder, ru: для меры own задайте величину C_own в папке --rules}}]
  C_creep:
    unit: 1/MPa
    text: {en: The chosen measure, ru: Принятая мера ползучести}
    cases:
      - {if: creep_measure == "refined", then: C_refined}
      - {if: creep_measure == "niizhb", then: C_niizhb}
      - {if: creep_measure == "aleksandrovsky", then: C_aleksandrovsky}
      - {if: creep_measure == "exponential", then: C_exponential}
      - {if: creep_measure == "annex-b", then: C_annex_b}
      - {if: creep_measure == "own", then: C_own}

examples:
  - origin: &separate a separate calculation
    given: &concrete {C_28: 0.00008 1/MPa, t_load: 28 day, t_now: 28 day}
    expect: {C_niizhb: 1.59931513e-05 1/MPa}
    tolerance: 0.01 %
  - origin: *separate
    given: {<<: *concrete, t_now: 128 day}
    expect: {C_niizhb: 3.70836369e-05 1/MPa, C_refined: 7.82195686e-05 1/MPa, C_exponential: 5.05696e-05 1/MPa}
    tolerance: 0.01 %
  - origin: *separate
    given: {<<: *concrete, t_now: 29 day, niizhb_k: 1}
    expect: {C_niizhb: 3.19224153e-07 1/MPa, C_refined: 2.27122972e-05 1/MPa}
    tolerance: 0.01 %
  - origin: *separate
    given: {<<: *concrete, t_now: 38 day}
    expect: {C_creep: 4.25512417e-05 1/MPa, C_aleksandrovsky: 4.32584e-05 1/MPa}
    tolerance: 0.01 %
  - origin: *separate
    given: {<<: *concrete, t_now: 128 day, niizhb_k: 1, creep_measure: niizhb}
    expect: {C_creep: 2.6363107e-05 1/MPa}
    tolerance: 0.01 %
  - origin: *separate
    given: {<<: *concrete, t_now: 728 day, niizhb_k: 1}
    expect: {C_niizhb: 7.5103034e-05 1/MPa, C_refined: 7.99657563e-05 1/MPa}
    tolerance: 0.01 %
  - origin: the measure ends at C_28 for loading at 28 days
    given: {<<: *concrete, t_now: 200 year, creep_measure: aleksandrovsky}
    expect: {C_creep: 0.00008 1/MPa}
