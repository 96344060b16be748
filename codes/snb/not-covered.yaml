title: {en: What is not checked, ru: Что не проверяется}

not_covered:
  - types: [beam, slab, tie]
    if: type == "beam" or type == "slab" and not slab_strip or type == "tie" and given(stirrups)
    text: {en: Nominal stirrups, ru: Конструктивные хомуты}
  - types: [beam, slab]
    if: flanged_beam and not given(effective_width)
    text: {en: The effective width of a flange, ru: Расчётная ширина полки}
  - types: [beam, slab]
    if: given(station_x) and end_anchorage_assumed and not given(free_support)
    prominent: true
    text:
      en: The anchorage of the bars at an end of the beam that has no support_width
      ru: Анкеровка стержней на конце балки без support_width
  - types: [beam, slab]
    if: not given(station_x)
    prominent: true
    text: {en: The anchorage of the bars at a support, ru: Анкеровка стержней на опоре}
  - types: [beam, slab]
    if: not has_sections and not ever_sheared and not ever_punched
    prominent: true
    text: {en: "Shear, since no ultimate case gives Vz or Vy", ru: "Поперечная сила: ни в одном расчётном сочетании нет Vz или Vy"}
  - types: [slab]
    text: {en: Distribution bars, ru: Распределительная арматура}
  - types: [beam, slab]
    if: short_for_its_depth
    prominent: true
    text: {en: Deep beams and short cantilevers, ru: Балки-стенки и короткие консоли}
  - types: [section, beam, slab]
    if: looks_like_foundation
    text: {en: The clauses on foundations, ru: Требования к фундаментам}
  - if: detailed and given(stirrups) and given(bars) and stirrup_diameter < thickest_bar / 4
    text: {en: The least diameter of links, ru: Наименьший диаметр хомутов}
  - types: [column, wall]
    text: {en: An upper limit on slenderness other than the critical force, ru: "Предельная гибкость, помимо критической силы"}
  - if: detailed and pretensioned and not given(tendon_rows) and not voided_slab
    prominent: true
    text: {en: "The cover and gaps of the tendons, since tendons.rows is not given", ru: "Защитный слой и зазоры напрягаемой арматуры: не задано tendons.rows"}
  - if: detailed and tendons and not pretensioned and not anchors_are_checked
    prominent: true
    text: {en: "The zone behind the anchors, since tendons.anchor is not given", ru: "Зона за анкерами: не задано tendons.anchor"}
  - if: (given(anchorages) or given(laps)) and surface == "plain"
    text: {en: The anchorage of plain bars, ru: Анкеровка гладких стержней}
