# Lint, examples and the commands for those who write rules.
'no example expects "status: {status}"; add one': 'нет примера со "status: {status}"; добавьте его'
no example takes this case; add one that does: этот случай не проверен ни одним примером; добавьте пример
'no example takes the branch "{arm}"; add one that does': 'ветвь "{arm}" не проверена ни одним примером; добавьте пример'
'the rule does not say what it checks; add "title"': 'не сказано, что проверяет правило; добавьте "title"'
'the rule does not say where it stands in the code; add "clause"': 'не указан пункт норм; добавьте "clause"'
'nothing uses "{name}"; remove it, or correct its name': '"{name}" нигде не используется; удалите или исправьте имя'
'there is no "{name}" to redefine; correct the name': 'нет величины "{name}", которую можно переопределить; исправьте имя'
'this replaces the common "{name}" ({place}) everywhere; rename it, or add "redefines: true"':
  'эта величина всюду заменяет общую "{name}" ({place}); переименуйте её или добавьте "redefines: true"'
? '"{name}" differs under long-term loads, which the rule never checks; add "over: situations", or give a step "with: {{situation: ...}}"'
: '"{name}" меняется при длительных нагрузках, а правило их не проверяет; добавьте "over: situations" или задайте шагу "with: {{situation: ...}}"'
'given({name}) is always true, as a force that is left out is 0; test its size instead':
  'given({name}) всегда истинно, так как незаданное усилие равно 0; сравнивайте его величину'
? 'no code checks a member of type "{kind}"; list it under "types" in the code.yaml of a code of your own'
: 'элементы типа "{kind}" не проверяются ни одними нормами; добавьте его в "types" файла code.yaml своих норм'
"a translation is missing; write {{en: ..., ru: ...}}": "нет перевода; запишите {{en: ..., ru: ...}}"
'the cell under {column} is out of order; correct it, or add "irregular: true" to the table':
  'значение в столбце {column} выбивается из ряда; исправьте его или добавьте к таблице "irregular: true"'
'no example notices "{old}" changed to "{new}"': 'ни один пример не замечает замены "{old}" на "{new}"'
'no assumption or warning holds "{text}"': 'ни в одном допущении или предупреждении нет слов "{text}"'
'the rule also says "{text}"': 'правило выводит также "{text}"'
"{noticed} of {count} changes noticed ({share} %)": "замечено изменений: {noticed} из {count} ({share} %)"

# init, and the lines to add
A line a load case. N > 0 is tension, My > 0 compresses the top; long_term is the sustained share:
  По строке на сочетание. N > 0 растягивает, My > 0 сжимает верх; long_term - доля длительной части
"Put in your own values, each with its unit, and run: checker check FILE": "Впишите свои значения, каждое с единицей, и выполните: checker check ФАЙЛ"
My project: Мой проект
add this inside {key}: добавьте внутрь {key}
beside the cases that are there: в дополнение к заданным сочетаниям
"To check the rest of {members}, add these lines, with your values for the dots:": "Чтобы завершить проверку {members}, добавьте эти строки, заменив многоточия своими значениями:"
"Wrote {file}: {kind}, {code}. Next: checker check {file}": "Записан {file}: {kind}, {code}. Далее: checker check {file}"
"this code has no template for it; it has: {kinds}": "в этих нормах нет такого шаблона; есть: {kinds}"
this file is there already; choose another name: такой файл уже есть; выберите другое имя
cannot create the file ({cause}); check the path: не удаётся создать файл ({cause}); проверьте путь

# rules new and rules show
'"{name}" cannot be an id; write one such as least-cover': '"{name}" не может быть идентификатором; запишите, например, least-cover'
'"{code}" is a code already; leave this option out': 'нормы "{code}" уже есть; уберите этот параметр'
'there is no code "{code}"; add --extends to start it, or {near}': 'норм "{code}" нет; чтобы создать их, добавьте --extends, или {near}'
'the code has a rule "{rule}" already; choose another id': 'правило "{rule}" в этих нормах уже есть; выберите другой идентификатор'
"Wrote {files}. Next: {then}": "Записано: {files}. Далее: {then}"
'there is no rule "{rule}"; {near}': 'правила "{rule}" нет; {near}'
"{test}; otherwise: {reason}": "{test}; иначе: {reason}"
by default {value}: по умолчанию {value}
"and through the shared quantities: {keys}": "и через общие величины: {keys}"
Applies if: Условие применения
Range of validity: Область применимости
Inputs and settings: Исходные данные и настройки
Shared quantities: Общие величины
Steps of the rule: Шаги правила
What must hold: Проверяемое условие
Examples: Примеры
Choices: Допустимые значения
Keys: Ключи
Rules that need it: Используется в правилах
"these names mention it: {listed}": "это слово встречается в описаниях: {listed}"

# The pages of coverage and verification
the example gives no such number to set beside this; correct the name: пример не даёт такого числа для сравнения; исправьте имя
'ours is {ours:.5g}; say why in a "note"': 'у нас получается {ours:.5g}; объясните расхождение в "note"'
Coverage: Охват норм
? "The clauses that each code checks, and those that it does not. The lists of what is not checked name the main gaps: a clause that is in neither list is not checked either, and a pass says nothing about it."
: "Пункты норм, которые проверяются и которые не проверяются. Перечислены основные пробелы: пункт, которого нет ни в одном списке, тоже не проверяется, и положительный результат к нему не относится."
? "The basis says how a rule was confirmed: against the code's `text`, by a published `example`, against a `secondary` source or another program, or not at all. Language models wrote and cross-checked the rules."
: "Основание показывает, чем подтверждено правило: текстом норм, опубликованным примером, вторичным источником или другой программой, либо ничем. Правила написаны и перепроверены языковыми моделями."
Rules: Правила
It extends {code}, and shares its rules and gaps.: Расширяет {code} и наследует правила и пробелы.
What is checked: Что проверяется
What is not checked: Что не проверяется
Verification: Верификация
? "Published examples, each with its source, the printed figures and ours. Ours are worked out as this page is made. A figure agrees if it is within 1 % or its own rounding; for any other, a note says why, as far as is known. Where another program is said to quote a source, the source itself was not read."
: "Опубликованные примеры: источник, напечатанные значения и наши. Наши вычисляются при создании страницы. Значение совпадает, если отличается не более чем на 1 % или на своё округление; иначе в примечании дана причина, насколько она известна. Если источник цитируется по другой программе, сам он не был прочитан."
Printed: Напечатано
Ours: У нас
Ours against printed: Отклонение от напечатанного
Printed figures: Напечатанных значений
Agreeing: Совпадают
Differing: Расходятся
differs: расходится
? "The manual describes the sources on each code's page, and has whole structures, beams and test specimens in `published-projects.md`."
: "Источники описаны в руководстве на страницах норм, а целые конструкции, балки и испытанные образцы приведены в `published-projects.md`."
? 'this fold keeps the default of "{variable}", though "{setter}" sets it; write one fold for each value, over a step that sets it by "with"'
: 'эта свёртка берёт "{variable}" по умолчанию, хотя "{setter}" задаёт другое значение; напишите свёртку для каждого значения, по шагу, который задаёт его через "with"'
a number: число
a whole number: целое число
a list: список
text: текст
every code: все нормы
all but {types}: кроме {types}
must be given: обязателен
as {key}: как {key}
Inputs: Исходные данные
Settings: Настройки
Key: Ключ
Meaning: Что означает
Default: По умолчанию
Read under: Читается по нормам
"Set these under: {codes}.": "Задаются для норм: {codes}."
? "These are the keys of a member. `stirrups.spacing` stands for the key `spacing` inside `stirrups`, and † marks a key of a load case. Where a unit is shown, any unit of the same kind may be used. A check that needs a key with no default is `not-checked` without it, and names the key. Where a default is a formula, `checker rules show NAME` explains its names."
: "Здесь перечислены ключи элемента. Запись `stirrups.spacing` означает ключ `spacing` внутри `stirrups`, а знаком † отмечены ключи сочетания. Вместо указанной единицы можно взять любую другую той же размерности. Если проверке нужен ключ без значения по умолчанию, без него она получает статус «не проверено» и называет этот ключ. Если значение по умолчанию задано формулой, входящие в неё имена поясняет `checker rules show ИМЯ`."
? "The last column names the codes whose rules may read the key, and in brackets the types of member if it is not all of them. It is empty for an inner key that goes with its outer one, and for a key that no rule reads directly. A national annex reads what its code reads."
: "В последнем столбце указаны нормы, правила которых могут читать ключ, а в скобках - типы элементов, если это не все типы. Столбец пуст для вложенного ключа, который читается вместе с внешним, и для ключа, который правила не читают напрямую. Национальное приложение читает то же, что его нормы."
? "A setting is given under the id of a code, as in `settings: {example}`, for a project or for one member. A code has its own settings and those of the packs that it extends. Where it gives one of those a new default, the setting is listed under both."
: "Настройка задаётся под именем норм, например `settings: {example}`, для проекта или для одного элемента. У норм есть собственные настройки и настройки пакетов, которые они расширяют. Если нормы меняют значение по умолчанию, настройка приведена в обоих разделах."
'any negative {name} passes; write abs({name}), or name its sign under "applies"':
  'любое отрицательное значение {name} проходит проверку; напишите abs({name}) или укажите знак в "applies"'
