title: {en: Bending without an axial force, ru: Изгиб без продольной силы}
text: {en: Confirmed against the text of SP 15.13330.2020., ru: Сверено с текстом СП 15.13330.2020.}
clause: SP 15 7.18
topic: compression
basis: secondary
applies: loaded_by_forces and abs(N) <= negligible and (abs(My_most) > negligible_moment or abs(Mz_most) > negligible_moment)
covers: [My, Mz, My_mid, Mz_mid]
inputs:
  bond_tested:
    kind: boolean
    default: false
    safe_side: true
    taken_as: {"false": {en: The bond of the mortar is not tested on site, ru: Нормальное сцепление на объекте не проверяется}}
    text: {en: Whether the bond of the mortar is tested on site, ru: Проверяется ли нормальное сцепление на объекте}
valid:
  - if: not skew
    otherwise: {en: the formula needs a section whose principal axes are y and z, ru: формула требует сечения с главными осями y и z}
  - if: sigma_t > sigma_ult or spanning == "horizontal" or h_red > 200 mm or given(masonry_R_tb)
    otherwise:
      en: 6.14 л has a work factor for bed joints of walls up to 200 mm, whose value is not at hand; give R_tb with it in the masonry
      ru: п. 6.14 л вводит для швов стен толщиной до 200 мм коэффициент, значения которого у нас нет; задайте для кладки R_tb с его учётом
steps:
  sigma_t:
    formula: >-
      max(max(My, My_mid) * to_bottom, -min(My, My_mid) * to_top) / I_y
      + max(max(Mz, Mz_mid) * to_left, -min(Mz, Mz_mid) * to_right) / I_z
    unit: MPa
    clause: SP 15 (7.11)
    text: {en: "Tension at the edge, M / W", ru: "Краевое растягивающее напряжение, M / W"}
  allowed:
    formula: spanning == "horizontal" or (edition == "sp15-2020" and bond_tested)
    clause: SP 15 7.18, note
    text: {en: Whether the section may be designed for bending, ru: Допускается ли работа сечения на изгиб}
  sigma_ult:
    formula: R_tb if allowed else 0
    unit: MPa
    text: {en: Stress that may be used, ru: Допускаемое напряжение}
    warn:
      - if: not allowed
        text:
          en: "Bending across bed joints is allowed only under edition: sp15-2020 with bond_tested: true"
          ru: "Изгиб по неперевязанному сечению допускается только при edition: sp15-2020 и bond_tested: true"
check: sigma_t <= sigma_ult
examples:
  - origin: "arithmetic: 2 / (0.25 * 1000 * 0.25^2 / 6)"
    given: &wall
      {type: wall, spanning: horizontal, masonry: {unit: clay-brick, grade: M100, mortar: M50}, section: {shape: rectangle, b: 1 m, h: 250 mm}, My: -2 kN*m}
    expect: {status: pass, utilisation: 0.768, says: []}
  - origin: "arithmetic: the stresses of two moments add, 0.192 + 0.072"
    given: {<<: *wall, Mz: 3 kN*m}
    expect: {status: fail, sigma_t: 0.264 MPa}
  - origin: "SP 15.13330.2020, note to 7.18: an untested bed joint carries no bending"
    given: {<<: *wall, spanning: vertical, My: 1 kN*m, edition: sp15-2020}
    expect: {status: fail, sigma_ult: 0 MPa, says: [allowed only]}
  - origin: "arithmetic: 0.096 / 0.12"
    given: {<<: *wall, spanning: vertical, My: 1 kN*m, edition: sp15-2020, bond_tested: true}
    expect: {status: pass, utilisation: 0.8}
  - origin: "SP 15.13330.2020, 6.14 л: the copy that was read has lost the factor for a wall of 120 mm"
    given: {<<: *wall, spanning: vertical, section: {shape: rectangle, b: 1 m, h: 120 mm}, My: 0.2 kN*m, edition: sp15-2020, bond_tested: true}
    expect: {status: not-checked, reason: 6.14 л}
  - origin: "arithmetic: a tee's web is stretched, 3e6 * 312.5 / 4.23177e9"
    given: {<<: *wall, section: {shape: tee, b: 250 mm, h: 500 mm, b_f: 750 mm, h_f: 250 mm}, My: 3 kN*m}
    expect: {status: pass, sigma_t: 0.22154 MPa}
  - origin: "arithmetic: the lesser moment stretches that web, and the greater gives the flange 4e6 * 187.5 / 4.23177e9"
    given: {<<: *wall, section: {shape: tee, b: 250 mm, h: 500 mm, b_f: 750 mm, h_f: 250 mm}, My: -4 kN*m, My_mid: 3 kN*m}
    expect: {status: pass, sigma_t: 0.22154 MPa}
  - origin: "arithmetic: the same tee with its flange on the right"
    given:
      {<<: *wall, My: 0 kN*m, Mz: 3 kN*m,
       section: {shape: polygon, unit: mm, points: [[0, 250], [250, 250], [250, 0], [500, 0], [500, 750], [250, 750], [250, 500], [0, 500]]}}
    expect: {status: pass, sigma_t: 0.22154 MPa}
  - origin: "SP 15.13330.2020, 7.7: a moment with compression belongs there"
    given: {<<: *wall, spanning: vertical, N: -100 kN}
    expect: {status: not-applicable}
