title: SCAD
signs:
  en: "Taken as in LIRA-SAPR, as another program's importer takes them: N > 0 is tension, and My > 0 is sagging. The sign of Mz is not confirmed. No real export was at hand"
  ru: "Приняты как в ЛИРА-САПР, вслед за чужой программой импорта: N > 0 — растяжение, My > 0 растягивает низ. Знак Mz не подтверждён. Реального файла под рукой не было"
unconfirmed: [Mz]
columns:
  element: [Элемент, Элем]
  section: [Сечение, Сеч]
  case: [Критерий, Крит, Комбинация, Загружение, Формула]
  state: Тип
  states: {C: ultimate, CL: ultimate long-term, N: characteristic, NL: characteristic long-term}
  T: Mk
  Vz: Qz
  Vy: Qy
  ignore: [УНГ, СТ, Вид, Коэф, Номер формы, Форма]
tables: [{marks: [[Значение, Значения], [Элемент, Элем]]}, {}]
titles: ['.*(?P<combination>\b[РP][СC][УY]\b|[сc][оo]ч[еe]т[аa]ни|к[оo]мбин[аa]ци).*']
load_cases: {header: [Загружение]}
combinations: {header: [Критерий, Крит, Комбинация, Формула]}
worst_only: [Критерий, Крит, Формула]
extras: '[MМ]\d+|LS|SD'
plates: [sX, sY, txy, Mxy, Qx]
shells:
  signs:
    en: "As another program's importer takes them: Mx stresses the bars along X1, a positive moment stretches the -Z1 face, which is the bottom, and the stresses in the plane are positive in tension. The sign of Mxy against Txy is not confirmed"
    ru: "Приняты вслед за чужой программой импорта: Mx действует на арматуру вдоль X1, положительный момент растягивает грань -Z1 (здесь низ), напряжения в плоскости положительны при растяжении. Знак Mxy относительно Txy не подтверждён"
  unconfirmed: [twist]
  stresses: [nxx, nyy, nxy]
  unread: [Rz, Nz, sZ]
  marks: [[Элемент, Элем]]
  columns: {mxx: Mx, myy: My, mxy: Mxy, nxx: [sX, Nx], nyy: [sY, Ny], nxy: txy, vxz: Qx, vyz: Qy}
