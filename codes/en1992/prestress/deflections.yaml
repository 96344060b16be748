title: {en: Deflection and camber with tendons, ru: Прогиб и выгиб при напрягаемой арматуре}

# A deflection is positive downward. The losses hold the tendons' own restraint, so the uncracked section has its bars alone.
lists:
  span_parts: {count: 20, text: {en: Parts of the span, ru: Участки пролёта}}

quantities:
  # By virtual work: each part's middle stands for it, and the unit moment rises evenly to a quarter of the span.
  span_place: {internal: true, over: span_parts, formula: (cumsum(1) - 0.5) / 20, text: {en: Place of the part in the span, ru: Положение участка в пролёте}}
  lever_at_place:
    internal: true
    formula: share_transmitted * z_transmitted
    with: {x_along: end_overhang + span_place * length, placed: true}
    unit: mm
    text: {en: Moment of the prestress there over its full force, ru: Момент обжатия в этом месте на единицу полного усилия}
  z_equivalent:
    over: span_parts
    formula: share_transmitted * z_transmitted if deflection_integrated else sum(lever_at_place * min(span_place, 1 - span_place)) / 5 if tried_along_span else z_p
    unit: mm
    text: {en: Height of a straight tendon with the same camber, ru: Высота прямой арматуры с тем же выгибом}
  S_prestress:
    text: {en: Camber over the prestress's curvature times span squared, ru: Коэффициент S для выгиба от обжатия}
    cases:
      - {if: scheme == "cantilever", then: 1 / 2}
      - {if: scheme == "simple", then: 1 / 8}
      - {else: deflection_factor}
  phi_early: {formula: tendon_creep if given(tendon_creep) else phi_creep, text: {en: Creep coefficient from transfer on, ru: Коэффициент ползучести после обжатия}}
  droop: {internal: true, formula: (1 if My_ser_l >= 0 else -1) if deflection_integrated else -1 if scheme == "cantilever" else 1, text: {en: Sign of the curvature that lowers the member or of that at a station, ru: "Знак кривизны, опускающей элемент"}}
  # Without its profile a tendon may be draped or straight, and the draped one lifts less.
  S_lifting:
    {internal: true, formula: "S_prestress if tried_along_span else min(S_prestress, deflection_factor)",
     text: {en: Factor of the scheme where the camber helps, ru: Коэффициент схемы при разгружающем выгибе}}
  My_lasting: {internal: true, formula: My if state == "quasi-permanent" else My_l, unit: kN*m, text: {en: Sustained moment, ru: Длительный момент}}
  My_lasting_greatest:
    {internal: true, over: cases, per: element, formula: max(droop * My_lasting), unit: kN*m,
     text: {en: Greatest sustained moment, ru: Наибольший длительный момент}}
  deflects_here:
    internal: true
    formula: >-
      tendons and gives_sustained and deflection_due
      and (deflection_integrated or droop * My_lasting >= My_lasting_greatest or not placed and has_sections and droop * My_lasting > 0.5 * My_lasting_greatest)
    text: {en: Whether the case is that of the span, ru: Относится ли сочетание к пролёту}
  sigma_ct_heaviest:
    {internal: true, over: cases, state: characteristic, formula: max(sigma_ct_drooping), unit: MPa,
     text: {en: Greatest characteristic tension at that face, ru: Наибольшее нормативное растяжение этой грани}}
  sigma_ct_worst:
    {formula: "max(sigma_ct_drooping, sigma_ct_heaviest) if has_characteristic else sigma_ct_drooping", unit: MPa,
     text: {en: Greatest tension that the face has had, ru: Наибольшее растяжение этой грани за всё время}}
  sigma_ct_drooping:
    {internal: true, formula: sigma_ct_I if main_sense == droop else 0 MPa, unit: MPa,
     text: {en: Tension at the face that the load stretches, ru: "Растяжение грани, растянутой нагрузкой"}}

  f_camber_transfer:
    formula: >-
      -droop * deflection_span^2 * (S_prestress * r_sup * P_m0 * z_equivalent + deflection_factor * M_weight_transfer) / (E_cm_transfer * I_y) + f_opened
    unit: mm
    text: {en: Camber at transfer, ru: Выгиб при обжатии}
  M_weight_transfer:
    {formula: M_transfer if given(M_transfer) or not simple_span else own_weight * length^2 / 8, unit: kN*m,
     text: {en: Moment from the weight at transfer, ru: Момент от веса при обжатии}}
  f_opened:
    over: handling_stages
    formula: max((1 / 8 if deflection_integrated and not is_overhang else S_prestress) * deflection_span^2 * kappa_opened if cracks_in_stage and steel_at_crack else 0 mm)
    unit: mm
    text: {en: Camber that cracks at the top add, ru: Добавочный выгиб от верхних трещин}
