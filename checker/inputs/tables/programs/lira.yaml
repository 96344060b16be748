title: LIRA-SAPR
signs:
  en: "Seen in a worked frame: N > 0 is tension, and My > 0 is sagging. The sign of Mz is not confirmed. The layout follows other programs' importers; no real export was at hand"
  ru: "Проверено по примеру расчёта рамы: N > 0 — растяжение, My > 0 растягивает низ. Знак Mz не подтверждён. Шаблон составлен по чужим программам импорта; реального файла под рукой не было"
unconfirmed: [Mz]
columns:
  element: [№ элем, ЭЛМ, Элемент, № элемента]
  section: [НС, № сечен, № сечения, Сечение]
  case: [Критерий, КРТ, KRT, Загружение, Загружения, № загруж, №№ загруж, Номера загружений, № РСН, РСН]
  state: [Группа РСУ, Группа, Г]
  # What E1 holds is not known, so it takes the state that lowers no factor.
  states:
    {B1: ultimate, A1: ultimate long-term, B2: characteristic, A2: characteristic long-term,
     C1: seismic, D1: accidental, E1: seismic, C2: seismic, D2: accidental}
  T: Mk
  Vz: Qz
  Vy: Qy
  ignore: [№ столбца, Кран/сейсм, СТ, КС, УЗЛ, Тип элем, Составляющая]
unread: [Ry, Rz]
titles: ['.*(?P<combination>\b[РP][СC][НHУY]\b|[сc][оo]ч[еe]т[аa]ни).*']
load_cases: {header: [№ загруж, Загружение]}
combinations: {header: [Критерий, КРТ, KRT, №№ загруж, № РСН, РСН]}
worst_only: [Критерий, КРТ, KRT, №№ загруж, Номера загружений]
plates: [Nx, Ny, Txy, Mxy, Qx]
shells:
  signs:
    en: "As another program's importer takes them: Mx stresses the bars along X1, a positive moment stretches the -Z1 face, which is the bottom, and the stresses in the plane are positive in tension. The sign of Mxy against Txy is not confirmed"
    ru: "Приняты вслед за чужой программой импорта: Mx действует на арматуру вдоль X1, положительный момент растягивает грань -Z1 (здесь низ), напряжения в плоскости положительны при растяжении. Знак Mxy относительно Txy не подтверждён"
  unconfirmed: [twist]
  stresses: [nxx, nyy, nxy]
  unread: [Rz, Nz, sZ]
  marks: [[№ элем, ЭЛМ, Элемент, № элемента]]
  columns: {mxx: Mx, myy: My, mxy: Mxy, nxx: Nx, nyy: Ny, nxy: Txy, vxz: Qx, vyz: Qy}
