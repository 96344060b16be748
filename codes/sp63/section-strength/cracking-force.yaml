# 8.1.3 and 9.2.3 ask for more steel the higher the cracking force is, so the low W_pl that 8.2.9 allows is not taken.
title: {en: The cracking force that strength is compared with, ru: Усилие образования трещин для сравнения с прочностью}

diagrams:
  cracking_concrete:
    clause: 8.2.10
    text: {en: Concrete about to crack, ru: Бетон перед образованием трещин}
    compression: [{to: 1, stress: E_b}]
    tension:
      - {to: R_bt_ser / E_b, stress: R_bt_ser}
      - {to: 0.00015, stress: R_bt_ser}
    tension_limit: 0.00015

quantities:
  sigma_bending:
    over: axes
    formula: sum(max(abs(M) + sense * N * shift_crc, 0) / W_red_crc)
    unit: MPa
    clause: (8.123)
    text: {en: Tension from the moments about the transformed centroid, ru: Растяжение от моментов в приведённом сечении}
  mainly_bent:
    internal: true
    formula: N_comp / A_red_crc <= 0.5 * sigma_bending
    text: {en: Whether the section cracks before it crushes, ru: Образуются ли трещины раньше раздавливания бетона}
  bent_at_all: {internal: true, formula: abs(My) + abs(Mz) > negligible_moment, text: {en: Whether there is a moment, ru: Действует ли момент}}
  simple_W_pl:
    internal: true
    formula: >-
      shape == "rectangle" and min(abs(My), abs(Mz)) <= negligible_moment
      or tee_side * My > 0 and abs(Mz) <= negligible_moment
    clause: 8.2.11
    text: {en: Whether (8.122) covers the section and its moments, ru: Применима ли формула (8.122)}
  cracking_bars:
    solver: section
    over: bars
    arguments: {concrete: cracking_concrete, steel: bar_diagram}
    text: {en: The section about to crack, ru: Сечение перед образованием трещин}
  cracking_tendons:
    solver: add-steel
    over: tendon_layers
    arguments: {section: cracking_bars, steel: bonded_steel, z: tendon_layer_z, area: tendon_layer_area, prestrain: 0}
    text: {en: "The section about to crack, with its bonded tendons", ru: Сечение перед образованием трещин с напрягаемой арматурой}
  u_plastic:
    solver: load-factor
    arguments: {section: cracking_tendons if bonded_tendons else cracking_bars, N: 0 kN, My: My, Mz: Mz}
    clause: 8.2.10
    text: {en: The moments over those that alone crack the section, ru: Отношение моментов к моментам образования трещин}
    valid:
      - {if: bent_at_all and not simple_W_pl, otherwise: {en: (8.122) is used, ru: применена формула (8.122)}}
  sigma_moments:
    {internal: true, over: axes, formula: sum(abs(M) / W_red_crc), unit: MPa, text: {en: Elastic tension from the moments alone, ru: Упругое растяжение от одних моментов}}
  f_crack:
    unit: MPa
    text: {en: Elastic tension at cracking, ru: Упругое напряжение при образовании трещин}
    cases:
      - {if: not bent_at_all, then: R_bt_ser, clause: (8.127)}
      - {if: simple_W_pl, then: 1.3 * R_bt_ser, clause: (8.122)}
      - {else: sigma_moments / u_plastic, clause: 8.2.10}
