'"spans" and the loads of the actions stand for this; remove one of them':
  'это задаётся ключом "spans" и нагрузками воздействий; удалите одно из двух'
'Curvature at each station, sagging positive':
  'Кривизна в каждом сечении, положительна при растянутой нижней грани'
'Deflection at the station, downward':
  'Прогиб в сечении, вниз'
'Distance to the nearest point load':
  'Расстояние до ближайшей сосредоточенной силы'
'Greatest deflection of the span':
  'Наибольший прогиб пролёта'
'Greatest moment in the range':
  'Наибольший момент на участке'
'Greatest shear in the range':
  'Наибольшая поперечная сила на участке'
'In the ultimate combinations, the greatest hogging moment at {nodes} is lowered by {share}, and the spans take the difference':
  'В расчётных сочетаниях наибольший опорный момент на опорах {nodes} снижен на {share}; разность передана в пролёты'
'Least deflection of the span':
  'Наименьший прогиб пролёта'
'Least line load in the range':
  'Наименьшая погонная нагрузка на участке'
'Least moment in the range':
  'Наименьший момент на участке'
'Least shear in the range':
  'Наименьшая поперечная сила на участке'
'Moment at the end of the range':
  'Момент в конце участка'
'Number of the combination':
  'Номер сочетания'
'Number of the station':
  'Номер сечения'
'Point loads in the range':
  'Сосредоточенные силы на участке'
'Shear at the end of the range':
  'Поперечная сила в конце участка'
'The beam lifts off support {name} with {force} in an ultimate combination; hold it down there':
  'В расчётном сочетании балка отрывается от опоры {name} с силой {force}; закрепите её там'
'The beam with its combinations':
  'Балка и её сочетания'
'The imposed action {name} loads all its spans at once, though loading only some may be worse; add "pattern: true", or "pattern: false" to confirm':
  'Полезная нагрузка {name} приложена сразу ко всем своим пролётам, хотя загружение части из них может быть опаснее; добавьте "pattern: true" или подтвердите "pattern: false"'
'Where it ends':
  'Конец участка'
'Where the range starts, from the beam''s left end':
  'Начало участка от левого конца балки'
'Whether only the long-term loads act':
  'Действуют ли только длительные нагрузки'
'a force or a moment needs its place; add "at", as in "at: 3 m"':
  'для силы или момента нужно место приложения; добавьте "at", например "at: 3 м"'
'a load on an area needs the width that the beam carries; add "width"':
  'для нагрузки на площадь нужна ширина грузовой полосы; добавьте "width"'
'a member with spans needs "actions", each with its loads; add them':
  'элементу с пролётами нужны "actions" с нагрузками; добавьте их'
'a permanent action always acts on all its spans; remove this key':
  'постоянное воздействие всегда приложено ко всем своим пролётам; удалите этот ключ'
'all spans':
  'все пролёты'
'an overhang runs on over a pinned support; remove the overhang, or this end':
  'консоль продолжает балку за шарнирной опорой; удалите консоль или это закрепление'
'found {text}; give a length of at least {least}':
  'задано {text}; укажите длину не менее {least}'
'give a stiffness above zero, as in 30000 kN*m/rad':
  'задайте жёсткость больше нуля, например 30000 кН*м/рад'
'give either "span", or "from" and "to"':
  'задайте либо "span", либо "from" и "to"'
'give from 1 to {most} spans, as in [6 m, 6 m]':
  'задайте от 1 до {most} пролётов, например [6 м, 6 м]'
'give one value, or those at the two ends of the load, as in [0 kN/m, 12 kN/m]':
  'задайте одно значение или значения на двух концах нагрузки, например [0 кН/м, 12 кН/м]'
'give one width, or one for each of the {count} supports':
  'задайте одну ширину или по одной на каждую опору (их {count})'
'just after {distance}':
  'сразу за {distance}'
'just before {distance}':
  'перед {distance}'
'left overhang':
  'левая консоль'
'moments are redistributed only in a beam that rests on supports alone, and is continuous over one or restrained at an end; remove this key':
  'моменты перераспределяются только в балке, которая лежит на одних опорах и неразрезна или защемлена на конце; удалите этот ключ'
'only a beam or a slab has spans; change the type, or give its forces':
  'пролёты бывают только у балки или плиты; измените тип или задайте усилия'
'right overhang':
  'правая консоль'
'span {number}':
  'пролёт {number}'
'spans {names}':
  'пролёты {names}'
'the beam is a mechanism: it needs two supports, or a fixed end; correct its ends':
  'балка геометрически изменяема: нужны две опоры или заделка; исправьте закрепление концов'
'the case is not that of a station of a beam':
  'сочетание не относится к сечению балки с пролётами'
'the curvature is not known at every station of the span':
  'кривизна известна не во всех сечениях пролёта'
'the load has no length; "to" must lie beyond "from"':
  'у нагрузки нулевая длина; "to" должно быть больше "from"'
'the structure gives this member its spans; remove these':
  'пролёты этого элемента следуют из расчётной схемы; удалите их здесь'
'the supports leave too little of {name} clear; give smaller widths':
  '{name}: между опорами остаётся слишком мало места; уменьшите их ширину'
'this goes with "spans"; add them, or remove this key':
  'этот ключ задают вместе со "spans"; добавьте пролёты или удалите его'
'this lies outside bar "{name}"; give a distance from its start, from 0 to {length}':
  'точка лежит вне стержня "{name}"; задайте расстояние от его начала, от 0 до {length}'
'this load is placed from the start of a bar; name straight bars one by one, or load their nodes':
  'эта нагрузка отсчитывается от начала стержня; перечислите прямые стержни по одному или приложите её к узлам'
'this needs a beam or slab whose bars in the structure are level and make up whole spans, with no "faces" or "forces"; correct the member, or remove this key':
  'ключ допустим у балки или плиты, стержни которой горизонтальны и составляют целые пролёты, без "faces" и "forces"; исправьте элемент или удалите ключ'
'this needs a whole beam; give the member "spans" and the loads of its actions, or remove this key':
  'ключ допустим только у балки целиком; задайте элементу "spans" и нагрузки воздействий или удалите ключ'
'this support is fixed; make it a pin, or remove its spring':
  'эта опора - заделка; сделайте её шарнирной или удалите пружину'
'{name} from {start} to {end}':
  '{name} от {start} до {end}'
'{text} lies outside the beam; give a distance from its left end, from 0 to {length}':
  '{text} лежит вне балки; задайте расстояние от её левого конца, от 0 до {length}'
'Characteristic and design reactions, {force} and {moment} (Rz upward, M anticlockwise)':
  'Нормативные и расчётные реакции, {force} и {moment} (Rz вверх, M против часовой стрелки)'
'own weight at {weight}':
  'собственный вес при {weight}'
'on a width of {width}':
  'с полосы шириной {width}'
'from {distance}':
  'от {distance}'
'to {distance}':
  'до {distance}'
'tried span by span':
  'загружается по пролётам'
'Characteristic loads':
  'Нормативные нагрузки'
The self_weight of {name} is only {weight}; concrete weighs about 25 kN/m3:
  В воздействии {name} self_weight равен лишь {weight}; удельный вес бетона — около 25 кН/м3
no concrete is so light; give its unit weight, such as 25 kN/m3:
  такого лёгкого бетона нет; задайте удельный вес, например 25 кН/м3
'"at" runs from the left end of the beam, not of a span; remove this key':
  '"at" отсчитывают от левого конца балки, а не пролёта; удалите этот ключ'
a width goes with a load on an area; give the load in kN/m2, or remove this key:
  ширину задают для нагрузки на площадь; задайте нагрузку в кН/м2 или удалите этот ключ
The loads are taken to include the own weight; if not, add self_weight:
  Принято, что собственный вес входит в нагрузки; если нет, добавьте self_weight
