'no load':
  'без нагрузки'
'there is no code "{id}", after which this folder is named; add a {head} to make one, or rename the folder: {remedy}':
  'норм "{id}", по которым названа эта папка, нет; добавьте {head}, чтобы их создать, или переименуйте папку: {remedy}'
'unknown code "{parent}"; {remedy}':
  'неизвестные нормы "{parent}"; {remedy}'
'the codes extend each other in a cycle; break it':
  'нормы расширяют друг друга по кругу; разорвите цикл'
'"{id}" is already a code; use a folder with a new id and "extends: {id}"':
  'нормы "{id}" уже есть; заведите папку с новым кодом и ключом "extends: {id}"'
'this belongs in the code''s {head}; move it there':
  'этому ключу место в файле {head} этих норм; перенесите его туда'
'unknown material "{family}"; {remedy}':
  'неизвестный материал "{family}"; {remedy}'
'a {kind}':
  '{kind}'
'"{path}" is {was} at {file}:{line}; use another key':
  '"{path}" — это {was} в {file}:{line}; выберите другой ключ'
'a pass holds under {name} too':
  'условие выполняется и при {name}'
'a doubt is a list with "items" and "otherwise"; name such a list':
  'в doubts называют список с ключами "items" и "otherwise"; укажите такой список'
'this has a value for each item of a list; fold it to one in a quantity':
  'здесь своё значение для каждого элемента списка; сверните их в одно в отдельной величине'
'this has a value for each of {name}; fold it in a quantity':
  'здесь своё значение для каждого элемента списка ({name}); сверните их в отдельной величине'
'combination {name} must put each action in one group, with factors that are not negative':
  'сочетание {name} должно относить каждое воздействие к одной группе, с неотрицательными коэффициентами'
'scaling {name} needs factors that are known and not negative':
  'для {name} в scalings нужны известные неотрицательные коэффициенты'
'needs {names}':
  'не задано: {names}'
'the combinations have no value here':
  'сочетания здесь не определены'
'{code} has no load combinations for this member; give its forces in place of actions':
  'в {code} нет правил сочетаний для этого элемента; задайте усилия (forces) вместо воздействий (actions)'
'the actions make more than {max_combinations} {state} combinations; add up those that always act together, or put those that never do in one group':
  'воздействия дают больше {max_combinations} сочетаний (вид: {state}); сложите те, что всегда действуют вместе, или объедините в группу взаимоисключающие'
'"{name}" is already defined at {file}:{line}; rename it, or redefine it in a code that extends this one':
  '"{name}" уже определено в {file}:{line}; переименуйте его или переопределите в нормах, расширяющих эти'
'"{name}" is not a setting; redefine it under quantities':
  '"{name}" — не настройка; переопределите эту величину в quantities'
'a step is exactly one of {names}; write one':
  'шаг должен быть ровно одним из: {names}; укажите один'
'declare it under inputs, or define it in a step':
  'объявите его в inputs или определите в шаге'
'unknown name "{name}"; {remedy}':
  'неизвестное имя "{name}"; {remedy}'
'"{name}" cannot be a name; use Latin letters, digits and underscores':
  '"{name}" не может быть именем; используйте латинские буквы, цифры и подчёркивания'
'these depend on each other in a cycle: {circle}; break it, or use a search step':
  'эти величины зависят друг от друга по кругу: {circle}; разорвите цикл или примените шаг search'
'more than {max_chain} steps stand on each other here; merge some':
  'здесь цепочка более чем из {max_chain} шагов; объедините некоторые'
'{name} is no diagram with these values: its strains must rise, and its stresses be positive':
  'при этих значениях {name} — не диаграмма: деформации должны возрастать, а напряжения быть положительными'
'{shown} up to {text}':
  '{shown} до {text}'
'line to {text} at {other}':
  'прямая до {text} при {other}'
'the example expects nothing; add "expect" with a status or a value':
  'пример ничего не проверяет; добавьте "expect" со статусом или значением'
'"{key}" is {type}, which cannot be given; give what it is made from':
  '"{key}" — это {type}, такое значение задать нельзя; задайте то, из чего оно получается'
'the example has forces both here and beside it; keep one form':
  'в примере усилия заданы и здесь, и рядом; оставьте одну форму'
' (utilisation {utilisation:.5g})':
  ' (коэффициент использования {utilisation:.5g})'
'expected {text}, got {value}{why}':
  'ожидалось {text}, получено {value}{why}'
'expected {text}, got {value}':
  'ожидалось {text}, получено {value}'
'{error}; write the tolerance like 188.5 mm ± 0.6':
  '{error}; допуск записывают так: 188.5 мм ± 0.6'
'{path} is not given and is taken as {value} ({text})':
  '{path} не задано и принято равным {value} ({text})'
'say where the expected values come from; add "origin"':
  'укажите, откуда взяты ожидаемые значения; добавьте "origin"'
'the rule has no example; add "examples"':
  'у правила нет примера; добавьте "examples"'
'the check depends on no input, so it is the same for every member; correct it':
  'проверка не зависит от исходных данных и одинакова для всех элементов; исправьте её'
'nothing uses "{name}"; remove it, or list it under "show"':
  '"{name}" нигде не используется; удалите его или внесите в "show"'
'the count has a value for each item of a list; fold it to one':
  'у count своё значение для каждого элемента списка; сверните их в одно'
'the count of {name} must be from 0 to {max_items}':
  'число элементов списка ({name}) должно быть от 0 до {max_items}'
' where {shown}':
  ' при условии {shown}'
'there are no {name}{where}':
  'отсутствуют {name}{where}'
'"{name}" is not a list; name one such as bars':
  '"{name}" — не список; назовите список, например bars'
'{id} has no rule "{replaces}"; {remedy}':
  'в {id} нет правила "{replaces}"; {remedy}'
'{id} already has a rule "{name}"; rename the file, or add "replaces: {name}"':
  'в {id} уже есть правило "{name}"; переименуйте файл или добавьте "replaces: {name}"'
'fold the values for {name} with sum, min, max or at':
  'сверните значения по списку {name} функцией sum, min, max или at'
'a value that users may give needs its unit; add "unit"':
  'величине, которую может задать пользователь, нужна единица; добавьте "unit"'
'the formula still gives {found}; list every name that has a unit':
  'результат формулы всё ещё {found}; перечислите все имена, у которых есть единица'
'the step gives {found}, not {declared}; correct the unit or the formula':
  'результат шага — {found}, а не {declared}; исправьте единицу или формулу'
'over {name}{where}':
  'по списку «{name}»{where}'
'with {variant}':
  'при {variant}'
'{name} in {text}':
  '{name} в {text}'
'this has a value for each of {name}; add "over: {name}" to the rule, or fold it in a step':
  'здесь своё значение для каждого элемента списка {name}; добавьте в правило "over: {name}" или сверните значения в шаге'
'"{text}" is not a force; {remedy}':
  '"{text}" — не усилие; {remedy}'
'solver {name} needs "over"; correct the step':
  'решателю {name} нужен ключ "over"; исправьте шаг'
'solver {name} takes no "over"; correct the step':
  'решатель {name} не принимает ключ "over"; исправьте шаг'
'this has a value for each of {name}; give one for them all':
  'здесь своё значение для каждого элемента списка {name}; задайте одно для всех'
'{name} has no result "{key}"; {remedy}':
  'у {name} нет результата "{key}"; {remedy}'
'from the solution for {name}':
  'из решения для {name}'
'a step that names a state runs over its cases; write "over: cases", and no "with"':
  'шаг с ключом state выполняется по сочетаниям этого вида; напишите "over: cases" и уберите "with"'
'this must give one value for all the cases; write one fold, as max(N)':
  'здесь нужно одно значение на все сочетания; напишите одну свёртку, например max(N)'
'there is no {state} case':
  'не задано {state} сочетание'
'in the {state} state':
  '{state} сочетание'
'no case can follow "else"; move it up':
  'после "else" других вариантов быть не может; перенесите этот выше'
'none of the cases of {what} covers this':
  'ни один из вариантов величины {what} сюда не подходит'
'as {because}':
  'так как {because}'
'this is {type}; the ends of the range must be numbers':
  'это {type}, а границы диапазона должны быть числами'
'this is {type}; a search needs a number':
  'это {type}, а для поиска нужно число'
'this does not depend on {name}, which the search varies':
  'это выражение не зависит от величины {name}, которую изменяет поиск'
'the searches for {name} and {other} form a cycle; keep one':
  'поиски {name} и {other} образуют цикл; оставьте один'
'this would start the search for {name} again within itself; add "{name}: {name}" to the names that it replaces':
  'поиск {name} запустился бы внутри самого себя; добавьте "{name}: {name}" к заменяемым именам'
'no {goal} of {shown} lies in the range':
  'в диапазоне не найден {goal} выражения {shown}'
'the {goal} of {shown} for {name}':
  '{goal} выражения {shown} по {name}'
'{lead} from {low} to {high}':
  '{lead} от {low} до {high}'
'a key is repeated; keep one':
  'ключ повторяется; оставьте один'
'the keys of a table must rise; put them in order':
  'ключи таблицы должны возрастать; расставьте их по порядку'
'"extend" needs "between: linear" and two keys or more':
  'для "extend" нужны "between: linear" и не менее двух ключей'
'the row has {count} cells; give {other}':
  'ячеек в строке — {count}, а нужно {other}'
'{text} is never a key of {name}; its keys are {names}':
  '{text} никогда не бывает ключом таблицы {name}; её ключи: {names}'
'{table} has no {name} for {names}':
  'в {table} нет значения {name} при {names}'
'this goes with "{other}"; add it':
  'этот ключ задают вместе с "{other}"; добавьте его'
'give exactly one of: {names}':
  'задайте ровно один из ключей: {names}'
'unknown value "{text}"; {remedy}':
  'неизвестное значение "{text}"; {remedy}'
'this is empty; write at least one entry':
  'здесь пусто; нужна хотя бы одна запись'
'true or false':
  'логическое значение'
'"{formula}" is {types}, but "{other}" is {found}; make them alike':
  '"{formula}" — это {types}, а "{other}" — {found}; приведите их к одному виду'
'"{formula}" is {found}; here it must be {wanted}':
  '"{formula}" — это {found}, а здесь требуется {wanted}'
'"{formula}" is {found}; here it must be a number':
  '"{formula}" — это {found}, а здесь требуется число'
'a list in brackets may only follow "in"; for a decimal, write a point':
  'список в скобках допустим только после "in"; дробную часть в формулах отделяют точкой'
'the power "{formula}" is {right}; it must be a plain number':
  'показатель степени "{formula}" — это {right}, а требуется безразмерное число'
'{formula} is never "{value}"; {remedy}':
  '{formula} никогда не равно "{value}"; {remedy}'
'unknown function "{name}"; {remedy}':
  'неизвестная функция "{name}"; {remedy}'
'{count} arguments':
  '{count} аргумента'
'1 argument':
  '1 аргумент'
'{name} takes {wanted}; found {count}':
  '{name} принимает {wanted}, а задано {count}'
'given takes the name of one input':
  'given принимает имя одной исходной величины'
'{name}(...) runs over a list; name it on a step, as in "over: bars"':
  '{name}(...) выполняется по списку; назовите его в шаге, например "over: bars"'
'{name} cannot run over load cases; use sum, min, max, any or all':
  '{name} нельзя выполнять по сочетаниям; используйте sum, min, max, any или all'
'a value with a unit needs a fixed power, not "{formula}"; or mark the step empirical':
  'размерную величину можно возводить только в постоянную степень, а не в "{formula}"; либо пометьте шаг как empirical'
'the power "{formula}" is too large for a value with a unit; check it':
  'степень "{formula}" слишком велика для размерной величины; проверьте её'
'the formula is over {max_length} characters; split it into steps':
  'формула длиннее {max_length} символов; разбейте её на шаги'
'cannot read "{text}"; check its brackets, and write * between factors':
  'не удаётся прочитать "{text}"; проверьте скобки и ставьте * между множителями'
'compare with "=="':
  'для сравнения пишите "=="'
'use names, numbers, + - * / ^, comparisons and functions':
  'используйте имена, числа, + - * / ^, сравнения и функции'
'"{sign}" is not allowed in a formula; {remedy}':
  'знак "{sign}" в формуле недопустим; {remedy}'
'"{unit}" in "{word}" is not a unit; for a product, write * between them':
  '"{unit}" в "{word}" — не единица измерения; если это произведение, поставьте * между множителями'
'"{word}{after}" is ambiguous, since a number holds one unit name; write a name such as kNm or mm2, or bracket it: "({word}){after}"':
  'запись "{word}{after}" неоднозначна, так как при числе стоит только одно имя единицы; пишите kNm или mm2 либо поставьте скобки: "({word}){after}"'
'"{word}" is too large; check the exponent':
  '"{word}" — слишком большое число; проверьте порядок'
'the formula is nested more than {max_depth} deep; split it into steps':
  'глубина вложенности формулы больше {max_depth}; разбейте её на шаги'
'this is not allowed in a formula; use names, numbers, operators and functions':
  'в формуле это недопустимо; используйте имена, числа, знаки действий и функции'
'the brackets are empty; write values in them, or remove them':
  'скобки пусты; впишите в них значения или удалите их'
'a bracket follows a value; write * between factors':
  'за значением следует скобка; ставьте * между множителями'
'"{name}" is a list; run a step over it with "over: {name}"':
  '"{name}" — список; выполните по нему шаг с ключом "over: {name}"'
'"{name}" is {type}; it cannot be taken in {text}':
  '"{name}" — это {type}; выразить эту величину в {text} нельзя'
'"{name}" is worked out; given takes an input or a setting':
  '"{name}" вычисляется, а given принимает исходную величину или настройку'
'{name} has no column "{column}"; {remedy}':
  'в {name} нет столбца "{column}"; {remedy}'
'this has a value for each item of a list; fold it to one':
  'здесь своё значение для каждого элемента списка; сверните их в одно'
'{role} is {shape} here, and {other} in {id}; make the two agree':
  '{role} здесь — {shape}, а в {other} — {id}; согласуйте их'
' for each of ':
  ' для каждого из '
'this is {type}, and {name} is {declared}; name another quantity':
  'это {type}, а {name} — {declared}; назовите другую величину'
'{name} depends on what is switched off here; use other names':
  '{name} зависит от того, что здесь отключено; используйте другие имена'
'{name} has no value here, as after a division by zero or a negative root':
  'величина {name} здесь не определена, как при делении на ноль или корне из отрицательного числа'
'{name} = {value} is given in place of the code''s value':
  '{name} = {value} задано вместо значения по нормам'
'needs a case with state: {state} under forces':
  'в forces нужно сочетание с ключом state: {state}'
'the check has no value here, as after a division by zero':
  'результат проверки здесь не определён, как при делении на ноль'
a symbol is written like a name, as in sigma_s_max; correct it: обозначение записывают как имя, например sigma_s_max; исправьте его
