title: {en: Compression with second-order effects, ru: Внецентренное сжатие с учётом прогиба}
clause: course guide
topic: section-strength
measure:
  - {name: bending, if: measured_in_bending, demand: sqrt(My^2 + Mz^2), unit: kN*m}
  - {name: axial-force, if: not measured_in_bending, demand: abs(N), unit: kN}
basis: example
applies: compressed and (can_buckle or bent_principal) and turn_arises
covers: [N, My, Mz]
capacities: {utilisation: {M: M_ult, N: N_ult}}
over: imperfections
valid:
  - if: not short_span or abs(My) <= negligible_moment or worst_buckling >= 1 or utilisation > 1
    otherwise:
      en: the span is under 3 h, or a cantilever under half that, so plane sections do not hold; use a strut-and-tie model
      ru: пролёт меньше 3 h (вылет консоли меньше 1,5 h), и гипотеза плоских сечений неприменима; используйте стержневую модель
steps:
  # N_crit stands for pi^2 EI / l_0^2.
  e_bow:
    formula: max(turn * bending_side * P_mt * z_p, 0) * pi^2 / (8 * N_crit) if axis == "y" and slender else 0 mm
    unit: mm
    text: {en: Bow from an eccentric prestress, ru: Выгиб от внецентренного обжатия}
    valid:
      - {if: not skew_axes, otherwise: {en: the section has no upright axis of symmetry, ru: у сечения нет вертикальной оси симметрии}}
    assume:
      - text:
          en: By our own rule, the tendons neither stiffen the member nor buckle it, and the bow that they give it adds to the accidental eccentricity
          ru: По нашему правилу напрягаемая арматура не повышает жёсткость и не вызывает потери устойчивости, а выгиб от неё прибавляется к случайному эксцентриситету
  e_first: {formula: abs(M_principal) / N_Ed + turn * (e_a + e_bow if tendons else e_a), unit: mm, text: {en: Eccentricity with the accidental one, ru: Эксцентриситет с учётом случайного}}
  # Deflection is not counted on to raise a moment that the imperfection has lowered.
  e_tot: {formula: eta * e_first if turn * e_first > 0 else e_first, unit: mm, text: {en: Total eccentricity, ru: Полный эксцентриситет}}
  M_Ed: {formula: bending_side * N_Ed * e_tot, unit: kN*m, text: {en: Design moment about the axis, ru: Расчётный момент относительно оси}}
  M_magnified: {formula: eta * M_principal if bent_principal else 0 kNm, unit: kN*m, text: {en: Moment times its magnifier, ru: Момент с учётом прогиба}}
  M_across:
    {formula: M_magnified, with: {axis: '"z" if axis == "y" else "y"'}, unit: kN*m,
     text: {en: Magnified moment about the other axis, ru: Момент с учётом прогиба относительно другой оси}}
  # Out of the plane of bending, the member is checked for N alone.
  M_other: {formula: M_across if bent_principal else 0 kNm, unit: kN*m, text: {en: Design moment about the other axis, ru: Расчётный момент относительно другой оси}}
  M_same:
    {formula: M_Ed * cos(turned_by) + M_other * sin(turned_by), unit: kN*m,
     text: {en: Component of both moments about the section's own axis, ru: Составляющая обоих моментов относительно оси сечения}}
  M_cross:
    {formula: M_other * cos(turned_by) - M_Ed * sin(turned_by), unit: kN*m,
     text: {en: Component of both moments about the section's other axis, ru: Составляющая обоих моментов относительно другой оси сечения}}
  worst_buckling: {over: axes, formula: max(buckling_ratio), text: {en: The force over the lesser critical one, ru: Отношение силы к меньшей критической}}
  utilisation:
    solver: load-factor
    arguments:
      {section: design_section, N: N, My: M_same if axis == "y" else M_cross, Mz: M_cross if axis == "y" else M_same, peak: softening == "peak"}
    valid:
      - if: compressed and (can_buckle or bent_principal) and turn_arises
        otherwise: {en: the case does not compress the member, ru: элемент в этом сочетании не сжат}
    text: {en: The forces over those at failure, ru: Отношение усилий к разрушающим}
    results: {x: depth, eps_c: concrete_strain, eps_s: steel_strain}
  N_ult: {formula: N / utilisation, unit: kN, text: {en: Axial force at failure, ru: Продольная сила при разрушении}}
  M_ult: {formula: sqrt(M_Ed^2 + M_other^2) / utilisation, unit: kN*m, text: {en: Moment at failure, ru: Момент при разрушении}}
check: utilisation <= 1 if worst_buckling < 1 else worst_buckling < 1
show: [x, eps_c, eps_s, N_ult, M_ult]
plots: [{section: utilisation}]
examples:
  - origin: "the course guide's Vierendeel top chord, by a separate calculation with the bars provided"
    printed: {e_0: 140 mm, k_lt: 1.93, delta_e: 0.47}
    given: &chord
      type: column
      concrete: C35/45
      mix: plastic
      steel: S500
      section: {shape: rectangle, b: 280 mm, h: 300 mm}
      bars: [{face: bottom, count: 3, diameter: 22 mm, axis: 30 mm}, {face: top, count: 3, diameter: 22 mm, axis: 30 mm}]
      effective_length: {y: 2390 mm, z: 2706 mm}
      N: -1076.28 kN
      My: -129.03 kN*m
      long_term: 0.93075
    expect: {status: pass, item: about y, e_0: 139.885 mm, k_lt: 1.93075, delta_e: 0.46628, N_crit: 11038.8 kN, eta: 1.10803, utilisation: 0.95868}
  - origin: "the course guide's post, which it accepts with two 22 mm bars a face; by a separate calculation they are too few"
    note: >-
      The guide accepts these bars, and we fail them: its iteration has not converged, and its section resists only 79.6 of the 110.36 kN*m about the
      tension steel.
    printed: {e_tot: 1870 mm}
    given:
      {<<: *chord, bars: [{face: bottom, count: 2, diameter: 22 mm, axis: 30 mm}, {face: top, count: 2, diameter: 22 mm, axis: 30 mm}],
       effective_length: 1900 mm, N: -55.46 kN, My: 102.84 kN*m}
    expect: {status: fail, eta: 1, e_tot: 1874.3 mm, M_Ed: 103.949 kN*m, utilisation: 1.18868}
  - origin: "separate calculation: with no moment the accidental eccentricity is still magnified"
    given: &column
      {type: column, concrete: C25/30, steel: S500, section: {shape: rectangle, b: 400 mm, h: 400 mm},
       bars: [{face: perimeter, count: 4, diameter: 20 mm, axis: 50 mm}], effective_length: 6 m, N: -1500 kN}
    expect: {status: pass, N_crit: 3671.7 kN, eta: 1.6907, utilisation: 0.57552}
  - origin: "separate calculation: the same column bent about z"
    given: {<<: *column, Mz: -90 kN*m}
    expect: {status: fail, item: about z, M_Ed: -207.64 kN*m, utilisation: 1.04956}
  - origin: "separate calculation: N_crit of the weak axis is 1978.7 kN"
    given: {<<: *column, section: {shape: rectangle, b: 300 mm, h: 600 mm}, effective_length: 7 m, N: -2100 kN}
    expect: {status: fail, worst_buckling: 1.0613}
  - origin: "separate calculation: the accidental eccentricity is worse towards the lighter bars, against a small moment"
    given:
      {<<: *column, bars: [{face: top, count: 4, diameter: 25 mm, axis: 50 mm}, {face: bottom, count: 2, diameter: 12 mm, axis: 50 mm}],
       effective_length: 2 m, N: -2600 kN, My: 0.02 kN*m}
    expect: {status: fail, item: "about y, e_a reversed", utilisation: 1.04}
  - origin: "separate calculation: 300 x 300 fibres under 1.2 * (50 + 30), and across the plane 1.2 * 50"
    given: {<<: *column, My: 50 kN*m, Mz: 50 kN*m, eta: 1.2}
    expect: {status: pass, M_Ed: 96 kN*m, M_other: 60 kN*m, N_ult: -1944.1 kN, M_ult: 146.72 kN*m}
  - origin: "arithmetic: an imperfection against the moment leaves 119.885 - 20, which is not magnified"
    given: {<<: *chord, turn: -1, turn_arises: false}
    expect: {e_tot: 99.885 mm}
  - origin: "separate calculation: by Sargin's curve the force at 40 mm peaks before the strain limit"
    given: {<<: *column, diagram: sargin, effective_length: 2 m, N: -2000 kN, My: 40 kN*m}
    expect: {status: pass, N_ult: -2495.4 kN}
  - origin: "arithmetic: 500 * 50 * pi^2 / (8 * 2000), and (40 + 20 + 15.421) / (1 - 500 / 2000)"
    given: &prestressed
      {type: column, concrete: C35/45, section: {shape: rectangle, b: 300 mm, h: 300 mm}, length: 6 m, effective_length: {y: 6 m, z: 1 m},
       tendons: {method: pretensioned, steel: Y1860S7, area: 100 mm2, count: 5, stress: 1100 MPa, eccentricity: 50 mm},
       P_mt: 500 kN, N_crit: 2000 kN, N: -500 kN, My: 20 kN*m}
    expect: {item: about y, e_bow: 15.421 mm, e_tot: 100.56 mm, says: [the bow]}
  - {origin: "arithmetic: a stocky member has no bow", given: {<<: *prestressed, effective_length: 1 m}, expect: {e_bow: 0 mm}}
