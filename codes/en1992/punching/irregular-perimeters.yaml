title: {en: "Perimeters at openings, walls and heads", ru: "Периметры у отверстий, стен и капителей"}

quantities:
  opening_reach:
    {internal: true, formula: 6 * punching_d, unit: mm, clause: 6.4.2(3),
     text: {en: Distance within which openings count, ru: "Расстояние, в пределах которого учитываются отверстия"}}
  perimeter_line:
    internal: true
    solver: contour
    arguments: {plan: punching_plan, offset: r_control, rounded: true, from_head: beyond_head, reach: opening_reach, widen_slots: true, leg: wall_leg, shortest: true}
    results: {u_line: length}
    clause: 6.4.2(3), Figure 6.14
    text: {en: Shortest perimeter in plan, ru: Кратчайший периметр в плане}
  # Beta keeps the form that the perimeter has without openings, so that an opening cannot bring in a form with a lower beta.
  perimeter_of_form:
    internal: true
    solver: contour
    arguments:
      plan: punching_plan
      offset: r_control
      rounded: true
      from_head: beyond_head
      open_y: perimeter_form in ("open-y", "corner")
      open_z: perimeter_form in ("open-z", "corner") or punching_at_wall and wall_runs_to_edge
      reach: opening_reach
      widen_slots: true
      leg: wall_leg
    results: {u_of_form: length, u_hidden: hidden, y_line: y, z_line: z, W_line_y: plastic_y, W_line_z: plastic_z}
    clause: (6.40)
    text: {en: Perimeter that gives beta, ru: Периметр для расчёта beta}
  x_line:
    {internal: true, formula: z_line if axis == "y" else y_line, unit: mm,
     text: {en: From the column's centre to the perimeter's centroid, ru: От центра колонны до центра тяжести периметра}}
  x_line_uncut:
    {internal: true, formula: x_line, with: {openings_counted: false}, unit: mm,
     text: {en: Distance to the perimeter's centroid with no openings, ru: Расстояние до центра тяжести периметра без учёта отверстий}}
  # At a wall F is the shear on the perimeter itself, so its only offset is the one that openings make.
  e_line:
    internal: true
    formula: abs(x_line - x_line_uncut) if punching_at_wall else abs(x_line)
    unit: mm
    clause: 6.4.3(3)
    text: {en: Offset of the force from the perimeter's centroid, ru: Смещение силы от центра тяжести периметра}
  beta_uncut:
    {internal: true, formula: beta_column, with: {openings_counted: false}, text: {en: Beta with no openings, ru: Beta без учёта отверстий}}
  # To join the two directions of a closed perimeter as (6.43) does is ours.
  beta_openings:
    internal: true
    over: axes
    text: {en: Beta of the perimeter that openings leave, ru: Beta для периметра за вычетом отверстий}
    cases:
      - {if: perimeter_form == "closed", then: 1 + sqrt(sum(beta_part^2)), clause: (6.39)}
      - {if: "punching_inward or max(abs(F_My), abs(F_Mz)) <= negligible_moment", then: beta_inward, clause: (6.44)}
      - {else: "max(beta_inward, beta_outward)", clause: 6.4.3(4)}

  # The code has no perimeter for a wall, so this one is ours. It follows the faces for 1.5 d, as Figure 6.20 does at an edge.
  # Its least betas are those of DIN 1045-1, Figure 44, as Dlubal's FAQ 002233 quotes them.
  wall_leg:
    internal: true
    unit: mm
    text: {en: Length of wall that the perimeter follows, ru: "Длина стены, вдоль которой идёт периметр"}
    cases:
      - {if: punching_position == "wall-end", then: "min(1.5 * punching_d, punching_b)"}
      - {if: punching_at_wall, then: 1.5 * punching_d}
      - {else: 0}
    valid:
      - if: punching_position != "wall-end" or punching_b <= 3 * punching_d
        otherwise:
          en: "the end of a wall more than 3 d thick is not covered; check each of its corners as position: wall-corner"
          ru: "торец стены толщиной более 3 d не рассматривается; проверьте каждый его угол как position: wall-corner"
    assume:
      - if: punching_at_wall
        text:
          en: "EN 1992-1-1 has no perimeter for a wall. Ours follows its faces for at most 1.5 d, with beta at least {beta_wall}"
          ru: "В EN 1992-1-1 нет периметра для стены. Наш периметр идёт вдоль её граней не более чем на 1,5 d, при beta не менее {beta_wall}"
  wall_runs_to_edge:
    internal: true
    formula: given(punching_edge_z) and 2 * punching_edge_z < punching_b + pi * r_control
    text: {en: Whether the perimeter is shorter if it runs to the edge, ru: Короче ли периметр с выходом на край}
  u_wall:
    internal: true
    unit: mm
    text: {en: Perimeter at the wall, ru: Периметр у стены}
    cases:
      - {if: punching_position == "wall-corner", then: 2 * wall_leg + pi * r_control / 2}
      - {if: wall_runs_to_edge, then: 2 * (wall_leg + punching_edge_z)}
      - {else: 2 * wall_leg + punching_b + pi * r_control}
  beta_wall:
    {internal: true, formula: beta_wall_end if punching_position == "wall-end" else beta_wall_corner,
     text: {en: Least beta at a wall, ru: Наименьший beta у стены}}

  r_cont:
    internal: true
    formula: r_control + min(0.56 * sqrt(head_size_y * head_size_z), 0.69 * min(head_size_y, head_size_z))
    unit: mm
    clause: (6.34), (6.35)
    text: {en: Radius of the control section round a rectangular head, ru: Радиус контрольного сечения вокруг прямоугольной капители}
  # As a share, the code's circle also shortens a perimeter that has edges or openings.
  head_perimeter_share:
    internal: true
    formula: 2 * pi * r_cont / u_closed if head_is_steep and not punching_round else 1
    clause: 6.4.2(8)
    text: {en: Share of the perimeter round the head that counts, ru: Учитываемая доля периметра вокруг капители}
