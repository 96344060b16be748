# Force tables of shell elements.
'All shells': 'Все пластины'
'Elements with coordinates: {count}': 'Элементов с координатами: {count}'
'For a wall, add upright (x or y), length and effective_length': 'Для стены добавьте upright (x или y), length и effective_length'
'Shell elements': 'Пластинчатые элементы'
'shell elements': 'пластинчатые элементы'
'[moments reversed]': '[моменты с обратным знаком]'
'Their unit is not stated, and is made up of those of force and length; make sure of it':
  'Их единица не указана и составлена из единиц силы и длины; проверьте её'
'The sign of mxy against nxy in the force table is not confirmed, so both are checked where the two act together. If you know it, state "columns: {{{force}: {{sign: 1}}}}" or -1':
  'Знак mxy относительно nxy в таблице усилий не подтверждён, поэтому там, где они действуют вместе, проверены оба. Если знак известен, задайте "columns: {{{force}: {{sign: 1}}}}" или -1'
'Which face a positive moment stretches in the force table is not confirmed, so a plate whose faces differ is checked both ways. Look at a span of your model, then state "columns: {{{key}: bottom}}" or top':
  'Не подтверждено, какую грань растягивает положительный момент в таблице усилий, поэтому пластина с разной арматурой у граней проверена в обоих вариантах. Посмотрите на пролёт в своей модели и задайте "columns: {{{key}: bottom}}" или top'
'bottom or top: the face that a positive moment of a shell stretches in this table':
  'bottom или top: грань, которую в этой таблице растягивает положительный момент пластины'
'the file holds {count} rows of plate forces in a layout that is not known; name the program or the columns in the project, as in "columns: {{element: No, mxx: Mx, myy: My, mxy: Mxy}}"':
  'в файле усилия в пластинах (строк: {count}) в неизвестном формате; укажите в проекте программу или столбцы, например "columns: {{element: No, mxx: Mx, myy: My, mxy: Mxy}}"'
'the force table gives stresses, which need the "{key}"; add it':
  'в таблице усилий даны напряжения, для которых нужна толщина "{key}"; задайте её'
'the moments of a shell turn together; give both mxx and myy a sign, or write "tension_face" instead':
  'моменты пластины меняют знак вместе; задайте знак и mxx, и myy или напишите вместо этого "tension_face"'
'the row has both the forces of a bar and those of a shell; keep one kind':
  'в строке есть усилия и стержня, и пластины; оставьте что-то одно'
'the table has only coordinates; name the table of forces': 'в таблице только координаты; укажите таблицу усилий'
'this row holds the forces of a bar, and {id} is a plate; export its shell forces, per unit width':
  'в этой строке усилия стержня, а {id} — пластина; выгрузите её погонные усилия'
'this row holds the forces of a shell, per unit width, and {id} is no plate; give the row to a member of "type: plate", or export the forces of a bar, pier or strip':
  'в этой строке погонные усилия пластины, а {id} — не пластина; отнесите строку к элементу с "type: plate" или выгрузите усилия в стержне, простенке или полосе'
'{count} rows of plate forces in {file}, from row {line}, are not checked: no member is a plate':
  'Усилия в пластинах в {file} (строк: {count}, начиная со строки {line}) не проверены: в проекте нет пластин'
'{count} rows of plate forces in {file}, from row {line}, are not read: their layout is not known':
  'Усилия в пластинах в {file} (строк: {count}, начиная со строки {line}) не прочитаны: их формат неизвестен'
'{names} in {path} are stresses, and are multiplied by the thickness of each plate or zone':
  '{names} в {path} — напряжения; они умножены на толщину каждой пластины или зоны'
'{path} has no {names}, so they are taken as 0': 'В {path} нет {names}, поэтому они приняты равными 0'
# Maps of plates.
'Detailing counts here only where it is not met. Punching is checked at the columns, not the elements.':
  'Конструктивные требования учтены здесь, только если они нарушены. Продавливание проверяется у колонн, а не в элементах.'
'No load': 'Нет нагрузки'
'Not drawn, for lack of coordinates: {count}': 'Не показано элементов без координат: {count}'
'Other checks': 'Прочие проверки'
'The governing check': 'Определяющая проверка'
'The number of elements in each class': 'Число элементов в каждом интервале'
'The worst of {count} elements': 'Худшие элементы из {count}'
'The worst of {count} elements, and the worst of each zone': 'Худшие элементы из {count} и худший в каждой зоне'
'Utilisation of the elements in strength and service': 'Коэффициент использования элементов по обеим группам предельных состояний'
'Where elements lie behind each other, the worst is shown': 'Из элементов, закрывающих друг друга, показан худший'
'Zone': 'Зона'
'{across} across, {up} up, m': '{across} вправо, {up} вверх, м'
'Forces are per unit width, in the local axes. Tension is positive, and a positive moment stretches the bottom.':
  'Усилия погонные, в местных осях. Растяжение положительно; положительный момент растягивает низ.'
'{file} gives no {names}; export them too, or if they are zero, add "columns: {{{key}: [{names}]}}" to the project':
  'в {file} нет {names}; выгрузите и их, а если они равны нулю, добавьте в проект "columns: {{{key}: [{names}]}}"'
'the force table has {names} for other elements, and not for {elements}; export the whole table, or if this is meant, add "columns: {{{key}: true}}" to the project':
  'в таблице усилий {names} есть у других элементов, но не у {elements}; выгрузите таблицу целиком, а если так и задумано, добавьте в проект "columns: {{{key}: true}}"'
'the force table gives elements {elements} another thickness than {thickness}; correct it, or give them a zone with their own, or list that column under columns.ignore':
  'в таблице усилий толщина элементов {elements} отличается от {thickness}; исправьте её, выделите им зону со своей толщиной или укажите этот столбец в columns.ignore'
"a shell's moment is per unit width; if the numbers are, write their unit so, as in kN*m/m":
  'момент пластины задают на единицу ширины; если числа таковы, так и запишите единицу, например кН*м/м'
'this is a shell''s moment, per unit width; name the program or the columns in the project, as in "columns: {{mxx: Mx, myy: My, mxy: Mxy}}"':
  'это погонный момент пластины; укажите в проекте программу или столбцы, например "columns: {{mxx: Mx, myy: My, mxy: Mxy}}"'
