title: {en: Shear along both axes, ru: Поперечные силы вдоль обеих осей}
clause: 8.1.32, 8.1.33, 8.1.55
topic: shear
basis: text
applies: both_shears_checked and (given(bars) or tendons)
over: situations
assume:
  - if: type != "slab"
    text:
      en: The shares of Vy and Vz are added, as (8.106) does for slabs; the code has no such rule for other members
      ru: Доли Vy и Vz сложены, как в (8.106) для плит; для других элементов такого правила в нормах нет
steps:
  inclined_shares: {over: axes, formula: sum(inclined_share), text: {en: Sum for the inclined sections, ru: Сумма для наклонных сечений}}
  strut_shares: {over: axes, formula: sum(strut_share), text: {en: Sum for the strips, ru: Сумма для наклонных полос}}
  tension_takes_all:
    {over: axes, formula: any(phi_n == 0 and q_sw_counted == 0), text: {en: Whether tension leaves a plane no resistance, ru: Лишает ли растяжение одну из плоскостей прочности}}
check: false if tension_takes_all else inclined_shares <= 1 and strut_shares <= 1
examples:
  - origin: "separate calculation: 0.64435 + 0.43160, though each passes alone"
    given: &beam
      type: beam
      concrete: B25
      steel: A500
      section: {shape: rectangle, b: 300 mm, h: 500 mm}
      bars: [{face: bottom, count: 4, diameter: 20 mm, axis: 50 mm}, {face: top, count: 2, diameter: 12 mm, axis: 40 mm}]
      stirrups: {legs: 2, diameter: 8 mm, spacing: 100 mm, steel: A240, closed: true}
      Vz: 120 kN
      Vy: -50 kN
      long_term: 0
    expect: {status: fail, utilisation: 1.076}
  - origin: "separate calculation: half of the same forces"
    given: {<<: *beam, Vz: -60 kN, Vy: 25 kN}
    expect: {status: pass, utilisation: 0.538, says: [shares of Vy and Vz are added]}
  - origin: "arithmetic: with strong stirrups the strips govern, 400 / 587.25 + 200 / (0.3 * 14.5 * 500 * 223.28)"
    given: {<<: *beam, Vz: 400 kN, Vy: 200 kN, stirrups: {legs: 4, legs_y: 4, diameter: 14 mm, spacing: 50 mm, steel: A500}}
    expect: {status: fail, utilisation: 1.09298}
  - origin: "SP 63, 8.1.55: one shear has nothing to add to"
    given: {<<: *beam, Vy: 0 kN}
    expect: {status: not-applicable}
  - origin: "SP 63, 8.1.34: tension above 2 R_bt leaves the concrete no share, and stirrups at 400 mm do not count"
    given: {<<: *beam, N: 500 kN, stirrups: {legs: 2, diameter: 8 mm, spacing: 400 mm, steel: A240, closed: true}}
    expect: {status: fail, tension_takes_all: true}
