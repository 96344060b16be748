title: {en: What the report draws along a prestressed member, ru: Эпюры по длине преднапряжённого элемента}

# No check reads these. The stresses are those of the uncracked gross section under the mean prestress; compression is positive.
# A beam with spans is drawn at its stations, and a simple span with a length at `drawn_places`, which crowd towards the ends.
lists:
  drawn_places: {count: 31 if tendons and tried_along_span and not tendons_followed else 0, text: {en: Sections that are drawn, ru: Сечения для эпюр}}

russian:
  drawn_places: сечения для эпюр

symbols:
  {z_drawn: z_p_drawn, top_drawn: z_top, bottom_drawn: z_bot, P_first_drawn: P_0_drawn, P_final_drawn: P_t_drawn,
   top_first_drawn: sigma_top_0, bottom_first_drawn: sigma_bot_0, top_final_drawn: sigma_top, bottom_final_drawn: sigma_bot, M_service_greatest: M_k,
   P_first_here: P_0_here, P_final_here: P_t, M_first_here: M_0, M_final_here: M_t}

quantities:
  P_first_here:
    {internal: true, formula: P_m0 * share_transmitted, with: {at_release: true}, unit: kN, text: &first {en: At transfer, ru: При обжатии}}
  P_final_here: {internal: true, formula: P_mt * share_transmitted, unit: kN, text: &final {en: After all losses, ru: После всех потерь}}
  M_first_here:
    internal: true
    formula: P_first_here * z_transmitted + (M_weight_station + M_secondary_first if tendons_followed else M_weight)
    with: {at_release: true}
    unit: kN*m
    text: &moment {en: Moment with that of the prestress, ru: Момент с учётом обжатия}
  M_service_greatest:
    {internal: true, over: cases, per: member, state: characteristic, formula: max(My), unit: kN*m,
     text: {en: Greatest characteristic moment, ru: Наибольший нормативный момент}}
  M_final_here:
    internal: true
    formula: >-
      P_final_here * z_transmitted
      + (My if tendons_followed else M_service_greatest * max(1 - ((2 * x_along - l_member) / length)^2, 0))
    unit: kN*m
    text: *moment
  top_first_here: {internal: true, formula: P_first_here / A_c + M_first_here * to_top / I_y, unit: MPa, text: &top {en: Top, ru: Верх}}
  bottom_first_here: {internal: true, formula: P_first_here / A_c - M_first_here * to_bottom / I_y, unit: MPa, text: &bottom {en: Bottom, ru: Низ}}
  top_final_here: {internal: true, formula: P_final_here / A_c + M_final_here * to_top / I_y, unit: MPa, text: *top}
  bottom_final_here: {internal: true, formula: P_final_here / A_c - M_final_here * to_bottom / I_y, unit: MPa, text: *bottom}

  x_drawn:
    {internal: true, over: drawn_places, formula: l_member * (1 - cos(pi * (cumsum(1) - 1) / 30)) / 2, unit: m,
     text: {en: From the left end, ru: От левого торца}}
  z_drawn: {internal: true, formula: z_p, with: &there {x_along: x_drawn, placed: true}, unit: mm, text: {en: Centre of the tendons, ru: Центр арматуры}}
  top_drawn: {internal: true, formula: to_top, unit: mm, text: *top}
  bottom_drawn: {internal: true, formula: -to_bottom, unit: mm, text: *bottom}
  P_first_drawn: {internal: true, formula: P_first_here, with: *there, unit: kN, text: *first}
  P_final_drawn: {internal: true, formula: P_final_here, with: *there, unit: kN, text: *final}
  top_first_drawn: {internal: true, formula: top_first_here, with: *there, unit: MPa, text: *top}
  bottom_first_drawn: {internal: true, formula: bottom_first_here, with: *there, unit: MPa, text: *bottom}
  top_final_drawn: {internal: true, formula: top_final_here, with: *there, unit: MPa, text: *top}
  bottom_final_drawn: {internal: true, formula: bottom_final_here, with: *there, unit: MPa, text: *bottom}
