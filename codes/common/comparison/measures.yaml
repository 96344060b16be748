title: {en: What rules measure, ru: Что измеряют проверки}

# `checker compare` pairs the rules of a topic that name one measure. A measure that is not listed takes its rule's title.
measures:
  bending: {title: {en: Bending, ru: Изгиб}}
  axial-force: {title: {en: "Axial force, with its moments", ru: Продольная сила с моментами}}
  slenderness-criterion:
    title: {en: "Slenderness, or strength with the second-order moment", ru: Гибкость или прочность с учётом момента второго порядка}
    repeats: section-strength
  shear: {title: {en: Shear force, ru: Поперечная сила}}
  shear-biaxial: {title: {en: Shear along both axes, ru: Поперечные силы по обеим осям}, rest: each-shear}
  curtailment: {title: {en: Curtailment of the bars, ru: Обрыв арматуры}, rest: moment-shift}
  fixed-end-anchorage: {title: {en: Anchorage in a fixed end, ru: Анкеровка в заделке}, rest: limit}
  bars-at-supports: {title: {en: Bars that run into a support, ru: "Арматура, доводимая до опоры"}, rest: limit}
  web-crushing: {title: {en: Crushing of the web, ru: Раздробление стенки}, rest: struts}
  torsion: {title: {en: Torque, ru: Крутящий момент}, rest: spiral-angle}
  torsion-crushing: {title: {en: Crushing of the struts in torsion, ru: Раздробление бетона при кручении}, rest: struts}
  wall-web: {title: {en: Shear in the web of a low wall, ru: Сдвиг в плоскости низкой стены}}
  torsion-with-bending: {title: {en: Torque with bending, ru: Кручение с изгибом}, rest: torque-interaction}
  punching: {title: {en: Punching force, ru: Продавливающая сила}}
  punching-link-layout: {title: {en: Layout of the punching links, ru: Расстановка поперечной арматуры}, rest: limit}
  punching-row-spacing: {title: {en: Spacing of the rows of punching links, ru: Шаг рядов поперечной арматуры}, rest: limit}
  punching-leg-spacing: {title: {en: Spacing of the punching links in a row, ru: Шаг поперечной арматуры в ряду}, rest: limit}
  local-compression: {title: {en: Local compression, ru: Местное сжатие}, rest: bearing-factors}
  sustained-deflection: {title: {en: Deflection under sustained loads, ru: Прогиб от длительных нагрузок}, rest: stiffness}
  crack-width: {title: {en: Long-term crack width, ru: Продолжительное раскрытие трещин}, rest: crack-strain}
  short-term-crack-width: {title: {en: Short-term crack width, ru: Непродолжительное раскрытие трещин}}
  anchorage-length: {title: {en: Anchorage length, ru: Длина анкеровки}, rest: bond}
  lap-length: {title: {en: Lap length, ru: Длина нахлёстки}, rest: bond}
  cover: {title: {en: Cover to the bars, ru: Защитный слой стержней}, rest: limit}
  link-cover: {title: {en: Cover to the links, ru: Защитный слой хомутов}, rest: limit}
  cross-bar-cover: {title: {en: Cover to the cross bars, ru: Защитный слой стержней другого направления}, rest: limit}
  tie-cover: {title: {en: Cover to the ties between the meshes, ru: Защитный слой связей между сетками}, rest: limit}
  end-link-cover: {title: {en: Cover to the links at the ends, ru: Защитный слой хомутов у торцов}, rest: limit}
  ground-cover: {title: {en: Cover against the ground, ru: Защитный слой со стороны грунта}, rest: limit}
  side-cover: {title: {en: Cover at the sides, ru: Защитный слой у боковых граней}, rest: limit}
  bar-gaps: {title: {en: Clear gaps between bars, ru: Зазоры между стержнями}, rest: limit}
  bar-spacing: {title: {en: Spacing of the bars, ru: Шаг стержней}, rest: limit}
  stirrup-spacing: {title: {en: Spacing of the stirrups, ru: Шаг хомутов}, rest: limit}
  leg-spacing: {title: {en: Spacing of the legs across the member, ru: Шаг ветвей поперёк элемента}, rest: limit}
  tie-spacing: {title: {en: Spacing of the ties round compression bars, ru: Шаг хомутов у сжатых стержней}, rest: limit}
  stirrup-diameter: {title: {en: Diameter of the stirrups, ru: Диаметр хомутов}, rest: limit}
  least-tension-steel: {title: {en: Least tension steel, ru: Минимум растянутой арматуры}, rest: limit}
  least-cross-steel: {title: {en: Least steel of the cross bars, ru: Минимум арматуры другого направления}, rest: limit}
  least-column-steel: {title: {en: Least steel of a column, ru: Минимум арматуры колонны}, rest: limit}
  most-steel: {title: {en: Greatest area of steel, ru: Максимум арматуры}, rest: limit}
  column-tie-legs: {title: {en: Legs that hold a column's bars, ru: "Ветви, удерживающие стержни колонны"}, rest: limit}
  horizontal-bar-spacing: {title: {en: Spacing of a wall's horizontal bars, ru: Шаг горизонтальных стержней стены}, rest: limit}
  wall-ties: {title: {en: Ties of a wall, ru: Поперечные связи стены}, rest: limit}
  footing-local-moment: {title: {en: The column's moment on the strip beneath it, ru: Момент колонны на полосе под ней}}
  footing-shear: {title: {en: Shear across a footing, ru: Поперечная сила в фундаменте}, rest: concrete-share}
  footing-anchorage: {title: {en: Anchorage of a footing's bars, ru: Анкеровка стержней фундамента}, rest: bond}
  footing-bearing: {title: {en: Bearing of the column on a footing, ru: Смятие фундамента под колонной}, rest: bearing-factors}
  footing-cover: {title: {en: Cover in a footing, ru: Защитный слой фундамента}, rest: limit}
  footing-bars: {title: {en: Layout of a footing's bars, ru: Расстановка стержней фундамента}, rest: limit}
  footing-least-steel: {title: {en: Least steel of a footing, ru: Минимум арматуры фундамента}, rest: limit}
  plate-strength: {title: {en: Moments and membrane forces of a plate, ru: Моменты и усилия в плоскости пластины}, rest: plate-method}
  plate-shear: {title: {en: Transverse shear of a plate, ru: Поперечные силы в пластине}, rest: concrete-share}
  plate-least-steel: {title: {en: Least steel of a plate, ru: Минимальное армирование пластины}, rest: limit}
  plate-bar-spacing: {title: {en: Spacing of a plate's bars, ru: Шаг стержней пластины}, rest: limit}
  plate-cover: {title: {en: Cover in a plate, ru: Защитный слой в пластине}, rest: limit}
  plate-links: {title: {en: Links and ties of a plate, ru: Поперечные стержни и связи пластины}, rest: limit}
  jacking-stress: {title: {en: Stress at the jack, ru: Напряжение при натяжении}, rest: limit}
  force-in-service: {title: {en: Prestress after all losses, ru: Усилие обжатия после всех потерь}, rest: limit}
  concrete-at-transfer: {title: {en: Compression at transfer, ru: Сжатие бетона при обжатии}, rest: early-stages}
  tension-at-transfer: {title: {en: Tension in the concrete at transfer, ru: Растяжение бетона при обжатии}, rest: early-stages}
  strength-at-transfer: {title: {en: Strength at transfer, ru: Прочность при обжатии}, rest: early-stages}
  camber: {title: {en: Camber, ru: Выгиб}, rest: service-section}
  tendon-stress: {title: {en: Stress in the tendons in service, ru: Напряжение в напрягаемой арматуре при эксплуатации}, rest: service-section}
  tendon-cover: {title: {en: Cover to the tendons, ru: Защитный слой напрягаемой арматуры}, rest: limit}
  tendon-gaps: {title: {en: Clear gaps between tendons, ru: Зазоры между напрягаемыми элементами}, rest: limit}
  anchor-bearing: {title: {en: Bearing under the anchors, ru: Смятие под анкерами}, rest: bearing-factors}
  anchor-bursting: {title: {en: Bursting behind the anchors, ru: Раскалывание за анкерами}}
  anchor-link-spacing: {title: {en: Spacing of the links behind the anchors, ru: Шаг хомутов за анкерами}, rest: limit}
  tendon-link-cover: {title: {en: Cover to the links round the tendons, ru: Защитный слой хомутов у напрягаемой арматуры}, rest: limit}
  vertical-load: {title: {en: Vertical load, ru: Вертикальная нагрузка}}
  compression-below-bearing: {title: {en: Compression below a bearing, ru: Сжатие кладки ниже опоры}, rest: bearing-factors}
  local-bearing: {title: {en: Local bearing, ru: Смятие}, rest: bearing-factors}
  bed-joint-shear: {title: {en: Shear along a bed joint, ru: Срез по горизонтальному шву}, rest: joint-strength}
  steel-stress: {title: {en: Stress in the bars in service, ru: Напряжение в арматуре при эксплуатации}, rest: service-section}
  masonry-slenderness: {title: {en: Height over thickness, ru: Отношение высоты к толщине}, rest: limit}

quantities:
  measured_in_bending:
    internal: true
    formula: type in ("beam", "slab") or abs(N) <= negligible
    text: {en: Whether section strength is compared by the moment, ru: Сравнивается ли прочность сечения по моменту}
