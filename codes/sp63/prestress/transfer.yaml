title: {en: The section at transfer, ru: Сечение в стадии обжатия}

quantities:
  transport_factor:
    {redefines: true, formula: "max(lifting_factor, 1.25) if given(lifting_factor) else 1.6", clause: 5.1.6,
     text: {en: Factor on the own weight in transport, ru: Коэффициент динамичности при транспортировании}}

  # These have a value at each of `transfer_points`; compression is positive.
  M_point_red:
    {formula: P_point * (z_point - z_red_p) + M_point, unit: kN*m, text: {en: Moment about the transformed centroid, ru: Момент в приведённом сечении}}
  sigma_bp_top:
    {formula: P_point / A_red_p + M_point_red * (to_top - z_red_p) / I_red_p, unit: MPa, clause: (9.14),
     text: {en: Compression at the top at transfer, ru: Сжатие верхней грани при обжатии}}
  sigma_bp_bottom:
    {formula: P_point / A_red_p - M_point_red * (to_bottom + z_red_p) / I_red_p, unit: MPa, clause: (9.14),
     text: {en: Compression at the bottom at transfer, ru: Сжатие нижней грани при обжатии}}
  far_face_side:
    {internal: true, formula: 1 if M_point_red < 0 else -1, text: {en: "+1 if the top is the less compressed face, else -1", ru: "+1, если менее обжата верхняя грань, иначе -1"}}
  sigma_bt_p: {formula: "-min(sigma_bp_top, sigma_bp_bottom)", unit: MPa, clause: (9.14), text: {en: Tension at the far face, ru: Растяжение противоположной грани}}
  sigma_crc_p:
    formula: (1.3 if shape == "rectangle" or tee_side == -far_face_side else 1) * R_bt_p
    unit: MPa
    clause: (9.36), (8.122)
    text: {en: Elastic tension at which it cracks, ru: Условное упругое напряжение при образовании трещин}

  # What cracks at transfer do to the section that is checked in service. The member lies as it is stored.
  M_stored:
    internal: true
    formula: M_weight
    with: {x_end: "min(x_end, l_member / 2)", handling_overhang: storage_overhang, in_mould: false}
    unit: kN*m
    text: {en: Moment from the weight in storage, ru: Момент от веса при складировании}
  M_cast:
    {internal: true, formula: M_weight, with: {x_end: "min(x_end, l_member / 2) if tried_along_span else x_end"}, unit: kN*m,
     text: {en: Moment from the weight at release, ru: Момент от веса при отпуске натяжения}}
  initial_crack_ratio:
    over: transfer_points
    formula: max(sigma_bt_p / sigma_crc_p)
    with: &here
      P_point: P_m0 * share_transmitted
      z_point: z_transmitted
      M_point: min(M_cast, M_stored) if tried_along_span and is_handled else M_cast
    text: {en: Tension at transfer over that at cracking, ru: Отношение растяжения при обжатии к напряжению образования трещин}
  initial_crack_side: {internal: true, over: transfer_points, formula: max(far_face_side), with: *here, text: {en: "+1 if it is the top that cracks, else -1", ru: "+1, если трескается верхняя грань, иначе -1"}}
  has_initial_cracks:
    formula: &initial tendons and initial_crack_ratio > 1
    text: {en: Whether the section cracks at transfer, ru: Есть ли в сечении начальные трещины от обжатия}
    assume:
      - if: *initial
        text:
          en: >-
            The far face cracks at transfer, and SP 63 does not say what follows. That face has no tensile strength in service; the other's
            cracking moment is lowered, and the deflection is raised by 15 %, as recalled from SNiP 2.03.01-84 and not confirmed
          ru: >-
            При обжатии образуются начальные трещины, учёт которых в СП 63 не описан. Эта грань не работает на растяжение; момент образования
            трещин у другой снижен, а прогиб увеличен на 15 % по СНиП 2.03.01-84; с его текстом это не сверено
  # The factor of SNiP 2.03.01-84 with its delta at the upper bound of 1.4.
  lambda_initial:
    formula: (1.5 - 0.9 / 1.4) * (1 - max(1 / initial_crack_ratio, 0.45))
    text: {en: Loss of the cracking moment by cracks at transfer, ru: Снижение момента образования трещин из-за начальных трещин}
