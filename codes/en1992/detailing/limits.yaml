title: {en: Nationally determined limits of detailing, ru: Национально устанавливаемые конструктивные ограничения}

# Those that are formulas follow `axis`.
settings:
  k_1_gap: {national: true, default: 1, above: 0, clause: 8.2(2), text: {en: Least clear gap in bar diameters, ru: Наименьший зазор в диаметрах стержня}}
  k_2_gap: {national: true, default: 5 mm, unit: mm, clause: 8.2(2), text: {en: Least clear gap beyond the aggregate's size, ru: Превышение зазора над крупностью заполнителя}}
  rho_min_factor:
    {national: true, default: 0.26, min: 0, clause: (9.1N),
     text: {en: Least ratio of tension steel over f_ctm / f_yk, ru: Наименьший коэффициент армирования в долях f_ctm / f_yk}}
  rho_min_floor: {national: true, default: 0.0013, min: 0, clause: (9.1N),
    text: {en: Lower bound of the least ratio of tension steel, ru: Нижняя граница наименьшего коэффициента растянутого армирования}}
  rho_max_beam:
    {national: true, default: 0.04, above: 0, clause: 9.2.1.1(3),
     text: {en: Most tension or compression steel over A_c, ru: Наибольшая доля растянутой или сжатой арматуры от A_c}}
  rho_w_min:
    {national: true, default: 0.08 MPa * sqrt(f_ck / 1 MPa) / f_ywk_links, min: 0, assumed: false, clause: (9.5N), text: {en: Least ratio of links,
     ru: Наименьший коэффициент поперечного армирования}}
  s_l_max:
    {national: true, default: 0.75 * d_shear * (1 + cot_links), unit: mm, above: 0, assumed: false, clause: (9.6N),
     text: {en: Greatest spacing of links along a beam, ru: Наибольший шаг хомутов вдоль балки}}
  s_t_max:
    {national: true, default: "min(0.75 * d_shear, 600 mm)", unit: mm, above: 0, assumed: false, clause: (9.8N), text: {en: Greatest spacing of legs across a beam,
     ru: Наибольший шаг ветвей поперёк балки}}
  s_max_slab_main:
    {national: true, default: "min(2 * depth, 250 mm) if peak_moment else min(3 * depth, 400 mm)", unit: mm, above: 0, assumed: false, clause: 9.3.1.1(3),
     text: {en: Greatest spacing of a slab's main bars, ru: Наибольший шаг рабочей арматуры плиты}}
  s_max_slab_cross:
    {national: true, default: "min(3 * depth, 400 mm) if peak_moment else min(3.5 * depth, 450 mm)", unit: mm, above: 0, assumed: false, clause: 9.3.1.1(3),
     text: {en: Greatest spacing of a slab's cross bars, ru: Наибольший шаг распределительной арматуры плиты}}
  phi_min_column: {national: true, default: 8 mm, unit: mm, above: 0, clause: 9.5.2(1), text: {en: Least diameter of a column's bars, ru: Наименьший диаметр стержней колонны}}
  A_s_min_column:
    {national: true, default: "max(0.1 * max(-N, 0) / f_yd_weakest, 0.002 * A_c)", unit: mm2, assumed: false, clause: (9.12N),
     text: {en: Least steel of a column, ru: Наименьшая площадь арматуры колонны}}
  rho_max_column: {national: true, default: 0.04, above: 0, clause: 9.5.2(3), text: {en: Most steel of a column over A_c, ru: Наибольшая доля арматуры колонны от A_c}}
  s_cl_tmax:
    {national: true, default: "min(20 * thinnest_bar, h, width, 400 mm)", unit: mm, above: 0, assumed: false, clause: 9.5.3(3),
     text: {en: Greatest spacing of a column's links, ru: Наибольший шаг хомутов колонны}}
  rho_min_wall: {national: true, default: 0.002, min: 0, clause: 9.6.2(1), text: {en: Least vertical steel of a wall over A_c, ru: Наименьшая доля вертикальной арматуры стены от A_c}}
  rho_max_wall: {national: true, default: 0.04, above: 0, clause: 9.6.2(1), text: {en: Most vertical steel of a wall over A_c, ru: Наибольшая доля вертикальной арматуры стены от A_c}}
  a_s_hmin:
    {national: true, default: "max(0.25 * A_s_tot, 0.001 * A_c) / max(h, width)", unit: mm2/m, min: 0, assumed: false, clause: 9.6.3(1),
     text: {en: Least horizontal steel of a wall, ru: Наименьшая горизонтальная арматура стены}}
  A_s_min_pile:
    {national: true, default: "clamp(2500 mm2, 0.0025 * A_c, 0.005 * A_c)", unit: mm2, assumed: false, clause: 9.8.5(3),
     text: {en: Least steel of a bored pile, ru: Наименьшая площадь арматуры буронабивной сваи}}
  a_s_dbmin:
    {national: true, default: "max(0.001 * width, 150 mm2 / 1 m)", unit: mm2/m, min: 0, assumed: false, clause: 9.7(1),
     text: {en: Least mesh at each face of a deep beam, ru: Наименьшая арматура сетки у каждой грани балки-стенки}}

inputs:
  near_joint:
    kind: boolean
    default: false
    taken_as: {"false": {en: "The links are away from beams, slabs and laps",
                 ru: "Хомуты расположены вне участков у балок, плит и стыков"}}
    text: {en: "Whether the links are those beside a beam or slab, or at a lap", ru: Относятся ли хомуты к участку у балки или плиты либо у стыка}
  peak_moment:
    kind: boolean
    default: true
    safe_side: true
    taken_as: {"true": {en: The slab's section is at its greatest moment or a point load,
                 ru: Сечение плиты находится в зоне наибольшего момента или сосредоточенной нагрузки}}
    text:
      en: Whether the slab's section is at its greatest moment or a point load
      ru: Находится ли сечение плиты в зоне наибольшего момента или сосредоточенной нагрузки
  minor_member:
    kind: boolean
    default: false
    assumed: false
    text:
      en: Whether the beam is of minor importance, such as a lintel of up to 2 m, and so needs no least links
      ru: Является ли балка второстепенной по значению, как перемычка до 2 м, и не требует минимальных хомутов

quantities:
  gap_least:
    {internal: true, formula: "max(aggregate_size + k_2_gap, 20 mm)", unit: mm, clause: 8.2(2),
     text: {en: Least clear gap of any bars, ru: Наименьшее расстояние в свету для любых стержней}}
  phi_link_min:
    {internal: true, formula: "max(6 mm, thickest_bar / 4)", unit: mm, clause: 9.5.3(1),
     text: {en: Least diameter of the links that hold bars, ru: Наименьший диаметр хомутов}}
