format: 1
title: {en: The vocabulary that all codes share, ru: Общий словарь всех норм}

# A wall is of the first of these materials whose inputs it gives.
made_of:
  wall: {masonry: [masonry, layers], concrete: [concrete]}

# `types` are the members that a topic always concerns: a code with no rule in it says so for them.
# `remedy` is what `checker design` advises when no reinforcement passes a rule of the topic.
topics:
  section-strength:
    title: {en: Section strength, ru: Прочность нормальных сечений}
    types: [section, beam, slab, column, tie]
    remedy:
      en: enlarge the section, above all its depth, or the class of concrete or steel; or add a row of bars
      ru: увеличьте сечение, прежде всего высоту, или класс бетона или арматуры; либо добавьте ряд стержней
  slenderness:
    title: {en: Slenderness, ru: Гибкость}
    types: [column]
    remedy: {en: "enlarge the smaller side of the section", ru: "увеличьте меньшую сторону сечения"}
  shear:
    title: {en: Shear, ru: Поперечная сила}
    types: [beam, slab, column]
    remedy:
      en: enlarge the web's width or depth, the number of legs, or the class of concrete
      ru: увеличьте ширину или высоту ребра, число ветвей хомутов или класс бетона
  torsion:
    title: {en: Torsion, ru: Кручение}
    types: [beam]
    remedy: {en: "enlarge the section's width, or the class of concrete", ru: "увеличьте ширину сечения или класс бетона"}
  punching:
    title: {en: Punching, ru: Продавливание}
    types: [slab]
    remedy: {en: "enlarge the slab's depth, or the column", ru: "увеличьте толщину плиты или сечение колонны"}
  bearing:
    title: {en: Bearing, ru: Местное сжатие}
    remedy: {en: "enlarge the bearing area", ru: "увеличьте площадь опирания"}
  cracking:
    group: service
    title: {en: Cracking, ru: Образование трещин}
    remedy:
      en: "add a row of bars at the stretched face; a deep beam may need side bars, so add rows with face: left and face: right"
      ru: "добавьте ряд стержней у растянутой грани; высокой балке могут быть нужны боковые стержни: добавьте ряды с face: left и face: right"
  crack-width:
    group: service
    title: {en: Crack width, ru: Раскрытие трещин}
    types: [beam, slab, tie]
    remedy: {en: "enlarge the section's depth; or add a row of bars", ru: "увеличьте высоту сечения; либо добавьте ряд стержней"}
  stress-limits: {group: service, title: {en: Stress limits, ru: Ограничение напряжений}}
  deflection:
    group: service
    title: {en: Deflection, ru: Прогибы}
    types: [beam, slab]
    remedy: {en: "enlarge the section's depth", ru: "увеличьте высоту сечения"}
    otherwise:
      en: every section hogs, and a member deflects by its span section; add one under sections
      ru: во всех сечениях растянута верхняя грань, а прогиб определяет пролётное сечение; добавьте его в sections
  prestress: {group: service, title: {en: Prestress, ru: Предварительное напряжение}}
  anchorage:
    group: detailing
    title: {en: Anchorage, ru: Анкеровка}
    remedy: {en: "enlarge the length that the bars are given to anchor or lap in", ru: "увеличьте длину анкеровки или нахлёстки"}
  detailing:
    group: detailing
    title: {en: Detailing, ru: Конструктивные требования}
    types: [beam, slab, column, tie]
    remedy:
      en: >-
        enlarge the bars' axis and side distances, the number of legs, or the section; a deep or twisted beam may need
        side bars, so add rows with face: left and face: right
      ru: >-
        увеличьте расстояния axis и side, число ветвей хомутов или сечение; высокой или закрученной балке могут быть
        нужны боковые стержни: добавьте ряды с face: left и face: right
  long-term: {title: {en: Long-term stability, ru: Длительная устойчивость}}
  compression: {title: {en: Masonry in compression, ru: Сжатие кладки}, types: [pier, wall], material: masonry}
  layers: {title: {en: Layered walls, ru: Многослойные стены}}

settings:
  negligible:
    unit: kN
    usual: [~, 20 kN]
    min: 0
    default: 0.01 kN
    text:
      en: "Greatest force that is taken as noise and needs no check; for a moment, it is multiplied by 1 m"
      ru: "Наибольшее усилие, которое считается шумом и не проверяется; для момента умножается на 1 м"
