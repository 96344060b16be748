title: {en: "Torsion, alone or with shear: links and struts", ru: "Кручение, в том числе с поперечной силой: хомуты и подкосы"}
clause: 6.3.2
topic: torsion
measure:
  - name: torsion
    if: a_sw_closed > 0 or not torsion_steel_needed
    demand: abs(T)
    capacity: abs(T) / (links_share if torsion_steel_needed else torsion_cracking_share)
    unit: kN*m
    factors:
      added-shear: (links_share * T_Rd_s if torsion_steel_needed else torsion_cracking_share * T_Rd_c) / T_Ed
      enclosed-area: 1 / A_k
      concrete-torque: 1 if torsion_steel_needed else T_Rd_s / T_Rd_c
  - {name: torsion, if: torsion_steel_needed and not a_sw_closed > 0}
  - name: torsion-crushing
    demand: abs(T)
    capacity: abs(T) / (struts_share if torsion_steel_needed else struts_share_uncracked)
    unit: kN*m
    factors: {added-shear: struts_share * T_Rd_max / T_Ed}
basis: secondary
applies: torque_checked
covers: [T]
valid:
  - if: torque_is_minor or not torsion_steel_needed or not a_sw_closed > 0 or links_share > 1 or f_ywk_links <= f_yk_max
    otherwise:
      en: "the code's rules hold for links with f_yk up to {f_yk_max} (3.2.2(3)); choose such a steel"
      ru: "правила норм действуют для хомутов с f_yk до {f_yk_max} (3.2.2(3)); выберите такую сталь"
  # Other members are held to this spacing by torsion-spacing and link-spacing.
  - if: detailed or torque_is_minor or not torsion_steel_needed or not a_sw_closed > 0 or max(links_share, struts_share) > 1 or stirrup_spacing <= s_max
    otherwise:
      en: "the resistance counts on links, and they count only at a spacing of up to {s_max} (9.2.3(3))"
      ru: "прочность обеспечивают хомуты, а они учитываются только при шаге до {s_max} (9.2.3(3))"
steps:
  s_max: {formula: "min(s_l_max_torsion, s_l_max)", unit: mm, clause: 9.2.3(3), text: {en: Greatest spacing of the links, ru: Наибольший шаг хомутов}}
  links_share:
    formula: cot_theta_links / cot_theta_torsion
    clause: 6.3.2(2)
    text: {en: Share of the outer legs that is used, ru: Доля использования наружных ветвей}
  struts_share:
    formula: strut_load * (cot_theta_torsion + 1 / cot_theta_torsion)
    clause: (6.29)
    text: {en: "T_Ed / T_Rd,max + V_Ed / V_Rd,max", ru: "T_Ed / T_Rd,max + V_Ed / V_Rd,max"}
  T_Rd_s:
    formula: 2 * A_k * a_sw_closed * f_ywd * cot_theta_torsion if a_sw_closed > 0 else 0
    unit: kN*m
    text: {en: Torque that closed links carry without shear, ru: "Крутящий момент, воспринимаемый замкнутыми хомутами без поперечной силы"}
  T_Rd_max:
    formula: 2 * nu_shear * alpha_cw * f_cd * A_k * t_ef * wall_left / (cot_theta_torsion + 1 / cot_theta_torsion)
    unit: kN*m
    clause: (6.30)
    text: {en: Torque that the struts carry without shear, ru: "Крутящий момент, воспринимаемый подкосами без поперечной силы"}
  struts_share_uncracked:
    formula: strut_load * (cot_theta_min + 1 / cot_theta_min)
    clause: (6.29)
    text: {en: Share of the struts at the steepest angle, ru: Доля использования подкосов при самом крутом угле}
  # Beside a minor torque, (6.31) mostly measures the shear without links, which tells little of a member that has them.
  links_carry_more:
    formula: >-
      a_sw_closed > 0 and max(links_share, struts_share) < torsion_cracking_share
      if torque_is_minor and given(stirrup_closed) and given(stirrup_steel) and not torsion_steel_needed else false
    text: {en: Whether the links leave more reserve than the concrete alone, ru: "Больше ли запас прочности с хомутами, чем без них"}
check: >-
  (torsion_cracking_share <= 1 and struts_share_uncracked <= 1) if not torsion_steel_needed and not links_carry_more
  else (links_share <= 1 and struts_share <= 1) if a_sw_closed > 0
  else T_Ed <= T_Rd_s
show: [T_Rd_s, T_Rd_max]
examples:
  - origin: "XC, its first torsion test, which takes its section from Eurocode 2 Worked Examples, 6.7"
    given: &peer
      {type: beam, concrete: C30/37, steel: B450B, alpha_cc: 0.85, section: {shape: rectangle, b: 300 mm, h: 500 mm},
       bars: [{face: perimeter, count: 6, diameter: 16 mm, axis: 33 mm}], cot_theta_min: 2, cot_theta_max: 2, T: 30 kN*m,
       stirrups: {legs: 2, diameter: 12 mm, spacing: 300 mm, steel: B450B, closed: true}}
    expect: {t_ef: 93.75 mm, T_Rd_max: 56.399 kN*m}
  - origin: "XC, its second torsion test"
    given:
      {<<: *peer, concrete: {class: C25/30, f_ck: 28 MPa}, section: {shape: rectangle, b: 400 mm, h: 600 mm},
       cot_theta_min: 2.5, cot_theta_max: 2.5, T: 50 kN*m}
    expect: {t_ef: 120 mm, T_Rd_max: 94.024 kN*m, T_Rd_c: 41.64 kN*m}
  - origin: "separate calculation: a scan of the angles; t_ef is twice the bars' 50 mm"
    given: &beam
      type: beam
      concrete: C30/37
      steel: B500B
      section: {shape: rectangle, b: 300 mm, h: 500 mm}
      bars: [{face: bottom, count: 4, diameter: 20 mm, axis: 50 mm}, {face: top, count: 4, diameter: 20 mm, axis: 50 mm}]
      stirrups: {legs: 2, diameter: 10 mm, spacing: 100 mm, steel: B500B, closed: true}
      T: -30 kN*m
    expect: {status: pass, t_ef: 100 mm, A_k: 80000 mm2, cot_theta_torsion: 1.4465, T_Rd_s: 79.03 kN*m, utilisation: 0.37959}
  - origin: "separate calculation: a scan of the angles, under three times the torque"
    given: {<<: *beam, T: 90 kN*m}
    expect: {status: fail, utilisation: 1.1388}
  - origin: "separate calculation: with shear"
    given: {<<: *beam, Vz: -150 kN}
    expect: {status: pass, cot_theta_torsion: 1.6451, utilisation: 0.66342}
  - origin: "separate calculation: each passes alone"
    given: {<<: *beam, T: 50 kN*m, Vz: 300 kN}
    expect: {status: fail, utilisation: 1.2005}
  - origin: "separate calculation: light links hold cot theta to 2.5"
    given: {<<: *beam, T: 60 kN*m, stirrups: {legs: 2, diameter: 8 mm, spacing: 200 mm, steel: B500B, closed: true}}
    expect: {status: fail, cot_theta_torsion: 2.5, links_share: 1.3727, struts_share: 1.0298}
  - origin: "arithmetic: 10 / 21.627 + 30 / 81.915 needs no links"
    given: {<<: *beam, T: 10 kN*m, Vz: 30 kN, stirrups: &open {legs: 2, diameter: 10 mm, spacing: 100 mm, steel: B500B, closed: false}}
    expect: {status: pass, T_Rd_c: 21.627 kN*m, utilisation: 0.82862}
  - origin: "arithmetic: beside a minor torque the links carry 80.32 of 341.48 kN/m at cot theta = 1.8614, where (6.31) gives 0.779"
    given: {<<: *beam, T: 1 kN*m, Vz: 60 kN}
    expect: {status: pass, torsion_cracking_share: 0.7787, utilisation: 0.12637}
  - origin: "arithmetic: 2 MPa of tension leaves no cracking torque, and open links carry none"
    given: {<<: *beam, T: 1 kN*m, N: 300 kN, stirrups: *open}
    expect: {status: fail, T_Rd_c: 0 kN*m}
  - origin: "EN 1992-1-1, 9.2.3(1): links are not taken as closed unless the member says so"
    given: {<<: *beam, stirrups: {legs: 2, diameter: 10 mm, spacing: 100 mm, steel: B500B}}
    expect: {status: not-checked, missing: [stirrups.closed]}
  - origin: "arithmetic: the row that lies deepest sets t_ef; (300 - 140) * (500 - 140)"
    given: {<<: *beam, bars: [{face: bottom, count: 2, diameter: 20 mm, axis: 35 mm}, {face: top, count: 2, diameter: 20 mm, axis: 70 mm}]}
    expect: {t_ef: 140 mm, A_k: 57600 mm2}
  - origin: "arithmetic: the web of a tee is the same rectangle"
    given:
      <<: *beam
      section: {shape: tee, b: 300 mm, h: 500 mm, b_f: 900 mm, h_f: 120 mm}
    expect: {status: pass, A_k: 80000 mm2, t_ef: 100 mm}
  - origin: "arithmetic: a box's wall is thinner than A / u = 171 mm; (600 - 120) * (800 - 120)"
    given: {<<: *beam, section: {shape: box, b: 600 mm, h: 800 mm, t: 120 mm}}
    expect: {status: pass, t_ef: 120 mm, A_k: 326400 mm2}
  - origin: "arithmetic: t_ef = D / 4; pi * 375^2 / 4; 2 * 110447 * 125 * 1.3517"
    given: {<<: *beam, section: {shape: circle, diameter: 500 mm}, bars: [{face: perimeter, count: 8, diameter: 20 mm, axis: 50 mm}]}
    expect: {status: pass, t_ef: 125 mm, A_k: 110447 mm2, T_Rd_c: 37.323 kN*m}
  - origin: "arithmetic: the light links fail, 1.3727 * 46 / 60, though the struts hold"
    given: {<<: *beam, T: 46 kN*m, stirrups: {legs: 2, diameter: 8 mm, spacing: 200 mm, steel: B500B, closed: true}}
    expect: {status: fail, utilisation: 1.0524}
  - origin: "arithmetic: under heavy links the struts fail, 88 / (0.528 * 20 * 80000 * 100)"
    given: {<<: *beam, T: 88 kN*m, stirrups: {legs: 2, diameter: 16 mm, spacing: 100 mm, steel: B500B, closed: true}}
    expect: {status: fail, utilisation: 1.0417}
  - origin: "arithmetic: 18 MPa of compression leave the struts of an uncracked beam 2 * 0.25 * 84.48 / (1.2 + 1 / 1.2)"
    given: {<<: *beam, T: 20 kN*m, N: -2700 kN, cot_theta_min: 1.2, stirrups: *open}
    expect: {status: pass, T_Rd_max: 20.774 kN*m, utilisation: 0.96275}
  - origin: "EN 1992-1-1, 12.3.1: plain concrete has a lower tensile strength than (6.31) takes"
    given: {type: section, concrete: C30/37, section: {shape: rectangle, b: 300 mm, h: 500 mm}, T: 19 kN*m}
    expect: {status: not-checked, reason: plain}
  - origin: "arithmetic: links at 900 mm may miss the crack; 9.2.3(3) allows 1600 / 8"
    given: {<<: *beam, type: section, stirrups: {legs: 2, diameter: 20 mm, spacing: 900 mm, steel: B500B, closed: true}}
    expect: {status: not-checked, reason: 200 mm}
  - origin: "separate calculation: a section with close links has the strength of the beam above"
    given: {<<: *beam, type: section}
    expect: {status: pass, utilisation: 0.37959}
