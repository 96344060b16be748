# The public copy of the text has lost the values of eta_2; they agree with StructureHelper's tests.
title: {en: Bond of a bar without prestress, ru: Сцепление ненапрягаемого стержня}

variables:
  d_bond: {unit: mm, text: {en: Diameter of the bar, ru: Диаметр стержня}}

quantities:
  eta_1_bond:
    clause: 10.3.24
    text: {en: Factor for the bar's surface, ru: Коэффициент вида поверхности арматуры}
    valid:
      - if: surface in ("plain", "cold-ribbed", "ribbed")
        otherwise: {en: the anchorage of prestressing wire and strand is not covered, ru: анкеровка напрягаемой проволоки и канатов не рассматривается}
    formula: 1.5 if surface == "plain" else 2.0 if surface == "cold-ribbed" else 2.5
  eta_2_bond:
    formula: 1.0 if d_bond <= 32 mm else 0.9
    clause: 10.3.24
    text: {en: Factor for the bar's diameter, ru: Коэффициент диаметра арматуры}
    valid:
      - {if: d_bond <= 40 mm, otherwise: {en: the clause covers bars up to 40 mm, ru: пункт охватывает стержни до 40 мм}}
  R_bond: {formula: eta_1_bond * eta_2_bond * R_bt, unit: MPa, clause: (10.2), text: {en: Design bond strength, ru: Расчётное сопротивление сцепления}}
  l_0_an: {formula: R_s * d_bond / (4 * R_bond), unit: mm, clause: (10.1), text: {en: Basic anchorage length, ru: Базовая длина анкеровки}}
  Q_b1:
    formula: 0.5 * min(phi_n, 1) * R_bt * b_w * d_or_depth
    with: {sense: 1}
    unit: kN
    clause: (8.61)
    text: {en: Shear that the concrete alone carries, ru: "Поперечная сила, воспринимаемая одним бетоном"}
  l_past_face:
    unit: mm
    text: {en: Least embedment past the face of a free support, ru: Наименьшая длина запуска за грань свободной опоры}
    cases:
      - {if: Q < Q_b1, then: 5 * d_bond, clause: 10.3.27}
      - {else: "max(15 * d_bond, 200 mm, 0.3 * l_0_an)", clause: 10.3.25}

  ever_compresses_bars:
    internal: true
    over: cases
    per: element
    state: ultimate
    formula: any(N < -negligible or abs(Mz) > negligible_moment or abs(My) > negligible_moment and A_s_c > 0)
    text: {en: Whether some case may compress a bar, ru: Может ли какое-либо сочетание сжать стержень}
  bars_only_stretched:
    internal: true
    formula: given(bars) and has_ultimate_case and (ever_has_moment or N_most_tensile > negligible) and not ever_compresses_bars
    text: {en: Whether the cases only stretch the bars, ru: Только ли растянуты стержни во всех сочетаниях}

examples:
  - origin: "StructureHelper's anchorage test, recomputed"
    printed: {l_0_an: 416 mm}
    given: &peer {concrete: {class: B25, R_bt: 1 MPa}, steel: {class: A400, R_s: 347 MPa}, d_bond: 12 mm}
    expect: {l_0_an: 416.4 mm}
  - origin: "StructureHelper's anchorage test, recomputed"
    printed: {l_0_an: 867 mm}
    given: {<<: *peer, d_bond: 25 mm}
    expect: {l_0_an: 867.5 mm}
  - origin: "StructureHelper's anchorage test, recomputed"
    printed: {l_0_an: 1388 mm}
    given: {<<: *peer, d_bond: 36 mm}
    expect: {l_0_an: 1388 mm}
  - {origin: "arithmetic: 415 * 8 / (4 * 2 * 1.05)", given: {concrete: B25, steel: B500, d_bond: 8 mm}, expect: {l_0_an: 395.24 mm}}
  - {origin: "SP 63, 10.3.24: strand has other factors", given: {concrete: B25, steel: K1500, d_bond: 12 mm}, expect: {l_0_an: unknown}}
