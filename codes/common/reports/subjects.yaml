title: {en: Subjects of the reference of inputs, ru: Разделы справочника исходных данных}

# An input that is not listed joins a listed one from its own file, or else stands under that file's title.
subjects:
  - title: {en: The member, ru: Элемент}
    inputs: [type, length, support, exposure, humidity, in_tension, special_cases_only, service_cases_complete]
  - title: {en: Materials, ru: Материалы}
    inputs: [concrete, steel, cast_upright, mix, heat_cured, measured_diagram]
  - title: {en: Section and bars, ru: Сечение и продольная арматура}
    inputs: [section, bars, cross_bars]
  - title: {en: Forces of a case, ru: Усилия сочетания}
    inputs: [state, N, My, Mz, Vz, Vy, T, q, F, F_My, F_Mz, F_loc, My_mid, Mz_mid]
  - title: {en: Actions, ru: Нагрузки}
    inputs: [actions]
  - title: {en: Strength and slenderness, ru: Прочность и гибкость}
    inputs: [effective_length, end_conditions, determinate, end_flexibility, braced, restraint_spacing, effective_width,
             flange_edges, crack_free]
  - title: {en: Shear and torsion, ru: Поперечная сила и кручение}
    inputs: [stirrups, bent_up_bars, free_support, cut_off, flange_bars, welded_cages]
  - title: {en: Punching, ru: Продавливание}
    inputs: [punching]
  - title: {en: Bearing and corbels, ru: Местное сжатие и консоли}
    inputs: [bearing, bearing_meshes, corbel]
  - title: {en: Cracks and deflection, ru: Трещины и прогибы}
    inputs: [crack_control, crack_limit, crack_limit_short, deflection_limit, deflection_factor, room_height,
             age_at_loading, creep_coefficient]
  - title: {en: Detailing, ru: Конструктивные требования}
    inputs: [aggregate_size, cast_against, environment, precast, nominal_bars, design_life, quality_control, near_joint]
  - title: {en: Anchorage and laps, ru: Анкеровка и стыки внахлёстку}
    inputs: [anchorages, laps, lap_factor]
  - title: {en: Continuous beams, ru: Неразрезные балки}
    inputs: [spans, overhangs, ends, support_width, redistribution, monolithic, direct_supports, hold_down, long_joints]
  - title: {en: Walls, ru: Стены}
    inputs: [cross_ties]
  - title: {en: Footings, ru: Фундаменты}
    inputs: [plan, thickness, column, steps, side_cover, overburden]
  - title: {en: Plates, ru: Пластины}
    inputs: [links, upright, final_forces, shear_by_punching, added_bars, columns, mxx, myy, mxy, nxx, nyy, nxy, vxz, vyz]
  - title: {en: Prestress, ru: Предварительное напряжение}
    inputs: [tendons, at, handling, end_zone, tendon_embedment]
  - title: {en: Long-term stability, ru: Длительная устойчивость}
    inputs: [load_history, creep_measure]
  - title: {en: Nodes of a truss, ru: Узлы ферм}
    inputs: [support_node]
  - title: {en: Masonry, ru: Каменная кладка}
    inputs: [masonry, outer_masonry, wall_role, floors, meshes, single_span, layers, lintel, least_load, bond_tested,
             special_combination, bonded_courses]
