title: {en: Shear along both axes together, ru: Поперечные силы вдоль обеих осей}
clause: not in the course guide
topic: shear
measure: shear-biaxial
applies: (detailed or type == "section") and both_shears_checked
steps:
  shear_ratio: {formula: V_Ed / V_Rd if V_Rd > 0 else 1, text: {en: Share of the resistance in one plane, ru: Доля несущей способности в одной плоскости}}
  interaction: {over: axes, formula: sum(shear_ratio), text: {en: Sum of the utilisations in both planes, ru: Сумма долей использования в обеих плоскостях}}
check: interaction <= 1
examples:
  - origin: "arithmetic: 0.12 * 1.7559 * (0.4488 * 25)^(1/3) * 400 * 350 = 66.04 kN each way"
    given: &column
      {type: column, concrete: C25/30, steel: S500, section: {shape: rectangle, b: 400 mm, h: 400 mm},
       bars: [{face: perimeter, count: 4, diameter: 20 mm, axis: 50 mm}], Vy: 20 kN, Vz: 30 kN}
    expect: {status: pass, interaction: 0.7571}
  - origin: "arithmetic: each passes alone, but 70 / 66.04 does not"
    given: {<<: *column, type: section, Vy: -30 kN, Vz: 40 kN}
    expect: {status: fail, interaction: 1.06}
  - origin: "arithmetic: a plane with no resistance counts as used up, 1 + 1"
    given: {<<: *column, V_Rd: 0 kN}
    expect: {status: fail, interaction: 2}
  - origin: "arithmetic: shear in one plane has nothing to add"
    given: {<<: *column, Vy: 0 kN}
    expect: {status: not-applicable}
