title: {en: What buckling and imperfections depend on, ru: Данные для учёта продольного изгиба и несовершенств}

inputs:
  end_conditions:
    spread: true
    text: {en: How the two ends are held, ru: Закрепление концов}
    keys:
      y:
        name: end_conditions_y
        choices: &ends
          [pinned-pinned, fixed-free, fixed-pinned, flexible-pinned, fixed-fixed, flexible-flexible,
           fixed-pinned-sway, flexible-pinned-sway, fixed-fixed-sway, flexible-flexible-sway]
        text: {en: How the ends are held in buckling about y, ru: Закрепление концов при изгибе относительно y}
      z: {name: end_conditions_z, choices: *ends, text: {en: How the ends are held in buckling about z, ru: Закрепление концов при изгибе относительно z}}

settings:
  slight_compression:
    unit: MPa
    usual: [~, 2.5 MPa]
    min: 0
    default: 0.3 MPa
    text:
      en: "Mean stress up to which a beam, slab or tie is taken as held sideways"
      ru: "Среднее напряжение, до которого балка, плита или затяжка считается раскреплённой из плоскости"

variables:
  turn_y: {default: 1, text: {en: "-1 if the imperfection opposes My", ru: "-1, если несовершенство направлено против My"}}
  turn_z: {default: 1, text: {en: "-1 if the imperfection opposes Mz", ru: "-1, если несовершенство направлено против Mz"}}

# An imperfection adds to the moment. Where the section is not symmetric, the other direction can be worse.
lists:
  turns:
    items:
      "": {}
      imperfection reversed: {turn_y: -1, turn_z: -1}
  turns_of_both_axes:
    items:
      "": {}
      reversed about y: {turn_y: -1}
      reversed about z: {turn_z: -1}
      reversed about y and z: {turn_y: -1, turn_z: -1}

quantities:
  unreinforced: {formula: not given(bars) and not prestressed, text: {en: Whether the concrete is plain, ru: Является ли элемент бетонным}}
  N_comp: {formula: "max(-N, 0)", unit: kN, text: {en: Compressive force, ru: Сжимающая сила}}
  N_comp_l: {formula: "max(-N_l, 0)", unit: kN, text: {en: Long-term part of the compressive force, ru: Длительная часть сжимающей силы}}
  compressed_member:
    formula: type != "section" and N < -negligible
    text: {en: Whether imperfections and deflection add to the moments, ru: Увеличиваются ли моменты от несовершенств и прогиба}
  slightly_compressed:
    formula: not upright_by_type and N_comp <= slight_compression * A_c
    text: {en: Whether the compression is slight, ru: Является ли сжатие незначительным}

  # All below follows `axis`.
  can_buckle:
    formula: compressed_member and (axis == primary_axis or not slightly_compressed)
    text: {en: Whether the member can buckle about the axis, ru: Возможен ли продольный изгиб относительно оси}
    assume:
      - if: compressed_member and slightly_compressed
        text:
          en: "The compression is slight (up to {slight_compression}), so the member is taken as held against buckling sideways"
          ru: "Сжатие незначительно (до {slight_compression}), поэтому элемент принят раскреплённым из плоскости"
  has_effective_length:
    formula: given(l_0_y) if axis == "y" else given(l_0_z)
    text: {en: Whether the effective length is given, ru: Задана ли расчётная длина}
  has_end_conditions:
    formula: given(end_conditions_y) if axis == "y" else given(end_conditions_z)
    text: {en: Whether the end conditions are given, ru: Задано ли закрепление концов}
  ends_held:
    formula: end_conditions_y if axis == "y" else end_conditions_z
    text: {en: How the ends are held, ru: Закрепление концов}
    valid:
      - if: >-
          axis == "z" or not given(support) or support != "cantilever" or given(bay_length) or not given(end_conditions_y)
          or end_conditions_y in ("fixed-free", "fixed-pinned-sway", "flexible-pinned-sway")
        otherwise:
          en: support says that this is a cantilever, and end_conditions hold both its ends; correct one of them
          ru: по support это консоль, а end_conditions закрепляют оба её конца; исправьте одно из двух
      - if: >-
          axis == "z" or not given(support) or support != "simple" or given(bay_length) or not given(end_conditions_y)
          or type not in ("beam", "slab", "tie")
          or end_conditions_y not in ("fixed-pinned", "flexible-pinned", "fixed-fixed", "flexible-flexible", "fixed-fixed-sway")
        otherwise:
          en: support says that both ends are free to turn, and end_conditions restrain them; correct one of them
          ru: по support оба конца поворачиваются свободно, а end_conditions их защемляют; исправьте одно из двух
  strut_length:
    formula: 40 * (h if primary_axis == "y" else width) if not given(length) and slightly_compressed else length
    unit: m
    text: {en: Length of the compressed member, ru: Длина сжатого элемента}
    assume:
      - if: not given(length) and slightly_compressed
        text:
          en: No length is given; for its slight compression the member is taken as 40 h long
          ru: Длина не задана; при незначительном сжатии она принята равной 40 h
  spans:
    over: cases
    per: member
    formula: support != "cantilever" if given(support) else all(My >= 0) and any(My > negligible_moment)
    text: {en: Whether the member is supported at both ends, ru: Опёрт ли элемент обоими концами}
  ends_unknown:
    internal: true
    formula: type == "column" or type == "wall" and not (wall_strip and given(support))
    text: {en: Whether the effective length has no default, ru: Нет ли у расчётной длины значения по умолчанию}
  l_0_stated:
    unit: m
    text: {en: "Effective length, as given or from the supports", ru: "Расчётная длина, заданная или по схеме опирания"}
    cases:
      - {if: has_effective_length or ends_unknown, then: l_0_y if axis == "y" else l_0_z}
      - {if: given(bay_length), then: (2 if ends_sway else 1) * held_length}
      - {if: not given(length) or spans, then: strut_length}
      - {else: 2 * length}
    assume:
      - if: not has_effective_length and not ends_unknown and given(length) and not given(bay_length) and not given(support) and not spans
        text:
          en: In compression the effective length is taken as twice the length, as for a cantilever; give support or effective_length
          ru: При сжатии расчётная длина принята равной двум длинам, как для консоли; задайте support или effective_length
      - if: not has_effective_length and not ends_unknown and given(length) and (not ends_sway if given(bay_length) else spans)
        text:
          en: In compression the member is taken as pinned at both ends of its length
          ru: При сжатии элемент принят шарнирно опёртым по концам
  principal_axes:
    formula: abs(I_yz) <= 0.01 * sqrt(I_y * I_z)
    text: {en: Whether y and z are principal axes, ru: Являются ли оси y и z главными}
  i_gross:
    formula: sqrt(I_c / A_c)
    unit: mm
    text: {en: Radius of gyration of the gross section, ru: Радиус инерции сечения брутто}
    valid:
      - if: principal_axes
        otherwise:
          en: "this rule does not cover skew principal axes; turn the section"
          ru: "это правило не охватывает наклонные главные оси; поверните сечение"

  bar_inertia:
    {formula: bar_area * (bar_offset_principal^2 + bar_extent_principal^2 / 12), unit: mm4,
     text: {en: Second moment of each bar or layer about the centroid, ru: Момент инерции стержня или слоя относительно центра тяжести}}
  outline_mirrored:
    text: {en: Whether the outline is symmetric about the axis, ru: Симметричен ли контур относительно оси}
    formula: >-
      (principal_mirrored_y if axis == "y" else principal_mirrored_z) if skew_axes
      else outline_mirrored_y if axis == "y" else outline_mirrored_z
  bars_mirrored:
    over: bars
    formula: >-
      not given(bars) or (abs(max(bar_offset_principal) + min(bar_offset_principal)) <= 0.001 * depth_principal
      and abs(sum(bar_yield_force * bar_offset_principal)) <= 0.001 * sum(bar_yield_force) * depth_principal
      and abs(sum(bar_yield_force * bar_offset_principal * bar_across_principal)) <= 0.001 * sum(bar_yield_force) * depth_principal * breadth
      and abs(sum(bar_yield_force * bar_offset_principal^3)) <= 0.001 * sum(bar_yield_force) * depth_principal^3)
    text: {en: Whether the bars are symmetric about the axis, ru: Симметрична ли арматура относительно оси}
  mirrored:
    formula: outline_mirrored and bars_mirrored and not prestressed
    text: {en: Whether the section is symmetric about the axis, ru: Симметрично ли сечение относительно оси}
  turn:
    {formula: turn_y if axis == "y" else turn_z,
     text: {en: "-1 if the imperfection opposes the moment", ru: "-1, если несовершенство направлено против момента"}}
  lean:
    formula: -turn if M_principal < 0 else turn
    text: {en: "+1 if the imperfection compresses the top (or right), else -1", ru: "+1, если несовершенство сжимает верхнюю (правую) грань, иначе -1"}
  turn_arises:
    formula: turn > 0 or (can_buckle and not mirrored)
    text: {en: Whether this direction of the imperfection can govern, ru: Может ли это направление несовершенства быть решающим}
  turns_arise: {over: axes, formula: all(turn_arises),
    text: {en: Whether these directions of the imperfection can govern about both axes,
           ru: Могут ли эти направления несовершенства быть решающими относительно обеих осей}}

examples:
  - origin: "arithmetic: 500 / sqrt(12); equal bars at opposite faces are symmetric"
    given: &column
      type: column
      steel: A500
      section: {shape: rectangle, b: 300 mm, h: 500 mm}
      bars: [{face: bottom, count: 2, diameter: 20 mm, axis: 50 mm}, {face: top, count: 2, diameter: 20 mm, axis: 50 mm}]
      N: -30 kN
    expect: {i_gross: 144.34 mm, mirrored: true, slightly_compressed: false, l_0_stated: unknown}
  - origin: equal areas of different steels are not symmetric
    given:
      <<: *column
      bars: [{face: bottom, count: 2, diameter: 20 mm, axis: 50 mm}, {face: top, count: 2, diameter: 20 mm, axis: 50 mm, steel: A240}]
    expect: {mirrored: false}
  - origin: "arithmetic: 30 kN is 0.2 MPa, and 40 * 0.5 m"
    given: {<<: *column, type: beam, axis: z}
    expect: {can_buckle: false, l_0_stated: 20 m}
  - origin: a beam whose supports are not given may be a cantilever
    given: {<<: *column, type: beam, length: 6 m}
    expect: {can_buckle: true, l_0_stated: 12 m}
  - origin: a beam that only sags is not a cantilever
    given: {<<: *column, type: beam, length: 6 m, My: 50 kN*m}
    expect: {l_0_stated: 6 m}
  - origin: a span between supports buckles over no more than its length
    given: {<<: *column, type: beam, length: 6 m, support: end-span}
    expect: {l_0_stated: 6 m}
  - origin: 60 kN is 0.4 MPa, which is not slight, so the length is needed
    given: {<<: *column, type: beam, N: -60 kN, axis: z}
    expect: {can_buckle: true, l_0_stated: unknown}
  - origin: an angle has skew principal axes
    given: {section: {shape: polygon, unit: mm, points: [[0, 0], [600, 0], [600, 200], [200, 200], [200, 600], [0, 600]]}}
    expect: {i_gross: unknown}
