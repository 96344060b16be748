title: {en: What the checks by limit forces share, ru: Общие величины расчёта по предельным усилиям}

# All of these follow `axis`, and the face that is compressed follows `lean`.
quantities:
  by_limit_forces:
    formula: method == "limit-forces" and not unreinforced
    text: {en: Whether limit forces are used for reinforced concrete, ru: Рассчитывается ли железобетонное сечение по предельным усилиям}
  in_plane_of_bending:
    internal: true
    formula: abs(M) > negligible_moment or (axis == "y" and abs(Mz) <= negligible_moment)
    text: {en: Whether the case bends the section about this axis, ru: Изгибается ли сечение относительно этой оси}
  limit_forces_hold:
    over: bars
    formula: true
    clause: 8.1.1
    text: {en: Whether the method covers the section and its forces, ru: Применим ли метод к сечению и усилиям}
    valid:
      - if: shape == "rectangle" or (shape in ("tee", "i") and axis == "y")
        otherwise:
          en: limit forces cover a rectangle, and a tee or an I about y; use the deformation model
          ru: по предельным усилиям рассчитываются прямоугольник, а тавр и двутавр - относительно y; примените деформационную модель
      - if: abs(My) <= negligible_moment or abs(Mz) <= negligible_moment
        otherwise:
          en: limit forces do not cover moments about both axes; use the deformation model
          ru: косой изгиб по предельным усилиям не рассчитывается; примените деформационную модель
      - if: not prestressed
        otherwise:
          en: these formulas do not cover prestress; use the deformation model
          ru: эти формулы не учитывают предварительное напряжение; примените деформационную модель
      - if: not given(bars) or any(bar_extent == 0)
        otherwise:
          en: no layer lies along the faces that bending about {axis} stretches; give bars by count, or use the deformation model
          ru: у граней, растягиваемых при изгибе относительно {axis}, нет рядов арматуры; задайте стержни поштучно или примените деформационную модель
      - if: >-
          (compressed_member and not slightly_compressed and abs(M) <= negligible_moment)
          or abs(sum(bar_yield_force * bar_across)) <= 0.02 * sum(bar_yield_force) * breadth
        otherwise:
          en: the bars are not symmetric about the plane of bending; use the deformation model
          ru: арматура несимметрична относительно плоскости изгиба; примените деформационную модель

  to_loaded_face:
    internal: true
    unit: mm
    text: {en: From the centroid to the compressed face, ru: От центра тяжести до сжатой грани}
    cases:
      - {if: axis == "y", then: to_top if lean > 0 else to_bottom}
      - {else: to_right if lean > 0 else to_left}
  bar_level: {internal: true, formula: to_loaded_face - lean * bar_offset, unit: mm, text: {en: From the compressed face to the bar, ru: От сжатой грани до стержня}}
  # The method takes the bars at the two faces. Those further in may not yield, so they are left out.
  bar_in_S:
    internal: true
    over: bars
    where: bar_extent == 0
    formula: bar_extent == 0 and bar_level >= depth / 2 and bar_level >= max(bar_level) - 0.15 * depth
    text: {en: Whether the bar is of the tension steel S, ru: Входит ли стержень в растянутую арматуру S}
  bar_in_S_c:
    internal: true
    over: bars
    where: bar_extent == 0
    formula: bar_extent == 0 and bar_level <= depth / 3 and bar_level <= min(bar_level) + 0.15 * depth
    text: {en: Whether the bar is of the compression steel S', ru: Входит ли стержень в сжатую арматуру S'}
  RsAs:
    over: bars
    formula: sum(bar_yield_force if bar_in_S else 0)
    unit: kN
    text: {en: R_s A_s of the tension steel, ru: Усилие R_s A_s в растянутой арматуре}
    assume:
      - if: any(not bar_in_S and not bar_in_S_c)
        text:
          en: Limit forces leave out the bars that lie away from the tension and compression faces; the deformation model counts them
          ru: По предельным усилиям стержни вдали от растянутой и сжатой граней не учтены; деформационная модель их учитывает
  RscAsc:
    {over: bars, where: bar_in_S_c, formula: sum(bar_crush_force), unit: kN,
     text: {en: R_sc A'_s of the compression steel, ru: Усилие R_sc A'_s в сжатой арматуре}}
  h_0_S:
    over: bars
    where: bar_in_S
    formula: sum(bar_yield_force * bar_level) / RsAs if RsAs > 0 else depth
    unit: mm
    text: {en: Effective depth h_0, ru: Рабочая высота h_0}
  a_S_c:
    over: bars
    where: bar_in_S_c
    formula: sum(bar_crush_force * bar_level) / RscAsc if RscAsc > 0 else 0 mm
    unit: mm
    text: {en: "From the compressed face to the compression steel, a'", ru: "Расстояние a' от сжатой грани до сжатой арматуры"}
  xi_R:
    over: bars
    formula: omega_R / (1 + max(bar_eps_s_el if bar_in_S else 0) / eps_b2)
    clause: (8.1)
    text: {en: Limit of the relative depth of the compressed zone, ru: Граничная относительная высота сжатой зоны}

  b_zone:
    unit: mm
    text: {en: "Width at the compressed face, b'_f", ru: "Ширина у сжатой грани b'_f"}
    cases:
      - {if: shape == "rectangle", then: b_w}
      - {else: "min(b_f if lean > 0 else b_f_bottom, b_eff)"}
  h_zone:
    formula: 0 mm if shape == "rectangle" else h_f if lean > 0 else h_f_bottom
    unit: mm
    text: {en: "Thickness of the compressed flange, h'_f", ru: "Толщина сжатой полки h'_f"}
  N_overhangs: {formula: R_b * (b_zone - b_w) * h_zone, unit: kN, text: {en: Force in the overhangs, ru: Усилие в свесах полки}}
  N_zone: {formula: RsAs - RscAsc - N, unit: kN, text: {en: Force left to the concrete when the steel yields, ru: Усилие в бетоне при текучести арматуры}}
  x_yield:
    unit: mm
    text: {en: Depth of the compressed zone from equilibrium, ru: Высота сжатой зоны из условия равновесия}
    cases:
      - {if: shape == "rectangle" or N_zone <= R_b * b_zone * h_zone, then: N_zone / (R_b * b_zone), clause: "(8.5), (8.6), (8.12), (8.25)"}
      - {else: (N_zone - N_overhangs) / (R_b * b_w), clause: (8.8)}
  x_zone:
    {formula: "min(x_yield, xi_R * h_0_S)", unit: mm, clause: "8.1.12, 8.1.19",
     text: {en: The depth held to its limit, ru: Высота сжатой зоны с учётом ограничения}}
  x_alone:
    {formula: "max(RsAs - N, 0) / (R_b * b_zone)", unit: mm, clause: 8.1.13,
     text: {en: The depth without the compression steel, ru: Высота сжатой зоны без учёта сжатой арматуры}}
  tension_bars_alone_valid:
    formerly: alone_holds
    internal: true
    formula: x_alone <= xi_R * h_0_S and (b_zone == b_w or x_alone <= h_zone)
    text: {en: Whether that zone is a rectangle within its limit, ru: Прямоугольна ли эта зона и не выше ли она граничной}
  # Compression steel may be left out. That gives more where it lies below the middle of the zone.
  M_alone:
    formula: R_b * b_zone * x_alone * (h_0_S - x_alone / 2) if tension_bars_alone_valid else 0
    unit: kN*m
    clause: 8.1.9, 8.1.13
    text: {en: Moment of the zone without the compression steel, ru: Момент сжатой зоны без учёта сжатой арматуры}
  z_steel:
    formula: h_0_S - (min(a_S_c, x_alone / 2) if tension_bars_alone_valid else a_S_c)
    unit: mm
    clause: 8.1.13
    text: {en: Lever arm where the compression steel does not yield, ru: "Плечо пары, когда сжатая арматура не достигает R_sc"}
  M_zone:
    unit: kN*m
    text: {en: Moment of the compressed zone about the tension steel, ru: Момент сжатой зоны относительно растянутой арматуры}
    cases:
      - {if: shape == "rectangle" or x_zone <= h_zone, then: R_b * b_zone * x_zone * (h_0_S - x_zone / 2) + RscAsc * (h_0_S - a_S_c), clause: "(8.4), (8.10), (8.24)"}
      - {else: R_b * b_w * x_zone * (h_0_S - x_zone / 2) + N_overhangs * (h_0_S - h_zone / 2) + RscAsc * (h_0_S - a_S_c), clause: (8.7)}

  near_axial:
    formula: >-
      can_buckle and shape == "rectangle" and 20 MPa <= B <= 80 MPa and e_0 <= depth / 30 and l_0 <= 20 * depth
      and mirrored and mirrored_across and to_far_bar >= depth / 4
    clause: 8.1.16
    text: {en: Whether the compression is near-axial, ru: Является ли сжатие близким к центральному}
  mirrored_across:
    internal: true
    formula: mirrored
    with: {axis: '"z" if axis == "y" else "y"'}
    text: {en: Whether the section is symmetric about the other axis, ru: Симметрично ли сечение относительно другой оси}
