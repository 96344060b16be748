title: {en: What checker design chooses from, ru: Сортамент для подбора арматуры}

# These are usual practice, not clauses of any code. A project narrows or widens them under `settings`.
settings:
  auto_counts:
    {kind: raw, default: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 18, 20],
     text: {en: Numbers of bars in a row that the design tries, ru: Число стержней в ряду при подборе}}
  auto_perimeter_counts:
    {kind: raw, default: [4, 6, 8, 10, 12, 14, 16, 20, 24],
     text: {en: Numbers of bars around the perimeter that the design tries, ru: Число стержней по периметру при подборе}}
  auto_diameters:
    {kind: raw, default: [10 mm, 12 mm, 14 mm, 16 mm, 18 mm, 20 mm, 22 mm, 25 mm, 28 mm, 32 mm, 36 mm, 40 mm],
     text: {en: Diameters that the design tries for bars given by their count, ru: "Диаметры при подборе стержней, заданных числом"}}
  auto_layer_diameters:
    {kind: raw, default: [8 mm, 10 mm, 12 mm, 14 mm, 16 mm, 18 mm, 20 mm, 22 mm, 25 mm, 28 mm, 32 mm],
     text: {en: Diameters that the design tries for bars given by their spacing, ru: "Диаметры при подборе стержней, заданных шагом"}}
  auto_spacings:
    {kind: raw, default: [100 mm, 125 mm, 150 mm, 175 mm, 200 mm, 250 mm, 300 mm],
     text: {en: Spacings of bars that the design tries, ru: Шаги стержней при подборе}}
  auto_stirrup_diameters:
    {kind: raw, default: [6 mm, 8 mm, 10 mm, 12 mm, 14 mm, 16 mm],
     text: {en: Diameters of stirrups that the design tries, ru: Диаметры хомутов при подборе}}
  auto_stirrup_spacings:
    {kind: raw, default: [75 mm, 100 mm, 125 mm, 150 mm, 175 mm, 200 mm, 250 mm, 300 mm, 350 mm, 400 mm],
     text: {en: Spacings of stirrups that the design tries, ru: Шаги хомутов при подборе}}

  # A beam that one of these rules stops is tried again with bars up its sides.
  auto_side_rules: {kind: raw, default: [], text: {en: Rules that ask for side bars, ru: "Правила, требующие боковых стержней"}}
  auto_side_diameters:
    {kind: raw, default: [10 mm, 12 mm, 16 mm, 20 mm],
     text: {en: "Diameters of side bars, in the order tried", ru: Диаметры боковых стержней в порядке перебора}}
  auto_side_spacing:
    {unit: mm, usual: [50 mm, 1 m], above: 0, default: 300 mm, text: {en: Greatest spacing of side bars, ru: Наибольший шаг боковых стержней}}

  # A beam or slab that gives its spans.
  auto_cut_step:
    {unit: mm, min: 10 mm, max: 1 m, default: 100 mm,
     text: {en: Step of the cut-offs and of the zones of stirrups, ru: Шаг мест обрыва стержней и границ участков хомутов}}
  auto_through_share:
    {min: 0, max: 1, default: 0.5,
     text: {en: Share of a span's bottom bars that run through, ru: "Доля нижней арматуры пролёта, идущая по всей длине"}}
  auto_bends:
    {kind: raw, default: [100 mm, 150 mm, 200 mm, 300 mm, 400 mm],
     text: {en: Bent legs of bottom bars in an end support, ru: Длины отгибов нижних стержней на крайней опоре}}
  auto_tendon_ratio:
    {unit: "%", above: 0, max: 10 %, default: 3 %,
     text: {en: "Greatest area of tendons that is tried, as a share of the concrete's area",
            ru: "Наибольшая площадь напрягаемой арматуры при подборе, в долях площади бетона"}}
  auto_stock_length:
    {unit: m, above: 0, default: 12 m, text: {en: Longest bar that needs no lap, ru: Наибольшая длина стержня без стыка}}

  # What can be built, whichever topics are checked.
  auto_gap: {unit: mm, min: 0, default: 25 mm, text: {en: Least clear gap between bars, ru: Наименьшее расстояние в свету между стержнями}}
  auto_gap_in_diameters: {min: 0, default: 1,
    text: {en: "Least clear gap between bars, in bar diameters", ru: "Наименьшее расстояние в свету между стержнями, в их диаметрах"}}
  auto_cover: {unit: mm, min: 0, default: 10 mm, text: {en: Least cover to bars and stirrups, ru: Наименьший защитный слой стержней и хомутов}}

  steel_density: {unit: kg/m3, above: 0, default: 7850 kg/m3, text: {en: Density of steel, ru: Плотность стали}}
  stirrup_inset:
    {unit: mm, min: 0, default: 30 mm,
     text: {en: "Distance from a face to a stirrup's centre, used only for the stirrup's length",
            ru: "Расстояние от грани до оси хомута, только для подсчёта длины хомута"}}

quantities:
  auto_most_tendons:
    {internal: true, formula: floor(auto_tendon_ratio * A_c / A_p_one),
     text: {en: Greatest number of tendons that is tried, ru: Наибольшее число канатов или стержней при подборе}}
  stirrup_legs_across:
    formula: stirrup_legs_y if given(stirrup_legs_y) else 2 if stirrup_legs >= 2 else 0
    text: {en: Legs along y that are weighed, ru: "Число ветвей вдоль y, учитываемых в массе"}
  stirrup_length:
    unit: mm
    text: {en: "Length of one set of stirrups, without hooks", ru: Длина одного набора хомутов без крюков}
    cases:
      - if: shape in ("circle", "ring")
        then: (pi + max(stirrup_legs - 2, 0)) * max(diameter - 2 * stirrup_inset, diameter / 2)
      - if: shape in ("tee", "i")
        then: stirrup_legs * max(h - 2 * stirrup_inset, h / 2) / sin(stirrup_angle) + stirrup_legs_across * max(b - 2 * stirrup_inset, b / 2)
      - else: stirrup_legs * max(h - 2 * stirrup_inset, h / 2) / sin(stirrup_angle) + stirrup_legs_across * max(width - 2 * stirrup_inset, width / 2)
  stirrup_mass:
    formula: steel_density * A_sw_1 * stirrup_length / stirrup_spacing if given(stirrups) else 0
    unit: kg/m
    text: {en: Mass of the stirrups per length, ru: Погонная масса хомутов}
  cross_bar_mass:
    formula: steel_density * 2 * cross_bar_area * wall_length if given(cross_bars) and type in ("column", "wall") and wall_section else 0
    unit: kg/m
    text: {en: Mass of a wall's horizontal bars per height, ru: Масса горизонтальных стержней стены на единицу высоты}
  bar_mass: {formula: steel_density * A_s_tot, unit: kg/m, text: {en: Mass of the bars per length, ru: Погонная масса стержней}}

examples:
  - origin: "arithmetic: 0.03 * 300 * 600 / 140"
    given: {section: {shape: rectangle, b: 300 mm, h: 600 mm}, A_p_one: 140 mm2}
    expect: {auto_most_tendons: 38}
  - origin: "arithmetic: 2 * 440 + 2 * 240; 7850 * 50.265e-6 * 1.36 / 0.2; 7850 * 4 * 314.16e-6"
    given:
      section: {shape: rectangle, b: 300 mm, h: 500 mm}
      bars: [{face: bottom, count: 4, diameter: 20 mm, axis: 50 mm}]
      stirrups: &links {legs: 2, diameter: 8 mm, spacing: 200 mm}
    expect: {stirrup_length: 1360 mm, stirrup_mass: 2.6832 kg/m, bar_mass: 9.8646 kg/m}
  - origin: "arithmetic: 4 * 440 + 2 * 140, around the web"
    given: {section: {shape: tee, b: 200 mm, h: 500 mm, b_f: 900 mm, h_f: 100 mm}, stirrups: {<<: *links, legs: 4}}
    expect: {stirrup_length: 2040 mm, bar_mass: 0 kg/m}
  - origin: "arithmetic: pi * 440"
    given: {section: {shape: circle, diameter: 500 mm}, stirrups: *links}
    expect: {stirrup_length: 1382.3 mm}
  - origin: "arithmetic: 7850 * 2 * 78.54e-6 * 3 / 0.2"
    given: {type: wall, section: {shape: rectangle, b: 200 mm, h: 3 m}, cross_bars: {diameter: 10 mm, spacing: 200 mm}}
    expect: {cross_bar_mass: 18.496 kg/m}
