title: {en: Deflection from the prestress, ru: Выгиб от обжатия}

# S l^2 times the curvature of 9.3.14 gives the prestress the shape of the load's moment. In a simple span its true shape is
# integrated instead, on the uncracked section, and the difference is added.
lists:
  span_strips: {count: 40 if tried_along_span else 0, text: {en: Strips of the span, ru: Участки пролёта}}

quantities:
  flexibility_whole:
    {redefines: true, internal: true, formula: (1 + phi_b_cr) / (E_b * I_y), unit: 1/kN/m2,
     text: {en: Lasting flexibility of the uncracked section, ru: Длительная податливость сечения без трещин}}
  strip_place:
    {internal: true, over: span_strips, formula: (cumsum(1) - 0.5) / 40, text: {en: Middle of the strip over the span, ru: Положение середины участка в долях пролёта}}
  M_p_bending:
    formula: M_p_service - P_service * z_shift_mean
    unit: kN*m
    clause: (9.42)
    text: {en: Moment of the prestress about the transformed centroid, ru: Момент обжатия в приведённом сечении}
  M_p_strip:
    internal: true
    formula: M_p_bending
    with: {x_along: end_overhang + strip_place * length, placed: true, z_shift_mean: z_shift_mean}
    unit: kN*m
    text: {en: That moment in the strip, ru: Этот момент на участке}
  z_shift_mean: {internal: true, formula: z_shift_crc, with: {E_b: E_b / (1 + phi_b_cr)}, unit: mm, text: {en: Height of the transformed centroid, ru: Высота центра тяжести приведённого сечения}}
  M_p_mean:
    over: span_strips
    formula: sum(M_p_strip * min(strip_place, 1 - strip_place)) / 10
    unit: kN*m
    text: {en: Even moment that gives the same camber, ru: "Постоянный момент, дающий тот же выгиб"}
  M_p_shape:
    formula: M_p_mean / 8 - deflection_factor * M_p_bending
    unit: kN*m
    text: {en: Part of the prestress's moment that S leaves out, ru: "Часть момента обжатия, не учтённая коэффициентом S"}
  kappa_p_shape:
    formula: kappa_y_I
    with: {N_ser: 0 kN, My_ser: M_p_shape, Mz_ser: 0 kNm, E_whole: E_b / (1 + phi_b_cr)}
    unit: 1/m
    clause: (9.42), (8.147)
    text: {en: Lasting curvature from the part of the prestress that S leaves out, ru: "Длительная кривизна от части обжатия, не учтённой коэффициентом S"}
  f_p_shape:
    formula: kappa_p_shape * deflection_span^2 if tried_along_span and axis == "y" else 0 mm
    unit: mm
    text: {en: Deflection from the part of the prestress that S leaves out, ru: "Прогиб от обжатия, учитываемый отдельно"}
    assume:
      - if: not tried_along_span and axis == "y"
        text:
          en: In the deflection, the moment of the prestress has the same shape along the member as that of the load
          ru: В расчёте прогиба эпюра момента обжатия принята подобной эпюре момента от нагрузки
  k_initial:
    formula: 1.15 if has_initial_cracks else 1
    text: {en: Factor for cracks at transfer, ru: Коэффициент влияния начальных трещин}
  f_floor:
    {formula: "15 mm + 25 mm * clamp((l_deflection - 3 m) / 9 m, 0, 1)", unit: mm, clause: "SP 20.13330, Л.4",
     text: {en: Limit for a floor, ru: Предел для перекрытия}}
