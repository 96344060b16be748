title: {en: Permitted steel and diameters, ru: Допускаемые классы и диаметры арматуры}
clause: NA 3.2.2(3)
topic: detailing
basis: text
types: [beam, slab, column, wall, tie, footing, plate]
applies: >-
  has_own_bars or given(stirrups) or given(cross_bars) or given(bent_up_bars) or given(flange_bars) or given(punching_links)
  or given(bearing_meshes)
state: any
# Each `n_` is 1 where that kind of bar is not permitted.
steps:
  fits:
    formula: steel == "B450C" and 6 mm <= phi_own <= 40 mm or steel == "B450A" and 5 mm <= phi_own <= 10 mm
    text: {en: "Whether it is B450C of 6 to 40 mm, or B450A of 5 to 10 mm", ru: Является ли стержнем B450C диаметром 6-40 мм или B450A диаметром 5-10 мм}
  phi_own: {formula: stirrup_diameter, unit: mm, text: {en: Diameter, ru: Диаметр}}
  is_ordinary:
    formula: bar_prestress == 0 and (type != "plate" or bar_area_per_width > 0)
    text: {en: Whether it is a bar with no prestress, ru: Является ли стержень ненапрягаемым}
  has_own_bars: {over: bars, formula: given(bars) and any(is_ordinary), text: {en: Whether there are such bars, ru: Есть ли такие стержни}}
  bar_fits: {formula: fits, with: {steel: bar_steel, phi_own: bar_diameter}, text: {en: Whether the bar is permitted, ru: Допускается ли стержень}}
  n_bars:
    over: bars
    formula: 1 if has_own_bars and any(is_ordinary and not bar_fits) else 0
    text: {en: Longitudinal bars that are not permitted, ru: "Продольные стержни, которые не допускаются"}
  n_links:
    formula: 1 if given(stirrups) and not fits else 0
    with: {steel: stirrup_steel}
    text: {en: Links that are not permitted, ru: "Хомуты, которые не допускаются"}
  n_cross:
    formula: 1 if given(cross_bars) and not fits else 0
    with: {steel: cross_bars_steel, phi_own: cross_bars_diameter}
    text: {en: Cross bars that are not permitted, ru: "Поперечные стержни, которые не допускаются"}
  n_bent:
    formula: 1 if given(bent_up_bars) and not fits else 0
    with: {steel: bent_steel, phi_own: bent_diameter}
    text: {en: Bent-up bars that are not permitted, ru: "Отгибы, которые не допускаются"}
  n_flange:
    formula: 1 if given(flange_bars) and not fits else 0
    with: {steel: flange_bars_steel, phi_own: flange_bars_diameter}
    text: {en: Bars across a flange that are not permitted, ru: "Поперечные стержни полки, которые не допускаются"}
  n_punching:
    formula: 1 if given(punching_links) and not fits else 0
    with: {steel: punching_links_steel, phi_own: punching_links_diameter}
    text: {en: Punching links that are not permitted, ru: "Поперечная арматура у колонны, которая не допускается"}
  n_meshes:
    formula: 1 if given(bearing_meshes) and not fits else 0
    with: {steel: bearing_meshes_steel, phi_own: bearing_meshes_diameter}
    text: {en: Meshes under a bearing that are not permitted, ru: "Сетки косвенного армирования, которые не допускаются"}
  n_plate:
    formula: 1 if type == "plate" and plate_rho_w > 0 and not fits else 0
    with: {steel: plate_link_steel, phi_own: plate_links_diameter if given(plate_links_diameter) else 8 mm}
    text: {en: Links of a plate that are not permitted, ru: "Поперечная арматура пластины, которая не допускается"}
  n_refused:
    formula: n_bars + n_links + n_cross + n_bent + n_flange + n_punching + n_meshes + n_plate
    text: {en: Kinds of bar that are not permitted, ru: Число недопускаемых видов стержней}
warn:
  - if: n_refused > 0
    text: {en: "The Italian annex permits only B450C of 6 to 40 mm, and B450A of 5 to 10 mm", ru: Приложение Италии допускает только B450C диаметром 6-40 мм и B450A диаметром 5-10 мм}
check: n_refused <= 0
examples:
  - origin: the annex, 3.2.2(3)
    given: &beam
      {type: beam, steel: B450C, section: {shape: rectangle, b: 300 mm, h: 500 mm}, bars: [{face: bottom, count: 4, diameter: 20 mm, axis: 50 mm}],
       stirrups: {legs: 2, diameter: 8 mm, spacing: 150 mm, steel: B450A}}
    expect: {status: pass}
  - origin: "the annex, 3.2.2(3): B500B is not listed"
    given: {<<: *beam, steel: B500B}
    expect: {status: fail, says: [permits only]}
  - origin: "the annex, 3.2.2(3): B450A ends at 10 mm"
    given: {<<: *beam, stirrups: {legs: 2, diameter: 12 mm, spacing: 150 mm, steel: B450A}, cross_bars: {diameter: 5 mm, spacing: 200 mm}}
    expect: {status: fail, n_refused: 2}
  - origin: "the annex, 3.2.2(3): it holds for every kind of bar"
    given:
      <<: *beam
      bent_up_bars: {count: 2, diameter: 16 mm, spacing: 400 mm, angle: 45 deg, steel: B500B}
      flange_bars: {diameter: 12 mm, spacing: 200 mm, steel: B450A}
      punching_links: {diameter: 10 mm, steel: B500B, rows: 4, first_row: 100 mm, row_spacing: 200 mm, leg_spacing: 200 mm}
      bearing_meshes: {count: 4, spacing: 80 mm, diameter: 4 mm, steel: B450A, b: 250 mm, h: 400 mm, bars_y: 5, bars_z: 5}
    expect: {status: fail, n_refused: 4}
  - origin: "the annex, 3.2.2(3): and for the links of a plate"
    given: {type: plate, steel: B450C, thickness: 200 mm, bars: [{face: bottom, along: x, bars: d12@100, axis: 35 mm}], plate_rho_w: 0.002, plate_link_steel: B500B}
    expect: {status: fail, n_refused: 1}
