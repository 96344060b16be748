title: {en: Anchorages and laps of bars, ru: Анкеровка и стыки стержней внахлёстку}

inputs:
  anchorages:
    optional: true
    text: {en: Anchorages to check, ru: Проверяемые анкеровки}
    items:
      diameter: {name: anchorage_diameter, required: true, unit: mm, usual: [2 mm, 80 mm], above: 0, text: {en: Diameter of the bar, ru: Диаметр стержня}}
      length: {name: anchorage_length, required: true, unit: mm, usual: [20 mm, 10 m], above: 0, text: {en: Anchorage length provided, ru: Фактическая длина анкеровки}}
      steel: {name: anchorage_steel, <<: &steel {material: steel, default: member_steel, assumed: false, text: {en: Steel of the bar, ru: Класс стержня}}}
      stress:
        {name: anchorage_stress, <<: &stress {choices: [tension, compression], default: tension,
         taken_as: {tension: {en: The bar is in tension, ru: Стержень растянут}},
         text: {en: Sign of the bar's stress, ru: Знак напряжения в стержне}}}
      used:
        name: anchorage_used
        <<: &used {unit: "%", usual: [2 %, ~], above: 0, max: 100 %, default: 100 %, safe_side: true, text: {en: Share of the bar's strength that is used,
         ru: Доля используемой прочности стержня}}
      long_term:
        name: anchorage_long_term
        <<: &sustained {min: 0, max: 1, default: 1, safe_side: true, text: {en: Sustained share of the bar's force, ru: Длительная доля усилия в стержне}}
      end:
        {name: anchorage_end, <<: &end {choices: [straight, bend, hook, loop], default: straight,
         taken_as: {straight: {en: "The bar ends straight, with no hook or bend", ru: "Конец стержня прямой, без крюка и лапки"}},
         text: {en: Shape of the bar's end, ru: Форма конца стержня}}}
      bond: {name: anchorage_bond, <<: &bond {choices: [good, poor], default: poor,
       safe_side: true, taken_as: {poor: {en: Bond conditions are poor, ru: Условия сцепления неблагоприятные}},
       text: {en: Bond conditions, ru: Условия сцепления}}}
      cover: {name: anchorage_cover, <<: &cover {unit: mm, usual: [~, 500 mm], default: 0 mm, safe_side: true, text: {en: Least cover to the bar, ru: Наименьший защитный слой стержня}}}
      gap: {name: anchorage_gap, unit: mm, usual: [~, 3 m], default: 0 mm, safe_side: true, text: {en: Clear gap to the next bar, ru: Расстояние в свету до соседнего стержня}}

  laps:
    optional: true
    text: {en: Laps to check, ru: Проверяемые стыки внахлёстку}
    items:
      diameter: {name: lap_diameter, required: true, unit: mm, usual: [2 mm, 80 mm], above: 0, text: {en: Diameter of the bar, ru: Диаметр стержня}}
      length: {name: lap_length, required: true, unit: mm, usual: [20 mm, 10 m], above: 0, text: {en: Lap length provided, ru: Фактическая длина нахлёстки}}
      share:
        {name: lap_share, unit: "%", usual: [2 %, ~], above: 0, max: 100 %, default: 100 %,
         safe_side: true, text: {en: Share of the bars lapped in one section, ru: "Доля стержней, стыкуемых в одном сечении"}}
      steel: {name: lap_steel, <<: *steel}
      stress: {name: lap_stress, <<: *stress}
      used: {name: lap_used, <<: *used}
      long_term: {name: lap_long_term, <<: *sustained}
      end: {name: lap_end, <<: *end}
      bond: {name: lap_bond, <<: *bond}
      cover: {name: lap_cover, <<: *cover}
      gap: {name: lap_gap, unit: mm, usual: [~, 3 m], default: 0 mm, safe_side: true, text: {en: Clear gap to the next lap, ru: Расстояние в свету до соседнего стыка}}
