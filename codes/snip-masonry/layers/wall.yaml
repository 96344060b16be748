title: {en: A three-layer wall with vertical diaphragms, ru: Трёхслойная стена с вертикальными диафрагмами}
text:
  en: >-
    One strip, a diaphragm spacing long. `in` is the inner leaf, and `out` the outer leaf with the diaphragm. Formula numbers after
    "proposal" are those of chapter 8 of a Russian monograph on multi-leaf walls, whose author and title were not available.
  ru: >-
    Полоса стены длиной в шаг диафрагм. `in` - внутренний слой, `out` - наружный с диафрагмой. Номера формул после слова
    "proposal" даны по главе 8 монографии о многослойных стенах; её автор и название не установлены.

inputs:
  layers:
    text: {en: The leaves and diaphragms of a three-layer wall, ru: Слои и диафрагмы трёхслойной стены}
    keys:
      inner:
        required: true
        text: {en: The inner leaf, ru: Внутренний слой}
        keys:
          thickness: {name: t_in, <<: &thickness {required: true, unit: mm, usual: [40 mm, 2 m], above: 0, text: {en: Thickness of the leaf, ru: Толщина слоя}}}
          strength_use:
            name: m_in
            default: m_in_table
            <<: &use {above: 0, max: 1, text: {en: "Share of the leaf's strength that is used, 0.5 to 1",
              ru: "Коэффициент использования прочности слоя, 0,5-1"}}
          creep:
            name: C_in
            default: C_in_usual
            <<: &creep {min: 0, max: 3, assumed: false, text: {en: "Creep parameter C, about 0.4 to 0.7 for ceramics",
              ru: "Параметр ползучести C, для керамики около 0,4-0,7"}}
          eta_base:
            name: eta_base_in
            default: 1.1 + 1.56 * C_in
            <<: &base {min: 1, text: {en: "Total over elastic strain at completion, at the base, 1.6 to 3.1",
              ru: "Отношение полной деформации к упругой к концу возведения внизу, 1,6-3,1"}}
          eta_top:
            name: eta_top_in
            default: 1 + 1.56 * C_in
            <<: &top {min: 1,
            text: {en: "Total over elastic strain at completion, in the top storey, 1.6 to 2.7",
                   ru: "Отношение полной деформации к упругой к концу возведения в верхнем этаже, 1,6-2,7"}}
          warm: {name: dT_warm_in, <<: &warm {required: true, unit: K, usual: [~, 120 K], min: 0,
             text: {en: Design rise of the mean temperature, ru: Расчётное повышение средней температуры}}}
          cold: {name: dT_cold_in, <<: &cold {required: true, unit: K, usual: [-120 K, ~], max: 0,
             text: {en: "Design fall of the mean temperature, negative", ru: "Расчётное понижение средней температуры, со знаком минус"}}}
          shrinkage_before:
            name: shrinkage_before_in
            <<: &before {min: -0.002, max: 0.002, text: {en: Free shortening up to completion, ru: Свободная усадка до конца возведения}}
          shrinkage_after:
            name: shrinkage_after_in
            <<: &after {min: -0.002, max: 0.002, text: {en: Free shortening after completion, ru: Свободная усадка после возведения}}
      outer:
        required: true
        text: {en: The outer leaf, ru: Наружный слой}
        keys:
          thickness: {name: t_out, <<: *thickness}
          strength_use: {name: m_out, default: m_out_table, <<: *use}
          creep: {name: C_out, default: C_out_usual, <<: *creep}
          eta_base: {name: eta_base_out, default: 1.1 + 1.56 * C_out, <<: *base}
          eta_top: {name: eta_top_out, default: 1 + 1.56 * C_out, <<: *top}
          warm: {name: dT_warm_out, <<: *warm}
          cold: {name: dT_cold_out, <<: *cold}
          shrinkage_before: {name: shrinkage_before_out, <<: *before}
          shrinkage_after: {name: shrinkage_after_out, <<: *after}
          eta_after:
            {name: eta_after, above: 0,
             text: {en: "Strain after completion over elastic strain, about 0.9", ru: "Отношение деформации после возведения к упругой, около 0,9"}}
      cavity: {name: cavity, required: true, unit: mm, usual: [10 mm, 1 m], above: 0, text: {en: Clear gap between the leaves, ru: Расстояние между слоями в свету}}
      diaphragms:
        required: true
        text: {en: The bonded vertical diaphragms, ru: Перевязанные вертикальные диафрагмы}
        keys:
          thickness: {name: t_d, required: true, unit: mm, usual: [40 mm, 2 m], above: 0, text: {en: Thickness of a diaphragm, ru: Толщина диафрагмы}}
          spacing: {name: b_d, required: true, unit: mm, usual: [150 mm, 10 m], above: 0, text: {en: Spacing of the diaphragms, ru: Шаг диафрагм}}
          bonded:
            {name: bonded_share, required: true, above: 0, max: 1,
             text: {en: "Share of the courses that bond a diaphragm to a leaf, 0.5 in chain bond", ru: "Доля рядов, перевязанных со слоем; при цепной перевязке 0,5"}}
          R_sq: {name: diaphragm_R_sq, unit: MPa, usual: [0.001 MPa, 1.5 MPa], above: 0, text: {en: Shear strength in place of the table's, ru: Сопротивление срезу вместо табличного}}
      floor_at: {name: a_floor, required: true, unit: mm, usual: [~, 2 m],
        text: {en: Distance from the inner face to a floor's reaction, ru: Расстояние от внутренней грани до реакции перекрытия}}
      age: {name: t_end, default: 9 day, unit: day, usual: [1 day, ~], min: 1 day, max: 100 day,
         text: {en: Age of the top storey at completion, ru: Возраст верхнего этажа к концу возведения}}
      thermal_moment:
        name: thermal_moment
        choices: [every-storey, lowest-storey]
        default: every-storey
        assumed: false
        text: {en: Where the moment from temperature is taken, ru: Где учитывается момент от температуры}
      displacement_limit:
        {name: u_limit, unit: mm, usual: [0.1 mm, 300 mm], above: 0, text: {en: Shortening that the adjoining structure allows, ru: Допустимое для смежных конструкций укорочение}}

  storeys:
    text: {en: "The storeys from the top down, with design loads on one strip", ru: Этажи сверху вниз с расчётными нагрузками на одну полосу}
    items:
      height: {name: H_st, required: true, unit: m, usual: [1 m, 30 m], above: 0, text: {en: Height of the storey, ru: Высота этажа}}
      floor: {name: N_floor, required: true, unit: kN, usual: [~, 20 MN], min: 0, text: {en: Reaction of the floor above the storey, ru: Реакция перекрытия над этажом}}
      inner: {name: P_in, required: true, unit: kN, usual: [~, 20 MN], above: 0,
        text: {en: Other load that the storey adds to the inner leaf, ru: Прочая нагрузка от этажа на внутренний слой}}
      outer: {name: P_out, required: true, unit: kN, usual: [~, 20 MN], above: 0,
        text: {en: Load that the storey adds to the outer leaf, ru: Нагрузка от этажа на наружный слой}}

valid:
  - if: not layered or (type == "wall" and not given(section) and not given(meshes))
    otherwise:
      en: "layers, storeys and outer_masonry describe a three-layer wall, which has type: wall and no section or meshes"
      ru: "layers, storeys и outer_masonry описывают трёхслойную стену: для неё нужен type: wall, без section и meshes"
  - if: not layered or not (given(basement) or given(floor_joint) or parapet)
    otherwise:
      en: basement, floor_joint and parapet are not covered for a three-layer wall
      ru: basement, floor_joint и parapet для трёхслойной стены не рассматриваются
  - if: not layered or not has_forces
    otherwise:
      en: a three-layer wall takes its loads from storeys; remove its forces or actions
      ru: нагрузки на трёхслойную стену задаются в storeys; уберите forces или actions
  - if: not layered or importance_on_forces <= 1
    otherwise:
      en: "the loads of storeys are used as they are; multiply them by gamma_n, and set importance_included: true"
      ru: "нагрузки из storeys принимаются без изменений; умножьте их на gamma_n и задайте importance_included: true"
  - if: not layered or (t_d < b_d and a_floor <= t_in)
    otherwise:
      en: the diaphragms must be thinner than their spacing, and floor_at must lie within the inner leaf
      ru: толщина диафрагм должна быть меньше их шага, а floor_at - лежать в пределах внутреннего слоя
  - if: not given(outer_masonry_voids) or hollow_out or outer_masonry_voids == 0
    otherwise:
      en: "outer_masonry.voids is given for a solid unit; name a hollow one, such as hollow-clay-brick"
      ru: "outer_masonry.voids задана для полнотелого изделия; укажите пустотелое, например hollow-clay-brick"

warn:
  - if: layered
    text:
      en: The transfer of force between the leaves follows a published proposal, not a clause of the code
      ru: Перераспределение усилий между слоями рассчитано по опубликованному предложению, а не по пункту норм
  - if: layered and edition == "sp15-2020"
    text:
      en: SP 15, 7.29, refers walls with diaphragms to SP 327.1325800, which is not checked
      ru: СП 15, п. 7.29, отсылает для стен с диафрагмами к СП 327.1325800, который не проверяется

lists:
  outer_leaf:
    items:
      the outer leaf:
        {masonry_unit: outer_masonry_unit, masonry_grade: outer_masonry_grade, masonry_mortar: outer_masonry_mortar,
         masonry_mortar_type: outer_masonry_mortar_type, masonry_voids: outer_masonry_voids,
         masonry_graded_on_mortar: outer_masonry_graded_on_mortar, masonry_work_factor: outer_masonry_work_factor}

quantities:
  storey: {over: storeys, formula: cumsum(1), text: {en: Number of the storey from the top, ru: Номер этажа сверху}}
  storey_count: {over: storeys, formula: sum(1), text: {en: Number of storeys, ru: Число этажей}}
  z_st: {over: storeys, formula: cumsum(H_st), unit: m, text: {en: From the top to the foot of the storey, ru: От верха стены до низа этажа}}
  H_wall: {over: storeys, formula: sum(H_st), unit: m, text: {en: Height of the wall, ru: Высота стены}}
  H_top: {over: storeys, formula: "at(H_st, storey == 1)", unit: m, text: {en: Height of the top storey, ru: Высота верхнего этажа}}
  h_wall: {formula: t_in + cavity + t_out, unit: mm, text: {en: Thickness of the wall, ru: Толщина стены}}
  A_in: {formula: b_d * t_in, unit: m2, text: {en: Area of the inner leaf, ru: Площадь внутреннего слоя}}
  A_out: {formula: b_d * t_out + t_d * cavity, unit: m2, text: {en: Area of the outer leaf and diaphragm, ru: Площадь наружного слоя с диафрагмой}}

  R_out:
    over: outer_leaf
    formula: >-
      min(gamma_c_unit * masonry_work_factor * (0.8 if given(outer_masonry_voids) and outer_masonry_voids > 48 % else 1)
      * (outer_masonry_R if given(outer_masonry_R) else R_listed))
    unit: MPa
    text: {en: Design strength of the outer leaf, ru: Расчётное сопротивление наружного слоя}
    assume:
      - if: given(outer_masonry_R)
        override: true
        text: {en: "The outer leaf's R = {outer_masonry_R} is given in place of the table's value",
          ru: "R = {outer_masonry_R} наружного слоя задано вместо табличного"}
  alpha_out:
    over: outer_leaf
    formula: min(outer_masonry_alpha if given(outer_masonry_alpha) else alpha_listed)
    text: {en: Elastic characteristic of the outer leaf, ru: Упругая характеристика наружного слоя}
    assume:
      - if: given(outer_masonry_alpha)
        override: true
        text: {en: "The outer leaf's alpha = {outer_masonry_alpha} is given in place of the table's value",
          ru: "alpha = {outer_masonry_alpha} наружного слоя задана вместо табличной"}
  k_u_out: {over: outer_leaf, formula: min(k_u), text: {en: Mean over design strength of the outer leaf, ru: Коэффициент k наружного слоя}}
  hollow_out: {over: outer_leaf, formula: all(hollow), text: {en: Whether the outer units are hollow, ru: Пустотелые ли изделия наружного слоя}, internal: true}
  ceramic_out: {over: outer_leaf, formula: all(ceramic), text: {en: Whether the outer units are ceramic, ru: Керамические ли изделия наружного слоя}, internal: true}
  mortar_grade_out: {over: outer_leaf, formula: min(mortar_grade), text: {en: Mortar of the outer leaf, ru: Марка раствора наружного слоя}}
  R_sq_out: {over: outer_leaf, formula: min(R_sq_units), unit: MPa, text: {en: Shear through the outer units, ru: Срез по изделиям наружного слоя}}
  alpha_t_in: {formula: alpha_t_table, unit: 1/K, text: {en: Thermal expansion of the inner leaf, ru: Коэффициент линейного расширения внутреннего слоя}}
  alpha_t_out:
    over: outer_leaf
    formula: min(6.5e-6 / 1 K if edition == "sp15-2020" and masonry_unit == "hollow-clay-brick" else alpha_t_table)
    unit: 1/K
    clause: SP 15 table 6.17
    text: {en: Thermal expansion of the outer leaf, ru: Коэффициент линейного расширения наружного слоя}
  R_sq_net:
    formula: bonded_share * (diaphragm_R_sq if given(diaphragm_R_sq) else min(R_sq_units, R_sq_out))
    unit: MPa
    clause: SP 15 table 6.12, note 2
    text: {en: Shear strength of a diaphragm without its vertical joints, ru: Сопротивление диафрагмы срезу за вычетом вертикальных швов}
    assume:
      - if: given(diaphragm_R_sq)
        override: true
        text: {en: "R_sq = {diaphragm_R_sq} is given in place of the table's value", ru: "R_sq = {diaphragm_R_sq} задано вместо табличного"}
  G0_in: {formula: alpha * k_u * R_k * A_in, unit: MN, clause: "SP 15 (6.1), (6.2)",
     text: {en: Elastic stiffness of the inner leaf, ru: Упругая жёсткость внутреннего слоя}}
  G0_out:
    {formula: alpha_out * k_u_out * R_out * A_out, unit: MN, clause: "SP 15 (6.1), (6.2)",
     text: {en: Elastic stiffness of the outer leaf, ru: Упругая жёсткость наружного слоя}}
