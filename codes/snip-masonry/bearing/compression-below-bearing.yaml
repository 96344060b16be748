title: {en: Compression below a bearing, ru: Сжатие кладки ниже опоры}
text:
  en: >-
    Confirmed against the text of SP 15.13330.2020, which asks for the sections below a bearing to be checked. The formulas are those
    of central and eccentric compression, with the case's moments and with the local load added to N.
  ru: >-
    Сверено с текстом СП 15.13330.2020, который требует проверки сечений ниже опорного узла. Формулы те же, что при центральном
    и внецентренном сжатии, с моментами сочетания и с добавлением местной нагрузки к N.
clause: SP 15 9.50, 7.1, 7.7
topic: compression
measure:
  - {name: vertical-load, factors: {reduction: R * A / N_ult}}
  - {name: compression-below-bearing, factors: {reduction: R * A / N_ult}}
basis: secondary
applies: locally_loaded and F_added > negligible and N_below > negligible and direction_needs_check
over: planes
valid:
  - if: not local_load_may_be_included or N_below <= N_ult
    otherwise:
      en: "the member does not carry N and F_loc together; say by local_load_included: true or false whether N already holds F_loc"
      ru: "элемент не несёт сумму N и F_loc; укажите local_load_included: true или false, то есть входит ли F_loc в N"
assume:
  - if: at_edge and My_most == 0 and Mz_most == 0
    text:
      en: The case has no moment, so F_loc is taken as central on the section below the bearing; if it is not, add its moment to My or Mz
      ru: В сочетании нет момента, поэтому в сечении под опорой F_loc принята центральной; если это не так, добавьте её момент в My или Mz
steps:
  R_below: {formula: R_sk if meshes_count else R, unit: MPa, text: {en: Design strength, ru: Расчётное сопротивление}}
  N_section:
    unit: kN
    text: {en: Capacity of the section, ru: Несущая способность сечения}
    cases:
      - {if: e_0 == 0, then: m_g * phi * R_below * A, clause: SP 15 (7.1)}
      - {if: A_comp == 0, then: 0}
      - {else: "m_g * min(phi_1 * A_comp * omega, phi * A) * R_below", clause: SP 15 (7.4)}
  N_ult:
    formula: N_section
    with: {N: -N_below, N_l: "N_l - min(abs(F_loc_l), F_added)"}
    unit: kN
    text: {en: Capacity below the bearing, ru: Несущая способность ниже опоры}
check: N_below <= N_ult
examples:
  - origin: "arithmetic: l_0 / h = 10, so 0.88 * 0.8 * 1.5 * 260.1"
    given: &pier
      {type: pier, masonry: {unit: clay-brick, grade: M100, mortar: M50}, section: {shape: rectangle, b: 510 mm, h: 510 mm},
       length: 5.1 m, effective_length: 5.1 m, N: -20 kN, F_loc: 270 kN}
    expect: {status: fail, N_below: 290 kN, N_ult: 274.67 kN}
  - origin: "arithmetic: 200 + 70 is within it"
    given: {<<: *pier, N: -200 kN, F_loc: 70 kN}
    expect: {status: pass, N_below: 270 kN}
  - origin: "arithmetic: 200 + 100 is not, but 200 may be the whole force"
    given: {<<: *pier, N: -200 kN, F_loc: 100 kN}
    expect: {status: not-checked, reason: local_load_included}
  - origin: "arithmetic: 200 + 100, where N is said to be without it"
    given: {<<: *pier, N: -200 kN, F_loc: 100 kN, local_load_included: false}
    expect: {status: fail}
  - origin: "arithmetic: the other rules check a force that holds the local load"
    given: {<<: *pier, N: -200 kN, F_loc: 100 kN, local_load_included: true}
    expect: {status: not-applicable}
  - origin: "arithmetic: e_0 = 42.5 mm and H / h_c = 12, so (0.88 + 0.84) / 2 * 1.2 * 216.75 * 1.08333"
    given: {<<: *pier, N: 0 kN, F_loc: 200 kN, My: 8.5 kN*m}
    expect: {status: pass, N_ult: 242.33 kN}
  - origin: "arithmetic: 300 mm from the centroid, the force is outside the section"
    given: {<<: *pier, N: 0 kN, F_loc: 10 kN, My: 3 kN*m}
    expect: {status: fail, N_ult: 0 kN}
  - origin: "arithmetic: meshes at their cap of 2 R, at l_0 / h = 4 and alpha_sk above 500, give at least 0.98 * 2.4 * 260.1"
    given: {<<: *pier, length: 2.04 m, effective_length: 2.04 m, F_loc: 590 kN, meshes: {diameter: 4 mm, cell: 50 mm, spacing: 77 mm, steel: B500}}
    expect: {status: pass}
