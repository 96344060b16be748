title: {en: Lasting compression of a prestressed member, ru: Длительное обжатие бетона}
text:
  en: >-
    The guide limits the even compression of a tie from its prestress alone, which keeps creep linear. It has no rule for an edge.
    There EN 1992-1-1 stands in: above that limit creep grows by its (3.7), and in chlorides the stress is at most 0.6 f_ck (7.2(2)).
    The bound of 0.8 f_ck in other exposures is ours. Beyond these a member is not checked.
  ru: >-
    Пособие ограничивает равномерное обжатие затяжки без внешней нагрузки, при котором ползучесть линейна. Правила для грани в нём нет,
    и его заменяет EN 1992-1-1: выше этого предела ползучесть растёт по (3.7), а в хлоридах напряжение не выше 0,6 f_ck (7.2(2)).
    Граница 0,8 f_ck для прочих сред принята нами. За этими границами элемент не проверяется.
clause: course guide
topic: stress-limits
measure: concrete-stress
basis: example
applies: prestressed and (detailed or (type == "section" and (has_quasi_permanent or has_frequent or has_characteristic)))
state: any
valid:
  - if: has_quasi_permanent or sigma_c > sigma_c_lim or (sigma_c_edge == sigma_c and only_stretched)
    otherwise:
      en: "the concrete is not compressed by a concentric prestress alone; add a case with state: quasi-permanent"
      ru: "бетон сжат не только центральным обжатием; добавьте сочетание с state: quasi-permanent"
  - if: sigma_c > sigma_c_lim or sigma_c_max <= sigma_c_edge_lim
    otherwise:
      en: "an edge has a lasting compression of {sigma_c_max}, over {sigma_c_edge_lim}; creep is then not linear, and is not covered so far in this exposure or in a strut"
      ru: "длительное сжатие у грани {sigma_c_max} больше {sigma_c_edge_lim}; такая нелинейная ползучесть в этой среде или в сжатом элементе не охвачена"
warn:
  - if: sigma_c <= sigma_c_lim < sigma_c_max <= sigma_c_edge_lim
    text:
      en: "An edge has a lasting compression of {sigma_c_max}, over {sigma_c_lim}. The guide has no rule for that; as a stand-in, creep is raised by (3.7) of EN 1992-1-1"
      ru: "Длительное сжатие у грани {sigma_c_max} больше {sigma_c_lim}. В пособии такого случая нет; взамен ползучесть увеличена по (3.7) EN 1992-1-1"
steps:
  only_stretched:
    over: cases
    formula: not any(N < -negligible or max(abs(My), abs(Mz)) > negligible_moment)
    text: {en: Whether no case bends or compresses the member, ru: Нет ли сочетаний с изгибом или сжатием}
  sigma_c:
    formula: P_inf / r_inf / A_c
    unit: MPa
    text: {en: Mean compression after all losses, ru: Среднее обжатие после всех потерь}
  sigma_c_whole:
    formula: >-
      -N_ser / A_c + max(My_ser * to_top, -My_ser * to_bottom) / I_y + max(Mz_ser * to_right, -Mz_ser * to_left) / I_z
    with: {r_inf: 1}
    unit: MPa
    text: {en: Greatest compression of the gross section, ru: Наибольшее сжатие сечения без трещин}
    valid:
      - if: principal_axes
        otherwise: {en: y and z are not the principal axes of the section, ru: оси y и z не являются главными осями сечения}
  sigma_c_edge:
    formula: sigma_c_whole
    with: {N: 0 kN, My: 0 kN*m, Mz: 0 kN*m}
    unit: MPa
    text: {en: Compression at the edge from the prestress alone, ru: Обжатие у грани без внешней нагрузки}
  face_cracks: {over: faces, formula: any(M_r > M_cr), text: {en: Whether the case cracks a face, ru: Образуются ли трещины}}
  sigma_c_case:
    formula: max(sigma_c_whole, E_cracked * eps_c_II) if face_cracks else sigma_c_whole
    unit: MPa
    text: {en: "Greatest compression, over a crack if there is one", ru: Наибольшее сжатие с учётом трещин}
  sigma_c_loaded:
    over: cases
    state: quasi-permanent
    formula: max(sigma_c_case)
    unit: MPa
    text: {en: Greatest compression in the worst quasi-permanent case, ru: Наибольшее сжатие в худшем практически постоянном сочетании}
  sigma_c_max:
    formula: max(sigma_c, sigma_c_loaded) if has_quasi_permanent else sigma_c
    unit: MPa
    text: {en: Lasting compression, ru: Длительное сжатие}
  sigma_c_lim: {formula: 0.45 * f_ck, unit: MPa, text: {en: Limit of linear creep, ru: Предел линейной ползучести}}
  lasting_thrust:
    {over: cases, state: quasi-permanent, formula: any(N < -negligible), text: {en: Whether a lasting force compresses the member, ru: Сжат ли элемент длительной силой}}
  sigma_c_edge_lim:
    unit: MPa
    text: {en: Limit at an edge, ru: Предел у грани}
    cases:
      # Faster creep would add to the bow of a strut, which no rule here follows.
      - {if: has_quasi_permanent and lasting_thrust, then: sigma_c_lim}
      - {if: 'given(exposure) and exposure in ("X0", "XC1", "XC2", "XC3", "XC4")', then: 0.8 * f_ck}
      - {else: 0.6 * f_ck, clause: "stand-in: EN 1992-1-1, 7.2(2)"}
check: sigma_c <= sigma_c_lim and sigma_c_max <= sigma_c_edge_lim
examples:
  - origin: "the course guide's arch, tie"
    note: "A small slip of arithmetic in sigma_c."
    printed: {sigma_c: 9.01 MPa, sigma_c_lim: 15.75 MPa}
    given: &tie
      {type: tie, concrete: C35/45, section: {shape: rectangle, b: 440 mm, h: 440 mm}, P_mt: 1755.12 kN,
       tendons: &strands {method: pretensioned, steel: Y1860S7, area: 140 mm2, count: 16, stress: 1000 MPa}}
    expect: {status: pass, sigma_c: 9.0657 MPa, sigma_c_lim: 15.75 MPa}
  - origin: "arithmetic: the same force on 300 x 300"
    given: {<<: *tie, section: {shape: rectangle, b: 300 mm, h: 300 mm}}
    expect: {status: fail, sigma_c: 19.501 MPa}
  - origin: "arithmetic: 9.0657 * (1 + 6 * 60 / 440) at the bottom, and no lasting load is known"
    given: &low {<<: *tie, tendons: {<<: *strands, eccentricity: -60 mm}}
    expect: {status: not-checked, reason: quasi-permanent, sigma_c_edge: 16.483 MPa}
  - origin: "arithmetic: the mean alone is too much, whatever the load"
    given: {<<: *low, section: {shape: rectangle, b: 300 mm, h: 300 mm}}
    expect: {status: fail, utilisation: 1.2382}
  - origin: "arithmetic: 16.483 - 5 / 14.197 at the bottom"
    given: {<<: *low, forces: [{state: quasi-permanent, My: 5 kN*m}, {state: quasi-permanent, My: 60 kN*m}]}
    expect: {status: pass, sigma_c_max: 16.131 MPa, sigma_c_edge_lim: 21 MPa, says: [as a stand-in]}
  - origin: "arithmetic: a tension leaves 16.483 - 500 / 193.6 at the bottom"
    given: {<<: *low, state: quasi-permanent, N: 500 kN}
    expect: {status: pass, sigma_c_case: 13.9 MPa, sigma_c_max: 13.9 MPa}
  - origin: "arithmetic: the tension leaves 9.0657 - 1500 / 193.6, so the guide's value governs"
    given: {<<: *tie, forces: [{state: quasi-permanent, N: 1500 kN}]}
    expect: {status: pass, sigma_c_loaded: 1.3178 MPa, sigma_c_max: 9.0657 MPa}
  - origin: "arithmetic: 9.0657 + (60 + 40) / 14.197 at the top right corner"
    given: {<<: *tie, forces: [{state: quasi-permanent, My: 60 kN*m, Mz: 40 kN*m}]}
    expect: {status: pass, utilisation: 0.7671, sigma_c_max: 16.109 MPa}
  - origin: "arithmetic: a strut keeps the linear limit; 9.0657 + 1400 / 193.6"
    given: {<<: *tie, exposure: XC1, forces: [{state: quasi-permanent, N: -1400 kN}]}
    expect: {status: not-checked, reason: not linear, sigma_c_max: 16.297 MPa, sigma_c_edge_lim: 15.75 MPa}
  - origin: "arithmetic: 25 MPa is within 0.8 * 35"
    given: &high {<<: *tie, exposure: XC1, sigma_c_case: 25 MPa, forces: [{state: quasi-permanent, My: 150 kN*m}]}
    expect: {status: pass, utilisation: 0.89286}
  - origin: "arithmetic: in chlorides 25 MPa is over 0.6 * 35"
    given: {<<: *high, exposure: XD1}
    expect: {status: not-checked, reason: not linear}
  - origin: "arithmetic: 9.0657 + 40 / 14.197 on the left"
    given: {<<: *tie, forces: [{state: quasi-permanent, Mz: -40 kN*m}]}
    expect: {status: pass, sigma_c_max: 11.883 MPa}
  - origin: "the course guide's formula is for a tie that nothing bends"
    given: {<<: *tie, forces: [{N: 900 kN}, {N: 900 kN, My: 60 kN*m}]}
    expect: {status: not-checked, reason: quasi-permanent}
  - origin: "the course guide's formula leaves out a tension, which relieves the concrete"
    given: {<<: *tie, forces: [{N: 900 kN}, {state: frequent, N: 700 kN}]}
    expect: {status: pass, utilisation: 0.5756}
  - origin: "the course guide's formula has no term for a compressive force"
    given: {<<: *tie, forces: [{state: frequent, N: -700 kN}]}
    expect: {status: not-checked, reason: quasi-permanent}
  - origin: >-
      arithmetic: with unbonded tendons, 0.9 * 500 kN acts 220 - 80 / 0.45 = 42.22 mm below the top,
      which gives 2 * 450 / (3 * 42.22 * 440); the gross section has 8.2 MPa
    given:
      {<<: *tie, P_mt: 500 kN, tendons: {<<: *strands, method: post-tensioned},
       state: quasi-permanent, My: 80 kN*m}
    expect: {status: pass, sigma_c_case: 16.148 MPa, sigma_c_max: 16.148 MPa}
  - origin: "arithmetic: prestressed bars in a bare section, 800 * 2000 / 300^2"
    given:
      <<: &bars
        {type: section, concrete: C35/45, steel: S1200, section: {shape: rectangle, b: 300 mm, h: 300 mm},
         bars: [{y: 0 mm, z: 0 mm, area: 2000 mm2, prestress: 800 MPa}]}
      forces: [{state: frequent, N: 100 kN}]
    expect: {status: fail, sigma_c: 17.778 MPa}
  - origin: "the limit is one of service, and this bare section has no service case"
    given: {<<: *bars, N: 100 kN}
    expect: {status: not-applicable}
  - origin: "the course guide's limit is for prestressed members"
    given: {type: tie}
    expect: {status: not-applicable}
