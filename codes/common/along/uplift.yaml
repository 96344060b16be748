# The analysis takes every support as holding the beam down. A beam that is far from lifting gets no line for this.
title: {en: Overturning and uplift at a support, ru: Опрокидывание и отрыв от опоры}
clause: statics
topic: shear
group: strength
basis: secondary
types: [beam, slab]
applies: given(reaction) and (F_lifting > max(2 / 3 * F_holding, negligible) or reaction < -negligible)
inputs:
  hold_down:
    unit: kN
    min: 0
    usual: [~, 100000 kN]
    text: {en: Design force with which each support can hold the beam down, ru: "Расчётное усилие отрыва, воспринимаемое каждой опорой"}
valid:
  - if: given(hold_down) or F_net <= negligible
    otherwise:
      en: the beam lifts off this support with {F_net}; anchor it there, and give the design strength of that anchorage as hold_down
      ru: балка отрывается от опоры с усилием {F_net}; закрепите её и задайте расчётную прочность крепления ключом hold_down
steps:
  F_lifting: {formula: "lifting_weight + max(-reaction_variable, 0)", unit: kN, text: {en: Loads that lift the beam, ru: Отрывающие нагрузки}}
  F_holding: {formula: "holding_weight + max(reaction_variable, 0)", unit: kN, text: {en: Loads that hold it down, ru: Удерживающие нагрузки}}
  F_held: {formula: F_holding + hold_down if given(hold_down) else F_holding, unit: kN, text: {en: Loads and anchorage that hold the beam down, ru: Удерживающие нагрузки вместе с креплением}}
  F_net: {formula: "max(F_lifting - F_holding, -reaction)", unit: kN, text: {en: Force to anchor, ru: Усилие отрыва}}
check: F_lifting <= F_held and (-reaction <= hold_down if reaction < -negligible else true)
sheet: [lifting_weight, F_lifting, holding_weight, F_holding, F_held]
examples:
  - origin: "arithmetic: (22 + 20) / (0.9 * 50)"
    given: &beam {type: beam, reaction: 8 kN, reaction_variable: -20 kN, reaction_holding: 50 kN, lifting_weight: 22 kN}
    expect: {status: pass, utilisation: 0.93333}
  - origin: "arithmetic: 22 + 25 - 45, though the combination itself leaves 3 kN on the support"
    given: &tipping {<<: *beam, reaction: 3 kN, reaction_variable: -25 kN}
    expect: {status: not-checked, reason: lifts off this support with 2 kN}
  - origin: "arithmetic: the combination's own 10 kN is the greater, against 8 kN"
    given: {<<: *tipping, reaction: -10 kN, hold_down: 8 kN}
    expect: {status: fail, utilisation: 1.25}
  - origin: "arithmetic: 22 is under two thirds of 45 + 10"
    given: {<<: *beam, reaction: 38 kN, reaction_variable: 10 kN}
    expect: {status: not-applicable}
