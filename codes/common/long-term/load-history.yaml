title: {en: A column under a history of loads, ru: Колонна при заданной истории нагружения}

inputs:
  load_history:
    optional: true
    text: {en: History of the loads on a column; each item is the whole load until the next item,
           ru: "Нагрузки на колонну; каждая задаётся целиком и действует до следующей"}
    items:
      age: {name: stage_age, unit: day, usual: [0.5 day, 300 year], above: 0, required: true, rising: true, text: {en: Age of the concrete since casting, ru: Возраст бетона от укладки}}
      N: {name: stage_N, unit: kN, usual: [-500 MN, ~], max: 0, required: true, text: {en: "Axial force, compression negative", ru: "Продольная сила, сжатие отрицательно"}}
      My: {name: stage_My, unit: kN*m, usual: [-500 MNm, 500 MNm], default: 0 kN*m, assumed: false, text: {en: Moment about y at the top, ru: Момент относительно y наверху}}
      Mz: {name: stage_Mz, unit: kN*m, usual: [-500 MNm, 500 MNm], default: 0 kN*m, assumed: false, text: {en: Moment about z at the top, ru: Момент относительно z наверху}}
      My_foot: {name: stage_My_foot, unit: kN*m, usual: [-500 MNm, 500 MNm], default: stage_My, assumed: false, text: {en: Moment about y at the foot, ru: Момент относительно y внизу}}
      Mz_foot: {name: stage_Mz_foot, unit: kN*m, usual: [-500 MNm, 500 MNm], default: stage_Mz, assumed: false, text: {en: Moment about z at the foot, ru: Момент относительно z внизу}}
      qz:
        {name: stage_qz, unit: kN/m, usual: [-5000 kN/m, 5000 kN/m], default: 0 kN/m, assumed: false,
         text: {en: Uniform load that adds a positive My, ru: "Равномерная нагрузка, дающая положительный My"}}
      qy:
        {name: stage_qy, unit: kN/m, usual: [-5000 kN/m, 5000 kN/m], default: 0 kN/m, assumed: false,
         text: {en: Uniform load that adds a positive Mz, ru: "Равномерная нагрузка, дающая положительный Mz"}}
  service_life: {unit: year, usual: [1 day, 300 year], above: 0, default: 100 year, text: {en: Age at the end of the service life, ru: Возраст в конце срока службы}}
  bow:
    unit: mm
    usual: [~, 1 m]
    default: max(column_length / (200 if column_ends == "fixed-free" else 400), depth / 30, 10 mm)
    text: {en: Initial bow of the column, ru: Начальная погибь колонны}
  class_reached:
    kind: boolean
    default: false
    assumed: false
    text: {en: Confirms that concrete loaded before 28 days has reached its class, ru: "Подтверждает, что бетон, загружаемый до 28 сут, достиг своего класса"}

settings:
  step_tolerance:
    unit: "%"
    min: 0.01 %
    max: 5 %
    default: 0.5 %
    text: {en: Relative change of the result below which the time steps are no longer halved,
           ru: "Относительное изменение результата, при котором шаг по времени перестаёт делиться пополам"}
  published_kernel:
    kind: boolean
    default: false
    text: {en: Whether to show the approximate relaxation kernel for comparison, ru: Показывать ли для сравнения приближённое ядро релаксации}

# All of these follow `axis`.
quantities:
  stage_top: {formula: stage_My if axis == "y" else stage_Mz, unit: kN*m, text: {en: Moment at the top, ru: Момент наверху}}
  stage_foot: {formula: stage_My_foot if axis == "y" else stage_Mz_foot, unit: kN*m, text: {en: Moment at the foot, ru: Момент внизу}}
  stage_q: {formula: stage_qz if axis == "y" else stage_qy, unit: kN/m, text: {en: Transverse load, ru: Поперечная нагрузка}}
  stage_count: {over: load_history, formula: sum(1), text: {en: Number of loads, ru: Число ступеней нагрузки}}
  first_age: {over: load_history, formula: min(stage_age), unit: day, text: {en: Age at the first load, ru: Возраст при первом загружении}}
  last_age: {over: load_history, formula: max(stage_age), unit: day, text: {en: Age at the last load, ru: Возраст при последней ступени}}
  N_peak: {over: load_history, formula: max(-stage_N), unit: kN, text: {en: Greatest compression in the history, ru: Наибольшее сжатие за историю}}
  always_loaded: {over: load_history, formula: all(stage_N < 0), text: {en: Whether every load compresses, ru: Есть ли сжатие на всех ступенях}}
  M_peak:
    over: load_history
    formula: at(stage_top if abs(stage_top) >= abs(stage_foot) else stage_foot, -stage_N == N_peak)
    unit: kN*m
    text: {en: Greater end moment under the greatest compression, ru: Больший концевой момент при наибольшем сжатии}
  uniformly_bent:
    {over: load_history, formula: all(stage_top == stage_foot and stage_q == 0),
     text: {en: Whether the first-order moment is uniform, ru: Постоянен ли момент первого порядка по длине}}
  bent_positively:
    {over: load_history, formula: all(stage_top >= 0 and stage_foot >= 0 and stage_q >= 0),
     text: {en: Whether no load gives a negative moment, ru: "Нет ли нагрузок, дающих отрицательный момент"}}

  ends_modelled:
    formula: has_end_conditions and not has_effective_length
    text: {en: Whether the ends are modelled as they are held, ru: Моделируется ли закрепление концов}
  column_ends: {formula: 'ends_held if ends_modelled else "pinned-pinned"', text: {en: The foot and the top, ru: Закрепление низа и верха}}
  column_length: {formula: held_length if ends_modelled else l_0_stated, unit: m, text: {en: Length of the model, ru: Длина модели}}
  # A perfectly straight column would stay straight above its buckling load.
  bow_followed: {formula: "turn_y * max(bow, column_length / 10^6)", unit: mm, text: {en: Bow with its direction, ru: Погибь с учётом направления}}
  bow_arises:
    formula: turn_y > 0 or (bow > 0 and not (mirrored and bent_positively and column_ends in ("pinned-pinned", "fixed-free")))
    text: {en: Whether this direction of the bow can govern, ru: Может ли это направление погиби быть решающим}

  history_covered:
    formula: given(load_history) and bow_arises
    text: {en: Whether the history is followed, ru: Выполняется ли расчёт по истории}
    valid:
      - {if: type == "column", otherwise: {en: only a column can have a load history, ru: историю нагружения можно задать только колонне}}
      - {if: not prestressed, otherwise: {en: a prestressed column is not covered, ru: преднапряжённая колонна не охвачена}}
      - {if: principal_axes, otherwise: {en: skew principal axes are not covered, ru: наклонные главные оси не охвачены}}
      - {if: N_peak > 0, otherwise: {en: the history has no compression, ru: в истории нет сжатия}}
      - if: given(bars) or always_loaded
        otherwise: {en: a plain column that is wholly unloaded is not covered, ru: полная разгрузка бетонной колонны не охвачена}
      - {if: stage_count <= 80, otherwise: {en: a history can have 80 loads at most, ru: в истории может быть не более 80 ступеней}}
      - if: last_age < service_life
        otherwise:
          en: "the last load comes at {last_age}, and service_life ends at {service_life}; lengthen it"
          ru: "последняя ступень приложена в {last_age}, а service_life кончается в {service_life}; увеличьте срок"
      - if: first_age >= 28 day or class_reached
        otherwise:
          en: "the first load comes at {first_age}; give the class that the concrete has by then, and add class_reached: true"
          ru: "первая нагрузка приложена в {first_age}; задайте класс бетона к этому возрасту и добавьте class_reached: true"
      - if: column_ends in ("pinned-pinned", "fixed-free", "fixed-pinned", "fixed-fixed")
        otherwise:
          en: flexible and swaying ends are not modelled; give effective_length
          ru: податливые и смещаемые опоры не моделируются; задайте effective_length
      - if: ends_modelled or uniformly_bent or (given(length) and column_length == length)
        otherwise:
          en: unequal end moments and transverse loads need length and end_conditions in place of effective_length
          ru: при разных концевых моментах и поперечной нагрузке задайте length и end_conditions вместо effective_length

  column_history:
    solver: creep-column
    over: load_history
    arguments:
      {age: stage_age, N: stage_N, top: stage_top, foot: stage_foot, transverse: stage_q,
       length: column_length, ends: column_ends, bow: bow_followed, about_z: axis == "z", end: service_life,
       short_uncracked: short_uncracked, short_yielding: short_yielding, short_cracked: history_section,
       long_uncracked: long_uncracked, long_yielding: long_yielding, long_cracked: long_cracked,
       full_curve: moment_curvature == "full", creep: E_initial * C_creep, phi: phi_28, tolerance: step_tolerance}
    results:
      {history_factor: limit_factor, column_fails: fails, failure_age: failure_age, final_deflection: final_deflection,
       sigma_c_history: stress, time_steps: steps, step_change: change}
    text: {en: The column followed in time, ru: Расчёт колонны во времени}
    valid:
      - {if: history_covered, otherwise: {en: this variant cannot govern, ru: этот вариант не может быть решающим}}
    assume:
      - text:
          en: "The load history is an analysis beside the code and no clause of it. Its loads are taken as given, and each axis on its own"
          ru: "Расчёт по истории нагружения дополняет нормы и не является их пунктом. Нагрузки приняты как заданы, оси рассмотрены порознь"
      - if: not ends_modelled
        text:
          en: "In the load history the column is pinned at both ends of its effective length"
          ru: "В расчёте по истории колонна шарнирно опёрта по концам расчётной длины"
    warn:
      - if: not design_history
        text:
          en: The load history is followed with service strengths, so its limit load has no margin of safety
          ru: История нагружения рассчитана с нормативными сопротивлениями, поэтому предельная нагрузка не содержит запаса
      - if: column_ends == "fixed-fixed" and any(stage_top != 0 or stage_foot != 0) or column_ends == "fixed-pinned" and any(stage_foot != stage_top)
        text:
          en: A moment in the load history at a fixed end goes into the support and does not bend the column
          ru: Момент из истории нагружения на защемлённом конце передаётся на опору и не изгибает колонну
      - if: published_kernel
        text:
          en: The published relaxation kernel is approximate and can be unsafe, and its critical force is no capacity. The verdict rests on neither
          ru: Опубликованное ядро релаксации приближённо и может быть не в запас, а его критическая сила - не несущая способность. Вывод от них не зависит
  sigma_c_linear: {formula: 0.45 * f_c_service, unit: MPa, text: {en: Limit of linear creep, ru: Предел линейной ползучести}}
  N_limit:
    formula: history_factor * N_peak
    unit: kN
    text: {en: "Long-term limit load, with the whole history scaled", ru: Длительная предельная нагрузка при пропорциональном росте всей истории}
    warn:
      - if: column_fails
        text:
          en: "Under its load history the column buckles or breaks at the age of {failure_age}"
          ru: "При заданной истории нагружения колонна теряет устойчивость или разрушается в возрасте {failure_age}"
      - if: sigma_c_history > sigma_c_linear
        text:
          en: "In the load history the concrete reaches {sigma_c_history}. Beyond {sigma_c_linear} creep is not linear, and may be greater than found"
          ru: "В истории нагружения напряжение в бетоне достигает {sigma_c_history}. Выше {sigma_c_linear} ползучесть нелинейна и может быть больше найденной"
