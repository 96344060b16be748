# The symbols on a calculation sheet, where they differ from those of the full report. Several names may share one.
notation:
  footing_d_y: d_y
  footing_d_z: d_z
  to_top: y_t
  to_bottom: y_b
  tendon_layer_z: z_p
  tendon_layer_area: A_p_i
  end_overhang: l_e
  punching_last_row: l_out
  punching_links_leg_spacing: s_t
  anchor_force: P_a
  share_transmitted: k_tr
  sigma_p_neutral: sigma_p_0
  stage_age: t_0
  service_life: t_u
  stage_N: N
  bow_followed: e_i
  step_tolerance: delta
  edge_lasting_share: k_l
  web_yield_force: F_s_v
  history_factor: k_lim
  length: L
  T_abs: T
  bearing_b: b_loc
  bearing_h: h_loc
  effective_length: l_0
  width: b
  depth: h
  thickness: t
  humidity: RH
  curvature: kappa
  h_flange: h_f
  b_shear: b
  d_shear: d
  A_s_shear: A_s
  a_sw_shear: a_sw
  stirrup_spacing: s_w
  shear_bar_spacing: s_w
  stirrup_legs: n_w
  deflection_span: l
  l_deflection: l
  strut_length: l
  free_support_embedment: l_emb
  free_support_width: l_sup
  depth_principal: h
  I_principal: I
  i_principal: i
  M_principal: M
  M_l_principal: M_l
  N_comp: N_c
  N_comp_l: N_c_l
  My_design: M_y_d
  Mz_design: M_z_d
  bar_inertia: I_s_i
  to_far_bar: y_s
  overall_thickness: h
  plan_b: b_f
  plan_h: l_f
  column_b: b_c
  column_h: h_c
  overburden: q_0
  M_tipping: M_dst
  M_holding: M_stb
  footing_N: N_f
  footing_My: M_y_f
  footing_Mz: M_z_f
  footing_weight: G_f
  footing_length: L_f
  footing_width: B_f
  footing_A_s: A_s
  footing_d: d
  footing_d_mean: d
  footing_f_yd: f_yd
  footing_zone_width: b
  footing_u: u
  footing_u_0: u_0
  footing_W_y: W_y
  footing_W_z: W_z
  footing_k_y: k_y
  footing_k_z: k_z
  footing_V_red: V_Ed_red
  footing_moment_flow: q_M
  footing_block_force: F
  footing_M: M
  footing_shear: V
  footing_density: gamma_d
  footing_overburden: q_0_d
  footing_volume: V_c
  footing_within: A_u
  allowed_edge_pressure: p_adm_e
  bearing_area: A_loc
  punching_d: d
  punching_c_y: c_y
  punching_c_z: c_z
  punching_ratio_y: rho_y
  punching_ratio_z: rho_z
  punching_links_first_row: s_0
  punching_links_row_spacing: s_r
  punching_links_rows: n_r
  punching_leg_area: A_sw_1
  footing_band: b_p
  footing_block_width: b_1
  footing_cut: x_s
  footing_slope_y: g_p_y
  footing_slope_z: g_p_z
  anchor_b: b_a
  anchor_h: h_a
  duct_diameter: ⌀_d
  own_weight: g
  x_end: l_x
  transfer_share: k_t
  tendon_creep: phi_p
  tendon_shrinkage: eps_cs
  relaxation_time: t
  bar_yield_force: F_y_i
  M_design: M_d

# Short words for the inputs in a sheet's description of the member, by their keys. With "-" the value stands alone.
captions:
  concrete: {en: concrete, ru: бетон}
  steel: {en: bars of, ru: арматура}
  length: {en: length, ru: длина}
  support: {en: "support:", ru: "схема опирания:"}
  exposure: {en: exposure, ru: класс среды}
  humidity: {en: humidity, ru: влажность}
  determinate: {en: "statically determinate:", ru: "статически определимая схема:"}
  free_length: {en: free length, ru: свободная длина}
  section: {en: section, ru: сечение}
  section.shape: "-"
  section.b: {en: width, ru: ширина}
  section.h: {en: depth, ru: высота}
  section.b_f: {en: flange width, ru: ширина полки}
  section.h_f: {en: flange depth, ru: толщина полки}
  bars: {en: bars, ru: арматура}
  bars.face: "-"
  bars.along: {en: along, ru: вдоль}
  bars.count: {en: number, ru: число}
  bars.from: {en: from, ru: от}
  bars.to: {en: to, ru: до}
  bars.diameter: {en: diameter, ru: диаметр}
  bars.spacing: {en: spacing, ru: шаг}
  bars.axis: {en: axis distance, ru: до оси}
  stirrups: {en: stirrups, ru: хомуты}
  stirrups.legs: {en: "legs along z:", ru: "ветвей вдоль z:"}
  stirrups.legs_y: {en: "along y:", ru: "вдоль y:"}
  stirrups.diameter: {en: diameter, ru: диаметр}
  stirrups.spacing: {en: spacing, ru: шаг}
  stirrups.steel: "-"
  stirrups.closed: {en: "closed:", ru: "замкнутые:"}
  flange_bars: {en: cross bars of the flange, ru: поперечные стержни полки}
  flange_bars.diameter: {en: diameter, ru: диаметр}
  flange_bars.spacing: {en: spacing, ru: шаг}
  flange_bars.layers: {en: "layers:", ru: "рядов:"}
  flange_bars.steel: "-"
  free_support: {en: free end support, ru: крайняя свободная опора}
  free_support.width: {en: bearing length, ru: длина опирания}
  free_support.embedment: {en: embedment of the bars, ru: запуск стержней за грань}
  laps: {en: laps, ru: стыки внахлёстку}
  laps.diameter: {en: diameter, ru: диаметр}
  laps.length: {en: length, ru: длина}
  laps.stress: "-"
  laps.bond: {en: "bond:", ru: "сцепление:"}
  masonry: {en: masonry, ru: кладка}
  masonry.unit: "-"
  masonry.grade: {en: grade, ru: марка}
  masonry.mortar: {en: mortar, ru: раствор}
  bearing: {en: loaded area, ru: площадка смятия}
  bearing.b: {en: along y, ru: вдоль y}
  bearing.h: {en: along z, ru: вдоль z}
  bearing.edge_y: {en: to the edge along y, ru: до края вдоль y}
  bearing.edge_z: {en: to the edge along z, ru: до края вдоль z}
  plan: {en: base, ru: подошва}
  plan.b: {en: along y, ru: вдоль y}
  plan.h: {en: along z, ru: вдоль z}
  thickness: {en: thickness, ru: толщина}
  column: {en: column, ru: колонна}
  column.b: {en: along y, ru: вдоль y}
  column.h: {en: along z, ru: вдоль z}
  actions.kind: "-"
  actions.category: "-"
  actions.reversible: {en: "±:", ru: "±:"}
  effective_length: {en: effective length, ru: расчётная длина}
  effective_length.y: {en: about y, ru: относительно y}
  effective_length.z: {en: about z, ru: относительно z}
  cross_bars: {en: cross bars, ru: стержни другого направления}
  cross_bars.diameter: {en: diameter, ru: диаметр}
  cross_bars.spacing: {en: spacing, ru: шаг}
  cross_ties: {en: ties between the meshes, ru: связи между сетками}
  cross_ties.diameter: {en: diameter, ru: диаметр}
  cross_ties.spacing: {en: spacing, ru: шаг}
  end_links: {en: links at the ends, ru: хомуты у торцов}
  end_links.diameter: {en: diameter, ru: диаметр}
  end_links.spacing: {en: spacing, ru: шаг}
  punching: {en: punching, ru: продавливание}
  punching.position: {en: "position:", ru: "положение:"}
  punching.b: {en: column along y, ru: колонна вдоль y}
  punching.h: {en: along z, ru: вдоль z}
  punching.effective_depth: {en: mean effective depth, ru: средняя рабочая высота}
  punching.edge_y: {en: to the free edge along y, ru: до свободного края вдоль y}
  punching.edge_z: {en: to the free edge along z, ru: до свободного края вдоль z}
  precast: {en: "precast:", ru: "сборный элемент:"}
  monolithic: {en: "monolithic with its supports:", ru: "монолитно связан с опорами:"}
  cast_upright: {en: "cast upright:", ru: "вертикальное бетонирование:"}
  cast_against: {en: "cast against:", ru: "основание:"}
  overburden: {en: "backfill and floor", ru: "вес грунта и пола"}
  allowed_pressure: {en: "allowed pressure", ru: "допускаемое давление"}
  allowed_edge_pressure: {en: "allowed edge pressure", ru: "допускаемое краевое давление"}
  steps: {en: "steps, from the lowest", ru: "ступени снизу вверх"}
  steps.b: {en: "along y", ru: "вдоль y"}
  steps.h: {en: "along z", ru: "вдоль z"}
  steps.height: {en: "height", ru: "высота"}
  spans: {en: "spans", ru: "пролёты"}
  overhangs: {en: "overhangs", ru: "консоли"}
  support_width: {en: "width of the supports:", ru: "ширина опор:"}
  section.voids: {en: "voids", ru: "пустоты"}
  section.voids.count: {en: "number", ru: "число"}
  section.voids.diameter: {en: "diameter", ru: "диаметр"}
  section.voids.spacing: {en: "spacing", ru: "шаг"}
  handling: {en: "handling", ru: "подъём и хранение"}
  handling.lifting: {en: "lifting points from the ends", ru: "петли от торцов на"}
  handling.storage: {en: "supports from the ends", ru: "подкладки от торцов на"}
  tendons.method: "-"
  tendons.steel: "-"
  tendons.bonded: {en: "bonded:", ru: "со сцеплением:"}
  tendons.diameter: {en: "diameter", ru: "диаметр"}
  tendons.area: {en: "area of one", ru: "площадь одного элемента"}
  tendons.count: {en: "number", ru: "число"}
  tendons.rows: {en: "rows:", ru: "ряды:"}
  tendons.rows.face: "-"
  tendons.rows.count: {en: "number", ru: "число"}
  tendons.rows.axis: {en: "axis distance", ru: "до оси"}
  tendons.length: {en: "length when stressed", ru: "длина при натяжении"}
  tendons.least_radius: {en: "least radius", ru: "наименьший радиус"}
  tendons.release: {en: "release:", ru: "отпуск натяжения:"}
  tendons.transfer_strength: {en: "share of the class at transfer", ru: "передаточная прочность в долях класса"}
  tendons.eccentricity: {en: "eccentricity", ru: "эксцентриситет"}
  tendons.spans: {en: "parabolas:", ru: "участки параболы:"}
  tendons.spans.length: {en: "length", ru: "длина"}
  tendons.spans.sag: {en: "sag", ru: "стрела"}
  tendons.stages: {en: "stages of stressing:", ru: "очередей натяжения:"}
  tendons.wobble: {en: "wobble", ru: "случайные отклонения оси"}
  tendons.slip: {en: "anchor slip", ru: "смещение в анкерах"}
  tendons.duct: {en: "duct", ru: "канал"}
  tendons.duct.diameter: {en: "diameter", ru: "диаметр"}
  tendons.duct.count: {en: "number", ru: "число"}
  tendons.anchor: {en: "anchor plate", ru: "анкерная плита"}
  tendons.anchor.b: {en: "width", ru: "ширина"}
  tendons.anchor.h: {en: "height", ru: "высота"}
  tendons.anchor.links: {en: "links behind it", ru: "косвенная арматура"}
  tendons.anchor.links.diameter: {en: "diameter", ru: "диаметр"}
  tendons.anchor.links.spacing: {en: "spacing", ru: "шаг"}
  corbel: {en: "corbel", ru: "консоль"}
  corbel.reach: {en: "reach", ru: "вылет"}
  corbel.seat: {en: "seat:", ru: "опирание:"}
  corbel.embedment: {en: "embedment of the tie", ru: "заделка арматуры в колонну"}
  corbel.end_anchored: {en: "tie anchored at the free end:", ru: "анкеровка у свободного конца:"}
  punching_links: {en: "punching links", ru: "поперечная арматура у колонны"}
  punching_links.diameter: {en: "diameter", ru: "диаметр"}
  punching_links.steel: "-"
  punching_links.rows: {en: "rows:", ru: "рядов:"}
  punching_links.first_row: {en: "first row at", ru: "до первого ряда"}
  punching_links.row_spacing: {en: "row spacing", ru: "шаг рядов"}
  punching_links.leg_spacing: {en: "leg spacing", ru: "шаг стержней в ряду"}
  load_history: {en: "load history", ru: "история нагружения"}
  load_history.age: {en: "from the age of", ru: "с возраста"}
  load_history.N: {en: "axial force", ru: "продольная сила"}
  columns: {en: "columns", ru: "колонны"}
