title: {en: Anchorage of pretensioned tendons at a crack, ru: Анкеровка напрягаемой арматуры в сечении с трещиной}
clause: 8.10.2.3
topic: anchorage
group: strength
basis: text
applies: >-
  pretensioned and abs(Vz) > negligible
  and (at_pinned_face if at_tendon_station else simple_span and My >= -negligible_moment and x_end_shear <= end_to_face + h)
valid:
  - if: bearing_known or F_E <= F_anchored
    otherwise:
      en: pretensioned tendons anchor only what lies past the face of the support; give free_support with its width and embedment, or with spans support_width
      ru: арматура анкеруется только за гранью опоры; задайте free_support с width и embedment, а при spans - support_width
assume:
  - if: q_top == 0
    safe_side: true
    text:
      en: "The shear keeps its size from the support up to the greatest moment; give q, the load that is sure to act"
      ru: "Поперечная сила принята постоянной от опоры до наибольшего момента; задайте q - заведомо действующую нагрузку"
steps:
  F_td:
    formula: min(M_near + (abs(Vz) - q_top * lever_near) * a_l, M_span) / z_shear + max(N, 0) if sigma_ct_near > f_ctk_005 else 0 kN
    unit: kN
    clause: 8.10.2.3(1), 6.2.3(7)
    text: {en: Force to anchor where the section cracks, ru: Анкеруемое усилие в сечении с трещиной}
  l_bar:
    unit: mm
    text: {en: Length of the bar from its end to the section, ru: Длина стержня от его конца до сечения}
    cases:
      - {if: given(free_support), then: x_end + bar_bend}
      - {if: at_tendon_station, then: "min(x_end - end_to_face + bar_embedment, x_end - bar_cover + bar_bend)"}
      - {else: x_end - bar_cover + bar_bend}
  k_bar:
    formula: >-
      min(l_bar / l_anchored, 1) if bar_finish in ("ribbed", "cold-ribbed") and l_bar >= max(10 * bar_diameter, 100 mm) else 0
    with: {steel: bar_steel, laid_bend: bar_bend, laid_diameter: bar_diameter, laid_z: bar_z, laid_cover: bar_cover, laid_gap: "max(bar_gap, 0)"}
    clause: (8.4), (8.6)
    text: {en: Share of its strength that a ribbed bar has built up, ru: "Доля прочности, набранная стержнем периодического профиля"}
  F_bars:
    {over: bars, where: bar_shear_share > 0, formula: sum(bar_shear_share * k_bar * bar_yield_force), unit: kN,
     text: {en: Force that the tension bars anchor, ru: "Усилие, воспринимаемое анкеровкой растянутых стержней"}}
  F_bars_full:
    {over: bars, where: bar_shear_share > 0, formula: sum(bar_shear_share * bar_yield_force), unit: kN,
     text: {en: Strength of the tension bars, ru: Несущая способность растянутых стержней}}
  F_Rd: {formula: F_p_chord + F_bars, with: {x_end: x_near}, unit: kN, clause: 8.10.2.3(6),
    text: {en: Force that is anchored at the section, ru: "Усилие, заанкеренное в сечении"}}
  # Tendons at their full strength are left to the check of the section, which knows the true lever arm.
  F_Rd_full: {formula: F_p_chord + F_bars_full, with: {x_end: 1000 m}, unit: kN,
    text: {en: Force that is anchored far from the end, ru: "Усилие, заанкеренное вдали от торца"}}
  used: {formula: "min(F_td, F_Rd_full) / max(F_Rd, 0.001 kN) if F_Rd < 0.999 * F_Rd_full else 0",
    text: {en: Share of the anchored force that is used, ru: Использованная доля заанкеренного усилия}}
  F_E: {over: anchorage_places, formula: "at(min(F_td, F_Rd_full) if used > 0 else 0 kN, used == max(used))", unit: kN, text: {en: Force at the worst section, ru: Усилие в худшем сечении}}
  F_anchored: {over: anchorage_places, formula: "at(F_Rd, used == max(used)) if max(used) > 0 else F_Rd_full", unit: kN, text: {en: Force anchored at it, ru: Заанкеренное в нём усилие}}
check: F_E <= F_anchored
show: [l_pt2, l_bpd]
examples:
  - origin: "separate calculation: the first crack lies beyond the anchorage length"
    given: &beam
      type: beam
      concrete: C40/50
      steel: B500B
      section: {shape: rectangle, b: 300 mm, h: 600 mm}
      length: 10 m
      support: simple
      tendons: &strands
        {method: pretensioned, steel: Y1860S7, diameter: 12.5 mm, area: 93 mm2, stress: 1350 MPa, transfer_strength: 75 %,
         rows: [{face: bottom, axis: 60 mm, count: 6}]}
      P_m0_x: 660 kN
      P_final_x: 560 kN
      free_support: {width: 100 mm, embedment: 100 mm}
      My: 375 kN*m
      Vz: 150 kN
    expect: {status: pass, F_E: 0 kN}
  - origin: "separate calculation: a heavy load near the support cracks the member 446 mm from its end"
    given: {<<: *beam, Vz: 330 kN}
    expect: {status: fail, F_E: 635.63 kN, F_anchored: 245.94 kN, says: [keeps its size]}
  - origin: "arithmetic: the first section is 100 mm from the bars' end, which is under 10 diameters"
    given: &barred {<<: *beam, bars: [{face: bottom, count: 2, diameter: 16 mm, axis: 50 mm}], x_near: 100 mm, x_end: 100 mm}
    expect: {F_bars: 0 kN}
  - origin: "arithmetic: 2 * pi * 16 * 250 mm at 3.684 MPa, over 0.756 for a cover of 42 mm"
    given: &seated {<<: *barred, x_near: 250 mm, x_end: 250 mm}
    expect: {F_bars: 122.43 kN}
  - origin: "arithmetic: along a beam the bars have 100 mm past the face, and the section is 150 mm before it"
    given:
      <<: &unseated
        {type: beam, concrete: C40/50, steel: B500B, section: {shape: rectangle, b: 300 mm, h: 600 mm}, tendons: *strands,
         bars: [{face: bottom, count: 2, diameter: 16 mm, axis: 50 mm}], x_near: 400 mm, x_end: 400 mm}
      at_tendon_station: true
      end_to_face: 250 mm
      bar_embedment: 100 mm
    expect: {l_bar: 250 mm}
  - origin: "arithmetic: with no bearing known, the bars stop 42 mm from the end"
    given: *unseated
    expect: {l_bar: [358 mm, 358 mm]}
