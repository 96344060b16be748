title: {en: Transverse shear of a plate in its principal direction, ru: Поперечная сила в пластине по главному направлению}
clause: 6.2.2, 6.2.3
topic: shear
measure:
  - {name: plate-shear, if: not shear_by_punching, demand: plate_v_0, unit: kN/m, factors: {two-shears: 1, links-share: plate_v_Rd_c / v_Rd}}
  - {name: web-crushing, if: shear_by_punching, demand: plate_v_0, unit: kN/m, factors: {two-shears: 1}}
basis: secondary
types: [plate]
applies: not plate_at_column
covers: [vxz, vyz]
valid:
  - if: not plate_links_work or v_Ed > v_Rd or plate_f_ywk <= f_yk_max
    otherwise:
      en: "the code's rules hold for links with f_yk up to {f_yk_max} (3.2.2(3)); choose such a steel"
      ru: "правила норм действуют для хомутов с f_yk до {f_yk_max} (3.2.2(3)); выберите такую сталь"
assume:
  - if: shear_by_punching
    text:
      en: In this zone the check for punching stands for that of the shear, and only the crushing of the concrete is checked
      ru: В этой зоне вместо расчёта на поперечную силу выполнен расчёт на продавливание; проверено только раздавливание бетона
steps:
  v_Ed: {formula: plate_v_0, unit: kN/m, text: {en: Principal shear, ru: Главная поперечная сила}}
  v_Rd_web: {formula: 0.5 * plate_d_v * nu_shear * f_cd, unit: kN/m, clause: (6.5), text: {en: Limit from crushing, ru: Предел по раздавливанию бетона}}
  # The links carry more as cot theta grows, and the struts less; the best angle is where the two meet.
  cot_theta:
    formula: clamp(sqrt(max(plate_f_strut / (plate_rho_w * plate_f_ywd) - 1, 0)), plate_cot_least, plate_cot_most)
    clause: 6.2.3(2)
    text: {en: Slope of the struts, ru: Наклон сжатых полос}
  v_Rd_s: {formula: plate_rho_w * plate_z_v * plate_f_ywd * cot_theta, unit: kN/m, clause: (6.8), text: {en: Resistance of the links, ru: Несущая способность поперечной арматуры}}
  v_Rd_max: {formula: plate_z_v * plate_f_strut / (cot_theta + 1 / cot_theta), unit: kN/m, clause: (6.9), text: {en: Resistance of the struts, ru: Несущая способность сжатых полос}}
  v_Rd:
    unit: kN/m
    clause: 6.2.1
    text: {en: Shear resistance, ru: Несущая способность по поперечной силе}
    cases:
      - {if: shear_by_punching, then: v_Rd_web}
      - {if: plate_rho_w > 0, then: "max(min(plate_v_Rd_c, v_Rd_web), min(v_Rd_s, v_Rd_max), negligible_per_width)"}
      - {else: "max(min(plate_v_Rd_c, v_Rd_web), negligible_per_width)"}
check: v_Ed <= v_Rd
sheet: [v_Ed, plate_tau_c, plate_v_Rd_c, cot_theta, v_Rd_s, v_Rd_max, v_Rd]

examples:
  - origin: "arithmetic: along the shear d = 216.4 mm and rho = 0.00462, so (6.2.a) gives 122.4 kN/m"
    given: &plate
      {type: plate, concrete: C30/37, steel: B500B, thickness: 250 mm, bars:
       [{face: bottom, along: x, area: 1000 mm2/m, axis: 30 mm},
        {face: bottom, along: y, area: 1000 mm2/m, axis: 40 mm},
        {face: top, along: x, area: 1000 mm2/m, axis: 30 mm},
        {face: top, along: y, area: 1000 mm2/m, axis: 40 mm}],
       forces: [{mxx: 40 kN*m/m, myy: 30 kN*m/m, vxz: 80 kN/m, vyz: -60 kN/m}]}
    expect: {status: pass, utilisation: 0.8172, says: []}
  - origin: "arithmetic: a tension of 1 MPa takes 0.15 MPa off"
    given: {<<: *plate, forces: [{mxx: 40 kN*m/m, nxx: 250 kN/m, vxz: 110 kN/m}]}
    expect: {status: fail, utilisation: 1.219}
  - origin: "arithmetic: (6.8) with 2234 mm2/m2, z = 198 mm and cot theta = 2.5"
    given: {<<: *plate, links: {diameter: 8 mm, spacing: 150 mm}, forces: [{mxx: 40 kN*m/m, vxz: 300 kN/m}]}
    expect: {status: pass, utilisation: 0.624, plate_dn: 468.0 kN/m}
  - origin: "arithmetic: links and struts meet at cot theta = 1.071"
    given: {<<: *plate, links: {diameter: 12 mm, spacing: 100 mm}, forces: [{mxx: 40 kN*m/m, vxz: 1100 kN/m}]}
    expect: {status: fail, utilisation: 1.055}
  - origin: "arithmetic: 0.5 * 220 * 0.528 * 20"
    given: {<<: *plate, shear_by_punching: true, forces: [{mxx: 40 kN*m/m, vxz: 300 kN/m}]}
    expect: {status: pass, utilisation: 0.2583, says: [punching]}
  - origin: "EN 1992-1-1, 3.2.2(3): the rules stop at 600 MPa"
    given: {<<: *plate, links: {diameter: 8 mm, spacing: 150 mm, steel: A800}, forces: [{mxx: 40 kN*m/m, vxz: 300 kN/m}]}
    expect: {status: not-checked, reason: 3.2.2}
