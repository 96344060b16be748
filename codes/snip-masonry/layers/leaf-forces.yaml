title: {en: Design force in each leaf (a published proposal), ru: Расчётное усилие в каждом слое (опубликованное предложение)}
text:
  en: >-
    The monograph gives the design force, with no example and no limit. It is held here to the leaf's crushing strength,
    R * A; buckling belongs to the whole wall.
  ru: >-
    Монография даёт расчётное усилие без примера и без предела. Здесь оно ограничено прочностью слоя R * A;
    продольный изгиб учитывается для стены в целом.
clause: proposal (8.6.1)
topic: layers
applies: layered
state: any
over: [storeys, creep_bounds]
warn:
  - if: pull > 0
    text:
      en: Restraint puts a leaf in tension, by up to {pull}; its bed joints may open
      ru: Стеснённые деформации растягивают слой силой до {pull}; его швы могут раскрыться
steps:
  N_in_most: {over: times, formula: max(N_in), unit: MN, text: {en: Greater inner force of the two times, ru: Большее усилие внутреннего слоя из двух сроков}}
  N_out_most: {over: times, formula: max(N_out), unit: MN, text: {en: Greater outer force of the two times, ru: Большее усилие наружного слоя из двух сроков}}
  N_in_max: {over: seasons, formula: max(N_in_most), unit: MN, text: {en: Design force in the inner leaf, ru: Расчётное усилие внутреннего слоя}}
  N_out_max: {over: seasons, formula: max(N_out_most), unit: MN, text: {en: Design force in the outer leaf, ru: Расчётное усилие наружного слоя}}
  N_least: {over: times, formula: "min(min(N_in, N_out))", unit: MN, text: {en: Least force in a leaf, ru: Наименьшее усилие в слое}}
  N_min: {over: seasons, formula: min(N_least), unit: MN, text: {en: Least force in a leaf over the seasons, ru: Наименьшее усилие в слое по всем сезонам}}
  pull: {over: storeys, formula: "max(max(-N_min, 0))", unit: kN, text: {en: Greatest tension in a leaf, ru: Наибольшее растяжение в слое}}
check: N_in_max <= R_k * A_in and N_out_max <= R_out * A_out
examples:
  - origin: "separate calculation: the monograph's wall, whose outer leaf has 0.2466 MN against 1.1 * 0.17"
    given: &wall
      type: wall
      masonry: {unit: dry-pressed-brick, grade: M75, mortar: M25}
      outer_masonry: {unit: hollow-clay-brick, grade: M75, mortar: M25, voids: 20 %}
      layers:
        inner: {thickness: 250 mm, strength_use: 0.5, creep: 0.7, eta_base: 2.19, eta_top: 2.09, warm: 41 K, cold: -16.4 K}
        outer: {thickness: 120 mm, strength_use: 1, creep: 0.38, eta_base: 1.7, eta_top: 1.59, warm: 61.7 K, cold: -70.4 K}
        cavity: 310 mm
        diaphragms: {thickness: 120 mm, spacing: 1.14 m, bonded: 0.5, R_sq: 0.24 MPa}
        floor_at: 40 mm
        age: 9 day
      storeys:
        - {height: 3 m, floor: 25 kN, inner: 41.6 kN, outer: 7.14 kN}
        - &storey {height: 3 m, floor: 25 kN, inner: 39.85 kN, outer: 6.465 kN}
        - *storey
        - *storey
        - *storey
      A_in: 0.28 m2
      A_out: 0.17 m2
    expect: {status: fail, utilisation: 1.3185, N_in_max: [0.074008 MN, 0.10166 MN, 0.12948 MN, 0.15746 MN, 0.1856 MN]}
  - origin: "arithmetic: in winter the top storey's outer leaf has 7.14 + 38.196 - 45.604"
    given: *wall
    expect: {pull: 0.268 kN ± 0.002, says: [in tension]}
  - origin: "separate calculation: its top storey alone, from the rounded transfers"
    given: {<<: *wall, storeys: [{height: 3 m, floor: 25 kN, inner: 41.6 kN, outer: 7.14 kN}], dN: 0.0382 MN, dN_creep: 0.0105 MN}
    expect: {status: pass, N_in_max: 0.074 MN, N_out_max: 0.07332 MN, pull: 0.26 kN ± 0.01}
  - origin: "arithmetic: with no transfer the inner leaf governs, 326 / (1.1 * 280)"
    given: {<<: *wall, storeys: [{height: 3 m, floor: 25 kN, inner: 301 kN, outer: 33 kN}], dN_all: 0 kN}
    expect: {status: fail, utilisation: 1.05844, says: []}
