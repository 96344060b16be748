'cannot read the row ({cause}); check its quotes':
  'не удаётся прочитать строку ({cause}); проверьте кавычки в ней'
'open it in a spreadsheet program and save it as XLSX or CSV':
  'откройте её в табличном редакторе и сохраните как XLSX или CSV'
'cannot read the workbook ({cause}); {remedy}':
  'не удаётся прочитать книгу ({cause}); {remedy}'
'the workbook unpacks to over {max_table_bytes} MB; save it as CSV':
  'после распаковки книга больше {max_table_bytes} МБ; сохраните её как CSV'
'a date':
  'дата'
'the force table has no rows':
  'в таблице усилий нет строк'
'no force table is given with --forces':
  'не задана таблица усилий (--forces)'
'for elements {numbers}':
  'для конечных элементов {numbers}'
'for element {numbers}':
  'для конечного элемента {numbers}'
'a project may list {max_elements} elements; narrow the ranges':
  'в проекте может быть не более {max_elements} конечных элементов; сузьте диапазоны'
'element {number} is also in {id}; keep it in one':
  'конечный элемент {number} входит также в {id}; оставьте его в одном элементе'
'{id} has actions of its own; remove those or these rows':
  'у {id} есть свои воздействия (actions); удалите их или эти строки'
'{remedy} (other words need columns.states in the project)':
  '{remedy} (другие слова опишите в проекте, в columns.states)'
'unknown state "{text}"; {remedy}':
  'неизвестное предельное состояние "{text}"; {remedy}'
'there is no member "{name}"; {remedy}':
  'элемента "{name}" нет; {remedy}'
'no member lists element {element}; add it to a member''s "elements"':
  'конечный элемент {element} не входит ни в один элемент; добавьте его в "elements" нужного элемента'
'(to leave such rows out, add "other_rows: ignore" to the project)':
  '(чтобы пропускать такие строки, добавьте в проект "other_rows: ignore")'
'row {line}':
  'строка {line}'
'a second column gives {key}; remove one, or list it under columns.ignore':
  '{key} задаётся ещё одним столбцом; удалите один из них или внесите его в columns.ignore'
'{file} has no column "{headers}"; name one of: {titles}':
  'в {file} нет столбца "{headers}"; выберите один из: {titles}'
'did you mean "{known}"? If not, ':
  'возможно, имелось в виду "{known}"? Если нет, '
'unknown column; {guess}{remedy}':
  'неизвестный столбец; {guess}{remedy}'
'the header says {written}, but the project''s columns say {text}; correct one':
  'в заголовке указано {written}, а в columns проекта — {text}; исправьте одно из двух'
' and ':
  ' и '
'the lines above the header give both {texts}; put the unit in the column''s header':
  'в строках над заголовком указаны сразу {texts}; напишите единицу в заголовке столбца'
'column "{header}" is also {taken}; name another':
  'столбец "{header}" уже означает {taken}; назовите другой'
'this is {dimension}; give {other}':
  'это {dimension}, а требуется {other}'
'These columns of {file} are not read: {names}':
  'Эти столбцы {file} не прочитаны: {names}'
'the table has more than {max_rows} rows; split it':
  'в таблице больше {max_rows} строк; разделите её'
'no header was found; it needs a column "member" or "element" and a force, as in "member,case,My (kN*m)". Describe any other layout under "columns" in the project':
  'заголовок не найден; нужны столбец "member" или "element" и усилие, например "member,case,My (кН*м)". Иное расположение опишите в проекте, в "columns"'
'the table has no rows below its header; add the forces':
  'под заголовком таблицы нет строк; добавьте усилия'
'this sheet seems to go on with the forces, but has no header; add one':
  'похоже, на этом листе продолжаются усилия, но заголовка нет; добавьте его'
'{file} has no header of a force table, and is not read':
  'в {file} нет заголовка таблицы усилий, поэтому лист не прочитан'
'Empty force cells and dashes in {file} are taken as 0; rows with them: {count}, the first in row {line}':
  'Пустые ячейки усилий и прочерки в {file} приняты равными 0: таких строк {count}, первая — строка {line}'
'reading stopped here; mend the faults above':
  'чтение остановлено здесь; исправьте ошибки выше'
'a decimal comma needs quotes or semicolons':
  'при десятичной запятой нужны кавычки или разделитель ";"'
'line them up':
  'выровняйте их'
'the row has {count} cells and the header {width}; {remedy}':
  'ячеек в строке — {count}, а в заголовке — {width}; {remedy}'
'a number in this row stands between two columns; line it up under one':
  'число в этой строке стоит между двумя столбцами; выровняйте его под одним из них'
'the row has no forces; fill it in, or remove it':
  'в строке нет усилий; заполните или удалите её'
'"{text}" is not a number; write one, with its unit in the header':
  '"{text}" — не число; напишите число, а единицу укажите в заголовке'
'the mark in "{cell}" may be for decimals or thousands; write it like 1500 or 1.5':
  'знак в "{cell}" может отделять и дробную часть, и тысячи; пишите так: 1500 или 1.5'
'"signs" is missing; say what the signs are, and how they were confirmed':
  'нет "signs"; опишите знаки и то, как они подтверждены'
'"{cell}" may be part of a number that a comma has split; write numbers like 5000.5, with no comma':
  '"{cell}" может быть частью числа, разрезанного запятой; пишите числа как 5000.5, без запятой'
'"{key}" is no force; name one, such as Mz':
  '"{key}" — не усилие; укажите усилие, например Mz'
'"{text}" does not have the parts that the header names; correct it':
  'в "{text}" нет частей, названных в заголовке; исправьте'
'"{written}" is not a unit of {dimension}; write the unit that the numbers are in, as in "{path} ({text})"':
  '"{written}" не подходит: требуется {dimension}; укажите единицу, в которой даны числа, например "{path} ({text})"'
'A member that is not symmetric is checked with both signs of {force}':
  'Несимметричный элемент проверяется при обоих знаках {force}'
'All elements':
  'Все элементы'
'Cases':
  'Сочетания и загружения'
'Elements':
  'Конечные элементы'
'If it is a remark, list the column under columns.ignore':
  'Если это примечание, внесите столбец в columns.ignore'
'In the model: {words}':
  'В модели: {words}'
'Numbers beside the table of {file} are not read: {names}':
  'Числа рядом с таблицей в {file} не прочитаны: {names}'
'Plate forces, in the layout of {program}':
  'Усилия в пластинах, в формате {program}'
'Program: {program}':
  'Программа: {program}'
'Put your own value in place of each {blank}, and run: checker check FILE --forces {table}':
  'Замените каждое {blank} своим значением и запустите: checker check FILE --forces {table}'
'Ranges, as the checks take them':
  'Диапазоны усилий, принимаемых в проверках'
'Signs: ':
  'Знаки: '
'The file has no forces for these:':
  'Для этих элементов в файле нет усилий:'
'The longest of: {lengths}':
  'Наибольшая из длин: {lengths}'
'The model has no concrete here; remove this member, and add other_rows: ignore to the project':
  'В модели здесь не бетон; удалите этот элемент и добавьте в проект other_rows: ignore'
'The project''s columns give {key} the opposite sign to the {name} preset; make sure that this is meant':
  'В columns проекта знак {key} обратен знаку в шаблоне {name}; убедитесь, что так и задумано'
'The sign of {force} in the force table is not confirmed, and the member is not symmetric about that axis, so both signs are checked. Compare a row with your model, then state "columns: {{{force}: {{sign: 1}}}}" or -1':
  'Знак {force} в таблице усилий не подтверждён, а элемент несимметричен относительно этой оси, поэтому проверены оба знака. Сверьте строку с моделью и укажите "columns: {{{force}: {{sign: 1}}}}" или -1'
'The table states none: give those of force and moment, as in [kN, kN*m]':
  'В таблице единиц нет: задайте единицы силы и момента, например [кН, кН*м]'
'These are the signs at the start node; at the end node they are reversed':
  'Это знаки в начальном узле; в конечном узле они обратные'
'These rows of {file} hold no member forces, and are not read: {names}':
  'В этих строках {file} нет усилий в элементах, они не прочитаны: {names}'
'These sheets of {file} hold no member forces, and are not read: {names}':
  'На этих листах {file} нет усилий в элементах, они не прочитаны: {names}'
'Wrote {file}. Fill in its blanks. Next: checker check {file} --forces {table}':
  'Записан {file}. Заполните пропуски. Далее: checker check {file} --forces {table}'
'[{force} reversed]':
  '[{force} с обратным знаком]'
'a header must name a load and gauges, as in {layout}':
  'в заголовке должны быть нагрузка и индикаторы, например {layout}'
'an envelope is no single load case, and cannot be added to others; combine it in the FE program':
  'огибающая — не отдельное загружение, и складывать её с другими нельзя; составьте сочетания в расчётной программе'
'column {letter}':
  'столбец {letter}'
'correct its name':
  'исправьте его имя'
'end forces change sign between the ends, and here the start cannot be told from the end; export all the rows, with their nodes, in the program''s own order':
  'концевые усилия меняют знак от начала к концу, а здесь начало не отличить от конца; выгрузите все строки, с узлами, в исходном порядке'
'envelope':
  'огибающая'
'give the table''s unit of force and of moments, each once, as in [kN, kN*m]':
  'задайте единицы силы и момента в таблице, каждую один раз, например [кН, кН*м]'
'load case "{name}" has several rows for this section; give each step its own entry under load_cases, or export one row for each':
  'у загружения "{name}" несколько строк для этого сечения; опишите каждый шаг отдельно в load_cases или выгрузите по одной строке'
'not read: {names}':
  'не прочитаны: {names}'
'nothing under columns.cases matches "{name}"; add it with its limit state, or ignore':
  'в columns.cases ничто не подходит к "{name}"; добавьте его с предельным состоянием или с ignore'
'only one side of an envelope is given ({names}); export both its Max and its Min rows':
  'задана только одна сторона огибающей ({names}); выгрузите и строки Max, и строки Min'
'say under columns in the project which force it is, with its axis and sign; list it under columns.ignore only if it holds none':
  'укажите в columns проекта, какое это усилие, с его осью и знаком; вносите столбец в columns.ignore, только если усилий в нём нет'
'the case "{name}" is in neither load_cases nor columns.cases; add it to the first if it is a load case, or to the second with its limit state or ignore':
  '"{name}" нет ни в load_cases, ни в columns.cases; загружение добавьте в load_cases, а сочетание — в columns.cases с предельным состоянием или с ignore'
'the column holds numbers but has no heading; give it one, with its unit if it is a force':
  'в столбце есть числа, но нет заголовка; озаглавьте его, а для усилия укажите единицу'
'the corners of the envelopes make more than {most} cases; export the combinations themselves':
  'углы огибающих дают больше {most} сочетаний; выгрузите сами сочетания'
'the force table has no rows of load case {names} for some sections of {elements}':
  'в таблице усилий нет строк загружения {names} для части сечений {elements}'
'the formula has no saved value; open the workbook in a spreadsheet program, recalculate it and save it':
  'у формулы нет сохранённого значения; откройте книгу в табличном редакторе, пересчитайте и сохраните её'
'the other forces of this row stand in another table; export all the forces in one, as to a workbook':
  'остальные усилия этой строки стоят в другой таблице; выгрузите все усилия в одной таблице, например в книгу'
'the plain layout':
  'простой формат'
'the row does not fit the elements and the case above it; export the table again':
  'строка не соответствует элементам и загружению над ней; выгрузите таблицу заново'
'the row names no member or element; fill one in':
  'в строке не указан ни элемент, ни конечный элемент; укажите один из них'
'the sheet spans more than {most} cells; clear what lies far from the table':
  'лист занимает больше {most} ячеек; очистите то, что лежит далеко от таблицы'
'the table has no load case "{name}"; {remedy}':
  'в таблице нет загружения "{name}"; {remedy}'
'the table has no unit here; look up the units that it was exported in, and give them in the project, as in "columns: {{units: [{units}]}}"':
  'в таблице здесь нет единицы измерения; выясните, в каких единицах она выгружена, и задайте их в проекте, например "columns: {{units: [{units}]}}"'
'the table holds only single load cases ({names}), which must be combined before they are checked; export combinations, or describe each under load_cases in the project':
  'в таблице только отдельные загружения ({names}), а перед проверкой их нужно сочетать; выгрузите сочетания или опишите каждое загружение в load_cases проекта'
'this is not a valid regular expression; correct it':
  'это недопустимое регулярное выражение; исправьте его'
'this load case is already listed; keep one':
  'это загружение уже указано; оставьте одно'
'this row seems to hold forces, but stands above the header in row {line}; move it below':
  'похоже, в этой строке усилия, но она стоит выше заголовка (строка {line}); перенесите её ниже'
'this row seems to hold readings, but stands above the header; move it below':
  'похоже, в этой строке отсчёты, но она стоит выше заголовка; перенесите её ниже'
'this seems to be a row of totals; remove it, or name its member if it is a case':
  'похоже, это строка итогов; удалите её, а если это сочетание, укажите его элемент'
'{choices}. A pattern such as ULS* may stand for many':
  '{choices}. Шаблон вида ULS* заменяет несколько имён'
'{count} from row {line}':
  '{count}, начиная со строки {line}'
'{count} rows are envelopes, whose forces do not act together, so every corner between Max and Min is checked: {names}':
  'Строки огибающих ({count}): их усилия не действуют одновременно, поэтому проверен каждый угол между Max и Min: {names}'
'{count} rows of single load cases in {path} are not checked, since load_cases does not list them: {names}':
  'Строки отдельных загружений ({count}) в {path} не проверяются, так как их нет в load_cases: {names}'
'{count} rows of {path} are ignored, as the project says: {names}':
  'Строки {path} ({count}) пропущены по указанию проекта: {names}'
'{count} rows of {path} are single modes or extremes within a load case, and are left out':
  'Строки {path} ({count}) — отдельные формы или экстремумы внутри загружения; они пропущены'
'{file}, header in row {line}: {count} rows':
  '{file}, заголовок в строке {line}; строк: {count}'
'{force} max':
  '{force} макс.'
'{force} min':
  '{force} мин.'
'{path} does not give the limit state of its cases ({names}), so each is taken as an ultimate combination; sort them under columns.cases, or list single load cases under load_cases':
  'В {path} не указано предельное состояние сочетаний ({names}), поэтому каждое принято за сочетание первой группы; распределите их в columns.cases, а отдельные загружения опишите в load_cases'
'{path} is read in the {name} layout. {signs}':
  '{path} прочитан по шаблону {name}. {signs}'
'{path} marks these as single load cases, and columns.cases has each checked as a whole combination: {names}':
  'В {path} это отдельные загружения, а по columns.cases каждое проверяется как целое сочетание: {names}'
'{state}, {count} rows':
  '{state}, строк: {count}'
'the model has no forces of bars; export it again with its results':
  'в модели нет усилий в стержнях; выгрузите её заново вместе с результатами'
'These columns are not read in the rows of load_cases: {names}':
  'В строках load_cases эти столбцы не читаются: {names}'
'"{cell}" in {file}, row {line}, column {column} is read as {value}; make sure that no mark in that row groups thousands':
  '«{cell}» в {file}, строка {line}, столбец {column} прочитано как {value}; убедитесь, что в этой строке нет разделителя тысяч'
'{count} rows of {file} give each force''s extreme with no place along a member, and are left out':
  'В {file} пропущены строки с экстремумами усилий без места на стержне: {count}'
'no header of member forces was found on any sheet ({names}); export the table of forces too, or describe its layout under "columns" in the project':
  'ни на одном листе ({names}) нет заголовка таблицы усилий; выгрузите и её или опишите её столбцы в "columns" проекта'
'{names} may be single load cases, which must be combined before they are checked; describe each under load_cases in the project, or, if they are combinations, say so, as in columns: {{cases: {{"*": ultimate}}}}':
  '{names} похожи на отдельные загружения, а их перед проверкой нужно сочетать; опишите каждое в load_cases проекта, а если это сочетания, укажите это, например columns: {{cases: {{"*": ultimate}}}}'
'Only one side of an envelope is given ({names}), so its members cannot pass; export both its Max and its Min rows':
  'Дана только одна сторона огибающей ({names}), поэтому её элементы не пройдут проверку; выгрузите строки и Max, и Min'
'the extremes of {names} lie between the table''s sections; export more sections of each member':
  'экстремумы {names} лежат между сечениями таблицы; выгрузите больше сечений каждого элемента'
'the HTML is damaged here; export the table again':
  'в этом месте HTML повреждён; выгрузите таблицу заново'
'a quote here and one in row {last} make one cell of all between them; remove both, and write out any value that they repeat':
  'кавычки здесь и в строке {last} объединяют всё между ними в одну ячейку; уберите их, а повторяемое значение запишите полностью'
'{text} is no name; write the name out':
  '{text} — не имя; запишите имя полностью'
'"{text}" may mean {name}; write it so, or remove the row':
  '«{text}» может означать {name}; запишите именно так или удалите строку'
