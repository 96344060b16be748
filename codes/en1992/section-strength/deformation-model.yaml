title: {en: Bending with axial force, ru: Изгиб с продольной силой}
clause: 6.1
topic: section-strength
measure:
  - {name: bending, if: measured_in_bending, demand: sqrt(My_section^2 + Mz^2), unit: kN*m}
  - {name: axial-force, if: not measured_in_bending, demand: abs(N), unit: kN}
basis: secondary
applies: acts_as_section and imperfection_arises and turns_arise
covers: [N, My, Mz]
capacities: {utilisation: {M: M_ult, N: N_ult}}
over: [imperfections, turns_of_both_axes]
valid:
  - if: not deep_beam or utilisation > 1
    otherwise:
      en: the span is under 3 h, so this is a deep beam (5.3.1(3)), which needs a strut-and-tie model (6.5)
      ru: пролёт меньше 3 h, поэтому это балка-стенка (5.3.1(3)), для которой нужна стержневая модель (6.5)
  - if: not may_buckle_laterally or utilisation > 1
    otherwise:
      en: >-
        the beam is too slender for lateral instability to be ignored (5.9(3)). If it is held against twisting within
        {l_0t_max}, add restraint_spacing, which is 0 m under a floor; a free beam may be up to 2.5 times as deep as it is wide
      ru: >-
        балка слишком гибкая, чтобы не учитывать потерю устойчивости плоской формы (5.9(3)). Если она закреплена от закручивания чаще
        {l_0t_max}, добавьте restraint_spacing (0 m под перекрытием); высота свободной балки может быть до 2,5 её ширины
  - if: box_share >= 1 or utilisation <= box_share or utilisation > 1
    otherwise:
      en: >-
        only a part of so wide a box's flanges counts (5.3.2.1); describe one web with half of each flange as shape: i,
        and give it effective_width and half the forces
      ru: >-
        полки столь широкого коробчатого сечения учитываются лишь частично (5.3.2.1); опишите одну стенку с половинами полок
        как shape: i, задав effective_width и половину усилий
  - if: not bars_beyond_range or utilisation > 1
    otherwise:
      en: "the code's rules hold for bars with f_yk up to {f_yk_max} (3.2.2(3)); choose such a steel, or give stronger bars their prestress"
      ru: "правила норм действуют для стержней с f_yk до {f_yk_max} (3.2.2(3)); выберите такую сталь или задайте более прочным стержням prestress"
assume:
  - if: flange_limited and b_eff < width
    text: {en: "Of the flange only {b_eff} counts, with the bars that lie in it", ru: "Учтена часть полки шириной {b_eff} и лежащие в ней стержни"}
steps:
  utilisation:
    solver: load-factor
    arguments: {section: design_section, N: N, My: My_design, Mz: Mz_design, peak: softening == "peak"}
    text: {en: The forces over those at failure, ru: Отношение усилий к разрушающим}
    results: {x: depth, curvature: curvature, eps_c: concrete_strain, eps_s: steel_strain, N_concrete: concrete_N, N_steel: steel_N}
    valid:
      - {if: imperfection_arises and turns_arise, otherwise: {en: this variant cannot govern, ru: этот вариант не может быть решающим}}
  N_ult: {formula: N / utilisation, unit: kN, text: {en: Axial force at failure, ru: Продольная сила при разрушении}}
  M_ult: {formula: sqrt(My_design^2 + Mz_design^2) / utilisation, unit: kN*m, text: {en: Moment at failure, ru: Момент при разрушении}}
  # Nominal stiffness does not cover so little steel, but a member that fails without second-order effects fails with them.
  too_little_steel: {formula: compressed_member and A_s_bonded < 0.002 * A_c, text: {en: Whether the steel is under 0.2 %, ru: "Меньше ли армирование 0,2 %"}}
  u_first_order:
    formula: utilisation if too_little_steel else 0
    with: {slender: false}
    text: {en: The utilisation without second-order effects, ru: Коэффициент использования без эффектов второго порядка}
check: >-
  u_first_order <= 1 if too_little_steel and u_first_order > 1
  else buckling_ratio < 1 if compressed_member and buckling_ratio >= 1 else utilisation <= 1
show: [x, curvature, eps_c, eps_s, N_concrete, N_steel, N_ult, M_ult]
plots:
  - {section: utilisation}
  - {along: moment, value: My_design, limit: abs(My_design) / utilisation}
examples:
  - origin: structuralcodes 0.7.2
    given: &beam
      type: beam
      concrete: C30/37
      steel: B500B
      section: {shape: rectangle, b: 300 mm, h: 500 mm}
      bars: [{face: bottom, count: 4, diameter: 20 mm, axis: 50 mm}]
      My: 200 kN*m
    expect: {status: pass, M_ult: 220.3 kN*m, x: 112.49 mm, eps_c: 0.0035, eps_s: 0.010502}
  - origin: "structuralcodes 0.7.2: 230 / 220.3"
    given: {<<: *beam, My: 230 kN*m}
    expect: {status: fail, utilisation: 1.044}
  - origin: structuralcodes 0.7.2, a load factor of 1.4439
    given:
      {type: section, concrete: C30/37, steel: B500B, section: {shape: rectangle, b: 400 mm, h: 400 mm},
       bars: [{face: perimeter, count: 8, diameter: 25 mm, axis: 50 mm}], N: -1500 kN, My: 150 kN*m, Mz: 100 kN*m}
    expect: {status: pass, utilisation: 0.69257, N_ult: -2165.9 kN, M_ult: 260.3 kN*m}
  - origin: "JRC report EUR 26566 EN (2014), 3.2.1, as another program quotes it: 947 mm2 carry 132.9 kN*m, with z = 0.867 d"
    printed: {M_ult: 132.9 kN*m}
    given:
      {type: beam, diagram: rectangular, concrete: C25/30, steel: B500B, section: {shape: rectangle, b: 250 mm, h: 400 mm},
       bars: [{face: top, area: 947 mm2, axis: 28 mm}], My: -130 kN*m}
    expect: {status: pass, M_ult: 132.9 kN*m, x: 123.7 mm ± 0.5}
  - origin: "arithmetic: the block of C70/85 has lambda = 0.75 and eta = 0.9"
    given: {<<: *beam, diagram: rectangular, concrete: C70/85}
    expect: {status: pass, x: 57.82 mm, M_ult: 234.02 kN*m}
  - origin: "arithmetic: a zone that narrows takes 0.9 * 20 MPa"
    given: {<<: *beam, diagram: rectangular, My: 100 kN*m, Mz: 5 kN*m}
    expect: {status: pass, f_block: 18 MPa}
  - origin: "arithmetic: only 300 + 2 * 0.2 * 2000 mm of the flange counts, so x = 546.4 kN / (0.8 * 20 * 1100)"
    given: {<<: *beam, diagram: rectangular, length: 2 m, support: simple, section: {shape: tee, b: 300 mm, h: 500 mm, b_f: 3000 mm, h_f: 100 mm}}
    expect: {status: pass, x: 31.043 mm, M_ult: 239.08 kN*m, says: [only 1100 mm]}
  - origin: "separate calculation: a mesh of fibres, by nominal curvature"
    given: &column
      type: column
      concrete: C30/37
      steel: B500B
      section: {shape: rectangle, b: 400 mm, h: 400 mm}
      bars: [{face: perimeter, count: 4, diameter: 25 mm, axis: 50 mm}]
      length: 6 m
      effective_length: 6 m
      phi_ef: 1
      N: -1500 kN
      My: 80 kN*m
    expect: {status: pass, e_i: 12.247 mm, e_2: 52.775 mm, My_design: 177.533 kN*m, Mz_design: 79.162 kN*m, utilisation: 0.854}
  - origin: "separate calculation: each plane alone would pass"
    given: {<<: *column, N: -2000 kN, My: -130 kN*m}
    expect: {status: fail, My_design: -239.378 kN*m, utilisation: 1.10263}
  - origin: "separate calculation: the first column turned, so that the imperfection about z governs"
    given: {<<: *column, My: 0 kN*m, Mz: 80 kN*m}
    expect: {status: pass, item: imperfection about z, utilisation: 0.854}
  - origin: "separate calculation: by nominal stiffness"
    given: {<<: *column, second_order: nominal-stiffness}
    expect: {status: pass, N_B: 3826.5 kN, My_design: 176.616 kN*m, utilisation: 0.72948}
  - origin: "separate calculation: N_B is 1095.6 kN"
    given: {<<: *column, second_order: nominal-stiffness, length: 12 m, effective_length: 12 m}
    expect: {status: fail, utilisation: 1.36909}
  - origin: "separate calculation: a stocky column with the least eccentricity"
    given: &stocky {<<: *column, length: 1.5 m, effective_length: 1.5 m, N: -3000 kN, My: 0 kN*m}
    expect: {status: pass, My_design: 60 kN*m, utilisation: 0.84126}
  - origin: "separate calculation: with the eccentricity towards the heavy bars it is 0.768"
    given: {<<: *stocky, bars: [{face: top, count: 2, diameter: 32 mm, axis: 50 mm}, {face: bottom, count: 2, diameter: 12 mm, axis: 50 mm}]}
    expect: {status: fail, item: reversed about y, utilisation: 1.00815}
  - origin: "separate calculation: a braced column in double curvature"
    given: {<<: *column, braced: true, My_ratio: -0.5}
    expect: {status: pass, lambda_lim: 57.876, My_design: 98.371 kN*m, utilisation: 0.64942}
  - origin: "EN 1992-1-1, 5.8.3.1(1): the ratio of the end moments does not help a column that may sway"
    given: {<<: *column, My_ratio: -0.5}
    expect: {utilisation: 0.854}
  - origin: "separate calculation: plain concrete at 0.8 * 20 MPa"
    given: &plain {type: column, concrete: C30/37, section: {shape: rectangle, b: 400 mm, h: 400 mm}, length: 1 m, effective_length: 1 m, N: -1500 kN}
    expect: {status: pass, utilisation: 0.66797}
  - origin: "arithmetic: the same at twice the force and 2 m long, where the least eccentricity still governs; 2 * 0.66797"
    given: {<<: *plain, length: 2 m, effective_length: 2 m, N: -3000 kN}
    expect: {status: fail, utilisation: 1.33594}
  - origin: "EN 1992-1-1, 12.6.5 is for slender plain columns, and is not covered"
    given: {<<: *plain, length: 6 m, effective_length: 6 m}
    expect: {status: not-checked, reason: 0.2 % of steel}
  - origin: "arithmetic: a beam has no first-order check of its own"
    given: {<<: *beam, My: 100 kN*m}
    expect: {status: pass, u_first_order: 0}
  - origin: "arithmetic: a flange of 600 mm counts whole, so x = 546.4 kN / (0.8 * 20 * 600)"
    given:
      {<<: *beam, diagram: rectangular, length: 6 m, section: {shape: tee, b: 300 mm, h: 500 mm, b_f: 600 mm, h_f: 100 mm}}
    expect: {x: 56.913 mm, says: []}
  - origin: "arithmetic: the plain column just past its strength, 0.66797 * 2350 / 1500"
    given: {<<: *plain, length: 2 m, effective_length: 2 m, N: -2350 kN}
    expect: {status: fail, utilisation: 1.0465}
  - origin: "arithmetic: just past the buckling load, 1150 / 1095.6"
    given: {<<: *column, second_order: nominal-stiffness, length: 12 m, effective_length: 12 m, N: -1150 kN}
    expect: {status: fail, utilisation: 1.0497}
  - origin: "arithmetic: 340 mm2 are just over 0.2 % of 160000"
    given: {<<: *column, bars: [{face: top, area: 170 mm2, axis: 50 mm}, {face: bottom, area: 170 mm2, axis: 50 mm}]}
    expect: {too_little_steel: false}
  - origin: "separate calculation: strips with Sargin's curve; at the limit strain, past the peak, it would be 0.74604"
    tolerance: 0.05 %
    given: {<<: *column, type: section, diagram: sargin, My: 177.533 kN*m}
    expect: {status: pass, utilisation: 0.7447}
  - origin: "EN 1992-1-1, 5.3.1(3) and 6.1(1): sections of a deep beam do not stay plane"
    given: {<<: *beam, length: 1.4 m}
    expect: {status: not-checked, reason: deep beam}
  - origin: "structuralcodes 0.7.2: 230 / 220.3 fails even with the lever arm of a plane section"
    given: {<<: *beam, length: 1.4 m, My: 230 kN*m}
    expect: {status: fail, utilisation: 1.044}
  - origin: "Mosley, Bungey and Hulse, Reinforced Concrete Design to Eurocode 2, 7th edition, example 11.10, as another program's tests quote it"
    printed: {M_ult: 43.1 kN*m}
    given:
      {type: section, concrete: C35/45, alpha_cc: 0.85, diagram: rectangular, section: {shape: rectangle, b: 120 mm, h: 300 mm}, My: 40 kN*m, sigma_p_neutral: 705.6 MPa,
       tendons: {method: pretensioned, steel: Y1860C, area: 19.6 mm2, stress: 1120 MPa, rows: [{face: top, axis: 175 mm, count: 5}, {face: top, axis: 275 mm, count: 5}]}}
    expect: {status: pass, M_ult: 43.1 kN*m ± 0.15}
  - origin: "separate calculation: 1 m from the end the strands anchor 988 MPa"
    given: &prestressed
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
      restraint_spacing: 0 m
      at: 1 m
      My: 300 kN*m
    expect: {status: fail, M_ult: 278.18 kN*m}
  - origin: "separate calculation: nominal stiffness with the strands as its steel, N_B = 866 kN"
    given: &pile
      {type: column, concrete: C40/50, section: {shape: rectangle, b: 300 mm, h: 300 mm}, length: 6 m, effective_length: {y: 6 m, z: 1 m}, phi_ef: 0,
       P_m0_x: 400 kN, P_final_x: 350 kN, N: -500 kN, My: 20 kN*m,
       tendons: {method: pretensioned, steel: Y1860S7, area: 100 mm2, stress: 1200 MPa, rows: [{face: top, axis: 50 mm, count: 2}, {face: bottom, axis: 50 mm, count: 2}]}}
    expect: {My_design: 70.151 kN*m}
