# The calculation sheet, its title block and its frame.
'"{words}"': «{words}»
", with the self-weight at {weight}": ", с собственным весом при {weight}"
Action: Загружение
"Also met: {checks}.": "Также выполнены требования: {checks}."
Assumptions.: Принятые допущения.
At failure, with the forces raised in proportion: В предельном состоянии при пропорциональном росте усилий
By: Разраб.
Characteristic loads of the action {name}: Нормативные нагрузки загружения {name}
Reviewed: Пров.
Combination: Сочетание
Conclusion.: Вывод.
Date: Дата
"Design basis:": "Расчёт выполнен по"
Detailing requirements: Конструктивные требования
Details: Констр.
Envelope of {force} over the ultimate combinations, where it is checked: Огибающая эпюра {force} от расчётных сочетаний на проверяемых участках
Governing check: Определяющая проверка
Job no.: Шифр
Kind: Вид нагрузки
Loads and combinations: Нагрузки и расчётные сочетания
"Materials:": "Материалы:"
Member and materials: Исходные данные
Members and contents: Ведомость элементов и содержание
No check applies to {id}.: К элементу {id} не относится ни одна проверка.
"Not covered:": "В расчёте не рассмотрены:"
Original no.|Signature and date|Replaces no.: Инв. № подл.|Подп. и дата|Взам. инв. №
Page: Лист
Page {page} of {pages}: Лист {page} из {pages}
Prepared: Разраб.
Provided: Принято
Required: По нормам
Requirement: Требование
Results and conclusion: Результаты расчёта
Rev.|Qty|Sheet|Doc.|Sign.|Date: Изм.|Кол.уч.|Лист|№ док.|Подп.|Дата
Revision: Изм.
SLS: II гр.
Serviceability limit states: Расчёт по предельным состояниям второй группы
Sheet: Лист
Sheets: Листов
Stage: Стадия
Std. check: Н. контр.
The assumptions behind these verdicts are on the sheets (--detail sheet).: Допущения, принятые в расчёте, приведены в расчётной записке (--detail sheet).
The compressed zone, strains and stresses at failure: Сжатая зона, деформации и напряжения в предельном состоянии
The full report lists {count} more, on the safe side: Допущения в запас (ещё {count}) приведены в полном отчёте
"Other provisions, which the full report lists: {count}.": Прочие положения ({count}) перечислены в полном отчёте.
The long-term part is in brackets.: В скобках – длительная часть.
Tension is positive; My compresses the top.: Растяжение положительно; My сжимает верхнюю грань.
Values given in place of the code's: Значения, заданные вместо принятых в нормах
This rests on values given in place of the code's.: Вывод основан на значениях, заданных вместо принятых в нормах.
The topics listed above were left out.: Перечисленные выше разделы не проверялись.
"see the sheets of {ids}.": см. расчёт элементов {ids}.
Settings chosen by the user: Параметры расчёта, заданные пользователем
"at least {ratio}": не менее {ratio}
A rule marked * is not confirmed against any source: Правило со знаком * не сверено ни с одним источником
The section: Сечение
The section is solved with: Сечение рассчитываем при
ULS: I гр.
Ultimate limit states: Расчёт по предельным состояниям первой группы
in strength: по первой группе
a template is for a Word report; ask for a .docx file, or leave this out: шаблон нужен только для отчёта Word; запросите файл .docx или уберите этот параметр
for: при
in service: по второй группе
rev. {revision}: изм. {revision}
some of these conditions are alternatives: часть этих условий – альтернативные
the resultant of both moments: равнодействующая двух моментов
this is no PNG or JPEG file of up to 2 MB; give its path from the project's folder: это не файл PNG или JPEG размером до 2 МБ; укажите путь от папки проекта
this is no Word document or template; save it as .docx or .dotx: это не документ и не шаблон Word; сохраните его как .docx или .dotx
this will not fit a title block; keep to {most} characters: это не поместится в основную надпись; сократите до {most} знаков
where: где
"Member {id} does not meet {code}. It fails in: {checks}.": "Элемент {id} не удовлетворяет требованиям {code}. Не выполнены проверки: {checks}."
"Member {id} is not fully verified. Not checked: {checks}.": "Элемент {id} проверен не полностью. Не проверено: {checks}."
"Member {id} meets the requirements of {code} that are checked here.": Элемент {id} удовлетворяет проверенным требованиям {code}.
(section turned): (сечение повёрнуто)
"Utilisation:": "Коэффициент использования:"
"The section, with z to the right": "Сечение; ось z направлена вправо"
No long-term part is given for: Длительная часть не задана для
calculated: вычислено
"zero, since": "равно нулю, так как"
by summing the stresses over the section: суммированием напряжений по сечению
as the part of the section whose centroid lies under the force: "как часть сечения, центр тяжести которой совпадает с точкой приложения силы,"
"by summing the linear pressure, without tension, over that part of the base": суммированием линейной эпюры давления без растяжения по этой части подошвы
A case with no long-term part given is taken as wholly sustained: "Если длительная часть не задана, вся нагрузка принята длительной"
Files: Файлы
Pressure at the edge: Давление у края подошвы
Pressure under the section: Давление под расчётным сечением
Length in contact with the ground: Длина участка контакта с грунтом
Its depth, which puts the centroid of the part under the force: Его высота из условия совпадения центра тяжести сжатой части с точкой приложения силы
Its depth: Его высота
Width of the next rectangle: Ширина следующего участка
Width of the rectangle at the loaded edge: Ширина участка у наиболее сжатой грани
"{stress} at a strain of {strain}": "{stress} при деформации {strain}"
Mean stress in the concrete, which runs from {first} to {last}: Среднее напряжение в бетоне (от {first} до {last})
Area of the section: Площадь сечения
Mean stress in the bars at those strains: Среднее напряжение в арматуре при тех же деформациях
Area of all the bars: Площадь всей арматуры
(along the more compressed face): (вдоль наиболее сжатой грани)
so that the pressure on the part in contact balances the forces: из условий равновесия с учётом отрыва подошвы
by integrating the curvatures along the span: интегрированием кривизн по пролёту
from the beam's diagram of forces: по эпюре усилий в балке
Here: Здесь
"{value} in place of {default}": "{value} вместо {default}"
This rests on the settings chosen by the user.: Вывод основан на параметрах расчёта, заданных пользователем.
"Not confirmed against any source: {checks}.": "Не сверено ни с одним источником: {checks}."
See the warnings above.: См. предупреждения выше.
So no check was made for {forces}.: Поэтому на действие {forces} расчёт не выполнен.
Forces that only the topics left out would check: Усилия, не проверенные из-за исключённых разделов
chosen by the user: задано пользователем
Some rules were confirmed only against secondary sources, not against the code's own text: Часть правил сверена только по вторичным источникам, а не с текстом самих норм
"from equilibrium: compressed depth {depth}, with {stress} at an edge strain of {strain}; {concrete} in the concrete and {steel} in the bars":
  "из условий равновесия: высота сжатой зоны {depth}, на сжатой грани {stress} при деформации {strain}; усилие в бетоне {concrete}, в арматуре {steel}"
