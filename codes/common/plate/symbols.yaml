title: {en: How the names of a plate are printed, ru: Обозначения величин пластины}

symbols:
  mxx: m_xx
  myy: m_yy
  mxy: m_xy_pl
  nxx: n_xx
  nyy: n_yy
  nxy: n_xy_pl
  vxz: v_xz
  vyz: v_yz
  mxx_l: m_xx_l
  myy_l: m_yy_l
  nxx_l: n_xx_l
  nyy_l: n_yy_l
  plate_h: h_pl
  plate_m: m_pl
  plate_n: n_pl
  plate_v: v_pl
  plate_m_l: m_l_pl
  plate_thrust: n_c_pl
  plate_thrust_l: n_c_l_pl
  plate_m_design: m_d_pl
  plate_l_0: l_0_pl
  plate_A_s: A_s_pl
  plate_axis: a_pl
  plate_d: d_pl
  plate_d_shear: d_v_pl
  plate_A_s_other: A_s2_pl
  plate_axis_other: a_2_pl
  plate_E_s: E_s_pl
  plate_bar: ⌀_max_pl
  plate_thinnest_bar: ⌀_min_pl
  plate_bar_equivalent: ⌀_eq_pl
  plate_cover: c_pl
  plate_pitch: s_pl
  plate_mean_pitch: s_m_pl
  plate_gap: s_cl_pl
  plate_row_gap: s_cl_z_pl
  bar_area_per_width: A_s_i_pl
  bar_pitch_in_plate: s_i_pl
  plate_rho_w: rho_w_pl
  plate_links_area: rho_w_given
  plate_links_diameter: ⌀_w_pl
  plate_links_spacing: s_w_x_pl
  plate_links_spacing_y: s_w_y_pl
  plate_link_pitch: s_w_pl
  plate_link_pitch_across: s_w_t_pl
  plate_face_d: d_m_pl
  plate_punching_d: d_p_pl
  plate_punching_ratio: rho_l_pl
  punched_thickness: h_slab_p
  strip_m: m_str
  strip_n: n_str
  strip_m_l: m_l_str
  strip_n_l: n_l_str
  strip_area: A_red_str
  strip_shift: y_0_str
  strip_inertia: I_red_str
  strip_modulus: W_red_str
  strip_m_centroid: m_0_str
  strip_sigma_ct: sigma_ct_str
  strip_sigma_s: sigma_s_str
  strip_x: x_str

notation:
  mxx: m_x
  myy: m_y
  mxy: m_xy
  nxx: n_x
  nyy: n_y
  nxy: n_xy
  vxz: v_x
  vyz: v_y
  mxx_l: m_x_l
  myy_l: m_y_l
  nxx_l: n_x_l
  nyy_l: n_y_l
  plate_h: h
  plate_m: m
  plate_n: n
  plate_v: v
  plate_m_l: m_l
  plate_thrust: n_c
  plate_thrust_l: n_c_l
  plate_m_design: m_d
  plate_l_0: l_0
  plate_A_s: A_s
  plate_axis: a
  plate_d: d
  plate_d_shear: d
  plate_A_s_other: A_s2
  plate_axis_other: a_2
  plate_E_s: E_s
  plate_bar: ⌀
  plate_thinnest_bar: ⌀_min
  plate_bar_equivalent: ⌀_eq
  plate_cover: c
  plate_pitch: s
  plate_mean_pitch: s_m
  plate_gap: s_cl
  plate_row_gap: s_cl_z
  bar_area_per_width: A_s_i
  bar_pitch_in_plate: s_i
  plate_rho_w: rho_w
  plate_links_area: rho_w
  plate_links_diameter: ⌀_w
  plate_links_spacing: s_w_x
  plate_links_spacing_y: s_w_y
  plate_link_pitch: s_w
  plate_link_pitch_across: s_w_t
  plate_face_d: d_m
  plate_punching_d: d
  plate_punching_ratio: rho_l
  punched_thickness: h
  strip_m: m
  strip_n: n
  strip_m_l: m_l
  strip_n_l: n_l
  strip_area: A_red
  strip_shift: y_0
  strip_inertia: I_red
  strip_modulus: W_red
  strip_m_centroid: m_0
  strip_sigma_ct: sigma_ct
  strip_sigma_s: sigma_s
  strip_x: x

captions:
  upright: {en: upright along, ru: вертикальная ось}
  final_forces: {en: "forces final:", ru: "усилия окончательные:"}
  shear_by_punching: {en: "within the punching perimeter:", ru: "внутри контура продавливания:"}
  added_bars: {en: added bars, ru: дополнительная арматура}
  links: {en: links, ru: поперечная арматура}
  links.diameter: {en: diameter, ru: диаметр}
  links.spacing: {en: spacing, ru: шаг}
  links.spacing_y: {en: along y, ru: вдоль y}
  links.area: {en: area, ru: площадь}
  links.steel: "-"
  punching.tension_face: {en: "stretched face:", ru: "растянутая грань:"}
