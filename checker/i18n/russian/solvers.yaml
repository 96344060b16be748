'Outline of three strips':
  'Контур из трёх полос'
'The part within that width':
  'Часть в пределах этой ширины'
'Area of the part':
  'Площадь части'
"From the outline's centroid up to that of the part":
  'От центра тяжести контура вверх до центра тяжести части'
'Second moment of the part about its own y':
  'Момент инерции части относительно её оси y'
'Second moment of the part about its own z':
  'Момент инерции части относительно её оси z'
'Area of the outline':
  'Площадь контура'
'From the centroid to the bottom':
  'Расстояние от центра тяжести до нижней грани'
'a strip of the outline has no width or no depth':
  'у одной из полос контура нулевая ширина или высота'
'The outline':
  'Контур'
'From the outline''s centroid to the point along y':
  'Расстояние от центра тяжести контура до точки вдоль y'
'From the outline''s centroid to the point along z':
  'Расстояние от центра тяжести контура до точки вдоль z'
'Area of the part whose centroid is at the point':
  'Площадь части сечения с центром тяжести в этой точке'
'Depth of the part, square to the line that cuts it off':
  'Высота этой части по нормали к отсекающей прямой'
'Radius of gyration of the part about y':
  'Радиус инерции этой части относительно оси y'
'Radius of gyration of the part about z':
  'Радиус инерции этой части относительно оси z'
'Least radius of gyration of the part':
  'Наименьший радиус инерции этой части'
'no part of the outline with its centroid at the point was found':
  'не найдена часть сечения с центром тяжести в этой точке'
'Place of each station, rising from the first jack':
  'Координата каждого сечения, возрастающая от первого домкрата'
'Exponent of the friction loss from the first jack to each station':
  'Показатель потерь от трения от первого домкрата до каждого сечения'
'Jacking force':
  'Усилие натяжения'
'Draw-in times the tendon''s E A':
  'Смещение в анкере, умноженное на жёсткость арматуры E A'
'Whether the far end is jacked too':
  'Натягивается ли и дальний конец'
'Force left at the first anchor':
  'Усилие, оставшееся у первого анкера'
'Force left at the far anchor, if that end is live':
  'Усилие, оставшееся у дальнего анкера, если натяжение ведут и с него'
'Length that slides back at the first anchor':
  'Длина зоны обратного проскальзывания у первого анкера'
'Length that slides back at the far anchor':
  'Длина зоны обратного проскальзывания у дальнего анкера'
'Greatest force left anywhere along the tendon':
  'Наибольшее оставшееся усилие по длине арматуры'
'the slip is more than the tendon''s whole elongation':
  'смещение в анкере больше полного удлинения арматуры'
'Area of the zone':
  'Площадь зоны'
'First moment of the zone about its face':
  'Статический момент зоны относительно её грани'
'Second moment of the zone about its face':
  'Момент инерции зоны относительно её грани'
'Direction out through the face, along y':
  'Внешняя нормаль к грани, составляющая по y'
'Direction out through the face, along z':
  'Внешняя нормаль к грани, составляющая по z'
'Depth of the zone from the outermost fibre':
  'Высота зоны от крайнего волокна'
'The gross concrete':
  'Бетонное сечение брутто'
'the zone has no direction':
  'у зоны не задано направление'
'Age from which each load acts':
  'Возраст, с которого действует каждая нагрузка'
'Axial force, tension positive':
  'Продольная сила, растяжение положительно'
'First-order moment at the top':
  'Момент первого порядка вверху'
'First-order moment at the foot':
  'Момент первого порядка внизу'
'Uniform load across the column':
  'Равномерная поперечная нагрузка на колонну'
'Whether the column bends about z':
  'Изгибается ли колонна относительно оси z'
'Whether to follow the whole moment-curvature curve, and not three lines':
  'Использовать ли всю кривую момент — кривизна вместо трёх прямых'
'Length of the column':
  'Длина колонны'
'Initial bow':
  'Начальный выгиб'
'Age at which the history ends':
  'Возраст в конце истории загружения'
'Creep coefficient that the long-term models stand for':
  'Коэффициент ползучести, которому отвечают длительные модели'
'Relative change at which the halving of the time steps stops':
  'Относительное изменение, при котором деление шага по времени прекращается'
'Creep coefficient at t_now for a load from t_load':
  'Коэффициент ползучести в момент t_now для нагрузки, приложенной в момент t_load'
'The column followed through its loads':
  'История деформирования колонны под её нагрузками'
'Greatest factor on all the loads with which the column stands to the end':
  'Наибольший множитель ко всем нагрузкам, при котором колонна стоит до конца срока'
'Whether the column buckles or breaks':
  'Теряет ли колонна устойчивость или прочность'
'Age at which it fails':
  'Возраст при разрушении'
'Deflection at the end':
  'Прогиб в конце срока'
'Greatest compression of the concrete at the start or end of a load':
  'Наибольшее сжатие бетона в начале или в конце действия нагрузки'
'Number of time steps':
  'Число шагов по времени'
'Relative change when the time steps were last halved':
  'Относительное изменение при последнем делении шага по времени'
'the creep measure is negative or has no value, or the time stepping did not converge to its tolerance':
  'мера ползучести отрицательна или не определена, либо расчёт по шагам времени не сошёлся с заданной точностью'
'From a `creep-column` step':
  'Из шага `creep-column`'
'Number of the time, from 1; each load has 25':
  'Номер момента времени, начиная с 1; на каждую нагрузку их 25'
'Age of the concrete':
  'Возраст бетона'
'Greatest deflection, beyond the bow':
  'Наибольший прогиб сверх начального выгиба'
'Secant stiffness where the moment is greatest':
  'Секущая жёсткость в сечении с наибольшим моментом'
'Greatest moment':
  'Наибольший момент'
'Deflection by the approximate relaxation kernel':
  'Прогиб по приближённому ядру релаксации'
'Critical force on the cracked branch by that kernel':
  'Критическая сила на ветви с трещинами по тому же ядру'
'the column has failed by this time':
  'к этому времени колонна уже разрушилась'
'The model, from a `section` step':
  'Модель из шага `section`'
'Moment that compresses +z':
  'Момент, сжимающий сторону +z'
'Moment that compresses +y':
  'Момент, сжимающий сторону +y'
'Whether a softening section fails at its greatest load':
  'Считать ли разрушением наибольшую нагрузку при ниспадающей ветви'
'Strain at the centroid, tension positive':
  'Деформация в центре тяжести, растяжение положительно'
'Curvature that compresses +z':
  'Кривизна, сжимающая сторону +z'
'Curvature that compresses +y':
  'Кривизна, сжимающая сторону +y'
'Curvature':
  'Кривизна'
'Depth of the compressed zone':
  'Высота сжатой зоны'
'Shortening of the most compressed concrete':
  'Деформация укорочения наиболее сжатого волокна бетона'
'Shortening of the least compressed concrete; negative in tension':
  'Деформация укорочения наименее сжатого волокна бетона; при растяжении отрицательна'
'Elongation of the most stretched bar':
  'Деформация удлинения наиболее растянутого стержня'
'the section solver did not converge':
  'расчёт сечения не сошёлся'
'Diagram of the concrete':
  'Диаграмма бетона'
'Diagram of each bar':
  'Диаграмма каждого стержня'
'Initial strain of each bar':
  'Начальная деформация каждого стержня'
'Whether bars displace concrete':
  'Вычитать ли площадь стержней из бетона'
'Only this central width of the section counts':
  'Учитываемая ширина средней части сечения'
'Place of each bar from the centroid':
  'Координата каждого стержня от центра тяжести'
'Area of each bar':
  'Площадь каждого стержня'
'Extent of each smeared layer':
  'Протяжённость каждого распределённого слоя'
'A model of the section':
  'Модель сечения'
'the width that counts does not leave the section in one piece':
  'при учитываемой ширине сечение распадается на части'
'Diagram of each item':
  'Диаграмма каждого элемента списка'
'Place of each item from the centroid':
  'Координата каждого элемента списка от центра тяжести'
'Area of each item':
  'Площадь каждого элемента списка'
'Initial strain of each item':
  'Начальная деформация каждого элемента списка'
'The model with the further steel':
  'Модель с дополнительной арматурой'
'the further steel is not known':
  'дополнительная арматура не определена'
'1/lambda, where lambda scales N, My and Mz together up to failure':
  '1/λ, где λ — общий множитель к N, My и Mz, доводящий сечение до разрушения'
'The moment at failure in the direction of My and Mz, with N held':
  'Предельный момент в направлении My и Mz при постоянной N'
'the section cannot carry these forces, so it has no strain state':
  'сечение не воспринимает эти усилия, поэтому деформированное состояние не определено'
'Shortening at each point, rising':
  'Деформация укорочения в каждой точке, по возрастанию'
'Compression at each point':
  'Сжимающее напряжение в каждой точке'
'Limit strain':
  'Предельная деформация'
'Limit strain in uniform compression':
  'Предельная деформация при равномерном сжатии'
'Whether the limit follows the ratio of the edge strains':
  'Зависит ли предельная деформация от отношения краевых деформаций'
'Straight lines from the origin through the points':
  'Ломаная от начала координат через эти точки'
'the points are no diagram: their strains must rise':
  'эти точки не образуют диаграмму: деформации должны возрастать'
'Whether only the web has links':
  'Стоят ли хомуты только в ребре'
'Whether the beam is bent about y':
  'Изгибается ли балка относительно y'
'Extent of each item':
  'Протяжённость каждой позиции'
"Thickness of the core's wall":
  'Толщина стенки основного прямоугольника'
"From the centroid to the core's left side":
  'От центра тяжести до левой грани основного прямоугольника'
"From the centroid to the core's right side":
  'От центра тяжести до правой грани основного прямоугольника'
"From the centroid to the core's bottom":
  'От центра тяжести до низа основного прямоугольника'
"From the centroid to the core's top":
  'От центра тяжести до верха основного прямоугольника'
'Whether the outline has no flange or leg':
  'Лишён ли контур полок и ветвей'
'Left end of the web along y':
  'Левый край ребра вдоль y'
'Right end of the web along y':
  'Правый край ребра вдоль y'
'Lower end of the web along z':
  'Нижний край ребра вдоль z'
'Upper end of the web along z':
  'Верхний край ребра вдоль z'
'the outline holds no rectangle that a closed link could enclose':
  'в контуре нет прямоугольника, который мог бы охватить замкнутый хомут'
'Whether the levels run along z':
  'Отсчитываются ли уровни вдоль z'
'From the centroid to one level':
  'От центра тяжести до одного уровня'
'From the centroid to the other level':
  'От центра тяжести до другого уровня'
'Width of the concrete that runs unbroken between the levels':
  'Ширина бетона, непрерывного между уровнями'
"Mean cosine of the outer faces' slope between the levels":
  'Средний косинус наклона наружных граней между уровнями'
'the two levels enclose no concrete':
  'между двумя уровнями нет бетона'
'Size of the column along y':
  'Размер колонны вдоль y'
'Size of the column along z':
  'Размер колонны вдоль z'
'Size of the head along y, or 0':
  'Размер капители вдоль y или 0'
'Size of the head along z, or 0':
  'Размер капители вдоль z или 0'
"From the column's face to the edge along y":
  'От грани колонны до края вдоль y'
"From the column's face to the edge along z":
  'От грани колонны до края вдоль z'
'Size of the opening along y':
  'Размер отверстия вдоль y'
'Size of the opening along z':
  'Размер отверстия вдоль z'
'Centre of the opening along y':
  'Центр отверстия вдоль y'
'Centre of the opening along z':
  'Центр отверстия вдоль z'
'From the loaded area to the contour':
  'От грузовой площадки до контура'
'Distance within which openings count':
  'Расстояние, в пределах которого учтены отверстия'
'Length of wall that the contour follows':
  'Длина стены, вдоль которой идёт контур'
'Effective length of the contour':
  'Рабочая длина контура'
'Length that openings hide':
  'Длина, исключённая из-за отверстий'
'Centroid of the contour along y':
  'Центр тяжести контура вдоль y'
'Centroid of the contour along z':
  'Центр тяжести контура вдоль z'
'Whether the column is round':
  'Круглая ли колонна'
'Whether the head is round':
  'Круглая ли капитель'
'Whether there is a free edge towards -y':
  'Есть ли свободный край со стороны -y'
'Whether there is a free edge towards -z':
  'Есть ли свободный край со стороны -z'
'Whether a wall runs towards +y':
  'Идёт ли стена в сторону +y'
'Whether a wall runs towards +z':
  'Идёт ли стена в сторону +z'
'Whether the opening is round':
  'Круглое ли отверстие'
'Whether its corners are rounded':
  'Скруглены ли его углы'
'Whether the head is the loaded area':
  'Служит ли капитель грузовой площадкой'
'Whether it runs to the edge along y':
  'Выходит ли он на край вдоль y'
'Whether it runs to the edge along z':
  'Выходит ли он на край вдоль z'
'Whether a slot is taken wider':
  'Уширяется ли вытянутое отверстие'
"Whether it crosses the walls' inner corner":
  'Пересекает ли он внутренний угол стен'
'Whether to take its shortest form':
  'Принять ли кратчайший из его вариантов'
'Whether an opening cuts into the support':
  'Заходит ли отверстие на опору'
'Whether an opening lies beyond a free edge':
  'Лежит ли отверстие за свободным краем'
'The support in plan':
  'Опора в плане'
'Least elastic modulus about y':
  'Наименьший упругий момент сопротивления относительно y'
'Least elastic modulus about z':
  'Наименьший упругий момент сопротивления относительно z'
'Plastic modulus about y':
  'Пластический момент сопротивления относительно y'
'Plastic modulus about z':
  'Пластический момент сопротивления относительно z'
'the support or an opening has no size':
  'у опоры или отверстия нет размера'
'The contour in plan':
  'Контур в плане'
'nothing of the contour is left in the slab':
  'от контура в плите ничего не остаётся'
