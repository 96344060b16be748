title: {en: How names and labels are printed, ru: Запись имён и значений в отчёте}

symbols:
  anchor_slip: Delta_l_slip
  bar_area: A_s_i
  bar_count: n_i
  bay_length: l_bay
  braced_length: l_braced
  held_length: l_restrained
  lateral_length: l_lat
  bar_cover: c_i
  bar_depth: d_i
  bar_diameter: ⌀_i
  bar_gap: s_clear_i
  bar_inertia: I_bars
  bar_offset: u_i
  bar_prestrain: eps_p_i
  bar_prestress: sigma_p_i
  bar_spacing_y: s_y_i
  bar_spacing_z: s_z_i
  bar_span_y: l_y_i
  bar_span_z: l_z_i
  bar_stress_I: sigma_I_i
  bar_stress_II: sigma_II_i
  bar_y: y_i
  bar_z: z_i
  bearing_b: b_loaded
  bearing_h: h_loaded
  bearing_edge_y: c_edge_y
  bearing_edge_z: c_edge_z
  bonded_prestress: P_bonded
  cross_bar_cover: c_cross
  curvature: kappa_total
  deflection_factor: S_span
  depth: h_plane
  free_support_embedment: l_embed
  gap_min: s_clear_min
  humidity: RH_air
  length: L_member
  negligible: N_noise
  negligible_moment: M_noise
  outer_row_pitch: s_row
  outermost_cover: c_outer
  outermost_diameter: ⌀_outer
  sense: k_sign
  main_sense: k_sign_main
  stirrup_cover: c_w_clear
  stirrup_diameter: ⌀_w
  stirrup_legs: n_w_legs
  stirrup_spacing: s_stirrup
  tendon_area: A_tendon
  tendon_count: n_tendon
  tendon_diameter: ⌀_p
  tendon_length: L_tendon_full
  thickest_bar: ⌀_max
  thinnest_bar: ⌀_min
  to_bottom: c_bottom
  to_compressed: c_comp
  to_left: c_left
  to_right: c_right
  to_stretched: c_tens
  to_top: c_top
  utilisation: eta_used
  width: b_overall

russian:
  cross_bars: стержни другого направления
  beam: балка
  cross_bars_layer outer: снаружи
  cross_bars_layer inner: изнутри
  slab: плита
  column: колонна
  corbel: короткая консоль
  tie: растянутый элемент
  pier: столб
  wall: стена
  support-node: опорный узел
  intermediate-node: промежуточный узел
  section-strength: прочность нормальных сечений
  slenderness: гибкость
  shear: поперечная сила
  torsion: кручение
  punching: продавливание
  bearing: местное сжатие
  cracking: образование трещин
  crack-width: раскрытие трещин
  stress-limits: ограничение напряжений
  deflection: прогибы
  prestress: предварительное напряжение
  anchorage: анкеровка
  detailing: конструктивные требования
  long-term: длительная устойчивость
  layers: многослойные стены
  ultimate: расчётное
  accidental: особое
  seismic: сейсмическое
  characteristic: нормативное
  frequent: частое
  quasi-permanent: практически постоянное
  actions: воздействия
  bars: стержни
  axes: оси
  faces: грани
  situations: расчётные ситуации
  main_plane: основная плоскость
  across_thickness: по толщине
  either_face: грани
  other face: другая грань
  both_situations: расчётные ситуации
  anchorages: анкеровки
  laps: стыки внахлёстку
  tendon_stations: сечения по длине напрягаемой арматуры
  tendon_layers: ряды напрягаемой арматуры
  turns: направления несовершенства
  turns_of_both_axes: направления несовершенств по обеим осям
  loads_in_service: эксплуатационные нагрузки
  main_face_only: растянутая грань
  service_faces: грани
  times: моменты времени
  storeys: этажи
  imperfections: несовершенства
  flanges: полки
  load_history: история загружения
  measured_diagram: опытная диаграмма
  tendon_rows: ряды напрягаемой арматуры
  tendon_spans: пролёты напрягаемой арматуры
  tendon_table: точки трассы напрягаемой арматуры
  about y: относительно оси y
  about z: относительно оси z
  imperfection reversed: несовершенство в обратную сторону
  reversed about y: в обратную сторону относительно оси y
  reversed about z: в обратную сторону относительно оси z
  reversed about y and z: в обратную сторону относительно осей y и z
  all loads: полная нагрузка
  long-term loads: постоянные и длительные нагрузки
  top face: верхняя грань
  bar_runs: позиции арматуры балки
  stirrup_zones: участки хомутов
  beam_faces: грани балки
  span_points: точки пролёта
  projections: проекции наклонного сечения
  ways: направления сдвижки
  to the left: влево
  to the right: вправо
  bottom face: нижняя грань
  left face: левая грань
  right face: правая грань
  stretched face: растянутая грань
  opposite face: противоположная грань
  top flange: верхняя полка
  bottom flange: нижняя полка
  beyond the links: за границей поперечной арматуры
  bottom: нижняя
  top: верхняя
  left: левая
  right: правая
  perimeter: по периметру
  both: у обеих граней
  ends: у торцов
  rectangle: прямоугольник
  tee: тавр
  i: двутавр
  box: коробка
  circle: круг
  ring: кольцо
  hollow-core: многопустотная плита
  polygon: многоугольник
  permanent: постоянное
  imposed: полезная нагрузка
  snow: снег
  wind: ветер
  temperature: температура
  all: все
  simple: шарнирная
  cantilever: консоль
  formwork: опалубка
  bilinear: двухлинейная
  peak: наибольшая нагрузка
  ribbed: периодический
  plateau: физический
  unspecified: не указан
  structure: вес конструкций
  finishes: полы и отделка
  soil: грунт
  residential: жилые помещения
  office: служебные помещения
  assembly: залы
  shopping: торговые помещения
  storage: склады
  equipment: оборудование
  parking: стоянки
  traffic: проезды
  roof: покрытие
  straight: прямой
  bend: с отгибом
  hook: с крюком
  loop: с петлёй
  good: хорошие
  poor: плохие
  pinned: шарнир
  fixed: заделка
  flexible: податливая заделка
  pinned-pinned: шарнир — шарнир
  fixed-free: заделка — свободный конец
  fixed-pinned: заделка — шарнир
  flexible-pinned: податливая заделка — шарнир
  fixed-fixed: заделка — заделка
  flexible-flexible: две податливые заделки
  fixed-pinned-sway: заделка — шарнир, со смещением
  flexible-pinned-sway: податливая заделка — шарнир, со смещением
  fixed-fixed-sway: заделка — заделка, со смещением
  flexible-flexible-sway: две податливые заделки, со смещением
  refined: уточнённая
  niizhb: НИИЖБ
  aleksandrovsky: по Александровскому
  exponential: экспоненциальная
  annex-b: по приложению B
  own: своя
  blinding: бетонная подготовка
  design: расчётные
  service: для второй группы
  as-measured: как измерены
  end-span: крайний пролёт
  inner-span: средний пролёт
  inner: внутри плиты
  edge: у края
  corner: в углу
  wall-end: торец стены
  wall-corner: угол стен
  outside the head: за капителью
  within the head: в пределах капители
  punching_zones: зоны продавливания
  punching_openings: отверстия
  plan: план
  contour: контур
  crack_control ordinary: обычное
  tendon_relaxation ordinary: обычная
  watertight: непроницаемость
  uncracked: без трещин
  pretensioned: на упоры
  post-tensioned: на бетон
  mechanical: механический
  electrothermal: электротермический
  tendon_relaxation low: низкая
  gradual: плавный
  sudden: мгновенный
  concrete: бетон
  worst: наихудший
  cement: цементный
  vertical: по вертикали
  horizontal: по горизонтали
  plain: гладкий
  corbel_seat plate: через закладную деталь
  plate: пластина
  rigid: жёсткий узел
  free: консольные
  ribs: между продольными рёбрами
  full: полная
  three-lines: трёхлинейная
  cold-ribbed: периодический холоднодеформированный
  strand: канат
  wire: проволока
  wire or strand: проволока или канат
  proof: условный
  en: EN
  gost: ГОСТ
  stb: СТБ
  y-grade: классы Y
  strain-limit: предельная деформация
  parabola-rectangle: параболически-линейная
  rectangular: прямоугольная
  sargin: по Саржину
  inclined: наклонная
  closed: замкнутый
  failure: разрушение
  yield: текучесть
  none: нет
  dry: сухой
  axis: ось
  knot: точка диаграммы
