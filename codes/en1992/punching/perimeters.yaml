title: {en: Control perimeters and stresses in punching, ru: Контрольные периметры и напряжения при продавливании}

# Nationally determined parameters.
settings:
  beta_inner:
    {national: true, default: 1.15, min: 1, clause: 6.4.3(6),
     text: {en: Beta of an inner column with no moment given, ru: Beta средней колонны без заданных моментов}}
  beta_edge: {national: true, default: 1.4, min: 1, clause: 6.4.3(6), text: {en: Beta of an edge column with no moment given, ru: Beta крайней колонны без заданных моментов}}
  beta_corner:
    {national: true, default: 1.5, min: 1, clause: 6.4.3(6),
     text: {en: Beta of a corner column with no moment given, ru: Beta угловой колонны без заданных моментов}}
  beta_wall_end: {default: 1.35, min: 1, text: {en: Least beta at the end of a wall, ru: Наименьший beta у торца стены}}
  beta_wall_corner: {default: 1.2, min: 1, text: {en: Least beta at the corner of two walls, ru: Наименьший beta у угла стен}}
  C_Rd_c_punching: {national: true, default: 0.18 / gamma_c_case, above: 0, assumed: false, clause: 6.4.4(1),
    text: {en: "Factor C_Rd,c in the punching resistance without links", ru: "Коэффициент C_Rd,c в сопротивлении продавливанию без поперечной арматуры"}}
  k_1_punching: {national: true, default: 0.1, min: 0, clause: 6.4.4(1), text: {en: Factor k_1 on the axial stress in punching, ru: Коэффициент k_1 при продавливании}}
  v_min_punching:
    {national: true, default: 0.035 MPa * k_punching^1.5 * sqrt(f_ck / 1 MPa), unit: MPa, min: 0, assumed: false, clause: 6.4.4(1),
     text: {en: Least punching strength v_min, ru: Наименьшая прочность на продавливание v_min}}
  v_Rd_max_factor:
    {national: true, default: 0.4, above: 0, max: 1, clause: 6.4.5(3),
     text: {en: "v_Rd,max over nu f_cd; 0.5 before the corrigenda", ru: "Отношение v_Rd,max к nu f_cd; до поправок 0,5"}}
  k_max_punching:
    {national: true, default: 1.5, min: 1, clause: 6.4.5(1),
     text: {en: "Greatest factor by which links may raise v_Rd,c in punching, from Amendment A1", ru: "Наибольшее отношение v_Rd,cs к v_Rd,c по изменению A1"}}
  k_outer_punching:
    {national: true, default: 1.5, above: 0, clause: 6.4.5(4),
     text: {en: "Distance from the last row of links to u_out, in effective depths", ru: Расстояние от последнего ряда поперечных стержней до u_out в рабочих высотах}}

quantities:
  head_spread:
    {redefines: true, internal: true, formula: 2, clause: 6.4.2(8),
     text: {en: Run of the punching cone for each unit of depth, ru: Заложение грани пирамиды продавливания}}
  # The perimeter at r_control from the column: closed, or run to a free edge where that is shorter. Other steps replace r_control.
  r_control: {formula: 2 * punching_d, unit: mm, clause: 6.4.2(1), text: {en: From the column's face to the perimeter, ru: От грани колонны до периметра}}
  u_closed:
    formula: (pi * punching_c_y if punching_round else 2 * (punching_c_y + punching_c_z)) + 2 * pi * r_control
    unit: mm
    clause: Figure 6.13
    text: {en: Closed perimeter, ru: Замкнутый периметр}
  corner_cut:
    internal: true
    formula: (1 - pi / 4) * punching_c_y if punching_round else 0
    unit: mm
    text: {en: What a round column lacks at each corner of its square, ru: Насколько четверть окружности колонны короче угла описанного квадрата}
  u_open_y:
    formula: punching_c_z + 2 * (punching_c_y + punching_gap_y) + pi * r_control - 2 * corner_cut if given(punching_edge_y) else u_closed
    unit: mm
    clause: Figure 6.15
    text: {en: "Perimeter to the edge along y, if there is one", ru: "Периметр с выходом на край вдоль y, если он есть"}
  u_open_z:
    formula: punching_c_y + 2 * (punching_c_z + punching_gap_z) + pi * r_control - 2 * corner_cut if given(punching_edge_z) else u_closed
    unit: mm
    clause: Figure 6.15
    text: {en: "Perimeter to the edge along z, if there is one", ru: "Периметр с выходом на край вдоль z, если он есть"}
  u_open_corner:
    formula: punching_c_y + punching_gap_y + punching_c_z + punching_gap_z + pi * r_control / 2 - corner_cut if punching_position == "corner" else u_closed
    unit: mm
    clause: Figure 6.15
    text: {en: Perimeter to both edges of a corner, ru: Периметр с выходом на оба края угла}
  u_uncut:
    internal: true
    unit: mm
    clause: 6.4.2(4)
    text: {en: Shortest perimeter with no openings, ru: Наименьший периметр без учёта отверстий}
    cases:
      - {if: punching_at_wall, then: u_wall}
      - {if: punching_position == "inner", then: u_closed}
      - {else: "min(u_closed, u_open_y, u_open_z, u_open_corner)"}
  u_control:
    unit: mm
    text: {en: Shortest perimeter, ru: Наименьший периметр}
    cases:
      - {if: punching_has_openings, then: u_line, clause: 6.4.2(3)}
      - {else: u_uncut, clause: 6.4.2(4)}
  u_1:
    formula: u_control * head_perimeter_share if beyond_head else u_control
    unit: mm
    clause: 6.4.2
    text: {en: Basic control perimeter, ru: Основной контрольный периметр}
    # The bound is ours.
    valid:
      - if: not punching_has_openings or 5 * u_control >= u_uncut
        otherwise:
          en: openings hide over four fifths of the contour, so the slab does not punch as the clause has it; check what is left as beams
          ru: отверстия исключают более четырёх пятых контура, и схема продавливания неприменима; проверьте оставшиеся участки как балки
  u_first_row:
    {formula: u_control, with: {r_control: punching_links_first_row}, unit: mm,
     text: {en: Length of the first row of links, ru: Длина первого ряда арматуры}}
  perimeter_form:
    text: {en: Form of the basic perimeter, ru: Форма основного периметра}
    cases:
      - {if: punching_at_wall, then: '"at-wall"'}
      - {if: u_uncut == u_closed, then: '"closed"'}
      - {if: u_uncut == u_open_corner, then: '"corner"'}
      - {if: u_uncut == u_open_y, then: '"open-y"'}
      - {else: '"open-z"'}

  # These follow `axis`: a moment about y moves the force along z, so c_1 lies along z.
  c_1_punching: {formula: punching_c_z if axis == "y" else punching_c_y, unit: mm, text: {en: Side along the eccentricity, ru: Сторона вдоль эксцентриситета}}
  c_2_punching:
    {formula: punching_c_y if axis == "y" else punching_c_z, unit: mm,
     text: {en: Side across the eccentricity, ru: Сторона поперёк эксцентриситета}}
  e_punching: {formula: abs((F_My if axis == "y" else F_Mz) / F), unit: mm, text: {en: Eccentricity of the force, ru: Эксцентриситет силы}}
  edge_ahead:
    formula: perimeter_form == "corner" or perimeter_form == ("open-z" if axis == "y" else "open-y")
    text: {en: Whether the eccentricity is at right angles to a free edge, ru: Направлен ли эксцентриситет поперёк свободного края}
  edge_beside:
    formula: perimeter_form == "corner" or perimeter_form == ("open-y" if axis == "y" else "open-z")
    text: {en: Whether the eccentricity is parallel to a free edge, ru: Направлен ли эксцентриситет вдоль свободного края}
  l_1_punching:
    formula: c_1_punching + (punching_gap_z if axis == "y" else punching_gap_y)
    unit: mm
    text: {en: From the inner face to the free edge ahead, ru: От внутренней грани до края вдоль эксцентриситета}
  l_2_punching:
    formula: c_2_punching + ((punching_gap_y if axis == "y" else punching_gap_z) if edge_beside else 0)
    unit: mm
    text: {en: Straight side of the perimeter across the eccentricity, ru: Прямой участок периметра поперёк эксцентриситета}
  perimeter_legs:
    {formula: 1 if edge_beside else 2,
     text: {en: Sides of the perimeter that run to that edge, ru: "Число сторон периметра, идущих к этому краю"}}
  x_perimeter:
    formula: (perimeter_legs * (r_control^2 - l_1_punching^2 / 2) + l_2_punching * r_control) / u_uncut
    unit: mm
    text: {en: From the inner face inward to the perimeter's centroid, ru: От внутренней грани внутрь плиты до центра тяжести периметра}
  W_1:
    unit: mm2
    text: {en: Modulus of the perimeter about its centroid, ru: Момент сопротивления периметра относительно его центра тяжести}
    cases:
      - {if: punching_irregular, then: W_line_y if axis == "y" else W_line_z, clause: (6.40)}
      - if: edge_ahead and x_perimeter <= 0
        then: perimeter_legs * (l_1_punching + x_perimeter)^2
        clause: (6.40)
      - if: edge_ahead
        then: >-
          2 * perimeter_legs * (l_1_punching * (x_perimeter + l_1_punching / 2)
          + r_control * (x_perimeter * asin(x_perimeter / r_control) - r_control + sqrt(r_control^2 - x_perimeter^2)))
        clause: (6.40)
      - if: edge_beside
        then: c_1_punching^2 / 4 + l_2_punching * (c_1_punching + 4 * punching_d) + 8 * punching_d^2 + pi * punching_d * c_1_punching
        clause: (6.45)
      - else: c_1_punching^2 / 2 + c_2_punching * (c_1_punching + 4 * punching_d) + 16 * punching_d^2 + 2 * pi * punching_d * c_1_punching
        clause: (6.41)
  k_moment:
    table: moment_shares
    row: c_2_punching / (2 * c_1_punching) if edge_beside and not edge_ahead else c_1_punching / c_2_punching
    text: {en: Share of the moment that shear carries, ru: "Доля момента, передаваемая срезом"}
  beta_part:
    cases:
      - {if: punching_irregular, then: k_moment * (e_punching + e_line) * u_of_form / W_1}
      - {else: k_moment * (e_punching + (abs(x_perimeter + c_1_punching / 2) if edge_ahead else 0)) * u_uncut / W_1}
    clause: (6.39)
    text: {en: What this eccentricity adds to beta, ru: Добавка к beta от этого эксцентриситета}

  beta_one_axis: {over: axes, formula: 1 + max(beta_part), clause: (6.39), text: {en: Beta from the worse moment alone, ru: Beta от худшего из моментов}}
  beta_two_axes:
    formula: 1 + 1.8 * sqrt((F_Mz / F / (punching_c_z + 4 * punching_d))^2 + (F_My / F / (punching_c_y + 4 * punching_d))^2)
    clause: (6.43)
    text: {en: Beta from both moments, ru: Beta от двух моментов}
  # The code draws only rectangular columns at an edge. To shorten their sides as a circle shortens its square is ours.
  round_share:
    {internal: true, formula: pi / 4 if punching_round else 1,
     text: {en: The column's perimeter over that of its rectangle, ru: Отношение периметра колонны к периметру описанного прямоугольника}}
  u_1_reduced:
    over: axes
    formula: >-
      round_share * sum(min(1.5 * punching_d, c_1_punching / 2)) + pi * punching_d if perimeter_form == "corner"
      else round_share * sum(c_2_punching + 2 * min(1.5 * punching_d, c_1_punching / 2) if edge_ahead else 0) + 2 * pi * punching_d
    unit: mm
    clause: Figure 6.20
    text: {en: Reduced perimeter at a free edge, ru: Уменьшенный периметр у свободного края}
  # All that openings hide is taken off the reduced perimeter, wherever they lie.
  beta_reduced:
    internal: true
    formula: u_control / max(u_1_reduced - (u_uncut - u_control), u_1_reduced / 1000)
    clause: (6.46)
    text: {en: The perimeter over the reduced one, ru: Отношение периметра к уменьшенному}
  beta_inward:
    over: axes
    formula: beta_reduced + sum(0 if edge_ahead else beta_part)
    clause: (6.44), (6.46)
    text: {en: Beta where the force moves away from the edges, ru: Beta при смещении силы от краёв}
  beta_outward:
    {over: axes, formula: 1 + sum(beta_part), clause: "6.4.3(4), (5)",
     text: {en: Beta where it moves towards them, ru: Beta при смещении силы к краям}}
  beta_usual:
    formula: beta_inner if punching_position == "inner" else beta_edge if punching_position == "edge" else beta_corner
    clause: Figure 6.21N
    text: {en: Approximate beta, ru: Приближённое значение beta}
    assume:
      - if: "true"
        text:
          en: "With no F_My or F_Mz, beta is at least that of Figure 6.21N, which holds for a braced frame whose adjacent spans differ by up to 25 % (6.4.3(6))"
          ru: "Без F_My и F_Mz beta принят не менее чем по рисунку 6.21N; это верно для связевого каркаса, где смежные пролёты различаются не более чем на 25 % (6.4.3(6))"
  beta_punching:
    text: {en: Greatest over mean stress on the perimeter, ru: Отношение наибольшего напряжения на периметре к среднему}
    valid:
      - if: abs(F) > negligible
        otherwise: {en: the clause does not cover a moment without a punching force, ru: пункт не охватывает момент без продавливающей силы}
    cases:
      - {if: punching_at_wall, then: "max(beta_wall, beta_outward)", clause: (6.39)}
      - {if: punching_has_openings, then: "max(beta_uncut, beta_openings)", clause: 6.4.3(3)}
      - {else: beta_column}
  beta_column:
    internal: true
    text: {en: Beta of a column with no openings, ru: Beta колонны без отверстий}
    cases:
      - if: max(abs(F_My), abs(F_Mz)) <= negligible_moment
        then: beta_usual if perimeter_form == "closed" else max(beta_usual, beta_reduced)
        clause: 6.4.3(6)
      - if: punching_round and perimeter_form == "closed"
        then: 1 + 0.6 * pi * sqrt(F_My^2 + F_Mz^2) / abs(F) / (punching_c_y + 4 * punching_d)
        clause: (6.42)
      - {if: 'perimeter_form == "closed" and min(abs(F_My), abs(F_Mz)) <= negligible_moment', then: beta_one_axis, clause: (6.39)}
      - {if: perimeter_form == "closed", then: "max(beta_one_axis, beta_two_axes)", clause: (6.43)}
      - {if: punching_inward, then: beta_inward, clause: (6.44)}
      - {else: "max(beta_inward, beta_outward)", clause: 6.4.3(4)}

  F_whole:
    formula: abs(F)
    unit: kN
    text: {en: The column's whole force, ru: Полное усилие колонны}
    valid:
      - if: not punching_force_in_doubt
        otherwise:
          en: >-
            the member looks like a foundation, where a closer perimeter may govern (6.4.4(2)). Give a pad or strip as type: footing.
            For a raft, give the column's whole force
            as F, and add punching.base: with b and h of its share, or punching.whole_force: true to take nothing off for the ground
          ru: >-
            элемент похож на фундамент, где может решать более близкий периметр (6.4.4(2)). Столбчатый или ленточный
            фундамент задайте как type: footing. Для плиты задайте в F полное усилие колонны
            и добавьте punching.base: с размерами подошвы b и h либо punching.whole_force: true, чтобы не учитывать отпор грунта
  v_Ed_1:
    {formula: beta_punching * F_whole / (u_1 * punching_d), unit: MPa, clause: (6.38),
     text: {en: Stress on the basic perimeter, ru: Напряжение на основном периметре}}
  k_punching: {formula: "min(1 + sqrt(200 mm / punching_d), 2)", clause: 6.4.4(1), text: {en: Size factor, ru: Масштабный коэффициент}}
  rho_strip:
    {formula: A_s / (width * punching_slab_d), with: {axis: y, sense: punching_sense}, unit: "%",
     text: {en: Ratio of the section's own tension bars, ru: Коэффициент растянутого армирования самого сечения}}
  rho_given:
    {formula: "min(punching_ratio_y, punching_ratio_z)", unit: "%",
     text: {en: The lesser of the ratios given, ru: Меньший из заданных коэффициентов армирования}}
  rho_l_punching:
    formula: min(rho_slab * punching_slab_d / punching_d if within_head else rho_slab, 0.02)
    clause: 6.4.4(1)
    text: {en: Mean ratio of tension bars, ru: Средний коэффициент армирования}
  rho_slab:
    internal: true
    cases:
      - {if: punching_ratios_from_bars, then: sqrt(punching_main_ratio * punching_cross_ratio)}
      - {else: sqrt(punching_ratio_y * punching_ratio_z)}
    clause: 6.4.4(1)
    text: {en: Mean ratio of tension bars in the slab, ru: Средний коэффициент армирования плиты}
    # The bars of a strip may be gathered over the column (9.4.1(2)); the bound of twice their mean is ours.
    valid:
      - if: punching_ratios_from_bars or not punching_bars_known or rho_given <= 2 * rho_strip
        otherwise:
          en: "punching.steel_ratio is {rho_given}, but the bars of this section give {rho_strip}; correct one of them"
          ru: "punching.steel_ratio равен {rho_given}, а стержни этого сечения дают {rho_strip}; исправьте одно из них"
    warn:
      - if: not punching_ratios_from_bars and punching_bars_known and rho_given > 1.1 * rho_strip
        text:
          en: "Punching counts on {rho_given} of steel over the column, and the bars of this section give {rho_strip}"
          ru: "При продавливании учтено армирование {rho_given} над колонной, а стержни этого сечения дают {rho_strip}"
  sigma_cp_punching:
    formula: -N / A_c if N > negligible else 0
    unit: MPa
    text:
      en: "Axial stress; tension is taken in both directions, and compression is left out"
      ru: "Осевое напряжение; растяжение принято в обоих направлениях, сжатие не учтено"
  v_Rd_c_punching:
    formula: max(max(C_Rd_c_punching * k_punching * (100 * rho_l_punching * f_ck)^(1/3), v_min_punching) + k_1_punching * sigma_cp_punching, 0)
    empirical: {f_ck: MPa, v_min_punching: MPa, sigma_cp_punching: MPa}
    unit: MPa
    clause: (6.47)
    text: {en: Punching strength without links, ru: Прочность на продавливание без поперечной арматуры}
  punching_links_needed: {formula: not base_decides and v_Ed_1 > v_Rd_c_punching, clause: 6.4.3(2), text: {en: Whether the slab needs links, ru: Нужна ли поперечная арматура}}

tables:
  moment_shares:
    clause: Table 6.1
    down: {unit: "", between: linear, below: hold, above: hold}
    columns: {k_moment: ""}
    rows: {0.5: 0.45, 1.0: 0.60, 2.0: 0.70, 3.0: 0.80}
