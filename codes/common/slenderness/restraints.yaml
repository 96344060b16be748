title: {en: What holds a member of a structure, ru: Закрепление элемента в расчётной схеме}

# A structure works out the derived ones for each bar. A member that stands alone has none of them.
inputs:
  bay_length:
    {unit: m, derived: true, text: {en: Length between the supports and joints that hold the bar in the plane, ru: Длина между опорами и узлами рамы в её плоскости}}
  braced_length:
    {unit: m, derived: true, text: {en: Length between the nodes that cannot move across the bar, ru: "Длина между узлами, закреплёнными от поперечного смещения"}}
  lateral_length:
    {unit: m, derived: true, text: {en: Length between the nodes that are held out of the plane, ru: "Длина между узлами, закреплёнными из плоскости"}}
  restrained_ends:
    {kind: count, derived: true, text: {en: How many ends of the bay resist rotation, ru: "Число концов, закреплённых от поворота"}}
  ends_sway:
    {kind: boolean, derived: true, default: false, assumed: false,
     text: {en: Whether one end of the bay can move across the other, ru: Возможно ли взаимное смещение концов}}
  is_leant_on:
    {kind: boolean, derived: true, text: {en: Whether pin-ended columns sway with the member, ru: Опираются ли на элемент качающиеся стойки}}
  holds_free_column:
    {kind: boolean, derived: true, text: {en: Whether a loaded part with a free end runs on from the member, ru: Продолжается ли элемент нагруженной консольной стойкой}}
  carries_free_column:
    {kind: boolean, derived: true, text: {en: Whether a loaded free-standing part rests on a bracket of the member, ru: Стоит ли на консоли элемента нагруженная свободная стойка}}
  face_length:
    {unit: mm, derived: true, text: {en: Greater of the lengths at its ends that are not checked, ru: Больший из непроверяемых участков у концов}}
  long_joints:
    {kind: boolean, default: false, assumed: false,
     text: {en: "Whether the joints of a structure are really as long as its faces say", ru: "Действительно ли узлы расчётной схемы так длинны, как задано в faces"}}
  has_free_end: {kind: boolean, derived: true, text: {en: Whether nothing holds one end, ru: Есть ли свободный конец}}
  has_fixed_root:
    {kind: boolean, derived: true, text: {en: Whether the member stands on a fixed support alone, ru: Закреплён ли элемент только заделкой}}
  lateral_unclear:
    {kind: boolean, derived: true, text: {en: Whether it is unknown what holds the member out of the plane, ru: Неизвестно ли раскрепление из плоскости}}
  is_overhang:
    {kind: boolean, derived: true, default: false, assumed: false,
     text: {en: "Whether the member is the end of a longer beam, and so no short cantilever", ru: Является ли элемент свесом более длинной балки}}
  span_unclear:
    {kind: boolean, derived: true, default: false, assumed: false,
     text: {en: Whether the member is neither plainly a span nor a cantilever, ru: Неясна ли схема опирания}}

# The bound is ours: a joint with its haunch is seldom longer.
valid:
  - if: not given(face_length) or long_joints or face_length <= max(2 * h, 600 mm)
    otherwise:
      en: "structure.faces leaves {face_length} of a bar unchecked, which is more than a joint takes; shorten it, or confirm it with long_joints: true"
      ru: "structure.faces исключает из проверки {face_length} стержня, а это больше обычного узла; уменьшите длину или подтвердите её ключом long_joints: true"

# All of these follow `axis`.
quantities:
  restraints_claimed:
    internal: true
    text: {en: How many ends the end conditions take as restrained, ru: "Число концов, защемлённых по end_conditions"}
    cases:
      - {if: not has_end_conditions or ends_held == "pinned-pinned", then: 0}
      - {if: 'ends_held in ("fixed-fixed", "flexible-flexible", "fixed-fixed-sway", "flexible-flexible-sway")', then: 2}
      - {else: 1}
  taken_as_cantilever:
    internal: true
    formula: ends_held == "fixed-free" if has_end_conditions else ends_sway
    text: {en: Whether it buckles as a cantilever, ru: Принят ли элемент консолью при продольном изгибе}
  sways_on_a_pin:
    internal: true
    formula: ends_sway and type in ("column", "wall") and restrained_ends < 2
    text: {en: Whether it sways with an end that is free to turn, ru: Смещается ли стойка с шарнирным концом}
  sway_allowed_for:
    internal: true
    text: {en: Whether the end conditions allow for the sway of the structure, ru: Учтено ли смещение концов в end_conditions}
    cases:
      - {if: not ends_sway, then: "true"}
      - {if: taken_as_cantilever, then: has_fixed_root or slightly_compressed}
      - else: >-
          not has_free_end
          and ends_held in ("fixed-pinned-sway", "flexible-pinned-sway", "fixed-fixed-sway", "flexible-flexible-sway")
  held_length:
    unit: m
    text: {en: Length between the restraints against buckling, ru: Длина между закреплениями от продольного изгиба}
    cases:
      - {if: not given(bay_length), then: length}
      - {if: axis == "z", then: lateral_length}
      - {else: braced_length if taken_as_cantilever else bay_length}
    valid:
      - if: not given(bay_length) or axis == "z" or sway_allowed_for
        otherwise:
          en: the structure lets an end of this member move sideways, and its end conditions do not allow for that; give effective_length
          ru: расчётная схема допускает смещение конца элемента, не учтённое в end_conditions; задайте effective_length
      - if: not given(bay_length) or axis == "z" or not is_leant_on or slightly_compressed
        otherwise:
          en: pin-ended columns lean on this member, which lengthens its effective length; give effective_length
          ru: элемент удерживает качающиеся стойки, что увеличивает его расчётную длину; задайте effective_length
      - if: not given(bay_length) or axis == "z" or not carries_free_column and (not holds_free_column or taken_as_cantilever and ends_sway) or slightly_compressed
        otherwise:
          en: a free-standing part runs on from this member, which lengthens its effective length; give effective_length
          ru: элемент продолжается свободно стоящей частью, что увеличивает его расчётную длину; задайте effective_length
      - if: not given(bay_length) or axis == "z" or taken_as_cantilever and ends_sway or restraints_claimed <= restrained_ends
        otherwise:
          en: end_conditions restrain an end that the structure leaves free to turn; correct them, or give effective_length
          ru: end_conditions защемляют конец, который в расчётной схеме свободно поворачивается; исправьте их или задайте effective_length
      - if: not given(bay_length) or axis == "y" or not lateral_unclear or taken_as_cantilever
        otherwise:
          en: >-
            a plane structure does not show which nodes hold this member out of the plane; list them under the
            structure's lateral_restraints, or give effective_length
          ru: >-
            по плоской схеме неизвестно, какие узлы раскрепляют элемент из плоскости; перечислите их в lateral_restraints
            расчётной схемы или задайте effective_length
